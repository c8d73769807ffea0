import { mapRoute, type RouteSettings } from '../config/link-patterns.js'
import { isWebUrl } from '../config/option-types/option-type.js'
import type { Settings } from '../config/settings.js'
import { isLlmsTxt, type Document, type Link } from '../extract/document.js'
import type { Remote } from '../repo/remote.js'
import { isWithin, joinPath, getParentPath, type Tree } from '../repo/tree.js'
import {
  getNotebookSourceUrl,
  getRepositoryPath,
  resolveAbsolute,
  resolveFilePageImage,
  resolveNameAsScheme,
  getRouteUnderUrl,
} from './absolute-url.js'
import { DirectorySite } from './directory-site.js'
import { FileAnchors } from './file-anchors.js'
import { FormatRules } from './formats/format-rules.js'
import { resolveInHtmlSource } from './formats/unverified-targets.js'
import type { GeneratedSites } from './generated-sites.js'
import { GithubRules, isFrontPageSymlink } from './github-rules.js'
import { createMissingTarget, isNonSiteUrl, unroutedTarget } from './routes/targets.js'
import {
  combineTargets,
  createUnverifiedTarget,
  detectTemplatedTarget,
  type Target,
} from './target.js'
import { getLinkPath, hasScheme, percentDecode, splitUrl } from './url.js'

/** Matches `$NAME`, `$(NAME)`, `%NAME%`, `@NAME@`, `__NAME__` and `{name}` anywhere in a path. */
const variable =
  /\$[A-Z][A-Z\d_]|\$\(\w+\)|%[A-Z][A-Z_]{2}\w*%|@[A-Z]\w*@|__[A-Z][A-Z\d_]*__|\{[\w.-]*\}/
/** Matches `$url`, `$1`, `%s` and `_` as the whole first segment. `routes/$id.tsx` is a file. */
const leadingVariable = /^(?:\$\w+|%s|_$)(?:\/|$)/

/** Matches a trailing ellipsis, as in `/guide/...`. */
const omission = /\/(?:\.{3}|…)\/?$/

const upperCaseName = /^[A-Z][A-Z\d]*(?:_[A-Z\d]+)*$/
const urlWord = /(?:^|_)(?:URL|URI|LINK|HREF|PLACEHOLDER)(?:_|$)/
/** Words in conventional upper-case file names, such as `CODE_OF_CONDUCT`. */
const fileWord =
  /(?:^|_)(?:AUTHORS|CHANGELOG|CONDUCT|CONTACTS|CONTRIBUTING|CONTRIBUTORS|COPYING|LICEN[CS]ES?|MAINTAINERS|NOTES|NOTICES?|OWNERS|README)(?:_|$)/

/**
 * Whether `url` is a placeholder that a script or a person replaces. Upper case alone is not
 * enough: `PAGE_URL` is a placeholder, and `LICENSE` is a file.
 */
function isPlaceholder(url: string, hasSimilarFile: boolean): boolean {
  const { path } = splitUrl(url)
  if (variable.test(percentDecode(path)) || leadingVariable.test(path)) return true
  if (omission.test(percentDecode(path))) return true
  const [first = ''] = path.split('/')
  if (!upperCaseName.test(first)) return false
  if (urlWord.test(first)) return true
  return first === path && first.includes('_') && !fileWord.test(first) && !hasSimilarFile
}

/** Adds an unverified candidate to `target` if it is a missing file and `url` is a placeholder. */
function addPlaceholderCandidate(url: string, target: Target): Target {
  const candidate = target.kind === 'either' ? target.targets[0] : target
  if (candidate.kind !== 'missing' || candidate.reason !== 'missing-file') return target
  if (!isPlaceholder(url, candidate.suggestion !== undefined)) return target
  const cause = { code: 'path-placeholder', params: { path: splitUrl(url).path } } as const
  return combineTargets(target, createUnverifiedTarget(cause, 'templated'))
}

export interface ResolverContext {
  settings: RouteSettings &
    Pick<Settings, 'resolveAsMarkdown' | 'siteUrl' | 'fileTypes' | 'offline'>
  tree: Tree
  sites: GeneratedSites
  /** The `base` option: a URL, or a directory and the Tree that contains it. */
  base?: URL | { directory: string; tree: Tree }
  /** Called only if a link may refer to this repository. */
  getRemote: () => Remote | undefined
  /** The host that renders the repository's files, unless that is GitHub. */
  getNonGithubHost?: () => string | undefined
}

export type Source = Pick<Document, 'format' | 'base'>

const otherScheme: Target = { kind: 'skipped', reason: 'other-scheme' }

const placeholder = createUnverifiedTarget({ code: 'url-placeholder' }, 'templated')

/** Resolves each Link to a Target, by the rules of the site or host that renders its file. */
export class LinkResolver {
  private readonly github: GithubRules
  private readonly directorySite: DirectorySite
  private readonly formats: FormatRules
  private readonly siteUrl: URL | null
  /** Only a URL that contains one of these can be on a site of the repository. */
  private readonly ownHosts: string[]

  constructor(private readonly context: ResolverContext) {
    const { settings, tree, base } = context
    const anchors = new FileAnchors(tree, context.getNonGithubHost)
    const baseDirectory = base instanceof URL ? undefined : base
    const servedTree = baseDirectory?.tree ?? tree
    this.siteUrl = URL.parse(settings.siteUrl ?? '')
    this.ownHosts = [settings.siteUrl, ...context.sites.sites.map(({ url }) => url)].flatMap(
      (url) => URL.parse(url ?? '')?.host ?? [],
    )
    this.github = new GithubRules(tree, anchors)
    this.formats = new FormatRules(tree, this.github, (link) =>
      this.resolve(link, { format: 'text' }),
    )
    this.directorySite = new DirectorySite(
      servedTree,
      servedTree === tree ? anchors : new FileAnchors(servedTree),
      {
        root: baseDirectory?.directory,
        siteUrl: this.siteUrl,
        markdownExtensions: settings.resolveAsMarkdown,
      },
    )
  }

  resolve(rawLink: Link, source: Source): Target {
    const mapped = this.mapLink(rawLink)
    const url = (mapped === rawLink.url ? (rawLink.absoluteUrl ?? mapped) : mapped).trim()
    if (url === '' && !this.isSelfLink(rawLink, source)) return { kind: 'skipped', reason: 'empty' }
    const link = url === rawLink.url ? rawLink : { ...rawLink, url }

    const { config } = link
    if (config && !isNonSiteUrl(url)) {
      const targets = this.context.sites.sites.map((site) =>
        site.resolveConfigLink({ ...link, config }),
      )
      return combineTargets(...targets) ?? unroutedTarget
    }

    // In code and plain text, `https://HOST/<id>` is a placeholder.
    const isSample = source.format === 'text' || link.within.includes('code')
    if (isSample && link.form === 'template') return placeholder
    if (link.form === 'name') return this.resolveName(link, source)

    // `<file:///tmp/report.html>` displays a path for the reader to copy.
    if (link.form === 'autolink' && /^file:/i.test(url)) return otherScheme
    const absolute = resolveAbsolute(url)
    if (absolute?.kind === 'web') {
      // Links on a live site are checked over HTTP, regardless of the sources.
      const isLive = rawLink.absoluteUrl !== undefined || isWebUrl(rawLink.file)
      if (isLive || link.expect) return absolute
      const isSiteImage = link.role === 'image' && this.isReadOutsideGithub(link, source)
      const filePage = isSiteImage ? resolveFilePageImage(absolute.url) : undefined
      return filePage ?? this.resolveOwnUrl(link, absolute.url) ?? absolute
    }
    if (absolute) return absolute
    if (source.base !== undefined && !hasScheme(url))
      return this.resolveUnderBase(link, source.base)
    const target = this.resolveLocal(link, source)
    const isServedAsIs = source.format === 'html' && mapped === rawLink.url
    return addPlaceholderCandidate(url, isServedAsIs ? this.requireBasePath(link, target) : target)
  }

  /**
   * Applies `route-map`. Offline, a rule that only prefixes every root-relative link of a site with
   * the site's origin is skipped, so that those links are checked in the sources.
   */
  private mapLink(link: Link): string {
    const { settings, sites } = this.context
    const mapped = mapRoute(link, settings)
    if (mapped === link.url || !settings.offline || !sites.isOwned(link.file)) return mapped
    const home = URL.parse(mapRoute({ ...link, url: '/' }, settings))
    // GitHub Pages redirects its default domain to a site's custom domain.
    const isOwnOrigin = home && (sites.containsUrl(home) || home.hostname.endsWith('.github.io'))
    return isOwnOrigin && mapped === home.origin + link.url ? link.url : mapped
  }

  /** Rejects a root-relative link of a built site that finds `target` only without the base path. */
  private requireBasePath({ url, file }: Link, target: Target): Target {
    const basePath = this.siteUrl?.pathname.replace(/\/$/, '') ?? ''
    if (!this.context.base || basePath === '' || target.kind !== 'local') return target
    const { path } = splitUrl(url)
    if (!path.startsWith('/') || `${path}/`.startsWith(`${basePath}/`)) return target
    // A host's redirect rule may lead into the site from outside it.
    if (!target.path.startsWith(this.directorySite.locate(url, file))) return target
    const cause = { code: 'outside-base-path', params: { path, base: `${basePath}/` } } as const
    // A site may link to its host's home page on purpose.
    if (path === '/') return createUnverifiedTarget(cause)
    return createMissingTarget(cause, basePath + url)
  }

  definesReference(file: string, reference: string): boolean {
    return (
      this.context.sites.definesReference(file, reference) ||
      this.formats.definesReference(file, reference)
    )
  }

  /** Resolves a label, page name or path that is not a URL, by the rules of its site or format. */
  private resolveName(link: Link, source: Source): Target {
    const memberships = this.context.sites.getMemberships(link.file)
    const siteTarget = combineTargets(...memberships.map(({ site }) => site.resolve(link)))
    if (siteTarget && !memberships[0]?.isShared) return siteTarget
    const formatTarget = this.formats.resolve(link, source.format)
    if (siteTarget)
      return formatTarget?.kind === 'local' ? combineTargets(siteTarget, formatTarget) : siteTarget
    return formatTarget ?? this.github.resolve(link)
  }

  private isReadOutsideGithub({ file }: Link, { format }: Source): boolean {
    const owner = this.context.sites.getMemberships(file).find(({ isShared }) => !isShared)
    return format === 'html' || (owner !== undefined && owner.site.generator !== 'github-wiki')
  }

  /** Whether an empty URL refers to its own page, as themes generate it in a built site. */
  private isSelfLink({ role }: Link, { format }: Source): boolean {
    return role === 'link' && format === 'html' && this.context.base !== undefined
  }

  /**
   * Resolves a URL of this repository or its site in the checkout, which may be newer than the
   * remote.
   */
  private resolveOwnUrl(link: Link, absoluteUrl: string): Target | undefined {
    const remote =
      /\/(?:blob|tree|raw|blame)\/|\/\/raw\./.test(absoluteUrl) && this.context.getRemote()
    if (!remote && !this.ownHosts.some((host) => absoluteUrl.includes(host))) return undefined
    const url = new URL(absoluteUrl)
    const notebookUrl = getNotebookSourceUrl(url)
    const path = remote ? getRepositoryPath(notebookUrl ?? url, remote) : undefined
    if (path !== undefined) {
      // A notebook viewer has its own anchors.
      const reference = notebookUrl ? { ...link, url: splitUrl(link.url).path } : link
      const target = this.github.resolvePath(reference, joinPath(path))
      return this.github.rejectSymlinkedPath(link, joinPath(path), target)
    }
    const target = this.context.sites.resolveUrl(url)
    if (target || this.context.base instanceof URL || !this.context.base) return target
    const route = this.siteUrl && getRouteUnderUrl(this.siteUrl, url)
    return route ? this.directorySite.resolveRoute(route) : undefined
  }

  /** Resolves `link` in an HTML page whose `<base href>` is `base`. */
  private resolveUnderBase(link: Link, base: string): Target {
    if (hasScheme(base) || base.startsWith('//')) {
      const url = URL.parse(link.url, base.replace(/^\/\//, 'https://'))?.href
      if (url !== undefined) return this.resolve({ ...link, url }, { format: 'html' })
    }
    const page = this.directorySite.locate(base, link.file)
    return this.directorySite.resolve(
      link,
      base.endsWith('/') ? joinPath(page, 'index.html') : page,
    )
  }

  private resolveLocal(link: Link, source: Source): Target {
    const { base, sites } = this.context
    if (base && link.url.startsWith('/') && !detectTemplatedTarget(link.url)) {
      if (!(base instanceof URL)) return this.directorySite.resolve(link)
      return { kind: 'web', url: new URL(base.href.replace(/\/$/, '') + link.url).href }
    }
    if (isLlmsTxt(link.file) && !hasScheme(link.url)) return this.resolveInLlmsTxt(link, source)
    const memberships = source.format === 'html' ? [] : sites.getMemberships(link.file)
    const candidates = memberships.flatMap(({ site }) => site.resolve(link) ?? [])
    // Site-specific syntax has no meaning on GitHub, so only the site resolves it.
    const isSiteSyntax = link.form === 'template' || detectTemplatedTarget(link.url) !== undefined
    const siteTarget = combineTargets(...candidates)
    if (siteTarget && (isSiteSyntax || !memberships[0]?.isShared)) return siteTarget
    const defaultTarget = this.resolveWithoutSite(link, source)
    // If all candidates fail, the first supplies the message. `/x` without an extension is a site
    // route.
    const isRoute = /^\/[^.]*(?:$|#)/.test(link.url)
    return siteTarget && isRoute
      ? combineTargets(siteTarget, defaultTarget)
      : combineTargets(defaultTarget, ...candidates)
  }

  /** An llms.txt is served at the root of a site, and often lists Markdown that the build makes. */
  private resolveInLlmsTxt(link: Link, source: Source): Target {
    const fileTarget = this.resolveWithoutSite(link, source)
    const { path } = splitUrl(link.url)
    const site = this.context.sites.sites.find(({ root }) => isWithin(root, link.file))
    const isRelative = !path.startsWith('/')
    if (path === '' || (!site && isRelative && getParentPath(link.file) === '')) return fileTarget
    const url = isRelative ? `/${link.url}` : link.url
    const routeTarget = site?.followRootRelative({
      ...link,
      url: url.replace(/\.md(?=$|[?#])/, ''),
    })
    const isKnown = site !== undefined && !/\.(?:txt|html\.md)$|\/index\.md$/.test(path)
    const unverified = createUnverifiedTarget({ code: 'llms-txt-route', params: { path } })
    return combineTargets(fileTarget, routeTarget, isKnown ? undefined : unverified)
  }

  private resolveWithoutSite(link: Link, source: Source): Target {
    const directory = link.url.startsWith('/') ? '' : getParentPath(link.file)
    if (hasScheme(link.url)) {
      const hasFile = (name: string): boolean =>
        this.context.tree.hasFile(joinPath(directory, name))
      return resolveNameAsScheme(link.url, hasFile) ?? otherScheme
    }
    const templated = detectTemplatedTarget(link.form === 'template' ? '{{' : link.url)
    if (templated) return templated
    if (source.format === 'html') return this.resolveInHtml(link)

    const githubTarget =
      this.formats.resolve(link, source.format) ??
      this.github.rejectSymlinkedPath(
        link,
        joinPath(directory, getLinkPath(link)),
        this.github.resolve(link),
      )
    const { base } = this.context
    const isInServedDirectory = base && !(base instanceof URL) && splitUrl(link.url).path === ''
    const servedTarget = isInServedDirectory
      ? this.directorySite.resolve(link)
      : this.directorySite.resolveAsMarkdown(link)
    if (!servedTarget) return githubTarget
    return githubTarget.kind === 'local' ? combineTargets(githubTarget, servedTarget) : servedTarget
  }

  /**
   * Without `base`, HTML selected by `file-types` may be template or app source, not a built site.
   */
  private resolveInHtml(link: Link): Target {
    const { settings, base, tree } = this.context
    const target = this.directorySite.resolve(link)
    const mayBeSource =
      !base && settings.fileTypes.some((type) => type === 'html' || type === 'all')
    const isUncertain = target.kind === 'missing' || link.url.startsWith('#')
    return mayBeSource && isUncertain
      ? combineTargets(target, resolveInHtmlSource(tree, link))
      : target
  }

  /** Resolves `link` from its own file and from the directories of the `symlinks` to that file. */
  resolveViaSymlinks(symlinks: readonly string[], link: Link, source: Source): Target {
    const first = this.resolve(link, source)
    const otherPaths = symlinks.filter(
      (symlink) => getParentPath(symlink) !== getParentPath(link.file),
    )
    if (first.kind === 'web' || first.kind === 'mail') return first
    return (
      this.resolveOnFrontPage([link.file, ...otherPaths], link, source) ??
      combineTargets(first, ...otherPaths.map((file) => this.resolve({ ...link, file }, source)))
    )
  }

  /**
   * Resolves `link` from the README symlink in `paths`, if any, since most readers use the front
   * page.
   */
  private resolveOnFrontPage(paths: string[], link: Link, source: Source): Target | undefined {
    const file = paths.find((path) => isFrontPageSymlink(this.context.tree, path))
    if (file === undefined) return undefined
    const target = this.resolve({ ...link, file }, source)
    if (target.kind !== 'missing') return target.kind === 'indeterminate' ? undefined : target
    const cause = { code: 'front-page-origin', params: { cause: target.cause, file } } as const
    return { ...target, cause }
  }
}
