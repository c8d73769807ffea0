// Converts extraction results to and from the JSON of the scan cache.
import { isDeepStrictEqual } from 'node:util'
import type { PhrasingContent } from 'mdast'
import type { NodeKind } from '../config/options.js'
import { appendNodeKind, topLevel, type Document, type Link } from './document.js'
import type { Outline, OutlineHeading } from './outline.js'

export interface Codec<Value> {
  /** Returns undefined if `value` must not be cached. */
  encode(value: Value): string | undefined
  decode(json: string): Value
}

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json }

export const jsonCodec: Codec<Json> = {
  encode: (value) => JSON.stringify(value),
  decode: (json) => JSON.parse(json) as Json,
}

/** Caches only a value that JSON preserves, which excludes dates, sets, NaN and cycles. */
export const frontMatterCodec: Codec<Record<string, unknown>> = {
  encode(value) {
    try {
      const json = JSON.stringify(value)
      return isDeepStrictEqual(JSON.parse(json), value) ? json : undefined
    } catch {
      return undefined
    }
  },
  decode: (json) => JSON.parse(json) as Record<string, unknown>,
}

type LinkKind = [Link['form'], Link['role'], readonly NodeKind[]]

/** A Link's values without their keys, which are most of its JSON. */
type LinkRow = [
  url: string,
  kindIndex: number,
  start: number,
  length: number,
  line: number,
  column: number,
  /** The other properties, and the end of a span of several lines. */
  rest?: Partial<Link>,
]

interface StoredDocument extends Omit<Document, 'links'> {
  kinds: LinkKind[]
  links: LinkRow[]
}

/** The number of properties that `createLink` sets. */
const requiredKeyCount = 11

function encodeLink(link: Link, file: string, kindIndex: number): LinkRow {
  const length = link.end - link.start
  const row: LinkRow = [link.url, kindIndex, link.start, length, link.line, link.column]
  const isOnOneLine = link.endLine === link.line && link.endColumn === link.column + length
  if (!isOnOneLine || link.file !== file || Object.keys(link).length > requiredKeyCount) {
    const implied: Partial<Link> = decodeLink(row, file, [link.form, link.role, link.within])
    const entries = Object.entries(link)
    row[6] = Object.fromEntries(
      entries.filter(([key, value]) => implied[key as keyof Link] !== value),
    )
  }
  return row
}

// Indexing is several times faster than destructuring until the code is optimized.
function decodeLink(row: LinkRow, file: string, kind: LinkKind): Link {
  const link: Link = {
    file,
    url: row[0],
    form: kind[0],
    role: kind[1],
    within: kind[2],
    start: row[2],
    end: row[2] + row[3],
    line: row[4],
    column: row[5],
    endLine: row[4],
    endColumn: row[5] + row[3],
  }
  return row.length > 6 ? Object.assign(link, row[6]) : link
}

export const documentCodec: Codec<Document> = {
  encode(document) {
    // A failure may depend on the available memory or stack, so a later run tries again.
    if (document.problems.some(({ diagnostic }) => diagnostic.rule === 'unreadable-file'))
      return undefined
    const kinds: LinkKind[] = []
    const kindIndexes = new Map<Link['within'], number[]>()
    const getKindIndex = ({ form, role, within }: Link): number => {
      let indexes = kindIndexes.get(within)
      if (!indexes) kindIndexes.set(within, (indexes = []))
      for (const index of indexes) {
        const kind = kinds[index]
        if (kind?.[0] === form && kind[1] === role) return index
      }
      indexes.push(kinds.length)
      return kinds.push([form, role, within]) - 1
    }
    const links = document.links.map((link) => encodeLink(link, document.file, getKindIndex(link)))
    return JSON.stringify({ ...document, links, kinds } satisfies StoredDocument)
  },
  decode(json) {
    const { kinds, links, ...rest } = JSON.parse(json) as StoredDocument
    for (const kind of kinds) kind[2] = kind[2].reduce(appendNodeKind, topLevel)
    const decodeRow = (row: LinkRow): Link => decodeLink(row, rest.file, kinds[row[1]] as LinkKind)
    return { ...rest, links: links.map(decodeRow) }
  },
}

/** Most headings are plain text, which determines their `source` and `children`. */
type StoredHeading = OutlineHeading | [depth: number, text: string, line: number]

function encodeHeading(heading: OutlineHeading): StoredHeading {
  const { depth, text, source, children, line, html } = heading
  const child = children.length === 1 ? children[0] : undefined
  return child?.type === 'text' && child.value === text && source === text && !html
    ? [depth, text, line]
    : { ...heading, children: children.map(removePositions) }
}

function decodeHeading(stored: StoredHeading): OutlineHeading {
  if (!Array.isArray(stored)) return stored
  const text = stored[1]
  const children: PhrasingContent[] = [{ type: 'text', value: text }]
  return { depth: stored[0], text, source: text, children, line: stored[2] }
}

interface StoredOutline extends Omit<Outline, 'headings' | 'elements'> {
  headings: StoredHeading[]
  elements: [string, [string, string][]][]
}

export const outlineCodec: Codec<Outline> = {
  encode(outline) {
    const elements = outline.elements.map(({ name, props }) => [name, [...props]])
    const headings = outline.headings.map(encodeHeading)
    return JSON.stringify({ ...outline, headings, elements })
  },
  decode(json) {
    const outline = JSON.parse(json) as StoredOutline
    const elements = outline.elements.map(([name, props]) => ({ name, props: new Map(props) }))
    return { ...outline, headings: outline.headings.map(decodeHeading), elements }
  },
}

/** The positions of a heading's nodes are relative to its block, so no reader of an Outline uses them. */
function removePositions(node: PhrasingContent): PhrasingContent {
  if (node.type === 'text') return { type: 'text', value: node.value }
  const children = 'children' in node ? node.children.map(removePositions) : undefined
  return { ...node, position: undefined, children } as PhrasingContent
}
