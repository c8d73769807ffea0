// User-specified paths and globs, which are relative to the working directory.
import fs from 'node:fs'
import path from 'node:path'
import picomatch from 'picomatch'
import { compileFileGlob, compileWalkedPath, walkedPathPattern } from '../config/file-glob.js'
import type { Settings } from '../config/settings.js'
import { isWithin, joinPath, getParentPath, getRelativePath, toTreePath } from '../repo/tree.js'

export type PathContext = Pick<Settings, 'root' | 'workingDirectory'>

/** `paths` without its negations; by default, the working directory. */
export function getRequestedPaths({ paths }: Settings): string[] {
  const requestedPaths = paths.filter((input) => !input.startsWith('!'))
  return requestedPaths.length > 0 ? requestedPaths : ['.']
}

/** Converts `input` to a Tree path; undefined if it is outside the repository. */
export function resolveInputPath(
  input: string,
  { root, workingDirectory }: PathContext,
): string | undefined {
  const absolute = path.resolve(workingDirectory, input)
  const inside = toTreePath(root, absolute)
  // The repository itself may be reached through a symlink, as /tmp is on macOS.
  return inside ?? toTreePath(fs.realpathSync.native(root), resolveRealPath(absolute))
}

/** Resolves the symlinks in the longest existing prefix of `absolute`. */
export function resolveRealPath(absolute: string): string {
  if (fs.existsSync(absolute)) return fs.realpathSync.native(absolute)
  const parent = path.dirname(absolute)
  return parent === absolute
    ? absolute
    : path.join(resolveRealPath(parent), path.basename(absolute))
}

/**
 * Splits a glob into its base directory and pattern. An existing directory such as `(docs)` is
 * literal.
 */
export function splitGlob(input: string, workingDirectory: string): [string, string] {
  const names = input.split('/')
  const literal = names.slice(0, -1).findLastIndex((_, index) => {
    const directory = `${names.slice(0, index + 1).join('/')}/`
    return !directory.includes('*') && fs.existsSync(path.resolve(workingDirectory, directory))
  })
  const { base, glob } = picomatch.scan(names.slice(literal + 1).join('/'))
  return [[...names.slice(0, literal + 1), base.replace(/\\(.)/g, '$1')].join('/'), glob]
}

/** Extends the predicate `test` to every descendant of a directory that satisfies it. */
export function includeDescendants(test: (entry: string) => boolean): (file: string) => boolean {
  const passes = (entry: string): boolean =>
    entry !== '' && (test(entry.normalize()) || passes(getParentPath(entry)))
  return passes
}

/** Returns a predicate that matches files against `exclude` and the negated `paths`. */
export function createExcludeFilter(settings: Settings): (file: string) => boolean {
  const negated = settings.paths.flatMap((input) => (input.startsWith('!') ? input.slice(1) : []))
  const tests = [...settings.exclude, ...negated].map((input) => compileExclusion(input, settings))
  return (file) => tests.some((test) => test(file))
}

/** Returns a predicate that matches the files, of any type, that `paths` and `exclude` select. */
export function createPathFilter(settings: Settings): (file: string) => boolean {
  const tests = getRequestedPaths(settings).map((input) => compileExclusion(input, settings))
  const isExcluded = createExcludeFilter(settings)
  return (file) => tests.some((test) => test(file)) && !isExcluded(file)
}

function compileExclusion(input: string, pathContext: PathContext): (file: string) => boolean {
  if (input.startsWith('re:')) return compileFileGlob(input)
  const [, baseDirectory, walked] = walkedPathPattern.exec(input) ?? []
  if (walked !== undefined) {
    const [directory, matches] = [
      resolveInputPath(baseDirectory ?? '', pathContext) ?? '',
      compileWalkedPath(walked),
    ]
    return (file) => matches(getRelativePath(directory, file))
  }
  const literal = resolveInputPath(input, pathContext)
  const [base, glob] = splitGlob(input, pathContext.workingDirectory)
  const start = resolveInputPath(base, pathContext)
  if (start === undefined && input.startsWith('/')) {
    // As in a .gitignore, `/vendor` starts at the repository's root.
    return compileExclusion(input.replace(/^\/+/, './'), {
      ...pathContext,
      workingDirectory: pathContext.root,
    })
  }
  const matches = glob === '' ? () => true : includeDescendants(compileFileGlob(joinPath(glob)))
  return (file) =>
    (literal !== undefined && isWithin(literal.normalize(), file.normalize())) ||
    (start !== undefined && isWithin(start, file) && matches(getRelativePath(start, file)))
}
