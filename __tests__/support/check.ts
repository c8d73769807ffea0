import type { LookupFunction } from 'node:net'
import { loadSettings } from '../../src/config/load.js'
import type { Options } from '../../src/config/options.js'
import type { Report } from '../../src/formatters/report.js'
import { runCheck } from '../../src/pipeline/run.js'
import { silentLogger, systemClock, type Environment } from '../../src/util/environment.js'
import { makeRepository, type Files } from './repository.js'

export const failLookup: LookupFunction = (hostname, _options, callback) => {
  callback(Object.assign(new Error(`getaddrinfo ENOTFOUND ${hostname}`), { code: 'ENOTFOUND' }), '')
}

/** Creates a logger that records info and warning messages in `lines`. */
export function createRecordingLogger() {
  const lines: string[] = []
  const recordLine = (line: string) => void lines.push(line)
  return { ...silentLogger, info: recordLine, warn: recordLine, lines }
}

/** Runs the whole pipeline. DNS lookups fail unless `environment.lookup` is set. */
export async function checkDirectory(
  directory: string,
  options: Options = {},
  environment: Partial<Environment> = {},
) {
  const fullEnvironment = {
    variables: {},
    log: silentLogger,
    clock: systemClock,
    lookup: failLookup,
    ...environment,
  }
  const settings = await loadSettings(
    { ...options, archiveUrl: options.archiveUrl ?? 'none' },
    {
      cwd: directory,
      variables: fullEnvironment.variables,
      log: fullEnvironment.log,
    },
  )
  return runCheck(settings, fullEnvironment)
}

export function checkFiles(
  files: Files,
  options: Options = {},
  environment?: Partial<Environment>,
) {
  return checkDirectory(makeRepository(files), options, environment)
}

/** Formats each finding as `file:line rule`. */
export function formatFindings(report: Report) {
  return report.findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`)
}

/** Lists each error as `file url`, with the new path of a file in `renames`. */
export function listErrors({ findings }: Report, renames = new Map<string, string>()) {
  return findings
    .filter(({ severity }) => severity === 'error')
    .map(({ file, url }) => `${renames.get(file) ?? file} ${url}`)
}
