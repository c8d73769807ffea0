import type { CheckedLink, UnverifiedReason, Verdict } from '../checker/verdict.js'
import type { ListedLink, Report, SiteVerification, UncheckedCounts } from '../formatters/report.js'
import { uncheckedLabels } from '../formatters/text-fragments.js'
import type { Observation } from '../history/history.js'
import type { Diagnosis } from '../rules/finding.js'
import type { FindingBatch } from './batch.js'

interface RetentionOptions {
  /** Retain every link, for `verbose`. */
  links: boolean
  /** Retain the observations, for the history. */
  observations: boolean
  /** Retain the working URLs, for `write-sitemap`. */
  workingUrls: boolean
}

const uncheckedReasons: UnverifiedReason[] = ['rate-limited', 'out-of-time']

/**
 * Accumulates the results of one pass. It retains only the per-link data that `retention` selects.
 */
export class ResultCollector {
  readonly files = new Set<string>()
  /** With `shard`: the files that every shard has. */
  readonly commonFiles = new Set<string>()
  readonly counts = { links: 0, ok: 0, redirected: 0, broken: 0, unverified: 0, skipped: 0 }
  readonly findings: Diagnosis[] = []
  readonly links: ListedLink[] = []
  readonly observations = new Map<string, Observation>()
  readonly workingUrls = new Set<string>()
  readonly verifications: SiteVerification[] = []
  /** The number of errors and warnings that predate the change. */
  existing = 0
  /** The number of links that a rate limit or the end of the run left unverified. */
  left = 0
  readonly unchecked: UncheckedCounts = {}
  incomplete: Report['incomplete']
  /** Only affected links were checked, but a fix depends on the others too. */
  needsAllLinks = false

  constructor(private readonly retention: RetentionOptions) {}

  addBatch({ document, links, findings, existingCount = 0 }: FindingBatch): void {
    this.files.add(document.file)
    for (const result of links) this.countLink(result)
    for (const { finding } of findings) this.findings.push(finding)
    this.existing += existingCount
  }

  private countLink({ link, verdict }: CheckedLink): void {
    this.counts.links++
    this.counts[verdict.kind]++
    if (verdict.kind === 'unverified' && verdict.reason === 'no-network') {
      this.incomplete = 'no-network'
    }
    if (verdict.kind === 'unverified' && uncheckedReasons.includes(verdict.reason)) this.left++
    if (verdict.kind === 'skipped' && verdict.reason in uncheckedLabels) {
      const reason = verdict.reason as keyof UncheckedCounts
      this.unchecked[reason] = (this.unchecked[reason] ?? 0) + 1
    }
    if (this.retention.workingUrls && verdict.kind === 'ok')
      this.workingUrls.add(link.absoluteUrl ?? link.url)
    if (!this.retention.links) return
    this.links.push({
      url: link.url,
      file: link.file,
      line: link.line,
      column: link.column,
      verdict: verdict.kind,
      ...('reason' in verdict && { reason: verdict.reason }),
    })
  }

  /**
   * Records `verdict` for `key`. A skipped verdict never replaces another, and a broken one is
   * never replaced: a URL may work as a page but not as an image, and must then be requested again.
   */
  recordObservation(key: string, verdict: Verdict, reused = false): void {
    if (!this.retention.observations) return
    const earlier = this.observations.get(key)?.verdict
    if (earlier && (verdict.kind === 'skipped' || earlier.kind === 'broken')) return
    this.observations.set(key, { key, verdict, ...(reused && { reused }) })
  }
}
