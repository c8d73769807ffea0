import path from 'node:path'
import { mapRoute } from '../config/link-patterns.js'
import { isWebUrl } from '../config/option-types/option-type.js'
import type { Settings } from '../config/settings.js'
import type { Conventions, InferenceContext } from '../conventions/index.js'
import { getDocumentFormat, type Document, type Link } from '../extract/document.js'
import { attachScanCache } from '../extract/page.js'
import type { Remote } from '../repo/remote.js'
import type { ScanCache } from '../repo/scan-cache.js'
import {
  listAncestors,
  hasDirectory,
  isWithin,
  joinPath,
  getParentPath,
  type Tree,
} from '../repo/tree.js'
import { resolveInHtmlSource } from '../resolve/formats/unverified-targets.js'
import { GeneratedSites } from '../resolve/generated-sites.js'
import { detectSites } from '../resolve/generators/detect.js'
import { isFrontPageSymlink } from '../resolve/github-rules.js'
import { LinkResolver, type ResolverContext, type Source } from '../resolve/link-resolver.js'
import type { Target } from '../resolve/target.js'
import type { Logger } from '../util/environment.js'
import { UsageError } from '../util/errors.js'
import { memoize, once } from '../util/memoize.js'
import type { FoundFile, Trees } from './find-files.js'
import { resolveInputPath } from './input-paths.js'

/** A directory of HTML that is served unmodified, such as a generator's output. */
interface BuiltSite {
  /** The directory served at the site's base path, relative to the repository root. */
  directory: string
  siteUrl: string | undefined
}

interface BuiltSiteContext {
  settings: Settings
  trees: Trees
  sites: GeneratedSites
}

/** The origin used for a site whose config has only a base path. */
const placeholderOrigin = 'https://site.invalid'

const assetPath = /(?<=\s(?:src|href)=["']?)\/(?!\/)[^\s"'<>=]*\.(?:css|js)\b/g

/** Returns the built sites that contain the HTML among `files`: `base` if set, else those detected. */
function findBuiltSites(files: FoundFile[], context: BuiltSiteContext): BuiltSite[] {
  const { base, isBaseFallback, fileTypes, siteUrl } = context.settings
  const pages = files.filter(({ format }) => format === 'html')
  if (pages.length === 0) return []
  const hasBase = base !== undefined && !isBaseFallback
  if (hasBase && isWebUrl(base)) return []
  // Tracked HTML selected by name or by `file-types` keeps the repository root as `/`.
  const pageDirectories = pages
    .filter(({ ignored, named }) => ignored || (!named && fileTypes.length === 0))
    .map(({ file }) => getParentPath(file))
  const candidates = hasBase
    ? [resolveInputPath(base, context.settings) ?? '']
    : [...new Set([...new Set(pageDirectories)].flatMap(listAncestors))].sort()
  const directories: string[] = []
  for (const candidate of candidates) {
    const isNested = directories.some((directory) => isWithin(directory, candidate))
    if (!isNested && isBuiltSite(candidate, context)) directories.push(candidate)
  }
  return directories.map((directory) => ({
    directory,
    siteUrl: siteUrl ?? getGeneratorSiteUrl(directory, context),
  }))
}

/** Whether `directory` has an `index.html` that is not the source of an app, a template or a generator. */
function isBuiltSite(directory: string, { trees, sites }: BuiltSiteContext): boolean {
  const file = joinPath(directory, 'index.html')
  if (!trees.tracked.hasFile(file)) return trees.disk.hasFile(file)
  return (
    !trees.tracked.hasFile(joinPath(directory, 'package.json')) &&
    !sites.sites.some(({ root }) => root === directory) &&
    !sites.isOwned(file) &&
    resolveInHtmlSource(trees.tracked, { file, url: '' }) === undefined
  )
}

/** Returns the URL configured by the nearest generator above `directory`, or by the only one. */
function getGeneratorSiteUrl(
  directory: string,
  { sites: { sites }, trees }: BuiltSiteContext,
): string | undefined {
  const site =
    sites.find(({ root }) => isWithin(root, directory)) ??
    (sites.length === 1 ? sites[0] : undefined)
  if (!site) return undefined
  const siteUrl = site.url ?? placeholderOrigin + site.getBasePath()
  const basePath = URL.parse(siteUrl)?.pathname.replace(/\/?$/, '/') ?? '/'
  // A flag such as `--baseURL /` overrides the config, which shows in the URLs of the build's assets.
  const assetPaths = (trees.disk.text(joinPath(directory, 'index.html')) ?? '').match(assetPath)
  return assetPaths?.some((path) => path.startsWith(basePath)) === false ? undefined : siteUrl
}

export interface WorkspaceContext {
  settings: Settings
  log: Logger
  trees: Trees
  files: FoundFile[]
  getRemote: () => Remote | undefined
  getNonGithubHost: () => string | undefined
  scanCache?: ScanCache
}

/** One revision of the repository: the files to scan, and the resolver for their links. */
export interface Workspace {
  sites: GeneratedSites
  /** Absent with `generator: none`. */
  conventions?: Conventions
  /** Excludes symlinks to other files in the list. */
  files: FoundFile[]
  /** Includes git-ignored files, since a sitemap may be one. */
  disk: Tree
  getTree(file: string): Tree
  resolve(link: Link, document: Document): Target
  /** Whether the build defines a reference that its file does not, as an include can. */
  definesReference(file: string, reference: string): boolean
}

export async function openWorkspace({
  settings,
  log,
  trees,
  files,
  getRemote,
  getNonGithubHost,
  scanCache,
}: WorkspaceContext): Promise<Workspace> {
  const { tracked, disk } = trees
  if (scanCache) attachScanCache(tracked, scanCache)
  const workingDirectoryPath = resolveInputPath('.', settings) ?? ''
  const detected = await detectSites({
    tree: tracked,
    log,
    generator: settings.generator,
    workingDirectory: workingDirectoryPath,
  })
  const sites = new GeneratedSites(detected, settings.siteUrl)
  const createResolver = (tree: Tree, overrides: Partial<Settings> = {}): LinkResolver => {
    const effective = { ...settings, ...overrides }
    const base = resolveBase(effective, tree, disk)
    return new LinkResolver({ settings: effective, tree, sites, getRemote, getNonGithubHost, base })
  }
  const [resolver, diskResolver] = [createResolver(tracked), createResolver(disk)]
  // A third-party config's substitutes for a site's routes do not apply where the routes are known.
  const routeMap = settings.routeMap.filter(({ isFallback }) => !isFallback)
  const siteBase = settings.isBaseFallback ? undefined : settings.base
  const hasFallback = siteBase !== settings.base || routeMap.length < settings.routeMap.length
  const getSiteResolver = once(() => createResolver(tracked, { base: siteBase, routeMap }))
  // HTML found in a directory may be a template, as under `file-types: html`.
  const getHtmlSourceResolver = once(() => createResolver(tracked, { fileTypes: ['html'] }))
  const builtSites = findBuiltSites(files, { settings, trees, sites }).map(
    ({ directory, siteUrl }) => {
      const tree = tracked.hasFile(joinPath(directory, 'index.html')) ? tracked : disk
      const base = path.join(settings.root, directory)
      return { directory, resolver: createResolver(tree, { base, siteUrl }) }
    },
  )

  const ignored = new Set(files.filter((found) => found.ignored).map(({ file }) => file))
  // A style sheet is found only through the pages that load it, so it is not in `files`.
  const isUntracked = (file: string): boolean =>
    ignored.has(file) || (/\.css$/i.test(file) && !tracked.hasFile(file))
  const getTree = (file: string): Tree => (isUntracked(file) ? disk : tracked)
  const { distinct, aliasPaths } = deduplicateSymlinks(files, getTree)
  const unnamed = new Set(files.filter(({ named }) => !named).map(({ file }) => file))
  const getResolver = memoize((file: string): LinkResolver => {
    const isHtml = getDocumentFormat(file) === 'html'
    const builtSite = builtSites.find(({ directory }) => isWithin(directory, file))
    if (builtSite && (isHtml || ignored.has(file) || /\.css$/i.test(file)))
      return builtSite.resolver
    if (isUntracked(file)) return diskResolver
    if (isHtml && unnamed.has(file)) return getHtmlSourceResolver()
    return hasFallback && sites.getMemberships(file).length > 0 ? getSiteResolver() : resolver
  })
  const resolveByRules = (link: Link, source: Source): Target => {
    const chosen = getResolver(link.file)
    const aliases = aliasPaths.get(link.file)
    return aliases ? chosen.resolveViaSymlinks(aliases, link, source) : chosen.resolve(link, source)
  }
  const conventions = await loadConventions(settings, {
    tree: tracked,
    log,
    sites,
    resolve: (link) => resolveByRules(link, { format: 'markdown' }),
  })
  const isOnFrontPage = (file: string): boolean =>
    aliasPaths.get(file)?.some((aliasPath) => isFrontPageSymlink(tracked, aliasPath)) === true
  return {
    sites,
    conventions,
    files: distinct,
    disk,
    getTree,
    definesReference: (file, reference) => resolver.definesReference(file, reference),
    resolve(link, document) {
      const isPage =
        document.format === 'markdown' && !ignored.has(link.file) && !isWebUrl(link.file)
      return conventions && isPage && !isOnFrontPage(link.file)
        ? conventions.resolve(link)
        : resolveByRules(link, document)
    },
  }
}

async function loadConventions(
  settings: Settings,
  context: Omit<InferenceContext, 'isResolvedByOption' | 'checkCode'>,
): Promise<Conventions | undefined> {
  if (settings.generator === 'none') return undefined
  const { Conventions } = await import('../conventions/index.js')
  const isSettled = (link: Link): boolean =>
    (settings.base !== undefined && link.url.startsWith('/')) ||
    mapRoute(link, settings) !== link.url
  return new Conventions({
    ...context,
    isResolvedByOption: isSettled,
    checkCode: settings.checkCode,
  })
}

function resolveBase(settings: Settings, tree: Tree, disk: Tree): ResolverContext['base'] {
  const { base } = settings
  if (base === undefined) return undefined
  if (isWebUrl(base)) return new URL(base)
  const directory = resolveInputPath(base, settings)
  const containingTree = [tree, disk].find(
    (each) => directory !== undefined && hasDirectory(each, directory),
  )
  if (directory === undefined || !containingTree) {
    throw new UsageError(
      `${settings.formatOption('base', base)} is neither a URL nor a directory in the repository.`,
    )
  }
  return { directory, tree: containingTree }
}

/**
 * Deduplicates symlinked `files`. Each is scanned once, and its links are resolved from each path.
 */
function deduplicateSymlinks(
  files: FoundFile[],
  getTree: (file: string) => Tree,
): { distinct: FoundFile[]; aliasPaths: Map<string, string[]> } {
  const scanned = new Set(files.map(({ file }) => file))
  const aliasPaths = new Map<string, string[]>()
  const distinct = files.filter(({ file }) => {
    if (!getTree(file).isSymlink(file)) return true
    const entry = getTree(file).locate(file)
    // The symlink's target belongs to another repository or to a build.
    if (entry.kind === 'indeterminate') return entry.reason === 'outside-repository'
    if (entry.kind !== 'file') return entry.kind !== 'directory'
    const [retainedPath, other] = scanned.has(entry.path) ? [entry.path, file] : [file, entry.path]
    aliasPaths.set(retainedPath, [...(aliasPaths.get(retainedPath) ?? []), other])
    return retainedPath === file
  })
  return { distinct, aliasPaths }
}
