import type { Dialect } from '../../extract/dialect.js'
import { mapAroundFences } from '../../extract/dialects/fences.js'
import { blankText } from '../../extract/ranges.js'
import { getParentPath, listAncestors, type Tree } from '../../repo/tree.js'
import { readAnchors, type AnchorRules } from '../routes/anchors.js'
import type { SiteDescription, SiteGenerator } from '../routes/site.js'
import { slugRules } from '../slugs.js'
import { applyAssumedRoot, findMarkedRoots } from './common/site-roots.js'
import { describeWiki } from './common/wiki.js'

/** Masks the size in `![a](a.png =500x)`, which CommonMark would parse as text. */
const dialect: Dialect = {
  id: 'azure-wiki',
  mdx: false,
  preprocess: (source) => ({ text: source.replace(/ =\d{0,5}x\d{0,5}(?=\))/g, blankText) }),
}

/** Depending on the version, punctuation is dropped, retained or converted to hyphens. */
const anchorRules: AnchorRules = {
  slug: [
    slugRules.github,
    (text) => text.toLowerCase().replaceAll(' ', '-'),
    (text) => text.toLowerCase().replace(/[^\p{L}\p{N}_]/gu, '-'),
  ],
}

/** Every directory of pages has an `.order` file, so the outermost one is the wiki's root. */
export const generator: SiteGenerator = (detection) => {
  const marked = findMarkedRoots(detection.tree, /(^|\/)(\.order$|\.attachments\/)/)
  const roots = [...marked].filter(
    ([root]) => root === '' || !listAncestors(getParentPath(root)).some((path) => marked.has(path)),
  )
  return applyAssumedRoot(roots, detection)
    .filter(([root]) => detection.tree.listFilesUnder(root).some((file) => file.endsWith('.md')))
    .map(([root]) => describeSite(detection.tree, root))
}

function describeSite(tree: Tree, root: string): SiteDescription {
  return {
    ...describeWiki(tree, root, (_link, route) => [route]),
    dialect,
    anchors(file, site) {
      // A heading needs no space after its `#`.
      const page = site.includes.expand(file)
      const text = mapAroundFences(
        page.text,
        (prose) => prose.replace(/^#{1,6}(?=[^#\s])/gm, '$& '),
        String,
      )
      const anchors = readAnchors(file, { ...page, text }, dialect, anchorRules)
      return { ...anchors, caseInsensitiveIds: anchors.ids, slugsAreGuessed: true }
    },
    routes: () => [
      {
        unverified: [
          [
            /\/_(?:wiki|git|workitems|build|boards|queries|apis)\b/,
            { code: 'route-from-tool', params: { tool: 'Azure DevOps' } },
          ],
        ],
      },
    ],
  }
}
