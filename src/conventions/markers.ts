import { getPage } from '../extract/page.js'
import { listAncestors, getBaseName, getParentPath, type Tree } from '../repo/tree.js'
import { stripCode } from '../resolve/routes/page-text.js'
import { memoize, once } from '../util/memoize.js'
import type { ConventionName } from './convention.js'

interface Marker {
  /** Matches the end of a file path. The part before the match is the generator's directory. */
  file: RegExp
  /** A pattern that the file's text must match, if its name is not distinctive. */
  content?: RegExp
  /** The conventions that the generator may use. Default: `defaultConventions`. */
  conventions?: ConventionName[]
}

const defaultConventions: ConventionName[] = [
  'root',
  'editions',
  'elsewhere',
  'routes',
  'redirects',
  'heading-ids',
  'slugs',
  'unknown-slugs',
  'generated',
  'partials',
  'includes',
]

/** Files that identify an unsupported generator, or an unsupported plugin of a supported one. */
const markers: Record<string, Marker> = {
  Astro: { file: /astro\.config\.\w+$/ },
  bookdown: { file: /_bookdown\.yml$/, conventions: [...defaultConventions, 'names'] },
  Bridgetown: { file: /bridgetown\.config\.yml$/ },
  Dendron: { file: /dendron\.yml$/, conventions: [...defaultConventions, 'names'] },
  DocFX: {
    file: /docfx\.json$|\.openpublishing\.publish\.config\.json$/,
    conventions: [...defaultConventions, 'symbols'],
  },
  Documenter: {
    file: /make\.jl$/,
    content: /Documenter/,
    conventions: [...defaultConventions, 'symbols'],
  },
  Doxygen: { file: /Doxyfile(?:\.in)?$/, conventions: [...defaultConventions, 'symbols'] },
  dumi: { file: /\.dumirc\.[jt]s$/ },
  Eleventy: { file: /\.eleventy\.\w+$|eleventy\.config\.\w+$/ },
  ExDoc: {
    file: /mix\.exs$|rebar\.config$/,
    content: /ex_doc|ExDoc/,
    conventions: [...defaultConventions, 'names', 'symbols'],
  },
  Fern: { file: /fern\.config\.json$/ },
  Foam: { file: /\.foam\/.+|\.vscode\/foam\.json$/, conventions: [...defaultConventions, 'names'] },
  Gatsby: { file: /gatsby-config\.\w+$/ },
  Hexo: { file: /package\.json$/, content: /"hexo"\s*:/ },
  HonKit: { file: /book\.json$/ },
  'Hugo content': { file: /_index\.md$/ },
  Lume: { file: /_config\.[jt]s$/, content: /lume/ },
  'mdBook preprocessor': {
    file: /book\.toml$/,
    content: /\[preprocessor\./,
    conventions: ['symbols'],
  },
  Middleman: { file: /Gemfile$/, content: /middleman/ },
  Nanoc: { file: /nanoc\.yaml$/ },
  'Nuxt Content': { file: /content\.config\.[jt]s$|\.navigation\.yml$|_dir\.yml$/ },
  Obsidian: { file: /\.obsidian\/.+/, conventions: [...defaultConventions, 'names'] },
  Pelican: { file: /pelicanconf\.py$/ },
  Quarto: { file: /_quarto\.ya?ml$/ },
  Quartz: { file: /quartz\.config\.ts$/, conventions: [...defaultConventions, 'names'] },
  Retype: { file: /retype\.(?:ya?ml|json)$/ },
  Rspress: { file: /rspress\.config\.\w+$/ },
  Vocs: { file: /vocs\.config\.\w+$/ },
  Writerside: { file: /writerside\.cfg$/, conventions: [...defaultConventions, 'names'] },
  Zensical: { file: /zensical\.toml$/ },
}

/** Creates `Repository.hasMarker`, which scans `tree` on its first call. */
export function createMarkerTest(tree: Tree): (directory: string, name: ConventionName) => boolean {
  const getMarkedKeys = once(() => {
    const sources = Object.values(markers).map(({ file }) => file.source)
    const anyMarker = new RegExp(`(?:^|/)(?:${sources.join('|')})`)
    const files = tree.files.filter((file) => anyMarker.test(file))
    const keys = new Set<string>()
    for (const { file: pattern, content, conventions = defaultConventions } of Object.values(
      markers,
    )) {
      const directoryPattern = new RegExp(`^(?:(.*?)/)??(?:${pattern.source})`)
      for (const file of files) {
        const match = directoryPattern.exec(file)
        if (!match || content?.test(tree.text(file) ?? '') === false) continue
        for (const name of conventions) keys.add(`${name} ${match[1] ?? ''}`)
      }
    }
    return keys
  })
  const getCachedAncestors = memoize(listAncestors)
  return (directory, name) =>
    getCachedAncestors(directory).some((ancestor) => getMarkedKeys().has(`${name} ${ancestor}`))
}

/** Whether `file` has front matter or is MDX, which only a generator needs. */
export function isGeneratorSource(tree: Tree, file: string): boolean {
  return /\.mdx$/i.test(file) || getPage(tree, file).getFrontMatterText() !== ''
}

const wikiLink = /(?:^|[\s!])\[\[(\p{L}[^[\]\n#|]*)(?:[#|][^[\]\n]*)?\]\](?![([])/gu

/**
 * Creates a test for whether a file has a wiki link, `[[Name]]`. A lower-case identifier that names no
 * file of `tree` is a generator's directive instead.
 */
export function createWikiLinkTest(tree: Tree): (file: string) => boolean {
  const toName = (path: string): string =>
    getBaseName(path)
      .replace(/\.mdx?$/, '')
      .trim()
      .toLowerCase()
      .replaceAll(' ', '-')
  const getNames = once(() => new Set(tree.files.map(toName)))
  return memoize((file: string) => {
    const page = getPage(tree, file)
    return (
      page.matches(/\[\[/) &&
      stripCode(page.text)
        .matchAll(wikiLink)
        .some(([, name = '']) => !/^[a-z][\w-]*$/.test(name) || getNames().has(toName(name)))
    )
  })
}

const generatorConfig =
  /(?:^|\/)(?:gatsby-config|\.?eleventy(?:\.config)?|(?:astro|next|nuxt|svelte|vite)\.config)\.\w+$/

/** Returns the directories below `directory` that have the config of a JavaScript site. */
export function findSiteProjects(tree: Tree, directory: string): string[] {
  return tree
    .listFilesUnder(directory)
    .filter((file) => generatorConfig.test(file))
    .map(getParentPath)
}

/** Whether `file` is read on GitHub or in an editor, even if the repository has a generator. */
export function isReadOnGithub(file: string): boolean {
  const isUpperCase =
    /^(?:readme|(?:README|LICEN[CS]E)[_-][\w-]+|[A-Z][A-Z_-]+)(?:\.[\w-]+)*\.\w+$/.test(
      getBaseName(file),
    )
  return file.startsWith('.') || (getParentPath(file) === '' && isUpperCase)
}
