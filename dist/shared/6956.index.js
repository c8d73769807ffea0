"use strict";
exports.id = 6956;
exports.ids = [6956];
exports.modules = {

/***/ 46956:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  SiteRun: () => (/* binding */ SiteRun)
});

// EXTERNAL MODULE: ./src/diagnostics/format.ts + 7 modules
var format = __webpack_require__(53893);
// EXTERNAL MODULE: ./src/sitemap/context.ts
var sitemap_context = __webpack_require__(1064);
// EXTERNAL MODULE: ./src/sitemap/documents.ts
var documents = __webpack_require__(31929);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/redact.ts
var redact = __webpack_require__(50767);
// EXTERNAL MODULE: ./src/sitemap/sitemap.ts
var sitemap = __webpack_require__(69848);
;// CONCATENATED MODULE: ./src/sitemap/inventory.ts





/** Collects the candidate pages for `write-sitemap`. Stores nothing unless that option is set. */
class Inventory {
    context;
    /** Keyed by public URL. */
    pages = new Map();
    constructor(context) {
        this.context = context;
    }
    addListed({ href, details }, requestUrl) {
        if (this.context.settings.writeSitemap === undefined)
            return;
        // A page may also be in an image or news sitemap. Retain the entry with more details.
        const existing = this.pages.get(href);
        if (existing && (existing.details?.length ?? 0) >= (details?.length ?? 0))
            return;
        this.pages.set(href, { href, details, requestUrl, isAlive: false });
    }
    /** A page that the crawl has read. */
    addCrawled(href, requestUrl) {
        if (this.context.settings.writeSitemap === undefined)
            return;
        this.pages.set(href, { href, requestUrl, ...this.pages.get(href), isAlive: true });
    }
    async writeSitemap(isAlive) {
        const { writeSitemap: directory, site, formatOption } = this.context.settings;
        const { log, signal } = this.context.environment;
        if (directory === undefined)
            return;
        const redactor = (0,redact/* getRedactor */.Tm)(this.context.settings);
        const livePages = [...this.pages.values()].filter((page) => {
            if (page.href.length > sitemap/* maxSitemapUrlLength */.nl || !(page.isAlive || isAlive(page.requestUrl)))
                return false;
            // A masked URL would be a dead link, so the entry is omitted.
            const entry = `${page.href} ${page.details ?? ''}`;
            if (redactor.redactText(entry) === entry)
                return true;
            log.warn(`The sitemap omits ${page.href}: its entry contains a secret.`);
            return false;
        });
        const [first] = livePages;
        if (!first || signal?.aborted) {
            log.warn(`No sitemap was written: ${first ? 'the run was interrupted' : 'no page was found to work'}.`);
            return;
        }
        const { writeSitemap } = await __webpack_require__.e(/* import() */ 2674).then(__webpack_require__.bind(__webpack_require__, 12674));
        const firstUrl = new URL(first.href);
        const base = site === undefined ? undefined : (0,sitemap_context/* getSiteDirectory */.Fb)(site);
        const publicDirectory = new URL(base && (0,sitemap_context/* isUnder */.Jo)(firstUrl, base) ? base.pathname : '/', firstUrl);
        try {
            writeSitemap(directory, livePages, publicDirectory);
        }
        catch (error) {
            throw new errors/* UsageError */.eb(`${formatOption('writeSitemap', directory)} cannot be written: ${(0,errors/* getErrorMessage */.u1)(error)}.`, { cause: error });
        }
        log.info(`Wrote a sitemap of ${livePages.length} of ${this.pages.size} pages in ${directory}.`);
    }
}
/**
 * Marks and returns the entries on the sitemap's own host, and adds a problem for each other entry.
 * `siteOrigins` are the site's configured origins.
 */
function markOwnPages(sitemap, siteOrigins) {
    const { entries, problems } = sitemap;
    const served = (0,sitemap_context/* parseWebUrl */.BD)(sitemap.file);
    const expected = [...(served ? [served.origin] : []), ...siteOrigins].map(sitemap_context/* getUrlHost */.S$);
    const hosts = entries.map(({ href }) => (0,sitemap_context/* getUrlHost */.S$)(href));
    const mainHost = expected.find((host) => hosts.includes(host)) ?? (0,sitemap_context/* findMostFrequent */.N1)(hosts);
    const [first] = entries;
    if (!first || mainHost === undefined)
        return [];
    if (served && !expected.includes(mainHost)) {
        const message = { code: 'entries-on-other-host', params: { host: mainHost } };
        problems.push((0,documents/* createRuleProblem */.ir)(first.link, 'sitemap-entry', message));
    }
    else if (!expected.includes(mainHost) && isDevelopmentHost(mainHost, expected.length > 0)) {
        const message = { code: 'entries-on-development-host', params: { host: mainHost } };
        problems.push((0,documents/* createRuleProblem */.ir)(first.link, 'sitemap-entry', message));
    }
    const pages = [];
    for (const [index, entry] of entries.entries()) {
        if (hosts[index] === mainHost) {
            entry.link.ownPage = true;
            pages.push(entry);
        }
        else {
            const message = { code: 'entry-on-other-host', params: { host: mainHost } };
            problems.push((0,documents/* createRuleProblem */.ir)(entry.link, 'sitemap-entry', message));
        }
    }
    return pages;
}
/**
 * Whether `host` is that of a development server. A loopback address or an example domain may be
 * intended, so it counts only if the site has another, configured origin.
 */
function isDevelopmentHost(host, hasSiteOrigin) {
    const name = host.replace(/:\d+$/, '');
    if (/^(?:.*\.)?localhost$|^0\.0\.0\.0$/.test(name))
        return true;
    return (hasSiteOrigin && /^127\.[\d.]+$|^\[::1\]$|(?:^|\.)example(?:\.(?:com|net|org))?$/.test(name));
}
const maxListedAlternates = 5;
/**
 * Finds `hreflang` alternates that do not link back, across all sitemaps. An alternate that no
 * sitemap lists may link back from its HTML, so it is not reported.
 */
class Alternates {
    // Store hashes: a site may have millions of entries, and a URL slice retains its whole file.
    listed = [];
    /** The pair keys of all links to alternates, and of those with no link back so far. */
    pairKeys = new Set();
    unreciprocated = new Map();
    add({ entries }) {
        this.listed.push(Float64Array.from(entries, ({ href }) => hashUrl(href)));
        for (const { link, href, alternates } of entries) {
            if (!alternates)
                continue;
            const page = hashUrl(href);
            for (const alternate of alternates) {
                const other = hashUrl(alternate);
                const [forwardKey, reverseKey] = [getPairKey(page, other), getPairKey(other, page)];
                this.pairKeys.add(forwardKey);
                this.unreciprocated.delete(reverseKey);
                if (!this.pairKeys.has(reverseKey))
                    this.unreciprocated.set(forwardKey, { link, alternate });
            }
        }
    }
    /** Call after all sitemaps are added. */
    createDocuments() {
        const alternateHashes = new Set([...this.unreciprocated.values()].map(({ alternate }) => hashUrl(alternate)));
        const listed = new Set(this.listed.flatMap((file) => [...file.filter((key) => alternateHashes.has(key))]));
        const oneWay = Map.groupBy(this.unreciprocated.values().filter(({ alternate }) => listed.has(hashUrl(alternate))), ({ link }) => link);
        return [...Map.groupBy(oneWay, ([link]) => link.file)].map(([file, entries]) => (0,documents/* createSiteDocument */.lH)(file, { problems: entries.map(createOneWayProblem) }));
    }
}
/** Creates one problem for all of an entry's `alternates`, which may span many languages. */
function createOneWayProblem([link, group]) {
    const alternates = group.map(({ alternate }) => alternate);
    const urls = alternates.slice(0, maxListedAlternates).join(', ') +
        (alternates.length > maxListedAlternates ? ', …' : '');
    const message = alternates.length === 1
        ? { code: 'alternate-one-way', params: { url: urls } }
        : { code: 'alternates-one-way', params: { count: alternates.length, urls } };
    return (0,documents/* createRuleProblem */.ir)(link, 'sitemap-entry', message);
}
/** Returns an order-dependent key for a pair of hashes. */
function getPairKey(from, to) {
    return from / 3 + to;
}
/** 53 bits from two multiplicative hashes. A cryptographic one would double the time of a run. */
function hashUrl(text) {
    let low = 0x811c9dc5;
    let high = text.length;
    for (let index = 0; index < text.length; index++) {
        const code = text.charCodeAt(index);
        low = Math.imul(low ^ code, 0x01000193);
        high = Math.imul(high ^ (high >>> 15) ^ code, 0x9e3779b1);
    }
    return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

// EXTERNAL MODULE: ./src/sitemap/responses.ts
var responses = __webpack_require__(52743);
// EXTERNAL MODULE: ./src/sitemap/sources/discover.ts
var discover = __webpack_require__(9927);
// EXTERNAL MODULE: ./src/sitemap/sources/robots.ts
var robots = __webpack_require__(65653);
// EXTERNAL MODULE: ./src/sitemap/sources/walk.ts + 2 modules
var walk = __webpack_require__(85833);
;// CONCATENATED MODULE: ./src/crawl/site-run.ts








const sitemapErrorRules = ['invalid-sitemap', 'unreadable-file'];
/** Fails a run with an explicit site or sitemap if it checks no page. */
class Coverage {
    hasPages = false;
    hasSitemapError = false;
    lastFile;
    add({ file, isIndex, links, problems, verdicts }) {
        this.lastFile = file;
        this.hasPages ||= !isIndex && links.length > verdicts.size;
        this.hasSitemapError ||= problems.some(({ diagnostic }) => sitemapErrorRules.includes(diagnostic.rule));
    }
    /** Returns the error for a run that found no page, unless a sitemap error already explains it. */
    getNoPagesError(context, { unreachable, skippedMissing }) {
        const { settings, environment } = context;
        if (this.hasPages || this.hasSitemapError || environment.signal?.aborted)
            return undefined;
        const createError = (file, rule, cause) => (0,documents/* createSiteDocument */.lH)(file, { problems: [(0,documents/* createFileProblem */.GT)(rule, cause)] });
        const blocked = unreachable.find(({ verdict }) => verdict.kind !== 'skipped' || verdict.reason === 'private-address');
        if (blocked) {
            const cause = (0,responses.getDownloadFailure)(context.web?.applyConnectivity(blocked.verdict) ?? blocked.verdict);
            const message = { code: 'sitemap-unreachable', params: { cause } };
            return createError(blocked.url, 'unreadable-file', message);
        }
        const [skipped] = unreachable;
        if (skipped) {
            const cause = (0,responses.getDownloadFailure)(skipped.verdict);
            const { message } = (0,format/* formatExplanation */.vZ)({ cause }, settings.formatOption);
            environment.log.warn(`No page was checked: ${skipped.url} was not read. ${message}`);
            return undefined;
        }
        if (settings.site !== undefined && settings.crawl) {
            return createError(settings.site, 'unreadable-file', { code: 'site-not-crawled' });
        }
        const file = this.lastFile ?? settings.site;
        if (file !== undefined && skippedMissing) {
            return createError(file, 'invalid-sitemap', { code: 'sitemaps-all-missing' });
        }
        if (this.lastFile !== undefined) {
            return createError(this.lastFile, 'invalid-sitemap', { code: 'sitemap-no-pages' });
        }
        if (settings.site === undefined)
            return undefined;
        const directories = (0,discover/* getSearchDirectories */.Mc)(settings.site).join(' or ');
        const params = { directories, names: discover/* sitemapNames */.am.join(', ') };
        return createError(settings.site, 'invalid-sitemap', { code: 'sitemap-not-found', params });
    }
}
/** The source of documents from sitemaps and live sites. */
class SiteRun {
    context;
    sources;
    alternates = new Alternates();
    coverage = new Coverage();
    inventory;
    hasCrawled = false;
    constructor(context) {
        this.context = context;
        this.sources = {
            walk: new walk/* SitemapWalk */.f(context),
            robots: new robots/* RobotsFiles */.r(context),
            pageFetcher: context.web && new responses/* PageFetcher */.zT(context.web),
        };
        this.inventory = new Inventory(context);
    }
    /** The documents of `files`, and of `sitemap` and `site`. Several may share one `file`. */
    async *readDocuments(files) {
        const { context } = this;
        const { settings, web } = context;
        const { site, sitemap, crawl } = settings;
        const sitemaps = (0,discover/* readAllSitemaps */.Cq)(context, this.sources, files);
        const hasExplicitSource = site !== undefined || sitemap.length > 0;
        const { pageFetcher } = this.sources;
        if (web && pageFetcher && hasExplicitSource) {
            yield* this.readLiveDocuments({ ...context, web }, pageFetcher, sitemaps);
        }
        else {
            yield* this.streamSitemapDocuments(sitemaps);
        }
        yield* this.alternates.createDocuments();
        if (this.hasCrawled || !(hasExplicitSource || files.some(({ named }) => named)))
            return;
        // Only the crawling shard knows whether the crawl found a page.
        const crawled = crawl ? site : undefined;
        if (crawled !== undefined && !(0,sitemap_context/* isInShard */.O1)(context, crawled))
            return;
        const error = this.coverage.getNoPagesError(context, this.sources.walk);
        if (error)
            yield crawled === undefined ? error : { ...error, exclusive: true };
    }
    /** Implements `write-sitemap`. `isAlive` receives a link's `absoluteUrl`, or else its `url`. */
    writeSitemap(isAlive) {
        return this.inventory.writeSitemap(isAlive);
    }
    /** Retains one sitemap at a time, so memory use is independent of the sitemap count. */
    async *streamSitemapDocuments(sitemaps) {
        for await (const sitemap of sitemaps) {
            // Each `for await` up to the checker retains its last value while the next file is read,
            // which would double the heap. So clear the sitemap, and yield an empty document after it.
            yield this.takeDocument(sitemap);
            yield (0,documents/* createSiteDocument */.lH)(sitemap.file, {});
        }
    }
    takeDocument(sitemap) {
        const { document } = this.processSitemap(sitemap);
        sitemap.entries = [];
        sitemap.links = [];
        return document;
    }
    /** Reads all sitemaps before any page, since mirror detection needs all of them. */
    async *readLiveDocuments(context, visits, source) {
        const sitemaps = [];
        for await (const sitemap of source)
            sitemaps.push(sitemap);
        const mirror = this.detectMirror(sitemaps);
        const listings = sitemaps.map((sitemap) => this.processSitemap(sitemap, mirror));
        const { visitPages } = await Promise.all(/* import() */[__webpack_require__.e(935), __webpack_require__.e(715), __webpack_require__.e(826)]).then(__webpack_require__.bind(__webpack_require__, 826));
        const { robots } = this.sources;
        const crawled = yield* visitPages(context, listings, { robots, visits }, mirror);
        if (!crawled)
            return;
        this.hasCrawled = crawled.pagesRead > 0;
        for (const page of crawled.liveUrls)
            this.inventory.addCrawled(mirror?.toPublicUrl(page) ?? page, page);
    }
    detectMirror(sitemaps) {
        const { settings, environment } = this.context;
        if (settings.site === undefined)
            return undefined;
        const lists = sitemaps
            .filter(({ isIndex }) => !isIndex)
            .map(({ entries }) => entries.map(({ href }) => href));
        const mirror = sitemap_context/* Mirror */.Y2.detect(lists, (0,sitemap_context/* getSiteDirectory */.Fb)(settings.site));
        // A site that redirects to the origin in its sitemaps, such as `www.`, is not a mirror.
        if (!mirror || this.sources.walk.redirectedTo.has(mirror.origin))
            return undefined;
        environment.log.info(`The sitemap entries have the origin ${mirror.origin}; they are requested at ${mirror.servedAt} instead.`);
        return mirror;
    }
    /** Applies the cross-file rules to `sitemap`. */
    processSitemap(sitemap, mirror) {
        const { file, isIndex, links, problems, verdicts } = sitemap;
        const document = (0,documents/* createSiteDocument */.lH)(file, {
            links,
            problems,
            verdicts,
            toPublicUrl: mirror?.toPublicUrl,
        });
        this.coverage.add(sitemap);
        if (isIndex)
            return { document, pages: [] };
        if (mirror)
            retargetLinksToMirror(links, mirror);
        const { site, siteUrl } = this.context.settings;
        const origins = [mirror?.origin, site, siteUrl].flatMap((url) => (0,sitemap_context/* parseWebUrl */.BD)(url ?? '')?.origin ?? []);
        const pages = markOwnPages(sitemap, origins);
        this.alternates.add(sitemap);
        for (const page of pages)
            this.inventory.addListed(page, (0,documents/* getRequestUrl */.rh)(page.link));
        return { document, pages: pages.map(({ link }) => link) };
    }
}
/** Retargets `links` to `mirror`. They are not fixable: the public site may respond differently. */
function retargetLinksToMirror(links, mirror) {
    for (const link of links) {
        const url = (0,sitemap_context/* parseWebUrl */.BD)(link.url);
        if (url?.origin !== mirror.origin)
            continue;
        link.absoluteUrl = mirror.toServedUrl(url.href);
        link.fixable = false;
    }
}


/***/ }),

/***/ 1064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BD: () => (/* binding */ parseWebUrl),
/* harmony export */   Fb: () => (/* binding */ getSiteDirectory),
/* harmony export */   Jo: () => (/* binding */ isUnder),
/* harmony export */   N1: () => (/* binding */ findMostFrequent),
/* harmony export */   O1: () => (/* binding */ isInShard),
/* harmony export */   S$: () => (/* binding */ getUrlHost),
/* harmony export */   Ui: () => (/* binding */ isDownloadUrl),
/* harmony export */   Y2: () => (/* binding */ Mirror),
/* harmony export */   c4: () => (/* binding */ getStartUrl),
/* harmony export */   jl: () => (/* binding */ isSitemapUrl),
/* harmony export */   pi: () => (/* binding */ isIgnored),
/* harmony export */   vE: () => (/* binding */ stripUrlFragment)
/* harmony export */ });
/* harmony import */ var _checker_shard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64555);
/* harmony import */ var _config_link_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15970);


function isIgnored({ settings }, url, requestUrl = url) {
    return (0,_config_link_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .isOnIgnoreList */ .UI)({ file: '', url, absoluteUrl: requestUrl }, settings);
}
/** Pages are fetched by the one shard that owns their host. */
function isInShard({ settings }, requestUrl) {
    return !settings.shard || (0,_checker_shard_js__WEBPACK_IMPORTED_MODULE_1__/* .ownsHost */ .E)(settings.shard, new URL(requestUrl).hostname);
}
/** Undefined for anything but a valid http(s) URL. */
function parseWebUrl(raw, base) {
    const url = URL.parse(raw, base);
    return url?.protocol === 'https:' || url?.protocol === 'http:' ? url : undefined;
}
/** The host and port of a normalised URL, without the cost of parsing it again. */
function getUrlHost(href) {
    const authority = href.slice(href.indexOf('//') + 2).split('/', 1)[0] ?? '';
    return authority.slice(authority.indexOf('@') + 1);
}
function stripUrlFragment(requestUrl) {
    return requestUrl.replace(/#[^]*/, '');
}
/** Returns the directory of `site`: `/docs`, `/docs/` and `/docs/index.html` all give `/docs/`. */
function getSiteDirectory(site) {
    const { origin, pathname } = new URL(site);
    if (/\.html?$/i.test(pathname) || isSitemapUrl(site))
        return new URL('.', origin + pathname);
    return new URL(origin + pathname.replace(/\/?$/, '/'));
}
function getStartUrl(site) {
    return isSitemapUrl(site) ? getSiteDirectory(site).href : stripUrlFragment(new URL(site).href);
}
function isSitemapUrl(site) {
    return /\.xml(\.gz)?$/i.test(new URL(site).pathname);
}
function isUnder(url, directory) {
    return `${url.pathname}/`.startsWith(directory.pathname);
}
const downloadExtensionPattern = /\.(pdf|zip|gz|tgz|xz|bz2|dmg|exe|png|jpe?g|gif|svg|webp|avif|ico|mp[34]|webm|docx?|xlsx?|pptx?|csv|xml|txt|md)$/i;
/** Whether the file extension of `url` indicates a resource other than an HTML page. */
function isDownloadUrl(url) {
    return downloadExtensionPattern.test(url.pathname);
}
/** Returns the most frequent of `values`; the first in a tie. */
function findMostFrequent(values) {
    const counts = new Map();
    for (const value of values)
        counts.set(value, (counts.get(value) ?? 0) + 1);
    return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
/** A site served at a URL other than its public URL, such as a local build. */
class Mirror {
    origin;
    servedAt;
    constructor(
    /** The public origin, as listed in the sitemaps. */
    origin, 
    /** The URL prefix that replaces `origin`, without a trailing slash. */
    servedAt) {
        this.origin = origin;
        this.servedAt = servedAt;
    }
    /**
     * Returns a mirror if all `lists` have the same majority origin, and no URL has the origin of
     * `directory`.
     */
    static detect(lists, directory) {
        const origins = new Set(lists.filter((list) => list.length > 0).map(findMajorityOrigin));
        const [origin] = origins;
        if (origin === undefined || origins.size > 1)
            return undefined;
        const hrefs = lists.flat();
        if (hrefs.some((href) => hasUrlPrefix(href, directory.origin)))
            return undefined;
        const keepsPaths = hrefs.some((href) => hasUrlPrefix(href, origin) && isUnder(new URL(href), directory));
        return new Mirror(origin, keepsPaths ? directory.origin : directory.href.slice(0, -1));
    }
    /** Maps a normalized public URL to the mirror. A URL of another origin is unchanged. */
    toServedUrl(href) {
        return replacePrefix(href, this.origin, this.servedAt);
    }
    /** The inverse of `toServedUrl`. */
    toPublicUrl = (requestUrl) => replacePrefix(requestUrl, this.servedAt, this.origin);
}
/** The origin of more than half of the URLs. */
function findMajorityOrigin(hrefs) {
    const { origin } = new URL(findMostFrequent(hrefs.map((href) => href.split('/', 3).join('/'))) ?? '');
    const count = hrefs.filter((href) => hasUrlPrefix(href, origin)).length;
    return count > hrefs.length / 2 ? origin : undefined;
}
function hasUrlPrefix(href, prefix) {
    return href.startsWith(`${prefix}/`);
}
function replacePrefix(href, from, to) {
    return hasUrlPrefix(href, from) ? to + href.slice(from.length) : href;
}


/***/ }),

/***/ 31929:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $s: () => (/* binding */ createUrlDocument),
/* harmony export */   C3: () => (/* binding */ withinLink),
/* harmony export */   GT: () => (/* binding */ createFileProblem),
/* harmony export */   ir: () => (/* binding */ createRuleProblem),
/* harmony export */   lH: () => (/* binding */ createSiteDocument),
/* harmony export */   oU: () => (/* binding */ createImplicitLink),
/* harmony export */   rh: () => (/* binding */ getRequestUrl)
/* harmony export */ });
/* harmony import */ var _extract_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89480);

const fileStart = { start: 0, end: 0, line: 1, column: 1, endLine: 1, endColumn: 1 };
/** One array shared by all of a sitemap's links, of which there may be 50,000. */
const withinLink = ['link'];
const implicitLinkOptions = { form: 'bare', role: 'link', within: withinLink };
function createSiteDocument(file, parts) {
    return { file, format: 'sitemap', links: [], problems: [], suppressions: [], ...parts };
}
/** Creates a link whose URL is not literally at `location`, and so is not fixable. */
function createImplicitLink(file, url, location = fileStart) {
    const link = (0,_extract_document_js__WEBPACK_IMPORTED_MODULE_0__/* .createLink */ .d)(file, url, implicitLinkOptions, location);
    link.fixable = false;
    return link;
}
/** Creates the document for a URL that comes from an option and not from a file. */
function createUrlDocument(url, verdict) {
    const link = createImplicitLink(url, url);
    return createSiteDocument(url, { links: [link], verdicts: new Map([[link, verdict]]) });
}
function createRuleProblem(location, rule, cause) {
    const { url, start, end, line, column, endLine, endColumn } = location;
    return { diagnostic: { rule, cause }, url, start, end, line, column, endLine, endColumn };
}
function createFileProblem(rule, cause) {
    return createRuleProblem({ ...fileStart, url: '' }, rule, cause);
}
function getRequestUrl(link) {
    return link.absoluteUrl ?? link.url;
}


/***/ })

};
;