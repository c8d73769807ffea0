import { ownsHost } from '../../checker/shard.js'
import type { Verdict } from '../../checker/verdict.js'
import type { Settings } from '../../config/settings.js'
import type { Link } from '../../extract/document.js'
import type { Target } from '../../resolve/target.js'
import { isIgnored, Suppressions } from '../../rules/suppressions.js'
import type { SiteDocument } from '../../sitemap/documents.js'
import { replacementCharacter } from '../../util/encoding.js'
import type { AffectedLinks } from '../affected-links.js'
import type { Batch, Batches, ResolvedLink } from '../batch.js'
import type { EventLoopYielder } from '../event-loop-yielder.js'
import type { ResultCollector } from '../result-collector.js'
import type { Workspace } from '../workspace.js'

const ignoredTarget: Target = { kind: 'skipped', reason: 'ignored' }
const invalidEncoding: Verdict = {
  kind: 'unverified',
  reason: 'invalid-encoding',
  cause: { code: 'url-not-utf8' },
}

/**
 * Resolves each link of `documents` to its target. A slow document is emitted in several batches, so
 * that its requests start and an abort keeps the links resolved so far.
 */
export async function* resolveLinks(
  documents: AsyncIterable<SiteDocument>,
  {
    settings,
    workspace,
    yielder,
    collector,
    affected,
  }: {
    settings: Settings
    workspace: Workspace
    yielder: EventLoopYielder
    collector: ResultCollector
    affected?: AffectedLinks
  },
): Batches<ResolvedLink> {
  for await (const document of documents) {
    const suppressions = new Suppressions(document.suppressions)
    const { links, problems } = affected ? await affected.selectLinks(document) : document
    const skippedCount = document.links.length - links.length
    if (skippedCount > 0)
      collector.unchecked.unaffected = (collector.unchecked.unaffected ?? 0) + skippedCount
    let batch: Batch<ResolvedLink> = {
      document,
      suppressions,
      links: [],
      problems,
    }
    for (const link of links) {
      if (yielder.isDue) {
        yield batch
        batch = { document, suppressions, links: [], problems: [] }
        if (!(await yielder.yieldToEventLoop())) break
      }
      const target = isIgnored(link, suppressions, settings)
        ? ignoredTarget
        : workspace.resolve(link, document)
      const isUndecodable = target.kind !== 'skipped' && hasInvalidEncoding(link)
      batch.links.push(
        isUndecodable ? { link, target, verdict: invalidEncoding } : { link, target },
      )
    }
    yield batch
  }
}

/** A live page, whose links have an `address`, is decoded as a browser does, so its URLs are exact. */
function hasInvalidEncoding({ absoluteUrl, url }: Link): boolean {
  return absoluteUrl === undefined && url.includes(replacementCharacter)
}

/**
 * Keeps this shard's part of each document that every shard extracts. Web links are partitioned by
 * host and local links by file; the first shard reports the `problems`.
 */
export async function* selectShard(
  batches: Batches<ResolvedLink>,
  shard: NonNullable<Settings['shard']>,
  { collector }: { collector: ResultCollector },
): Batches<ResolvedLink> {
  const isInShard = ({ link, target }: ResolvedLink): boolean =>
    ownsHost(shard, target.kind === 'web' ? new URL(target.url).hostname : link.file)
  for await (const batch of batches) {
    if (batch.document.exclusive) {
      yield batch
      continue
    }
    collector.commonFiles.add(batch.document.file)
    const problems = shard.index === 1 ? batch.problems : []
    yield { ...batch, links: batch.links.filter(isInShard), problems }
  }
}
