import type { Diagnostic } from '../diagnostics/diagnostic.js'
import type { UnavailableReason } from '../repo/tree.js'
import { getErrorMessage } from '../util/errors.js'

/** The valid fragments of one page. */
export interface Anchors {
  ids: ReadonlySet<string>
  /** Fragments that work without being ids, such as `#L10` or `#readme`. */
  accepts?(fragment: string): boolean
  /** The site may use another slug rule, so `fix` does not rewrite fragments for this page. */
  slugsAreGuessed?: boolean
  /** The host that renders the page, if it is not GitHub. `ids` then only approximates its slugs. */
  nonGithubHost?: string
  /** The ids that also match in another letter case, as headings do on GitHub. */
  caseInsensitiveIds?: ReadonlySet<string>
  /**
   * Returns why the page may have `fragment` although `ids` lacks it, such as a missing include.
   * The link is then unverified, unless `fragment` is a typo of a known id.
   */
  getUnverifiedReason?: (fragment: string) => Diagnostic | undefined
  /**
   * For a missing `fragment` that is not a typo, such as `#L99`: the cause, and a query or id to
   * suggest.
   */
  explain?(fragment: string): { cause: Diagnostic; query?: string; id?: string } | undefined
}

export type UnknowableReason = UnavailableReason | 'generated' | 'templated' | 'draft'

export type SkipReason =
  | 'ignored'
  | 'offline'
  | 'example-domain'
  | 'private-address'
  | 'other-scheme'
  | 'github-page'
  | 'robots-txt'
  | 'empty'
  | 'unchanged'

/**
 * A file, directory or route that exists. `fragment` is decoded, and undefined if there is none.
 */
export interface LocalTarget {
  kind: 'local'
  /**
   * The source file or directory, relative to the repository root, or the route if it has no
   * source.
   */
  path: string
  fragment?: string
  /**
   * Called through `tryReadAnchors`, only if there is a fragment. Undefined if any fragment is
   * valid.
   */
  anchors?: () => Anchors
  /** Why the link may not lead here. It is then unverified where it would pass. */
  assumption?: Diagnostic
}

/** The result of resolving a Link. */
export type Target =
  | LocalTarget
  /** An absolute http(s) URL, with its fragment. */
  | { kind: 'web'; url: string }
  | { kind: 'mail'; url: string }
  | {
      kind: 'missing'
      reason: 'missing-file' | 'missing-anchor' | 'case-mismatch'
      cause: Diagnostic
      advice?: Diagnostic
      /** The requested file, relative to the repository root, if the link names one. */
      path?: string
      /** A complete replacement URL. Certain for a case mismatch, and otherwise a guess. */
      suggestion?: string
      /** Several files differ from the path in letter case alone, so the suggestion is a guess. */
      ambiguous?: true
      /** Why the failure is only a warning. */
      tolerance?: Diagnostic
    }
  | { kind: 'indeterminate'; reason: UnknowableReason; cause: Diagnostic }
  | { kind: 'skipped'; reason: SkipReason }
  | { kind: 'invalid'; cause: Diagnostic; suggestion?: string }
  /** Local candidate targets of one link. The best verdict wins, and the first wins a tie. */
  | { kind: 'either'; targets: [Target, ...Target[]] }

/** Calls `read`. If it throws, as when a limit is exceeded, every fragment is unverified. */
export function tryReadAnchors(read: () => Anchors): Anchors {
  try {
    return read()
  } catch (error) {
    return {
      ids: new Set(),
      getUnverifiedReason: () => ({
        code: 'page-unreadable',
        params: { error: getErrorMessage(error) },
      }),
    }
  }
}

/** Creates the Target of a link that only a build can verify. `cause` is a complete sentence. */
export function createUnverifiedTarget(
  cause: Diagnostic,
  reason: UnknowableReason = 'generated',
): Target {
  return { kind: 'indeterminate', reason, cause }
}

/**
 * Combines candidate targets into one that passes if any of them does. A web candidate cannot be
 * ranked against local ones, so it is used only if none is local.
 */
export function combineTargets(first: Target, ...others: (Target | undefined)[]): Target
export function combineTargets(...candidates: (Target | undefined)[]): Target | undefined
export function combineTargets(...candidates: (Target | undefined)[]): Target | undefined {
  const [first, ...others] = candidates.filter((target) => target !== undefined)
  if (!first || others.length === 0) return first
  const targets: [Target, ...Target[]] = [first, ...others]
  const web = targets.find(({ kind }) => kind === 'web')
  return web && !targets.some(({ kind }) => kind === 'local') ? web : { kind: 'either', targets }
}

/** Whether `target` or any of its candidates exists. */
export function hasLocalCandidate(target: Target): boolean {
  return target.kind === 'either' ? target.targets.some(hasLocalCandidate) : target.kind === 'local'
}

/** Applies `transform` to `target`, or to each of its candidates. */
export function mapCandidates(target: Target, transform: (candidate: Target) => Target): Target {
  if (target.kind !== 'either') return transform(target)
  const [first, ...others] = target.targets
  const map = (candidate: Target): Target => mapCandidates(candidate, transform)
  return { kind: 'either', targets: [map(first), ...others.map(map)] }
}

/**
 * Returns an unverified Target if `url` contains template syntax: `{{ }}`, `{% %}`, `${ }`, `<%
 * %>`.
 */
export function detectTemplatedTarget(url: string): Target | undefined {
  if (!/\{[{%]|\$\{|<%/.test(url)) return undefined
  return createUnverifiedTarget({ code: 'url-templated' }, 'templated')
}

/** Makes a missing `target` unverified with `cause`, unless it has a suggestion. */
export function markUnverifiedUnlessSuggested(target: Target, cause: Diagnostic): Target {
  return target.kind === 'missing' && target.suggestion === undefined
    ? createUnverifiedTarget(cause)
    : target
}
