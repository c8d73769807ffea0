// The stage that `unsafe-fixes` adds: it gives a `fix` to findings whose replacement is probable.
import { isDomainMove } from '../../checker/classify/permanent-redirects.js'
import { normalizeAnchorId } from '../../checker/local/anchors.js'
import { selectBestCandidate } from '../../checker/local/check-target.js'
import { mapRoute } from '../../config/link-patterns.js'
import type { Settings } from '../../config/settings.js'
import type { Document } from '../../extract/document.js'
import { isUnambiguousAnchor, PathIndex } from '../../fix/ambiguity.js'
import { findArchivedCopies } from '../../history/archive.js'
import type { HistorySession } from '../../history/history.js'
import type { Tree } from '../../repo/tree.js'
import { tryReadAnchors } from '../../resolve/target.js'
import { parseFragment, splitUrl } from '../../resolve/url.js'
import { applyLinkRules } from '../../rules/apply.js'
import { getFindingWebUrl, type Diagnosis, type UnsafeFixKind } from '../../rules/finding.js'
import type { Environment } from '../../util/environment.js'
import { once } from '../../util/memoize.js'
import type { FindingBatch, LinkResult } from '../batch.js'
import type { LazyWebChecker } from '../lazy-web-checker.js'
import type { Workspace } from '../workspace.js'

interface UnsafeFixContext {
  settings: Settings
  environment: Environment
  web: LazyWebChecker
  historySession?: HistorySession
  workspace: Workspace
  tree: Tree
}

interface LinkFinding {
  finding: Diagnosis
  source: LinkResult
  batch: FindingBatch
}

/** Batches with dead links are emitted last, so that one archive search covers them all. */
export async function* addUnsafeFixes(
  batches: AsyncIterable<FindingBatch>,
  context: UnsafeFixContext,
): AsyncIterable<FindingBatch> {
  const { settings, workspace, tree } = context
  const getPathIndex = once(() => new PathIndex(tree.files))

  /** Applies the rules as if `suggestion` were certain, so that their other conditions still hold. */
  function setFix(
    { finding, source, batch }: LinkFinding,
    suggestion: string,
    unsafe: UnsafeFixKind,
  ): void {
    if (source.verdict.kind !== 'broken' && source.verdict.kind !== 'redirected') return
    const verdict = { ...source.verdict, suggestion, certain: true }
    const { fix } =
      applyLinkRules({ ...source, verdict }, batch.suppressions, settings).find(
        ({ rule }) => rule === finding.rule,
      ) ?? {}
    if (fix) Object.assign(finding, { suggestion, fix: { ...fix, unsafe } })
  }

  function isUnambiguous(source: LinkResult, suggestion: string, document: Document): boolean {
    const { link } = source
    const resolved = workspace.resolve({ ...link, url: suggestion }, document)
    const { target, verdict } = selectBestCandidate([resolved], suggestion)
    if (target.kind === 'web' || target.kind === 'mail')
      return verdict.kind !== 'broken' && source.target.kind !== 'web'
    if (target.kind !== 'local' || verdict.kind !== 'ok') return false
    const [before, after] = [splitUrl(link.url), splitUrl(suggestion)]
    if (before.path !== after.path)
      return getPathIndex().isUnambiguousPath(link, suggestion, target.path)
    const fragment = parseFragment(before.hash)
    if (fragment === undefined || target.fragment === undefined || !target.anchors) return false
    // Another slug rule changes punctuation and case, but no letters.
    const hasSameLetters = normalizeAnchorId(fragment) === normalizeAnchorId(target.fragment)
    if (source.isSlugUncertain && hasSameLetters) return false
    return isUnambiguousAnchor(fragment, target.fragment, tryReadAnchors(target.anchors).ids)
  }

  const deadLinks: (LinkFinding & { url: string; lastSuccess?: string })[] = []
  const deferredBatches: FindingBatch[] = []
  for await (const batch of batches) {
    const previousDeadCount = deadLinks.length
    const fixedSources = new Set(
      batch.findings.flatMap(({ finding, source }) => (finding.fix ? source : [])),
    )
    for (const { finding, source } of batch.findings) {
      if (!('link' in source) || fixedSources.has(source)) continue
      const { link, verdict } = source
      if (mapRoute(link, settings) !== link.url) continue
      const entry = { finding, source, batch }
      const { rule, suggestion, reason, history } = finding
      const url = link.role === 'image' ? undefined : getFindingWebUrl(finding)
      if (suggestion === undefined) {
        if (
          rule === 'dead-link' &&
          url !== undefined &&
          verdict.kind === 'broken' &&
          !verdict.isTolerated
        )
          deadLinks.push({ ...entry, url, lastSuccess: history?.lastSuccess })
      } else if (rule === 'permanent-redirect') {
        // Under `accept`, a redirect may end in an error status.
        const isWorking = url !== undefined && (finding.status ?? 0) < 300
        const hasSameContent = verdict.kind === 'redirected' && verdict.isMoveVerified
        if (isWorking && isDomainMove(new URL(url), new URL(suggestion), hasSameContent))
          setFix(entry, suggestion, 'redirect')
      } else if (reason !== undefined && isUnambiguous(source, suggestion, batch.document)) {
        setFix(entry, suggestion, 'suggestion')
      }
    }
    if (deadLinks.length > previousDeadCount) deferredBatches.push(batch)
    else yield batch
  }
  if (deadLinks.length === 0) return
  const copies = await findArchivedCopies(deadLinks, { ...context, web: await context.web.open() })
  for (const entry of deadLinks) {
    const copy = copies.get(entry.url)
    if (copy === undefined) continue
    entry.finding.archived = copy
    setFix(entry, copy, 'archive')
  }
  yield* deferredBatches
}
