import { toOptionName, type FrontEnd } from './option-names.js'
import { groupsByTitle, type OptionEntry } from './option-table.js'
import type { Options } from './options.js'

export interface Option extends OptionEntry {
  /** The camelCase name in the library API. */
  key: keyof Options
  /** The kebab-case name of the input, the flag and the config file key. */
  name: string
}

export const optionGroups = Object.entries(groupsByTitle).map(([title, group]) => ({
  title,
  options: Object.entries(group).map(([key, entry]): Option => ({
    ...entry,
    key: key as keyof Options,
    name: toOptionName(key),
  })),
}))

export const allOptions = optionGroups.flatMap((group) => group.options)

export const optionsByName = new Map(allOptions.map((option) => [option.name, option]))

/** Returns the default as Markdown, or undefined if it is false or empty. */
export function describeDefault(option: Option): string | undefined {
  return option.defaultNote ?? (option.default === undefined ? undefined : `\`${option.default}\``)
}

/**
 * The key for the front end in Options. A symbol survives object spread, and users cannot set it.
 */
const frontEnd = Symbol('front end')

/**
 * Creates Options from unvalidated flag or input values; `loadSettings` validates them. Records
 * `source` so that error messages can name the flag or the input.
 */
export function createRawOptions(values: Map<keyof Options, unknown>, source: FrontEnd): Options {
  return Object.assign(Object.fromEntries(values), { [frontEnd]: source }) as Options
}

export function getFrontEnd(options: Options): FrontEnd {
  return (Reflect.get(options, frontEnd) as FrontEnd | undefined) ?? 'library'
}

/** Returns the name of `option` in the front end that created `options`. */
export function getOptionLabel(option: Option, options: Options): string {
  switch (getFrontEnd(options)) {
    case 'flag':
      return option.key === 'paths' ? 'paths' : `--${option.name}`
    case 'input':
      return `input ${option.name}`
    case 'library':
      return `option ${option.key}`
  }
}
