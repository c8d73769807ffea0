import path from 'node:path'
import { setImmediate } from 'node:timers/promises'
import type { Verdict } from '../../checker/verdict.js'
import {
  listAncestors,
  FileTooLargeError,
  joinPath,
  getParentPath,
  toTreePath,
} from '../../repo/tree.js'
import { percentDecode } from '../../resolve/url.js'
import { getErrorMessage, UsageError } from '../../util/errors.js'
import {
  findMostFrequent,
  getUrlHost,
  isIgnored,
  isUnder,
  Mirror,
  getSiteDirectory,
  parseWebUrl,
  type SiteContext,
} from '../context.js'
import { createFileProblem, createImplicitLink, createRuleProblem } from '../documents.js'
import { readSitemap, tooLarge, type SitemapReadResult } from '../read.js'
import { downloadFile, containsSitemap, isMissing, type Download } from '../responses.js'
import {
  createEmptySitemap,
  createInvalidSitemap,
  maxSitemapBytes,
  createRejectedSitemap,
  type Entry,
  type Sitemap,
} from '../sitemap.js'

/** Low, since each sitemap may be 50 MB. */
const downloadConcurrency = 4

/**
 * Downloads the sitemaps that an index or robots.txt lists, in order. If all are on one other
 * origin, the site is either a local build with its own copies, or hosts them on a CDN.
 */
async function* downloadChildren(
  context: SiteContext,
  entries: Entry[],
  mirror: Mirror | undefined,
): AsyncGenerator<[Entry, Download]> {
  const downloadAll = (batch: Entry[], activeMirror?: Mirror): Promise<[Entry, Download][]> =>
    Promise.all(
      batch.map(async (entry): Promise<[Entry, Download]> => {
        const isEntryIgnored = isIgnored(context, entry.link.url)
        const requestUrl = isEntryIgnored
          ? entry.link.url
          : (activeMirror?.toServedUrl(entry.href) ?? entry.href)
        return [entry, await downloadFile(context, requestUrl)]
      }),
    )
  const hasSitemap = (batch: [Entry, Download][]): boolean =>
    batch.some(([, one]) => containsSitemap(one))

  let activeMirror = mirror
  for (let start = 0; start < entries.length; start += downloadConcurrency) {
    const batch = entries.slice(start, start + downloadConcurrency)
    let downloads = await downloadAll(batch, activeMirror)
    if (start === 0 && activeMirror && !hasSitemap(downloads)) {
      const originals = await downloadAll(batch)
      if (hasSitemap(originals)) {
        const message = `The sitemaps listed on ${activeMirror.origin} are not at ${activeMirror.servedAt}, so they are read where they are listed.`
        context.environment.log.info(message)
        downloads = originals
        activeMirror = undefined
      }
    }
    yield* downloads
  }
}

/** Returns the mirror to try first for the sitemaps that `file` lists. */
function detectChildMirror(file: string, entries: Entry[], site?: string): Mirror | undefined {
  if (site === undefined) return undefined
  const directory = getSiteDirectory(site)
  const served = parseWebUrl(file) ?? directory
  if (served.origin !== directory.origin) return undefined
  const lists = entries.map(({ href }) => [href])
  return Mirror.detect(lists, isUnder(served, directory) ? directory : new URL('/', directory))
}

/** Resolves a value of the `sitemap` option to a repository path. */
export function resolveSitemapPath({ settings, tree }: SiteContext, input: string): string {
  const { root, workingDirectory, formatOption } = settings
  const option = formatOption('sitemap', input)
  const file = toTreePath(root, path.resolve(workingDirectory, input))
  if (file === undefined) throw new UsageError(`${option} is outside the repository.`)
  if (tree.hasFile(file)) return file
  throw new UsageError(`${option}: there is no such file. Specify a file path or an http(s) URL.`)
}

/** Maps the entries of a local index to the repository files that they refer to. */
function findLocalChildren({ tree }: SiteContext, { file, entries }: Sitemap): Map<Entry, string> {
  const host = findMostFrequent(entries.map(({ href }) => getUrlHost(href)))
  const children = entries
    .filter((entry) => getUrlHost(entry.href) === host && !entry.href.includes('?'))
    .map((entry) => ({ entry, segments: getPathSegments(entry.href) }))
  const shared = countCommonDirectories(children.map(({ segments }) => segments))
  const result = new Map<Entry, string>()
  for (const { entry, segments } of children) {
    // The site may be served under a base path that is absent from the repository path.
    const basePathCandidates = Array.from({ length: shared }, (_, index) =>
      joinPath(getParentPath(file), ...segments.slice(index + 1)),
    ).filter((candidate) => candidate !== file || children.length > 1)
    const [beside = '', ...above] = listAncestors(getParentPath(file)).map((top) =>
      joinPath(top, ...segments),
    )
    const child = [beside, ...basePathCandidates, ...above].find((candidate) =>
      tree.hasFile(candidate),
    )
    if (child !== undefined) result.set(entry, child)
  }
  return result
}

function getPathSegments(href: string): string[] {
  return new URL(href).pathname.slice(1).split('/').slice(-20).map(percentDecode)
}

/** Counts the leading directories that all `paths` share. */
function countCommonDirectories(paths: string[][]): number {
  const [first = []] = paths
  return first.findIndex((name, depth) =>
    paths.some((segments) => segments[depth] !== name || depth === segments.length - 1),
  )
}

const maxIndexDepth = 10
const maxSitemapCount = 50_000

type Sitemaps = AsyncGenerator<Sitemap>

const getStatus = (verdict: Verdict): number =>
  ('status' in verdict ? verdict.status : undefined) ?? 404

/** Reads sitemaps and their children, each once. An index comes after its children. */
export class SitemapWalk {
  /** Downloads that failed although the sitemap may exist. */
  readonly unreachable: Download[] = []
  /** The origins to which sitemap requests were redirected. */
  readonly redirectedTo = new Set<string>()
  /** The number of lookups that found a sitemap, including already visited ones. */
  foundCount = 0
  /** Whether `ignore-missing-sitemaps` has skipped one. */
  skippedMissing = false
  private readonly seen = new Set<string>()

  /** Listed sitemaps beyond `remainingDownloadCount` are not requested. */
  constructor(
    private readonly context: SiteContext,
    private remainingDownloadCount = Infinity,
  ) {}

  hasRead(requestUrl: string): boolean {
    return this.seen.has(requestUrl)
  }

  /** Skips an empty file or a template, unless the user specified it (`named`). */
  async *walkFile(file: string, named: boolean): Sitemaps {
    if (this.seen.has(file)) return
    const { sitemap, placeholder } = await this.readFile(file)
    if (named) this.foundCount++
    if (named || !placeholder) yield* this.walkSitemap(sitemap, 0)
    else this.context.environment.log.debug(`Skipping ${file}, which is ${placeholder}.`)
  }

  /** Reads a sitemap that the user specified by URL, or that was found at a default path. */
  async *walkDownload(result: Download): Sitemaps {
    const { url: requestUrl, verdict } = result
    if (result.response) {
      yield* this.walkResponse(result, 0)
    } else if (isMissing(verdict)) {
      const problem = createFileProblem('invalid-sitemap', {
        code: 'sitemap-missing',
        params: { url: requestUrl, status: getStatus(verdict) },
      })
      yield createRejectedSitemap(requestUrl, { ...problem, url: requestUrl })
    } else {
      this.unreachable.push(result)
      const link = createImplicitLink(requestUrl, requestUrl)
      yield {
        ...createEmptySitemap(requestUrl),
        links: [link],
        verdicts: new Map([[link, verdict]]),
      }
    }
  }

  /**
   * Reads the sitemaps that `index` lists. Retains the index's links only to those that were
   * requested over HTTP and are not missing.
   */
  async *walkChildren(index: Sitemap, depth = 0): Sitemaps {
    const { entries } = index
    const children = new Set(entries.map(({ link }) => link))
    index.links = index.links.filter((link) => !children.has(link))
    const local = parseWebUrl(index.file) ? undefined : findLocalChildren(this.context, index)
    const mirror = detectChildMirror(index.file, entries, this.context.settings.site)
    const remote: Entry[] = []
    for (const entry of entries) {
      const file = local?.get(entry)
      if (this.seen.has(file ?? mirror?.toServedUrl(entry.href) ?? entry.href)) {
        this.foundCount++
        continue
      }
      if (file !== undefined && this.context.isExcluded(file)) continue
      const read = file === undefined ? undefined : await this.readFile(file)
      if (!read || read.placeholder === 'a template') remote.push(entry)
      else yield* this.walkSitemap(read.sitemap, depth + 1)
    }
    const requested = remote.slice(0, this.remainingDownloadCount)
    this.remainingDownloadCount -= requested.length
    for await (const [entry, child] of downloadChildren(this.context, requested, mirror)) {
      this.recordChild(index, entry, child)
      yield* this.walkResponse(child, depth + 1)
    }
  }

  private recordChild(index: Sitemap, { link, href }: Entry, child: Download): void {
    const { url: requestUrl, verdict } = child
    if (isMissing(verdict)) {
      if (this.context.settings.ignoreMissingSitemaps) {
        this.context.environment.log.info(`Skipping the missing sitemap ${requestUrl}.`)
        this.skippedMissing = true
        return
      }
      const params = { url: requestUrl, status: getStatus(verdict) }
      index.problems.push(
        createRuleProblem(link, 'invalid-sitemap', { code: 'child-sitemap-missing', params }),
      )
      return
    }
    if (!child.response) this.unreachable.push(child)
    if (requestUrl !== href) Object.assign(link, { url: requestUrl, fixable: false })
    index.links.push(link)
    // A downloaded child reports its own problems, so the link to it is `ok` unless it redirects.
    const isValidatedByContent = child.response && verdict.kind !== 'redirected'
    index.verdicts.set(link, isValidatedByContent ? { kind: 'ok' } : verdict)
  }

  private async *walkResponse({ url: requestUrl, response }: Download, depth: number): Sitemaps {
    if (!response) return
    this.foundCount++
    const { url, body, truncated } = response
    const isNew = !this.seen.has(url)
    this.seen.add(requestUrl).add(url)
    if (!isNew) return
    const { origin } = new URL(url)
    if (origin !== new URL(requestUrl).origin) this.redirectedTo.add(origin)
    if (truncated) yield createInvalidSitemap(url, tooLarge)
    else yield* this.walkSitemap((await this.parseSitemap(url, body, false)).sitemap, depth)
  }

  private async *walkSitemap(sitemap: Sitemap, depth: number): Sitemaps {
    this.seen.add(sitemap.file)
    if (sitemap.isIndex && (depth >= maxIndexDepth || this.seen.size > maxSitemapCount)) {
      yield createInvalidSitemap(sitemap.file, {
        code: 'index-limit',
        params: { depth: maxIndexDepth },
      })
      return
    }
    if (sitemap.isIndex) yield* this.walkChildren(sitemap, depth)
    yield sitemap
  }

  private async readFile(file: string): Promise<SitemapReadResult> {
    // Reading a sitemap blocks the thread, so let signals and open requests run before each.
    await setImmediate()
    if (this.context.environment.signal?.aborted) {
      const message = { code: 'sitemap-not-read' } as const
      return { sitemap: createRejectedSitemap(file, createFileProblem('unverified', message)) }
    }
    let bytes: Buffer
    try {
      bytes = this.context.tree.read(file, maxSitemapBytes)
    } catch (error) {
      const problem =
        error instanceof FileTooLargeError
          ? createFileProblem('invalid-sitemap', tooLarge)
          : createFileProblem('unreadable-file', {
              code: 'sitemap-unreadable',
              params: { error: getErrorMessage(error) },
            })
      return { sitemap: createRejectedSitemap(file, problem) }
    }
    return this.parseSitemap(file, bytes, true)
  }

  private parseSitemap(file: string, bytes: Buffer, editable: boolean): Promise<SitemapReadResult> {
    const { settings, environment } = this.context
    return readSitemap(file, bytes, {
      editable,
      keepDetails: settings.writeSitemap !== undefined,
      requiresLastmod: settings.rules['missing-lastmod'] !== 'off',
      now: environment.clock.now(),
    })
  }
}
