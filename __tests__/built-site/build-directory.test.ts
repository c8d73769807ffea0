import { describe, expect, it } from '@jest/globals'
import { formatScopeNotes } from '../../src/formatters/text-fragments.js'
import { checkDirectory, checkFiles, formatFindings } from '../support/check.js'
import { commit, makeRepository, readFile, writeFiles } from '../support/repository.js'
import {
  almanac,
  checkBuild,
  formatBuiltPage,
  formatSourceText,
  listResults,
  mkdocs,
} from './sites.js'

const createSources = (url: string) => ({
  ...mkdocs,
  'docs/index.md': formatSourceText(url),
  'docs/almanac.md': '## June\n\nHigh water for each day.\n',
})
const createSite = (href: string, menu?: string) => ({
  'index.html': formatBuiltPage(href, menu),
  'almanac/index.html': almanac.replace('<nav>', `<nav>${menu ?? ''}`),
})
const brokenMenu = '<a href="/team/">Team</a> <a href="#search">Search</a>'

describe('build-directory', () => {
  it('reports a link that works in the sources but not in the build, and says what changed', async () => {
    const report = await checkBuild(
      makeRepository(createSources('almanac.md')),
      createSite('almanac.md'),
    )
    expect(formatFindings(report)).toEqual(['docs/index.md:3 missing-file'])
    expect(report.findings[0].message).toContain(
      'In the build, public/index.html links to almanac.md.',
    )
    expect(formatScopeNotes(report)).toContain(
      'Verified 1 local link in the build directory public, which changed 1 verdict.',
    )
  })

  it('does not report a link that was corrected after the build', async () => {
    const report = await checkBuild(
      makeRepository(createSources('almanac.md')),
      createSite('almanak.md'),
    )
    expect(report.findings).toEqual([])
  })

  it('does not count the pages of a build that git does not ignore as skipped', async () => {
    const report = await checkFiles(
      { 'index.md': '', 'out/index.html': '', 'demo.html': '' },
      { offline: true, buildDirectory: 'out' },
    )
    expect(report.hints).toEqual([expect.stringContaining('Skipped 1 file (HTML)')])
  })

  it.each([
    [{}, 'there is no such directory'],
    [{ 'public/notes.txt': '' }, 'has no HTML file'],
  ])('rejects a directory without a site', async (files, message) => {
    await expect(
      checkFiles({ ...files, 'index.md': '' }, { offline: true, buildDirectory: 'public' }),
    ).rejects.toThrow(message)
  })

  it('rejects a directory outside the repository in the config file', async () => {
    await expect(
      checkFiles({ '.rotwatch.yml': 'build-directory: ..\n' }, { offline: true }),
    ).rejects.toThrow('outside the repository')
  })

  it("reports a template's link once, with its count of pages", async () => {
    const directory = makeRepository(createSources('almanac.md'))
    const site = createSite('almanac/', brokenMenu)
    const report = await checkBuild(directory, site)
    expect(report.findings).toMatchObject([
      { url: '/team/', line: 2, message: expect.stringContaining('on 2 pages') },
    ])
    expect((await checkBuild(directory, site, { ignore: '/team/' })).findings).toEqual([])
  })

  it("takes the base path from the build's assets", async () => {
    const hrefs = ['/tides/almanac/', '/almanac/', '/blog/']
    const menu = `<link rel="stylesheet" href="/tides/main.css">${hrefs.map((href) => `<a href="${href}">Go</a>`).join('')}`
    const report = await checkBuild(makeRepository(createSources('almanac.md')), {
      ...createSite('/tides/almanac/', menu),
      'main.css': '',
    })
    expect(report.findings.map(({ url }) => url)).toEqual(['/almanac/'])
  })

  it('follows a redirect page to the anchor', async () => {
    const report = await checkBuild(makeRepository(createSources('old/#june')), {
      ...createSite('old/#june'),
      'old/index.html': '<meta http-equiv="refresh" content="0; url=../almanac/">',
    })
    expect(listResults(report)).toEqual(['ok'])
  })

  it('does not report an anchor that a script may add', async () => {
    const report = await checkBuild(makeRepository(createSources('almanac.md#june')), {
      ...createSite('almanac/#june'),
      'almanac/index.html': `${almanac.replace(' id="june"', '')}<script>addAnchors()</script>`,
    })
    expect(listResults(report)).toEqual(['ok'])
  })

  it('finds a file by its text, on the shortest page that has it', async () => {
    const report = await checkBuild(makeRepository({ 'parts/one.md': formatSourceText('#june') }), {
      'all.html': formatBuiltPage('#june') + '<p>And every other page of the book.</p>'.repeat(5),
      'tables.html': `${formatBuiltPage('#june')}<h2 id="june">June</h2>`,
    })
    expect(listResults(report)).toEqual(['ok'])
  })

  it('does not give an unpublished copy the verdicts of the published page', async () => {
    const text = formatSourceText('/almanac/')
    const report = await checkBuild(makeRepository({ 'v1/tides.md': text, 'v2/tides.md': text }), {
      'v2/tides/index.html': formatBuiltPage('/almanac/'),
      'almanac/index.html': almanac,
    })
    expect(formatFindings(report)).toEqual(['v1/tides.md:3 missing-file'])
  })

  it('fixes an anchor in the source, with the id that the build has', async () => {
    const directory = makeRepository(createSources('almanac.md#june'))
    const site = {
      ...createSite('almanac/#june'),
      'almanac/index.html': almanac.replace('"june"', '"June"'),
    }
    const report = await checkBuild(directory, site, { fix: true })
    expect(readFile(directory, 'docs/index.md')).toBe(formatSourceText('almanac.md#June'))
    expect(report.findings).toEqual([])
  })

  it('with since, reports only the breaks that the change adds', async () => {
    const directory = makeRepository(createSources('almanac.md'), { git: true })
    const site = createSite('almanac.md', brokenMenu)
    commit(directory, { 'notes.txt': 'Unrelated' })
    expect(await checkBuild(directory, site, { since: 'HEAD~' })).toMatchObject({
      findings: [],
      summary: { existing: 2 },
    })

    commit(directory, { 'theme/menu.jinja': brokenMenu })
    const report = await checkBuild(directory, site, { since: 'HEAD~' })
    expect(report.findings.map(({ url }) => url)).toEqual(['/team/'])
  })

  it('gives the same result in shards', async () => {
    const directory = makeRepository(createSources('almanac.md'))
    const site = createSite('almanac.md', brokenMenu)
    const { findings, verifications } = await checkBuild(directory, site)
    for (const index of [1, 2, 3]) {
      const report = await checkBuild(directory, site, { shard: `${index}/3` })
      writeFiles(directory, { [`reports/${index}.json`]: JSON.stringify(report) })
    }
    expect(await checkDirectory(directory, { merge: 'reports', offline: true })).toMatchObject({
      findings,
      verifications,
    })
  })
})

describe('the hint for a site of an unknown generator', () => {
  const files = { 'eleventy.config.js': '', 'pages/tides.md': formatSourceText('almanac/') }

  it('is printed once by an offline run with errors', async () => {
    const { hints } = await checkFiles(files, { offline: true })
    expect(hints).toEqual([expect.stringMatching(/buildDirectory.*siteUrl/)])
  })

  it('is not printed for files that only GitHub renders', async () => {
    const report = await checkFiles(
      { 'pages/tides.md': files['pages/tides.md'] },
      { offline: true },
    )
    expect(report.hints).toBeUndefined()
  })
})
