import { githubDialect } from '../../../extract/dialect.js'
import { getPage } from '../../../extract/page.js'
import {
  getBaseName,
  hasFileOrDirectory,
  isReadme,
  isWithin,
  joinPath,
  getParentPath,
  type Tree,
} from '../../../repo/tree.js'
import { toText } from '../../../util/data.js'
import { memoize, once } from '../../../util/memoize.js'
import type { Detection, Site, SiteDescription, SiteGenerator } from '../../routes/site.js'
import { splitUrl } from '../../url.js'
import { readLocatedData } from '../config/located-data.js'
import { Layouts, getPageAnchors } from './anchors.js'
import { configNames, listGems, isMarkdown, readConfig, type Config } from './config.js'
import { JekyllLinks } from './links.js'
import { dialect, getIncludesDirectory, createInclusionFinder } from './liquid.js'
import {
  describeBuildOutput,
  describeEntry,
  readRoutedEntries,
  type RoutedEntry,
} from './routes.js'

/** Finds directories with a config, or with only a Jekyll Gemfile and an index page. */
function findRoots({ tree, assumedRoot }: Detection): string[] {
  const configured = tree.files
    .filter((file) => configNames.includes(getBaseName(file)))
    .map(getParentPath)
  const gemfileRoots = tree.files
    .filter(
      (file) =>
        getBaseName(file) === 'Gemfile' &&
        listGems(tree, file).some((gem) => gem === 'jekyll' || gem === 'github-pages'),
    )
    .map(getParentPath)
    .filter(
      (directory) =>
        !configured.some((root) => isWithin(directory, root) || isWithin(root, directory)),
    )
    .filter((directory) =>
      ['index.md', 'index.markdown', 'index.html'].some((name) =>
        tree.hasFile(joinPath(directory, name)),
      ),
    )
  const roots = [
    ...new Set([...configured.filter((root) => !isOtherTool(tree, root)), ...gemfileRoots]),
  ]
  return roots.length === 0 && assumedRoot !== undefined ? [assumedRoot] : roots
}

/** Hexo, its themes and Jupyter Book have a `_config.yml` too, and `.nojekyll` turns Jekyll off. */
function isOtherTool(tree: Tree, root: string): boolean {
  const hasEntry = (name: string): boolean => hasFileOrDirectory(tree, joinPath(root, name))
  if (hasEntry('Gemfile') || hasEntry('_layouts')) return false
  const isHexo = /"hexo"\s*:|hexo-theme/.test(tree.text(joinPath(root, 'package.json')) ?? '')
  return (
    isHexo ||
    getBaseName(getParentPath(root)) === 'themes' ||
    ['_toc.yml', 'scaffolds', '.nojekyll'].some(hasEntry)
  )
}

export const generator: SiteGenerator = (detection) =>
  findRoots(detection).map((root) => describeSite(detection.tree, readConfig(detection, root)))

function describeSite(tree: Tree, config: Config): SiteDescription {
  const getEntries = once(() => readRoutedEntries(tree, config))
  const getEntriesByPath = once(() => new Map(getEntries().map((entry) => [entry.path, entry])))
  const getPages = once(() => {
    const rendered = [...getEntriesByPath().values()].filter(
      ({ frontMatter, path }) => frontMatter && (isMarkdown(path) || path.endsWith('.html')),
    )
    return new Map(rendered.map((entry) => [entry.file, entry]))
  })
  const getLayouts = memoize(
    ({ includes }: Site) => new Layouts(tree, config, includes, [...getPages().values()]),
  )
  const getResolver = memoize((site: Site) => new JekyllLinks(config, getEntriesByPath(), site))
  const isPartial = (file: string): boolean => isWithin(getIncludesDirectory(config), file)

  /** Whether a page is intended for the Jekyll site rather than for viewing on GitHub. */
  function targetsSite({ file, collection, hasFrontMatter, frontMatter }: RoutedEntry): boolean {
    if (isReadme(file)) return false
    if (collection !== undefined) return true
    return (
      hasFrontMatter &&
      (!config.isThemeOnly || (frontMatter?.layout ?? frontMatter?.permalink) !== undefined)
    )
  }

  function ownsFile(file: string): boolean {
    const page = getPages().get(file)
    return page ? targetsSite(page) : isPartial(file)
  }

  return {
    root: config.root,
    navigation: {
      getRedirect: ({ from, to }) => ({
        file: to.file,
        setting: config.plugins.has('jekyll-redirect-from')
          ? readLocatedData(tree, to.file)
          : undefined,
        key: 'redirect_from',
        value: [from.route],
      }),
    },
    origin: toText(config.settings.url),
    base: config.baseurl,
    dialect(file) {
      const page = getPages().get(file)
      if (!page || page.hasFrontMatter || page.collection !== undefined) return dialect
      return getPage(tree, file).matches(/(?:\]\(|\]: |=["'])\{[{%]/) ? dialect : githubDialect
    },
    servesIndex: true,
    pages: () => getPages().keys(),
    *routes() {
      for (const entry of getEntries()) yield* describeEntry(entry)
      yield describeBuildOutput(tree, config, getEntries())
    },
    anchors: (file, site) =>
      getPageAnchors(
        config,
        getPages().get(file) ?? createPlaceholderEntry(file),
        site.includes.expand(file),
        getLayouts(site),
      ),
    includes: { find: createInclusionFinder(tree, config), marker: /include/ },
    containsFile: isPartial,
    ownsFile,
    isReplaced: (file) => getPages().get(file)?.frontMatter?.redirect_to !== undefined,
    isUnrouted: (file) => !getPages().get(file)?.hasPage,
    followFromPage(link, file, site) {
      const isOnlyRenderingPage = site.includes.getRenderingPages(link.file).length === 1
      const page =
        getPages().get(file) ?? (isOnlyRenderingPage ? createPlaceholderEntry(file) : undefined)
      return page && getResolver(site).resolve(link, page)
    },
    resolve(link, site) {
      const target = site.followFromPages(link)
      // A static file has no anchors on the site, so its fragment is checked by GitHub's rules.
      const isCopied =
        link.form !== 'template' &&
        target?.kind === 'local' &&
        target.anchors === undefined &&
        joinPath(getParentPath(link.file), splitUrl(link.url).path) === target.path
      return isCopied && !ownsFile(link.file) ? undefined : target
    },
    definesReference: (_file, label) => label.includes('{{'),
  }
}

/**
 * Creates an entry for a partial that no page includes, so that its root-relative links can be
 * resolved.
 */
function createPlaceholderEntry(file: string): RoutedEntry {
  return { file, path: '', route: '/', routes: [], hasPage: false, hasFrontMatter: false }
}
