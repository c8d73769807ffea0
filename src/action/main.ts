import fs from 'node:fs'
import * as core from '@actions/core'
import { loadSettings } from '../config/load.js'
import type { Settings } from '../config/settings.js'
import { createChangedLinePredicate } from '../diff/changed-lines.js'
import { escapeLogMessage } from '../formatters/escape.js'
import type { Report } from '../formatters/report.js'
import { NoFilesError, scansRepository } from '../pipeline/find-files.js'
import { writeOutput } from '../pipeline/output.js'
import { describeFailure, exitCodes, getExitCode } from '../pipeline/process.js'
import { runCheck } from '../pipeline/run.js'
import type { Logger } from '../util/environment.js'
import { updateComment } from './comment.js'
import {
  getSourceContext,
  readWorkflowContext,
  resolvePullRequestBase,
  type WorkflowContext,
} from './context.js'
import { readInputs } from './inputs.js'
import type { FileRevisions } from './push/commit.js'
import { suggestFixes } from './review.js'
import { openActionState, type Publication } from './state.js'
import {
  createActionLogger,
  writeAnnotationsAndStatus,
  writeStepResults,
  writeSummary,
} from './step-output.js'
import type { ActionEnvironment } from './toolkit-client.js'

type StepDependencies = Omit<ActionEnvironment, 'variables' | 'log'>

/** Runs the step and returns its exit code. */
export async function main(dependencies: StepDependencies): Promise<number> {
  try {
    return await runStep(dependencies)
  } catch (error) {
    const hint = error instanceof NoFilesError ? getNoFilesHint() : ''
    core.error(escapeLogMessage(describeFailure(error) + hint))
    return exitCodes.couldNotRun
  }
}

function getNoFilesHint(): string {
  const isEmpty = fs.readdirSync('.').every((name) => name.startsWith('.'))
  if (isEmpty) return ' Does actions/checkout run before this step?'
  const paths = readInputs().paths ?? []
  return [paths].flat().some((input) => /[ ,]/.test(input)) ? ' `paths` takes one path a line.' : ''
}

async function runStep(dependencies: StepDependencies): Promise<number> {
  const variables = process.env
  const log = createActionLogger()
  const environment = { ...dependencies, variables, log }
  const context = readWorkflowContext(variables)
  const settings = await loadSettings(readInputs(), {
    ...environment,
    cwd: process.cwd(),
  })

  const actionState = await openActionState(settings, context, environment)
  let unfixedReport: Report | undefined
  const writtenFiles = new Map<string, FileRevisions>()
  const baseCommit = findBaseCommit(settings, context, log)
  const pushModule = settings.pushFixes ? await import('./push/push-fixes.js') : undefined
  const workTreeReport = await runCheck(settings, environment, {
    store: actionState.store,
    acknowledgedFingerprints: actionState.acknowledgedFingerprints,
    baseCommit,
    defaultBranch: context.defaultBranch,
    isEditRejected: await pushModule?.loadRejectedEdits(settings, context, environment),
    onUnfixedReport: (beforeFix) => (unfixedReport = beforeFix),
    onFileWritten: (file, before, after) =>
      writtenFiles.set(file, { before: writtenFiles.get(file)?.before ?? before, after }),
  })
  unfixedReport ??= workTreeReport
  const source = getSourceContext(settings.root, context, variables)
  const push = await pushModule?.pushFixes({
    report: workTreeReport,
    unfixedReport,
    writtenFiles,
    source,
    settings,
    workflow: context,
    environment,
    write: core.info,
  })
  // The edits of `fix` are lost with the runner unless `push-fixes` or a later step commits them.
  const committedReport = push?.report ?? unfixedReport
  const report = push?.report ?? workTreeReport
  writeStepResults(report, settings, source, variables)
  const publication: Publication = settings.shard
    ? {}
    : await actionState.publishResults(committedReport, source, push?.status)
  if (!settings.shard) {
    const { number } = publication.issue ?? {}
    if (number !== undefined) core.setOutput('issue', number)
    const since = report.summary.existing === undefined ? undefined : getBaseRef(settings, context)
    await writeSummary(report, { log, source, since, push, ...publication })
    if (!push?.isOutdated) {
      await suggestFixes(report.findings, settings, context, log, push && writtenFiles)
      await updateComment(
        { ...push, report: committedReport, source, since },
        settings,
        context,
        environment,
      )
    }
  }
  const failOn = getEffectiveFailOn(publication, settings)
  const decidingReport = settings.failOn === 'auto' ? committedReport : report
  const isChanged =
    baseCommit === undefined ? undefined : createChangedLinePredicate(settings.root, baseCommit)
  writeAnnotationsAndStatus(decidingReport, { ...settings, failOn }, log, isChanged)
  // Last, since it can fail.
  writeOutput(report, settings, source)
  return getExitCode(decidingReport, failOn)
}

/**
 * Returns the effective `fail-on`. With `auto`, errors reported in the tracking issue do not fail
 * the job.
 */
function getEffectiveFailOn({ issue }: Publication, { failOn }: Settings): Settings['failOn'] {
  return failOn === 'auto' && issue && !issue.failure ? 'never' : failOn
}

/** Returns the base of the change as a value for `--since`. */
function getBaseRef({ since }: Settings, { payload, defaultBranch }: WorkflowContext): string {
  return since ?? `origin/${payload.pull_request?.base?.ref ?? defaultBranch ?? 'HEAD'}`
}

function findBaseCommit(
  settings: Settings,
  context: WorkflowContext,
  log: Logger,
): string | undefined {
  const comparesFiles = settings.merge.length === 0 && scansRepository(settings)
  const needsBase = context.isPullRequest && settings.since === undefined && comparesFiles
  return needsBase ? resolvePullRequestBase(settings.root, context, log) : undefined
}
