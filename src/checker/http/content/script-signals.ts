import type { TagTraits } from './tag-traits.js'

/** How a page's scripts may affect its content. */
export interface ScriptFacts {
  runsScripts: boolean
  /** Scripts render the content, so the HTML may lack its ids. */
  scripted: boolean
  /** The page loads scripts and has a framework's mount element, empty or not. */
  hasAppMount: boolean
  /** The page has a script that is known to add or redirect anchors. */
  suppliesAnchors: boolean
  /** The start of the concatenated inline scripts. */
  code: string
}

/** An open element into which a script may render the page. */
interface Mount {
  depth: number
  /**
   * Whether its id or tag is specific to a framework. Other mount ids are common on static pages
   * too.
   */
  isFramework: boolean
  text: string
  hasContent: boolean
}

const frameworkId =
  /^(?:root|app|app-root|react-root|__next|__nuxt|___gatsby|svelte|swagger-ui|redoc(?:-container)?)$/
const commonId = /^(?:content|main|application|container|page|docs)$/
/** ReSpec numbers a specification's sections, and WHATWG's script finds an id on another page. */
const anchorScript = /respec|\/link-fixup\.js/
/** Where GitLab, on any host, puts a file or a README that it fetches. */
const documentMountId = /^js-(?:view-blob-app|tree-list)$/
const maxCodeLength = 8192
const loadingText = /^(?:loading|pleasewait)/i
/** Allows for "Loading…" in an otherwise empty element. */
const placeholderLength = 40
/** Allows for a sentence or two, such as "You are being redirected". */
const noticeLength = 200

/** Matches code that navigates to another URL. */
export const setsLocation = /\blocation(?:\.replace\(|\.assign\(|(?:\.href)?\s*=[^=])/

/** Detects client-side rendering from a page's missing content and its scripts. */
export class ScriptSignals {
  private loadsScripts = false
  private hasInlineScript = false
  private inlineScriptRenders = false
  private inlineScriptNavigates = false
  private suppliesAnchors = false
  private hasFrameworkMount = false
  private inlineCode = ''
  private requiresJavaScript = false
  private hasContent = false
  private textLength = 0
  private readonly mounts: Mount[] = []
  private emptyMount: 'framework' | 'common' | undefined

  getFacts(): ScriptFacts {
    return {
      runsScripts: this.loadsScripts || this.hasInlineScript,
      scripted: this.scriptsBuildPage,
      hasAppMount: this.hasFrameworkMount && this.loadsScripts,
      suppliesAnchors: this.suppliesAnchors,
      code: this.inlineCode,
    }
  }

  private get scriptsBuildPage(): boolean {
    const { loadsScripts, textLength } = this
    if (!loadsScripts && !this.hasInlineScript) return false
    const isBlank =
      !this.hasContent &&
      (loadsScripts
        ? textLength <= placeholderLength
        : textLength === 0 && this.inlineScriptRenders)
    const isNotice =
      textLength < noticeLength &&
      (this.requiresJavaScript ||
        this.inlineScriptNavigates ||
        (loadsScripts && this.emptyMount === 'common'))
    return isBlank || isNotice || this.emptyMount === 'framework'
  }

  open(tag: TagTraits, attributes: Partial<Record<string, string>>, depth: number): void {
    const { name, isFrameworkMount } = tag
    if (tag.isContent) {
      this.hasContent = true
      for (const mount of this.mounts) mount.hasContent = true
    }
    if (name === 'script' && /^$|module|script/i.test(attributes.type ?? ''))
      this.recordScript(attributes.src)
    const mountId = (tag.isContainer && attributes.id) || ''
    if (mountId === '' && !isFrameworkMount) return
    const isFramework = isFrameworkMount || frameworkId.test(mountId)
    this.hasFrameworkMount ||= isFramework
    this.suppliesAnchors ||= documentMountId.test(mountId)
    if (isFramework || commonId.test(mountId)) {
      // The outermost of each kind decides: an empty one inside it is a widget's, not the page's.
      if (this.mounts.some((mount) => mount.isFramework === isFramework)) return
      this.mounts.push({ depth, isFramework, text: '', hasContent: false })
    }
  }

  close(depth: number): void {
    const mount = this.mounts.at(-1)
    if (mount?.depth !== depth) return
    this.mounts.pop()
    if (!isEmpty(mount)) return
    if (mount.isFramework) this.emptyMount = 'framework'
    else this.emptyMount ??= 'common'
  }

  /**
   * Records visible `text`. `ownLength` is its character count, or 0 in navigation, headers and
   * footers.
   */
  addText(text: string, ownLength: number): void {
    this.textLength += ownLength
    for (const mount of this.mounts) {
      if (mount.text.length < placeholderLength) mount.text += text.replace(/\s+/g, '')
    }
  }

  /** The text of an inline script. */
  addCode(text: string): void {
    this.inlineCode += text.slice(0, maxCodeLength - this.inlineCode.length)
    this.inlineScriptRenders ||= /\b(?:document|import)\b/.test(text)
    this.inlineScriptNavigates ||= setsLocation.test(text)
  }

  /** The text of a `noscript`. */
  addNoscriptText(text: string): void {
    this.requiresJavaScript ||= /javascript/i.test(text)
  }

  private recordScript(src: string | undefined): void {
    if (src) this.loadsScripts = true
    else this.hasInlineScript = true
    this.suppliesAnchors ||= anchorScript.test(src ?? '')
  }
}

function isEmpty({ isFramework, text, hasContent }: Mount): boolean {
  if (text.length >= placeholderLength) return false
  return loadingText.test(text) || (!hasContent && (isFramework || text === ''))
}
