// Compares rotwatch with lychee on real repositories, offline. BENCH_CORPUS lists the checkouts in
// PATH format. The first is also run through linkinator, with targets set for rust-lang/rfcs.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { lycheeVersion, measureLycheeOffline, lycheeSkippedRow } from './lychee.js'
import {
  createLimitRow,
  cli,
  createUsageRow,
  linkinator,
  measureProcess,
  measureInterleaved,
} from './support.js'

async function runRotwatch(cwd) {
  const result = await measureProcess([cli, '--offline', '--format', 'json'], { cwd })
  if (result.status === 2) throw new Error(result.stderr)
  return result
}

/** Runs with an empty scan cache, which the run fills. */
function runCold(cwd) {
  const gitDirectory = execFileSync('git', ['rev-parse', '--absolute-git-dir'], { cwd })
  fs.rmSync(path.join(String(gitDirectory).trim(), 'rotwatch'), { recursive: true, force: true })
  return runRotwatch(cwd)
}

function serializeReport({ stdout }) {
  return JSON.stringify(JSON.parse(stdout), (key, value) => (key === 'seconds' ? 0 : value))
}

const maxRatios = { warm: 3.5, cold: 7.5 }

async function compareWithLychee(directories) {
  if (!lycheeVersion) return [lycheeSkippedRow]
  const rows = []
  const products = { warm: 1, cold: 1 }
  for (const cwd of directories) {
    const name = path.basename(cwd)
    const { theirs, ...ours } = await measureInterleaved({
      cold: () => runCold(cwd),
      warm: () => runRotwatch(cwd),
      theirs: () => measureLycheeOffline(cwd),
    })
    if (serializeReport(ours.warm) !== serializeReport(ours.cold))
      throw new Error(`The warm and cold reports of ${name} differ.`)
    rows.push(createUsageRow(`${name}, ${lycheeVersion}`, theirs))
    for (const [state, result] of Object.entries(ours)) {
      const ratio = result.seconds / theirs.seconds
      products[state] *= ratio
      rows.push(createUsageRow(`${name}, rotwatch, ${state}`, result), {
        name: `${name}, ${state}, time over lychee's`,
        target: '',
        measured: ratio.toFixed(1),
      })
    }
  }
  return [
    ...rows,
    ...Object.entries(maxRatios).map(([state, maxRatio]) =>
      createLimitRow(
        `${state}, time over lychee's, geometric mean`,
        products[state] ** (1 / directories.length),
        maxRatio,
      ),
    ),
  ]
}

async function compareWithLinkinator(cwd) {
  const name = path.basename(cwd)
  const offline = ['--skip', '^https?://(?!(localhost|127\\.0\\.0\\.1)[:/])']
  const { ours, theirs } = await measureInterleaved({
    ours: () => runCold(cwd),
    theirs: () =>
      measureProcess([linkinator, '**/*.md', '--markdown', ...offline, '--format', 'json'], {
        cwd,
      }),
  })
  return [
    createUsageRow(`${name}, linkinator`, theirs),
    createLimitRow(`${name}, share of linkinator's time`, ours.seconds / theirs.seconds, 0.5),
    createLimitRow(`${name}, share of linkinator's memory`, ours.megabytes / theirs.megabytes, 1),
  ]
}

export default async function run() {
  const listed = process.env.BENCH_CORPUS?.split(path.delimiter).filter(Boolean) ?? []
  const directories = listed.map((directory) => path.resolve(directory))
  if (directories.length === 0)
    return [{ name: 'repositories', target: '', measured: 'skipped: BENCH_CORPUS is not set' }]
  return [
    ...(await compareWithLychee(directories)),
    ...(await compareWithLinkinator(directories[0])),
  ]
}
