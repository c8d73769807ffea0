import { spawn, type ChildProcess } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { createTemporaryDirectory } from './repository.js'

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url))
export const dist = process.env.ROTWATCH_DIST ?? path.join(projectRoot, 'dist')
const node = process.env.ROTWATCH_NODE ?? process.execPath
/** Compiling the bundle is a large part of each short-lived process. */
const compileCacheDirectory = path.join(os.tmpdir(), 'node-compile-cache')

export interface SpawnOptions {
  cwd: string
  /** The process gets these, `PATH` and `NODE_COMPILE_CACHE`, and inherits nothing else. */
  env?: Record<string, string | undefined>
  onStart?: (child: ChildProcess) => void
}

export function runNode(args: string[], { cwd, env, onStart }: SpawnOptions) {
  const child = spawn(node, args, {
    cwd,
    env: { PATH: process.env.PATH, NODE_COMPILE_CACHE: compileCacheDirectory, ...env },
  })
  const output = { stdout: '', stderr: '' }
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text))
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text))
  onStart?.(child)
  return new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ code, ...output }))
  })
}

export function runCli(args: string[], spawnOptions: SpawnOptions) {
  return runNode([path.join(dist, 'cli/index.js'), ...args], spawnOptions)
}

export interface ActionOptions extends SpawnOptions {
  /** Archive lookups are disabled unless `archive-url` is set. */
  inputs?: Record<string, string>
  event?: { name: string; payload?: object }
}

/** Starts the built Action as the runner does, in the repository `octo/docs`. */
export function runAction(options: ActionOptions) {
  return runOnMockRunner(options, (spawnOptions) =>
    runNode([path.join(dist, 'action/index.js')], spawnOptions),
  )
}

/** Passes the runner's variables to `startStep`, and returns the step's results. */
export async function runOnMockRunner(
  { inputs, event, env, ...spawnOptions }: ActionOptions,
  startStep: (spawnOptions: SpawnOptions) => ReturnType<typeof runNode>,
) {
  const temp = createTemporaryDirectory()
  const writeTempFile = (name: string, content = '') => {
    fs.writeFileSync(path.join(temp, name), content)
    return path.join(temp, name)
  }
  const payload = { repository: { default_branch: 'main', private: false }, ...event?.payload }
  const runner = {
    GITHUB_ACTIONS: 'true',
    GITHUB_WORKSPACE: spawnOptions.cwd,
    GITHUB_REPOSITORY: 'octo/docs',
    GITHUB_SERVER_URL: 'https://github.com',
    // A closed port, so that a test without a mock cannot reach the real API.
    GITHUB_API_URL: 'http://127.0.0.1:9',
    GITHUB_SHA: '1'.repeat(40),
    GITHUB_REF: 'refs/heads/main',
    GITHUB_JOB: 'links',
    GITHUB_RUN_ID: '7',
    GITHUB_RUN_ATTEMPT: '1',
    GITHUB_EVENT_NAME: event?.name ?? 'push',
    GITHUB_EVENT_PATH: writeTempFile('event.json', JSON.stringify(payload)),
    GITHUB_OUTPUT: writeTempFile('output'),
    GITHUB_STEP_SUMMARY: writeTempFile('summary'),
    RUNNER_TEMP: temp,
  }
  const inputVariables = Object.entries({ 'archive-url': 'none', ...inputs }).map(
    ([name, value]) => [`INPUT_${name.toUpperCase()}`, value],
  )
  const result = await startStep({
    ...spawnOptions,
    env: { ...runner, ...Object.fromEntries(inputVariables), ...env },
  })
  const outputText = fs.readFileSync(runner.GITHUB_OUTPUT, 'utf8')
  const outputs: Record<string, string> = Object.fromEntries(
    [...outputText.matchAll(/^(.+)<<(.+)\r?\n([^]*?)\r?\n\2$/gm)].map((match) => [
      match[1],
      match[3],
    ]),
  )
  return {
    ...result,
    outputs,
    summary: fs.readFileSync(runner.GITHUB_STEP_SUMMARY, 'utf8'),
    annotations: result.stdout
      .split(/\r?\n/)
      .filter((line) => /^::(error|warning|notice)/.test(line)),
    report: outputs.report ? JSON.parse(fs.readFileSync(outputs.report, 'utf8')) : undefined,
  }
}
