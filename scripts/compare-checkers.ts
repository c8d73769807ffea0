// Reproduces the README's comparison: runs four link checkers on small repositories and a loopback
// server, and prints whether each one gives the expected result.
//
//   tsx scripts/compare-checkers.ts
//
// `lychee`, `linkinator` and `markdown-link-check` must be on PATH. Anchor checks are enabled, and
// all other options have their defaults. Pass --verbose to print each checker's output.
import { execFile } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import os from 'node:os'
import path from 'node:path'

interface Scenario {
  name: string
  /** The checkers read `docs/page.md`. */
  files: Record<string, string>
  expectedToPass: boolean
  /** Lets a warning count as a report. Only rotwatch needs a flag for that. */
  failOnWarning?: boolean
}

const cli = path.join(import.meta.dirname, '../dist/cli/index.js')
const commands: Record<string, string[]> = {
  rotwatch: [process.execPath, cli, '--allow-private'],
  lychee: ['lychee', '--include-fragments', '--no-progress'],
  linkinator: ['linkinator', '--check-fragments'],
  'markdown-link-check': ['markdown-link-check'],
}

const responses: Record<string, [status: number, title: string]> = {
  '/working': [200, 'Installation'],
  '/forbidden': [403, 'Forbidden'],
  '/removed': [200, 'Page not found'],
}
const server = http.createServer((request, response) => {
  const [status, title] = responses[request.url ?? ''] ?? [404, 'Not found']
  response.writeHead(status, { 'content-type': 'text/html' })
  response.end(`<!doctype html><title>${title}</title><h1>${title}</h1>`)
})
await once(server.listen(0, '127.0.0.1'), 'listening')
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`

const createFiles = (url: string): Record<string, string> => ({
  'docs/page.md': `# Page\n\n[link](${url})\n`,
  'docs/guide.md': '---\nslug: /setup\n---\n\n# Guide\n\n## Install\n',
})
const docusaurusConfig = {
  'docusaurus.config.js': "export default { presets: [['classic', { docs: {} }]] }\n",
}
const scenarios: Scenario[] = [
  { name: 'Control: passes a 200', files: createFiles(`${origin}/working`), expectedToPass: true },
  { name: 'Control: fails a 404', files: createFiles(`${origin}/gone`), expectedToPass: false },
  {
    name: 'Control: passes a heading',
    files: createFiles('guide.md#install'),
    expectedToPass: true,
  },
  { name: 'Fails a missing heading', files: createFiles('guide.md#usage'), expectedToPass: false },
  {
    name: 'Passes a Docusaurus route',
    files: { ...createFiles('/docs/setup'), ...docusaurusConfig },
    expectedToPass: true,
  },
  {
    name: 'Control: fails a missing route',
    files: { ...createFiles('/docs/steup'), ...docusaurusConfig },
    expectedToPass: false,
  },
  { name: 'Passes a 403', files: createFiles(`${origin}/forbidden`), expectedToPass: true },
  {
    name: 'Reports a soft 404',
    files: createFiles(`${origin}/removed`),
    expectedToPass: false,
    failOnWarning: true,
  },
]

function runCommand([file, ...args]: string[], cwd: string): Promise<[boolean, string]> {
  return new Promise((resolve, reject) => {
    execFile(file, args, { cwd }, (error, stdout, stderr) => {
      if (typeof error?.code === 'string') reject(new Error(`Cannot run ${file}: ${error.code}.`))
      else resolve([error === null, stdout + stderr])
    })
  })
}

const table: Record<string, Record<string, boolean>> = {}
for (const { name, files, expectedToPass, failOnWarning } of scenarios) {
  const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'rotwatch-compare-'))
  fs.mkdirSync(path.join(directory, 'docs'))
  for (const [file, text] of Object.entries(files))
    fs.writeFileSync(path.join(directory, file), text)
  table[name] = {}
  for (const [checker, command] of Object.entries(commands)) {
    const flags = checker === 'rotwatch' && failOnWarning ? ['--fail-on', 'warning'] : []
    const [passed, output] = await runCommand([...command, ...flags, 'docs/page.md'], directory)
    table[name][checker] = passed === expectedToPass
    if (process.argv.includes('--verbose')) console.log(`== ${name}: ${checker}\n${output}`)
  }
  fs.rmSync(directory, { recursive: true })
}
server.close()
console.table(table)
