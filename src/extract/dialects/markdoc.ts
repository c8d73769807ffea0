import type { Dialect } from '../dialect.js'
import { createOverlapPredicate } from '../ranges.js'
import { splitFencedLines } from './fences.js'
import { findTags, type TemplateLink } from './template-tags.js'

/** Matches an attribute whose value is a URL or a path, and not an id. */
const urlAttribute = /\s(href|link|src)="((?:\.{0,2}\/|https?:|(?<=href="))[^"\\\s]+)"/dg

/** Returns the links in the attributes of Markdoc tags, such as `{% card href="/a" /%}`. */
function findTagLinks(source: string): TemplateLink[] {
  const tags = findTags(source, /\{%|<!--/g).filter(({ opener }) => opener === '{%')
  if (tags.length === 0) return []
  const codeRanges = splitFencedLines(source).flatMap(({ text, start, fence }) =>
    [...text.matchAll(fence === undefined ? /`[^`]+`/g : /.+/g)].map(({ 0: code, index }) => ({
      start: start + index,
      end: start + index + code.length,
    })),
  )
  const isInCode = createOverlapPredicate(codeRanges)
  return tags
    .filter(({ start }) => !isInCode({ start, end: start }))
    .flatMap((tag) =>
      [...tag.inner.matchAll(urlAttribute)].map(({ 1: name, 2: url = '', indices }) => {
        const start = tag.start + tag.opener.length + (indices?.[2]?.[0] ?? 0)
        const component = /[\w-]+/.exec(tag.inner)?.[0]
        const role = name === 'src' ? 'resource' : 'link'
        return { url, start, end: start + url.length, form: 'script', role, component } as const
      }),
    )
}

export const markdocDialect: Dialect = {
  id: 'markdoc',
  mdx: false,
  preprocess: (source) => ({ text: source, links: findTagLinks(source) }),
}
