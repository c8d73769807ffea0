/** Problems in sitemaps and live sites. */
export const sitemapMessages = {
  'download-status': 'The server returned %{status}.',
  'download-private':
    'It is at a private address: name that origin in %{option:site}, or set %{option:allowPrivate=true}.',
  'download-skipped': 'It was skipped (%{skipReason}).',
  'optional-file-unreadable': 'If the site has this file, its links went unchecked. %{cause}',
  'sitemap-unreachable': 'No page was checked, because this could not be read. %{cause}',
  'site-not-crawled':
    'No page was checked: no sitemap lists any, and this page could not be crawled.',
  'sitemaps-all-missing': 'No page remains once the missing sitemaps are skipped.',
  'sitemap-no-pages': 'The sitemap lists no pages.',
  'sitemap-not-found': [
    'The site has no sitemap: under %{directories}, robots.txt and the home page name none, and there is none of %{names}.',
    'Name it with %{option:sitemap}, or set %{option:crawl=true}.',
  ],
  'crawl-limit': [
    'The crawl stopped at its limit of %{limit} pages, so the links on %{pages} went unchecked.',
    'Raise %{option:crawlLimit}.',
  ],
  'robots-disallowed': [
    'robots.txt forbids crawling %{pages}, so no link there was checked.',
    'Allow "User-agent: rotwatch" in it.',
  ],
  'robots-unreadable': 'robots.txt could not be read, so the crawl skipped %{pages}. %{cause}',
  'this-page': 'this page',
  'this-page-and-more': 'this page and %{count} more',
  'home-page-fallback': [
    'The server shows its home page here, as it does at a nonexistent URL.',
    'Correct the link, or publish the page.',
  ],
  'body-truncated': 'Only the first 10 MB of this response were read.',
  'mixed-content': [
    'This https page loads a resource over http, which browsers block or upgrade.',
    'Load it over https.',
  ],
  'llms-txt-untitled': 'An llms.txt must start with a title, such as "# Project name".',
  'page-rewritten': [
    'Next.js serves %{path} from %{servedFrom}.',
    'Fix the rewrite, or, if it only adds a language, name that in %{option:locales}.',
  ],
  'markdown-twin-is-html': [
    'The Markdown version of this page is HTML, though text/markdown was requested.',
    'Serve the Markdown source at that URL, ahead of any fallback page.',
  ],
  'markdown-twin-missing': [
    'This page has no Markdown version: that URL returned %{status}.',
    'Publish it, or add it to %{option:ignore}.',
  ],
  'alternate-one-way':
    'The alternate %{url} does not link back to this page: add an <xhtml:link> for it to that entry.',
  'alternates-one-way':
    '%{count} alternates (%{urls}) do not link back to this page: add an <xhtml:link> for it to those entries.',
  'entry-not-http': [
    'This entry is not an http(s) URL.',
    'An entry needs an absolute URL, starting with https:// or http://.',
  ],
  'entry-relative': [
    'This entry is relative.',
    'An entry needs an absolute URL, starting with https:// or http://.',
  ],
  'extension-url-relative': 'This URL is relative; a sitemap needs absolute ones.',
  'entry-duplicate': 'This is a duplicate of the entry on line %{firstLine}.',
  'entry-too-long': 'The URL is too long: %{length} characters, where the limit is 2,047.',
  'sitemap-too-many-entries': [
    'The sitemap has %{count} entries.',
    'The limit is 50,000: split it under an index.',
  ],
  'sitemap-entries-truncated': [
    'The sitemap has more than 100,000 entries, and only that many were read.',
    'The limit is 50,000: split it under an index.',
  ],
  'lastmod-invalid': 'is not a W3C date, such as 2024-05-31 or 2024-05-31T12:00:00Z',
  'lastmod-in-future': 'is in the future',
  'changefreq-invalid': 'is not one of %{values}',
  'priority-invalid': 'is not a number from 0.0 to 1.0',
  'entries-on-other-host':
    'The entries are on another host, %{host}, than the sitemap. Search engines ignore them unless the robots.txt of %{host} names this sitemap.',
  'entries-on-development-host': [
    'The entries are at %{host}, a development or placeholder host, so search engines reject them.',
    "Build the sitemap with the site's public URL.",
  ],
  'entry-on-other-host':
    "This entry is on another host than the sitemap's, %{host}, so search engines ignore it.",
  'namespace-undeclared':
    'This prefix is not declared, so a strict XML parser rejects the file. Add %{declaration} to the root element.',
  'namespace-incorrect':
    'The namespace %{namespace} is incorrect for this extension, so search engines may ignore its elements. Write %{declaration}.',
  'sitemap-too-large':
    'The sitemap is over the limit of 50 MB uncompressed: split it under an index.',
  'sitemap-empty': 'The sitemap is empty.',
  'sitemap-is-html': 'This is an HTML page, not a sitemap.',
  'sitemap-invalid-gzip': 'The sitemap is a damaged or truncated gzip file (%{error}).',
  'sitemap-unreadable': 'The sitemap cannot be read: %{error}.',
  'sitemap-unknown-format':
    'This is not a sitemap: it is neither XML nor a list of absolute URLs, one per line.',
  'field-repeated': 'The entry has more than one <%{name}>.',
  'field-unknown': 'The entry has a <%{name}>, which the protocol does not define.',
  'loc-missing': 'This <%{name}> has no <loc>, or an empty one.',
  'field-invalid': 'The %{name} "%{value}" %{detail}.',
  'extension-incomplete': "The entry's <%{prefix}:%{name}> lacks the required %{fields}.",
  'lastmod-missing': 'The entry has no <lastmod>: add its last modification date.',
  'root-element-unknown': 'The root element is <%{name}>, not <urlset> or <sitemapindex>.',
  'xml-unparsable': 'The XML is malformed, so no entry was checked: %{detail}.',
  'xml-too-many-errors': 'it has over %{limit} errors, so nothing was checked from here on',
  'xml-malformed': 'The XML is malformed: %{detail}.',
  'element-unexpected': 'A <%{parent}> contains <%{expected}> elements, not <%{name}>.',
  'sitemap-missing': 'The sitemap is missing: %{url} returned %{status}.',
  'child-sitemap-missing': [
    'This sitemap is missing: %{url} returned %{status}.',
    'Restore it, or remove it from the list.',
  ],
  'index-limit':
    'This index was not followed: the limits are %{depth} nested indexes and 50,000 sitemaps.',
  'sitemap-not-read': 'The run ended before this sitemap was read.',
  'xml-truncated': 'it is truncated inside %{inside}',
  'xml-control-character': 'it has a control character that XML forbids',
  'xml-invalid-comment': 'a comment may not have "--" inside it',
  'xml-bare-ampersand': 'it has a bare "&"; write &amp;',
  'xml-stray-cdata-end': 'it has a "]]>" that ends no CDATA section',
  'xml-unknown-entity': 'XML has no entity %{entity}',
  'xml-invalid-character': 'XML has no character %{reference}',
  'xml-parser-error': 'the parser rejects it (%{error})',
  'xml-no-root': 'it has no root element',
  'xml-declaration-not-first': 'nothing, not even a blank line or a comment, may come before <?xml',
  'xml-invalid-declaration': 'its declaration should read <?xml version="1.0" encoding="UTF-8"?>',
  'xml-content-after-root': 'it has content after its root element',
  'xml-unclosed-entry': 'this <%{name}> is not closed before the next',
  'xml-too-deep': 'it nests elements more than %{limit} deep',
  'xml-too-many-tags': 'it is over the limit of 3 million tags',
  'xml-mismatched-tag': 'it has </%{name}> where </%{expected}> is expected',
  'xml-element-too-large': 'one <%{name}> is over the limit of 4 MB or 200,000 tags',
  'xml-comment': 'a comment',
  'xml-cdata': 'a CDATA section',
  'xml-instruction': 'a processing instruction',
  'xml-tag': 'a tag',
  'xml-bare-bracket': 'it has a "<" that starts no valid tag; in text, write &lt;',
  'xml-invalid-markup': 'it has a "<!" that starts no comment or CDATA',
  'xml-doctype': 'its DOCTYPE has declarations, and entities are never expanded; remove it',
} as const
