import { getPage } from '../../../extract/page.js'
import { getBaseName, getParentPath, isWithin, joinPath, type Tree } from '../../../repo/tree.js'
import { toText } from '../../../util/data.js'
import { memoize, once } from '../../../util/memoize.js'
import type { Detection, Site, SiteDescription, SiteGenerator } from '../../routes/site.js'
import { unroutedTarget } from '../../routes/targets.js'
import { combineTargets } from '../../target.js'
import { applyAssumedRoot } from '../common/site-roots.js'
import { parseBasePath } from '../config/data-file.js'
import { describeHugoNavigation } from '../navigation/hugo.js'
import { getPageAnchors } from './anchors.js'
import {
  createConfig,
  readMounts,
  readSettings,
  getConfigRoot,
  type Config,
  type Mounts,
} from './config.js'
import { isContent } from './content.js'
import { Layouts } from './layouts.js'
import { HugoLinks } from './links.js'
import { describeBuildOutput, describeRoutes, readContent, type RoutedPage } from './routes.js'
import { dialect, createInclusionFinder, includeMarker } from './shortcodes.js'

export const generator: SiteGenerator = (detection) => {
  const configs = detection.tree.files.flatMap((file): [string, string][] => {
    const root = getConfigRoot(file)
    return root !== undefined && isHugoConfig(detection.tree, file) ? [[root, file]] : []
  })
  const sites = applyAssumedRoot(new Map(configs), detection).flatMap(
    ([root]) => loadSite(detection, root) ?? [],
  )
  if (sites.length > 0 || detection.selectedName) return sites
  const sections = detection.tree.files
    .filter((file) => getBaseName(file) === '_index.md')
    .map(getParentPath)
  return sections
    .filter(
      (directory) => !sections.some((other) => other !== directory && isWithin(other, directory)),
    )
    .flatMap((directory) => loadExternalContent(detection, directory) ?? [])
}

/**
 * Describes `directory` as content of a site that is configured in another repository. Only its
 * `ref` and `relref` links are resolved, since they do not depend on the config.
 */
function loadExternalContent(detection: Detection, directory: string): SiteDescription | undefined {
  const { tree } = detection
  const pages = tree
    .listFilesUnder(directory)
    .filter((file) => isContent(file) && /\{\{[<%] *(?:rel)?ref /.test(tree.text(file) ?? ''))
  if (pages.length === 0) return undefined
  const config = createConfig(tree, directory, { contentdir: '.' })
  const description = describeSite(tree, config, readMounts(detection, config))
  return {
    ...description,
    pages: () => pages,
    routes: (...args) => [
      ...(description.routes?.(...args) ?? []),
      { unverified: [['/', { code: 'page-maybe-external' }]] },
    ],
    ownsFile: () => false,
    resolve: (link, site) => (link.tag?.name === 'ref' ? site.followFromPages(link) : undefined),
  }
}

/** Many tools use `config.toml`, so its keys are checked too. Zola's key is `base_url`. */
function isHugoConfig(tree: Tree, file: string): boolean {
  if (/(?:^|\/)(?:\.github|_vendor)\//.test(file)) return false
  if (/(?:^|\/)(?:hugo\.\w+|config\/_default\/config\.\w+)$/.test(file)) return true
  const text = tree.text(file) ?? ''
  return /^[\s{]{0,9}"?(?:baseurl|languagecode|contentdir|defaultcontentlanguage)"?[ \t]*[:=]/im.test(
    text,
  )
}

function loadSite(detection: Detection, root: string): SiteDescription | undefined {
  const config = createConfig(detection.tree, root, readSettings(detection, root))
  const mounts = readMounts(detection, config)
  const content = mounts.getFiles('content')
  const hasPages = content.some(({ path, mount }) => isContent(path) && !mount.imported)
  return hasPages ? describeSite(detection.tree, config, mounts) : undefined
}

function describeSite(tree: Tree, config: Config, mounts: Mounts): SiteDescription {
  const getLayouts = once((): Layouts => new Layouts(tree, config, mounts, getContent().pages))
  const getContent = once(() => readContent(tree, config, mounts))
  const getPagesByFile = once(() =>
    Map.groupBy(
      getContent().pages.filter(({ file }) => file !== undefined),
      ({ file = '' }) => file,
    ),
  )
  const getResolver = memoize((site: Site) => {
    const assets = new Map(mounts.getFiles('assets').map(({ path, file }) => [path, file]))
    return new HugoLinks({ config, content: getContent(), layouts: getLayouts(), assets, site })
  })
  // Files mounted from outside these directories are also viewed on GitHub.
  const ownedDirectories = [
    joinPath(config.root, 'content'),
    ...config.variants.map(({ settings }) =>
      joinPath(config.root, toText(settings.contentdir) ?? 'content'),
    ),
  ].filter((directory) => directory !== '' && isWithin(config.root, directory))
  // Templates and excluded content belong to the site but are not rendered as pages.
  const nonPageDirectories = [
    joinPath(config.root, 'archetypes'),
    joinPath(config.root, 'content'),
    ...mounts.all.flatMap(({ component, source }) => (component === 'layouts' && source) || []),
  ]
  const siteUrl = toText(config.variants[0].settings.baseurl)

  const getFilePages = (file: string): RoutedPage[] => getPagesByFile().get(file) ?? []

  return {
    root: config.root,
    origin: siteUrl,
    base: parseBasePath(siteUrl),
    dialect,
    servesIndex: true,
    pages: () => getPagesByFile().keys(),
    *routes(table) {
      yield* describeRoutes(getContent(), config, mounts)
      yield* describeBuildOutput(table, getContent(), config, mounts)
    },
    anchors(file, site) {
      const [page] = getFilePages(file)
      return page
        ? getPageAnchors(page, getPage(tree, file), site.includes.expand(file), getLayouts())
        : { ids: new Set() }
    },
    navigation: describeHugoNavigation(tree, config),
    includes: { find: createInclusionFinder(tree, config.root, mounts), marker: includeMarker },
    containsFile: (file) => nonPageDirectories.some((directory) => isWithin(directory, file)),
    ownsFile: (file, isRendered) =>
      isRendered && ownedDirectories.some((directory) => isWithin(directory, file)),
    isUnrouted: (file) => !getFilePages(file).some(({ isPublished }) => isPublished),
    followFromPage: (link, file, site) =>
      combineTargets(...getFilePages(file).map((page) => getResolver(site).resolve(link, page))),
    // The default resolver leaves a URL with a shortcode unverified, but `param` may have a known
    // value.
    resolve: (link, site) => site.followFromPages(link) ?? unroutedTarget,
    definesReference: (_file, label) => label.includes('{{'),
  }
}
