import { isAloneOnLine } from '../../../extract/dialects/template-tags.js'
import type { Outline, OutlineHeading } from '../../../extract/outline.js'
import type { Page } from '../../../extract/page.js'
import { getField, toText } from '../../../util/data.js'
import { memoize, once } from '../../../util/memoize.js'
import {
  isDecorativeShortcode,
  getTemplatedHeadingReason,
  getThemeIdReason,
  removeHtmlHeadings,
} from '../../routes/anchors.js'
import type { ExpandedPage } from '../../routes/includes.js'
import {
  extractDefinitionTerms,
  extractFenceIds,
  parseAttributeId,
  getTrailingAttributes,
  stripTrailingAttributes,
  extractExplicitIds,
} from '../../routes/page-text.js'
import {
  convertDashes,
  getPlainText,
  replaceEmojiNames,
  slugRules,
  UniqueIds,
} from '../../slugs.js'
import type { Anchors } from '../../target.js'
import { analyzeShortcodeIds, type ShortcodeIds } from '../common/template-ids.js'
import type { HugoPage } from './content.js'
import type { Layouts } from './layouts.js'
import { dialect, findShortcodes, isInclude, type Shortcode } from './shortcodes.js'

/**
 * Shortcodes of Hugo and common themes that generate no headings, in addition to the decorative
 * ones.
 */
const plainShortcode =
  /^(?:ref|relref|_?param|x|children|section|siteparam|toc-tree|hextra\/.*|(?:new|deprecated)-in|feature-state|glossary-term|filetree\/.*|blocks\/link-down)$/

const goTemplates = {
  includePattern:
    /readFile|\.(?:Raw)?Content\b|RenderShortcodes|GetRemote|\.Render\b|(?:ite|hugo)\.Data[^]*(?:markdownify|RenderString)/,
  loopPattern: /\brange\b/,
}

/**
 * Returns the ids that the shortcodes in `text` generate, and the reason that they may generate
 * others.
 */
function getShortcodeAnchors(text: string, layouts: Layouts, idType?: string): Anchors {
  const shortcodes = findShortcodes(text)
  const getTemplate = memoize((name: string) => {
    const template = layouts.getShortcodeTemplate(name)
    return (
      template && {
        ...template,
        ...analyzeShortcodeIds(template.text, goTemplates, (heading) =>
          slugRules.hugo(heading, idType),
        ),
      }
    )
  })
  const names = new Set(shortcodes.map(({ name }) => name))
  function mayGenerateId(shortcode: Shortcode, fragment: string): boolean {
    const { name, start, end } = shortcode
    if (name.startsWith('/') || plainShortcode.test(name) || isInclude(shortcode)) return false
    if (name.endsWith('.inline')) return true
    // Only a shortcode that is alone on its line and has no body is assumed to generate content.
    if (isDecorativeShortcode(name) || names.has(`/${name}`) || !isAloneOnLine(text, start, end))
      return false
    const template = getTemplate(name)
    return !template?.isComplete || template.mayEmit(fragment)
  }
  return {
    ids: new Set(
      shortcodes.flatMap((shortcode) => getShortcodeIds(shortcode, getTemplate(shortcode.name))),
    ),
    getUnverifiedReason(fragment) {
      const name = shortcodes.find((shortcode) => mayGenerateId(shortcode, fragment))?.name
      return name === undefined ? undefined : { code: 'content-from-shortcode', params: { name } }
    },
  }
}

/** Tabs, boxes and anchors take their ids from their parameters. */
function getShortcodeIds(
  { name, parameters }: Shortcode,
  template: ShortcodeIds | undefined,
): string[] {
  if (name === 'ref' || name === 'relref') return []
  const keys = /anchor|target|head|term/.test(name)
    ? ['id', 'name', 'title', '0']
    : ['id', 'name', 'anchor']
  const values = template?.usesArguments
    ? [...parameters.values()]
    : keys.flatMap((key) => parameters.get(key) ?? [])
  return [
    ...(template?.ids ?? []),
    ...values.flatMap(({ value }) => [value, slugRules.hugo(value)]),
  ]
}

/** An attribute list on the line below a heading does not replace the heading's id. */
const attributesBelowHeading = /(?<=^#{1,6} .{1,300}\n)\{[^{}\n]+\}[ \t]*$/gm

function getExplicitId({ source }: OutlineHeading): string | undefined {
  return parseAttributeId(getTrailingAttributes(source))
}

function isTemplated(heading: OutlineHeading): boolean {
  return /\{\{[<%](?!\/\*)/.test(heading.source) && getExplicitId(heading) === undefined
}

/**
 * Returns heading ids, then term ids, for each of `textExtractors`. A duplicate gets the first
 * unused suffix.
 */
function getHeadingIds(
  headings: readonly OutlineHeading[],
  terms: readonly string[],
  textExtractors: readonly ((heading: OutlineHeading) => string)[],
  type: string | undefined,
): string[] {
  const explicit = headings.map(getExplicitId)
  // Memoized because most headings have the same text under every extractor.
  const slugify = memoize((text: string) => slugRules.hugo(stripTrailingAttributes(text), type))
  return textExtractors.flatMap((extractText) => {
    const ids = new UniqueIds()
    headings.forEach((heading, index) => {
      const id = explicit[index]
      if (id === undefined) ids.addSlug(slugify(extractText(heading)) || 'heading')
      else ids.ids.add(id)
    })
    for (const term of terms) ids.addSlug(slugRules.hugo(term, type))
    return [...ids.ids]
  })
}

/** The settings that affect the ids in a page's own text. */
interface IdSettings {
  type: string | undefined
  hasTermIds: boolean
  hasEmoji: boolean
}

function parsePageOutline(source: ExpandedPage): Outline {
  // A heading directly below a shortcode counts even inside HTML, since the body is rendered
  // separately.
  const text = source.text.replace(/(?<=\}\}\r?\n)(?=#{1,6} )/g, '\n')
  return removeHtmlHeadings(source.outlineAs(text, dialect))
}

function listPageIds(
  source: ExpandedPage,
  outline: Outline,
  { type, hasTermIds, hasEmoji }: IdSettings,
): string[] {
  const headings = outline.headings.filter((heading) => !isTemplated(heading))
  const terms = hasTermIds ? extractDefinitionTerms(source.text) : []
  // Ids come from a heading's source before Hugo 0.144, and from its plain text since.
  const textExtractors: ((heading: OutlineHeading) => string)[] = [
    ({ children }) => getPlainText(children),
    ({ children }) => getPlainText(children, convertDashes),
    (heading) => heading.source,
  ]
  if (hasEmoji)
    textExtractors.push(({ children }) =>
      getPlainText(children, (text) => replaceEmojiNames(text, '🙂')),
    )
  const ids = new Set([
    ...getHeadingIds(headings, terms, textExtractors, type),
    ...outline.ids,
    ...extractExplicitIds(source.getProse().replace(attributesBelowHeading, '')),
    ...extractFenceIds(source.text),
    ...outline.footnotes.flatMap((_label, index) => [`fn:${index + 1}`, `fnref:${index + 1}`]),
  ])
  return [...ids]
}

/** `source` is `filePage` with its includes expanded. */
export function getPageAnchors(
  page: HugoPage,
  filePage: Page,
  source: ExpandedPage,
  layouts: Layouts,
): Anchors {
  const { settings } = page.variant
  const parser = getField(settings.markup, 'goldmark', 'parser')
  const type = toText(getField(parser, 'autoidtype') ?? getField(parser, 'autoheadingidtype'))
  const idSettings = {
    type,
    hasTermIds: getField(parser, 'autodefinitiontermid') === true,
    hasEmoji: settings.enableemoji === true,
  }
  const getOutline = once(() => parsePageOutline(source))
  const ids = new Set(
    filePage.getCachedValue(
      'hugo-ids',
      () => listPageIds(source, getOutline(), idSettings),
      JSON.stringify(idSettings) + source.text,
    ),
  )
  const getShortcodeOutput = once(() => getShortcodeAnchors(source.text, layouts, type))
  const isLayoutOnly = once(() => source.text.trim() === '' || layouts.hasOwnTemplate(page))
  return {
    ids,
    accepts: (fragment) =>
      getShortcodeOutput().ids.has(fragment) ||
      getShortcodeOutput().ids.has(fragment.replace(/-\d+$/, '')) ||
      layouts.getIds().has(fragment),
    getUnverifiedReason: (fragment) =>
      source.unverifiedReason ??
      (isLayoutOnly()
        ? { code: 'content-from-layout' }
        : getShortcodeOutput().getUnverifiedReason?.(fragment)) ??
      getTemplatedHeadingReason(getOutline().headings.filter(isTemplated), fragment) ??
      (layouts.areReadable()
        ? undefined
        : getThemeIdReason(fragment, slugRules.hugo(toText(page.frontMatter.title) ?? '', type))),
  }
}
