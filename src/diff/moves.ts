import type { Verdict } from '../checker/verdict.js'
import { runGitForRecords } from '../repo/git.js'
import { getParentPath, type Tree } from '../repo/tree.js'
import { memoize } from '../util/memoize.js'
import {
  changeFormat,
  isPartialClone,
  readChangesSince,
  readChanges,
  type FileChange,
} from './file-changes.js'
import { createBoilerplateDetector, isSameFile, type IsCommon } from './similarity.js'

export type Broken = Extract<Verdict, { kind: 'broken' }>

const maxCommitCount = 1000

/** The moves and deletions of one directory's files. */
interface DirectoryMove {
  /**
   * The directory's new path implied by each moved file; undefined if its relative path changed.
   */
  destinations: Set<string | undefined>
  moved: number
  deleted: number
}

/** The renames that git detects. */
export class Moves {
  /** Maps each previous path of a moved file to its final path. */
  readonly destinations = new Map<string, string>()
  private readonly origins = new Map<string, string>()
  /** The sequence of renames from each previous path to the final path. */
  private readonly steps = new Map<string, FileChange[]>()
  private readonly directoryMoves = new Map<string, DirectoryMove>()
  readonly getBoilerplatePredicate: (file: string) => IsCommon

  /** `changes` are newest first, so that a file moved twice resolves to its final path. */
  constructor(changes: FileChange[], tree: Tree) {
    this.getBoilerplatePredicate = createBoilerplateDetector(tree)
    // The final path of each file; undefined if it was deleted.
    const finalPaths = new Map<string, string | undefined>()
    const laterSteps = new Map<string | undefined, FileChange[]>()
    for (const change of changes) {
      const { status, file, to } = change
      if (status !== 'R' && status !== 'D') continue
      const last = to !== undefined && finalPaths.has(to) ? finalPaths.get(to) : to
      const steps = [change, ...(laterSteps.get(to) ?? [])]
      if (!finalPaths.has(file)) {
        this.addMove(file, last)
        this.steps.set(file, steps)
      }
      finalPaths.set(file, last)
      laterSteps.set(file, steps)
    }
  }

  getSource(file: string): string | undefined {
    return this.origins.get(file)
  }

  /**
   * Returns the new path of a file, or of a directory if at least half its files moved, all to the
   * same directory.
   */
  getDestination(entry: string): string | undefined {
    const directoryMove = this.directoryMoves.get(entry)
    const movedWhole =
      directoryMove?.destinations.size === 1 && directoryMove.moved >= directoryMove.deleted
    return (
      this.destinations.get(entry) ?? (movedWhole ? [...directoryMove.destinations][0] : undefined)
    )
  }

  /**
   * Whether the destination of `entry` is the same file, so that `fix` may retarget links to it.
   */
  readonly isCertain = memoize((entry: string): boolean => {
    const isCommon = this.getBoilerplatePredicate(this.getDestination(entry) ?? entry)
    return this.steps.get(entry)?.every((step) => isSameFile(step, isCommon)) ?? true
  })

  readTextBeforeMove(entry: string): string | undefined {
    return this.steps.get(entry)?.[0]?.readOldText?.()
  }

  /** Records a move, or a deletion if `to` is undefined. */
  private addMove(from: string, to: string | undefined): void {
    if (to !== undefined) this.destinations.set(from, to)
    if (to !== undefined && !this.origins.has(to)) this.origins.set(to, from)
    for (
      let directory = getParentPath(from);
      directory !== '';
      directory = getParentPath(directory)
    ) {
      const directoryMove = this.directoryMoves.get(directory) ?? {
        destinations: new Set(),
        moved: 0,
        deleted: 0,
      }
      this.directoryMoves.set(directory, directoryMove)
      directoryMove[to === undefined ? 'deleted' : 'moved']++
      const relativePath = from.slice(directory.length)
      if (to)
        directoryMove.destinations.add(
          to.endsWith(relativePath) ? to.slice(0, -relativePath.length) : undefined,
        )
    }
  }
}

/** Reads the moves in the work tree and in the clone's recent commits. */
export function readGitMoves(root: string, tree: Tree): Moves {
  // A partial clone would fetch blobs one commit at a time to compare contents.
  const renames = isPartialClone(root) ? '--find-renames=100%' : '--find-renames'
  const log = runGitForRecords(root, [
    ...['log', `--max-count=${maxCommitCount}`, '--format=', '--no-show-signature'],
    ...[...changeFormat, renames, '--diff-filter=RD'],
  ])
  const committed = readChanges(root, log ?? [], 'commit')
  return new Moves([...(readChangesSince(root, 'HEAD') ?? []), ...committed], tree)
}
