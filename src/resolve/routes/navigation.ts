// The links in a site's config: menus, sidebars and the destinations of redirects.
import {
  createLink,
  type ConfigLink,
  type ConfigLinkKind,
  type Link,
} from '../../extract/document.js'
import { joinPath, type Tree } from '../../repo/tree.js'
import { memoize } from '../../util/memoize.js'
import { LineIndex } from '../../util/text.js'
import { createObject, readLocatedData } from '../generators/config/located-data.js'
import { Setting } from '../generators/config/setting.js'
import { createLiteral, type SourceRange } from '../generators/config/value.js'
import { detectTemplatedTarget, type Target } from '../target.js'
import { getLinkPath, percentDecode } from '../url.js'
import { followLink, type LinkRules } from './follow-link.js'
import type { RouteTable } from './route-table.js'
import { createMissingTarget, getRouteKey, isNonSiteUrl, joinRoute } from './targets.js'

/** A part of a config that holds links. */
export interface LinkSource {
  /** Undefined if the config lacks this part. */
  setting: Setting | undefined
  /**
   * For each kind of link, its key paths below `setting`, such as `.nav[0].link`. An object's key
   * has the path of its value, followed by `:key`.
   */
  keyPaths: Partial<Record<ConfigLinkKind, RegExp>>
  /** What the links are relative to. Default: `''`. */
  scope?: string
  /** Returns the scope of the property `key` of `object`. Undefined skips its local links. */
  getScope?(object: Setting, key: string, inherited: string): string | undefined
}

/** A page whose route changed. Routes omit the base path. */
export interface PageMove {
  from: { file: string; route: string }
  to: { file: string; route: string }
}

/** A redirect, and the list or map in which a site declares it. */
export interface RedirectEntry {
  /** The file to name in a message. */
  file: string
  /** The object that has, or may gain, `key`. Undefined if the mechanism is not enabled. */
  setting: Setting | undefined
  key: string
  /** A list of one item, or a map of one entry. A string is a line of a text file. */
  value: unknown[] | Record<string, string> | string
}

interface NavigationSite {
  table: RouteTable
  getTable(scope: string): RouteTable
  getLocale(route: string): string
  resolve(link: Link): Target | undefined
}

/** What a generator declares about the links and redirects in its config. */
export interface Navigation {
  listSources?(): LinkSource[]
  /** Undefined follows `link` as a URL below its scope. */
  resolve?(link: ConfigLink, site: NavigationSite): Target | undefined
  getRedirect?(move: PageMove, table: RouteTable): RedirectEntry | undefined
}

const maxKeyPathLength = 1000
/** Code that assigns to a link's property changes links after their literals. */
const linkAssignment = /\.(?:link|to|href|base|prefix|slug)\s*\+?=[^=]/
/** A redirect's parameter, as in `/:slug`, `/*`, `/$1` and `/[slug]`. */
const routeParameter = /[*[]|\$\d|[^:/]*\/[^?#]*:[a-z]/i

/** For a redirect's destination, `redirectSources` has the routes or files that lead to it. */
export type ExtractedConfigLink = ConfigLink & { redirectSources: string[] }

/** Returns the route key of a redirect's `source`, which is a route or a Markdown file's path. */
export function getRedirectKey(source: string): string {
  return getRouteKey(
    joinRoute(percentDecode(source).replace(/(?:(?:^|\/)(?:index|README))?\.md$/, '')),
  )
}

/** Extracts the links of `sources`. A value that is not one string literal is skipped. */
export function extractConfigLinks(
  tree: Tree,
  site: string,
  sources: LinkSource[],
): ExtractedConfigLink[] {
  const links: ExtractedConfigLink[] = []
  const readSource = memoize((file: string) => {
    const text = tree.text(file) ?? ''
    return { text, lines: new LineIndex(text), assignsLinks: linkAssignment.test(text) }
  })

  function addLink(
    url: string,
    range: SourceRange,
    kind: ConfigLinkKind,
    scope: string | undefined,
    redirectSources: string[],
  ): void {
    const { text, lines, assignsLinks } = readSource(range.file)
    const isLocal = !isNonSiteUrl(url)
    if (/^#?$/.test(url) || (isLocal && (scope === undefined || assignsLinks))) return
    if (kind === 'redirect' && routeParameter.test(url.replace(/^\w+:\/\//, ''))) return
    const quoteLength = /["'`]/.test(text.charAt(range.start)) ? 1 : 0
    const span = lines.getSpan(range.start + quoteLength, range.end - quoteLength)
    const form =
      isLocal && (kind === 'page' || (kind === 'redirect' && /^[^/].*\.md(?:#|$)/.test(url)))
        ? 'name'
        : 'script'
    const link = createLink(range.file, url, { form, role: 'link', within: ['link'] }, span)
    if (text.slice(span.start, span.end) !== url) link.fixable = false
    links.push({ ...link, config: { site, kind, scope: scope ?? '' }, redirectSources })
  }

  for (const source of sources) {
    const patterns = Object.entries(source.keyPaths) as [ConfigLinkKind, RegExp][]
    const visitString = (
      url: string,
      range: SourceRange | undefined,
      keyPath: string,
      scope?: string,
      from: string[] = [],
    ): void => {
      const [kind] = patterns.find(([, pattern]) => pattern.test(keyPath)) ?? []
      if (kind && range) addLink(url, range, kind, scope, kind === 'redirect' ? from : [])
    }
    const visitSetting = (
      setting: Setting,
      keyPath: string,
      scope?: string,
      from: string[] = [],
    ): void => {
      // A function of a package may rewrite the links in its arguments.
      if (setting.origin !== undefined || keyPath.length > maxKeyPathLength) return
      const url = setting.getString()
      if (url !== undefined) visitString(url, setting.range, keyPath, scope, from)
      for (const [index, item] of setting.getItems().entries())
        visitSetting(item, `${keyPath}[${index}]`, scope)
      for (const [key, value] of setting.getEntries()) {
        visitString(key, setting.getKeyRange(key), `${keyPath}.${key}:key`, scope)
        const inner =
          scope !== undefined && source.getScope ? source.getScope(setting, key, scope) : scope
        // A redirect's source is a sibling property, or else its key in a map.
        const declared = /^(?:to|destination)$/.test(key)
          ? [...from, ...['from', 'source'].flatMap((name) => setting.get(name).getStringList())]
          : keyPath === '' && key !== 'redirects'
            ? [key]
            : []
        visitSetting(value, `${keyPath}.${key}`, inner, declared)
      }
    }
    if (source.setting) visitSetting(source.setting, '', source.scope ?? '')
  }
  return links
}

/** The scope of a host's redirect rules, whose destinations include the base path. */
export const hostScope = 'host:'

/** Lists the destinations of the redirects in `files`, which are a host's rule files. */
export function listHostSources(tree: Tree, files: string[]): LinkSource[] {
  return files.map((file) => ({
    setting: file.endsWith('_redirects')
      ? readDestinations(tree, file)
      : readLocatedData(tree, file),
    keyPaths: { redirect: /^(?:\.redirects)?\[\d+\]\.(?:to|destination)$/ },
    scope: hostScope,
    // A rewrite (200) or an error page (404) does not redirect the browser.
    getScope: (rule) =>
      rule.get('status').is(200) || rule.get('status').is(404) ? undefined : hostScope,
  }))
}

function readDestinations(tree: Tree, file: string): Setting {
  const rules = (tree.text(file) ?? '').matchAll(
    /^([ \t]*\/\S*[ \t]+)([^\s=#]\S*)(?:[ \t]+3\d\d!?)?[ \t]*$/gm,
  )
  const items = Array.from(rules, ({ 1: source = '', 2: value = '', index }) => {
    const start = index + source.length
    const range = { file, start, end: start + value.length }
    return createObject([
      ['from', createLiteral(source.trim())],
      ['to', [{ kind: 'literal', value, range }]],
    ])
  })
  return new Setting([{ kind: 'array', items }])
}

/** Resolves `link` by the rules of `navigation`, or else as a URL below its scope. */
export function resolveConfigLink(
  link: ConfigLink,
  site: NavigationSite,
  navigation: Navigation | undefined,
): Target {
  const { scope } = link.config
  return (
    detectTemplatedTarget(link.url) ??
    (scope === hostScope
      ? followConfigLink(site, link, '', { addsBase: false })
      : (navigation?.resolve?.(link, site) ?? followConfigLink(site, link, scope)))
  )
}

/** Follows `prefix` plus the URL of `link` from the site root, with the base path by default. */
export function followConfigLink(
  site: NavigationSite,
  link: ConfigLink,
  prefix: string,
  rules: LinkRules = {},
): Target {
  const { addsBase = true } = rules
  const url = `/${prefix}${link.url}`.replace(/^[^?#]*/, (path) => path.replace(/\/+/g, '/'))
  const locale = site.getLocale(addsBase ? url : (site.table.toRoute(url) ?? ''))
  const table = site.getTable(locale)
  if (link.config.kind === 'directory')
    return resolveRoutePrefix(table, getLinkPath({ ...link, url }))
  const localUrl = addsBase && locale ? joinRoute(url.slice(locale.length + 1)) : url
  const target = followLink(table, { file: link.file, url: localUrl }, '/', { ...rules, addsBase })
  if (target.kind !== 'missing' || target.suggestion === undefined) return target
  // The suggestion is for `url`, so it loses what was added to the link.
  const added = url.slice(0, Math.max(0, url.length - link.url.length))
  const isUsable = localUrl === url && target.suggestion.startsWith(added)
  return { ...target, suggestion: isUsable ? target.suggestion.slice(added.length) : undefined }
}

/** Resolves `prefix` to the source directory of the pages whose routes start with it. */
function resolveRoutePrefix(table: RouteTable, prefix: string): Target {
  const route = table.listRoutes().find((each) => `${each}/`.startsWith(prefix))
  const page = route === undefined ? undefined : table.resolveRoute(route)
  if (prefix === '/') return { kind: 'local', path: prefix }
  if (page?.kind !== 'local')
    return createMissingTarget({ code: 'menu-directory-missing', params: { path: prefix } })
  const index = `/${page.path}`.lastIndexOf(prefix)
  const path = index < 0 ? prefix : joinPath(page.path.slice(0, index + prefix.length - 1))
  return { kind: 'local', path }
}
