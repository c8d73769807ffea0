import type { Diagnostic } from '../../../diagnostics/diagnostic.js'
import { parseImports } from '../../../extract/mdx/tokenizer.js'
import type { Outline } from '../../../extract/outline.js'
import { getBaseName, isWithin, getParentPath, type Tree } from '../../../repo/tree.js'
import { memoizeWeakly, once } from '../../../util/memoize.js'
import { stripExtension } from '../../routes/targets.js'
import { matchesIdPrefix, findIdsInCode } from '../common/template-ids.js'
import { resolveImport, type Project } from './project.js'

// Name-based heuristics for components whose source code is unavailable.
const createWordSet = (words: string): Set<string> => new Set(words.split(/\s+/))

/** The last word in the names of components that emit no anchors. */
const decorativeKinds =
  createWordSet(`admonition alert asciinema aside audio avatar badge badges banner bleed
  block box button buttons callout card cards carousel caution center chart code col collapse column
  columns comments container danger demo details diagram embed emoji feedback figure file
  files flex folder form fragment frame gallery grid group head hero highlight hint icon iframe
  image img info inline install item kbd label link links logo managers mermaid newsletter note
  notice only picture player preview quote row screenshot since
  spacer spoiler sponsors stack step steps svg tab tabs tag terminal tip tooltip tree tube tweet
  version video vimeo warning window wrapper youtube zoom`)

/** The item types for which a list component probably emits one anchor per entry. */
const referenceKinds =
  createWordSet(`api argument attribute command config endpoint error event faq field
  flag function method option param parameter plugin prop propertie release rule setting variable`)

const builtInPackages =
  /^(@astrojs\/starlight\/components|@docusaurus\/|astro:|next\/|lucide)|icons?\b/
const builtInNames =
  /^(DocCardList|(Anchor)?Heading|Translate|(Inline)?T(OC|oc)(Inline)?|TabItem|(Tabs|Cards|FileTree|Table)(\.\w+)?|VP\w+|Accordions?)$/

/** `from` is the import specifier. */
function isBuiltIn(name: string, from: string): boolean {
  return builtInNames.test(name) || builtInPackages.test(from)
}

/**
 * Names that start with `Code`, such as `CodeFromFile`, are decorative whatever their last word.
 */
function isDecorativeName(words: string[]): boolean {
  return decorativeKinds.has(words.at(-1) ?? '') || words[0] === 'code'
}

function isDecorativeList(words: string[]): boolean {
  return (
    words.at(-1) === 'list' && !words.some((word) => referenceKinds.has(word.replace(/s$/, '')))
  )
}

function splitComponentName(name: string): string[] {
  const words = name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z\d]+/g) ?? []
  return words.map((word) => word.toLowerCase())
}

interface ComponentCode {
  /** The component's own code, then that of the components that it renders. */
  code: string
  /** Whether `code` includes every component that it renders. */
  isComplete: boolean
}

const codeFile = /\.(?:[cm]?[jt]sx?|astro|vue|svelte)$/
const frameworks = /^(?:react|react-dom|vue|next|astro|@docusaurus|@astrojs|@theme)(?:[/:]|$)/
const reexport = /\bexport (\*|\{[^{}]{0,2000}\}) from +["']([^"'\n]+)["']/g

type Declaration = Record<'name' | 'file' | 'text', string>

/**
 * Reads the code of component `name`, which `file` imports from `from` (empty for a global
 * component).
 */
function readComponentCode(
  project: Project,
  { name, file, from }: Record<'name' | 'file' | 'from', string>,
): ComponentCode {
  const entries =
    from === '' ? findComponentFiles(project, name) : [resolveImport(project, file, from)]
  const files = new Set(entries.filter((entry) => entry !== undefined))
  if (from === '' && files.size === 0) return readComponentDeclaration(project, name)
  let [code, isComplete] = ['', files.size > 0]
  for (const source of files) {
    const text = project.tree.text(source)?.trim() ?? ''
    code += `${text}\n`
    isComplete &&= text !== ''
    for (const part of listDependencies(text, name)) {
      const local = resolveImport(project, source, part.from)
      if (local === undefined) isComplete &&= !part.isRendered || addsNoIds(part)
      else if (/\.[jt]sx$/.test(local) || (part.isRendered && codeFile.test(local)))
        files.add(local)
    }
  }
  return { code, isComplete }
}

interface Dependency {
  name: string
  from: string
  isRendered: boolean
}

/**
 * Lists the imports and re-exports in `text`. If a re-export names `componentName`, the other
 * re-exports are skipped.
 */
function listDependencies(text: string, componentName: string): Dependency[] {
  const reexports = [...text.matchAll(reexport)]
  const named = reexports.filter(([, names = '']) => names.split(/\W+/).includes(componentName))
  const relevant = named.length > 0 ? named : reexports
  const imported = parseImports(text.replace(/^import type .*/gm, '')).map(({ name, from }) => ({
    name,
    from,
    isRendered: /^[A-Z]\w*[a-z]/.test(name) || text.includes(`<${name}`),
  }))
  return [
    ...imported,
    ...relevant.map(([, , from = '']) => ({ name: componentName, from, isRendered: true })),
  ]
}

function addsNoIds({ name, from }: Dependency): boolean {
  return (
    frameworks.test(from) || isBuiltIn(name, from) || isDecorativeName(splitComponentName(name))
  )
}

const normalizeComponentName = (name: string): string => name.replaceAll('-', '').toLowerCase()

/** Finds the files of a global component, which are usually named after it. */
function findComponentFiles({ tree, root }: Project, name: string): string[] {
  return (
    getComponentIndex(tree)
      .byName.get(normalizeComponentName(name))
      ?.filter((file) => isWithin(root, file)) ?? []
  )
}

/**
 * Reads a global component that shares a file with others. Its code is complete if it renders no
 * other component.
 */
function readComponentDeclaration({ tree, root }: Project, name: string): ComponentCode {
  const found =
    getComponentIndex(tree)
      .getDeclarations()
      .get(name)
      ?.filter(({ file }) => isWithin(root, file)) ?? []
  const code = found.map(({ text }) => text).join('\n')
  return { code, isComplete: code.includes('<') && !/<[A-Z]|\brender\w*\(/.test(code) }
}

/** Indexes the source files in the repository's component directories. */
const getComponentIndex = memoizeWeakly((tree: Tree) => {
  const files = tree.files.filter((file) => codeFile.test(file) && /components\b/i.test(file))
  const getComponentStem = (file: string): string =>
    getBaseName(/\/index\.\w+$/.test(file) ? getParentPath(file) : stripExtension(file))
  const listDeclarations = (file: string): Declaration[] =>
    (tree.text(file) ?? '').split(/^(?=[a-z])/m).flatMap((text) => {
      const name = /^(?:export )?(?:function|const) ([A-Z]\w*)/.exec(text)?.[1]
      return name === undefined ? [] : { name, file, text }
    })
  return {
    byName: Map.groupBy(files, (file) => normalizeComponentName(getComponentStem(file))),
    getDeclarations: once(() => Map.groupBy(files.flatMap(listDeclarations), ({ name }) => name)),
  }
})

/** Matches code that sets an id without an attribute, or renders a heading that gets one. */
const idCreationPattern =
  /\s\{id\}|\.id = |(?:createElement|\bh)\([^]{0,200}\bid\b|<(?:(?:Anchor)?Heading|H[1-6])\b/
/** Matches code that renders external content. */
const externalContentPattern =
  /<(?:[A-Z]\w*)?(?:Content|Markdown|MDX\w*)\b|innerHTML|set:html|v-html|\.mdx?["']/i
const loopPattern = /\.(?:map|flatMap|forEach)\(|\bv-for=|\{#each|\bfor \(/

/** A page with fewer ids of its own may get most of its content from a component. */
export const minOwnIdCount = 5
export const maxAnalyzedComponentCount = 200

export interface ComponentUse {
  name: string
  /** The file that uses the component; `text` is its content. */
  file: string
  text: string
  /** The import specifier; empty for a global component. */
  from: string
}

type FragmentMatcher = (fragment: string) => boolean

/** Finds the ids that a page passes as props, as in `<Recipes titleId="examples">`. */
export function findIdsInProps({ elements }: Pick<Outline, 'elements'>): string[] {
  const idPropPattern = /^(?:(?:title|heading|header|anchor|section|hash)-?id|anchor)$/
  return elements.flatMap(({ props }) =>
    [...props].flatMap(([name, value]) => (idPropPattern.test(name) ? value : [])),
  )
}

/**
 * Returns a function that gives the reason why one of `uses` may emit `fragment` as an id, if any.
 * `ownIdCount` is the number of ids in the page's source.
 */
export function createComponentReasonFinder(
  project: Project,
  uses: ComponentUse[],
  ownIdCount: number,
): (fragment: string) => Diagnostic | undefined {
  const matchers = uses.map((use, index) => ({
    name: use.name,
    test: once(() =>
      index < maxAnalyzedComponentCount ? createIdMatcher(project, use, ownIdCount) : () => true,
    ),
  }))
  return (fragment) => {
    const use = matchers.find(({ test: getMatcher }) => getMatcher()(fragment))
    return use && { code: 'ids-from-component', params: { name: use.name } }
  }
}

/**
 * Matches the ids that `use` may emit, based on the component's code if available, else on its name
 * and usage.
 */
function createIdMatcher(project: Project, use: ComponentUse, ownIdCount: number): FragmentMatcher {
  const { name, from } = use
  const { code, isComplete } = readComponentCode(project, use)
  const codeIds = findIdsInCode(code)
  const isInCode: FragmentMatcher = (id) =>
    codeIds.literalIds.includes(id) || matchesIdPrefix(codeIds, id)
  const hasComputedIds = codeIds.hasComputedIds || idCreationPattern.test(code)
  // Without loops or external content, a computed id can only come from props or children.
  const hasOwnData = externalContentPattern.test(code) || (hasComputedIds && loopPattern.test(code))
  const isKnown = !hasOwnData && (isComplete || isBuiltIn(name, from))
  if (isKnown && !hasComputedIds) return isInCode

  const { props, children, isStandalone, hasChildren } = summarizeElements(use)
  const names = [name, stripExtension(getBaseName(from))].map(splitComponentName)
  const isDecorative = !(hasComputedIds && hasOwnData) && names.some(isDecorativeName)
  const fillsPage = hasChildren ? ownIdCount === 0 : ownIdCount < minOwnIdCount
  const addsContent = !hasChildren && (hasOwnData || !names.some(isDecorativeList))
  if (isStandalone && !isDecorative && !isKnown && (fillsPage || addsContent)) return () => true
  const text = isDecorative && !hasComputedIds ? '' : children.replace(/[^\p{L}\p{N}]+/gu, '')
  return (id) => {
    const words = getSignificantWords(id)
    const notInProps = words.filter((word) => !props.includes(word))
    const appearsInText = text.includes(words.join('')) || text.includes(notInProps.join(''))
    return isInCode(id) || (/\D/.test(words.join('')) && appearsInText)
  }
}

/**
 * Returns the words of `id` that must occur in the page. The first is skipped, since components
 * often add a prefix.
 */
function getSignificantWords(id: string): string[] {
  const words =
    id
      .toLowerCase()
      .replace(/-\d+$/, '')
      .match(/[\p{L}\p{N}]+/gu) ?? []
  return words.slice(words.length > 1 ? 1 : 0)
}

interface ElementSummary {
  /** The text of the props, in lower case. */
  props: string
  /** The text of the children, in lower case. */
  children: string
  /**
   * Whether an element is on a line with only tags. An inline component is treated as decorative.
   */
  isStandalone: boolean
  hasChildren: boolean
}

export function summarizeElements({
  name,
  text,
}: Pick<ComponentUse, 'name' | 'text'>): ElementSummary {
  const parts = text.split(new RegExp(`<${RegExp.escape(name)}(?![\\w.-])`))
  const closing = `</${name}>`
  const elements = parts.slice(1).map((part) => {
    const [element = ''] = part.split(part.includes(closing) ? closing : '/>', 1)
    return element
  })
  const hasOnlyTags = (line: string): boolean => line.replace(/<[^<>]*>/g, '').trim() === ''
  const isStandalone = elements.some((element, index) => {
    const [before = '', part = ''] = parts.slice(index, index + 2)
    const after = /^\/>(.*)/.exec(part.slice(element.length))?.[1] ?? ''
    return hasOnlyTags(before.slice(before.lastIndexOf('\n') + 1)) && hasOnlyTags(after)
  })
  const getPropsText = (element: string): string => element.split(/(?<!=)>/, 1).join()
  // Remove fragments: a link to an id is no evidence that the id exists.
  const normalizeTexts = (texts: string[]): string =>
    texts.join(' ').replace(/#\S+/g, '').toLowerCase()
  return {
    props: normalizeTexts([name, ...elements.map(getPropsText)]),
    children: normalizeTexts(
      elements.map((element) => element.slice(getPropsText(element).length)),
    ),
    isStandalone,
    hasChildren: text.includes(closing),
  }
}
