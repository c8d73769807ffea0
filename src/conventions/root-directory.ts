import type { Diagnostic } from '../diagnostics/diagnostic.js'
import type { Link } from '../extract/document.js'
import {
  listAncestors,
  getBaseName,
  hasDirectory,
  isWithin,
  joinPath,
  getParentPath,
} from '../repo/tree.js'
import { createUnverifiedTarget, type Target } from '../resolve/target.js'
import { getLinkPath } from '../resolve/url.js'
import {
  isLocale,
  isRelative,
  isRootRelative,
  formatDirectory,
  isResolvedByRoute,
  defaultPenalty,
  type ConventionFactory,
  type Variant,
} from './convention.js'
import { allowOtherVariants } from './editions.js'
import { getPublishedDirectory } from './published-directory.js'

const maxPrefixSegments = 3
const alias = /^[@~](?=\/)/

/** `root`: `/`, `@/`, `~/` or a prefix such as `/docs/v2/` maps to an ancestor directory. */
export const createRootConvention: ConventionFactory = ({ tree }) => {
  /**
   * Resolves a relative link that leaves the content directory to one of the site's public files.
   */
  function findPublicFile({ directory = '' }: Variant, link: Link): Target | undefined {
    const published = getPublishedDirectory(tree, directory)
    const found = published.find(link.url, published.getRoute(link.file))
    return found?.kind === 'local' && published.isPublic(found.path) ? found : undefined
  }

  function findTarget(variant: Variant, link: Link): Target | undefined {
    const rest = stripPrefix(variant, link.url)
    if (rest === undefined) return variant.prefix === '' ? findPublicFile(variant, link) : undefined
    return /^\/(?:[?#]|$)/.test(rest)
      ? undefined
      : getPublishedDirectory(tree, variant.directory ?? '').find(rest, '/')
  }

  /**
   * Whether `prefix` names a sibling of `directory`: `/guide/v1` cannot map to `v2` if `v1` exists.
   */
  function isSiblingPrefix({ directory = '', prefix = '' }: Variant): boolean {
    const sibling = joinPath(getParentPath(directory), getBaseName(prefix))
    if (directory === '' || prefix === '' || sibling === directory) return false
    return hasDirectory(tree, sibling)
  }

  return {
    name: 'root',
    group: 'root',
    proposeVariants({ link }) {
      const directories = listAncestors(getParentPath(link.file))
      return listPrefixes(link)
        .flatMap((prefix) => directories.map((directory) => ({ directory, prefix })))
        .filter((variant) => !isSiblingPrefix(variant) && findTarget(variant, link))
    },
    resolve(variant, { link, target: defaultTarget }) {
      const { directory = '', prefix = '' } = variant
      const url = stripPrefix(variant, link.url)
      if (url === undefined) {
        if (prefix === '') return isRelative(link) ? findPublicFile(variant, link) : undefined
        const isOutsidePrefix = isRootRelative(link) && !alias.test(`${prefix}/`)
        return isOutsidePrefix && defaultTarget.kind !== 'local'
          ? resolveOutsidePrefix(variant, link)
          : undefined
      }
      const target = getPublishedDirectory(tree, directory).resolveLink(
        { file: link.file, url },
        '/',
      )
      if (target.kind !== 'missing') return allowOtherVariants(tree, directory, link, target)
      const cause = prefixRoutes(target.cause, prefix)
      return { ...target, cause, suggestion: target.suggestion && prefix + target.suggestion }
    },
    isEvidence({ directory = '', prefix = '' }, { link }, target, evidenceLevel) {
      if (target.kind !== 'local') return false
      if (alias.test(link.url) || isResolvedByRoute(link, target)) return true
      // A literal file path that exists under another directory may result from a directory move.
      return (
        getPublishedDirectory(tree, directory).isPublic(target.path) ||
        (evidenceLevel !== 'none' && prefix === '')
      )
    },
    getPenalty: ({ prefix = '' }, { link }, evidenceLevel) =>
      isRootRelative(link) && !alias.test(`${prefix}/`) ? defaultPenalty[evidenceLevel] : 0,
    isApplicable: ({ directory = '' }, scope) => isWithin(directory, scope),
    describe: ({ directory, prefix = '' }) => `map ${prefix}/ to ${formatDirectory(directory)}`,
  }

  /** Resolves a link outside `prefix`, where only the site's public files are known. */
  function resolveOutsidePrefix({ directory = '', prefix = '' }: Variant, link: Link): Target {
    const published = getPublishedDirectory(tree, directory)
    const found = published.find(link.url, '/')
    if (found?.kind === 'local' && published.isPublic(found.path)) return found
    return createUnverifiedTarget({
      code: 'outside-prefix',
      params: { path: getLinkPath(link), prefix },
    })
  }
}

/** Prepends `prefix` to the routes that `cause` names, since the route table has none. */
function prefixRoutes(cause: Diagnostic, prefix: string): Diagnostic {
  if (!('params' in cause)) return cause
  const entries = Object.entries(cause.params).map(([name, value]): [string, unknown] => [
    name,
    typeof value === 'string' && value.startsWith('/') ? prefix + value : value,
  ])
  return { ...cause, params: Object.fromEntries(entries) } as Diagnostic
}

/**
 * Returns the possible prefixes of `link`, shortest first. `''` lets a relative link reach a public
 * file.
 */
function listPrefixes(link: Link): string[] {
  const aliasPrefix = alias.exec(link.url)?.[0]
  if (aliasPrefix !== undefined) return [aliasPrefix]
  if (!isRootRelative(link)) return link.url.startsWith('../') && link.role !== 'link' ? [''] : []
  const segments = link.url
    .split(/[?#]/, 1)
    .join()
    .split('/')
    .slice(0, maxPrefixSegments + 2)
  return segments.slice(1).map((_, index) => segments.slice(0, index + 1).join('/'))
}

function stripPrefix({ directory = '', prefix = '' }: Variant, url: string): string | undefined {
  // Localized pages may include the locale prefix in a link, or omit it.
  const language = `/${getBaseName(directory)}/`
  if (prefix === '' && isLocale(getBaseName(directory)) && url.startsWith(language))
    return url.slice(language.length - 1)
  if (!url.startsWith(prefix)) return undefined
  const rest = url.slice(prefix.length)
  if (rest.startsWith('/')) return rest
  return prefix !== '' && /^(?:[?#]|$)/.test(rest) ? `/${rest}` : undefined
}
