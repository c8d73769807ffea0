import type { NodeKinds } from '../document.js'
import type { Markup } from '../html/tokenizer.js'
import { findLeaves, type LeafBlock } from '../markdown/block-parser.js'
import { splitTableCells, maskedBlock, type Line } from '../markdown/block-syntax.js'
import { blankQuoteMarkers } from '../markdown/block.js'
import { CodeSpans, resource } from '../markdown/inline-syntax.js'
import { compareByStart, getExtent, type Range } from '../ranges.js'
import { MdxTokenizer, type Import, type MdxToken } from './tokenizer.js'

export interface MaskedMdx {
  /** Plain Markdown with the same length as the source. */
  text: string
  /** Tags and comments, in order. */
  jsx: Markup[]
  imports: Import[]
  /** The blocks of JSX that are inside a list, quote or footnote. */
  scriptBlocks: (Range & { within: NodeKinds })[]
}

const inlineSyntax = new RegExp(
  [
    // Braces and angle brackets are plain characters in a link's URL and title.
    /^[ \t>]*\[(?!\^)[^[\]\r\n]+\]:[ \t]*\S+(?:[ \t]+(?:"[^"\r\n]*"|'[^'\r\n]*'))?/.source,
    `\\]${resource.source}`,
    /\]\([ \t]*(?:<[^<>\r\n]*>|[^\s()`]*)|https?:\/\/[^\s<`\]]*/.source,
    /\\.|`+|[<{]/.source,
  ].join('|'),
  'gm',
)
const lineContent = /\S[^\r\n]*/g
/** Limits memory: each blockquote depth that contains JSX requires a copy of the text. */
const maxQuoteDepth = 8

/**
 * Masks the JavaScript and JSX in `source`, block by block like remark-mdx. That parser rejects a
 * whole file for one unmatched `{` or `<`, or for generator-specific syntax. Here, malformed syntax
 * remains text, and a tag may extend past the end of its paragraph.
 */
export function maskMdx(source: string): MaskedMdx {
  return new Masker(source).maskSource()
}

class Masker {
  private masked = ''
  private readonly tokens: MdxToken[] = []
  private readonly scriptBlocks: MaskedMdx['scriptBlocks'] = []
  /** Tokenizers by blockquote depth, because a line's leading `>` markers are not part of a tag. */
  private readonly tokenizers = new Map<number, MdxTokenizer>()
  /** The tokens of the `script` leaf block that the block parser emits next. */
  private nextBlock: MdxToken[] = []

  constructor(private readonly source: string) {}

  maskSource(): MaskedMdx {
    const { source, tokens, scriptBlocks } = this
    findLeaves(source, true, {
      onLeaf: (leaf) => {
        this.readLeaf(leaf)
      },
      findScriptEnd: (line, quoteDepth, mayBeModule) =>
        this.findBlock(line, quoteDepth, mayBeModule),
      onFootnote: () => undefined,
      onLimitViolation: () => undefined,
      isOnlyDefinitions: () => false,
    })
    return {
      text: this.masked + source.slice(this.masked.length),
      jsx: tokens.flatMap(({ jsx }) => jsx).sort(compareByStart),
      imports: tokens.flatMap(({ imports = [] }) => imports),
      scriptBlocks,
    }
  }

  private findBlock({ range }: Line, quoteDepth: number, mayBeModule: boolean): number | undefined {
    if (range.start < this.masked.length) return undefined
    const tokenizer = this.getTokenizer(quoteDepth)
    const module = mayBeModule ? tokenizer.readModule(range.start) : undefined
    this.nextBlock = module ? [module] : (tokenizer.readBlock(range.start) ?? [])
    return this.nextBlock.at(-1)?.end
  }

  private readLeaf({ kind, lines, quoteDepth, within }: LeafBlock): void {
    const { start, end } = getExtent(lines)
    if (kind === 'script') {
      if (within.length > 0) this.scriptBlocks.push({ start, end, within })
      for (const token of this.nextBlock) {
        this.maskToken(token, quoteDepth, (length, offset) =>
          (offset === start ? maskedBlock : '').padEnd(length),
        )
      }
    } else if (kind === 'row') {
      for (const cell of splitTableCells(this.source.slice(start, end))) {
        this.readInline({ start: start + cell.start, end: start + cell.end }, quoteDepth)
      }
    } else if (kind === 'paragraph' || kind === 'heading') {
      this.readInline({ start, end }, quoteDepth)
    }
  }

  private readInline({ start, end }: Range, quoteDepth: number): void {
    const content = this.source.slice(start, end)
    if (!/[<{]/.test(content)) return
    const codeSpans = new CodeSpans(content)
    inlineSyntax.lastIndex = Math.max(0, this.masked.length - start)
    for (let match; (match = inlineSyntax.exec(content));) {
      const [found] = match
      const offset = start + match.index
      if (found.startsWith('`')) {
        inlineSyntax.lastIndex =
          codeSpans.findEnd(match.index, found.length) ?? inlineSyntax.lastIndex
      } else if (found === '<' || found === '{') {
        const token = this.getTokenizer(quoteDepth).readInline(offset)
        if (!token) continue
        this.maskToken(token, quoteDepth, createInlineMask)
        inlineSyntax.lastIndex = token.end - start
      }
    }
  }

  /** Masks each line of `token`, except its leading indentation and `>` markers. */
  private maskToken(
    token: MdxToken,
    quoteDepth: number,
    createMask: (length: number, offset: number) => string,
  ): void {
    const { start, end } = token
    if (start < this.masked.length) return
    this.tokens.push(token)
    const raw = this.getTokenizer(quoteDepth).text.slice(start, end)
    lineContent.lastIndex = 0
    for (let match; (match = lineContent.exec(raw));) {
      const offset = start + match.index
      this.masked +=
        this.source.slice(this.masked.length, offset) + createMask(match[0].length, offset)
    }
  }

  private getTokenizer(quoteDepth: number): MdxTokenizer {
    const depth = Math.min(quoteDepth, maxQuoteDepth)
    const tokenizer =
      this.tokenizers.get(depth) ?? new MdxTokenizer(blankQuoteMarkers(this.source, depth))
    this.tokenizers.set(depth, tokenizer)
    return tokenizer
  }
}

/** Returns an HTML-like mask of `length` characters. Spaces could end or indent a paragraph. */
function createInlineMask(length: number): string {
  if (length < '<x>'.length) return ','.repeat(length)
  // Pad inside an attribute value if possible, because placeholders replace values before parsing.
  return `${length < '<x y=z>'.length ? '<x'.padEnd(length - 1) : '<x y='.padEnd(length - 1, 'z')}>`
}
