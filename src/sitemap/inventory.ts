import type { Diagnostic } from '../diagnostics/diagnostic.js'
import type { Link, DocumentProblem } from '../extract/document.js'
import { getErrorMessage, UsageError } from '../util/errors.js'
import { getRedactor } from '../util/redact.js'
import {
  findMostFrequent,
  getUrlHost,
  isUnder,
  getSiteDirectory,
  parseWebUrl,
  type SiteContext,
} from './context.js'
import { createSiteDocument, createRuleProblem, type SiteDocument } from './documents.js'
import { maxSitemapUrlLength, type Entry, type Sitemap } from './sitemap.js'
import type { ListedPage } from './write.js'

/** Collects the candidate pages for `write-sitemap`. Stores nothing unless that option is set. */
export class Inventory {
  /** Keyed by public URL. */
  private readonly pages = new Map<string, ListedPage & { requestUrl: string; isAlive: boolean }>()

  constructor(private readonly context: SiteContext) {}

  addListed({ href, details }: ListedPage, requestUrl: string): void {
    if (this.context.settings.writeSitemap === undefined) return
    // A page may also be in an image or news sitemap. Retain the entry with more details.
    const existing = this.pages.get(href)
    if (existing && (existing.details?.length ?? 0) >= (details?.length ?? 0)) return
    this.pages.set(href, { href, details, requestUrl, isAlive: false })
  }

  /** A page that the crawl has read. */
  addCrawled(href: string, requestUrl: string): void {
    if (this.context.settings.writeSitemap === undefined) return
    this.pages.set(href, { href, requestUrl, ...this.pages.get(href), isAlive: true })
  }

  async writeSitemap(isAlive: (requestUrl: string) => boolean): Promise<void> {
    const { writeSitemap: directory, site, formatOption } = this.context.settings
    const { log, signal } = this.context.environment
    if (directory === undefined) return
    const redactor = getRedactor(this.context.settings)
    const livePages = [...this.pages.values()].filter((page) => {
      if (page.href.length > maxSitemapUrlLength || !(page.isAlive || isAlive(page.requestUrl)))
        return false
      // A masked URL would be a dead link, so the entry is omitted.
      const entry = `${page.href} ${page.details ?? ''}`
      if (redactor.redactText(entry) === entry) return true
      log.warn(`The sitemap omits ${page.href}: its entry contains a secret.`)
      return false
    })
    const [first] = livePages
    if (!first || signal?.aborted) {
      log.warn(
        `No sitemap was written: ${first ? 'the run was interrupted' : 'no page was found to work'}.`,
      )
      return
    }
    const { writeSitemap } = await import('./write.js')
    const firstUrl = new URL(first.href)
    const base = site === undefined ? undefined : getSiteDirectory(site)
    const publicDirectory = new URL(base && isUnder(firstUrl, base) ? base.pathname : '/', firstUrl)
    try {
      writeSitemap(directory, livePages, publicDirectory)
    } catch (error) {
      throw new UsageError(
        `${formatOption('writeSitemap', directory)} cannot be written: ${getErrorMessage(error)}.`,
        { cause: error },
      )
    }
    log.info(`Wrote a sitemap of ${livePages.length} of ${this.pages.size} pages in ${directory}.`)
  }
}

/**
 * Marks and returns the entries on the sitemap's own host, and adds a problem for each other entry.
 * `siteOrigins` are the site's configured origins.
 */
export function markOwnPages(sitemap: Sitemap, siteOrigins: string[]): Entry[] {
  const { entries, problems } = sitemap
  const served = parseWebUrl(sitemap.file)
  const expected = [...(served ? [served.origin] : []), ...siteOrigins].map(getUrlHost)
  const hosts = entries.map(({ href }) => getUrlHost(href))
  const mainHost = expected.find((host) => hosts.includes(host)) ?? findMostFrequent(hosts)
  const [first] = entries
  if (!first || mainHost === undefined) return []
  if (served && !expected.includes(mainHost)) {
    const message = { code: 'entries-on-other-host', params: { host: mainHost } } as const
    problems.push(createRuleProblem(first.link, 'sitemap-entry', message))
  } else if (!expected.includes(mainHost) && isDevelopmentHost(mainHost, expected.length > 0)) {
    const message = { code: 'entries-on-development-host', params: { host: mainHost } } as const
    problems.push(createRuleProblem(first.link, 'sitemap-entry', message))
  }
  const pages = []
  for (const [index, entry] of entries.entries()) {
    if (hosts[index] === mainHost) {
      entry.link.ownPage = true
      pages.push(entry)
    } else {
      const message = { code: 'entry-on-other-host', params: { host: mainHost } } as const
      problems.push(createRuleProblem(entry.link, 'sitemap-entry', message))
    }
  }
  return pages
}

/**
 * Whether `host` is that of a development server. A loopback address or an example domain may be
 * intended, so it counts only if the site has another, configured origin.
 */
function isDevelopmentHost(host: string, hasSiteOrigin: boolean): boolean {
  const name = host.replace(/:\d+$/, '')
  if (/^(?:.*\.)?localhost$|^0\.0\.0\.0$/.test(name)) return true
  return (
    hasSiteOrigin && /^127\.[\d.]+$|^\[::1\]$|(?:^|\.)example(?:\.(?:com|net|org))?$/.test(name)
  )
}

interface AlternateLink {
  link: Link
  alternate: string
}

const maxListedAlternates = 5

/**
 * Finds `hreflang` alternates that do not link back, across all sitemaps. An alternate that no
 * sitemap lists may link back from its HTML, so it is not reported.
 */
export class Alternates {
  // Store hashes: a site may have millions of entries, and a URL slice retains its whole file.
  private readonly listed: Float64Array[] = []
  /** The pair keys of all links to alternates, and of those with no link back so far. */
  private readonly pairKeys = new Set<number>()
  private readonly unreciprocated = new Map<number, AlternateLink>()

  add({ entries }: Sitemap): void {
    this.listed.push(Float64Array.from(entries, ({ href }) => hashUrl(href)))
    for (const { link, href, alternates } of entries) {
      if (!alternates) continue
      const page = hashUrl(href)
      for (const alternate of alternates) {
        const other = hashUrl(alternate)
        const [forwardKey, reverseKey] = [getPairKey(page, other), getPairKey(other, page)]
        this.pairKeys.add(forwardKey)
        this.unreciprocated.delete(reverseKey)
        if (!this.pairKeys.has(reverseKey)) this.unreciprocated.set(forwardKey, { link, alternate })
      }
    }
  }

  /** Call after all sitemaps are added. */
  createDocuments(): SiteDocument[] {
    const alternateHashes = new Set(
      [...this.unreciprocated.values()].map(({ alternate }) => hashUrl(alternate)),
    )
    const listed = new Set(
      this.listed.flatMap((file) => [...file.filter((key) => alternateHashes.has(key))]),
    )
    const oneWay = Map.groupBy(
      this.unreciprocated.values().filter(({ alternate }) => listed.has(hashUrl(alternate))),
      ({ link }) => link,
    )
    return [...Map.groupBy(oneWay, ([link]) => link.file)].map(([file, entries]) =>
      createSiteDocument(file, { problems: entries.map(createOneWayProblem) }),
    )
  }
}

/** Creates one problem for all of an entry's `alternates`, which may span many languages. */
function createOneWayProblem([link, group]: [Link, AlternateLink[]]): DocumentProblem {
  const alternates = group.map(({ alternate }) => alternate)
  const urls =
    alternates.slice(0, maxListedAlternates).join(', ') +
    (alternates.length > maxListedAlternates ? ', …' : '')
  const message: Diagnostic =
    alternates.length === 1
      ? { code: 'alternate-one-way', params: { url: urls } }
      : { code: 'alternates-one-way', params: { count: alternates.length, urls } }
  return createRuleProblem(link, 'sitemap-entry', message)
}

/** Returns an order-dependent key for a pair of hashes. */
function getPairKey(from: number, to: number): number {
  return from / 3 + to
}

/** 53 bits from two multiplicative hashes. A cryptographic one would double the time of a run. */
function hashUrl(text: string): number {
  let low = 0x811c9dc5
  let high = text.length
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    low = Math.imul(low ^ code, 0x01000193)
    high = Math.imul(high ^ (high >>> 15) ^ code, 0x9e3779b1)
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0)
}
