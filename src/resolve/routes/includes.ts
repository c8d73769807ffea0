import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import type { Dialect } from '../../extract/dialect.js'
import type { Link } from '../../extract/document.js'
import { getPage, type Page } from '../../extract/page.js'
import { hasFileOrDirectory, type Tree } from '../../repo/tree.js'
import { memoize, memoizeWeakly, once } from '../../util/memoize.js'
import { resolveMissingFile } from '../missing-file.js'
import type { Target } from '../target.js'
import { createCodeOffsetTest, stripCode } from './page-text.js'

/** A directive that includes another file in a page. */
export interface Inclusion {
  start: number
  end: number
  /** Possible paths, relative to the repository root. The first that exists is used. */
  candidates: string[]
  /** Selects the part of the file to include. */
  select?: (text: string) => string
  /**
   * The path in the directive. Set if `candidates` is exhaustive, so that a missing file is an
   * error.
   */
  rawPath?: string
  /** Whether the build processes the directive inside code too. */
  worksInCode?: boolean
  /** Whether the file is included as code or inline text, which adds no headings or links. */
  isPlain?: boolean
}

export type InclusionFinder = (text: string, file: string) => Inclusion[]

export interface ExpandedPage {
  text: string
  /** `text` without code. */
  getProse: () => string
  /** Returns the outline of `text`, or of a generator's preprocessed version of it. */
  outlineAs: Page['getOutlineForBody']
  /** Set if a file that the page includes could not be read. */
  unverifiedReason?: Diagnostic
}

const maxNestingDepth = 10
/** Per page. Nested includes of an already included file can grow exponentially, so their limit is low. */
const expansionLimits = { files: 2000, characters: 5_000_000, repeatedCharacters: 20_000 }
type ExpansionBudget = typeof expansionLimits & { includedFiles: Set<string>; isExceeded: boolean }
const markupFilePattern = /(?<!\.(?:svg|css|js|json|ya?ml|toml|py|rs|sh))$/
const unreadMarker = '\ufff9'

const noFiles: ReadonlySet<string> = new Set()
const maxRenderingPages = 50
const maxListedIncluders = 20
const missingIncludeTag = { name: 'missing include' }

/** Whether `link` is a directive that includes a missing file. */
export function isMissingInclude({ tag }: Link): boolean {
  return tag?.name === missingIncludeTag.name
}

/** How a site's pages include other files: by `find` for Markdown, or else by `list`. */
export interface IncludeSyntax<Context = void> {
  find?: InclusionFinder
  /**
   * Matches in every text in which `find` finds a directive. With the scan cache, a page without a
   * match is not read.
   */
  marker?: RegExp
  /** The files that `file` includes while `page` is built, in a format with its own parser. */
  list?: (file: string, page: string, context: Context) => string[]
  /** The files that the build appends to every page. */
  appended?: readonly string[]
  /** An included file is compiled separately, as an MDX import is, so it shares no references. */
  areModules?: boolean
}

/** Which files a site's pages include, and the pages' text with those files expanded. */
export class Includes {
  constructor(
    private readonly tree: Tree,
    private readonly getPages: () => Iterable<string>,
    private readonly syntax: IncludeSyntax = {},
  ) {}

  /** `page`, then every file that it includes at any depth. */
  readonly getParts = memoize((page: string): string[] => {
    const list = this.syntax.list ?? this.listIncluded
    // A Set's iterator also visits the items that are added during the iteration.
    const parts = new Set([page])
    for (const file of parts) for (const part of list(file, page)) parts.add(part)
    return [...parts]
  })

  /** The pages that include `file` at any depth. */
  getIncluders(file: string): string[] {
    return this.indexIncluders().get(file) ?? []
  }

  /** The pages from which the links of `file` are resolved. The first one supplies the message. */
  getRenderingPages(file: string): string[] {
    const includers = this.getIncluders(file)
    return this.syntax.list
      ? [...includers.slice(0, maxListedIncluders), file]
      : [file, ...includers.slice(0, maxRenderingPages - 1)]
  }

  /**
   * `file` and every file that may be rendered on one page with it. The chapters of a book get the
   * same Set, so a result that is cached by it is computed once for the book.
   */
  readonly getRelatedFiles = memoize((file: string): ReadonlySet<string> =>
    this.getRenderingPages(file)
      .toSorted((left, right) => this.getParts(right).length - this.getParts(left).length)
      .reduce((files, page) => this.getUnions(files)(page), noFiles),
  )

  /** Maps a page to the union of `files` and its parts, which is `files` itself if that has all. */
  private readonly getUnions = memoizeWeakly((files: ReadonlySet<string>) =>
    memoize((page: string): ReadonlySet<string> => {
      const parts = new Set(this.getParts(page))
      return parts.isSubsetOf(files) ? files : files.union(parts)
    }),
  )

  private readonly indexIncluders = once(() => {
    const includers = new Map<string, string[]>()
    for (const page of (this.syntax.list ?? this.syntax.find) ? this.getPages() : []) {
      for (const file of this.getParts(page).slice(1)) {
        const pages = includers.get(file) ?? []
        pages.push(page)
        includers.set(file, pages)
      }
    }
    return includers
  })

  readonly expand = memoize((file: string): ExpandedPage => {
    const budget = { ...expansionLimits, includedFiles: new Set<string>(), isExceeded: false }
    const text = [file, ...(this.syntax.appended ?? [])]
      .map((part) => this.expandText(this.readBody(part), [part], budget))
      .join('\n\n')
    const getProse = once(() => stripCode(text))
    const isIncomplete = text.includes(unreadMarker) && getProse().includes(unreadMarker)
    const code = budget.isExceeded ? 'includes-too-large' : 'includes-missing'
    const unverifiedReason: Diagnostic | undefined = isIncomplete ? { code } : undefined
    const outlineAs: Page['getOutlineForBody'] = (body, dialect) =>
      getPage(this.tree, file).getOutlineForBody(body, dialect)
    return { text, getProse, unverifiedReason, outlineAs }
  })

  /** Whether a page that renders `file` has, or may have, a definition of `label`. */
  mayDefine(file: string, label: string): boolean {
    if (!this.syntax.find || this.syntax.areModules) return false
    return this.getRenderingPages(file)
      .slice(0, maxListedIncluders)
      .some(
        (page) =>
          !!this.expand(page).unverifiedReason || this.getLabels(page).has(normalizeLabel(label)),
      )
  }

  private readonly getLabels = memoize((page: string) => {
    const { text, getProse } = this.expand(page)
    // A label may be a code span, which `getProse` empties.
    const found = [
      ...getProse().matchAll(/^[ \t>]*\[([^[\]\n]+)\]:/gm),
      ...text.matchAll(/^[ \t>]*\[([^[\]\n`]*`[^[\]\n]*)\]:/gm),
    ]
    return new Set(found.map(([, label = '']) => normalizeLabel(label)))
  })

  /** Adds a link to `dialect` for each directive of `file` that includes a missing file. */
  extendDialect(file: string, dialect: Dialect): Dialect {
    const links = this.findMissing(file).map(({ link }) => link)
    // The page store parses a file once for each dialect object.
    if (links.length === 0) return dialect
    return {
      ...dialect,
      id: dialect.id && `${dialect.id}+${JSON.stringify(links)}`,
      preprocess(source) {
        const result = dialect.preprocess?.(source) ?? { text: source }
        const present = links.filter(({ url, start }) => source.startsWith(url, start))
        return { ...result, links: [...(result.links ?? []), ...present] }
      },
    }
  }

  /** The Target of a link that `extendDialect` added. Undefined for any other link. */
  resolveMissing(link: Link): Target | undefined {
    if (!isMissingInclude(link)) return undefined
    const { candidates = [] } =
      this.findMissing(link.file).find((one) => one.link.url === link.url) ?? {}
    const path = candidates.find((one) => this.tree.locate(one).kind !== 'missing') ?? candidates[0]
    const target = resolveMissingFile(this.tree, link, path ?? link.url)
    if (target.kind !== 'missing' || target.reason !== 'missing-file') return target
    return { ...target, cause: { code: 'include-missing', params: { path: path ?? link.url } } }
  }

  private expandText(text: string, chain: string[], budget: ExpansionBudget): string {
    let result = ''
    let offset = 0
    for (const inclusion of this.findMarkup(text, chain.at(-1) ?? '')) {
      const file = this.findFile(inclusion)
      const body =
        file === undefined || chain.includes(file)
          ? undefined
          : this.readPart(file, inclusion, chain.length, budget)
      const unread = markupFilePattern.test(inclusion.candidates[0] ?? '') ? unreadMarker : ''
      const expanded =
        file === undefined || body === undefined
          ? unread
          : this.expandText(body, [...chain, file], budget)
      result += text.slice(offset, inclusion.start) + expanded
      offset = inclusion.end
    }
    return result + text.slice(offset)
  }

  /** The part of `file` that `inclusion` selects. Undefined if the file is empty or exceeds `budget`. */
  private readPart(
    file: string,
    inclusion: Inclusion,
    depth: number,
    budget: ExpansionBudget,
  ): string | undefined {
    const isRepeat = depth > 1 && budget.includedFiles.has(file)
    const isWithinLimits =
      depth < maxNestingDepth &&
      budget.files-- > 0 &&
      budget.characters > 0 &&
      (!isRepeat || budget.repeatedCharacters > 0)
    budget.isExceeded ||= !isWithinLimits
    const body = isWithinLimits ? this.readBody(file) : ''
    // An empty file is a placeholder that a script fills in.
    if (body === '') return undefined
    const part = inclusion.select?.(body) ?? body
    budget.includedFiles.add(file)
    budget.characters -= body.length
    if (isRepeat) budget.repeatedCharacters -= part.length
    return part
  }

  private mayHaveDirective(file: string): boolean {
    const { find, marker } = this.syntax
    return find !== undefined && (marker === undefined || getPage(this.tree, file).matches(marker))
  }

  private readonly findMissing = memoize((file: string) => {
    if (!this.mayHaveDirective(file)) return []
    const { text } = getPage(this.tree, file)
    const missing = (this.syntax.find?.(text, file) ?? []).filter(
      ({ rawPath, candidates }) =>
        rawPath &&
        !/[{}$*]|:\/\//.test(rawPath) &&
        candidates.length > 0 &&
        !candidates.some((path) => hasFileOrDirectory(this.tree, path)),
    )
    const isInCode = createCodeOffsetTest(missing.length > 0 ? text : '')
    const syntax = { form: 'template', role: 'resource', tag: missingIncludeTag } as const
    return missing
      .filter(({ start, worksInCode }) => worksInCode || !isInCode(start))
      .map(({ start: offset, rawPath: url = '', candidates }) => {
        const start = text.indexOf(url, offset)
        return { link: { ...syntax, url, start, end: start + url.length }, candidates }
      })
  })

  private findMarkup(text: string, file: string): Inclusion[] {
    return this.syntax.find?.(text, file).filter(({ isPlain }) => !isPlain) ?? []
  }

  private readonly listIncluded = memoize((file: string): string[] => {
    const text = this.mayHaveDirective(file) ? this.readBody(file) : ''
    const found =
      text && this.syntax.find?.(text, file).length ? this.findMarkup(stripCode(text), file) : []
    return [...found.flatMap((one) => this.findFile(one) ?? []), ...(this.syntax.appended ?? [])]
  })

  private findFile({ candidates }: Inclusion): string | undefined {
    return candidates.find((file) => this.tree.hasFile(file))
  }

  private readBody(file: string): string {
    return getPage(this.tree, file).getBody()
  }
}

function normalizeLabel(text: string): string {
  return text.toLowerCase().replace(/\s+/g, ' ')
}

/** Returns lines `from` to `to` of `text`, 1-based and inclusive. An empty bound is open. */
export function sliceLines(text: string, from = '', to = ''): string {
  const lines = text.split('\n').slice(Math.max(0, Number(from) - 1), Number(to) || undefined)
  return lines.join('\n')
}

/** As `extractRegion`, for markers whose first capture group is `name`. */
export function extractNamedRegion(text: string, name: string, start: RegExp, end: RegExp): string {
  return extractRegion(
    text,
    (line) => start.exec(line)?.[1] === name,
    (line) => end.exec(line)?.[1] === name,
  )
}

/** Returns the lines between the first that matches `isStart` and the next that matches `isEnd`. */
export function extractRegion(
  text: string,
  isStart: (line: string) => boolean,
  isEnd: (line: string) => boolean,
): string {
  const lines = text.split('\n')
  const inside = lines.slice(lines.findIndex(isStart) + 1)
  const end = inside.findIndex(isEnd)
  return (end < 0 ? inside : inside.slice(0, end)).join('\n')
}

/** An Inclusion for each match of the global `pattern`. `describe` gets its groups, and may reject it. */
export function matchDirectives(
  text: string,
  pattern: RegExp,
  describe: (match: RegExpExecArray) => Omit<Inclusion, 'start' | 'end'> | undefined,
): Inclusion[] {
  return [...text.matchAll(pattern)].flatMap((match) => {
    const inclusion = describe(match)
    return inclusion ? { ...inclusion, start: match.index, end: match.index + match[0].length } : []
  })
}
