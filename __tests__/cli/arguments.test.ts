import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { parseArguments } from '../../src/cli/arguments.js'
import { renderHelp } from '../../src/cli/main.js'
import { allOptions } from '../../src/config/option-catalog.js'
import { getLoadError, loadTestSettings } from '../config/load-settings.js'

const parse = (line: string) => parseArguments(line.split(' '))

describe('parseArguments', () => {
  it.each([
    ['a.md --offline docs', { paths: ['a.md', 'docs'], offline: true }],
    ['--no-offline --verbose=False --fix false', { offline: false, verbose: false, fix: false }],
    ['--ignore a --ignore=b=c', { ignore: ['a', 'b=c'] }],
    ['--id a --id b', { id: 'b' }],
    ['--fix -- --help init', { fix: true, paths: ['--help', 'init'] }],
    ['-v -o r --json -c=c.yml', { verbose: true, output: 'r', format: 'json', config: 'c.yml' }],
    ['--staged', { since: 'HEAD' }],
    ['--staged=true', { since: 'HEAD' }],
    ['--staged=false', {}],
    ['--staged false a.md', { paths: ['a.md'] }],
    ['--user-agent -v -n', { userAgent: '-v' }],
    ['check', {}],
    ['--offline check init', { offline: true, paths: ['init'] }],
    ['-- check', { paths: ['check'] }],
    ['merge check', { merge: ['check'] }],
    ['docs merge', { paths: ['docs', 'merge'] }],
    ['--format json merge a b', { format: 'json', merge: ['a', 'b'] }],
  ])('parses %s', (line, expected) => {
    const { command, options } = parse(line)
    expect([command, Object.fromEntries(Object.entries(options))]).toEqual(['check', expected])
  })

  it('parses the name of an existing Markdown file that starts with - as a path', () => {
    const argv = ['--offline', '-x.md', '--output=a.md', '--output=b.md']
    const { options } = parseArguments(argv, (file) => file !== '--output=b.md')
    expect(options).toMatchObject({
      offline: true,
      paths: ['./-x.md', './--output=a.md'],
      output: 'b.md',
    })
  })

  it('parses the name of an existing file that starts with ! as a path', () => {
    const argv = ['--working-directory', 'docs', '!a.md', '!b.md', '--', '!a.md']
    const { options } = parseArguments(argv, (file) => file === path.join('docs', '!a.md'))
    expect(options.paths).toEqual(['./!a.md', '!b.md', './!a.md'])
  })

  it.each([
    ['--bogus -h', 'help'],
    ['merge --help', 'help'],
    ['--version', 'version'],
    ['--help=true', 'help'],
    ['init --config a.toml', 'init'],
  ])('parses %s as the command %s', (line, command) => {
    expect(parse(line).command).toBe(command)
  })

  it.each([
    ['--ofline', 'Unknown option --ofline. Did you mean --offline?'],
    ['--no-ofline', 'Did you mean --no-offline?'],
    ['-offline', 'Did you mean --offline?'],
    ['--tokn=hunter2', 'Unknown option --tokn. Did you mean --token?'],
    ['-x', 'Unknown option -x. See rotwatch --help.'],
    ['--timeout', '--timeout needs a value'],
    ['--output --offline', '--output needs a value'],
    ['--no-timeout', '--timeout is not a boolean option'],
    ['--no-fix=true', 'takes no value'],
    ['--fix=perhaps', '--fix: expected true or false'],
    ['merge', "needs the shards' reports"],
    ['fix docs', 'Use --fix.'],
    ['init docs', 'takes no paths'],
    ['--root-dir .', "Use --base '.'."],
    ['--base-url https://a.example/', 'Use --base https://a.example/.'],
    ['--exclude-path vendor/', 'Use --exclude vendor/.'],
    ['https://a.example/ --recurse', 'Use --site https://a.example/ --crawl.'],
    ['https://a.example/ -r', 'Use --site https://a.example/ --crawl.'],
    ['https://a.example/ --crawl', '--site https://a.example/'],
    ['--skip linkedin', 'Use --ignore re:linkedin.'],
    ['--github-token hunter2', /^Unknown option --github-token. Use --token, or GITHUB_TOKEN.$/],
    ['--include-fragments', 'Remove it: anchors are always checked.'],
    ['--staged=perhaps', '--staged: expected true or false'],
    ['--no-ignore', /^Unknown option --no-ignore. Remove it/],
    ['--stagd', 'Did you mean --staged?'],
    ['--fix -', 'cannot be used with the standard input'],
    ['--fix --staged', 'cannot be used with --staged'],
    ['--since main https://a.example/', '--since compares files'],
  ])('rejects %s', (line, message) => {
    expect(() => parse(line)).toThrow(message)
  })

  it.each(['check', 'fix'])('treats %s as a path if it exists', (word) => {
    const exists = (file: string) => file === path.join('site', word)
    const { options } = parseArguments([word, '--working-directory', 'site'], exists)
    expect(options.paths).toEqual([word])
  })

  it('names the flag in validation errors, also for a copy of the options', async () => {
    expect(await getLoadError({}, { ...parse('--retries -1').options })).toMatch(
      /^--retries: .*"-1"/,
    )
    expect(await getLoadError({}, parse('--rules {').options)).toMatch(/^--rules:1: not valid YAML/)
  })

  it('merges repeated YAML flags', async () => {
    const { options } = parseArguments([
      ...['--rules', 'soft-404: off', '--rules', '{link-text: error}'],
      ...['--allow', 'links: a', '--allow', 'links: b', '--allow', 'images: []'],
      ...['--replace', '{from: a, to: b}', '--replace', '[{from: c, to: d}]'],
    ])
    expect(await loadTestSettings({}, options)).toMatchObject({
      rules: { 'soft-404': 'off', 'link-text': 'error' },
      allow: { links: [{ source: 'a' }, { source: 'b' }], images: [] },
      replace: [{ to: 'b' }, { to: 'd' }],
    })
  })
})

describe('helpText', () => {
  it('fits in 100 columns', () => {
    expect(renderHelp().match(/^.{101,}$/gm)).toBeNull()
  })

  it('lists every option except operands and Action-only options', () => {
    const names = allOptions.map(({ name }) => name)
    const missing = names.filter((name) => !renderHelp().includes(`\n  --${name} `))
    expect(missing).toEqual([
      'paths',
      'merge',
      'issue',
      'issue-title',
      'issue-labels',
      'issue-assignees',
      'review',
      'comment',
      'push-fixes',
    ])
  })
})
