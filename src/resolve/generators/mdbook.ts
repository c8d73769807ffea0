import type { Dialect } from '../../extract/dialect.js'
import { maskFalseUrls } from '../../extract/dialects/legacy-markdown.js'
import { findPlaceholders, maskRanges } from '../../extract/dialects/template-tags.js'
import type { Link } from '../../extract/document.js'
import { getPage } from '../../extract/page.js'
import {
  getParentPath,
  getRelativePath,
  isOutsideRoot,
  isWithin,
  joinPath,
  type Tree,
} from '../../repo/tree.js'
import { getField, getRecordEntries, getTextField, toText, toTextList } from '../../util/data.js'
import { once } from '../../util/memoize.js'
import { resolveFileLink, resolveMissingFile } from '../missing-file.js'
import type { AnchorRules, Slug } from '../routes/anchors.js'
import { followLink } from '../routes/follow-link.js'
import {
  extractNamedRegion,
  matchDirectives,
  sliceLines,
  type ExpandedPage,
  type Inclusion,
} from '../routes/includes.js'
import {
  extractDefinitionTerms,
  getTrailingAttributes,
  parseAttributeId,
  stripTrailingAttributes,
} from '../routes/page-text.js'
import type { RoutedFile, RouteSet, RouteTable } from '../routes/route-table.js'
import type { Detection, SiteDescription, SiteGenerator } from '../routes/site.js'
import { createMissingTarget, joinRoute, listFiles } from '../routes/targets.js'
import {
  convertDashes,
  getPlainText,
  numberDuplicates,
  slugRules,
  toAsciiLowerCase,
  UniqueIds,
  insertFootnoteNumbers,
} from '../slugs.js'
import { createUnverifiedTarget, type Target } from '../target.js'
import { getLinkPath, hasScheme, percentDecode, splitUrl } from '../url.js'
import { applyAssumedRoot, findMarkedRoots } from './common/site-roots.js'
import { parseBasePath, readDataFile } from './config/data-file.js'

/**
 * Masks draft chapters (`- [Title]()` in SUMMARY.md), so that they are not reported as empty links.
 */
function maskDraftChapters(text: string): string {
  return text.replace(/^([ \t]*(?:[-*+] )?\[[^\]\r\n]*\])\(\)$/gm, '$1  ')
}

/** CommonMark, after preprocessors have replaced `{{#include …}}` and their own placeholders. */
export const dialect: Dialect = {
  id: 'mdbook',
  mdx: false,
  preprocess: (source) => ({
    text: maskDraftChapters(maskFalseUrls(maskRanges(source, findPlaceholders(source)))),
  }),
}

interface Book {
  root: string
  /** The chapter directory, relative to the repository root. */
  source: string
  summary: string
  base: string
  /** Undefined if unset; the default is true from mdBook 0.5. */
  smartPunctuation?: boolean
  /** From old routes, which may have a fragment, to new URLs. */
  redirects: [string, string][]
  /** Stylesheets and scripts, relative to `root`. */
  extraFiles: string[]
  /** The preprocessors that are not part of mdBook. */
  preprocessors: string[]
}

/** Returns undefined if there is no SUMMARY.md, as when a script assembles the book. */
function readBook(detection: Detection, root: string): Book | undefined {
  const config = readDataFile(detection, joinPath(root, 'book.toml'))
  const source = joinPath(root, getTextField(config, 'book', 'src') ?? 'src')
  const summary = joinPath(source, 'SUMMARY.md')
  if (!detection.tree.hasFile(summary)) return undefined
  const html = getField(config, 'output', 'html')
  const smart = getField(html, 'smart-punctuation') ?? getField(html, 'curly-quotes')
  return {
    root,
    source,
    summary,
    base: parseBasePath(getTextField(html, 'site-url')),
    smartPunctuation: typeof smart === 'boolean' ? smart : undefined,
    redirects: getRecordEntries(getField(html, 'redirect')).map(([from, to]) => [
      joinRoute(from),
      toText(to) ?? '',
    ]),
    extraFiles: ['additional-css', 'additional-js'].flatMap((key) =>
      toTextList(getField(html, key)),
    ),
    preprocessors: getRecordEntries(getField(config, 'preprocessor'))
      .map(([name]) => name)
      .filter((name) => name !== 'links' && name !== 'index'),
  }
}

/** The files that SUMMARY.md lists, in order. */
function listChapters(tree: Tree, { summary }: Book): string[] {
  const job = { file: summary, format: 'markdown', dialect, checkCode: false } as const
  const { links } = getPage(tree, summary).getDocument(job)
  return links
    .filter(({ url }) => url !== '' && !hasScheme(url))
    .map(({ url }) => joinPath(getParentPath(summary), percentDecode(splitUrl(url).path)))
    .filter((file) => !isOutsideRoot(file))
}

function getChapterRoute(book: Book, file: string): string {
  const path = getRelativePath(book.source, file).replace(/(^|\/)readme\.md$/i, '$1index.md')
  return joinRoute(path.replace(/\.\w+$/, '.html'))
}

export const generator: SiteGenerator = (detection) => {
  const { tree } = detection
  const roots = applyAssumedRoot(findMarkedRoots(tree, /(^|\/)book\.toml$/), detection)
  const books = roots.flatMap(([root]) => readBook(detection, root) ?? [])
  // A second config may reuse another book's chapters, for example for a print version.
  const containsOwnSource = ({ root, source }: Book): boolean => isWithin(root, source)
  const ownedSources = new Set(books.filter(containsOwnSource).map(({ source }) => source))
  return books
    .filter((book) => containsOwnSource(book) || !ownedSources.has(book.source))
    .map((book) => describeSite(tree, book))
}

function describeRoutes(tree: Tree, book: Book, chapters: string[], table: RouteTable): RouteSet {
  const pages = [
    ...chapters.map((file) => ({
      route: getChapterRoute(book, file).replace(/\/index\.html$/, '/'),
      file,
    })),
    ...chapters.slice(0, 1).map((file) => ({ route: '/', file })),
  ]
  const copied = [
    ...listFiles(tree, book.source).filter(({ file }) => !file.endsWith('.md')),
    ...book.extraFiles.map((path) => ({ path, file: joinPath(book.root, path) })),
  ]
  return {
    pages: [
      // mdBook generates a blank page for a missing chapter file; a link to it counts as broken.
      ...pages.filter(({ file }) => tree.hasFile(file)),
      ...copied.map(({ path, file }): RoutedFile => ({
        route: joinRoute(path),
        file,
        kind: 'file',
      })),
    ],
    contentDirectories: [{ directory: book.source, extensions: ['.md'] }],
    generated: ['print.html', 'toc.html', '404.html', 'favicon.png', 'favicon.svg'],
    redirects: book.redirects.map(
      ([from, to]) => !from.includes('#') && { from: table.toHostPath(from), to, isHostPath: true },
    ),
    hostRuleDirectories: [book.root, book.source],
  }
}

function describeSite(tree: Tree, book: Book): SiteDescription {
  const getPages = once(() => {
    const notFound = joinPath(book.source, '404.md')
    return new Set([...listChapters(tree, book), ...(tree.hasFile(notFound) ? [notFound] : [])])
  })

  function resolveOnPage(page: string, link: Link, table: RouteTable): Target {
    const path = getLinkPath(link)
    const from = getChapterRoute(book, page)
    const sourceFile = joinPath(getParentPath(page), path)
    const isRelative = path !== '' && !path.startsWith('/')
    if (isRelative && isOutsideRoot(joinPath(getParentPath(from), path))) {
      return tree.hasFile(sourceFile)
        ? createMissingTarget({
            code: 'outside-docs-directory',
            params: { file: sourceFile, directory: book.source || '.' },
          })
        : createUnverifiedTarget({ code: 'outside-site' })
    }
    const target = followLink(table, { file: page, url: link.url }, from, { dropsExtension: true })
    if (target.kind !== 'missing' || !isRelative) return target
    if (getPages().has(sourceFile) && tree.hasFile(sourceFile)) {
      return { ...target, cause: { code: 'mdbook-readme', params: { file: sourceFile } } }
    }
    if (tree.hasFile(sourceFile))
      return createMissingTarget({ code: 'mdbook-unlisted', params: { file: sourceFile } })
    const namesFile = /\.(?!html$)\w+$/.test(path)
    return namesFile ? resolveMissingFile(tree, { file: page, url: link.url }, sourceFile) : target
  }

  return {
    root: book.root,
    dialect,
    pages: getPages,
    hasPathRoutes: true,
    base: book.base,
    routes: (table) => [describeRoutes(tree, book, [...getPages()], table)],
    anchors: getAnchorRules(book),
    includes: { find: findIncludes, marker: directive },
    containsFile: (file) => file === book.summary,
    ownsFile: (file) =>
      file === book.summary || (book.source !== '' && isWithin(book.source, file)),
    followFromPage: (link, page, { table }) =>
      getPages().has(page) ? resolveOnPage(page, link, table) : undefined,
    resolve: (link, site) =>
      link.file === book.summary
        ? resolveFileLink(tree, link, joinPath(book.source, getLinkPath(link)))
        : site.resolveByDefault(link),
    // Preprocessors resolve labels that name code, as rustdoc does.
    definesReference: (_file, label) => book.preprocessors.length > 0 && /::|`|\w\.\w/.test(label),
  }
}

/** Whether the page has preprocessor syntax that may generate the id `fragment`. */
function mayPreprocess({ text, getProse }: ExpandedPage, fragment: string): boolean {
  if (
    /^[ \t]*\{\{(?!\s{0,9}#(?:playground|title)\s)[^{}\n]+\}\}[ \t]*$|^#+ .*\{\{/m.test(getProse())
  )
    return true
  const fences = text.match(/^[ \t>]*[`~]{3,}(?:admonish|grammar).*/gm) ?? []
  return fences.some((fence) =>
    fence.includes('admonish')
      ? fragment.startsWith('admonition-') || fence.includes(fragment)
      : /^(?:grammar|railroad)-/.test(fragment),
  )
}

/**
 * Finds ids from the Rust books' preprocessors: `r-name` for `r[name]`, and one per numbered
 * `<Listing>`.
 */
function findLabelIds(prose: string): string[] {
  const labels = prose.matchAll(/^(\w+)\[([\w.-]+)\]$|^<([A-Z]\w+) number="([\w-]+)"/gm)
  return Array.from(
    labels,
    (match) => `${match[1] ?? match[3]?.toLowerCase() ?? ''}-${match[2] ?? match[4] ?? ''}`,
  )
}

/** Accepts the ids of 0.5 and of 0.4, which omits footnote numbers and lowercases only ASCII. */
function getAnchorRules(book: Book): AnchorRules {
  const settings = book.smartPunctuation === undefined ? [true, false] : [book.smartPunctuation]
  const hasPreprocessors = book.preprocessors.length > 0
  return {
    slug: settings.flatMap((isSmart) =>
      [true, false].map((isCurrent): Slug => (_text, { children }, footnoteNumbers) => {
        const nodes = isCurrent ? insertFootnoteNumbers(children, footnoteNumbers) : children
        const title = stripTrailingAttributes(
          getPlainText(nodes, isSmart ? convertDashes : undefined),
        )
        return slugRules.mdbook(isCurrent ? title.toLowerCase() : toAsciiLowerCase(title))
      }),
    ),
    deduplicate: (slugs) => UniqueIds.fromSlugs(slugs),
    explicitId: ({ source }) => parseAttributeId(getTrailingAttributes(source)),
    extend(page, defaults) {
      const { footnotes } = page.outline
      const terms = extractDefinitionTerms(page.getProse().includes('\n: ') ? page.text : '')
      const prefix = `${getChapterRoute(book, page.file)}#`
      const labelled = new Set(hasPreprocessors ? findLabelIds(page.getProse()) : [])
      return {
        ids: new Set([
          ...defaults.ids,
          ...numberDuplicates(terms.map((term) => slugRules.mdbook(term.toLowerCase()))),
          ...footnotes.flatMap((label) => [`footnote-${label}`, `fr-${label}-1`]),
          ...book.redirects.flatMap(([from]) =>
            from.startsWith(prefix) ? from.slice(prefix.length) : [],
          ),
        ]),
        // In older versions, a footnote's id was its label.
        accepts: (fragment) => labelled.has(fragment) || footnotes.includes(fragment),
        getUnverifiedReason: (fragment) =>
          page.unverifiedReason ??
          (hasPreprocessors && mayPreprocess(page, fragment)
            ? { code: 'content-from-preprocessor' }
            : undefined),
      }
    },
  }
}

const directive =
  /(?<!\\)\{\{\s{0,9}#(?:include|rustdoc_include|playground)\s+([^\s{}]{1,500})[^{}\n]{0,100}\}\}/g

/** Finds `{{#include file}}`, where `:2`, `:2:9` or `:anchor` selects part of the file. */
function findIncludes(text: string, file: string): Inclusion[] {
  return matchDirectives(text, directive, ([, argument = '']) => {
    const [path = '', from = '', to] = argument.split(':')
    return {
      candidates: [joinPath(getParentPath(file), path)],
      rawPath: path,
      worksInCode: true,
      select: (whole) =>
        /^\d*$/.test(from)
          ? sliceLines(whole, from, to ?? from)
          : extractNamedRegion(whole, from, /ANCHOR:\s*([\w-]+)/, /ANCHOR_END:\s*([\w-]+)/),
    }
  })
}
