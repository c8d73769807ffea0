import { getDocumentFormat, type DocumentFormat, type Link } from '../../extract/document.js'
import { getDefaultDialect } from '../../extract/extract-text.js'
import { getPage } from '../../extract/page.js'
import { normalizeRstName } from '../../extract/rst/inline.js'
import { listAncestors, joinPath, getParentPath, type Tree } from '../../repo/tree.js'
import { memoizeWeakly } from '../../util/memoize.js'
import type { GithubRules } from '../github-rules.js'
import { Site } from '../routes/site.js'
import { createMissingTarget } from '../routes/targets.js'
import { combineTargets, createUnverifiedTarget, type Target } from '../target.js'
import { describeAsciidoc } from './asciidoc.js'
import { getRstParts, type FormatDescription } from './document-parts.js'
import { describeQuarto } from './quarto.js'
import { markUnverifiedIfGenerated } from './unverified-targets.js'

/** reStructuredText outside Sphinx. */
function describeRst(tree: Tree, github: GithubRules): FormatDescription {
  const collectNames = memoizeWeakly(
    (files: ReadonlySet<string>) =>
      new Set(files.values().flatMap((file) => getRstParts(getPage(tree, file)).names)),
  )
  return {
    includes: {
      list: (file) =>
        getRstParts(getPage(tree, file)).links.flatMap(({ tag, url }) =>
          tag?.name === 'include' ? joinPath(getParentPath(file), url) : [],
        ),
    },
    definesReference: (file, name, { includes }) =>
      collectNames(includes.getRelatedFiles(file)).has(normalizeRstName(name)),
    followFromPage: ({ url }, file) => github.resolve({ file, url }),
    resolve(link, site) {
      const { url, tag, file } = link

      if (tag && !/^(?:image|include|literalinclude)$/.test(tag.name))
        return createUnverifiedTarget({ code: 'sphinx-only-role', params: { name: tag.name } })
      // To Sphinx, `/` is the source directory, and `a.*` is an image of any type.
      const isInSources = (root: string): boolean => tree.hasFile(joinPath(root, url))
      const isForSphinx =
        tag &&
        (url.endsWith('.*') ||
          (url.startsWith('/') && listAncestors(getParentPath(file)).some(isInSources)))
      const unverified = createUnverifiedTarget({ code: 'sphinx-only-path' })
      return combineTargets(site.followFromPages(link), isForSphinx ? unverified : undefined)
    },
  }
}

/** Resolves the links of notebooks, Quarto, reStructuredText and AsciiDoc that no site publishes. */
export class FormatRules {
  private readonly sites: ReadonlyMap<DocumentFormat | undefined, Site>
  private readonly isRenderedByQuarto: (file: string) => boolean

  constructor(
    private readonly tree: Tree,
    private readonly github: GithubRules,
    resolveUrl: (link: Link) => Target,
  ) {
    const createSite = (format: DocumentFormat, rules: FormatDescription): Site => {
      const pages = (): string[] => tree.files.filter((file) => getDocumentFormat(file) === format)
      const common = { root: '', dialect: getDefaultDialect, schemes: /^/, resolvesNames: true }
      return new Site(format, { ...common, pages, ...rules }, { tree })
    }
    const quarto = describeQuarto(tree, github)
    const site = createSite('quarto', quarto)
    this.isRenderedByQuarto = (file) => quarto.rendersFile(file, site)
    this.sites = new Map([
      ['quarto', site],
      ['asciidoc', createSite('asciidoc', describeAsciidoc(github, resolveUrl))],
      ['rst', createSite('rst', describeRst(tree, github))],
    ])
  }

  /** Returns undefined if GitHub's rules apply to `link`. */
  resolve(link: Link, format: DocumentFormat): Target | undefined {
    if (link.tag?.name === 'attachment') {
      const name = link.url.slice(link.url.indexOf(':') + 1)
      return createMissingTarget({ code: 'attachment-missing', params: { name } })
    }
    const site = this.sites.get(format)
    if (site) return site.resolve(link)
    const isRendered = this.isRenderedByQuarto(link.file)
    if (!isRendered && format !== 'notebook') return undefined
    const githubTarget = this.github.resolve(link)
    if (!isRendered) return markUnverifiedIfGenerated(this.tree, link.file, githubTarget)
    // If both candidates fail, the first supplies the message. Only Quarto's uses the project root.
    const rendered = this.sites.get('quarto')?.resolve(link)
    return link.url.startsWith('/')
      ? combineTargets(rendered, githubTarget)
      : combineTargets(githubTarget, rendered)
  }

  /** Whether the reference `name`, which `file` does not define, is defined elsewhere. */
  definesReference(file: string, name: string): boolean {
    return this.sites.get(getDocumentFormat(file))?.definesReference(file, name) ?? false
  }
}
