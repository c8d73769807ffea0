import type { Settings } from '../../config/settings.js'
import { resolveCommit } from '../../diff/file-changes.js'
import { formatDraftsPatch } from '../../fix/patch.js'
import { escapeDiff, escapeMarkdownText, formatMarkdownLink } from '../../formatters/escape.js'
import { expandGroups, filterGroups } from '../../formatters/groups.js'
import { sortFindings, type Report } from '../../formatters/report.js'
import { formatCount } from '../../formatters/text-fragments.js'
import type { FixHooks } from '../../pipeline/stages/fix.js'
import type { Finding } from '../../rules/finding.js'
import { decodeText } from '../../util/encoding.js'
import type { Environment } from '../../util/environment.js'
import { getErrorMessage } from '../../util/errors.js'
import { getRedactor } from '../../util/redact.js'
import { explainApiFailure, getErrorStatus, openApi, type Api } from '../api-client.js'
import {
  ensureCommit,
  isFromFork,
  isPeriodicRun,
  parseCommitId,
  type WorkflowContext,
} from '../context.js'
import { hasArtifactService, type ActionEnvironment } from '../toolkit-client.js'
import {
  createCommit,
  fetchBranchHead,
  planCommit,
  PushError,
  type CommitPlan,
  type FileRevisions,
} from './commit.js'
import { renderEditTables } from './edit-table.js'
import {
  fetchRejectionPredicate,
  updateFixPullRequest,
  type RunContext,
} from './fix-pull-request.js'

interface PushContext extends RunContext {
  environment: ActionEnvironment
  /** Describes the files as they were checked out. */
  unfixedReport: Report
  writtenFiles: ReadonlyMap<string, FileRevisions>
  /** Prints to the runner's log, unescaped. */
  write: (text: string) => void
}

export interface PushOutcome {
  /** Describes the branch that was checked, with any commit that this run added to it. */
  report: Report
  /** Markdown sentences on where the fixes are. */
  status?: string
  /** The Markdown tables of the edits that were committed to the pull request. */
  editTables?: string
  /** The pull request has a newer head, whose run will replace this one's results. */
  isOutdated?: boolean
}

const maxTableBytes = 20_000

/** Returns a predicate for the edits that this run must not propose again. Never rejects. */
export async function loadRejectedEdits(
  settings: Settings,
  workflow: WorkflowContext,
  environment: Environment,
): Promise<FixHooks['isEditRejected']> {
  if (!isPeriodicRun(workflow)) return undefined
  try {
    const api = await openApi(settings, workflow, environment)
    return api && (await fetchRejectionPredicate(api, settings))
  } catch (error) {
    // `pushFixes` repeats the request, and reports its failure.
    environment.log.debug(`The closed pull requests were not read: ${getErrorMessage(error)}`)
    return undefined
  }
}

/** Commits the edits of `fix` where this event allows it. Logs failures and never rejects. */
export async function pushFixes(context: PushContext): Promise<PushOutcome> {
  const { report, unfixedReport, writtenFiles, settings, workflow, environment } = context
  const { root } = settings
  const { eventName, payload } = workflow
  const pull = eventName.startsWith('pull_request') ? payload.pull_request : undefined
  if (pull ? writtenFiles.size === 0 : !isPeriodicRun(workflow)) return { report: unfixedReport }

  const parent = pull
    ? ensureCommit(root, parseCommitId(pull.head?.sha))
    : resolveCommit(root, 'HEAD')
  const plan =
    parent === undefined ? undefined : planCommit(root, parent, writtenFiles, report.fixed ?? [])
  if (pull && plan?.files.length === 0) return { report: unfixedReport }
  try {
    if (!plan)
      throw new PushError(
        'Git cannot read the commit to fix. Give actions/checkout "fetch-depth: 2".',
      )
    const api = await openApi(settings, workflow, environment)
    if (!api) throw new PushError('`push-fixes` needs `token` and a repository.')
    if (pull) return await pushToPullRequest(api, plan, context)
    if (parent !== workflow.sha)
      throw new PushError(
        'The checkout is not the commit of this run. Give actions/checkout no "ref" or "repository", and commit nothing before this step.',
      )
    return { report: unfixedReport, status: await updateFixPullRequest(api, plan, context) }
  } catch (error) {
    const reason = explainFailure(error)
    environment.log.warn(`The fixes were not pushed. ${reason}`)
    const patchNote = plan ? await attachPatch(plan, context) : ''
    const status = `**The fixes were not pushed.** ${escapeMarkdownText(reason)} ${patchNote}`
    return { report: unfixedReport, status: status.trim() }
  }
}

function explainFailure(error: unknown): string {
  if (error instanceof PushError) return error.message
  return /protected branch|rule violation/i.test(getErrorMessage(error))
    ? 'A rule protects the branch. Exempt the branch, or set `token` to that of an app that may bypass the rule.'
    : explainApiFailure(error, 'contents: write')
}

async function pushToPullRequest(
  api: Api,
  plan: CommitPlan,
  context: PushContext,
): Promise<PushOutcome> {
  const { workflow, source, unfixedReport } = context
  const branch = workflow.payload.pull_request?.head?.ref
  if (isFromFork(workflow.payload))
    throw new PushError('The branch is in a fork, to which the workflow cannot write.')
  if (branch === undefined || branch === workflow.defaultBranch)
    throw new PushError('rotwatch never commits to the default branch.')

  const status = 'The branch has changed since this run started, so no fix was pushed.'
  const outdated = { report: unfixedReport, status, isOutdated: true }
  const sha = await createCommit(api, plan)
  // A fast-forward alone would also restore commits that a force push has just removed.
  if ((await fetchBranchHead(api, branch)) !== plan.parent) return outdated
  try {
    await api.client.rest.git.updateRef({
      ...api.repository,
      ref: `heads/${branch}`,
      sha,
      force: false,
    })
  } catch (error) {
    if (getErrorStatus(error) === 422 && /fast.forward/i.test(getErrorMessage(error)))
      return outdated
    throw error
  }
  const { owner, repo } = api.repository
  const link = formatMarkdownLink(
    `Commit ${sha.slice(0, 7)}`,
    `${workflow.serverUrl}/${owner}/${repo}/commit/${sha}`,
  )
  return {
    report: restoreUncommittedFindings(context, plan.fixed),
    status: `${link} fixes ${formatCount(plan.fixed.length, 'link')} on this branch. Pull it before your next push.`,
    editTables: renderEditTables(plan, source, maxTableBytes),
  }
}

/** Returns `report`, plus the findings that were fixed in the work tree but are not in `committed`. */
function restoreUncommittedFindings(
  { report, unfixedReport }: PushContext,
  committed: Finding[],
): Report {
  const getKey = ({ file, line, column, rule }: Finding): string =>
    `${line}:${column} ${rule} ${file}`
  const uncommitted = new Set(report.fixed).difference(new Set(committed))
  const keys = new Set([...uncommitted].map(getKey))
  const restored = unfixedReport.findings.filter((finding) => keys.has(getKey(finding)))
  const findings = sortFindings([...report.findings, ...restored])
  const indexes = new Map(findings.map((finding, index) => [finding, index]))
  const groups = [...expandGroups(report), ...filterGroups(expandGroups(unfixedReport), restored)]
    .sort((a, b) => b.count - a.count)
    .map((group) => ({
      ...group,
      findings: group.findings.flatMap((each) => indexes.get(each) ?? []),
    }))
  const broken =
    report.summary.broken +
    restored.filter(({ severity, reason }) => severity === 'error' && reason).length
  const ok = Math.max(0, report.summary.ok - (broken - report.summary.broken))
  return {
    ...report,
    summary: { ...report.summary, broken, ok },
    findings,
    groups,
    fixed: committed,
  }
}

/** Logs the edits of `plan` as a patch, and uploads it. Returns a Markdown sentence on where it is. */
async function attachPatch(
  { files }: CommitPlan,
  { settings, workflow, environment, write }: PushContext,
): Promise<string> {
  const { log, variables, toolkit } = environment
  const patch = files
    .map(({ path, before, after }) => {
      const text = formatDraftsPatch(new Map([[path, { before, after, edits: [] }]]))
      const content = text.includes('\nGIT binary patch\n') ? decodeText(after).text : text
      return getRedactor(settings).hasSecret(content) ? '' : text
    })
    .join('')
  if (patch === '') return ''
  write(escapeDiff(patch))
  if (hasArtifactService(variables)) {
    try {
      const name = `rotwatch-patch-${settings.id.replace(/[^\w.-]/g, '_')}`
      const id = await toolkit.uploadArtifact(name, { 'fixes.patch': patch }, variables)
      const link = formatMarkdownLink('the patch', `${workflow.runUrl ?? ''}/artifacts/${id}`)
      return `Download ${link}, unzip it, and run \`git apply fixes.patch\`.`
    } catch (error) {
      log.info(`The patch was not uploaded: ${getErrorMessage(error)}`)
    }
  }
  return `The patch is in ${formatMarkdownLink("the run's log", workflow.runUrl)}.`
}
