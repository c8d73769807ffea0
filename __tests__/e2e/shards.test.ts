import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { runAction, runCli } from '../support/dist.js'
import { runCommand } from '../support/in-process.js'
import {
  commit,
  runGit,
  makeRepository,
  readFile,
  createTemporaryDirectory,
} from '../support/repository.js'
import { serve } from '../support/server.js'

async function createMultiHostRepository() {
  const servers = await Promise.all(
    [1, 2, 3, 4, 5].map((n) => serve({ '/ok': 200 }, `127.0.0.${n}`)),
  )
  const links = servers.map(({ url }) => `<${url('/ok')}> <${url('/gone')}>`).join('\n')
  const pages = [...'abcd'].map((name) => [`${name}.md`, `[x](gone.md) [y][none]\n${links}`])
  return { servers, cwd: makeRepository(Object.fromEntries(pages)) }
}

const flags = [
  '--allow-private',
  '--archive-url=none',
  '--format=json',
  '--verbose',
  '--history=h.json',
]

describe('shards', () => {
  it('merge into the report of a single run, having requested each URL once', async () => {
    const { servers, cwd } = await createMultiHostRepository()
    const takeRequestCounts = () => servers.map((server) => server.requests.splice(0).length)
    const single = JSON.parse((await runCommand(flags.slice(0, -1), { cwd })).stdout)
    const singleRequests = takeRequestCounts()

    for (const n of [1, 2, 3])
      await runCli([...flags, `--shard=${n}/3`, `--output=parts/${n}.json`], { cwd })
    expect(takeRequestCounts()).toEqual(singleRequests)
    expect(fs.existsSync(path.join(cwd, 'h.json'))).toBe(false)

    const { code, stdout } = await runCli(['merge', 'parts/*.json', ...flags], { cwd })
    const merged = JSON.parse(stdout)
    expect(merged).toMatchObject({
      ...single,
      summary: { ...single.summary, seconds: expect.any(Number) },
    })
    expect(merged.history).toMatchObject([{ links: 44, broken: 24 }])
    expect(code).toBe(1)

    for (const parts of [
      [1, 3],
      [1, 2, 2, 3],
    ]) {
      const refused = await runCommand(['merge', ...parts.map((n) => `parts/${n}.json`)], { cwd })
      expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('2/3') })
    }
  })

  it('merge only if they checked one commit with the same settings', async () => {
    const cwd = makeRepository({ 'a.md': '[a](gone.md)' }, { git: true })
    const runShard = (index: number, extraFlags: string[] = [], directory = cwd) =>
      runCommand([`--shard=${index}/2`, '--format=json', `--output=${index}.json`, ...extraFlags], {
        cwd: directory,
      })
    const runMerge = (second = '2.json') => runCommand(['merge', '1.json', second], { cwd })
    await runShard(1)

    const clone = createTemporaryDirectory()
    runGit(cwd, 'clone', '.', clone)
    await runShard(2, ['--fail-on=never', '--concurrency=3'], clone)
    expect((await runMerge(path.join(clone, '2.json'))).code).toBe(1)

    await runShard(2, ['--ignore=gone.md', '--accept=404'])
    expect(await runMerge()).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/different settings \((ignore, accept|accept, ignore)\)/),
    })

    commit(cwd)
    await runShard(2)
    expect(await runMerge()).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('different commits'),
    })
  })

  it('merge into the diff of a single run, also where they edit the same line', async () => {
    const { servers } = await createMultiHostRepository()
    const links = servers.map(({ url }) => `[a](${url('/v1')})`).join(' ')
    const cwd = makeRepository({
      'a.md': `${links} [b](B.md)\n${links}\n`,
      'b.md': '[a](A.md)\n',
      'rotwatch.yml':
        "replace:\n  - { from: 're:/v1$', to: /second }\n  - { from: 're:/second$', to: /ok }\n",
    })
    const dryRunFlags = [
      '--allow-private',
      '--archive-url=none',
      '--format=json',
      '--fix',
      '--dry-run',
    ]
    const { diff } = JSON.parse((await runCommand(dryRunFlags, { cwd })).stdout)
    expect(diff.match(/\/ok\)/g)).toHaveLength(10)
    for (const n of [1, 2])
      await runCommand([...dryRunFlags, `--shard=${n}/2`, `--output=${n}.json`], { cwd })
    for (const n of [1, 2]) expect(readFile(cwd, `${n}.json`)).toContain('+++ b/a.md')

    const runMerge = (...extraFlags: string[]) =>
      runCommand(['merge', '1.json', '2.json', '--archive-url=none', ...extraFlags], { cwd })
    expect(JSON.parse((await runMerge('--format=json')).stdout).diff).toBe(diff)
    const { stdout, stderr } = await runMerge()
    expect(stdout).toBe(diff)
    expect(stderr).toContain(
      "the shards' options but without --shard and --dry-run, run rotwatch --fix",
    )

    fs.appendFileSync(path.join(cwd, 'a.md'), 'Changed.')
    expect(await runMerge()).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('a.md is missing or is not the version'),
    })
  })

  it('leave the summary to the merge, in the Action', async () => {
    const { cwd } = await createMultiHostRepository()
    const runShardStep = (n: number) =>
      runAction({ cwd, inputs: { shard: `${n}/2`, 'allow-private': 'true' } })
    const parts = [await runShardStep(1), await runShardStep(2)]
    expect(parts.map(({ summary }) => summary)).toEqual(['', ''])
    const merged = await runAction({
      cwd,
      inputs: { merge: parts.map(({ outputs }) => outputs.report).join('\n') },
    })
    expect(merged.outputs).toMatchObject({ errors: '24', warnings: '4' })
    expect(merged.summary).toContain('gone.md')
  })
})
