import path from 'node:path'
import { expect, it } from '@jest/globals'
import * as fc from 'fast-check'
import type { Options } from '../../src/config/options.js'
import type { Report } from '../../src/formatters/report.js'
import { checkDirectory, listErrors } from '../support/check.js'
import { applyEdits, generateRepository, type Edit } from '../support/random-repository.js'
import { commit, makeRepository, runGit } from '../support/repository.js'

const sinceHead: Options = { offline: true, since: 'HEAD' }

/** Generates edits of prose and headings, which rarely need a whole run. */
function generateProseEdits(files: string[]): fc.Arbitrary<Edit[]> {
  const file = fc.constantFrom(...files)
  const replacements = [
    ['## Install', '## Upgrade'],
    ['## Install', 'Install'],
    ['## Install', '```\n## Install\n```'],
    ['## First steps', '## First_steps'],
    ['## First steps', '### Last steps'],
    ['## Install', '```js\nrun({ a })\n\n## Install'],
    ['## Install', '<!--\n\n## Install\n\n-->'],
    ['#install', '#first-steps'],
    ['See [', 'See !['],
    ['[label]: setup.md', 'Text.'],
  ] as const
  const edit = fc.oneof(
    fc
      .tuple(file, fc.constantFrom(...replacements))
      .map(([each, [from, to]]): Edit => ({ kind: 'replace', file: each, from, to })),
    fc.record({
      kind: fc.constant('append'),
      file,
      text: fc.constantFrom('\n[New](faq.md#install)\n', '\n## Installs\n', '\n## Customs\n'),
    }),
  )
  return fc.array(edit, { minLength: 1, maxLength: 4 })
}

const configEdit = fc.record({
  kind: fc.constant('write'),
  file: fc.constant('rotwatch.yml'),
  text: fc.constantFrom('generator: none\n', 'ignore: ["*faq*"]\n', 'exclude: ["**/faq.md"]\n'),
})

function subtractItems(items: string[], others: string[]) {
  const remaining = [...items]
  for (const other of others)
    if (remaining.includes(other)) remaining.splice(remaining.indexOf(other), 1)
  return remaining
}

function readStagedRenames(directory: string) {
  const records = runGit(directory, 'diff', '--cached', '--name-status', '--find-renames')
  return new Map(
    Array.from(records.matchAll(/^R\d+\t(.+)\t(.+)/gm), ([, from = '', to = '']) => [from, to]),
  )
}

it('since equals the difference of two whole runs, after random changes', async () => {
  const scenarios = generateRepository(1).chain(({ files, changes }) => {
    const pages = Object.keys(files).filter((file) => /(?<!SUMMARY)\.md$/.test(file))
    // A title keeps the first heading, which is part of a page's interface, unchanged.
    const titled = pages.map((file): [string, string] => [
      file,
      (files[file] ?? '').replace(/^(?:---[^]*?\n---\n\n)?/, '$&# Title\n\n## Install\n\n'),
    ])
    // Few random links work, and only those can break.
    const directory = path.posix.dirname(pages[0] ?? '')
    const links = pages
      .map((file) => path.posix.relative(directory, file))
      .flatMap((file) => [file, `/${file.replace(/(?:\/?index)?\.md$/, '/')}`.replace('//', '/')])
      .map((url) => `[a](${url}#install) [b](${url}#first-steps)\n`)
    const linkPage = { [`${directory}/links.md`]: links.join('') }
    return fc.record({
      files: fc.constant({ ...files, ...Object.fromEntries(titled), ...linkPage }),
      changes: fc
        .tuple(
          generateProseEdits(pages),
          generateProseEdits(pages),
          configEdit,
          generateProseEdits(pages),
        )
        .map(([first, second, edit, third]) => [first, second, ...changes, [edit, ...third]]),
    })
  })
  const counts = { partialRuns: 0, partialRegressions: 0, comparedErrors: 0, configChanges: 0 }
  const property = fc.asyncProperty(scenarios, async ({ files, changes }) => {
    const directory = makeRepository(files, { git: true })
    let before = await checkDirectory(directory, { offline: true })
    for (const edits of changes) {
      // `since` checks both revisions with the head's rotwatch config.
      const configEdits = edits.filter(({ file }) => file === 'rotwatch.yml')
      applyEdits(directory, configEdits)
      if (configEdits.length > 0) before = await checkDirectory(directory, { offline: true })
      applyEdits(directory, edits)
      runGit(directory, 'add', '--all')
      const report = await checkDirectory(directory, sinceHead)
      const after = await checkDirectory(directory, { offline: true })
      if (report.unchecked?.['unaffected-files'] !== undefined) {
        const complete = await checkDirectory(directory, { ...sinceHead, verbose: true })
        expect(report.findings).toEqual(complete.findings)
        counts.partialRuns++
        counts.partialRegressions += report.findings.filter(({ file }) =>
          edits.every((edit) => edit.file !== file),
        ).length
      }
      // `since` judges both sides by the conventions of the base.
      const listConventions = ({ conventions = [] }: Report) =>
        conventions.map(({ folder, description }) => `${folder} ${description}`).join()
      if (listConventions(before) === listConventions(after)) {
        const added = subtractItems(
          listErrors(after),
          listErrors(before, readStagedRenames(directory)),
        )
        expect(listErrors(report).toSorted()).toEqual(added.toSorted())
        counts.comparedErrors += added.length
        counts.configChanges += configEdits.length
      }
      commit(directory)
      before = after
    }
  })
  const numRuns = Number(process.env.PROPERTY_RUNS ?? 6)
  await fc.assert(property, {
    seed: Number(process.env.PROPERTY_SEED ?? 1),
    numRuns,
    endOnFailure: true,
  })
  if (process.env.PROPERTY_RUNS) console.log(counts)
  expect(Object.values(counts)).not.toContain(0)
}, 600_000)
