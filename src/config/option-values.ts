import { UsageError } from '../util/errors.js'
import { allOptions, getOptionLabel, type Option } from './option-catalog.js'
import type { optionTable } from './option-table.js'
import {
  InvalidValueError,
  formatDidYouMean,
  isMapping,
  isUnset,
  formatValue,
  type KeyPath,
} from './option-types/option-type.js'
import type { Options } from './options.js'

type Table = typeof optionTable
type Parsed<Key extends keyof Table> = ReturnType<Table[Key]['kind']['parse']>
type NeverUnset = { default: unknown } | { kind: { shape: 'switch' } | { isList: true } }

/** The validated options from one source. Unset options are omitted. */
export type OptionValues = { [Key in keyof Table]?: Parsed<Key> }

export type ValuesWithDefaults = OptionValues & {
  [Key in keyof Table as Table[Key] extends NeverUnset ? Key : never]: Parsed<Key>
}

/** Runs `parse`, and converts an InvalidValueError to a UsageError prefixed with its location. */
export function parseWithLocation<T>(getLocation: (keyPath: KeyPath) => string, parse: () => T): T {
  try {
    return parse()
  } catch (error) {
    if (!(error instanceof InvalidValueError)) throw error
    throw new UsageError(`${getLocation(error.keyPath)}: ${error.message}`)
  }
}

export function parseOptionValues(options: Options): OptionValues {
  if (!isMapping(options))
    throw new UsageError(`Options must be an object, not ${formatValue(options)}.`)
  const keys: string[] = allOptions.map(({ key }) => key)
  const unknown = Object.keys(options).find((key) => !keys.includes(key))
  if (unknown !== undefined) {
    throw new UsageError(
      `Unknown option ${formatValue(unknown)}.${formatDidYouMean(unknown, keys)}`,
    )
  }
  const parse = (option: Option): unknown =>
    parseWithLocation(
      () => getOptionLabel(option, options),
      () => option.kind.parse(options[option.key]),
    )
  const specified = allOptions.filter(({ key }) => !isUnset(options[key]))
  return Object.fromEntries(specified.map((option) => [option.key, parse(option)]))
}

function getDefaultValue({ kind, default: raw }: Option): unknown {
  if (raw !== undefined) return kind.parse(raw)
  if (kind.shape === 'switch') return false
  return kind.isList ? [] : undefined
}

/**
 * Merges `sources` over the defaults. Later sources take precedence. Only `rules` merges by key.
 */
export function mergeValues(sources: OptionValues[]): ValuesWithDefaults {
  const defaults = Object.fromEntries(
    allOptions.map((option) => [option.key, getDefaultValue(option)]),
  )
  const rules: unknown = Object.assign({}, ...sources.map((source) => source.rules))
  return Object.assign(defaults, ...sources, { rules }) as ValuesWithDefaults
}
