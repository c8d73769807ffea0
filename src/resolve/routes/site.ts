import type { GeneratorName } from '../../config/options.js'
import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import { githubDialect, type Dialect } from '../../extract/dialect.js'
import {
  getDocumentFormat,
  isMarkdown,
  type ConfigLink,
  type Link,
} from '../../extract/document.js'
import {
  getBaseName,
  getParentPath,
  hasFileOrDirectory,
  isReadme,
  isWithin,
  joinPath,
  type Tree,
} from '../../repo/tree.js'
import type { Logger } from '../../util/environment.js'
import { getErrorMessage } from '../../util/errors.js'
import { memoize, once } from '../../util/memoize.js'
import {
  combineTargets,
  createUnverifiedTarget,
  detectTemplatedTarget,
  mapCandidates,
  type Anchors,
  type Target,
} from '../target.js'
import { getLinkPath } from '../url.js'
import { readAnchors, readOpaqueAnchors, type AnchorRules } from './anchors.js'
import { BuildScripts } from './build-scripts.js'
import { followLink } from './follow-link.js'
import { Includes, type IncludeSyntax } from './includes.js'
import {
  extractConfigLinks,
  getRedirectKey,
  listHostSources,
  resolveConfigLink,
  type ExtractedConfigLink,
  type Navigation,
  type PageMove,
} from './navigation.js'
import { RouteTable, type BasePath, type RoutedFile, type RouteSet } from './route-table.js'
import {
  getRouteKey,
  createMissingTarget,
  getSiteUrl,
  isNonSiteUrl,
  listFiles,
  getPathWithin,
  unroutedTarget,
} from './targets.js'

export interface Detection {
  tree: Tree
  log: Logger
  /**
   * The site root to assume if the `generator` option selects this generator and no config is
   * found.
   */
  assumedRoot?: string
  /** The `generator` option, if it selects this generator. */
  selectedName?: GeneratorName
}

/** Describes every site of one generator. It must be quick: routes are built on first use. */
export type SiteGenerator = (detection: Detection) => SiteDescription[]

/** The pages of a site whose Markdown files are all in one directory. */
interface Content {
  directory: string
  /** The routes of a file, by its `path` in `directory`. Links start from the first. None: no page. */
  getRoutes(path: string, file: string): string[]
  isDraft?(file: string): boolean
  /** Their files are served from `/`, except for pages. By default, `directory`. */
  staticDirectories?: string[]
}

/** What a generator declares about one site. Every function is called on first use. */
export interface SiteDescription {
  /** The directory of its config, from the repository's root. */
  root: string
  /** The generator to report, if one description serves several. */
  generator?: GeneratorName
  base?: string | BasePath
  /** The config's public URL. `base` replaces its path. */
  origin?: string
  /** The public URL, if it is not `origin` with `base`. */
  url?: string
  dialect: Dialect | ((file: string) => Dialect)
  /** Declares the pages with their routes. Otherwise `pages` and `routes` do. */
  content?: Content
  /** The source files of the pages, including drafts. */
  pages?(): Iterable<string>
  /** What the site serves besides `content`. `scope` is `''` or the argument of `getTable`. */
  routes?(table: RouteTable, scope: string, site: Site): Iterable<RouteSet>
  /** Whether `a/index` is the page `a/`, as on a static host without a client-side router. */
  servesIndex?: boolean
  /** Whether the route of every page follows from its path, and never from its content. */
  hasPathRoutes?: boolean
  /** The leading segments of routes that have a table of their own. */
  locales?: readonly string[]
  anchors?: AnchorRules | ((file: string, site: Site) => Anchors)
  includes?: IncludeSyntax<Site>
  /** The menus and redirects in its config. */
  navigation?: Navigation
  /** Whether `file` belongs to the site, although it is not a page and no page includes it. */
  containsFile?(file: string): boolean
  /**
   * Whether `file` is read only on the site. If not, a link also passes by GitHub's rules.
   * `isRendered`: it is a page, or a page includes it. By default, pages other than a README.
   */
  ownsFile?(file: string, isRendered: boolean): boolean
  /** Whether `page` has no route of its own, so that a template decides where it is rendered. */
  isUnrouted?(page: string): boolean
  /** Whether the build replaces the body of `page`, as with a redirect. */
  isReplaced?(page: string): boolean
  /** Whether the build defines a reference that neither `file` nor an include does. */
  definesReference?(file: string, label: string, site: Site): boolean
  /** The URLs with a scheme that are the site's own syntax. Others follow the general rules. */
  schemes?: RegExp
  /** Whether the site resolves links whose form is `name`. Otherwise their format's rules do. */
  resolvesNames?: boolean

  // Link rules, from the narrowest to the widest. By default a link is followed as by a browser.

  /** Resolves `link` from `route`, the route of the page `link.file`. */
  followFromRoute?(link: Link, route: string, table: RouteTable): Target | undefined
  /** Resolves `link` on one `page` that renders it. Undefined if that page is not published. */
  followFromPage?(link: Link, page: string, site: Site): Target | undefined
  /** Resolves `link` as a whole. Undefined leaves it to the general rules. */
  resolve?(link: Link, site: Site): Target | undefined
  /** Resolves what follows the site's URL in an absolute link. `lookUp` searches the table. */
  resolveRoute?(route: string, lookUp: RouteLookUp, site: Site): Target | undefined
}

type RouteLookUp = (route: string) => Target | undefined

/** `shared`: the file is also read on GitHub, so a link passes if it works in either location. */
type Ownership = 'own' | 'shared' | undefined

interface SiteContext {
  tree: Tree
  /** With a logger, an error in the description is a warning. Without one it is thrown. */
  log?: Logger
  /** Files are scanned at their real path, but a site may reach them only through these. */
  directorySymlinks?: readonly { symlink: string; directory: string }[]
}

/** One site: decides from its description which files belong to it, and where their links lead. */
export class Site<Name extends string = string> {
  readonly tree: Tree
  readonly root: string
  /** The public URL, with the base path. */
  readonly url: string | undefined
  readonly includes: Includes
  private readonly buildScripts: BuildScripts
  private hasWarned = false

  constructor(
    readonly generator: Name,
    private readonly description: SiteDescription,
    private readonly context: SiteContext,
  ) {
    const { root, url, origin, base = '/', includes } = description
    const list = includes?.list
    this.tree = context.tree
    this.root = root
    this.buildScripts = new BuildScripts(this.tree, root)
    this.url = url ?? getSiteUrl(origin, typeof base === 'string' ? base : base.path)
    this.includes = new Includes(this.tree, this.getPages, {
      ...includes,
      list: list && ((file, page) => list(file, page, this)),
    })
  }

  get table(): RouteTable {
    return this.getTable('')
  }

  get navigation(): Navigation | undefined {
    return this.description.navigation
  }

  /** The links of its menus, and the destinations of its redirects. */
  readonly listConfigLinks = once((): ExtractedConfigLink[] =>
    this.runGuarded([], () => {
      // The routes are built first, since they share the evaluation budget.
      const hostSources = listHostSources(this.tree, this.table.hostRuleFiles)
      const sources = [...(this.navigation?.listSources?.() ?? []), ...hostSources]
      // Following a page that moved to a redirect's source would make the redirect a loop.
      return extractConfigLinks(this.tree, this.name, sources).map((link) =>
        link.redirectSources.some((source) => this.getPageKeys().has(getRedirectKey(source)))
          ? { ...link, fixable: false }
          : link,
      )
    }),
  )

  private readonly getPageKeys = once(
    () => new Set(this.listPublishedPages().flatMap(({ route }) => this.listRedirectKeys(route))),
  )

  private readonly getRedirectKeys = once(
    () =>
      new Set(this.listConfigLinks().flatMap((link) => link.redirectSources.map(getRedirectKey))),
  )

  private listRedirectKeys(route: string): string[] {
    return [route, this.table.toHostPath(route)].map(getRedirectKey)
  }

  /** Whether a config declares a redirect from `route`, even if a page is served there. */
  declaresRedirect(route: string): boolean {
    return this.listRedirectKeys(route).some((key) => this.getRedirectKeys().has(key))
  }

  /** Undefined if `link` is from the config of another site. */
  resolveConfigLink(link: ConfigLink): Target | undefined {
    if (link.config.site !== this.name) return undefined
    return this.runGuarded(this.getFailure(), () =>
      mapCandidates(resolveConfigLink(link, this, this.navigation), (candidate) =>
        this.applyBuildRules(link, candidate),
      ),
    )
  }

  /** The pages that are read only on the site, other than drafts, each with its first route. */
  listPublishedPages(): PageMove['from'][] {
    return this.runGuarded([], () =>
      [...this.getPages()].flatMap((file) => {
        const route = this.table.getRoute(file)
        const isPublished = this.table.resolveSource(file, '')?.kind === 'local'
        return route !== undefined && isPublished && this.getOwnership(file) === 'own'
          ? { file, route }
          : []
      }),
    )
  }

  /** The table of the routes below `scope`, such as a locale. */
  readonly getTable = memoize((scope: string): RouteTable => {
    const { base, servesIndex } = this.description
    const options = { base, servesIndex, scope, getAnchors: this.getAnchors }
    return new RouteTable(this.tree, options, (table) => this.describeRoutes(table, scope))
  })

  /** The locale that `route` starts with, or `''`. */
  getLocale(route: string): string {
    const path = `${route.split(/[?#]/, 1).join('')}/`
    return this.description.locales?.find((locale) => path.startsWith(`/${locale}/`)) ?? ''
  }

  readonly getAnchors = memoize((file: string): Anchors => {
    const { anchors } = this.description
    if (!anchors) return readOpaqueAnchors(this.tree, file)
    return typeof anchors === 'function'
      ? anchors(file, this)
      : readAnchors(file, this.includes.expand(file), this.getBaseDialect(file), anchors)
  })

  getOwnership(file: string): Ownership {
    return this.runGuarded(
      undefined,
      () =>
        this.getDirectOwnership(file) ?? (this.toSitePath(file) === file ? undefined : 'shared'),
    )
  }

  getDialect(realFile: string): Dialect {
    return this.runGuarded(githubDialect, () => {
      const file = this.toSitePath(realFile)
      const dialect = this.getBaseDialect(file)
      return this.isRendered(file) ? this.includes.extendDialect(file, dialect) : dialect
    })
  }

  /** Whether a page includes `file`. */
  isIncluded(file: string): boolean {
    return this.runGuarded(true, () => this.includes.getIncluders(file).length > 0)
  }

  /** Whether `file` includes another file. */
  hasIncludes(file: string): boolean {
    return this.runGuarded(true, () => this.includes.getParts(file).length > 1)
  }

  /** The path that the site is served under, with a slash at each end. */
  getBasePath(): string {
    return this.runGuarded('/', () => this.table.base)
  }

  /** The route of the source `file`, without the base path. */
  getRoute(file: string): string | undefined {
    return this.runGuarded(undefined, () => this.table.getRoute(this.toSitePath(file)))
  }

  definesReference(realFile: string, label: string): boolean {
    return this.runGuarded(false, () => {
      const file = this.toSitePath(realFile)
      const isDeclared = this.description.definesReference?.(file, label, this) === true
      return isDeclared || this.includes.mayDefine(file, label)
    })
  }

  /** Resolves any link but a web or mail URL. Undefined leaves it to the general rules. */
  resolve(rawLink: Link): Target | undefined {
    return this.runGuarded(this.getFailure(), () => {
      const { description } = this
      const file = this.toSitePath(rawLink.file)
      const link = file === rawLink.file ? rawLink : { ...rawLink, file }
      const missingInclude = this.includes.resolveMissing(link)
      if (missingInclude) return missingInclude
      const isSiteSyntax =
        link.form === 'name'
          ? description.resolvesNames
          : link.form === 'template' ||
            !isNonSiteUrl(link.url) ||
            description.schemes?.test(link.url)
      if (!isSiteSyntax) return undefined
      const target = description.resolve
        ? description.resolve(link, this)
        : this.resolveByDefault(link)
      return target && mapCandidates(target, (candidate) => this.applyBuildRules(link, candidate))
    })
  }

  /** Whether the text of `file` is only in drafts, or in pages whose body the build replaces. */
  isUnpublished(file: string): boolean {
    const isOmitted = (page: string): boolean =>
      this.description.isReplaced?.(page) === true ||
      (this.table.resolveSource(page, '')?.kind === 'indeterminate' &&
        !this.buildScripts.includesDrafts())
    return this.runGuarded(false, () => {
      const pages = this.includes
        .getRenderingPages(file)
        .filter((page) => this.table.getRoute(page) !== undefined || isOmitted(page))
      return pages.length > 0 && pages.every(isOmitted)
    })
  }

  /** Adjusts a `target` of `link` for what any build may omit, copy or create. */
  private applyBuildRules(link: Link, target: Target): Target {
    if (target.kind === 'indeterminate' && target.reason === 'draft') {
      const isLinkedFromDraft = this.isUnpublished(link.file)
      return isLinkedFromDraft || this.buildScripts.includesDrafts()
        ? target
        : createMissingTarget(target.cause)
    }
    if (target.kind !== 'missing') return target
    const linkPath = getLinkPath(link)
    // Any page may define a route or a name in its text, whereas a file path shows in git's listing.
    const isRouteOrName =
      link.form === 'name' ||
      (target.reason === 'missing-file' &&
        (link.form === 'template' || !/\.(?!html?$)[a-z]\w*$/i.test(linkPath)))
    const sparsePage = isRouteOrName ? this.findSparsePage(target.cause) : undefined
    if (sparsePage !== undefined) {
      const cause = { code: 'sparse-site', params: { file: sparsePage } } as const
      return createUnverifiedTarget(cause, 'sparse-checkout')
    }
    if (target.reason !== 'missing-file') return target
    const path = joinPath(getParentPath(link.file), linkPath)
    if (this.leavesContent(link.file, linkPath) && hasFileOrDirectory(this.tree, path)) {
      const tolerance = { code: 'warning-outside-content', params: { path: path || '.' } } as const
      return { ...target, tolerance }
    }
    const name =
      target.path !== undefined && this.buildScripts.copiesTo(target.path)
        ? target.path
        : this.buildScripts.findOutputName(linkPath, link.config !== undefined)
    return name === undefined
      ? target
      : createUnverifiedTarget({ code: 'named-by-build', params: { name } })
  }

  /** Returns a page outside the sparse checkout that may define what `cause` reports as missing. */
  private findSparsePage(cause: Diagnostic): string | undefined {
    const pages = this.listSparsePages()
    const isRoute = cause.code === 'route-missing' || cause.code === 'relative-route-missing'
    const path = isRoute && cause.params.path
    if (typeof path !== 'string' || !this.description.hasPathRoutes) return pages[0]
    // A route's last segment is in its page's path, except for the home page's base path or locale.
    const segment = getBaseName(getRouteKey(path))
    const isHomePage = (file: string): boolean =>
      /^(?:index|readme)\./i.test(getBaseName(file)) &&
      getParentPath(file) === this.table.findContentDirectory(file)
    return pages.find((file) => file.includes(segment) || isHomePage(file))
  }

  private readonly listSparsePages = once(() =>
    this.tree
      .listSparseFiles(this.root)
      .filter(
        (file) =>
          getDocumentFormat(file) !== undefined &&
          this.table.findContentDirectory(file) !== undefined,
      ),
  )

  /** Whether the relative `linkPath` leaves the content directory of `file`, other than for another. */
  private leavesContent(file: string, linkPath: string): boolean {
    const directory = this.table.findContentDirectory(file)
    const ascent = /^(?:\.\.?\/)*(?:\.\.$)?/.exec(linkPath)?.[0] ?? ''
    if (!directory || isWithin(directory, joinPath(getParentPath(file), ascent))) return false
    const destination = this.table.findContentDirectory(joinPath(getParentPath(file), linkPath))
    return destination === undefined || destination === directory
  }

  /** Resolves `link` as for a description without `resolve`. */
  readonly resolveByDefault = (link: Link): Target =>
    detectTemplatedTarget(link.url) ?? this.followFromPages(link) ?? unroutedTarget

  /** Follows `link` from each page that renders it. Undefined if none is published. */
  followFromPages(link: Link): Target | undefined {
    const { description } = this
    const pages = this.includes.getRenderingPages(link.file)
    const target = combineTargets(...pages.map((page) => this.followFromPage(link, page)))
    const hasNoBase =
      description.isUnrouted &&
      link.form !== 'template' &&
      !/^(?:\/|\{\{)/.test(link.url) &&
      pages.every((page) => !this.getPages().has(page) || description.isUnrouted?.(page))
    return target && hasNoBase ? combineTargets(target, unroutedTarget) : target
  }

  /** Follows a link that starts with `/`, in a file that the site's own code renders. */
  followRootRelative(link: Link): Target {
    return this.runGuarded(this.getFailure(), () =>
      followLink(this.table, link, '/', { addsBase: !`${link.url}/`.startsWith(this.table.base) }),
    )
  }

  /** Resolves what follows the site's URL, as `/guide/#setup`. Undefined if it has no source. */
  resolveRoute(route: string): Target | undefined {
    return this.runGuarded(undefined, () => this.lookUpRoute(route, 'resolveRoute'))
  }

  /** As `resolveRoute`, through redirects. Undefined only if the site certainly has nothing. */
  resolveFinalTarget(route: string): Target | undefined {
    return this.runGuarded(this.getFailure(), () => this.lookUpRoute(route, 'resolveFinalTarget'))
  }

  private lookUpRoute(
    route: string,
    method: 'resolveRoute' | 'resolveFinalTarget',
  ): Target | undefined {
    const lookUp: RouteLookUp = (url) => {
      const locale = this.getLocale(url)
      return this.getTable(locale)[method](locale ? url.slice(locale.length + 1) : url)
    }
    const { description } = this
    return description.resolveRoute ? description.resolveRoute(route, lookUp, this) : lookUp(route)
  }

  private followFromPage(link: Link, file: string): Target | undefined {
    const { description } = this
    if (description.followFromPage) return description.followFromPage(link, file, this)
    const route = this.table.getRoute(file)
    if (route === undefined) return undefined
    return description.followFromRoute
      ? description.followFromRoute({ ...link, file }, route, this.table)
      : followLink(this.table, { file, url: link.url }, route)
  }

  private readonly getContentRoutes = once(() => {
    const { content } = this.description
    const routes = new Map<string, string[]>()
    for (const { file, path } of content ? listFiles(this.tree, content.directory) : []) {
      const own = isMarkdown(file) ? content?.getRoutes(path, file) : undefined
      if (own?.length) routes.set(file, own)
    }
    return routes
  })

  private readonly getPages = once(
    () => new Set(this.description.pages?.() ?? this.getContentRoutes().keys()),
  )

  private *describeRoutes(table: RouteTable, scope: string): Iterable<RouteSet> {
    const { content } = this.description
    const { staticDirectories = content ? [content.directory] : [] } = content ?? {}
    const filter = (file: string): boolean => !this.getPages().has(file)
    yield {
      pages: [...this.getContentRoutes()].flatMap(([file, routes]) => {
        const kind = content?.isDraft?.(file) ? 'draft' : 'page'
        return routes.map((route): RoutedFile => ({ route, file, kind }))
      }),
      staticDirectories: staticDirectories.map((path) => ({ directory: joinPath(path), filter })),
      contentDirectories: [content],
    }
    yield* this.description.routes?.(table, scope, this) ?? []
    if (content) yield { hostRuleDirectories: [this.root, ...staticDirectories] }
  }

  private getBaseDialect(file: string): Dialect {
    const { dialect } = this.description
    return typeof dialect === 'function' ? dialect(file) : dialect
  }

  private isRendered(file: string): boolean {
    return this.getPages().has(file) || this.includes.getIncluders(file).length > 0
  }

  private getDirectOwnership(file: string): Ownership {
    const isRendered = this.isRendered(file)
    if (!isRendered && !this.description.containsFile?.(file)) return undefined
    const isOwn =
      this.description.ownsFile?.(file, isRendered) ??
      (this.getPages().has(file) && !isReadme(file))
    if (!isOwn) return 'shared'
    // A file that a symlink brings into the site is also read at its real path.
    const entry = this.tree.locate(file)
    return entry.kind === 'file' && entry.path !== file ? 'shared' : 'own'
  }

  /** The path by which the site knows `file`, which may go through a symlink. */
  private toSitePath(file: string): string {
    const aliases = (this.context.directorySymlinks ?? []).flatMap(({ symlink, directory }) => {
      const rest = getPathWithin(directory, file)
      return rest === undefined ? [] : joinPath(symlink, rest)
    })
    if (aliases.length === 0) return file
    return [file, ...aliases].find((path) => this.getDirectOwnership(path)) ?? file
  }

  private get name(): string {
    return `the ${this.generator} site in ${this.root || '.'}`
  }

  private readonly getFailure = once(() =>
    createUnverifiedTarget({
      code: 'routes-failed',
      params: { generator: this.generator, directory: this.root || '.' },
    }),
  )

  /** Routes are built on first use, so a description can throw long after detection. */
  private runGuarded<Result>(fallback: Result, action: () => Result): Result {
    const { log } = this.context
    try {
      return action()
    } catch (error) {
      if (!log) throw error
      if (!this.hasWarned)
        log.warn(`Could not compute the routes of ${this.name}: ${getErrorMessage(error)}`)
      this.hasWarned = true
      return fallback
    }
  }
}
