import type { Settings } from '../config/settings.js'
import { getBaseName, getParentPath, joinPath, listAncestors, type Tree } from '../repo/tree.js'
import type { GeneratedSites } from '../resolve/generated-sites.js'
import { parseWebUrl } from '../sitemap/context.js'
import { getField, parseJson } from '../util/data.js'
import type { Variables } from '../util/environment.js'
import { readEventPayload } from '../util/github-event.js'
import { memoize, once } from '../util/memoize.js'

/** A `homepage` on one of these is the repository or its package, not a built site. */
const repositoryHost = /^(?:www\.)?(?:github\.com|gitlab\.com|bitbucket\.org|npmjs\.(?:com|org))$/
/** A site's root or its directory of static files. A `CNAME` elsewhere may be a fixture. */
const cnameDirectory = /^(?:(?:docs?|site|website|www)(?:\/|$))?(?:static|public|src|source)?$/

interface SiteUrlContext {
  settings: Settings
  tree: Tree
  sites: GeneratedSites
  variables: Variables
}

function parseHomepage(value: unknown): string | undefined {
  const url = typeof value === 'string' ? parseWebUrl(value) : undefined
  return url && !repositoryHost.test(url.hostname) ? url.href : undefined
}

/** Returns a function that gives the URL of the deployed site on which a file may be published. */
export function createSiteUrlFinder({
  settings,
  tree,
  sites,
  variables,
}: SiteUrlContext): (file: string) => string | undefined {
  const getCnameFiles = once(() => tree.files.filter((file) => getBaseName(file) === 'CNAME'))
  const readCname = memoize((siteRoot: string): string | undefined => {
    const file = getCnameFiles().find((each) =>
      [siteRoot, ''].some(
        (root) =>
          each.startsWith(root) &&
          cnameDirectory.test(joinPath(getParentPath(each).slice(root.length))),
      ),
    )
    const host = file && /^\s*([\w-]+(?:\.[\w-]+)+)\s*$/.exec(tree.text(file) ?? '')?.[1]
    return host ? parseWebUrl(`https://${host}/`)?.href : undefined
  })
  const readHomepage = memoize((directory: string) =>
    parseHomepage(getField(parseJson(tree.text(joinPath(directory, 'package.json'))), 'homepage')),
  )
  const getEventHomepage = once(() =>
    parseHomepage(readEventPayload(variables).repository?.homepage),
  )
  return (file) => {
    const site = sites.getMemberships(file)[0]?.site
    return (
      settings.siteUrl ??
      parseWebUrl(site?.url ?? '')?.href ??
      readCname(site?.root ?? '') ??
      listAncestors(getParentPath(file)).map(readHomepage).find(Boolean) ??
      getEventHomepage()
    )
  }
}
