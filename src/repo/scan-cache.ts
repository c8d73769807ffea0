import type { Stats } from 'node:fs'
import { getDigest } from '../util/hash.js'

/** One content of a file, with the values that were computed from it. */
export interface FileVersion {
  file: string
  digest: string
  /** In bytes. */
  size: number
  /** The stat signature under which the file had this content, or `''`. */
  signature: string
  /** One `NAME<tab>INPUT<tab>JSON` line for each value. */
  data: Buffer
}

export const maxCacheBytes = 64 * 2 ** 20

/** The work tree's, the index's and a base commit's. */
const maxVersionCount = 3

/**
 * The coarsest timestamp resolution of a file system. A file that changed more recently could
 * change again without a new timestamp.
 */
const timestampResolutionMs = 2000

/** Returns a string that differs after any write to the file. No program can set `ctime`. */
export function getStatSignature({ ino, size, mtimeMs, ctimeMs }: Stats): string {
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`
}

/** The values that were computed from one version of a file, as JSON by name. */
export class CacheRecord {
  /** An entry is a stored line's value, or a value that was set in this run. */
  private values: Map<string, Buffer | string> | undefined
  private isModified = false

  constructor(
    readonly version: FileVersion,
    private readonly reserveSpace: (length: number) => boolean,
  ) {}

  /** Returns the JSON of `name`, if it was computed from `input`. */
  getValue(name: string, input: string): string | undefined {
    const value = this.getValues().get(name)?.toString()
    return value?.startsWith(`${input}\t`) ? value.slice(input.length + 1) : undefined
  }

  /** Replaces the value for any other `input`. No argument may contain a tab or a line feed. */
  setValue(name: string, input: string, json: string): void {
    if (!this.reserveSpace(json.length)) return
    this.getValues().set(name, `${input}\t${json}`)
    this.isModified = true
  }

  serializeVersion(): FileVersion {
    if (!this.isModified) return this.version
    let lines = ''
    for (const [name, value] of this.getValues()) lines += `${name}\t${value.toString()}\n`
    return { ...this.version, data: Buffer.from(lines) }
  }

  private getValues(): Map<string, Buffer | string> {
    if (this.values) return this.values
    const { data } = this.version
    this.values = new Map()
    for (let start = 0; start < data.length;) {
      const tab = data.indexOf(9, start)
      const end = data.indexOf(10, tab)
      if (tab < 0 || end < 0) break
      this.values.set(data.toString('utf8', start, tab), data.subarray(tab + 1, end))
      start = end + 1
    }
    return this.values
  }
}

/**
 * Values computed from files, by path and by the digest of the bytes that were read. As in git's
 * index, a file whose stat data is unchanged is not read. Git's own blob ids would not do: they
 * differ from those bytes under `assume-unchanged`, line ending conversion and filters.
 */
export class ScanCache {
  /** Each file's records, the most recently used first. */
  private readonly records = new Map<string, CacheRecord[]>()
  private readonly usedRecords = new Set<CacheRecord>()
  /** Whether the stored cache is out of date. */
  hasChanges = false
  private addedLength = 0

  /** `startedAt` is a time, in milliseconds, before any file was read. */
  constructor(
    versions: readonly FileVersion[],
    private readonly startedAt: number,
  ) {
    for (const version of versions)
      this.getRecords(version.file).push(new CacheRecord(version, this.reserveSpace))
  }

  /** Returns the record of `file` if `stats` shows that its content is unchanged. */
  findByStats(file: string, stats: Stats): CacheRecord | undefined {
    const signature = getStatSignature(stats)
    const record = this.records.get(file)?.find(({ version }) => version.signature === signature)
    if (record) this.usedRecords.add(record)
    return record
  }

  /** Returns the record for `bytes`, which may be new. `stats` must predate the read of `bytes`. */
  openRecord(file: string, bytes: Uint8Array, stats: Stats | undefined): CacheRecord {
    const digest = getDigest(bytes)
    const records = this.getRecords(file)
    let record = records.find(({ version }) => version.digest === digest)
    if (!record) {
      const version = { file, digest, size: bytes.length, signature: '', data: Buffer.alloc(0) }
      records.unshift((record = new CacheRecord(version, this.reserveSpace)))
    }
    if (stats && Math.max(stats.ctimeMs, stats.mtimeMs) < this.startedAt - timestampResolutionMs) {
      record.version.signature = getStatSignature(stats)
      this.hasChanges = true
    }
    this.usedRecords.add(record)
    return record
  }

  /**
   * Returns the versions to store, those that this run used first, or undefined if nothing changed.
   * Unused versions are retained while `hasFile` is true for their file.
   */
  listChangedVersions(hasFile: (file: string) => boolean): FileVersion[] | undefined {
    if (!this.hasChanges) return undefined
    const isUsed = (record: CacheRecord): boolean => this.usedRecords.has(record)
    const compareByUse = (left: CacheRecord, right: CacheRecord): number =>
      Number(isUsed(right)) - Number(isUsed(left))
    return [...this.records]
      .filter(([file, records]) => records.some(isUsed) || hasFile(file))
      .flatMap(([, records]) => records.toSorted(compareByUse).slice(0, maxVersionCount))
      .sort(compareByUse)
      .map((record) => record.serializeVersion())
  }

  /** Bounds the memory for new values: more than `maxCacheBytes` could not be stored. */
  private readonly reserveSpace = (length: number): boolean => {
    if (this.addedLength + length > maxCacheBytes) return false
    this.addedLength += length
    this.hasChanges = true
    return true
  }

  private getRecords(file: string): CacheRecord[] {
    let records = this.records.get(file)
    if (!records) this.records.set(file, (records = []))
    return records
  }
}
