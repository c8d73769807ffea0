import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it, jest } from '@jest/globals'
import * as fc from 'fast-check'
import type { Options } from '../../src/config/options.js'
import { attachScanCache, getPage } from '../../src/extract/page.js'
import { openScanCache } from '../../src/repo/cache-file.js'
import { openDiskTree } from '../../src/repo/work-tree.js'
import { silentLogger, systemClock } from '../../src/util/environment.js'
import { checkDirectory, formatFindings } from '../support/check.js'
import { dist, runCli, runNode } from '../support/dist.js'
import { applyEdits, generateRepository } from '../support/random-repository.js'
import {
  createTemporaryDirectory,
  makeRepository,
  readFile,
  runGit,
  writeFiles,
} from '../support/repository.js'

/** By this clock no file is recent, so the cache trusts stat data. */
const clock = { ...systemClock, now: () => Date.now() + 60_000 }
const files = { 'a.md': '[B](b.md#one) [C](c.md)\n', 'b.md': '# One\n' }
const expectedFindings = ['a.md:1 missing-file']

const createRepository = () => makeRepository(files, { git: true })
const getCacheFile = (directory: string) => path.join(directory, '.git/rotwatch/scan-cache')

/** Returns the report, with the Markdown files that the run read. */
async function runCached(directory: string, options: Options = {}, environment = {}) {
  const spy = jest.spyOn(fs, 'readFileSync')
  const report = await checkDirectory(
    directory,
    { offline: true, scanCache: true, ...options },
    { clock, ...environment },
  )
  const readFiles = spy.mock.calls
    .map(([file]) => path.relative(directory, String(file)))
    .filter((file) => file.endsWith('.md'))
  spy.mockRestore()
  report.summary.seconds = 0
  return { report, findings: formatFindings(report), readFiles: [...new Set(readFiles)].sort() }
}

/** Opens the cache without a run. `getValue` returns the cached value of a file, or stores `value`. */
function openCache(directory: string, maxBytes?: number) {
  const stored = openScanCache(directory, { clock, log: silentLogger }, maxBytes)
  const tree = openDiskTree(directory)
  if (stored) attachScanCache(tree, stored.cache)
  return {
    tree,
    getValue: (file: string, value: string) => getPage(tree, file).getCachedValue('v', () => value),
    saveCache: () => stored?.saveCache((file) => tree.hasFile(file)),
  }
}

it('reports the same with a warm cache as without one, after random changes', async () => {
  const property = fc.property(generateRepository(3), async ({ files, changes }) => {
    const directory = makeRepository(files)
    runGit(directory, 'init', '--quiet')
    await runCached(directory)
    for (const edits of changes) {
      applyEdits(directory, edits)
      const warm = await runCached(directory, { verbose: true })
      const cold = await runCached(directory, { verbose: true, scanCache: false })
      expect(warm.report).toEqual(cold.report)
    }
  })
  await fc.assert(property, { seed: 33, numRuns: 12 })
})

describe('a warm run', () => {
  const linked = { ...files, 'c.md': '# C\n' }

  it.each([
    ['no generator', {}, ''],
    ['Hugo', { 'hugo.toml': 'baseURL = "/"\n' }, 'content/'],
    ['Starlight', { 'astro.config.mjs': "import '@astrojs/starlight'\n" }, 'src/content/docs/'],
  ])('reads only the edited file, with %s', async (_name, config, prefix) => {
    const pages = { [`${prefix}a.md`]: '[B](/b/)\n', [`${prefix}b.md`]: '# B\n' }
    const directory = makeRepository({ ...config, ...(prefix ? pages : linked) }, { git: true })
    await runCached(directory)
    writeFiles(directory, { [`${prefix}b.md`]: '# One\n\nText.\n' })
    expect(await runCached(directory)).toMatchObject({
      findings: [],
      readFiles: [`${prefix}b.md`],
    })
  })

  it('reads a file again if it was modified just before it was cached', async () => {
    const directory = makeRepository(linked, { git: true })
    const { ctimeMs } = fs.statSync(path.join(directory, 'a.md'))
    await runCached(directory, {}, { clock: { ...clock, now: () => ctimeMs + 1000 } })
    expect((await runCached(directory)).readFiles).toEqual(['a.md', 'b.md', 'c.md'])
    expect((await runCached(directory)).readFiles).toEqual([])
  })

  it.each(['--assume-unchanged', '--skip-worktree'])(
    'sees an edit that preserves size and mtime under %s',
    async (flag) => {
      const directory = createRepository()
      const restoreTime = () => fs.utimesSync(path.join(directory, 'b.md'), 1000, 1000)
      restoreTime()
      runGit(directory, 'update-index', flag, 'b.md')
      await runCached(directory)
      writeFiles(directory, { 'b.md': '# Two\n' })
      restoreTime()
      expect((await runCached(directory)).findings).toContain('a.md:1 missing-anchor')
    },
  )

  it('fixes at the right offsets after git converts the line endings of a blob', async () => {
    const directory = makeRepository({ ...files, 'a.md': '\n\n[B](B.md)\n' }, { git: true })
    await runCached(directory)
    fs.rmSync(path.join(directory, 'a.md'))
    runGit(directory, '-c', 'core.autocrlf=true', 'checkout', 'a.md')
    await runCached(directory, { fix: true, dryRun: true })
    expect((await runCached(directory)).findings).toHaveLength(1)
    await runCached(directory, { fix: true })
    expect(readFile(directory, 'a.md')).toBe('\r\n\r\n[B](b.md)\r\n')
  })

  it('follows a symlink to its new target', async () => {
    const directory = makeRepository(
      {
        'a.md': '[L](l.md#one)\n',
        'b.md': '# One\n',
        'c.md': '# Two\n',
        'l.md': { symlink: 'b.md' },
      },
      { git: true },
    )
    expect((await runCached(directory)).findings).toEqual([])
    fs.rmSync(path.join(directory, 'l.md'))
    writeFiles(directory, { 'l.md': { symlink: 'c.md' } })
    expect((await runCached(directory)).findings).toEqual(['a.md:1 missing-anchor'])
  })

  it('distinguishes the staged, piped and saved contents of a file', async () => {
    const directory = makeRepository(linked, { git: true })
    writeFiles(directory, { 'b.md': '# Two\n' })
    runGit(directory, 'add', 'b.md')
    writeFiles(directory, { 'b.md': '# One\n' })
    await runCached(directory)
    const staged = await runCli(['--offline', '--staged'], { cwd: directory })
    expect(staged.stdout).toContain('b.md#one')
    const piped = await runCli(['--offline', '--stdin-filename', 'b.md', '-'], {
      cwd: directory,
      onStart: (child) => child.stdin?.end('[D](d.md)\n'),
    })
    expect(piped.stdout).toContain('d.md')
    expect((await runCached(directory)).findings).toEqual([])
  })

  it('retains the other files after a partial run, and drops a deleted one', async () => {
    const directory = makeRepository(
      { ...linked, 'd.md': '<https://example.org/d>\n' },
      { git: true },
    )
    await runCached(directory)
    expect(fs.readFileSync(getCacheFile(directory), 'latin1')).toContain('example.org/d')
    applyEdits(directory, [
      { kind: 'delete', file: 'd.md' },
      { kind: 'append', file: 'c.md', text: 'Text.\n' },
    ])
    await runCached(directory, { paths: ['c.md'] })
    expect((await runCached(directory)).readFiles).toEqual([])
    expect(fs.readFileSync(getCacheFile(directory), 'latin1')).not.toContain('example.org/d')
  })

  it('is complete after an aborted run', async () => {
    const directory = createRepository()
    const aborted = await runCached(directory, {}, { signal: AbortSignal.abort() })
    expect(aborted.report.incomplete).toBe('interrupted')
    expect((await runCached(directory)).findings).toEqual(expectedFindings)
  })
})

describe('the cache file', () => {
  it('is written by default only by the CLI, and only for its owner', async () => {
    const directory = createRepository()
    await checkDirectory(directory, { offline: true })
    await runCli(['--offline', '--no-scan-cache'], { cwd: directory })
    expect(fs.existsSync(getCacheFile(directory))).toBe(false)
    await runCli(['--offline'], { cwd: directory })
    const { mode } = fs.statSync(getCacheFile(directory))
    if (process.platform !== 'win32') expect(mode & 0o777).toBe(0o600)
  })

  it('is in the git directory of a linked worktree', async () => {
    const directory = createRepository()
    const worktree = path.join(createTemporaryDirectory(), 'linked')
    runGit(directory, 'worktree', 'add', '--quiet', worktree)
    await runCached(worktree)
    expect(fs.existsSync(path.join(directory, '.git/worktrees/linked/rotwatch/scan-cache'))).toBe(
      true,
    )
  })

  it.each<[string, (bytes: Buffer) => Buffer]>([
    ['empty', () => Buffer.alloc(0)],
    ['truncated', (bytes) => bytes.subarray(0, -20)],
    [
      'altered',
      (bytes) => Buffer.from(bytes.toString('latin1').replace('"c.md"', '"b.md"'), 'latin1'),
    ],
  ])('is replaced if it is %s', async (_name, damageBytes) => {
    const directory = createRepository()
    await runCached(directory)
    const original = fs.readFileSync(getCacheFile(directory))
    fs.writeFileSync(getCacheFile(directory), damageBytes(original))
    expect((await runCached(directory)).findings).toEqual(expectedFindings)
    expect(fs.readFileSync(getCacheFile(directory))).toEqual(original)
  })

  it('is ignored in a copy of the repository', () => {
    const [directory, copy] = [createRepository(), createTemporaryDirectory()]
    const cache = openCache(directory)
    cache.getValue('a.md', 'stored')
    cache.saveCache()
    fs.cpSync(directory, copy, { recursive: true, preserveTimestamps: true })
    expect(openCache(directory).getValue('a.md', 'computed')).toBe('stored')
    expect(openCache(copy).getValue('a.md', 'computed')).toBe('computed')
  })

  it('is shared by copies of one build, and ignored by another build', async () => {
    const [directory, build] = [createRepository(), createTemporaryDirectory()]
    fs.cpSync(dist, build, { recursive: true })
    const hasCodeRecord = async (distDirectory: string, ...args: string[]) => {
      await runNode([path.join(distDirectory, 'cli/index.js'), '--offline', ...args], {
        cwd: directory,
      })
      return fs.readFileSync(getCacheFile(directory), 'latin1').includes('markdown true')
    }
    await hasCodeRecord(dist, '--check-code')
    expect(await hasCodeRecord(build)).toBe(true)
    fs.appendFileSync(path.join(build, 'shared/index.js'), '\n')
    expect(await hasCodeRecord(build)).toBe(false)
  })

  it('is not written through a symlink, or where a directory is in its way', async () => {
    const [directory, outside] = [createRepository(), createTemporaryDirectory()]
    writeFiles(directory, { '.git/rotwatch': { symlink: outside } })
    expect((await runCached(directory)).findings).toEqual(expectedFindings)
    expect(fs.readdirSync(outside)).toEqual([])
    fs.unlinkSync(path.join(directory, '.git/rotwatch'))
    fs.mkdirSync(getCacheFile(directory), { recursive: true })
    expect((await runCached(directory)).findings).toEqual(expectedFindings)
    expect(fs.readdirSync(path.join(directory, '.git/rotwatch')).sort()).toEqual([
      'origin',
      'scan-cache',
    ])
  })

  it('is not needed in a read-only git directory', async () => {
    const directory = createRepository()
    // Permissions do not restrict root, so the error of a read-only mount is injected.
    jest.spyOn(fs, 'mkdirSync').mockImplementation(() => {
      throw Object.assign(new Error('read-only file system'), { code: 'EROFS' })
    })
    expect((await runCached(directory)).findings).toEqual(expectedFindings)
    expect(fs.existsSync(getCacheFile(directory))).toBe(false)
  })

  it("is not created in another user's git directory", async () => {
    const directory = createRepository()
    jest.spyOn(process, 'geteuid').mockReturnValue(fs.statSync(directory).uid + 1)
    expect((await runCached(directory)).findings).toEqual(expectedFindings)
    expect(fs.existsSync(path.join(directory, '.git/rotwatch'))).toBe(false)
  })

  it('cannot be enabled by a config file', async () => {
    const directory = makeRepository({ ...files, 'c.yml': 'scan-cache: true\n' }, { git: true })
    await expect(checkDirectory(directory, { offline: true, config: 'c.yml' })).rejects.toThrow(
      'it writes files',
    )
  })

  it('is intact after concurrent runs', async () => {
    const directory = createRepository()
    const runs = await Promise.all(
      [1, 2].map(() => runCli(['--offline', '--json'], { cwd: directory })),
    )
    for (const { stdout, stderr } of runs)
      expect([formatFindings(JSON.parse(stdout)), stderr]).toEqual([expectedFindings, ''])
    expect(fs.readdirSync(path.join(directory, '.git/rotwatch')).sort()).toEqual([
      'origin',
      'scan-cache',
    ])

    const [first, second] = [openCache(directory), openCache(directory)]
    first.getValue('a.md', 'first')
    second.getValue('a.md', 'second')
    second.saveCache()
    first.saveCache()
    expect(openCache(directory).getValue('a.md', 'computed')).toBe('first')
  })

  it('has no value from a file that changed between its lookup and its read', () => {
    const directory = createRepository()
    const first = openCache(directory)
    first.getValue('b.md', 'stored')
    first.saveCache()
    const second = openCache(directory)
    const page = getPage(second.tree, 'b.md')
    writeFiles(directory, { 'b.md': '# Changed\n' })
    expect(page.matches(/Changed/)).toBe(true)
    second.saveCache()
    writeFiles(directory, files)
    expect(getPage(openCache(directory).tree, 'b.md').matches(/Changed/)).toBe(false)
  })

  it('stays within its size limit, and prefers the files of the last run', () => {
    const directory = createRepository()
    for (const file of ['a.md', 'b.md']) {
      const cache = openCache(directory, 1500)
      cache.getValue(file, 'x'.repeat(1000))
      cache.saveCache()
    }
    expect(fs.statSync(getCacheFile(directory)).size).toBeLessThanOrEqual(1500)
    const { getValue } = openCache(directory)
    expect([getValue('a.md', '').length, getValue('b.md', '').length]).toEqual([0, 1000])
  })

  it('retains the last three versions of a file', () => {
    const directory = createRepository()
    const cacheVersion = (text: string, value: string) => {
      writeFiles(directory, { 'b.md': text })
      const cache = openCache(directory)
      const result = cache.getValue('b.md', value)
      cache.saveCache()
      return result
    }
    for (const text of ['1', '22', '333', '4444']) cacheVersion(text, 'stored')
    expect([cacheVersion('22', 'computed'), cacheVersion('1', 'computed')]).toEqual([
      'stored',
      'computed',
    ])
  })
})
