import fs from 'node:fs'
import path from 'node:path'
import { UsageError } from '../util/errors.js'
import { findRepositoryRoot, statIfExists } from '../util/file-system.js'
import type { OptionFormatter } from './option-names.js'
import { isWebUrl, formatValue } from './option-types/option-type.js'
import type { Settings } from './settings.js'

export type Directories = Pick<Settings, 'workingDirectory' | 'root'>

export function resolveDirectories(
  cwd: string,
  input: string | undefined,
  formatOption: OptionFormatter,
): Directories {
  const directory = path.resolve(cwd, input ?? '.')
  if (!statIfExists(directory)?.isDirectory()) {
    throw new UsageError(
      `${formatOption('workingDirectory')}: there is no directory ${formatValue(input)} in ${cwd}.`,
    )
  }
  assertStaysInCheckout(directory, formatOption('workingDirectory'), cwd)
  // Link targets are compared by real path, so these directories must be real paths too.
  const workingDirectory = fs.realpathSync(directory)
  return { workingDirectory, root: findRepositoryRoot(workingDirectory) }
}

/**
 * Whether `file` is under `root`, without resolving symlinks. Excludes `.git`, which contains
 * tokens.
 */
export function isLexicallyInside(root: string, file: string): boolean {
  const relative = path.relative(root, file)
  const segments = relative.toLowerCase().split(path.sep)
  return !path.isAbsolute(relative) && !segments.includes('..') && !segments.includes('.git')
}

/** Like `isLexicallyInside`, but resolves symlinks in the longest existing prefix of `file`. */
export function isPhysicallyInside(root: string, file: string): boolean {
  let existing = file
  while (isLexicallyInside(root, existing) && !fs.existsSync(existing)) {
    if (isSymlink(existing)) return false
    existing = path.dirname(existing)
  }
  return isLexicallyInside(root, existing) && isLexicallyInside(root, fs.realpathSync(existing))
}

/**
 * Throws a UsageError, prefixed with `label`, if the absolute path `file` has a symlink that a pull
 * request could have committed and whose target is outside its checkout, in `.git` or missing.
 * A checkout is the git repository of `cwd`, a repository below it, or `root`.
 */
export function assertStaysInCheckout(
  file: string,
  label: string,
  cwd: string,
  root?: string,
): void {
  for (let prefix = file; prefix !== path.dirname(prefix); prefix = path.dirname(prefix)) {
    if (!isSymlink(prefix)) continue
    const directory = fs.realpathSync(path.dirname(prefix))
    const checkout = findCheckout(directory, cwd, root)
    const symlink = path.join(directory, path.basename(prefix))
    if (checkout === undefined || isPhysicallyInside(checkout, symlink)) continue
    throw new UsageError(
      `${label}: the target of the symlink ${getPosixRelativePath(checkout, symlink)} is outside the repository, in .git or missing. Remove the symlink, or specify the target path.`,
    )
  }
}

function findCheckout(directory: string, cwd: string, root?: string): string | undefined {
  const repository = findRepositoryRoot(directory)
  const workspace = findRepositoryRoot(fs.realpathSync(cwd))
  if (isRepository(repository) && isLexicallyInside(workspace, repository)) return repository
  // The file system root, a container's default working directory, contains /dev/stdout.
  if (root === undefined || root === path.dirname(root)) return undefined
  return isLexicallyInside(root, directory) ? root : undefined
}

function isSymlink(file: string): boolean {
  try {
    return fs.lstatSync(file).isSymbolicLink()
  } catch {
    return false
  }
}

export function getPosixRelativePath(from: string, to: string): string {
  return path.relative(from, to).split(path.sep).join('/')
}

const isRepository = (directory: string): boolean => fs.existsSync(path.join(directory, '.git'))

/**
 * Returns the single repository that contains all `paths`, if the working directory is not in one.
 * A workflow that sets `path` for actions/checkout runs in a parent directory of its repository.
 */
export function findCheckoutForPaths(paths: string[], { root }: Directories): string | undefined {
  if (isRepository(root)) return undefined
  const includedPaths = paths.filter((input) => !input.startsWith('!'))
  const [checkout, ...others] = new Set(
    includedPaths.map((input) => findRepositoryRoot(path.resolve(root, input))),
  )
  if (checkout === undefined || others.length > 0 || !isRepository(checkout)) return undefined
  return isLexicallyInside(root, fs.realpathSync(checkout)) ? checkout : undefined
}

/** Makes `checkout` the working directory, and rebases the relative paths in `settings` to it. */
export function rebaseSettings(checkout: string, settings: Settings): Settings {
  const { workingDirectory, paths, exclude, base, buildDirectory, sitemap, merge } = settings
  function rebasePath(input: string): string {
    if (input.startsWith('!')) return `!${rebasePath(input.slice(1))}`
    if (isWebUrl(input) || /^(re:|\*\*)/.test(input)) return input
    const [, baseDirectory = '', pattern] = /^(.*?)(resolved:.*)/.exec(input) ?? []
    if (pattern !== undefined) return `${rebasePath(baseDirectory)}/${pattern}`
    return getPosixRelativePath(checkout, path.resolve(workingDirectory, input)) || '.'
  }
  const root = fs.realpathSync(checkout)
  const rebased = {
    ...settings,
    workingDirectory: root,
    root,
    paths: paths.map(rebasePath),
    exclude: exclude.map(rebasePath),
    base: base === undefined ? undefined : rebasePath(base),
    buildDirectory: buildDirectory === undefined ? undefined : rebasePath(buildDirectory),
    sitemap: sitemap.map(rebasePath),
    merge: merge.map(rebasePath),
  }
  // A built site or a sitemap outside the checkout is readable only from the original root.
  const hasOutsideInput = [rebased.base ?? '', ...rebased.sitemap].some((entry) =>
    /^\.\.(\/|$)/.test(entry),
  )
  return hasOutsideInput ? settings : rebased
}
