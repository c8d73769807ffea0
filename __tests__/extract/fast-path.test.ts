import { describe, expect, it } from '@jest/globals'
import * as fc from 'fast-check'
import { parseOutline } from '../../src/extract/outline.js'
import { dialects } from './dialects.js'
import { extractProblems, extractUrls, scanDocument } from './extract-helpers.js'
import { randomMarkdown } from './random-markdown.js'
import { findParseDifference } from './reference-parser.js'

const repeatText = (count, createText) =>
  Array.from({ length: count }, (_, index) => createText(index)).join('')

it.each([
  ['github', 400],
  ['mdx', 150],
])('matches a whole-file parse for random %s documents', async (dialect, numRuns) => {
  const property = fc.property(randomMarkdown, (text) => {
    expect(findParseDifference(text, dialect)).toBeUndefined()
  })
  await fc.assert(property, { seed: 9, numRuns })
})

it.each([
  ['a standalone tag after a list', '- a\n<b>\n[c](d)'],
  ['a standalone tag at the end of the file', '> a\n<img src=b>'],
  ['a list after code that ends a quote', '>\n    a\n2) [b](c)'],
  ['a reference inside non-image brackets', '![[a]]\n\n[a]: b'],
  ['a tag above a delimiter row', 'a\n<b>\n-|\n[c](d)'],
  ['a heading that looks like a list', '[a]: b\n2)\n='],
  ['a heading that looks like a title', '"a"\n='],
  ['a formula over two lines', 'a <b> $$\n[c](d)$$'],
  ['a hard break before a comment', '[a](b)\\\n    <!-- [c][d]'],
  ['emphasis around a late URL', '*a b "www.c.example/d*'],
  [
    'a footnote directly in another',
    '[^a]: [^b]: c\n\n    [d](e)\n\n     [f](g)\n\n        [h](i)',
  ],
  ['a title of many lines', `[a]: b "${'[c](d)\n'.repeat(250)}"`],
  ['words after a reference in a heading', '# [a](b c) d\n\n[a]: e'],
  ['links between words without spaces', '見[a](b)と*[c](d&e&amp;f)*と<a id="g">と[h][]\n\n[h]: i'],
  ['a link whose text has a URL', 'a:[https://b.example](c)[d] (e.md) [1][2] [f][g]'],
  ['a fence with longer and quoted markers', '````\n```\na ````\n    ````\n[a](b)\n`````\n[c](d)'],
  ['code spans after an unclosed one', '``` `[a](b)` `` [c](d) `[e](f)` [g](h)'],
  ['a heading with a comment', '# a <!-- b [c](d) ---> e'],
  ['a tag in the text of an image', '<a id=a>![<a id=b>](c)'],
  ['private-use characters by number', '# &#xe87c;\n\n[a](b&#57344;c&#xE001;)'],
  ['private-use characters', '[\ue000](a\ue001) [b](c)'],
  [
    'many definitions on two lines each',
    repeatText(250, (index) => `[${index}]:\n/${index}\n'title'\n`) + '[7] text',
  ],
  [
    'links with no space between',
    repeatText(60, (index) => `[![a](${index}.png)](${index}),<a href="${index}">b</a>`),
  ],
])('matches a whole-file parse for %s', (_name, text) => {
  expect(findParseDifference(text, 'github')).toBeUndefined()
})

describe('large documents', () => {
  const count = 8000
  it.each([
    [
      'a nested list',
      `- all\n${repeatText(count, (index) => `  - fix [#${index}](pull/${index})\n`)}`,
    ],
    ['a table', `|a|b|\n|-|-|\n${repeatText(count, (index) => `|${index}|[c](${index})|\n`)}`],
    ['one paragraph', repeatText(count, (index) => `[a](${index}), `)],
    ['one pair of brackets', `[${repeatText(count, (index) => `[a](${index}), `)}]`],
    ['one word', repeatText(count, (index) => `<a href="${index}">b</a>`)],
    [
      'escaped text',
      repeatText(count, (index) => `- [\\#${index}](a\\_${index} 'Pull ${index}')\n`),
    ],
    ['definitions', repeatText(count, (index) => `[${index}]: ${index} "title"\n`)],
  ])('extracts every link from %s', (_name, text) => {
    expect(extractUrls(text)).toHaveLength(count)
  })
})

it.each([
  '![a](DATA) [b](c)',
  '![a][i] [b](c)\n\n[i]: <DATA>',
  'a <img src="DATA"/> [b](c)',
  '[<img src="DATA"/>](c)',
])('parses a multi-megabyte data URL in %j', (template) => {
  const text = `😀 ${template.replace('DATA', `data:image/png;base64,${'QUJD+/'.repeat(200_000)}`)}`
  for (const dialect of ['github', 'mdx']) {
    const { links, problems } = scanDocument(text, { dialect })
    expect(links).toHaveLength(2)
    expect(problems.map(({ rule }) => rule)).not.toContain('unreadable-file')
  }
})

describe('pathological documents', () => {
  const runs = ['[', '![', '*a ', '<', '<a ', 'a`', '$', '{', '{"', '[a](', '> ', '- ', '\\', '|']
  it.each(runs)('a long run of %j does not affect links in other paragraphs', (unit) => {
    const text = `[a](before)\n\n${unit.repeat(30_000)} [b](c) x\n\n[a](after)`
    for (const dialect of ['github', 'mdx']) {
      const found = extractUrls(text, { dialect })
      expect(found).toEqual(expect.arrayContaining(['before', 'after']))
      if (!found.includes('c'))
        expect(extractProblems('unreadable-file', text, { dialect })).toMatchObject([{ line: 3 }])
    }
  })

  it('reports ambiguous syntax before thousands of lines as unreadable', () => {
    const text = `![ [a](b)${'\nword'.repeat(30_000)}\n\n[a](after)`
    expect(extractUrls(text)).toEqual(['after'])
    expect(extractProblems('unreadable-file', text)).toMatchObject([{ line: 1 }])
  })

  it('reports an exhausted parse budget once, and keeps the other links', () => {
    const createComplexLink = (index) =>
      `[${index} ${'x'.repeat(50_000)}<img src=${index}>](${index})\n\n`
    const text = `[a](before)\n\n${repeatText(25, createComplexLink)}[a](after)`
    expect(extractUrls(text)).toEqual(expect.arrayContaining(['before', '18', 'after']))
    expect(extractProblems('unreadable-file', text)).toMatchObject([
      { line: 41, message: expect.stringContaining('too much complex markup') },
    ])
  })

  it('names the exceeded limit in an outline error', () => {
    expect(() => parseOutline(`a\n\n${'>'.repeat(300)} # b`, dialects.github)).toThrow(
      /line 3.*nested more than 200/,
    )
    expect(() => parseOutline(`# ${'*a '.repeat(9000)}`, dialects.github)).toThrow(
      /line 1.*too many to parse/,
    )
  })
})
