import { isUtf8 } from 'node:buffer'
import type { CookieJar } from 'tough-cookie'
import type { Settings } from '../../config/settings.js'
import { maxRefreshSeconds, parseRefresh } from '../../extract/html/tokenizer.js'
import { detectBotChallenge } from '../classify/challenges.js'
import {
  stripCredentialsAndFragment,
  isHttp,
  isRedirect,
  isRedirectWithoutLocation,
  isSuccess,
  type HttpResponse,
  type FetchOptions,
  type Headers,
  type Hop,
  type RequestResult,
  type RedirectChain,
} from './exchange.js'
import { createBroken, createUnverified } from './failures.js'
import type { Requester } from './scheduler/requester.js'
import { isAcceptedStatus, getCredentialHeaders, getSecretHeaders } from './url-rules.js'

/** Limits how often a page may redirect to itself with new cookies. */
const maxRequestsPerUrl = 4
/**
 * Matches a script that only navigates to a fixed URL, optionally with the current query and
 * fragment.
 */
const staticScriptRedirect =
  /^(?:(?:window|document)\.)?location(?:\.(?:replace|assign)\(|(?:\.href)? ?= ?)\s*(["'])([^"'\\]+)\1(?:\s*\+\s*(?:window\.)?location\.(?:search|hash))*\s*\)?;?$/
const pageTypes = 'text/html,application/xhtml+xml,*/*;q=0.8'
/** Some image hosts return an HTML page if `Accept` prefers HTML. */
const imageTypes = 'image/avif,image/webp,image/*,*/*;q=0.8'

/** Follows redirects and refreshes, with a cookie jar scoped to one chain. */
export class RedirectFollower {
  private jar: CookieJar | undefined
  /** The `Cookie` header of each request, by URL. */
  private readonly sentCookies = new Map<string, string[]>()

  constructor(
    private readonly start: URL,
    private readonly fetchOptions: FetchOptions,
    private readonly settings: Settings,
    private readonly requester: Requester,
  ) {}

  async followRedirects(allowHead: boolean): Promise<RedirectChain> {
    const { start, fetchOptions, settings } = this
    const hops: Hop[] = []
    let usedHead = false
    for (let end = stripCredentialsAndFragment(start); ;) {
      const reply = await this.requestHop(end, allowHead)
      usedHead ||= reply.kind === 'response' && reply.method === 'HEAD'
      const createChain = (last: RequestResult): RedirectChain => ({
        start,
        hops,
        end,
        reply: last,
        usedHead,
      })
      if (reply.kind !== 'response' || fetchOptions.expectedStatuses?.includes(reply.status))
        return createChain(reply)
      const to = getNextUrl(reply, end)
      if (!to || detectBotChallenge(reply, end)) return createChain(reply)
      if (!isHttp(to)) return createChain({ kind: 'skipped', reason: 'other-scheme' })

      await this.storeCookies(reply, end)
      const next = stripCredentialsAndFragment(to)
      if (this.isLoop(next))
        return createChain({ ...createLoopFailure(next), status: reply.status })
      if (hops.length >= settings.maxRedirects) {
        return createChain(
          isAcceptedStatus(settings, reply.status, start, end)
            ? reply
            : { ...createTooManyRedirects(hops), status: reply.status },
        )
      }

      hops.push({
        status: isRedirectWithoutLocation(reply) ? 200 : reply.status,
        to: new URL(next.href + to.hash),
        redirectedIds: reply.facts?.redirectedIds,
      })
      end = next
    }
  }

  private requestHop(url: URL, allowHead: boolean): Promise<RequestResult> {
    const { start, fetchOptions, settings } = this
    const isStartOrigin = url.origin === start.origin
    const headers: Headers = {
      'user-agent': settings.userAgent,
      accept: fetchOptions.isImage ? imageTypes : pageTypes,
      'accept-encoding': 'gzip, deflate, br',
      // `Accept` is not a secret, so it is sent to every origin in the chain.
      ...(fetchOptions.headers?.accept === undefined
        ? {}
        : { accept: fetchOptions.headers.accept }),
      ...(isStartOrigin ? getCredentialHeaders(start) : {}),
      ...(fetchOptions.withoutSecrets ? {} : getSecretHeaders(url, settings)),
      ...(isStartOrigin ? fetchOptions.headers : {}),
    }
    const cookies = this.getCookieHeader(url)
    if (cookies) headers.cookie = headers.cookie ? `${headers.cookie}; ${cookies}` : cookies
    this.sentCookies.set(url.href, [...(this.sentCookies.get(url.href) ?? []), cookies])
    return this.requester.requestUrl({ url, headers, fetchOptions }, start, allowHead)
  }

  private getCookieHeader(url: URL): string {
    return this.jar?.getCookieStringSync(url.href) ?? ''
  }

  private async storeCookies({ cookies }: HttpResponse, url: URL): Promise<void> {
    if (cookies.length === 0) return
    const { CookieJar } = await import('tough-cookie')
    this.jar ??= new CookieJar(undefined, { looseMode: true })
    for (const cookie of cookies) this.jar.setCookieSync(cookie, url.href, { ignoreError: true })
  }

  private isLoop(next: URL): boolean {
    const earlier = this.sentCookies.get(next.href) ?? []
    // One repeat with the same cookies is inconclusive: another host's cookies may have changed.
    const matching = earlier.filter((cookies) => cookies === this.getCookieHeader(next)).length
    return matching >= (this.jar ? 2 : 1) || earlier.length >= maxRequestsPerUrl
  }
}

function createLoopFailure({ href }: URL): RequestResult & { kind: 'broken' } {
  return createBroken('redirect-loop', { code: 'redirect-loop', params: { url: href } })
}

function createTooManyRedirects({ length }: Hop[]): RequestResult & { kind: 'unverified' } {
  return createUnverified('too-many-redirects', {
    code: 'too-many-redirects',
    params: { count: length },
  })
}

function getNextUrl(response: HttpResponse, from: URL): URL | null | undefined {
  if (isRedirect(response)) return URL.parse(decodeLocation(response), from.href)
  const refresh =
    response.headers.refresh ?? response.facts?.refresh ?? getScriptedRefresh(response)
  const base = response.facts?.base ?? ''
  const target = parseRefresh(refresh)
  const isRendered = isSuccess(response.status) || isRedirectWithoutLocation(response)
  if (!target || !isRendered || target.seconds > maxRefreshSeconds) return undefined
  const to = URL.parse(target.url, (URL.parse(base, from.href) ?? from).href)
  // A refresh to the same URL or to a non-HTTP scheme is not a redirect.
  return to && isHttp(to) && stripCredentialsAndFragment(to).href !== from.href ? to : undefined
}

/** Returns the equivalent `Refresh` value if the page's scripts only navigate to a fixed URL. */
function getScriptedRefresh({ facts }: HttpResponse): string {
  const [, , url] = (facts?.scripted ? staticScriptRedirect.exec(facts.code.trim()) : null) ?? []
  return url === undefined ? '' : `0;url=${url}`
}

/** Header bytes arrive as Latin-1. Browsers read them as UTF-8, and escape those that are not. */
export function decodeLocation({ headers }: HttpResponse): string {
  const location = headers.location ?? ''
  const bytes = Buffer.from(location, 'latin1')
  return isUtf8(bytes)
    ? bytes.toString('utf8')
    : location.replace(
        /[\x80-\xff]/g,
        (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
      )
}
