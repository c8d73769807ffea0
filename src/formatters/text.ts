import { styleText } from 'node:util'
import type { Finding } from '../rules/finding.js'
import { wrapText } from '../util/text.js'
import { escapeInlineText, escapeLine } from './escape.js'
import { expandGroups } from './groups.js'
import { isUnverifiedNotice, type ListedLink, type Report } from './report.js'
import {
  formatCount,
  formatFindingText,
  formatFixNote,
  formatLastLine,
  formatNumber,
  formatPosition,
  formatScopeNotes,
  formatTruncatedList,
  getReplacementUrl,
} from './text-fragments.js'

/** Above this count, `unverified` notices are summarized, so that the errors remain visible. */
const maxListedUnverifiedCount = 20
const maxHostCount = 3
/** A report with more findings does not fit on a screen, so it ends with its main causes. */
const causeSummaryThreshold = 20
const maxCauseCount = 8

const colors = {
  error: 'red',
  warning: 'yellow',
  notice: 'cyan',
  broken: 'red',
  redirected: 'yellow',
  unverified: 'cyan',
  ok: 'green',
  skipped: 'dim',
} as const

export function renderText(report: Report, color: boolean, columns?: number): string {
  const style = createStyler(color)
  const unverified = report.findings.filter(isUnverifiedNotice)
  const isVerbose = report.links !== undefined
  const summarizesUnverified = !isVerbose && unverified.length > maxListedUnverifiedCount
  const listed = summarizesUnverified
    ? report.findings.filter((each) => !isUnverifiedNotice(each))
    : report.findings
  const { certain = [], unsafe = [] } = Object.groupBy(report.fixed ?? [], ({ fix }) =>
    fix?.unsafe ? 'unsafe' : 'certain',
  )
  // The most important blocks come last, where they remain visible in a terminal.
  const blocks = [
    formatLinkList(report.links ?? [], style),
    formatFixedList(certain, '', style),
    formatFixedList(unsafe, ' with unsafe fixes: review each', style),
    summarizesUnverified ? formatUnverifiedSummary(unverified, style) : [],
    ...[...Map.groupBy(listed, ({ file }) => file)].map(([file, findings]) =>
      [style('bold', escapeLine(file))].concat(
        columns
          ? formatWrappedFindings(findings, style, columns)
          : formatSingleLineFindings(findings, style),
      ),
    ),
    listed.length > causeSummaryThreshold ? formatMainCauses(report, style, columns) : [],
    formatSummaryLines(report, style),
  ]
  const texts = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'))
  return `${texts.join('\n\n')}\n`
}

/** Formats one line per finding, for logs and `grep`. */
function formatSingleLineFindings(findings: Finding[], style: Styler): string[] {
  const formatLocation = (finding: Finding): string => escapeLine(formatPosition(finding))
  const width = findings.reduce(
    (widest, finding) => Math.max(widest, formatLocation(finding).length),
    0,
  )
  return findings.map((finding) =>
    formatRow(
      style('dim', formatLocation(finding).padEnd(width)),
      style(colors[finding.severity], finding.severity.padEnd('warning'.length)),
      highlightUrl(escapeInlineText(formatFindingText(finding)), finding, style),
      ...formatFixableLabel(finding, style),
      style('dim', finding.rule),
    ),
  )
}

/** Formats findings wrapped to `columns`, since a terminal would break lines inside words. */
function formatWrappedFindings(findings: Finding[], style: Styler, columns: number): string[] {
  const margin = '    '
  return findings.flatMap((finding) => [
    formatRow(
      style('dim', escapeLine(formatPosition(finding))),
      style(colors[finding.severity], finding.severity),
      style('dim', finding.rule),
      ...formatFixableLabel(finding, style),
    ),
    ...wrapText(escapeInlineText(formatFindingText(finding)), columns - margin.length).map(
      (line) => margin + highlightUrl(escapeLine(line), finding, style),
    ),
  ])
}

function formatFixableLabel({ fix }: Finding, style: Styler): string[] {
  return fix ? [style('green', 'fixable')] : []
}

function highlightUrl(text: string, { url }: Finding, style: Styler): string {
  return url === '' ? text : text.replace(escapeInlineText(url), (found) => style('bold', found))
}

function formatLinkList(links: ListedLink[], style: Styler): string[] {
  if (links.length === 0) return []
  const lines = links.map((link) =>
    formatRow(
      style(colors[link.verdict], link.verdict.padEnd('unverified'.length)),
      style('dim', escapeInlineText(formatPosition(link))),
      escapeInlineText(link.reason === undefined ? link.url : `${link.url}  (${link.reason})`),
    ),
  )
  return [style('bold', 'All links'), ...lines]
}

function formatFixedList(fixed: Finding[], titleSuffix: string, style: Styler): string[] {
  if (fixed.length === 0) return []
  const lines = fixed.map((finding) =>
    formatRow(
      style('dim', escapeLine(formatPosition(finding))),
      style('green', 'fixed'),
      escapeInlineText(`${finding.url} -> ${getReplacementUrl(finding)}`),
      style('dim', finding.rule),
    ),
  )
  return [style('bold', `Fixed ${formatCount(fixed.length, 'link')}${titleSuffix}`), ...lines]
}

/** Formats one line per reason, with its most frequent hosts or files. */
function formatUnverifiedSummary(findings: Finding[], style: Styler): string[] {
  const width = formatNumber(findings.length).length
  const lines = groupAndSortBySize(findings, ({ reason }) => reason ?? 'other').map(
    ([reason, group]) => {
      const hosts = groupAndSortBySize(group, getHostOrFile).map(([host]) => host)
      return formatRow(
        formatNumber(group.length).padStart(width),
        style('cyan', escapeInlineText(reason)),
        escapeInlineText(formatTruncatedList(hosts, maxHostCount)),
      )
    },
  )
  const title = style('bold', `${formatCount(findings.length, 'link')} could not be verified`)
  return [`${title} (--verbose lists each one)`, ...lines]
}

function getHostOrFile({ url, file }: Finding): string {
  const host = URL.parse(url)?.host ?? ''
  return host === '' ? `in ${file}` : host
}

function groupAndSortBySize(
  findings: Finding[],
  getKey: (finding: Finding) => string,
): [string, Finding[]][] {
  return [...Map.groupBy(findings, getKey)].sort(([, a], [, b]) => b.length - a.length)
}

/** The largest groups of errors and warnings, each with its count. */
function formatMainCauses(report: Report, style: Styler, columns?: number): string[] {
  const groups = expandGroups(report)
    .filter(({ severity, count }) => severity !== 'notice' && count > 1)
    .slice(0, maxCauseCount)
  const width = formatNumber(groups[0]?.count ?? 0).length
  const margin = formatRow(' '.repeat(width), ' '.repeat('warning'.length), '')
  const lines = groups.flatMap(({ count, severity, subject = '', cause }) => {
    const text = escapeInlineText(cause.includes(subject) ? cause : `${subject}: ${cause}`)
    const [first = '', ...rest] = columns ? wrapText(text, columns - margin.length) : [text]
    const level = style(colors[severity], severity.padEnd('warning'.length))
    return [
      formatRow(formatNumber(count).padStart(width), level, first),
      ...rest.map((line) => margin + escapeLine(line)),
    ]
  })
  return lines.length > 0 ? [style('bold', 'Main causes'), ...lines] : []
}

function formatSummaryLines(report: Report, style: Styler): string[] {
  const highestSeverity = (['error', 'warning'] as const).find((severity) =>
    report.findings.some((finding) => finding.severity === severity),
  )
  const fixable = formatFixNote(report, (command) => style('bold', command))
  const summaryColor =
    colors[highestSeverity ?? (report.incomplete === undefined ? 'ok' : 'warning')]
  return [
    ...formatScopeNotes(report).map((note) => style('dim', escapeLine(note))),
    ...(fixable === undefined ? [] : [fixable]),
    style(['bold', summaryColor], formatLastLine(report)),
  ]
}

function formatRow(...columns: string[]): string {
  return `  ${columns.join('  ')}`
}

type Styler = (format: Parameters<typeof styleText>[0], text: string) => string

/** Returns a function that adds ANSI styles to text if `color` is true, whatever the stream is. */
export function createStyler(color: boolean): Styler {
  return (format, text) => (color ? styleText(format, text, { validateStream: false }) : text)
}
