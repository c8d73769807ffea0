// The work of the `verifyAgainstBuiltSite` stage, which most runs do not load.
import { posix } from 'node:path'
import { BuildDirectory } from '../built-site/build-directory.js'
import { findPages, type BuiltSite } from '../built-site/built-site.js'
import { getRelation, LinkMatcher, type LinkMatch } from '../built-site/match-links.js'
import type { RenderedPage } from '../built-site/rendered-page.js'
import { createSiteUrlFinder } from '../built-site/site-url.js'
import { readSourcePage, type SourcePage } from '../built-site/source-page.js'
import { findBrokenTemplateLinks, type PageSources } from '../built-site/template-links.js'
import { findUrlOfNewLink, verifyRenderedLink } from '../built-site/verdicts.js'
import { checkLocal } from '../checker/local/check-target.js'
import type { Verdict } from '../checker/verdict.js'
import { formatDiagnostic } from '../diagnostics/format.js'
import type { Change, Comparison } from '../diff/change.js'
import { resolveCommit } from '../diff/file-changes.js'
import type { Document, Link } from '../extract/document.js'
import { getPage } from '../extract/page.js'
import type { SiteVerification } from '../formatters/report.js'
import { getParentPath, isWithin, type Tree } from '../repo/tree.js'
import { percentDecode, splitUrl } from '../resolve/url.js'
import { isIgnored, Suppressions } from '../rules/suppressions.js'
import { createSiteDocument } from '../sitemap/documents.js'
import type { Environment } from '../util/environment.js'
import { UsageError } from '../util/errors.js'
import { once } from '../util/memoize.js'
import type { Batch, LinkResult } from './batch.js'
import type { EventLoopYielder } from './event-loop-yielder.js'
import { resolveInputPath } from './input-paths.js'
import type { LazyWebChecker } from './lazy-web-checker.js'
import { explainRemovedTarget } from './removed-targets.js'
import type { ResultCollector } from './result-collector.js'
import { openChange } from './stages/diff.js'
import type { Workspace, WorkspaceContext } from './workspace.js'

export interface VerificationContext extends WorkspaceContext {
  environment: Environment
  workspace: Workspace
  tree: Tree
  web: LazyWebChecker
  collector: ResultCollector
  yielder: EventLoopYielder
  change?: Change
}

/** The results of one document, whose verdicts are replaced in place. */
interface PendingPage {
  batch: Batch<LinkResult>
  source: SourcePage
  page?: RenderedPage
}

async function shouldContinue({ yielder }: VerificationContext): Promise<boolean> {
  return !yielder.isDue || (await yielder.yieldToEventLoop())
}

function readSource(document: Document, { workspace }: VerificationContext): SourcePage {
  return readSourcePage(document, getPage(workspace.getTree(document.file), document.file).text)
}

async function locatePages(
  batches: Batch<LinkResult>[],
  site: BuiltSite,
  context: VerificationContext,
): Promise<PendingPage[]> {
  const pending: PendingPage[] = []
  for (const batch of batches) {
    if (!(await shouldContinue(context))) break
    pending.push({ batch, source: readSource(batch.document, context) })
  }
  const pages = await findPages(
    pending.map(({ source }) => source),
    site,
    context.workspace.sites,
  )
  return pending.map((each) => ({ ...each, page: pages.get(each.source) }))
}

/** Adds the report's entry for `site`. A file without a page counts if it seems to be published. */
function addReportEntry(
  { kind, location }: BuiltSite,
  pending: PendingPage[],
  { collector, workspace }: VerificationContext,
): SiteVerification {
  const getDirectory = ({ batch }: PendingPage): string => getParentPath(batch.document.file)
  const publishedDirectories = new Set(pending.filter(({ page }) => page).map(getDirectory))
  const unmatchedPages = pending.filter(
    (each) =>
      !each.page &&
      each.batch.links.length > 0 &&
      (workspace.sites.isOwned(each.batch.document.file) ||
        publishedDirectories.has(getDirectory(each))),
  ).length
  const entry = { kind, location, verified: 0, changed: 0, unmatchedPages }
  collector.verifications.push(entry)
  return entry
}

function replaceVerdict(
  result: LinkResult,
  verdict: Verdict | undefined,
  entry: SiteVerification,
): void {
  if (!verdict) return
  const getOutcome = (each: Verdict): string => ('isTolerated' in each ? 'tolerated' : each.kind)
  entry.verified++
  if (getOutcome(verdict) !== getOutcome(result.verdict)) entry.changed++
  result.verdict = verdict
}

/** Marks the broken `result` as a regression if `change` removes the source of `url`, its target. */
function markRemovedTarget(
  result: LinkResult,
  url: URL | null | undefined,
  change: Change | undefined,
  { tree }: VerificationContext,
): boolean {
  const { link, verdict } = result
  if (!url || !change || verdict.kind !== 'broken' || result.isRegression) return false
  const note = explainRemovedTarget(url, link.file, change, tree)
  if (!note) return false
  result.verdict = { ...verdict, notes: [...(verdict.notes ?? []), note] }
  result.isRegression = true
  return true
}

/** Throws a UsageError if `build-directory` has no site. */
export function openBuildDirectory({
  settings,
  workspace,
  web,
}: VerificationContext): BuildDirectory {
  const { buildDirectory = '', offline } = settings
  const { sites } = workspace.sites
  const directory = resolveInputPath(buildDirectory, settings) ?? ''
  const site =
    sites.find(({ root }) => isWithin(root, directory)) ??
    (sites.length === 1 ? sites[0] : undefined)
  return new BuildDirectory(buildDirectory, {
    settings,
    disk: workspace.disk,
    siteUrl: settings.siteUrl ?? site?.url ?? site?.getBasePath(),
    checkWebUrl: async (url) =>
      offline ? { kind: 'skipped', reason: 'offline' } : (await web.open()).check(url),
  })
}

/** Replaces the verdicts in `batches` with the build's. Returns its broken template links. */
export async function verifyInBuild(
  batches: Batch<LinkResult>[],
  site: BuildDirectory,
  context: VerificationContext,
): Promise<Batch<LinkResult>[]> {
  if (!(await site.readPages(() => shouldContinue(context)))) return []
  const pending = await locatePages(batches, site, context)
  const entry = addReportEntry(site, pending, context)
  const sourcesByPage = new Map<RenderedPage, PageSources>()
  for (const { batch, source, page } of pending) {
    if (!page) continue
    if (!(await shouldContinue(context))) return []
    const pageSources = sourcesByPage.get(page) ?? { sources: [], hrefs: new Set() }
    sourcesByPage.set(page, pageSources)
    pageSources.sources.push(source)
    const matcher = new LinkMatcher(source, page, site.getBaseUrl(page))
    // Ignored links and those of other shards are matched too, so that no template is blamed.
    const matches = new Map(batch.document.links.map((link) => [link, matcher.matchLink(link)]))
    for (const match of matches.values()) if (match) pageSources.hrefs.add(match.href)
    for (const result of batch.links) {
      const match = matches.get(result.link)
      replaceVerdict(
        result,
        match &&
          (await verifyRenderedLink({ ...result, site, page }, match, () => Promise.resolve(true))),
        entry,
      )
      if (match && batch.comparison?.findBaseLink(result.link))
        markRemovedTarget(
          result,
          URL.parse(match.href, site.getBaseUrl(page).href),
          context.change,
          context,
        )
    }
  }
  if ((context.settings.shard?.index ?? 1) !== 1) return []
  const found = await findBrokenTemplateLinks(site, sourcesByPage, () => shouldContinue(context))
  return found.flatMap(({ link, verdict }) => createTemplateBatch(link, verdict, context) ?? [])
}

/** The base commit has no build, so a template's link is new only if the change adds its URL. */
function createTemplateBatch(
  link: Link,
  verdict: Verdict,
  { settings, change }: VerificationContext,
): Batch<LinkResult> | undefined {
  const suppressions = new Suppressions([])
  if (isIgnored(link, suppressions, settings)) return undefined
  const comparison: Comparison | undefined = change && {
    findBaseLink: () => (change.addsText(link.url.replace(/^[./]+|\/$/g, '')) ? undefined : link),
    isPreexisting: () => true,
    getRegression: () => undefined,
  }
  return {
    document: createSiteDocument(link.file, { format: 'html' }),
    suppressions,
    comparison,
    links: [{ link, target: { kind: 'local', path: link.file }, verdict }],
    problems: [],
  }
}

/** Replaces the verdicts in `batches` with those of the sites that their files are deployed to. */
export async function verifyOnDeployedSites(
  batches: Batch<LinkResult>[],
  context: VerificationContext,
): Promise<void> {
  const { settings, environment, workspace, tree } = context
  const findSiteUrl = createSiteUrlFinder({
    settings,
    tree,
    sites: workspace.sites,
    variables: environment.variables,
  })
  const getChange = once(async () => context.change ?? (await openRecentChange(context)))
  const candidates = batches
    .map((batch) => ({ ...batch, links: batch.links.filter(({ isRegression }) => !isRegression) }))
    .filter(({ links }) => links.length > 0)
  const groups = [...Map.groupBy(candidates, ({ document }) => findSiteUrl(document.file))]
  for (const [url, group] of groups) {
    if (url === undefined || environment.signal?.aborted) continue
    const { DeployedSite } = await import('../built-site/deployed-site.js')
    const { getDownloadFailure } = await import('../sitemap/responses.js')
    const web = await context.web.open()
    const site = new DeployedSite(url, {
      settings,
      environment,
      web,
      tree,
      isExcluded: () => false,
    })
    const pending = await locatePages(group, site, context)
    if (site.failure) {
      const cause = formatDiagnostic(getDownloadFailure(site.failure), settings.formatOption)
      environment.log.info(`Local links were not verified on ${site.location}. ${cause}`)
      continue
    }
    const entry = addReportEntry(site, pending, context)
    await Promise.all(
      pending.map((each) => verifyDeployedPage(each, site, entry, { ...context, getChange })),
    )
  }
}

type DeployedContext = VerificationContext & { getChange(): Promise<Change | undefined> }

async function verifyDeployedPage(
  pending: PendingPage,
  site: BuiltSite,
  entry: SiteVerification,
  context: DeployedContext,
): Promise<void> {
  const { batch, source } = pending
  const { document, comparison } = batch
  const { change, workspace } = context
  const isNewPage = change !== undefined && !comparison && !pending.page
  const [route] = isNewPage ? workspace.sites.getFileRoutes(document.file) : []
  const page = route === undefined ? pending.page : await findHomePage(document.file, site, context)
  if (!page) return
  const pageUrl = route === undefined ? site.getBaseUrl(page) : new URL(`.${route}`, site.location)
  const matcher = pending.page && new LinkMatcher(source, page, pageUrl)
  const matches = new Map(document.links.map((link) => [link, matcher?.matchLink(link)]))
  const headUrls = new Set(document.links.map(({ url }) => url))
  const hasRewrittenPath = [...matches].some(
    ([{ url }, match]) => /\.mdx?$/.test(splitUrl(url).path) && match?.relation === 'derived',
  )

  const movedUrl = pending.page && (await findMovedPageUrl(document.file, pageUrl, site, context))
  const readBaseLinks = once(async (): Promise<Link[]> => {
    const base = (await context.getChange())?.base
    const baseText = base?.tree.text(document.file)
    if (baseText === undefined || baseText === context.tree.text(document.file)) return []
    return (await base?.scan(document.file, document))?.links ?? []
  })

  /** Whether the page may have `match` from a URL that the change replaces with that of `link`. */
  async function isStaleMatch(link: Link, match: LinkMatch): Promise<boolean> {
    if (match.relation === 'verbatim') return false
    const baseLinks = await readBaseLinks()
    return (
      !baseLinks.some(({ url }) => url === link.url) &&
      baseLinks.some(
        (baseLink) =>
          !headUrls.has(baseLink.url) &&
          ['verbatim', 'derived'].includes(getRelation(baseLink, match, pageUrl) ?? ''),
      )
    )
  }

  async function verifyLink(result: LinkResult, page: RenderedPage): Promise<Verdict | undefined> {
    const { link } = result
    const subject = { ...result, site, page }
    const match = matches.get(link)
    const isUrlBuilt = async (): Promise<boolean> =>
      result.verdict.kind === 'unverified' &&
      (await context.getChange())?.base.tree.text(link.file)?.includes(link.url) === true
    const isStale = match !== undefined && (await isStaleMatch(link, match))
    const verdict =
      match && !isStale ? await verifyRenderedLink(subject, match, isUrlBuilt) : undefined
    if (verdict && verdict.kind !== 'ok') return verdict
    const movedHref =
      verdict && movedUrl && match?.relation === 'verbatim' && URL.parse(match.href, movedUrl.href)
    if (movedHref && (await site.checkLink(movedHref.href, page, link.role))?.kind === 'broken') {
      // The href works only from the page's old URL.
      result.isRegression = true
      return undefined
    }
    const isNew = isStale || (!verdict && change !== undefined && !comparison?.findBaseLink(link))
    const isGenerated = result.verdict.kind === 'unverified' && workspace.sites.isOwned(link.file)
    const url = isNew
      ? await findUrlOfNewLink(subject, movedUrl ?? pageUrl, hasRewrittenPath || isGenerated)
      : undefined
    if (!verdict && !url) return undefined
    // The deployment lags, so it still has what the change removes.
    const recentChange = await context.getChange()
    const base = recentChange?.base
    const baseTargets = [base?.resolve(link, document), url && base?.sites.resolveFinalTarget(url)]
    const [wasWorking, wasServed] = baseTargets.map(
      (target) => target && checkLocal(target, link.url).kind === 'ok',
    )
    const headTarget = url && workspace.sites.resolveFinalTarget(url)
    const isServed = headTarget && checkLocal(headTarget, link.url).kind === 'ok'
    if (wasWorking || (wasServed && !isServed)) return undefined
    // Another source file has that route, so the generator will not rewrite this link.
    if (isServed && isMissingSourcePath(link, context.tree)) return undefined
    const targetUrl = url ?? (match && URL.parse(match.href, pageUrl.href))
    return markRemovedTarget(result, targetUrl, recentChange, context) ? undefined : { kind: 'ok' }
  }
  await Promise.all(
    batch.links.map(async (result) => {
      replaceVerdict(result, await verifyLink(result, page), entry)
    }),
  )
}

/** Returns the URL that `file` will have, if the change moves it and the site still has it at `pageUrl`. */
async function findMovedPageUrl(
  file: string,
  pageUrl: URL,
  site: BuiltSite,
  context: DeployedContext,
): Promise<URL | undefined> {
  const [route] = context.workspace.sites.getFileRoutes(file)
  if (route === undefined) return undefined
  const url = new URL(`.${route}`, site.location)
  if (url.href === pageUrl.href) return undefined
  return (await context.getChange())?.moves.getSource(file) === undefined ? undefined : url
}

/** Whether `link` is a relative path to a Markdown file that `tree` lacks. */
function isMissingSourcePath({ file, url }: Link, tree: Tree): boolean {
  const path = percentDecode(splitUrl(url).path)
  return /^[^/].*\.mdx?$/.test(path) && !tree.hasFile(posix.join(getParentPath(file), path))
}

/** Returns the deployed home page of the generator of `file`, if it is built from these sources. */
async function findHomePage(
  file: string,
  site: BuiltSite,
  context: VerificationContext,
): Promise<RenderedPage | undefined> {
  const { sites } = context.workspace
  const home = sites.getMemberships(file)[0]?.site.resolveRoute('/')
  if (home?.kind !== 'local' || !context.tree.hasFile(home.path)) return undefined
  const job = {
    file: home.path,
    format: 'markdown',
    dialect: sites.getDialect(home.path),
    checkCode: context.settings.checkCode,
  } as const
  const source = readSource(getPage(context.tree, home.path).getDocument(job), context)
  return (await findPages([source], site, sites)).get(source)
}

/**
 * Without `since`, compares with a commit that the deployment is unlikely to be older than: the
 * parent of the default branch's tip, or as near to it as the clone has.
 */
async function openRecentChange(context: VerificationContext): Promise<Change | undefined> {
  const commit = ['origin/HEAD~', 'origin/HEAD', 'HEAD~', 'HEAD']
    .values()
    .map((revision) => resolveCommit(context.settings.root, revision))
    .find(Boolean)
  if (commit === undefined) return undefined
  try {
    return (await openChange(commit, context, { ...context, checksAllLinks: true })).change
  } catch (error) {
    if (error instanceof UsageError) return undefined
    throw error
  }
}
