import { posix } from 'node:path'
import { joinPath, getParentPath } from '../../repo/tree.js'
import type { Target } from '../target.js'
import { encodePath, percentDecode, splitUrl, getLinkPath, type LinkReference } from '../url.js'
import type { RouteTable } from './route-table.js'
import { createMissingTarget, resolvePath, getRouteKey } from './targets.js'

/** How a generator rewrites a link before the browser resolves it. */
export interface LinkRules {
  /** `/x` is relative to the site root, and the base path is prepended. */
  addsBase?: boolean
  /** `x.md` and `x.mdx` refer to the page `x`. */
  dropsExtension?: boolean
  /** The router treats `x.html` as `x`, even if `x` is a directory. */
  dropsHtml?: boolean
  /** The generator is unknown, so a page may also be served at its default route. */
  hasInferredRoutes?: boolean
}

/** Follows a link as a browser does on the page whose route is `from`. */
export function followLink(
  table: RouteTable,
  link: LinkReference,
  from: string,
  rules: LinkRules = {},
): Target {
  const { path: rawPath, query, hash } = splitUrl(link.url)
  const page = table.toHostPath(from)
  const path = getDestination(table, percentDecode(rawPath), page, rules)
  const found = (rawPath === '' && table.resolveSource(link.file, hash)) || table.find(path, hash)
  if (found) return found

  const [suggestions, key] = [table.suggestions, getRouteKey(path)]
  const getHostPath = (other: string | undefined): string | undefined =>
    other === undefined ? undefined : table.paths.get(other)
  const otherCaseKey = suggestions.findInOtherCase(key)
  const certainPath =
    getHostPath(otherCaseKey ?? key) ??
    findPageBySourcePath(table, link) ??
    table.findWithBase(path) ??
    getHostPath(suggestions.findTypo(key))
  const unverified = certainPath === undefined && table.findUnverifiedTarget(path)
  if (unverified) return unverified

  const suggestedPath =
    certainPath ??
    (rules.hasInferredRoutes ? undefined : table.findPageByDefaultPath(path)) ??
    getHostPath(suggestions.guessRoute(key, page))
  const cause = rawPath.startsWith('/')
    ? ({ code: 'route-missing', params: { path } } as const)
    : ({ code: 'relative-route-missing', params: { path, page } } as const)
  if (suggestedPath === undefined) return createMissingTarget(cause)

  const rooted =
    rules.addsBase && rawPath.startsWith('/')
      ? (table.toRoute(suggestedPath) ?? suggestedPath)
      : suggestedPath
  const suggestion = encodePath(formatInLinkStyle(rawPath, rooted, page, rules)) + query + hash
  if (otherCaseKey === undefined) return createMissingTarget(cause, suggestion)
  const mismatch = { code: 'route-case', params: { actual: suggestedPath, path } } as const
  return { kind: 'missing', reason: 'case-mismatch', cause: mismatch, suggestion }
}

function getDestination(
  table: RouteTable,
  rawPath: string,
  page: string,
  rules: LinkRules,
): string {
  if (rawPath === '') return page
  let path = resolvePath(page, rawPath)
  if (rules.dropsExtension) path = path.replace(/\.mdx?$/, '.html').replace(/\/index$/, '/')
  if (rules.dropsHtml) path = getRouteKey(path) || '/'
  return rules.addsBase && rawPath.startsWith('/') ? table.toHostPath(path) : path
}

/** Interprets `link` as a source file path, and returns the host path of that file's page. */
function findPageBySourcePath(table: RouteTable, link: LinkReference): string | undefined {
  const path = getLinkPath(link)
  if (path.startsWith('/')) return undefined
  const file = joinPath(getParentPath(link.file), path)
  const route = ['', '.md', '.mdx']
    .map((extension) => table.getRoute(file + extension))
    .find(Boolean)
  return route === undefined ? undefined : table.toHostPath(route)
}

/**
 * Formats `path` in the style of `rawPath`: relative or root-relative, with the same suffix if
 * valid.
 */
function formatInLinkStyle(rawPath: string, path: string, page: string, rules: LinkRules): string {
  const formatted = applyLinkSuffix(rawPath, path, rules)
  if (rawPath.startsWith('/')) return formatted
  const slashIndex = formatted.lastIndexOf('/')
  const directory = posix.relative(resolvePath(page, '.'), formatted.slice(0, slashIndex + 1))
  const relative = (directory === '' ? '' : `${directory}/`) + formatted.slice(slashIndex + 1)
  const needsDotPrefix =
    relative === '' || (rawPath.startsWith('./') && !relative.startsWith('../'))
  return needsDotPrefix ? `./${relative}` : relative
}

function applyLinkSuffix(rawPath: string, path: string, rules: LinkRules): string {
  const key = getRouteKey(path)
  const extension = /\.(mdx?|html)$/.exec(rawPath)?.[0]
  if (extension !== undefined) {
    if (!rules.dropsExtension) return path
    return path.endsWith('/') ? `${path}index${extension}` : key + extension
  }
  if (key === '' || (key === path && /\.\w+$/.test(path))) return path
  return rawPath.endsWith('/') || (rules.dropsExtension && path.endsWith('/')) ? `${key}/` : key
}
