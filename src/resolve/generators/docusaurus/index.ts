import GithubSlugger from 'github-slugger'
import type { Nodes } from 'mdast'
import { toString } from 'mdast-util-to-string'
import { githubDialect, type Dialect } from '../../../extract/dialect.js'
import { addFrontMatterLinks } from '../../../extract/dialects/front-matter-links.js'
import { splitFencedLines } from '../../../extract/dialects/fences.js'
import { blankContainerMarkers } from '../../../extract/dialects/legacy-markdown.js'
import type { OutlineHeading } from '../../../extract/outline.js'
import { getPage } from '../../../extract/page.js'
import { blankText } from '../../../extract/ranges.js'
import { isWithin, joinPath } from '../../../repo/tree.js'
import { getField } from '../../../util/data.js'
import { memoize, once } from '../../../util/memoize.js'
import { findCaptures } from '../../../util/text.js'
import type { Detection, Site, SiteDescription } from '../../routes/site.js'
import { getPathWithin } from '../../routes/targets.js'
import type { Anchors } from '../../target.js'
import { parseBracedId } from '../common/page-syntax.js'
import { createGenerator } from '../common/site-roots.js'
import { collectPageAnchors } from '../javascript/page-anchors.js'
import {
  createPartialSyntax,
  findDependencyRange,
  markdownFile,
  readBasePath,
} from '../javascript/project.js'
import { describeDocusaurusNavigation } from '../navigation/docusaurus.js'
import { listSections, readProject, type DocusaurusProject, type Section } from './config.js'
import { resolveDocusaurusLink, resolveFromPage, type LinkContext } from './links.js'
import {
  createPageFilter,
  describeRoutes,
  getPageRoutes,
  listGeneratedDirectories,
  listLocales,
  type Locale,
} from './routes.js'

/** Blanks the markers of `mdx-code-block` fences, whose content is MDX rather than code. */
function unwrapMdxBlocks(source: string): string {
  if (!source.includes('mdx-code-block')) return source
  return splitFencedLines(source)
    .map(({ text, fence, isMarker }) =>
      isMarker && fence === 'mdx-code-block' ? blankText(text) : text,
    )
    .join('')
}

const dialect: Dialect = addFrontMatterLinks(
  { keys: /^image:/m, images: /^image: (?:\.{0,2}\/|https?:)/ },
  {
    id: 'docusaurus',
    mdx: true,
    preprocess: (source) => ({ text: blankContainerMarkers(unwrapMdxBlocks(source)) }),
  },
)

/** Every page is MDX, unless the config or its front matter says otherwise. */
function getDialect({ tree, config }: DocusaurusProject, file: string): Dialect {
  const pageFormat = getField(getPage(tree, file).getFrontMatter(), 'mdx', 'format')
  const format = pageFormat ?? config.get('markdown', 'format').getString()
  return format === 'md' || (format === 'detect' && !file.endsWith('.mdx'))
    ? githubDialect
    : dialect
}

function getAnchors(project: DocusaurusProject, page: string): Anchors {
  const maintainCase = project.config.get('markdown', 'anchors', 'maintainCase').mayBe(true)
  return collectPageAnchors(project, page, {
    cacheKey: `docusaurus ${maintainCase}`,
    getDialect: (file) => getDialect(project, file),
    getIds: ({ headings }, text) => [
      ...[String, stripDirectives].flatMap((transformText) =>
        listHeadingIds(headings, transformText, maintainCase),
      ),
      ...findCaptures(text, directiveId),
    ],
  })
}

/** As in `:::note[Title]{#id}`. */
const directiveId = /^ *:::.{1,300}[{ ]#([\w-]+)[^{}\n]{0,100}\}/gm

function listHeadingIds(
  headings: OutlineHeading[],
  transformText: (text: string) => string,
  maintainCase: boolean,
): string[] {
  const slugger = new GithubSlugger()
  return headings.flatMap((heading) => {
    const text = getTitle(heading, transformText)
    // The id is at the end of the heading's text, so it may be inside emphasis or a link.
    const id =
      parseCommentId(heading) ??
      parseBracedId(heading.source) ??
      parseBracedId(text) ??
      slugger.slug(text, maintainCase)
    // The theme drops the id of an h1, but the slugger still counts it.
    return heading.depth === 1 ? [] : [id]
  })
}

/** From version 3, `:docs` in `build:docs` is parsed as a directive and omitted from the id. */
function stripDirectives(text: string): string {
  return text.replace(/(?<!:):[a-z][\w-]{0,100}(?<![_-])(?![\w:-])/gi, '')
}

function parseCommentId({ source }: OutlineHeading): string | undefined {
  return /(?:\{\/\*|<!--) *#([^\s*]+?)(?: [^{<]*)?(?:\*\/\}|-->)$/.exec(source.slice(-300))?.[1]
}

/** A heading's text without tags, but with the code of expressions and the alt text of images. */
function getTitle({ children }: OutlineHeading, transformText: (text: string) => string): string {
  const getNodeText = (node: Nodes): string => {
    if ('children' in node) return node.children.map(getNodeText).join('')
    if (node.type === 'html') return node.value.startsWith('{') ? node.value : ''
    return node.type === 'text' ? transformText(node.value) : toString(node)
  }
  return children.map(getNodeText).join('')
}

export const generator = createGenerator(/(^|\/)docusaurus\.config\.[cm]?[jt]s$/, describeSite)

/** The directory of a section's files in one locale. */
interface SectionDirectory {
  directory: string
  section: Section
  locale: Locale
}

function describeSite(detection: Detection, root: string, configFile?: string): SiteDescription {
  const project = readProject(detection, root, configFile)
  const { tree, config } = project
  const base = readBasePath(config.get('baseUrl'))
  const sections = project.content.flatMap((plugin) => listSections(project, plugin))
  const locales = listLocales(project)
  const [main, ...translated] = locales
  const sectionDirectories = sections
    .flatMap((section): SectionDirectory[] => [
      { directory: section.directory, section, locale: main },
      ...locales.map((locale) => ({
        directory: joinPath(locale.directory, section.translations),
        section,
        locale,
      })),
    ])
    .sort((item, other) => other.directory.length - item.directory.length)
  const pageFilters = new Map(project.content.map((plugin) => [plugin, createPageFilter(plugin)]))
  const findSectionDirectory = memoize((file: string): SectionDirectory | undefined =>
    sectionDirectories.find(({ directory, section }) => {
      const path = getPathWithin(directory, file)
      // A partial (a name starting with `_`) is not a page, but belongs to the section.
      return path !== undefined && (/(^|\/)_/.test(path) || pageFilters.get(section.plugin)?.(path))
    }),
  )
  const isVersion2 = once(() =>
    /^[~^]?2\./.test(findDependencyRange(project, '@docusaurus/core') ?? ''),
  )
  const getGeneratedDirectories = once(() => listGeneratedDirectories(project))

  const getLinkContext = memoize((file: string, site: Site): LinkContext | undefined => {
    const sectionDirectory = site.includes
      .getRenderingPages(file)
      .map(findSectionDirectory)
      .find(Boolean)
    if (!sectionDirectory) return undefined
    const { section, locale } = sectionDirectory
    const table = site.getTable(locale.segment)
    const path = getPathWithin(sectionDirectory.directory, file) ?? ''
    return {
      project,
      table,
      site,
      getTableForPath: (host) => site.getTable(site.getLocale(host.slice(base.path.length - 1))),
      directories: [joinPath(locale.directory, section.translations), section.directory],
      isSamePluginInstance: (other) =>
        findSectionDirectory(other)?.section.plugin === section.plugin,
      rewritesLinks:
        section.plugin.options.get('beforeDefaultRemarkPlugins').isSet ||
        config.get('markdown', 'hooks', 'onBrokenMarkdownLinks').code !== undefined ||
        config.get('markdown', 'preprocessor').isSet,
      route: table.getRoute(file) ?? getPageRoutes(project, section, file, path).routes[0] ?? '/',
      usesRouterForHtml: once(() => isVersion2() || !getDialect(project, file).mdx),
      listGeneratedDirectories: getGeneratedDirectories,
    }
  })

  return {
    root,
    base,
    origin: config.get('url').getString(),
    dialect: (file) => getDialect(project, file),
    pages: () =>
      [
        ...new Set(sectionDirectories.flatMap(({ directory }) => tree.listFilesUnder(directory))),
      ].filter((file) => markdownFile.test(file) && findSectionDirectory(file)),
    locales: locales.flatMap(({ segment }) => segment || []),
    routes(table, scope) {
      const locale = translated.find(({ segment }) => segment === scope) ?? main
      return describeRoutes(project, sections, locale, table)
    },
    anchors: (file) => getAnchors(project, file),
    navigation: describeDocusaurusNavigation(project, sections, configFile),
    includes: createPartialSyntax(project),
    ownsFile: (file) =>
      findSectionDirectory(file) !== undefined || (isWithin(root, file) && !/readme/i.test(file)),
    schemes: /^pathname:/,
    followFromPage(link, page, site) {
      const context = getLinkContext(link.file, site)
      return context && resolveFromPage(context, link, page)
    },
    resolve(link, site) {
      const context = getLinkContext(link.file, site)
      return context && resolveDocusaurusLink(context, link)
    },
  }
}
