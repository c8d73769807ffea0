"use strict";
exports.id = 2766;
exports.ids = [2766];
exports.modules = {

/***/ 52766:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DeployedSite: () => (/* binding */ DeployedSite)
/* harmony export */ });
/* harmony import */ var _checker_classify_catch_all_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40759);
/* harmony import */ var _checker_local_anchors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1029);
/* harmony import */ var _resolve_absolute_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6279);
/* harmony import */ var _resolve_url_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(75761);
/* harmony import */ var _sitemap_context_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1064);
/* harmony import */ var _sitemap_responses_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52743);
/* harmony import */ var _sitemap_sources_discover_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9927);
/* harmony import */ var _sitemap_sources_robots_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65653);
/* harmony import */ var _sitemap_sources_walk_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(85833);
/* harmony import */ var _util_environment_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(14773);
/* harmony import */ var _util_memoize_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(28692);
/* harmony import */ var _rendered_page_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(29099);












/** Links beyond these limits keep the sources' verdict. */
const maxUrlCount = 5000;
const maxSitemapCount = 50;
const maxTotalPageBytes = 256 * 2 ** 20;
/** The deployed site, read through the shared checker, with its address guard and its pacing. */
class DeployedSite {
    context;
    kind = 'deployed';
    location;
    /** The result of a request that got no response, as long as none has got one. */
    failure;
    hasResponded = false;
    siteUrl;
    intern = (0,_rendered_page_js__WEBPACK_IMPORTED_MODULE_9__/* .createInterner */ .SD)();
    requestedUrlCount = 0;
    totalPageBytes = 0;
    /** Set if the sitemap lists another origin, as that of a preview does. */
    mirror;
    constructor(url, context) {
        this.context = context;
        this.siteUrl = (0,_sitemap_context_js__WEBPACK_IMPORTED_MODULE_3__/* .getSiteDirectory */ .Fb)(url);
        this.location = this.siteUrl.href;
    }
    loadPage(route) {
        return this.fetchPage(new URL(`.${route}`, this.siteUrl).href).then((result) => result?.page);
    }
    async listRoutes() {
        const context = {
            ...this.context,
            settings: {
                ...this.context.settings,
                site: this.location,
                sitemap: [],
                crawl: false,
                shard: undefined,
            },
            environment: { ...this.context.environment, log: _util_environment_js__WEBPACK_IMPORTED_MODULE_8__/* .silentLogger */ .q },
        };
        const sources = {
            walk: new _sitemap_sources_walk_js__WEBPACK_IMPORTED_MODULE_7__/* .SitemapWalk */ .f(context, maxSitemapCount),
            robots: new _sitemap_sources_robots_js__WEBPACK_IMPORTED_MODULE_6__/* .RobotsFiles */ .r(context),
        };
        const lists = [];
        for await (const { isIndex, entries } of (0,_sitemap_sources_discover_js__WEBPACK_IMPORTED_MODULE_5__/* .readAllSitemaps */ .Cq)(context, sources, [])) {
            if (!isIndex)
                lists.push(entries.map(({ href }) => href));
        }
        this.mirror = _sitemap_context_js__WEBPACK_IMPORTED_MODULE_3__/* .Mirror */ .Y2.detect(lists, this.siteUrl);
        const hrefs = lists.flat();
        return (hrefs.length > 0 ? hrefs : await this.listHomePageUrls()).flatMap((href) => (0,_resolve_absolute_url_js__WEBPACK_IMPORTED_MODULE_2__/* .getRouteUnderUrl */ .zi)(this.siteUrl, new URL(this.mirror?.toServedUrl(href) ?? href)) ?? []);
    }
    /** The links of the home page, the fallback for a missing sitemap. */
    async listHomePageUrls() {
        const home = await this.loadPage('/');
        return (home?.hrefs.flatMap((href) => (0,_sitemap_context_js__WEBPACK_IMPORTED_MODULE_3__/* .parseWebUrl */ .BD)(href, this.getBaseUrl(home).href)?.href ?? []) ?? []);
    }
    getBaseUrl({ base = '', location }) {
        return (0,_sitemap_context_js__WEBPACK_IMPORTED_MODULE_3__/* .parseWebUrl */ .BD)(base, location) ?? new URL(location);
    }
    async checkLink(href, page, role) {
        const publicUrl = (0,_sitemap_context_js__WEBPACK_IMPORTED_MODULE_3__/* .parseWebUrl */ .BD)(href, this.getBaseUrl(page).href)?.href;
        if (publicUrl === undefined)
            return undefined;
        const url = this.mirror?.toServedUrl(publicUrl) ?? publicUrl;
        // The check reuses this response, and so needs no HEAD request or second GET.
        const target = await this.fetchPage((0,_sitemap_context_js__WEBPACK_IMPORTED_MODULE_3__/* .stripUrlFragment */ .vE)(url));
        if (!target)
            return undefined;
        const verdict = await this.context.web.check(url);
        if (verdict.kind === 'broken')
            return verdict.status === 200 && (await this.isCatchAll(url)) ? undefined : verdict;
        if ((role === 'image' && target.page) || (await this.isCatchAll(url)))
            return undefined;
        // The web checker accepts a fragment with a slash as a route.
        const fragment = (0,_resolve_url_js__WEBPACK_IMPORTED_MODULE_10__/* .parseFragment */ .oH)(new URL(url).hash);
        if (!target.page || verdict.kind === 'unverified' || !fragment?.includes('/'))
            return verdict;
        return (0,_checker_local_anchors_js__WEBPACK_IMPORTED_MODULE_1__/* .checkAnchor */ .YK)({ url, page: target.page.location, fragment }, (0,_rendered_page_js__WEBPACK_IMPORTED_MODULE_9__/* .getPageAnchors */ .ex)(target.page));
    }
    /** Whether the site may return a page for a nonexistent path in the top directory of `url`. */
    isCatchAll(url) {
        const route = (0,_resolve_absolute_url_js__WEBPACK_IMPORTED_MODULE_2__/* .getRouteUnderUrl */ .zi)(this.siteUrl, new URL(url)) ?? '/';
        const { pathname } = (0,_checker_classify_catch_all_js__WEBPACK_IMPORTED_MODULE_0__/* .createProbeUrl */ .eN)(new URL(this.siteUrl.origin + route));
        return this.probeUrl(new URL(`.${pathname}`, this.siteUrl).href);
    }
    probeUrl = (0,_util_memoize_js__WEBPACK_IMPORTED_MODULE_11__/* .memoize */ .Bj)(async (url) => {
        const { response } = await this.context.web.fetch(url, { maxBytes: 1024 });
        // An object store returns 403 for a missing key.
        return ![403, 404, 410].includes(response?.status ?? 0);
    });
    /** Resolves to undefined if `url` is ignored or past a limit. `page` is absent unless it serves HTML. */
    fetchPage = (0,_util_memoize_js__WEBPACK_IMPORTED_MODULE_11__/* .memoize */ .Bj)(async (url) => {
        if ((0,_sitemap_context_js__WEBPACK_IMPORTED_MODULE_3__/* .isIgnored */ .pi)(this.context, url) || this.totalPageBytes > maxTotalPageBytes)
            return undefined;
        if (++this.requestedUrlCount > maxUrlCount)
            return undefined;
        const request = { maxBytes: _sitemap_responses_js__WEBPACK_IMPORTED_MODULE_4__/* .maxPageBytes */ .XN, shouldKeepBody: _sitemap_responses_js__WEBPACK_IMPORTED_MODULE_4__/* .isHtmlType */ .U3 };
        const fetched = await this.context.web.fetch(url, request);
        this.hasResponded ||= fetched.response !== undefined;
        this.failure = this.hasResponded ? undefined : fetched.verdict;
        const response = (0,_sitemap_responses_js__WEBPACK_IMPORTED_MODULE_4__/* .getContentResponse */ .V1)(fetched);
        if (!response || !(0,_sitemap_responses_js__WEBPACK_IMPORTED_MODULE_4__/* .isHtmlType */ .U3)(response.headers['content-type']))
            return {};
        if ((this.totalPageBytes += response.body.length) > maxTotalPageBytes)
            return undefined;
        const html = (0,_sitemap_responses_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeHtmlBody */ .e1)(response);
        return { page: new _rendered_page_js__WEBPACK_IMPORTED_MODULE_9__/* .RenderedPage */ .bI((0,_sitemap_context_js__WEBPACK_IMPORTED_MODULE_3__/* .stripUrlFragment */ .vE)(response.url), html, this.intern) };
    });
}


/***/ }),

/***/ 40759:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XW: () => (/* binding */ findCatchAllProblem),
/* harmony export */   Yo: () => (/* binding */ computeFingerprint),
/* harmony export */   eN: () => (/* binding */ createProbeUrl),
/* harmony export */   wh: () => (/* binding */ getRedirectProbes)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _http_content_normalize_letters_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(14225);
/* harmony import */ var _http_exchange_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40267);
/* harmony import */ var _images_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95882);
/* harmony import */ var _inactive_sites_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10084);
/* harmony import */ var _not_found_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97236);
/* harmony import */ var _soft_404_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63137);
/* harmony import */ var _url_patterns_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4595);








/** Allows for the app's name and "Loading…" in a mount element of no known framework. */
const maxAppShellLength = 200;
const probeName = 'rotwatch-asks-for-a-page-that-is-not-there';
/**
 * Returns the problem to report if the host serves the same page for a nonexistent URL. Undefined
 * if the page is not suspect, so no probe is needed.
 */
function findCatchAllProblem(chain) {
    const facts = getPageFacts(chain);
    if (!facts || facts.scripted)
        return undefined;
    const { start, end, reply } = chain;
    // An app serves one page for all routes, even if its home page is prerendered into it.
    const notice = facts.hasAppMount ? undefined : (0,_inactive_sites_js__WEBPACK_IMPORTED_MODULE_3__/* .detectPossibleInactiveSite */ .H)(chain, facts);
    if (notice)
        return notice;
    const name = (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .getPageName */ .bg)(end);
    if (name === '' || !(0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .isSpecificSegment */ .g)(name))
        return undefined;
    if ((0,_not_found_text_js__WEBPACK_IMPORTED_MODULE_4__/* .hasNotFoundMessage */ .Lm)(facts) || (!facts.hasAppMount && (0,_not_found_text_js__WEBPACK_IMPORTED_MODULE_4__/* .hasNotFoundHint */ .f9)(facts))) {
        return [start, end].some(_soft_404_js__WEBPACK_IMPORTED_MODULE_5__/* .isErrorPageUrl */ .Xy) ? undefined : (0,_soft_404_js__WEBPACK_IMPORTED_MODULE_5__/* .createErrorPageProblem */ .jl)(chain);
    }
    if (facts.hasAppMount || (facts.runsScripts && facts.proseLength < maxAppShellLength))
        return undefined;
    const isPageForFile = (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .isDownloadUrl */ .Ui)(end) && reply.kind === 'response' && (0,_images_js__WEBPACK_IMPORTED_MODULE_2__/* .isMarkup */ .RY)(reply.excerpt);
    if (!isPageForFile && !isLikelyHomePage(facts, end))
        return undefined;
    return (0,_soft_404_js__WEBPACK_IMPORTED_MODULE_5__/* .createSoft404 */ .HI)({ code: 'catch-all-page', params: { host: end.host } });
}
/** Returns a nonexistent URL in the same top-level directory as the page. */
function createProbeUrl({ origin, pathname }) {
    const directory = /^\/[^/]+\/(?=.)/.exec(pathname)?.[0] ?? '/';
    return new URL(`${origin}${directory}${probeName}`);
}
/**
 * Each leading permanent redirect of a chain that changes the page name, and so may come from a
 * wildcard rule. `probeUrl` is a nonexistent page with the source's directory and extension.
 */
function getRedirectProbes({ start, hops, }) {
    const getName = (url) => (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .getSegmentStems */ .a3)(url).findLast((segment) => !_url_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .homeWord */ .SJ.test(segment));
    const probes = [];
    let source = start;
    for (const { status, to: target } of hops) {
        if (!(0,_http_exchange_js__WEBPACK_IMPORTED_MODULE_1__/* .isPermanent */ .lE)(status))
            break;
        const name = getName(source);
        // A URL such as `/index.php?title=Kiln` has its page name in the query.
        const isRenamed = name === undefined ? source.search !== '' && target.search === '' : name !== getName(target);
        if (isRenamed) {
            const [, directory = '/', suffix = ''] = /^(.*\/)[^/]+?(\.[a-z]+|\/)?$/i.exec(source.pathname) ?? [];
            probes.push({ probeUrl: new URL(source.origin + directory + probeName + suffix), target });
        }
        source = target;
    }
    return probes;
}
/** Hashes the final page of `chain`. The same content at another URL has the same hash. */
function computeFingerprint(chain) {
    const facts = getPageFacts(chain);
    if (!facts)
        return undefined;
    // An error page may include the requested path.
    const text = `${facts.title}\n${facts.prose.replaceAll(chain.end.pathname, '')}`;
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update((0,_http_content_normalize_letters_js__WEBPACK_IMPORTED_MODULE_7__/* .normalizeLetters */ .j)(text).slice(0, 1200)).digest('base64');
}
function getPageFacts({ reply }) {
    return reply.kind === 'response' && (0,_http_exchange_js__WEBPACK_IMPORTED_MODULE_1__/* .isSuccess */ .oJ)(reply.status) ? reply.facts : undefined;
}
function isLikelyHomePage({ canonical, title, headings }, url) {
    // A book's home page duplicates its first chapter, which also exists at its own URL.
    const name = (0,_http_content_normalize_letters_js__WEBPACK_IMPORTED_MODULE_7__/* .normalizeLetters */ .j)((0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .getPageName */ .bg)(url));
    if (headings.some((heading) => (0,_http_content_normalize_letters_js__WEBPACK_IMPORTED_MODULE_7__/* .normalizeLetters */ .j)(heading) === name))
        return false;
    const canonicalUrl = canonical ? URL.parse(canonical, url.href) : null;
    if (canonicalUrl)
        return ((0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .isHomePage */ .fF)(canonicalUrl) || (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .getRelativeSegments */ .Lv)(canonicalUrl, url).some(_url_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .isSpecificSegment */ .g));
    const siteNames = [url.hostname, ...url.hostname.split('.')].map(_http_content_normalize_letters_js__WEBPACK_IMPORTED_MODULE_7__/* .normalizeLetters */ .j);
    return (siteNames.includes((0,_http_content_normalize_letters_js__WEBPACK_IMPORTED_MODULE_7__/* .normalizeLetters */ .j)(title)) ||
        (0,_not_found_text_js__WEBPACK_IMPORTED_MODULE_4__/* .splitTitle */ .v2)(title.replace(':', '|')).some((part) => /^(?:home(?: ?page)?|welcome)$/.test(part)));
}


/***/ }),

/***/ 95882:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RY: () => (/* binding */ isMarkup),
/* harmony export */   kt: () => (/* binding */ detectHtmlImage),
/* harmony export */   qM: () => (/* binding */ detectPlaceholderImage)
/* harmony export */ });
/* harmony import */ var _http_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57);
/* harmony import */ var _known_hosts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60715);
/* harmony import */ var _soft_404_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63137);
/* harmony import */ var _url_patterns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4595);




const placeholderName = /^(?:(?:image|img|photo|picture|file)[-_]?)?(?:removed|deleted|missing|unavailable|not[-_]?(?:found|available)|placeholder|404|no[-_]?(?:image|photo))(?:[-_](?:image|[a-z]))?\.(?:png|gif|jpe?g|svg|webp)$/;
/** Whether `excerpt` starts as HTML. Browsers detect images by their bytes, not by content type. */
function isMarkup(excerpt) {
    const start = excerpt.replace(/<\?xml[^>]*>|<!--[^]*?-->/g, '');
    return /^\s*<(?:!doctype html|(?!svg)[a-z][a-z\d]*[\s>])/i.test(start);
}
/** Returns a problem if the host redirects an image to a placeholder such as `removed.png`. */
function detectPlaceholderImage({ start, end }, { headers }) {
    const isSwapped = headers['content-type']?.startsWith('image/') === true &&
        placeholderName.test((0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .getPageName */ .bg)(end)) &&
        !placeholderName.test(`${(0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .getPageName */ .bg)(start).replace(/\.\w+$/, '')}.png`);
    return isSwapped
        ? (0,_soft_404_js__WEBPACK_IMPORTED_MODULE_2__/* .createSoft404 */ .HI)({ code: 'placeholder-image', params: { url: end.href } })
        : undefined;
}
/** Returns a problem if an image request receives an HTML page. */
function detectHtmlImage({ facts, excerpt }, url) {
    if (!facts || !isMarkup(excerpt) || (0,_known_hosts_js__WEBPACK_IMPORTED_MODULE_1__/* .findKnownHost */ .N)(url)?.imagePages?.test(url.pathname))
        return undefined;
    return (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .createBroken */ .IP)('soft-404', { code: 'image-is-page' });
}


/***/ }),

/***/ 10084:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ detectPossibleInactiveSite),
/* harmony export */   U: () => (/* binding */ detectInactiveSite)
/* harmony export */ });
/* harmony import */ var tldts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20935);
/* harmony import */ var _http_content_normalize_letters_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(14225);
/* harmony import */ var _http_exchange_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40267);
/* harmony import */ var _alias_redirects_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66994);
/* harmony import */ var _not_found_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97236);
/* harmony import */ var _soft_404_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63137);
/* harmony import */ var _statuses_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68726);
/* harmony import */ var _url_patterns_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4595);








/**
 * Domain brokers and parking services, from public signature lists such as
 * intrigueio/intrigue-ident.
 */
const brokers = new Set(`above.com afternic.com atom.com bodis.com brandbucket.com buydomains.com dan.com domainmarket.com
  expireddomains.com hugedomains.com parkingcrew.net parklogic.com sedo.com sedoparking.com
  squadhelp.com undeveloped.com`.split(/\s+/));
/** URLs, without the scheme, to which hosting providers and registrars redirect inactive sites. */
const inactiveSiteUrls = [
    [/^(?:forsale\.godaddy\.com\/|(?:www\.)?godaddy\.com\/forsale\/)/, 'parked'],
    // Active sites also use `ww2`, so the parking service's tracking parameter is required too.
    [/^ww\d+\.[^/]+\/.*[?&](?:subid1|usid)=/, 'parked'],
    [/^[^/]+\/cgi-sys\/suspendedpage\.cgi/, 'suspended'],
    [/^(?:www\.)?(?:wordpress\.com\/typo|zendesk\.com\/app\/help-center-closed)\b/, 'suspended'],
    [/^[^/]+\/cgi-sys\/defaultwebpage\.cgi/, 'emptied'],
];
/** Scripts, styles and frames that only a parked page loads, by a tag or from an inline script. */
const parkingAsset = /(?:^|["'`])(?:https?:)?\/\/(?:[\w-]+\.)*(?:(?:sedoparking\.com|parkingcrew\.net|parklogic\.com|bodis(?:cdn)?\.com)\/|wsimg\.com\/parking-lander\/|google\.com\/adsense\/domains\/)/;
const parkingCode = /\bwindow\.park\s*=\s*["']ey|\blocation(?:(?:\.href)?\s*=|\.replace\()\s*["']\/lander["'?]/;
/**
 * Returns a problem if the whole site is parked, for sale, suspended or a server's default page.
 */
function detectInactiveSite(chain) {
    const { start, hops, reply } = chain;
    for (const [index, { to }] of hops.entries()) {
        const from = hops[index - 1]?.to ?? start;
        const inactiveKind = classifyRedirectTarget(from, to);
        if (inactiveKind)
            return createInactiveSiteProblem(from, inactiveKind);
    }
    if (reply.kind !== 'response' || !(0,_http_exchange_js__WEBPACK_IMPORTED_MODULE_1__/* .isSuccess */ .oJ)(reply.status) || !reply.facts)
        return undefined;
    const { facts } = reply;
    if ((0,_statuses_js__WEBPACK_IMPORTED_MODULE_5__/* .isLongDefaultPage */ .hz)(facts.title) && !isLinkTopic(facts.title, chain)) {
        return createInactiveSiteProblem(chain.end, 'emptied');
    }
    if (facts.proseLength > _not_found_text_js__WEBPACK_IMPORTED_MODULE_3__/* .maxErrorPageLength */ .iz)
        return undefined;
    if (!isBroker(start) && (hasParkingSignature(reply, facts) || loadsParking(facts))) {
        return createInactiveSiteProblem(chain.end, 'parked');
    }
    const domain = (0,tldts__WEBPACK_IMPORTED_MODULE_0__/* .getDomain */ .FB)(start.hostname) ?? start.hostname;
    const isOwnName = (name) => `.${name}`.endsWith(`.${domain}`);
    return findInactiveNotice([facts.title, ...facts.headings, facts.firstParagraph], chain, (text) => {
        const inactiveKind = (0,_statuses_js__WEBPACK_IMPORTED_MODULE_5__/* .parseInactiveNotice */ .zZ)(text, isOwnName);
        // A server's default page is at the root. At another path, "It works!" may be a blog post.
        return inactiveKind === 'emptied' && !(0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .isHomePage */ .fF)(chain.end) ? undefined : inactiveKind;
    });
}
/**
 * Detects weaker signals: those on a long page, or within the text of a short one. An article about
 * parked domains has them too, so the caller must confirm the result.
 */
function detectPossibleInactiveSite(chain, facts) {
    if (isBroker(chain.start))
        return undefined;
    if (loadsParking(facts))
        return createInactiveSiteProblem(chain.end, 'parked');
    return (findInactiveNotice([facts.title, ...facts.headings], chain, (text) => (0,_statuses_js__WEBPACK_IMPORTED_MODULE_5__/* .parseInactiveNotice */ .zZ)(text, () => true)) ?? findInactiveNotice((0,_not_found_text_js__WEBPACK_IMPORTED_MODULE_3__/* .extractSentences */ .cH)(facts), chain, _statuses_js__WEBPACK_IMPORTED_MODULE_5__/* .parseInactiveHint */ .Az));
}
function findInactiveNotice(texts, chain, classifyText) {
    for (const text of texts) {
        const inactiveKind = classifyText(text);
        if (inactiveKind && !isLinkTopic(text, chain))
            return createInactiveSiteProblem(chain.start, inactiveKind);
    }
    return undefined;
}
function createInactiveSiteProblem({ host }, inactiveKind) {
    return (0,_soft_404_js__WEBPACK_IMPORTED_MODULE_4__/* .createSoft404 */ .HI)({ code: `site-${inactiveKind}`, params: { host } });
}
/** Whether `text` is the topic of the link, as in a forum thread or at `/account-suspended`. */
function isLinkTopic(text, { start, end }) {
    const name = (0,_http_content_normalize_letters_js__WEBPACK_IMPORTED_MODULE_7__/* .normalizeLetters */ .j)((0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .getPageName */ .bg)(start).replace(/^\d+-/, ''));
    const words = (0,_http_content_normalize_letters_js__WEBPACK_IMPORTED_MODULE_7__/* .normalizeLetters */ .j)(text);
    const isNamed = name.length > 5 && (words.startsWith(name) || name.includes(words));
    return isNamed || (0,_soft_404_js__WEBPACK_IMPORTED_MODULE_4__/* .isThread */ .fT)(end);
}
function isBroker({ hostname }) {
    return brokers.has((0,tldts__WEBPACK_IMPORTED_MODULE_0__/* .getDomain */ .FB)(hostname) ?? '');
}
function classifyRedirectTarget(from, to) {
    const classifyUrl = ({ host, pathname, search }) => inactiveSiteUrls.find(([pattern]) => pattern.test(host + pathname + search))?.[1];
    if (classifyUrl(from) || isBroker(from))
        return undefined;
    // Parking services add `subid1`. Affiliate links do too, but redirect to another domain.
    const isNumbered = to.searchParams.has('subid1') && !from.searchParams.has('subid1');
    if (isNumbered && (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .isSameOwner */ .Ie)(from, to) && !(0,_alias_redirects_js__WEBPACK_IMPORTED_MODULE_2__/* .isAliasRedirect */ .De)(from, to))
        return 'parked';
    // A broker's offer URL contains the domain name, unlike a short link or an advertisement.
    const name = (0,tldts__WEBPACK_IMPORTED_MODULE_0__/* .getDomainWithoutSuffix */ .Gw)(from.hostname) ?? from.hostname;
    const isOffer = isBroker(to) && (to.pathname + to.search).toLowerCase().includes(name);
    return isOffer || (isBroker(to) && from.pathname === '/') ? 'parked' : classifyUrl(to);
}
function hasParkingSignature({ headers, cookies, excerpt }, facts) {
    // Sites allowlisted by ad blockers use the same signature key as parking services.
    const isSigned = 'x-adblock-key' in headers || /<html[^>]*\sdata-adblockkey=/i.test(excerpt);
    const isMarked = isSigned || cookies.some((cookie) => cookie.startsWith('parking_session='));
    return isMarked && !facts.hasAppMount && facts.proseLength < 200;
}
function loadsParking({ code, resources }) {
    return parkingCode.test(code) || [code, ...resources].some((text) => parkingAsset.test(text));
}


/***/ }),

/***/ 68726:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Az: () => (/* binding */ parseInactiveHint),
/* harmony export */   Wn: () => (/* binding */ describeStatus),
/* harmony export */   hz: () => (/* binding */ isLongDefaultPage),
/* harmony export */   y6: () => (/* binding */ classifyErrorResponse),
/* harmony export */   zZ: () => (/* binding */ parseInactiveNotice)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _http_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57);
/* harmony import */ var _known_hosts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60715);
/* harmony import */ var _not_found_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97236);




/** Patterns for normalized titles and headings. `sitename` is a placeholder for the host name. */
const notices = [
    [
        /^(?:(?:(?:this|the|premium) )?(?:domain(?: name)?|website) )?(?:sitename )?(?<=(?:domain|name|website|sitename) )(?:(?:is |may be |might be )?(?:available )?for (?:sale|purchase)|(?:is |has been )?parked(?: free)?|(?:has |is )?expired)$/,
        'parked',
    ],
    [/^sitename this (?:domain|website) is for sale$/, 'parked'],
    [/^(?:buy this domain|parked domain(?: name)?(?: on .+)?|domain parking page)$/, 'parked'],
    [
        /^(?:diese domain|sitename) steht zum verkauf$|^(?:ce domaine|sitename) est à vendre$/,
        'parked',
    ],
    [
        /^(?:this )?(?:(?:hosting )?account|(?:web)?site|domain|service|sitename) (?:has been |is (?:currently )?)?suspended$|^(?:web)?site expired$/,
        'suspended',
    ],
    [
        /^(?:this (?:(?:web)?site|blog|help cent(?:er|re)|store|shop|forum|community|app)|sitename) (?:no longer exists|does ?n(?:o| )t exist|(?:has been|was) (?:closed|deleted|deactivated|disabled|shut down))$/,
        'suspended',
    ],
    [
        /^(?:sorry )?this (?:store|shop) is (?:currently )?unavailable$|^this web app is stopped$/,
        'suspended',
    ],
    [
        /^(?:welcome to (?:nginx(?: on \w+)?|openresty|tengine|centos)|it works(?: apache httpd)?|caddy works|iis(?: windows(?: server)?|\d+)|default (?:web )?site(?: page)?|(?:web server s|domain) default page)$/,
        'emptied',
    ],
];
const anyNotice = new RegExp(notices.map(([{ source }]) => source).join('|'));
const hostName = /\b(?:[a-z\d-]{1,63}\.){1,4}[a-z]{2,24}\b/gi;
/** Titles of server default pages that have long text. */
const longDefaultPage = /^(?:apache2 (?:debian|ubuntu) default page(?: it works)?|test page for the (?:apache |nginx )?http server(?: on [a-z ]+)?|(?:apache )?http server test page powered by [a-z ]+|apache tomcat(?: \d+){3})$/;
/** Matches free-text notices of registrars and parking services. */
const aboutDomain = /\bthis (?:domain|web ?(?:page|site))\b.{0,60}\b(?:for sale|parked|expired|registered|suspended)\b|\b(?:buy|purchase|renew) this domain\b/i;
/** Classifies a title or heading that consists only of an inactive-site notice. */
function parseInactiveNotice(text, isSiteName) {
    const general = text.replace(hostName, (name) => isSiteName(name.toLowerCase()) ? 'sitename' : name);
    if (!(0,_not_found_text_js__WEBPACK_IMPORTED_MODULE_3__/* .isPhrase */ .au)(general, anyNotice))
        return undefined;
    return notices.find(([notice]) => (0,_not_found_text_js__WEBPACK_IMPORTED_MODULE_3__/* .isPhrase */ .au)(general, notice))?.[1];
}
/** Classifies a `sentence` that may refer to an inactive site. */
function parseInactiveHint(sentence) {
    const inactiveKind = parseInactiveNotice(sentence, () => true);
    if (inactiveKind ?? !aboutDomain.test(sentence))
        return inactiveKind;
    return /suspended/i.test(sentence) ? 'suspended' : 'parked';
}
function isLongDefaultPage(title) {
    return longDefaultPage.test((0,_not_found_text_js__WEBPACK_IMPORTED_MODULE_3__/* .normalizeWords */ .Hn)(title));
}
/**
 * Returns a problem for an error that every reader gets, although its status suggests an access
 * block or a transient failure. The owner may restore the site, so the history treats it as an
 * outage.
 */
function detectDisabledSite(response, url) {
    const state = getDisabledState(response, url);
    if (state === undefined)
        return undefined;
    const params = { host: url.host, status: response.status, state };
    return (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .createUnverified */ .eF)('disabled', { code: 'site-disabled', params });
}
function getDisabledState({ status, headers, excerpt, facts }, url) {
    if (/^DEPLOYMENT_(?:DISABLED|PAUSED|BLOCKED)$/.test(headers['x-vercel-error'] ?? '')) {
        return { code: 'deployment-disabled' };
    }
    // S3 returns 403 for a missing file to clients that may not list the bucket.
    const isS3Denial = headers.server === 'AmazonS3' && excerpt.includes('<Code>AccessDenied</Code>');
    if (status === 403 && isS3Denial)
        return { code: 'bucket-access-denied' };
    if ((status === 402 || status === 403) && facts && facts.proseLength <= _not_found_text_js__WEBPACK_IMPORTED_MODULE_3__/* .maxErrorPageLength */ .iz) {
        const isClosed = (text) => parseInactiveNotice(text, () => false) === 'suspended';
        if ([facts.title, ...facts.headings].some(isClosed))
            return { code: 'closed-by-provider' };
    }
    return status === (0,_known_hosts_js__WEBPACK_IMPORTED_MODULE_2__/* .findKnownHost */ .N)(url)?.takedownStatus ? { code: 'taken-down' } : undefined;
}
function describeStatus(status) {
    return `${status} ${node_http__WEBPACK_IMPORTED_MODULE_0__.STATUS_CODES[status] ?? ''}`.trim();
}
/** Returns the problem for a final status other than 2xx. */
function classifyErrorResponse(response, url) {
    const { status, headers } = response;
    const problem = detectDisabledSite(response, url) ?? classifyStatus(status, url.host, headers['retry-after']);
    return { ...problem, status };
}
function classifyStatus(status, host, retryAfter = '') {
    const params = { host, status, statusLine: describeStatus(status) };
    switch (status) {
        case 404:
        case 410:
            return (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .createBroken */ .IP)('not-found', { code: 'http-not-found', params });
        case 401:
        case 407:
            return (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .createUnverified */ .eF)('login-required', { code: 'http-unauthorized', params });
        case 403:
            return (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .createUnverified */ .eF)('forbidden', { code: 'http-forbidden', params });
        case 429:
            return (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .createUnverified */ .eF)('rate-limited', /^\d{1,9}$/.test(retryAfter)
                ? { code: 'http-retry-after', params: { ...params, seconds: retryAfter } }
                : { code: 'http-rate-limited', params });
        case 999:
            return (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .createUnverified */ .eF)('bot-challenge', { code: 'http-bot-status', params });
        default:
            return status >= 500 && status < 600
                ? (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .createUnverified */ .eF)('server-error', { code: 'http-server-error', params })
                : (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .createUnverified */ .eF)('unexpected-status', { code: 'http-unexpected-status', params });
    }
}


/***/ })

};
;