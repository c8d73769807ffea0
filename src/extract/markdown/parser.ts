import type { RootContent } from 'mdast'
import {
  fromMarkdown,
  type Extension as TreeExtension,
  type Handle,
  type Options,
} from 'mdast-util-from-markdown'
import { gfmAutolinkLiteralFromMarkdown } from 'mdast-util-gfm-autolink-literal'
import { gfmFootnoteFromMarkdown } from 'mdast-util-gfm-footnote'
import { gfmStrikethroughFromMarkdown } from 'mdast-util-gfm-strikethrough'
import { gfmAutolinkLiteral } from 'micromark-extension-gfm-autolink-literal'
import { gfmFootnote } from 'micromark-extension-gfm-footnote'
import { gfmStrikethrough } from 'micromark-extension-gfm-strikethrough'
import type { Code, Construct, Extension, State } from 'micromark-util-types'
import type { Range } from '../ranges.js'
import { normalizeLabel } from './inline-syntax.js'
import { hasDefinedPlaceholder } from './inline-template.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    formula: 'formula'
    formulaLine: 'formulaLine'
  }
}

const dollar = 36
const delimited = /(\$+)[^$]+(\$+)/y

/**
 * Whether `raw`, delimited by matching runs of `$`, is math, given the characters `before` and
 * `after` it. Follows GitHub, which unlike remark-math treats prices and shell variables as prose.
 */
function isFormula(raw: string, before: string, after: string): boolean {
  if (raw.startsWith('$$')) return !raw.startsWith('$$$') && !raw.includes('`')
  const content = raw.slice(1, -1)
  if (/^`[^`]+`$/.test(content)) return true
  return !/[a-z\d]/i.test(before + after) && !/^\s|\s$|[`\r\n]/.test(content)
}

/** Returns the end offset of the formula that starts at `offset`, if any. */
export function findFormulaEnd(text: string, offset: number): number | undefined {
  const before = text.charAt(offset - 1)
  if (before === '$') return undefined
  delimited.lastIndex = offset
  const [raw, opening, closing] = delimited.exec(text) ?? []
  if (raw === undefined || opening !== closing) return undefined
  const end = offset + raw.length
  return isFormula(raw, before, text.charAt(end)) ? end : undefined
}

const formula: Construct = {
  name: 'formula',
  tokenize(effects, ok, nok) {
    const before = toCharacter(this.previous)
    let raw = ''
    let opening = 0
    let closing = 0
    const consumeCode = (code: Code, next: State): State => {
      raw += toCharacter(code)
      effects.consume(code)
      return next
    }
    const readOpener: State = (code) => {
      if (code !== dollar) return readContent(code)
      opening++
      return consumeCode(code, readOpener)
    }
    const readContent: State = (code) => {
      if (code === dollar) {
        closing++
        return consumeCode(code, readContent)
      }
      if (closing > 0) {
        effects.exit('formulaLine')
        effects.exit('formula')
        const isMath = closing === opening && isFormula(raw, before, toCharacter(code))
        return isMath ? ok(code) : nok(code)
      }
      if (code === null) return nok(code)
      if (toCharacter(code) !== '\n') return consumeCode(code, readContent)
      // micromark maps text back to its lines by these tokens.
      effects.exit('formulaLine')
      effects.enter('lineEnding')
      consumeCode(code, readContent)
      effects.exit('lineEnding')
      return startLine
    }
    const startLine: State = (code) => {
      effects.enter('formulaLine')
      return readContent(code)
    }
    return (code) => {
      if (before === '$') return nok(code)
      effects.enter('formula')
      effects.enter('formulaLine')
      return readOpener(code)
    }
  },
}

/**
 * Converts a micromark code to a character. Negative codes are line endings (below -2) and tabs.
 */
function toCharacter(code: Code): string {
  if (code === null) return ''
  if (code < 0) return code < -2 ? '\n' : ' '
  return String.fromCharCode(code)
}

/** GitHub's inline math. */
export const mathSyntax: Extension = { text: { [dollar]: formula } }

declare module 'mdast' {
  interface Data {
    /** The range of a link, image or definition URL, including any angle brackets. */
    destination?: Range
  }
  interface PhrasingContentMap {
    formula: Formula
  }
  interface RootContentMap {
    formula: Formula
  }
  interface Formula extends Literal {
    type: 'formula'
  }
}

const recordDestination: Handle = function (token) {
  const node = this.stack.at(-1)
  if (node) node.data = { destination: { start: token.start.offset, end: token.end.offset } }
}

/** Adds formulas and destination ranges to the tree. */
export const extraNodes: TreeExtension = {
  enter: {
    resourceDestination: recordDestination,
    definitionDestination: recordDestination,
    formula(token) {
      this.enter({ type: 'formula', value: this.sliceSerialize(token) }, token)
    },
  },
  exit: {
    formula(token) {
      this.exit(token)
    },
  },
}

// Fragments contain no tables or list items, so these are the rest of remark-gfm's extensions.
const basicOptions = {
  extensions: [mathSyntax, gfmFootnote(), gfmStrikethrough()],
  mdastExtensions: [extraNodes, gfmFootnoteFromMarkdown(), gfmStrikethroughFromMarkdown()],
} satisfies Options
const bareUrlOptions: Options = {
  extensions: [...basicOptions.extensions, gfmAutolinkLiteral()],
  mdastExtensions: [...basicOptions.mdastExtensions, gfmAutolinkLiteralFromMarkdown()],
}
/** Matches part of every bare URL, even if it is encoded. Their extension is slow to set up. */
const possibleBareUrl = /@|&#?\w+;|:\\?\/\\?\/|www/i

/** The mdast identifiers that a document defines. */
export interface Labels {
  definitions: ReadonlySet<string>
  footnotes: ReadonlySet<string>
}

const bracketedLabel = /\[((?:[^[\]\\]|\\[^]){1,999})(?=\])/g

/**
 * Parses fragments of a document whose references may be defined elsewhere in it. Appends a
 * temporary definition for each of `labels` that `text` uses, and omits it from the result.
 */
export function parseFragments(text: string, labels: Labels): RootContent[] {
  const definitions = new Set<string>()
  const footnotes = new Set<string>()
  for (const { 1: label = '' } of text.matchAll(bracketedLabel)) {
    const identifier = normalizeLabel(label)
    if (labels.definitions.has(identifier) || hasDefinedPlaceholder(label)) {
      // The space keeps a label that starts with `^` from defining a footnote.
      definitions.add(`[${label.startsWith('^') ? ' ' : ''}${label.replace(/[\r\n]/g, ' ')}]: #\n`)
    }
    if (label.startsWith('^') && labels.footnotes.has(identifier.slice(1))) {
      footnotes.add(`[${label}]:\n`)
    }
  }
  const { children } = fromMarkdown(
    [text, '\n\n', ...definitions, ...footnotes].join(''),
    possibleBareUrl.test(text) ? bareUrlOptions : basicOptions,
  )
  return children.filter(({ position }) => (position?.start.offset ?? 0) < text.length)
}
