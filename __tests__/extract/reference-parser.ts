import { isDeepStrictEqual } from 'node:util'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { appendNodeKind, topLevel } from '../../src/extract/document.js'
import { maskedBlock } from '../../src/extract/markdown/block-syntax.js'
import { scanMarkdown } from '../../src/extract/markdown/extract.js'
import { extraNodes, mathSyntax } from '../../src/extract/markdown/parser.js'
import { splitPage } from '../../src/extract/markdown/read-blocks.js'
import { readOutline } from '../../src/extract/outline.js'
import { dialects } from './dialects.js'

// The reference implementation for the fast path: remark-parse parses the whole file in one call.

const isLineEnd = (code) => code !== null && code < -2
const identity = (value) => value
const dollar = 36

const nonLazyLine = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (code) => {
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      return (next) => (this.parser.lazy[this.now().line] ? nok(next) : ok(next))
    }
  },
}

/**
 * A math block: from a `$$` line that does not interrupt a paragraph to the next line with `$$`.
 */
const mathBlock = {
  concrete: true,
  tokenize(effects, ok, nok) {
    let line = ''
    let isFirst = true
    const finish = (code) => {
      effects.exit('mathBlock')
      return ok(code)
    }
    const consumeLine = (code) => {
      if (code !== null && !isLineEnd(code)) {
        if (line === '') effects.enter('mathLine')
        line += code < 0 ? ' ' : String.fromCharCode(code)
        effects.consume(code)
        return consumeLine
      }
      if (line !== '') effects.exit('mathLine')
      if (isFirst && !/^\$\$ *$/.test(line)) return nok(code)
      if (code === null || (!isFirst && line.includes('$$'))) return finish(code)
      line = ''
      isFirst = false
      return effects.attempt(nonLazyLine, consumeLine, finish)(code)
    }
    return (code) => {
      if (this.interrupt) return nok(code)
      effects.enter('mathBlock')
      return consumeLine(code)
    }
  },
}

/** A line that marks a masked JSX block. */
const maskedLine = {
  tokenize(effects, ok) {
    const consumeLine = (code) => {
      if (code !== null && !isLineEnd(code)) {
        effects.consume(code)
        return consumeLine
      }
      effects.exit('thematicBreak')
      return ok(code)
    }
    return (code) => {
      effects.enter('thematicBreak')
      return consumeLine(code)
    }
  },
}

function createParser(...extensions) {
  const processor = unified()
    .data({
      micromarkExtensions: [mathSyntax, ...extensions],
      fromMarkdownExtensions: [extraNodes],
    })
    .use(remarkParse)
    .use(remarkGfm)
  return (text) => processor.parse(text)
}

const math = { flow: { [dollar]: mathBlock } }
const parseMarkdown = createParser(math)
const parseMdx = createParser(math, {
  flow: { [maskedBlock.charCodeAt(0)]: maskedLine },
  disable: { null: ['codeIndented', 'htmlFlow'] },
})
const kinds = new Set(['blockquote', 'list', 'table', 'footnote', 'paragraph', 'heading'])
const leaves = new Set(['paragraph', 'heading', 'tableCell'])

function readWholeFile(text, mdx) {
  const blocks = []
  const visit = (node, outer, quoteDepth) => {
    const kind = node.type === 'footnoteDefinition' ? 'footnote' : node.type
    const within = kinds.has(kind) ? appendNodeKind(outer, kind) : outer
    if (!node.children || leaves.has(kind)) {
      blocks.push({
        node,
        within,
        quoteDepth,
        text,
        toSourceOffset: identity,
        restoreText: identity,
      })
    } else {
      for (const child of node.children)
        visit(child, within, quoteDepth + Number(kind === 'blockquote'))
    }
  }
  visit((mdx ? parseMdx : parseMarkdown)(text), topLevel, 0)
  return blocks
}

function extractResults(text, name, splitter) {
  const dialect = dialects[name]
  const page = splitPage(text, dialect, splitter)
  const scan = (checkCode) => scanMarkdown({ file: 'a.md', text, dialect, checkCode }, page)
  const outline = readOutline(page)
  const getNodeShape = ({ type, children }) =>
    children ? [type, children.map(getNodeShape)] : type
  const headings = outline.headings.map((each) => ({
    ...each,
    children: each.children.map(getNodeShape),
  }))
  return { plain: scan(false), withCode: scan(true), outline: { ...outline, headings } }
}

/** Returns the first difference between the fast path and a whole-file parse, if any. */
export function findParseDifference(text, dialect) {
  const fast = extractResults(text, dialect)
  const whole = extractResults(text, dialect, (body, mdx) => {
    const blocks = readWholeFile(body, mdx)
    return (_mode, onBlock) => blocks.forEach((block) => onBlock(block))
  })
  for (const [part, lists] of Object.entries(whole)) {
    for (const [name, expected] of Object.entries(lists)) {
      const actual = fast[part][name]
      if (isDeepStrictEqual(actual, expected)) continue
      const index = [...expected, null].findIndex(
        (item, index) => !isDeepStrictEqual(item, actual[index]),
      )
      return { in: `${part}.${name}`, fast: actual[index], whole: expected[index] }
    }
  }
  return undefined
}
