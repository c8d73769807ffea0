import GithubSlugger from 'github-slugger'
import { getPage } from '../../../extract/page.js'
import { getBaseName, joinPath, getParentPath } from '../../../repo/tree.js'
import { getField, getTextField, toText } from '../../../util/data.js'
import { silentLogger } from '../../../util/environment.js'
import { once } from '../../../util/memoize.js'
import { findCaptures } from '../../../util/text.js'
import {
  computedRedirects,
  hasKnownBasename,
  type RoutedFile,
  type RoutePattern,
  type RouteSet,
  type RouteTable,
} from '../../routes/route-table.js'
import {
  joinRoute,
  listFiles,
  getPathWithin,
  resolvePath,
  stripExtension,
} from '../../routes/targets.js'
import { createGlobFilter } from '../common/site-roots.js'
import { readDataFile } from '../config/data-file.js'
import type { Setting } from '../config/setting.js'
import { createPage, resolveConfigPath, markdownFile } from '../javascript/project.js'
import type { ContentPlugin, DocusaurusProject, Plugin, Section } from './config.js'

type FrontMatter = Record<string, unknown>

/**
 * Returns a page's route relative to its section. `path` is relative to the section's directory.
 */
function getSlug(plugin: ContentPlugin, path: string, frontMatter: FrontMatter): string {
  const slug = toText(frontMatter.slug)
  if (plugin.kind === 'blog') return joinRoute(slug ?? getBlogSlug(path))
  if (plugin.kind === 'pages')
    return joinRoute(slug ?? stripExtension(path).replace(/(^|\/)index$/, '/'))
  const keepsNumbers =
    frontMatter.parse_number_prefixes === false ||
    plugin.options.get('numberPrefixParser').is(false)
  const strip = keepsNumbers ? String : stripNumberPrefix
  const directory = joinRoute(...getParentPath(path).split('/').map(strip), '/')
  const name = stripExtension(getBaseName(path))
  const indexNames = ['index', 'readme', getBaseName(getParentPath(path)).toLowerCase()]
  if (slug === undefined && indexNames.includes(name.toLowerCase())) return directory
  return resolvePath(directory, slug ?? toText(frontMatter.id) ?? strip(name))
}

/** Removes an ordering prefix, but not a version (`1.2-x`) or a date (`2021-11-x`). */
export function stripNumberPrefix(name: string): string {
  return /^\d+[-_.]\d/.test(name) ? name : name.replace(/^\d+\s*[-_.]+\s*(?=[^-_.\s])/, '')
}

function getBlogSlug(path: string): string {
  const stem = stripExtension(path).replace(/\/index$/, '')
  const [, directory = '', date, name = ''] =
    /^(.*)(\d{4}[-/]\d\d?[-/]\d\d?)[-/]?(.*)$/.exec(stem) ?? []
  return date === undefined ? stem : `${date.replaceAll('-', '/')}/${directory}${name}`
}

export interface Locale {
  /** The directory of the locale's translations. */
  directory: string
  /** The path of its routes below the base path; by default `''` for the default locale. */
  segment: string
}

const defaultExclusions = ['**/_*', '**/_*/**', '**/*.test.*', '**/__tests__/**']

/** Lists the locales, the default first. Docusaurus builds each as a separate site. */
export function listLocales({ tree, root, config }: DocusaurusProject): [Locale, ...Locale[]] {
  const i18n = config.get('i18n')
  const i18nDirectory = resolveConfigPath(root, i18n.get('path').getString() ?? 'i18n')
  const main = i18n.get('defaultLocale').getString() ?? 'en'
  const getLocaleDirectory = (name: string): string =>
    joinPath(i18nDirectory, i18n.get('localeConfigs', name, 'path').getString() ?? name)
  const base = joinRoute(config.get('baseUrl').getString() ?? '', '/')
  // A locale on another host may share `base`, and then retains its name as its segment.
  const getSegment = (name: string): string | undefined => {
    const path = joinRoute(i18n.get('localeConfigs', name, 'baseUrl').getString() ?? '', '/')
    return path !== base && path.startsWith(base) ? path.slice(base.length, -1) : undefined
  }
  const present = listFiles(tree, i18nDirectory).flatMap(({ path }) => path.split('/', 1))
  const others = [...new Set([...i18n.get('locales').getStringList(), ...present])].filter(
    (name) => name !== main,
  )
  return [
    { directory: getLocaleDirectory(main), segment: getSegment(main) ?? '' },
    ...others.map((name) => ({
      directory: getLocaleDirectory(name),
      segment: getSegment(name) ?? name,
    })),
  ]
}

function listStaticDirectories({ root, config }: DocusaurusProject): string[] {
  const named = config.get('staticDirectories').getStringList()
  return (named.length > 0 ? named : ['static']).map((directory) =>
    resolveConfigPath(root, directory),
  )
}

/**
 * Returns whether a path in the plugin's directory is a page, rather than a partial or an excluded
 * file.
 */
export function createPageFilter({ kind, options }: ContentPlugin): (path: string) => boolean {
  const getGlobs = (key: string, defaults: string[]): string[] => {
    const setting = options.get(key)
    const listed = setting.getStringList().filter(Boolean)
    return setting.isSet && !setting.isComputed ? listed : [...defaults, ...listed]
  }
  const defaults = kind === 'pages' ? '**/*.{js,jsx,ts,tsx,md,mdx}' : '**/*.{md,mdx}'
  const isIncluded = createGlobFilter(getGlobs('include', [defaults]))
  const isExcluded = createGlobFilter(getGlobs('exclude', defaultExclusions))
  return (path) => isIncluded(path) && !isExcluded(path)
}

/** Returns the routes at which `file` is served. `path` is relative to the section's directory. */
export function getPageRoutes(
  { tree, config }: DocusaurusProject,
  section: Section,
  file: string,
  path: string,
): { routes: string[]; isDraft: boolean } {
  const frontMatter = markdownFile.test(file) ? getPage(tree, file).getFrontMatter() : {}
  const slug = getSlug(section.plugin, path, frontMatter)
  const trailingSlash = config.get('trailingSlash')
  const routes = section.routes.map((prefix) => {
    const route = joinRoute(prefix, slug)
    if (trailingSlash.is(true)) return joinRoute(route, '/')
    return trailingSlash.is(false) ? route.replace(/(?<=.)\/$/, '') : route
  })
  return { routes, isDraft: frontMatter.draft === true }
}

export function* describeRoutes(
  project: DocusaurusProject,
  sections: Section[],
  locale: Locale,
  table: RouteTable,
): Iterable<RouteSet> {
  for (const section of sections) yield describeSection(project, section, locale)
  for (const section of sections) yield* describeGeneratedPages(project, section)
  yield* describePlugins(project, table)
  for (const [output, plugin] of listGeneratedDirectories(project)) {
    const cause = { code: 'plugin-output', params: { plugin, directory: output } } as const
    for (const { directory, routes } of sections) {
      const path = getPathWithin(directory, output)
      if (path !== undefined)
        yield { unverified: routes.map((route) => [joinRoute(route, path), cause]) }
    }
  }
  yield {
    staticDirectories: listStaticDirectories(project).map((directory) => ({ directory })),
    hostRuleDirectories: [project.root, ...listStaticDirectories(project)],
  }
}

function describeSection(project: DocusaurusProject, section: Section, locale: Locale): RouteSet {
  const { directory, plugin } = section
  const isPage = createPageFilter(plugin)
  // A translation replaces its original.
  const sources = new Map(
    [directory, joinPath(locale.directory, section.translations)]
      .flatMap((item) => listFiles(project.tree, item))
      .map(({ path, file }) => [path, file]),
  )
  const isFetched =
    sources.size === 0 && plugin.options.get('path').isSet && plugin.id !== undefined
  const cause = { code: 'directory-from-build', params: { directory } } as const
  return {
    pages: [...sources].flatMap(([path, file]) => {
      if (!isPage(path)) return []
      const { routes, isDraft } = getPageRoutes(project, section, file, path)
      return routes.map((route): RoutedFile =>
        isDraft ? { route, file, kind: 'draft' } : createPage(route, file),
      )
    }),
    contentDirectories: section.routes.map((route) => ({ route, directory })),
    unverified: section.routes.map((route) => isFetched && [route, cause]),
  }
}

interface Category {
  label: string
  slug: string | undefined
}

/** The pages that `section` has besides those of its files: lists, tags, feeds and indexes. */
function* describeGeneratedPages(project: DocusaurusProject, section: Section): Iterable<RouteSet> {
  const { kind, options } = section.plugin
  if (kind === 'pages') return
  const categories = kind === 'docs' ? listCategories(project, section) : []
  for (const route of section.routes) {
    const getSubroute = (key: string, fallback: string): string =>
      joinRoute(route, options.get(key).getString() ?? fallback)
    yield { unverified: [[getSubroute('tagsBasePath', 'tags'), { code: 'docusaurus-tags' }]] }
    if (kind === 'blog') {
      const pages = ['', 'rss.xml', 'atom.xml', 'feed.json'].map((page) => joinRoute(route, page))
      const lists = [getSubroute('pageBasePath', 'page'), getSubroute('authorsBasePath', 'authors')]
      yield {
        generated: [...pages, getSubroute('archiveBasePath', 'archive')],
        unverified: lists.map((list) => [list, { code: 'blog-listing' }]),
      }
      continue
    }
    const slugger = new GithubSlugger()
    const cause = { code: 'docusaurus-category' } as const
    const isSidebarComputed =
      section.sidebars !== undefined && !project.scripts.readScript(section.sidebars).config.isSet
    // A category with a custom slug is usually named after a directory of pages.
    const getDirectoryNames = once(() => listDirectoryNames(project, section))
    const mayBeIndex: RoutePattern = (requested, table) =>
      requested.startsWith(route) &&
      (getDirectoryNames().has(getBaseName(requested)) || table.hasRoutesBelow(requested))
    yield {
      generated: categories.map(({ label, slug }) =>
        joinRoute(route, slug ?? `category/${slugger.slug(label)}`),
      ),
      unverified: [[joinRoute(route, 'category'), cause], isSidebarComputed && [mayBeIndex, cause]],
    }
  }
}

function listDirectoryNames({ tree }: DocusaurusProject, { directory }: Section): Set<string> {
  return new Set(
    listFiles(tree, directory)
      .flatMap(({ path }) => path.split('/').slice(0, -1))
      .map(stripNumberPrefix),
  )
}

/** The categories whose link is a generated index. */
function listCategories(project: DocusaurusProject, { directory, sidebars }: Section): Category[] {
  const described = project.tree
    .listFilesUnder(directory)
    .filter((file) => /\/_category_\.(json|ya?ml)$/.test(file))
  return [
    ...listSidebarCategories(project.scripts.readScript(sidebars).config),
    ...described.flatMap((file) => {
      // The index of a category whose file is malformed is left unverified.
      const data = readDataFile({ tree: project.tree, log: silentLogger }, file)
      if (getField(data, 'link', 'type') !== 'generated-index') return []
      const label =
        getTextField(data, 'label') ?? stripNumberPrefix(getBaseName(getParentPath(file)))
      return [{ label, slug: getTextField(data, 'link', 'slug') }]
    }),
  ]
}

function listSidebarCategories(sidebars: Setting): Category[] {
  return sidebars
    .listObjects()
    .filter((item) => item.get('link', 'type').mayBe('generated-index'))
    .map((item) => ({
      label: item.get('label').getString() ?? '',
      slug: item.get('link', 'slug').getString(),
    }))
}

/**
 * Maps each directory that a plugin (TypeDoc, OpenAPI) generates at build time to that plugin's
 * name.
 */
export function listGeneratedDirectories(project: DocusaurusProject): Map<string, string> {
  const directories = new Map<string, string>()
  for (const { name, options } of project.plugins) {
    const named = options.findStrings(/^(out|outDir|outputDir|outputPath)$/)
    const outputs = named.length === 0 && name.includes('typedoc') ? ['docs/api'] : named
    // In older plugins, the output directory is relative to `docs`.
    for (const output of outputs.flatMap((item) => [item, joinPath('docs', item)])) {
      const directory = joinPath(project.root, output)
      const isCommitted = listFiles(project.tree, directory).some(
        ({ path }) => /\.mdx?$/.test(path) && !/^(index|readme)\./i.test(path),
      )
      if (!isCommitted) directories.set(directory, name)
    }
  }
  return directories
}

/** The routes that well-known plugins add when their options name none. */
const defaultRoutes: [RegExp, string[]][] = [
  [/typedoc-api|plugin-openapi$|preset-openapi|redoc/, ['/api']],
  [/scalar/, ['/scalar']],
  [/llms/, ['/llms.txt', '/llms-full.txt']],
  [/search/, ['/search']],
]

/** What plugins declare or may generate. `table` must already have the pages. */
function* describePlugins(project: DocusaurusProject, table: RouteTable): Iterable<RouteSet> {
  const { plugins, config } = project
  const contentBases = project.content.flatMap(({ routeBases }) => routeBases)
  const algolia = config.get('themeConfig', 'algolia')
  const searchPage = algolia.isSet && (algolia.get('searchPagePath').getString() ?? 'search')
  yield {
    generated: ['/404.html', '/sitemap.xml', searchPage],
    unverified: [
      ['/search', { code: 'search-page' }],
      [/^\/assets\/(css|js|files|images|medias)\//, { code: 'bundled-asset' }],
    ],
  }
  for (const plugin of plugins) {
    if (plugin.name.includes('client-redirects')) yield* describeRedirects(table, plugin.options)
    else yield describePlugin(table, plugin, contentBases)
  }
  if (config.get('markdown', 'parseFrontMatter').code?.includes('slug')) {
    const cause = { code: 'docusaurus-front-matter' } as const
    yield { unverified: [[hasKnownBasename, cause]] }
  }
}

function* describeRedirects(table: RouteTable, options: Setting): Iterable<RouteSet> {
  const [redirects, create] = [options.get('redirects'), options.get('createRedirects')]
  const routes = [...table.paths.values()].flatMap((path) => table.toRoute(path) ?? [])
  let isComputed = redirects.isComputed
  for (const redirect of redirects.getItems()) {
    const [sources, to] = [redirect.get('from').getStringList(), redirect.get('to').getString()]
    yield to === undefined
      ? { generated: sources }
      : { redirects: sources.map((from) => ({ from, to })) }
  }
  for (const to of create.isSet ? routes : []) {
    const sources = create.getReturnValue(to)
    isComputed ||= sources.isComputed
    yield { redirects: sources.getStringList().map((from) => ({ from, to })) }
  }
  if (isComputed) yield { unverified: [computedRedirects] }
}

function describePlugin(table: RouteTable, plugin: Plugin, contentBases: string[]): RouteSet {
  const { name, options, code } = plugin
  const cause = name
    ? ({ code: 'route-from-tool', params: { tool: name } } as const)
    : ({ code: 'route-from-plugin' } as const)
  const named = options.findStrings(/^(route|routeBasePath|routePath|baseRoute)$/)
  const defaults =
    named.length > 0 ? [] : (defaultRoutes.find(([plugin]) => plugin.test(name))?.[1] ?? [])
  const addsRoutes = code?.includes('addRoute') ?? false
  const inCode = addsRoutes ? findCaptures(code ?? '', /\bpath: *["'`](\/[\w/-]+)/g) : []
  // A plugin whose route is that of the docs or the blog only reads those pages.
  const served = ['/', ...contentBases].map((route) => joinRoute(route, '/'))
  const routes = [...named, ...defaults, ...inCode].filter(
    (route) => !served.includes(joinRoute(route, '/')),
  )
  if (routes.length > 0 || !(addsRoutes || code === ''))
    return { unverified: routes.map((route) => [route, cause]) }
  // The plugin's routes are unknown; assume that they share no first segment with existing routes.
  const getFirstSegment = (route: string): string => route.split('/')[1] ?? ''
  const usedSegments = new Set(table.listRoutes().map(getFirstSegment))
  return { unverified: [[(route) => !usedSegments.has(getFirstSegment(route)), cause]] }
}
