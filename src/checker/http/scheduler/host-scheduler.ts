import type { CheckerContext } from '../context.js'
import type { Failure } from '../failures.js'
import type { HostLimits } from '../url-rules.js'
import { getBackoffMs, type RetryableFailure } from './retry-policy.js'
import { SlotQueue, type ReleaseSlot } from './slot-queue.js'

export interface HostRequest {
  /** The URL's path and query. */
  path: string
  failureCount: number
}

const maxRetryAfterMs = 60_000
/** The maximum pause for a host that sends no `Retry-After`. */
const maxBackoffPauseMs = 4000
const maxTotalPauseMs = 5 * 60_000
/** Distinct failed paths required to open the circuit breaker. */
const minFailedPathCount = 6
/** Throttling on this many paths is attributed to the host, even if each of them has failed before. */
const minThrottledPathCount = 3
const maxTimeoutRounds = 3
const maxThrottledRounds = 5
const circuitOpenMs = 60_000
const maxExhaustedPathCount = 16
const maxHeadFailureCount = 4
/** A host has a backlog if this many requests wait for each of its slots. */
const backlogPerSlot = 8
const stallTimeoutMs = 1500

/** The adaptive concurrency limit, request interval, pauses and circuit breaker of one origin. */
export class HostScheduler {
  /** Concurrent requests share a round, and their failures are counted once. */
  round = 0
  responseCount = 0
  private readonly slots: SlotQueue<HostRequest>
  /** Has one slot, which a request holds until `intervalMs` after it is sent. */
  private intervalQueue: SlotQueue<void> | undefined
  private concurrencyLimit: number
  private responsesSinceLimitChange = 0
  /** The rounds of responses required to raise `concurrencyLimit` by one. */
  private roundsPerIncrease = 1
  private stallTimer: NodeJS.Timeout | undefined
  private activePauseCount = 0
  private totalPauseMs = 0
  private pausedUntil = 0
  private probeCount = 0
  private headSucceeded = false
  private headFailureCount = 0

  // The next response resets these fields.
  private failedRounds = { timeout: 0, throttled: 0 }
  /** Paths that timed out or were throttled. */
  private readonly failedPaths = new PathSet()
  /** Paths that failed every retry. */
  private readonly exhaustedPaths = new PathSet()
  /** Paths tried since the first failed round. While it has any, requests are sent only as probes. */
  private readonly probedPaths = new PathSet()
  private openCircuit: { failure: Failure; prefix: string; until: number } | undefined

  constructor(
    private readonly limits: HostLimits,
    private readonly context: CheckerContext,
  ) {
    this.concurrencyLimit = limits.concurrency
    this.slots = new SlotQueue(limits.concurrency, (waiting) => this.selectIndex(waiting))
    this.slots.addEventListener('next', () => {
      this.resetStallTimer()
    })
  }

  get isPaused(): boolean {
    return this.slots.isPaused
  }

  get hasBacklog(): boolean {
    return this.slots.size >= this.limits.concurrency * backlogPerSlot
  }

  get supportsHead(): boolean {
    return this.headSucceeded || this.headFailureCount < maxHeadFailureCount
  }

  /** Resolves with undefined if `cancelWaiting` is called first. */
  acquireSlot(request: HostRequest): Promise<ReleaseSlot | undefined> {
    const slot = this.slots.acquireSlot(request)
    this.resetStallTimer()
    return slot
  }

  /**
   * Waits for the request interval. Call the result when the request is sent or abandoned: the next
   * interval starts then, since the request may still have to wait for a global slot.
   */
  async waitForInterval(): Promise<((wasSent: boolean) => void) | undefined> {
    const { intervalMs } = this.limits
    if (intervalMs === 0) return undefined
    this.intervalQueue ??= new SlotQueue(1, () => 0)
    const releaseSlot = await this.intervalQueue.acquireSlot()
    return (wasSent) => {
      if (wasSent) void this.context.sleep(intervalMs).then(releaseSlot)
      else releaseSlot?.()
    }
  }

  /** Resolves when the host has no active or waiting request. */
  waitUntilIdle(): Promise<void> {
    return this.slots.onIdle()
  }

  cancelWaiting(): void {
    this.slots.clear()
  }

  /** The failure to report without a request, if the circuit breaker is open for `path`. */
  getCircuitFailure(path: string): Failure | undefined {
    const circuit = this.openCircuit
    const isOpen = circuit && this.now < circuit.until && path.startsWith(circuit.prefix)
    return isOpen ? circuit.failure : undefined
  }

  /** False once many paths with the same prefix as `path` have failed every retry. */
  shouldRetry(path: string): boolean {
    const { size, commonPrefix } = this.exhaustedPaths
    return size < maxExhaustedPathCount || !path.startsWith(commonPrefix)
  }

  /** Whether `delayMs` is within `maxRetryAfterMs` and the host's total pause limit. */
  canPauseFor(delayMs = 0): boolean {
    const totalMs = this.totalPauseMs + this.getAddedPauseMs(delayMs)
    return delayMs <= maxRetryAfterMs && totalMs <= maxTotalPauseMs
  }

  recordHeadResult(result: 'success' | 'failure'): void {
    if (result === 'success') this.headSucceeded = true
    else this.headFailureCount++
  }

  recordExhaustedRetries(path: string): void {
    this.exhaustedPaths.add(path)
  }

  recordResponse(): void {
    this.responseCount++
    this.failedRounds = { timeout: 0, throttled: 0 }
    this.openCircuit = undefined
    for (const paths of [this.failedPaths, this.exhaustedPaths, this.probedPaths])
      if (paths.size > 0) paths.clear()
    if (
      this.concurrencyLimit < this.limits.concurrency &&
      ++this.responsesSinceLimitChange >= this.concurrencyLimit * this.roundsPerIncrease
    ) {
      this.concurrencyLimit++
      this.responsesSinceLimitChange = 0
    }
    this.applyConcurrencyLimit()
  }

  /**
   * `request.failureCount` excludes this failure. A repeated failure of one path is not attributed to
   * the host, unless other paths are throttled too.
   */
  recordFailure(
    { kind, retryAfterMs, failure }: RetryableFailure,
    { path, failureCount }: HostRequest,
    round: number,
  ): void {
    if (kind === 'other') return
    this.failedPaths.add(path)
    const isHostFailure =
      failureCount === 0 || (kind === 'throttled' && this.failedPaths.size >= minThrottledPathCount)
    const isSlow = kind === 'timeout' || retryAfterMs !== undefined
    const endsRound =
      round === this.round && (isHostFailure || (isSlow && this.responseCount === 0))
    if (endsRound) {
      this.round++
      this.failedRounds[kind]++
    }
    if (this.failedRounds[kind] > 0) this.probedPaths.add(path)
    if (kind === 'throttled' && (retryAfterMs === undefined || this.canPauseFor(retryAfterMs))) {
      if (endsRound && isHostFailure)
        this.halveConcurrency(failure.status === 429 || failureCount > 0)
      if (retryAfterMs !== undefined) this.pauseFor(retryAfterMs)
      else if (endsRound) {
        const backoffMs = getBackoffMs(this.failedRounds.throttled, failure.status)
        this.pauseFor(Math.min(backoffMs, maxBackoffPauseMs))
      }
    }
    if (this.shouldOpenCircuit(kind)) {
      const prefix = this.failedPaths.commonPrefix
      this.openCircuit = { failure, prefix, until: this.now + circuitOpenMs }
      // Requests outside `prefix` queue again.
      this.cancelWaiting()
    }
    this.applyConcurrencyLimit()
  }

  private get now(): number {
    return this.context.environment.clock.now()
  }

  private shouldOpenCircuit(kind: RetryableFailure['kind']): boolean {
    if (this.failedPaths.size < minFailedPathCount) return false
    return kind === 'timeout'
      ? this.failedRounds.timeout >= maxTimeoutRounds
      : this.failedRounds.throttled >= maxThrottledRounds && this.exhaustedPaths.size > 0
  }

  private halveConcurrency(isRateLimit: boolean): void {
    this.concurrencyLimit = Math.ceil(this.concurrencyLimit / 2)
    this.responsesSinceLimitChange = 0
    if (isRateLimit) this.roundsPerIncrease = Math.min(this.roundsPerIncrease * 2, 16)
  }

  /** Probes get at least two slots, one for each strategy of `selectIndex`. */
  private applyConcurrencyLimit(): void {
    const probeLimit = Math.min(
      this.limits.concurrency,
      Math.max(2, Math.ceil(this.concurrencyLimit / 2)),
    )
    this.slots.concurrency = this.probedPaths.size > 0 ? probeLimit : this.concurrencyLimit
    this.resetStallTimer()
  }

  private getAddedPauseMs(delayMs: number): number {
    return Math.max(0, this.now + delayMs - Math.max(this.now, this.pausedUntil))
  }

  private pauseFor(delayMs: number): void {
    this.totalPauseMs += this.getAddedPauseMs(delayMs)
    this.pausedUntil = Math.max(this.pausedUntil, this.now + delayMs)
    this.activePauseCount++
    this.slots.pause()
    void this.context.sleep(delayMs).then(() => {
      // The first request after a pause is the likeliest to succeed, so it goes to the most retried path.
      this.probeCount = 0
      if (--this.activePauseCount === 0) this.slots.start()
      this.resetStallTimer()
    })
  }

  /** Starts one more request if all active ones hang under a reduced limit, which only responses raise. */
  private resetStallTimer(): void {
    clearTimeout(this.stallTimer)
    const { slots, limits } = this
    const isLimited = slots.size > 0 && slots.pending < limits.concurrency && !slots.isPaused
    const mayBeAlive = this.responseCount > 0 || this.concurrencyLimit < limits.concurrency
    if (!isLimited || !mayBeAlive) return
    this.stallTimer = setTimeout(() => {
      this.concurrencyLimit = Math.max(this.concurrencyLimit, slots.pending + 1)
      slots.concurrency = slots.pending + 1
      this.applyConcurrencyLimit()
    }, stallTimeoutMs).unref()
  }

  /**
   * FIFO, unless the host is failing. Probes then alternate between the most retried path, since a host
   * may fail only the first requests for each URL, and the path least similar to those tried.
   */
  private selectIndex(waiting: readonly HostRequest[]): number {
    if (this.probedPaths.size === 0) return 0
    const isRetry =
      this.probeCount++ % 2 === 0 && waiting.some(({ failureCount }) => failureCount > 0)
    const scores = waiting.map(({ path, failureCount }) =>
      isRetry ? failureCount : -this.probedPaths.getMaxSharedLength(path),
    )
    const index = scores.lastIndexOf(Math.max(...scores))
    this.probedPaths.add(waiting[index]?.path ?? '')
    return index
  }
}

class PathSet extends Set<string> {
  commonPrefix = ''

  override add(path: string): this {
    this.commonPrefix =
      this.size === 0 ? path : path.slice(0, getSharedLength(path, this.commonPrefix))
    return super.add(path)
  }

  /** The length of the longest prefix that `path` shares with any member. */
  getMaxSharedLength(path: string): number {
    return this.values().reduce((max, member) => Math.max(max, getSharedLength(path, member)), 0)
  }
}

function getSharedLength(first: string, second: string): number {
  let length = 0
  while (length < first.length && first[length] === second[length]) length++
  return length
}
