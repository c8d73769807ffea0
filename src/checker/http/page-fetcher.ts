import { setImmediate } from 'node:timers/promises'
import { PriorityQueue } from 'p-queue'
import type { Settings } from '../../config/settings.js'
import { getErrorMessage } from '../../util/errors.js'
import {
  computeFingerprint,
  getRedirectProbes,
  createProbeUrl,
  findCatchAllProblem,
} from '../classify/catch-all.js'
import {
  classifyResponse,
  attachEvidence,
  type ClassifiedPage,
} from '../classify/classify-response.js'
import { summarizeContent } from '../classify/content-summary.js'
import { isPlainText, mayBeHtml } from './content/body.js'
import type { CheckerContext } from './context.js'
import {
  depths,
  isRedirect,
  redirectStatuses,
  type FetchOptions,
  type RequestResult,
  type RedirectChain,
} from './exchange.js'
import { isAlive, outOfTime, createUnverified } from './failures.js'
import { decodeLocation, RedirectFollower } from './redirect-follower.js'
import type { Requester } from './scheduler/requester.js'
import { getPreferredMethod } from './url-rules.js'

interface OriginState {
  waiting: PriorityQueue
  activeCount: number
  /** Whether `readyOrigins` has an entry for this origin. */
  isReady: boolean
}

// The limits are far above the request concurrency, since many fetches may be waiting for DNS, a
// retry or a paused host.
const fetchesPerHostSlot = 16
const minHostSlots = 8
const fetchesPerGlobalSlot = 32
const minGlobalSlots = 128

/**
 * Limits the active fetches, for each origin and in total. Every URL of a run may wait here, so it
 * uses p-queue's bare `PriorityQueue`: a waiting `PQueue` task takes twice the memory.
 */
export class FetchQueue {
  private readonly origins = new Map<string, OriginState>()
  /** Round-robin order of the origins that wait only for global capacity. */
  private readonly readyOrigins = new PriorityQueue()
  private readonly hostSlotCount: number
  private freeCapacity: number

  constructor({ concurrency, hostConcurrency }: Pick<Settings, 'concurrency' | 'hostConcurrency'>) {
    this.hostSlotCount = Math.max(hostConcurrency, minHostSlots)
    this.freeCapacity = Math.max(concurrency, minGlobalSlots) * fetchesPerGlobalSlot
  }

  run<T>(origin: string, task: () => Promise<T>): Promise<T> {
    const state = this.origins.get(origin) ?? {
      waiting: new PriorityQueue(),
      activeCount: 0,
      isReady: false,
    }
    this.origins.set(origin, state)
    return new Promise((resolve, reject) => {
      state.waiting.enqueue(() => this.runTask(state, task).then(resolve, reject))
      this.markReady(state)
      this.fillCapacity()
    })
  }

  private markReady(state: OriginState): void {
    const isFull = state.activeCount >= this.hostSlotCount * fetchesPerHostSlot
    if (state.isReady || state.waiting.size === 0 || isFull) return
    state.isReady = true
    this.readyOrigins.enqueue(() => {
      state.isReady = false
      void state.waiting.dequeue()?.()
      this.markReady(state)
      return Promise.resolve()
    })
  }

  private fillCapacity(): void {
    while (this.freeCapacity > 0 && this.readyOrigins.size > 0) void this.readyOrigins.dequeue()?.()
  }

  private async runTask<T>(state: OriginState, task: () => Promise<T>): Promise<T> {
    this.freeCapacity--
    state.activeCount++
    try {
      return await task()
    } finally {
      this.freeCapacity++
      // An origin with few active fetches keeps the capacity, so that it reuses its open
      // connection.
      if (--state.activeCount < this.hostSlotCount) void state.waiting.dequeue()?.()
      this.markReady(state)
      this.fillCapacity()
    }
  }
}

const emptyContent = { headers: {}, excerpt: '', facts: undefined }

export interface FetchResult {
  chain: RedirectChain
  page: ClassifiedPage
}

/** Fetches and classifies URLs. Its promises never reject. */
export class PageFetcher {
  private readonly queue: FetchQueue
  /** The content fingerprint for each catch-all probe URL. */
  private readonly catchAlls = new Map<string, Promise<string | undefined>>()
  /** The result of `probeRedirect` for each probe URL. */
  private readonly probeTargets = new Map<string, Promise<URL | null | undefined>>()
  private nextIteration: Promise<void> | undefined

  constructor(
    private readonly context: CheckerContext,
    private readonly requester: Requester,
    private readonly summarizesContent: boolean,
  ) {
    this.queue = new FetchQueue(context.settings)
  }

  /** `url` is absolute and has no fragment. */
  fetchUrl(url: string, origin: string, fetchOptions: FetchOptions): Promise<FetchResult> {
    return this.queue.run(origin, () => this.runFetch(new URL(url), fetchOptions))
  }

  /**
   * Like `fetchUrl`, without the redirect chain, whose response is cleared. A queued fetch's
   * promises are in the old generation when they settle, and would retain its text until a major GC.
   */
  fetchClassifiedPage(
    url: string,
    origin: string,
    fetchOptions: FetchOptions,
  ): Promise<ClassifiedPage> {
    return this.queue.run(origin, async () => {
      const { chain, page } = await this.runFetch(new URL(url), fetchOptions)
      const { reply } = chain
      if (reply.kind === 'response') Object.assign(reply, emptyContent)
      return page
    })
  }

  private async runFetch(start: URL, fetchOptions: FetchOptions): Promise<FetchResult> {
    if (this.context.stopSignal.aborted)
      return this.createEarlyResult(start, fetchOptions, outOfTime)
    // Wait one event loop iteration, in which other links to the page may increase the depth.
    await (this.nextIteration ??= setImmediate().then(() => (this.nextIteration = undefined)))
    try {
      const result = await this.fetchAndClassify(start, fetchOptions)
      if (this.summarizesContent && isAlive(result.page.verdict))
        result.page.content = summarizeContent(result.chain)
      return result
    } catch (error) {
      const cause = {
        code: 'response-unreadable',
        params: { error: getErrorMessage(error) },
      } as const
      return this.createEarlyResult(start, fetchOptions, createUnverified('request-failed', cause))
    }
  }

  private async fetchAndClassify(start: URL, fetchOptions: FetchOptions): Promise<FetchResult> {
    const first = await this.followAndClassify(start, fetchOptions, true)
    const result = this.needsGet(first)
      ? await this.followAndClassify(start, fetchOptions, false)
      : first
    // A request with custom headers checks a specific response, so it gets no catch-all probe.
    const mayBeCatchAll = isAlive(result.page.verdict) && fetchOptions.headers === undefined
    const problem = mayBeCatchAll ? findCatchAllProblem(result.chain) : undefined
    const { chain, page } = result
    if (problem && (await this.isCatchAll(chain))) {
      return { chain, page: { verdict: attachEvidence(problem, chain), depth: depths.text } }
    }
    const { verdict } = page
    const isFixable =
      mayBeCatchAll && !fetchOptions.isImage && verdict.kind === 'redirected' && verdict.certain
    if (!isFixable || !(await this.mayBeWildcardRedirect(chain))) return result
    return { chain, page: { ...page, verdict: { ...verdict, certain: false } } }
  }

  /** True if a nonexistent URL redirects to the same target as a hop of `chain`, or its probe fails. */
  private async mayBeWildcardRedirect(chain: RedirectChain): Promise<boolean> {
    for (const { probeUrl, target } of getRedirectProbes(chain)) {
      const probe = this.probeTargets.get(probeUrl.href) ?? this.probeRedirect(probeUrl)
      this.probeTargets.set(probeUrl.href, probe)
      const probeTarget = await probe
      if (probeTarget === undefined) return true
      if (probeTarget?.origin === target.origin && probeTarget.pathname === target.pathname)
        return true
    }
    return false
  }

  /** Returns the redirect target of `url`: null if it has none, undefined if the request fails. */
  private async probeRedirect(url: URL): Promise<URL | null | undefined> {
    const options = { depth: depths.prefix, expectedStatuses: redirectStatuses }
    const { reply } = (await this.followAndClassify(url, options, false)).chain
    if (reply.kind !== 'response' || reply.status === 429 || reply.status >= 500) return undefined
    return isRedirect(reply) ? URL.parse(decodeLocation(reply), url.href) : null
  }

  private async followAndClassify(
    start: URL,
    fetchOptions: FetchOptions,
    allowHead: boolean,
  ): Promise<FetchResult> {
    const { settings } = this.context
    const chain = await new RedirectFollower(
      start,
      fetchOptions,
      settings,
      this.requester,
    ).followRedirects(allowHead)
    return { chain, page: classifyResponse(chain, fetchOptions, settings) }
  }

  private needsGet({ chain, page: { verdict } }: FetchResult): boolean {
    const { start, reply, usedHead } = chain
    if (!usedHead || verdict.kind === 'skipped') return false
    // Some servers redirect HEAD requests to an error page or into a loop.
    if (!isAlive(verdict)) return true
    // A URL with a file extension may serve an HTML page or a plain-text "Not found".
    const type =
      reply.kind === 'response' && reply.method === 'HEAD' && reply.headers['content-type']
    const isText = !!type && (mayBeHtml(type) || isPlainText(type))
    return isText && getPreferredMethod(this.context.settings, start) !== 'HEAD'
  }

  /** Whether a nonexistent URL returns the same content as `chain`. */
  private async isCatchAll(chain: RedirectChain): Promise<boolean> {
    const probeUrl = createProbeUrl(chain.end)
    const found =
      this.catchAlls.get(probeUrl.href) ??
      this.followAndClassify(probeUrl, { depth: depths.prefix }, false).then(({ chain: other }) =>
        // If the host redirects missing URLs to this page, the page itself exists.
        other.hops.length === 0 ? computeFingerprint(other) : undefined,
      )
    this.catchAlls.set(probeUrl.href, found)
    return (await found) === computeFingerprint(chain)
  }

  private createEarlyResult(
    start: URL,
    fetchOptions: FetchOptions,
    reply: RequestResult,
  ): FetchResult {
    const chain = { start, hops: [], end: start, reply, usedHead: false }
    return { chain, page: classifyResponse(chain, fetchOptions, this.context.settings) }
  }
}
