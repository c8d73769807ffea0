import { readAsciidoc } from '../../extract/asciidoc/reader.js'
import { githubDialect } from '../../extract/dialect.js'
import { getTagIds } from '../../extract/html/tokenizer.js'
import { assertScannable } from '../../extract/limits.js'
import { splitCells, readCells } from '../../extract/notebook.js'
import { readOutline } from '../../extract/outline.js'
import type { Page } from '../../extract/page.js'
import type { Parts } from '../../extract/parts.js'
import { readRst } from '../../extract/rst/reader.js'
import { memoizeWeakly } from '../../util/memoize.js'
import type { SiteDescription } from '../routes/site.js'

/**
 * Returns why a page is unreadable, or false. `getRstParts` and `getAsciidocParts` treat it as
 * empty.
 */
export const getReadError = memoizeWeakly((page: Page): string | false => {
  try {
    assertScannable(page.text)
    return page.readError ?? false
  } catch {
    return 'it exceeds an input limit'
  }
})

export const getRstParts = memoizeWeakly((page: Page) =>
  readRst(getReadError(page) ? '' : page.text),
)

export const getAsciidocParts = memoizeWeakly((page: Page) =>
  readAsciidoc(getReadError(page) ? '' : page.text),
)

/** Throws if the page is not a valid notebook. */
export const getNotebookOutline = memoizeWeakly((page: Page) =>
  readOutline(splitCells(readCells(page.text, false), githubDialect)),
)

/** Returns the ids in a page's raw HTML. */
export function getHtmlIds({ markups }: Parts): string[] {
  return markups.flatMap((markup) => (markup.type === 'open' ? getTagIds(markup) : []))
}

/** A format's documents in the whole repository, described as one site. */
export type FormatDescription = Omit<SiteDescription, 'root' | 'dialect' | 'pages'>
