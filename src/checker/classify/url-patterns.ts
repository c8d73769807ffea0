import { getDomain } from 'tldts'
import { percentDecode } from '../../resolve/url.js'

let languages: Intl.DisplayNames | undefined

/** Returns the path segments, decoded and in lower case. */
export function getPathSegments({ pathname }: URL): string[] {
  return pathname
    .split('/')
    .filter(Boolean)
    .map((part) => percentDecode(part).toLowerCase())
}

export function stripPageExtension(segment: string): string {
  return segment.replace(/\.(?:[sx]?html?|php|aspx?|jsp|cgi|do|action)$/, '')
}

/** Returns the path segments without their page extensions. */
export function getSegmentStems(url: URL): string[] {
  return getPathSegments(url).map(stripPageExtension)
}

/** Whether a word is a language tag such as `de`, `en-us` or `zh_hans`. */
export function isLocale(word: string): boolean {
  const language = /^([a-z]{2})(?:[-_](?:[a-z]{2}|han[st]|419))?$/i.exec(word)?.[1]
  if (language === undefined) return false
  languages ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' })
  return languages.of(language) !== undefined
}

export function isSameSite(one: URL, other: URL): boolean {
  return one.host.replace(/^www\./, '') === other.host.replace(/^www\./, '')
}

export function getRegisteredDomain({ hostname }: URL): string {
  return getDomain(hostname, { allowPrivateDomains: true }) ?? hostname
}

export function isSameOwner(one: URL, other: URL): boolean {
  return getRegisteredDomain(one) === getRegisteredDomain(other)
}

export const homeWord = /^(?:_?index|default|home|homepage|main|welcome|start)$/
/** Names of a site's or documentation's root, which may validly redirect to `/`. */
export const rootWord =
  /^(?:docs?|documentation|manual|guide|wiki|site|web|www|app|latest|stable|current|master|log-?out|v?\d{1,2}(?:\.[\dx]+)*)$/
const releaseWord = /^(?:latest|stable|current|v\d+|v?\d+(?:\.[\dx]+)+)$/
const ignorableParameter = /^(?:utm_.*|ref|from|redirect(?:ed)?|source|lang|locale|hl)$/

/** Returns the last of the segment stems. */
export function getPageName({ pathname }: URL): string {
  const segment = pathname.split('/').findLast(Boolean) ?? ''
  return stripPageExtension(percentDecode(segment).toLowerCase())
}

/** Whether a path segment names a specific page, rather than a home page, a root or a locale. */
export function isSpecificSegment(word: string): boolean {
  return !homeWord.test(word) && !rootWord.test(word) && !isLocale(word)
}

export function getSpecificSegments(url: URL): string[] {
  return getSegmentStems(url).filter(isSpecificSegment)
}

/** Whether `url` has no fragment, and no query parameter that could select a page. */
export function isIdentifiedByPath(url: URL): boolean {
  return (
    url.hash === '' && [...url.searchParams.keys()].every((key) => ignorableParameter.test(key))
  )
}

export function isHomePage(url: URL): boolean {
  return (
    isIdentifiedByPath(url) &&
    getPathSegments(url).every((part) => homeWord.test(stripPageExtension(part)) || isLocale(part))
  )
}

/**
 * Returns the segments of `url` below `directory`, or none if it is outside. Version segments match
 * each other.
 */
export function getRelativeSegments(directory: URL, url: URL): string[] {
  const directorySegments = getSegmentStems(directory)
  if (directorySegments.at(-1) === 'index') directorySegments.pop()
  const words = getSegmentStems(url)
  const isShared = (word: string, index: number): boolean =>
    word === words[index] || (releaseWord.test(word) && releaseWord.test(words[index] ?? ''))
  return directorySegments.every(isShared) ? words.slice(directorySegments.length) : []
}

const download =
  /\.(?:pdf|epub|docx?|xlsx?|pptx?|od[tsp]|zip|[tx]?gz|tar|xz|bz2|zst|7z|rar|jar|whl|dmg|pkg|exe|msi|deb|rpm|apk|appimage|iso|bin|wasm|png|jpe?g|gif|svg|webp|avif|ico|bmp|tiff?|mp[34]|m4[av]|mov|mkv|webm|ogg|wav|flac|woff2?|[ot]tf)$/i

/** Whether a path names a file that is neither a page nor plain text. */
export function isDownloadUrl({ pathname }: URL): boolean {
  return download.test(pathname)
}
