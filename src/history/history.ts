import type { Verdict } from '../checker/verdict.js'
import type { Logger } from '../util/environment.js'
import { memoize } from '../util/memoize.js'

/** One run in the trend. */
export interface RunRecord {
  /** ISO 8601. */
  date: string
  links: number
  broken: number
  /** URLs that are broken now and were not in the run before. */
  new: number
  /** URLs that were broken, and now work or are no longer linked. */
  fixed: number
  /** The run was offline or interrupted, so `broken` may be too low. */
  partial?: true
}

export interface Trends {
  newlyBroken: string[]
  fixed: string[]
  /** Links that newly break in a week, on average; absent until the history spans a week. */
  weeklyAverage?: number
  worstDomains: { domain: string; broken: number }[]
}

/** One run's result for one target. It must be serializable, since shard reports contain it. */
export interface Observation {
  /** An absolute URL with its fragment; for a broken local link, `FILE: URL`. */
  key: string
  /** The verdict before the history is applied. */
  verdict: Verdict
  /** Taken from the history, not from a request. */
  reused?: true
}

export interface RunOutcome {
  /** Every web URL that is linked, checked or not, and every broken local link. */
  observations: Observation[]
  /** The summary's counts. */
  links: number
  broken: number
  /** Identifies what was scanned. Runs with different scopes must not undo each other's records. */
  scope: string
  /**
   * Offline, without network, interrupted or limited to a change: unobserved records are retained.
   */
  partial: boolean
  /** Limited to a change, so its counts are not the repository's. */
  changeOnly: boolean
  /** Returns the findings' fingerprints. Called only if the history has acknowledgements. */
  marks?: () => string[]
}

/** One run's access to the history. */
export interface HistorySession {
  ticks?: Acknowledgements
  /** Moves stored acknowledgements from each key of `renames` to its value. */
  renameFingerprints(renames: ReadonlyMap<string, string>): void
  /** Removes the acknowledgements with these `fingerprints`, also from what `close` saves. */
  removeAcknowledgements(fingerprints: ReadonlySet<string>): void
  /** Returns a cached `ok` verdict that is newer than `cache-ttl`. */
  getCachedVerdict(url: string): Verdict | undefined
  /** Returns the sort key of `url` in the request queue; undefined if it was never requested. */
  getPriorityKey(url: string): string | undefined
  getRecord(url: string): UrlRecord | undefined
  /** Adds failure history to a web `verdict`. An outage that exceeds `grace` becomes `broken`. */
  applyHistory(url: string, verdict: Verdict): Verdict
  /** Whether an earlier run saw `url` work without credentials at a public address. */
  hasPublicSuccess(url: string): boolean
  /** The archived copy that an earlier run found for a dead URL. */
  getArchivedCopy(url: string): string | undefined
  /** Records an archived copy, which `close` saves. */
  setArchivedCopy(url: string, copy: string): void
  /** Records the run and saves the history. Never rejects: errors are logged as warnings. */
  close(outcome: RunOutcome): Promise<{ history: RunRecord[]; trends: Trends }>
}

export const dayMs = 86_400_000

/** The stored state of one URL. Dates have the `toISOString` format, so they sort as strings. */
export interface UrlRecord {
  /** The date of the last run that checked the URL. */
  lastChecked: string
  /** The scopes that link it; empty once it is no longer linked. */
  scopes: string[]
  status?: number
  lastSuccess?: string
  /** The date of the last `broken` verdict since `lastSuccess`. */
  lastBroken?: string
  /** Its GitHub repository was public when last accessible. */
  public?: true
  /** It has worked without credentials at a public address, so it may be sent to the archive. */
  publicSuccess?: true
  /** The last verdict was a plain `ok`, which can be reused without a request. */
  reusable?: true
  /** Present from a failure until the next success. */
  failure?: Failure
  /** It has been counted as broken, and not yet as fixed. */
  broken?: true
  archived?: string
  /** The fingerprint of the last content that was not reported as changed. */
  content?: string
  /** When it last worked again after being broken, and how many times in succession it has. */
  recovery?: { date: string; count: number }
}

export interface Failure {
  since: string
  runs: number
  /** The latest failure's reason code. */
  reason: string
}

export interface StoredRun extends RunRecord {
  /** A digest of what was scanned. */
  scope: string
}

/** The date of each URL's last success, by the hash of its key. */
export type LastSuccessByHash = Map<string, string>

/** A maintainer's confirmation that a link works despite its response. */
export interface Acknowledgement {
  /** The date of the first run that read the acknowledgement. */
  since: string
  /** The date and scope of the last run in which the link had the acknowledged response. */
  confirmed: string
  scope?: string
}

/** Keyed by fingerprint, which identifies a link together with its response. */
export type Acknowledgements = Map<string, Acknowledgement>

export interface History {
  /** Oldest first. */
  runs: StoredRun[]
  urls: Map<string, UrlRecord>
  ticks?: Acknowledgements
  /** A snapshot's replacement for the records of working URLs. History files omit it. */
  worked?: LastSuccessByHash
}

export function createEmptyHistory(): History {
  return { runs: [], urls: new Map() }
}

export function getDaysBetween(earlier: string, later: string): number {
  return (Date.parse(later) - Date.parse(earlier)) / dayMs
}

/** The day of an ISO 8601 date, in UTC. */
export function getIsoDay(date: string): string {
  return date.slice(0, 10)
}

/** Storage for a history. Neither method rejects: errors are logged as warnings. */
export interface HistoryStore {
  /** Loads the latest history, or an empty one if none is usable. Called again before `save`. */
  load(): Promise<History>
  /** Does nothing where the stored history must not be replaced. */
  save(history: History): Promise<void>
}

/**
 * Creates a function that logs each distinct warning once, since every load repeats a store's
 * errors.
 */
export function createDeduplicatedWarn(log: Logger): (message: string) => void {
  return memoize((message: string) => {
    log.warn(message)
  })
}
