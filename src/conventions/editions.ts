import type { Link } from '../extract/document.js'
import { listAncestors, getBaseName, isWithin, getParentPath, type Tree } from '../repo/tree.js'
import { getPathWithin, getRouteKey, listFiles } from '../resolve/routes/targets.js'
import { detectLanguage } from '../resolve/suggestions.js'
import { combineTargets, tryReadAnchors, type Anchors, type Target } from '../resolve/target.js'
import { splitUrl, getLinkPath } from '../resolve/url.js'
import { memoize, once } from '../util/memoize.js'
import { isRootRelative, isRouteLike, deriveRoutes, type ConventionFactory } from './convention.js'
import { extendAnchors, isAnchored } from './page-anchors.js'
import { getPublishedDirectory } from './published-directory.js'

const versionPattern = /^v?\d+(?:\.\d+)*(?:\.?x)?$|^(?:latest|stable|next|current)$/i
/** Two directories are parallel if they share this many pages, and half of the smaller one's. */
const minSharedPages = 5
const maxSiblingsCompared = 50

/** A directory that contains one locale, version or other variant of a set of pages. */
interface Edition {
  name: string
  /**
   * Editions of one kind are alternatives: `language`, `version`, or their parent directory's path.
   */
  kind: string
}

/** Returns the editions among the directories of `pages`, keyed by path. */
function findEditionDirectories(pages: readonly string[]): Map<string, Edition> {
  const contents = new Map<string, Set<string>>()
  for (const page of pages) {
    for (const directory of listAncestors(getParentPath(page)).filter(Boolean))
      contents.set(
        directory,
        (contents.get(directory) ?? new Set()).add(page.slice(directory.length)),
      )
  }
  const areParallel = (left: string, right: string): boolean => {
    const [leftPages = new Set<string>(), rightPages = leftPages] = [
      contents.get(left),
      contents.get(right),
    ]
    const sharedCount = [...leftPages].filter((page) => rightPages.has(page)).length
    return sharedCount >= Math.max(minSharedPages, Math.min(leftPages.size, rightPages.size) / 2)
  }

  const editions = new Map<string, Edition>()
  for (const [parent, siblings] of Map.groupBy([...contents.keys()], getParentPath)) {
    for (const directory of siblings) {
      const kind = getKindByName(directory)
      const others = siblings.slice(0, maxSiblingsCompared).filter((other) => other !== directory)
      const hasParallel = others.some((other) =>
        kind === undefined ? areParallel(directory, other) : getKindByName(other) === kind,
      )
      if (hasParallel)
        editions.set(directory, { name: getBaseName(directory), kind: kind ?? `${parent}/` })
    }
  }
  // A translation may have only one of the original's versions.
  const names = new Set([...editions.values()].map(({ name }) => name))
  for (const directory of contents.keys()) {
    const [name, kind] = [getBaseName(directory), getKindByName(directory)]
    if (kind !== undefined && names.has(name)) editions.set(directory, { name, kind })
  }
  return editions
}

function getKindByName(directory: string): string | undefined {
  const name = getBaseName(directory)
  // Sites also identify a language by its country code, such as `kr` or `br`.
  if (detectLanguage(name) !== '' || /^(?:kr|jp|cn|tw|br|ua)$/.test(name)) return 'language'
  return versionPattern.test(name) ? 'version' : undefined
}

/**
 * Makes the fragment of `target` unverified if only its counterpart in a sibling of `directory` has
 * it. `link` does not name `directory`, so the site may serve a default variant instead.
 */
export function allowOtherVariants(
  tree: Tree,
  directory: string,
  link: Link,
  target: Target,
): Target {
  if (!isAnchored(target) || getKindByName(directory) !== undefined) return target
  const rest = getPathWithin(directory, target.path)
  if (directory === '' || link.url.split('/').includes(getBaseName(directory))) return target
  const parent = getParentPath(directory)
  const getUnverifiedReason: Anchors['getUnverifiedReason'] = (fragment) => {
    const other = listFiles(tree, parent).find(({ file, path }) => {
      if (!path.includes('/') || path.slice(path.indexOf('/') + 1) !== rest) return false
      const page = getPublishedDirectory(tree, parent)
        .getTable()
        .resolveSource(file, `#${fragment}`)
      return page && isAnchored(page) && tryReadAnchors(page.anchors).ids.has(fragment)
    })
    return other && { code: 'ids-from-edition', params: { file: other.file } }
  }
  return extendAnchors(target, { ids: new Set(), getUnverifiedReason })
}

interface Page {
  file: string
  editions: Edition[]
  /** The route without edition segments. */
  route: string
}

/**
 * `editions`: links omit the locale, version or variant segment, which the site inserts. An
 * untranslated page falls back to the original.
 */
export const createEditionsConvention: ConventionFactory = ({ tree, getMarkdownFiles }) => {
  const getEditionDirectories = once(() => findEditionDirectories(getMarkdownFiles()))
  const getEditionsByName = once(() =>
    Map.groupBy([...getEditionDirectories().values()], ({ name }) => name),
  )
  const getEditions = (file: string): Edition[] =>
    listAncestors(getParentPath(file)).flatMap(
      (directory) => getEditionDirectories().get(directory) ?? [],
    )
  const stripEditions = (route: string, isEdition: (name: string) => boolean): string =>
    getRouteKey(route)
      .split('/')
      .filter((name) => !isEdition(name))
      .join('/')

  const getPagesByName = once(() => {
    const pages = (getEditionDirectories().size > 0 ? getMarkdownFiles() : []).map((file): Page => {
      const own = getEditions(file)
      const [route = ''] = deriveRoutes(file)
      const isOwn = (name: string): boolean => own.some((each) => each.name === name)
      return { file, editions: own, route: stripEditions(route, isOwn) }
    })
    return Map.groupBy(pages, ({ route }) => getBaseName(route))
  })

  /** Returns the pages that `path` may refer to, regardless of the linking page. */
  const findCandidates = memoize((path: string): Page[] => {
    const linkEditions = path.split('/').flatMap((name) => getEditionsByName().get(name) ?? [])
    const requested = stripEditions(path, (name) => getEditionsByName().has(name))
    // If the link specifies a version or variant, the page must exist in that edition.
    const isAllowed = ({ name, kind }: Edition): boolean =>
      kind === 'language' ||
      linkEditions.every((each) => each.kind !== kind) ||
      linkEditions.some((each) => each.name === name)
    const found = requested === '' ? [] : (getPagesByName().get(getBaseName(requested)) ?? [])
    return found.filter(
      (page) =>
        page.route.endsWith(requested) &&
        linkEditions.length + page.editions.length > 0 &&
        page.editions.every(isAllowed),
    )
  })

  /**
   * Returns the pages for `link`, preferring the editions in its path, then those of its own file.
   */
  function findPages(link: Link, directory: string): Page[] {
    if (!isRootRelative(link) || !isRouteLike(link)) return []
    const path = getLinkPath(link)
    const names = [...path.split('/'), ...getEditions(link.file).map(({ name }) => name), 'en']
    return names.reduce(
      (pages, name) => {
        const matching = pages.filter((page) => page.editions.some((each) => each.name === name))
        return matching.length > 0 ? matching : pages
      },
      findCandidates(path).filter(({ file }) => isWithin(directory, file)),
    )
  }

  return {
    name: 'editions',
    needsGenerator: true,
    impliedBy: 'root',
    supplements: 'root',
    extraLinkCount: 2,
    proposeVariants: ({ link, target }) =>
      target.kind === 'missing'
        ? listAncestors(getParentPath(link.file))
            .filter((directory) => directory !== '' && findPages(link, directory).length > 0)
            .reverse()
            .map((directory) => ({ directory }))
        : [],
    resolve({ directory = '' }, { link }) {
      const { hash } = splitUrl(link.url)
      const published = getPublishedDirectory(tree, directory)
      return combineTargets(
        ...findPages(link, directory).map(({ file, editions }) => {
          const target = published.getTable().resolveSource(file, hash)
          const variant = editions.find(({ kind }) => kind.endsWith('/'))
          return target && variant
            ? allowOtherVariants(tree, variant.kind + variant.name, link, target)
            : target
        }),
      )
    },
    isApplicable: ({ directory = '' }, scope) => isWithin(directory, scope),
    describe: () => 'omit the language, version or variant, which the site selects',
  }
}
