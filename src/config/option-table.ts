import { homePageUrl } from './address.js'
import * as is from './option-types/option-type.js'
import {
  filePattern,
  header,
  createListType,
  pattern,
  webUrl,
  webUrlOrNone,
  webUrlOrPath,
  createCommaListType,
  type OptionType,
} from './option-types/option-type.js'
import {
  hostRule,
  replacement,
  rewrite,
  severities,
  statuses,
  urlLists,
} from './option-types/policies.js'
import { fileTypes, formats, generatorNames, nodeKinds, type Options } from './options.js'
import { version } from './version.js'

/** One row of the option table. */
export interface OptionEntry {
  kind: OptionType<unknown> & { isList?: true }
  description: string
  /** The unparsed default. If omitted, a boolean defaults to false and a list to empty. */
  default?: string | number | boolean
  /** Describes a default that is not a single fixed value. */
  defaultNote?: string
  /** The reason why a config file, which a pull request can edit, may not set this option. */
  fileRestriction?: string
}

const sendsSecret = 'it contains a secret'
const writesFiles = 'it writes files'
const reachesPrivate = 'it can reach a private address'
const readsAnywhere = 'it can read outside the repository'

const extension = is.createRegexType('EXT', 'an extension such as .html', /^(\.|\.?\w[\w.-]*)$/)
// git would parse a leading dash as an option.
const revision = is.createRegexType('REV', 'a git revision', /^[^-]/)
const userAgent = is.createRegexType('TEXT', 'one line of ASCII text', /^[ -~]+$/)

const scope = {
  paths: {
    kind: createListType(is.createTextType('PATH')),
    description: 'Files, directories and globs to check.',
    defaultNote: 'the Markdown, MDX and sitemaps that git does not ignore',
  },
  fileTypes: {
    kind: createCommaListType(is.createEnumType('TYPE', [...fileTypes, 'all'] as const)),
    description: `File types to scan: ${fileTypes.join(', ')}, or all.`,
    defaultNote: 'markdown, sitemap; all for a directory in paths',
  },
  workingDirectory: {
    kind: is.createTextType('DIR'),
    description: 'The directory to run in.',
    fileRestriction: readsAnywhere,
  },
  config: {
    kind: is.createTextType('FILE'),
    description: 'The config file of rotwatch or of another link checker.',
    defaultNote: 'auto-detected',
    fileRestriction: readsAnywhere,
  },
  exclude: {
    kind: createListType(filePattern),
    description: 'Files not to scan: globs, or `re:REGEX`.',
  },
  ignore: { kind: createListType(pattern), description: 'URLs not to check.' },
  ignoreIn: {
    kind: createCommaListType(is.createEnumType('KIND', nodeKinds)),
    description: `Skip links in these elements: ${nodeKinds.join(', ')}.`,
  },
  checkCode: { kind: is.booleanType, description: 'Also check URLs inside code.' },
  offline: { kind: is.booleanType, description: 'Skip web links and make no requests.' },
  since: {
    kind: revision,
    description: 'Report only findings introduced since this git revision; `none` reports all.',
    defaultNote: "in the Action, a pull request's base",
  },
} satisfies Group

const results = {
  failOn: {
    kind: is.createEnumType('LEVEL', ['error', 'warning', 'never', 'auto']),
    description:
      'The severity that fails the run: error, warning, never or auto. `auto` fails on errors, unless the tracking issue records them.',
    default: 'error',
  },
  format: {
    kind: is.createEnumType('FORMAT', formats),
    description: `The report's format: ${formats.join(', ')}.`,
    default: 'text',
  },
  output: {
    kind: is.createTextType('FILE'),
    description: 'Write the report to this file.',
    fileRestriction: writesFiles,
  },
  verbose: { kind: is.booleanType, description: 'List every link, not only the findings.' },
  fix: {
    kind: is.booleanType,
    description: 'Apply safe fixes to the files.',
    fileRestriction: writesFiles,
  },
  unsafeFixes: {
    kind: is.booleanType,
    description:
      'With `fix`, also apply unambiguous suggestions, redirects to other domains and archived copies.',
  },
  dryRun: {
    kind: is.booleanType,
    description: 'With `fix`, print a unified diff instead of editing files.',
  },
  baseline: {
    kind: is.createTextType('FILE'),
    description: 'A committed file of accepted findings, which are counted but not reported.',
  },
  updateBaseline: {
    kind: is.booleanType,
    description: "Rewrite the `baseline` file to accept this run's errors and warnings.",
    fileRestriction: writesFiles,
  },
} satisfies Group

const linkPolicies = {
  rules: {
    kind: severities,
    description: 'Rule severities (error, warning, notice, off), such as `{dead-link: warning}`.',
  },
  allow: {
    kind: urlLists,
    description: 'The only URLs that may be used: `{links: [PATTERN], images: [PATTERN]}`.',
  },
  disallow: {
    kind: urlLists,
    description: 'URLs that may not be used, in the same form as `allow`.',
  },
  replace: {
    kind: createListType(replacement),
    description: 'Outdated URLs to report and fix: a list of `{from, to, message, severity}`.',
  },
} satisfies Group

const routes = {
  generator: {
    kind: is.createEnumType('NAME', ['auto', 'none', ...generatorNames]),
    description: `The site generator: auto, none, ${generatorNames.join(', ')}.`,
    default: 'auto',
  },
  siteUrl: {
    kind: webUrl,
    description: "The site's public URL; links to it are checked against the sources.",
  },
  buildDirectory: {
    kind: is.createTextType('DIR'),
    description: 'Verify local links in this build output directory.',
  },
  verifyDeployed: {
    kind: is.booleanType,
    description: 'Verify failing and unverified local links on the deployed site.',
    default: true,
  },
  base: {
    kind: webUrlOrPath,
    description: 'The base directory or URL for links that start with `/`.',
  },
  routeMap: {
    kind: createListType(rewrite),
    description: 'Rewrite links before resolving them: a list of `{from, to, global, continue}`.',
  },
  resolveAsMarkdown: {
    kind: createCommaListType(extension),
    description:
      'Extensions, such as `.html`, that resolve to a Markdown source; `.` for no extension.',
  },
} satisfies Group

const requests = {
  timeout: { kind: is.timeoutType, description: 'The timeout per request.', default: '20s' },
  retries: {
    kind: is.createIntegerType(0, 100),
    description: 'Maximum retries per URL.',
    default: 2,
  },
  timeLimit: {
    kind: is.timeoutType,
    description: 'The time limit for the run; remaining links are unverified.',
    default: '30m',
  },
  scanCache: {
    kind: is.booleanType,
    description: 'Cache the results of parsing files under the git directory, in `rotwatch/`.',
    defaultNote: '`true` in the CLI',
    fileRestriction: writesFiles,
  },
  concurrency: {
    kind: is.createIntegerType(1, 10_000),
    description: 'Maximum concurrent requests.',
    default: 128,
  },
  hostConcurrency: {
    kind: is.createIntegerType(1, 10_000),
    description: 'Maximum concurrent requests per host.',
    default: 8,
  },
  accept: {
    kind: createListType(statuses),
    description:
      'Statuses that count as success besides 2xx: `403`, `500-599`, `4xx`, `re:^40[13]$`.',
  },
  preferGet: {
    kind: createListType(pattern),
    description: 'URLs to request with GET, never HEAD.',
  },
  preferHead: {
    kind: createListType(pattern),
    description: 'URLs to request with HEAD, without reading the page.',
  },
  hosts: {
    kind: createListType(hostRule),
    description: 'Per-host settings: a list of `{match, accept, concurrency, interval, anchors}`.',
  },
  userAgent: {
    kind: userAgent,
    description: 'The User-Agent header.',
    default: `Mozilla/5.0 (compatible; rotwatch/${version}; +${homePageUrl})`,
    defaultNote: "rotwatch's name and version",
  },
  maxRedirects: {
    kind: is.createIntegerType(0, 1000),
    description: 'Maximum redirects to follow.',
    default: 20,
  },
  header: {
    kind: createListType(header),
    description:
      'Send `URL-PREFIX Name: value` to that exact origin and path; without a prefix, to the origins of `site` and `check-against`.',
    fileRestriction: sendsSecret,
  },
  allowPrivate: {
    kind: is.booleanType,
    description: 'Allow requests to loopback and private addresses.',
    fileRestriction: reachesPrivate,
  },
  token: {
    kind: is.secret,
    description: 'The token for the GitHub API.',
    defaultNote: "the workflow's token; `GITHUB_TOKEN` in the CLI",
    fileRestriction: sendsSecret,
  },
} satisfies Group

const historyOptions = {
  history: {
    kind: is.createTextType('FILE'),
    description: 'The file that stores the history.',
    defaultNote: 'the cache in the Action; none in the CLI',
    fileRestriction: writesFiles,
  },
  grace: {
    kind: is.duration,
    description: 'How long an outage must last to count as broken; 0 counts the first failure.',
    default: '6d',
  },
  cacheTtl: {
    kind: is.duration,
    description: 'How long a successful result is cached.',
    default: '1d',
  },
  id: {
    kind: is.createTextType('NAME'),
    description: 'Identifies the cache entries and the tracking issue.',
    default: 'default',
    defaultNote: "the job's id",
  },
  archiveUrl: {
    kind: webUrlOrNone,
    description: 'The web archive to search for copies of dead pages, or `none`.',
    default: 'https://archive.org',
    defaultNote: 'the Wayback Machine, for public URLs only',
    fileRestriction: reachesPrivate,
  },
} satisfies Group

const liveSites = {
  site: {
    kind: webUrl,
    description: "Check the pages in this live site's sitemaps.",
    fileRestriction: reachesPrivate,
  },
  sitemap: { kind: createListType(webUrlOrPath), description: 'Sitemaps to check.' },
  crawl: { kind: is.booleanType, description: "Also check the links on the site's pages." },
  crawlLimit: {
    kind: is.createIntegerType(1, 10_000_000),
    description: 'Maximum pages to crawl.',
    default: 10_000,
  },
  checkAgainst: {
    kind: webUrl,
    description: 'Another origin, such as a preview, at which every page must exist.',
    fileRestriction: reachesPrivate,
  },
  markdownTwins: { kind: is.booleanType, description: 'Require a Markdown version of every page.' },
  download: {
    kind: is.createTextType('DIR'),
    description: 'Save the Markdown versions in this directory; enables `markdown-twins`.',
    fileRestriction: writesFiles,
  },
  checkRewrites: {
    kind: is.booleanType,
    description: 'Report pages that Next.js serves from another path.',
  },
  locales: {
    kind: createCommaListType(is.createTextType('LOCALE')),
    description: 'Locale prefixes that `check-rewrites` allows.',
  },
  ignoreMissingSitemaps: {
    kind: is.booleanType,
    description: 'Skip child sitemaps that return 404.',
  },
  vercelBypass: {
    kind: is.secret,
    description:
      'The bypass secret of a protected Vercel deployment at `site` and `check-against`.',
    defaultNote: '`VERCEL_AUTOMATION_BYPASS_SECRET`',
    fileRestriction: sendsSecret,
  },
  writeSitemap: {
    kind: is.createTextType('DIR'),
    description: 'Write a sitemap of the working pages to this directory.',
    fileRestriction: writesFiles,
  },
} satisfies Group

const sharding = {
  shard: {
    kind: is.shard,
    description: "This run's shard index and the shard count, such as `2/4`.",
  },
  merge: {
    kind: createListType(is.createTextType('REPORT')),
    description: "Merge these shards' JSON reports instead of checking.",
    fileRestriction: 'it replaces the check with other reports',
  },
} satisfies Group

const actionOnly = {
  issue: {
    kind: is.booleanOrAutoType,
    description:
      'Maintain a tracking issue. `auto` applies to scheduled and manual runs of the default branch.',
    default: 'auto',
  },
  issueTitle: {
    kind: is.createTextType('TEXT'),
    description: "The tracking issue's title.",
    default: 'Link rot',
  },
  issueLabels: {
    kind: createCommaListType(is.createTextType('LABEL')),
    description: "The tracking issue's labels.",
  },
  issueAssignees: {
    kind: createCommaListType(is.createTextType('LOGIN')),
    description: "The tracking issue's assignees.",
  },
  review: {
    kind: is.booleanOrAutoType,
    description: 'Suggest fixes in a review. `auto` applies to pull requests.',
    default: 'auto',
  },
  comment: {
    kind: is.booleanOrAutoType,
    description:
      'List the findings in a pull request comment. `auto` applies if the token has permission.',
    default: 'auto',
  },
  pushFixes: {
    kind: is.booleanType,
    description:
      "Enable `fix` and commit to the pull request's branch. Scheduled and manual runs open or update one pull request.",
    fileRestriction: writesFiles,
  },
} satisfies Group

type Group = Partial<Record<keyof Options, OptionEntry>>

/** The source of the Action inputs, CLI flags, config schema, help text and option reference. */
export const optionTable = {
  ...scope,
  ...results,
  ...linkPolicies,
  ...routes,
  ...requests,
  ...historyOptions,
  ...liveSites,
  ...sharding,
  ...actionOnly,
} satisfies Record<keyof Options, OptionEntry>

export const groupsByTitle: Record<string, Group> = {
  'What to check': scope,
  Results: results,
  'Rules and URL policies': linkPolicies,
  Routes: routes,
  Requests: requests,
  History: historyOptions,
  'Sitemaps and live sites': liveSites,
  Shards: sharding,
  'Action only': actionOnly,
}
