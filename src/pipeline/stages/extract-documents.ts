import { isOnIgnoreList } from '../../config/link-patterns.js'
import type { Settings } from '../../config/settings.js'
import { createLink, topLevel, type Document } from '../../extract/document.js'
import { scanFiles } from '../../extract/extract-files.js'
import { createUnreadableDocument } from '../../extract/extract-job.js'
import { getPage } from '../../extract/page.js'
import { addVirtualFile } from '../../repo/source-tree.js'
import { joinPath } from '../../repo/tree.js'
import type { SiteDocument } from '../../sitemap/documents.js'
import type { Environment } from '../../util/environment.js'
import type { FoundFile, Trees } from '../find-files.js'
import { createExcludeFilter, resolveInputPath } from '../input-paths.js'
import type { LazyWebChecker } from '../lazy-web-checker.js'
import type { Workspace } from '../workspace.js'
import { appendConfigDocuments, type ConfigSelection } from './config-links.js'

const standalone = { form: 'bare', role: 'link', within: topLevel } as const

/** Returns the URLs from the arguments and standard input as documents with one URL per line. */
function createUrlDocuments({
  operandUrls = [],
  pipedUrls = [],
  pipedError,
}: Settings): Document[] {
  const documents = [
    createUrlDocument('<arguments>', operandUrls),
    createUrlDocument('<stdin>', pipedUrls),
  ].filter(({ links }) => links.length > 0)
  if (pipedError !== undefined)
    documents.push(createUnreadableDocument({ file: '<stdin>', format: 'text' }, pipedError))
  return documents
}

function createUrlDocument(file: string, lines: string[]): Document {
  const links = lines.flatMap((url, index) => {
    if (url === '') return []
    const line = index + 1
    const span = { start: 0, end: 0, line, column: 1, endLine: line, endColumn: url.length + 1 }
    const link = createLink(file, url, standalone, span)
    // With `address` set, a link to the repository's own site is requested instead of resolved
    // locally.
    link.absoluteUrl = url
    link.fixable = false
    return link
  })
  return { file, format: 'text', links, problems: [], suppressions: [] }
}

/** Adds piped Markdown to the trees, as a file of the working directory. */
export function addPipedFile(
  settings: Settings,
  trees: Trees,
  files: FoundFile[],
): { trees: Trees; files: FoundFile[] } {
  if (settings.pipedMarkdown === undefined) return { trees, files }
  const file = joinPath(resolveInputPath('.', settings) ?? '', '<stdin>.md')
  return {
    trees: { ...trees, tracked: addVirtualFile(trees.tracked, file, settings.pipedMarkdown) },
    files: [...files, { file, format: 'markdown', named: true, ignored: false }],
  }
}

interface Context {
  settings: Settings
  workspace: Workspace
}

/** Yields `documents`, then each style sheet in the repository that they load, once. */
async function* appendStyleSheets(
  documents: AsyncIterable<Document>,
  context: Context,
  scan: (sheets: string[]) => AsyncIterable<Document>,
): AsyncGenerator<Document> {
  const isExcluded = createExcludeFilter(context.settings)
  const seen = new Set<string>()
  // Each round finds the style sheets that the previous round imports.
  for (let round: AsyncIterable<Document> | undefined = documents; round;) {
    const sheets: string[] = []
    for await (const document of round) {
      seen.add(document.file)
      if (document.format === 'html') sheets.push(...findStyleSheets(document, context))
      yield document
    }
    const unread = [...new Set(sheets)]
      .filter((sheet) => !seen.has(sheet) && !isExcluded(sheet))
      .sort()
    round = unread.length > 0 ? scan(unread) : undefined
  }
}

function findStyleSheets(document: Document, { settings, workspace }: Context): string[] {
  return document.links
    .filter((link) => link.purpose === 'style-sheet' && !isOnIgnoreList(link, settings))
    .map((link) => workspace.resolve(link, document))
    .flatMap((target) => (target.kind === 'local' ? target.path : []))
    .filter((file) => /\.css$/i.test(file) && !/(?:^|\/)node_modules\//.test(file))
}

interface Sources {
  documents: AsyncIterable<SiteDocument>
  /** Finalizes the site output, once it is known which page URLs work. */
  finish(isAlive: (url: string) => boolean): Promise<void>
}

interface SourceOptions {
  settings: Settings
  environment: Environment
  workspace: Workspace
  /** Absent when offline. */
  web?: LazyWebChecker
  configs?: ConfigSelection
}

/** Opens all link sources as one stream: files first, then sitemaps and live sites. */
export async function openSources(files: FoundFile[], options: SourceOptions): Promise<Sources> {
  const { settings, environment, workspace, web } = options
  const { checkCode } = settings
  const scan = (found: Pick<FoundFile, 'file' | 'format'>[]): AsyncIterable<Document> =>
    scanFiles(
      found.flatMap(({ file, format }) =>
        format === 'sitemap'
          ? []
          : { file, format, dialect: workspace.sites.getDialect(file), checkCode },
      ),
      (file) => getPage(workspace.getTree(file), file),
      environment.signal,
    )
  async function* scanLocalDocuments(): AsyncIterable<SiteDocument> {
    yield* createUrlDocuments(settings)
    yield* appendStyleSheets(
      appendConfigDocuments(scan(files), workspace, options.configs),
      options,
      (sheets) => scan(sheets.map((file) => ({ file, format: 'html' }))),
    )
  }

  const sitemaps = files.filter(({ format }) => format === 'sitemap')
  if (sitemaps.length === 0 && settings.sitemap.length === 0 && settings.site === undefined) {
    return { documents: scanLocalDocuments(), finish: () => Promise.resolve() }
  }
  const { SiteRun } = await import('../../crawl/site-run.js')
  const sites = new SiteRun({
    settings,
    environment,
    tree: workspace.disk,
    web: await web?.open(),
    isExcluded: createExcludeFilter(settings),
  })
  async function* streamDocuments(): AsyncIterable<SiteDocument> {
    yield* scanLocalDocuments()
    yield* sites.readDocuments(sitemaps)
  }
  return { documents: streamDocuments(), finish: (isAlive) => sites.writeSitemap(isAlive) }
}
