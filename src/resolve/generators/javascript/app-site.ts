import { RE2JS } from 're2js'
import type { Link } from '../../../extract/document.js'
import { getDefaultDialect } from '../../../extract/extract-text.js'
import { getBaseName, isReadme, isWithin, joinPath, getParentPath } from '../../../repo/tree.js'
import { once } from '../../../util/memoize.js'
import { findCaptures } from '../../../util/text.js'
import { followLink, type LinkRules } from '../../routes/follow-link.js'
import type { InclusionFinder } from '../../routes/includes.js'
import {
  createPrefixRedirect,
  type RouteSet,
  type RouteTable,
  type UnverifiedRoutes,
} from '../../routes/route-table.js'
import type { SiteDescription } from '../../routes/site.js'
import {
  isMarkdownLink,
  joinRoute,
  listFiles,
  getPathWithin,
  stripExtension,
} from '../../routes/targets.js'
import { combineTargets, createUnverifiedTarget, type Anchors, type Target } from '../../target.js'
import { getLinkPath } from '../../url.js'
import type { Setting } from '../config/setting.js'
import { resolveImageTarget, resolveLink } from './links.js'
import { createGithubSlugs, collectPageAnchors, allowLooseSlugs } from './page-anchors.js'
import {
  createPage,
  createPartialSyntax,
  markdownFile,
  readBasePath,
  resolveImport,
  type Project,
} from './project.js'

export function isDynamic(route: string): boolean {
  return /\[.*\]/.test(route)
}

/** Returns the part of `route` before its first parameter, with a trailing slash. */
function getStaticPrefix(route: string): string {
  const [start = ''] = route.split('[', 1)
  return start.slice(0, start.lastIndexOf('/') + 1)
}

/**
 * Describes the paths that `route` (with `[one]`, `[...many]` or `[[...any]]`) may serve outside
 * the `excluded` prefixes.
 */
export function describeDynamicRoute(
  route: string,
  file: string,
  excluded: string[] = [],
): UnverifiedRoutes {
  const getExpression = once(() =>
    RE2JS.compile(route.split('/').filter(Boolean).map(convertSegmentToRegex).join('')),
  )
  const matches = (requested: string): boolean =>
    !excluded.some((prefix) => requested.startsWith(prefix)) &&
    getExpression().matches(requested === '/' ? '' : requested)
  return [matches, { code: 'dynamic-route', params: { file } }]
}

function convertSegmentToRegex(segment: string): string {
  if (/^\[\[[^[\]]*\]\]$/.test(segment)) return segment.includes('...') ? '(?:/.*)?' : '(?:/[^/]+)?'
  const parts = segment.split(/(\[+[^[\]]*\]+)/).map((part) => {
    if (!part.startsWith('[')) return RE2JS.quote(part)
    return part.includes('...') ? '.+' : '[^/]+'
  })
  return `/${parts.join('')}`
}

/** A route of an app, with parameters in Next.js notation. */
export interface AppRoute {
  route: string
  file: string
}

/** A web app with file-based routing. */
export interface App extends Project {
  base: Setting
  /** `/` or the empty string. */
  routeSuffix: string
  routes: AppRoute[]
  /** The locales that the config declares, if any. */
  locales: string[]
  defaultLocale: string | undefined
  /** The redirects and other routes that the config declares. */
  describeRoutes(table: RouteTable): Iterable<RouteSet>
}

export interface ContentPage extends AppRoute {
  /** Empty if the site has one language. */
  locale: string
}

/** What a docs framework adds to the app that it runs in. */
interface Content {
  /** Every Markdown file in these directories follows the site's rules. */
  directories: { directory: string; route: string }[]
  listPages(): ContentPage[]
  getAnchors(file: string): Anchors
  /** Whether the dynamic `route` serves only these pages. */
  isServedBy(route: string): boolean
  rules: LinkRules
  /**
   * Applies the framework's link handling to `browserTarget`, the result of plain URL resolution.
   */
  adjustTarget?(table: RouteTable, link: Link, browserTarget: Target): Target
  findIncludes?: InclusionFinder
  listUnverifiedRoutes?(): RouteSet['unverified']
}

/** A leading locale parameter. Middleware adds the locale to links that omit it. */
const localeParameter = /^\/\[\[?(lang|locale|lng|language)\]\]?(?=\/|$)/

export function stripLocaleParameter(route: string): string {
  return route.replace(localeParameter, '') || '/'
}

export function describeAppSite(app: App, content: Content): SiteDescription {
  const getPages = once(() => content.listPages())
  const routed = new Set(
    app.routes.map(({ file }) => file).filter((file) => markdownFile.test(file)),
  )
  const getLocalesByFile = once(() => new Map(getPages().map(({ file, locale }) => [file, locale])))
  const isInContentDirectory = (file: string): boolean =>
    content.directories.some(({ directory }) => isWithin(directory, file))
  const isLikelyContent = (file: string): boolean =>
    isWithin(app.root, file) &&
    (file.endsWith('.mdx') ||
      /^(src\/)?(content|_?posts)\//.test(getPathWithin(app.root, file) ?? ''))
  return {
    root: app.root,
    dialect: getDefaultDialect,
    pages: () => [...routed, ...getLocalesByFile().keys()],
    base: readBasePath(app.base),
    routes: (table) => describeRoutes(table, app, content, getPages()),
    anchors: (file) => content.getAnchors(file),
    includes: createPartialSyntax(app, content.findIncludes),
    containsFile: (file) =>
      markdownFile.test(file) && (isInContentDirectory(file) || isLikelyContent(file)),
    ownsFile: (file) => routed.has(file) || isInContentDirectory(file),
    followFromRoute(link, route, table) {
      const locale = getLocalesByFile().get(link.file) ?? ''
      const browserTarget = resolveUrlTarget(table, link, { route, locale }, content.rules)
      return content.adjustTarget?.(table, link, browserTarget) ?? browserTarget
    },
    resolve: (link, site) =>
      resolveLink(app, link, () => {
        const resolveAsUrl = (): Target | undefined =>
          site.followFromPages(link) ?? resolveUnroutedLink(site.table, link, content)
        const isBundled = link.role === 'image' && isMarkdownLink(link)
        return isBundled ? resolveImageTarget(app, link, resolveAsUrl) : resolveAsUrl()
      }),
  }
}

function* describeRoutes(
  table: RouteTable,
  app: App,
  content: Content,
  pages: ContentPage[],
): Iterable<RouteSet> {
  const all = [...app.routes, ...pages].map(({ route, file }) => ({
    route: stripLocaleParameter(route),
    file,
  }))
  const contentPrefixes = app.routes
    .map(({ route }) => stripLocaleParameter(route))
    .filter((route) => isDynamic(route) && content.isServedBy(route))
    .map(getStaticPrefix)
  const dynamic = all
    .filter(({ route }) => isDynamic(route) && !content.isServedBy(route))
    .map(({ route, file }) => {
      // A more specific route takes precedence.
      const excluded = contentPrefixes.filter(
        ({ length }) => length > getStaticPrefix(route).length,
      )
      return describeDynamicRoute(route, file, excluded)
    })
  const hasParameter = app.routes.some(({ route }) => localeParameter.test(route))
  const isAnyLocale = hasParameter && app.locales.length === 0
  const locales = isAnyLocale ? [':locale([a-z]{2}|[a-z]{2}-[A-Za-z]{2,4})'] : app.locales
  const publicDirectory = joinPath(app.root, 'public')
  yield {
    pages: all
      .filter(({ route }) => !isDynamic(route))
      .map(({ route, file }) =>
        createPage(joinRoute(route.replace(/\/$/, ''), app.routeSuffix), file),
      ),
    staticDirectories: [{ directory: publicDirectory }],
    contentDirectories: content.directories,
    redirects: locales.map(createPrefixRedirect),
    unverified: [...dynamic, ...(content.listUnverifiedRoutes?.() ?? [])],
  }
  yield* app.describeRoutes(table)
  yield { hostRuleDirectories: [app.root, publicDirectory] }
}

function resolveUrlTarget(
  table: RouteTable,
  link: Link,
  page: Omit<ContentPage, 'file'>,
  rules: LinkRules,
): Target {
  // Only the router's link component adds the base path, and a page may or may not use it.
  const effectiveRules = {
    addsBase: !`${getLinkPath(link)}/`.startsWith(table.base),
    ...(isMarkdownLink(link) && rules),
  }
  const target = followLink(table, link, page.route, effectiveRules)
  if (page.locale === '' || !link.url.startsWith('/')) return target
  const translated = followLink(
    table,
    { ...link, url: `/${page.locale}${link.url}` },
    page.route,
    effectiveRules,
  )
  return combineTargets(target, translated.kind === 'local' ? translated : undefined)
}

/** Resolves a `link` in a file that the app renders at an unknown route. */
function resolveUnroutedLink(
  table: RouteTable,
  link: Link,
  { rules }: Content,
): Target | undefined {
  const path = getLinkPath(link)
  if (path.startsWith('/')) return resolveUrlTarget(table, link, { route: '/', locale: '' }, rules)
  const namesFile = path === '' || /\.[a-z]\w*$/i.test(path)
  return namesFile ? undefined : createUnverifiedTarget({ code: 'origin-unknown' })
}

/** Joins a directory's `route` and a file's `stem` (its relative path without extension). */
export function joinPageRoute(route: string, stem: string): string {
  return joinRoute(route, stem.replace(/(^|\/)index$/, ''))
}

interface ServedDirectory {
  /** The dynamic route, without its locale. */
  pattern: string
  /** The static prefix of `pattern`. */
  route: string
  directory: string
  /** Whether the route serves only the files of `directory`. */
  isComplete: boolean
}

const catchAll = /^[^[]*\[+\.\.\.[^/]*\]$/
/** A path literal that is a function argument, or part of a template string or concatenation. */
const pathInCode = /(?:[(,+=]\s*["'`]|\})\.?\/?(\w[\w./-]*?)\/?(?:["'`]|\$\{)/g
const fileReadPattern = /\breadFile|\breaddir|\bimport\(\s*`|\bglob/
const staticPathsOnlyPattern = /\bfallback:\s*false|\bdynamicParams\s*=\s*false/

/**
 * Finds the single Markdown directory that a catch-all route, or a module that it imports, reads.
 */
function findServedDirectory(app: App, { route, file }: AppRoute): ServedDirectory | undefined {
  const pattern = stripLocaleParameter(route)
  if (!catchAll.test(pattern)) return undefined
  const code = app.tree.text(file) ?? ''
  const imported = findCaptures(code, /\bfrom\s+["']([^"']+)["']/g)
    .flatMap((specifier) => resolveImport(app, file, specifier) ?? [])
    .map((module) => app.tree.text(module) ?? '')
  const ownDirectories = findDirectoriesReadByCode(app, code)
  const directories = new Set(
    ownDirectories.length > 0
      ? ownDirectories
      : imported.flatMap((text) => findDirectoriesReadByCode(app, text)),
  )
  const [directory] = directories
  if (directory === undefined || directories.size > 1) return undefined
  // In an imported module, the directory may be only the prefix of a path that a caller completes.
  const isComplete =
    ownDirectories.length > 0 && staticPathsOnlyPattern.test(code) && !/\bfetch\(/.test(code)
  return { pattern, route: getStaticPrefix(pattern), directory, isComplete }
}

function findDirectoriesReadByCode({ tree, root }: App, code: string): string[] {
  if (!fileReadPattern.test(code)) return []
  return findCaptures(code, pathInCode)
    .map((path) => joinPath(root, path))
    .filter((directory) => tree.listFilesUnder(directory).some((file) => markdownFile.test(file)))
}

/**
 * Describes the Markdown of an app with no docs framework. Pages are in the directory that a
 * catch-all route reads, and probably in one named after a dynamic route: `content/blog` for
 * `/blog/[slug]`.
 */
export function describePlainContent(app: App): Content {
  const { tree, root } = app
  const prefixes = app.routes.flatMap(
    ({ route }) => /^(\/[^[]+)\/\[[^/]*\]$/.exec(stripLocaleParameter(route))?.[1] ?? [],
  )
  const inferredDirectories = [...new Set(prefixes)].flatMap((route) =>
    ['content', 'src/content', 'data', ''].map((parentDirectory) => ({
      route,
      directory: joinPath(root, parentDirectory, route),
    })),
  )
  const getServedDirectories = once(() =>
    app.routes.flatMap((route) => findServedDirectory(app, route) ?? []),
  )
  const listPagesUnder = ({ route, directory }: Content['directories'][number]): ContentPage[] =>
    listFiles(tree, directory)
      .filter(({ file }) => markdownFile.test(file) && !isReadme(file))
      .map(({ file, path }) => ({
        route: joinPageRoute(route, stripExtension(path)),
        file,
        locale: '',
      }))
  return {
    directories: [],
    listPages: () => [...getServedDirectories(), ...inferredDirectories].flatMap(listPagesUnder),
    getAnchors(file) {
      const anchors = collectPageAnchors(app, file, {
        getDialect: getDefaultDialect,
        getIds: ({ headings }) => createGithubSlugs(headings.map(({ text }) => text)),
      })
      if (app.routes.some((route) => route.file === file)) return anchors
      const isServed = getServedDirectories().some(({ directory }) => isWithin(directory, file))
      return {
        ...allowLooseSlugs(anchors),
        ...(isServed && { getUnverifiedReason: anchors.getUnverifiedReason }),
      }
    },
    isServedBy: (route) =>
      getServedDirectories().some(({ pattern, isComplete }) => pattern === route && isComplete),
    rules: {},
    listUnverifiedRoutes: () => [
      getServedDirectories().length > 0 && [
        (route, table) => getBaseName(route) === 'index' && table.hasRoute(getParentPath(route)),
        { code: 'index-alias' },
      ],
    ],
  }
}
