import type { NodeKind } from '../config/options.js'
import { binarySearch, LineIndex } from '../util/text.js'
import { applyDirectives, type Comment, type LinkOccurrence } from './directives.js'
import {
  createLink,
  appendNodeKind,
  topLevel,
  type Document,
  type DocumentFormat,
  type ProblemDiagnostic,
  type Link,
  type DocumentProblem,
  type NodeKinds,
} from './document.js'
import { maxLinks, type LimitViolation } from './limits.js'
import { compareByStart, createOverlapPredicate, type Range } from './ranges.js'

type WebUrl = Range & Pick<Link, 'url' | 'form'>

// Full-width punctuation ends a URL because Chinese and Japanese put no space after one.
const character = /[^\s<>"`\\|“”‘’«»…—、。，；：！？（）「」【】]/.source
// An angle-bracket placeholder is part of a URL in a value position, as in `/users/<id>`. The
// length is bounded near common server limits, because the search can restart inside a match.
const urlPattern = new RegExp(
  `(?<![a-z\\d])https?://(?:${character}|(?=<))(?:(?!,https?:)${character}|(?<=[/=])<(?!br>)[\\w-]+>|\\\\_){0,8000}`,
  'gi',
)
/** Matches a placeholder in a URL: `{id}`, `<id>`, `$HOST`, `$(host)` or `*.host`. */
const placeholder = /[{<]|\$[A-Z(]|\/\/\*/
const trailingPunctuation = new Set(".,;:!?'*_~")
const openers = new Map([
  [')', '('],
  [']', '['],
  ['}', '{'],
])

/** Finds the HTTP(S) URLs in plain `text`, excluding surrounding punctuation. */
export function findWebUrls(text: string): WebUrl[] {
  const found: WebUrl[] = []
  urlPattern.lastIndex = 0
  for (let match = urlPattern.exec(text); match; match = urlPattern.exec(text)) {
    const start = match.index
    const isInBrackets = text[start - 1] === '<' && text[urlPattern.lastIndex] === '>'
    const end = start + (isInBrackets ? match[0].length : getUrlLengthInProse(match[0]))
    const url = text.slice(start, end).replaceAll('\\', '')
    if (/^https?:\/*$/i.test(url)) continue
    found.push({ url, start, end, form: placeholder.test(url) ? 'template' : 'bare' })
    urlPattern.lastIndex = end
  }
  return found
}

/**
 * Returns the URL's length up to the first unmatched closing bracket, without trailing punctuation.
 */
function getUrlLengthInProse(raw: string): number {
  const open: string[] = []
  let length = 0
  for (; length < raw.length; length++) {
    const character = raw.charAt(length)
    if ('([{'.includes(character)) open.push(character)
    else if (openers.has(character) && open.pop() !== openers.get(character)) break
  }
  while (trailingPunctuation.has(raw.charAt(length - 1)) || /[([{]/.test(raw.charAt(length - 1))) {
    length--
  }
  return raw[length - 1] === '\\' ? length - 1 : length
}

export type FoundLink = Range &
  Pick<Link, 'url' | 'form' | 'role' | 'within' | 'purpose' | 'component' | 'tag' | 'fixable'>
export type FoundProblem = Range & Pick<DocumentProblem, 'diagnostic' | 'url' | 'fix'>

/** Builds a Document from the links, comments and problems that parsers add in any order. */
export class DocumentBuilder {
  readonly comments: Comment[] = []
  private links: Link[] = []
  private readonly problems: DocumentProblem[] = []
  private readonly occurrences: LinkOccurrence[] = []
  private readonly hiddenRanges: Range[] = []
  private readonly elements = new Map<NodeKind, Range[]>()
  private readonly isSourceUnchanged: boolean
  private isFull = false

  constructor(
    private readonly file: string,
    readonly source: string,
    private readonly checkCode: boolean,
    /** The dialect's output. A URL that preprocessing changed is read from `source`. */
    private readonly preprocessedText: string = source,
    private readonly lines = new LineIndex(source),
  ) {
    this.isSourceUnchanged = preprocessedText === source
  }

  /** Adds a link. `markupStart` is the offset of its markup, which precedes the URL. */
  addLink(found: FoundLink, markupStart: number = found.start): Link {
    const { start, end } = found
    const url = this.wasPreprocessed(found) ? this.source.slice(start, end) : found.url
    const link = createLink(this.file, url, found, this.lines.getSpan(start, end))
    if (found.component !== undefined) link.component = found.component
    if (found.purpose) link.purpose = found.purpose
    if (found.tag) link.tag = found.tag
    if (found.fixable === false) link.fixable = false
    if (this.links.length < maxLinks) {
      this.links.push(link)
      this.addOccurrence(link, markupStart)
    } else if (!this.isFull) {
      this.isFull = true
      this.addLimitViolation({
        start,
        end,
        cause: { code: 'too-many-links', params: { limit: maxLinks.toLocaleString('en') } },
      })
    }
    return link
  }

  /** Records that `link` appears at offset `start`. A definition appears at each reference. */
  addOccurrence(link: Link, start: number): void {
    this.occurrences.push({ link, start })
  }

  addProblem(found: FoundProblem): void {
    this.problems.push({ ...found, ...this.lines.getSpan(found.start, found.end) })
  }

  addLimitViolation({ start, end, cause }: LimitViolation): void {
    const diagnostic: ProblemDiagnostic = {
      rule: 'unreadable-file',
      cause: { code: 'part-unreadable', params: { cause } },
    }
    this.addProblem({ diagnostic, url: '', start, end })
  }

  /** Adds the web URLs in a range of code, if `checkCode` is set. */
  addCodeUrls({ start, end }: Range, within: NodeKinds): void {
    if (!this.checkCode) return
    for (const found of findWebUrls(this.source.slice(start, end))) {
      const range = { start: start + found.start, end: start + found.end }
      this.addLink({ ...found, ...range, role: 'link', within: appendNodeKind(within, 'code') })
    }
  }

  /** Excludes a range that is not rendered, such as Markdown inside an HTML comment. */
  hideRange(range: Range): void {
    this.hiddenRanges.push(range)
  }

  /** Records the content range of an HTML element that maps to a node kind, such as `<table>`. */
  addElement(kind: NodeKind, range: Range): void {
    const ranges = this.elements.get(kind) ?? []
    ranges.push(range)
    this.elements.set(kind, ranges)
  }

  /** Adds dialect-specific links. Each replaces the parsed link whose URL it overlaps, if any. */
  mergeDialectLinks(links: Omit<FoundLink, 'within'>[]): void {
    const parsed = links.length > 0 ? this.links.toSorted(compareByStart) : []
    for (const { role, ...link } of links) {
      const overlappingLink = parsed[binarySearch(parsed, ({ end }) => end > link.start)]
      if (overlappingLink && overlappingLink.start < link.end)
        Object.assign(overlappingLink, link, this.lines.getSpan(link.start, link.end))
      else {
        const within = appendNodeKind(topLevel, role === 'image' ? role : 'link')
        this.addLink({ ...link, role, within }).url = link.url
      }
    }
  }

  buildDocument(format: DocumentFormat): Document {
    const isHidden = createOverlapPredicate(this.hiddenRanges)
    this.applyElements()
    // A definition applies even in a hidden range. A bare URL inside <code> counts as code.
    const isVisible = (link: Link): boolean =>
      link.form === 'definition' ||
      (!isHidden(link) && (this.checkCode || link.form !== 'bare' || !link.within.includes('code')))
    this.links = this.links.filter(isVisible).sort(compareByStart)
    const { suppressions, problems } = applyDirectives(
      this.comments.sort(compareByStart),
      // Only a directive, which is a comment, refers to an occurrence.
      this.comments.length > 0 ? this.occurrences.filter(({ link }) => isVisible(link)) : [],
      this.source,
      this.lines,
    )
    return {
      file: this.file,
      format,
      links: this.links,
      problems: [...this.problems.filter((problem) => !isHidden(problem)), ...problems].sort(
        compareByStart,
      ),
      suppressions,
    }
  }

  wasPreprocessed({ start, end }: Range): boolean {
    return (
      !this.isSourceUnchanged &&
      this.preprocessedText.slice(start, end) !== this.source.slice(start, end)
    )
  }

  private applyElements(): void {
    for (const [kind, ranges] of this.elements) {
      const isInside = createOverlapPredicate(ranges)
      for (const link of this.links)
        if (isInside(link)) link.within = appendNodeKind(link.within, kind)
    }
  }
}
