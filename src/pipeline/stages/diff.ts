// The stages that `since` adds, so that a run reports only what a change introduced.
import { checkLocal, selectBestCandidate } from '../../checker/local/check-target.js'
import type { Verdict } from '../../checker/verdict.js'
import { isWebUrl } from '../../config/option-types/option-type.js'
import type { Settings } from '../../config/settings.js'
import { Change, type Comparison } from '../../diff/change.js'
import { readChangesSince, resolveCommit, readStagedChanges } from '../../diff/file-changes.js'
import { Moves } from '../../diff/moves.js'
import type { Document } from '../../extract/document.js'
import { sharePages } from '../../extract/page.js'
import { openCommitTree } from '../../repo/commit-tree.js'
import type { Entry } from '../../repo/tree.js'
import { getReferencedTags } from '../../resolve/absolute-url.js'
import { isMissingInclude } from '../../resolve/routes/includes.js'
import { hasLocalCandidate, type LocalTarget, type Target } from '../../resolve/target.js'
import { silentLogger, type Environment } from '../../util/environment.js'
import { UsageError } from '../../util/errors.js'
import { findAffectedLinks, type AffectedLinks } from '../affected-links.js'
import {
  mapLinks,
  type Batches,
  type FindingBatch,
  type LinkResult,
  type ResolvedLink,
} from '../batch.js'
import { openWorkspace, type WorkspaceContext, type Workspace } from '../workspace.js'
import { openSources } from './extract-documents.js'
import { createLinkReader } from './moved-files.js'

const unchangedVerdict: Verdict = { kind: 'skipped', reason: 'unchanged' }

const unpublished: Target = {
  kind: 'missing',
  reason: 'missing-file',
  cause: { code: 'page-unpublished' },
}

/**
 * Resolves a web link to the repository's own site in the sources, as the site will be once `change`
 * is deployed. Until then the live site serves the base commit's routes.
 */
export function resolveOwnSiteLinks(
  batches: Batches<ResolvedLink>,
  change: Change,
  { workspace: { sites } }: { workspace: Workspace },
): Batches<ResolvedLink> {
  return mapLinks(batches, (resolved) => {
    const { link, target } = resolved
    const needsRequest = link.expect ?? link.absoluteUrl ?? isWebUrl(link.file)
    if (target.kind !== 'web' || resolved.verdict || needsRequest) return resolved
    const url = new URL(target.url)
    if (!sites.containsUrl(url)) return resolved
    const headTarget = sites.resolveFinalTarget(url)
    const headPage = findPage(headTarget, link.url)
    const basePage = findPage(change.base.sites.resolveFinalTarget(url), link.url)
    // A redirect to another host has no anchors, so a request is more informative unless the route
    // is new.
    if (headPage) return headPage.anchors || !basePage ? { link, target: headPage } : resolved
    return basePage ? { link, target: headTarget ?? unpublished } : resolved
  })
}

function findPage(target: Target | undefined, url: string): LocalTarget | undefined {
  const best = target && selectBestCandidate([target], url).target
  return best?.kind === 'local' ? best : undefined
}

/** Pairs each document with its version in the base commit, and skips its unchanged web links. */
export async function* compareWithBase(
  batches: Batches<ResolvedLink>,
  change: Change,
  { settings }: { settings: Settings },
): Batches<ResolvedLink> {
  let document: Document | undefined
  let comparison: Comparison | undefined
  for await (const batch of batches) {
    if (batch.document !== document) {
      document = batch.document
      const isExempt = document.format === 'sitemap' && checksServedSite(settings)
      comparison = isExempt ? undefined : await change.compare(document)
    }
    const links = batch.links.map((resolved) =>
      resolved.target.kind === 'web' && !settings.offline && comparison?.findBaseLink(resolved.link)
        ? { ...resolved, verdict: unchangedVerdict }
        : resolved,
    )
    yield { ...batch, comparison, links }
  }
}

/** Whether a sitemap lists pages to request from a server, so that an old entry may newly fail. */
function checksServedSite(settings: Settings): boolean {
  const { site, checkAgainst, crawl, markdownTwins, checkRewrites } = settings
  return (site ?? checkAgainst) !== undefined || crawl || markdownTwins || checkRewrites
}

/** Marks the unchanged local links that the change broke, and adds the cause to their verdicts. */
export function findRegressions(
  batches: Batches<LinkResult>,
  { workspace, affected }: { workspace: Workspace; affected?: AffectedLinks },
): Batches<LinkResult> {
  return mapLinks(batches, (result, { document, comparison }) => {
    const { link, target } = result
    if (target.kind === 'web' || result.verdict.kind === 'ok') return result
    if ('reason' in result.verdict && result.verdict.reason === 'invalid-encoding') return result
    // A change of headings cannot be the reason why the page of a fragment is not found.
    if (affected && link.url.indexOf('#') > 0 && !hasLocalCandidate(target)) return result
    const verdict = comparison?.getRegression(
      link,
      result.verdict,
      createLinkReader(link, document, workspace),
    )
    return verdict ? { ...result, verdict, isRegression: true } : result
  })
}

/**
 * A release's pull request links to the tag that its merge will create. So a link that needs a tag of
 * this repository is unverified if it is not found, unless the clone has that tag.
 */
export function tolerateUnreleasedTags(
  batches: Batches<LinkResult>,
  { settings, getRemote }: WorkspaceContext,
): Batches<LinkResult> {
  return mapLinks(batches, (result) => {
    const { target, verdict } = result
    if (target.kind !== 'web' || verdict.kind !== 'broken') return result
    const repository = verdict.reason === 'not-found' && getRemote()
    const tags = repository ? getReferencedTags(new URL(target.url), repository) : []
    const tag = tags.findLast((name) => resolveCommit(settings.root, name) === undefined)
    if (tag === undefined) return result
    return {
      ...result,
      verdict: {
        kind: 'unverified',
        reason: 'unreleased',
        cause: { code: 'tag-unreleased', params: { tag } },
      },
    }
  })
}

/** Removes the findings that predate the change, and counts them. */
export async function* filterByDiff(
  batches: AsyncIterable<FindingBatch>,
): AsyncIterable<FindingBatch> {
  for await (const batch of batches) {
    const { comparison } = batch
    const { added = [], existing = [] } = Object.groupBy(batch.findings, ({ finding, source }) => {
      // Only a verdict's finding has a `reason`. A style finding on an unchanged link is not new.
      const isExisting =
        'link' in source
          ? comparison?.findBaseLink(source.link) && !(source.isRegression && finding.reason)
          : comparison?.isPreexisting(source)
      return isExisting ? 'existing' : 'added'
    })
    for (const { finding, source } of added) {
      if ('link' in source && source.isRegression && finding.reason)
        finding.explanation = { ...finding.explanation, isRegression: true }
    }
    const existingCount = existing.filter(({ finding }) => finding.severity !== 'notice').length
    yield { ...batch, findings: added, existingCount }
  }
}

interface ChangeOptions {
  environment: Environment
  drafted?: string[]
  checksAllLinks?: boolean
}

/**
 * Opens `commit` with the same settings as the work tree, so that the two can be compared. `affected`
 * is absent if every link must be checked.
 */
export async function openChange(
  commit: string,
  head: WorkspaceContext & { workspace: Workspace },
  { environment, drafted = [], checksAllLinks }: ChangeOptions,
): Promise<{ change: Change; affected?: AffectedLinks }> {
  const { root, staged } = head.settings
  const known = staged ? readStagedChanges(root, commit) : readChangesSince(root, commit)
  const changes = known?.concat(drafted.map((file) => ({ status: 'M', file })))
  const changed = new Set(changes?.map(({ file }) => file))
  const sparseFiles = new Set(head.trees.tracked.listSparseFiles(''))
  const tree = openCommitTree(commit, { root, tree: head.trees.tracked, changed, sparseFiles })
  if (!changes || !tree) throw new UsageError(`git cannot compare the work tree with ${commit}.`)

  sharePages(tree, head.trees.tracked, (file) => {
    const isRegularFile = (entry: Entry): boolean => entry.kind === 'file' && entry.path === file
    return (
      !changed.has(file) &&
      isRegularFile(tree.locate(file)) &&
      isRegularFile(head.trees.tracked.locate(file))
    )
  })

  const moves = new Moves(changes, head.trees.tracked)
  const settings = { ...head.settings, site: undefined, sitemap: [] }
  const files = head.files
    .map((found) => ({ ...found, file: moves.getSource(found.file) ?? found.file }))
    .filter(({ file }) => tree.hasFile(file))
  const trees = { tracked: tree, disk: head.trees.disk }
  const opened = await openWorkspace({ ...head, settings, log: silentLogger, trees, files })
  const workspace = { ...opened, disk: tree }

  /** If only headings changed, the base commit's routes need not be built to find a link's page. */
  function findWorkingTarget(headTarget: Target, url: string): Target | undefined {
    const { target } = selectBestCandidate([headTarget], url)
    const before = affected && head.workspace.sites.getTargetIn(opened.sites, target)
    return before && checkLocal(before, url).kind === 'ok' ? before : undefined
  }
  if (opened.conventions)
    head.workspace.conventions?.setBaseline(opened.conventions, findWorkingTarget)

  async function scanFile(
    file: string,
    { format, links }: Document,
  ): Promise<Document | undefined> {
    // The same directives give the same dialect, except for the offsets of missing includes.
    const sharesDialect = affected && !links.some(isMissingInclude)
    const { documents } = await openSources([{ file, format, named: true, ignored: false }], {
      settings,
      environment: { ...environment, log: silentLogger },
      workspace: sharesDialect ? { ...workspace, sites: head.workspace.sites } : workspace,
    })
    for await (const document of documents) if (document.file === file) return document
    return undefined
  }
  const change = new Change(changes, moves, head.trees.tracked, {
    tree,
    scan: scanFile,
    sites: workspace.sites,
    resolve: (link, document) => workspace.resolve(link, document),
    findWorkingTarget,
  })
  const affected = checksAllLinks
    ? undefined
    : findAffectedLinks(change, { ...head, tree: head.trees.tracked })
  return { change, affected }
}
