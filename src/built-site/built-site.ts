// A build directory and a deployed site, as one abstraction, and how a source's page is found in it.
import { normalizeAnchorId } from '../checker/local/anchors.js'
import type { Verdict } from '../checker/verdict.js'
import type { Link } from '../extract/document.js'
import { isReadme } from '../repo/tree.js'
import type { GeneratedSites } from '../resolve/generated-sites.js'
import { getRouteSegments, stripSortPrefix } from './match-links.js'
import type { RenderedPage } from './rendered-page.js'
import type { SourcePage } from './source-page.js'
import { measureCoverage } from './words.js'

export interface BuiltSite {
  readonly kind: 'build-directory' | 'deployed'
  /** The directory or the URL, for the report. */
  readonly location: string
  /** Returns the page at `route`, which starts with `/` and excludes the base path. */
  loadPage(route: string): Promise<RenderedPage | undefined>
  listRoutes(): Promise<string[]>
  /** For each of `sources`, returns the pages that may contain its text. */
  searchPages?(sources: SourcePage[]): Map<SourcePage, RenderedPage[]>
  /** The URL that the relative links of `page` start from. */
  getBaseUrl(page: RenderedPage): URL
  /** Checks `href` as a link of `page`. Returns undefined if the result is inconclusive. */
  checkLink(href: string, page: RenderedPage, role: Link['role']): Promise<Verdict | undefined>
}

/** The share of a source's shingles that its page must have, by how the page was found. */
const minCoverage = { route: 0.4, path: 0.6, text: 0.8 }
/** With fewer shingles, a text may be on a page by coincidence. */
const minSearchedShingleCount = 5
const maxPathCandidateCount = 3

interface PageMatch {
  source: SourcePage
  page: RenderedPage
  coverage: number
  /** The number of trailing segments that the path and the route share. Infinite if modelled. */
  pathScore: number
}

/** Returns the segments of `path`, last first, without the differences of a file from its route. */
export function getReversedSegments(path: string): string[] {
  return getRouteSegments(path)
    .map((segment) => normalizeAnchorId(stripSortPrefix(segment)))
    .reverse()
}

/** Finds routes by the end of a source file's path. */
class RouteIndex {
  private readonly routesBySuffix = new Map<string, string[]>()

  constructor(routes: string[]) {
    for (const route of routes.toSorted((left, right) => left.length - right.length)) {
      const segments = getReversedSegments(route)
      for (const index of segments.keys()) {
        const suffix = segments.slice(0, index + 1).join('/')
        const known = this.routesBySuffix.get(suffix)
        if (!known) this.routesBySuffix.set(suffix, [route])
        else if (known.length < maxPathCandidateCount) known.push(route)
      }
    }
  }

  /** Returns the routes that end as `file` does, with the length of the common end, longest first. */
  findRoutes(file: string): [route: string, pathScore: number][] {
    const segments = getReversedSegments(file)
    const scores = new Map<string, number>()
    for (let length = segments.length; length > 0; length--) {
      for (const route of this.routesBySuffix.get(segments.slice(0, length).join('/')) ?? []) {
        if (!scores.has(route)) scores.set(route, length)
      }
    }
    // Any file may be the home page.
    return [...[...scores].slice(0, maxPathCandidateCount), ['/', 0]]
  }
}

/** Returns the routes at which a known generator renders `file`, as a page or as an include. */
function listModelledRoutes(file: string, sites: GeneratedSites): string[] {
  return sites.getMemberships(file).flatMap(({ site }) => {
    const own = site.getRoute(file)
    if (own !== undefined) return own
    const includers = site.includes.getIncluders(file).slice(0, maxPathCandidateCount)
    return includers.flatMap((page) => site.getRoute(page) ?? [])
  })
}

/**
 * Finds the page of each of `sources`: by its modelled route, else by the end of its path, else by
 * its text. A page is accepted only if it has the source's text.
 */
export async function findPages(
  sources: SourcePage[],
  site: BuiltSite,
  sites: GeneratedSites,
): Promise<Map<SourcePage, RenderedPage>> {
  let routeIndex: Promise<RouteIndex> | undefined
  async function matchByRoute(source: SourcePage): Promise<PageMatch | undefined> {
    const { file } = source.document
    const tryRoutes = async (
      routes: [string, number][],
      threshold: number,
    ): Promise<PageMatch | undefined> => {
      let best: PageMatch | undefined
      for (const [route, pathScore] of routes) {
        if (best && (pathScore < best.pathScore || best.coverage >= minCoverage.text)) break
        const page = await site.loadPage(route)
        // A text shorter than one shingle identifies a page only at its modelled route.
        const hasShortText =
          pathScore === Infinity &&
          source.shingles.size === 0 &&
          source.words.length > 0 &&
          source.words.every((word) => page?.words.includes(word))
        const coverage = hasShortText ? 1 : page ? measureCoverage(source.shingles, page.words) : 0
        if (page && coverage >= threshold && coverage > (best?.coverage ?? 0))
          best = { source, page, coverage, pathScore }
      }
      return best
    }
    const routes = listModelledRoutes(file, sites).map((route): [string, number] => [
      route,
      Infinity,
    ])
    const modelled = await tryRoutes(routes, minCoverage.route)
    if (modelled) return modelled
    routeIndex ??= site.listRoutes().then((all) => new RouteIndex(all))
    return tryRoutes((await routeIndex).findRoutes(file), minCoverage.path)
  }

  const byRoute = await Promise.all(sources.map(matchByRoute))
  // A README that a build copies into another page is still read on GitHub.
  const unmatched = sources.filter(
    ({ document, shingles }, index) =>
      !byRoute[index] && !isReadme(document.file) && shingles.size >= minSearchedShingleCount,
  )
  const byText = [...(site.searchPages?.(unmatched) ?? [])].map(([source, pages]) =>
    pages
      .map((page) => ({
        source,
        page,
        coverage: measureCoverage(source.shingles, page.words),
        pathScore: -1,
      }))
      // The shortest, since a print version or a list of posts has the text too.
      .sort((left, right) => left.page.words.length - right.page.words.length)
      .find(({ coverage }) => coverage >= minCoverage.text),
  )
  const matches = [...byRoute, ...byText].filter((match) => match !== undefined)
  return new Map(removeCopies(matches).map(({ source, page }) => [source, page]))
}

/** Removes each source whose text is on its page because of another, as with an old version's copy. */
function removeCopies(matches: PageMatch[]): PageMatch[] {
  return [...Map.groupBy(matches, ({ page }) => page).values()].flatMap((group) => {
    const [first, ...others] = group.sort(
      (left, right) => right.pathScore - left.pathScore || right.coverage - left.coverage,
    )
    if (!first) return []
    const isCopy = ({ source, pathScore }: PageMatch): boolean =>
      pathScore !== Infinity &&
      measureCoverage(source.shingles, first.source.words) >= minCoverage.path
    return [first, ...others.filter((match) => !isCopy(match))]
  })
}
