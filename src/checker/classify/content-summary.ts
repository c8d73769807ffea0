// Reduces a working page to the hashes by which a later run recognizes it.
import { normalizeLetters } from '../http/content/normalize-letters.js'
import { maxNoticeLength, type PageFacts } from '../http/content/page-facts.js'
import type { RedirectChain } from '../http/exchange.js'
import type { ContentSummary } from '../verdict.js'
import { isConsentPage } from './alias-redirects.js'
import { getPathSegments, getRegisteredDomain, isLocale } from './url-patterns.js'

/** Bounds the probability that a 12-bit hash matches one of a page's terms by chance, to 4%. */
const maxTermCount = 160
/** Words with this many equal initial letters are one term, so that inflections match. */
const stemLength = 6
const titleWeight = 3
const minProseLength = 80

const titleSeparator = /\s[-–—·•»/]\s|[|｜]|::?\s/
/** The title or heading of a page that is served temporarily in place of the requested one. */
const interstitialHeading =
  /cookie|consent|privacy|before you continue|maintenance|be (?:right )?back|unavailable|verif(?:y|ication)|captcha|security check|access denied|(?:sign|log) ?in\b/i
const interstitialText =
  /cookie|(?:accept|reject|allow) all|enable javascript|(?:are|re) (?:not )?(?:a )?(?:(?:ro)?bot|human)\b/i
/** A longer page that matches `interstitialText` is content with a banner. */
const maxInterstitialLength = 600

function hashText(text: string, start = 0, end = text.length): number {
  let hash = 0
  for (let index = start; index < end; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1) ^ (hash >>> 15)
  return hash
}

/** Returns a 12-bit hash of `text`, which is 0 only for the empty string. */
function getShortHash(text: string): number {
  return text === '' ? 0 : hashText(text) >>> 20 || 1
}

/** Returns the 12-bit hash of the registrable domain of a URL. */
export function getDomainHash(url: URL): number {
  return getShortHash(getRegisteredDomain(url))
}

const stopWordHashes = new Set(
  `about above added after allow allows also always another available based because been before
  being below between both called cannot change check common contains could create current default
  define describe details different does each either ensure every example false file files find
  first following from full have help here however http https include information instead into just
  learn like list made make many might more most must name need needs note number once only option
  options other over page please provide read required return same section should simple since some
  specific start such support take than that their them then there these they this those through
  time true type under update used user users uses using value values version want well were what
  when where whether which while will with within without work works would your`
    .split(/\s+/)
    .map((word) => hashText(word.slice(0, stemLength))),
)

/** Lower-case words of the scripts that separate them with spaces. */
const wordPattern = /[a-z\xdf-\u0dff\u1e00-\u1fff]{4,}/g
/** Thai, Lao, Katakana, Han and Hangul, whose terms are character pairs. */
const bigramRunPattern = /[\u0e00-\u0eff\u30a1-\ud7af]{2,}/g

/** Adds `weight` to `weights` for each term of `text`. Longer words are rarer, and weigh more. */
function addTermWeights(weights: Map<number, number>, text: string, weight: number): void {
  const addTerm = (hash: number, length: number): void => {
    weights.set(hash >>> 20, (weights.get(hash >>> 20) ?? 0) + weight * length)
  }
  for (const word of text.toLowerCase().match(wordPattern) ?? []) {
    const hash = hashText(word, 0, Math.min(word.length, stemLength))
    if (!stopWordHashes.has(hash)) addTerm(hash, Math.min(word.length, 8))
  }
  for (const run of text.match(bigramRunPattern) ?? []) {
    for (let end = 2; end <= run.length; end++) addTerm(hashText(run, end - 2, end), 3)
  }
}

function extractTerms({ title, prose }: PageFacts): string {
  const weights = new Map<number, number>()
  addTermWeights(weights, title, titleWeight)
  addTermWeights(weights, prose, 1)
  // A typed array sorts without a callback.
  const ranked = new Int32Array(weights.size)
  let index = 0
  for (const [hash, weight] of weights) ranked[index++] = (weight << 12) | hash
  ranked.sort().reverse()
  return String.fromCharCode(...ranked.subarray(0, maxTermCount).map((entry) => entry & 0xfff))
}

/** Whether the page's text is its content, unlike that of an app shell, a form or a notice. */
function hasComparableText(facts: PageFacts): boolean {
  const { scripted, proseLength, hasPasswordField, title, headings, prose } = facts
  if (scripted || proseLength < minProseLength) return false
  if (proseLength > maxNoticeLength) return true
  if (hasPasswordField || interstitialHeading.test([title, ...headings].join(' '))) return false
  return proseLength > maxInterstitialLength || !interstitialText.test(prose)
}

/** Returns undefined unless `chain` ends in an HTML page with comparable text. */
export function summarizeContent({ reply, start, end }: RedirectChain): ContentSummary | undefined {
  if (reply.kind !== 'response' || !reply.facts || !hasComparableText(reply.facts)) return undefined
  if (isConsentPage(end, start)) return undefined
  const { facts, headers } = reply
  const title = facts.title.replace(/[\s\p{C}]+/gu, ' ').trim()
  const segments = title.split(titleSeparator)
  const isLocaleRedirect = end.href !== start.href && getPathSegments(end).some(isLocale)
  return {
    title,
    titleHashes: [segments[0], segments.at(-1)].map((segment = '') =>
      getShortHash(normalizeLetters(segment)),
    ),
    domainHash: getDomainHash(end),
    languageHash: getShortHash(facts.language?.slice(0, 2).toLowerCase() ?? ''),
    isMultilingual:
      facts.hasTranslations || isLocaleRedirect || /accept-language/i.test(headers.vary ?? ''),
    terms: extractTerms(facts),
  }
}
