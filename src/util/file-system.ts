import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { getErrorCode, getErrorMessage, UsageError } from './errors.js'

/**
 * Creates `directory` and its ancestors. Node's `recursive` option hangs on paths under `/proc`.
 */
export function createDirectories(directory: string): void {
  if (fs.statSync(directory, { throwIfNoEntry: false })?.isDirectory()) return
  const parent = path.dirname(directory)
  if (parent !== directory) createDirectories(parent)
  try {
    fs.mkdirSync(directory)
  } catch (error) {
    // Another process, such as a shard, may have created it concurrently.
    if (!fs.statSync(directory, { throwIfNoEntry: false })?.isDirectory()) throw error
  }
}

/**
 * Creates a temporary directory in `parent`, passes it to `populate`, and returns its path. On a
 * system error, removes the directory and throws a UsageError that names `parent`.
 */
export function createTemporaryDirectory(
  populate: (directory: string) => void,
  parent = os.tmpdir(),
): string {
  let directory: string | undefined
  try {
    directory = fs.mkdtempSync(path.join(parent, 'rotwatch-'))
    populate(directory)
    return directory
  } catch (error) {
    if (directory !== undefined) fs.rmSync(directory, { recursive: true, force: true })
    if (getErrorCode(error) === undefined) throw error
    const message = `The temporary directory ${parent} cannot be written: ${getErrorMessage(error)}.`
    throw new UsageError(message, { cause: error })
  }
}

/**
 * Replaces `file` so that a crash leaves either the old or the new content. Preserves the mode and
 * owner of an existing file. A symlink at that path is replaced, not followed.
 */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const directory = path.dirname(file)
  createDirectories(directory)
  const existing = fs.lstatSync(file, { throwIfNoEntry: false })
  const temporaryFile = path.join(directory, `.rotwatch-${crypto.randomUUID()}.tmp`)
  try {
    fs.writeFileSync(temporaryFile, content, { flag: 'wx', flush: true })
    if (existing?.isFile()) copyPermissions(temporaryFile, existing)
    fs.renameSync(temporaryFile, file)
  } finally {
    fs.rmSync(temporaryFile, { force: true })
  }
}

/** Creates `file`, and removes it if the write fails. Throws EEXIST if it already exists. */
export function writeNewFile(file: string, content: string): void {
  const descriptor = fs.openSync(file, 'wx')
  try {
    fs.writeFileSync(descriptor, content)
  } catch (error) {
    fs.rmSync(file, { force: true })
    throw error
  } finally {
    fs.closeSync(descriptor)
  }
}

function copyPermissions(file: string, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.chownSync(file, uid, gid)
  } catch {
    // Only root may change the owner, which matters in a container that mounts a user's checkout.
  }
  fs.chmodSync(file, mode)
}

/** Returns the git root at or above `directory`, or `directory` itself outside git. */
export function findRepositoryRoot(directory: string): string {
  for (let current = directory; ; current = path.dirname(current)) {
    if (fs.existsSync(path.join(current, '.git'))) return current
    if (path.dirname(current) === current) return directory
  }
}

/** Returns the entries of `directory`, or an empty list if it is unreadable. */
export function listDirectory(directory: string): fs.Dirent[] {
  try {
    return fs.readdirSync(directory, { withFileTypes: true })
  } catch {
    return []
  }
}

export function statIfExists(file: string): fs.Stats | undefined {
  return fs.existsSync(file) ? fs.statSync(file) : undefined
}
