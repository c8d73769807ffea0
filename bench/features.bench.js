// Each feature through the CLI, the library and the Action, at a usual size and ten times it.
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { createActionRunner } from './action-support.js'
import { createFiles, createRepository, measureTenfold, repeatText } from './scaling-support.js'
import { cli, measureProcess } from './support.js'

const usualCount = 200
const offline = { offline: true }
const online = { 'allow-private': true, 'archive-url': 'none', 'host-concurrency': 16 }

const createPage = (index, text) =>
  `---\ntitle: Page ${index}\n---\n\n## Usage\n\nSentence ${index} describes a feature in several words.\n\n${text}\n`
const createPages = (count, create, directory = 'docs') =>
  createFiles(count, (index) => ({
    [`${directory}/page-${index}.md`]: createPage(index, create(index)),
  }))
const createDeadLinks = (count) => createPages(count, (index) => `[Dead](removed-${index}.md)`)
const createWrongCaseLinks = (count) => createPages(count, (index) => `[Page](Page-${index}.md)`)
const createWebLinks = (count, origin) =>
  createPages(count, (index) => `[Web](${origin}/${index}/)`)
const readme = { 'README.md': '# Docs\n' }
const mkdocs = { 'mkdocs.yml': 'site_name: Pages\n' }

const countFindings = (expectedRule) => (report) =>
  report.findings.filter(({ rule }) => rule === expectedRule).length
const countFixed = (report) => report.fixed.length
const countVerified = (report) => report.verifications[0].changed

/** A site in which each page has a working link and a dead one. */
const createGeneratorFeature = (directory, config, formatUrl) => ({
  create: (count) => [
    {
      ...config,
      ...createPages(
        count,
        (index) =>
          `[Next](${formatUrl(`page-${(index + 1) % count}`)}#usage) [Dead](${formatUrl(`removed-${index}`)})`,
        directory,
      ),
    },
  ],
  countItems: countFindings('missing-file'),
})

/** A change that moves every page of a site. `createConfig` receives as many existing redirects. */
const createMoveFeature = (directory, createConfig) => ({
  options: { ...offline, since: 'HEAD~1', fix: true },
  create(count) {
    const pages = createPages(count, () => '', `${directory}/old`)
    const deleted = Object.fromEntries(Object.keys(pages).map((file) => [file, undefined]))
    return [
      { ...createConfig(count), [`${directory}/home.md`]: createPage(0, ''), ...pages },
      { ...deleted, ...createPages(count, () => '', `${directory}/new`) },
    ]
  },
  countItems: countFixed,
})

/**
 * `create` returns the commits, `prepare` makes any earlier run, and `countItems` must return at
 * least `count` for the report. A feature with an `event` exists only in the Action.
 */
const features = {
  'build-directory': {
    options: { ...offline, 'build-directory': 'public' },
    create: (count) => [
      {
        ...mkdocs,
        '.gitignore': 'public\n',
        ...createPages(count, (index) => `Get [the data](data-${index}.csv).`),
      },
    ],
    prepare({ cwd, count }) {
      for (let index = 0; index < count; index++) {
        fs.mkdirSync(`${cwd}/public/page-${index}`, { recursive: true })
        fs.writeFileSync(`${cwd}/public/page-${index}/index.html`, renderPage(index))
        fs.writeFileSync(`${cwd}/public/data-${index}.csv`, 'a,b\n')
      }
    },
    countItems: countVerified,
  },
  'verify-deployed': {
    options: online,
    create: (count, origin) => [
      {
        'mkdocs.yml': `site_url: ${origin}/\n`,
        ...createPages(count, (index) => `Get [the data](data-${index}.csv).`),
      },
    ],
    countItems: countVerified,
  },
  Zensical: createGeneratorFeature(
    'docs',
    { 'zensical.toml': '[project]\nsite_name = "Pages"\n' },
    (name) => `${name}.md`,
  ),
  Doxygen: createGeneratorFeature('docs', { Doxyfile: 'INPUT = docs\n' }, (name) => `${name}.md`),
  'GitLab wiki': {
    ...createGeneratorFeature('docs', {}, (name) => `/docs/${name}`),
    options: { ...offline, generator: 'gitlab-wiki' },
  },
  'Azure DevOps wiki': createGeneratorFeature(
    'docs',
    { '.order': 'docs\n' },
    (name) => `/docs/${name}`,
  ),
  'malformed-link': {
    create: (count) => [
      createPages(
        count,
        (index) => `(Page)[page-${index}.md] and [Page] (https://example.org/${index})`,
      ),
    ],
    countItems: countFindings('malformed-link'),
  },
  'menus and redirects': {
    create: (count) => [
      {
        'hugo.toml': `baseURL = "https://example.org/"\n${repeatText(count, (index) => `[[menus.main]]\npageRef = "/page-${index}"\n[[menus.main]]\nurl = "/removed-${index}/"\n`)}`,
        'static/_redirects': repeatText(
          count,
          (index) =>
            `/old-${index}/* /page-${index}/:splat 301\n/former-${index} /page-${index}/ 301\n`,
        ),
        ...createPages(count, (index) => `[Old](/old-${index}/)`, 'content'),
      },
    ],
    countItems: countFindings('missing-file'),
  },
  'removed-route in MkDocs': createMoveFeature('docs', (count) => ({
    'mkdocs.yml': `site_name: Pages\nplugins:\n  - redirects:\n      redirect_maps:\n${repeatText(count, (index) => `        former-${index}.md: home.md\n`)}`,
  })),
  'removed-route in vercel.json': createMoveFeature('docs', (count) => ({
    ...mkdocs,
    'vercel.json': JSON.stringify(
      {
        redirects: Array.from({ length: count }, (_, index) => ({
          source: `/former-${index}`,
          destination: '/home/',
        })),
      },
      undefined,
      2,
    ),
  })),
  'unsafe-fixes': {
    options: { ...offline, fix: true, 'unsafe-fixes': true },
    create: (count) => [
      {
        'api.md': repeatText(count, (index) => `## Method ${index}\n\n`),
        ...createPages(
          count,
          (index) => `[Page](pgae-${index}.md) [Method](../api.md#metod-${index})`,
        ),
      },
    ],
    countItems: countFixed,
  },
  'update-baseline': {
    options: { ...offline, baseline: 'baseline.json', 'update-baseline': true },
    create: (count) => [createDeadLinks(count)],
    countItems: ({ summary }) => summary.baselined,
  },
  baseline: {
    options: { ...offline, baseline: 'baseline.json' },
    create: (count) => [createDeadLinks(count)],
    prepare: ({ cwd }) => runCli(cwd, features['update-baseline'].options),
    countItems: ({ summary }) => summary.baselined,
  },
  'content-changed': {
    options: { ...online, history: 'history.json', 'cache-ttl': 0 },
    create: (count, origin) => [createWebLinks(count, origin)],
    async prepare({ run, site }) {
      await run()
      site.topic = 'casino'
    },
    countItems: countFindings('content-changed'),
  },
  comment: {
    event: 'pull_request',
    create: (count) => [readme, createDeadLinks(count)],
    countItems: (report, api) => api.comments.length * report.findings.length,
  },
  'push-fixes': {
    event: 'schedule',
    options: { ...offline, 'push-fixes': true },
    create: (count) => [createWrongCaseLinks(count)],
    countItems: (report, api) => api.pulls.length * report.findings.length,
  },
  acknowledgements: {
    event: 'schedule',
    options: { ...online, issue: true },
    create: (count, origin) => [createWebLinks(count, `${origin}/missing`)],
    async prepare({ run, api }) {
      await run()
      api.issues[0].body = api.issues[0].body.replaceAll('- [ ]', '- [x]')
    },
    // The issue has room for the checkboxes of only some links.
    countItems: ({ findings, summary }) =>
      findings.some((each) => each.severity === 'notice') * summary.links,
  },
}

function renderPage(index, topic = 'kiln') {
  const words = repeatText(
    200,
    (word) => `${topic}${String.fromCharCode(97 + (word % 26), 97 + word / 26)} `,
  )
  return `<!doctype html><html lang="en"><title>All about ${topic}</title><main><h2 id="usage">Usage</h2><p>Sentence ${index} describes a feature in several words.<p>Get <a href="../data-${index}.csv">the data</a>.<p>${words}</main>`
}

async function startSite() {
  const site = { topic: 'kiln' }
  const server = http.createServer(({ url }, response) => {
    const index = /^\/(?:page-|data-)?(\d+)(?:\/|\.csv)$/.exec(url)?.[1]
    response.writeHead(index ? 200 : 404, {
      'content-type': url.endsWith('.csv') ? 'text/csv' : 'text/html',
    })
    response.end(index && renderPage(index, site.topic))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return Object.assign(site, { server, origin: `http://127.0.0.1:${server.address().port}` })
}

async function measureReport(args, cwd) {
  const result = await measureProcess(args, { cwd, env: { no_proxy: '*', NO_PROXY: '*' } })
  if (result.stdout === '') throw new Error(result.stderr)
  return { ...result, report: JSON.parse(result.stdout) }
}

function runCli(cwd, options) {
  const flags = Object.entries(options).map(([name, value]) => `--${name}=${value}`)
  return measureReport([cli, '--json', ...flags], cwd)
}

function runLibrary(cwd, options) {
  const library = pathToFileURL(path.join(cli, '../../library/index.js'))
  const toCamelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())
  const json = JSON.stringify(
    Object.fromEntries(Object.entries(options).map(([name, value]) => [toCamelCase(name), value])),
  )
  const script = `import { check } from '${library}'; console.log(JSON.stringify(await check(${json})))`
  return measureReport(['--input-type=module', '--eval', script], cwd)
}

/** Each returns `run`, and the Action also its mock `api` and `close`. */
const frontEnds = {
  CLI: (cwd, options) => ({ run: () => runCli(cwd, options) }),
  library: (cwd, options) => ({ run: () => runLibrary(cwd, options) }),
  Action: createActionRunner,
}

async function runFeature(
  { create, options = offline, event, prepare, countItems },
  createRunner,
  count,
) {
  const site = await startSite()
  const cwd = createRepository(...create(count, site.origin))
  const { run, api, close } = await createRunner(cwd, options, event)
  try {
    await prepare?.({ cwd, count, run, api, site })
    const result = await run()
    return { ...result, itemCount: countItems(result.report, api) }
  } finally {
    site.server.close()
    await close?.()
  }
}

export default async function run() {
  const rows = []
  for (const [name, feature] of Object.entries(features)) {
    for (const frontEnd of feature.event ? ['Action'] : Object.keys(frontEnds)) {
      // Elapsed time would include the mock servers' work.
      const runScenario = (count) => runFeature(feature, frontEnds[frontEnd], count)
      rows.push(
        ...(await measureTenfold(
          `${name}, ${frontEnd}`,
          usualCount * 10,
          runScenario,
          'cpuSeconds',
        )),
      )
    }
  }
  return rows
}
