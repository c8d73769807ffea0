import GithubSlugger from 'github-slugger'
import type { Nodes } from 'mdast'
import type { Diagnostic } from '../../../diagnostics/diagnostic.js'
import { getDialectKey, type Dialect } from '../../../extract/dialect.js'
import type { Outline, OutlineHeading } from '../../../extract/outline.js'
import { getPage, type Page } from '../../../extract/page.js'
import { removeHtmlHeadings } from '../../routes/anchors.js'
import type { InclusionFinder } from '../../routes/includes.js'
import { extractExplicitIds } from '../../routes/page-text.js'
import type { Anchors } from '../../target.js'
import { createComponentReasonFinder, findIdsInProps, type ComponentUse } from './components.js'
import { parseDefaultImports, markdownFile, resolveImport, type Project } from './project.js'

/** Such as `:tada:`. */
export const emojiCode = /:[a-z\d_+-]{1,40}:/g

/** A generator's rules for the ids of a Markdown or MDX page. */
interface AnchorRules {
  /** Identifies `getIds`, with the settings that it uses. Without it, its results are not cached. */
  cacheKey?: string
  getDialect(file: string): Dialect
  /** The ids of the headings, and any others that the generator adds. */
  getIds(outline: Outline, text: string): string[]
  /** Finds the files that a page includes other than by `import`. */
  findIncludes?: InclusionFinder
}

type PageSummary = {
  ids: string[]
  /** The slugs of the `h1` headings. */
  titles: string[]
  components: { name: string; from: string }[]
  hasTemplatedHeading: boolean
}

function summarizePage(page: Page, dialect: Dialect, rules: AnchorRules): PageSummary {
  const computeSummary = (): PageSummary => {
    const outline = removeHtmlHeadings(page.getOutline(dialect))
    const imports = new Map(outline.imports.map(({ name, from }) => [name, from]))
    const ids = new Set([
      ...rules.getIds(outline, page.text),
      ...outline.ids,
      ...findIdsInProps(outline),
      ...listFootnoteIds(outline),
    ])
    return {
      ids: [...ids],
      titles: outline.headings.flatMap(({ depth, text }) =>
        depth === 1 ? createGithubSlugs([text]) : [],
      ),
      components: outline.components.map((name) => ({
        name,
        from: imports.get(name.split('.')[0] ?? '') ?? '',
      })),
      hasTemplatedHeading: outline.headings.some(isTemplated),
    }
  }
  const dialectKey = getDialectKey(dialect)
  return rules.cacheKey === undefined || dialectKey === undefined
    ? computeSummary()
    : page.getCachedValue(`anchors ${rules.cacheKey} ${dialectKey}`, computeSummary)
}

/** Collects the anchors of `page` and of the partials that it includes. */
export function collectPageAnchors(project: Project, page: string, rules: AnchorRules): Anchors {
  const ids = new Set<string>()
  const titles = new Set<string>()
  const components: ComponentUse[] = []
  let unverifiedReason: Diagnostic | undefined
  const files = new Set([page])
  for (const file of files) {
    const source = getPage(project.tree, file)
    if (source.readError !== undefined) {
      unverifiedReason ??= { code: 'includes-missing-file', params: { file } }
      continue
    }
    const own = summarizePage(source, rules.getDialect(file), rules)
    for (const id of own.ids) ids.add(id)
    for (const title of own.titles) titles.add(title)
    for (const { candidates } of rules.findIncludes?.(source.text, file) ?? [])
      files.add(candidates[0] ?? '')
    for (const { name, from } of own.components) {
      if (markdownFile.test(from)) files.add(resolveImport(project, file, from) ?? from)
      else
        components.push({
          name,
          file,
          from,
          get text() {
            return source.text
          },
        })
    }
    if (own.hasTemplatedHeading) unverifiedReason ??= { code: 'heading-computed' }
  }
  const explain: Anchors['explain'] = (fragment) =>
    titles.has(fragment)
      ? { cause: { code: 'title-without-id', params: { fragment, page } } }
      : undefined
  const getComponentReason = createComponentReasonFinder(project, components, ids.size)
  return {
    ids,
    explain,
    getUnverifiedReason: (fragment) => unverifiedReason ?? getComponentReason(fragment),
  }
}

/** Slugifies `texts` as GitHub does, numbering duplicates. */
export function createGithubSlugs(texts: string[]): string[] {
  const slugger = new GithubSlugger()
  return texts.map((text) => slugger.slug(text))
}

/**
 * Returns the text of `nodes` without tags but with expression code. `transformText` applies to
 * text nodes only.
 */
export function getTextWithCode(
  nodes: readonly Nodes[],
  transformText: (text: string) => string,
): string {
  const getNodeText = (node: Nodes): string => {
    if ('children' in node) return getTextWithCode(node.children, transformText)
    if (node.type === 'html') return /^\{(?!%)/.test(node.value) ? node.value : ''
    if (node.type === 'text') return transformText(node.value)
    return 'value' in node ? node.value : ''
  }
  return nodes.map(getNodeText).join('')
}

/** Returns the `id` of a heading that contains `[#id]`. */
export function parseBracketedId({ source }: OutlineHeading): string | undefined {
  return /\[#([^[\]]+?)\\?\](?!\()/.exec(source.slice(-300))?.[1]
}

/**
 * Accepts any fragment with the same letters and digits as a known id, for sites with a custom slug
 * function.
 */
export function allowLooseSlugs(anchors: Anchors): Anchors {
  const normalizeId = (id: string): string => id.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
  const known = new Set(Array.from(anchors.ids, normalizeId))
  const getUnverifiedReason = (): Diagnostic => ({ code: 'custom-slugs' })
  return {
    ...anchors,
    getUnverifiedReason,
    accepts: (fragment) => known.has(normalizeId(fragment)),
  }
}

function isTemplated({ children }: OutlineHeading): boolean {
  return children.some(
    (node) => node.type === 'html' && /^\{(?!\s*(\/\*|#|%|["']))/.test(node.value),
  )
}

/** Lists the footnote ids that remark-rehype generates. */
function listFootnoteIds({ footnotes }: Outline): string[] {
  if (footnotes.length === 0) return []
  const labels = footnotes.map((label) => label.toLowerCase())
  return [
    'footnote-label',
    ...labels.flatMap((label) => [`user-content-fn-${label}`, `user-content-fnref-${label}`]),
  ]
}

interface VuePage {
  file: string
  text: string
  getProse: () => string
  outline: Outline
}

/** The anchor rules that differ between VitePress and VuePress. */
interface VueRules {
  /** The layouts of the default theme, which add no ids. */
  defaultLayouts: string[]
  /** Whether the config has a slug function. */
  hasCustomSlugs: boolean
  /** Applies the generator's normalization to a link's `fragment`. */
  rewriteFragment: (fragment: string) => string
}

/** Extends `markdownAnchors` with the ids that Vue rendering adds to `page`. */
export function collectVueAnchors(
  project: Project,
  page: VuePage,
  markdownAnchors: Anchors,
  rules: VueRules,
): Anchors {
  const ids = new Set([
    ...markdownAnchors.ids,
    ...findIdsInProps(page.outline),
    ...extractExplicitIds(page.getProse()),
  ])
  const { layout } = getPage(project.tree, page.file).getFrontMatter()
  const hasCustomLayout = typeof layout === 'string' && !rules.defaultLayouts.includes(layout)
  const getVueReason = createVueReasonFinder(project, page, ids.size)
  const anchors: Anchors = {
    ids,
    accepts: (fragment) => ids.has(rules.rewriteFragment(fragment)),
    getUnverifiedReason: (fragment) =>
      markdownAnchors.getUnverifiedReason?.(fragment) ??
      (hasCustomLayout ? { code: 'content-from-layout' } : getVueReason(fragment)),
  }
  return rules.hasCustomSlugs ? allowLooseSlugs(anchors) : anchors
}

/** Returns a function that gives the reason why Vue may emit `fragment` as an id, if any. */
function createVueReasonFinder(
  project: Project,
  { file, text, getProse, outline }: VuePage,
  ownIdCount: number,
): (fragment: string) => Diagnostic | undefined {
  const prose = getProse()
  if (/\s(:|v-bind:)id=/.test(prose))
    return () => ({ code: 'ids-from-tool', params: { tool: 'Vue' } })
  const imports = parseDefaultImports(project, file)
  const kebabCase = new Set(prose.match(/(?<=<)[a-z]+(?:-[a-z\d]+)+(?=[\s/>])/g))
  const uses = [...outline.components, ...kebabCase].map((name) => ({
    name,
    file,
    text,
    from: imports.get(name) ?? '',
  }))
  return createComponentReasonFinder(project, uses, ownIdCount)
}
