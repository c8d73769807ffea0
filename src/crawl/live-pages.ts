import type { OptionFormatter } from '../config/option-names.js'
import { githubDialect } from '../extract/dialect.js'
import type { Link } from '../extract/document.js'
import { scanText } from '../extract/extract-text.js'
import { parseOutline } from '../extract/outline.js'
import type { Mirror, OnlineContext, SiteContext } from '../sitemap/context.js'
import { createSiteDocument, createFileProblem, type SiteDocument } from '../sitemap/documents.js'
import {
  hasHtmlBody,
  downloadFile,
  isHtmlType,
  isOutage,
  createOutageProblem,
  decodeTextBody,
  type Response,
  type PageFetcher,
} from '../sitemap/responses.js'
import { getSearchDirectories } from '../sitemap/sources/discover.js'
import type { RobotsFiles } from '../sitemap/sources/robots.js'
import { getErrorMessage, UsageError } from '../util/errors.js'
import { createDirectories } from '../util/file-system.js'
import { Crawl, type CrawlResult } from './crawl.js'
import { createCrawledDocument } from './live-document.js'
import { PageChecks } from './page-checks.js'

const maxLlmsBytes = 10 * 1024 * 1024

/** Yields the site's llms.txt (https://llmstxt.org), if any. `isSiteUp`: a page was found. */
async function* fetchLlmsDocument(
  context: SiteContext,
  site: string,
  mirror: Mirror | undefined,
  isSiteUp: boolean,
): AsyncGenerator<SiteDocument> {
  for (const directory of getSearchDirectories(site)) {
    const result = await downloadFile(context, new URL('llms.txt', directory).href, maxLlmsBytes)
    if (result.response && !isCatchAll(result.response)) {
      yield readLlms(result.response, context.settings.checkCode, mirror)
      return
    }
    if (isSiteUp && isOutage(result))
      yield createSiteDocument(result.url, { problems: [createOutageProblem(result)] })
  }
}

/** Whether `response` is the HTML page or fragment that a site returns for any unknown path. */
function isCatchAll(response: Response): boolean {
  const isTagOrEmpty = /^\s*(<\w|$)/.test(response.body.toString('utf8', 0, 2000))
  return hasHtmlBody(response) || (isHtmlType(response.headers['content-type']) && isTagOrEmpty)
}

function readLlms(response: Response, checkCode: boolean, mirror?: Mirror): SiteDocument {
  const fullText = decodeTextBody(response)
  // The last line of a truncated file may end in a partial URL.
  const text = response.truncated ? fullText.slice(0, fullText.lastIndexOf('\n') + 1) : fullText
  const scanned = scanText({
    file: response.url,
    text,
    format: 'markdown',
    dialect: githubDialect,
    checkCode,
  })
  const document = createCrawledDocument(scanned, response, mirror)
  if (!startsWithTitle(text)) {
    document.problems.push(createFileProblem('llms-txt', { code: 'llms-txt-untitled' }))
  }

  return document
}

function startsWithTitle(text: string): boolean {
  const prefix = text
    .slice(0, 4000)
    .replace(/<!--[^]*?-->/g, '')
    .trimStart()
  const [first] = parseOutline(prefix, githubDialect).headings
  return first?.depth === 1 && first.line === 1 && first.text.trim() !== ''
}

/** A sitemap's document, and its links to pages of the same site. */
export interface SitemapListing {
  document: SiteDocument
  pages: Link[]
}

/** Yields the documents of `listings`, the page checks and the crawl. Returns the crawl result. */
export async function* visitPages(
  context: OnlineContext,
  listings: SitemapListing[],
  { robots, visits }: { robots: RobotsFiles; visits: PageFetcher },
  mirror: Mirror | undefined,
): AsyncGenerator<SiteDocument, CrawlResult | undefined> {
  const { site, download, checkAgainst, markdownTwins, checkRewrites, formatOption } =
    context.settings
  if (download !== undefined) createDownloadDirectory(download, formatOption)

  const hasPageChecks = checkAgainst !== undefined || markdownTwins || checkRewrites
  const hasPages = listings.some(({ pages }) => pages.length > 0)
  if (hasPageChecks && !hasPages) {
    context.environment.log.warn(
      `${formatOption('checkAgainst')}, ${formatOption('markdownTwins')} and ${formatOption('checkRewrites')} apply to the pages of sitemaps, and none was found.`,
    )
  }

  // Start the requests that need a body or headers first, so the link checks reuse the responses.
  const checks = new PageChecks(context, visits)
  const crawl = context.settings.crawl ? new Crawl(context, visits, robots, mirror) : undefined
  await crawl?.start(checks.filterIgnored(listings.flatMap(({ pages }) => pages)))
  const fetched = listings.map(({ document, pages }) =>
    checks.checkAlternatesAndRewrites(document.file, pages),
  )
  // Prevent unhandled rejections; each promise is awaited below, where a failure is thrown.
  void Promise.allSettled(fetched)

  for (const { document, pages } of listings) {
    yield { ...document, links: [...document.links, ...checks.createCheckAgainstLinks(pages)] }
  }
  const crawled = crawl && (yield* crawl.readDocuments())
  const isSiteUp = hasPages || (crawled?.pagesRead ?? 0) > 0
  if (site !== undefined) yield* fetchLlmsDocument(context, site, mirror, isSiteUp)
  for (const pending of fetched) {
    const document = await pending
    if (document) yield document
  }
  return crawled
}

function createDownloadDirectory(directory: string, formatOption: OptionFormatter): void {
  try {
    createDirectories(directory)
  } catch (error) {
    const message = `${formatOption('download', directory)} cannot be created: ${getErrorMessage(error)}.`
    throw new UsageError(message, { cause: error })
  }
}
