import { stripUserContentPrefix } from '../../resolve/file-anchors.js'
import { findTypo } from '../../resolve/suggestions.js'
import type { Anchors } from '../../resolve/target.js'
import { encodePath, splitUrl } from '../../resolve/url.js'
import { memoizeWeakly } from '../../util/memoize.js'
import { findClosestMatch, CandidateIndex } from '../../util/similarity.js'
import type { Verdict } from '../verdict.js'

interface AnchorLink {
  /** The raw link URL. */
  url: string
  /** The page's name, for messages. */
  page: string
  fragment: string
}

/** A page's ids, indexed to find suggestions for a missing anchor. */
interface IdIndex {
  ids: string[]
  /** Keyed by `normalizeAnchorId`. */
  idsByLetters: Map<string, string[]>
  candidateIndex: CandidateIndex
}

/**
 * Above this count, only ids that share a prefix or suffix with the fragment are searched for
 * substrings.
 */
const maxSearchedIdCount = 500

export function normalizeAnchorId(text: string): string {
  return text
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{Mc}\p{Mn}]|\ufe0f/gu, '')
}

export function replaceFragment(url: string, id: string): string {
  // Docsify names an anchor as `?id=name`, with no `#` after it.
  const inQuery = /(?<=[?&]id=)[^#&]*(?=[^#]*$)/
  if (inQuery.test(url)) return url.replace(inQuery, () => encodePath(id))
  const { path, query, hash } = splitUrl(url)
  const textDirective = /:~:.*/.exec(hash)?.[0] ?? ''
  // Variation selectors and join controls are invisible, so they are percent-encoded.
  const encodedId = encodePath(id).replace(/\ufe0f|\p{Join_Control}/gu, encodeURIComponent)
  return `${path}${query}#${encodedId}${textDirective}`
}

export function checkAnchor({ url, page, fragment }: AnchorLink, anchors: Anchors): Verdict {
  if (hasAnchor(anchors, fragment, url)) return { kind: 'ok' }

  const explanation = anchors.explain?.(fragment)
  const { nonGithubHost } = anchors
  if (nonGithubHost !== undefined && (explanation?.id || matchesIdLetters(fragment, anchors))) {
    const cause = {
      code: 'anchor-slug-unknown',
      params: { page, fragment, host: nonGithubHost },
    } as const
    return { kind: 'unverified', reason: 'generated', cause }
  }
  if (explanation) {
    const { cause, query, id } = explanation
    const { path, hash } = splitUrl(url)
    const suggestion = id ? replaceFragment(url, id) : query && path + query + hash
    return { kind: 'broken', reason: 'missing-anchor', cause, suggestion }
  }

  const { ids, idsByLetters, candidateIndex } = getIdIndex(anchors.ids)
  const requestedId = anchors.caseInsensitiveIds ? stripUserContentPrefix(fragment) : fragment
  const matching = idsByLetters.get(normalizeAnchorId(requestedId)) ?? []
  const caseVariants = matching.filter((id) => id.toLowerCase() === requestedId.toLowerCase())
  if (caseVariants.length > 0)
    return createCaseMismatch({ url, page, fragment }, caseVariants, anchors)

  const candidates = candidateIndex.findCandidates(fragment)
  const typoMatch = matching[0] ?? findTypo(fragment, candidates)
  const unverifiedReason =
    typoMatch === undefined ? anchors.getUnverifiedReason?.(fragment) : undefined
  if (unverifiedReason !== undefined) {
    const cause = {
      code: 'anchor-unverified',
      params: { fragment, page, detail: unverifiedReason },
    } as const
    return { kind: 'unverified', reason: 'generated', cause }
  }
  const suggestedId =
    typoMatch ??
    findClosestMatch(fragment, candidates, Math.floor(fragment.length / 3)) ??
    findOverlappingId(fragment, ids.length > maxSearchedIdCount ? candidates : ids)
  const isRepeated = ['-1', '_1'].some((number) => anchors.ids.has(`${suggestedId ?? ''}${number}`))
  return {
    kind: 'broken',
    reason: 'missing-anchor',
    cause: { code: 'anchor-missing', params: { page, fragment } },
    suggestion: suggestedId === undefined ? undefined : replaceFragment(url, suggestedId),
    certain:
      matching.length === 1 && !isRepeated && differsOnlyInPunctuation(fragment, suggestedId ?? ''),
  }
}

function hasAnchor(anchors: Anchors, fragment: string, url: string): boolean {
  const hasId = (id: string): boolean => anchors.ids.has(id) || anchors.accepts?.(id) === true
  return (
    hasId(fragment) ||
    fragment.toLowerCase() === 'top' ||
    // A browser also tries the fragment undecoded, and some generators make such ids.
    (url.includes('%') && anchors.ids.has(splitUrl(url).hash.slice(1))) ||
    hasId(fragment.normalize('NFC')) ||
    hasId(fragment.normalize('NFD'))
  )
}

/** Whether `fragment`, without a host's id prefix, has the letters and digits of an id. */
function matchesIdLetters(fragment: string, { ids }: Anchors): boolean {
  const letters = normalizeAnchorId(
    stripUserContentPrefix(fragment).replace(/^markdown-header-/, ''),
  )
  return getIdIndex(ids).idsByLetters.has(letters)
}

function createCaseMismatch(
  { url, page, fragment }: AnchorLink,
  ids: string[],
  anchors: Anchors,
): Verdict {
  const id = ids.find((each) => anchors.caseInsensitiveIds?.has(each)) ?? ids[0] ?? fragment
  const isTolerated = anchors.caseInsensitiveIds?.has(id) === true
  const code = isTolerated ? 'anchor-case-tolerated' : 'anchor-case'
  return {
    kind: 'broken',
    reason: 'case-mismatch',
    cause: { code, params: { page, fragment } },
    suggestion: replaceFragment(url, id),
    certain: isTolerated || ids.length === 1,
    ...(isTolerated && { isTolerated }),
  }
}

/**
 * False if the numbers differ: `#step-1-1` and `#step-11` normalize equally but name different
 * steps.
 */
function differsOnlyInPunctuation(fragment: string, id: string): boolean {
  const extractNumbers = (text: string): string =>
    text
      .replace(/(?<=\d)\.(?=\d)/g, '')
      .match(/\d+/g)
      ?.join() ?? ''
  // Slug algorithms disagree on join controls, which are spelling in Persian and Indic scripts.
  if (/\p{Join_Control}/u.test(fragment) && !/\p{Join_Control}/u.test(id)) return false
  return normalizeAnchorId(id) !== '' && extractNumbers(fragment) === extractNumbers(id)
}

/**
 * Finds the closest id that contains `fragment` or is contained in it: `#install-on-linux` for
 * `#install`.
 */
function findOverlappingId(fragment: string, ids: readonly string[]): string | undefined {
  const requestedId = fragment.toLowerCase()
  const related = ids.filter(
    (id) =>
      (requestedId.length >= 4 && id.includes(requestedId)) ||
      (id.length * 2 >= requestedId.length && requestedId.includes(id)),
  )
  return findClosestMatch(fragment, related, 100)
}

const getIdIndex = memoizeWeakly((set: ReadonlySet<string>): IdIndex => {
  const ids = [...set]
  const idsByLetters = Map.groupBy(ids, normalizeAnchorId)
  return { ids, idsByLetters, candidateIndex: new CandidateIndex(ids) }
})
