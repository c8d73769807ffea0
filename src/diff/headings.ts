import { normalizeAnchorId } from '../checker/local/anchors.js'
import { getDefaultDialect } from '../extract/extract-text.js'
import { parseOutline } from '../extract/outline.js'
import type { Page } from '../extract/page.js'
import { stripUserContentPrefix } from '../resolve/file-anchors.js'
import {
  isSameText,
  getContentLines,
  pairByKey,
  type IsCommon,
  type PairingInput,
} from './similarity.js'

interface Section {
  heading: string
  /** The raw heading, which may contain an explicit id. */
  source: string
  line: number
  depth: number
  next?: Section
  /** The content lines up to the next heading. */
  body: Set<string>
}

/** A page and its ids before or after the change. */
interface PageVersion {
  page: Page
  ids: ReadonlySet<string>
}

export interface HeadingChange {
  before: string
  /** The heading's location after the change; if it was removed, that of the next heading. */
  location: { file: string; line: number }
  /**
   * Absent if the heading was removed. Without `sameContent`, it may be an unrelated replacement.
   */
  after?: { heading: string; id: string; sameContent: boolean }
}

/** With more added headings than this, only the heading at the same position is compared. */
const maxSearchedHeadings = 500

/** Maps a page's headings before a change to those after it. */
export class HeadingChanges {
  private readonly formerSections: Map<string, Section>
  private readonly newIds: Map<Section, string>
  /** Maps old sections to new sections with the same heading. */
  private readonly unchanged: Map<Section, Section>
  private readonly replacements = new Map<Section, Section | undefined>()
  private readonly added: Section[]
  private readonly lastLine: number
  /** Whether a line occurs in several sections of either version, or in several pages. */
  private readonly isCommon: IsCommon

  constructor(
    private readonly file: string,
    before: PageVersion,
    after: PageVersion,
    isBoilerplate: IsCommon,
  ) {
    const [oldItems, newSections] = [
      parseSections(file, before.page),
      parseSections(file, after.page),
    ]
    this.formerSections = new Map(
      matchSectionIds(oldItems, before.ids).map(([section, id]) => [id, section]),
    )
    this.lastLine = after.page.text.trimEnd().split(/\r\n?|\n/).length
    this.newIds = new Map(matchSectionIds(newSections, after.ids))
    this.unchanged = pairByKey(createPairingInput(newSections), createPairingInput(oldItems))
    const repeated = new Set([...findRepeatedLines(oldItems), ...findRepeatedLines(newSections)])
    this.isCommon = (line) => repeated.has(line) || isBoilerplate(line)

    const unchangedSections = new Set(this.unchanged.values())
    this.added = newSections.filter((section) => !unchangedSections.has(section))
    const addedRuns = groupChangedSections(newSections, (section) =>
      unchangedSections.has(section) ? section : undefined,
    )
    for (const [above, removed] of groupChangedSections(oldItems, (section) =>
      this.unchanged.get(section),
    )) {
      const added = addedRuns.get(above)
      if (added?.length !== removed.length) continue
      for (const [index, section] of removed.entries()) this.replacements.set(section, added[index])
    }
  }

  /** Returns undefined if `fragment` matched no heading before the change. */
  findChange(fragment: string): HeadingChange | undefined {
    const section =
      this.formerSections.get(fragment) ??
      this.formerSections.get(stripUserContentPrefix(fragment).toLowerCase())
    if (!section) return undefined
    const successor = this.unchanged.get(section) ?? this.findSuccessor(section)
    const after = successor ?? this.replacements.get(section)
    const id = after && this.newIds.get(after)
    const location = { file: this.file, line: after?.line ?? this.findNextUnchangedLine(section) }
    if (!after || id === undefined) return { before: section.heading, location }
    return {
      before: section.heading,
      location,
      after: { heading: after.heading, id, sameContent: successor !== undefined },
    }
  }

  private findNextUnchangedLine(section: Section): number {
    let { next } = section
    while (next && !this.unchanged.has(next)) next = next.next
    return (next && this.unchanged.get(next)?.line) ?? this.lastLine
  }

  /** Returns the new section with the content of `section`. */
  private findSuccessor(section: Section): Section | undefined {
    const replacement = this.replacements.get(section)
    if (replacement && this.isRenamedInPlace(section, replacement)) return replacement
    if (this.added.length > maxSearchedHeadings) return undefined
    const successors = this.added.filter((added) => this.sharesContent(section, added))
    return successors.length === 1 ? successors[0] : undefined
  }

  private isRenamedInPlace(before: Section, after: Section): boolean {
    const normalizeHeading = ({ heading }: Section): string =>
      heading
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join() ?? heading
    if (normalizeHeading(before) === normalizeHeading(after) || this.sharesContent(before, after))
      return true
    // Identify a heading with an empty body by its first subsection.
    const [child, newChild] = [before, after].map(({ next, depth, body }) =>
      body.size === 0 && next && next.depth > depth ? next : undefined,
    )
    return child !== undefined && newChild !== undefined && this.sharesContent(child, newChild)
  }

  private sharesContent(before: Section, after: Section): boolean {
    return isSameText(before.body, after.body, this.isCommon)
  }
}

/** Returns the headings in `after` but not in `before`; none if the file is too large to parse. */
export function findAddedHeadings(file: string, before: string, after: string): string[] {
  const listHeadings = (text: string): string[] =>
    parseOutline(text, getDefaultDialect(file)).headings.map((heading) => heading.text)
  try {
    const oldItems = new Set(listHeadings(before))
    return [...new Set(listHeadings(after))].filter((heading) => !oldItems.has(heading))
  } catch {
    return []
  }
}

function parseSections(file: string, page: Page): Section[] {
  const lines = page.text.split(/\r\n?|\n/)
  const { headings } = page.getOutline(getDefaultDialect(file))
  const sections = headings.map(({ text, source, line, depth }, index): Section => {
    const body = getContentLines(lines.slice(line, (headings[index + 1]?.line ?? Infinity) - 1))
    return { heading: text, source, line, depth, body }
  })
  for (const [index, section] of sections.entries()) section.next = sections[index + 1]
  return sections
}

function findRepeatedLines(sections: Section[]): string[] {
  const seen = new Set<string>()
  return sections
    .flatMap(({ body }) => [...body])
    .filter((line) => seen.has(line) || !seen.add(line))
}

function createPairingInput(items: Section[]): PairingInput<Section> {
  return { items, getKey: ({ source }) => source, getContext: ({ body }) => [...body].join('\n') }
}

/**
 * Matches `sections` to `ids` for any generator: an id has the heading's letters and an optional
 * duplicate counter.
 */
function matchSectionIds(sections: Section[], ids: ReadonlySet<string>): [Section, string][] {
  const normalizeText = (text: string): string =>
    normalizeAnchorId(text.normalize('NFKD').replace(/\p{Mn}/gu, ''))
  const found = new Map<Section, string>()
  for (const section of sections) {
    const explicit = /[{[][^#{[]*#([^\s}\]]+)[^{[]*$/.exec(section.source.slice(-200))?.[1]
    if (explicit !== undefined && ids.has(explicit)) found.set(section, explicit)
  }
  const explicitIds = new Set(found.values())
  const unnamed = sections.filter((section) => !found.has(section))
  const unmatchedByText = Map.groupBy(unnamed.reverse(), ({ heading }) => normalizeText(heading))
  const getNextLine = (queue: Section[]): number => queue.at(-1)?.line ?? Number.MAX_SAFE_INTEGER
  for (const id of ids) {
    if (explicitIds.has(id)) continue
    // `step-1` is "Step 1" or the second "Step", whichever comes first.
    const queues = [id, id.replace(/[-_]\d+$/, '')].map(
      (stem) => unmatchedByText.get(normalizeText(stem)) ?? [],
    )
    const section = queues.sort((a, b) => getNextLine(a) - getNextLine(b))[0]?.pop()
    if (section) found.set(section, id)
  }
  return [...found]
}

/** Groups the sections that exist in only one version by the preceding unchanged section. */
function groupChangedSections(
  sections: Section[],
  findUnchanged: (section: Section) => Section | undefined,
): Map<Section | undefined, Section[]> {
  let run: Section[] = []
  const runs = new Map<Section | undefined, Section[]>([[undefined, run]])
  for (const section of sections) {
    const unchanged = findUnchanged(section)
    if (unchanged) runs.set(unchanged, (run = []))
    else run.push(section)
  }
  return runs
}
