import type { Settings } from '../config/settings.js'
import type { Report } from '../formatters/report.js'
import type { SourceContext } from '../formatters/source-link.js'
import { createFileStore } from '../history/file-store.js'
import { formatNewerVersionWarning, readHistory, writeHistory } from '../history/format.js'
import {
  createEmptyHistory,
  createDeduplicatedWarn,
  type History,
  type HistoryStore,
} from '../history/history.js'
import { computeDigest } from '../history/keys.js'
import { getFindingKey } from '../rules/acknowledgements.js'
import type { Environment } from '../util/environment.js'
import { getErrorMessage } from '../util/errors.js'
import { once } from '../util/memoize.js'
import { explainApiFailure, openApi, type Api } from './api-client.js'
import { isPeriodicRun, type WorkflowContext } from './context.js'
import type { HistoryArtifact } from './history-artifact.js'
import type { IssueOutcome, TrackingIssue } from './issue/tracking-issue.js'
import { hasArtifactService, hasCacheService, type ActionEnvironment } from './toolkit-client.js'

/** Stores the history in the Actions cache. Entries are immutable, so each save adds a new one. */
function createCacheStore(
  id: string,
  { variables, log, clock, toolkit }: ActionEnvironment,
): HistoryStore {
  const warn = createDeduplicatedWarn(log)
  // The digest comes first and has a fixed length, so one id's prefix never matches another's keys.
  const prefix = `rotwatch-${computeDigest(id, 12)}-${id.replace(/[^\w.-]/g, '_').slice(0, 60)}-`
  let latest = createEmptyHistory()
  let shouldReload = hasCacheService(variables)
  let replaceable = shouldReload
  if (!replaceable) log.info('This runner offers no cache in which to keep the history.')

  async function restoreHistory(): Promise<History | undefined> {
    const bytes = await toolkit.restoreEntry(prefix, variables)
    if (!bytes) return undefined
    const decoded = readHistory(bytes)
    if (decoded.kind === 'read') return decoded.value
    if (decoded.kind === 'damaged') warnOfDamage(decoded.cause)
    else {
      replaceable = false
      warn(formatNewerVersionWarning('The cached history', decoded.version))
    }
    return undefined
  }

  function warnOfDamage(cause: string): void {
    warn(`The cached history is damaged: ${cause}. Its entry stays, and this run starts a new one.`)
  }

  function explainFailedRestore(cause: string): void {
    if (/tar\S* failed with error/.test(cause)) warnOfDamage('its archive cannot be unpacked')
    else {
      // An entry with an empty history would shadow the one that could not be fetched.
      replaceable = latest.runs.length > 0
      warn(`The history was not restored from the Actions cache: ${cause}`)
    }
  }

  return {
    async load() {
      if (!shouldReload) return latest
      shouldReload = false
      try {
        latest = (await restoreHistory()) ?? latest
        // Even after a miss: another workflow may save the first entry while this one checks.
        shouldReload = replaceable
      } catch (error) {
        explainFailedRestore(getErrorMessage(error))
      }
      return latest
    },
    async save(history) {
      if (!replaceable) return
      const key = `${prefix}${clock.now()}-${crypto.randomUUID().slice(0, 8)}`
      try {
        await toolkit.saveEntry(key, writeHistory(history), variables)
      } catch (error) {
        warn(`The history was not saved to the Actions cache: ${getErrorMessage(error)}`)
      }
    },
  }
}

/** The state that the Action persists between runs. Its methods log failures and never reject. */
interface ActionState {
  store: HistoryStore
  /**
   * With `fix`: the fingerprints acknowledged in the tracking issue of any `id`, since `fix` may
   * run in a separate job.
   */
  acknowledgedFingerprints?: ReadonlySet<string>
  /** Uploads the artifact and updates the tracking issue, where this run should. Call it last. */
  publishResults(report: Report, source?: SourceContext, fixStatus?: string): Promise<Publication>
}

export interface Publication {
  /** Absent if this run does not update the issue. */
  issue?: IssueOutcome
  /** Where the JSON report can be downloaded. */
  reportUrl?: string
}

/** The only events that GitHub allows to write to the default branch's cache. */
const cacheWritingEvents = new Set([
  'push',
  'schedule',
  'workflow_dispatch',
  'repository_dispatch',
  'delete',
  'registry_package',
  'page_build',
])

/** Every run updates its tracking issue, so 35 days cover a monthly workflow. */
const maxIssueAgeMs = 35 * 24 * 60 * 60 * 1000

const shardsLackHistory =
  "The shards did not have this job's history, so no outage can become a dead link. Give them the same `id`, `actions: read` and `issues: read`."

const noApi: IssueOutcome = {
  failure: {
    summary: 'The tracking issue was not written.',
    reason: 'It needs `token` and a repository. Or set `issue: false`.',
  },
}

export async function openActionState(
  settings: Settings,
  context: WorkflowContext,
  environment: ActionEnvironment,
): Promise<ActionState> {
  const { log } = environment
  const backingStore =
    settings.history === undefined
      ? createCacheStore(settings.id, environment)
      : createFileStore(settings.history, log)
  const updatesIssue = shouldUpdateIssue(settings, context)
  const savesHistory = mayReplaceHistory(settings, context)
  const getApi = once(() => openApi(settings, context, environment))
  // With `offline`, only a run that updates the issue sends requests to GitHub.
  const canUseApi = updatesIssue || !settings.offline
  const issue = canUseApi ? await openIssue(getApi, settings, context, environment) : undefined
  const artifact = canUseApi
    ? await openArtifact(getApi, settings, context, environment)
    : undefined
  let latest = createEmptyHistory()
  let issueReadable = true
  let loaded = false

  async function load(): Promise<History> {
    const writes = savesHistory || updatesIssue
    // A run that writes reloads, to avoid overwriting what a concurrent run has saved.
    if (loaded && !writes) return latest
    loaded = true
    latest = await backingStore.load()
    // A run that only reads needs the artifact and the issue only if the cache was evicted.
    const needsMore = (): boolean => writes || latest.runs.length === 0
    if (artifact && needsMore()) latest = await artifact.mergeHistory(latest)
    if (!issue || !needsMore()) return latest
    try {
      if (issueReadable) await issue.fetchIssue()
    } catch (error) {
      // If this run updates the issue, `publishResults` reads it again and warns.
      const reason = context.hasReadOnlyToken ? '' : ` ${explainApiFailure(error, 'issues: read')}`
      log.info(`The tracking issue was not read.${reason}`)
      issueReadable = false
    }
    latest = issue.mergeHistory(latest)
    return latest
  }

  async function save(history: History): Promise<void> {
    latest = history
    if (savesHistory) await backingStore.save(history)
    else log.debug("This run reads the default branch's history, and does not replace it.")
  }

  async function publishResults(
    report: Report,
    source?: SourceContext,
    fixStatus?: string,
  ): Promise<Publication> {
    if (settings.merge.length > 0 && hasUnreportedFailures(report, latest))
      log.warn(shardsLackHistory)
    const uploaded = savesHistory ? await artifact?.uploadHistory(latest, report) : undefined
    if (!updatesIssue) return { reportUrl: uploaded?.url }
    const outcome =
      (await issue?.updateIssue({
        report,
        history: latest,
        source,
        artifact: uploaded,
        fixStatus,
      })) ?? noApi
    if (outcome.failure) log.warn(`${outcome.failure.summary} ${outcome.failure.reason}`)
    return { issue: outcome, reportUrl: uploaded?.url }
  }

  const acknowledgedFingerprints =
    settings.fix && canUseApi
      ? await readAcknowledgedFingerprints(await getApi(), environment)
      : undefined
  return { store: { load, save }, acknowledgedFingerprints, publishResults }
}

async function readAcknowledgedFingerprints(
  api: Api | undefined,
  { clock, log }: Environment,
): Promise<Set<string> | undefined> {
  if (!api) return undefined
  const { findAcknowledgedFingerprints } = await import('./issue/finder.js')
  try {
    return await findAcknowledgedFingerprints(api, new Date(clock.now() - maxIssueAgeMs))
  } catch (error) {
    log.warn(
      `\`fix\` may rewrite links that are ticked in a tracking issue. ${explainApiFailure(error, 'issues: read')}`,
    )
    return undefined
  }
}

/** Whether the history has more consecutive failures for any link than the report has. */
function hasUnreportedFailures({ findings }: Report, { urls }: History): boolean {
  return findings.some((finding) => {
    const failure =
      finding.rule === 'unverified' ? urls.get(getFindingKey(finding))?.failure : undefined
    const reported = finding.history?.failedRuns ?? 1
    return failure !== undefined && failure.reason === finding.reason && failure.runs > reported
  })
}

function shouldUpdateIssue({ issue, shard }: Settings, context: WorkflowContext): boolean {
  if (shard || context.isPullRequest) return false
  return issue === 'auto' ? isPeriodicRun(context) : issue
}

function mayReplaceHistory({ history, shard }: Settings, context: WorkflowContext): boolean {
  if (shard) return false
  if (history !== undefined) return !context.isPullRequest
  return context.onDefaultBranch && cacheWritingEvents.has(context.eventName)
}

async function openIssue(
  getApi: () => Promise<Api | undefined>,
  settings: Settings,
  context: WorkflowContext,
  environment: Environment,
): Promise<TrackingIssue | undefined> {
  const api = settings.issue === false ? undefined : await getApi()
  if (!api) return undefined
  const { createTrackingIssue } = await import('./issue/tracking-issue.js')
  return createTrackingIssue(api, settings, context, environment)
}

async function openArtifact(
  getApi: () => Promise<Api | undefined>,
  settings: Settings,
  context: WorkflowContext,
  environment: ActionEnvironment,
): Promise<HistoryArtifact | undefined> {
  // An explicit `history` file replaces the cache and the artifact.
  if (!hasArtifactService(environment.variables) || settings.history !== undefined) return undefined
  const { createHistoryArtifact } = await import('./history-artifact.js')
  return createHistoryArtifact(settings.id, await getApi(), context, environment)
}
