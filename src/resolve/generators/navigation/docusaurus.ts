import type { ConfigLink } from '../../../extract/document.js'
import { getPage } from '../../../extract/page.js'
import { getBaseName, getParentPath, hasDirectory, joinPath } from '../../../repo/tree.js'
import { toText } from '../../../util/data.js'
import { memoize } from '../../../util/memoize.js'
import { followConfigLink, type LinkSource, type Navigation } from '../../routes/navigation.js'
import type { RouteTable } from '../../routes/route-table.js'
import { createMissingTarget, joinRoute, listFiles, stripExtension } from '../../routes/targets.js'
import { findTypo } from '../../suggestions.js'
import { combineTargets, createUnverifiedTarget, type Target } from '../../target.js'
import type { DocusaurusProject, Section } from '../docusaurus/config.js'
import { stripNumberPrefix } from '../docusaurus/routes.js'
import { markdownFile } from '../javascript/project.js'

export function describeDocusaurusNavigation(
  project: DocusaurusProject,
  sections: Section[],
  configFile = 'docusaurus.config.js',
): Navigation {
  const { tree, config, scripts } = project
  const docs = sections.filter(({ plugin }) => plugin.kind === 'docs')
  const redirects = project.plugins.find(({ name }) => name.includes('client-redirects'))?.options

  /** Maps each doc id of `section` to its file. */
  const getDocFiles = memoize(({ directory, plugin }: Section) => {
    const pages = listFiles(tree, directory).filter(({ file }) => markdownFile.test(file))
    return new Map(
      pages.flatMap(({ file, path }) => {
        const frontMatter = getPage(tree, file).getFrontMatter()
        const parser = plugin.options.get('numberPrefixParser')
        const keepsNumbers = frontMatter.parse_number_prefixes === false || parser.is(false)
        const transforms = keepsNumbers
          ? [String]
          : [stripNumberPrefix, ...(parser.isSet ? [String] : [])]
        return transforms.map((strip) => {
          const name = toText(frontMatter.id) ?? strip(stripExtension(getBaseName(path)))
          return [joinPath(...getParentPath(path).split('/').map(strip), name), file] as const
        })
      }),
    )
  })

  function resolveDocId(
    { url, config: { kind } }: ConfigLink,
    section: Section,
    table: RouteTable,
  ): Target {
    const { directory, routes } = section
    // Early versioned sidebars prefix each id with the version.
    const id = url.replace(/^version-[^/]+\//, '')
    const path =
      kind === 'page'
        ? (getDocFiles(section).get(url) ?? getDocFiles(section).get(id))
        : joinPath(directory, url)
    if (path !== undefined && (kind === 'page' || hasDirectory(tree, path)))
      return { kind: 'local', path }
    return (
      table.findUnverifiedTarget(table.toHostPath(joinRoute(routes[0] ?? '', id))) ??
      (kind === 'page'
        ? createMissingTarget(
            { code: 'doc-id-missing', params: { directory, id } },
            findTypo(id, getDocFiles(section).keys()),
          )
        : createMissingTarget({ code: 'menu-directory-missing', params: { path: url } }))
    )
  }

  const listSidebars = (section: Section): LinkSource[] =>
    section.sidebars === undefined ||
    section.plugin.options.get('sidebarPath').getString() === undefined
      ? []
      : [
          {
            setting: scripts.readScript(section.sidebars).config,
            keyPaths: {
              page: /(?:\]|(?:\]|\.link)\.id)$/,
              url: /\]\.href$/,
              directory: /\]\.dirName$/,
            },
            scope: section.directory,
            getScope: (_item, key, scope) =>
              /^(?:customProps|keywords)$/.test(key) ? undefined : scope,
          },
        ]

  return {
    listSources: () => [
      ...['navbar', 'footer'].map((name): LinkSource => ({
        setting: config.get('themeConfig', name),
        keyPaths: { url: /(?:\]|^\.logo)\.(?:to|href)$/, page: /\]\.docId$/ },
        getScope(item, key) {
          // A custom item type may treat its properties in any way.
          if (item.get('type').getString()?.startsWith('custom-')) return undefined
          return key === 'docId' ? `id:${item.get('docsPluginId').getString() ?? 'default'}` : ''
        },
      })),
      ...docs.flatMap(listSidebars),
      { setting: redirects?.get('redirects'), keyPaths: { redirect: /^\[\d+\]\.to$/ } },
    ],
    resolve(link, site) {
      const { kind, scope } = link.config
      if (kind === 'page' || kind === 'directory') {
        const versions = docs.filter(
          ({ directory, plugin }) =>
            scope === directory || scope === `id:${plugin.id ?? 'default'}`,
        )
        return (
          combineTargets(...versions.map((section) => resolveDocId(link, section, site.table))) ??
          createUnverifiedTarget({ code: 'route-from-plugin' })
        )
      }
      if (/^[.#]/.test(link.url)) return createUnverifiedTarget({ code: 'origin-unknown' })
      const addsBase = !`${link.url}/`.startsWith(site.table.base)
      return followConfigLink(site, link, '', { addsBase, dropsHtml: true })
    },
    getRedirect: ({ from, to }) => ({
      file: configFile,
      setting: redirects,
      key: 'redirects',
      value: [{ from: from.route, to: to.route }],
    }),
  }
}
