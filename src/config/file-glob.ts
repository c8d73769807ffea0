import type { PlatformPath } from 'node:path'
import picomatch from 'picomatch'
import { compileRegex } from './regex.js'
import { createTimeBudget } from './time-budget.js'

/**
 * Compiles a time-bounded predicate for POSIX paths. A glob matches the whole path, including
 * dotfiles; `re:REGEX` matches any substring.
 */
export function compileFileGlob(glob: string): (file: string) => boolean {
  // macOS stores file names with decomposed accents.
  const matches = compileNormalizedGlob(glob.normalize())
  return (file) => matches(file.normalize())
}

/**
 * Converts the separators of `os` in a path or glob to slashes. Where a backslash is not a
 * separator, it escapes a glob character. A regex is returned unchanged.
 */
export function toPosixGlob(input: string, os: PlatformPath): string {
  return /^!?(?:re:|[./]*resolved:)/.test(input) ? input : input.replaceAll(os.sep, '/')
}

function compileNormalizedGlob(glob: string): (file: string) => boolean {
  if (glob.startsWith('re:')) {
    const regex = compileRegex(glob.slice('re:'.length))
    return (file) => regex.test(file)
  }
  return compileBoundedGlob(glob, { dot: true })
}

/**
 * Matches a `resolved:REGEX` entry of `exclude`, optionally prefixed by its config file's
 * directory.
 */
export const walkedPathPattern = /^([./]*)resolved:(.*)/

/**
 * Compiles a predicate for lychee's path formats: `./docs/a.md` from a directory walk, and
 * `docs/a.md` from a glob. A regex that matches `./` alone is applied only to the second format.
 */
export function compileWalkedPath(source: string): (file: string) => boolean {
  const matches = compileFileGlob(`re:${source}`)
  return matches('./') ? matches : (file) => matches(`./${file}`) || matches(file)
}

/** Compiles `glob` with picomatch and a time budget. With `dot`, `*` matches dotfiles. */
export function compileBoundedGlob(
  glob: string,
  { dot }: { dot: boolean },
): (file: string) => boolean {
  const matches = picomatch(glob, { dot, windows: false })
  const runWithBudget = createTimeBudget(
    `The glob "${glob}" takes too long to match. Use fewer wildcards.`,
    {
      // picomatch treats a `+` after a group as a regex quantifier.
      repeatCount: /\(|\}\+/.test(glob) ? Infinity : (glob.match(/\*+|\+/g)?.length ?? 0),
      branchCount: glob.match(/[,|]/g)?.length ?? 0,
      isAnchored: true,
    },
  )
  return (file) => runWithBudget(file, () => matches(file))
}
