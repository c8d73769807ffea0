import {
  getBaseName,
  getRelativePath,
  hasDirectory,
  joinPath,
  type Tree,
} from '../../../repo/tree.js'
import { once } from '../../../util/memoize.js'
import type { Navigation, PageMove } from '../../routes/navigation.js'
import { getPathWithin, getRouteKey } from '../../routes/targets.js'
import { markUnverifiedUnlessSuggested, type Target } from '../../target.js'
import { splitUrl } from '../../url.js'
import { readLocatedData } from '../config/located-data.js'
import type { Setting } from '../config/setting.js'
import type { Config } from '../mkdocs/config.js'
import { resolveOnPage, type Layout, type RoutedSource } from '../mkdocs/routes.js'

/** `!include`, `...` and globs are the syntax of plugins. */
const pluginSyntax = /^(?:!|\.{3})|\*/

export function describeMkdocsNavigation(
  tree: Tree,
  config: Config,
  getLayout: () => Layout,
): Navigation {
  // A parent named `mkdocs.yml` is a site of its own, which checks its links.
  const files = [
    config.file,
    ...config.parents.filter((file) => getBaseName(file) !== 'mkdocs.yml'),
  ]
  const readSettings = once((): Setting[] =>
    files
      .map((file) => readLocatedData(tree, file))
      .map((data) => (data.get('project').isSet ? data.get('project') : data)),
  )
  const findRedirectPlugin = once((): Setting | undefined =>
    readSettings()
      .flatMap((data) => [data.get('plugins'), ...data.get('plugins').getItems()])
      .map((plugin) => plugin.get('redirects'))
      .find(({ isSet }) => isSet),
  )
  const home: RoutedSource = {
    file: joinPath(config.docs, 'index.md'),
    path: 'index.md',
    route: '/',
    localeRoute: '/',
    status: 'published',
  }
  /** If the docs directory itself moved, only the route of a former page identifies its path. */
  const getSourcePath = ({ file, route }: PageMove['from']): string =>
    getPathWithin(config.docs, file) ?? `${getRouteKey(route).slice(1) || 'index'}.md`
  return {
    listSources: () => [
      {
        setting: readSettings()
          .map((data) => data.get('nav'))
          .find(({ isSet }) => isSet),
        keyPaths: { page: /(?<!:key)$/ },
      },
      { setting: findRedirectPlugin()?.get('redirect_maps'), keyPaths: { redirect: /(?<!:key)$/ } },
    ],
    resolve(link, { table }): Target {
      if (pluginSyntax.test(link.url)) return { kind: 'skipped', reason: 'other-scheme' }
      const path = joinPath(config.docs, link.url)
      const expandsDirectories = config.plugins.keys().some((name) => /nav|pages/.test(name))
      if (expandsDirectories && hasDirectory(tree, path)) return { kind: 'local', path }
      const target = resolveOnPage(
        config,
        getLayout(),
        table,
        home,
        // A source path is literal, also with `#` or `?` in its name.
        {
          ...link,
          form: 'inline',
          url: tree.hasFile(path) ? link.url.replace(/[#?%]/g, encodeURIComponent) : link.url,
        },
        'mkdocs',
      )
      const mayLeaveSite = /^(?:\/|\.\.\/)(?!.*\.md$)/.test(link.url)
      const cause = {
        code: 'menu-link-external',
        params: { path: splitUrl(link.url).path },
      } as const
      return mayLeaveSite ? markUnverifiedUnlessSuggested(target, cause) : target
    },
    getRedirect: ({ from, to }) => ({
      file: config.file,
      setting: findRedirectPlugin(),
      key: 'redirect_maps',
      value: { [getSourcePath(from)]: getRelativePath(config.docs, to.file) },
    }),
  }
}
