import { attributeReference, hasAttributeReference } from '../../extract/asciidoc/inline.js'
import type { AsciidocParts } from '../../extract/asciidoc/reader.js'
import { pandocDialect } from '../../extract/dialects/pandoc.js'
import type { DocumentFormat } from '../../extract/document.js'
import { readCells } from '../../extract/notebook.js'
import type { Outline } from '../../extract/outline.js'
import type { Page } from '../../extract/page.js'
import type { RstParts } from '../../extract/rst/reader.js'
import { findCaptures } from '../../util/text.js'
import { getGithubSlugs, numberDuplicates, slugifyTitles, slugRules } from '../slugs.js'
import type { Anchors } from '../target.js'
import {
  getAsciidocParts,
  getReadError,
  getHtmlIds,
  getNotebookOutline,
  getRstParts,
} from './document-parts.js'

/** Limits the values of `idprefix` and of `idseparator`, since every pair is tried. */
const maxAttributeValues = 4

/** Returns the combined anchors of the `files` that form one page. */
export function createAsciidocAnchors(files: readonly AsciidocParts[]): Anchors {
  const titles = files.flatMap((parts) => parts.titles)
  const attributes = files.flatMap((parts) => parts.attributes)
  const getAttributeValues = (requested: string, ...defaults: string[]): string[] => {
    const definitions = attributes.filter(({ name }) => name === requested)
    const isCertain = definitions.some(({ isConditional }) => !isConditional)
    const values = new Set([
      ...definitions.map(({ value }) => value),
      ...(isCertain ? [] : defaults),
    ])
    return [...values].slice(-maxAttributeValues)
  }
  // Asciidoctor generates `_a_title` by default. GitHub configures it to generate `a-title`.
  const generated = getAttributeValues('idprefix', '_', '').flatMap((prefix) =>
    getAttributeValues('idseparator', '_', '-').flatMap((separator) => {
      const ids = titles.map((title) => slugRules.asciidoctor(title, prefix, separator.slice(0, 1)))
      return numberDuplicates(ids, 2, separator)
    }),
  )
  const explicitIds = files.flatMap((parts) => [...parts.labels, ...getHtmlIds(parts)])
  const others = new Set([...slugifyTitles(titles), ...files.flatMap(({ names }) => [...names])])
  const templates = [...titles, ...explicitIds].filter(hasAttributeReference)
  return {
    ids: new Set([...explicitIds, ...generated]),
    accepts: (fragment) => others.has(fragment) || /^(?:toc|preamble|header)$/.test(fragment),
    getUnverifiedReason: (fragment) =>
      templates.some((template) => mayExpandTo(template, fragment))
        ? { code: 'id-from-attribute' }
        : undefined,
  }
}

/** Whether `template`, a title or id with attribute references, could expand to `fragment`. */
function mayExpandTo(template: string, fragment: string): boolean {
  const extractLetters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
  const letters = extractLetters(fragment)
  let offset = 0
  return template
    .replace(attributeReference, '\n')
    .split('\n')
    .map(extractLetters)
    .every((literal) => {
      const found = letters.indexOf(literal, offset)
      offset = found + literal.length
      return found >= 0
    })
}

/** The Markdown of a file that Quarto or R Markdown renders. */
interface PandocText {
  text: string
  outline: Outline
}

/** Throws if the page cannot be read. */
export function readPandocText(page: Page, format: DocumentFormat | undefined): PandocText {
  return format === 'notebook'
    ? { text: readCells(page.text, true).markdown.text, outline: getNotebookOutline(page) }
    : { text: page.text, outline: page.getOutline(pandocDialect) }
}

/** Matches `{#id}` on any element, a chunk label in any syntax, and the `id:` of a listing. */
const pandocLabel =
  /(?:\{(?:[^{}\n#]{0,200}\s)?#|\(\\#|```\{\w+[ ,]+|\b(?:label|id)\s?[:=] *["']?)([^\s{}()"',=]+)/g
/** Ids that Pandoc and Quarto generate. `/id` is a slide. */
const pandocExtra =
  /^(?:fn(?:ref)?\d+|cb\d[\d-]*|TOC|refs|references|footnotes)$|^(?:ref-|listing-|category=|\/)/

/** Returns the combined anchors of the `pages` that form one page or book. */
export function createPandocAnchors(pages: readonly PandocText[]): Anchors {
  const outlines = pages.map(({ outline }) => outline)
  const automatic = outlines
    .flatMap(({ headings }) => headings)
    .filter(({ source }) => !/\{[^{}]*#[^{}]*\}$/.test(source))
    .map(({ text }) => slugRules.pandocSmart(text.replace(/\s*\{[^{}]*\}$/, '')))
  const labels = pages.flatMap(({ text }) => findCaptures(text, pandocLabel))
  const explicitIds = outlines.flatMap(({ ids }) => ids)
  const githubIds = new Set(outlines.flatMap(getGithubSlugs))
  const isComputed = pages.some(({ text }) =>
    /(?:output|results)\s*[:=]\s*["']?asis|^#+ .*(?:`r |`\{\w+\} |\{\{<)/m.test(text),
  )
  const ids = new Set([...numberDuplicates(automatic), ...labels, ...explicitIds])
  // bookdown prefixes a chunk label with `fig:`, and numbers the figures of a chunk that has
  // several.
  const isChunkId = (fragment: string): boolean =>
    /^[a-z]+:|^(?:fig|tbl)-/.test(fragment) &&
    [/^[a-z]+:/, /^[a-z]+:|-?\d+$/g].some((affix) => ids.has(fragment.replace(affix, '')))
  return {
    ids,
    accepts: (fragment) =>
      githubIds.has(fragment) || pandocExtra.test(fragment) || isChunkId(fragment),
    getUnverifiedReason: () => (isComputed ? { code: 'content-from-code' } : undefined),
  }
}

/** Returns the ids that docutils generates, and GitHub's slugs for the titles. */
function createRstAnchors(parts: RstParts): Anchors {
  const names = [...parts.titles, ...parts.labels]
  const ids = new Set([
    ...names.map(slugRules.docutils),
    ...slugifyTitles(parts.titles),
    ...getHtmlIds(parts),
  ])
  return { ids, accepts: isDocutilsSerial }
}

/**
 * Whether `fragment` is a serial id, which docutils gives a duplicate title, a version or a
 * footnote.
 */
export function isDocutilsSerial(fragment: string): boolean {
  return /^(?:id|section-|footnote-|contents|table-of-contents)\d*$/.test(fragment)
}

/**
 * Returns the anchors of a `page` that is not Markdown or HTML, if `format` is supported. Several
 * tools render such files, and the ids of each are accepted. May throw.
 */
export function readFormatAnchors(
  page: Page,
  format: DocumentFormat | undefined,
): Anchors | undefined {
  if (format === 'notebook') return createNotebookAnchors(getNotebookOutline(page))
  if (format === 'quarto')
    return markIncludes(
      createPandocAnchors([readPandocText(page, format)]),
      page.text.includes('{{< inc'),
    )
  if (format !== 'rst' && format !== 'asciidoc') return undefined
  const readError = getReadError(page)
  if (readError) throw new Error(readError)
  const { links } = format === 'rst' ? getRstParts(page) : getAsciidocParts(page)
  const anchors =
    format === 'rst'
      ? createRstAnchors(getRstParts(page))
      : createAsciidocAnchors([getAsciidocParts(page)])
  const hasIncludes = links.some(({ tag }) => tag?.name === 'include')
  return markIncludes(anchors, hasIncludes)
}

function markIncludes(anchors: Anchors, hasIncludes: boolean): Anchors {
  return hasIncludes
    ? { ...anchors, getUnverifiedReason: () => ({ code: 'includes-other-files' }) }
    : anchors
}

function createNotebookAnchors(outline: Outline): Anchors {
  const jupyterIds = outline.headings.map(({ text }) => text.replaceAll(' ', '-'))
  const ids = new Set([...jupyterIds, ...outline.ids, ...outline.names])
  const slugs = new Set(getGithubSlugs(outline))
  // Colab and JupyterLab find a cell by `#scrollTo=` and `#cell-id=`.
  return { ids, accepts: (fragment) => slugs.has(fragment) || /^[\w-]+=/.test(fragment) }
}
