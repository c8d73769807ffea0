"use strict";
exports.id = 826;
exports.ids = [826];
exports.modules = {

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


/***/ }),

/***/ 826:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  visitPages: () => (/* binding */ visitPages)
});

// EXTERNAL MODULE: ./src/extract/dialect.ts
var dialect = __webpack_require__(77123);
// EXTERNAL MODULE: ./src/extract/extract-text.ts
var extract_text = __webpack_require__(25170);
// EXTERNAL MODULE: ./src/extract/outline.ts
var outline = __webpack_require__(35607);
// EXTERNAL MODULE: ./src/sitemap/documents.ts
var documents = __webpack_require__(31929);
// EXTERNAL MODULE: ./src/sitemap/responses.ts
var responses = __webpack_require__(52743);
// EXTERNAL MODULE: ./src/sitemap/sources/discover.ts
var discover = __webpack_require__(9927);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/file-system.ts
var file_system = __webpack_require__(29648);
// EXTERNAL MODULE: ./src/diagnostics/format.ts + 7 modules
var format = __webpack_require__(53893);
// EXTERNAL MODULE: ./src/sitemap/context.ts
var sitemap_context = __webpack_require__(1064);
// EXTERNAL MODULE: ./node_modules/github-slugger/index.js + 1 modules
var github_slugger = __webpack_require__(42710);
// EXTERNAL MODULE: ./src/checker/classify/catch-all.ts
var catch_all = __webpack_require__(40759);
// EXTERNAL MODULE: ./src/checker/classify/url-patterns.ts
var url_patterns = __webpack_require__(4595);
// EXTERNAL MODULE: ./src/checker/http/content/page-reader.ts
var page_reader = __webpack_require__(37727);
// EXTERNAL MODULE: ./src/checker/http/exchange.ts
var exchange = __webpack_require__(40267);
// EXTERNAL MODULE: ./src/extract/html/tokenizer.ts
var tokenizer = __webpack_require__(43410);
// EXTERNAL MODULE: ./src/util/hash.ts
var util_hash = __webpack_require__(95138);
// EXTERNAL MODULE: ./src/util/memoize.ts
var memoize = __webpack_require__(28692);
;// CONCATENATED MODULE: ./src/crawl/fallback.ts









const hashBody = ({ body }) => (0,util_hash/* createHash */.n)('sha256').update(body).digest('base64');
/** Includes the ETag or Last-Modified header, which distinguishes a file from a later copy. */
const hashBodyWithValidator = (response) => hashBody(response) + (response.headers.etag ?? response.headers['last-modified'] ?? '');
/** Hashes visible text and link targets, excluding per-request nonces and tokens. */
const hashVisibleContent = ({ body }) => {
    const html = body.toString('latin1');
    const hash = (0,util_hash/* createHash */.n)('sha256');
    let textStart = 0;
    (0,tokenizer/* readHtml */.y8)(html, 0, (markup) => {
        const name = markup.type === 'comment' ? '' : markup.name.toLowerCase();
        if (name !== 'script' && name !== 'style')
            hash.update(html.slice(textStart, markup.start));
        textStart = markup.end;
        if (markup.type !== 'open')
            return;
        hash.update((0,tokenizer/* getAttribute */.D$)(markup, name === 'a' ? 'href' : 'src')?.value ?? '');
    });
    return hash.digest('base64');
};
/** Pages whose sizes differ by more than this ratio are not compared. */
const maxSizeDifferenceRatio = 0.1;
/**
 * Detects missing URLs for which a server returns its home page, as nginx does with `try_files $uri
 * /index.html`. Such a page's relative links resolve to ever deeper URLs with the same response.
 */
class HomeFallbackDetector {
    context;
    home;
    appShellUrls = new Set();
    constructor(context, homePage) {
        this.context = context;
        this.home = homePage.then((fetched) => {
            const response = (0,responses/* getContentResponse */.V1)(fetched);
            if (!response)
                return undefined;
            return {
                response,
                getContentHash: (0,memoize/* once */.Oo)(() => hashVisibleContent(response)),
                getFacts: (0,memoize/* once */.Oo)(() => readPageFacts(response)),
            };
        });
    }
    /** Whether `review` identified `url` as a single-page app's shell, which all its routes share. */
    isAppShell(url) {
        return this.appShellUrls.has(url);
    }
    /** Returns a soft 404 verdict if `response` is the home page fallback. */
    review = async (response) => {
        const home = await this.home;
        if (!home || !duplicatesHomePage(response, home))
            return undefined;
        if (home.getFacts()?.scripted)
            this.appShellUrls.add(response.url);
        else if (await this.isFallback(response, home)) {
            const cause = { code: 'home-page-fallback' };
            return { kind: 'broken', reason: 'soft-404', cause };
        }
        return undefined;
    };
    /**
     * Whether a duplicate of the home page is the fallback, and not a real copy such as chapter 1.
     */
    async isFallback(response, home) {
        const url = new URL(response.url);
        if (identifiesAsUrl(home.getFacts(), url))
            return false;
        const probeResponse = await this.fetchProbe((0,catch_all/* createProbeUrl */.eN)(url).href);
        if (!probeResponse)
            return false;
        // Compare by the strictest hash on which the probe response matches the home page.
        const fingerprint = [hashBodyWithValidator, hashBody, hashVisibleContent].find((getHash) => getHash(probeResponse) === getHash(home.response));
        return fingerprint !== undefined && fingerprint(response) === fingerprint(probeResponse);
    }
    /** Fetches a nonexistent `url`. Returns undefined if it redirects or has no content. */
    fetchProbe = (0,memoize/* memoize */.Bj)(async (url) => {
        const fetched = await this.context.web.fetch(url, { maxBytes: responses/* maxPageBytes */.XN });
        return fetched.response?.url === url ? (0,responses/* getContentResponse */.V1)(fetched) : undefined;
    });
}
function duplicatesHomePage(response, home) {
    const { body, url } = home.response;
    return (Math.abs(response.body.length - body.length) <= body.length * maxSizeDifferenceRatio &&
        normalizeHomePath(response.url) !== normalizeHomePath(url) &&
        hashVisibleContent(response) === home.getContentHash());
}
/** Maps the home page aliases `/`, `/index.html` and `/en/` to the same path. */
function normalizeHomePath(url) {
    const segments = new URL(url).pathname
        .replace(/\/index\.\w+$/, '')
        .split('/')
        .filter(Boolean);
    return ((0,url_patterns/* isLocale */.Zd)(segments.at(-1) ?? '') ? segments.slice(0, -1) : segments).join('/');
}
/** Whether the page's canonical URL or one of its headings matches `url`. */
function identifiesAsUrl(facts, url) {
    const { canonical = '', headings = [] } = facts ?? {};
    if (/^(?:https?:)?\//.test(canonical) &&
        URL.parse(canonical, url.href)?.pathname === url.pathname) {
        return true;
    }
    return headings.some((heading) => (0,github_slugger/* slug */.y)(heading.trim()) === (0,url_patterns/* getPageName */.bg)(url).replaceAll('_', '-'));
}
function readPageFacts({ headers, body }) {
    const reader = new page_reader/* PageReader */.Xh(headers['content-type'] ?? '', exchange/* depths */.pJ.anchors);
    reader.write(body);
    return reader.end();
}

// EXTERNAL MODULE: ./src/extract/css.ts + 1 modules
var css = __webpack_require__(17996);
// EXTERNAL MODULE: ./src/extract/html/extract.ts
var extract = __webpack_require__(25282);
// EXTERNAL MODULE: ./src/resolve/url.ts
var resolve_url = __webpack_require__(75761);
;// CONCATENATED MODULE: ./src/crawl/live-document.ts






/** Whether a browser renders `response` as HTML. Sniffs the body if there is no Content-Type. */
function isPage(response) {
    const type = response.headers['content-type'];
    return type ? (0,responses/* isHtmlType */.U3)(type) : (0,responses/* hasHtmlBody */.gi)(response);
}
function createPageDocument(response, checkCode, mirror) {
    const scanned = (0,extract/* scanHtmlPage */.I)((0,sitemap_context/* stripUrlFragment */.vE)(response.url), (0,responses/* decodeHtmlBody */.e1)(response), checkCode);
    return createCrawledDocument(scanned, response, mirror);
}
function createStyleSheetDocument(response, mirror) {
    const scanned = (0,css/* scanStyleSheet */.E)((0,sitemap_context/* stripUrlFragment */.vE)(response.url), (0,responses/* decodeTextBody */._8)(response));
    return createCrawledDocument(scanned, response, mirror);
}
function createCrawledDocument(scanned, { truncated }, mirror) {
    const document = resolveDocumentUrls(scanned, mirror);
    if (truncated) {
        document.problems.push((0,documents/* createFileProblem */.GT)('unverified', { code: 'body-truncated' }));
    }
    return document;
}
/** Resolves each web link of a document scanned from a URL to its `absoluteUrl`. */
function resolveDocumentUrls(scanned, mirror) {
    // Clone, since each scanned URL is a string slice that retains the page's full text.
    const { base: rawBase = '', ...document } = structuredClone(scanned);
    const base = ((0,sitemap_context/* parseWebUrl */.BD)(rawBase, document.file) ?? new URL(document.file)).href;
    for (const link of document.links) {
        link.fixable = false;
        // `<a href="">` links to its own page, whereas an empty `src` loads nothing.
        if (link.url === '' && link.role !== 'link')
            continue;
        const url = (0,sitemap_context/* parseWebUrl */.BD)(link.url, base);
        if (url)
            link.absoluteUrl = mirror?.toServedUrl(url.href) ?? url.href;
        // Without `absoluteUrl`, the link would be resolved as a repository path.
        else if (!(0,resolve_url/* hasScheme */.EV)(link.url))
            link.absoluteUrl = `${new URL(base).protocol}${link.url}`;
        if (isMixedContent(link, url, document.file)) {
            document.problems.push((0,documents/* createRuleProblem */.ir)(link, 'mixed-content', { code: 'mixed-content' }));
        }
    }
    return { ...document, toPublicUrl: mirror?.toPublicUrl };
}
function isMixedContent(link, url, page) {
    const isLoaded = link.role !== 'link' && link.purpose !== 'metadata';
    return isLoaded && url?.protocol === 'http:' && page.startsWith('https:');
}

;// CONCATENATED MODULE: ./src/crawl/crawl.ts






/**
 * Cloudflare replaces `mailto:` links with this path, and a script restores them. It returns 404.
 */
const emailProtectionPath = '/cdn-cgi/l/email-protection';
/**
 * Crawls a site breadth first. Pages are requested on discovery and processed in discovery order,
 * so `crawl-limit` always selects the same pages.
 */
class Crawl {
    context;
    pageFetcher;
    robots;
    mirror;
    liveUrls = [];
    queue = [];
    seenUrls = new Set();
    scanned = new Set();
    /** The robots.txt rules for each of the site's origins. */
    rules = new Map();
    directory;
    disallowedUrls = [];
    overLimitUrls = [];
    requestCount = 0;
    /** The site URL, if no sitemap provides start URLs. */
    onlyStartUrl;
    homeUrl;
    /** Undefined until the first request, which is for the home page. */
    fallback;
    styleSheetCount = 0;
    constructor(context, pageFetcher, robots, mirror) {
        this.context = context;
        this.pageFetcher = pageFetcher;
        this.robots = robots;
        this.mirror = mirror;
        const { site } = context.settings;
        this.directory = site === undefined ? undefined : (0,sitemap_context/* getSiteDirectory */.Fb)(site);
    }
    /** Requests the site URL and the sitemap entries in `pages`. */
    async start(pages) {
        const { site } = this.context.settings;
        const listed = pages.map((page) => (0,sitemap_context/* stripUrlFragment */.vE)(new URL((0,documents/* getRequestUrl */.rh)(page)).href));
        const start = site === undefined ? [] : [(0,sitemap_context/* getStartUrl */.c4)(site)];
        if (listed.length === 0)
            this.onlyStartUrl = start[0];
        const homeUrl = start[0] ?? listed.toSorted((a, b) => a.length - b.length)[0];
        this.homeUrl = homeUrl;
        for (const pageUrl of new Set(homeUrl === undefined ? [] : [homeUrl, ...listed])) {
            if ((0,sitemap_context/* isIgnored */.pi)(this.context, pageUrl) || !(0,sitemap_context/* isInShard */.O1)(this.context, pageUrl))
                continue;
            const url = new URL(pageUrl);
            await this.addOrigin(url.origin);
            if (this.isAllowed(url))
                this.requestPage(url);
            else
                this.disallowedUrls.push(pageUrl);
        }
    }
    async *readDocuments() {
        for (let next = this.queue.shift(); next; next = this.queue.shift()) {
            const { pageUrl, verdict, document, isStyleSheet } = await next;
            if (isStyleSheet) {
                if (document)
                    yield { ...document, verdicts: this.followLinks(document.links), exclusive: true };
                continue;
            }
            if (pageUrl === this.onlyStartUrl && !document) {
                yield { ...(0,documents/* createUrlDocument */.$s)(pageUrl, verdict), exclusive: true };
            }
            if (!document || this.scanned.has(document.file))
                continue;
            const url = new URL(document.file);
            if (pageUrl === this.onlyStartUrl)
                await this.rebaseCrawl(url);
            if (!this.isAllowed(url))
                continue;
            this.scanned.add(document.file);
            this.seenUrls.add(document.file);
            if (verdict.kind !== 'broken')
                this.liveUrls.push(document.file);
            yield { ...document, verdicts: this.followLinks(document.links), exclusive: true };
        }
        yield* this.reportUncrawledPages();
        return { pagesRead: this.scanned.size, liveUrls: this.liveUrls };
    }
    /**
     * Requests the site's pages and style sheets among `links`. Returns verdicts for skipped links.
     */
    followLinks(links) {
        const skipped = new Map();
        for (const link of links) {
            const url = (0,sitemap_context/* parseWebUrl */.BD)((0,documents/* getRequestUrl */.rh)(link));
            if (!url || !this.rules.has(url.origin) || this.isLinkIgnored(link))
                continue;
            if (link.role !== 'link') {
                if (this.isAllowed(url))
                    this.requestResource(link, url);
            }
            else if (url.pathname === emailProtectionPath) {
                skipped.set(link, { kind: 'skipped', reason: 'other-scheme' });
            }
            else if (!this.isAllowed(url)) {
                skipped.set(link, { kind: 'skipped', reason: 'robots-txt' });
            }
            else if (this.isInSiteDirectory(url)) {
                if (!(0,sitemap_context/* isDownloadUrl */.Ui)(url))
                    link.ownPage = true;
                this.requestPage(url);
            }
        }
        return skipped;
    }
    /** Requests an embedded resource that can contain links: a frame or a style sheet. */
    requestResource(link, url) {
        if (link.purpose === 'frame' && this.isInSiteDirectory(url))
            this.requestPage(url);
        const pageUrl = (0,sitemap_context/* stripUrlFragment */.vE)(url.href);
        if (link.purpose !== 'style-sheet')
            return;
        link.ownPage = true;
        // The limit also applies to style sheets, since a server can generate unlimited imports.
        if (this.seenUrls.has(pageUrl) || this.styleSheetCount++ >= this.context.settings.crawlLimit)
            return;
        this.seenUrls.add(pageUrl);
        const fetched = this.context.web.fetch(pageUrl, {
            maxBytes: responses/* maxPageBytes */.XN,
            reviewResponse: this.fallback?.review,
        });
        this.queue.push(fetched.then((sheet) => this.readStyleSheet(pageUrl, sheet)));
    }
    isInSiteDirectory(url) {
        return !this.directory || (0,sitemap_context/* isUnder */.Jo)(url, this.directory);
    }
    isLinkIgnored(link) {
        const { ignoreIn } = this.context.settings;
        const isInIgnoredNode = link.within.some((kind) => ignoreIn.includes(kind));
        return isInIgnoredNode || (0,sitemap_context/* isIgnored */.pi)(this.context, link.url, (0,documents/* getRequestUrl */.rh)(link));
    }
    requestPage(url) {
        const pageUrl = (0,sitemap_context/* stripUrlFragment */.vE)(url.href);
        if (this.seenUrls.has(pageUrl) || (0,sitemap_context/* isDownloadUrl */.Ui)(url))
            return;
        this.seenUrls.add(pageUrl);
        if (this.requestCount >= this.context.settings.crawlLimit) {
            this.overLimitUrls.push(pageUrl);
            return;
        }
        this.requestCount++;
        const page = this.pageFetcher.fetchPage(pageUrl, this.fallback?.review);
        if (pageUrl === this.homeUrl)
            this.fallback = new HomeFallbackDetector(this.context, page);
        this.queue.push(page.then((fetched) => this.readPage(pageUrl, fetched)));
    }
    /** Extracts a page's links without retaining the response body. */
    readPage(pageUrl, fetched) {
        const { verdict } = fetched;
        const response = (0,responses/* getContentResponse */.V1)(fetched);
        if (!response || !isPage(response))
            return { pageUrl, verdict };
        // An error page is served at arbitrary URLs, so its relative links have no valid base.
        const isErrorPage = verdict.kind === 'broken' && response.url === pageUrl && pageUrl !== this.homeUrl;
        if (isErrorPage)
            return { pageUrl, verdict };
        // Treat an app shell as empty: its links were extracted from the home page.
        const page = this.fallback?.isAppShell(response.url)
            ? { ...response, body: Buffer.of() }
            : response;
        const document = createPageDocument(page, this.context.settings.checkCode, this.mirror);
        return { pageUrl, verdict, document };
    }
    readStyleSheet(pageUrl, fetched) {
        const resource = { pageUrl, verdict: fetched.verdict, isStyleSheet: true };
        const response = (0,responses/* getContentResponse */.V1)(fetched);
        if (!response || isPage(response))
            return resource;
        return { ...resource, document: createStyleSheetDocument(response, this.mirror) };
    }
    /**
     * Rebases the crawl on `url`, the start page's redirect target (`www.`, https or another path).
     */
    async rebaseCrawl(url) {
        await this.addOrigin(url.origin);
        if (this.directory && !(0,sitemap_context/* isUnder */.Jo)(url, this.directory))
            this.directory = new URL('.', url);
    }
    async addOrigin(origin) {
        if (!this.rules.has(origin))
            this.rules.set(origin, await this.robots.getRules(origin));
    }
    isAllowed(url) {
        return this.rules.get(url.origin)?.allows(url.href) ?? false;
    }
    /** Reports pages skipped due to `crawl-limit` or robots.txt, which make the crawl incomplete. */
    *reportUncrawledPages() {
        const createNotice = (file, cause) => (0,documents/* createSiteDocument */.lH)(file, {
            problems: [(0,documents/* createFileProblem */.GT)('unverified', cause)],
            exclusive: true,
        });
        const [firstOverLimitUrl] = this.overLimitUrls;
        if (firstOverLimitUrl !== undefined) {
            const pages = describePages(this.overLimitUrls);
            const cause = { code: 'crawl-limit', params: { limit: this.requestCount, pages } };
            const { message } = (0,format/* formatExplanation */.vZ)({ cause }, this.context.settings.formatOption);
            this.context.environment.log.warn(`${firstOverLimitUrl}: ${message}`);
            yield createNotice(firstOverLimitUrl, cause);
        }
        const [firstDisallowedUrl] = this.disallowedUrls;
        if (firstDisallowedUrl !== undefined) {
            const { fetchFailure } = this.rules.get(new URL(firstDisallowedUrl).origin) ?? {};
            const pages = describePages(this.disallowedUrls);
            yield createNotice(firstDisallowedUrl, fetchFailure === undefined
                ? { code: 'robots-disallowed', params: { pages } }
                : { code: 'robots-unreadable', params: { pages, cause: fetchFailure } });
        }
    }
}
function describePages(pages) {
    return pages.length === 1
        ? { code: 'this-page' }
        : { code: 'this-page-and-more', params: { count: pages.length - 1 } };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/crawl/page-checks.ts









/** Returns a problem if Next.js rewrites `page` to a different path. */
async function findRewriteProblems({ web, settings }, pageFetcher, page) {
    let routing = await pageFetcher.getRouting((0,documents/* getRequestUrl */.rh)(page));
    if (routing?.hasRsc && routing.rewrittenPath === undefined) {
        // Next.js sets the header only in responses to its router's requests.
        const request = { headers: { rsc: '1' }, maxBytes: 0, shouldKeepBody: () => false };
        routing = (0,responses/* parseRouting */.Qc)(await web.fetch(routing.url, request));
    }
    if (routing?.rewrittenPath === undefined)
        return [];
    const { pathname } = new URL(routing.url);
    const { rewrittenPath } = routing;
    if (normalizeRoute(pathname, settings.locales) === normalizeRoute(rewrittenPath, settings.locales))
        return [];
    const params = { path: pathname, servedFrom: rewrittenPath };
    return [(0,documents/* createRuleProblem */.ir)(page, 'unexpected-rewrite', { code: 'page-rewritten', params })];
}
function normalizeRoute(path, locales) {
    const segments = (0,resolve_url/* splitUrl */.iM)(path).path.split('/').filter(Boolean).map(resolve_url/* percentDecode */.YZ);
    const hasLocale = locales.some((locale) => locale.toLowerCase() === segments[0]?.toLowerCase());
    return segments.slice(hasLocale ? 1 : 0).join('/');
}
// eslint-disable-next-line no-control-regex -- control characters are unsafe in file names
const unsafeCharacters = /[\0-\x1f/\\:*?"<>|]|[. ]$/g;
const windowsDevice = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;
const gitDirectoryPattern = /^(\.git|git~\d)$/i;
/** Saves `content` at `urlPath` under `directory`. Throws if the path traverses a symlink. */
function saveByPath(directory, urlPath, content) {
    let file = directory;
    for (const name of urlPath.split('/').filter(Boolean).map(toSafeFileName)) {
        if (file !== directory && external_node_fs_default().lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) {
            throw new Error(`${file} is a symlink`);
        }
        file = external_node_path_default().join(file, name);
    }
    (0,file_system/* writeAtomically */.vK)(file, content);
}
/** Converts a URL path segment to a file name, percent-encoding what is unsafe on any OS. */
function toSafeFileName(segment) {
    const name = (0,resolve_url/* percentDecode */.YZ)(segment).replace(unsafeCharacters, percentEncodeCharacter);
    return windowsDevice.test(name) || gitDirectoryPattern.test(name)
        ? name.replace(/^./, percentEncodeCharacter)
        : name;
}
function percentEncodeCharacter(character) {
    return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}
/** Fetches the Markdown version of each page once, for `markdown-twins`. */
class MarkdownAlternates {
    context;
    getVerdict = (0,memoize/* memoize */.Bj)((targetUrl) => this.fetchAlternate(targetUrl));
    constructor(context) {
        this.context = context;
    }
    /** Returns the link to the Markdown version of `page` with its verdict; empty for a download. */
    async checkPage(page) {
        const url = new URL((0,documents/* getRequestUrl */.rh)(page));
        if ((0,sitemap_context/* isDownloadUrl */.Ui)(url))
            return [];
        const targetUrl = url.origin + getMarkdownPath(url.pathname);
        if ((0,sitemap_context/* isIgnored */.pi)(this.context, targetUrl))
            return [];
        return [[(0,documents/* createImplicitLink */.oU)(page.file, targetUrl, page), await this.getVerdict(targetUrl)]];
    }
    async fetchAlternate(targetUrl) {
        const headers = { accept: 'text/markdown' };
        const fetched = await this.context.web.fetch(targetUrl, { headers, maxBytes: responses/* maxPageBytes */.XN });
        const verdict = classifyMarkdownResponse(fetched);
        const response = (0,responses/* getContentResponse */.V1)(fetched);
        if (response && verdict.kind !== 'broken')
            this.saveAlternate(targetUrl, response);
        return verdict;
    }
    saveAlternate(targetUrl, { body, truncated }) {
        const { settings, environment } = this.context;
        if (settings.download === undefined)
            return;
        try {
            if (truncated)
                throw new Error('it is over the limit of 10 MB');
            saveByPath(settings.download, new URL(targetUrl).pathname, body);
        }
        catch (error) {
            environment.log.warn(`Did not save ${targetUrl}: ${(0,errors/* getErrorMessage */.u1)(error)}.`);
        }
    }
}
function getMarkdownPath(path) {
    const stem = path.replace(/(\/index)?\.html?$|\/$/i, '');
    return `${stem || '/index'}.md`;
}
function classifyMarkdownResponse(fetched) {
    const { verdict } = fetched;
    const response = (0,responses/* getContentResponse */.V1)(fetched);
    if (response && isHtml(response)) {
        const cause = { code: 'markdown-twin-is-html' };
        const { status } = response;
        return { kind: 'broken', reason: 'unexpected-response', status, cause };
    }
    if (verdict.kind === 'broken' && (0,responses/* isMissing */.b2)(verdict)) {
        const params = { status: verdict.status ?? 404 };
        return { ...verdict, cause: { code: 'markdown-twin-missing', params } };
    }
    // The URL is derived and appears in no source, so a redirect needs no fix.
    return response ? { kind: 'ok', status: response.status } : verdict;
}
function isHtml(response) {
    return (0,responses/* isHtmlType */.U3)(response.headers['content-type']) || (0,responses/* hasHtmlBody */.gi)(response);
}
/** Runs `check-against`, `markdown-twins` and `check-rewrites` on sitemap pages. */
class PageChecks {
    context;
    pageFetcher;
    markdownAlternates;
    constructor(context, pageFetcher) {
        this.context = context;
        this.pageFetcher = pageFetcher;
        if (context.settings.markdownTwins)
            this.markdownAlternates = new MarkdownAlternates(context);
    }
    /** Links to the same paths on the origin of `check-against`. */
    createCheckAgainstLinks(pages) {
        const { checkAgainst } = this.context.settings;
        if (checkAgainst === undefined)
            return [];
        const { origin } = new URL(checkAgainst);
        return this.filterIgnored(pages).map((page) => {
            const { pathname, search } = new URL(page.url);
            const targetUrl = origin + pathname + search;
            return {
                ...(0,documents/* createImplicitLink */.oU)(page.file, targetUrl, page),
                absoluteUrl: targetUrl,
                ownPage: true,
            };
        });
    }
    /** Checks the `pages` of one sitemap. The requests start immediately. */
    async checkAlternatesAndRewrites(file, pages) {
        const { context, pageFetcher, markdownAlternates } = this;
        const { checkRewrites } = context.settings;
        if (!markdownAlternates && !checkRewrites)
            return undefined;
        const shardPages = this.filterIgnored(pages).filter((page) => (0,sitemap_context/* isInShard */.O1)(context, (0,documents/* getRequestUrl */.rh)(page)));
        if (shardPages.length === 0)
            return undefined;
        const [problems, alternateResults] = await Promise.all([
            Promise.all(checkRewrites
                ? shardPages.map((page) => findRewriteProblems(context, pageFetcher, page))
                : []),
            Promise.all(markdownAlternates ? shardPages.map((page) => markdownAlternates.checkPage(page)) : []),
        ]);
        const verdicts = new Map(alternateResults.flat());
        const links = [...verdicts.keys()];
        return (0,documents/* createSiteDocument */.lH)(file, { links, verdicts, problems: problems.flat(), exclusive: true });
    }
    /** Returns the `pages` that `ignore` does not match. */
    filterIgnored(pages) {
        return pages.filter((page) => !(0,sitemap_context/* isIgnored */.pi)(this.context, page.url, (0,documents/* getRequestUrl */.rh)(page)));
    }
}

;// CONCATENATED MODULE: ./src/crawl/live-pages.ts











const maxLlmsBytes = 10 * 1024 * 1024;
/** Yields the site's llms.txt (https://llmstxt.org), if any. `isSiteUp`: a page was found. */
async function* fetchLlmsDocument(context, site, mirror, isSiteUp) {
    for (const directory of (0,discover/* getSearchDirectories */.Mc)(site)) {
        const result = await (0,responses/* downloadFile */.PE)(context, new URL('llms.txt', directory).href, maxLlmsBytes);
        if (result.response && !isCatchAll(result.response)) {
            yield readLlms(result.response, context.settings.checkCode, mirror);
            return;
        }
        if (isSiteUp && (0,responses/* isOutage */.uD)(result))
            yield (0,documents/* createSiteDocument */.lH)(result.url, { problems: [(0,responses/* createOutageProblem */.xC)(result)] });
    }
}
/** Whether `response` is the HTML page or fragment that a site returns for any unknown path. */
function isCatchAll(response) {
    const isTagOrEmpty = /^\s*(<\w|$)/.test(response.body.toString('utf8', 0, 2000));
    return (0,responses/* hasHtmlBody */.gi)(response) || ((0,responses/* isHtmlType */.U3)(response.headers['content-type']) && isTagOrEmpty);
}
function readLlms(response, checkCode, mirror) {
    const fullText = (0,responses/* decodeTextBody */._8)(response);
    // The last line of a truncated file may end in a partial URL.
    const text = response.truncated ? fullText.slice(0, fullText.lastIndexOf('\n') + 1) : fullText;
    const scanned = (0,extract_text/* scanText */.F)({
        file: response.url,
        text,
        format: 'markdown',
        dialect: dialect/* githubDialect */.Q3,
        checkCode,
    });
    const document = createCrawledDocument(scanned, response, mirror);
    if (!startsWithTitle(text)) {
        document.problems.push((0,documents/* createFileProblem */.GT)('llms-txt', { code: 'llms-txt-untitled' }));
    }
    return document;
}
function startsWithTitle(text) {
    const prefix = text
        .slice(0, 4000)
        .replace(/<!--[^]*?-->/g, '')
        .trimStart();
    const [first] = (0,outline/* parseOutline */._3)(prefix, dialect/* githubDialect */.Q3).headings;
    return first?.depth === 1 && first.line === 1 && first.text.trim() !== '';
}
/** Yields the documents of `listings`, the page checks and the crawl. Returns the crawl result. */
async function* visitPages(context, listings, { robots, visits }, mirror) {
    const { site, download, checkAgainst, markdownTwins, checkRewrites, formatOption } = context.settings;
    if (download !== undefined)
        createDownloadDirectory(download, formatOption);
    const hasPageChecks = checkAgainst !== undefined || markdownTwins || checkRewrites;
    const hasPages = listings.some(({ pages }) => pages.length > 0);
    if (hasPageChecks && !hasPages) {
        context.environment.log.warn(`${formatOption('checkAgainst')}, ${formatOption('markdownTwins')} and ${formatOption('checkRewrites')} apply to the pages of sitemaps, and none was found.`);
    }
    // Start the requests that need a body or headers first, so the link checks reuse the responses.
    const checks = new PageChecks(context, visits);
    const crawl = context.settings.crawl ? new Crawl(context, visits, robots, mirror) : undefined;
    await crawl?.start(checks.filterIgnored(listings.flatMap(({ pages }) => pages)));
    const fetched = listings.map(({ document, pages }) => checks.checkAlternatesAndRewrites(document.file, pages));
    // Prevent unhandled rejections; each promise is awaited below, where a failure is thrown.
    void Promise.allSettled(fetched);
    for (const { document, pages } of listings) {
        yield { ...document, links: [...document.links, ...checks.createCheckAgainstLinks(pages)] };
    }
    const crawled = crawl && (yield* crawl.readDocuments());
    const isSiteUp = hasPages || (crawled?.pagesRead ?? 0) > 0;
    if (site !== undefined)
        yield* fetchLlmsDocument(context, site, mirror, isSiteUp);
    for (const pending of fetched) {
        const document = await pending;
        if (document)
            yield document;
    }
    return crawled;
}
function createDownloadDirectory(directory, formatOption) {
    try {
        (0,file_system/* createDirectories */.qk)(directory);
    }
    catch (error) {
        const message = `${formatOption('download', directory)} cannot be created: ${(0,errors/* getErrorMessage */.u1)(error)}.`;
        throw new errors/* UsageError */.eb(message, { cause: error });
    }
}


/***/ })

};
;