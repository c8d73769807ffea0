declare const catalog: {
	text: "%{text}";
	"failing-since": "It has failed since %{date} (%{runCount} runs).";
	"last-success": "It last worked on %{date}.";
	"replace-dead-link": "Link to the page's new URL, or remove the link.";
	"heading-renamed": "This change renames the heading \"%{before}\" to \"%{after}\".";
	"heading-id-changed": "This change gives the heading \"%{before}\" another anchor.";
	"heading-replaced": "This change removes the heading \"%{before}\", and has \"%{after}\" in its place.";
	"heading-moved": "This change moves the heading \"%{before}\" to %{file}.";
	"anchor-removed": "It had that anchor before this change.";
	"file-deleted": "This change deletes %{path}.";
	"previous-target": "Before this change, the link led to %{path}.";
	"file-moved": "This change moves %{from} to %{to}.";
	"heading-removed": "This change removes the heading \"%{before}\".";
	"git-moved-source": "Git shows that this file was moved.";
	"git-moved-target": "Git shows that %{from} was moved to %{to}.";
	"page-unpublished": "The site will no longer have this page.";
	"tag-unreleased": readonly [
		"The link is not found, but it needs this repository's tag %{tag}, which a release may still create.",
		"A run of the whole repository will check it."
	];
	"correct-path": "Correct the path or remove the link.";
	"correct-fragment": "Correct the fragment or drop it.";
	"write-instead": "Write %{suggestion} instead.";
	"did-you-mean": "Did you mean %{suggestion}?";
	"url-disallowed": readonly [
		"The URL matches \"%{pattern}\" in disallow.%{list}.",
		"Link elsewhere."
	];
	"url-not-allowed": readonly [
		"The URL matches nothing in allow.%{list}.",
		"Link elsewhere, or add it there."
	];
	"destination-empty": readonly [
		"The link has no destination.",
		"Give it a URL, or remove it."
	];
	"source-empty": readonly [
		"The source is empty.",
		"Give it a URL, or remove it."
	];
	"definition-unused": readonly [
		"No reference uses this definition.",
		"Remove it."
	];
	"permanent-redirect": "The URL is a permanent redirect (%{status}) to %{location}.";
	"use-location": "Link there instead.";
	"confirm-location": "Link there if that is the same page.";
	"redirect-chain": readonly [
		"The page is %{count} redirects away (%{route}).",
		"Link to the final URL."
	];
	"url-outdated": "The URL is outdated.";
	"https-unavailable": readonly [
		"The link uses http, and its https URL does not work.",
		"Link elsewhere."
	];
	"insecure-link": "The link uses http.";
	"use-https": "Write %{url}, which works.";
	"try-https": "Write %{url} if that works.";
	"protocol-relative": "A link that starts with // fails in a file opened from disk.";
	"warning-unused-definition": "This is only a warning, since no reference uses this definition.";
	"warning-decoration": "This is only a warning, since aria-hidden marks the icon as decorative.";
	ticked: "It was ticked as working in the tracking issue on %{date}.";
	"tick-expired": "It was ticked in the tracking issue on %{date}, but that has expired.";
	"baseline-stale": readonly [
		"The baseline accepts %{rule} for %{link}, which is no longer found.",
		"Remove the entry, or run with %{option:updateBaseline=true}."
	];
	"baseline-grown": readonly [
		"This change adds %{count} to the baseline, which now has %{total}.",
		"Fix those links instead, unless you intend to accept them."
	];
	"warning-test-data": "This is only a warning, since the file is test data.";
	"warning-vendored-code": "This is only a warning, since the file is vendored code.";
	"directory-missing": "The directory %{directory}/ does not exist.";
	"directory-moved": "Its files seem to be in %{directory}/.";
	"git-moved-directory": "Its files were moved to %{directory}/.";
	"links-outside-docs": "Links lead to files outside %{directory}, which the site does not publish.";
	"links-not-published": "Links lead to files that are not part of the %{generator} site.";
	"links-outside-base": "Links lead outside the site's base path, %{base}.";
	"links-absolute": "MkDocs does not rewrite links that start with /.";
	"links-redirected": "The URLs at %{from} are permanent redirects to %{to}.";
	"links-suggested-directory": "Links to %{from} should probably point to %{to}.";
	"links-suggested-root": "Links to %{from} should probably point to the root directory.";
	"links-lack-suffix": "Links lack the suffix %{expected} that their files have.";
	"links-wrong-suffix": "Links end in %{actual} where their files end in %{expected}.";
	"download-status": "The server returned %{status}.";
	"download-private": "It is at a private address: name that origin in %{option:site}, or set %{option:allowPrivate=true}.";
	"download-skipped": "It was skipped (%{skipReason}).";
	"optional-file-unreadable": "If the site has this file, its links went unchecked. %{cause}";
	"sitemap-unreachable": "No page was checked, because this could not be read. %{cause}";
	"site-not-crawled": "No page was checked: no sitemap lists any, and this page could not be crawled.";
	"sitemaps-all-missing": "No page remains once the missing sitemaps are skipped.";
	"sitemap-no-pages": "The sitemap lists no pages.";
	"sitemap-not-found": readonly [
		"The site has no sitemap: under %{directories}, robots.txt and the home page name none, and there is none of %{names}.",
		"Name it with %{option:sitemap}, or set %{option:crawl=true}."
	];
	"crawl-limit": readonly [
		"The crawl stopped at its limit of %{limit} pages, so the links on %{pages} went unchecked.",
		"Raise %{option:crawlLimit}."
	];
	"robots-disallowed": readonly [
		"robots.txt forbids crawling %{pages}, so no link there was checked.",
		"Allow \"User-agent: rotwatch\" in it."
	];
	"robots-unreadable": "robots.txt could not be read, so the crawl skipped %{pages}. %{cause}";
	"this-page": "this page";
	"this-page-and-more": "this page and %{count} more";
	"home-page-fallback": readonly [
		"The server shows its home page here, as it does at a nonexistent URL.",
		"Correct the link, or publish the page."
	];
	"body-truncated": "Only the first 10 MB of this response were read.";
	"mixed-content": readonly [
		"This https page loads a resource over http, which browsers block or upgrade.",
		"Load it over https."
	];
	"llms-txt-untitled": "An llms.txt must start with a title, such as \"# Project name\".";
	"page-rewritten": readonly [
		"Next.js serves %{path} from %{servedFrom}.",
		"Fix the rewrite, or, if it only adds a language, name that in %{option:locales}."
	];
	"markdown-twin-is-html": readonly [
		"The Markdown version of this page is HTML, though text/markdown was requested.",
		"Serve the Markdown source at that URL, ahead of any fallback page."
	];
	"markdown-twin-missing": readonly [
		"This page has no Markdown version: that URL returned %{status}.",
		"Publish it, or add it to %{option:ignore}."
	];
	"alternate-one-way": "The alternate %{url} does not link back to this page: add an <xhtml:link> for it to that entry.";
	"alternates-one-way": "%{count} alternates (%{urls}) do not link back to this page: add an <xhtml:link> for it to those entries.";
	"entry-not-http": readonly [
		"This entry is not an http(s) URL.",
		"An entry needs an absolute URL, starting with https:// or http://."
	];
	"entry-relative": readonly [
		"This entry is relative.",
		"An entry needs an absolute URL, starting with https:// or http://."
	];
	"extension-url-relative": "This URL is relative; a sitemap needs absolute ones.";
	"entry-duplicate": "This is a duplicate of the entry on line %{firstLine}.";
	"entry-too-long": "The URL is too long: %{length} characters, where the limit is 2,047.";
	"sitemap-too-many-entries": readonly [
		"The sitemap has %{count} entries.",
		"The limit is 50,000: split it under an index."
	];
	"sitemap-entries-truncated": readonly [
		"The sitemap has more than 100,000 entries, and only that many were read.",
		"The limit is 50,000: split it under an index."
	];
	"lastmod-invalid": "is not a W3C date, such as 2024-05-31 or 2024-05-31T12:00:00Z";
	"lastmod-in-future": "is in the future";
	"changefreq-invalid": "is not one of %{values}";
	"priority-invalid": "is not a number from 0.0 to 1.0";
	"entries-on-other-host": "The entries are on another host, %{host}, than the sitemap. Search engines ignore them unless the robots.txt of %{host} names this sitemap.";
	"entries-on-development-host": readonly [
		"The entries are at %{host}, a development or placeholder host, so search engines reject them.",
		"Build the sitemap with the site's public URL."
	];
	"entry-on-other-host": "This entry is on another host than the sitemap's, %{host}, so search engines ignore it.";
	"namespace-undeclared": "This prefix is not declared, so a strict XML parser rejects the file. Add %{declaration} to the root element.";
	"namespace-incorrect": "The namespace %{namespace} is incorrect for this extension, so search engines may ignore its elements. Write %{declaration}.";
	"sitemap-too-large": "The sitemap is over the limit of 50 MB uncompressed: split it under an index.";
	"sitemap-empty": "The sitemap is empty.";
	"sitemap-is-html": "This is an HTML page, not a sitemap.";
	"sitemap-invalid-gzip": "The sitemap is a damaged or truncated gzip file (%{error}).";
	"sitemap-unreadable": "The sitemap cannot be read: %{error}.";
	"sitemap-unknown-format": "This is not a sitemap: it is neither XML nor a list of absolute URLs, one per line.";
	"field-repeated": "The entry has more than one <%{name}>.";
	"field-unknown": "The entry has a <%{name}>, which the protocol does not define.";
	"loc-missing": "This <%{name}> has no <loc>, or an empty one.";
	"field-invalid": "The %{name} \"%{value}\" %{detail}.";
	"extension-incomplete": "The entry's <%{prefix}:%{name}> lacks the required %{fields}.";
	"lastmod-missing": "The entry has no <lastmod>: add its last modification date.";
	"root-element-unknown": "The root element is <%{name}>, not <urlset> or <sitemapindex>.";
	"xml-unparsable": "The XML is malformed, so no entry was checked: %{detail}.";
	"xml-too-many-errors": "it has over %{limit} errors, so nothing was checked from here on";
	"xml-malformed": "The XML is malformed: %{detail}.";
	"element-unexpected": "A <%{parent}> contains <%{expected}> elements, not <%{name}>.";
	"sitemap-missing": "The sitemap is missing: %{url} returned %{status}.";
	"child-sitemap-missing": readonly [
		"This sitemap is missing: %{url} returned %{status}.",
		"Restore it, or remove it from the list."
	];
	"index-limit": "This index was not followed: the limits are %{depth} nested indexes and 50,000 sitemaps.";
	"sitemap-not-read": "The run ended before this sitemap was read.";
	"xml-truncated": "it is truncated inside %{inside}";
	"xml-control-character": "it has a control character that XML forbids";
	"xml-invalid-comment": "a comment may not have \"--\" inside it";
	"xml-bare-ampersand": "it has a bare \"&\"; write &amp;";
	"xml-stray-cdata-end": "it has a \"]]>\" that ends no CDATA section";
	"xml-unknown-entity": "XML has no entity %{entity}";
	"xml-invalid-character": "XML has no character %{reference}";
	"xml-parser-error": "the parser rejects it (%{error})";
	"xml-no-root": "it has no root element";
	"xml-declaration-not-first": "nothing, not even a blank line or a comment, may come before <?xml";
	"xml-invalid-declaration": "its declaration should read <?xml version=\"1.0\" encoding=\"UTF-8\"?>";
	"xml-content-after-root": "it has content after its root element";
	"xml-unclosed-entry": "this <%{name}> is not closed before the next";
	"xml-too-deep": "it nests elements more than %{limit} deep";
	"xml-too-many-tags": "it is over the limit of 3 million tags";
	"xml-mismatched-tag": "it has </%{name}> where </%{expected}> is expected";
	"xml-element-too-large": "one <%{name}> is over the limit of 4 MB or 200,000 tags";
	"xml-comment": "a comment";
	"xml-cdata": "a CDATA section";
	"xml-instruction": "a processing instruction";
	"xml-tag": "a tag";
	"xml-bare-bracket": "it has a \"<\" that starts no valid tag; in text, write &lt;";
	"xml-invalid-markup": "it has a \"<!\" that starts no comment or CDATA";
	"xml-doctype": "its DOCTYPE has declarations, and entities are never expanded; remove it";
	"out-of-time": readonly [
		"The run ended before this link was checked.",
		"Raise `%{option:timeLimit}`, or split the work with `%{option:shard}`."
	];
	"url-unparsable": readonly [
		"No browser can open this URL.",
		"Correct its syntax."
	];
	"github-comment-missing": readonly [
		"The comment #%{id} was deleted or never existed.",
		"Drop the fragment."
	];
	"github-file-is-remote": "The link is an absolute URL, so the rule is missing-remote-anchor (a warning by default), not missing-anchor.";
	"github-path-missing": readonly [
		"GitHub reports that %{repository} has no such file, directory or branch.",
		"Link to its new URL, or remove the link."
	];
	"github-item-missing": readonly [
		"GitHub reports that %{repository} has no such %{type}.",
		"Link to its new URL, or remove the link."
	];
	"github-owner-missing": readonly [
		"GitHub has no user or organisation called %{login}.",
		"Link to its new URL, or remove the link."
	];
	"github-repository-blocked": readonly [
		"GitHub has blocked access to %{repository}, as it does after a takedown notice.",
		"Link to another source, or remove the link."
	];
	"github-repository-hidden": readonly [
		"GitHub does not show %{repository}, which is either private or gone.",
		"Open the link to be sure, or give a `%{option:token}` that can see it."
	];
	"github-repository-private": readonly [
		"GitHub does not show %{repository}, which is either private or gone. Readers of this public repository get a 404, but members may not, so this is at most a warning.",
		"Link to its new URL, or `%{option:ignore}` the link if it is only for members."
	];
	"github-may-be-private": readonly [
		"GitHub returned 404, as it does for every page of a private repository, and %{repository} is not known to be public.",
		"Open the link to be sure."
	];
	"github-login-page": readonly [
		"GitHub returned 404, as it does for such a page to every visitor who is not signed in.",
		"Open the link to be sure."
	];
	"site-parked": readonly [
		"%{host} is parked or for sale, so the site is gone.",
		"Link to the new URL of the content, or remove the link."
	];
	"site-suspended": readonly [
		"%{host} has been suspended or closed by its hosting provider, so the site is gone.",
		"Link to the new URL of the content, or remove the link."
	];
	"site-emptied": readonly [
		"%{host} shows its web server's default page, so the site is gone.",
		"Link to the new URL of the content, or remove the link."
	];
	"text-fragment-missing": readonly [
		"The page does not contain the text %{words}.",
		"Quote text from the page, or remove the fragment."
	];
	"anchor-added-by-script": readonly [
		"The page has a heading for #%{id} without an id, which its scripts may add.",
		"Open the link to be sure."
	];
	"remote-anchor-missing": readonly [
		"The page has no anchor #%{id}.",
		"Use an existing anchor, or remove the fragment."
	];
	"page-scripted": readonly [
		"The page exists, but scripts render it, so %{target} could not be checked.",
		"Open the link to be sure."
	];
	"page-too-large": readonly [
		"The page exists, but exceeds %{megabytes} MB, so %{target} could not be checked.",
		"Open the link to be sure."
	];
	"page-truncated": readonly [
		"The page exists, but its response was truncated, so %{target} could not be checked.",
		"Open the link to be sure."
	];
	"app-fallback": readonly [
		"%{host} returned 404 with a page that starts an app, which may route the URL.",
		"Open the link to be sure."
	];
	"catch-all-page": readonly [
		"%{host} returns the same catch-all page here as at a nonexistent URL, so this one is probably gone.",
		"Link to the new URL of the content, or remove the link."
	];
	"bot-challenge": readonly [
		"%{host} returned a bot challenge (%{provider}), which hides the page.",
		"Open the link to be sure."
	];
	"site-disabled": readonly [
		"%{host} returned %{status}: %{state}.",
		"Its owner may restore it."
	];
	"deployment-disabled": "the deployment is disabled";
	"bucket-access-denied": "the file is missing from its bucket, or is not public";
	"closed-by-provider": "its hosting provider has closed the site";
	"taken-down": "it has been taken down";
	"expected-status": readonly [
		"The status is %{status}, where %{expected} is expected.",
		"Fix the server, or change the `rotwatch-expect` comment."
	];
	"expected-header-missing": readonly [
		"The response has no %{name} header, where \"%{pattern}\" is expected.",
		"Fix the server, or change the `rotwatch-expect` comment."
	];
	"expected-pattern-invalid": readonly [
		"The pattern for %{name} is not valid: %{error}.",
		"Correct the `rotwatch-expect` comment."
	];
	"expected-header": readonly [
		"The %{name} header is %{actual}, where \"%{pattern}\" is expected.",
		"Fix the server, or change the `rotwatch-expect` comment."
	];
	"other-value": "something else";
	"placeholder-image": readonly [
		"The link redirects to the placeholder %{url}.",
		"Link to the new URL of the content, or remove the link."
	];
	"image-is-page": readonly [
		"The image URL returns an HTML page, so no image is shown.",
		"Use the URL of the image file itself."
	];
	"failure-after-redirect": "The link redirects to %{url}, and %{cause}";
	"login-redirect": readonly [
		"The link redirects to the sign-in page %{url}.",
		"Send credentials with `%{option:header}`, or list the link in `%{option:ignore}`."
	];
	"consent-redirect": readonly [
		"The link redirects to the consent page %{url}, so its content could not be checked.",
		"Open the link to be sure."
	];
	"home-page-redirect": readonly [
		"The link redirects to the home page %{url}, so the linked page is probably gone.",
		"Link to the new URL of the content, or remove the link."
	];
	"parent-redirect": readonly [
		"The link redirects to the parent directory %{url}, so the linked page is probably gone.",
		"Link to the new URL of the content, or remove the link."
	];
	"error-page": readonly [
		"The server returned %{status}, but shows a \"not found\" page.",
		"Link to the new URL of the content, or remove the link."
	];
	"error-page-after-redirect": readonly [
		"The server returned %{status}, but shows a \"not found\" page at %{url}.",
		"Link to the new URL of the content, or remove the link."
	];
	"http-not-found": readonly [
		"%{host} returned %{statusLine}.",
		"Link to the page's new URL, or remove the link."
	];
	"http-unauthorized": readonly [
		"%{host} returned %{statusLine}: the page needs a login.",
		"Send credentials with `%{option:header}`, or add %{status} to `%{option:accept}`."
	];
	"http-forbidden": readonly [
		"%{host} returned %{statusLine}, as many sites do to bots.",
		"Open the link to be sure, or add %{status} to `%{option:accept}`."
	];
	"http-rate-limited": readonly [
		"%{host} returned %{statusLine}.",
		"Lower `%{option:hostConcurrency}`, or try again later."
	];
	"http-retry-after": readonly [
		"%{host} returned %{statusLine} with a Retry-After of %{seconds}s.",
		"Lower `%{option:hostConcurrency}`, or try again later."
	];
	"http-bot-status": readonly [
		"%{host} returned %{statusLine}, which is how it blocks bots.",
		"Open the link to be sure, or add %{status} to `%{option:accept}`."
	];
	"http-server-error": readonly [
		"%{host} returned %{statusLine}.",
		"It may be down for now."
	];
	"http-unexpected-status": readonly [
		"%{host} returned %{statusLine}.",
		"Open the link to be sure, or add %{status} to `%{option:accept}`."
	];
	"badge-error": readonly [
		"The badge says \"%{text}\".",
		"Fix its URL, or remove it."
	];
	"npm-package-missing": "npm has no package";
	"pypi-project-missing": "PyPI has no project";
	"crate-missing": "crates.io has no crate";
	"docker-image-missing": "Docker Hub has no public image";
	"package-unpublished": readonly [
		"%{subject} %{name}: it was unpublished.",
		"Remove or replace the link."
	];
	"package-missing": readonly [
		"%{subject} %{name}.",
		"Check its name, or remove the link."
	];
	"discord-invite-expired": readonly [
		"The Discord invite %{invite} has expired.",
		"Create one that never expires."
	];
	"github-wiki-missing": readonly [
		"The repository has no wiki: GitHub shows its code instead.",
		"Link to the new URL of the content, or remove the link."
	];
	"github-wiki-page-missing": readonly [
		"The wiki has no such page: GitHub shows the wiki's home instead.",
		"Link to the new URL of the content, or remove the link."
	];
	"short-link-missing": readonly [
		"aka.ms has no such link, and shows Bing instead.",
		"Link to the new URL of the content, or remove the link."
	];
	"same-page-for-all": readonly [
		"%{host} sends the same page for every %{type}, whether or not it exists.",
		"Open the link to be sure."
	];
	"video-missing": readonly [
		"YouTube has no video %{id}.",
		"Link to another copy, or remove the link."
	];
	"video-private": readonly [
		"The YouTube video %{id} seems to be private.",
		"Only invited viewers can watch it."
	];
	"no-dns": readonly [
		"No host name resolved in this run, so this machine may have no network or DNS.",
		"Run again with a network, or set `%{option:offline}`."
	];
	"tls-intercepted": readonly [
		"No https host was trusted in this run, so the network seems to intercept TLS (see NODE_EXTRA_CA_CERTS).",
		"Run again with a network, or set `%{option:offline}`."
	];
	"no-network": readonly [
		"No remote host responded in this run, so this machine seems to have no network.",
		"Run again with a network, or set `%{option:offline}`."
	];
	"certificate-expired": "has expired";
	"certificate-not-yet-valid": "is not valid yet";
	"certificate-revoked": "is revoked";
	"certificate-bad-signature": "has a bad signature";
	"certificate-wrong-host": "is for another host";
	"certificate-self-signed": "is self-signed";
	"certificate-untrusted": "comes from an authority that is not trusted";
	"tls-unknown-name": "it does not recognize that host name";
	"tls-handshake-refused": "it refuses the handshake";
	"tls-obsolete": "its TLS is older than 1.2";
	"tls-unsupported": "it does not support TLS";
	"bad-certificate": readonly [
		"The certificate of %{host} %{detail}, so browsers refuse the page.",
		"Tell its owner, or link elsewhere."
	];
	"tls-failure": readonly [
		"No browser can connect securely to %{host}: %{detail}.",
		"Its owner may still fix that."
	];
	"out-of-file-descriptors": readonly [
		"This process ran out of file descriptors.",
		"Raise `ulimit -n`."
	];
	"certificate-chain-incomplete": readonly [
		"%{host} sends a certificate without its intermediate certificate.",
		"Browsers usually repair that; open the link to be sure."
	];
	"request-timeout": readonly [
		"%{host} timed out after %{seconds}s.",
		"Raise `%{option:timeout}` if it is only slow."
	];
	"connection-refused": readonly [
		"%{host} refused the connection.",
		"It may be down for now."
	];
	"connection-reset": readonly [
		"%{host} reset the connection.",
		"It may be down for now, or may block bots."
	];
	"request-failed": readonly [
		"The request to %{host} failed (%{error}).",
		"Open the link to be sure."
	];
	"host-not-public": readonly [
		"%{host} is not a public name; it may be a placeholder or exist on another network.",
		"List it in `%{option:ignore}` if so."
	];
	"dns-servfail": readonly [
		"The name servers of %{host} fail (SERVFAIL), so the name does not resolve.",
		"Its owner may still fix that."
	];
	"domain-missing": readonly [
		"The domain %{host} does not exist.",
		"Check its spelling, or find where the site went."
	];
	"dns-no-response": readonly [
		"The DNS lookup failed for %{host}.",
		"Try again later."
	];
	"proxy-login-required": readonly [
		"The proxy %{host} requires a valid login, so there is no network.",
		"Run again with a network, or set `%{option:offline}`."
	];
	"proxy-unreachable": readonly [
		"The proxy %{host} cannot be reached, so there is no network.",
		"Run again with a network, or set `%{option:offline}`."
	];
	"proxy-refused": readonly [
		"The proxy would not connect to %{host} (%{status}).",
		"Open the link to be sure."
	];
	"connection-closed": "it closed the connection";
	"redirect-loop": readonly [
		"The link leads into a redirect loop at %{url}, so no page ever loads.",
		"Link elsewhere."
	];
	"too-many-redirects": readonly [
		"The link leads through more than %{count} redirects.",
		"Link to the final URL, or raise `%{option:maxRedirects}`."
	];
	"response-unreadable": readonly [
		"The response could not be read (%{error}).",
		"Open the link to be sure."
	];
	"content-changed": readonly [
		"The page is now %{title}, which is unrelated to the page of %{date}, %{previousTitle}.",
		"Link to the original content, or accept the new page by ticking it in the tracking issue."
	];
	"content-not-restored": readonly [
		"The page of %{date}, %{previousTitle}, was replaced and has not returned.",
		"Link to the original content, or accept the new page by ticking it in the tracking issue."
	];
	"page-title": "\"%{title}\"";
	"page-untitled": "one with no known title";
	"content-domain-changed": "It is now served by another domain, %{host}.";
	"content-after-failure": "The link failed in between, as it does when a domain expires.";
	"host-silent": "It has failed in every run, while other hosts responded.";
	"confirm-silent-host": "Open it in a browser: the host is down, or drops automated requests.";
	intermittent: "The failure is intermittent: the link was broken before, and recovered.";
	"file-unrouted": "No known page renders this file, so the link has no base URL.";
	"route-missing": "The site has nothing at %{path}.";
	"relative-route-missing": "The site has nothing at %{path}, where this link leads from %{page}.";
	"route-case": "The site has %{actual}, which differs from %{path} in letter case.";
	"outside-base-path": "%{path} is outside the site's base path, %{base}.";
	"base-path-omitted": "%{path} is outside the site's base path, %{base}. The site does have %{route}.";
	"route-source-unavailable": "The source of %{route} is not available in this checkout (%{visibility}).";
	"route-proxied": "The site forwards %{path} to another host.";
	"redirect-target-missing": "The site redirects %{path} to %{target}, where it has nothing.";
	"page-draft": "%{file} is a draft, which a production build excludes.";
	"warning-outside-content": "This is only a warning, since %{path} is in the repository and the build may copy it or rewrite the link.";
	"warning-unpublished": "This is only a warning, since the site does not publish this text.";
	"named-by-build": "The site's config or build script names %{name}, so the build may create it.";
	"page-maybe-external": "The site is configured in another repository, which may have this page.";
	"route-maybe-rewritten": "The link works only if a Markdown plugin of the site rewrites it.";
	"ids-from-edition": "the link may lead to %{file}, which has it";
	"computed-redirects": "The site computes its redirects, and one may start here.";
	"computed-base-path": "The site computes its base path, which this link may start with.";
	"page-generated": "the build generates it";
	"routes-failed": "The routes of the %{generator} site in %{directory} could not be computed.";
	"ids-from-scripts": "its scripts or layout may add ids";
	"page-rendered-by-code": "code renders it";
	"heading-templated": "a template writes one of its headings";
	"heading-romanized": "only a build can transliterate one of its headings to ASCII";
	"ids-from-theme": "its theme may have such an id";
	"includes-too-large": "its includes expand past the size limit";
	"includes-missing": "it includes text that is not in the repository";
	"include-missing": "The page includes %{path}, which does not exist.";
	"route-external": "%{path} is on the site that publishes this directory, whose other sources are not here.";
	"section-generated": "%{path} is in a section that has no sources here, so a build may generate it.";
	"content-from-build": "its build inserts content into it";
	"page-stub": "it is a stub that its build may fill";
	"ids-from-front-matter": "its layout may show that part of its front matter";
	"ids-from-tag": "a tag that loads a file with that name may add it";
	"route-leaves-pages": "%{path} is in a part of the site whose sources are not in this directory.";
	"name-missing": "No file has the name %{name}.";
	"outside-prefix": "%{path} is outside %{prefix}/, where this directory is published.";
	"file-maybe-generated": "%{path} is not in the repository, but a build may write it.";
	"route-in-config": "%{path} has no page, but the site's config names it, and may serve or redirect it.";
	"route-maybe-external": "%{path} is not among this repository's pages, and the site may have others.";
	"symbol-unresolved": "%{name} is a symbol that only the site generator can resolve.";
	"symbol-misspelled": "No page declares %{name}, but one declares %{expected}.";
	"slug-unknown": "The link may reach \"%{title}\", but the slug algorithm of the site is unknown.";
	"docsify-host-link": "Docsify leaves this link to the host, which may serve more than this site.";
	"docsify-browser-link": "%{cause} Docsify leaves this link to the browser, which starts at index.html.";
	"docsify-file-missing": "Docsify loads %{file} for this link, and there is no such file.";
	"docsify-not-relative": "Docsify loads %{file} for this link, and there is no such file. Links start at the site's root unless relativePath is on.";
	"docsify-plain-file": "Docsify loads %{file} for this link, and there is no such file. Give a link to a plain file the title ':ignore'.";
	"docsify-remote-page": "Docsify loads %{route} from another host.";
	"route-from-script": "A script of the site generates this page.";
	"docusaurus-tags": "Docusaurus generates the tag pages.";
	"blog-listing": "The blog's listings are generated during the build.";
	"docusaurus-category": "Docusaurus generates the index of a category from the sidebar.";
	"docusaurus-pathname": "A pathname:// link refers to a file that is not in the sources.";
	"link-maybe-rewritten": "%{file} is not a page here, but a plugin may rewrite the link.";
	"docusaurus-other-plugin": "%{file} is not among the pages of this page's plugin, so Docusaurus leaves the link unresolved.";
	"plugin-output": "The plugin %{plugin} generates %{directory}.";
	"search-page": "A search theme generates this page.";
	"bundled-asset": "The bundler names the files in /assets.";
	"docusaurus-front-matter": "The site's parseFrontMatter may have moved a page here.";
	"route-from-tool": "%{tool} may generate this path during the build.";
	"route-from-plugin": "A plugin or build hook may generate this path.";
	"directory-from-build": "%{directory} is not in the repository, so the build must generate it.";
	"fumadocs-openapi": "Fumadocs generates it from an OpenAPI description.";
	"routes-in-code": "The app declares its routes in code.";
	"gitbook-broken-reference": "GitBook substituted this for a link whose target was deleted.";
	"gitbook-id": "The link names its target by an id that only GitBook knows.";
	"wiki-page-missing": "The wiki has no page named %{name}.";
	"outside-wiki": "%{url} is outside the wiki, and is not a GitHub page.";
	"wiki-directory-path": "GitHub does not document whether a wiki path with directories resolves.";
	"content-from-layout": "its layout writes its content";
	pagination: "The pages of a list are numbered during the build.";
	"hugo-output-format": "The build may write this in another output format.";
	"hugo-print-page": "The theme generates the print pages.";
	"hugo-content-adapter": "The content adapter %{path} generates pages during the build.";
	"hugo-asset": "Hugo publishes a file of `assets` only if a template uses it.";
	"prefix-from-build": "The link has a prefix that the build may add.";
	"file-from-theme": "The theme may supply this file.";
	"hugo-external-mount": "%{component}/%{directory} is mounted from files that are not in the repository.";
	"hugo-redirect-template": "A template of the site writes redirects, and may write one for this path.";
	"hugo-render-hook": "The site's link render hook resolves this destination.";
	"hugo-no-render-hook": "%{cause} Without a link render hook, Hugo does not rewrite links to Markdown files.";
	"hugo-ambiguous-name": "Hugo rejects the name %{name}, since several pages have it: %{paths}. Use the full path.";
	"hugo-page-missing": "No page of the site matches %{path}.";
	"hugo-headless-page": "%{file} has no page of its own, so only a build can resolve the link.";
	"content-from-shortcode": "the shortcode %{name} writes part of it";
	"index-alias": "The app may also serve an index page under its own name.";
	"origin-unknown": "Where the link leads depends on the page that shows this file.";
	"ids-from-component": "its <%{name}> component may add it";
	"dynamic-route": "Only a build can tell whether the dynamic route %{file} serves it.";
	"component-path": "The code of the <%{component}> component determines how this path resolves.";
	"ids-from-includer": "a page that shows this partial may have it";
	"url-expression": "The URL is an expression, which only a build of the site evaluates.";
	"includes-missing-file": "it includes %{file}, which is not in the repository";
	"heading-computed": "one of its headings is computed";
	"title-without-id": "#%{fragment} names the title of %{page}, which gets no id.";
	"custom-slugs": "the site has its own slug function";
	"ids-from-tool": "%{tool} writes some of its ids";
	"content-from-tool": "%{tool} writes part of it";
	"page-empty": "The page of this name is empty in the repository, so its route is not known.";
	"path-in-plugin": "A plugin of the site names this path, and may write it.";
	"taxonomy-page": "A plugin of the site may write a page for each tag and category.";
	"jekyll-link-not-rewritten": "Jekyll publishes %{file} at %{route}, and nothing rewrites this link to match.";
	"not-published": "%{file} is not part of the %{generator} site, so it is not published.";
	"jekyll-link-tag": "%{file} is not part of the Jekyll site, so the link tag fails the build.";
	"jekyll-post-missing": "The site has no post named %{name}.";
	"jekyll-collection-output": "%{file} is in a collection that has no pages of its own.";
	"content-from-preprocessor": "a preprocessor writes part of it";
	"outside-docs-directory": readonly [
		"%{file} is outside %{directory}, so the site does not publish it.",
		"Link to its URL."
	];
	"outside-site": "The link leaves the site for another path on its host.";
	"mdbook-readme": "mdBook publishes %{file} as index.html, but does not rewrite links to match.";
	"mdbook-unlisted": "%{file} is not listed in SUMMARY.md, so the book has no page for it.";
	"content-from-api": "an API description writes part of it";
	"mintlify-api-pages": "Mintlify generates the pages under %{route} from %{source}.";
	"page-is-template": "it is a template";
	"content-from-cli-plugin": "a plugin writes its command reference";
	"content-from-code": "its code writes part of it";
	"content-from-tags-plugin": "the tags plugin writes its listing";
	"members-from-build": "Only a build can list the members of %{owner}.";
	"mkdocs-absolute-link": readonly [
		"MkDocs does not rewrite a link that starts with /, so the site has nothing at %{path}.",
		"Make it relative."
	];
	"page-excluded": "%{file} is excluded from the site.";
	"mike-version": "mike publishes each version from its own sources.";
	"prefix-required": "The link works only if the site is published under /%{prefix}/.";
	"middleware-route": "The middleware in %{file} may rewrite or redirect it.";
	"nextra-source-link": "The link names a source file, and reaches its page only where the host adds a trailing slash.";
	"ids-from-directive": "its %{name} directive may add ids";
	"sphinx-maybe-page": "%{path} is not known as a page, but the build may generate it.";
	"sphinx-extension-in-name": "A page is named without its extension.";
	"sphinx-page-missing": "No page has the name %{name}.";
	"build-directory": "The build generates that directory.";
	"extension-directory": "An extension may generate that directory.";
	"label-unverified": "No page has the label \"%{label}\", but %{detail}.";
	"label-missing": "No page has the label \"%{label}\".";
	"label-from-intersphinx": "a project in intersphinx_mapping may";
	"label-from-extension": "%{extension} may add it";
	"label-from-autodoc": "autodoc may describe such an object";
	"label-from-glossary": "a glossary may have such a term";
	"intersphinx-page": "It names a page of another project, which intersphinx looks up.";
	"intersphinx-maybe-page": "No page has that name, but intersphinx may find one that does.";
	"myst-needs-source": "MyST finds a page by its source, %{path}, so it does not resolve this link.";
	"myst-directory": "%{name} is a directory, and MyST links only to files and labels.";
	"label-from-build": "the build may define that label";
	"includes-markdoc": "it includes a Markdoc partial";
	"starlight-generate-id": "The collection's generateId may put a page here.";
	"dynamic-route-redirect": "The dynamic route %{file} may lead from here to a page of this name.";
	"validator-exclusion": "The config of the site's link validator excludes it.";
	"virtual-routes": "%{file} declares the routes here.";
	"computed-rewrites": "The site computes its rewrites, which may move a page here.";
	"vitepress-ignored-link": "The config lists it in ignoreDeadLinks, so it comes from elsewhere.";
	"vitepress-target-attribute": "A link with a target attribute may refer to a page that another tool builds.";
	"vuepress-alias": "The config may define an alias for this path.";
	"vuepress-catalog": "The theme generates a catalog for a directory that has no README.";
	"vuepress-permalink": "The config has a pattern for permalinks, which may move a page here.";
	"zola-not-a-page": "%{file} is not a page, and a link with @/ must name one.";
	"zola-romanized-route": "Only a build can determine how Zola transliterates a page name here to ASCII.";
	"includes-other-files": "it includes other files";
	"id-from-attribute": "an attribute that a build sets is part of an id";
	"page-incomplete": "part of its text cannot be read here";
	"id-in-other-file": "another file has one, and a build may join the two";
	"attribute-unset": "The target contains an attribute that only a build sets.";
	"antora-external": "It names a part of the Antora site that is not in this repository.";
	"link-conditional": "Only a build that sets %{attribute} shows this link.";
	"antora-browser-link": "Antora leaves a link: to the browser, and its site has more than these files.";
	"route-maybe-on-site": "%{path} is not in the repository, but the site that shows this file may have it.";
	"image-directory-unknown": "The image is in another directory, which a build may name in imagesdir.";
	"anchor-link-conditional": "only a build that sets %{attribute} shows this link";
	"other-site-root": "The link works if %{directory} is served at /.";
	"attachment-missing": "The cell has no attachment named %{name}.";
	"file-is-template": "The file is a template, so its links start from the pages that use it.";
	"site-root-unknown": "No directory above the page has an index.html, so / is unknown.";
	"file-from-code": "%{path} is missing, but this file's code may write it.";
	"route-redirected": "The site redirects %{path}.";
	"content-from-filter": "a filter or template writes part of it";
	"quarto-api-object": "It names an object of an API, whose page a filter looks up.";
	"page-source-missing": "No file is the source of %{path}.";
	"sphinx-only-role": "Only Sphinx can follow a %{name}, and no conf.py is known to build this file.";
	"sphinx-only-path": "The path is written for Sphinx, and no conf.py is known to build this file.";
	"doc-id-missing": "No page in %{directory} has the id %{id}.";
	"menu-directory-missing": "The site has no page under %{path}.";
	"menu-link-external": "The site has no %{path}, but another site on its host may serve it.";
	"warning-redirect-destination": "This is only a warning, since it is the destination of a redirect.";
	"route-removed": "This change removes the published URL %{route} without a redirect.";
	"route-directory-removed": "No page is left under %{directory}.";
	"routes-removed": "This change removes published URLs without a redirect.";
	"route-changed": "The page is now at %{route}.";
	"redirect-from-new-route": "Remove the redirect from that URL first, or the two form a loop.";
	"add-redirect": "Add %{entry} to %{location}.";
	"add-redirect-by-fix": "Add %{entry} to %{location}; `%{option:fix=true}` does it.";
	"add-redirect-to-replacement": "If another page replaces it, redirect there: add %{entry} to %{location}.";
	"anchor-slug-unknown": "%{page} has a heading that may be #%{fragment}, but the slug algorithm of %{host} is unknown.";
	"anchor-unverified": "No anchor #%{fragment} was found in %{page}, but %{detail}.";
	"anchor-missing": "%{page} has no heading #%{fragment}.";
	"anchor-case": "%{page} has #%{fragment} only in another letter case.";
	"anchor-case-tolerated": "%{page} has #%{fragment} only in another letter case. GitHub accepts that, so this is at most a warning; other viewers do not.";
	"email-missing": "The link has no email address after mailto:.";
	"email-invalid": "\"%{address}\" is not an email address such as name@example.com.";
	"page-unreadable": "it could not be read (%{error})";
	"url-missing-slashes": "https: must be followed by two slashes.";
	"url-local-path": "This is a local file system path. Use a path in the repository.";
	"url-unknown-scheme": "Browsers do not support the scheme %{scheme}:.";
	"url-name-as-scheme": readonly [
		"A browser parses %{name} as a scheme, because a colon follows it.",
		"Start a web URL with its scheme, and write a line number as #L1."
	];
	"image-is-file-page": "The URL is GitHub's page about the image, so a site cannot display it.";
	"template-origin": readonly [
		"A template is rendered at the URL of an issue or pull request, from where %{path} is not found.",
		"Write an absolute URL."
	];
	"path-through-symlink": "%{symlink} is a symlink, and GitHub does not follow one in a path.";
	"llms-txt-route": "%{path} is not in the sources, but the site that serves this file may have it.";
	"url-missing-colon": "%{scheme} lacks its colon.";
	"url-repeated-scheme": "The scheme is written twice.";
	"url-invalid": "The URL is invalid: its host or port cannot be parsed.";
	"url-not-absolute": "The URL is not absolute.";
	"redirect-to-app": "%{file} redirects this link to an app, whose scripts generate its anchors.";
	"local-redirect-loop": "The link leads into a redirect loop.";
	"local-redirect-broken": "%{file} redirects this link to %{url}. %{cause}";
	"file-with-slash": "%{path} is a file, so a server finds nothing there with a trailing slash.";
	"index-page-missing": "The directory %{directory} has no index page.";
	"anchors-unsupported": "files of its type are not searched for anchors";
	"line-missing": "%{file} ends at line %{lineCount}, so it has no #%{fragment}.";
	"plain-view-anchor": "?plain=1 shows the source of %{file}, where only line anchors such as #L1 work.";
	"explicit-id-unsupported": "GitHub shows the {#%{fragment}} in %{file} as text, and generates no anchor for it.";
	"line-anchor-needs-plain": "GitHub renders %{file}, so #%{fragment} needs ?plain=1.";
	"readme-missing": "The directory %{directory} has no README, so it has no #%{fragment}.";
	"outside-repository-page": "%{path} is outside the repository, and is not a GitHub page.";
	"url-placeholder": "The URL contains a placeholder, so it cannot be checked.";
	"front-page-origin": "%{cause} The front page shows this file as %{file}, and links start there.";
	"git-ignored": "%{path} is ignored by git, so only a build can generate it.";
	submodule: "%{path} is in a submodule, whose files are not part of this repository.";
	"sparse-checkout": "%{path} is outside the sparse checkout.";
	"sparse-site": "No checked-out page matches this link, but pages such as %{file} are outside the sparse checkout.";
	"outside-repository": "%{path} leads outside the repository.";
	"set-base": "If / is not the repository's root here, name the site's directory in `%{option:base}`.";
	"file-missing": "%{path} does not exist.";
	"import-alias": "%{alias} is an import alias that only the build resolves. The target may be %{path}.";
	"file-case": "%{path} is spelled %{actual}, and letter case matters once it is published.";
	"path-placeholder": "%{path} names no file, and looks like a placeholder that is filled in elsewhere.";
	"url-templated": "The URL contains template syntax, which only a build of the site fills in.";
	"url-not-utf8": readonly [
		"The URL has bytes that are not UTF-8.",
		"Save the file as UTF-8."
	];
	"heading-not-utf8": "a heading has bytes that are not UTF-8";
	"built-link-broken": "In the build, %{page} links to %{href}. %{cause}";
	"deployed-link-broken": "On the deployed site, %{page} links to %{href}, which is broken too.";
	"deployed-link-failed": "On the deployed site, %{page} links to %{href}. %{cause}";
	"build-confirms": "The link is broken in the build too.";
	"anchors-scripted": "a script of the built page may handle it";
	"template-link": "No source file has this link; it is on %{pages} of the build.";
	"correct-template": "Correct it in the theme, template or config that adds it.";
	"file-unreadable": "The links of this file were not checked: %{error}.";
	"part-unreadable": "The links of this part of the file were not checked: %{cause}.";
	"label-undefined": readonly [
		"No definition has the label [%{label}], so readers see the brackets.",
		"Define it, or escape the brackets."
	];
	"suggest-label": "Did you mean [%{label}]?";
	"target-undefined": readonly [
		"No target or title has the name \"%{name}\", so the reference is unresolved.",
		"Define it, or escape the underscore."
	];
	"suggest-target": "Did you mean \"%{name}\"?";
	"definition-malformed": readonly [
		"The line that starts with [%{label}]: is not read as a definition, so readers see the brackets.",
		"It must follow a blank line or a valid definition, and have no space in its URL."
	];
	"label-has-brackets": "A label cannot contain brackets, even in code: choose another.";
	"link-reversed": readonly [
		"The brackets and parentheses are swapped, so this is not a link.",
		"Write [text](url)."
	];
	"link-separated": readonly [
		"A space follows the brackets, so this is not a link.",
		"Remove the space."
	];
	"link-full-width": readonly [
		"A parenthesis is a full-width character, so this is not a link.",
		"Write ( and ) in ASCII."
	];
	"link-with-space": readonly [
		"The destination has a space, so this is not a link.",
		"Write the space as %20, or put a title in quotes."
	];
	"link-unclosed": readonly [
		"The destination has no closing parenthesis, so this is not a link.",
		"Add ) after the URL."
	];
	"link-unopened": readonly [
		"The destination has no opening parenthesis, so this is not a link.",
		"Add ( before the URL."
	];
	"link-without-underscore": readonly [
		"No underscore follows the closing backtick, so this is not a link.",
		"Add _ after it."
	];
	"link-text-missing": readonly [
		"The link has no text.",
		"Give it text that says where it leads."
	];
	"alt-text-missing": readonly [
		"The link contains only an image without alt text.",
		"Give the image alt text that says where the link leads."
	];
	"link-text-vague": readonly [
		"The link text \"%{words}\" does not say where the link leads.",
		"Name the destination."
	];
	"too-many-links": "the file has more than %{limit} links";
	"nesting-too-deep": "lists and quotes are nested more than %{limit} deep";
	"too-many-marks": "%{markCount} brackets and other inline markers occur within %{length} characters, too many to parse; close any stray bracket, or separate them with blank lines";
	"parse-budget-exceeded": "the file has too much complex markup to parse, so later links may be unchecked too; split it into smaller files";
	"directive-invalid": "This comment has no effect. %{detail}";
	"directive-without-link": "No link follows it.";
	"directive-misspelled": readonly [
		"There is no directive \"%{name}\".",
		"Did you mean %{suggestion}?"
	];
	"directive-unknown": readonly [
		"There is no directive \"%{name}\".",
		"Use rotwatch-disable, -enable, -disable-line, -disable-next-line or -expect."
	];
	"rule-misspelled": readonly [
		"There is no rule \"%{name}\".",
		"Did you mean %{suggestion}?"
	];
	"rule-unknown": readonly [
		"There is no rule \"%{name}\".",
		"A reason goes after \" -- \"."
	];
	"expect-unknown-key": "\"%{word}\" is none of status=401, header=\"Name: pattern\", send=\"Name: value\".";
	"expect-empty": "rotwatch-expect needs a status, header or send, as in status=401.";
	"expect-invalid-status": "\"%{status}\" is not an HTTP status, such as 401.";
	"expect-reserved-header": "send may not set %{name}.";
	"expect-invalid-value": "The value of %{name} must be printable ASCII on one line.";
	"expect-invalid-header": "\"%{text}\" is not a header in the form \"Name: value\".";
};
type Code = keyof typeof catalog;
type Placeholder<Entry> = Entry extends readonly (infer Text)[] ? Placeholder<Text> : Entry extends `${string}%{${infer Name}}${infer Rest}` ? Name | Placeholder<Rest> : never;
type ParamName<Key extends Code> = Exclude<Placeholder<(typeof catalog)[Key]>, `option:${string}`>;
type Diagnostic = {
	[Key in Code]: [
		ParamName<Key>
	] extends [
		never
	] ? {
		code: Key;
	} : {
		code: Key;
		params: {
			[Name in ParamName<Key>]: string | number | Diagnostic;
		};
	};
}[Code] & {
	/** For a note on what a change did: where the change did it. */
	location?: {
		file: string;
		line: number;
	};
};
interface Explanation {
	cause: Diagnostic;
	/** Context, such as the failure history or the reason for a lower severity. */
	notes?: Diagnostic[];
	/** Replaces the default advice of `cause`. */
	advice?: Diagnostic[];
	/** With `since`: the link works in the base commit, so a baseline entry from there is stale. */
	isRegression?: boolean;
}
type Severity = "error" | "warning" | "notice";
declare const rules: {
	readonly "missing-file": {
		readonly severity: "error";
		readonly meaning: "The file, directory or route does not exist.";
		readonly remedy: "Correct the path, or restore the file.";
	};
	readonly "missing-anchor": {
		readonly severity: "error";
		readonly meaning: "The file has no heading, id or line for the fragment.";
		readonly remedy: "Correct or remove the fragment.";
	};
	readonly "case-mismatch": {
		readonly severity: "error";
		readonly meaning: "The path or anchor has the wrong letter case.";
		readonly remedy: "Correct the case, or run `fix`.";
	};
	readonly "invalid-url": {
		readonly severity: "error";
		readonly meaning: "No browser can open the URL.";
		readonly remedy: "Correct its syntax.";
	};
	readonly "dead-link": {
		readonly severity: "error";
		readonly meaning: "The page or its domain is gone, or has failed for longer than `grace`.";
		readonly remedy: "Link to its new URL or an archived copy.";
	};
	readonly "disallowed-url": {
		readonly severity: "error";
		readonly meaning: "The URL matches `disallow`, or is not in `allow`.";
		readonly remedy: "Link elsewhere, or change the list.";
	};
	readonly "unexpected-response": {
		readonly severity: "error";
		readonly meaning: "The response does not match what `rotwatch-expect` or `markdown-twins` requires.";
		readonly remedy: "Fix the server, or change the expectation.";
	};
	readonly "invalid-sitemap": {
		readonly severity: "error";
		readonly meaning: "The sitemap is missing, malformed or over the protocol limits.";
		readonly remedy: "Regenerate it, or split it under an index.";
	};
	readonly "unexpected-rewrite": {
		readonly severity: "error";
		readonly meaning: "Next.js served the page from another path (`check-rewrites`).";
		readonly remedy: "Fix the rewrite, or list the prefix in `locales`.";
	};
	readonly "unreadable-file": {
		readonly severity: "error";
		readonly meaning: "The file could not be read or parsed.";
		readonly remedy: "Fix the reported cause, or `exclude` the file.";
	};
	readonly "permanent-redirect": {
		readonly severity: "warning";
		readonly meaning: "The URL is a permanent redirect (301 or 308).";
		readonly remedy: "Link to the new URL, or run `fix`.";
	};
	readonly "soft-404": {
		readonly severity: "warning";
		readonly meaning: "The server returns 200 with an error, parked or parent page.";
		readonly remedy: "Update or remove the link.";
	};
	readonly "content-changed": {
		readonly severity: "warning";
		readonly meaning: "The page is unrelated to the one recorded in the history.";
		readonly remedy: "Update the link, or tick it in the tracking issue.";
	};
	readonly "missing-remote-anchor": {
		readonly severity: "warning";
		readonly meaning: "The web page lacks the anchor or the quoted text.";
		readonly remedy: "Correct or remove the fragment.";
	};
	readonly "removed-route": {
		readonly severity: "warning";
		readonly meaning: "With `since`, the change removes a published URL without a redirect.";
		readonly remedy: "Add a redirect, or run `fix`.";
	};
	readonly "empty-link": {
		readonly severity: "warning";
		readonly meaning: "The link has no destination.";
		readonly remedy: "Add a URL, or remove the link.";
	};
	readonly "undefined-reference": {
		readonly severity: "warning";
		readonly meaning: "A reference link has no definition.";
		readonly remedy: "Define the label, or escape the brackets.";
	};
	readonly "malformed-link": {
		readonly severity: "warning";
		readonly meaning: "A mistyped link is rendered as text.";
		readonly remedy: "Correct its syntax, or run `fix`.";
	};
	readonly "invalid-email": {
		readonly severity: "warning";
		readonly meaning: "A `mailto:` link has no valid address.";
		readonly remedy: "Correct the address.";
	};
	readonly "mixed-content": {
		readonly severity: "warning";
		readonly meaning: "An https page loads a resource over http.";
		readonly remedy: "Load it over https.";
	};
	readonly "sitemap-entry": {
		readonly severity: "warning";
		readonly meaning: "A sitemap entry violates the protocol or an extension.";
		readonly remedy: "Correct the reported field.";
	};
	readonly "llms-txt": {
		readonly severity: "warning";
		readonly meaning: "The `llms.txt` of the site is malformed.";
		readonly remedy: "Start with a `# Title`, and use Markdown links.";
	};
	readonly replacement: {
		readonly severity: "warning";
		readonly meaning: "The URL matches one of your `replace` rules.";
		readonly remedy: "Use the replacement, or run `fix`.";
	};
	readonly "invalid-directive": {
		readonly severity: "warning";
		readonly meaning: "A `rotwatch-` comment is malformed and has no effect.";
		readonly remedy: "Correct the comment.";
	};
	readonly "baseline-growth": {
		readonly severity: "warning";
		readonly meaning: "With `since`, the change adds entries to the `baseline` file.";
		readonly remedy: "Fix those links, unless you accept them.";
	};
	readonly "stale-baseline": {
		readonly severity: "notice";
		readonly meaning: "A `baseline` entry matches no finding.";
		readonly remedy: "Run `update-baseline`.";
	};
	readonly unverified: {
		readonly severity: "notice";
		readonly meaning: "The link could not be verified.";
		readonly remedy: "Open it yourself, or use `accept` or `ignore`.";
	};
	readonly "redirect-chain": {
		readonly severity: "notice";
		readonly meaning: "The link passes through three or more redirects.";
		readonly remedy: "Link to the final URL.";
	};
	readonly "unused-definition": {
		readonly severity: "off";
		readonly meaning: "No reference uses the link definition.";
		readonly remedy: "Remove it.";
	};
	readonly "insecure-link": {
		readonly severity: "off";
		readonly meaning: "The link uses http.";
		readonly remedy: "Use https, or run `fix`.";
	};
	readonly "protocol-relative": {
		readonly severity: "off";
		readonly meaning: "The link starts with `//`, which fails in local files.";
		readonly remedy: "Start it with `https://`.";
	};
	readonly "link-text": {
		readonly severity: "off";
		readonly meaning: "The link text is missing or vague (\"click here\").";
		readonly remedy: "Describe the destination in the text or alt text.";
	};
	readonly "missing-lastmod": {
		readonly severity: "off";
		readonly meaning: "A sitemap entry has no `lastmod`.";
		readonly remedy: "Add the modification date.";
	};
};
type RuleId = keyof typeof rules;
declare const generatorNames: readonly [
	"docusaurus",
	"vitepress",
	"starlight",
	"fumadocs",
	"nextra",
	"nextjs",
	"tanstack",
	"mkdocs",
	"zensical",
	"mdbook",
	"sphinx",
	"hugo",
	"jekyll",
	"mintlify",
	"vuepress",
	"zola",
	"docsify",
	"gitbook",
	"github-wiki",
	"gitlab-wiki",
	"azure-wiki",
	"doxygen"
];
type GeneratorName = (typeof generatorNames)[number];
type List<T = string> = T | readonly T[];
type Duration = string | number;
interface LinkAndImagePatterns {
	links?: List;
	images?: List;
}
interface RouteMapping {
	/** A pattern. */
	from: string;
	/** The replacement for the match. `$1` is a capture group, or a glob's first `*`. */
	to: string;
}
interface RouteMapRule extends RouteMapping {
	/** Replace every match, not only the first. */
	global?: boolean;
	/** Pass the result to subsequent rules. */
	continue?: boolean;
}
interface HostSettings {
	match: List;
	/** HTTP statuses that count as success, in addition to the global `accept`. */
	accept?: List<number | string>;
	/** The maximum number of concurrent requests per host. */
	concurrency?: number;
	/** The minimum interval between requests to a host. */
	interval?: Duration;
	/** Whether to check fragments. Default: true. */
	anchors?: boolean;
}
interface ReplaceRule extends RouteMapping {
	message?: string;
	severity?: Severity | "off";
}
interface Options {
	/**
	 * Files, directories and globs. Default: the Markdown, MDX and sitemaps that git does not ignore.
	 */
	paths?: List;
	/** The file types to scan in directories and default paths. Default: `markdown` and `sitemap`. */
	fileTypes?: List<FileType | "all">;
	/** The directory to run in. The git root at or above it is the repository. */
	workingDirectory?: string;
	/** The config file of rotwatch or of another link checker. Default: auto-detected. */
	config?: string;
	/** Globs of files not to scan. */
	exclude?: List;
	/** Patterns of URLs not to check. */
	ignore?: List;
	/** Kinds of node whose links are not checked. */
	ignoreIn?: List<NodeKind>;
	/** Also check URLs inside code. */
	checkCode?: boolean;
	/** Use no network at all. */
	offline?: boolean;
	/** Report only what changed since this git revision; `none` checks everything. */
	since?: string;
	/**
	 * The minimum severity that fails a run. Outside the Action, `'auto'` is `'error'`, the default.
	 */
	failOn?: "error" | "warning" | "never" | "auto";
	/** The format of `output`. Default: `'text'`. */
	format?: Format;
	/** A file to write the report to. */
	output?: string;
	/** List every link in the report. */
	verbose?: boolean;
	/** Apply the fixes that are certain. */
	fix?: boolean;
	/** With `fix`: also apply an unambiguous suggestion, a move to another domain, an archived copy. */
	unsafeFixes?: boolean;
	/** With `fix`: return the edits as the report's `diff`, and change no document. */
	dryRun?: boolean;
	/** A file of accepted findings, which are counted but not reported. */
	baseline?: string;
	/** Rewrite the `baseline` file to accept this run's errors and warnings. */
	updateBaseline?: boolean;
	/** Severities, merged by rule with those of the config file. */
	rules?: Partial<Record<RuleId, Severity | "off">>;
	/** The only URLs that may be used. An empty list allows nothing. */
	allow?: LinkAndImagePatterns;
	/** URLs that may not be used. */
	disallow?: LinkAndImagePatterns;
	/** Outdated URLs and their replacements. */
	replace?: List<ReplaceRule>;
	/** The site generator whose routes links follow. Default: `'auto'`. */
	generator?: GeneratorName | "auto" | "none";
	/** The public URL of this repository's site. */
	siteUrl?: string;
	/** The site's build output, in which the local links of published pages are verified. */
	buildDirectory?: string;
	/** Verify failing and unverified local links on the deployed site. Default: `true`. */
	verifyDeployed?: boolean;
	/** The base URL or directory for links that start with `/`. */
	base?: string;
	/** Rewrites links before they are resolved. The first match wins, unless it has `continue`. */
	routeMap?: List<RouteMapRule>;
	/** Extensions, such as `'.html'`, that resolve to a Markdown source; `'.'` for no extension. */
	resolveAsMarkdown?: List;
	/** The timeout per request. Default: `'20s'`. */
	timeout?: Duration;
	/** The maximum number of retries per URL. Default: 2. */
	retries?: number;
	/** The time limit for the run. Remaining links are unverified. Default: `'30m'`. */
	timeLimit?: Duration;
	/** Cache the results of parsing files under the git directory. Default: `true` only in the CLI. */
	scanCache?: boolean;
	/** The maximum number of concurrent requests. Default: 128. */
	concurrency?: number;
	/** The maximum number of concurrent requests per host. Default: 8. */
	hostConcurrency?: number;
	/** Statuses that count as success besides 2xx: `403`, `'500-599'`, `'4xx'` or `'re:^40[13]$'`. */
	accept?: List<number | string>;
	/** Patterns of URLs to request with GET, never HEAD. */
	preferGet?: List;
	/** Patterns of URLs to request with HEAD, without reading the page. */
	preferHead?: List;
	/** Settings for the URLs that a pattern matches. */
	hosts?: List<HostSettings>;
	/** The User-Agent header. The default names rotwatch and its version. */
	userAgent?: string;
	/** The maximum number of redirects to follow. Default: 20. */
	maxRedirects?: number;
	/** `'URL-PREFIX Name: value'`; without a prefix, for the origins of `site` and `checkAgainst`. */
	header?: List;
	/** Request loopback and private addresses. */
	allowPrivate?: boolean;
	/** Sent to the GitHub API and nowhere else. Default: `GITHUB_TOKEN`. */
	token?: string;
	/** The file that stores the history. */
	history?: string;
	/** How long a URL must fail before it is broken; 0 counts the first failure. Default: `'6d'`. */
	grace?: Duration;
	/** How long a successful result is cached. Default: `'1d'`. */
	cacheTtl?: Duration;
	/** Identifies the cache entries and the tracking issue. Default: the job's id. */
	id?: string;
	/** Where to look up copies of dead pages, or `'none'`. Default: the Wayback Machine, for URLs known to be public. */
	archiveUrl?: string;
	/** The URL of a live site to check. */
	site?: string;
	/** Paths or URLs of sitemaps. */
	sitemap?: List;
	/** Also check the links on the site's pages. */
	crawl?: boolean;
	/** The maximum number of pages to crawl. Default: 10000. */
	crawlLimit?: number;
	/** Another origin at which every page of the site must exist. */
	checkAgainst?: string;
	/** Every page must have a Markdown twin. */
	markdownTwins?: boolean;
	/** A directory to save the Markdown twins in. Enables `markdownTwins`. */
	download?: string;
	/** Report pages that Next.js serves from another path. */
	checkRewrites?: boolean;
	/** Path prefixes that a rewrite may add or drop. */
	locales?: List;
	/** Skip the children of a sitemap index that return 404. */
	ignoreMissingSitemaps?: boolean;
	/**
	 * The bypass secret of a protected Vercel deployment. Default: `VERCEL_AUTOMATION_BYPASS_SECRET`.
	 */
	vercelBypass?: string;
	/** A directory to write a sitemap of the working pages to. */
	writeSitemap?: string;
	/** This run's shard index and the shard count, such as `'2/4'`. */
	shard?: string;
	/** JSON reports of shards, to merge instead of checking. */
	merge?: List;
	/** Action only: maintain a tracking issue. Default: `'auto'`. */
	issue?: boolean | "auto";
	/** Action only: the title of the tracking issue. */
	issueTitle?: string;
	/** Action only: labels for the tracking issue. */
	issueLabels?: List;
	/** Action only: the logins to assign to the tracking issue. */
	issueAssignees?: List;
	/** Action only: suggest fixes in a review. Default: `'auto'`. */
	review?: boolean | "auto";
	/** Action only: keep one comment of findings on a pull request. Default: `'auto'`. */
	comment?: boolean | "auto";
	/** Action only: implies `fix`, and commits the edits to a pull request. */
	pushFixes?: boolean;
}
declare const nodeKinds: readonly [
	"blockquote",
	"table",
	"list",
	"heading",
	"paragraph",
	"footnote",
	"html",
	"link",
	"image",
	"definition",
	"autolink",
	"code"
];
type NodeKind = (typeof nodeKinds)[number];
declare const fileTypes: readonly [
	"markdown",
	"sitemap",
	"notebook",
	"quarto",
	"rst",
	"asciidoc",
	"html"
];
type FileType = (typeof fileTypes)[number];
declare const formats: readonly [
	"text",
	"json",
	"markdown",
	"sarif",
	"junit",
	"github"
];
type Format = (typeof formats)[number];
interface SourceLocation {
	line: number;
	column: number;
	endLine: number;
	endColumn: number;
}
type UnavailableReason = "git-ignored" | "submodule" | "sparse-checkout" | "outside-repository";
type UnknowableReason = UnavailableReason | "generated" | "templated" | "draft";
type SkipReason = "ignored" | "offline" | "example-domain" | "private-address" | "other-scheme" | "github-page" | "robots-txt" | "empty" | "unchanged";
type BrokenReason = "missing-file" | "missing-anchor" | "case-mismatch" | "invalid-url" | "invalid-email" | "not-found" | "no-such-domain" | "redirect-loop" | "bad-certificate" | "soft-404" | "missing-remote-anchor" | "unexpected-response"
/** An outage that has lasted longer than `grace`. Only the history assigns this reason. */
 | "long-failing"
/** The page is unrelated to its fingerprint in the history. */
 | "content-changed";
type UnverifiedReason = UnknowableReason | "server-error" | "connection-refused" | "timeout" | "connection-reset" | "tls-failure" | "zone-failure" | "disabled" | "login-required" | "forbidden" | "rate-limited" | "bot-challenge" | "unexpected-status" | "unknown-host" | "dns-failure" | "incomplete-certificate-chain" | "too-many-redirects" | "scripted-page" | "too-large" | "request-failed" | "invalid-encoding" | "unreleased" | "no-network" | "out-of-time";
interface Redirect {
	status: number;
	/** The absolute target URL of this hop. */
	to: string;
}
interface FailureHistory {
	firstFailure: string;
	/** Runs that have failed since then, this one included. */
	failedRuns: number;
	lastSuccess?: string;
	/** The URL was broken and recovered shortly before this failure. */
	intermittent?: true;
}
interface ContentSummary {
	/** Empty if the page has none, or was requested with credentials. */
	title: string;
	/** The hashes of the title's first and last segment; 0 for an empty one. */
	titleHashes: number[];
	/** The hash of the registrable domain after redirects. */
	domainHash: number;
	languageHash: number;
	/** The server may select another language for the same URL. */
	isMultilingual: boolean;
	/** One character for each term, whose code is the term's hash, by descending weight. */
	terms: string;
}
interface Evidence {
	/** The last HTTP status. */
	status?: number;
	redirects?: Redirect[];
	past?: FailureHistory;
	/** The URL is in a public repository. */
	isPublic?: true;
	/** The URL worked without credentials, and every host in its redirect chain has a public address. */
	publicSuccess?: true;
	/** The URL's repository is not visible: it is private or deleted. */
	mayBePrivate?: true;
	/** Present from the checker until `detectContentChanges`, which replaces it with `fingerprint`. */
	content?: ContentSummary;
	fingerprint?: string;
	/** The content changed, and an acknowledgement accepts it. */
	isContentAccepted?: true;
	/** The redirect's target, on another domain, has the content that the URL's own domain served. */
	isMoveVerified?: true;
	/** No URL of this host got a response in this run, while another host's did. */
	isHostSilent?: true;
}
interface VerdictProblem extends Evidence {
	/** What was observed. */
	cause: Diagnostic;
	/** Context that follows the cause, such as what a change did to the target. */
	notes?: Diagnostic[];
	/** Replaces the default advice of `cause`. */
	advice?: Diagnostic;
	/** A complete replacement for the link's URL. */
	suggestion?: string;
	/** Whether `fix` may apply `suggestion`. */
	certain?: boolean;
}
type Verdict = ({
	kind: "ok";
} & Evidence)
/** `location` is the last permanent hop, with the link's fragment. `certain` allows `fix`. */
 | ({
	kind: "redirected";
	location: string;
	certain: boolean;
} & Evidence)
/**
 * `isTolerated`: the link is incorrect but works on its current host, so it is at most a warning.
 */
 | ({
	kind: "broken";
	reason: BrokenReason;
	isTolerated?: true;
} & VerdictProblem) | ({
	kind: "unverified";
	reason: UnverifiedReason;
} & VerdictProblem) | {
	kind: "skipped";
	reason: SkipReason;
};
type ConventionName = "twin" | "overlay" | "guest" | "root" | "editions" | "elsewhere" | "routes" | "redirects" | "names" | "symbols" | "generated" | "partials" | "heading-ids" | "slugs" | "unknown-slugs" | "includes";
interface RunRecord {
	/** ISO 8601. */
	date: string;
	links: number;
	broken: number;
	/** URLs that are broken now and were not in the run before. */
	new: number;
	/** URLs that were broken, and now work or are no longer linked. */
	fixed: number;
	/** The run was offline or interrupted, so `broken` may be too low. */
	partial?: true;
}
interface Trends {
	newlyBroken: string[];
	fixed: string[];
	/** Links that newly break in a week, on average; absent until the history spans a week. */
	weeklyAverage?: number;
	worstDomains: {
		domain: string;
		broken: number;
	}[];
}
interface Observation {
	/** An absolute URL with its fragment; for a broken local link, `FILE: URL`. */
	key: string;
	/** The verdict before the history is applied. */
	verdict: Verdict;
	/** Taken from the history, not from a request. */
	reused?: true;
}
type UnsafeFixKind = "suggestion" | "redirect" | "archive";
/** A problem reported to the user, at the source location of the URL. */
export interface Finding extends SourceLocation {
	rule: RuleId;
	severity: Severity;
	/** The source URL, after the format's unescaping; `''` for a file-level problem. */
	url: string;
	/** Repository-relative path with forward slashes; a URL for a live page. */
	file: string;
	/** The cause and the next step. It is self-contained, and includes any suggestion. */
	message: string;
	/** A code for the cause, such as `not-found` or `bot-challenge`. */
	reason?: string;
	/** A URL to write instead. */
	suggestion?: string;
	/** The last HTTP status. */
	status?: number;
	/**
	 * The text, escaped, that replaces the finding's range. It is certain, unless `unsafe` names the
	 * evidence on which `unsafe-fixes` chose it.
	 */
	fix?: {
		text: string;
		unsafe?: UnsafeFixKind;
	};
	/** A copy of the dead page in the web archive. */
	archived?: string;
	history?: FailureHistory;
	/** With `since`: the heading or moved file whose change broke this link. */
	causedBy?: {
		file: string;
		line: number;
	};
	/** In `fixed`: the location of the added redirect, which may be in another file. */
	fixedAt?: {
		file: string;
		line: number;
	};
}
type FindingData = Omit<Finding, "message">;
interface Diagnosis extends FindingData {
	explanation: Explanation;
}
interface Edit {
	start: number;
	end: number;
	text: string;
}
interface Summary {
	files: number;
	links: number;
	ok: number;
	redirected: number;
	broken: number;
	unverified: number;
	skipped: number;
	requests: number;
	seconds: number;
	/** With `since`: the number of findings that predate the change and are omitted. */
	existing?: number;
	/** With `baseline`: the number of findings that it accepts, which are omitted. */
	baselined?: number;
	/**
	 * The number of unverified links that a rate limit or the end of the run left unchecked, if any.
	 */
	left?: number;
}
interface ListedLink {
	url: string;
	file: string;
	line: number;
	column: number;
	verdict: Verdict["kind"];
	/** The reason code, if the verdict is not `ok`. */
	reason?: string;
}
type UncheckedCounts = Partial<Record<"offline" | "unchanged" | "ignored" | "private-address" | "robots-txt" | "files" | "unaffected" | "unaffected-files", number>>;
type CheckResult = Pick<Report<Diagnosis>, "summary" | "findings">;
interface FileEdits {
	file: string;
	digest: string;
	edits: Edit[];
}
interface SiteVerification {
	kind: "build-directory" | "deployed";
	/** The directory, or the site's URL. */
	location: string;
	/** The number of links whose verdict is the site's. */
	verified: number;
	/** The number of those whose verdict differs from the sources'. */
	changed: number;
	/** The number of published files whose page is stale or absent. */
	unmatchedPages: number;
}
/** The result of a run. `Item` is `Diagnosis` until the report is published. */
export interface Report<Item = Finding> {
	version: 1;
	summary: Summary;
	/** Sorted by file, line and column. */
	findings: Item[];
	/** The findings grouped by cause, largest group first. Present in every run's report. */
	groups?: Group[];
	/** With `fix`: the findings that were fixed, which `findings` excludes. */
	fixed?: Item[];
	/** With `dry-run`, instead of `fixed`: the edits that `fix` would make, for `git apply`. */
	diff?: string;
	/** With `verbose`: every link. */
	links?: ListedLink[];
	/** The detected docs sites; `root` is `.` for the repository root. */
	generators?: {
		name: GeneratorName;
		root: string;
	}[];
	/** The link conventions inferred per directory. `links` is the number of supporting links. */
	conventions?: {
		folder: string;
		name: ConventionName;
		description: string;
		links: number;
	}[];
	/** The built sites that local links were verified in. */
	verifications?: SiteVerification[];
	/** For each cluster of similar errors, a sentence that names the option that may resolve it. */
	hints?: string[];
	/** Why the run left some links unchecked, if it did not complete. */
	incomplete?: "time-limit" | "interrupted" | "no-network";
	/** Present if the run skipped checkable links or docs files. */
	unchecked?: UncheckedCounts;
	/** With a history: oldest first, ending with this run. */
	history?: RunRecord[];
	trends?: Trends;
	/** With `merge`: the number of shard reports merged. */
	shardCount?: number;
	/** With `shard`: the data that `merge` needs. Its content is not part of the public API. */
	shard?: {
		index: number;
		count: number;
		scope: string;
		/** `HEAD`; absent outside git. */
		commit?: string;
		/** By name, a digest of each setting that all shards must share. */
		settingDigests: Record<string, string>;
		observations: Observation[];
		/** How many of `summary.files` only this shard scanned, such as crawled pages. */
		ownFiles?: number;
		/** The explanation of each of `findings`, then of each of `fixed`. */
		explanations: Explanation[];
		/** The result before `fix`, if that wrote a file. */
		beforeFix?: CheckResult;
		fileEdits?: FileEdits[];
		/** With `baseline`: what the merge needs to find stale entries and to update the file. */
		baseline?: {
			accepted: Diagnosis[];
			scannedFiles: string[];
		};
	};
}
interface Group {
	rule: RuleId;
	severity: Severity;
	/** The URL, host or directory that the cause refers to, if any. */
	subject?: string;
	/** What is wrong, in whole sentences. */
	cause: string;
	/** `cause` without its context, such as the failure history. Absent if that is all of it. */
	briefCause?: string;
	/** What to do. */
	advice?: string;
	count: number;
	/** Indexes into the report's `findings`, in order. */
	findings: number[];
}
interface Options$1 extends Options {
	/** Aborts the call, which then rejects with `signal.reason`, as `fetch` does. */
	signal?: AbortSignal;
}
/** The result of checking one URL. */
export interface UrlVerdict {
	verdict: Verdict["kind"];
	/** Why it is broken, unverified or skipped, as a code such as `not-found`. */
	reason?: string;
	/** The last HTTP status. */
	status?: number;
	/** The target of a permanent redirect. */
	location?: string;
}
/**
 * Checks a repository, a sitemap or a site as the CLI does, including its config file. Findings are
 * in the report. Rejects only if the check cannot run, for example on an invalid option, or if
 * `signal` aborts.
 */
export declare function check(options?: Options$1): Promise<Report>;
/** Checks one absolute URL, without a config file or history. */
export declare function checkUrl(url: string, options?: Options$1): Promise<UrlVerdict>;

export {
	Options$1 as Options,
};

export {};
