import { splitFencedLines } from '../../extract/dialects/fences.js'
import { getDocumentFormat } from '../../extract/document.js'
import { readCells } from '../../extract/notebook.js'
import { getPage, type Page } from '../../extract/page.js'
import {
  hasFileOrDirectory,
  listAncestors,
  getBaseName,
  joinPath,
  getParentPath,
  type Tree,
} from '../../repo/tree.js'
import { memoizeWeakly } from '../../util/memoize.js'
import { createUnverifiedTarget, type Target } from '../target.js'
import { percentDecode, splitUrl, type LinkReference } from '../url.js'

/**
 * Returns an unverified Target for `/x` if an ancestor of `file`, or its `public`, `static` or
 * `docs`, has `x`.
 */
export function resolveUnderOtherRoot(
  tree: Tree,
  { file, url }: LinkReference,
): Target | undefined {
  if (!url.startsWith('/')) return undefined
  const path = percentDecode(splitUrl(url).path)
  const root = listAncestors(getParentPath(file))
    .flatMap((directory) =>
      ['', 'public', 'static', 'docs'].map((name) => joinPath(directory, name)),
    )
    .find((directory) => hasFileOrDirectory(tree, joinPath(directory, path)))
  return root === undefined
    ? undefined
    : createUnverifiedTarget({ code: 'other-site-root', params: { directory: root } })
}

const templateDirectory =
  /(?:^|\/)_?(?:templates?|layouts?|includes|partials|overrides|themes?|views)\//i
const hasTemplateTags = memoizeWeakly(({ text }: Page) =>
  /\{%-? *[a-z]|\{\{-? *[\w.#>$]|<%|<\?php/.test(text),
)

/**
 * Returns an unverified Target if a broken link in HTML source may still work: a template is
 * rendered at other URLs, and an app has its own root.
 */
export function resolveInHtmlSource(tree: Tree, { file, url }: LinkReference): Target | undefined {
  if (templateDirectory.test(file) || hasTemplateTags(getPage(tree, file)))
    return createUnverifiedTarget({ code: 'file-is-template' })
  if (!url.startsWith('/')) return undefined
  const isSiteRoot = (directory: string): boolean =>
    ['index.html', '_redirects'].some((name) => tree.hasFile(joinPath(directory, name)))
  const isInSite = getParentPath(file) === '' || listAncestors(getParentPath(file)).some(isSiteRoot)
  return (
    resolveUnderOtherRoot(tree, { file, url }) ??
    (isInSite ? undefined : createUnverifiedTarget({ code: 'site-root-unknown' }))
  )
}

const fileWritePattern =
  /save|write|dump|export|download|retrieve|render|\bto_\w+\(|\b(?:png|jpeg|svg|pdf)\(|["']wb?["']|\b(?:wget|curl)\b|\s>\s/i
const directoryCreationPattern =
  /mkdir|makedirs|dir[._]create|extractall|\b(?:init|clone|unzip|tar)\b/

/** The file and directory names in a page's code. */
interface CodeIndex {
  names: Set<string>
  /** The names on lines that write a file. */
  writtenNames: Set<string>
  createsDirectory: boolean
}

function indexCode(lines: string[]): CodeIndex {
  const collectNames = (selected: string[]): Set<string> =>
    new Set(selected.flatMap((line) => line.split(/[\s"'/=]/)))
  return {
    names: collectNames(lines),
    writtenNames: collectNames(lines.filter((line) => fileWritePattern.test(line))),
    createsDirectory: lines.some((line) => directoryCreationPattern.test(line)),
  }
}

const indexChunks = memoizeWeakly(({ text }: Page) =>
  indexCode(
    splitFencedLines(text).flatMap((line) => (/^\{\w/.test(line.fence ?? '') ? line.text : [])),
  ),
)

const indexCells = memoizeWeakly(({ text }: Page) => {
  const { markdown, cells } = readCells(text, true)
  return indexCode(
    cells.flatMap(({ start, end, isCode }) =>
      isCode ? markdown.text.slice(start, end).split('\n') : [],
    ),
  )
})

/**
 * Makes a missing `target` unverified if the code in the notebook or Quarto `file` writes that
 * path.
 */
export function markUnverifiedIfGenerated(tree: Tree, file: string, target: Target): Target {
  if (target.kind !== 'missing' || target.reason !== 'missing-file' || !target.path) return target
  const { path } = target
  const code = (getDocumentFormat(file) === 'notebook' ? indexCells : indexChunks)(
    getPage(tree, file),
  )
  const missingDirectory = listAncestors(getParentPath(path)).findLast(
    (it) => tree.locate(it).kind === 'missing',
  )
  const isGenerated =
    code.writtenNames.has(getBaseName(path)) ||
    (missingDirectory !== undefined &&
      code.names.has(getBaseName(missingDirectory)) &&
      code.createsDirectory)
  return isGenerated ? createUnverifiedTarget({ code: 'file-from-code', params: { path } }) : target
}
