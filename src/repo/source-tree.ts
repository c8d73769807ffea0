import type { Stats } from 'node:fs'
import { decodeText } from '../util/encoding.js'
import { memoize, once } from '../util/memoize.js'
import { groupByDirectory, type EntryType, type Listing } from './listing.js'
import {
  getBaseName,
  joinPath,
  isOutsideRoot,
  getParentPath,
  type UnavailableReason,
  type Entry,
  type Tree,
} from './tree.js'

/**
 * The backing store of a Tree: the disk or a commit. It receives only paths with symlinks resolved.
 */
export interface TreeSource {
  getEntries(directory: string): Iterable<[name: string, type: EntryType]>
  readBytes(file: string, maxBytes: number): Buffer
  getStats?(file: string): Stats | undefined
  /**
   * Returns the target of `symlink` as a Tree path, or undefined if it is outside the repository.
   */
  getSymlinkTarget(symlink: string): string | undefined
  /** Whether git ignores the unlisted path `entry`. */
  ignores(entry: string): boolean
}

/**
 * An `unlisted` path is missing or ignored. Distinguishing the two is slower, and often
 * unnecessary.
 */
type LookupResult = Entry | { kind: 'unlisted'; path: string }

/** A directory's children. Lookups try NFC too, since editors and file systems differ in it. */
class DirectoryIndex {
  readonly types: ReadonlyMap<string, EntryType>

  constructor(entries: Iterable<[name: string, type: EntryType]>) {
    this.types = new Map(entries)
  }

  /** Returns the name of the child that is `name` up to Unicode normalization. */
  findName(name: string): string | undefined {
    if (this.types.has(name)) return name
    return this.listNamesInAnyCase(name).findLast((each) => each.normalize() === name.normalize())
  }

  listNamesInAnyCase(name: string): string[] {
    return this.getFoldedNames().get(foldName(name)) ?? []
  }

  private readonly getFoldedNames = once(() => Map.groupBy(this.types.keys(), foldName))
}

function foldName(name: string): string {
  return name.normalize().toLowerCase()
}

function joinName(directory: string, name: string): string {
  return directory === '' ? name : `${directory}/${name}`
}

const maxSymlinks = 16
/** For a whole tree. Each listed path costs 1 for every directory symlink in it. */
const maxSymlinkCost = 200_000
const maxPathLength = 4096
const maxFileBytes = 256 * 2 ** 20

const unreadableReasons: Record<
  Exclude<Entry['kind'], 'file' | 'indeterminate'> | UnavailableReason,
  string
> = {
  directory: 'it is a directory',
  missing: 'it does not exist, or is a dangling symlink',
  'case-mismatch': 'it exists only in another letter case',
  'git-ignored': 'git ignores it',
  submodule: 'it is in a submodule',
  'sparse-checkout': 'it is outside the sparse checkout',
  'outside-repository': 'it resolves outside the repository',
}

export class SourceTree implements Tree {
  private readonly getDirectoryIndex = memoize(
    (directory: string) => new DirectoryIndex(this.source.getEntries(directory)),
  )
  private readonly lookUpPath = memoize((path: string): LookupResult => {
    if (path.length > maxPathLength) return { kind: 'missing' }
    // Most paths name a file exactly, in a directory that an earlier lookup has resolved.
    const directory = this.lookUpDirectory(getParentPath(path))
    const name = getBaseName(path)
    if (directory.kind === 'unlisted' && !/^\.{0,2}$/.test(name))
      return { kind: 'unlisted', path: joinName(directory.path, name) }
    return directory.kind === 'directory' &&
      this.getDirectoryIndex(directory.path).types.get(name) === 'file'
      ? { kind: 'file', path: joinName(directory.path, name) }
      : this.resolvePath(joinPath(path), 0)
  })
  private readonly lookUpDirectory = memoize((path: string) => this.resolvePath(joinPath(path), 0))
  private readonly listSortedFiles = memoize((directory: string) =>
    this.listFiles(directory).sort(),
  )
  /** The paths listed so far via directory symlinks, which `symlinkCost` counts. */
  private readonly symlinkedPaths = new Set<string>()
  private symlinkCost = 0
  private limitWarning: string | undefined
  private allFiles: string[] | undefined

  constructor(private readonly source: TreeSource) {}

  get files(): readonly string[] {
    return (this.allFiles ??= this.listLeaves('', ['file', 'symlink']).sort())
  }

  readonly listSymlinks = once(() => this.listLeaves('', ['symlink']).sort())

  listFilesUnder(directory: string): string[] {
    return [...this.listSortedFiles(joinPath(directory))]
  }

  listSparseFiles(directory: string): string[] {
    return this.listLeaves(directory, ['sparse'])
  }

  getLimitWarning(): string | undefined {
    return this.limitWarning
  }

  locate(path: string): Entry {
    const entry = this.lookUpPath(path)
    if (entry.kind !== 'unlisted') return entry
    return this.source.ignores(entry.path)
      ? { kind: 'indeterminate', reason: 'git-ignored' }
      : { kind: 'missing' }
  }

  hasFile(path: string): boolean {
    return this.lookUpPath(path).kind === 'file'
  }

  isSymlink(path: string): boolean {
    const directory = this.lookUpDirectory(getParentPath(path))
    if (directory.kind !== 'directory') return false
    const index = this.getDirectoryIndex(directory.path)
    return index.types.get(index.findName(getBaseName(path)) ?? '') === 'symlink'
  }

  read(path: string, maxBytes: number = maxFileBytes): Buffer {
    const entry = this.locate(path)
    if (entry.kind === 'file') return this.source.readBytes(entry.path, maxBytes)
    throw new Error(unreadableReasons[entry.kind === 'indeterminate' ? entry.reason : entry.kind])
  }

  getStats(path: string): Stats | undefined {
    const entry = this.lookUpPath(path)
    return entry.kind === 'file' ? this.source.getStats?.(entry.path) : undefined
  }

  text(path: string): string | undefined {
    // Most lookups are for optional files, and `read` is slow to explain why one is missing.
    if (!this.hasFile(path)) return undefined
    try {
      return decodeText(this.read(path)).text
    } catch {
      return undefined
    }
  }

  /** Lists `directory`, following fewer symlinks per path until it fits `maxSymlinkCost`. */
  private listFiles(directory: string): string[] {
    const files = this.walk(directory, maxSymlinks)
    if (files) return files
    this.limitWarning ??=
      `Symlinked directories in ${directory || '.'} expand past the limit of ${maxSymlinkCost.toLocaleString('en')} paths, ` +
      'so some were not followed, and links through them may be reported as broken. Remove the symlinks that form cycles.'
    return this.walk(directory, 1) ?? this.walk(directory, 0) ?? []
  }

  /** The files under `start` via at most `maxSymlinkCount` directory symlinks; undefined past the limit. */
  private walk(start: string, maxSymlinkCount: number): string[] | undefined {
    const files: string[] = []
    const ancestors = new Set<string>()
    const newPaths: string[] = []
    let cost = this.symlinkCost
    const visit = (path: string, realPath: string, symlinkCount: number): boolean => {
      const entry = this.lookUpPath(realPath)
      if (entry.kind === 'file') files.push(path)
      if (entry.kind !== 'directory' || ancestors.has(entry.path)) return true
      if (symlinkCount > maxSymlinkCount) return true
      ancestors.add(entry.path)
      for (const [name, type] of this.source.getEntries(entry.path)) {
        if (name === 'node_modules') continue
        const child = joinName(path, name)
        if (symlinkCount > 0 && !this.symlinkedPaths.has(child)) {
          newPaths.push(child)
          cost += symlinkCount
          if (cost > maxSymlinkCost) return false
        }
        const childCount = symlinkCount + (type === 'symlink' ? 1 : 0)
        if (type === 'file') files.push(child)
        else if (!visit(child, joinPath(entry.path, name), childCount)) return false
      }
      return ancestors.delete(entry.path)
    }
    if (!visit(start, start, 0)) return undefined
    this.symlinkCost = cost
    for (const path of newPaths) this.symlinkedPaths.add(path)
    return files
  }

  private resolvePath(path: string, symlinksFollowed: number): LookupResult {
    if (isOutsideRoot(path)) return { kind: 'indeterminate', reason: 'outside-repository' }
    if (symlinksFollowed > maxSymlinks) return { kind: 'missing' }
    const names = path === '' ? [] : path.split('/')
    let current: { path: string; type: EntryType } = { path: '', type: 'directory' }
    let caseDiffers = false
    let ambiguous = false
    for (const [depth, name] of names.entries()) {
      if (current.type !== 'directory') return { kind: 'missing' }
      const directory = this.getDirectoryIndex(current.path)
      const exactName = directory.findName(name)
      const matches = exactName === undefined ? directory.listNamesInAnyCase(name) : [exactName]
      const childName = matches[0] ?? ''
      const type = directory.types.get(childName)
      if (!type) return { kind: 'unlisted', path }
      const child = { path: joinName(current.path, childName), type }
      caseDiffers ||= exactName === undefined
      ambiguous ||= matches.length > 1
      if (child.type === 'submodule') return { kind: 'indeterminate', reason: 'submodule' }
      if (child.type === 'symlink') {
        const rest = names.slice(depth + 1).join('/')
        const entry = this.resolvePath(
          joinPath(this.source.getSymlinkTarget(child.path) ?? '..', rest),
          symlinksFollowed + 1,
        )
        const exists = entry.kind === 'file' || entry.kind === 'directory'
        return caseDiffers && exists
          ? {
              kind: 'case-mismatch',
              path: joinPath(child.path, rest),
              ...(ambiguous && { ambiguous }),
            }
          : entry
      }
      current = child
    }
    if (caseDiffers)
      return { kind: 'case-mismatch', path: current.path, ...(ambiguous && { ambiguous }) }
    if (current.type === 'sparse') return { kind: 'indeterminate', reason: 'sparse-checkout' }
    return { kind: current.type === 'directory' ? 'directory' : 'file', path: current.path }
  }

  private listLeaves(directory: string, types: EntryType[], leaves: string[] = []): string[] {
    this.getDirectoryIndex(directory).types.forEach((type, name) => {
      if (type === 'directory') this.listLeaves(joinName(directory, name), types, leaves)
      else if (types.includes(type)) leaves.push(joinName(directory, name))
    })
    return leaves
  }
}

/**
 * Returns a Tree that also has moved files at their previous paths. `moved` maps previous to
 * current paths.
 */
export function addPreviousPaths(tree: Tree, moved: ReadonlyMap<string, string>): Tree {
  const listing: Listing = new Map()
  for (const file of tree.files) listing.set(file, tree.isSymlink(file) ? 'symlink' : 'file')
  for (const previousPath of moved.keys()) listing.set(previousPath, 'file')
  return new SourceTree({
    getEntries: groupByDirectory(listing),
    readBytes: (file, maxBytes) => tree.read(moved.get(file) ?? file, maxBytes),
    getSymlinkTarget(symlink) {
      const entry = tree.locate(symlink)
      return entry.kind === 'file' || entry.kind === 'directory' ? entry.path : undefined
    },
    ignores: () => false,
  })
}

/** Returns a Tree in which `file` can be located and read, but appears in no directory listing. */
export function addVirtualFile(tree: Tree, file: string, bytes: Buffer): Tree {
  const isExtra = (path: string): boolean => joinPath(path) === file
  return {
    files: tree.files,
    listFilesUnder: (directory) => tree.listFilesUnder(directory),
    listSymlinks: () => tree.listSymlinks(),
    listSparseFiles: (directory) => tree.listSparseFiles(directory),
    getLimitWarning: () => tree.getLimitWarning(),
    locate: (path) => (isExtra(path) ? { kind: 'file', path: file } : tree.locate(path)),
    hasFile: (path) => isExtra(path) || tree.hasFile(path),
    isSymlink: (path) => tree.isSymlink(path),
    read: (path, maxBytes) => (isExtra(path) ? bytes : tree.read(path, maxBytes)),
    getStats: (path) => (isExtra(path) ? undefined : tree.getStats(path)),
    text: (path) => (isExtra(path) ? decodeText(bytes).text : tree.text(path)),
  }
}
