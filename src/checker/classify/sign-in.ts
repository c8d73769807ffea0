import { percentDecode } from '../../resolve/url.js'
import { maxNoticeLength, type PageFacts } from '../http/content/page-facts.js'
import { isPermanent, isSuccess, type Hop, type RedirectChain } from '../http/exchange.js'
import {
  getPageName,
  getSegmentStems,
  isLocale,
  isSameSite,
  getPathSegments,
} from './url-patterns.js'

const signInName =
  /^(?:(?:wp-|service|user)?log[-_]?(?:in|on)|sign[-_]?(?:in|on))(?:[-_]?(?:page|form|required))?$/
/** Words that are as common in documentation URLs as in sign-in URLs. */
const signInTopic = /^(?:sso|saml2?|authorize|authwall|auth|authenticate)$/
const accountWord = /^(?:users?|accounts?|sessions?|oauth2?|o|v\d|u|i|flow|admin|new|identity)$/
const manualWord = /^(?:docs?|documentation|manual|guides?|reference|tutorials?|cli|commands)$/
const signInHost = /^(?:login|signin|sso|auth|idp|accounts)\.[^.]+\.|\.cloudflareaccess\.com$/
const signInWords = /\b(?:log|sign)[ -]?(?:in|on)\b/i
const signInTitle = /^\s*(?:please )?(?:log|sign)[ -]?(?:in|on)(?:\s*$| to | required| [-–—|·])/i
const returnKey =
  /^(?:next|continue|return|redirect|callback|goto|service|came_from|client_id|saml)/i

/**
 * Returns the sign-in page that blocked the chain. Undefined if the link is itself a sign-in page.
 */
export function findSignInRedirect({ start, hops, end, reply }: RedirectChain): URL | undefined {
  const last = hops.at(-1)
  if (!last || isNamedSignIn(start) || signInHost.test(start.hostname)) return undefined
  // A chain that fails after a sign-in page might succeed with credentials.
  if (reply.kind !== 'response' || !isSuccess(reply.status)) {
    return hops.find((hop) => isSignInHop(hop, start))?.to
  }
  const samePage =
    isSameSite(start, end) && getPathSegments(start).join('/') === getPathSegments(end).join('/')
  const { facts } = reply
  const isArticle = facts && isArticlePage(facts, end)
  if (samePage || (isArticle && !hasReturnParameter(end, start))) return undefined
  return isSignInHop(last, start) || (facts && isSignInForm(facts, last)) ? end : undefined
}

/** A long page may be an article even if its sidebar has a password field. */
function isArticlePage({ proseLength, hasPasswordField }: PageFacts, url: URL): boolean {
  const isLong = proseLength > maxNoticeLength
  if (hasPasswordField) return isLong && !hasSignInWord(url)
  return isLong || getPathSegments(url).some((part) => manualWord.test(part))
}

/** Whether the last path segment is `login` or similar. */
export function isNamedSignIn(url: URL): boolean {
  return signInName.test(getPageName(url))
}

function hasSignInWord(url: URL): boolean {
  return signInHost.test(url.hostname) || getSegmentStems(url).some(isSignInWord)
}

function isSignInWord(word: string): boolean {
  return signInName.test(word) || signInTopic.test(word)
}

/**
 * Whether the hop targets a sign-in URL. A keyword is insufficient: `/docs/cli/login` is
 * documentation.
 */
function isSignInHop({ to, status }: Hop, start: URL): boolean {
  if (!hasSignInWord(to)) return false
  const isBare = getSegmentStems(to).every(
    (part) => isSignInWord(part) || accountWord.test(part) || isLocale(part),
  )
  return isBare || hasReturnParameter(to, start) || (isNamedSignIn(to) && !isPermanent(status))
}

/** Whether the query of `to` specifies a return URL. */
function hasReturnParameter(to: URL, start: URL): boolean {
  return (
    [...to.searchParams.keys()].some((key) => returnKey.test(key)) ||
    (start.pathname !== '/' && percentDecode(to.search).includes(start.pathname))
  )
}

/** Many sign-in forms have no password field, since they request the user name first. */
function isSignInForm(
  { hasPasswordField, title, headings }: PageFacts,
  { to, status }: Hop,
): boolean {
  const texts = [title, ...headings]
  return hasPasswordField
    ? hasSignInWord(to) || texts.some((text) => signInWords.test(text))
    : !isPermanent(status) && texts.some((text) => signInTitle.test(text))
}
