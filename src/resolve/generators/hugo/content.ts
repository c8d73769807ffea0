import { compileRegex } from '../../../config/regex.js'
import { getPage, type Page } from '../../../extract/page.js'
import {
  listAncestors,
  getBaseName,
  joinPath,
  getParentPath,
  type Tree,
} from '../../../repo/tree.js'
import { getField, getRecordEntries, isRecord, toList } from '../../../util/data.js'
import { memoize, memoizeWeakly } from '../../../util/memoize.js'
import { stripExtension } from '../../routes/targets.js'
import { toStringList, toRecord, type Data } from '../config/data-file.js'
import { compileGlobs, lowercaseKeys, type Config, type MountedFile } from './config.js'
import { matchesMatrix, parseMatrix, type Dimension, type Matrix, type Variant } from './sites.js'

/** A content file in one variant. */
export interface ContentFile extends MountedFile {
  variant: Variant
}

export interface HugoPage {
  /** Undefined for a section, taxonomy or term that has no `_index.md`. */
  file: string | undefined
  /** The path in the content directory, without the identifiers of its variant. */
  path: string
  /** The logical path: `a/b` for `a/b.md`, `a/b/index.md` and `a/b/_index.md`. */
  name: string
  /** A `resource` is a content file in a leaf bundle, which has no page of its own. */
  kind: 'page' | 'section' | 'resource' | 'taxonomy' | 'term'
  variant: Variant
  /** Includes cascaded values. Keys are lowercase. */
  frontMatter: Data
}

export function isContent(path: string): boolean {
  return /\.(?:md|markdown|mdown|html?|adoc|asciidoc|ad|org|rst|pandoc|pdc)$/i.test(path)
}

/** Splits the identifiers from `a.fr.md` or `a._version_v1.0.0_._role_member_.md`. */
export function parseFileName(
  path: string,
  variants: readonly Variant[],
): { path: string; matrix: Matrix } {
  const matrix: Matrix = {}
  if (path.indexOf('.') === path.lastIndexOf('.')) return { path, matrix }
  const extension = path.slice(stripExtension(path).length)
  let stem = stripExtension(path).replace(
    /\._(role|version|language)_([^/]{1,100}?)_(?=\.|$)/g,
    (_identifier, dimension: Dimension, name: string) => {
      matrix[dimension] = [name.toLowerCase()]
      return ''
    },
  )
  const suffix = stem.slice(stripExtension(stem).length + 1).toLowerCase()
  if (variants.some(({ language }) => language === suffix)) {
    matrix.language = [suffix]
    stem = stripExtension(stem)
  }
  return { path: stem + extension, matrix }
}

const getLowercaseFrontMatter = memoizeWeakly((page: Page) =>
  toRecord(lowercaseKeys(page.getFrontMatter())),
)

function readFrontMatter(tree: Tree, file: string): Data {
  return getLowercaseFrontMatter(getPage(tree, file))
}

/** Returns a function from a content file to the `sites.matrix` of its front matter or a cascade. */
function createMatrixReader(tree: Tree, config: Config): (file: string, path: string) => Matrix {
  const readSites = (file: string): Data => (isContent(file) ? readFrontMatter(tree, file) : {})
  const hasMatrix = (owner: unknown): boolean => getField(owner, 'sites', 'matrix') !== undefined
  const parseSitesCascades = (setting: unknown): Cascade[] =>
    parseCascades([setting].flat().filter(hasMatrix))
  const getCascades = memoize((directory: string): Cascade[] => {
    const file = joinPath(directory, '_index.md')
    return [
      ...(tree.hasFile(file) ? parseSitesCascades(readSites(file).cascade) : []),
      ...(directory === ''
        ? parseSitesCascades(config.settings.cascade)
        : getCascades(getParentPath(directory))),
    ]
  })
  return (file, path) => {
    if (config.variants.length === 1) return {}
    const kind = getBaseName(path).startsWith('_index.') ? 'section' : 'page'
    // A section's cascade does not move the section itself.
    const directory = kind === 'section' ? getParentPath(getParentPath(file)) : getParentPath(file)
    const cascade = getCascades(directory).find(({ matchesPage }) => {
      const name = stripExtension(path).replace(/(?:^|\/)_?index$/, '')
      return matchesPage({ name, path, kind, variant: config.variants[0] })
    })
    const own = readSites(file)
    const sites = hasMatrix(own) ? own.sites : cascade?.values.sites
    return sites === undefined ? {} : parseMatrix({ sites })
  }
}

/** Groups `files` by variant. For duplicate paths, the earlier mount takes precedence. */
export function groupFilesByVariant(
  tree: Tree,
  config: Config,
  files: readonly MountedFile[],
): Map<Variant, ContentFile[]> {
  const { variants } = config
  const ignored = toStringList(config.settings.ignorefiles).map((source) => compileRegex(source))
  const found = new Map(variants.map((variant) => [variant, new Map<string, ContentFile>()]))
  const readMatrix = createMatrixReader(tree, config)
  // Most files share a few matrices.
  const findVariants = memoize((_key: string, matrix: Matrix) =>
    variants.filter((variant) => matchesMatrix(matrix, variant, variants[0])),
  )
  for (const { file, path: rawPath, mount } of files) {
    if (/(?:^|\/)[.#]|~$/.test(rawPath) || ignored.some((pattern) => pattern.test(`/${file}`)))
      continue
    const parsed = parseFileName(rawPath, variants)
    const path = isContent(rawPath) ? parsed.path : rawPath
    const matrix = { ...mount.matrix, ...parsed.matrix, ...readMatrix(file, path) }
    const matching = findVariants(JSON.stringify(matrix), matrix)
    for (const variant of matching.length > 0 ? matching : [variants[0]]) {
      const entries = found.get(variant)
      if (!entries?.has(path)) entries?.set(path, { file, path, mount, variant })
    }
  }
  return new Map(Array.from(found, ([variant, entries]) => [variant, [...entries.values()]]))
}

/** Lists the pages of `variant`, including the sections that Hugo creates implicitly. */
export function listPages(
  tree: Tree,
  variant: Variant,
  entries: readonly ContentFile[],
): HugoPage[] {
  const content = entries.filter(({ path }) => isContent(path))
  const findDirectoriesWith = (stem: string): string[] =>
    content
      .filter(({ path }) => path.includes(stem) && stripExtension(getBaseName(path)) === stem)
      .map(({ path }) => getParentPath(path))
  const branches = new Set(findDirectoriesWith('_index'))
  const leaves = new Set(
    findDirectoriesWith('index').filter(
      (directory) => directory !== '' && !branches.has(directory),
    ),
  )

  const isWithinLeaf = memoize((directory: string) =>
    listAncestors(directory).some((ancestor) => leaves.has(ancestor)),
  )

  const pages = content.map(({ file, path }): HugoPage => {
    const directory = getParentPath(path)
    const isIndex = /^_?index$/.test(stripExtension(getBaseName(path)))
    const isInLeaf = isWithinLeaf(isIndex ? getParentPath(directory) : directory)
    const kind = isInLeaf ? 'resource' : isIndex && !leaves.has(directory) ? 'section' : 'page'
    const frontMatter = readFrontMatter(tree, file)
    return {
      file,
      path,
      name: isIndex ? directory : stripExtension(path),
      kind,
      variant,
      frontMatter,
    }
  })
  const names = new Set(pages.map(({ name }) => name))
  const topLevelSections = pages.flatMap(({ path }) =>
    path.includes('/') ? path.split('/', 1) : [],
  )
  for (const name of new Set(['', ...topLevelSections])) {
    const path = joinPath(name, '_index.md')
    if (!names.has(name))
      pages.push({ file: undefined, path, name, kind: 'section', variant, frontMatter: {} })
  }
  applyCascades(pages, variant)
  return [...pages, ...listTaxonomyPages(variant, pages)]
}

/** Lists the page of each taxonomy and term. One that has a file is also listed as a section. */
function listTaxonomyPages(variant: Variant, pages: readonly HugoPage[]): HugoPage[] {
  const { taxonomies = { tag: 'tags', category: 'categories' } } = variant.settings
  const byName = new Map(pages.map((page) => [page.name, page]))
  const createPage = (name: string, kind: HugoPage['kind'], title: string): HugoPage => {
    const { file, frontMatter } = byName.get(name) ?? {}
    const path = joinPath(name, '_index.md')
    return { file, path, name, kind, variant, frontMatter: { title, ...frontMatter } }
  }
  return getRecordEntries(taxonomies)
    .flatMap(([, plural]) => toStringList(plural))
    .flatMap((plural) => {
      const key = plural.toLowerCase()
      const terms = pages.flatMap(({ frontMatter }) =>
        toStringList(frontMatter[key] ?? getField(frontMatter.params, key)),
      )
      return [
        createPage(key, 'taxonomy', plural),
        ...Array.from(new Set(terms), (term) => createPage(`${key}/${term}`, 'term', term)),
      ]
    })
}

/** The fields that a `target` selects by. */
type PageKey = Pick<HugoPage, 'name' | 'path' | 'kind' | 'variant'>

interface Cascade {
  values: Data
  matchesPage: (page: PageKey) => boolean
}

/** `directory` is the logical path of the page that has the cascade. */
function parseCascades(setting: unknown, directory = ''): Cascade[] {
  return (isRecord(setting) ? [setting] : toList(setting)).map((item) => {
    const target = getField(item, 'target') ?? getField(item, '_target')
    // A cascade for another environment does not apply to the production site.
    const environment = compileGlobs(toStringList(getField(target, 'environment')))
    const isTarget = createTargetMatcher(target, directory)
    const applies = environment.every((matches) => matches('production'))
    return { values: toRecord(item), matchesPage: (page) => applies && isTarget(page) }
  })
}

/**
 * Returns a predicate for the `target` of a cascade or permalink. A relative `path` starts at the
 * root before Hugo 0.173, and at `directory` since.
 */
export function createTargetMatcher(target: unknown, directory = ''): (page: PageKey) => boolean {
  const paths = compileGlobs(
    toStringList(getField(target, 'path'))
      .flatMap((glob) => (/^[/*{]/.test(glob) ? glob : [glob, joinPath(directory, glob)]))
      .map((glob) => glob.toLowerCase()),
  )
  const kinds = compileGlobs(toStringList(getField(target, 'kind')))
  const matrix = parseMatrix(target)
  const matchesVariant = memoize((variant: Variant) => matchesMatrix(matrix, variant))
  return ({ name, path, kind, variant }) =>
    matchesVariant(variant) &&
    (paths.length === 0 ||
      paths.some((matches) => matches(name.toLowerCase()) || matches(path.toLowerCase()))) &&
    kinds.every((matches) => matches(name === '' ? 'home' : kind))
}

function applyCascades(pages: readonly HugoPage[], variant: Variant): void {
  const sections = pages.filter(({ kind }) => kind === 'section')
  const cascades = new Map(
    sections.map(({ name, frontMatter }) => [name, parseCascades(frontMatter.cascade, name)]),
  )
  const siteWide = parseCascades(variant.settings.cascade)
  const getInherited = memoize((name: string): Cascade[] => [
    ...(cascades.get(name) ?? []),
    ...(name === '' ? siteWide : getInherited(getParentPath(name))),
  ])
  for (const page of pages) {
    for (const { values, matchesPage } of getInherited(
      cascades.has(page.name) ? page.name : getParentPath(page.name),
    ))
      if (matchesPage(page)) page.frontMatter = { ...values, ...page.frontMatter }
  }
}
