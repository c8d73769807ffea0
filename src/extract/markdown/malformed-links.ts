import type { Nodes, Parents } from 'mdast'
import type { DocumentBuilder } from '../collector.js'
import { createMalformedLinkProblem, type MalformedLink } from '../malformed-link.js'
import { findMatchEnd, type Range } from '../ranges.js'
import { getNodeRange, type Block } from './block.js'
import { maskNonProse } from './references.js'

/** A URL without whitespace, with at most one level of balanced parentheses. */
const word = /(?:[^\s()（）[\]<>`|\\]|\([^\s()]{0,200}\)){1,2000}/.source

// Each pattern is matched at the end of the bracketed text.
const separated = new RegExp(`(?: {1,2}[(（]|（) ?(${word}) ?[)）]|\\((${word})）`, 'y')
const withSpaces = /\( *([^\s()]{1,2000}(?: +[^\s()]{1,200}){1,20}?)( +"[^"\n]{0,300}")? *\)/y
const unclosed = new RegExp(`\\((${word})([\\]}>]?)`, 'y')
const unopened = new RegExp(`(${word})\\)`, 'y')
/** A `)` without a `(`, up to the end of the next line. */
const laterCloser = /[^(\n]{0,500}?(?:\n[^(\n]{0,500}?)?\)/y
/** Matched at the `[` of `(text)[url]`. */
const reversed = /(?<=(?<![\w\])\\])\(([^()\n]{1,300})\))\[[^\]]+\](?![([])/y

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset
  return pattern.exec(text)
}

/** Yields the links that the literal brackets at `start` and `end` may be typos for. */
function* listCandidates(source: string, { start, end }: Range): Iterable<MalformedLink> {
  const label = source.slice(start, end)
  const content = label.slice(1, -1)
  const text = matchAt(reversed, source, start)?.[1]
  if (text !== undefined && !/\s/.test(content)) {
    const range = { start: start - text.length - 2, end }
    yield { code: 'link-reversed', url: content, ...range, fix: `[${text}](${content})` }
    return
  }
  let match = matchAt(separated, source, end)
  if (match) {
    const url = match[1] ?? match[2] ?? ''
    // A citation or a checkbox may precede a URL in parentheses.
    if (/^(?:[\d\s,.–-]*|[xX]|\^.*)$/.test(content)) return
    const code = /[（）]/.test(match[0]) ? 'link-full-width' : 'link-separated'
    yield { code, url, start, end: end + match[0].length, fix: `${label}(${url})` }
  } else if ((match = matchAt(withSpaces, source, end))) {
    const [, path = '', title = ''] = match
    const shared = { code: 'link-with-space', start, end: end + match[0].length } as const
    const url = path.replaceAll(' ', '%20')
    // In a web URL, the remaining words may be a title without quotes.
    if (!/^https?:/i.test(url)) yield { ...shared, url, fix: `${label}(${url}${title})` }
    yield { ...shared, url: path.slice(0, path.indexOf(' ')) }
  } else if ((match = matchAt(unclosed, source, end))) {
    const [raw, destination = '', closer = ''] = match
    // An escaped parenthesis is intended as text.
    if (source[end + raw.length] === '\\') return
    const url = closer ? destination : destination.replace(/[.,;:!?]{1,3}$/, '')
    const isCertain =
      /^\s?$/.test(source.charAt(end + raw.length)) &&
      /^[\w#%&+./:=?@~()-]+$/.test(url) &&
      !matchAt(laterCloser, source, end + raw.length)
    const range = { start, end: end + 1 + url.length + closer.length }
    yield { code: 'link-unclosed', url, ...range, fix: isCertain ? `${label}(${url})` : undefined }
  } else if ((match = matchAt(unopened, source, end))) {
    yield { code: 'link-unopened', url: match[1] ?? '', start, end: end + match[0].length }
  }
}

const parenthesisAfter = / {0,2}[(（]|[^\s[\]]{1,2000}\)/y

/** Whether a parenthesis is near enough to `brackets` for `listCandidates` to yield a link. */
export function mayBeMalformedLink(text: string, { start, end }: Range): boolean {
  return text[start - 1] === ')' || findMatchEnd(parenthesisAfter, text, end) !== undefined
}

export function hasLiteralBracket(node: Nodes): boolean {
  if (node.type === 'text') return node.value.includes(']')
  return 'children' in node && node.children.some(hasLiteralBracket)
}

/** Reports the mistyped links in `node`, whose brackets the parser left as text. */
export function reportMalformedLinks(
  collector: DocumentBuilder,
  node: Parents,
  block: Block,
): void {
  const offset = getNodeRange(node).start
  const links = maskNonProse(node, block.text)
    .matchAll(/\[[^[\]]{1,1000}\]/g)
    .flatMap(({ 0: raw, index }) =>
      listCandidates(collector.source, {
        start: block.toSourceOffset(offset + index),
        end: block.toSourceOffset(offset + index + raw.length - 1) + 1,
      }),
    )
  for (const link of links) {
    const problem = createMalformedLinkProblem(link)
    // A range that preprocessing changed has template syntax, whose output is unknown.
    if (problem && !collector.wasPreprocessed(link)) collector.addProblem(problem)
  }
}
