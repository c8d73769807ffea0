import { createPageDecoder, sniffedBytes } from '../checker/http/content/page-reader.js'
import type { Verdict } from '../checker/verdict.js'
import type { FetchedContent, FetchRequest, WebChecker } from '../checker/web-checker.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import type { DocumentProblem } from '../extract/document.js'
import { decodeText } from '../util/encoding.js'
import { isIgnored, stripUrlFragment, type SiteContext } from './context.js'
import { createFileProblem } from './documents.js'
import { maxSitemapBytes } from './sitemap.js'

export type Response = NonNullable<FetchedContent['response']>

/** The length of the prefix that is inspected to detect HTML. */
const sniffedLength = 2000

/** Returns the response unless it is an error, a login page or a bot challenge. */
export function getContentResponse({ verdict, response }: FetchedContent): Response | undefined {
  if (!response || response.status < 200 || response.status > 299) return undefined
  return verdict.kind !== 'unverified' || verdict.reason === 'too-large' ? response : undefined
}

export function isMissing(verdict: Verdict): boolean {
  return verdict.kind === 'broken' && verdict.reason === 'not-found'
}

export function isHtmlType(contentType = ''): boolean {
  return /^\s*(text\/html|application\/xhtml\+xml)/i.test(contentType)
}

export function isGzip(bytes: Buffer): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b
}

export function startsAsHtml(text: string): boolean {
  const start = text.slice(0, sniffedLength).replace(/<!--[^]*?-->|<\?xml[^>]*>/g, '')
  return /^\s*<(!doctype\s+html|html|head|body)[\s>]/i.test(start)
}

export function hasHtmlBody({ body }: Response): boolean {
  return startsAsHtml(body.toString('utf8', 0, sniffedLength))
}

/** A page's text, in the charset that it or its server declares. */
export function decodeHtmlBody({ headers, body }: Response): string {
  const decoder = createPageDecoder(body.subarray(0, sniffedBytes), headers['content-type'] ?? '')
  return decoder.write(body) + (decoder.end() ?? '')
}

/** Decodes a non-HTML body. Returns `''` for binary data. */
export function decodeTextBody({ body }: Response): string {
  try {
    return decodeText(body).text
  } catch {
    return ''
  }
}

/** Returns the reason why a download has no content. */
export function getDownloadFailure(verdict: Verdict): Diagnostic {
  if ('cause' in verdict) return verdict.cause
  if (verdict.kind !== 'skipped')
    return { code: 'download-status', params: { status: verdict.status ?? 200 } }
  return verdict.reason === 'private-address'
    ? { code: 'download-private' }
    : { code: 'download-skipped', params: { skipReason: verdict.reason } }
}

export const maxPageBytes = 10 * 1024 * 1024

/** The Next.js rewrite information in a page's response. */
interface Routing {
  /** After redirects. */
  url: string
  rewrittenPath?: string
  /** Whether the page has a React Server Components form, as those of the app router do. */
  hasRsc: boolean
}

/** Fetches the site's pages, so that the crawl and the check of rewrites share one request. */
export class PageFetcher {
  private readonly routings = new Map<string, Promise<Routing | undefined>>()
  private readonly prefetched = new Map<string, Promise<FetchedContent>>()

  constructor(private readonly web: WebChecker) {}

  fetchPage(url: string, review?: FetchRequest['reviewResponse']): Promise<FetchedContent> {
    const fetched =
      this.prefetched.get(url) ??
      this.web.fetch(url, {
        maxBytes: maxPageBytes,
        shouldKeepBody: (type) => type === '' || isHtmlType(type),
        reviewResponse: review,
      })
    this.prefetched.delete(url)
    this.routings.set(url, fetched.then(parseRouting))
    return fetched
  }

  /** Fetches a page before the crawl, which then reuses the response. */
  prefetch(url: string): Promise<FetchedContent> {
    const fetched = this.fetchPage(url)
    this.prefetched.set(url, fetched)
    return fetched
  }

  /** Resolves to undefined if the page has no content. */
  getRouting(url: string): Promise<Routing | undefined> {
    const page = stripUrlFragment(url)
    return this.routings.get(page) ?? this.fetchPage(page).then(parseRouting)
  }
}

export function parseRouting(fetched: FetchedContent): Routing | undefined {
  const response = getContentResponse(fetched)
  if (!response) return undefined
  const { url, headers } = response
  return {
    url,
    rewrittenPath: headers['x-nextjs-rewritten-path'],
    hasRsc: /(^|,)\s*rsc\s*(,|$)/i.test(headers.vary ?? ''),
  }
}

export interface Download {
  url: string
  verdict: Verdict
  /** Absent if the URL returned no content. */
  response?: Response
}

export async function downloadFile(
  context: SiteContext,
  url: string,
  maxBytes: number = maxSitemapBytes,
): Promise<Download> {
  if (isIgnored(context, url)) return { url, verdict: { kind: 'skipped', reason: 'ignored' } }
  if (!context.web) return { url, verdict: { kind: 'skipped', reason: 'offline' } }
  const fetched = await context.web.fetch(url, { maxBytes })
  return { url, verdict: fetched.verdict, response: getContentResponse(fetched) }
}

/** Whether the download failed with a network error, 5xx or 429, so the file may exist. */
export function isOutage({ verdict, response }: Download): boolean {
  if (response || verdict.kind === 'skipped' || isMissing(verdict)) return false
  const { status } = verdict
  return status === undefined || status >= 500 || status === 429
}

/** Creates the problem for an optional file, such as llms.txt, that an outage made unreadable. */
export function createOutageProblem({ verdict }: Download): DocumentProblem {
  const params = { cause: getDownloadFailure(verdict) }
  return createFileProblem('unverified', { code: 'optional-file-unreadable', params })
}

const sitemapStart = /<\?xml|<([\w.-]+:)?(urlset|sitemapindex|rss|feed)\b|^\W{0,9}https?:\/\//

/** Whether a download looks like a sitemap. Many sites return a catch-all response for any path. */
export function containsSitemap({ response }: Download): boolean {
  if (!response) return false
  if (isGzip(response.body)) return true
  // With NUL bytes removed, UTF-16 matches the ASCII pattern.
  const start = response.body.toString('latin1', 0, 4000).replaceAll('\0', '')
  const isXmlType = /\/xml\b/i.test(response.headers['content-type'] ?? '')
  return !hasHtmlBody(response) && (isXmlType || sitemapStart.test(start))
}
