// Loads the CommonJS bundle for the CLI. The build copies this module into the entry script, so it
// may import only built-in modules.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import vm from 'node:vm'
import zlib from 'node:zlib'

/** The first line of a cache file after its checksum. V8's data follows. */
interface Header {
  /** The path and stat data of the script. V8 itself compares only the length of the source. */
  signature: string
  /** The kinds of run whose functions the data includes, the most recent last. */
  runKeys: number[]
}

const maxRunKeyCount = 100
/** Each installation and each Node version has its own files, of a few megabytes in total. */
const maxDirectoryBytes = 32 * 2 ** 20

interface CodeCache {
  directory: string
  /** Identifies the flags, which determine most of the code that runs. */
  runKey: number
  /** The arguments of each `writeCacheFile` call to make at exit. */
  pendingWrites: Parameters<typeof writeCacheFile>[]
}

/** Returns undefined unless only this user can write the directory, since its content is executed. */
function openCodeCache(): CodeCache | undefined {
  const { NODE_DISABLE_COMPILE_CACHE, NODE_COMPILE_CACHE } = process.env
  if (NODE_DISABLE_COMPILE_CACHE) return undefined
  try {
    const userId = process.geteuid?.()
    const parentDirectory = NODE_COMPILE_CACHE?.length ? NODE_COMPILE_CACHE : os.tmpdir()
    const directory = path.join(parentDirectory, `rotwatch-code-${userId ?? 'cache'}`)
    if (!fs.existsSync(directory)) fs.mkdirSync(directory, 0o700)
    const stats = fs.lstatSync(directory)
    const isPrivate = userId === undefined || (stats.uid === userId && (stats.mode & 0o77) === 0)
    if (!stats.isDirectory() || !isPrivate) return undefined
    const flags = process.argv.flatMap((argument) => /^-[\w-]+/.exec(argument) ?? [])
    return { directory, runKey: zlib.crc32(flags.join(' ')), pendingWrites: [] }
  } catch {
    return undefined
  }
}

/** Returns undefined if `file` is missing, damaged, or has another `signature`. */
function readCacheFile(file: string, signature: string): [number[], Buffer] | undefined {
  try {
    const bytes = fs.readFileSync(file)
    if (bytes.readUInt32BE() !== zlib.crc32(bytes.subarray(4))) return undefined
    const offset = bytes.indexOf('\n', 4) + 1
    const header = JSON.parse(bytes.toString('utf8', 4, offset)) as Header
    return header.signature === signature ? [header.runKeys, bytes.subarray(offset)] : undefined
  } catch {
    return undefined
  }
}

/** Deletes the least recently written files of `directory` that exceed `maxDirectoryBytes`. */
function pruneCache(directory: string): void {
  const entries = fs.readdirSync(directory).flatMap((name) => {
    const file = path.join(directory, name)
    const stats = fs.lstatSync(file, { throwIfNoEntry: false })
    return stats ? { file, stats } : []
  })
  let totalBytes = 0
  for (const { file, stats } of entries.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
    totalBytes += stats.size
    if (totalBytes > maxDirectoryBytes) fs.rmSync(file, { force: true })
  }
}

function writeCacheFile(file: string, header: Header, script: vm.Script): void {
  const temporaryFile = `${file}-${process.pid}.tmp`
  try {
    const headerLine = Buffer.from(`0000${JSON.stringify(header)}\n`)
    const bytes = Buffer.concat([headerLine, script.createCachedData()])
    bytes.writeUInt32BE(zlib.crc32(bytes.subarray(4)))
    try {
      fs.writeFileSync(temporaryFile, bytes)
      fs.renameSync(temporaryFile, file)
    } finally {
      fs.rmSync(temporaryFile, { force: true })
    }
    pruneCache(path.dirname(file))
  } catch {
    // The next run compiles the source again.
  }
}

/** Compiles `filename` as a module wrapper. Updates its cache at exit if that lacks the `runKey`. */
function compileScript(filename: string, cache: CodeCache | undefined): vm.Script {
  const { ino, size, mtimeMs, ctimeMs } = fs.statSync(filename)
  const source = `(function (exports, require, module, __filename, __dirname) {${fs.readFileSync(filename).toString()}\n})`
  if (!cache) return new vm.Script(source, { filename })
  const { directory, runKey } = cache
  const identity = `${process.version} ${process.arch} ${filename}`
  const file = path.join(directory, zlib.crc32(identity).toString(16))
  const signature = `${identity} ${ino} ${size} ${mtimeMs} ${ctimeMs}`
  const [runKeys = [], cachedData] = readCacheFile(file, signature) ?? []
  const script = new vm.Script(source, { filename, cachedData })
  if (script.cachedDataRejected || !runKeys.includes(runKey)) {
    const header = { signature, runKeys: [...new Set(runKeys).add(runKey)].slice(-maxRunKeyCount) }
    cache.pendingWrites.push([file, header, script])
  }
  return script
}

/**
 * Loads `entryFile` and the chunks that it requires, with a cache of their bytecode. Node's compile
 * cache is created before a module runs, so it omits nearly every function. This one is created at
 * exit, and extended by the first run with each set of flags.
 */
export function requireWithCodeCache(entryFile: string): unknown {
  const cache = openCodeCache()
  process.on('exit', () => {
    for (const write of cache?.pendingWrites ?? []) writeCacheFile(...write)
  })
  const requireExternal = createRequire(entryFile)
  const bundleDirectory = path.dirname(entryFile)
  const loadFile = (filename: string): unknown => {
    const module = { exports: {} }
    const wrapper = compileScript(filename, cache).runInThisContext() as (
      ...parameters: unknown[]
    ) => void
    wrapper(module.exports, requireModule, module, filename, bundleDirectory)
    return module.exports
  }
  // The bundle's runtime requires each chunk once.
  const requireModule = (id: string): unknown =>
    id.startsWith('./') ? loadFile(path.join(bundleDirectory, id)) : requireExternal(id)
  return loadFile(entryFile)
}
