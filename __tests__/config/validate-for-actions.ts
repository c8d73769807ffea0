import { spawnSync } from 'node:child_process'

/** Checks a workflow, or a file named action.yml, against GitHub's schemas. */
export function validateForActions(file: string) {
  const validator = 'node_modules/@action-validator/cli/cli.mjs'
  const { status, stdout, stderr } = spawnSync(process.execPath, [validator, file], {
    encoding: 'utf8',
  })
  return { status, output: stdout + stderr }
}
