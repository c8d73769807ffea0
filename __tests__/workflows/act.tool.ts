// The README's workflow under nektos/act, whose runner and cache server are not our own. Its
// artifact server rejects the `mime_type` field that `@actions/artifact` sends, so that is a stub.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { expect, it } from '@jest/globals'
import { actionReference } from '../../src/config/address.js'
import { createClockOption, getDate } from '../history/runs.js'
import { startArtifactService } from '../support/artifact-service.js'
import { dist, projectRoot } from '../support/dist.js'
import { workflowExamples } from '../support/doc-examples.js'
import { startGithubApi } from '../support/github-api.js'
import { openPullRequest, startReviewApi } from '../support/pull-request.js'
import {
  runGit,
  makeRepository,
  readFile,
  createTemporaryDirectory,
} from '../support/repository.js'
import { serve } from '../support/server.js'

const [[, workflow]] = workflowExamples
const workflowFile = '.github/workflows/rotwatch.yml'
const action = makeRepository({ 'action.yml': readFile(projectRoot, 'action.yml') })
fs.cpSync(dist, path.join(action, 'dist'), { recursive: true })

interface Run {
  cwd: string
  api: Awaited<ReturnType<typeof startGithubApi>>
  service: Awaited<ReturnType<typeof startArtifactService>>
  payload?: object
  env?: Record<string, string>
  cache?: string
}

async function runAct(
  event: string,
  { cwd, api, service, payload, env, cache = createTemporaryDirectory() }: Run,
) {
  const repository = { default_branch: 'main', private: true }
  const home = makeRepository({ 'event.json': JSON.stringify({ repository, ...payload }) })
  const variables = {
    GITHUB_API_URL: api.origin,
    GITHUB_GRAPHQL_URL: `${api.origin}/graphql`,
    GITHUB_REPOSITORY: 'octo/docs',
    ACTIONS_RESULTS_URL: service.env.ACTIONS_RESULTS_URL,
    ACTIONS_RUNTIME_TOKEN: service.env.ACTIONS_RUNTIME_TOKEN,
    ...env,
  }
  const flags = [
    ['--eventpath', path.join(home, 'event.json')],
    ['--platform', 'ubuntu-latest=-self-hosted'],
    ['--container-daemon-socket', '-'],
    ['--action-offline-mode'],
    ['--local-repository', `${actionReference}=${action}`],
    ['--cache-server-addr', '127.0.0.1', '--cache-server-path', cache],
    ['--secret', `GITHUB_TOKEN=${api.token}`],
    ...Object.entries(variables).map(([name, value]) => ['--env', `${name}=${value}`]),
  ]
  const child = spawn('act', [event, ...flags.flat()], {
    cwd,
    env: { PATH: process.env.PATH, HOME: home, ACT_DISABLE_VERSION_CHECK: '1' },
  })
  let log = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text))
  const [code] = await once(child, 'close')
  return { code, log }
}

it('fails a pull request for the link that it breaks, and suggests the fix', async () => {
  const pull = openPullRequest(
    { [workflowFile]: workflow, 'README.md': '[old](gone.md)\n', 'Guide.md': '# Guide\n' },
    { 'notes.md': '[new](guide.md)\n' },
  )
  const api = await startReviewApi(pull, 'write')
  const service = await startArtifactService(api)
  const cwd = pull.checkout('merged')
  const env = { SHA_REF: pull.mergeSha }
  const { code, log } = await runAct('pull_request', {
    cwd,
    api,
    service,
    payload: pull.payload,
    env,
  })
  expect(log).toMatch(/::error .*file=notes\.md,line=1/)
  expect(log).not.toMatch(/gone\.md|::warning/)
  expect([code, service.artifacts, api.issues]).toEqual([1, [], []])
  expect(api.reviews).toMatchObject([{ comments: [{ path: 'notes.md', line: 1 }] }])
})

it.each(['the cache', 'the artifact'])(
  'passes two scheduled runs, the second of which reads the outage from %s and reports a dead link',
  async (storage) => {
    const site = await serve({ '/down': 503 })
    const api = await startGithubApi({ issues: 'write', actions: 'read' })
    const service = await startArtifactService(api)
    service.now = getDate(0)
    const readme = `<${site.url('/down')}>\n`
    // The one input that the README's workflow lacks for a site on loopback.
    const allowing = `${workflow}          allow-private: true\n`
    const cwd = makeRepository({ [workflowFile]: allowing, 'README.md': readme }, { git: true })
    const cache = storage === 'the cache' ? createTemporaryDirectory() : undefined
    const createClockEnv = (day: number) => ({ NODE_OPTIONS: createClockOption(day) })

    const first = await runAct('schedule', { cwd, api, service, cache, env: createClockEnv(0) })
    expect(first.log).not.toContain('::warning')
    expect([first.code, api.issues]).toEqual([0, []])
    expect(service.artifacts).toMatchObject([{ name: 'rotwatch-history-links' }])
    if (cache) service.artifacts.length = 0
    service.now = getDate(7)

    const second = await runAct('schedule', { cwd, api, service, cache, env: createClockEnv(7) })
    expect(second.log).not.toContain('::warning')
    expect([second.code, api.issues]).toMatchObject([0, [{ state: 'open' }]])
    expect(api.issues[0].body).toContain('It has failed since 2026-01-05 (2 runs).')
    expect(api.issues[0].body).toContain(
      `/octo/docs/blob/${runGit(cwd, 'rev-parse', 'HEAD')}/README.md`,
    )
  },
)
