import { compileFileGlob } from '../../../config/file-glob.js'
import { getPage } from '../../../extract/page.js'
import { hasDirectory, isReadme, joinPath, type Tree } from '../../../repo/tree.js'
import {
  getRecordEntries,
  getField,
  getTextField,
  toList,
  toText,
  toTextList,
} from '../../../util/data.js'
import { memoize } from '../../../util/memoize.js'
import { findCaptures } from '../../../util/text.js'
import type { Detection } from '../../routes/site.js'
import { listFiles, getPathWithin, stripExtension } from '../../routes/targets.js'
import { toStringList, readDataFile, toRecord, type Data } from '../config/data-file.js'

export interface Config {
  root: string
  /** Relative to the repository root. */
  source: string
  settings: Data
  /** `''`, or the path that the site is served under. */
  baseurl: string
  /** Collection options by name, including `posts`. */
  collections: Map<string, unknown>
  plugins: Set<string>
  /** A theme or a Gemfile that cannot be read may load more. */
  mayHaveMorePlugins: boolean
  /** Returns the parsed `_data` file `name`, a relative path without the extension. */
  getData: (name: string) => unknown
  /** The config only selects a theme, so the Markdown may be intended for viewing on GitHub. */
  isThemeOnly: boolean
}

export const configNames = ['_config.yml', '_config.yaml', '_config.toml']
const pagesPlugins = [
  'jekyll-relative-links',
  'jekyll-optional-front-matter',
  'jekyll-readme-index',
]
const cosmeticKey =
  /^(?:theme|remote_theme|title|name|description|logo|author|show_downloads|google_analytics|markdown)$/

export function listGems(tree: Tree, gemfile: string): string[] {
  return findCaptures(tree.text(gemfile) ?? '', /^[ \t]*gem[ (]+["']([\w-]+)/gm)
}

/**
 * Whether the GitHub Pages build, which ignores the Gemfile, runs: through its action, or because
 * no workflow runs Jekyll.
 */
function isBuiltByPages(tree: Tree, source: string, { url }: Data): boolean {
  const workflows = tree.listFilesUnder('.github/workflows').map((file) => tree.text(file) ?? '')
  if (workflows.some((text) => text.includes('actions/jekyll-build-pages'))) return true
  const isOnPages =
    tree.hasFile(joinPath(source, 'CNAME')) || /\.github\.io(?:\/|$)/.test(toText(url) ?? '')
  return isOnPages && !workflows.some((text) => /jekyll/i.test(text))
}

/** `theme: null` is how a site on GitHub Pages turns the default theme off. */
export function hasTheme({ theme, remote_theme: remote }: Data): boolean {
  return Boolean(theme) || Boolean(remote)
}

export function readConfig(detection: Detection, root: string): Config {
  const { tree } = detection
  const file = configNames.map((name) => joinPath(root, name)).find((path) => tree.hasFile(path))
  const settings = toRecord(file === undefined ? {} : readDataFile(detection, file))
  // A config in a subdirectory may be used from the repository root, with that subdirectory as
  // `source`.
  const configuredSource = toText(settings.source) ?? ''
  const source = joinPath(configuredSource) === root ? root : joinPath(root, configuredSource)
  const gems =
    [root, '']
      .map((directory) => listGems(tree, joinPath(directory, 'Gemfile')))
      .find((list) => list.some((gem) => /jekyll|github-pages|just-the-docs/.test(gem))) ?? []

  // Unless a Gemfile indicates another build, assume GitHub Pages and its plugins.
  const isPagesBuild =
    gems.includes('github-pages') ||
    gems.length === 0 ||
    settings.remote_theme !== undefined ||
    isBuiltByPages(tree, source, settings)
  const dataDirectory = joinPath(source, toText(settings.data_dir) ?? '_data')
  return {
    root,
    source,
    settings,
    baseurl: toText(settings.baseurl) ?? '',
    collections: new Map([
      ['posts', undefined],
      ...toTextList(settings.collections).map((name): [string, unknown] => [name, undefined]),
      ...getRecordEntries(settings.collections),
    ]),
    plugins: new Set([
      ...toStringList(settings.plugins),
      ...toStringList(settings.gems),
      ...gems,
      ...(isPagesBuild ? pagesPlugins : []),
    ]),
    mayHaveMorePlugins:
      hasTheme(settings) || (gems.length === 0 && tree.hasFile(joinPath(root, 'Gemfile'))),
    getData: memoize((name: string) =>
      ['yml', 'yaml', 'json']
        .map((extension) =>
          readDataFile(detection, joinPath(dataDirectory, `${name}.${extension}`)),
        )
        .find(Boolean),
    ),
    isThemeOnly:
      gems.length === 0 &&
      !hasDirectory(tree, joinPath(source, '_posts')) &&
      Object.keys(settings).every((key) => cosmeticKey.test(key)),
  }
}

/** Whether `plugin` is loaded and not disabled by its options. */
export function isEnabled({ plugins, settings }: Config, plugin: string): boolean {
  return (
    plugins.has(`jekyll-${plugin}`) &&
    getField(settings, plugin.replaceAll('-', '_'), 'enabled') !== false
  )
}

/** A file that Jekyll reads. */
export interface Entry {
  /** Relative to the repository root. */
  file: string
  /** The path that `{% link %}` uses: relative to the source or collections directory. */
  path: string
  collection?: string
  /** Includes the site's defaults; undefined for a static file. */
  frontMatter?: Data
  hasFrontMatter: boolean
}

const alwaysExcluded = [
  'Gemfile',
  'node_modules',
  'vendor/bundle/',
  'vendor/cache/',
  'vendor/gems/',
  'vendor/ruby/',
]
/** jekyll-optional-front-matter skips these files at the root. */
const projectFile =
  /^(?:readme|licen[cs]e|copying|code_of_conduct|contributing|issue_template|pull_request_template)$/i
const mayHaveFrontMatter = /\.(?:html?|xml|json|txt|s[ac]ss|coffee|textile|liquid)$/

export function isMarkdown(path: string): boolean {
  return /\.(?:md|markdown|mkdown|mkdn|mkd)$/i.test(path)
}

export function readEntries(tree: Tree, config: Config): Entry[] {
  const isRead = createPathFilter(config)
  const getDefaults = createDefaultsResolver(config)
  const collectionsDirectory = joinPath(toText(config.settings.collections_dir) ?? '')
  return listFiles(tree, config.source).flatMap(({ file, path: inSource }): Entry[] => {
    const shortened = getPathWithin(collectionsDirectory, inSource) ?? inSource
    const collection = getCollection(config, shortened)
    const path = collection === undefined ? inSource : shortened
    if (!isRead(inSource, collection)) return []

    const page = isMarkdown(path) || mayHaveFrontMatter.test(path) ? getPage(tree, file) : undefined
    const hasFrontMatter = page?.matches(/^---[ \t]*\r?\n/) ?? false
    const entry = { file, path, collection, hasFrontMatter }
    if (!hasFrontMatter && !needsNoFrontMatter(config, entry)) return [entry]
    return [{ ...entry, frontMatter: { ...getDefaults(entry), ...page?.getFrontMatter() } }]
  })
}

function getCollection({ collections }: Config, path: string): string | undefined {
  if (/(?:^|\/)_(?:posts|drafts)\//.test(path)) return 'posts'
  const name = /^_([^/]+)\//.exec(path)?.[1]
  return name !== undefined && collections.has(name) ? name : undefined
}

function needsNoFrontMatter(config: Config, { path, collection }: Entry): boolean {
  if (collection === 'posts') return isMarkdown(path) || path.endsWith('.html')
  if (collection !== undefined || !isMarkdown(path)) return false
  if (isReadme(path) && isEnabled(config, 'readme-index')) return true
  const isEligible =
    !projectFile.test(stripExtension(path)) || toStringList(config.settings.include).includes(path)
  return isEligible && isEnabled(config, 'optional-front-matter')
}

/** Returns a predicate that matches each of `patterns` as a glob or a path prefix. */
function createPathMatcher(patterns: readonly string[]): (path: string) => boolean {
  const paths = patterns
    .map((pattern) => pattern.replace(/^\.?\//, ''))
    .filter((pattern) => pattern !== '')
  // Here `*` also matches across directories.
  const globs = paths
    .filter((path) => path.includes('*'))
    .map((path) => compileFileGlob(path.includes('/') ? path : `**/${path}`))
  return (path) =>
    paths.some((start) => path.startsWith(start)) || globs.some((matches) => matches(path))
}

function createPathFilter({
  settings,
}: Config): (path: string, collection: string | undefined) => boolean {
  const included = toStringList(settings.include)
  const isIncluded = createPathMatcher(['.htaccess', ...included])
  const isExcluded = createPathMatcher(
    [...alwaysExcluded, ...toStringList(settings.exclude)].filter(
      (pattern) => !included.includes(pattern),
    ),
  )
  return (path, collection) => {
    if (isIncluded(path)) return true
    const isHidden = (name: string): boolean =>
      /^[._#~]|~$/.test(name) &&
      !isIncluded(name) &&
      !(collection !== undefined && [`_${collection}`, '_drafts'].includes(name))
    return !isExcluded(path) && !path.split('/').some(isHidden)
  }
}

/**
 * Returns a function from an entry to its `defaults`. A scope with a longer path takes precedence,
 * then one with a type.
 */
function createDefaultsResolver({ settings }: Config): (entry: Entry) => Data {
  const sets = toList(settings.defaults)
    .map((set) => {
      const start = joinPath(getTextField(set, 'scope', 'path') ?? '')
      const matchesPath = start.includes('*')
        ? compileFileGlob(`{${start},${start}/**}`)
        : (path: string) => path.startsWith(start)
      return {
        start,
        matchesPath,
        type: getTextField(set, 'scope', 'type'),
        values: toRecord(getField(set, 'values')),
      }
    })
    .sort(
      (one, other) =>
        one.start.length - other.start.length ||
        Number(one.type !== undefined) - Number(other.type !== undefined),
    )
  const directory = toText(settings.collections_dir) ?? ''
  return ({ path, collection = 'pages' }) =>
    sets
      .filter(
        ({ matchesPath, type = collection }) =>
          [collection, collection.slice(0, -1)].includes(type) &&
          (matchesPath(path) || matchesPath(joinPath(directory, path))),
      )
      .reduce<Data>((values, set) => ({ ...values, ...set.values }), {})
}
