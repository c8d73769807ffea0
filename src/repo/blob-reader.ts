import path from 'node:path'
import { runGitForBytes } from './git.js'

const maxBatchSize = 1000

/**
 * Reads blobs from git's object store. Spawning git costs far more than reading a blob, so each
 * read prefetches a batch of files with the same extension.
 */
export class BlobReader {
  private readonly contents = new Map<string, Buffer>()
  private readonly pendingIds = new Map<string, string[]>()

  constructor(private readonly root: string) {}

  /** Marks the blob `id`, a version of `file`, for prefetching. */
  enqueueBlob(file: string, id: string): void {
    const ids = this.pendingIds.get(path.extname(file)) ?? []
    ids.push(id)
    this.pendingIds.set(path.extname(file), ids)
  }

  /** Returns the blob `id`, a version of `file`. Undefined if git cannot read it. */
  readBlob(file: string, id: string): Buffer | undefined {
    if (!this.contents.has(id)) {
      const pending = this.pendingIds.get(path.extname(file))?.splice(0, maxBatchSize) ?? []
      this.loadBatch([id, ...pending])
    }
    return this.contents.get(id)
  }

  private loadBatch(ids: string[]): void {
    const input = ids.map((id) => `${id}\n`).join('')
    const output = runGitForBytes(this.root, ['cat-file', '--batch'], { input })
    if (!output) {
      // One blob that is too large, or that a partial clone cannot fetch, fails its whole batch.
      if (ids.length > 1) this.loadBatch(ids.slice(0, 1))
      return
    }
    // Each record is `ID blob SIZE`, the content and a line feed, or else `ID missing`.
    let offset = 0
    for (const id of ids) {
      const start = output.indexOf('\n', offset) + 1
      const size = /(?<= blob )\d+/.exec(output.toString('latin1', offset, start))?.[0]
      offset = size === undefined ? start : start + Number(size) + 1
      if (size !== undefined) this.contents.set(id, output.subarray(start, offset - 1))
    }
  }
}
