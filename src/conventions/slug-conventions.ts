import { slug as githubSlug } from 'github-slugger'
import { normalizeAnchorId } from '../checker/local/anchors.js'
import type { OutlineHeading } from '../extract/outline.js'
import { getPage } from '../extract/page.js'
import { numberDuplicates, slugRules } from '../resolve/slugs.js'
import { createUnverifiedTarget } from '../resolve/target.js'
import { memoize, once } from '../util/memoize.js'
import { defaultPenalty, type ConventionFactory } from './convention.js'
import {
  isAnchorEvidence,
  getHeadings,
  isAnchored,
  getHeadingTitle,
  extendAnchors,
} from './page-anchors.js'

/** The only style that prefixes an id with those of its parent headings. */
const nestedStyle = 'svelte.dev'

/** The slug rules that can be inferred, keyed by the name of a generator that uses each. */
const rules = new Map<string, (text: string, source: string) => string>([
  ['GitLab', slugRules.gitlab],
  ['Python-Markdown', (text) => slugRules.pythonMarkdown(text).replace(/^-|-$/g, '')],
  ['slugify', slugRules.slugify],
  ['ExDoc', slugRules.exdoc],
  ['VitePress', slugRules.vitepress],
  ['kramdown', slugRules.kramdown],
  ['Pandoc', slugRules.pandoc],
  ['markdown-it-anchor', slugRules.markdownItAnchor],
  ['Documenter', slugRules.documenter],
  ['Hexo', slugRules.hexo],
  ['Obsidian', (text) => text],
  [nestedStyle, slugRules.svelteDev],
  ['goldmark', (_text, source) => slugRules.goldmark(source)],
])

/** Prefixes each of `ids` with the ids of its parent headings, starting at depth 2. */
function prependParentIds(headings: OutlineHeading[], ids: string[]): string[] {
  const path: string[] = []
  return headings.map(({ depth }, index) => {
    path.length = Math.max(0, depth - 2)
    path.push(ids[index] ?? '')
    return path.filter(Boolean).join('-')
  })
}

/** `slugs`: heading ids follow one slug rule other than GitHub's. */
export const createSlugsConvention: ConventionFactory = ({ tree }) => {
  const getIdLookup = memoize((file: string) => {
    const getTitles = once(() =>
      getHeadings(tree, file).map((heading) => [getHeadingTitle(heading), heading.source] as const),
    )
    const listIds = (style: string): string[] => {
      const slugify = rules.get(style) ?? ((text: string): string => githubSlug(text))
      const slugs = getTitles().map(([text, source]) => slugify(text, source))
      return style === nestedStyle
        ? prependParentIds(getHeadings(tree, file), slugs)
        : numberDuplicates(slugs)
    }
    return memoize(
      (style: string) =>
        new Set(getPage(tree, file).getCachedValue(`slugs ${style}`, () => listIds(style))),
    )
  })
  return {
    name: 'slugs',
    extraLinkCount: 1,
    proposeVariants: ({ target }) =>
      isAnchored(target)
        ? [...rules.keys()].flatMap((style) =>
            getIdLookup(target.path)(style).has(target.fragment) ? { style } : [],
          )
        : [],
    resolve: ({ style = '' }, { target }) =>
      isAnchored(target)
        ? extendAnchors(target, { ids: getIdLookup(target.path)(style) })
        : undefined,
    isEvidence: (_variant, resolvedLink, _target, evidenceLevel) =>
      isAnchorEvidence(resolvedLink, evidenceLevel),
    // A site has one slug rule, so a link that only GitHub's rule resolves gets the full penalty.
    getPenalty({ style = '' }, { target }) {
      if (!isAnchored(target)) return 0
      const getIds = getIdLookup(target.path)
      return getIds('GitHub').has(target.fragment) && !getIds(style).has(target.fragment) ? 1 : 0
    },
    describe: ({ style = '' }) => `use the heading slugs of ${style}`,
  }
}

/**
 * `unknown-slugs`: fragments differ from their headings in punctuation, by no known rule. A
 * difference in punctuation is then unverified, and a difference in letters is still an error.
 */
export const createUnknownSlugsConvention: ConventionFactory = ({ tree }) => {
  const getTitles = memoize(
    (file: string) =>
      new Map(
        getHeadings(tree, file)
          .map(getHeadingTitle)
          .map((title) => [normalizeAnchorId(title), title]),
      ),
  )
  return {
    name: 'unknown-slugs',
    needsGenerator: true,
    extraLinkCount: 2,
    proposeVariants: ({ target }) =>
      isAnchored(target) && getTitles(target.path).has(normalizeAnchorId(target.fragment))
        ? [{}]
        : [],
    resolve(_, { target }) {
      const title =
        isAnchored(target) && getTitles(target.path).get(normalizeAnchorId(target.fragment))
      return title ? createUnverifiedTarget({ code: 'slug-unknown', params: { title } }) : undefined
    },
    isEvidence: () => true,
    /** Penalizes a link that uses GitHub's slug for a heading with punctuation. */
    getPenalty(_, { target }) {
      if (!isAnchored(target)) return 0
      const title = getTitles(target.path).get(normalizeAnchorId(target.fragment)) ?? ''
      return /\w[^\w\s-]+\w| [^\w\s] /.test(title) && githubSlug(title) === target.fragment
        ? defaultPenalty.none
        : 0
    },
    describe: () => 'use heading slugs of an unknown rule',
  }
}
