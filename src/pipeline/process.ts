import fs from 'node:fs'
import type { Settings } from '../config/settings.js'
import { hasFailingFindings, type Report } from '../formatters/report.js'
import { getErrorCode, getErrorMessage, UsageError } from '../util/errors.js'

export const exitCodes = { passed: 0, failed: 1, couldNotRun: 2 } as const

export function getExitCode(report: Report, failOn: Settings['failOn']): number {
  if (hasFailingFindings(report, failOn)) return exitCodes.failed
  // An interrupted run has not passed, even if it found no errors.
  return report.incomplete === 'interrupted' ? exitCodes.couldNotRun : exitCodes.passed
}

/** Returns the user-facing message for an error that a run threw. */
export function describeFailure(error: unknown): string {
  if (error instanceof UsageError) return error.message
  // A full disk is not a bug in rotwatch, wherever the error occurs.
  if (/^(?:ENOSPC|EDQUOT)$/.test(getErrorCode(error) ?? ''))
    return `The disk is full: ${getErrorMessage(error)}.`
  const trace = error instanceof Error ? error.stack : undefined
  return `rotwatch failed unexpectedly; please report this. ${trace ?? getErrorMessage(error)}`
}

const formatStdoutError = (error: unknown): string =>
  `The standard output cannot be written: ${getErrorMessage(error)}.`

/**
 * Reports a failed write to standard output with a message and exit code 2, instead of crashing.
 */
export function watchStandardStreams(): void {
  let hasFailed = false
  process.stdout.on('error', (error) => {
    // A reader such as `head` may close the pipe before the report ends, which is not an error.
    if (hasFailed || getErrorCode(error) === 'EPIPE') return
    hasFailed = true
    process.stderr.write(`rotwatch: ${formatStdoutError(error)}\n`)
    process.once('exit', () => (process.exitCode = exitCodes.couldNotRun))
  })
  // A failure of standard error cannot be reported, and the exit code still indicates the result.
  process.stderr.on('error', () => undefined)
}

/** Writes to standard output. Throws a UsageError if that is a file and the write fails. */
export function writeStdout(text: string): void {
  const { fd } = process.stdout
  if (!fs.fstatSync(fd).isFile()) {
    process.stdout.write(text)
    return
  }
  try {
    // Node's stream would treat a partial write as a success.
    fs.writeFileSync(fd, text)
  } catch (error) {
    throw new UsageError(formatStdoutError(error), { cause: error })
  }
}

/**
 * Returns a signal that aborts on the first SIGINT or SIGTERM, so that the run can report partial
 * results.
 */
export function listenForInterruption(): AbortSignal {
  const controller = new AbortController()
  for (const name of ['SIGINT', 'SIGTERM'] as const) {
    // A runner sends SIGTERM after SIGINT, which must not truncate the report. A repeat of the same
    // signal has no listener, and terminates the process.
    process.once(name, () => {
      controller.abort()
    })
  }
  return controller.signal
}

const shortRunMs = 300

/**
 * Tunes V8 for a run of several seconds. Do not call it from the library. The change is delayed,
 * since it makes Node recompile every module loaded afterwards.
 */
export function tuneV8(): void {
  setTimeout(() => {
    const { setFlagsFromString } = process.getBuiltinModule('node:v8')
    // With memory to spare, V8 lets the heap grow to four times what is in use before it collects.
    // The flag saves about a sixth of the peak memory in the benchmark of ten sitemaps.
    setFlagsFromString('--heap-growing-percent=50')
    // The CLI's code cache is created at exit, and is valid only for the flags at that time.
    process.prependListener('exit', () => {
      setFlagsFromString('--heap-growing-percent=0')
    })
  }, shortRunMs).unref()
}
