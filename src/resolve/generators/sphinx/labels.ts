import type { Diagnostic } from '../../../diagnostics/diagnostic.js'
import { getPage } from '../../../extract/page.js'
import { normalizeRstName } from '../../../extract/rst/inline.js'
import { once } from '../../../util/memoize.js'
import { findClosestMatch, CandidateIndex } from '../../../util/similarity.js'
import { findCaptures } from '../../../util/text.js'
import type { Includes } from '../../routes/includes.js'
import { findTypo } from '../../suggestions.js'
import { createUnverifiedTarget, type Target } from '../../target.js'
import type { Sources } from './sources.js'

/** Pages that Sphinx generates. */
export const builtInPages = ['genindex', 'modindex', 'py-modindex', 'search']

const objectDirective =
  /^(?:\w+:.+|auto\w+|function|class|method|attribute|data|exception|module|property|decorator|envvar|option|confval)$/

/** The names that every page of a project can link to. */
export class Labels {
  constructor(
    private readonly sources: Sources,
    private readonly includes: Includes,
  ) {}

  findLabel(rawName: string): Target | undefined {
    const name = normalizeRstName(rawName)
    if (builtInPages.includes(name)) return { kind: 'local', path: `/${name}.html` }
    const path =
      this.getDeclaredLabels().get(name) ??
      this.getSectionLabels().get(name) ??
      this.getDocstringLabels().get(name)
    return path === undefined ? undefined : { kind: 'local', path }
  }

  /** The page that describes an object of that name, such as a function or an option. */
  findObject(name: string): Target | undefined {
    const objects = this.getObjects()
    const path = objects.get(name) ?? objects.get(name.slice(name.lastIndexOf('.') + 1))
    return path === undefined ? undefined : { kind: 'local', path }
  }

  /** Whether `name` is `Owner.member`, and autodoc may generate the members of `Owner`. */
  mayBeMember(name: string): boolean {
    const owner = /^([\w.]+)\.\w+$/.exec(name)?.[1]
    return (
      owner !== undefined &&
      this.sources.config.usesExtension(/autodoc|autosummary/) &&
      this.getObjects()
        .keys()
        .some((object) => `.${object}`.endsWith(`.${owner}`))
    )
  }

  /**
   * Returns the Target of an undefined label. Set `mayBeObject` if the link could also name an
   * object, and `isFragment` if it has the form of a heading's slug on the linking page.
   */
  createMissingTarget(rawName: string, mayBeObject = false, isFragment = false): Target {
    const name = normalizeRstName(rawName)
    const names = this.getCandidateIndex().findCandidates(name)
    const typoFix = findTypo(name, names)
    const unverifiedReason =
      typoFix === undefined ? this.getUnverifiedReason(rawName, mayBeObject, isFragment) : undefined
    if (unverifiedReason !== undefined)
      return createUnverifiedTarget({
        code: 'label-unverified',
        params: { label: rawName, detail: unverifiedReason },
      })
    const cause = { code: 'label-missing', params: { label: rawName } } as const
    return {
      kind: 'missing',
      reason: 'missing-anchor',
      cause,
      suggestion: typoFix ?? findClosestMatch(name, names),
    }
  }

  private getUnverifiedReason(
    name: string,
    mayBeObject: boolean,
    isFragment: boolean,
  ): Diagnostic | undefined {
    const { config } = this.sources
    // Other projects and extensions do not add labels to this project's namespaces.
    const namespace = /^[^/]+\//.exec(normalizeRstName(name))?.[0]
    const isOwn = (label: string): boolean => namespace !== undefined && label.startsWith(namespace)
    if (this.getDeclaredLabels().keys().some(isOwn)) return undefined
    if (config.usesExtension(/intersphinx/) && !isFragment)
      return { code: 'label-from-intersphinx' }
    if (config.unknownExtension !== undefined)
      return { code: 'label-from-extension', params: { extension: config.unknownExtension } }
    if (!mayBeObject) return undefined
    if (config.usesExtension(/autodoc|autosummary/) && /^[\w.]+$/.test(name))
      return { code: 'label-from-autodoc' }
    return this.hasGlossary() ? { code: 'label-from-glossary' } : undefined
  }

  /** Lists each page paired with each file that it renders. */
  private listPageParts(): [page: string, file: string][] {
    return [...this.sources.getPages().values()].flatMap((page) =>
      this.includes.getParts(page).map((file): [string, string] => [page, file]),
    )
  }

  private buildIndex(getNames: (file: string, page: string) => string[]): Map<string, string> {
    return new Map(
      this.listPageParts().flatMap(([page, file]) =>
        getNames(file, page).map((name) => [name, page] as const),
      ),
    )
  }

  private readonly getCandidateIndex = once(
    () =>
      new CandidateIndex([...this.getDeclaredLabels().keys(), ...this.getSectionLabels().keys()]),
  )

  private readonly getDeclaredLabels = once(() =>
    this.buildIndex((file) => this.sources.getSource(file).labels),
  )

  /** `autosectionlabel` makes every title a label, optionally prefixed with the page name. */
  private readonly getSectionLabels = once(() => {
    const { config } = this.sources
    if (!config.usesExtension(/autosectionlabel/)) return new Map<string, string>()
    const isPrefixed = config.getValue('autosectionlabel_prefix_document').includes('True')
    return this.buildIndex((file, page) => {
      const prefix = isPrefixed ? `${this.sources.getPageName(page) ?? ''}:` : ''
      return this.getTitles(file).map((title) => normalizeRstName(prefix + title))
    })
  })

  private getTitles(file: string): string[] {
    try {
      return this.sources
        .getSource(file)
        .getOutline()
        .headings.map(({ text }) => text)
    } catch {
      // The scan of the file itself reports why it cannot be read.
      return []
    }
  }

  /** autodoc includes docstrings in pages, with the labels that they declare. */
  private readonly getDocstringLabels = once(() => {
    const { tree, config } = this.sources
    const files = config.usesExtension(/auto(?:doc|summary|api)|gallery/) ? tree.files : []
    const labelPattern = /^[ \t#]*\.\. _`?([^`\r\n]+?)`?:[ \t]*$/gm
    const labels = files
      .filter((file) => /\.pyx?$/.test(file))
      .flatMap((file) =>
        findCaptures(tree.text(file) ?? '', labelPattern).map(
          (label) => [normalizeRstName(label), file] as const,
        ),
      )
    return new Map(labels)
  })

  private readonly getObjects = once(() =>
    this.buildIndex((file) =>
      this.sources
        .getSource(file)
        .directives.filter(({ name }) => objectDirective.test(name))
        .flatMap(({ argument }) => /^[\w.-]+/.exec(argument)?.[0] ?? []),
    ),
  )

  private readonly hasGlossary = once(() =>
    this.listPageParts().some(([, file]) =>
      /glossary ?(?:::|\})/.test(getPage(this.sources.tree, file).text),
    ),
  )
}
