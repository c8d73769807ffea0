import type { Diagnostic } from '../../../diagnostics/diagnostic.js'
import type { Link } from '../../../extract/document.js'
import { findHtmlIds } from '../../../extract/outline.js'
import { getPage } from '../../../extract/page.js'
import {
  getBaseName,
  getParentPath,
  hasFileOrDirectory,
  joinPath,
  listAncestors,
  type Tree,
} from '../../../repo/tree.js'
import {
  getField,
  getRecordEntries,
  getTextField,
  toList,
  toText,
  toTextList,
} from '../../../util/data.js'
import { memoize, once } from '../../../util/memoize.js'
import { resolveMissingFile } from '../../missing-file.js'
import {
  containsAllWords,
  getRomanizedHeadingReason,
  getTemplatedHeadingReason,
  getThemeIdReason,
  isDecorativeShortcode,
  mayBeRomanized,
  needsRomanizing,
  type AnchorRules,
} from '../../routes/anchors.js'
import {
  getTrailingAttributes,
  parseAttributeId,
  stripTrailingAttributes,
} from '../../routes/page-text.js'
import type { RouteSet, RouteTable } from '../../routes/route-table.js'
import type { Detection, SiteDescription, SiteGenerator } from '../../routes/site.js'
import { createMissingTarget, isMarkdownLink, joinRoute, listFiles } from '../../routes/targets.js'
import { getPlainText, removeAccents, UniqueIds } from '../../slugs.js'
import type { Target } from '../../target.js'
import { percentDecode, splitUrl } from '../../url.js'
import { applyAssumedRoot, createGlobFilter } from '../common/site-roots.js'
import { analyzeShortcodeIds } from '../common/template-ids.js'
import { parseBasePath, readDataFile } from '../config/data-file.js'
import { findShortcodes, plainDialect, templateDialect, type Shortcode } from './dialect.js'

interface ZolaSite {
  tree: Tree
  root: string
  content: string
  config: unknown
  /** The site root, then the theme directory. Each may contain `static`, `sass` and `templates`. */
  lookupDirectories: string[]
  /** The config names a theme that is not in the repository. */
  isThemeMissing: boolean
  /** The codes of the languages other than the default. */
  languages: string[]
}

function readSite(detection: Detection, root: string, file: string | undefined): ZolaSite {
  const { tree } = detection
  const config = file === undefined ? undefined : readDataFile(detection, file)
  const name = getTextField(config, 'theme')
  const themes = name ? [joinPath(root, 'themes', name)] : []
  const defaultLanguage = getTextField(config, 'default_language') ?? 'en'
  return {
    tree,
    root,
    content: joinPath(root, 'content'),
    config,
    lookupDirectories: [root, ...themes],
    isThemeMissing: themes.some((theme) => tree.listFilesUnder(theme).length === 0),
    languages: getRecordEntries(getField(config, 'languages')).flatMap(([code]) =>
      code === defaultLanguage ? [] : code,
    ),
  }
}

/**
 * Slugifies `text` with the strategy configured for `kind`. Keeps non-Latin letters, which Zola
 * romanizes.
 */
function slugify(
  { config }: ZolaSite,
  kind: 'paths' | 'anchors' | 'taxonomies',
  text: string,
): string {
  const strategy = getField(config, 'slugify', kind) ?? 'on'
  if (strategy === 'on') return (removeAccents(text).match(/[\p{L}\d]+/gu) ?? []).join('-')
  if (kind === 'anchors') return text.replace(/[ \t\n]/g, '_')
  return strategy === 'safe' ? text.replace(/[<>:"/\\|?*]|[ .]{1,50}$/g, '') : text
}

const componentDefinition = /\{%-? *component +([\w.]+)[^]{0,20000}?\{%-? *endcomponent/g

const tera = {
  includePattern: /load_data|\.content\b|\{%-? *(?:include|import)|\{[{%]-? *</,
  loopPattern: /\{%-? *for\b/,
}

function getAnchorRules(site: ZolaSite): AnchorRules {
  const { tree, lookupDirectories, config } = site
  const readTemplate = (...names: string[]): string | undefined =>
    lookupDirectories
      .flatMap((lookupDirectory) =>
        names.map((name) => tree.text(joinPath(lookupDirectory, 'templates', name))),
      )
      .find((text) => text !== undefined)
  const getTemplates = once(() =>
    lookupDirectories
      .flatMap((lookupDirectory) => tree.listFilesUnder(joinPath(lookupDirectory, 'templates')))
      .flatMap((file) => (file.includes('/shortcodes/') ? [] : (tree.text(file) ?? ''))),
  )
  const getComponents = once(() => {
    const definitions = getTemplates().flatMap((text) => [...text.matchAll(componentDefinition)])
    return new Map(definitions.toReversed().map(([text, name]) => [name, text]))
  })
  const getShortcodeIds = memoize((name: string) => {
    const text =
      getComponents().get(name) ?? readTemplate(`shortcodes/${name}.html`, `shortcodes/${name}.md`)
    return text === undefined
      ? undefined
      : analyzeShortcodeIds(text, tera, (title) => slugify(site, 'anchors', title))
  })
  const getLayoutIds = once(
    () =>
      new Set(getTemplates().flatMap((text) => findHtmlIds(text.replace(componentDefinition, '')))),
  )
  const mayGenerateId = ({ name, opener, inner }: Shortcode, fragment: string): boolean => {
    const known = getShortcodeIds(name)
    if (!known) return opener === '{{' && !isDecorativeShortcode(name)
    return known.mayEmit(fragment) || (known.usesArguments && containsAllWords(fragment, inner))
  }
  const romanizes = (getField(config, 'slugify', 'anchors') ?? 'on') === 'on'

  return {
    slug(_text, { children }) {
      const title = stripTrailingAttributes(getPlainText(children))
      return romanizes && needsRomanizing(title) ? '' : slugify(site, 'anchors', title)
    },
    deduplicate: (slugs) => UniqueIds.fromSlugs(slugs.filter(Boolean)),
    explicitId: ({ source }) => parseAttributeId(getTrailingAttributes(source)),
    extend({ file, text, outline }, defaults) {
      const shortcodes = findShortcodes(text).filter(({ name }) => name !== 'end' && name !== '')
      const ids = new Set([
        ...defaults.ids,
        ...shortcodes.flatMap((shortcode) => getShortcodeIds(shortcode.name)?.ids ?? []),
        ...outline.footnotes.flatMap((label) => [label, `fn-${label}`, `fr-${label}-1`]),
        ...(/<!--\s*more\s*-->/i.test(text) ? ['continue-reading'] : []),
      ])
      const getShortcodeReason = (fragment: string): Diagnostic | undefined => {
        const name = shortcodes.find((shortcode) => mayGenerateId(shortcode, fragment))?.name
        return name === undefined ? undefined : { code: 'content-from-shortcode', params: { name } }
      }
      const frontMatter = getPage(tree, file).getFrontMatter()
      const isLayoutOnly =
        outline.headings.length === 0 &&
        (frontMatter.template !== undefined || /(?:^|\/)_index\./.test(file))
      const templated = outline.headings.filter(({ source }) => source.includes('{{'))
      return {
        ids,
        accepts: (fragment) => getLayoutIds().has(fragment),
        getUnverifiedReason: (fragment) =>
          getShortcodeReason(fragment) ??
          (isLayoutOnly ? { code: 'content-from-layout' } : undefined) ??
          getTemplatedHeadingReason(templated, fragment) ??
          getRomanizedHeadingReason(
            romanizes && /^[a-z\d][a-z\d-]*$/.test(fragment)
              ? outline.headings.map((heading) => heading.text)
              : [],
            fragment,
          ) ??
          (site.isThemeMissing
            ? getThemeIdReason(fragment, slugify(site, 'anchors', toText(frontMatter.title) ?? ''))
            : undefined),
      }
    },
  }
}

export const generator: SiteGenerator = (detection) => {
  const { tree } = detection
  const configs = tree.files.filter(
    (file) =>
      /^(?:zola|config)\.toml$/.test(getBaseName(file)) &&
      /^[ \t]*base_url[ \t]*=/m.test(tree.text(file) ?? ''),
  )
  return applyAssumedRoot(new Map(configs.map((file) => [getParentPath(file), file])), detection)
    .map(([root, file]) => readSite(detection, root, file))
    .filter(({ content }) => tree.listFilesUnder(content).some((file) => file.endsWith('.md')))
    .map(describeSite)
}

function describeSite(site: ZolaSite): SiteDescription {
  const { tree, root, content, config, lookupDirectories } = site
  const siteUrl = getTextField(config, 'base_url')
  const createPathFilter = (key: string): ((path: string) => boolean) =>
    createGlobFilter(toTextList(getField(config, key)).map((glob) => `**/${glob}`))
  const isIgnored = createPathFilter('ignored_content')
  const skipsTemplating = createPathFilter('skip_content_templating')
  const hasShortcodes = lookupDirectories.some((directory) =>
    hasFileOrDirectory(tree, joinPath(directory, 'templates/shortcodes')),
  )
  const isDraft = (file: string): boolean =>
    tree.hasFile(file) && getPage(tree, file).getFrontMatter().draft === true
  return {
    root,
    origin: siteUrl,
    base: parseBasePath(siteUrl),
    dialect: (file) => (hasShortcodes || skipsTemplating(file) ? plainDialect : templateDialect),
    content: {
      directory: content,
      getRoutes: (path) =>
        path.endsWith('.md') && !getBaseName(path).startsWith('.') && !isIgnored(path)
          ? [getRoute(site, path)]
          : [],
      // Every page below a draft section is a draft.
      isDraft: (file) =>
        [
          file,
          ...listAncestors(getParentPath(file)).map((path) => joinPath(path, '_index.md')),
        ].some(isDraft),
      staticDirectories: lookupDirectories.map((lookupDirectory) =>
        joinPath(lookupDirectory, 'static'),
      ),
    },
    routes: (table) => describeBuildOutput(site, table),
    anchors: getAnchorRules(site),
    resolve: (link, { table, resolveByDefault }) =>
      link.url.startsWith('@/') && isMarkdownLink(link)
        ? resolveInternalLink(site, table, link)
        : resolveByDefault(link),
  }
}

/** Resolves `@/a/b.md`, a source path relative to the content directory. */
function resolveInternalLink({ tree, content }: ZolaSite, table: RouteTable, link: Link): Target {
  const { path, hash } = splitUrl(link.url)
  const file = joinPath(content, percentDecode(path.slice('@/'.length)))
  const target = table.resolveSource(file, hash)
  if (target) return target
  if (!hasFileOrDirectory(tree, file)) return resolveMissingFile(tree, link, file)
  const index = ['index.md', '_index.md'].find((name) => tree.hasFile(joinPath(file, name)))
  return createMissingTarget(
    { code: 'zola-not-a-page', params: { file } },
    index && `${joinPath(path, index)}${hash}`,
  )
}

const datePrefix = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d[\d.]*(?:Z|[+-]\d\d:\d\d))?\s?[_-](?=.)/
const builtFiles = ['404.html', 'robots.txt', 'sitemap.xml']

/** `a.fr.md` is the page `a` in French. */
function splitLanguage({ languages }: ZolaSite, path: string): { name: string; language: string } {
  const stem = getBaseName(path).slice(0, -'.md'.length)
  const language = languages.find((code) => stem.endsWith(`.${code}`))
  return language === undefined
    ? { name: stem, language: '' }
    : { name: stem.slice(0, -language.length - 1), language }
}

/**
 * Returns the route of the Markdown file at `path` in `content`. Directory names are not slugified.
 */
function getRoute(site: ZolaSite, path: string): string {
  const { name, language } = splitLanguage(site, path)
  const frontMatter = getPage(site.tree, joinPath(site.content, path)).getFrontMatter()
  const directory = getParentPath(path)
  if (name === '_index' || (name === 'index' && directory === ''))
    return joinRoute(language, directory, '/')
  const own = toText(frontMatter.path)?.trim()
  if (own !== undefined) return joinRoute(own, '/')
  const pagePath = name === 'index' ? directory : joinPath(directory, name)
  const keepsDate = getField(site.config, 'slugify', 'paths_keep_dates') === true
  const title =
    toText(frontMatter.slug) ?? getBaseName(pagePath).replace(keepsDate ? '' : datePrefix, '')
  return joinRoute(language, getParentPath(pagePath), slugify(site, 'paths', title), '/')
}

/** Yields the routes that Zola serves in addition to its pages and static directories. */
function* describeBuildOutput(site: ZolaSite, table: RouteTable): Iterable<RouteSet> {
  const { tree, content, config, lookupDirectories, languages } = site
  const pages = tree
    .listFilesUnder(content)
    .filter((file) => file.endsWith('.md') && table.getRoute(file))
  for (const page of pages) yield describePageExtras(site, page, table.getRoute(page) ?? '/')
  const styles = lookupDirectories.flatMap((lookupDirectory) =>
    listFiles(tree, joinPath(lookupDirectory, 'sass')),
  )
  yield {
    generated: [
      ...['', ...languages].map((language) => joinRoute(language, '/')),
      ...builtFiles,
      ...styles.map(({ path }) => path.replace(/\.s[ac]ss$/, '.css')),
      ...listTaxonomyRoutes(site, pages),
    ],
  }
  const feeds = [
    'atom.xml',
    'rss.xml',
    ...toTextList(getField(config, 'feed_filenames')),
    getTextField(config, 'feed_filename'),
  ]
  const nonAscii = table.listRoutes().filter((route) => /\P{ASCII}/u.test(getBaseName(route)))
  const isRomanized = (route: string): boolean =>
    nonAscii.some(
      (real) =>
        getParentPath(route) === getParentPath(real) && mayBeRomanized(getBaseName(real), route),
    )
  const cause = { code: 'route-from-tool', params: { tool: 'Zola' } } as const
  yield {
    unverified: [
      [(route) => feeds.includes(getBaseName(route)), cause],
      [/\/page\/\d+$|^\/(?:processed_images\/|search_index\.|elasticlunr\.)/, cause],
      site.isThemeMissing && [/\.(?:css|js|ico|svg|woff2?)$/, { code: 'file-from-theme' }],
      [isRomanized, { code: 'zola-romanized-route' }],
    ],
  }
}

/** Returns a page's aliases, and the assets colocated with an `index.md` or `_index.md`. */
function describePageExtras(site: ZolaSite, page: string, route: string): RouteSet {
  const aliases = toTextList(getPage(site.tree, page).getFrontMatter().aliases)
  const { name } = splitLanguage(site, page)
  const directory = getParentPath(page)
  const isAsset = (file: string): boolean =>
    !file.endsWith('.md') && (name === 'index' || getParentPath(file) === directory)
  return {
    staticDirectories: [/^_?index$/.test(name) && { route, directory, filter: isAsset }],
    redirects: aliases.map((alias) => ({ from: joinRoute(alias), to: route })),
  }
}

function* listTaxonomyRoutes(site: ZolaSite, pages: string[]): Iterable<string> {
  const { tree, config } = site
  const root = getTextField(config, 'taxonomy_root') ?? ''
  const toRoute = (language: string, ...names: string[]): string =>
    joinRoute(language, root, ...names.map((name) => slugify(site, 'taxonomies', name)), '/')
  for (const language of ['', ...site.languages]) {
    const settings = language === '' ? config : getField(config, 'languages', language)
    for (const taxonomy of toList(getField(settings, 'taxonomies')))
      yield toRoute(language, getTextField(taxonomy, 'name') ?? '')
  }
  for (const page of pages) {
    for (const [name, terms] of getRecordEntries(getPage(tree, page).getFrontMatter().taxonomies))
      for (const term of toTextList(terms))
        yield toRoute(splitLanguage(site, page).language, name, term)
  }
}
