import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { strFromU8, unzipSync } from 'fflate'
import { startArtifactService } from '../support/artifact-service.js'
import { startGitApi } from '../support/git-api.js'
import { createErrorResponse } from '../support/github-api.js'
import {
  commit,
  createTemporaryDirectory,
  makeRepository,
  runGit,
  writeFiles,
  type Files,
} from '../support/repository.js'
import { runStep } from '../support/step.js'

const fixBranch = 'rotwatch/links'

async function createFixture(files: Files, { isSpawned = false } = {}) {
  const origin = makeRepository(files, { git: true })
  runGit(origin, 'config', 'uploadpack.allowAnySHA1InWant', 'true')
  const api = await startGitApi(origin)

  function commitTo(branch: string, changes: Files) {
    runGit(origin, 'switch', ...(api.resolveBranch(branch) ? [] : ['--create']), branch)
    const sha = commit(origin, changes)
    runGit(origin, 'switch', 'main')
    return sha
  }
  function cloneBranch(branch: string) {
    const cwd = createTemporaryDirectory()
    runGit(cwd, 'clone', '--depth=1', `--branch=${branch}`, `file://${origin}`, '.')
    return cwd
  }
  const createInputs = (inputs?: object) => ({
    token: api.token,
    'push-fixes': 'true',
    review: 'false',
    'fail-on': 'auto',
    ...inputs,
  })

  function runSchedule(inputs?: object, uncommittedFiles: Files = {}) {
    const cwd = cloneBranch('main')
    writeFiles(cwd, uncommittedFiles)
    const env = { ...api.env, GITHUB_SHA: api.resolveBranch('main') }
    return runStep({
      cwd,
      env,
      isSpawned,
      event: { name: 'schedule' },
      inputs: createInputs(inputs),
    })
  }

  /** Runs on the merge commit of `topic` into `main`. */
  function runPullRequest(inputs?: object, headRepository = 'octo/docs') {
    runGit(origin, 'switch', '--force-create', 'merged', 'main')
    runGit(origin, 'merge', '--no-ff', '--no-edit', 'topic')
    runGit(origin, 'switch', 'main')
    const createRef = (ref: string, name: string) => ({
      ref,
      sha: api.resolveBranch(ref),
      repo: { full_name: name },
    })
    const pull = {
      number: 5,
      head: createRef('topic', headRepository),
      base: createRef('main', 'octo/docs'),
    }
    return runStep({
      cwd: cloneBranch('merged'),
      isSpawned,
      env: { ...api.env, GITHUB_SHA: api.resolveBranch('merged'), GITHUB_REF: 'refs/pull/5/merge' },
      event: { name: 'pull_request', payload: { pull_request: pull } },
      inputs: createInputs(inputs),
    })
  }

  /** Pushes `changes` to `branch` when the Action first sends a request that matches `pattern`. */
  function pushDuringRequest(pattern: RegExp, branch: string, changes: Files) {
    api.intercept = (call) => {
      if (!pattern.test(call)) return undefined
      api.intercept = undefined
      commitTo(branch, changes)
      return undefined
    }
  }
  const readBlob = (name: string) => runGit(origin, 'show', name)
  return { origin, api, commitTo, readBlob, runSchedule, runPullRequest, pushDuringRequest }
}

describe('a scheduled run', () => {
  const files = { 'README.md': '[a](guide.md)\n', 'Guide.md': '# Guide\n' }

  it("keeps one pull request through an update, a maintainer's commit, a merge and a rejection", async () => {
    const { origin, api, commitTo, readBlob, runSchedule } = await createFixture(files)

    const uncommittedFiles = { 'README.md': '[a](guide.md)\n\nGenerated.\n', 'build.log': 'Log' }
    const first = await runSchedule({}, uncommittedFiles)
    expect([first.code, first.outputs.errors]).toEqual([0, '1'])
    expect(runGit(origin, 'diff', '--name-only', 'main', fixBranch)).toBe('README.md')
    expect(readBlob(`${fixBranch}:README.md`)).toBe('[a](Guide.md)')
    expect(api.pulls[0].body).toMatch(
      /\| `guide.md`<br>→ `Guide.md` \| .*case.* \| \[`README.md:1`\]/,
    )
    expect(api.issues[0].body).toContain(
      '[Pull request 101](https://redirect.github.com/octo/docs/pull/101) fixes 1 link.',
    )

    commitTo('main', { 'faq.md': '[b](readme.md)\n' })
    await runSchedule()
    expect(api.pulls.map(({ body }) => body.split('\n')[0])).toEqual([
      'rotwatch fixed 2 links in 2 files.',
    ])
    expect(runGit(origin, 'log', '--format=%s', `main..${fixBranch}`)).toBe('Fix 2 links')

    const maintainerSha = commitTo(fixBranch, { 'faq.md': '[Start](README.md)\n' })
    commitTo('main', { 'new.md': '[c](FAQ.md)\n' })
    await runSchedule()
    expect(api.resolveBranch(fixBranch)).toBe(maintainerSha)
    expect(api.pulls[0].body).toContain('Updates are paused')

    runGit(origin, 'merge', '--squash', fixBranch)
    commit(origin)
    Object.assign(api.pulls[0], {
      state: 'closed',
      merged_at: '2027-01-01T00:00:00Z',
      head: { ref: fixBranch, sha: maintainerSha },
    })
    await runSchedule()
    expect(api.pulls.map(({ state }) => state)).toEqual(['closed', 'open'])
    expect(runGit(origin, 'diff', '--name-only', 'main', fixBranch)).toBe('new.md')

    api.pulls[1].state = 'closed'
    commitTo('main', { 'new.md': '# New\n\n[c](FAQ.md)\n' })
    await runSchedule()
    expect(api.pulls.map(({ state }) => state)).toEqual(['closed', 'closed'])
    expect(api.issues[0].body).toContain('was closed, so its fixes are not proposed again')

    commitTo('main', { 'new.md': '[c](FAQ.md) [d](readme.md)\n' })
    await runSchedule()
    expect(api.pulls.map(({ state }) => state)).toEqual(['closed', 'closed', 'open'])
    expect(readBlob(`${fixBranch}:new.md`)).toBe('[c](FAQ.md) [d](README.md)')

    commitTo('main', { 'new.md': '' })
    await runSchedule()
    expect([api.pulls[2].state, api.resolveBranch(fixBranch)]).toEqual(['closed', undefined])
  }, 120_000)

  it('pushes no identical commit, and overwrites neither a concurrent push nor an amended commit', async () => {
    const { origin, api, commitTo, readBlob, runSchedule, pushDuringRequest } =
      await createFixture(files)
    const inputs = { issue: 'false' }
    await runSchedule(inputs)
    api.calls.length = 0
    await runSchedule(inputs)
    expect(api.listWrites()).toEqual(['POST /repos/octo/docs/git/trees'])

    commitTo('main', { 'faq.md': '' })
    pushDuringRequest(/^GET \/repos\/octo\/docs$/, fixBranch, { 'Guide.md': 'Edited' })
    expect((await runSchedule(inputs)).summary).toContain('it has just received a push')
    expect(readBlob(`${fixBranch}:Guide.md`)).toBe('Edited')

    runGit(origin, 'switch', fixBranch)
    runGit(origin, 'reset', '--soft', 'HEAD^')
    runGit(origin, 'commit', '--amend', '--no-edit')
    runGit(origin, 'switch', 'main')
    api.pulls[0].state = 'closed'
    commitTo('main', { 'faq.md': '[b](readme.md)\n' })
    expect((await runSchedule(inputs)).summary).toContain('Merge or delete it.')
    expect(readBlob(`${fixBranch}:Guide.md`)).toBe('Edited')
  }, 120_000)

  it("retains a maintainer's commit below the commit of a pull request's run", async () => {
    const { origin, api, commitTo, readBlob, runSchedule, runPullRequest } = await createFixture(
      files,
      { isSpawned: true },
    )
    commitTo('topic', { 'faq.md': '[b](readme.md)\n' })
    await runPullRequest()
    runGit(origin, 'branch', fixBranch, 'topic')
    await runSchedule({ issue: 'false' })
    expect([readBlob(`${fixBranch}:faq.md`), api.pulls]).toEqual(['[b](README.md)', []])
  })

  it('retains file modes, and commits no symlink or untracked file', async () => {
    const { origin, runSchedule } = await createFixture(files)
    fs.chmodSync(path.join(origin, 'README.md'), 0o755)
    fs.symlinkSync('README.md', path.join(origin, 'index.md'))
    commit(origin)
    await runSchedule({ issue: 'false' }, { 'generated.md': '[a](guide.md)\n' })
    expect(runGit(origin, 'diff', '--raw', 'main', fixBranch)).toMatch(
      /^:100755 100755 .*\tREADME.md$/,
    )
  })

  it('lists unsafe edits separately', async () => {
    const { api, runSchedule } = await createFixture({ ...files, 'faq.md': '[b](Guide.md#guid)' })
    await runSchedule({ issue: 'false', 'unsafe-fixes': 'true' })
    expect(api.pulls[0].body).toMatch(
      /Unsafe edits.*\(1\)[^]*#guid`.*Suggestion[^]*Certain edits \(1\)[^]*`guide.md`/,
    )
  })

  it('names the setting that lets Actions create pull requests', async () => {
    const { api, runSchedule } = await createFixture(files)
    const message = 'GitHub Actions is not permitted to create or approve pull requests.'
    api.intercept = (call) =>
      /^POST .*pulls$/.test(call) ? createErrorResponse(403, message) : undefined
    await runSchedule()
    expect(api.issues[0].body).toContain('Allow GitHub Actions to create and approve pull requests')
  })
})

describe('a pull request', () => {
  const guide = 'Intro.\n\n# Install\n\nRun the installer now.\n'
  const files = { 'README.md': '# Docs\n\n[a](Guide.md#install)\n\nEnd.\n', 'Guide.md': guide }
  const renameHeading = { 'Guide.md': guide.replace('Install', 'Set up') }

  it('gets fixes on its branch, and one comment over three pushes', async () => {
    const { api, commitTo, readBlob, runPullRequest } = await createFixture(files)
    commitTo('topic', { 'new.md': '[ok](Guide.md)\n' })
    expect([(await runPullRequest()).code, api.listWrites()]).toEqual([0, []])

    commitTo('topic', { ...renameHeading, 'new.md': '[b](gone.md)\n' })
    // The merge commit has a broken link that the head does not have.
    commitTo('main', { 'README.md': `[base](Guide.md#install)\n\n${files['README.md']}` })
    const second = await runPullRequest()
    expect(readBlob('topic:README.md')).toBe('# Docs\n\n[a](Guide.md#set-up)\n\nEnd.')
    expect([second.code, second.outputs.errors, second.report.fixed.length]).toEqual([1, '2', 1])
    expect(second.summary).not.toContain('uncommitted')
    expect(api.comments.map(({ body }) => body)).toEqual([
      expect.stringMatching(
        /found 2 errors in this change[^]*fixes 1 link[^]*gone.md[^]*Certain edits \(1\)/,
      ),
    ])

    const forged = { ...api.comments[0], id: 1, user: { login: 'someone' } }
    api.comments.push({ ...forged })
    commitTo('topic', { 'new.md': '' })
    commitTo('main', files)
    expect((await runPullRequest()).code).toBe(0)
    expect(api.comments).toEqual([
      expect.objectContaining({ body: expect.stringContaining('all link problems are resolved') }),
      forged,
    ])
  }, 120_000)

  it('gets the redirect of a moved page, and lists it as fixed', async () => {
    const config =
      'site_name: Docs\nplugins:\n  - redirects:\n      redirect_maps:\n        old.md: index.md\n'
    const { origin, api, readBlob, runPullRequest } = await createFixture({
      'mkdocs.yml': config,
      'docs/index.md': '# Home\n',
      'docs/guide.md': guide,
    })
    runGit(origin, 'switch', '--create', 'topic')
    runGit(origin, 'mv', 'docs/guide.md', 'docs/manual.md')
    commit(origin)
    const { report } = await runPullRequest()
    expect(readBlob('topic:mkdocs.yml')).toBe(`${config}        guide.md: manual.md`)
    expect(report.findings).toEqual([])
    expect(api.comments[0].body).toMatch(
      /fixes 1 link[^]*`\/guide\/`<br>→ `\/manual\/`.*`mkdocs.yml`/,
    )
  })

  it('is told that the baseline grows, even if `fix` edits a file', async () => {
    const { api, commitTo, runPullRequest } = await createFixture(files)
    const findings = [{ file: 'new.md', url: 'guide.md', rule: 'case-mismatch' }]
    commitTo('topic', {
      'new.md': '[a](guide.md)\n',
      'baseline.json': JSON.stringify({ version: 1, findings }),
    })
    await runPullRequest({ 'push-fixes': 'false', fix: 'true', baseline: 'baseline.json' })
    expect(api.comments[0].body).toContain('adds 1 finding to the baseline')
  })

  it('annotates the changed heading, and comments with the command that fixes its links', async () => {
    const { api, commitTo, runPullRequest } = await createFixture(files)
    commitTo('topic', renameHeading)
    const { annotations } = await runPullRequest({ 'push-fixes': 'false' })
    expect(annotations[0]).toMatch(/file=Guide.md,line=3::.*Found at README.md:3:5/)
    expect(api.comments[0].body).toMatch(/`rotwatch --fix --since origin\/main`[^]*README.md:3/)
  })

  it.each([
    ['a fork', 'The branch is in a fork'],
    ['a missing permission', 'Add `contents: write`'],
    ['a protected branch', 'A rule protects the branch'],
  ])('keeps its errors and gets a patch with %s', async (cause, expectedReason) => {
    const { origin, api, commitTo, runPullRequest } = await createFixture(files)
    const headSha = commitTo('topic', renameHeading)
    if (cause === 'a missing permission') api.permissions.contents = 'read'
    if (cause === 'a protected branch') api.protectedBranches.add('topic')
    const headRepository = cause === 'a fork' ? 'someone/docs' : undefined
    const { code, summary, stdout } = await runPullRequest({ 'fail-on': 'error' }, headRepository)
    expect([code, api.resolveBranch('topic')]).toEqual([1, headSha])
    expect(summary).toContain(expectedReason)

    const patchFile = path.join(createTemporaryDirectory(), 'fixes.patch')
    fs.writeFileSync(patchFile, stdout)
    runGit(origin, 'switch', 'topic')
    runGit(origin, 'apply', patchFile)
    expect(runGit(origin, 'diff')).toContain('+[a](Guide.md#set-up)')
  })

  it('uploads the patch as an artifact', async () => {
    const { api, commitTo, runPullRequest } = await createFixture(files, { isSpawned: true })
    const service = await startArtifactService(api)
    Object.assign(api.env, service.env)
    commitTo('topic', renameHeading)
    const { summary } = await runPullRequest({ offline: 'true' }, 'someone/docs')
    expect(summary).toContain(
      '[the patch](https://github.com/octo/docs/actions/runs/7/artifacts/1)',
    )
    expect(strFromU8(unzipSync(service.artifacts[0].content)['fixes.patch'])).toContain(
      '+[a](Guide.md#set-up)',
    )
  })

  it.each([/git\/trees$/, /^PATCH /])(
    'gets no commit if its head moves before %s',
    async (pattern) => {
      const { api, commitTo, readBlob, runPullRequest, pushDuringRequest } =
        await createFixture(files)
      commitTo('topic', renameHeading)
      pushDuringRequest(pattern, 'topic', { 'later.md': 'Later' })
      const { code, summary } = await runPullRequest()
      expect([code, readBlob('topic:later.md'), api.comments]).toEqual([1, 'Later', []])
      expect(readBlob('topic:README.md')).toContain('#install')
      expect(summary).toContain('The branch has changed')
    },
  )
})
