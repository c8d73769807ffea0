import type { OptionFormatter } from './option-names.js'
import type { RouteRule, UrlLists } from './option-types/policies.js'
import type { ValuesWithDefaults } from './option-values.js'
import type { RuleId, Severity } from './rules.js'

/** The options that `Settings` has under another name or with another type. */
type ConvertedKey =
  | 'timeout'
  | 'timeLimit'
  | 'grace'
  | 'cacheTtl'
  | 'rules'
  | 'allow'
  | 'disallow'
  | 'accept'
  | 'routeMap'
  | 'archiveUrl'

/**
 * All options, validated and with defaults applied. The paths of files that a run writes are
 * absolute. `paths`, `base`, `buildDirectory` and `sitemap` are relative to `workingDirectory`.
 */
export interface Settings extends Omit<ValuesWithDefaults, ConvertedKey> {
  /** Formats an option for a message: `formatOption('base', 'docs')`. */
  formatOption: OptionFormatter
  /** The CLI's operands that are URLs. */
  operandUrls?: string[]
  /** The origins of `operandUrls`. They may be private, because the user specified them. */
  operandOrigins?: ReadonlySet<string>
  /** The lines of standard input, if it is a URL list. A line without a URL is `''`. */
  pipedUrls?: string[]
  /** The content of standard input, if it is not a URL list. */
  pipedMarkdown?: Buffer
  /** The content of standard input, and the real Tree path of `--stdin-filename`. */
  pipedFile?: { file: string; bytes: Buffer }
  /** Why the standard input was rejected, in a run that has other inputs. */
  pipedError?: string
  /** Whether to read the files as git has staged them. Only the CLI sets it. */
  staged?: boolean
  workingDirectory: string
  /** The git root at or above `workingDirectory`, or `workingDirectory` itself outside git. */
  root: string
  rules: Record<RuleId, Severity | 'off'>
  allow: UrlLists
  disallow: UrlLists
  /**
   * Whether `base` is from a third-party config, and so does not apply to a detected generator's
   * files.
   */
  isBaseFallback?: boolean
  /**
   * `isFallback` marks a third-party config's rule that sends every root-relative link to the web.
   * It does not apply to a detected generator's files.
   */
  routeMap: (RouteRule & { isFallback?: boolean })[]
  timeoutMs: number
  timeLimitMs: number
  graceMs: number
  cacheTtlMs: number
  /** HTTP statuses that count as success, in addition to 2xx. */
  accept: ReadonlySet<number>
  /** Undefined if archive lookups are disabled. */
  archiveUrl?: string
  /** Whether to send the archive URLs that the history has never recorded as publicly reachable. */
  archivesUnseenUrls: boolean
}
