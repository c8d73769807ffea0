// What each release did, as fixtures. To add one, run its test against that release's `dist`:
//   ROTWATCH_DIST=… ROTWATCH_RECORD=COMMIT npm test -- __tests__/promises
import fs from 'node:fs'
import { createPreloadOption } from '../history/runs.js'
import { serve } from '../support/server.js'

const fixtureDirectories = { '038b568': 'fixtures', '96f0a43': 'fixtures/96f0a43' }
export type Release = keyof typeof fixtureDirectories
export const releases = Object.keys(fixtureDirectories) as Release[]

/** Reads the fixture `name`. Calls `createResult` only to record a missing fixture. */
export async function loadFixture<T>(
  release: Release,
  name: string,
  createResult?: () => T | Promise<T>,
): Promise<T> {
  const file = new URL(`${fixtureDirectories[release]}/${name}.json`, import.meta.url)
  if (createResult && process.env.ROTWATCH_RECORD === release && !fs.existsSync(file)) {
    fs.writeFileSync(file, `${JSON.stringify(await createResult(), undefined, 1)}\n`)
  }
  return JSON.parse(fs.readFileSync(file, 'utf8'))
}

/** Stored state has digests of its URLs, so they cannot change. Nothing listens on this port. */
export const origin = 'http://127.0.0.1:24817'

/**
 * Serves each path's status in `statuses`: 301 redirects to `/new`, and 0 drops the connection. A
 * process that has `env` connects to this server instead of `origin`.
 */
export async function serveAtOrigin() {
  const statuses: Record<string, number> = {
    '/ok': 200,
    '/new': 200,
    '/old': 301,
    '/wall': 403,
    '/down': 503,
    '/silent': 200,
  }
  const { port } = await serve(({ url = '', socket }, response) => {
    const status = statuses[url] ?? 404
    if (status === 0) return void socket.destroy()
    const headers = { 'content-type': 'text/html', ...(status === 301 && { location: '/new' }) }
    response.writeHead(status, headers).end(`<title>Kilns</title><h1 id="top-part">${url}</h1>`)
  })
  const NODE_OPTIONS = createPreloadOption(`
    const { prototype } = process.getBuiltinModule("net").Socket, { connect } = prototype
    prototype.connect = function (...args) {
      const [options] = args.flat()
      if (String(options.port) === "${new URL(origin).port}") options.port = ${port}
      return connect.apply(this, args)
    }`)
  return { statuses, env: { NODE_OPTIONS } }
}

export const pages = ['ok', 'ok#top-part', 'ok#none', 'old', 'wall', 'down', 'silent', 'gone']
export const files = {
  'README.md': pages.map((page) => `<${origin}/${page}>\n`).join(''),
  'docs/guide.md': '# Install\n\n[a](#install) [b](#instal) [c](Other.md) [d](gone.md) [e][none]\n',
  'docs/other.md': `> [a](quoted.md)

[b](/v1/guide.html) [c](ftp://files.example.com/) ![d](old/logo.png) [e](skip/me.md)

<!-- rotwatch-disable-next-line -->
[f](silenced.md)
`,
  'drafts/idea.md': '[a](unwritten.md)\n',
  'rotwatch.yml': `exclude: [drafts]
ignore: ['skip/*']
ignore-in: [blockquote]
rules: { missing-anchor: warning }
disallow: { links: ['ftp:*'] }
replace: [{ from: 'old/*', to: 'img/$1', severity: notice }]
route-map: [{ from: '/v1/*', to: '/docs/$1' }]
resolve-as-markdown: [.html]
prefer-get: ['${origin}/ok']
accept: [418]
timeout: 10s
retries: 0
issue-title: Dead links
issue-labels: [docs]
`,
}
