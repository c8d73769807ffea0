import { spawnSync } from 'node:child_process'
import { expect, it } from '@jest/globals'
import { actionReference } from '../../src/config/address.js'
import { projectRoot } from '../support/dist.js'
import { ownWorkflows, workflowExamples } from '../support/doc-examples.js'
import { makeRepository, readFile } from '../support/repository.js'

/** With rotwatch as a local action, so that actionlint checks its inputs and outputs too. */
function lintWorkflow(workflow: string) {
  const files = {
    '.github/workflows/example.yml': workflow.replaceAll(actionReference, './'),
    'action.yml': readFile(projectRoot, 'action.yml'),
    'dist/action/index.js': '',
  }
  const cwd = makeRepository(files, { git: true })
  const { error, status, stdout, stderr } = spawnSync('actionlint', { cwd, encoding: 'utf8' })
  if (error) throw error
  return { status, output: stdout + stderr }
}

it.each([...workflowExamples, ...ownWorkflows])('actionlint passes %s', (_name, text) => {
  expect(lintWorkflow(text)).toEqual({ status: 0, output: '' })
})

it('actionlint rejects an unknown input', () => {
  const [[, readme]] = workflowExamples
  expect(lintWorkflow(readme.replace('fail-on:', 'fail-when:')).output).toContain(
    '"fail-when" is not',
  )
})
