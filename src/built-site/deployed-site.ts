import { createProbeUrl } from '../checker/classify/catch-all.js'
import { checkAnchor } from '../checker/local/anchors.js'
import type { Verdict } from '../checker/verdict.js'
import type { Link } from '../extract/document.js'
import { getRouteUnderUrl } from '../resolve/absolute-url.js'
import { parseFragment } from '../resolve/url.js'
import {
  getSiteDirectory,
  isIgnored,
  Mirror,
  parseWebUrl,
  stripUrlFragment,
  type OnlineContext,
} from '../sitemap/context.js'
import {
  decodeHtmlBody,
  getContentResponse,
  isHtmlType,
  maxPageBytes,
} from '../sitemap/responses.js'
import { readAllSitemaps } from '../sitemap/sources/discover.js'
import { RobotsFiles } from '../sitemap/sources/robots.js'
import { SitemapWalk } from '../sitemap/sources/walk.js'
import { silentLogger } from '../util/environment.js'
import { memoize } from '../util/memoize.js'
import type { BuiltSite } from './built-site.js'
import { createInterner, getPageAnchors, RenderedPage } from './rendered-page.js'

/** Links beyond these limits keep the sources' verdict. */
const maxUrlCount = 5000
const maxSitemapCount = 50
const maxTotalPageBytes = 256 * 2 ** 20

/** The deployed site, read through the shared checker, with its address guard and its pacing. */
export class DeployedSite implements BuiltSite {
  readonly kind = 'deployed'
  readonly location: string
  /** The result of a request that got no response, as long as none has got one. */
  failure: Verdict | undefined
  private hasResponded = false
  private readonly siteUrl: URL
  private readonly intern = createInterner()
  private requestedUrlCount = 0
  private totalPageBytes = 0
  /** Set if the sitemap lists another origin, as that of a preview does. */
  private mirror: Mirror | undefined

  constructor(
    url: string,
    private readonly context: OnlineContext,
  ) {
    this.siteUrl = getSiteDirectory(url)
    this.location = this.siteUrl.href
  }

  loadPage(route: string): Promise<RenderedPage | undefined> {
    return this.fetchPage(new URL(`.${route}`, this.siteUrl).href).then((result) => result?.page)
  }

  async listRoutes(): Promise<string[]> {
    const context = {
      ...this.context,
      settings: {
        ...this.context.settings,
        site: this.location,
        sitemap: [],
        crawl: false,
        shard: undefined,
      },
      environment: { ...this.context.environment, log: silentLogger },
    }
    const sources = {
      walk: new SitemapWalk(context, maxSitemapCount),
      robots: new RobotsFiles(context),
    }
    const lists: string[][] = []
    for await (const { isIndex, entries } of readAllSitemaps(context, sources, [])) {
      if (!isIndex) lists.push(entries.map(({ href }) => href))
    }
    this.mirror = Mirror.detect(lists, this.siteUrl)
    const hrefs = lists.flat()
    return (hrefs.length > 0 ? hrefs : await this.listHomePageUrls()).flatMap(
      (href) =>
        getRouteUnderUrl(this.siteUrl, new URL(this.mirror?.toServedUrl(href) ?? href)) ?? [],
    )
  }

  /** The links of the home page, the fallback for a missing sitemap. */
  private async listHomePageUrls(): Promise<string[]> {
    const home = await this.loadPage('/')
    return (
      home?.hrefs.flatMap((href) => parseWebUrl(href, this.getBaseUrl(home).href)?.href ?? []) ?? []
    )
  }

  getBaseUrl({ base = '', location }: RenderedPage): URL {
    return parseWebUrl(base, location) ?? new URL(location)
  }

  async checkLink(
    href: string,
    page: RenderedPage,
    role: Link['role'],
  ): Promise<Verdict | undefined> {
    const publicUrl = parseWebUrl(href, this.getBaseUrl(page).href)?.href
    if (publicUrl === undefined) return undefined
    const url = this.mirror?.toServedUrl(publicUrl) ?? publicUrl
    // The check reuses this response, and so needs no HEAD request or second GET.
    const target = await this.fetchPage(stripUrlFragment(url))
    if (!target) return undefined
    const verdict = await this.context.web.check(url)
    if (verdict.kind === 'broken')
      return verdict.status === 200 && (await this.isCatchAll(url)) ? undefined : verdict
    if ((role === 'image' && target.page) || (await this.isCatchAll(url))) return undefined
    // The web checker accepts a fragment with a slash as a route.
    const fragment = parseFragment(new URL(url).hash)
    if (!target.page || verdict.kind === 'unverified' || !fragment?.includes('/')) return verdict
    return checkAnchor({ url, page: target.page.location, fragment }, getPageAnchors(target.page))
  }

  /** Whether the site may return a page for a nonexistent path in the top directory of `url`. */
  private isCatchAll(url: string): Promise<boolean> {
    const route = getRouteUnderUrl(this.siteUrl, new URL(url)) ?? '/'
    const { pathname } = createProbeUrl(new URL(this.siteUrl.origin + route))
    return this.probeUrl(new URL(`.${pathname}`, this.siteUrl).href)
  }

  private readonly probeUrl = memoize(async (url: string): Promise<boolean> => {
    const { response } = await this.context.web.fetch(url, { maxBytes: 1024 })
    // An object store returns 403 for a missing key.
    return ![403, 404, 410].includes(response?.status ?? 0)
  })

  /** Resolves to undefined if `url` is ignored or past a limit. `page` is absent unless it serves HTML. */
  private readonly fetchPage = memoize(
    async (url: string): Promise<{ page?: RenderedPage } | undefined> => {
      if (isIgnored(this.context, url) || this.totalPageBytes > maxTotalPageBytes) return undefined
      if (++this.requestedUrlCount > maxUrlCount) return undefined
      const request = { maxBytes: maxPageBytes, shouldKeepBody: isHtmlType }
      const fetched = await this.context.web.fetch(url, request)
      this.hasResponded ||= fetched.response !== undefined
      this.failure = this.hasResponded ? undefined : fetched.verdict
      const response = getContentResponse(fetched)
      if (!response || !isHtmlType(response.headers['content-type'])) return {}
      if ((this.totalPageBytes += response.body.length) > maxTotalPageBytes) return undefined
      const html = decodeHtmlBody(response)
      return { page: new RenderedPage(stripUrlFragment(response.url), html, this.intern) }
    },
  )
}
