import type { Diagnostic } from '../../../diagnostics/diagnostic.js'
import type { Link } from '../../../extract/document.js'
import { resolveMissingFile } from '../../missing-file.js'
import type { RouteTable } from '../../routes/route-table.js'
import { createPageTarget, joinRoute } from '../../routes/targets.js'
import {
  createUnverifiedTarget,
  detectTemplatedTarget,
  type Anchors,
  type Target,
} from '../../target.js'
import { getLinkPath, splitUrl } from '../../url.js'
import { resolveRelativeFilePath } from '../common/page-syntax.js'
import {
  findFilesBySuffix,
  listImportCandidates,
  parseDefaultImports,
  type Project,
} from './project.js'

/**
 * Resolves expressions and templated URLs, which need no routes, and delegates other links to
 * `resolve`.
 */
export function resolveLink(
  project: Project,
  link: Link,
  resolve: (link: Link) => Target | undefined,
): Target | undefined {
  if (link.form === 'template') return resolveExpressionTarget(project, link)
  const target = detectTemplatedTarget(link.url) ?? resolve(link)
  return (
    (target && isMissingTarget(target) ? resolveComponentPath(project, link) : undefined) ?? target
  )
}

/**
 * Returns an unverified target if a custom component may treat `src` as an id, or resolve it
 * against another directory.
 */
function resolveComponentPath(project: Project, link: Link): Target | undefined {
  const { component, role } = link
  if (component === undefined || role === 'link' || /^(Image|Img)$/.test(component)) return
  const path = getLinkPath(link)
  const isId = /^[\w-]+$/.test(path)
  return isId || findFilesBySuffix(project, joinRoute(path)).length > 0
    ? createUnverifiedTarget({ code: 'component-path', params: { component } })
    : undefined
}

function isMissingTarget(target: Target): boolean {
  return target.kind === 'either'
    ? target.targets.every(isMissingTarget)
    : target.kind === 'missing'
}

/** Resolves an image as a bundled file (relative or aliased), falling back to `resolveAsUrl`. */
export function resolveImageTarget(
  project: Project,
  link: Link,
  resolveAsUrl: () => Target | undefined,
): Target {
  const [first, ...others] = listImportCandidates(project, link.file, getLinkPath(link))
  const paths: [string, ...string[]] =
    first === undefined ? [resolveRelativeFilePath(link)] : [first, ...others]
  const path = paths.find((item) => project.tree.hasFile(item))
  if (path !== undefined) return { kind: 'local', path }
  const served = resolveAsUrl()
  return served && (served.kind === 'local' || link.url.startsWith('/'))
    ? served
    : resolveMissingFile(project.tree, link, paths[0])
}

/** Resolves a same-page fragment in a draft, or in a partial that no known page includes. */
export function resolveUnpublishedAnchor(
  table: RouteTable,
  link: Link,
  readAnchors: () => Anchors,
): Target {
  const isDraft = table.getRoute(link.file) !== undefined
  const getUnverifiedReason = (): Diagnostic => ({ code: 'ids-from-includer' })
  const getAnchors = isDraft
    ? readAnchors
    : (): Anchors => ({ ...readAnchors(), getUnverifiedReason })
  return createPageTarget(link.file, splitUrl(link.url).hash, getAnchors)
}

/** Resolves `src={picture}` and `src={require('./a.png')}`. Other expressions are unverified. */
function resolveExpressionTarget(project: Project, link: Link): Target {
  const code = link.url.slice(1, -1).trim()
  const required = /^require\(\s*["']([^"']+)["']\s*\)(?:\.default)?$/.exec(code)?.[1]
  const url = required ?? parseDefaultImports(project, link.file).get(code.replace(/\.src$/, ''))
  const paths = url === undefined ? [] : listImportCandidates(project, link.file, url)
  const path = paths.find((item) => project.tree.hasFile(item))
  if (path !== undefined) return { kind: 'local', path }
  // Other aliases may be redefined, and a module specifier may omit its extension.
  if (
    url !== undefined &&
    paths[0] !== undefined &&
    /^(\.|@site\/).*\.(png|jpe?g|gif|svg|webp|avif|pdf|mp4|webm)$/.test(url)
  ) {
    return resolveMissingFile(project.tree, { ...link, url }, paths[0])
  }
  return createUnverifiedTarget({ code: 'url-expression' }, 'templated')
}
