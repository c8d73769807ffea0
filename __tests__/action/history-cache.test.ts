import fs from 'node:fs'
import { describe, expect, it } from '@jest/globals'
import { casinoPage, kilnPage } from '../history/content-pages.js'
import { startCacheService } from '../support/cache-service.js'
import { startGithubApi } from '../support/github-api.js'
import { makeRepository } from '../support/repository.js'
import { serve } from '../support/server.js'
import { runStep, toolkit, type StepOptions } from '../support/step.js'

type Step = Partial<StepOptions>

/** A repository with three links and a weekly workflow, each run on a fresh runner. */
async function createProject(protocol: 'v1' | 'v2' = 'v2') {
  const pages = { '/steady': 200, '/blip': 200, '/rot': 200 }
  const [site, api, cache] = [
    await serve(pages),
    await startGithubApi(),
    await startCacheService(protocol),
  ]
  const readme = Object.keys(pages).map((page) => `<${site.url(page)}>\n`)

  async function runOnDay(day: number, { inputs, env, ...step }: Step = {}) {
    const cwd = makeRepository({ 'README.md': readme.join('') })
    const result = await runStep({
      cwd,
      day,
      event: { name: 'schedule' },
      inputs: { token: api.token, 'allow-private': 'true', retries: '0', ...inputs },
      env: { ...api.env, ...cache.env, ...env },
      ...step,
    })
    expect(fs.readdirSync(cwd)).toEqual(['README.md'])
    return result
  }
  return { pages, site, api, cache, runOnDay }
}

const noIssue = { inputs: { issue: 'false' } }

describe('the Action over weekly runs', () => {
  it('tolerates an outage, notifies once of a dead link, closes when fixed, and survives cache eviction', async () => {
    const { pages, site, api, cache, runOnDay } = await createProject()
    const weeks = [
      { blip: 200, rot: 200, code: 0, issue: '' },
      { blip: 503, rot: 200, code: 0, issue: 'closed 0' },
      { blip: 200, rot: 200, code: 0, issue: 'closed 0' },
      { blip: 200, rot: 503, code: 0, issue: 'closed 0' },
      { blip: 503, rot: 503, code: 1, issue: 'open 1', evicted: true },
      { blip: 200, rot: 503, code: 1, issue: 'open 1' },
      { blip: 200, rot: 503, code: 1, issue: 'open 1', evicted: true },
      { blip: 200, rot: 200, code: 0, issue: 'closed 1' },
    ]
    const runs = []
    for (const [week, { blip, rot, evicted, ...expected }] of weeks.entries()) {
      Object.assign(pages, { '/blip': blip, '/rot': rot })
      if (evicted) cache.evict()
      const run = await runOnDay(week * 7)
      const issue = api.issues.map(({ state, comments }) => `${state} ${comments.length}`).join()
      expect({ week, code: run.code, issue }).toEqual({ week, ...expected })
      expect(run.annotations.filter((line) => line.startsWith('::warning'))).toEqual([])
      runs.push(run)
    }

    expect(runs[6].report.findings).toMatchObject([
      {
        rule: 'dead-link',
        url: site.url('/rot'),
        message: expect.stringContaining(
          'Unavailable. It has failed since 2026-01-26 (4 runs). It last worked on 2026-01-19. Link to',
        ),
      },
    ])
    expect(api.issues[0].comments).toEqual([expect.stringContaining(site.url('/rot'))])
    const { report, outputs, summary } = runs[7]
    const joinColumn = (name: string) => report.history.map((run: never) => run[name]).join('')
    expect(['broken', 'new', 'fixed'].map(joinColumn)).toEqual(['00001110', '00001000', '00000001'])
    expect(outputs.issue).toBe('1')
    for (const markdown of [summary, api.issues[0].body]) {
      expect(markdown).toContain('line [0, 0, 0, 0, 1, 1, 1, 0]')
    }
  })

  describe.each(['v1', 'v2'] as const)('with the %s cache alone', (protocol) => {
    it('reuses a recent ok verdict, and persists a failure', async () => {
      const { pages, site, api, runOnDay } = await createProject(protocol)
      pages['/rot'] = 503
      await runOnDay(0, noIssue)
      site.requests.length = 0
      expect((await runOnDay(0.5, noIssue)).code).toBe(0)
      expect(new Set(site.requests.map(({ url }) => url))).toEqual(new Set(['/rot']))
      expect((await runOnDay(7, noIssue)).code).toBe(1)
      expect(api.calls).toEqual([])
    })

    it('persists content fingerprints, also with a proxy URL that has no scheme', async () => {
      const { pages, site, runOnDay } = await createProject(protocol)
      const env = { HTTPS_PROXY: new URL(site.origin).host, NO_PROXY: '127.0.0.1' }
      const step = { inputs: { issue: 'false', 'archive-url': site.origin }, env, isSpawned: true }
      Object.assign(pages, { '/rot': kilnPage })
      expect((await runOnDay(0, step)).annotations).toEqual([])
      Object.assign(pages, { '/rot': casinoPage })
      const { report } = await runOnDay(7, step)
      expect(report.findings).toMatchObject([{ rule: 'content-changed', url: site.url('/rot') }])
    })

    it.each(['read', 'write'] as const)(
      'warns once if it may not %s, and reports',
      async (verb) => {
        const { cache, runOnDay } = await createProject(protocol)
        cache.denied = verb
        const { code, annotations, report } = await runOnDay(0, noIssue)
        expect([code, report.summary.ok]).toEqual([0, 3])
        expect(annotations).toEqual([expect.stringMatching(`^::warning.*cache ${verb} denied`)])
        expect(cache.entries).toEqual([])
      },
    )
  })

  it("shares the default branch's history with other branches, but not with other ids", async () => {
    const { cache, runOnDay } = await createProject()
    await runOnDay(0, { inputs: { id: 'links-2' } })
    expect((await runOnDay(1)).report.history).toHaveLength(1)
    for (const [name, ref] of [
      ['pull_request', 'refs/pull/1/merge'],
      ['push', 'refs/heads/topic'],
    ]) {
      const { report } = await runOnDay(2, { event: { name }, env: { GITHUB_REF: ref } })
      expect(report.history).toHaveLength(2)
    }
    expect(cache.entries).toHaveLength(2)
  })

  it('retains the earlier history if killed during the upload', async () => {
    const { cache, runOnDay } = await createProject()
    await runOnDay(0, noIssue)
    const killed = await runOnDay(7, {
      ...noIssue,
      isSpawned: true,
      onStart(child) {
        cache.onUpload = () => {
          child.kill('SIGKILL')
          // The runner ends the whole process tree, so the entry is never finished.
          cache.denied = 'finish'
        }
      },
    })
    expect(killed.report).toBeUndefined()
    expect(cache.entries.map(({ finished }) => finished)).toEqual([true, false])
    const { report } = await runOnDay(14, noIssue)
    expect(report.history.map(({ date }: { date: string }) => date.slice(5, 10))).toEqual([
      '01-05',
      '01-19',
    ])
  })

  it('warns if the cache accepts an upload but does not finalize the entry', async () => {
    const { cache, runOnDay } = await createProject()
    cache.denied = 'finish'
    expect((await runOnDay(0, noIssue)).annotations).toEqual([
      expect.stringMatching(/^::warning.*not saved.*over the storage quota/),
    ])
  })

  it('does not overwrite an entry with a newer format version', async () => {
    const { cache, runOnDay } = await createProject()
    await runOnDay(0, noIssue)
    const variables = { ...cache.env, PATH: process.env.PATH }
    await toolkit.saveEntry(`${cache.entries[0].key}-later`, '{"version": 2}', variables)
    const { annotations } = await runOnDay(7, noIssue)
    expect(annotations).toEqual([expect.stringContaining('newer version')])
    expect(cache.entries).toHaveLength(2)
  })

  it('starts a new history after a damaged cache entry', async () => {
    const { cache, runOnDay } = await createProject()
    await runOnDay(0, noIssue)
    cache.entries[0].content = Buffer.from('not an archive')
    expect((await runOnDay(7, noIssue)).annotations).toEqual([expect.stringContaining('damaged')])
    expect((await runOnDay(14, noIssue)).report.history).toHaveLength(2)
  })
})
