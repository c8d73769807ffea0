import { DocumentBuilder, type FoundLink } from '../collector.js'
import { collectCss } from '../css.js'
import { appendNodeKind, topLevel, type Document, type Link } from '../document.js'
import { createAttributeLink, MarkupReader } from './markup-reader.js'
import {
  getAttribute,
  getLowerCaseName,
  parseRefresh,
  readHtml,
  type Attribute,
  type OpenTag,
} from './tokenizer.js'

const withinPage = appendNodeKind(topLevel, 'html')

/** The `meta` names and properties whose content is a URL for link previews. */
const metaRoles: [name: RegExp, role: Link['role']][] = [
  [
    /^(?:og:image(?::(?:secure_)?url)?|twitter:image(?::src)?|msapplication-tileimage|image|thumbnailurl)$/i,
    'image',
  ],
  [/^(?:og:(?:video|audio)(?::(?:secure_)?url)?|twitter:player(?::stream)?)$/i, 'resource'],
  [/^(?:og|twitter):url$/i, 'link'],
]

/** Adds the links that apply only in a full HTML page. GitHub strips these from Markdown. */
function collectPageLinks(collector: DocumentBuilder, tag: OpenTag, name: string): void {
  const style = getAttribute(tag, 'style')
  if (style) {
    collectCss(collector, style, withinPage, style.value === style.raw ? undefined : style.value)
  }
  const data = name === 'object' ? getAttribute(tag, 'data') : undefined
  if (data) collector.addLink(createAttributeLink(data, 'resource', withinPage), tag.start)
  const content = name === 'meta' ? getAttribute(tag, 'content') : undefined
  if (!content?.value.trim()) return

  const refresh = parseMetaRefresh(tag)
  if (refresh) collector.addLink(createRefreshLink(content, refresh.url), tag.start).fixable = false
  const keys = ['property', 'name', 'itemprop'].map((key) => getAttribute(tag, key)?.value ?? '')
  const [, role] = metaRoles.find(([form]) => keys.some((key) => form.test(key))) ?? []
  if (role)
    collector.addLink(
      { ...createAttributeLink(content, role, withinPage), purpose: 'metadata' },
      tag.start,
    )
}

/** Returns the delay and target URL if `tag` is a meta refresh. */
export function parseMetaRefresh(tag: OpenTag): ReturnType<typeof parseRefresh> {
  const isRefresh =
    tag.name.toLowerCase() === 'meta' &&
    getAttribute(tag, 'http-equiv')?.value.toLowerCase() === 'refresh'
  return isRefresh ? parseRefresh(getAttribute(tag, 'content')?.value ?? '') : undefined
}

function createRefreshLink(content: Attribute, url: string): FoundLink {
  const offset = content.raw.lastIndexOf(url)
  const location =
    offset < 0 ? {} : { start: content.start + offset, end: content.start + offset + url.length }
  return { ...createAttributeLink(content, 'link', withinPage), url, ...location }
}

export function scanHtmlPage(file: string, text: string, checkCode = false): Document {
  const collector = new DocumentBuilder(file, text, checkCode)
  const reader = new MarkupReader(collector)
  let base: string | undefined
  let styleStart: number | undefined
  readHtml(text, 0, (markup) => {
    const name = getLowerCaseName(markup)
    if (name !== 'style') reader.readMarkup(markup, topLevel, name)
    else if (markup.type === 'open') styleStart = markup.end
    else if (styleStart !== undefined) {
      collectCss(collector, { start: styleStart, end: markup.start }, withinPage)
      styleStart = undefined
    }
    if (markup.type !== 'open') return
    collectPageLinks(collector, markup, name)
    if (name === 'base') base ??= getAttribute(markup, 'href')?.value.trim()
  })
  const document = collector.buildDocument('html')
  return base ? { ...document, base } : document
}
