import ipaddr from 'ipaddr.js'
import type { Settings } from '../../../config/settings.js'
import type { Variables } from '../../../util/environment.js'
import { UsageError } from '../../../util/errors.js'
import { memoize } from '../../../util/memoize.js'
import { normalizeProxyUrl } from '../../../util/proxy-url.js'
import { hasPublicSuffix } from '../dns/public-suffix.js'
import type { NameResolver, DnsFailure } from '../dns/resolver.js'
import { isHttp, type FetchOptions } from '../exchange.js'
import { createBroken, createUnverified, type Failure } from '../failures.js'
import {
  isLoopbackAddress,
  isPrivateAddress,
  getIpLiteral,
  allowsPrivateAddress,
  getUrlSkipReason,
} from '../url-rules.js'

/** The route of a request that the guard allows. */
export interface ConnectionRoute {
  kind: 'route'
  proxy: URL | undefined
  /** The host is not a loopback address. */
  remote: boolean
}

/** Decides before each hop whether a URL may be requested, and through which proxy. */
export class AddressGuard {
  private readonly publicHosts = new Set<string>()
  private readonly isPrivate = memoize(isPrivateAddress)
  private readonly isLoopback = memoize(isLoopbackAddress)

  constructor(
    private readonly settings: Settings,
    private readonly resolver: NameResolver,
    private readonly selectProxy: (url: URL) => URL | undefined,
  ) {}

  /** Whether `url` is known to have only public addresses. A name that only a proxy resolves is not. */
  isPublicHost(url: URL): boolean {
    const literal = getIpLiteral(url)
    return literal === undefined ? this.publicHosts.has(url.hostname) : !this.isPrivate(literal)
  }

  async authorizeUrl(
    url: URL,
    { trustedOrigin }: FetchOptions,
  ): Promise<ConnectionRoute | Failure> {
    const trusted = url.origin === trustedOrigin
    const reason = trusted ? undefined : getUrlSkipReason(url, this.settings)
    if (reason) return { kind: 'skipped', reason }

    const proxy = this.selectProxy(url)
    const literal = getIpLiteral(url)
    if (literal !== undefined) return { kind: 'route', proxy, remote: !this.isLoopback(literal) }
    const guarded = !trusted && !allowsPrivateAddress(url, this.settings)
    if (proxy && !guarded) return { kind: 'route', proxy, remote: true }

    const found = await this.resolver.resolve(url.hostname)
    if (typeof found === 'string') {
      // The proxy may resolve names that fail locally, but a non-public name could reach its
      // private network.
      const isResolvedByProxy = proxy && hasPublicSuffix(url.hostname)
      return isResolvedByProxy
        ? { kind: 'route', proxy, remote: true }
        : classifyDnsFailure(url.hostname, found)
    }
    const addresses = found.map(({ address }) => address)
    if (!addresses.some((address) => this.isPrivate(address))) this.publicHosts.add(url.hostname)
    else if (guarded) return { kind: 'skipped', reason: 'private-address' }
    return { kind: 'route', proxy, remote: !addresses.every((address) => this.isLoopback(address)) }
  }
}

function classifyDnsFailure(hostname: string, dnsFailure: DnsFailure): Failure {
  if (!hasPublicSuffix(hostname)) {
    return createUnverified('unknown-host', { code: 'host-not-public', params: { host: hostname } })
  }
  if (dnsFailure === 'servfail') {
    const cause = { code: 'dns-servfail', params: { host: hostname } } as const
    return createUnverified('zone-failure', cause)
  }
  return dnsFailure === 'missing'
    ? createBroken('no-such-domain', { code: 'domain-missing', params: { host: hostname } })
    : createUnverified('dns-failure', { code: 'dns-no-response', params: { host: hostname } })
}

/** Reads the proxy variables as curl does: one for each scheme, and lower case first. */
export function createProxySelector(variables: Variables): (url: URL) => URL | undefined {
  const readVariable = (name: string): string =>
    (variables[name.toLowerCase()] || variables[name] || '').trim()
  const proxies = new Map([
    ['http:', parseProxy('HTTP_PROXY', readVariable('HTTP_PROXY'))],
    ['https:', parseProxy('HTTPS_PROXY', readVariable('HTTPS_PROXY'))],
  ])
  const exemptions = readVariable('NO_PROXY')
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean)
  return (url) => {
    const proxy = proxies.get(url.protocol)
    return proxy && !exemptions.some((entry) => matchesNoProxyEntry(entry, url)) ? proxy : undefined
  }
}

function parseProxy(name: string, value: string): URL | undefined {
  if (value === '') return undefined
  const proxy = URL.parse(normalizeProxyUrl(value))
  if (proxy && isHttp(proxy)) return proxy
  // The value is not quoted, as it may hold a password.
  throw new UsageError(`${name} must be an http or https URL, such as http://proxy:3128.`)
}

function matchesNoProxyEntry(entry: string, url: URL): boolean {
  const address = getIpLiteral(url)
  if (entry === '*' || entry === address) return true
  if (ipaddr.isValidCIDR(entry)) {
    const range = ipaddr.parseCIDR(entry)
    const parsed = address === undefined ? undefined : ipaddr.parse(address)
    return parsed?.kind() === range[0].kind() && parsed.match(range)
  }
  const [, name = '', port] = /^(?:\*?\.)?(.*?)(?::(\d+))?$/.exec(entry) ?? []
  const ownPort = url.port || (url.protocol === 'https:' ? '443' : '80')
  if (port !== undefined && port !== ownPort) return false
  return url.hostname === name || url.hostname.endsWith(`.${name}`)
}
