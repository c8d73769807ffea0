import { unescape } from 'node:querystring'
import { visit, type JSONPath } from 'jsonc-parser'
import { binarySearch, LineIndex, type Span } from '../util/text.js'
import type { Dialect, ScanInput } from './dialect.js'
import { hideJupyterMath } from './dialects/pandoc.js'
import type { Document, Link } from './document.js'
import {
  MappedTextBuilder,
  createIdentityMapping,
  type BlockSplitter,
  type MappedText,
} from './markdown/block.js'
import { scanMarkdown } from './markdown/extract.js'
import { splitBlocks, splitPage, type SplitPage } from './markdown/read-blocks.js'
import type { Range } from './ranges.js'

/** A notebook's cells as one Markdown text, with offsets mapped to the JSON source. */
interface Cells {
  markdown: MappedText
  /** Each cell's range in `markdown`, with its attachment names. */
  cells: (Range & { isCode: boolean; attachments: string[] })[]
}

interface RawCell {
  type?: unknown
  /** The JSON strings of its source, without their quotes. */
  strings: Range[]
  attachments: string[]
}

/** Opens a code cell. It is longer than any fence in the code, so only the cell's end closes it. */
const codeFence = `${'~'.repeat(100)}\n`

/**
 * Parses notebook `json`; throws if it is invalid. With `includeCode`, code cells become fenced
 * code.
 */
export function readCells(json: string, includeCode: boolean): Cells {
  const markdown = new MappedTextBuilder(createIdentityMapping(json))
  const cells: Cells['cells'] = []
  for (const { type, strings, attachments } of json.trim() === '' ? [] : parseRawCells(json)) {
    if (type !== 'markdown' && type !== 'heading' && !(includeCode && type === 'code')) continue
    const start = markdown.text.length
    if (type === 'code') markdown.appendText(codeFence)
    // nbformat 3 has heading cells. The heading level does not affect the anchor.
    if (type === 'heading') markdown.appendText('# ')
    for (const range of strings) copyDecoded(json, range, markdown)
    cells.push({ start, end: markdown.text.length, isCode: type === 'code', attachments })
    markdown.appendText('\n\n')
  }
  return { markdown, cells }
}

function parseRawCells(json: string): RawCell[] {
  const cells: RawCell[] = []
  const lists: JSONPath[] = []
  const enterValue = (path: JSONPath): boolean => {
    const [list, index, field, name] = getCellPath(path)
    if (list === undefined) return path.length === 0 || path[0] === 'worksheets'
    if (index === undefined) lists.push(path)
    else if (field === undefined) cells.push({ strings: [], attachments: [] })
    else if (field === 'attachments' && name !== undefined)
      cells.at(-1)?.attachments.push(String(name))
    // Skip outputs, which are most of a notebook's size.
    return field === undefined || (name === undefined && field !== 'outputs')
  }
  visit(maskPythonNumbers(json), {
    onObjectBegin: (_offset, _length, _line, _column, getPath) => enterValue(getPath()),
    onArrayBegin: (_offset, _length, _line, _column, getPath) => enterValue(getPath()),
    // Without these two callbacks, the parser does not detect the end of a skipped value.
    onObjectEnd: () => undefined,
    onArrayEnd: () => undefined,
    onLiteralValue(value: unknown, offset, length, _line, _column, getPath) {
      const [cell, [, , field]] = [cells.at(-1), getCellPath(getPath())]
      if (cell && field === 'cell_type') cell.type = value
      if (typeof value === 'string' && (field === 'source' || field === 'input'))
        cell?.strings.push({ start: offset + 1, end: offset + length - 1 })
    },
    onError(_error, _offset, _length, line) {
      throw new Error(`it is not valid JSON at line ${line + 1}, so Jupyter cannot open it either`)
    },
  })
  if (lists.length === 0) throw new Error('it is not a valid notebook: it has no list of cells')
  return cells
}

/** Replaces Python's non-standard `NaN` and `Infinity` with digits of the same length. */
function maskPythonNumbers(json: string): string {
  return json.replace(/\b(?:NaN|Infinity)(?=\s*[,\]}])/g, (word) => '1'.repeat(word.length))
}

/** Returns the suffix of `path` that starts at `cells`, which nbformat 3 nests in a worksheet. */
function getCellPath(path: JSONPath): JSONPath {
  const rest = path[0] === 'worksheets' ? path.slice(2) : path
  return rest[0] === 'cells' ? rest : []
}

function copyDecoded(json: string, { start, end }: Range, markdown: MappedTextBuilder): void {
  let copied = start
  for (const match of json.slice(start, end).matchAll(/\\(?:u.{4}|.)/g)) {
    const escapeOffset = start + match.index
    markdown.copyRange(copied, escapeOffset).appendText(JSON.parse(`"${match[0]}"`) as string)
    copied = escapeOffset + match[0].length
  }
  markdown.copyRange(copied, end)
}

/**
 * Splits each cell into blocks separately, as Jupyter does: an unclosed fence ends with its cell.
 */
export function splitCells({ markdown, cells }: Cells, dialect: Dialect): SplitPage {
  const splitEachCell: BlockSplitter = (text, mdx) => (mode, onBlock) => {
    for (const { start, end } of cells) {
      splitBlocks(hideJupyterMath(text.slice(start, end)), mdx)(mode, (block) => {
        if ('cause' in block)
          onBlock({ ...block, start: start + block.start, end: start + block.end })
        else
          onBlock({
            ...block,
            toSourceOffset: (offset) => start + block.toSourceOffset(offset),
            restoreText: (text) => block.restoreText(text),
          })
      })
    }
  }
  return splitPage(markdown.text, dialect, splitEachCell)
}

/** Extracts the links of a notebook's Markdown cells, located in its JSON source. */
export function scanNotebook(input: ScanInput): Document {
  const notebookCells = readCells(input.text, input.checkCode)
  const { markdown, cells } = notebookCells
  const document = scanMarkdown(
    { ...input, text: markdown.text },
    splitCells(notebookCells, input.dialect),
  )
  const [markdownLines, jsonLines] = [new LineIndex(markdown.text), new LineIndex(input.text)]
  const getJsonSpan = ({ start, end }: Range): Span =>
    jsonLines.getSpan(markdown.toSourceOffset(start), markdown.toSourceOffset(end))
  const getJsonLine = (line: number): number => {
    const start = markdownLines.getOffset(line, 1)
    return start < markdown.text.length ? getJsonSpan({ start, end: start }).line : Infinity
  }

  const mapLinkToJson = (link: Link): Link[] => {
    const inFile: Link = { ...link, ...getJsonSpan(link), inJson: true }
    // An unescaped quote ends one string of the cell's source, so an edit must not span it.
    if (/(?<!\\)(?:\\\\)*"/.test(input.text.slice(inFile.start, inFile.end))) inFile.fixable = false
    if (!link.url.startsWith('attachment:')) return [inFile]
    const { attachments = [] } = cells[binarySearch(cells, ({ end }) => end >= link.end)] ?? {}
    // Jupyter's editors percent-encode the name in the link, and some do so in the cell's list too.
    const attachmentName = unescape(link.url.slice('attachment:'.length))
    const isAttached = attachments.some(
      (name) => name === attachmentName || unescape(name) === attachmentName,
    )
    return isAttached ? [] : [{ ...inFile, form: 'name', tag: { name: 'attachment' } }]
  }
  return {
    ...document,
    format: 'notebook',
    links: document.links.flatMap(mapLinkToJson),
    // A problem's fix is Markdown, and is not escaped for JSON.
    problems: document.problems.map((problem) => ({
      ...problem,
      ...getJsonSpan(problem),
      fix: undefined,
    })),
    suppressions: document.suppressions.map(({ fromLine, toLine, rules }) => ({
      fromLine: getJsonLine(fromLine),
      toLine: Math.min(getJsonLine(toLine), Number.MAX_SAFE_INTEGER),
      rules,
    })),
  }
}
