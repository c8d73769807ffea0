import ignore from 'ignore'
import { isMap, isScalar, isSeq, Scalar, visit, type Document } from 'yaml'
import { compileFileGlob } from '../../../config/file-glob.js'
import { getBaseName, joinPath, getParentPath, type Tree } from '../../../repo/tree.js'
import { getRecordEntries, getField, toList, toText } from '../../../util/data.js'
import type { Detection } from '../../routes/site.js'
import { listFiles } from '../../routes/targets.js'
import { mergeData, toStringList, readDataFile, toRecord, type Data } from '../config/data-file.js'
import { detectBuilders, normalizeZensicalSettings, type Builder } from './zensical.js'

export interface Config {
  file: string
  root: string
  builders: Builder[]
  /** The docs directory, relative to the repository root. */
  docs: string
  /** The files that it inherits from, nearest first. */
  parents: string[]
  settings: Data
  /** Their options by name, without any `markdown.extensions.` or `material/` before it. */
  extensions: Map<string, unknown>
  plugins: Map<string, unknown>
  /** The options of each instance of Material's blog plugin. */
  blogs: unknown[]
  /** Every string in `nav`. */
  nav: string[]
}

const maxInheritanceDepth = 5

/** Extensions and plugins that enable other extensions. */
const bundles = new Map([
  ['extra', ['attr_list']],
  ['pymdownx.extra', ['attr_list']],
  ['techdocs-core', ['attr_list', 'pymdownx.emoji', 'pymdownx.snippets']],
])

export function readConfig(detection: Detection, file: string): Config {
  const root = getParentPath(file)
  const parents: string[] = []
  let settings: Data = {}
  for (let currentFile = file; parents.length < maxInheritanceDepth; parents.push(currentFile)) {
    const own = toRecord(readDataFile(detection, currentFile, resolveTags))
    settings = mergeData(own, settings)
    const parent = toText(own.INHERIT)
    if (parent === undefined) break
    currentFile = joinPath(getParentPath(currentFile), parent)
  }
  const builders = detectBuilders(detection, root, file)
  if (builders.includes('zensical')) settings = normalizeZensicalSettings(settings)
  const extensions = new Map(parseNamedList(settings.markdown_extensions))
  const instances = parseNamedList(settings.plugins)
  const plugins = new Map(instances)
  const blogs = instances.filter(([name]) => name === 'blog').map(([, options]) => options)
  for (const [bundle, names] of bundles) {
    if (!extensions.has(bundle) && !plugins.has(bundle)) continue
    for (const name of names) extensions.set(name, extensions.get(name))
  }
  if (plugins.has('mkdocstrings')) plugins.set('autorefs', plugins.get('autorefs'))
  const docs = joinPath(root, toText(settings.docs_dir) ?? 'docs')
  return {
    file,
    root,
    builders,
    docs,
    parents,
    settings,
    extensions,
    plugins,
    blogs,
    nav: collectStrings(settings.nav),
  }
}

/**
 * Converts MkDocs' YAML tags to plain data: `!ENV` becomes its default, and a Python object its
 * name, which for a call is stored under `callable`.
 */
function resolveTags(document: Document): void {
  visit(document, {
    Value(_key, node) {
      const name = /python\/[\w/]+:(.+)/.exec(node.tag ?? '')?.[1]
      if (node.tag === '!ENV') {
        const fallback = isSeq(node) && node.items.length > 1 ? node.items.at(-1) : undefined
        return isScalar(fallback) ? fallback : new Scalar(null)
      }
      if (name !== undefined && isMap(node)) node.set('callable', name)
      else if (name !== undefined && isScalar(node)) node.value = name
      return undefined
    },
  })
}

/**
 * Parses extensions or plugins into name and options pairs. `value` is a map, or a list of names
 * and single-key maps.
 */
function parseNamedList(value: unknown): [string, unknown][] {
  const entries = [...getRecordEntries(value), ...toList(value).flatMap(parseNamedItem)]
  const grouped = entries.flatMap(([name, options]) =>
    name === 'group' ? toList(getField(options, 'plugins')).flatMap(parseNamedItem) : [],
  )
  const stripPrefix = (name: string): string =>
    name.replace(/^markdown\.extensions\.|^material\//, '')
  return [...entries, ...grouped].map(([name, options]) => [stripPrefix(name), options])
}

function parseNamedItem(item: unknown): [string, unknown][] {
  return typeof item === 'string' ? [[item, undefined]] : getRecordEntries(item)
}

function collectStrings(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  return typeof value === 'object' ? Object.values(value ?? {}).flatMap(collectStrings) : []
}

/** A source file of the site. */
export interface Source {
  /** Relative to the repository root. */
  file: string
  /** The path that links use: relative to the docs directory, without the locale. */
  path: string
  /** The route prefix of its locale: `/`, or `/fr/` for a translation. */
  localeRoute: string
  /** Set if a default-language file substitutes for a missing translation. */
  isFallback?: true
  status: 'published' | 'draft' | 'excluded'
}

/** A docs directory and its path in the site. */
export interface Mount {
  directory: string
  mountPath: string
  isFallback?: true
}

export function isMarkdown(path: string): boolean {
  return /\.(?:md|markdown|mdown|mkdn|mkd)$/.test(path)
}

/** Finds the configs that the monorepo plugin loads through `!include` and `*include` in `nav`. */
export function findIncludedConfigs(tree: Tree, config: Config): string[] {
  return config.nav.flatMap((entry) => {
    const path = /^[!*]include +(.+)/.exec(entry)?.[1]
    return path === undefined ? [] : tree.files.filter(compileFileGlob(joinPath(config.root, path)))
  })
}

export function listSources(tree: Tree, config: Config, mounts: readonly Mount[]): Source[] {
  const { exclude_docs: excluded, draft_docs: drafts } = config.settings
  const createIgnoreRules = (...lines: string[]): ReturnType<typeof ignore> =>
    ignore({ ignorecase: false, allowRelativePaths: true }).add(lines.join('\n'))
  const exclusions = createIgnoreRules('.*', '/templates/', toText(excluded) ?? '')
  const draftRules = createIgnoreRules(toText(drafts) ?? '')
  const getStatus = (path: string): Source['status'] =>
    exclusions.ignores(path) ? 'excluded' : draftRules.ignores(path) ? 'draft' : 'published'
  const sources = mounts.flatMap(({ directory, mountPath, isFallback }) =>
    listFiles(tree, directory).map(({ file, path: inDirectory }): Source => {
      const path = joinPath(mountPath, inDirectory)
      return { file, path, localeRoute: '/', isFallback, status: getStatus(path) }
    }),
  )
  return config.plugins.has('i18n') ? assignLocales(sources, config.plugins.get('i18n')) : sources
}

/** mkdocs-static-i18n builds the site once for each language, from `a.fr.md` or `fr/a.md`. */
function assignLocales(sources: readonly Source[], options: unknown): Source[] {
  const listed = toList(getField(options, 'languages'))
  const languages = [
    ...listed.flatMap((language) => toStringList(getField(language, 'locale'))),
    ...getRecordEntries(getField(options, 'languages')).map(([locale]) => locale),
  ]
  const defaultEntry = listed.find((language) => getField(language, 'default') === true)
  const original =
    toText(getField(defaultEntry, 'locale') ?? getField(options, 'default_language')) ??
    languages[0]
  const usesDirectories = getField(options, 'docs_structure') === 'folder'

  const localized = sources.map((source): Source => {
    const [locale = '', path = ''] = usesDirectories
      ? source.path.split(/\/(.*)/s)
      : splitLocaleSuffix(source.path)
    if (locale !== original && !languages.includes(locale)) return source
    return { ...source, path, localeRoute: locale === original ? '/' : `/${locale}/` }
  })
  const originals = localized.filter(({ localeRoute }) => localeRoute === '/')
  // Before 1.0, where the languages are a map, the original was also built under its own name.
  const fallbackLanguages = languages.filter(
    (language) => language !== original || listed.length === 0,
  )
  const fallbacks = fallbackLanguages.flatMap((language) =>
    originals.map((source): Source => ({
      ...source,
      localeRoute: `/${language}/`,
      isFallback: true,
    })),
  )
  return [...localized, ...fallbacks]
}

function splitLocaleSuffix(path: string): [string | undefined, string] {
  const names = getBaseName(path).split('.')
  const [language] = names.length > 2 ? names.splice(-2, 1) : []
  return [language, joinPath(getParentPath(path), names.join('.'))]
}
