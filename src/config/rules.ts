export type Severity = 'error' | 'warning' | 'notice'

interface RuleDescription {
  severity: Severity | 'off'
  /** What a finding of this rule means. */
  meaning: string
  /** How to fix a finding of this rule. */
  remedy: string
}

/** The minimum number of redirects for a `redirect-chain` finding. */
export const redirectChainLength = 3

/**
 * All rules with their default severities. The source of the rule reference and SARIF rule help.
 */
export const rules = {
  'missing-file': {
    severity: 'error',
    meaning: 'The file, directory or route does not exist.',
    remedy: 'Correct the path, or restore the file.',
  },
  'missing-anchor': {
    severity: 'error',
    meaning: 'The file has no heading, id or line for the fragment.',
    remedy: 'Correct or remove the fragment.',
  },
  'case-mismatch': {
    severity: 'error',
    meaning: 'The path or anchor has the wrong letter case.',
    remedy: 'Correct the case, or run `fix`.',
  },
  'invalid-url': {
    severity: 'error',
    meaning: 'No browser can open the URL.',
    remedy: 'Correct its syntax.',
  },
  'dead-link': {
    severity: 'error',
    meaning: 'The page or its domain is gone, or has failed for longer than `grace`.',
    remedy: 'Link to its new URL or an archived copy.',
  },
  'disallowed-url': {
    severity: 'error',
    meaning: 'The URL matches `disallow`, or is not in `allow`.',
    remedy: 'Link elsewhere, or change the list.',
  },
  'unexpected-response': {
    severity: 'error',
    meaning: 'The response does not match what `rotwatch-expect` or `markdown-twins` requires.',
    remedy: 'Fix the server, or change the expectation.',
  },
  'invalid-sitemap': {
    severity: 'error',
    meaning: 'The sitemap is missing, malformed or over the protocol limits.',
    remedy: 'Regenerate it, or split it under an index.',
  },
  'unexpected-rewrite': {
    severity: 'error',
    meaning: 'Next.js served the page from another path (`check-rewrites`).',
    remedy: 'Fix the rewrite, or list the prefix in `locales`.',
  },
  'unreadable-file': {
    severity: 'error',
    meaning: 'The file could not be read or parsed.',
    remedy: 'Fix the reported cause, or `exclude` the file.',
  },
  'permanent-redirect': {
    severity: 'warning',
    meaning: 'The URL is a permanent redirect (301 or 308).',
    remedy: 'Link to the new URL, or run `fix`.',
  },
  'soft-404': {
    severity: 'warning',
    meaning: 'The server returns 200 with an error, parked or parent page.',
    remedy: 'Update or remove the link.',
  },
  'content-changed': {
    severity: 'warning',
    meaning: 'The page is unrelated to the one recorded in the history.',
    remedy: 'Update the link, or tick it in the tracking issue.',
  },
  'missing-remote-anchor': {
    severity: 'warning',
    meaning: 'The web page lacks the anchor or the quoted text.',
    remedy: 'Correct or remove the fragment.',
  },
  'removed-route': {
    severity: 'warning',
    meaning: 'With `since`, the change removes a published URL without a redirect.',
    remedy: 'Add a redirect, or run `fix`.',
  },
  'empty-link': {
    severity: 'warning',
    meaning: 'The link has no destination.',
    remedy: 'Add a URL, or remove the link.',
  },
  'undefined-reference': {
    severity: 'warning',
    meaning: 'A reference link has no definition.',
    remedy: 'Define the label, or escape the brackets.',
  },
  'malformed-link': {
    severity: 'warning',
    meaning: 'A mistyped link is rendered as text.',
    remedy: 'Correct its syntax, or run `fix`.',
  },
  'invalid-email': {
    severity: 'warning',
    meaning: 'A `mailto:` link has no valid address.',
    remedy: 'Correct the address.',
  },
  'mixed-content': {
    severity: 'warning',
    meaning: 'An https page loads a resource over http.',
    remedy: 'Load it over https.',
  },
  'sitemap-entry': {
    severity: 'warning',
    meaning: 'A sitemap entry violates the protocol or an extension.',
    remedy: 'Correct the reported field.',
  },
  'llms-txt': {
    severity: 'warning',
    meaning: 'The `llms.txt` of the site is malformed.',
    remedy: 'Start with a `# Title`, and use Markdown links.',
  },
  replacement: {
    severity: 'warning',
    meaning: 'The URL matches one of your `replace` rules.',
    remedy: 'Use the replacement, or run `fix`.',
  },
  'invalid-directive': {
    severity: 'warning',
    meaning: 'A `rotwatch-` comment is malformed and has no effect.',
    remedy: 'Correct the comment.',
  },
  'baseline-growth': {
    severity: 'warning',
    meaning: 'With `since`, the change adds entries to the `baseline` file.',
    remedy: 'Fix those links, unless you accept them.',
  },
  'stale-baseline': {
    severity: 'notice',
    meaning: 'A `baseline` entry matches no finding.',
    remedy: 'Run `update-baseline`.',
  },
  unverified: {
    severity: 'notice',
    meaning: 'The link could not be verified.',
    remedy: 'Open it yourself, or use `accept` or `ignore`.',
  },
  'redirect-chain': {
    severity: 'notice',
    meaning: 'The link passes through three or more redirects.',
    remedy: 'Link to the final URL.',
  },
  'unused-definition': {
    severity: 'off',
    meaning: 'No reference uses the link definition.',
    remedy: 'Remove it.',
  },
  'insecure-link': {
    severity: 'off',
    meaning: 'The link uses http.',
    remedy: 'Use https, or run `fix`.',
  },
  'protocol-relative': {
    severity: 'off',
    meaning: 'The link starts with `//`, which fails in local files.',
    remedy: 'Start it with `https://`.',
  },
  'link-text': {
    severity: 'off',
    meaning: 'The link text is missing or vague ("click here").',
    remedy: 'Describe the destination in the text or alt text.',
  },
  'missing-lastmod': {
    severity: 'off',
    meaning: 'A sitemap entry has no `lastmod`.',
    remedy: 'Add the modification date.',
  },
} as const satisfies Record<string, RuleDescription>

export type RuleId = keyof typeof rules

export const ruleIds = Object.keys(rules) as RuleId[]
