// Helpers shared by the anchor conventions.
import { isMarkdown } from '../extract/document.js'
import { getDefaultDialect } from '../extract/extract-text.js'
import type { OutlineHeading } from '../extract/outline.js'
import { getPage } from '../extract/page.js'
import type { Tree } from '../repo/tree.js'
import { stripTrailingAttributes } from '../resolve/routes/page-text.js'
import { tryReadAnchors, type Anchors, type LocalTarget, type Target } from '../resolve/target.js'
import { memoizeWeakly, once } from '../util/memoize.js'
import type { ResolvedLink, EvidenceLevel } from './convention.js'

type AnchoredTarget = LocalTarget & Required<Pick<LocalTarget, 'fragment' | 'anchors'>>

/** Whether `target` is a fragment in a Markdown page. */
export function isAnchored(target: Target): target is AnchoredTarget {
  if (target.kind !== 'local' || !isMarkdown(target.path)) return false
  return target.fragment !== undefined && target.anchors !== undefined
}

export function getHeadings(tree: Tree, file: string): OutlineHeading[] {
  try {
    return getPage(tree, file).getOutline(getDefaultDialect(file)).headings
  } catch {
    // The parse error is reported when the page's anchors are read.
    return []
  }
}

/** Returns a heading's text without template tags and trailing attributes. */
export function getHeadingTitle({ text }: OutlineHeading): string {
  return stripTrailingAttributes(text.replace(/\{%.*?%\}|\{\{.*?\}\}/g, '').trim())
}

/** Returns undefined unless `heading` is ASCII words without camelCase, which some rules split. */
export function getPlainSlug(heading: string): string | undefined {
  const isPlain = /^[a-z]+(?:[ -][a-z]+)*$/i.test(heading) && !/[a-z][A-Z]/.test(heading)
  return isPlain ? heading.toLowerCase().replaceAll(' ', '-') : undefined
}

/**
 * Returns the id of the heading `after` under every slug rule that gives the plain slug for `before`.
 * Undefined if it depends on how the rule treats a space or an upper-case letter that `before` lacks.
 */
export function predictRenamedId(before: string, after: string): string | undefined {
  const isDetermined = [/ /, /[A-Z]/].every(
    (pattern) => pattern.test(before) || !pattern.test(after),
  )
  return isDetermined ? getPlainSlug(after) : undefined
}

/** Whether the slug rule cannot affect the id of any heading that may have replaced `target`'s. */
export function hasPredictableSuccessors(
  { path, fragment }: AnchoredTarget,
  trees: { base: Tree; head: Tree },
): boolean {
  const readTitles = (tree: Tree): Set<string> =>
    new Set(getHeadings(tree, path).map(({ text }) => text))
  const baseTitles = readTitles(trees.base)
  const before = baseTitles.values().find((title) => getPlainSlug(title) === fragment)
  return readTitles(trees.head)
    .difference(baseTitles)
    .values()
    .every((after) => before !== undefined && predictRenamedId(before, after) !== undefined)
}

type Ids = Anchors['ids']

/** Returns a cached union, since the typo index is rebuilt for every new Set instance. */
const getUnion = memoizeWeakly((additional: Ids) =>
  memoizeWeakly((defaults: Ids) => new Set([...additional, ...defaults])),
)

/** Returns `target` with the `additional` anchors merged into its own. */
export function extendAnchors(target: AnchoredTarget, additional: Anchors): Target {
  const getAnchors = once((): Anchors => {
    const defaults = tryReadAnchors(target.anchors)
    const getUnverifiedReason: Anchors['getUnverifiedReason'] = (fragment) =>
      defaults.getUnverifiedReason?.(fragment) ?? additional.getUnverifiedReason?.(fragment)
    return {
      ...defaults,
      ids: additional.ids.size === 0 ? defaults.ids : getUnion(additional.ids)(defaults.ids),
      getUnverifiedReason,
      explain: undefined,
    }
  })
  return { ...target, anchors: getAnchors }
}

/**
 * At level `none`, only links between pages are evidence: a file exported from another tool often
 * has a table of contents that really is broken on GitHub.
 */
export function isAnchorEvidence(
  { link, target }: ResolvedLink,
  evidenceLevel: EvidenceLevel,
): boolean {
  return evidenceLevel !== 'none' || (target.kind === 'local' && target.path !== link.file)
}
