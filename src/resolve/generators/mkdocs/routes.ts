import type { Link } from '../../../extract/document.js'
import { getPage } from '../../../extract/page.js'
import {
  getBaseName,
  getParentPath,
  hasDirectory,
  isOutsideRoot,
  isWithin,
  joinPath,
  type Tree,
} from '../../../repo/tree.js'
import { getField, getRecordEntries, getTextField, toText } from '../../../util/data.js'
import { once } from '../../../util/memoize.js'
import { findCaptures } from '../../../util/text.js'
import { resolveMissingFile } from '../../missing-file.js'
import { followLink } from '../../routes/follow-link.js'
import {
  matchPrefixedRoutes,
  type RoutedFile,
  type RouteSet,
  type RouteTable,
} from '../../routes/route-table.js'
import {
  createMissingTarget,
  getRouteKey,
  isMarkdownLink,
  joinRoute,
  listFiles,
  stripExtension,
} from '../../routes/targets.js'
import { findTypo } from '../../suggestions.js'
import type { Target } from '../../target.js'
import { hasScheme, percentDecode, splitUrl } from '../../url.js'
import { toStringList } from '../config/data-file.js'
import { isMarkdown, type Config, type Source } from './config.js'
import { Blog, parseScriptOutput, type ScriptOutput } from './plugins.js'
import type { Builder } from './zensical.js'

export interface RoutedSource extends Source {
  route: string
}

export interface Layout {
  sources: RoutedSource[]
  blogs: Blog[]
  /** Finds the source at `path` in the docs directory, for one locale. */
  findSource(localeRoute: string, path: string): RoutedSource | undefined
  /** Finds the docs path of the first file named `name`, with or without `.md`. */
  findPathByName(name: string): string | undefined
  /** Returns the pages of a repository file. A symlink adds a second page. */
  getPages(file: string): RoutedSource[]
}

function getPageRoute(config: Config, path: string): string {
  const stem = stripExtension(path)
  const isIndex = /^(?:index|README)$/.test(getBaseName(stem))
  if (isIndex) return joinRoute(getParentPath(stem), '/')
  return config.settings.use_directory_urls === false
    ? joinRoute(`${stem}.html`)
    : joinRoute(stem, '/')
}

export function computeLayout(tree: Tree, config: Config, sources: readonly Source[]): Layout {
  const blogs = config.blogs.map((options) => new Blog(options))
  const byPath = new Map<string, RoutedSource>()
  const byFile = new Map<string, RoutedSource[]>()
  // Of two files with one route, index.md wins over README.md.
  const isReadme = ({ path }: Source): number => Number(getBaseName(path) === 'README.md')
  for (const source of sources.toSorted((one, other) => isReadme(one) - isReadme(other))) {
    if (byPath.has(source.localeRoute + source.path)) continue
    const blog = blogs.find((one) => one.containsPath(source.path))
    const routedSource = routeSource(tree, config, source, blog)
    const { file } = routedSource
    byPath.set(source.localeRoute + source.path, routedSource)
    const entry = isMarkdown(file) && !source.isFallback ? tree.locate(file) : undefined
    for (const name of entry?.kind === 'file' ? new Set([file, entry.path]) : []) {
      byFile.set(name, [...(byFile.get(name) ?? []), routedSource])
    }
  }
  const getFilesByName = once(() =>
    Map.groupBy(listFiles(tree, config.docs), ({ path }) => getBaseName(path)),
  )
  return {
    sources: [...byPath.values()],
    blogs,
    findSource: (localeRoute, path) => byPath.get(localeRoute + path),
    findPathByName: (name) =>
      [name, `${name}.md`].flatMap((one) => getFilesByName().get(one)?.[0]?.path ?? []).sort()[0],
    getPages: (file) => byFile.get(file) ?? [],
  }
}

function isNotebook({ plugins }: Config, file: string): boolean {
  return (
    file.endsWith('.ipynb') &&
    [...plugins.keys()].some((name) => /jupyter|notebook|nbconvert/.test(name))
  )
}

function routeSource(
  tree: Tree,
  config: Config,
  source: Source,
  blog: Blog | undefined,
): RoutedSource {
  const { file, path, localeRoute } = source
  const isPage = isMarkdown(path) || isNotebook(config, path)
  if (!isPage) return { ...source, route: joinRoute(localeRoute, blog?.getAssetPath(path) ?? path) }
  if (!blog || !isWithin(config.docs, file)) {
    return { ...source, route: joinRoute(localeRoute, getPageRoute(config, path)) }
  }
  const page = getPage(tree, file)
  const route = joinRoute(localeRoute, getPageRoute(config, blog.getPostPath(path, page) ?? path))
  return {
    ...source,
    route,
    status: page.getFrontMatter().draft === true ? 'draft' : source.status,
  }
}

export function* describeRoutes(tree: Tree, config: Config, layout: Layout): Iterable<RouteSet> {
  const getKind = ({ file, status }: Source): RoutedFile['kind'] => {
    if (status === 'draft') return 'draft'
    return isMarkdown(file) ? 'page' : isNotebook(config, file) ? 'opaque' : 'file'
  }
  const redirects = getRecordEntries(getField(config.plugins.get('redirects'), 'redirect_maps'))
  yield {
    pages: layout.sources.map((one) => one.status !== 'excluded' && { ...one, kind: getKind(one) }),
    redirects: redirects.map(([source, value]) => {
      const url = toText(value) ?? ''
      const { path, hash } = splitUrl(url)
      const to = hasScheme(url) ? url : getPageRoute(config, path) + hash
      return { from: getPageRoute(config, joinPath(source)), to }
    }),
  }
  yield describePluginOutput(tree, config, layout.blogs)
  yield {
    contentDirectories: [{ directory: config.docs, extensions: ['.md'] }],
    hostRuleDirectories: [config.root, config.docs],
  }
}

const commonFiles = ['sitemap.xml', 'sitemap.xml.gz', '404.html']
const pluginFiles = new Map([
  ['search', ['search/search_index.json', 'search.html']],
  [
    'rss',
    [
      'feed_rss_created.xml',
      'feed_rss_updated.xml',
      'feed_json_created.json',
      'feed_json_updated.json',
    ],
  ],
  ['llmstxt', ['llms.txt', 'llms-full.txt']],
  ['mkdocstrings', ['objects.inv']],
  ['print-site', ['print_page/']],
  ['coverage', ['coverage/']],
])

/** Plugins that generate directories of pages. */
const pageGenerators =
  /gen-files|api-?autonav|autoapi|mkapi|multirepo|doxy|gallery|projects|^simple$|simple-hooks/

const themeFiles =
  /^\/(?:assets\/(?:stylesheets|javascripts)\/|assets\/images\/(?:favicon\.png|social\/)|img\/favicon\.ico|(?:css|js)\/(?:base|theme|bootstrap))/

/**
 * Returns the routes that the theme, plugins and hooks generate, as narrowly as the sources allow.
 */
function describePluginOutput(tree: Tree, config: Config, blogs: readonly Blog[]): RouteSet {
  const { plugins, settings, root } = config
  const overrides = getTextField(settings.theme, 'custom_dir')
  const outputs = [...pluginFiles].flatMap(([name, files]) => (plugins.has(name) ? files : []))
  const listings = blogs.flatMap(({ directory }) =>
    ['archive', 'category', 'author', 'page'].map((name) => joinRoute(directory, name)),
  )
  const isVersioned =
    plugins.has('mike') || getField(settings.extra, 'version', 'provider') === 'mike'
  const repository = /([^/]+?)(?:\.git)?\/?$/.exec(
    toText(settings.repo_url)?.slice(-200) ?? '',
  )?.[1]
  const prefix = settings.site_url === undefined ? repository : undefined
  return {
    staticDirectories: [overrides !== undefined && { directory: joinPath(root, overrides) }],
    generated: [
      ...commonFiles,
      ...outputs,
      ...blogs.map(({ directory }) => joinRoute(directory, '/')),
    ],
    unverified: [
      [themeFiles, { code: 'file-from-theme' }],
      ...listings.map((route) => [route, { code: 'blog-listing' }] as const),
      isVersioned && [/^\/(?:latest|stable|dev|main|v?\d[\w.]*)(?:\/|$)/, { code: 'mike-version' }],
      prefix !== undefined && [
        matchPrefixedRoutes((segment) => segment === prefix),
        { code: 'prefix-required', params: { prefix } },
      ],
      [matchScriptedRoutes(tree, config), { code: 'route-from-plugin' }],
    ],
  }
}

/**
 * Matches routes that a script names, or that a page-generating plugin may add in a missing
 * directory.
 */
function matchScriptedRoutes(tree: Tree, config: Config): (route: string) => boolean {
  const { plugins, settings, root, docs, nav } = config
  const genFiles = toStringList(getField(plugins.get('gen-files'), 'scripts'))
  const outputs = genFiles.map((script) =>
    parseScriptOutput(tree.text(joinPath(root, script)) ?? ''),
  )
  const unparsedScripts = genFiles.filter((_script, index) => outputs[index] === undefined)
  const isParsed = (name: string): boolean =>
    name === 'gen-files' && genFiles.length > 0 && unparsedScripts.length === 0
  const generatesPages = [...plugins.keys()].some(
    (name) => pageGenerators.test(name) && !isParsed(name),
  )
  const scripts = [...toStringList(settings.hooks), ...unparsedScripts]
  const isScriptOutput = (route: string, { files, prefixes }: ScriptOutput): boolean =>
    files.map(getSourceKey).includes(route) ||
    prefixes.some((prefix) => `${route}/`.startsWith(`/${prefix}`))
  const getScriptPaths = once(() => {
    const code = scripts.map((script) => tree.text(joinPath(root, script)) ?? '').join('\n')
    const paths = findCaptures(code, /["']([\w./-]{2,200})["'{]/g)
    return new Set(paths.map(getSourceKey))
  })
  const listed = new Set(nav.map(getSourceKey))
  const listedDirectories = nav
    .filter((entry) => entry.endsWith('/'))
    .map((entry) => joinRoute(entry))
  const isMissing = (directory: string): boolean =>
    !tree
      .listFilesUnder(joinPath(docs, directory))
      .some((file) => !/\/(?:index|SUMMARY)\.md$/.test(file))

  return (route) => {
    const [, top = '', ...rest] = route.split('/')
    if (outputs.some((output) => output && isScriptOutput(route, output))) return true
    if (route !== '/' && getScriptPaths().has(route)) return true
    if (getScriptPaths().has(`/${top}`) && (generatesPages || isMissing(top))) return true
    if (!generatesPages) return false
    const inListedDirectory = listedDirectories.some(
      (directory) => `${route}/`.startsWith(directory) && isMissing(directory),
    )
    const isConventionalOutput =
      /^(?:reference|api|autoapi)$/.test(top) || (plugins.has('multirepo') && rest.length > 0)
    return listed.has(route) || inListedDirectory || (isConventionalOutput && isMissing(top))
  }
}

function getSourceKey(path: string): string {
  return getRouteKey(joinRoute(path.replace(/\.md$/, '.html')))
}

/** Whether `path` is a directory link in the nav file of mkdocs-literate-nav. */
function isNavDirectoryLink({ plugins }: Config, page: Source, path: string): boolean {
  const navFile = getTextField(plugins.get('literate-nav'), 'nav_file') ?? 'SUMMARY.md'
  return plugins.has('literate-nav') && getBaseName(page.path) === navFile && path.endsWith('/')
}

/** Resolves `link` on `page` as a source file path, or else as a URL. */
export function resolveOnPage(
  config: Config,
  layout: Layout,
  table: RouteTable,
  page: RoutedSource,
  link: Link,
  builder: Builder,
): Target {
  const { path: rawPath, hash } = splitUrl(link.url)
  const path = percentDecode(rawPath)
  const isNavLink = isNavDirectoryLink(config, page, path)
  const navDirectory = joinPath(getParentPath(page.file), path)
  if (isNavLink && hasDirectory(table.tree, navDirectory))
    return { kind: 'local', path: navDirectory }
  // Zensical makes every relative URL start at the source file, also in raw HTML.
  const startsAtSource = path !== '' && (builder === 'zensical' || isNavLink)
  const from = startsAtSource ? joinRoute(page.localeRoute, page.path) : page.route
  const resolveAsUrl = (): Target => followLink(table, { file: page.file, url: link.url }, from)
  if (path === '' || !(isMarkdownLink(link) || startsAtSource)) return resolveAsUrl()

  const isRooted = path.startsWith('/')
  const sourcePath = joinPath(isRooted ? '' : getParentPath(page.path), path)
  const source =
    layout.findSource(page.localeRoute, sourcePath) ??
    findSourceByPlugin(config, layout, page, path)
  if (isRooted && !usesDocsRelativeLinks(config)) {
    if (!isMarkdown(path)) return resolveAsUrl()
    return createMissingTarget({ code: 'mkdocs-absolute-link', params: { path } })
  }
  if (source?.status === 'excluded')
    return createMissingTarget({ code: 'page-excluded', params: { file: source.file } })
  if (source) return table.resolveSource(source.file, hash) ?? resolveAsUrl()

  const file = joinPath(isRooted ? config.docs : getParentPath(page.file), path)
  if (isOutsideRoot(sourcePath) && table.tree.hasFile(file)) {
    return createMissingTarget({
      code: 'outside-docs-directory',
      params: { file, directory: config.docs },
    })
  }
  const resolveMissingSource = (): Target =>
    resolveMissingFile(table.tree, { file: page.file, url: link.url }, file)
  const resolveGenerated = (route: string): Target | undefined =>
    isOutsideRoot(sourcePath)
      ? undefined
      : findGeneratedTarget(table, joinRoute(page.localeRoute, route), hash)
  if (isMarkdown(path))
    return resolveGenerated(getPageRoute(config, sourcePath)) ?? resolveMissingSource()
  const target = resolveAsUrl()
  const namesFile = target.kind === 'missing' && /\.(?!html$)[a-z]\w*$/i.test(path)
  if (!namesFile || !isWithin(config.docs, file) || table.tree.hasFile(file)) return target
  return resolveGenerated(sourcePath) ?? resolveMissingSource()
}

function usesDocsRelativeLinks({ settings: { validation } }: Config): boolean {
  const setting =
    getField(validation, 'links', 'absolute_links') ?? getField(validation, 'absolute_links')
  return setting === 'relative_to_docs'
}

/**
 * Finds a source that only a plugin resolves: a translation by its file name, or any file by its
 * basename.
 */
function findSourceByPlugin(
  config: Config,
  layout: Layout,
  page: RoutedSource,
  path: string,
): RoutedSource | undefined {
  const { plugins } = config
  if (plugins.has('i18n')) return layout.getPages(joinPath(getParentPath(page.file), path))[0]
  if (!['autolinks', 'ezlinks', 'roamlinks'].some((name) => plugins.has(name))) return undefined
  const found = layout.findPathByName(getBaseName(path))
  return found === undefined ? undefined : layout.findSource(page.localeRoute, found)
}

/**
 * Returns the Target of a file missing from the docs directory, if the theme or a plugin may
 * generate it.
 */
function findGeneratedTarget(table: RouteTable, route: string, hash: string): Target | undefined {
  const built = table.resolveRoute(route + hash)
  // Another page's route does not match: `a.md` does not resolve to `a/index.md`.
  if (built?.kind === 'local') return isMarkdown(built.path) ? undefined : built
  const hostPath = table.toHostPath(route)
  const unverifiedTarget = table.findUnverifiedTarget(hostPath)
  const isTypo = (): boolean => findTypo(getRouteKey(hostPath), table.paths.keys()) !== undefined
  const isGenerated =
    unverifiedTarget?.kind === 'indeterminate' && unverifiedTarget.reason === 'generated'
  return isGenerated && !isTypo() ? unverifiedTarget : undefined
}
