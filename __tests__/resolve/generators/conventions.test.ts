import { describe, expect, it } from '@jest/globals'
import * as fc from 'fast-check'
import { checkDirectory, checkFiles, formatFindings } from '../../support/check.js'
import { expectLinks } from '../../support/links.js'
import { commit, makeRepository, runGit } from '../../support/repository.js'
import { createPages, formatLinks, frontMatter, pageNames } from './convention-fixtures.js'

const check = (files, options = {}) => checkFiles(files, { offline: true, ...options })
const formatConventions = (report) =>
  (report.conventions ?? []).map(({ folder: directory, name }) => `${directory} ${name}`)

describe('routes', () => {
  const files = { ...createPages('docs'), 'docs/list.md': formatLinks((pageName) => pageName) }

  it('resolves pages by route, and still checks them', () =>
    expectLinks(files, 'docs/list.md', {
      'heron.html#song': 'ok',
      './heron/': 'ok',
      'heron.md': 'ok',
      herom: 'broken -> heron',
      osprey: 'broken',
      'heron#nest': 'broken',
    }))

  it('infers a trailing slash on page URLs from the links', () =>
    expectLinks(
      { ...files, 'docs/list.md': formatLinks((pageName) => `../${pageName}/`) },
      'docs/list.md',
      {
        '../heron/#song': 'ok',
        '../herom/': 'broken -> ../heron/',
      },
    ))

  it('reports each inferred convention with its directory and link count', async () => {
    expect((await check(files)).conventions).toEqual([
      { folder: 'docs', name: 'routes', description: expect.stringContaining('route'), links: 8 },
    ])
  })

  it('is disabled by generator: none, with a hint that names the option to set', async () => {
    const many = { ...files, 'docs/more.md': files['docs/list.md'] }
    const report = await check(many, { generator: 'none' })
    expect(report.summary.broken).toBe(16)
    expect(report.conventions).toBeUndefined()
    expect(report.hints).toEqual([expect.stringContaining("resolveAsMarkdown: '.'")])
  })

  it('gives the same verdicts for one file as a full run', async () => {
    const report = await check(
      { ...files, 'docs/one.md': '[a](heron)' },
      { paths: ['docs/one.md'] },
    )
    expect(report.summary).toMatchObject({ links: 1, ok: 1 })
  })

  it('needs fewer links where a config names a tool', async () => {
    const few = { ...createPages('docs'), 'docs/list.md': '[a](heron)' }
    expect(formatFindings(await check(few))).toEqual(['docs/list.md:1 missing-file'])
    expect(formatFindings(await check({ ...few, 'eleventy.config.js': '' }))).toEqual([])
  })
})

describe('a root', () => {
  const files = {
    ...createPages('web/pages/birds'),
    'web/pages/index.md': formatLinks((pageName) => `/birds/${pageName}`),
  }

  it('serves a directory and its front matter routes, and leaves other routes unverified', () =>
    expectLinks(
      {
        ...files,
        'web/pages/02-care/1.food.md': '',
        'web/pages/new.md': '---\nslug: fresh\naliases: [/birds/old]\n---\n',
      },
      'web/pages/index.md',
      {
        '/birds/heron/#song': 'ok',
        '/care/food': 'ok',
        '/fresh': 'ok',
        '/birds/old': 'ok',
        '/birds/heron#sonng': 'broken -> /birds/heron#song',
        '/birds/osprey': 'broken',
        '/brids/heron': 'broken -> /birds/heron',
        '/pricing': 'unverified',
      },
    ))

  it('checks every route of a site that is built in the repository', () =>
    expectLinks(
      { ...files, 'web/public/logo.svg': '', 'web/site.config.js': "redirects = { '/shop': 1 }" },
      'web/pages/index.md',
      {
        '![](/logo.svg)': 'ok',
        '![](/icon.svg)': 'broken',
        '/pricing': 'broken',
        '/shop': 'unverified',
      },
    ))

  it.each(['/manual/v2', '@', '~'])('maps the prefix %s to the directory', (prefix) =>
    expectLinks(
      {
        ...createPages('docs/birds'),
        'docs/index.md': formatLinks((pageName) => `${prefix}/birds/${pageName}`),
      },
      'docs/index.md',
      {
        [`${prefix}/birds/auk#song`]: 'ok',
        [`${prefix}/birds/herom`]: `broken -> ${prefix}/birds/heron`,
      },
    ),
  )

  it("rewrites no anchor, since the site's slug rule is unknown", async () => {
    const { findings } = await check({
      ...files,
      'web/pages/a.md': '## v1.2 notes\n\n[a](#v1.2-notes)\n\n[b](/a#v1.2-notes)',
    })
    expect(findings.map(({ rule, fix }) => [rule, fix])).toEqual(
      Array(2).fill(['missing-anchor', undefined]),
    )
  })

  it('is overridden by the base option', async () => {
    expect(formatConventions(await check(files, { base: 'web' }))).toEqual([])
  })
})

it('leaves the rest of a site that is built elsewhere unverified', () =>
  expectLinks({ 'docs/a.md': `${frontMatter}[a](/cloud/start)` }, 'docs/a.md', {
    '/cloud/billing/': 'unverified',
    '/docs/gone.md': 'broken',
  }))

it("resolves links in Markdown that a site's code loads against that site's routes", async () => {
  const app = {
    'package.json': '{ "dependencies": { "next": "15" } }',
    'next.config.js': '',
    'pages/shop.jsx': '',
    'lib/news.js': "load('./texts/news')",
  }
  await expectLinks(app, 'texts/news/a.md', { '/shop': 'ok', '/shoes': 'broken' })
  await expectLinks(app, 'plans/a.md', { '/shop': 'broken' })
})

it('serves the directory that a catch-all route reads', () =>
  expectLinks(
    {
      'package.json': '{ "dependencies": { "next": "15" } }',
      'next.config.js': '',
      'pages/[...path].jsx': 'readFile(`texts/${path}.md`); paths = { fallback: false }',
      'public/a.png': '',
      'texts/birds/auk.md': '## Its voice {/*song*/}',
    },
    'texts/birds/crane.md',
    {
      '/birds/auk#song': 'ok',
      '![](../a.png)': 'ok',
      '/birds/auk#nest': 'broken',
      '/birds/osprey': 'broken',
    },
  ))

describe('a translation fallback', () => {
  const files = {
    'docs/en/docs/a.md': '',
    'docs/en/docs/b.md': '## Song',
    'docs/en/docs/only.md': '',
    'docs/fr/docs/b.md': '## Chant',
  }

  it('supplies what a translation lacks, but not its anchors', () =>
    expectLinks({ ...files, 'docs/en/mkdocs.yml': 'site_name: A' }, 'docs/fr/docs/a.md', {
      'only.md': 'ok',
      'b.md#chant': 'ok',
      'b.md#song': 'broken',
      'none.md': 'broken',
    }))

  it('does not apply to files that no site publishes', () =>
    expectLinks(files, 'docs/fr/docs/a.md', { 'only.md': 'broken' }))
})

it("resolves a template's links from its output, and a plain copy's from its own directory", async () => {
  const text = 'Some words.\n\n[a](../b.md)\n\n[c](../c.md)'
  const files = { 'out/pages/a.md': `# Tool\n\n${text}`, 'out/b.md': '' }
  const findBrokenLinks = async (own) =>
    formatFindings(await check({ ...files, 'in/a.md': own }, { paths: ['in'] }))
  expect(await findBrokenLinks(`# {{name}}\n\n${text}`)).toEqual(['in/a.md:7 missing-file'])
  expect(await findBrokenLinks(`# Tool\n\n${text}`)).toHaveLength(2)
})

it.each([{ '.obsidian/app.json': '' }, { 'notes/a.md': 'See [[Heron]].' }])(
  'resolves a note by name in a vault marked by %j',
  (sign) =>
    expectLinks({ ...sign, 'birds/Grey heron.md': '## Song', 'files/egg.png': '' }, 'notes/a.md', {
      'Grey%20heron.md#song': 'ok',
      '![](egg.png)': 'ok',
      'Grey%20heron.md#nest': 'broken',
      'Grey%20hreon.md': 'broken',
    }),
)

describe('symbols', () => {
  it("looks up ExDoc's names in the code", () =>
    expectLinks(
      { 'mix.exs': ':ex_doc', 'lib/a.ex': 'defmodule Nest do\n  def build(a), do: a\nend' },
      'guides/a.md',
      {
        '`Nest.build/1`': 'ok',
        'Nest.html': 'ok',
        '`Enum.map/2`': 'unverified',
        'gone.md': 'broken',
      },
    ))

  it("looks up Documenter's references among the headings", async () => {
    const { links } = await check(
      {
        'docs/make.jl': 'using Documenter',
        'docs/src/a.md': '[Nesting](@ref) [it](@ref "Nesting") [Nestnig](@ref) [`sing`](@ref)',
        'docs/src/b.md': '# Nesting',
      },
      { verbose: true },
    )
    expect(links.map(({ verdict }) => verdict)).toEqual(['ok', 'ok', 'broken', 'unverified'])
  })

  it('accepts preprocessor labels on a known site, but does not treat file names as labels', () =>
    expectLinks(
      {
        'book.toml': '[preprocessor.rules]',
        'src/SUMMARY.md': '[a](a.md)',
        'src/a.md': 'r[nest.lining]\n\nr[eggs]',
      },
      'src/a.md',
      {
        'nest.lining': 'ok',
        eggs: 'ok',
        'nest.linnig': 'broken',
        'other.name': 'unverified',
        'nest.md': 'broken',
      },
    ))
})

describe('anchors', () => {
  it.each(['{#call}', '\\{#call}', '{/*call*/}', '[[call]]', ':id=call', '<!-- #call -->'])(
    'accepts the id in %s',
    (id) =>
      expectLinks({ 'docs/a.md': `${frontMatter}## Its voice ${id}` }, 'docs/a.md', {
        '#call': 'ok',
        '#cry': 'broken',
      }),
  )

  it("keeps the errors in an exported file's table of contents", async () => {
    const text = `${formatLinks((pageName) => `#${pageName}`)}\n\n${pageNames.map((pageName) => `# The ${pageName} {#${pageName}}`).join('\n')}`
    expect((await check({ 'notes/a.md': text })).summary.broken).toBe(8)
  })

  it("infers a slug rule, unless as many links follow GitHub's rule", async () => {
    const files = {
      'docs/api.md': pageNames.map((pageName) => `## ${pageName}.sing`).join('\n'),
      'docs/a.md': formatLinks((pageName) => `api.md#${pageName}-sing`),
    }
    await expectLinks(files, 'docs/a.md', { 'api.md#auk-sing': 'ok', 'api.md#auk_sing': 'broken' })
    const mixed = { ...files, 'docs/b.md': formatLinks((pageName) => `api.md#${pageName}sing`) }
    expect((await check(mixed)).summary.broken).toBe(8)
  })

  it('leaves anchors unverified on a published page with includes', () =>
    expectLinks(
      { '.eleventy.js': '', 'docs/a.md': '## Song\n\n{% include "more.md" %}', 'docs/b.md': '# B' },
      'docs/b.md',
      { 'a.md#nest': 'unverified', 'a.md#sonng': 'broken', '#nest': 'broken' },
    ))
})

describe('evidence that infers no convention', () => {
  const countBrokenLinks = async (files) => (await check(files)).summary.broken

  it('a few forgotten extensions', async () => {
    const files = {
      ...createPages(
        'docs',
        formatLinks((pageName) => `${pageName}.md`),
      ),
      'docs/new.md': formatLinks((pageName) => pageName),
    }
    expect(await countBrokenLinks(files)).toBe(8)
  })

  it.each([
    ['a renamed directory', (pageName) => `guide/${pageName}.md`],
    ['files sorted into a directory', (pageName) => `${pageName}.md`],
    ['a project moved into a directory', (pageName) => `/birds/${pageName}.md`],
    ['a file moved up', (pageName) => `../birds/${pageName}.md`],
  ])('%s', async (_, formatUrl) => {
    expect(
      await countBrokenLinks({
        ...createPages('app/birds'),
        'app/list.md': formatLinks(formatUrl),
      }),
    ).toBe(8)
  })

  it("a sibling directory's convention, and the root README", async () => {
    const report = await check({
      ...createPages('docs'),
      'docs/list.md': formatLinks((pageName) => pageName),
      'tools/a.md': '[a](../docs/auk)',
      'README.md': formatLinks((pageName) => `docs/${pageName}`),
    })
    expect(report.summary.broken).toBe(9)
  })

  it.each(['README-zh.md', 'LICENSE-logo.md'])('%s, which is read on GitHub', async (file) => {
    const report = await check({
      'a.md': '---\ntitle: A\n---\n',
      'b.md': '---\ntitle: B\n---\n[a](a) [c](c)',
      'c.md': '---\ntitle: C\n---\n[a](a) [b](b)',
      [file]: '[a](a)',
    })
    expect(report.findings.map((finding) => finding.file)).toEqual([file])
  })

  it("a change's own links, though they may follow the base's convention", async () => {
    const checkChange = async (before) => {
      const directory = makeRepository(
        { ...createPages('docs'), 'docs/list.md': before },
        { git: true },
      )
      runGit(directory, 'switch', '--create', 'topic')
      commit(directory, { 'docs/new.md': formatLinks((pageName) => pageName) })
      return (await checkDirectory(directory, { offline: true, since: 'main' })).findings.length
    }
    expect(await checkChange('[a](auk.md)')).toBe(8)
    expect(await checkChange(formatLinks((pageName) => pageName))).toBe(0)
  })

  it('never breaks a working link, nor accepts a link to a missing page', async () => {
    const urlForm = fc.constantFrom('N', 'N.md', 'N.html', '../N/', '/N', '/docs/N', '@/N.md')
    const link = fc.tuple(urlForm, fc.constantFrom(...pageNames, 'osprey'))
    const property = fc.property(fc.array(link, { minLength: 8, maxLength: 40 }), async (all) => {
      const text = all.map(([form, name]) => `[a](${form.replace('N', name)})`).join('\n')
      const files = { ...createPages('docs'), 'docs/list.md': frontMatter + text }
      const plain = await check(files, { verbose: true, generator: 'none' })
      const { links } = await check(files, { verbose: true })
      links.forEach(({ url, verdict }, at) => {
        if (plain.links[at].verdict === 'ok') expect(verdict).toBe('ok')
        if (url.includes('osprey')) expect(verdict).not.toBe('ok')
      })
    })
    await fc.assert(property, { seed: 14, numRuns: 25 })
  })
})

describe('a cluster of similar errors', () => {
  const createTwoFiles = (formatUrl) => ({
    'a.md': formatLinks(formatUrl),
    'b.md': formatLinks(formatUrl),
  })

  it('suggests the directory to set as base', async () => {
    const files = {
      ...createPages('site/birds'),
      ...createTwoFiles((pageName) => `/birds/${pageName}.md`),
    }
    expect((await check(files)).hints).toEqual([expect.stringContaining("base: 'site'")])
    expect(formatFindings(await check(files, { base: 'site' }))).toEqual([])
  })

  it('suggests a pattern for paths that are not in the repository', async () => {
    const { hints } = await check(createTwoFiles((pageName) => `/api/${pageName}`))
    expect(hints).toEqual([expect.stringContaining("ignore: 're:^/api/'")])
  })
})
