import type { IncomingHttpHeaders } from 'node:http'
import type { Diagnostic } from '../../../diagnostics/diagnostic.js'
import { getErrorCode, getErrorMessage } from '../../../util/errors.js'
import type { Headers, Method } from '../exchange.js'
import { createBroken, createUnverified, type Failure } from '../failures.js'
import type { Deadline } from './deadline.js'
import type { ResponseBody } from './response-body.js'

const refusedCertificates = new Map<string, Diagnostic>([
  ['CERT_HAS_EXPIRED', { code: 'certificate-expired' }],
  ['CERT_NOT_YET_VALID', { code: 'certificate-not-yet-valid' }],
  ['CERT_REVOKED', { code: 'certificate-revoked' }],
  ['CERT_SIGNATURE_FAILURE', { code: 'certificate-bad-signature' }],
  ['ERR_TLS_CERT_ALTNAME_INVALID', { code: 'certificate-wrong-host' }],
  ['DEPTH_ZERO_SELF_SIGNED_CERT', { code: 'certificate-self-signed' }],
  ['SELF_SIGNED_CERT_IN_CHAIN', { code: 'certificate-untrusted' }],
])
/**
 * Handshake errors that browsers have too. Other OpenSSL errors, such as a small DH key or legacy
 * renegotiation, do not affect browsers.
 */
const failedHandshakes: [code: RegExp, why: Diagnostic][] = [
  [/^ERR_SSL_.*UNRECOGNIZED_NAME$/, { code: 'tls-unknown-name' }],
  [/^ERR_SSL_.*ALERT_(?:INTERNAL_ERROR|HANDSHAKE_FAILURE)$/, { code: 'tls-handshake-refused' }],
  [/^ERR_SSL_(?:UNSUPPORTED_PROTOCOL|.*ALERT_PROTOCOL_VERSION)$/, { code: 'tls-obsolete' }],
  [/^ERR_SSL_(?:WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG)$/, { code: 'tls-unsupported' }],
]
const missingIssuer = /^UNABLE_TO_(?:VERIFY_LEAF_SIGNATURE|GET_ISSUER_CERT)/
const timedOut = /^(?:ETIMEDOUT|UND_ERR_\w+_TIMEOUT)$/
const refused = /^(?:ECONNREFUSED|EHOSTUNREACH|EHOSTDOWN)$/
const reset = /^(?:ECONNRESET|ECONNABORTED|EPIPE|UND_ERR_SOCKET)$/
const noRoute = /^(?:ENETUNREACH|ENETDOWN|EADDRNOTAVAIL)$/

/** If several IP addresses were tried, any other code takes precedence over a "no route" code. */
function getNetworkErrorCode(error: unknown): string {
  const { errors = [], cause } = Object(error) as { errors?: unknown[]; cause?: unknown }
  const code = getErrorCode(error) ?? ''
  if (code === 'UND_ERR_PRX_TLS') return getNetworkErrorCode(cause)
  if (isMalformedResponse(error)) return 'malformed HTTP'
  return errors.map(getNetworkErrorCode).find((each) => !noRoute.test(each)) ?? code
}

/**
 * Whether undici could not parse the response. It reports duplicate `Content-Length` headers as a
 * length mismatch, and an unexpected 100 as a socket error.
 */
export function isMalformedResponse(error: unknown): boolean {
  const code = getErrorCode(error)
  return (
    (Object(error) as Partial<Error>).name === 'HTTPParserError' ||
    code === 'UND_ERR_RES_CONTENT_LENGTH_MISMATCH' ||
    (code === 'UND_ERR_SOCKET' && getErrorMessage(error).startsWith('bad '))
  )
}

/** Whether a server refused the handshake because HTTP/1.1 alone was offered. */
export function isHttp1Rejection(error: unknown): boolean {
  return getNetworkErrorCode(error).endsWith('ALERT_NO_APPLICATION_PROTOCOL')
}

export function isConnectionReset(error: unknown): boolean {
  return reset.test(getNetworkErrorCode(error))
}

export function isOutOfFiles(error: unknown): boolean {
  return /^E[MN]FILE$/.test(getNetworkErrorCode(error))
}

export function isNoRoute(error: unknown): boolean {
  return noRoute.test(getNetworkErrorCode(error))
}

/** Whether the local network, rather than the host, could have caused `error`. */
export function mayBeLocalFailure(error: unknown): boolean {
  const code = getNetworkErrorCode(error)
  return (
    code === 'SELF_SIGNED_CERT_IN_CHAIN' ||
    failedHandshakes.some(([kind]) => kind.test(code)) ||
    [timedOut, refused, reset, noRoute].some((kind) => kind.test(code))
  )
}

/** Returns the failure for a request that received no response. */
export function classifyRequestError(error: unknown, { host }: URL, timeoutMs: number): Failure {
  const code = getNetworkErrorCode(error)
  const certificateError = refusedCertificates.get(code)
  if (certificateError !== undefined) {
    return createBroken('bad-certificate', {
      code: 'bad-certificate',
      params: { host, detail: certificateError },
    })
  }
  const [, detail] = failedHandshakes.find(([kind]) => kind.test(code)) ?? []
  if (detail !== undefined) {
    const cause = { code: 'tls-failure', params: { host, detail } } as const
    return createUnverified('tls-failure', cause)
  }
  if (isOutOfFiles(error)) {
    return createUnverified('no-network', { code: 'out-of-file-descriptors' })
  }
  if (missingIssuer.test(code)) {
    return createUnverified('incomplete-certificate-chain', {
      code: 'certificate-chain-incomplete',
      params: { host },
    })
  }
  if (timedOut.test(code)) {
    return createUnverified('timeout', {
      code: 'request-timeout',
      params: { host, seconds: timeoutMs / 1000 },
    })
  }
  if (refused.test(code)) {
    return createUnverified('connection-refused', { code: 'connection-refused', params: { host } })
  }
  if (reset.test(code)) {
    return createUnverified('connection-reset', { code: 'connection-reset', params: { host } })
  }
  // A parser's message can quote the server, so the code is preferred.
  const cause = code || getErrorMessage(error).replace(/\s*\(.*/s, '')
  return createUnverified('request-failed', {
    code: 'request-failed',
    params: { host, error: cause },
  })
}

/** A request in the shape that undici takes. */
export interface WireRequest {
  origin: string
  path: string
  method: Method
  headers: Headers
  body?: string
  deadline: Deadline
}

export interface WireResponse {
  statusCode: number
  headers: IncomingHttpHeaders
  body: ResponseBody
}

export const maxHeaderBytes = 512 * 1024

/** The status with which a proxy refused a request. undici gives it only in its message. */
function parseProxyStatus(error: unknown): string | undefined {
  return /^Proxy response \((\d+)\)/.exec(getErrorMessage(error))?.[1]
}

export function isTunnelRejection(error: unknown): boolean {
  const status = parseProxyStatus(error)
  return status
    ? /^(?:40[035]|501)$/.test(status)
    : getNetworkErrorCode(error) === 'UND_ERR_PRX_CONN'
}

/**
 * Returns a failure if the proxy caused `error`, which then gives no information about the link.
 */
export function classifyProxyError(error: unknown, url: URL, proxy: URL): Failure | undefined {
  const code = getNetworkErrorCode(error)
  const status = parseProxyStatus(error)
  if (status === '407') {
    return createUnverified('no-network', {
      code: 'proxy-login-required',
      params: { host: proxy.host },
    })
  }
  if (status !== undefined || code === 'UND_ERR_PRX_CONN') {
    return createUnverified('request-failed', {
      code: 'proxy-refused',
      params: { host: url.host, status: status ?? { code: 'connection-closed' } },
    })
  }
  return code === 'ROTWATCH_NO_PROXY'
    ? createUnverified('no-network', { code: 'proxy-unreachable', params: { host: proxy.host } })
    : undefined
}

/**
 * Returns an error, in the format of undici's tunnel errors, if the proxy generated the response.
 */
export function detectProxyError({ statusCode, headers }: WireResponse): Error | undefined {
  const isOwn =
    statusCode === 407 ||
    'x-squid-error' in headers ||
    /;\s*error=/.test(String(headers['proxy-status'])) ||
    /^tinyproxy\b/.test(String(headers.server))
  return isOwn && statusCode >= 400 ? new Error(`Proxy response (${statusCode})`) : undefined
}

/**
 * Wraps a failure to connect to the proxy, which undici does not distinguish from a host failure.
 */
export function createProxyUnreachableError(cause: Error): Error {
  if (isOutOfFiles(cause)) return cause
  return Object.assign(new Error('the proxy cannot be reached', { cause }), {
    code: 'ROTWATCH_NO_PROXY',
  })
}
