import type { RuleId, Severity } from './rules.js'

/** Every generator, in order of precedence for sites that share a root. */
export const generatorNames = [
  'docusaurus',
  'vitepress',
  'starlight',
  'fumadocs',
  'nextra',
  'nextjs',
  'tanstack',
  'mkdocs',
  'zensical',
  'mdbook',
  'sphinx',
  'hugo',
  'jekyll',
  'mintlify',
  'vuepress',
  'zola',
  'docsify',
  'gitbook',
  'github-wiki',
  'gitlab-wiki',
  'azure-wiki',
  'doxygen',
] as const

export type GeneratorName = (typeof generatorNames)[number]

/** One item, or several. */
type List<T = string> = T | readonly T[]

/** Such as `'500ms'`, `'20s'` or `'6d'`. A number is seconds. */
type Duration = string | number

interface LinkAndImagePatterns {
  links?: List
  images?: List
}

interface RouteMapping {
  /** A pattern. */
  from: string
  /** The replacement for the match. `$1` is a capture group, or a glob's first `*`. */
  to: string
}

interface RouteMapRule extends RouteMapping {
  /** Replace every match, not only the first. */
  global?: boolean
  /** Pass the result to subsequent rules. */
  continue?: boolean
}

interface HostSettings {
  match: List
  /** HTTP statuses that count as success, in addition to the global `accept`. */
  accept?: List<number | string>
  /** The maximum number of concurrent requests per host. */
  concurrency?: number
  /** The minimum interval between requests to a host. */
  interval?: Duration
  /** Whether to check fragments. Default: true. */
  anchors?: boolean
}

interface ReplaceRule extends RouteMapping {
  message?: string
  severity?: Severity | 'off'
}

/**
 * The Action's inputs and the CLI's flags, in camelCase. Each overrides the config file. A pattern
 * matches the raw URL: `re:REGEX`, a glob if it has a `*`, or else a prefix.
 */
export interface Options {
  /**
   * Files, directories and globs. Default: the Markdown, MDX and sitemaps that git does not ignore.
   */
  paths?: List
  /** The file types to scan in directories and default paths. Default: `markdown` and `sitemap`. */
  fileTypes?: List<FileType | 'all'>
  /** The directory to run in. The git root at or above it is the repository. */
  workingDirectory?: string
  /** The config file of rotwatch or of another link checker. Default: auto-detected. */
  config?: string
  /** Globs of files not to scan. */
  exclude?: List
  /** Patterns of URLs not to check. */
  ignore?: List
  /** Kinds of node whose links are not checked. */
  ignoreIn?: List<NodeKind>
  /** Also check URLs inside code. */
  checkCode?: boolean
  /** Use no network at all. */
  offline?: boolean
  /** Report only what changed since this git revision; `none` checks everything. */
  since?: string

  /**
   * The minimum severity that fails a run. Outside the Action, `'auto'` is `'error'`, the default.
   */
  failOn?: 'error' | 'warning' | 'never' | 'auto'
  /** The format of `output`. Default: `'text'`. */
  format?: Format
  /** A file to write the report to. */
  output?: string
  /** List every link in the report. */
  verbose?: boolean
  /** Apply the fixes that are certain. */
  fix?: boolean
  /** With `fix`: also apply an unambiguous suggestion, a move to another domain, an archived copy. */
  unsafeFixes?: boolean
  /** With `fix`: return the edits as the report's `diff`, and change no document. */
  dryRun?: boolean
  /** A file of accepted findings, which are counted but not reported. */
  baseline?: string
  /** Rewrite the `baseline` file to accept this run's errors and warnings. */
  updateBaseline?: boolean

  /** Severities, merged by rule with those of the config file. */
  rules?: Partial<Record<RuleId, Severity | 'off'>>
  /** The only URLs that may be used. An empty list allows nothing. */
  allow?: LinkAndImagePatterns
  /** URLs that may not be used. */
  disallow?: LinkAndImagePatterns
  /** Outdated URLs and their replacements. */
  replace?: List<ReplaceRule>

  /** The site generator whose routes links follow. Default: `'auto'`. */
  generator?: GeneratorName | 'auto' | 'none'
  /** The public URL of this repository's site. */
  siteUrl?: string
  /** The site's build output, in which the local links of published pages are verified. */
  buildDirectory?: string
  /** Verify failing and unverified local links on the deployed site. Default: `true`. */
  verifyDeployed?: boolean
  /** The base URL or directory for links that start with `/`. */
  base?: string
  /** Rewrites links before they are resolved. The first match wins, unless it has `continue`. */
  routeMap?: List<RouteMapRule>
  /** Extensions, such as `'.html'`, that resolve to a Markdown source; `'.'` for no extension. */
  resolveAsMarkdown?: List

  /** The timeout per request. Default: `'20s'`. */
  timeout?: Duration
  /** The maximum number of retries per URL. Default: 2. */
  retries?: number
  /** The time limit for the run. Remaining links are unverified. Default: `'30m'`. */
  timeLimit?: Duration
  /** Cache the results of parsing files under the git directory. Default: `true` only in the CLI. */
  scanCache?: boolean
  /** The maximum number of concurrent requests. Default: 128. */
  concurrency?: number
  /** The maximum number of concurrent requests per host. Default: 8. */
  hostConcurrency?: number
  /** Statuses that count as success besides 2xx: `403`, `'500-599'`, `'4xx'` or `'re:^40[13]$'`. */
  accept?: List<number | string>
  /** Patterns of URLs to request with GET, never HEAD. */
  preferGet?: List
  /** Patterns of URLs to request with HEAD, without reading the page. */
  preferHead?: List
  /** Settings for the URLs that a pattern matches. */
  hosts?: List<HostSettings>
  /** The User-Agent header. The default names rotwatch and its version. */
  userAgent?: string
  /** The maximum number of redirects to follow. Default: 20. */
  maxRedirects?: number
  /** `'URL-PREFIX Name: value'`; without a prefix, for the origins of `site` and `checkAgainst`. */
  header?: List
  /** Request loopback and private addresses. */
  allowPrivate?: boolean
  /** Sent to the GitHub API and nowhere else. Default: `GITHUB_TOKEN`. */
  token?: string

  /** The file that stores the history. */
  history?: string
  /** How long a URL must fail before it is broken; 0 counts the first failure. Default: `'6d'`. */
  grace?: Duration
  /** How long a successful result is cached. Default: `'1d'`. */
  cacheTtl?: Duration
  /** Identifies the cache entries and the tracking issue. Default: the job's id. */
  id?: string
  /** Where to look up copies of dead pages, or `'none'`. Default: the Wayback Machine, for URLs known to be public. */
  archiveUrl?: string

  /** The URL of a live site to check. */
  site?: string
  /** Paths or URLs of sitemaps. */
  sitemap?: List
  /** Also check the links on the site's pages. */
  crawl?: boolean
  /** The maximum number of pages to crawl. Default: 10000. */
  crawlLimit?: number
  /** Another origin at which every page of the site must exist. */
  checkAgainst?: string
  /** Every page must have a Markdown twin. */
  markdownTwins?: boolean
  /** A directory to save the Markdown twins in. Enables `markdownTwins`. */
  download?: string
  /** Report pages that Next.js serves from another path. */
  checkRewrites?: boolean
  /** Path prefixes that a rewrite may add or drop. */
  locales?: List
  /** Skip the children of a sitemap index that return 404. */
  ignoreMissingSitemaps?: boolean
  /**
   * The bypass secret of a protected Vercel deployment. Default: `VERCEL_AUTOMATION_BYPASS_SECRET`.
   */
  vercelBypass?: string
  /** A directory to write a sitemap of the working pages to. */
  writeSitemap?: string

  /** This run's shard index and the shard count, such as `'2/4'`. */
  shard?: string
  /** JSON reports of shards, to merge instead of checking. */
  merge?: List

  /** Action only: maintain a tracking issue. Default: `'auto'`. */
  issue?: boolean | 'auto'
  /** Action only: the title of the tracking issue. */
  issueTitle?: string
  /** Action only: labels for the tracking issue. */
  issueLabels?: List
  /** Action only: the logins to assign to the tracking issue. */
  issueAssignees?: List
  /** Action only: suggest fixes in a review. Default: `'auto'`. */
  review?: boolean | 'auto'
  /** Action only: keep one comment of findings on a pull request. Default: `'auto'`. */
  comment?: boolean | 'auto'
  /** Action only: implies `fix`, and commits the edits to a pull request. */
  pushFixes?: boolean
}

/** The values of `ignore-in`: the node kind of a link or of any of its ancestors. */
export const nodeKinds = [
  'blockquote',
  'table',
  'list',
  'heading',
  'paragraph',
  'footnote',
  'html',
  'link',
  'image',
  'definition',
  'autolink',
  'code',
] as const
export type NodeKind = (typeof nodeKinds)[number]

/** The values of `file-types`. */
export const fileTypes = [
  'markdown',
  'sitemap',
  'notebook',
  'quarto',
  'rst',
  'asciidoc',
  'html',
] as const
export type FileType = (typeof fileTypes)[number]

export const formats = ['text', 'json', 'markdown', 'sarif', 'junit', 'github'] as const
export type Format = (typeof formats)[number]
