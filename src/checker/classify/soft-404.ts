import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import { isPlainText } from '../http/content/body.js'
import { normalizeLetters } from '../http/content/normalize-letters.js'
import {
  isPermanent,
  isSuccess,
  type Hop,
  type HttpResponse,
  type RedirectChain,
} from '../http/exchange.js'
import { createBroken, type Problem } from '../http/failures.js'
import { isAliasRedirect } from './alias-redirects.js'
import {
  hasNotFoundMessage,
  isNotFoundPhrase,
  maxErrorPageLength,
  splitTitle,
} from './not-found-text.js'
import {
  getPageName,
  getPathSegments,
  getRelativeSegments,
  getSegmentStems,
  getSpecificSegments,
  homeWord,
  isHomePage,
  isIdentifiedByPath,
  isLocale,
  isSameSite,
  isSpecificSegment,
  rootWord,
} from './url-patterns.js'

/**
 * Names of a directory's first page and of views of a page, which may validly redirect to their
 * parent.
 */
const firstPageOrView =
  /^(?:(?:\d+[-_.])?(?:readme(?:\.md)?|overview(?:-summary)?|intro(?:duction)?|get(?:ting)?[-_]?started|about|preface)|index\.\w+|contents|toc|summary|all|list|top|page|edit|view|show|preview|print|amp|embed|tree|html|new|choose)$/
/** A number other than a year, or a key. It identifies the page, so a slug after it is optional. */
const identifier = /^(?:(?!(?:19|20)\d\d$)\d+|(?=.*\d.*\d)(?=.*[a-z])[a-z\d]{8,}|[\da-f-]{36})$/

/** Whether a deep link redirects to a home page. */
function redirectsToHomePage({ start, hops, end }: RedirectChain): boolean {
  const last = hops.at(-1)?.to
  if (!last || !isHomePage(last)) return false
  if (hops.every(isRefresh) && firstPageOrView.test(getPageName(start))) return false
  // After a URL shortener, use the first URL on the final site.
  const onSite = [start, ...hops.map(({ to }) => to)].find((url) => isSameSite(url, end))
  if (onSite && getSpecificSegments(onSite).length > 0) return true
  // A short link may target any page, including a home page.
  if (isAliasRedirect(start, end)) return false
  // Across sites, a single segment indicates a short link or a project that moved to its own
  // domain.
  const words = getSpecificSegments(start)
  const name = words.at(-1)?.replace(/\W/g, '') ?? ''
  return words.length > 1 && !end.hostname.replace(/\W/g, '').includes(name)
}

/**
 * Returns the ancestor directory to which the link redirects. It may redirect again to its first
 * page.
 */
function findAncestorRedirect({ start, hops, end, reply }: RedirectChain): URL | undefined {
  if (hops.length === 0) return undefined
  const title = reply.kind === 'response' ? (reply.facts?.title ?? '') : ''
  const urls = [start, ...hops.map(({ to }) => to)]
  const from = urls.find((url) => isSameSite(url, end)) ?? start
  const name = getPageName(from)
  const hasMovedUp = [getPageName(end), splitTitle(title)[0] ?? ''].some(
    (text) => normalizeLetters(text) === normalizeLetters(name),
  )
  if (hasMovedUp || !isIdentifiedByPath(urls.at(-1) ?? end)) return undefined
  const hop = hops.slice(urls.indexOf(from)).find(({ to }) => isAncestorUrl(to, from))
  // A refresh page is written for one specific URL, so its target is intentional.
  return hop && !isRefresh(hop) ? hop.to : undefined
}

function isRefresh({ status }: Hop): boolean {
  return isSuccess(status)
}

function isAncestorUrl(directory: URL, page: URL): boolean {
  const last = getPathSegments(directory).findLast((part) => !homeWord.test(part))
  if (last === undefined || !isSameSite(directory, page) || !isIdentifiedByPath(directory))
    return false
  const isVersion = getPathSegments(directory).some((part) => /^(?:docs?|manual)$/.test(part))
  if (identifier.test(last) && !isVersion) return false
  return getRelativeSegments(directory, page).some(
    (word) => isSpecificSegment(word) && !firstPageOrView.test(word),
  )
}

const errorName =
  /^(?:(?:http|error|status|page)[-_]?)?(?:404(?:[-_]?(?:error|page|(?:page[-_]?)?not[-_]?found))?|not[-_]?found)$/
const errorParameter =
  /^(?:aspxerrorpath=|(?:error|status|code)(?:[-_]?code)?=(?:404|not[-_]?found)$)/i

export function createSoft404(cause: Diagnostic): Problem {
  return createBroken('soft-404', cause)
}

/**
 * Returns a problem for a 2xx response that is an error page, a home page or an ancestor directory.
 */
export function detectSoft404(chain: RedirectChain, response: HttpResponse): Problem | undefined {
  if (redirectsToHomePage(chain))
    return createSoft404({ code: 'home-page-redirect', params: { url: chain.end.href } })
  if (isErrorPage(chain, response)) return createErrorPageProblem(chain)
  const directory = findAncestorRedirect(chain)
  return directory && createSoft404({ code: 'parent-redirect', params: { url: directory.href } })
}

export function createErrorPageProblem({ hops, end, reply }: RedirectChain): Problem {
  const status = reply.kind === 'response' ? reply.status : 200
  return createSoft404(
    hops.length > 0
      ? { code: 'error-page-after-redirect', params: { status, url: end.href } }
      : { code: 'error-page', params: { status } },
  )
}

/** Whether `link` intentionally targets an error page, such as `/status/404`. */
export function isErrorPageUrl(link: URL): boolean {
  return errorName.test(getPageName(link)) || isNotFoundPhrase(getPageName(link))
}

/** Whether a URL is a thread in a tracker or a forum, whose title may be the error that it reports. */
export function isThread({ pathname }: URL): boolean {
  return /\/(?:issues?|pull|discussions|questions|t)\//.test(pathname)
}

function isErrorPage(
  { start, hops, end }: RedirectChain,
  { facts, excerpt, headers }: HttpResponse,
): boolean {
  const isLong = facts !== undefined && facts.proseLength > maxErrorPageLength
  const last = hops.at(-1)
  if ((isLong && !last) || isErrorPageUrl(start)) return false
  if (last && isErrorPageHop(last, start, isLong)) return true
  if (isLong || isThread(end)) return false
  if (last && isGeneralErrorPage(end, start)) return true
  // A reference has pages such as `struct.NotFound.html` and `errors/404/README`.
  const isAboutError = /not[-_]?found|(?<!\d)404(?!\d)/i.test(start.pathname + start.search)
  if (isAboutError) return false
  if (facts) return hasNotFoundMessage(facts)
  return isPlainText(headers['content-type']) && /[a-z]/i.test(excerpt) && isNotFoundPhrase(excerpt)
}

function isErrorPageHop({ to: url, status }: Hop, start: URL, isLong: boolean): boolean {
  if ([...start.searchParams.values()].includes('404')) return false
  if ([...url.searchParams].some((pair) => errorParameter.test(pair.join('=')))) return true
  const words = getSpecificSegments(url).filter((word) => !/^errors?$/.test(word))
  const name = words.at(-1) ?? ''
  if (!errorName.test(name)) return false
  if (words.length === 1)
    return !isLong || !getPathSegments(url).some((part) => rootWord.test(part))
  // Deeper down, `/posts/404` may be a post with that number, and `/routing/not-found` a chapter.
  const mayBeChapter = isLong || (isPermanent(status) && !name.includes('404'))
  return !mayBeChapter && getPathSegments(url).at(-1) !== '404'
}

/** Matches `/error` at a site's root. At a deeper path, it may be documentation about errors. */
function isGeneralErrorPage(url: URL, start: URL): boolean {
  const words = getSegmentStems(url).filter((part) => !isLocale(part) && !homeWord.test(part))
  const isError = (word: string): boolean => /^(?:error(?:[-_]?page)?|oops)$/.test(word)
  return words.length > 0 && words.every(isError) && getPageName(start) !== getPageName(url)
}
