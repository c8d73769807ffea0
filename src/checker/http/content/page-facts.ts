import type { Handler } from 'htmlparser2'
import { normalizeLetters } from './normalize-letters.js'
import { ScriptSignals, type ScriptFacts } from './script-signals.js'
import { getTagTraits, type TagTraits } from './tag-traits.js'

/** The possible fragment targets in a page. */
interface AnchorFacts {
  ids: string[]
  /** The normalized letters of each heading that has no id on itself or a descendant. */
  headingsWithoutId: string[]
  /** Fragments that an inline script redirects. */
  redirectedIds: string[]
  /** The normalized letters of all the text. Present only if requested. */
  text: string | undefined
}

const maxHeadingLength = 300
/** A key of a table such as mdBook's `{"#old": "new.html"}`. */
const fragmentKey = /["']#([^"'\s]{1,300})["']\s*:/g

/** Gathers AnchorFacts from the elements and text that are in the document. */
class AnchorCollector {
  private readonly ids: string[] = []
  private readonly headingsWithoutId: string[] = []
  private readonly redirectedIds: string[] = []
  private readonly texts: string[] | undefined
  /** The text of the open heading, until an id is found in it. */
  private heading: string | undefined

  constructor(collectsText: boolean) {
    this.texts = collectsText ? [] : undefined
  }

  open({ name, isHeading }: TagTraits, attributes: Attributes): void {
    const { ids } = this
    const before = ids.length
    if (attributes.id) ids.push(attributes.id)
    if (name === 'a' && attributes.name) ids.push(attributes.name)
    if (ids.length > before) this.heading = undefined
    else if (isHeading) this.heading = ''
  }

  close({ isHeading }: TagTraits): void {
    if (this.heading === undefined || !isHeading) return
    this.headingsWithoutId.push(normalizeLetters(this.heading))
    this.heading = undefined
  }

  addText(text: string): void {
    this.texts?.push(normalizeLetters(text))
    if (this.heading !== undefined && this.heading.length < maxHeadingLength) this.heading += text
  }

  addScript(code: string): void {
    if (!/\blocation\.hash\b/.test(code)) return
    for (const [, id = ''] of code.matchAll(fragmentKey)) this.redirectedIds.push(id)
  }

  getFacts(): AnchorFacts {
    const { ids, headingsWithoutId, redirectedIds, texts } = this
    return { ids, headingsWithoutId, redirectedIds, text: texts?.join('') }
  }
}

/** The data extracted from the part of a page's HTML that was read. */
export interface PageFacts extends AnchorFacts, ScriptFacts {
  title: string
  /** The first few `h1`, since the first may be the site's name. */
  headings: string[]
  /** The first block of prose. */
  firstParagraph: string
  /** The start of the prose, with blocks separated by line feeds. */
  prose: string
  /** The count of visible characters, excluding spaces, links, navigation, headers and footers. */
  proseLength: number
  /** The `content` of a meta refresh. */
  refresh: string | undefined
  base: string | undefined
  /** The URL in the page's canonical link or `og:url`. */
  canonical: string | undefined
  /** The URLs of the first scripts, images, frames and style sheets. */
  resources: string[]
  hasPasswordField: boolean
  /** The `lang` of the root element. */
  language: string | undefined
  /** The page has a `link` with `hreflang`. */
  hasTranslations: boolean
}

type Attributes = Partial<Record<string, string>>

/** A page with more prose characters is an article, not a challenge, sign-in form or error page. */
export const maxNoticeLength = 2000

const maxTextLength = 300
const maxScriptLength = 2 ** 18
const maxHeadingCount = 3
const maxResourceCount = 100
const irregularWhitespace = /\s\s|[^\S ]/

/** Gathers PageFacts from a parser's events. */
export class FactCollector implements Partial<Handler> {
  depth = 0
  private readonly found: Omit<
    PageFacts,
    keyof AnchorFacts | keyof ScriptFacts | 'firstParagraph'
  > = {
    title: '',
    headings: [],
    prose: '',
    proseLength: 0,
    refresh: undefined,
    base: undefined,
    canonical: undefined,
    resources: [],
    hasPasswordField: false,
    language: undefined,
    hasTranslations: false,
  }
  private readonly anchors: AnchorCollector
  private readonly scriptSignals = new ScriptSignals()
  /** How many elements of each kind are open. */
  private readonly open = {
    a: 0,
    h1: 0,
    noscript: 0,
    script: 0,
    svg: 0,
    template: 0,
    title: 0,
    invisible: 0,
    boilerplate: 0,
  }
  private heading = ''
  private script = ''
  private isBetweenBlocks = true
  /** The depth of the outermost open element that is hidden. */
  private hiddenDepth: number | undefined

  constructor(collectsText: boolean) {
    this.anchors = new AnchorCollector(collectsText)
  }

  get isArticle(): boolean {
    return this.found.proseLength > maxNoticeLength
  }

  onopentag(tagName: string, attributes: Attributes): void {
    const { open } = this
    const tag = getTagTraits(tagName)
    // A template's content is not in the document.
    if (open.template === 0) this.anchors.open(tag, attributes)
    if (open.template === 0 && open.noscript === 0) this.recordElement(tag, attributes)
    if (isHidden(attributes)) this.hiddenDepth ??= this.depth
    this.updateOpenCounts(tag, 1)
  }

  onclosetag(tagName: string): void {
    const { headings } = this.found
    const tag = getTagTraits(tagName)
    const { name } = tag
    this.updateOpenCounts(tag, -1)
    this.anchors.close(tag)
    this.scriptSignals.close(this.depth)
    if (this.hiddenDepth === this.depth) this.hiddenDepth = undefined
    if (name === 'script') {
      this.scriptSignals.addCode(this.script)
      this.anchors.addScript(this.script)
      this.script = ''
    }
    if (name !== 'h1' || this.heading === '') return
    if (headings.length < maxHeadingCount) headings.push(this.heading)
    this.heading = ''
  }

  ontext(text: string): void {
    const { found, open } = this
    if (open.title > 0 && open.svg === 0)
      found.title = appendWithLimit(found.title, text, maxTextLength)
    if (open.script > 0) this.script = appendWithLimit(this.script, text, maxScriptLength)
    if (open.noscript > 0) this.scriptSignals.addNoscriptText(text)
    if (open.invisible > 0) return
    this.anchors.addText(text)
    if (open.svg === 0) this.recordText(text)
  }

  /** Call it once, after the last event. */
  getFacts(): PageFacts {
    const prose = this.found.prose.trim()
    const firstParagraph = prose.split('\n', 1).join('').slice(0, maxTextLength)
    return Object.assign(
      this.found,
      { prose, firstParagraph },
      this.anchors.getFacts(),
      this.scriptSignals.getFacts(),
    )
  }

  /** Counts an element as opened (1) or closed (-1). */
  private updateOpenCounts(tag: TagTraits, step: 1 | -1): void {
    const { open } = this
    this.depth += step
    if (tag.counter) open[tag.counter] += step
    if (tag.isInvisible) open.invisible += step
    if (tag.isBlock) this.isBetweenBlocks = true
  }

  private recordText(text: string): void {
    const { found, open } = this
    // Apps include hidden error messages. Hidden prose still counts: React streams whole pages
    // hidden.
    const isShown = this.hiddenDepth === undefined
    if (isShown && open.h1 > 0) this.heading = appendWithLimit(this.heading, text, maxTextLength)
    const length = open.boilerplate > 0 ? 0 : countNonSpaceChars(text)
    this.scriptSignals.addText(text, length)
    if (open.boilerplate > 0 || open.a > 0) return
    found.proseLength += length
    if (!isShown || found.prose.length >= maxNoticeLength) return
    if (length === 0 && this.isBetweenBlocks) return
    const separator = this.isBetweenBlocks ? '\n' : ''
    const words = irregularWhitespace.test(text) ? text.replace(/\s+/g, ' ') : text
    found.prose = appendWithLimit(found.prose, separator + words, maxNoticeLength)
    this.isBetweenBlocks = false
  }

  private recordElement(tag: TagTraits, attributes: Attributes): void {
    const { found } = this
    const { name, urlAttribute } = tag
    this.scriptSignals.open(tag, attributes, this.depth)
    const url = urlAttribute && attributes[urlAttribute]
    if (url && found.resources.length < maxResourceCount) {
      found.resources.push(url.slice(0, maxTextLength))
    }
    if (name === 'html') found.language ??= attributes.lang
    if (name === 'link' && attributes.hreflang) found.hasTranslations = true
    if (name === 'base') found.base ??= attributes.href
    if (name === 'link' && attributes.rel === 'canonical') found.canonical = attributes.href
    if (name === 'input') found.hasPasswordField ||= attributes.type?.toLowerCase() === 'password'
    if (name !== 'meta') return
    if (attributes.property === 'og:url') found.canonical ??= attributes.content
    if (attributes['http-equiv']?.toLowerCase() === 'refresh') found.refresh ??= attributes.content
  }
}

/** Counts in a loop, since removing the spaces would copy every text of every page. */
function countNonSpaceChars(text: string): number {
  let length = 0
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code > 0x20 && code !== 0xa0) length++
  }
  return length
}

function isHidden({ hidden, style }: Attributes): boolean {
  return hidden !== undefined || (style !== undefined && /display\s*:\s*none/i.test(style))
}

function appendWithLimit(text: string, suffix: string, maxLength: number): string {
  return text.length < maxLength ? text + suffix.slice(0, maxLength - text.length) : text
}
