import { compileFileGlob } from '../../../config/file-glob.js'
import { getRecordEntries, getField, isRecord, toText } from '../../../util/data.js'
import { memoize } from '../../../util/memoize.js'
import { compareText } from '../../../util/text.js'
import { joinRoute } from '../../routes/targets.js'
import { mergeData, toStringList, toRecord, type Data } from '../config/data-file.js'

/** In the order of their route segments. */
const dimensions = ['role', 'version', 'language'] as const
export type Dimension = (typeof dimensions)[number]

/** One combination of role, version and language, which Hugo builds as a site of its own. */
export interface Variant extends Record<Dimension, string> {
  /** The route prefix of its pages: `/`, `/fr/` or `/member/v1.0.0/fr/`. */
  prefix: string
  /** The site settings, overridden by the language's settings. */
  settings: Data
}

export type Variants = [Variant, ...Variant[]]

/** The patterns of a `sites.matrix`, for the dimensions that it restricts. */
export type Matrix = Partial<Record<Dimension, string[]>>

const maxVariantCount = 2000
const defaultNames = { role: 'guest', version: 'v1.0.0', language: 'en' }
const compareVersions = (one: string, other: string): number =>
  one.replace(/^v/, '').localeCompare(other.replace(/^v/, ''), 'en', { numeric: true })

/** Lists the names of `dimension`, the default first. */
function listNames(settings: Data, dimension: Dimension): string[] {
  const getWeight = (own: unknown): number => Number(getField(own, 'weight')) || Number.MAX_VALUE
  const names = getRecordEntries(settings[`${dimension}s`])
    .filter(([, own]) => isRecord(own))
    .sort(
      ([name, own], [otherName, other]) =>
        getWeight(own) - getWeight(other) ||
        (dimension === 'version' ? compareVersions(otherName, name) : compareText(name, otherName)),
    )
    .map(([name]) => name)
  const defaultName =
    toText(settings[`defaultcontent${dimension}`])?.toLowerCase() ??
    (dimension === 'language' && names.includes('en') ? 'en' : names[0]) ??
    defaultNames[dimension]
  return [...new Set([defaultName, ...names])]
}

/** Lists every variant of the site, the default first. */
export function listVariants(settings: Data): Variants {
  let variants: Variant[] = [{ ...defaultNames, prefix: '/', settings }]
  for (const dimension of dimensions) {
    const names = listNames(settings, dimension)
    if (variants.length * names.length > maxVariantCount)
      throw new Error(`It has over ${maxVariantCount} combinations of role, version and language.`)
    const hasDefaultPrefix = settings[`defaultcontent${dimension}insubdir`] === true
    variants = variants.flatMap((variant) =>
      names.map((name, index) => ({
        ...variant,
        [dimension]: name,
        prefix: joinRoute(variant.prefix, index > 0 || hasDefaultPrefix ? name : '', '/'),
      })),
    )
  }
  return variants.map((variant) => ({
    ...variant,
    settings: mergeData(settings, toRecord(getField(settings.languages, variant.language))),
  })) as Variants
}

/** Reads `sites.matrix`, and the older `lang`, from a mount, a target or front matter. */
export function parseMatrix(owner: unknown): Matrix {
  const matrix: Matrix = {}
  for (const dimension of dimensions) {
    const patterns = toStringList(
      getField(owner, 'sites', 'matrix', `${dimension}s`) ??
        (dimension === 'language' ? getField(owner, 'lang') : undefined),
    )
    if (patterns.length > 0) matrix[dimension] = patterns.map((pattern) => pattern.toLowerCase())
  }
  return matrix
}

/** Compiles a glob, or a version constraint such as `>= v2.0.0`. */
const compilePattern = memoize((pattern: string): ((name: string) => boolean) => {
  const [, operator, version = ''] = /^([<>]=?|[!=]=) *(.+)/.exec(pattern) ?? []
  if (operator === undefined) return compileFileGlob(pattern || '!*')
  return (name) => {
    const order = Math.sign(compareVersions(name, version))
    return operator === '!=' ? order !== 0 : operator.includes('<=>'.charAt(order + 1))
  }
})

/** Whether `variant` is in `matrix`. An unrestricted dimension must equal that of `defaults`, if given. */
export function matchesMatrix(matrix: Matrix, variant: Variant, defaults = variant): boolean {
  return dimensions.every((dimension) => {
    const name = variant[dimension]
    const patterns = matrix[dimension]
    if (!patterns) return name === defaults[dimension]
    const isMatch = (pattern: string): boolean => compilePattern(pattern)(name)
    const ranges = patterns.filter((pattern) => /^[<>]|^!=/.test(pattern))
    const negated = patterns.filter((pattern) => pattern.startsWith('! '))
    const included = patterns.filter((pattern) => !/^[<>!]/.test(pattern))
    return (
      ranges.every(isMatch) &&
      !negated.some((pattern) => isMatch(pattern.slice(2))) &&
      (included.length === 0 || included.some(isMatch))
    )
  })
}
