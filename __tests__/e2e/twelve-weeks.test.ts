import type http from 'node:http'
import { expect, it } from '@jest/globals'
import type { Report } from '../../src/formatters/report.js'
import { serveHosts, redirectTo, trustedCertificates, type Sites } from '../checker/named-hosts.js'
import { respondWith } from '../checker/checker.js'
import {
  casinoPage,
  casinoText,
  createPage,
  kilnPage,
  kilnText,
  newsText,
} from '../history/content-pages.js'
import { createPreloadOption, getDate } from '../history/runs.js'
import { startArtifactService } from '../support/artifact-service.js'
import { failLookup } from '../support/check.js'
import { startGithubApi } from '../support/github-api.js'
import {
  createTemporaryDirectory,
  makeRepository,
  readFile,
  writeFiles,
} from '../support/repository.js'
import { serve } from '../support/server.js'
import { runStep } from '../support/step.js'

/** The archive's intranet filter resolves host names, even behind a proxy. */
const withoutDnsOption = createPreloadOption(
  `import dns from "node:dns"; dns.lookup = (...args) => args.at(-1)({ code: "ENOTFOUND" })`,
)
const parkedPage = '<title>Parked</title><script src="https://sedoparking.com/p.js"></script>'
const hostileTitle = '@octocat &lt;img src=x&gt; [win](https://casino.org)'
const resetConnection: http.RequestListener = (request) => request.socket.destroy()

/** Each host's response in `week`, from 1 to 12. */
const behaviours: Record<string, (week: number) => Sites[string]> = {
  expired: (week) => (week < 3 ? kilnPage : week < 5 ? parkedPage : casinoPage),
  found: (week) => (week < 6 ? kilnPage : redirectTo('casino.org/guide', 302)),
  moved: (week) => (week < 6 ? kilnPage : redirectTo('casino.org/guide', 301)),
  restored: (week) => (week === 7 ? createPage(hostileTitle, casinoText) : kilnPage),
  ticked: (week) => (week < 8 ? kilnPage : casinoPage),
  flapping: (week) => (week % 2 === 0 && week <= 8 ? respondWith(404) : kilnPage),
  silent: () => resetConnection,
  feed: (week) => createPage(`Week ${week} | Daily`, week % 2 ? kilnText : newsText),
  rebranded: (week) => (week < 6 ? kilnPage : redirectTo('brand.org/guide', 302)),
}

/** Starts an archive whose nearest capture is too recent, so that only its index has a usable one. */
function serveArchive() {
  return serve((request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://archive')
    const closest = { url: 'https://archive.org/web/20270101000000/page', status: '200' }
    const capture = [`${searchParams.get('to')}000000`, searchParams.get('url')]
    const data = pathname.includes('cdx') ? [capture] : { archived_snapshots: { closest } }
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(data))
  })
}

it('tracks replaced, flapping and silent links for twelve weeks without a cache', async () => {
  const sites: Sites = {
    'casino.org/guide': casinoPage,
    'brand.org/guide': createPage('Brand', kilnText),
  }
  const [{ variables }, api, archive] = await Promise.all([
    serveHosts(sites),
    startGithubApi(),
    serveArchive(),
  ])
  const artifactService = await startArtifactService(api)
  api.permissions = { ...api.permissions, actions: 'read' }
  const names = Object.keys(behaviours)
  const readme = names.map((name) => `- <https://${name}.org/guide>\n`).join('')
  const cwd = makeRepository({ 'README.md': readme })
  const certificateDirectory = createTemporaryDirectory()
  writeFiles(certificateDirectory, { 'ca.pem': trustedCertificates.join('') })

  const reports: Report[] = []
  const bodies: string[] = []
  for (let week = 1; week <= 12; week++) {
    for (const name of names) sites[`${name}.org/guide`] = behaviours[name](week)
    artifactService.now = getDate(week * 7)
    if (week === 10)
      api.issues[0].body = api.issues[0].body?.replace(/^- \[ \](?=.*ticked\.org)/m, '- [x]')
    const { report } = await runStep({
      cwd,
      day: week * 7,
      environment: { lookup: failLookup, trustedCertificates },
      event: { name: 'schedule' },
      inputs: {
        token: api.token,
        retries: '0',
        'allow-private': 'true',
        'archive-url': archive.origin,
        fix: String(week === 7),
        'unsafe-fixes': String(week === 7),
      },
      env: {
        ...api.env,
        ...artifactService.env,
        // No cache is equivalent to an evicted one.
        ACTIONS_CACHE_SERVICE_V2: undefined,
        ...variables,
        NO_PROXY: '127.0.0.1',
        NODE_EXTRA_CA_CERTS: `${certificateDirectory}/ca.pem`,
        NODE_OPTIONS: withoutDnsOption,
      },
    })
    reports.push(report)
    bodies.push(api.issues[0]?.body ?? '')

    expect(readFile(cwd, 'README.md')).toBe(readme)
  }

  const getFinding = (name: string, week: number) =>
    reports[week - 1].findings.find(({ url }) => url.includes(name))
  /** One character a week: the initial of the finding's rule. */
  const getTimeline = (name: string) =>
    reports.map((_, index) => getFinding(name, index + 1)?.rule[0] ?? '.').join('')
  expect(Object.fromEntries(names.map((name) => [name, getTimeline(name)]))).toEqual({
    expired: '..sscccccccc',
    found: '.....ccccccc',
    moved: '.....ccccccc',
    restored: '......c.....',
    ticked: '.......cc...',
    flapping: '.d.d.d.d....',
    silent: 'uuuddddddddd',
    feed: '............',
    rebranded: '............',
  })
  const getHostNames = (urls: string[] = []) => urls.map((url) => new URL(url).host)
  expect(getHostNames(reports.flatMap(({ trends }) => trends?.fixed ?? []))).toEqual([
    'flapping.org',
    'restored.org',
  ])

  const comments = api.issues[0].comments.map((comment) => JSON.stringify(comment))
  const countComments = (name: string) =>
    comments.filter((text) => text.includes(`${name}.org`)).length
  // The flapping link opened the issue, and the expired one was announced as parked and as replaced.
  expect(['flapping', 'expired', 'moved', 'silent'].map(countComments)).toEqual([0, 2, 1, 1])
  expect(getFinding('flapping', 4)?.message).toContain('intermittent')
  expect(bodies[8]).toMatch(/Intermittent[^]*flapping\.org/)
  expect(getFinding('silent', 4)).toMatchObject({
    severity: 'warning',
    message: expect.stringContaining('while other hosts responded'),
  })
  expect(getFinding('moved', 6)?.message).toContain('another domain, casino.org')
  for (const week of [3, 12])
    expect(getFinding('expired', week)?.archived).toContain('/web/20260119')
  expect(getFinding('restored', 7)?.message).toContain('@octocat <img src=x>')
  expect(bodies[6].replace(/`[^`\n]*`/g, '')).not.toMatch(/(?<!\\)<img|@octocat|(?<!\\)\[win\]\(/)
  expect(bodies[7]).toContain('The trend counts 6 broken links (1 error, 5 warnings).')
  expect(bodies[7]).toMatch(/line \[.*, 6\]/)
}, 600_000)
