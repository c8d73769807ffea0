import { normalizeAnchorId } from '../../checker/local/anchors.js'
import { selectBestCandidate } from '../../checker/local/check-target.js'
import type { Settings } from '../../config/settings.js'
import { getPlainSlug, predictRenamedId } from '../../conventions/page-anchors.js'
import { isMarkdown, type Document } from '../../extract/document.js'
import { getPage } from '../../extract/page.js'
import { SlugEvidence } from '../../fix/slug-evidence.js'
import { tryReadAnchors, type LocalTarget } from '../../resolve/target.js'
import { parseFragment, splitUrl } from '../../resolve/url.js'
import { toText } from '../../util/data.js'
import { memoize } from '../../util/memoize.js'
import type { AffectedLinks } from '../affected-links.js'
import type { Batch, Batches, LinkResult } from '../batch.js'
import type { ResultCollector } from '../result-collector.js'
import type { Workspace } from '../workspace.js'

interface Context {
  settings: Settings
  workspace: Workspace
  collector: ResultCollector
  affected?: AffectedLinks
}

interface AnchorRewrite {
  fragment: string
  id: string
  target: LocalTarget
}

/**
 * Withdraws the fix of an anchor where the slug rule is uncertain, since the link may work as it is.
 * Any later link may contradict the rule, so these links are emitted last.
 */
export async function* confirmAnchorFixes(
  batches: Batches<LinkResult>,
  { settings, workspace, collector, affected }: Context,
): Batches<LinkResult> {
  const evidence = new SlugEvidence()
  const getHeadings = memoize((file: string) => readHeadings(file, workspace))
  const deferred: { batch: Batch<LinkResult>; result: LinkResult; rewrite: AnchorRewrite }[] = []
  for await (const batch of batches) {
    const links: LinkResult[] = []
    for (const result of batch.links) {
      const rewrite = findAnchorRewrite(result, batch.document, workspace)
      if (!rewrite) {
        links.push(result)
        continue
      }
      const { fragment, id, target } = rewrite
      const letters = normalizeAnchorId(fragment)
      const heading = letters === normalizeAnchorId(id) && getHeadings(target.path).get(letters)
      if (heading) evidence.add({ page: target.path, fragment, id, heading })
      deferred.push({ batch, result, rewrite })
    }
    yield { ...batch, links }
  }
  for (const { batch, result, rewrite } of deferred) {
    const { fragment, id, target } = rewrite
    const isReported = result.isRegression ?? !batch.comparison?.findBaseLink(result.link)
    const fitsEverySlugRule = isPlainRename(result, rewrite)
    const needsEvidence = fragment.toLowerCase() !== id.toLowerCase() && !fitsEverySlugRule
    const isUncertain =
      (target.anchors && tryReadAnchors(target.anchors).slugsAreGuessed) === true ||
      (isReported &&
        !fitsEverySlugRule &&
        workspace.conventions?.isPublished(target.path) === true) ||
      (needsEvidence && evidence.contradictsFix({ page: target.path, fragment, id }))
    if (isUncertain && result.verdict.kind === 'broken') {
      result.verdict = { ...result.verdict, certain: false }
      result.isSlugUncertain = true
    } else if (affected && isReported && needsEvidence) {
      const isFixable = result.verdict.kind === 'broken' && result.verdict.certain === true
      collector.needsAllLinks ||= settings.fix || isFixable
    }
    yield { ...batch, links: [result], problems: [] }
  }
}

/** Whether a link's heading was renamed so that every slug rule that gave `fragment` gives `id`. */
function isPlainRename({ verdict }: LinkResult, { fragment, id }: AnchorRewrite): boolean {
  const notes = verdict.kind === 'broken' ? verdict.notes : undefined
  const rename = notes?.find((note) => note.code === 'heading-renamed')
  if (!rename) return false
  const [before = '', after = ''] = [rename.params.before, rename.params.after].map(toText)
  return getPlainSlug(before) === fragment && predictRenamedId(before, after) === id
}

/** The target of a local link's suggestion, if that changes the link's fragment. */
function findAnchorRewrite(
  { link, verdict, target: { kind } }: LinkResult,
  document: Document,
  workspace: Workspace,
): AnchorRewrite | undefined {
  const url = verdict.kind === 'broken' && kind !== 'web' ? verdict.suggestion : undefined
  if (url === undefined) return undefined
  const [fragment, id] = [link.url, url].map((each) => parseFragment(splitUrl(each).hash))
  if (fragment === undefined || id === undefined || fragment === id) return undefined
  const { target } = selectBestCandidate([workspace.resolve({ ...link, url }, document)], url)
  return target.kind === 'local' ? { fragment, id, target } : undefined
}

/** The headings of `file`, keyed by their letters. */
function readHeadings(file: string, workspace: Workspace): Map<string, string> {
  if (!isMarkdown(file)) return new Map()
  try {
    const page = getPage(workspace.getTree(file), file)
    const { headings } = page.getOutline(workspace.sites.getDialect(file))
    return new Map(headings.map(({ text }) => [normalizeAnchorId(text), text]))
  } catch {
    // A page that cannot be parsed has its own finding, and gives no evidence.
    return new Map()
  }
}
