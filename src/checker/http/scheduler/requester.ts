import { once } from '../../../util/memoize.js'
import type { ConnectionRoute, AddressGuard } from '../client/guard.js'
import type { Request, Transport } from '../client/transport.js'
import type { CheckerContext } from '../context.js'
import { depths, isRedirect, isSuccess, type Method, type RequestResult } from '../exchange.js'
import { outOfTime } from '../failures.js'
import { isAcceptedStatus, getHostLimits } from '../url-rules.js'
import { GlobalScheduler, HostQueue } from './global-scheduler.js'
import { HostScheduler, type HostRequest } from './host-scheduler.js'
import { getBackoffMs, getRetryableFailure, type RetryableFailure } from './retry-policy.js'
import type { ReleaseSlot } from './slot-queue.js'

/** Extra retries for a URL that is throttled while its host serves others: our rate may be the cause. */
const maxExtraRetries = 5

interface HostState {
  host: HostScheduler
  hostQueue: HostQueue
}

/** The state of one URL across its attempts. */
interface Job extends Request, HostRequest, HostState {
  /** The link whose redirect chain led to the URL. */
  link: URL
  route: ConnectionRoute
  allowHead: boolean
}

interface Attempt {
  reply: RequestResult
  /** Absent if no request was sent. */
  method?: Method
  retryable?: RetryableFailure | undefined
}

/** Requests one URL, with the address guard, scheduling, a GET fallback for HEAD, and retries. */
export class Requester {
  private readonly hosts = new Map<string, HostState>()
  private readonly globalScheduler: GlobalScheduler

  constructor(
    private readonly context: CheckerContext,
    private readonly guard: AddressGuard,
    private readonly transport: Transport,
  ) {
    const { settings, socketBudget, stopSignal } = context
    this.globalScheduler = new GlobalScheduler(Math.min(settings.concurrency, socketBudget.busy))
    stopSignal.addEventListener('abort', () => {
      for (const { host } of this.hosts.values()) host.cancelWaiting()
    })
  }

  async requestUrl(request: Request, link: URL, allowHead: boolean): Promise<RequestResult> {
    const route = await this.guard.authorizeUrl(request.url, request.fetchOptions)
    if (route.kind !== 'route') return this.context.stopSignal.aborted ? outOfTime : route
    const { url, headers, fetchOptions, body } = request
    const path = url.pathname + url.search
    const { host, hostQueue } = this.getHostState(url)
    // Object spread is slow in an object literal with further properties.
    const job: Job = {
      url,
      headers,
      fetchOptions,
      body,
      link,
      host,
      hostQueue,
      path,
      route,
      allowHead,
      failureCount: 0,
    }
    const first = await this.scheduleAttempt(job)
    if (first.method !== 'HEAD') return this.retryRequest(job, first, this.context.settings.retries)
    return this.handleHeadResult(job, first)
  }

  private async handleHeadResult(job: Job, { reply, retryable }: Attempt): Promise<RequestResult> {
    const { host } = job
    if (this.isUsable(reply, job)) {
      host.recordHeadResult('success')
      return reply
    }
    if (reply.kind === 'broken') return reply
    if (!host.canPauseFor(retryable?.retryAfterMs)) {
      host.recordExhaustedRetries(job.path)
      return reply
    }
    if (retryable?.kind === 'throttled') await this.waitForBackoff(retryable, 0)
    job.allowHead = false
    const retries = this.context.settings.retries - (retryable?.kind === 'timeout' ? 1 : 0)
    const fallback = await this.scheduleAttempt(job)
    if (this.isUsable(fallback.reply, job)) host.recordHeadResult('failure')
    return this.retryRequest(job, fallback, retries)
  }

  private async retryRequest(job: Job, first: Attempt, retries: number): Promise<RequestResult> {
    const { host, fetchOptions, path } = job
    let extraRetries = retries > 0 ? maxExtraRetries : 0
    let attempt = first
    for (let remaining = retries; ; remaining--) {
      const { reply, retryable } = attempt
      const hasTruncatedAnchors = fetchOptions.depth >= depths.anchors && isTruncatedPage(reply)
      if (!retryable && !hasTruncatedAnchors) return reply
      if (remaining <= 0 || !host.shouldRetry(path) || !host.canPauseFor(retryable?.retryAfterMs)) {
        if (retryable) host.recordExhaustedRetries(path)
        return reply
      }
      // Our own concurrent requests may have caused every failure so far.
      if (extraRetries <= 0) await host.waitUntilIdle()
      const { responseCount } = host
      if (retryable) await this.waitForBackoff(retryable, retries - remaining + 1)
      attempt = await this.scheduleAttempt(job)
      const isContended =
        attempt.retryable?.kind === 'throttled' && host.responseCount > responseCount
      if (isContended && extraRetries-- > 0) remaining++
    }
  }

  /** There is no backoff after a timeout, or if `Retry-After` has paused the whole host. */
  private async waitForBackoff(
    { kind, retryAfterMs, failure }: RetryableFailure,
    retryNumber: number,
  ): Promise<void> {
    if (kind === 'timeout' || retryAfterMs !== undefined) return
    await this.context.sleep(getBackoffMs(retryNumber + 1, failure.status))
  }

  /** Acquires a host slot before a global slot, so that no host blocks another. */
  private async scheduleAttempt(job: Job): Promise<Attempt> {
    const { host, path } = job
    const { stopSignal } = this.context
    const maySend = (): boolean => !stopSignal.aborted && !host.getCircuitFailure(path)
    while (maySend()) {
      const releaseHostSlot = await host.acquireSlot(job)
      if (!releaseHostSlot) continue
      const startInterval = await host.waitForInterval()
      const releaseGlobalSlot = await this.globalScheduler.acquireSlot(job.hostQueue)
      try {
        const isSending = maySend() && !host.isPaused
        startInterval?.(isSending)
        if (isSending) return await this.sendRequest(job, releaseHostSlot)
      } finally {
        releaseHostSlot()
        releaseGlobalSlot()
      }
    }
    return { reply: (stopSignal.aborted ? undefined : host.getCircuitFailure(path)) ?? outOfTime }
  }

  private async sendRequest(job: Job, releaseHostSlot: ReleaseSlot): Promise<Attempt> {
    const { host, url, fetchOptions } = job
    const { round } = host
    const method =
      job.allowHead && fetchOptions.depth === depths.status && host.supportsHead ? 'HEAD' : 'GET'
    const recordResponse = once(() => {
      host.recordResponse()
    })
    const reply = await this.transport.send(job, method, job.route, (parse) => {
      // The host does not wait for the parser. The global slot stays held, which bounds unparsed pages.
      recordResponse()
      releaseHostSlot()
      return this.globalScheduler.scheduleParse(parse)
    })
    const now = this.context.environment.clock.now()
    const retryable = this.isUsable(reply, job) ? undefined : getRetryableFailure(reply, url, now)
    const isUnsupported =
      reply.kind === 'response' && (reply.status === 405 || reply.status === 501)
    if (method === 'HEAD' && (isUnsupported || retryable?.kind === 'timeout'))
      host.recordHeadResult('failure')
    if (retryable) {
      host.recordFailure(retryable, job, round)
      job.failureCount++
    } else if (reply.kind === 'response') recordResponse()
    return { reply, method, retryable }
  }

  private isUsable(reply: RequestResult, { fetchOptions, link, url }: Job): boolean {
    if (reply.kind !== 'response') return false
    const { status } = reply
    const isExpected =
      isAcceptedStatus(this.context.settings, status, link, url) ||
      fetchOptions.expectedStatuses?.includes(status)
    return isSuccess(status) || isRedirect(reply) || isExpected === true
  }

  /** URLs with limits of their own are scheduled separately from the rest of their origin. */
  private getHostState(url: URL): HostState {
    const { origin } = url
    const limits = getHostLimits(this.context.settings, url)
    const key = `${origin} ${limits.concurrency} ${limits.intervalMs}`
    const existing = this.hosts.get(key)
    if (existing) return existing
    const host = new HostScheduler(limits, this.context)
    const hostQueue = new HostQueue(() => {
      if (host.hasBacklog) return 'backlog'
      return this.transport.hasIdleConnection(origin) ? 'idle-connection' : 'default'
    })
    this.hosts.set(key, { host, hostQueue })
    return { host, hostQueue }
  }
}

function isTruncatedPage(reply: RequestResult): boolean {
  if (reply.kind !== 'response') return false
  return reply.endReason === 'interrupted' && reply.facts !== undefined && isSuccess(reply.status)
}
