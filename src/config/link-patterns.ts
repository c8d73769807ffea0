import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { isWebUrl } from './option-types/option-type.js'
import type { RouteRule } from './option-types/policies.js'
import type { Settings } from './settings.js'

/** A raw URL in `file`. A link on a live site also has its `absoluteUrl`. */
interface RawLink {
  file: string
  url: string
  absoluteUrl?: string
}

type Roots = Pick<Settings, 'root' | 'workingDirectory' | 'base'>
export type RouteSettings = Roots & Pick<Settings, 'routeMap'>

/** The repository root, at the start of a rule's `to`. Later rules for `/` do not match it. */
export const rootPlaceholder = '${root}'

/** Whether a pattern of `ignore` matches a link. */
export function isOnIgnoreList(
  link: RawLink,
  settings: RouteSettings & Pick<Settings, 'ignore'>,
): boolean {
  const rawUrls = link.absoluteUrl === undefined ? [link.url] : [link.url, link.absoluteUrl]
  let resolved: string[] | undefined
  return settings.ignore.some((pattern) => {
    if (!pattern.matchesResolvedUrl) return rawUrls.some((url) => pattern.test(url))
    resolved ??= getResolvedVariants(
      link.absoluteUrl ?? mapRoute(link, settings),
      link.file,
      settings,
    )
    return resolved.some((url) => pattern.test(url))
  })
}

/** Applies the `route-map` rules to `link`, and returns the URL to check. */
export function mapRoute(link: RawLink, settings: RouteSettings): string {
  let { url } = link
  for (const rule of settings.routeMap) {
    const rewritten = applyRouteRule(rule, url, link.file, settings)
    if (rewritten === undefined) continue
    url = rewritten
    if (!rule.continue) break
  }
  return url === link.url ? url : toRepositoryLink(url, link, settings)
}

/** Returns undefined if `rule` does not match. */
function applyRouteRule(
  rule: RouteRule,
  url: string,
  file: string,
  roots: Roots,
): string | undefined {
  const { from, to, global } = rule
  const variants = from.matchesResolvedUrl ? getResolvedVariants(url, file, roots) : [url]
  const matched = variants.find((variant) => from.test(variant))
  return matched === undefined ? undefined : from.replace(matched, to, global)
}

/**
 * Returns the URLs that a `resolved:` pattern is tested against: the absolute, normalized URL
 * (`file://` for a local link), and the variants that some lychee versions use.
 */
function getResolvedVariants(url: string, file: string, roots: Roots): string[] {
  const { root, workingDirectory, base } = roots
  if (url.startsWith('//')) return [`https:${url}`]
  if (URL.canParse(url)) return [url]
  const page = [file, base].find((candidate) => candidate !== undefined && isWebUrl(candidate))
  if (page !== undefined) return [URL.parse(url, page)?.href ?? url]

  const isRootRelative = url.startsWith('/')
  const siteRoot = base === undefined ? root : path.resolve(workingDirectory, base)
  const resolved = isRootRelative
    ? URL.parse(`.${url}`, getDirectoryUrl(siteRoot))
    : URL.parse(url, pathToFileURL(path.join(root, file)).href)
  if (!resolved) return [url]
  const asPath = `file://${resolved.pathname.replace(/\/$/, '')}${resolved.hash}`
  return [
    ...new Set([resolved.href, asPath, ...(isRootRelative && base === undefined ? [url] : [])]),
  ]
}

/** Converts a rewritten `url` that is inside the repository to a link from `link.file`. */
function toRepositoryLink(url: string, link: RawLink, { root, base }: Roots): string {
  const prefix = [rootPlaceholder, getDirectoryUrl(root).slice(0, -1)].find((siteRoot) =>
    url.startsWith(`${siteRoot}/`),
  )
  if (prefix === undefined) return url
  const fromRoot = url.slice(prefix.length)
  if (link.url.startsWith('/') && base === undefined) return fromRoot
  const depth = link.file.split('/').length - 1
  return ('../'.repeat(depth) || './') + fromRoot.slice(1)
}

export function getDirectoryUrl(directory: string): string {
  return pathToFileURL(path.join(directory, '/')).href
}
