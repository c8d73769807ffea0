import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { toPosixGlob } from '../../src/config/file-glob.js'
import { checkFiles, checkDirectory, formatFindings } from '../support/check.js'
import { makeRepository } from '../support/repository.js'

const link = '[a](https://example.com/a) <a href="https://example.com/b">b</a>\n'
const sitemap = '<urlset><url><loc>https://example.com/</loc></url></urlset>'
const directory = makeRepository(
  Object.fromEntries([
    ...['README.MD', '.github/a.md', 'docs/[id].md', 'docs/b.mdx', 'docs/old/c.markdown']
      .concat(['docs/d.html', 'docs/e.txt', 'docs/pom.xml', 'NOTES'])
      .map((file) => [file, link]),
    ['sitemap-0.xml', sitemap],
  ]),
  { git: true },
)

async function listScannedFiles(options: object) {
  const { links } = await checkDirectory(directory, { ...options, offline: true, verbose: true })
  return [...new Set((links ?? []).map(({ file }) => file))].join(' ')
}

describe('finding files', () => {
  it.each([
    [{}, '.github/a.md README.MD docs/[id].md docs/b.mdx docs/old/c.markdown sitemap-0.xml'],
    [{ paths: ['docs/'] }, 'docs/[id].md docs/b.mdx docs/d.html docs/old/c.markdown'],
    [{ paths: ['docs/**'] }, 'docs/[id].md docs/b.mdx docs/d.html docs/old/c.markdown'],
    [{ paths: ['**/*.md'] }, '.github/a.md docs/[id].md'],
    [{ paths: ['./docs/*.{html,txt}'] }, 'docs/d.html docs/e.txt'],
    [{ paths: ['docs/[id].md', 'NOTES'] }, 'NOTES docs/[id].md'],
    [{ paths: [path.join(directory, 'docs/old')] }, 'docs/old/c.markdown'],
    [{ paths: ['docs', '!docs/old'] }, 'docs/[id].md docs/b.mdx docs/d.html'],
    [{ exclude: ['docs', '*.xml', '**/a.md'] }, 'README.MD'],
    [{ workingDirectory: 'docs', exclude: ['/docs/old', '/**/*.md'] }, 'docs/b.mdx'],
    [{ workingDirectory: 'docs', exclude: ['old/**', 're:id'] }, 'docs/b.mdx'],
  ])('with %j', async (options, expected) => {
    expect(await listScannedFiles(options)).toBe(expected)
  })

  it.each([
    [{ paths: ['README.MD', 'nothing.md'] }, /"nothing.md" matches no file/],
    [{ paths: ['docs/**/*.rst'] }, /matches no file/],
    [{ paths: ['../elsewhere'] }, /outside the repository/],
    [{ paths: ['https://example.com/'] }, /For a live site, set site: /],
    [{ exclude: ['**'] }, /exclude leaves no file/],
  ])('rejects %j', async (options, message) => {
    await expect(checkDirectory(directory, options)).rejects.toThrow(message)
  })

  it.each([
    ['**/*.{md,go}', ['a.md', 'src/b.go']],
    ['{*.md,src/*.go}', ['a.md', 'src/b.go']],
    ['**/*.[ch]', ['src/c.h']],
    ['**/{Makefile,*.png}', ['src/Makefile']],
    ['{src/**,*.md}', ['a.md']],
  ])('scans every text file that %s names', async (glob, expected) => {
    const names = ['a.md', 'src/b.go', 'src/c.h', 'src/Makefile', 'src/d.png']
    const files = Object.fromEntries(names.map((name) => [name, 'https://a.io/']))
    const { links = [] } = await checkFiles(files, { paths: [glob], offline: true, verbose: true })
    expect(links.map(({ file }) => file)).toEqual(expected)
  })

  it('rejects a repository with nothing to check', async () => {
    await expect(checkFiles({ 'a.js': '' })).rejects.toThrow(/no Markdown file or sitemap/)
  })

  it('resolves / from the git root when run in a subdirectory', async () => {
    const nested = makeRepository(
      { LICENSE: '', 'docs/a.md': '[a](/LICENSE) [b](/a.md)' },
      { git: true },
    )
    const report = await checkDirectory(nested, { workingDirectory: 'docs' })
    expect(report.findings).toMatchObject([{ file: 'docs/a.md', url: '/a.md' }])
  })

  it('reports an unreadable file, and continues', async () => {
    const report = await checkFiles({
      'a.md': { symlink: 'nowhere.md' },
      'b.md': Buffer.alloc(500),
      'c.md': '[x](gone.md)',
    })
    expect(formatFindings(report)).toEqual([
      'a.md:1 unreadable-file',
      'b.md:1 unreadable-file',
      'c.md:1 missing-file',
    ])
  })

  describe('a backslash', () => {
    const names = ['docs/[id].md', 'docs/api/a.md', 'docs/i.md']
    const listChecked = async (options: { paths?: string[]; exclude?: string[] }) => {
      const report = await checkFiles(
        Object.fromEntries(names.map((name) => [name, '[x](gone.md)'])),
        options,
      )
      return report.findings.map(({ file }) => file)
    }

    it.each([
      ['docs\\api', 'docs/api/a.md'],
      ['.\\docs\\api\\', 'docs/api/a.md'],
      ['docs\\api\\**\\*.md', 'docs/api/a.md'],
      ['**\\api\\*.md', 'docs/api/a.md'],
      ['docs\\i.md', 'docs/i.md'],
    ])('is a separator on Windows in %s', async (input, file) => {
      const globs = [toPosixGlob(input, path.win32)]
      expect(await listChecked({ paths: globs })).toEqual([file])
      expect(await listChecked({ exclude: globs })).toEqual(names.filter((name) => name !== file))
    })

    it.each(['re:\\.md$', '!re:\\d', '../resolved:\\.md'])(
      'is retained on Windows in %s',
      (input) => {
        expect(toPosixGlob(input, path.win32)).toBe(input)
      },
    )

    it.each(['docs/\\[id\\].md', '**/\\[id\\].md'])(
      'is an escape elsewhere in %s',
      async (glob) => {
        expect(await listChecked({ paths: [glob] })).toEqual(['docs/[id].md'])
        expect(await listChecked({ exclude: [glob] })).toEqual(names.slice(1))
      },
    )
  })

  it.each([
    [{ paths: ['app/(docs)/[slug]/**/*.mdx'] }, ['app/(docs)/[slug]/page.mdx']],
    [{ exclude: ['app/(docs)/**/*.mdx'] }, ['app/docs/s/page.mdx']],
  ])('treats an existing directory name as literal in %j', async (options, expected) => {
    const pages = { 'app/(docs)/[slug]/page.mdx': '[a](no)', 'app/docs/s/page.mdx': '[a](no)' }
    const { findings } = await checkFiles(pages, options)
    expect(findings.map(({ file }) => file)).toEqual(expected)
  })
})

describe('file encodings', () => {
  const text = '# Café “menu”\n\n[a](#café-menu)\n[b](#tea)\n'

  it.each([
    ['with a BOM', `\ufeff${text}`],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with CR', text.replaceAll('\n', '\r')],
    ['in UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['in UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['with a stray byte', Buffer.concat([Buffer.from(text), Buffer.from([0x92])])],
    ['with decomposed accents', text.replace('Café', 'Cafe\u0301')],
  ])('gives the same findings %s', async (_name, content) => {
    const clean = await checkFiles({ 'a.md': text })
    expect(formatFindings(clean)).toEqual(['a.md:4 missing-anchor'])
    expect((await checkFiles({ 'a.md': content })).findings).toEqual(clean.findings)
  })

  it('reports no false error where a heading or a URL is not UTF-8', async () => {
    const { findings } = await checkFiles({
      'a.md': Buffer.from('# Café menu\n\n[a](café.md)\n[b](gone.md)\n', 'latin1'),
      'café.md': '[c](a.md#café-menu)\n',
    })
    expect(findings).toMatchObject([
      { file: 'a.md', rule: 'unverified', reason: 'invalid-encoding' },
      { file: 'a.md', rule: 'missing-file' },
      { file: 'café.md', rule: 'unverified', message: expect.stringContaining('not UTF-8') },
    ])
  })

  it.each([
    ['is UTF-16 without a BOM', Buffer.from(text, 'utf16le'), 'save it as UTF-8'],
    ['has huge front matter', `---\n${'a: b\n'.repeat(100_001)}---\n`, '500,000 characters'],
  ])('rejects a file that %s', async (_name, content, cause) => {
    const { findings } = await checkFiles({ 'a.md': content })
    expect(findings).toMatchObject([
      { rule: 'unreadable-file', message: expect.stringContaining(cause) },
    ])
  })
})
