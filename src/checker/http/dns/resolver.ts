import { spawn, type ChildProcess } from 'node:child_process'
import dns, { type LookupAddress } from 'node:dns'
import fs from 'node:fs'
import type { LookupFunction } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import PQueue from 'p-queue'
import type { Environment } from '../../../util/environment.js'
import { getErrorCode } from '../../../util/errors.js'
import { rejectOnExpiry } from '../client/deadline.js'
import type { CheckerContext } from '../context.js'
import { getBackoffMs } from '../scheduler/retry-policy.js'
import { isLocalhost } from '../url-rules.js'
import { hasPublicSuffix } from './public-suffix.js'

/**
 * `absent`: the name does not exist. `servfail`: its zone is broken. `failed`: no conclusive
 * response.
 */
export type DnsFailure = 'missing' | 'servfail' | 'failed'
type Resolution = LookupAddress[] | DnsFailure

/**
 * The maximum wait for IPv6 after an IPv4 result. Some name servers never respond to AAAA queries.
 */
const ipv6GraceMs = 250

/**
 * Queries the system's name servers directly, with unlimited concurrency. libuv runs only two
 * system lookups at a time.
 */
class NameServers {
  /**
   * Whether any query has returned an address, which makes a later timeout specific to its name.
   */
  hasResponded = false
  // `tries` is high because c-ares shortens its timeout after fast responses.
  private readonly resolver = new dns.promises.Resolver({ timeout: 1000, tries: 6 })
  private readonly localNames = readHostsFileNames()

  /** `addresses` replace the system's name servers. */
  constructor(stopSignal: AbortSignal, addresses: string[] | undefined) {
    if (addresses) this.resolver.setServers(addresses)
    stopSignal.addEventListener('abort', () => {
      this.resolver.cancel()
    })
  }

  /** An entry in the hosts file overrides the name servers. */
  isInHostsFile(hostname: string): boolean {
    return this.localNames.has(hostname.replace(/\.$/, ''))
  }

  async resolveOnce(hostname: string): Promise<Resolution> {
    const ipv6Promise = this.resolveFamily(hostname, 6)
    const ipv4 = await this.resolveFamily(hostname, 4)
    if (typeof ipv4 === 'string') {
      const ipv6 = await ipv6Promise
      return typeof ipv6 === 'string' ? ipv4 : ipv6
    }
    const ipv6 = await Promise.race([ipv6Promise, setTimeout(ipv6GraceMs, [], { ref: false })])
    return typeof ipv6 === 'string' ? ipv4 : [...ipv4, ...ipv6]
  }

  private async resolveFamily(hostname: string, family: 4 | 6): Promise<Resolution> {
    try {
      const addresses = await this.resolver[`resolve${family}`](hostname)
      this.hasResponded ||= addresses.length > 0
      return addresses.length > 0 ? addresses.map((address) => ({ address, family })) : 'missing'
    } catch (error) {
      return classifyDnsError(error)
    }
  }
}

function classifyDnsError(error: unknown): DnsFailure {
  const code = getErrorCode(error)
  if (code === dns.SERVFAIL) return 'servfail'
  return code === dns.NOTFOUND || code === dns.NODATA ? 'missing' : 'failed'
}

function readHostsFileNames(): Set<string> {
  const file =
    process.platform === 'win32'
      ? `${process.env.SystemRoot ?? 'C:\\Windows'}\\System32\\drivers\\etc\\hosts`
      : '/etc/hosts'
  try {
    return new Set(fs.readFileSync(file, 'utf8').toLowerCase().replace(/#.*/g, '').split(/\s+/))
  } catch {
    return new Set()
  }
}

/** libuv uses half of its thread pool for lookups, and the pool size is fixed at startup. */
const maxInProcessLookups = 2
const maxHelperLookups = 32

const helperSource = `
process.on('disconnect', () => process.kill(process.pid))
process.on('message', (name) => require('node:dns').lookup(name, { all: true }, (error, addresses) =>
  process.send({ name, code: error?.code, addresses })))`

interface Outcome {
  name: string
  code?: string
  addresses?: LookupAddress[]
}

type Callback = Parameters<LookupFunction>[2]

/**
 * Runs system lookups concurrently. Those above the in-process limit go to a child process with a
 * larger thread pool, or queue in this process if no child can be started.
 */
export class SystemLookups {
  static readonly concurrency = maxInProcessLookups + maxHelperLookups
  private running = 0
  /** Null once it has failed. */
  private helper: ChildProcess | null | undefined
  private readonly delegated = new Map<string, Callback[]>()

  constructor(private readonly stopSignal: AbortSignal) {
    stopSignal.addEventListener('abort', () => this.helper?.kill())
  }

  readonly lookup: LookupFunction = (name, _options, callback) => {
    const helper = this.running < maxInProcessLookups ? null : this.startHelper()
    if (!helper) {
      this.lookUpInProcess(name, callback)
      return
    }
    this.delegated.set(name, [...(this.delegated.get(name) ?? []), callback])
    helper.send(name)
  }

  private lookUpInProcess(name: string, callback: Callback): void {
    this.running++
    dns.lookup(name, { all: true }, (error, addresses) => {
      this.running--
      callback(error, addresses)
    })
  }

  private startHelper(): ChildProcess | null {
    if (this.helper !== undefined) return this.helper
    this.helper = null
    // In Electron, `process.execPath` is not Node.
    if (process.versions.electron) return null
    try {
      const helper = spawn(process.execPath, ['--input-type=commonjs', '--eval', helperSource], {
        env: { ...process.env, NODE_OPTIONS: '', UV_THREADPOOL_SIZE: String(2 * maxHelperLookups) },
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
        windowsHide: true,
      })
      helper
        .on('message', this.onHelperMessage)
        .on('error', this.onHelperFailure)
        .on('exit', this.onHelperFailure)
      if (helper.connected) this.helper = helper
    } catch {
      // Node's permission model refuses processes.
    }
    return this.helper
  }

  private readonly onHelperMessage = ({ name, code, addresses = [] }: Outcome): void => {
    const error = code === undefined ? null : Object.assign(new Error(code), { code })
    for (const callback of this.delegated.get(name) ?? []) callback(error, addresses)
    this.delegated.delete(name)
  }

  private readonly onHelperFailure = (): void => {
    this.helper = null
    for (const [name, callbacks] of this.stopSignal.aborted ? [] : this.delegated) {
      for (const callback of callbacks) this.lookUpInProcess(name, callback)
    }
    this.delegated.clear()
  }
}

/** Each name takes two packets, and a larger burst overflows a name server's buffer. */
const maxConcurrentQueries = 128
/** Matches the timeout of the system resolver. */
const queryTimeoutMs = 10_000
/** The timeout for name servers that have never responded. The system resolver is used after it. */
const firstResponseTimeoutMs = 2000
/** The concurrency limit for a caller's `lookup`, which may be as limited as Node's own. */
const maxCustomLookups = 4
/**
 * Without DNS, each lookup takes seconds to fail. Lookups stop after `maxSlowFailureCount` such
 * failures with no success.
 */
const slowLookupMs = 3000
const maxSlowFailureCount = 12

/**
 * Resolves each name once, so that sockets connect to the addresses that the guard checked. It
 * queries the name servers first, and confirms a negative result with the system resolver.
 */
export class NameResolver {
  private readonly resolutions = new Map<string, Promise<Resolution>>()
  private readonly queries = new PQueue({ concurrency: maxConcurrentQueries })
  /**
   * System lookups queue here rather than in libuv, where queue time would count toward their
   * timeout.
   */
  private readonly lookups: PQueue
  private readonly system: NonNullable<Environment['lookup']>
  private readonly nameServers: NameServers | undefined
  private nameServersTimedOut = false
  private slowFailures = 0
  private systemHasResponded = false

  constructor(private readonly context: CheckerContext) {
    const { lookup, nameServers } = context.environment
    this.system = lookup ?? new SystemLookups(context.stopSignal).lookup
    this.lookups = new PQueue({
      concurrency: lookup ? maxCustomLookups : SystemLookups.concurrency,
    })
    if (!lookup || nameServers) this.nameServers = new NameServers(context.stopSignal, nameServers)
  }

  resolve(hostname: string): Promise<Resolution> {
    const resolution = this.resolutions.get(hostname) ?? this.resolveWithRetry(hostname)
    this.resolutions.set(hostname, resolution)
    return resolution
  }

  /** The `lookup` option for sockets. */
  readonly lookup: LookupFunction = (hostname, options, callback) => {
    void this.resolve(hostname).then((found) => {
      const [first] = typeof found === 'string' ? [] : found
      if (typeof found === 'string' || !first) {
        callback(Object.assign(new Error(`cannot resolve ${hostname}`), { code: 'EAI_AGAIN' }), '')
      } else if (options.all) callback(null, found)
      else callback(null, first.address, first.family)
    })
  }

  private async resolveWithRetry(hostname: string): Promise<Resolution> {
    const { settings, connectivity, stopSignal, sleep } = this.context
    for (let failures = 1; ; failures++) {
      const found = await this.resolveOnce(hostname)
      if (typeof found !== 'string' && !isLocalhost(hostname)) connectivity.recordDnsSuccess()
      if (typeof found === 'string' && hasPublicSuffix(hostname))
        connectivity.recordDnsFailure(hostname)
      // c-ares has already retransmitted a query that timed out, so it is not retried.
      if (found === 'timeout') return 'failed'
      const isTransient = found === 'failed' || found === 'servfail'
      if (!isTransient || failures > settings.retries || stopSignal.aborted) return found
      await sleep(getBackoffMs(failures))
    }
  }

  private async resolveOnce(hostname: string): Promise<Resolution | 'timeout'> {
    const direct = await this.queries.add(() => this.queryNameServers(hostname))
    // A timeout never makes a link broken, and a system lookup would occupy a scarce thread for
    // long.
    if (typeof direct !== 'string' || direct === 'timeout') return direct
    const found = await this.lookups.add(() => this.querySystemResolver(hostname))
    // The system resolver does not distinguish SERVFAIL from a timeout.
    return found === 'failed' && direct === 'servfail' ? direct : found
  }

  private async queryNameServers(hostname: string): Promise<Resolution | 'timeout'> {
    const { nameServers, context } = this
    if (!nameServers || context.stopSignal.aborted) return 'failed'
    if (!hasPublicSuffix(hostname) || nameServers.isInHostsFile(hostname)) return 'failed'
    if (this.nameServersTimedOut && !nameServers.hasResponded) return 'failed'
    const response = nameServers.resolveOnce(hostname)
    const early = await this.awaitWithTimeout(firstResponseTimeoutMs, response)
    if (early) return early
    if (nameServers.hasResponded)
      return (await this.awaitWithTimeout(queryTimeoutMs, response)) ?? 'timeout'
    this.nameServersTimedOut = true
    return 'failed'
  }

  private async querySystemResolver(hostname: string): Promise<Resolution> {
    const { environment, stopSignal } = this.context
    if (stopSignal.aborted) return 'failed'
    // Browsers send every name under localhost to loopback; system resolvers may not.
    if (isLocalhost(hostname)) return this.lookUp('localhost')
    const hasNoResponses = !this.systemHasResponded && !this.nameServers?.hasResponded
    if (hasNoResponses && this.slowFailures >= maxSlowFailureCount) return 'failed'
    const started = environment.clock.now()
    const found = await this.lookUp(hostname)
    if (found !== 'failed') this.systemHasResponded = true
    else if (environment.clock.now() - started >= slowLookupMs) this.slowFailures++
    return found
  }

  private async lookUp(name: string): Promise<Resolution> {
    const response = new Promise<Resolution>((resolve) => {
      this.system(name, { all: true }, (error, address, family = 4) => {
        if (error) resolve(classifyDnsError(error))
        else resolve(typeof address === 'string' ? [{ address, family }] : address)
      })
    })
    return (await this.awaitWithTimeout(Infinity, response)) ?? 'failed'
  }

  /** Returns undefined if `response` takes longer than `ms` or the `timeout` option. */
  private awaitWithTimeout(
    ms: number,
    response: Promise<Resolution>,
  ): Promise<Resolution | undefined> {
    const { settings, deadlines } = this.context
    return deadlines
      .runWithTimeout(Math.min(ms, settings.timeoutMs), (deadline) =>
        rejectOnExpiry(response, deadline),
      )
      .catch(() => undefined)
  }
}
