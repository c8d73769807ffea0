import type { Dialect } from '../../../extract/dialect.js'
import { addFrontMatterLinks } from '../../../extract/dialects/front-matter-links.js'
import {
  maskFalseUrls,
  preprocessLegacyMarkdown,
} from '../../../extract/dialects/legacy-markdown.js'
import {
  appendTrailingFragment,
  findTags,
  isAloneOnLine,
  maskRanges,
  type MaskedRange,
  type Tag,
  type TemplateLink,
} from '../../../extract/dialects/template-tags.js'
import { blankText } from '../../../extract/ranges.js'
import { getBaseName, getParentPath, joinPath, type Tree } from '../../../repo/tree.js'
import { getField, getTextField, toText } from '../../../util/data.js'
import { isDecorativeShortcode } from '../../routes/anchors.js'
import type { InclusionFinder } from '../../routes/includes.js'
import { joinRoute, stripExtension } from '../../routes/targets.js'
import { hasScheme } from '../../url.js'
import { createUrlRange } from '../common/page-syntax.js'
import { hasTheme, isMarkdown, type Config } from './config.js'
import type { RoutedEntry } from './routes.js'

/** A `{% name … %}` tag, or an `{{ output }}`, whose name is empty. */
export interface LiquidTag extends Tag, MaskedRange {
  name: string
  /** What follows the name, trimmed. */
  argument: string
}

/** The tags that Liquid runs. A comment or a highlighted block is one tag, its body included. */
export function findLiquidTags(source: string): LiquidTag[] {
  const tags: LiquidTag[] = []
  let enclosing: LiquidTag | undefined
  for (const tag of findTags(blankRawBodies(source), /\{[{%]/g).map(parseTag)) {
    if (!enclosing) {
      tags.push(tag)
      if (tag.name === 'comment' || tag.name === 'highlight') enclosing = tag
    } else if (tag.name === `end${enclosing.name}`) {
      enclosing.end = tag.end
      enclosing.block = true
      enclosing = undefined
    }
  }
  return tags
}

function parseTag(tag: Tag): LiquidTag {
  const inner = tag.inner.replace(/^-|-$/g, '').trim()
  const name = tag.opener === '{%' ? (/^[\w-]*/.exec(inner)?.[0] ?? '') : ''
  const closes = /^end(?!if|unless|case)/.test(name)
  return { ...tag, name, closes, argument: inner.slice(name.length).trim() }
}

function blankRawBodies(source: string): string {
  let text = ''
  let inRaw = false
  for (const match of source.matchAll(/\{%-?\s*(end)?raw\s*-?%\}/g)) {
    const closes = match[1] !== undefined
    if (inRaw && !closes) continue
    const before = source.slice(text.length, match.index)
    text += (inRaw ? blankText(before) : before) + match[0]
    inRaw = !closes
  }
  return text + source.slice(text.length)
}

/** The values available to Liquid on one page. */
export interface Scope {
  config: Config
  page: RoutedEntry
  /** The expression assigned to each variable; undefined if it has several. */
  variables: ReadonlyMap<string, string | undefined>
}

/** The variables that a page assigns. */
export function findVariables(text: string): Scope['variables'] {
  const variables = new Map<string, string | undefined>()
  for (const { name, argument } of findLiquidTags(text)) {
    // Minimal Mistakes and its forks set this in an include of the theme.
    if (name === 'include' && argument === 'base_path') variables.set(argument, 'site.baseurl')
    if (name !== 'assign' && name !== 'capture' && name !== 'for') continue
    const [, variable = '', expression] = /^([\w-]*)(?:\s*=(.*))?/s.exec(argument) ?? []
    variables.set(variable, variables.has(variable) ? undefined : expression)
  }
  return variables
}

/**
 * Renders the Liquid in `text`, omitting the site's origin. Returns undefined if it uses anything
 * but strings, variables, config, data or front matter values, and URL-joining filters.
 */
export function renderLiquid(text: string, scope: Scope): string | undefined {
  let rendered = ''
  let offset = 0
  for (const { opener, argument, start, end } of findLiquidTags(text)) {
    const value = opener === '{{' ? evaluateExpression(argument, scope) : undefined
    if (value === undefined) return undefined
    rendered += text.slice(offset, start) + value
    offset = end
  }
  rendered += text.slice(offset)
  return /\{[{%]/.test(rendered) ? undefined : rendered
}

export function renderUrl(url: string, scope: Scope): string | undefined {
  const rendered = renderLiquid(url, scope)
  const startsAtSite = /^\{\{[\s-]*site\.(?:url|baseurl)\b/.test(url)
  // Hosts accept the double slash that results from a trailing slash in `baseurl` or `url`.
  return startsAtSite ? rendered?.replace(/^\/*/, '/') : rendered
}

function evaluateExpression(expression: string, scope: Scope): string | undefined {
  const [first = '', ...filters] = expression.split('|')
  let value = evaluateTerm(first.trim(), scope)
  for (const filter of filters) {
    if (value === undefined) break
    const [name = '', ...rest] = filter.split(':')
    value = applyFilter(
      value,
      name.trim(),
      evaluateTerm(rest.join(':').trim(), scope),
      scope.config,
    )
  }
  return value
}

function applyFilter(
  value: string,
  filter: string,
  operand: string | undefined,
  { baseurl }: Config,
): string | undefined {
  if (filter === 'relative_url' || filter === 'absolute_url') {
    return hasScheme(value) ? value : joinRoute(baseurl, '/') + value.replace(/^\//, '')
  }
  if (operand === undefined) return undefined
  if (filter === 'prepend') return operand + value
  return filter === 'append' ? value + operand : undefined
}

function evaluateTerm(term: string, scope: Scope): string | undefined {
  const { config, page, variables } = scope
  const literal = /^(?:"([^"]*)"|'([^']*)')$/.exec(term)
  if (literal) return literal[1] ?? literal[2]
  if (term === 'site.url') return ''
  if (/^site\.(?:baseurl|github\.(?:base)?url)$/.test(term)) return config.baseurl
  if (term === 'page.url') return page.route
  const [owner, ...keys] = term.split('.')
  if (owner === 'page') return getTextField(page.frontMatter, ...keys)
  if (owner === 'site') return toText(getSiteValue(config, keys))
  const assigned = variables.get(term)
  // Variables are resolved only one level deep, which prevents cycles.
  return assigned === undefined
    ? undefined
    : evaluateExpression(assigned, { ...scope, variables: new Map() })
}

function getSiteValue({ settings, getData }: Config, keys: readonly string[]): unknown {
  const [first, file = '', ...inFile] = keys
  return first === 'data' ? getField(getData(file), ...inFile) : getField(settings, ...keys)
}

function getTagLinks(source: string, tag: LiquidTag): TemplateLink[] {
  if (tag.name !== 'link' && tag.name !== 'post_url') return []
  // A variable in the argument is known only to the build.
  if (tag.argument === '' || tag.argument.includes('{{')) return []
  const url = tag.argument.replace(/^(["'])(.*)\1$/, '$2')
  const start = tag.start + tag.opener.length + tag.inner.lastIndexOf(url)
  const link = {
    ...createUrlRange(url, start),
    form: 'template',
    role: 'link',
    tag: { name: tag.name },
  } as const
  return [appendTrailingFragment(source, tag, link)]
}

/**
 * Returns the ranges of `tag` to hide. An include's `content` parameter stays visible, since
 * callouts render it as Markdown.
 */
function getHiddenRanges(source: string, tag: LiquidTag): MaskedRange[] {
  const { name, start, end } = tag
  const includeTag = name === 'include' ? source.slice(start, end) : ''
  const [from, to] = /\scontent="([^"]*)"/d.exec(includeTag)?.indices?.[1] ?? []
  if (from === undefined || to === undefined) return [tag]
  return [
    { start, end: start + from },
    { start: start + to, end, closes: true },
  ]
}

function findComments(text: string): MaskedRange[] {
  return findTags(text, /\{::comment\}/g).map(({ start, end }) => ({ start, end, block: true }))
}

/** Lines such as `{: .note }`, which end the block above them as a blank line would. */
function findAttributeLines(text: string): MaskedRange[] {
  return Array.from(text.matchAll(/^([ \t]*)(\{:[^{}\r\n]*\})[ \t]*$/gm), (match) => {
    const [, indent = '', list = ''] = match
    const start = match.index + indent.length
    return { start, end: start + list.length, block: true }
  })
}

/** Kramdown, after Liquid has run, as it does even inside code. */
export const dialect: Dialect = addFrontMatterLinks(
  { rendersMarkdown: true },
  {
    id: 'jekyll',
    mdx: false,
    preprocess(source) {
      const tags = findLiquidTags(source)
      const filled = maskRanges(
        source,
        tags.flatMap((tag) => getHiddenRanges(source, tag)),
      )
      const rendered = maskRanges(filled, findComments(filled))
      const text = maskRanges(rendered, findAttributeLines(rendered))
      return {
        text: maskFalseUrls(preprocessLegacyMarkdown(text)),
        links: tags.flatMap((tag) => getTagLinks(source, tag)),
      }
    },
  },
)

export function getIncludesDirectory({ source, settings }: Config): string {
  return joinPath(source, toText(settings.includes_dir) ?? '_includes')
}

export function createInclusionFinder(tree: Tree, config: Config): InclusionFinder {
  return (text, file) =>
    findLiquidTags(text).flatMap(({ name, argument, start, end }) => {
      if (!/^include(?:_relative|_cached)?$/.test(name)) return []
      const path = argument.split(/\s/, 1).join('')
      const included = joinPath(
        name === 'include_relative' ? getParentPath(file) : getIncludesDirectory(config),
        path,
      )
      const stem = stripExtension(getBaseName(path))
      const isPlain = !isMarkdown(path) && (isDecorativeShortcode(stem) || stem === 'base_path')
      // An inline include has no headings, so a missing one does not affect anchors.
      const isMissingInlineInclude = !isAloneOnLine(text, start, end) && !tree.text(included)
      // A theme may provide the included file.
      const mustExist = name === 'include_relative' || !hasTheme(config.settings)
      return {
        start,
        end,
        candidates: [included],
        rawPath: mustExist ? path : undefined,
        worksInCode: true,
        isPlain: isPlain || isMissingInlineInclude,
      }
    })
}
