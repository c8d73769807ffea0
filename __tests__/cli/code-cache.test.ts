import { beforeEach, expect, it } from '@jest/globals'
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { projectRoot, runNode } from '../support/dist.js'
import { createTemporaryDirectory, writeFiles } from '../support/repository.js'

const loaderUrl = pathToFileURL(path.join(projectRoot, 'src/cli/code-cache.ts')).href
const isPosix = process.geteuid !== undefined
let root: string
let cacheDirectory: string

beforeEach(() => {
  root = createTemporaryDirectory()
  cacheDirectory = path.join(root, `rotwatch-code-${process.geteuid?.() ?? 'cache'}`)
  writeFiles(root, {
    'main.mjs': `import { requireWithCodeCache } from '${loaderUrl}'
      console.log(requireWithCodeCache(${JSON.stringify(path.join(root, 'index.js'))}).getText())`,
    'index.js': `exports.getText = () => require('./chunk.js').getText() + ' é'`,
    'chunk.js': `exports.getText = () => require('node:path').basename(__filename) + ' one'`,
  })
})

async function runBundle(args: string[] = [], env: Record<string, string> = {}): Promise<string> {
  const options = { cwd: root, env: { NODE_COMPILE_CACHE: root, ...env } }
  const { code, stdout } = await runNode(['main.mjs', ...args], options)
  expect(code).toBe(0)
  return stdout.trim()
}

const listCacheFiles = () =>
  fs.readdirSync(cacheDirectory).map((name) => path.join(cacheDirectory, name))
const getModificationTimes = () => listCacheFiles().map((file) => fs.statSync(file).mtimeMs)

it('writes the cache of each script once for a set of flags', async () => {
  expect(await runBundle()).toBe('chunk.js one é')
  const times = getModificationTimes()
  expect(times).toHaveLength(2)
  expect(await runBundle(['operand'])).toBe('chunk.js one é')
  await runNode([path.join(root, 'main.mjs')], {
    cwd: createTemporaryDirectory(),
    env: { NODE_COMPILE_CACHE: root },
  })
  expect(getModificationTimes()).toEqual(times)
  await runBundle(['--flag'])
  expect(getModificationTimes()).not.toEqual(times)
})

it('prints no listener warning for many chunks', async () => {
  const names = Array.from({ length: 12 }, (_, index) => `${index}.js`)
  writeFiles(root, {
    ...Object.fromEntries(names.map((name) => [name, ''])),
    'chunk.js': `${names.map((name) => `require('./${name}')`).join('\n')}\nexports.getText = String`,
  })
  const result = await runNode(['main.mjs'], { cwd: root, env: { NODE_COMPILE_CACHE: root } })
  expect([result.stderr, listCacheFiles().length]).toEqual(['', 14])
})

it('ignores the cache of a script that changed to the same length', async () => {
  await runBundle()
  const chunk = path.join(root, 'chunk.js')
  fs.writeFileSync(chunk, fs.readFileSync(chunk, 'utf8').replace('one', 'two'))
  expect(await runBundle()).toBe('chunk.js two é')
})

it('ignores a damaged cache', async () => {
  await runBundle()
  for (const file of listCacheFiles())
    fs.writeFileSync(file, fs.readFileSync(file, 'latin1').replace(' one', ' two'), 'latin1')
  expect(await runBundle()).toBe('chunk.js one é')
})

it('deletes the oldest files once the directory exceeds its size limit', async () => {
  fs.mkdirSync(cacheDirectory, 0o700)
  for (const [index, name] of ['older', 'newer'].entries()) {
    const file = path.join(cacheDirectory, name)
    fs.writeFileSync(file, '')
    fs.truncateSync(file, 20 * 2 ** 20)
    fs.utimesSync(file, 1000 + index, 1000 + index)
  }
  await runBundle()
  const names = fs.readdirSync(cacheDirectory)
  expect(names).toHaveLength(3)
  expect(names).toContain('newer')
})

it('honours NODE_DISABLE_COMPILE_CACHE', async () => {
  expect(await runBundle([], { NODE_DISABLE_COMPILE_CACHE: '1' })).toBe('chunk.js one é')
  expect(fs.existsSync(cacheDirectory)).toBe(false)
})

const itOnPosix = isPosix ? it : it.skip
itOnPosix('does not use a directory that other users can write', async () => {
  fs.mkdirSync(cacheDirectory)
  fs.chmodSync(cacheDirectory, 0o777)
  expect(await runBundle()).toBe('chunk.js one é')
  expect(listCacheFiles()).toEqual([])
})
