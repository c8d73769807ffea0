import type { RequestListener } from 'node:http'
import { describe, expect, it } from '@jest/globals'
import { strFromU8, unzipSync, zipSync } from 'fflate'
import { parseIssueState } from '../../src/action/issue/state.js'
import { createPreloadOption, getDate } from '../history/runs.js'
import { startArtifactService, type Artifact } from '../support/artifact-service.js'
import { createErrorResponse, startGithubApi } from '../support/github-api.js'
import { makeRepository } from '../support/repository.js'
import { serve, type Routes } from '../support/server.js'
import { runStep, type StepOptions } from '../support/step.js'

type Step = Partial<StepOptions> & { retainsCache?: boolean }

const dropConnection: RequestListener = (request) => request.socket.destroy()

/** Sets up the README's workflow in a repository whose cache is evicted before each run. */
async function createProject(mayReadArtifacts = true) {
  const pages: Routes = { '/blip': 200, '/silent': 200 }
  const site = await serve(pages)
  const api = await startGithubApi({
    issues: 'write',
    ...(mayReadArtifacts && { actions: 'read' }),
  })
  const service = await startArtifactService(api)
  const readme = Object.keys(pages).map((page) => `<${site.url(page)}>\n`)
  const cwd = makeRepository({ 'README.md': readme.join('') })

  function runWeek(number: number, { inputs, env, retainsCache, ...step }: Step = {}) {
    if (!retainsCache) service.cache.evict()
    service.now = getDate(number * 7)
    const defaultInputs = {
      token: api.token,
      'allow-private': 'true',
      retries: '0',
      'fail-on': 'auto',
    }
    return runStep({
      cwd,
      day: number * 7,
      event: { name: 'schedule' },
      inputs: { ...defaultInputs, ...inputs },
      env: { ...api.env, ...service.env, ...env },
      ...step,
    })
  }
  const formatIssueStates = () =>
    api.issues.map(({ state, comments }) => `${state} ${comments.length}`).join()
  return { pages, site, api, service, runWeek, formatIssueStates }
}

const readArtifactFiles = ({ content }: Artifact) =>
  Object.fromEntries(
    Object.entries(unzipSync(content)).map(([name, bytes]) => [name, JSON.parse(strFromU8(bytes))]),
  )
const getRunWarnings = ({ annotations }: { annotations: string[] }) =>
  annotations.filter((line) => line.startsWith('::warning::'))

it('reads the artifact if garbage collection runs during its download', async () => {
  const { runWeek } = await createProject()
  await runWeek(0)
  const collectOption = createPreloadOption(
    `import channel from "node:diagnostics_channel"
    channel.subscribe("undici:request:headers", ({ request }) => {
      if (request.path.includes("sig=")) for (let delay = 0; delay < 12; delay++) setTimeout(gc, delay)
    })`,
  )
  const env = { NODE_OPTIONS: `--expose-gc ${collectOption}` }
  const run = await runWeek(1, { env, isSpawned: true })
  expect(getRunWarnings(run)).toEqual([])
  expect(run.report.history).toHaveLength(2)
})

describe('twelve weeks with the cache evicted each time', () => {
  const repeatStatus = (count: number, status: string) => Array(count).fill(status)

  it.each([
    [
      'with',
      true,
      [...repeatStatus(6, ''), ...repeatStatus(4, 'open 0'), ...repeatStatus(2, 'closed 0')],
      12,
    ],
    [
      'without',
      false,
      [
        ...repeatStatus(2, ''),
        ...repeatStatus(4, 'closed 0'),
        ...repeatStatus(4, 'open 1'),
        ...repeatStatus(2, 'closed 1'),
      ],
      10,
    ],
  ])(
    'tolerate a 503 and report a host that stops responding, %s permission to read artifacts',
    async (_name, mayRead, expected, runsRemembered) => {
      const { pages, service, runWeek, formatIssueStates } = await createProject(mayRead)
      const seen = []
      let run
      for (let number = 0; number < 12; number++) {
        pages['/blip'] = number === 2 ? 503 : 200
        pages['/silent'] = number >= 5 && number < 10 ? dropConnection : 200
        run = await runWeek(number)
        expect([number, run.code, getRunWarnings(run)]).toEqual([number, 0, []])
        expect(run.outputs.errors).toBe(number >= 6 && number < 10 ? '1' : '0')
        seen.push(formatIssueStates())
      }
      expect(seen).toEqual(expected)
      expect(run?.report.history).toHaveLength(runsRemembered)
      expect(service.artifacts.map(({ name }) => name)).toEqual(
        repeatStatus(12, 'rotwatch-history-links'),
      )
      expect(readArtifactFiles(service.artifacts[11])['report.json']).toEqual(run?.report)
    },
  )
})

describe('the history artifact', () => {
  it('retains the last success of an unresponsive host, so the issue stores no history', async () => {
    const { pages, api, runWeek, formatIssueStates } = await createProject()
    await runWeek(0)
    pages['/silent'] = dropConnection
    await runWeek(1)
    const { summary } = await runWeek(2)
    expect(formatIssueStates()).toBe('open 0')
    const { body } = api.issues[0]
    expect(body).toContain('It last worked on 2026-01-05.')
    expect(parseIssueState(body ?? '')).toMatchObject({ value: { history: { runs: [] } } })
    for (const markdown of [body, summary].map(String)) expect(markdown).not.toContain('sig=')
    expect(body).toContain('(https://github.com/octo/docs/actions/runs/7/artifacts/3)')
  })

  it('is ignored if a fork or another branch uploaded it', async () => {
    const { pages, site, api, service, runWeek } = await createProject()
    await runWeek(0)
    const history = readArtifactFiles(service.artifacts[0])['history.json']
    const failure = { since: getDate(-100), runs: 9, reason: 'server-error' }
    history.urls[site.url('/blip')].failure = failure
    const content = Buffer.from(zipSync({ 'history.json': Buffer.from(JSON.stringify(history)) }))
    const forged = { ...service.artifacts[0], content, created: getDate(3) }
    service.artifacts.push({ ...forged, branch: 'topic' })
    service.artifacts.push(...Array(150).fill({ ...forged, repository: 2 }))
    pages['/blip'] = 503

    const { report } = await runWeek(1)
    expect(report.findings).toMatchObject([{ rule: 'unverified', history: { failedRuns: 1 } }])
    expect([report.history.length, api.issues]).toEqual([2, []])

    // The same content is trusted when the default branch uploaded it.
    service.artifacts.push({ ...forged, created: getDate(10) })
    expect((await runWeek(2)).report.findings).toMatchObject([{ rule: 'dead-link' }])
  })

  it('is read by a pull request, which uploads none', async () => {
    const { service, runWeek } = await createProject()
    await runWeek(0)
    const env = { GITHUB_REF: 'refs/pull/1/merge' }
    const { report } = await runWeek(1, { event: { name: 'pull_request' }, env })
    expect([report.history.length, service.artifacts.length]).toEqual([2, 1])
  })

  it('takes over the history stored in the issue', async () => {
    const { pages, api, service, runWeek, formatIssueStates } = await createProject(false)
    service.rejectsUploads = true
    pages['/blip'] = 503
    expect(getRunWarnings(await runWeek(0))).toEqual([expect.stringContaining('storage quota')])
    Object.assign(service, { rejectsUploads: false })
    api.permissions.actions = 'read'
    await runWeek(1)
    expect(formatIssueStates()).toBe('open 1')
    expect((await runWeek(2)).report.findings).toMatchObject([{ history: { failedRuns: 3 } }])
  })

  it('leaves the history in the issue too if artifacts expire early', async () => {
    const { pages, runWeek, formatIssueStates } = await createProject()
    pages['/blip'] = 503
    await runWeek(0, { env: { GITHUB_RETENTION_DAYS: '5' } })
    expect(formatIssueStates()).toBe('closed 0')
  })

  it('is not shadowed by an empty history when the API fails', async () => {
    const { api, runWeek } = await createProject()
    await runWeek(0)
    api.intercept = (call) =>
      call.includes('artifacts') ? createErrorResponse(500, 'Oops') : undefined
    expect(getRunWarnings(await runWeek(1))).toEqual([
      expect.stringContaining('not read from an art'),
    ])
    api.intercept = undefined
    expect((await runWeek(2)).report.history[0].date.slice(0, 10)).toBe('2026-01-05')
  })

  it.each([
    ['the listing fails twice', /artifacts/, 500, [1, 2]],
    ['the download fails twice', /zip/, 500, [1, 2]],
    ['the download is forbidden', /zip/, 403, [1]],
    ['the download fails within hours of the upload', /zip/, 500, [0.01]],
  ])('is restored after an eviction if %s', async (_name, failingCall, status, weeks) => {
    const { api, runWeek } = await createProject()
    const [firstRun] = (await runWeek(0)).report.history
    api.intercept = (call) =>
      failingCall.test(call) ? createErrorResponse(status, 'Oops') : undefined
    for (const [index, week] of weeks.entries()) await runWeek(week, { retainsCache: index > 0 })
    api.intercept = undefined
    const { history } = (await runWeek(3, { retainsCache: true })).report
    expect([history[0], history.length]).toEqual([firstRun, weeks.length + 2])
  })

  it('is recreated when damaged, and replaced by a later step of the run', async () => {
    const { service, runWeek } = await createProject()
    await runWeek(0)
    service.artifacts[0].content = Buffer.from('no archive')
    expect(getRunWarnings(await runWeek(1))).toEqual([expect.stringContaining('damaged')])
    expect(getRunWarnings(await runWeek(1))).toEqual([])
    expect(service.artifacts.map(({ expired }) => expired)).toEqual([undefined, true, undefined])
  })
})
