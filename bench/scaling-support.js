import { execFileSync } from 'node:child_process'
import {
  createLimitRow,
  createTemporaryDirectory,
  createUsageRow,
  measureInterleaved,
} from './support.js'

export const repeatText = (count, create) =>
  Array.from({ length: count }, (_, index) => create(index)).join('')

/** Merges the files (path to content) that `create` returns for each index below `count`. */
export function createFiles(count, create) {
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => Object.entries(create(index))).flat(),
  )
}

/** Creates a checkout of `commits`. Each maps a path to its content, or to undefined to delete it. */
export function createRepository(...commits) {
  const cwd = createTemporaryDirectory()
  const runGit = (args, input) => execFileSync('git', args, { cwd, input })
  const formatChange = ([file, text]) =>
    text === undefined
      ? `D ${file}\n`
      : `M 100644 inline ${file}\ndata ${Buffer.byteLength(text)}\n${text}\n`
  const formatCommit = (files, index) =>
    `commit refs/heads/main\ncommitter A <a@example.org> ${1e9 + index} +0000\ndata 0\n` +
    Object.entries(files).map(formatChange).join('')
  runGit(['init', '--quiet', '--initial-branch=main'])
  runGit(['fast-import', '--quiet'], commits.map(formatCommit).join(''))
  runGit(['reset', '--quiet', '--hard'])
  return cwd
}

/**
 * Compares `runScenario(count)` with a tenth of that size. It returns the result of
 * `measureProcess` with an `itemCount`, which must reach the size, so that skipped work cannot pass.
 */
export async function measureTenfold(name, count, runScenario, metric = 'seconds') {
  const createRunner = (size) => async () => {
    const result = await runScenario(size)
    if (result.itemCount >= size) return result
    throw new Error(`${name}: expected ${size} items, got ${result.itemCount}.\n${result.stderr}`)
  }
  const { small, large } = await measureInterleaved({
    small: createRunner(count / 10),
    large: createRunner(count),
  })
  return [
    createUsageRow(`${name}, ${count / 10}`, small),
    createUsageRow(`${name}, ${count}`, large),
    createLimitRow(
      `${name}, time for ten times as much`,
      large[metric] / small[metric],
      12,
      'times',
    ),
    createLimitRow(`${name}, memory`, large.megabytes, 512, 'MB'),
  ]
}
