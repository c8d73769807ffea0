import type { Verdict } from '../checker/verdict.js'
import { isWebUrl } from '../config/option-types/option-type.js'
import type { Settings } from '../config/settings.js'
import type { Environment } from '../util/environment.js'
import { getRedactor, type Redactor, type SecretSettings } from '../util/redact.js'
import { compareText } from '../util/text.js'
import {
  getLinkDigest,
  renameAcknowledgements,
  updateAcknowledgements,
} from './acknowledgements.js'
import { applyHistory } from './failure-history.js'
import {
  getDaysBetween,
  type History,
  type HistorySession,
  type HistoryStore,
  type RunOutcome,
  type RunRecord,
  type StoredRun,
  type Trends,
  type UrlRecord,
} from './history.js'
import { computeDigest, toStorageKey } from './keys.js'
import { pruneRuns, pruneUrls, removeExpiredUrls } from './retention.js'
import { getUrlRecord } from './snapshot.js'
import { computeHistoryUpdate, type HistoryUpdate } from './update.js'

/**
 * Redacts the keys of `history`, and moves its acknowledgements to the redacted keys. A history may
 * have been saved before a value in its URLs became a secret.
 */
export function redactHistory(history: History, redactor: Redactor): History {
  const urls = new Map<string, UrlRecord>()
  const renames = new Map<string, string>()
  for (const [rawKey, record] of history.urls) {
    const key = redactor.redactKey(rawKey)
    if (key === rawKey) urls.set(key, record)
    else {
      renames.set(getLinkDigest(rawKey), getLinkDigest(key))
      // The URL of an archived copy contains the raw key.
      if (!history.urls.has(key))
        urls.set(key, { ...record, archived: undefined, content: undefined })
    }
  }
  return { ...history, urls, ticks: renameAcknowledgements(history.ticks, renames) }
}

const maxDomainCount = 5
/** Scheduled workflows start with varying delays, so weekly runs can be under 7 days apart. */
const minWeekDays = 6.5

/**
 * Returns the runs in the scope of `latest`, preceded by those of scopes that ended before it
 * began, as when a workflow's `paths` were edited.
 */
function selectTrendRuns(latest: StoredRun, earlier: StoredRun[]): RunRecord[] {
  const runs = [...earlier, latest]
  const start = runs.findIndex(({ scope }) => scope === latest.scope)
  const concurrentScopes = new Set(runs.slice(start).map(({ scope }) => scope))
  return runs.flatMap(({ scope, ...run }) =>
    scope === latest.scope || !concurrentScopes.has(scope) ? [run] : [],
  )
}

function computeTrends(runs: RunRecord[], update: HistoryUpdate): Trends {
  const weeklyAverage = computeWeeklyAverage(runs)
  return {
    newlyBroken: update.newlyBroken.toSorted(),
    fixed: update.fixed.toSorted(),
    ...(weeklyAverage === undefined ? {} : { weeklyAverage }),
    worstDomains: rankDomains(update.broken),
  }
}

/** Computes newly broken links per week. Excludes the first run, which counts the whole backlog. */
function computeWeeklyAverage([first, ...later]: RunRecord[]): number | undefined {
  const last = later.at(-1)
  const days = first && last ? getDaysBetween(first.date, last.date) : 0
  if (days < minWeekDays) return undefined
  const total = later.reduce((sum, run) => sum + run.new, 0)
  return Math.round((total / (days / 7)) * 10) / 10
}

function rankDomains(broken: string[]): Trends['worstDomains'] {
  return [...Map.groupBy(broken.filter(isWebUrl), (key) => new URL(key).hostname)]
    .map(([domain, keys]) => ({ domain, broken: keys.length }))
    .sort((a, b) => b.broken - a.broken || compareText(a.domain, b.domain))
    .slice(0, maxDomainCount)
}

type SessionSettings = Pick<Settings, 'graceMs' | 'cacheTtlMs' | 'accept' | 'offline'> &
  SecretSettings

/** Loads the history for one run. All updates use the time of this call as their date. */
export async function openHistorySession(
  store: HistoryStore,
  settings: SessionSettings,
  environment: Environment,
): Promise<HistorySession> {
  const redactor = getRedactor(settings)
  const getKey = (url: string): string => toStorageKey(redactor.redactKey(url))

  let fingerprintRenames: ReadonlyMap<string, string> = new Map()
  let removedFingerprints: ReadonlySet<string> = new Set()
  function prepareHistory(stored: History): History {
    const history = redactHistory(
      { ...stored, ticks: renameAcknowledgements(stored.ticks, fingerprintRenames) },
      redactor,
    )
    const retained = history.ticks?.entries().filter(([key]) => !removedFingerprints.has(key))
    return { ...history, ticks: retained && new Map(retained) }
  }

  const stored = await store.load()
  const loadedHistory = prepareHistory(stored)
  const { urls } = loadedHistory
  const now = new Date(environment.clock.now()).toISOString()
  const historyOptions = { now, graceMs: settings.graceMs }
  const copies = new Map<string, string>()

  async function close(outcome: RunOutcome): ReturnType<HistorySession['close']> {
    // Another workflow may have saved while this one was checking.
    const history = prepareHistory(await store.load())
    const scope = computeDigest(outcome.scope, 8)
    const onlyOffline = settings.offline && !outcome.changeOnly && !environment.signal?.aborted
    const runObservations = {
      ...historyOptions,
      observations: outcome.observations,
      scope,
      isComplete: !outcome.partial || onlyOffline,
    }
    const update = computeHistoryUpdate(history, runObservations)
    for (const [key, archived] of copies) {
      const record = update.urls.get(key)
      if (record) update.urls.set(key, { ...record, archived })
    }

    const run: StoredRun = {
      date: now,
      scope,
      links: outcome.links,
      broken: outcome.broken,
      new: update.newlyBroken.length,
      fixed: update.fixed.length,
      ...(outcome.partial ? { partial: true } : {}),
    }
    await store.save({
      ...history,
      // Counts limited to a change do not belong in the repository's trend.
      runs: outcome.changeOnly ? history.runs : pruneRuns([...history.runs, run]),
      urls: pruneUrls(outcome.partial ? update.urls : removeExpiredUrls(update.urls, now)),
      ticks: history.ticks?.size
        ? updateAcknowledgements(history.ticks, runObservations, new Set(outcome.marks?.()))
        : undefined,
    })
    const runs = selectTrendRuns(run, history.runs)
    return { history: runs, trends: computeTrends(runs, update) }
  }

  return {
    get ticks() {
      return loadedHistory.ticks
    },
    renameFingerprints(renames) {
      fingerprintRenames = renames
      loadedHistory.ticks = prepareHistory(stored).ticks
    },
    removeAcknowledgements(fingerprints) {
      removedFingerprints = fingerprints
      loadedHistory.ticks = prepareHistory(stored).ticks
    },
    // A URL with credentials is stored under a different key, so it is never a cache hit.
    getCachedVerdict: (url) =>
      settings.offline ? undefined : getCachedVerdict(urls.get(url), now, settings),
    getPriorityKey: (url) => getPriorityKey(getUrlRecord(loadedHistory, getKey(url))),
    getRecord: (url) => urls.get(getKey(url)),
    applyHistory: (url, verdict) =>
      applyHistory(verdict, getUrlRecord(loadedHistory, getKey(url)), historyOptions),
    hasPublicSuccess(url) {
      const record = urls.get(getKey(url))
      // The GitHub API checks a URL with the token, and reports whether its repository is public.
      const isOnGitHub = url.startsWith('https://github.com/') && record?.lastSuccess !== undefined
      return record?.publicSuccess ?? (isOnGitHub && record.public === true)
    },
    getArchivedCopy: (url) => urls.get(getKey(url))?.archived,
    setArchivedCopy: (url, copy) => void copies.set(getKey(url), copy),
    close,
  }
}

/**
 * Returns the sort key in the request queue: never verified, then least recently verified, then
 * least recently checked.
 */
function getPriorityKey(record: UrlRecord | undefined): string | undefined {
  if (!record) return undefined
  const { lastBroken, lastSuccess, lastChecked } = record
  return `${lastBroken ?? lastSuccess ?? ''} ${lastChecked}`
}

function getCachedVerdict(
  record: UrlRecord | undefined,
  now: string,
  { cacheTtlMs, accept }: SessionSettings,
): Verdict | undefined {
  if (!record?.reusable || record.lastSuccess === undefined) return undefined
  const age = Date.parse(now) - Date.parse(record.lastSuccess)
  if (age < 0 || age >= cacheTtlMs) return undefined
  const { status } = record
  if (status === undefined) return { kind: 'ok' }
  // It may have been `ok` by an `accept` or an expectation that this run does not have.
  return (status >= 200 && status < 300) || accept.has(status) ? { kind: 'ok', status } : undefined
}
