import path from 'node:path'
import type { Logger, Variables } from '../util/environment.js'
import { UsageError } from '../util/errors.js'
import { readEventPayload } from '../util/github-event.js'
import {
  assertStaysInCheckout,
  findCheckoutForPaths,
  resolveDirectories,
  rebaseSettings,
  type Directories,
} from './directories.js'
import { loadConfigValues } from './discovery.js'
import { toPosixGlob } from './file-glob.js'
import { allOptions, getFrontEnd, getOptionLabel, type Option } from './option-catalog.js'
import { optionFormatters, type OptionFormatter } from './option-names.js'
import { isMapping, isUnset, toItems } from './option-types/option-type.js'
import {
  mergeValues,
  parseOptionValues,
  type OptionValues,
  type ValuesWithDefaults,
} from './option-values.js'
import type { Options } from './options.js'
import { ruleIds, rules } from './rules.js'
import type { Settings } from './settings.js'
import { getFormatWarnings, getConfigWarnings } from './warnings.js'

const pageOptions = new Set(['crawl', 'checkAgainst', 'markdownTwins', 'download', 'checkRewrites'])
const networkOptions = new Set([...pageOptions, 'site'])
const mergeConflictOptions = new Set(['shard', 'fix'])

/**
 * Throws for an option that would have no effect. Checks only `specified`, not the config file,
 * which is shared between runs and may set `crawl` for those that specify a site.
 */
function rejectConflicts(
  options: Options,
  specified: OptionValues,
  merged: ValuesWithDefaults,
): void {
  for (const option of allOptions.filter(({ key }) => specified[key])) {
    const conflict = findConflict(option.key, merged, optionFormatters[getFrontEnd(options)])
    if (conflict) throw new UsageError(`${getOptionLabel(option, options)} ${conflict}.`)
  }
}

function findConflict(
  key: keyof Options,
  merged: ValuesWithDefaults,
  formatOption: OptionFormatter,
): string | undefined {
  if (key === 'pushFixes' && (merged.dryRun || merged.shard || merged.merge.length > 0))
    return `commits the edits of a whole run, so it cannot be used with ${formatOption('dryRun')}, ${formatOption('shard')} or ${formatOption('merge')}`
  if (key === 'dryRun' && !merged.fix)
    return `has no edits to print: set ${formatOption('fix', true)} too`
  if (key === 'unsafeFixes' && !merged.fix)
    return `has no effect without ${formatOption('fix', true)}`
  if (key === 'updateBaseline' && !merged.baseline)
    return `has no file to write: set ${formatOption('baseline')} too`
  if (key === 'updateBaseline' && merged.dryRun)
    return `writes a file, so it cannot be used with ${formatOption('dryRun')}`
  if (key === 'updateBaseline' && merged.shard)
    return `needs the findings of all shards: use it with ${formatOption('merge')}, not ${formatOption('shard')}`
  if (merged.merge.length > 0) {
    return mergeConflictOptions.has(key)
      ? `cannot be used with ${formatOption('merge')}, which only merges reports. Remove ${formatOption(key)}`
      : undefined
  }
  if (pageOptions.has(key) && merged.site === undefined && merged.sitemap.length === 0) {
    return `has no pages to check: set ${formatOption('site')} or ${formatOption('sitemap')} too`
  }
  return networkOptions.has(key) && merged.offline
    ? `needs the network, but ${formatOption('offline')} is set. Remove ${formatOption('offline')}, or remove ${formatOption(key)} to stay offline`
    : undefined
}

/** Parses the values of structured options, which flags and inputs provide as YAML text. */
async function parseYamlOptions(options: Options): Promise<Options> {
  if (!isMapping(options)) return options
  const parsed: Record<string, unknown> = { ...options }
  for (const option of allOptions.filter(({ kind }) => kind.shape === 'yaml')) {
    const texts = toItems(options[option.key])
    if (texts.length === 0 || !texts.every((text) => typeof text === 'string')) continue
    const label = getOptionLabel(option, options)
    const parts = await Promise.all(texts.map((text) => parseText(label, text)))
    parsed[option.key] = mergeRepeatedValues(option, parts.flat())
  }
  return parsed
}

async function parseText(label: string, text: string): Promise<unknown[]> {
  const { parseYaml } = await import('./syntax/yaml.js')
  try {
    return [parseYaml(label, text).data]
  } catch (error) {
    // The text is not one YAML document, but may have one item per line or inconsistent
    // indentation.
    const lines = text.split(/[\r\n]+/).filter((line) => line.trim())
    const isCompleteItem = (line: string): boolean => /^\s*(\{.*\}|[\w-]+: +\S.*)\s*$/.test(line)
    if (!(error instanceof UsageError) || !lines.every(isCompleteItem)) throw error
    return lines.map((line) => parseYaml(label, line.trim()).data)
  }
}

/**
 * Merges the values of a repeated flag: concatenates lists, and merges mappings and their lists.
 */
function mergeRepeatedValues({ key: optionKey, kind }: Option, parts: unknown[]): unknown {
  const present = parts.filter((part) => !isUnset(part))
  if (present.length === 0) return undefined
  if (kind.isList) return present.flat()
  if (!present.every(isMapping)) return present.find((part) => !isMapping(part))
  const joined = new Map<string, unknown>()
  for (const [key, value] of present.flatMap((part) => Object.entries(part))) {
    const shouldConcatenate = joined.has(key) && optionKey !== 'rules'
    joined.set(key, shouldConcatenate ? [joined.get(key), value].flat() : value)
  }
  return Object.fromEntries(joined)
}

interface LoadContext {
  cwd: string
  variables: Variables
  log: Logger
}

/** Creates settings from `options` only, without reading a config file or environment variables. */
export function createSettings(options: Options = {}): Settings {
  const specified = parseOptionValues(options)
  return resolveSettings(
    options,
    specified,
    [],
    resolveDirectories(process.cwd(), specified.workingDirectory, optionFormatters.library),
    process.cwd(),
  )
}

/**
 * Merges `options`, the config file and environment variables. A UsageError names the invalid
 * option and its location.
 */
export async function loadSettings(options: Options, context: LoadContext): Promise<Settings> {
  const { cwd, variables, log } = context
  const specified = parseOptionValues(await parseYamlOptions(options))
  const fallbacks = parseOptionValues({
    token: variables.GITHUB_TOKEN,
    vercelBypass: variables.VERCEL_AUTOMATION_BYPASS_SECRET,
    id: variables.GITHUB_JOB,
  })
  const directories = resolveDirectories(
    cwd,
    specified.workingDirectory,
    optionFormatters[getFrontEnd(options)],
  )
  const checkout = findCheckoutForPaths(specified.paths ?? [], directories)
  let fromFile = await loadConfigValues(specified.config, { ...directories, log })
  if (checkout !== undefined && specified.config === undefined && !Object.keys(fromFile).length) {
    fromFile = await loadConfigValues(undefined, { ...directories, root: checkout, log })
  }
  const resolved = resolveSettings(options, specified, [fallbacks, fromFile], directories, cwd)
  if (specified.base !== undefined) delete resolved.isBaseFallback
  const settings = checkout === undefined ? resolved : rebaseSettings(checkout, resolved)
  settings.archivesUnseenUrls ||= isPublicRepository(variables)
  const formatWarnings = (specified.format ?? fromFile.format) ? [] : getFormatWarnings(settings)
  for (const warning of [...getConfigWarnings(settings), ...formatWarnings]) log.warn(warning)
  return settings
}

/**
 * Whether the workflow event marks the repository as public. Always false on an enterprise host.
 */
function isPublicRepository(variables: Variables): boolean {
  const { GITHUB_SERVER_URL: serverUrl = 'https://github.com' } = variables
  return (
    serverUrl === 'https://github.com' && readEventPayload(variables).repository?.private === false
  )
}

const defaultSeverities = Object.fromEntries(
  ruleIds.map((id) => [id, rules[id].severity]),
) as Settings['rules']

function resolveSettings(
  options: Options,
  specified: OptionValues,
  fallbackSources: OptionValues[],
  directories: Directories,
  cwd: string,
): Settings {
  const frontEndDefaults = { scanCache: getFrontEnd(options) === 'flag' }
  const values = mergeValues([frontEndDefaults, ...fallbackSources, specified])
  values.fix ||= values.pushFixes && getFrontEnd(options) === 'input'
  rejectConflicts(options, specified, values)
  const { timeout, timeLimit, grace, cacheTtl, ...passThrough } = values
  const formatOption = optionFormatters[getFrontEnd(options)]
  /** Every option that names a file to write must be resolved by this function. */
  function resolvePath(key: keyof Options, file: string | undefined): string | undefined {
    if (!file) return undefined
    const absolute = path.resolve(directories.workingDirectory, file)
    assertStaysInCheckout(absolute, formatOption(key), cwd, directories.root)
    return absolute
  }
  for (const report of values.merge) resolvePath('merge', report)
  return {
    ...passThrough,
    ...directories,
    formatOption,
    paths: values.paths.map((input) => toPosixGlob(input, path)),
    exclude: values.exclude.map((input) => toPosixGlob(input, path)),
    merge: values.merge.map((input) => toPosixGlob(input, path)),
    timeoutMs: timeout,
    timeLimitMs: timeLimit,
    graceMs: grace,
    cacheTtlMs: cacheTtl,
    output: resolvePath('output', values.output),
    baseline: resolvePath('baseline', values.baseline),
    history: resolvePath('history', values.history),
    download: resolvePath('download', values.download),
    writeSitemap: resolvePath('writeSitemap', values.writeSitemap),
    rules: { ...defaultSeverities, ...values.rules },
    allow: values.allow ?? {},
    disallow: values.disallow ?? {},
    resolveAsMarkdown: values.resolveAsMarkdown.map((name) => name.replace(/^\.?/, '.')),
    accept: new Set(values.accept.flat()),
    archiveUrl: values.archiveUrl === 'none' ? undefined : values.archiveUrl,
    archivesUnseenUrls: specified.archiveUrl !== undefined,
    markdownTwins: values.markdownTwins || values.download !== undefined,
  }
}
