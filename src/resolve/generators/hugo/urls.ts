import { listAncestors, getBaseName, joinPath, getParentPath } from '../../../repo/tree.js'
import { getField, toList, toText } from '../../../util/data.js'
import { joinRoute } from '../../routes/targets.js'
import { getDateParts, stripLeadingZeros, parseCalendarDate } from '../common/dates.js'
import { toStringList, type Data } from '../config/data-file.js'
import { type Config } from './config.js'
import { createTargetMatcher, type HugoPage } from './content.js'
import type { Variant } from './sites.js'

/** Converts a path or title to its URL form, as Hugo does. */
function urlize(text: string, settings: Data): string {
  if (/^[a-z\d/._-]*$/.test(text)) return text
  const letters =
    settings.removepathaccents === true ? text.normalize('NFD').replace(/\p{Mn}/gu, '') : text
  const sanitized = letters.replace(/[^\p{L}\p{Nd}\p{M}\s./\\_#+~@-]/gu, '').trim()
  const path = sanitized
    .replace(/\s+/g, ' ')
    .replace(/(?<=-) | (?=-)/g, '')
    .replaceAll(' ', '-')
  return settings.disablepathtolower === true ? path : path.toLowerCase()
}

/** An entry of the list form of `permalinks`, which selects pages by `target`. */
interface Permalink {
  pattern: unknown
  matchesPage: (page: HugoPage) => boolean
}

/** Returns a function from a page to its routes, of which there are several where Hugo versions differ. */
export function createRouter(
  config: Config,
  { settings }: Variant,
  pages: readonly HugoPage[],
): (page: HugoPage) => [string, ...string[]] {
  const sections = new Map(
    pages.filter(({ kind }) => kind === 'section').map((page) => [page.name, page]),
  )
  const listed = toList(settings.permalinks).map((item) => ({
    pattern: getField(item, 'pattern'),
    matchesPage: createTargetMatcher(getField(item, 'target')),
  }))
  const { pinnedVersion } = config
  return (page) => {
    const getRoutes = (version: number): [string, ...string[]] =>
      getPageRoutes(page, sections, findPermalink(page, listed), version)
    const routes = getRoutes(pinnedVersion ?? Infinity)
    // Only a pin is evidence that the route of an older release is broken.
    return pinnedVersion === undefined ? [...routes, ...getRoutes(0)] : routes
  }
}

/** Returns the path of `page` with slugs applied. Those of sections apply from Hugo 0.167. */
function getSluggedPath(
  page: HugoPage,
  sections: ReadonlyMap<string, HugoPage>,
  version: number,
): string {
  const getSegment = (name: string): string => {
    const owner = name === page.name ? page : sections.get(name)
    const hasSlug = owner && (owner.kind === 'page' || version >= 167)
    return (hasSlug ? getSlug(owner) : undefined) ?? getBaseName(name)
  }
  return joinPath(...listAncestors(page.name).slice(0, -1).map(getSegment).toReversed())
}

/** `sections` is keyed by name. `pattern` is the page's permalink pattern, and `version` Hugo's minor version. */
function getPageRoutes(
  page: HugoPage,
  sections: ReadonlyMap<string, HugoPage>,
  pattern: string | undefined,
  version: number,
): [string, ...string[]] {
  const { name, kind, frontMatter, variant } = page
  const { settings, prefix } = variant
  const url = toText(frontMatter.url)
  if (url) {
    const path = url.includes('/:') ? expandPermalink(url, page, sections, version) : url
    return [joinRoute(path.startsWith('/') ? '' : prefix, path, /\.\w+$/.test(path) ? '' : '/')]
  }
  if (name === '') return [prefix]

  const path =
    pattern === undefined
      ? getSluggedPath(page, sections, version)
      : expandPermalink(pattern, page, sections, version)
  const toRoute = (pagePath: string): string => joinRoute(prefix, urlize(pagePath, settings))
  const directoryRoute = joinRoute(toRoute(path), '/')
  if (pattern?.endsWith('.html')) return [toRoute(path)]
  if (settings.uglyurls === true || getField(settings.uglyurls, getSection(page)) === true) {
    const ugly = `${directoryRoute.slice(0, -1)}.html`
    return kind === 'page' ? [ugly] : [directoryRoute, ugly]
  }
  // Newer versions turn each space of a file's name into a hyphen, next to another hyphen too.
  return path.includes(' ')
    ? [directoryRoute, joinRoute(toRoute(path.replaceAll(' ', '-')), '/')]
    : [directoryRoute]
}

function getSection({ name, kind }: HugoPage): string {
  return kind !== 'page' || name.includes('/') ? name.split('/', 1).join('').toLowerCase() : ''
}

function findPermalink(page: HugoPage, listed: readonly Permalink[]): string | undefined {
  const { permalinks } = page.variant.settings
  const targeted = listed.find(({ matchesPage }) => matchesPage(page))
  const key = getSection(page) || '/'
  const forAnyPage =
    page.kind === 'page' || page.kind === 'term' ? getField(permalinks, key) : undefined
  return toText(targeted?.pattern ?? getField(permalinks, page.kind, key) ?? forAnyPage)
}

/** With `:filename` among the sources of the date, `2020-01-02-x.md` gives a date and a slug. */
function parseDatedName({ name, variant }: HugoPage): RegExpExecArray | null {
  const sources = toStringList(getField(variant.settings.frontmatter, 'date'))
  return sources.includes(':filename')
    ? /^(\d{4}-\d\d-\d\d)(?:.[0-2]\d-[0-5]\d-[0-5]\d)?[-_ ]*(.*)/.exec(getBaseName(name))
    : null
}

function getSlug(page: HugoPage): string | undefined {
  return [toText(page.frontMatter.slug), parseDatedName(page)?.[2]].find(Boolean)
}

function getDateTokens(page: HugoPage): [string, string][] {
  const { date, publishdate, pubdate, published, lastmod } = page.frontMatter
  const dates = [date, parseDatedName(page)?.[1], publishdate, pubdate, published, lastmod]
  const { year, month, day, monthName, weekday, yearDay } = getDateParts(
    dates.map(parseCalendarDate).find(Boolean) ?? new Date('0001-01-01'),
  )
  const named = { year, month, day, monthname: monthName, weekdayname: weekday, yearday: yearDay }
  // Go date layouts use the reference date 2 January 2006.
  const layouts = {
    2006: year,
    '06': year.slice(2),
    '01': month,
    1: stripLeadingZeros(month),
    '02': day,
    2: stripLeadingZeros(day),
    January: monthName,
    Jan: monthName.slice(0, 3),
  }
  return Object.entries({ ...named, ...layouts })
}

function expandPermalink(
  pattern: string,
  page: HugoPage,
  sections: ReadonlyMap<string, HugoPage>,
  version: number,
): string {
  const urlizeText = (text: string): string => urlize(text, page.variant.settings)
  const ancestors = listAncestors(page.kind === 'section' ? page.name : getParentPath(page.name))
    .flatMap((name) => (name === '' ? [] : (sections.get(name) ?? [])))
    .toReversed()
  const directories = ancestors.at(-1)?.name.split('/') ?? []
  const getTitle = ({ frontMatter, name, file }: HugoPage): string =>
    toText(frontMatter.title) ?? (file === undefined ? name : '')
  const sectionSlugs = ancestors.map((section) => urlizeText(getSlug(section) ?? getTitle(section)))
  const [slug, filename] = [getSlug(page), getBaseName(page.name)]
  const keepsSlashes = version < 166 || page.kind === 'taxonomy' || page.kind === 'term'
  const title = keepsSlashes ? getTitle(page) : getTitle(page).replace(/[/\\]/g, '-')
  const words = {
    section: directories[0] ?? '',
    sectionslug: sectionSlugs[0] ?? '',
    title,
    slug: slug ?? title,
    filename,
    contentbasename: filename,
    slugorfilename: slug ?? filename,
    slugorcontentbasename: slug ?? filename,
  }
  const values = new Map([...getDateTokens(page), ...Object.entries(words)])
  return pattern.replace(/:(\w+)(?:\[([\w:]*)\])?/g, (token, key: string, range?: string) => {
    if (key === 'sections') return sliceSegments(directories, range)
    return key === 'sectionslugs'
      ? sliceSegments(sectionSlugs, range)
      : urlizeText(values.get(key) ?? token)
  })
}

/**
 * Applies a Go-style `range` such as `[1]`, `[1:]` or `[:last]` to `names`, and joins the result.
 */
function sliceSegments(names: readonly string[], range = ':'): string {
  const parseBound = (bound: string): number =>
    bound === 'last' ? names.length - 1 : Number(bound)
  const [from = '', to] = range.split(':')
  if (to === undefined) return names[parseBound(from)] ?? ''
  return names.slice(parseBound(from), to === '' ? undefined : parseBound(to)).join('/')
}
