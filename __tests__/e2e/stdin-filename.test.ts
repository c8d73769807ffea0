import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { formatFindings } from '../support/check.js'
import { runCommand } from '../support/in-process.js'
import { makeRepository, readFile } from '../support/repository.js'

describe('--stdin-filename', () => {
  const savedText = '# Saved\n\n[a](saved-only.md)\n'
  const cwd = makeRepository(
    {
      '.gitignore': 'build/',
      'rotwatch.yml': 'exclude: [drafts]\noffline: true',
      'guide/a.md': savedText,
      'guide/b.md': '# B\n\n[a](a.md#piped)\n',
      alias: { symlink: 'guide' },
      'site/mkdocs.yml': 'site_name: a',
      'site/docs/index.md': '# Home',
    },
    { git: true },
  )
  const runWithInput = (text: string, ...args: string[]) =>
    runCommand(['--json', ...args], { cwd, input: text })
  const checkInput = async (text: string, ...args: string[]) =>
    JSON.parse((await runWithInput(text, ...args)).stdout)

  it.each(['guide/a.md', 'guide/[id].md'])(
    'checks the text as %s, whatever is on disk',
    async (file) => {
      const text = `# Piped\n\n[a](#piped) [b](b.md#b) [c](${path.basename(file)}#piped)\n[d](#saved)\n[e](B.md)`
      const report = await checkInput(text, '--stdin-filename', path.join(cwd, file), '-')
      expect(formatFindings(report)).toEqual([
        `${file}:4 missing-anchor`,
        `${file}:5 case-mismatch`,
      ])
      expect(report.findings[1].fix).toBeUndefined()
    },
  )

  it.each([
    ['new/page.rst', '`a <gone.rst>`_'],
    ['build/index.html', '<a href="gone.html">a</a>'],
    ['alias/new.md', '[a](gone.md)'],
    ['!a.md', '[a](gone.md)'],
    ['site/docs/new/page.md', '!!! note\n\n    [a](../../) [b](../page/) [c](gone.md)'],
  ])('applies the format, dialect and routes of %s', async (file, text) => {
    const { findings } = await checkInput(text, '--stdin-filename', file)
    expect(findings).toMatchObject([{ file, url: expect.stringMatching(/^gone/) }])
  })

  it('resolves the links of other files in the text', async () => {
    const report = await checkInput('# Piped', 'guide/b.md', '--stdin-filename', 'guide/a.md')
    expect(report).toMatchObject({ summary: { files: 2, ok: 1 }, findings: [] })
  })

  it('skips an excluded path', async () => {
    const report = await checkInput('[a](gone.md)', '--stdin-filename', 'drafts/a.md')
    expect(report).toMatchObject({ summary: { files: 0 }, findings: [] })
  })

  it.each([
    [['guide/a.md', '--fix'], 'cannot be used with the standard input'],
    [['guide'], 'is a directory'],
    [['new/'], 'is a directory'],
    [['../a.md'], 'is outside the repository'],
    [[''], '--stdin-filename'],
  ])('rejects %j', async (args, message) => {
    const { code, stderr } = await runWithInput('[a](B.md)', '--stdin-filename', ...args)
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)])
    expect(readFile(cwd, 'guide/a.md')).toBe(savedText)
  })
})
