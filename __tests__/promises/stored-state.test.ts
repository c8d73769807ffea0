import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { createClockOption, getDate } from '../history/runs.js'
import { startArtifactService } from '../support/artifact-service.js'
import { startCacheService } from '../support/cache-service.js'
import { runAction } from '../support/dist.js'
import { startGithubApi } from '../support/github-api.js'
import { createTemporaryDirectory, makeRepository, readFile } from '../support/repository.js'
import { files, loadFixture, origin, releases, serveAtOrigin } from './release.js'

/** The cache library uses zstd if it is installed, and then does not find gzip entries. */
const withoutZstd = createTemporaryDirectory()
for (const tool of ['git', 'gzip', 'tar']) {
  const found = execFileSync('which', [tool], { encoding: 'utf8' }).trim()
  fs.symlinkSync(found, path.join(withoutZstd, tool))
}

async function createProject({ hasArtifacts = false } = {}) {
  const api = await (hasArtifacts
    ? startGithubApi({ issues: 'write', actions: 'read' })
    : startGithubApi())
  const artifactService = hasArtifacts ? await startArtifactService(api) : undefined
  const cache = artifactService?.cache ?? (await startCacheService())
  const { statuses, env } = await serveAtOrigin()
  const cwd = makeRepository(files)
  function runWeek(number: number, inputs: Record<string, string> = {}) {
    Object.assign(statuses, { '/down': number ? 503 : 200, '/silent': number > 1 ? 0 : 200 })
    if (artifactService) artifactService.now = getDate(number * 7)
    return runAction({
      cwd,
      event: { name: 'schedule' },
      inputs: { token: api.token, 'allow-private': 'true', ...inputs },
      env: {
        ...api.env,
        ...cache.env,
        PATH: withoutZstd,
        NODE_OPTIONS: `${env.NODE_OPTIONS} ${createClockOption(number * 7)}`,
      },
    })
  }
  return { api, artifacts: artifactService?.artifacts ?? [], cache, cwd, runWeek }
}

/**
 * By the third week, an outage has exceeded the grace period, and a working host has stopped
 * responding.
 */
function expectCompleteHistory({ report, annotations }: Awaited<ReturnType<typeof runAction>>) {
  const getFailureHistory = (page: string) => {
    const { rule, history } = report.findings.find(({ url }: { url: string }) => url.endsWith(page))
    const days = [history.firstFailure, history.lastSuccess].map((date) => date?.slice(5, 10))
    return [rule, history.failedRuns, ...days]
  }
  expect(['/gone', '/down', '/silent'].map(getFailureHistory)).toEqual([
    ['dead-link', 3, '01-05', undefined],
    ['dead-link', 2, '01-12', '01-05'],
    ['unverified', 1, '01-19', '01-12'],
  ])
  expect(report.history).toHaveLength(3)
  expect(report.trends).toMatchObject({ newlyBroken: [`${origin}/down`], fixed: [] })
  expect(annotations.filter((line) => line.startsWith('::warning::'))).toEqual([])
}

describe.each(releases)('state stored by release %s is read completely:', (release) => {
  const inFile = { history: 'history.json', issue: 'false' }
  const loadStoredFixture = () =>
    loadFixture(release, 'stored', async () => {
      const { api, cache, cwd, runWeek } = await createProject()
      for (const number of [0, 1]) {
        await runWeek(number)
        await runWeek(number, inFile)
      }
      const entries = cache.entries.map((each) => ({
        ...each,
        content: each.content.toString('base64'),
      }))
      return { file: readFile(cwd, 'history.json'), entry: entries[1], issue: api.issues[0] }
    })

  it('its history file', async () => {
    const [{ file }, { cwd, runWeek }] = [await loadStoredFixture(), await createProject()]
    fs.writeFileSync(path.join(cwd, 'history.json'), file)
    expectCompleteHistory(await runWeek(2, inFile))
  })

  it('its cache entry', async () => {
    const [{ entry }, { cache, runWeek }] = [await loadStoredFixture(), await createProject()]
    cache.entries.push({ ...entry, content: Buffer.from(entry.content, 'base64') })
    expectCompleteHistory(await runWeek(2, { issue: 'false' }))
  })

  it('its issue, which is reused and announces only newly broken links', async () => {
    const [{ issue }, { api, runWeek }] = [await loadStoredFixture(), await createProject()]
    api.addIssue(issue)
    expectCompleteHistory(await runWeek(2))
    expect(api.issues).toMatchObject([
      { state: 'open', comments: [expect.stringMatching(/found 1 newly broken link:[^]*\/down/)] },
    ])
  })
})

it('reads the artifact of release 96f0a43 completely, including an acknowledgement', async () => {
  const { artifact } = await loadFixture('96f0a43', 'artifact', async () => {
    const { api, artifacts, runWeek } = await createProject({ hasArtifacts: true })
    await runWeek(0)
    const [issue] = api.issues
    issue.body = issue.body.replace(/^- \[ \](?=.*#none)/m, '- [x]')
    await runWeek(1)
    const newest = artifacts[1]
    return { artifact: { ...newest, content: newest.content.toString('base64') } }
  })
  const { artifacts, runWeek } = await createProject({ hasArtifacts: true })
  artifacts.push({ ...artifact, content: Buffer.from(artifact.content, 'base64') })
  const result = await runWeek(2, { issue: 'false' })
  expectCompleteHistory(result)
  expect(result.report.findings).toContainEqual(
    expect.objectContaining({ url: `${origin}/ok#none`, severity: 'notice' }),
  )
})
