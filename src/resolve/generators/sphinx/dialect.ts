import type { Dialect } from '../../../extract/dialect.js'
import { convertDefinitionLists } from '../../../extract/dialects/legacy-markdown.js'
import { fillText, findPlaceholders, maskRanges } from '../../../extract/dialects/template-tags.js'
import {
  findLineIndex,
  splitIndentedLines,
  type IndentedLine,
} from '../../../extract/indented-lines.js'
import { maxNesting } from '../../../extract/limits.js'
import type { BareLink } from '../../../extract/parts.js'
import { blankText, getExtent, type Range } from '../../../extract/ranges.js'
import * as targets from '../../../extract/rst/inline.js'
import { readRst, type RstParts } from '../../../extract/rst/reader.js'
import { createUrlRange } from '../common/page-syntax.js'

/** The MyST constructs of a page, and the plain Markdown that remains without them. */
export interface MystDocument extends Pick<RstParts, 'labels' | 'directives'> {
  text: string
  links: BareLink[]
}

const opener =
  /^((?:> ?)*(?:(?:[-*+:]|\d{1,9}[.)]) +)?)(`{3,}|~{3,}|:{3,}) *(?:\{([\w:.-]+)\} *)?(.*)/
const option = /^(?::([\w-]+):|([\w-]+):)(?:\s+|$)/
/** A comment, a role or a code span, a link with no text, or attributes with an id. */
const inlineSyntax =
  /\\[^]|<!--[^]{0,5000}?-->|(?:\{([\w:+-]+)\})?(?<!`)(`+)(?!`)([^]{1,2000}?)(?<!`)\2(?!`)|(?<!!)\[\]\(([^\s()<>]+)\)|\{(?:[^{}\n#]{0,200} )?#([\w:.-]+)[^{}\n]{0,200}\}/dg

export function readMyst(source: string): MystDocument {
  return new MystReader(source).readDocument()
}

export const dialect: Dialect = { id: 'myst', mdx: false, preprocess: readMyst }

class MystReader {
  private readonly found: Omit<MystDocument, 'text'> = { links: [], labels: [], directives: [] }
  private readonly lines: IndentedLine[]
  /** The fences of the directives whose content is Markdown, outermost first. */
  private readonly openFences: string[] = []
  private text = ''

  constructor(private readonly source: string) {
    this.lines = splitIndentedLines(source)
  }

  readDocument(): MystDocument {
    for (let index = 0, line; (line = this.lines[index]);) index = this.readBlock(line, index)
    const text = this.text + this.source.slice(this.text.length)
    return { ...this.found, text: convertDefinitionLists(maskRanges(text, findPlaceholders(text))) }
  }

  /** Returns the index of the next line to read. */
  private readBlock(line: IndentedLine, index: number): number {
    const closed = /[`~:]$/.test(line.text)
      ? this.openFences.findIndex((it) => closesFence(line, it))
      : -1
    const label = /^\((.+)\)=$/.exec(line.text)?.[1]
    if (closed >= 0) this.openFences.length = closed
    if (label !== undefined) this.found.labels.push(targets.normalizeRstName(label))
    if (closed >= 0 || label !== undefined || /^(?:%|\+\+\+|$)/.test(line.text)) {
      this.replaceRange(line, blankText)
      return index + 1
    }
    if (line.text.startsWith('<!--'))
      return findLineIndex(this.lines, index, ({ text }) => text.includes('-->')) + 1
    const [, prefix = '', fence, name, argument = ''] = matchFence(line) ?? []
    if (fence === undefined) {
      const end = findLineIndex(
        this.lines,
        index + 1,
        (each) => /^(?:%|\(.+\)=$|$)/.test(each.text) || !!matchFence(each),
      )
      this.readInlines(getExtent(this.lines.slice(index, end)))
      return end
    }
    const isCode = name === undefined && !fence.startsWith(':')
    if (isCode) return this.findFenceEnd(fence, index) + 1
    const marker = { start: line.start + prefix.length, end: line.end - argument.length }
    return this.readDirective(name ?? 'div', fence, { ...marker, line }, index)
  }

  private readDirective(
    name: string,
    fence: string,
    marker: Range & { line: IndentedLine },
    index: number,
  ): number {
    const range = { start: marker.end, end: marker.line.end }
    const argument = this.source.slice(range.start, range.end)
    const link = targets.createArgumentLink(name, argument, range)
    this.found.directives.push({ name, argument })
    this.addLink(link)
    const isMarkdown = !/^(?:toctree|eval-rst)$/.test(name) && !targets.hasVerbatimContent(name)
    const bodyIndex = this.readOptions(name, index + 1)
    if (isMarkdown) {
      if (this.openFences.length < maxNesting) this.openFences.push(fence)
      this.replaceRange(link ? { ...marker, end: range.end } : marker, blankText)
      if (!link) this.readInlines(range)
      if (bodyIndex > index + 1)
        this.replaceRange(getExtent(this.lines.slice(index + 1, bodyIndex)), blankText)
      return bodyIndex
    }
    const end = this.findFenceEnd(fence, index)
    const body = this.lines.slice(name === 'eval-rst' ? index + 1 : bodyIndex, end)
    if (name === 'toctree')
      for (const { text, start } of body) this.addLink(targets.createToctreeLink(text, start))
    if (name === 'eval-rst' && body[0]) this.readRst({ start: range.end, end: getExtent(body).end })
    // Code between backticks stays a code block, for check-code.
    if (fence.startsWith(':') || !targets.hasVerbatimContent(name))
      this.replaceRange(
        { start: marker.start, end: this.lines[end]?.end ?? getExtent(body).end },
        blankText,
      )
    return end + 1
  }

  /** Reads `:name: value` lines or a YAML block. Returns the index of the following line. */
  private readOptions(directive: string, from: number): number {
    const isYaml = this.lines[from]?.text === '---'
    const end = isYaml
      ? findLineIndex(this.lines, from + 1, ({ text }) => /^(?:---|```|:::)/.test(text))
      : findLineIndex(this.lines, from, ({ text }) => !/^:(?!::)/.test(text))
    for (const { text, start, end: stop } of this.lines.slice(from, end)) {
      const [marker = '', short, name = short ?? ''] = option.exec(text) ?? []
      const value = text.slice(marker.length)
      if (name === 'name' || name === 'label')
        this.found.labels.push(targets.normalizeRstName(value))
      this.addLink(
        targets.createOptionLink(directive, [name, value], {
          start: start + marker.length,
          end: stop,
        }),
      )
    }
    return this.lines[end]?.text === '---' && isYaml ? end + 1 : end
  }

  private readRst(range: Range): void {
    const { links, labels, directives } = readRst(this.source, range)
    for (const link of links) this.addLink(link)
    for (const label of labels) this.found.labels.push(label)
    for (const directive of directives) this.found.directives.push(directive)
  }

  private readInlines({ start, end }: Range): void {
    for (const match of this.source.slice(start, end).matchAll(inlineSyntax)) {
      const [whole, role, , content = '', url, id] = match
      const offset = start + (match.indices?.[url === undefined ? 3 : 4]?.[0] ?? 0)
      if (id !== undefined) this.found.labels.push(targets.normalizeRstName(id))
      if (role !== undefined) {
        const target = targets.findTargetRange(content)
        const range = { start: offset + target.start, end: offset + target.end }
        this.addLink(targets.createRoleLink(role, content.slice(target.start, target.end), range))
      } else if (url !== undefined) {
        // Sphinx uses the target's title as the link text, so the text is not empty.
        this.addLink({ ...createUrlRange(url, offset), form: 'inline', role: 'link' })
        const from = start + match.index
        this.replaceRange({ start: from, end: from + whole.length }, (text) => fillText(text, '.'))
      }
    }
  }

  private findFenceEnd(fence: string, index: number): number {
    return findLineIndex(this.lines, index + 1, (line) => closesFence(line, fence))
  }

  private addLink(link: BareLink | undefined): void {
    if (link) this.found.links.push(link)
  }

  /** Ranges must be passed in source order. */
  private replaceRange({ start, end }: Range, transform: (text: string) => string): void {
    if (start < this.text.length || end <= start) return
    this.text +=
      this.source.slice(this.text.length, start) + transform(this.source.slice(start, end))
  }
}

function matchFence({ text }: IndentedLine): RegExpExecArray | undefined {
  const match = opener.exec(text)
  const isCodeSpan = match?.[2]?.startsWith('`') && match[4]?.includes('`')
  return match && !isCodeSpan ? match : undefined
}

function closesFence({ text }: IndentedLine, fence: string): boolean {
  const bare = text.replace(/^[> ]+/, '')
  return bare.startsWith(fence) && /^(.)\1+$/.test(bare)
}
