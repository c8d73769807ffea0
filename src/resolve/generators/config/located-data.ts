// Parses YAML, JSON and TOML to Settings that know their source ranges.
import { parseTree, type Node as JsonNode } from 'jsonc-parser'
import { parse as parseToml } from 'smol-toml'
import { isMap, isScalar, isSeq, parseDocument } from 'yaml'
import { findFrontMatter } from '../../../extract/front-matter.js'
import type { Tree } from '../../../repo/tree.js'
import { isRecord } from '../../../util/data.js'
import { memoize, memoizeWeakly } from '../../../util/memoize.js'
import { maxYamlCharacters } from '../../../util/yaml.js'
import { Setting } from './setting.js'
import { createLiteral, unknown, type Literal, type SourceRange, type Values } from './value.js'

/** Reads a data file, or the front matter of a page. A missing or malformed one is unknown. */
export function readLocatedData(tree: Tree, file: string): Setting {
  return new Setting(getParsedFiles(tree)(file))
}

const getParsedFiles = memoizeWeakly((tree: Tree) =>
  memoize((file: string) => parseLocatedData(file, tree.text(file) ?? '')),
)

function parseLocatedData(file: string, text: string): Values {
  try {
    if (file.endsWith('.json')) return parseLocatedJson(file, text)
    if (file.endsWith('.toml')) return parseLocatedToml(file, text)
    if (/\.ya?ml$/.test(file)) return parseLocatedYaml(file, text)
    const block = findFrontMatter(text)
    if (!block) return unknown
    // Spaces replace the opening fence, so that offsets stay the same.
    const content = text.slice(0, block.end).replace(/^(?:---|\+\+\+)([^]*)[-+.]{3}\s*$/, '   $1')
    return (block.language === 'toml' ? parseLocatedToml : parseLocatedYaml)(file, content)
  } catch {
    return unknown
  }
}

export function createObject(entries: [string, Values][], range?: SourceRange): Values {
  const fields = new Map(entries.map(([key, values]) => [key, () => values]))
  return [{ kind: 'object', fields, isOpen: false, range }]
}

export function parseLocatedJson(file: string, text: string): Values {
  const convertNode = (node: JsonNode | undefined): Values => {
    if (!node) return unknown
    const { type, offset, length, children = [] } = node
    const range = { file, start: offset, end: offset + length }
    if (type === 'array') return [{ kind: 'array', items: children.map(convertNode), range }]
    if (type !== 'object') return [{ kind: 'literal', value: node.value as Literal, range }]
    return createObject(
      children.map(({ children: pair = [] }) => [String(pair[0]?.value), convertNode(pair[1])]),
      range,
    )
  }
  return convertNode(parseTree(text))
}

/** An alias or a tagged node, such as `!ENV`, is unknown. */
function parseLocatedYaml(file: string, text: string): Values {
  const convertNode = (node: unknown): Values => {
    if (!(isScalar(node) || isSeq(node) || isMap(node)) || node.tag || !node.range) return unknown
    const range = { file, start: node.range[0], end: node.range[1] }
    if (isScalar(node)) return [{ kind: 'literal', value: node.value as Literal, range }]
    if (isSeq(node)) return [{ kind: 'array', items: node.items.map(convertNode), range }]
    return createObject(
      node.items.map(({ key, value }) => [String(key), convertNode(value)]),
      range,
    )
  }
  if (text.length > maxYamlCharacters) return unknown
  const { contents, errors } = parseDocument(text, { logLevel: 'silent', uniqueKeys: false })
  return errors.length > 0 ? unknown : convertNode(contents)
}

/** Matches what holds no one-line string value, or else captures such a value. */
const tomlToken =
  /#.*|"""[^]*?"""|'''[^]*?'''|^[ \t]*\[[^\n,=]*\][ \t]*(?=#|$)|(?:"(?:[^"\\\n]|\\.)*"|'[^'\n]*')(?=[ \t]*[=.])|("(?:[^"\\\n]|\\.)*"|'[^'\n]*')/gm
const rangeSuffix = /\uE000(\d+),(\d+)$/

/** The parser reports no positions, so each string gets its range as a suffix before parsing. */
function parseLocatedToml(file: string, text: string): Values {
  const marked = text.replace(tomlToken, (token, quoted: string | undefined, start: number) =>
    quoted === undefined
      ? token
      : `${token.slice(0, -1)}\uE000${start},${start + token.length}${token.slice(-1)}`,
  )
  const convertValue = (data: unknown): Values => {
    if (Array.isArray(data)) return [{ kind: 'array', items: data.map(convertValue) }]
    if (isRecord(data))
      return createObject(Object.entries(data).map(([key, item]) => [key, convertValue(item)]))
    const match = typeof data === 'string' ? rangeSuffix.exec(data) : null
    if (!match) return createLiteral(data as Literal)
    const range = { file, start: Number(match[1]), end: Number(match[2]) }
    return [{ kind: 'literal', value: match.input.slice(0, match.index), range }]
  }
  return convertValue(parseToml(marked))
}
