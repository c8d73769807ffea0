import fs from 'node:fs'
import path from 'node:path'
import * as core from '@actions/core'
import { summary } from '@actions/core'
import type { Settings } from '../config/settings.js'
import {
  escapeDiff,
  escapeLogMessage,
  escapeMarkdownText,
  formatMarkdownLink,
} from '../formatters/escape.js'
import { renderReport } from '../formatters/index.js'
import { renderMarkdown, type MarkdownContext } from '../formatters/markdown.js'
import {
  countBySeverity,
  hasFailingFindings,
  meetsFailThreshold,
  severities,
  type Report,
} from '../formatters/report.js'
import type { SourceContext } from '../formatters/source-link.js'
import { formatCount, formatProblemCounts, formatUnchecked } from '../formatters/text-fragments.js'
import { formatWorkflowCommand, listAnnotations } from '../formatters/workflow-commands.js'
import type { Finding } from '../rules/finding.js'
import type { Logger, Variables } from '../util/environment.js'
import { getErrorMessage } from '../util/errors.js'
import { createTemporaryDirectory } from '../util/file-system.js'
import type { IssueOutcome } from './issue/tracking-issue.js'
import type { PushOutcome } from './push/push-fixes.js'
import type { Publication } from './state.js'

interface ActionLogger extends Logger {
  /** The number of warnings logged. Each uses one of the step's ten warning annotation slots. */
  warnings: number
}

export function createActionLogger(): ActionLogger {
  const logger: ActionLogger = {
    warnings: 0,
    debug(message) {
      core.debug(escapeLogMessage(message))
    },
    info(message) {
      core.info(escapeLogMessage(message))
    },
    warn(message) {
      logger.warnings++
      core.warning(escapeLogMessage(message))
    },
  }
  return logger
}

/** GitHub shows this many annotations of each level for a step. */
const slotsPerLevel = 10

export interface AnnotationContext {
  /** Prints one line to the runner, unescaped. */
  write: (line: string) => void
  /** A failing run reserves one error annotation slot for its final message. */
  failOn: Settings['failOn']
  /** How many warnings the run itself has logged. */
  warnings: number
  /** In a pull request: whether the change adds or edits the line of `finding`. */
  isChanged?: (finding: Finding) => boolean
}

/** Annotates the highest-priority findings, in the slots not used by the run's own messages. */
export function annotateFindings(
  report: Report,
  { write, failOn, warnings, isChanged }: AnnotationContext,
): void {
  const usedSlots = {
    error: Number(hasFailingFindings(report, failOn)),
    warning: warnings,
    notice: 0,
  }
  const ranked = listAnnotations(report, isChanged)
  const chosen = severities.flatMap((level) =>
    ranked
      .filter(({ finding }) => finding.severity === level)
      .slice(0, Math.max(0, slotsPerLevel - usedSlots[level])),
  )
  for (const annotation of chosen) write(formatWorkflowCommand(annotation))
  if (chosen.length < ranked.length) {
    const rest = formatCount(ranked.length - chosen.length, 'more finding')
    write(
      `GitHub shows ${slotsPerLevel} annotations of each level: see the job summary for ${rest}.`,
    )
  }
}

/** Writes the results that need no API request: the log, the step outputs and the JSON report. */
export function writeStepResults(
  report: Report,
  settings: Settings,
  source: SourceContext | undefined,
  variables: Variables,
): void {
  const plain = { color: false, failOn: settings.failOn, source }
  const inLog = settings.output === undefined && settings.format !== 'github'
  core.info(renderReport(report, inLog ? settings.format : 'text', plain))
  if (report.diff) core.info(escapeDiff(report.diff))

  const name = settings.shard ? `shard-${settings.shard.index}.json` : 'report.json'
  const json = renderReport(report, 'json', plain)
  const directory = createTemporaryDirectory((empty) => {
    fs.writeFileSync(path.join(empty, name), json)
  }, variables.RUNNER_TEMP)
  const file = path.join(directory, name)
  const { error: errors, warning: warnings } = countBySeverity(report.findings)
  const { broken, redirected, unverified } = report.summary
  const outputs = { errors, warnings, broken, redirected, unverified, report: file }
  for (const [output, value] of Object.entries(outputs)) core.setOutput(output, value)
}

/**
 * Writes the annotations, the final error and the unchecked counts. Call it after all warnings are
 * logged, since they use annotation slots too.
 */
export function writeAnnotationsAndStatus(
  report: Report,
  settings: Settings,
  log: ActionLogger,
  isChanged?: AnnotationContext['isChanged'],
): void {
  const { failOn, shard } = settings
  if (!shard)
    annotateFindings(report, { write: core.info, failOn, warnings: log.warnings, isChanged })
  const failing = report.findings.filter((finding) => meetsFailThreshold(finding, failOn))
  const where = shard ? 'log' : 'job summary'
  if (failing.length > 0)
    core.error(`The link check found ${formatProblemCounts(failing)}. See the ${where}.`)
  const unchecked = formatUnchecked(report)
  if (unchecked !== undefined) core.info(unchecked)
}

/** GitHub discards a step summary that exceeds this size. */
const maxBytes = 1024 * 1024

/** The runner measures the file after masking secrets and, on Windows, with CRLF line ends. */
const marginBytes = 32 * 1024

interface SummaryContext extends Pick<MarkdownContext, 'source' | 'since'>, Publication {
  log: Logger
  push?: PushOutcome
}

/** Appends the report to the job summary. A failure is only a warning. */
export async function writeSummary(report: Report, context: SummaryContext): Promise<void> {
  const { log, source, since, issue, reportUrl, push } = context
  try {
    const file = process.env.GITHUB_STEP_SUMMARY ?? ''
    const used = fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0
    const overflowHint =
      reportUrl === undefined
        ? 'the file that the output `report` names has them all.'
        : `download ${formatMarkdownLink('the JSON report', reportUrl)}.`
    const availableBytes = maxBytes - marginBytes - used
    const markdown =
      formatIssueStatus(issue) +
      (push?.status ? `${push.status}\n\n` : '') +
      renderMarkdown(report, {
        source,
        since,
        overflowHint,
        maxBytes: availableBytes,
        isCommitted: push !== undefined,
      })
    await summary.addRaw(used > 0 ? `\n\n${markdown}` : markdown).write()
  } catch (error) {
    log.warn(`The job summary was not written: ${getErrorMessage(error)}`)
  }
}

/**
 * Formats the tracking issue's status. It starts the summary, since a passing job may depend on it.
 */
function formatIssueStatus(issue: IssueOutcome | undefined): string {
  if (issue?.failure) {
    return `> **${issue.failure.summary}** ${escapeMarkdownText(issue.failure.reason)}\n\n`
  }
  if (issue?.url === undefined) return ''
  return `[The tracking issue](${issue.url}) is up to date${issue.open ? '' : ', and closed'}.\n\n`
}
