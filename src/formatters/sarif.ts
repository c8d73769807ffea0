import { homePageUrl, rulesPageUrl } from '../config/address.js'
import { rules, type RuleId } from '../config/rules.js'
import { version } from '../config/version.js'
import { computeDigest } from '../history/keys.js'
import type { Finding } from '../rules/finding.js'
import { stringifySafeJson } from './escape.js'
import { createRepeatCounter, sortByPriority, type Report } from './report.js'
import { encodeUriPath, isLivePage } from './source-link.js'
import {
  formatCount,
  formatFindingText,
  getIncompleteNote,
  getReplacementUrl,
} from './text-fragments.js'

/** GitHub rejects a run with more results. */
const maxResultCount = 25_000

const levels = { error: 'error', warning: 'warning', notice: 'note' } as const

/** Renders SARIF 2.1.0 for GitHub code scanning. */
export function renderSarif(report: Report): string {
  const { findings } = report
  const included = new Set(sortByPriority(findings).slice(0, maxResultCount))
  const ruleIds = [...new Set(findings.map(({ rule }) => rule))].sort()
  const fingerprint = createFingerprinter()
  const run = {
    tool: {
      driver: {
        name: 'rotwatch',
        version,
        informationUri: homePageUrl,
        rules: ruleIds.map(createRuleDescriptor),
      },
    },
    invocations: [createInvocation(report, findings.length - included.size)],
    columnKind: 'utf16CodeUnits',
    results: findings
      .filter((finding) => included.has(finding))
      .map((finding) => createResult(finding, ruleIds.indexOf(finding.rule), fingerprint(finding))),
  }
  const $schema = 'https://json.schemastore.org/sarif-2.1.0.json'
  return `${stringifySafeJson({ $schema, version: '2.1.0', runs: [run] })}\n`
}

function createRuleDescriptor(id: RuleId): object {
  const { meaning, remedy, severity } = rules[id]
  const help = `${meaning} ${remedy}`
  return {
    id,
    shortDescription: { text: meaning },
    fullDescription: { text: help },
    helpUri: `${rulesPageUrl}#${id}`,
    help: { text: help, markdown: help },
    defaultConfiguration: severity === 'off' ? { enabled: false } : { level: levels[severity] },
    properties: { tags: ['documentation', 'links'] },
  }
}

function createInvocation(report: Report, omittedCount: number): object {
  const notes = [
    getIncompleteNote(report),
    omittedCount > 0
      ? `Omitted because of GitHub's limit on results: ${formatCount(omittedCount, 'finding')}.`
      : undefined,
  ]
  return {
    executionSuccessful: true,
    toolExecutionNotifications: notes
      .filter((text) => text !== undefined)
      .map((text) => ({ level: 'warning', message: { text } })),
  }
}

function createResult(finding: Finding, ruleIndex: number, fingerprint: string): object {
  const { line, column, endLine, endColumn, fix } = finding
  const artifactLocation = { uri: getArtifactUri(finding.file) }
  const region = { startLine: line, startColumn: column, endLine, endColumn }
  return {
    ruleId: finding.rule,
    ruleIndex,
    level: levels[finding.severity],
    message: createMessage(formatFindingText(finding)),
    locations: [{ physicalLocation: { artifactLocation, region } }],
    partialFingerprints: { 'rotwatch/v1': fingerprint },
    fixes: fix && [
      {
        description: createMessage(`Change the link to ${getReplacementUrl(finding)}`),
        artifactChanges: [
          { artifactLocation, replacements: [{ deletedRegion: region, insertedContent: fix }] },
        ],
      },
    ],
  }
}

/**
 * Returns a function that fingerprints findings. It excludes the line number, so that an alert
 * tracks a moved link, and numbers the duplicates in a file.
 */
function createFingerprinter(): (finding: Finding) => string {
  const countRepeats = createRepeatCounter()
  return ({ rule, file, url }) => {
    const hash = computeDigest(JSON.stringify([rule, file, url]), 32)
    return `${hash}:${countRepeats(hash) + 1}`
  }
}

/**
 * An escaped message: even in plain text, SARIF reads `[a](b)` as a link and `{0}` as a
 * placeholder.
 */
function createMessage(text: string): { text: string } {
  const unlinked = text.includes('](') ? text.replace(/[[\]\\]/g, '\\$&') : text
  return { text: /\{\d+\}/.test(text) ? unlinked.replace(/[{}]/g, '$&$&') : unlinked }
}

/**
 * A relative URI reference; `host/path` for a live page. Code scanning rejects the whole file if
 * one location has the scheme `http` or `https`.
 */
function getArtifactUri(file: string): string {
  const page = isLivePage(file) ? URL.parse(file) : null
  if (page === null) return encodeUriPath(file)
  // Browsers leave characters in a URL that RFC 3986 does not allow in a URI.
  const pathAndQuery = (page.pathname + page.search).replace(
    /[^\w%!$&'()*+,./:;=?@~-]|%(?![\da-f]{2})/gi,
    encodeURIComponent,
  )
  // An unescaped colon before the port would make the host a scheme.
  return encodeURIComponent(page.host) + pathAndQuery
}
