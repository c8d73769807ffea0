import fs from 'node:fs'
import path from 'node:path'
import type { Settings } from '../config/settings.js'
import { getDocumentFormat } from '../extract/document.js'
import { BlobReader } from '../repo/blob-reader.js'
import { runGit, runGitForRecords } from '../repo/git.js'
import { getBaseName } from '../repo/tree.js'
import { openDiskTree } from '../repo/work-tree.js'
import type { Logger } from '../util/environment.js'
import { UsageError } from '../util/errors.js'
import { createTemporaryDirectory } from '../util/file-system.js'
import { once } from '../util/memoize.js'
import { findClosestMatch } from '../util/similarity.js'

export interface FileChange {
  /** Git's status letter: A, D, M, R or T. */
  status: string
  file: string
  /** For a rename: the new path. */
  to?: string
  /** For a rename: whether no byte of the file changed. */
  isExact?: boolean
  /** For a rename: the file's text before it. */
  readOldText?: () => string | undefined
  /** For a rename: the file's text after it. */
  readNewText?: () => string | undefined
}

/** The git options that produce the input of `readChanges`. */
export const changeFormat = ['--raw', '--no-abbrev', '-z']

/** Parses raw diff `records`. `newSide` selects where the new file contents are read from. */
export function readChanges(
  root: string,
  records: string[],
  newSide: 'commit' | 'work-tree',
): FileChange[] {
  const blobs = new BlobReader(root)
  const getDiskTree = once(() => openDiskTree(root))
  // A partial clone has the blobs of inexact renames, which git compared, but may lack others.
  const shouldPrefetch = once(() => !isPartialClone(root))
  const changes: FileChange[] = []
  for (let index = 0; index < records.length;) {
    const [, , before = '', after = '', outcome = ''] = (records[index++] ?? '').trim().split(' ')
    const [status, file] = [outcome.charAt(0), records[index++] ?? '']
    if (status !== 'R') {
      changes.push({ status, file })
      continue
    }
    const to = records[index++] ?? ''
    const isExact = outcome === 'R100'
    const createReader = (name: string, id: string): (() => string | undefined) => {
      // Exactly renamed files other than documents may be large, and are never compared.
      if (!isExact || (getDocumentFormat(file) && shouldPrefetch())) blobs.enqueueBlob(name, id)
      return () => blobs.readBlob(name, id)?.toString('utf8')
    }
    const readOldText = once(createReader(file, before))
    const readNewText =
      newSide === 'commit'
        ? createReader(to, after)
        : (): string | undefined => getDiskTree().text(to)
    changes.push({ status, file, to, isExact, readOldText, readNewText })
  }
  return changes
}

/**
 * Maps each added file to the deleted file with the same basename, if the match is unique. Git
 * detects no rename when half the file also changes, as when a short page's links are updated.
 */
export function matchDeletedByBasename(changes: FileChange[]): Map<string, string> {
  const groupByBasename = (expectedStatus: string): Map<string, string[]> =>
    Map.groupBy(
      changes.flatMap(({ status, file }) => (status === expectedStatus ? file : [])),
      getBaseName,
    )
  const deleted = groupByBasename('D')
  const sourceByFile = new Map<string, string>()
  for (const [name, [file, ...otherFiles]] of groupByBasename('A')) {
    const [former, ...otherFormers] = deleted.get(name) ?? []
    if (file && former && otherFiles.length + otherFormers.length === 0)
      sourceByFile.set(file, former)
  }
  return sourceByFile
}

/** Runs `git diff`. Inexact renames need blobs, which a partial clone may be unable to fetch. */
function runDiff(
  root: string,
  args: string[],
  variables?: Record<string, string>,
): string[] | undefined {
  const runWithFlag = (renameFlag: string): string[] | undefined =>
    runGitForRecords(
      root,
      ['diff', ...changeFormat, renameFlag, '-l10000', '--no-relative', ...args, '--'],
      { variables },
    )
  return runWithFlag('--find-renames') ?? runWithFlag('--find-renames=100%')
}

/** Returns the differences between `commit` and the index. */
export function readStagedChanges(root: string, commit: string): FileChange[] | undefined {
  const records = runDiff(root, ['--cached', commit])
  return records && readChanges(root, records, 'commit')
}

/** Returns the differences between `commit` and the work tree, including untracked files. */
export function readChangesSince(root: string, commit: string): FileChange[] | undefined {
  const index = runGit(root, ['rev-parse', '--git-path', 'index'])
  if (index === undefined) return undefined
  // Git detects a move made without `git mv` only in an index, and `git diff` rewrites the index
  // despite GIT_OPTIONAL_LOCKS. So use a copy of the user's index.
  const directory = createTemporaryDirectory((empty) => {
    copyIndexWithUntracked(root, path.resolve(root, index), path.join(empty, 'index'))
  })
  try {
    const variables = { GIT_INDEX_FILE: path.join(directory, 'index') }
    const records = runDiff(root, [commit], variables)
    return records && readChanges(root, records, 'work-tree')
  } finally {
    fs.rmSync(directory, { recursive: true, force: true })
  }
}

function copyIndexWithUntracked(root: string, index: string, copy: string): void {
  // Git rereads files that are as new as the index, so the copy must preserve its mtime.
  if (fs.existsSync(index)) fs.cpSync(index, copy, { preserveTimestamps: true })
  const untracked = runGitForRecords(root, [
    ...['ls-files', '-z', '--others'],
    ...['--exclude-standard', '--exclude=node_modules'],
  ])
  const input = untracked?.filter((file) => !file.endsWith('/')).join('\0')
  if (!input) return
  const add = ['add', '--intent-to-add', '--pathspec-from-file=-', '--pathspec-file-nul']
  const isAdded = runGit(root, add, { input, variables: { GIT_INDEX_FILE: copy } }) !== undefined
  // Git writes a lock file next to the index. If the disk was full, this copy throws the cause.
  if (!isAdded && fs.existsSync(copy)) fs.copyFileSync(copy, `${copy}.probe`)
}

/** Common default branch names, which users often confuse. */
const defaultBranchNames = ['main', 'master', 'trunk', 'develop']

/** Suggests the most likely branch or tag for an unknown `revision`. */
function suggestRevision(root: string, revision: string): string | undefined {
  const listing = runGit(root, ['for-each-ref', '--format=%(refname:lstrip=2)']) ?? ''
  const known = new Set(listing.split('\n'))
  const [, remote = '', name = '', ancestrySuffix = ''] =
    /^(origin\/)?([^~^]*)(.*)/s.exec(revision) ?? []
  if (name === 'HEAD' || known.has(remote + name)) return undefined
  const names = defaultBranchNames.includes(name) ? [name, ...defaultBranchNames] : [name]
  const candidates = names.flatMap((each) => [remote + each, `origin/${each}`, each])
  const suggestion =
    candidates.find((each) => known.has(each)) ?? findClosestMatch(remote + name, known)
  return suggestion && suggestion + ancestrySuffix
}

export function resolveCommit(root: string, revision: string): string | undefined {
  return runGit(root, [
    'rev-parse',
    '--verify',
    '--quiet',
    '--end-of-options',
    `${revision}^{commit}`,
  ])
}

export function isPartialClone(root: string): boolean {
  return Boolean(runGit(root, ['config', '--get-regexp', '^remote\\..*\\.promisor$', 'true']))
}

export function isShallow(root: string): boolean {
  return runGit(root, ['rev-parse', '--is-shallow-repository']) === 'true'
}

/**
 * Returns the commit that `since` compares with. Returns undefined for `HEAD` before the first
 * commit and, with a warning, if the clone lacks the merge base.
 */
export function findMergeBase(
  { root, formatOption, staged }: Pick<Settings, 'root' | 'formatOption' | 'staged'>,
  since: string,
  log: Logger,
): string | undefined {
  const commit = resolveCommit(root, since)
  if (commit === undefined) {
    const option = formatOption('since', since)
    if (runGit(root, ['rev-parse', '--git-dir']) === undefined) {
      const cause = fs.existsSync(path.join(root, '.git'))
        ? `git is not installed, or cannot open the repository at ${root}`
        : `${root} is not in a git repository`
      throw new UsageError(`${staged ? '--staged' : option} needs git, but ${cause}.`)
    }
    if (since === 'HEAD') return undefined
    const suggestion = suggestRevision(root, since)
    const shallowAdvice = isShallow(root) ? ' This clone is shallow: fetch it first.' : ''
    const advice = suggestion
      ? ` Did you mean ${formatOption('since', suggestion)}?`
      : shallowAdvice
    throw new UsageError(`${option}: unknown git revision.${advice}`)
  }
  if (since === 'HEAD') return commit
  const base =
    runGit(root, ['merge-base', commit, 'HEAD']) ??
    readParentCommits(root, 'HEAD').find((parent) => parent === commit)
  if (base === undefined) {
    log.warn(
      `This clone has no common ancestor of "${since}" and HEAD, so everything is checked. ` +
        'Fetch more history to check only the change.',
    )
  }
  return base
}

/** Parses the parents from the commit object, since other commands omit them in a shallow clone. */
export function readParentCommits(root: string, commit: string): string[] {
  const [headers = ''] = (runGit(root, ['cat-file', 'commit', commit]) ?? '').split('\n\n')
  return headers.split('\n').flatMap((line) => /^parent (\w+)$/.exec(line)?.[1] ?? [])
}
