import type { Diagnostic } from '../../../diagnostics/diagnostic.js'
import { getDocumentFormat, isMarkdown, type Link } from '../../../extract/document.js'
import { hasVerbatimContent, normalizeRstName } from '../../../extract/rst/inline.js'
import {
  getBaseName,
  getParentPath,
  hasDirectory,
  isOutsideRoot,
  joinPath,
} from '../../../repo/tree.js'
import { memoize } from '../../../util/memoize.js'
import { isDocutilsSerial } from '../../formats/anchors.js'
import { resolveMissingFile } from '../../missing-file.js'
import { followLink } from '../../routes/follow-link.js'
import type { Site } from '../../routes/site.js'
import {
  createMissingTarget,
  createPageTarget,
  isMarkdownLink,
  resolvePath,
} from '../../routes/targets.js'
import { numberDuplicates, slugRules } from '../../slugs.js'
import { findTypo } from '../../suggestions.js'
import {
  combineTargets,
  createUnverifiedTarget,
  markUnverifiedUnlessSuggested,
  tryReadAnchors,
  type Anchors,
  type Target,
} from '../../target.js'
import { percentDecode, splitUrl } from '../../url.js'
import { builtInPages, Labels } from './labels.js'
import type { Sources } from './sources.js'

/** Directives that generate no id other than their `:name:`. */
const plainDirective =
  /^(?:admonition|attention|caution|danger|error|hint|important|note|seealso|tip|todo|warning|toctree|contents|image|figure|include|eval-rst|div|container|only|rubric|sidebar|topic|epigraph|replace|role|(?:list-|csv-)?table|version\w+|deprecated|tabs?|tab-\w+|dropdown|grid.*|card)$/

/**
 * Returns the ids of a built page. `includeSlugs` adds those that only Markdown links can target.
 */
export function getPageAnchors(
  sources: Sources,
  { includes }: Site,
  file: string,
  includeSlugs: boolean,
): Anchors {
  return tryReadAnchors(() => {
    const parts = includes.getParts(file).map((part) => sources.getSource(part))
    const outlines = parts.map((part) => part.getOutline())
    const headings = outlines.flatMap((outline) => outline.headings)
    const labels = parts.flatMap((part) => part.labels)
    const ids = new Set([
      ...[...headings.map(({ text }) => text), ...labels].map(slugRules.docutils),
      ...outlines.flatMap((outline) => outline.ids),
      // nbsphinx keeps the ids that Jupyter gives.
      ...(getDocumentFormat(file) === 'notebook'
        ? headings.map(({ text }) => text.replaceAll(' ', '-'))
        : []),
    ])
    const maxDepth = includeSlugs ? getMaxSlugDepth(sources, file) : 0
    const slugged = headings.filter(({ depth }) => depth > 0 && depth <= maxDepth)
    for (const slug of numberDuplicates(slugged.map(({ text }) => slugRules.myst(text))))
      ids.add(slug)

    const unknown = parts
      .flatMap(({ directives }) => directives)
      .find(({ name }) => !plainDirective.test(name) && !hasVerbatimContent(name))
    const getUnverifiedReason = (): Diagnostic | undefined => {
      if (includeSlugs && sources.config.getValue('myst_heading_slug_func'))
        return { code: 'custom-slugs' }
      return unknown && { code: 'ids-from-directive', params: { name: unknown.name } }
    }
    return { ids, accepts: isDocutilsSerial, getUnverifiedReason }
  })
}

function getMaxSlugDepth({ config }: Sources, file: string): number {
  const settingText = config.getValue('myst_heading_anchors').trim()
  if (settingText === '') return isMarkdown(file) && /myst_parser|myst_nb/.test(config.code) ? 0 : 6
  return /^\d$/.test(settingText) ? Number(settingText) : 6
}

/** A page name may contain dots, as in `api.client`, so only these extensions indicate a file. */
const fileExtension =
  /\.(?:md|rst|txt|html?|ipynb|pdf|png|jpe?g|svg|gif|py|json|ya?ml|toml|csv|zip)$/i

/** Resolves `rawName` on the page `from` to a full page name, clamped at the root. */
function resolvePageName(sources: Sources, rawName: string, from: string): string {
  const own = sources.getPageName(from)
  return resolvePath(`/${own ?? ''}`, rawName).replace(/^\/|\/$/g, '')
}

function findPage(sources: Sources, rawName: string, from: string): Target | undefined {
  const name = resolvePageName(sources, rawName, from)
  if (builtInPages.includes(getBaseName(name))) return { kind: 'local', path: `/${name}.html` }
  const path = sources.getPages().get(name)
  return path === undefined ? undefined : { kind: 'local', path }
}

/** The Target of a page that is missing, whether it is named with its extension or without. */
function createMissingPageTarget(sources: Sources, url: string, from: string): Target {
  const { tree, config } = sources
  const { path, hash } = splitUrl(url)
  const requestedPath = sources.resolveSourcePath(percentDecode(path), from)
  const suffixes = fileExtension.test(path) ? [''] : config.suffixes
  const present = suffixes
    .map((suffix) => requestedPath + suffix)
    .find((file) => tree.hasFile(file))
  if (present !== undefined) {
    if (sources.getPageName(present) === undefined)
      return createUnverifiedTarget({ code: 'sphinx-maybe-page', params: { path: present } })
    return createMissingTarget({ code: 'sphinx-extension-in-name' }, path.replace(/\.\w+$/, ''))
  }
  const candidates = suffixes.map((suffix): Target => {
    const target = resolveMissingFile(
      tree,
      { file: from, url: path + suffix + hash },
      requestedPath + suffix,
    )
    if (target.kind !== 'missing' || suffix === '') return target
    const suggested = config.suffixes.find((each) => target.suggestion?.endsWith(each))
    const cause: Diagnostic =
      target.reason === 'missing-file'
        ? { code: 'sphinx-page-missing', params: { name: requestedPath } }
        : target.cause
    return {
      ...target,
      cause,
      suggestion: suggested && target.suggestion?.slice(0, -suggested.length),
    }
  })
  const informative = candidates.find(
    (each) => each.kind !== 'missing' || each.suggestion !== undefined,
  )
  const target =
    informative ??
    candidates[0] ??
    createMissingTarget({ code: 'file-missing', params: { path: requestedPath } })
  return mayBeGenerated(sources, requestedPath) || mayBeApiPage(sources, requestedPath)
    ? markMaybeGenerated(requestedPath, target)
    : target
}

/** Resolves an image or download. `a.*` matches an image with any extension. */
function resolveFile(sources: Sources, { url, role }: Link, from: string): Target {
  const { tree } = sources
  const path = sources.resolveSourcePath(
    role === 'image' ? percentDecode(splitUrl(url).path) : url,
    from,
  )
  const matchesWildcard = (file: string): boolean => file.startsWith(path.slice(0, -1))
  const file = path.endsWith('.*')
    ? tree.listFilesUnder(getParentPath(path)).find(matchesWildcard)
    : path
  if (file !== undefined && tree.hasFile(file)) return { kind: 'local', path: file }
  const target = resolveMissingFile(tree, { file: from, url }, path)
  return mayBeGenerated(sources, path) ? markMaybeGenerated(path, target) : target
}

function markMaybeGenerated(path: string, target: Target): Target {
  return markUnverifiedUnlessSuggested(target, { code: 'file-maybe-generated', params: { path } })
}

/**
 * Whether conf.py names the missing file or its missing directory, or an extension may generate
 * that directory.
 */
function mayBeGenerated({ tree, config }: Sources, path: string): boolean {
  const isNamed = (name: string): boolean =>
    ['"', "'", '/'].some((before) => config.code.includes(before + name))
  if (isNamed(getBaseName(path))) return true
  if (tree.locate(getParentPath(path)).kind !== 'missing') return false
  const directory = getBaseName(getParentPath(path))
  const isOnlyRead = config.getStrings('html_static_path').includes(directory)
  return config.unknownExtension !== undefined || (isNamed(directory) && !isOnlyRead)
}

/**
 * autosummary and sphinx-apidoc generate `modules` and `package.module`, often in a separate
 * directory.
 */
function mayBeApiPage({ tree, config }: Sources, path: string): boolean {
  if (!config.usesExtension(/autosummary|autodoc/) && config.unknownExtension === undefined)
    return false
  const name = getBaseName(path).replace(fileExtension, '')
  return /^modules$|\w\.\w/.test(name) || tree.locate(getParentPath(path)).kind === 'missing'
}

const inOtherProject = createUnverifiedTarget({ code: 'intersphinx-page' })
const mayBeInOtherProject = createUnverifiedTarget({ code: 'intersphinx-maybe-page' })

/** Resolves a Sphinx project's links in the context of the page that renders them. */
export class SphinxLinks {
  private readonly labels: Labels

  constructor(
    private readonly sources: Sources,
    private readonly site: Site,
  ) {
    this.labels = new Labels(sources, site.includes)
  }

  /** Returns undefined if the link is relative to a route and `page` has none. */
  followOnPage(link: Link, page: string): Target | undefined {
    const { config } = this.sources
    if (link.form === 'name') return this.followName(link, page)
    const isMarkdown = isMarkdownLink(link) || link.form === 'autolink'
    if (link.role === 'image') {
      const asFile = resolveFile(this.sources, link, page)
      if (isMarkdown) return asFile
      // With `html_image`, MyST treats a standalone `<img>` as a Markdown image.
      const mayBeCopied = config.getStrings('myst_enable_extensions').includes('html_image')
      return combineTargets(mayBeCopied ? asFile : undefined, this.followUrl(link, page))
    }
    const isRewritten = isMarkdown && !config.getValue('myst_all_links_external').includes('True')
    return isRewritten ? this.followMarkdown(link, page) : this.followUrl(link, page)
  }

  /** The target of a role or a directive. */
  private followName(link: Link, page: string): Target {
    const { sources } = this
    const { url, tag: { name: tag = '' } = {} } = link
    if (!/^(?:doc|toctree|ref|numref)$/.test(tag)) return resolveFile(sources, link, page)
    const suffix = tag === 'toctree' && sources.config.suffixes.find((each) => url.endsWith(each))
    const name = suffix ? url.slice(0, -suffix.length) : url
    const found = tag.endsWith('ref') ? this.labels.findLabel(url) : findPage(sources, name, page)
    if (found) return found
    if (tag !== 'toctree' && this.isIntersphinxReference(url)) return inOtherProject
    if (tag === 'doc' && this.isIntersphinxPageLookupEnabled()) return mayBeInOtherProject
    return tag.endsWith('ref')
      ? this.labels.createMissingTarget(url)
      : createMissingPageTarget(sources, url, page)
  }

  /** Whether a target is `project:name`. An extension may set up intersphinx, or add projects. */
  private isIntersphinxReference(target: string): boolean {
    const { config } = this.sources
    const prefix = /^[\w.-]+(?=:)/.exec(target)?.[0]
    if (prefix === undefined) return false
    const projects = config.getStrings('intersphinx_mapping')
    if (projects.includes(prefix)) return true
    // autosectionlabel writes `page:Title`.
    if (this.sources.getPages().has(prefix)) return false
    return (
      config.unknownExtension !== undefined ||
      (config.usesExtension(/intersphinx/) && projects.length === 0)
    )
  }

  /**
   * Whether intersphinx resolves page names without a project prefix, which is disabled by default.
   */
  private isIntersphinxPageLookupEnabled(): boolean {
    const setting = 'intersphinx_disabled_reftypes'
    const { config } = this.sources
    const isDisabled = config.getStrings(setting).some((type) => /^(?:std:)?(?:doc|\*)$/.test(type))
    return config.getValue(setting) !== '' && !isDisabled
  }

  /** MyST tries a file, then a label, a page's name and an object. */
  private followMarkdown(link: Link, page: string): Target {
    const { sources } = this
    const [scheme = ''] = /^[\w.+-]+(?=:)/.exec(link.url) ?? []
    if (scheme === 'inv') return inOtherProject
    if (sources.config.getStrings('myst_url_schemes').includes(scheme))
      return { kind: 'skipped', reason: 'other-scheme' }
    const url = link.url.replace(/^(?:project|path):/, '')
    const { path, hash } = splitUrl(url)
    if (path === '') return this.followFragment(hash, page)
    const file = sources.resolveSourcePath(percentDecode(path), page)
    if (sources.tree.hasFile(file)) {
      const isPage = sources.getPageName(file) !== undefined
      return isPage
        ? createPageTarget(file, hash, () => this.getAnchors(file))
        : { kind: 'local', path: file }
    }
    return (
      this.findName(percentDecode(url), page) ??
      this.followAsNonMyst({ ...link, url }, page) ??
      this.createMissingTarget(url, page)
    )
  }

  private findName(name: string, page: string): Target | undefined {
    return (
      this.labels.findLabel(name) ??
      findPage(this.sources, name, page) ??
      this.labels.findObject(name) ??
      (this.labels.mayBeMember(name)
        ? createUnverifiedTarget({
            code: 'label-unverified',
            params: { label: name, detail: { code: 'label-from-autodoc' } },
          })
        : undefined)
    )
  }

  /** nbsphinx, recommonmark and m2r output an unresolved link as a plain URL. */
  private followAsNonMyst(link: Link, page: string): Target | undefined {
    const isMyst = this.sources.config.usesExtension(
      link.file.endsWith('.ipynb') ? /myst_nb/ : /myst_/,
    )
    const target = isMyst ? undefined : this.followUrl(link, page)
    return target?.kind === 'missing' ? undefined : target
  }

  private createMissingTarget(url: string, page: string): Target {
    const { sources } = this
    const { path, hash } = splitUrl(url)
    const name = percentDecode(path)
    const suggested = findPage(sources, name.replace(/\.html$/, ''), page)
    if (suggested?.kind === 'local') {
      const source = path.replace(/(?:\.html)?$/, /\.\w+$/.exec(suggested.path)?.[0] ?? '')
      const cause = { code: 'myst-needs-source', params: { path: suggested.path } } as const
      return createMissingTarget(cause, source + hash)
    }
    const asLabel = this.labels.createMissingTarget(percentDecode(url), true)
    if (asLabel.kind === 'missing' && asLabel.suggestion !== undefined) return asLabel
    if (hasDirectory(sources.tree, sources.resolveSourcePath(name, page)))
      return createMissingTarget({ code: 'myst-directory', params: { name } })
    const asPage = createMissingPageTarget(sources, url, page)
    const isPage =
      fileExtension.test(path) ||
      /^\.{0,2}\//.test(path) ||
      (name.includes('/') &&
        hasDirectory(sources.tree, getParentPath(sources.resolveSourcePath(name, page)))) ||
      findTypo(resolvePageName(sources, name, page), sources.getPages().keys()) !== undefined ||
      (asPage.kind === 'indeterminate' && asPage.reason !== 'generated')
    return isPage ? asPage : asLabel
  }

  /** Resolves `#name` as an anchor on `page`, or as a label on any page. */
  private followFragment(hash: string, page: string): Target {
    const name = percentDecode(hash.slice(1))
    const pageAnchors = this.getAnchors(page)
    const { labels } = this.sources.getSource(page)
    if (name === '' || pageAnchors.ids.has(name) || labels.includes(normalizeRstName(name)))
      return { kind: 'local', path: page }
    const found = this.findName(name, page)
    if (found) return found
    const asLabel = this.labels.createMissingTarget(name, true, /^[a-z\d-]+$/.test(name))
    const isLabelTypo = asLabel.kind === 'missing' && findTypo(name, pageAnchors.ids) === undefined
    if (isLabelTypo && asLabel.suggestion !== undefined)
      return { ...asLabel, suggestion: `#${asLabel.suggestion}` }
    const mayBeLabel: Diagnostic | undefined =
      asLabel.kind === 'missing' ? undefined : { code: 'label-from-build' }
    const getUnverifiedReason = (id: string): Diagnostic | undefined =>
      pageAnchors.getUnverifiedReason?.(id) ?? mayBeLabel
    return createPageTarget(page, hash, () => ({ ...pageAnchors, getUnverifiedReason }))
  }

  private readonly getAnchors = memoize((file: string) =>
    getPageAnchors(this.sources, this.site, file, true),
  )

  /** Resolves a URL that Sphinx does not rewrite, relative to `a.html`, or to `a/` with dirhtml. */
  private followUrl({ url }: Link, page: string): Target | undefined {
    const name = this.sources.getPageName(page)
    if (name === undefined) return undefined
    const { path } = splitUrl(url)
    const followFromRoute = (route: string): Target =>
      followLink(this.site.table, { file: page, url }, route)
    const mayBeDirhtml = getBaseName(name) !== 'index' && !path.endsWith('.html')
    const asDirectory =
      mayBeDirhtml && !isOutsideRoot(joinPath(name, path)) && followFromRoute(`/${name}/`)
    if (asDirectory && asDirectory.kind === 'local' && path !== '')
      return combineTargets(asDirectory, followFromRoute(`/${name}.html`))
    if (!path.startsWith('/') && !isOutsideRoot(joinPath(getParentPath(name), path)))
      return followFromRoute(`/${name}.html`)
    const file = joinPath(getParentPath(page), path)
    return this.sources.tree.hasFile(file)
      ? createMissingTarget({ code: 'not-published', params: { file, generator: 'Sphinx' } })
      : createUnverifiedTarget({ code: 'outside-site' })
  }
}
