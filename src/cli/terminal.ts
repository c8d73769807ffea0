import { escapeLogMessage } from '../formatters/escape.js'
import { formatNumber } from '../formatters/text-fragments.js'
import { createStyler } from '../formatters/text.js'
import type { Clock, Logger, Variables } from '../util/environment.js'

/** The subset of stdout or stderr that the CLI uses. */
interface Terminal {
  write(text: string): unknown
  isTTY?: boolean
  columns?: number
}

/** `NO_COLOR` takes precedence over `FORCE_COLOR`. Otherwise, color requires a capable TTY. */
export function shouldUseColor(stream: Pick<Terminal, 'isTTY'>, variables: Variables): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = variables
  if (NO_COLOR) return false
  if (FORCE_COLOR) return !['0', 'false'].includes(FORCE_COLOR)
  return stream.isTTY === true && TERM !== 'dumb'
}

export function createTerminalLogger(
  stream: Terminal,
  { verbose, color }: { verbose: boolean; color: boolean },
): Logger {
  const style = createStyler(color)
  return {
    debug(message) {
      if (verbose) stream.write(`${style('dim', escapeLogMessage(message))}\n`)
    },
    info(message) {
      stream.write(`${escapeLogMessage(message)}\n`)
    },
    warn(message) {
      stream.write(`${style('yellow', 'warning:')} ${escapeLogMessage(message)}\n`)
    },
  }
}

interface ProgressLine {
  update(progress: { checked: number; total: number }): void
  /** Erases the line from a TTY. Call it before writing anything else to the stream. */
  clear(): void
}

const terminalTiming = { initialDelayMs: 1000, intervalMs: 100 }
const logTiming = { initialDelayMs: 5000, intervalMs: 15_000 }

/**
 * Prints progress after an initial delay. Overwrites one line on a TTY, and otherwise appends lines
 * periodically.
 */
export function createProgressLine(stream: Terminal, clock: Pick<Clock, 'now'>): ProgressLine {
  const { initialDelayMs, intervalMs } = stream.isTTY ? terminalTiming : logTiming
  let nextUpdateTime = clock.now() + initialDelayMs
  let printedWidth = 0
  return {
    update({ checked, total }) {
      if (clock.now() < nextUpdateTime) return
      nextUpdateTime = clock.now() + intervalMs
      const text = `Checked ${formatNumber(checked)} of ${formatNumber(total)} links`
      if (!stream.isTTY) {
        stream.write(`${text}\n`)
        return
      }
      // Pad with spaces, which work without ANSI support. Truncate, because a wrapped line cannot
      // be overwritten.
      const line = text
        .padEnd(printedWidth)
        .slice(0, stream.columns ? stream.columns - 1 : undefined)
      printedWidth = line.length
      stream.write(`\r${line}`)
    },
    clear() {
      if (printedWidth > 0) stream.write(`\r${' '.repeat(printedWidth)}\r`)
      printedWidth = 0
    },
  }
}
