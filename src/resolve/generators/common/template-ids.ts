import { findCaptures } from '../../../util/text.js'
import { containsAllWords } from '../../routes/anchors.js'

/** The `id` attributes found in the source code of a component or template. */
interface CodeIds {
  literalIds: string[]
  /** The static prefixes of interpolated ids, such as `step-` in `id="step-{{ n }}"`. */
  prefixes: string[]
  /** Whether the code also emits an id with no static prefix. */
  hasComputedIds: boolean
}

/**
 * Matches HTML, JSX, Vue, Go templates and Tera. Groups: Vue's binding prefix, the quote, the
 * value, and the next characters.
 */
const idAttribute = /(?<=[\s"'}])(:|v-bind:)?id=\{?(["'`]?)([^"'`\s{}$%<>]{0,200})(.{0,4})/gs
const minPrefixLength = 3

export function findIdsInCode(code: string): CodeIds {
  const ids: CodeIds = { literalIds: [], prefixes: [], hasComputedIds: false }
  for (const [attribute, bound, quote = '', text = '', rest = ''] of code.matchAll(idAttribute)) {
    const isText = bound === undefined && (quote !== '' || !attribute.startsWith('id={'))
    const isComplete =
      quote === '' ? /^[\s>]/.test(rest) : rest.startsWith(quote) && !/^. ?\+/.test(rest)
    if (isText && isComplete) ids.literalIds.push(text)
    else if (isText && text.length >= minPrefixLength) ids.prefixes.push(text)
    else ids.hasComputedIds = true
  }
  return ids
}

export function matchesIdPrefix({ prefixes }: CodeIds, fragment: string): boolean {
  return prefixes.some((prefix) => fragment.startsWith(prefix))
}

/** The ids that a shortcode's template adds to a page. */
export interface ShortcodeIds {
  /** The ids that the template always emits. */
  ids: string[]
  /** Whether it computes an id from its arguments. */
  usesArguments: boolean
  mayEmit(fragment: string): boolean
}

/** Patterns for the include and loop constructs of a template language. */
interface TemplateSyntax {
  includePattern: RegExp
  loopPattern: RegExp
}

/**
 * `template` must have the templates that it calls appended. `slugify` converts heading text to an
 * id.
 */
export function analyzeShortcodeIds(
  template: string,
  syntax: TemplateSyntax,
  slugify: (heading: string) => string,
): ShortcodeIds {
  const codeIds = findIdsInCode(template)
  const headings = findCaptures(template, /^[ \t]{0,3}#{1,6} (.+)/gm)
  const isTemplated = (heading: string): boolean => /\{[{%]/.test(heading)
  const fixedParts = headings
    .filter(isTemplated)
    .map((text) => text.replace(/\{[{%][^{}]*[%}]\}|\]\([^()]*\)/g, ' '))
  const mayEmitAnyId =
    syntax.includePattern.test(template) ||
    (codeIds.hasComputedIds && syntax.loopPattern.test(template))
  const getHeadingId = (text: string): string =>
    /\{#([^\s{}]+)\}\s*$/.exec(text)?.[1] ?? slugify(text.replace(/\]\([^()]*\)/g, ''))
  return {
    ids: [
      ...codeIds.literalIds,
      ...headings.filter((text) => !isTemplated(text)).map(getHeadingId),
    ],
    usesArguments: codeIds.hasComputedIds,
    mayEmit: (fragment) =>
      mayEmitAnyId ||
      matchesIdPrefix(codeIds, fragment) ||
      fixedParts.some((text) => containsAllWords(text, fragment)),
  }
}
