import type { Diagnostic } from '../diagnostics/diagnostic.js'
import type { Remote } from '../repo/remote.js'
import { findClosestMatch } from '../util/similarity.js'
import { detectTemplatedTarget, type Target } from './target.js'
import { percentDecode } from './url.js'

/** Valid schemes within one edit of `http` or `https`. */
const similarSchemes = new Set(['httpu', 'shttp', 'nntp', 'ftps'])

/** Resolves a web or mail `url`, including a malformed one. Returns undefined for any other URL. */
export function resolveAbsolute(url: string): Target | undefined {
  if (url.startsWith('https://')) return parseWebTarget(url)
  if (url.startsWith('//')) return parseWebTarget(`https:${url}`)
  const [, scheme = '', rest = ''] = /^([a-z][a-z\d+.-]*):([^]*)/i.exec(url) ?? []
  const name = scheme.toLowerCase()
  if (name === 'mailto') return detectTemplatedTarget(url) ?? { kind: 'mail', url }
  if (name === 'https' && !/^[/\\]{2}/.test(rest)) {
    // On an https page, a browser parses this as a relative path.
    return createInvalidTarget(
      { code: 'url-missing-slashes' },
      `https://${rest.replace(/^\//, '')}`,
    )
  }
  if (name === 'http' || name === 'https') return parseWebTarget(url)
  if ((name.length === 1 || name === 'file') && /^[/\\]/.test(rest)) {
    return createInvalidTarget({ code: 'url-local-path' })
  }
  const suggested = rest.startsWith('//') && !similarSchemes.has(name) && suggestScheme(name)
  if (suggested)
    return createInvalidTarget(
      { code: 'url-unknown-scheme', params: { scheme: name } },
      `${suggested}:${rest}`,
    )
  const [, bareScheme, remainder] = /^(https?);?\/\/(.+)/i.exec(url) ?? []
  if (bareScheme && remainder)
    return createInvalidTarget(
      { code: 'url-missing-colon', params: { scheme: bareScheme } },
      `${bareScheme}://${remainder}`,
    )
  return undefined
}

function suggestScheme(name: string): string | undefined {
  return ['htpps', 'htps', 'httsp', 'htpt'].includes(name)
    ? 'https'
    : findClosestMatch(name, ['https', 'http'], 1)
}

function parseWebTarget(url: string): Target {
  const templated = detectTemplatedTarget(url)
  if (templated) return templated
  const doubled = /^https?:\/\/(https?):?\/\/(.+)/i.exec(url)
  if (doubled)
    return createInvalidTarget(
      { code: 'url-repeated-scheme' },
      `${doubled[1] ?? ''}://${doubled[2] ?? ''}`,
    )
  const parsed = URL.parse(url)
  if (!parsed) return createInvalidTarget({ code: 'url-invalid' })
  return { kind: 'web', url: parsed.href }
}

function createInvalidTarget(cause: Diagnostic, suggestion?: string): Target {
  return { kind: 'invalid', cause, suggestion }
}

/**
 * Rejects a `url` such as `timer.ts:2` or `www.host.dev:8443/x`, whose first segment a browser
 * takes for a scheme. `hasFile` tests a path relative to the linking file.
 */
export function resolveNameAsScheme(
  url: string,
  hasFile: (path: string) => boolean,
): Target | undefined {
  const [, name = '', number = '', rest = ''] =
    /^([^:]+):(\d+)((?:[-:]\d+)*$|[/?#].*)/.exec(url) ?? []
  const cause = { code: 'url-name-as-scheme', params: { name } } as const
  if (name === '') return undefined
  if (hasFile(name))
    return createInvalidTarget(
      cause,
      `${name}#L${number}${/^-\d+$/.test(rest) ? `-L${rest.slice(1)}` : ''}`,
    )
  if (name === 'localhost') return createInvalidTarget(cause, `http://${url}`)
  const isHost = name.startsWith('www.') || rest.startsWith('/')
  // No host name has a `+`, which is common in schemes such as `web+app.example`.
  return name.includes('.') && !name.includes('+')
    ? createInvalidTarget(cause, isHost ? `https://${url}` : undefined)
    : undefined
}

/** Rejects an image `url` that is a file's page on github.com. Only GitHub rewrites it to the file. */
export function resolveFilePageImage(url: string): Target | undefined {
  const filePage = /^(https?:\/\/(?:www\.)?github\.com\/[^/]+\/[^/]+)\/blob\//
  if (!filePage.test(url) || /[?&]raw\b/.test(url)) return undefined
  return createInvalidTarget({ code: 'image-is-file-page' }, url.replace(filePage, '$1/raw/'))
}

/** Returns the github.com URL of the notebook that Colab or nbviewer opens for `url`, if any. */
export function getNotebookSourceUrl({ host, pathname }: URL): URL | undefined {
  const isViewer = /^(?:colab\.research\.google\.com|nbviewer\.(?:jupyter\.)?org)$/.test(host)
  return isViewer && pathname.startsWith('/github/')
    ? new URL(`https://github.com${pathname.slice('/github'.length)}`)
    : undefined
}

/** Returns the repository path in `url`, if `url` refers to the checked-out branch of `remote`. */
export function getRepositoryPath(url: URL, remote: Remote): string | undefined {
  const located = /^(?:blob|tree|raw|blame)\/(.*)/.exec(stripRepositoryUrl(url, remote) ?? '')?.[1]
  const ref = remote.refs.find((name) => `${located ?? ''}/`.startsWith(`${name}/`))
  return ref === undefined ? undefined : located?.slice(ref.length + 1).replace(/\/$/, '')
}

/** Returns the tags of `remote` that must exist for `url` to work. */
export function getReferencedTags(url: URL, remote: Remote): string[] {
  const page = stripRepositoryUrl(url, remote)?.replace(/\/$/, '') ?? ''
  const release = /^releases\/(?:tag\/(.+)|download\/(.+)\/[^/]+)$/.exec(page)
  if (release) return [release[1] ?? release[2] ?? '']
  // In other URLs the ref may be a branch, so only version numbers count as tags.
  const refs =
    /^compare\/(.+)/.exec(page)?.[1]?.split(/\.{2,3}/) ??
    /^(?:blob|tree|raw|blame|commits|archive|releases)\/(?:refs\/tags\/)?([^/]+)/
      .exec(page)
      ?.slice(1)
  return (refs ?? [])
    .map((ref) => ref.replace(/\.(?:zip|tar\.gz|diff|patch)$/, ''))
    .filter((ref) => /\d\.\d|^v\d+$/.test(ref))
}

/** Returns the path of `url` after the repository's URL, such as `blob/main/a.md`. */
function stripRepositoryUrl(url: URL, remote: Remote): string | undefined {
  const isRawHost = remote.host === 'github.com' && url.host === 'raw.githubusercontent.com'
  if (!isRawHost && url.host.replace(/^www\./, '') !== remote.host) return undefined
  const pathname = percentDecode(url.pathname)
  const repositoryPrefix = `/${remote.repository}/`
  if (!pathname.toLowerCase().startsWith(repositoryPrefix)) return undefined
  return (isRawHost ? 'raw/' : '') + pathname.slice(repositoryPrefix.length)
}

/**
 * Returns the part of `url` after `siteUrl`, with a leading slash. Undefined for another site's
 * URL.
 */
export function getRouteUnderUrl(siteUrl: URL, url: URL): string | undefined {
  const prefix = siteUrl.pathname.replace(/\/$/, '')
  if (url.host !== siteUrl.host || !`${url.pathname}/`.startsWith(`${prefix}/`)) return undefined
  return (url.pathname.slice(prefix.length) || '/') + url.search + url.hash
}
