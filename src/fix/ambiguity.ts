// Decides whether a suggestion is the only plausible target of a broken local link.
import { distance } from 'fastest-levenshtein'
import { normalizeAnchorId } from '../checker/local/anchors.js'
import { getParentPath, isWithin, listAncestors } from '../repo/tree.js'
import { percentDecode, splitUrl } from '../resolve/url.js'
import { memoize, memoizeWeakly } from '../util/memoize.js'

const minTypoLength = 5
const maxComparedLength = 300
const pageExtension = /\.(?:mdx?|markdown|html?|rst|adoc|qmd|ipynb)$/i
const imageExtension = /\.(?:png|jpe?g|gif|svg|webp|avif)$/i

const getNumbers = (text: string): string => text.match(/\d+/g)?.join() ?? ''
const getWords = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}\p{M}]+/gu) ?? []
const sortCharacters = (text: string): string => text.split('').sort().join('')

/** Whether `input` and `actual` differ by one edit or transposition that changes no number. */
function isTypo(input: string, actual: string): boolean {
  const length = Math.max(input.length, actual.length)
  if (length < minTypoLength || length > maxComparedLength) return false
  const editCount = Math.abs(input.length - actual.length) > 1 ? Infinity : distance(input, actual)
  if (editCount > 2 || getNumbers(input) !== getNumbers(actual)) return false
  return editCount === 1 || (editCount === 2 && sortCharacters(input) === sortCharacters(actual))
}

/** Whether `words` has two or more items, which all occur in `otherWords` in the same order. */
function isSubsequence(words: string[], otherWords: string[]): boolean {
  let matchCount = 0
  for (const word of otherWords) if (word === words[matchCount]) matchCount++
  return words.length >= 2 && matchCount === words.length
}

/** Returns a search for those `items` whose name may have been mistyped as its argument. */
function createTypoSearch(
  items: string[],
  getName: (item: string) => string,
): (input: string) => string[] {
  const entries = items.map((item) => ({ item, name: getName(item) }))
  const byNumbers = Map.groupBy(entries, ({ name }) => getNumbers(name))
  return (input) =>
    (byNumbers.get(getNumbers(input)) ?? [])
      .filter(({ name }) => isTypo(input, name))
      .map(({ item }) => item)
}

const indexIds = memoizeWeakly((ids: ReadonlySet<string>) => ({
  byLetters: Map.groupBy(ids, normalizeAnchorId),
  findTypos: createTypoSearch([...ids], normalizeAnchorId),
  headings: Array.from(ids, (id) => ({ id, words: getWords(id) })),
}))

/** Whether `id` is the only one of `ids` that matches `fragment` by the strictest test that any passes. */
export function isUnambiguousAnchor(
  fragment: string,
  id: string,
  ids: ReadonlySet<string>,
): boolean {
  const [letters, words] = [normalizeAnchorId(fragment), getWords(fragment)]
  const { byLetters, findTypos, headings } = indexIds(ids)
  // The heading has gained or lost words.
  const isReworded = (other: string[]): boolean =>
    (words.length === 1 && other.length > 1 && other[0] === words[0]) ||
    isSubsequence(words, other) ||
    isSubsequence(other, words)
  const searches: (() => string[])[] = [
    () => byLetters.get(letters) ?? [],
    () => findTypos(letters),
    () => headings.filter((heading) => isReworded(heading.words)).map((heading) => heading.id),
  ]
  const matches = searches
    .values()
    .map((search) => search())
    .find(({ length }) => length > 0)
  // `#step-1-1` and `#step-11` name different sections, and so do `#step-1` and `#step-1-2`.
  const numbers = [fragment, id].map(getNumbers)
  const changesNumber = !numbers.includes('') && numbers[0] !== numbers[1]
  return matches?.length === 1 && matches[0] === id && !changesNumber
}

/** The names in `path`, last first, without punctuation, extension or a final `index` or `README`. */
function getPathNames(path: string): string[] {
  const names = path
    .replace(pageExtension, '')
    .replace(imageExtension, 'image')
    .split('/')
    .map(normalizeAnchorId)
    .filter(Boolean)
    .reverse()
  return /^(?:index|readme)$/.test(names[0] ?? '') ? names.slice(1) : names
}

function countCommonItems(items: string[], otherItems: string[]): number {
  const index = items.findIndex((item, position) => item !== otherItems[position])
  return index < 0 ? items.length : index
}

/** The files and directories of a repository, by name. */
export class PathIndex {
  private readonly pathsByName: Map<string, string[]>
  private readonly pathsByDirectory: Map<string, string[]>
  private readonly getNames = memoize(getPathNames)
  private readonly getTypoSearch = memoize((directory: string) =>
    createTypoSearch(
      this.pathsByDirectory.get(directory) ?? [],
      (path) => this.getNames(path)[0] ?? '',
    ),
  )

  constructor(files: readonly string[]) {
    const paths = [...new Set(files.flatMap((file) => listAncestors(file)))]
    this.pathsByName = Map.groupBy(paths, (path) => this.getNames(path)[0] ?? '')
    this.pathsByDirectory = Map.groupBy(paths, getParentPath)
  }

  /** Whether the file or directory `target` is a better match for `link` than every other one. */
  isUnambiguousPath(
    link: { file: string; url: string },
    suggestion: string,
    target: string,
  ): boolean {
    const [names = [], suggestedNames = []] = [link.url, suggestion].map((url) =>
      getPathNames(percentDecode(splitUrl(url).path)),
    )
    const [[name = ''], [suggestedName = '']] = [names, suggestedNames]
    const targetNames = getPathNames(target)
    // A directory and its index page are one target.
    const isOther = (path: string): boolean => this.getNames(path).join() !== targetNames.join()
    const getDirectory = (url: string): string => splitUrl(url).path.replace(/[^/]*\/?$/, '')
    const isSameDirectory = getDirectory(link.url) === getDirectory(suggestion)
    if (name !== suggestedName) {
      const findTypos = this.getTypoSearch(getParentPath(target))
      return isSameDirectory && isTypo(name, suggestedName) && !findTypos(name).some(isOther)
    }
    if (name === '') return false
    if (isSameDirectory) return true

    const getSuffixLength = (path: string): number => countCommonItems(names, this.getNames(path))
    const getProximity = (path: string): number =>
      countCommonItems(link.file.split('/'), path.split('/'))
    const suffixLength = getSuffixLength(target)
    // Proximity breaks a tie only with more evidence than a common file name.
    const mayUseProximity = suffixLength >= 2 || isWithin(getParentPath(target), link.file)
    return (this.pathsByName.get(name) ?? []).every(
      (path) =>
        getSuffixLength(path) < suffixLength ||
        !isOther(path) ||
        (getSuffixLength(path) === suffixLength &&
          mayUseProximity &&
          getProximity(path) < getProximity(target)),
    )
  }
}
