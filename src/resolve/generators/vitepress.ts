import { decodeHTML } from 'entities/decode'
import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import type { Link } from '../../extract/document.js'
import type { OutlineHeading } from '../../extract/outline.js'
import { getPage } from '../../extract/page.js'
import { isWithin, joinPath } from '../../repo/tree.js'
import { once } from '../../util/memoize.js'
import { compileRewrite } from '../host-redirects.js'
import { resolveMissingFile } from '../missing-file.js'
import type { AnchorRules, Slug } from '../routes/anchors.js'
import { followLink } from '../routes/follow-link.js'
import { parseAttributeId } from '../routes/page-text.js'
import { hasKnownBasename, type RouteSet, type RouteTable } from '../routes/route-table.js'
import type { Detection, SiteDescription } from '../routes/site.js'
import { getPathWithin, isMarkdownLink, joinRoute } from '../routes/targets.js'
import { slugRules, UniqueIds } from '../slugs.js'
import { combineTargets, markUnverifiedUnlessSuggested, type Target } from '../target.js'
import { getLinkPath } from '../url.js'
import { createGenerator, createGlobFilter } from './common/site-roots.js'
import { createVueIncludeSyntax, dialect } from './common/vue-syntax.js'
import { ScriptReader } from './config/script.js'
import type { Setting } from './config/setting.js'
import { describeDynamicRoute, isDynamic } from './javascript/app-site.js'
import { resolveImageTarget, resolveLink } from './javascript/links.js'
import { collectVueAnchors, emojiCode } from './javascript/page-anchors.js'
import {
  findDependencyRange,
  findModule,
  readBasePath,
  resolveConfigPath,
  type Project,
} from './javascript/project.js'
import { describeVitepressNavigation } from './navigation/vue.js'

interface VitepressProject extends Project {
  config: Setting
  /** `srcDir`. */
  source: string
  publicDirectory: string
  isPage(file: string): boolean
  listPages(): string[]
  /** Applies `rewrites` to `path`. Returns undefined if they cannot be evaluated statically. */
  rewritePath(path: string): string | undefined
  /** From version 2, the fragment of a link is slugged as a heading is. */
  slugsFragments: boolean
}

function readProject(detection: Detection, root: string): VitepressProject {
  const project = { tree: detection.tree, root }
  const file = findModule(project.tree, root, '.vitepress/config')
  const { config } = new ScriptReader(detection, root).readScript(file)
  const source = findSourceDirectory(project, config.get('srcDir'))
  const publicDirectory = resolveConfigPath(
    source,
    config.get('vite', 'publicDir').getString() ?? 'public',
  )
  const exclusions = config
    .get('srcExclude')
    .getStringList()
    .filter((glob) => /^[^!]/.test(glob))
  const isExcluded = createGlobFilter([
    '**/node_modules/**',
    '**/dist/**',
    ...exclusions,
    ...exclusions.map((glob) => `${glob}/**`),
  ])
  const isPage = (page: string): boolean => {
    const path = getPathWithin(source, page)
    return path !== undefined && path.endsWith('.md') && !/(^|\/)\./.test(path) && !isExcluded(path)
  }
  const listPages = once(() => project.tree.listFilesUnder(source).filter(isPage))
  return {
    ...project,
    config,
    source,
    publicDirectory,
    isPage,
    listPages,
    rewritePath: createPathRewriter(config.get('rewrites')),
    slugsFragments: !/^[~^]?[01]\./.test(findDependencyRange(project, 'vitepress') ?? ''),
  }
}

/**
 * Returns the directory of the pages. If `srcDir` is computed, uses the one that has `index.md`.
 */
function findSourceDirectory({ tree, root }: Project, srcDir: Setting): string {
  const candidates = srcDir.isComputed ? ['.', 'src', 'docs'] : []
  const indexDirectory = candidates.find((directory) =>
    tree.hasFile(joinPath(root, directory, 'index.md')),
  )
  return resolveConfigPath(root, srcDir.getString() ?? indexDirectory ?? '.')
}

function createPathRewriter(rewrites: Setting): VitepressProject['rewritePath'] {
  if (rewrites.code !== undefined) {
    return (path) => {
      const result = rewrites.getReturnValue(path)
      return result.isComputed || result.getStrings().length > 1
        ? undefined
        : (result.getString() ?? path)
    }
  }
  const rules = rewrites
    .getEntries()
    .flatMap(([from, to]) => compileRewrite(from, to.getString() ?? from) ?? [])
  return (path) => {
    const rewritten = rules.map((rule) => rule(path)).find((result) => result !== undefined)
    return rewritten ?? (rewrites.isComputed ? undefined : path)
  }
}

export const generator = createGenerator(/(^|\/)\.vitepress\/(config|theme)\b/, describeSite)

function describeSite(detection: Detection, root: string): SiteDescription {
  const project = readProject(detection, root)
  const { tree, source, config } = project
  // READMEs, and upper-case files in a site at the repository root, are pages but are written for
  // GitHub.
  const isForGithub = (file: string): boolean =>
    /(^|\/)readme[^/]*$/i.test(file) || (source === '' && /(^|\/)[A-Z_-]+\.md$/.test(file))
  return {
    root,
    base: readBasePath(config.get('base')),
    origin: config.get('sitemap', 'hostname').getString(),
    dialect,
    pages: () => project.listPages(),
    hasPathRoutes: !config.get('rewrites').isSet && !config.get('rewrites').isComputed,
    routes: (table) => describeRoutes(project, table),
    anchors: getAnchorRules(project),
    navigation: describeVitepressNavigation(config),
    includes: createVueIncludeSyntax(tree, source),
    ownsFile: (file) => project.isPage(file) && !isForGithub(file),
    followFromRoute: (link, route, table) => resolveFromRoute(project, table, link, route),
    resolve: (link, site) =>
      resolveLink(project, link, () => {
        const target = site.followFromPages(link)
        const isUnresolved = target !== undefined && target.kind !== 'local'
        return isUnresolved && bypassesRouter(project, link)
          ? resolveOutsideRouter(site.table, link)
          : target
      }),
  }
}

function* describeRoutes(project: VitepressProject, table: RouteTable): Iterable<RouteSet> {
  const { tree, root, source, config, publicDirectory } = project
  const suffix = config.get('cleanUrls').mayBe(true) ? '' : '.html'
  const pages = project.listPages().map((file) => {
    const path = getPathWithin(source, file) ?? file
    const rewritten = project.rewritePath(path)
    const route = joinRoute(rewritten ?? path)
      .replace(/\/index\.md$/, '/')
      .replace(/\.md$/, suffix)
    const hasPaths = isDynamic(path) && !!findModule(tree, '', file.replace(/md$/, 'paths'))
    return { route, file, hasPaths, mayMove: rewritten === undefined }
  })
  yield {
    pages,
    staticDirectories: [{ directory: publicDirectory }],
    contentDirectories: [{ directory: source, extensions: ['.md'] }],
    generated: ['/404.html', config.get('sitemap').isSet && '/sitemap.xml'],
    unverified: [
      ...pages.map(
        ({ route, file, hasPaths }) =>
          hasPaths && describeDynamicRoute(route.replace(/\.html$/, ''), file),
      ),
      pages.some(({ mayMove }) => mayMove) && [hasKnownBasename, { code: 'computed-rewrites' }],
      [
        /^\/(llms(-full)?\.txt|[\w-]+\.(rss|atom)|(feed|rss|atom)\.xml)$/,
        { code: 'route-from-plugin' },
      ],
    ],
    hostRuleDirectories: [root, publicDirectory],
  }
  const cause = { code: 'vitepress-ignored-link' } as const
  for (const item of config.get('ignoreDeadLinks').getItems()) {
    const url = item.getString()
    if (url?.startsWith('/')) yield { unverified: [[url, cause]] }
    // A pattern that also matches existing pages is no evidence that a missing page is generated.
    const { regexp } = item
    const matches = (route: string): boolean => regexp?.matcher(route).find() ?? false
    if (regexp && !table.listRoutes().some(matches))
      yield { unverified: [[(route) => matches(route) || matches(`${route}/`), cause]] }
  }
}

/**
 * VitePress does not rewrite `[a](/b){target="_self"}`, which is used for pages that another tool
 * builds.
 */
function bypassesRouter({ tree }: VitepressProject, { file, endLine, endColumn }: Link): boolean {
  const line = getPage(tree, file).text.split('\n', endLine).at(-1) ?? ''
  return /^[^()]*\)\{[^{}]*\b(target=|download\b)/.test(line.slice(endColumn - 1, endColumn + 200))
}

function resolveOutsideRouter(table: RouteTable, link: Link): Target {
  const target = followLink(table, link, table.getRoute(link.file) ?? '/')
  return markUnverifiedUnlessSuggested(target, { code: 'vitepress-target-attribute' })
}

function resolveFromRoute(
  project: VitepressProject,
  table: RouteTable,
  link: Link,
  route: string,
): Target {
  const resolveAsUrl = (addsBase: boolean): Target =>
    followLink(table, link, route, { addsBase, dropsExtension: isMarkdownLink(link) })
  if (link.role !== 'link') {
    if (link.url.startsWith('@theme/')) {
      const file = joinPath(project.root, '.vitepress', getLinkPath(link).slice(1))
      const path = findModule(project.tree, '', file)
      return path === undefined
        ? resolveMissingFile(project.tree, link, file)
        : { kind: 'local', path }
    }
    // Vite bundles `src` attributes, and resolves an absolute path from the source directory.
    const target = resolveImageTarget({ ...project, root: project.source }, link, () =>
      resolveAsUrl(true),
    )
    return link.component === undefined ? target : combineTargets(target, resolveAsUrl(false))
  }
  if (link.component !== undefined) {
    return combineTargets(
      followLink(table, link, route, { addsBase: true, dropsExtension: true }),
      resolveAsUrl(false),
    )
  }
  const target = resolveAsUrl(isMarkdownLink(link))
  if (target.kind !== 'missing' || !getLinkPath(link).endsWith('.md')) return target
  // A Markdown file in the public directory is served unchanged.
  const copied = followLink(table, link, route, { addsBase: isMarkdownLink(link) })
  return copied.kind === 'local' && isWithin(project.publicDirectory, copied.path) ? copied : target
}

const lastAttributes = /(?<![\\{])\{[^{}]*\}$/
/** Attributes directly after code, emphasis or a link apply to that span. */
const spanAttributes = /(?<=[`*)])\{[#.][^{}]*\}/g

function getAnchorRules(project: VitepressProject): AnchorRules {
  // Only names in VitePress's list are emoji, so each title is slugged with and without `:name:`
  // codes.
  const textTransforms = [(title: string) => title.replace(emojiCode, ''), String]
  return {
    slug: textTransforms.map(
      (transformText): Slug =>
        (_text, heading) =>
          parseAttributeId(getAttributes(heading)) ??
          slugRules.vitepress(transformText(getTitle(heading))),
    ),
    deduplicate: (slugs) => UniqueIds.fromSlugs(slugs),
    extend(page, { ids }) {
      const hasContentMarker = page.getProse().includes('<!-- @content -->')
      const reason: Diagnostic | undefined =
        page.unverifiedReason ?? (hasContentMarker ? { code: 'content-from-build' } : undefined)
      return collectVueAnchors(
        project,
        page,
        { ids, getUnverifiedReason: () => reason },
        {
          defaultLayouts: ['doc', 'page', 'home'],
          hasCustomSlugs: project.config.get('markdown', 'anchor', 'slugify').isSet,
          rewriteFragment: project.slugsFragments ? slugRules.vitepress : String,
        },
      )
    },
  }
}

function getAttributes({ source }: OutlineHeading): string {
  return lastAttributes.exec(source.slice(-300).replace(spanAttributes, ''))?.[0] ?? ''
}

/** VitePress slugs entities without decoding them, and omits attributes. */
function getTitle(heading: OutlineHeading): string {
  const { text, source } = heading
  const fullTitle = getAttributes(heading) === '' ? text : text.slice(0, text.lastIndexOf('{'))
  const spans = source.slice(0, 1000).match(spanAttributes) ?? []
  const title = spans.reduce((rest, attributes) => rest.replace(attributes, ''), fullTitle)
  const entities = new Set(
    source
      .replace(/`[^`]*`/g, '')
      .match(/&#?\w{1,30};/g)
      ?.slice(0, 20),
  )
  return [...entities].reduce(
    (rawTitle, entity) => rawTitle.replaceAll(decodeHTML(entity), entity),
    title,
  )
}
