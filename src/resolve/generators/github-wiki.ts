import type { Dialect } from '../../extract/dialect.js'
import { splitFencedLines } from '../../extract/dialects/fences.js'
import { fillText, type TemplateLink } from '../../extract/dialects/template-tags.js'
import { isMarkdown, type Link } from '../../extract/document.js'
import {
  getBaseName,
  getParentPath,
  hasFileOrDirectory,
  joinPath,
  type Tree,
} from '../../repo/tree.js'
import { once } from '../../util/memoize.js'
import { FileAnchors } from '../file-anchors.js'
import { findReadme, githubPage, repositoryPages } from '../github-rules.js'
import { resolveMissingFile } from '../missing-file.js'
import type { Detection, SiteDescription } from '../routes/site.js'
import {
  createMissingTarget,
  createPageTarget,
  resolvePath,
  stripExtension,
  unroutedTarget,
} from '../routes/targets.js'
import { SuggestionIndex } from '../suggestions.js'
import { combineTargets, createUnverifiedTarget, type Target } from '../target.js'
import { encodePath, hasScheme, percentDecode, splitUrl } from '../url.js'
import { createUrlRange } from './common/page-syntax.js'
import { createGenerator } from './common/site-roots.js'
import { wikiPageFile } from './common/wiki.js'

/**
 * Matches `[[…]]`, and code spans and comments so as to skip them. A leading quote escapes the
 * link, and `a[[1]]` is code.
 */
const wikiLinkPattern =
  /``.{1,300}?``|`[^`]*`|<!--.{0,1000}?-->|(?<![\w'\\[\]])\[\[([^[\]\r\n]{1,500})\]\](?![(\]])/g
const imageExtension = /\.(?:png|jpe?g|gif|svg|webp)$/i

/**
 * Parses `[[Page]]`, `[[text|Page]]` or `[[image.png|alt=text]]`. `start` is the offset of `inner`.
 */
function parseWikiLink(inner: string, start: number): TemplateLink | undefined {
  const [first = '', second] = inner.split(/\\?\|/).map((part) => part.trim())
  const role = imageExtension.test(first) ? 'image' : 'link'
  const url = role === 'image' ? first : (second ?? first)
  if (url === '' || /^_TOC_$|^include:/.test(first)) return undefined
  const urlOffset = start + (role === 'image' ? inner.indexOf(url) : inner.lastIndexOf(url))
  return { ...createUrlRange(url, urlOffset), form: 'template', role, tag: { name: 'wiki' } }
}

/** GitHub's Markdown plus wiki links. */
export const dialect: Dialect = {
  id: 'github-wiki',
  mdx: false,
  preprocess(source) {
    if (!source.includes('[[')) return { text: source }
    const links: TemplateLink[] = []
    let mayBeCode = true
    const lines = splitFencedLines(source).map(({ text, start, fence }) => {
      // An indented line is code after a blank line or more code, unless it is a list's item.
      const isCode = mayBeCode && /^(?: {4}|\t)(?!\s*(?:[-*+]|\d+\.) |\s*\[\[[^ ])/.test(text)
      mayBeCode = isCode || text.trim() === ''
      if (fence !== undefined || isCode) return text
      return text.replace(wikiLinkPattern, (whole, inner: string | undefined, offset: number) => {
        const link = inner === undefined ? undefined : parseWikiLink(inner, start + offset + 2)
        if (link) links.push(link)
        return link ? fillText(whole, 'x') : whole
      })
    })
    return { text: lines.join(''), links }
  },
}

/** GitHub renders these files on every page. */
const sidebarOrFooter = /(?:^|\/)_(?:Sidebar|Footer)\.\w+$/
const wikiPath = '/owner/name/wiki'

export const generator = createGenerator(/(^|\/)Home\.md$/, describeSite, isWiki)

/**
 * Excludes Obsidian vaults and GitLab and Azure DevOps wikis, which also have a `Home.md` but resolve links
 * differently.
 */
function isWiki(tree: Tree, root: string): boolean {
  const hasEntry = (name: string): boolean => hasFileOrDirectory(tree, joinPath(root, name))
  if (hasEntry('.gitlab/redirects.yml')) return false
  if (hasEntry('_Sidebar.md') || hasEntry('_Footer.md')) return true
  if (['.obsidian', '.order', '.attachments'].some(hasEntry)) return false
  // GitHub replaces spaces with hyphens in page file names.
  if (tree.listFilesUnder(root).some((file) => / .*\.md$/.test(getBaseName(file)))) return false
  return root === '' ? findReadme(tree, '') === undefined : /(?:^|[./_-])wiki$/i.test(root)
}

/** Normalizes a page name for lookup, which is case-insensitive and treats spaces as hyphens. */
function getPageKey(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/[\s/<>+]/g, '-')
}

function describeSite({ tree }: Detection, root: string): SiteDescription {
  const anchors = new FileAnchors(tree)
  const getPages = once(() => tree.listFilesUnder(root).filter((file) => wikiPageFile.test(file)))
  const getPagesByKey = once(
    () => new Map(getPages().map((file) => [getPageKey(stripExtension(getBaseName(file))), file])),
  )
  const getSuggestionIndex = once(() => new SuggestionIndex([...getPagesByKey().keys()]))
  const createTarget = (file: string, hash: string): Target =>
    createPageTarget(file, hash, () => anchors.getAnchors(file, 'rendered'))

  function resolvePageName(name: string, hash: string): Target | undefined {
    const file = getPagesByKey().get(getPageKey(name || 'Home'))
    return file === undefined ? undefined : createTarget(file, hash)
  }

  /** Resolves an image or download, which GitHub serves from the wiki's repository. */
  function resolveAttachment(link: Link, path: string): Target | undefined {
    const file = [root, getParentPath(link.file)]
      .map((directory) => joinPath(directory, path))
      .find((one) => tree.hasFile(one))
    return file === undefined ? undefined : { kind: 'local', path: file }
  }

  function resolveMissingPage(link: Link, name: string): Target {
    const asFile = resolveMissingFile(tree, link, joinPath(root, name))
    if (link.role !== 'link' || asFile.kind !== 'missing' || hasScheme(asFile.suggestion ?? ''))
      return asFile
    const key = getPageKey(getBaseName(name).replace(wikiPageFile, ''))
    const file =
      getPagesByKey().get(key) ?? getPagesByKey().get(getSuggestionIndex().guessRoute(key) ?? '')
    const suggestedName = file && stripExtension(getBaseName(file))
    const suggestion =
      suggestedName && (link.tag ? suggestedName.replaceAll('-', ' ') : encodePath(suggestedName))
    return createMissingTarget(
      { code: 'wiki-page-missing', params: { name } },
      suggestion && suggestion + splitUrl(link.url).hash,
    )
  }

  function resolveWikiLink(link: Link): Target {
    const [name = '', fragment] = link.url.split('#')
    const hash = fragment === undefined ? '' : `#${fragment.replaceAll(' ', '-')}`
    return (
      resolvePageName(name, hash) ??
      resolvePageName(getBaseName(name), hash) ??
      resolveAttachment(link, name) ??
      resolveMissingPage(link, name)
    )
  }

  /**
   * Resolves a path above the wiki: a repository page such as `../issues`, or another page of the
   * host.
   */
  function resolveOutsideWiki(link: Link, hostPath: string): Target {
    const [, page] = /^\/owner\/name\/([^/]+)/.exec(hostPath) ?? []
    const isFile =
      link.url.startsWith('.') &&
      (page === undefined ? /\.\w+$/.test(hostPath) : !repositoryPages.has(page))
    return isFile
      ? createMissingTarget({ code: 'outside-wiki', params: { url: link.url } })
      : githubPage
  }

  function resolveUrl(link: Link): Target {
    const { path: rawPath, hash } = splitUrl(link.url)
    const path = percentDecode(rawPath)
    // The home page is also served at `/wiki`, where `wiki/Page` resolves.
    const isFromHomePage =
      /^(?:Home|_\w+)\./.test(getBaseName(link.file)) && /^(?:\.\/)?wiki(?:\/|$)/.test(path)
    const hostPath = resolvePath(isFromHomePage ? wikiPath : `${wikiPath}/`, path)
    if (!`${hostPath}/`.startsWith(`${wikiPath}/`)) {
      return resolveAttachment(link, path) ?? resolveOutsideWiki(link, hostPath)
    }
    const name = hostPath.slice(wikiPath.length + 1).replace(/\/$/, '')
    if (/(?:^|\/)_(?:pages|new|history|edit|compare)(?:\/|$)/.test(name)) return githubPage
    const found =
      resolvePageName(name, hash) ?? resolveAttachment(link, name) ?? resolveAttachment(link, path)
    if (found) return found
    const hasPageSegment = name.split('/').some((part) => part !== '' && resolvePageName(part, ''))
    return hasPageSegment
      ? createUnverifiedTarget({ code: 'wiki-directory-path' })
      : resolveMissingPage(link, name)
  }

  return {
    root,
    dialect,
    pages: () => getPages().filter(isMarkdown),
    // A wiki stored in a subdirectory is also viewed as ordinary repository files.
    ownsFile: (file) => root === '' && !/^readme\./i.test(file),
    resolve(link) {
      if (link.url.startsWith('#')) {
        const own = createTarget(link.file, link.url)
        return sidebarOrFooter.test(link.file) ? combineTargets(own, unroutedTarget) : own
      }
      return link.tag ? resolveWikiLink(link) : resolveUrl(link)
    },
  }
}
