import { scanStyleSheet } from '../extract/css.js'
import type { Document, Link } from '../extract/document.js'
import { scanHtmlPage } from '../extract/html/extract.js'
import { hasScheme } from '../resolve/url.js'
import { parseWebUrl, stripUrlFragment, type Mirror } from '../sitemap/context.js'
import { createFileProblem, createRuleProblem, type SiteDocument } from '../sitemap/documents.js'
import {
  hasHtmlBody,
  decodeHtmlBody,
  isHtmlType,
  decodeTextBody,
  type Response,
} from '../sitemap/responses.js'

/** Whether a browser renders `response` as HTML. Sniffs the body if there is no Content-Type. */
export function isPage(response: Response): boolean {
  const type = response.headers['content-type']
  return type ? isHtmlType(type) : hasHtmlBody(response)
}

export function createPageDocument(
  response: Response,
  checkCode: boolean,
  mirror?: Mirror,
): SiteDocument {
  const scanned = scanHtmlPage(stripUrlFragment(response.url), decodeHtmlBody(response), checkCode)
  return createCrawledDocument(scanned, response, mirror)
}

export function createStyleSheetDocument(response: Response, mirror?: Mirror): SiteDocument {
  const scanned = scanStyleSheet(stripUrlFragment(response.url), decodeTextBody(response))
  return createCrawledDocument(scanned, response, mirror)
}

export function createCrawledDocument(
  scanned: Document,
  { truncated }: Response,
  mirror?: Mirror,
): SiteDocument {
  const document = resolveDocumentUrls(scanned, mirror)
  if (truncated) {
    document.problems.push(createFileProblem('unverified', { code: 'body-truncated' }))
  }
  return document
}

/** Resolves each web link of a document scanned from a URL to its `absoluteUrl`. */
export function resolveDocumentUrls(scanned: Document, mirror: Mirror | undefined): SiteDocument {
  // Clone, since each scanned URL is a string slice that retains the page's full text.
  const { base: rawBase = '', ...document } = structuredClone(scanned)
  const base = (parseWebUrl(rawBase, document.file) ?? new URL(document.file)).href
  for (const link of document.links) {
    link.fixable = false
    // `<a href="">` links to its own page, whereas an empty `src` loads nothing.
    if (link.url === '' && link.role !== 'link') continue
    const url = parseWebUrl(link.url, base)
    if (url) link.absoluteUrl = mirror?.toServedUrl(url.href) ?? url.href
    // Without `absoluteUrl`, the link would be resolved as a repository path.
    else if (!hasScheme(link.url)) link.absoluteUrl = `${new URL(base).protocol}${link.url}`
    if (isMixedContent(link, url, document.file)) {
      document.problems.push(createRuleProblem(link, 'mixed-content', { code: 'mixed-content' }))
    }
  }
  return { ...document, toPublicUrl: mirror?.toPublicUrl }
}

function isMixedContent(link: Link, url: URL | undefined, page: string): boolean {
  const isLoaded = link.role !== 'link' && link.purpose !== 'metadata'
  return isLoaded && url?.protocol === 'http:' && page.startsWith('https:')
}
