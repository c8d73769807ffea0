import { explainProblem, type BrokenReason } from '../checker/verdict.js'
import type { UrlLists } from '../config/option-types/policies.js'
import { redirectChainLength, type RuleId } from '../config/rules.js'
import type { Settings } from '../config/settings.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { hasAdvice } from '../diagnostics/format.js'
import { splitUrl } from '../resolve/url.js'
import type { RuleViolation, Rule } from './finding.js'

const ruleByReason: Record<BrokenReason, RuleId> = {
  'missing-file': 'missing-file',
  'missing-anchor': 'missing-anchor',
  'case-mismatch': 'case-mismatch',
  'invalid-url': 'invalid-url',
  'invalid-email': 'invalid-email',
  'not-found': 'dead-link',
  'no-such-domain': 'dead-link',
  'redirect-loop': 'dead-link',
  'bad-certificate': 'dead-link',
  'long-failing': 'dead-link',
  'soft-404': 'soft-404',
  'content-changed': 'content-changed',
  'missing-remote-anchor': 'missing-remote-anchor',
  'unexpected-response': 'unexpected-response',
}

/** The advice for a finding without a suggestion. Web verdicts include their own advice. */
const advice: Partial<Record<BrokenReason, Diagnostic>> = {
  'missing-file': { code: 'correct-path' },
  'missing-anchor': { code: 'correct-fragment' },
}

const checkBroken: Rule = ({ link, verdict }) => {
  if (verdict.kind !== 'broken') return undefined
  const { reason, suggestion, certain } = verdict
  const explanation = explainProblem(verdict)
  const fallback = hasAdvice(verdict.cause) ? undefined : advice[reason]
  const next =
    suggestion === undefined ? fallback : createSuggestionAdvice(link.url, suggestion, certain)
  if (next) explanation.advice = [...(explanation.advice ?? []), next]
  return {
    rule: ruleByReason[reason],
    explanation,
    reason,
    suggestion,
    certain,
    isTolerated: verdict.isTolerated,
  }
}

function createSuggestionAdvice(
  rawUrl: string,
  suggestion: string,
  certain: boolean | undefined,
): Diagnostic {
  const [before, after] = [splitUrl(rawUrl), splitUrl(suggestion)]
  const samePage = before.path === after.path && before.query === after.query
  const displayText = samePage && after.hash !== '' ? after.hash : suggestion
  return { code: certain ? 'write-instead' : 'did-you-mean', params: { suggestion: displayText } }
}

const checkDisallowedUrl: Rule = ({ link: { url, role, alsoLink } }, settings) => {
  const asImage = role === 'image' ? checkUrlLists('images', url, settings) : undefined
  return (
    asImage ?? (role !== 'image' || alsoLink ? checkUrlLists('links', url, settings) : undefined)
  )
}

function checkUrlLists(
  list: keyof UrlLists,
  url: string,
  { allow, disallow }: Settings,
): RuleViolation | undefined {
  const disallowPattern = disallow[list]?.find((pattern) => pattern.test(url))
  if (disallowPattern) {
    const params = { pattern: disallowPattern.source, list }
    return { rule: 'disallowed-url', explanation: { cause: { code: 'url-disallowed', params } } }
  }
  if (allow[list]?.some((pattern) => pattern.test(url)) !== false) return undefined
  const cause = { code: 'url-not-allowed', params: { list } } as const
  return { rule: 'disallowed-url', explanation: { cause } }
}

const checkEmptyLink: Rule = ({ link, verdict }) => {
  // In a site's page, `href=""` links to that page and has already been checked.
  const leadsToItself = verdict.kind !== 'skipped' || link.absoluteUrl !== undefined
  if (link.url.trim() !== '' || link.unused || leadsToItself) return undefined
  const code = link.role === 'link' ? 'destination-empty' : 'source-empty'
  return { rule: 'empty-link', explanation: { cause: { code } } }
}

const checkUnusedDefinition: Rule = ({ link }) =>
  link.unused && {
    rule: 'unused-definition',
    explanation: { cause: { code: 'definition-unused' } },
  }

const badge = /\bbadges?\b|shields\.io|\.svg(?:[?#]|$)/i

const checkPermanentRedirect: Rule = ({ link, verdict }) => {
  if (verdict.kind !== 'redirected') return undefined
  const { location } = verdict
  // Images and badges often redirect to a cache or a snapshot, which must not be pinned.
  const certain = verdict.certain && link.role !== 'image' && !badge.test(link.url)
  const cause = {
    code: 'permanent-redirect',
    params: { status: verdict.redirects?.[0]?.status ?? 301, location },
  } as const
  return {
    rule: 'permanent-redirect',
    explanation: { cause, advice: [{ code: certain ? 'use-location' : 'confirm-location' }] },
    suggestion: location,
    certain,
  }
}

const checkRedirectChain: Rule = ({ verdict }) => {
  if (verdict.kind !== 'ok' && verdict.kind !== 'redirected') return undefined
  const hops = verdict.redirects ?? []
  if (hops.length < redirectChainLength) return undefined
  const route = hops.map(({ status, to }) => `${status} ${to}`).join(' → ')
  return {
    rule: 'redirect-chain',
    explanation: { cause: { code: 'redirect-chain', params: { count: hops.length, route } } },
  }
}

const checkReplacement: Rule = ({ link }, { replace, rules }) => {
  const match = replace.find(({ from }) => from.test(link.url))
  if (!match) return undefined
  const rewrite = (url: string): string => match.from.replace(url, match.to)
  if (isUpToDate(link.url, rewrite)) return undefined
  const suggestion = rewrite(link.url)
  return {
    rule: 'replacement',
    explanation: {
      cause: describeRule(match.message),
      advice: [{ code: 'write-instead', params: { suggestion } }],
    },
    suggestion,
    certain: isUpToDate(suggestion, rewrite),
    severity: rules.replacement === 'off' ? 'off' : match.severity,
  }
}

/** Normalizes a replacement rule's `message`, which YAML may split over lines, to one line. */
function describeRule(message = ''): Diagnostic {
  if (message === '') return { code: 'url-outdated' }
  const text = message.replace(/\s+/g, ' ').replace(/(?<!\p{Sentence_Terminal})$/u, '.')
  return { code: 'text', params: { text } }
}

/**
 * Whether `rewrite` is already applied to `url`. A rule from `/docs/` to `/docs/v2/` also matches
 * its own output; detect that by removing the text it would add and rewriting the result.
 */
function isUpToDate(url: string, rewrite: (url: string) => string): boolean {
  const rewritten = rewrite(url)
  const added = rewritten.length - url.length
  if (added <= 0) return rewritten === url
  let shared = 0
  while (shared < url.length && url[shared] === rewritten[shared]) shared++
  return shared >= added && rewrite(url.slice(0, shared - added) + url.slice(shared)) === url
}

const checkInsecureLink: Rule = ({ link, verdict, worksOverHttps }) => {
  if (!/^http:/i.test(link.url)) return undefined
  const isLocalServer =
    (verdict.kind === 'skipped' && verdict.reason === 'private-address') ||
    /^http:\/\/(?:localhost|127\.0\.0\.1|\[::1\])(?:[:/?#]|$)/i.test(link.url)
  if (isLocalServer && worksOverHttps === undefined) return undefined
  const secure = link.url.replace(/^http:/i, 'https:')
  if (worksOverHttps === false) {
    return { rule: 'insecure-link', explanation: { cause: { code: 'https-unavailable' } } }
  }
  const code = worksOverHttps ? 'use-https' : 'try-https'
  return {
    rule: 'insecure-link',
    explanation: { cause: { code: 'insecure-link' }, advice: [{ code, params: { url: secure } }] },
    suggestion: secure,
    certain: worksOverHttps,
  }
}

const checkProtocolRelative: Rule = ({ link, verdict }) => {
  if (!link.url.startsWith('//')) return undefined
  const suggestion = `https:${link.url}`
  return {
    rule: 'protocol-relative',
    explanation: {
      cause: { code: 'protocol-relative' },
      advice: [{ code: 'write-instead', params: { suggestion } }],
    },
    suggestion,
    certain: verdict.kind === 'ok',
  }
}

const checkUnverified: Rule = ({ verdict }) => {
  // Without a network every web link is unverified, which the run reports once.
  if (verdict.kind !== 'unverified' || verdict.reason === 'no-network') return undefined
  return { rule: 'unverified', explanation: explainProblem(verdict), reason: verdict.reason }
}

/** If two rules have a fix for one link, the earlier rule's fix is used. */
export const linkRules: readonly Rule[] = [
  checkReplacement,
  checkBroken,
  checkPermanentRedirect,
  checkInsecureLink,
  checkProtocolRelative,
  checkUnverified,
  checkRedirectChain,
  checkDisallowedUrl,
  checkEmptyLink,
  checkUnusedDefinition,
]
