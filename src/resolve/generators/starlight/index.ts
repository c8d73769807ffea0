import { slug } from 'github-slugger'
import type { PhrasingContent } from 'mdast'
import type { Dialect } from '../../../extract/dialect.js'
import { addFrontMatterLinks } from '../../../extract/dialects/front-matter-links.js'
import { blankContainerMarkers } from '../../../extract/dialects/legacy-markdown.js'
import { markdocDialect } from '../../../extract/dialects/markdoc.js'
import type { Link } from '../../../extract/document.js'
import type { OutlineHeading } from '../../../extract/outline.js'
import { getPage } from '../../../extract/page.js'
import { isWithin, joinPath, type Tree } from '../../../repo/tree.js'
import { toText } from '../../../util/data.js'
import { followLink } from '../../routes/follow-link.js'
import {
  computedRedirects,
  hasKnownBasename,
  type RoutedFile,
  type RouteSet,
  type RouteTable,
  type UnverifiedRoutes,
} from '../../routes/route-table.js'
import type { Detection, SiteDescription } from '../../routes/site.js'
import {
  getPathWithin,
  isMarkdownLink,
  joinRoute,
  listFiles,
  stripExtension,
} from '../../routes/targets.js'
import { convertDashes, getFootnoteNumbers, insertFootnoteNumbers } from '../../slugs.js'
import { createUnverifiedTarget, type Anchors, type Target } from '../../target.js'
import { getLinkPath } from '../../url.js'
import { parseBracedId, resolveSourceFileLink } from '../common/page-syntax.js'
import { createGenerator, createGlobFilter } from '../common/site-roots.js'
import { describeDynamicRoute, isDynamic } from '../javascript/app-site.js'
import { resolveImageTarget, resolveLink, resolveUnpublishedAnchor } from '../javascript/links.js'
import {
  collectPageAnchors,
  createGithubSlugs,
  emojiCode,
  getTextWithCode,
} from '../javascript/page-anchors.js'
import {
  createPage,
  createPartialSyntax,
  findDependencyRange,
  findFirstDirectory,
  isBlank,
  readBasePath,
  resolveConfigPath,
} from '../javascript/project.js'
import { describeStarlightNavigation } from '../navigation/starlight.js'
import { readProject, type StarlightProject } from './config.js'

const themeFields = {
  keys: /^(?:hero|prev|next|banner):/m,
  html: /^(?:banner\.content|hero\.tagline): /,
  links: /^(?:hero\.actions|prev|next)\.link: /,
  images: /^hero\.image\.(?:file|light|dark): /,
}
const mdx = addFrontMatterLinks(themeFields, {
  id: 'starlight',
  mdx: true,
  preprocess: (source) => ({ text: blankContainerMarkers(source) }),
})
const markdown: Dialect = { ...mdx, mdx: false }
const markdoc = addFrontMatterLinks(themeFields, markdocDialect)

function getDialect(file: string): Dialect {
  if (file.endsWith('.mdoc')) return markdoc
  return file.endsWith('.mdx') ? mdx : markdown
}

function getAnchors(project: StarlightProject, file: string): Anchors {
  const hasEmoji = project.script.source.includes('emoji')
  const anchors = collectPageAnchors(project, file, {
    cacheKey: `starlight ${hasEmoji} ${project.hasMarkdownPlugins}`,
    getDialect,
    getIds: (outline) => {
      const { headings } = outline
      // Astro versions differ in smart punctuation, footnote numbers and trailing hyphens.
      const textTransforms = [
        convertDoubleHyphens,
        convertDashes,
        String,
        ...(hasEmoji ? [stripEmoji] : []),
      ]
      const numbers = getFootnoteNumbers(outline)
      const contents = headings.map(({ children }) => children)
      const variants = [contents, contents.map((nodes) => insertFootnoteNumbers(nodes, numbers))]
      const titles = variants.flatMap((variant) =>
        textTransforms.map((transformText) =>
          variant.map((nodes) => getTitle(nodes, transformText)),
        ),
      )
      // On most pages, every transform gives the same titles.
      const distinct = new Map(titles.map((texts) => [texts.join('\0'), texts]))
      const slugs = [...distinct.values()].flatMap((texts) => createGithubSlugs(texts))
      const explicit = headings.flatMap(
        (heading) =>
          parseMarkdocId(heading) ??
          (project.hasMarkdownPlugins ? parseBracedId(heading.source) : undefined) ??
          [],
      )
      return ['_top', ...slugs.map((slug) => slug.replace(/-$/, '')), ...slugs, ...explicit]
    },
  })
  const hasPartial =
    file.endsWith('.mdoc') && /\{% *partial /.test(getPage(project.tree, file).text)
  return hasPartial
    ? { ...anchors, getUnverifiedReason: () => ({ code: 'includes-markdoc' }) }
    : anchors
}

function parseMarkdocId({ source }: OutlineHeading): string | undefined {
  return /\{% *(?:#|id=")([^\s%"]+)/.exec(source.slice(-300))?.[1]
}

function convertDoubleHyphens(text: string): string {
  return text.replace(/(?<!-)--(?!-)/g, '—')
}

function stripEmoji(text: string): string {
  return convertDoubleHyphens(text).replace(emojiCode, '')
}

function getTitle(
  nodes: readonly PhrasingContent[],
  transformText: (text: string) => string,
): string {
  // starlight-heading-badges omits its badge from the slug.
  return getTextWithCode(nodes, transformText).replace(/ ?:badge\[[^[\]]*\].*/, '')
}

export const generator = createGenerator(
  /(^|\/)astro\.config\.[cm]?[jt]s$/,
  describeSite,
  usesStarlight,
)

function usesStarlight(tree: Tree, root: string, config: string): boolean {
  const project = { tree, root }
  if (/starlight/i.test(tree.text(config) ?? '')) return true
  const mayUseStarlight =
    isBlank(tree, config) || findDependencyRange(project, '@astrojs/starlight') !== undefined
  return mayUseStarlight && findFirstDirectory(project, ['src/content/docs']) !== undefined
}

function describeSite(detection: Detection, root: string, configFile?: string): SiteDescription {
  const project = readProject(detection, root, configFile)
  const { tree, config, docs, source } = project
  const directories = [docs, joinPath(source, 'pages')]
  const isInContentDirectory = (file: string): boolean =>
    isWithin(source, file) && directories.some((directory) => isWithin(directory, file))
  // A collection outside `srcDir` has only the files that its loader includes.
  const isPage = (file: string): boolean =>
    contentFile.test(file) &&
    (isInContentDirectory(file) || project.isEntry(getPathWithin(docs, file) ?? ''))
  return {
    root,
    base: readBasePath(config.get('base')),
    origin: config.get('site').getString(),
    dialect: getDialect,
    pages: () => directories.flatMap((directory) => tree.listFilesUnder(directory)).filter(isPage),
    routes: (table) => describeRoutes(project, table),
    anchors: (file) => getAnchors(project, file),
    navigation: describeStarlightNavigation(project, configFile),
    includes: createPartialSyntax(project),
    // Other collections are rendered at routes that only the site's code determines.
    containsFile: (file) => contentFile.test(file) && isWithin(joinPath(source, 'content'), file),
    ownsFile: isInContentDirectory,
    followFromRoute: (link, route, table) =>
      table.resolveSource(link.file, '')?.kind === 'local'
        ? resolveFromRoute(project, table, link, route)
        : undefined,
    resolve: (link, site) =>
      resolveLink(project, link, () => {
        const resolveAsUrl = (): Target =>
          site.followFromPages(link) ?? resolveUnpublished(project, site.table, link)
        const isBundled =
          link.role === 'image' && (isMarkdownLink(link) || link.component !== undefined)
        return isBundled ? resolveImageTarget(project, link, resolveAsUrl) : resolveAsUrl()
      }),
  }
}

/** Astro does not rewrite links, but plugins commonly add the base path or resolve source files. */
function resolveFromRoute(
  project: StarlightProject,
  table: RouteTable,
  link: Link,
  route: string,
): Target {
  const target = followLink(table, link, route)
  const mayBeRewritten =
    project.linkRewriting !== undefined ||
    (link.component !== undefined && !/^Link(Card|Button)$/.test(link.component))
  if (target.kind === 'local' || !mayBeRewritten) return target
  const rewritten = followLink(table, link, route, { addsBase: true, dropsExtension: true })
  const found =
    resolveSourceFileLink(table, link) ??
    (rewritten.kind === 'local' || target.kind === 'indeterminate' ? rewritten : target)
  const isGuess = found.kind === 'local' && project.linkRewriting === 'possible'
  // A missing anchor is an error whether or not the plugin rewrites the link.
  return isGuess ? { ...found, assumption: { code: 'route-maybe-rewritten' } } : found
}

/** Resolves a `link` in a draft, or in a partial that no known page includes. */
function resolveUnpublished(project: StarlightProject, table: RouteTable, link: Link): Target {
  const path = getLinkPath(link)
  if (path === '')
    return resolveUnpublishedAnchor(table, link, () => getAnchors(project, link.file))
  const entry = getPathWithin(project.docs, link.file)
  if (entry === undefined && !path.startsWith('/')) {
    return createUnverifiedTarget({ code: 'origin-unknown' })
  }
  return resolveFromRoute(
    project,
    table,
    link,
    table.getRoute(link.file) ?? getEntryRoute(project, entry ?? ''),
  )
}

const contentFile = /\.(mdx?|mdoc|markdown)$/

function* describeRoutes(project: StarlightProject, table: RouteTable): Iterable<RouteSet> {
  const { root, config } = project
  const directory = resolveConfigPath(root, config.get('publicDir').getString() ?? 'public')
  yield* describeAstroPages(project)
  yield describeDocs(project)
  yield {
    staticDirectories: [{ directory }],
    generated: ['/404.html', '/sitemap-index.xml', '/sitemap-0.xml'],
  }
  yield* describeRedirects(project, table)
  yield* describePlugins(project, table)
  yield { hostRuleDirectories: [root, directory] }
}

/** Returns the route of the entry at `path`, which is relative to the docs collection. */
function getEntryRoute(project: StarlightProject, path: string, ownSlug?: string): string {
  const segments = stripExtension(path)
    .split('/')
    .map((segment) => slug(segment))
  return formatRoute(project, (ownSlug ?? segments.join('/')).replace(/(^|\/)index$/, ''))
}

function formatRoute({ routeSuffix }: StarlightProject, path: string): string {
  const route = joinRoute(path, '/')
  return route === '/' ? route : route.slice(0, -1) + routeSuffix
}

function describeDocs(project: StarlightProject): RouteSet {
  const { tree, docs, locales, defaultLocale, generatesIds } = project
  const pages: RoutedFile[] = []
  const published = new Map<string, string>()
  for (const { file, path } of listFiles(tree, docs)) {
    if (!contentFile.test(file) || !project.isEntry(path)) continue
    const page = getPage(tree, file)
    // Few pages have either key, and YAML is slow to parse.
    const hasKeys = /slug|draft/.test(page.getFrontMatterText())
    const frontMatter = hasKeys ? page.getFrontMatter() : {}
    const route = getEntryRoute(project, path, toText(frontMatter.slug))
    pages.push({ route, file, kind: frontMatter.draft === true ? 'draft' : 'page' })
    if (frontMatter.draft === true) continue
    published.set(route, file)
    if (!generatesIds) continue
    // A `generateId` usually preserves dots and capitals, or makes a README the index.
    pages.push({ route: getEntryRoute(project, path, stripExtension(path)), file })
    pages.push({ route: getEntryRoute(project, path.replace(/(^|\/)readme\./i, '$1index.')), file })
  }
  // Each locale serves the default locale's page if it has no translation.
  for (const [route, file] of published) {
    const locale = locales.find((name) => `${route}/`.startsWith(`/${name}/`)) ?? ''
    if (locale !== defaultLocale) continue
    const rest = route.slice(locale === '' ? 0 : locale.length + 1)
    for (const other of locales)
      pages.push({ route: formatRoute(project, joinRoute(other, rest)), file })
  }
  const directory = joinPath(docs, defaultLocale)
  return {
    pages,
    contentDirectories: [{ directory: docs }, ...locales.map((route) => ({ route, directory }))],
    unverified: [generatesIds && [hasKnownBasename, { code: 'starlight-generate-id' }]],
  }
}

function* describeAstroPages(project: StarlightProject): Iterable<RouteSet> {
  for (const { file, path } of listFiles(project.tree, joinPath(project.source, 'pages'))) {
    if (!/\.(astro|mdx?|html|[jt]s)$/.test(path) || /(^|\/)_/.test(path)) continue
    const stem = stripExtension(path).replace(/(^|\/)index$/, '')
    const route = /\.[jt]s$/.test(path) ? joinRoute(stem) : formatRoute(project, stem)
    if (!isDynamic(route)) yield { pages: [createPage(route, file)] }
    else if (isRedirectPage(project.tree.text(file) ?? ''))
      yield { unverified: [describeRedirectPage(project, file)] }
    else yield { unverified: [describeDynamicRoute(makeRestOptional(route), file)] }
  }
}

/**
 * Whether `code` only redirects, without a list of redirects. Such a page gives existing pages a
 * second URL.
 */
function isRedirectPage(code: string): boolean {
  const [, script = '', markup = ''] = code.split(/^---$/m)
  const onlyRefreshes = /^\s*<meta http-equiv="refresh"[^\n]*\s*$/.test(markup)
  return (
    onlyRefreshes &&
    script.includes('getStaticPaths') &&
    !/redirects|\.json/i.test(script.replace(/\/\/.*/g, ''))
  )
}

function describeRedirectPage({ locales }: StarlightProject, file: string): UnverifiedRoutes {
  return [
    (route, table) =>
      !locales.includes(route.split('/')[1] ?? '') && hasKnownBasename(route, table),
    { code: 'dynamic-route-redirect', params: { file } },
  ]
}

/** In Astro, `[...rest]` also matches the empty path. */
function makeRestOptional(route: string): string {
  return route.replace(/(?<=\/)\[\.\.\.\w+\](?=\/|$)/g, '[$&]')
}

function* describeRedirects({ config }: StarlightProject, table: RouteTable): Iterable<RouteSet> {
  const redirects = config.get('redirects')
  const toPattern = (path: string): string =>
    path.replace(/\[\.\.\.(\w+)\]/g, ':$1*').replace(/\[(\w+)\]/g, ':$1')
  for (const [source, target] of redirects.getEntries()) {
    const to = target.getString() ?? target.get('destination').getString()
    // Astro prepends the base path to the source, but not to the destination.
    const rule = {
      from: table.toHostPath(toPattern(source)),
      isPattern: isDynamic(source),
      isHostPath: true,
    }
    yield to === undefined
      ? { generated: [source] }
      : { redirects: [{ ...rule, to: toPattern(to) }] }
  }
  if (redirects.isComputed && config.isSet) yield { unverified: [computedRedirects] }
}

function* describePlugins(project: StarlightProject, table: RouteTable): Iterable<RouteSet> {
  const { script, tree, docs } = project
  const localize = (route: string): string[] =>
    ['', ...project.locales].map((locale) => joinRoute(locale, route))
  const describeOutput = (plugin: string, routes: string[]): RouteSet => ({
    unverified: routes
      .flatMap(localize)
      .map((route) => [route, { code: 'route-from-tool', params: { tool: plugin } }]),
  })
  for (const { options } of script.findCalls(/typedoc/i)) {
    const output = options.get('output').getString() ?? 'api'
    const isCommitted = tree.listFilesUnder(joinPath(docs, output)).length > 1
    if (options.get('entryPoints').isSet && !isCommitted)
      yield describeOutput('starlight-typedoc', [output])
  }
  for (const { options } of script.findCalls(/^starlight-(openapi|changelogs|obsidian)/))
    yield describeOutput('A Starlight plugin', options.findStrings(/^(base|output)$/))
  for (const { options } of script.findCalls(/^starlight-blog/)) {
    const prefix = joinRoute(options.get('prefix').getString() ?? 'blog')
    const lists = ['tags', 'authors', 'rss.xml'].map((list) => joinRoute(prefix, list))
    yield describeOutput('starlight-blog', lists)
    yield {
      generated: localize(joinRoute(prefix, '/')),
      unverified: [
        [(route) => route.replace(/\/\d+$/, '').endsWith(prefix), { code: 'blog-listing' }],
      ],
    }
  }
  for (const { options } of script.findCalls(/^starlight-links-validator/)) {
    // A route that the site's link validator excludes, and that has no source, is built externally.
    for (const glob of options.get('exclude').getStringList()) {
      const prefix = glob.replace(/[*{].*/s, '')
      const route = table.toRoute(prefix) ?? prefix
      const matches = createGlobFilter([glob])
      const isExcluded = (each: string): boolean =>
        [each, table.toHostPath(each)].some((path) => matches(path) || matches(`${path}/`))
      if (
        prefix.startsWith('/') &&
        ((prefix !== glob && glob[prefix.length] === '{') || !table.hasRoutesBelow(route))
      )
        yield {
          unverified: [[prefix === glob ? route : isExcluded, { code: 'validator-exclusion' }]],
        }
    }
  }
  yield {
    unverified: [
      script.source.includes('llms') && [/^\/_?llms[\w/-]*\.txt$/, { code: 'route-from-plugin' }],
      [/^\/(_astro|pagefind)\//, { code: 'route-from-tool', params: { tool: 'Astro' } }],
    ],
  }
}
