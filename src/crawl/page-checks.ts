import fs from 'node:fs'
import path from 'node:path'
import type { Verdict } from '../checker/verdict.js'
import type { FetchedContent } from '../checker/web-checker.js'
import type { Link, DocumentProblem } from '../extract/document.js'
import { percentDecode, splitUrl } from '../resolve/url.js'
import { isIgnored, isInShard, isDownloadUrl, type OnlineContext } from '../sitemap/context.js'
import {
  createRuleProblem,
  getRequestUrl,
  createSiteDocument,
  createImplicitLink,
  type SiteDocument,
} from '../sitemap/documents.js'
import {
  hasHtmlBody,
  getContentResponse,
  isHtmlType,
  isMissing,
  maxPageBytes,
  parseRouting,
  type Response,
  type PageFetcher,
} from '../sitemap/responses.js'
import { getErrorMessage } from '../util/errors.js'
import { writeAtomically } from '../util/file-system.js'
import { memoize } from '../util/memoize.js'

/** Returns a problem if Next.js rewrites `page` to a different path. */
async function findRewriteProblems(
  { web, settings }: OnlineContext,
  pageFetcher: PageFetcher,
  page: Link,
): Promise<DocumentProblem[]> {
  let routing = await pageFetcher.getRouting(getRequestUrl(page))
  if (routing?.hasRsc && routing.rewrittenPath === undefined) {
    // Next.js sets the header only in responses to its router's requests.
    const request = { headers: { rsc: '1' }, maxBytes: 0, shouldKeepBody: (): boolean => false }
    routing = parseRouting(await web.fetch(routing.url, request))
  }
  if (routing?.rewrittenPath === undefined) return []
  const { pathname } = new URL(routing.url)
  const { rewrittenPath } = routing
  if (
    normalizeRoute(pathname, settings.locales) === normalizeRoute(rewrittenPath, settings.locales)
  )
    return []
  const params = { path: pathname, servedFrom: rewrittenPath }
  return [createRuleProblem(page, 'unexpected-rewrite', { code: 'page-rewritten', params })]
}

function normalizeRoute(path: string, locales: string[]): string {
  const segments = splitUrl(path).path.split('/').filter(Boolean).map(percentDecode)
  const hasLocale = locales.some((locale) => locale.toLowerCase() === segments[0]?.toLowerCase())
  return segments.slice(hasLocale ? 1 : 0).join('/')
}

// eslint-disable-next-line no-control-regex -- control characters are unsafe in file names
const unsafeCharacters = /[\0-\x1f/\\:*?"<>|]|[. ]$/g
const windowsDevice = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i
const gitDirectoryPattern = /^(\.git|git~\d)$/i

/** Saves `content` at `urlPath` under `directory`. Throws if the path traverses a symlink. */
export function saveByPath(directory: string, urlPath: string, content: Buffer): void {
  let file = directory
  for (const name of urlPath.split('/').filter(Boolean).map(toSafeFileName)) {
    if (file !== directory && fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) {
      throw new Error(`${file} is a symlink`)
    }
    file = path.join(file, name)
  }
  writeAtomically(file, content)
}

/** Converts a URL path segment to a file name, percent-encoding what is unsafe on any OS. */
function toSafeFileName(segment: string): string {
  const name = percentDecode(segment).replace(unsafeCharacters, percentEncodeCharacter)
  return windowsDevice.test(name) || gitDirectoryPattern.test(name)
    ? name.replace(/^./, percentEncodeCharacter)
    : name
}

function percentEncodeCharacter(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
}

/** Fetches the Markdown version of each page once, for `markdown-twins`. */
class MarkdownAlternates {
  private readonly getVerdict = memoize((targetUrl: string) => this.fetchAlternate(targetUrl))

  constructor(private readonly context: OnlineContext) {}

  /** Returns the link to the Markdown version of `page` with its verdict; empty for a download. */
  async checkPage(page: Link): Promise<[Link, Verdict][]> {
    const url = new URL(getRequestUrl(page))
    if (isDownloadUrl(url)) return []
    const targetUrl = url.origin + getMarkdownPath(url.pathname)
    if (isIgnored(this.context, targetUrl)) return []
    return [[createImplicitLink(page.file, targetUrl, page), await this.getVerdict(targetUrl)]]
  }

  private async fetchAlternate(targetUrl: string): Promise<Verdict> {
    const headers = { accept: 'text/markdown' }
    const fetched = await this.context.web.fetch(targetUrl, { headers, maxBytes: maxPageBytes })
    const verdict = classifyMarkdownResponse(fetched)
    const response = getContentResponse(fetched)
    if (response && verdict.kind !== 'broken') this.saveAlternate(targetUrl, response)
    return verdict
  }

  private saveAlternate(targetUrl: string, { body, truncated }: Response): void {
    const { settings, environment } = this.context
    if (settings.download === undefined) return
    try {
      if (truncated) throw new Error('it is over the limit of 10 MB')
      saveByPath(settings.download, new URL(targetUrl).pathname, body)
    } catch (error) {
      environment.log.warn(`Did not save ${targetUrl}: ${getErrorMessage(error)}.`)
    }
  }
}

function getMarkdownPath(path: string): string {
  const stem = path.replace(/(\/index)?\.html?$|\/$/i, '')
  return `${stem || '/index'}.md`
}

function classifyMarkdownResponse(fetched: FetchedContent): Verdict {
  const { verdict } = fetched
  const response = getContentResponse(fetched)
  if (response && isHtml(response)) {
    const cause = { code: 'markdown-twin-is-html' } as const
    const { status } = response
    return { kind: 'broken', reason: 'unexpected-response', status, cause }
  }
  if (verdict.kind === 'broken' && isMissing(verdict)) {
    const params = { status: verdict.status ?? 404 }
    return { ...verdict, cause: { code: 'markdown-twin-missing', params } }
  }
  // The URL is derived and appears in no source, so a redirect needs no fix.
  return response ? { kind: 'ok', status: response.status } : verdict
}

function isHtml(response: Response): boolean {
  return isHtmlType(response.headers['content-type']) || hasHtmlBody(response)
}

/** Runs `check-against`, `markdown-twins` and `check-rewrites` on sitemap pages. */
export class PageChecks {
  private readonly markdownAlternates: MarkdownAlternates | undefined

  constructor(
    private readonly context: OnlineContext,
    private readonly pageFetcher: PageFetcher,
  ) {
    if (context.settings.markdownTwins) this.markdownAlternates = new MarkdownAlternates(context)
  }

  /** Links to the same paths on the origin of `check-against`. */
  createCheckAgainstLinks(pages: Link[]): Link[] {
    const { checkAgainst } = this.context.settings
    if (checkAgainst === undefined) return []
    const { origin } = new URL(checkAgainst)
    return this.filterIgnored(pages).map((page) => {
      const { pathname, search } = new URL(page.url)
      const targetUrl = origin + pathname + search
      return {
        ...createImplicitLink(page.file, targetUrl, page),
        absoluteUrl: targetUrl,
        ownPage: true,
      }
    })
  }

  /** Checks the `pages` of one sitemap. The requests start immediately. */
  async checkAlternatesAndRewrites(file: string, pages: Link[]): Promise<SiteDocument | undefined> {
    const { context, pageFetcher, markdownAlternates } = this
    const { checkRewrites } = context.settings
    if (!markdownAlternates && !checkRewrites) return undefined
    const shardPages = this.filterIgnored(pages).filter((page) =>
      isInShard(context, getRequestUrl(page)),
    )
    if (shardPages.length === 0) return undefined
    const [problems, alternateResults] = await Promise.all([
      Promise.all(
        checkRewrites
          ? shardPages.map((page) => findRewriteProblems(context, pageFetcher, page))
          : [],
      ),
      Promise.all(
        markdownAlternates ? shardPages.map((page) => markdownAlternates.checkPage(page)) : [],
      ),
    ])
    const verdicts = new Map(alternateResults.flat())
    const links = [...verdicts.keys()]
    return createSiteDocument(file, { links, verdicts, problems: problems.flat(), exclusive: true })
  }

  /** Returns the `pages` that `ignore` does not match. */
  filterIgnored(pages: Link[]): Link[] {
    return pages.filter((page) => !isIgnored(this.context, page.url, getRequestUrl(page)))
  }
}
