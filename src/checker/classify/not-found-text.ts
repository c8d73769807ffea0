import type { PageFacts } from '../http/content/page-facts.js'

const notFound = [
  /(?:(?:the|this|that) )?(?:requested )?(?:page|(?:web)?site|blog|file(?: or directory)?|document|article|post|content|resource|url)(?: (?:you (?:are|re|were) looking for|you requested))? (?:(?:was |is )?not found|(?:could ?n(?:o| )t|can ?(?:no| )t) be found|does ?n(?:o| )t exist|no longer exists|is no longer available)/,
  /(?:we )?(?:could ?n(?:o| )t|can ?(?:no| )t) (?:seem to )?find (?:that|this|the) page(?: you (?:are|re|were) looking for)?/,
  /not found|410 gone|no such (?:page|site|app)|nothing found/,
  /seite (?:wurde )?nicht gefunden|page (?:introuvable|non trouvée)|página no encontrada|página não encontrada|pagina non trovata|pagina niet gevonden|страница не найдена|ページが見つかりません(?:でした)?|页面不存在|页面未找到/,
]
  .map(({ source }) => source)
  .join('|')
const code = '(?:(?:http )?error |http )?404(?: error)?'
const errorPhrase = new RegExp(
  `^(?:(?:oops|whoops|sorry|error|uh oh) )?(?:${code}|(?:${code} )?(?:${notFound})(?: ${code})?)$`,
)
/** Phrases in the free text of error pages. Other pages may contain them too. */
const errorHint =
  /^\W*404\b|\b(?:err\w+|fehler)\W+404\b|\b(?:page|url)\b.{0,60}(?:(?:n['’]t|not|no longer) (?:seem to |be )?(?:exist|found|available|here)|(?:been|was) (?:re)?moved|\bmissing)|(?:n['’]t|not|unable to) (?:seem to )?(?:find|locate)\b.{0,30}\b(?:page|looking for)/i
const titleSeparator = /\s[-–—/»]\s|[|·•]|::|(?<=found): (?=\p{Lu})/u
const question = /^\s*(?:how|what|why)\b/i
const maxSiteNameWordCount = 4
const maxSentenceCount = 20

/** The maximum prose length of an error page, in characters. An article about errors is longer. */
export const maxErrorPageLength = 1000

/** Whether the title, an `h1` or the first sentences consist only of a "not found" phrase. */
export function hasNotFoundMessage({ title, headings, firstParagraph }: PageFacts): boolean {
  const isError = (text: string): boolean => isPhrase(text, errorPhrase)
  return [title, ...headings].some(isError) || startsWithNotFound(firstParagraph)
}

/** Whether any sentence of a short page suggests "not found". A list of errors also matches. */
export function hasNotFoundHint(facts: PageFacts): boolean {
  return extractSentences(facts).some((text) => errorHint.test(text) || isNotFoundPhrase(text))
}

/** Returns the title, headings and sentences of a short page, excluding questions. */
export function extractSentences({ title, headings, prose, proseLength }: PageFacts): string[] {
  if (proseLength > maxErrorPageLength) return []
  const sentences = [title, ...headings, ...prose.split(/\n|[.!?]\s/, maxSentenceCount)]
  return sentences.filter((sentence) => !question.test(sentence))
}

export function isNotFoundPhrase(text: string): boolean {
  return errorPhrase.test(normalizeWords(text))
}

/** Whether `text` matches `phrase`, apart from an optional site name. */
export function isPhrase(text: string, phrase: RegExp): boolean {
  if (phrase.test(normalizeWords(text))) return true
  if (!titleSeparator.test(text)) return false
  const parts = splitTitle(text)
  const others = parts.filter((part) => !phrase.test(part))
  return (
    others.length < parts.length &&
    others.every((part) => part.split(' ').length <= maxSiteNameWordCount && !question.test(part))
  )
}

/** Splits `title` into its normalized page and site names. */
export function splitTitle(title: string): string[] {
  return title.split(titleSeparator).map(normalizeWords)
}

/** Converts `text` to lower case, and each run of non-alphanumeric characters to one space. */
export function normalizeWords(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
}

/**
 * Checks the first two sentences. A bare "404" does not count, since prose may start with a number.
 */
function startsWithNotFound(firstParagraph: string): boolean {
  const sentences = firstParagraph.split(/[.!]\s/)
  return [1, 2]
    .map((count) => normalizeWords(sentences.slice(0, count).join(' ')))
    .some((words) => words !== '404' && errorPhrase.test(words))
}
