import { inspect } from 'node:util'
import { describe, expect, it } from '@jest/globals'
import { parseIssueState } from '../../src/action/issue/state.js'
import { startCacheService } from '../support/cache-service.js'
import { runCli } from '../support/dist.js'
import { createErrorResponse, startGithubApi } from '../support/github-api.js'
import { makeRepository, readFile } from '../support/repository.js'
import { serve, type Routes } from '../support/server.js'
import { runStep, type StepOptions } from '../support/step.js'

type Step = Partial<StepOptions>

/** The cache adds a process, so only tests of the history set `hasCache`. */
async function createProject(readme = '[a](gone.md)\n', { hasCache = false } = {}) {
  const [api, cache] = [await startGithubApi(), await startCacheService()]
  const cwd = makeRepository({ 'README.md': readme })
  let day = 0
  const run = ({ inputs, env, ...step }: Step = {}) =>
    runStep({
      cwd,
      day: (day += 7),
      event: { name: 'schedule' },
      inputs: { token: api.token, 'fail-on': 'auto', 'allow-private': 'true', ...inputs },
      env: { ...api.env, ...(hasCache && cache.env), ...env },
      ...step,
    })
  return { api, cache, cwd, run }
}

describe('fail-on: auto', () => {
  it('passes a run whose errors are in the issue, and links to it', async () => {
    const { code, summary } = await (await createProject()).run({ isSpawned: true })
    expect(code).toBe(0)
    expect(summary).toMatch(
      /^\[The tracking issue\]\(https:\/\/github.com\/octo\/docs\/issues\/1\)/,
    )
  })

  it.each([
    [createErrorResponse(410, 'Issues are disabled for this repo'), 'Issues are disabled'],
    [createErrorResponse(403, 'Resource not accessible by integration'), 'Add `issues: write`'],
    [
      {
        ...createErrorResponse(403, 'API rate limit exceeded'),
        headers: { 'retry-after': '3600' },
      },
      'rate limit is exceeded',
    ],
  ])(
    'fails when writing the issue returns %j, and starts the summary with the cause',
    async (response, expectedCause) => {
      const { api, run } = await createProject()
      api.intercept = (call) => (call.startsWith('POST /repos') ? response : undefined)
      const [auto, never] = [await run(), await run({ inputs: { 'fail-on': 'never' } })]
      expect([auto.code, never.code]).toEqual([1, 0])
      for (const { summary } of [auto, never]) {
        expect(summary).toMatch(/^> \*\*The tracking issue was not written\.\*\* /)
        expect(summary.split('\n')[0]).toContain(expectedCause)
      }
    },
  )

  it.each<Step>([
    { event: { name: 'merge_group' } },
    { event: { name: 'push' } },
    { inputs: { issue: 'false' } },
    { inputs: { token: '' } },
  ])('fails a run that does not write the issue: %j', async (step) => {
    expect((await (await createProject()).run(step)).code).toBe(1)
  })

  it('passes a clean run that could not have written the issue', async () => {
    const { api, run } = await createProject('# Fine\n')
    api.permissions = {}
    const { code, summary } = await run()
    expect([code, summary]).toEqual([0, expect.stringContaining('was not written')])
  })

  it('is equivalent to fail-on: error in the CLI', async () => {
    const { cwd } = await createProject()
    expect((await runCli(['--fail-on', 'auto'], { cwd })).code).toBe(1)
  })
})

describe('fix without a commit step', () => {
  const readme = '[a](readme.md)\n'

  it('keeps the error in the issue and the history, and calls the edits uncommitted', async () => {
    const { api, cwd, run } = await createProject(readme, { hasCache: true })
    await run()
    const { code, summary, report } = await run({ inputs: { fix: 'true' } })
    expect([code, readFile(cwd, 'README.md')]).toEqual([0, '[a](README.md)\n'])
    expect(api.issues).toMatchObject([
      { state: 'open', comments: [], body: expect.stringContaining('**1 error**') },
    ])
    expect(report).toMatchObject({ findings: [], fixed: [{ url: 'readme.md' }] })
    expect(report.history.at(-1)).toMatchObject({ broken: 1, fixed: 0 })
    expect(summary).toContain('The edits are uncommitted')
    expect(summary).not.toContain('All is well')
  })

  it('keeps the error in the issue when a shard fixed it', async () => {
    const { api, run } = await createProject(readme)
    const shard = await run({ inputs: { fix: 'true', shard: '1/1' } })
    const { report } = await run({ inputs: { merge: shard.outputs.report } })
    expect(api.issues).toMatchObject([{ state: 'open' }])
    expect(report.trends.newlyBroken).toEqual(['README.md: readme.md'])
  })

  it.each([
    ['auto', 1],
    ['error', 0],
  ])('under fail-on: %s, with no issue, exits with %i', async (failOn, expectedCode) => {
    const { run } = await createProject(readme)
    const { code } = await run({ inputs: { fix: 'true', issue: 'false', 'fail-on': failOn } })
    expect(code).toBe(expectedCode)
  })
})

describe('an acknowledgement', () => {
  async function createProjectWithDeadLinks() {
    const pages: Routes = { '/a': 404, '/b': 404 }
    const site = await serve(pages)
    const readme = `<${site.url('/a')}> <${site.url('/b')}>\n`
    const { api, cache, run } = await createProject(readme, { hasCache: true })
    await run()
    const [issue] = api.issues
    function setCheckbox(page: string, mark: 'x' | ' ') {
      const line = new RegExp(`^- \\[.\\](?= <${site.url(page)}>)`, 'm')
      expect(issue.body).toMatch(line)
      issue.body = String(issue.body).replace(line, `- [${mark}]`)
    }
    async function getSeverities(step?: Step) {
      const { report } = await run(step)
      return report.findings.map(({ severity }: { severity: string }) => severity).join()
    }
    return { pages, cache, issue, setCheckbox, getSeverities }
  }

  it('downgrades to a notice, closes the issue if no error remains, and can be revoked', async () => {
    const { cache, issue, setCheckbox, getSeverities } = await createProjectWithDeadLinks()
    setCheckbox('/a', 'x')
    expect([await getSeverities(), issue.state]).toEqual(['notice,error', 'open'])
    setCheckbox('/b', 'x')
    cache.evict()
    expect([await getSeverities(), issue.state]).toEqual(['notice,notice', 'closed'])
    expect(issue.body).toContain('All is well')
    setCheckbox('/a', ' ')
    expect([await getSeverities(), issue.state]).toEqual(['error,notice', 'open'])
    expect(issue.comments).toEqual([])
  })

  it("excludes its link from the issue's fixable count", async () => {
    const { api, run } = await createProject('[a](readme.md) [b](ReadMe.md)\n')
    await run()
    const [issue] = api.issues
    async function acknowledgeFirstLink() {
      issue.body = String(issue.body).replace('- [ ]', '- [x]')
      await run()
    }
    expect(issue.body).toContain('2 findings are fixable')
    await acknowledgeFirstLink()
    expect(issue.body).toContain('1 finding is fixable')
    await acknowledgeFirstLink()
    expect(issue.state).toBe('closed')
    expect(issue.body).not.toContain('fixable')
  })

  it('prevents a fix job with another id from rewriting its link', async () => {
    const { api, cwd, run } = await createProject('[a](readme.md) [b](ReadMe.md)\n')
    await run()
    const [issue] = api.issues
    issue.body = String(issue.body).replace(/^- \[ \](?=.*readme\.md)/m, '- [x]')
    const inputs = { fix: 'true', id: 'fix', issue: 'false' }
    await run({ inputs })
    expect(readFile(cwd, 'README.md')).toBe('[a](readme.md) [b](README.md)\n')

    api.intercept = () => createErrorResponse(403, 'Resource not accessible by integration')
    expect((await run({ inputs })).stdout).toMatch(/may rewrite links .*`issues: read`/)
  })

  it.each([false, true])(
    'survives the redaction of its URLs (cache evicted: %s)',
    async (isEvicted) => {
      const site = await serve({
        '/a/sesame': { status: 301, headers: { location: '/b/sesame' } },
        '/b/sesame': 'Page',
      })
      const urls = ['/a/sesame', '/ticked/sesame', '/dead/sesame'].map(
        (path) => `<${site.url(path)}>`,
      )
      const { api, cache, run } = await createProject(urls.join('\n'))
      await run()
      const [issue] = api.issues
      issue.body = String(issue.body).replace(/^- \[ \](?!.*\/dead\/)/gm, '- [x]')
      // The offline run carries the dead link over from the stored state.
      for (const offline of ['false', 'true', 'false']) {
        if (isEvicted) cache.evict()
        const { report } = await run({
          inputs: { header: `${site.origin} X-Key: sesame`, offline },
        })
        const severities = report.findings.map(({ severity }: { severity: string }) => severity)
        expect(severities).toEqual(offline === 'true' ? [] : ['notice', 'notice', 'error'])
        const state = parseIssueState(String(issue.body))
        expect(state.kind).toBe('read')
        expect(inspect([issue.body, state], { depth: null })).not.toContain('sesame')
      }
      expect(issue.comments).toEqual([])
    },
  )

  it('prevents fix from rewriting its link', async () => {
    const { api, cwd, run } = await createProject('[a](readme.md) [b](ReadMe.md)\n')
    await run()
    const [issue] = api.issues
    issue.body = String(issue.body).replace(/^- \[ \](?=.*readme\.md)/m, '- [x]')
    const { report } = await run({ inputs: { fix: 'true' } })
    expect(readFile(cwd, 'README.md')).toBe('[a](readme.md) [b](README.md)\n')
    expect(report.findings).toMatchObject([{ url: 'readme.md', severity: 'notice' }])
    expect(report.findings[0]).not.toHaveProperty('fix')
  })

  it('is stored in the history, for runs that do not read the issue', async () => {
    const { setCheckbox, getSeverities } = await createProjectWithDeadLinks()
    setCheckbox('/a', 'x')
    await getSeverities()
    expect(await getSeverities({ inputs: { issue: 'false' } })).toBe('notice,error')
  })

  it("expires when the link's status changes, and is not restored with the old status", async () => {
    const { pages, issue, setCheckbox, getSeverities } = await createProjectWithDeadLinks()
    setCheckbox('/a', 'x')
    setCheckbox('/b', 'x')
    await getSeverities()
    Object.assign(pages, { '/a': 410, '/b': 200 })
    expect([await getSeverities(), issue.state]).toEqual(['error', 'open'])
    Object.assign(pages, { '/a': 404, '/b': 404 })
    expect(await getSeverities()).toBe('error,error')
  })

  it('survives a week of 403 responses', async () => {
    const { pages, setCheckbox, getSeverities } = await createProjectWithDeadLinks()
    setCheckbox('/a', 'x')
    await getSeverities()
    pages['/a'] = 403
    await getSeverities()
    pages['/a'] = 404
    expect(await getSeverities()).toBe('notice,error')
  })
})

it('warns when two workflows with one job id write the same issue', async () => {
  const { run } = await createProject()
  const getWarnings = async (file: string, inputs = {}) => {
    const env = { GITHUB_WORKFLOW_REF: `octo/docs/.github/workflows/${file}@refs/heads/main` }
    return (await run({ env, inputs })).annotations.filter((line) => line.startsWith('::warning'))
  }
  expect([await getWarnings('a.yml'), await getWarnings('a.yml')]).toEqual([[], []])
  expect(await getWarnings('b.yml')).toEqual([
    expect.stringMatching(/workflows\/a\.yml.*`id` input/),
  ])
  expect(await getWarnings('b.yml', { id: 'other' })).toEqual([])
})
