import fs from 'node:fs'
import path from 'node:path'
import { decodeText } from '../util/encoding.js'
import { memoize } from '../util/memoize.js'
import { IgnoreRules } from './ignore-rules.js'
import {
  groupByDirectory,
  hasUndecodableName,
  listByWalking,
  listWithGit,
  readDirectory,
  tryLstat,
  type EntryType,
} from './listing.js'
import { SourceTree, type TreeSource } from './source-tree.js'
import {
  getBaseName,
  FileTooLargeError,
  getRelativePath,
  isWithin,
  joinPath,
  getParentPath,
  toTreePath,
  type Tree,
} from './tree.js'

const maxSettingsBytes = 2 ** 20

/** Reads files under `root`. Rejects paths that resolve outside it or into `.git`. */
class ConfinedReader {
  private readonly resolveRealDirectory = memoize((directory: string) =>
    this.resolveRealPath(path.join(this.root, directory)),
  )

  /** `root` is a real path. */
  constructor(private readonly root: string) {}

  /** Resolves `file` on disk, because the listing may predate a new symlink. */
  read(file: string, maxBytes: number): Buffer {
    if (hasUndecodableName(file) && !tryLstat(path.join(this.root, file))) {
      throw new Error('its name is not valid UTF-8; rename it')
    }
    const absolutePath =
      this.resolveRealDirectory(getParentPath(file)) + path.sep + getBaseName(file)
    const linkStats = fs.lstatSync(absolutePath)
    const isRegularFile = linkStats.isFile() && getBaseName(file) !== '.git'
    const real = isRegularFile ? absolutePath : this.resolveRealPath(absolutePath)
    const stats = isRegularFile ? linkStats : fs.statSync(real)
    if (!stats.isFile()) throw new Error('it is not a regular file')
    if (stats.size > maxBytes) {
      throw new FileTooLargeError(`it is over the limit of ${Math.round(maxBytes / 2 ** 20)} MB`)
    }
    return fs.readFileSync(real)
  }

  getStats(file: string): fs.Stats | undefined {
    try {
      const directory = this.resolveRealDirectory(getParentPath(file))
      const stats = fs.lstatSync(directory + path.sep + getBaseName(file))
      return stats.isFile() ? stats : undefined
    } catch {
      // `read` reports the error.
      return undefined
    }
  }

  /** Returns the target of `symlink` as a Tree path, or undefined if it is outside the root. */
  readSymlinkTarget(symlink: string): string | undefined {
    const file = path.join(this.root, symlink)
    const stats = tryLstat(file)
    if (!stats) return undefined
    // Where symlinks are disabled, as on Windows, git checks out a regular file that contains the
    // target.
    const target = stats.isSymbolicLink() ? fs.readlinkSync(file) : this.readSettingsFile(symlink)
    if (target === undefined) return undefined
    return toTreePath(this.root, path.resolve(path.dirname(file), target))
  }

  /** Reads a small file such as `.gitignore`. Like git, does not follow a symlink. */
  readSettingsFile(file: string): string | undefined {
    if (!tryLstat(path.join(this.root, file))?.isFile()) return undefined
    try {
      return decodeText(this.read(file, maxSettingsBytes)).text
    } catch {
      return undefined
    }
  }

  private resolveRealPath(absolute: string): string {
    const real = fs.realpathSync.native(absolute)
    const relative = toTreePath(this.root, real)
    if (relative === undefined || relative.split('/').includes('.git')) {
      throw new Error('it resolves outside the repository')
    }
    return real
  }
}

/** Receives the bytes of each file read from disk, and returns the bytes that the Tree uses. */
export type ReadListener = (file: string, bytes: Buffer) => Buffer

/** Opens the files on disk that git does not ignore, which are the files that a push publishes. */
export function openTree(directory: string, onRead?: ReadListener, overlay?: Overlay): Tree {
  const root = fs.realpathSync.native(directory)
  const reader = new ConfinedReader(root)
  const readText = (file: string): string | undefined => reader.readSettingsFile(file)
  const rules = new IgnoreRules(readText)
  const listing =
    listWithGit(root) ??
    listByWalking(root, rules, parseSubmodulePaths(readText('.gitmodules') ?? ''))
  const isOnDisk = memoize((directory: string) => fs.existsSync(path.join(root, directory)))
  const source: TreeSource = {
    getEntries: groupByDirectory(listing),
    ...createContentSource(reader, onRead),
    // An existing but unlisted file is ignored by a rule that is local to this clone.
    ignores: memoize(
      (entry: string) =>
        rules.ignores(entry, path.extname(entry) === '') ||
        (isOnDisk(getParentPath(entry)) && tryLstat(path.join(root, entry))?.isFile() === true),
    ),
  }
  return new SourceTree(applyOverlay(source, overlay))
}

/** Opens all files on disk, including ignored ones. Used for a built site. */
export function openDiskTree(directory: string, onRead?: ReadListener, overlay?: Overlay): Tree {
  const root = fs.realpathSync.native(directory)
  const source: TreeSource = {
    getEntries: (entry) => readDirectory(root, entry),
    ...createContentSource(new ConfinedReader(root), onRead),
    ignores: () => false,
  }
  return new SourceTree(applyOverlay(source, overlay))
}

function createContentSource(
  reader: ConfinedReader,
  onRead?: ReadListener,
): Pick<TreeSource, 'readBytes' | 'getStats' | 'getSymlinkTarget'> {
  return {
    getSymlinkTarget: (symlink) => reader.readSymlinkTarget(symlink),
    getStats: (file) => (onRead ? undefined : reader.getStats(file)),
    readBytes(file, maxBytes) {
      const bytes = reader.read(file, maxBytes)
      return onRead?.(file, bytes) ?? bytes
    },
  }
}

function parseSubmodulePaths(gitmodules: string): string[] {
  return gitmodules.split('\n').flatMap((line) => {
    const [key = '', value] = line.split('=')
    return key.trim() === 'path' && value ? [joinPath(value.trim())] : []
  })
}

/** Content that replaces or adds one file in memory, such as an editor's unsaved buffer. */
export interface Overlay {
  /** A Tree path with symlinks resolved. */
  file: string
  bytes: Buffer
}

/** Returns `source` as it would be if `overlay` were saved. An ignored file stays unlisted. */
function applyOverlay(source: TreeSource, overlay: Overlay | undefined): TreeSource {
  if (!overlay) return source
  const { file, bytes } = overlay
  const isIgnored = source.ignores(file)
  return {
    ...source,
    readBytes: (path, maxBytes) => (path === file ? bytes : source.readBytes(path, maxBytes)),
    getStats: (path) => (path === file ? undefined : source.getStats?.(path)),
    getEntries(directory) {
      if (!isWithin(directory, file)) return source.getEntries(directory)
      const entries = new Map<string, EntryType>(source.getEntries(directory))
      const [name = '', childName] = getRelativePath(directory, file).split('/')
      if (isIgnored && !entries.has(name)) return entries
      return entries.set(
        name,
        childName === undefined ? 'file' : (entries.get(name) ?? 'directory'),
      )
    },
  }
}
