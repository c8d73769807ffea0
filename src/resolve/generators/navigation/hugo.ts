import { isMarkdown } from '../../../extract/document.js'
import { getBaseName, joinPath, type Tree } from '../../../repo/tree.js'
import { followConfigLink, type LinkSource, type Navigation } from '../../routes/navigation.js'
import { joinRoute } from '../../routes/targets.js'
import { combineTargets, createUnverifiedTarget } from '../../target.js'
import { readLocatedData } from '../config/located-data.js'
import { findMainConfig, type Config } from '../hugo/config.js'
import type { Variant } from '../hugo/sites.js'

const configName = /^(hugo|config|languages|menus?)(?:\.([\w-]+))?\.(?:toml|ya?ml|json)$/

/** The scope of a link is the code of its language. */
export function describeHugoNavigation(tree: Tree, { root, variants }: Config): Navigation {
  const findLanguage = (code: string): Variant | undefined =>
    variants.find(({ language }) => language === code.toLowerCase())

  function listMenus(file: string): LinkSource[] {
    const [, name, code = variants[0].language] = configName.exec(getBaseName(file)) ?? []
    if (name === undefined || !findLanguage(code)) return []
    const entry = String.raw`^${name.startsWith('menu') ? '' : String.raw`(?:\.languages)?(?:\.(?!params)[^.]+)?\.menus?`}[^[]*\[\d+\]`
    return [
      {
        setting: readLocatedData(tree, file),
        keyPaths: {
          page: new RegExp(String.raw`${entry}\.pageref$`, 'i'),
          url: new RegExp(String.raw`${entry}\.url$`, 'i'),
        },
        scope: code,
        getScope(object, key, inherited) {
          // With both, `url` is the fallback for a `pageRef` without a page.
          if (object.get('url').isSet && object.get('pageRef').isSet) return undefined
          return findLanguage(key)?.language ?? inherited
        },
      },
    ]
  }

  return {
    listSources: () =>
      [
        ...findMainConfig(tree, root),
        ...tree.listFilesUnder(joinPath(root, 'config/_default')),
      ].flatMap(listMenus),
    resolve(link, site) {
      if (/^[.#]/.test(link.url)) return createUnverifiedTarget({ code: 'origin-unknown' })
      const { language, prefix } = findLanguage(link.config.scope) ?? variants[0]
      // Themes differ in whether they add the language and the base path.
      const unprefixed = followConfigLink(site, link, '', { addsBase: false })
      const asUrl = combineTargets(
        followConfigLink(site, link, prefix),
        ...[followConfigLink(site, link, ''), unprefixed].filter(({ kind }) => kind === 'local'),
      )
      if (link.config.kind !== 'page') return asUrl
      // A `pageRef` is a `ref` from the content root, so any page can resolve it.
      const file = site.table.paths
        .values()
        .map((path) => site.table.find(path, ''))
        .map((target) => (target?.kind === 'local' ? target.path : ''))
        .find(isMarkdown)
      const tag = { name: 'ref', language }
      const url = joinRoute(link.url)
      return combineTargets(
        asUrl,
        file === undefined
          ? undefined
          : site.resolve({ ...link, file, url, form: 'template', tag }),
      )
    },
    // Whether an alias gains the prefix of its language depends on the version.
    getRedirect: ({ from, to }) => ({
      file: to.file,
      setting: variants.some(({ prefix }) => prefix !== '/' && to.route.startsWith(prefix))
        ? undefined
        : readLocatedData(tree, to.file),
      key: 'aliases',
      value: [from.route],
    }),
  }
}
