import { RE2JS } from 're2js'
import { getErrorMessage, UsageError } from '../util/errors.js'
import { createTimeBudget, type PatternComplexity } from './time-budget.js'

interface Match {
  start: number
  end: number
  /** Capture groups by number (0 is the whole match) and by name. An unmatched group is empty. */
  groups: Map<string, string>
}

interface Matcher {
  test(text: string): boolean
  /** The first match that starts at `from` or later. */
  find(text: string, from: number): Match | undefined
}

/** RE2's running time is the text length times the program size, so the size is limited too. */
const maxProgramSize = 10_000

/**
 * Compiles JavaScript, Go or Rust regex syntax. Uses RE2, in linear time, where possible.
 * Lookaround and backreferences use the native engine with a time budget. Throws if `source` is
 * malformed.
 */
export function compileRegex(source: string): Matcher {
  return createLinearMatcher(source) ?? createBacktrackingMatcher(source)
}

function createLinearMatcher(source: string): Matcher | undefined {
  // RE2 would read these as an octal escape, a letter and the start of a longer class.
  if (/\\[1-9k]|\[\^?\]/.test(source)) return undefined
  let regex: RE2JS
  try {
    regex = RE2JS.compile(RE2JS.translateRegExp(source))
  } catch {
    return undefined
  }
  if (regex.programSize() > maxProgramSize) return undefined
  return {
    test: (text) => regex.test(text),
    find(text, from) {
      const matcher = regex.matcher(text)
      if (!matcher.find(from)) return undefined
      const numbers = Array.from({ length: regex.groupCount() + 1 }, (_, index) => index)
      const keys = [...numbers, ...Object.keys(regex.namedGroups())]
      const groups = new Map(keys.map((key) => [String(key), matcher.group(key) ?? '']))
      return { start: matcher.start(), end: matcher.end(), groups }
    },
  }
}

const nativeTokens = new Map([
  ['\\A', '^'],
  ['\\z', '$'],
  ['(?P<', '(?<'],
])

function measureComplexity(source: string): PatternComplexity {
  // A backreference matches a variable-length substring, so it counts as a quantifier.
  const operators = source.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, (token) =>
    /^\\[1-9k]/.test(token) ? 'x*' : 'x',
  )
  return {
    repeatCount: /\)[*+{]/.test(operators) ? Infinity : (operators.match(/[*+{]/g)?.length ?? 0),
    branchCount: operators.match(/\||(?<![(*+}])\?/g)?.length ?? 0,
    isAnchored: /^\^[^|]*$/.test(operators),
  }
}

function createBacktrackingMatcher(source: string): Matcher {
  const ignoresCase = source.startsWith('(?i)')
  const native = source
    .slice(ignoresCase ? '(?i)'.length : 0)
    .replace(/\\.|\(\?P</g, (token) => nativeTokens.get(token) ?? token)
  const regex = new RegExp(native, ignoresCase ? 'gi' : 'g')
  const runWithBudget = createTimeBudget(
    `The pattern "re:${source}" takes too long to match. Remove its nested quantifiers, or its lookaround and backreferences.`,
    measureComplexity(native),
  )
  return {
    test: (text) => runWithBudget(text, () => text.search(regex) >= 0),
    find(text, from) {
      regex.lastIndex = from
      const match = runWithBudget(text, () => regex.exec(text))
      if (!match) return undefined
      const captures: [number | string, string | undefined][] = [
        ...match.entries(),
        ...Object.entries(match.groups ?? {}),
      ]
      const groups = new Map(captures.map(([key, value]) => [String(key), value ?? '']))
      return { start: match.index, end: match.index + match[0].length, groups }
    },
  }
}

/** The prefixes of a regex pattern. `resolved:` matches the absolute, normalized URL. */
export const regexPrefix = /^(?:re|resolved):/

/**
 * Compiles `re:REGEX`, `resolved:REGEX`, a whole-URL glob if `source` has a `*`, or else a prefix.
 */
export function compilePattern(source: string): Pattern {
  // Composed and decomposed accents look identical, so both are normalized to NFC.
  const matcher = createMatcher(source.normalize())
  const matchesResolvedUrl = source.startsWith('resolved:')
  const getUrlVariants = (url: string): string[] => {
    if (matchesResolvedUrl) return [URL.parse(url)?.href ?? url]
    const composed = url.normalize()
    return composed === url ? [url] : [url, composed]
  }
  return {
    source,
    matchesResolvedUrl,
    test: (url) => getUrlVariants(url).some((text) => matcher.test(text)),
    replace(url, to, replaceAll = false) {
      const text = getUrlVariants(url).find((variant) => matcher.test(variant))
      return text === undefined ? url : replaceMatches(text, matcher, to, replaceAll)
    },
  }
}

/** Limits the result length, because each chained rule can multiply the length of a URL. */
const maxReplacedLength = 100_000

function replaceMatches(text: string, matcher: Matcher, to: string, replaceAll: boolean): string {
  let replaced = ''
  let copiedOffset = 0
  let match = matcher.find(text, 0)
  while (match) {
    replaced += text.slice(copiedOffset, match.start) + expandTemplate(to, match)
    if (replaced.length > maxReplacedLength) return text
    copiedOffset = match.end
    const next = match.end > match.start ? match.end : match.end + 1
    match = replaceAll && next <= text.length ? matcher.find(text, next) : undefined
  }
  return replaced + text.slice(copiedOffset)
}

function createMatcher(source: string): Matcher {
  if (!regexPrefix.test(source)) {
    return source.includes('*') ? createGlobMatcher(source) : createPrefixMatcher(source)
  }
  try {
    return compileRegex(source.replace(regexPrefix, ''))
  } catch (error) {
    const reason = getErrorMessage(error).split(': ').at(-1)?.toLowerCase() ?? ''
    throw new UsageError(`not a valid regular expression (${reason})`, { cause: error })
  }
}

function createPrefixMatcher(prefix: string): Matcher {
  const match = { start: 0, end: prefix.length, groups: new Map([['0', prefix]]) }
  return {
    test: (url) => url.startsWith(prefix),
    find: (url, from) => (from === 0 && url.startsWith(prefix) ? match : undefined),
  }
}

function createGlobMatcher(glob: string): Matcher {
  const literals = glob.split(/\*+/).map((part) => part.replace(/[\\^$.+?()[\]{}|]/g, '\\$&'))
  return compileRegex(`^${literals.join('([\\s\\S]*)')}$`)
}

/**
 * Expands `$1`, `$&`, `$<name>` and `${name}`. A reference to an unknown group is left unchanged.
 */
function expandTemplate(template: string, { groups }: Match): string {
  return template.replace(/\$(?:[$&]|\d\d?|<\w+>|\{\w+\})/g, (reference) => {
    if (reference === '$$') return '$'
    const key = reference === '$&' ? '0' : reference.replace(/[$<>{}]/g, '')
    // As in JavaScript, `$12` is group 1 and a "2" unless there are twelve groups.
    const singleDigitGroup = /^\$\d\d$/.test(reference) ? groups.get(key.charAt(0)) : undefined
    return groups.get(key) ?? singleDigitGroup?.concat(key.charAt(1)) ?? reference
  })
}

/** A compiled URL prefix, glob or regular expression. Matching time is bounded. */
export interface Pattern {
  /** The pattern's source text. */
  source: string
  /** Whether this is a `resolved:` pattern, which matches a link's absolute URL. */
  matchesResolvedUrl: boolean
  test: (url: string) => boolean
  /** Replaces the match in `url` with `to`, in which `$1` is a capture group or a glob's `*`. */
  replace(url: string, to: string, replaceAll?: boolean): string
}
