import type { Settings } from '../../config/settings.js'
import { isWebUrl } from '../../config/option-types/option-type.js'
import { isReadOnGithub } from '../../conventions/markers.js'
import type { Document } from '../../extract/document.js'
import type { Diagnosis } from '../../rules/finding.js'
import type { Batch, Batches, LinkResult } from '../batch.js'
import type { VerificationContext } from '../site-verification.js'
import type { Workspace } from '../workspace.js'

/**
 * Verifies local links in `build-directory`, or else the failing and unverified ones on the deployed
 * site. These links are emitted last, since a page is matched with all of its sources at once.
 */
export async function* verifyAgainstBuiltSite(
  batches: Batches<LinkResult>,
  context: VerificationContext,
): Batches<LinkResult> {
  const { settings, workspace } = context
  const hasBuild = settings.buildDirectory !== undefined
  if (!hasBuild && (settings.offline || !settings.verifyDeployed)) {
    yield* batches
    return
  }
  const loadVerification = (): Promise<typeof import('../site-verification.js')> =>
    import('../site-verification.js')
  // A missing directory is reported before any link is checked.
  const build = hasBuild ? (await loadVerification()).openBuildDirectory(context) : undefined

  const needsVerification = ({ link, target, verdict }: LinkResult): boolean =>
    target.kind !== 'web' &&
    target.kind !== 'mail' &&
    !link.unused &&
    (verdict.kind === 'broken' ||
      verdict.kind === 'unverified' ||
      (hasBuild && verdict.kind === 'ok'))
  const deferred = new Map<Document, Batch<LinkResult>>()
  for await (const batch of batches) {
    const { document } = batch
    if (!mayBePublished(document, workspace) || build?.containsFile(document.file)) {
      yield batch
      continue
    }
    const { pending = [], done = [] } = Object.groupBy(batch.links, (result) =>
      needsVerification(result) ? 'pending' : 'done',
    )
    if (hasBuild || pending.length > 0) {
      const links = (deferred.get(document)?.links ?? []).concat(pending)
      deferred.set(document, { ...batch, links, problems: [] })
    }
    yield { ...batch, links: done }
  }
  if (deferred.size === 0) return
  const { verifyInBuild, verifyOnDeployedSites } = await loadVerification()
  const pendingBatches = [...deferred.values()]
  if (build) yield* await verifyInBuild(pendingBatches, build, context)
  else await verifyOnDeployedSites(pendingBatches, context)
  yield* pendingBatches
}

function mayBePublished({ file, format }: Document, { sites }: Workspace): boolean {
  if (format === 'sitemap' || format === 'text' || isWebUrl(file)) return false
  return sites.isOwned(file) || (format !== 'html' && !isReadOnGithub(file))
}

/** For an offline run with errors on a site of an unknown generator, names what would verify them. */
export function getBuiltSiteHint(
  findings: readonly Diagnosis[],
  { settings, workspace }: { settings: Settings; workspace: Workspace },
): string | undefined {
  const { offline, buildDirectory, formatOption } = settings
  if (!offline || buildDirectory !== undefined) return undefined
  const hasError = findings.some(
    ({ rule, severity, file, explanation }) =>
      severity === 'error' &&
      !explanation.isRegression &&
      (rule === 'missing-file' || rule === 'missing-anchor') &&
      /\.mdx?$/i.test(file) &&
      workspace.conventions?.isPublished(file),
  )
  if (!hasError) return undefined
  return `Some errors are on a site whose generator is unknown, so its build may make those links work. To verify them, set ${formatOption('buildDirectory')} to the build output, or run without ${formatOption('offline')} and with ${formatOption('siteUrl')} set to the deployed site.`
}
