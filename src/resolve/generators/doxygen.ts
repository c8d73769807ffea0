import type { Dialect } from '../../extract/dialect.js'
import { fillText, type TemplateLink } from '../../extract/dialects/template-tags.js'
import { isMarkdown, type Link } from '../../extract/document.js'
import {
  getParentPath,
  hasFileOrDirectory,
  isWithin,
  joinPath,
  type Tree,
} from '../../repo/tree.js'
import { once } from '../../util/memoize.js'
import { createCodeOffsetTest, stripCode } from '../routes/page-text.js'
import type { SiteDescription, SiteGenerator } from '../routes/site.js'
import { createMissingTarget, stripExtension } from '../routes/targets.js'
import { createUnverifiedTarget, type Target } from '../target.js'
import { getLinkPath, parseFragment, splitUrl } from '../url.js'
import { createUrlRange } from './common/page-syntax.js'

const configFile = /(?:^|\/)(?:[^/]*doxyfile[^/]*|doxygen\.(?:cfg|conf|config)(?:\.in)?)$/i
const sourceFile =
  /\.(?:md|markdown|dox|txt|[ch](?:c|h|pp|xx|\+\+)?|inl|cs|java|py|php|mm?|f\d*|idl|vhdl?)$/i
const labelPattern =
  /\{#([\w-]+)\}|[\\@](?:anchor|page|(?:sub){0,2}section|paragraph|defgroup|addtogroup)[ \t]+([\w-]+)/g
/** The pages that Doxygen generates for indexes, Markdown files and code. */
const generatedPage =
  /^(?:index|pages|modules|topics|annotated|files|hierarchy|examples|todo|deprecated|bug|(?:class|struct|union|namespace|interface|functions|globals|md_|dir_|group__).*|.*_8.+)\.html$/

/** Finds `[text](@ref label)`, which CommonMark parses as text. */
const dialect: Dialect = {
  id: 'doxygen',
  mdx: false,
  preprocess(source) {
    const isCode = once(() => createCodeOffsetTest(source))
    const links: TemplateLink[] = []
    const pattern = /(?<=\]\()[@\\]ref +([\w:./~-]{1,300})(?=\))/g
    const text = source.replace(pattern, (command, label: string, offset: number) => {
      if (isCode()(offset)) return command
      const range = createUrlRange(label, offset + command.length - label.length)
      links.push({ ...range, form: 'template', role: 'link', tag: { name: 'ref' } })
      return fillText(command, 'x')
    })
    return { text, links }
  },
}

export const generator: SiteGenerator = ({ tree, assumedRoot }) => {
  if (assumedRoot !== undefined) return [describeSite(tree, assumedRoot, 'RECURSIVE = YES')]
  return tree.files
    .filter((file) => configFile.test(file) && !isMarkdown(file))
    .map((file) => describeSite(tree, getParentPath(file), tree.text(file) ?? ''))
    .filter((site) => [...(site.pages?.() ?? [])].length > 0)
}

/** Returns the values of the setting `name` in the Doxyfile `config`. */
function readSetting(config: string, name: string): string[] {
  const assignments = config
    .replace(/\\[ \t]*\r?\n/g, ' ')
    .matchAll(new RegExp(`^[ \\t]*${name}[ \\t]*\\+?=(.*)`, 'gm'))
  return [...assignments].flatMap(([, value = '']) =>
    Array.from(value.matchAll(/"([^"]*)"|[^\s,]+/g), ([word, quoted]) => quoted ?? word),
  )
}

function describeSite(tree: Tree, root: string, config: string): SiteDescription {
  // A path is relative to the working directory, or starts with a build variable such as `@srcdir@`.
  const readPaths = (name: string): string[] =>
    readSetting(config, name).flatMap((value) => {
      const path = value.replace(/^(?:@\w+@|\$[({]\w+[)}])\/?/, '')
      return [root, getParentPath(root), '']
        .map((directory) => joinPath(directory, path))
        .filter((candidate) => candidate === '' || hasFileOrDirectory(tree, candidate))
        .slice(0, path === '' ? 3 : 1)
    })
  const isRecursive = readSetting(config, 'RECURSIVE').at(-1)?.toUpperCase() === 'YES'
  const getInputs = once(() => {
    const paths = readSetting(config, 'INPUT').length > 0 ? readPaths('INPUT') : [root]
    const excluded = readPaths('EXCLUDE').filter((path) => !paths.includes(path))
    const listFiles = (path: string): string[] =>
      tree.hasFile(path)
        ? [path]
        : tree.listFilesUnder(path).filter((file) => isRecursive || getParentPath(file) === path)
    return [...new Set(paths.flatMap(listFiles))].filter(
      (file) =>
        sourceFile.test(file) && !excluded.some((path) => path === file || isWithin(path, file)),
    )
  })
  const getFilesByLabel = once(() => {
    const entries = getInputs().flatMap((file) => {
      const text = tree.text(file) ?? ''
      const labels = (isMarkdown(file) ? stripCode(text) : text).matchAll(labelPattern)
      return Array.from(labels, ([, braced, named = '']) => [braced ?? named, file] as const)
    })
    return new Map(entries)
  })
  const getIdentifiers = once(() => {
    const identifiers = new Set<string>()
    for (const file of getInputs().filter((input) => !isMarkdown(input)))
      for (const [name] of (tree.text(file) ?? '').matchAll(/[A-Za-z_]\w*/g)) identifiers.add(name)
    return identifiers
  })
  const getImages = once(() => readPaths('IMAGE_PATH').flatMap((path) => tree.listFilesUnder(path)))
  const generatedTarget = createUnverifiedTarget({
    code: 'route-from-tool',
    params: { tool: 'Doxygen' },
  })

  function findByPathSuffix(files: string[], path: string): Target | undefined {
    const found = files.find((file) => `/${file}`.endsWith(`/${path}`))
    return found === undefined ? undefined : { kind: 'local', path: found }
  }

  /** Resolves the argument of `@ref`: a label, an input file or a symbol of the code. */
  function resolveReference(name: string): Target | undefined {
    const file = getFilesByLabel().get(name)
    if (file !== undefined) return { kind: 'local', path: file }
    const isSymbol = name
      .replace(/\(.*/, '')
      .split(/::|\./)
      .every((part) => getIdentifiers().has(part))
    const isGenerated = isSymbol || /^(?:md_|(?:index|todo|deprecated|bug)$)/.test(name)
    return findByPathSuffix(getInputs(), name) ?? (isGenerated ? generatedTarget : undefined)
  }

  function resolveLink(link: Link): Target | undefined {
    if (link.tag?.name === 'ref') {
      const missing = createMissingTarget({ code: 'label-missing', params: { label: link.url } })
      const hasTagFiles = readSetting(config, 'TAGFILES').length > 0
      return resolveReference(link.url) ?? (hasTagFiles ? generatedTarget : missing)
    }
    const path = getLinkPath(link)
    const fragment = parseFragment(splitUrl(link.url).hash)
    if (link.role === 'image') return findByPathSuffix(getImages(), path)
    if (path === '') return fragment === undefined ? undefined : resolveReference(fragment)
    if (
      generatedPage.test(path) ||
      (path.endsWith('.html') && getFilesByLabel().has(stripExtension(path)))
    )
      return generatedTarget
    return fragment === undefined && isMarkdown(path)
      ? findByPathSuffix(getInputs(), path)
      : undefined
  }

  return {
    root,
    dialect,
    pages: () => getInputs().filter(isMarkdown),
    // The pages are also read on GitHub, whose rules decide any link that Doxygen does not resolve.
    ownsFile: () => false,
    resolve: resolveLink,
  }
}
