import { getBaseName, joinPath, getParentPath, type Tree } from '../../../repo/tree.js'
import { getRecordEntries, getField, getTextField, toText } from '../../../util/data.js'
import { once } from '../../../util/memoize.js'
import {
  createPrefixRedirect,
  matchPrefixedRoutes,
  type RouteSet,
  type UnverifiedRoutes,
} from '../../routes/route-table.js'
import { isNonSiteUrl, joinRoute, resolvePath, stripExtension } from '../../routes/targets.js'
import { percentDecode } from '../../url.js'
import { getDateParts, stripLeadingZeros, parseCalendarDate } from '../common/dates.js'
import { parseBasePath, toStringList, type Data } from '../config/data-file.js'
import { hasTheme, isEnabled, isMarkdown, readEntries, type Config, type Entry } from './config.js'

const styles = new Map([
  ['none', '/:categories/:title:output_ext'],
  ['date', '/:categories/:year/:month/:day/:title:output_ext'],
  ['ordinal', '/:categories/:year/:y_day/:title:output_ext'],
  ['pretty', '/:categories/:year/:month/:day/:title/'],
])

const datedName = /^(\d{4}-\d\d?-\d\d?)-(.+)/

/** The routes of a file: one, or two for a post whose day depends on the build's time zone. */
function getRoutes(config: Config, entry: Entry): [string, ...string[]] {
  const { path, collection, frontMatter } = entry
  if (collection !== undefined)
    return frontMatter
      ? getDocumentRoutes(config, entry, collection, frontMatter)
      : [getStaticFileRoute(config, path, collection)]
  if (!frontMatter) return [joinRoute(path)]
  const [basename, extension] = [stripExtension(getBaseName(path)), getOutputExtension(path)]
  const defaultTemplate =
    extension !== '.html'
      ? '/:path/:basename:output_ext'
      : basename === 'index'
        ? '/:path/'
        : `/:path/:basename${getPermalinkSuffix(config)}`
  return [
    expandPermalink(toText(frontMatter.permalink) ?? defaultTemplate, {
      path: getParentPath(path),
      basename,
      output_ext: extension,
    }),
  ]
}

function getOutputExtension(path: string): string {
  if (isMarkdown(path)) return '.html'
  return path
    .slice(stripExtension(path).length)
    .replace(/^\.s[ac]ss$/, '.css')
    .replace('.coffee', '.js')
}

function getPostTemplate({ settings }: Config): string {
  const style = toText(settings.permalink) ?? 'date'
  return styles.get(style) ?? style
}

/** Pages and collections use the same permalink suffix as posts. */
function getPermalinkSuffix(config: Config): string {
  return /(?:\/|:output_ext)$/.exec(getPostTemplate(config))?.[0] ?? ''
}

function getCollectionTemplate(config: Config, collection: string): string {
  const own = getTextField(config.collections.get(collection), 'permalink')
  if (own !== undefined) return styles.get(own) ?? own
  return collection === 'posts'
    ? getPostTemplate(config)
    : `/:collection/:path${getPermalinkSuffix(config)}`
}

function getStaticFileRoute(config: Config, path: string, collection: string): string {
  const stem = stripExtension(path.slice(path.indexOf('/') + 1))
  const values = { collection, path: stem, name: getBaseName(stem), title: '', output_ext: '' }
  return (
    expandPermalink(getCollectionTemplate(config, collection), values).replace(/\/$/, '') +
    path.slice(stripExtension(path).length)
  )
}

function slugify(text: string, disallowed = /[^\p{M}\p{L}\p{Nd}]+/gu): string {
  return text.replace(disallowed, '-').replace(/^-|-$/g, '')
}

/** Tags and categories are a list, or words in one string. */
function parseTerms(value: unknown): string[] {
  return typeof value === 'string' ? value.split(/\s+/) : toStringList(value)
}

function getDocumentRoutes(
  config: Config,
  { path }: Entry,
  collection: string,
  frontMatter: Data,
): [string, ...string[]] {
  const stem = stripExtension(getBaseName(path))
  const [, fileDate, undated = stem] = datedName.exec(stem) ?? []
  const slug = toText(frontMatter.slug) ?? undated
  const [parentPath = ''] = path.split(/(?:^|\/)_(?:posts|drafts)\//)
  const directories = collection === 'posts' ? parentPath.split('/') : []
  const names = [
    ...directories,
    ...toStringList(frontMatter.category),
    ...parseTerms(frontMatter.categories),
  ]
  const categories = [...new Set(names.map((name) => name.toLowerCase()))]
  const values = {
    collection,
    path: stripExtension(path.replace(`_${collection}/`, '')),
    name: slugify(stem).toLowerCase(),
    title: slugify(slug, /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu),
    slug: slugify(slug).toLowerCase(),
    categories: categories.join('/'),
    slugified_categories: categories.map((name) => slugify(name)).join('/'),
    output_ext: getOutputExtension(path),
  }
  const template = toText(frontMatter.permalink) ?? getCollectionTemplate(config, collection)
  const getRouteForDay = (day: Date | undefined): string =>
    expandPermalink(template, { ...values, ...(day && getDatePlaceholders(day)) })
  const zoned = getDayInTimeZone(frontMatter.date, toText(config.settings.timezone))
  const literalDateRoute = getRouteForDay(
    parseCalendarDate(frontMatter.date) ?? parseCalendarDate(fileDate),
  )
  return zoned ? [getRouteForDay(zoned), literalDateRoute] : [literalDateRoute]
}

/**
 * Jekyll converts a time with an offset to the site's time zone, which defaults to UTC on a build
 * server.
 */
function getDayInTimeZone(date: unknown, timeZone = 'UTC'): Date | undefined {
  if (typeof date !== 'string' || !/\d:\d\d[\d:.]* ?(?:Z|[+-]\d[\d:]*)$/.test(date))
    return undefined
  try {
    return parseCalendarDate(new Intl.DateTimeFormat('sv', { timeZone }).format(new Date(date)))
  } catch {
    // For a malformed date or time zone, the caller uses the literal date.
    return undefined
  }
}

function getDatePlaceholders(date: Date): Record<string, string> {
  const { year, month, day, monthName, weekday, yearDay } = getDateParts(date)
  return {
    year,
    month,
    day,
    short_year: year.slice(2),
    i_month: stripLeadingZeros(month),
    i_day: stripLeadingZeros(day),
    short_month: monthName.slice(0, 3),
    long_month: monthName,
    short_day: weekday.slice(0, 3),
    long_day: weekday,
    y_day: yearDay.padStart(3, '0'),
  }
}

function expandPermalink(template: string, values: Record<string, string>): string {
  const known = new Map(Object.entries(values))
  const path = template.replace(
    /:([a-z]+(?:_[a-z]+)*)/g,
    (token, name: string) => known.get(name) ?? token,
  )
  return joinRoute(percentDecode(path))
}

export interface RoutedEntry extends Entry {
  /** Where it is served, or would be. */
  route: string
  /** False in a collection without `output`, whose documents are only embedded in other pages. */
  hasPage: boolean
  /** `route`, then any other that the build may choose. */
  routes: string[]
}

/** Every file that Jekyll reads, with its routes. */
export function readRoutedEntries(tree: Tree, config: Config): RoutedEntry[] {
  const all = readEntries(tree, config)
  const indexed = new Set(
    all
      .filter(({ path }) => /^index\./.test(getBaseName(path)))
      .map(({ path }) => getParentPath(path)),
  )
  return all.map((entry) => {
    const { path, collection, frontMatter } = entry
    const routes = getRoutes(config, entry)
    const isIndex =
      /^readme\.md$/i.test(getBaseName(path)) &&
      collection === undefined &&
      !indexed.has(getParentPath(path))
    if (isIndex && !frontMatter?.permalink && isEnabled(config, 'readme-index'))
      routes.unshift(joinRoute(getParentPath(path), '/'))
    const hasPage =
      collection === undefined ||
      collection === 'posts' ||
      getField(config.collections.get(collection), 'output') === true
    return { ...entry, route: routes[0], routes, hasPage }
  })
}

export function* describeEntry(entry: RoutedEntry): Iterable<RouteSet> {
  const { file, path, collection, frontMatter, hasPage, hasFrontMatter } = entry
  if (!hasPage || (collection === 'posts' && !frontMatter)) return
  const kind =
    frontMatter && isDraft(entry) ? 'draft' : frontMatter && isMarkdown(path) ? 'page' : 'file'
  const [to = ''] = toStringList(frontMatter?.redirect_to)
  for (const route of new Set(entry.routes)) {
    if (kind === 'draft' || frontMatter?.redirect_to === undefined)
      yield { pages: [{ route, file, kind }] }
    else if (isNonSiteUrl(to)) yield { generated: [route] }
    else yield { redirects: [{ from: route, to: resolvePath(route, to) }] }
  }
  if (!frontMatter) return
  yield {
    // Markdown that needs no front matter to be a page is also copied as it is.
    pages: [!hasFrontMatter && collection === undefined && { route: joinRoute(path), file }],
    redirects: toStringList(frontMatter.redirect_from).map((from) => ({
      from: joinRoute(from),
      to: entry.route,
    })),
  }
}

function isDraft({ path, collection, frontMatter }: Entry): boolean {
  if (frontMatter?.published === false) return true
  return (
    collection === 'posts' && (/(?:^|\/)_drafts\//.test(path) || !datedName.test(getBaseName(path)))
  )
}

/** Returns the routes that themes and plugins generate, as narrowly as the sources allow. */
export function describeBuildOutput(
  tree: Tree,
  config: Config,
  entries: readonly Entry[],
): RouteSet {
  const { settings, source, baseurl, plugins, mayHaveMorePlugins } = config
  const mayLoad = (plugin: string): boolean => plugins.has(plugin) || mayHaveMorePlugins
  // An existing route may be below a language, or below the base path of a GitHub Pages project.
  const mayGainBase = baseurl === '' && !tree.hasFile(joinPath(source, 'CNAME'))
  const project = [parseBasePath(toText(settings.url)), toText(settings.repository) ?? '']
    .map((path) => getBaseName(joinPath(path)))
    .find((name) => /^[\w.-]+$/.test(name))
  const isPrefix = (segment: string, isLast: boolean): boolean =>
    toStringList(settings.languages).includes(segment) ||
    (!isLast && mayGainBase && tree.locate(joinPath(source, segment)).kind === 'missing')
  return {
    contentDirectories: [{ directory: source, extensions: ['.md', ''] }],
    generated: [
      mayLoad('jekyll-feed') && (getTextField(settings.feed, 'path') ?? 'feed.xml'),
      ...(mayLoad('jekyll-sitemap') ? ['/sitemap.xml', '/robots.txt'] : []),
    ],
    redirects: [mayGainBase && project !== undefined && createPrefixRedirect(project)],
    unverified: [
      (plugins.has('jekyll-feed') || settings.feed !== undefined) && [
        /^\/feed\/.*\.xml$/,
        { code: 'route-from-tool', params: { tool: 'jekyll-feed' } },
      ],
      hasTheme(settings) && [
        /^\/assets\/(?:.*\.(?:css|js|json|woff2?|ico)|minima-social-icons\.svg)$/,
        { code: 'file-from-theme' },
      ],
      (settings.paginate !== undefined || settings.pagination !== undefined) && [
        /\/page\/?\d+$/,
        { code: 'pagination' },
      ],
      ...listArchivePatterns(config).map((pattern) => [pattern, { code: 'blog-listing' }] as const),
      [matchPrefixedRoutes(isPrefix), { code: 'prefix-from-build' }],
      ...describeLocalPlugins(tree, config, entries),
      [matchEmptyPages(tree, entries), { code: 'page-empty' }],
    ],
    hostRuleDirectories: [config.root, source],
  }
}

/** Local plugins may generate any path that their code quotes, and a page per tag or category. */
function describeLocalPlugins(
  tree: Tree,
  { settings, source }: Config,
  entries: readonly Entry[],
): UnverifiedRoutes[] {
  const files = tree.listFilesUnder(joinPath(source, toText(settings.plugins_dir) ?? '_plugins'))
  if (files.length === 0) return []
  const code = files
    .map((file) => tree.text(file) ?? '')
    .filter((text) => /Generator|Hooks/.test(text))
    .join('\n')
  const isInCode = (route: string): boolean => {
    const top = route.split('/', 2).join('')
    const isQuoted = ['"', "'", '"/', "'/"].some((start) => code.includes(start + top))
    return top !== '' && isQuoted && !entries.some(({ path }) => path.startsWith(`${top}/`))
  }
  const getTerms = once(() => {
    const names = entries.flatMap(({ frontMatter }) =>
      ['tag', 'tags', 'category', 'categories'].flatMap((key) =>
        parseTerms(getField(frontMatter, key)),
      ),
    )
    return new Set(names.map((name) => slugify(name).toLowerCase()))
  })
  const isTerm = (route: string): boolean =>
    /^(?:tags?|category|categories)$/.test(getBaseName(getParentPath(route))) &&
    getTerms().has(slugify(getBaseName(route)).toLowerCase())
  return [
    [isInCode, { code: 'path-in-plugin' }],
    [isTerm, { code: 'taxonomy-page' }],
  ]
}

/**
 * Matches routes by the names of empty pages and stylesheets, whose front matter and permalink are
 * unavailable.
 */
function matchEmptyPages(tree: Tree, entries: readonly Entry[]): (route: string) => boolean {
  const getNames = once(() => {
    const empty = entries.filter(
      ({ file }) => /\.(?:html|s[ac]ss)$/.test(file) && tree.text(file) === '',
    )
    return new Set(
      empty.flatMap(({ path }) => {
        const stem = stripExtension(getBaseName(path))
        if (!path.endsWith('.html')) return `${stem}.css`
        if (stem === 'index' || stem === 'home') return ['', getBaseName(getParentPath(path))]
        // `tag-archive.html` is often at `/tags/`.
        const [word = ''] = stem.split(/[-_]/)
        return [stem, word, `${word.replace(/y$/, 'ie')}s`]
      }),
    )
  })
  return (route) => getNames().has(getBaseName(route))
}

/** Returns the route patterns of jekyll-archives and jekyll-paginate-v2. */
function listArchivePatterns({ settings, plugins }: Config): (string | RegExp)[] {
  const options = settings['jekyll-archives']
  if (options === undefined && !plugins.has('jekyll-archives') && settings.autopages === undefined)
    return []
  const starts = getRecordEntries(getField(options, 'permalinks')).map(
    ([, template]) => toText(template)?.split(':', 1).join('') ?? '/',
  )
  return [
    /^\/\d{4}(?:\/\d\d){0,2}$/,
    '/tag',
    '/category',
    ...starts.filter((start) => start !== '/'),
  ]
}
