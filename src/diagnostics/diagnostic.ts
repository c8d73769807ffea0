// The catalog of messages, and the types that are derived from it.
//
// An entry is `code: text` or `code: [text, advice]`. `%{name}` is a parameter, and
// `%{option:name}` or `%{option:name=true}` is an option in the syntax of the active front end.
// A text without a full stop is a clause, for use as a parameter of another diagnostic.
import { extractionMessages } from './catalog/extraction.js'
import { generatorMessages } from './catalog/generators.js'
import { httpMessages } from './catalog/http.js'
import { localMessages } from './catalog/local.js'
import { ruleMessages } from './catalog/rules.js'
import { sitemapMessages } from './catalog/sitemaps.js'

export const catalog = {
  ...extractionMessages,
  ...localMessages,
  ...generatorMessages,
  ...httpMessages,
  ...sitemapMessages,
  ...ruleMessages,
}

type Code = keyof typeof catalog

/** The names between `%{` and `}` in a catalog entry. */
type Placeholder<Entry> = Entry extends readonly (infer Text)[]
  ? Placeholder<Text>
  : Entry extends `${string}%{${infer Name}}${infer Rest}`
    ? Name | Placeholder<Rest>
    : never

type ParamName<Key extends Code> = Exclude<Placeholder<(typeof catalog)[Key]>, `option:${string}`>

type ExtractOptionName<Name> = Name extends `option:${infer Option}`
  ? Option extends `${infer Bare}=true`
    ? Bare
    : Option
  : never

/** The options that the catalog names. */
export type OptionName = ExtractOptionName<Placeholder<(typeof catalog)[Code]>>

/** A code of the catalog, with a value for each of its parameters. Plain JSON data. */
export type Diagnostic = {
  [Key in Code]: [ParamName<Key>] extends [never]
    ? { code: Key }
    : { code: Key; params: { [Name in ParamName<Key>]: string | number | Diagnostic } }
}[Code] & {
  /** For a note on what a change did: where the change did it. */
  location?: { file: string; line: number }
}

/** The parts of a finding's message, in order. */
export interface Explanation {
  cause: Diagnostic
  /** Context, such as the failure history or the reason for a lower severity. */
  notes?: Diagnostic[]
  /** Replaces the default advice of `cause`. */
  advice?: Diagnostic[]
  /** With `since`: the link works in the base commit, so a baseline entry from there is stale. */
  isRegression?: boolean
}
