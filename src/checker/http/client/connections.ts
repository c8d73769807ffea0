import { Socket, type LookupFunction } from 'node:net'
import tls from 'node:tls'
import { buildConnector, Client, Pool, ProxyAgent, type Dispatcher } from 'undici'
import type { CheckerContext } from '../context.js'
import { getCredentialHeaders } from '../url-rules.js'
import { createTimeoutError, rejectOnExpiry } from './deadline.js'
import {
  isConnectionReset,
  isMalformedResponse,
  isTunnelRejection,
  maxHeaderBytes,
  detectProxyError,
  createProxyUnreachableError,
  isHttp1Rejection,
  type WireRequest,
  type WireResponse,
} from './errors.js'
import { requestLeniently } from './lenient-request.js'
import { ResponseBody } from './response-body.js'

/**
 * A shared error for `destroy`. Without one, undici creates an error with a stack trace for each
 * call.
 */
const closeReason = new Error('the connection is not needed')

/** Does not await `destroy`, which undici never resolves for HTTP/2 in a tunnel. */
function destroyConnection(connection: Dispatcher): void {
  void connection.destroy(closeReason)
}

/** A pool of idle connections. Above `maxCount`, the least recently used are closed. */
class IdleConnections {
  /** Maps each connection to its key, least recently used first. */
  private readonly all = new Map<Dispatcher, string>()
  private readonly byKey = new Map<string, Dispatcher[]>()

  constructor(private readonly maxCount: number) {}

  has(key: string): boolean {
    return this.byKey.has(key)
  }

  take(key: string): Dispatcher | undefined {
    const matching = this.byKey.get(key)
    const connection = matching?.pop()
    if (matching?.length === 0) this.byKey.delete(key)
    if (connection) this.all.delete(connection)
    return connection
  }

  put(key: string, connection: Dispatcher): void {
    this.all.set(connection, key)
    this.byKey.set(key, [...(this.byKey.get(key) ?? []), connection])
    this.trimToCount(this.maxCount)
  }

  trimToCount(count: number): void {
    for (const [connection, key] of this.all) {
      if (this.all.size <= count) break
      this.all.delete(connection)
      const matching = this.byKey.get(key)
      matching?.shift()
      if (matching?.length === 0) this.byKey.delete(key)
      destroyConnection(connection)
    }
  }
}

type Connector = buildConnector.connector

/** Node's certificate authorities and the system's. The process-wide default is not modified. */
function getTrustedCertificates(): string[] {
  return [...new Set([...tls.getCACertificates('default'), ...tls.getCACertificates('system')])]
}

/**
 * Opens sockets and destroys the remaining ones when the run stops, since a connecting socket keeps
 * the process alive. Node's `signal` option never removes its listeners, which takes quadratic
 * time.
 */
class Sockets {
  private readonly open = new Set<Socket>()
  private readonly connectors = new Map<string, Connector>()
  private secureContext: tls.SecureContext | undefined

  constructor(
    private readonly context: CheckerContext,
    private readonly lookup: LookupFunction,
  ) {
    context.stopSignal.addEventListener('abort', () => {
      for (const socket of this.open) socket.destroy(new Error('the run has stopped'))
    })
  }

  /** For a connection to `origin`. `allowH2` offers HTTP/2 in the handshake. */
  getConnector(origin: string, allowH2 = false): Connector {
    const isSecure = origin.startsWith('https:')
    const key = `${isSecure} ${allowH2}`
    const connector =
      this.connectors.get(key) ??
      this.trackSockets(buildConnector({ ...this.getConnectOptions(isSecure), allowH2 }))
    this.connectors.set(key, connector)
    return connector
  }

  getConnectOptions(isSecure: boolean): buildConnector.BuildOptions {
    const { settings, environment } = this.context
    // Loading the trusted certificates is slow, so it is done once, and only for https.
    if (isSecure) {
      this.secureContext ??= tls.createSecureContext({
        ca: environment.trustedCertificates ?? getTrustedCertificates(),
      })
    }
    return {
      lookup: this.lookup,
      ...(isSecure && { secureContext: this.secureContext }),
      timeout: settings.timeoutMs,
      autoSelectFamily: true,
      // Node's 250 ms is too short for a distant host, whose next IP address may be unreachable.
      autoSelectFamilyAttemptTimeout: Math.max(
        10,
        Math.floor(Math.min(2500, settings.timeoutMs / 4)),
      ),
    }
  }

  /** undici's connector returns its socket, though its type does not say so. */
  private trackSockets(connect: (...args: Parameters<Connector>) => unknown): Connector {
    return (target, callback) => {
      if (this.context.stopSignal.aborted) {
        callback(new Error('the run has stopped'), null)
        return
      }
      const socket = connect(target, callback)
      if (!(socket instanceof Socket)) return
      this.open.add(socket)
      socket.once('close', () => this.open.delete(socket))
    }
  }
}

/**
 * `default` is HTTP/1.1. With a proxy it uses a tunnel, so that the proxy's error pages cannot be
 * mistaken for the host's. `forwarded` uses the proxy without a tunnel.
 */
type ConnectionMode = 'default' | 'http2' | 'forwarded'

const limits = { maxHeaderSize: maxHeaderBytes, headersTimeout: 0, bodyTimeout: 0 }
/** Upgrade Required, and HTTP Version Not Supported. */
const http1RejectionStatuses = [426, 505]

/** Kept-alive connections, direct or through a proxy. Each serves one request at a time. */
export class Connections {
  private readonly busy = new Set<Dispatcher>()
  private readonly idle: IdleConnections
  /** The fallback mode of each origin for which the default mode failed. */
  private readonly modes = new Map<string, ConnectionMode>()
  private readonly sockets: Sockets

  constructor(context: CheckerContext, lookup: LookupFunction) {
    this.idle = new IdleConnections(context.socketBudget.idle)
    this.sockets = new Sockets(context, lookup)
  }

  async request(request: WireRequest, proxy: URL | undefined): Promise<WireResponse> {
    const { origin, method } = request
    const knownMode = this.modes.get(origin)
    if (knownMode) return this.send(request, proxy, knownMode)
    const isSecure = origin.startsWith('https:')
    let fallbackMode: ConnectionMode = 'http2'
    try {
      const response = await this.send(request, proxy, 'default')
      if (!isSecure || !http1RejectionStatuses.includes(response.statusCode)) return response
      response.body.discard()
    } catch (error) {
      if (!proxy && method === 'GET' && isMalformedResponse(error)) {
        const response = requestLeniently(request, this.sockets.getConnector(origin)).catch(() => {
          throw error
        })
        return await rejectOnExpiry(response, request.deadline)
      }
      // Many proxies tunnel to port 443 alone, and forward plain http.
      if (proxy && !isSecure && isTunnelRejection(error)) fallbackMode = 'forwarded'
      else if (!isHttp1Rejection(error)) throw error
    }
    this.modes.set(origin, fallbackMode)
    return this.send(request, proxy, fallbackMode)
  }

  hasIdle(origin: string): boolean {
    return this.idle.has(`${this.modes.get(origin) ?? 'default'} ${origin}`)
  }

  closeIdle(): void {
    this.idle.trimToCount(0)
  }

  close(): void {
    this.closeIdle()
    for (const connection of this.busy) destroyConnection(connection)
    this.busy.clear()
  }

  private async send(
    request: WireRequest,
    proxy: URL | undefined,
    mode: ConnectionMode,
  ): Promise<WireResponse> {
    const forwarder = mode === 'forwarded' ? proxy : undefined
    const sent = forwarder ? toProxyRequest(forwarder, request) : request
    const key = `${mode} ${sent.origin}`
    const idleConnection = this.idle.take(key)
    let response: WireResponse | undefined
    try {
      if (idleConnection) response = await this.dispatch(sent, idleConnection, key)
    } catch (error) {
      // The server may have closed the idle connection, so resend on a new one, as browsers do.
      if (sent.method === 'POST' || !isConnectionReset(error)) throw error
    }
    response ??= await this.dispatch(sent, this.open(sent.origin, proxy, mode), key)
    const proxyError = forwarder && detectProxyError(response)
    if (!proxyError) return response
    response.body.discard()
    throw proxyError
  }

  /** Resolves at the response's headers. After its body, `connection` is idle under `key`. */
  private dispatch(
    { origin, path, method, headers, body, deadline }: WireRequest,
    connection: Dispatcher,
    key: string,
  ): Promise<WireResponse> {
    return new Promise((resolve, reject) => {
      let responseBody: ResponseBody | undefined
      let isFinished = false
      const fail = (error = closeReason): void => {
        if (isFinished) return
        isFinished = true
        this.busy.delete(connection)
        destroyConnection(connection)
        responseBody?.end('interrupted')
        reject(error)
      }
      const handler: Dispatcher.DispatchHandler = {
        onRequestStart: () => undefined,
        onResponseStart: (controller, statusCode, responseHeaders) => {
          if (statusCode < 200) return
          responseBody = new ResponseBody(controller, fail)
          resolve({ statusCode, headers: responseHeaders, body: responseBody })
        },
        onResponseData: (_controller, chunk) => responseBody?.write(chunk),
        onResponseEnd: () => {
          isFinished = true
          responseBody?.end('complete')
          // undici frees a connection one event loop iteration after its response ends.
          setImmediate(() => {
            if (this.busy.delete(connection)) this.idle.put(key, connection)
          })
        },
        onResponseError: (_controller, error) => {
          fail(error)
        },
      }
      this.busy.add(connection)
      deadline.onExpiry(() => {
        fail(createTimeoutError())
      })
      // Without `reset: false`, undici closes the connection after each HEAD.
      connection.dispatch({ origin, path, method, headers, body, reset: false }, handler)
    })
  }

  private open(origin: string, proxy: URL | undefined, mode: ConnectionMode): Dispatcher {
    const allowH2 = mode === 'http2'
    if (!proxy) {
      const connect = this.sockets.getConnector(origin, allowH2)
      return new Client(origin, { ...limits, allowH2, connect })
    }
    const connect = createProxyConnector(this.sockets.getConnector(proxy.origin))
    if (mode === 'forwarded') return new Client(origin, { ...limits, connect })
    return new ProxyAgent({
      ...limits,
      allowH2,
      uri: proxy.href,
      proxyTunnel: true,
      requestTls: { ...this.sockets.getConnectOptions(origin.startsWith('https:')), allowH2 },
      clientFactory: (proxyOrigin) => new Pool(proxyOrigin, { connect }),
    })
  }
}

/** Rewrites `request` for a forwarding proxy. undici's own forwarding ignores `maxHeaderSize`. */
function toProxyRequest(proxy: URL, request: WireRequest): WireRequest {
  const { origin, path } = request
  const { authorization: login } = getCredentialHeaders(proxy)
  const headers = {
    host: new URL(origin).host,
    ...request.headers,
    ...(login !== undefined && { 'proxy-authorization': login }),
  }
  return { ...request, origin: proxy.origin, path: origin + path, headers }
}

function createProxyConnector(connect: buildConnector.connector): buildConnector.connector {
  return (target, callback) => {
    connect(target, (...[error, socket]) => {
      if (error) callback(createProxyUnreachableError(error), null)
      else callback(null, socket)
    })
  }
}
