import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { formatFindings } from '../support/check.js'
import { openPullRequest, startReviewApi } from '../support/pull-request.js'
import { commit, runGit, makeRepository, createTemporaryDirectory } from '../support/repository.js'
import { runStep } from '../support/step.js'

const filler = Array.from({ length: 12 }, (_, n) => `Line ${n}.\n`).join('')
const pull = openPullRequest(
  {
    'README.md': '[old](gone.md)\n[install](Guide.md#install)\n',
    'Guide.md': '# Install\n\nRun it.\n',
    'notes.md': filler,
  },
  {
    'Guide.md': '# Set up\n\nRun it.\n',
    'notes.md': `${filler}Ask @ada, \`\`\`see\`\`\` [a](guide.md) and [b](readme.md).\n`,
  },
  { 'notes.md': `Added on main [x](elsewhere.md).\n${filler}` },
)
const getIntroducedFindings = (line: number) => [
  'README.md:2 missing-anchor',
  `notes.md:${line} case-mismatch`,
  `notes.md:${line} case-mismatch`,
]

function runOnCheckout(
  cwd: string,
  name = 'pull_request',
  more: { inputs?: Record<string, string>; env?: object; isSpawned?: boolean } = {},
) {
  const sha = name === 'pull_request' ? pull.mergeSha : runGit(pull.origin, 'rev-parse', 'main')
  const env = { GITHUB_SHA: sha, GITHUB_REF: 'refs/pull/5/merge', ...more.env }
  return runStep({ cwd, event: { name, payload: pull.payload }, ...more, env })
}

describe('a pull request', () => {
  it('fails only for what it breaks, on a checkout of its merge commit', async () => {
    const { code, report } = await runOnCheckout(pull.checkout('merged'), 'pull_request', {
      isSpawned: true,
    })
    expect([code, formatFindings(report), report.summary.existing]).toEqual([
      1,
      getIntroducedFindings(14),
      2,
    ])
  })

  it("has a summary of its own findings, and of none of the default branch's trends", async () => {
    const history = path.join(createTemporaryDirectory(), 'history.json')
    const cwd = pull.checkout('merged')
    await runStep({ cwd: makeRepository({ 'README.md': '' }), inputs: { history } })
    const { summary } = await runOnCheckout(cwd, 'pull_request', { inputs: { history } })
    expect(summary).toMatch(/^## rotwatch found 3 errors in this change\n/)
    expect(summary).toContain('`rotwatch --fix --since origin/main`')
    expect(summary).not.toMatch(/Trends|newly broken/)
  })

  it.each(['pull_request', 'pull_request_target'])(
    'is compared with its merge base when %s checks out its head',
    async (name) => {
      expect(formatFindings((await runOnCheckout(pull.checkout('topic'), name)).report)).toEqual(
        getIntroducedFindings(13),
      )
    },
  )

  it('is compared with its base when an earlier step has committed on top of it', async () => {
    const cwd = pull.checkout('merged')
    commit(cwd, { 'built.txt': '' })
    expect(formatFindings((await runOnCheckout(cwd)).report)).toEqual(getIntroducedFindings(14))
  })

  it('is compared with the base of its merge group', async () => {
    const payload = {
      merge_group: { head_sha: pull.mergeSha, base_sha: runGit(pull.origin, 'rev-parse', 'main') },
    }
    const { report } = await runStep({
      cwd: pull.checkout('merged'),
      event: { name: 'merge_group', payload },
    })
    expect(formatFindings(report)).toEqual(getIntroducedFindings(14))
  })

  it('exits with 2 on a checkout that does not contain it', async () => {
    const { code, annotations } = await runOnCheckout(pull.checkout('main'), 'pull_request_target')
    expect([code, annotations]).toEqual([2, [expect.stringContaining('Run on pull_request, not')]])
  })

  it('is checked in full, with a warning, when its base cannot be fetched', async () => {
    const cwd = pull.checkout('merged')
    runGit(cwd, 'remote', 'remove', 'origin')
    const { report, annotations } = await runOnCheckout(cwd)
    expect(report.findings).toHaveLength(5)
    expect(annotations).toContainEqual(expect.stringMatching(/^::warning::.*every link is checked/))
  })

  it('is checked in full, with a warning, when git cannot read its checkout', async () => {
    const { report, annotations } = await runOnCheckout(makeRepository({ 'a.md': '[a](gone.md)' }))
    expect(formatFindings(report)).toEqual(['a.md:1 missing-file'])
    expect(annotations).toContainEqual(expect.stringMatching(/^::warning::Git cannot read/))
  })

  it('is checked in full with since: none', async () => {
    const { report } = await runOnCheckout(pull.checkout('merged'), 'pull_request', {
      inputs: { since: 'none' },
    })
    expect(report.findings).toHaveLength(5)
  })
})

describe('the review', () => {
  const runReviewStep = (api: Awaited<ReturnType<typeof startReviewApi>>, inputs = {}) =>
    runOnCheckout(pull.checkout('merged'), 'pull_request', {
      inputs: { token: api.token, ...inputs },
      env: api.env,
    })

  it("suggests the fixes in the diff, on the head's lines, once", async () => {
    const api = await startReviewApi(pull, 'write')
    await runReviewStep(api)
    await runReviewStep(api)
    expect(api.reviews).toMatchObject([
      { commit_id: pull.headSha, comments: [{ path: 'notes.md', line: 13 }] },
    ])
    expect(api.reviews[0].comments[0].body).toContain(
      '````suggestion\nAsk @ada, ```see``` [a](Guide.md) and [b](README.md).\n````',
    )
  })

  it('suggests a fix again only for a line that newly needs it', async () => {
    const line = '[a](guide.md)\n'
    const pushes = [line, `New: ${line}${line}`].map((text) =>
      openPullRequest({ 'Guide.md': '' }, { 'a.md': text }),
    )
    const reviews: Awaited<ReturnType<typeof startReviewApi>>['reviews'] = []
    for (const push of pushes) {
      const api = await startReviewApi(push, 'write')
      api.reviews.push(...reviews)
      await runStep({
        cwd: push.checkout('merged'),
        event: { name: 'pull_request', payload: push.payload },
        inputs: { token: api.token },
        env: api.env,
      })
      reviews.push(...api.reviews.slice(reviews.length))
    }
    expect(reviews.map(({ comments }) => comments.map(({ body }) => body))).toEqual([
      [expect.stringContaining('suggestion\n[a](Guide.md)')],
      [expect.stringContaining('suggestion\nNew: [a](Guide.md)')],
    ])
  })

  it('is skipped without a warning with a read-only token', async () => {
    const api = await startReviewApi(pull, 'read')
    const { code, annotations, summary } = await runReviewStep(api, { 'fail-on': 'never' })
    expect([code, api.reviews]).toEqual([0, []])
    expect(annotations.map((line) => line.slice(0, 7))).toEqual(['::error', '::error', '::error'])
    expect(summary).toContain('notes.md')
  })

  it('suggests no permission for a fork, whose token cannot be granted it', async () => {
    const api = await startReviewApi(pull, 'read')
    const addRepositoryName = (name: string, fields: object) => ({
      ...fields,
      repo: { full_name: name },
    })
    const { head, base } = pull.payload.pull_request
    const fromFork = {
      number: 5,
      head: addRepositoryName('ada/docs', head),
      base: addRepositoryName('octo/docs', base),
    }
    const { stdout } = await runStep({
      cwd: pull.checkout('merged'),
      event: { name: 'pull_request', payload: { pull_request: fromFork } },
      inputs: { token: api.token },
      env: { ...api.env, GITHUB_SHA: pull.mergeSha, GITHUB_REF: 'refs/pull/5/merge' },
    })
    expect(stdout).toContain('a token that cannot write')
    expect(stdout).not.toContain('permissions')
  })

  it('suggests the permission for Dependabot, whose token `permissions` can extend', async () => {
    const api = await startReviewApi(pull, 'read')
    const { stdout } = await runStep({
      cwd: pull.checkout('merged'),
      event: { name: 'pull_request', payload: pull.payload },
      inputs: { token: api.token },
      env: {
        ...api.env,
        GITHUB_SHA: pull.mergeSha,
        GITHUB_REF: 'refs/pull/5/merge',
        GITHUB_ACTOR: 'dependabot[bot]',
      },
    })
    expect(stdout).toContain("Add `pull-requests: write` to the job's `permissions`")
  })

  it('is off under review: false', async () => {
    const api = await startReviewApi(pull, 'write')
    await runReviewStep(api, { review: 'false' })
    expect(api.calls.filter((call) => call.includes('/pulls/'))).toEqual([])
  })
})
