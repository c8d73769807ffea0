import dns from 'node:dns'
import { once } from 'node:events'
import * as v from 'valibot'
import { createProxySelector } from '../checker/http/client/guard.js'
import { hasPublicSuffix } from '../checker/http/dns/public-suffix.js'
import {
  isPrivateAddress,
  getIpLiteral,
  allowsPrivateAddress,
  getSecretHeaders,
} from '../checker/http/url-rules.js'
import type { FetchedContent, WebChecker } from '../checker/web-checker.js'
import type { Settings } from '../config/settings.js'
import { parseWebUrl } from '../sitemap/context.js'
import { parseJson } from '../util/data.js'
import type { Environment } from '../util/environment.js'
import { getErrorCode } from '../util/errors.js'
import { dayMs, getIsoDay, type HistorySession } from './history.js'
import { hasCredentials } from './keys.js'

/** DNS-based proxies resolve every public name to an address in 198.18.0.0/15. */
const proxyPlaceholder = /^198\.1[89]\./
const waybackMachine = /(?:^|\.)archive\.org$/

/** Whether `url` appears public, without a DNS lookup, and so may be sent to a third party. */
function isPublicUrl(url: URL, settings: Settings): boolean {
  const needsHeader = Object.keys(getSecretHeaders(url, settings)).length > 0
  if (needsHeader || hasCredentials(url.href)) return false
  const literal = getIpLiteral(url)
  if (literal !== undefined) return !isPrivateAddress(literal)
  return hasPublicSuffix(url.hostname)
}

/**
 * Creates a predicate for intranet pages with public host names, which may be sent only to an
 * intranet archive. If private addresses are never requested, no such page can be reported dead.
 */
export function createIntranetFilter(
  archive: URL,
  settings: Settings,
  environment: Environment,
): (page: URL) => Promise<boolean> {
  const findPrivateAddresses = createPrivateAddressFinder(environment)
  return async (page) => {
    if (!allowsPrivateAddress(page, settings)) return false
    const pageAddresses = await findPrivateAddresses(page)
    if (pageAddresses === 'unknown') return true
    if (pageAddresses.length === 0) return false
    const archiveAddresses = await findPrivateAddresses(archive)
    if (archiveAddresses === 'unknown' || archiveAddresses.length === 0) return true
    // The Wayback Machine is public, so a private address for it is a gateway to all public hosts.
    const sharesGateway = pageAddresses.every((address) => archiveAddresses.includes(address))
    return waybackMachine.test(archive.hostname) && !sharesGateway
  }
}

type Addresses = string[] | 'unknown'

function createPrivateAddressFinder(environment: Environment): (url: URL) => Promise<Addresses> {
  const selectProxy = createProxySelector(environment.variables)
  const byHost = new Map<string, Addresses>()
  let onlyProxyResolves = false

  async function getAddresses(url: URL): Promise<Addresses> {
    const literal = getIpLiteral(url)
    if (literal !== undefined) return [literal]
    if (!selectProxy(url)) return lookupAddresses(url.hostname, environment)
    // Behind a proxy there may be no DNS server, and each lookup takes seconds to fail.
    const found = onlyProxyResolves ? 'unknown' : await lookupAddresses(url.hostname, environment)
    onlyProxyResolves = found === 'unknown'
    return found === 'unknown' ? [] : found
  }

  return async (url) => {
    const found = byHost.get(url.hostname) ?? (await getAddresses(url))
    byHost.set(url.hostname, found)
    if (found === 'unknown') return found
    return found.filter((address) => isPrivateAddress(address) && !proxyPlaceholder.test(address))
  }
}

function lookupAddresses(
  hostname: string,
  { lookup = dns.lookup }: Environment,
): Promise<Addresses> {
  return new Promise((resolve) => {
    lookup(hostname, { all: true }, (error, found) => {
      if (error) resolve(getErrorCode(error) === 'ENOTFOUND' ? [] : 'unknown')
      else resolve(typeof found === 'string' ? [found] : found.map(({ address }) => address))
    })
  })
}

/** `unavailable`: the archive is down or rate-limited, so a copy may still exist. */
type Lookup = { copy: string } | 'none' | 'unavailable'

const maxBytes = 256 * 1024
const maxCopyUrlLength = 4096
const waybackOrigin = 'https://web.archive.org'
/** The Internet Archive limits clients of its index to 24 requests a minute. */
const indexIntervalMs = 60_000 / 24

const availabilitySchema = v.object({
  archived_snapshots: v.object({
    closest: v.optional(
      v.object({ url: v.string(), status: v.optional(v.pipe(v.unknown(), v.transform(String))) }),
    ),
  }),
})

/** Returns a function that finds the copy of `page` from around the last success of `link`, or else the latest. Call it serially. */
function createArchiveClient(
  web: WebChecker,
  archiveUrl: string,
  { clock, signal }: Environment,
): (page: string, link: DeadLink | undefined) => Promise<Lookup> {
  let nextIndexTime = 0
  async function fetchIndex(url: string): Promise<FetchedContent> {
    if (!url.startsWith(`${waybackOrigin}/`)) return web.fetch(url, { maxBytes })
    if (nextIndexTime > clock.now()) await clock.sleep(nextIndexTime - clock.now(), signal)
    // A retry would exceed the rate, and a 429 requires a pause longer than the lookup time limit.
    const result = await web.fetch(url, { maxBytes, finalStatuses: [429, 500, 502, 503, 504] })
    nextIndexTime = clock.now() + indexIntervalMs
    return result
  }
  return (page, link) => findCopy({ web, archiveUrl, fetchIndex }, page, link)
}

interface ArchiveConnection {
  web: WebChecker
  archiveUrl: string
  fetchIndex: (url: string) => Promise<FetchedContent>
}

async function findCopy(
  { web, archiveUrl, fetchIndex }: ArchiveConnection,
  page: string,
  link: DeadLink | undefined,
): Promise<Lookup> {
  const date = link?.lastSuccess
  const { availability, captures } = getEndpoints(archiveUrl)
  const day = date === undefined ? undefined : getIsoDay(date).replaceAll('-', '')
  // The nearest capture of a replaced page may show the replacement.
  const isTooRecent = (copy: string): boolean =>
    link?.isReplaced === true &&
    day !== undefined &&
    (/\/(\d{8})\d{6}\//.exec(copy)?.[1] ?? '') > day

  const availabilityUrl = appendQuery(availability, { url: page, timestamp: day })
  const availabilityResult = await web.fetch(availabilityUrl, { maxBytes })
  if (isRejected(availabilityResult)) return 'unavailable'
  const closest = parseJsonResponse(availabilityResult, availabilitySchema)?.archived_snapshots
    .closest
  const copy = (closest?.status ?? '200') === '200' ? sanitizeCopyUrl(closest?.url) : undefined
  if (copy !== undefined && !isTooRecent(copy)) return { copy }

  // The availability API often misses pages that are in the capture index.
  const query = { url: page, output: 'json', fl: 'timestamp,original', filter: 'statuscode:200' }
  const index = await fetchIndex(
    appendQuery(new URL('cdx/search/cdx', captures), { ...query, to: day, limit: '-1' }),
  )
  if (index.response?.status === 429) return 'unavailable'
  const rows = parseJsonResponse(index, v.array(v.array(v.string())))
  if (!rows) {
    const replayed = await findCopyByReplay(
      web,
      new URL(`web/${day ? `${day}/` : ''}${page}`, captures),
    )
    if (typeof replayed === 'object' && isTooRecent(replayed.copy)) return 'none'
    // Only the index can confirm that there is no copy. A self-hosted archive may have no index.
    return replayed === 'none' && isDown(index) ? 'unavailable' : replayed
  }
  const [timestamp = '', original = page] = rows.at(-1) ?? []
  return parseCaptureUrl(`${captures.href}web/${timestamp}/${original}`)
}

function isDown({ response }: FetchedContent): boolean {
  return !response || response.status >= 500
}

function isRejected(result: FetchedContent): boolean {
  return isDown(result) || [401, 403, 429].includes(result.response?.status ?? 0)
}

/** `archiveUrl` is an archive's base URL, or the full URL of its availability API. */
function getEndpoints(archiveUrl: string): { availability: URL; captures: URL } {
  const configuredUrl = new URL(archiveUrl)
  const basePath = configuredUrl.pathname.replace(/(?:\/wayback)?\/available\/?$|\/$/, '')
  const base = new URL(`${configuredUrl.origin}${basePath}/`)
  return {
    availability: /\/available\/?$/.test(configuredUrl.pathname)
      ? configuredUrl
      : new URL('wayback/available', base),
    captures: configuredUrl.host === 'archive.org' ? new URL(waybackOrigin) : base,
  }
}

/** Requests `replayUrl`, which redirects to the nearest capture and returns the captured status. */
async function findCopyByReplay(web: WebChecker, replayUrl: URL): Promise<Lookup> {
  const { response } = await web.fetch(replayUrl.href, { maxBytes, shouldKeepBody: () => false })
  return response?.status === 200 ? parseCaptureUrl(response.url) : 'none'
}

function parseCaptureUrl(url: string): Lookup {
  const copy = /\/web\/\d{14}\//.test(url) ? sanitizeCopyUrl(url) : undefined
  return copy === undefined ? 'none' : { copy }
}

/** Returns the normalized `rawUrl` if it is safe to link to in a report. */
function sanitizeCopyUrl(rawUrl = ''): string | undefined {
  const url = rawUrl.length > maxCopyUrlLength ? undefined : parseWebUrl(rawUrl)
  return url && !url.username && !url.password ? url.href : undefined
}

function appendQuery(endpoint: URL, query: Record<string, string | undefined>): string {
  const url = new URL(endpoint)
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined) url.searchParams.set(name, value)
  }
  return url.href
}

function parseJsonResponse<T>(
  { response }: FetchedContent,
  schema: v.GenericSchema<unknown, T>,
): T | undefined {
  if (response?.status !== 200) return undefined
  // Under load the archive returns 200 with an HTML page or an empty body.
  const result = v.safeParse(schema, parseJson(response.body.toString('utf8')))
  return result.success ? result.output : undefined
}

interface DeadLink {
  url: string
  /** ISO 8601. */
  lastSuccess?: string
  /** The URL responds with other content, so a copy from after `lastSuccess` is not usable. */
  isReplaced?: boolean
}

interface ArchiveContext {
  settings: Settings
  environment: Environment
  web: WebChecker
  historySession?: HistorySession
}

/** The dead links to one page, which differ in their fragments. */
interface DeadPage {
  page: URL
  links: DeadLink[]
}

const maxLookupCount = 30
const lookupTimeoutMs = 30_000

/** Finds archived copies of the `dead` URLs, within `maxLookupCount` and `lookupTimeoutMs`. */
export async function findArchivedCopies(
  dead: DeadLink[],
  context: ArchiveContext,
): Promise<Map<string, string>> {
  const { settings, environment, historySession } = context
  const copies = new Map<string, string>()
  if (settings.archiveUrl === undefined) return copies
  for (const { url } of dead) {
    const cachedCopy = historySession?.getArchivedCopy(url)
    if (cachedCopy !== undefined) copies.set(url, cachedCopy)
  }
  // Never send a repository's private URLs to the archive.
  const maySend = (url: string): boolean =>
    settings.archivesUnseenUrls || historySession?.hasPublicSuccess(url) === true
  const pendingLinks = dead.filter(
    ({ url }) => !copies.has(url) && URL.canParse(url) && maySend(url),
  )
  if (pendingLinks.length === 0 || settings.offline || environment.signal?.aborted) return copies

  for await (const [{ links }, copy] of searchArchive(pendingLinks, settings.archiveUrl, context)) {
    for (const { url } of links) {
      const copyUrl = copy.replace(/#.*/, '') + new URL(url).hash
      copies.set(url, copyUrl)
      historySession?.setArchivedCopy(url, copyUrl)
    }
  }
  return copies
}

/** Looks up pages serially, and stops at the first archive failure or at the timeout. */
async function* searchArchive(
  links: DeadLink[],
  archiveUrl: string,
  { settings, environment, web }: ArchiveContext,
): AsyncGenerator<[DeadPage, string]> {
  const pages = groupByPage(links.filter(({ url }) => isPublicUrl(new URL(url), settings)))
  const isIntranetPage = createIntranetFilter(new URL(archiveUrl), settings, environment)
  const deadline = AbortSignal.timeout(lookupTimeoutMs)
  const findCopy = createArchiveClient(web, archiveUrl, environment)

  async function lookupPage({ page, links }: DeadPage): Promise<Lookup> {
    if (await isIntranetPage(page)) return 'none'
    return findCopy(
      page.href,
      links.find((link) => link.lastSuccess !== undefined),
    )
  }

  const timeout = once(deadline, 'abort').then((): Lookup => 'unavailable')
  for (const page of selectDailyBatch(pages, environment.clock.now())) {
    const result = await Promise.race([lookupPage(page), timeout])
    if (result === 'unavailable') {
      environment.log.info(
        'Archive lookups stopped at a failure or at their time limit, so some dead links have no copy.',
      )
      return
    }
    if (result !== 'none') yield [page, result.copy]
  }
}

function groupByPage(links: DeadLink[]): DeadPage[] {
  const byPage = Map.groupBy(links, ({ url }) => new URL(url).href.replace(/#.*/s, ''))
  return Array.from(byPage, ([href, group]) => ({ page: new URL(href), links: group }))
}

/**
 * Selects today's `pages`. The offset rotates daily, so pages with no copy cannot starve the rest.
 */
function selectDailyBatch(pages: DeadPage[], now: number): DeadPage[] {
  if (pages.length <= maxLookupCount) return pages
  const goldenRatio = (1 + Math.sqrt(5)) / 2
  // Multiples of the golden ratio spread evenly for any interval between runs, unlike a fixed step.
  const start = Math.floor(((Math.floor(now / dayMs) * goldenRatio) % 1) * pages.length)
  return [...pages.slice(start), ...pages.slice(0, start)].slice(0, maxLookupCount)
}
