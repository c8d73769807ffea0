import { getDomainWithoutSuffix } from 'tldts'
import { stripCredentialsAndFragment, isPermanent, type RedirectChain } from '../http/exchange.js'
import {
  containsUrlInQuery,
  addsConsentWord,
  addsVersion,
  isConsentPage,
  isAliasRedirect,
  removesAlias,
} from './alias-redirects.js'
import { isNamedSignIn } from './sign-in.js'
import {
  getPageName,
  getSegmentStems,
  isLocale,
  isSameOwner,
  getPathSegments,
} from './url-patterns.js'

interface PermanentRedirect {
  location: string
  certain: boolean
}

const localeKey = /^(?:lang|language|locale|hl|lng|gl|country|region|mkt)$/i
const sessionKey =
  /sess|sid$|token|sig(?:nature)?$|expir|nonce|ticket|auth|jwt|hmac|credential|key|^(?:s|state|code|cfid|policy)$|^x-(?:amz|goog)-/i
const opaqueValue = /^(?=.*\d)[\w+/=.~-]{24,}$/
const opaqueSegment = /^(?=.*\d)(?:[a-z\d]{24,}|[\da-f-]{36})$/
const indexPage = /^(?:index|default|readme|home)$/
const landingPage = /^(?:overview|intro(?:duction)?|welcome|(?:get(?:ting)?[-_]started)|search)$/
/** Generic pages to which a site redirects many URLs. */
const noticePage =
  /^(?:40[34]|410|error|not-?found|maintenance|gdpr|consent|discontinued|deprecated|retired|sunset|end-of-life|eol|unavailable|unsupported(?:-browser)?)$/
const sessionInPath = /;\w*s(?:ess(?:ion)?)?id=|\/\([a-z]\(\w+\)\)/i

/**
 * Returns the target of the chain's leading permanent redirects. They end at a short link or an
 * alias, and before a consent page.
 */
export function findPermanentRedirect(
  { start, hops, end }: RedirectChain,
  accept: ReadonlySet<number>,
): PermanentRedirect | undefined {
  const firstOther = hops.findIndex(({ status, to }, index) => {
    const from = hops[index - 1]?.to ?? start
    const isMove = !isAliasRedirect(from, to) && !isConsentPage(to, from)
    return !isMove || !isPermanent(status) || accept.has(status)
  })
  const permanent = firstOther < 0 ? hops : hops.slice(0, firstOther)
  const last = permanent.at(-1)?.to
  // A chain that sets a cookie and returns to its start is not a move.
  if (!last || end.href === stripCredentialsAndFragment(start).href) return undefined
  const to = new URL(last)
  to.hash = permanent.findLast((hop) => hop.to.hash !== '')?.to.hash ?? ''
  return { location: to.href, certain: isSameOwner(start, to) && isSafeRedirect(start, to) }
}

/**
 * Whether `to` is the page `from` on another owner's domain. An expired domain also redirects, often
 * with the path intact, so either `hasSameContent` or an equal site name must verify the move.
 */
export function isDomainMove(from: URL, to: URL, hasSameContent = false): boolean {
  const getSiteName = ({ hostname }: URL): string =>
    getDomainWithoutSuffix(hostname, { allowPrivateDomains: true }) ?? hostname

  return (
    !isSameOwner(from, to) &&
    (hasSameContent || getSiteName(from) === getSiteName(to)) &&
    getPageName(from) === getPageName(to) &&
    from.hash === to.hash &&
    isSafeRedirect(from, to)
  )
}

/** Whether `to` is the same page as `from` for every reader, and as secure. */
function isSafeRedirect(from: URL, to: URL): boolean {
  const losesCredentials = from.username !== '' || from.password !== ''
  const losesTls = from.protocol === 'https:' && to.protocol === 'http:'
  // An article on cookies stays in its section.
  const mayBeConsentPage =
    addsConsentWord(from, to) && getPathSegments(from)[0] !== getPathSegments(to)[0]
  return (
    !losesCredentials &&
    !losesTls &&
    !isNamedSignIn(to) &&
    !containsUrlInQuery(to, from) &&
    !mayBeConsentPage &&
    !pinsRelease(from, to) &&
    !isFallbackRedirect(from, to) &&
    !addsLocale(from, to) &&
    !addsSession(from, to)
  )
}

function pinsRelease(from: URL, to: URL): boolean {
  const before = getPathSegments(from)
  const added = getPathSegments(to).filter((part) => !before.includes(part))
  // `/library/os` to `/3/library/os`; elsewhere a bare number is as likely a post's id or year.
  const gainsNumber =
    getPathSegments(to).length > before.length && added.some((part) => /^\d{1,3}$/.test(part))
  return addsVersion(from, to) || gainsNumber || (removesAlias(from, to) && added.length > 0)
}

/**
 * Whether `to` replaces the page name with that of an ancestor directory, a landing page or a
 * notice.
 */
function isFallbackRedirect(from: URL, to: URL): boolean {
  const getPageNames = (url: URL): string[] =>
    getSegmentStems(url).filter((part) => !indexPage.test(part) && !isLocale(part))
  const [before, after] = [getPageNames(from), getPageNames(to)]
  const [name, newName] = [before.at(-1), after.at(-1)]
  if (name === undefined) return from.search !== '' && to.search === '' && newName === undefined
  if (after.includes(name) || to.hostname.split('.').includes(name)) return false
  if (newName === undefined || before.includes(newName)) return true
  const isOtherSection = after.length < before.length && isDirectoryUrl(to) && !isDirectoryUrl(from)
  const isGeneral = (page: string): boolean => landingPage.test(page) || noticePage.test(page)
  return isOtherSection || (isGeneral(newName) && !isGeneral(name))
}

function isDirectoryUrl({ pathname }: URL): boolean {
  return pathname.endsWith('/')
}

function addsLocale(from: URL, to: URL): boolean {
  const extractLocales = (url: URL): string[] =>
    [url.hostname.split('.')[0] ?? '', ...getPathSegments(url).map(getFileLanguage)].filter(
      isLocale,
    )
  const before = extractLocales(from)
  return (
    extractLocales(to).some((locale) => !before.includes(locale)) ||
    getAddedParameters(from, to).some(([key]) => localeKey.test(key))
  )
}

/** Returns `de` for `index.de.html`, and any other `segment` unchanged. */
function getFileLanguage(segment: string): string {
  return /\.([\w-]+)\.html?$/.exec(segment)?.[1] ?? segment
}

function addsSession(from: URL, to: URL): boolean {
  const before = getPathSegments(from)
  return (
    getPathSegments(to).some((part) => opaqueSegment.test(part) && !before.includes(part)) ||
    sessionInPath.test(to.pathname) ||
    getAddedParameters(from, to).some(
      ([key, value]) => sessionKey.test(key) || opaqueValue.test(value),
    )
  )
}

function getAddedParameters(from: URL, to: URL): [string, string][] {
  return [...to.searchParams].filter(([key, value]) => !from.searchParams.has(key, value))
}
