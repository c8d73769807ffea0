import { isMarkdown, type Link } from '../extract/document.js'
import { getBaseName, getParentPath, type Tree } from '../repo/tree.js'
import type { GeneratedSites } from '../resolve/generated-sites.js'
import { joinRoute, stripExtension } from '../resolve/routes/targets.js'
import type { Target } from '../resolve/target.js'
import { getLinkPath } from '../resolve/url.js'

export type ConventionName =
  | 'twin'
  | 'overlay'
  | 'guest'
  | 'root'
  | 'editions'
  | 'elsewhere'
  | 'routes'
  | 'redirects'
  | 'names'
  | 'symbols'
  | 'generated'
  | 'partials'
  | 'heading-ids'
  | 'slugs'
  | 'unknown-slugs'
  | 'includes'

/**
 * Evidence, other than links, that a generator publishes a directory. `marker`: its config file.
 */
export type EvidenceLevel = 'none' | 'front-matter' | 'marker'

/**
 * The parameters of a convention. Plain data, so that another revision of the repository can reuse
 * it.
 */
export interface Variant {
  /** The directory that links resolve from. */
  directory?: string
  /** The URL prefix that maps to `directory`. */
  prefix?: string
  /** The syntax or rule, for a convention that has several. */
  style?: string
}

/** A link and its target without the convention. */
export interface ResolvedLink {
  link: Link
  /** The best of the link's candidate targets. */
  target: Target
}

export interface Repository {
  tree: Tree
  getMarkdownFiles: () => string[]
  sites: GeneratedSites
  /** Resolves `link` by the rules of its site or of GitHub. */
  resolve: (link: Link) => Target
  /**
   * Whether `directory` or an ancestor has the config file of a generator with convention `name`.
   */
  hasMarker: (directory: string, name: ConventionName) => boolean
}

/** A link resolution rule that can be inferred from a directory's links. */
export interface Convention {
  name: ConventionName
  /** Conventions in one group are alternatives: only the best supported one explains a failure. */
  group?: string
  /**
   * Whether it also applies to detected sites, whose own code can add it to the generator's rules.
   */
  extendsSites?: boolean
  /** Whether it only produces unverified targets, and so has the lowest priority in its group. */
  isFallback?: boolean
  /** A group that, once inferred, raises this convention's evidence level to `marker`. */
  impliedBy?: string
  /** A group that it only extends. Links that it resolves still count as support for that group. */
  supplements?: string
  /** Whether links alone never establish it, so that it is not tried at the level `none`. */
  needsGenerator?: boolean
  /** Supporting links required beyond the default threshold, since a few can match by chance. */
  extraLinkCount?: number
  /** The penalty for each link that only a competing variant resolves. Default: 1. */
  competitorPenalty?: number
  /** Returns the variants that may resolve a failing link. */
  proposeVariants(resolvedLink: ResolvedLink): Variant[]
  /**
   * Returns the variants that other links may establish, and that may lead this link to a page.
   * Default: the link's own proposals.
   */
  listVariants?(resolvedLink: ResolvedLink): Variant[]
  /** Resolves a link under `variant`. Returns undefined if `variant` does not apply to it. */
  resolve(variant: Variant, resolvedLink: ResolvedLink): Target | undefined
  /** Whether a link that resolves to `target` supports `variant`. Default: `target` is local. */
  isEvidence?(
    variant: Variant,
    resolvedLink: ResolvedLink,
    target: Target,
    evidenceLevel: EvidenceLevel,
  ): boolean
  /**
   * Returns how many supporting links are needed to offset this link, which passes without
   * `variant`.
   */
  getPenalty?(variant: Variant, resolvedLink: ResolvedLink, evidenceLevel: EvidenceLevel): number
  /** Whether `variant` can be inferred for `directory`. */
  isApplicable?(variant: Variant, directory: string): boolean
  /** Returns a convention that must already be inferred for the directory. */
  getPrerequisite?(variant: Variant): ConventionName | undefined
  /** Overrides the directory's evidence level, `defaultLevel`, for `variant`. */
  getEvidenceLevel?(variant: Variant, directory: string, defaultLevel: EvidenceLevel): EvidenceLevel
  /** Describes `variant`, completing the sentence "Links in docs/ …". */
  describe(variant: Variant): string
}

export type ConventionFactory = (repository: Repository) => Convention

/** The penalty for a GitHub-style link that the convention would express differently. */
export const defaultPenalty: Record<EvidenceLevel, number> = {
  none: 1 / 3,
  'front-matter': 1 / 5,
  marker: 1 / 20,
}

export function isRootRelative({ url }: Link): boolean {
  return url.startsWith('/')
}

export function isRelative(link: Link): boolean {
  return !isRootRelative(link) && getLinkPath(link) !== ''
}

export function hasMarkdownExtension(link: Link): boolean {
  return isMarkdown(getLinkPath(link))
}

/** Whether the path of `link` has the form of a route: no extension, or `.html`. */
export function isRouteLike(link: Link): boolean {
  return link.role !== 'image' && !/\.(?!html$)[a-z][a-z\d]{0,4}$/i.test(getLinkPath(link))
}

/** Whether `link` reaches a page other than by its file name, which a moved file cannot explain. */
export function isResolvedByRoute(link: Link, target: Target): boolean {
  if (target.kind !== 'local' || !isMarkdown(target.path)) return false
  return (
    !target.path.endsWith(getLinkPath(link).replace(/^.*\//, '/')) ||
    getLinkPath(link).endsWith('/')
  )
}

export function isLocale(name: string): boolean {
  return /^[a-z]{2}(?:[-_][a-z]{2,4})?$/i.test(name)
}

/** Formats `directory` for a message. */
export function formatDirectory(directory = ''): string {
  return directory === '' ? "the repository's root" : `${directory}/`
}

const indexName = /(?:^|\/)(?:_?index|readme|\+page)$/i
/** Matches the `.zh-CN` of `setup.zh-CN.md`, once the extension is removed. */
const languageSuffix = /\.([a-z]{2})(?:[-_]([A-Za-z]{2,4}))?$/

const plainPagePath =
  /^(?:(?!\d{1,4}[_-])[a-z\d_-]+\/)*(?!\d{1,3}[._-]|\d{4}-\d\d-|(?:_?index|readme|page)\.)[a-z\d_-]+\.mdx?$/

/** Removes the parts of `path` that only order or group pages: `01-`, `(1)`, a date, `(group)/`. */
export function stripOrderingPrefixes(path: string): string {
  return path
    .replace(/(?<=^|\/)\([^/]*\)\//g, '')
    .replace(/(?<=^|\/)(?:\d{4}-\d\d-\d\d-|\d{1,3}[._-](?=\D)|\(\d{1,3}\))/g, '')
}

/** Returns the language suffix of the name of `file`, such as `zh-CN`, or `''`. */
export function getLanguageSuffix(file: string): string {
  return languageSuffix.exec(stripExtension(file))?.[0].slice(1) ?? ''
}

/** Returns the routes that common generators derive from `path`, the most literal first. */
export function deriveRoutes(path: string): string[] {
  // Most paths have nothing to strip but the extension.
  if (plainPagePath.test(path)) return [`/${stripExtension(path)}`]
  const stem = stripExtension(path)
    .replace(/\.(?:html|11ty|page)$/, '')
    .replace(/(?<=^|\/)page$/, (name) => (path.endsWith('x') ? 'index' : name))
  const [suffix = '', ...codes] = languageSuffix.exec(stem) ?? []
  const baseStem = stem.slice(0, stem.length - suffix.length)
  const variants = [
    stem,
    baseStem,
    stripOrderingPrefixes(baseStem),
    stripOrderingPrefixes(baseStem).toLowerCase().replaceAll(' ', '-'),
  ]
  const routes = [...new Set(variants)].flatMap((variant) =>
    indexName.test(variant)
      ? [joinRoute(getParentPath(variant), '/'), joinRoute(variant)]
      : [joinRoute(variant)],
  )
  const page = indexName.test(getBaseName(baseStem)) ? getParentPath(baseStem) : baseStem
  const localizedRoutes = [suffix.slice(1), ...codes]
    .filter(Boolean)
    .flatMap((code) => [joinRoute(code, page), joinRoute(`${page}-${code.toLowerCase()}`)])
  return [...routes, ...localizedRoutes]
}
