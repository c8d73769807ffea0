import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import { attributeReference, substituteAttributes } from '../../extract/asciidoc/inline.js'
import type { AsciidocParts } from '../../extract/asciidoc/reader.js'
import { getDocumentFormat, type Link } from '../../extract/document.js'
import { getPage } from '../../extract/page.js'
import { getParentPath, joinPath, type Tree } from '../../repo/tree.js'
import { memoize, memoizeWeakly, once } from '../../util/memoize.js'
import type { Includes } from '../routes/includes.js'
import type { Site } from '../routes/site.js'
import type { Anchors } from '../target.js'
import { createAsciidocAnchors } from './anchors.js'
import { Antora } from './antora.js'
import { getAsciidocParts, getReadError } from './document-parts.js'

/** The results of attribute substitution. An attribute may have several values. */
interface Expansion {
  texts: string[]
  /** Whether a build may set one of the attributes to another value. */
  isOverridable: boolean
}

type Attribute = Omit<AsciidocParts['attributes'][number], 'start' | 'end'>

type AttributeIndex = ReadonlyMap<string, Attribute[]>

/** Returns the definitions of the attribute `name`, most specific first. */
type AttributeValues = (name: string) => Attribute[]

/** Attributes that Asciidoctor or GitHub sets. */
const builtIn = /^(?:env|backend|basebackend|doctype|filetype|asciidoctor)\b/

const maxExpansions = 8

const maxDefinitions = 64

const maxAttributeDepth = 4

const fixedValues = { docdir: '.', outfilesuffix: '.adoc', relfilesuffix: '.adoc' }

const antoraValues = { partialsdir: 'partial$.', examplesdir: 'example$.' }

/** Groups a repository's AsciiDoc files into documents by their includes. */
export class AsciidocBooks {
  readonly antora: Antora
  private readonly tree: Tree
  private readonly includes: Includes

  constructor(site: Site) {
    this.tree = site.tree
    this.includes = site.includes
    this.antora = new Antora(site)
  }

  /**
   * Expands `text` with the attributes of every file that may be rendered on one page with `file`.
   */
  expandAttributes(text: string, file: string): Expansion {
    return text.includes('{')
      ? expandReferences(text, this.getValues(file))
      : { texts: [text], isOverridable: false }
  }

  /**
   * Returns the attribute of an `ifdef` around a link, if only an external build setting can define
   * it.
   */
  findUnsetGuard({ file, start }: Link): string | undefined {
    const isSet = (name: string): boolean =>
      builtIn.test(name) || this.getValues(file)(name).length > 0
    return this.getParts(file).conditionalRanges.find(
      (guard) => guard.start < start && start < guard.end && !guard.names.some(isSet),
    )?.names[0]
  }

  /**
   * Returns the file that the include `target` refers to. Undefined if it is in another repository.
   */
  locateInclude(target: string, file: string, page: string): string | undefined {
    const isResourceId = /[$:]/.test(target) && this.antora.locateFile(page) !== undefined
    if (!isResourceId) return joinPath(getParentPath(file), target)
    return this.antora.resolveResourceId(target.replace('$./', '$$'), 'page', page)
  }

  readAnchors(file: string): Anchors {
    const companions = this.includes.getRelatedFiles(file)
    const joined = this.joinAnchors(companions)
    // An included file can be opened alone too, without the `idprefix` of its includer.
    const getStandaloneIds = once(() => createAsciidocAnchors([this.getParts(file)]).ids)
    const accepts = (fragment: string): boolean =>
      joined.accepts?.(fragment) === true || getStandaloneIds().has(fragment)
    const isPartial = once(() => this.isUnusedPartial(file))
    const getUnverifiedReason = (fragment: string): Diagnostic | undefined => {
      if (this.isIncomplete(companions)) return { code: 'page-incomplete' }
      const isInOtherFile = isPartial() && this.getAllIds().has(fragment)
      return isInOtherFile ? { code: 'id-in-other-file' } : joined.getUnverifiedReason?.(fragment)
    }
    return { ...joined, accepts, getUnverifiedReason }
  }

  private readonly joinAnchors = memoizeWeakly((files: ReadonlySet<string>) =>
    createAsciidocAnchors(Array.from(files, (file) => this.getParts(file))),
  )

  private readonly isIncomplete = memoizeWeakly((files: ReadonlySet<string>) =>
    files.values().some((file) => this.hasUnreadPart(file)),
  )

  /** Whether `file` has no document title, and so is a partial, but has no known includer. */
  private isUnusedPartial(file: string): boolean {
    return (
      this.includes.getIncluders(file).length === 0 && !/^= /m.test(getPage(this.tree, file).text)
    )
  }

  private readonly getAllIds = once(() => {
    const files = this.tree.files.filter((file) => getDocumentFormat(file) === 'asciidoc')
    return new Set(files.flatMap((file) => [...createAsciidocAnchors([this.getParts(file)]).ids]))
  })

  private hasUnreadPart(file: string): boolean {
    const isText = (target: string): boolean => /\.(?:a\w*doc|asc|txt)$|\}$/.test(target)
    const isUnread = (target: string): boolean =>
      this.includes
        .getRenderingPages(file)
        .every((page) => this.findIncludedFiles(target, file, page).length === 0)
    return (
      !!getReadError(getPage(this.tree, file)) ||
      this.listIncludeTargets(file).filter(isText).some(isUnread)
    )
  }

  private getParts(file: string): AsciidocParts {
    return getAsciidocParts(getPage(this.tree, file))
  }

  private listIncludeTargets(file: string): string[] {
    return this.getParts(file).links.flatMap(({ tag, url }) => (tag?.name === 'include' ? url : []))
  }

  /** The AsciiDoc files that `file` includes while `page` is built. */
  listIncluded(file: string, page: string): string[] {
    return this.listIncludeTargets(file)
      .flatMap((target) => this.findIncludedFiles(target, file, page))
      .filter((part) => getDocumentFormat(part) === 'asciidoc')
  }

  private findIncludedFiles(target: string, file: string, page: string): string[] {
    // `getValues` depends on this method, so only `file` and `page` supply attribute values.
    const texts = target.includes('{')
      ? expandReferences(
          target,
          this.mergeAttributes(file, [file, page].map(this.getOwnAttributes)),
        ).texts
      : [target]
    const start = target.includes('{docdir}') ? page : file
    return texts
      .flatMap((text) => this.locateInclude(text, start, page) ?? [])
      .filter((part) => this.tree.hasFile(part))
  }

  private readonly getValues = memoize((file: string): AttributeValues => {
    const pages = this.includes.getRenderingPages(file).map(this.getPageAttributes)
    return this.mergeAttributes(file, [this.getOwnAttributes(file), ...pages])
  })

  private readonly getOwnAttributes = memoize((file: string) => this.indexAttributes([file]))

  private readonly getPageAttributes = memoize((page: string) =>
    this.indexAttributes(this.includes.getParts(page)),
  )

  private indexAttributes(files: string[]): AttributeIndex {
    return Map.groupBy(
      files.flatMap((file) => this.getParts(file).attributes),
      ({ name }) => name,
    )
  }

  /** Looks an attribute up in each of `indexes`, then in those that are predefined for `file`. */
  private mergeAttributes(file: string, indexes: AttributeIndex[]): AttributeValues {
    const location = this.antora.locateFile(file)
    const predefined = [
      ...(location ? [...location.component.attributes, ...Object.entries(antoraValues)] : []),
      ...Object.entries(fixedValues),
    ]
    return memoize((requested: string) => {
      const definitions = new Set([
        ...indexes.flatMap((index) => index.get(requested)?.slice(0, maxDefinitions) ?? []),
        ...predefined
          .filter(([name]) => name === requested)
          .map(([name, value]) => ({ name, value, isConditional: false })),
      ])
      return [...definitions].slice(0, maxDefinitions)
    })
  }
}

function expandReferences(text: string, values: AttributeValues): Expansion {
  const expansion: Expansion = { texts: [text], isOverridable: false }
  for (let depth = 0; depth < maxAttributeDepth; depth++) {
    const references = expansion.texts.join().matchAll(attributeReference)
    for (const name of new Set(Array.from(references, (match) => match[1]?.toLowerCase() ?? ''))) {
      const definitions = values(name)
      if (definitions.length === 0) continue
      expansion.isOverridable ||= definitions.every(({ isConditional }) => isConditional)
      const texts = expansion.texts.flatMap((each) =>
        definitions.map(({ value }) =>
          substituteAttributes(each, (it) => (it === name ? value : undefined)),
        ),
      )
      expansion.texts = [...new Set(texts)].slice(0, maxExpansions)
    }
  }
  return expansion
}
