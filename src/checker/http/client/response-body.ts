import type { Transform } from 'node:stream'
import zlib from 'node:zlib'
import type { BodyEndReason } from '../exchange.js'

export interface ReadLimit {
  /** Counted after decompression, which bounds the cost of a highly compressed body. */
  bytes: number
  ms?: number
  /** The end reason to report when `bytes` is exceeded. */
  endReason: BodyEndReason
}

interface ChunkSource {
  pause(): void
  resume(): void
}

interface ChunkSink {
  /** `source` may be paused for backpressure. */
  write(chunk: Buffer, source: ChunkSource): void
  end(reason: BodyEndReason): void
}

const maxEncodingCount = 2

/**
 * Passes the chunks of a response from its connection to one reader. A stream would cost more than
 * reading a typical page, which has arrived completely when `read` is called.
 */
export class ResponseBody {
  private readonly queuedChunks: Buffer[] = []
  private sourceEndReason: BodyEndReason | undefined
  private sink: ChunkSink | undefined
  private finishRead: ((reason: BodyEndReason) => void) | undefined

  constructor(
    private readonly source: ChunkSource,
    private readonly closeConnection: () => void,
  ) {}

  write(chunk: Buffer): void {
    if (this.sourceEndReason) return
    if (this.sink) this.sink.write(chunk, this.source)
    else this.queuedChunks.push(chunk)
  }

  /** Calls after the first have no effect. */
  end(reason: BodyEndReason): void {
    if (this.sourceEndReason) return
    this.sourceEndReason = reason
    this.sink?.end(reason)
  }

  /** Ends `read` at once. Decompression can continue long after the last chunk has arrived. */
  abort(): void {
    this.finishRead?.('interrupted')
  }

  /** Closes the connection, unless the rest of the body is in the data that it has already read. */
  discard(): void {
    if (this.sourceEndReason) return
    this.sink = { write: () => undefined, end: () => undefined }
    queueMicrotask(() => {
      if (!this.sourceEndReason) this.closeConnection()
    })
  }

  /**
   * Calls `handleChunk`, which returns whether more data is needed, with the body decoded from
   * `contentEncoding`. Call it once. It never rejects.
   */
  read(
    contentEncoding: string | undefined,
    limit: ReadLimit,
    handleChunk: (chunk: Buffer) => boolean,
  ): Promise<BodyEndReason> {
    const { promise, resolve } = Promise.withResolvers<BodyEndReason>()
    const decompressors: Decompressor[] = []
    const state: { remainingBytes: number; isFinished: boolean; timer?: NodeJS.Timeout } = {
      remainingBytes: limit.bytes,
      isFinished: false,
    }
    const finish = (reason: BodyEndReason): void => {
      state.isFinished = true
      this.finishRead = undefined
      clearTimeout(state.timer)
      for (const decompressor of decompressors) decompressor.destroy()
      this.discard()
      resolve(reason)
    }
    const writeDecoded = (chunk: Buffer): void => {
      if (state.isFinished) return
      try {
        const needsMore = handleChunk(chunk.subarray(0, state.remainingBytes))
        state.remainingBytes -= chunk.length
        if (state.remainingBytes < 0) finish(limit.endReason)
        else if (!needsMore) finish('stopped')
      } catch {
        finish('interrupted')
      }
    }
    const encodings = contentEncoding?.toLowerCase().match(/\b(?:gzip|deflate|br|zstd|compress)\b/g)
    if (encodings && encodings.length > maxEncodingCount) {
      finish('interrupted')
      return promise
    }
    let sink: ChunkSink = { write: writeDecoded, end: finish }
    for (const encoding of encodings ?? []) {
      const decompressor: Decompressor = new Decompressor(encoding, sink)
      decompressors.push(decompressor)
      sink = decompressor
    }
    this.sink = sink
    this.finishRead = finish
    for (const chunk of this.queuedChunks.splice(0))
      if (!state.isFinished) sink.write(chunk, this.source)
    if (this.sourceEndReason) sink.end(this.sourceEndReason)
    if (!state.isFinished && limit.ms !== undefined)
      state.timer = setTimeout(finish, limit.ms, 'stopped')
    return promise
  }
}

/** Decodes one content encoding for `output`. */
class Decompressor implements ChunkSink {
  /** Created at the first chunk, since an empty body is valid in every encoding. */
  private stream: Transform | undefined
  private inputEndReason: BodyEndReason = 'complete'

  constructor(
    private readonly encoding: string,
    private readonly output: ChunkSink,
  ) {}

  write(chunk: Buffer, source: ChunkSource): void {
    this.stream ??= this.openStream(chunk, source)
    if (!this.stream) this.output.end('interrupted')
    else if (!this.stream.write(chunk)) source.pause()
  }

  end(reason: BodyEndReason): void {
    this.inputEndReason = reason
    if (this.stream) this.stream.end()
    else this.output.end(reason)
  }

  destroy(): void {
    this.stream?.destroy()
  }

  private openStream(start: Buffer, source: ChunkSource): Transform | undefined {
    const { output } = this
    const stream = createDecompressionStream(this.encoding, start)
    return stream
      ?.on('data', (chunk: Buffer) => {
        output.write(chunk, stream)
      })
      .on('drain', () => {
        source.resume()
      })
      .on('end', () => {
        output.end(this.inputEndReason)
      })
      .on('error', () => {
        output.end('interrupted')
      })
  }
}

/** Each output chunk is a round trip to the thread pool, and the default size is 16 KiB. */
const zlibOptions = { chunkSize: 2 ** 16 }

/** Returns undefined for an unsupported `encoding`. */
function createDecompressionStream(encoding: string, start: Buffer): Transform | undefined {
  if (encoding === 'br') return zlib.createBrotliDecompress(zlibOptions)
  if (encoding === 'gzip') return zlib.createGunzip(zlibOptions)
  if (encoding !== 'deflate') return undefined
  // Servers send "deflate" both with zlib's header, as they should, and without.
  const hasHeader = ((start[0] ?? 0) & 0x0f) === 8
  return hasHeader ? zlib.createInflate(zlibOptions) : zlib.createInflateRaw(zlibOptions)
}
