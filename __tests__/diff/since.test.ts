import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { checkDirectory, formatFindings, createRecordingLogger } from '../support/check.js'
import {
  commit,
  runGit,
  makeRepository,
  createTemporaryDirectory,
  writeFiles,
  type Files,
} from '../support/repository.js'
import { serve } from '../support/server.js'

const guide = '# Guide\n\n## Install\n\nRun the installer.\n\n## Use\n\nStart it.\nThen stop it.\n'
const base = {
  'README.md': '[old](gone.md)\n[install](docs/guide.md#install)\n[folder](docs/)\n',
  'docs/guide.md': guide,
}

function createBranchedRepository(files: Files = base) {
  const directory = makeRepository(files, { git: true })
  runGit(directory, 'switch', '--create', 'topic')
  return directory
}

const checkSinceMain = (directory: string, options = {}) =>
  checkDirectory(directory, { since: 'main', ...options })

function moveFile(directory: string, from: string, to: string) {
  fs.mkdirSync(path.dirname(path.join(directory, to)), { recursive: true })
  fs.renameSync(path.join(directory, from), path.join(directory, to))
}

describe('since', () => {
  it('reports added links, committed or not, and counts the preexisting ones', async () => {
    const directory = createBranchedRepository()
    commit(directory, { 'README.md': `Intro [new](new.md)\n\n${base['README.md']}` })
    writeFiles(directory, { 'untracked.md': '[a](#b)' })
    const report = await checkSinceMain(directory)
    expect(formatFindings(report)).toEqual([
      'README.md:1 missing-file',
      'untracked.md:1 missing-anchor',
    ])
    expect(report.summary.existing).toBe(1)
    expect(runGit(directory, 'status', '--short')).toBe('?? untracked.md')
  })

  it('lists only added links as newly broken', async () => {
    const directory = createBranchedRepository()
    commit(directory, { 'new.md': '[new](lost.md)\n' })
    const history = path.join(createTemporaryDirectory(), 'history.json')
    const { trends } = await checkSinceMain(directory, { history })
    expect(trends?.newlyBroken).toEqual(['new.md: lost.md'])
  })

  it('distinguishes an added duplicate of a broken link from the original', async () => {
    const directory = createBranchedRepository()
    commit(directory, { 'README.md': `[again](gone.md)\n${base['README.md']}` })
    expect(formatFindings(await checkSinceMain(directory))).toEqual(['README.md:1 missing-file'])
  })

  it('treats a broken link as preexisting when its file is renamed', async () => {
    const directory = createBranchedRepository()
    moveFile(directory, 'README.md', 'INDEX.md')
    expect(await checkSinceMain(directory)).toMatchObject({
      findings: [],
      summary: { existing: 1 },
    })
  })

  it('compares with the merge base, not with the tip of the base branch', async () => {
    const directory = createBranchedRepository()
    runGit(directory, 'switch', 'main')
    commit(directory, { 'gone.md': '' })
    runGit(directory, 'switch', 'topic')
    expect((await checkSinceMain(directory)).findings).toEqual([])
  })

  it('reports an untouched link whose heading was renamed', async () => {
    const directory = createBranchedRepository()
    commit(directory, {
      'docs/guide.md': guide.replace('## Install', '## New\n\nText.\n\n## Setting up'),
    })
    expect((await checkSinceMain(directory)).findings).toMatchObject([
      {
        file: 'README.md',
        line: 2,
        message: expect.stringContaining('renames the heading "Install" to "Setting up"'),
        fix: { text: 'docs/guide.md#setting-up' },
      },
    ])
  })

  it('offers an uncertain suggestion when another section replaces the heading', async () => {
    const directory = createBranchedRepository()
    commit(directory, { 'docs/guide.md': guide.replace(/Install[^]*installer/, 'Licence\n\nMIT') })
    const [finding] = (await checkSinceMain(directory)).findings
    expect(finding.suggestion).toBe('docs/guide.md#licence')
    expect(finding.fix).toBeUndefined()
  })

  it.each([
    ['Basics', 'Usage', [undefined, 'b.md#usage']],
    ['Basics', 'More', ['b.md#basics', 'b.md#more']],
    ['Usage', 'Usage 2', [undefined, 'b.md#usage-2']],
  ])(
    'distinguishes duplicate headings when they become %s and %s',
    async (first, second, fixes) => {
      const createPage = (one: string, two: string) =>
        `# ${one}\n\nFirst, light the burner.\n\n# ${two}\n\nSecond, close the door.\n`
      const links = '[a](b.md#usage)\n[b](b.md#usage-1)\n'
      const directory = createBranchedRepository({
        'a.md': links,
        'b.md': createPage('Usage', 'Usage'),
      })
      writeFiles(directory, { 'b.md': createPage(first, second) })
      const { findings } = await checkSinceMain(directory)
      const getFixAtLine = (index: number) => findings.find(({ line }) => line === index)?.fix?.text
      expect([getFixAtLine(1), getFixAtLine(2)]).toEqual(fixes)
    },
  )

  it('follows a heading that is renamed as its file moves', async () => {
    const directory = createBranchedRepository()
    moveFile(directory, 'docs/guide.md', 'docs/manual.md')
    writeFiles(directory, { 'docs/manual.md': guide.replace('Install', 'Set up') })
    expect((await checkSinceMain(directory)).findings).toMatchObject([
      { fix: { text: 'docs/manual.md#set-up' } },
    ])
  })

  it('fixes a new link to a file that the change also moves', async () => {
    const directory = createBranchedRepository({ 'docs/guide.md': guide })
    moveFile(directory, 'docs/guide.md', 'docs/manual.md')
    writeFiles(directory, { 'a.md': '[a](docs/guide.md)' })
    expect((await checkSinceMain(directory)).findings).toMatchObject([
      { fix: { text: 'docs/manual.md' } },
    ])
  })

  it("reports a link to the site's URL when the change removes its page", async () => {
    const directory = createBranchedRepository({
      'mkdocs.yml': 'site_name: Kiln\nsite_url: https://docs.example.org/\n',
      'README.md': '<https://docs.example.org/guide/>\n<https://docs.example.org/elsewhere/>\n',
      'docs/guide.md': guide,
    })
    moveFile(directory, 'docs/guide.md', 'docs/manual.md')
    expect((await checkSinceMain(directory)).findings).toMatchObject([
      { line: 1, rule: 'missing-file', fix: { text: 'https://docs.example.org/manual/' } },
      { rule: 'removed-route' },
    ])
  })

  it('reports no regression for a sparse checkout, changed line endings or an unusual file name', async () => {
    const directory = createBranchedRepository({
      'docs/a.md': '[a](../src/a.js)\n[b](gone.md)\n',
      'note:1.md': '[c](gone.md)',
      'src/a.js': '',
    })
    runGit(directory, 'sparse-checkout', 'set', 'docs')
    writeFiles(directory, { 'docs/a.md': '[a](../src/a.js)\r\n[b](gone.md)\r\n' })
    expect(await checkSinceMain(directory, { verbose: true })).toMatchObject({
      findings: [],
      summary: { existing: 2 },
    })
  })

  it('reads the base revisions of many files with arbitrary content', async () => {
    const createPages = (ending: string) =>
      Object.fromEntries(
        ['', 'é\n', 'a blob 3\n'].map((text, n) => [`${n}.md`, `${text}[a](no${n}.md)${ending}`]),
      )
    const directory = createBranchedRepository({ ...createPages(''), 'empty.md': '' })
    writeFiles(directory, { ...createPages('\nMore.\n'), 'empty.md': '[a](no.md)' })
    const report = await checkSinceMain(directory)
    expect([formatFindings(report), report.summary.existing]).toEqual([
      ['empty.md:1 missing-file'],
      3,
    ])
  })

  it('names a heading that was removed', async () => {
    const directory = createBranchedRepository()
    commit(directory, { 'docs/guide.md': '# Guide\n\n## Use\n' })
    expect((await checkSinceMain(directory)).findings[0].message).toContain(
      'removes the heading "Install"',
    )
  })

  it('suggests the page that a section has moved to', async () => {
    const directory = createBranchedRepository({
      ...base,
      'docs/guide.md': `${guide}[above](#install)\n`,
    })
    writeFiles(directory, {
      'docs/guide.md': '# Guide\n\n[above](#install)\n',
      'docs/setup.md': '# Install\n\nRun the installer.\n',
    })
    const { findings } = await checkSinceMain(directory)
    expect(findings[0].message).toContain('moves the heading "Install" to docs/setup.md')
    expect(findings.map(({ suggestion, fix }) => [suggestion, fix])).toEqual([
      ['docs/setup.md#install', undefined],
      ['setup.md#install', undefined],
    ])
  })

  it("follows a directory's renamed README", async () => {
    const directory = createBranchedRepository({
      'a.md': '[a](docs#install)',
      'docs/README.md': guide,
    })
    moveFile(directory, 'docs/README.md', 'docs/guide.md')
    expect((await checkSinceMain(directory)).findings).toMatchObject([
      { fix: { text: 'docs/guide.md#install' } },
    ])
  })

  it('does not treat a deleted directory as moved because one of its files moved', async () => {
    const directory = createBranchedRepository({
      ...base,
      'docs/a.md': 'One.',
      'docs/b.md': 'Two.',
    })
    moveFile(directory, 'docs/guide.md', 'src/guide.md')
    fs.rmSync(path.join(directory, 'docs'), { recursive: true })
    const { findings } = await checkSinceMain(directory)
    expect(findings.map(({ fix }) => fix?.text)).toEqual(['src/guide.md#install', undefined])
  })

  it('treats a broken link as preexisting when its file is moved and mostly rewritten', async () => {
    const directory = createBranchedRepository()
    fs.rmSync(path.join(directory, 'README.md'))
    writeFiles(directory, { 'about/README.md': `${guide}[old](gone.md)\n[folder](docs/)\n` })
    const report = await checkSinceMain(directory)
    expect([formatFindings(report), report.summary.existing]).toEqual([
      ['about/README.md:12 missing-file'],
      1,
    ])
    expect(report.findings[0].fix).toBeUndefined()
  })

  it('follows a moved file and a moved directory', async () => {
    const directory = createBranchedRepository()
    moveFile(directory, 'docs/guide.md', 'user manual/guide.md')
    expect((await checkSinceMain(directory)).findings).toMatchObject([
      {
        message: expect.stringContaining('moves docs/guide.md to user manual/guide.md'),
        fix: { text: 'user%20manual/guide.md#install' },
      },
      { fix: { text: 'user%20manual/' } },
    ])
  })

  it('reports the links of a moved file that no longer reach their targets', async () => {
    const directory = createBranchedRepository()
    moveFile(directory, 'README.md', 'about/README.md')
    const { findings } = await checkSinceMain(directory)
    expect(findings.map(({ fix }) => fix?.text)).toEqual(['../docs/guide.md#install', '../docs/'])
  })

  it('names a deleted file', async () => {
    const directory = createBranchedRepository({ ...base, 'docs/other.md': '' })
    runGit(directory, 'rm', 'docs/guide.md')
    expect((await checkSinceMain(directory)).findings).toMatchObject([
      { line: 2, message: expect.stringContaining('deletes docs/guide.md') },
    ])
  })

  it('reports an unused definition that the change starts to use, and a reference whose definition it removes', async () => {
    const directory = createBranchedRepository({
      'a.md': '[x][one]\n\n[one]: a.md\n[two]: gone.md\n',
    })
    commit(directory, { 'a.md': '[x][one] [y][two]\n\n[two]: gone.md\n' })
    expect(formatFindings(await checkSinceMain(directory))).toEqual([
      'a.md:1 undefined-reference',
      'a.md:3 missing-file',
    ])
  })

  it('reports a reference whose definition is removed from an included file', async () => {
    const directory = createBranchedRepository({
      'book.toml': '',
      'src/SUMMARY.md': '[A](a.md)',
      'src/a.md': '[x][kiln] [y][glaze]\n\n{{#include links.md}}\n',
      'src/links.md': '[kiln]: a.md\n',
    })
    commit(directory, { 'src/links.md': 'No links.\n' })
    expect((await checkSinceMain(directory)).findings).toMatchObject([
      { file: 'src/a.md', url: 'kiln' },
    ])
  })

  it('requests only the web links that are new, in documents and in sitemaps', async () => {
    const server = await serve({})
    const createFiles = (...paths: string[]) => ({
      'a.md': paths.map((each) => `<${server.url(each)}>`).join('\n'),
      'sitemap.xml': `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${paths.map((each) => `\n<url><loc>${server.url(`${each}-page`)}</loc></url>`).join('')}</urlset>`,
    })
    const directory = createBranchedRepository(createFiles('/old'))
    commit(directory, createFiles('/new', '/old'))
    expect(formatFindings(await checkSinceMain(directory, { allowPrivate: true }))).toEqual([
      'a.md:1 dead-link',
      'sitemap.xml:2 dead-link',
    ])
    expect(new Set(server.requests.map(({ url }) => url))).toEqual(new Set(['/new', '/new-page']))
  })

  it('rejects an unknown revision', async () => {
    await expect(checkDirectory(createBranchedRepository(), { since: 'nope' })).rejects.toThrow(
      /since: 'nope': unknown git/,
    )
    await expect(checkSinceMain(makeRepository(base))).rejects.toThrow(/needs git/)
  })

  it('checks everything and warns when a shallow clone lacks the merge base', async () => {
    const origin = createBranchedRepository()
    commit(origin)
    commit(origin)
    const clone = createTemporaryDirectory()
    runGit(clone, 'clone', '--depth=1', '--no-single-branch', `file://${origin}`, '.')
    const log = createRecordingLogger()
    const report = await checkDirectory(clone, { since: 'origin/main' }, { log })
    expect(formatFindings(report)).toEqual(['README.md:1 missing-file'])
    expect(log.lines).toEqual([expect.stringContaining('everything is checked')])
  })
})
