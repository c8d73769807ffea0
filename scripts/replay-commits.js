// Replays a repository's docs commits with `since`, each against whole runs before and after it.
// It also compares a warm scan cache with none, and the affected links with all links.
// Usage: node scripts/replay-commits.js CLONE [COMMITS]. It checks out other commits in the clone.
import { execFileSync, spawnSync } from 'node:child_process'
import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'

const [clone, count = '6'] = process.argv.slice(2)
if (!clone) {
  console.error('Usage: node scripts/replay-commits.js CLONE [COMMITS]')
  process.exit(2)
}
const cli = path.resolve(process.env.ROTWATCH_DIST ?? 'dist', 'cli/index.js')
const spawnOptions = { cwd: clone, encoding: 'utf8', maxBuffer: 2 ** 30 }
const runGit = (...args) => execFileSync('git', args, { ...spawnOptions, stdio: 'pipe' }).trim()

/**
 * Returns the latest commits of four kinds. A quarter rename or delete a page. The others edit a
 * heading or a link and change only Markdown files, so that most allow a partial run.
 */
function findRiskyCommits() {
  const log = ['log', '--first-parent', '--no-patch', '--format=%H', '--min-parents=1', '-200']
  const listCommits = (...filter) =>
    runGit(...log, ...filter, '--', '*.md', '*.mdx')
      .split('\n')
      .filter(Boolean)
  const editsOnlyMarkdown = (commit) =>
    runGit('diff', '--name-status', `${commit}^`, commit)
      .split('\n')
      .every((line) => /^M\t.*\.mdx?$/.test(line))
  const [renames, deletions] = ['R', 'D'].map((status) =>
    listCommits(`--diff-filter=${status}`).values(),
  )
  const [headings, links] = ['-G^##+ ', '-G\\]\\('].map((pattern) =>
    listCommits('--diff-filter=M', pattern).values().filter(editsOnlyMarkdown),
  )
  const kinds = [headings, links, renames, links, headings, links, deletions, links]
  const commits = new Set()
  for (let index = 0; commits.size < Number(count) && index < kinds.length * count; index++) {
    const { value } = kinds[index % kinds.length].next()
    if (value) commits.add(value)
  }
  return commits
}

function checkCommit(commit, ...options) {
  runGit('checkout', '--quiet', '--force', '--detach', commit)
  const args = [cli, '--offline', '--format', 'json', ...options]
  const { status, stdout, stderr } = spawnSync(process.execPath, args, spawnOptions)
  if (status !== 0 && status !== 1) throw new Error(`${commit}: ${stderr}`)
  return JSON.parse(stdout)
}

const listErrors = ({ findings }) => findings.filter(({ severity }) => severity === 'error')

function findRenames(commit) {
  const diff = ['diff', '-z', '--name-status', '-l0', '--diff-filter=R', `${commit}^`, commit]
  const records = runGit(...diff).matchAll(/R\d+\0([^\0]+)\0([^\0]+)/g)
  return new Map(Array.from(records, ([, from, to]) => [from, to]))
}

/** Returns the multiset difference `errors` minus `others`, matching by file and URL. */
function subtractErrors(errors, others) {
  const getKey = ({ file, url }) => `${file} ${url}`
  const remainingCounts = new Map()
  for (const other of others)
    remainingCounts.set(getKey(other), (remainingCounts.get(getKey(other)) ?? 0) + 1)
  return errors.filter((error) => {
    const remainingCount = remainingCounts.get(getKey(error)) ?? 0
    remainingCounts.set(getKey(error), remainingCount - 1)
    return remainingCount <= 0
  })
}

/**
 * Returns the links to a page of the repository's own site that only `base` has. A whole run treats
 * them as web links, since the page is live until the next deployment.
 */
function findLostPageLinks(base, head) {
  const baseUrls = new Set(base.links.flatMap(({ url, verdict }) => (verdict === 'ok' ? url : [])))
  return head.links.filter(({ url, reason }) => reason === 'offline' && baseUrls.has(url))
}

function replayCommit(commit) {
  const renames = findRenames(commit)
  const base = checkCommit(`${commit}^`, '--verbose')
  const before = listErrors(base).map((error) => ({
    ...error,
    file: renames.get(error.file) ?? error.file,
  }))
  const warm = checkCommit(commit, '--verbose')
  const cold = checkCommit(commit, '--verbose', '--no-scan-cache')
  const since = checkCommit(commit, '--since', `${commit}^`)
  const isPartial = since.unchecked?.['unaffected-files'] !== undefined
  const complete = isPartial ? checkCommit(commit, '--since', `${commit}^`, '--verbose') : since
  const added = [...subtractErrors(listErrors(warm), before), ...findLostPageLinks(base, warm)]
  const attributed = listErrors(since)
  const differences = {
    'false blame': subtractErrors(attributed, added),
    missed: subtractErrors(added, attributed),
  }
  console.log(
    `${commit.slice(0, 8)}: ${added.length} new errors, ${attributed.length} with since, in ${isPartial ? since.summary.files : 'all'} files`,
  )
  const omitSeconds = (report) => ({ ...report, summary: { ...report.summary, seconds: 0 } })
  for (const [mismatch, actual, expected] of [
    ['the warm run differs from the cold one', omitSeconds(warm), omitSeconds(cold)],
    ['checking all links gives other findings', since.findings, complete.findings],
  ]) {
    if (isDeepStrictEqual(actual, expected)) continue
    console.log(`  ${mismatch}`)
    process.exitCode = 1
  }
  for (const [kind, errors] of Object.entries(differences)) {
    for (const { file, line, url, message = '' } of errors)
      console.log(`  ${kind} ${file}:${line} ${url} ${message}`)
    if (errors.length > 0) process.exitCode = 1
  }
}

const start = runGit('rev-parse', 'HEAD')
try {
  for (const commit of findRiskyCommits()) replayCommit(commit)
} finally {
  runGit('checkout', '--quiet', '--force', '--detach', start)
}
