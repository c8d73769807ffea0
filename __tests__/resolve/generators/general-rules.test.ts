import { describe, it } from '@jest/globals'
import { expectLinks, joinLines } from '../../support/links.js'

const createPage = (frontMatter: string, ...lines: string[]) =>
  joinLines('---', frontMatter, '---', '', ...lines.flatMap((line) => [line, '']))
const hugoSite = { 'hugo.toml': 'baseURL = "https://a.example/"', 'content/_index.md': '' }
const warning = { verdict: 'broken', severity: 'warning' }
const error = { verdict: 'broken', severity: 'error' }

describe('a link that leaves the docs directory', () => {
  it.each([
    ['MkDocs', { 'mkdocs.yml': 'site_name: A' }],
    ['VitePress', { 'docs/.vitepress/config.js': 'export default {}' }],
  ])('is a warning on a %s site only if its file exists', async (_name, config) => {
    await expectLinks({ ...config, 'lib/a.py': '', 'docs/b.md': '' }, 'docs/index.md', {
      '../lib/a.py': warning,
      '../docs/b.md': warning,
      '../lib/b.py': error,
    })
  })
})

describe('drafts', () => {
  const files = { ...hugoSite, 'content/wip.md': createPage('draft: true') }

  it.each([
    ['hugo --minify', error],
    ['hugo server -D', error],
    ['hugo --buildDrafts', 'draft'],
  ])('follows the build command %s', async (command, expected) => {
    await expectLinks({ ...files, Makefile: `site:\n\t${command}` }, 'content/a.md', {
      '/wip/': expected,
    })
  })

  it.each([
    ['a draft', hugoSite, 'content/a.md', 'draft: true'],
    [
      'a redirected page',
      { '_config.yml': 'theme: minima' },
      'a.md',
      'layout: page\nredirect_to: /',
    ],
  ])('only warns about the body of %s', async (_name, site, file, frontMatter) => {
    await expectLinks({ ...site, [file]: createPage(frontMatter) }, file, { '/gone/': warning })
  })

  it('follows a redirect from the route of a draft', async () => {
    const newPage = { 'content/new.md': createPage('aliases: [/wip/]') }
    await expectLinks({ ...files, ...newPage }, 'content/a.md', { '/wip/': 'ok' })
  })
})

describe('a missing route', () => {
  it('is unverified if the config or a build script creates it', async () => {
    const files = {
      'book.toml': '[book]\ntitle = "A"\n[output.pandoc]\noutput-file = "a.pdf"\nlogo = "logo.png"',
      'scripts/build.sh': 'cp -r target/doc book/rustdoc\n# cp old.zip book/',
      'src/SUMMARY.md': '[A](a.md)',
      'src/img/logo.png': '',
    }
    await expectLinks(files, 'src/a.md', {
      'a.pdf': 'unverified',
      'rustdoc/a/index.html': 'unverified',
      'b.pdf': 'broken',
      'old.zip': 'broken',
      'logo.png': 'broken',
    })
  })

  it('is not the index of a Jekyll permalink', async () => {
    const files = { '_config.yml': 'theme: minima', 'b.md': createPage('permalink: /b/') }
    await expectLinks({ ...files, 'a.md': createPage('layout: page') }, 'a.md', {
      '/b/index': 'ok',
      '/c/index': 'broken',
    })
  })
})

describe('the config evaluator', () => {
  it.each([
    "const config = {}\nconfig.srcDir = 'src'\nexport default config",
    "import { defineConfig } from 'vitepress'\nconst config = defineConfig({ srcDir: 'old' })\nconfig['srcDir'] = 'src'\nexport default config",
    "const all = { site: {} }\nif (process.env.CI) all.site.srcDir = 'src'\nexport default all.site",
    "export default () => { const config = {}; if (process.env.A) return config; config.srcDir = 'src'; return config }",
  ])('reads %s', async (config) => {
    await expectLinks({ '.vitepress/config.js': config, 'src/b.md': '' }, 'src/a.md', {
      '/b': 'ok',
      '/src/b': 'broken',
    })
  })

  it('prefers the Docusaurus preset that enables its sections', async () => {
    const config = `function getPreset() {
      if (process.env.HOME_ONLY) return ['classic', { docs: false }]
      return ['classic', { docs: { routeBasePath: 'manual' } }]
    }
    export default { presets: [getPreset()] }`
    await expectLinks({ 'docusaurus.config.js': config, 'docs/b.md': '' }, 'docs/a.md', {
      '/manual/b': 'ok',
      '/manual/c': 'broken',
    })
  })
})

describe("a route-map from / to the site's own origin", () => {
  it('leaves links to the sources when offline', async () => {
    const options = { routeMap: [{ from: 're:^/', to: 'https://a.example/' }] }
    await expectLinks(hugoSite, 'content/a.md', { '/a/': 'ok', '/gone/': 'broken' }, { options })
  })
})

describe('Hugo content without a config', () => {
  it('checks relref links', async () => {
    await expectLinks({ 'docs/_index.md': '', 'docs/setup.md': '## Linux' }, 'docs/a.md', {
      '{{< relref "setup#linux" >}}': 'ok',
      '{{< relref "setup#windows" >}}': 'missing-anchor',
      '{{< relref "setpu" >}}': 'broken',
      '{{< relref "/blog/news" >}}': 'unverified',
      'setup.md': 'ok',
    })
  })
})

describe('Sphinx with intersphinx', () => {
  it('reports names that only this project could define', async () => {
    const files = {
      'docs/conf.py':
        "extensions = ['myst_parser', 'sphinx.ext.intersphinx', 'sphinx.ext.autodoc']",
      'docs/guide/api.md': '(labels/start)=\n# API\n\n```{eval-rst}\n.. autoclass:: Oven\n```',
    }
    await expectLinks(files, 'docs/index.md', {
      'labels/removed': 'broken',
      'guide/removed': 'broken',
      '#removed-section': 'broken',
      'other-project-label': 'unverified',
      '#Oven.heat': 'unverified',
    })
  })
})

describe('inferred conventions', () => {
  it('starts at a permalink, which replaces the route of the file name', async () => {
    const files = {
      'web/gatsby-config.js': '',
      'web/static/img/a.png': '',
      'copy/one/A.md': createPage('permalink: /learn/first.html', '[B](./second.html)'),
      'copy/two/B.md': createPage('permalink: /learn/second.html', '[A](/learn/first.html)'),
      'copy/two/C.md': createPage('permalink: /learn/third.html', '[B](/learn/second.html)'),
    }
    await expectLinks(files, 'copy/two/C.md', {
      './first.html': 'ok',
      '/img/a.png': 'ok',
      '/img/b.png': 'broken',
      '/two/B': 'unverified',
    })
  })

  it("passes links to files through the site's redirects", async () => {
    const files = {
      'public/_redirects': '/old/* /new/:splat 301',
      'content/new/a.md': createPage('title: A'),
      'content/new/b.md': createPage('title: B'),
      'content/index.md': createPage('title: Home'),
    }
    await expectLinks(files, 'content/index.md', {
      'old/a.md': 'ok',
      'old/b.md': 'ok',
      'old/c.md': 'broken',
    })
  })

  it('takes no comment in a fenced block for a label', async () => {
    const names = ['a', 'b', 'c', 'd', 'e', 'f'].map((name) => `${name}.yaml`)
    const files = {
      'docs/a.md': joinLines('```', ...names.map((name) => `# ${name}`), '```'),
      'x.yaml': '',
    }
    await expectLinks(files, 'docs/b.md', Object.fromEntries(names.map((name) => [name, 'broken'])))
  })

  it("takes no older version for a template's output", async () => {
    const text = joinLines('One', 'Two', 'Three', 'Four', 'Five', '[text](#old)')
    const files = { 'v2.0/a.md': `${text}{{ name }}`, 'v1.0/a.md': `${text}name\n## Old` }
    await expectLinks(files, 'v2.0/a.md', { '#old': 'broken' })
  })

  it('takes no directive for a wiki link', async () => {
    const files = { 'docs/api/b.md': '[[autodoc]] Oven', 'docs/guide/a.md': '[[autodoc]] Pot' }
    await expectLinks(files, 'docs/guide/a.md', { 'b.md': 'broken' })
  })
})

describe('a site without a known generator', () => {
  it('reports a missing sibling of permalinks that end in a slash', async () => {
    const files = {
      'text/One.md': createPage('permalink: /learn/a/', '[b](/learn/b/)', '[c](../c/)'),
      'text/Two.md': createPage('permalink: /learn/b/', '[a](/learn/a/)', '[c](/learn/c/)'),
      'text/more/Three.md': createPage('permalink: /learn/c/', '[a](/learn/a/)', '[b](/learn/b/)'),
    }
    await expectLinks(files, 'text/more/Three.md', { '../a/': 'ok', '../unwritten/': 'broken' })
  })

  it('resolves relative links from the route in `slug`', async () => {
    const files = {
      'text/x/one.md': createPage(
        'slug: /learn/first',
        '[a](/learn/more/second)',
        '[b](/learn/more/third)',
        '[c](more/second)',
      ),
      'text/y/two.md': createPage('slug: /learn/more/second', '[a](/learn/first)', '[b](third)'),
      'text/y/three.md': createPage('slug: /learn/more/third', '[a](/learn/first)'),
    }
    await expectLinks(files, 'text/y/three.md', {
      './second': 'ok',
      '../first': 'ok',
      './secomd': 'broken',
    })
  })

  it("follows the host's redirects in a package of a monorepo", async () => {
    const files = {
      'apps/web/package.json': '{"dependencies": {"next": "16.0.0"}}',
      'apps/web/next.config.js': 'module.exports = {}',
      'apps/web/app/[[...slug]]/page.jsx': '',
      'apps/web/netlify.toml': '[[redirects]]\nfrom = "/old/*"\nto = "/new/:splat"\n',
      'apps/web/content/new/a.md': createPage('title: A'),
      'apps/web/content/new/b.md': createPage('title: B'),
      'apps/web/content/start/c.md': createPage('title: C'),
    }
    await expectLinks(files, 'apps/web/content/start/c.md', {
      '../old/a.md': 'ok',
      '../old/b.md': 'ok',
      '../old/gone.md': 'broken',
    })
  })
})

describe('a link to the default route of a page whose front matter overrides it', () => {
  it.each([
    ['docusaurus.config.js', "export default { presets: ['classic'] }", 'slug: /setup'],
    ['_config.yml', 'theme: minima', 'permalink: /docs/setup'],
  ])('gets the actual route as its suggestion with %s', async (configFile, config, frontMatter) => {
    const files = {
      [configFile]: config,
      'docs/install.md': createPage(frontMatter),
      'docs/a.md': createPage('title: A'),
    }
    await expectLinks(files, 'docs/a.md', { '/docs/install#a': 'missing-file -> /docs/setup#a' })
  })
})
