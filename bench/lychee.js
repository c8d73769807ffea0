import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { text } from 'node:stream/consumers'
import { createTemporaryDirectory } from './support.js'

const program = process.env.LYCHEE ?? 'lychee'
const readVersion = (command) =>
  spawnSync(command, ['--version'], { encoding: 'utf8' }).stdout ?? ''

/** Such as `lychee 0.23.0`. Empty if it is neither at `LYCHEE` nor on the PATH. */
export const lycheeVersion = readVersion(program).trim()
export const lycheeSkippedRow = {
  name: 'lychee',
  target: '',
  measured: 'skipped: it is not on the PATH, and LYCHEE is not set',
}

/**
 * Like `measureProcess`, for lychee with fragment checks and a JSON report. CPU time and memory
 * require GNU time.
 */
export async function measureLychee(args, { cwd, env, wrapper = [] } = {}) {
  const usageFile = path.join(createTemporaryDirectory(), 'usage')
  const hasTime = readVersion('time').includes('GNU')
  const timer = hasTime ? ['time', '--quiet', '-o', usageFile, '-f', '%U %S %M'] : []
  const options = ['--include-fragments', '--no-progress', '--format', 'json']
  const [command, ...rest] = [...wrapper, ...timer, program, ...options, ...args]
  const started = performance.now()
  const child = spawn(command, rest, { cwd, env: { ...process.env, ...env }, stdio: ['ignore'] })
  const outputs = Promise.all([text(child.stdout), text(child.stderr)])
  const [status] = await once(child, 'exit')
  const seconds = (performance.now() - started) / 1000
  const [stdout, stderr] = await outputs
  const usage = hasTime ? fs.readFileSync(usageFile, 'utf8').split(' ').map(Number) : []
  const [user, system, kilobytes] = usage
  return { seconds, cpuSeconds: user + system, megabytes: kilobytes / 1024, status, stdout, stderr }
}

/** Measures an offline run on the Markdown of the repository at `cwd`. */
export async function measureLycheeOffline(cwd) {
  // A repository's own config would have lychee skip part of the work.
  const config = path.join(createTemporaryDirectory({ 'lychee.toml': '' }), 'lychee.toml')
  const options = ['--offline', '--config', config, '--root-dir', cwd, '--extensions', 'md,mdx']
  const result = await measureLychee([...options, '.'], { cwd })
  if (!result.stdout.includes('"total"')) throw new Error(`lychee failed: ${result.stderr}`)
  return result
}
