import type { RuleId } from '../config/rules.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { formatExplanation } from '../diagnostics/format.js'
import type { Link } from '../extract/document.js'
import {
  isInShard,
  Mirror,
  getSiteDirectory,
  parseWebUrl,
  type OnlineContext,
  type SiteContext,
} from '../sitemap/context.js'
import {
  getRequestUrl,
  createSiteDocument,
  createFileProblem,
  type SiteDocument,
} from '../sitemap/documents.js'
import { Alternates, markOwnPages, Inventory } from '../sitemap/inventory.js'
import { getDownloadFailure, PageFetcher } from '../sitemap/responses.js'
import type { Sitemap } from '../sitemap/sitemap.js'
import {
  readAllSitemaps,
  getSearchDirectories,
  sitemapNames,
  type SitemapFile,
  type Sources,
} from '../sitemap/sources/discover.js'
import { RobotsFiles } from '../sitemap/sources/robots.js'
import { SitemapWalk } from '../sitemap/sources/walk.js'
import type { SitemapListing } from './live-pages.js'

const sitemapErrorRules: RuleId[] = ['invalid-sitemap', 'unreadable-file']

/** Fails a run with an explicit site or sitemap if it checks no page. */
class Coverage {
  private hasPages = false
  private hasSitemapError = false
  private lastFile: string | undefined

  add({ file, isIndex, links, problems, verdicts }: Sitemap): void {
    this.lastFile = file
    this.hasPages ||= !isIndex && links.length > verdicts.size
    this.hasSitemapError ||= problems.some(({ diagnostic }) =>
      sitemapErrorRules.includes(diagnostic.rule),
    )
  }

  /** Returns the error for a run that found no page, unless a sitemap error already explains it. */
  getNoPagesError(
    context: SiteContext,
    { unreachable, skippedMissing }: SitemapWalk,
  ): SiteDocument | undefined {
    const { settings, environment } = context
    if (this.hasPages || this.hasSitemapError || environment.signal?.aborted) return undefined
    const createError = (file: string, rule: RuleId, cause: Diagnostic): SiteDocument =>
      createSiteDocument(file, { problems: [createFileProblem(rule, cause)] })

    const blocked = unreachable.find(
      ({ verdict }) => verdict.kind !== 'skipped' || verdict.reason === 'private-address',
    )
    if (blocked) {
      const cause = getDownloadFailure(
        context.web?.applyConnectivity(blocked.verdict) ?? blocked.verdict,
      )
      const message = { code: 'sitemap-unreachable', params: { cause } } as const
      return createError(blocked.url, 'unreadable-file', message)
    }
    const [skipped] = unreachable
    if (skipped) {
      const cause = getDownloadFailure(skipped.verdict)
      const { message } = formatExplanation({ cause }, settings.formatOption)
      environment.log.warn(`No page was checked: ${skipped.url} was not read. ${message}`)
      return undefined
    }
    if (settings.site !== undefined && settings.crawl) {
      return createError(settings.site, 'unreadable-file', { code: 'site-not-crawled' })
    }
    const file = this.lastFile ?? settings.site
    if (file !== undefined && skippedMissing) {
      return createError(file, 'invalid-sitemap', { code: 'sitemaps-all-missing' })
    }
    if (this.lastFile !== undefined) {
      return createError(this.lastFile, 'invalid-sitemap', { code: 'sitemap-no-pages' })
    }
    if (settings.site === undefined) return undefined
    const directories = getSearchDirectories(settings.site).join(' or ')
    const params = { directories, names: sitemapNames.join(', ') }
    return createError(settings.site, 'invalid-sitemap', { code: 'sitemap-not-found', params })
  }
}

type Documents = AsyncGenerator<SiteDocument>

/** The source of documents from sitemaps and live sites. */
export class SiteRun {
  private readonly sources: Sources
  private readonly alternates = new Alternates()
  private readonly coverage = new Coverage()
  private readonly inventory: Inventory
  private hasCrawled = false

  constructor(private readonly context: SiteContext) {
    this.sources = {
      walk: new SitemapWalk(context),
      robots: new RobotsFiles(context),
      pageFetcher: context.web && new PageFetcher(context.web),
    }
    this.inventory = new Inventory(context)
  }

  /** The documents of `files`, and of `sitemap` and `site`. Several may share one `file`. */
  async *readDocuments(files: SitemapFile[]): Documents {
    const { context } = this
    const { settings, web } = context
    const { site, sitemap, crawl } = settings
    const sitemaps = readAllSitemaps(context, this.sources, files)
    const hasExplicitSource = site !== undefined || sitemap.length > 0
    const { pageFetcher } = this.sources
    if (web && pageFetcher && hasExplicitSource) {
      yield* this.readLiveDocuments({ ...context, web }, pageFetcher, sitemaps)
    } else {
      yield* this.streamSitemapDocuments(sitemaps)
    }
    yield* this.alternates.createDocuments()

    if (this.hasCrawled || !(hasExplicitSource || files.some(({ named }) => named))) return
    // Only the crawling shard knows whether the crawl found a page.
    const crawled = crawl ? site : undefined
    if (crawled !== undefined && !isInShard(context, crawled)) return
    const error = this.coverage.getNoPagesError(context, this.sources.walk)
    if (error) yield crawled === undefined ? error : { ...error, exclusive: true }
  }

  /** Implements `write-sitemap`. `isAlive` receives a link's `absoluteUrl`, or else its `url`. */
  writeSitemap(isAlive: (url: string) => boolean): Promise<void> {
    return this.inventory.writeSitemap(isAlive)
  }

  /** Retains one sitemap at a time, so memory use is independent of the sitemap count. */
  private async *streamSitemapDocuments(sitemaps: AsyncIterable<Sitemap>): Documents {
    for await (const sitemap of sitemaps) {
      // Each `for await` up to the checker retains its last value while the next file is read,
      // which would double the heap. So clear the sitemap, and yield an empty document after it.
      yield this.takeDocument(sitemap)
      yield createSiteDocument(sitemap.file, {})
    }
  }

  private takeDocument(sitemap: Sitemap): SiteDocument {
    const { document } = this.processSitemap(sitemap)
    sitemap.entries = []
    sitemap.links = []
    return document
  }

  /** Reads all sitemaps before any page, since mirror detection needs all of them. */
  private async *readLiveDocuments(
    context: OnlineContext,
    visits: PageFetcher,
    source: AsyncIterable<Sitemap>,
  ): Documents {
    const sitemaps: Sitemap[] = []
    for await (const sitemap of source) sitemaps.push(sitemap)
    const mirror = this.detectMirror(sitemaps)
    const listings = sitemaps.map((sitemap) => this.processSitemap(sitemap, mirror))
    const { visitPages } = await import('./live-pages.js')
    const { robots } = this.sources
    const crawled = yield* visitPages(context, listings, { robots, visits }, mirror)
    if (!crawled) return
    this.hasCrawled = crawled.pagesRead > 0
    for (const page of crawled.liveUrls)
      this.inventory.addCrawled(mirror?.toPublicUrl(page) ?? page, page)
  }

  private detectMirror(sitemaps: Sitemap[]): Mirror | undefined {
    const { settings, environment } = this.context
    if (settings.site === undefined) return undefined
    const lists = sitemaps
      .filter(({ isIndex }) => !isIndex)
      .map(({ entries }) => entries.map(({ href }) => href))
    const mirror = Mirror.detect(lists, getSiteDirectory(settings.site))
    // A site that redirects to the origin in its sitemaps, such as `www.`, is not a mirror.
    if (!mirror || this.sources.walk.redirectedTo.has(mirror.origin)) return undefined
    environment.log.info(
      `The sitemap entries have the origin ${mirror.origin}; they are requested at ${mirror.servedAt} instead.`,
    )
    return mirror
  }

  /** Applies the cross-file rules to `sitemap`. */
  private processSitemap(sitemap: Sitemap, mirror?: Mirror): SitemapListing {
    const { file, isIndex, links, problems, verdicts } = sitemap
    const document = createSiteDocument(file, {
      links,
      problems,
      verdicts,
      toPublicUrl: mirror?.toPublicUrl,
    })
    this.coverage.add(sitemap)
    if (isIndex) return { document, pages: [] }
    if (mirror) retargetLinksToMirror(links, mirror)
    const { site, siteUrl } = this.context.settings
    const origins = [mirror?.origin, site, siteUrl].flatMap(
      (url) => parseWebUrl(url ?? '')?.origin ?? [],
    )
    const pages = markOwnPages(sitemap, origins)
    this.alternates.add(sitemap)
    for (const page of pages) this.inventory.addListed(page, getRequestUrl(page.link))
    return { document, pages: pages.map(({ link }) => link) }
  }
}

/** Retargets `links` to `mirror`. They are not fixable: the public site may respond differently. */
function retargetLinksToMirror(links: Link[], mirror: Mirror): void {
  for (const link of links) {
    const url = parseWebUrl(link.url)
    if (url?.origin !== mirror.origin) continue
    link.absoluteUrl = mirror.toServedUrl(url.href)
    link.fixable = false
  }
}
