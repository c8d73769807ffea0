import { htmlBlockNames, htmlRawNames } from 'micromark-util-html-tag-name'
import type { Range } from '../ranges.js'
import { normalizeLabel } from './inline-syntax.js'

// Block start and end conditions, matching remark-parse. `rest` is a line without its indentation.

/** A block whose lines are not Markdown. */
export interface Literal {
  kind: 'code' | 'html' | 'math'
  /** Whether the line `rest` is the last line of the block. */
  isLast(rest: string, isIndented: boolean): boolean
  endsAtBlankLine?: true
  /** Text that the last line contains. */
  closer?: string
}

const rawNames = htmlRawNames.join('|')
const delimitedHtml: [start: RegExp, end: RegExp][] = [
  [new RegExp(`^<(?:${rawNames})(?![^ \t>])`, 'i'), new RegExp(`</(?:${rawNames})>`, 'i')],
  [/^<!--/, /-->/],
  [/^<\?/, /\?>/],
  [/^<!\[CDATA\[/, /\]\]>/],
  [/^<![a-z]/i, />/],
]
const blockTag = new RegExp(`^</?(?:${htmlBlockNames.join('|')})(?:[ \t>]|/>|$)`, 'i')
const standaloneTag =
  /^<(?:\/[a-z][a-z\d-]*[ \t]*|[a-z][a-z\d-]*(?:[ \t]+[a-z_:][\w.:-]*(?:[ \t]*=[ \t]*(?:"[^"]*"|'[^']*'|[^ \t"'=<>`/]+))?){0,100}[ \t]*\/?)>[ \t]*$/i
const untilBlankLine: Literal = { kind: 'html', isLast: () => false, endsAtBlankLine: true }

/** Marks a masked JSX block. Its line ends other blocks, like a thematic break. */
export const maskedBlock = '\x02'

export function isThematicBreak(rest: string): boolean {
  if (!/^([-*_])[ \t]*\1[ \t]*\1/.test(rest)) return false
  // Called once per nested list marker, so reject a long line by its last character.
  return rest.trimEnd().endsWith(rest.charAt(0)) && /^(?:[- \t]*|[* \t]*|[_ \t]*)$/.test(rest)
}

export function isAtxHeading(rest: string): boolean {
  return /^#{1,6}(?![^ \t])/.test(rest)
}

export function isUnderline(rest: string): boolean {
  return /^(?:=+|-+)[ \t]*$/.test(rest)
}

export function openFence(rest: string): Literal | undefined {
  const fence = /^(?:`{3,}(?=[^`]*$)|~{3,})/.exec(rest)?.[0]
  if (fence === undefined) return undefined
  return {
    kind: 'code',
    closer: fence.slice(0, 3),
    isLast: (line, isIndented) =>
      !isIndented && line.startsWith(fence) && /^(?:`+|~+)[ \t]*$/.test(line),
  }
}

/**
 * Opens a `$$` block. remark-math requires a separate closing line, or consumes the rest of the
 * file.
 */
export function openMath(rest: string): Literal | undefined {
  return /^\$\$[ \t]*$/.test(rest)
    ? { kind: 'math', isLast: (line) => line.includes('$$') }
    : undefined
}

export function openHtml(rest: string, interrupts: boolean): Literal | undefined {
  if (!rest.startsWith('<')) return undefined
  const end = delimitedHtml.find(([start]) => start.test(rest))?.[1]
  if (end) return { kind: 'html', isLast: (line) => end.test(line) }
  return blockTag.test(rest) || (!interrupts && standaloneTag.test(rest))
    ? untilBlankLine
    : undefined
}

/** Whether `delimiter` is a valid delimiter row for the header row `head`. */
export function isTableStart(head: string, delimiter: string): boolean {
  if (!/^[-:| \t]+$/.test(delimiter) || !/[:|]/.test(delimiter)) return false
  const cells = splitTableCells(delimiter)
  const isRule = ({ start, end }: Range): boolean =>
    /^:?-+:?$/.test(delimiter.slice(start, end).trim())
  return cells.length > 0 && cells.every(isRule) && cells.length === splitTableCells(head).length
}

export function splitTableCells(row: string): Range[] {
  const cells: Range[] = []
  let start = 0
  for (const { 0: found, index } of row.matchAll(/\\[\\|]|\|/g)) {
    if (found !== '|') continue
    if (index > 0) cells.push({ start, end: index })
    start = index + 1
  }
  if (/[^ \t]/.test(row.slice(start))) cells.push({ start, end: row.length })
  return cells
}

const tabCode = 9
const spaceCode = 32

/** Has 1 at the code of each member. */
type AsciiSet = Uint8Array

export function createAsciiSet(characters: string): AsciiSet {
  const set = new Uint8Array(128)
  for (const character of characters) set[character.charCodeAt(0)] = 1
  return set
}

/** A cursor over one line that tracks columns, with tab stops of 4. */
export class Line {
  /** The first character code of `rest`, or 0 if that is empty or not ASCII. */
  private firstCode = 0
  private offset: number
  private readColumns = 0
  private restColumn = 0

  constructor(
    private readonly text: string,
    start: number,
    readonly end: number,
  ) {
    this.offset = start
    this.skipSpace()
  }

  /** The unconsumed text, without its indentation. */
  get rest(): string {
    return this.text.slice(this.offset, this.end)
  }

  /** Whether `rest` starts with one of `characters`. Rejects most lines faster than a pattern. */
  startsWithAny(characters: AsciiSet): boolean {
    return characters[this.firstCode] === 1
  }

  /** Returns the length of the sticky `pattern`'s match at the start of `rest`, or 0. */
  getMatchLength(pattern: RegExp): number {
    pattern.lastIndex = this.offset
    return pattern.test(this.text) ? pattern.lastIndex - this.offset : 0
  }

  /** Columns of white space before `rest`. */
  get indent(): number {
    return this.restColumn - this.readColumns
  }

  get isBlank(): boolean {
    return this.offset === this.end
  }

  get range(): Range {
    return { start: this.offset, end: this.end }
  }

  /** Consumes up to `columns` columns of indentation. */
  dedent(columns: number): void {
    this.readColumns += Math.min(columns, this.indent)
  }

  /** Consumes the indentation and a marker of `length` characters. */
  consumeMarker(length: number): void {
    this.offset += length
    this.readColumns = this.restColumn += length
    this.skipSpace()
  }

  private skipSpace(): void {
    this.firstCode = 0
    for (; this.offset < this.end; this.offset++) {
      const code = this.text.charCodeAt(this.offset)
      if (code === spaceCode) this.restColumn++
      else if (code === tabCode) this.restColumn += 4 - (this.restColumn % 4)
      else {
        if (code < 128) this.firstCode = code
        break
      }
    }
  }
}

export type Container =
  | { kind: 'blockquote' }
  | { kind: 'footnote'; label: string }
  /** A list item. It is `empty` if it starts with a blank line; a second blank line ends it. */
  | { kind: 'list'; width: number; state: 'filled' | 'empty' | 'ended' }

const markerStart = createAsciiSet('>[*+-0123456789')
const quoteStart = createAsciiSet('>')
const footnoteStart = createAsciiSet('[')
const listMarker = /(?:[-*+]|\d{1,9}[.)])(?![^ \t\r\n])/y
/** Only a bullet or the number 1, with content after it, interrupts a paragraph. */
const interruptingItem = /(?:[-*+]|1[.)])[ \t]+[^ \t\r\n]/y
const repeatedBullet = /([-*])[ \t]*\1/y
const footnoteMarker = /^\[\^((?:[^ \t[\]\\]|\\[[\]\\]|\\(?![[\]\\])){1,1000})\]:/

/** Consumes the prefix that continues `container`. Returns false if `line` lacks it. */
export function consumeContinuation(
  container: Container,
  outer: Container | undefined,
  line: Line,
  codeIndent: number,
): boolean {
  if (container.kind === 'blockquote') return consumeQuoteMarker(line, codeIndent)
  if (line.isBlank) {
    if (container.kind === 'list' && container.state === 'empty') container.state = 'ended'
    return true
  }
  // In remark-gfm, a footnote's indentation also continues a directly nested footnote.
  if (container.kind === 'footnote' && outer?.kind === 'footnote' && line.indent === 0) return true
  const width = container.kind === 'list' ? container.width : 4
  if (line.indent < width) return false
  if (container.kind === 'list') {
    if (container.state === 'ended') return false
    container.state = 'filled'
  }
  line.dedent(width)
  return true
}

/** Consumes the marker of a new container and returns the container, if `line` starts one. */
export function openContainer(
  line: Line,
  codeIndent: number,
  interrupts: boolean,
): Container | undefined {
  if (line.indent >= codeIndent || !line.startsWithAny(markerStart)) return undefined
  if (consumeQuoteMarker(line, codeIndent)) return { kind: 'blockquote' }
  if (!line.startsWithAny(footnoteStart)) return openListItem(line, codeIndent, interrupts)
  const footnote = footnoteMarker.exec(line.rest)
  if (!footnote) return undefined
  line.consumeMarker(footnote[0].length)
  line.dedent(Infinity)
  return { kind: 'footnote', label: normalizeLabel(footnote[1] ?? '') }
}

function consumeQuoteMarker(line: Line, codeIndent: number): boolean {
  if (line.indent >= codeIndent || !line.startsWithAny(quoteStart)) return false
  line.consumeMarker(1)
  line.dedent(1)
  return true
}

function openListItem(line: Line, codeIndent: number, interrupts: boolean): Container | undefined {
  const markerLength = line.getMatchLength(listMarker)
  if (markerLength === 0 || (interrupts && line.getMatchLength(interruptingItem) === 0))
    return undefined
  if (line.getMatchLength(repeatedBullet) > 0 && isThematicBreak(line.rest)) return undefined
  const { indent } = line
  line.consumeMarker(markerLength)
  const isEmpty = line.isBlank
  const gap = isEmpty || line.indent > codeIndent ? 1 : line.indent
  line.dedent(gap)
  return { kind: 'list', width: indent + markerLength + gap, state: isEmpty ? 'empty' : 'filled' }
}
