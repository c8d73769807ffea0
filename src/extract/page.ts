import type { ScanCache } from '../repo/scan-cache.js'
import { getErrorMessage } from '../util/errors.js'
import { once } from '../util/memoize.js'
import { documentCodec, frontMatterCodec, jsonCodec, outlineCodec, type Json } from './codecs.js'
import { getDialectKey, type Dialect } from './dialect.js'
import type { Document } from './document.js'
import { createUnreadableDocument, type ScanJob, type ScanResult } from './extract-job.js'
import { scanText } from './extract-text.js'
import { findFrontMatter, parseFrontMatter } from './front-matter.js'
import { splitPage, type SplitPage } from './markdown/read-blocks.js'
import { parseOutline, readOutline, type Outline } from './outline.js'
import { PageContent, type Files, type ValueKey } from './page-content.js'

/** One file's text, with lazily computed and cached parse results. */
export class Page {
  private readonly splitPages = new Map<Dialect, SplitPage>()
  private readonly outlines = new Map<Dialect, Outline>()
  private scanResult: (ScanResult & { job: ScanJob }) | undefined

  constructor(private readonly content: PageContent) {}

  /** Empty if the file cannot be read. */
  get text(): string {
    return this.content.text
  }

  /** The error message, if the file cannot be read. */
  get readError(): string | undefined {
    return this.content.readError
  }

  /**
   * Returns the result of `compute` from the scan cache, if that is enabled. `compute` may depend
   * only on this page and on `input`, and `name` must identify its code.
   */
  getCachedValue<Value extends Json>(name: string, compute: () => Value, input?: string): Value {
    return this.content.getValue({ name, input, codec: jsonCodec }, compute) as Value
  }

  /** Whether the text contains `pattern`. Does not read the file if the scan cache has the result. */
  matches(pattern: RegExp): boolean {
    return this.getCachedValue(String(pattern), () => this.text.search(pattern) >= 0)
  }

  /** Returns the front matter with its fences, or `''`. */
  readonly getFrontMatterText = once(() =>
    this.getCachedValue('front-matter-text', () =>
      this.text.slice(0, findFrontMatter(this.text)?.end ?? 0),
    ),
  )

  /** Returns the text after the front matter. */
  readonly getBody = once(() => this.text.slice(findFrontMatter(this.text)?.end ?? 0))

  readonly getFrontMatter = once(() =>
    this.content.getValue({ name: 'front-matter', codec: frontMatterCodec }, () =>
      parseFrontMatter(this.text),
    ),
  )

  /** Throws if the page, or part of it, cannot be read. */
  getOutline(dialect: Dialect): Outline {
    if (this.readError !== undefined) throw new Error(this.readError)
    const outline =
      this.outlines.get(dialect) ??
      this.content.getValue(getOutlineKey(dialect), () => readOutline(this.getSplitPage(dialect)))
    this.outlines.set(dialect, outline)
    this.releaseSplitPage(dialect)
    return outline
  }

  /** Returns the outline of a transformed `body`; uses the cached outline if it is unchanged. */
  getOutlineForBody(body: string, dialect: Dialect): Outline {
    if (body === this.getBody()) return this.getOutline(dialect)
    const key = getOutlineKey(dialect)
    return this.content.getValue(key && { ...key, name: `body ${key.name}`, input: body }, () =>
      parseOutline(body, dialect),
    )
  }

  /** Returns the Document for `job`. Never throws: an error becomes the Document's only problem. */
  getDocument(job: ScanJob): Document {
    const cached = this.findCachedDocument(job)
    if (cached) return cached
    const document = this.scanDocument(job)
    this.setScanResult(job, { document })
    this.releaseSplitPage(job.dialect)
    return document
  }

  /** Returns the Document for `job` if this run or an earlier one has extracted it. */
  findCachedDocument(job: ScanJob): Document | undefined {
    if (this.scanResult && isSameJob(this.scanResult.job, job)) return this.scanResult.document
    const document = this.content.findValue(getDocumentKey(job))
    if (document) this.scanResult = { job, document }
    return document
  }

  /** Whether parsing has started on this thread, so that a worker would duplicate it. */
  get isParseStarted(): boolean {
    return this.splitPages.size > 0 || this.scanResult !== undefined
  }

  /** Caches the result of scanning this page. */
  setScanResult(job: ScanJob, { document, outline }: ScanResult): void {
    this.scanResult = { job, document }
    this.content.storeValue(getDocumentKey(job), document)
    if (!outline) return
    this.outlines.set(job.dialect, outline)
    this.content.storeValue(getOutlineKey(job.dialect), outline)
  }

  private scanDocument(job: ScanJob): Document {
    if (this.readError !== undefined) return createUnreadableDocument(job, this.readError)
    try {
      return scanText({ ...job, text: this.text }, () => this.getSplitPage(job.dialect))
    } catch (error) {
      return createUnreadableDocument(job, getErrorMessage(error))
    }
  }

  private getSplitPage(dialect: Dialect): SplitPage {
    const splitResult = this.splitPages.get(dialect) ?? splitPage(this.text, dialect)
    this.splitPages.set(dialect, splitResult)
    return splitResult
  }

  /** Frees the blocks, which are larger than the text, once the Document and outline are cached. */
  private releaseSplitPage(dialect: Dialect): void {
    if (this.scanResult?.job.dialect === dialect && this.outlines.has(dialect))
      this.splitPages.delete(dialect)
  }
}

function isSameJob(first: ScanJob, second: ScanJob): boolean {
  return (
    first.file === second.file &&
    first.format === second.format &&
    first.dialect === second.dialect &&
    first.checkCode === second.checkCode
  )
}

function getOutlineKey(dialect: Dialect): ValueKey<Outline> | undefined {
  const key = getDialectKey(dialect)
  return key === undefined ? undefined : { name: `outline ${key}`, codec: outlineCodec }
}

function getDocumentKey({ format, checkCode, dialect }: ScanJob): ValueKey<Document> | undefined {
  const key = getDialectKey(dialect)
  if (key === undefined) return undefined
  return { name: `${format} ${checkCode} ${key}`, codec: documentCodec }
}

/** The total text length cached for the whole run. Few repositories exceed it. */
const maxCachedCharacters = 32_000_000
/** A longer page is not cached permanently, because its links use many times its size in memory. */
const maxCachedPageLength = 1_000_000

const stores = new WeakMap<Files, PageStore>()

const scanCaches = new WeakMap<Files, ScanCache>()

/** Makes the Pages of `tree` use `cache`. */
export function attachScanCache(tree: Files, cache: ScanCache): void {
  scanCaches.set(tree, cache)
}

const pageSources = new WeakMap<Files, { tree: Files; isIdentical: (file: string) => boolean }>()

/** Makes `tree` use the Page of `source` for each file that is identical in both. */
export function sharePages(
  tree: Files,
  source: Files,
  isIdentical: (file: string) => boolean,
): void {
  pageSources.set(tree, { tree: source, isIdentical })
}

/** Returns the shared Page for `file` in `tree`. */
export function getPage(tree: Files, file: string): Page {
  const source = pageSources.get(tree)
  if (source?.isIdentical(file)) return getPage(source.tree, file)
  let store = stores.get(tree)
  if (!store) stores.set(tree, (store = new PageStore(tree)))
  return store.loadPage(file)
}

/**
 * Caches the first pages that fit, plus the most recent other page. A run iterates over the files
 * in the same order several times, so an LRU cache would never hit.
 */
class PageStore {
  private readonly cachedPages = new Map<string, Page>()
  private cachedCharacterCount = 0
  private latest: { file: string; page: Page } | undefined

  constructor(private readonly tree: Files) {}

  loadPage(file: string): Page {
    const cached = this.latest?.file === file ? this.latest.page : this.cachedPages.get(file)
    if (cached) return cached
    const content = new PageContent(this.tree, file, scanCaches.get(this.tree))
    const page = new Page(content)
    const { length } = content
    if (
      length <= maxCachedPageLength &&
      this.cachedCharacterCount + length <= maxCachedCharacters
    ) {
      this.cachedPages.set(file, page)
      this.cachedCharacterCount += length
    } else this.latest = { file, page }
    return page
  }
}
