// Command lines that a new user is likely to try before reading the docs.
import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { runCli } from '../support/dist.js'
import { runCommand } from '../support/in-process.js'
import {
  commit,
  createTemporaryDirectory,
  makeRepository,
  readFile,
  runGit,
  writeFiles,
} from '../support/repository.js'
import { serve } from '../support/server.js'
import { runStep } from '../support/step.js'

const broken = { 'README.md': '# Title\n\n[a](#title) [b](gone.md)\n' }

const runCliWithStdin = (input: string | Buffer, args: string[], cwd: string) =>
  runCommand(args, { cwd, input })

const parseFindingLocations = (json: string) =>
  JSON.parse(json).findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`)

describe('rotwatch URL', () => {
  it('checks those URLs alone, and mentions --site', async () => {
    const server = await serve({ '/Inc.': '<a href="/other">a</a>' })
    const cwd = makeRepository({ ...broken, 'rotwatch.yml': 'paths: [README.md]\nsince: main' })
    const passed = await runCli([server.url('/Inc.')], { cwd })
    expect([passed.code, server.requests.map(({ url }) => url)]).toEqual([0, ['/Inc.']])
    expect(passed.stdout).toContain('1 ok')
    expect(passed.stderr).toContain(`--site ${server.origin}/ --crawl`)

    const args = [server.url('/Inc.'), server.url('/gone'), '--json', '--archive-url=none']
    const failed = await runCommand(args, { cwd })
    expect([failed.code, parseFindingLocations(failed.stdout)]).toEqual([
      1,
      ['<arguments>:2 dead-link'],
    ])
  })

  it('requests no private origin except those in the arguments', async () => {
    const other = await serve({ '/': 200 })
    const typed = await serve({ '/': { status: 302, headers: { location: other.url('/') } } })
    const cwd = makeRepository({ 'a.md': `<${other.url('/')}> [b](gone.md)` })
    const { stdout } = await runCommand([typed.url('/'), 'a.md', '--json'], { cwd })
    expect([typed.requests.length, other.requests]).toEqual([1, []])
    expect(parseFindingLocations(stdout)).toContain('a.md:1 missing-file')
  })

  it('does not accept a URL in the paths of a config file', async () => {
    const server = await serve({ '/': 200 })
    const cwd = makeRepository({ 'rotwatch.yml': `paths: ['${server.url('/')}']` })
    expect([(await runCommand([], { cwd })).code, server.requests]).toEqual([2, []])
  })

  it('marks no URL as fixable, since it is not in a file', async () => {
    const replace = '{from: "https://a.example/", to: "https://b.example/"}'
    const args = ['https://a.example/', '--offline', '--replace', replace]
    const { stdout } = await runCommand(args, { cwd: createTemporaryDirectory() })
    expect(stdout).toContain('Write https://b.example/ instead.')
    expect(stdout).not.toMatch(/fixable|--fix/)
  })

  it('prints no password', async () => {
    const server = await serve({})
    const url = server.url('/gone').replace('//', '//me:hunter2@')
    const { code, stdout, stderr } = await runCommand([url, '-v', '--archive-url=none'], {
      cwd: createTemporaryDirectory(),
    })
    expect(code).toBe(1)
    expect(stdout + stderr).not.toContain('hunter2')
  })
})

describe('rotwatch -', () => {
  const markdown = '# Café\n\n[a](#café) [b](b.md#b)\n[c](#tea)\n[d](README.md)\n'

  it.each([
    ['UTF-8', markdown],
    ['UTF-16 with CRLF', Buffer.from(`\ufeff${markdown.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ])('reads Markdown in %s as a file of the working directory', async (_name, input) => {
    const root = makeRepository({ ...broken, 'docs/b.md': '# B\n[x](gone.md)' }, { git: true })
    const { code, stdout } = await runCli(['-', '--json'], {
      cwd: path.join(root, 'docs'),
      onStart: (child) => child.stdin?.end(input),
    })
    expect([code, parseFindingLocations(stdout)]).toEqual([
      1,
      ['docs/<stdin>.md:4 missing-anchor', 'docs/<stdin>.md:5 missing-file'],
    ])
  })

  it('reads a list of URLs without trimming their punctuation', async () => {
    const server = await serve({ '/a_(b).': 200 })
    const list = `# Links\n    ${server.url('/a_(b).')}\n\n${server.url('/gone')}\n`
    const args = ['-', '--json', '--archive-url=none']
    const cwd = makeRepository(broken)
    expect(JSON.parse((await runCliWithStdin(list, args, cwd)).stdout).summary.skipped).toBe(2)
    const { stdout } = await runCliWithStdin(list, [...args, '--allow-private'], cwd)
    expect(parseFindingLocations(stdout)).toEqual(['<stdin>:4 dead-link'])
  })

  it('passes with empty input, and rejects binary input', async () => {
    const cwd = makeRepository(broken)
    expect((await runCliWithStdin('', ['-'], cwd)).code).toBe(0)
    expect(await runCliWithStdin(Buffer.alloc(99), ['-'], cwd)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('standard input cannot be read'),
    })
  })
})

describe('a run that is incompatible with --fix', () => {
  const miscased = '[b](B.md)\n'

  it.each([
    ['--staged', ''],
    ['-', miscased],
    ['- a.md', 'https://a.example/'],
  ])('marks nothing as fixable: rotwatch %s', async (line, input) => {
    const cwd = makeRepository({ 'a.md': '', 'b.md': '# B' }, { git: true })
    writeFiles(cwd, { 'a.md': miscased })
    runGit(cwd, 'add', 'a.md')
    const { stdout } = await runCliWithStdin(input, [...line.split(' '), '--offline'], cwd)
    expect(stdout).toContain('Write b.md instead.')
    expect(stdout).not.toMatch(/fixable|--fix/)
  })
})

it('treats the argument version as --version', async () => {
  expect((await runCli(['version'], { cwd: createTemporaryDirectory() })).stdout).toMatch(
    /^\d+\.\d+\.\d+\n$/,
  )
})

describe('rotwatch help', () => {
  it('prints the usage, unless a directory is named help', async () => {
    expect((await runCommand(['help'], { cwd: createTemporaryDirectory() })).stdout).toContain(
      'Usage',
    )
    const cwd = makeRepository({ 'help/a.md': '[a](gone.md)' })
    expect((await runCommand(['help'], { cwd })).code).toBe(1)
  })
})

describe("another checker's flags", () => {
  it('are accepted where they are aliases', async () => {
    const cwd = makeRepository(broken)
    await runCommand(['--no-progress', '-v', '--json', '-o', 'r.json'], { cwd })
    expect(JSON.parse(readFile(cwd, 'r.json')).links).toHaveLength(2)
  })

  it('are all reported in one run, with their equivalents', async () => {
    const cwd = makeRepository({ 'a.md': '[a](/b.md)', 'site/b.md': '', 'v1/c.md': '[c](gone)' })
    const { code, stderr } = await runCommand(['--root-dir', 'site', '--exclude-path=^v\\d'], {
      cwd,
    })
    expect([code, stderr]).toEqual([
      2,
      'rotwatch: Unknown option --root-dir. Use --base site.\n' +
        "rotwatch: Unknown option --exclude-path. Use --exclude 're:^v\\d'.\n",
    ])
    expect((await runCommand(['--base', 'site', '--exclude', 're:^v\\d'], { cwd })).code).toBe(0)
  })

  it.each([
    ['https://a.example/', '--ignore https://a.example/'],
    ['^https://a\\.example', "--ignore 're:^https://a\\.example'"],
    ['linkedin.com', "--ignore '*://*linkedin.com*'"],
  ])('redirect from --exclude %s to --ignore', async (url, advice) => {
    const { stderr } = await runCommand(['--exclude', url], { cwd: makeRepository(broken) })
    expect(stderr).toContain(advice)
  })
})

describe('messages', () => {
  it('format an option in the syntax of the CLI or the Action', async () => {
    const server = await serve({ '/members': 403 })
    const cwd = makeRepository({
      'a.md': `<${server.url('/members')}>`,
      'a.html': '<a href="/b.html">b</a>',
    })
    const cli = await runCommand(['a.md', 'a.html', '--allow-private'], { cwd })
    expect(cli.stdout).toMatch(/`--base`[^]*`--accept`/)
    const inputs = { paths: 'a.md\na.html', 'allow-private': 'true' }
    expect((await runStep({ cwd, inputs })).stdout).toMatch(/`accept`/)
    expect((await runCommand(['--base', 'docs'], { cwd })).stderr).toContain(
      '--base docs is neither',
    )
    expect((await runStep({ cwd, inputs: { base: 'docs' } })).stdout).toContain('base: docs is')
  })

  it('warn that r.json is written as text, unless the format is explicit', async () => {
    const cwd = makeRepository(broken)
    const warning = 'r.json as text. For json, set --format json.'
    expect((await runCommand(['--output', 'r.json'], { cwd })).stderr).toContain(warning)
    expect(readFile(cwd, 'r.json')).toContain('Found 1 error')
    expect((await runCommand(['-o', 'r.json', '-f', 'text'], { cwd })).stderr).not.toContain(
      warning,
    )
  })

  it.each([
    ['master', ' Did you mean --since main?'],
    ['origin/master', ' Did you mean --since origin/main?'],
    ['master~1', " Did you mean --since 'main~1'?"],
    ['release', ' Did you mean --since origin/release?'],
    ['mainn', ' Did you mean --since main?'],
    ['elsewhere', ''],
  ])('suggest a revision for --since %s in a full clone', async (since, advice) => {
    const origin = makeRepository(broken, { git: true })
    runGit(origin, 'branch', 'release')
    const cwd = createTemporaryDirectory()
    runGit(cwd, 'clone', '--quiet', origin, '.')
    const { code, stderr } = await runCommand(['--since', since], { cwd })
    expect([code, stderr.split('unknown git revision.')[1]]).toEqual([2, `${advice}\n`])
  })

  it('mention a shallow clone only if the clone is shallow', async () => {
    const origin = makeRepository(broken, { git: true })
    commit(origin)
    const cwd = createTemporaryDirectory()
    runGit(cwd, 'clone', '--quiet', '--depth=1', `file://${origin}`, '.')
    expect((await runCommand(['--since', 'HEAD~1'], { cwd })).stderr).toContain('clone is shallow')
  })
})
