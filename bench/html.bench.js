// Compares rotwatch with lychee on the built HTML in BENCH_HTML: on disk, and served on loopback.
// The target is set for Python's documentation.
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { lycheeSkippedRow, lycheeVersion, measureLychee } from './lychee.js'
import {
  cli,
  createLimitRow,
  createTemporaryDirectory,
  createUsageRow,
  measureInterleaved,
  measureProcess,
} from './support.js'

const contentTypes = { '.html': 'text/html', '.css': 'text/css' }

/** Runs both checkers in turns. Returns their rows, and the ratios of rotwatch to lychee. */
async function compareCheckers(name, cwd, rotwatchArgs, lycheeArgs) {
  const options = { cwd, env: { no_proxy: '*', NO_PROXY: '*' } }
  const { ours, theirs } = await measureInterleaved({
    ours: () => measureProcess([cli, '--format', 'json', ...rotwatchArgs], options),
    theirs: () => measureLychee(lycheeArgs, options),
  })
  if (ours.status === 2) throw new Error(ours.stderr)
  const { links, skipped } = JSON.parse(ours.stdout).summary
  const { total, excludes } = JSON.parse(theirs.stdout)
  const rows = [
    createUsageRow(`${name}, rotwatch, ${links - skipped} links checked`, ours),
    createUsageRow(`${name}, ${lycheeVersion}, ${total - excludes} links checked`, theirs),
    createRatioRow(`${name}, time over lychee's`, ours.seconds / theirs.seconds),
  ]
  return { rows, cpuRatio: ours.cpuSeconds / theirs.cpuSeconds }
}

function createRatioRow(name, ratio) {
  return { name, target: '', measured: ratio.toFixed(2) }
}

/** rotwatch crawls from the home page. lychee cannot crawl, so it gets the list of pages. */
async function compareCrawls(directory) {
  const server = http.createServer(({ url }, response) => {
    const { pathname } = new URL(url, 'http://host')
    const file = path.join(directory, decodeURIComponent(pathname).replace(/\/$/, '/index.html'))
    const type = contentTypes[path.extname(file)] ?? 'application/octet-stream'
    fs.readFile(file, (error, body) => {
      response.writeHead(error ? 404 : 200, { 'content-type': type }).end(body)
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const siteUrl = `http://127.0.0.1:${server.address().port}/`
  const pageUrls = fs.globSync('**/*.html', { cwd: directory }).map((page) => siteUrl + page)
  const otherHosts = `re:^(?!${siteUrl})https?:`
  try {
    return await compareCheckers(
      'crawl',
      createTemporaryDirectory(),
      ['--site', siteUrl, '--crawl', '--archive-url', 'none', '--ignore', otherHosts],
      ['--exclude', '.', '--include', `^${siteUrl}`, '--', ...pageUrls],
    )
  } finally {
    server.close().closeAllConnections()
  }
}

export default async function benchmarkHtml() {
  if (!process.env.BENCH_HTML)
    return [{ name: 'html', target: '', measured: 'skipped: BENCH_HTML is not set' }]
  if (!lycheeVersion) return [lycheeSkippedRow]
  // The copy is outside any repository, so there is no scan cache.
  const directory = createTemporaryDirectory()
  fs.cpSync(process.env.BENCH_HTML, directory, { recursive: true, dereference: true })
  const disk = await compareCheckers(
    'on disk',
    directory,
    ['--offline', '**/*.html'],
    ['--offline', '--root-dir', directory, '**/*.html'],
  )
  const crawl = await compareCrawls(directory)
  return [
    ...disk.rows,
    createLimitRow("on disk, CPU time over lychee's", disk.cpuRatio, 0.5),
    ...crawl.rows,
    createRatioRow("crawl, CPU time over lychee's", crawl.cpuRatio),
  ]
}
