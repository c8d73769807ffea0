"use strict";
exports.id = 2743;
exports.ids = [2743];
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


/***/ })

};
;