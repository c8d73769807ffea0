import { setImmediate } from 'node:timers/promises'
import { once } from '../../../util/memoize.js'
import type { ReleaseSlot } from './slot-queue.js'

/**
 * `backlog`: the host has so many waiting requests that it determines the run's duration.
 * `idle-connection`: a request can reuse a connection if it starts before that is closed.
 */
export type HostPriority = 'backlog' | 'idle-connection' | 'default'

/** The requests of one host that wait for a global slot. */
export class HostQueue {
  readonly waiting: ((releaseSlot: ReleaseSlot) => void)[] = []

  constructor(readonly getPriority: () => HostPriority) {}
}

const backlogFirst: HostPriority[] = ['backlog', 'idle-connection', 'default']
const backlogLast: HostPriority[] = ['idle-connection', 'default', 'backlog']

/** The maximum parse time in one event loop iteration, after its first page. */
const maxParseSliceMs = 2

/**
 * Shares the run's `concurrency` and the HTML parser among all hosts. Hosts of equal priority take
 * turns, and a finished request raises its host's priority. So with more hosts than slots, each
 * host's requests share one connection.
 */
export class GlobalScheduler {
  /** The hosts with waiting requests, in round-robin order. */
  private readonly readyHosts: Record<HostPriority, Set<HostQueue>> = {
    backlog: new Set(),
    'idle-connection': new Set(),
    default: new Set(),
  }
  private readonly pendingParses: (() => void)[] = []
  private activeCount = 0
  private activeBacklogCount = 0

  constructor(private readonly concurrency: number) {}

  acquireSlot(host: HostQueue): Promise<ReleaseSlot> {
    return new Promise((resolve) => {
      host.waiting.push(resolve)
      this.updatePriority(host)
    })
  }

  /**
   * A burst of pages would block every request, so each event loop iteration parses one page, and
   * more only for as long as the rest of that iteration took.
   */
  scheduleParse<T>(parse: () => T): Promise<T> {
    return new Promise((resolve) => {
      const runParse = (): void => {
        resolve(Promise.try(parse))
      }
      if (this.pendingParses.push(runParse) === 1) void this.runParses()
    })
  }

  private async runParses(): Promise<void> {
    while (this.pendingParses.length > 0) {
      const yieldTime = performance.now()
      await setImmediate()
      const now = performance.now()
      const deadline = now + Math.min(now - yieldTime, maxParseSliceMs)
      do this.pendingParses.shift()?.()
      while (this.pendingParses.length > 0 && performance.now() < deadline)
    }
  }

  /** Moves `host` to the set for its current priority, and grants a free slot if there is one. */
  private updatePriority(host: HostQueue): void {
    if (host.waiting.length > 0) {
      const priority = host.getPriority()
      for (const other of backlogFirst) if (other !== priority) this.readyHosts[other].delete(host)
      this.readyHosts[priority].add(host)
    }
    if (this.activeCount >= this.concurrency) return
    // `backlog` hosts go first in up to half of the slots, and last in the others.
    const order = this.activeBacklogCount + 1 <= this.concurrency / 2 ? backlogFirst : backlogLast
    const priority = order.find((each) => this.readyHosts[each].size > 0)
    if (!priority) return
    const [nextHost] = this.readyHosts[priority]
    if (nextHost) this.grantSlot(nextHost, priority)
  }

  private grantSlot(host: HostQueue, priority: HostPriority): void {
    const backlogCount = priority === 'backlog' ? 1 : 0
    this.activeCount++
    this.activeBacklogCount += backlogCount
    host.waiting.shift()?.(
      once(() => {
        this.activeCount--
        this.activeBacklogCount -= backlogCount
        this.updatePriority(host)
      }),
    )
    this.readyHosts[priority].delete(host)
    // The granted request takes the idle connection.
    if (host.waiting.length > 0)
      this.readyHosts[priority === 'backlog' ? priority : 'default'].add(host)
  }
}
