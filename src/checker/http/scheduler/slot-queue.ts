import PQueue, { PriorityQueue, type QueueAddOptions, type RunFunction } from 'p-queue'

/** Frees a slot. Calls after the first have no effect. */
export type ReleaseSlot = () => void

interface SlotOptions<T> extends QueueAddOptions {
  request: T
  selectIndex: (requests: readonly T[]) => number
}

/** A `queueClass` whose order is decided at each dequeue. It does not support task ids or priorities. */
class SelectorQueue<T> extends PriorityQueue {
  private readonly tasks: RunFunction[] = []
  private readonly requests: T[] = []
  private selectIndex: SlotOptions<T>['selectIndex'] | undefined

  override get size(): number {
    return this.tasks.length
  }

  override enqueue(task: RunFunction, options?: Partial<SlotOptions<T>>): void {
    this.tasks.push(task)
    this.requests.push(options?.request as T)
    this.selectIndex = options?.selectIndex
  }

  override dequeue(): RunFunction | undefined {
    const index = this.selectIndex?.(this.requests) ?? 0
    this.requests.splice(index, 1)
    return this.tasks.splice(index, 1)[0]
  }
}

/** A `PQueue` used as a semaphore, in which `selectIndex` picks the request that gets the next slot. */
export class SlotQueue<T> extends PQueue<SelectorQueue<T>, SlotOptions<T>> {
  constructor(
    concurrency: number,
    private readonly selectIndex: SlotOptions<T>['selectIndex'],
  ) {
    super({ concurrency, queueClass: SelectorQueue<T> })
  }

  /** Resolves with undefined if `clear` is called before `request` gets a slot. */
  acquireSlot(request: T): Promise<ReleaseSlot | undefined> {
    return new Promise((resolve) => {
      const holdSlot = (): Promise<void> => new Promise(resolve)
      this.add(holdSlot, { request, selectIndex: this.selectIndex }).catch(() => {
        resolve(undefined)
      })
    })
  }
}
