import { getPage } from '../../../extract/page.js'
import { hasDirectory, isWithin, joinPath, getParentPath, type Tree } from '../../../repo/tree.js'
import { getField, parseJson, toText } from '../../../util/data.js'
import {
  matchDirectives,
  type IncludeSyntax,
  type Inclusion,
  type InclusionFinder,
} from '../../routes/includes.js'
import type { BasePath, RoutedFile } from '../../routes/route-table.js'
import { joinRoute } from '../../routes/targets.js'
import { listFilesBySuffix } from '../../suggestions.js'
import type { Setting } from '../config/setting.js'

/** A JavaScript project. `root` is the directory of its config. */
export interface Project {
  tree: Tree
  root: string
}

export const markdownFile = /\.mdx?$/i

/**
 * Resolves `configuredPath` against `root`. A leading `/` comes from `__dirname` and means the
 * repository root.
 */
export function resolveConfigPath(root: string, configuredPath: string): string {
  return configuredPath.startsWith('/') ? joinPath(configuredPath) : joinPath(root, configuredPath)
}

/** Returns the first directory in `names` that exists under `root`. */
export function findFirstDirectory({ tree, root }: Project, names: string[]): string | undefined {
  return names
    .map((name) => joinPath(root, name))
    .find((directory) => hasDirectory(tree, directory))
}

/** Returns the version range of package `name` in the nearest package.json that depends on it. */
export function findDependencyRange({ tree, root }: Project, name: string): string | undefined {
  const manifest = parseJson(tree.text(joinPath(root, 'package.json')))
  const range = toText(
    getField(manifest, 'dependencies', name) ?? getField(manifest, 'devDependencies', name),
  )
  return (
    range ??
    (root === '' ? undefined : findDependencyRange({ tree, root: getParentPath(root) }, name))
  )
}

/** Whether `config` is missing or empty, so that detection must rely on the directory layout. */
export function isBlank(tree: Tree, config: string): boolean {
  return !tree.text(config)?.trim()
}

/** Whether `project` has a package.json, and it or an ancestor's depends on package `name`. */
export function isPackageUsing(project: Project, name: string): boolean {
  const hasManifest = project.tree.hasFile(joinPath(project.root, 'package.json'))
  return hasManifest && findDependencyRange(project, name) !== undefined
}

/**
 * Reads a base path. The shortest alternative is used, since it leaves the fewest links outside the
 * site.
 */
export function readBasePath(setting: Setting): BasePath {
  const paths = setting.getAlternatives().map((item) => joinRoute(item.getString() ?? '/', '/'))
  const [path = '/'] = paths.sort((item, other) => item.length - other.length)
  const alternatives = setting.getStrings().map((text) => joinRoute(text, '/'))
  return { path, alternatives, isComputed: setting.isComputed && alternatives.length === 0 }
}

/** Creates the route entry for `file`, which is opaque unless it is Markdown. */
export function createPage(route: string, file: string): RoutedFile {
  return { route, file, kind: markdownFile.test(file) ? 'page' : 'opaque' }
}

const extensions = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.mts', '.cjs', '.json']
const moduleSuffixes = ['', ...extensions, ...extensions.map((extension) => `/index${extension}`)]

/**
 * Lists the paths that `specifier` may refer to, before extensions are tried. Aliases have their
 * conventional meanings.
 */
export function listImportCandidates(project: Project, file: string, specifier: string): string[] {
  const { root } = project
  const path = specifier.slice(specifier.lastIndexOf('!') + 1).replace(/\?.*/s, '')
  if (path.startsWith('.')) return [joinPath(getParentPath(file), path)]
  const alias = /^(@site\/|[@~#$]\/?|\/)/.exec(path)?.[0]
  if (alias === undefined && !path.startsWith('src/')) return []
  const rest = path.slice(alias?.length)
  if (alias === '@site/') return [joinPath(root, rest)]
  const defaultPaths = [joinPath(root, 'src', rest), joinPath(root, rest)]
  if (alias === '/') return defaultPaths.toReversed()
  // A custom alias such as `@pictures/` may map to any directory of the site.
  const isCustomAlias = /^[@~#$][\w-]+\//.test(path) && /\.\w+$/.test(path)
  return isCustomAlias && !defaultPaths.some((item) => project.tree.hasFile(item))
    ? [...defaultPaths, ...findFilesBySuffix(project, path.slice(path.indexOf('/')))]
    : defaultPaths
}

export function findFilesBySuffix({ tree, root }: Project, suffix: string): string[] {
  return listFilesBySuffix(tree, suffix).filter((file) => isWithin(root, file))
}

/** Resolves `specifier`, imported by `file`, to a file in the repository. */
export function resolveImport(
  project: Project,
  file: string,
  specifier: string,
): string | undefined {
  return findModule(project.tree, '', ...listImportCandidates(project, file, specifier))
}

/** Returns the first module in `names` that exists in `directory`. Extensions are optional. */
export function findModule(tree: Tree, directory: string, ...names: string[]): string | undefined {
  return names
    .map((name) => joinPath(directory, name))
    .flatMap((path) => [
      ...moduleSuffixes.map((suffix) => path + suffix),
      path.replace(/\.([cm]?)js$/, '.$1ts'),
    ])
    .find((path) => tree.hasFile(path))
}

/**
 * Maps the default imports of `file` to their specifiers. Uses a regular expression, so it is cheap
 * enough for every page.
 */
export function parseDefaultImports({ tree }: Project, file: string): Map<string, string> {
  const statement = /^ *import +([\w$]+)(?: *, *\{[^{}]{0,500}\})? +from +["']([^"'\n]+)["']/gm
  const matches = getPage(tree, file).text.matchAll(statement)
  return new Map(Array.from(matches, ([, name = '', specifier = '']) => [name, specifier]))
}

/** Matches the import of a Markdown file without a loader prefix such as `raw-loader!`. */
const partialImport = /^ *import [\w$\s,{}*]{1,500}? from +["']([^"'!\n]+\.mdx?)["']/gm

const partialMarker = /\.mdx?["']/

/** Finds the Markdown partials that `text` imports. */
export function findPartials(project: Project, text: string, file: string): Inclusion[] {
  if (!partialMarker.test(text)) return []
  return matchDirectives(text, partialImport, ([, specifier = '']) => ({
    candidates: listImportCandidates(project, file, specifier),
    // Other aliases may be redefined, so their missing files are not reported.
    rawPath: /^(?:\.{0,2}|@site)\//.test(specifier) ? specifier : undefined,
  }))
}

/** Returns the include syntax for imported partials and the files that `findOthers` finds. */
export function createPartialSyntax(
  project: Project,
  findOthers?: InclusionFinder,
): IncludeSyntax<unknown> {
  const find: InclusionFinder = (text, file) => [
    ...findPartials(project, text, file),
    ...(findOthers?.(text, file) ?? []),
  ]
  return { find, marker: findOthers ? undefined : partialMarker, areModules: true }
}
