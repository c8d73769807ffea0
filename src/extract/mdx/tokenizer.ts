import { decodeHTMLAttribute } from 'entities/decode'
import type { Attribute, Markup } from '../html/tokenizer.js'
import { findMatchEnd, type Range } from '../ranges.js'

export interface Import {
  /** The local name. */
  name: string
  from: string
}

const declaration = /(?<![^\s;])import\b([\w$\s,{}*]{1,2000}?)\bfrom\s*["']([^"'\r\n]*)["']/g

/** Returns the bindings imported by a block of `import` and `export` statements. */
export function parseImports(statements: string): Import[] {
  const imports: Import[] = []
  declaration.lastIndex = 0
  for (let match; (match = declaration.exec(statements));) {
    const from = match[2] ?? ''
    // The local name is the last word of a binding.
    for (const name of match[1]?.match(/(?<![\w$*])[\w$*]+(?=\s*(?:[,{}]|$))/g) ?? [])
      imports.push({ name, from })
  }
  return imports
}

const scriptTokenPattern =
  /[{}()[\]`]|(?<!\w)["']|\/\*|(?<![^\s{])\/\/|<\/?[A-Za-z]|(?:\r\n|\r(?!\n)|\n)[ \t]*(?=[\r\n])/g
const quoted = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"|'[^'\\\r\n]*(?:\\.[^'\\\r\n]*)*'/y
const templateText = /\\[^]|`|\$\{/g
const restOfLine = /[^\r\n]*/y

interface Script {
  end: number
  /** The offsets at which JSX tags may start inside the script. */
  tags: number[]
}

/** Finds the end of JavaScript in an MDX document, without requiring valid syntax. */
class ScriptSkipper {
  /**
   * In characters. A failed search reads to the end of the text; the budget keeps the total linear.
   */
  private remainingBudget: number

  constructor(private readonly text: string) {
    this.remainingBudget = 100_000 + 8 * text.length
  }

  /** Skips from the `{` at `start` to its `}`. An inline expression cannot contain a blank line. */
  skipExpression(start: number, isInline = false): Script | undefined {
    return this.skipScript(start, isInline ? 'inline' : 'expression')
  }

  /** Skips from an `import` or `export` to the first blank line outside brackets. */
  skipStatements(start: number): Script | undefined {
    return this.skipScript(start, 'statements')
  }

  /** Deducts `characters` from the budget, and returns whether any remains. */
  consumeBudget(characters: number): boolean {
    return (this.remainingBudget -= characters) > 0
  }

  private skipScript(
    start: number,
    kind: 'statements' | 'expression' | 'inline',
  ): Script | undefined {
    const toBlankLine = kind === 'statements'
    if (!this.consumeBudget(0)) return undefined
    const { text } = this
    const open: string[] = []
    const tags: number[] = []
    const finishScript = (end: number): Script => {
      this.consumeBudget(end - start)
      return { end, tags }
    }
    scriptTokenPattern.lastIndex = start
    for (let match = scriptTokenPattern.exec(text); match; match = scriptTokenPattern.exec(text)) {
      const [found] = match
      let next = scriptTokenPattern.lastIndex
      if (found === '{' || (toBlankLine && '(['.includes(found))) open.push(found)
      else if (found === '}' || (toBlankLine && ')]'.includes(found))) {
        if (open.pop() === '${') next = this.findTemplateTextEnd(next, open)
        if (open.length === 0 && !toBlankLine) return finishScript(next)
      } else if (found === '`') next = this.findTemplateTextEnd(next, open)
      else if (found.startsWith('<')) tags.push(match.index)
      else if (found.trim() !== '') next = this.findLiteralEnd(found, match.index) ?? next
      else if (toBlankLine && open.length === 0) return finishScript(match.index)
      else if (kind === 'inline') {
        this.consumeBudget(next - start)
        return undefined
      }
      scriptTokenPattern.lastIndex = next
    }
    const script = finishScript(text.length)
    return toBlankLine && open.length === 0 ? script : undefined
  }

  /** Returns the end offset of the string or comment that `opener` starts at `offset`. */
  private findLiteralEnd(opener: string, offset: number): number | undefined {
    if (opener === '//') return findMatchEnd(restOfLine, this.text, offset)
    if (opener !== '/*') return findMatchEnd(quoted, this.text, offset)
    const close = this.text.indexOf('*/', offset + 2)
    return close < 0 ? this.text.length : close + 2
  }

  private findTemplateTextEnd(offset: number, open: string[]): number {
    templateText.lastIndex = offset
    for (let match = templateText.exec(this.text); match; match = templateText.exec(this.text)) {
      if (match[0] === '${') open.push(match[0])
      if (!match[0].startsWith('\\')) return templateText.lastIndex
    }
    return this.text.length
  }
}

const tagStart = /<(\/?)([A-Za-z_$][\w$.-]*(?::[\w-]+)?(?=[\s/>])|(?=>))/y
const tagEnd = /\s*(?:\/\s*)?>/y
const space = /\s*/y
const attributeName = /([A-Za-z_$][\w$:-]*)(\s*=\s*)?/y
const quotedValue = /"[^"]*"|'[^']*'/y
const stringLiteral = /^(\{\s*)(?:"([^"\\]*)"|'([^'\\]*)'|`([^`\\$]*)`)\s*\}$/

/** Parses the JSX tag at `start`, if any. `tags` has the offsets of possible nested tags. */
function readJsxTag(
  text: string,
  start: number,
  scripts: ScriptSkipper,
): { markup: Markup; tags: number[] } | undefined {
  tagStart.lastIndex = start
  const match = tagStart.exec(text)
  if (!match) return undefined
  const name = match[2] ?? ''
  const attributes: Attribute[] = []
  const tags: number[] = []
  let offset: number | undefined = tagStart.lastIndex
  while (offset !== undefined) {
    const end = findMatchEnd(tagEnd, text, offset)
    if (end !== undefined) {
      const selfClosing = text.slice(offset, end).includes('/')
      const markup: Markup = match[1]
        ? { type: 'close', name, start, end }
        : { type: 'open', name, attributes, selfClosing, start, end }
      return { markup, tags }
    }
    const next = readAttribute(text, findMatchEnd(space, text, offset) ?? offset, scripts)
    if (next?.attribute) attributes.push(next.attribute)
    if (next?.script) for (const tag of next.script.tags) tags.push(tag)
    offset = next && scripts.consumeBudget(next.end - offset) ? next.end : undefined
  }
  return undefined
}

function readAttribute(
  text: string,
  offset: number,
  scripts: ScriptSkipper,
): { end: number; attribute?: Attribute; script?: Script } | undefined {
  if (text[offset] === '{') return scripts.skipExpression(offset)
  attributeName.lastIndex = offset
  const match = attributeName.exec(text)
  if (!match) return undefined
  const name = (match[1] ?? '').toLowerCase()
  const start = attributeName.lastIndex
  if (match[2] === undefined) return { end: start }
  if (text[start] === '{') {
    const script = scripts.skipExpression(start)
    return (
      script && {
        end: script.end,
        script,
        attribute: parseExpressionAttribute(name, text.slice(start, script.end), start),
      }
    )
  }
  const end = findMatchEnd(quotedValue, text, start)
  if (end === undefined) return undefined
  const raw = text.slice(start + 1, end - 1)
  const value = decodeHTMLAttribute(raw)
  return { end, attribute: { name, value, raw, start: start + 1, end: end - 1 } }
}

function parseExpressionAttribute(name: string, source: string, offset: number): Attribute {
  const literal = stringLiteral.exec(source)
  if (!literal)
    return {
      name,
      value: source,
      raw: source,
      start: offset,
      end: offset + source.length,
      expression: 'code',
    }
  const value = literal[2] ?? literal[3] ?? literal[4] ?? ''
  const start = offset + (literal[1]?.length ?? 0) + 1
  return { name, value, raw: value, start, end: start + value.length, expression: 'string' }
}

/** A non-Markdown range of an MDX document: a tag, expression, comment or ESM block. */
export interface MdxToken extends Range {
  /** Its tags and comments. */
  jsx: Markup[]
  imports?: Import[]
}

const moduleStart =
  /import(?=\s*[{*'"]|\s+[\w$]+\s*(?:,|from\b|\{))|export(?=\s*[{*]|\s+(?:const|let|var|function|async|class|default)\b)/y
const blankLine = /(?:\n|\r(?!\n))[ \t]*[\r\n]/

/** Reads MdxTokens from `text`. Each method returns `undefined` for malformed input. */
export class MdxTokenizer {
  private readonly scripts: ScriptSkipper
  private lastCommentEnd: number | undefined

  constructor(readonly text: string) {
    this.scripts = new ScriptSkipper(text)
  }

  /** Reads the `import` and `export` statements at `start`. */
  readModule(start: number): MdxToken | undefined {
    if (findMatchEnd(moduleStart, this.text, start) === undefined) return undefined
    const end = this.scripts.skipStatements(start)?.end
    if (end === undefined) return undefined
    return { start, end, jsx: [], imports: parseImports(this.text.slice(start, end)) }
  }

  /** Reads consecutive tokens from `start`, provided that they end their last line. */
  readBlock(start: number): MdxToken[] | undefined {
    const tokens: MdxToken[] = []
    let offset = start
    for (let token; (token = this.readToken(offset, false));) {
      tokens.push(token)
      offset = findMatchEnd(/[ \t]*/y, this.text, token.end) ?? token.end
      // remark-mdx treats two consecutive expressions as inline content.
      if (this.text[token.start] === '{' && this.text[offset] === '{') return undefined
    }
    return /^[\r\n]?$/.test(this.text.charAt(offset)) ? tokens : undefined
  }

  /** Reads the tag, expression or comment at `start` in a paragraph, heading or table cell. */
  readInline(start: number): MdxToken | undefined {
    const startsLine = findMatchEnd(/(?<=^[ \t]*|>[ \t]*)/my, this.text, start) !== undefined
    return this.readToken(start, !startsLine)
  }

  private readToken(start: number, isInline: boolean): MdxToken | undefined {
    if (this.text[start] === '{') return this.readExpression(start, isInline)
    if (this.text[start] !== '<') return undefined
    return this.text.startsWith('<!--', start) ? this.readHtmlComment(start) : this.readTag(start)
  }

  private readHtmlComment(start: number): MdxToken | undefined {
    this.lastCommentEnd ??= this.text.lastIndexOf('-->')
    if (start + 2 > this.lastCommentEnd) return undefined
    const end = this.text.indexOf('-->', start + 2) + 3
    const content = this.text.slice(start + 4, end - 3)
    return { start, end, jsx: [{ type: 'comment', content, start, end }] }
  }

  private readTag(start: number): MdxToken | undefined {
    const tag = readJsxTag(this.text, start, this.scripts)
    if (!tag) return undefined
    const jsx = tag.tags.length > 0 ? [tag.markup, ...this.readTagsAt(tag.tags)] : [tag.markup]
    return { start, end: tag.markup.end, jsx }
  }

  private readExpression(start: number, isInline: boolean): MdxToken | undefined {
    const script = this.scripts.skipExpression(start, isInline)
    if (!script) return undefined
    const { end } = script
    const raw = this.text.slice(start, end)
    const content = /^\{\s*\/\*([^]*)\*\/\s*\}$/.exec(raw)?.[1]
    // An unmatched `{` can appear closed if a backtick is misread as a template literal.
    if (content === undefined && isInline && blankLine.test(raw)) return undefined
    const jsx = this.readTagsAt(script.tags)
    if (content !== undefined) jsx.push({ type: 'comment', content, start, end })
    return { start, end, jsx }
  }

  private readTagsAt(starts: number[]): Markup[] {
    return starts.flatMap((start) => readJsxTag(this.text, start, this.scripts)?.markup ?? [])
  }
}
