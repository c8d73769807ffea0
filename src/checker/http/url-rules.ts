import ipaddr from 'ipaddr.js'
import type { HeaderRule } from '../../config/option-types/option-type.js'
import type { HostRule } from '../../config/option-types/policies.js'
import type { Settings } from '../../config/settings.js'
import type { SkipReason } from '../../resolve/target.js'
import { percentDecode } from '../../resolve/url.js'
import { getBasicToken } from '../../util/redact.js'
import { findKnownHost } from '../classify/known-hosts.js'
import type { Headers } from './exchange.js'

/** The concurrency limit and minimum request interval for a host. */
export interface HostLimits {
  concurrency: number
  intervalMs: number
}

/**
 * Whether `status` is in `accept`, or in the `accept` of a `hosts` entry that matches any of
 * `urls`.
 */
export function isAcceptedStatus(
  { accept, hosts }: Settings,
  status: number,
  ...urls: URL[]
): boolean {
  return (
    accept.has(status) ||
    hosts.some((rule) => rule.accept?.includes(status) && urls.some((url) => matches(rule, url)))
  )
}

export function getHostLimits(settings: Settings, url: URL): HostLimits {
  const { concurrency = Infinity, rateLimit } = findKnownHost(url) ?? {}
  const defaultConcurrency = Math.min(settings.hostConcurrency, concurrency)
  const isRateLimited = rateLimit !== undefined && url.pathname.startsWith(rateLimit.pathPrefix)
  return {
    concurrency: findHostSetting(settings, 'concurrency', url) ?? defaultConcurrency,
    intervalMs: Math.max(
      findHostSetting(settings, 'interval', url) ?? 0,
      isRateLimited ? rateLimit.intervalMs : 0,
    ),
  }
}

export function shouldCheckAnchors(settings: Settings, link: URL): boolean {
  return findHostSetting(settings, 'anchors', link) ?? true
}

/** The method that the user has chosen for a URL, if any. */
export function getPreferredMethod(settings: Settings, url: URL): 'GET' | 'HEAD' | undefined {
  const pageUrl = stripUrlFragment(url)
  if (settings.preferGet.some((pattern) => pattern.test(pageUrl))) return 'GET'
  return settings.preferHead.some((pattern) => pattern.test(pageUrl)) ? 'HEAD' : undefined
}

export function stripUrlFragment({ href }: URL): string {
  const index = href.indexOf('#')
  return index < 0 ? href : href.slice(0, index)
}

function findHostSetting<Key extends keyof HostRule>(
  { hosts }: Settings,
  key: Key,
  url: URL,
): HostRule[Key] | undefined {
  return hosts.find((rule) => rule[key] !== undefined && matches(rule, url))?.[key]
}

function matches({ match }: HostRule, url: URL): boolean {
  return match.some((pattern) => pattern.test(stripUrlFragment(url)))
}

type GuardSettings = Pick<
  Settings,
  'allowPrivate' | 'site' | 'checkAgainst' | 'archiveUrl' | 'operandOrigins'
>

// RFC 2606 and RFC 6761 keep these names for documentation and tests.
const reservedName = /(?:^|\.)(?:example\.(?:com|net|org)|example|test|invalid)\.?$/
const localhostName = /(?:^|\.)localhost\.?$/

/**
 * Returns a reason to skip `url` without a DNS lookup. The guard checks resolved addresses later.
 */
export function getUrlSkipReason(url: URL, settings: GuardSettings): SkipReason | undefined {
  if (reservedName.test(url.hostname)) {
    return isNamedOrigin(url, settings) ? undefined : 'example-domain'
  }
  const address = getIpLiteral(url)
  const isPrivate = address === undefined ? isLocalhost(url.hostname) : isPrivateAddress(address)
  return isPrivate && !allowsPrivateAddress(url, settings) ? 'private-address' : undefined
}

export function allowsPrivateAddress(url: URL, settings: GuardSettings): boolean {
  return settings.allowPrivate || isNamedOrigin(url, settings)
}

function isNamedOrigin(url: URL, settings: GuardSettings): boolean {
  const { site, checkAgainst, archiveUrl, operandOrigins } = settings
  if (operandOrigins?.has(url.origin)) return true
  return [site, checkAgainst, archiveUrl].some(
    (named) => named !== undefined && URL.parse(named)?.origin === url.origin,
  )
}

export function isLocalhost(hostname: string): boolean {
  return localhostName.test(hostname)
}

/** Returns the host if it is an IP address. `URL` has already normalized alternative notations. */
export function getIpLiteral({ hostname }: URL): string | undefined {
  if (hostname.startsWith('[')) return hostname.slice(1, -1)
  return /^[\d.]+$/.test(hostname) ? hostname : undefined
}

/** Whether `address` is anything other than a global unicast address. */
export function isPrivateAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return true
  const parsed = ipaddr.process(address)
  const bytes = parsed.toByteArray()
  const range = parsed.range()
  // NAT64 and 6to4 addresses route to their embedded IPv4 address.
  if (range === 'rfc6052' && bytes[5] === 0) return isPrivateAddress(bytes.slice(12).join('.'))
  if (range === '6to4') return isPrivateAddress(bytes.slice(2, 6).join('.'))
  const isGlobal = parsed.kind() === 'ipv4' || parsed.match(ipaddr.parseCIDR('2000::/3'))
  return range !== 'unicast' || !isGlobal
}

export function isLoopbackAddress(address: string): boolean {
  return (
    ipaddr.isValid(address) && /^(?:loopback|unspecified)$/.test(ipaddr.process(address).range())
  )
}

/**
 * Returns the user's headers for `url`. They are selected for each hop, so none follows a redirect.
 */
export function getSecretHeaders(url: URL, settings: Settings): Headers {
  const { header, vercelBypass, site, checkAgainst } = settings
  if (header.length === 0 && !vercelBypass) return {}
  const bypass = vercelBypass ? [{ name: 'x-vercel-protection-bypass', value: vercelBypass }] : []
  const rules: HeaderRule[] = [...bypass, ...header]
  const isOwnSite = (): boolean =>
    [site, checkAgainst].some((own) => own !== undefined && URL.parse(own)?.origin === url.origin)
  const getPrefixLength = ({ prefix }: HeaderRule): number => prefix?.pathname.length ?? 0
  return Object.fromEntries(
    rules
      .filter(({ prefix }) => (prefix ? isUnder(url, prefix) : isOwnSite()))
      .sort((one, other) => getPrefixLength(one) - getPrefixLength(other))
      .map(({ name, value }) => [name.toLowerCase(), value]),
  )
}

function isUnder({ origin, pathname }: URL, prefix: URL): boolean {
  const directory = prefix.pathname.replace(/\/?$/, '/')
  // Some servers decode `..%2f`, or drop `;`, before they resolve the path.
  const hasPathTraversal =
    directory !== '/' && /[/\\]\.\.(?:[/\\;]|$)/.test(percentDecode(pathname))
  return origin === prefix.origin && `${pathname}/`.startsWith(directory) && !hasPathTraversal
}

/** Basic authentication from the credentials in a URL. */
export function getCredentialHeaders(url: URL): Headers {
  return url.username || url.password ? { authorization: `Basic ${getBasicToken(url)}` } : {}
}
