import type { Dialect } from '../../extract/dialect.js'
import { splitFencedLines } from '../../extract/dialects/fences.js'
import {
  findTags,
  maskRanges,
  type Tag,
  type TemplateLink,
} from '../../extract/dialects/template-tags.js'
import type { Link } from '../../extract/document.js'
import {
  getBaseName,
  getParentPath,
  hasDirectory,
  isOutsideRoot,
  joinPath,
} from '../../repo/tree.js'
import { getTextField } from '../../util/data.js'
import { binarySearch } from '../../util/text.js'
import { resolveMissingFile } from '../missing-file.js'
import { getRomanizedHeadingReason, type AnchorRules } from '../routes/anchors.js'
import type { InclusionFinder } from '../routes/includes.js'
import type { RouteTable } from '../routes/route-table.js'
import type { Detection, SiteDescription, SiteGenerator } from '../routes/site.js'
import { createMissingTarget, joinRoute } from '../routes/targets.js'
import { getGithubSlugs, numberDuplicates, slugRules } from '../slugs.js'
import { createUnverifiedTarget, type Target } from '../target.js'
import { getLinkPath, splitUrl } from '../url.js'
import { createUrlRange, findSummaryTexts, parseBracedId } from './common/page-syntax.js'
import { applyAssumedRoot } from './common/site-roots.js'
import { readDataFile } from './config/data-file.js'

interface Block extends Tag {
  name: string
  /** The value of its first parameter, and that value's offset. */
  argument?: { value: string; start: number }
}

/** `content-ref` is excluded because it repeats its URL as a Markdown link. */
const linkBlockName = /^(?:embed|file|page-ref|openapi|swagger|include)$/

/** Finds GitBook's `{% name key="value" %}` tags, which start a line and are outside code. */
function findBlocks(source: string): Block[] {
  if (!source.includes('{%')) return []
  const lines = splitFencedLines(source)
  return findTags(source, /\{%/g).flatMap((tag) => {
    const line = lines[binarySearch(lines, ({ start }) => start > tag.start) - 1]
    if (!line || line.fence !== undefined || line.text.search(/[^\s>]/) !== tag.start - line.start)
      return []
    const [, name = '', head, value] =
      /^\s*([\w@/-]*)(?:(\s+(?:\w+=)?"<?)([^"<>]*))?/.exec(tag.inner) ?? []
    const start =
      tag.start + tag.opener.length + tag.inner.indexOf(name) + name.length + (head?.length ?? 0)
    return { ...tag, name, argument: value ? { value, start } : undefined }
  })
}

function getBlockLinks({ name, argument }: Block): TemplateLink[] {
  if (!argument || !linkBlockName.test(name)) return []
  const role = name === 'include' ? 'resource' : 'link'
  return [{ ...createUrlRange(argument.value, argument.start), form: 'attribute', role }]
}

/** The URL that Git Sync substitutes for a link to a deleted page. */
const brokenReferencePattern = /^\/?broken(?:-reference$|\/(?:pages|spaces|files)\/)/

function findBrokenReferences(source: string): TemplateLink[] {
  const prose = splitFencedLines(source).filter(
    ({ text, fence }) => fence === undefined && text.includes('broken'),
  )
  return prose.flatMap(({ text, start }) =>
    Array.from(text.matchAll(/`[^`]*`|(?<=\]\(|href=")\/?broken[^\s")`]+/g))
      .filter(([url]) => brokenReferencePattern.test(url))
      .map(({ 0: url, index }) => ({
        ...createUrlRange(url, start + index),
        form: 'template',
        role: 'link',
      })),
  )
}

/** Masks spaces and commas in `srcset`, where GitBook writes a single unescaped file path. */
function maskSrcsetSeparators(text: string): string {
  return text.replace(/(?<=srcset=")[./]{0,100}\.gitbook\/[^"\r\n]+/g, (path) =>
    path.replace(/[ ,]/g, '_'),
  )
}

const dialect: Dialect = {
  id: 'gitbook',
  mdx: false,
  preprocess(source) {
    const blocks = findBlocks(source)
    const links = [...blocks.flatMap(getBlockLinks), ...findBrokenReferences(source)]
    return { text: maskSrcsetSeparators(maskRanges(source, blocks)), links }
  },
}

export const generator: SiteGenerator = (detection) =>
  applyAssumedRoot(findSpaces(detection), detection).map(([root, marker]) =>
    describeSite(root, marker?.endsWith('book.json') === true),
  )

/**
 * Maps each content directory to its marker file. `book.json` indicates legacy GitBook or HonKit.
 */
function findSpaces(detection: Detection): Map<string, string> {
  const { tree } = detection
  const spaces = new Map<string, string>()
  for (const file of tree.files.filter((one) =>
    /^(?:\.gitbook\.ya?ml|book\.json)$/.test(getBaseName(one)),
  )) {
    const root = joinPath(
      getParentPath(file),
      getTextField(readDataFile(detection, file), 'root') ?? '',
    )
    const hasContents = ['SUMMARY.md', 'LANGS.md'].some((name) =>
      tree.hasFile(joinPath(root, name)),
    )
    if (!isOutsideRoot(root) && (hasContents || !file.endsWith('.json'))) spaces.set(root, file)
  }
  for (const summary of tree.files.filter((one) => getBaseName(one) === 'SUMMARY.md')) {
    const root = getParentPath(summary)
    const isSynced =
      hasDirectory(tree, joinPath(root, '.gitbook')) ||
      tree.text(summary)?.startsWith('# Table of contents\n\n* [')
    if (isSynced && !spaces.has(root)) spaces.set(root, summary)
  }
  return spaces
}

function describeSite(root: string, isLegacy: boolean): SiteDescription {
  return {
    root,
    dialect,
    // Links name files, so each file's route is its path.
    content: {
      directory: root,
      getRoutes: (path) => (path.endsWith('.md') ? [joinRoute(path)] : []),
    },
    anchors: getAnchorRules(isLegacy),
    includes: { find: findIncludes },
    // GitBook resolves links as GitHub does.
    ownsFile: () => false,
    followFromPage: (link, file, { table }) =>
      resolveOnPage(table, root, { ...link, file }, isLegacy),
  }
}

function resolveOnPage(table: RouteTable, root: string, link: Link, isLegacy: boolean): Target {
  const rawPath = getLinkPath(link)
  if (brokenReferencePattern.test(rawPath))
    return createMissingTarget({ code: 'gitbook-broken-reference' })
  const path =
    rawPath === ''
      ? link.file
      : joinPath(rawPath.startsWith('/') ? root : getParentPath(link.file), rawPath)
  const built = isLegacy
    ? [path.replace(/\.html$/, '.md'), path.replace(/index\.html$/, 'README.md')]
    : []
  const target = [path, joinPath(path, 'README.md'), ...built]
    .map((file) => table.resolveSource(file, splitUrl(link.url).hash))
    .find(Boolean)
  if (target) return target
  if (/^\/(?:spaces|pages|files)\/[\w-]{20}(?:\/|$)/.test(rawPath))
    return createUnverifiedTarget({ code: 'gitbook-id' })
  return resolveMissingFile(table.tree, link, path)
}

const findIncludes: InclusionFinder = (text, file) =>
  findBlocks(text).flatMap(({ name, argument, start, end }) =>
    name === 'include' && argument
      ? { start, end, candidates: [joinPath(getParentPath(file), argument.value)] }
      : [],
  )

/** `isLegacy`: legacy GitBook or HonKit builds the site, with GitHub's slugs and `{#id}`. */
function getAnchorRules(isLegacy: boolean): AnchorRules {
  return {
    slug: isLegacy
      ? []
      : [slugRules.gitbook, (text) => slugRules.gitbook(text).replace(/^\d/, 'id-$&')],
    explicitId: ({ source }) => (isLegacy ? parseBracedId(source) : undefined),
    extend({ text, outline }, defaults) {
      const tabs = findBlocks(text).flatMap(
        ({ name, argument }) => (name === 'tab' && argument?.value) || [],
      )

      const titles = isLegacy ? [] : [...tabs, ...findSummaryTexts(text)]
      const headings = isLegacy ? [] : outline.headings.map((heading) => heading.text)
      return {
        ids: new Set([
          ...defaults.ids,
          ...getGithubSlugs(outline),
          ...numberDuplicates(titles.map(slugRules.gitbook)),
        ]),
        slugsAreGuessed: true,
        // GitBook slugifies the word "ad" as `a-d`, and prefixes a leading digit with `id-`.
        accepts: (fragment) =>
          defaults.ids.has(fragment.replace(/\ba-d\b/, 'ad')) ||
          titles.some((title) => `id-${slugRules.gitbook(title)}` === fragment),
        getUnverifiedReason: (fragment) =>
          defaults.getUnverifiedReason?.(fragment) ??
          getRomanizedHeadingReason([...headings, ...titles], fragment),
      }
    },
  }
}
