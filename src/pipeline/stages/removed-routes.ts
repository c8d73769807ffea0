import { isOnIgnoreList } from '../../config/link-patterns.js'
import type { Settings } from '../../config/settings.js'
import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import type { Change } from '../../diff/change.js'
import {
  findRemovedRoutes,
  listRedirectEntries,
  type RemovedRoute,
} from '../../diff/removed-routes.js'
import { findFrontMatter } from '../../extract/front-matter.js'
import { formatItems, planInsertion } from '../../fix/insert-entries.js'
import type { Tree } from '../../repo/tree.js'
import type { RedirectEntry } from '../../resolve/routes/navigation.js'
import type { Diagnosis } from '../../rules/finding.js'
import { VendoredFileClassifier } from '../../rules/vendored-files.js'
import { memoize } from '../../util/memoize.js'
import { LineIndex, type SourceLocation } from '../../util/text.js'
import { createPathFilter } from '../input-paths.js'
import type { Workspace } from '../workspace.js'

/** Maps an insertion, in the form of a finding with a fix, to the findings that it resolves and their entries in `fixed`. */
export type RedirectFixes = Map<Diagnosis, { finding: Diagnosis; fixed: Diagnosis }[]>

/** Reports the routes that `change` removes, and plans the redirects of the moved pages. */
export function checkRemovedRoutes(
  change: Change,
  { settings, workspace, tree }: { settings: Settings; workspace: Workspace; tree: Tree },
): { findings: Diagnosis[]; redirectFixes: RedirectFixes } {
  const findings: Diagnosis[] = []
  const redirectFixes: RedirectFixes = new Map()
  const severity = settings.rules['removed-route']
  if (severity === 'off' || (settings.shard?.index ?? 1) !== 1) return { findings, redirectFixes }
  const isSelected = createPathFilter(settings)
  const vendoredFiles = new VendoredFileClassifier(tree)
  const writable: { entry: RedirectEntry; finding: Diagnosis; route: string; location: string }[] =
    []
  // Where an entry is inserted depends only on its list or map, which many entries share.
  const planOnce = memoize((_containerKey: string, entry: RedirectEntry) =>
    planInsertion(tree, [entry]),
  )

  for (const removed of findRemovedRoutes(change, workspace.sites.sites)) {
    const { site, from, to } = removed
    const file = to?.file ?? from.file
    const url = site.table.toHostPath(from.route)
    if (
      !isSelected(file) ||
      isOnIgnoreList({ file, url }, settings) ||
      vendoredFiles.classifyFile(file, site.root)
    )
      continue
    const entries = listRedirectEntries(site, {
      from,
      to: to ?? { file: 'NEW_PAGE', route: '/NEW_PAGE' },
    })
    const isCertain =
      to !== undefined &&
      !site.declaresRedirect(to.route) &&
      (to.file === from.file || change.moves.isCertain(from.file))
    const plans = entries.map((entry) => ({
      entry,
      insertion: planOnce(getContainerKey(entry), entry),
    }))
    const { entry = entries[0], insertion } = plans.find((plan) => plan.insertion) ?? {}
    const isFixable = isCertain && insertion !== undefined && isSelected(insertion.file)
    const code = isFixable
      ? 'add-redirect-by-fix'
      : to
        ? 'add-redirect'
        : 'add-redirect-to-replacement'
    const finding: Diagnosis = {
      rule: 'removed-route',
      severity,
      url,
      file,
      ...locateCause(tree.text(file) ?? '', file === from.file),
      explanation: {
        cause: { code: 'route-removed', params: { route: url } },
        notes: listNotes(removed, tree),
        advice: [{ code, params: describeEntry(entry) }],
      },
    }
    findings.push(finding)
    if (isFixable)
      writable.push({
        entry,
        finding,
        route: site.table.toHostPath(to.route),
        location: `${insertion.file}:${insertion.offset}`,
      })
  }

  for (const group of Map.groupBy(writable, ({ location }) => location).values()) {
    const insertion = planInsertion(
      tree,
      group.map(({ entry }) => entry),
    )
    if (!insertion || !group[0]) continue
    const { file, offset, text } = insertion
    const span = new LineIndex(tree.text(file) ?? '').getSpan(offset, offset)
    const resolved = group.map(({ finding, route }) => ({
      finding,
      fixed: { ...finding, suggestion: route, fixedAt: { file, line: span.line } },
    }))
    redirectFixes.set({ ...group[0].finding, ...span, file, fix: { text } }, resolved)
  }
  return { findings, redirectFixes }
}

function getContainerKey({ file, key, setting }: RedirectEntry): string {
  return JSON.stringify([file, key, setting && [setting.range]])
}

/** Locates the front matter key that may have changed the route, or else the start of the file. */
function locateCause(text: string, isSameFile: boolean): SourceLocation {
  const frontMatter = text.slice(0, isSameFile ? (findFrontMatter(text)?.end ?? 0) : 0)
  const match = /^(?:slug|url|permalink|id|draft)\s*[:=].*/m.exec(frontMatter)
  const start = match?.index ?? 0
  const { line, column, endLine, endColumn } = new LineIndex(frontMatter).getSpan(
    start,
    start + (match?.[0].length ?? 0),
  )
  return { line, column, endLine, endColumn }
}

function listNotes({ site, from, to, directory }: RemovedRoute, tree: Tree): Diagnostic[] {
  const notes: Diagnostic[] = []
  if (to) notes.push({ code: 'route-changed', params: { route: site.table.toHostPath(to.route) } })
  else if (!tree.hasFile(from.file))
    notes.push({ code: 'file-deleted', params: { path: from.file } })
  if (to && site.declaresRedirect(to.route)) notes.push({ code: 'redirect-from-new-route' })
  if (directory !== undefined)
    notes.push({
      code: 'route-directory-removed',
      params: { directory: site.table.toHostPath(`${directory}/`) },
    })
  return notes
}

function describeEntry({ file, key, value }: RedirectEntry): { entry: string; location: string } {
  return typeof value === 'string'
    ? { entry: `"${value}"`, location: file }
    : { entry: formatItems(value).join(', '), location: `${key} in ${file}` }
}
