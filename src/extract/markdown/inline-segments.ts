import { compareByStart, findMatchEnd, type Range } from '../ranges.js'
import type { ExtractionMode } from './block.js'
import * as inline from './inline-syntax.js'
import { CodeSpans } from './inline-syntax.js'
import {
  findAngleBracketRuns,
  findLabelRuns,
  findLinkTextRuns,
  findLiteralTextRuns,
  findDestinationRuns,
  findWebUrlRuns,
  maxLabelLength,
  type TextRun,
} from './inline-template.js'
import { mayBeMalformedLink } from './malformed-links.js'
import { findFormulaEnd, type Labels } from './parser.js'

interface InlineSegment extends Range {
  textRuns: TextRun[]
}

const syntaxPattern =
  /\\(?:[!-/:-@[-`{-~]|\n *)|`+|!?\[|[\]$<]|:\/\/|www\.|(?<=[\w.+-])@(?=[\w-])/gi
/** A segment longer than this is also split between links that no whitespace separates. */
const segmentSplitLength = 500

/**
 * Finds the segments of a paragraph that may contain what `mode` extracts. Each starts and ends
 * outside any bracket, tag, code span or formula, so it parses the same in isolation. This only
 * selects the parser's input: after ambiguous syntax, all remaining text is selected.
 */
export function findInlineSegments(
  text: string,
  labels: Labels,
  mode: ExtractionMode,
): InlineSegment[] {
  return new SegmentFinder(text, labels, mode).findSegments()
}

/** Returned instead of an end offset when the parser's behavior cannot be predicted. */
const ambiguousEnd = -1

interface Opener {
  start: number
  isImage: boolean
  /** The bracket contains a link, so it cannot open a link itself. */
  isInactive: boolean
  hadLateUrl: boolean
  wasAllSelected: boolean
  selectedRangeCount: number
}

function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9
}

function isSorted(ranges: readonly Range[]): boolean {
  return ranges.every(
    (range, index) => index === 0 || (ranges[index - 1]?.start ?? 0) <= range.start,
  )
}

class SegmentFinder {
  private readonly segments: InlineSegment[] = []
  private readonly openers: Opener[] = []
  private readonly codeSpans: CodeSpans
  private start = 0
  private textRuns: TextRun[] = []
  /** The links, tags and code spans since `start`. Each parses the same in isolation. */
  private selectedRanges: InlineSegment[] = []
  /** The surrounding text can affect the result, so all text since `start` is one segment. */
  private isAllSelected = false
  private hasBareUrl = false
  /** The segment has a bare URL that remark-gfm finds after parsing, so emphasis can end it. */
  private hasLateUrl = false
  private needsFullParagraph = false

  constructor(
    private readonly text: string,
    private readonly labels: Labels,
    private readonly mode: ExtractionMode,
  ) {
    this.codeSpans = new CodeSpans(text)
  }

  findSegments(): InlineSegment[] {
    const { text } = this
    let consumedEnd = 0
    syntaxPattern.lastIndex = 0
    for (let match = syntaxPattern.exec(text); match; match = syntaxPattern.exec(text)) {
      this.splitAtSpaces(consumedEnd, match.index)
      const next = this.readToken(match[0], match.index) ?? syntaxPattern.lastIndex
      if (next === ambiguousEnd) {
        this.isAllSelected = true
        this.hasLateUrl ||= inline.bareUrlPattern.test(text.slice(this.start))
        consumedEnd = text.length
        break
      }
      syntaxPattern.lastIndex = consumedEnd = next
    }
    this.splitAtSpaces(consumedEnd, text.length)
    this.endSegment(text.length, text.length)
    if (!this.needsFullParagraph) return this.segments
    return [
      { start: 0, end: text.length, textRuns: this.segments.flatMap(({ textRuns }) => textRuns) },
    ]
  }

  /** Reads `token`. Returns the offset to resume at, or `undefined` to resume after the token. */
  private readToken(token: string, offset: number): number | undefined {
    switch (token[0]) {
      case '\\':
        return undefined
      case '`':
        return this.readCode(offset, token.length)
      case '$':
        return findFormulaEnd(this.text, offset)
      case '<':
        return this.readTag(offset)
      case '!':
      case '[':
        return this.openBracket(offset, token === '![')
      case ']':
        return this.closeBracket(offset)
      default:
        return this.readBareUrl(offset)
    }
  }

  /** Ends the segment at whitespace between `from` and `to`, a range of plain text. */
  private splitAtSpaces(from: number, to: number): void {
    if (this.openers.length > 0) return
    let first = from
    let last = to
    while (first < to && !isSpace(this.text.charCodeAt(first))) first++
    if (first === to) return
    while (!isSpace(this.text.charCodeAt(last - 1))) last--
    this.endSegment(first, last)
  }

  private endSegment(end: number, nextStart: number): void {
    if (this.isAllSelected) this.selectedRanges = [{ start: this.start, end, textRuns: [] }]
    if (this.selectedRanges.length > 0) {
      if (!isSorted(this.textRuns)) this.textRuns.sort(compareByStart)
      let runIndex = 0
      for (const segment of this.selectedRanges) {
        for (let run; (run = this.textRuns.at(runIndex)) && run.start < segment.end; runIndex++)
          if (run.start >= segment.start && run.end <= segment.end) segment.textRuns.push(run)
        this.segments.push(segment)
      }
      this.selectedRanges = []
      this.needsFullParagraph ||=
        this.hasLateUrl &&
        this.mode !== 'anchors' &&
        inline.emphasisPattern.test(this.text.slice(this.start, end))
    }
    this.start = nextStart
    if (this.textRuns.length > 0) this.textRuns = []
    this.isAllSelected = this.hasLateUrl = this.hasBareUrl = false
  }

  private splitIfLong(offset: number): void {
    const canSplit = this.openers.length === 0 && !this.hasBareUrl
    if (
      canSplit &&
      offset - this.start > segmentSplitLength &&
      /[)>,;|]/.test(this.text.charAt(offset - 1))
    )
      this.endSegment(offset, offset)
  }

  private selectRange(start: number, end: number): void {
    // A tag in the text of an image defines no anchor, and this mode selects no image.
    if (this.mode === 'anchors' && this.openers.length > 0) this.isAllSelected = true
    else this.selectedRanges.push({ start, end, textRuns: [] })
  }

  private selectAllForLinks(): void {
    if (this.mode !== 'anchors') this.isAllSelected = true
  }

  private addTextRuns(textRuns: TextRun[]): void {
    for (const textRun of textRuns) this.textRuns.push(textRun)
  }

  private readCode(offset: number, length: number): number | undefined {
    const end = this.codeSpans.findEnd(offset, length)
    if (end !== undefined && this.mode === 'links-and-code') {
      if (this.text.slice(offset, end).includes('://')) this.selectRange(offset, end)
    }
    return end
  }

  private readTag(offset: number): number | undefined {
    this.splitIfLong(offset)
    const end = inline.findAngleBracketsEnd(this.text, offset)
    if (end === 'unsure') return ambiguousEnd
    if (end === undefined || findMatchEnd(inline.stylingTag, this.text, offset) !== undefined)
      return end
    this.selectRange(offset, end)
    const mayBeInLabel = this.openers.length > 0 && end - offset <= maxLabelLength
    if (!mayBeInLabel) this.addTextRuns(findAngleBracketRuns(this.text, { start: offset, end }))
    return end
  }

  private readBareUrl(offset: number): number | undefined {
    this.selectAllForLinks()
    this.hasBareUrl = true
    const isInBrackets = this.openers.length > 0
    const isPlain =
      !isInBrackets && findMatchEnd(inline.plainWebUrl, this.text, offset) !== undefined
    this.hasLateUrl ||= !isPlain
    if (isInBrackets || this.text[offset] === '@') return undefined
    // Only the parser can determine whether the URL includes a bracket or backtick.
    const end = findMatchEnd(inline.plainWordSuffix, this.text, offset)
    if (isPlain && end !== undefined)
      this.addTextRuns(findWebUrlRuns(this.text, { start: offset, end }))
    return end ?? ambiguousEnd
  }

  private openBracket(offset: number, isImage: boolean): number | undefined {
    this.splitIfLong(offset)
    const start = offset + (isImage ? 2 : 1)
    if (this.text[start] === '^') {
      const end = this.findLabelEnd(start - 1, this.labels.footnotes, '^'.length)
      if (end !== undefined) {
        if (this.mode === 'anchors') this.selectRange(offset, end)
        return isImage ? ambiguousEnd : end
      }
    }
    this.openers.push({
      start,
      isImage,
      isInactive: false,
      hadLateUrl: this.hasLateUrl,
      wasAllSelected: this.isAllSelected,
      selectedRangeCount: this.selectedRanges.length,
    })
    return undefined
  }

  private closeBracket(offset: number): number | undefined {
    const opener = this.openers.pop()
    if (!opener) return undefined
    const end = opener.isInactive ? undefined : this.findLinkEnd(opener, offset)
    // This may be an undefined reference or a malformed link.
    if (
      end === undefined &&
      (this.text[offset + 1] === '[' ||
        mayBeMalformedLink(this.text, { start: opener.start - 1, end: offset + 1 }))
    ) {
      this.selectAllForLinks()
      if (!this.hasBareUrl)
        this.addTextRuns(findLiteralTextRuns(this.text, { start: opener.start, end: offset }))
    }
    const containsLink = opener.isInactive || (end !== undefined && !opener.isImage)
    const outer = this.openers.at(-1)
    if (outer && containsLink && (outer.isImage || end === ambiguousEnd)) return ambiguousEnd
    if (outer && containsLink) outer.isInactive = true
    if (end === undefined || end === ambiguousEnd) return end
    if (this.mode !== 'anchors') {
      // The link's range includes whatever its text selected.
      this.isAllSelected = opener.wasAllSelected
      while (this.selectedRanges.length > opener.selectedRangeCount) this.selectedRanges.pop()
      this.selectRange(opener.start - (opener.isImage ? 2 : 1), end)
    }
    this.hasLateUrl = opener.hadLateUrl
    return end
  }

  /** Returns the end offset of the link or image whose text closes at `offset`, if any. */
  private findLinkEnd({ start }: Opener, offset: number): number | undefined {
    const { text } = this
    const { definitions } = this.labels
    const textRange = { start, end: offset }
    if (text[offset + 1] === '(') {
      const end = findMatchEnd(inline.resource, text, offset + 1)
      if (end !== undefined) {
        this.addTextRuns(findLinkTextRuns(text, textRange, false))
        this.addTextRuns(findDestinationRuns(text, { start: offset + 2, end: end - 1 }))
        return end
      }
      if (findMatchEnd(inline.notResource, text, offset + 1) === undefined) return ambiguousEnd
    }
    if (text[offset + 1] === '[' && text[offset + 2] !== ']') {
      const end = this.findLabelEnd(offset + 1, definitions)
      if (end === undefined) return undefined
      this.addTextRuns(findLinkTextRuns(text, textRange, false))
      this.addTextRuns(findLabelRuns(text, { start: offset + 2, end: end - 1 }))
      return end
    }
    if (this.findLabelEnd(start - 1, definitions) !== offset + 1) return undefined
    this.addTextRuns(findLinkTextRuns(text, textRange, true))
    return text.startsWith('[]', offset + 1) ? offset + 3 : offset + 1
  }

  /** Returns the end of the label at `offset` if, without its prefix, it is in `identifiers`. */
  private findLabelEnd(
    offset: number,
    identifiers: ReadonlySet<string>,
    prefixLength = 0,
  ): number | undefined {
    const end = identifiers.size > 0 ? findMatchEnd(inline.label, this.text, offset) : undefined
    if (end === undefined) return undefined
    const identifier = inline.normalizeLabel(this.text.slice(offset + 1, end - 1))
    return identifiers.has(identifier.slice(prefixLength)) ? end : undefined
  }
}
