// Text fragments shared by all output formats.
import { optionFormatters } from '../config/option-names.js'
import type { Finding } from '../rules/finding.js'
import {
  countBySeverity,
  hasProblems,
  severities,
  verdictKinds,
  type Report,
  type SiteVerification,
  type UncheckedCounts,
} from './report.js'

const maxDirectoryCount = 5
const maxConventionCount = 6

const incompleteNotes: Record<NonNullable<Report['incomplete']>, string> = {
  'time-limit': 'The run reached its time limit, so some links went unchecked.',
  interrupted: 'The run was interrupted, so some links went unchecked.',
  'no-network': 'There was no network, so web links went unchecked.',
}

/** The noun and the reason for each count of `Report.unchecked`, in output order. */
export const uncheckedLabels: Record<keyof UncheckedCounts, [noun: string, reason: string]> = {
  offline: ['web link', 'offline'],
  unchanged: ['web link', 'unchanged'],
  'private-address': ['web link', 'private address'],
  'robots-txt': ['web link', 'robots.txt'],
  ignored: ['link', 'ignored'],
  files: ['file', 'skipped'],
  unaffected: ['link', 'not affected by the change'],
  'unaffected-files': ['file', 'not affected by the change'],
}

/** `12,345` or `1,234.5`, in every locale. */
export function formatNumber(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+(\.\d)?$)/g, ',')
}

/** `1 link`, `2 links`. */
export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`
}

/** `a, b and 7 more`. */
export function formatTruncatedList(names: string[], maxCount: number): string {
  const rest = names.length > maxCount ? ` and ${formatNumber(names.length - maxCount)} more` : ''
  return names.slice(0, maxCount).join(', ') + rest
}

/** `['2 errors', '1 notice']`. */
export function listSeverityCounts(findings: Finding[]): string[] {
  const counts = countBySeverity(findings)
  const present = severities.filter((severity) => counts[severity] > 0)
  return present.map((severity) => formatCount(counts[severity], severity))
}

/** `2 errors, 1 notice`; or `no problems`, if there is no error or warning. */
export function formatProblemCounts(findings: Finding[]): string {
  return hasProblems(findings) ? listSeverityCounts(findings).join(', ') : 'no problems'
}

/** Formats a finding's URL, message and archived copy as one string. */
export function formatFindingText({ url, message, archived }: Finding): string {
  const subject = message.includes(url) ? '' : `${url}: `
  return subject + message + (archived === undefined ? '' : ` Archived copy: ${archived}`)
}

/**
 * Like `formatFindingText`, plus a note if the finding is fixable, for formats with no field for
 * that.
 */
export function formatFindingWithFixNote(finding: Finding): string {
  return formatFindingText(finding) + (finding.fix ? ' Fixable with rotwatch --fix.' : '')
}

/** Formats the number of fixable findings and the command to fix them, styled by `formatCode`. */
export function formatFixNote(
  { findings, fixed, diff, incomplete, shardCount }: Report,
  formatCode: (command: string) => string,
  since?: string,
): string | undefined {
  const fixable = findings.filter(({ fix }) => fix).length
  // After a complete `fix`, the remaining fixable findings are in files that it may not write.
  if (fixable === 0 || (fixed && !incomplete)) return undefined
  const command = `rotwatch --fix${since === undefined ? '' : ` ${optionFormatters.flag('since', since)}`}`
  const count = `${formatCount(fixable, 'finding')} ${fixable === 1 ? 'is' : 'are'} fixable`
  const singleRunOptions = diff === undefined ? 'with the same options' : 'without --dry-run'
  // `merge` rejects `--fix`.
  const shardOptions = `with the shards' options but without --shard${diff === undefined ? '' : ' and --dry-run'}`
  const how = shardCount === undefined ? singleRunOptions : shardOptions
  return `${count}: ${how}, run ${formatCode(command)}`
}

/** The URL that a fix writes, or wrote. */
export function getReplacementUrl({
  suggestion,
  fix,
}: Pick<Finding, 'suggestion' | 'fix'>): string {
  return suggestion ?? fix?.text ?? ''
}

/** `docs/a.md:7:12`, which terminals and editors make clickable. */
export function formatPosition(location: Pick<Finding, 'file' | 'line' | 'column'>): string {
  return `${location.file}:${location.line}:${location.column}`
}

export function getIncompleteNote({ incomplete }: Report): string | undefined {
  return incomplete && incompleteNotes[incomplete]
}

/** Formats the note of an incomplete run as a Markdown block quote. */
export function formatIncompleteQuote(report: Report): string | undefined {
  const note = getIncompleteNote(report)
  return note && `> **Incomplete.** ${note}`
}

/** Returns the sentences on all that the run did not check; undefined if it checked everything. */
export function formatUnchecked(report: Report): string | undefined {
  const { findings, summary } = report
  const counts: Record<string, number | undefined> = report.unchecked ?? {}
  const unreadable = findings.filter(({ rule }) => rule === 'unreadable-file')
  const items = [
    ...Object.entries(uncheckedLabels).map(([key, label]) => [counts[key], ...label] as const),
    [new Set(unreadable.map(({ file }) => file)).size, 'file', 'unreadable, in whole or in part'],
    [summary.left, 'web link', 'rate limit or end of the run'],
  ] as const
  const list = items
    .flatMap(([count, noun, reason]) => (count ? `${formatCount(count, noun)} (${reason})` : []))
    .join(', ')
  const sentences = [getIncompleteNote(report), list && `Not checked: ${list}.`].filter(Boolean)
  return sentences.length > 0 ? sentences.join(' ') : undefined
}

/** Returns the last line of a log: the counts, then what was not checked. */
export function formatLastLine(report: Report): string {
  return [formatCountsLine(report), formatUnchecked(report)].filter(Boolean).join(' ')
}

function formatDirectoryList(directories: string[]): string {
  const names = directories.map((directory) =>
    directory === '.' ? 'the root directory' : `${directory}/`,
  )
  return formatTruncatedList(names, maxDirectoryCount)
}

function formatConventionNotes(conventions: NonNullable<Report['conventions']>): string[] {
  const byDescription = [...Map.groupBy(conventions, ({ description }) => description)]
  const notes = byDescription.slice(0, maxConventionCount).map(([description, group]) => {
    const directories = formatDirectoryList(group.map(({ folder }) => folder))
    const links = group.reduce((sum, each) => sum + each.links, 0)
    return `Links in ${directories} ${description} (inferred from ${formatCount(links, 'link')}).`
  })
  const rest = byDescription.length - notes.length
  return rest > 0
    ? [...notes, `The JSON report lists ${formatCount(rest, 'more convention')}.`]
    : notes
}

function formatVerificationNote(verification: SiteVerification): string {
  const { kind, location, verified, changed, unmatchedPages } = verification
  const site =
    kind === 'deployed' ? `on the deployed site ${location}` : `in the build directory ${location}`
  const note = `Verified ${formatCount(verified, 'local link')} ${site}, which changed ${formatCount(changed, 'verdict')}.`
  return unmatchedPages === 0
    ? note
    : `${note} It has no up-to-date page for ${formatCount(unmatchedPages, 'file')}, whose links keep the sources' verdict.`
}

/** Returns notes on the run's scope. They contain unescaped names from the repository. */
export function formatScopeNotes({
  generators = [],
  conventions = [],
  verifications = [],
  hints = [],
  shard,
  history,
  unchecked,
  summary: { existing, baselined, left, links },
}: Report): string[] {
  const notes = [...Map.groupBy(generators, ({ name }) => name)].map(
    ([name, sites]) => `Detected ${name} in ${formatDirectoryList(sites.map(({ root }) => root))}.`,
  )
  notes.push(
    ...formatConventionNotes(conventions),
    ...verifications.map(formatVerificationNote),
    ...hints,
  )
  if (shard) notes.push(`This is shard ${shard.index} of ${shard.count}.`)
  if (left) {
    const next = history && existing === undefined ? ' The next run starts with them.' : ''
    const share = `${formatNumber(left)} of ${formatCount(links, 'link')}`
    notes.push(`Rate limits or the end of the run left ${share} unchecked.${next}`)
  }
  if (existing) {
    const bound = (unchecked?.unaffected ?? unchecked?.['unaffected-files']) ? 'at least ' : ''
    notes.push(
      `Not shown: ${bound}${formatCount(existing, 'existing finding')} from before this change.`,
    )
  }
  if (baselined) notes.push(`Not shown: ${formatCount(baselined, 'finding')} in the baseline.`)
  return notes
}

/** `Found 1 error. 9 links in 3 files: 8 ok, 1 broken (0.4 s).` */
export function formatCountsLine({ findings, summary }: Report): string {
  const present = verdictKinds.filter((kind) => summary[kind] > 0)
  const verdicts = present.map((kind) => `${formatNumber(summary[kind])} ${kind}`).join(', ')
  const scanned = `${formatCount(summary.links, 'link')} in ${formatCount(summary.files, 'file')}`
  const seconds = summary.seconds.toFixed(1)
  return `Found ${formatProblemCounts(findings)}. ${scanned}${verdicts && `: ${verdicts}`} (${seconds} s).`
}
