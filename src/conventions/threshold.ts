// Decides whether the links that support a variant suffice to infer it.
import { getPathWithin } from '../resolve/routes/targets.js'
import type { ResolvedLink } from './convention.js'
import { isAnchored } from './page-anchors.js'

/** Support from this many files is deliberate, regardless of the number of GitHub-style links. */
const minWidespreadFiles = 6

/** A directory's evidence for and against one variant. */
interface VariantScore {
  /** The supporting links, evaluated under the variant. */
  supportingLinks: ResolvedLink[]
  /** The contradicting links, each with its penalty. */
  penalties: [ResolvedLink, number][]
  /** The number of supporting links required if there are no penalties. */
  minLinks: number
  /** Whether support from `minWidespreadFiles` files overrides the penalties. */
  mayIgnorePenalties: boolean
}

/**
 * Whether `score` suffices to infer a variant for `directory` itself, not only for a subdirectory.
 */
export function meetsThreshold(directory: string, score: VariantScore): boolean {
  const { supportingLinks, penalties, minLinks, mayIgnorePenalties } = score
  const fileCount = new Set(supportingLinks.map(({ link }) => link.file)).size
  const isWidespread =
    mayIgnorePenalties &&
    Math.min(fileCount, countDistinctLinks(supportingLinks)) >= minWidespreadFiles
  /**
   * Whether the links that `isCounted` selects exceed their total penalty by at least `minCount`.
   */
  const hasMinLinks = (
    isCounted: (evaluated: ResolvedLink) => boolean,
    minCount: number,
    ignorePenalties: boolean,
  ): boolean => {
    const totalPenalty = penalties.reduce(
      (sum, [evaluated, weight]) => sum + (isCounted(evaluated) ? weight : 0),
      0,
    )
    // Round down: a total penalty below 1 requires no additional link.
    return (
      countDistinctLinks(supportingLinks.filter(isCounted)) >=
      minCount + (ignorePenalties ? 0 : Math.floor(totalPenalty))
    )
  }
  // Support from a single subdirectory applies only there, so that its siblings' errors are still
  // reported.
  const mainSubdirectory = findMainSubdirectory(directory, supportingLinks)
  const isOutsideMain = ({ link }: ResolvedLink): boolean =>
    getSubdirectory(directory, link.file) !== mainSubdirectory
  return (
    hasMinLinks(() => true, minLinks, isWidespread) &&
    (directory === ''
      ? hasMinLinks(isOutsideMain, minLinks, false)
      : hasMinLinks(isOutsideMain, 1, isWidespread))
  )
}

/**
 * Counts the independent `links`. A URL repeated in one file counts once, as does an anchor or an
 * unverified URL that several files share.
 */
function countDistinctLinks(links: ResolvedLink[]): number {
  const getLinkKey = ({ link, target }: ResolvedLink): string => {
    if (target.kind === 'indeterminate') return link.url
    return isAnchored(target) ? `${target.path}#${target.fragment}` : `${link.file} ${link.url}`
  }
  return new Set(links.map(getLinkKey)).size
}

function getSubdirectory(directory: string, file: string): string | undefined {
  return /^[^/]+(?=\/)/.exec(getPathWithin(directory, file) ?? '')?.[0]
}

/** Returns the subdirectory with the most `links`, or `''` if all are directly in `directory`. */
function findMainSubdirectory(directory: string, links: ResolvedLink[]): string {
  const groups = Map.groupBy(links, ({ link }) => getSubdirectory(directory, link.file) ?? '')
  groups.delete('')
  return [...groups].sort(([, left], [, right]) => right.length - left.length)[0]?.[0] ?? ''
}
