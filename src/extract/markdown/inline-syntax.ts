import { normalizeIdentifier } from 'micromark-util-normalize-identifier'
import { findMatchEnd } from '../ranges.js'

// Patterns for common inline syntax whose extent in remark-parse is unambiguous.

const space = '[ \\t\\n]'
const plain = '[^\\0- \\x7f()\\\\]*'
const rawDestination = `(?!<)(?=[!-(*-\\uffff])${plain}(?:(?:\\\\[!-~]|\\(${plain}\\))${plain}){0,50}`
const title = `"[^"\\\\]*"|'[^'\\\\]*'`
const createTagPattern = (value: string, flags = 'iy'): RegExp =>
  new RegExp(
    `<(?:/[a-z][a-z\\d-]*${space}*|[a-z][a-z\\d-]*` +
      `(?:${space}+[a-z_:][\\w.:-]*(?:${space}*=${space}*(?:"[^"]*"|'[^']*'|${value}))?){0,100}${space}*/?)>`,
    flags,
  )

/** The `(destination "title")` of a link. */
export const resource = new RegExp(
  `\\(${space}*(?:(?:<[^<>\\\\\\n]*>|${rawDestination})(?:${space}+(?:${title}))?${space}*)?\\)`,
  'y',
)
/** Parenthesized words, which cannot be a destination. */
export const notResource = /\([^\s()<\\]+[ \t\n]+[^\s"'()]/y
export const label = /\[(?:[^[\]\\]|\\[^]){1,5000}\]/y

/** Converts `label` to its mdast identifier. */
export function normalizeLabel(label: string): string {
  const isPlainAscii = /^[!-~]+(?: [!-~]+){0,20}$/.test(label)
  return (isPlainAscii ? label : normalizeIdentifier(label)).toLowerCase()
}

/** Matches part of every bare URL. */
export const bareUrlPattern = /:\/\/|www\.|[\w.+-]@[\w-]/i
/** Matches part of every link, tag and comment. */
export const linkMarkerPattern = /[[<@]|:\/\/|www\./i
/** Matches at the `://` of a URL that the parser recognizes during tokenization. */
export const plainWebUrl = /(?<=(?<![a-z])https?):\/\/[a-z\d][a-z\d.-]*(?![^\s/:)>,])/iy
export const plainWordSuffix = /[^\s<[\]`$\\]*(?![^\s<])/y
export const emphasisPattern = /[*~]|(?<![a-z\d])_|_(?![a-z\d])/i

/** Tags that do not affect links, anchors or code. */
export const stylingTag = /<\/?(?:b|br|em|i|kbd|span|strong|sub|sup|u) ?\/?>/y

const autolink =
  /<(?:[a-z][a-z\d+.-]{1,31}:[^\0- <>\x7f]*|[\w.+-]+@[a-z\d]{1,63}(?:\.[a-z\d]{1,63}){0,9})>/iy
const plainTag = createTagPattern('[^\\s"\'<>=`/]+')
const otherTag = createTagPattern('[^ \\t\\n"\'<>]+')
const otherSyntax = /<(?:[!?]|[^\s<>@]*@[^\s<>]*>)/y

/**
 * Returns the end of the autolink, tag or comment at `offset`, or `undefined` for a literal `<`.
 */
export function findAngleBracketsEnd(text: string, offset: number): number | 'unsure' | undefined {
  if (text.startsWith('<!--', offset)) {
    const close = text.indexOf('-->', offset + 2)
    return close < 0 ? 'unsure' : close + 3
  }
  const end = findMatchEnd(autolink, text, offset) ?? findMatchEnd(plainTag, text, offset)
  if (end !== undefined) return end
  return (findMatchEnd(otherTag, text, offset) ?? findMatchEnd(otherSyntax, text, offset))
    ? 'unsure'
    : undefined
}

/** Matches every attribute value that needs masking, and few query strings. */
const unquotedSlash = /=(?=[^\s"'=>/]*\/)(?<=\s[a-z_:][\w.:-]*\s*=)/i
const anyTag = createTagPattern('[^\\s"\'<>=`]+', 'gi')

/**
 * Masks slashes in unquoted attribute values. CommonMark and GitHub parse `<img src=a/b.png>` as a
 * tag, but remark-parse does not.
 */
export function maskAttributeSlashes(text: string): string {
  if (!unquotedSlash.test(text)) return text
  return text.replace(anyTag, (raw, offset: number) => {
    const isTag = !/(?:\\|\]\(|\]: ?)$/.test(text.slice(Math.max(0, offset - 3), offset))
    return isTag ? raw.replace(/=[^\s"'=>]+/g, (value) => value.replaceAll('/', '%')) : raw
  })
}

const backtickCode = 96

/** Finds the ends of code spans. At most one search reads to the end of the text and fails. */
export class CodeSpans {
  /** The offset of the last run of each length, once a search has failed. */
  private lastRuns: Map<number, number> | undefined

  constructor(private readonly text: string) {}

  /** Returns the end of the code span that `length` backticks open at `start`, if it is closed. */
  findEnd(start: number, length: number): number | undefined {
    const { text } = this
    if (this.lastRuns && (this.lastRuns.get(length) ?? 0) <= start) return undefined
    for (let end = start + length, offset; (offset = text.indexOf('`', end)) >= 0;) {
      end = offset + 1
      while (end < text.length && text.charCodeAt(end) === backtickCode) end++
      if (end - offset === length) return end
    }
    this.lastRuns = new Map(
      text.matchAll(/`+/g).map(({ 0: run, index }) => [run.length, index] as const),
    )
    return undefined
  }
}
