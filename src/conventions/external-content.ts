import type { Link } from '../extract/document.js'
import { listAncestors, getBaseName, isReadme, isWithin } from '../repo/tree.js'
import type { Site } from '../resolve/routes/site.js'
import { getPathWithin } from '../resolve/routes/targets.js'
import { createUnverifiedTarget } from '../resolve/target.js'
import { getLinkPath } from '../resolve/url.js'
import { memoize, once } from '../util/memoize.js'
import {
  isRootRelative,
  isRouteLike,
  formatDirectory,
  hasMarkdownExtension,
  defaultPenalty,
  type ConventionFactory,
  type Variant,
} from './convention.js'

const getSection = (path: string): string => path.split('/')[1] ?? ''

/** `elsewhere`: another repository publishes these docs, and links lead to the rest of its site. */
export const createExternalSiteConvention: ConventionFactory = ({ tree, sites }) => {
  const getFileNames = once(() => new Set(tree.files.map(getBaseName)))
  const hasLocalSection = (link: Link): boolean =>
    tree.locate(getSection(getLinkPath(link))).kind !== 'missing'
  /** A moved image or download keeps its file name, so a known name is not external. */
  const isExternalFile = (link: Link): boolean =>
    !hasMarkdownExtension(link) &&
    !hasLocalSection(link) &&
    !getFileNames().has(getBaseName(getLinkPath(link)))
  const getSections = memoize((site: Site): Set<string> => {
    const routes = tree.listFilesUnder(site.root).flatMap((file) => site.getRoute(file) ?? [])
    return new Set(routes.map(getSection))
  })
  /** Whether `link` is in a section of its own site, whose sources are all in this repository. */
  const isInOwnSection = (link: Link): boolean =>
    sites
      .getMemberships(link.file)
      .some(({ site }) => getSections(site).has(getSection(getLinkPath(link))))

  return {
    name: 'elsewhere',
    // Otherwise, links that were copied from some site fail in the same way.
    needsGenerator: true,
    group: 'root',
    isFallback: true,
    proposeVariants({ link }) {
      if (!isRootRelative(link) || !(isRouteLike(link) || isExternalFile(link))) return []
      if (isInOwnSection(link)) return []
      return sites.sites.some((site) => site.resolveRoute(getLinkPath(link))) ? [] : [{}]
    },
    resolve(_, { link, target }) {
      // A file path whose first segment exists in the repository refers to a local file.
      const isLocalFileLink = hasLocalSection(link) && !isRouteLike(link)
      if (!isRootRelative(link) || isLocalFileLink || target.kind !== 'missing') return undefined
      if (isInOwnSection(link)) return undefined
      return createUnverifiedTarget({ code: 'route-external', params: { path: getLinkPath(link) } })
    },
    // At level `marker`, the site is built from this repository, which therefore has its files.
    isEvidence: (_variant, { link }, _target, evidenceLevel) =>
      isRouteLike(link) || evidenceLevel === 'front-matter',
    getPenalty: (_, { link }) => (isRootRelative(link) ? 1 : 0),
    describe: () => 'that start with / lead to a site that is built elsewhere',
  }
}

/** A repository of examples has many sites. Only those nearest to a file are tried. */
const maxCandidateSites = 5
const maxCodeFiles = 2000

/** `guest`: Markdown that a detected site imports with custom code uses that site's routes. */
export const createImportedContentConvention: ConventionFactory = ({ tree, sites }) => {
  const getPathLiterals = memoize((root: string) =>
    tree
      .listFilesUnder(root)
      .filter((file) => /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/.test(file))
      .slice(0, maxCodeFiles)
      .flatMap((file) => tree.text(file)?.match(/["'`][\w.@~/-]*\/[\w.*/-]+/g) ?? [])
      .join('\n'),
  )
  /**
   * Whether `directory` is among the pages of the site at `root`, or its code has a path into it.
   */
  const isLoaded = (root: string, directory: string): boolean =>
    listAncestors(directory)
      .filter((ancestor) => ancestor !== root && isWithin(root, ancestor))
      .some(
        (ancestor) =>
          tree.listFilesUnder(ancestor).some((file) => sites.isOwned(file)) ||
          (ancestor === directory &&
            getPathLiterals(root).includes(getPathWithin(root, ancestor) ?? ancestor)),
      )
  const findSite = ({ directory, style }: Variant): Site | undefined =>
    sites.sites.find(({ root, generator }) => root === directory && generator === style)
  return {
    name: 'guest',
    group: 'root',
    proposeVariants({ link }) {
      // Every site has a home page, so a link to `/` is no evidence.
      if (!isRootRelative(link) || getLinkPath(link) === '/') return []
      const enclosingSites = sites.sites.filter(({ root }) => isWithin(root, link.file))
      return [...new Set([...enclosingSites, ...sites.sites.toReversed()])]
        .slice(0, maxCandidateSites)
        .map(({ root, generator }) => ({ directory: root, style: generator }))
    },
    listVariants: () =>
      sites.sites.map(({ root, generator }) => ({ directory: root, style: generator })),
    resolve: (variant, { link }) =>
      isRootRelative(link) ? findSite(variant)?.followRootRelative(link) : undefined,
    isEvidence: (_, { link }, target) => target.kind === 'local' && !isReadme(link.file),
    getPenalty: (_, { link }, evidenceLevel) =>
      isRootRelative(link) ? defaultPenalty[evidenceLevel] : 0,
    // A site's development notes also link to its pages, but are read on GitHub.
    getEvidenceLevel: ({ directory = '' }, scope) =>
      isLoaded(directory, scope) ? 'marker' : 'none',
    describe: ({ directory, style = '' }) =>
      `lead to the ${style} site in ${formatDirectory(directory)}`,
  }
}
