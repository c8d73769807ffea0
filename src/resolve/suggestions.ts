import { distance } from 'fastest-levenshtein'
import { getBaseName, getParentPath, type Tree } from '../repo/tree.js'
import { memoize, memoizeWeakly, once } from '../util/memoize.js'
import { findClosestMatch, CandidateIndex } from '../util/similarity.js'

/** Common documentation languages. All of ISO 639 would also match `io` and `ts`. */
const languageCodes =
  `ar az bg bn ca cs da de el en es et fa fi fr he hi hr hu id it ja ka kk ko lt lv ms nb nl no
  pl pt ro ru sk sl sr sv ta te th tr uk ur uz vi zh`.split(/\s+/)
const languagePattern = new RegExp(
  `(?:^|/|\\.)((?:${languageCodes.join('|')})(?:[-_][a-z]{2}|[-_]han[st])?)(?=/|\\.\\w+$|$)`,
  'i',
)

/** Returns the language code in `path`, as in `/pt-br/a` or `a.ja.md`, or `''`. */
export function detectLanguage(path: string): string {
  return languagePattern.exec(path)?.[1]?.toLowerCase() ?? ''
}

const groupByLanguage = memoizeWeakly((paths: readonly string[]) =>
  Map.groupBy(paths, detectLanguage),
)

/**
 * Returns the `candidates` in the language of `requested`. If that has none, prefers the language
 * of the linking `page`, then no language, then English.
 */
function selectByLanguage(
  candidates: readonly string[],
  requested: string,
  page = requested,
): string[] {
  const requestedLanguage = detectLanguage(requested)
  const filterByCode = (code: string): string[] => groupByLanguage(candidates).get(code) ?? []
  const found = filterByCode(requestedLanguage || detectLanguage(page))
  if (found.length > 0 || requestedLanguage !== '') return found
  return filterByCode('').length > 0 ? filterByCode('') : filterByCode('en')
}

const maxComparedLength = 300
export const maxEditCount = 2
const maxGuessCandidates = 1000

/**
 * Indexes routes or file paths, so that a missing path is compared only with siblings or by
 * basename.
 */
export class SuggestionIndex {
  private readonly getByLowerCase = once(() =>
    Map.groupBy(this.paths, (path) => path.toLowerCase()),
  )
  private readonly getByStem = once(() => Map.groupBy(this.paths, getStem))
  private readonly getByBasename = once(() => Map.groupBy(this.paths, getBaseName))
  private readonly getByDirectory = once(() => Map.groupBy(this.listEntries(), getDirectory))
  private readonly getSiblings = memoize((directory: string) =>
    (this.getByDirectory().get(directory) ?? []).map(getBaseName),
  )
  private readonly getCandidates = memoize((names: readonly string[]) => new CandidateIndex(names))

  /** `listEntries` returns everything that a directory lists, if that is more than `paths`. */
  constructor(
    private readonly paths: readonly string[],
    private readonly listEntries: () => Iterable<string> = () => paths,
  ) {}

  findInOtherCase(requested: string): string | undefined {
    return this.getByLowerCase()
      .get(requested.toLowerCase())
      ?.find((path) => path !== requested)
  }

  findByBasename(requested: string): readonly string[] {
    return this.getByBasename().get(getBaseName(requested)) ?? noPaths
  }

  /** The route that `requested` is a typo for. Digits do not count: `/v2` is no typo for `/v1`. */
  readonly findTypo = memoize((requested: string): string | undefined => {
    const directory = getDirectory(requested)
    const name = findClosest(this.getSiblings(directory), getBaseName(requested), countTypoEdits)
    return name === undefined
      ? findTypo(requested, this.findByBasename(requested))
      : directory + name
  })

  /** The same basename in another directory, or a similar sibling, in the language of `page`. */
  guessRoute(requested: string, page?: string): string | undefined {
    const moved = selectByLanguage(this.findByBasename(requested), requested, page)
    if (moved.length > 0)
      return findClosestMatch(requested, moved.slice(0, maxGuessCandidates), maxComparedLength)
    const directory = getDirectory(requested)
    const name = findClosestMatch(
      getBaseName(requested),
      this.getSiblings(directory).slice(0, maxGuessCandidates),
    )
    return name === undefined ? undefined : directory + name
  }

  /** The same path with another extension, the same basename elsewhere, or a similar sibling. */
  guessFile(path: string): string | undefined {
    const [directory, name] = [getDirectory(path), getBaseName(path)]
    const findMoved = (): string | undefined => {
      const files = filterByLanguage(
        this.getCandidates(this.findByBasename(path)).findCandidates(path),
        path,
      )
      // Many directories have a README or an index, so only a nearly equal path identifies one.
      if (/^(?:readme|_?index)$/.test(getStem(name))) return findClosestMatch(path, files, 3)
      return files.length === 1 ? files[0] : findClosestMatch(path, files, Infinity)
    }
    const findSibling = (): string | undefined => {
      const maxEdits = Math.min(3, Math.floor((getStem(name).length + 1) / 4))
      const names = filterByLanguage(
        this.getCandidates(this.getSiblings(directory)).findCandidates(name),
        name,
      )
      const match =
        findClosestMatch(name, names, maxEdits) ??
        (maxEdits > 0 ? findTypo(name, names) : undefined)
      return match && directory + match
    }
    const match = this.getByStem().get(getStem(path))?.[0] ?? findMoved() ?? findSibling()
    // A dangling symlink is listed, and still missing.
    return match === path ? undefined : match
  }
}

const noPaths: readonly string[] = []
const getFileIndex = memoizeWeakly(
  (tree: Tree) => new SuggestionIndex(tree.files, () => addDirectories(tree.files)),
)

/** Returns the most likely replacement in `tree` for the missing `path`. */
export function suggestFile(tree: Tree, path: string): string | undefined {
  return getFileIndex(tree).guessFile(path)
}

/** Returns the files of `tree` whose paths end with `suffix`, which contains a slash. */
export function listFilesBySuffix(tree: Tree, suffix: string): string[] {
  return getFileIndex(tree)
    .findByBasename(suffix)
    .filter((file) => file.endsWith(suffix))
}

/** As `SuggestionIndex.findTypo`, for a single query about routes or ids. */
export function findTypo(requested: string, candidates: Iterable<string>): string | undefined {
  return findClosest(candidates, requested, countSegmentEdits)
}

function getDirectory(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1)
}

function getStem(path: string): string {
  return path.replace(/(?<=[^/])\.\w+$/, '').toLowerCase()
}

/** Translations may share an image, but not a page. */
function filterByLanguage(files: readonly string[], requested: string): readonly string[] {
  const matches = selectByLanguage(files, requested)
  return matches.length > 0 || /\.(?:mdx?|html)$|(?:^|\/)[^./]*$/.test(requested) ? matches : files
}

function addDirectories(files: readonly string[]): Set<string> {
  const entries = new Set(files)
  // A Set's iterator also visits the items that are added, and so reaches the root.
  for (const entry of entries) if (entry.includes('/')) entries.add(getParentPath(entry))
  return entries
}

function findClosest(
  candidates: Iterable<string>,
  requested: string,
  countEdits: (input: string, actual: string) => number,
): string | undefined {
  let best: string | undefined
  let minEdits = Infinity
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - requested.length) > maxEditCount) continue
    const edits = countEdits(requested, candidate)
    if (edits < minEdits) [best, minEdits] = [candidate, edits]
  }
  return best
}

function countSegmentEdits(input: string, actual: string): number {
  if (!input.includes('/')) return actual.includes('/') ? Infinity : countTypoEdits(input, actual)
  const [left, right] = [input.split('/'), actual.split('/')]
  const mismatchIndex = left.findIndex((segment, index) => segment !== right[index])
  const joinRest = (segments: string[]): string => segments.slice(mismatchIndex + 1).join('/')
  if (mismatchIndex < 0 || left.length !== right.length || joinRest(left) !== joinRest(right))
    return Infinity
  return countTypoEdits(left[mismatchIndex] ?? '', right[mismatchIndex] ?? '')
}

function countTypoEdits(input: string, actual: string): number {
  const length = Math.max(input.length, actual.length)
  if (length < 4 || length > maxComparedLength) return Infinity
  const edits = distance(input, actual)
  if (edits === 0 || edits > maxEditCount) return Infinity
  if (input.replace(/\d/g, '') === actual.replace(/\d/g, '') && /\d/.test(actual)) return Infinity
  // Two swapped letters are two edits, but one typo.
  const isTypo = edits === 1 || length >= 8 || sortLetters(input) === sortLetters(actual)
  return isTypo ? edits : Infinity
}

function sortLetters(text: string): string {
  return text.split('').sort().join('')
}
