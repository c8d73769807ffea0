/**
 * A text range. Lines and columns are 1-based, columns count UTF-16 units, and the end is
 * exclusive.
 */
export interface SourceLocation {
  line: number
  column: number
  endLine: number
  endColumn: number
}

/** A SourceLocation with its offsets in the decoded text. */
export interface Span extends SourceLocation {
  start: number
  end: number
}

/**
 * Replaces each lone CR with LF, so that lines can be found with `indexOf`, which is faster than a
 * regex.
 */
export function replaceCarriageReturns(text: string): string {
  return text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text
}

/** Converts between offsets and lines in a text with any mix of LF, CRLF and CR. */
export class LineIndex {
  private cachedLineStarts: number[] | undefined

  constructor(private readonly text: string) {}

  private get lineStarts(): number[] {
    if (this.cachedLineStarts) return this.cachedLineStarts
    const normalized = replaceCarriageReturns(this.text)
    const lineStarts = [0]
    for (let offset = 0; (offset = normalized.indexOf('\n', offset) + 1) > 0;)
      lineStarts.push(offset)
    return (this.cachedLineStarts = lineStarts)
  }

  getSpan(start: number, end: number): Span {
    const line = this.findLine(start)
    const isOnOneLine = end >= start && end < this.getOffset(line + 1, 1)
    const endLine = isOnOneLine ? line : this.findLine(end)
    const column = start - this.getOffset(line, 1) + 1
    return { start, end, line, column, endLine, endColumn: end - this.getOffset(endLine, 1) + 1 }
  }

  getOffset(line: number, column: number): number {
    return (this.lineStarts[line - 1] ?? Infinity) + column - 1
  }

  private findLine(offset: number): number {
    const { lineStarts } = this
    let low = 1
    let high = lineStarts.length
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if ((lineStarts[middle - 1] ?? 0) <= offset) low = middle
      else high = middle - 1
    }
    return low
  }
}

/** Compares strings by UTF-16 code unit, independently of the locale. */
export function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b)
}

/**
 * Wraps `text` at spaces to at most `columns`. A longer word is not split, so URLs can be copied.
 */
export function wrapText(text: string, columns: number): string[] {
  return text.match(new RegExp(`\\S.{0,${Math.max(0, columns - 1)}}(?= |$)|\\S+`, 'g')) ?? []
}

/** Returns the first index at which the monotonic `predicate` is true, or `items.length`. */
export function binarySearch<T>(items: readonly T[], predicate: (item: T) => boolean): number {
  let low = 0
  let high = items.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (predicate(items[middle] as T)) high = middle
    else low = middle + 1
  }
  return low
}

/** Returns the first capture group of each match of the global `pattern`. */
export function findCaptures(text: string, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), (match) => match[1] ?? '')
}
