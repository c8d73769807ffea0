import type { IncomingHttpHeaders } from 'node:http'
import { setImmediate } from 'node:timers/promises'
import { Download } from '../content/body.js'
import type { CheckerContext } from '../context.js'
import {
  isSuccess,
  type HttpResponse,
  type FetchOptions,
  type Headers,
  type Method,
  type RequestResult,
} from '../exchange.js'
import { outOfTime, type Failure } from '../failures.js'
import type { Connections } from './connections.js'
import type { Deadline } from './deadline.js'
import {
  classifyRequestError,
  isNoRoute,
  isOutOfFiles,
  mayBeLocalFailure,
  classifyProxyError,
} from './errors.js'
import type { ConnectionRoute } from './guard.js'

/** `url` has no credentials and no fragment. */
export interface Request {
  url: URL
  headers: Headers
  fetchOptions: FetchOptions
  /** The body of a POST. */
  body?: string
}

/** A response whose body has not been parsed yet. */
interface Received {
  kind: 'received'
  head: Pick<HttpResponse, 'method' | 'status' | 'headers'>
  cookies: string[]
  download: Download
}

const descriptorRetryMs = 200
const maxDescriptorRetries = 150

/** Sends single requests, each within `timeout`. */
export class Transport {
  requestCount = 0

  constructor(
    private readonly context: CheckerContext,
    private readonly connections: Connections,
  ) {}

  hasIdleConnection(origin: string): boolean {
    return this.connections.hasIdle(origin)
  }

  /** `schedule` decides when a 2xx page is parsed. The connection is released before that. */
  async send(
    request: Request,
    method: Method,
    route: ConnectionRoute,
    schedule?: (parse: () => HttpResponse) => Promise<HttpResponse>,
  ): Promise<RequestResult> {
    const { stopSignal, connectivity } = this.context
    this.requestCount++
    const received = await this.sendWithTimeout(request, method, route).catch((error: unknown) =>
      this.handleError(error, request.url, route),
    )
    // The connection is freed in the next event loop iteration. An earlier request would open
    // another.
    await setImmediate()
    if (received.kind !== 'received') return stopSignal.aborted ? outOfTime : received
    if (route.remote) connectivity.recordRemoteResponse(request.url)
    const { download, head, cookies } = received
    const { status, headers } = head
    const parse = (): HttpResponse => {
      const { endReason, excerpt, facts, body } = download.parseContent()
      return { kind: 'response', method, status, headers, cookies, endReason, excerpt, facts, body }
    }
    const mayWait = schedule && download.isPage && isSuccess(status)
    const response = mayWait ? await schedule(parse) : parse()
    return stopSignal.aborted && response.endReason === 'interrupted' ? outOfTime : response
  }

  /**
   * Sends a request within `timeout`, and retries while the process has no free file descriptor.
   */
  private async sendWithTimeout(
    request: Request,
    method: Method,
    route: ConnectionRoute,
  ): Promise<Received> {
    const { settings, deadlines, stopSignal, sleep } = this.context
    for (let waits = 0; ; waits++) {
      try {
        return await deadlines.runWithTimeout(settings.timeoutMs, (deadline) =>
          this.sendOnce(request, method, route, deadline),
        )
      } catch (error) {
        if (!isOutOfFiles(error) || waits >= maxDescriptorRetries || stopSignal.aborted) throw error
      }
      this.connections.closeIdle()
      await sleep(descriptorRetryMs)
    }
  }

  private async sendOnce(
    { url, headers, fetchOptions, body }: Request,
    method: Method,
    { proxy }: ConnectionRoute,
    deadline: Deadline,
  ): Promise<Received> {
    const { origin, href } = url
    const options = { origin, path: href.slice(origin.length), method, headers, body, deadline }
    const response = await this.connections.request(options, proxy)
    const head = { method, status: response.statusCode, headers: flattenHeaders(response.headers) }
    const download = new Download(head, fetchOptions)
    const reading = download.read(response.body)
    deadline.onExpiry(() => {
      response.body.abort()
    })
    await reading
    // A partial body is unusable for a caller that requested the body.
    if (download.bodyRequest && download.endReason === 'interrupted') {
      throw Object.assign(new Error('response body truncated'), {
        code: deadline.isExpired ? 'ETIMEDOUT' : 'ECONNRESET',
      })
    }
    // A page that streamed until `timeout` would do so again, so it is not retried.
    if (
      download.endReason === 'interrupted' &&
      deadline.isExpired &&
      !this.context.stopSignal.aborted
    ) {
      download.endReason = 'stopped'
    }
    const cookies = ([] as string[]).concat(response.headers['set-cookie'] ?? [])
    return { kind: 'received', head, cookies, download }
  }

  private handleError(error: unknown, url: URL, { proxy, remote }: ConnectionRoute): Failure {
    const { settings, connectivity, stopSignal } = this.context
    const failure =
      (proxy && classifyProxyError(error, url, proxy)) ??
      classifyRequestError(error, url, settings.timeoutMs)
    if (remote && !stopSignal.aborted && mayBeLocalFailure(error)) {
      connectivity.recordRemoteFailure(url, failure, isNoRoute(error))
    }
    return failure
  }
}

/** Single-valued headers. If a server repeats one, the first value is used. */
const singleValued = new Set(['location', 'refresh', 'content-type', 'retry-after', 'date'])

function flattenHeaders(headers: IncomingHttpHeaders): Headers {
  const flattened: Headers = {}
  for (const [name, value = ''] of Object.entries(headers)) {
    if (typeof value === 'string') flattened[name] = value
    else flattened[name] = singleValued.has(name) ? (value[0] ?? '') : value.join(', ')
  }
  return flattened
}
