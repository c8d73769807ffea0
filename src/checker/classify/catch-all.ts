import { createHash } from 'node:crypto'
import { normalizeLetters } from '../http/content/normalize-letters.js'
import type { PageFacts } from '../http/content/page-facts.js'
import { isPermanent, isSuccess, type RedirectChain } from '../http/exchange.js'
import type { Problem } from '../http/failures.js'
import { isMarkup } from './images.js'
import { detectPossibleInactiveSite } from './inactive-sites.js'
import { hasNotFoundHint, hasNotFoundMessage, splitTitle } from './not-found-text.js'
import { createErrorPageProblem, createSoft404, isErrorPageUrl } from './soft-404.js'
import {
  getPageName,
  getRelativeSegments,
  getSegmentStems,
  homeWord,
  isDownloadUrl,
  isHomePage,
  isSpecificSegment,
} from './url-patterns.js'

/** Allows for the app's name and "Loading…" in a mount element of no known framework. */
const maxAppShellLength = 200
const probeName = 'rotwatch-asks-for-a-page-that-is-not-there'

/**
 * Returns the problem to report if the host serves the same page for a nonexistent URL. Undefined
 * if the page is not suspect, so no probe is needed.
 */
export function findCatchAllProblem(chain: RedirectChain): Problem | undefined {
  const facts = getPageFacts(chain)
  if (!facts || facts.scripted) return undefined
  const { start, end, reply } = chain
  // An app serves one page for all routes, even if its home page is prerendered into it.
  const notice = facts.hasAppMount ? undefined : detectPossibleInactiveSite(chain, facts)
  if (notice) return notice
  const name = getPageName(end)
  if (name === '' || !isSpecificSegment(name)) return undefined
  if (hasNotFoundMessage(facts) || (!facts.hasAppMount && hasNotFoundHint(facts))) {
    return [start, end].some(isErrorPageUrl) ? undefined : createErrorPageProblem(chain)
  }
  if (facts.hasAppMount || (facts.runsScripts && facts.proseLength < maxAppShellLength))
    return undefined
  const isPageForFile = isDownloadUrl(end) && reply.kind === 'response' && isMarkup(reply.excerpt)
  if (!isPageForFile && !isLikelyHomePage(facts, end)) return undefined
  return createSoft404({ code: 'catch-all-page', params: { host: end.host } })
}

/** Returns a nonexistent URL in the same top-level directory as the page. */
export function createProbeUrl({ origin, pathname }: URL): URL {
  const directory = /^\/[^/]+\/(?=.)/.exec(pathname)?.[0] ?? '/'
  return new URL(`${origin}${directory}${probeName}`)
}

/**
 * Each leading permanent redirect of a chain that changes the page name, and so may come from a
 * wildcard rule. `probeUrl` is a nonexistent page with the source's directory and extension.
 */
export function getRedirectProbes({
  start,
  hops,
}: RedirectChain): { probeUrl: URL; target: URL }[] {
  const getName = (url: URL): string | undefined =>
    getSegmentStems(url).findLast((segment) => !homeWord.test(segment))
  const probes = []
  let source = start
  for (const { status, to: target } of hops) {
    if (!isPermanent(status)) break
    const name = getName(source)
    // A URL such as `/index.php?title=Kiln` has its page name in the query.
    const isRenamed =
      name === undefined ? source.search !== '' && target.search === '' : name !== getName(target)
    if (isRenamed) {
      const [, directory = '/', suffix = ''] =
        /^(.*\/)[^/]+?(\.[a-z]+|\/)?$/i.exec(source.pathname) ?? []
      probes.push({ probeUrl: new URL(source.origin + directory + probeName + suffix), target })
    }
    source = target
  }
  return probes
}

/** Hashes the final page of `chain`. The same content at another URL has the same hash. */
export function computeFingerprint(chain: RedirectChain): string | undefined {
  const facts = getPageFacts(chain)
  if (!facts) return undefined
  // An error page may include the requested path.
  const text = `${facts.title}\n${facts.prose.replaceAll(chain.end.pathname, '')}`
  return createHash('sha256').update(normalizeLetters(text).slice(0, 1200)).digest('base64')
}

function getPageFacts({ reply }: RedirectChain): PageFacts | undefined {
  return reply.kind === 'response' && isSuccess(reply.status) ? reply.facts : undefined
}

function isLikelyHomePage({ canonical, title, headings }: PageFacts, url: URL): boolean {
  // A book's home page duplicates its first chapter, which also exists at its own URL.
  const name = normalizeLetters(getPageName(url))
  if (headings.some((heading) => normalizeLetters(heading) === name)) return false
  const canonicalUrl = canonical ? URL.parse(canonical, url.href) : null
  if (canonicalUrl)
    return (
      isHomePage(canonicalUrl) || getRelativeSegments(canonicalUrl, url).some(isSpecificSegment)
    )
  const siteNames = [url.hostname, ...url.hostname.split('.')].map(normalizeLetters)
  return (
    siteNames.includes(normalizeLetters(title)) ||
    splitTitle(title.replace(':', '|')).some((part) => /^(?:home(?: ?page)?|welcome)$/.test(part))
  )
}
