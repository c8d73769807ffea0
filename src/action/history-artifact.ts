import { unzipSync } from 'fflate'
import { stringifySafeJson } from '../formatters/escape.js'
import type { Report } from '../formatters/report.js'
import {
  formatNewerVersionWarning,
  readHistory,
  writeHistory,
  type Decoded,
} from '../history/format.js'
import type { History } from '../history/history.js'
import { computeDigest } from '../history/keys.js'
import { createSnapshot, mergeSnapshot } from '../history/snapshot.js'
import { getErrorMessage } from '../util/errors.js'
import { explainApiFailure, isForbidden, type Api, type Client } from './api-client.js'
import type { WorkflowContext } from './context.js'
import type { ActionEnvironment } from './toolkit-client.js'

/**
 * A backup of the history that survives cache eviction. Its methods log failures and never reject.
 */
export interface HistoryArtifact {
  /** Returns `cached` merged with the history in the latest artifact. */
  mergeHistory(cached: History): Promise<History>
  /** Uploads the history and the report. */
  uploadHistory(history: History, report: Report): Promise<UploadedArtifact | undefined>
}

export interface UploadedArtifact {
  /** The download URL. */
  url?: string
  /** The next run is expected to be able to read the artifact. */
  isReliable: boolean
}

type ArtifactMetadata = Awaited<
  ReturnType<Client['rest']['actions']['listArtifactsForRepo']>
>['data']['artifacts'][number]

const historyFile = 'history.json'
const perPage = 100
/** Bounds the listing, since forks can upload any number of artifacts with the same name. */
const maxPageCount = 10
/**
 * GitHub's job timeout, and so the maximum time between a run's start and its artifact's creation.
 */
const maxJobDurationMs = 6 * 3_600_000
/** A monthly workflow must still find its artifact. */
const minRetentionDays = 35

function getArtifactName(id: string): string {
  const sanitizedId = id.replace(/[^\w.-]/g, '_').slice(0, 60)
  return `rotwatch-history-${sanitizedId}${sanitizedId === id ? '' : `-${computeDigest(id, 12)}`}`
}

export function createHistoryArtifact(
  id: string,
  api: Api | undefined,
  context: WorkflowContext,
  { log, variables, toolkit }: ActionEnvironment,
): HistoryArtifact {
  const name = getArtifactName(id)
  let pendingFetch: Promise<History | undefined> | undefined
  let readable = false
  let replaceable = true

  async function fetchUnlessKnown(cached: History): Promise<History | undefined> {
    if (!api || context.defaultBranch === undefined) return undefined
    let latest: ArtifactMetadata | undefined
    try {
      latest = await findLatestTrustedArtifact(api, name, context.defaultBranch)
      const decoded =
        latest && !includesArtifactRun(cached, latest)
          ? await downloadHistory(api, latest)
          : undefined
      readable = true
      if (decoded?.kind === 'read') return decoded.value
      if (decoded?.kind === 'damaged') {
        log.warn(`The history in the artifact ${name} is damaged: ${decoded.cause}.`)
      } else if (decoded) {
        replaceable = false
        log.warn(formatNewerVersionWarning(`The history in the artifact ${name}`, decoded.version))
      }
    } catch (error) {
      // An upload would shadow the unread artifact, unless the token cannot read any.
      replaceable = latest === undefined && isForbidden(error)
      const isExpected = replaceable && context.hasReadOnlyToken
      const reason = isExpected ? '' : ` ${explainApiFailure(error, 'actions: read')}`
      log[replaceable ? 'info' : 'warn'](`The history was not read from an artifact.${reason}`)
    }
    return undefined
  }

  return {
    async mergeHistory(cached) {
      const artifactHistory = await (pendingFetch ??= fetchUnlessKnown(cached))
      if (!artifactHistory) return cached
      return cached.runs.length === 0
        ? artifactHistory
        : mergeSnapshot(cached, createSnapshot(artifactHistory))
    },
    async uploadHistory(history, report) {
      if (!replaceable) return undefined
      try {
        const files = {
          [historyFile]: writeHistory(history),
          'report.json': `${stringifySafeJson(report)}\n`,
        }
        const artifactId = await toolkit.uploadArtifact(name, files, variables)
        const expiresEarly =
          (Number(variables.GITHUB_RETENTION_DAYS) || Infinity) < minRetentionDays
        return {
          url: context.runUrl && `${context.runUrl}/artifacts/${artifactId}`,
          isReliable: readable && !expiresEarly,
        }
      } catch (error) {
        const cause = getErrorMessage(error).replace(/\.$/, '')
        log.warn(`The history was not saved as the artifact ${name}: ${cause}.`)
        return undefined
      }
    },
  }
}

/**
 * Whether a run on this repository's default branch uploaded the artifact. A fork's pull request
 * can use any artifact name and any branch name.
 */
function isTrusted({ workflow_run: run }: ArtifactMetadata, defaultBranch: string): boolean {
  return (
    run?.repository_id !== undefined &&
    run.head_repository_id === run.repository_id &&
    run.head_branch === defaultBranch
  )
}

async function findLatestTrustedArtifact(
  { client, repository }: Api,
  name: string,
  defaultBranch: string,
): Promise<ArtifactMetadata | undefined> {
  for (let page = 1; page <= maxPageCount; page++) {
    const query = { ...repository, name, per_page: perPage, page }
    const { artifacts } = (await client.rest.actions.listArtifactsForRepo(query)).data
    const [latest] = artifacts
      .filter((each) => each.name === name && !each.expired && isTrusted(each, defaultBranch))
      .sort((a, b) => getCreationTime(b) - getCreationTime(a) || b.id - a.id)
    if (latest || artifacts.length < perPage) return latest
  }
  return undefined
}

function getCreationTime({ created_at: date }: ArtifactMetadata): number {
  return Date.parse(date ?? '')
}

/** Whether the history includes the run that uploaded `artifact`. */
function includesArtifactRun({ runs }: History, artifact: ArtifactMetadata): boolean {
  return runs.some(({ date }) => {
    // A run after the upload may have started from an empty history.
    const uploadDelayMs = getCreationTime(artifact) - Date.parse(date)
    return uploadDelayMs >= 0 && uploadDelayMs < maxJobDurationMs
  })
}

async function downloadHistory(
  { client, repository }: Api,
  { id }: ArtifactMetadata,
): Promise<Decoded<History>> {
  const fetchWithProxy = client.request.endpoint.DEFAULTS.request?.fetch as typeof fetch
  let zip = new Uint8Array()
  // The body is read here: garbage collection of a `Response` cancels its unread stream.
  const fetchZip: typeof fetch = async (...args) => {
    const response = await fetchWithProxy(...args)
    if (response.ok) zip = new Uint8Array(await response.arrayBuffer())
    return response
  }
  await client.rest.actions.downloadArtifact({
    ...repository,
    artifact_id: id,
    archive_format: 'zip',
    request: { fetch: fetchZip, parseSuccessResponseBody: false },
  })
  try {
    const bytes = unzipSync(zip, { filter: ({ name }) => name === historyFile })[historyFile]
    return bytes ? readHistory(bytes) : { kind: 'damaged', cause: `it has no ${historyFile}` }
  } catch {
    return { kind: 'damaged', cause: 'its archive cannot be unpacked' }
  }
}
