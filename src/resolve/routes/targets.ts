import { posix } from 'node:path'
import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import type { Link } from '../../extract/document.js'
import type { Tree } from '../../repo/tree.js'
import {
  createUnverifiedTarget,
  detectTemplatedTarget,
  type Anchors,
  type LocalTarget,
  type Target,
} from '../target.js'
import { parseFragment, hasScheme } from '../url.js'

/** Whether `url` is empty, protocol-relative or has a scheme, so that it is not a site path. */
export function isNonSiteUrl(url: string): boolean {
  return url === '' || url.startsWith('//') || hasScheme(url)
}

/** Returns a web Target if `url`, the output of a template, is a valid absolute http(s) URL. */
export function toWebTarget(url: string): Target | undefined {
  const isAbsolute = /^https?:\/\//i.test(url) && URL.canParse(url) && !detectTemplatedTarget(url)
  return isAbsolute ? { kind: 'web', url: new URL(url).href } : undefined
}

/** Whether a link has Markdown syntax. Generators rewrite those, and usually not HTML links. */
export function isMarkdownLink({ form }: Pick<Link, 'form'>): boolean {
  return form === 'inline' || form === 'definition'
}

export function createMissingTarget(cause: Diagnostic, suggestion?: string): Target {
  return { kind: 'missing', reason: 'missing-file', cause, suggestion }
}

/** Creates the Target for the page `path` with the fragment in `hash`. */
export function createPageTarget(path: string, hash: string, anchors?: () => Anchors): LocalTarget {
  return { kind: 'local', path, fragment: parseFragment(hash), anchors }
}

export const unroutedTarget = createUnverifiedTarget({ code: 'file-unrouted' })

/** Joins parts into a route that starts with `/`, and ends with one if its last part does. */
export function joinRoute(...parts: string[]): string {
  let joined = '/'
  for (const part of parts) {
    const rest = part.startsWith('/') ? part.slice(1) : part
    if (part !== '') joined += joined.endsWith('/') ? rest : `/${rest}`
  }
  // Normalising is slow, and few routes need it.
  return /\/[/.]/.test(joined) ? posix.normalize(joined) : joined
}

/** Returns `path` relative to `directory`, or undefined if it is not inside it. */
export function getPathWithin(directory: string, path: string): string | undefined {
  if (directory === '') return path
  return path.startsWith(`${directory}/`) ? path.slice(directory.length + 1) : undefined
}

export function stripExtension(path: string): string {
  return path.slice(0, path.length - posix.extname(path).length)
}

/** Resolves `path` against the route `from`, as a browser does. */
export function resolvePath(from: string, path: string): string {
  const directory = path.startsWith('/') ? '/' : from.slice(0, from.lastIndexOf('/') + 1)
  return joinRoute(directory, /(^|\/)\.\.?$/.test(path) ? `${path}/` : path)
}

/** Returns the key shared by the equivalent routes `/a`, `/a/`, `/a.html` and `/a/index.html`. */
export function getRouteKey(route: string): string {
  if (route.endsWith('.html')) return route.replace(/(?:\/index)?\.html$/, '')
  return route.endsWith('/') ? route.slice(0, -1) : route
}

/** Joins `origin` and the base path `base`. Undefined unless `origin` is an http(s) URL. */
export function getSiteUrl(origin: string | undefined, base: string): string | undefined {
  if (origin === undefined || !/^https?:\/\//i.test(origin) || !URL.canParse(origin))
    return undefined
  return new URL(joinRoute(base, '/'), origin).href
}

/** Lists the files below `directory` recursively, each with its `path` relative to `directory`. */
export function listFiles(tree: Tree, directory: string): { file: string; path: string }[] {
  return tree
    .listFilesUnder(directory)
    .map((file) => ({ file, path: getPathWithin(directory, file) ?? '' }))
}
