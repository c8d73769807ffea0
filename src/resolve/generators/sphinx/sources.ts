import { compileBoundedGlob } from '../../../config/file-glob.js'
import { getDocumentFormat, isMarkdown } from '../../../extract/document.js'
import { readCells } from '../../../extract/notebook.js'
import type { OutlineHeading } from '../../../extract/outline.js'
import { getPage, type Page } from '../../../extract/page.js'
import { listAncestors, joinPath, getParentPath, type Tree } from '../../../repo/tree.js'
import { memoize, memoizeWeakly, once } from '../../../util/memoize.js'
import {
  getReadError,
  getHtmlIds,
  getNotebookOutline,
  getRstParts,
} from '../../formats/document-parts.js'
import { getPathWithin } from '../../routes/targets.js'
import { dialect, readMyst, type MystDocument } from './dialect.js'

/** The literal values in a `conf.py`, which is searched and never executed. */
export interface SphinxConfig {
  root: string
  /** The config without its comments. */
  code: string
  baseUrl?: string
  suffixes: string[]
  /** Whether `exclude_patterns` covers a path from `root`. */
  isExcluded(path: string): boolean
  /** Whether the name of one of the `extensions` matches, as `/autodoc/` does `sphinx.ext.autodoc`. */
  usesExtension(extension: RegExp): boolean
  /** The first extension that may generate labels or pages that are not in the sources. */
  unknownExtension?: string
  /** The strings in the value of a setting. */
  getStrings(setting: string): string[]
  /** The text of a setting's value, or of all its values if it is set more than once. */
  getValue(setting: string): string
}

const pythonString = /"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/.source
const sphinxSetting = /^(?:project|extensions|master_doc|root_doc|html_theme|source_suffix)\b.*=/m
const readsMarkdown = /\b(?:myst_(?:parser|nb)|recommonmark|m2r2?|sphinx_mdinclude)\b/

/** Extensions that are known to add no label, and no page that the config does not name. */
const knownExtensions =
  /^(?:sphinx\.ext\.|myst_|nbsphinx|IPython\.|matplotlib\.|numpydoc|recommonmark|m2r|notfound|hoverxref|sphinxext\.|pallets_sphinx_themes|sphinx_?(?:contrib[._])?(?:copybutton|design|panels|tabs|inline_tabs|togglebutton|issues|sitemap|favicon|reredirects|autodoc_typehints|mermaid|spelling|towncrier|programoutput|jquery|log_cabinet|youtube|video|tippy|pyscript|removed_in)|\w+_theme$|alabaster|furo)/

/** Matches a `setup` function that registers something which may add labels or pages. */
const generatingSetup =
  /^def setup\([^]*(?:add_(?:directive|domain|object_type|crossref|\w*transform)|setup_extension|-inited|missing-reference|source-read|doctree-|env-|collect-pages)/m

/** Undefined for a `conf.py` that is not Sphinx's. */
export function readConfig(tree: Tree, root: string, isAssumed: boolean): SphinxConfig | undefined {
  const rawCode = tree.text(joinPath(root, 'conf.py'))?.replace(/\r\n?/g, '\n') ?? ''
  const code = rawCode.replace(new RegExp(`(${pythonString})|#.*`, 'g'), '$1')
  const hasIndex = (suffix: string): boolean => tree.hasFile(joinPath(root, `index${suffix}`))
  if (!isAssumed && !sphinxSetting.test(code) && !hasIndex('.rst')) return undefined

  const getValue = memoize((setting: string): string =>
    findAssignedValues(code, setting).join('\n'),
  )
  const getStrings = memoize((setting: string): string[] =>
    Array.from(getValue(setting).matchAll(new RegExp(pythonString, 'g')), ([text]) =>
      text.replace(/^("""|'''|"|')([^]*)\1$/, '$2'),
    ),
  )
  const extensions = getStrings('extensions')
  const excluded = getStrings('exclude_patterns').map(compileSphinxGlob)
  const suffixes = getStrings('source_suffix').filter((suffix) => /^\.[\w.]+$/.test(suffix))
  const importsSettings = /^from\s+\S+\s+import\s+\*|\bexec\(/m.test(code)
  return {
    root,
    code,
    baseUrl: getStrings('html_baseurl').find((url) => /^https?:\/\/[^{]+$/.test(url)),
    suffixes: [
      ...(suffixes.length > 0 ? suffixes : ['.rst']),
      ...(readsMarkdown.test(code) || hasIndex('.md') ? ['.md'] : []),
      ...(/\b(?:nbsphinx|myst_nb)\b/.test(code) ? ['.ipynb'] : []),
    ],
    isExcluded: (path) =>
      listAncestors(path).some((part) => part && excluded.some((test) => test(part))),
    usesExtension: (extension) => extensions.some((name) => extension.test(name)),
    unknownExtension:
      extensions.find((name) => !knownExtensions.test(name)) ??
      (importsSettings || generatingSetup.test(code) ? 'conf.py' : undefined),
    getStrings,
    getValue,
  }
}

/**
 * In Sphinx's patterns, `**` matches across directories in any position, as in
 * `**.ipynb_checkpoints`.
 */
function compileSphinxGlob(pattern: string): (path: string) => boolean {
  if (pattern === '') return () => false
  return compileBoundedGlob(pattern.replace(/\*\*(?=[^/])/g, '**/*'), { dot: true })
}

/**
 * Returns the code after each `name =`, `name +=` or `name.append(`, up to the end of the
 * statement.
 */
function findAssignedValues(code: string, name: string): string[] {
  const start = new RegExp(`^[ \\t]*${name}(?:(?::[^=\\n]+)?[ \\t]*\\+?=|\\.\\w+(?=\\())`, 'gm')
  const token = new RegExp(`${pythonString}|\\\\\\n|[()[\\]{}\\n]|$`, 'g')
  let end = 0
  return Array.from(code.matchAll(start), (match) => {
    if (match.index < end) return ''
    const from = (token.lastIndex = match.index + match[0].length)
    for (let depth = 0, next; (next = token.exec(code));) {
      end = next.index
      if (/^[([{]$/.test(next[0])) depth++
      if (/^[)\]}]$/.test(next[0])) depth--
      if (next[0] === '' || (next[0] === '\n' && depth <= 0)) break
    }
    return code.slice(from, end)
  })
}

type Heading = Pick<OutlineHeading, 'text' | 'depth'>

/** What Sphinx reads in one file, whatever its format. */
interface Source extends Omit<MystDocument, 'text'> {
  /** The names that a reference of reStructuredText can use. */
  names?: ReadonlySet<string>
  /** Throws if the file cannot be read. Only a heading of Markdown has a depth above 0. */
  getOutline(): { headings: Heading[]; ids: string[] }
}

const getMarkdownSource = memoizeWeakly((page: Page): Source => ({
  ...readMyst(getReadError(page) ? '' : page.text),
  getOutline: () => page.getOutline(dialect),
}))

const getNotebookSource = memoizeWeakly((page: Page): Source => ({
  ...readMyst(readMarkdownCells(page)),
  getOutline: () => getNotebookOutline(page),
}))

function readMarkdownCells({ text }: Page): string {
  try {
    return readCells(text, false).markdown.text
  } catch {
    // The scan of the notebook itself reports this.
    return ''
  }
}

/** The files of one Sphinx project. */
export class Sources {
  constructor(
    readonly tree: Tree,
    readonly config: SphinxConfig,
  ) {}

  /** Each page's file by its name, which is its path from the root without the extension. */
  readonly getPages = once(() => {
    const pages = new Map<string, string>()
    for (const file of this.tree.listFilesUnder(this.config.root)) {
      const name = this.getPageName(file)
      if (name !== undefined && !pages.has(name)) pages.set(name, file)
    }
    return pages
  })

  /** Returns undefined if `file` is not a page. */
  readonly getPageName = memoize((file: string): string | undefined => {
    const path = getPathWithin(this.config.root, file)
    const suffix = this.config.suffixes.find((each) => file.endsWith(each))
    if (path === undefined || suffix === undefined || this.config.isExcluded(path)) return undefined
    return path.slice(0, -suffix.length)
  })

  /** Resolves `path` from `page`. A leading `/` is the source directory. */
  resolveSourcePath(path: string, page: string): string {
    return joinPath(path.startsWith('/') ? this.config.root : getParentPath(page), path)
  }

  getSource(file: string): Source {
    const page = getPage(this.tree, file)
    if (isMarkdown(file)) return getMarkdownSource(page)
    if (getDocumentFormat(file) === 'notebook') return getNotebookSource(page)
    const parts = getRstParts(page)
    const getOutline: Source['getOutline'] = () => {
      const errorMessage = getReadError(page)
      if (errorMessage) throw new Error(errorMessage)
      return { headings: parts.titles.map((text) => ({ text, depth: 0 })), ids: getHtmlIds(parts) }
    }
    return { ...parts, getOutline }
  }

  /** The files that `file` includes while `page` is built. */
  listIncluded(file: string, page: string): string[] {
    const directives = this.mayInclude(file) ? this.getSource(file).directives : []
    // Extensions have such directives too, as m2r has `mdinclude`.
    return directives
      .flatMap(({ name, argument }) => (/(?<!literal)include$/.test(name) ? argument : []))
      .flatMap((path) => [page, file].map((start) => this.resolveSourcePath(path, start)))
      .filter((part) => this.tree.hasFile(part))
  }

  private mayInclude(file: string): boolean {
    return (
      getDocumentFormat(file) !== 'notebook' &&
      /include ?(?:::|\})/.test(getPage(this.tree, file).text)
    )
  }
}
