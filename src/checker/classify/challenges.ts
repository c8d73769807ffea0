import { maxNoticeLength } from '../http/content/page-facts.js'
import type { HttpResponse } from '../http/exchange.js'
import { createUnverified, type Problem } from '../http/failures.js'

interface ChallengeSignature {
  name: string
  header?: [name: string, value: RegExp]
  title?: RegExp
  id?: RegExp
  firstParagraph?: RegExp
  /** Matched against script, image and style sheet URLs, and the page's own path. */
  urlSubstring?: string
  /** Matched against the prose and the source excerpt of a 503 response. */
  blockPageText?: RegExp
}

/** Markers that only challenge pages have, and other pages behind the same service do not. */
const challengeSignatures: ChallengeSignature[] = [
  {
    name: 'Cloudflare',
    header: ['cf-mitigated', /challenge/],
    title: /^(?:Just a moment\W*|Attention Required! \| Cloudflare)$/,
  },
  {
    name: 'Anubis',
    id: /^anubis_challenge$/,
    title: /^Making sure you.re not a bot/,
    urlSubstring: '/.within.website/',
  },
  { name: 'AWS WAF', header: ['x-amzn-waf-action', /challenge|captcha/] },
  {
    name: 'Vercel',
    header: ['x-vercel-mitigated', /challenge|deny/],
    title: /^Vercel Security Checkpoint$/,
  },
  { name: 'DataDome', urlSubstring: '.captcha-delivery.com/' },
  { name: 'Fastly', title: /^Client Challenge$/ },
  {
    name: 'Imperva',
    title: /^Pardon Our Interruption$/i,
    firstParagraph: /^Request unsuccessful\. Incapsula incident/,
  },
  { name: 'Akamai', id: /^sec-if-cpt-container$/ },
  { name: 'PerimeterX', id: /^px-captcha$/ },
  { name: 'DDoS-Guard', title: /^DDoS-Guard$/i },
  { name: 'SiteGround', header: ['sg-captcha', /challenge/] },
  { name: 'Wordfence', title: /^Your access to this site has been limited/ },
  { name: 'Amazon', blockPageText: /api-services-support@amazon\.com/ },
  {
    name: 'a browser check',
    blockPageText:
      /automated (?:access|queries|requests|traffic)|unusual traffic|(?:are|re) (?:not )?(?:a )?(?:robot|human)\b|(?:complete|solve|enter) the captcha|\bbots?\b|javascript and cookies|class=["'](?:g-recaptcha|h-captcha|cf-turnstile)|id=["']challenge-form/i,
    title:
      /^(?:Checking your browser|Are you a (?:robot|human)|Verify(?:ing)? (?:that )?you are (?:a )?human|Human Verification|Robot Check|One moment, please)(?:\W*$| [-|] | before accessing )/i,
  },
]

/** Returns a problem if `response` is a bot challenge, with any status. */
export function detectBotChallenge(response: HttpResponse, url: URL): Problem | undefined {
  const { headers, facts, status, excerpt } = response
  // A challenge page is short, unlike an article that shares its title or quotes its script.
  const page = facts && facts.proseLength <= maxNoticeLength ? facts : undefined
  const urls = [url.pathname, ...(page?.resources ?? [])]
  const signature = challengeSignatures.find(
    ({ header, title, id, firstParagraph, urlSubstring, blockPageText }) =>
      (status === 503 && page && blockPageText?.test(`${page.prose} ${excerpt}`)) ||
      header?.[1].test(headers[header[0]] ?? '') ||
      (page && (title?.test(page.title.trim()) || firstParagraph?.test(page.firstParagraph))) ||
      (id && page?.ids.some((each) => id.test(each))) ||
      (urlSubstring && urls.some((each) => each.includes(urlSubstring))),
  )
  if (!signature) return undefined
  const params = { host: url.host, provider: signature.name }
  return { ...createUnverified('bot-challenge', { code: 'bot-challenge', params }), status }
}
