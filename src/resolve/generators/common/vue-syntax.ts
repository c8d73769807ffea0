import type { Dialect } from '../../../extract/dialect.js'
import { addFrontMatterLinks } from '../../../extract/dialects/front-matter-links.js'
import { blankContainerMarkers, maskFalseUrls } from '../../../extract/dialects/legacy-markdown.js'
import { getParentPath, joinPath, listAncestors, type Tree } from '../../../repo/tree.js'
import {
  extractNamedRegion,
  matchDirectives,
  sliceLines,
  type IncludeSyntax,
  type InclusionFinder,
} from '../../routes/includes.js'

/**
 * In Vue, a self-closing component ends its block, whereas CommonMark reads HTML up to the next
 * blank line. Appending a period to the tag makes the line a paragraph.
 */
function endComponentBlocks(source: string): string {
  return source.replace(/^( {0,3}<(?:[A-Z]|[a-z\d]+-)[^\r\n]*)\/>(?=\r?\n *[^\s<=-])/gm, '$1>.')
}

/** The front matter of the default themes of VitePress and VuePress. */
const themeFields = {
  keys: /^(?:hero|features|action|prev|next)\w*:/m,
  links:
    /^(?:(?:(?:hero\.)?actions|features|prev|next)\.link|actionLink): |^(?:prev|next): \.{0,2}\//,
  images:
    /^(?:hero\.image|heroImage(?:Dark)?|(?:hero\.image|features\.icon)(?:\.(?:src|light|dark)){1,2}): /,
  html: /^(?:hero\.(?:text|tagline)|features\.details): /,
}

export const dialect: Dialect = addFrontMatterLinks(themeFields, {
  id: 'vue',
  mdx: false,
  preprocess: (source) => ({
    text: endComponentBlocks(maskFalseUrls(blankContainerMarkers(source))),
  }),
})

const directive = /<!--\s{0,20}@include:([^\n>]{1,500}?)-->/g
const codeImport = /^<<< *((?:@|\.\.?)\/[^\s#{[]{1,500}\.\w+)(?=[#{[]|[ \t]*(?:[{[]|$))/gm
const includeArgumentPattern = /^([^#]*?)(?:#(.*?))?(?:\{(\d*)[,-](\d*)\})?$/

export function createVueIncludeSyntax(tree: Tree, source: string): IncludeSyntax<unknown> {
  const findMarkdownIncludes: InclusionFinder = (text, page) =>
    matchDirectives(text, directive, ([, rawPath = '']) => {
      const [, path = '', name, from, to] = includeArgumentPattern.exec(rawPath.trim()) ?? []
      const file = path.startsWith('@')
        ? joinPath(source, path.slice(1))
        : joinPath(getParentPath(page), path)
      const select = (body: string): string => {
        // `name` may also be a heading, which selects all of `body`.
        if (name !== undefined)
          return sliceLines(
            extractNamedRegion(body, name, /#region ([\w-]+)/, /#endregion ([\w-]+)/),
            from,
            to,
          )
        // Line numbers include the front matter.
        return from === undefined ? body : sliceLines(tree.text(file) ?? '', from, to)
      }
      return { candidates: [file], select, rawPath: /^@(?!\/)/.test(path) ? undefined : path }
    })
  const findCodeImports: InclusionFinder = (text, page) =>
    matchDirectives(text, codeImport, ([, rawPath = '']) => {
      // In VuePress 1, `@` is the working directory of the build.
      const directories = rawPath.startsWith('@/') ? listAncestors(source) : [getParentPath(page)]
      const candidates = directories.map((directory) =>
        joinPath(directory, rawPath.replace(/^@\//, '')),
      )
      return { candidates, rawPath, isPlain: true }
    })
  return {
    find: (text, page) => [...findMarkdownIncludes(text, page), ...findCodeImports(text, page)],
    marker: /@include:|<<</,
  }
}
