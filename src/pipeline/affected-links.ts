// With `since`: finds the links whose verdicts a change can alter, so that no other is checked.
import type { Settings } from '../config/settings.js'
import { isNearTemplateOutput } from '../conventions/generated-files.js'
import { routesFile } from '../conventions/site-project.js'
import {
  createAnchorMatcher,
  findAnchorReferences,
  getAnchorReferences,
  type AnchorChanges,
} from '../diff/anchor-references.js'
import type { Change } from '../diff/change.js'
import { compareInterfaces } from '../diff/page-interface.js'
import { isMarkdown, type Document, type Link } from '../extract/document.js'
import { getDefaultDialect } from '../extract/extract-text.js'
import { getPage } from '../extract/page.js'
import { getBaseName, getParentPath, isWithin, type Tree } from '../repo/tree.js'
import { listHostRuleFiles } from '../resolve/host-redirects.js'
import type { FoundFile } from './find-files.js'
import type { Workspace } from './workspace.js'

/** The part of the repository to check. The change alters no route, include or site config. */
export interface AffectedLinks {
  files: FoundFile[]
  skippedFileCount: number
  /** Returns what to check in one of `files`. */
  selectLinks(document: Document): Promise<Pick<Document, 'links' | 'problems'>>
}

interface Context {
  settings: Settings
  workspace: Workspace
  tree: Tree
}

/** No site model reads these files, except through an include or a line anchor. */
const opaqueFile =
  /\.(?:go|rs|[ch](?:pp)?|cc|java|kt|swift|cs|scala|dart|lua|zig|hs|sql|proto|png|jpe?g|gif|webp|avif)$/
const configFile = /\.(?:[cm]?[jt]sx?|json|ya?ml|toml|html)$/
/** These resolve labels and symbols that any text of any file may declare. */
const indexingGenerators = ['sphinx', 'doxygen']
const indexingFormats = ['rst', 'asciidoc', 'quarto']
/** Bounds the search, which compares every fragment with every changed heading. */
const maxHeadingCount = 200

/**
 * A link of an unchanged file can newly fail only if something that its resolution reads has
 * changed. If that is at most some headings and lines, only a link that can name one is affected.
 * Returns undefined if every link must be checked.
 */
export function findAffectedLinks(change: Change, context: Context): AffectedLinks | undefined {
  const { workspace, tree } = context
  if (needsAllLinks(context) || change.changes.some(({ status }) => status !== 'M'))
    return undefined
  const edited = new Set(change.changes.map(({ file }) => file))
  if (![...edited].every((file) => isMarkdown(file) || opaqueFile.test(file))) return undefined
  const anchors = findAnchorChanges(edited, change.base.tree, context)
  if (!anchors) return undefined

  const hasAnchorChanges = anchors.removesLines || anchors.removed.length + anchors.added.length > 0
  const matchesAnchor = createAnchorMatcher(anchors)
  const mayNameAnchor = (text: string): boolean => {
    const { samePage, other } = findAnchorReferences(text)
    return matchesAnchor(samePage) || matchesAnchor(other)
  }
  if (hasAnchorChanges && isNamedInConfig(mayNameAnchor, edited, context)) return undefined
  // A template's value may be defined elsewhere in its file.
  const isAffected = ({ url, form }: Link): boolean =>
    hasAnchorChanges && (form === 'template' || /^@|\{/.test(url) || mayNameAnchor(`](${url})`))
  const isTracked = ({ file, ignored }: FoundFile): boolean =>
    !ignored && change.base.tree.hasFile(file)
  const comparedFiles = new Set(
    workspace.files.flatMap((found) =>
      isTracked(found) && found.format !== 'sitemap' ? found.file : [],
    ),
  )
  const mayShareAnchors = createSharedAnchorTest(edited, context)
  const mayHaveAffectedLink = (file: string): boolean => {
    const { samePage, other, isTemplated } = getAnchorReferences(getPage(tree, file))
    return isTemplated || matchesAnchor(other) || (matchesAnchor(samePage) && mayShareAnchors(file))
  }
  const files = workspace.files.filter(
    ({ file }) =>
      !comparedFiles.has(file) ||
      edited.has(file) ||
      (hasAnchorChanges && mayHaveAffectedLink(file)),
  )

  async function selectLinks(document: Document): Promise<Pick<Document, 'links' | 'problems'>> {
    const { file, links, problems } = document
    if (!comparedFiles.has(file)) return document
    if (!edited.has(file)) return { links: links.filter(isAffected), problems: [] }
    const comparison = await change.compare(document)
    const [describeBefore, describeAfter] = [change.base.tree, tree].map((each) =>
      createLinkDescriber(getPage(each, file).text),
    )
    const isEdited = (link: Link): boolean => {
      const before = comparison?.findBaseLink(link)
      return !before || describeBefore?.(before) !== describeAfter?.(link)
    }
    return { links: links.filter((link) => isEdited(link) || isAffected(link)), problems }
  }
  return { files, skippedFileCount: workspace.files.length - files.length, selectLinks }
}

/** Returns a predicate for whether a link such as `#id` in a file may resolve on an `edited` page. */
function createSharedAnchorTest(
  edited: ReadonlySet<string>,
  { settings, workspace: { sites }, tree }: Context,
): (file: string) => boolean {
  const pages = [...edited].filter(isMarkdown)
  const hasIncludes = pages.some((page) => sites.sites.some((site) => site.hasIncludes(page)))
  if (hasIncludes || settings.routeMap.length > 0) return () => true
  // A convention relates a file to its translations, to its imports and to pages that name it.
  const mentions = pages.flatMap((page) => [page, getPage(tree, page).text]).join('\n')
  return (file) =>
    !file.endsWith('.md') || mentions.includes(getBaseName(file).replace(/\..*/s, '.'))
}

/** Serializes a link of `text` without its position, and with its line, which a resolver may read. */
function createLinkDescriber(text: string): (link: Link) => string {
  const lines = text.split(/\r\n?|\n/)
  return (link) =>
    JSON.stringify([
      { ...link, start: 0, end: 0, line: 0, endLine: 0 },
      lines[link.line - 1]?.slice(Math.max(0, link.column - 500), link.endColumn + 500),
    ])
}

function needsAllLinks({ settings, workspace }: Context): boolean {
  return (
    // These list every link, or compare the sources with something that git does not track.
    settings.verbose ||
    (settings.shard ?? settings.pipedFile ?? settings.writeSitemap ?? settings.buildDirectory) !==
      undefined ||
    settings.routeMap.some(({ to }) => to.includes('#')) ||
    workspace.sites.sites.some(({ generator }) => indexingGenerators.includes(generator)) ||
    workspace.files.some(({ format }) => indexingFormats.includes(format))
  )
}

/** Returns undefined if the `edited` files may differ in more than their anchors. */
function findAnchorChanges(
  edited: ReadonlySet<string>,
  baseTree: Tree,
  { workspace: { sites }, tree }: Context,
): AnchorChanges | undefined {
  const symlinkTargets = tree.listSymlinks().flatMap((file) => {
    const entry = tree.locate(file)
    return entry.kind === 'file' || entry.kind === 'directory' ? entry.path : []
  })
  const pages = [...edited].filter(isMarkdown)
  if (isNearTemplateOutput(baseTree, pages, (file) => !sites.isOwned(file))) return undefined
  const changes: AnchorChanges = { removed: [], added: [], removesLines: false }
  for (const file of edited) {
    const isReadElsewhere =
      tree.isSymlink(file) ||
      symlinkTargets.some((target) => isWithin(target, file)) ||
      // An include may select any lines of its file.
      sites.sites.some((site) => site.isIncluded(file)) ||
      (isMarkdown(file) ? /^summary\./i.test(getBaseName(file)) : routesFile.test(file))
    if (isReadElsewhere) return undefined
    const [before, after] = [getPage(baseTree, file), getPage(tree, file)]
    changes.removesLines ||= countLines(after.text) < countLines(before.text)
    if (!isMarkdown(file)) continue
    const difference = compareInterfaces(before, after, {
      dialects: [...new Set([sites.getDialect(file), getDefaultDialect(file)])],
      hasIncludes: sites.getMemberships(file).some(({ site }) => site.hasIncludes(file)),
    })
    if (!difference) return undefined
    changes.removed = changes.removed.concat(difference.removed)
    changes.added = changes.added.concat(difference.added)
  }
  return changes.removed.length + changes.added.length > maxHeadingCount ? undefined : changes
}

function countLines(text: string): number {
  return text.replace(/(?:\r\n?|\n)$/, '').split(/\r\n?|\n/).length - (text === '' ? 1 : 0)
}

/**
 * Whether a config or front matter may refer to a changed anchor. As the destination of a redirect
 * or the value of a variable, it affects links that do not contain the fragment.
 */
function isNamedInConfig(
  mayNameAnchor: (text: string) => boolean,
  edited: ReadonlySet<string>,
  { workspace: { sites }, tree }: Context,
): boolean {
  const isRelevant = (word: string): boolean => {
    if (!word.includes('#') || !mayNameAnchor(word)) return false
    const url = /^https?:/.test(word) ? URL.parse(word) : null
    return (
      !url || sites.containsUrl(url) || edited.values().some((file) => word.includes(`/${file}`))
    )
  }
  const readConfig = (file: string): string => {
    if (!isMarkdown(file)) return configFile.test(file) ? (tree.text(file) ?? '') : ''
    return getPage(tree, file).getFrontMatterText()
  }
  const siteFiles = tree.files.filter((file) =>
    sites.sites.some(({ root }) => isWithin(root, file)),
  )
  const hostFiles = listHostRuleFiles(tree, tree.files.map(getParentPath))
  return [...siteFiles.map(readConfig), ...hostFiles.map((file) => tree.text(file) ?? '')].some(
    (text) =>
      text.includes('#') &&
      text.split('\n').some((line) => /#\S/.test(line) && line.split(/[\s"'`]+/).some(isRelevant)),
  )
}
