import path from 'node:path'
import { compileFileGlob } from '../config/file-glob.js'
import { isWebUrl } from '../config/option-types/option-type.js'
import { fileTypes, type FileType } from '../config/options.js'
import type { Settings } from '../config/settings.js'
import { getDocumentFormat, isLlmsTxt, type DocumentFormat } from '../extract/document.js'
import { formatCount, formatTruncatedList } from '../formatters/text-fragments.js'
import { tryLstat } from '../repo/listing.js'
import {
  getBaseName,
  getRelativePath,
  hasFileOrDirectory,
  isWithin,
  joinPath,
  type Tree,
} from '../repo/tree.js'
import { UsageError } from '../util/errors.js'
import { compareText } from '../util/text.js'
import {
  createExcludeFilter,
  getRequestedPaths,
  includeDescendants,
  resolveInputPath,
  splitGlob,
  type PathContext,
} from './input-paths.js'

const defaultTypes: readonly FileType[] = ['markdown', 'sitemap']

/**
 * Display names of the file types that are docs in any directory. Tracked HTML is mostly templates.
 */
const docsNames = new Map<FileType, string>([
  ['notebook', 'notebooks'],
  ['quarto', 'Quarto or R Markdown'],
  ['rst', 'reStructuredText'],
  ['asciidoc', 'AsciiDoc'],
])

const docsTypes = [...docsNames.keys()]

/** Returns the file types to select in a directory. */
function getRequestedTypes({
  fileTypes: specifiedTypes,
}: Pick<Settings, 'fileTypes'>): readonly FileType[] {
  if (specifiedTypes.length === 0) return defaultTypes
  return fileTypes.filter((type) => specifiedTypes.includes(type) || specifiedTypes.includes('all'))
}

/** Returns the type of a file found in a directory, where the extension alone may be misleading. */
function detectFileType(tree: Tree, file: string): FileType | undefined {
  const format = getDocumentFormat(file)
  if (format === 'sitemap') return /^sitemap/i.test(getBaseName(file)) ? format : undefined
  // `.asc` is also the extension of PGP's keys and signatures.
  if (/\.asc$/i.test(file) && tree.text(file)?.includes('-----BEGIN PGP') !== false)
    return undefined
  if (isLlmsTxt(file)) return 'markdown'
  return format === 'text' ? undefined : format
}

function getScanFormat(file: string): FoundFile['format'] {
  return isLlmsTxt(file) ? 'markdown' : (getDocumentFormat(file) ?? 'text')
}

/** Counts, by type, the docs among `files` that the default file types exclude. */
export function countOtherDocs(
  tree: Tree,
  files: readonly string[],
  countedTypes: readonly FileType[] = docsTypes,
): Map<FileType, number> {
  const types = files.map((file) => detectFileType(tree, file))
  const counts = countedTypes.map(
    (type) => [type, types.filter((each) => each === type).length] as const,
  )
  return new Map(counts.filter(([, count]) => count > 0))
}

/** Returns the `file-types` value that also includes `docs`. */
export function getExtendedFileTypes(docs: ReadonlyMap<FileType, number>): FileType[] {
  return [...defaultTypes, ...docs.keys()]
}

/** Formats a note on the docs files that a run skipped, if any. */
export function formatSkippedDocsNote(
  docs: ReadonlyMap<FileType, number>,
  { formatOption }: Pick<Settings, 'formatOption'>,
): string | undefined {
  if (docs.size === 0) return undefined
  const total = [...docs.values()].reduce((sum, count) => sum + count)
  const kinds = [...docs.keys()].map((type) => docsNames.get(type) ?? 'HTML')
  const option = formatOption('fileTypes', getExtendedFileTypes(docs).join(','))
  const [files, them] = total === 1 ? ['file', 'it'] : ['files', 'them']
  return `Skipped ${total} ${files} (${kinds.join(', ')}). To check ${them}, set ${option}.`
}

// Hooks and changed-files steps pass every changed file, including those that are not documents.

const imagePattern = /\.(?:a?png|avif|bmp|gif|hei[cf]|ico|jpe?g|jxl|svgz?|tiff?|webp)$/i
const sitemapRoot = /<(?:[\w.-]+:)?(?:urlset|sitemapindex|rss|feed)\b/
const maxListedFileCount = 3

/** False for an image, any other binary file, and XML other than a sitemap. */
function mayBeDocument(tree: Tree, file: string): boolean {
  const format = getDocumentFormat(file)
  if (format === undefined) return !imagePattern.test(file) && tree.text(file) !== undefined
  if (format !== 'sitemap' || /sitemap|\.gz$/i.test(getBaseName(file))) return true
  const text = tree.text(file)
  return text === undefined || sitemapRoot.test(text)
}

/** Formats a note on the files that `paths` names but that are not checked. */
export function formatSkippedFilesNote(files: string[]): string | undefined {
  if (files.length === 0) return undefined
  const reason =
    files.length === 1 ? 'is excluded or not a document' : 'are excluded or not documents'
  return `Skipped ${formatCount(files.length, 'file')} that ${reason}: ${formatTruncatedList(files, maxListedFileCount)}.`
}

export interface FoundFile {
  file: string
  format: DocumentFormat
  /** Selected by name or extension, not only found in a directory. */
  named: boolean
  /** Git ignores it, as it does a built site. */
  ignored: boolean
}

export interface Trees {
  tracked: Tree
  disk: Tree
}

/** There is nothing to check. In a workflow, the likely cause is a missing checkout. */
export class NoFilesError extends UsageError {}

export function scansRepository(settings: Settings): boolean {
  const { paths, site, sitemap, operandUrls, pipedUrls, pipedMarkdown } = settings
  const otherInput = site ?? sitemap[0] ?? operandUrls?.[0] ?? pipedUrls ?? pipedMarkdown
  return paths.length > 0 || otherInput === undefined
}

/**
 * Returns the sorted files to scan, and the files that `paths` names but that are skipped. Throws
 * if a path matches nothing, or if `exclude` removes every match of the directories and globs.
 */
export function findFiles(
  settings: Settings,
  trees: Trees,
): { files: FoundFile[]; skippedFiles: string[]; sparseInputs: string[] } {
  if (!scansRepository(settings)) return { files: [], skippedFiles: [], sparseInputs: [] }
  const isExcluded = createExcludeFilter(settings)
  const found = new Map<string, FoundFile>()
  const skippedFiles = new Set<string>()
  const { sparseInputs = [], inputs = [] } = Object.groupBy(getRequestedPaths(settings), (input) =>
    isOutsideSparseCheckout(input, settings, trees) ? 'sparseInputs' : 'inputs',
  )
  // A change may have no docs, but any other run would pass without checking anything.
  if (inputs.length === 0 && (settings.since ?? 'none') === 'none')
    throw new UsageError(`"${sparseInputs[0] ?? ''}" is outside the sparse checkout.`)
  for (const input of inputs) {
    const matches = expandInputPath(input, getFileTypes(input, settings, trees), settings, trees)
    // A hook runs for every commit, also before there are any docs.
    const mayBeEmpty = settings.staged === true && settings.paths.length === 0
    if (matches.length === 0 && !mayBeEmpty) throw createNoMatchError(input, settings, trees)
    const file = resolveInputPath(input, settings)
    const isOneFile = file !== undefined && matches[0]?.file === file
    if (isOneFile && (isExcluded(file) || !mayBeDocument(trees.disk, file))) skippedFiles.add(file)
    else {
      for (const match of matches) {
        const isBinary =
          getDocumentFormat(match.file) === undefined && !mayBeDocument(trees.disk, match.file)
        if (isBinary) skippedFiles.add(match.file)
        else if (!found.get(match.file)?.named) found.set(match.file, match)
      }
    }
  }
  const files = [...found.values()].filter(({ file }) => !isExcluded(file))
  if (files.length === 0 && found.size > 0) {
    throw new UsageError(`${settings.formatOption('exclude')} leaves no file to check.`)
  }
  return {
    files: files.sort((a, b) => compareText(a.file, b.file)),
    skippedFiles: [...skippedFiles],
    sparseInputs,
  }
}

/** Whether git tracks the file, directory or glob base `input`, but has not checked it out. */
function isOutsideSparseCheckout(
  input: string,
  settings: Settings,
  { tracked, disk }: Trees,
): boolean {
  const start = resolveInputPath(splitGlob(input, settings.workingDirectory)[0], settings)
  if (start === undefined || isListed(disk, start)) return false
  const entry = tracked.locate(start)
  if (entry.kind === 'directory') return tracked.listSparseFiles(start).length > 0
  return entry.kind === 'indeterminate' && entry.reason === 'sparse-checkout'
}

/** Returns the file types that the directory or glob `input` selects. */
function getFileTypes(input: string, settings: Settings, trees: Trees): readonly FileType[] {
  const types = getRequestedTypes(settings)
  if (settings.fileTypes.length > 0) return types
  const directory = resolveInputPath(input.replace(/\*\*(?:[/\\]\*)?$/, ''), settings)
  if (directory === undefined || trees.disk.locate(directory).kind !== 'directory') return types
  // A build copies notebooks and other sources for download, where their links do not apply.
  if (hasIgnoredIndex(directory, trees)) return [...types, 'html']
  const isNamed =
    settings.paths.includes(input) && (directory !== '' || trees.tracked.hasFile('index.html'))
  return isNamed ? [...types, ...docsTypes, 'html'] : types
}

/** Whether `directory` has an `index.html` that git ignores, as a built site does. */
function hasIgnoredIndex(directory: string, { tracked, disk }: Trees): boolean {
  const file = joinPath(directory, 'index.html')
  return directory !== '' && disk.hasFile(file) && !tracked.hasFile(file)
}

/** Counts the docs files that only `file-types` would add to `files`, unless that is set. */
export function countSkippedDocs(
  settings: Settings,
  trees: Trees,
  files: FoundFile[],
): Map<FileType, number> {
  if (!scansRepository(settings) || settings.fileTypes.length > 0) return new Map()
  const scanned = new Set(files.map(({ file }) => file))
  const isExcluded = createExcludeFilter(settings)
  // A directory with no such file is not searched again for git-ignored files.
  const listed = { tracked: trees.tracked, disk: trees.tracked }
  const types = [...docsTypes, 'html'] as const
  const matches = getRequestedPaths(settings).flatMap((input) =>
    expandInputPath(input, types, settings, listed),
  )
  const buildDirectory =
    settings.buildDirectory && resolveInputPath(settings.buildDirectory, settings)
  const others = matches
    .map(({ file }) => file)
    .filter((file) => !scanned.has(file) && !isExcluded(file))
    .filter((file) => !buildDirectory || !isWithin(buildDirectory, file))
  return countOtherDocs(trees.tracked, [...new Set(others)], types)
}

function expandInputPath(
  input: string,
  types: readonly FileType[],
  pathContext: PathContext & Pick<Settings, 'formatOption'>,
  trees: Trees,
): FoundFile[] {
  const literal = resolveInputPath(input, pathContext)
  // An existing file such as `[id].md` takes precedence over a glob.
  const exists = literal !== undefined && isListed(trees.disk, literal)
  const [base, glob] = exists ? [input, ''] : splitGlob(input, pathContext.workingDirectory)
  const start = resolveInputPath(base, pathContext)
  if (start === undefined) {
    throw new UsageError(
      `"${input}" is outside the repository at ${pathContext.root}. Run there, or set ${pathContext.formatOption('workingDirectory')}.`,
    )
  }
  if (glob === '' && trees.disk.locate(start).kind !== 'directory') {
    if (!isListed(trees.disk, start)) return []
    const ignored = !isListed(trees.tracked, start)
    return [{ file: start, format: getScanFormat(start), named: true, ignored }]
  }
  const requestedTypes = new Set<FileType | undefined>(types)
  const selectFile = createFileSelector(start, glob, (file) =>
    requestedTypes.has(detectFileType(trees.disk, file)),
  )
  const tracked = trees.tracked.files.flatMap((file) => selectFile(file, false))
  const isBuildOutput = requestedTypes.has('html') && hasIgnoredIndex(start, trees)
  if (
    (tracked.length > 0 && !isBuildOutput) ||
    (start === '' && (glob === '' || glob.startsWith('**')))
  )
    return tracked
  // Git-ignored build output is checked when `paths` names it.
  return trees.disk
    .listFilesUnder(start)
    .flatMap((file) => selectFile(file, !trees.tracked.hasFile(file)))
}

/** Whether `entry` exists, even as a dangling symlink. */
function isListed(tree: Tree, entry: string): boolean {
  return hasFileOrDirectory(tree, entry) || tree.isSymlink(entry)
}

function createFileSelector(
  directory: string,
  glob: string,
  isRequestedType: (file: string) => boolean,
): (file: string, ignored: boolean) => FoundFile[] {
  const matchesGlob = glob === '' ? () => true : compileFileGlob(glob.replace(/\/$/, ''))
  const matchesWithContents = includeDescendants(matchesGlob)
  return (file, ignored) => {
    if (!isWithin(directory, file) || /(?:^|\/)node_modules\//.test(file)) return []
    const relative = getRelativePath(directory, file)
    // `*.{md,go}` names a file, since it constrains the end of the name; `docs/**` does not.
    const named = matchesGlob(relative) && !matchesGlob(`${relative}~`)
    if (!named && !(isRequestedType(file) && matchesWithContents(relative))) return []
    return [{ file, format: getScanFormat(file), named, ignored }]
  }
}

/** Hints for a path that matches nothing, selected by pattern. */
const hints: [form: RegExp, hint: string][] = [
  [/^\*\*/, ' To check files that git ignores, start the glob with their directory.'],
  [
    /^(?:www\.|localhost:|[\w.-]+\.(?:com|org|net|io|dev)(?:\/|$))/,
    ' A URL starts with https:// or http://.',
  ],
]

function createNoMatchError(input: string, settings: Settings, trees: Trees): UsageError {
  const { workingDirectory, paths, fileTypes, formatOption } = settings
  const kinds =
    fileTypes.length > 0
      ? `file for ${formatOption('fileTypes', fileTypes.join(','))}`
      : paths.includes(input)
        ? 'docs file'
        : 'Markdown file or sitemap'
  const note = isWebUrl(input)
    ? undefined
    : formatSkippedDocsNote(countSkippedDocs({ ...settings, paths: [input] }, trees, []), settings)
  if (!paths.includes(input))
    return new NoFilesError(`There is no ${kinds} in ${workingDirectory}.${note ? ` ${note}` : ''}`)
  if (isWebUrl(input)) {
    return new UsageError(
      `"${input}" is not a path. For a live site, set ${formatOption('site', input)}.`,
    )
  }
  const isDirectory = tryLstat(path.resolve(workingDirectory, input))?.isDirectory()
  const glob = `${input.replace(/[/\\]$/, '')}/**/*.txt`
  const hint = hints.find(([form]) => form.test(input))?.[1] ?? ''
  return new NoFilesError(
    isDirectory
      ? `"${input}" contains no ${kinds}. ${note ?? `Name other files by a glob, such as "${glob}".`}`
      : `"${input}" matches no file in ${workingDirectory}.${hint}`,
  )
}
