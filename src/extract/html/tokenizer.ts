import { decodeHTMLAttribute } from 'entities/decode'
import { QuoteType, Tokenizer, type TokenizerCallbacks } from 'htmlparser2'
import type { Range } from '../ranges.js'

/** A tag attribute. The range covers only the value, without quotes. */
export interface Attribute extends Range {
  /** In lower case. */
  name: string
  value: string
  /** The value before character references are decoded. */
  raw: string
  isUnquoted?: boolean
  /** In JSX: a `string` in braces, or other `code`, whose source with its braces is the value. */
  expression?: 'string' | 'code'
}

export interface OpenTag extends Range {
  type: 'open'
  /** In its original case, because an initial capital indicates a component. */
  name: string
  /** `readHtml` omits `class`: no check reads it, and it is the most frequent in built pages. */
  attributes: Attribute[]
  selfClosing: boolean
}

/** An HTML or JSX tag or comment. */
export type Markup =
  | OpenTag
  | (Range & { type: 'close'; name: string })
  | (Range & { type: 'comment'; content: string })

/** Returns the first attribute called `name`; browsers ignore duplicates. */
export function getAttribute(tag: OpenTag, name: string): Attribute | undefined {
  for (const attribute of tag.attributes) if (attribute.name === name) return attribute
  return undefined
}

/** Returns `''` for a comment. */
export function getLowerCaseName(markup: Markup): string {
  return markup.type === 'comment' ? '' : markup.name.toLowerCase()
}

/** Whether a tag name is a component (`Link`, `Tabs.Tab`) and not uppercase HTML (`A`, `IMG`). */
export function isComponent(name: string): boolean {
  return /^[A-Z].*[a-z]|\./s.test(name)
}

/** Returns the fragment identifiers that target `tag`. */
export function getTagIds(tag: OpenTag): string[] {
  const ids: string[] = []
  const addId = (attribute: Attribute | undefined): void => {
    if (attribute?.value && attribute.expression !== 'code') ids.push(attribute.value)
  }
  addId(getAttribute(tag, 'id'))
  if (tag.name === 'a' || tag.name === 'A') addId(getAttribute(tag, 'name'))
  return ids
}

const ignore = (): void => undefined

/** Converts the tokenizer's events to Markup. Indexes are relative to `html`. */
class MarkupBuilder implements TokenizerCallbacks {
  readonly onattribentity = ignore
  readonly oncdata = ignore
  readonly ondeclaration = ignore
  readonly onend = ignore
  readonly onprocessinginstruction = ignore
  readonly ontext = ignore
  readonly ontextentity = ignore
  private tagStart = 0
  private tagName = ''
  private attributes: Attribute[] = []
  /** Undefined if the attribute is omitted. */
  private attributeName: string | undefined
  private valueStart = 0
  private valueEnd = 0

  constructor(
    private readonly html: string,
    private readonly offset: number,
    private readonly onMarkup: (markup: Markup) => void,
  ) {}

  onopentagname(start: number, end: number): void {
    this.tagStart = start - 1
    this.tagName = this.html.slice(start, end)
    this.attributes = []
  }

  onattribname(start: number, end: number): void {
    const isClass = end - start === 5 && this.html.startsWith('class', start)
    this.attributeName = isClass ? undefined : this.html.slice(start, end).toLowerCase()
    this.valueStart = this.valueEnd = end
  }

  /** Called once for each value, since the tokenizer does not decode character references. */
  onattribdata(start: number, end: number): void {
    this.valueStart = start
    this.valueEnd = end
  }

  onattribend(quote: QuoteType): void {
    const { valueStart, valueEnd, offset } = this
    if (this.attributeName === undefined) return
    const raw = this.html.slice(valueStart, valueEnd)
    this.attributes.push({
      name: this.attributeName,
      value: raw.includes('&') ? decodeHTMLAttribute(raw) : raw,
      raw,
      isUnquoted: quote === QuoteType.Unquoted,
      start: offset + valueStart,
      end: offset + valueEnd,
    })
  }

  onopentagend(index: number, selfClosing = false): void {
    const { tagName: name, attributes, offset } = this
    const start = offset + this.tagStart
    this.onMarkup({ type: 'open', name, attributes, selfClosing, start, end: offset + index + 1 })
  }

  onselfclosingtag(index: number): void {
    this.onopentagend(index, true)
  }

  onclosetag(start: number, end: number): void {
    const { html, offset } = this
    const name = html.slice(start, end)
    this.onMarkup({ type: 'close', name, start: offset + start - 2, end: offset + end + 1 })
  }

  oncomment(start: number, end: number, closerLength: number): void {
    const { html, offset } = this
    if (!html.startsWith('<!--', start - 4)) return
    this.onMarkup({
      type: 'comment',
      content: html.slice(start, end - closerLength),
      start: offset + start - 4,
      end: offset + Math.min(end + 1, html.length),
    })
  }
}

// The tokenizer cannot detect SVG context, in which CDATA is text. Without `decodeEntities`, it
// skips text and attribute values with `indexOf`.
const tokenizerOptions = { recognizeCDATA: true, decodeEntities: false }

/**
 * Calls `onMarkup` for each tag and comment in `html`, which starts at document offset `offset`.
 * Uses only htmlparser2's tokenizer: its parser has no value offsets, and takes quadratic time on
 * unclosed tags.
 */
export function readHtml(html: string, offset: number, onMarkup: (markup: Markup) => void): void {
  if (!html.includes('<')) return
  const tokenizer = new Tokenizer(tokenizerOptions, new MarkupBuilder(html, offset, onMarkup))
  tokenizer.write(html)
  tokenizer.end()
}

/** A refresh with a longer delay is treated as a normal page, not a redirect. */
export const maxRefreshSeconds = 10

/** Parses meta refresh `content` or a Refresh header. Returns `undefined` if it has no URL. */
export function parseRefresh(content: string): { seconds: number; url: string } | undefined {
  const [, seconds, target] = /^\s*([\d.]+)[\s;,]+(?:url\s*=\s*)?(.*)/is.exec(content) ?? []
  if (!target) return undefined
  const url = /^(["'])(.*?)(?:\1|$)/s.exec(target)?.[2] ?? target
  return { seconds: Number(seconds), url: url.trim() }
}
