// Runs the `console` blocks of each guide in a shell, and compares the output with the guide's.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { expect, it } from '@jest/globals'
import { createClockOption } from './history/runs.js'
import { dist, projectRoot } from './support/dist.js'
import { createTemporaryDirectory, readFile, runGit } from './support/repository.js'
import { serve } from './support/server.js'

/** The guides' name for the test server. */
const documentedHost = 'localhost:3000'
const routes = { '/': '<h1>Home</h1><a href="/pricing">Pricing</a>', '/status': 503 }

const quoteForShell = (text: string) => `'${text.replaceAll("'", `'\\''`)}'`
const removeDurations = (text: string) => text.replace(/\(\d+(\.\d)? s\)/g, '(0.1 s)')

/** Returns a script that echoes and runs each command. `# N days later` advances the clock. */
function createScript(transcript: string) {
  const commands = [...transcript.matchAll(/^\$ (.*)/gm)].map(([line, command]) => {
    const day = /^# (\d+) days later/.exec(command)?.[1]
    const action = day ? `NODE_OPTIONS=${quoteForShell(createClockOption(Number(day)))}` : command
    return `printf '%s\\n' ${quoteForShell(line)}\n${action}`
  })
  const cli = [process.execPath, path.join(dist, 'cli/index.js')].map(quoteForShell).join(' ')
  return ['exec 2>&1', `rotwatch() { ${cli} "$@"; }`, ...commands, 'exit 0'].join('\n')
}

it.each(fs.readdirSync(path.join(projectRoot, 'docs/guides')))(
  'the example in %s prints the documented output',
  async (name) => {
    const blocks = readFile(projectRoot, `docs/guides/${name}`).matchAll(
      /^```console\n([^]*?)^```/gm,
    )
    const transcript = [...blocks].map(([, text]) => text).join('')
    expect(transcript).toContain('$ rotwatch')

    const { host } = new URL((await serve(routes)).origin)
    const cwd = createTemporaryDirectory()
    runGit(cwd, 'init', '--quiet', '--initial-branch=main')
    runGit(cwd, 'config', 'user.name', 'Test')
    runGit(cwd, 'config', 'user.email', 'test@example.com')
    const script = createScript(transcript).replaceAll(documentedHost, host)
    const env = { PATH: process.env.PATH, NODE_OPTIONS: createClockOption(0) }
    const { stdout } = await promisify(execFile)('sh', ['-c', script], { cwd, env })
    expect(removeDurations(stdout.replaceAll(host, documentedHost))).toBe(
      removeDurations(transcript),
    )
  },
  60_000,
)
