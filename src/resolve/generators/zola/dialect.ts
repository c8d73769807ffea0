import type { Dialect } from '../../../extract/dialect.js'
import { addFrontMatterLinks } from '../../../extract/dialects/front-matter-links.js'
import { maskFalseUrls } from '../../../extract/dialects/legacy-markdown.js'
import {
  findTags,
  maskRanges,
  type MaskedRange,
  type Tag,
} from '../../../extract/dialects/template-tags.js'

export interface Shortcode extends Tag {
  /** `end` for the tag that closes a body, and empty for a comment. */
  name: string
}

const shortcodeOpener =
  /\{[{%](?=-?\s{0,9}(?:<\/?\w|\w{1,100}\(|(?:end|(?:end)?raw)\s{0,9}-?%\}))|\{#(?=[\s-]|[^{}\n]{0,300}#\})/g

/**
 * Finds components (`{{ <name /> }}`, `{% <name> %}`), the shortcodes that they replaced in Zola
 * 0.23 (`{{ name(…) }}`, `{% name(…) %}`), closing tags and comments, except in `raw` blocks.
 */
export function findShortcodes(source: string): Shortcode[] {
  let isRaw = false
  return findTags(source, shortcodeOpener).flatMap((tag) => {
    const name =
      tag.opener === '{#'
        ? ''
        : /^-?\s*<\//.test(tag.inner)
          ? 'end'
          : (/[\w.]+/.exec(tag.inner)?.[0] ?? '')
    if (name !== 'raw' && name !== 'endraw') return isRaw ? [] : { ...tag, name }
    isRaw = name === 'raw'
    return []
  })
}

/** Names of shortcodes whose body is not rendered as Markdown. */
const verbatimName = /mermaid|katex|math|chart|code|highlight|comment/

function findHiddenRanges(shortcodes: Shortcode[]): MaskedRange[] {
  const ranges: MaskedRange[] = []
  let open: Shortcode | undefined
  for (const shortcode of shortcodes) {
    const { name, start, end, opener } = shortcode
    if (name === 'end' && open) ranges.splice(-1, 1, { start: open.start, end, block: true })
    else ranges.push({ start, end, closes: name === 'end', block: name === '' })
    open = opener === '{%' && verbatimName.test(name) ? shortcode : undefined
  }
  return ranges
}

/** Only a page that `isTemplate` has comments. */
function createDialect(isTemplate: boolean): Dialect {
  const findMaskedTags = (source: string): Shortcode[] =>
    findShortcodes(source).filter(({ name }) => isTemplate || name !== '')
  return addFrontMatterLinks(
    { rendersMarkdown: true },
    {
      id: isTemplate ? 'zola-template' : 'zola',
      mdx: false,
      preprocess: (source) => ({
        text: maskFalseUrls(maskRanges(source, findHiddenRanges(findMaskedTags(source)))),
      }),
    },
  )
}

export const templateDialect = createDialect(true)

export const plainDialect = createDialect(false)
