import fs from 'node:fs'
import path from 'node:path'
import { listDirectory } from '../util/file-system.js'
import { runGitForRecords } from './git.js'
import type { IgnoreRules } from './ignore-rules.js'
import { getBaseName, joinPath, getParentPath } from './tree.js'

export type EntryType = 'file' | 'directory' | 'symlink' | 'submodule' | 'sparse'

/** Entry types by path. Ancestor directories are implicit. */
export type Listing = Map<string, EntryType>

export function parseGitMode(mode: string): EntryType {
  if (mode === '160000') return 'submodule'
  return mode === '120000' ? 'symlink' : 'file'
}

function getEntryType(entry: fs.Dirent | fs.Stats): EntryType {
  if (entry.isSymbolicLink()) return 'symlink'
  return entry.isDirectory() ? 'directory' : 'file'
}

/**
 * Lists tracked files and untracked files that are not ignored. Undefined outside git or if git
 * fails.
 */
export function listWithGit(root: string): Listing | undefined {
  if (!fs.existsSync(path.join(root, '.git'))) return undefined
  const records = runGitForRecords(root, [
    ...['ls-files', '-z', '-t', '--stage', '--deleted', '--others'],
    ...['--exclude-standard', '--exclude=node_modules'],
  ])
  if (!records) return undefined

  const listing: Listing = new Map()
  const changed: string[] = []
  // A record is `? PATH` for a new file, and else `TAG MODE ID STAGE`, a tab and the path.
  for (const record of records) {
    const tag = record.charAt(0)
    const file = record.slice(tag === '?' ? 2 : record.indexOf('\t') + 1)
    if (tag === '?' || tag === 'R') changed.push(file)
    else if (isSparse(root, tag, file)) listing.set(file, 'sparse')
    else listing.set(file, parseGitMode(record.slice(2, 8)))
  }
  for (const file of changed) {
    const stats = tryLstat(path.join(root, file))
    // Git lists a nested repository as a directory with a trailing slash.
    if (file.endsWith('/')) listing.set(file.slice(0, -1), 'submodule')
    else if (stats) listing.set(file, getEntryType(stats))
    else if (hasUndecodableName(file)) listing.set(file, 'file')
    else if (listing.get(file) !== 'submodule') listing.delete(file)
  }
  return listing
}

/** Lists the files in git's index that are outside the sparse checkout. */
export function listSparseFiles(root: string): Set<string> {
  const records = runGitForRecords(root, ['ls-files', '-z', '-t']) ?? []
  return new Set(
    records.flatMap((record) =>
      isSparse(root, record.charAt(0), record.slice(2)) ? record.slice(2) : [],
    ),
  )
}

/** `tag` is the status from `git ls-files -t`, in which `S` is the skip-worktree bit. */
function isSparse(root: string, tag: string, file: string): boolean {
  return tag === 'S' && !fs.existsSync(path.join(root, file))
}

/** Node decodes file names as UTF-8, and cannot open a file whose name had invalid bytes. */
export function hasUndecodableName(file: string): boolean {
  return file.includes('\ufffd')
}

export function tryLstat(file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false })
  } catch {
    // An ancestor is a file, or the path is invalid on this OS.
    return undefined
  }
}

/** Returns the name and type of each entry in `directory`, or an empty list if it is unreadable. */
export function readDirectory(root: string, directory: string): [string, EntryType][] {
  return listDirectory(path.join(root, directory))
    .filter((entry) => entry.name !== '.git')
    .map((entry) => [entry.name, getEntryType(entry)])
}

/**
 * Emulates git's listing for a directory that is not a repository, such as an extracted archive.
 */
export function listByWalking(root: string, rules: IgnoreRules, submodules: string[]): Listing {
  const listing: Listing = new Map(submodules.map((directory) => [directory, 'submodule']))
  const directories = ['']
  for (const directory of directories) {
    for (const [name, type] of readDirectory(root, directory)) {
      const entry = joinPath(directory, name)
      if (listing.has(entry) || rules.ignores(entry, type === 'directory')) continue
      listing.set(entry, type)
      if (type === 'directory') directories.push(entry)
    }
  }
  return listing
}

/** Indexes `listing`, and returns a function from a directory to its entries. */
export function groupByDirectory(
  listing: Listing,
): (directory: string) => Iterable<[string, EntryType]> {
  const directories = new Map<string, Map<string, EntryType>>([['', new Map()]])
  const getEntries = (directory: string): Map<string, EntryType> => {
    let entries = directories.get(directory)
    if (!entries) {
      directories.set(directory, (entries = new Map<string, EntryType>()))
      getEntries(getParentPath(directory)).set(getBaseName(directory), 'directory')
    }
    return entries
  }
  for (const [entry, type] of listing)
    getEntries(getParentPath(entry)).set(getBaseName(entry), type)
  return (directory) => directories.get(directory) ?? []
}
