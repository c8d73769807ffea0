import { replaceFragment } from '../checker/local/anchors.js'
import { selectBestCandidate, checkLocal, getSeverityRank } from '../checker/local/check-target.js'
import type { Verdict } from '../checker/verdict.js'
import { isWebUrl } from '../config/option-types/option-type.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { isMarkdown, type Document, type Link, type DocumentProblem } from '../extract/document.js'
import { getPage } from '../extract/page.js'
import type { Tree } from '../repo/tree.js'
import type { GeneratedSites } from '../resolve/generated-sites.js'
import { isMissingInclude } from '../resolve/routes/includes.js'
import { tryReadAnchors, type LocalTarget, type Target } from '../resolve/target.js'
import { Suppressions } from '../rules/suppressions.js'
import { matchDeletedByBasename, type FileChange } from './file-changes.js'
import { findUrlForMovedFile, type FileMove, type LinkResolutionContext } from './follow-move.js'
import { findAddedHeadings, HeadingChanges, type HeadingChange } from './headings.js'
import type { Broken, Moves } from './moves.js'
import { pairByKey, type PairingInput } from './similarity.js'

/** Explains how a change broke an unmodified link, and suggests a fix. */
class BreakageExplainer {
  /** Keyed by a page's base ids: a file rendered by both GitHub and a site has one set for each. */
  private readonly headings = new WeakMap<ReadonlySet<string>, HeadingChanges>()
  private addedHeadingIndex: Map<string, { heading: string; file: string }[]> | undefined

  constructor(
    private readonly trees: { base: Tree; head: Tree },
    private readonly moves: Moves,
    private readonly edited: ReadonlySet<string>,
  ) {}

  /** `oldTarget` is the link's target before the change. */
  explain(
    link: Link,
    verdict: Broken,
    oldTarget: LocalTarget,
    reader: LinkResolutionContext,
  ): Broken {
    const newTarget = selectBestCandidate([reader.resolve(link.url)], link.url).target
    const change =
      newTarget.kind === 'local' ? this.findHeadingChange(oldTarget, newTarget) : undefined
    if (change) {
      const moved = !change.after && this.findHeadingInOtherFile(change, link, oldTarget, reader)
      if (!moved) return addHeadingChange(verdict, change, link.url)
      const note = {
        code: 'heading-moved',
        params: { before: change.before, file: moved.file },
        location: change.location,
      } as const
      return { ...addNote(verdict, note), suggestion: moved.url, certain: false }
    }
    if (newTarget.kind === 'local' && newTarget.path === oldTarget.path) {
      return addNote(verdict, { code: 'anchor-removed' })
    }
    return this.explainFile(link, verdict, oldTarget, reader)
  }

  private explainFile(
    link: Link,
    verdict: Broken,
    oldTarget: LocalTarget,
    reader: LinkResolutionContext,
  ): Broken {
    const from = oldTarget.path
    const to = this.moves.getDestination(from) ?? from
    if (!['file', 'directory'].includes(this.trees.head.locate(to).kind)) {
      return addNote(verdict, { code: 'file-deleted', params: { path: from } })
    }
    const move: FileMove = { from, to }
    const explained = addNote(
      verdict,
      from === to
        ? { code: 'previous-target', params: { path: from } }
        : { code: 'file-moved', params: move, location: { file: to, line: 1 } },
    )
    const suggestion = findUrlForMovedFile(link, move, reader, verdict.suggestion)
    if (suggestion === undefined) return explained
    const moved = { ...explained, suggestion, certain: this.moves.isCertain(from) }

    // The moved file may no longer have the linked heading.
    const destination = selectBestCandidate([reader.resolve(suggestion)], suggestion)
    const lacksAnchor = destination.verdict.kind === 'broken' && !destination.verdict.isTolerated
    const change =
      lacksAnchor &&
      destination.target.kind === 'local' &&
      this.findHeadingChange(oldTarget, destination.target)
    if (!change) return moved
    const renamed = addHeadingChange(moved, change, suggestion)
    return { ...renamed, certain: renamed.certain && moved.certain }
  }

  /** Returns a URL to the only other file that added the heading, as when a page is split. */
  private findHeadingInOtherFile(
    { before }: HeadingChange,
    link: Link,
    oldTarget: LocalTarget,
    reader: LinkResolutionContext,
  ): { file: string; url: string } | undefined {
    const [match, secondMatch] = this.findFilesAddingHeading(before)
    if (!match || secondMatch) return undefined
    const url = findUrlForMovedFile(link, { from: oldTarget.path, to: match.file }, reader)
    const works = url !== undefined && checkLocal(reader.resolve(url), url).kind === 'ok'
    return works ? { file: match.file, url } : undefined
  }

  private findFilesAddingHeading(headingText: string): { file: string }[] {
    const { base, head } = this.trees
    const listAddedHeadings = (file: string): { heading: string; file: string }[] => {
      const before = base.text(this.moves.getSource(file) ?? file) ?? ''
      return findAddedHeadings(file, before, head.text(file) ?? '').map((heading) => ({
        heading,
        file,
      }))
    }
    this.addedHeadingIndex ??= Map.groupBy(
      [...this.edited].filter(isMarkdown).flatMap(listAddedHeadings),
      ({ heading }) => heading,
    )
    return this.addedHeadingIndex.get(headingText) ?? []
  }

  private findHeadingChange(
    oldTarget: LocalTarget,
    newTarget: LocalTarget,
  ): HeadingChange | undefined {
    if (!oldTarget.anchors || !newTarget.anchors || !isMarkdown(newTarget.path)) return undefined
    const { ids } = tryReadAnchors(oldTarget.anchors)
    if (ids.size > 0 && !this.headings.has(ids)) {
      const before = getPage(this.trees.base, oldTarget.path)
      const after = getPage(this.trees.head, newTarget.path)
      if ((before.readError ?? after.readError) !== undefined) return undefined
      const version = { page: after, ids: tryReadAnchors(newTarget.anchors).ids }
      const isBoilerplate = this.moves.getBoilerplatePredicate(newTarget.path)
      this.headings.set(
        ids,
        new HeadingChanges(newTarget.path, { page: before, ids }, version, isBoilerplate),
      )
    }
    return this.headings.get(ids)?.findChange(oldTarget.fragment ?? '')
  }
}

function addNote(verdict: Broken, note: Diagnostic): Broken {
  return { ...verdict, notes: [...(verdict.notes ?? []), note] }
}

function addHeadingChange(
  verdict: Broken,
  { before, after, location }: HeadingChange,
  url: string,
): Broken {
  if (!after) return addNote(verdict, { code: 'heading-removed', params: { before }, location })
  const { heading, id, sameContent } = after
  let note: Diagnostic = { code: 'heading-renamed', params: { before, after: heading } }
  if (before === heading) note = { code: 'heading-id-changed', params: { before } }
  if (!sameContent) note = { code: 'heading-replaced', params: { before, after: heading } }
  return {
    ...addNote(verdict, { ...note, location }),
    suggestion: replaceFragment(url, id),
    certain: sameContent,
  }
}

/** The repository as it was before the change. */
interface BaseRevision {
  tree: Tree
  /** Scans `file`, the base revision of `document`. */
  scan(file: string, document: Document): Promise<Document | undefined>
  sites: GeneratedSites
  resolve(link: Link, document: Document): Target
  /** A quick test that a link worked. Undefined if it did not, or if only `resolve` can tell. */
  findWorkingTarget(headTarget: Target, url: string): Target | undefined
}

/** A document compared with its base revision. */
export interface Comparison {
  /** Returns the same link in the base revision, if any. */
  findBaseLink(link: Link): Link | undefined
  isPreexisting(problem: DocumentProblem): boolean
  /** For an existing link whose target the change broke, returns `verdict` with the cause. */
  getRegression(link: Link, verdict: Verdict, reader: LinkResolutionContext): Verdict | undefined
}

/** Distinguishes problems that a change introduced from preexisting ones. */
export class Change {
  private readonly edited: Set<string>
  private readonly sameBasenameSources: Map<string, string>
  private readonly explainer: BreakageExplainer
  private readonly comparisons = new WeakMap<Document, Promise<Comparison | undefined>>()

  constructor(
    readonly changes: FileChange[],
    readonly moves: Moves,
    private readonly head: Tree,
    readonly base: BaseRevision,
  ) {
    this.edited = new Set(changes.map(({ file, to }) => to ?? file))
    this.sameBasenameSources = matchDeletedByBasename(changes)
    this.explainer = new BreakageExplainer({ base: base.tree, head }, this.moves, this.edited)
  }

  /** Compares `document` with its base revision. Returns undefined for a new document. */
  compare(document: Document): Promise<Comparison | undefined> {
    const comparison = this.comparisons.get(document) ?? this.createComparison(document)
    this.comparisons.set(document, comparison)
    return comparison
  }

  private async createComparison(document: Document): Promise<Comparison | undefined> {
    if (isWebUrl(document.file)) return undefined
    const sameBasenameSource = this.sameBasenameSources.get(document.file)
    const baseFile = this.moves.getSource(document.file) ?? sameBasenameSource ?? document.file
    const oldTarget = this.base.tree.locate(baseFile)
    const isEdited =
      this.edited.has(document.file) ||
      (oldTarget.kind === 'file' && this.edited.has(oldTarget.path))
    if (oldTarget.kind !== 'file' && (isEdited || !this.base.tree.isSymlink(baseFile)))
      return undefined
    // An include is a link only while its file is missing, so the same text may have had none.
    const needsScan = isEdited || document.links.some(isMissingInclude)
    const baseDocument = needsScan ? await this.base.scan(baseFile, document) : document
    if (!baseDocument) return undefined

    const pairs = needsScan ? this.pairItems(baseDocument, document) : undefined
    const findBaseLink = (link: Link): Link | undefined => (pairs ? pairs.links.get(link) : link)
    return {
      findBaseLink,
      isPreexisting: (problem) =>
        (pairs?.problems.has(problem) ?? true) && !this.hasLostDefinition(problem, baseFile),
      getRegression: (link, verdict, reader) => {
        const before = mayBeRegression(verdict) ? findBaseLink(link) : undefined
        if (!before) return undefined
        const oldTarget =
          this.base.findWorkingTarget(reader.resolve(link.url), link.url) ??
          resolveOwnSiteTarget(this.base.resolve(before, baseDocument), this.base.sites)
        const baseResult = selectBestCandidate([oldTarget], before.url)
        const wasBroken = baseResult.verdict.kind === 'broken' && !baseResult.verdict.isTolerated
        if (wasBroken || getSeverityRank(baseResult.verdict) === getSeverityRank(verdict))
          return undefined
        // A basename match is a heuristic, too uncertain for a fix.
        if (verdict.kind !== 'broken' || baseResult.target.kind !== 'local' || sameBasenameSource)
          return verdict
        return this.explainer.explain(link, verdict, baseResult.target, reader)
      },
    }
  }

  /** Whether an edited file contains `text`, and did not before the change. */
  addsText(text: string): boolean {
    const hasText = (tree: Tree, file: string): boolean => tree.text(file)?.includes(text) === true
    return this.edited
      .values()
      .some(
        (file) =>
          hasText(this.head, file) && !hasText(this.base.tree, this.moves.getSource(file) ?? file),
      )
  }

  /** Whether an undefined reference was defined in another base file, such as an included one. */
  private hasLostDefinition(problem: DocumentProblem, baseFile: string): boolean {
    const isReference = problem.diagnostic.rule === 'undefined-reference'
    return isReference && this.base.sites.definesReference(baseFile, problem.url)
  }

  private pairItems(
    before: Document,
    after: Document,
  ): { links: Map<Link, Link>; problems: Map<DocumentProblem, DocumentProblem> } {
    const [oldSides, newSides] = [
      createPairingInputs(before, this.base.tree),
      createPairingInputs(after, this.head),
    ]
    return {
      links: pairByKey(oldSides.links, newSides.links),
      problems: pairByKey(oldSides.problems, newSides.problems),
    }
  }
}

/** Resolves a link to the repository's own site to its local target, following redirects. */
function resolveOwnSiteTarget(target: Target, sites: GeneratedSites): Target {
  return (target.kind === 'web' && sites.resolveFinalTarget(new URL(target.url))) || target
}

/** Whether a change may have caused `verdict`. Files outside a sparse checkout are excluded. */
function mayBeRegression(verdict: Verdict): boolean {
  return (
    verdict.kind === 'broken' ||
    (verdict.kind === 'unverified' && verdict.reason !== 'sparse-checkout')
  )
}

/**
 * Returns the links and problems of `document` to pair across revisions. A link that the change
 * starts to render or stops suppressing has no pair, and so counts as new.
 */
function createPairingInputs(
  document: Document,
  tree: Tree,
): { links: PairingInput<Link>; problems: PairingInput<DocumentProblem> } {
  const lines = tree.text(document.file)?.split(/\r\n?|\n/) ?? []
  const getContext = ({ line, column }: Link | DocumentProblem): string =>
    lines[line - 1]?.slice(Math.max(0, column - 200), column + 200) ?? ''
  const suppressions = new Suppressions(document.suppressions)
  return {
    links: {
      items: document.links.filter((link) => !suppressions.isSuppressed(link.line)),
      getKey: ({ url, unused, expect }) => JSON.stringify([url, unused, expect]),
      getContext,
    },
    problems: {
      items: document.problems,
      getKey: (problem) => `${problem.diagnostic.rule} ${problem.url}`,
      getContext,
    },
  }
}
