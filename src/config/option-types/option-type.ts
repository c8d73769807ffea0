import parseDuration from 'parse-duration'
import { getErrorMessage } from '../../util/errors.js'
import { redactUserInfo } from '../../util/redact.js'
import { findClosestMatch } from '../../util/similarity.js'
import { compilePattern, regexPrefix, type Pattern } from '../regex.js'

export type Schema = Record<string, unknown>

/** The keys and indexes of a nested value. */
export type KeyPath = (string | number)[]

/** The parser, JSON schema and help placeholder for one type of option value. */
export interface OptionType<T> {
  /** The syntax of the value in a flag or an input. */
  shape: 'switch' | 'single' | 'list' | 'yaml'
  /** The name of the value in help text. */
  placeholder: string
  schema: Schema
  /** Throws an InvalidValueError. */
  parse(value: unknown): T
}

/** A validation error. The caller adds the location of the value to the message. */
export class InvalidValueError extends Error {
  constructor(
    message: string,
    readonly keyPath: KeyPath = [],
  ) {
    super(message)
  }
}

/** Parses a nested value. An InvalidValueError gains `key`, in its message too unless it is an index. */
function parsePart<T>(key: string | number, kind: OptionType<T>, value: unknown): T {
  try {
    return kind.parse(value)
  } catch (error) {
    if (!(error instanceof InvalidValueError)) throw error
    const message = typeof key === 'string' ? `${key}: ${error.message}` : error.message
    throw new InvalidValueError(message, [key, ...error.keyPath])
  }
}

export function createExpectedError(
  expected: string,
  value: unknown,
  advice = '',
): InvalidValueError {
  return new InvalidValueError(`expected ${expected}, but got ${formatValue(value)}.${advice}`)
}

export function formatValue(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'boolean') return String(value)
  if (typeof value !== 'string') {
    if (Array.isArray(value)) return 'a list'
    return isMapping(value) ? 'a mapping' : isUnset(value) ? 'nothing' : 'another type of value'
  }
  // Before truncation, which could remove the `@` that identifies a password.
  const text = redactUserInfo(value)
  const truncated = text.length > 200 ? `${text.slice(0, 200)}…` : text
  return `"${truncated.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1))}"`
}

/** Returns a "Did you mean" sentence for the closest of `names`, or `''` if none is similar. */
export function formatDidYouMean(input: string, names: readonly string[], prefix = ''): string {
  const match =
    findClosestMatch(
      input,
      names,
      Math.max(input.length > 3 ? 2 : 1, Math.floor(input.length / 3)),
    ) ?? names.find((name) => input.length > 2 && name.startsWith(input.toLowerCase()))
  return match === undefined ? '' : ` Did you mean ${prefix}${match}?`
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

export function isUnset(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === 'string' && !value.trim())
}

export function toItems(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value]
}

/**
 * Creates a type for one line of text. `parseText` gets the trimmed text, and returns undefined if
 * it is invalid.
 */
export function createScalarType<T>(
  placeholder: string,
  expected: string,
  parseText: (text: string) => T | undefined,
  schema: Schema = { type: 'string' },
): OptionType<T> {
  return {
    shape: 'single',
    placeholder,
    schema,
    parse(value) {
      const text =
        typeof value === 'string' || typeof value === 'number' ? String(value).trim() : ''
      const result = text === '' || /\p{Cc}/u.test(text) ? undefined : parseText(text)
      if (result !== undefined) return result
      throw createExpectedError(
        expected,
        value,
        isMapping(value) ? ' Put text that has ": " in quotes.' : '',
      )
    },
  }
}

export function createTextType(placeholder: string): OptionType<string> {
  return createScalarType(placeholder, 'one line of text', (value) => value)
}

export function createRegexType(
  placeholder: string,
  expected: string,
  syntax: RegExp,
): OptionType<string> {
  const schema = { type: 'string', pattern: syntax.source }
  return createScalarType(
    placeholder,
    expected,
    (value) => (syntax.test(value) ? value : undefined),
    schema,
  )
}

export function createEnumType<const T extends string>(
  placeholder: string,
  names: readonly T[],
): OptionType<T> {
  const expected = `one of ${names.join(', ')}`
  const parseText = (value: string): T => {
    const name = names.find((candidate) => candidate === value.toLowerCase())
    if (name === undefined)
      throw createExpectedError(expected, value, formatDidYouMean(value, names))
    return name
  }
  return createScalarType(placeholder, expected, parseText, { enum: names })
}

export function createIntegerType(min: number, max: number): OptionType<number> {
  const parseText = (value: string): number | undefined =>
    /^\d+$/.test(value) && Number(value) >= min && Number(value) <= max ? Number(value) : undefined
  const schema = { type: 'integer', minimum: min, maximum: max }
  return createScalarType('N', `an integer from ${min} to ${max}`, parseText, schema)
}

const booleansByKeyword = new Map(
  Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }),
)

const toKeyword = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'boolean' ? String(value).trim().toLowerCase() : ''

export const booleanType: OptionType<boolean> & { shape: 'switch' } = {
  shape: 'switch',
  placeholder: '',
  schema: { type: 'boolean' },
  parse(value) {
    const parsed = booleansByKeyword.get(toKeyword(value))
    if (parsed === undefined) throw createExpectedError('true or false', value)
    return parsed
  },
}

export const booleanOrAutoType: OptionType<boolean | 'auto'> = {
  shape: 'switch',
  placeholder: '',
  schema: { enum: [true, false, 'auto'] },
  parse(value) {
    const parsed = toKeyword(value) === 'auto' ? 'auto' : booleansByKeyword.get(toKeyword(value))
    if (parsed === undefined) throw createExpectedError('true, false or auto', value)
    return parsed
  },
}

// parse-duration accepts almost any text, so the syntax is validated first.
const amount = String.raw`\d+(\.\d+)?`
const unit = 'ms|s|m|h|d|w|(millisecond|second|sec|minute|min|hour|day|week)s?'
const durationSyntax = new RegExp(`^(${amount}|(${amount} ?(${unit}) ?)+)$`)

function parseMilliseconds(value: string): number | undefined {
  if (!durationSyntax.test(value.toLowerCase())) return undefined
  return Math.ceil(parseDuration(/\d$/.test(value) ? `${value}s` : value) ?? 0)
}

/** A duration, parsed to milliseconds. */
export const duration = createScalarType(
  'TIME',
  'a duration such as 500ms, 20s or 6d',
  parseMilliseconds,
  {
    anyOf: [
      { type: 'number', minimum: 0 },
      { type: 'string', pattern: durationSyntax.source },
    ],
  },
)

/** Node fires a timer immediately if its delay exceeds this value. */
const maxTimerMs = 2 ** 31 - 1

/** A duration for a timer: greater than zero, and clamped to `maxTimerMs`. */
export const timeoutType: OptionType<number> = {
  ...duration,
  schema: { ...duration.schema, not: { const: 0 } },
  parse(value) {
    const ms = duration.parse(value)
    if (ms === 0) throw createExpectedError('a duration above zero', value)
    return Math.min(ms, maxTimerMs)
  },
}

/** A token or password. Error messages never quote the value. */
export const secret: OptionType<string> = {
  ...createTextType('SECRET'),
  parse(value) {
    if (typeof value === 'string' && /^[ -~]+$/.test(value.trim())) return value.trim()
    throw new InvalidValueError('expected one line of ASCII text.')
  },
}

export const shard = createScalarType(
  'I/N',
  'a 1-based shard index and count, such as 2/4',
  (value) => {
    const [, index = 0, total = 0] = /^(\d{1,4}) *\/ *(\d{1,4})$/.exec(value)?.map(Number) ?? []
    return index >= 1 && index <= total ? { index, count: total } : undefined
  },
  { type: 'string', pattern: '^[1-9]\\d*/[1-9]\\d*$' },
)

type ListType<T> = OptionType<T[]> & { shape: 'list' | 'yaml'; isList: true }

/**
 * Creates a list type. A single value is treated as a one-item list, and blank items are dropped.
 */
export function createListType<T>(item: OptionType<T>): ListType<T> {
  return {
    shape: item.shape === 'yaml' ? 'yaml' : 'list',
    isList: true,
    placeholder: item.placeholder,
    schema: { anyOf: [{ type: 'array', items: item.schema }, item.schema] },
    parse: (value) =>
      toItems(value).flatMap((entry, index) =>
        isUnset(entry) ? [] : [parsePart(index, item, entry)],
      ),
  }
}

/** Creates a list type that also splits items at commas. */
export function createCommaListType<T>(itemType: OptionType<T>): ListType<T> {
  const splitAtCommas = (value: unknown): unknown[] =>
    typeof value === 'string' ? value.split(',').filter((part) => !isUnset(part)) : [value]
  const groups = createListType({
    ...itemType,
    parse: (value) => splitAtCommas(value).map((item) => itemType.parse(item)),
  })
  return { ...groups, parse: (value) => groups.parse(value).flat() }
}

type Fields<T> = { [Key in keyof T]-?: OptionType<NonNullable<T[Key]>> }

export function createMappingType<T extends object>(
  example: string,
  fields: Fields<T>,
  required: (keyof T & string)[] = [],
): OptionType<T> {
  const fieldTypes = new Map(Object.entries<OptionType<unknown>>(fields))
  const properties = Object.fromEntries([...fieldTypes].map(([key, kind]) => [key, kind.schema]))

  function parseField([key, value]: [string, unknown]): [string, unknown][] {
    const kind = fieldTypes.get(key)
    if (!kind) {
      const advice = formatDidYouMean(key, [...fieldTypes.keys()]) || ` The syntax is ${example}.`
      throw new InvalidValueError(`unknown name ${formatValue(key)}.${advice}`, [key])
    }
    return value === null || value === undefined ? [] : [[key, parsePart(key, kind, value)]]
  }

  return {
    shape: 'yaml',
    placeholder: 'YAML',
    schema: {
      type: 'object',
      properties,
      ...(required.length > 0 && { required }),
      additionalProperties: false,
    },
    parse(value) {
      if (!isMapping(value)) throw createExpectedError(`a mapping such as ${example}`, value)
      const parsed = new Map(Object.entries(value).flatMap(parseField))
      const missing = required.find((key) => !parsed.has(key))
      if (missing) throw new InvalidValueError(`"${missing}" is missing. The syntax is ${example}.`)
      return Object.fromEntries(parsed) as T
    },
  }
}

export function isWebUrl(value: string): boolean {
  return /^https?:\/\/\S+$/i.test(value) && URL.canParse(value)
}

const webUrlDescription = 'a URL that starts with https:// or http://'

export const webUrl = createScalarType(
  'URL',
  webUrlDescription,
  (value) => (isWebUrl(value) ? value : undefined),
  { type: 'string', pattern: '^https?://\\S+$' },
)

export const webUrlOrNone = createScalarType('URL', `none, or ${webUrlDescription}`, (value) => {
  if (value.toLowerCase() === 'none') return 'none'
  return isWebUrl(value) ? value : undefined
})

// A scheme must have at least two letters here, because a single letter is a Windows drive.
export const webUrlOrPath = createScalarType(
  'PATH|URL',
  `a path, or ${webUrlDescription}`,
  (value) => (isWebUrl(value) || !/^[a-z][a-z\d+.-]+:\//i.test(value) ? value : undefined),
)

function readPattern(source: string): Pattern | undefined {
  // An empty regex matches every URL, which would silently disable the check.
  if (source.replace(regexPrefix, '') === '') return undefined
  try {
    return compilePattern(source)
  } catch (error) {
    throw new InvalidValueError(`${formatValue(source)} is ${getErrorMessage(error)}.`)
  }
}

export const pattern = createScalarType('PATTERN', 'a prefix, a glob or re:REGEX', readPattern)

/** A glob or `re:REGEX`. It is not compiled here, because a glob is relative to a directory. */
export const filePattern = createScalarType('GLOB', 'a glob or re:REGEX', (source) =>
  regexPrefix.test(source) ? readPattern(source)?.source : source,
)

const connectionHeaders = new Set([
  'connection',
  'content-length',
  'expect',
  'keep-alive',
  'transfer-encoding',
  'upgrade',
])

/**
 * A request header. Error messages never quote the input, because a typo can put the secret
 * anywhere in it.
 */
export const header: OptionType<HeaderRule> = {
  ...createTextType('HEADER'),
  parse(input) {
    const syntax = /^(?:(\S+:\/\/\S+)\s+)?([\w!#$%&'*+.^`|~-]+):(?!\/\/)(.*)$/
    const [, prefix, name, value] = (typeof input === 'string' && syntax.exec(input.trim())) || []
    if (name === undefined || value === undefined) {
      throw new InvalidValueError('expected "https://host/path Name: value", or "Name: value".')
    }
    if (/[^\t -~\xa0-\xff]/.test(value)) {
      throw new InvalidValueError(
        'the value contains a character that is invalid in an HTTP header.',
      )
    }
    const rule = { name: name.toLowerCase(), value: value.trim() }
    if (connectionHeaders.has(rule.name)) throw new InvalidValueError(`${rule.name} cannot be set.`)
    if (prefix === undefined) return rule
    if (!isWebUrl(prefix) || prefix.includes('*')) {
      throw new InvalidValueError(`the prefix must be ${webUrlDescription}, without wildcards.`)
    }
    return { prefix: new URL(prefix), ...rule }
  },
}

export interface HeaderRule {
  /** Undefined for a header that is sent to the origins of `site` and `check-against`. */
  prefix?: URL
  name: string
  value: string
}
