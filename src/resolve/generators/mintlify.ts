import ignore from 'ignore'
import type { Dialect } from '../../extract/dialect.js'
import type { Link } from '../../extract/document.js'
import type { Element } from '../../extract/outline.js'
import { getPage } from '../../extract/page.js'
import { blankText, compareByStart } from '../../extract/ranges.js'
import { listAncestors, isWithin, joinPath, getParentPath, type Tree } from '../../repo/tree.js'
import {
  getRecordEntries,
  getField,
  getTextField,
  isRecord,
  toList,
  parseJson,
  toTextList,
} from '../../util/data.js'
import { silentLogger } from '../../util/environment.js'
import { findCaptures } from '../../util/text.js'
import type { Redirect } from '../host-redirects.js'
import { getRomanizedHeadingReason, type AnchorRules } from '../routes/anchors.js'
import { followLink } from '../routes/follow-link.js'
import { matchDirectives, type InclusionFinder } from '../routes/includes.js'
import type { RouteSet, RouteTable } from '../routes/route-table.js'
import type { Detection, SiteDescription } from '../routes/site.js'
import { joinRoute, getPathWithin, stripExtension } from '../routes/targets.js'
import { getPlainText, numberDuplicates, removeAccents } from '../slugs.js'
import { combineTargets, type Target } from '../target.js'
import { percentDecode } from '../url.js'
import { parseBracedId } from './common/page-syntax.js'
import { createGenerator } from './common/site-roots.js'
import { toStringList, readDataFile } from './config/data-file.js'
import { createComponentReasonFinder } from './javascript/components.js'
import { resolveLink } from './javascript/links.js'
import { findPartials, markdownFile, type Project } from './javascript/project.js'
import { describeMintlifyNavigation } from './navigation/mintlify.js'

const builtIn = new Set(
  `Accordion AccordionGroup Badge Banner Callout Card CardGroup Check CodeBlock CodeGroup Color Column
  Columns Danger Expandable Frame Heading Icon Info Latex MDX Note Panel Param ParamField Prompt
  RequestExample ResponseExample ResponseField Snippet Step Steps Tab Tabs Tile Tip Tooltip Tree Update
  View Visibility Warning`.split(/\s+/),
)

/** Matches the ids on a page that Mintlify generates from an API specification. */
const apiId = /^(?:param(?:eter)?|body|response|authorization|schema|callbacks?)(?:-|$)/

/** Removes the characters that Mintlify drops from both ids and fragments. */
function sanitizeId(id: string): string {
  return id.replace(
    /[?,;:!'"()[\]{}]|\p{Extended_Pictographic}|\p{Emoji_Presentation}|\u200d|\ufe0f/gu,
    '',
  )
}

/**
 * Joins words as `@sindresorhus/slugify` 2 does: a lone `s` or `t` is treated as a contraction
 * ("it's").
 */
function hyphenateWords(text: string, separatorPattern: RegExp): string {
  return text
    .replace(separatorPattern, '-')
    .replace(/(?<=[a-z\d])-([ts])(?=-|$)/gi, '$1')
    .replace(/^-|-$/g, '')
}

/**
 * Percent-encoded characters stay in the id, so `a/b` and `é` are preserved, and `a.b` becomes
 * `a-b`.
 */
function slugifyTitle(title: string): string {
  const words = title
    .toLowerCase()
    .trim()
    .replace(/\s+/g, '-')
    .replace(/\p{Cs}/gu, '')
  return sanitizeId(percentDecode(hyphenateWords(encodeURIComponent(words), /[^\w%]+/g)))
}

function slugifyAscii(title: string): string {
  const german = title.replace(/[äöü]/gi, '$&e').replaceAll('&', ' and ')
  return hyphenateWords(removeAccents(german), /[^a-z\d]+/g)
}

/** Headings are slugged after remark-smartypants. */
function applySmartPunctuation(text: string): string {
  return text
    .replace(/(?<!-)--(?!-)/g, '—')
    .replace(/\.{3}/g, '…')
    .replace(/(?<=^|[\s([])"(?=\S)/g, '“')
    .replace(/(?<=^|[\s([])'(?=\S)/g, '‘')
    .replaceAll('"', '”')
    .replaceAll("'", '’')
}

function getFieldId(name: string): string {
  const spacedName = name.replace(
    /(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z]{2})(?=\d)|(?<=[A-Z])(?=[A-Z][a-rt-z\d])/g,
    ' ',
  )
  return slugifyAscii(`param-${spacedName}`)
}

function listPropValues(elements: Element[], names: RegExp, ...keys: string[]): string[] {
  return elements.flatMap(({ name, props }) => {
    const value = keys.map((key) => props.get(key)).find(Boolean)
    return names.test(name) && value !== undefined && !props.has('id') ? value : []
  })
}

function listElementIds(elements: Element[]): string[] {
  const fields = /^(?:Param|ParamField|ResponseField)$/
  return [
    ...numberDuplicates(listPropValues(elements, /^Tab$/, 'title').map(slugifyTitle), 2),
    ...numberDuplicates(listPropValues(elements, /^Step$/, 'title').map(slugifyTitle), 2),
    ...numberDuplicates(listPropValues(elements, /^Update$/, 'label').map(slugifyTitle), 2),
    ...numberDuplicates(
      listPropValues(elements, /^(?:Accordion|View)$/, 'title').map(slugifyAscii),
    ),
    ...numberDuplicates(
      listPropValues(elements, fields, 'query', 'path', 'body', 'header', 'name').map(getFieldId),
    ),
  ]
}

function getAnchorRules(project: Project): AnchorRules {
  return {
    slug: (_text, { children, depth }) =>
      depth > 4 ? '' : slugifyTitle(getPlainText(children, applySmartPunctuation)),
    deduplicate: (slugs) => numberDuplicates(slugs.filter(Boolean), 2),
    explicitId: ({ source }) => parseBracedId(source),
    extend({ file, text, outline }, markdownAnchors) {
      const { elements, headings, components, imports } = outline
      const asTags = headings.filter(({ html, depth }) => html && depth <= 4)
      const ids = new Set([
        ...markdownAnchors.ids,
        ...asTags.map((heading) => slugifyTitle(applySmartPunctuation(heading.text))),
        ...listElementIds(elements),
      ])
      const snippetNames = findCaptures(
        getPage(project.tree, file).text,
        /^import (\w+).{0,200} from ["'].{1,300}\.mdx?["']/gm,
      )
      const uses = components
        .filter((name) => !builtIn.has(name.split('.')[0] ?? '') && !snippetNames.includes(name))
        .map((name) => ({
          name,
          file,
          text,
          from: imports.find((item) => item.name === name)?.from ?? '',
        }))
      const getComponentReason = createComponentReasonFinder(project, uses, ids.size)
      // The slug library transliterates these scripts to ASCII, and drops others.
      const transliteratedTitles = listPropValues(elements, /^(?:Accordion|View)$/, 'title').filter(
        (title) => /[\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Arabic}]/u.test(title),
      )
      const frontMatter = getPage(project.tree, file).getFrontMatter()
      const isApiPage = Object.keys(frontMatter).some((key) =>
        /^(?:(?:open|async)?api|openapi-schema)$/.test(key),
      )
      return {
        ids,
        accepts: (fragment) => ids.has(sanitizeId(fragment)),
        getUnverifiedReason: (fragment) =>
          markdownAnchors.getUnverifiedReason?.(fragment) ??
          (isApiPage && apiId.test(fragment) ? { code: 'content-from-api' } : undefined) ??
          getRomanizedHeadingReason(transliteratedTitles, fragment) ??
          getComponentReason(fragment),
      }
    },
  }
}

interface Reference {
  /** The config's key: `openapi`, `asyncapi` and so on. */
  kind: string
  /** A path relative to the site root, or a URL. */
  source: string
  directory: string
}

const kinds = /^(?:openapi|asyncapi|graphql|sdk)$/
const methods = /^(?:get|put|post|delete|options|head|patch|trace|query)$/

/** A page for each operation of the OpenAPI files that the config names. */
function* describeApiPages(tree: Tree, root: string, config: unknown): Iterable<RouteSet> {
  const references = findApiReferences(config, 'api-reference')
  for (const { kind, source, directory } of new Map(
    references.map((item) => [JSON.stringify(item), item]),
  ).values()) {
    const items = kind === 'openapi' ? readPathItems(tree, joinPath(root, source)) : []
    const routes = items.flatMap(([path, item]) => getOperationRoutes(path, item, directory))
    yield { generated: numberDuplicates(routes) }
    if (items.length === 0 || items.some(([, item]) => getField(item, '$ref') !== undefined)) {
      const start = joinRoute(directory, '/')
      const cause = { code: 'mintlify-api-pages', params: { route: start, source } } as const
      yield { unverified: [[(route) => route.startsWith(start), cause]] }
    }
  }
}

/** A navigation group inherits the `directory` of its parent. */
function findApiReferences(value: unknown, inherited: string): Reference[] {
  if (Array.isArray(value)) return value.flatMap((item) => findApiReferences(item, inherited))
  const getDirectory = (setting: unknown): string | undefined => getTextField(setting, 'directory')
  const directory = getDirectory(getField(value, 'openapi')) ?? inherited
  return getRecordEntries(value).flatMap(([kind, setting]) => {
    if (!kinds.test(kind)) return findApiReferences(setting, directory)
    return [setting, ...toList(setting).filter((item) => typeof item === 'object')].flatMap(
      (item) =>
        toStringList(getField(item, 'source') ?? item).map((source) => ({
          kind,
          source,
          directory:
            getDirectory(item) ?? (kind === 'openapi' ? directory : getDefaultDirectory(kind)),
        })),
    )
  })
}

function getDefaultDirectory(kind: string): string {
  return kind === 'asyncapi' ? 'api-reference' : `${kind}-reference`
}

function readPathItems(tree: Tree, file: string): [string, unknown][] {
  const spec = parseJson(tree.text(file)) ?? readDataFile({ tree, log: silentLogger }, file)
  return [
    ...getRecordEntries(getField(spec, 'paths')),
    ...getRecordEntries(getField(spec, 'webhooks')),
  ]
}

function getOperationRoutes(path: string, item: unknown, directory: string): string[] {
  return getRecordEntries(item).flatMap(([method, operation]) => {
    if (!methods.test(method) || getField(operation, 'x-excluded') === true) return []
    const href = getTextField(operation, 'x-mint', 'href')
    const [tag = ''] = toTextList(getField(operation, 'tags'))
    const summary = getTextField(operation, 'summary')
    const name = summary ? slugifySegment(summary) : `${method}-${slugifySegment(path)}`
    const route =
      href === undefined ? joinRoute(directory, slugifySegment(tag), name) : joinRoute(href)
    return route.toLowerCase()
  })
}

function slugifySegment(text: string): string {
  const hyphenatedText = text.replace(/ |\{[^{}]*\}/g, '-').replace(/^-|-$/g, '')
  return hyphenatedText.replace(/[{}(),.'\n/]/g, '').replaceAll('--', '-')
}

/** Reads `config`, replacing each `{ "$ref": "./part.json" }` with that file's content. */
function readConfig({ tree, log }: Detection, config: string | undefined): unknown {
  const seen = new Set<string>()
  // Each file is read once: a repeat adds no page or redirect, and a cycle would not terminate.
  function readPart(file: string): unknown {
    if (seen.has(file)) return undefined
    seen.add(file)
    const data = parseJson(tree.text(file))
    if (data === undefined)
      log.warn(`Could not read ${file} as JSON, so its redirects and API pages are ignored.`)
    return resolveReferences(data, file)
  }
  function resolveReferences(value: unknown, file: string): unknown {
    if (Array.isArray(value)) return value.map((item) => resolveReferences(item, file))
    if (!isRecord(value)) return value
    const own = Object.fromEntries(
      getRecordEntries(value).map(([key, item]) => [key, resolveReferences(item, file)]),
    )
    const reference = getTextField(value, '$ref')
    if (reference === undefined) return own
    const part = readPart(joinPath(getParentPath(file), reference))
    return isRecord(part) ? { ...part, ...own } : part
  }
  return config === undefined ? undefined : readPart(config)
}

/** MDX, but a heading may end in `{#id}`, which would be a malformed expression there. */
const dialect: Dialect = {
  id: 'mintlify',
  mdx: true,
  preprocess: (source) => ({
    text: source.replace(/\{ ?#[^{}\r\n]{1,200}\}(?=[ \t]*$)/gm, blankText),
  }),
}

const alwaysIgnored = '.* node_modules README.md LICENSE.md CHANGELOG.md CONTRIBUTING.md'.split(' ')
const builtFiles = 'llms.txt llms-full.txt sitemap.xml robots.txt skill.md mcp'.split(' ')

export const generator = createGenerator(/(^|\/)(docs|mint)\.json$/, describeSite, isConfig)

/** Other tools also use the name `docs.json`, but without Mintlify's keys. */
function isConfig(tree: Tree, _root: string, file: string): boolean {
  const text = tree.text(file) ?? ''
  return text.includes('"navigation"') && /mintlify\.com\/|"colors"/.test(text)
}

function describeSite(detection: Detection, root: string, configFile?: string): SiteDescription {
  const { tree } = detection
  const config = readConfig(detection, configFile)
  const ignored = ignore()
    .add(alwaysIgnored)
    .add(tree.text(joinPath(root, '.mintignore')) ?? '')
  const snippets = joinPath(root, 'snippets')
  const isPage = (path: string): boolean =>
    markdownFile.test(path) && !path.startsWith('snippets/') && !ignored.ignores(path)
  return {
    root,
    dialect,
    content: { directory: root, getRoutes: (path) => (isPage(path) ? getRoutes(path) : []) },
    *routes(table) {
      yield { redirects: readRedirects(config) }
      yield* describeApiPages(tree, root, config)
      yield describeBuildOutput(table)
    },
    anchors: getAnchorRules({ tree, root }),
    navigation: describeMintlifyNavigation(tree, configFile ?? joinPath(root, 'docs.json')),
    includes: { find: createSnippetFinder(tree, root) },
    containsFile: (file) => isWithin(snippets, file),
    // Plain Markdown among the pages is often written for GitHub.
    ownsFile: (file) => file.endsWith('.mdx') || isWithin(snippets, file),
    followFromPage(link, page, { table }) {
      const isSnippetRootLink = isWithin(snippets, page) && link.url.startsWith('/')
      const route = isSnippetRootLink ? '/' : table.getRoute(page)
      const isRendered = isSnippetRootLink || isPage(getPathWithin(root, page) ?? '')
      return route === undefined || !isRendered
        ? undefined
        : resolveFromRoute(table, { ...link, file: page }, route)
    },
    resolve: (link, site) => resolveLink({ tree, root }, link, site.resolveByDefault),
  }
}

function getRoutes(path: string): string[] {
  const route = joinRoute(stripExtension(path))
  return route.endsWith('/index') ? [route.slice(0, -'index'.length), route] : [route]
}

/**
 * Mintlify's checker resolves a bare `a/b` from the root, and a browser from the page. Both are
 * accepted.
 */
function resolveFromRoute(table: RouteTable, link: Link, route: string): Target {
  const rules = { dropsExtension: true, dropsHtml: true }
  const starts = /^[./#?]/.test(link.url) ? [] : [followLink(table, link, '/', rules)]
  const asFile = /\.md(?:#|$)/.test(link.url) ? followLink(table, link, route) : undefined
  return combineTargets(followLink(table, link, route, rules), ...starts, asFile)
}

function createSnippetFinder(tree: Tree, root: string): InclusionFinder {
  const oldTag = /<Snippet file=["']([^"'\n]{1,300})["'] ?\/>/g
  // A snippet is expanded at its `import`, so blank lines must separate it from other imports.
  const select = (body: string): string => `\n\n${body}\n\n`
  return (text, file) =>
    [
      ...findPartials({ tree, root }, text, file),
      ...matchDirectives(text, oldTag, ([, path = '']) => ({
        candidates: ['snippets', '_snippets'].map((directory) => joinPath(root, directory, path)),
        rawPath: path,
      })),
    ]
      .map((inclusion) => ({ ...inclusion, select }))
      .sort(compareByStart)
}

function readRedirects(config: unknown): Redirect[] {
  // A bare `*` matches the rest of the path, also within a segment: `/old-*`.
  const nameWildcard = (path: string, parameter: string): string =>
    path.replace(/(?<!:\w+)\*/, parameter)
  return toList(getField(config, 'redirects')).flatMap((rule) => {
    const [from, to] = [getTextField(rule, 'source'), getTextField(rule, 'destination')]
    if (from === undefined || to === undefined) return []
    return { from: nameWildcard(from, ':rest(.*)'), to: nameWildcard(to, ':rest'), isPattern: true }
  })
}

function describeBuildOutput(table: RouteTable): RouteSet {
  const pages = [...table.paths.values()].filter((path) => !/\.\w+$/.test(path))
  // A directory redirects to its first page.
  const directories = [...new Set(pages.flatMap((path) => listAncestors(getParentPath(path))))]
  return {
    generated: [...directories.filter((path) => !table.find(path || '/', '')), ...builtFiles],
    unverified: [
      [/\/rss\.xml$|^\/\.well-known\//, { code: 'route-from-tool', params: { tool: 'Mintlify' } }],
      [
        (route) => route.startsWith('/docs/') && !!table.find(route.slice('/docs'.length), ''),
        { code: 'prefix-required', params: { prefix: 'docs' } },
      ],
    ],
  }
}
