import type { Diagnostic } from '../../../diagnostics/diagnostic.js'
import type { Dialect } from '../../../extract/dialect.js'
import { splitFencedLines } from '../../../extract/dialects/fences.js'
import {
  maskFalseUrls,
  preprocessLegacyMarkdown,
} from '../../../extract/dialects/legacy-markdown.js'
import {
  findPlaceholders,
  maskRanges,
  type TemplateLink,
} from '../../../extract/dialects/template-tags.js'
import { findHtmlIds, type OutlineHeading } from '../../../extract/outline.js'
import { getField, getTextField, toText } from '../../../util/data.js'
import { findCaptures } from '../../../util/text.js'
import { getTemplatedHeadingReason } from '../../routes/anchors.js'
import type { ExpandedPage } from '../../routes/includes.js'
import {
  extractExplicitIds,
  extractFenceIds,
  parseAttributeId,
  separateHeadings,
} from '../../routes/page-text.js'
import { convertDashes, getPlainText, replaceEmojiNames, slugRules } from '../../slugs.js'
import type { Anchors } from '../../target.js'
import { createUrlRange } from '../common/page-syntax.js'
import type { Config } from './config.js'

/** The first five characters of an admonition (`!!!`, `???`) or a tab (`===`). */
const containerMarker = /^([ \t]*(?:> ?)*)(?=(?:!!!|\?\?\?\+?) ?[\w"]|===[+!]{0,2} +").{4}(.)/gm

/**
 * Rewrites admonitions and tabs as list items with a four-column indent, which span the same lines.
 */
function convertContainersToListItems(text: string): string {
  return text.replace(
    containerMarker,
    (_marker, indent: string, first: string) => `${indent}-   ${first === ' ' ? '.' : first}`,
  )
}

const definition = /^( *\[[^[\]^]+\]: *)([^\s<]+)(?: +"[^"]*")?\s*$/

/**
 * Finds definitions directly below a line of text. Python-Markdown accepts them; CommonMark parses
 * them as text.
 */
function findTightDefinitions(source: string): TemplateLink[] {
  const lines = source.includes(']:') ? splitFencedLines(source) : []
  let inParagraph = false
  return lines.flatMap(({ text, start, fence }) => {
    const [, label, url] = definition.exec(text) ?? []
    if (label === undefined || url === undefined || fence !== undefined) {
      inParagraph = fence === undefined && /^ {0,3}[^\s#<[!?=]/.test(text)
      return []
    }
    return inParagraph
      ? { ...createUrlRange(url, start + label.length), form: 'definition', role: 'link' }
      : []
  })
}

/** Masks `[](){ #id }`, which defines an anchor and is not an empty link. */
function maskAnchorMarkers(text: string): string {
  return text.replaceAll('[](){', '....{')
}

/** Python-Markdown, with the extensions of Material for MkDocs. */
export const dialect: Dialect = {
  id: 'mkdocs',
  mdx: false,
  preprocess(source) {
    const text = maskAnchorMarkers(maskFalseUrls(maskRanges(source, findPlaceholders(source))))
    return {
      text: preprocessLegacyMarkdown(convertContainersToListItems(text)),
      links: findTightDefinitions(source),
    }
  },
}

/** Ids that Material and its extensions generate. */
const themeIds = /^__(?:comments$|codelineno-|span-|code_|figure-|table-)/
const tabLabel = /^[ \t]*(?:===[+!]{0,2} +"(.*)"|\/{3,} *tab *\|(.*))/gm

/** Python-Markdown needs no space after a heading's `#`. */
function addHeadingSpaces(text: string): string {
  return text.replace(/^((?: {4})*#{1,6})(?=[^#\s])/gm, '$1 ')
}

/** Any braced text at the end of a heading, after a space, is an attribute list. */
const headingAttributes = /(?<= )\{[^{}]+\}$/

function getHeadingText({ extensions, plugins }: Config, { children }: OutlineHeading): string {
  const last = children.at(-1)
  const nodes =
    extensions.has('attr_list') && last?.type === 'text'
      ? children.with(-1, { ...last, value: last.value.replace(headingAttributes, '') })
      : children
  return getPlainText(nodes, (rawText) => {
    let text = rawText
    if (plugins.has('autorefs')) text = text.replace(/\]\[[^[\]]*\]/g, '')
    if (extensions.has('attr_list')) text = text.replace(/^\{[:\s]*(?:[#.]|[\w-]+=)[^{}]*\}/, '')
    if (extensions.has('pymdownx.emoji')) text = replaceEmojiNames(text)
    return extensions.has('smarty') ? convertDashes(text) : text
  })
}

/** The ids that tabs take from their labels, alone or after the id of the heading above. */
function getTabSlugs(config: Config, text: string): string[] {
  const options =
    config.extensions.get('pymdownx.tabbed') ?? config.extensions.get('pymdownx.blocks.tab')
  const slugify = getField(options, 'slugify') === undefined ? undefined : getSlugRule(options)
  if (!slugify) return []
  const labels = Array.from(text.matchAll(tabLabel), (match) => match[1] ?? match[2] ?? '')
  return labels.map((label) => slugify(replaceEmojiNames(label)))
}

function runsTemplates({ plugins, settings }: Config): boolean {
  return (
    settings.hooks !== undefined ||
    [...plugins.keys()].some((name) => /macros|jinja|extradata|hooks/.test(name))
  )
}

/** Returns the unverified reason if a plugin generates part of the page. */
function getPluginReason(config: Config, { text, getProse }: ExpandedPage): Diagnostic | undefined {
  const prose = getProse()
  if (runsTemplates(config) && /^[ \t]*\{\{.*\}\}[ \t]*$/m.test(prose))
    return { code: 'page-is-template' }
  if (/^[ \t]*::: *mkdocs-\w/m.test(prose)) return { code: 'content-from-cli-plugin' }
  if (config.plugins.has('markdown-exec') && text.includes(' exec='))
    return { code: 'content-from-code' }
  if (/<!-- material\/tags|^\[TAGS\]/m.test(prose)) return { code: 'content-from-tags-plugin' }
  return undefined
}

/**
 * Finds ids that a hook may generate from comments, as Material's does from `<!-- md:option name
 * -->`.
 */
export function findHookIds(config: Config, prose: string): string[] {
  if (config.settings.hooks === undefined) return []
  const comments = prose.matchAll(/^(#+ +)?<!-- *\w+:\w+ +(\S+) +-->/gm)
  return Array.from(comments, ([, heading, name = '']) => (heading ? name : `+${name}`))
}

export function getPageAnchors(config: Config, page: ExpandedPage): Anchors {
  const outline = page.outlineAs(separateHeadings(addHeadingSpaces(page.text)), dialect)
  const hasAttributes = config.extensions.has('attr_list')
  const raw = new Set(findHtmlIds(page.getProse()))
  const explicitIds = hasAttributes ? extractExplicitIds(page.getProse()) : [...raw]
  const slugify = getSlugRule(config.extensions.get('toc'))
  const automatic = outline.headings.filter(
    ({ html, source }) =>
      !html && !(hasAttributes && parseAttributeId(headingAttributes.exec(source)?.[0] ?? '')),
  )
  const isTemplated = ({ source }: OutlineHeading): boolean =>
    source.includes('{{') && runsTemplates(config)
  const templated = automatic.filter(isTemplated)
  const objects = findApiObjects(page)
  const slugs = automatic
    .filter((heading) => !isTemplated(heading))
    .map((heading) => getHeadingText(config, heading))
    .map(slugify ?? ((text) => slugRules.pymdownx(text, '-', 'lower')))

  const tabs = getTabSlugs(config, page.text)
  const combinesTabs =
    getField(config.extensions.get('pymdownx.tabbed'), 'combine_header_slug') === true
  const ids = new Set([
    ...assignUniqueIds(
      [...slugs, ...(combinesTabs ? [] : tabs)],
      // Raw HTML is stashed while ids are assigned, so it reserves none.
      explicitIds.filter((id) => !raw.has(id)),
    ),
    ...explicitIds,
    ...outline.ids,
    ...extractFenceIds(page.text),
    ...outline.footnotes.flatMap((label) => [`fn:${label}`, `fnref:${label}`]),
    ...findHookIds(config, page.getProse()),
    ...objects,
  ])
  const isTab = (fragment: string): boolean => {
    if (/^__tabbed_\d+_\d+$/.test(fragment)) return page.getProse().search(tabLabel) >= 0
    const id = fragment.replace(/_\d+$/, '')
    return (
      combinesTabs &&
      tabs.some(
        (tab) => id === tab || (id.endsWith(`-${tab}`) && ids.has(id.slice(0, -tab.length - 1))),
      )
    )
  }
  const unverifiedReason: Diagnostic | undefined = slugify
    ? (page.unverifiedReason ?? getPluginReason(config, page))
    : { code: 'custom-slugs' }
  return {
    ids,
    accepts: (fragment) => themeIds.test(fragment) || isTab(fragment),
    getUnverifiedReason: (fragment) =>
      unverifiedReason ??
      (objects.length > 0 && /[._:A-Z]|--/.test(fragment)
        ? { code: 'content-from-tool', params: { tool: 'mkdocstrings' } }
        : getTemplatedHeadingReason(templated, fragment)),
  }
}

/** Finds the objects that mkdocstrings documents on `page`: the names after `:::`. */
export function findApiObjects(page: ExpandedPage): string[] {
  return findCaptures(page.getProse(), /^[ \t]*(?:#+ *)?::: ?([\w.:/-]+)[ \t]*$/gm)
}

type Slugify = (text: string) => string

/** The functions that `pymdownx.slugs` had before `slugify`, by their `case`. */
const legacyFunctions = new Map([
  ['uslugify', 'lower'],
  ['uslugify_encoded', 'lower'],
  ['uslugify_cased', 'none'],
  ['uslugify_cased_encoded', 'none'],
  ['gfm', 'lower-ascii'],
  ['gfm_encoded', 'lower-ascii'],
])

/**
 * Returns the slug function named in the `toc` or `pymdownx.tabbed` options; undefined if it is
 * unknown.
 */
function getSlugRule(options: unknown): Slugify | undefined {
  const separator = getTextField(options, 'separator') ?? '-'
  const setting = getField(options, 'slugify')
  const name =
    toText(getField(setting, 'callable') ?? getField(setting, 'object') ?? setting) ??
    'markdown.extensions.toc.slugify'
  if (/^markdown\.extensions\.toc\.slugify(?:_unicode)?$/.test(name))
    return (text) => slugRules.pythonMarkdown(text, separator, name.endsWith('_unicode'))
  const letterCase =
    name === 'pymdownx.slugs.slugify'
      ? (getTextField(setting, 'kwds', 'case') ?? 'none')
      : legacyFunctions.get(name.replace('pymdownx.slugs.', ''))
  if (letterCase === undefined) return undefined
  const form = /^NFK?[CD]$/.exec(getTextField(setting, 'kwds', 'normalize') ?? '')?.[0]
  return (text) => slugRules.pymdownx(text, separator, letterCase, form)
}

/** Makes each slug unique, and distinct from `reserved`, with a suffix starting at `_1`. */
function assignUniqueIds(slugs: readonly string[], reserved: Iterable<string>): string[] {
  const usedIds = new Set(['', ...reserved])
  const lastTried = new Map<string, string>()
  return slugs.map((slug) => {
    let id = lastTried.get(slug) ?? slug
    while (usedIds.has(id)) {
      const [suffix = '', number = '0'] = /_(\d{1,9})$/.exec(id) ?? []
      id = `${id.slice(0, id.length - suffix.length)}_${Number(number) + 1}`
    }
    usedIds.add(id)
    lastTried.set(slug, id)
    return id
  })
}
