import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import { isWithin, joinPath, type Tree } from '../../repo/tree.js'
import { memoize, memoizeWeakly, once } from '../../util/memoize.js'
import {
  compileRewrite,
  isFallback,
  isPathPattern,
  listHostRuleFiles,
  readHostRuleFile,
  type Redirect,
} from '../host-redirects.js'
import { SuggestionIndex } from '../suggestions.js'
import { createUnverifiedTarget, type Anchors, type Target } from '../target.js'
import { hasScheme, percentDecode, splitUrl } from '../url.js'
import { readOpaqueAnchors } from './anchors.js'
import { RouteLayer, type RouteEntry as Entry } from './route-layer.js'
import {
  createMissingTarget,
  createPageTarget,
  joinRoute,
  listFiles,
  resolvePath,
  getRouteKey,
} from './targets.js'

/** A list whose conditional items may be `false` or undefined. */
type List<Item> = readonly (Item | false | undefined)[]

/** A route is decoded, starts with `/` and omits the base path. A host path includes the base path. */
export interface RoutedFile {
  /** The exact served form, since relative links resolve against it. */
  route: string
  /** The source file. Undefined if the build generates the route without one. */
  file: string | undefined
  /** `page` (default) has the site's anchors, `opaque` the ids in its source, and `file` is copied. */
  kind?: 'page' | 'opaque' | 'file' | 'draft'
}

/** A string matches that route and all below it. Routes are tested without a final slash or `.html`. */
export type RoutePattern = string | RegExp | ((route: string, table: RouteTable) => boolean)

/** Routes that only a build can list, with the reason as a whole sentence. */
export type UnverifiedRoutes = readonly [pattern: RoutePattern, cause: Diagnostic]

/** Part of what a site serves. Fields apply in this order, and the first source of a route wins. */
export interface RouteSet {
  /** Tables with the same base path, whose files and redirects are shared and not copied. */
  tables?: List<RouteTable>
  pages?: List<RoutedFile>
  /** Their files, or those that `filter` accepts, are copied to `route` (default `/`). */
  staticDirectories?: List<{ directory: string; route?: string; filter?(file: string): boolean }>
  /** Where pages come from, so that a route whose source git ignores is not reported as missing. */
  contentDirectories?: List<{ directory: string; route?: string; extensions?: readonly string[] }>
  /** Routes that every build generates. */
  generated?: List<string>
  redirects?: List<Redirect>
  /** A link to one of these is unverified, unless it is a typo for an existing route. */
  unverified?: List<UnverifiedRoutes>
  /** The directories whose `_redirects`, `netlify.toml` and `vercel.json` apply. */
  hostRuleDirectories?: readonly string[]
}

/** A base path that the config sets, so that a link which omits it is an error. */
export interface BasePath {
  path: string
  /** Every base path that the config may evaluate to. */
  alternatives: string[]
  /** Whether the config computes it, so that it may be any one segment. */
  isComputed: boolean
}

/** Looks up a directory's files on demand, where listing all their routes would be too slow. */
export interface DirectoryLookup {
  /** The path of the site's URL, which the host's rules may or may not include. */
  prefix: string
  findFile(route: string): string | undefined
  /** The redirect that the page `file` performs itself. */
  findRefresh(file: string, hash: string): Pick<Hop, 'to' | 'file' | 'page'> | undefined
  /** The route that a redirect leads to, or its absolute URL if it leaves the site. */
  locate(hop: Hop): string
  /** Whether `file` is the page that `hop` starts from, which is then not redirected again. */
  isOrigin(file: string, hop: Hop): boolean
}

interface TableOptions {
  base?: string | BasePath
  /** A path below `base` for this table alone, such as a locale. */
  scope?: string
  getAnchors?: (file: string) => Anchors
  directory?: DirectoryLookup
  servesIndex?: boolean
}

/** One redirect that was followed, from `path` with the fragment `hash`. */
export interface Hop extends Pick<Redirect, 'to' | 'file' | 'isPattern'> {
  path: string
  hash: string
  /** Whether `path` matched by its parameters. */
  hasParameters?: boolean
  /** Set if this page refreshes to `to`. `ownsFragment`: its script handles `hash` itself. */
  page?: { file: string; ownsFragment: boolean }
}

/** Where a request ends. `external` and `loop` leave `path` at the last path of the site. */
interface Trace {
  end: 'path' | 'external' | 'loop'
  path: string
  hash: string
  target?: Target
  hops: Hop[]
}

const maxRedirects = 20
/** A pattern that repeats its parameter multiplies the length of the path with each hop. */
const maxPathLength = 8192

/** Everything that one site serves. It is built from `RouteSet`s, and read-only afterwards. */
export class RouteTable {
  /** Starts and ends with `/`. */
  readonly base: string
  /** The site's own `_redirects`, `netlify.toml` and `vercel.json`. */
  readonly hostRuleFiles: string[] = []
  /** In order of precedence. */
  readonly layers: RouteLayer[] = []
  /** The last of `layers`, unless that is shared. */
  private ownLayer: RouteLayer | undefined
  /** The paths that match no redirect. Translations repeat them, and each tries every pattern. */
  private readonly unredirectedPaths = new Set<string>()
  private redirectCount = 0
  private readonly unverified: { matches: (route: string) => boolean; cause: Diagnostic }[] = []
  /** The cause for each route that a string pattern names, by route key. */
  private readonly unverifiedKeys = new Map<string, Diagnostic>()
  /** For each directory, the files that could produce a route, given its path below `start`. */
  private readonly sourceLookups: { start: string; list: (rest: string) => string[] }[] = []
  private readonly contentDirectories = new Set<string>()
  private index: SuggestionIndex | undefined
  private mergedPaths: Map<string, string> | undefined

  private readonly getOpaqueAnchors = memoize((file: string) => readOpaqueAnchors(this.tree, file))

  /** `describe` may be a generator function. The table then has the sets that it yielded so far. */
  constructor(
    readonly tree: Tree,
    private readonly options: TableOptions,
    describe: (table: RouteTable) => Iterable<RouteSet>,
  ) {
    const { base = '/', scope = '' } = options
    this.base = joinRoute(typeof base === 'string' ? base : base.path, scope, '/')
    if (typeof base !== 'string') this.addSet(describeAlternativeBases(base))
    for (const set of describe(this)) this.addSet(set)
  }

  /** The host path of everything served, by route key. */
  get paths(): ReadonlyMap<string, string> {
    const [first, ...others] = this.layers.filter(({ paths }) => paths.size > 0)
    if (first && others.length === 0) return first.paths
    if (!this.mergedPaths) {
      this.mergedPaths = new Map(first?.paths)
      for (const [key, path] of others.values().flatMap(({ paths }) => paths))
        if (!this.mergedPaths.has(key)) this.mergedPaths.set(key, path)
    }
    return this.mergedPaths
  }

  /** An index of the keys of `paths`. */
  get suggestions(): SuggestionIndex {
    return (this.index ??= new SuggestionIndex([...this.paths.keys()]))
  }

  toHostPath(route: string): string {
    return joinRoute(this.base, route)
  }

  /** Undefined if the host path `path` is outside the base path. */
  toRoute(path: string): string | undefined {
    return `${path}/`.startsWith(this.base) ? path.slice(this.base.length - 1) || '/' : undefined
  }

  /** The first route of the file `source`. */
  getRoute(source: string): string | undefined {
    const entry = this.findSourceEntry(source)
    return entry && this.toRoute(entry.path)
  }

  /** Every route, without a final slash or `.html`. */
  listRoutes(): string[] {
    return Array.from(this.paths.keys(), (path) => this.toRoute(path) ?? path)
  }

  /** The first directory that pages come from and that contains `path`. */
  findContentDirectory(path: string): string | undefined {
    return this.contentDirectories.values().find((directory) => isWithin(directory, path))
  }

  hasRoute(route: string): boolean {
    return this.resolveRoute(route) !== undefined
  }

  hasRoutesBelow(route: string): boolean {
    const directory = joinRoute(this.toHostPath(route), '/').slice(0, -1)
    return this.layers.some((layer) => layer.hasKeysBelow(directory))
  }

  /** The Target of a link that names the file `source`, if the site publishes it. */
  resolveSource(source: string, hash: string): Target | undefined {
    return toTarget(this.findSourceEntry(source), hash)
  }

  /** The Target of `url`, a route with its fragment, if it exists without a redirect. */
  resolveRoute(url: string): Target | undefined {
    const { path, hash } = splitUrl(url)
    const entry = this.findEntry(this.toHostPath(percentDecode(path) || '/'))
    return entry?.target.kind === 'local' ? toTarget(entry, hash) : undefined
  }

  /** The Target of `url` after all redirects, also to another host. Undefined for an error page. */
  resolveFinalTarget(url: string): Target | undefined {
    const { path: route, hash } = splitUrl(url)
    const path = this.toHostPath(percentDecode(route) || '/')
    const { end, hops } = this.trace(path, hash)
    const last = hops.at(-1)
    if (end === 'external' && last && !last.hasParameters)
      return { kind: 'web', url: last.to.includes('#') ? last.to : last.to + hash }
    const found = this.find(path, hash)
    return found?.kind === 'missing' ? undefined : (found ?? this.findUnverifiedTarget(path))
  }

  /** The Target at the host path `path`, through any redirects. */
  find(path: string, hash: string): Target | undefined {
    const trace = this.trace(path, hash)
    if (trace.target) return applyRedirectFragment(trace.target, trace.hops)
    const cause =
      trace.end === 'path' ? this.unverifiedKeys.get(getRouteKey(trace.path)) : undefined
    if (cause !== undefined) return createUnverifiedTarget(cause)
    return trace.hops.reduceRight<Target | undefined>(
      (target, hop) => target ?? this.resolveUnfollowed(hop),
      undefined,
    )
  }

  /** Follows the redirects from the host path `path`. */
  trace(path: string, hash: string): Trace {
    const { directory } = this.options
    for (const hops: Hop[] = []; ;) {
      const entry = this.findEntry(path)
      const state = { path, hash, hops, target: toTarget(entry, hash) }
      const hop = this.findHop(path, hash, entry, hops.at(-1))
      if (!hop) return { ...state, end: 'path' }
      if (hops.length === maxRedirects || path.length > maxPathLength)
        return { ...state, end: 'loop' }
      hops.push(hop)
      // A destination's own fragment replaces the link's.
      if (hop.to.includes('#') || hop.page?.ownsFragment) hash = ''
      const next = directory?.locate(hop) ?? (hasScheme(hop.to) ? hop.to : getDestination(hop))
      if (hasScheme(next)) return { ...state, hash, end: 'external' }
      path = next
    }
  }

  /** The intended host path, if `path` fails only because it omits the base path. */
  findWithBase(path: string): string | undefined {
    // `/` is excluded, since a site may link to its host's home page on purpose.
    const isCandidate = typeof this.options.base === 'object' && path !== '/' && !this.toRoute(path)
    return isCandidate ? this.findEntry(this.toHostPath(path))?.path : undefined
  }

  /** The Target of a host path that `find` misses, if a build may still serve it. */
  findUnverifiedTarget(path: string): Target | undefined {
    const route = this.toRoute(getRouteKey(path))
    if (route === undefined) {
      const prefixedPath = this.toHostPath(path)
      const params = { path, base: this.base }
      return createUnverifiedTarget(
        this.findEntry(prefixedPath)
          ? { code: 'base-path-omitted', params: { ...params, route: prefixedPath } }
          : { code: 'outside-base-path', params },
      )
    }
    const pattern = this.unverified.find(({ matches }) => matches(route))
    if (pattern) return createUnverifiedTarget(pattern.cause)
    for (const source of this.listDefaultSources(route)) {
      const entry = this.tree.locate(source)
      if (entry.kind !== 'indeterminate') continue
      const params = { route, visibility: entry.reason }
      return createUnverifiedTarget({ code: 'route-source-unavailable', params }, entry.reason)
    }
    return undefined
  }

  /** The host path of the page whose default path is `path`, if a `slug` or similar overrides it. */
  findPageByDefaultPath(path: string): string | undefined {
    const route = this.toRoute(getRouteKey(path))
    return (route === undefined ? [] : this.listDefaultSources(route))
      .map((source) => this.findSourceEntry(source))
      .find((entry) => entry && !isDraft(entry))?.path
  }

  /** The file paths from which a generator derives `route` by default. */
  private listDefaultSources(route: string): string[] {
    return this.sourceLookups.flatMap(({ start, list }) =>
      `${route}/`.startsWith(start) ? list(route.slice(start.length)) : [],
    )
  }

  private findSourceEntry(source: string): Entry | undefined {
    return this.layers.find(({ bySource }) => bySource.has(source))?.bySource.get(source)
  }

  /** Hosts add a directory's slash and a page's `.html`, but none serves `a/` for `a.html`. */
  private findEntry(path: string): Entry | undefined {
    const file = this.options.directory?.findFile(path)
    if (file !== undefined) return { path, target: { kind: 'local', path: file } }
    if (this.options.servesIndex && !this.layers.some(({ entries }) => entries.has(path)))
      path = path.replace(/\/index$/, '/')
    const key = getRouteKey(path)
    // Every link comes here, and `flatMap` is several times slower than a loop.
    let entries: Entry[] | undefined
    for (const layer of this.layers) {
      const own = layer.entries.get(key)
      if (own) entries = entries ? [...entries, ...own] : own
    }
    if (!entries) return undefined
    if (entries.length === 1 && !path.endsWith('.html')) return entries[0]
    const all = entries.every(isDraft) ? entries : entries.filter((entry) => !isDraft(entry))
    const exact = all.find((entry) => isDirectory(entry.path) === isDirectory(path))
    return exact ?? (path.endsWith('.html') && !isDirectory(path) ? undefined : all[0])
  }

  private findHop(path: string, hash: string, entry?: Entry, previous?: Hop): Hop | undefined {
    const { directory } = this.options
    if (!directory) {
      if ((entry && !isDraft(entry)) || this.unredirectedPaths.has(path)) return undefined
      const hop = this.matchRedirect(path, hash)
      if (!hop) this.unredirectedPaths.add(path)
      return hop
    }
    const file = entry?.target.kind === 'local' ? entry.target.path : undefined
    if (file !== undefined && previous && directory.isOrigin(file, previous)) return undefined
    for (const requestPath of this.redirectCount > 0
      ? new Set([directory.prefix + path, path])
      : []) {
      const hop = this.matchRedirect(this.getRedirectKey(requestPath) || '/', hash, entry)
      if (hop?.isError) break
      if (hop) return hop
    }
    const refresh = file === undefined ? undefined : directory.findRefresh(file, hash)
    return refresh && { ...refresh, path, hash }
  }

  private matchRedirect(path: string, hash: string, entry?: Entry): (Hop & Redirect) | undefined {
    const key = this.getRedirectKey(path)
    const rules = this.layers
      .flatMap(({ exactRedirects }) => exactRedirects.get(key) ?? [])
      .concat(...this.layers.map(({ patternRedirects }) => patternRedirects))
    // A host applies its first rule. A generator's redirects have no order, so the exact one wins.
    if (this.options.directory) rules.sort((one, other) => one.index - other.index)
    for (const rule of rules) {
      if (entry && !rule.isForced) continue
      const to = rule.rewrite ? rule.rewrite(path) : rule.to
      if (to !== undefined) return { ...rule, to, path, hash, hasParameters: !!rule.rewrite }
    }
    return undefined
  }

  /** A host distinguishes `a` from `a.html`, whereas a generator may use either for one page. */
  private getRedirectKey(path: string): string {
    return this.options.directory ? path.replace(/\/$/, '') : getRouteKey(path)
  }

  /** The Target of a redirect that reaches no page. One that leaves the site is trusted. */
  private resolveUnfollowed(hop: Hop): Target | undefined {
    const { path, to, isPattern, hasParameters } = hop
    if (hasParameters) {
      return hasScheme(to)
        ? createUnverifiedTarget({ code: 'route-proxied', params: { path } })
        : this.findUnverifiedTarget(splitUrl(to).path)
    }
    if (hasScheme(to) || (isPattern && isPathPattern(to))) return { kind: 'local', path }
    const end = getDestination(hop)
    const cause = { code: 'redirect-target-missing', params: { path, target: end } } as const
    return this.findUnverifiedTarget(end) ?? createMissingTarget(cause)
  }

  private addSet(set: RouteSet): void {
    const { tree } = this
    for (const table of compact(set.tables)) this.addTable(table)
    for (const page of compact(set.pages)) this.addFile(page)
    for (const source of compact(set.staticDirectories)) {
      const { directory, route = '/' } = source
      for (const { file, path } of listFiles(tree, directory)) {
        if (source.filter?.(file) ?? true)
          this.addFile({ route: joinRoute(route, path), file, kind: 'file' })
      }
      // Some repositories git-ignore the whole directory, which is no evidence about a missing
      // page.
      const isIgnored = once(() => tree.locate(joinPath(directory, 'any')).kind === 'indeterminate')
      const list = (rest: string): string[] =>
        /\.\w+$/.test(rest) || !isIgnored() ? [joinPath(directory, rest)] : []
      this.sourceLookups.push({ start: joinRoute(route, '/'), list })
    }
    for (const source of compact(set.contentDirectories)) {
      const { directory, route = '/', extensions = ['.md', '.mdx'] } = source
      this.contentDirectories.add(directory)
      const list = (rest: string): string[] =>
        extensions.flatMap((extension) => [
          joinPath(directory, rest + extension),
          joinPath(directory, rest, `index${extension}`),
        ])
      this.sourceLookups.push({ start: joinRoute(route, '/'), list })
    }
    for (const route of compact(set.generated))
      this.addFile({ route: joinRoute(route), file: undefined })
    for (const redirect of compact(set.redirects)) this.addRedirect(redirect)
    for (const routes of compact(set.unverified)) this.addUnverified(routes)
    if (!set.hostRuleDirectories) return
    this.hostRuleFiles.push(...listHostRuleFiles(tree, set.hostRuleDirectories))
    for (const file of listHostRuleFiles(tree, [...set.hostRuleDirectories, '']))
      this.addTable(getHostRuleTables(tree)(file))
  }

  private addTable({ layers, sourceLookups }: RouteTable): void {
    this.layers.push(...layers.filter((layer) => !this.layers.includes(layer)))
    this.sourceLookups.push(...sourceLookups)
    this.unredirectedPaths.clear()
    this.ownLayer = this.index = this.mergedPaths = undefined
  }

  private getOwnLayer(): RouteLayer {
    if (!this.ownLayer) this.layers.push((this.ownLayer = new RouteLayer()))
    return this.ownLayer
  }

  private addFile(routed: RoutedFile): void {
    const entry = { path: this.toHostPath(routed.route), target: this.createTarget(routed) }
    this.getOwnLayer().addEntry(entry, routed.file)
    this.index = this.mergedPaths = undefined
  }

  private createTarget({ route, file, kind = 'page' }: RoutedFile): Entry['target'] {
    if (file === undefined) return { kind: 'local', path: route, anchors: getGeneratedAnchors }
    if (kind === 'draft') {
      const cause = { code: 'page-draft', params: { file } } as const
      return { kind: 'indeterminate', reason: 'draft', cause }
    }
    if (kind === 'file' && !/\.html?$/i.test(file)) return { kind: 'local', path: file }
    const read = (kind === 'page' && this.options.getAnchors) || this.getOpaqueAnchors
    return { kind: 'local', path: file, anchors: () => read(file) }
  }

  private addRedirect(redirect: Redirect): void {
    this.unredirectedPaths.clear()
    const { isHostPath } = redirect
    const from = isHostPath ? redirect.from : this.toHostPath(redirect.from)
    const to = isHostPath || hasScheme(redirect.to) ? redirect.to : this.toHostPath(redirect.to)
    const rule = { ...redirect, to, index: this.redirectCount++ }
    const key = this.getRedirectKey(percentDecode(from))
    const { exactRedirects, patternRedirects } = this.getOwnLayer()
    exactRedirects.set(key, [...(exactRedirects.get(key) ?? []), rule])
    if (!redirect.isPattern || !isPathPattern(from)) return
    const rewrite = compileRewrite(percentDecode(from).replace(/\/$/, ''), to)
    if (rewrite) patternRedirects.push({ ...rule, rewrite })
  }

  private addUnverified([pattern, cause]: UnverifiedRoutes): void {
    const start = typeof pattern === 'string' ? joinRoute(pattern, '/') : ''
    const matches = (route: string): boolean => {
      if (typeof pattern === 'string') return `${route}/`.startsWith(start)
      return typeof pattern === 'function' ? pattern(route, this) : pattern.test(route)
    }
    this.unverified.push({ matches, cause })
    // A route that a string names is not a typo: `/docs/tags` gets no suggestion of `/docs/tabs`.
    if (typeof pattern === 'string')
      this.unverifiedKeys.set(getRouteKey(this.toHostPath(pattern)), cause)
  }
}

/** The redirects of each host config. They are host paths, so every table can share them. */
const getHostRuleTables = memoizeWeakly((tree: Tree) =>
  memoize((file: string): RouteTable => {
    const redirects = readHostRuleFile(tree, file)
      .filter((rule) => !rule.status?.startsWith('4') && !isFallback(rule))
      .map((rule) => ({ ...rule, isHostPath: true }))
    return new RouteTable(tree, {}, () => [{ redirects }])
  }),
)

/** Matches a route with the last segment of an existing one, for sites whose code moves pages. */
export function hasKnownBasename(route: string, table: RouteTable): boolean {
  return table.suggestions.findByBasename(route).length > 0
}

export const computedRedirects: UnverifiedRoutes = [
  hasKnownBasename,
  { code: 'computed-redirects' },
]

/** Matches an existing route after one more segment, if `isPrefix` accepts that segment. */
export function matchPrefixedRoutes(
  isPrefix: (segment: string, isLast: boolean) => boolean,
): RoutePattern {
  return (route, table) => {
    const [, first = '', ...rest] = route.split('/')
    return isPrefix(first, rest.length === 0) && table.hasRoute(`/${rest.join('/')}`)
  }
}

/** Redirects everything below the route `/segment` to the same route without it. */
export function createPrefixRedirect(segment: string): Redirect {
  return { from: `/${segment}/:rest*`, to: '/:rest*', isPattern: true }
}

function describeAlternativeBases({ path, alternatives, isComputed }: BasePath): RouteSet {
  const rule = { to: `${path}:rest*`, isPattern: true, isHostPath: true }
  const cause = { code: 'computed-base-path' } as const
  return {
    redirects: alternatives.map((other) => other !== path && { ...rule, from: `${other}:rest*` }),
    unverified: [isComputed && [matchPrefixedRoutes((_segment, isLast) => !isLast), cause]],
  }
}

const noItems: readonly never[] = []

function compact<Item>(items: List<Item> | undefined): readonly Item[] {
  return items?.filter((item): item is Item => item !== false && item !== undefined) ?? noItems
}

function getGeneratedAnchors(): Anchors {
  return { ids: new Set(), getUnverifiedReason: () => ({ code: 'page-generated' }) }
}

function getDestination({ path, to }: Hop): string {
  return resolvePath(path, percentDecode(splitUrl(to).path))
}

function isDraft({ target }: Entry): boolean {
  return target.kind === 'indeterminate'
}

/** Checks the fragment of the last of `hops` that has one. Editing the link cannot correct it. */
function applyRedirectFragment(target: Target, hops: Hop[]): Target {
  const hop = hops.findLast(({ to }) => to.includes('#'))
  if (!hop || target.kind !== 'local' || !target.anchors) return target
  const { path: page, anchors: readAnchors } = target
  return createPageTarget(page, splitUrl(hop.to).hash, () => {
    const anchors = readAnchors()
    const explain: Anchors['explain'] = (fragment) => {
      if (anchors.getUnverifiedReason?.(fragment)) return undefined
      const cause = { code: 'anchor-missing', params: { page, fragment } } as const
      const params = { file: hop.file ?? 'The site', url: hop.to, cause }
      return { cause: { code: 'local-redirect-broken', params } }
    }
    return { ...anchors, slugsAreGuessed: true, explain }
  })
}

function isDirectory(path: string): boolean {
  return path.endsWith('/') || path.endsWith('/index.html')
}

function toTarget(entry: Entry | undefined, hash: string): Target | undefined {
  const target = entry?.target
  return target?.kind === 'local' ? createPageTarget(target.path, hash, target.anchors) : target
}
