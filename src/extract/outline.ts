import { decodeHTML } from 'entities/decode'
import type { Heading, Nodes, PhrasingContent } from 'mdast'
import { toString } from 'mdast-util-to-string'
import { formatDiagnostic } from '../diagnostics/format.js'
import type { LineIndex } from '../util/text.js'
import type { Dialect } from './dialect.js'
import {
  getAttribute,
  getTagIds,
  isComponent,
  readHtml,
  type Markup,
  type OpenTag,
} from './html/tokenizer.js'
import {
  getHtmlText,
  getNodeRange,
  restoreNode,
  toSourceRange,
  type Block,
} from './markdown/block.js'
import { splitPage, type SplitPage } from './markdown/read-blocks.js'
import type { Import } from './mdx/tokenizer.js'
import { compareByStart } from './ranges.js'

export interface OutlineHeading {
  depth: number
  /** Without markup, as GitHub slugs it. */
  text: string
  /** The raw content, without `#` markers or the underline. */
  source: string
  /** JSX tags and expressions are `html` nodes here. */
  children: PhrasingContent[]
  line: number
  /** An `<h1>` to `<h6>` element. GitHub generates an anchor for it; most generators do not. */
  html?: true
}

function createMarkdownHeading(
  heading: Heading,
  block: Block,
  source: string,
  lines: LineIndex,
): OutlineHeading {
  const { depth, children } = heading
  const headingRange = toSourceRange(block, getNodeRange(heading))

  // A setext heading's node starts at the definitions before it, if there are any.
  const first = children[0]?.position?.start.offset
  const start = first === undefined ? headingRange.start : block.toSourceOffset(first)
  const { line, endLine: lastLine } = lines.getSpan(start, headingRange.end)
  // Whole lines, since a dialect may have blanked a trailing `{#id}`.
  const raw =
    line === lastLine
      ? stripAtxMarkers(source.slice(headingRange.start, lines.getOffset(line + 1, 1)))
      : source.slice(start, lines.getOffset(lastLine, 1)).trim()
  const text = toString(children, { includeHtml: false, includeImageAlt: false })
  return { depth, text: text.replace(/(?:\r\n?|\n)[ \t]*/g, '\n'), source: raw, children, line }
}

function stripAtxMarkers(line: string): string {
  const content = line.replace(/^#+/, '').trimEnd()
  return content.replace(/[ \t]#+$/, '').trim()
}

/** Finds `<h1>` to `<h6>` elements. `markups` must cover the whole document, in order. */
function findHtmlHeadings(markups: Markup[], source: string, lines: LineIndex): OutlineHeading[] {
  const headings: OutlineHeading[] = []
  let open: OpenTag | undefined
  for (const markup of markups) {
    if (markup.type === 'comment' || !/^h[1-6]$/i.test(markup.name)) continue
    if (open) {
      const raw = source.slice(open.end, markup.start)
      const text = getHtmlTextContent(raw)
      const { line } = lines.getSpan(open.start, open.start)
      const children = [{ type: 'text', value: text } as const]
      headings.push({
        depth: Number(open.name[1]),
        text,
        source: raw.trim(),
        children,
        line,
        html: true,
      })
    }
    open = markup.type === 'open' ? markup : undefined
  }
  return headings
}

function getHtmlTextContent(html: string): string {
  let text = ''
  let offset = 0
  readHtml(html, 0, ({ start, end }) => {
    text += html.slice(offset, start)
    offset = end
  })
  return decodeHTML(text + html.slice(offset))
}

export interface Element {
  name: string
  /** The string-valued props, by lowercase name. */
  props: Map<string, string>
}

/** The parts of a document that can define anchors. */
export interface Outline {
  headings: OutlineHeading[]
  /** `id` attributes, and `name` on `<a>`. */
  ids: string[]
  /** `name` on any element, which is an anchor only on GitHub. */
  names: string[]
  /** Labels, in the order of their first use. */
  footnotes: string[]
  components: string[]
  /** Each use of a component, in order. */
  elements: Element[]
  imports: Import[]
}

/** Parses the outline of `source` without caching. For a file, use Page.getOutline. */
export function parseOutline(source: string, dialect: Dialect): Outline {
  return readOutline(splitPage(source, dialect))
}

/** Throws if any part of the document exceeds a limit, because that part may define an anchor. */
export function readOutline({ source, lines, mdx, prepared, readBlocks }: SplitPage): Outline {
  const { text, jsx, imports } = prepared
  const headings: OutlineHeading[] = []
  const footnotes = new Map<string, string>()
  const markups: Markup[] = [...jsx]
  const visit = (node: Nodes, block: Block): void => {
    if (node.type === 'footnoteReference' && !footnotes.has(node.identifier)) {
      footnotes.set(node.identifier, node.label ?? node.identifier)
    } else if (node.type === 'html') {
      const range = toSourceRange(block, getNodeRange(node))
      readHtml(getHtmlText(text, range, block), range.start, (markup) => markups.push(markup))
      if (mdx) node.value = source.slice(range.start, range.end)
    } else if ('children' in node) {
      for (const child of node.children) visit(child, block)
    }
  }
  readBlocks('anchors', (block) => {
    if ('cause' in block) {
      throw new Error(
        `at line ${lines.getSpan(block.start, block.start).line}, ${formatDiagnostic(block.cause)}`,
      )
    }
    const node = restoreNode(block.node, block)
    visit(node, block)
    if (node.type === 'heading') headings.push(createMarkdownHeading(node, block, source, lines))
  })
  const tags = markups.sort(compareByStart).filter((markup) => markup.type === 'open')
  return {
    headings: [...headings, ...findHtmlHeadings(markups, source, lines)].sort(
      (a, b) => a.line - b.line,
    ),
    ids: tags.flatMap(getTagIds),
    names: tags.flatMap((tag) =>
      isComponent(tag.name) ? [] : (getAttribute(tag, 'name')?.value ?? []),
    ),
    footnotes: [...footnotes.values()],
    components: [...new Set(tags.map(({ name }) => name).filter((name) => /^[A-Z]|\./.test(name)))],
    elements: tags.filter(({ name }) => /^[A-Z]|[.-]/.test(name)).map(createElement),
    imports,
  }
}

function createElement({ name, attributes }: OpenTag): Element {
  const strings = attributes.filter(({ expression }) => expression !== 'code')
  return { name, props: new Map(strings.map((prop) => [prop.name, prop.value])) }
}

export function findHtmlIds(html: string): string[] {
  const ids: string[] = []
  if (!/(?:id|name)\s*=/i.test(html)) return ids
  readHtml(html, 0, (markup) => {
    if (markup.type === 'open') ids.push(...getTagIds(markup))
  })
  return ids
}
