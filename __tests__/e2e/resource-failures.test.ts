import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { createPreloadOption } from '../history/runs.js'
import { dist, runAction, runCli } from '../support/dist.js'
import { createTemporaryDirectory, makeRepository } from '../support/repository.js'
import { serve } from '../support/server.js'

const validFiles = { 'README.md': '# Title\n\n[a](#title)\n' }
const onLinux = process.platform === 'linux' ? describe : describe.skip

/** Runs a shell `line` in which `rotwatch` is the built CLI, with a file size limit of `blocks`. */
function runWithFileSizeLimit(blocks: number | 'unlimited', line: string, cwd: string, env = {}) {
  const script = `ulimit -f ${blocks}; rotwatch() { "$NODE" "$CLI" "$@"; }; ${line}`
  const programs = { NODE: process.execPath, CLI: path.join(dist, 'cli/index.js') }
  return spawnSync('sh', ['-c', script], {
    cwd,
    env: { PATH: process.env.PATH, ...programs, ...env },
    encoding: 'utf8',
    timeout: 20_000,
    killSignal: 'SIGKILL',
  })
}

onLinux('a full disk', () => {
  it.each(['', '--help', '--format json'])(
    'is reported for the stdout of `rotwatch %s`',
    (args) => {
      const line = `rotwatch ${args} > /dev/full`
      const { status, stderr } = runWithFileSizeLimit('unlimited', line, makeRepository(validFiles))
      expect(stderr).toMatch(/^rotwatch: The standard output cannot be written: ENOSPC.*\n$/)
      expect(status).toBe(2)
    },
  )

  it('is reported after a partial write', () => {
    const cwd = makeRepository({ 'a.md': '[a]()\n'.repeat(100) })
    const { status, stderr } = runWithFileSizeLimit(1, 'rotwatch --format json > report.json', cwd)
    expect(stderr).toMatch(/^rotwatch: The standard output cannot be written: EFBIG.*\n$/)
    expect(status).toBe(2)
  })

  it('does not change the exit code if it only affects stderr', () => {
    const line = 'rotwatch --output report.txt 2> /dev/full'
    expect(runWithFileSizeLimit('unlimited', line, makeRepository(validFiles)).status).toBe(0)
  })

  it.each(['init', '--output report.txt'])('leaves no partial file after `%s`', (args) => {
    const cwd = makeRepository(validFiles)
    const { status, stderr } = runWithFileSizeLimit(0, `rotwatch ${args}`, cwd)
    expect(stderr).toMatch(/^rotwatch: .*(?:Cannot write|cannot be written).*EFBIG.*\n$/)
    const entries = fs.readdirSync(cwd, { recursive: true, withFileTypes: true })
    expect(entries.filter((entry) => entry.isFile()).map(({ name }) => name)).toEqual(['README.md'])
    expect(status).toBe(2)
  })

  it('is reported for the temporary directory, which is cleaned up', () => {
    const [cwd, TMPDIR] = [makeRepository(validFiles, { git: true }), createTemporaryDirectory()]
    const env = { TMPDIR, NODE_DISABLE_COMPILE_CACHE: '1' }
    const { status, stderr } = runWithFileSizeLimit(0, 'rotwatch --since HEAD', cwd, env)
    expect(stderr).toContain(`The temporary directory ${TMPDIR} cannot be written: EFBIG`)
    expect([status, fs.readdirSync(TMPDIR)]).toEqual([2, []])
  })
})

onLinux('a directory that cannot be created', () => {
  it('only prevents saving the history', () => {
    const line = 'rotwatch --history /proc/x/y'
    const { status, stderr } = runWithFileSizeLimit('unlimited', line, makeRepository(validFiles))
    expect(stderr).toContain('The history /proc/x/y was not saved')
    expect(status).toBe(0)
  })

  it("is named in the error if it is the Action's temporary directory", async () => {
    const env = { RUNNER_TEMP: '/proc/x' }
    const { code, annotations } = await runAction({ cwd: makeRepository(validFiles), env })
    expect(annotations.at(-1)).toContain(
      '::error::The temporary directory /proc/x cannot be written',
    )
    expect(code).toBe(2)
  })
})

onLinux('a history that is a pipe', () => {
  it('neither blocks the run nor is replaced', () => {
    const cwd = makeRepository(validFiles)
    const { status, stderr } = runWithFileSizeLimit(
      'unlimited',
      'mkfifo pipe; rotwatch --history pipe',
      cwd,
    )
    expect(stderr).toContain('so it is not used: it is not a regular file')
    expect([status, fs.statSync(path.join(cwd, 'pipe')).isFIFO()]).toEqual([0, true])
  })
})

onLinux('SIGTERM', () => {
  it('aborts a run in the middle of one document', async () => {
    const server = await serve({ '/slow': () => undefined })
    const count = 20_000
    const heading = 'a'.repeat(25)
    const links = `[a](#${heading})\n\n`.repeat(count)
    const cwd = makeRepository({ 'a.md': `# ${heading}\n\n<${server.url('/slow')}>\n\n${links}` })
    // These patterns backtrack on each link, but too briefly to exceed their time budget.
    const slow = ['b', 'c', 'd', 'e'].flatMap((end) => [
      '--ignore',
      `re:(?=a).*.*.*[${end}-${end}]!`,
    ])
    // The signal is sent at the hundredth match, while the document is being resolved.
    const interruptOption = createPreloadOption(
      `const { search } = String.prototype
      let matchCount = 0
      String.prototype.search = function (regex) {
        if (String(regex).includes("[b-b]") && ++matchCount === 100) process.kill(process.pid)
        return search.call(this, regex)
      }`,
    )
    const { stdout } = await runCli(['--allow-private', '--format=json', ...slow], {
      cwd,
      env: { NODE_OPTIONS: interruptOption },
    })
    const { incomplete, summary } = JSON.parse(stdout)
    expect(incomplete).toBe('interrupted')
    expect(summary.links).toBeGreaterThanOrEqual(99)
    expect(summary.links).toBeLessThan(count)
  })
})
