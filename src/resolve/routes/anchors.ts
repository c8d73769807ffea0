import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import type { Dialect } from '../../extract/dialect.js'
import { findHtmlIds, type Outline, type OutlineHeading } from '../../extract/outline.js'
import type { Tree } from '../../repo/tree.js'
import { findCaptures } from '../../util/text.js'
import { getFootnoteNumbers, getPlainText, numberDuplicates, removeAccents } from '../slugs.js'
import type { Anchors } from '../target.js'
import type { ExpandedPage } from './includes.js'
import { stripTrailingAttributes } from './page-text.js'

export type Slug = (
  text: string,
  heading: OutlineHeading,
  footnoteNumbers: ReadonlyMap<string, string>,
) => string

/** How a generator derives ids from the headings of a Markdown page. */
export interface AnchorRules {
  /** One rule, or one for each version of the generator that may build the site. */
  slug: Slug | Slug[]
  /** Makes a page's repeated slugs unique. By default they are numbered from `-1`. */
  deduplicate?: (slugs: readonly string[]) => string[]
  /** The id that a heading declares, which replaces its slug. */
  explicitId?(heading: OutlineHeading): string | undefined
  /** Adds to the `defaults`: the ids of the headings and of the page's HTML. */
  extend?(page: ExpandedPage & { file: string; outline: Outline }, defaults: Anchors): Anchors
}

/** Generators assign no id to an HTML heading such as `<h2>`. */
export function removeHtmlHeadings(outline: Outline): Outline {
  return { ...outline, headings: outline.headings.filter(({ html }) => !html) }
}

export function readAnchors(
  file: string,
  page: ExpandedPage,
  dialect: Dialect,
  rules: AnchorRules,
): Anchors {
  const outline = page.outlineAs(page.text, dialect)
  const headings = outline.headings.filter(({ html }) => !html)
  const explicit = headings.map((heading) => rules.explicitId?.(heading))
  const automatic = headings.filter((_heading, index) => explicit[index] === undefined)
  const { deduplicate = numberDuplicates } = rules
  const footnoteNumbers = getFootnoteNumbers(outline)
  const slugs = [rules.slug]
    .flat()
    .flatMap((slug) =>
      deduplicate(automatic.map((heading) => slug(heading.text, heading, footnoteNumbers))),
    )
  const ids = new Set([...slugs, ...explicit.flatMap((id) => id ?? []), ...outline.ids])
  const { unverifiedReason } = page
  const defaults = { ids, getUnverifiedReason: () => unverifiedReason }
  return rules.extend?.({ ...page, file, outline }, defaults) ?? defaults
}

/** Returns the literal ids in the HTML or code `file`. Other fragments are unverified. */
export function readOpaqueAnchors(tree: Tree, file: string): Anchors {
  const text = tree.text(file) ?? ''
  if (/\.html?$/i.test(file)) {
    return {
      ids: new Set(findHtmlIds(text)),
      getUnverifiedReason: () => ({ code: 'ids-from-scripts' }),
    }
  }
  const ids = findCaptures(text, /\sid=["']([^"'\s]{1,200})["']/g)
  return { ids: new Set(ids), getUnverifiedReason: () => ({ code: 'page-rendered-by-code' }) }
}

/**
 * Whether `fragment` contains every a-z word of `text`. Slug rules differ on other letters and
 * emoji.
 */
export function containsAllWords(text: string, fragment: string): boolean {
  const words =
    text
      .replace(/:[\w+-]{1,80}:/g, '')
      .toLowerCase()
      .match(/[a-z]+/g) ?? []
  return words.every((word) => fragment.toLowerCase().includes(word))
}

/** Returns a reason if `fragment` has the literal words of one of the templated `headings`. */
export function getTemplatedHeadingReason(
  headings: readonly OutlineHeading[],
  fragment: string,
): Diagnostic | undefined {
  const mayMatch = ({ children }: OutlineHeading): boolean =>
    containsAllWords(stripTrailingAttributes(getPlainText(children)), fragment)
  return headings.some(mayMatch) ? { code: 'heading-templated' } : undefined
}

/** Whether a generator that transliterates to ASCII may convert `text` to `slug`. */
export function mayBeRomanized(text: string, slug: string): boolean {
  return (
    needsRomanizing(text) && /^[\w./-]+$/.test(slug) && containsAllWords(removeAccents(text), slug)
  )
}

/** Whether `text` contains non-ASCII symbols or non-Latin letters. */
export function needsRomanizing(text: string): boolean {
  return /(?!\p{ASCII})[\p{L}\p{S}]/u.test(removeAccents(text))
}

export function getRomanizedHeadingReason(
  titles: readonly string[],
  fragment: string,
): Diagnostic | undefined {
  return titles.some((title) => mayBeRomanized(title, fragment))
    ? { code: 'heading-romanized' }
    : undefined
}

const commonThemeId =
  /^(?:(?:main|page|site)[-_]?)?(?:main|content|title|header|footer|nav|search|comments|toc)$|^(?:TableOfContents|disqus_thread)$/

/**
 * Returns a reason if an unreadable layout probably defines `fragment`: a common id, or
 * `titleSlug`.
 */
export function getThemeIdReason(fragment: string, titleSlug: string): Diagnostic | undefined {
  const isLikely = commonThemeId.test(fragment) || fragment === titleSlug
  return isLikely ? { code: 'ids-from-theme' } : undefined
}

const decorativeNames = new Set(
  `admonition alert asciinema attachments audio badge banner br breadcrumbs btn button callout card
  caution chart code codepen comment datatable diagram figure gallery gist highlight hint icon iframe
  image img imgproc important instagram katex logo math mermaid note notice pdf picture qr rem
  screenshot svg tip toc tweet twitter video vimeo warning youtube`.split(/\s+/),
)

/**
 * Whether the shortcode or include `name`, such as `version-badge`, implies that it renders no
 * headings.
 */
export function isDecorativeShortcode(name: string): boolean {
  const words = name.toLowerCase().split(/[-_/]/)
  return [words[0], words.at(-1)].some((word = '') => decorativeNames.has(word))
}
