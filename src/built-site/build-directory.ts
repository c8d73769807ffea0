import fs from 'node:fs'
import path from 'node:path'
import { checkLocal } from '../checker/local/check-target.js'
import type { Verdict } from '../checker/verdict.js'
import { assertStaysInCheckout } from '../config/directories.js'
import type { Settings } from '../config/settings.js'
import { getDocumentFormat } from '../extract/document.js'
import { maxDocumentBytes } from '../extract/limits.js'
import { isWithin, joinPath, toTreePath, type Tree } from '../repo/tree.js'
import { openDiskTree } from '../repo/work-tree.js'
import { getRouteUnderUrl } from '../resolve/absolute-url.js'
import { DirectorySite } from '../resolve/directory-site.js'
import { getPathWithin } from '../resolve/routes/targets.js'
import { encodePath, percentDecode, splitUrl } from '../resolve/url.js'
import { findMostFrequent, parseWebUrl } from '../sitemap/context.js'
import { decodeText } from '../util/encoding.js'
import { UsageError } from '../util/errors.js'
import { statIfExists } from '../util/file-system.js'
import { memoize } from '../util/memoize.js'
import type { BuiltSite } from './built-site.js'
import { createInterner, getPageAnchors, RenderedPage } from './rendered-page.js'
import type { SourcePage } from './source-page.js'
import { hashWords, shingleLength } from './words.js'

const placeholderOrigin = 'https://site.invalid'
/** The shingles of a source that are searched for. */
const maxProbeCount = 24
/** A shingle on more pages than this does not identify one. */
const maxPagesPerProbe = 50
const maxSearchResultCount = 10

interface BuildContext {
  settings: Settings
  /** Includes git-ignored files. */
  disk: Tree
  /** The site's public URL, or its base path, if the sources declare it. */
  siteUrl: string | undefined
  /** Checks a link that the build has rewritten to another site. */
  checkWebUrl(url: string): Promise<Verdict>
}

/** A site's build output on disk, resolved as a static host would serve it. */
export class BuildDirectory implements BuiltSite {
  readonly kind = 'build-directory'
  /** By file. Unreadable files are absent. */
  readonly pages = new Map<string, RenderedPage>()
  private readonly tree: Tree
  /** The directory's path in `tree`. */
  private readonly root: string
  private readonly isInRepository: boolean
  private readonly files: string[]
  private siteUrl = new URL(placeholderOrigin)
  private resolver: DirectorySite | undefined

  /** Throws a UsageError unless `location` is a directory with HTML files. */
  constructor(
    readonly location: string,
    private readonly context: BuildContext,
  ) {
    const { root, workingDirectory, formatOption } = context.settings
    const label = formatOption('buildDirectory', location)
    const absolute = path.resolve(workingDirectory, location)
    assertStaysInCheckout(absolute, label, workingDirectory, root)
    if (!statIfExists(absolute)?.isDirectory()) {
      throw new UsageError(`${label}: there is no such directory. Build the site first.`)
    }
    const treePath = toTreePath(root, fs.realpathSync(absolute))
    this.isInRepository = treePath !== undefined
    this.tree = this.isInRepository ? context.disk : openDiskTree(absolute)
    this.root = treePath ?? ''
    this.files = this.tree
      .listFilesUnder(this.root)
      .filter((file) => getDocumentFormat(file) === 'html')
    if (this.files.length === 0) {
      throw new UsageError(`${label}: the directory has no HTML file. Build the site first.`)
    }
  }

  /** Reads every page. Returns false if `shouldContinue` stopped it. */
  async readPages(shouldContinue: () => Promise<boolean>): Promise<boolean> {
    const intern = createInterner()
    for (const file of this.files) {
      if (!(await shouldContinue())) return false
      const html = this.readHtml(file)
      if (html !== undefined) this.pages.set(file, new RenderedPage(file, html, intern))
    }
    this.siteUrl = this.inferSiteUrl()
    return true
  }

  readHtml(file: string): string | undefined {
    try {
      return decodeText(this.tree.read(file, maxDocumentBytes)).text
    } catch {
      return undefined
    }
  }

  /** Whether `file`, a path in the repository, is build output. */
  containsFile(file: string): boolean {
    return this.isInRepository && this.root !== '' && isWithin(this.root, file)
  }

  /** The path of `page` for a finding. */
  getDisplayPath(page: RenderedPage): string {
    return this.isInRepository ? page.location : path.posix.join(this.location, page.location)
  }

  loadPage(route: string): Promise<RenderedPage | undefined> {
    const stem = joinPath(this.root, percentDecode(route))
    const [file, index] = [`${stem}.html`, joinPath(stem, 'index.html')]
    const candidates = route.endsWith('/') ? [index, file] : [stem, file, index]
    return Promise.resolve(candidates.map((each) => this.pages.get(each)).find(Boolean))
  }

  listRoutes(): Promise<string[]> {
    return Promise.resolve([...this.pages.keys()].map((file) => this.getRoute(file)))
  }

  searchPages(sources: SourcePage[]): Map<SourcePage, RenderedPage[]> {
    const getProbes = ({ shingles }: SourcePage): number[] =>
      [...shingles].filter((_, index) => index % Math.ceil(shingles.size / maxProbeCount) === 0)
    const pagesByProbe = new Map(
      sources.flatMap(getProbes).map((probe) => [probe, new Set<RenderedPage>()]),
    )
    for (const page of sources.length > 0 ? this.pages.values() : []) {
      for (let start = 0; start + shingleLength <= page.words.length; start++) {
        const pages = pagesByProbe.get(hashWords(page.words, start))
        if (pages && pages.size < maxPagesPerProbe) pages.add(page)
      }
    }
    const rankPages = (source: SourcePage): RenderedPage[] => {
      const hits = getProbes(source).flatMap((probe) => [...(pagesByProbe.get(probe) ?? [])])
      return [...Map.groupBy(hits, (page) => page)]
        .sort(([, left], [, right]) => right.length - left.length)
        .slice(0, maxSearchResultCount)
        .map(([page]) => page)
    }
    return new Map(sources.map((source) => [source, rankPages(source)]))
  }

  readonly getBaseUrl = memoize((page: RenderedPage): URL => {
    const url = new URL(`.${this.getRoute(page.location)}`, this.siteUrl)
    return parseWebUrl(page.base ?? '', url.href) ?? url
  })

  async checkLink(href: string, page: RenderedPage): Promise<Verdict | undefined> {
    const url = parseWebUrl(href, this.getBaseUrl(page).href)
    if (url && url.host !== this.siteUrl.host) return this.context.checkWebUrl(url.href)
    return this.checkInternalLink(href, page)?.verdict
  }

  /** Checks `href` if it stays on the site. `url` is its absolute URL. */
  checkInternalLink(
    href: string,
    page: RenderedPage,
  ): { url: string; verdict?: Verdict } | undefined {
    const base = this.getBaseUrl(page).href
    const url = parseWebUrl(href, base)
    if (url?.host !== this.siteUrl.host) return undefined
    const verdict = this.checkUrl(url.href)
    // A host may serve `a/index.html` at `/a`, where relative links start one directory higher.
    const isServedWithoutSlash =
      verdict?.kind === 'broken' && base.endsWith('/') && /\/[^/.]+$/.test(page.canonical ?? '')
    const other = isServedWithoutSlash && this.checkUrl(new URL(href, base.slice(0, -1)).href)
    return { url: url.href, verdict: other && other.kind === 'ok' ? other : verdict }
  }

  private readonly checkUrl = memoize((href: string): Verdict | undefined => {
    const url = new URL(href)
    this.resolver ??= new DirectorySite(
      this.tree,
      { getAnchors: this.getAnchors },
      { root: this.root, siteUrl: this.siteUrl, markdownExtensions: [] },
    )
    const link = { file: joinPath(this.root, 'index.html'), url: url.pathname + url.hash }
    const target = this.resolver.resolve(link)
    if (getRouteUnderUrl(this.siteUrl, url) === undefined) {
      // Another site may be served there, unless the link only lacks the base path.
      if (target.kind !== 'local' || url.pathname === '/') return undefined
      const params = { path: url.pathname, base: this.siteUrl.pathname }
      return {
        kind: 'broken',
        reason: 'missing-file',
        cause: { code: 'outside-base-path', params },
      }
    }
    // A redirect to another host.
    return target.kind === 'web' ? { kind: 'ok' } : checkLocal(target, link.url)
  })

  private readonly getAnchors = memoize((file: string) => getPageAnchors(this.pages.get(file)))

  private getRoute(file: string): string {
    return encodePath(`/${getPathWithin(this.root, file) ?? file}`).replace(/\/index\.html$/, '/')
  }

  /**
   * A flag such as `--baseURL` overrides the config, so the base path is taken from the URLs of the
   * build's own assets, if they start with `/`.
   */
  private inferSiteUrl(): URL {
    const home = this.pages.get(joinPath(this.root, 'index.html'))
    const url =
      parseWebUrl(this.context.siteUrl ?? home?.canonical ?? '', placeholderOrigin) ?? this.siteUrl
    const assets = new Set([...this.pages.values()].flatMap((page) => page.assets))
    const basePaths = [...assets].flatMap((asset) => {
      const { path: assetPath } = splitUrl(asset)
      if (!/^\/(?!\/)/.test(assetPath)) return []
      const slash = [...assetPath.matchAll(/\//g)].find(({ index }) =>
        this.tree.hasFile(joinPath(this.root, percentDecode(assetPath.slice(index)))),
      )
      return slash ? assetPath.slice(0, slash.index + 1) : []
    })
    const configuredPath = url.pathname.replace(/\/?(?:index\.html)?$/, '/')
    return new URL(url.origin + (findMostFrequent(basePaths) ?? configuredPath))
  }
}
