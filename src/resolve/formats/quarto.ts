import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import { findInclusions } from '../../extract/dialects/pandoc.js'
import { getDocumentFormat, isMarkdown, type Link } from '../../extract/document.js'
import { getPage, type Page } from '../../extract/page.js'
import {
  getBaseName,
  getParentPath,
  isOutsideRoot,
  joinPath,
  listAncestors,
  type Tree,
} from '../../repo/tree.js'
import { toTextList } from '../../util/data.js'
import { memoize, memoizeWeakly, once } from '../../util/memoize.js'
import type { GithubRules } from '../github-rules.js'
import { readHostRules } from '../host-redirects.js'
import { resolveMissingFile, retargetUrl } from '../missing-file.js'
import type { RouteSet } from '../routes/route-table.js'
import type { Site } from '../routes/site.js'
import { createPageTarget, listFiles, resolvePath, unroutedTarget } from '../routes/targets.js'
import { slugRules } from '../slugs.js'
import { suggestFile } from '../suggestions.js'
import {
  combineTargets,
  createUnverifiedTarget,
  markUnverifiedUnlessSuggested,
  tryReadAnchors,
  type Anchors,
  type Target,
} from '../target.js'
import { percentDecode, splitUrl, type LinkReference } from '../url.js'
import { createPandocAnchors, readPandocText } from './anchors.js'
import type { FormatDescription } from './document-parts.js'
import { markUnverifiedIfGenerated, resolveUnderOtherRoot } from './unverified-targets.js'

const projectFile = /(?:^|\/)_(?:quarto\.ya?ml|bookdown\.yml|site\.yml)$/
const sourceExtensions = ['.qmd', '.Rmd', '.rmd', '.md', '.ipynb', '.html']
/** Quarto renders scripts too, and nbdev runs `a.qmd.py` to get `a.qmd`. */
const scriptExtensions = ['.py', '.R', '.jl', '.qmd.py']
/** An image path without an extension gets the one for the output format. */
const imageExtensions = ['.png', '.svg', '.pdf', '.jpg']
/**
 * Matches files that rendering generates next to a source: another format, or a notebook preview.
 */
const outputSuffix = /\.(?:pdf|docx|pptx|epub|xml|ipynb|R)$|(?:\.embed)?-preview\.html$/
const atxTitle = /(?<=^#{1,6} )[^{\r\n]+/gm
const getInclusions = memoizeWeakly(({ text }: Page) => findInclusions(text))

/** A directory that Quarto, bookdown or R Markdown renders as a whole. */
interface Project {
  root: string
  /** The chapters of a book share their anchors. */
  isBook: () => boolean
  listTexts: () => string[]
}

interface QuartoDescription extends FormatDescription {
  /** Whether a project also renders the notebook or Markdown `file`, alone or within a page. */
  rendersFile(file: string, site: Site): boolean
}

/** Quarto and R Markdown. A host path is a path in the Tree, and each project has its own table. */
export function describeQuarto(tree: Tree, github: GithubRules): QuartoDescription {
  const getProjects = once(() => {
    const configs = tree.files.filter((file) => projectFile.test(file))
    return new Map(configs.map((config) => [getParentPath(config), readProject(tree, config)]))
  })

  function findProject(file: string): Project | undefined {
    const projects = getProjects()
    if (projects.size === 0) return undefined
    return projects.get(listAncestors(getParentPath(file)).find((root) => projects.has(root)) ?? '')
  }

  function locate(path: string, page: string): string {
    return joinPath(
      path.startsWith('/') ? (findProject(page)?.root ?? '') : getParentPath(page),
      path,
    )
  }

  /** A file or directory whose name starts with `_` is rendered only if a page includes it. */
  function isUnusedPartial(file: string, { includes }: Site): boolean {
    const path = file.slice((findProject(file)?.root ?? getParentPath(file)).length)
    return /(?:^|\/)_/.test(path) && includes.getIncluders(file).length === 0
  }

  function followFromPage(link: Link, page: string, site: Site): Target {
    const { path, hash } = splitUrl(link.url)
    const requested = path === '' ? page : locate(percentDecode(path), page)
    const project = findProject(page)
    const trace = once(
      () => project && site.getTable(project.root).trace(`/${getStem(requested)}`, ''),
    )
    const findAlias = (): string | undefined => {
      const { target, hops } = trace() ?? {}
      if (target?.kind !== 'local' || hops?.length) return undefined
      // A numbered notebook has only its `.html` route.
      return isPandocText(target.path) || requested.endsWith('.html') ? target.path : undefined
    }
    const images = link.role === 'image' ? imageExtensions.map((suffix) => requested + suffix) : []
    const file =
      findSource(tree, requested) ?? findAlias() ?? images.find((one) => tree.hasFile(one))
    if (file === undefined) return resolveMissing(link, page, requested, !!trace()?.hops.length)
    if (link.tag?.name === 'embed') return { kind: 'local', path: file }
    const isSource = isPandocText(file) || getDocumentFormat(file) === 'notebook'
    const isRendered = getDocumentFormat(file) === 'quarto' || (project !== undefined && isSource)
    return isRendered
      ? createPageTarget(file, hash, () => site.getAnchors(file))
      : github.resolvePath(link, file)
  }

  function resolveMissing(link: Link, page: string, path: string, isRedirected: boolean): Target {
    const project = findProject(page)
    const onPage = { file: page, url: link.url }
    const target = isOutsideRoot(path) ? github.resolve(onPage) : github.resolvePath(onPage, path)
    if (target.kind !== 'missing' || target.reason !== 'missing-file') return target
    if (isRedirected) return createUnverifiedTarget({ code: 'route-redirected', params: { path } })
    if (mayBeOutput(tree, path))
      return createUnverifiedTarget({ code: 'file-maybe-generated', params: { path } })
    const underOtherRoot = project ? undefined : resolveUnderOtherRoot(tree, onPage)
    if (underOtherRoot) return underOtherRoot
    const isPage = path.endsWith('.html')
    const missing = isPage
      ? resolveMissingPage(tree, onPage, path)
      : markUnverifiedIfGenerated(tree, link.file, target)
    // bookdown names a page after its heading, and pkgdown has more pages than the vignettes.
    const mayExist = project
      ? project.isBook() && isPage && /\.rmd$/i.test(page)
      : /^\/(?![^#]*\.q?md(?:#|$))|^\.\.\/.*\.html/.test(link.url)
    const cause = { code: 'route-maybe-on-site', params: { path } } as const
    return mayExist ? markUnverifiedUnlessSuggested(missing, cause) : missing
  }

  const readAnchors = (files: string[]): Anchors =>
    tryReadAnchors(() =>
      createPandocAnchors(
        files.map((file) => readPandocText(getPage(tree, file), getDocumentFormat(file))),
      ),
    )
  const getBookAnchors = memoize((book: Project) => readAnchors(book.listTexts()))
  const getTitleIds = memoizeWeakly((files: Iterable<string> & object): ReadonlySet<string> => {
    const titles = [...files].flatMap((each) => getPage(tree, each).text.match(atxTitle) ?? [])
    return new Set(titles.map(slugRules.pandocSmart))
  })
  function hasHeading(file: string, id: string, site: Site): boolean {
    const project = findProject(file)
    const texts = project?.isBook() ? project.listTexts() : site.includes.getRelatedFiles(file)
    return site.getAnchors(file).ids.has(id) || getTitleIds(texts).has(id)
  }

  return {
    routes: (_table, root) => [describeProjectRoutes(tree, root)],
    anchors(file, { includes }) {
      const project = findProject(file)
      const isChapter = project?.isBook() && isPandocText(file)
      const anchors =
        project && isChapter ? getBookAnchors(project) : readAnchors(includes.getParts(file))
      const configs = [
        file,
        ...listAncestors(getParentPath(file)).map((it) => joinPath(it, '_metadata.yml')),
      ]
      const isRewritten = once(() =>
        configs.some((each) =>
          /^(?:filters:|listing:[^]*?\btemplate:)/m.test(tree.text(each) ?? ''),
        ),
      )
      const getUnverifiedReason = (fragment: string): Diagnostic | undefined =>
        anchors.getUnverifiedReason?.(fragment) ??
        (isRewritten() ? { code: 'content-from-filter' } : undefined)
      return { ...anchors, getUnverifiedReason }
    },
    includes: {
      list: (file, page) =>
        getInclusions(getPage(tree, file))
          .filter(({ tag }) => tag !== undefined && tag.name !== 'embed')
          .flatMap(({ url }) => [page, file].map((start) => locate(url, start)))
          .filter((part) => isPandocText(part) && tree.hasFile(part)),
    },
    rendersFile: (file, site) => findProject(file) !== undefined && !isUnusedPartial(file, site),
    // A reference may name a heading, as Pandoc allows, or a function, as in `[text][f()]`.
    definesReference: (file, name, site) =>
      /\(\)$|\w::\w/.test(name) || hasHeading(file, slugRules.pandocSmart(name), site),
    followFromPage,
    resolve(link, site) {
      if (/`(?:r|\{\w+\}) /.test(link.url))
        return createUnverifiedTarget({ code: 'url-expression' }, 'templated')
      if (/^`[^`/]+`$/.test(link.url)) return createUnverifiedTarget({ code: 'quarto-api-object' })
      const unrouted = isUnusedPartial(link.file, site) ? unroutedTarget : undefined
      return combineTargets(site.followFromPages(link), unrouted)
    },
  }
}

function readProject(tree: Tree, config: string): Project {
  const root = getParentPath(config)
  const declaresBook = (): boolean => /^book:|\btype: *["']?book/m.test(tree.text(config) ?? '')
  return {
    root,
    isBook: once(() => getBaseName(config) === '_bookdown.yml' || declaresBook()),
    listTexts: once(() => tree.listFilesUnder(root).filter(isPandocText)),
  }
}

/** The pages of the project in `root` that are not named after their source, and its redirects. */
function describeProjectRoutes(tree: Tree, root: string): RouteSet {
  const files = listFiles(tree, root)
  const aliases = files.flatMap(({ file, path }) => {
    const page = isPandocText(file) ? getPage(tree, file) : undefined
    const fields = page && /aliases:|output-file:/.test(page.text) ? page.getFrontMatter() : {}
    return [fields.aliases, fields['output-file']]
      .flatMap((value) => toTextList(value))
      .map((alias) => ({ file, route: getStem(resolvePath(`/${path}`, splitUrl(alias).path)) }))
  })
  // nbdev publishes `01_core.ipynb` as `core.html`.
  const numberedNotebook = /(?<![^/])\d+[a-z]?_([^/]+)\.ipynb$/
  const notebooks = (tree.hasFile(joinPath(root, 'nbdev.yml')) ? files : [])
    .filter(({ path }) => numberedNotebook.test(path))
    .map(({ file, path }) => ({ file, route: path.replace(numberedNotebook, '$1.html') }))
  return {
    pages: [...aliases, ...notebooks],
    redirects: readHostRules(tree, [root]).filter(
      (rule) => rule.file === joinPath(root, '_redirects') && !rule.from.startsWith('/:splat'),
    ),
  }
}

function findSource(tree: Tree, path: string): string | undefined {
  if (tree.hasFile(path)) return path
  // Quarto rewrites a link to `a.qmd` only if that very file exists.
  if (getDocumentFormat(path) === 'quarto') return undefined
  const stems = [getStem(path), joinPath(getStem(path), 'index')]
  const sources = stems.flatMap((stem) => sourceExtensions.map((extension) => stem + extension))
  const scripts = path.endsWith('.html') ? scriptExtensions.map((it) => getStem(path) + it) : []
  return [...sources, ...scripts].find((file) => tree.hasFile(file))
}

function mayBeOutput(tree: Tree, path: string): boolean {
  if (/(?:_files|(?:^|\/)site_libs)\//.test(path)) return true
  return outputSuffix.test(path) && !!findSource(tree, path.replace(outputSuffix, ''))
}

/** The Target of the `.html` page `path`, which has no source. The suggestion is such a page too. */
function resolveMissingPage(tree: Tree, link: LinkReference, path: string): Target {
  const target = resolveMissingFile(tree, link, path)
  if (target.kind !== 'missing') return target
  const source = suggestFile(tree, getStem(path) + (/\.\w+$/.exec(link.file)?.[0] ?? ''))
  const suggestion = source && retargetUrl(link, path, source.replace(/\.\w+$/, '.html'))
  return { ...target, cause: { code: 'page-source-missing', params: { path } }, suggestion }
}

function isPandocText(file: string): boolean {
  return getDocumentFormat(file) === 'quarto' || isMarkdown(file)
}

/** Returns the key shared by the equivalent paths `a`, `a.html`, `a.qmd` and `a/index.html`. */
function getStem(path: string): string {
  return path.replace(/(?:(?:^|\/)index)?\.(?:html|qmd|md)$/, '')
}
