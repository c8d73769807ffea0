import { isMarkdown, type Link } from '../extract/document.js'
import { listAncestors, getBaseName, isWithin, joinPath, getParentPath } from '../repo/tree.js'
import { createMissingTarget, getPathWithin, stripExtension } from '../resolve/routes/targets.js'
import { findTypo } from '../resolve/suggestions.js'
import { createUnverifiedTarget, mapCandidates, type Target } from '../resolve/target.js'
import { encodePath, splitUrl, getLinkPath } from '../resolve/url.js'
import { memoize, once } from '../util/memoize.js'
import { binarySearch } from '../util/text.js'
import {
  isLocale,
  isRelative,
  isRouteLike,
  formatDirectory,
  hasMarkdownExtension,
  isResolvedByRoute,
  stripOrderingPrefixes,
  defaultPenalty,
  type ConventionFactory,
  type Variant,
} from './convention.js'
import { getPublishedDirectory, type PublishedDirectory } from './published-directory.js'

/** The base route for relative links, which depends on whether page URLs have a trailing slash. */
const styles: Record<string, [toBaseRoute: (route: string) => string, description: string]> = {
  file: [String, "from their file's directory"],
  slash: [(route) => route.replace(/\/?$/, '/'), 'from a URL with a trailing slash'],
  bare: [(route) => route.replace(/(?<=.)\/$/, ''), 'from a URL without a trailing slash'],
  declared: [String, 'from the URL in their front matter'],
}

/** `routes`: `setup`, `setup.html` or `../setup/` resolves to `setup.md`. */
export const createRoutesConvention: ConventionFactory = ({ tree }) => {
  const getDirectory = ({ directory = '' }: Variant): PublishedDirectory =>
    getPublishedDirectory(tree, directory)
  const getBaseRoute = (variant: Variant, { file }: Link): string => {
    const published = getDirectory(variant)
    const declared = variant.style === 'declared' ? published.getDeclaredRoute(file) : undefined
    const [toBaseRoute] = styles[variant.style ?? ''] ?? []
    return toBaseRoute?.(declared ?? published.getRoute(file)) ?? '/'
  }
  return {
    name: 'routes',
    impliedBy: 'root',
    // Many generators rewrite links to source files and leave other links unchanged, so variants
    // coexist.
    competitorPenalty: 1 / 5,
    proposeVariants({ link }) {
      if (!isRelative(link) || hasMarkdownExtension(link)) return []
      // Some routers resolve every link from the site root, with or without a leading slash.
      const roots =
        link.url.startsWith('.') || !isRouteLike(link)
          ? []
          : listAncestors(getParentPath(link.file)).slice(1)
      const variants: Variant[] = [
        ...Object.keys(styles)
          .filter((style) => style !== 'declared' || getDirectory({}).getDeclaredRoute(link.file))
          .map((style) => ({ style })),
        ...roots.map((directory) => ({ directory })),
      ]
      return variants.filter((variant) =>
        getDirectory(variant).find(link.url, getBaseRoute(variant, link)),
      )
    },
    resolve(variant, { link }) {
      if (!isRelative(link) || hasMarkdownExtension(link)) return undefined
      if (variant.directory !== undefined && link.url.startsWith('.')) return undefined
      const [published, baseRoute] = [getDirectory(variant), getBaseRoute(variant, link)]
      return isRouteLike(link)
        ? published.resolveLink(link, baseRoute)
        : published.find(link.url, baseRoute)
    },
    // Other matches have simpler causes: moving a page shifts its image paths by one directory, and
    // copying a README leaves links to files in an ancestor directory, such as `LICENSE`.
    isEvidence: ({ directory }, { link }, target, evidenceLevel) =>
      isResolvedByRoute(link, target) ||
      (evidenceLevel === 'marker' && target.kind === 'local' && directory === undefined),
    getPenalty: (_, { link }, evidenceLevel) =>
      isRelative(link) && hasMarkdownExtension(link) ? defaultPenalty[evidenceLevel] : 0,
    isApplicable: ({ directory = '' }, scope) => isWithin(directory, scope),
    describe({ directory, style = '' }) {
      const [, description = `from ${formatDirectory(directory)}`] = styles[style] ?? []
      return `name pages by route, ${description}`
    },
  }
}

/** `redirects`: a relative link to a missing file is served by a redirect or a public file. */
export const createRedirectsConvention: ConventionFactory = ({ tree }) => {
  const findTarget = ({ directory = '' }: Variant, link: Link): Target | undefined =>
    isRelative(link) ? getPublishedDirectory(tree, directory).findServed(link) : undefined
  return {
    name: 'redirects',
    needsGenerator: true,
    proposeVariants: ({ link, target }) =>
      (target.kind === 'missing' ? listAncestors(getParentPath(link.file)) : [])
        .map((directory) => ({ directory }))
        .filter((variant) => variant.directory !== '' && findTarget(variant, link)),
    resolve: (variant, { link, target }) =>
      target.kind === 'local' ? undefined : findTarget(variant, link),
    isApplicable: ({ directory = '' }, scope) => isWithin(directory, scope),
    describe: ({ directory }) =>
      `reach the redirects and public files of the site that serves ${formatDirectory(directory)}`,
  }
}

const isPage = (file: string): boolean => isMarkdown(file) || /\.(?:live|cheat)md$/.test(file)
const getFileKey = (file: string): string =>
  (isPage(file) ? stripOrderingPrefixes(stripExtension(file)) : file).toLowerCase()
/**
 * Returns the directory part of a root-relative link. A flat site has one for all pages, such as
 * `/docs`.
 */
const getPrefix = (link: Link): string | undefined => /^(\/.+)\/[^/]/.exec(getLinkPath(link))?.[1]
const getLinkKey = (link: Link): string =>
  getFileKey(
    getLinkPath(link)
      .slice(getPrefix(link)?.length)
      .replace(/^(?:\.{0,2}\/)+|\.html$|\/$/g, ''),
  )

/** `names`: a link resolves by file name or path suffix, in any directory. */
export const createNamesConvention: ConventionFactory = ({ tree }) => {
  const getFilesByName = once(() =>
    Map.groupBy(tree.files, (file) => getBaseName(getFileKey(file))),
  )

  /** The files with the basename `name`, by each suffix of their keys. */
  const getFilesBySuffix = memoize((name: string) => {
    const index = new Map<string, string[]>()
    for (const file of getFilesByName().get(name) ?? []) {
      const segments = getFileKey(file).split('/')
      for (const start of segments.keys()) {
        const suffix = segments.slice(start).join('/')
        const files = index.get(suffix) ?? []
        files.push(file)
        index.set(suffix, files)
      }
    }
    return index
  })

  /** Returns the matching file that shares the most leading segments with `link.file`. */
  function findFile(link: Link): string | undefined {
    const key = getLinkKey(link)
    const files = getFilesBySuffix(getBaseName(key)).get(key) ?? []
    const findFirstFrom = (path: string): string | undefined =>
      files[binarySearch(files, (file) => file >= path)]
    for (const directory of listAncestors(getParentPath(link.file))) {
      const prefix = directory && `${directory}/`
      const getChildName = (file: string): string => file.slice(prefix.length).replace(/\/.*/s, '')
      const ownName = getChildName(link.file)
      for (let file = findFirstFrom(prefix); file?.startsWith(prefix);) {
        const name = getChildName(file)
        const isOtherTranslation = isLocale(name) && isLocale(ownName)
        if (name !== ownName && !isOtherTranslation) return file
        // Skip the file or subdirectory `name`. In sort order, `0` follows `/`.
        file = findFirstFrom(file === prefix + name ? `${file}\0` : `${prefix}${name}0`)
      }
    }
    return findFirstFrom(link.file) === link.file ? link.file : undefined
  }

  return {
    name: 'names',
    proposeVariants({ link }) {
      const prefix = getPrefix(link)
      const hasShape = isRelative(link) || (prefix !== undefined && isRouteLike(link))
      return hasShape && findFile(link) !== undefined ? [{ prefix }] : []
    },
    listVariants: ({ link }) => [{ prefix: getPrefix(link) }],
    resolve({ prefix }, { link }) {
      if (prefix === undefined ? !isRelative(link) : prefix !== getPrefix(link)) return undefined
      const path = findFile(link)
      const { hash } = splitUrl(link.url)
      if (path !== undefined) {
        const page = getPublishedDirectory(tree, getParentPath(path))
          .getTable()
          .resolveSource(path, hash)
        return page ?? { kind: 'local', path }
      }
      const rawPath = getLinkPath(link)
      if (rawPath.startsWith('../') && isRouteLike(link))
        return createUnverifiedTarget({ code: 'route-leaves-pages', params: { path: rawPath } })
      if (getLinkKey(link).includes('/')) return undefined
      const suggested = findTypo(getLinkKey(link), getFilesByName().keys())
      const extension = /\.(?:html|mdx?)$/.exec(rawPath)?.[0] ?? ''
      return createMissingTarget(
        { code: 'name-missing', params: { name: rawPath } },
        suggested && rawPath.replace(/[^/]*\/?$/, '') + encodePath(suggested) + extension + hash,
      )
    },
    // Without a marker, `a.md` for `b/a.md` more likely results from moving files into
    // subdirectories.
    isEvidence: ({ prefix }, { link }, target, evidenceLevel) =>
      target.kind === 'local' &&
      (evidenceLevel === 'marker' ||
        (isRouteLike(link) &&
          isPage(target.path) &&
          (prefix !== undefined || !getLinkPath(link).includes('/')))),
    // Links to a renamed directory also have a prefix and known names, so a prefix alone is no
    // evidence.
    getPrerequisite: ({ prefix }) => (prefix === undefined ? undefined : 'names'),
    getPenalty: (_, { link }, evidenceLevel) =>
      isRelative(link) && hasMarkdownExtension(link) && evidenceLevel !== 'marker'
        ? defaultPenalty.none
        : 0,

    describe: ({ prefix }) =>
      `${prefix === undefined ? '' : `that start with ${prefix}/ `}resolve by file name, in any directory`,
  }
}

/**
 * `overlay`: a build copies a translation over the original, which supplies any missing files. A
 * variant's `prefix` is the translation's directory, and its `directory` is the original's.
 */
export const createTranslationFallbackConvention: ConventionFactory = ({
  tree,
  sites,
  resolve,
  hasMarker,
}) => {
  const listOriginalDirectories = memoize((translation: string): string[] => {
    const parent = getParentPath(translation)
    const siblings = tree
      .listFilesUnder(parent)
      .map((file) => getPathWithin(parent, file)?.split('/')[0])
    const languages = [...new Set(siblings)].filter((name = '') => isLocale(name))
    const english = languages.filter((name = '') => /^en\b/i.test(name))
    return [...english, ...languages]
      .map((name = '') => joinPath(parent, name))
      .concat(parent, getParentPath(parent))
      .filter((directory) => directory !== translation)
  })

  /** GitHub has no translation fallback, so the original `file` must belong to a site. */
  const isPublished = (file: string): boolean =>
    tree.hasFile(file) &&
    (sites.getMemberships(file).length > 0 || hasMarker(getParentPath(file), 'root'))

  /** Maps `target` from directory `from` to its translation in `to`, whose anchors then apply. */
  function translateTarget(target: Target, from: string, to: string, hash: string): Target {
    const rest = target.kind === 'local' ? getPathWithin(from, target.path) : undefined
    if (rest === undefined || !isMarkdown(rest)) return target
    return (
      getPublishedDirectory(tree, to).getTable().resolveSource(joinPath(to, rest), hash) ?? target
    )
  }

  const listTranslations = (file: string): string[] =>
    listAncestors(getParentPath(file)).filter((directory) => isLocale(getBaseName(directory)))

  return {
    name: 'overlay',
    listVariants: ({ link }) =>
      listTranslations(link.file).flatMap((prefix) =>
        listOriginalDirectories(prefix).map((directory) => ({ directory, prefix })),
      ),
    proposeVariants: ({ link: { file } }) =>
      listTranslations(file).flatMap((prefix) => {
        const rest = file.slice(prefix.length)
        const directory = listOriginalDirectories(prefix).find((each) =>
          isPublished(joinPath(each, rest)),
        )
        return directory === undefined ? [] : [{ directory, prefix }]
      }),
    resolve({ directory = '', prefix = '' }, { link }) {
      const file = joinPath(directory, link.file.slice(prefix.length))
      const hash = /#.*/s.exec(link.url)?.[0] ?? ''
      // The original cannot resolve a fragment of a page that exists only in the translation.
      if (link.url === hash && !tree.hasFile(file)) return undefined
      return mapCandidates(resolve({ ...link, file }), (target) =>
        translateTarget(target, directory, prefix, hash),
      )
    },
    isApplicable: ({ prefix = '' }, scope) => isWithin(prefix, scope),
    getEvidenceLevel: () => 'marker',
    describe: ({ directory }) =>
      `resolve as a translation that falls back to ${formatDirectory(directory)}`,
  }
}
