import { replaceCarriageReturns } from '../../util/text.js'
import { appendNodeKind, topLevel } from '../document.js'
import { maxNesting, type LimitViolation } from '../limits.js'
import type { Range } from '../ranges.js'
import * as syntax from './block-syntax.js'
import {
  consumeContinuation,
  createAsciiSet,
  Line,
  openContainer,
  type Container,
} from './block-syntax.js'
import type { Nesting } from './block.js'

/** A block without child blocks, before inline parsing. */
export interface LeafBlock extends Nesting {
  kind: 'paragraph' | 'heading' | 'row' | 'html' | 'code' | 'math' | 'script'
  /** Line ranges, excluding container prefixes and indentation. */
  lines: Range[]
  /** The setext underline (`=` or `-`), if it is such a heading. */
  underline?: Range
  /** It is the first block of a list item, so it may start with a task checkbox. */
  opensItem?: boolean
}

interface LeafHandler {
  onLeaf(leaf: LeafBlock): void
  onFootnote(label: string): void
  onLimitViolation(violation: LimitViolation): void
  /** Whether `leaf` has only link definitions, which an underline does not make a heading. */
  isOnlyDefinitions(leaf: LeafBlock): boolean
  /**
   * MDX only: returns the end offset of the JSX or JavaScript block that starts on `line`, if any.
   */
  findScriptEnd?(line: Line, quoteDepth: number, mayBeModule: boolean): number | undefined
}

const topLevelNesting: Nesting = { within: topLevel, quoteDepth: 0 }
const carriageReturnCode = 13
const blockStart = createAsciiSet(`-#\`~$<=*_:|${syntax.maskedBlock}`)
const scriptStart = createAsciiSet('<{ie')

/**
 * Splits `text` into leaf blocks in one pass, following remark-parse's rules. If `mdx` is set,
 * indented code and HTML blocks are disabled.
 */
export function findLeaves(text: string, mdx: boolean, handler: LeafHandler): void {
  const parser = new BlockParser(text, mdx, handler)
  const normalizedText = replaceCarriageReturns(text)
  for (let start = 0; ;) {
    const lineFeed = normalizedText.indexOf('\n', start)
    const end = lineFeed < 0 ? text.length : lineFeed
    const hasCarriageReturn =
      end > start && normalizedText.charCodeAt(end - 1) === carriageReturnCode
    parser.readLine(new Line(text, start, hasCarriageReturn ? end - 1 : end))
    if (lineFeed < 0) break
    start = parser.findRelevantLine(normalizedText, lineFeed + 1)
  }
  parser.closeLeaf()
}

class BlockParser {
  private readonly containers: Container[] = []
  /** The nesting of the content of each container. */
  private readonly nestings: Nesting[] = []
  private readonly codeIndent: number
  private leaf?: LeafBlock
  private literal?: syntax.Literal
  private lastIndent = 0
  private opensItem = false
  private scriptEnd = -1

  constructor(
    private readonly text: string,
    private readonly mdx: boolean,
    private readonly handler: LeafHandler,
  ) {
    this.codeIndent = mdx ? Infinity : 4
  }

  readLine(line: Line): void {
    if (this.scriptEnd >= 0 && line.range.start < this.scriptEnd) return
    const { containers, codeIndent } = this
    let depth = 0
    let outer: Container | undefined
    while (depth < containers.length) {
      const container = containers[depth]
      if (!container || !consumeContinuation(container, outer, line, codeIndent)) break
      outer = container
      depth++
    }
    const staysInside = depth === containers.length
    if (staysInside && this.literal) {
      this.extendLiteral(this.literal, line)
      return
    }
    const interrupts =
      staysInside && (this.leaf?.kind === 'paragraph' || this.leaf?.kind === 'code')
    for (let next; (next = openContainer(line, codeIndent, interrupts));) {
      this.closeContainers(depth)
      if (depth === maxNesting) {
        this.handler.onLimitViolation({
          ...line.range,
          cause: { code: 'nesting-too-deep', params: { limit: maxNesting } },
        })
        return
      }
      const { within, quoteDepth } = this.getNesting(depth)
      this.nestings[depth] = {
        within: appendNodeKind(within, next.kind),
        quoteDepth: quoteDepth + Number(next.kind === 'blockquote'),
      }
      depth = containers.push(next)
      this.opensItem = next.kind === 'list'
      if (next.kind === 'footnote') this.handler.onFootnote(next.label)
    }
    this.readContent(line, depth)
  }

  /**
   * Returns the start of the next line to read. In a fenced block outside any container, only a line
   * that may close it matters.
   */
  findRelevantLine(normalizedText: string, start: number): number {
    const closer = this.literal?.closer
    if (closer === undefined || this.containers.length > 0) return start
    const offset = normalizedText.indexOf(closer, start)
    return normalizedText.lastIndexOf('\n', offset < 0 ? Infinity : offset) + 1
  }

  closeLeaf(): void {
    if (this.leaf) this.handler.onLeaf(this.leaf)
    this.leaf = this.literal = undefined
  }

  /** `depth` is the number of open containers whose prefixes `line` matched. */
  private readContent(line: Line, depth: number): void {
    const isLazy = depth < this.containers.length
    const paragraph = this.leaf?.kind === 'paragraph' ? this.leaf : undefined
    const isIndented = line.indent >= this.codeIndent
    if (line.isBlank) {
      if (isLazy || this.leaf?.kind !== 'code') this.closeContainers(depth)
    } else if (isIndented && !paragraph) {
      this.readIndentedCode(line, depth)
    } else if (isIndented || !this.tryStartBlock(line, depth, paragraph)) {
      if (paragraph) paragraph.lines.push(line.range)
      else this.openLeaf(this.leaf?.kind === 'row' && !isLazy ? 'row' : 'paragraph', line, depth)
    }
    this.lastIndent = line.indent
  }

  private readIndentedCode(line: Line, depth: number): void {
    const isLazy = depth < this.containers.length
    if (this.leaf?.kind === 'code' && !isLazy) this.leaf.lines.push(line.range)
    else this.openLeaf('code', line, depth)
    // In remark-parse, code that ends a container is one line long.
    if (isLazy) this.closeLeaf()
  }

  private tryStartBlock(line: Line, depth: number, paragraph: LeafBlock | undefined): boolean {
    if (line.startsWithAny(scriptStart) && this.tryStartScript(line, depth, paragraph)) return true
    if (!line.startsWithAny(blockStart)) return false
    const { rest } = line
    const isMasked = this.mdx && rest.startsWith(syntax.maskedBlock)
    const isLazy = depth < this.containers.length
    if (paragraph && !isLazy && this.tryConvertParagraph(paragraph, line)) return true
    if (isMasked || syntax.isThematicBreak(rest)) {
      this.closeContainers(depth)
      this.opensItem = false
      return true
    }
    if (syntax.isAtxHeading(rest)) {
      this.openLeaf('heading', line, depth)
      return true
    }
    const literal = this.openLiteral(rest, paragraph !== undefined && !isLazy)
    if (!literal || (paragraph && literal.kind === 'math')) return false
    // remark-parse keeps a standalone tag in the containers of the paragraph that it lazily
    // continues, except at the end of the file.
    const isStandaloneTag = literal.kind === 'html' && !syntax.openHtml(rest, true)
    const staysInside = paragraph && isStandaloneTag && line.end < this.text.length
    this.openLeaf(literal.kind, line, staysInside ? this.containers.length : depth)
    this.literal = literal
    if (literal.kind === 'html' && literal.isLast(rest, false)) this.closeLeaf()
    return true
  }

  private tryStartScript(line: Line, depth: number, paragraph: LeafBlock | undefined): boolean {
    if (!this.handler.findScriptEnd) return false
    const mayBeModule = !paragraph && depth === 0 && line.indent === 0
    const end = this.handler.findScriptEnd(line, this.getNesting(depth).quoteDepth, mayBeModule)
    if (end === undefined) return false
    this.openLeaf('script', line, depth)
    this.extendLeaf(end)
    this.closeLeaf()
    this.scriptEnd = end
    return true
  }

  /**
   * Converts `paragraph` to a setext heading, or its last line to a table header, if `line` is an
   * underline or a delimiter row. Returns whether it did.
   */
  private tryConvertParagraph(paragraph: LeafBlock, line: Line): boolean {
    if (syntax.isUnderline(line.rest) && !this.handler.isOnlyDefinitions(paragraph)) {
      this.leaf = { ...paragraph, kind: 'heading', underline: line.range }
      return true
    }
    const head = paragraph.lines.at(-1)
    if (!head || this.lastIndent >= this.codeIndent) return false
    const headText = this.text.slice(head.start, head.end)
    if (!syntax.isTableStart(headText, line.rest)) return false
    paragraph.lines.pop()
    if (paragraph.lines.length > 0) this.closeLeaf()
    // Once the paragraph is closed, its last line may start a block that could not interrupt it.
    this.literal = this.openLiteral(headText, false)
    const extent = this.literal ? { ...head, end: line.end } : head
    this.leaf = { ...paragraph, kind: this.literal?.kind ?? 'row', lines: [extent] }
    return true
  }

  private openLiteral(rest: string, interrupts: boolean): syntax.Literal | undefined {
    const literal = syntax.openFence(rest) ?? syntax.openMath(rest)
    return literal ?? (this.mdx ? undefined : syntax.openHtml(rest, interrupts))
  }

  private extendLiteral(literal: syntax.Literal, line: Line): void {
    if (literal.endsAtBlankLine && line.isBlank) {
      this.closeLeaf()
      return
    }
    this.extendLeaf(line.end)
    if (literal.isLast(line.rest, line.indent >= this.codeIndent)) this.closeLeaf()
  }

  /** Only the extent of a literal or script block matters, so it has one range. */
  private extendLeaf(end: number): void {
    const extent = this.leaf?.lines[0]
    if (extent) extent.end = end
  }

  private getNesting(depth: number): Nesting {
    return (depth > 0 && this.nestings[depth - 1]) || topLevelNesting
  }

  private openLeaf(kind: LeafBlock['kind'], line: Line, depth: number): void {
    this.closeContainers(depth)
    const { within, quoteDepth } = this.getNesting(depth)
    this.leaf = { kind, lines: [line.range], within, quoteDepth, opensItem: this.opensItem }
    this.opensItem = false
  }

  private closeContainers(depth: number): void {
    this.closeLeaf()
    if (depth === this.containers.length) return
    while (this.containers.length > depth) this.containers.pop()
    this.opensItem = false
  }
}
