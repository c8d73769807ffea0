import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { Worker } from 'node:worker_threads'
import { getErrorCode } from '../util/errors.js'
import type { Document } from './document.js'
import {
  scanSerializedJob,
  createUnreadableDocument,
  type SerializedJob,
  type ScanJob,
  type ScanResult,
} from './extract-job.js'
import { assertScannable } from './limits.js'
import type { Page } from './page.js'

// Avoids `new URL('…', import.meta.url)`, which ncc would treat as an asset to copy.
const workerPath = path.join(
  path.dirname(fileURLToPath(import.meta.url)),
  '..',
  'worker',
  'index.js',
)

interface Task {
  job: SerializedJob
  onResult: (scanResult: ScanResult) => void
}

/** A worker thread that scans jobs in order. If it fails, its jobs run on the main thread. */
class ScanThread {
  private readonly tasks: Task[] = []
  private readonly worker = new Worker(workerPath, {
    resourceLimits: { maxOldGenerationSizeMb: 1536 },
  })
  private hasFailed = false

  /** False when running from source, because the worker bundle does not exist. */
  static isAvailable(): boolean {
    return fs.existsSync(workerPath)
  }

  constructor() {
    this.worker.on('message', (scanResult: ScanResult) => this.tasks.shift()?.onResult(scanResult))
    this.worker.on('error', (error) => {
      this.hasFailed = true
      const outOfMemoryTask =
        getErrorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' && this.tasks.shift()
      if (outOfMemoryTask)
        outOfMemoryTask.onResult({
          document: createUnreadableDocument(
            outOfMemoryTask.job,
            'the scan worker ran out of memory',
          ),
        })
      for (const { job, onResult } of this.tasks.splice(0)) onResult(scanSerializedJob(job))
    })
  }

  /** The total text length of the pending jobs, in characters. */
  get backlog(): number {
    return this.tasks.reduce((sum, { job }) => sum + job.text.length, 0)
  }

  get isIdle(): boolean {
    return this.tasks.length === 0
  }

  submitJob(job: SerializedJob, onResult: Task['onResult']): void {
    if (this.hasFailed) {
      onResult(scanSerializedJob(job))
      return
    }
    this.tasks.push({ job, onResult })
    this.worker.postMessage(job)
  }

  async terminateWorker(): Promise<void> {
    await this.worker.terminate()
  }
}

/**
 * Each thread uses about 60 MB and needs its own JIT warm-up. The main thread occupies one core, and
 * V8's compiler and garbage collector another.
 */
const maxThreadCount = Math.min(3, os.availableParallelism() - 2)
// Sizes are in characters.
/** The remaining input required to justify the startup cost of each additional thread. */
const minLengthPerThread = 12_000_000
/** Scanning a larger file on the main thread would delay requests and signal handling. */
const maxMainThreadLength = 2_000_000
/** HTML takes one linear pass, so a worker's start-up costs more than all but the largest pages. */
const maxMainThreadHtmlLength = 4_000_000
/** The input to keep queued per worker, so that it is not idle while the main thread scans. */
const targetBacklogLength = 200_000

/**
 * Yields a Document per job, in no fixed order, and yields to the event loop between files. An
 * unreadable file produces an `unreadable-file` problem. Stops early when `signal` aborts.
 */
export async function* scanFiles(
  jobs: readonly ScanJob[],
  getPage: (file: string) => Page,
  signal?: AbortSignal,
): AsyncIterable<Document> {
  const pool = new ScanPool(signal)
  let readLength = 0
  try {
    for (const [index, job] of jobs.entries()) {
      if (signal?.aborted) return
      const page = getPage(job.file)
      const cached = page.findCachedDocument(job)
      if (cached) {
        yield cached
        continue
      }
      readLength += Math.min(page.text.length, maxMainThreadLength)
      // Divide by at least 20, because an average over fewer files is unreliable.
      const remainingLength = (readLength / Math.max(index + 1, 20)) * (jobs.length - index - 1)
      await pool.scheduleScan(job, page, remainingLength)
      yield* pool.finished.splice(0)
    }
    while (await pool.waitForResult()) yield* pool.finished.splice(0)
  } finally {
    await pool.terminateWorkers()
  }
}

/**
 * Serializes a job for a worker. Returns `undefined` if it must run on the main thread, which also
 * reports any preprocessing error.
 */
function serializeJob(
  { dialect, ...job }: ScanJob,
  text: string,
  includeOutline: boolean,
): SerializedJob | undefined {
  // A notebook's dialect applies to its cells, which are unknown until it is parsed.
  if (job.format === 'notebook' && dialect.preprocess) return undefined
  const isMarkdown = job.format === 'markdown' || job.format === 'quarto'
  try {
    assertScannable(text)
    const preprocessed = isMarkdown ? dialect.preprocess?.(text) : undefined
    return {
      ...job,
      text,
      mdx: dialect.mdx,
      preprocessed,
      includeOutline: isMarkdown && includeOutline,
    }
  } catch {
    return undefined
  }
}

/** Distributes jobs between the main thread and worker threads, which it starts on demand. */
class ScanPool {
  readonly finished: Document[] = []
  private readonly threads: ScanThread[] = []
  private readonly mayUseThreads = ScanThread.isAvailable()
  private resolveWait?: () => void
  private readonly onAbort = (): void => this.resolveWait?.()

  constructor(private readonly signal?: AbortSignal) {
    signal?.addEventListener('abort', this.onAbort)
  }

  async scheduleScan(job: ScanJob, page: Page, remainingLength: number): Promise<void> {
    const maxLength = job.format === 'html' ? maxMainThreadHtmlLength : maxMainThreadLength
    const isLarge = page.text.length > maxLength && !page.isParseStarted
    const threadCount = Math.min(Math.floor(remainingLength / minLengthPerThread), maxThreadCount)
    this.ensureThreadCount(Math.max(threadCount, isLarge ? 1 : 0))
    while (isLarge && !this.findAvailableThread() && this.hasPendingJobs())
      await this.waitForEvent()
    if (this.signal?.aborted) return
    const thread =
      page.isParseStarted || page.readError !== undefined ? undefined : this.findAvailableThread()
    const serializedJob = thread && serializeJob(job, page.text, !isLarge)
    if (serializedJob) {
      thread.submitJob(serializedJob, (scanResult) => {
        page.setScanResult(job, scanResult)
        this.finished.push(scanResult.document)
        this.resolveWait?.()
      })
    } else this.finished.push(page.getDocument(job))
    await setImmediate()
  }

  /** Waits for a finished Document. Returns false if none is pending. */
  async waitForResult(): Promise<boolean> {
    if (this.finished.length === 0 && this.hasPendingJobs()) await this.waitForEvent()
    return this.finished.length > 0
  }

  async terminateWorkers(): Promise<void> {
    this.signal?.removeEventListener('abort', this.onAbort)
    await Promise.all(this.threads.map((thread) => thread.terminateWorker()))
  }

  private ensureThreadCount(size: number): void {
    while (this.mayUseThreads && this.threads.length < size) this.threads.push(new ScanThread())
  }

  private findAvailableThread(): ScanThread | undefined {
    return this.threads.find((thread) => thread.backlog < targetBacklogLength)
  }

  private hasPendingJobs(): boolean {
    return !this.signal?.aborted && this.threads.some((thread) => !thread.isIdle)
  }

  private waitForEvent(): Promise<void> {
    return new Promise((resolve) => (this.resolveWait = resolve))
  }
}
