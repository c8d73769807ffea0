import type { Settings } from '../config/settings.js'
import {
  listAncestors,
  getBaseName,
  joinPath,
  getParentPath,
  getRelativePath,
  type Tree,
} from '../repo/tree.js'
import type { GeneratedSites } from '../resolve/generated-sites.js'
import { percentDecode, splitUrl } from '../resolve/url.js'
import type { Diagnosis } from '../rules/finding.js'
import { memoize } from '../util/memoize.js'
import { compareText } from '../util/text.js'
import { resolveInputPath } from './input-paths.js'

const minClusterSize = 10
const maxPrefixCount = 5
const pageSuffixes = ['', '.md', '.mdx', '.html', '/index.md', '/README.md', '/index.html']

interface ClusterContext {
  settings: Settings
  tree: Tree
  sites: GeneratedSites
}

/** A link to a missing file. */
interface MissingLink {
  file: string
  path: string
}

/**
 * For each cluster of similar errors, returns a hint that names the option that would resolve it.
 */
export function getErrorClusterHints(
  findings: readonly Diagnosis[],
  context: ClusterContext,
): string[] {
  const { settings, sites, tree } = context
  const missingLinks = findings
    .filter(({ rule, severity }) => rule === 'missing-file' && severity === 'error')
    .map(({ file, url }) => ({ file, path: percentDecode(splitUrl(url).path) }))
  if (missingLinks.length < minClusterSize) return []
  const rooted = missingLinks.filter(({ path }) => /^\/(?!\/)/.test(path))
  const isOutsideSites = ({ file }: MissingLink): boolean => !sites.isOwned(file)
  const served =
    settings.base === undefined
      ? findServedDirectory(rooted.filter(isOutsideSites), tree)
      : undefined
  const servedLinks = new Set(served?.found)
  const currentDirectory = resolveInputPath('.', settings) ?? ''
  return [
    served &&
      `${served.found.length} broken links would work if / were ${served.directory || '.'}. If a site serves that directory, set ${settings.formatOption('base', getRelativePath(currentDirectory, served.directory) || '.')}.`,
    getMarkdownRouteHint(missingLinks.filter(isOutsideSites), context),
    getExternalPrefixHint(
      rooted.filter((missingLink) => !servedLinks.has(missingLink)),
      context,
    ),
  ].filter((hint) => hint !== undefined)
}

/**
 * Returns the directory under which the most `missingLinks` exist, if at least `minClusterSize` do.
 */
function findServedDirectory(
  missingLinks: MissingLink[],
  tree: Tree,
): { directory: string; found: MissingLink[] } | undefined {
  const getStem = (path: string): string =>
    getBaseName(path.replace(/\/$/, '')).replace(/\.\w+$/, '')
  const byStem = Map.groupBy(tree.files, (file) =>
    getStem(file.replace(/\/(?:index|README)\.\w+$/, '')),
  )
  /** Splits each file with `stem` into a directory and a path below it, in every possible way. */
  const indexByPath = memoize((stem: string) =>
    Map.groupBy(
      (byStem.get(stem) ?? []).flatMap((file) =>
        listAncestors(getParentPath(file)).map((directory) => ({ file, directory })),
      ),
      ({ file, directory }) => (directory === '' ? `/${file}` : file.slice(directory.length)),
    ),
  )
  const linksByPath = Map.groupBy(missingLinks, ({ path }) => path.replace(/\/$/, ''))
  const hits = [...linksByPath].flatMap(([path, links]) => {
    const matches = [...pageSuffixes.map((suffix) => path + suffix), path.replace(/\.html$/, '.md')]
      .flatMap((candidate) => indexByPath(getStem(path)).get(candidate) ?? [])
      .sort((left, right) => compareText(left.file, right.file))
    const directories = new Set(matches.map(({ directory }) => directory))
    return Array.from(directories, (directory) => ({ directory, links }))
  })
  const [best] = [...Map.groupBy(hits, ({ directory }) => directory)]
    .map(([directory, group]) => ({
      directory,
      group,
      linkCount: group.reduce((sum, { links }) => sum + links.length, 0),
    }))
    .sort((left, right) => right.linkCount - left.linkCount)
  if (!best || best.linkCount < minClusterSize) return undefined
  return { directory: best.directory, found: best.group.flatMap(({ links }) => links) }
}

function getMarkdownRouteHint(
  missingLinks: MissingLink[],
  { settings, tree }: ClusterContext,
): string | undefined {
  const suffixes = missingLinks.flatMap(({ file, path }) => {
    const page = `${joinPath(getParentPath(file), path).replace(/\.html$/, '')}.md`
    if (path.startsWith('/') || !tree.hasFile(page)) return []
    return path.endsWith('.html') ? '.html' : '.'
  })
  if (suffixes.length < minClusterSize) return undefined
  const option = settings.formatOption('resolveAsMarkdown', [...new Set(suffixes)].sort().join(','))
  return `${suffixes.length} broken links name a page without its .md. If a site serves those pages, set ${option}.`
}

/**
 * Paths whose first segment matches no directory in the repository probably belong to another site.
 */
function getExternalPrefixHint(
  missingLinks: MissingLink[],
  { settings, tree }: ClusterContext,
): string | undefined {
  const directoryNames = new Set(
    [...new Set(tree.files.map(getParentPath))].flatMap(listAncestors).map(getBaseName),
  )
  const groups = [...Map.groupBy(missingLinks, ({ path }) => /^\/([\w-]+)\//.exec(path)?.[1] ?? '')]
    .filter(([name, group]) => !directoryNames.has(name) && group.length >= minClusterSize)
    .slice(0, maxPrefixCount)
  if (groups.length === 0) return undefined
  const names = groups.map(([name]) => name)
  const count = groups.reduce((sum, [, group]) => sum + group.length, 0)
  const pattern = names.length === 1 ? `^/${names.join()}/` : `^/(${names.join('|')})/`
  return `${count} broken links lead to ${names.map((name) => `/${name}/`).join(', ')}, which the repository does not have. If another site serves them, set ${settings.formatOption('ignore', `re:${pattern}`)}.`
}
