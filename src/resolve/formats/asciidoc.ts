import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import { hasAttributeReference, isLocalIdReference } from '../../extract/asciidoc/inline.js'
import { getDocumentFormat, type Link } from '../../extract/document.js'
import { getParentPath, joinPath, listAncestors, type Tree } from '../../repo/tree.js'
import { memoize } from '../../util/memoize.js'
import type { GithubRules } from '../github-rules.js'
import { resolveMissingFile } from '../missing-file.js'
import type { Site } from '../routes/site.js'
import { createPageTarget } from '../routes/targets.js'
import {
  combineTargets,
  createUnverifiedTarget,
  markUnverifiedUnlessSuggested,
  type Anchors,
  type Target,
} from '../target.js'
import { getLinkPath, hasScheme, splitUrl } from '../url.js'
import { AsciidocBooks } from './asciidoc-books.js'
import type { FormatDescription } from './document-parts.js'

const unsetAttribute = createUnverifiedTarget({ code: 'attribute-unset' }, 'templated')
const externalResource = createUnverifiedTarget({ code: 'antora-external' })

const buildFiles =
  `Makefile Rakefile Gemfile pom.xml build.xml build.gradle build.gradle.kts build.sbt
  CMakeLists.txt meson.build package.json _config.yml config.toml hugo.toml hugo.yaml jbake.properties
  netlify.toml`.split(/\s+/)

/** AsciiDoc as Asciidoctor converts it, or as Antora does where a component contains the file. */
export function describeAsciidoc(
  github: GithubRules,
  resolveUrl: (link: Link) => Target,
): FormatDescription {
  const getBooks = memoize((site: Site) => new AsciidocBooks(site))
  const getLinks = memoize(
    (site: Site) => new AsciidocLinks(site, getBooks(site), github, resolveUrl),
  )
  return {
    routes: (_table, _scope, site) => getBooks(site).antora.describeRoutes(),
    anchors: (file, site) => getBooks(site).readAnchors(file),
    includes: { list: (file, page, site) => getBooks(site).listIncluded(file, page) },
    followFromPage: (link, page, site) => getLinks(site).followFromPage(link, page),
    resolve: (link, site) => getLinks(site).resolve(link),
  }
}

class AsciidocLinks {
  private readonly tree: Tree

  constructor(
    private readonly site: Site,
    private readonly books: AsciidocBooks,
    private readonly github: GithubRules,
    /** Resolves an absolute URL that an attribute expanded to. */
    private readonly resolveUrl: (link: Link) => Target,
  ) {
    this.tree = site.tree
  }

  resolve(link: Link): Target {
    const { texts, isOverridable } = this.books.expandAttributes(link.url, link.file)
    const candidates = texts.map((url) =>
      hasAttributeReference(url) ? unsetAttribute : this.resolveExpanded({ ...link, url }),
    )
    const guard =
      candidates.some(({ kind }) => kind === 'missing') && this.books.findUnsetGuard(link)
    const conditionalTarget = guard
      ? createUnverifiedTarget({ code: 'link-conditional', params: { attribute: guard } })
      : undefined
    return (
      combineTargets(
        ...candidates,
        isOverridable ? unsetAttribute : undefined,
        conditionalTarget,
      ) ?? unsetAttribute
    )
  }

  private resolveExpanded(link: Link): Target {
    const macro = link.tag?.name ?? 'link'
    const isUrl = macro === 'link' ? hasScheme(link.url) : /^(?:https?|data):/.test(link.url)
    if (isUrl) return this.resolveUrl({ ...link, form: 'asciidoc' })
    if (link.url.startsWith('#')) return this.resolveFile(link, link.file)
    if (isLocalIdReference(macro, link.url))
      return this.resolveFile({ ...link, url: `#${link.url}` }, link.file)
    return this.site.followFromPages(link) ?? externalResource
  }

  followFromPage(link: Link, page: string): Target {
    const macro = link.tag?.name ?? 'link'
    if (macro === 'include') return this.resolveInclude(link, page)
    if (macro === 'xref') return this.resolveXref(link, page)
    return macro === 'link' ? this.resolveLink(link, page) : this.resolveMedia(link, page)
  }

  private resolveInclude(link: Link, page: string): Target {
    const [own, fromPage] = [link.file, page].map((start) => {
      const file = this.books.locateInclude(link.url, start, page)
      return file === undefined ? externalResource : this.resolveFile(link, file)
    })
    // A path with an attribute reference is not fixable, and may contain `{docdir}`, which is
    // relative to the page.
    const hasAttribute = link.fixable === false
    return combineTargets(own ?? externalResource, hasAttribute ? fromPage : undefined)
  }

  private resolveXref(link: Link, page: string): Target {
    const { path } = splitUrl(link.url)
    const source = /\.[a-z]\w*$/i.test(path) ? path : `${path}.adoc`
    if (!this.books.antora.locateFile(page))
      return this.resolveSource(link, joinPath(getParentPath(page), source))
    const file = this.books.antora.resolveResourceId(source, 'page', page)
    return file === undefined ? externalResource : this.resolveFile(link, file)
  }

  private resolveLink(link: Link, page: string): Target {
    const path = getLinkPath(link)
    const requested = joinPath(getParentPath(page), path)
    const isRelative = !path.startsWith('/')
    const built = isRelative ? this.resolveSource(link, requested) : undefined
    if (built?.kind === 'local') return built
    const githubTarget = this.github.resolve({ file: page, url: link.url })
    if (githubTarget.kind !== 'missing') return githubTarget
    if (this.books.antora.locateFile(page))
      return createUnverifiedTarget({ code: 'antora-browser-link' })
    // A root-relative path, a directory or an HTML page may be a route of the publishing site.
    const isRoute = !isRelative || /(?:\.html|\/)$/.test(path)
    const cause = { code: 'route-maybe-on-site', params: { path } } as const
    return isRoute && this.mayBeBuilt(page)
      ? markUnverifiedUnlessSuggested(githubTarget, cause)
      : githubTarget
  }

  private resolveMedia(link: Link, page: string): Target {
    const path = getLinkPath(link)
    if (path.startsWith('/')) return this.resolveLink(link, page)
    if (this.books.antora.locateFile(page)) {
      const file = this.books.antora.resolveResourceId(path, 'image', page)
      return file === undefined ? externalResource : this.resolveFile(link, file)
    }
    const { texts, isOverridable } = this.books.expandAttributes('{imagesdir}', link.file)
    const isUnset = texts[0] === '{imagesdir}'
    const candidates = [...(isUnset ? [] : texts), ''].map((directory) => {
      if (hasAttributeReference(directory) || directory.startsWith('/')) return unsetAttribute
      if (hasScheme(directory))
        return this.resolveUrl({
          ...link,
          form: 'asciidoc',
          url: `${directory.replace(/\/$/, '')}/${path}`,
        })
      return this.resolveFile(link, joinPath(getParentPath(page), directory, path))
    })
    // Build tools set imagesdir themselves, mostly to `images`.
    const isInDefaultDirectory = (directory: string): boolean =>
      ['images', 'img', ''].some((name) => this.tree.hasFile(joinPath(directory, name, path)))
    const maybeSetByBuild =
      (isUnset || isOverridable) && listAncestors(getParentPath(page)).some(isInDefaultDirectory)
    const unverified = createUnverifiedTarget({ code: 'image-directory-unknown' })
    return (
      combineTargets(...candidates, maybeSetByBuild ? unverified : undefined) ?? externalResource
    )
  }

  /**
   * Resolves `requested`, mapping a built `a.html` or a reference to `a.adoc` to its AsciiDoc
   * source.
   */
  private resolveSource(link: Link, requested: string): Target {
    const stem = requested.replace(/\.(?:html|adoc)$/, '')
    const sources =
      stem === requested ? [] : ['.adoc', '.asciidoc', '.asc'].map((end) => stem + end)
    return this.resolveFile(
      link,
      [requested, ...sources].find((it) => this.tree.hasFile(it)) ?? requested,
    )
  }

  private resolveFile(link: Link, path: string): Target {
    if (!this.tree.hasFile(path)) return resolveMissingFile(this.tree, link, path)
    if (getDocumentFormat(path) !== 'asciidoc' && path !== link.file)
      return this.github.resolvePath(link, path)
    return createPageTarget(path, splitUrl(link.url).hash, () => this.getAnchors(link, path))
  }

  private getAnchors(link: Link, path: string): Anchors {
    const defaults = this.site.getAnchors(path)
    const getUnverifiedReason = (fragment: string): Diagnostic | undefined => {
      const guard = this.books.findUnsetGuard(link)
      return guard
        ? { code: 'anchor-link-conditional', params: { attribute: guard } }
        : defaults.getUnverifiedReason?.(fragment)
    }
    return { ...defaults, getUnverifiedReason }
  }

  /** Whether an ancestor directory of `page` contains the config of a build tool. */
  private mayBeBuilt(page: string): boolean {
    return listAncestors(getParentPath(page)).some((directory) =>
      buildFiles.some((name) => this.tree.hasFile(joinPath(directory, name))),
    )
  }
}
