import type { Pattern } from '../regex.js'
import { ruleIds, rules, type RuleId, type Severity } from '../rules.js'
import {
  InvalidValueError,
  createEnumType,
  createIntegerType,
  duration,
  createExpectedError,
  createScalarType,
  createListType,
  createMappingType,
  pattern,
  createTextType,
  booleanType,
  type OptionType,
  type Schema,
} from './option-type.js'

const allStatuses = Array.from({ length: 900 }, (_, index) => index + 100)
const statusDescription = 'a status such as 403, 500-599, 4xx or re:^40[13]$'
const dottedRange = /^(\d*)\.\.(=?)(\d*)$/

/**
 * Converts a lychee range to `a-b`. `a..b` excludes b, `a..=b` includes it, and either bound is
 * optional.
 */
export function convertDottedRange(raw: string): string {
  const range = dottedRange.exec(raw)
  if (!range) return raw
  const [, first, inclusive, last] = range
  const end = last ? Number(last) - (inclusive ? 0 : 1) : 999
  return `${Math.max(100, Number(first))}-${Math.min(999, end)}`
}

function parseStatuses(value: string): number[] {
  const range = /^(\d{3})(?: *- *(\d{3}))?$/.exec(value)
  if (range) {
    const [first, last] = [Number(range[1]), Number(range[2] ?? range[1])]
    return allStatuses.filter((status) => status >= first && status <= last)
  }
  // Without a three-digit status, the dots belong to a regular expression such as `4..`.
  if (/\d{3}/.test(value) && dottedRange.test(value))
    return parseStatuses(convertDottedRange(value))
  if (/^\dxx$/i.test(value)) return parseStatuses(`${value.charAt(0)}00-${value.charAt(0)}99`)
  if (/^[\dx,.= -]+$/i.test(value) && value.includes(',')) {
    const parts = value.split(',').filter((part) => part.trim())
    return parts.flatMap((part) => statuses.parse(part))
  }
  if (!/^re:|[\\^$.*+?|[(]/.test(value)) return []
  const regex = pattern.parse(`re:${value.replace(/^re:|^\/(.*)\/$/, '$1')}`)
  return allStatuses.filter((status) => regex.test(String(status)))
}

export const statuses: OptionType<number[]> = createScalarType(
  'STATUS',
  statusDescription,
  (value) => {
    const matches = parseStatuses(value)
    if (matches.length === 0) throw createExpectedError(statusDescription, value)
    return matches
  },
  {
    anyOf: [
      { type: 'integer', minimum: 100, maximum: 999 },
      { type: 'string', pattern: '^\\d(\\d\\d|xx)|^re:|[\\\\^$.*+?|[(]' },
    ],
  },
)

const patterns = createListType(pattern)
const statusLists = createListType(statuses)
const maxIntervalMs = 3_600_000

export const hostRule: OptionType<HostRule> = createMappingType<HostRule>(
  '{match: PATTERN, accept: [403], concurrency: 2, interval: 1s, anchors: false}',
  {
    match: {
      ...patterns,
      parse(value) {
        const match = patterns.parse(value)
        if (match.length === 0) throw new InvalidValueError('expected a pattern, but got nothing.')
        return match
      },
    },
    accept: { ...statusLists, parse: (value) => statusLists.parse(value).flat() },
    concurrency: createIntegerType(1, 10_000),
    interval: { ...duration, parse: (value) => Math.min(duration.parse(value), maxIntervalMs) },
    anchors: booleanType,
  },
  ['match'],
)

const severity = createEnumType('SEVERITY', ['error', 'warning', 'notice', 'off'])

const severityByRule = Object.fromEntries(
  ruleIds.map((id) => {
    const schema: Schema = { description: rules[id].meaning, ...severity.schema }
    return [id, { ...severity, schema }]
  }),
) as Record<RuleId, typeof severity>

export const severities = createMappingType<Partial<Record<RuleId, Severity | 'off'>>>(
  '{dead-link: warning}',
  severityByRule,
)

export const urlLists = createMappingType<UrlLists>('{links: [PATTERN], images: [PATTERN]}', {
  links: createListType(pattern),
  images: createListType(pattern),
})

/** Text that may be multiline, or empty to delete the match. */
const anyText: OptionType<string> = {
  ...createTextType('TEXT'),
  parse(value) {
    if (typeof value !== 'string') throw createExpectedError('text', value)
    return value.trim()
  },
}

const rewriteExample = '{from: PATTERN, to: TEXT}'
const rewriteFields = { from: pattern, to: anyText }

export const rewrite = createMappingType<RouteRule>(
  rewriteExample,
  { ...rewriteFields, global: booleanType, continue: booleanType },
  ['from', 'to'],
)

export const replacement = createMappingType<Replacement>(
  rewriteExample,
  { ...rewriteFields, message: anyText, severity },
  ['from', 'to'],
)

interface Rewrite {
  from: Pattern
  to: string
}

export interface RouteRule extends Rewrite {
  /** Replaces every match, not only the first. */
  global?: boolean
  /** Passes the result to subsequent rules. */
  continue?: boolean
}

export interface Replacement extends Rewrite {
  message?: string
  severity?: Severity | 'off'
}

/** An undefined list imposes no restriction. An empty `allow` list allows nothing. */
export interface UrlLists {
  links?: Pattern[]
  images?: Pattern[]
}

/** An entry of `hosts`. */
export interface HostRule {
  match: Pattern[]
  accept?: number[]
  concurrency?: number
  /** In milliseconds. */
  interval?: number
  anchors?: boolean
}
