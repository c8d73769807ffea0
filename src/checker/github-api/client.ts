import PQueue from 'p-queue'
import { getField, getTextField, toList, parseJson } from '../../util/data.js'
import type { Logger, Variables } from '../../util/environment.js'
import { gitHubApiVersion } from '../../util/github-event.js'
import { memoizeWeakly } from '../../util/memoize.js'
import type { Request } from '../http/client/transport.js'
import type { CheckerContext } from '../http/context.js'
import {
  depths,
  isRedirect,
  type HttpResponse,
  type FetchOptions,
  type Method,
  type RequestResult,
} from '../http/exchange.js'
import { InconclusiveError } from './routes.js'

interface ApiUrls {
  /** Without a trailing slash. */
  rest: string
  graphql: string
}

export function getGitHubServerUrl({ GITHUB_SERVER_URL: server }: Variables): URL | null {
  return URL.parse(server || 'https://github.com')
}

/** The default URLs derive from `server`, so an enterprise token is never sent to github.com. */
export function getGitHubApiUrls(server: URL, variables: Variables): ApiUrls {
  const { GITHUB_API_URL: api, GITHUB_GRAPHQL_URL: graphql } = variables
  const isHosted = server.hostname === 'github.com' || server.hostname.endsWith('.ghe.com')
  const defaultRestUrl = isHosted ? `https://api.${server.hostname}` : `${server.origin}/api/v3`
  const rest = (api || defaultRestUrl).replace(/\/$/, '')
  return { rest, graphql: graphql || `${rest.replace(/\/v3$/, '')}/graphql` }
}

/** After this many consecutive failures, an API is considered unavailable. */
const maxConsecutiveFailures = 5

/** Tracks whether the REST or GraphQL API may still be used. Each has its own hourly rate limit. */
class RateLimitBudget {
  isAvailable = true
  private failures = 0

  /** `margin` is the maximum cost of one request above one point. */
  constructor(
    private readonly name: 'REST' | 'GraphQL',
    private readonly margin: number,
    private readonly log: Logger,
  ) {}

  recordUsage({ headers }: HttpResponse): void {
    const half = Number(headers['x-ratelimit-limit']) / 2
    if (Number(headers['x-ratelimit-remaining']) - half < 1 + this.margin) {
      this.close(
        "Half of the token's hourly rate limit is used; the rest is reserved for other workflows",
      )
    }
  }

  recordOutcome(outcome: 'succeeded' | 'failed'): void {
    this.failures = outcome === 'failed' ? this.failures + 1 : 0
    if (this.failures >= maxConsecutiveFailures)
      this.close(`${maxConsecutiveFailures} consecutive requests have failed`)
  }

  /** Without a `cause`, nothing is logged. */
  close(cause?: string): void {
    if (this.isAvailable && cause)
      this.log.info(`${cause}. GitHub's ${this.name} API is not used for the rest of this run.`)
    this.isAvailable = false
  }
}

/** Sends one request if the guard allows it, with no queue, retry or redirect. */
export type SendRequest = (request: Request, method: Method) => Promise<RequestResult>

export interface RestResponse {
  status: number
  /** The API returned a 301: the repository was renamed, or the issue transferred. */
  moved: boolean
  data: unknown
}

/** Fits a Base64-encoded file of 1 MB, the largest that REST returns. */
const maxRestBytes = 2 ** 21
const maxQueryBytes = 2 ** 25
const maxRedirectCount = 3
/** GitHub allows 900 REST points a minute. The remainder is reserved for the tracking issue. */
const maxRestRequestsPerMinute = 800
/** Points reserved for a query that times out, whose cost GitHub does not publish. */
const queryMargin = 10
/** Queries in one run that may return no data. Each timeout costs 10 s and extra points. */
const maxFailedQueryCount = 25

/**
 * A client for GitHub's REST and GraphQL APIs that uses at most half of each hourly limit. Requests
 * are serial, as GitHub recommends, which also respects its limit on total response time.
 */
export class GitHubApi {
  private readonly requestQueue = new PQueue({ concurrency: 1 })
  private readonly rest: RateLimitBudget
  private readonly graphql: RateLimitBudget
  /** The end times of the latest REST requests, oldest first. */
  private readonly restTimes: number[] = []
  private failedQueryCount = 0

  constructor(
    private readonly urls: ApiUrls,
    private readonly token: string,
    private readonly context: CheckerContext,
    private readonly send: SendRequest,
  ) {
    this.rest = new RateLimitBudget('REST', 0, context.environment.log)
    this.graphql = new RateLimitBudget('GraphQL', queryMargin, context.environment.log)
  }

  get canQuery(): boolean {
    return this.graphql.isAvailable && !this.context.stopSignal.aborted
  }

  /** Rejects with InconclusiveError if there is no usable response. */
  get(path: string): Promise<RestResponse> {
    return this.requestQueue.add(async () => {
      let url = URL.parse(this.urls.rest + path)
      const origin = url?.origin
      let moved = false
      for (let hop = 0; url && url.origin === origin && hop <= maxRedirectCount; hop++) {
        const response = (await this.tryRest(url)) ?? (await this.tryRest(url))
        if (!response) break
        if (!isRedirect(response))
          return { status: response.status, moved, data: getJsonBody(response) }
        moved ||= response.status === 301
        url = URL.parse(response.headers.location ?? '', url.href)
      }
      throw new InconclusiveError()
    })
  }

  /**
   * Returns the response body, which may be partial or contain only errors, and the duration in
   * `ms`. `body` is undefined unless the status is 200.
   */
  query(query: string): Promise<{ body: unknown; ms: number }> {
    return this.requestQueue.add(async () => {
      const { clock } = this.context.environment
      const url = URL.parse(this.urls.graphql)
      const start = clock.now()
      if (!url) this.graphql.close()
      const response = url && (await this.sendRequest(this.graphql, url, JSON.stringify({ query })))
      if (response && response.status !== 200) {
        this.graphql.close(
          response.status === 404 ? undefined : `GitHub returned HTTP ${response.status}`,
        )
      }
      const body = response?.status === 200 ? getJsonBody(response) : undefined
      const hasData = Boolean(getField(body, 'data'))
      this.graphql.recordOutcome(hasData ? 'succeeded' : 'failed')
      if (!hasData && ++this.failedQueryCount === maxFailedQueryCount) {
        this.graphql.close(`${maxFailedQueryCount} queries have failed`)
      }
      return { body, ms: clock.now() - start }
    })
  }

  private async tryRest(url: URL): Promise<HttpResponse | undefined> {
    const { environment, sleep, stopSignal } = this.context
    if (!this.rest.isAvailable || stopSignal.aborted) return undefined
    const oldest =
      this.restTimes.length < maxRestRequestsPerMinute ? undefined : this.restTimes.shift()
    const waitMs = oldest === undefined ? 0 : oldest + 60_000 - environment.clock.now()
    if (waitMs > 0) await sleep(waitMs)
    const response = await this.sendRequest(this.rest, url)
    this.restTimes.push(environment.clock.now())
    this.rest.recordOutcome(response ? 'succeeded' : 'failed')
    return response
  }

  /** Returns undefined for a network error, a 5xx status, a rejected token or a rate limit. */
  private async sendRequest(
    budget: RateLimitBudget,
    url: URL,
    body?: string,
  ): Promise<HttpResponse | undefined> {
    const { settings, stopSignal } = this.context
    if (stopSignal.aborted) budget.close()
    if (!budget.isAvailable) return undefined
    const headers = {
      'user-agent': settings.userAgent,
      accept: 'application/vnd.github+json',
      'accept-encoding': 'gzip',
      authorization: `token ${this.token}`,
      'x-github-api-version': gitHubApiVersion,
      ...(body !== undefined && { 'content-type': 'application/json' }),
    }
    const bodyRequest = { maxBytes: body === undefined ? maxRestBytes : maxQueryBytes }
    const fetchOptions: FetchOptions = {
      depth: depths.prefix,
      bodyRequest,
      trustedOrigin: url.origin,
    }
    const reply = await this.send({ url, headers, fetchOptions, body }, body ? 'POST' : 'GET')
    if (reply.kind !== 'response' || this.handleRejection(reply, budget)) return undefined
    budget.recordUsage(reply)
    return reply.status < 500 ? reply : undefined
  }

  /**
   * Returns whether GitHub rejected the token, and if so disables the API: further requests risk a
   * ban.
   */
  private handleRejection(response: HttpResponse, budget: RateLimitBudget): boolean {
    const { status, headers } = response
    if (status !== 401 && !isRateLimit(response)) return false
    const cause = status === 401 ? 'GitHub does not accept the token' : 'The token is rate-limited'
    budget.close(cause)
    // An invalid token and a secondary rate limit apply to both APIs.
    if (status === 401 || headers['x-ratelimit-remaining'] !== '0') {
      this.rest.close(cause)
      this.graphql.close(cause)
    }
    return true
  }
}

const getJsonBody = memoizeWeakly(({ body }: HttpResponse) => parseJson(body?.toString('utf8')))

/** GraphQL reports a rate limit in an error message, with status 200. */
function isRateLimit(response: HttpResponse): boolean {
  const { status, headers } = response
  if (status === 429 || (status === 403 && 'retry-after' in headers)) return true
  if (status === 403 && headers['x-ratelimit-remaining'] === '0') return true
  const errors =
    status === 403
      ? [getJsonBody(response), ...toList(getField(getJsonBody(response), 'errors'))]
      : toList(getField(getJsonBody(response), 'errors'))
  return errors.some((each) => {
    const type = getTextField(each, 'type') ?? ''
    // A NOT_FOUND message quotes the requested name, which is arbitrary text.
    const words = type === 'NOT_FOUND' ? '' : `${type} ${getTextField(each, 'message') ?? ''}`
    return /rate[ _]limit/i.test(words)
  })
}
