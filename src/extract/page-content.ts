import { getStatSignature, type CacheRecord, type ScanCache } from '../repo/scan-cache.js'
import type { Tree } from '../repo/tree.js'
import { decodeText } from '../util/encoding.js'
import { getErrorMessage } from '../util/errors.js'
import { getDigest } from '../util/hash.js'
import type { Codec } from './codecs.js'
import { maxDirectoryDepth, maxDocumentBytes } from './limits.js'

export type Files = Pick<Tree, 'read'> & Partial<Pick<Tree, 'getStats'>>

/** Identifies a value that depends only on a file's path and text, on `name` and on `input`. */
export interface ValueKey<Value> {
  name: string
  /** Only the value for the latest input is retained. */
  input?: string
  codec: Codec<Value>
}

/**
 * A file's text, and its values in the scan cache. A file that the cache knows to be unchanged is
 * read only when its text is needed. An undefined key is never cached.
 */
export class PageContent {
  /** The error message, if the file cannot be read. */
  readError: string | undefined
  private decodedText: string | undefined
  private record: CacheRecord | undefined
  /** Whether `record` is known to belong to `text`. */
  private isRecordVerified = false

  constructor(
    private readonly tree: Files,
    private readonly file: string,
    cache?: ScanCache,
  ) {
    const stats = cache && tree.getStats?.(file)
    this.record = stats && cache.findByStats(file, stats)
    if (this.record) return
    const bytes = this.readFile()
    this.record = bytes && cache?.openRecord(file, bytes, stats)
    this.isRecordVerified = true
  }

  /** Empty if the file cannot be read. */
  get text(): string {
    if (this.decodedText === undefined) this.readFile()
    return this.decodedText ?? ''
  }

  /** An upper bound of the length of `text`, which does not need a read. */
  get length(): number {
    return this.record?.version.size ?? this.text.length
  }

  /** Returns the cached value for `key`, or else computes and stores it. */
  getValue<Value>(key: ValueKey<Value> | undefined, compute: () => Value): Value {
    const cached = this.findValue(key)
    if (cached !== undefined) return cached
    const value = compute()
    this.storeValue(key, value)
    return value
  }

  findValue<Value>(key: ValueKey<Value> | undefined): Value | undefined {
    const json = key && this.record?.getValue(key.name, digestInput(key))
    return json === undefined ? undefined : key?.codec.decode(json)
  }

  storeValue<Value>(key: ValueKey<Value> | undefined, value: Value): void {
    if (!key || !this.record) return
    if (!this.isRecordVerified) {
      // The file may have changed between the lookup and the read.
      const stats = this.tree.getStats?.(this.file)
      if (!stats || getStatSignature(stats) !== this.record.version.signature) return
      this.isRecordVerified = this.decodedText !== undefined
    }
    const json = key.codec.encode(value)
    if (json !== undefined) this.record.setValue(key.name, digestInput(key), json)
  }

  private readFile(): Buffer | undefined {
    try {
      if (this.file.split('/').length - 1 > maxDirectoryDepth)
        throw new Error(`it is nested deeper than the limit of ${maxDirectoryDepth} directories`)
      const bytes = this.tree.read(this.file, maxDocumentBytes)
      if (bytes.length > maxDocumentBytes)
        throw new Error(`it is larger than the limit of ${maxDocumentBytes / 2 ** 20} MiB`)
      this.decodedText = decodeText(bytes).text
      return bytes
    } catch (error) {
      this.decodedText = ''
      this.readError = getErrorMessage(error)
      this.record = undefined
      return undefined
    }
  }
}

function digestInput({ input }: { input?: string }): string {
  return input === undefined ? '' : getDigest(input)
}
