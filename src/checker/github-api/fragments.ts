import { getDocumentFormat } from '../../extract/document.js'
import { FileAnchors, isLineAnchor } from '../../resolve/file-anchors.js'
import { memoizeWeakly } from '../../util/memoize.js'
import { gitHubTab, createUnverifiedAnchor, getRequestedId } from '../classify/anchors.js'
import { createBroken } from '../http/failures.js'
import { checkAnchor } from '../local/anchors.js'
import type { Verdict } from '../verdict.js'
import type { FoundSubject, GitHubLink, RemoteFile } from './routes.js'

const commentLists = new Map<string, 'issues' | 'pulls'>([
  ['issuecomment-', 'issues'],
  ['discussion_r', 'pulls'],
  ['r', 'pulls'],
])
/** Other formats that GitHub renders, each with its own anchor rules. */
const otherMarkup =
  /\.(?:rst|adoc|asciidoc|asc|org|textile|rdoc|pod|creole|(?:media)?wiki|ipynb|[ct]sv|pdf|svg)$/i
const getFileAnchors = memoizeWeakly(
  (file: RemoteFile) => new FileAnchors({ read: () => file.content }),
)

/** Checks the fragment of a link whose subject exists. Returns undefined if it is valid. */
export async function checkGitHubFragment(
  url: URL,
  { subject }: GitHubLink,
  found: FoundSubject,
): Promise<Verdict | undefined> {
  const id = getRequestedId(url)
  if (id === undefined || gitHubTab.test(id)) return undefined
  if (subject.kind === 'content' && subject.view === 'raw') return undefined

  if (subject.kind === 'repository' || found.isDirectory)
    return checkFileAnchor(await found.readFile(), id, url)
  if (subject.kind === 'content') {
    const plain = subject.view === 'blame' || url.searchParams.has('plain')
    const isWorthReading = getFileView(subject.parts.at(-1) ?? '', id, plain) !== undefined
    return checkFileAnchor(isWorthReading ? await found.readFile() : undefined, id, url, plain)
  }
  const [, kind = '', number = ''] = /^(\D+)(\d+)$/.exec(id) ?? []
  const isThread = subject.kind === 'issue' || subject.kind === 'pull'
  const list = isThread ? commentLists.get(kind) : undefined
  if (list === undefined) return createUnverifiedAnchor('scripted', id)
  if (await found.hasComment(list, number)) return undefined
  return createBroken('missing-remote-anchor', { code: 'github-comment-missing', params: { id } })
}

function checkFileAnchor(
  file: RemoteFile | undefined,
  id: string,
  url: URL,
  plain = false,
): Verdict | undefined {
  const view = file && getFileView(file.name, id, plain)
  if (!file || !view) return createUnverifiedAnchor('scripted', id)
  const anchors = getFileAnchors(file).getAnchors(file.name, view)
  const verdict = checkAnchor({ url: url.href, page: file.name, fragment: id }, anchors)
  if (verdict.kind === 'unverified') return verdict
  if (verdict.kind !== 'broken' || verdict.isTolerated) return undefined
  return {
    ...createBroken('missing-remote-anchor', verdict.cause),
    notes: [{ code: 'github-file-is-remote' }],
    suggestion: verdict.suggestion,
  }
}

/**
 * Returns how GitHub displays the file. Undefined if its anchors cannot be derived from its text.
 */
function getFileView(name: string, id: string, plain: boolean): 'rendered' | 'source' | undefined {
  if (!plain && getDocumentFormat(name) === 'markdown') return 'rendered'
  return isLineAnchor(id) && (plain || !otherMarkup.test(name)) ? 'source' : undefined
}
