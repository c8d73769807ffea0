import { generatorNames, type GeneratorName } from '../../config/options.js'
import type { Tree } from '../../repo/tree.js'
import type { Logger } from '../../util/environment.js'
import { getErrorMessage } from '../../util/errors.js'
import { Site, type SiteDescription, type SiteGenerator } from '../routes/site.js'

interface RegistryEntry {
  /**
   * Matches the path of a file that every site of this generator has. Absent if another entry
   * detects its sites.
   */
  marker?: RegExp
  /** A pattern that the marker file must contain, if other tools use the same file name. */
  contentPattern?: RegExp
  load: () => Promise<{ generator: SiteGenerator }>
  /**
   * A docs `framework` runs inside an `app` and includes its routes, so it replaces the app's site.
   */
  role?: 'framework' | 'app'
}

/** A generator's module is loaded only if the repository has its marker. */
const registry: Record<GeneratorName, RegistryEntry> = {
  docusaurus: {
    marker: /(^|\/)docusaurus\.config\.[cm]?[jt]s$/,
    load: () => import('./docusaurus/index.js'),
  },
  vitepress: { marker: /(^|\/)\.vitepress\//, load: () => import('./vitepress.js') },
  starlight: {
    marker: /(^|\/)astro\.config\.[cm]?[jt]s$/,
    load: () => import('./starlight/index.js'),
  },
  fumadocs: {
    marker: /(^|\/)((source\.config|lib\/source|app\/source)\.[cm]?[jt]sx?$|content\/docs\/)/,
    load: () => import('./fumadocs.js'),
    role: 'framework',
  },
  nextra: {
    marker: /(^|\/)next\.config\.[cm]?[jt]s$/,
    load: () => import('./nextra.js'),
    role: 'framework',
  },
  nextjs: {
    marker: /(^|\/)(next\.config\.[cm]?[jt]s|(app\/layout|pages\/_app)\.[jt]sx?)$/,
    load: () => import('./nextjs.js'),
    role: 'app',
  },
  tanstack: {
    marker: /(^|\/)(routeTree\.gen\.[jt]s|tsr\.config\.json|__root\.[jt]sx?)$/,
    load: () => import('./tanstack.js'),
    role: 'app',
  },
  mkdocs: {
    marker: /(^|\/)(mkdocs[^/]*\.ya?ml|zensical\.toml)$/,
    load: () => import('./mkdocs/index.js'),
  },
  zensical: { load: () => import('./mkdocs/index.js') },
  mdbook: { marker: /(^|\/)book\.toml$/, load: () => import('./mdbook.js') },
  sphinx: { marker: /(^|\/)conf\.py$/, load: () => import('./sphinx/index.js') },
  hugo: {
    marker: /(^|\/)((hugo|config)\.(toml|ya?ml|json)|_index\.md)$/,
    load: () => import('./hugo/index.js'),
  },
  jekyll: {
    marker: /(^|\/)(_config\.(ya?ml|toml)|Gemfile|_layouts\/[^/]+|_posts\/[^/]+)$/,
    load: () => import('./jekyll/index.js'),
  },
  mintlify: {
    marker: /(^|\/)(docs|mint)\.json$/,
    contentPattern: /"navigation"/,
    load: () => import('./mintlify.js'),
  },
  vuepress: {
    marker: /(^|\/)(\.vuepress\/|vuepress\.config\.[cm]?[jt]s$)/,
    load: () => import('./vuepress.js'),
  },
  zola: {
    marker: /(^|\/)(zola|config)\.toml$/,
    contentPattern: /\bbase_url\b/,
    load: () => import('./zola/index.js'),
  },
  docsify: {
    marker: /^([^/]+\/){0,4}index\.html$/,
    contentPattern: /docsify/,
    load: () => import('./docsify.js'),
  },
  gitbook: {
    marker: /(^|\/)(\.gitbook\.ya?ml|SUMMARY\.md)$/,
    load: () => import('./gitbook.js'),
  },
  'github-wiki': { marker: /(^|\/)Home\.md$/, load: () => import('./github-wiki.js') },
  'gitlab-wiki': {
    marker: /(^|\/)(\.gitlab\/redirects\.yml|home\.md)$/,
    load: () => import('./gitlab-wiki.js'),
  },
  'azure-wiki': {
    marker: /(^|\/)(\.order$|\.attachments\/)/,
    load: () => import('./azure-wiki.js'),
  },
  doxygen: { marker: /doxyfile|doxygen\.c/i, load: () => import('./doxygen.js') },
}

interface SiteSearch {
  tree: Tree
  log: Logger
  generator: GeneratorName | 'auto' | 'none'
  /** Relative to the repository root. */
  workingDirectory: string
}

/** Detects the repository's sites. If several contain a file, the first in the result owns it. */
export async function detectSites(search: SiteSearch): Promise<Site<GeneratorName>[]> {
  const { tree, log } = search
  const found: { name: GeneratorName; description: SiteDescription }[] = []
  for (const name of generatorNames) {
    for (const description of await describeSites(name, search))
      found.push({ name: description.generator ?? name, description })
  }
  const frameworkRoots = found.flatMap(({ name, description }) =>
    registry[name].role === 'framework' ? description.root : [],
  )
  const directorySymlinks = tree.listSymlinks().flatMap((symlink) => {
    const entry = tree.locate(symlink)
    return entry.kind === 'directory' ? { symlink, directory: entry.path } : []
  })
  return found
    .map(({ name, description }) => new Site(name, description, { tree, log, directorySymlinks }))
    .filter(
      (site) => registry[site.generator].role !== 'app' || !frameworkRoots.includes(site.root),
    )
    .sort((one, other) => getDirectoryDepth(other.root) - getDirectoryDepth(one.root))
}

async function describeSites(name: GeneratorName, search: SiteSearch): Promise<SiteDescription[]> {
  const { tree, log, workingDirectory } = search
  const isNamed = search.generator === name
  if (!isNamed && search.generator !== 'auto') return []
  const { marker, contentPattern, load } = registry[name]
  const marked = tree.files.find(
    (file) => marker?.test(file) && (!contentPattern || contentPattern.test(tree.text(file) ?? '')),
  )
  if (!isNamed && marked === undefined) return []
  try {
    const { generator } = await load()
    const detection = { tree, log, selectedName: isNamed ? name : undefined }
    const found = generator(detection)
    const isAssumed = isNamed && found.length === 0
    const descriptions = isAssumed
      ? generator({ ...detection, assumedRoot: workingDirectory })
      : found
    if (isAssumed)
      log.warn(
        formatMissingSiteWarning(name, descriptions.length > 0 ? workingDirectory : undefined),
      )
    return descriptions
  } catch (error) {
    const site = `the ${name} site of ${marked ?? (workingDirectory || '.')}`
    log.warn(
      `Could not read ${site}, so its files follow GitHub's rules: ${getErrorMessage(error)}`,
    )
    return []
  }
}

function formatMissingSiteWarning(name: GeneratorName, assumedRoot: string | undefined): string {
  const outcome =
    assumedRoot === undefined
      ? 'so its files are read as if it had no site'
      : `so ${assumedRoot || 'its root'} is read as one with the default settings`
  return `The generator is set to ${name}, but no ${name} site was found in the repository, ${outcome}.`
}

function getDirectoryDepth(directory: string): number {
  return directory === '' ? 0 : directory.split('/').length
}
