import { isMarkdown } from '../extract/document.js'
import {
  getBaseName,
  getParentPath,
  hasFileOrDirectory,
  isOutsideRoot,
  joinPath,
  listAncestors,
  type Tree,
} from '../repo/tree.js'
import { isLineAnchor, type FileAnchors } from './file-anchors.js'
import { resolveMissingFile } from './missing-file.js'
import { createMissingTarget } from './routes/targets.js'
import type { Anchors, LocalTarget, Target } from './target.js'
import {
  encodePath,
  hasScheme,
  parseFragment,
  percentDecode,
  splitUrl,
  type LinkReference,
  type UrlParts,
} from './url.js'

/** In lookup order. */
const readmeExtensions = [
  ...'md markdown mdown mdwn mkd mkdn mkdown mdx rst adoc asciidoc org'.split(' '),
  ...'textile rdoc pod creole mediawiki wiki txt'.split(' '),
  '',
]

/**
 * These tabs can display a file from the owner's `.github` repository, so no local file is
 * required.
 */
const communityTab = /^(?:readme|coc|contributing|security)-ov-file$/i
/** A licence tab's fragment has its SPDX id, or `License`, and its index among the licences. */
const licenceTab = /^[\w.+-]+-\d+-ov-file$/
const licenceFile = /^[^/]*(?:licen[cs]e|copying|copyright|ofl|patents)[^/]*$/i

type Files = Pick<Tree, 'files' | 'locate'>

/** Returns the README that GitHub renders for `directory`. Follows symlinks. */
export function findReadme(tree: Files, directory: string): string | undefined {
  for (const searchDirectory of directory === '' ? ['.github', '', 'docs'] : [directory]) {
    for (const extension of readmeExtensions) {
      const entry = tree.locate(
        joinPath(searchDirectory, extension ? `README.${extension}` : 'README'),
      )
      if (entry.kind === 'file' || entry.kind === 'case-mismatch') return entry.path
    }
  }
  return undefined
}

/** Whether `fragment` selects one of the tabs above the README on the repository's front page. */
function isFrontPageTab(tree: Files, fragment: string): boolean {
  if (communityTab.test(fragment)) return true
  return licenceTab.test(fragment) && tree.files.some((file) => licenceFile.test(file))
}

/** Whether `file` is the symlink through which the front page renders its README. */
export function isFrontPageSymlink(tree: Tree, file: string): boolean {
  if (!/^(?:\.github\/)?readme(?:\.\w+)?$/i.test(file) || !tree.isSymlink(file)) return false
  const entry = tree.locate(file)
  return entry.kind === 'file' && [file, entry.path].includes(findReadme(tree, '') ?? '')
}

export const githubPage: Target = { kind: 'skipped', reason: 'github-page' }

/** Path segments after `/owner/name/` on GitHub. A link reaches them two levels above the root. */
export const repositoryPages = new Set(
  (
    'actions activity archive assets attestations blame blob branches codespaces commit commits ' +
    'community compare contribute contributors custom-properties deployments discussions edit ' +
    'files find fork forks generate graphs issues labels milestone milestones network new ' +
    'packages pkgs projects pull pulls pulse raw releases rules search security settings ' +
    'stargazers subscription tags tarball tree upload watchers wiki workflows zipball'
  ).split(' '),
)

/** Matches templates that are rendered in an issue or pull request, at `/owner/name/pull/1`. */
const bodyTemplate = /^(?:\.github\/|docs\/)?(?:issue|pull_request)_template(?:\/[^/]+)?\.md$/i

/** Corrections for a destination that has file path syntax instead of URL syntax. */
const urlCorrections: ((url: string) => string)[] = [
  (url) => url.replaceAll('\\', '/'),
  (url) => url.replace(/:(\d+)$/, '#L$1'),
  (url) => url.replace('%23', '#'),
  encodePath,
]

/** Files whose fragments are viewer parameters, such as `#page=2` or `#gh-dark-mode-only`. */
const mediaFile =
  /\.(?:pdf|svg|png|jpe?g|gif|webp|avif|ico|mp[34]|webm|mov|ogg|wav|woff2?|ttf|eot)$/i

/** Resolves relative links as github.com does when it renders a file. */
export class GithubRules {
  constructor(
    private readonly tree: Tree,
    private readonly anchors: FileAnchors,
  ) {}

  resolve(link: LinkReference): Target {
    const target = this.resolveRawUrl(link)
    if (bodyTemplate.test(link.file) && splitUrl(link.url).path !== '')
      return resolveTemplateLink(link, target)
    if (target.kind !== 'missing' || target.reason !== 'missing-file') return target
    const correctedUrl = urlCorrections
      .map((correct) => correct(link.url))
      .find((url) => url !== link.url && this.resolveRawUrl({ ...link, url }).kind === 'local')
    return correctedUrl === undefined ? target : { ...target, suggestion: correctedUrl }
  }

  private resolveRawUrl(link: LinkReference): Target {
    const { path } = splitUrl(link.url)
    if (path === '') return this.resolvePath(link, link.file)
    const decoded = percentDecode(path)
    const requested = joinPath(path.startsWith('/') ? '' : getParentPath(link.file), decoded)
    if (isOutsideRoot(requested)) return this.resolveAboveRoot(link, requested)
    return this.resolvePath(link, requested)
  }

  /** Resolves `link`, whose repository path is already known to be `path`. */
  resolvePath(link: LinkReference, path: string): Target {
    const parts = splitUrl(link.url)
    const entry = this.tree.locate(path)
    if (entry.kind === 'file') return this.createFileTarget(entry.path, parts)
    if (entry.kind === 'directory') return this.createDirectoryTarget(entry.path, parts)
    return resolveMissingFile(this.tree, link, path)
  }

  /** Returns `target`, unless `link` reaches it through a symlinked directory in `path`. */
  rejectSymlinkedPath({ url }: LinkReference, path: string, target: Target): Target {
    if (target.kind !== 'local' || target.path === path) return target
    const symlink = listAncestors(getParentPath(path)).findLast(
      (directory) => directory !== '' && this.tree.isSymlink(directory),
    )
    if (symlink === undefined) return target
    const cause = { code: 'path-through-symlink', params: { symlink } } as const
    const { query, hash } = splitUrl(url)
    const suggestion = hasScheme(url) ? undefined : `/${encodePath(target.path)}${query}${hash}`
    return createMissingTarget(cause, suggestion)
  }

  private createFileTarget(path: string, { query, hash }: UrlParts): LocalTarget {
    const fragment = parseFragment(hash)
    if (fragment === undefined || mediaFile.test(path)) return { kind: 'local', path }
    if (isFrontPageTab(this.tree, fragment) && path === findReadme(this.tree, '')) {
      return { kind: 'local', path }
    }
    const isSource = isMarkdown(path)
      ? new URLSearchParams(query).get('plain') === '1'
      : isLineAnchor(fragment)
    const getAnchors = (): Anchors =>
      this.anchors.getAnchors(path, isSource ? 'source' : 'rendered')
    return { kind: 'local', path, fragment, anchors: getAnchors }
  }

  /** A directory's anchors are those of its README. The root also has the front page's tabs. */
  private createDirectoryTarget(path: string, parts: UrlParts): LocalTarget {
    const fragment = parseFragment(parts.hash)
    if (fragment === undefined || fragment === 'readme') return { kind: 'local', path }
    if (path === '' && isFrontPageTab(this.tree, fragment)) return { kind: 'local', path }
    const readme = findReadme(this.tree, path)
    if (readme !== undefined) return this.createFileTarget(readme, { ...parts, query: '' })
    const cause = { code: 'readme-missing', params: { directory: path || '/', fragment } } as const
    const getAnchors = (): Anchors => ({ ids: new Set(), explain: () => ({ cause }) })
    return { kind: 'local', path, fragment, anchors: getAnchors }
  }

  /**
   * Resolves a path above the root, which can exist since a file's URL is
   * `/owner/name/blob/branch/path`.
   */
  private resolveAboveRoot(link: LinkReference, requested: string): Target {
    const rest = requested.replace(/^(?:\.\.(?:\/|$))+/, '')
    const levels = requested.split('/').filter((name) => name === '..').length
    const [first = ''] = rest.split('/')
    if (levels === 2 && (first === '' || repositoryPages.has(first))) return githubPage
    const existsInTree = rest !== '' && hasFileOrDirectory(this.tree, rest)
    // Any other level starts with the name of a branch, a repository or an owner.
    const isBareMarkdownName = rest === getBaseName(rest) && isMarkdown(rest)
    if (levels !== 2 && !existsInTree && !isBareMarkdownName)
      return resolveMissingFile(this.tree, link, requested)
    return createMissingTarget(
      { code: 'outside-repository-page', params: { path: splitUrl(link.url).path } },
      existsInTree ? link.url.replace('../'.repeat(levels), '') : undefined,
    )
  }
}

/** Resolves `link` from the URL of a pull request. `fileTarget` is its target from its own file. */
function resolveTemplateLink({ url }: LinkReference, fileTarget: Target): Target {
  const { path, query, hash } = splitUrl(url)
  const page = URL.parse(url, 'https://github.com/owner/name/pull/1')?.pathname.split('/')[3]
  const isPage = /^(?:\.\.)?\//.test(url) && repositoryPages.has(page ?? '')
  // `new` and a number are siblings of `/issues/1`.
  if (isPage || /^(?:\.\.?\/?|(?:\.\/)?(?:new(?:\/choose)?|\d+))$/.test(path)) return githubPage
  if (fileTarget.kind !== 'local' && fileTarget.kind !== 'missing') return fileTarget
  const cause = { code: 'template-origin', params: { path } } as const
  if (fileTarget.kind === 'missing') return createMissingTarget(cause)
  const view = mediaFile.test(path) ? 'raw' : 'blob'
  const suggestion = `../${view}/HEAD/${encodePath(fileTarget.path)}${query}${hash}`
  return createMissingTarget(cause, suggestion)
}
