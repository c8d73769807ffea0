import type { Dialect } from '../../../extract/dialect.js'
import { addFrontMatterLinks } from '../../../extract/dialects/front-matter-links.js'
import { splitFencedLines } from '../../../extract/dialects/fences.js'
import { convertDefinitionLists, maskFalseUrls } from '../../../extract/dialects/legacy-markdown.js'
import {
  appendTrailingFragment,
  findTags,
  maskRanges,
  type MaskedRange,
  type Tag,
  type TemplateLink,
} from '../../../extract/dialects/template-tags.js'
import { createOverlapPredicate } from '../../../extract/ranges.js'
import { getBaseName, getParentPath, joinPath, type Tree } from '../../../repo/tree.js'
import { memoize, once } from '../../../util/memoize.js'
import type { InclusionFinder } from '../../routes/includes.js'
import { createUrlRange } from '../common/page-syntax.js'
import type { Mounts } from './config.js'

interface Argument {
  value: string
  /** The offset of the value in the document. */
  start: number
}

/** One of Hugo's `{{< name … >}}` or `{{% name … %}}` tags. A closing tag's name starts with `/`. */
export interface Shortcode extends Tag {
  /** Lowercase, since it is case-insensitive in newer versions. */
  name: string
  /** By name, or by position from `'0'`. */
  parameters: Map<string, Argument>
}

const parameter = /(?:([\w-]{1,50})\s{0,9}=\s{0,9})?(?:"([^"]*)"|`([^`]*)`|([^\s"`]+))/dg

/** The shortcodes of a page, without the escaped examples. */
export function findShortcodes(source: string): Shortcode[] {
  return findTags(source, /\{\{[<%](?!\s{0,9}\/\*)/g).map((tag) => {
    const [head = '', slash = '', name = ''] = /^\s*(\/?)\s*([\w./-]*)/.exec(tag.inner) ?? []
    const offset = tag.start + tag.opener.length + head.length
    const parameters = parseParameters(tag.inner.slice(head.length), offset)
    return { ...tag, name: slash + name.toLowerCase(), parameters }
  })
}

function parseParameters(text: string, offset: number): Map<string, Argument> {
  const parameters = new Map<string, Argument>()
  for (const match of text.matchAll(parameter)) {
    const [start = 0, end = 0] =
      match.indices?.[2] ?? match.indices?.[3] ?? match.indices?.[4] ?? []
    const value = text.slice(start, end)
    parameters.set(match[1] ?? String(parameters.size), { value, start: offset + start })
  }
  return parameters
}

/** The names that Hugo, themes and sites give to shortcodes whose body is not Markdown. */
const verbatimName =
  /highlight|\.inline$|^(?:code(?:-?(?:toggle|block|snippet))?|output|terminal|console|command|shell|prism|comment|mermaid|goat|katex|math|chart|plantuml)$/

function hasVerbatimBody({ name, parameters }: Shortcode, inCodePane: boolean): boolean {
  const isEnabled = (key: string): boolean => parameters.get(key)?.value === 'true'
  if (name === 'tab') return parameters.has('codelang') || (inCodePane && !isEnabled('text'))
  return verbatimName.test(name) || (name === 'card' && isEnabled('code'))
}

/** Returns the range of every shortcode, including its body if that is code. */
function findHiddenRanges(shortcodes: readonly Shortcode[]): MaskedRange[] {
  const ranges: MaskedRange[] = []
  const open = new Map<string, number>()
  // The tabs of Docsy's `tabpane` contain code unless `text` is true.
  let inCodePane = false
  for (const shortcode of shortcodes) {
    const { name, parameters, start, end, inner, opener } = shortcode
    if (name.endsWith('tabpane')) {
      inCodePane = name === 'tabpane' && parameters.get('text')?.value !== 'true'
    }
    const openedAt = name.startsWith('/') ? open.get(name.slice(1)) : undefined
    if (openedAt !== undefined) {
      const [first] = ranges.splice(openedAt)
      ranges.push({ start: first?.start ?? start, end, block: true })
      open.clear()
      continue
    }
    const isCode = hasVerbatimBody(shortcode, inCodePane && opener === '{{<')
    if (isCode && !inner.trimEnd().endsWith('/')) open.set(name, ranges.length)
    else open.delete(name)
    ranges.push({ start, end, closes: name.startsWith('/') })
  }
  return ranges
}

/**
 * Prevents the body of an indented shortcode, such as a nested tab, from being parsed as code. Hugo
 * dedents the body; replacing the indentation with list markers has the same effect.
 */
function openIndentedBodies(text: string, shortcodes: readonly Shortcode[]): string {
  const names = new Set(shortcodes.map(({ name }) => name))
  const openers = new Set(
    shortcodes.filter(({ name }) => names.has(`/${name}`)).map(({ start }) => start),
  )
  if (openers.size === 0 || !text.includes('    <!--')) return text
  const lines = splitFencedLines(text).map(({ text: line, start, fence }) => {
    const width = /^ {4,24}(?=<!--)/.exec(line)?.[0].length ?? 0
    if (width === 0 || fence !== undefined || !openers.has(start + width)) return line
    return '- '.repeat(Math.floor(width / 2)).padEnd(width) + line.slice(width)
  })
  return lines.join('')
}

function createTemplateLink(
  { value, start }: Argument,
  name: string,
  language?: string,
): TemplateLink {
  return {
    ...createUrlRange(value, start),
    form: 'template',
    role: 'link',
    tag: { name, language },
  }
}

/** Parameters known to take a site-local URL. In other parameters, only web URLs are extracted. */
const localParameters = new Set(['figure src', 'figure link', 'card link'])

function getShortcodeLinks(source: string, shortcode: Shortcode): TemplateLink[] {
  const { name, parameters } = shortcode
  if (name === 'ref' || name === 'relref') {
    const path = parameters.get('path') ?? parameters.get('0')
    const language = parameters.get('lang')?.value
    if (!path?.value) return []
    const link = createTemplateLink(path, 'ref', language)
    return [appendTrailingFragment(source, shortcode, link)]
  }
  return [...parameters].flatMap(([key, argument]): TemplateLink[] => {
    if (argument.value === '') return []
    if (key === 'relref') return [createTemplateLink(argument, 'ref')]
    const isWebUrl = /^(?:href|link|src|url)$/.test(key) && /^https?:\/\/\S+$/.test(argument.value)
    if (!isWebUrl && !localParameters.has(`${name} ${key}`)) return []
    return [{ ...createTemplateLink(argument, name), role: key === 'src' ? 'image' : 'link' }]
  })
}

/** Goldmark, after Hugo has replaced the shortcodes, as it does even inside code. */
export const dialect: Dialect = addFrontMatterLinks(
  { rendersMarkdown: true },
  {
    id: 'hugo',
    mdx: false,
    preprocess(source) {
      const shortcodes = findShortcodes(source)
      const isInComment = createOverlapPredicate(findTags(source, /<!--/g))
      return {
        text: convertDefinitionLists(
          openIndentedBodies(
            maskFalseUrls(maskRanges(source, findHiddenRanges(shortcodes))),
            shortcodes,
          ),
        ),
        // A broken `ref` fails the build even inside a comment.
        links: shortcodes
          .flatMap((shortcode) => getShortcodeLinks(source, shortcode))
          .filter(({ tag, start }) => tag?.name === 'ref' || !isInComment({ start, end: start })),
      }
    },
  },
)

/**
 * Hugo has no built-in include; these are the shortcode names that sites and themes use for one.
 */
const includeNames = '(?:include|read-?file|import|insert|reuse|snippet|get-?content)'
const includeName = new RegExp(`^${includeNames}`, 'i')
export const includeMarker = new RegExp(String.raw`\{\{[<%]\s*${includeNames}`, 'i')

function getIncludedPath({ name, parameters }: Shortcode): string | undefined {
  if (!includeName.test(name)) return undefined
  const showsCode = parameters.get('code')?.value === 'true' || /code/.test(name)
  const path = ['file', 'path', 'page', 'src', '0']
    .map((key) => parameters.get(key))
    .find(Boolean)?.value
  return showsCode || /\.(?!md$|html$)\w+$/.test(path ?? '') ? undefined : path
}

export function isInclude({ name }: Shortcode): boolean {
  return includeName.test(name)
}

export function createInclusionFinder(tree: Tree, root: string, mounts: Mounts): InclusionFinder {
  const sources = mounts.all.flatMap(({ component, source, mountPath }) =>
    (component === 'content' || component === 'assets') && mountPath === '' ? (source ?? []) : [],
  )
  const roots = [...new Set(sources)]
  const getFileNames = once(() => new Set(tree.files.map(getBaseName)))
  const getCandidates = memoize((directory: string) =>
    memoize((path: string) =>
      ['', '.md', '/index.md', '/_index.md'].map((ending) => joinPath(directory, path + ending)),
    ),
  )
  return (text, file) =>
    findShortcodes(text).flatMap((shortcode) => {
      const path = getIncludedPath(shortcode)
      if (path === undefined) return []
      // The root that contains the page comes first, since each language may have the file.
      const getPriority = (directory: string): number => Number(file.startsWith(`${directory}/`))
      const sorted = roots.toSorted((one, other) => getPriority(other) - getPriority(one))
      const directories = [
        ...(path.startsWith('/') ? [] : [getParentPath(file)]),
        ...sorted.flatMap((directory) => [
          directory,
          `${directory}/includes`,
          `${directory}/_includes`,
        ]),
        root,
      ]
      const candidates = directories.flatMap((directory) => getCandidates(directory)(path))
      // The directories are heuristic, so a file is certainly missing only if no file has its
      // basename.
      const isCertainlyMissing =
        path.endsWith('.md') && !mounts.hasMissingModule && !getFileNames().has(getBaseName(path))
      return {
        start: shortcode.start,
        end: shortcode.end,
        candidates,
        rawPath: isCertainlyMissing ? path : undefined,
        worksInCode: true,
      }
    })
}
