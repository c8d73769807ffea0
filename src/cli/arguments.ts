import fs from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { optionsByName, createRawOptions, type Option } from '../config/option-catalog.js'
import { optionFormatters } from '../config/option-names.js'
import {
  formatDidYouMean,
  isWebUrl,
  toItems,
  booleanType,
  createTextType,
} from '../config/option-types/option-type.js'
import { parseWithLocation } from '../config/option-values.js'
import type { Options } from '../config/options.js'
import { isMarkdown } from '../extract/document.js'
import { toText } from '../util/data.js'
import { UsageError } from '../util/errors.js'

/** The argument after a flag, and the first URL on the command line. */
interface FlagContext {
  value?: string
  url?: string
}

type Advice = (context: FlagContext) => string

const formatOption = optionFormatters.flag

const suggestFlags =
  (flags: string): Advice =>
  () =>
    `Use ${flags}.`

const suggestOptionWithValue =
  (
    option: Parameters<typeof formatOption>[0],
    convert = (value: string): string => value,
  ): Advice =>
  ({ value }) =>
    `Use ${formatOption(option, value === undefined ? undefined : convert(value))}.`

const suggestRemoval =
  (reason: string): Advice =>
  () =>
    `Remove it: ${reason}.`

const toFilePattern = (regex: string): string => {
  if (/^\*|^[\w./-]+$/.test(regex)) return regex
  return `re:${regex.replace(/^\^\\?\.\//, '^')}`
}

/** Replacements for the flags of lychee, linkinator and markdown-link-check that rotwatch lacks. */
const advice: [flags: string, advice: Advice][] = [
  ['--root-dir --base-url -b --server-root --projectBaseUrl', suggestOptionWithValue('base')],
  ['--exclude-path', suggestOptionWithValue('exclude', toFilePattern)],
  ['--skip', suggestOptionWithValue('ignore', (regex) => `re:${regex}`)],
  ['--recurse --recursive -r', ({ url = 'URL' }) => `Use ${formatOption('site', url)} --crawl.`],
  ['--alive -a', suggestOptionWithValue('accept')],
  ['--status-code', suggestFlags('--accept STATUS')],
  ['--max-concurrency', suggestOptionWithValue('concurrency')],
  ['--max-retries --retry-errors-count', suggestOptionWithValue('retries')],
  ['-m', suggestOptionWithValue('maxRedirects')],
  ['-t', suggestOptionWithValue('timeout')],
  ['-u', suggestOptionWithValue('userAgent')],
  ['-H', suggestFlags("--header 'URL-PREFIX Name: value'")],
  ['--basic-auth', suggestFlags("--header 'URL-PREFIX Authorization: Basic BASE64'")],
  ['--github-token', suggestFlags('--token, or GITHUB_TOKEN')],
  ['--cache', suggestFlags('--history FILE')],
  ['--max-cache-age', suggestOptionWithValue('cacheTtl')],
  ['--host-request-interval', suggestFlags(`--hosts '{match: "*", interval: TIME}'`)],
  ['--method -X', suggestFlags("--prefer-get '*' or --prefer-head '*'")],
  [
    '--remap --url-rewrite-search --url-rewrite-replace',
    suggestFlags("--route-map '{from: A, to: B}'"),
  ],
  [
    '--fallback-extensions --clean-urls',
    suggestFlags('--resolve-as-markdown . (.html is tried anyway)'),
  ],
  ['--extensions', suggestFlags('--file-types TYPE, or a glob')],
  ['--include-verbatim', suggestFlags('--check-code')],
  ['--require-https', suggestFlags("--rules 'insecure-link: error'")],
  ['--redirects', suggestFlags("--rules 'permanent-redirect: error', or warning or off")],
  ['--dump --dump-inputs', suggestFlags('--offline --verbose')],
  ['--verbosity', suggestFlags('--verbose')],
  ['--reporters', suggestOptionWithValue('format')],
  ['--junit-output', suggestFlags('--format junit --output FILE')],
  ['--exclude-mail', suggestFlags('--ignore mailto:')],
  ['--include --scheme', suggestFlags('--ignore PATTERN for the other URLs')],
  ['--mode --color --no-color', suggestFlags('the variable NO_COLOR=1 or FORCE_COLOR=1')],
  ['--include-fragments --check-fragments', suggestRemoval('anchors are always checked')],
  ['--include-mail', suggestRemoval('the syntax of email addresses is always checked')],
  ['--check-css', suggestRemoval("a site's style sheets are always read")],
  ['--markdown --hidden', suggestRemoval('all Markdown that git does not ignore is read')],
  [
    '--no-ignore',
    suggestRemoval('a file or directory that you name is read, even if git ignores it'),
  ],
  [
    '--exclude-all-private -E --exclude-private --exclude-loopback --exclude-link-local',
    suggestRemoval('private addresses are skipped without --allow-private'),
  ],
  ['--retry --retry-errors --retry-wait-time', suggestRemoval('failures are retried (--retries)')],
  ['--suggest --archive', suggestRemoval('archived copies are looked up (--archive-url)')],
  ['--quiet -q --silent', suggestRemoval('only findings are listed. There is --no-progress')],
  [
    '--insecure --allow-insecure-certs',
    suggestFlags('NODE_EXTRA_CA_CERTS, or --ignore for that host'),
  ],
]

/** Returns a sentence that suggests a replacement for a third-party checker's `flag`. */
function getThirdPartyFlagAdvice(flag: string, context: FlagContext): string | undefined {
  return advice.find(([flags]) => flags.split(' ').includes(flag))?.[1](context)
}

export interface Invocation {
  command: 'check' | 'init' | 'help' | 'version'
  options: Options
  /** The operands that are URLs. */
  urls: string[]
  /** Whether `-` is an operand, or `--stdin-filename` is set. */
  readsStdin: boolean
  /** Whether `--stdin-filename` is set. Its value is the last of `options.paths`. */
  hasStdinFilename?: boolean
  staged: boolean
  showsProgress: boolean
}

/** Has one line per unknown flag, so that the user can fix them all at once. */
export class UnknownFlagsError extends UsageError {
  constructor(readonly lines: string[]) {
    super(lines.join(' '))
  }
}

const defaultInvocation = {
  options: {},
  urls: [],
  readsStdin: false,
  staged: false,
  showsProgress: true,
}

/** Conventional short flags and aliases. */
const shorthands = new Map([
  ['-c', '--config'],
  ['-f', '--format'],
  ['-o', '--output'],
  ['-v', '--verbose'],
  ['-vv', '--verbose'],
  ['-n', '--no-progress'],
  ['--json', '--format=json'],
])

type Flag = Pick<Option, 'name' | 'kind'> & {
  key: keyof Options | 'staged' | 'progress' | 'stdinFilename'
}

/** Every option, and the flags that only the command line has. */
const flagsByName = new Map<string, Flag>([
  ...optionsByName,
  ['staged', { name: 'staged', key: 'staged', kind: booleanType }],
  ['progress', { name: 'progress', key: 'progress', kind: booleanType }],
  [
    'stdin-filename',
    { name: 'stdin-filename', key: 'stdinFilename', kind: createTextType('PATH') },
  ],
])

type FlagValues = Map<keyof Options, unknown>

/**
 * Parses `argv`, which excludes the program name. Every argument after `--` is a path. An argument
 * that resembles a command, such as `help` or `check`, is a path if `exists` returns true for it.
 */
export function parseArguments(
  argv: readonly string[],
  exists: (file: string) => boolean = fs.existsSync,
): Invocation {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length
  // A hook passes the names of Markdown files without `--`.
  const leading = argv
    .slice(0, end)
    .map((argument) =>
      argument.startsWith('-') && isMarkdown(argument) && exists(argument)
        ? `./${argument}`
        : argument,
    )
  const hasFlag = (...flags: string[]): boolean =>
    leading.some((argument) => flags.includes(argument.replace(/=.*/s, '')))
  const startsWith = (argument: string): boolean => leading[0] === argument && !exists(argument)
  if (startsWith('help') || hasFlag('--help', '-h'))
    return { ...defaultInvocation, command: 'help' }
  if (startsWith('version') || hasFlag('--version', '-V'))
    return { ...defaultInvocation, command: 'version' }

  const { values, operands, staged, progress, stdinFilename } = readFlags(leading)
  const subcommand =
    operands[0] === 'init' || operands[0] === 'merge' ? operands.shift() : undefined
  const directory = toText(values.get('workingDirectory')) ?? ''
  const isExistingPath = (argument: string): boolean => exists(path.join(directory, argument))
  if (subcommand === undefined) dropGuessedCommand(operands, isExistingPath)
  const isPath = (argument: string): boolean =>
    subcommand !== undefined || (argument !== '-' && !isWebUrl(argument))
  // A leading `!` negates a path, but a hook or a shell glob passes file names literally.
  const paths = [...operands.filter(isPath), ...argv.slice(end + 1)].map((input) =>
    input.startsWith('!') && isExistingPath(input) ? `./${input}` : input,
  )
  if (stdinFilename !== undefined) {
    if (subcommand) throw new UsageError(`--stdin-filename cannot be used with ${subcommand}.`)
    paths.push(stdinFilename.replace(/^!/, './!'))
    operands.push('-')
  }
  if (subcommand === 'init' && paths.length > 0) throw new UsageError('init takes no paths.')
  if (paths.length > 0) appendValues(values, subcommand === 'merge' ? 'merge' : 'paths', paths)
  if (subcommand === 'merge' && !toItems(values.get('merge')).some(Boolean)) {
    throw new UsageError("merge needs the shards' reports: rotwatch merge REPORT...")
  }
  const others = operands.filter((argument) => !isPath(argument))
  if (staged && !values.has('since') && others.length === 0) values.set('since', 'HEAD')
  const invocation: Invocation = {
    command: subcommand === 'init' ? 'init' : 'check',
    options: createRawOptions(values, 'flag'),
    urls: others.filter(isWebUrl),
    readsStdin: others.includes('-'),
    ...(stdinFilename !== undefined && { hasStdinFilename: true }),
    staged,
    showsProgress: progress,
  }
  rejectConflicts(invocation)
  return invocation
}

/**
 * Removes a leading `check` operand. Throws for `fix`, so that a guessed command never modifies
 * files.
 */
function dropGuessedCommand(operands: string[], exists: (file: string) => boolean): void {
  const [first] = operands
  if (first === 'check' && !exists(first)) operands.shift()
  if (first === 'fix' && !exists(first)) {
    throw new UsageError('fix is neither a command nor a path. Use --fix.')
  }
}

function rejectConflicts({ options, urls: [url], readsStdin, staged }: Invocation): void {
  const { since = 'none', fix, crawl, site, sitemap } = options
  if (fix && (staged || readsStdin)) {
    const other = staged ? '--staged' : 'the standard input'
    throw new UsageError(
      `--fix edits the work tree, so it cannot be used with ${other}. Remove --fix.`,
    )
  }
  if ((staged || since !== 'none') && (url !== undefined || readsStdin)) {
    const flag = staged ? '--staged' : '--since'
    throw new UsageError(
      `${flag} compares files, so it cannot be used with a URL or the standard input. Remove ${flag}.`,
    )
  }
  if (crawl && url !== undefined && !site && !sitemap) {
    throw new UsageError(`--crawl needs a site: ${optionFormatters.flag('site', url)}`)
  }
}

interface ParsedFlags {
  values: FlagValues
  operands: string[]
  staged: boolean
  progress: boolean
  stdinFilename?: string
}

/** Separates flags from operands. Throws one error for all unknown flags, with advice for each. */
function readFlags(argv: readonly string[]): ParsedFlags {
  // Shorthands are expanded first: parseArgs would read the typo `-offline` as `-o ffline`.
  const args = argv.map((argument) =>
    argument.replace(/^[^=]+/, (name) => shorthands.get(name) ?? name),
  )
  const options = Object.fromEntries(
    flagsByName
      .values()
      .filter(({ kind }) => kind.shape !== 'switch')
      .map(({ name }) => [name, { type: 'string' } as const]),
  )
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true })
  const parsed: ParsedFlags = { values: new Map(), operands: [], staged: false, progress: true }
  const errors = new Set<string>()
  let consumedIndex = -1
  for (const token of tokens) {
    if (token.kind === 'positional' && token.index !== consumedIndex)
      parsed.operands.push(token.value)
    if (token.kind !== 'option') continue
    const [rawName = '', inlineValue] = (args[token.index] ?? '').split(/=(.*)/s)
    const next = argv[token.index + 1]
    const flag = flagsByName.get(rawName.replace(/^--(?:no-)?/, ''))
    // lychee's --no-ignore is not a negation of --ignore.
    if (!flag || rawName === '--no-ignore') {
      const value = inlineValue ?? (next?.startsWith('-') ? undefined : next)
      errors.add(describeUnknownFlag(rawName, { value, url: argv.find(isWebUrl) }))
      continue
    }
    const isNegated = rawName.startsWith('--no-')
    if (isNegated) assertNegatable(flag, inlineValue)
    // A boolean flag consumes the next argument only if that is a boolean, as in `--offline false`.
    const takesNext =
      !isNegated &&
      inlineValue === undefined &&
      (flag.kind.shape === 'switch' ? /^(true|false|auto)$/i : /^(?!--[a-z])/).test(next ?? '')
    if (takesNext) consumedIndex = token.index + 1
    setFlag(parsed, flag, isNegated ? 'false' : takesNext ? next : inlineValue)
  }
  if (errors.size > 0) throw new UnknownFlagsError([...errors])
  return parsed
}

function assertNegatable({ name, kind }: Flag, inlineValue: string | undefined): void {
  if (kind.shape !== 'switch') {
    throw new UsageError(`--no-${name} is invalid: --${name} is not a boolean option.`)
  }
  if (inlineValue !== undefined) throw new UsageError(`--no-${name} takes no value.`)
}

function setFlag(parsed: ParsedFlags, { name, key, kind }: Flag, value: string | undefined): void {
  const parseValue = (): unknown =>
    parseWithLocation(
      () => `--${name}`,
      () => kind.parse(value ?? 'true'),
    )
  if (key === 'staged' || key === 'progress') parsed[key] = parseValue() === true
  else if (kind.shape !== 'switch' && value === undefined) {
    throw new UsageError(`--${name} needs a value: --${name} ${kind.placeholder}`)
  } else if (key === 'stdinFilename') parsed.stdinFilename = String(parseValue())
  else if (kind.shape === 'switch') parsed.values.set(key, parseValue())
  else if (kind.shape === 'single') parsed.values.set(key, value)
  else appendValues(parsed.values, key, [value])
}

function appendValues(values: FlagValues, key: keyof Options, items: unknown[]): void {
  values.set(key, [...toItems(values.get(key) ?? []), ...items])
}

function describeUnknownFlag(flag: string, context: FlagContext): string {
  const thirdPartyAdvice = getThirdPartyFlagAdvice(flag, context)
  if (thirdPartyAdvice !== undefined) return `Unknown option ${flag}. ${thirdPartyAdvice}`
  const prefix = flag.startsWith('--no-') ? '--no-' : '--'
  const names = [...flagsByName.keys(), 'help', 'version']
  // Quote only the flag name, because the rest may be a secret.
  const flagName = /^[\w-]*/.exec(flag)?.[0] ?? ''
  const advice = formatDidYouMean(flagName.replace(/^--no-|^-+/, ''), names, prefix)
  return `Unknown option ${flagName}.${advice || ' See rotwatch --help.'}`
}
