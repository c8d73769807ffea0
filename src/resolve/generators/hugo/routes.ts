import {
  listAncestors,
  getBaseName,
  hasFileOrDirectory,
  getParentPath,
  type Tree,
} from '../../../repo/tree.js'
import { getRecordEntries, getField, getTextField, toText } from '../../../util/data.js'
import { memoize } from '../../../util/memoize.js'
import { convertNetlifyRule, type Redirect } from '../../host-redirects.js'
import {
  createPrefixRedirect,
  matchPrefixedRoutes,
  type RoutedFile,
  type RouteSet,
  type RouteTable,
} from '../../routes/route-table.js'
import {
  joinRoute,
  getPathWithin,
  resolvePath,
  getRouteKey,
  stripExtension,
} from '../../routes/targets.js'
import { hasScheme } from '../../url.js'
import { toStringList } from '../config/data-file.js'
import type { Config, Mount, Mounts } from './config.js'
import {
  groupFilesByVariant,
  isContent,
  listPages,
  type ContentFile,
  type HugoPage,
} from './content.js'
import { matchesMatrix, type Variant } from './sites.js'
import { createRouter } from './urls.js'

export interface RoutedPage extends HugoPage {
  /** Where it is served, or would be if it were published. */
  route: string
  /** `route`, followed by the variants that other Hugo versions generate. */
  routes: string[]
  isPublished: boolean
}

export interface Content {
  pages: RoutedPage[]
  /** The files of the content directory that are not pages. */
  copied: ContentFile[]
  /** Their repository paths, by their path in the content directory. */
  resources: Map<string, string>
}

export function readContent(tree: Tree, config: Config, mounts: Mounts): Content {
  const byLanguage = groupFilesByVariant(tree, config, mounts.getFiles('content'))
  // Older versions also copy HTML that has no front matter.
  const isCopied = ({ file, path }: ContentFile): boolean =>
    !isContent(path) ||
    (path.endsWith('.html') && !/^(?:---|\+\+\+|\{\s*")/.test(tree.text(file) ?? ''))
  const copied = [...byLanguage.values()].flat().filter(isCopied)
  const pages = [...byLanguage].flatMap(([variant, entries]) => {
    const own = listPages(tree, variant, entries)
    const getRoutes = createRouter(config, variant, own)
    return own.map((page) => {
      const routes = getRoutes(page)
      return { ...page, route: routes[0], routes, isPublished: isRendered(page) }
    })
  })
  return {
    pages,
    copied,
    resources: new Map(copied.toReversed().map(({ path, file }) => [path, file])),
  }
}

export function* describeRoutes(
  content: Content,
  config: Config,
  mounts: Mounts,
): Iterable<RouteSet> {
  for (const [variant, pages] of Map.groupBy(content.pages, (page) => page.variant)) {
    yield* pages.filter(({ isPublished }) => isPublished).map(describePage)
    yield { pages: [...listResources(variant, pages, content.copied)] }
  }
  const [{ language, prefix }] = config.variants
  const hasPrefixes = config.variants.length > 1 || prefix !== '/'
  const sources = mounts.all.flatMap(({ component, source }) =>
    component === 'static' ? (source ?? []) : [],
  )
  yield {
    pages: mounts
      .getFiles('static')
      .map(({ file, path }) => ({ route: joinRoute(path), file, kind: 'file' })),
    redirects: [hasPrefixes && { from: prefix === '/' ? `/${language}/` : '/', to: prefix }],
    hostRuleDirectories: [config.root, ...sources],
  }
}

function isRendered({ kind, frontMatter }: HugoPage): boolean {
  const render = getField(frontMatter.build ?? frontMatter._build, 'render')
  return (
    kind !== 'resource' &&
    frontMatter.headless !== true &&
    render !== false &&
    render !== 'never' &&
    render !== 'link'
  )
}

function describePage({
  file,
  frontMatter,
  variant,
  route,
  routes,
  kind: pageKind,
}: RoutedPage): RouteSet {
  const isDraft =
    (frontMatter.draft === true || frontMatter.draft === 'true') &&
    variant.settings.builddrafts !== true
  const kind = isDraft ? 'draft' : /\.(?:md|markdown|mdown)$/i.test(file ?? '') ? 'page' : 'opaque'
  return {
    pages: [...new Set(routes)].map((routeVariant) => ({ route: routeVariant, file, kind })),
    generated: [pageKind !== 'page' && joinRoute(route, 'index.xml')],
    redirects: toStringList(frontMatter.aliases).flatMap((alias) => [
      { from: resolvePath(route.replace(/(?<=.)\/$/, ''), alias), to: route },
      // Whether an alias gains the language's prefix depends on the version.
      alias.startsWith('/') && { from: joinRoute(variant.prefix, alias), to: route },
    ]),
  }
}

/** A bundle's files are served below its page, in every language that has the page. */
function* listResources(
  variant: Variant,
  pages: readonly RoutedPage[],
  resources: readonly ContentFile[],
): Iterable<RoutedFile> {
  const isBundle = ({ kind, path }: RoutedPage): boolean =>
    (kind === 'page' || kind === 'section') && /^_?index\./.test(getBaseName(path))
  const bundles = new Map(pages.filter(isBundle).map((page) => [page.name, page]))
  const findOwningBundle = memoize((directory: string) =>
    listAncestors(directory)
      .map((name) => bundles.get(name))
      .find(Boolean),
  )
  for (const { file, path, variant: own } of resources) {
    const owner = findOwningBundle(getParentPath(path))
    if (!owner) continue
    for (const ownerRoute of new Set(owner.routes)) {
      const directory = ownerRoute.replace(/\.html$/, '/')
      yield {
        route: joinRoute(directory, getPathWithin(owner.name, path) ?? ''),
        file,
        kind: 'file',
      }
    }
    // Older versions copy a file in a subdirectory of a section to its content path.
    if (own === variant && owner.kind === 'section')
      yield { route: joinRoute(variant.prefix, path), file, kind: 'file' }
  }
}

/** Files that themes provide or build: stylesheets, scripts, fonts, icons and logos. */
const themeFile =
  /\.(?:css|m?js|woff2?|ttf|ico|webmanifest)$|\/(?:favicon|logo|apple-touch|android-chrome)[^/]*\.\w+$|^\/(?:favicons|icons|svg|fonts)\/[^/]*\.\w+$/

/** What the build generates from sources that are not pages, or that are not in the repository. */
export function* describeBuildOutput(
  table: RouteTable,
  { pages, resources }: Content,
  config: Config,
  mounts: Mounts,
): Iterable<RouteSet> {
  const { settings, variants } = config
  const pager = toText(getField(settings.pagination, 'path') ?? settings.paginatepath) ?? 'page'
  const isPager = (route: string): boolean =>
    /^\d+$/.test(getBaseName(route)) &&
    getBaseName(getParentPath(route)) === pager &&
    table.hasRoute(getParentPath(getParentPath(route)))
  const formats = [
    ...getRecordEntries(settings.outputs).map(([, names]) => names),
    ...pages.map(({ frontMatter }) => frontMatter.outputs),
  ]
  const outputs = new Set(formats.flatMap(toStringList).map((name) => name.toLowerCase()))
  yield {
    generated: [...new Set(['/', ...variants.map(({ prefix }) => prefix)])].flatMap((prefix) =>
      ['sitemap.xml', 'robots.txt', '404.html'].map((name) => prefix + name),
    ),
    unverified: [
      [isPager, { code: 'pagination' }],
      [
        (route) => isOtherOutput(route, outputs, config) && table.hasRoute(getParentPath(route)),
        { code: 'hugo-output-format' },
      ],
      outputs.has('print') && [/\/_print(?:\/|$)/, { code: 'hugo-print-page' }],
    ],
  }
  for (const path of resources.keys()) {
    if (!/^_content\.(?:[\w-]+\.)?gotmpl$/.test(getBaseName(path))) continue
    const cause = { code: 'hugo-content-adapter', params: { path } } as const
    yield {
      unverified: variants.map(({ prefix }) => [joinRoute(prefix, getParentPath(path)), cause]),
    }
  }
  for (const mount of mounts.all) yield* describeMount(table.tree, config, mount)

  const assets = new Set(
    mounts.getFiles('assets').map(({ path }) => stripExtension(joinRoute(path))),
  )
  const isAsset = (route: string): boolean =>
    /\.\w+$/.test(route) && assets.has(stripExtension(route))
  yield { unverified: [[isAsset, { code: 'hugo-asset' }]] }
  yield* describeTemplatedRedirects(table.tree, pages, config, mounts)

  // If the config has no real URL, `--baseURL` supplies one, which may have a path.
  const hasNoUrl = /^(?:https?:\/\/(?:localhost[:\d]*|example\.\w+))?\/?$/.test(
    toText(settings.baseurl) ?? '',
  )
  const isPrefix = (segment: string, isLast: boolean): boolean =>
    !isLast &&
    !table.hasRoute(`/${segment}`) &&
    !variants.some(({ language }) => language === segment)
  yield {
    unverified: [
      hasNoUrl && [matchPrefixedRoutes(isPrefix), { code: 'prefix-from-build' }],
      mounts.hasMissingModule && [themeFile, { code: 'file-from-theme' }],
    ],
  }
}

function isOtherOutput(route: string, outputs: ReadonlySet<string>, { settings }: Config): boolean {
  if (!/\.\w+$/.test(route)) return false
  const stem = stripExtension(getBaseName(route))
  if (
    getRecordEntries(settings.outputformats).some(
      ([, format]) => stem !== 'index' && getField(format, 'basename') === stem,
    )
  )
    return true
  const others = [...outputs].filter((name) => name !== 'html' && name !== 'rss')
  if (route.endsWith('.md'))
    return stem === 'index' && others.some((name) => /markdown|^md$/.test(name))
  return /^(?:index|llms|llms-full)$/.test(stem) && others.length > 0
}

/**
 * Yields the routes of `mount`. They are unverified if its source is git-ignored, fetched or
 * generated.
 */
function* describeMount(tree: Tree, { variants }: Config, mount: Mount): Iterable<RouteSet> {
  const { component, source, mountPath } = mount
  if (component !== 'content' && component !== 'static') return
  const own = variants.filter((variant) => matchesMatrix(mount.matrix, variant))
  const isSourceMissing = source === undefined || !hasFileOrDirectory(tree, source)
  for (const prefix of component === 'static' ? ['/'] : own.map((variant) => variant.prefix)) {
    const route = joinRoute(
      prefix,
      isFileMount(mount) ? stripExtension(mountPath).replace(/_?index$/, '') : mountPath,
    )
    if (isSourceMissing && route !== prefix) {
      const cause = {
        code: 'hugo-external-mount',
        params: { component, directory: mountPath },
      } as const
      yield { unverified: [[route, cause]] }
    } else if (source !== undefined && !mount.imported) {
      if (component === 'static') yield { staticDirectories: [{ route, directory: source }] }
      else yield { contentDirectories: [{ route, directory: source, extensions: ['.md'] }] }
    }
  }
}

function isFileMount({ component, mountPath }: Mount): boolean {
  return component === 'content' && mountPath.endsWith('.md')
}

/**
 * Yields the redirects of a template that generates Netlify's `_redirects` from literal rules and
 * front matter.
 */
function* describeTemplatedRedirects(
  tree: Tree,
  pages: RoutedPage[],
  config: Config,
  mounts: Mounts,
): Iterable<RouteSet> {
  const templates = mounts.getFiles('layouts').filter(({ path }) => path.includes('redir'))
  if (!templates.some(({ path }) => /^(?:index|home)\.redir(?:ects)?$/.test(getBaseName(path))))
    return
  const cause = { code: 'hugo-redirect-template' } as const
  yield {
    redirects: pages.flatMap(readDeclaredRedirects),
    unverified: [[/\/(?:latest|stable|current)(?:\/|$)/, cause]],
  }
  const text = templates.map(({ file }) => tree.text(file) ?? '').join('\n')
  for (const [, from = '', splat] of text.matchAll(/^[ \t]*(\/[\w./-]*\w)\/?(\*)?[ \t]/gm))
    yield { unverified: [[splat ? from : (route) => route === getRouteKey(from), cause]] }
  // Such a rule redirects a page that a language lacks to that of the default language.
  if (/^[ \t]*\/\{\{[^{}]*\}\}\/\*\s+\/:splat/m.test(text))
    yield { redirects: config.variants.map(({ language }) => createPrefixRedirect(language)) }
}

/** `redirect: TO` redirects the page's own route; `redirects` lists other routes, or `{ from, to }`. */
function readDeclaredRedirects({ route, frontMatter }: RoutedPage): Redirect[] {
  // The common template puts the page's route before a path that does not start at the root.
  const toAbsolute = (path: string): string =>
    path.startsWith('/') || hasScheme(path) ? path : route + path
  const createRedirect = (from: string, to: string): Redirect =>
    convertNetlifyRule({ from: toAbsolute(from), to: toAbsolute(to.split(' ', 1).join()) })
  return Object.entries(frontMatter).flatMap(([key, value]) => {
    if (!key.startsWith('redirect')) return []
    if (/^redirect(?:_?to)?$/.test(key) && typeof value === 'string')
      return createRedirect('', value)
    return [value].flat().flatMap((rule) => {
      const from = toText(getField(rule, 'from') ?? rule)
      return from === undefined ? [] : createRedirect(from, getTextField(rule, 'to') ?? '')
    })
  })
}
