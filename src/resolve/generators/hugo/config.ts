import { compileFileGlob } from '../../../config/file-glob.js'
import { getBaseName, joinPath, getParentPath, type Tree } from '../../../repo/tree.js'
import { getRecordEntries, getField, getTextField, toList, toText } from '../../../util/data.js'
import { memoize } from '../../../util/memoize.js'
import type { Detection } from '../../routes/site.js'
import { listFiles } from '../../routes/targets.js'
import { readBuildFiles } from '../common/build-files.js'
import { mergeData, toStringList, readDataFile, toRecord, type Data } from '../config/data-file.js'
import { listVariants, parseMatrix, type Matrix, type Variants } from './sites.js'

export interface Config {
  root: string
  /** Keys are lowercase, since Hugo's are case-insensitive. */
  settings: Data
  /** The default is first. */
  variants: Variants
  /** The pinned minor version of Hugo. If undefined, the current release is assumed. */
  pinnedVersion: number | undefined
  /** Whether each language has a host of its own. */
  isMultihost: boolean
}

const formats = ['toml', 'yaml', 'yml', 'json']
const mainNames = ['hugo', 'config'].flatMap((name) => formats.map((format) => `${name}.${format}`))

/**
 * Returns the root of the site or theme that `file` configures; undefined if it is not named like a
 * config.
 */
export function getConfigRoot(file: string): string | undefined {
  if (!mainNames.includes(getBaseName(file))) return undefined
  const directory = getParentPath(file)
  return /(?:^|\/)config\/_default$/.test(directory)
    ? getParentPath(getParentPath(directory))
    : directory
}

/** Lowercases keys recursively. `cache` handles values that YAML aliases repeat or make cyclic. */
export function lowercaseKeys(value: unknown, cache = new Map<unknown, unknown>()): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Date) return value
  if (cache.has(value)) return cache.get(value)
  cache.set(value, undefined)
  const convertItem = (item: unknown): unknown => lowercaseKeys(item, cache)
  const converted = Array.isArray(value)
    ? value.map(convertItem)
    : Object.fromEntries(
        getRecordEntries(value).map(([key, item]) => [key.toLowerCase(), convertItem(item)]),
      )
  cache.set(value, converted)
  return converted
}

/**
 * Matches a file name in a config directory, capturing the setting and an optional language. Also
 * matches templates such as `module-template.yaml`, from which a script generates `module.yaml`.
 */
const settingFile =
  /^(hugo|config|languages|versions|roles|markup|module|permalinks|taxonomies|cascade|output\w+|frontmatter)(?:-\w+)?(?:\.([\w-]+))?\.(?:toml|ya?ml|json)$/

function readSettingsFile(detection: Detection, file: string): Data {
  const [, key, language] = settingFile.exec(getBaseName(file).toLowerCase()) ?? []
  if (key === undefined) return {}
  const value = lowercaseKeys(readDataFile(detection, file))
  const isTopLevel =
    key === 'hugo' ||
    key === 'config' ||
    (key === 'languages' && language !== undefined) ||
    getField(value, key) !== undefined
  const settings = isTopLevel ? toRecord(value) : { [key]: value }
  if (language === undefined) return settings
  // In `config.staging.toml`, the suffix is not a language: the file is for the `--config` flag.
  return /^[a-z]{2}(?:-\w+)*$/.test(language) || key === 'languages'
    ? { languages: { [language]: settings } }
    : {}
}

/** Returns the main config file in `root` as a list, which is empty if there is none. */
export function findMainConfig(tree: Tree, root: string): string[] {
  return mainNames
    .map((name) => joinPath(root, name))
    .filter((file) => tree.hasFile(file))
    .slice(0, 1)
}

/** Merges the main config file, `config/_default` and `config/production`; later ones override. */
export function readSettings(detection: Detection, root: string): Data {
  const { tree } = detection
  const split = ['_default', 'production'].flatMap((environment) =>
    tree.listFilesUnder(joinPath(root, 'config', environment)),
  )
  return [...findMainConfig(tree, root), ...split]
    .map((file) => readSettingsFile(detection, file))
    .reduce(mergeData, {})
}

export function createConfig(tree: Tree, root: string, settings: Data): Config {
  return {
    root,
    settings,
    variants: listVariants(settings),
    pinnedVersion: readPinnedVersion(tree, root, settings),
    isMultihost: getRecordEntries(settings.languages).some(
      ([, own]) => getField(own, 'baseurl') !== undefined,
    ),
  }
}

/** Whether the site pins a release of Hugo before the minor version `version`. */
export function isPinnedBefore({ pinnedVersion = Infinity }: Config, version: number): boolean {
  return pinnedVersion < version
}

/** The top-level directories of Hugo's union file system. */
const components = ['content', 'static', 'assets', 'layouts'] as const
type Component = (typeof components)[number]

/** A file or directory mounted in the union file system. */
export interface Mount {
  /** Relative to the repository root; undefined for a module that is not in the repository. */
  source: string | undefined
  component: string
  /** Its path within the component. */
  mountPath: string
  matrix: Matrix
  includesPath: (path: string) => boolean
  /** Set if the mount belongs to a theme or module. */
  imported?: true
}

export interface MountedFile {
  file: string
  /** Within the component. */
  path: string
  mount: Mount
}

export interface Mounts {
  /** In order of precedence. */
  all: Mount[]
  /** Whether the site uses a theme or module that is not in the repository. */
  hasMissingModule: boolean
  /** The files of one component, in order of precedence. */
  getFiles: (component: Component) => readonly MountedFile[]
}

export function readMounts(detection: Detection, config: Config): Mounts {
  const { root, settings } = config
  const all = addDefaultMounts(
    parseMounts(getField(settings.module, 'mounts'), root),
    getSiteMounts(config),
  )
  const imports = [
    ...toStringList(settings.theme).map((path) => ({ path })),
    ...toList(getField(settings.module, 'imports')).filter(
      (item) => getField(item, 'disable') !== true,
    ),
  ]
  let hasMissingModule = false
  for (const item of imports) {
    const directory = findModuleDirectory(detection.tree, config, getTextField(item, 'path') ?? '')
    const own = directory === undefined ? {} : readSettings(detection, directory)
    const declared = parseMounts(
      getField(item, 'mounts') ?? getField(own.module, 'mounts'),
      directory,
    )
    const defaultMounts =
      directory === undefined
        ? []
        : components.map((name) => createMount(joinPath(directory, name), name))
    all.push(
      ...addDefaultMounts(declared, defaultMounts).map((mount): Mount => ({
        ...mount,
        imported: true,
      })),
    )
    hasMissingModule ||= directory === undefined
  }
  const getFiles = memoize((component: Component) =>
    all.flatMap((mount) =>
      mount.component === component ? listMountedFiles(detection.tree, mount) : [],
    ),
  )
  return { all, hasMissingModule, getFiles }
}

function listMountedFiles(tree: Tree, mount: Mount): MountedFile[] {
  const { source, mountPath } = mount
  if (source === undefined) return []
  if (tree.hasFile(source)) return [{ file: source, path: mountPath, mount }]
  return listFiles(tree, source)
    .filter(({ path }) => mount.includesPath(path))
    .map(({ file, path }) => ({ file, path: joinPath(mountPath, path), mount }))
}

function createMount(source: string, component: Component, matrix: Matrix = {}): Mount {
  return { source, component, mountPath: '', matrix, includesPath: () => true }
}

function getSiteMounts({ root, settings, variants }: Config): Mount[] {
  const resolveDirectory = (value: unknown, fallback: string): string =>
    joinPath(root, toText(value) ?? fallback)
  const contentMounts = new Map<string, Mount>()
  for (const variant of variants) {
    const source = resolveDirectory(variant.settings.contentdir, 'content')
    // A shared directory belongs to the first language, unless a file's suffix names another:
    // `a.fr.md`.
    if (!contentMounts.has(source))
      contentMounts.set(source, createMount(source, 'content', { language: [variant.language] }))
  }
  const staticDirectories = variants.flatMap((variant) =>
    Object.entries({ staticdir: 'static', ...variant.settings })
      .filter(([key]) => /^staticdir\d*$/.test(key))
      .flatMap(([, value]) => toStringList(value)),
  )
  return [
    ...contentMounts.values(),
    ...[...new Set(staticDirectories)].map((name) => createMount(joinPath(root, name), 'static')),
    createMount(resolveDirectory(settings.assetdir, 'assets'), 'assets'),
    createMount(resolveDirectory(settings.layoutdir, 'layouts'), 'layouts'),
  ]
}

/** Adds each of `defaultMounts` unless `declared` has a mount at the root of the same component. */
function addDefaultMounts(declared: Mount[], defaultMounts: Mount[]): Mount[] {
  const isReplaced = ({ component }: Mount): boolean =>
    declared.some((mount) => mount.component === component && mount.mountPath === '')
  return [...declared, ...defaultMounts.filter((mount) => !isReplaced(mount))]
}

function parseMounts(list: unknown, directory: string | undefined): Mount[] {
  return toList(list).map((item) => {
    const [component = '', ...mountPath] = joinPath(getTextField(item, 'target') ?? '').split('/')
    const files = toStringList(getField(item, 'files'))
    const negated = files.filter((glob) => glob.startsWith('! '))
    const included = compileGlobs([
      ...toStringList(getField(item, 'includefiles')),
      ...files.filter((glob) => !negated.includes(glob)),
    ])
    const excluded = compileGlobs([
      ...toStringList(getField(item, 'excludefiles')),
      ...negated.map((glob) => glob.slice(2)),
    ])
    return {
      source:
        directory === undefined
          ? undefined
          : joinPath(directory, getTextField(item, 'source') ?? ''),
      component,
      mountPath: mountPath.join('/'),
      matrix: parseMatrix(item),
      includesPath: (path) =>
        (included.length === 0 || included.some((matches) => matches(path))) &&
        !excluded.some((matches) => matches(path)),
    }
  })
}

/** Compiles Hugo globs to predicates. `**` matches across directories in any position. */
export function compileGlobs(patterns: readonly string[]): ((path: string) => boolean)[] {
  return patterns
    .map((glob) =>
      glob
        .replace(/^\{([^{},]*)\}$/, '$1')
        .replace(/(^|[{,])\//g, '$1')
        .replace(/\*\*(?=\.)/g, '**/*'),
    )
    .filter((glob) => glob !== '')
    .map((glob) => compileFileGlob(glob))
}

function findModuleDirectory(
  tree: Tree,
  { root, settings }: Config,
  path: string,
): string | undefined {
  const name = getBaseName(path.replace(/\/v\d+$/, ''))
  const themes = joinPath(root, toText(settings.themesdir) ?? 'themes')
  const candidates = [
    joinPath(themes, path),
    joinPath(themes, name),
    joinPath(root, '_vendor', path),
  ]
  const inside = candidates.find(
    (directory) => directory !== root && tree.listFilesUnder(directory).length > 0,
  )
  if (inside !== undefined || root === '') return inside
  // A theme repository has its example site in a subdirectory.
  return [getParentPath(root), ''].find((directory) =>
    tree.hasFile(joinPath(directory, 'theme.toml')),
  )
}

/**
 * Matches `HUGO_VERSION = "0.120.4"`, `hugo-version: 0.120.4`, `"hugo-extended": "^0.120.4"`,
 * `hugo:exts-0.120.4` and the like, but not a range such as `>=0.120`. Captures the minor version.
 */
const versionPin =
  /(?:hugo(?!-bin|-installer)|^\.hvm)[a-z_/-]{0,30}["']?[\s:=?@]{0,9}["']?[a-z_^~-]{0,20}(?:0\.(\d{2,3})\b|(?<=["'\s:@])latest)/gi

/**
 * Returns the newest minor version of Hugo that the repository pins: 120 for 0.120.4, and
 * `Infinity` for `latest`. Undefined if it pins none.
 */
function readPinnedVersion(tree: Tree, root: string, settings: Data): number | undefined {
  const maximum = getTextField(settings.module, 'hugoversion', 'max') ?? ''
  const versions = [...readBuildFiles(tree, root), `hugo ${maximum}`].flatMap((text) =>
    Array.from(text.matchAll(versionPin), ([, minor]) => Number(minor ?? Infinity)),
  )
  return versions.length > 0 ? versions.reduce((one, other) => Math.max(one, other)) : undefined
}
