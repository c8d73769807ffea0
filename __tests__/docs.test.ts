import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { parse } from 'yaml'
import { readInputs } from '../src/action/inputs.js'
import { workflow } from '../src/cli/init.js'
import { actionReference, homePageUrl } from '../src/config/address.js'
import { loadSettings } from '../src/config/load.js'
import { silentLogger } from '../src/util/environment.js'
import { validateForActions } from './config/validate-for-actions.js'
import { checkDirectory } from './support/check.js'
import { projectRoot } from './support/dist.js'
import {
  configExamples,
  docPages,
  ownWorkflows,
  preCommitExamples,
  workflowExamples,
} from './support/doc-examples.js'
import { makeRepository, readFile } from './support/repository.js'

const loadTestSettings = (options: object, cwd: string) =>
  loadSettings(options, { cwd, variables: {}, log: silentLogger })

describe('the docs', () => {
  const readme = readFile(projectRoot, 'README.md')

  it('have no findings', async () => {
    expect((await checkDirectory(projectRoot, { offline: true })).findings).toEqual([])
  })

  it('are all linked from the README, or from another page if they are internals', () => {
    const allPages = docPages.map((page) => readFile(projectRoot, page)).join('')
    const isLinked = (page: string) =>
      page.startsWith('docs/internals/')
        ? allPages.includes(page.slice('docs/'.length))
        : readme.includes(`(${page})`)
    expect(docPages.filter((page) => !isLinked(page))).toEqual([])
  })

  it('show the workflow that init writes', () => {
    expect(readme).toContain(workflow)
  })

  it('start with commands that CI runs', () => {
    const [[, check], [, test]] = readme.matchAll(/^```sh\n(.*)/gm)
    for (const command of [check, ...test.split(' && ')])
      expect(readFile(projectRoot, '.ci/run')).toContain(`\n${command}`)
  })

  it('use a distinct id in each example workflow', () => {
    const ids = workflowExamples.flatMap(([, text]) => {
      const jobs = Object.entries<{ steps: { with?: { id?: string } }[] }>(parse(text).jobs)
      const getJobId = ([name, { steps }]: (typeof jobs)[number]) =>
        steps.find((step) => step.with?.id)?.with?.id ?? name
      return [...new Set(jobs.map(getJobId))]
    })
    expect(ids).toEqual([...new Set(ids)])
  })

  it.each([...workflowExamples, ...ownWorkflows])('%s is a valid workflow', async (_name, text) => {
    const cwd = makeRepository({ 'workflow.yml': text })
    expect(validateForActions(path.join(cwd, 'workflow.yml'))).toEqual({ status: 0, output: '' })

    const declared = Object.keys(parse(readFile(projectRoot, 'action.yml')).inputs)
    const jobs: { steps: { uses?: string; with?: object }[] }[] = Object.values(parse(text).jobs)
    const rotwatchSteps = jobs
      .flatMap(({ steps }) => steps)
      .filter(({ uses }) => uses === actionReference || uses === './')
    for (const inputs of rotwatchSteps.map((step) => Object.entries(step.with ?? {}))) {
      expect(declared).toEqual(expect.arrayContaining(inputs.map(([name]) => name)))
      const literal = inputs.map(([name, value]) => [
        `INPUT_${name.toUpperCase()}`,
        String(value).replace(
          /\$\{\{.*?\}\}/g,
          /site|against/.test(name) ? 'https://example.com' : '1',
        ),
      ])
      await expect(
        loadTestSettings(readInputs(Object.fromEntries(literal)), cwd),
      ).resolves.toBeDefined()
    }
  })

  it.each(preCommitExamples)('%s names a hook of this repository', (_name, text) => {
    const hooks: { id: string }[] = parse(readFile(projectRoot, '.pre-commit-hooks.yaml'))
    const idPattern = new RegExp(`^(?:${hooks.map(({ id }) => id).join('|')})$`)
    const hook = { id: expect.stringMatching(idPattern) }
    expect(parse(text)).toEqual({
      repos: [{ repo: homePageUrl, rev: expect.any(String), hooks: [hook] }],
    })
  })

  it.each(configExamples)('%s is a valid config', async (_name, text) => {
    await expect(
      loadTestSettings({}, makeRepository({ 'rotwatch.yml': text })),
    ).resolves.toBeDefined()
  })
})
