import type { Link } from '../../../extract/document.js'
import { getBaseName, joinPath, getParentPath, getRelativePath } from '../../../repo/tree.js'
import { getTextField } from '../../../util/data.js'
import { memoize, once } from '../../../util/memoize.js'
import { followLink } from '../../routes/follow-link.js'
import type { RouteTable } from '../../routes/route-table.js'
import type { Site } from '../../routes/site.js'
import {
  createPageTarget,
  createMissingTarget,
  isNonSiteUrl,
  isMarkdownLink,
  joinRoute,
  resolvePath,
  toWebTarget,
  stripExtension,
} from '../../routes/targets.js'
import { findTypo, SuggestionIndex } from '../../suggestions.js'
import {
  combineTargets,
  createUnverifiedTarget,
  detectTemplatedTarget,
  type Target,
} from '../../target.js'
import { encodePath, percentDecode, splitUrl } from '../../url.js'
import { isPinnedBefore, type Config } from './config.js'
import { isContent, parseFileName } from './content.js'
import type { HookKind, Layouts } from './layouts.js'
import type { Content, RoutedPage } from './routes.js'
import { findShortcodes } from './shortcodes.js'
import type { Variant } from './sites.js'

/**
 * `get-page`: from the page, then the root. `ref`: also by basename. `lenient`: also from both a
 * leaf bundle and its parent, for unknown templates and Hugo before 0.123.
 */
type Lookup = 'get-page' | 'ref' | 'lenient'

/** Finds pages by name, as `ref` and a template's `GetPage` do. */
class PageIndex {
  private readonly byName: Map<string, RoutedPage[]>
  private readonly byLastName: Map<string, RoutedPage[]>

  constructor(
    pages: readonly RoutedPage[],
    private readonly variants: readonly Variant[],
  ) {
    const named = pages.filter(({ kind }) => kind !== 'resource')
    this.byName = Map.groupBy(named, ({ name }) => normalizeName(name))
    this.byLastName = Map.groupBy(
      named.filter(({ kind }) => kind === 'page' || kind === 'section'),
      ({ name }) => normalizeName(getBaseName(name)),
    )
  }

  /**
   * Looks up `reference` from the page's directory, then from the root, then by basename. Returns
   * several pages if it is ambiguous.
   */
  findPages(
    reference: string,
    from: RoutedPage,
    lookup: Lookup,
    variant = from.variant,
  ): RoutedPage[] {
    const filterByVariant = (pages: RoutedPage[] = []): RoutedPage[] =>
      pages.filter((page) => page.variant === variant)
    for (const name of this.getCandidateNames(reference, from, lookup)) {
      const [page] = filterByVariant(this.byName.get(name))
      if (page) return [page]
    }
    const isBare = lookup !== 'get-page' && /^\/?[^/.][^/]*$/.test(reference)
    return isBare ? filterByVariant(this.byLastName.get(this.getPageName(reference))) : []
  }

  /** Returns the most likely intended page for a `reference` that matches none. */
  suggestPage(
    reference: string,
    from: RoutedPage,
  ): { page: RoutedPage | undefined; isTypo: boolean } {
    const { names, suggestionIndex } = this.getNameIndex()
    const candidateNames = this.getCandidateNames(reference, from).map((name) => `/${name}`)
    const typoFix = candidateNames.map((name) => findTypo(name, names)).find(Boolean)
    const suggestedName =
      typoFix ?? candidateNames.map((name) => suggestionIndex.guessRoute(name)).find(Boolean)
    const pages = suggestedName === undefined ? [] : (this.byName.get(suggestedName.slice(1)) ?? [])
    return {
      page: pages.find(({ variant }) => variant === from.variant),
      isTypo: typoFix !== undefined,
    }
  }

  /** Returns the page names that `reference` may resolve to, in lookup order. */
  getCandidateNames(reference: string, from: RoutedPage, lookup: Lookup = 'lenient'): string[] {
    const directory = getParentPath(from.path)
    const isLeafBundle = from.kind === 'page' && from.name === directory
    const container = isLeafBundle ? getParentPath(directory) : directory
    // From a leaf bundle, only a `../` path with an extension starts at the bundle's own directory.
    const start = /^\.\.\/.*\.\w+$/.test(reference) ? directory : container
    const starts =
      lookup === 'lenient'
        ? [directory, container, '']
        : reference.startsWith('.')
          ? [start]
          : [start, '']
    return (reference.startsWith('/') ? [''] : starts).map((base) =>
      this.getPageName(`${base}/${reference}`),
    )
  }

  private readonly getNameIndex = once(() => {
    const names = Array.from(this.byName.keys(), (name) => `/${name}`)
    return { names, suggestionIndex: new SuggestionIndex(names) }
  })

  /** Converts an unnormalized content path to a page name: `/a/../b.fr.md` becomes `b`. */
  private readonly getPageName = memoize((rawPath: string): string => {
    const path = joinPath(joinRoute(rawPath))
    const parsed = parseFileName(isContent(path) ? path : `${path}.md`, this.variants)
    return normalizeName(stripExtension(parsed.path)).replace(/(?:^|\/)_?index$/, '')
  })
}

function normalizeName(name: string): string {
  return name.toLowerCase().replaceAll(' ', '-')
}

interface ResolverContext {
  config: Config
  content: Content
  layouts: Layouts
  /** The files of `assets`, by their path in it. */
  assets: ReadonlyMap<string, string>
  site: Site
}

/** Resolves a site's links in the context of the page that renders them. */
export class HugoLinks {
  private readonly index: PageIndex
  private readonly table: RouteTable
  private readonly getTopLevelNames = once(() => {
    const { pages } = this.context.content
    return new Set(
      [...pages.map(({ name }) => `/${name}`), ...this.table.listRoutes()].map(
        (one) => one.split('/')[1],
      ),
    )
  })

  constructor(private readonly context: ResolverContext) {
    this.table = context.site.table
    this.index = new PageIndex(context.content.pages, context.config.variants)
  }

  resolve(link: Link, from: RoutedPage): Target {
    const templated = detectTemplatedTarget(link.url)
    if (!templated) return this.resolvePlain(link, from)
    const url = substituteParameters(link.url, from)
    if (detectTemplatedTarget(url) || isNonSiteUrl(url)) return toWebTarget(url) ?? templated
    const target = this.resolvePlain({ ...link, url }, from)
    // Omit the suggestion, which would replace the shortcode with its current value.
    return target.kind === 'missing' ? createMissingTarget(target.cause) : target
  }

  private resolvePlain(link: Link, from: RoutedPage): Target {
    const { path, hash } = splitUrl(link.url)
    if (path === '') return this.resolveFragment(from, hash)
    if (link.tag?.name === 'ref') return this.resolveRef(path, hash, from, link.tag.language)

    const { layouts } = this.context
    const hook = link.role === 'link' && !link.within.includes('image') ? 'link' : 'image'
    // Shortcodes resolve their parameters in the same way as render hooks.
    const hookKind =
      link.form === 'template'
        ? 'unknown'
        : isMarkdownLink(link)
          ? layouts.getHookKind(hook)
          : 'none'
    const isLookedUp = hookKind !== 'none'
    const hookTarget = isLookedUp
      ? this.resolveByHook(percentDecode(path), hash, from, hookKind)
      : undefined
    if (hookTarget) {
      const { table } = this
      return combineTargets(
        hookTarget,
        table.find(resolvePath(table.toHostPath(from.route), percentDecode(path)), hash),
      )
    }
    const asUrl = this.resolveUrl(link, from, hookKind)
    if (asUrl.kind !== 'missing') return asUrl
    if (!isLookedUp) return this.addRenderHookCause(asUrl, link, from)
    if (layouts.isHookKeyword(link.url)) return this.resolveKeyword(link.url, from)
    return isContent(path) && !path.endsWith('.html')
      ? this.createMissingPageTarget(percentDecode(path), hash, from)
      : asUrl
  }

  /**
   * The render hook of Hugo's docs, which other sites copy, resolves `[term](g)` to the glossary.
   */
  private resolveKeyword(keyword: string, from: RoutedPage): Target {
    const [glossary] = keyword === 'g' ? this.index.findPages('glossary', from, 'ref') : []
    return glossary
      ? this.getPublishedTarget(glossary, '')
      : createUnverifiedTarget({ code: 'hugo-render-hook' })
  }

  private resolveUrl(link: Link, from: RoutedPage, hookKind: HookKind): Target {
    const { config } = this.context
    const { canonifyurls, relativeurls } = config.settings
    const pageLink = { file: from.file ?? link.file, url: link.url }
    // A hook adds the base to a path that starts in one of the site's own sections.
    const top = /^\/([^/?#]+)/.exec(link.url)?.[1]
    const isHosted = `${splitUrl(link.url).path}/`.startsWith(this.table.base)
    const isOwn = (): boolean =>
      hookKind !== 'none' && top !== undefined && this.getTopLevelNames().has(top)
    const isRebased = canonifyurls === true || relativeurls === true
    const addsBase = !isHosted && (isRebased || isOwn())
    if (top !== undefined && config.isMultihost) {
      const onOwnHost = this.table.resolveRoute(joinRoute(from.variant.prefix) + link.url.slice(1))
      if (onOwnHost) return onOwnHost
    }
    const target = followLink(this.table, pageLink, from.route, { addsBase })
    // The embedded hook leaves a static file's path unchanged.
    const omitsBase = addsBase && !isRebased && hookKind === 'embedded' && target.kind !== 'missing'
    return omitsBase ? followLink(this.table, pageLink, from.route) : target
  }

  /**
   * If a render hook would have resolved this broken link to a Markdown file, says so in its cause.
   */
  private addRenderHookCause(
    target: Extract<Target, { kind: 'missing' }>,
    link: Link,
    from: RoutedPage,
  ): Target {
    const { path } = splitUrl(link.url)
    if (!path.endsWith('.md') || this.index.findPages(path, from, 'get-page').length === 0)
      return target
    return {
      ...target,
      cause: { code: 'hugo-no-render-hook', params: { cause: target.cause } },
    }
  }

  /**
   * Resolves `path` as a render hook does: to a page, a bundle resource, an asset or, unless it is
   * the embedded hook, a route without the base path.
   */
  private resolveByHook(
    path: string,
    hash: string,
    from: RoutedPage,
    hookKind: HookKind,
  ): Target | undefined {
    const { content, assets } = this.context
    const lookup = hookKind === 'unknown' ? 'lenient' : this.getLookup('get-page')
    const reference = hookKind === 'embedded' ? path.replace(/^\.\/(?=.)/, '') : path
    const [page, other] = this.index.findPages(reference, from, lookup)
    if (page && !other) return this.getPublishedTarget(page, hash)
    const isRooted = path.startsWith('/')
    const file =
      content.resources.get(joinPath(isRooted ? '' : getParentPath(from.path), path)) ??
      assets.get(joinPath(path))
    if (file !== undefined) return { kind: 'local', path: file }
    if (!isRooted) {
      const besideSource = this.table.resolveSource(
        joinPath(getParentPath(from.file ?? ''), path),
        hash,
      )
      // Image hooks commonly pass what they do not find to `relURL`.
      return (
        besideSource ??
        (hookKind !== 'embedded' && /\.(?:png|jpe?g|gif|svg|webp)$/i.test(path)
          ? this.table.resolveRoute(joinRoute(path))
          : undefined)
      )
    }
    if (hookKind === 'embedded') return undefined
    const url = encodePath(path) + hash
    return (
      this.table.resolveRoute(from.variant.prefix + url.slice(1)) ?? this.table.resolveRoute(url)
    )
  }

  private getLookup(lookup: Lookup): Lookup {
    return isPinnedBefore(this.context.config, 123) ? 'lenient' : lookup
  }

  private resolveRef(
    path: string,
    hash: string,
    from: RoutedPage,
    code: string | undefined,
  ): Target {
    const { config } = this.context
    const variant =
      config.variants.find(
        (other) =>
          other.language === code?.toLowerCase() &&
          other.version === from.variant.version &&
          other.role === from.variant.role,
      ) ?? from.variant
    const [page, ...others] = this.index.findPages(path, from, this.getLookup('ref'), variant)
    if (page && others.length === 0) return this.getPublishedTarget(page, hash)
    if (page) {
      const paths = [page, ...others.slice(0, 3)].map((one) => `/${one.path}`).join(', ')
      return createMissingTarget({ code: 'hugo-ambiguous-name', params: { name: path, paths } })
    }
    // A mounted file also resolves by its source path.
    const mounted = [getParentPath(from.file ?? ''), config.root].map((directory) =>
      this.table.resolveSource(joinPath(directory, path), hash),
    )
    return (
      mounted.find((target) => target !== undefined && isContent(path)) ??
      this.createMissingPageTarget(path, hash, from)
    )
  }

  private createMissingPageTarget(path: string, hash: string, from: RoutedPage): Target {
    const { table } = this
    const { page, isTypo } = this.index.suggestPage(path, from)
    const routes = this.index
      .getCandidateNames(path, from)
      .map((name) => table.toHostPath(joinRoute(from.variant.prefix, name)))
    const unverifiedTarget = isTypo
      ? undefined
      : routes.map((route) => table.findUnverifiedTarget(route)).find(Boolean)
    if (unverifiedTarget) return unverifiedTarget
    const cause = { code: 'hugo-page-missing', params: { path } } as const
    if (!page) return createMissingTarget(cause)
    const name = isContent(path) ? page.path : page.name
    const suggestion = path.startsWith('/')
      ? `/${name}`
      : getRelativePath(getParentPath(from.path), name) || stripExtension(page.path)
    return createMissingTarget(cause, suggestion + hash)
  }

  private getPublishedTarget(page: RoutedPage, hash: string): Target {
    const { table } = this
    const served = page.isPublished ? table.find(table.toHostPath(page.route), hash) : undefined
    return (
      served ??
      createUnverifiedTarget({
        code: 'hugo-headless-page',
        params: { file: page.file ?? page.name },
      })
    )
  }

  /** Resolves a same-page link such as `#a` without a route, which drafts and partials lack. */
  private resolveFragment(page: RoutedPage, hash: string): Target {
    const { file = page.route } = page
    return createPageTarget(file, hash, () => this.context.site.getAnchors(file))
  }
}

/** Substitutes each `param` shortcode in `url` that has a value in the front matter or config. */
function substituteParameters(url: string, { frontMatter, variant }: RoutedPage): string {
  return findShortcodes(url).reduceRight((text, { name, parameters, start, end }) => {
    const keys = name === 'param' ? parameters.get('0')?.value.toLowerCase().split('.') : undefined
    const owners = [frontMatter.params, frontMatter, variant.settings.params]
    const value = keys && owners.map((owner) => getTextField(owner, ...keys)).find(Boolean)
    return value === undefined ? text : text.slice(0, start) + value + text.slice(end)
  }, url)
}
