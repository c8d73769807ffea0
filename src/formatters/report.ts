import type { Verdict } from '../checker/verdict.js'
import type { GeneratorName } from '../config/options.js'
import type { RuleId, Severity } from '../config/rules.js'
import type { Settings } from '../config/settings.js'
import type { ConventionName } from '../conventions/convention.js'
import type { Explanation } from '../diagnostics/diagnostic.js'
import type { Observation, RunRecord, Trends } from '../history/history.js'
import type { Diagnosis, Finding, FindingData } from '../rules/finding.js'
import type { Edit } from '../util/encoding.js'
import { compareText } from '../util/text.js'

/** Counts of link occurrences. `links` is the sum of the five verdict counts. */
export interface Summary {
  files: number
  links: number
  ok: number
  redirected: number
  broken: number
  unverified: number
  skipped: number
  requests: number
  seconds: number
  /** With `since`: the number of findings that predate the change and are omitted. */
  existing?: number
  /** With `baseline`: the number of findings that it accepts, which are omitted. */
  baselined?: number
  /**
   * The number of unverified links that a rate limit or the end of the run left unchecked, if any.
   */
  left?: number
}

export interface ListedLink {
  url: string
  file: string
  line: number
  column: number
  verdict: Verdict['kind']
  /** The reason code, if the verdict is not `ok`. */
  reason?: string
}

/** Counts of what a run skipped, by reason. `files` and `unaffected-files` count files; the others links. */
export type UncheckedCounts = Partial<
  Record<
    | 'offline'
    | 'unchanged'
    | 'ignored'
    | 'private-address'
    | 'robots-txt'
    | 'files'
    | 'unaffected'
    | 'unaffected-files',
    number
  >
>

/** The counts and findings of one state of the files. */
export type CheckResult = Pick<Report<Diagnosis>, 'summary' | 'findings'>

/** The edits of a dry run in one file, whose bytes have the SHA-256 `digest`. */
export interface FileEdits {
  file: string
  digest: string
  edits: Edit[]
}

/** A build directory or a deployed site in which local links were verified. */
export interface SiteVerification {
  kind: 'build-directory' | 'deployed'
  /** The directory, or the site's URL. */
  location: string
  /** The number of links whose verdict is the site's. */
  verified: number
  /** The number of those whose verdict differs from the sources'. */
  changed: number
  /** The number of published files whose page is stale or absent. */
  unmatchedPages: number
}

/** The result of a run. `Item` is `Diagnosis` until the report is published. */
export interface Report<Item = Finding> {
  version: 1
  summary: Summary
  /** Sorted by file, line and column. */
  findings: Item[]
  /** The findings grouped by cause, largest group first. Present in every run's report. */
  groups?: Group[]
  /** With `fix`: the findings that were fixed, which `findings` excludes. */
  fixed?: Item[]
  /** With `dry-run`, instead of `fixed`: the edits that `fix` would make, for `git apply`. */
  diff?: string
  /** With `verbose`: every link. */
  links?: ListedLink[]
  /** The detected docs sites; `root` is `.` for the repository root. */
  generators?: { name: GeneratorName; root: string }[]
  /** The link conventions inferred per directory. `links` is the number of supporting links. */
  conventions?: { folder: string; name: ConventionName; description: string; links: number }[]
  /** The built sites that local links were verified in. */
  verifications?: SiteVerification[]
  /** For each cluster of similar errors, a sentence that names the option that may resolve it. */
  hints?: string[]
  /** Why the run left some links unchecked, if it did not complete. */
  incomplete?: 'time-limit' | 'interrupted' | 'no-network'
  /** Present if the run skipped checkable links or docs files. */
  unchecked?: UncheckedCounts
  /** With a history: oldest first, ending with this run. */
  history?: RunRecord[]
  trends?: Trends
  /** With `merge`: the number of shard reports merged. */
  shardCount?: number
  /** With `shard`: the data that `merge` needs. Its content is not part of the public API. */
  shard?: {
    index: number
    count: number
    scope: string
    /** `HEAD`; absent outside git. */
    commit?: string
    /** By name, a digest of each setting that all shards must share. */
    settingDigests: Record<string, string>
    observations: Observation[]
    /** How many of `summary.files` only this shard scanned, such as crawled pages. */
    ownFiles?: number
    /** The explanation of each of `findings`, then of each of `fixed`. */
    explanations: Explanation[]
    /** The result before `fix`, if that wrote a file. */
    beforeFix?: CheckResult
    fileEdits?: FileEdits[]
    /** With `baseline`: what the merge needs to find stale entries and to update the file. */
    baseline?: { accepted: Diagnosis[]; scannedFiles: string[] }
  }
}

/** Findings of one rule and severity that have one cause. */
export interface Group {
  rule: RuleId
  severity: Severity
  /** The URL, host or directory that the cause refers to, if any. */
  subject?: string
  /** What is wrong, in whole sentences. */
  cause: string
  /** `cause` without its context, such as the failure history. Absent if that is all of it. */
  briefCause?: string
  /** What to do. */
  advice?: string
  count: number
  /** Indexes into the report's `findings`, in order. */
  findings: number[]
}

/** Most severe first. */
export const severities: readonly Severity[] = ['error', 'warning', 'notice']

export const verdictKinds = ['ok', 'redirected', 'broken', 'unverified', 'skipped'] as const

export function countBySeverity(findings: readonly Finding[]): Record<Severity, number> {
  const counts = { error: 0, warning: 0, notice: 0 }
  for (const { severity } of findings) counts[severity]++
  return counts
}

/** Whether any finding is an error or a warning. Notices require no action. */
export function hasProblems(findings: readonly Finding[]): boolean {
  return findings.some(({ severity }) => severity !== 'notice')
}

/** Whether a finding is at or above `fail-on`. Only the Action can make `auto` milder than `error`. */
export function meetsFailThreshold({ severity }: Finding, failOn: Settings['failOn']): boolean {
  const threshold = failOn === 'auto' ? 'error' : failOn
  return threshold !== 'never' && severities.indexOf(severity) <= severities.indexOf(threshold)
}

export function hasFailingFindings(report: Report, failOn: Settings['failOn']): boolean {
  return report.findings.some((finding) => meetsFailThreshold(finding, failOn))
}

/** There can be thousands of `unverified` notices, so formatters collapse them. */
export function isUnverifiedNotice({ rule, severity }: Finding): boolean {
  return rule === 'unverified' && severity === 'notice'
}

type LinkLocation = Pick<Finding, 'file' | 'line' | 'column' | 'url'>

/** Links reported under these rules probably still work. */
const lowPriorityRules = new Set<RuleId>(['permanent-redirect', 'unverified'])

/** Returns a copy sorted by file, line and column. The result is independent of the input order. */
export function sortFindings<Item extends FindingData>(findings: readonly Item[]): Item[] {
  return findings.toSorted(
    (a, b) => compareByLocation(a, b) || compareText(a.rule, b.rule) || compareByContent(a, b),
  )
}

export function sortLinks(links: readonly ListedLink[]): ListedLink[] {
  return links.toSorted((a, b) => compareByLocation(a, b) || compareByContent(a, b))
}

/**
 * Sorts for size-limited output: by severity, then each URL's first occurrence before any repeat.
 */
export function sortByPriority(findings: readonly Finding[]): Finding[] {
  const countRepeats = createRepeatCounter()
  return findings
    .map((finding) => ({
      finding,
      severityRank: severities.indexOf(finding.severity),
      repeat: countRepeats(`${finding.severity} ${finding.rule} ${finding.url || finding.file}`),
      lowPriorityRank: Number(lowPriorityRules.has(finding.rule)),
    }))
    .sort(
      (a, b) =>
        a.severityRank - b.severityRank ||
        a.repeat - b.repeat ||
        a.lowPriorityRank - b.lowPriorityRank,
    )
    .map(({ finding }) => finding)
}

/** Returns a function that counts its previous calls with the same `key`. */
export function createRepeatCounter(): (key: string) => number {
  const seen = new Map<string, number>()
  return (key) => {
    const before = seen.get(key) ?? 0
    seen.set(key, before + 1)
    return before
  }
}

function compareByLocation(a: LinkLocation, b: LinkLocation): number {
  return (
    compareText(a.file, b.file) ||
    a.line - b.line ||
    a.column - b.column ||
    compareText(a.url, b.url)
  )
}

function compareByContent(a: object, b: object): number {
  return compareText(JSON.stringify(a), JSON.stringify(b))
}
