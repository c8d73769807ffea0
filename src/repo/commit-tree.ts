import { UsageError } from '../util/errors.js'
import { BlobReader } from './blob-reader.js'
import { runGit, runGitForRecords } from './git.js'
import { IgnoreRules } from './ignore-rules.js'
import { groupByDirectory, listSparseFiles, parseGitMode, type Listing } from './listing.js'
import { SourceTree } from './source-tree.js'
import { joinPath, getParentPath, type Tree } from './tree.js'

interface WorkTree {
  root: string
  tree: Tree
  /** The commit's files that are modified or deleted in the work tree. */
  changed: ReadonlySet<string>
  sparseFiles: ReadonlySet<string>
}

/**
 * Opens the files of `commit`. Unchanged files are read from disk, which is faster. Files outside a
 * sparse checkout are not read, since a partial clone does not have them.
 */
export function openCommitTree(commit: string, workTree: WorkTree): Tree | undefined {
  const records = runGitForRecords(workTree.root, ['ls-tree', '-r', '-z', commit])
  if (!records) return undefined
  const listing: Listing = new Map()
  const ids = new Map<string, string>()
  for (const record of records) {
    const tab = record.indexOf('\t')
    const [mode = '', , id = ''] = record.slice(0, tab).split(' ')
    const file = record.slice(tab + 1)
    const type = workTree.sparseFiles.has(file) ? 'sparse' : parseGitMode(mode)
    listing.set(file, type)
    if (type === 'symlink' || (type === 'file' && workTree.changed.has(file))) ids.set(file, id)
  }
  const blobs = new BlobReader(workTree.root)
  for (const [file, id] of ids) blobs.enqueueBlob(file, id)
  const readBlob = (file: string): Buffer => {
    const bytes = blobs.readBlob(file, ids.get(file) ?? '')
    if (!bytes) throw new Error('git cannot read its earlier version')
    return bytes
  }
  const rules = new IgnoreRules((file) => (listing.has(file) ? tree.text(file) : undefined))
  const tree: Tree = new SourceTree({
    getEntries: groupByDirectory(listing),
    readBytes: (file, maxBytes) =>
      workTree.changed.has(file) ? readBlob(file) : workTree.tree.read(file, maxBytes),
    getStats: (file) => (workTree.changed.has(file) ? undefined : workTree.tree.getStats(file)),
    getSymlinkTarget: (symlink) => {
      const target = readBlob(symlink).toString('utf8')
      return target.startsWith('/') ? undefined : joinPath(getParentPath(symlink), target)
    },
    ignores: (entry) => rules.ignores(entry, false),
  })
  return tree
}

/** Opens the files in git's index. Those without unstaged changes are read from `workTree`. */
export function openStagedTree(root: string, workTree: Tree): Tree {
  const id = runGit(root, ['write-tree'])
  const unstaged =
    id && runGitForRecords(root, ['diff', '--name-only', '--no-renames', '-z', id, '--'])
  const staged =
    id &&
    unstaged &&
    openCommitTree(id, {
      root,
      tree: workTree,
      changed: new Set(unstaged),
      sparseFiles: listSparseFiles(root),
    })
  if (staged) return staged
  throw new UsageError(
    `--staged needs git, and a repository without unresolved conflicts at ${root}.`,
  )
}
