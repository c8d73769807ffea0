"use strict";
exports.id = 6059;
exports.ids = [6059,2743];
exports.modules = {

/***/ 52743:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ containsSitemap),
/* harmony export */   PE: () => (/* binding */ downloadFile),
/* harmony export */   Qc: () => (/* binding */ parseRouting),
/* harmony export */   U3: () => (/* binding */ isHtmlType),
/* harmony export */   V1: () => (/* binding */ getContentResponse),
/* harmony export */   XN: () => (/* binding */ maxPageBytes),
/* harmony export */   _8: () => (/* binding */ decodeTextBody),
/* harmony export */   b2: () => (/* binding */ isMissing),
/* harmony export */   bB: () => (/* binding */ startsAsHtml),
/* harmony export */   bf: () => (/* binding */ isGzip),
/* harmony export */   e1: () => (/* binding */ decodeHtmlBody),
/* harmony export */   getDownloadFailure: () => (/* binding */ getDownloadFailure),
/* harmony export */   gi: () => (/* binding */ hasHtmlBody),
/* harmony export */   uD: () => (/* binding */ isOutage),
/* harmony export */   xC: () => (/* binding */ createOutageProblem),
/* harmony export */   zT: () => (/* binding */ PageFetcher)
/* harmony export */ });
/* harmony import */ var _checker_http_content_page_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37727);
/* harmony import */ var _util_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42195);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1064);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31929);
/* harmony import */ var _sitemap_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69848);





/** The length of the prefix that is inspected to detect HTML. */
const sniffedLength = 2000;
/** Returns the response unless it is an error, a login page or a bot challenge. */
function getContentResponse({ verdict, response }) {
    if (!response || response.status < 200 || response.status > 299)
        return undefined;
    return verdict.kind !== 'unverified' || verdict.reason === 'too-large' ? response : undefined;
}
function isMissing(verdict) {
    return verdict.kind === 'broken' && verdict.reason === 'not-found';
}
function isHtmlType(contentType = '') {
    return /^\s*(text\/html|application\/xhtml\+xml)/i.test(contentType);
}
function isGzip(bytes) {
    return bytes[0] === 0x1f && bytes[1] === 0x8b;
}
function startsAsHtml(text) {
    const start = text.slice(0, sniffedLength).replace(/<!--[^]*?-->|<\?xml[^>]*>/g, '');
    return /^\s*<(!doctype\s+html|html|head|body)[\s>]/i.test(start);
}
function hasHtmlBody({ body }) {
    return startsAsHtml(body.toString('utf8', 0, sniffedLength));
}
/** A page's text, in the charset that it or its server declares. */
function decodeHtmlBody({ headers, body }) {
    const decoder = (0,_checker_http_content_page_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .createPageDecoder */ .a3)(body.subarray(0, _checker_http_content_page_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .sniffedBytes */ .XT), headers['content-type'] ?? '');
    return decoder.write(body) + (decoder.end() ?? '');
}
/** Decodes a non-HTML body. Returns `''` for binary data. */
function decodeTextBody({ body }) {
    try {
        return (0,_util_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(body).text;
    }
    catch {
        return '';
    }
}
/** Returns the reason why a download has no content. */
function getDownloadFailure(verdict) {
    if ('cause' in verdict)
        return verdict.cause;
    if (verdict.kind !== 'skipped')
        return { code: 'download-status', params: { status: verdict.status ?? 200 } };
    return verdict.reason === 'private-address'
        ? { code: 'download-private' }
        : { code: 'download-skipped', params: { skipReason: verdict.reason } };
}
const maxPageBytes = 10 * 1024 * 1024;
/** Fetches the site's pages, so that the crawl and the check of rewrites share one request. */
class PageFetcher {
    web;
    routings = new Map();
    prefetched = new Map();
    constructor(web) {
        this.web = web;
    }
    fetchPage(url, review) {
        const fetched = this.prefetched.get(url) ??
            this.web.fetch(url, {
                maxBytes: maxPageBytes,
                shouldKeepBody: (type) => type === '' || isHtmlType(type),
                reviewResponse: review,
            });
        this.prefetched.delete(url);
        this.routings.set(url, fetched.then(parseRouting));
        return fetched;
    }
    /** Fetches a page before the crawl, which then reuses the response. */
    prefetch(url) {
        const fetched = this.fetchPage(url);
        this.prefetched.set(url, fetched);
        return fetched;
    }
    /** Resolves to undefined if the page has no content. */
    getRouting(url) {
        const page = (0,_context_js__WEBPACK_IMPORTED_MODULE_1__/* .stripUrlFragment */ .vE)(url);
        return this.routings.get(page) ?? this.fetchPage(page).then(parseRouting);
    }
}
function parseRouting(fetched) {
    const response = getContentResponse(fetched);
    if (!response)
        return undefined;
    const { url, headers } = response;
    return {
        url,
        rewrittenPath: headers['x-nextjs-rewritten-path'],
        hasRsc: /(^|,)\s*rsc\s*(,|$)/i.test(headers.vary ?? ''),
    };
}
async function downloadFile(context, url, maxBytes = _sitemap_js__WEBPACK_IMPORTED_MODULE_3__/* .maxSitemapBytes */ .FL) {
    if ((0,_context_js__WEBPACK_IMPORTED_MODULE_1__/* .isIgnored */ .pi)(context, url))
        return { url, verdict: { kind: 'skipped', reason: 'ignored' } };
    if (!context.web)
        return { url, verdict: { kind: 'skipped', reason: 'offline' } };
    const fetched = await context.web.fetch(url, { maxBytes });
    return { url, verdict: fetched.verdict, response: getContentResponse(fetched) };
}
/** Whether the download failed with a network error, 5xx or 429, so the file may exist. */
function isOutage({ verdict, response }) {
    if (response || verdict.kind === 'skipped' || isMissing(verdict))
        return false;
    const { status } = verdict;
    return status === undefined || status >= 500 || status === 429;
}
/** Creates the problem for an optional file, such as llms.txt, that an outage made unreadable. */
function createOutageProblem({ verdict }) {
    const params = { cause: getDownloadFailure(verdict) };
    return (0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .createFileProblem */ .GT)('unverified', { code: 'optional-file-unreadable', params });
}
const sitemapStart = /<\?xml|<([\w.-]+:)?(urlset|sitemapindex|rss|feed)\b|^\W{0,9}https?:\/\//;
/** Whether a download looks like a sitemap. Many sites return a catch-all response for any path. */
function containsSitemap({ response }) {
    if (!response)
        return false;
    if (isGzip(response.body))
        return true;
    // With NUL bytes removed, UTF-16 matches the ASCII pattern.
    const start = response.body.toString('latin1', 0, 4000).replaceAll('\0', '');
    const isXmlType = /\/xml\b/i.test(response.headers['content-type'] ?? '');
    return !hasHtmlBody(response) && (isXmlType || sitemapStart.test(start));
}


/***/ }),

/***/ 69848:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FL: () => (/* binding */ maxSitemapBytes),
/* harmony export */   I$: () => (/* binding */ maxSitemapEntries),
/* harmony export */   V2: () => (/* binding */ createEmptySitemap),
/* harmony export */   _T: () => (/* binding */ extensionNamespaces),
/* harmony export */   nl: () => (/* binding */ maxSitemapUrlLength),
/* harmony export */   qT: () => (/* binding */ createRejectedSitemap),
/* harmony export */   wH: () => (/* binding */ getCanonicalName),
/* harmony export */   x9: () => (/* binding */ sitemapNamespace),
/* harmony export */   xd: () => (/* binding */ createInvalidSitemap)
/* harmony export */ });
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31929);

/** The protocol's limits for one file. */
const maxSitemapEntries = 50_000;
const maxSitemapBytes = 50 * 1024 * 1024;
const maxSitemapUrlLength = 2047;
function createEmptySitemap(file) {
    return { file, isIndex: false, entries: [], links: [], problems: [], verdicts: new Map() };
}
/** Creates the result for an unreadable sitemap. */
function createRejectedSitemap(file, problem) {
    return { ...createEmptySitemap(file), problems: [problem] };
}
/** Creates the result for a sitemap that violates the protocol as a whole. */
function createInvalidSitemap(file, cause) {
    return createRejectedSitemap(file, (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .createFileProblem */ .GT)('invalid-sitemap', cause));
}
const sitemapNamespace = 'http://www.sitemaps.org/schemas/sitemap/0.9';
/** The supported extensions' namespaces, by canonical prefix. */
const extensionNamespaces = new Map([
    ['image', 'http://www.google.com/schemas/sitemap-image/1.1'],
    ['video', 'http://www.google.com/schemas/sitemap-video/1.1'],
    ['news', 'http://www.google.com/schemas/sitemap-news/0.9'],
    ['xhtml', 'http://www.w3.org/1999/xhtml'],
]);
/** Matches an extension's namespace with common mistakes: another host, scheme or version. */
const extensionPattern = /\/sitemap-(image|video|news)\/|\/(xhtml)\d*\//;
/**
 * Returns an element's name with the canonical prefix, such as `loc` or `image:loc`. Returns
 * undefined for an unsupported extension.
 */
function getCanonicalName(element, root) {
    const { name, namespace, prefix } = element;
    if (namespace === undefined) {
        if (prefix === '' || prefix === root.prefix)
            return name;
        return extensionNamespaces.has(prefix) ? element.qualifiedName : undefined;
    }
    if (namespace === root.namespace || namespace === sitemapNamespace) {
        // Some files bind `xmlns:image` to the sitemap namespace.
        return prefix !== root.prefix && extensionNamespaces.has(prefix) ? element.qualifiedName : name;
    }
    const match = extensionPattern.exec(`${namespace}/`);
    const canonicalPrefix = match?.[1] ?? match?.[2];
    return canonicalPrefix === undefined ? undefined : `${canonicalPrefix}:${name}`;
}


/***/ }),

/***/ 9927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cq: () => (/* binding */ readAllSitemaps),
/* harmony export */   Mc: () => (/* binding */ getSearchDirectories),
/* harmony export */   am: () => (/* binding */ sitemapNames)
/* harmony export */ });
/* harmony import */ var _config_option_types_option_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(811);
/* harmony import */ var _extract_html_tokenizer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43410);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49997);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1064);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31929);
/* harmony import */ var _responses_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52743);
/* harmony import */ var _sitemap_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69848);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85833);








/** Parses the `Sitemap:` lines of a robots.txt. robots-parser does not return their positions. */
function parseRobotsIndex(response) {
    const text = (0,_responses_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeTextBody */ ._8)(response);
    const lines = text.matchAll(/^([ \t]*sitemap[ \t]*:[ \t]*)([^\s#]+)/gim);
    const urls = Array.from(lines, ({ index, 1: label = '', 2: value = '' }) => {
        const start = index + label.length;
        return { value, start, end: start + value.length };
    });
    return createImplicitIndex(response.url, text, urls);
}
/** The `<link rel="sitemap">` elements of a page. */
function parsePageIndex(response) {
    const html = (0,_responses_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeHtmlBody */ .e1)(response);
    const urls = [];
    (0,_extract_html_tokenizer_js__WEBPACK_IMPORTED_MODULE_1__/* .readHtml */ .y8)(html, 0, (tag) => {
        if (tag.type !== 'open' || tag.name.toLowerCase() !== 'link')
            return;
        const href = (0,_extract_html_tokenizer_js__WEBPACK_IMPORTED_MODULE_1__/* .getAttribute */ .D$)(tag, 'href');
        if (href && /\bsitemap\b/i.test((0,_extract_html_tokenizer_js__WEBPACK_IMPORTED_MODULE_1__/* .getAttribute */ .D$)(tag, 'rel')?.value ?? ''))
            urls.push(href);
    });
    return createImplicitIndex(response.url, html, urls);
}
function createImplicitIndex(file, text, urls) {
    const lines = new _util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .LineIndex */ .rr(text);
    const entries = new Map();
    for (const { value, start, end } of urls) {
        const href = (0,_context_js__WEBPACK_IMPORTED_MODULE_2__/* .parseWebUrl */ .BD)(value, file)?.href;
        if (href === undefined || entries.has(href))
            continue;
        const link = (0,_documents_js__WEBPACK_IMPORTED_MODULE_3__/* .createImplicitLink */ .oU)(file, value, lines.getSpan(start, end));
        link.absoluteUrl = href;
        entries.set(href, { link, href });
    }
    return { ...(0,_sitemap_js__WEBPACK_IMPORTED_MODULE_5__/* .createEmptySitemap */ .V2)(file), isIndex: true, entries: [...entries.values()] };
}
/** Every sitemap of a run: those of `sitemap`, of the repository, and of `site`. */
async function* readAllSitemaps(context, sources, discovered) {
    const { walk } = sources;
    const { sitemap, site } = context.settings;
    const urls = sitemap.filter(_config_option_types_option_type_js__WEBPACK_IMPORTED_MODULE_0__/* .isWebUrl */ .O9).map((input) => new URL(input).href);
    if (site !== undefined && (0,_context_js__WEBPACK_IMPORTED_MODULE_2__/* .isSitemapUrl */ .jl)(site))
        urls.push(new URL(site).href);
    const named = sitemap
        .filter((input) => !(0,_config_option_types_option_type_js__WEBPACK_IMPORTED_MODULE_0__/* .isWebUrl */ .O9)(input))
        .map((input) => ({ file: (0,_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .resolveSitemapPath */ .D)(context, input), named: true }));
    for (const { file, named: isNamed } of [...named, ...discovered]) {
        yield* walk.walkFile(file, isNamed);
    }
    for (const url of new Set(urls)) {
        if (!walk.hasRead(url))
            yield* walk.walkDownload(await (0,_responses_js__WEBPACK_IMPORTED_MODULE_4__/* .downloadFile */ .PE)(context, url));
    }
    if (site !== undefined)
        yield* discoverSitemaps(context, site, sources);
}
const defaultNames = ['sitemap.xml', 'sitemap-unindexed.xml'];
/** The file names of Yoast, Astro and Gatsby, and WordPress, tried until one is found. */
const fallbackNames = ['sitemap_index.xml', 'sitemap-index.xml', 'wp-sitemap.xml', 'sitemap.xml.gz'];
const sitemapNames = [...defaultNames, ...fallbackNames];
/** Returns the directories to search for a site's metadata files: its path, then its root. */
function getSearchDirectories(site) {
    const directory = (0,_context_js__WEBPACK_IMPORTED_MODULE_2__/* .getSiteDirectory */ .Fb)(site);
    return directory.pathname === '/' ? [directory] : [directory, new URL('/', directory)];
}
/** Yields a live site's sitemaps from the first search directory that has any. */
async function* discoverSitemaps(context, site, sources) {
    const { walk, robots } = sources;
    const foundBefore = walk.foundCount;
    const hasFound = () => walk.foundCount > foundBefore;
    const misses = [];
    for (const directory of getSearchDirectories(site)) {
        const robotsFile = await robots.fetchFromDirectory(directory);
        if (robotsFile.response)
            yield* readImplicitIndex(parseRobotsIndex(robotsFile.response), walk);
        for (const name of defaultNames)
            misses.push(...(yield* probeSitemap(context, new URL(name, directory), walk)));
        // Skip the fallback names after an outage.
        for (const name of misses.some(_responses_js__WEBPACK_IMPORTED_MODULE_4__/* .isOutage */ .uD) ? [] : fallbackNames) {
            if (hasFound())
                break;
            // Ignore a firewall's 403 for a WordPress path: it is unrelated to this site's sitemap.
            misses.push(...(yield* probeSitemap(context, new URL(name, directory), walk)).filter(_responses_js__WEBPACK_IMPORTED_MODULE_4__/* .isOutage */ .uD));
        }
        // The crawl reports an unreadable robots.txt itself.
        if (!context.settings.crawl)
            misses.push(robotsFile);
        if (hasFound())
            break;
    }
    if (walk.foundCount === 0 && !misses.some(_responses_js__WEBPACK_IMPORTED_MODULE_4__/* .isOutage */ .uD)) {
        const home = await fetchHomePage(context, site, sources);
        if (home)
            yield* readImplicitIndex(parsePageIndex(home), walk);
    }
    if (walk.foundCount > 0 || context.settings.crawl) {
        // A site that is down altogether is reported by the crawl, so its outages are not repeated here.
        const outages = walk.foundCount === 0 && misses.every(_responses_js__WEBPACK_IMPORTED_MODULE_4__/* .isOutage */ .uD) ? [] : misses.filter(_responses_js__WEBPACK_IMPORTED_MODULE_4__/* .isOutage */ .uD);
        for (const outage of outages)
            yield (0,_sitemap_js__WEBPACK_IMPORTED_MODULE_5__/* .createRejectedSitemap */ .qT)(outage.url, (0,_responses_js__WEBPACK_IMPORTED_MODULE_4__/* .createOutageProblem */ .xC)(outage));
        return;
    }
    // No sitemap was found. Report the likely cause: a login or an outage, or a page at sitemap.xml.
    const cause = misses.find(({ response, verdict }) => !response && !(0,_responses_js__WEBPACK_IMPORTED_MODULE_4__/* .isMissing */ .b2)(verdict)) ??
        misses.find(({ url, response }) => response && url.endsWith('/sitemap.xml'));
    if (cause)
        yield* walk.walkDownload(cause);
}
/** Reads the sitemap at a URL that may not exist. Returns the download if it has no sitemap. */
async function* probeSitemap(context, { href }, walk) {
    if (walk.hasRead(href))
        walk.foundCount++;
    if (walk.hasRead(href) || walk.unreachable.some(({ url }) => url === href))
        return [];
    const result = await (0,_responses_js__WEBPACK_IMPORTED_MODULE_4__/* .downloadFile */ .PE)(context, href);
    if (!(0,_responses_js__WEBPACK_IMPORTED_MODULE_4__/* .containsSitemap */ .B9)(result))
        return [result];
    yield* walk.walkDownload(result);
    return [];
}
async function* readImplicitIndex(index, walk) {
    yield* walk.walkChildren(index);
    // The file is not a sitemap, so report it only if a sitemap that it references has a problem.
    index.links = index.links.filter((link) => index.verdicts.get(link)?.kind !== 'ok');
    if (index.links.length + index.problems.length > 0)
        yield index;
}
/** Resolves to undefined if the page is missing, ignored or disallowed. */
async function fetchHomePage(context, site, { robots, pageFetcher }) {
    const page = (0,_context_js__WEBPACK_IMPORTED_MODULE_2__/* .getStartUrl */ .c4)(site);
    const mayRead = !(0,_context_js__WEBPACK_IMPORTED_MODULE_2__/* .isIgnored */ .pi)(context, page) && (await robots.getRules(new URL(page).origin)).allows(page);
    return pageFetcher && mayRead ? (0,_responses_js__WEBPACK_IMPORTED_MODULE_4__/* .getContentResponse */ .V1)(await pageFetcher.prefetch(page)) : undefined;
}


/***/ }),

/***/ 65653:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ RobotsFiles)
/* harmony export */ });
/* harmony import */ var robots_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87211);
/* harmony import */ var robots_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(robots_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_memoize_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28692);
/* harmony import */ var _responses_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52743);



/** RFC 9309 requires that at least 500 KiB be read. */
const maxRobotsBytes = 1024 * 1024;
const productToken = 'rotwatch';
/** The robots.txt files of a run, each requested once. */
class RobotsFiles {
    context;
    constructor(context) {
        this.context = context;
    }
    fetchFromDirectory(directory) {
        return this.fetchFile(new URL('robots.txt', directory).href);
    }
    getRules = (0,_util_memoize_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)(async (origin) => parseCrawlRules(await this.fetchFromDirectory(origin)));
    fetchFile = (0,_util_memoize_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((url) => (0,_responses_js__WEBPACK_IMPORTED_MODULE_1__/* .downloadFile */ .PE)(this.context, url, maxRobotsBytes));
}
function parseCrawlRules(result) {
    const { url, verdict, response } = result;
    if (response) {
        const robots = robots_parser__WEBPACK_IMPORTED_MODULE_0___default()(url, replaceCrawlDelays((0,_responses_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeTextBody */ ._8)(response)));
        return { allows: (page) => robots.isAllowed(page, productToken) !== false };
    }
    // RFC 9309: with a 4xx there are no rules; while a server fails, everything is forbidden.
    if (!(0,_responses_js__WEBPACK_IMPORTED_MODULE_1__/* .isOutage */ .uD)(result))
        return { allows: () => true };
    return { allows: () => false, fetchFailure: (0,_responses_js__WEBPACK_IMPORTED_MODULE_1__.getDownloadFailure)(verdict) };
}
/**
 * Replaces each `Crawl-delay` with an empty `Disallow`. Under RFC 9309, a group with only a
 * `Crawl-delay` would otherwise share the rules of the next group, which is for another bot.
 */
function replaceCrawlDelays(robots) {
    return robots.replace(/^[ \t]*crawl-delay[ \t]*:.*/gim, 'Disallow:');
}


/***/ }),

/***/ 85833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ SitemapWalk),
  D: () => (/* binding */ resolveSitemapPath)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/repo/tree.ts
var repo_tree = __webpack_require__(52990);
// EXTERNAL MODULE: ./src/resolve/url.ts
var resolve_url = __webpack_require__(75761);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/sitemap/context.ts
var sitemap_context = __webpack_require__(1064);
// EXTERNAL MODULE: ./src/sitemap/documents.ts
var documents = __webpack_require__(31929);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/util/encoding.ts
var encoding = __webpack_require__(42195);
// EXTERNAL MODULE: ./src/extract/document.ts
var extract_document = __webpack_require__(89480);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/sitemap/sitemap.ts
var sitemap_sitemap = __webpack_require__(69848);
;// CONCATENATED MODULE: ./src/sitemap/builder.ts






/** A sitemap over the protocol's limit is still checked, up to this many entries. */
const maxParsedEntryCount = 2 * sitemap_sitemap/* maxSitemapEntries */.I$;
/** Collects the entries of one file, in any format, and applies the rules for their URLs. */
class SitemapBuilder {
    file;
    options;
    entries = [];
    links = [];
    problems = [];
    firstLines = new Map();
    lines;
    entryCount = 0;
    /** The number of entries and of other elements at entry level. */
    itemCount = 0;
    constructor(file, text, options) {
        this.file = file;
        this.options = options;
        this.lines = new util_text/* LineIndex */.rr(text);
    }
    /** Counts an entry or another entry-level element. Returns false above `maxParsedEntryCount`. */
    countItem(isEntry = true) {
        if (isEntry)
            this.entryCount++;
        return ++this.itemCount <= maxParsedEntryCount;
    }
    addEntry(loc) {
        const link = this.createLinkAt(loc);
        if (!/^https?:\/\//i.test(link.url)) {
            const code = (0,resolve_url/* hasScheme */.EV)(link.url) ? 'entry-not-http' : 'entry-relative';
            this.addProblem(link, 'invalid-sitemap', { code });
            return undefined;
        }
        // The checker reports unparsable URLs.
        this.links.push(link);
        const url = (0,sitemap_context/* parseWebUrl */.BD)(link.url);
        if (!url)
            return undefined;
        // The parser's string is a copy, whereas a slice would keep the whole file in memory.
        if (url.href === link.url)
            link.url = url.href;
        const entry = { link, href: url.href };
        this.entries.push(entry);
        this.checkUrl(entry);
        return entry;
    }
    addExtensionLink(value, role) {
        const link = this.createLinkAt(value);
        link.role = role;
        if (role === 'image')
            link.within = ['image'];
        if ((0,resolve_url/* hasScheme */.EV)(link.url))
            this.links.push(link);
        else
            this.addProblem(link, 'sitemap-entry', { code: 'extension-url-relative' });
    }
    getLocation({ start, end }) {
        return { ...this.lines.getSpan(start, end), url: '' };
    }
    addProblem(location, rule, cause) {
        if (this.problems.length < 2 * maxParsedEntryCount)
            this.problems.push((0,documents/* createRuleProblem */.ir)(location, rule, cause));
    }
    build(isIndex) {
        const { file, entries, links, problems } = this;
        if (this.entryCount > sitemap_sitemap/* maxSitemapEntries */.I$ || this.itemCount > maxParsedEntryCount) {
            problems.push((0,documents/* createFileProblem */.GT)('invalid-sitemap', this.describeSize()));
        }
        return { file, isIndex, entries, links, problems, verdicts: new Map() };
    }
    createLinkAt({ text, start, end, form, fixable }) {
        const span = this.lines.getSpan(start, end);
        return this.options.editable && fixable !== false
            ? (0,extract_document/* createLink */.d)(this.file, text, { form, role: 'link', within: documents/* withinLink */.C3 }, span)
            : (0,documents/* createImplicitLink */.oU)(this.file, text, span);
    }
    checkUrl({ link, href }) {
        const firstLine = this.firstLines.get(href);
        if (firstLine === undefined)
            this.firstLines.set(href, link.line);
        else
            this.addProblem(link, 'sitemap-entry', { code: 'entry-duplicate', params: { firstLine } });
        if (link.url.length > sitemap_sitemap/* maxSitemapUrlLength */.nl) {
            const message = { code: 'entry-too-long', params: { length: link.url.length } };
            this.addProblem(link, 'sitemap-entry', message);
        }
    }
    describeSize() {
        return this.itemCount > maxParsedEntryCount
            ? { code: 'sitemap-entries-truncated' }
            : {
                code: 'sitemap-too-many-entries',
                params: { count: this.entryCount.toLocaleString('en') },
            };
    }
}

// EXTERNAL MODULE: ./src/sitemap/responses.ts
var responses = __webpack_require__(52743);
;// CONCATENATED MODULE: ./src/sitemap/read.ts







const tooLarge = { code: 'sitemap-too-large' };
/** Twice the line count of 50 MB of indented XML. Each line's offset is stored in memory. */
const maxLineCount = 5_000_000;
const templateSyntax = /\{[{%]|<%|<\?(php|=)|\$\{/;
/** Parses a sitemap in any supported format. Errors are returned as problems. */
async function readSitemap(file, bytes, options) {
    const reject = (cause) => ({
        sitemap: (0,sitemap_sitemap/* createInvalidSitemap */.xd)(file, cause),
    });
    let text;
    try {
        const uncompressed = (0,responses/* isGzip */.bf)(bytes)
            ? (0,external_node_zlib_.gunzipSync)(bytes, { maxOutputLength: sitemap_sitemap/* maxSitemapBytes */.FL })
            : bytes;
        if (uncompressed.length > sitemap_sitemap/* maxSitemapBytes */.FL)
            return reject(tooLarge);
        text = decodeSitemap(uncompressed);
    }
    catch (error) {
        return reject(describeDecodeError(error));
    }
    if (text.trim() === '')
        return { ...reject({ code: 'sitemap-empty' }), placeholder: 'empty' };
    if ((0,responses/* startsAsHtml */.bB)(text))
        return reject({ code: 'sitemap-is-html' });
    const editable = options.editable && !(0,responses/* isGzip */.bf)(bytes);
    const builder = new SitemapBuilder(file, text, { ...options, editable });
    const sitemap = text.trimStart().startsWith('<')
        ? (await Promise.all(/* import() */[__webpack_require__.e(6780), __webpack_require__.e(7651)]).then(__webpack_require__.bind(__webpack_require__, 87651))).readXmlSitemap(file, text, builder)
        : readTextSitemap(file, text, builder);
    return isTemplate(text, sitemap) ? { sitemap, placeholder: 'a template' } : { sitemap };
}
/** Decodes `bytes`. Throws on an unsupported encoding, or on more than `maxLineCount` lines. */
function decodeSitemap(bytes) {
    // ASCII is decoded as Latin-1, since Node keeps such a string off V8's heap. That saves memory:
    // V8 lets the heap grow to four times what is on it.
    const isPlain = (0,external_node_buffer_.isAscii)(bytes) && !bytes.includes(0);
    const text = isPlain ? bytes.toString('latin1') : (0,encoding/* decodeText */.g7)(bytes).text;
    const declared = /^<\?xml[^>]*?encoding=["']([\w-]+)/.exec(text.slice(0, 200))?.[1] ?? 'UTF-8';
    if (!/^utf/i.test(declared) && text.includes(encoding/* replacementCharacter */.OR)) {
        throw new Error(`it is in ${declared}, and the protocol requires UTF-8`);
    }
    if (text.length > maxLineCount && hasTooManyLines(text))
        throw new Error('it has over 5 million lines');
    return text;
}
function hasTooManyLines(text) {
    const lineEnd = /\r\n?|\n/g;
    let lines = 0;
    while (lines <= maxLineCount && lineEnd.test(text))
        lines++;
    return lines > maxLineCount;
}
function describeDecodeError(error) {
    const code = (0,errors/* getErrorCode */.E2)(error);
    if (code === 'ERR_BUFFER_TOO_LARGE')
        return tooLarge;
    const cause = (0,errors/* getErrorMessage */.u1)(error);
    return code?.startsWith('Z_')
        ? { code: 'sitemap-invalid-gzip', params: { error: cause } }
        : { code: 'sitemap-unreadable', params: { error: cause } };
}
function readTextSitemap(file, text, builder) {
    if (!/^[ \t]*https?:\/\//im.test(text))
        return (0,sitemap_sitemap/* createInvalidSitemap */.xd)(file, { code: 'sitemap-unknown-format' });
    for (const { 0: line, index: start } of text.matchAll(/\S[^\r\n]*/g)) {
        if (!builder.countItem())
            break;
        const url = line.trimEnd();
        builder.addEntry({ text: url, start, end: start + url.length, form: 'bare' });
    }
    return builder.build(false);
}
/** Whether `text` is a template. Template syntax counts only in URLs or in an invalid sitemap. */
function isTemplate(text, { links, problems }) {
    if (/^\s*(---|\+\+\+)/.test(text))
        return true;
    if (!templateSyntax.test(text))
        return false;
    return (links.length === 0 ||
        links.some((link) => templateSyntax.test(link.url)) ||
        problems.some((problem) => problem.diagnostic.rule === 'invalid-sitemap'));
}

;// CONCATENATED MODULE: ./src/sitemap/sources/walk.ts










/** Low, since each sitemap may be 50 MB. */
const downloadConcurrency = 4;
/**
 * Downloads the sitemaps that an index or robots.txt lists, in order. If all are on one other
 * origin, the site is either a local build with its own copies, or hosts them on a CDN.
 */
async function* downloadChildren(context, entries, mirror) {
    const downloadAll = (batch, activeMirror) => Promise.all(batch.map(async (entry) => {
        const isEntryIgnored = (0,sitemap_context/* isIgnored */.pi)(context, entry.link.url);
        const requestUrl = isEntryIgnored
            ? entry.link.url
            : (activeMirror?.toServedUrl(entry.href) ?? entry.href);
        return [entry, await (0,responses/* downloadFile */.PE)(context, requestUrl)];
    }));
    const hasSitemap = (batch) => batch.some(([, one]) => (0,responses/* containsSitemap */.B9)(one));
    let activeMirror = mirror;
    for (let start = 0; start < entries.length; start += downloadConcurrency) {
        const batch = entries.slice(start, start + downloadConcurrency);
        let downloads = await downloadAll(batch, activeMirror);
        if (start === 0 && activeMirror && !hasSitemap(downloads)) {
            const originals = await downloadAll(batch);
            if (hasSitemap(originals)) {
                const message = `The sitemaps listed on ${activeMirror.origin} are not at ${activeMirror.servedAt}, so they are read where they are listed.`;
                context.environment.log.info(message);
                downloads = originals;
                activeMirror = undefined;
            }
        }
        yield* downloads;
    }
}
/** Returns the mirror to try first for the sitemaps that `file` lists. */
function detectChildMirror(file, entries, site) {
    if (site === undefined)
        return undefined;
    const directory = (0,sitemap_context/* getSiteDirectory */.Fb)(site);
    const served = (0,sitemap_context/* parseWebUrl */.BD)(file) ?? directory;
    if (served.origin !== directory.origin)
        return undefined;
    const lists = entries.map(({ href }) => [href]);
    return sitemap_context/* Mirror */.Y2.detect(lists, (0,sitemap_context/* isUnder */.Jo)(served, directory) ? directory : new URL('/', directory));
}
/** Resolves a value of the `sitemap` option to a repository path. */
function resolveSitemapPath({ settings, tree }, input) {
    const { root, workingDirectory, formatOption } = settings;
    const option = formatOption('sitemap', input);
    const file = (0,repo_tree/* toTreePath */.Xe)(root, external_node_path_default().resolve(workingDirectory, input));
    if (file === undefined)
        throw new errors/* UsageError */.eb(`${option} is outside the repository.`);
    if (tree.hasFile(file))
        return file;
    throw new errors/* UsageError */.eb(`${option}: there is no such file. Specify a file path or an http(s) URL.`);
}
/** Maps the entries of a local index to the repository files that they refer to. */
function findLocalChildren({ tree }, { file, entries }) {
    const host = (0,sitemap_context/* findMostFrequent */.N1)(entries.map(({ href }) => (0,sitemap_context/* getUrlHost */.S$)(href)));
    const children = entries
        .filter((entry) => (0,sitemap_context/* getUrlHost */.S$)(entry.href) === host && !entry.href.includes('?'))
        .map((entry) => ({ entry, segments: getPathSegments(entry.href) }));
    const shared = countCommonDirectories(children.map(({ segments }) => segments));
    const result = new Map();
    for (const { entry, segments } of children) {
        // The site may be served under a base path that is absent from the repository path.
        const basePathCandidates = Array.from({ length: shared }, (_, index) => (0,repo_tree/* joinPath */.uJ)((0,repo_tree/* getParentPath */._6)(file), ...segments.slice(index + 1))).filter((candidate) => candidate !== file || children.length > 1);
        const [beside = '', ...above] = (0,repo_tree/* listAncestors */.vl)((0,repo_tree/* getParentPath */._6)(file)).map((top) => (0,repo_tree/* joinPath */.uJ)(top, ...segments));
        const child = [beside, ...basePathCandidates, ...above].find((candidate) => tree.hasFile(candidate));
        if (child !== undefined)
            result.set(entry, child);
    }
    return result;
}
function getPathSegments(href) {
    return new URL(href).pathname.slice(1).split('/').slice(-20).map(resolve_url/* percentDecode */.YZ);
}
/** Counts the leading directories that all `paths` share. */
function countCommonDirectories(paths) {
    const [first = []] = paths;
    return first.findIndex((name, depth) => paths.some((segments) => segments[depth] !== name || depth === segments.length - 1));
}
const maxIndexDepth = 10;
const maxSitemapCount = 50_000;
const getStatus = (verdict) => ('status' in verdict ? verdict.status : undefined) ?? 404;
/** Reads sitemaps and their children, each once. An index comes after its children. */
class SitemapWalk {
    context;
    remainingDownloadCount;
    /** Downloads that failed although the sitemap may exist. */
    unreachable = [];
    /** The origins to which sitemap requests were redirected. */
    redirectedTo = new Set();
    /** The number of lookups that found a sitemap, including already visited ones. */
    foundCount = 0;
    /** Whether `ignore-missing-sitemaps` has skipped one. */
    skippedMissing = false;
    seen = new Set();
    /** Listed sitemaps beyond `remainingDownloadCount` are not requested. */
    constructor(context, remainingDownloadCount = Infinity) {
        this.context = context;
        this.remainingDownloadCount = remainingDownloadCount;
    }
    hasRead(requestUrl) {
        return this.seen.has(requestUrl);
    }
    /** Skips an empty file or a template, unless the user specified it (`named`). */
    async *walkFile(file, named) {
        if (this.seen.has(file))
            return;
        const { sitemap, placeholder } = await this.readFile(file);
        if (named)
            this.foundCount++;
        if (named || !placeholder)
            yield* this.walkSitemap(sitemap, 0);
        else
            this.context.environment.log.debug(`Skipping ${file}, which is ${placeholder}.`);
    }
    /** Reads a sitemap that the user specified by URL, or that was found at a default path. */
    async *walkDownload(result) {
        const { url: requestUrl, verdict } = result;
        if (result.response) {
            yield* this.walkResponse(result, 0);
        }
        else if ((0,responses/* isMissing */.b2)(verdict)) {
            const problem = (0,documents/* createFileProblem */.GT)('invalid-sitemap', {
                code: 'sitemap-missing',
                params: { url: requestUrl, status: getStatus(verdict) },
            });
            yield (0,sitemap_sitemap/* createRejectedSitemap */.qT)(requestUrl, { ...problem, url: requestUrl });
        }
        else {
            this.unreachable.push(result);
            const link = (0,documents/* createImplicitLink */.oU)(requestUrl, requestUrl);
            yield {
                ...(0,sitemap_sitemap/* createEmptySitemap */.V2)(requestUrl),
                links: [link],
                verdicts: new Map([[link, verdict]]),
            };
        }
    }
    /**
     * Reads the sitemaps that `index` lists. Retains the index's links only to those that were
     * requested over HTTP and are not missing.
     */
    async *walkChildren(index, depth = 0) {
        const { entries } = index;
        const children = new Set(entries.map(({ link }) => link));
        index.links = index.links.filter((link) => !children.has(link));
        const local = (0,sitemap_context/* parseWebUrl */.BD)(index.file) ? undefined : findLocalChildren(this.context, index);
        const mirror = detectChildMirror(index.file, entries, this.context.settings.site);
        const remote = [];
        for (const entry of entries) {
            const file = local?.get(entry);
            if (this.seen.has(file ?? mirror?.toServedUrl(entry.href) ?? entry.href)) {
                this.foundCount++;
                continue;
            }
            if (file !== undefined && this.context.isExcluded(file))
                continue;
            const read = file === undefined ? undefined : await this.readFile(file);
            if (!read || read.placeholder === 'a template')
                remote.push(entry);
            else
                yield* this.walkSitemap(read.sitemap, depth + 1);
        }
        const requested = remote.slice(0, this.remainingDownloadCount);
        this.remainingDownloadCount -= requested.length;
        for await (const [entry, child] of downloadChildren(this.context, requested, mirror)) {
            this.recordChild(index, entry, child);
            yield* this.walkResponse(child, depth + 1);
        }
    }
    recordChild(index, { link, href }, child) {
        const { url: requestUrl, verdict } = child;
        if ((0,responses/* isMissing */.b2)(verdict)) {
            if (this.context.settings.ignoreMissingSitemaps) {
                this.context.environment.log.info(`Skipping the missing sitemap ${requestUrl}.`);
                this.skippedMissing = true;
                return;
            }
            const params = { url: requestUrl, status: getStatus(verdict) };
            index.problems.push((0,documents/* createRuleProblem */.ir)(link, 'invalid-sitemap', { code: 'child-sitemap-missing', params }));
            return;
        }
        if (!child.response)
            this.unreachable.push(child);
        if (requestUrl !== href)
            Object.assign(link, { url: requestUrl, fixable: false });
        index.links.push(link);
        // A downloaded child reports its own problems, so the link to it is `ok` unless it redirects.
        const isValidatedByContent = child.response && verdict.kind !== 'redirected';
        index.verdicts.set(link, isValidatedByContent ? { kind: 'ok' } : verdict);
    }
    async *walkResponse({ url: requestUrl, response }, depth) {
        if (!response)
            return;
        this.foundCount++;
        const { url, body, truncated } = response;
        const isNew = !this.seen.has(url);
        this.seen.add(requestUrl).add(url);
        if (!isNew)
            return;
        const { origin } = new URL(url);
        if (origin !== new URL(requestUrl).origin)
            this.redirectedTo.add(origin);
        if (truncated)
            yield (0,sitemap_sitemap/* createInvalidSitemap */.xd)(url, tooLarge);
        else
            yield* this.walkSitemap((await this.parseSitemap(url, body, false)).sitemap, depth);
    }
    async *walkSitemap(sitemap, depth) {
        this.seen.add(sitemap.file);
        if (sitemap.isIndex && (depth >= maxIndexDepth || this.seen.size > maxSitemapCount)) {
            yield (0,sitemap_sitemap/* createInvalidSitemap */.xd)(sitemap.file, {
                code: 'index-limit',
                params: { depth: maxIndexDepth },
            });
            return;
        }
        if (sitemap.isIndex)
            yield* this.walkChildren(sitemap, depth);
        yield sitemap;
    }
    async readFile(file) {
        // Reading a sitemap blocks the thread, so let signals and open requests run before each.
        await (0,promises_.setImmediate)();
        if (this.context.environment.signal?.aborted) {
            const message = { code: 'sitemap-not-read' };
            return { sitemap: (0,sitemap_sitemap/* createRejectedSitemap */.qT)(file, (0,documents/* createFileProblem */.GT)('unverified', message)) };
        }
        let bytes;
        try {
            bytes = this.context.tree.read(file, sitemap_sitemap/* maxSitemapBytes */.FL);
        }
        catch (error) {
            const problem = error instanceof repo_tree/* FileTooLargeError */.yq
                ? (0,documents/* createFileProblem */.GT)('invalid-sitemap', tooLarge)
                : (0,documents/* createFileProblem */.GT)('unreadable-file', {
                    code: 'sitemap-unreadable',
                    params: { error: (0,errors/* getErrorMessage */.u1)(error) },
                });
            return { sitemap: (0,sitemap_sitemap/* createRejectedSitemap */.qT)(file, problem) };
        }
        return this.parseSitemap(file, bytes, true);
    }
    parseSitemap(file, bytes, editable) {
        const { settings, environment } = this.context;
        return readSitemap(file, bytes, {
            editable,
            keepDetails: settings.writeSitemap !== undefined,
            requiresLastmod: settings.rules['missing-lastmod'] !== 'off',
            now: environment.clock.now(),
        });
    }
}


/***/ })

};
;