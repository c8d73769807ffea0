// Counts the operations that once grew with the product of two input sizes.
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it, jest } from '@jest/globals'
import { getPublishedDirectory } from '../../src/conventions/published-directory.js'
import { openTree } from '../../src/repo/work-tree.js'
import { Includes } from '../../src/resolve/routes/includes.js'
import { checkFiles } from '../support/check.js'
import { runCli } from '../support/dist.js'
import { expectLinks } from '../support/links.js'
import {
  commit,
  createTemporaryDirectory,
  makeRepository,
  type Files,
} from '../support/repository.js'

const createFiles = (count: number, create: (index: number) => Files): Files =>
  Object.assign({}, ...Array.from({ length: count }, (_, index) => create(index)))

describe('edited renames', () => {
  it.each([['--since=HEAD~1'], ['--since=none']])('are read in one batch with %s', async (flag) => {
    const createPage = (index: number) =>
      `# Page ${index}\n\n${`Text of page ${index}.\n`.repeat(9)}`
    const cwd = makeRepository(
      createFiles(20, (index) => ({
        [`old/${index}.md`]: createPage(index),
        [`${index}.md`]: `[Page](old/${index}.md)\n`,
      })),
      { git: true },
    )
    fs.rmSync(path.join(cwd, 'old'), { recursive: true })
    commit(
      cwd,
      createFiles(20, (index) => ({ [`new/${index}.md`]: `${createPage(index)}Edited.\n` })),
    )
    const trace = path.join(createTemporaryDirectory(), 'trace')
    const { stdout } = await runCli(['--offline', '--json', '--fix', flag], {
      cwd,
      env: { GIT_TRACE: trace },
    })
    expect(JSON.parse(stdout).fixed).toHaveLength(20)
    expect(
      fs.readFileSync(trace, 'utf8').match(/git cat-file (blob|--batch)/g)?.length,
    ).toBeLessThan(6)
  })
})

describe('published directories', () => {
  it("share their project's public files, pages and host rules", () => {
    const tree = openTree(
      makeRepository({
        _redirects: '/old/* /:splat 301\n',
        'public/logo.png': '',
        'src/pages/about.astro': '',
        ...createFiles(10, (index) => ({ [`docs/${index}/index.md`]: '' })),
      }),
    )
    const readText = jest.spyOn(tree, 'text')
    const listFiles = jest.spyOn(tree, 'listFilesUnder')
    for (let index = 0; index < 10; index++) {
      const published = getPublishedDirectory(tree, `docs/${index}`)
      expect(published.find('/old/logo.png', '/')).toMatchObject({ path: 'public/logo.png' })
      expect(published.find('/about', '/')).toMatchObject({ path: 'src/pages/about.astro' })
    }
    expect(readText.mock.calls).toEqual([['_redirects']])
    const sharedCalls = listFiles.mock.calls.flat().filter((each) => !each.startsWith('docs/'))
    expect(sharedCalls.sort()).toEqual(['', 'public', 'src/pages'])
  })
})

describe('the chapters of a book', () => {
  it('share one set of related files, also through nested includes', () => {
    const included = { book: ['a', 'b'], a: ['a1'], b: ['b1'], a1: [], b1: [], other: [] }
    const includes = new Includes(openTree(makeRepository({})), () => Object.keys(included), {
      list: (file) => included[file],
    })
    const related = includes.getRelatedFiles('book')
    expect(related).toEqual(new Set(['book', 'a', 'b', 'a1', 'b1']))
    for (const file of related) expect(includes.getRelatedFiles(file)).toBe(related)
    expect(includes.getRelatedFiles('other')).toEqual(new Set(['other']))
  })

  it('keep their own attributes and standalone ids', async () => {
    const chapters = createFiles(70, (index) => ({
      [`${index}.adoc`]: `:pictures: p${index}\n\n== Part ${index}\n\nimage::{pictures}/${index}.png[]\n\n<<_part_${index}>> <<part-0>>\n`,
      [`p${index}/${index}.png`]: '',
    }))
    const names = Object.keys(chapters).filter((file) => file.endsWith('.adoc'))
    await expectLinks({
      ...chapters,
      'book.adoc': `= Book\n:idprefix:\n:idseparator: -\n\n<<_part_0>> BROKEN\n\n${names.map((name) => `include::${name}[]\n`).join('\n')}`,
    })
  })
})

describe('the hint for missing root-relative links', () => {
  it('names the directory that has the most of them, counting repeated paths', async () => {
    const links = ['/a.png', '/a.png', '/img/b.png', '/img/b.png', '/img/c.png']
    const report = await checkFiles(
      {
        'README.md': [...links, ...links, '/gone.png'].map((url) => `![Image](${url})\n`).join(''),
        ...createFiles(3, (index) => ({ [`other/${index}/a.png`]: '' })),
        'web/root/a.png': '',
        'web/root/img/b.png': '',
        'web/root/img/c.png': '',
      },
      { offline: true },
    )
    expect(report.hints).toContainEqual(
      expect.stringContaining('10 broken links would work if / were web/root.'),
    )
  })
})
