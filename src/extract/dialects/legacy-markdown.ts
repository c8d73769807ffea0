import { blankText } from '../ranges.js'
import { mapAroundFences, splitFencedLines } from './fences.js'
import { fillText } from './template-tags.js'

// Preprocessors for syntax that pre-CommonMark parsers accept. Each preserves the text's length,
// and does not change which text is code.

/** Converts each `: definition` to a list item, so its indented paragraphs do not parse as code. */
export function convertDefinitionLists(text: string): string {
  return text.replace(/:(?<=^[ \t]*:)(?=[ \t]+\S)/gm, '-')
}

/** Masks the spaces in `[text](my file.md)`, so that it parses as a link. */
export function maskDestinationSpaces(text: string): string {
  return text.replace(/(?<=\]\()[^()<>[\]"'`\r\n]+(?=\)|(?<= )["'])/g, (destination) =>
    destination.replace(/(?<=\S) +(?=\S)/g, (spaces) => fillText(spaces, '_')),
  )
}

const blockTag =
  /^([ \t]*)<(?:div|p|section|article|aside|figure|figcaption|details|summary|blockquote|center|li|td|th|dd)( [^<>\r\n]*)>/gm
const markdownAttribute = / markdown(?:=(["']?)(?:1|block|span)\1)?(?![^\s/])/

/** Converts `<div markdown>` to an inline tag, so that the following lines parse as Markdown. */
function convertMarkdownBlocks(text: string): string {
  if (!text.includes(' markdown')) return text
  return text.replace(blockTag, (tag, indent: string, attributes: string) => {
    if (!markdownAttribute.test(attributes)) return tag
    const inline = `${indent}.<i${attributes.replace(markdownAttribute, '')}`
    return `${inline.padEnd(tag.length - 1)}>`
  })
}

const closingLine =
  /^ *(?:<\/(?:div|p|section|aside|figure|details|summary|blockquote|center|table|ul|ol)>|<[bh]r ?\/?>)(?=[ \t]*\r?\n {0,3}[^\s<])/gm

/** Blanks a final tag such as `</div>`, after which CommonMark would parse Markdown as HTML. */
function closeHtmlBlocks(text: string): string {
  return text.replace(closingLine, blankText)
}

/** Converts a line that starts with a comment to a paragraph; CommonMark would parse it as HTML. */
function convertCommentedLines(text: string): string {
  return text.replace(/^( *(?:- +)?)<!-- (?=[^\r\n]{0,300}?--> +[^\s<])/gm, '$1.<!--')
}

/** Keeps an indented tag after a blank line in an unclosed HTML block from parsing as code. */
function joinHtmlBlocks(text: string): string {
  let open: string | undefined
  let afterBlank = false
  const lines = splitFencedLines(text).map(({ text: line, fence }) => {
    const resumes = open !== undefined && afterBlank && fence === undefined && /^ {4,}</.test(line)
    if (fence === undefined) open ??= /^<(div|table|ul|ol|dl|figure|section)[\s>]/.exec(line)?.[1]
    if (open !== undefined && /^\S/.test(line) && line.includes(`</${open}>`)) open = undefined
    afterBlank = line.trim() === ''
    return resumes ? `<p>${line.slice(3)}` : line
  })
  return lines.join('')
}

/** Applies the preprocessing that Python-Markdown and kramdown share. */
export function preprocessLegacyMarkdown(text: string): string {
  const blocks = convertMarkdownBlocks(convertDefinitionLists(text))
  return maskDestinationSpaces(convertCommentedLines(closeHtmlBlocks(joinHtmlBlocks(blocks))))
}

/**
 * Masks unparsable dotless-host URLs such as `http://host:1,http://host:2`. GitHub autolinks any
 * `http://…`, but other parsers require a dot in the host or do not autolink, so such text must not
 * be reported as a malformed link.
 */
export function maskFalseUrls(text: string): string {
  return text.replace(/(?<![<\w])https?:\/\/[\w-]{1,63}(?![\w.-])[^\s<>]{0,2000}/g, (word) =>
    URL.canParse(word.replace(/[.,:;!?"'*_)\]]{1,9}$/, '')) ? word : word.replaceAll('://', '___'),
  )
}

/** Matches a link, a tag, an id or the end of a comment. */
const significantSyntax = /\]\(|\]\[|<|:\/\/|\{#|-->|\*\//

/** Blanks each `:::` line without significant syntax, so it does not merge with adjacent lines. */
export function blankContainerMarkers(source: string): string {
  if (!source.includes(':::')) return source
  return mapAroundFences(source, (prose) =>
    prose.replace(/^[ \t]*:::.*/gm, (line) =>
      significantSyntax.test(line) ? line : blankText(line),
    ),
  )
}
