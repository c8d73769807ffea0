import type { Verdict } from '../checker/verdict.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import type { Link, DocumentProblem } from '../extract/document.js'
import { createFileProblem } from './documents.js'
import type { XmlElement } from './xml/element.js'

/** The protocol's limits for one file. */
export const maxSitemapEntries = 50_000
export const maxSitemapBytes = 50 * 1024 * 1024
export const maxSitemapUrlLength = 2047

/** A page, or in an index a sitemap. */
export interface Entry {
  link: Link
  /** Its URL, normalised. */
  href: string
  /** The normalised URLs of its `hreflang` alternates. */
  alternates?: string[]
  /** The valid siblings of its `loc`, as XML. Stored only for `write-sitemap`. */
  details?: string
}

export interface Sitemap {
  /** A path from the repository's root, or a URL. */
  file: string
  isIndex: boolean
  entries: Entry[]
  /** The links of the entries and of their extensions. */
  links: Link[]
  problems: DocumentProblem[]
  verdicts: Map<Link, Verdict>
}

export function createEmptySitemap(file: string): Sitemap {
  return { file, isIndex: false, entries: [], links: [], problems: [], verdicts: new Map() }
}

/** Creates the result for an unreadable sitemap. */
export function createRejectedSitemap(file: string, problem: DocumentProblem): Sitemap {
  return { ...createEmptySitemap(file), problems: [problem] }
}

/** Creates the result for a sitemap that violates the protocol as a whole. */
export function createInvalidSitemap(file: string, cause: Diagnostic): Sitemap {
  return createRejectedSitemap(file, createFileProblem('invalid-sitemap', cause))
}

export const sitemapNamespace = 'http://www.sitemaps.org/schemas/sitemap/0.9'

/** The supported extensions' namespaces, by canonical prefix. */
export const extensionNamespaces = new Map([
  ['image', 'http://www.google.com/schemas/sitemap-image/1.1'],
  ['video', 'http://www.google.com/schemas/sitemap-video/1.1'],
  ['news', 'http://www.google.com/schemas/sitemap-news/0.9'],
  ['xhtml', 'http://www.w3.org/1999/xhtml'],
])

/** Matches an extension's namespace with common mistakes: another host, scheme or version. */
const extensionPattern = /\/sitemap-(image|video|news)\/|\/(xhtml)\d*\//

/**
 * Returns an element's name with the canonical prefix, such as `loc` or `image:loc`. Returns
 * undefined for an unsupported extension.
 */
export function getCanonicalName(element: XmlElement, root: XmlElement): string | undefined {
  const { name, namespace, prefix } = element
  if (namespace === undefined) {
    if (prefix === '' || prefix === root.prefix) return name
    return extensionNamespaces.has(prefix) ? element.qualifiedName : undefined
  }
  if (namespace === root.namespace || namespace === sitemapNamespace) {
    // Some files bind `xmlns:image` to the sitemap namespace.
    return prefix !== root.prefix && extensionNamespaces.has(prefix) ? element.qualifiedName : name
  }
  const match = extensionPattern.exec(`${namespace}/`)
  const canonicalPrefix = match?.[1] ?? match?.[2]
  return canonicalPrefix === undefined ? undefined : `${canonicalPrefix}:${name}`
}
