import { decodeHTMLAttribute } from 'entities/decode'
import type { Dialect, PreprocessedSource } from '../dialect.js'
import { blankText } from '../ranges.js'
import { mapAroundFences, splitFencedLines } from './fences.js'
import {
  blankContainerMarkers,
  convertDefinitionLists,
  maskDestinationSpaces,
} from './legacy-markdown.js'
import { fillText, findTags, maskRanges, type TemplateLink } from './template-tags.js'

const environment = /\\begin\{([a-z]+\*?)\}(?:(?!\\begin\{\1\})[^]){0,5000}?\\end\{\1\}/gi
const spacedMath = /(?<![\\$`])\$ [^$`\r\n]{1,500} \$(?![$\d])/g

/** Prevents `f[a](x)` and `m[i][j]` in `tex` from parsing as links. */
function maskLinkSyntax(tex: string): string {
  return tex.replace(/\](?=[([])/g, '.')
}

/** Masks link syntax in LaTeX environments, which Pandoc and Jupyter pass through verbatim. */
function hideTexEnvironments(text: string): string {
  return text.replace(environment, maskLinkSyntax)
}

/** Masks link syntax in Jupyter math, which includes any text between two dollar signs. */
export function hideJupyterMath(text: string): string {
  return hideTexEnvironments(text).replace(spacedMath, maskLinkSyntax)
}

const shortcode = /^([ \t]*\{\{<\s*(include|embed|video)\s+["']?)([^\s"'>]+)[^\r\n]*>\}\}\s*$/
/** A knitr chunk that includes another file: ```` ```{r child="a.Rmd"} ````. */
const childChunk = /^([ \t]*```+ ?\{r\b[^}]*?\b(child)\s*=\s*["'])([^"'\r\n]+)["']\s*[,}]/
/** The same inclusion as an in-chunk option: `#| child: a.qmd`. */
const childOption = /^([ \t]*#\| *(child): *["']?)([^\s"'[!][^\s"']*)["']?\s*$/

/**
 * Finds the files that `source` includes or embeds. Quarto expands shortcodes in code blocks too.
 */
export function findInclusions(source: string): TemplateLink[] {
  if (!/\{\{<|child/.test(source)) return []
  return splitFencedLines(source).flatMap(({ text, start, fence, isMarker }) => {
    if (/shortcodes=["']?false|^\{?\s*\.?(?:md|markdown)\b/.test(fence ?? '')) return []
    const option = /^\{r\b/.test(fence ?? '') ? childOption.exec(text) : null
    const [, before, name = '', url = ''] =
      option ?? (isMarker ? childChunk : shortcode).exec(text) ?? []
    if (before === undefined) return []
    const range = { start: start + before.length, end: start + before.length + url.length }
    return name === 'video'
      ? { url, ...range, form: 'autolink', role: 'link' }
      : { url, ...range, form: 'name', role: 'resource', tag: { name } }
  })
}

/** A comment, an attribute, code, or a cross-reference: Quarto's `@fig-a` or bookdown's `\@ref(fig:a)`. */
const crossReference =
  /<!--[^]{0,5000}?-->|\w="[^"\n]{0,2000}"|(?<!`)(`+)(?!`)[^]{1,2000}?(?<!`)\1(?!`)|\\@ref\(([\w:./-]+)\)|(?<![\w\\/.])@((?:[Ff]ig|[Tt]bl|[Ss]ec|[Ee]q|[Ll]st|[Tt]hm)-\w+(?:[.:-]\w+){0,30})/g

function findCrossReferences(source: string): TemplateLink[] {
  if (!source.includes('@')) return []
  const prose = mapAroundFences(source, (text) => text, blankText)
  return Array.from(prose.matchAll(crossReference)).flatMap((match) => {
    const id = match[2] ?? match[3]
    if (id === undefined) return []
    const start = match.index + match[0].lastIndexOf(id)
    // An initial capital selects the label style ("Figure 1", not "fig. 1") and is not in the id.
    const url = `#${match[2] ?? id.charAt(0).toLowerCase() + id.slice(1)}`
    const link = { url, start, end: start + id.length, role: 'link' } as const
    return { ...link, form: 'name', tag: { name: 'cross-reference' } }
  })
}

const standaloneTag = /^<\/?(?!pre|script|style|textarea|img)[a-z][a-z\d]*(?: [^<>]*)?>\s*$/

/**
 * Blanks standalone tags and returns their links separately: Pandoc parses the next line as
 * Markdown, but CommonMark continues the HTML block. Also unwraps `{=html}` blocks.
 */
function convertRawBlocks(source: string): Required<PreprocessedSource> {
  const links: TemplateLink[] = []
  const lines = splitFencedLines(source).map(({ text, start, fence, isMarker }, lineIndex, all) => {
    if (isMarker && fence === '{=html}') return blankText(text)
    if (
      fence !== undefined ||
      !standaloneTag.test(text) ||
      !/^[^\s<]/.test(all[lineIndex + 1]?.text ?? '')
    )
      return text
    for (const match of text.matchAll(/(?<= (?:href|src)=")[^"]+/g)) {
      const range = { start: start + match.index, end: start + match.index + match[0].length }
      links.push({ url: decodeHTMLAttribute(match[0]), ...range, form: 'attribute', role: 'link' })
    }
    return blankText(text)
  })
  return { text: lines.join(''), links }
}

/** Masks `` `r code` `` in a link destination, because its spaces would truncate the URL. */
function maskInlineCode(text: string): string {
  return text.replace(/(?<=\]\([^\s()`]{0,200})`(?:r|\{\w+\}) [^`\r\n]{1,300}`/g, (code) =>
    fillText(code, 'x'),
  )
}

/** Prevents citations (`[@a][@b]`) and spans (`[a][b]{.c}`) from parsing as reference links. */
function maskCitations(text: string): string {
  return text.replace(/\](?=\[-?@|\[[^[\]\r\n]*\]\{)/g, '.')
}

/** Replaces backticks in knitr chunk options, which CommonMark forbids in a fence's info string. */
function normalizeChunkOptions(text: string): string {
  return text.replace(/(?<=^[ \t>]{0,40}```+ ?)\{\w[^\r\n]*\}(?=[ \t]*$)/gm, (options) =>
    options.replaceAll('`', "'"),
  )
}

/**
 * Converts the list markers `a.`, `(iv)`, `#.` and `(@)` to numbers, so that an item's later
 * paragraphs do not parse as code.
 */
function convertFancyLists(text: string): string {
  return text.replace(
    /(?<=^ {0,12})(?:\(@\)|\(?(?:[a-z#]|[ivx]{2,4})[.)]|\(\d\d?\)|[A-Z][.)](?= {2}))(?= {1,3}\S)/gm,
    (marker) => '1.'.padStart(marker.length, '0'),
  )
}

function preprocess(input: string): PreprocessedSource {
  const source = normalizeChunkOptions(input)
  const hidden = maskRanges(source, source.includes('{{<') ? findTags(source, /\{\{</g) : [])
  const raw = convertRawBlocks(hidden)
  const blocks = convertFancyLists(convertDefinitionLists(blankContainerMarkers(raw.text)))
  const text = maskCitations(maskDestinationSpaces(maskInlineCode(hideTexEnvironments(blocks))))
  return { text, links: [...raw.links, ...findInclusions(source), ...findCrossReferences(source)] }
}

/** Pandoc Markdown, as used by Quarto and R Markdown. */
export const pandocDialect: Dialect = { id: 'pandoc', mdx: false, preprocess }
