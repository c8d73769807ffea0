import type { Association, Nodes } from 'mdast'
import type { NodeKinds } from '../document.js'
import type { LimitViolation } from '../limits.js'
import type { Range } from '../ranges.js'
import { normalizeLabel } from './inline-syntax.js'

export interface Nesting {
  /** The kinds of a block's containers. A Block also has its own. */
  within: NodeKinds
  /** The number of enclosing blockquotes. */
  quoteDepth: number
}

/** A parsed leaf block, or a segment of one. */
export interface Block extends Nesting {
  /** Other blocks may share it, and its strings may have placeholders. */
  node: Nodes
  /** The text that was parsed, to which the node's offsets refer. */
  text: string
  toSourceOffset(offset: number): number
  /** Replaces the placeholders in a string of `node`. */
  restoreText(text: string): string
}

/** What the caller extracts. Blocks that cannot contain it may be skipped. */
export type ExtractionMode = 'links' | 'links-and-code' | 'anchors'

/** Calls `onBlock` for each definition and each other block. Each group is in source order. */
export type BlockReader = (
  mode: ExtractionMode,
  onBlock: (block: Block | LimitViolation) => void,
) => void

/** Splits `text` into blocks once, and returns a reusable reader. */
export type BlockSplitter = (text: string, mdx: boolean) => BlockReader

export function getNodeRange({ position }: Nodes): Range {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 }
}

export function toSourceRange(block: Block, { start, end }: Range): Range {
  return { start: block.toSourceOffset(start), end: block.toSourceOffset(end) }
}

/** Returns the identifier of a reference or a definition. */
export function getIdentifier({ identifier }: Association, block: Block): string {
  return normalizeLabel(block.restoreText(identifier))
}

/** Copies `node` with its placeholders restored. Offsets remain relative to the block's text. */
export function restoreNode<Node extends Nodes>(node: Node, block: Block): Node {
  // A literal is many times faster than a generic copy.
  if (node.type === 'text')
    return { type: 'text', value: block.restoreText(node.value), position: node.position } as Node
  const copy: Nodes = Object.assign({}, node)
  if ('children' in copy) copy.children = copy.children.map((child) => restoreNode(child, block))
  if ('value' in copy) copy.value = block.restoreText(copy.value)
  if ('url' in copy) copy.url = block.restoreText(copy.url)
  if ('alt' in copy) copy.alt = block.restoreText(copy.alt ?? '')
  if ('identifier' in copy) {
    copy.identifier = getIdentifier(copy, block)
    copy.label = block.restoreText(copy.label ?? '')
  }
  return copy as Node
}

/** Returns the text of a range, with the blockquote markers of continuation lines blanked. */
export function getHtmlText(text: string, { start, end }: Range, { quoteDepth }: Block): string {
  return blankQuoteMarkers(text.slice(start, end), quoteDepth)
}

/** Replaces up to `quoteDepth` leading `>` markers with spaces on each line after the first. */
export function blankQuoteMarkers(raw: string, quoteDepth: number): string {
  if (quoteDepth === 0) return raw
  const prefix = new RegExp(`(?<=[\\r\\n])(?:[ \\t]*>){1,${quoteDepth}}`, 'g')
  return raw.replace(prefix, (markers) => ' '.repeat(markers.length))
}

/** Text whose offsets map back to offsets in the source document. */
export interface MappedText {
  readonly text: string
  toSourceOffset(offset: number): number
}

/** A line break with enough indentation that the next line can only continue the paragraph. */
export const lineBreak = '\n    '

export function createIdentityMapping(text: string): MappedText {
  return { text, toSourceOffset: (offset) => offset }
}

/** Builds a MappedText by concatenating ranges of another MappedText. */
export class MappedTextBuilder implements MappedText {
  text = ''
  /** The copied ranges of `source`, each with its offset in `text`. */
  private readonly segments: (Range & { outputOffset: number })[] = []

  constructor(private readonly source: MappedText) {}

  /** Appends text that has no source range. */
  appendText(text: string): this {
    this.text += text
    return this
  }

  copyRange(start: number, end: number): this {
    this.segments.push({ start, end, outputOffset: this.text.length })
    this.text += this.source.text.slice(start, end)
    return this
  }

  copyLines(lines: readonly Range[]): this {
    for (const { start, end } of lines) {
      if (this.text !== '') this.appendText(lineBreak)
      this.copyRange(start, end)
    }
    return this
  }

  toSourceOffset(offset: number): number {
    const { segments } = this
    // Called several times for each link, so the binary search has no callback.
    let low = 0
    for (let high = segments.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1
      if ((segments[middle]?.outputOffset ?? 0) > offset) high = middle - 1
      else low = middle
    }
    const segment = segments[low]
    if (!segment) return 0
    return this.source.toSourceOffset(
      Math.min(segment.end, segment.start + Math.max(0, offset - segment.outputOffset)),
    )
  }
}
