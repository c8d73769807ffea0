import { describe, expect, it } from '@jest/globals'
import { githubDialect } from '../../src/extract/dialect.js'
import { getDocumentFormat } from '../../src/extract/document.js'
import { scanFiles } from '../../src/extract/extract-files.js'
import { maxDocumentBytes } from '../../src/extract/limits.js'
import { getPage } from '../../src/extract/page.js'
import { runCli } from '../support/dist.js'
import { makeRepository } from '../support/repository.js'
import { extractUrls, scanDocument } from './extract-helpers.js'

it('detects the format by extension, case-insensitively', () => {
  const files = ['a.MD', 'a.mdx', 'a.Htm', 'a.adoc', 'sitemap.xml.gz', 'a.md.bak', 'md']
  expect(files.map(getDocumentFormat)).toEqual([
    'markdown',
    'markdown',
    'html',
    'asciidoc',
    'sitemap',
    undefined,
    undefined,
  ])
})

it.each([
  [
    'a.txt',
    'See https://a.example/x. (Or https://a.example/y_(z)), "https://a.example/?q=1"!',
    ['x', 'y_(z)', '?q=1'],
  ],
  ['a.txt', '[a](https://a.example/x)and 见https://a.example/y。 https:// alone', ['x', 'y']],
  [
    'a.rst',
    '`A <https://a.example/x_>`_ and\n.. _b: https://a.example/y\n``https://a.example/z``',
    ['x_', 'y'],
  ],
  [
    'a.adoc',
    'https://a.example/x[A, b] link:https://a.example/y[] \\https://a.example/no',
    ['x', 'y'],
  ],
  ['a.txt', 'https://a.example/x,https://a.example/y—and https://a.example/<br>', ['x', 'y', '']],
  ['a.rst', '`A <https://a.example/long-\npath>`_, https://a.example/a\\_b', ['long-path', 'a_b']],
  ['a.adoc', 'link:++https://a.example/x[]=1++[A] and +https://a.example/y+.', ['x[]=1']],
])('extracts the web URLs of %s: %j', (file, text, paths) => {
  expect(extractUrls(text, { file, format: getDocumentFormat(file) })).toEqual(
    paths.map((path) => `https://a.example/${path}`),
  )
})

it.each([
  'https://a.example/users/{id}',
  'https://a.example/users/<id>/keys',
  'https://<host>/a',
  'https://$HOST/a',
  'https://*.a.example',
])('classifies %s as a template, in text and in code', (url) => {
  const expected = [{ url, form: 'template' }]
  expect(scanDocument(`Get ${url}.`, { format: 'text' }).links).toMatchObject(expected)
  expect(scanDocument(`\`curl ${url}\``, { checkCode: true }).links).toMatchObject(expected)
})

it('reads an HTML document and its base', () => {
  const text =
    '<base href="/b/"><link rel=stylesheet href=s.css><link rel=dns-prefetch href=//no>' +
    '<script src=j.js>"<a href=no>"</script><a href="?a=1&copy=2">a</a><img srcset="1.png, 2.png 2x">'
  const { base, links } = scanDocument(text, { format: 'html' })
  expect(base).toBe('/b/')
  expect(links.map(({ url, role }) => `${role} ${url}`)).toEqual([
    'resource s.css',
    'resource j.js',
    'link ?a=1&copy=2',
    'image 1.png',
    'image 2.png',
  ])
})

describe('scanFiles', () => {
  async function scanAll(files, signal) {
    const job = { format: 'markdown', dialect: githubDialect, checkCode: false }
    const jobs = Object.keys(files).map((file) => ({ ...job, file }))
    const documents = {}
    for await (const document of scanFiles(
      jobs,
      (file) => getPage({ read: files[file] }, file),
      signal,
    )) {
      documents[document.file] = document
    }
    return documents
  }

  it('reports the cause for each unreadable file, and continues', async () => {
    const documents = await scanAll({
      locked: () => {
        throw new Error('permission denied')
      },
      binary: () => Buffer.alloc(100),
      huge: () => Buffer.alloc(maxDocumentBytes + 1),
      long: () => Buffer.alloc(1_000_001, '\n'),
      wide: () => Buffer.from('\ufeff[a](é)', 'utf16le'),
    })
    const createExpectedDocument = (text) => ({
      problems: [
        {
          diagnostic: {
            rule: 'unreadable-file',
            cause: { params: { error: expect.stringContaining(text) } },
          },
          line: 1,
        },
      ],
    })
    expect(documents).toMatchObject({
      locked: createExpectedDocument('permission denied'),
      binary: createExpectedDocument('not text'),
      huge: createExpectedDocument('32 MiB'),
      long: createExpectedDocument('1,000,000 lines'),
      wide: { links: [{ url: 'é', column: 5 }] },
    })
  })

  it('stops reading files after an abort', async () => {
    const controller = new AbortController()
    const read = []
    const file = (name) => () => {
      read.push(name)
      controller.abort()
      return Buffer.from('a')
    }
    await scanAll({ a: file('a'), b: file('b') }, controller.signal)
    expect(read).toEqual(['a'])
  })

  describe('from the bundle', () => {
    const large = `${`${'Plain words. '.repeat(4)}\n\n`.repeat(40_000)}[a](gone.md)`
    const expected = ['a.md:80001', 'b.md:1', 'c.md:80001']

    /** Runs the CLI with `script` preloaded in every thread. */
    async function runWithPreload(script) {
      const cwd = makeRepository({
        'a.md': large,
        'b.md': '[a](gone.md)',
        'c.md': large,
        'first.cjs': script,
      })
      const env = { NODE_OPTIONS: '--require ./first.cjs' }
      // Disable convention inference, which parses files on the main thread and races the worker.
      const args = ['--offline', '--format', 'json', '--generator', 'none']
      const { stdout, stderr } = await runCli(args, { cwd, env })
      return {
        stderr,
        locations: JSON.parse(stdout).findings.map(({ file, line }) => `${file}:${line}`),
      }
    }

    it('scans large files on a worker thread', async () => {
      const { locations, stderr } = await runWithPreload(`
        process.on('worker', (worker) =>
          worker.on('message', ({ document }) => console.error('worker:', document.file, document.links.length)))`)
      expect(stderr).toContain('worker: a.md 1')
      expect(stderr).toContain('worker: c.md 1')
      expect(locations).toEqual(expected)
    })

    it('falls back to the main thread if the worker fails', async () => {
      const { locations } = await runWithPreload(
        `if (!require('node:worker_threads').isMainThread) throw new Error('no threads here')`,
      )
      expect(locations).toEqual(expected)
    })
  })
})
