import { percentDecode } from '../../resolve/url.js'
import { getSegmentStems, isSameOwner, getPathSegments } from './url-patterns.js'

/** URL shorteners and persistent identifier resolvers. */
const redirectorHosts = new Set([
  ...['aka.ms', 'amzn.to', 'bit.ly', 'buff.ly', 'cutt.ly', 'dub.sh', 'fb.me', 'forms.gle', 'g.co'],
  ...['git.io', 'goo.gl', 'goo.gle', 'is.gd', 'j.mp', 'lnkd.in', 'ow.ly', 'rb.gy', 'rebrand.ly'],
  ...['t.co', 't.ly', 'tiny.cc', 'tinyurl.com', 'wa.me', 'youtu.be', 'redd.it', 'w.wiki'],
  ...['a.co', 'amzn.eu', 'apple.co', 'bitly.com', 'shorturl.at', 'spoti.fi', 'v.gd'],
  ...['doi.org', 'dx.doi.org', 'hdl.handle.net', 'purl.org', 'w3id.org'],
])
const redirectorName = /^(?:go|links?|click|redirect|short|s)\..+\..+$|\.link$/
const redirectorDirectory = /^(?:go|goto|out|links?|fwlink|redirect|short|[lrs])$/

const invite =
  /^(?:discord\.gg\/|discord(?:app)?\.com\/invite\/|join\.slack\.com\/|[^/]+\.slack\.com\/join\/|t\.me\/(?:\+|joinchat\/)|chat\.whatsapp\.com\/|matrix\.to\/)/
/** The path of an invite on any host, with its key. */
const invitePath = /^\/(?:invites?|invitations?)\/[^/]+\/?$/
/** Subdomains and paths that a site uses as vanity URLs for third-party services. */
const vanityWord =
  /^(?:chat|discord|slack|matrix|telegram|zulip|forum|community|join|invite|donate|sponsors?|twitter|mastodon|bluesky|youtube|github|newsletter|survey|feedback|meet(?:ing)?|calendar)$/
/** A short link key such as `3xYz9`, distinguished from a word by its digits or capitals. */
const shortKey = /^(?=.*(?:\d[a-zA-Z]|[a-z][A-Z].*[A-Z\d]))[a-zA-Z\d]{4,12}$/

/**
 * Aliases of the newest release. Those in `looseAliases` may also be branch names or ordinary
 * words.
 */
const releaseAliases = new Set(['latest', 'stable', 'current', 'lts', 'nightly'])
const looseAliases = new Set([
  ...['next', 'dev', 'devel', 'edge', 'beta', 'canary', 'unstable', 'newest', 'release'],
  ...['main', 'master', 'head'],
])
const version =
  /(?<![a-z\d.])v?\d+(?:\.(?:\d+|x(?![a-z])))+|(?<![^/@=])(?:v\d+|[\da-f]{40})(?![^/&])/g

const consentHost = /^(?:consent|guce|cmp|cookies?|gdpr|privacy)\..+\./
const consentWord = /consent|cookie|gdpr|privacy[-_]?gate|age[-_]?(?:gate|check|verif)/
const consentStep =
  /^(?:(?:collect|cookies?|gdpr|privacy)[-_]?)?consent$|^cookie[-_]?(?:wall|gate)$/

/**
 * Whether `from` exists in order to redirect: a short link, an invite or a version alias. With any
 * status, such a URL has not moved, and its target may change.
 */
export function isAliasRedirect(from: URL, to: URL): boolean {
  return isRedirector(from) || isShortLink(from, to) || resolvesAlias(from, to)
}

function isRedirector(url: URL): boolean {
  return redirectorHosts.has(url.hostname.replace(/^www\./, '')) || isInvite(url)
}

/** Whether `url` is a consent page that then returns the reader to `requestedUrl`. */
export function isConsentPage(url: URL, requestedUrl: URL): boolean {
  if (consentHost.test(url.hostname) && url.hostname !== requestedUrl.hostname) {
    return url.hostname.startsWith('consent.') || url.search !== ''
  }
  if (!addsConsentWord(requestedUrl, url)) return false
  // A moved article about consent stays in its section and has no return URL in its query.
  const [section, ...rest] = getSegmentStems(url)
  const isStep =
    consentStep.test(rest.at(-1) ?? section ?? '') && section !== getPathSegments(requestedUrl)[0]
  return isStep || containsUrlInQuery(url, requestedUrl)
}

/** Whether the path of `to` matches `consentWord` and the path of `from` does not. */
export function addsConsentWord(from: URL, to: URL): boolean {
  const hasConsentWord = ({ pathname }: URL): boolean => consentWord.test(pathname.toLowerCase())
  return hasConsentWord(to) && !hasConsentWord(from)
}

/** Whether the query of `url` contains the URL or the path of `other`. */
export function containsUrlInQuery(url: URL, other: URL): boolean {
  const marker = other.pathname === '/' ? `//${other.host}` : percentDecode(other.pathname)
  return [...url.searchParams.values()].some((value) => percentDecode(value).includes(marker))
}

/** Whether `to` names a release that `from` does not. */
export function addsVersion(from: URL, to: URL): boolean {
  const extractVersions = (url: URL): string[] =>
    `${getSubdomains(url).join('/')}${getPathAndQuery(url)}`.match(version) ?? []
  const before = extractVersions(from)
  return extractVersions(to).some((each) => !before.includes(each))
}

/** Whether `from` names a release by an alias such as `latest`, and `to` does not. */
export function removesAlias(from: URL, to: URL): boolean {
  return getRemovedWords(from, to).some((word) => releaseAliases.has(word))
}

function isInvite({ hostname, pathname }: URL): boolean {
  return invite.test(hostname.replace(/^www\./, '') + pathname)
}

function isShortLink(from: URL, to: URL): boolean {
  if (isInvite(to) || invitePath.test(from.pathname) || invitePath.test(to.pathname)) return true
  const [first = '', ...rest] = getPathSegments(from)
  const isVanityHost = first === '' && vanityWord.test(getSubdomains(from).join())
  if (isVanityHost && !isSameOwner(from, to)) return true
  const keepsPath = getPathSegments(to).join('/') === getPathSegments(from).join('/')
  if (keepsPath) return false
  if (redirectorName.test(from.hostname) && to.hostname !== from.hostname) return true
  const hasKey = rest.length === 1 || (rest.length === 0 && from.search !== '')
  // `/q/12345` is a post's permalink, which is independent of its title.
  const isPermalink = /^\/[a-z]\/\d+$/.test(from.pathname)
  if (isPermalink || (redirectorDirectory.test(first) && hasKey))
    return !getPathSegments(to).includes(first)
  if (rest.length > 0 || isSameOwner(from, to)) return false
  return vanityWord.test(first) || shortKey.test(from.pathname.slice(1))
}

function resolvesAlias(from: URL, to: URL): boolean {
  const removedWords = getRemovedWords(from, to)
  const isAlias = (word: string): boolean => releaseAliases.has(word) || looseAliases.has(word)
  if (removedWords.some(isAlias) && addsVersion(from, to)) return true
  const [before, after] = [getSegmentStems(from), getSegmentStems(to)]
  const aliasIndex = before.findIndex((part) => isAlias(part) && removedWords.includes(part))
  const alias = before[aliasIndex]
  if (alias === undefined) return false
  // A release may also be a bare number, a date or a code name, as `16`, `2025-01` or `bookworm`.
  const isNumbered = after.some((part) => /\d/.test(part) && !before.includes(part))
  const joinOtherSegments = (parts: string[]): string => parts.toSpliced(aliasIndex, 1).join('/')
  const replacesAliasOnly =
    after.length === before.length && joinOtherSegments(before) === joinOtherSegments(after)
  return releaseAliases.has(alias)
    ? isNumbered || replacesAliasOnly
    : isNumbered && replacesAliasOnly
}

function getRemovedWords(from: URL, to: URL): string[] {
  const extractWords = (url: URL): string[] => [
    ...getSubdomains(url),
    ...getPathAndQuery(url).split(/[^a-z\d]+/),
  ]
  const targetWords = new Set(extractWords(to))
  return extractWords(from).filter((word) => !targetWords.has(word))
}

function getSubdomains({ hostname }: URL): string[] {
  return hostname.split('.').slice(0, -2)
}

function getPathAndQuery({ pathname, search }: URL): string {
  return percentDecode(pathname + search).toLowerCase()
}
