// Runs the Action against the test suite's mock of GitHub.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { registerHooks } from 'node:module'
import path from 'node:path'
import 'tsx'
import { cli, createTemporaryDirectory, measureProcess } from './support.js'

// The mock imports these from Jest, which is not running: this module stands in for it.
const cleanups = []
export const afterEach = (cleanup) => cleanups.push(cleanup)
export const afterAll = (cleanup) => process.once('exit', cleanup)
export const expect = (actual) => ({ toEqual: (expected) => assert.deepEqual(actual, expected) })
registerHooks({
  resolve: (specifier, context, nextResolve) =>
    nextResolve(specifier === '@jest/globals' ? import.meta.url : specifier, context),
})

/** Makes the checkout `cwd` the mock's repository. A pull request has the last commit of `main`. */
export async function createActionRunner(cwd, options, event = 'push') {
  const { startGitApi } = await import('../__tests__/support/git-api.js')
  const { runGit } = await import('../__tests__/support/repository.js')
  const api = await startGitApi(cwd)
  const createRef = (revision) => ({
    ref: 'main',
    sha: runGit(cwd, 'rev-parse', revision),
    repo: { full_name: 'octo/docs' },
  })
  const payload = {
    repository: { default_branch: 'main', private: false },
    ...(event === 'pull_request' && {
      pull_request: { number: 5, head: createRef('HEAD'), base: createRef('HEAD~1') },
    }),
  }
  const inputs = {
    token: api.token,
    'archive-url': 'none',
    issue: false,
    review: false,
    ...options,
  }
  async function run() {
    const temp = createTemporaryDirectory({
      event: JSON.stringify(payload),
      output: '',
      summary: '',
    })
    const env = {
      ...api.env,
      ...Object.fromEntries(
        Object.entries(inputs).map(([name, value]) => [
          `INPUT_${name.toUpperCase()}`,
          String(value),
        ]),
      ),
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: cwd,
      GITHUB_REPOSITORY: 'octo/docs',
      GITHUB_SHA: createRef('HEAD').sha,
      GITHUB_REF: event === 'pull_request' ? 'refs/pull/5/merge' : 'refs/heads/main',
      GITHUB_JOB: 'links',
      GITHUB_RUN_ID: '7',
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: path.join(temp, 'event'),
      GITHUB_OUTPUT: path.join(temp, 'output'),
      GITHUB_STEP_SUMMARY: path.join(temp, 'summary'),
      RUNNER_TEMP: temp,
      no_proxy: '*',
      NO_PROXY: '*',
    }
    const result = await measureProcess([path.join(cli, '../../action/index.js')], { cwd, env })
    const reportFile = /^report<<.+\r?\n(.+)/m.exec(fs.readFileSync(env.GITHUB_OUTPUT, 'utf8'))?.[1]
    if (!reportFile) throw new Error(`The Action wrote no report:\n${result.stdout}`)
    return { ...result, report: JSON.parse(fs.readFileSync(reportFile, 'utf8')) }
  }
  return { run, api, close: () => Promise.all(cleanups.map((cleanup) => cleanup())) }
}
