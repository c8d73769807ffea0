import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { crc32 } from 'node:zlib'
import type { Environment } from '../util/environment.js'
import { getErrorMessage } from '../util/errors.js'
import { getDigest } from '../util/hash.js'
import { once } from '../util/memoize.js'
import { getStatSignature, maxCacheBytes, ScanCache, type FileVersion } from './scan-cache.js'

/** An older temporary file is from a run that was killed. */
const maxTemporaryFileAgeMs = 3_600_000

/** The first line of the file after its checksum. Each version's data follows, in order. */
interface Header {
  /**
   * The stat signature of the directory's `origin` file. A copy has another one, so a cache that
   * came in an archive is never trusted.
   */
  origin: string
  /** A digest of the stat signatures of the code. While it matches, the code is not read. */
  codeSignature: string
  codeDigest: string
  versions: [file: string, digest: string, size: number, signature: string, dataLength: number][]
}

const listCodeFiles = once((): string[] => {
  const ownFile = fileURLToPath(import.meta.url)
  // The bundle is one flat directory.
  const isSource = ownFile.endsWith('.ts')
  const directory = path.join(path.dirname(ownFile), isSource ? '..' : '.')
  return fs
    .readdirSync(directory, { recursive: isSource, encoding: 'utf8' })
    .filter((name) => /\.[cm]?[jt]s$/.test(name))
    .sort()
    .map((name) => path.join(directory, name))
})

/** Includes Node's version, because its Unicode tables affect extraction. */
function digestCode(describeFile: (file: string) => string): string {
  return getDigest([process.version, ...listCodeFiles().map(describeFile)].join())
}

const readSignature = (file: string): string => getStatSignature(fs.statSync(file))
const getCodeSignature = once(() => digestCode(readSignature))
const getCodeDigest = once(() => digestCode((file) => getDigest(fs.readFileSync(file))))

/**
 * Returns the git directory of `root`. In a linked worktree or a submodule, `.git` names it. Throws
 * if another user owns it, who could not delete a cache directory that root created.
 */
function findGitDirectory(root: string): string {
  const entry = path.join(root, '.git')
  const directory = fs.statSync(entry).isFile()
    ? path.resolve(root, fs.readFileSync(entry, 'utf8').replace('gitdir:', '').trim())
    : entry
  fs.accessSync(path.join(directory, 'HEAD'))
  if (process.geteuid && fs.statSync(directory).uid !== process.geteuid())
    throw new Error(`${directory} belongs to another user`)
  return directory
}

/** Creates `directory` for its owner only, and returns the stat signature of its `origin` file. */
function prepareDirectory(directory: string): string {
  const originFile = path.join(directory, 'origin')
  const createIfMissing = (entry: string, create: () => void): void => {
    try {
      if (!fs.existsSync(entry)) create()
    } catch (error) {
      // A concurrent run may have created it.
      if (!fs.existsSync(entry)) throw error
    }
  }
  createIfMissing(directory, () => {
    fs.mkdirSync(directory, 0o700)
  })
  if (!fs.lstatSync(directory).isDirectory()) throw new Error(`${directory} is not a directory`)
  createIfMissing(originFile, () => {
    fs.writeFileSync(originFile, '', { flag: 'wx', mode: 0o600 })
  })
  return getStatSignature(fs.lstatSync(originFile))
}

/** Returns undefined if `file` is missing, damaged, or from another directory or build. */
function readCacheFile(file: string, origin: string): [Header, FileVersion[]] | undefined {
  try {
    const stats = fs.lstatSync(file)
    if (!stats.isFile() || stats.size > maxCacheBytes) return undefined
    const bytes = fs.readFileSync(file)
    if (bytes.readUInt32BE() !== crc32(bytes.subarray(4))) return undefined
    let offset = bytes.indexOf('\n', 4) + 1
    const header = JSON.parse(bytes.toString('utf8', 4, offset)) as Header
    if (header.origin !== origin) return undefined
    if (header.codeSignature !== getCodeSignature() && header.codeDigest !== getCodeDigest())
      return undefined
    const versions = header.versions.map(([file, digest, size, signature, dataLength]) => {
      const data = bytes.subarray(offset, (offset += dataLength))
      return { file, digest, size, signature, data }
    })
    return [header, versions]
  } catch {
    return undefined
  }
}

/** Serializes those of `versions` that fit in `maxBytes`. Earlier ones take precedence. */
function serializeCache(
  identity: Omit<Header, 'versions'>,
  versions: FileVersion[],
  maxBytes: number,
): Buffer {
  const header: Header = { ...identity, versions: [] }
  const parts: Buffer[] = []
  let remainingBytes = maxBytes - JSON.stringify(header).length - 5
  for (const { file, digest, size, signature, data } of versions) {
    const entry: Header['versions'][number] = [file, digest, size, signature, data.length]
    const byteCount = Buffer.byteLength(JSON.stringify(entry)) + 1 + data.length
    if (byteCount > remainingBytes) continue
    remainingBytes -= byteCount
    header.versions.push(entry)
    parts.push(data)
  }
  const bytes = Buffer.concat([Buffer.from(`0000${JSON.stringify(header)}\n`), ...parts])
  bytes.writeUInt32BE(crc32(bytes.subarray(4)))
  return bytes
}

/** Replaces `file` by a rename. It does not flush, since the checksum detects a partial write. */
function replaceCacheFile(file: string, bytes: Buffer): void {
  const directory = path.dirname(file)
  for (const name of fs.readdirSync(directory).filter((each) => each.endsWith('.tmp'))) {
    const stats = fs.lstatSync(path.join(directory, name), { throwIfNoEntry: false })
    if (stats && stats.mtimeMs < Date.now() - maxTemporaryFileAgeMs)
      fs.rmSync(path.join(directory, name), { force: true })
  }
  const temporaryFile = `${file}-${crypto.randomUUID()}.tmp`
  try {
    fs.writeFileSync(temporaryFile, bytes, { flag: 'wx', mode: 0o600 })
    fs.renameSync(temporaryFile, file)
  } finally {
    fs.rmSync(temporaryFile, { force: true })
  }
}

export interface StoredScanCache {
  cache: ScanCache
  /** Writes the cache if it changed, without the files for which `hasFile` is false. */
  saveCache(hasFile: (file: string) => boolean): void
}

/**
 * Opens the cache in the git directory of `root`. Returns undefined outside git, or if its directory
 * cannot be created. No failure of the cache is an error.
 */
export function openScanCache(
  root: string,
  { clock, log }: Pick<Environment, 'clock' | 'log'>,
  maxBytes = maxCacheBytes,
): StoredScanCache | undefined {
  if (!fs.existsSync(path.join(root, '.git'))) return undefined
  try {
    const directory = path.join(findGitDirectory(root), 'rotwatch')
    const file = path.join(directory, 'scan-cache')
    const origin = prepareDirectory(directory)
    const codeSignature = getCodeSignature()
    const [header, versions = []] = readCacheFile(file, origin) ?? []
    // Read the code now, since it may be replaced during the run.
    const identity = { origin, codeSignature, codeDigest: header?.codeDigest ?? getCodeDigest() }
    const cache = new ScanCache(versions, clock.now())
    if (header && header.codeSignature !== codeSignature) cache.hasChanges = true
    const saveCache: StoredScanCache['saveCache'] = (hasFile) => {
      try {
        const changed = cache.listChangedVersions(hasFile)
        if (changed) replaceCacheFile(file, serializeCache(identity, changed, maxBytes))
      } catch (error) {
        log.debug(`The scan cache cannot be written: ${getErrorMessage(error)}`)
      }
    }
    return { cache, saveCache }
  } catch (error) {
    log.debug(`The scan cache cannot be opened: ${getErrorMessage(error)}`)
    return undefined
  }
}
