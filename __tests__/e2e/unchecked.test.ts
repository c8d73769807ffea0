import { expect, it } from '@jest/globals'
import { createFinding, renderFormat, createReport, summary } from '../formatters/builders.js'
import { runCommand } from '../support/in-process.js'
import { makeRepository } from '../support/repository.js'
import { runStep } from '../support/step.js'

const files = {
  'a.md': '[a](https://a.io/) [b](https://b.io/) [c](build/c.md) [d](tel:1)',
  'b.rst': '',
  'rotwatch.yml': 'offline: true\nignore: build/',
}
const expected = 'Not checked: 2 web links (offline), 1 link (ignored), 1 file (skipped).'
const getLastLine = (text: string) => text.trimEnd().split('\n').at(-1)

it.each(['text', 'markdown', 'github'])(
  'ends %s output with what was not checked',
  async (format) => {
    const { stdout } = await runCommand(['--format', format], { cwd: makeRepository(files) })
    expect(getLastLine(stdout)).toContain(expected)
  },
)

it.each([{}, { 'c.md': '[a](gone.md)' }])(
  "ends the Action's log and summary with what was not checked, with %j",
  async (extra) => {
    const result = await runStep({ cwd: makeRepository({ ...files, ...extra }) })
    expect(getLastLine(result.stdout)).toContain(expected)
    expect(getLastLine(result.summary)).toBe(expected)
  },
)

it('says what was not checked when the report goes to a file', async () => {
  const { stderr } = await runCommand(['--output', 'report.txt'], { cwd: makeRepository(files) })
  expect(getLastLine(stderr)).toContain(expected)
})

it('adds up the unchecked links of shards, and counts each skipped file once', async () => {
  const cwd = makeRepository(files)
  for (const index of [1, 2]) {
    await runCommand(['--shard', `${index}/2`, '--json', '-o', `${index}.json`], { cwd })
  }
  const { stdout } = await runCommand(['merge', '1.json', '2.json'], { cwd })
  expect(getLastLine(stdout)).toContain(expected)
})

it.each([
  [createReport([], { incomplete: 'no-network' }), 'no network, so web links went unchecked.'],
  [
    createReport([createFinding({ fix: { text: 'a' } })], { incomplete: 'time-limit' }),
    'its time limit',
  ],
  [createReport([], { summary: { ...summary, left: 3 } }), '3 web links (rate limit'],
  [createReport([createFinding({ rule: 'unreadable-file' })]), '1 file (unreadable'],
])('names an incomplete run in the last line (%#)', (input, text) => {
  for (const format of ['text', 'markdown', 'github'] as const) {
    expect(getLastLine(renderFormat(input, format))).toContain(text)
  }
})

it('counts the HTML that `.` does not select', async () => {
  const cwd = makeRepository({ 'a.md': '', 'web/b.html': '<a href="gone.html">a</a>' })
  const { stdout } = await runCommand(['--offline', '.'], { cwd })
  expect(stdout).toContain('--file-types markdown,sitemap,html')
  expect(getLastLine(stdout)).toContain('Not checked: 1 file (skipped).')
})
