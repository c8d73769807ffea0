import type { Severity } from '../../config/rules.js'
import {
  formatMarkdownCode,
  formatMarkdownLink,
  formatMarkdownUrl,
  truncateMiddle,
} from '../../formatters/escape.js'
import { expandGroups, filterGroups, type ExpandedGroup } from '../../formatters/groups.js'
import {
  createEntryFactory,
  formatProse,
  type EntryDecorations,
} from '../../formatters/markdown-entry.js'
import {
  fitSections,
  getMinEntryBytes,
  joinParagraphs,
  type Entry,
  type Section,
} from '../../formatters/markdown-sections.js'
import { countBySeverity, type Report } from '../../formatters/report.js'
import type { SourceContext } from '../../formatters/source-link.js'
import {
  formatCount,
  formatFixNote,
  formatIncompleteQuote,
  formatNumber,
  listSeverityCounts,
} from '../../formatters/text-fragments.js'
import { renderTrends } from '../../formatters/trends.js'
import {
  acknowledgementFingerprintLength,
  type CheckboxStates,
} from '../../history/acknowledgements.js'
import { getIsoDay } from '../../history/history.js'
import { errorAcknowledgementDays, getFindingFingerprint } from '../../rules/acknowledgements.js'
import { getFindingWebUrl, removeFix, type Finding } from '../../rules/finding.js'
import { brokenRules, sortBySeverity, type IssuePlan } from './plan.js'
import {
  formatIssueMarker,
  getFingerprintBytes,
  serializeIssueState,
  type IssueEntry,
} from './state.js'

/** Limits the size of one checkbox. A larger entry is acknowledged in parts, one per run. */
const maxFingerprintsPerCheckbox = 2000

/**
 * Matches a task list item and its link fingerprints. They end the line, where text from a document
 * or a server cannot appear.
 */
const checkboxLinePattern = /^[-*+] \[([ xX])\] .*<!--rw ([A-Za-z\d+/]+)-->[ \t\r]*$/gm

/**
 * Returns the decorations that make a list item a checkbox for the links with these fingerprints.
 */
function createCheckbox(fingerprints: string[], isAcknowledged: boolean): EntryDecorations {
  const distinct = [...new Set(fingerprints)].slice(0, maxFingerprintsPerCheckbox)
  return { prefix: isAcknowledged ? '[x]' : '[ ]', suffix: `<!--rw ${distinct.join('')}-->` }
}

export function parseCheckboxes(body: string): CheckboxStates {
  const states = { ticked: new Set<string>(), empty: new Set<string>() }
  const fingerprintPattern = new RegExp(`.{${acknowledgementFingerprintLength}}`, 'g')
  for (const [, box, fingerprints = ''] of body.matchAll(checkboxLinePattern)) {
    for (const fingerprint of fingerprints.match(fingerprintPattern) ?? [])
      states[box === ' ' ? 'empty' : 'ticked'].add(fingerprint)
  }
  return states
}

/** The link destinations used in the issue body. */
interface IssueLinks {
  source?: SourceContext
  runUrl?: string
  /** The artifact with the JSON report, if this run has uploaded one. */
  reportUrl?: string
  /** With `push-fixes`: Markdown sentences that link to the pull request of fixes. */
  fixStatus?: string
}

/** GitHub allows 65,536 characters. A limit in bytes is safe however GitHub counts characters. */
const maxBytes = 65_000
/** The hidden state shrinks, down to its minimum size, so that this many entries fit. */
const minEntryCount = 200
const stateBytes = { min: 12_000, max: 32_000 }
/** Reserved for the headings and the first few entries of the collapsed sections. */
const overheadBytes = 4000
const maxUrlLength = 200
const maxCommentEntryCount = 5
const maxHintCount = 3

const checkboxMeaning = '**A tick means "I looked, and this link works", not "fixed".**'
const severitySections: Record<Severity, Omit<Section, 'entries'>> = {
  error: {
    title: 'Errors',
    description: `${checkboxMeaning} It mutes the error for ${errorAcknowledgementDays} days, or until the response changes. A fixed link leaves this list by itself.`,
    collapsed: false,
  },
  warning: {
    title: 'Warnings',
    description: `${checkboxMeaning} It mutes the warning until the response changes.`,
    collapsed: true,
  },
  notice: { title: 'Notices', description: checkboxMeaning, collapsed: true },
}
const ignoreInstructions =
  'To stop checking a link, list it under `ignore` in `rotwatch.yml`, or put `<!-- rotwatch-disable-next-line -->` above it.'

export function renderIssueBody(
  plan: IssuePlan,
  report: Report,
  id: string,
  issueLinks: IssueLinks,
): string {
  const fixable = formatFixNote(
    { ...report, findings: [...plan.broken, ...plan.redirected] },
    formatMarkdownCode,
  )
  const all = buildSections(plan, report, issueLinks.source)
  const actionableEntries = all.flatMap(({ collapsed, entries }) => (collapsed ? [] : entries))
  const top = joinParagraphs([
    formatIssueMarker(id),
    [
      formatHeadline(plan, issueLinks),
      formatBrokenTotal(plan, report),
      issueLinks.fixStatus ?? (fixable && `${fixable}.`),
    ]
      .filter(Boolean)
      .join(' '),
    formatIncompleteQuote(report),
    ...(report.hints ?? []).slice(0, maxHintCount).map(formatProse),
  ])
  const bottom = joinParagraphs([
    plan.state.open && ignoreInstructions,
    renderTrends(report),
    formatFooter(plan, issueLinks),
  ])
  const availableBytes = maxBytes - Buffer.byteLength(top + bottom)
  const spareBytes =
    availableBytes - overheadBytes - getMinEntryBytes(actionableEntries.slice(0, minEntryCount))
  const minStateBytes = stateBytes.min + getFingerprintBytes(plan.state, minEntryCount)
  const state = serializeIssueState(
    plan.state,
    Math.min(stateBytes.max, Math.max(minStateBytes, spareBytes)),
  )
  const lists = fitSections(all, {
    bytes: availableBytes - state.length,
    overflowHint: formatFullReportHint(issueLinks),
  })
  return joinParagraphs([top, ...lists, bottom, state])
}

/** Formats the comment that notifies the issue's subscribers of newly broken links. */
export function renderNewlyBrokenComment(
  { newlyBroken }: IssuePlan,
  report: Report,
  issueLinks: IssueLinks,
): string {
  const groups = sortBySeverity(filterGroups(expandGroups(report), newlyBroken))
  const createEntry = createEntryFactory(issueLinks.source)
  const more = groups.slice(maxCommentEntryCount).reduce((sum, { count }) => sum + count, 0)
  return [
    `${formatMarkdownLink('This run', issueLinks.runUrl)} found ${formatCount(newlyBroken.length, 'newly broken link')}:`,
    '',
    ...groups
      .slice(0, maxCommentEntryCount)
      .map((group) => createEntry(group).renderMarkdown('default')),
    ...(more > 0 ? [`- and ${formatNumber(more)} more`] : []),
  ].join('\n')
}

function formatHeadline(plan: IssuePlan, { runUrl }: IssueLinks): string {
  const { broken, redirected, carried, acknowledged, pendingFailureCount } = plan
  const [first, ...others] = listSeverityCounts([...broken, ...redirected])
  if (first !== undefined)
    return `${formatMarkdownLink('The latest run', runUrl)} found ${[`**${first}**`, ...others].join(' and ')}.`
  if (carried.length > 0 || plan.state.open) {
    return 'This run found no broken link, but some found earlier may remain.'
  }
  if (acknowledged.length > 0)
    return 'All is well: what is left was ticked as working. Untick it to undo.'
  if (pendingFailureCount === 0) return 'All is well: no link is broken.'
  return `Nothing to do: this closed issue only remembers ${formatCount(pendingFailureCount, 'failing link')}, so that a later run can tell an outage from rot.`
}

/** States the chart's latest value and its parts, where that is not the number of errors. */
function formatBrokenTotal({ broken }: IssuePlan, { history = [] }: Report): string | undefined {
  const total = history.at(-1)?.broken ?? 0
  if (history.length < 2 || total === countBySeverity(broken).error) return undefined
  const listed = broken.filter(({ rule }) => brokenRules.has(rule))
  const parts = listSeverityCounts(listed)
  if (total > listed.length) parts.push(`${formatNumber(total - listed.length)} ticked or muted`)
  const breakdown = parts.length > 0 ? ` (${parts.join(', ')})` : ''
  return `The trend counts ${formatCount(total, 'broken link')}${breakdown}.`
}

function formatFullReportHint({ runUrl, reportUrl }: IssueLinks): string {
  const summary = formatMarkdownLink("the run's summary", runUrl)
  return reportUrl === undefined
    ? `see ${summary}.`
    : `see ${summary}, or download ${formatMarkdownLink('the JSON report', reportUrl)}.`
}

function formatFooter({ state }: IssuePlan, issueLinks: IssueLinks): string {
  const whole = state.open ? ` For all locations, ${formatFullReportHint(issueLinks)}` : ''
  const closing = state.open ? ' If you close this issue, only a newly broken link reopens it.' : ''
  return `---\n\nUpdated by ${formatMarkdownLink('this run', issueLinks.runUrl)} of rotwatch, which keeps ticks and replaces any other edit.${whole}${closing}`
}

function buildSections(
  plan: IssuePlan,
  report: Report,
  source: SourceContext | undefined,
): Section[] {
  const groups = expandGroups(report)
  const createEntry = createEntryFactory(source)
  const createTaskEntries = (findings: Finding[], isAcknowledged: boolean): Entry[] =>
    filterGroups(groups, findings).map((group) =>
      createEntry(isAcknowledged ? removeAdviceAndFixes(group) : group, {
        ...createCheckbox(group.findings.map(getFindingFingerprint), isAcknowledged),
        note: isAcknowledged ? undefined : formatFirstFailureDate(group),
      }),
    )
  const createSeveritySection = (severity: Severity): Section => ({
    ...severitySections[severity],
    entries: [plan.broken, plan.redirected].flatMap((findings) =>
      createTaskEntries(
        findings.filter((finding) => finding.severity === severity),
        false,
      ),
    ),
  })
  return [
    createSeveritySection('error'),
    {
      title: 'Found earlier, and not checked in this run',
      description: checkboxMeaning,
      collapsed: false,
      entries: plan.carried.map(createCarriedEntry),
    },
    {
      title: 'Intermittent',
      description: 'These links work in this run, but have broken repeatedly.',
      collapsed: false,
      entries: plan.intermittent.map(createCarriedEntry),
    },
    createSeveritySection('warning'),
    createSeveritySection('notice'),
    {
      title: 'Ticked as working',
      description: 'Untick a box to have its links reported again.',
      collapsed: true,
      entries: createTaskEntries(plan.acknowledged, true),
    },
    {
      title: 'Unverified',
      collapsed: true,
      entries: filterGroups(groups, plan.unverified).map((group) => createEntry(group)),
    },
  ]
}

/** Removes the advice and fixes from an acknowledged group, which requires no action. */
function removeAdviceAndFixes({
  findings: [first, ...others],
  ...group
}: ExpandedGroup): ExpandedGroup {
  return { ...group, advice: undefined, findings: [removeFix(first), ...others.map(removeFix)] }
}

/**
 * Formats the date of a group's first failure, unless the failure is new or `cause` includes the
 * date.
 */
function formatFirstFailureDate({ cause, findings }: ExpandedGroup): string | undefined {
  const [date] = findings
    .flatMap(({ history }) => (history && history.failedRuns > 1 ? history.firstFailure : []))
    .sort()
  if (date === undefined || cause.includes(getIsoDay(date))) return undefined
  return `Broken since ${getIsoDay(date)}.`
}

function createCarriedEntry({ key, rule, confirmed, mark }: IssueEntry): Entry {
  // A key with a redacted secret is not a working URL.
  const isUsableUrl = key.length <= maxUrlLength && !key.includes('***')
  const href = isUsableUrl ? getFindingWebUrl({ url: key, file: '' }) : undefined
  const link = formatMarkdownUrl(truncateMiddle(key, maxUrlLength), href)
  const text = `${link}: ${formatMarkdownCode(rule)}, last found on ${getIsoDay(confirmed)}.`
  const { prefix, suffix } = mark === undefined ? {} : createCheckbox([mark], false)
  return {
    findings: 1,
    renderMarkdown: () => ['-', prefix, text, suffix].filter(Boolean).join(' '),
  }
}
