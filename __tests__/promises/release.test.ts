import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, it } from '@jest/globals'
import { parse } from 'yaml'
import { ruleIds } from '../../src/config/rules.js'
import { parseRunnerCommands, parseXmlElements } from '../formatters/parsers.js'
import { dist, projectRoot, runAction, runCli, runNode } from '../support/dist.js'
import { startGithubApi } from '../support/github-api.js'
import { openPullRequest } from '../support/pull-request.js'
import { commit, makeRepository, readFile, runGit, writeFiles } from '../support/repository.js'
import { files, loadFixture, origin, pages, releases, serveAtOrigin } from './release.js'

const web = ['--allow-private', '--archive-url', 'none']

/** Prose, times and request counts are excluded from the compatibility guarantee. */
const unstableKeys = new Set([
  'message',
  'cause',
  'advice',
  'seconds',
  'requests',
  'date',
  'firstFailure',
  'shard',
])

/** A later release may add fields, so the result must be a superset of each release's fixture. */
async function expectAsReleased(name: string, result: unknown, recordedReleases = releases) {
  const stable = JSON.parse(
    JSON.stringify(result, (key, each) => (unstableKeys.has(key) ? undefined : each)),
  )
  for (const release of recordedReleases)
    expect(stable).toMatchObject(await loadFixture(release, name, () => stable))
}

describe('usage from a release gives the same results:', () => {
  it.each(releases)('every public name of %s', async (release) => {
    const released = await loadFixture<Record<string, string[]>>(release, 'names')
    const { inputs, outputs } = parse(readFile(projectRoot, 'action.yml'))
    const { properties } = JSON.parse(readFile(projectRoot, 'schema.json'))
    const { stdout } = await runCli(['--help'], { cwd: projectRoot })
    const types = readFile(dist, 'library/index.d.ts')
    const today: Record<string, string[]> = {
      inputs: Object.keys(inputs),
      outputs: Object.keys(outputs),
      configKeys: Object.keys(properties),
      flags: stdout.match(/--[a-z-]+/g) ?? [],
      rules: [...ruleIds],
      generators: properties.generator.enum,
      exports: types.match(/(?<=^export (?:interface|declare function) |\$1 as )\w+/gm) ?? [],
      fields: types.match(/(?<=^\t+)\w+(?=\??:)/gm) ?? [],
      literals: types.match(/(?<=")[\w-]+(?=")/g) ?? [],
    }
    for (const [kind, names] of Object.entries(released)) {
      expect(names.filter((name) => !today[kind].includes(name))).toEqual([])
    }
  })

  it('a workflow with a config, on a schedule and on a pull request', async () => {
    const [api, { env }] = [await startGithubApi(), await serveAtOrigin()]
    const pull = openPullRequest(files, { 'docs/guide.md': '# Set up\n\n[a](new.md)\n' })
    const inputs = { token: api.token, 'allow-private': 'true', review: 'false' }
    const steps = [
      await runAction({
        cwd: pull.checkout('main'),
        event: { name: 'schedule' },
        inputs: { ...inputs, 'fail-on': 'never' },
        env: { ...env, ...api.env },
      }),
      await runAction({
        cwd: pull.checkout('merged'),
        event: { name: 'pull_request', payload: pull.payload },
        inputs: { ...inputs, 'fail-on': 'error' },
        env: { ...env, ...api.env, GITHUB_SHA: pull.mergeSha, GITHUB_REF: 'refs/pull/5/merge' },
      }),
    ]
    await expectAsReleased('workflow', {
      steps: steps.map(({ code, outputs, report, annotations }) => ({
        code,
        outputs: { ...outputs, report: undefined },
        report,
        annotations: parseRunnerCommands(annotations.join('\n')),
      })),
      issues: api.issues.map(({ title, state, labels }) => ({ title, state, labels })),
    })
  })

  it('a script', async () => {
    const cwd = makeRepository(files, { git: true })
    const { env } = await serveAtOrigin()
    const runRotwatch = (line: string) => runCli([...line.split(' '), ...web], { cwd, env })
    const runWithJsonFormat = async (line: string) => {
      const { code, stdout } = await runRotwatch(`${line} --format json`)
      return { code, report: JSON.parse(stdout) }
    }
    const codes = []
    for (const line of [
      'README.md --offline',
      'docs --fail-on never',
      'README.md --ignore */gone --fail-on warning',
      '--fail-on sometimes',
      'nothing.md',
      '--shard 1/2 --format json --output 1.json --fail-on never',
      '--shard 2/2 --format json --output 2.json --fail-on never',
    ]) {
      codes.push((await runRotwatch(line)).code)
    }
    const merged = await runWithJsonFormat('merge 1.json 2.json')
    const verbose = await runWithJsonFormat('docs --offline --verbose --exclude docs/guide.md')
    const text = (await runRotwatch('docs')).stdout.match(/^ +\S+:\d+:\d+ +\w+|[a-z-]+$/gm)
    const sarif = JSON.parse((await runRotwatch('docs --format sarif')).stdout).runs[0].results
    const junit = parseXmlElements((await runRotwatch('docs --format junit')).stdout).map(
      ({ name, attributes }) => `${name} ${attributes.name ?? ''}`,
    )
    commit(cwd, { 'docs/new.md': '[a](lost.md)\n' })
    const since = await runWithJsonFormat('--since HEAD~')
    const fix = await runWithJsonFormat('--fix')
    const fixed = ['README.md', 'docs/guide.md', 'docs/other.md'].map((file) => readFile(cwd, file))
    const places = text?.filter((part) => part !== '--fix')
    await expectAsReleased('script', {
      codes,
      merged,
      verbose,
      places,
      sarif,
      junit,
      since,
      fix,
      fixed,
    })
  })

  it('a script and a config with the options that 96f0a43 added', async () => {
    const config = `${files['rotwatch.yml']}file-types: [markdown, rst, html]
prefer-head: ['${origin}/silent']
hosts: [{ match: '${origin}/wall', accept: [403] }, { match: '${origin}/ok', anchors: false }]
issue-assignees: [octocat]
`
    const cwd = makeRepository(
      {
        ...files,
        'rotwatch.yml': config,
        'a.rst': '`a <gone.rst>`_\n',
        'b.html': '<img src="gone.png">',
      },
      { git: true },
    )
    writeFiles(cwd, { 'staged.md': '[a](lost.md)\n' })
    runGit(cwd, 'add', 'staged.md')
    const { env } = await serveAtOrigin()
    const runRotwatch = async (line: string, input = '') => {
      const { code, stdout } = await runCli([...line.split(' '), ...web], {
        cwd,
        env,
        onStart: ({ stdin }) => stdin?.end(input),
      })
      return { code, output: line.includes('json') ? JSON.parse(stdout) : stdout }
    }
    const result = {
      all: await runRotwatch('check -n -c rotwatch.yml -f json'),
      staged: await runRotwatch('--staged --offline --json'),
      urls: await runRotwatch(`${origin}/old - --json`, `${origin}/gone\n`),
      markdown: await runRotwatch('- --json', '[a](docs/guide.md#instal)\n'),
      diff: await runRotwatch('--fix --dry-run'),
    }
    await expectAsReleased('added-options', result, ['96f0a43'])
  })

  it('a program', async () => {
    const program = `
      import { check, checkUrl } from '${pathToFileURL(path.join(dist, 'library/index.js'))}'
      const options = { allowPrivate: true, retries: 0, archiveUrl: 'none' }
      console.log(JSON.stringify({
        report: await check({ ...options, paths: ['docs'], rules: { 'missing-file': 'notice' } }),
        verdicts: await Promise.all(${JSON.stringify(pages)}.map((page) => checkUrl('${origin}/' + page, options))),
        refusal: await check({ timeout: 'soon' }).catch((error) => error.name),
      }))`
    const cwd = makeRepository(files)
    const { env } = await serveAtOrigin()
    const { stdout } = await runNode(['--input-type=module', '--eval', program], { cwd, env })
    await expectAsReleased('program', JSON.parse(stdout))
  })
})
