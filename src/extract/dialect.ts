import { getDigest } from '../util/hash.js'
import type { DocumentFormat, Link } from './document.js'

/** A document rewritten so that remark-parse parses it as its generator would. */
export interface PreprocessedSource {
  /**
   * Has the same length and line-ending offsets as the source. If it differs from the source inside
   * a link's URL, the Link's `url` is read from the source.
   */
  text: string
  /**
   * Links in non-Markdown syntax, with source offsets. A link inside the URL of a Markdown or HTML
   * link replaces that URL.
   */
  links?: Pick<Link, 'url' | 'start' | 'end' | 'form' | 'role' | 'tag' | 'component' | 'fixable'>[]
}

/** Describes how a Markdown variant differs from GitHub Flavored Markdown. */
export interface Dialect {
  /**
   * Identifies `preprocess` in the scan cache, so it must include any data that the function uses
   * besides `source`. Without it, the results of a dialect with `preprocess` are not cached.
   */
  id?: string
  /** Whether JSX, expressions and `import` lines are syntax, and indented text is not code. */
  mdx: boolean
  preprocess?(source: string): PreprocessedSource
}

const dialectKeys = new WeakMap<Dialect, string>()

/** Returns undefined if the results of `dialect` cannot be cached. */
export function getDialectKey(dialect: Dialect): string | undefined {
  if (dialect.preprocess && dialect.id === undefined) return undefined
  const key = dialectKeys.get(dialect) ?? getDigest(`${dialect.mdx} ${dialect.id ?? ''}`)
  dialectKeys.set(dialect, key)
  return key
}

export const githubDialect: Dialect = { mdx: false }
export const mdxDialect: Dialect = { mdx: true }

export interface ScanInput {
  file: string
  text: string
  format: Exclude<DocumentFormat, 'sitemap'>
  dialect: Dialect
  checkCode: boolean
}
