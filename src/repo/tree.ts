import type { Stats } from 'node:fs'
import path from 'node:path'

/** The reason why a path cannot be verified from this checkout. */
export type UnavailableReason =
  'git-ignored' | 'submodule' | 'sparse-checkout' | 'outside-repository'

/**
 * The result of a path lookup. `path` is the actual path, which may differ from the requested one
 * by a symlink or letter case.
 */
export type Entry =
  | { kind: 'file'; path: string }
  | { kind: 'directory'; path: string }
  /** `ambiguous`: more than one entry has that name in another letter case. */
  | { kind: 'case-mismatch'; path: string; ambiguous?: true }
  | { kind: 'indeterminate'; reason: UnavailableReason }
  | { kind: 'missing' }

/** Thrown if a file exceeds `maxBytes`. */
export class FileTooLargeError extends Error {}

/**
 * A repository's files. Paths use slashes and are relative to the root, which is `''`. Lookups are
 * case-sensitive on every OS, and never read outside the repository.
 */
export interface Tree {
  /** Every file that git does not ignore, sorted. A symlinked directory is one entry. */
  readonly files: readonly string[]
  /** Lists the symlinks among `files`. */
  listSymlinks(): readonly string[]
  /** Lists the files under `directory` that git tracks outside the sparse checkout. */
  listSparseFiles(directory: string): string[]
  /** Lists the files under `directory` recursively, following symlinks within the repository. */
  listFilesUnder(directory: string): string[]
  /** Returns a warning once `listFilesUnder` has skipped symlinks to stay within its limit. */
  getLimitWarning(): string | undefined
  locate(path: string): Entry
  /** Whether `locate` finds a file. */
  hasFile(path: string): boolean
  isSymlink(path: string): boolean
  /**
   * Returns a file's bytes. Throws if it is unreadable, or a FileTooLargeError if it exceeds
   * `maxBytes`.
   */
  read(path: string, maxBytes?: number): Buffer
  /** The stat data of a regular file, if `read` returns its bytes on disk unmodified. */
  getStats(path: string): Stats | undefined
  /** A file's decoded text, or undefined if it is missing or unreadable. */
  text(path: string): string | undefined
}

export function hasDirectory(tree: Tree, path: string): boolean {
  return tree.locate(path).kind === 'directory'
}

export function hasFileOrDirectory(tree: Tree, path: string): boolean {
  const { kind } = tree.locate(path)
  return kind === 'file' || kind === 'directory'
}

// The functions below operate on Tree paths: slash-separated and relative to the root, which is
// `''`.

export function getParentPath(entry: string): string {
  return entry.slice(0, Math.max(0, entry.lastIndexOf('/')))
}

export function getBaseName(entry: string): string {
  return entry.slice(entry.lastIndexOf('/') + 1)
}

/** A segment that is empty, `.` or `..`. Few paths have one, and normalising is slow. */
const unnormalizedSegment = /(?:^|\/)\.{0,2}(?:\/|$)/

/** Joins and normalises, with no slash at either end. A result outside the root starts with `..`. */
export function joinPath(...parts: string[]): string {
  let concatenated = ''
  for (const part of parts)
    if (part !== '') concatenated = concatenated === '' ? part : `${concatenated}/${part}`
  if (!unnormalizedSegment.test(concatenated)) return concatenated
  const joined = path.posix.join('.', ...parts).replace(/\/$/, '')
  return joined === '.' ? '' : joined
}

export function getRelativePath(fromDirectory: string, to: string): string {
  if (fromDirectory === '' && !unnormalizedSegment.test(to)) return to
  return path.posix.relative(`/${fromDirectory}`, `/${to}`)
}

export function isOutsideRoot(entry: string): boolean {
  return entry === '..' || entry.startsWith('../')
}

export function isWithin(directory: string, entry: string): boolean {
  return directory === '' || entry === directory || entry.startsWith(`${directory}/`)
}

/** Converts an `absolute` OS path to a Tree path. Returns undefined if it is outside `root`. */
export function toTreePath(
  root: string,
  absolute: string,
  os: path.PlatformPath = path,
): string | undefined {
  const relative = os.relative(root, absolute)
  const entry = relative.split(os.sep).join('/')
  return os.isAbsolute(relative) || isOutsideRoot(entry) ? undefined : entry
}

/** Returns `directory` and its ancestors, nearest first. */
export function listAncestors(directory: string): string[] {
  return directory === '' ? [''] : [directory, ...listAncestors(getParentPath(directory))]
}

export function isReadme(file: string): boolean {
  return /^readme\./i.test(getBaseName(file))
}
