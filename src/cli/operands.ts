// Handles the operands that are not paths: URLs, and `-` for standard input.
import fs from 'node:fs'
import path from 'node:path'
import { optionFormatters } from '../config/option-names.js'
import { isWebUrl } from '../config/option-types/option-type.js'
import type { Settings } from '../config/settings.js'
import { assertScannable, maxDocumentBytes, maxLinks } from '../extract/limits.js'
import { resolveRealPath } from '../pipeline/input-paths.js'
import { tryLstat } from '../repo/listing.js'
import { toTreePath } from '../repo/tree.js'
import { decodeText } from '../util/encoding.js'
import { getErrorMessage, UsageError } from '../util/errors.js'
import type { Invocation } from './arguments.js'

/**
 * Adds the URL operands and standard input to `settings`. They replace the config file's inputs.
 */
export async function applyOperands(
  settings: Settings,
  { options, urls, readsStdin, hasStdinFilename }: Invocation,
): Promise<Settings> {
  if (urls.length === 0 && !readsStdin) return settings
  const file = hasStdinFilename ? resolveStdinFilename(settings) : undefined
  const hasOtherInput =
    file === undefined &&
    (options.paths ?? options.sitemap ?? settings.site ?? urls[0]) !== undefined
  return {
    ...settings,
    paths: options.paths ? settings.paths : [],
    sitemap: options.sitemap ? settings.sitemap : [],
    since: undefined,
    operandUrls: urls,
    operandOrigins: new Set(urls.map((url) => new URL(url).origin)),
    ...(readsStdin && (await loadStandardInput(file, hasOtherInput))),
  }
}

/** Returns the Tree path that saving a file at `--stdin-filename` would write. */
function resolveStdinFilename({ paths, root, workingDirectory }: Settings): string {
  const input = paths.at(-1) ?? ''
  const real = resolveRealPath(path.resolve(workingDirectory, input))
  const label = `--stdin-filename ${input}`
  if (input.endsWith('/') || tryLstat(real)?.isDirectory())
    throw new UsageError(`${label} is a directory.`)
  const file = toTreePath(fs.realpathSync.native(root), real)
  if (file) return file
  throw new UsageError(
    `${label} is outside the repository at ${root}. Run there, or set --working-directory.`,
  )
}

/**
 * If the input exceeds a limit, returns `pipedError` when `hasOtherInput`, and otherwise throws a
 * UsageError.
 */
async function loadStandardInput(
  file: string | undefined,
  hasOtherInput: boolean,
): Promise<Partial<Settings>> {
  try {
    const bytes = await readStandardInput()
    return file === undefined ? parseStandardInput(bytes) : { pipedFile: { file, bytes } }
  } catch (error) {
    const pipedError = getErrorMessage(error)
    if (hasOtherInput) return { pipedError }
    throw new UsageError(`The standard input cannot be read: ${pipedError}.`, { cause: error })
  }
}

/**
 * States that only the URLs were checked, because other checkers scan the page or site at a URL
 * operand.
 */
export function formatSiteHint(url: string): string {
  const site = optionFormatters.flag('site', `${new URL(url).origin}/`)
  return `Only the URLs themselves were checked. For a whole site, run rotwatch ${site} --crawl`
}

/** Throws as soon as the input exceeds `maxDocumentBytes`. */
async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = []
  let byteCount = 0
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    byteCount += chunk.length
    if (byteCount > maxDocumentBytes) {
      throw new Error(`it is larger than the limit of ${maxDocumentBytes / 2 ** 20} MiB`)
    }
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/**
 * Parses `bytes` as a URL list if every line is a URL, blank or a comment, and otherwise as
 * Markdown.
 */
function parseStandardInput(bytes: Buffer): Pick<Settings, 'pipedUrls' | 'pipedMarkdown'> {
  const { text } = decodeText(bytes)
  assertScannable(text)
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim().replace(/^#(?!.*\]\().*/, ''))
  const isList = lines.some(isWebUrl) && lines.every((line) => line === '' || isWebUrl(line))
  if (!isList) return { pipedMarkdown: bytes }
  if (lines.filter(Boolean).length > maxLinks) {
    throw new Error(`it has more than ${maxLinks.toLocaleString('en')} URLs`)
  }
  return { pipedUrls: lines }
}
