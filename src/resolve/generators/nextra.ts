import type { Link } from '../../extract/document.js'
import { getDefaultDialect } from '../../extract/extract-text.js'
import type { Outline } from '../../extract/outline.js'
import { isWithin } from '../../repo/tree.js'
import { findCaptures } from '../../util/text.js'
import type { RouteTable } from '../routes/route-table.js'
import type { Detection, SiteDescription } from '../routes/site.js'
import { joinRoute, listFiles, stripExtension } from '../routes/targets.js'
import { createUnverifiedTarget, type Target } from '../target.js'
import { resolveSourceFileLink, findSummaryTexts } from './common/page-syntax.js'
import { createGenerator } from './common/site-roots.js'
import {
  describeAppSite,
  joinPageRoute,
  type App,
  type ContentPage,
} from './javascript/app-site.js'
import {
  parseBracketedId,
  createGithubSlugs,
  collectPageAnchors,
} from './javascript/page-anchors.js'
import {
  findDependencyRange,
  findFirstDirectory,
  isBlank,
  markdownFile,
  type Project,
} from './javascript/project.js'
import { nextConfig, readNextApp } from './nextjs.js'

export const generator = createGenerator(nextConfig, describeSite, (tree, root, config) =>
  isBlank(tree, config)
    ? findDependencyRange({ tree, root }, 'nextra') !== undefined || hasMetaFile({ tree, root })
    : /\bnextra\b/.test(tree.text(config) ?? ''),
)

function hasMetaFile({ tree, root }: Project): boolean {
  return listFiles(tree, root).some(({ path }) =>
    /^(src\/)?(app|content|pages)\/(.*\/)?_meta\./.test(path),
  )
}

/** Infers computed locales from the top-level directories, if each is named after a language. */
function inferLocales({ tree }: Project, directory: string): string[] {
  const pages = listFiles(tree, directory).filter(({ path }) => markdownFile.test(path))
  const topDirectories = [...new Set(pages.flatMap(({ path }) => path.split('/', 1)))]
  return topDirectories.every((name) => /^[a-z]{2}(-[a-z]{2,4})?$/i.test(name))
    ? topDirectories
    : []
}

function describeSite(detection: Detection, root: string): SiteDescription {
  const app = readNextApp(detection, root)
  const [basePath = '/'] = app.script
    .findCalls(/^nextra/)
    .flatMap(({ options }) => options.get('contentDirBasePath').getStrings())
  // Before version 4, pages are those of the Pages Router.
  const content = findFirstDirectory(app, ['content', 'src/content'])
  const legacy = findFirstDirectory(app, ['pages', 'src/pages'])
  const directories = [
    ...(content === undefined ? [] : [{ directory: content, route: basePath }]),
    ...(legacy === undefined ? [] : [{ directory: legacy, route: '/' }]),
  ]
  const isLegacyPage = (file: string): boolean =>
    markdownFile.test(file) && legacy !== undefined && isWithin(legacy, file)
  const routes = app.routes.filter(({ file }) => !isLegacyPage(file))
  const locales = app.script.config.get('i18n', 'locales').isComputed
    ? directories.flatMap(({ directory }) => inferLocales(app, directory))
    : app.locales
  const defaultLocale = app.defaultLocale ?? locales.find((name) => /^en\b/.test(name))
  const host = { ...app, routes, locales, defaultLocale }
  return describeAppSite(host, {
    directories,
    listPages: () =>
      directories.flatMap(({ directory, route }) => listPages(host, directory, route)),
    getAnchors: (file) =>
      collectPageAnchors(app, file, {
        getDialect: getDefaultDialect,
        getIds: (outline, text) => getIds(outline, text, isLegacyPage(file)),
      }),
    isServedBy: (route) =>
      content !== undefined &&
      route.replace(/\[\[?\.\.\.\w+\]\]?$/, '') === joinRoute(basePath, '/'),
    rules: { dropsExtension: true },
    adjustTarget,
  })
}

/** The locale is the first directory or, in version 2, a suffix: `index.fr.mdx`. */
function listPages(
  { tree, locales, defaultLocale }: App,
  directory: string,
  base: string,
): ContentPage[] {
  return listFiles(tree, directory).flatMap(({ file, path: relativePath }) => {
    if (!markdownFile.test(file) || /(^|\/)_(app|meta)\./.test(relativePath)) return []
    const locale =
      locales.find(
        (name) => relativePath.startsWith(`${name}/`) || relativePath.includes(`.${name}.md`),
      ) ?? ''
    const path = relativePath.startsWith(`${locale}/`)
      ? relativePath.slice(locale.length + 1)
      : relativePath.replace(`.${locale}.md`, '.md')
    const route = joinPageRoute(base, stripExtension(path))
    const routes =
      locale === ''
        ? [route]
        : [joinRoute(locale, route), ...(locale === defaultLocale ? [route] : [])]
    return routes.map((item) => ({ route: item, file, locale }))
  })
}

function getIds({ headings }: Outline, text: string, titleHasId: boolean): string[] {
  const listTitles = (minDepth: number): string[] =>
    headings
      .filter(({ depth }) => depth >= minDepth)
      .map((heading) => parseBracketedId(heading) ?? heading.text)
  const tabs = findCaptures(text, /<Tabs\s[^<>[\]]*items=\{\[([^[\]]*)\]/g)
  const labels = tabs.flatMap((items) =>
    Array.from(items.matchAll(/(["'])(.*?)\1/g), ([, , label = '']) => label),
  )

  return [
    ...createGithubSlugs([...listTitles(2), ...labels, ...findSummaryTexts(text)]),
    ...(titleHasId ? createGithubSlugs(listTitles(1)) : []),
  ]
}

/**
 * In `d/index.mdx` (route `/d`), `./b.mdx` resolves to `/b`, unless the host adds a trailing slash.
 */
function adjustTarget(table: RouteTable, link: Link, browserTarget: Target): Target {
  if (browserTarget.kind !== 'missing' || !resolveSourceFileLink(table, link)) return browserTarget
  return createUnverifiedTarget({ code: 'nextra-source-link' })
}
