// Creates commits through the GitHub API, so that the token goes nowhere else and the checkout needs
// no credentials.
import { isUtf8 } from 'node:buffer'
import { transferEdits } from '../../fix/transfer-edits.js'
import { formatCount } from '../../formatters/text-fragments.js'
import { computeDigest } from '../../history/keys.js'
import { BlobReader } from '../../repo/blob-reader.js'
import { runGit, runGitForRecords } from '../../repo/git.js'
import type { Finding } from '../../rules/finding.js'
import { getErrorStatus, type Api } from '../api-client.js'

export interface FileRevisions {
  before: Buffer
  after: Buffer
}

/** The edits of `fix` that apply to the commit `parent`. */
export interface CommitPlan {
  parent: string
  parentTree: string
  files: (FileRevisions & { path: string; mode: '100644' | '100755' })[]
  /** The findings that `files` fix. */
  fixed: Finding[]
}

/** A reason not to push, in complete sentences that say what to change. */
export class PushError extends Error {}

/** Selects the edits in `writtenFiles` that apply to `parent`. Other steps' edits are never included. */
export function planCommit(
  root: string,
  parent: string,
  writtenFiles: ReadonlyMap<string, FileRevisions>,
  fixed: Finding[],
): CommitPlan {
  const files: CommitPlan['files'] = []
  const skippedByFile = new Map<string, ReadonlySet<number>>()
  const blobs = new BlobReader(root)
  const entries = (runGitForRecords(root, ['ls-tree', '-r', '-z', parent]) ?? []).flatMap(
    (record) => {
      const [, mode, id = '', path = ''] = /^(100644|100755) blob (\w+)\t(.*)/s.exec(record) ?? []
      const revisions = writtenFiles.get(path)
      return revisions ? { path, mode, id, revisions } : []
    },
  )
  for (const { path, id } of entries) blobs.enqueueBlob(path, id)
  for (const { path, mode, id, revisions } of entries) {
    const before = blobs.readBlob(path, id)
    // A workflow's token may not write to the workflows directory.
    if (!before || path.startsWith('.github/workflows/')) continue
    const result = transferEdits(revisions, before)
    if (!result || result.content.equals(before)) continue
    files.push({ path, mode: mode === '100755' ? mode : '100644', before, after: result.content })
    skippedByFile.set(path, result.skippedLines)
  }
  return {
    parent,
    parentTree: runGit(root, ['rev-parse', `${parent}^{tree}`]) ?? '',
    files,
    fixed: fixed.filter((finding) => {
      const { file, line } = finding.fixedAt ?? finding
      return skippedByFile.get(file)?.has(line) === false
    }),
  }
}

interface Commit {
  sha: string
  message: string
  tree: { sha: string }
  parents: { sha: string }[]
}

/** The trailer depends on the tree and the parent, so it does not survive an amend or a rebase. */
function formatTrailer(tree: string, parents: string[]): string {
  return `Rotwatch-Digest: ${computeDigest([tree, ...parents].join(' '), 16)}`
}

/** Whether `commit` is exactly as `createCommit` created it with `isReplaceable`. */
export function isReplaceableCommit({ message, tree, parents }: Commit): boolean {
  return message.includes(
    formatTrailer(
      tree.sha,
      parents.map(({ sha }) => sha),
    ),
  )
}

interface CommitOptions {
  existing?: Commit
  /** Lets a later run discard the commit. Its parent must be on the default branch. */
  isReplaceable?: boolean
}

/** Returns the SHA of a commit of `plan`: that of `existing` if it is identical, or else a new one. */
export async function createCommit(
  { client, repository }: Api,
  { parent, parentTree, files, fixed }: CommitPlan,
  { existing, isReplaceable = false }: CommitOptions = {},
): Promise<string> {
  const { git } = client.rest
  const entries = []
  for (const { path, mode, after } of files) {
    const entry = { path, mode, type: 'blob' as const }
    if (isUtf8(after) && !after.includes(0)) entries.push({ ...entry, content: after.toString() })
    else {
      const blob = { ...repository, content: after.toString('base64'), encoding: 'base64' }
      entries.push({ ...entry, sha: (await git.createBlob(blob)).data.sha })
    }
  }
  const created = await git.createTree({ ...repository, base_tree: parentTree, tree: entries })
  const tree = created.data.sha
  if (existing?.tree.sha === tree && existing.parents[0]?.sha === parent) return existing.sha
  const trailer = isReplaceable ? `\n\n${formatTrailer(tree, [parent])}` : ''
  const message = `Fix ${formatCount(fixed.length, 'link')}${trailer}`
  return (await git.createCommit({ ...repository, message, tree, parents: [parent] })).data.sha
}

/** Returns the SHA of the head of `branch`, or undefined if there is no such branch. */
export async function fetchBranchHead(
  { client, repository }: Api,
  branch: string,
): Promise<string | undefined> {
  try {
    return (await client.rest.git.getRef({ ...repository, ref: `heads/${branch}` })).data.object.sha
  } catch (error) {
    if (getErrorStatus(error) === 404) return undefined
    throw error
  }
}

const updateRefsMutation = `mutation ($input: UpdateRefsInput!) {
  updateRefs(input: $input) { clientMutationId }
}`

/**
 * Force-updates `branch` to `afterOid`, or deletes it, only if its head is still `beforeOid`. The
 * REST API has no such condition, and would overwrite a concurrent push.
 */
export async function compareAndSwapBranch(
  { client, repository }: Api,
  branch: string,
  beforeOid: string,
  afterOid = '0'.repeat(beforeOid.length),
): Promise<void> {
  const repositoryId = (await client.rest.repos.get(repository)).data.node_id
  const refUpdates = [{ name: `refs/heads/${branch}`, beforeOid, afterOid, force: true }]
  try {
    await client.graphql(updateRefsMutation, { input: { repositoryId, refUpdates } })
  } catch (error) {
    if (getErrorStatus(error) !== undefined || !(error instanceof Error && 'errors' in error))
      throw error
    throw new PushError(
      `GitHub did not update the branch ${branch}: it has just received a push, or a rule protects it. If one does, exempt that branch.`,
      { cause: error },
    )
  }
}
