import { isMarkdown, type Link } from '../extract/document.js'
import { getPage } from '../extract/page.js'
import {
  listAncestors,
  getBaseName,
  isReadme,
  joinPath,
  getParentPath,
  type Tree,
} from '../repo/tree.js'
import { stripCode } from '../resolve/routes/page-text.js'
import { createUnverifiedTarget } from '../resolve/target.js'
import { getLinkPath } from '../resolve/url.js'
import { memoize, memoizeWeakly, once } from '../util/memoize.js'
import {
  isRouteLike,
  formatDirectory,
  hasMarkdownExtension,
  stripOrderingPrefixes,
  type ConventionFactory,
} from './convention.js'

/** `generated`: many links lead to a section without sources, such as a generated API reference. */
export const createGeneratedSectionConvention: ConventionFactory = ({ getMarkdownFiles }) => {
  const toPagePath = (file: string): string =>
    stripOrderingPrefixes(file).replace(/(?:\/(?:_?index|readme))?\.[^/]*$/i, '')
  // The site root is unknown here, so a directory also matches by its last two segments.
  const getPathSuffix = (path: string): string =>
    `/${path.split('/').filter(Boolean).slice(-2).join('/')}`
  const getPageDirectories = once(() => {
    const all = [...new Set(getMarkdownFiles().map(toPagePath).map(getParentPath))].flatMap(
      listAncestors,
    )
    return new Set(all.flatMap((path) => [path, getPathSuffix(path), `/${getBaseName(path)}`]))
  })
  // READMEs are excluded: builds generate pages from the examples and packages that they describe.
  const getPageNames = once(() => {
    const pages = getMarkdownFiles().filter((file) => !isReadme(file))
    return new Set(pages.map(toPagePath).map(getBaseName))
  })

  /** Returns the name of the first directory in the path of `link` that contains no pages. */
  function findEmptySection(link: Link): string | undefined {
    const parentPath = getParentPath(getLinkPath(link).replace(/\/$/, ''))
    if (link.role !== 'link' || hasMarkdownExtension(link) || !/[^./]/.test(parentPath))
      return undefined
    const ancestors = parentPath.startsWith('/')
      ? listAncestors(parentPath.slice(1)).slice(0, -1).map(getPathSuffix)
      : listAncestors(stripOrderingPrefixes(joinPath(getParentPath(link.file), parentPath)))
    const empty = ancestors.findLast((directory) => !getPageDirectories().has(directory))
    return empty && getBaseName(empty)
  }

  return {
    name: 'generated',
    needsGenerator: true,
    extraLinkCount: 2,
    impliedBy: 'root',
    proposeVariants({ link, target }) {
      const style = target.kind === 'missing' ? findEmptySection(link) : undefined
      return style === undefined ? [] : [{ style }]
    },
    resolve: ({ style }, { link }) =>
      findEmptySection(link) === style
        ? createUnverifiedTarget({ code: 'section-generated', params: { path: getLinkPath(link) } })
        : undefined,
    // The pages and subdirectories of a moved directory keep their names, so a known name is no
    // evidence.
    isEvidence: (_variant, { link }) =>
      isRouteLike(link) &&
      !getPageDirectories().has(getPathSuffix(getLinkPath(link))) &&
      !getPageNames().has(getBaseName(getLinkPath(link).replace(/\/$|\.html$/, ''))),
    describe: ({ style = '' }) => `to ${style}/ lead to generated pages`,
  }
}

const templateSyntax = /\{[{%]|<%|\$\{|@[A-Z_]+@/
const templateName = /templ|tmpl|tpl|\b(?:src|source|in)\b|(?:^|\/)_/i
const versionSegment = /(?:^|[-_])(?:v?\d+\.[\dx]|v\d)|^version/i
const maxSameStemFiles = 20
/** The fraction of a template's literal lines that its output must also contain. */
const minSharedRatio = 0.8

/** Whether the paths `one` and `other` differ in a directory that is named after a version. */
function differInVersion(one: string, other: string): boolean {
  const getSegments = (file: string): Set<string> => new Set(getParentPath(file).split('/'))
  const differing = getSegments(one).symmetricDifference(getSegments(other))
  return differing.values().some((name) => versionSegment.test(name))
}

const getStem = (file: string): string =>
  getBaseName(file)
    .replace(/^_|\..*/g, '')
    .toLowerCase()

const getFilesByStem = memoizeWeakly((tree: Tree) =>
  Map.groupBy(tree.files.filter(isMarkdown), getStem),
)

/** Returns a function from a template to its committed outputs. */
function createOutputFinder(tree: Tree): (template: string) => string[] {
  const getLines = memoize((file: string): string[] =>
    getPage(tree, file)
      .text.split('\n')
      .map((line) => line.trim())
      .filter(Boolean),
  )

  return memoize((template: string): string[] => {
    const page = getPage(tree, template)
    // Any code sample may have a variable, so that alone does not make its page a template.
    const isTemplate = page.getCachedValue(
      'is-template',
      () =>
        templateSyntax.test(page.text) &&
        (templateName.test(template) || templateSyntax.test(stripCode(page.text))),
    )
    if (!isTemplate) return []
    const lines = getLines(template)
    const plain = lines.filter((line) => !templateSyntax.test(line))
    const templated = lines.filter((line) => templateSyntax.test(line))
    const sameStemFiles = getFilesByStem(tree).get(getStem(template)) ?? []
    return sameStemFiles.slice(0, maxSameStemFiles).filter((other) => {
      if (differInVersion(template, other)) return false
      const outputLines = new Set(getLines(other))
      const countSharedLines = (templateLines: string[]): number =>
        templateLines.filter((line) => outputLines.has(line)).length
      // A copy, such as a page about templates, retains the template syntax. An output does not.
      const isRendered = countSharedLines(templated) < templated.length / 2
      return (
        isRendered && plain.length > 0 && countSharedLines(plain) >= plain.length * minSharedRatio
      )
    })
  })
}

/**
 * Whether `twin` reads the prose of one of `files`: it is a template, or its directory has the output
 * of one.
 */
export function isNearTemplateOutput(
  tree: Tree,
  files: string[],
  mayBeTemplate: (file: string) => boolean,
): boolean {
  const findOutputs = createOutputFinder(tree)
  const directories = new Set(files.map(getParentPath))
  const isNear = (file: string): boolean => directories.has(getParentPath(file))
  return (
    files.filter(mayBeTemplate).some((file) => findOutputs(file).length > 0) ||
    getFilesByStem(tree)
      .values()
      .filter((group) => group.length > 1 && group.slice(0, maxSameStemFiles).some(isNear))
      .flatMap((group) => group.filter(mayBeTemplate))
      .some((template) => findOutputs(template).some(isNear))
  )
}

/** `twin`: links in a template resolve from the directory of its committed output. */
export const createTemplateOutputConvention: ConventionFactory = ({ tree, resolve }) => {
  const findOutputs = createOutputFinder(tree)
  const listMarkdownFiles = memoize((directory: string) =>
    tree
      .listFilesUnder(directory)
      .filter((file) => getParentPath(file) === directory && isMarkdown(file)),
  )

  const containsLink = (file: string, url: string): boolean =>
    [`](${url})`, `href="${url}"`].some((markup) => getPage(tree, file).text.includes(markup))

  const listOutputDirectories = once(() => {
    const templates = [...getFilesByStem(tree).values()].filter(({ length }) => length > 1).flat()
    return [...new Set(templates.flatMap(findOutputs).map(getParentPath))]
  })

  return {
    name: 'twin',
    listVariants: () => listOutputDirectories().map((directory) => ({ directory })),
    proposeVariants: ({ link }) =>
      findOutputs(link.file).map((output) => ({ directory: getParentPath(output) })),
    resolve({ directory = '' }, { link }) {
      // A partial has no output of its own, so use an output that contains the link.
      const file =
        findOutputs(link.file).find((output) => getParentPath(output) === directory) ??
        listMarkdownFiles(directory).find((output) => containsLink(output, link.url))
      return file === undefined ? undefined : resolve({ ...link, file })
    },
    getEvidenceLevel: () => 'marker',
    describe: ({ directory }) =>
      `resolve from ${formatDirectory(directory)}, which contains their templates' output`,
  }
}
