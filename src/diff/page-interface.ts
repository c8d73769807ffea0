// A page's interface is every part of its text that the links of other files can depend on.
import { minPageLength } from '../conventions/anchor-conventions.js'
import type { Dialect } from '../extract/dialect.js'
import { findFences, mapAroundFences } from '../extract/dialects/fences.js'
import type { Element, OutlineHeading } from '../extract/outline.js'
import type { Page } from '../extract/page.js'
import { findSummaryTexts } from '../resolve/generators/common/page-syntax.js'
import {
  maxAnalyzedComponentCount,
  minOwnIdCount,
  summarizeElements,
} from '../resolve/generators/javascript/components.js'
import { extractDefinitionTerms, stripCode } from '../resolve/routes/page-text.js'

/** The headings in which two versions of a page differ, each as the letters of its ids. */
export interface HeadingDifference {
  /** For each heading that may have lost an id: letters that the id contains under any slug rule. */
  removed: string[]
  /** For each new heading: all of its letters. A fragment may now count as a typo of its id. */
  added: string[]
}

/**
 * A tag, template, attribute list, import or directive, which may continue to the next blank line.
 * A resolver that reads further syntax from other pages must add it to one of these patterns.
 */
const directiveParagraph =
  /[{}]|<(?!https?:\/\/[^\s<>]*>)|=\s*["']|^[ \t>]*(?:import |export |::: |```@)/m
/** A label, footnote, wiki link, tab or include that occupies part of one line. */
const directiveLine =
  /\[[[!#^]|:include|\]\(@|\b(?:id|name)="|^[ \t>]*(?:[:@]|\/{3}|!(?!\[)|uid:|[\w@!-]{0,20}[[(]+[^\s[\]()]+[\])]+=?\s*$)/
/** A template or include, which generators expand in code too. */
const codeDirectiveParagraph = /\{[{%]|8<|<<<|@include|<include|<Tabs\s|<!--\s*more/i
/** The lines that resolvers find without skipping code. */
const codeDirectiveLines = [
  /^[ \t>]*import (?:[\w$].*|.*\.mdx?["'].*)/gm,
  // A tag or directive that may name a file or an id.
  /^[ \t>]*(?:<|[@!]\w|\[!|::).*(?:\w\.|src=|#).*/gim,
  // A tab, a documented object, or a fence that a plugin expands.
  /^[ \t>]*(?:={3}[+!]* +"|\/{3,} *tab|\[\[|[`~]{3,}(?:@|admonish|grammar)).*/gm,
  /(?::include| exec=).*/g,
]
/** The info string of a fenced block that has an id, or whose content is rendered. */
const renderedFenceInfo = /^@|\{[^{}]*(?:#|id=)|mdx-code-block/
const definitionLabel = /^[ \t>]*\[[^[\]\n]+\]:/gm
/** Wider than CommonMark's syntax, as in some generators. */
const headingLine = /^[ \t>]*(#{1,6})(?!#)[ \t]*(.*)/
/** An explicit id, a link, an entity, an emoji code or an undecodable byte. */
const headingMarkup = /[{}<[\]\ufffd]|[:&][\w#+-]/

interface Heading extends Pick<OutlineHeading, 'depth' | 'source'> {
  /** The heading's surroundings, which may decide whether it has an id. */
  context: string
}

interface PageInterface {
  /** Everything but the headings, serialized. */
  signature: string
  /** One list for each way to parse the page. */
  headingLists: Heading[][]
}

interface ParseOptions {
  dialects: Dialect[]
  /** Whether the page includes files, which may use its reference definitions. */
  hasIncludes: boolean
}

/**
 * Compares two versions of a Markdown page. Returns undefined if their interfaces may differ in more
 * than headings.
 */
export function compareInterfaces(
  before: Page,
  after: Page,
  options: ParseOptions,
): HeadingDifference | undefined {
  const [base, head] = [readInterface(before, options), readInterface(after, options)]
  if (!base || !head || base.signature !== head.signature) return undefined
  const [removed, added] = [subtractHeadings(base, head), subtractHeadings(head, base)]
  const fixedLetters = removed.map(findFixedLetters)
  const isPlain = [...removed, ...added].every((source) => !headingMarkup.test(source))
  return isPlain && fixedLetters.every(({ length }) => length >= 3)
    ? { removed: fixedLetters, added: added.map(extractLetters) }
    : undefined
}

/** Returns undefined if `page` cannot be read or parsed. */
function readInterface(
  page: Page,
  { dialects, hasIncludes }: ParseOptions,
): PageInterface | undefined {
  let outlines
  try {
    outlines = dialects.map((dialect) => page.getOutline(dialect))
  } catch {
    return undefined
  }
  const body = page.getBody().replace(/\r\n?/g, '\n')
  const { directives, headings } = scanProse(body)
  const signature = JSON.stringify([
    page.getFrontMatterText(),
    directives,
    findCodeDirectives(body),
    findSummaryTexts(body),
    extractDefinitionTerms(body),
    hasIncludes && body.match(definitionLabel),
    outlines.map(({ headings, elements, ...ids }) => [
      ids,
      elements.map(({ name, props }) => [name, ...props]),
      summarizeComponents(elements, body),
      // A short page without headings is a stub, and a title may be part of a route.
      headings.length > 0 || Math.min(body.trim().length, minPageLength),
      headings.find(({ depth }) => depth === 1)?.source,
      // A component is assumed to render the content of a page with few ids.
      elements.length > 0 &&
        headings.filter(hasGeneratedId).length < minOwnIdCount &&
        headings.map(({ depth }) => depth),
    ]),
  ])
  const parsedLists = outlines.map((outline) =>
    outline.headings.map(({ depth, source, text }) => ({ depth, source, context: text })),
  )
  return { signature, headingLists: [headings, ...parsedLists] }
}

/** Returns the text of the props and children of `elements`, from which a component may derive ids. */
function summarizeComponents(elements: Element[], body: string): string {
  const names = [...new Set(elements.map(({ name }) => name))]
  if (names.length > maxAnalyzedComponentCount) return body
  return JSON.stringify(names.map((name) => summarizeElements({ name, text: body })))
}

/** Whether every generator gives a heading an id. */
function hasGeneratedId({ depth, html }: OutlineHeading): boolean {
  return depth > 1 && depth <= 4 && !html
}

/** Returns the parts of `body` that have an effect even inside a fenced block or code span. */
function findCodeDirectives(body: string): string[] {
  const fences = findFences(body).filter(({ info }) => renderedFenceInfo.test(info))
  const paragraphs = body.split(/\n\s*\n/).filter((text) => codeDirectiveParagraph.test(text))
  return [
    ...fences.map(({ start, end }) => body.slice(start, end)),
    ...paragraphs,
    ...codeDirectiveLines.flatMap((pattern) => body.match(pattern) ?? []),
  ].map((text) => text.trimEnd())
}

/** Returns the directives outside the code of `body`, and the lines that some parser may read as headings. */
function scanProse(body: string): { directives: string[]; headings: Heading[] } {
  const directives: string[] = []
  const headings: Heading[] = []
  const prose = mapAroundFences(body, String, () => '\n\n')
  for (const paragraph of prose.split(/\n\s*\n/)) {
    if (directiveParagraph.test(stripCode(paragraph))) {
      directives.push(paragraph.trimEnd())
      continue
    }
    for (const [index, line] of paragraph.split('\n').entries()) {
      const [, marker, source = ''] = headingLine.exec(line) ?? []
      if (directiveLine.test(line)) directives.push(line)
      else if (marker)
        headings.push({
          depth: marker.length,
          source,
          context: `${directives.length} ${index === 0} ${line}`,
        })
    }
  }
  return { directives, headings }
}

/** Returns the distinct sources of the headings of `page` whose ids `other` may lack. */
function subtractHeadings(page: PageInterface, other: PageInterface): string[] {
  const sources = page.headingLists.flatMap((headings, index) => {
    const otherHeadings = other.headingLists[index] ?? []
    const otherSources = new Set(otherHeadings.map(({ source }) => source))
    const parentsByKey = Map.groupBy(addParents(otherHeadings), ({ key }) => key)
    return addParents(headings).flatMap(({ key, source, parents }) => {
      const match = parentsByKey.get(key)?.shift()
      // An id may start with those of its parents. The letters of a missing parent select it anyway.
      const isRetained =
        match &&
        (match.parents.join() === parents.join() ||
          parents.some((parent) => !otherSources.has(parent)))
      return isRetained ? [] : source
    })
  })
  return [...new Set(sources)]
}

function addParents(headings: Heading[]): { key: string; source: string; parents: string[] }[] {
  const ancestors: string[] = []
  return headings.map(({ depth, source, context }) => {
    ancestors.length = Math.max(0, depth - 2)
    const parents = ancestors.filter(Boolean)
    if (depth > 1) ancestors.push(source)
    return { key: `${depth} ${source} ${context}`, source, parents }
  })
}

/** Returns the Latin letters of `text`, in lower case and without accents. */
export function extractLetters(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z]+/g, '')
}

/**
 * Returns the longest run of ASCII words near the start of `source`. Slug rules differ on case,
 * separators, symbols, other alphabets and length, but none alters such a run's letters.
 */
function findFixedLetters(source: string): string {
  const runs = source.slice(0, 60).split(/[^a-z -]/i)
  return runs.map(extractLetters).reduce((best, run) => (run.length > best.length ? run : best))
}
