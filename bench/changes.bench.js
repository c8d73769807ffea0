// Compares `--since` and `--staged` after one edit with lychee's whole offline run. BENCH_CORPUS lists
// the checkouts in PATH format. The edits are made in temporary clones.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { lycheeVersion, measureLycheeOffline, lycheeSkippedRow } from './lychee.js'
import {
  cli,
  createLimitRow,
  createTemporaryDirectory,
  createUsageRow,
  measureInterleaved,
  measureProcess,
} from './support.js'

const runGit = (cwd, ...args) =>
  execFileSync('git', args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 30, stdio: 'pipe' })

/** Lists the headings that other files name as `PAGE#id`, the most often linked one first. */
function findLinkedHeadings(cwd) {
  const files = runGit(cwd, 'ls-files', '-z', '*.md', '*.mdx').split('\0').filter(Boolean)
  const pages = files.map((file) => ({ file, text: fs.readFileSync(path.join(cwd, file), 'utf8') }))
  const links = pages.flatMap(({ text }) => [
    ...text.matchAll(/(?:\]\(|\]: )(?!https?:)[^\s()#]*?([\w-]+)(?:\.mdx?|\/)?#([\w-]+)/g),
  ])
  const linksByTarget = Map.groupBy(links, ([, name, id]) => `${name}#${id}`)
  const headings = pages.flatMap(({ file, text }) =>
    Array.from(text.matchAll(/^#{2,4} ([A-Z][a-z]+(?: [A-Za-z]+)+)$/gm), ([line, title]) => {
      const name = path.parse(file.replace(/\/_?index\.mdx?$/, '')).name
      return { file, line, key: `${name}#${title.toLowerCase().replaceAll(' ', '-')}` }
    }),
  )
  const headingsByKey = Map.groupBy(headings, ({ key }) => key)
  const countLinks = ({ key }) => linksByTarget.get(key)?.length ?? 0
  return headings
    .filter((heading) => countLinks(heading) > 0 && headingsByKey.get(heading.key).length === 1)
    .sort((a, b) => countLinks(b) - countLinks(a))
}

const edits = {
  'new paragraph': (text, { file }) => `${text}\nSee [this page](${path.basename(file)}) too.\n`,
  'renamed heading': (text, { line }) => text.replace(`\n${line}\n`, `\n${line} in depth\n`),
}

const modes = { '--since': ['--since', 'HEAD'], '--staged': ['--staged'] }

async function runRotwatch(cwd, mode, isWarm) {
  if (!isWarm) fs.rmSync(path.join(cwd, '.git', 'rotwatch'), { recursive: true, force: true })
  const result = await measureProcess([cli, '--offline', '--format', 'json', ...modes[mode]], {
    cwd,
  })
  if (result.status === 2) throw new Error(result.stderr)
  return result
}

/** Returns the usage of each scenario in a clone of `checkout`, with lychee's as `theirs`. */
async function measureRepository(checkout) {
  const cwd = createTemporaryDirectory()
  runGit(cwd, 'clone', '--quiet', checkout, '.')
  const [heading] = findLinkedHeadings(cwd)
  if (!heading) throw new Error(`${checkout} has no heading that another file links to.`)
  const file = path.join(cwd, heading.file)
  const original = fs.readFileSync(file, 'utf8')
  const results = []
  for (const [editName, applyEdit] of Object.entries(edits)) {
    fs.writeFileSync(file, applyEdit(original, heading))
    runGit(cwd, 'add', '--', heading.file)
    // Each cold run fills the cache for the warm run after it.
    const runners = Object.keys(modes).flatMap((mode) =>
      ['cold', 'warm'].map((state) => [
        `${editName}, ${mode}, ${state}`,
        () => runRotwatch(cwd, mode, state === 'warm'),
      ]),
    )
    const { theirs, ...scenarios } = await measureInterleaved({
      theirs: () => measureLycheeOffline(cwd),
      ...Object.fromEntries(runners),
    })
    for (const [scenario, ours] of Object.entries(scenarios))
      results.push({ name: path.basename(checkout), scenario, ours, theirs })
  }
  return results
}

function getGeometricMean(results, metric) {
  const product = results.reduce(
    (sum, { ours, theirs }) => sum * (ours[metric] / theirs[metric]),
    1,
  )
  return product ** (1 / results.length)
}

export default async function run() {
  const checkouts = process.env.BENCH_CORPUS?.split(path.delimiter).filter(Boolean) ?? []
  if (checkouts.length === 0)
    return [{ name: 'changes', target: '', measured: 'skipped: BENCH_CORPUS is not set' }]
  if (!lycheeVersion) return [lycheeSkippedRow]
  const rows = []
  const results = []
  for (const checkout of checkouts) {
    const measured = await measureRepository(path.resolve(checkout))
    rows.push(createUsageRow(`${measured[0].name}, ${lycheeVersion}`, measured[0].theirs))
    for (const { name, scenario, ours } of measured) {
      const { findings, summary } = JSON.parse(ours.stdout)
      const counts = `${findings.length} findings in ${summary.files} files`
      rows.push(createUsageRow(`${name}, ${scenario} (${counts})`, ours))
    }
    results.push(...measured)
  }
  for (const [scenario, group] of Map.groupBy(results, (result) => result.scenario)) {
    rows.push(
      createLimitRow(`${scenario}: time over lychee's`, getGeometricMean(group, 'seconds'), 2),
      createLimitRow(`${scenario}: CPU over lychee's`, getGeometricMean(group, 'cpuSeconds'), 2),
    )
  }
  return rows
}
