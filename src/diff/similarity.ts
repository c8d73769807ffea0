import { getDocumentFormat } from '../extract/document.js'
import { getBaseName, getParentPath, type Tree } from '../repo/tree.js'
import { memoize, once } from '../util/memoize.js'
import type { FileChange } from './file-changes.js'

/** Whether `line` also occurs in other texts, and so cannot identify this one. */
export type IsCommon = (line: string) => boolean

/** Lines with fewer words or letters occur in unrelated texts by chance. */
const minWordCount = 3
const minLetterCount = 15
/** A line in this many pages of a directory is boilerplate. Two may be a page and its copy. */
const minBoilerplatePageCount = 3
const maxPageCount = 200

let segmenter: Intl.Segmenter | undefined

/** Returns the trimmed `lines` that contain a letter or digit, excluding code fences. */
export function getContentLines(lines: readonly string[]): Set<string> {
  const trimmed = lines.map((line) => line.trim())
  return new Set(trimmed.filter((line) => /[\p{L}\p{N}]/u.test(line) && !/^(?:```|~~~)/.test(line)))
}

/**
 * Whether `after` is a revision of `before`: more distinctive lines are retained than lines are
 * removed. Short lines and those that match `isCommon` are not distinctive.
 */
export function isSameText(
  before: ReadonlySet<string>,
  after: ReadonlySet<string>,
  isCommon: IsCommon,
): boolean {
  const uniqueLines = [...before].filter((line) => !isCommon(line))
  const retainedLines = uniqueLines.filter((line) => after.has(line))
  const removedCount = uniqueLines.length - retainedLines.length
  return (
    retainedLines.length > removedCount &&
    !retainedLines.values().filter(isDistinctive).drop(removedCount).next().done
  )
}

/** Whether `rename` is a real rename, and not two different files that are 50% similar. */
export function isSameFile(rename: FileChange, isCommon: IsCommon): boolean {
  const { file, to = file, isExact, readOldText, readNewText } = rename
  const keepsName = getPageName(file) === getPageName(to)
  if (isExact) return keepsName || !getDocumentFormat(file) || !isStub(readOldText?.())
  const [before, after] = [readOldText?.(), readNewText?.()]
  if (keepsName && parseTitle(before) === parseTitle(after)) return true
  return isSameText(getBodyLines(before), getBodyLines(after), isCommon)
}

/** Whether `text` is empty or a placeholder such as "TODO". Unrelated stubs can be identical. */
function isStub(text: string | undefined): boolean {
  return (
    text !== undefined &&
    /^[\s\p{P}]*(?:(?:todo|tb[ad]|wip|coming soon)[\s\p{P}]*)?$/iu.test(text.slice(0, 200))
  )
}

function parseTitle(text: string | undefined): string | undefined {
  return /^(?:[#=]+ |title\s*[:=])(.*)/m
    .exec(text ?? '')?.[1]
    ?.replace(/["']/g, '')
    .trim()
}

/** Creates a per-file predicate for lines that occur in several pages of the file's directory. */
export function createBoilerplateDetector(tree: Tree): (file: string) => IsCommon {
  const getFilesByDirectory = once(() => Map.groupBy(tree.files, getParentPath))
  const countPagesByLine = memoize((directory: string): Map<string, number> => {
    const pages =
      getFilesByDirectory()
        .get(directory)
        ?.filter((file) => getDocumentFormat(file)) ?? []
    const counts = new Map<string, number>()
    for (const page of pages.slice(0, maxPageCount)) {
      const lines = (tree.text(page) ?? '').split(/\r\n?|\n/).map((line) => line.trim())
      for (const line of new Set(lines)) counts.set(line, (counts.get(line) ?? 0) + 1)
    }
    return counts
  })
  return (file) => (line) =>
    (countPagesByLine(getParentPath(file)).get(line) ?? 0) >= minBoilerplatePageCount
}

/** `setup` for `docs/02-setup.md` and for `guide/setup/index.mdx`. */
function getPageName(file: string): string {
  const page = file.toLowerCase().replace(/(?:\/(?:_?index|readme|page))?\.\w+$/, '')
  return getBaseName(page).replace(/^\d+[-_.](?=\D)/, '')
}

/** Returns the content lines, excluding headings and the title, which a rename also changes. */
function getBodyLines(text: string | undefined): Set<string> {
  const lines = text?.split(/\r\n?|\n/) ?? []
  return getContentLines(lines.filter((line) => !/^(?:#+ |title\s*[:=])/.test(line)))
}

function isDistinctive(line: string): boolean {
  const start = line.slice(0, 200)
  // Count bytes, so that an ideograph equals three letters, roughly its information content.
  if (Buffer.byteLength(start.replace(/\P{L}/gu, '')) < minLetterCount) return false
  if (isField(start)) return false
  // A Segmenter takes about 10 ms to create.
  if (/[a-z]+ [a-z]+ [a-z]/i.test(start)) return true
  segmenter ??= new Intl.Segmenter('en', { granularity: 'word' })
  return [...segmenter.segment(start)].filter(({ isWordLike }) => isWordLike).length >= minWordCount
}

/**
 * Whether `line` is a label with short values (`Type: boolean, default: false`) or such a table
 * row.
 */
function isField(line: string): boolean {
  const values = /^\P{L}*\p{L}[\p{L} ]{0,23}[*_` ]{0,3}[:：|](.*)/u.exec(line)?.[1]
  const isShort = (value: string): boolean =>
    (value.match(/[\p{L}\p{N}]{1,12}/gu)?.length ?? 0) <= 4
  return values?.split(/[,;|·]/).every(isShort) === true
}

export interface PairingInput<Item> {
  items: readonly Item[]
  getKey(item: Item): string
  /** The text around an item. */
  getContext(item: Item): string
}

/**
 * Maps the items of `after` to those of `before` with an equal key. Items with unchanged context
 * pair first, so that an added duplicate is the one left unpaired.
 */
export function pairByKey<Item>(
  before: PairingInput<Item>,
  after: PairingInput<Item>,
): Map<Item, Item> {
  const pairs = new Map<Item, Item>()
  const paired = new Set<Item>()
  for (const byContext of [true, false]) {
    const getIdentity = (side: PairingInput<Item>, item: Item): string =>
      byContext ? `${side.getKey(item)}\n${side.getContext(item)}` : side.getKey(item)
    const unpaired = before.items.filter((item) => !paired.has(item))
    const unpairedByIdentity = Map.groupBy(unpaired.reverse(), (item) => getIdentity(before, item))
    for (const item of after.items) {
      const former = pairs.has(item)
        ? undefined
        : unpairedByIdentity.get(getIdentity(after, item))?.pop()
      if (former === undefined) continue
      pairs.set(item, former)
      paired.add(former)
    }
  }
  return pairs
}
