import type { GeneratorName } from '../config/options.js'
import type { Dialect } from '../extract/dialect.js'
import { getDefaultDialect } from '../extract/extract-text.js'
import { memoize } from '../util/memoize.js'
import { getRouteUnderUrl } from './absolute-url.js'
import type { Site } from './routes/site.js'
import { combineTargets, tryReadAnchors, type LocalTarget, type Target } from './target.js'

interface SiteMembership {
  site: Site
  /** Whether the file is also read on GitHub. */
  isShared: boolean
}

/** The repository's detected sites, in order of precedence. */
export class GeneratedSites {
  /** Each site's public URLs. */
  private readonly siteUrls: [Site, URL][]

  constructor(
    readonly sites: readonly Site<GeneratorName>[],
    siteUrl: string | undefined,
  ) {
    this.siteUrls = sites.flatMap((site) =>
      [siteUrl, site.url].flatMap((rawUrl): [Site, URL][] => {
        const url = URL.parse(rawUrl ?? '')
        return url ? [[site, url]] : []
      }),
    )
  }

  /** Returns the site that owns `file`, or else all sites that share it. */
  readonly getMemberships = memoize((file: string): SiteMembership[] => {
    const all = this.sites.flatMap((site) => {
      const ownership = site.getOwnership(file)
      return ownership ? [{ site, isShared: ownership === 'shared' }] : []
    })
    const owner = all.find(({ isShared }) => !isShared)
    return owner ? [owner] : all
  })

  /** Whether `file` is read only on one site, and not on GitHub. */
  isOwned(file: string): boolean {
    return this.getMemberships(file)[0]?.isShared === false
  }

  getDialect(file: string): Dialect {
    return this.getMemberships(file)[0]?.site.getDialect(file) ?? getDefaultDialect(file)
  }

  definesReference(file: string, reference: string): boolean {
    return this.getMemberships(file).some(({ site }) => site.definesReference(file, reference))
  }

  /** Whether `url` is under the public URL of a site. */
  containsUrl(url: URL): boolean {
    return this.matchRoutes(url).length > 0
  }

  /** Resolves the absolute `url` to the source of a page on one of the sites. */
  resolveUrl(url: URL): Target | undefined {
    for (const [site, route] of this.matchRoutes(url)) {
      const target = site.resolveRoute(route)
      if (target) return target
    }
    return undefined
  }

  /**
   * Resolves `url` through the redirects of the built sites. Undefined if nothing is served there.
   */
  resolveFinalTarget(
    url: URL,
    visited = new Map<string, Target | undefined>(),
  ): Target | undefined {
    if (visited.has(url.href)) return visited.get(url.href)
    visited.set(url.href, undefined)
    const targets = this.matchRoutes(url).map(([site, route]): Target | undefined => {
      const target = site.resolveFinalTarget(route)
      if (target?.kind !== 'web') return target
      const next = URL.parse(target.url)
      if (!next || !this.containsUrl(next)) return { kind: 'local', path: url.pathname }
      return this.resolveFinalTarget(next, visited)
    })
    visited.set(url.href, combineTargets(...targets))
    return visited.get(url.href)
  }

  /** Returns the route of the source `file` on each site that serves it. */
  getFileRoutes(file: string): string[] {
    return this.sites.flatMap((site) => site.getRoute(file) ?? [])
  }

  /**
   * Returns `target` with the anchors that it has in `revision`, which must have the same sites and
   * routes. Undefined unless they are the unmodified anchors of a site's page.
   */
  getTargetIn(revision: GeneratedSites, target: Target): LocalTarget | undefined {
    if (target.kind !== 'local' || !target.anchors) return undefined
    const { path, anchors } = target
    const owner = this.getMemberships(path).find(
      ({ site }) => tryReadAnchors(() => site.getAnchors(path)) === tryReadAnchors(anchors),
    )
    const site = owner && revision.sites[this.sites.findIndex((each) => each === owner.site)]
    return site && { ...target, anchors: () => site.getAnchors(path) }
  }

  private matchRoutes(url: URL): [Site, string][] {
    return this.siteUrls.flatMap(([site, siteUrl]): [Site, string][] => {
      const route = getRouteUnderUrl(siteUrl, url)
      return route ? [[site, route]] : []
    })
  }
}
