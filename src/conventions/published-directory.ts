import { slug as githubSlug } from 'github-slugger'
import { isMarkdown } from '../extract/document.js'
import { getDefaultDialect } from '../extract/extract-text.js'
import { getPage } from '../extract/page.js'
import {
  listAncestors,
  hasDirectory,
  isWithin,
  joinPath,
  getParentPath,
  type Tree,
} from '../repo/tree.js'
import { parseExplicitId } from '../resolve/file-anchors.js'
import { describeDynamicRoute } from '../resolve/generators/javascript/app-site.js'
import { followLink } from '../resolve/routes/follow-link.js'
import type { RouteLayer } from '../resolve/routes/route-layer.js'
import type { RouteSet, RouteTable } from '../resolve/routes/route-table.js'
import { Site, type SiteDescription } from '../resolve/routes/site.js'
import {
  joinRoute,
  listFiles,
  getPathWithin,
  resolvePath,
  getRouteKey,
} from '../resolve/routes/targets.js'
import { combineTargets, createUnverifiedTarget, type Target } from '../resolve/target.js'
import { percentDecode, splitUrl, getLinkPath, type LinkReference } from '../resolve/url.js'
import { getField, toText } from '../util/data.js'
import { memoize, memoizeWeakly, once } from '../util/memoize.js'
import { getLanguageSuffix, deriveRoutes } from './convention.js'
import { getSiteProject, indexGeneratedPages, type SiteProject } from './site-project.js'

/**
 * Any file that does not match may be a template or script that generates a page of the same name.
 */
const nonPageFile =
  /\.(?:png|jpe?g|gif|svg|webp|avif|ico|pdf|zip|mp[34]|webm|s?css|json|ya?ml|toml|txt|lock|html?)$|(?:^|\/)[^./]*$/i
/** Files that builds generate from sources with a different path. */
const builtFile = /\.(?:xml|rss|atom|json|txt|css|m?js|webmanifest)$/

const ownRouteKey = /^(?:slug|permalink|url|path|route|id)$/
const formerRouteKey = /^(?:alias|redirect(?:s|_?from)|old|previous_?url|legacy)/i
/** A quick test that avoids parsing the front matter of most pages. */
const routeKeyPattern =
  /^(?:slug|permalink|url|path|route|id|alias|redirect|old|previous|legacy)\w* ?[:=]/im

/** The directories that contain the pages at `paths`, and those with their ancestors. */
interface PageDirectories {
  parents: Set<string>
  sections: Set<string>
}

function indexPageDirectories(paths: string[]): PageDirectories {
  const parents = new Set(paths.filter((path) => !path.endsWith('/')).map(getParentPath))
  return { parents, sections: new Set([...parents].flatMap(listAncestors).filter(Boolean)) }
}

const getLayerDirectories = memoizeWeakly(({ paths }: RouteLayer) =>
  indexPageDirectories([...paths.values()].filter((path) => !/\.\w+$|\/readme$/i.test(path))),
)

const getFirstSegments = memoizeWeakly(
  ({ paths }: RouteLayer) => new Set([...paths.keys()].flatMap((key) => key.split('/')[1] ?? [])),
)

/** The limit of file systems. */
const maxNameLength = 255

const getDirectories = memoizeWeakly((tree: Tree) =>
  memoize((directory: string) => new PublishedDirectory(tree, directory)),
)

export function getPublishedDirectory(tree: Tree, directory: string): PublishedDirectory {
  return getDirectories(tree)(directory)
}

/**
 * A directory as most generators would serve it at `/`, with its project's public files and pages.
 */
export class PublishedDirectory {
  /** The nearest ancestor that contains `public` or `static`. Default: `directory`. */
  private readonly project: SiteProject

  constructor(
    private readonly tree: Tree,
    private readonly directory: string,
  ) {
    const nearby = this.listAncestorProjects().slice(0, 4)
    this.project =
      nearby.find(({ publicDirectories }) => publicDirectories.length > 0) ??
      getSiteProject(tree, directory)
  }

  readonly getTable = once((): RouteTable => {
    const { tree, directory, project } = this
    // The pages of `directory` are not copied, so a public directory within it cannot be shared.
    const isShared = !this.getPublicDirectories().some((each) => isWithin(directory, each))
    const description: SiteDescription = {
      root: project.root,
      dialect: getDefaultDialect,
      content: {
        directory,
        getRoutes: (path, file) => [
          ...(this.getPermalink(file) === undefined ? deriveRoutes(path) : []),
          ...this.getDeclaredRoutes(file, ownRouteKey),
        ],
        staticDirectories: [directory, ...(isShared ? [] : this.getPublicDirectories())],
      },
      routes: () => [
        { tables: [isShared && this.getPublicProject()?.getPublicTable()] },
        ...this.describeOtherPages(),
      ],
      anchors: {
        slug: (text) => githubSlug(text),
        explicitId: parseExplicitId,
        extend: (_page, defaults) => ({ ...defaults, slugsAreGuessed: true }),
      },
    }
    return new Site('unknown', description, { tree }).table
  })

  /** Returns the route of `file`: its permalink, or else one derived from its path. */
  getRoute(file: string): string {
    return this.getPermalink(file) ?? this.deriveRoute(file)
  }

  /** Returns the route that a front matter field such as `slug` or `url` declares for `file`. */
  readonly getDeclaredRoute = memoize(
    (file: string): string | undefined =>
      this.getDeclaredRoutes(file, /^(?:slug|url|path|route)$/)[0],
  )

  private deriveRoute(file: string): string {
    return deriveRoutes(getPathWithin(this.directory, file) ?? file)[0] ?? '/'
  }

  private readonly getPermalink = memoize((file: string): string | undefined =>
    getPage(this.tree, file).getFrontMatterText().includes('permalink')
      ? this.getDeclaredRoutes(file, /^permalink$/)[0]
      : undefined,
  )

  private listAncestorProjects(): SiteProject[] {
    return listAncestors(this.directory).map((root) => getSiteProject(this.tree, root))
  }

  /** `project` if it has public directories, or else the only such site project beside `directory`. */
  private readonly getPublicProject = once((): SiteProject | undefined => {
    if (this.project.publicDirectories.length > 0) return this.project
    const nearest = this.listAncestorProjects()
      .find((ancestor) => ancestor.listNestedProjects().length > 0)
      ?.listNestedProjects()
    return nearest?.length === 1 ? nearest[0] : undefined
  })

  private getPublicDirectories(): string[] {
    return this.getPublicProject()?.publicDirectories ?? []
  }

  isPublic(file: string): boolean {
    return this.getPublicDirectories().some((directory) => file.startsWith(`${directory}/`))
  }

  /** Looks up `url` relative to the route `from`. Computes no suggestions, and so is fast. */
  find(url: string, from: string): Target | undefined {
    const { path, hash } = splitUrl(url)
    const route = resolvePath(from, percentDecode(path))
    const requested = route.replace(/\.mdx?$/, '.html')
    const found =
      this.getTable().find(requested, hash) ??
      (isMarkdown(route)
        ? this.getTable().resolveSource(joinPath(this.directory, route), hash)
        : undefined)
    const key = getRouteKey(requested)
    if (found || !this.getPageDirectories().some(({ sections }) => sections.has(key))) return found
    // Generators create an index page for a directory of pages, and GitHub lists it.
    return { kind: 'local', path: joinPath(this.directory, requested) }
  }

  /**
   * Resolves a relative `link` to a missing file as the site serves it: at its route, through the
   * redirects and the public directories. Undefined unless one of those supplies it.
   */
  findServed(link: LinkReference): Target | undefined {
    const { path, hash } = splitUrl(link.url)
    const source = resolvePath(
      `/${getPathWithin(this.directory, link.file) ?? ''}`,
      percentDecode(path),
    )
    const route = source.replace(/(?:\/(?:README|index))?\.mdx?$/, '')
    const { target, hops } = this.getTable().trace(route, hash)
    return target?.kind === 'local' && (hops.length > 0 || this.isPublic(target.path))
      ? target
      : undefined
  }

  /** Like `find`, but a failed lookup returns a target with a cause and a suggestion. */
  resolveLink(link: LinkReference, from: string): Target {
    const language = link.url.startsWith('/') ? getLanguageSuffix(link.file) : ''
    const translated = language === '' ? undefined : this.find(`/${language}${link.url}`, from)
    const found = combineTargets(translated, this.find(link.url, from))
    if (found) return found
    const target = followLink(this.getTable(), link, from, {
      dropsExtension: /\.mdx?\b/.test(link.url),
      hasInferredRoutes: true,
    })
    if (target.kind !== 'missing') return target
    const path = resolvePath(from, getLinkPath(link))
    if (builtFile.test(path) && !this.getTable().suggestions.findTypo(path))
      return createUnverifiedTarget({ code: 'file-maybe-generated', params: { path } })
    if (this.getPackage().getConfigPaths().has(getRouteKey(path)))
      return createUnverifiedTarget({ code: 'route-in-config', params: { path } })
    // A page does not link to itself, so its own basename is no evidence of a wrong path.
    const suggestsItself =
      target.suggestion !== undefined &&
      getRouteKey(this.getRoute(link.file)) ===
        getRouteKey(resolvePath(from, splitUrl(target.suggestion).path))
    if (suggestsItself && !this.isOwnPath(path))
      return createUnverifiedTarget({ code: 'route-maybe-external', params: { path } })
    // The unknown generator may be case-insensitive, so the suggestion is not certain.
    if (target.suggestion !== undefined || this.isOwnPath(path))
      return { ...target, ambiguous: true }
    return createUnverifiedTarget({ code: 'route-maybe-external', params: { path } })
  }

  /** Whether only this directory could serve `path`, so that a failed lookup is an error. */
  private isOwnPath(path: string): boolean {
    if (isMarkdown(path)) return true
    const ancestors = listAncestors(getParentPath(getRouteKey(path))).slice(0, -1)
    if (this.directory === '')
      return ancestors.some((directory) =>
        this.getPageDirectories().some(({ parents }) => parents.has(directory)),
      )
    const [, first = ''] = getRouteKey(path).split('/')
    const names = [first]
    for (let length = Math.min(first.length, maxNameLength); length > 3; length--)
      names.push(first.slice(0, length))
    const { layers } = this.getTable()
    if (layers.some((layer) => names.some((name) => getFirstSegments(layer).has(name)))) return true
    // If the site is built from this repository, its code would mention any other page.
    return this.project.publicDirectories.length > 0 && !this.project.getNames().has(first)
  }

  private readonly getPackage = once((): SiteProject => {
    const { root } = this.project
    const isPackage = (directory: string): boolean =>
      this.tree.hasFile(joinPath(directory, 'package.json'))
    return getSiteProject(this.tree, listAncestors(root).slice(0, 2).find(isPackage) ?? root)
  })

  private readonly getPageDirectories = once((): PageDirectories[] => {
    const permalinks = this.tree
      .listFilesUnder(this.directory)
      .filter(isMarkdown)
      .flatMap((file) => this.getPermalink(file)?.replace(/(?<=.)\/$/, '') ?? [])
    return [...this.getTable().layers.map(getLayerDirectories), indexPageDirectories(permalinks)]
  })

  /** Returns the routes in the front matter of `file` whose field names match `key`. */
  private getDeclaredRoutes(file: string, key: RegExp): string[] {
    const page = getPage(this.tree, file)
    if (!routeKeyPattern.test(page.getFrontMatterText())) return []
    const values = Object.entries(page.getFrontMatter()).flatMap(([name, value]): unknown[] =>
      key.test(name) ? [value].flat() : [],
    )
    const parentRoute = resolvePath(this.deriveRoute(file).replace(/\/$/, ''), '.')
    return values.flatMap((value) => {
      const route = toText(getField(value, 'from') ?? value)
      if (route === undefined || /[{:]/.test(route)) return []
      return route.includes('/') ? joinRoute(route) : joinRoute(parentRoute, route)
    })
  }

  private *describeOtherPages(): Iterable<RouteSet> {
    const { tree, directory, project } = this
    // In a monorepo, the host's rules are in the site's package.
    if (this.getPackage() !== project) yield { hostRuleDirectories: [this.getPackage().root] }
    const sources = listFiles(tree, directory).filter(
      ({ file }) => !isMarkdown(file) && !nonPageFile.test(file),
    )
    for (const { table, dynamic } of [indexGeneratedPages(tree, sources), project.getPages()]) {
      // A route that starts with a parameter is most likely the one that serves the directory.
      const unverified = dynamic
        .filter(({ route }) => !this.isContentRoute(route))
        .map(({ route, file }) => describeDynamicRoute(route, file))
      yield { tables: [table], unverified }
    }
    for (const file of tree.listFilesUnder(directory).filter(isMarkdown)) {
      const aliases = this.getDeclaredRoutes(file, formerRouteKey)
      yield { redirects: aliases.map((from) => ({ from, to: this.getRoute(file) })) }
    }
    yield { hostRuleDirectories: [project.root, directory, ...this.getPublicDirectories()] }
  }

  /**
   * Whether the dynamic `route` renders this directory's pages, and therefore generates no others.
   */
  private isContentRoute(route: string): boolean {
    const [start = ''] = route.split('[', 1)
    return start === '/' || hasDirectory(this.tree, joinPath(this.directory, start))
  }
}
