import type { Verdict } from '../checker/verdict.js'
import type { RuleId } from '../config/rules.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { createLink, type Document, type Link, type DocumentProblem } from '../extract/document.js'
import type { Span } from '../util/text.js'

export interface SiteDocument extends Document {
  /** Precomputed verdicts. These links need no request. */
  verdicts?: ReadonlyMap<Link, Verdict>
  /** For a mirror: maps a served URL to the public URL. */
  toPublicUrl?: (url: string) => string
}

const fileStart: Span = { start: 0, end: 0, line: 1, column: 1, endLine: 1, endColumn: 1 }

/** One array shared by all of a sitemap's links, of which there may be 50,000. */
export const withinLink = ['link'] as const

const implicitLinkOptions = { form: 'bare', role: 'link', within: withinLink } as const

export function createSiteDocument(file: string, parts: Partial<SiteDocument>): SiteDocument {
  return { file, format: 'sitemap', links: [], problems: [], suppressions: [], ...parts }
}

/** Creates a link whose URL is not literally at `location`, and so is not fixable. */
export function createImplicitLink(file: string, url: string, location: Span = fileStart): Link {
  const link = createLink(file, url, implicitLinkOptions, location)
  link.fixable = false
  return link
}

/** Creates the document for a URL that comes from an option and not from a file. */
export function createUrlDocument(url: string, verdict: Verdict): SiteDocument {
  const link = createImplicitLink(url, url)
  return createSiteDocument(url, { links: [link], verdicts: new Map([[link, verdict]]) })
}

/** A problem's source range and displayed URL. */
export type UrlSpan = Span & { url: string }

export function createRuleProblem(
  location: UrlSpan,
  rule: RuleId,
  cause: Diagnostic,
): DocumentProblem {
  const { url, start, end, line, column, endLine, endColumn } = location
  return { diagnostic: { rule, cause }, url, start, end, line, column, endLine, endColumn }
}

export function createFileProblem(rule: RuleId, cause: Diagnostic): DocumentProblem {
  return createRuleProblem({ ...fileStart, url: '' }, rule, cause)
}

export function getRequestUrl(link: Link): string {
  return link.absoluteUrl ?? link.url
}
