import { isAscii } from 'node:buffer'
import { gunzipSync } from 'node:zlib'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { decodeText, replacementCharacter } from '../util/encoding.js'
import { getErrorCode, getErrorMessage } from '../util/errors.js'
import { SitemapBuilder, type ReadOptions } from './builder.js'
import { isGzip, startsAsHtml } from './responses.js'
import { createInvalidSitemap, maxSitemapBytes, type Sitemap } from './sitemap.js'

export interface SitemapReadResult {
  sitemap: Sitemap
  /** Set if the file is empty, or is a template from which a sitemap is generated. */
  placeholder?: 'empty' | 'a template'
}

export const tooLarge = { code: 'sitemap-too-large' } as const

/** Twice the line count of 50 MB of indented XML. Each line's offset is stored in memory. */
const maxLineCount = 5_000_000

const templateSyntax = /\{[{%]|<%|<\?(php|=)|\$\{/

/** Parses a sitemap in any supported format. Errors are returned as problems. */
export async function readSitemap(
  file: string,
  bytes: Buffer,
  options: ReadOptions,
): Promise<SitemapReadResult> {
  const reject = (cause: Diagnostic): SitemapReadResult => ({
    sitemap: createInvalidSitemap(file, cause),
  })
  let text: string
  try {
    const uncompressed = isGzip(bytes)
      ? gunzipSync(bytes, { maxOutputLength: maxSitemapBytes })
      : bytes
    if (uncompressed.length > maxSitemapBytes) return reject(tooLarge)
    text = decodeSitemap(uncompressed)
  } catch (error) {
    return reject(describeDecodeError(error))
  }
  if (text.trim() === '') return { ...reject({ code: 'sitemap-empty' }), placeholder: 'empty' }
  if (startsAsHtml(text)) return reject({ code: 'sitemap-is-html' })

  const editable = options.editable && !isGzip(bytes)
  const builder = new SitemapBuilder(file, text, { ...options, editable })
  const sitemap = text.trimStart().startsWith('<')
    ? (await import('./xml-sitemap.js')).readXmlSitemap(file, text, builder)
    : readTextSitemap(file, text, builder)
  return isTemplate(text, sitemap) ? { sitemap, placeholder: 'a template' } : { sitemap }
}

/** Decodes `bytes`. Throws on an unsupported encoding, or on more than `maxLineCount` lines. */
function decodeSitemap(bytes: Buffer): string {
  // ASCII is decoded as Latin-1, since Node keeps such a string off V8's heap. That saves memory:
  // V8 lets the heap grow to four times what is on it.
  const isPlain = isAscii(bytes) && !bytes.includes(0)
  const text = isPlain ? bytes.toString('latin1') : decodeText(bytes).text
  const declared = /^<\?xml[^>]*?encoding=["']([\w-]+)/.exec(text.slice(0, 200))?.[1] ?? 'UTF-8'
  if (!/^utf/i.test(declared) && text.includes(replacementCharacter)) {
    throw new Error(`it is in ${declared}, and the protocol requires UTF-8`)
  }
  if (text.length > maxLineCount && hasTooManyLines(text))
    throw new Error('it has over 5 million lines')
  return text
}

function hasTooManyLines(text: string): boolean {
  const lineEnd = /\r\n?|\n/g
  let lines = 0
  while (lines <= maxLineCount && lineEnd.test(text)) lines++
  return lines > maxLineCount
}

function describeDecodeError(error: unknown): Diagnostic {
  const code = getErrorCode(error)
  if (code === 'ERR_BUFFER_TOO_LARGE') return tooLarge
  const cause = getErrorMessage(error)
  return code?.startsWith('Z_')
    ? { code: 'sitemap-invalid-gzip', params: { error: cause } }
    : { code: 'sitemap-unreadable', params: { error: cause } }
}

function readTextSitemap(file: string, text: string, builder: SitemapBuilder): Sitemap {
  if (!/^[ \t]*https?:\/\//im.test(text))
    return createInvalidSitemap(file, { code: 'sitemap-unknown-format' })
  for (const { 0: line, index: start } of text.matchAll(/\S[^\r\n]*/g)) {
    if (!builder.countItem()) break
    const url = line.trimEnd()
    builder.addEntry({ text: url, start, end: start + url.length, form: 'bare' })
  }
  return builder.build(false)
}

/** Whether `text` is a template. Template syntax counts only in URLs or in an invalid sitemap. */
function isTemplate(text: string, { links, problems }: Sitemap): boolean {
  if (/^\s*(---|\+\+\+)/.test(text)) return true
  if (!templateSyntax.test(text)) return false
  return (
    links.length === 0 ||
    links.some((link) => templateSyntax.test(link.url)) ||
    problems.some((problem) => problem.diagnostic.rule === 'invalid-sitemap')
  )
}
