import type { PhrasingContent } from 'mdast'
import { RE2JS } from 're2js'
import { githubDialect } from '../../extract/dialect.js'
import type { Link } from '../../extract/document.js'
import { getPage } from '../../extract/page.js'
import {
  getParentPath,
  hasDirectory,
  hasFileOrDirectory,
  isOutsideRoot,
  joinPath,
  type Tree,
} from '../../repo/tree.js'
import { resolveMissingFile } from '../missing-file.js'
import type { Slug } from '../routes/anchors.js'
import { followLink } from '../routes/follow-link.js'
import { matchDirectives, type InclusionFinder } from '../routes/includes.js'
import type { RouteTable } from '../routes/route-table.js'
import type { Detection, SiteDescription } from '../routes/site.js'
import {
  createMissingTarget,
  isMarkdownLink,
  joinRoute,
  resolvePath,
  toWebTarget,
  unroutedTarget,
} from '../routes/targets.js'
import { getPlainText, replaceEmojiNames, slugRules } from '../slugs.js'
import {
  combineTargets,
  createUnverifiedTarget,
  markUnverifiedUnlessSuggested,
  type Target,
} from '../target.js'
import { getLinkPath, hasScheme, splitUrl } from '../url.js'
import { createGenerator } from './common/site-roots.js'
import { ScriptReader } from './config/script.js'
import type { Setting } from './config/setting.js'

interface Docsify {
  tree: Tree
  /** The directory of `index.html`. */
  root: string
  /** The directory that pages are loaded from. */
  content: string
  config: Setting
  aliases: [pattern: RE2JS, replacement: string][]
  /** `noCompileLinks`: links that Docsify leaves to the browser. */
  uncompiled: RE2JS[]
  /** `routes`: pages that a script generates. */
  scripted: RE2JS[]
  /** The major version, if the script URL specifies one. */
  version: string | undefined
}

const assignment = /(?:\b(?:window|globalThis)\.)?\$docsify\s*=(?!=)/
const library =
  /<script[^<>]{0,300}src=["']?[^"'<>\s]{0,200}\/docsify(?:@v?(\d)|(?:\.min)?\.js|\/lib\/|["'])/

function isDocsifyPage(html: string): boolean {
  return (
    (html.includes('docsify') && extractScripts(html).some((code) => assignment.test(code))) ||
    library.test(html)
  )
}

function extractScripts(html: string): string[] {
  return html
    .split(/<script\b[^<>]*>/i)
    .slice(1)
    .map((rest) => rest.split(/<\/script/i, 1).join())
}

function readDocsify(detection: Detection, root: string): Docsify {
  const { tree } = detection
  const page = joinPath(root, 'index.html')
  const html = tree.text(page) ?? ''
  const externalScripts = Array.from(
    html.matchAll(/<script[^<>]{0,300}src=["']([^"':?]+\.js)/g),
    ([, src = '']) =>
      /docsify[^/]*$|\.min\.js$/.test(src) && !src.includes('conf')
        ? ''
        : (tree.text(joinPath(root, src)) ?? ''),
  )
  const code =
    [...extractScripts(html), ...externalScripts].find((item) => assignment.test(item)) ?? ''
  const reader = new ScriptReader(detection, root)
  const config = reader.readInline(page, code.replace(assignment, 'module.exports ='))
  const aliases = config
    .get('alias')
    .getEntries()
    .flatMap(([from, to]) =>
      compilePatterns([from]).map((pattern): [RE2JS, string] => [pattern, to.getString() ?? '']),
    )
  const content = findContentDirectory(tree, root, config.get('basePath').getString() ?? '')
  return {
    tree,
    root,
    content,
    config,
    aliases,
    uncompiled: compilePatterns(config.get('noCompileLinks').getStringList()),
    scripted: compilePatterns(
      config
        .get('routes')
        .getEntries()
        .map(([pattern]) => pattern),
    ),
    version: library.exec(html)?.[1],
  }
}

/** Compiles `sources` with RE2, which matches in linear time, and skips unsupported patterns. */
function compilePatterns(sources: string[]): RE2JS[] {
  return sources.flatMap((source) => {
    try {
      return RE2JS.compile(source)
    } catch {
      return []
    }
  })
}

/**
 * An absolute `basePath` starts with the site's path on its host, so each suffix is tried as a
 * directory.
 */
function findContentDirectory(tree: Tree, root: string, basePath: string): string {
  const isAbsolute = hasScheme(basePath) || basePath.startsWith('/')
  const names = basePath.split('/')
  const tails = isAbsolute ? names.map((_name, index) => names.slice(index).join('/')) : [basePath]
  const directories = tails.map((tail) => joinPath(root, tail))
  return directories.find((item) => !isOutsideRoot(item) && hasDirectory(tree, item)) ?? root
}

interface RenderingPage {
  file: string
  route: string
  /** Whether the file is a sidebar, navbar or similar, which is rendered with other pages. */
  isLayoutPart: boolean
}

const maxAliasHopCount = 5

function resolveLinkTarget(
  site: Docsify,
  table: RouteTable,
  link: Link,
  page: RenderingPage,
): Target {
  const { tree, root, content, config } = site
  const title = /^>? +["'](.*)/.exec(
    getPage(tree, link.file).text.slice(link.end, link.end + 200),
  )?.[1]
  const options = title?.split(/["']\)/, 1).join() ?? ''
  if (isMarkdownLink(link) && (link.role === 'image' || options.includes(':include'))) {
    return resolveFileTarget(site, link, [
      getParentPath(page.file),
      ...(link.url.startsWith('/') || page.isLayoutPart ? [content] : []),
    ])
  }
  if (options.includes(':disabled')) return { kind: 'skipped', reason: 'empty' }
  const bypassesRouter =
    !isMarkdownLink(link) ||
    options.includes(':ignore') ||
    site.uncompiled.some((pattern) => pattern.matches(link.url))
  if (!bypassesRouter) return resolveRoutedLink(site, table, link, page)

  const [, hashRoute] = /^\.?\/?(?:index\.html)?#(\/.*)/.exec(link.url) ?? []
  if (hashRoute !== undefined)
    return resolveRoutedLink(
      site,
      table,
      { ...link, url: hashRoute },
      page,
      link.url.slice(0, -hashRoute.length),
    )
  if (getLinkPath(link) === '') return resolveRoutedLink(site, table, link, page)
  // The browser resolves against index.html, unless the page's route is in the URL path.
  const hasPaths = config.get('routerMode').mayBe('history') || options.includes(':ignore')
  const target = resolveFileTarget(site, link, [
    root,
    ...(hasPaths ? [getParentPath(page.file)] : []),
  ])
  return link.url.startsWith('/') && link.role === 'link'
    ? markUnverifiedUnlessSuggested(target, { code: 'docsify-host-link' })
    : target
}

/** Converts a site-relative `url` to a plain route: `/#/guide?id=setup` becomes `/guide#setup`. */
function normalizeRoute(siteUrl: string): string {
  const url = siteUrl.replace(/^\/(?:index\.html)?#(?=\/)/, '')
  return splitUrl(url).path.replace(/\.md$/, '') + getFragment(url)
}

function resolveFileTarget(
  { tree }: Docsify,
  link: Link,
  [first = '', ...others]: string[],
): Target {
  const paths = [first, ...others].map((directory) => joinPath(directory, getLinkPath(link)))
  const path = paths.find((item) => hasFileOrDirectory(tree, item))
  if (path !== undefined) return { kind: 'local', path }
  const target = resolveMissingFile(tree, link, joinPath(first, getLinkPath(link)))
  if (target.kind !== 'missing' || first === getParentPath(link.file)) return target
  return { ...target, cause: { code: 'docsify-browser-link', params: { cause: target.cause } } }
}

/** Returns the fragment of `url`, treating `?id=a` as `#a`. */
function getFragment(url: string): string {
  const { query, hash } = splitUrl(url)
  return hash.replace(/^#id=/, '#') || `#${/[?&]id=([^&]*)/.exec(query)?.[1] ?? ''}`
}

/**
 * Resolves `link` as Docsify's router does. `prefix` is the URL text before the route, for
 * suggestions.
 */
function resolveRoutedLink(
  site: Docsify,
  table: RouteTable,
  link: Link,
  page: RenderingPage,
  prefix = '',
): Target {
  const [rawPath, hash] = [getLinkPath(link), getFragment(link.url)]
  const isRelative = site.config.get('relativePath').mayBe(true)
  if (rawPath === '') {
    const own = table.resolveSource(page.file, hash) ?? unroutedTarget
    return page.isLayoutPart ? combineTargets(own, unroutedTarget) : own
  }
  const from = isRelative ? page.route : '/'
  const resolveFrom = (start: string): string => resolvePath(start, rawPath).replace(/\.md$/, '')
  const found =
    resolveRouteTarget(site, table, resolveFrom(from), hash) ??
    (page.isLayoutPart ? resolveRouteTarget(site, table, resolveFrom('/'), hash) : undefined)
  if (found) return found

  const path = resolveFrom(from)
  const params = { file: getRouteFile(site, path) }
  const { query, hash: ownHash } = splitUrl(link.url)
  if (
    !isRelative &&
    resolveRouteTarget(site, table, resolveFrom(page.route), '')?.kind === 'local'
  ) {
    const rooted = resolveFrom(page.route) + (rawPath.endsWith('.md') ? '.md' : '')
    return createMissingTarget(
      { code: 'docsify-not-relative', params },
      prefix + encodeURI(rooted) + query + ownHash,
    )
  }
  const guess = followLink(table, link, from, { dropsExtension: rawPath.endsWith('.md') })
  if (guess.kind === 'missing')
    return {
      ...guess,
      cause: { code: 'docsify-file-missing', params },
      suggestion: guess.suggestion && prefix + guess.suggestion,
    }
  if (guess.kind !== 'local') return guess
  if (!guess.path.endsWith('.md'))
    return createMissingTarget({ code: 'docsify-plain-file', params })
  const other = splitUrl(link.url).path.replace(
    /\/$|(?:\.md|\.html)?$/,
    guess.path.endsWith('README.md') ? '/' : '',
  )
  return createMissingTarget(
    { code: 'docsify-file-missing', params },
    prefix + other + query + ownHash,
  )
}

function getRouteFile({ content, config }: Docsify, path: string): string {
  const name = /\.(?:md|html)$/.test(path)
    ? path
    : `${path}${path.endsWith('/') ? 'README' : ''}.md`
  const homepage = config.get('homepage').getString()
  return name === '/README.md' && homepage !== undefined
    ? joinPath(content, homepage)
    : joinPath(content, name)
}

/** Resolves `route` through the aliases. Returns undefined if Docsify would render its 404 page. */
function resolveRouteTarget(
  site: Docsify,
  table: RouteTable,
  route: string,
  hash: string,
): Target | undefined {
  const { tree, config, aliases } = site
  let path = route
  for (let hop = 0; hop < maxAliasHopCount && !hasScheme(path); hop++) {
    const [pattern, replacement = ''] = aliases.find(([item]) => item.matches(path)) ?? []
    const matcher = pattern?.matcher(path)
    if (matcher?.matches())
      path = replacement.replace(
        /\$(\d)/g,
        (_match, group: string) =>
          (Number(group) <= matcher.groupCount() && matcher.group(Number(group))) || '',
      )
  }
  const homepage =
    path === '/' || path === '/README' ? config.get('homepage').getString() : undefined
  if (toWebTarget(homepage ?? path))
    return createUnverifiedTarget({ code: 'docsify-remote-page', params: { route } })

  const file = getRouteFile(site, path)
  const entry = tree.locate(file)
  if (entry.kind === 'file') return table.resolveSource(file, hash) ?? { kind: 'local', path: file }
  if (entry.kind === 'indeterminate') return resolveMissingFile(tree, { file, url: route }, file)
  if (site.scripted.some((pattern) => pattern.matches(route)))
    return createUnverifiedTarget({ code: 'route-from-script' })
  const [, language = '', rest = ''] = /^\/([^/]+)(\/.*)/.exec(route) ?? []
  return config.get('fallbackLanguages').getStringList().includes(language)
    ? resolveRouteTarget(site, table, rest, hash)
    : undefined
}

const layoutPartPattern = /(?:^|\/)_(?:sidebar|navbar|coverpage|404)\.md$/

export const generator = createGenerator(/(^|\/)index\.html$/, describeSite, (tree, _root, page) =>
  isDocsifyPage(tree.text(page) ?? ''),
)

function describeSite(detection: Detection, root: string): SiteDescription | undefined {
  const docsify = readDocsify(detection, root)
  const { tree, content, version } = docsify
  if (!tree.listFilesUnder(content).some((file) => file.endsWith('.md'))) return undefined
  return {
    root,
    dialect: githubDialect,
    content: { directory: content, getRoutes },
    anchors: { slug: getSlugRules(version) },
    includes: { find: findEmbeds },
    // A site at the repository root can load any file, but most of those are written for GitHub.
    ownsFile: (file, isRendered) => isRendered && (content !== '' || layoutPartPattern.test(file)),
    followFromPage(link, file, { table }) {
      const route = file.endsWith('.md') ? table.getRoute(file) : undefined
      if (route === undefined) return undefined
      return resolveLinkTarget(docsify, table, link, {
        file,
        route,
        isLayoutPart: layoutPartPattern.test(file),
      })
    },
    resolveRoute: (route, lookUp) => lookUp(normalizeRoute(route)),
  }
}

function getRoutes(path: string): string[] {
  if (!path.endsWith('.md') || /(?:^|\/)(?:\.|node_modules\/)/.test(path)) return []
  const route = joinRoute(path.slice(0, -'.md'.length))
  return route.endsWith('/README') ? [route.slice(0, -'README'.length), route] : [route]
}

/** `[text](part.md ':include')`. */
const embed =
  /\[[^[\]\n]{0,200}\]\(([^\s()]+\.md) ["'][^"'\n]{0,200}:include([^"'\n]{0,200})["']\)/g

const findEmbeds: InclusionFinder = (text, file) =>
  matchDirectives(text, embed, ([, path = '', options = '']) =>
    /:type=(?!markdown)/.test(options)
      ? undefined
      : { candidates: [joinPath(getParentPath(file), path)] },
  )

const option = /(?:^|\s):[\w-]+(?![\w:-])=?[\w%-]*/g
const entities: Record<string, string> = {
  '&': 'amp',
  '<': 'lt',
  '>': 'gt',
  '"': 'quot',
  "'": '39',
}

/** Version 4 slugs the heading's HTML, entities included: "What's" is `what39s`. */
function slugifyVersion4(children: PhrasingContent[]): string {
  const text = replaceEmojiNames(getPlainText(children), '<img>').replace(option, '')
  const escaped = text.replace(/<img>|[&<>"']/g, (match) => entities[match] ?? match)
  return slugRules
    .docsify(escaped.replace(/\{docsify-ignore(?:-all)?\}/, '').trim())
    .replace(/-+/g, '-')
}

/** Version 5 slugs the heading's source, without the destinations of its links. */
function slugifyVersion5(source: string): string {
  return slugRules.docsify(
    source
      .normalize()
      .replace(/\]\([^()]*\)|\ufe0f|\p{Extended_Pictographic}|\p{Emoji_Presentation}/gu, ''),
  )
}

/** Returns the slug rule of `version`, or both rules if it is undefined. */
function getSlugRules(version: string | undefined): Slug[] {
  const findId = (source: string): string | undefined => /\s:id=([\w%-]+)/.exec(source)?.[1]
  const getVersion4Slug: Slug = (_text, { source, children }) => {
    const id = findId(source)
    return id === undefined ? slugifyVersion4(children) : slugRules.docsify(id)
  }
  const getVersion5Slug: Slug = (_text, { source }) => slugifyVersion5(findId(source) ?? source)
  if (version === undefined) return [getVersion4Slug, getVersion5Slug]
  return Number(version) < 5 ? [getVersion4Slug] : [getVersion5Slug]
}
