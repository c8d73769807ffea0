import type { FetchRequest } from '../web-checker.js'
import type { PageFacts } from './content/page-facts.js'
import type { Failure } from './failures.js'

export type Method = 'HEAD' | 'GET' | 'POST'
export type Headers = Record<string, string>

/**
 * How much of a page to read: only its status, a prefix that identifies it, its ids, or also its
 * text.
 */
export const depths = { status: 0, prefix: 1, anchors: 2, text: 3 } as const
export type Depth = (typeof depths)[keyof typeof depths]

/** The options for fetching one URL. They apply to every hop and retry. */
export interface FetchOptions {
  /** Read when each request is sent, so it may increase while the fetch is queued. */
  depth: Depth
  /** Sends the `Accept` header that browsers use for images. */
  isImage?: boolean
  /** Present if the caller needs the body. */
  bodyRequest?: FetchRequest
  /** Request headers for the origin of the first URL alone. */
  headers?: Headers
  /** Omits the values of `header` and `vercel-bypass`. */
  withoutSecrets?: boolean
  /** Statuses that end the fetch, with no retry and no redirect followed. */
  expectedStatuses?: readonly number[]
  /** An origin that the operator set, and that may therefore be private. */
  trustedOrigin?: string
}

/** Why reading a body ended. `stopped` is intentional; `interrupted` is a failure. */
export type BodyEndReason = 'complete' | 'stopped' | 'too-large' | 'interrupted'

export interface Content {
  endReason: BodyEndReason
  /** The start of an HTML, XML, JSON or plain text body. */
  excerpt: string
  /** Present for HTML. */
  facts?: PageFacts
  /** Present if `FetchOptions.bodyRequest` selects it. */
  body?: Buffer
}

export interface HttpResponse extends Content {
  kind: 'response'
  method: Method
  status: number
  headers: Headers
  cookies: string[]
}

export type RequestResult = HttpResponse | Failure

export const redirectStatuses: readonly number[] = [301, 302, 303, 307, 308]

export function isRedirect({ status, headers }: Pick<HttpResponse, 'status' | 'headers'>): boolean {
  return redirectStatuses.includes(status) && headers.location !== undefined
}

/** Whether `status` is a redirect without a `Location` header. Browsers render its body. */
export function isRedirectWithoutLocation(
  response: Pick<HttpResponse, 'status' | 'headers'>,
): boolean {
  return redirectStatuses.includes(response.status) && !isRedirect(response)
}

export function isPermanent(status: number): boolean {
  return status === 301 || status === 308
}

export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300
}

export function isHttp({ protocol }: URL): boolean {
  return protocol === 'http:' || protocol === 'https:'
}

/** Returns `url` itself if it has neither. */
export function stripCredentialsAndFragment(url: URL): URL {
  if (!url.username && !url.password && !url.href.includes('#')) return url
  const bare = new URL(url)
  bare.username = bare.password = bare.hash = ''
  return bare
}

export interface Hop {
  /** 200 for a refresh. */
  status: number
  /** Includes the fragment from the server, if any. */
  to: URL
  /** For a refresh: fragments that the page's script sends elsewhere. */
  redirectedIds?: string[] | undefined
}

/** The redirects from a link's URL to the page that a browser would show. */
export interface RedirectChain {
  /** With the link's credentials, without its fragment. */
  start: URL
  hops: Hop[]
  end: URL
  reply: RequestResult
  /** Whether any hop used HEAD, in which case a GET might have a different result. */
  usedHead: boolean
}
