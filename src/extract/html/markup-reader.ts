import { decodeHTML, decodeHTMLAttribute } from 'entities/decode'
import type { NodeKind } from '../../config/options.js'
import type { DocumentBuilder, FoundLink } from '../collector.js'
import { appendNodeKind, type Link, type LinkForm, type NodeKinds } from '../document.js'
import { diagnoseLinkText } from '../link-text.js'
import type { Range } from '../ranges.js'
import {
  getAttribute,
  getLowerCaseName,
  isComponent,
  readHtml,
  type Attribute,
  type Markup,
  type OpenTag,
} from './tokenizer.js'

const urlAttributes = new Set(['href', 'xlink:href', 'to', 'link', 'src', 'srcset', 'poster'])

/** Returns the links in the `attribute` of `tag`, which may be inside the element `svg`. */
function getAttributeLinks(
  tag: OpenTag,
  attribute: Attribute,
  within: NodeKinds,
  svg: OpenTag | undefined,
): FoundLink[] {
  const role = getLinkRole(tag, attribute)
  if (!role) return []
  const link = createAttributeLink(attribute, role, within)
  const purpose = getLinkPurpose(tag, svg)
  if (purpose) link.purpose = purpose
  if (isComponent(tag.name)) link.component = tag.name
  const { name, value, raw, start, end, expression } = attribute
  if (expression === 'code') return [{ ...link, url: value, start, end, form: 'template' }]

  if (name !== 'srcset') return [link]
  return parseSrcset(raw).map((range): FoundLink => {
    const url = decodeHTMLAttribute(raw.slice(range.start, range.end))
    return { ...link, url, start: start + range.start, end: start + range.end }
  })
}

/** Creates the link for an attribute whose value is a single URL. */
export function createAttributeLink(
  attribute: Attribute,
  role: Link['role'],
  within: NodeKinds,
): FoundLink {
  const { url, start, end } = trimAttributeUrl(attribute)
  const form = getLinkForm(attribute)
  return {
    url,
    start,
    end,
    form,
    role,
    within: role === 'resource' ? within : appendNodeKind(within, role),
  }
}

function getLinkPurpose(tag: OpenTag, svg: OpenTag | undefined): Link['purpose'] {
  if (svg && isAriaHidden(svg) && /^use$/i.test(tag.name)) return 'decoration'
  if (/^i?frame$/i.test(tag.name)) return 'frame'
  return /\bstylesheet\b/i.test(getAttribute(tag, 'rel')?.value ?? '') ? 'style-sheet' : undefined
}

function isAriaHidden(tag: OpenTag): boolean {
  return getAttribute(tag, 'aria-hidden')?.value === 'true'
}

function getLinkForm({ name, expression, isUnquoted }: Attribute): LinkForm {
  if (expression) return 'script'
  const form = name === 'srcset' ? 'srcset' : 'attribute'
  return isUnquoted ? `unquoted-${form}` : form
}

function getLinkRole(tag: OpenTag, { name, value }: Attribute): Link['role'] | undefined {
  if (name === 'srcset' || name === 'poster') return 'image'
  if (name === 'src')
    return /(?:img|image|picture|figure|^input)$/i.test(tag.name) ? 'image' : 'resource'
  if (name === 'link') return isComponent(tag.name) && isPathOrUrl(value) ? 'link' : undefined
  if (name === 'to') return isRouterTarget(tag.name, value) ? 'link' : undefined
  switch (isComponent(tag.name) ? 'a' : tag.name.toLowerCase()) {
    case 'base':
      return undefined
    case 'link':
      return getRoleForRel(getAttribute(tag, 'rel')?.value ?? '')
    case 'image':
      return 'image'
    case 'use':
      return 'resource'
    default:
      return 'link'
  }
}

/** Whether a `to` attribute is a router link; range and transition components also have `to`. */
function isRouterTarget(name: string, value: string): boolean {
  return /link|redirect/i.test(name) || (isComponent(name) && isPathOrUrl(value))
}

function isPathOrUrl(value: string): boolean {
  return /^(?:\.{0,2}\/|https?:)/.test(value)
}

function getRoleForRel(rel: string): Link['role'] | undefined {
  // These relations name an origin to connect to or a POST endpoint, which need not support GET.
  if (/\b(?:preconnect|dns-prefetch|pingback|webmention)\b/i.test(rel)) return undefined
  if (/icon\b/i.test(rel)) return 'image'
  return /stylesheet|preload|prefetch|manifest/i.test(rel) ? 'resource' : 'link'
}

/** Trims the URL and removes its tabs and line endings, as browsers do. */
function trimAttributeUrl({ value, raw, start }: Attribute): Range & { url: string } {
  const length = raw.trim().length
  const from = length === 0 ? start : start + raw.length - raw.trimStart().length
  return { url: value.trim().replace(/[\t\r\n]/g, ''), start: from, end: from + length }
}

/** Returns the URL ranges of `srcset`. A URL ends at whitespace, excluding trailing commas. */
function parseSrcset(srcset: string): Range[] {
  const found: Range[] = []
  const word = /[^\s,]\S*/g
  for (let match = word.exec(srcset); match; match = word.exec(srcset)) {
    let end = word.lastIndex
    while (srcset[end - 1] === ',') end--
    found.push({ start: match.index, end })
    const comma = srcset.indexOf(',', end)
    if (comma < 0) break
    word.lastIndex = comma
  }
  return found
}

const nodeKindByElement = new Map<string, NodeKind>([
  ['blockquote', 'blockquote'],
  ['table', 'table'],
  ['ul', 'list'],
  ['ol', 'list'],
  ['pre', 'code'],
  ['code', 'code'],
  ...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((name) => [name, 'heading'] as const),
])
const unrendered = new Set(['script', 'style', 'textarea'])
const trackedElements = new Set(['a', 'svg', ...nodeKindByElement.keys(), ...unrendered])
const namingAttributes = ['alt', 'aria-label', 'aria-labelledby', 'title']
/** Excludes an element and its descendants, as in html-proofer and htmltest. */
const ignoreAttribute = 'data-proofer-ignore'
const maxLinkTextLength = 2000

/** Converts a document's tags and comments, read in source order, to links and directives. */
export class MarkupReader {
  private readonly open = new Map<string, OpenTag[]>()
  private codeEnd = 0

  constructor(private readonly collector: DocumentBuilder) {}

  /** A caller that has the tag's `name` in lower case may pass it. */
  readMarkup(markup: Markup, within: NodeKinds, name = getLowerCaseName(markup)): void {
    if (markup.type === 'comment') this.collector.comments.push(markup)
    else if (markup.type === 'open') this.enterElement(markup, name, within)
    else this.exitElement(markup, name, within)
  }

  private enterElement(tag: OpenTag, name: string, within: NodeKinds): void {
    this.addLinks(tag, within)
    const isIgnored = getAttribute(tag, ignoreAttribute) !== undefined
    if (isIgnored) this.collector.hideRange(tag)
    const stack = this.open.get(name)
    if (!isIgnored && !stack?.length && !trackedElements.has(name)) return
    if (tag.selfClosing || isComponent(tag.name)) return
    if (stack) stack.push(tag)
    else this.open.set(name, [tag])
  }

  private addLinks(tag: OpenTag, within: NodeKinds): void {
    let readNames: string[] | undefined
    for (const attribute of tag.attributes) {
      // Browsers ignore a duplicate attribute.
      if (!urlAttributes.has(attribute.name) || readNames?.includes(attribute.name)) continue
      readNames = [...(readNames ?? []), attribute.name]
      const svg = this.open.get('svg')?.at(-1)
      for (const link of getAttributeLinks(tag, attribute, appendNodeKind(within, 'html'), svg))
        this.collector.addLink(link, tag.start)
    }
  }

  // Only closed elements take effect: an unclosed `<code>` must not hide the following links.
  private exitElement(closeTag: Range & { name: string }, name: string, within: NodeKinds): void {
    const stack = this.open.get(name)
    const tag = stack?.length && !isComponent(closeTag.name) ? stack.pop() : undefined
    if (!tag) return
    const content = { start: tag.end, end: closeTag.start }
    const kind = nodeKindByElement.get(name)
    if (kind) this.collector.addElement(kind, content)
    if (kind === 'code') this.readCode(content, appendNodeKind(within, 'html'))
    if (unrendered.has(name) || getAttribute(tag, ignoreAttribute))
      this.collector.hideRange(content)
    if (name === 'a') this.checkLinkText(tag, content)
  }

  private readCode({ start, end }: Range, within: NodeKinds): void {
    this.collector.addCodeUrls({ start: Math.max(start, this.codeEnd), end }, within)
    this.codeEnd = end
  }

  private checkLinkText(tag: OpenTag, { start, end }: Range): void {
    const href = getAttribute(tag, 'href')
    if (!href || end - start > maxLinkTextLength || getAccessibleName(tag) !== '') return
    const { name, hasImage } = getAccessibleContent(this.collector.source.slice(start, end))
    const diagnostic = diagnoseLinkText(name, hasImage)
    if (!diagnostic || isAriaHidden(tag)) return
    this.collector.addProblem({ diagnostic, url: href.value, start: href.start, end: href.end })
  }
}

/** Returns the accessible name of an HTML fragment, and whether it contains an image. */
export function getAccessibleContent(html: string): { name: string; hasImage: boolean } {
  let name = ''
  let offset = 0
  let hasImage = false
  readHtml(html, 0, (markup) => {
    name += html.slice(offset, markup.start)
    offset = markup.end
    if (markup.type !== 'open') return
    // A component's output is unknown, so it counts as an accessible name.
    name += isComponent(markup.name) ? markup.name : getAccessibleName(markup)
    hasImage ||= markup.name.toLowerCase() === 'img'
  })
  return { name: decodeHTML(name + html.slice(offset)), hasImage }
}

function getAccessibleName(tag: OpenTag): string {
  for (const attributeName of namingAttributes) {
    const name = getAttribute(tag, attributeName)?.value.trim()
    if (name) return name
  }
  return ''
}
