import { STATUS_CODES } from 'node:http'
import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import type { HttpResponse } from '../http/exchange.js'
import { createBroken, createUnverified, type Problem } from '../http/failures.js'
import { findKnownHost } from './known-hosts.js'
import { isPhrase, maxErrorPageLength, normalizeWords } from './not-found-text.js'

/** Why a site is inactive. It is the suffix of a `site-` diagnostic code. */
export type InactiveSiteKind = 'parked' | 'suspended' | 'emptied'

/** Patterns for normalized titles and headings. `sitename` is a placeholder for the host name. */
const notices: [notice: RegExp, kind: InactiveSiteKind][] = [
  [
    /^(?:(?:(?:this|the|premium) )?(?:domain(?: name)?|website) )?(?:sitename )?(?<=(?:domain|name|website|sitename) )(?:(?:is |may be |might be )?(?:available )?for (?:sale|purchase)|(?:is |has been )?parked(?: free)?|(?:has |is )?expired)$/,
    'parked',
  ],
  [/^sitename this (?:domain|website) is for sale$/, 'parked'],
  [/^(?:buy this domain|parked domain(?: name)?(?: on .+)?|domain parking page)$/, 'parked'],
  [
    /^(?:diese domain|sitename) steht zum verkauf$|^(?:ce domaine|sitename) est à vendre$/,
    'parked',
  ],
  [
    /^(?:this )?(?:(?:hosting )?account|(?:web)?site|domain|service|sitename) (?:has been |is (?:currently )?)?suspended$|^(?:web)?site expired$/,
    'suspended',
  ],
  [
    /^(?:this (?:(?:web)?site|blog|help cent(?:er|re)|store|shop|forum|community|app)|sitename) (?:no longer exists|does ?n(?:o| )t exist|(?:has been|was) (?:closed|deleted|deactivated|disabled|shut down))$/,
    'suspended',
  ],
  [
    /^(?:sorry )?this (?:store|shop) is (?:currently )?unavailable$|^this web app is stopped$/,
    'suspended',
  ],
  [
    /^(?:welcome to (?:nginx(?: on \w+)?|openresty|tengine|centos)|it works(?: apache httpd)?|caddy works|iis(?: windows(?: server)?|\d+)|default (?:web )?site(?: page)?|(?:web server s|domain) default page)$/,
    'emptied',
  ],
]
const anyNotice = new RegExp(notices.map(([{ source }]) => source).join('|'))
const hostName = /\b(?:[a-z\d-]{1,63}\.){1,4}[a-z]{2,24}\b/gi

/** Titles of server default pages that have long text. */
const longDefaultPage =
  /^(?:apache2 (?:debian|ubuntu) default page(?: it works)?|test page for the (?:apache |nginx )?http server(?: on [a-z ]+)?|(?:apache )?http server test page powered by [a-z ]+|apache tomcat(?: \d+){3})$/

/** Matches free-text notices of registrars and parking services. */
const aboutDomain =
  /\bthis (?:domain|web ?(?:page|site))\b.{0,60}\b(?:for sale|parked|expired|registered|suspended)\b|\b(?:buy|purchase|renew) this domain\b/i

/** Classifies a title or heading that consists only of an inactive-site notice. */
export function parseInactiveNotice(
  text: string,
  isSiteName: (hostname: string) => boolean,
): InactiveSiteKind | undefined {
  const general = text.replace(hostName, (name) =>
    isSiteName(name.toLowerCase()) ? 'sitename' : name,
  )
  if (!isPhrase(general, anyNotice)) return undefined
  return notices.find(([notice]) => isPhrase(general, notice))?.[1]
}

/** Classifies a `sentence` that may refer to an inactive site. */
export function parseInactiveHint(sentence: string): InactiveSiteKind | undefined {
  const inactiveKind = parseInactiveNotice(sentence, () => true)
  if (inactiveKind ?? !aboutDomain.test(sentence)) return inactiveKind
  return /suspended/i.test(sentence) ? 'suspended' : 'parked'
}

export function isLongDefaultPage(title: string): boolean {
  return longDefaultPage.test(normalizeWords(title))
}

/**
 * Returns a problem for an error that every reader gets, although its status suggests an access
 * block or a transient failure. The owner may restore the site, so the history treats it as an
 * outage.
 */
function detectDisabledSite(response: HttpResponse, url: URL): Problem | undefined {
  const state = getDisabledState(response, url)
  if (state === undefined) return undefined
  const params = { host: url.host, status: response.status, state }
  return createUnverified('disabled', { code: 'site-disabled', params })
}

function getDisabledState(
  { status, headers, excerpt, facts }: HttpResponse,
  url: URL,
): Diagnostic | undefined {
  if (/^DEPLOYMENT_(?:DISABLED|PAUSED|BLOCKED)$/.test(headers['x-vercel-error'] ?? '')) {
    return { code: 'deployment-disabled' }
  }
  // S3 returns 403 for a missing file to clients that may not list the bucket.
  const isS3Denial = headers.server === 'AmazonS3' && excerpt.includes('<Code>AccessDenied</Code>')
  if (status === 403 && isS3Denial) return { code: 'bucket-access-denied' }
  if ((status === 402 || status === 403) && facts && facts.proseLength <= maxErrorPageLength) {
    const isClosed = (text: string): boolean =>
      parseInactiveNotice(text, () => false) === 'suspended'
    if ([facts.title, ...facts.headings].some(isClosed)) return { code: 'closed-by-provider' }
  }
  return status === findKnownHost(url)?.takedownStatus ? { code: 'taken-down' } : undefined
}

export function describeStatus(status: number): string {
  return `${status} ${STATUS_CODES[status] ?? ''}`.trim()
}

/** Returns the problem for a final status other than 2xx. */
export function classifyErrorResponse(response: HttpResponse, url: URL): Problem {
  const { status, headers } = response
  const problem =
    detectDisabledSite(response, url) ?? classifyStatus(status, url.host, headers['retry-after'])
  return { ...problem, status }
}

function classifyStatus(status: number, host: string, retryAfter = ''): Problem {
  const params = { host, status, statusLine: describeStatus(status) }
  switch (status) {
    case 404:
    case 410:
      return createBroken('not-found', { code: 'http-not-found', params })
    case 401:
    case 407:
      return createUnverified('login-required', { code: 'http-unauthorized', params })
    case 403:
      return createUnverified('forbidden', { code: 'http-forbidden', params })
    case 429:
      return createUnverified(
        'rate-limited',
        /^\d{1,9}$/.test(retryAfter)
          ? { code: 'http-retry-after', params: { ...params, seconds: retryAfter } }
          : { code: 'http-rate-limited', params },
      )
    case 999:
      return createUnverified('bot-challenge', { code: 'http-bot-status', params })
    default:
      return status >= 500 && status < 600
        ? createUnverified('server-error', { code: 'http-server-error', params })
        : createUnverified('unexpected-status', { code: 'http-unexpected-status', params })
  }
}
