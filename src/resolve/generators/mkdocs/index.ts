import { compareByStart } from '../../../extract/ranges.js'
import {
  getBaseName,
  hasDirectory,
  isWithin,
  joinPath,
  getParentPath,
  type Tree,
} from '../../../repo/tree.js'
import { getField, toText } from '../../../util/data.js'
import { memoize, once } from '../../../util/memoize.js'
import {
  sliceLines,
  matchDirectives,
  extractRegion,
  type Inclusion,
  type InclusionFinder,
} from '../../routes/includes.js'
import type { Detection, Site, SiteDescription, SiteGenerator } from '../../routes/site.js'
import { combineTargets, createUnverifiedTarget, type Target } from '../../target.js'
import { parseBasePath, toStringList } from '../config/data-file.js'
import { describeMkdocsNavigation } from '../navigation/mkdocs.js'
import { findApiObjects, dialect, findHookIds, getPageAnchors } from './anchors.js'
import {
  findIncludedConfigs,
  isMarkdown,
  readConfig,
  listSources,
  type Config,
  type Mount,
} from './config.js'
import { computeLayout, describeRoutes, resolveOnPage, type RoutedSource } from './routes.js'

const snippetLine = /^[ \t]*-+8<-+(?: +["']([^"'\n]+)["'])?[ \t]*$/gm
/** mkdocs-include-markdown-plugin, Jinja by way of macros, and markdown-include. */
const includeMarker = /8<-|\{%-?\s*include|\{!/
const includeTag =
  /\{%-?\s*include(?:-markdown)?\s+["']([^"'\n]{1,300})["']([^%]{0,1000})%\}|\{! ?([^\s!{}>]{1,300}) ?!\}/g

/** Returns the candidate files for the snippet `path`. */
function getSnippetCandidates(config: Config, path: string): string[] {
  const bases = toStringList(getField(config.extensions.get('pymdownx.snippets'), 'base_path'))
  const resolvedBases = bases.map((base) =>
    base.startsWith('$docs_dir')
      ? joinPath(config.docs, base.slice('$docs_dir'.length))
      : joinPath(config.root, base.replace('$config_dir', '.')),
  )
  // A base path is relative to the working directory: the config's directory or the repository
  // root.
  return [...resolvedBases, config.root, ...bases, ''].map((base) => joinPath(base, path))
}

/** Returns the candidate files for each entry of `auto_append`. */
function getAppendedSnippets(config: Config): string[][] {
  const paths = toStringList(getField(config.extensions.get('pymdownx.snippets'), 'auto_append'))
  return paths.map((path) => getSnippetCandidates(config, path))
}

function createSnippetInclusion(
  config: Config,
  argument: string,
  start: number,
  end: number,
): Inclusion {
  const [path = '', from = '', to] = argument.trim().split(':')
  const selectText = (text: string): string =>
    /^\d*$/.test(from)
      ? sliceLines(text, from, to)
      : extractRegion(
          text,
          (line) => line.includes(`[start:${from}]`),
          (line) => line.includes(`[end:${from}]`),
        )
  const isEnabled =
    config.extensions.has('pymdownx.snippets') &&
    !argument.includes('://') &&
    !argument.startsWith(';')
  const candidates = getSnippetCandidates(config, path)
  return {
    start,
    end,
    candidates,
    select: selectText,
    rawPath: isEnabled ? path : undefined,
    worksInCode: true,
  }
}

/** `--8<-- "file"`, and the paths between two bare markers. */
function findSnippets(config: Config, text: string): Inclusion[] {
  if (!text.includes('8<-')) return []
  const found: Inclusion[] = []
  let blockStart: number | undefined
  for (const { 0: marker, 1: path, index } of text.matchAll(snippetLine)) {
    const end = index + marker.length
    if (path !== undefined) found.push(createSnippetInclusion(config, path, index, end))
    else if (blockStart === undefined) blockStart = end
    else {
      for (const line of text.slice(blockStart, index).matchAll(/^[ \t]*[^\s;].*/gm)) {
        const start = blockStart + line.index
        found.push(createSnippetInclusion(config, line[0], start, start + line[0].length))
      }
      blockStart = undefined
    }
  }
  return found
}

function findIncludeTags(config: Config, text: string, file: string): Inclusion[] {
  const bases = [
    ...toStringList(getField(config.plugins.get('macros'), 'include_dir')),
    ...toStringList(getField(config.extensions.get('markdown_include.include'), 'base_path')),
    ...toStringList(getField(config.extensions.get('mdx_include'), 'base_path')),
  ].map((base) => joinPath(config.root, base))
  const directories = [getParentPath(file), ...bases, config.docs, config.root]
  return matchDirectives(text, includeTag, ([tag, quoted, options = '', bare = '']) => {
    const from = /\bstart=(["'])(.+?)\1/.exec(options)?.[2]
    const to = /\bend=(["'])(.+?)\1/.exec(options)?.[2]
    return {
      candidates: directories.map((directory) => joinPath(directory, quoted ?? bare)),
      rawPath: isStrictInclude(config, tag) ? (quoted ?? bare) : undefined,
      select: (whole) => extractBetween(whole, from, to),
    }
  })
}

/**
 * Whether `tag` is handled by a plugin that searches only known directories. Jinja also searches
 * the theme.
 */
function isStrictInclude({ plugins, extensions }: Config, tag: string): boolean {
  if (tag.startsWith('{%')) return plugins.has('include-markdown') && !plugins.has('macros')
  return extensions.has('markdown_include.include') || extensions.has('mdx_include')
}

function extractBetween(text: string, from: string | undefined, to: string | undefined): string {
  const parts = from !== undefined && text.includes(from) ? text.split(from).slice(1) : [text]
  return parts.map((part) => (to === undefined ? part : part.split(to, 1).join(''))).join('')
}

function createInclusionFinder(config: Config): InclusionFinder {
  return (text, file) =>
    [...findSnippets(config, text), ...findIncludeTags(config, text, file)].sort(compareByStart)
}

export const generator: SiteGenerator = (detection) => {
  const { tree } = detection
  const configs = findConfigs(detection)
  const getSubsites = (config: Config): Config[] => {
    const files = findIncludedConfigs(tree, config)
    return configs.filter(({ file }) => file !== config.file && files.includes(file))
  }
  const subsites = new Set(configs.flatMap(getSubsites))
  return configs
    .filter((config) => !subsites.has(config))
    .map((config) => {
      // A translation with a config of its own is built over a copy of the original.
      const originals = configs.filter(({ file }) => config.parents.includes(file))
      return describeSite(tree, config, [
        { directory: config.docs, mountPath: '' },
        ...getSubsites(config).map((part) => ({
          directory: part.docs,
          mountPath: getMonorepoAlias(part),
        })),
        ...originals
          .filter(({ root }) => getParentPath(root) === getParentPath(config.root) && root !== '')
          .map(({ docs }): Mount => ({ directory: docs, mountPath: '', isFallback: true })),
      ])
    })
}

/** Finds one config for each docs directory with pages: `zensical.toml`, `mkdocs.yml` or a variant. */
function findConfigs(detection: Detection): Config[] {
  const { tree, assumedRoot } = detection
  const mainNames = ['mkdocs.yaml', 'mkdocs.yml']
  if (detection.selectedName !== 'mkdocs') mainNames.push('zensical.toml')
  const getPriority = (file: string): number => mainNames.indexOf(getBaseName(file))
  const isMain = (file: string): boolean => getPriority(file) >= 0
  const configs = tree.files
    .filter((file) => isMain(file) || /^mkdocs(?!_theme).*\.ya?ml$/.test(getBaseName(file)))
    .toSorted((one, other) => getPriority(other) - getPriority(one))
    .map((file) => readConfig(detection, file))
    .filter(({ file, settings }) => isMain(file) || settings.site_name !== undefined)
  if (configs.length === 0 && assumedRoot !== undefined) {
    const config = readConfig(detection, joinPath(assumedRoot, 'mkdocs.yml'))
    return [hasDirectory(tree, config.docs) ? config : { ...config, docs: assumedRoot }]
  }
  return configs
    .filter((config) => configs.find(({ docs }) => docs === config.docs) === config)
    .filter(({ docs }) => tree.listFilesUnder(docs).some(isMarkdown))
}

/** Returns the path under which the monorepo plugin mounts a site. */
function getMonorepoAlias({ settings }: Config): string {
  const name = toText(settings.site_name) ?? ''
  return /^[\w./-]+$/.test(name)
    ? name
    : name
        .toLowerCase()
        .replace(/[^a-z\d]+/g, '-')
        .replace(/^-|-$/g, '')
}

function describeSite(tree: Tree, config: Config, mounts: Mount[]): SiteDescription {
  const getSources = once(() => listSources(tree, config, mounts))
  const listPages = (): string[] =>
    getSources().flatMap(({ file, isFallback, status }) =>
      isMarkdown(file) && !isFallback && status !== 'excluded' ? file : [],
    )
  const appended = getAppendedSnippets(config).flatMap(
    (candidates) => candidates.find((file) => tree.hasFile(file)) ?? [],
  )
  const getLayout = once(() => computeLayout(tree, config, getSources()))
  const getApiObjects = memoize((file: string, site: Site) =>
    findApiObjects(site.includes.expand(file)),
  )
  const getHookIds = memoize((file: string, site: Site) =>
    findHookIds(config, site.includes.expand(file).getProse()),
  )
  const siteUrl = toText(config.settings.site_url)

  /**
   * Marks a fragment unverified if it names a member of an object that mkdocstrings documents on
   * the page.
   */
  function applyApiAnchors(target: Target, site: Site): Target {
    if (target.kind !== 'local' || !target.anchors || !isMarkdown(target.path)) return target
    const { fragment } = target
    if (fragment === undefined) return target
    const owner = getApiObjects(target.path, site).find(
      (name) => fragment.startsWith(name) && /^(?:[.:(]|--)/.test(fragment.slice(name.length)),
    )
    return owner === undefined
      ? target
      : combineTargets(
          target,
          createUnverifiedTarget({ code: 'members-from-build', params: { owner } }),
        )
  }

  return {
    root: config.root,
    generator: config.builders[0],
    origin: siteUrl,
    base: parseBasePath(siteUrl),
    dialect,
    pages: listPages,
    hasPathRoutes: config.blogs.length === 0,
    routes: () => describeRoutes(tree, config, getLayout()),
    anchors: (file, site) => getPageAnchors(config, site.includes.expand(file)),
    navigation: describeMkdocsNavigation(tree, config, getLayout),
    includes: { find: createInclusionFinder(config), marker: includeMarker, appended },
    // A file that a symlink brings into the docs directory is listed under its real path too.
    containsFile: (file) =>
      getLayout()
        .getPages(file)
        .some(({ status }) => status !== 'excluded'),
    ownsFile: (file) =>
      mounts.some(({ directory }) => directory !== '' && isWithin(directory, file)),
    followFromPage(link, file, site) {
      const resolveLink = (page: RoutedSource): Target[] =>
        config.builders.map((builder) =>
          applyApiAnchors(
            resolveOnPage(config, getLayout(), site.table, page, link, builder),
            site,
          ),
        )
      return combineTargets(...getLayout().getPages(file).flatMap(resolveLink))
    },
    resolveRoute(route, lookUp, site) {
      const target = lookUp(route)
      return target && applyApiAnchors(target, site)
    },
    definesReference: (file, label, site) =>
      config.plugins.has('autorefs') || getHookIds(file, site).includes(label),
  }
}
