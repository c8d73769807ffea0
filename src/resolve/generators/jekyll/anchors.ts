import type { Diagnostic } from '../../../diagnostics/diagnostic.js'
import { findHtmlIds, parseOutline, type OutlineHeading } from '../../../extract/outline.js'
import { getPage } from '../../../extract/page.js'
import { joinPath, type Tree } from '../../../repo/tree.js'
import { getTextField, toText } from '../../../util/data.js'
import { memoize } from '../../../util/memoize.js'
import { getTemplatedHeadingReason, getThemeIdReason } from '../../routes/anchors.js'
import type { ExpandedPage, Includes } from '../../routes/includes.js'
import { parseAttributeId, separateHeadings } from '../../routes/page-text.js'
import { convertDashes, getPlainText, numberDuplicates, slugRules } from '../../slugs.js'
import type { Anchors } from '../../target.js'
import type { Config, Entry } from './config.js'
import {
  dialect,
  findLiquidTags,
  renderLiquid,
  findVariables,
  type LiquidTag,
  type Scope,
} from './liquid.js'
import type { RoutedEntry } from './routes.js'

/** Conventional names of theme layouts that only wrap the page content. */
const plainLayout = /^(?:default|base|page|post|home|single|minimal|none|)$/

const getLayoutName = ({ frontMatter }: Entry): string => toText(frontMatter?.layout) ?? ''

/** Static analysis of a site's own layouts. */
export class Layouts {
  private readonly pagesByLayout: Map<string, Entry[]>

  constructor(
    private readonly tree: Tree,
    private readonly config: Config,
    private readonly includes: Includes,
    pages: readonly Entry[],
  ) {
    this.pagesByLayout = Map.groupBy(pages, getLayoutName)
  }

  /** Returns the literal ids in the page's layout and its parent layouts. */
  getLayoutIds(page: Entry): ReadonlySet<string> {
    return this.collectLayoutIds(getLayoutName(page))
  }

  /**
   * Whether the page is the only user of a layout, such as a glossary's, that may generate ids from
   * data.
   */
  mayGenerateIds(page: Entry): boolean {
    const name = getLayoutName(page)
    if (this.pagesByLayout.get(name)?.length !== 1) return false
    const { text } = this.includes.expand(this.getLayoutFile(name))
    return text === '' ? !plainLayout.test(name) : hasLiquidIds(text)
  }

  private readonly collectLayoutIds = memoize((innermost: string) => {
    const files = new Set<string>()
    for (let file = this.getLayoutFile(innermost); !files.has(file) && this.tree.hasFile(file);) {
      files.add(file)
      file = this.getLayoutFile(toText(getPage(this.tree, file).getFrontMatter().layout) ?? '')
    }
    return new Set([...files].flatMap((file) => findHtmlIds(this.includes.expand(file).text)))
  })

  private getLayoutFile(name: string): string {
    const { source, settings } = this.config
    return joinPath(source, toText(settings.layouts_dir) ?? '_layouts', `${name}.html`)
  }
}

function hasLiquidIds(text: string): boolean {
  return /(?:\s(?:id|name)=["']|\{:? ?#)[\w-]{0,50}\{[{%]/.test(text)
}

/** Tags that generate no headings. */
const plainTag =
  /^(?:end.*|if|elsif|else|unless|case|when|for|break|continue|cycle|assign|capture|increment|decrement|raw|comment|highlight|link|post_url|include.*|gist|avatar|seo|octicon|youtube|twitter|)$/

function slugifyHeading({ settings }: Config, { source, children }: OutlineHeading): string {
  if (/^kramdown$/i.test(getTextField(settings.kramdown, 'input') ?? ''))
    return slugRules.kramdown(source) || 'section'
  const isKramdown = /^kramdown$/i.test(toText(settings.markdown) ?? 'kramdown')
  // An attribute list is removed from the text only directly after a span.
  return slugRules.kramdownGfm(
    getPlainText(children, (words) =>
      (isKramdown ? convertDashes(words) : words).replace(/^\{:[^{}]*\}/, ''),
    ),
  )
}

/** An id at the heading's end, or in an attribute list on a line next to it. */
function getExplicitId(
  { source, line }: OutlineHeading,
  lines: readonly string[],
): string | undefined {
  const below = /^(?:=+|-+)\s*$/.test(lines[line] ?? '') ? line + 1 : line
  const listed = [lines[line - 2], lines[below]]
    .map((text = '') => text.trim())
    .filter((text) => text.startsWith('{:'))
    .map(parseAttributeId)
  return [...listed, /\s\{#([\p{L}_][\p{L}\p{M}\p{N}_:.-]*)\}$/u.exec(source)?.[1]].find(Boolean)
}

/** Renders headings whose Liquid can be evaluated statically, such as `# {{ page.title }}`. */
function renderHeadings(text: string, scope: Scope): string {
  return text.replace(/^#{1,6} .*\{\{.*/gm, (heading) => renderLiquid(heading, scope) ?? heading)
}

/** Returns the unverified reason if the page's Liquid may generate ids. */
function getLiquidReason({ text, getProse }: ExpandedPage): Diagnostic | undefined {
  if (hasLiquidIds(getProse())) return { code: 'ids-from-tool', params: { tool: 'Liquid' } }
  const tags = findLiquidTags(text)
  const names = new Set(tags.map(({ name }) => name))
  const writesText = ({ name, argument }: LiquidTag): boolean =>
    name === ''
      ? /^(?!include\.)[\w.]*\b(?:content|output)\b/.test(argument)
      : !plainTag.test(name) && !names.has(`end${name}`)
  return tags.some(writesText)
    ? { code: 'content-from-tool', params: { tool: 'Liquid' } }
    : undefined
}

export function getPageAnchors(
  config: Config,
  page: RoutedEntry,
  source: ExpandedPage,
  layouts: Layouts,
): Anchors {
  const scope = { config, page, variables: findVariables(source.text) }
  const text = separateHeadings(renderHeadings(source.text, scope))
  const outline = parseOutline(text, dialect)
  const lines = text.split(/\r\n?|\n/)
  const markdownHeadings = outline.headings.filter(({ html }) => !html)
  const automatic = markdownHeadings.filter(
    (heading) => getExplicitId(heading, lines) === undefined,
  )
  const isTemplated = (heading: OutlineHeading): boolean => /\{[{%]/.test(heading.source)
  const headings = automatic.filter((heading) => !isTemplated(heading))
  const prefix = getTextField(config.settings.kramdown, 'auto_id_prefix') ?? ''
  const ids = new Set([
    ...numberDuplicates(headings.map((heading) => prefix + slugifyHeading(config, heading))).filter(
      Boolean,
    ),
    ...markdownHeadings.flatMap((heading) => getExplicitId(heading, lines) ?? []),
    ...outline.ids,
    ...findHtmlIds(source.getProse()),
    ...(source.getProse().match(/\{:[^{}\n]{2,300}\}/g) ?? []).flatMap(
      (list) => parseAttributeId(list) ?? [],
    ),
    ...outline.footnotes.flatMap((label) => [`fn:${label}`, `fnref:${label}`]),
  ])
  const hasToc = /\{: ?toc\b/.test(source.getProse())
  const isTocId = (fragment: string): boolean =>
    hasToc && (fragment === 'markdown-toc' || ids.has(fragment.replace(/^markdown-toc-/, '')))
  const isLayoutGenerated = source.text.trim() === '' || layouts.mayGenerateIds(page)
  const hasUnreadLayout = (): boolean =>
    page.hasFrontMatter && layouts.getLayoutIds(page).size === 0
  const unverifiedReason =
    source.unverifiedReason ??
    (isLayoutGenerated ? { code: 'content-from-layout' } : getLiquidReason(source))
  return {
    ids,
    accepts: (fragment) => isTocId(fragment) || layouts.getLayoutIds(page).has(fragment),
    getUnverifiedReason: (fragment) =>
      unverifiedReason ??
      getTemplatedHeadingReason(automatic.filter(isTemplated), fragment) ??
      (hasUnreadLayout()
        ? getThemeIdReason(fragment, slugRules.kramdownGfm(toText(page.frontMatter?.title) ?? ''))
        : undefined),
  }
}
