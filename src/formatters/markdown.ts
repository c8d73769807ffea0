import type { Severity } from '../config/rules.js'
import type { Finding } from '../rules/finding.js'
import { formatMarkdownCode, formatMarkdownRow } from './escape.js'
import { expandGroups } from './groups.js'
import { createEntryFactory, formatProse, formatUrlAsCode } from './markdown-entry.js'
import { fitSections, joinParagraphs, type Entry, type Section } from './markdown-sections.js'
import { hasProblems, isUnverifiedNotice, type ListedLink, type Report } from './report.js'
import { formatSourceLink, type SourceContext } from './source-link.js'
import {
  formatCount,
  formatFixNote,
  formatIncompleteQuote,
  formatNumber,
  formatProblemCounts,
  formatScopeNotes,
  formatUnchecked,
  getReplacementUrl,
} from './text-fragments.js'
import { renderTrends } from './trends.js'

export interface MarkdownContext {
  source?: SourceContext
  /** The git ref that a pull request was compared with. */
  since?: string
  /** Whether the edits in `fixed` have been committed. */
  isCommitted?: boolean
  /** Above this size, entries are shortened, and then those of the lowest priority are omitted. */
  maxBytes?: number
  /** A Markdown clause that says where to find the omitted entries. */
  overflowHint?: string
}

/** The report as GitHub Flavored Markdown. */
export function renderMarkdown(report: Report, context: MarkdownContext = {}): string {
  const { source, maxBytes = Infinity, overflowHint = 'the JSON report has them all.' } = context
  const fixable = formatFixNote(report, formatMarkdownCode, context.since)
  const top = joinParagraphs([renderOverview(report, context), fixable && `${fixable}.`])
  const footer = joinParagraphs([renderTrends(report), formatUnchecked(report)])
  const bytes = maxBytes - Buffer.byteLength(`${top}\n\n${footer}`)
  return `${joinParagraphs([top, ...fitSections(buildSections(report, source), { bytes, overflowHint }), footer])}\n`
}

function renderOverview(report: Report, { isCommitted }: MarkdownContext): string {
  const { files, links, ok, redirected, broken, unverified, skipped } = report.summary
  const counts = [files, links, ok, redirected, broken, unverified, skipped].map(formatNumber)
  const heads = ['Files', 'Links', 'OK', 'Redirected', 'Broken', 'Unverified', 'Skipped']

  const fixedCount = report.fixed?.length ?? 0
  return joinParagraphs([
    `## ${formatHeadline(report)}`,
    formatIncompleteQuote(report),
    fixedCount > 0 &&
      !isCommitted &&
      `> **The edits are uncommitted.** This run fixed ${formatCount(fixedCount, 'link')} in the work tree only. The repository keeps the old links until the edits are committed.`,
    [heads, heads.map(() => '--:'), counts].map(formatMarkdownRow).join('\n'),
    ...formatScopeNotes(report).map(formatProse),
  ])
}

function formatHeadline({ findings, summary, incomplete, fixed = [] }: Report): string {
  const found = `rotwatch found ${formatProblemCounts(findings)}`
  if (summary.existing !== undefined) return `${found} in this change`
  return hasProblems(findings) || incomplete || fixed.length > 0 ? found : `All is well: ${found}`
}

/** Returns the report's sections, most important first. */
export function buildSections(report: Report, source?: SourceContext): Section[] {
  const { fixed = [], links = [] } = report
  const groups = expandGroups(report)
  const createEntry = createEntryFactory(source)
  const createEntries = (kind: Severity | 'unverified'): Entry[] =>
    groups
      .filter(({ findings }) => getSectionKind(findings[0]) === kind)
      .map((group) => createEntry(group))
  return [
    { title: 'Errors', collapsed: false, entries: createEntries('error') },
    { title: 'Warnings', collapsed: false, entries: createEntries('warning') },
    {
      title: 'Fixed in this run',
      collapsed: false,
      entries: fixed.flatMap((each) => (each.fix?.unsafe ? [] : createFixedEntry(each, source))),
    },
    {
      title: 'Unsafe fixes to review',
      collapsed: false,
      entries: fixed.flatMap((each) => (each.fix?.unsafe ? createFixedEntry(each, source) : [])),
    },
    { title: 'Notices', collapsed: true, entries: createEntries('notice') },
    { title: 'Unverified links', collapsed: true, entries: createEntries('unverified') },
    {
      title: 'All links',
      collapsed: true,
      entries: links.map((each) => createLinkEntry(each, source)),
    },
  ]
}

function getSectionKind(finding: Finding): Severity | 'unverified' {
  return isUnverifiedNotice(finding) ? 'unverified' : finding.severity
}

function createFixedEntry(finding: Finding, source?: SourceContext): Entry {
  const change = `${formatUrlAsCode(finding.url)} → ${formatUrlAsCode(getReplacementUrl(finding))}`
  return { findings: 1, renderMarkdown: () => `- ${change} · ${formatSourceLink(finding, source)}` }
}

function createLinkEntry(link: ListedLink, source?: SourceContext): Entry {
  const text = formatProse(link.reason ? `${link.verdict} (${link.reason})` : link.verdict)
  const item = `- ${formatUrlAsCode(link.url)}: ${text} · ${formatSourceLink(link, source)}`
  return { findings: 1, renderMarkdown: () => item }
}
