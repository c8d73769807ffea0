// Combines the sources' verdict on a link with what a built site shows.
import { replaceFragment } from '../checker/local/anchors.js'
import type { BrokenReason, Verdict } from '../checker/verdict.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import type { Link } from '../extract/document.js'
import { hasScheme, parseFragment, splitUrl } from '../resolve/url.js'
import type { BuiltSite } from './built-site.js'
import { getFileBase, type LinkMatch } from './match-links.js'
import type { RenderedPage } from './rendered-page.js'

/** The failures that show a local link to be broken, with the reason that it is reported under. */
const localReasons: Partial<Record<BrokenReason, BrokenReason>> = {
  'missing-file': 'missing-file',
  'missing-anchor': 'missing-anchor',
  'case-mismatch': 'case-mismatch',
  'not-found': 'missing-file',
  'missing-remote-anchor': 'missing-anchor',
}

const ok: Verdict = { kind: 'ok' }

const isWorking = (verdict: Verdict | undefined): boolean =>
  verdict?.kind === 'ok' || verdict?.kind === 'redirected'

export interface Subject {
  link: Link
  /** The sources' verdict. */
  verdict: Verdict
  site: BuiltSite
  page: RenderedPage
}

/**
 * Returns the verdict on a link that is rendered as `match`. Undefined keeps that of the sources.
 * `isUrlBuilt` returns whether the link is known to have had its URL when the site was built.
 */
export async function verifyRenderedLink(
  subject: Subject,
  { href, relation }: LinkMatch,
  isUrlBuilt: () => Promise<boolean>,
): Promise<Verdict | undefined> {
  const { link, verdict, site, page } = subject
  const isExternal = (url: string): boolean =>
    URL.parse(url, site.getBaseUrl(page).href)?.host !== site.getBaseUrl(page).host
  // Such a URL was resolved in the checkout, which may be newer than its host.
  if (hasScheme(link.url) && isExternal(href)) return undefined
  const isSameUrl = relation === 'verbatim' || relation === 'derived'
  // Otherwise the page may have been built before the link was corrected.
  if (verdict.kind === 'ok' && (!isSameUrl || isExternal(href))) return undefined
  // These relations also hold for a URL that was edited after the build.
  if (relation === 'position' && verdict.kind !== 'unverified') return undefined
  if ((relation === 'position' || relation === 'renamed') && !(await isUrlBuilt())) return undefined
  if (relation === 'path') {
    const url = href.replace(/#.*|$/, () => splitUrl(link.url).hash)
    // A failure is inconclusive, since a generator may rewrite the fragment too.
    return isWorking(await site.checkLink(url, page, link.role)) ? ok : undefined
  }
  // Sphinx renders a path that it cannot resolve as a fragment, which looks like an app's route.
  const id = href.startsWith('#') && page.base === undefined ? parseFragment(href) : undefined
  if (id?.includes('/') && !page.ids.includes(id)) {
    if (isSameUrl) return undefined
    const cause = { code: 'anchor-missing', params: { page: page.location, fragment: id } } as const
    return createBrokenVerdict(subject, href, { kind: 'broken', reason: 'missing-file', cause })
  }
  const result = await site.checkLink(href, page, link.role)
  if (isWorking(result)) return ok
  // The page exists, and only a browser could check the fragment.
  const isScripted =
    result?.kind === 'unverified' && ['generated', 'scripted-page'].includes(result.reason)
  if (isScripted && verdict.kind === 'broken')
    return verdict.reason === 'missing-file' || /#.*\//.test(href) ? result : undefined
  if (result?.kind === 'skipped' && result.reason === 'offline') return result
  return result?.kind === 'broken' ? createBrokenVerdict(subject, href, result) : undefined
}

function createBrokenVerdict(
  { link, verdict, site, page }: Subject,
  href: string,
  result: Verdict & { kind: 'broken' },
): Verdict | undefined {
  const reason = localReasons[result.reason]
  if (reason === undefined) return undefined
  const isBuild = site.kind === 'build-directory'
  const params = { page: page.location, href }
  const isExplained =
    verdict.kind === 'broken' &&
    !verdict.isTolerated &&
    (verdict.reason === 'missing-file') === (reason === 'missing-file')
  if (isExplained) {
    const note: Diagnostic = isBuild
      ? { code: 'build-confirms' }
      : { code: 'deployed-link-broken', params }
    return { ...verdict, notes: [...(verdict.notes ?? []), note] }
  }
  // The site's suggestion is for the href, so only its fragment applies to the source.
  const [id, suggestedId] = [href, result.suggestion ?? ''].map((url) =>
    parseFragment(splitUrl(url).hash),
  )
  const hasSuggestion =
    suggestedId !== undefined && suggestedId !== id && id === parseFragment(splitUrl(link.url).hash)
  return {
    kind: 'broken',
    reason,
    cause: {
      code: isBuild ? 'built-link-broken' : 'deployed-link-failed',
      params: { ...params, cause: result.cause },
    },
    ...('notes' in verdict && { notes: verdict.notes }),
    ...(hasSuggestion && {
      suggestion: replaceFragment(link.url, suggestedId),
      certain: result.certain,
    }),
  }
}

/**
 * Resolves a link that is not deployed yet from `pageUrl`, and returns its URL if that works. A link
 * to a source file is tried as a route only if `rewritesSourcePaths`.
 */
export async function findUrlOfNewLink(
  { link, site, page }: Subject,
  pageUrl: URL,
  rewritesSourcePaths: boolean,
): Promise<URL | undefined> {
  if (link.form === 'name' || link.form === 'template') return undefined
  const { path, hash } = splitUrl(link.url)
  const extension = /(?:(?<=^|\/)(?:index|README))?\.mdx?$/.exec(path)
  const suffix = extension?.[0].startsWith('.')
    ? (/\/$|\.html$/.exec(pageUrl.pathname)?.[0] ?? '')
    : ''
  const url =
    extension && rewritesSourcePaths
      ? URL.parse(
          (path.slice(0, extension.index) || './') + suffix + hash,
          getFileBase(link.file, pageUrl).href,
        )
      : URL.parse(link.url, pageUrl.href)
  if (url?.origin !== pageUrl.origin) return undefined
  return isWorking(await site.checkLink(url.href, page, link.role)) ? url : undefined
}
