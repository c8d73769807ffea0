import type {
  Definition,
  Image,
  ImageReference,
  Link as LinkNode,
  LinkReference,
  Nodes,
  Parents,
} from 'mdast'
import { DocumentBuilder } from '../collector.js'
import type { ScanInput } from '../dialect.js'
import {
  appendNodeKind,
  topLevel,
  type Document,
  type ProblemDiagnostic,
  type Link,
  type NodeKinds,
} from '../document.js'
import { getAccessibleContent, MarkupReader } from '../html/markup-reader.js'
import { readHtml } from '../html/tokenizer.js'
import { diagnoseLinkText } from '../link-text.js'
import { findMatchEnd, type Range } from '../ranges.js'
import { getHtmlText, getIdentifier, getNodeRange, toSourceRange, type Block } from './block.js'
import { bareUrlPattern } from './inline-syntax.js'
import { hasLiteralBracket, reportMalformedLinks } from './malformed-links.js'
import { splitPage, type SplitPage, type PreparedMarkdown } from './read-blocks.js'
import { locateLateLinks, References } from './references.js'

/** Matches inside a URL's user information, where remark-gfm mistakes `token@host` for an address. */
const insideUserInfo = /(?<=\/\/[^\s/]{0,2000})/y

/** An attribute list of kramdown or Python-Markdown that sets `data-proofer-ignore`. */
const ignoreAttributeList = /\{[^{}\n]{0,300}?\bdata-proofer-ignore\b/y

/** Extracts links from parsed blocks. */
class TreeReader {
  readonly markup: MarkupReader
  readonly references: References
  /** The offset of the first `-->` after the most recent unclosed comment. */
  private commentEnd = 0

  constructor(
    private readonly collector: DocumentBuilder,
    private readonly prepared: PreparedMarkdown,
  ) {
    this.markup = new MarkupReader(collector)
    this.references = new References(collector)
    for (const { within, ...range } of prepared.scriptBlocks) {
      for (const kind of within) collector.addElement(kind, range)
    }
  }

  readBlock(block: Block): void {
    this.visitNode(block.node, block, block.within)
    if (!('children' in block.node) || !hasLiteralBracket(block.node)) return
    this.references.undefinedReferences.findInNode(block.node, block)
    reportMalformedLinks(this.collector, block.node, block)
  }

  private readLinkText(link: LinkNode | LinkReference, block: Block, within: NodeKinds): void {
    this.visitChildren(link, block, within)
    if (link.children.some((child) => child.type === 'text' && child.value.includes('![')))
      this.references.undefinedReferences.findInNode(link, block)
  }

  private visitNode(node: Nodes, block: Block, within: NodeKinds): void {
    switch (node.type) {
      case 'link':
        this.readLink(node, block, appendNodeKind(within, 'link'))
        break
      case 'image':
        this.addInline(node, block, appendNodeKind(within, 'image'))
        break
      case 'linkReference':
      case 'imageReference':
        this.readReference(node, block, within)
        break
      case 'definition':
        this.readDefinition(node, block)
        break
      case 'html':
        this.readMarkup(toSourceRange(block, getNodeRange(node)), block, within)
        break
      case 'code':
      case 'inlineCode':
        this.collector.addCodeUrls(toSourceRange(block, getNodeRange(node)), within)
        break
      default:
        if ('children' in node) this.visitChildren(node, block, within)
    }
  }

  private visitChildren(parent: Parents, block: Block, within: NodeKinds): void {
    let hasLateNode = false
    for (const child of parent.children) {
      if (!child.position) hasLateNode = true
      else if (child.type !== 'text') this.visitNode(child, block, within)
    }
    if (!hasLateNode) return
    for (const { url, range } of locateLateLinks(parent, block.text)) {
      this.addAutolink(block.restoreText(url), toSourceRange(block, range), 'bare', within)
    }
  }

  private readLink(node: LinkNode, block: Block, within: NodeKinds): void {
    const range = getNodeRange(node)
    const opener = block.text[range.start]
    if (opener === '[') {
      const { url, start, end } = this.addInline(node, block, within)
      const diagnostic = this.diagnoseText(node, block)
      if (diagnostic) this.collector.addProblem({ diagnostic, url, start, end })
      this.readLinkText(node, block, within)
    } else if (opener === '<') {
      this.addAutolink(
        block.restoreText(node.url),
        toSourceRange(block, stripBrackets(range)),
        'autolink',
        within,
      )
    } else {
      this.addAutolink(block.restoreText(node.url), toSourceRange(block, range), 'bare', within)
    }
  }

  private addAutolink(
    url: string,
    { start, end }: Range,
    form: 'autolink' | 'bare',
    outer: NodeKinds,
  ): void {
    // GitHub leaves `https\://…` and a lone `www.` as text, though remark-gfm does not.
    if (form === 'bare' && !bareUrlPattern.test(this.prepared.text.slice(start, end))) return
    const isBareEmail = form === 'bare' && url.startsWith('mailto:')
    if (isBareEmail && findMatchEnd(insideUserInfo, this.prepared.text, start) !== undefined) return
    const within = appendNodeKind(appendNodeKind(outer, 'link'), 'autolink')
    this.collector.addLink({ url, start, end, form, role: 'link', within })
  }

  private addInline(node: LinkNode | Image, block: Block, within: NodeKinds): Link {
    const { start, end } = getDestinationRange(node, block)
    const markupRange = toSourceRange(block, getNodeRange(node))
    if (findMatchEnd(ignoreAttributeList, this.collector.source, markupRange.end) !== undefined)
      this.collector.hideRange(markupRange)
    return this.collector.addLink(
      { url: block.restoreText(node.url), start, end, form: 'inline', role: node.type, within },
      markupRange.start,
    )
  }

  private readReference(
    node: LinkReference | ImageReference,
    block: Block,
    outer: NodeKinds,
  ): void {
    const isLink = node.type === 'linkReference'
    const within = appendNodeKind(outer, isLink ? 'link' : 'image')
    const diagnostic = isLink ? this.diagnoseText(node, block) : undefined
    const { start, end } = toSourceRange(block, getNodeRange(node))
    this.references.addUse({
      identifier: getIdentifier(node, block),
      within,
      isImage: !isLink,
      diagnostic,
      start,
      end,
    })
    if (isLink) this.readLinkText(node, block, within)
  }

  private readDefinition(node: Definition, block: Block): void {
    const { start, end } = getDestinationRange(node, block)
    const within = appendNodeKind(block.within, 'definition')
    this.references.addDefinition(
      getIdentifier(node, block),
      block.restoreText(node.label ?? node.identifier),
      {
        url: block.restoreText(node.url),
        start,
        end,
        form: 'definition',
        role: 'link',
        within,
      },
    )
  }

  private readMarkup(range: Range, block: Block, within: NodeKinds): void {
    const { text, jsx } = this.prepared
    // JSX is parsed separately, so its enclosing blocks are known only from its mask.
    if (jsx.length > 0) for (const kind of within) this.collector.addElement(kind, range)
    readHtml(getHtmlText(text, range, block), range.start, (markup) => {
      if (markup.type === 'comment' && !text.endsWith('-->', markup.end))
        this.hideComment(markup.end)
      this.markup.readMarkup(markup, within)
    })
  }

  /** Hides a comment up to its `-->`: a blank line ends an HTML block, but not a comment in it. */
  private hideComment(start: number): void {
    if (this.commentEnd < 0 || this.commentEnd > start) return
    this.commentEnd = this.prepared.text.indexOf('-->', start)
    if (this.commentEnd >= 0) this.collector.hideRange({ start, end: this.commentEnd })
  }

  private diagnoseText(
    link: LinkNode | LinkReference,
    block: Block,
  ): ProblemDiagnostic | undefined {
    let hasImage = false
    const getAccessibleName = (node: Nodes): string => {
      if (node.type === 'html') {
        const { start, end } = toSourceRange(block, getNodeRange(node))
        const html = getAccessibleContent(this.collector.source.slice(start, end))
        hasImage ||= html.hasImage
        return html.name
      }
      if ('alt' in node) {
        hasImage = true
        return block.restoreText(node.alt ?? '')
      }
      if ('children' in node)
        return node.children.reduce<string>((name, child) => name + getAccessibleName(child), '')
      return 'value' in node ? block.restoreText(node.value) : ' '
    }
    const name = getAccessibleName(link)
    return diagnoseLinkText(name, hasImage)
  }
}

function getDestinationRange(node: LinkNode | Image | Definition, block: Block): Range {
  const closing = getNodeRange(node).end - 1
  const range = node.data?.destination ?? { start: closing, end: closing }
  return toSourceRange(block, block.text[range.start] === '<' ? stripBrackets(range) : range)
}

function stripBrackets({ start, end }: Range): Range {
  return { start: start + 1, end: end - 1 }
}

export function scanMarkdown(
  input: Omit<ScanInput, 'format'>,
  { lines, prepared, readBlocks }: SplitPage = splitPage(input.text, input.dialect),
): Document {
  const collector = new DocumentBuilder(
    input.file,
    input.text,
    input.checkCode,
    prepared.preprocessed.text,
    lines,
  )
  const reader = new TreeReader(collector, prepared)
  const mode = input.checkCode ? 'links-and-code' : 'links'
  readBlocks(mode, (block) => {
    if ('cause' in block) collector.addLimitViolation(block)
    else reader.readBlock(block)
  })
  for (const markup of prepared.jsx) reader.markup.readMarkup(markup, topLevel)
  reader.references.resolveReferences()
  collector.mergeDialectLinks(prepared.preprocessed.links ?? [])
  return collector.buildDocument('markdown')
}
