import {
  getBaseName,
  getParentPath,
  getRelativePath,
  hasFileOrDirectory,
  isWithin,
  joinPath,
  type Tree,
} from '../repo/tree.js'
import { listFilesBySuffix, suggestFile } from './suggestions.js'
import { createUnverifiedTarget, type Target } from './target.js'
import { encodePath, percentDecode, splitUrl, type LinkReference } from './url.js'

export const baseHint = { code: 'set-base' } as const

/**
 * Resolves `link` to `path`, which is not a file in `tree`. The result is unverified, a case
 * mismatch, or missing with the most likely file as its suggestion.
 */
export function resolveMissingFile(tree: Tree, link: LinkReference, path: string): Target {
  const entry = tree.locate(path)
  if (entry.kind === 'indeterminate')
    return createUnverifiedTarget({ code: entry.reason, params: { path } }, entry.reason)
  if (entry.kind === 'case-mismatch') return createCaseMismatchTarget(link, path, entry)
  const aliasTarget = resolveImportAlias(tree, link)
  if (aliasTarget) return aliasTarget
  const suggestedPath = findFromRoot(tree, link.url) ?? suggestFile(tree, path)
  const candidateUrl =
    suggestAbsoluteUrl(link.url) ?? (suggestedPath && retargetUrl(link, path, suggestedPath))
  const suggestion = hasSameImportAlias(link.url, candidateUrl) ? candidateUrl : undefined
  const cause = { code: 'file-missing', params: { path } } as const
  return { kind: 'missing', reason: 'missing-file', cause, path, suggestion }
}

/** Resolves `link` to the file `path`, whose fragment is not checked. */
export function resolveFileLink(tree: Tree, link: LinkReference, path: string): Target {
  return tree.hasFile(path) ? { kind: 'local', path } : resolveMissingFile(tree, link, path)
}

/** A leading import alias: `@assets/`, `~images/`, `~@assets/`, `@/` or `~/`. */
const importAlias = /^(?:~?@|~)[\w-]*\//

/** Whether `newUrl` starts with the import alias of `url`, if that has one. */
export function hasSameImportAlias(url: string, newUrl: string | undefined): boolean {
  return (newUrl ?? '').startsWith(importAlias.exec(url)?.[0] ?? '')
}

/** A project-defined alias may map to any directory, so a file with the link's path suffix may be its target. */
function resolveImportAlias(tree: Tree, { file, url }: LinkReference): Target | undefined {
  const alias = importAlias.exec(url)?.[0]
  // Generators define `@site/`, `@/` and `~/`, so their directories are known.
  if (alias === undefined || /^(?:@site|~?@|~)\/$/.test(alias)) return undefined
  if (hasFileOrDirectory(tree, joinPath(getParentPath(file), alias))) return undefined
  const suffix = percentDecode(splitUrl(url).path.slice(alias.length - 1))
  const [match] = listFilesBySuffix(tree, suffix)
  if (match === undefined) return undefined
  return createUnverifiedTarget({ code: 'import-alias', params: { alias, path: match } })
}

export function createCaseMismatchTarget(
  link: LinkReference,
  path: string,
  { path: actualPath, ambiguous }: { path: string; ambiguous?: true },
): Target {
  return {
    kind: 'missing',
    reason: 'case-mismatch',
    cause: { code: 'file-case', params: { path, actual: actualPath } },
    path,
    suggestion: retargetUrl(link, path, actualPath),
    ambiguous,
  }
}

/**
 * Rewrites the URL of `link` to lead to `to` instead of `from`. Preserves its root if it is
 * absolute, and its `./`, trailing slash, query and fragment. Undefined if that style cannot reach
 * `to`.
 */
export function retargetUrl(link: LinkReference, from: string, to: string): string | undefined {
  const { path, query, hash } = splitUrl(link.url)
  const tail = (path.endsWith('/') && !/\.\w+$/.test(to) ? '/' : '') + query + hash
  if (joinPath(getParentPath(link.file), percentDecode(path)) === from && !path.startsWith('/')) {
    const relative = encodePath(getExplicitRelativePath(getParentPath(link.file), to))
    const needsDotPrefix =
      /^[^/]*:/.test(relative) || (path.startsWith('./') && !relative.startsWith('.'))
    return (needsDotPrefix ? './' : '') + relative + tail
  }
  // Otherwise replace the trailing segments that the URL shares with `from`, and retain its prefix.
  const urlSegments = path.replace(/\/$/, '').split('/')
  const pathSegments = from.split('/')
  while (
    pathSegments.length > 0 &&
    percentDecode(urlSegments.at(-1) ?? '') === pathSegments.at(-1)
  ) {
    urlSegments.pop()
    pathSegments.pop()
  }
  const root = pathSegments.join('/')
  if (root === from || !`${to}/`.startsWith(root && `${root}/`)) return undefined
  return [...urlSegments, encodePath(getRelativePath(root, to))].join('/') + tail
}

/**
 * Returns the path from `directory` to `to`, naming an ancestor explicitly: `../../docs`, not `..`.
 */
function getExplicitRelativePath(directory: string, to: string): string {
  if (to === '' || !isWithin(to, directory)) return getRelativePath(directory, to) || '.'
  return `${getRelativePath(directory, getParentPath(to))}/${getBaseName(to)}`
}

/**
 * Returns the absolute URL for `example.com/page`, `me@example.com` or a URL in brackets or quotes.
 */
function suggestAbsoluteUrl(url: string): string | undefined {
  if (url.length > 2000) return undefined
  // In `[text](url)`, a whole Markdown link was pasted as the destination.
  const wrapped = /^(?:\[.*\]\(|[(["'“])(https?:\/\/.+)[)\]"'”]$/.exec(url)?.[1]
  if (wrapped) return wrapped
  if (/^[\w.+-]+@[\w-]+(?:\.[\w-]+)*\.(?!png|jpe?g|gif|svg|webp|md)[a-z]+$/i.test(url)) {
    return `mailto:${url}`
  }
  const host = /^www\.[\w-]+\.|^[\w-]+(?:\.[\w-]+)*\.(?:com|org|net|io|dev|edu|gov)(?:[/?#]|$)/i
  return host.test(url) ? `https://${url}` : undefined
}

/** Returns the path of `url` resolved from the repository root, if it exists. */
function findFromRoot(tree: Tree, url: string): string | undefined {
  const path = joinPath(percentDecode(splitUrl(url).path).replace(/^(?:\.\.\/)+/, ''))
  return path !== '' && hasFileOrDirectory(tree, path) ? path : undefined
}
