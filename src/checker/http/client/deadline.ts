/** The time limit of one operation. An `AbortSignal` costs several times as much to create. */
export class Deadline {
  isExpired = false
  private readonly listeners: (() => void)[] = []

  /** Calls `listener` at once if the deadline has already expired. */
  onExpiry(listener: () => void): void {
    if (this.isExpired) listener()
    else this.listeners.push(listener)
  }

  expire(): void {
    this.isExpired = true
    for (const listener of this.listeners.splice(0)) listener()
  }
}

/** Gives each operation a Deadline that expires at its timeout or when the run stops. */
export class Deadlines {
  private readonly running = new Set<Deadline>()

  constructor(private readonly stopSignal: AbortSignal) {
    stopSignal.addEventListener('abort', () => {
      for (const deadline of this.running) deadline.expire()
    })
  }

  /**
   * Expires the deadline of `operation` after `ms`. It uses a real timer, since Clock is only for
   * the checker's own delays.
   */
  async runWithTimeout<T>(ms: number, operation: (deadline: Deadline) => Promise<T>): Promise<T> {
    const deadline = new Deadline()
    const expire = (): void => {
      if (this.running.has(deadline)) deadline.expire()
    }
    // After a long parse, timers run before socket reads. Deferring lets a received response win.
    const timer = setTimeout(() => setImmediate(expire), ms)
    this.running.add(deadline)
    if (this.stopSignal.aborted) deadline.expire()
    try {
      return await operation(deadline)
    } finally {
      clearTimeout(timer)
      this.running.delete(deadline)
    }
  }
}

export function createTimeoutError(): Error {
  return Object.assign(new Error('timed out'), { code: 'ETIMEDOUT' })
}

/** Rejects with `ETIMEDOUT` when `deadline` expires, for work that cannot be cancelled. */
export function rejectOnExpiry<T>(promise: Promise<T>, deadline: Deadline): Promise<T> {
  return new Promise((resolve, reject) => {
    deadline.onExpiry(() => {
      reject(createTimeoutError())
    })
    promise.then(resolve, reject)
  })
}
