import { parse, type Key } from 'path-to-regexp'
import { RE2JS } from 're2js'
import { parse as parseToml } from 'smol-toml'
import { getBaseName, joinPath, type Tree } from '../repo/tree.js'
import { getField, getTextField, toList, parseJson } from '../util/data.js'
import { once } from '../util/memoize.js'

/** A redirect or rewrite. */
export interface Redirect {
  from: string
  to: string
  /** Whether `from` may have parameters, in the syntax of `compileRewrite`. Otherwise it is literal. */
  isPattern?: boolean
  /** Whether `from` and `to` already include the site's base path. */
  isHostPath?: boolean
  /** Whether it applies even if a file is served at `from`. */
  isForced?: boolean
  /** Whether the host responds with an error page, so that `to` is not followed. */
  isError?: boolean
  /** The file that declares it. */
  file?: string
  status?: string
}

type ParsedRule = Partial<Redirect>

const parsers = new Map<string, (text: string) => ParsedRule[]>([
  ['_redirects', (text) => parseRedirectsFile(text).map(convertNetlifyRule)],
  ['netlify.toml', (text) => parseNetlifyConfig(text).map(convertNetlifyRule)],
  ['vercel.json', parseVercelConfig],
])

export function listHostRuleFiles(tree: Tree, directories: readonly string[]): string[] {
  return [...new Set(directories)]
    .flatMap((directory) => Array.from(parsers.keys(), (name) => joinPath(directory, name)))
    .filter((file) => tree.hasFile(file))
}

/** Reads the rules of Netlify, Cloudflare Pages and Vercel in `directories` and the repository's root. */
export function readHostRules(tree: Tree, directories: readonly string[]): Redirect[] {
  return listHostRuleFiles(tree, [...directories, '']).flatMap((file) =>
    readHostRuleFile(tree, file),
  )
}

export function readHostRuleFile(tree: Tree, file: string): Redirect[] {
  const rules = parsers.get(getBaseName(file))?.(tree.text(file) ?? '') ?? []
  return rules.flatMap(({ from, to, ...rule }) =>
    from?.startsWith('/') && to !== undefined ? { ...rule, from, to, file } : [],
  )
}

/** Whether a rule maps every unknown path to one page, which is then treated as an error page. */
export function isFallback({ from, to, isPattern = false }: Redirect): boolean {
  return isPattern && /^\/(:\w+[*+]|(:\w+)?\(.*\))$/.test(from) && !/:[a-z_]|\$\d/i.test(to)
}

function parseRedirectsFile(text: string): ParsedRule[] {
  return text.split(/[\r\n]/).map((line) => {
    // Query conditions, such as `id=:id`, appear between the two paths.
    const words = line.trim().split(/\s+/)
    const unconditional = words.filter((word) => !/^\w+=/.test(word))
    const [from, to, status] = unconditional
    return {
      from,
      to,
      status,
      isForced: status?.endsWith('!') === true && unconditional.length === words.length,
    }
  })
}

function parseNetlifyConfig(text: string): ParsedRule[] {
  try {
    return toList(getField(parseToml(text), 'redirects')).map((rule) => ({
      from: getTextField(rule, 'from'),
      to: getTextField(rule, 'to'),
      status: getTextField(rule, 'status'),
    }))
  } catch {
    // The host also rejects a malformed file, so none of its rules apply.
    return []
  }
}

/** Netlify's syntax has `:name` and a final `*`. Other characters, such as parentheses, are literal. */
export function convertNetlifyRule<Rule extends ParsedRule>(rule: Rule): Rule {
  if (rule.from === undefined || !/:\w|\*$/.test(rule.from)) return rule
  const from = rule.from
    .replace(/[(){}+?\\]/g, '\\$&')
    .replace(/\/\*$/, '/:splat*')
    .replace(/(?<!:splat)\*$/, ':splat(.*)')
  return { ...rule, from, isPattern: true }
}

function parseVercelConfig(text: string): ParsedRule[] {
  const config = parseJson(text)
  return [...toList(getField(config, 'redirects')), ...toList(getField(config, 'rewrites'))].map(
    (rule) => ({
      from: getTextField(rule, 'source'),
      to: getTextField(rule, 'destination'),
      isPattern: true,
    }),
  )
}

/** Returns the destination if `path` matches, and otherwise undefined. */
export type PathRewrite = (path: string) => string | undefined

/** Whether a path has parameters or wildcards. */
export function isPathPattern(path: string): boolean {
  return /[:*(]/.test(path)
}

/**
 * Compiles a rule in the syntax of Next.js, Vercel and VitePress, such as `/old/:rest*` to
 * `/new/:rest*`. It runs on RE2, so that no config can hang a run. Undefined if it is malformed.
 */
export function compileRewrite(from: string, to: string): PathRewrite | undefined {
  let tokens: (string | Key)[]
  try {
    tokens = parse(from)
  } catch {
    return undefined
  }
  const names = tokens.flatMap((token) => (typeof token === 'string' ? [] : [String(token.name)]))
  const getExpression = once(() => RE2JS.compile(`${tokens.map(toRegexSource).join('')}/?`))
  // `(.*)` in a destination refers to the first unnamed group.
  const template = to.replace('(.*)', () => `$${names.indexOf('0') + 1}`)
  // A literal prefix test excludes most rules, and is much faster than RE2.
  const start = typeof tokens[0] === 'string' ? tokens[0] : ''
  return (path) => {
    if (!path.startsWith(start)) return undefined
    const matcher = getExpression().matcher(path)
    if (!matcher.matches()) return undefined
    return template.replace(
      /:([a-z_]\w*)(?:\([^()]*\))?[*+?]?|\$(\d)/gi,
      (token, name?: string, groupNumber?: string) => {
        const group = name === undefined ? Number(groupNumber) : names.indexOf(name) + 1
        return group < 1 || group > names.length ? token : (matcher.group(group) ?? '')
      },
    )
  }
}

function toRegexSource(token: string | Key): string {
  if (typeof token === 'string') return RE2JS.quote(token)
  const [prefix, suffix] = [RE2JS.quote(token.prefix), RE2JS.quote(token.suffix)]
  const single = `(?:${toSupportedPattern(token.pattern)})`
  const repeats = token.modifier === '*' || token.modifier === '+'
  const value = repeats ? `${single}(?:${suffix}${prefix || '/'}${single})*` : single
  const optional = token.modifier === '*' || token.modifier === '?'
  return `(?:${prefix}(${value})${suffix})${optional ? '?' : ''}`
}

/** RE2 has no lookaround, so a parameter that uses it matches anything. */
function toSupportedPattern(pattern: string): string {
  try {
    RE2JS.compile(pattern)
    return pattern
  } catch {
    return '.*'
  }
}
