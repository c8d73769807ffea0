import { describe, expect, it } from '@jest/globals'
import { expectLinks, formatHtmlLink, getFindings } from '../../support/links.js'

const createSite = (config: string, files = {}) => ({
  'hugo.toml': config,
  'content/docs/setup.md': '## First steps\n',
  ...files,
})
const page = 'content/docs/a.md'
const oldPin = { '.tool-versions': 'hugo extended_0.140.2' }

describe('Hugo', () => {
  it.each([
    ['its own hook', '', { 'layouts/_markup/render-link.html': '' }],
    ["a theme's hook", 'theme = "t"', { 'themes/t/layouts/_default/_markup/render-link.html': '' }],
    ['an absent theme', 'theme = "t"', {}],
    ['the embedded hook', '[markup.goldmark.renderHooks.link]\nuseEmbedded = "always"', {}],
    ['several languages', '[languages.en]\n[languages.fr]', oldPin],
    ['no pinned version', '', {}],
    ['a current version', '', { '.hvm': 'v0.171.0' }],
    ['a minimum version', '', { 'environment.yml': 'dependencies: [hugo>=0.120]' }],
    [
      'the latest version in CI',
      '',
      { ...oldPin, '.github/workflows/a.yml': 'hugo-version: latest' },
    ],
  ])('follows links to sources with %s', async (_name, config, files) => {
    await expectLinks(createSite(`baseURL = "https://host.example/p/"\n${config}`, files), page, {
      'setup.md#first-steps': 'ok',
      '/docs/setup': 'ok',
      '../setup/': 'ok',
      'setup.md#last-steps': 'broken',
      'gone.md': 'broken',
      '/docs/gone/': 'broken',
    })
  })

  it.each([
    ['markup.goldmark.renderHooks.link.useEmbedded = "never"', {}],
    ['module.hugoVersion.max = "0.170.0"', {}],
    ['theme = "t"', { ...oldPin, 'themes/t/theme.toml': '' }],
    ['', { '.hvm': 'v0.170.1' }],
    ['', { 'netlify.toml': '[build.environment]\nHUGO_VERSION = "0.98.0"' }],
    ['', { '.github/workflows/a.yml': "with:\n  hugo-version: '0.125.4'" }],
    ['', { 'package.json': '{ "devDependencies": { "hugo-extended": "^0.150.0" } }' }],
    ['', { Dockerfile: 'FROM hugomods/hugo:exts-0.130.0' }],
  ])('says that a link to a source needs a hook, with %j and %j', async (config, files) => {
    expect(
      await getFindings(createSite(config, { ...files, [page]: '[a](setup.md)' })),
    ).toMatchObject([{ message: expect.stringContaining('render hook'), suggestion: '../setup/' }])
  })

  it('does not add the base path to a static file with the embedded hook', async () => {
    const files = createSite('baseURL = "https://host.example/p/"', { 'static/a.txt': '' })
    await expectLinks(files, page, { '/p/a.txt': 'ok', '/a.txt': 'unverified' })
  })

  it.each([
    ['v0.166.0', 'ok', 'broken'],
    ['v0.167.0', 'broken', 'ok'],
    ['', 'ok', 'ok'],
  ])('applies the slugs of sections for the version %j', async (version, byName, bySlug) => {
    const files = createSite('', {
      '.hvm': version,
      'content/a/_index.md': '---\nslug: one\n---\n',
      'content/a/b/_index.md': '---\nslug: two\n---\n',
      'content/a/b/c/index.md': '',
      'content/a/b/c/d.png': '',
    })
    await expectLinks(files, page, {
      [formatHtmlLink('/a/b/c/')]: byName,
      '/one/two/c/': bySlug,
      '/one/two/c/d.png': bySlug,
      '/one/b/c/': 'broken',
    })
  })

  it('replaces the slashes of a title, and applies a cascade to a relative path', async () => {
    const files = createSite('permalinks.page.news = "/n/:title/"', {
      '.hvm': 'v0.174.0',
      'content/news/_index.md': '---\ncascade: { slug: x, title: I/O, target: { path: a } }\n---\n',
      'content/news/a.md': '',
    })
    await expectLinks(files, page, { '/n/i-o/': 'ok', '/n/i/o/': 'broken' })
  })

  it("applies a cascade's matrix to a page whose own `sites` has none", async () => {
    const files = createSite('languages = { en = { weight = 1 }, de = { weight = 2 } }', {
      'content/news/_index.md': '---\ncascade: { sites: { matrix: { languages: [de] } } }\n---\n',
      'content/news/a.md': '---\nsites: { complements: { languages: [en] } }\n---\n',
    })
    await expectLinks(files, page, { '/de/news/a/': 'ok' })
  })

  it("leaves a missing theme's assets unverified, but not pages", async () => {
    await expectLinks(createSite('[[module.imports]]\npath = "github.com/x/theme"'), page, {
      '/css/main.css': 'unverified',
      '/favicon.png': 'unverified',
      '/about/': 'broken',
      '/images/photo.png': 'broken',
    })
  })

  it('leaves what only a build can list unverified', async () => {
    const mounts = '[[module.mounts]]\nsource = "tmp/spec"\ntarget = "content/spec"'
    const files = createSite(mounts, {
      'content/books/_content.gotmpl': '',
      'content/docs/wip.md': '---\ndraft: true\n---\n',
    })
    await expectLinks(files, page, {
      '/spec/x/': 'unverified',
      '{{< ref "/spec/x.md" >}}': 'unverified',
      '/books/dune/': 'unverified',
      '/docs/page/2/': 'unverified',
      '../wip/': 'broken',
      '/v/{{< param "v" >}}/': 'unverified',
      '/gone/page/2/': 'broken',
      '{{< ref "gone" >}}': 'broken',
    })
  })

  it('suggests the intended page of a ref, and rejects an ambiguous ref', async () => {
    const findings = await getFindings(
      createSite('', {
        'content/x/twin.md': '',
        'content/y/twin.md': '',
        [page]: '[a]({{< relref "setpu.md#first-steps" >}})\n[b]({{< ref "twin" >}})',
      }),
    )
    expect(findings).toMatchObject([
      { url: 'setpu.md#first-steps', column: 17, suggestion: 'setup.md#first-steps' },
      { message: expect.stringContaining('/x/twin.md, /y/twin.md') },
    ])
  })

  it('leaves anchors unverified only if a shortcode may emit them', async () => {
    const files = createSite('', {
      'layouts/shortcodes/rule.html': '<hr>',
      'content/api.md': '## Methods\n\n{{< api-table >}}\n',
      'content/plain.md':
        '{{< rule >}}\n\n{{% note id="tip" %}}\nText {{< badge >}}\n{{% /note %}}\n',
    })
    await expectLinks(files, page, {
      '/plain/#tip': 'ok',
      '/api/#anything': 'unverified',
      '/api/#methdos': 'broken',
      '/plain/#anything': 'broken',
    })
  })

  it('uses a separate content directory for each language', async () => {
    const config =
      '[languages.en]\ncontentDir = "content/en"\n[languages.de]\ncontentDir = "content/de"'
    const files = { 'hugo.toml': config, 'content/en/b.md': '## Yes', 'content/de/b.md': '## Ja' }
    await expectLinks(files, 'content/de/a.md', {
      '{{< ref "b#ja" >}}': 'ok',
      '/b/#yes': 'ok',
      '/de/b/#ja': 'ok',
      '{{< ref "b#yes" >}}': 'broken',
      '/en/b/': 'broken',
    })
  })

  it('reads ugly URLs, dates in file names and the ids of terms', async () => {
    const config = `uglyURLs = true
frontmatter.date = [":filename"]
permalinks.page.news = "/:year/:slug"
markup.goldmark.parser.autoDefinitionTermID = true`
    const files = createSite(config, {
      'content/news/2021-05-06-hello.md': '`baseURL`\n: The address.\n',
    })
    await expectLinks(files, page, {
      'setup.html': 'ok',
      '/2021/hello.html#baseurl': 'ok',
      '../setup/': 'broken',
      [formatHtmlLink('/news/2021-05-06-hello.html')]: 'broken',
    })
  })

  it('checks the refs of content that is mounted from elsewhere', async () => {
    const files = {
      'site/hugo.yaml': 'module: { mounts: [{ source: ../docs, target: content }] }',
      'docs/b.md': '',
    }
    await expectLinks(files, 'docs/a.md', {
      'b.md': 'ok',
      '/b/': 'ok',
      '{{< ref "b" >}}': 'ok',
      '{{< ref "gone" >}}': 'broken',
      'gone.md': 'broken',
    })
  })

  it("ignores another tool's config.toml", async () => {
    await expectLinks({ 'config.toml': 'port = 80', 'content/b.md': '' }, 'content/a.md', {
      'b.md': 'ok',
      '../b/': 'broken',
    })
  })

  it('leaves anchors unverified only on the page that a layout applies to', async () => {
    const files = createSite('', {
      'layouts/_default/docs.html': '<main id="main">{{ .Content }}</main>',
      'layouts/_default/terms.html': '<main>{{ .Content }}</main>',
      'layouts/news/list.html': '<main>{{ .Content }}</main>',
      'content/one.md': '---\nlayout: docs\n---\nText',
      'content/two.md': '---\nlayout: docs\n---\nText',
      'content/glossary.md': '---\nlayout: terms\n---\nText',
      'content/news/_index.md': 'Text',
    })
    await expectLinks(files, page, {
      '/one/#main': 'ok',
      '/glossary/#pod': 'unverified',
      '/news/#2024': 'unverified',
      '/one/#pod': 'broken',
    })
  })

  it('leaves only the ids that a templated heading or missing theme may emit unverified', async () => {
    const text = '---\ntitle: On Call\n---\n## {{% product %}} limits\n'
    await expectLinks(createSite('theme = "t"', { 'content/b.md': text }), page, {
      '/b/#acme-limits': 'unverified',
      '/b/#on-call': 'unverified',
      '/b/#comments': 'unverified',
      '/b/#quotas': 'broken',
    })
  })

  it('treats an empty shortcode as emitting no ids, unless every template is empty', async () => {
    const files = { 'layouts/shortcodes/mark.html': '', 'content/b.md': '{{< mark >}}\n' }
    await expectLinks(createSite('', files), page, { '/b/#gone': 'unverified' })
    await expectLinks(createSite('', { ...files, 'layouts/404.html': 'Gone' }), page, {
      '/b/#gone': 'broken',
    })
  })

  it('substitutes parameters', async () => {
    const config = '[params]\nrepo = "https://git.example/r"\npaths.Docs = "/docs"'
    await expectLinks(createSite(config, { [page]: '---\nnext: setup\n---\n' }), page, {
      '{{< param "paths.docs" >}}/{{% param next %}}/#first-steps': 'ok',
      '{{< param repo >}}/issues': 'skipped',
      '{{< param other >}}/x': 'unverified',
      '{{< param "paths.docs" >}}/gone/': 'broken',
    })
  })

  it('accepts the redirects that a template generates', async () => {
    const rules = '/old/*  /docs/:splat\n/start /docs/setup/\n{{ range .Pages }}{{ end }}'
    await expectLinks(createSite('', { 'layouts/index.redirects': rules }), page, {
      '/old/x/': 'unverified',
      '/start': 'unverified',
      '/docs/latest/setup/': 'unverified',
      '/start/x/': 'broken',
      '/docs/gone/': 'broken',
    })
  })

  it('allows an unknown base path only if the config has no real base URL', async () => {
    await expectLinks(createSite('baseURL = "/"'), page, {
      '/project/docs/setup/': 'unverified',
      '/project/docs/gone/': 'broken',
    })
    await expectLinks(createSite('baseURL = "https://docs.acme.dev/"'), page, {
      '/project/docs/setup/': 'broken',
    })
  })

  it('applies the base path that a hook adds to a static file', async () => {
    const files = createSite('baseURL = "https://host.example/p/"\ntheme = "t"', {
      'static/img/a.png': '',
    })
    await expectLinks(files, page, { '/img/a.png': 'ok', '/img/gone.png': 'broken' })
  })

  it.each(['layouts/shortcodes/hint.md', 'archetypes/default.md', 'content/de/a.md'])(
    "does not apply GitHub's rules to %s, which no page renders",
    async (file) => {
      const files = { 'hugo.toml': 'contentDir = "content/en"', 'content/en/b.md': '' }
      await expectLinks(files, file, { '/c/': 'unverified' })
    },
  )

  it("finds the headings in a shortcode's body, indented or within HTML", async () => {
    const text =
      '<div>\n{{< box >}}\n## Boxed\n{{< /box >}}\n</div>\n\n    {{< tab >}}\n    ## Tabbed\n    {{< /tab >}}\n'
    await expectLinks(createSite('', { 'content/b.md': text }), page, {
      '/b/#boxed': 'ok',
      '/b/#tabbed': 'ok',
      '/b/#gone': 'broken',
    })
  })
})
