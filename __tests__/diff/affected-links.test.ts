import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import type { Options } from '../../src/config/options.js'
import { findAnchorReferences } from '../../src/diff/anchor-references.js'
import type { Report } from '../../src/formatters/report.js'
import { checkDirectory, formatFindings, listErrors } from '../support/check.js'
import { makeRepository, runGit, writeFiles, type Files } from '../support/repository.js'

const checkSinceHead = (directory: string, options: Options = {}) =>
  checkDirectory(directory, { offline: true, since: 'HEAD', ...options })

/** Commits `files`, applies `edits`, and asserts that checking every link gives the same findings. */
async function checkEdits(files: Files, edits: Record<string, string>) {
  const directory = makeRepository({ 'other.md': '[a](gone.md)\n', ...files }, { git: true })
  writeFiles(directory, edits)
  const report = await checkSinceHead(directory)
  expect(report.findings).toEqual((await checkSinceHead(directory, { verbose: true })).findings)
  return report
}

const isPartial = (report: Report) => report.unchecked?.['unaffected-files'] !== undefined

const guide = '# Guide\n\n## First steps\n\n[a](gone.md)\n'
const renamedGuide = guide.replace('First steps', 'Setup')

describe('since checks only affected links', () => {
  it('for a new paragraph, and counts what it skips', async () => {
    const report = await checkEdits({ 'a.md': guide }, { 'a.md': `${guide}\n[b](new.md)\n` })
    expect(formatFindings(report)).toEqual(['a.md:7 missing-file'])
    expect(report).toMatchObject({
      summary: { files: 1, links: 1, existing: 0 },
      unchecked: { unaffected: 1, 'unaffected-files': 1 },
    })
  })

  it('for a removed heading, however a link spells its id', async () => {
    const links = {
      'case.md': '[a](a.md#First-Steps)',
      'entity.md': '[a](a.md&num;first&#45;st&#x65;ps)',
      'escape.md': '[a](a.md\\#first\\-steps)',
      'html.md': '<a href=a.md#user-content-first-steps>a</a>',
      'percent.md': '[a][b]\n\n[b]:\n<a.md#%66irst%2Dsteps>',
    }
    const report = await checkEdits({ 'a.md': guide, ...links }, { 'a.md': '# Guide\n' })
    expect(report.findings.map(({ file }) => file)).toEqual(Object.keys(links))
    expect(report.unchecked?.['unaffected-files']).toBe(1)
  })

  it.each<[string, Files, Record<string, string>, string]>([
    [
      'a renamed heading on a site',
      { 'mkdocs.yml': 'site_name: A\n', 'docs/a.md': guide, 'docs/b.md': '[a](a.md#first-steps)' },
      { 'docs/a.md': renamedGuide },
      'docs/b.md:1 missing-anchor',
    ],
    [
      'removed lines of code',
      { 'a.md': '[a](main.go#L3)', 'main.go': 'a\nb\nc\n', 'main.sql': 'a\n' },
      { 'main.go': 'a\n', 'main.sql': 'b\n' },
      'a.md:1 missing-anchor',
    ],
    [
      'the first of two equal headings',
      { 'a.md': '# A\n\n## Usage\n\n## Usage\n', 'b.md': '[a](a.md#usage-1)' },
      { 'a.md': '# A\n\n## Usage\n' },
      'b.md:1 missing-anchor',
    ],
    [
      'a heading that becomes code',
      { 'a.md': guide, 'b.md': '[a](a.md#first-steps)' },
      { 'a.md': guide.replace('## First steps', '```\n$&\n```') },
      'b.md:1 missing-anchor',
    ],
    [
      'a new heading that makes an unverified fragment a typo',
      {
        'mkdocs.yml': 'site_name: A\nmarkdown_extensions: [pymdownx.snippets]\n',
        'docs/a.md': '# A\n\n--8<-- "generated.md"\n',
        'docs/b.md': '[a](a.md#instalation)',
      },
      { 'docs/a.md': '# A\n\n--8<-- "generated.md"\n\n## Installation\n' },
      'docs/b.md:1 missing-anchor',
    ],
    [
      'a heading that a template variable names',
      {
        '_config.yml': 'title: A\ntheme: minima\n',
        'a.md': `---\n---\n${guide}`,
        'b.md': '---\nanchor: first-steps\n---\n[a](a.html#{{page.anchor}})',
      },
      { 'a.md': '---\n---\n# Guide\n' },
      'b.md:4 missing-anchor',
    ],
    [
      'a new heading with accents that makes an unverified fragment a typo',
      {
        'mkdocs.yml': 'site_name: A\nmarkdown_extensions: [pymdownx.snippets]\n',
        'docs/a.md': '# A\n\n--8<-- "generated.md"\n',
        'docs/b.md': '[a](a.md#resume-detaile)',
      },
      { 'docs/a.md': '# A\n\n--8<-- "generated.md"\n\n## Résumé détaillé\n' },
      'docs/b.md:1 missing-anchor',
    ],
    [
      'a code span in a heading with no space after its marker',
      {
        'mkdocs.yml': 'site_name: A\n',
        'docs/a.md': '# A\n\n##`connect`\n',
        'docs/b.md': '[a](a.md#connect)',
      },
      { 'docs/a.md': '# A\n\n##`open`\n' },
      'docs/b.md:1 missing-anchor',
    ],
    [
      'a setext heading with an emoji and CRLF',
      { 'a.md': '# A\r\n\r\n🚀 Setup\r\n---\r\n', 'b.md': '[a](a.md#-setup)' },
      { 'a.md': '# A\r\n\r\n🚀 Setup\r\n' },
      'b.md:1 missing-anchor',
    ],
    [
      'braces and tags in code',
      { 'a.md': `${guide}\n\`<T>\`\n\n~~~js\nrun({ a: 1 })\n~~~\n` },
      { 'a.md': `${guide}\n\`<U>\` [b](new.md)\n\n~~~js\nrun({ b = "c" })\n~~~\n` },
      'a.md:7 missing-file',
    ],
    [
      'the first heading of a page without a title',
      { 'a.md': '## Setup\n\n## Usage\n', 'b.md': '[a](a.md#setup)' },
      { 'a.md': '## Usage\n' },
      'b.md:1 missing-anchor',
    ],
  ])('for %s', async (_name, files, edits, expected) => {
    const report = await checkEdits(files, edits)
    expect([formatFindings(report), isPartial(report)]).toEqual([[expected], true])
  })
})

describe('since checks every link', () => {
  const mkdocs = 'site_name: A\nmarkdown_extensions: [pymdownx.snippets]\n'
  it.each<[string, Files, Record<string, string>, string[]]>([
    [
      "the text of a component's children",
      {
        'docusaurus.config.js': "export default { presets: [['classic', {}]] }\n",
        'docs/a.mdx': '# A\n\n## B\n\n<Option>\n\nretry limit\n\n</Option>\n',
        'docs/b.md': '[a](a.mdx#retry-limit)',
      },
      { 'docs/a.mdx': '# A\n\n## B\n\n<Option>\n\ntimeout\n\n</Option>\n' },
      ['docs/b.md:1 missing-anchor'],
    ],
    [
      'the label of a tab',
      {
        'mkdocs.yml':
          'site_name: A\nmarkdown_extensions:\n  - pymdownx.blocks.tab:\n      slugify: markdown.extensions.toc.slugify\n',
        'docs/a.md': '# A\n\n/// tab | Linux\n///\n',
        'docs/b.md': '[a](a.md#linux)',
      },
      { 'docs/a.md': '# A\n\n/// tab | Windows\n///\n' },
      ['docs/b.md:1 missing-anchor'],
    ],
    [
      'a code block that a preprocessor renders',
      {
        'book.toml': '[book]\ntitle = "A"\n[preprocessor.admonish]\n',
        'src/SUMMARY.md': '- [A](a.md)\n- [B](b.md)\n',
        'src/a.md': '# A\n\n~~~admonish\nText.\n~~~\n',
        'src/b.md': '[a](a.md#admonition-note)',
      },
      { 'src/a.md': '# A\n' },
      ['src/b.md:1 missing-anchor'],
    ],
    [
      "a plugin's option in a nested code block",
      {
        'mkdocs.yml': 'site_name: A\nplugins: [markdown-exec]\n',
        'docs/a.md': '# A\n\n````tabs\n```sh exec=on\nls\n```\n````\n',
        'docs/b.md': '[a](a.md#output)',
      },
      { 'docs/a.md': '# A\n' },
      ['docs/b.md:1 missing-anchor'],
    ],
    [
      'a summary in its own paragraph',
      {
        '.gitbook.yaml': 'root: ./\n',
        'SUMMARY.md': '* [A](a.md)\n* [B](b.md)\n',
        'a.md': '# A\n\n<summary>\n\nLinux\n\n</summary>\n',
        'b.md': '[a](a.md#linux)',
      },
      { 'a.md': '# A\n\n<summary>\n\nWindows\n\n</summary>\n' },
      ['b.md:1 missing-anchor'],
    ],
    [
      'an HTML id',
      { 'a.md': '# A\n\n<a id="x"></a>\n', 'b.md': '[a](a.md#x)' },
      { 'a.md': '# A\n' },
      ['b.md:1 missing-anchor'],
    ],
    [
      'a heading without ASCII letters',
      { 'a.md': '# A\n\n## 概要\n', 'b.md': '[a](a.md#%E6%A6%82%E8%A6%81)' },
      { 'a.md': '# A\n' },
      ['b.md:1 missing-anchor'],
    ],
    [
      "a heading that a redirect's destination names",
      {
        'mkdocs.yml': `${mkdocs}plugins:\n  - redirects:\n      redirect_maps:\n        old.md: a.md#first-steps\n`,
        'docs/a.md': guide,
      },
      { 'docs/a.md': renamedGuide },
      ['mkdocs.yml:6 missing-anchor'],
    ],
    [
      'prose that shifts the lines of an include',
      {
        'mkdocs.yml': mkdocs,
        'part.md': '# Part\n\n## Usage\n',
        'docs/a.md': '# A\n\n--8<-- "part.md:3:3"\n\n[a](#usage)\n',
      },
      { 'part.md': '# Part\n\nText.\n\n## Usage\n' },
      ['docs/a.md:5 missing-anchor'],
    ],
  ])('after an edit of %s', async (_name, files, edits, expected) => {
    const report = await checkEdits(files, edits)
    expect([formatFindings(report), isPartial(report)]).toEqual([expected, false])
  })
})

describe('since and fix agree on a renamed heading, although other links suggest another slug rule', () => {
  const createFiles = (heading: string) => ({
    'docs/a.md': `# A\n\n## ${heading}\n\nDownload the archive and unpack it in your home directory.\n\n## a.b\n`,
  })
  it.each([
    ['First steps', 'Next steps', 'a.md#next-steps'],
    ['Install', 'Setup', 'a.md#setup'],
    // The link does not show which character separates words.
    ['Install', 'Next steps', undefined],
    ['First steps', 'Use a.c', undefined],
  ])('from %s to %s', async (before, after, expectedUrl) => {
    const url = `a.md#${before.toLowerCase().replace(' ', '-')}`
    const files = {
      ...createFiles(before),
      'docs/b.md': `[a](${url})`,
      'docs/c.md': '[a](a.md#a-b) [b](a.md#a-b) [c](a.md#a-b)',
    }
    for (const config of [{}, { 'mkdocs.yml': 'site_name: A\n' }] as Files[]) {
      const directory = makeRepository({ ...files, ...config }, { git: true })
      writeFiles(directory, createFiles(after))
      const report = await checkSinceHead(directory)
      expect(report.findings.map(({ fix }) => fix !== undefined)).toEqual([!!expectedUrl])
      expect(isPartial(report)).toBe(!!expectedUrl)
      await checkSinceHead(directory, { fix: true })
      const fixedText = fs.readFileSync(path.join(directory, 'docs/b.md'), 'utf8')
      expect(fixedText).toBe(`[a](${expectedUrl ?? url})`)
    }
  })
})

describe('since, for a link to a renamed heading', () => {
  const site = { '.eleventy.js': '', 'docs/index.md': guide, 'docs/faq.md': '[a](/setup/)' }

  it('infers no convention if none could find the anchor', async () => {
    const files = { ...site, 'docs/setup.md': '[a](index.md#first-steps) [b](/faq/)' }
    const report = await checkEdits(files, { 'docs/index.md': renamedGuide })
    expect(report.findings).toMatchObject([{ suggestion: 'index.md#setup' }])
    expect(report.conventions).toBeUndefined()
  })

  const link = '[a](#first-steps)\n'
  const body = 'Shared text of the template and of its output.\n'
  it.each<[string, Files, Record<string, string>]>([
    [
      'root',
      { ...site, 'README.md': guide, 'docs/setup.md': '[a](/#first-steps) [b](/faq/)' },
      { 'README.md': renamedGuide },
    ],
    [
      'root',
      { ...site, 'index.md': guide, 'docs/setup.md': '[a](/index.md#first-steps) [b](/faq/)' },
      { 'index.md': renamedGuide },
    ],
    [
      'heading-ids',
      { ...site, 'docs/setup.md': '[a](index.md#first-steps)' },
      { 'docs/index.md': guide.replace('First steps', 'Setup {#first-steps}') },
    ],
    [
      'includes',
      { ...site, 'docs/setup.md': '[a](index.md#first-steps)' },
      { 'docs/index.md': '# Guide\n\n{% include "steps" %}\n' },
    ],
    [
      'partials',
      { ...site, 'docs/a.md': `${guide}\n@include part.md\n`, 'docs/part.md': guide + link },
      { 'docs/part.md': renamedGuide + link },
    ],
    [
      'overlay',
      {
        '.eleventy.js': '',
        'docs/a.md': '# A\n',
        'docs/b.md': '# B\n',
        'docs/fr/a.md': '[b](b.md)',
        // Only the translation has this page, so the link proposes no variant itself.
        'docs/fr/c.md': '[a](../setup.md#first-steps)',
        'docs/setup.md': guide,
        'setup.md': guide,
      },
      { 'docs/setup.md': renamedGuide },
    ],
    [
      'twin',
      {
        'templates/out.md': `{{ parts }}\n${body}\n[b](b.md)\n`,
        'templates/part.md': `## First steps\n\n${link}`,
        'docs/out.md': `## First steps\n\n${link}\n${body}\n[b](b.md)\n`,
        'docs/b.md': '# B\n',
      },
      { 'templates/part.md': link },
    ],
  ])(
    'applies the convention %s, although the link worked without it',
    async (name, files, edits) => {
      const report = await checkEdits(files, edits)
      expect(listErrors(report)).toEqual([])
      expect(report.conventions?.map((convention) => convention.name)).toContain(name)
    },
  )
})

it('since reports a deleted file that an unchanged page includes', async () => {
  const directory = makeRepository(
    {
      'mkdocs.yml': 'site_name: A\nmarkdown_extensions: [pymdownx.snippets]\n',
      'docs/a.md': '--8<-- "part.md"\n\n--8<-- "gone.md"\n',
      'part.md': 'Text.\n',
    },
    { git: true },
  )
  runGit(directory, 'rm', '--quiet', 'part.md')
  expect(formatFindings(await checkSinceHead(directory))).toEqual(['docs/a.md:1 missing-file'])
})

describe("since suggests a renamed heading's id by the inferred slug rule", () => {
  const body = 'Download the archive and unpack it in your home directory.'
  const names = ['One', 'Two', 'Three', 'Four', 'Five', 'Six']
  it.each([
    ['usage', 'Invocation', 'a.md#Invocation', 'Part NAME', 'Part-NAME'],
    ['Usage', 'Node.js', 'a.md#node-js', 'part.name', 'part-name'],
  ])('from %s to %s', async (before, after, expectedUrl, heading, id) => {
    const expandNames = (template: string) =>
      names.map((name) => template.replace('NAME', name).replace('name', name.toLowerCase()))
    const createPage = (title: string) =>
      ['# A', `## ${title}`, body, ...expandNames(`## ${heading}`)].join('\n\n')
    const links = ['[a](a.md#usage)', ...expandNames(`[a](a.md#${id})`)].join('\n')
    const { findings } = await checkEdits(
      { 'docs/a.md': createPage(before), 'docs/b.md': links },
      { 'docs/a.md': createPage(after) },
    )
    expect(findings.map(({ suggestion, fix }) => [suggestion, fix])).toEqual([
      [expectedUrl, undefined],
    ])
  })
})

it('bounds the anchor references of a file, and checks its links if there are more', async () => {
  const text = `${'#a'.repeat(20_000)}\n\n[a](a.md#first-steps)\n`
  expect(JSON.stringify(findAnchorReferences(text)).length).toBeLessThan(500_000)
  const report = await checkEdits({ 'a.md': guide, 'b.md': text }, { 'a.md': '# Guide\n' })
  expect(formatFindings(report)).toEqual(['b.md:3 missing-anchor'])
})

it("since does not refresh the user's index", async () => {
  const directory = makeRepository({ 'a.md': guide }, { git: true })
  fs.utimesSync(path.join(directory, 'a.md'), 1000, 1000)
  const readIndex = () => fs.readFileSync(path.join(directory, '.git/index'), 'hex')
  const before = readIndex()
  expect((await checkSinceHead(directory)).summary.files).toBe(0)
  expect(readIndex()).toBe(before)
})
