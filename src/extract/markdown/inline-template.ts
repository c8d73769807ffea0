import { findMatchEnd, type Range } from '../ranges.js'
import { MappedTextBuilder, type MappedText } from './block.js'
import { emphasisPattern, stylingTag } from './inline-syntax.js'

/**
 * A range without Markdown syntax, which can be replaced by one letter without changing the parse.
 */
export interface TextRun extends Range {
  /** The run is part of a reference label that the document defines. */
  isDefined: boolean
}

// Placeholders are private-use characters, which Markdown treats as letters.
const maxPlaceholderCount = 0x800
const firstPlainCodePoint = 0xe000
const firstDefinedCodePoint = firstPlainCodePoint + maxPlaceholderCount
/** Matches a character in the placeholder range, as a literal or a character reference. */
const privateUsePattern = /[\ue000-\uefff]|&#0*(?:x0*e[\da-f]{3}|(?:5[7-9]|6[01])\d{3});/i
const definedPlaceholderPattern = /[\ue800-\uefff]/
const literalLabelPattern = /\[[^[\]\ue000-\uefff]+\]|\\/

export const maxReusableLength = 60

/**
 * Inline Markdown with each TextRun replaced by a placeholder. `[the guide](guide.md)` and
 * `[FAQ](faq.md)` have the same template, so they share one cached parse.
 */
export class InlineTemplate extends MappedTextBuilder {
  /** The original text of each placeholder, in order. */
  private readonly placeholderValues: string[] = []
  /** The input already contains placeholder characters, so no text is replaced. */
  private readonly hasPrivateUseCharacters: boolean

  /** `textRuns` must be sorted, with offsets in `sourceText`. */
  constructor(
    sourceText: MappedText,
    { start, end }: Range,
    textRuns: readonly TextRun[],
    prefix = '',
  ) {
    super(sourceText)
    this.appendText(prefix)
    let offset = start
    this.hasPrivateUseCharacters = privateUsePattern.test(sourceText.text.slice(start, end))
    for (const textRun of this.hasPrivateUseCharacters ? [] : textRuns) {
      if (this.placeholderValues.length === maxPlaceholderCount) break
      this.copyRange(offset, textRun.start)
      this.appendText(
        String.fromCharCode(
          (textRun.isDefined ? firstDefinedCodePoint : firstPlainCodePoint) +
            this.placeholderValues.length,
        ),
      )
      this.placeholderValues.push(sourceText.text.slice(textRun.start, textRun.end))
      offset = textRun.end
    }
    this.copyRange(offset, end)
  }

  /**
   * Whether the template is likely to recur, and parses independently of a document's definitions.
   */
  get isReusable(): boolean {
    return (
      !this.hasPrivateUseCharacters &&
      this.text.length <= maxReusableLength &&
      !literalLabelPattern.test(this.text)
    )
  }

  /** Replaces the placeholders in `text`, a string of a node that was parsed from this template. */
  restoreText(text: string): string {
    if (this.placeholderValues.length === 0) return text
    let restoredText = ''
    let copiedLength = 0
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index) - firstPlainCodePoint
      if (code < 0 || code >= 2 * maxPlaceholderCount) continue
      const value = this.placeholderValues[code % maxPlaceholderCount] ?? ''
      if (text.length === 1) return value
      restoredText += text.slice(copiedLength, index) + value
      copiedLength = index + 1
    }
    return restoredText + text.slice(copiedLength)
  }
}

export function hasDefinedPlaceholder(label: string): boolean {
  return definedPlaceholderPattern.test(label) && !label.includes('[')
}

// These functions find the text runs to replace with placeholders. Omitting a run is always safe.

export const encoded = /[\\\0]|&#?\w+;/
const anySyntax = new RegExp(`[[\\]\`$<]|${encoded.source}|${emphasisPattern.source}`, 'i')
/** The maximum label length that the parser accepts. */
export const maxLabelLength = 1000

/** Builds a pattern that matches `source` but skips escapes and character references. */
function createRunPattern(source: string, flags = 'g'): RegExp {
  return new RegExp(`\\\\[!-~]|&#?\\w+;|${source}`, flags)
}

const codeSpan = /`([^`\s\0](?:[^`\n\0]*[^`\s\0])?)`(?!`)/.source
const codeOrStop = `${codeSpan}|${stylingTag.source}|([\`[<$])`
// Punctuation next to `*` or `_` affects emphasis parsing, so it is excluded from runs there.
const wordsWithEmphasis = createRunPattern(
  `${codeOrStop}|([\\p{L}\\d](?:(?:[\\p{L}\\d ,.:'?()/+!-]|(?<=[a-z\\d])_(?=[a-z\\d]))*[\\p{L}\\d])?)`,
  'gu',
)
const wordEdge = /[^\s\0#`[\]<$\\&]/.source
const words = createRunPattern(`${codeOrStop}|(${wordEdge}(?:[^\\n\\0\`[\\]<$\\\\&]*${wordEdge})?)`)
const targetEdge = /[^\0- \x7f\\&()<>"']/.source
const targetText = `[^\\0-\\x1f\\x7f\\\\&()<>"']*`
const targetRuns = createRunPattern(
  `(${targetEdge}(?:${targetText}(?:&(?!#?\\w+;)${targetText}){0,100}${targetEdge})?)`,
)
// Punctuation at the end of a bare URL is not part of it.
const pathEdge = /[^\s\0-/:-@[-`{-\x7f]/.source
const pathRuns = new RegExp(`&\\w+;|(${pathEdge}(?:[^\\s\\0<>()&]*${pathEdge})?)`, 'g')

/** Returns the matches of `pattern` in a range for which group 1 matched. */
function findTextRuns(text: string, { start, end }: Range, pattern: RegExp): TextRun[] {
  const raw = text.slice(start, end)
  const textRuns: TextRun[] = []
  pattern.lastIndex = 0
  for (let match = pattern.exec(raw); match; match = pattern.exec(raw)) {
    const { lastIndex } = pattern
    if (match[1])
      textRuns.push({ start: start + match.index, end: start + lastIndex, isDefined: false })
    if (lastIndex === raw.length) break
  }
  return textRuns
}

/** Finds the runs in a link's text. `isDefined` means that the text is also its reference label. */
export function findLinkTextRuns(
  text: string,
  { start, end }: Range,
  isDefined: boolean,
): TextRun[] {
  const raw = text.slice(start, end)
  if (raw === '') return []
  if (!anySyntax.test(raw)) return [{ start, end, isDefined }]
  return isDefined && encoded.test(raw) ? [] : findWordRuns(text, { start, end }, isDefined)
}

/** Finds the run in the text of brackets that are not a link. */
export function findLiteralTextRuns(text: string, { start, end }: Range): TextRun[] {
  // Adjacent brackets may be an undefined reference, whose text is examined.
  const isAdjacent = text[start - 2] === ']' || text[end + 1] === '['
  const isPlain =
    end > start && end - start <= maxLabelLength && !anySyntax.test(text.slice(start, end))
  return isPlain && !isAdjacent ? [{ start, end, isDefined: false }] : []
}

/** Finds the word and code runs in `range`; none if it has markup other than styling and code. */
export function findWordRuns(text: string, range: Range, isDefined = false): TextRun[] {
  if (range.end - range.start > maxLabelLength) return []
  const raw = text.slice(range.start, range.end)
  const pattern = emphasisPattern.test(raw) ? wordsWithEmphasis : words
  const textRuns: TextRun[] = []
  pattern.lastIndex = 0
  for (let match = pattern.exec(raw); match; match = pattern.exec(raw)) {
    const { 1: code, 2: otherMarkup, 3: run } = match
    if (otherMarkup) return []
    const start = range.start + match.index + (code ? 1 : 0)
    const content = code ?? run
    if (content) textRuns.push({ start, end: start + content.length, isDefined })
    if (pattern.lastIndex === raw.length) break
  }
  return textRuns
}

export function findLabelRuns(text: string, { start, end }: Range): TextRun[] {
  return encoded.test(text.slice(start, end)) ? [] : [{ start, end, isDefined: true }]
}

/** Finds the runs in a link destination and its title. */
export function findDestinationRuns(text: string, range: Range): TextRun[] {
  return findTextRuns(text, range, targetRuns)
}

export function findDefinitionRuns(
  text: string,
  { start, end }: Range,
  labelEnd: number,
): TextRun[] {
  if (labelEnd - start > maxLabelLength) return []
  const label = findDestinationRuns(text, { start: start + 1, end: labelEnd - 1 })
  return label.concat(findDestinationRuns(text, { start: labelEnd + 1, end }))
}

/** Finds the runs in a web URL's host and path. The range starts at `://`. */
export function findWebUrlRuns(text: string, { start, end }: Range): TextRun[] {
  const hostEnd = findMatchEnd(/:\/\/[a-z\d.-]*[a-z\d]/iy, text, start)
  if (hostEnd === undefined) return []
  const path = findTextRuns(text, { start: hostEnd, end }, pathRuns)
  return [{ start: start + '://'.length, end: hostEnd, isDefined: false }, ...path]
}

const attributeValues = /"([^"]*)"|'([^']*)'|=([^\s"'/>]+)/g

/** Finds the runs in an autolink's URL, a comment's content or a tag's attribute values. */
export function findAngleBracketRuns(text: string, { start, end }: Range): TextRun[] {
  const schemeEnd = findMatchEnd(/<https?(?=:\/\/)/y, text, start)
  if (schemeEnd !== undefined) return findWebUrlRuns(text, { start: schemeEnd, end })
  const raw = text.slice(start, end)
  if (raw.startsWith('<!--') && raw.length > '<!---->'.length)
    return [{ start: start + '<!--'.length, end: end - '-->'.length, isDefined: false }]
  const textRuns: TextRun[] = []
  if (!/^<[a-z\d]+ /i.test(raw)) return textRuns
  attributeValues.lastIndex = 0
  for (let match = attributeValues.exec(raw); match; match = attributeValues.exec(raw)) {
    const value = match[1] ?? match[2] ?? match[3]
    const valueStart = start + match.index + 1
    if (value)
      textRuns.push({ start: valueStart, end: valueStart + value.length, isDefined: false })
  }
  return textRuns
}
