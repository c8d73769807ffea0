import { isDeepStrictEqual } from 'node:util'
import type { OptionFormatter } from '../config/option-names.js'
import { rules } from '../config/rules.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { formatExplanation } from '../diagnostics/format.js'
import { listAncestors, joinPath, getParentPath } from '../repo/tree.js'
import { hasScheme, percentDecode, splitUrl } from '../resolve/url.js'
import { getFindingWebUrl, type Diagnosis, type Finding } from '../rules/finding.js'
import { severities, type Group, type Report } from './report.js'

// Groups findings by a common cause: a target, a host, a directory, a rewrite or a site rule.

interface CommonCause {
  /** Findings with equal causes and subjects are one group. */
  cause: Diagnostic
  /** The host or directory that the cause is about. */
  subject?: string
  /** Returns an additional note that applies to the whole group. */
  getNote?: (members: Diagnosis[]) => Diagnostic | undefined
}

/** Whether the repository has a file or directory at `path`. */
type Exists = (path: string) => boolean

/** Reasons that apply to one page and imply nothing about the rest of its host. */
const pageSpecificReasons = new Set([
  'not-found',
  'redirect-loop',
  'missing-remote-anchor',
  'unexpected-response',
])

/** In priority order. Each receives only the findings that are still ungrouped. */
const causeFinders = [
  findRemovedDirectory,
  findMissingDirectory,
  findRewrite,
  findSiteRule,
  findFailingHost,
]

function findRemovedDirectory({ explanation }: Diagnosis): CommonCause | undefined {
  const note = explanation.notes?.find((each) => each.code === 'route-directory-removed')
  const subject = note?.params.directory
  return typeof subject === 'string' ? { cause: { code: 'routes-removed' }, subject } : undefined
}

function findFailingHost(finding: Diagnosis): CommonCause | undefined {
  const { url, reason, explanation } = finding
  if (url === '' || reason === undefined || pageSpecificReasons.has(reason)) return undefined
  const webUrl = getFindingWebUrl(finding)
  return webUrl === undefined
    ? undefined
    : { cause: explanation.cause, subject: new URL(webUrl).host }
}

function findMissingDirectory(
  { explanation: { cause }, file }: Diagnosis,
  exists: Exists,
): CommonCause | undefined {
  if (cause.code !== 'file-missing' || typeof cause.params.path !== 'string' || !exists(file))
    return undefined
  const directory = listAncestors(getParentPath(cause.params.path)).findLast(
    (each) => !exists(each),
  )
  // With a colon, the path is a mistyped URL, such as `(https://…`.
  if (directory === undefined || directory.includes(':')) return undefined
  return {
    cause: { code: 'directory-missing', params: { directory } },
    subject: `${directory}/`,
    getNote: (members) => findNewLocation(directory, members),
  }
}

/** Names the new location of `directory`, if all suggestions that keep their subpath agree on one. */
function findNewLocation(directory: string, members: Diagnosis[]): Diagnostic | undefined {
  const [location, other] = new Set(
    members.flatMap(({ url, suggestion, file }) => {
      const path = getLinkPath(url, file)
      if (suggestion === undefined || !path?.startsWith(`${directory}/`)) return []
      const subpath = path.slice(directory.length)
      const suggested = getLinkPath(suggestion, file)
      return suggested?.endsWith(subpath) ? [suggested.slice(0, -subpath.length)] : []
    }),
  )
  if (location === undefined || other !== undefined) return undefined
  const isShownByGit = members.some(({ explanation: { notes = [] } }) =>
    notes.some(({ code }) => code === 'file-moved' || code === 'git-moved-target'),
  )
  const params = { directory: location }
  return isShownByGit
    ? { code: 'git-moved-directory', params }
    : { code: 'directory-moved', params }
}

/** A rule of the site's generator that many targets can break in the same way. */
function findSiteRule({ explanation: { cause } }: Diagnosis): CommonCause | undefined {
  switch (cause.code) {
    case 'outside-docs-directory':
      return {
        cause: { code: 'links-outside-docs', params: { directory: cause.params.directory } },
      }
    case 'not-published':
      return {
        cause: { code: 'links-not-published', params: { generator: cause.params.generator } },
      }
    case 'outside-base-path':
      return { cause: { code: 'links-outside-base', params: { base: cause.params.base } } }
    case 'mkdocs-absolute-link':
      return { cause: { code: 'links-absolute' } }
    default:
      return undefined
  }
}

function findRewrite(finding: Diagnosis): CommonCause | undefined {
  const rewrite = inferRewrite(finding)
  if (!rewrite) return undefined
  const [from, to] = rewrite
  const isRedirect = finding.rule === 'permanent-redirect'
  return {
    cause: isRedirect
      ? { code: 'links-redirected', params: { from, to } }
      : describeRewrite(from, to),
  }
}

function describeRewrite(from: string, to: string): Diagnostic {
  const [actual, expected] = [from, to].map((pattern) => /^\/?\*(\.\w+|\/|)$/.exec(pattern)?.[1])
  if (actual === undefined || !expected || actual === expected) {
    return to === '*'
      ? { code: 'links-suggested-root', params: { from } }
      : { code: 'links-suggested-directory', params: { from, to } }
  }
  return actual === ''
    ? { code: 'links-lack-suffix', params: { expected } }
    : { code: 'links-wrong-suffix', params: { actual, expected } }
}

/**
 * Returns the difference between a link and its suggestion as two patterns: `/v1/*.html` and
 * `/v2/*`.
 */
function inferRewrite({
  url,
  suggestion,
  file,
}: Diagnosis): [from: string, to: string] | undefined {
  if (suggestion === undefined) return undefined
  const [original, suggested] = [splitUrl(url), splitUrl(suggestion)]
  const [from, to] = [
    parsePathSegments(original.path, file),
    parsePathSegments(suggested.path, file),
  ]
  if (!from || !to || original.query + original.hash !== suggested.query + suggested.hash)
    return undefined

  let shared = 0
  const maxCount = Math.min(from.segments.length, to.segments.length)
  while (shared < maxCount && from.segments.at(-1 - shared) === to.segments.at(-1 - shared))
    shared++
  // A home page has no path segment in common, but moves with the rest of its host.
  if (shared === 0 && from.segments.length > 0) return undefined
  const formatPattern = ({ root, segments, suffix }: PathSegments): string =>
    root +
    [...segments.slice(0, segments.length - shared), '*'].join('/') +
    (from.suffix === to.suffix || from.segments.length === 0 ? '' : suffix)
  return formatPattern(from) === formatPattern(to)
    ? undefined
    : [formatPattern(from), formatPattern(to)]
}

interface PathSegments {
  /** A web URL's origin with its slash, or `/` for a root-relative link. */
  root: string
  segments: string[]
  /** The last segment's extension, or a trailing slash. */
  suffix: string
}

function parsePathSegments(rawPath: string, file: string): PathSegments | undefined {
  const web = URL.parse(getFindingWebUrl({ url: rawPath, file }) ?? '')
  const path = web?.pathname ?? getLinkPath(rawPath, file)
  if (path === undefined) return undefined
  const suffix = /\.[a-z]\w*$|\/$/i.exec(path)?.[0] ?? ''
  return {
    root: web ? `${web.origin}/` : rawPath.startsWith('/') ? '/' : '',
    segments: path
      .slice(0, path.length - suffix.length)
      .split('/')
      .filter(Boolean),
    suffix,
  }
}

/** Returns a local link's literal path, relative to the repository root. */
function getLinkPath(url: string, file: string): string | undefined {
  const path = percentDecode(splitUrl(url).path)
  if (path === '' || hasScheme(url) || hasScheme(file) || url.startsWith('//')) return undefined
  return path.startsWith('/') ? joinPath(path) : joinPath(getParentPath(file), path)
}

/** A `Group` with its findings instead of their indexes. */
export interface ExpandedGroup extends Omit<Group, 'findings'> {
  findings: [Finding, ...Finding[]]
}

export interface PublishContext {
  exists: Exists
  formatOption: OptionFormatter
}

interface Member {
  finding: Diagnosis
  index: number
  /** The web URL that the link leads to, without its fragment. */
  url?: string
  /** The same for all links to one file, heading or web page. */
  target: string
}

/** Formats the diagnostics of `report` as messages, and groups its findings by cause. */
export function publishReport(report: Report<Diagnosis>, context: PublishContext): Report {
  const publishFinding = ({ explanation, ...finding }: Diagnosis): Finding => {
    const causedBy = explanation.notes?.findLast(({ location }) => location)?.location
    const { message } = formatExplanation(explanation, context.formatOption)
    return { ...finding, message, ...(causedBy && { causedBy }) }
  }
  const { findings, fixed, ...rest } = report
  return {
    ...rest,
    findings: findings.map(publishFinding),
    groups: groupFindings(findings, context),
    ...(fixed && { fixed: fixed.map(publishFinding) }),
  }
}

export function expandGroups({ findings, groups = [] }: Report): ExpandedGroup[] {
  return groups.flatMap((group) => {
    const [first, ...others] = group.findings.flatMap((index) => findings[index] ?? [])
    return first ? [{ ...group, findings: [first, ...others] }] : []
  })
}

/** Restricts `groups` to `findings`, and sorts the result by size, largest first. */
export function filterGroups(groups: ExpandedGroup[], findings: Finding[]): ExpandedGroup[] {
  const selected = new Set(findings)
  return groups
    .flatMap((group): ExpandedGroup[] => {
      const [first, ...others] = group.findings.filter((finding) => selected.has(finding))
      return first ? [{ ...group, findings: [first, ...others], count: others.length + 1 }] : []
    })
    .sort((a, b) => b.count - a.count)
}

/** Assigns each finding to exactly one group. Groups are sorted by size, then by severity. */
function groupFindings(findings: Diagnosis[], { exists, formatOption }: PublishContext): Group[] {
  const groups: Group[] = []
  let ungrouped = findings.map(createMember)
  for (const find of causeFinders) {
    const found = ungrouped.flatMap((member) => {
      const common = find(member.finding, exists)
      return common ? [{ member, common }] : []
    })
    const grouped = new Set<Member>()
    for (const matches of Map.groupBy(
      found,
      (each) => getGroupingKey(each.member) + JSON.stringify(each.common),
    ).values()) {
      const members = matches.map(({ member }) => member)
      if (members.every(({ target }) => target === members[0]?.target)) continue
      groups.push(...createGroup(members, formatOption, matches[0]?.common))
      for (const member of members) grouped.add(member)
    }
    ungrouped = ungrouped.filter((member) => !grouped.has(member))
  }
  for (const members of Map.groupBy(
    ungrouped,
    (member) => getGroupingKey(member) + member.target,
  ).values()) {
    groups.push(...createGroup(members, formatOption))
  }
  return groups.sort(
    (a, b) =>
      b.count - a.count ||
      severities.indexOf(a.severity) - severities.indexOf(b.severity) ||
      (a.findings[0] ?? 0) - (b.findings[0] ?? 0),
  )
}

function getGroupingKey({ finding: { severity, rule, reason = '' } }: Member): string {
  return `${severity} ${rule} ${reason} `
}

function createMember(finding: Diagnosis, index: number): Member {
  const url = finding.url === '' ? undefined : getFindingWebUrl(finding)?.replace(/#.*/s, '')
  // A redirect applies to every fragment. Where the fragment matters, the cause names it.
  const cause = finding.rule === 'permanent-redirect' ? undefined : finding.explanation.cause
  return { finding, index, url, target: JSON.stringify([url, cause]) }
}

function createGroup(
  members: Member[],
  formatOption: OptionFormatter,
  common?: CommonCause,
): Group[] {
  const [first] = members
  if (!first) return []
  const { rule, severity, explanation } = first.finding
  const findings = members.map(({ finding }) => finding)
  const subject = common ? common.subject : first.url
  const note = common?.getNote?.(findings)
  const sharedNotes = (explanation.notes ?? []).filter((own) =>
    findings.every((each) =>
      each.explanation.notes?.some((other) => isDeepStrictEqual(own, other)),
    ),
  )
  const { cause, briefCause } = formatExplanation(
    {
      cause: common?.cause ?? explanation.cause,
      notes: note ? [note, ...sharedNotes] : sharedNotes,
    },
    formatOption,
  )
  const [advice, otherAdvice] = new Set(
    findings.map((each) => formatExplanation(each.explanation, formatOption).advice),
  )
  return [
    {
      rule,
      severity,
      ...(subject !== undefined && { subject }),
      cause,
      ...(briefCause !== cause && { briefCause }),
      ...(otherAdvice === undefined ? advice && { advice } : { advice: rules[rule].remedy }),
      count: members.length,
      findings: members.map(({ index }) => index),
    },
  ]
}
