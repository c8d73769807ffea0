import { posix } from 'node:path'
import type { Link } from '../extract/document.js'
import { mapAroundFences } from '../extract/dialects/fences.js'
import { getPage } from '../extract/page.js'
import type { Tree } from '../repo/tree.js'
import { createMissingTarget } from '../resolve/routes/targets.js'
import { findTypo } from '../resolve/suggestions.js'
import { createUnverifiedTarget, type Target } from '../resolve/target.js'
import { percentDecode } from '../resolve/url.js'
import { once } from '../util/memoize.js'
import { findCaptures } from '../util/text.js'
import type { ConventionFactory } from './convention.js'

/** The syntaxes that declare a label in a page. Group 1 is the label. */
const labelSyntaxes = [
  // `r[name]`, `(name)=` or `{#name}`, alone on a line.
  /^[> \t]*[\w@!-]{0,20}[[({]{1,2}#?([\w.:/-]{1,200})[\])}]{1,2}=?[ \t]*$/gm,
  /\]\(@id ([^()\n]{1,200})\)/g,
  /\b(?:id|name)="([^"\s]{1,200})"/g,
  /^uid: *(\S{1,200})/gm,
  /^#{1,6} +\[?([^\n\]]{1,200}?)(?:\]\([^()\n]*\))?[ \t]*$/gm,
]

function findLabels(text: string): string[] {
  // A comment in a fenced block looks like a heading. Documenter's `@raw` blocks are rendered.
  const prose = mapAroundFences(text, String, (code) => (code.includes('```@raw') ? code : '\n'))
  const labels = labelSyntaxes.flatMap((syntax) => findCaptures(prose, syntax))
  // A Documenter `@docs` block lists the objects whose docstrings the page renders.
  const objects = [...text.matchAll(/^```@docs.*\n([^`]*)/gm)].flatMap(([, block = '']) =>
    block.split('\n').map((line) => `\`${line.trim()}\``),
  )
  return [...labels, ...objects]
}

/** Maps each label and heading in `pages` to its file. */
function collectLabels(tree: Tree, pages: string[]): Map<string, string> {
  const labels = new Map<string, string>()
  for (const file of pages) {
    const page = getPage(tree, file)
    for (const name of page.getCachedValue('labels', () => findLabels(page.text)))
      labels.set(name, file)
  }
  return labels
}

/** Maps each Elixir module and `Module.member` to its file. */
function collectElixirNames(tree: Tree): Map<string, string> {
  const names = new Map<string, string>()
  const declaration =
    /^\s*(?:def(?:module|protocol) ([A-Z][\w.]*)|(?:def(?:macro|delegate|guard)?|@callback|@type) ([a-z_]\w*[?!]?))/gm
  for (const file of tree.files.filter((each) => each.endsWith('.ex'))) {
    let owner = ''
    for (const [, module, member = ''] of (tree.text(file) ?? '').matchAll(declaration)) {
      owner = module ?? owner
      names.set(module ?? `${owner}.${member}`, file)
    }
  }
  return names
}

/** Patterns of destinations that are symbols instead of paths, keyed by an example. */
const symbolPatterns = new Map([
  ['@ref', /^@(?:ref|id|extref|cite\w*)$/],
  ['`code`', /^`.+`$/],
  ['a::b', /^[\w<>]+(?:::[\w<>!()]+)+(?:#.*)?$/],
  ['Module.html', /^(?:(?:[A-Z]\w*\.)+|api-reference\.)html(?:#.*)?$/],
  ['a.b.c', /^[A-Za-z_][\w-]*(?:\.[\w`-]+)+(?:\?.*)?$/],
  ['#tab/x', /^#(?:tab|panel)\/./],
])

/**
 * Matches an unqualified name, with rustdoc's affixes: `mod@test`, `panic!`, `pointer#method.add`.
 */
export const singleName = /^(?:[a-z]+@)?[A-Za-z_][\w-]*[!()]*(?:#[\w.]+)?$/

/** Suffixes that identify a dotted name as a file name, or as a host name without `https://`. */
const fileOrHostSuffix = /^\.(?:mdx?|html?|txt|pdf|png|jpe?g|gif|svg|zip|com|org|net|io|dev)$/i

/** `symbols`: a destination is a symbol that the generator looks up in the sources. */
export const createSymbolsConvention: ConventionFactory = ({
  tree,
  getMarkdownFiles,
  hasMarker,
}) => {
  const getLabels = once(() => collectLabels(tree, getMarkdownFiles()))
  const getElixirNames = once(() => collectElixirNames(tree))
  const getExtensions = once(() => new Set(tree.files.map((file) => posix.extname(file))))
  const getStyle = ({ url }: Link): string | undefined =>
    [...symbolPatterns].find(([, pattern]) => pattern.test(percentDecode(url)))?.[0]

  function lookUpSymbol(name: string, declared: Map<string, string>): Target {
    const path = declared.get(name)
    if (path !== undefined) return { kind: 'local', path }
    return createUnverifiedTarget({ code: 'symbol-unresolved', params: { name } })
  }

  /** The pages declare every label, so a typo of a known label is an error. */
  function resolveLabel(name: string): Target {
    const suggested = getLabels().has(name) ? undefined : findTypo(name, getLabels().keys())
    return suggested === undefined || `${name}${suggested}`.includes('`')
      ? lookUpSymbol(name, getLabels())
      : createMissingTarget({ code: 'symbol-misspelled', params: { name, expected: suggested } })
  }

  function resolveDottedName(name: string): Target | undefined {
    const suffix = posix.extname(name)
    const isFileName = fileOrHostSuffix.test(suffix) || getExtensions().has(suffix)
    return isFileName && !getLabels().has(name) ? undefined : resolveLabel(name)
  }

  /** Resolves `[Text](@ref)` by its text, and `[text](@ref "Name")` by its title. */
  function resolveReference({ file, start, end }: Link): Target {
    const { text } = getPage(tree, file)
    const title = /^\s+"([^"]+)"/.exec(text.slice(end, end + 300))?.[1]
    const linkText = /\[([^[\]]+)\]\(\s*$/.exec(text.slice(Math.max(0, start - 300), start))?.[1]
    return resolveLabel((title ?? linkText ?? '@ref').replace(/\s+/g, ' '))
  }

  return {
    name: 'symbols',
    extendsSites: true,
    proposeVariants({ link }) {
      const style = link.role === 'link' ? getStyle(link) : undefined
      return style === undefined ? [] : [{ style }]
    },
    resolve({ style }, { link, target }) {
      const name = percentDecode(link.url)
      if (link.role !== 'link') return undefined
      // An unqualified name is also a symbol, unless it is a typo of a file name.
      if (style === 'a.b.c' && singleName.test(name)) {
        const isTypo = target.kind === 'missing' && target.suggestion?.includes('/') === false
        return isTypo && !getLabels().has(name) ? undefined : resolveLabel(name)
      }
      if (getStyle(link) !== style) return undefined
      if (style === 'a.b.c') return resolveDottedName(name)
      if (name === '@ref') return resolveReference(link)
      const declaresItself =
        name === '@id' || (style === '#tab/x' && link.within.includes('heading'))
      if (declaresItself) return { kind: 'local', path: link.file }
      return lookUpSymbol(name.replace(/^`(?:\w:)?|(?:\/\d+)?`$|\.html$/g, ''), getElixirNames())
    },
    // Dotted names are weak evidence: many are not symbols, and any missing page may end in
    // `.html`.
    isEvidence: ({ style = '' }, _, target, evidenceLevel) =>
      target.kind === 'local' ||
      (target.kind === 'indeterminate' && (evidenceLevel === 'marker' || !style.includes('.'))),
    getEvidenceLevel: (_, directory) => (hasMarker(directory, 'symbols') ? 'marker' : 'none'),
    describe: ({ style = '' }) => `that look like ${style} are symbols, not paths`,
  }
}
