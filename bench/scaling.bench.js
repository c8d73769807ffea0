// Offline runs on inputs in which every link could cause work for every other link, file or commit.
import { createFiles, createRepository, measureTenfold, repeatText } from './scaling-support.js'
import { cli, measureProcess } from './support.js'

const createProse = (index) =>
  repeatText(8, (line) => `Sentence ${line} describes the feature ${index} in several words.\n`)

const createNotebook = (count, createCell) => ({
  'analysis.ipynb': JSON.stringify(
    {
      cells: Array.from({ length: count }, (_, index) => createCell(index)).flat(),
      metadata: {},
      nbformat: 4,
    },
    undefined,
    1,
  ),
})
const createCell = (type, text) => ({ cell_type: type, metadata: {}, source: [text] })

/** A book whose chapters have ten sections each, and one dead cross-reference. */
const createBook = (count, formatTarget, header = '') => ({
  'book.adoc': `= Book\n:parts: chapters\n\n${repeatText(count, (index) => `include::${header ? '{parts}' : 'chapters'}/${index}.adoc[]\n\n`)}`,
  ...createFiles(count, (index) => ({
    [`chapters/${index}.adoc`]:
      `${header.replaceAll('%', index)}== Chapter ${index}\n\n<<removed-${index}>>\n\n` +
      repeatText(10, (part) => {
        const other = (index + part) % count
        return `[[s${index}-${part}]]\n=== Part ${part} of ${index}\n\nSee ${formatTarget(other, `s${other}-${part}`)}.\n\n`
      }),
  })),
})

/** Commits that move `count` pages in `commitCount` steps and edit them, but not their inbound links. */
function createMoves(count, commitCount, getPath, extraFiles = {}) {
  const getNewPath = (index) => getPath(index).replace('old', 'new')
  const createPage = (index) => `# Page ${index}\n\n${createProse(index)}\n[Top](#page-${index})\n`
  const pagesPerCommit = count / commitCount
  return [
    {
      ...extraFiles,
      ...createFiles(count, (index) => ({
        [`docs/${getPath(index)}`]: createPage(index),
        [`docs/links/${index}.md`]: `# Links\n\n[Page](../${getPath(index)})\n`,
      })),
    },
    ...Array.from({ length: commitCount }, (_, step) =>
      createFiles(pagesPerCommit, (offset) => {
        const index = step * pagesPerCommit + offset
        return {
          [`docs/${getPath(index)}`]: undefined,
          [`docs/${getNewPath(index)}`]: `${createPage(index)}\nEdited.\n`,
        }
      }),
    ),
  ]
}

/**
 * `create(count)` returns the files, or a list of commits. Each input has `count` errors, which the
 * run must report or fix.
 */
const cases = {
  'directories with dead links': {
    count: 3000,
    create: (count) =>
      createFiles(count, (index) => ({
        [`packages/p${index}/README.md`]: `# Package\n\n[Guide](docs/guide.md) [Next](../p${(index + 1) % count}/README.md)\n`,
      })),
  },
  'directories with dead routes and anchors': {
    count: 3000,
    create: (count) =>
      createFiles(count, (index) => ({
        [`p${index}/README.md`]: `# Package\n\n[Dead](${[`/p${index}/setup`, `../q${index}/README.md`, '#usage', `setup-${index}`, `/docs/q${index}/`][index % 5]})\n`,
        [`p${index}/notes.md`]: `# Notes\n\n[Up](README.md#package)\n`,
      })),
  },
  'directories with inferred routes': {
    count: 3000,
    create: (count) =>
      createFiles(count, (index) => ({
        [`docs/topic-${index}/index.md`]: `---\ntitle: Topic\n---\n\n[Next](/topic-${(index + 1) % count}/) [Setup](/topic-${index}/setup#steps) [Dead](/topic-${index}/removed)\n`,
        [`docs/topic-${index}/setup.md`]: `---\ntitle: Setup\n---\n\n## Steps\n\n[Next](../topic-${(index + 1) % count}/setup)\n`,
      })),
  },
  'directories with their own route roots': {
    count: 3000,
    create: (count) =>
      createFiles(count, (index) => ({
        [`sites/s${index}/index.md`]: `---\ntitle: Home\n---\n\n[A](/setup) [B](/usage) [Dead](/removed-${index})\n`,
        [`sites/s${index}/setup.md`]: '---\ntitle: Setup\n---\n\n[A](/usage)\n',
        [`sites/s${index}/usage.md`]: '---\ntitle: Usage\n---\n\n[A](/setup)\n',
      })),
  },
  'directories beside public files and redirects': {
    count: 3000,
    create: (count) => ({
      _redirects: repeatText(count / 10, (index) => `/old-${index}/* /new-${index}/:splat 301\n`),
      ...createFiles(count, (index) => ({
        [`public/${index}.png`]: '',
        [`src/pages/p${index}/README.md`]: '# Package\n\n[Guide](guide.md)\n',
      })),
    }),
  },
  'directories with dead links to a common name': {
    count: 3000,
    create: (count) =>
      createFiles(count, (index) => ({
        [`packages/p${index}/README.md`]: `# Package\n\n[Setup](setup.md) [Old](../q${index}/README.md)\n`,
        [`packages/p${index}/docs/setup.md`]: '# Setup\n',
      })),
  },
  'AsciiDoc chapters': { count: 600, create: (count) => createBook(count, (_, id) => `<<${id}>>`) },
  'AsciiDoc chapters with attributes': {
    count: 600,
    create: (count) =>
      createBook(count, (index, id) => `xref:{parts}/${index}.adoc#${id}[]`, ':name-%: value\n\n'),
  },
  'notebook cells with missing files': {
    count: 5000,
    create: (count) =>
      createNotebook(count, (index) => [
        createCell('markdown', `## Step ${index}\n\n![Plot](figures/plot-${index}.png)`),
        createCell('code', `show(${index})`),
      ]),
  },
  'notebook cells with dead anchors': {
    count: 5000,
    create: (count) =>
      createNotebook(count, (index) =>
        createCell('markdown', `## Step ${index}\n\n[Result](#Result-${index})`),
      ),
  },
  'edited renames, since': {
    count: 2000,
    args: ['--since', 'HEAD~1'],
    create: (count) => createMoves(count, 1, (index) => `old/page-${index}.md`),
  },
  'edited renames of directories, since': {
    count: 2000,
    args: ['--since', 'HEAD~1'],
    create: (count) => createMoves(count, 1, (index) => `old-${index}/page-${index}.md`),
  },
  'moves in the history, fix': {
    count: 2000,
    args: ['--fix'],
    create: (count) =>
      createMoves(count, count / 4, (index) => `part-${index >> 2}/old-${index}.md`),
  },
}

export default async function run() {
  const rows = []
  for (const [name, { count, create, args = [] }] of Object.entries(cases)) {
    rows.push(
      ...(await measureTenfold(name, count, async (size) => {
        const cwd = createRepository(...[create(size)].flat())
        const result = await measureProcess(
          [cli, '--offline', '--json', '--file-types=all', ...args],
          { cwd },
        )
        const { findings, fixed = [] } = JSON.parse(result.stdout)
        return { ...result, itemCount: findings.length + fixed.length }
      })),
    )
  }
  return rows
}
