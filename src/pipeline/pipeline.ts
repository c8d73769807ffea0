import type { Settings } from '../config/settings.js'
import type { Change } from '../diff/change.js'
import type { Report } from '../formatters/report.js'
import type { HistorySession } from '../history/history.js'
import { openScanCache } from '../repo/cache-file.js'
import { openStagedTree } from '../repo/commit-tree.js'
import { findNonGithubHost, findRemote } from '../repo/remote.js'
import type { Tree } from '../repo/tree.js'
import { openDiskTree, openTree, type ReadListener } from '../repo/work-tree.js'
import type { SiteDocument } from '../sitemap/documents.js'
import type { Environment } from '../util/environment.js'
import { once } from '../util/memoize.js'
import type { AffectedLinks } from './affected-links.js'
import { getErrorClusterHints } from './error-clusters.js'
import { EventLoopYielder } from './event-loop-yielder.js'
import {
  countSkippedDocs,
  findFiles,
  formatSkippedDocsNote,
  formatSkippedFilesNote,
  scansRepository,
} from './find-files.js'
import { createPathFilter } from './input-paths.js'
import type { LazyWebChecker } from './lazy-web-checker.js'
import { ResultCollector } from './result-collector.js'
import { confirmAnchorFixes } from './stages/anchor-fixes.js'
import { applyRules, downgradeUnreadFiles } from './stages/apply-rules.js'
import { applyHistory, checkLinks, type Progress } from './stages/check-links.js'
import {
  compareWithBase,
  filterByDiff,
  findRegressions,
  openChange,
  resolveOwnSiteLinks,
  tolerateUnreleasedTags,
} from './stages/diff.js'
import { addPipedFile, openSources } from './stages/extract-documents.js'
import { createChangeMoveLoader, followMovedFiles, type MoveLoader } from './stages/moved-files.js'
import { checkRemovedRoutes, type RedirectFixes } from './stages/removed-routes.js'
import { resolveLinks, selectShard } from './stages/resolve-links.js'
import { getBuiltSiteHint, verifyAgainstBuiltSite } from './stages/verify-built-site.js'
import { openWorkspace, type Workspace, type WorkspaceContext } from './workspace.js'

export interface PassContext {
  settings: Settings
  environment: Environment
  web: LazyWebChecker
  historySession?: HistorySession
  /** The commit that the work tree is compared with. */
  baseCommit?: string
  defaultBranch?: string
  /** Provides the previous paths of moved files, instead of the base commit. */
  createMoveLoader?: (head: WorkspaceContext) => MoveLoader
  onRead?: ReadListener
  /** The files that `onRead` modifies in memory, which git does not see as changed. */
  drafted?: string[]
  onProgress?: (progress: Progress) => void
}

export interface Pass {
  collector: ResultCollector
  generators: NonNullable<Report['generators']>
  conventions: NonNullable<Report['conventions']>
  hints: string[]
  redirectFixes?: RedirectFixes
  /** Writes the `write-sitemap` file, if that is set. */
  finish(): Promise<void>
}

interface CheckedSelection {
  collector: ResultCollector
  sources: Awaited<ReturnType<typeof openSources>>
  /** Whether the configs of sites were checked too. */
  checksSites: boolean
}

/** What the stages of one pass share. Each stage declares the part that it uses. */
interface StageContext extends PassContext, WorkspaceContext {
  workspace: Workspace
  tree: Tree
  collector: ResultCollector
  yielder: EventLoopYielder
  change?: Change
  affected?: AffectedLinks
  moveLoader?: MoveLoader
}

/** Streams `documents` through every stage, in order, into `context.collector`. */
async function runStages(
  documents: AsyncIterable<SiteDocument>,
  context: StageContext,
): Promise<void> {
  const { settings, change, moveLoader, collector } = context

  let links = resolveLinks(documents, context)
  if (settings.shard) links = selectShard(links, settings.shard, context)
  if (change) links = resolveOwnSiteLinks(links, change, context)
  if (change) links = compareWithBase(links, change, context)

  let results = checkLinks(links, context)
  if (change) results = findRegressions(results, context)
  results = verifyAgainstBuiltSite(results, context)
  if (context.web.summarizesContent) {
    const { detectContentChanges } = await import('./stages/content-changes.js')
    results = detectContentChanges(results, context)
  }
  results = applyHistory(results, context)
  if (change) results = tolerateUnreleasedTags(results, context)
  if (moveLoader) results = followMovedFiles(results, moveLoader, context)
  results = confirmAnchorFixes(results, context)

  let findings = applyRules(results, context)
  if (settings.fix && settings.unsafeFixes) {
    const { addUnsafeFixes } = await import('./stages/unsafe-fixes.js')
    findings = addUnsafeFixes(findings, context)
  }
  findings = downgradeUnreadFiles(findings, context)
  if (change) findings = filterByDiff(findings)

  for await (const batch of findings) collector.addBatch(batch)
}

/** Opens the repository as it is now, and runs the pipeline on it once. */
export async function runPass(context: PassContext): Promise<Pass> {
  const { settings, environment, web, historySession, baseCommit, onRead } = context
  const { root, pipedFile } = settings
  const disk = openDiskTree(root, onRead, pipedFile)
  const repositoryTrees = {
    tracked: settings.staged ? openStagedTree(root, disk) : openTree(root, onRead, pipedFile),
    disk,
  }
  const found = findFiles(settings, repositoryTrees)
  const { trees, files } = addPipedFile(settings, repositoryTrees, found.files)
  const storedCache = settings.scanCache ? openScanCache(root, environment) : undefined
  const known = { defaultBranch: context.defaultBranch, since: settings.since }
  const getRemote = once(() => findRemote(root, environment.variables, known))
  const getNonGithubHost = once(() => findNonGithubHost(root, environment.variables))
  const workspaceContext: WorkspaceContext = {
    settings,
    log: environment.log,
    trees,
    files,
    getRemote,
    getNonGithubHost,
    scanCache: storedCache?.cache,
  }
  const workspace = await openWorkspace(workspaceContext)
  const { change, affected } =
    baseCommit === undefined
      ? {}
      : await openChange(baseCommit, { ...workspaceContext, workspace }, context)

  const yielder = new EventLoopYielder(environment.signal)
  const moveLoader =
    context.createMoveLoader?.(workspaceContext) ?? (change && createChangeMoveLoader(change))
  const scansSites =
    scansRepository(settings) &&
    files.some(({ format, ignored }) => format !== 'sitemap' && format !== 'html' && !ignored)

  /** Checks the links of `selection`, or else all links. */
  async function checkSelection(selection?: AffectedLinks): Promise<CheckedSelection> {
    const collector = new ResultCollector({
      links: settings.verbose,
      observations: (historySession ?? settings.shard ?? settings.baseline) !== undefined,
      workingUrls: settings.writeSitemap !== undefined,
    })
    const checksSites = scansSites && !selection
    const sources = await openSources(selection?.files ?? workspace.files, {
      settings,
      environment,
      workspace,
      web: settings.offline ? undefined : web,
      configs: {
        isSelected: checksSites ? createPathFilter(settings) : undefined,
        skipsDirectories: !change,
      },
    })
    await runStages(sources.documents, {
      ...context,
      ...workspaceContext,
      workspace,
      tree: trees.tracked,
      collector,
      yielder,
      change,
      affected: selection,
      moveLoader,
    })
    // The workspace retains its parsed pages and inferred conventions for the second check.
    if (collector.needsAllLinks) return checkSelection()
    if (selection?.skippedFileCount)
      collector.unchecked['unaffected-files'] = selection.skippedFileCount
    return { collector, sources, checksSites }
  }
  const { collector, sources, checksSites } = await checkSelection(affected)
  const removedRoutes =
    change && checksSites
      ? checkRemovedRoutes(change, { settings, workspace, tree: trees.tracked })
      : undefined
  for (const finding of removedRoutes?.findings ?? []) collector.findings.push(finding)
  for (const warning of new Set([trees.tracked, disk].map((tree) => tree.getLimitWarning()))) {
    if (warning !== undefined) environment.log.warn(warning)
  }

  storedCache?.saveCache((file) => trees.tracked.hasFile(file))

  const skippedDocs = countSkippedDocs(settings, trees, files)
  const skippedFileCount = skippedDocs
    .values()
    .reduce((sum, count) => sum + count, found.skippedFiles.length)
  if (skippedFileCount > 0) collector.unchecked.files = skippedFileCount

  return {
    collector,
    redirectFixes: removedRoutes?.redirectFixes,
    generators: workspace.sites.sites.map((site) => ({
      name: site.generator,
      root: site.root || '.',
    })),
    conventions: workspace.conventions?.listInferred() ?? [],
    hints: [
      ...getErrorClusterHints(collector.findings, {
        settings,
        tree: trees.tracked,
        sites: workspace.sites,
      }),
      getBuiltSiteHint(collector.findings, { settings, workspace }) ?? [],
      formatSkippedDocsNote(skippedDocs, settings) ?? [],
      formatSkippedFilesNote(found.skippedFiles) ?? [],
      found.sparseInputs.map((input) => `Skipped ${input}, which is outside the sparse checkout.`),
    ].flat(),
    finish: () => sources.finish((url) => collector.workingUrls.has(url)),
  }
}
