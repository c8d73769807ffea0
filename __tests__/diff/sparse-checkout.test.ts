import { pathToFileURL } from 'node:url'
import { describe, expect, it } from '@jest/globals'
import { loadSettings } from '../../src/config/load.js'
import type { Options } from '../../src/config/options.js'
import { runCheck } from '../../src/pipeline/run.js'
import { silentLogger, systemClock } from '../../src/util/environment.js'
import { checkDirectory } from '../support/check.js'
import {
  commit,
  createTemporaryDirectory,
  makeRepository,
  runGit,
  writeFiles,
} from '../support/repository.js'

async function checkStaged(cwd: string, options: Options = {}) {
  const environment = { variables: {}, log: silentLogger, clock: systemClock }
  const settings = await loadSettings(
    { offline: true, since: 'HEAD', ...options },
    { ...environment, cwd },
  )
  return runCheck({ ...settings, staged: true }, environment)
}

it('blames --staged, not --since, outside git', async () => {
  await expect(checkStaged(makeRepository({ 'a.md': '' }))).rejects.toThrow(
    /^--staged needs git, but .* is not in a git repository\.$/,
  )
})

const origin = makeRepository(
  { 'docs/a.md': '', 'other/old.md': '# B\n'.repeat(20), 'other/alias.md': { symlink: 'b.md' } },
  { git: true },
)
runGit(origin, 'config', 'uploadpack.allowFilter', 'true')
runGit(origin, 'mv', 'other/old.md', 'other/b.md')
commit(origin, { 'other/b.md': '# B\n'.repeat(21) })

describe.each([
  ['a cone', [], []],
  ['a sparse index', [], ['--sparse-index']],
  ['a partial clone that cannot fetch', ['--filter=blob:none'], []],
])('in %s', (_name, cloneFlags, sparseFlags) => {
  const cwd = createTemporaryDirectory()
  runGit(cwd, 'clone', '--quiet', '--sparse', ...cloneFlags, pathToFileURL(origin).href, '.')
  runGit(cwd, 'sparse-checkout', 'set', ...sparseFlags, 'docs')
  runGit(cwd, 'remote', 'set-url', 'origin', createTemporaryDirectory())
  writeFiles(cwd, {
    'docs/new.md':
      '[a](../other/b.md#b) [b](../other/alias.md) [c](../other/) [d](../other/none.md)',
  })
  runGit(cwd, 'add', 'docs')
  const paths = ['docs', 'other', 'other/b.md', 'other/*.md']

  it.each([
    ['--staged', () => checkStaged(cwd, { paths })],
    ['--since', () => checkDirectory(cwd, { paths, since: 'HEAD~' })],
  ])('%s calls no tracked file missing', async (_flag, checkChange) => {
    const { findings, hints } = await checkChange()
    expect(findings.map(({ reason }) => reason)).toEqual([
      'sparse-checkout',
      'sparse-checkout',
      'missing-file',
    ])
    expect(hints).toContain('Skipped other, which is outside the sparse checkout.')
  })

  it('rejects a full run whose paths are all outside the checkout', async () => {
    await expect(checkDirectory(cwd, { paths: ['other'] })).rejects.toThrow(
      'outside the sparse checkout',
    )
  })
})

it('does not call a route missing that a page outside the checkout may define', async () => {
  const cwd = makeRepository(
    {
      'hugo.toml': 'title = "A"',
      'other/README.md': '',
      'content/out/page.md': '---\nslug: renamed\n---\n',
      'content/in/a.md':
        '[a](/out/renamed/)\n[b]({{< ref "page" >}})\n[c](/gone/)\n![d](/gone.png)',
    },
    { git: true },
  )
  const checkCone = async (directory: string) => {
    runGit(cwd, 'sparse-checkout', 'set', directory)
    return (await checkDirectory(cwd)).findings.map(({ line, reason }) => `${line} ${reason}`)
  }
  expect(await checkCone('content')).toEqual(['3 missing-file', '4 missing-file'])
  expect(await checkCone('content/in')).toEqual([
    '1 sparse-checkout',
    '2 sparse-checkout',
    '3 sparse-checkout',
    '4 missing-file',
  ])
})

it.each<Record<string, string>>([
  { 'mkdocs.yml': 'site_name: A' },
  { 'docs/.vitepress/config.js': 'export default {}' },
  { 'book.toml': '[book]\nsrc = "docs"', 'docs/SUMMARY.md': '[a](in/a.md)' },
])('reports a missing route if routes follow from paths, with %j', async (config) => {
  const cwd = makeRepository(
    { ...config, 'docs/out/README.md': '', 'docs/in/a.md': '[a](/out/index.html)\n[b](/gone/)' },
    { git: true },
  )
  runGit(cwd, 'sparse-checkout', 'set', 'docs/in', 'docs/.vitepress')
  const { findings } = await checkDirectory(cwd)
  expect(findings.map(({ reason }) => reason)).toEqual(['sparse-checkout', 'missing-file'])
})
