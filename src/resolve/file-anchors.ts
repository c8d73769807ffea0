import GithubSlugger from 'github-slugger'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { getDocumentFormat } from '../extract/document.js'
import { getDefaultDialect } from '../extract/extract-text.js'
import { findHtmlIds, type Outline, type OutlineHeading } from '../extract/outline.js'
import { getPage } from '../extract/page.js'
import type { Tree } from '../repo/tree.js'
import { replacementCharacter } from '../util/encoding.js'
import { memoize, once } from '../util/memoize.js'
import { readFormatAnchors } from './formats/anchors.js'
import { getGithubSlugs } from './slugs.js'
import { tryReadAnchors, type Anchors } from './target.js'

/**
 * How a file is displayed: rendered by GitHub, as source with line numbers, or as a website's page.
 */
type View = 'rendered' | 'source' | 'served'

const lineAnchor = /^L(\d+)(?:C\d+)?(?:-L?(\d+)(?:C\d+)?)?$/
const noIds: ReadonlySet<string> = new Set()

/** GitHub prefixes every id with `user-content-`, and accepts a fragment with or without it. */
export function stripUserContentPrefix(id: string): string {
  return id.replace(/^user-content-/, '')
}

export function isLineAnchor(fragment: string): boolean {
  return lineAnchor.test(fragment)
}

/** The anchors of files that no known generator publishes. Each file is parsed once. */
export class FileAnchors {
  /** `getNonGithubHost` returns the host that renders the files, unless that is GitHub. */
  constructor(
    private readonly tree: Pick<Tree, 'read'>,
    private readonly getNonGithubHost?: () => string | undefined,
  ) {}

  getAnchors(file: string, view: View): Anchors {
    return this.getCachedAnchors(`${view} ${file}`, file, view)
  }

  private readonly getCachedAnchors = memoize((_key: string, file: string, view: View) =>
    tryReadAnchors(() => this.readAnchors(file, view)),
  )

  private readAnchors(file: string, view: View): Anchors {
    const anchors = this.parseAnchors(file, view)
    const isHostRendered = view === 'rendered' && getDocumentFormat(file) !== 'html'
    const nonGithubHost = isHostRendered ? this.getNonGithubHost?.() : undefined
    if (nonGithubHost === undefined) return anchors
    return { ...anchors, nonGithubHost, slugsAreGuessed: true }
  }

  private parseAnchors(file: string, view: View): Anchors {
    const page = getPage(this.tree, file)
    if (page.readError !== undefined) throw new Error(page.readError)
    if (view === 'source') return createLineAnchors(file, page.text)
    const format = getDocumentFormat(file)
    if (format === 'html') return createHtmlAnchors(page.text)
    if (format !== 'markdown') {
      const getUnverifiedReason = (): Diagnostic => ({ code: 'anchors-unsupported' })
      return readFormatAnchors(page, format) ?? { ids: noIds, getUnverifiedReason }
    }
    const getOutline = (): Outline => page.getOutline(getDefaultDialect(file))
    if (view === 'served') return createServedAnchors(getOutline())
    const ids = page.getCachedValue('github-ids', () => listRenderedIds(getOutline()))
    // MDX or front matter implies a generator, whose slugs GitHub's only approximate.
    const slugsAreGuessed = /\.mdx$/i.test(file) || page.getFrontMatterText() !== ''
    return { ...createRenderedAnchors(file, ids), slugsAreGuessed }
  }
}

function createLineAnchors(file: string, text: string): Anchors {
  const lineCount = text === '' ? 0 : text.replace(/(?:\r\n?|\n)$/, '').split(/\r\n?|\n/).length
  return {
    ids: noIds,
    accepts: (fragment) => {
      const [, first, last = first] = lineAnchor.exec(fragment) ?? []
      return [first, last].every((line) => Number(line) >= 1 && Number(line) <= lineCount)
    },
    explain: (fragment) => ({
      cause: isLineAnchor(fragment)
        ? { code: 'line-missing', params: { file, lineCount, fragment } }
        : { code: 'plain-view-anchor', params: { file } },
    }),
  }
}

function createHtmlAnchors(html: string): Anchors {
  // The page's scripts handle `#/route` and `#!state`.
  return { ids: new Set(findHtmlIds(html)), accepts: (fragment) => /^[/!]|=/.test(fragment) }
}

/** `explicitIds` has an entry for each of `slugs`, which is `''` if the heading declares no id. */
type RenderedIds = Record<
  'slugs' | 'explicitIds' | 'uncertainSlugs' | 'htmlElementIds' | 'footnotes',
  string[]
>

function listRenderedIds(outline: Outline): RenderedIds {
  const { headings } = outline
  const slugs = getGithubSlugs(outline)
  return {
    slugs,
    explicitIds: headings.map((heading) => parseExplicitId(heading) ?? ''),
    // GitHub may decode these headings in another encoding, which gives other slugs.
    uncertainSlugs: slugs.filter((_, index) =>
      headings[index]?.text.includes(replacementCharacter),
    ),
    htmlElementIds: [...outline.ids, ...outline.names].map(stripUserContentPrefix),
    footnotes: outline.footnotes.flatMap((label) =>
      ['fn', 'fnref'].map((kind) => `${kind}-${label.toLowerCase()}`),
    ),
  }
}

function createRenderedAnchors(file: string, renderedIds: RenderedIds): Anchors {
  const { slugs, explicitIds, uncertainSlugs, htmlElementIds, footnotes } = renderedIds
  const ids = new Set([...slugs, ...htmlElementIds, ...footnotes])
  const isReadme = /(?:^|\/)readme\.\w+$/i.test(file)
  // Tables of contents that github-slugger generates omit join controls.
  const getSlugsWithoutJoiners = once(
    () => new Set(slugs.map((slug) => slug.replace(/\p{Join_Control}/gu, ''))),
  )
  return {
    ids,
    ...(uncertainSlugs.length > 0 && {
      ids: ids.difference(new Set(uncertainSlugs)),
      getUnverifiedReason: () => ({ code: 'heading-not-utf8' }),
    }),
    // GitHub's script also tries the lower-cased fragment, so lower-case ids match in any case.
    caseInsensitiveIds: new Set([...ids].filter((id) => id === id.toLowerCase())),
    accepts: (fragment) =>
      ids.has(stripUserContentPrefix(fragment)) ||
      getSlugsWithoutJoiners().has(stripUserContentPrefix(fragment)) ||
      (isReadme && /^readme(?:-ov-file)?$/.test(fragment)) ||
      // GitHub numbers repeated footnote references, and appends a hash of the page to their ids.
      footnotes.includes(
        stripUserContentPrefix(fragment).replace(/(?:-\d{1,3})?(?:-[\da-f]{32})?$/, ''),
      ),
    explain: (fragment) => {
      const index = fragment === '' ? -1 : explicitIds.lastIndexOf(fragment)
      if (index >= 0) {
        const cause = { code: 'explicit-id-unsupported', params: { fragment, file } } as const
        return { cause, id: slugs[index] }
      }
      const cause = { code: 'line-anchor-needs-plain', params: { file, fragment } } as const
      return isLineAnchor(fragment) ? { cause, query: '?plain=1' } : undefined
    },
  }
}

/** Uses GitHub's slugs, overridden by an explicit `{#id}`, as nearly every generator does. */
function createServedAnchors(outline: Outline): Anchors {
  const slugger = new GithubSlugger()
  const headings = outline.headings.map(
    (heading) => parseExplicitId(heading) ?? slugger.slug(heading.text),
  )
  return { ids: new Set([...headings, ...outline.ids]), slugsAreGuessed: true }
}

/** Returns the id of a heading that ends in `{#id}` or `{: #id .wide}`. */
export function parseExplicitId({ source }: OutlineHeading): string | undefined {
  return /\{:? ?#([^\s{}]+)(?:\s[^{}]*)?\}$/.exec(source.slice(-300))?.[1]
}
