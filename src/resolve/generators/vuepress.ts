import type { Link } from '../../extract/document.js'
import { getPage } from '../../extract/page.js'
import { getBaseName, hasDirectory, isReadme, joinPath, type Tree } from '../../repo/tree.js'
import { toText } from '../../util/data.js'
import { compileRewrite } from '../host-redirects.js'
import { resolveFileLink } from '../missing-file.js'
import type { AnchorRules } from '../routes/anchors.js'
import { followLink } from '../routes/follow-link.js'
import { stripTrailingAttributes } from '../routes/page-text.js'
import type { RoutePattern, RouteSet, RouteTable } from '../routes/route-table.js'
import type { Detection, SiteDescription, SiteGenerator } from '../routes/site.js'
import { getRouteKey, isMarkdownLink, joinRoute, listFiles } from '../routes/targets.js'
import { replaceEmojiNames, slugRules, UniqueIds } from '../slugs.js'
import { combineTargets, createUnverifiedTarget, type Target } from '../target.js'
import { getLinkPath } from '../url.js'
import { resolveRelativeFilePath } from './common/page-syntax.js'
import { applyAssumedRoot, createGlobFilter, findMarkedRoots } from './common/site-roots.js'
import { createVueIncludeSyntax, dialect } from './common/vue-syntax.js'
import { readDataFile, toStringList } from './config/data-file.js'
import { ScriptReader } from './config/script.js'
import { Setting } from './config/setting.js'
import { fromJson } from './config/value.js'
import { resolveImageTarget, resolveLink } from './javascript/links.js'
import { collectVueAnchors } from './javascript/page-anchors.js'
import {
  createPage,
  findDependencyRange,
  findModule,
  readBasePath,
  resolveConfigPath,
  type Project,
} from './javascript/project.js'
import { describeVuepressNavigation } from './navigation/vue.js'

/** `root` is the directory of the pages, which contains `.vuepress`. */
interface VuepressProject extends Project {
  config: Setting
  publicDirectory: string
  /** Both are true if no package.json specifies the version. */
  mayBeVersion1: boolean
  mayBeVersion2: boolean
  /** The source of the site config and theme config, which name the plugins. */
  configSource: string
  /** Whether `path`, relative to `root`, is a page. */
  isPage(path: string): boolean
}

function findProjects(detection: Detection): VuepressProject[] {
  const { tree } = detection
  const roots = findMarkedRoots(tree, /(^|\/)\.vuepress\//)
  for (const [directory, file] of findMarkedRoots(tree, /(^|\/)vuepress\.config\.[cm]?[jt]s$/)) {
    roots.set(findSourceDirectory(tree, directory), file)
  }
  // A repository that migrated to VitePress often retains some VuePress files.
  const isActive = ([root]: [string, string]): boolean =>
    !hasDirectory(tree, joinPath(root, '.vitepress'))
  return applyAssumedRoot([...roots].filter(isActive), detection).map(([root, marker]) =>
    readProject(detection, root, marker?.includes('vuepress.config.') ? marker : undefined),
  )
}

/**
 * For a config outside `.vuepress`, reads the source directory from the build command in
 * package.json.
 */
function findSourceDirectory(tree: Tree, directory: string): string {
  const scripts = tree.text(joinPath(directory, 'package.json')) ?? ''
  const named = /\bvuepress(?:-vite|-webpack)? (?:build|dev) (\w[\w./-]*)/.exec(scripts)?.[1]
  return joinPath(directory, named ?? '')
}

function readProject(
  detection: Detection,
  root: string,
  outer: string | undefined,
): VuepressProject {
  const { tree } = detection
  const script = outer ?? findModule(tree, root, '.vuepress/config')
  const data = ['yml', 'toml'].map((extension) =>
    readDataFile(detection, joinPath(root, `.vuepress/config.${extension}`)),
  )
  const config =
    script === undefined
      ? new Setting(fromJson(data.find(Boolean) ?? {}))
      : new ScriptReader(detection, root).readScript(script).config
  const patterns = [
    ...config.get('pagePatterns').getStringList(),
    ...config.get('patterns').getStringList(),
  ]
  const isComputed = config.get('pagePatterns').isComputed || patterns.length === 0
  const isListed = createGlobFilter([
    ...(isComputed ? ['**/*.md'] : []),
    ...patterns.flatMap((glob) => (glob.startsWith('!') ? [glob, `${glob}/**`] : glob)),
    '!**/node_modules/**',
  ])
  const setupFiles = [script, findModule(tree, root, '.vuepress/theme')]
  const version = /\d|next/.exec(findDependencyRange({ tree, root }, 'vuepress') ?? '')?.[0]
  return {
    tree,
    root,
    config,
    mayBeVersion1: version !== '2' && version !== 'next',
    mayBeVersion2: version !== '0' && version !== '1',
    publicDirectory: resolveConfigPath(root, findPublicDirectory(tree, root, config)),
    configSource: setupFiles.map((file) => (file === undefined ? '' : tree.text(file))).join('\n'),
    isPage: (path) => path.endsWith('.md') && isListed(path),
  }
}

function findPublicDirectory(tree: Tree, root: string, config: Setting): string {
  const named = config.get('public').getString()
  const exists = named !== undefined && hasDirectory(tree, resolveConfigPath(root, named))
  return exists ? named : '.vuepress/public'
}

export const generator: SiteGenerator = (detection) => findProjects(detection).map(describeSite)

function describeSite(project: VuepressProject): SiteDescription {
  const { tree, root, config } = project
  const getPermalink = (file: string): string | undefined =>
    toText(getPage(tree, file).getFrontMatter().permalink)
  return {
    root,
    base: readBasePath(config.get('base')).path,
    dialect,
    content: {
      directory: root,
      // The file-based route of a page with a permalink redirects to the permalink.
      getRoutes(path, file) {
        if (!project.isPage(path)) return []
        const aliases = toStringList(getPage(tree, file).getFrontMatter().redirectFrom)
        return [getRoute(path), ...toStringList(getPermalink(file)), ...aliases].map((item) =>
          joinRoute(item),
        )
      },
      staticDirectories: [project.publicDirectory],
    },
    routes: (table) => describeBuildOutput(project, table),
    anchors: getAnchorRules(project),
    navigation: describeVuepressNavigation(config),
    includes: createVueIncludeSyntax(tree, root),
    // In a site at the repository's root, files such as CONTRIBUTING.md are written for GitHub.
    ownsFile: (file, isRendered) =>
      isRendered && !isReadme(file) && !(root === '' && /^[A-Z_-]+\.md$/.test(file)),
    followFromRoute: (link, route, table) =>
      resolveFromRoute(project, table, link, [route, getPermalink(link.file)]),
    resolve: (link, site) =>
      resolveCodeImport(project, link) ?? resolveLink(project, link, site.resolveByDefault),
  }
}

function getRoute(path: string): string {
  return joinRoute(path)
    .replace(/\/(?:readme|index)\.md$/i, '/')
    .replace(/\.md$/, '.html')
}

/**
 * Resolves `@[code](./a.js)`, which embeds a file. Aliases are resolved by a config function, so
 * they are unverified.
 */
function resolveCodeImport(project: VuepressProject, link: Link): Target | undefined {
  const { tree } = project
  const before = getPage(tree, link.file).text.slice(Math.max(0, link.start - 200), link.start)
  if (!/(?:^|\n)[ \t>]*@\[code[^\]\n]*\]\($/.test(before)) return undefined
  const path = resolveRelativeFilePath(link)
  return tree.hasFile(path) || link.url.startsWith('.')
    ? resolveFileLink(tree, link, path)
    : createUnverifiedTarget({ code: 'vuepress-alias' })
}

function resolveFromRoute(
  project: VuepressProject,
  table: RouteTable,
  link: Link,
  [route, permalink]: [route: string, permalink: string | undefined],
): Target {
  // Only links that end in `/`, `.md` or `.html` are rewritten.
  const isRewritten = /(?:\/|\.md|\.html)$/.test(getLinkPath(link))
  // Version 1 adds the base path to every rewritten link. Otherwise it depends on the theme.
  const mayLackBase = project.mayBeVersion2 || !isRewritten || !isMarkdownLink(link)
  const resolveAsUrl = (from: string, effectiveLink = link): Target => {
    const dropsExtension = isMarkdownLink(link) || link.component !== undefined
    const targetWithBase = followLink(table, effectiveLink, from, {
      addsBase: true,
      dropsExtension,
    })
    const plain = followLink(table, effectiveLink, from, { dropsExtension })
    return combineTargets(targetWithBase, mayLackBase && plain.kind === 'local' ? plain : undefined)
  }
  if (link.role !== 'link') {
    const url = link.url.replace(/^~(?=@)/, '').replace(/^@source\//, '@site/')
    return resolveImageTarget(project, { ...link, url }, () => resolveAsUrl(route))
  }
  const url = link.url.replace(/(?<=^|\/)readme(?=\.(?:md|html)(?:[#?]|$))/i, 'index')
  const target = resolveAsUrl(route, { ...link, url })
  return permalink === undefined || isRewritten
    ? target
    : combineTargets(resolveAsUrl(joinRoute(permalink)), target)
}

function* describeBuildOutput(project: VuepressProject, table: RouteTable): Iterable<RouteSet> {
  const { tree, root, config, configSource } = project
  yield {
    pages: listFiles(tree, root)
      .filter(({ path }) => path.endsWith('.vue') && !path.startsWith('.'))
      .map(({ file, path }) => createPage(getRoute(path.replace(/vue$/, 'md')), file)),
    generated: ['/404.html'],
  }
  const permalink =
    config.get('permalinkPattern').getString() ?? config.get('permalink').getString()
  const created = configSource.matchAll(
    /(?:createPage|additionalPages)\b[^]{0,200}?\bpath: ["']([^"'\n]+)/g,
  )
  yield {
    generated: Array.from(created, ([, path]) => path),
    unverified: [
      [
        /\/(?:llms(?:-full)?\.txt|robots\.txt|(?:sitemap|feed|rss|atom)\.(?:xml|json|atom))$/,
        { code: 'route-from-plugin' },
      ],
      /blog|hope|reco|vdoing|plume/i.test(configSource) && [
        /^(?:\/[a-z-]{2,5})?\/(?:blog\/)?(?:tags?|categor(?:y|ies)|archives?|article|timeline|star|page|blog$)(?:\/|$)/,
        { code: 'blog-listing' },
      ],
      /hope|catalog/i.test(configSource) && [
        (route) => table.hasRoutesBelow(route),
        { code: 'vuepress-catalog' },
      ],
      permalink !== undefined && [
        matchPermalinks(table, permalink),
        { code: 'vuepress-permalink' },
      ],
    ],
  }
}

/**
 * Matches routes of a permalink `pattern` such as `:year/:month/:slug` with any date, since dates
 * may be set at build time.
 */
function matchPermalinks(table: RouteTable, pattern: string): RoutePattern {
  const shape = getRouteKey(joinRoute(pattern))
    .replace(/:(?:i_)?(?:year|month|day)/g, '(\\d+)')
    .replace(/:(?:raw|regular)/, ':slug+')
  const extractSlug = compileRewrite(`/:locale([a-z-]{2,5})?${shape}`, ':slug')
  const stripDatePrefix = (path: string): string =>
    getBaseName(path).replace(/^\d{4}-\d\d?(?:-\d\d?)?-/, '')
  const names = new Set(
    Array.from(table.paths.keys(), (path) => slugRules.vitepress(stripDatePrefix(path))),
  )
  return (route) => {
    const slug = extractSlug?.(route)
    return slug !== undefined && names.has(slugRules.vitepress(getBaseName(slug)))
  }
}

function getAnchorRules(project: VuepressProject): AnchorRules {
  const { config, mayBeVersion1, mayBeVersion2 } = project
  const markdown = config.get('markdown')
  // `:name:` may be an emoji or text, and `{.wide}` is text without a plugin, so both variants are
  // accepted.
  const textTransforms = [
    String,
    (text: string) => replaceEmojiNames(stripTrailingAttributes(text)),
  ]
  return {
    slug: textTransforms.flatMap((transformText) => [
      ...(mayBeVersion2 ? [(text: string) => slugRules.vitepress(transformText(text))] : []),
      ...(mayBeVersion1
        ? [(text: string) => slugRules.vitepress(transformText(text).replace(/[–—]/g, '-'))]
        : []),
    ]),
    deduplicate: (slugs) => [
      ...(mayBeVersion2 ? UniqueIds.fromSlugs(slugs, 1) : []),
      ...(mayBeVersion1 ? UniqueIds.fromSlugs(slugs, 2) : []),
    ],
    extend: (page, markdownAnchors) =>
      collectVueAnchors(project, page, markdownAnchors, {
        defaultLayouts: ['Layout'],
        hasCustomSlugs: markdown.get('slugify').isSet || markdown.get('anchor', 'slugify').isSet,
        // Version 2 also prefixes a leading digit with `_` in a link's fragment.
        rewriteFragment: (fragment) => (mayBeVersion2 ? fragment.replace(/^\d/, '_$&') : fragment),
      }),
  }
}
