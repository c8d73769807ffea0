import { decodeHTMLAttribute } from 'entities/decode'
import { isMap, isScalar, isSeq, parseDocument } from 'yaml'
import type { Dialect } from '../dialect.js'
import { findFrontMatter } from '../front-matter.js'
import { maxYamlCharacters } from '../../util/yaml.js'
import type { TemplateLink } from './template-tags.js'

/**
 * The front matter that a generator renders as links. Each field pattern is matched against
 * `path: value`, where the path omits list indexes, as in `hero.actions.link: /guide`.
 */
interface FrontMatterFields {
  /** Matches the top-level keys of the field patterns. Other front matter is not parsed. */
  keys?: RegExp
  links?: RegExp
  images?: RegExp
  /** The fields that are rendered as HTML. */
  html?: RegExp
  /** Templates may render any string as Markdown. */
  rendersMarkdown?: true
}

/** Returns `dialect`, extended to extract the links in `fields`. */
export function addFrontMatterLinks(fields: FrontMatterFields, dialect: Dialect): Dialect {
  return {
    ...dialect,
    id: dialect.id && `${dialect.id}+${Object.entries(fields).join()}`,
    preprocess(source) {
      const result = dialect.preprocess?.(source) ?? { text: source }
      const block = findFrontMatter(source)
      if (!block || block.content.length > maxYamlCharacters) return result
      const raw = source.slice(0, block.end)
      const links = [
        ...(block.language === 'yaml' && fields.keys?.test(raw) ? findFieldLinks(raw, fields) : []),
        ...(fields.rendersMarkdown && raw.includes('](') ? findMarkdownLinks(raw) : []),
      ]
      return links.length > 0 ? { ...result, links: [...(result.links ?? []), ...links] } : result
    },
  }
}

function findFieldLinks(raw: string, fields: FrontMatterFields): TemplateLink[] {
  const links: TemplateLink[] = []
  const visitNode = (node: unknown, path: string): void => {
    if (isSeq(node)) for (const item of node.items) visitNode(item, path)
    if (isMap(node))
      for (const { key, value } of node.items) visitNode(value, `${path}.${String(key)}`)
    if (!isScalar(node) || typeof node.value !== 'string' || !node.range) return
    const url = node.value.trim()
    const field = `${path.slice(1)}: ${url}`
    const [from, to] = node.range
    if (fields.html?.test(field)) links.push(...findHtmlLinks(raw.slice(from, to), from))
    const isImage = fields.images?.test(field)
    if (url === '' || !(isImage || fields.links?.test(field))) return
    // The value differs from its source if it has an escape sequence or is folded.
    const index = raw.slice(from, to).indexOf(url)
    links.push({
      url,
      ...(index < 0
        ? { start: from, end: to, fixable: false }
        : { start: from + index, end: from + index + url.length }),
      // Themes resolve these URLs as they do those of Markdown links.
      form: 'inline',
      role: isImage ? 'image' : 'link',
    })
  }
  const yaml = raw.replace(/(?:---|\.\.\.)[ \t]*$/, '')
  const document = parseDocument(yaml, { logLevel: 'silent', uniqueKeys: false })
  if (document.errors.length === 0) visitNode(document.contents, '')
  return links
}

/** Finds each `href` in the source of a YAML string, in which a quote may be escaped. */
function findHtmlLinks(raw: string, offset: number): TemplateLink[] {
  return Array.from(
    raw.matchAll(/(?<=\shref=(?:\\?"|''?))[^\s"'\\<>]+/g),
    ({ 0: value, index }) => {
      const start = offset + index
      const url = decodeHTMLAttribute(value)
      return { url, start, end: start + value.length, form: 'attribute', role: 'link' }
    },
  )
}

/**
 * Matches the destination of an inline link, or else text to skip: a comment line, a code span, or
 * the page's title, which is rendered as plain text.
 */
const markdownLink =
  /^[ \t]*#.*|^(?:linkT|t)itle *[:=].*|`[^`\n]{1,500}`|(?<!\w)(!?)\[[^[\]]{1,500}\]\(((?:[^\s()<>{}\\"']|\([\w-]*\)){1,2000})(?=\)| +\\?["'])/dgm

function findMarkdownLinks(raw: string): TemplateLink[] {
  return [...raw.matchAll(markdownLink)].flatMap(({ 1: marker, 2: url, indices }) => {
    const [start = 0, end = 0] = indices?.[2] ?? []
    return url ? { url, start, end, form: 'inline', role: marker ? 'image' : 'link' } : []
  })
}
