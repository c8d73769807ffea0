import { setMaxListeners } from 'node:events'
import type { Verdict } from './checker/verdict.js'
import { loadSettings, createSettings } from './config/load.js'
import { isMapping } from './config/option-types/option-type.js'
import type { Options as CheckOptions } from './config/options.js'
import type { Report } from './formatters/report.js'
import { writeOutput } from './pipeline/output.js'
import { checkOneUrl, runCheck } from './pipeline/run.js'
import type { Finding } from './rules/finding.js'
import { silentLogger, systemClock, type Environment } from './util/environment.js'
import { UsageError } from './util/errors.js'
import { getRedactor } from './util/redact.js'

export type { Finding, Report }

export interface Options extends CheckOptions {
  /** Aborts the call, which then rejects with `signal.reason`, as `fetch` does. */
  signal?: AbortSignal
}

/** The result of checking one URL. */
export interface UrlVerdict {
  verdict: Verdict['kind']
  /** Why it is broken, unverified or skipped, as a code such as `not-found`. */
  reason?: string
  /** The last HTTP status. */
  status?: number
  /** The target of a permanent redirect. */
  location?: string
}

/**
 * Runs `task` with the other options, and an Environment that has their `signal`. An aborted task
 * returns a partial result once it has released its sockets and workers, so this rejects instead.
 */
async function runAbortable<T>(
  options: Options,
  task: (options: CheckOptions, environment: Environment) => Promise<T>,
): Promise<T> {
  const environment = { variables: process.env, log: silentLogger, clock: systemClock }
  if (!isMapping(options) || !('signal' in options)) return task(options, environment)
  const { signal = new AbortController().signal, ...others } = options
  if (!(signal instanceof AbortSignal)) throw new UsageError('signal must be an AbortSignal.')
  signal.throwIfAborted()
  // Requests add their listeners to a dependent signal, so that the caller's has none.
  const dependent = AbortSignal.any([signal])
  setMaxListeners(0, dependent)
  try {
    return await task(others, { ...environment, signal: dependent })
  } finally {
    signal.throwIfAborted()
  }
}

/**
 * Checks a repository, a sitemap or a site as the CLI does, including its config file. Findings are
 * in the report. Rejects only if the check cannot run, for example on an invalid option, or if
 * `signal` aborts.
 */
export async function check(options: Options = {}): Promise<Report> {
  const { settings, report } = await runAbortable(options, async (others, environment) => {
    const loaded = await loadSettings(others, { ...environment, cwd: process.cwd() })
    environment.signal?.throwIfAborted()
    return { settings: loaded, report: await runCheck(loaded, environment) }
  })
  writeOutput(report, settings)
  return report
}

/** Checks one absolute URL, without a config file or history. */
export async function checkUrl(url: string, options: Options = {}): Promise<UrlVerdict> {
  const verdict = await runAbortable(options, async (others, environment) => {
    const settings = createSettings({ token: process.env.GITHUB_TOKEN, ...others })
    const result = await checkOneUrl(url.trim(), settings, environment)
    getRedactor(settings).redactData({ url, verdict: result })
    return result
  })
  return {
    verdict: verdict.kind,
    ...('reason' in verdict && { reason: verdict.reason }),
    ...(verdict.kind !== 'skipped' && verdict.status !== undefined && { status: verdict.status }),
    ...('location' in verdict && { location: verdict.location }),
  }
}
