import { hasDirectory, joinPath } from '../../../repo/tree.js'
import { parseJson, toTextList } from '../../../util/data.js'
import type { Detection } from '../../routes/site.js'
import { joinRoute } from '../../routes/targets.js'
import { ScriptReader } from '../config/script.js'
import { Setting } from '../config/setting.js'
import { fromJson } from '../config/value.js'
import { findModule, resolveConfigPath, type Project } from '../javascript/project.js'

const contentDefaults = {
  docs: { path: 'docs', routeBasePath: 'docs' },
  blog: { path: 'blog', routeBasePath: 'blog' },
  pages: { path: 'src/pages', routeBasePath: '/' },
}
type ContentKind = keyof typeof contentDefaults
const contentKinds = Object.keys(contentDefaults) as ContentKind[]

/** An instance of a plugin that builds pages from a directory. */
export interface ContentPlugin {
  kind: ContentKind
  /** Undefined for the default instance. */
  id: string | undefined
  directory: string
  routeBases: string[]
  options: Setting
}

export interface Plugin {
  name: string
  options: Setting
  /** The source code of a local plugin; empty if its file is not in the repository. */
  code: string | undefined
}

export interface DocusaurusProject extends Project {
  scripts: ScriptReader
  config: Setting
  content: ContentPlugin[]
  /** Every other plugin, theme and preset. */
  plugins: Plugin[]
}

const noOptions = new Setting(fromJson({}))

export function readProject(
  detection: Detection,
  root: string,
  file: string | undefined,
): DocusaurusProject {
  const project = { tree: detection.tree, root }
  const scripts = new ScriptReader(detection, root)
  const { config } = scripts.readScript(file)
  const listPlugins = (key: string): Plugin[] =>
    config
      .get(key)
      .getItems()
      .flatMap((item) => item.getAlternatives())
      .map((entry) => parsePluginEntry(project, entry))
  const presets = listPlugins('presets')
  const plugins = [...listPlugins('plugins'), ...listPlugins('themes')]

  const explicitPlugins = plugins.flatMap((plugin) => {
    const kind = getContentKind(plugin)
    return kind ? [createContentPlugin(project, kind, plugin.options)] : []
  })
  const classics = presets.filter(
    ({ name, options }) => name.includes('classic') || options.get('docs').isSet,
  )
  // If the config branches, the alternative that disables the fewest sections has the most routes.
  const countDisabled = ({ options }: Plugin): number =>
    contentKinds.filter((kind) => options.get(kind).is(false)).length
  const [classic] = classics.toSorted((one, other) => countDisabled(one) - countDisabled(other))
  const preset = classic?.options ?? noOptions
  const isBundled = (kind: ContentKind): boolean => {
    const ofKind = explicitPlugins.filter((item) => item.kind === kind)
    if (preset.get(kind).is(false) || (!classic && ofKind.length > 0)) return false
    // An explicit default instance replaces the preset's, unless the preset also has options for
    // it.
    return preset.get(kind).isSet || ofKind.every(({ id }) => id !== undefined)
  }
  const bundled = contentKinds
    .filter(isBundled)
    .map((kind) => createContentPlugin(project, kind, preset.get(kind)))
  const others = [
    ...plugins.filter((plugin) => !getContentKind(plugin)),
    ...presets.filter((item) => item.name !== classic?.name),
  ]
  return { ...project, scripts, config, content: [...explicitPlugins, ...bundled], plugins: others }
}

function findConfiguredModule({ tree, root }: Project, path: string): string | undefined {
  return findModule(tree, '', resolveConfigPath(root, path))
}

/** Parses a plugin `entry`: a name or function, optionally paired with its options. */
function parsePluginEntry(project: Project, entry: Setting): Plugin {
  const [subject = entry, options = entry.origin === undefined ? noOptions : entry] =
    entry.getItems()
  const name = subject.getString() ?? subject.origin ?? ''
  if (!/^[./]/.test(name)) return { name, options, code: subject.code }
  const file = findConfiguredModule(project, name)
  return { name, options, code: (file !== undefined && project.tree.text(file)) || '' }
}

/** Returns the kind of a content plugin, or of a local wrapper that takes the same options. */
function getContentKind({ name, code, options }: Plugin): ContentKind | undefined {
  const wrapsContentPlugin = (kind: ContentKind): boolean =>
    (code === '' ? name.includes(kind) : (code?.includes(`plugin-content-${kind}`) ?? false)) &&
    (options.get('path').isSet || options.get('routeBasePath').mayBe(kind))
  return contentKinds.find((kind) => name.includes(`content-${kind}`) || wrapsContentPlugin(kind))
}

function createContentPlugin(
  { tree, root }: Project,
  kind: ContentKind,
  options: Setting,
): ContentPlugin {
  const defaults = contentDefaults[kind]
  const directories = options
    .get('path')
    .getStrings()
    .map((path) => resolveConfigPath(root, path))
  const directory = directories.find((item) => hasDirectory(tree, item)) ?? directories[0]
  const routeBases = options.get('routeBasePath').getStrings()
  const id = options.get('id').getString()
  return {
    kind,
    id: id === 'default' ? undefined : id,
    directory: directory ?? joinPath(root, defaults.path),
    routeBases: routeBases.length > 0 ? routeBases : [defaults.routeBasePath],
    options,
  }
}

/** A directory of pages: a blog, the standalone pages, or one version of the docs. */
export interface Section {
  plugin: ContentPlugin
  directory: string
  /** The directory of its translations, relative to a locale's directory. */
  translations: string
  /** The base routes; several if the config is computed. */
  routes: string[]
  sidebars?: string
}

const current = 'current'

export function listSections(project: DocusaurusProject, plugin: ContentPlugin): Section[] {
  const { kind, id, directory, routeBases, options } = plugin
  const translations = `docusaurus-plugin-content-${kind}${id === undefined ? '' : `-${id}`}`
  if (kind !== 'docs') {
    return [{ plugin, directory, translations, routes: routeBases.map((base) => joinRoute(base)) }]
  }
  const getInstancePath = (name: string): string =>
    joinPath(project.root, id === undefined ? name : `${id}_${name}`)
  const released = options.get('disableVersioning').is(true)
    ? []
    : toTextList(parseJson(project.tree.text(getInstancePath('versions.json'))))
  const lastVersions = listLastVersionCandidates(plugin, released)
  const sidebarPath = options.get('sidebarPath').getString()
  const sidebars = findConfiguredModule(project, sidebarPath ?? 'sidebars')
  // If the build creates a version, the current docs are served as both that version and `next`.
  const createsVersionAtBuild =
    project.tree.locate(getInstancePath('versions.json')).kind === 'indeterminate'

  return [...released, current].map((version) => {
    const declared = options.get('versions', version, 'path').getStrings()
    const ownSegment = version === current ? 'next' : version
    const defaultSegments = lastVersions.map((last) => (last === version ? '' : ownSegment))
    const segments = new Set(
      declared.length > 0
        ? declared
        : [...defaultSegments, ...(createsVersionAtBuild ? [ownSegment] : [])],
    )
    const routes = routeBases.flatMap((base) =>
      [...segments].map((segment) => joinRoute(base, segment)),
    )
    if (version === current)
      return { plugin, directory, translations: `${translations}/${current}`, routes, sidebars }
    const name = `version-${version}`
    return {
      plugin,
      directory: getInstancePath(`versioned_docs/${name}`),
      translations: `${translations}/${name}`,
      routes,
      sidebars: getInstancePath(`versioned_sidebars/${name}-sidebars.json`),
    }
  })
}

/** Lists the versions that may be `lastVersion`, whose routes have no version segment. */
function listLastVersionCandidates({ options }: ContentPlugin, released: string[]): string[] {
  const only = options.get('onlyIncludeVersions')
  const isLimited = only.getAlternatives().length === 1 && only.isSet && !only.isComputed
  const newest =
    released.find((version) => !isLimited || only.getStringList().includes(version)) ?? current
  const named = options
    .get('lastVersion')
    .getAlternatives()
    .map((item) => item.getString() ?? newest)
  return [...new Set(named.map((version) => (released.includes(version) ? version : current)))]
}
