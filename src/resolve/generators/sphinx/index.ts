import { githubDialect } from '../../../extract/dialect.js'
import { getDocumentFormat, isMarkdown } from '../../../extract/document.js'
import { getDefaultDialect } from '../../../extract/extract-text.js'
import { normalizeRstName } from '../../../extract/rst/inline.js'
import { readRst } from '../../../extract/rst/reader.js'
import { getBaseName, isReadme, joinPath, getParentPath, type Tree } from '../../../repo/tree.js'
import { memoize, memoizeWeakly, once } from '../../../util/memoize.js'
import type { RouteSet } from '../../routes/route-table.js'
import type { Site, SiteDescription, SiteGenerator } from '../../routes/site.js'
import { joinRoute, resolvePath } from '../../routes/targets.js'
import { dialect } from './dialect.js'
import { builtInPages } from './labels.js'
import { getPageAnchors, SphinxLinks } from './links.js'
import { readConfig, Sources, type SphinxConfig } from './sources.js'

export const generator: SiteGenerator = ({ tree, assumedRoot }) => {
  const configRoots = tree.files
    .filter((file) => getBaseName(file) === 'conf.py')
    .map(getParentPath)
  return (assumedRoot === undefined ? configRoots : [assumedRoot])
    .flatMap((root) => readConfig(tree, root, assumedRoot !== undefined) ?? [])
    .map((config) => describeSite(tree, config))
}

function describeSite(tree: Tree, config: SphinxConfig): SiteDescription {
  const sources = new Sources(tree, config)
  const getLinks = memoize((site: Site) => new SphinxLinks(sources, site))
  const isPage = (file: string): boolean => sources.getPageName(file) !== undefined

  /** `rst_prolog` and `rst_epilog` are part of every page. Code may add to them. */
  const collectNames = memoizeWeakly(
    (files: ReadonlySet<string>) =>
      new Set(files.values().flatMap((file) => sources.getSource(file).names ?? [])),
  )
  const getSharedNames = once(() => {
    const settings = ['rst_prolog', 'rst_epilog']
    const text = settings.flatMap((setting) => config.getStrings(setting)).join('\n\n')
    const isComputed = /include::|\w\(/.test(
      settings.map((setting) => config.getValue(setting)).join(),
    )
    return { names: readRst(text).names, isComputed }
  })

  return {
    root: config.root,
    url: config.baseUrl,
    dialect(file) {
      if (getDocumentFormat(file) === 'notebook')
        return config.usesExtension(/myst_nb/) ? dialect : githubDialect
      return isMarkdown(file) ? dialect : getDefaultDialect(file)
    },
    pages: () => sources.getPages().values(),
    routes: () => [describeRoutes(sources)],
    anchors: (file, site) => getPageAnchors(sources, site, file, false),
    includes: { list: (file, page) => sources.listIncluded(file, page) },
    // Notebooks are also opened in Jupyter, and a project at the root includes general repository
    // files.
    ownsFile: (file) =>
      isPage(file) &&
      getDocumentFormat(file) !== 'notebook' &&
      config.root !== '' &&
      !isReadme(file),
    schemes: /^(?!(?:tel|sms|ftp|irc|data|file|javascript):)[\w.+-]+:(?!\/\/)/i,
    resolvesNames: true,
    followFromPage: (link, page, site) => getLinks(site).followOnPage(link, page),
    definesReference: (file, name, { includes }) =>
      !isMarkdown(file) &&
      (getSharedNames().isComputed ||
        getSharedNames().names.has(normalizeRstName(name)) ||
        collectNames(includes.getRelatedFiles(file)).has(normalizeRstName(name))),
  }
}

function describeRoutes(sources: Sources): RouteSet {
  const { tree, config } = sources
  const listStatic = (setting: string, route: string): { route: string; directory: string }[] =>
    config.getStrings(setting).map((path) => ({ route, directory: joinPath(config.root, path) }))
  const extraPages = getStringPairs(config, 'html_additional_pages').map(([name]) => name)
  const toRoute = (file: string): string => joinRoute(file.replace(/(?:\.(?:rst|md))?$/, '.html'))
  return {
    pages: Array.from(sources.getPages(), ([name, file]) => ({ route: `/${name}.html`, file })),
    staticDirectories: [
      ...listStatic('html_static_path', '/_static'),
      ...listStatic('html_extra_path', '/'),
    ],
    contentDirectories: [{ directory: config.root, extensions: config.suffixes }],
    generated: [...[...builtInPages, ...extraPages].map((name) => `/${name}.html`), '/objects.inv'],
    redirects: [
      ...getStringPairs(config, 'rediraffe_redirects').map(([from, to]) => ({
        from: toRoute(from),
        to: toRoute(to),
      })),
      ...getStringPairs(config, 'redirects').map(([from, to]) => ({
        from: `/${from}.html`,
        to: to.includes('://') ? to : resolvePath(`/${from}`, to),
      })),
    ],
    unverified: [
      [/^\/_(?:static|images|downloads|modules|sources)\//, { code: 'build-directory' }],
      (config.unknownExtension !== undefined || config.usesExtension(/autosummary/)) && [
        (route) => tree.locate(joinPath(config.root, getParentPath(route))).kind === 'missing',
        { code: 'extension-directory' },
      ],
    ],
  }
}

/** The keys and values of a dictionary of strings. */
function getStringPairs(config: SphinxConfig, setting: string): [string, string][] {
  const strings = config.getStrings(setting)
  return strings.flatMap((key, index): [string, string][] =>
    index % 2 === 0 ? [[key, strings[index + 1] ?? key]] : [],
  )
}
