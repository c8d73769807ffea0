import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { getDefaultDialect } from '../extract/extract-text.js'
import { getPage } from '../extract/page.js'
import { listAncestors, getParentPath, getRelativePath } from '../repo/tree.js'
import {
  createGithubSlugs,
  collectPageAnchors,
} from '../resolve/generators/javascript/page-anchors.js'
import { isDecorativeShortcode, getThemeIdReason } from '../resolve/routes/anchors.js'
import { stripCode } from '../resolve/routes/page-text.js'
import { stripExtension } from '../resolve/routes/targets.js'
import { combineTargets, type Anchors } from '../resolve/target.js'
import { toText } from '../util/data.js'
import { memoize, once } from '../util/memoize.js'
import { isRootRelative, type ConventionFactory } from './convention.js'
import { isAnchorEvidence, getHeadings, isAnchored, extendAnchors } from './page-anchors.js'

/** The syntaxes for an explicit heading id, keyed by an example. */
const idSyntaxes = new Map([
  ['{#id}', /\{[:\s]*(?:\.[\w-]+\s+)*#([^\s{}\\]+(?:\\_[^\s{}\\]*)*)[^{}]*\}\s*$/],
  ['{/*id*/}', /\{\/\*\s*#?([^\s*]+)\s*\*\/\}/],
  ['<!-- #id -->', /<!--\s*#([^\s>]+?)\s*-->/],
  ['[[id]]', /\[\[([^\s[\]]+)\]\]\s*$/],
  ['[#id]', /\[#([^\s[\]\\]+)\\?\]\s*$/],
  [':id=id', /\s:id=(\S+)/],
  ['{% #id %}', /\{%\s*(?:#|id=")([^\s"%]+)[^{}]*%\}/],
])

/** `heading-ids`: headings declare explicit ids. */
export const createHeadingIdsConvention: ConventionFactory = ({ tree, sites }) => {
  function listIdsByStyle(file: string): [string, string[]][] {
    // MDX parses a heading directly below a tag, and a generator may parse any page as MDX.
    const lines = stripCode(getPage(tree, file).getBody()).match(/^[ \t]*#{1,6} .*/gm) ?? []
    const headings = getHeadings(tree, file).map(({ source }) => source)
    const sources = [...lines, ...headings].map((source) => source.slice(-300))
    const extractIds = (syntax: RegExp): string[] =>
      sources.flatMap((source) => syntax.exec(source)?.[1]?.replaceAll('\\', '') ?? [])
    return [...idSyntaxes].map(([style, syntax]) => [style, extractIds(syntax)])
  }
  const getIdsByStyle = memoize((file: string) => {
    const entries = getPage(tree, file).getCachedValue('heading-ids', () => listIdsByStyle(file))
    return new Map(entries.map(([style, ids]) => [style, new Set(ids)]))
  })
  return {
    name: 'heading-ids',
    extendsSites: true,
    proposeVariants: ({ target }) =>
      isAnchored(target)
        ? [...getIdsByStyle(target.path)].flatMap(([style, ids]) =>
            ids.has(target.fragment) ? { style } : [],
          )
        : [],
    resolve({ style = '' }, { target }) {
      const ids = isAnchored(target) ? getIdsByStyle(target.path).get(style) : undefined
      return ids?.size && isAnchored(target) ? extendAnchors(target, { ids }) : undefined
    },
    isEvidence({ style }, resolvedLink, _, evidenceLevel) {
      // A detected generator already knows whether its config enables this syntax.
      const isDenied = style === '{#id}' && sites.isOwned(resolvedLink.link.file)
      return !isDenied && isAnchorEvidence(resolvedLink, evidenceLevel)
    },
    // In generator source, a link to an explicit id implies that the generator supports the syntax.
    getEvidenceLevel: (_variant, _directory, defaultLevel) =>
      defaultLevel === 'none' ? defaultLevel : 'marker',
    describe: ({ style = '' }) => `resolve to heading ids declared as ${style}`,
  }
}

/**
 * Matches a line that includes text. For a shortcode, group 1 is its name, which may rule that out.
 */
const includeDirective =
  /^[ \t>]*(?:\{%-? *(?:include|render|partial|for|data)\b|\{\{[<%] *([\w/-]+)|\[!INCLUDE|!include|@include|<!-- *@include|--8<--|::: +[a-z_]\w*\.\w)/gim

export const minPageLength = 100

/** Whether `fragment` is a qualified name, and a `[[directive]] a.Name` in `text` has part of it. */
function isDocumentedObject(text: string, fragment: string): boolean {
  const names = fragment.split('.').slice(1)
  return text
    .matchAll(/^\[\[\w+\]\] +([\w.]+)/gm)
    .some(([, object = '']) => names.includes(object.slice(object.lastIndexOf('.') + 1)))
}

/**
 * `includes`: a published page renders text, and therefore anchors, that its file does not contain.
 */
export const createIncludesConvention: ConventionFactory = ({ tree }) => {
  const getAnchors = memoize((file: string): Anchors => {
    const { text } = getPage(tree, file)
    const directives = [...stripCode(text).matchAll(includeDirective)]
    if (
      directives.some(([, name]) => !isDecorativeShortcode(name ?? '')) ||
      /^```@(?:auto)?docs/m.test(text)
    )
      return { ids: new Set(), getUnverifiedReason: () => ({ code: 'content-from-build' }) }
    if (
      getPage(tree, file).getBody().trim().length < minPageLength &&
      getHeadings(tree, file).length === 0
    )
      return { ids: new Set(), getUnverifiedReason: () => ({ code: 'page-stub' }) }
    if (!/\.mdx$/i.test(file) || getHeadings(tree, file).length === 0) return { ids: new Set() }
    return collectPageAnchors({ tree, root: '' }, file, {
      getDialect: getDefaultDialect,
      getIds: ({ headings }) => createGithubSlugs(headings.map((heading) => heading.text)),
    })
  })
  const getSrcTags = memoize((file: string): string[] => {
    const text = getPage(tree, file).text.toLowerCase()
    return text.match(/^<(?!img)\w+ [^<>]*src=.*/gm) ?? []
  })
  /**
   * Adds ids that a layout may render, such as a heading for the front matter key
   * `further_reading`.
   */
  function getAnchorsWithLayout(file: string): Anchors {
    const { ids, getUnverifiedReason } = getAnchors(file)
    const getLayoutReason = (fragment: string): Diagnostic | undefined => {
      const frontMatter = getPage(tree, file).getFrontMatter()
      const keys = Object.keys(frontMatter).map((key) => key.replaceAll('_', '-'))
      if (keys.includes(fragment) && typeof frontMatter[fragment] !== 'string')
        return { code: 'ids-from-front-matter' }
      if (isDocumentedObject(getPage(tree, file).text, fragment))
        return { code: 'content-from-build' }
      const words = fragment
        .toLowerCase()
        .split('-')
        .filter((word) => !file.includes(word))
      const tags = getSrcTags(file)
      if (words.length > 1 && tags.some((tag) => words.every((word) => tag.includes(word))))
        return { code: 'ids-from-tag' }
      return getThemeIdReason(fragment, createGithubSlugs([toText(frontMatter.title) ?? '']).join())
    }
    return {
      ids,
      getUnverifiedReason: (fragment) =>
        getUnverifiedReason?.(fragment) ?? getLayoutReason(fragment),
    }
  }

  return {
    name: 'includes',
    needsGenerator: true,
    proposeVariants: ({ target }) => (isAnchored(target) ? [{}] : []),
    resolve: (_, { target }) =>
      isAnchored(target) ? extendAnchors(target, getAnchorsWithLayout(target.path)) : undefined,
    isEvidence: () => true,
    describe: () => "may refer to anchors that a page's includes or layout add",
  }
}

const maxIncluders = 50

/** `partials`: links in an included file resolve from the nearby pages that include it. */
export const createPartialsConvention: ConventionFactory = ({
  tree,
  getMarkdownFiles,
  resolve,
}) => {
  const getPagesByDirectory = once(() => Map.groupBy(getMarkdownFiles(), getParentPath))
  /**
   * Returns the lines of `file` that start with a tag or directive, excluding `<a>` and `<img>`.
   */
  const getDirectives = memoize((file: string) => {
    const page = getPage(tree, file)
    return page.getCachedValue(
      'directive-lines',
      (): string[] =>
        page.text.match(/^[ \t]*(?:<(?!a |img )|\{[{%]|@|!\w|\[!INCLUDE|::).*/gim) ?? [],
    )
  })
  const findIncluders = memoize((file: string): string[] =>
    listAncestors(getParentPath(file))
      .slice(0, 3)
      .flatMap((directory) => {
        const name = `${stripExtension(getRelativePath(directory, file))}.`
        const mentionsFile = (line: string): boolean => line.includes(name)
        const pages = getPagesByDirectory().get(directory) ?? []
        return pages.filter((page) => page !== file && getDirectives(page).some(mentionsFile))
      })
      .slice(0, maxIncluders),
  )
  return {
    name: 'partials',
    proposeVariants: ({ link }) =>
      !isRootRelative(link) && findIncluders(link.file).length > 0 ? [{}] : [],
    resolve: (_, { link }) =>
      isRootRelative(link)
        ? undefined
        : combineTargets(...findIncluders(link.file).map((file) => resolve({ ...link, file }))),
    describe: () => 'resolve from the pages that include their files',
  }
}
