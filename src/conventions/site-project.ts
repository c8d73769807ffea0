import { isMarkdown } from '../extract/document.js'
import { hasDirectory, joinPath, type Tree } from '../repo/tree.js'
import { isDynamic } from '../resolve/generators/javascript/app-site.js'
import { RouteTable, type RoutedFile } from '../resolve/routes/route-table.js'
import { getRouteKey, listFiles, stripExtension } from '../resolve/routes/targets.js'
import { memoize, memoizeWeakly, once } from '../util/memoize.js'
import { deriveRoutes } from './convention.js'
import { findSiteProjects } from './markers.js'

const codeFile = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|njk|liquid|html|toml|ya?ml)$|_redirects$/
export const routesFile =
  /(?:redirect|rewrite|urls|rout(?:es|er|ing)|menu|nav|config|firebase)[^/]*(?<!\.mdx?)$|\.htaccess$/i
const maxFiles = 2000
const pagesDirectory = /^(?:(?:src|app|\.\w+)\/)?(?:pages|routes)(?=\/)/
const codePage = /\.(?:[jt]sx?|vue|svelte|astro)$/

/** The pages that templates or scripts generate. */
interface GeneratedPages {
  table: RouteTable
  /** The routes with parameters, which `table` omits. */
  dynamic: { route: string; file: string }[]
}

/** Derives routes from the `path` of each of `sources`. */
export function indexGeneratedPages(
  tree: Tree,
  sources: { file: string; path: string }[],
): GeneratedPages {
  const pages: RoutedFile[] = []
  const dynamic: GeneratedPages['dynamic'] = []
  for (const { file, path } of sources) {
    const routes = deriveRoutes(path)
    const [first = '/'] = routes
    if (isDynamic(first)) dynamic.push({ route: first, file })
    else pages.push(...routes.map((route): RoutedFile => ({ route, file, kind: 'opaque' })))
  }
  return { table: new RouteTable(tree, {}, () => [{ pages }]), dynamic }
}

const getProjects = memoizeWeakly((tree: Tree) =>
  memoize((root: string) => new SiteProject(tree, root)),
)

export function getSiteProject(tree: Tree, root: string): SiteProject {
  return getProjects(tree)(root)
}

/** What an unknown generator at `root` serves for any content directory. Computed once for all. */
export class SiteProject {
  readonly publicDirectories: string[]

  constructor(
    private readonly tree: Tree,
    readonly root: string,
  ) {
    this.publicDirectories = ['public', 'static']
      .map((name) => joinPath(root, name))
      .filter((directory) => hasDirectory(tree, directory))
  }

  readonly getPublicTable = once(() => {
    const staticDirectories = this.publicDirectories.map((directory) => ({ directory }))
    return new RouteTable(this.tree, {}, () => [{ staticDirectories }])
  })

  /** The pages in its `pages` and `routes` directories. */
  readonly getPages = once((): GeneratedPages => {
    const { tree, root } = this
    const directories = listFiles(tree, root).flatMap(
      ({ path }) => pagesDirectory.exec(path)?.[0] ?? [],
    )
    const sources = [...new Set(directories)]
      .flatMap((path) => listFiles(tree, joinPath(root, path)))
      .filter(({ file }) => codePage.test(file) || isMarkdown(file))
    return indexGeneratedPages(tree, sources)
  })

  /** The JavaScript sites below `root` that have a public directory. */
  readonly listNestedProjects = once((): SiteProject[] =>
    findSiteProjects(this.tree, this.root)
      .map((root) => getSiteProject(this.tree, root))
      .filter(({ publicDirectories }) => publicDirectories.length > 0),
  )

  /** The path segments of its files, and the first segments of paths in its code. */
  readonly getNames = once(
    () =>
      new Set([
        ...this.extractPaths(codeFile).flatMap((path) => path.split('/')[1] ?? []),
        ...this.tree.listFilesUnder(this.root).flatMap((file) => stripExtension(file).split('/')),
      ]),
  )

  /** The route keys of the paths in the files that may declare routes or redirects. */
  readonly getConfigPaths = once(() => new Set(this.extractPaths(routesFile).map(getRouteKey)))

  private extractPaths(filePattern: RegExp): string[] {
    return this.tree
      .listFilesUnder(this.root)
      .filter((file) => filePattern.test(file))
      .slice(0, maxFiles)
      .flatMap((file) => this.tree.text(file)?.match(/(?<=^|["'`\s])\/\w[\w./-]*/gm) ?? [])
  }
}
