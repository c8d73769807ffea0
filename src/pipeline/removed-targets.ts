// Relates a URL of a built site to the source file or heading that a change removes.
import { getReversedSegments } from '../built-site/built-site.js'
import { normalizeAnchorId } from '../checker/local/anchors.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import type { Change } from '../diff/change.js'
import { findAddedHeadings } from '../diff/headings.js'
import { isMarkdown } from '../extract/document.js'
import type { Tree } from '../repo/tree.js'
import { parseFragment } from '../resolve/url.js'
import { memoizeWeakly } from '../util/memoize.js'

const getTopDirectory = (file: string): string => file.slice(0, file.indexOf('/') + 1)

const getFilesByName = memoizeWeakly((tree: Tree) =>
  Map.groupBy(tree.files, (file) => getReversedSegments(file)[0]),
)

/** Returns the file under the top directory of `linkFile` whose path ends most like that of `url`. */
function findSourceFile(
  tree: Tree,
  url: URL,
  linkFile: string,
): { file: string; pathScore: number } | undefined {
  const route = getReversedSegments(url.pathname)
  return (getFilesByName(tree).get(route[0] ?? '') ?? [])
    .filter((file) => getTopDirectory(file) === getTopDirectory(linkFile))
    .map((file) => ({
      file,
      pathScore: [...getReversedSegments(file), undefined].findIndex(
        (segment, index) => segment === undefined || segment !== route[index],
      ),
    }))
    .sort((left, right) => right.pathScore - left.pathScore)[0]
}

/** Returns a note if `change` removes the source of `url`, which a link in `linkFile` renders to. */
export function explainRemovedTarget(
  url: URL,
  linkFile: string,
  change: Change,
  head: Tree,
): Diagnostic | undefined {
  const before = findSourceFile(change.base.tree, url, linkFile)
  if (!before) return undefined
  const after = findSourceFile(head, url, linkFile)
  if (!after || after.pathScore < before.pathScore) {
    const to = change.moves.getDestination(before.file)
    return to === undefined
      ? { code: 'file-deleted', params: { path: before.file } }
      : { code: 'file-moved', params: { from: before.file, to } }
  }
  const fragment = parseFragment(url.hash)
  if (fragment === undefined || !isMarkdown(after.file)) return undefined
  const [oldText = '', newText = ''] = [change.base.tree.text(before.file), head.text(after.file)]
  // The fragment may be an explicit id, which a renamed heading keeps.
  if (oldText === newText || newText.includes(fragment)) return undefined
  // A generator may add a prefix to the id of a heading.
  const matchesFragment = (heading: string): boolean =>
    normalizeAnchorId(heading) !== '' &&
    normalizeAnchorId(fragment).endsWith(normalizeAnchorId(heading))
  if (findAddedHeadings(after.file, '', newText).some(matchesFragment)) return undefined
  const heading = findAddedHeadings(after.file, newText, oldText).find(matchesFragment)
  return heading === undefined
    ? undefined
    : { code: 'heading-removed', params: { before: heading } }
}
