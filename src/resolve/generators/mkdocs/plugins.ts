import type { Page } from '../../../extract/page.js'
import { getBaseName, isWithin, joinPath, getRelativePath } from '../../../repo/tree.js'
import { getField, getTextField, toText, toTextList } from '../../../util/data.js'
import { findCaptures } from '../../../util/text.js'
import { stripCode } from '../../routes/page-text.js'
import { stripExtension } from '../../routes/targets.js'
import { slugRules } from '../../slugs.js'
import { getDateParts, stripLeadingZeros, parseCalendarDate } from '../common/dates.js'

/** The blog plugin of Material for MkDocs. Paths are relative to the docs directory. */
export class Blog {
  readonly directory: string
  private readonly posts: string

  constructor(private readonly options: unknown) {
    this.directory = joinPath(this.getSetting('blog_dir', 'blog'))
    this.posts = joinPath(
      this.getSetting('post_dir', '{blog}/posts').replace('{blog}', () => this.directory || '.'),
    )
  }

  containsPath(path: string): boolean {
    return isWithin(this.posts, path)
  }

  /** Returns the output path of an asset in the posts directory. */
  getAssetPath(path: string): string {
    return joinPath(this.directory, getRelativePath(this.posts, path))
  }

  /** The path that a page would need in order to have the post's URL. */
  getPostPath(path: string, page: Page): string | undefined {
    const frontMatter = page.getFrontMatter()
    const day = parseCalendarDate(getField(frontMatter.date, 'created') ?? frontMatter.date)
    const title = toText(frontMatter.title) ?? /^# +(.+)/m.exec(stripCode(page.text))?.[1] ?? ''
    if (!day) return undefined
    const separator = this.getSetting('post_slugify_separator', '-')
    const slugify = (words: string): string => slugRules.pymdownx(words, separator, 'lower')
    const { year, month, day: date } = getDateParts(day)
    const dateParts = new Map([
      ['yyyy', year],
      ['MM', month],
      ['M', stripLeadingZeros(month)],
      ['dd', date],
      ['d', stripLeadingZeros(date)],
    ])
    const dateFormat = this.getSetting('post_url_date_format', 'yyyy/MM/dd')
    const values = new Map([
      ['{date}', dateFormat.replace(/y+|M+|d+/g, (part) => dateParts.get(part) ?? part)],
      ['{slug}', toText(frontMatter.slug) ?? slugify(title)],
      ['{file}', stripExtension(getBaseName(path))],
      ['{categories}', toTextList(frontMatter.categories).slice(0, 1).map(slugify).join('')],
    ])
    const format = this.getSetting('post_url_format', '{date}/{slug}')
    return `${joinPath(
      this.directory,
      format.replace(/\{\w+\}/g, (name) => values.get(name) ?? name),
    )}.md`
  }

  private getSetting(name: string, fallback: string): string {
    return getTextField(this.options, name) ?? fallback
  }
}

/** The paths that a gen-files script may write, relative to the docs directory. */
export interface ScriptOutput {
  files: string[]
  /** The literal prefixes of computed paths, such as `reference/`. */
  prefixes: string[]
}

const wrappers = /^(?:\s*(?:(?:[\w.]+\.)?(?:(?:Pure)?(?:Posix)?Path|join)|str)?\()*\s*/
const maxVariableDepth = 5
const maxAssignments = 5

/**
 * Extracts the paths and path prefixes that the Python `script` passes to gen-files' `open`,
 * following variables. Returns undefined if a prefix is unknown or the script has no such call.
 */
export function parseScriptOutput(script: string): ScriptOutput | undefined {
  const alias = /^\s*import mkdocs_gen_files as (\w+)/m.exec(script)?.[1] ?? 'mkdocs_gen_files'
  const openCall = new RegExp(
    `\\b${alias}\\.open\\(([^]{1,300}?)(?=$|,\\s*(?:mode=)?["'][wax])`,
    'gm',
  )
  const pathPrefixes = findCaptures(script, openCall).flatMap((argument) =>
    evaluatePathPrefixes(argument, script, []),
  )
  if (pathPrefixes.length === 0 || pathPrefixes.some(({ text }) => text === '')) return undefined
  return {
    files: pathPrefixes.flatMap(({ text, isComplete }) => (isComplete ? text : [])),
    prefixes: pathPrefixes.flatMap(({ text, isComplete }) => (isComplete ? [] : text)),
  }
}

interface PathPrefix {
  /** Empty if it is not known. */
  text: string
  isComplete: boolean
}

/** `pendingVariables` are the variables currently being evaluated. */
function evaluatePathPrefixes(
  expression: string,
  script: string,
  pendingVariables: string[],
): PathPrefix[] {
  const code = expression.replace(wrappers, '')
  const [, text, after] = /^f?["'](?:\.\/)?([^"'{%]+)(.)/.exec(code) ?? []
  if (text !== undefined) {
    const isClosed = after === '"' || after === "'"
    const isComplete = isClosed && /\.\w+$/.test(text)
    const isDirectory = isClosed && !isComplete && !/^[^+]*["']\s*\+/.test(code)
    return [{ text: isDirectory ? text.replace(/\/?$/, '/') : text, isComplete }]
  }
  const name = /^(?:f["']\{)?([a-z_]\w*)(?![\w"'([])/i.exec(code)?.[1]
  // `path = path.with_name(…)` keeps the existing prefix.
  if (name !== undefined && pendingVariables.includes(name)) return []
  const values =
    name === undefined
      ? []
      : [...script.matchAll(new RegExp(`^[ \\t]*${name}(?::[^=\\n]+)? *= (.+)`, 'gm'))]
  const isReadable =
    values.length > 0 &&
    values.length <= maxAssignments &&
    pendingVariables.length < maxVariableDepth
  if (name === undefined || !isReadable) return [{ text: '', isComplete: false }]
  return values.flatMap(([, value = '']) =>
    evaluatePathPrefixes(value, script, [...pendingVariables, name]),
  )
}
