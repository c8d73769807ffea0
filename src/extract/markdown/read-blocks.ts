import { binarySearch, LineIndex } from '../../util/text.js'
import type { Dialect, PreprocessedSource } from '../dialect.js'
import { appendNodeKind } from '../document.js'
import { findFrontMatter } from '../front-matter.js'
import { assertScannable, type LimitViolation } from '../limits.js'
import { maskMdx, type MaskedMdx } from '../mdx/mask.js'
import { blankText, getExtent, findMatchEnd } from '../ranges.js'
import { findLeaves, type LeafBlock } from './block-parser.js'
import { splitTableCells } from './block-syntax.js'
import {
  MappedTextBuilder,
  lineBreak,
  createIdentityMapping,
  getIdentifier,
  type Block,
  type BlockSplitter,
  type BlockReader,
  type Nesting,
  type MappedText,
  type ExtractionMode,
} from './block.js'
import { findInlineSegments } from './inline-segments.js'
import { label, linkMarkerPattern, maskAttributeSlashes } from './inline-syntax.js'
import {
  encoded,
  findDefinitionRuns,
  findWordRuns,
  InlineTemplate,
  type TextRun,
} from './inline-template.js'
import { ParseBatch, type ParsedTemplate } from './parse-batch.js'
import type { Labels } from './parser.js'

const createClosingPattern = (closer: string): string =>
  `[^${closer}\\\\]*(?:\\\\[^][^${closer}\\\\]*)*${closer}`
const destination = `<${createClosingPattern('>')}|[^\\x01- \\x7f]+`
const title = `"${createClosingPattern('"')}|'${createClosingPattern("'")}|\\(${createClosingPattern('\\)')}`
/** Matches the text after the label of every definition. The parser rejects false positives. */
const afterLabel = new RegExp(
  `:[ \\t\\n]*(?:${destination})(?:[ \\t\\n]+(?:${title}))?(?=[ \\t]*(?:\\n|$))`,
  'y',
)

/** Parses the definitions at the start of `leaf`, and returns their line count. */
function readDefinitions(
  leaf: LeafBlock,
  document: MappedText,
  batch: ParseBatch,
  onBlock: (block: Block) => void,
): number {
  const { lines } = leaf
  if (leaf.kind !== 'paragraph' && !leaf.underline) return 0
  if (document.text[lines[0]?.start ?? 0] !== '[') return 0
  const content = new MappedTextBuilder(document).copyLines(lines)
  let lineCount = 0
  for (let start = 0; content.text[start] === '[';) {
    const labelEnd = findMatchEnd(label, content.text, start)
    const end = labelEnd && findMatchEnd(afterLabel, content.text, labelEnd)
    if (!labelEnd || !end) break
    const range = { start, end }
    const template = new InlineTemplate(
      content,
      range,
      findDefinitionRuns(content.text, range, labelEnd),
    )
    const parsed = batch.addTemplate(template)
    if (parsed) {
      const block = batch.getBlocks(template, parsed, leaf)[0]
      if (block?.node.type !== 'definition') break
      onBlock(block)
    }
    const sourceEnd = content.toSourceOffset(end)
    lineCount = binarySearch(lines, (line) => line.start >= sourceEnd)
    start = findMatchEnd(/[ \t\n]*/y, content.text, end) ?? end
  }
  return lineCount
}

const taskCheckbox = /^\[[ \txX]\](?=[ \t\n]+[^ \t\n])/

/** Returns the templates to parse for a paragraph, heading or table row. */
function createInlineTemplates(
  leaf: LeafBlock,
  document: MappedText,
  labels: Labels,
  mode: ExtractionMode,
): InlineTemplate[] {
  if (leaf.kind === 'heading' && mode === 'anchors')
    return [createHeadingTemplate(leaf, document, labels)]
  const templates: InlineTemplate[] = []
  for (const content of getInlineContents(leaf, document)) {
    for (const segment of findInlineSegments(content.text, labels, mode)) {
      // The `= ` prefix prevents a segment such as `<div>` or `[a]: b` from starting a block.
      templates.push(new InlineTemplate(content, segment, segment.textRuns, '= '))
    }
  }
  return templates
}

/** Returns the inline content of a leaf block: one text, or each table cell that may have a link. */
function getInlineContents(
  { kind, lines, opensItem }: LeafBlock,
  document: MappedText,
): MappedText[] {
  const content = new MappedTextBuilder(document).copyLines(lines)
  if (kind === 'row') {
    return splitTableCells(content.text)
      .filter(({ start, end }) => linkMarkerPattern.test(content.text.slice(start, end)))
      .map(({ start, end }) => new MappedTextBuilder(content).copyRange(start, end))
  }
  if (!opensItem || kind !== 'paragraph' || !taskCheckbox.test(content.text)) return [content]
  return [new MappedTextBuilder(content).copyRange('[ ]'.length, content.text.length)]
}

function createHeadingTemplate(
  { lines, underline }: LeafBlock,
  document: MappedText,
  labels: Labels,
): InlineTemplate {
  const content = new MappedTextBuilder(document).copyLines(lines)
  const textRuns = findHeadingRuns(content.text, labels)
  // One character suffices, so underlines of any length share a template.
  if (underline) content.appendText('\n').copyRange(underline.start, underline.start + 1)
  // The first line of a setext heading may resemble a block start. After a dummy definition, it can
  // only parse as text. Its label is a placeholder, so that the template is reusable.
  const prefix = underline ? `[\uefff]: _ ""${lineBreak}` : ''
  return new InlineTemplate(content, { start: 0, end: content.text.length }, textRuns, prefix)
}

/** Finds the text runs in a heading's links and in the words between them. */
function findHeadingRuns(text: string, labels: Labels): TextRun[] {
  // An escape can hide a bare URL from linkMarkerPattern.
  if (encoded.test(text)) return []
  const segments = linkMarkerPattern.test(text) ? findInlineSegments(text, labels, 'links') : []
  if (segments.length === 0) return findWordRuns(text, { start: 0, end: text.length })
  let offset = 0
  const findWordRunsUpTo = (end: number): TextRun[] =>
    // As one placeholder, the words of `[label](some words)` would parse as a URL.
    text[offset] === '(' ? [] : findWordRuns(text, { start: offset, end })
  const textRuns = segments.flatMap((segment) => {
    const before = findWordRunsUpTo(segment.start)
    offset = segment.end
    return before.concat(segment.textRuns)
  })
  return textRuns.concat(findWordRunsUpTo(text.length))
}

type BlockCallback = (block: Block | LimitViolation) => void

const anchorMarkerPattern = /<|\[\^/
const maxPendingCount = 500

/**
 * Produces the same result as a whole-file remark parse, but parses only the definitions and the
 * segments relevant to the extraction mode. This is many times faster, and takes linear time.
 */
export const splitBlocks: BlockSplitter = (text, mdx) => {
  const splitResult = splitLeaves(createIdentityMapping(text), mdx)
  return (mode, onBlock) => {
    readLeaves(splitResult, mode, onBlock)
  }
}

interface SplitResult {
  document: MappedText
  /**
   * The headings, the code and the other leaf blocks that may have a link, in order, and the first
   * nesting limit violation.
   */
  parts: (LeafBlock | LimitViolation)[]
  footnotes: Set<string>
  /** Set by the first read. */
  body?: Body
}

/** A document without its definitions. */
interface Body {
  leaves: LeafBlock[]
  labels: Labels
  /** The violations in the structure and the definitions. */
  violations: LimitViolation[]
}

function splitLeaves(document: MappedText, mdx: boolean): SplitResult {
  const splitResult: SplitResult = { document, parts: [], footnotes: new Set() }
  const batch = new ParseBatch(
    { definitions: new Set(), footnotes: splitResult.footnotes },
    () => undefined,
  )
  let isTooDeep = false
  findLeaves(document.text, mdx, {
    onLeaf(leaf) {
      const { kind } = leaf
      if (kind === 'math') return
      if (kind === 'heading' || kind === 'code' || hasMatch(linkMarkerPattern, leaf, document))
        splitResult.parts.push(leaf)
    },
    onFootnote: (label) => splitResult.footnotes.add(label),
    onLimitViolation(violation) {
      if (!isTooDeep) splitResult.parts.push(violation)
      isTooDeep = true
    },
    isOnlyDefinitions: (leaf) =>
      readDefinitions(leaf, document, batch, () => undefined) === leaf.lines.length,
  })
  return splitResult
}

function hasMatch(pattern: RegExp, { lines }: LeafBlock, document: MappedText): boolean {
  const { start, end } = getExtent(lines)
  return pattern.test(document.text.slice(start, end))
}

/** Whether a leaf of `SplitResult.parts` may contain what `mode` extracts. */
function canContain(mode: ExtractionMode, leaf: LeafBlock, document: MappedText): boolean {
  if (leaf.kind === 'heading')
    return mode === 'anchors' || hasMatch(linkMarkerPattern, leaf, document)
  if (leaf.kind === 'code')
    return mode === 'links-and-code' && hasMatch(linkMarkerPattern, leaf, document)
  return mode !== 'anchors' || hasMatch(anchorMarkerPattern, leaf, document)
}

/** Calls `onDefinition` for each definition, and returns the rest of the document. */
function readBody(
  { document, parts, footnotes }: SplitResult,
  onDefinition: (block: Block) => void,
): Body {
  const labels = { definitions: new Set<string>(), footnotes }
  const body: Body = { leaves: [], labels, violations: [] }
  const batch = new ParseBatch(labels, (violation) => body.violations.push(violation))
  const addDefinition = (block: Block): void => {
    if (block.node.type === 'definition') labels.definitions.add(getIdentifier(block.node, block))
    onDefinition(block)
  }
  for (const part of parts) {
    if ('cause' in part) {
      body.violations.push(part)
      continue
    }
    const definitionLineCount = readDefinitions(part, document, batch, addDefinition)
    if (definitionLineCount === 0) body.leaves.push(part)
    else if (definitionLineCount < part.lines.length)
      body.leaves.push({ ...part, lines: part.lines.slice(definitionLineCount) })
  }
  return body
}

function readLeaves(splitResult: SplitResult, mode: ExtractionMode, onBlock: BlockCallback): void {
  const { document } = splitResult
  // Definitions are read first, because a reference may precede its definition. They have no anchor.
  if (mode === 'anchors') splitResult.body ??= readBody(splitResult, () => undefined)
  else splitResult.body = readBody(splitResult, onBlock)
  const { leaves, labels, violations } = splitResult.body
  for (const violation of violations) onBlock(violation)
  const queue = new BlockQueue(new ParseBatch(labels, onBlock), onBlock)
  for (const leaf of leaves) {
    if (!canContain(mode, leaf, document)) continue
    const { kind, quoteDepth } = leaf
    if (kind === 'html' || kind === 'code') {
      queue.addBlock(createLiteralBlock(kind, leaf, document))
      continue
    }
    const leafKind = kind === 'row' ? 'table' : kind === 'heading' ? kind : 'paragraph'
    const nesting = { within: appendNodeKind(leaf.within, leafKind), quoteDepth }
    for (const template of createInlineTemplates(leaf, document, labels, mode)) {
      queue.addTemplate(template, nesting)
    }
  }
  queue.flush()
}

/** Creates an HTML or code block without parsing; consumers read its text from the document. */
function createLiteralBlock(
  type: 'html' | 'code',
  { lines, within, quoteDepth }: LeafBlock,
  document: MappedText,
): Block {
  const { start, end } = getExtent(lines)
  const position = {
    start: { line: 1, column: 1, offset: start },
    end: { line: 1, column: 1, offset: end },
  }
  const node = { type, value: '', position }
  return {
    node,
    within,
    quoteDepth,
    text: document.text,
    toSourceOffset: (offset) => offset,
    restoreText: (text) => text,
  }
}

/** Batches templates for parsing, and emits their blocks in source order. */
class BlockQueue {
  private pending: (
    Block | { template: InlineTemplate; parsed: ParsedTemplate; nesting: Nesting }
  )[] = []

  constructor(
    private readonly batch: ParseBatch,
    private readonly onBlock: BlockCallback,
  ) {}

  addBlock(block: Block): void {
    this.pending.push(block)
  }

  addTemplate(template: InlineTemplate, nesting: Nesting): void {
    const parsed = this.batch.addTemplate(template)
    if (!parsed) return
    this.pending.push({ template, parsed, nesting })
    if (this.batch.isFull || this.pending.length > maxPendingCount) this.flush()
  }

  flush(): void {
    for (const item of this.pending) {
      if ('node' in item) this.onBlock(item)
      else
        for (const block of this.batch.getBlocks(item.template, item.parsed, item.nesting))
          this.onBlock(block)
    }
    this.pending = []
  }
}

export interface PreparedMarkdown extends MaskedMdx {
  /** The dialect's output, before front matter and MDX are masked. */
  preprocessed: PreprocessedSource
  /** `text`, adjusted so that remark-parse recognizes the same tags as GitHub. */
  parserInput: string
}

/** Converts `source` to plain Markdown of the same length, plus the extracted links and JSX. */
function prepareMarkdown(source: string, dialect: Dialect): PreparedMarkdown {
  const preprocessed = dialect.preprocess?.(source) ?? { text: source }
  const bodyStart = findFrontMatter(source)?.end ?? 0
  const text = blankText(source.slice(0, bodyStart)) + preprocessed.text.slice(bodyStart)
  // Generators do not expand templates in front matter, but may read links from its fields.
  const links = preprocessed.links?.filter(
    ({ start, form }) => start >= bodyStart || form !== 'template',
  )
  const masked = dialect.mdx ? maskMdx(text) : { text, jsx: [], imports: [], scriptBlocks: [] }
  return {
    ...masked,
    preprocessed: { ...preprocessed, links },
    parserInput: maskAttributeSlashes(masked.text),
  }
}

/** Markdown that is masked and split into blocks; shared by link and outline extraction. */
export interface SplitPage {
  source: string
  lines: LineIndex
  mdx: boolean
  prepared: PreparedMarkdown
  readBlocks: BlockReader
}

/** Preprocesses `source` and splits it into blocks. Throws if the whole text exceeds a limit. */
export function splitPage(
  source: string,
  dialect: Dialect,
  splitter: BlockSplitter = splitBlocks,
): SplitPage {
  assertScannable(source)
  const { mdx } = dialect
  const prepared = prepareMarkdown(source, dialect)
  return {
    source,
    lines: new LineIndex(source),
    mdx,
    prepared,
    readBlocks: splitter(prepared.parserInput, mdx),
  }
}
