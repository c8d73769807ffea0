import { randomBytes } from 'node:crypto'
import zlib from 'node:zlib'
import { describe, expect, it } from '@jest/globals'
import { serve } from '../support/server.js'
import {
  respondWith,
  createChecker,
  streamForever,
  respondInSequence,
  generateNames,
  getOutcome,
  createRedirect,
  checkPath,
} from './checker.js'

const page = `<h1 id="install">Kiln</h1><a name="old"></a><p id="café"><p id="a&amp;b"><p id="50%25">
  <h2 id="user-content-usage">Usage</h2><!-- <p id="comment"> --><input name="field">
  <script>const html = '<p id="script">'</script><template><p id="template"></template>`
const createRoutes = (body: Buffer, headers: object) => ({ '/a': { body, headers } })

describe('remote anchors', () => {
  it.each([
    'install',
    'old',
    'café',
    'caf%C3%A9',
    '50%25',
    'usage',
    'Usage',
    'user-content-usage',
    'install:~:text=a',
  ])('finds #%s', async (id) =>
    expect(getOutcome(await checkPath(`/a#${id}`, { '/a': page }))).toBe('ok'),
  )

  it.each(['comment', 'script', 'template', 'field', 'Install', 'constructor', 'install%0Aold'])(
    'reports #%s as missing',
    async (id) => {
      expect(await checkPath(`/a#${id}`, { '/a': page })).toMatchObject({
        kind: 'broken',
        reason: 'missing-remote-anchor',
      })
    },
  )

  it.each(['', 'top', '/route', '!state', ':~:text=kiln', 'page=3', 'a=1&b=2', '12/51.5/-0.1'])(
    "gives #%s the page's verdict",
    async (fragment) => {
      const server = await serve({ '/a': page })
      const verdicts = await createChecker().checkAll(
        [`/a#${fragment}`, `/b#${fragment}`].map(server.url),
      )
      expect(verdicts.map(getOutcome)).toEqual(['ok', 'not-found'])
    },
  )

  it('does not check fragments in a PDF', async () => {
    const routes = createRoutes(Buffer.from('%PDF'), { 'content-type': 'application/pdf' })
    expect(getOutcome(await checkPath('/a#chapter', routes))).toBe('ok')
  })

  it('suggests the nearest id', async () => {
    expect((await checkPath('/a#usge', { '/a': page })).suggestion).toMatch(/\/a#usage$/)
  })

  it('sends one GET for a page and all concurrent and later fragments', async () => {
    const server = await serve({ '/a': page })
    const { web, checkAll } = createChecker()
    await checkAll(['/a', '/a#install', '/a#gone'].map(server.url))
    expect(getOutcome(await web.check(server.url('/a#old')))).toBe('ok')
    expect(server.requests.map(({ method }) => method)).toEqual(['GET'])
  })

  it('upgrades a queued HEAD to GET for a fragment', async () => {
    let late
    const server = await serve((request, response) => {
      late ??= web.check(server.url('/p5#install'))
      respondWith(200, {}, page)(request, response)
    })
    const { web, checkAll } = createChecker({ hostConcurrency: 1, preferHead: '*' })
    await checkAll(generateNames(6, '/p').map(server.url))
    expect(getOutcome(await late)).toBe('ok')
    expect(server.requests.filter(({ url }) => url === '/p5')).toMatchObject([{ method: 'GET' }])
  })

  it.each([
    ['gzip', zlib.gzipSync],
    ['br', zlib.brotliCompressSync],
    ['deflate', zlib.deflateSync],
    ['deflate', zlib.deflateRawSync],
  ])('reads %s', async (encoding, compress) => {
    const server = await serve(
      createRoutes(compress(generateNames(20_000, '<p>').join('') + page), {
        'content-encoding': encoding,
      }),
    )
    const verdicts = await createChecker().checkAll(['/a#install', '/a#gone'].map(server.url))
    expect(verdicts.map(getOutcome)).toEqual(['ok', 'missing-remote-anchor'])
  })

  it('reads a body with two encodings that exceeds the buffers of both', async () => {
    const html = `<!-- ${randomBytes(400_000).toString('base64')} -->${page}`
    const body = zlib.gzipSync(zlib.deflateSync(html))
    const routes = createRoutes(body, { 'content-encoding': 'deflate, gzip' })
    expect(getOutcome(await checkPath('/a#install', routes))).toBe('ok')
  })

  it.each([
    ['gzip', Buffer.from(page)],
    ['gzip', zlib.gzipSync(page).subarray(0, -12)],
    ['compress', Buffer.from(page)],
    ['gzip, gzip, gzip', zlib.gzipSync(zlib.gzipSync(zlib.gzipSync(page)))],
  ])('reports no missing anchor in a body that it cannot decode as %s', async (encoding, body) => {
    const routes = createRoutes(body, { 'content-encoding': encoding })
    expect(await checkPath('/a#gone', routes)).toMatchObject({
      kind: 'unverified',
      reason: 'request-failed',
    })
  })

  it.each([
    ['café', Buffer.from('<p id="café">', 'latin1'), 'text/html; charset=ISO-8859-1'],
    [
      '日本',
      Buffer.from('<meta charset="shift_jis"><p id="\x93\xfa\x96\x7b">', 'latin1'),
      'text/html',
    ],
    ['café', Buffer.from('\ufeff<p id="café">', 'utf16le'), 'text/html; charset=utf-8'],
    ['café', Buffer.from('<p id="café">'), 'text/html; charset=nonsense'],
    ['café', Buffer.from('<p id="café">', 'latin1'), 'text/html'],
    ...[240, 2000].map((offset) => [
      'ж',
      Buffer.from(`${' '.repeat(offset)}<meta charset="koi8-r"><p id="\xd6">`, 'latin1'),
      'text/html',
    ]),
  ])("finds #%s in the page's own charset", async (id, body, type) => {
    expect(
      getOutcome(await checkPath(`/a#${id}`, createRoutes(body, { 'content-type': type }))),
    ).toBe('ok')
  })

  it('checks the final page after redirects and a meta refresh', async () => {
    const server = await serve({
      '/a': createRedirect(302, '/b'),
      '/b': `<meta http-equiv="Refresh" content="0; URL='c'">`,
      '/c': page,
    })
    const verdicts = await createChecker().checkAll(['/a#install', '/a#gone'].map(server.url))
    expect(verdicts.map(getOutcome)).toEqual(['ok', 'missing-remote-anchor'])
  })

  it('checks the final page after a Refresh header', async () => {
    const routes = { '/a': { headers: { refresh: '0; url=/b' } }, '/b': page }
    expect(getOutcome(await checkPath('/a#install', routes))).toBe('ok')
  })

  it.each([
    '<noscript><meta http-equiv="refresh" content="0;url=/gone"></noscript>',
    '<meta http-equiv="refresh" content="900;url=/gone">',
    '<meta http-equiv="refresh" content="5;url=/a">',
  ])('does not follow %s', async (meta) => {
    expect(getOutcome(await checkPath('/a#install', { '/a': meta + page }))).toBe('ok')
  })

  it.each([
    '<div id="root"></div><script src="/app.js"></script>',
    '<h1>API</h1><div id="swagger-ui">Loading…</div><script>start()</script>',
    '<body><script type="module" src="/app.js"></script>',
    '<body><script>document.body.append(page())</script>',
    '<div id="app"><p>Loading…</p></div><script src="/app.js"></script>',
    '<h1>Kiln</h1><div id="content"></div><script src="/app.js"></script>',
    '<p>This page has moved.</p><script>location.replace(newAddress())</script>',
  ])('leaves anchors unverified in %s', async (shell) => {
    expect(await checkPath('/a#x', { '/a': shell })).toMatchObject({
      kind: 'unverified',
      reason: 'scripted-page',
    })
  })

  it.each([
    '<div id="root"><h1>Kiln</h1></div><script src="/app.js"></script>',
    '<div id="content">Kiln</div><p>Fired</p><script src="/count.js"></script>',
    `<div id="main"></div><p>${'Fired. '.repeat(50)}</p><script src="/count.js"></script>`,
    `<script>const html = '<p id="x">'</script>`,
  ])('checks anchors in %.70s', async (rendered) => {
    expect(getOutcome(await checkPath('/a#x', { '/a': rendered }))).toBe('missing-remote-anchor')
  })

  it('finds an id after 12 MB, following an earlier prefix read', async () => {
    const server = await serve({ '/a': `<p>${'x'.repeat(12e6)}<p id="end">` })
    const { web } = createChecker()
    await web.check(server.url('/a'))
    expect(getOutcome(await web.check(server.url('/a#end')))).toBe('ok')
  })

  it('fetches the oldest page again after the anchor cache evicts it', async () => {
    const server = await serve(
      respondWith(200, {}, `<p id="${'x'.repeat(13e6)}"><p id="a"><p id="b">`),
    )
    const { web } = createChecker({ timeout: '2m' })
    for (const path of ['/old#a', '/new#a', '/new#b', '/old', '/old#b']) {
      expect(getOutcome(await web.check(server.url(path)))).toBe('ok')
    }
    expect(server.requests.map(({ url }) => url)).toEqual(['/old', '/new', '/old'])
  }, 60_000)

  it('stops at its size cap, and keeps what it found', async () => {
    const server = await serve({ '/a': streamForever('text/html', '<p id="early">') })
    const verdicts = await createChecker({ timeout: '2m' }).checkAll(
      ['/a#early', '/a#late'].map(server.url),
    )
    expect(verdicts.map(getOutcome)).toEqual(['ok', 'too-large'])
  })

  it('reads through tags that are never closed', async () => {
    expect(
      getOutcome(await checkPath('/a#end', { '/a': `${'<b>'.repeat(200_000)}<p id="end">` })),
    ).toBe('ok')
  })

  it('does not retry a page that streams for longer than timeout', async () => {
    const server = await serve((_request, response) => response.writeHead(200).write(page))
    const verdicts = await createChecker({ timeout: '2s' }).checkAll(
      ['/a#install', '/a#late'].map(server.url),
    )
    expect(verdicts.map(getOutcome)).toEqual(['ok', 'request-failed'])
    expect(server.requests).toHaveLength(1)
  })

  it('retries a truncated page', async () => {
    const truncateResponse = (request, response) =>
      response.writeHead(200).write('<p>', () => request.socket.destroy())
    expect(
      getOutcome(
        await checkPath('/a#install', {
          '/a': respondInSequence(truncateResponse, respondWith(200, {}, page)),
        }),
      ),
    ).toBe('ok')
  })
})

describe('fetch', () => {
  it('returns the content and caches it for link checks', async () => {
    const server = await serve({ '/a': createRedirect(302, '/b'), '/b': page })
    const { web } = createChecker()
    const [{ response }, verdict] = await Promise.all([
      web.fetch(server.url('/a'), { maxBytes: 9999 }),
      web.check(server.url('/a#gone')),
    ])
    expect(response).toMatchObject({ url: server.url('/b'), status: 200, truncated: false })
    expect(response.body.toString()).toBe(page)
    expect(getOutcome(verdict)).toBe('missing-remote-anchor')
    expect(server.requests).toHaveLength(2)
  })

  it('limits the decompressed size', async () => {
    const headers = { 'content-encoding': 'gzip', 'content-type': 'text/xml' }
    const server = await serve(createRoutes(zlib.gzipSync(Buffer.alloc(2e7)), headers))
    const { response } = await createChecker().web.fetch(server.url('/a'), { maxBytes: 1000 })
    expect([response.body.length, response.truncated]).toEqual([1000, true])
  })

  it('reports a truncated body as a failure', async () => {
    const server = await serve((request, response) =>
      response.writeHead(200).write('<urlset>', () => request.socket.destroy()),
    )
    expect(await createChecker().web.fetch(server.url('/a'), { maxBytes: 1000 })).toEqual({
      verdict: expect.objectContaining({ reason: 'connection-reset' }),
    })
  })
})
