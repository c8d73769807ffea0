import { getBaseName, getParentPath, joinPath, type Tree } from '../../repo/tree.js'
import { once } from '../../util/memoize.js'
import { findCaptures } from '../../util/text.js'
import { readBuildFiles } from '../generators/common/build-files.js'

const configFile =
  /(?:^|[./_-])(?:config|conf|book|mkdocs|hugo|zola|zensical)(?:\.[\w-]+)?\.(?:[cm]?[jt]s|toml|ya?ml|json|py)$/
/** A command that writes to its last argument. */
const copyCommand = /(?:^|[\s"'])(?:cp|mv|ln|rsync|mkdir) [^&|;"]*/g
/** An option, setting or redirection that names an output, not a redirect's route. Group 1 is the path. */
const outputSetting =
  /(?:\s-[od]\s|\s>|\b(?:out(?:put)?|dest(?:ination)?(?!["']?: *["']\/))(?:[-_]?(?:dir|file|path)\w*)?["']?[\s:=])[\s:=]*["']?([\w./-]+)/gi
const fileName = /\.(?!mdx?$|rst$)[a-z]\w*$/i
const draftFlag =
  /\bhugo\b.*\s(?:-D|--buildDrafts)\b|\bHUGO_BUILDDRAFTS\b|\b(?:jekyll|zola) build\b.*\s--(?:drafts|unpublished)\b/i

/** What the config and build scripts of the site at `root` show about its output. */
export class BuildScripts {
  constructor(
    private readonly tree: Tree,
    private readonly root: string,
  ) {}

  /** Whether a build command, other than a local preview, includes drafts. */
  readonly includesDrafts = once(() =>
    this.getLines().some((line) => draftFlag.test(line) && !/\bserver?\b/.test(line)),
  )

  /** Whether a build command copies a file to `path`, as in `cp README.md docs/index.md`. */
  copiesTo(path: string): boolean {
    return this.getCopyDestinations().has(path)
  }

  private readonly getCopyDestinations = once(() => {
    const paths = this.getLines()
      .flatMap((line) => line.match(copyCommand) ?? [])
      .flatMap((command) => {
        const [, ...sources] = command.trim().split(/\s+/)
        const destination = sources.pop() ?? ''
        return [destination, ...sources.map((source) => joinPath(destination, getBaseName(source)))]
      })
    return new Set(paths.flatMap((path) => [joinPath(path), joinPath(this.root, path)]))
  })

  /**
   * Returns the segment of the missing `path` that the build may create, if any. If `isInConfig`,
   * the link itself mentions the name, so a mention is no evidence.
   */
  findOutputName(path: string, isInConfig: boolean): string | undefined {
    const segments = path.split('/').filter((name) => /\w/.test(name) && name !== 'index.html')
    const last = segments.at(-1) ?? ''
    const { written, mentioned } = this.getNames()
    if (fileName.test(last) && written.has(last)) return last
    // A name that the sources have is an input, so a link that misses it has a wrong path.
    return segments.find(
      (name) =>
        (written.has(name) ||
          (!isInConfig && name === last && fileName.test(name) && mentioned.has(name))) &&
        !this.getSourceNames().has(name),
    )
  }

  private readonly getLines = once(() => {
    const { tree, root } = this
    const isInRoot = (file: string): boolean =>
      getParentPath(file).replace(/(?:^|\/)(?:\.\w+press|config\/_default)$/, '') === root
    const configs = tree
      .listFilesUnder(root)
      .filter((file) => isInRoot(file) && configFile.test(file))
      .map((file) => tree.text(file) ?? '')
    return [...configs, ...readBuildFiles(tree, root)]
      .flatMap((text) => text.split('\n'))
      .filter((line) => line.length < 1000 && !/^\s*(?:#|\/\/)/.test(line))
      .map((line) => line.replace(/\w+:\/\/\S+/g, ''))
  })

  private readonly getNames = once(() => {
    const lines = this.getLines()
    const outputs = lines.flatMap((line) => [
      ...findCaptures(line, outputSetting),
      ...(line.match(copyCommand) ?? []).flatMap((command) =>
        command
          .trim()
          .split(/\s+/)
          .filter((word, index, words) => index === words.length - 1 || fileName.test(word)),
      ),
    ])
    return {
      // A single directory name is the output directory itself, which is not part of a route.
      written: new Set(
        outputs
          .filter((path) => /[^./]\/./.test(path) || fileName.test(path))
          .map((path) => getBaseName(path.replace(/\/$/, ''))),
      ),
      mentioned: new Set(lines.flatMap((line) => line.match(/[\w.-]+/g) ?? [])),
    }
  })

  private readonly getSourceNames = once(
    () => new Set(this.tree.files.flatMap((file) => file.split('/'))),
  )
}
