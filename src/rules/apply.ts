import type { CheckedLink } from '../checker/verdict.js'
import { isOnIgnoreList } from '../config/link-patterns.js'
import type { RuleId, Severity } from '../config/rules.js'
import type { Settings } from '../config/settings.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import type { Link, LinkForm, DocumentProblem } from '../extract/document.js'
import { percentDecode } from '../resolve/url.js'
import { getRedactor } from '../util/redact.js'
import type { SourceLocation } from '../util/text.js'
import { appendNote, type RuleViolation, type Diagnosis } from './finding.js'
import { linkRules } from './link-rules.js'
import type { Suppressions } from './suppressions.js'

/** Escapes `&` only where it could start a character reference. */
const escapeEntities = (url: string): string => url.replace(/&(?=#?\w+;)/g, '&amp;')

function hasBalancedParentheses(url: string): boolean {
  let depth = 0
  for (const character of url) {
    if (character === '(') depth++
    if ((character === ')' && --depth < 0) || depth > 3) return false
  }
  return depth === 0
}

function escapeDestination(url: string): string {
  const text = escapeEntities(url)
  return hasBalancedParentheses(text) ? text : text.replace(/[()]/g, '\\$&')
}

/**
 * Returns `url` if it is valid as a bare URL: GFM excludes trailing punctuation, and autolinks only
 * some schemes.
 */
function formatBareUrl(url: string): string | undefined {
  const endsEarly = /[?!.,:*_~;'\]]\)*$|\][([]/.test(url) || !hasBalancedParentheses(url)
  return /^https?:\/\//i.test(url) && !endsEarly ? url : undefined
}

/**
 * Returns `url` if AsciiDoc preserves it: AsciiDoc applies inline formatting inside URLs, and ends
 * a bare URL as GFM does.
 */
function formatAsciidocUrl(url: string): string | undefined {
  if (/__|\*\*|\+\+|\^|~.*~|[,;]$|[[\]]/.test(url)) return undefined
  return /^https?:/i.test(url) ? formatBareUrl(url) : url
}

/** Formats `url` as a plain name, which has no escape syntax. `<<id>>` is parsed as `#id`. */
function formatPlainName(url: string): string | undefined {
  const text = percentDecode(url).replace(/^#/, '')
  return /[\s<>`[\]\\{},|"']/.test(text) ? undefined : text
}

const escapeAttribute = (url: string): string => url.replaceAll('&', '&amp;').replaceAll("'", '%27')
const escapeSrcset = (url: string): string => escapeAttribute(url).replace(/^,|,$/g, '%2C')

const formatters: Record<LinkForm, (url: string) => string | undefined> = {
  inline: escapeDestination,
  definition: escapeDestination,
  autolink: (url) => (/^[a-z][a-z\d+.-]+:/i.test(url) ? url : undefined),
  bare: formatBareUrl,
  attribute: escapeAttribute,
  script: (url) => url.replaceAll("'", '%27'),
  srcset: escapeSrcset,
  // Markdown does not parse a tag with `=` in an unquoted value as HTML.
  'unquoted-attribute': (url) =>
    url.includes('=') ? `"${escapeAttribute(url)}"` : escapeAttribute(url),
  'unquoted-srcset': (url) => escapeSrcset(url).replaceAll('=', '&#61;'),
  xml: (url) => url.replaceAll('&', '&amp;').replaceAll("'", '&apos;'),
  cdata: (url) => url,
  // A final underscore would make the URL the name of another target.
  rst: (url) => url.replace(/_$/, '%5F'),
  asciidoc: formatAsciidocUrl,
  name: formatPlainName,
  template: () => undefined,
}

/** Escapes `url` for a link of syntax `form`. Returns undefined if `form` cannot represent it. */
export function formatFixText(form: LinkForm, url: string): string | undefined {
  if (url === '' || /\{[{%]/.test(url) || /\p{Surrogate}/u.test(url)) return undefined
  // These characters can end a URL, table cell or code span, and are equivalent when encoded.
  return formatters[form](url.replace(/[\s\p{Cc}"<>\\`|{}]/gu, encodeURIComponent))
}

interface Subject extends SourceLocation {
  file: string
  url: string
}

/** Applies all link rules to `checked`, and returns the findings. */
export function applyLinkRules(
  checked: CheckedLink,
  suppressions: Suppressions,
  settings: Settings,
): Diagnosis[] {
  const { link, verdict } = checked
  if (verdict.kind === 'skipped' && verdict.reason === 'ignored') return []

  const findings: Diagnosis[] = []
  for (const rule of linkRules) {
    const violation = rule(checked, settings)
    if (!violation || suppressions.isSuppressed(link.line, violation.rule)) continue
    let finding = toFinding(link, violation, settings)
    if (!finding) continue
    const note = finding.severity === 'error' && getDowngradeNote(link, violation.rule)
    if (note) finding = appendNote({ ...finding, severity: 'warning' }, note)
    if (verdict.kind !== 'skipped' && verdict.status !== undefined) finding.status = verdict.status
    if (verdict.kind !== 'skipped' && verdict.past) finding.history = verdict.past

    const mayFix = readsWorkTree(settings) && !findings.some(({ fix }) => fix)
    const text = mayFix ? getFixText(checked, violation, settings) : undefined
    if (text !== undefined) finding.fix = { text }
    findings.push(finding)
  }
  return findings
}

/** Returns the reason why an error of `rule` on `link` is only a warning, if there is one. */
function getDowngradeNote(link: Link, rule: RuleId): Diagnostic | undefined {
  if (link.unused && rule !== 'unused-definition') return { code: 'warning-unused-definition' }
  if (link.config?.kind === 'redirect') return { code: 'warning-redirect-destination' }
  const isMissing = rule === 'missing-file' || rule === 'dead-link'
  return link.purpose === 'decoration' && isMissing ? { code: 'warning-decoration' } : undefined
}

export function applyProblemRule(
  file: string,
  problem: DocumentProblem,
  suppressions: Suppressions,
  settings: Settings,
): Diagnosis | undefined {
  const { rule, cause, advice, suggestion } = problem.diagnostic
  const violation = { rule, explanation: { cause, advice: advice && [advice] }, suggestion }
  if (suppressions.isSuppressed(problem.line, violation.rule)) return undefined
  if (problem.url !== '' && isOnIgnoreList({ file, url: problem.url }, settings)) return undefined
  const finding = toFinding({ ...problem, file }, violation, settings)
  const { fix: text } = problem
  if (finding && text && readsWorkTree(settings) && !hasSecret(text, settings))
    finding.fix = { text }
  return finding
}

/** A fix is written verbatim to files and reports, so it must not involve a secret. */
function hasSecret(text: string, settings: Settings): boolean {
  return getRedactor(settings).redactText(text) !== text
}

/** `fix` edits the work tree, so it is incompatible with staged files and standard input. */
function readsWorkTree({ staged, pipedUrls, pipedMarkdown, pipedFile }: Settings): boolean {
  return !staged && !pipedUrls && !pipedMarkdown && !pipedFile
}

function getFixText(
  { link, indirect }: CheckedLink,
  violation: RuleViolation,
  settings: Settings,
): string | undefined {
  const { rule, certain, suggestion } = violation
  if (!certain || suggestion === undefined || (indirect && rule !== 'replacement')) return undefined
  if (link.fixable === false) return undefined
  if ([link.url, suggestion].some((url) => hasSecret(url, settings))) return undefined
  if (/\{[{%]/.test(link.url)) return undefined
  // The argument of Hugo's `ref` is a plain name, unless a fragment follows the shortcode.
  const isRefArgument = link.tag?.name === 'ref' && link.end - link.start === link.url.length
  const text = formatFixText(
    link.form === 'template' && isRefArgument ? 'name' : link.form,
    suggestion,
  )
  return text !== undefined && link.inJson ? JSON.stringify(text).slice(1, -1) : text
}

function toFinding(
  subject: Subject,
  violation: RuleViolation,
  settings: Settings,
): Diagnosis | undefined {
  const configuredSeverity = violation.severity ?? settings.rules[violation.rule]
  if (configuredSeverity === 'off') return undefined
  const severity: Severity =
    configuredSeverity === 'error' && violation.isTolerated ? 'warning' : configuredSeverity
  const { file, url, line, column, endLine, endColumn } = subject
  const { rule, explanation, reason, suggestion } = violation
  return {
    rule,
    severity,
    url,
    file,
    line,
    column,
    endLine,
    endColumn,
    explanation,
    ...(reason !== undefined && { reason }),
    ...(suggestion !== undefined && { suggestion }),
  }
}
