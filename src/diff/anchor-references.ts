// Finds the text that may refer to an anchor, in any link syntax and without a Markdown parse.
import { decodeHTML } from 'entities/decode'
import { distance } from 'fastest-levenshtein'
import type { Page } from '../extract/page.js'
import { maxEditCount } from '../resolve/suggestions.js'
import { percentDecode } from '../resolve/url.js'
import { extractLetters } from './page-interface.js'

/** The anchors that a change may remove or add, each as letters. */
export interface AnchorChanges {
  removed: string[]
  added: string[]
  removesLines: boolean
}

/** What some references may name. */
type References = {
  /** The letters from each fragment to the end of its line, since a fragment may contain spaces. */
  letters: string
  /** The letters of each fragment up to its first delimiter. */
  words: string[]
  hasLineAnchor: boolean
  /** Whether they exceed the limit, or one is like `@ref`, which names a heading by its link text. */
  mayNameAnyAnchor: boolean
}

type TextReferences = {
  /** The links such as `](#id)`. */
  samePage: References
  other: References
  /** Whether a template completes a fragment. */
  isTemplated: boolean
}

/** Group 1 starts with a fragment, whose end depends on the syntax. Group 2 may be a label. */
const anchorReference =
  /(?:#(?![#\s])|&num;|[?&;]id=)(?=(.{1,500}))|\](?:\(|: *)<?(@?[\w.-]+)(?![^\s>)])/g
const samePageLink = /(?<=\](?:\(|: ))#\w/y
/** The start of a fragment that a template expression or filter completes. */
const templatedFragment = /^[^\s#)]{0,200}(?:\{\{|["'] *\|)/

/** Limits time and memory: the letters of a line are repeated for each of its fragments. */
const maxScannedLength = 200_000

export function findAnchorReferences(text: string): TextReferences {
  const createReferences = (): References => ({
    letters: '',
    words: [],
    hasLineAnchor: false,
    mayNameAnyAnchor: false,
  })
  const [samePage, other] = [createReferences(), createReferences()]
  let isTemplated = false
  let scannedLength = 0
  for (const match of text.matchAll(anchorReference)) {
    const raw = match[1] ?? match[2] ?? ''
    scannedLength += raw.length
    if (scannedLength > maxScannedLength) {
      other.mayNameAnyAnchor = true
      break
    }
    const decoded = percentDecode(raw.includes('&') ? decodeHTML(raw) : raw)
    samePageLink.lastIndex = match.index
    const references = samePageLink.test(text) ? samePage : other
    references.letters += ` ${extractLetters(decoded)}`
    references.words.push(extractLetters(/^[^\s"'<>)\]]*/.exec(decoded)?.[0] ?? ''))
    references.hasLineAnchor ||= /^(?:\d+;)?L\d/.test(decoded)
    references.mayNameAnyAnchor ||= match[2]?.startsWith('@') === true
    isTemplated ||= match[0] === '#' && templatedFragment.test(raw)
  }
  return { samePage, other, isTemplated }
}

export function getAnchorReferences(page: Page): TextReferences {
  return page.getCachedValue('anchor-references', () => findAnchorReferences(page.text))
}

/** Returns a predicate for whether references may name one of the changed anchors. */
export function createAnchorMatcher({
  removed,
  added,
  removesLines,
}: AnchorChanges): (references: References) => boolean {
  const mayBeTypo = (word: string): boolean =>
    added.some(
      (heading) =>
        Math.abs(heading.length - word.length) <= maxEditCount &&
        distance(heading, word) <= maxEditCount,
    )
  return ({ letters, words, hasLineAnchor, mayNameAnyAnchor }) =>
    mayNameAnyAnchor ||
    (removesLines && hasLineAnchor) ||
    removed.some((heading) => letters.includes(heading)) ||
    words.some(mayBeTypo)
}
