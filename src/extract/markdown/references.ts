import type { Nodes, Parents } from 'mdast'
import { toString } from 'mdast-util-to-string'
import { decodeString } from 'micromark-util-decode-string'
import { findClosestMatch } from '../../util/similarity.js'
import type { DocumentBuilder, FoundLink } from '../collector.js'
import { appendNodeKind, type ProblemDiagnostic, type Link, type NodeKinds } from '../document.js'
import { findMatchEnd, type Range } from '../ranges.js'
import { getHtmlText, getNodeRange, toSourceRange, type Block } from './block.js'
import { normalizeLabel } from './inline-syntax.js'

const encoded = /\\[!-/:-@[-`{-~]|&#?\w{1,31};/g
const filler = '\x01'
const transparent = new Set(['text', 'emphasis', 'strong', 'delete', 'break'])

/**
 * Finds the ranges in `text` of the links among `parent`'s children that have no position.
 * remark-gfm creates such links for bare URLs that it finds after parsing, in unescaped text.
 */
export function locateLateLinks(parent: Parents, text: string): { url: string; range: Range }[] {
  const found: { url: string; range: Range }[] = []
  let { start } = getNodeRange(parent)
  let run: Nodes[] = []
  const locateRun = (end: number): void => {
    const { plain, offsets } = decodeWithOffsets(text, start, end)
    let offset = 0
    for (const node of run) {
      const value = toString(node)
      // Match word by word, because the source has indentation and `>` markers between lines.
      for (const word of node.type === 'link' ? [value] : value.split(/\s+/)) {
        const index = plain.indexOf(word, offset)
        if (index < 0) continue
        offset = index + word.length
        const range = { start: offsets[index] ?? end, end: offsets[offset] ?? end }
        if (node.type === 'link') found.push({ url: node.url, range })
      }
    }
    run = []
  }
  for (const child of parent.children) {
    if (!child.position) {
      run.push(child)
      continue
    }
    if (run.length > 0) locateRun(getNodeRange(child).start)
    start = getNodeRange(child).end
  }
  if (run.length > 0) locateRun(getNodeRange(parent).end)
  return found
}

function decodeWithOffsets(
  text: string,
  start: number,
  end: number,
): { plain: string; offsets: number[] } {
  const offsets: number[] = []
  let offset = start
  const copyUpTo = (stop: number): void => {
    while (offset < stop) offsets.push(offset++)
  }
  const plain = text.slice(start, end).replace(encoded, (raw, index: number) => {
    const value = decodeString(raw)
    if (value === raw) return raw
    copyUpTo(start + index)
    offsets.push(...Array<number>(value.length).fill(offset))
    offset += raw.length
    return value
  })
  copyUpTo(end)
  return { plain: plain.replaceAll('\0', '\ufffd'), offsets }
}

/** Returns the text of `parent` with code, math, HTML, links and escapes replaced by `filler`. */
export function maskNonProse(parent: Parents, text: string): string {
  const { start, end } = getNodeRange(parent)
  let prose = ''
  const visit = (node: Nodes): void => {
    if (transparent.has(node.type)) {
      if ('children' in node) node.children.forEach(visit)
    } else if (node.position) {
      const range = getNodeRange(node)
      prose +=
        text.slice(start + prose.length, range.start) + filler.repeat(range.end - range.start)
    }
  }
  parent.children.forEach(visit)
  return (prose + text.slice(start + prose.length, end)).replace(/\\[\\[\]]/g, filler.repeat(2))
}

interface UndefinedReference extends Range {
  label: string
  /**
   * Set if it resembles the tags of a log line or commit subject: `[ui][console] Fix the prompt`.
   */
  tags?: 'entry' | 'prose'
}

// Not after a word or bracket, as in `a[i][j]`, nor before one, as in `[a][b](c)`.
const referenceSyntax = /(?<![A-Za-z\d\])[]|[A-Za-z\d]_)\[([^[\]]+)\]\[([^[\]]*)\](?![[(\]])/g
/** An image that ends a link's text, as a badge does. */
const linkedImageSyntax = /(?<=!)\[([^[\]]*)\]\[([^[\]]*)\](?=\])/g
/**
 * Two different bracketed words that start a line or cell, after optional markers and a hash or
 * number.
 */
const leadingTags =
  /(?<=(?:^|\|)[ \t>*+#-]{0,20}(?:[\w#.:-]{0,40}\d[\w.:)]{0,40} +)?)\[([\w./+-]+)\]\[(?!\1\])[\w./+-]+\]:? +[\p{L}`]/imuy
const definitionLikePattern = /^[ \t>]*\[(.{1,999}?)\]:/gm
/** Limits label suggestions, each of which compares against every definition. */
const maxComparisonCount = 2_000_000

/** Collects and reports each `[text][label]` and `[label][]` that the parser left as text. */
class UndefinedReferences {
  private readonly found: UndefinedReference[] = []

  constructor(private readonly collector: DocumentBuilder) {}

  findInNode(node: Parents, block: Block): void {
    const { source } = this.collector
    const { start, end } = getNodeRange(node)
    if (!block.text.slice(start, end).includes('][')) return
    const prose = maskNonProse(node, block.text)
    const isLink = node.type === 'link' || node.type === 'linkReference'
    const matches = [...prose.matchAll(referenceSyntax)].filter(
      ({ index }) => !isLink || prose[index - 1] === '!',
    )
    for (const match of [...matches, ...prose.matchAll(linkedImageSyntax)]) {
      const [matchedText, text = '', reference = ''] = match
      const offset = start + match.index
      const from = reference === '' ? offset + 1 : offset + text.length + 3
      const labelRange = toSourceRange(block, {
        start: from,
        end: from + (reference || text).length,
      })
      const label = getHtmlText(source, labelRange, block).replace(/\s+/g, ' ').trim()
      if (label === '' || isNotation(text, label)) continue
      const range = toSourceRange(block, { start: offset, end: offset + matchedText.length })
      const isTags = findMatchEnd(leadingTags, source, range.start) !== undefined
      const isEntry = block.within.some((kind) => ['list', 'table', 'heading'].includes(kind))
      this.found.push({ label, ...range, tags: isTags ? (isEntry ? 'entry' : 'prose') : undefined })
    }
  }

  /**
   * Reports the undefined references. `defined` maps the document's identifiers to their labels.
   */
  reportProblems(defined: ReadonlyMap<string, { label: string }>): void {
    if (this.found.length === 0) return
    const isWithinComparisonLimit = this.found.length * defined.size <= maxComparisonCount
    const labels = isWithinComparisonLimit ? Array.from(defined.values(), ({ label }) => label) : []
    const attempts = this.collector.source.matchAll(definitionLikePattern)
    const attempted = new Set(Array.from(attempts, (match) => normalizeLabel(match[1] ?? '')))
    for (const { label, tags, start, end } of this.found) {
      if (defined.has(normalizeLabel(label))) continue
      const location = { url: label, start, end }
      if (attempted.has(normalizeLabel(label))) {
        const cause = { code: 'definition-malformed', params: { label: location.url } } as const
        const advice = location.url.includes('[')
          ? ({ code: 'label-has-brackets' } as const)
          : undefined
        this.collector.addProblem({
          ...location,
          diagnostic: { rule: 'undefined-reference', cause, advice },
        })
        continue
      }
      const suggestion = findClosestMatch(label, labels)
      // If the document has definitions, a prose line can plausibly start with a real reference.
      if (!suggestion && (tags === 'entry' || (tags === 'prose' && defined.size === 0))) continue
      const diagnostic: ProblemDiagnostic = {
        rule: 'undefined-reference',
        cause: { code: 'label-undefined', params: { label: location.url } },
        ...(suggestion && {
          suggestion,
          advice: { code: 'suggest-label', params: { label: suggestion } },
        }),
      }
      this.collector.addProblem({ ...location, diagnostic })
    }
  }
}

/**
 * Whether adjacent brackets are other notation: citations, indexes, footnotes, checkboxes, patterns
 * or flags.
 */
function isNotation(text: string, label: string): boolean {
  const isShortToken = (part: string): boolean =>
    /^(?:[\d\s,.:–-]+|.|(?:\w-\w)+[_.-]*|--?\w.*|"[^"]*"|'[^']*')$/.test(part)
  return (
    text.startsWith('^') ||
    label.startsWith('^') ||
    (/^[ xX]$/.test(text) && label.length < 2) ||
    (isShortToken(text) && isShortToken(label))
  )
}

interface ReferenceUse extends Range {
  identifier: string
  within: NodeKinds
  isImage: boolean
  /** The problem with its link text, if any. */
  diagnostic?: ProblemDiagnostic
}

/** Resolves reference links to their definitions, where their URLs are reported. */
export class References {
  readonly undefinedReferences: UndefinedReferences
  private readonly definitions = new Map<string, { link: Link; label: string }>()
  private readonly uses: ReferenceUse[] = []
  /** Comment-style definitions such as `[//]: # (note)`, which are links only if referenced. */
  private readonly comments = new Map<string, FoundLink>()

  constructor(private readonly collector: DocumentBuilder) {
    this.undefinedReferences = new UndefinedReferences(collector)
  }

  addDefinition(identifier: string, label: string, found: FoundLink): void {
    const { url } = found
    const isFirst = !this.definitions.has(identifier) && !this.comments.has(identifier)
    if (url === '#' || url === '' || label === '//') {
      if (isFirst) this.comments.set(identifier, found)
      return
    }
    const link = this.collector.addLink(found)
    if (isFirst) this.definitions.set(identifier, { link, label })
    else link.unused = true
  }

  addUse(use: ReferenceUse): void {
    this.uses.push(use)
  }

  resolveReferences(): void {
    const shared = new Map<Link, NodeKinds>()
    const followed = new Set<Link>()
    for (const { identifier, within, isImage, diagnostic, start, end } of this.uses) {
      const link = this.getDefinitionLink(identifier)
      if (!link) continue
      if (isImage) link.role = 'image'
      else followed.add(link)
      shared.set(link, shared.get(link)?.filter((kind) => within.includes(kind)) ?? within)
      this.collector.addOccurrence(link, start)
      if (diagnostic) this.collector.addProblem({ diagnostic, url: link.url, start, end })
    }
    for (const { link } of this.definitions.values()) {
      // `ignore-in` skips a definition if every reference to it is in an ignored node kind.
      const within = shared.get(link)
      if (within) link.within = within.reduce(appendNodeKind, link.within)
      else link.unused = true
      if (link.role === 'image' && followed.has(link)) link.alsoLink = true
    }
    this.undefinedReferences.reportProblems(this.definitions)
  }

  private getDefinitionLink(identifier: string): Link | undefined {
    const comment = this.comments.get(identifier)
    if (comment && !this.definitions.has(identifier)) {
      this.definitions.set(identifier, { link: this.collector.addLink(comment), label: identifier })
    }
    return this.definitions.get(identifier)?.link
  }
}
