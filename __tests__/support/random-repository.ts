// Random repositories and edits for property tests. Names come from small sets, so that links
// often match a page, a heading or an include, and an edit often changes a verdict.
import fs from 'node:fs'
import path from 'node:path'
import * as fc from 'fast-check'
import { writeFiles } from './repository.js'

interface Layout {
  /** The directory of the pages. */
  directory: string
  /** The alternative contents of each config file. */
  configs: Record<string, string[]>
  formatInclude?(page: string): string
}

const layouts: Layout[] = [
  { directory: 'docs', configs: { 'docs/.keep': [''] } },
  // An unknown generator, whose link rules are inferred.
  { directory: 'docs', configs: { '.eleventy.js': ['module.exports = {}\n'] } },
  {
    directory: 'docs',
    configs: {
      'mkdocs.yml': [
        'site_name: A\nmarkdown_extensions: [attr_list, pymdownx.snippets]\n',
        'site_name: A\nuse_directory_urls: false\nnav: [index.md, setup.md]\n',
      ],
    },
    formatInclude: (page) => `--8<-- "docs/${page}.md"`,
  },
  {
    directory: 'content',
    configs: {
      'hugo.toml': [
        'baseURL = "https://example.org/"\n',
        'baseURL = "https://example.org/"\nuglyURLs = true\nenableEmoji = true\n',
      ],
      'layouts/shortcodes/note.html': ['<b id="install"></b>\n', '<b></b>\n'],
    },
    formatInclude: (page) => `{{% include "${page}.md" %}}\n\n{{< note >}}`,
  },
  {
    directory: 'docs',
    configs: {
      'docusaurus.config.js': ['/', '/docs'].map(
        (base) =>
          `export default { url: 'https://example.org', baseUrl: '/', presets: [['classic', { docs: { routeBasePath: '${base}' } }]] }\n`,
      ),
    },
    formatInclude: (page) => `import Part from '@site/docs/${page}.md'\n\n<Part />`,
  },
  {
    directory: 'docs',
    configs: { 'docs/_config.yml': ['title: A\n', 'title: A\npermalink: pretty\n'] },
    formatInclude: (page) => `{% include_relative ${page}.md %}`,
  },
  {
    directory: 'src',
    configs: {
      'book.toml': ['[book]\ntitle = "A"\n'],
      'src/SUMMARY.md': [
        '- [A](index.md)\n- [B](setup.md)\n- [C](guide/usage.md)\n',
        '- [A](index.md)\n- [D](faq.md)\n',
      ],
    },
    formatInclude: (page) => `{{#include ${page}.md}}`,
  },
  {
    directory: 'src/content/docs',
    configs: {
      'astro.config.mjs': ['/', '/docs'].map(
        (base) =>
          `import starlight from '@astrojs/starlight'\nexport default { base: '${base}', integrations: [starlight({})] }\n`,
      ),
    },
  },
]

const pageNames = ['index', 'setup', 'faq', 'guide/index', 'guide/usage', 'guide/api/types']
const pageName = fc.constantFrom(...pageNames)
const fragment = fc.constantFrom('', '', '#install', '#first-steps', '#first_steps', '#custom')

const url = fc
  .tuple(
    fc.constantFrom('', '', '../', '/', '/docs/'),
    pageName,
    fc.constantFrom('.md', '.md', '', '/', '.html'),
    fragment,
  )
  .map((parts) => parts.join(''))

function generateBlock(layout: Layout): fc.Arbitrary<string> {
  return fc.oneof(
    { weight: 5, arbitrary: url.map((each) => `See [this](${each}).`) },
    {
      weight: 3,
      arbitrary: fc.constantFrom('## Install', '## First steps', '## *Other* {#custom}'),
    },
    fc.constantFrom('[Above](#install)', '[Label][label]', '[label]: setup.md', 'Text.'),
    fc.constantFrom('<a id="custom"></a>', '![Logo](logo.png)', '`https://example.org/code`'),
    pageName.map((page) => layout.formatInclude?.(page) ?? `[[${page}]]`),
  )
}

const frontMatter = fc
  .constantFrom(
    '',
    'title: A',
    'title: A\ndate: 2020-01-02',
    'slug: faq',
    'permalink: /setup/',
    'aliases: [/faq/]\nredirect_from: /faq/',
    'draft: true',
  )
  .map((fields) => fields && `---\n${fields}\n---\n\n`)

function generatePage(layout: Layout): fc.Arbitrary<string> {
  return fc
    .tuple(frontMatter, fc.array(generateBlock(layout), { minLength: 2, maxLength: 8 }))
    .map(([fields, blocks]) => `${fields}${blocks.join('\n\n')}\n`)
}

/** An edit of a file that does not exist has no effect, except for `write`. */
export type Edit =
  | { kind: 'write' | 'append'; file: string; text: string }
  | { kind: 'replace'; file: string; from: string; to: string }
  | { kind: 'move' | 'copy'; file: string; to: string }
  | { kind: 'delete'; file: string }

function generateEdit(layout: Layout): fc.Arbitrary<Edit> {
  const file = pageName.map((name) => `${layout.directory}/${name}.md`)
  const configs = Object.entries({
    ...layout.configs,
    'rotwatch.yml': ['check-code: true\n', 'generator: none\n', 'ignore: ["*faq*"]\n'],
    [`${layout.directory}/logo.png`]: [''],
  })
  return fc.oneof(
    fc.record({ kind: fc.constant('write'), file, text: generatePage(layout) }),
    fc.record({
      kind: fc.constant('append'),
      file,
      text: generateBlock(layout).map((block) => `\n${block}\n`),
    }),
    // These preserve the size of the file.
    fc
      .tuple(file, fc.constantFrom(['## Install', '## Upgrade'], ['setup', 'index']))
      .map(([each, [from, to]]): Edit => ({ kind: 'replace', file: each, from, to })),
    fc.record({ kind: fc.constantFrom('move', 'copy'), file, to: file }),
    fc.record({ kind: fc.constant('delete'), file }),
    fc.constantFrom(
      ...configs.flatMap(([name, texts]): Edit[] => [
        ...texts.map((text): Edit => ({ kind: 'write', file: name, text })),
        { kind: 'delete', file: name },
      ]),
    ),
  )
}

export interface RandomRepository {
  files: Record<string, string>
  /** Successive changes, each of one to three edits. */
  changes: Edit[][]
}

export function generateRepository(changeCount: number): fc.Arbitrary<RandomRepository> {
  return fc.constantFrom(...layouts).chain((layout) =>
    fc.record({
      files: fc.record({
        ...Object.fromEntries(
          pageNames.map((name) => [`${layout.directory}/${name}.md`, generatePage(layout)]),
        ),
        ...Object.fromEntries(
          Object.entries(layout.configs).map(([name, texts]) => [name, fc.constantFrom(...texts)]),
        ),
        'README.md': url.map((each) => `[Docs](${layout.directory}/${each})\n`),
      }),
      changes: fc.array(fc.array(generateEdit(layout), { minLength: 1, maxLength: 3 }), {
        minLength: changeCount,
        maxLength: changeCount,
      }),
    }),
  )
}

/** Applies `edits` to the work tree in `directory`, without staging them. */
export function applyEdits(directory: string, edits: readonly Edit[]): void {
  for (const edit of edits) {
    const absolutePath = path.join(directory, edit.file)
    if (edit.kind !== 'write' && !fs.existsSync(absolutePath)) continue
    const text = edit.kind === 'write' ? '' : fs.readFileSync(absolutePath, 'utf8')
    if (edit.kind === 'move' || edit.kind === 'delete') fs.rmSync(absolutePath)
    if ('text' in edit) writeFiles(directory, { [edit.file]: text + edit.text })
    else if (edit.kind === 'replace')
      writeFiles(directory, { [edit.file]: text.replaceAll(edit.from, edit.to) })
    else if ('to' in edit) writeFiles(directory, { [edit.to]: text })
  }
}
