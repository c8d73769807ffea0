"use strict";
exports.id = 5134;
exports.ids = [5134];
exports.modules = {

/***/ 22820:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eb: () => (/* binding */ getRequestedId),
/* harmony export */   LI: () => (/* binding */ applyFragment),
/* harmony export */   fs: () => (/* binding */ createUnverifiedAnchor),
/* harmony export */   nj: () => (/* binding */ gitHubTab),
/* harmony export */   uc: () => (/* binding */ getFragmentDepth)
/* harmony export */ });
/* harmony import */ var _resolve_file_anchors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86467);
/* harmony import */ var _resolve_url_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75761);
/* harmony import */ var _util_similarity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53701);
/* harmony import */ var _http_content_body_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16640);
/* harmony import */ var _http_content_normalize_letters_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(14225);
/* harmony import */ var _http_exchange_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40267);
/* harmony import */ var _http_failures_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57);
/* harmony import */ var _local_anchors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1029);
/* harmony import */ var _page_anchors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(93272);









/** Parses the fragment's `:~:text=[prefix-,]start[,end][,-suffix]` directives. */
function parseTextDirectives({ hash }) {
    const [, directives = ''] = hash.split(':~:');
    return directives.split('&').flatMap((directive) => {
        if (!directive.startsWith('text='))
            return [];
        const terms = directive.slice('text='.length).split(',');
        const quote = terms.map((term) => (0,_resolve_url_js__WEBPACK_IMPORTED_MODULE_7__/* .percentDecode */ .YZ)(term.replace(/^-|-$/g, ''))).filter(Boolean);
        return quote.length > 0 ? [quote] : [];
    });
}
/**
 * Whether the normalized `text` contains the terms of `quote` in order. Adjacency is not required:
 * a browser requires it, but skips hidden content, which cannot be detected here.
 */
function matchesTextDirective(text, quote) {
    let offset = 0;
    return quote.every((term) => (offset = text.indexOf((0,_http_content_normalize_letters_js__WEBPACK_IMPORTED_MODULE_8__/* .normalizeLetters */ .j)(term), offset)) >= 0);
}
/** Routes, parameters and coordinates, which a page's scripts read. */
const appState = /^[!~@/]|[=&?{|]|^-?[\d.]+[,/]-?\d/;
const gitHubWidget = /^(?:issue|discussion|pullrequest|commitcomment|event|diff|r\d|step:)/;
const gitHubTab = /^(?:readme|[\w.-]+-ov-file|gh-(?:dark|light)-mode-only)$/i;
/**
 * The id that `link` unambiguously requests; undefined for `#`, `#top`, text directives and routes.
 */
function getRequestedId(link) {
    const id = getCandidateId(link);
    return id?.includes('/') ? undefined : id;
}
/**
 * Like `getRequestedId`, but allows a slash, which is part of an id on some pages and of a route on
 * others.
 */
function getCandidateId(link) {
    const id = (0,_resolve_url_js__WEBPACK_IMPORTED_MODULE_7__/* .parseFragment */ .oH)(link.hash);
    return id === undefined || id.toLowerCase() === 'top' || appState.test(id) ? undefined : id;
}
/**
 * The read depth required for the fragment of `link`. Undefined if there is no fragment to check.
 */
function getFragmentDepth(link) {
    if (link.hash === '')
        return undefined;
    if (parseTextDirectives(link).length > 0)
        return _http_exchange_js__WEBPACK_IMPORTED_MODULE_3__/* .depths */ .pJ.text;
    return getCandidateId(link) === undefined ? undefined : _http_exchange_js__WEBPACK_IMPORTED_MODULE_3__/* .depths */ .pJ.anchors;
}
/** Combines the verdict of a `page` with the check of the fragment of `link`. */
function applyFragment(page, anchors, link) {
    if (link.hash === '' || !(0,_http_failures_js__WEBPACK_IMPORTED_MODULE_4__/* .isAlive */ ._n)(page))
        return page;
    const problem = anchors && findFragmentProblem(anchors, link);
    if (problem) {
        const { status, redirects } = page;
        return { ...problem, status, ...(redirects && { redirects }) };
    }
    if (page.kind === 'ok')
        return page;
    const { hash } = new URL(page.location);
    return hash === ''
        ? { ...page, location: page.location + link.hash }
        : { ...page, certain: page.certain && hash === link.hash };
}
/**
 * If the fragment has both an id and text directives, a match of either is sufficient, as in a
 * browser.
 */
function findFragmentProblem(anchors, link) {
    const { text = '', ids, unverifiableCause } = anchors;
    const id = ids.includes('/') ? getCandidateId(link) : getRequestedId(link);
    if (id !== undefined && hasAnchor(anchors, id, link))
        return undefined;
    const quotes = parseTextDirectives(link);
    const missingQuote = quotes.find((quote) => !matchesTextDirective(text, quote));
    if (quotes.length > 0 && !missingQuote)
        return undefined;
    if (id !== undefined)
        return classifyMissingAnchor(anchors, id, link);
    if (!missingQuote)
        return undefined;
    const words = `"${missingQuote.join(' … ')}"`;
    if (unverifiableCause)
        return createUnverifiedFragment(unverifiableCause, words);
    return (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_4__/* .createBroken */ .IP)('missing-remote-anchor', { code: 'text-fragment-missing', params: { words } });
}
function hasAnchor(anchors, id, link) {
    const { ids, redirectedIds, runsScripts, lowersCase, onGitHub } = anchors;
    const [undecoded = ''] = link.hash.slice(1).split(':~:');
    const idVariants = [id, undecoded, _page_anchors_js__WEBPACK_IMPORTED_MODULE_6__/* .documentIdPrefix */ .NG + id, _page_anchors_js__WEBPACK_IMPORTED_MODULE_6__/* .documentIdPrefix */ .NG + id.toLowerCase()];
    if (lowersCase)
        idVariants.push(id.toLowerCase());
    // Source viewers such as rustdoc's give each line an id, and a script reads `#10-20`.
    const firstLine = runsScripts ? /^(\d+)-\d+$/.exec(id)?.[1] : undefined;
    if (firstLine !== undefined)
        idVariants.push(firstLine);
    return (idVariants.some((each) => containsLine(ids, each) || containsLine(redirectedIds, each)) ||
        (onGitHub && gitHubTab.test(id)));
}
function containsLine(lines, line) {
    return !line.includes('\n') && lines.includes(`\n${line}\n`);
}
function classifyMissingAnchor(anchors, id, link) {
    // Code hosts implement line anchors in JavaScript.
    const byScript = (0,_resolve_file_anchors_js__WEBPACK_IMPORTED_MODULE_0__/* .isLineAnchor */ .CD)(id) || (anchors.onGitHub && gitHubWidget.test(id));
    const unverifiableCause = anchors.unverifiableCause ?? (byScript ? 'scripted' : undefined);
    if (unverifiableCause)
        return createUnverifiedAnchor(unverifiableCause, id);
    const ids = anchors.ids.split('\n').filter(Boolean).map(_resolve_file_anchors_js__WEBPACK_IMPORTED_MODULE_0__/* .stripUserContentPrefix */ .xJ);
    if (mayGetIdByScript(anchors, ids, id)) {
        const cause = { code: 'anchor-added-by-script', params: { id } };
        return (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_4__/* .createUnverified */ .eF)('scripted-page', cause);
    }
    const closestId = (0,_util_similarity_js__WEBPACK_IMPORTED_MODULE_1__/* .findClosestMatch */ .Y)(id, ids);
    const problem = (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_4__/* .createBroken */ .IP)('missing-remote-anchor', {
        code: 'remote-anchor-missing',
        params: { id },
    });
    return closestId === undefined
        ? problem
        : { ...problem, suggestion: (0,_local_anchors_js__WEBPACK_IMPORTED_MODULE_5__/* .replaceFragment */ .HC)(link.href, closestId) };
}
/**
 * Whether a script could assign `id` to a heading that has none. False if an existing id has the
 * same normalized letters, since the link then misspells that id.
 */
function mayGetIdByScript({ headingsWithoutId }, ids, id) {
    const letters = (0,_http_content_normalize_letters_js__WEBPACK_IMPORTED_MODULE_8__/* .normalizeLetters */ .j)(id);
    if (letters === '' || ids.some((each) => (0,_http_content_normalize_letters_js__WEBPACK_IMPORTED_MODULE_8__/* .normalizeLetters */ .j)(each) === letters))
        return false;
    const headings = headingsWithoutId.split('\n');
    // A duplicate heading gets a numeric suffix.
    const unnumbered = (0,_http_content_normalize_letters_js__WEBPACK_IMPORTED_MODULE_8__/* .normalizeLetters */ .j)(id.replace(/[-_]\d+$/, ''));
    const isRepeated = unnumbered !== '' && headings.indexOf(unnumbered) < headings.lastIndexOf(unnumbered);
    return headings.includes(letters) || isRepeated;
}
function createUnverifiedAnchor(unverifiableCause, id) {
    return createUnverifiedFragment(unverifiableCause, `#${id}`);
}
function createUnverifiedFragment(unverifiableCause, target) {
    switch (unverifiableCause) {
        case 'scripted':
            return (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_4__/* .createUnverified */ .eF)('scripted-page', { code: 'page-scripted', params: { target } });
        case 'too-large':
            return (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_4__/* .createUnverified */ .eF)('too-large', {
                code: 'page-too-large',
                params: { target, megabytes: _http_content_body_js__WEBPACK_IMPORTED_MODULE_2__/* .maxPageMegabytes */ .zg },
            });
        case 'interrupted':
            return (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_4__/* .createUnverified */ .eF)('request-failed', { code: 'page-truncated', params: { target } });
    }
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

/***/ 44970:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ summarizeContent),
/* harmony export */   J: () => (/* binding */ getDomainHash)
/* harmony export */ });
/* harmony import */ var _http_content_normalize_letters_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14225);
/* harmony import */ var _http_content_page_facts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29595);
/* harmony import */ var _alias_redirects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66994);
/* harmony import */ var _url_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4595);
// Reduces a working page to the hashes by which a later run recognizes it.




/** Bounds the probability that a 12-bit hash matches one of a page's terms by chance, to 4%. */
const maxTermCount = 160;
/** Words with this many equal initial letters are one term, so that inflections match. */
const stemLength = 6;
const titleWeight = 3;
const minProseLength = 80;
const titleSeparator = /\s[-–—·•»/]\s|[|｜]|::?\s/;
/** The title or heading of a page that is served temporarily in place of the requested one. */
const interstitialHeading = /cookie|consent|privacy|before you continue|maintenance|be (?:right )?back|unavailable|verif(?:y|ication)|captcha|security check|access denied|(?:sign|log) ?in\b/i;
const interstitialText = /cookie|(?:accept|reject|allow) all|enable javascript|(?:are|re) (?:not )?(?:a )?(?:(?:ro)?bot|human)\b/i;
/** A longer page that matches `interstitialText` is content with a banner. */
const maxInterstitialLength = 600;
function hashText(text, start = 0, end = text.length) {
    let hash = 0;
    for (let index = start; index < end; index++)
        hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1) ^ (hash >>> 15);
    return hash;
}
/** Returns a 12-bit hash of `text`, which is 0 only for the empty string. */
function getShortHash(text) {
    return text === '' ? 0 : hashText(text) >>> 20 || 1;
}
/** Returns the 12-bit hash of the registrable domain of a URL. */
function getDomainHash(url) {
    return getShortHash((0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .getRegisteredDomain */ .Vf)(url));
}
const stopWordHashes = new Set(`about above added after allow allows also always another available based because been before
  being below between both called cannot change check common contains could create current default
  define describe details different does each either ensure every example false file files find
  first following from full have help here however http https include information instead into just
  learn like list made make many might more most must name need needs note number once only option
  options other over page please provide read required return same section should simple since some
  specific start such support take than that their them then there these they this those through
  time true type under update used user users uses using value values version want well were what
  when where whether which while will with within without work works would your`
    .split(/\s+/)
    .map((word) => hashText(word.slice(0, stemLength))));
/** Lower-case words of the scripts that separate them with spaces. */
const wordPattern = /[a-z\xdf-\u0dff\u1e00-\u1fff]{4,}/g;
/** Thai, Lao, Katakana, Han and Hangul, whose terms are character pairs. */
const bigramRunPattern = /[\u0e00-\u0eff\u30a1-\ud7af]{2,}/g;
/** Adds `weight` to `weights` for each term of `text`. Longer words are rarer, and weigh more. */
function addTermWeights(weights, text, weight) {
    const addTerm = (hash, length) => {
        weights.set(hash >>> 20, (weights.get(hash >>> 20) ?? 0) + weight * length);
    };
    for (const word of text.toLowerCase().match(wordPattern) ?? []) {
        const hash = hashText(word, 0, Math.min(word.length, stemLength));
        if (!stopWordHashes.has(hash))
            addTerm(hash, Math.min(word.length, 8));
    }
    for (const run of text.match(bigramRunPattern) ?? []) {
        for (let end = 2; end <= run.length; end++)
            addTerm(hashText(run, end - 2, end), 3);
    }
}
function extractTerms({ title, prose }) {
    const weights = new Map();
    addTermWeights(weights, title, titleWeight);
    addTermWeights(weights, prose, 1);
    // A typed array sorts without a callback.
    const ranked = new Int32Array(weights.size);
    let index = 0;
    for (const [hash, weight] of weights)
        ranked[index++] = (weight << 12) | hash;
    ranked.sort().reverse();
    return String.fromCharCode(...ranked.subarray(0, maxTermCount).map((entry) => entry & 0xfff));
}
/** Whether the page's text is its content, unlike that of an app shell, a form or a notice. */
function hasComparableText(facts) {
    const { scripted, proseLength, hasPasswordField, title, headings, prose } = facts;
    if (scripted || proseLength < minProseLength)
        return false;
    if (proseLength > _http_content_page_facts_js__WEBPACK_IMPORTED_MODULE_0__/* .maxNoticeLength */ .t)
        return true;
    if (hasPasswordField || interstitialHeading.test([title, ...headings].join(' ')))
        return false;
    return proseLength > maxInterstitialLength || !interstitialText.test(prose);
}
/** Returns undefined unless `chain` ends in an HTML page with comparable text. */
function summarizeContent({ reply, start, end }) {
    if (reply.kind !== 'response' || !reply.facts || !hasComparableText(reply.facts))
        return undefined;
    if ((0,_alias_redirects_js__WEBPACK_IMPORTED_MODULE_1__/* .isConsentPage */ .IS)(end, start))
        return undefined;
    const { facts, headers } = reply;
    const title = facts.title.replace(/[\s\p{C}]+/gu, ' ').trim();
    const segments = title.split(titleSeparator);
    const isLocaleRedirect = end.href !== start.href && (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .getPathSegments */ .qZ)(end).some(_url_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .isLocale */ .Zd);
    return {
        title,
        titleHashes: [segments[0], segments.at(-1)].map((segment = '') => getShortHash((0,_http_content_normalize_letters_js__WEBPACK_IMPORTED_MODULE_3__/* .normalizeLetters */ .j)(segment))),
        domainHash: getDomainHash(end),
        languageHash: getShortHash(facts.language?.slice(0, 2).toLowerCase() ?? ''),
        isMultilingual: facts.hasTranslations || isLocaleRedirect || /accept-language/i.test(headers.vary ?? ''),
        terms: extractTerms(facts),
    };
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

/***/ 93272:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NG: () => (/* binding */ documentIdPrefix),
/* harmony export */   kW: () => (/* binding */ getAnchorsSize),
/* harmony export */   wj: () => (/* binding */ createPageAnchors)
/* harmony export */ });
/* harmony import */ var _known_hosts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60715);

/**
 * GitHub and similar hosts add this prefix to a document's ids, and resolve fragments by script.
 */
const documentIdPrefix = 'user-content-';
function createPageAnchors(facts, endReason, { end, hops }) {
    const { ids, headingsWithoutId, text, scripted, runsScripts, suppliesAnchors } = facts;
    const onGitHub = end.hostname === 'github.com';
    const anchorBehavior = (0,_known_hosts_js__WEBPACK_IMPORTED_MODULE_0__/* .findKnownHost */ .N)(end)?.anchors;
    // Code hosts often render a document client-side, so the HTML has none of its ids.
    const isUnrendered = anchorBehavior === 'fetched-document' && !ids.some((id) => id.startsWith(documentIdPrefix));
    const byScript = scripted || suppliesAnchors || isUnrendered ? 'scripted' : undefined;
    const truncationCause = endReason === 'too-large' ? 'too-large' : 'interrupted';
    return {
        ids: joinLines(ids),
        redirectedIds: joinLines([
            ...hops.flatMap(({ redirectedIds = [] }) => redirectedIds),
            ...facts.redirectedIds,
        ]),
        headingsWithoutId: joinLines(runsScripts ? headingsWithoutId : []),
        text,
        unverifiableCause: endReason === 'complete' ? byScript : truncationCause,
        runsScripts,
        lowersCase: anchorBehavior === 'lower-case',
        onGitHub,
    };
}
/** Returns the size in characters. */
function getAnchorsSize({ ids, redirectedIds, headingsWithoutId, text = '', }) {
    return ids.length + redirectedIds.length + headingsWithoutId.length + text.length;
}
function joinLines(items) {
    return ['', ...items, ''].join('\n');
}


/***/ }),

/***/ 81336:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ isDomainMove),
/* harmony export */   M: () => (/* binding */ findPermanentRedirect)
/* harmony export */ });
/* harmony import */ var tldts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20935);
/* harmony import */ var _http_exchange_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40267);
/* harmony import */ var _alias_redirects_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66994);
/* harmony import */ var _sign_in_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78673);
/* harmony import */ var _url_patterns_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4595);





const localeKey = /^(?:lang|language|locale|hl|lng|gl|country|region|mkt)$/i;
const sessionKey = /sess|sid$|token|sig(?:nature)?$|expir|nonce|ticket|auth|jwt|hmac|credential|key|^(?:s|state|code|cfid|policy)$|^x-(?:amz|goog)-/i;
const opaqueValue = /^(?=.*\d)[\w+/=.~-]{24,}$/;
const opaqueSegment = /^(?=.*\d)(?:[a-z\d]{24,}|[\da-f-]{36})$/;
const indexPage = /^(?:index|default|readme|home)$/;
const landingPage = /^(?:overview|intro(?:duction)?|welcome|(?:get(?:ting)?[-_]started)|search)$/;
/** Generic pages to which a site redirects many URLs. */
const noticePage = /^(?:40[34]|410|error|not-?found|maintenance|gdpr|consent|discontinued|deprecated|retired|sunset|end-of-life|eol|unavailable|unsupported(?:-browser)?)$/;
const sessionInPath = /;\w*s(?:ess(?:ion)?)?id=|\/\([a-z]\(\w+\)\)/i;
/**
 * Returns the target of the chain's leading permanent redirects. They end at a short link or an
 * alias, and before a consent page.
 */
function findPermanentRedirect({ start, hops, end }, accept) {
    const firstOther = hops.findIndex(({ status, to }, index) => {
        const from = hops[index - 1]?.to ?? start;
        const isMove = !(0,_alias_redirects_js__WEBPACK_IMPORTED_MODULE_2__/* .isAliasRedirect */ .De)(from, to) && !(0,_alias_redirects_js__WEBPACK_IMPORTED_MODULE_2__/* .isConsentPage */ .IS)(to, from);
        return !isMove || !(0,_http_exchange_js__WEBPACK_IMPORTED_MODULE_1__/* .isPermanent */ .lE)(status) || accept.has(status);
    });
    const permanent = firstOther < 0 ? hops : hops.slice(0, firstOther);
    const last = permanent.at(-1)?.to;
    // A chain that sets a cookie and returns to its start is not a move.
    if (!last || end.href === (0,_http_exchange_js__WEBPACK_IMPORTED_MODULE_1__/* .stripCredentialsAndFragment */ .Y4)(start).href)
        return undefined;
    const to = new URL(last);
    to.hash = permanent.findLast((hop) => hop.to.hash !== '')?.to.hash ?? '';
    return { location: to.href, certain: (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameOwner */ .Ie)(start, to) && isSafeRedirect(start, to) };
}
/**
 * Whether `to` is the page `from` on another owner's domain. An expired domain also redirects, often
 * with the path intact, so either `hasSameContent` or an equal site name must verify the move.
 */
function isDomainMove(from, to, hasSameContent = false) {
    const getSiteName = ({ hostname }) => (0,tldts__WEBPACK_IMPORTED_MODULE_0__/* .getDomainWithoutSuffix */ .Gw)(hostname, { allowPrivateDomains: true }) ?? hostname;
    return (!(0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameOwner */ .Ie)(from, to) &&
        (hasSameContent || getSiteName(from) === getSiteName(to)) &&
        (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .getPageName */ .bg)(from) === (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .getPageName */ .bg)(to) &&
        from.hash === to.hash &&
        isSafeRedirect(from, to));
}
/** Whether `to` is the same page as `from` for every reader, and as secure. */
function isSafeRedirect(from, to) {
    const losesCredentials = from.username !== '' || from.password !== '';
    const losesTls = from.protocol === 'https:' && to.protocol === 'http:';
    // An article on cookies stays in its section.
    const mayBeConsentPage = (0,_alias_redirects_js__WEBPACK_IMPORTED_MODULE_2__/* .addsConsentWord */ .$h)(from, to) && (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .getPathSegments */ .qZ)(from)[0] !== (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .getPathSegments */ .qZ)(to)[0];
    return (!losesCredentials &&
        !losesTls &&
        !(0,_sign_in_js__WEBPACK_IMPORTED_MODULE_3__/* .isNamedSignIn */ .E)(to) &&
        !(0,_alias_redirects_js__WEBPACK_IMPORTED_MODULE_2__/* .containsUrlInQuery */ .km)(to, from) &&
        !mayBeConsentPage &&
        !pinsRelease(from, to) &&
        !isFallbackRedirect(from, to) &&
        !addsLocale(from, to) &&
        !addsSession(from, to));
}
function pinsRelease(from, to) {
    const before = (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .getPathSegments */ .qZ)(from);
    const added = (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .getPathSegments */ .qZ)(to).filter((part) => !before.includes(part));
    // `/library/os` to `/3/library/os`; elsewhere a bare number is as likely a post's id or year.
    const gainsNumber = (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .getPathSegments */ .qZ)(to).length > before.length && added.some((part) => /^\d{1,3}$/.test(part));
    return (0,_alias_redirects_js__WEBPACK_IMPORTED_MODULE_2__/* .addsVersion */ .Vr)(from, to) || gainsNumber || ((0,_alias_redirects_js__WEBPACK_IMPORTED_MODULE_2__/* .removesAlias */ .MQ)(from, to) && added.length > 0);
}
/**
 * Whether `to` replaces the page name with that of an ancestor directory, a landing page or a
 * notice.
 */
function isFallbackRedirect(from, to) {
    const getPageNames = (url) => (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .getSegmentStems */ .a3)(url).filter((part) => !indexPage.test(part) && !(0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .isLocale */ .Zd)(part));
    const [before, after] = [getPageNames(from), getPageNames(to)];
    const [name, newName] = [before.at(-1), after.at(-1)];
    if (name === undefined)
        return from.search !== '' && to.search === '' && newName === undefined;
    if (after.includes(name) || to.hostname.split('.').includes(name))
        return false;
    if (newName === undefined || before.includes(newName))
        return true;
    const isOtherSection = after.length < before.length && isDirectoryUrl(to) && !isDirectoryUrl(from);
    const isGeneral = (page) => landingPage.test(page) || noticePage.test(page);
    return isOtherSection || (isGeneral(newName) && !isGeneral(name));
}
function isDirectoryUrl({ pathname }) {
    return pathname.endsWith('/');
}
function addsLocale(from, to) {
    const extractLocales = (url) => [url.hostname.split('.')[0] ?? '', ...(0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .getPathSegments */ .qZ)(url).map(getFileLanguage)].filter(_url_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .isLocale */ .Zd);
    const before = extractLocales(from);
    return (extractLocales(to).some((locale) => !before.includes(locale)) ||
        getAddedParameters(from, to).some(([key]) => localeKey.test(key)));
}
/** Returns `de` for `index.de.html`, and any other `segment` unchanged. */
function getFileLanguage(segment) {
    return /\.([\w-]+)\.html?$/.exec(segment)?.[1] ?? segment;
}
function addsSession(from, to) {
    const before = (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .getPathSegments */ .qZ)(from);
    return ((0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .getPathSegments */ .qZ)(to).some((part) => opaqueSegment.test(part) && !before.includes(part)) ||
        sessionInPath.test(to.pathname) ||
        getAddedParameters(from, to).some(([key, value]) => sessionKey.test(key) || opaqueValue.test(value)));
}
function getAddedParameters(from, to) {
    return [...to.searchParams].filter(([key, value]) => !from.searchParams.has(key, value));
}


/***/ }),

/***/ 78673:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ isNamedSignIn),
/* harmony export */   Y: () => (/* binding */ findSignInRedirect)
/* harmony export */ });
/* harmony import */ var _resolve_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75761);
/* harmony import */ var _http_content_page_facts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29595);
/* harmony import */ var _http_exchange_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40267);
/* harmony import */ var _url_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4595);




const signInName = /^(?:(?:wp-|service|user)?log[-_]?(?:in|on)|sign[-_]?(?:in|on))(?:[-_]?(?:page|form|required))?$/;
/** Words that are as common in documentation URLs as in sign-in URLs. */
const signInTopic = /^(?:sso|saml2?|authorize|authwall|auth|authenticate)$/;
const accountWord = /^(?:users?|accounts?|sessions?|oauth2?|o|v\d|u|i|flow|admin|new|identity)$/;
const manualWord = /^(?:docs?|documentation|manual|guides?|reference|tutorials?|cli|commands)$/;
const signInHost = /^(?:login|signin|sso|auth|idp|accounts)\.[^.]+\.|\.cloudflareaccess\.com$/;
const signInWords = /\b(?:log|sign)[ -]?(?:in|on)\b/i;
const signInTitle = /^\s*(?:please )?(?:log|sign)[ -]?(?:in|on)(?:\s*$| to | required| [-–—|·])/i;
const returnKey = /^(?:next|continue|return|redirect|callback|goto|service|came_from|client_id|saml)/i;
/**
 * Returns the sign-in page that blocked the chain. Undefined if the link is itself a sign-in page.
 */
function findSignInRedirect({ start, hops, end, reply }) {
    const last = hops.at(-1);
    if (!last || isNamedSignIn(start) || signInHost.test(start.hostname))
        return undefined;
    // A chain that fails after a sign-in page might succeed with credentials.
    if (reply.kind !== 'response' || !(0,_http_exchange_js__WEBPACK_IMPORTED_MODULE_1__/* .isSuccess */ .oJ)(reply.status)) {
        return hops.find((hop) => isSignInHop(hop, start))?.to;
    }
    const samePage = (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameSite */ .eI)(start, end) && (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .getPathSegments */ .qZ)(start).join('/') === (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .getPathSegments */ .qZ)(end).join('/');
    const { facts } = reply;
    const isArticle = facts && isArticlePage(facts, end);
    if (samePage || (isArticle && !hasReturnParameter(end, start)))
        return undefined;
    return isSignInHop(last, start) || (facts && isSignInForm(facts, last)) ? end : undefined;
}
/** A long page may be an article even if its sidebar has a password field. */
function isArticlePage({ proseLength, hasPasswordField }, url) {
    const isLong = proseLength > _http_content_page_facts_js__WEBPACK_IMPORTED_MODULE_0__/* .maxNoticeLength */ .t;
    if (hasPasswordField)
        return isLong && !hasSignInWord(url);
    return isLong || (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .getPathSegments */ .qZ)(url).some((part) => manualWord.test(part));
}
/** Whether the last path segment is `login` or similar. */
function isNamedSignIn(url) {
    return signInName.test((0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .getPageName */ .bg)(url));
}
function hasSignInWord(url) {
    return signInHost.test(url.hostname) || (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .getSegmentStems */ .a3)(url).some(isSignInWord);
}
function isSignInWord(word) {
    return signInName.test(word) || signInTopic.test(word);
}
/**
 * Whether the hop targets a sign-in URL. A keyword is insufficient: `/docs/cli/login` is
 * documentation.
 */
function isSignInHop({ to, status }, start) {
    if (!hasSignInWord(to))
        return false;
    const isBare = (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .getSegmentStems */ .a3)(to).every((part) => isSignInWord(part) || accountWord.test(part) || (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .isLocale */ .Zd)(part));
    return isBare || hasReturnParameter(to, start) || (isNamedSignIn(to) && !(0,_http_exchange_js__WEBPACK_IMPORTED_MODULE_1__/* .isPermanent */ .lE)(status));
}
/** Whether the query of `to` specifies a return URL. */
function hasReturnParameter(to, start) {
    return ([...to.searchParams.keys()].some((key) => returnKey.test(key)) ||
        (start.pathname !== '/' && (0,_resolve_url_js__WEBPACK_IMPORTED_MODULE_3__/* .percentDecode */ .YZ)(to.search).includes(start.pathname)));
}
/** Many sign-in forms have no password field, since they request the user name first. */
function isSignInForm({ hasPasswordField, title, headings }, { to, status }) {
    const texts = [title, ...headings];
    return hasPasswordField
        ? hasSignInWord(to) || texts.some((text) => signInWords.test(text))
        : !(0,_http_exchange_js__WEBPACK_IMPORTED_MODULE_1__/* .isPermanent */ .lE)(status) && texts.some((text) => signInTitle.test(text));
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

/***/ 13547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ AddressGuard),
/* harmony export */   r: () => (/* binding */ createProxySelector)
/* harmony export */ });
/* harmony import */ var ipaddr_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48280);
/* harmony import */ var ipaddr_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(ipaddr_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70017);
/* harmony import */ var _util_memoize_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28692);
/* harmony import */ var _util_proxy_url_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43872);
/* harmony import */ var _dns_public_suffix_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27305);
/* harmony import */ var _exchange_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40267);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57);
/* harmony import */ var _url_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28963);








/** Decides before each hop whether a URL may be requested, and through which proxy. */
class AddressGuard {
    settings;
    resolver;
    selectProxy;
    publicHosts = new Set();
    isPrivate = (0,_util_memoize_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)(_url_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .isPrivateAddress */ .C0);
    isLoopback = (0,_util_memoize_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)(_url_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .isLoopbackAddress */ .Ow);
    constructor(settings, resolver, selectProxy) {
        this.settings = settings;
        this.resolver = resolver;
        this.selectProxy = selectProxy;
    }
    /** Whether `url` is known to have only public addresses. A name that only a proxy resolves is not. */
    isPublicHost(url) {
        const literal = (0,_url_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .getIpLiteral */ .l_)(url);
        return literal === undefined ? this.publicHosts.has(url.hostname) : !this.isPrivate(literal);
    }
    async authorizeUrl(url, { trustedOrigin }) {
        const trusted = url.origin === trustedOrigin;
        const reason = trusted ? undefined : (0,_url_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .getUrlSkipReason */ .Zz)(url, this.settings);
        if (reason)
            return { kind: 'skipped', reason };
        const proxy = this.selectProxy(url);
        const literal = (0,_url_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .getIpLiteral */ .l_)(url);
        if (literal !== undefined)
            return { kind: 'route', proxy, remote: !this.isLoopback(literal) };
        const guarded = !trusted && !(0,_url_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .allowsPrivateAddress */ ._9)(url, this.settings);
        if (proxy && !guarded)
            return { kind: 'route', proxy, remote: true };
        const found = await this.resolver.resolve(url.hostname);
        if (typeof found === 'string') {
            // The proxy may resolve names that fail locally, but a non-public name could reach its
            // private network.
            const isResolvedByProxy = proxy && (0,_dns_public_suffix_js__WEBPACK_IMPORTED_MODULE_1__/* .hasPublicSuffix */ .F)(url.hostname);
            return isResolvedByProxy
                ? { kind: 'route', proxy, remote: true }
                : classifyDnsFailure(url.hostname, found);
        }
        const addresses = found.map(({ address }) => address);
        if (!addresses.some((address) => this.isPrivate(address)))
            this.publicHosts.add(url.hostname);
        else if (guarded)
            return { kind: 'skipped', reason: 'private-address' };
        return { kind: 'route', proxy, remote: !addresses.every((address) => this.isLoopback(address)) };
    }
}
function classifyDnsFailure(hostname, dnsFailure) {
    if (!(0,_dns_public_suffix_js__WEBPACK_IMPORTED_MODULE_1__/* .hasPublicSuffix */ .F)(hostname)) {
        return (0,_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .createUnverified */ .eF)('unknown-host', { code: 'host-not-public', params: { host: hostname } });
    }
    if (dnsFailure === 'servfail') {
        const cause = { code: 'dns-servfail', params: { host: hostname } };
        return (0,_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .createUnverified */ .eF)('zone-failure', cause);
    }
    return dnsFailure === 'missing'
        ? (0,_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .createBroken */ .IP)('no-such-domain', { code: 'domain-missing', params: { host: hostname } })
        : (0,_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .createUnverified */ .eF)('dns-failure', { code: 'dns-no-response', params: { host: hostname } });
}
/** Reads the proxy variables as curl does: one for each scheme, and lower case first. */
function createProxySelector(variables) {
    const readVariable = (name) => (variables[name.toLowerCase()] || variables[name] || '').trim();
    const proxies = new Map([
        ['http:', parseProxy('HTTP_PROXY', readVariable('HTTP_PROXY'))],
        ['https:', parseProxy('HTTPS_PROXY', readVariable('HTTPS_PROXY'))],
    ]);
    const exemptions = readVariable('NO_PROXY')
        .toLowerCase()
        .split(/[\s,]+/)
        .filter(Boolean);
    return (url) => {
        const proxy = proxies.get(url.protocol);
        return proxy && !exemptions.some((entry) => matchesNoProxyEntry(entry, url)) ? proxy : undefined;
    };
}
function parseProxy(name, value) {
    if (value === '')
        return undefined;
    const proxy = URL.parse((0,_util_proxy_url_js__WEBPACK_IMPORTED_MODULE_6__/* .normalizeProxyUrl */ .z)(value));
    if (proxy && (0,_exchange_js__WEBPACK_IMPORTED_MODULE_2__/* .isHttp */ .Zc)(proxy))
        return proxy;
    // The value is not quoted, as it may hold a password.
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .eb(`${name} must be an http or https URL, such as http://proxy:3128.`);
}
function matchesNoProxyEntry(entry, url) {
    const address = (0,_url_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .getIpLiteral */ .l_)(url);
    if (entry === '*' || entry === address)
        return true;
    if (ipaddr_js__WEBPACK_IMPORTED_MODULE_0___default().isValidCIDR(entry)) {
        const range = ipaddr_js__WEBPACK_IMPORTED_MODULE_0___default().parseCIDR(entry);
        const parsed = address === undefined ? undefined : ipaddr_js__WEBPACK_IMPORTED_MODULE_0___default().parse(address);
        return parsed?.kind() === range[0].kind() && parsed.match(range);
    }
    const [, name = '', port] = /^(?:\*?\.)?(.*?)(?::(\d+))?$/.exec(entry) ?? [];
    const ownPort = url.port || (url.protocol === 'https:' ? '443' : '80');
    if (port !== undefined && port !== ownPort)
        return false;
    return url.hostname === name || url.hostname.endsWith(`.${name}`);
}


/***/ }),

/***/ 27305:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ hasPublicSuffix)
/* harmony export */ });
/* harmony import */ var tldts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20935);

/** Whether `hostname` could exist in public DNS. */
function hasPublicSuffix(hostname) {
    const { isIcann, domain, publicSuffix } = (0,tldts__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(hostname);
    // The list has these two, though no public site is under them.
    const special = /(?:^|\.)(?:arpa|onion)$/.test(publicSuffix ?? '');
    return isIcann === true && domain !== null && !special;
}


/***/ }),

/***/ 15134:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createWebChecker: () => (/* binding */ createWebChecker)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./src/checker/classify/anchors.ts
var classify_anchors = __webpack_require__(22820);
// EXTERNAL MODULE: ./src/checker/http/content/script-signals.ts
var script_signals = __webpack_require__(44611);
// EXTERNAL MODULE: ./src/checker/http/exchange.ts
var exchange = __webpack_require__(40267);
// EXTERNAL MODULE: ./src/checker/http/failures.ts
var failures = __webpack_require__(57);
// EXTERNAL MODULE: ./src/checker/http/url-rules.ts
var url_rules = __webpack_require__(28963);
// EXTERNAL MODULE: ./src/checker/classify/alias-redirects.ts
var alias_redirects = __webpack_require__(66994);
// EXTERNAL MODULE: ./src/checker/http/content/page-facts.ts + 1 modules
var page_facts = __webpack_require__(29595);
;// CONCATENATED MODULE: ./src/checker/classify/challenges.ts


/** Markers that only challenge pages have, and other pages behind the same service do not. */
const challengeSignatures = [
    {
        name: 'Cloudflare',
        header: ['cf-mitigated', /challenge/],
        title: /^(?:Just a moment\W*|Attention Required! \| Cloudflare)$/,
    },
    {
        name: 'Anubis',
        id: /^anubis_challenge$/,
        title: /^Making sure you.re not a bot/,
        urlSubstring: '/.within.website/',
    },
    { name: 'AWS WAF', header: ['x-amzn-waf-action', /challenge|captcha/] },
    {
        name: 'Vercel',
        header: ['x-vercel-mitigated', /challenge|deny/],
        title: /^Vercel Security Checkpoint$/,
    },
    { name: 'DataDome', urlSubstring: '.captcha-delivery.com/' },
    { name: 'Fastly', title: /^Client Challenge$/ },
    {
        name: 'Imperva',
        title: /^Pardon Our Interruption$/i,
        firstParagraph: /^Request unsuccessful\. Incapsula incident/,
    },
    { name: 'Akamai', id: /^sec-if-cpt-container$/ },
    { name: 'PerimeterX', id: /^px-captcha$/ },
    { name: 'DDoS-Guard', title: /^DDoS-Guard$/i },
    { name: 'SiteGround', header: ['sg-captcha', /challenge/] },
    { name: 'Wordfence', title: /^Your access to this site has been limited/ },
    { name: 'Amazon', blockPageText: /api-services-support@amazon\.com/ },
    {
        name: 'a browser check',
        blockPageText: /automated (?:access|queries|requests|traffic)|unusual traffic|(?:are|re) (?:not )?(?:a )?(?:robot|human)\b|(?:complete|solve|enter) the captcha|\bbots?\b|javascript and cookies|class=["'](?:g-recaptcha|h-captcha|cf-turnstile)|id=["']challenge-form/i,
        title: /^(?:Checking your browser|Are you a (?:robot|human)|Verify(?:ing)? (?:that )?you are (?:a )?human|Human Verification|Robot Check|One moment, please)(?:\W*$| [-|] | before accessing )/i,
    },
];
/** Returns a problem if `response` is a bot challenge, with any status. */
function detectBotChallenge(response, url) {
    const { headers, facts, status, excerpt } = response;
    // A challenge page is short, unlike an article that shares its title or quotes its script.
    const page = facts && facts.proseLength <= page_facts/* maxNoticeLength */.t ? facts : undefined;
    const urls = [url.pathname, ...(page?.resources ?? [])];
    const signature = challengeSignatures.find(({ header, title, id, firstParagraph, urlSubstring, blockPageText }) => (status === 503 && page && blockPageText?.test(`${page.prose} ${excerpt}`)) ||
        header?.[1].test(headers[header[0]] ?? '') ||
        (page && (title?.test(page.title.trim()) || firstParagraph?.test(page.firstParagraph))) ||
        (id && page?.ids.some((each) => id.test(each))) ||
        (urlSubstring && urls.some((each) => each.includes(urlSubstring))));
    if (!signature)
        return undefined;
    const params = { host: url.host, provider: signature.name };
    return { ...(0,failures/* createUnverified */.eF)('bot-challenge', { code: 'bot-challenge', params }), status };
}

// EXTERNAL MODULE: ./src/checker/classify/images.ts
var classify_images = __webpack_require__(95882);
// EXTERNAL MODULE: ./src/checker/classify/inactive-sites.ts
var inactive_sites = __webpack_require__(10084);
// EXTERNAL MODULE: ./src/checker/classify/known-hosts.ts
var known_hosts = __webpack_require__(60715);
// EXTERNAL MODULE: ./src/checker/classify/not-found-text.ts
var not_found_text = __webpack_require__(97236);
// EXTERNAL MODULE: ./src/checker/classify/page-anchors.ts
var page_anchors = __webpack_require__(93272);
// EXTERNAL MODULE: ./src/checker/classify/permanent-redirects.ts
var permanent_redirects = __webpack_require__(81336);
// EXTERNAL MODULE: ./src/checker/classify/sign-in.ts
var sign_in = __webpack_require__(78673);
// EXTERNAL MODULE: ./src/checker/classify/soft-404.ts
var soft_404 = __webpack_require__(63137);
// EXTERNAL MODULE: ./src/checker/classify/statuses.ts
var classify_statuses = __webpack_require__(68726);
// EXTERNAL MODULE: ./src/checker/classify/url-patterns.ts
var url_patterns = __webpack_require__(4595);
;// CONCATENATED MODULE: ./src/checker/classify/classify-response.ts
















/** Static hosts, on which a single-page app can serve its routes only through the 404 page. */
const staticServer = /^(?:GitHub\.com|AmazonS3|GitLab Pages)$/i;
/** Response headers of those hosts that a CDN forwards. */
const staticHeaders = ['x-github-request-id', 'x-amz-error-code'];
const staticHost = /\.(?:github|gitlab)\.io$/;
/** `var l = window.location; l.replace(…)`. */
const setsLocationByVariable = /\b(\w+)\s*=\s*(?:window\.)?location\b[^]*\b\1\.(?:replace|assign)\(/;
const readsOwnUrl = /\.pathname\b|[=(,]\s*(?:window\.)?location\.href\b/;
/** Allows for a notice such as "Redirecting…". */
const maxFallbackProseLength = 60;
/**
 * Returns a problem for a 404 page that is an app shell or forwards its URL to an app. Only a
 * browser can determine whether the app has the route.
 */
function detectAppFallback({ status, facts, headers }, url) {
    if (status !== 404 || !facts || (0,url_patterns/* isDownloadUrl */.Ui)(url) || (0,known_hosts/* findKnownHost */.N)(url))
        return undefined;
    const { code, refresh, title, proseLength, scripted, hasAppMount } = facts;
    if (proseLength > maxFallbackProseLength || (0,not_found_text/* hasNotFoundMessage */.Lm)({ ...facts, title: '' }))
        return undefined;
    const navigatesAway = script_signals/* setsLocation */.L.test(code) || setsLocationByVariable.test(code) || refresh !== undefined;
    const forwardsUrl = navigatesAway && readsOwnUrl.test(code);
    const isStatic = staticServer.test(headers.server ?? '') ||
        staticHost.test(url.hostname) ||
        staticHeaders.some((name) => name in headers);
    const isShell = scripted && (hasAppMount || !navigatesAway) && !/404|not found/i.test(title);
    if (!forwardsUrl && !(isStatic && isShell))
        return undefined;
    const cause = { code: 'app-fallback', params: { host: url.host } };
    return (0,failures/* createUnverified */.eF)('scripted-page', cause);
}
function classifyResponse(chain, fetchOptions, settings) {
    const { reply, hops } = chain;
    const verdict = attachEvidence(computeVerdict(chain, fetchOptions, settings), chain);
    if (reply.kind !== 'response' || !(0,failures/* isAlive */._n)(verdict) || !hasContent(reply)) {
        return { verdict, depth: exchange/* depths */.pJ.text };
    }
    if (reply.method === 'HEAD')
        return { verdict, depth: exchange/* depths */.pJ.status };
    const { facts, endReason } = reply;
    // A redirect with a fragment of its own overrides the link's.
    if (!facts || reply.status === 204 || hops.some(({ to }) => to.hash !== '')) {
        return { verdict, depth: exchange/* depths */.pJ.text };
    }
    // A prefix read has incomplete ids, so a link with a fragment fetches the page again.
    if (endReason !== 'complete' && fetchOptions.depth < exchange/* depths */.pJ.anchors)
        return { verdict, depth: exchange/* depths */.pJ.prefix };
    const completeDepth = facts.text === undefined ? exchange/* depths */.pJ.anchors : exchange/* depths */.pJ.text;
    const depth = endReason === 'complete' ? completeDepth : exchange/* depths */.pJ.prefix;
    return { verdict, depth, anchors: (0,page_anchors/* createPageAnchors */.wj)(facts, endReason, chain) };
}
/** Whether `response` is a 2xx, or a redirect without `Location` whose body is more than a redirect notice. */
function hasContent(response) {
    const { status, facts } = response;
    if (!facts || !(0,exchange/* isRedirectWithoutLocation */.kT)(response))
        return (0,exchange/* isSuccess */.oJ)(status);
    if (facts.proseLength > not_found_text/* maxErrorPageLength */.iz)
        return true;
    const isRedirectNotice = /redirect|\bmoved\b|\b30[12378]\b/i.test(`${facts.title} ${facts.prose}`);
    return !isRedirectNotice && (facts.proseLength > 0 || facts.title !== '' || facts.scripted);
}
function computeVerdict(chain, fetchOptions, settings) {
    const { reply, start, end, hops } = chain;
    if (reply.kind === 'unverified' && reply.reason === 'out-of-time')
        return reply;
    const isAccepted = (status) => (0,url_rules/* isAcceptedStatus */.uB)(settings, status, start, end);
    const accepted = reply.kind === 'response' && !(0,exchange/* isSuccess */.oJ)(reply.status) && isAccepted(reply.status);
    // A domain broker's page may block bots, so inactive sites are detected first.
    const blockingProblem = accepted
        ? undefined
        : ((0,inactive_sites/* detectInactiveSite */.U)(chain) ?? detectAccessBlock(chain));
    if (blockingProblem)
        return blockingProblem;
    if (reply.kind !== 'response')
        return reply;
    if (!accepted && !hasContent(reply)) {
        const fallback = fetchOptions.isImage ? undefined : detectAppFallback(reply, end);
        const failure = fallback ?? (0,classify_statuses/* classifyErrorResponse */.y6)(reply, end);
        if (hops.length === 0)
            return failure;
        return {
            ...failure,
            cause: { code: 'failure-after-redirect', params: { url: end.href, cause: failure.cause } },
        };
    }
    const softError = accepted ? undefined : detectSoftError(chain, reply, fetchOptions);
    if (softError)
        return softError;
    const permanentRedirect = (0,permanent_redirects/* findPermanentRedirect */.M)(chain, new Set(hops.map(({ status }) => status).filter(isAccepted)));
    return permanentRedirect
        ? { kind: 'redirected', ...permanentRedirect, certain: permanentRedirect.certain && !accepted }
        : { kind: 'ok' };
}
/** Returns a problem for a successful response whose content is not the link's target. */
function detectSoftError(chain, response, { isImage }) {
    return ((0,known_hosts/* findKnownHost */.N)(chain.start)?.inspectResponse?.(chain, response) ??
        (0,classify_images/* detectPlaceholderImage */.qM)(chain, response) ??
        (0,soft_404/* detectSoft404 */.ed)(chain, response) ??
        (isImage ? (0,classify_images/* detectHtmlImage */.kt)(response, chain.end) : undefined));
}
function detectAccessBlock(chain) {
    const { reply, end } = chain;
    const challenge = reply.kind === 'response' ? detectBotChallenge(reply, end) : undefined;
    const signIn = challenge ? undefined : (0,sign_in/* findSignInRedirect */.Y)(chain);
    if (!signIn)
        return challenge ?? detectConsentRedirect(chain);
    return (0,failures/* createUnverified */.eF)('login-required', {
        code: 'login-redirect',
        params: { url: signIn.origin + signIn.pathname },
    });
}
function detectConsentRedirect({ start, hops, end }) {
    if (hops.length === 0 || !(0,alias_redirects/* isConsentPage */.IS)(end, start))
        return undefined;
    const cause = { code: 'consent-redirect', params: { url: end.origin + end.pathname } };
    return (0,failures/* createUnverified */.eF)('login-required', cause);
}
function attachEvidence(verdict, { reply, hops }) {
    if (verdict.kind === 'skipped')
        return verdict;
    return {
        ...verdict,
        ...(reply.kind === 'response' && { status: reply.status }),
        ...(hops.length > 0 && { redirects: hops.map(({ status, to }) => ({ status, to: to.href })) }),
    };
}

// EXTERNAL MODULE: ./src/config/regex.ts
var regex = __webpack_require__(34029);
// EXTERNAL MODULE: ./src/util/errors.ts
var util_errors = __webpack_require__(70017);
;// CONCATENATED MODULE: ./src/checker/classify/expectation.ts






function createExpectationOptions({ statuses = [], headers = [], send = [] }, depth) {
    const sent = send.map(({ name, value }) => [name.toLowerCase(), value]);
    const expectsRedirect = statuses.length > 0
        ? statuses.every((status) => exchange/* redirectStatuses */.Xe.includes(status))
        : headers.some(({ name }) => name.toLowerCase() === 'location');
    return {
        depth,
        // The scanner rejects Host too: with it a document could reach another site on the same server.
        headers: Object.fromEntries(sent.filter(([name]) => name !== 'host')),
        withoutSecrets: send.length > 0,
        expectedStatuses: expectsRedirect ? exchange/* redirectStatuses */.Xe : statuses,
    };
}
/** Returns the page's verdict under the `expectation` of a `rotwatch-expect` comment. */
function applyExpectation({ chain, page }, expectation, fetchOptions) {
    const { reply } = chain;
    const { statuses = [] } = expectation;
    if (reply.kind !== 'response')
        return page.verdict;
    const isExpectedStatus = fetchOptions.expectedStatuses?.includes(reply.status) === true;
    if (!isExpectedStatus && isChallengeOrRateLimit(page.verdict))
        return page.verdict;
    if (!isExpectedStatus && statuses.length === 0 && !(0,failures/* isAlive */._n)(page.verdict))
        return page.verdict;
    const mismatch = statuses.length > 0 && !statuses.includes(reply.status)
        ? {
            code: 'expected-status',
            params: { status: (0,classify_statuses/* describeStatus */.Wn)(reply.status), expected: statuses.join(' or ') },
        }
        : findHeaderMismatch(reply.headers, expectation);
    if (mismatch === undefined)
        return isExpectedStatus ? attachEvidence({ kind: 'ok' }, chain) : page.verdict;
    return attachEvidence((0,failures/* createBroken */.IP)('unexpected-response', mismatch), chain);
}
/** Such a response does not show what other clients receive. */
function isChallengeOrRateLimit(verdict) {
    return verdict.kind === 'unverified' && ['bot-challenge', 'rate-limited'].includes(verdict.reason);
}
function findHeaderMismatch(headers, expectation) {
    const received = new Map(Object.entries(headers));
    for (const { name, pattern } of expectation.headers ?? []) {
        const value = received.get(name.toLowerCase());
        if (value === undefined)
            return { code: 'expected-header-missing', params: { name, pattern } };
        try {
            if ((0,regex/* compilePattern */.Eb)(pattern).test(value))
                continue;
        }
        catch (error) {
            return { code: 'expected-pattern-invalid', params: { name, error: (0,util_errors/* getErrorMessage */.u1)(error) } };
        }
        const actual = /cookie|auth|token/i.test(name)
            ? { code: 'other-value' }
            : `"${value}"`;
        return { code: 'expected-header', params: { name, actual, pattern } };
    }
    return undefined;
}

// EXTERNAL MODULE: ./src/util/data.ts
var util_data = __webpack_require__(12122);
// EXTERNAL MODULE: ./src/util/memoize.ts
var memoize = __webpack_require__(28692);
;// CONCATENATED MODULE: ./src/checker/classify/host-probes.ts




/** An unpublished npm package has a timestamp for each version: this limit fits about 1,000. */
const maxBodyBytes = 2 ** 16;
/** Queries the APIs of known hosts whose pages do not show that a link is broken. */
class HostProbes {
    fetcher;
    constructor(fetcher) {
        this.fetcher = fetcher;
    }
    /** Returns undefined if the host of `link` has no probe. */
    probeLink(link) {
        return link.port === '' ? (0,known_hosts/* findKnownHost */.N)(link)?.probeLink?.(link, this.requestCached) : undefined;
    }
    /** Returns `verdict`, unless a probe reports a problem for one of its redirect targets. */
    async probeRedirectTargets(verdict) {
        if (verdict.kind === 'skipped' || verdict.kind === 'broken')
            return verdict;
        const { redirects = [] } = verdict;
        for (const { to } of redirects) {
            const url = URL.parse(to);
            const probeResult = url && (await this.probeLink(url));
            if (probeResult && probeResult !== 'alive')
                return { ...probeResult, redirects };
        }
        return verdict;
    }
    requestCached = (0,memoize/* memoize */.Bj)((url) => this.sendProbe(new URL(url)));
    async sendProbe({ href, origin }) {
        const fetchOptions = {
            depth: exchange/* depths */.pJ.prefix,
            headers: { accept: 'application/json, */*;q=0.8' },
            bodyRequest: { maxBytes: maxBodyBytes, shouldKeepBody: (type) => /json/i.test(type) },
        };
        const { reply, end } = (await this.fetcher.fetchUrl(href, origin, fetchOptions)).chain;
        if (reply.kind !== 'response' || end.origin !== origin)
            return undefined;
        const { status, headers, excerpt, body } = reply;
        const data = (0,util_data/* parseJson */.qF)(body?.toString() ?? excerpt);
        return { status, contentType: headers['content-type'] ?? '', data, excerpt };
    }
}

// EXTERNAL MODULE: ./node_modules/p-queue/dist/index.js
var dist = __webpack_require__(26204);
// EXTERNAL MODULE: ./src/util/github-event.ts
var github_event = __webpack_require__(10220);
// EXTERNAL MODULE: ./node_modules/github-reserved-names/index.js
var github_reserved_names = __webpack_require__(98383);
// EXTERNAL MODULE: ./src/resolve/url.ts
var url = __webpack_require__(75761);
;// CONCATENATED MODULE: ./src/checker/github-api/routes.ts


const rawHost = 'raw.githubusercontent.com';
/** Refs with more path segments than this are not looked up. */
const maxRefSegmentCount = 4;
const lists = new Set([
    'issues',
    'pulls',
    'releases',
    'releases/latest',
    'tags',
    'branches',
    'commits',
    'labels',
    'milestones',
    'forks',
    'pulse',
    'graphs/contributors',
]);
/** The paths of GitHub's own pages, which resemble owner names. The library's list lacks a few. */
const reservedOwners = new Set([...github_reserved_names/* all */.Q7, 'assets', 'models', 'solutions']);
/** The login, if the URL is the profile or the avatar of a user or an organisation. */
function parseProfileLogin({ hostname, pathname }) {
    const login = hostname === rawHost ? undefined : /^\/([\w-]+)(?:\/|\.png)?$/.exec(pathname)?.[1];
    return reservedOwners.has(login?.toLowerCase() ?? '') ? undefined : login;
}
/** Undefined for a URL that is in no repository. */
function parseGitHubLink({ hostname, pathname }) {
    const [, owner = '', name = '', rest = ''] = /^\/([\w-]+)\/([\w.-]+)(\/.*)?$/.exec(pathname) ?? [];
    if (owner === '' || reservedOwners.has(owner.toLowerCase()))
        return undefined;
    const known = hostname === rawHost ? undefined : parseSubject(rest.replace(/^\/|\/$/g, ''));
    const subject = known ?? { kind: 'page' };
    return { owner, repository: `${owner}/${name.replace(/\.git$/, '')}`, rest, subject };
}
/** Returns the most likely candidate first. Only a directory link can end with its ref. */
function getRefCandidates({ parts, view }) {
    const candidateCount = Math.min(view === 'tree' ? parts.length : parts.length - 1, maxRefSegmentCount);
    return Array.from({ length: isFullSha(parts[0] ?? '') ? 1 : candidateCount }, (_, index) => ({
        ref: parts.slice(0, index + 1).join('/'),
        path: parts.slice(index + 1),
    }));
}
function isFullSha(ref) {
    return /^[\da-f]{40}$/i.test(ref);
}
function parseSubject(path) {
    if (path === '')
        return { kind: 'repository' };
    if (lists.has(path))
        return { kind: 'list' };
    if (path === 'discussions')
        return { kind: 'discussions' };
    const [, view, located] = /^(blob|tree|raw|blame)\/(?:refs\/(?:heads|tags)\/)?(.+)/.exec(path) ?? [];
    if (view && located) {
        const parts = (0,url/* percentDecode */.YZ)(located).split('/').filter(Boolean);
        // Encoded dot segments would send the token to other API paths.
        if (parts.length === 0 || parts.some((part) => /^\.\.?$/.test(part)))
            return undefined;
        return { kind: 'content', parts, view: parts.length > 1 ? view : 'tree' };
    }
    const tag = /^releases\/tag\/(.+)/.exec(path)?.[1];
    if (tag)
        return { kind: 'release', tag };
    const label = /^labels\/(.+)/.exec(path)?.[1];
    if (label)
        return { kind: 'label', name: (0,url/* percentDecode */.YZ)(label) };
    const sha = /^commit\/([\da-f]{7,40})(?:\.patch|\.diff)?$/i.exec(path)?.[1];
    return sha === undefined
        ? (parseNumberedSubject(path) ?? parseViewSubject(path))
        : { kind: 'commit', sha };
}
const numberedKinds = {
    issues: 'issue',
    pull: 'pull',
    discussions: 'discussion',
    milestone: 'milestone',
};
function parseNumberedSubject(path) {
    const [, list, number = ''] = /^(\w+)\/(\d+)(?:\/(?:files|commits|checks))?$/.exec(path) ??
        /^(pull)\/(\d+)\.(?:patch|diff)$/.exec(path) ??
        [];
    const kind = Object.entries(numberedKinds).find(([name]) => name === list)?.[1];
    return kind && { kind, number };
}
function parseViewSubject(path) {
    const text = (0,url/* percentDecode */.YZ)(path);
    // A colon names a branch of a fork, which this repository does not have.
    const ends = /^compare\/([^:]+?)\.{2,3}([^:]+)$/.exec(text);
    if (ends)
        return { kind: 'view', objects: ends.slice(1) };
    const [, ref, file = ''] = /^commits\/([^/:]+)(?:\/(.+))?$/.exec(text) ??
        /^edit\/([^/:]+)\/(.+)$/.exec(text) ??
        /^archive\/(?:refs\/(?:heads|tags)\/)?([^:]+)\.(?:zip|tar\.gz)$/.exec(text) ??
        [];
    if (ref)
        return { kind: 'view', objects: [`${ref}:${file}`] };
    const workflow = /^actions\/workflows\/([^/]+\.ya?ml)(?:\/badge\.svg)?$/.exec(text)?.[1];
    return workflow ? { kind: 'view', objects: [`HEAD:.github/workflows/${workflow}`] } : undefined;
}
/**
 * Pages that return 404 to anonymous or unauthorized users even if they exist. rotwatch requests
 * pages anonymously. `*` matches one path segment.
 */
const loginPages = [
    'settings',
    'organizations',
    'enterprises',
    'orgs/*/(teams|projects|settings|invitation|security)',
    'users/*/projects',
    // Files pasted into a private repository.
    'user-attachments',
    '*/*/(settings|projects|invitations|graphs/traffic|network/updates)',
    '*/*/security/(advisories|dependabot|code-scanning|secret-scanning)',
    // Since 2026-06-30: mdo/github-buttons#219.
    '*/*/(stargazers|watchers)',
];
const loginPage = new RegExp(`^/(?:${loginPages.join('|').replaceAll('*', '[^/]+')})(?:/|$)`, 'i');
function needsLogin({ pathname }) {
    return loginPage.test(pathname);
}
/** A source has no usable result, so the next source is tried. The link's page is the last. */
class InconclusiveError extends Error {
}
function rejectInconclusive() {
    return Promise.reject(new InconclusiveError());
}
/** Resolves with undefined if `lookup` rejects with InconclusiveError. */
async function catchInconclusive(lookup) {
    try {
        return await lookup;
    }
    catch (error) {
        if (error instanceof InconclusiveError)
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/checker/github-api/client.ts






function getGitHubServerUrl({ GITHUB_SERVER_URL: server }) {
    return URL.parse(server || 'https://github.com');
}
/** The default URLs derive from `server`, so an enterprise token is never sent to github.com. */
function getGitHubApiUrls(server, variables) {
    const { GITHUB_API_URL: api, GITHUB_GRAPHQL_URL: graphql } = variables;
    const isHosted = server.hostname === 'github.com' || server.hostname.endsWith('.ghe.com');
    const defaultRestUrl = isHosted ? `https://api.${server.hostname}` : `${server.origin}/api/v3`;
    const rest = (api || defaultRestUrl).replace(/\/$/, '');
    return { rest, graphql: graphql || `${rest.replace(/\/v3$/, '')}/graphql` };
}
/** After this many consecutive failures, an API is considered unavailable. */
const maxConsecutiveFailures = 5;
/** Tracks whether the REST or GraphQL API may still be used. Each has its own hourly rate limit. */
class RateLimitBudget {
    name;
    margin;
    log;
    isAvailable = true;
    failures = 0;
    /** `margin` is the maximum cost of one request above one point. */
    constructor(name, margin, log) {
        this.name = name;
        this.margin = margin;
        this.log = log;
    }
    recordUsage({ headers }) {
        const half = Number(headers['x-ratelimit-limit']) / 2;
        if (Number(headers['x-ratelimit-remaining']) - half < 1 + this.margin) {
            this.close("Half of the token's hourly rate limit is used; the rest is reserved for other workflows");
        }
    }
    recordOutcome(outcome) {
        this.failures = outcome === 'failed' ? this.failures + 1 : 0;
        if (this.failures >= maxConsecutiveFailures)
            this.close(`${maxConsecutiveFailures} consecutive requests have failed`);
    }
    /** Without a `cause`, nothing is logged. */
    close(cause) {
        if (this.isAvailable && cause)
            this.log.info(`${cause}. GitHub's ${this.name} API is not used for the rest of this run.`);
        this.isAvailable = false;
    }
}
/** Fits a Base64-encoded file of 1 MB, the largest that REST returns. */
const maxRestBytes = 2 ** 21;
const maxQueryBytes = 2 ** 25;
const maxRedirectCount = 3;
/** GitHub allows 900 REST points a minute. The remainder is reserved for the tracking issue. */
const maxRestRequestsPerMinute = 800;
/** Points reserved for a query that times out, whose cost GitHub does not publish. */
const queryMargin = 10;
/** Queries in one run that may return no data. Each timeout costs 10 s and extra points. */
const maxFailedQueryCount = 25;
/**
 * A client for GitHub's REST and GraphQL APIs that uses at most half of each hourly limit. Requests
 * are serial, as GitHub recommends, which also respects its limit on total response time.
 */
class GitHubApi {
    urls;
    token;
    context;
    send;
    requestQueue = new dist/* default */.Ay({ concurrency: 1 });
    rest;
    graphql;
    /** The end times of the latest REST requests, oldest first. */
    restTimes = [];
    failedQueryCount = 0;
    constructor(urls, token, context, send) {
        this.urls = urls;
        this.token = token;
        this.context = context;
        this.send = send;
        this.rest = new RateLimitBudget('REST', 0, context.environment.log);
        this.graphql = new RateLimitBudget('GraphQL', queryMargin, context.environment.log);
    }
    get canQuery() {
        return this.graphql.isAvailable && !this.context.stopSignal.aborted;
    }
    /** Rejects with InconclusiveError if there is no usable response. */
    get(path) {
        return this.requestQueue.add(async () => {
            let url = URL.parse(this.urls.rest + path);
            const origin = url?.origin;
            let moved = false;
            for (let hop = 0; url && url.origin === origin && hop <= maxRedirectCount; hop++) {
                const response = (await this.tryRest(url)) ?? (await this.tryRest(url));
                if (!response)
                    break;
                if (!(0,exchange/* isRedirect */.N6)(response))
                    return { status: response.status, moved, data: getJsonBody(response) };
                moved ||= response.status === 301;
                url = URL.parse(response.headers.location ?? '', url.href);
            }
            throw new InconclusiveError();
        });
    }
    /**
     * Returns the response body, which may be partial or contain only errors, and the duration in
     * `ms`. `body` is undefined unless the status is 200.
     */
    query(query) {
        return this.requestQueue.add(async () => {
            const { clock } = this.context.environment;
            const url = URL.parse(this.urls.graphql);
            const start = clock.now();
            if (!url)
                this.graphql.close();
            const response = url && (await this.sendRequest(this.graphql, url, JSON.stringify({ query })));
            if (response && response.status !== 200) {
                this.graphql.close(response.status === 404 ? undefined : `GitHub returned HTTP ${response.status}`);
            }
            const body = response?.status === 200 ? getJsonBody(response) : undefined;
            const hasData = Boolean((0,util_data/* getField */.VI)(body, 'data'));
            this.graphql.recordOutcome(hasData ? 'succeeded' : 'failed');
            if (!hasData && ++this.failedQueryCount === maxFailedQueryCount) {
                this.graphql.close(`${maxFailedQueryCount} queries have failed`);
            }
            return { body, ms: clock.now() - start };
        });
    }
    async tryRest(url) {
        const { environment, sleep, stopSignal } = this.context;
        if (!this.rest.isAvailable || stopSignal.aborted)
            return undefined;
        const oldest = this.restTimes.length < maxRestRequestsPerMinute ? undefined : this.restTimes.shift();
        const waitMs = oldest === undefined ? 0 : oldest + 60_000 - environment.clock.now();
        if (waitMs > 0)
            await sleep(waitMs);
        const response = await this.sendRequest(this.rest, url);
        this.restTimes.push(environment.clock.now());
        this.rest.recordOutcome(response ? 'succeeded' : 'failed');
        return response;
    }
    /** Returns undefined for a network error, a 5xx status, a rejected token or a rate limit. */
    async sendRequest(budget, url, body) {
        const { settings, stopSignal } = this.context;
        if (stopSignal.aborted)
            budget.close();
        if (!budget.isAvailable)
            return undefined;
        const headers = {
            'user-agent': settings.userAgent,
            accept: 'application/vnd.github+json',
            'accept-encoding': 'gzip',
            authorization: `token ${this.token}`,
            'x-github-api-version': github_event/* gitHubApiVersion */.A,
            ...(body !== undefined && { 'content-type': 'application/json' }),
        };
        const bodyRequest = { maxBytes: body === undefined ? maxRestBytes : maxQueryBytes };
        const fetchOptions = {
            depth: exchange/* depths */.pJ.prefix,
            bodyRequest,
            trustedOrigin: url.origin,
        };
        const reply = await this.send({ url, headers, fetchOptions, body }, body ? 'POST' : 'GET');
        if (reply.kind !== 'response' || this.handleRejection(reply, budget))
            return undefined;
        budget.recordUsage(reply);
        return reply.status < 500 ? reply : undefined;
    }
    /**
     * Returns whether GitHub rejected the token, and if so disables the API: further requests risk a
     * ban.
     */
    handleRejection(response, budget) {
        const { status, headers } = response;
        if (status !== 401 && !isRateLimit(response))
            return false;
        const cause = status === 401 ? 'GitHub does not accept the token' : 'The token is rate-limited';
        budget.close(cause);
        // An invalid token and a secondary rate limit apply to both APIs.
        if (status === 401 || headers['x-ratelimit-remaining'] !== '0') {
            this.rest.close(cause);
            this.graphql.close(cause);
        }
        return true;
    }
}
const getJsonBody = (0,memoize/* memoizeWeakly */.qe)(({ body }) => (0,util_data/* parseJson */.qF)(body?.toString('utf8')));
/** GraphQL reports a rate limit in an error message, with status 200. */
function isRateLimit(response) {
    const { status, headers } = response;
    if (status === 429 || (status === 403 && 'retry-after' in headers))
        return true;
    if (status === 403 && headers['x-ratelimit-remaining'] === '0')
        return true;
    const errors = status === 403
        ? [getJsonBody(response), ...(0,util_data/* toList */.st)((0,util_data/* getField */.VI)(getJsonBody(response), 'errors'))]
        : (0,util_data/* toList */.st)((0,util_data/* getField */.VI)(getJsonBody(response), 'errors'));
    return errors.some((each) => {
        const type = (0,util_data/* getTextField */.mu)(each, 'type') ?? '';
        // A NOT_FOUND message quotes the requested name, which is arbitrary text.
        const words = type === 'NOT_FOUND' ? '' : `${type} ${(0,util_data/* getTextField */.mu)(each, 'message') ?? ''}`;
        return /rate[ _]limit/i.test(words);
    });
}

// EXTERNAL MODULE: ./src/util/environment.ts
var environment = __webpack_require__(14773);
;// CONCATENATED MODULE: ./src/checker/github-api/batches.ts



const initialBatchWeight = 100;
/** GitHub returns partial responses to queries of thousands of objects. */
const maxBatchWeight = 250;
/** GitHub aborts a query after 10 s, so a batch slower than this must not double in size. */
const maxFastResponseMs = 3000;
/** The consecutive fast responses after which a size that failed earlier may be tried again. */
const responsesPerCeilingIncrease = 10;
/**
 * The weight limit of the next query. It halves after a failure and doubles after a fast response.
 */
class BatchSize {
    weight = initialBatchWeight;
    ceiling = maxBatchWeight;
    fastResponseCount = 0;
    beforeFailure;
    /**
     * If `isRetry` is set, the same lookups failed before and may be the cause, so the ceiling is
     * unchanged.
     */
    recordFailure(weight, isRetry) {
        this.beforeFailure = { weight: this.weight, ceiling: this.ceiling };
        this.weight = Math.ceil(weight / 2);
        if (!isRetry)
            this.ceiling = Math.ceil(Math.min(this.ceiling, weight) * 0.7);
        this.fastResponseCount = 0;
    }
    /** Reverts the last `recordFailure`, whose cause was not the batch size. */
    revertFailure() {
        this.weight = this.beforeFailure?.weight ?? this.weight;
        this.ceiling = this.beforeFailure?.ceiling ?? this.ceiling;
    }
    recordResponse(ms) {
        this.beforeFailure = undefined;
        if (ms > maxFastResponseMs)
            return;
        if (++this.fastResponseCount % responsesPerCeilingIncrease === 0) {
            this.ceiling = Math.min(Math.ceil(this.ceiling * 1.25), maxBatchWeight);
        }
        this.weight = Math.min(this.weight * 2, this.ceiling);
    }
}
const repositoryFields = 'nameWithOwner isPrivate isDisabled hasDiscussionsEnabled defaultBranchRef { name }';
/** GraphQL string literals use JSON syntax. */
function quoteString(text) {
    return JSON.stringify(text);
}
/** Combines lookups into one GraphQL query, grouped by repository. */
class Query {
    lookups;
    aliases = new Map();
    text;
    constructor(lookups) {
        this.lookups = lookups;
        const rootFields = [];
        const inRepositories = new Map();
        for (const [index, { repository, field }] of lookups.entries()) {
            const fields = repository === undefined ? rootFields : (inRepositories.get(repository) ?? []);
            if (repository !== undefined)
                inRepositories.set(repository, fields);
            if (field !== '')
                fields.push(`q${index}: ${field}`);
        }
        for (const [repository, fields] of inRepositories) {
            const [owner = '', name = ''] = repository.split('/');
            const alias = `r${this.aliases.size}`;
            this.aliases.set(repository, alias);
            const selection = [repositoryFields, ...fields].join('\n');
            rootFields.push(`${alias}: repository(owner: ${quoteString(owner)}, name: ${quoteString(name)}) {${selection}}`);
        }
        this.text = `{${rootFields.join('\n')}}`;
    }
    /** The indexes of the fields that failed schema validation, which prevents the whole query from running. */
    findInvalidFields(body) {
        if ((0,util_data/* getField */.VI)(body, 'data') !== undefined)
            return new Set();
        const lines = this.text.split('\n');
        const indexes = (0,util_data/* toList */.st)((0,util_data/* getField */.VI)(body, 'errors'))
            .flatMap((error) => (0,util_data/* toList */.st)((0,util_data/* getField */.VI)(error, 'locations')))
            .flatMap((location) => /^\{?q(\d+):/.exec(lines[Number((0,util_data/* getField */.VI)(location, 'line')) - 1] ?? '')?.[1] ?? []);
        return new Set(indexes.map(Number));
    }
    /** Returns the outcome of each lookup, in order. */
    parseOutcomes(body) {
        const data = (0,util_data/* getField */.VI)(body, 'data');
        const errors = (0,util_data/* toList */.st)((0,util_data/* getField */.VI)(body, 'errors'))
            .map((error) => ({ type: (0,util_data/* getField */.VI)(error, 'type'), path: (0,util_data/* toList */.st)((0,util_data/* getField */.VI)(error, 'path')) }))
            .filter(({ type }) => type !== 'NOT_FOUND');
        // A null is a miss only if no other error can be its cause.
        const getErrorOutcome = (...path) => {
            if ((0,util_data/* getField */.VI)(data, ...path))
                return undefined;
            const matchingError = errors.find((each) => path.every((step, depth) => (each.path[depth] ?? step) === step));
            if (matchingError)
                return /^(?:FORBIDDEN|INSUFFICIENT)/.test(String(matchingError.type))
                    ? 'refused'
                    : 'dropped';
            return (0,util_data/* getField */.VI)(data, ...path) === null ? undefined : 'dropped';
        };
        return this.lookups.map((lookup, index) => {
            const key = `q${index}`;
            const alias = this.aliases.get(lookup.repository ?? '');
            if (alias === undefined)
                return getErrorOutcome(key) ?? { repository: null, value: (0,util_data/* getField */.VI)(data, key) };
            const repositoryData = (0,util_data/* getField */.VI)(data, alias);
            if (!repositoryData)
                return getErrorOutcome(alias) ?? { repository: null, value: null };
            const repository = parseRepository(repositoryData);
            if (!repository)
                return 'refused';
            if (lookup.field === '')
                return { repository, value: repository };
            return getErrorOutcome(alias, key) ?? { repository, value: (0,util_data/* getField */.VI)(repositoryData, key) };
        });
    }
}
/** Undefined for a repository that GitHub has disabled: only its page shows what readers get. */
function parseRepository(repositoryData) {
    const fullName = (0,util_data/* getTextField */.mu)(repositoryData, 'nameWithOwner');
    if (fullName === undefined || (0,util_data/* getField */.VI)(repositoryData, 'isDisabled') === true)
        return undefined;
    return {
        fullName,
        defaultBranch: (0,util_data/* getTextField */.mu)(repositoryData, 'defaultBranchRef', 'name'),
        isPublic: (0,util_data/* getField */.VI)(repositoryData, 'isPrivate') === false,
        hasDiscussions: (0,util_data/* getField */.VI)(repositoryData, 'hasDiscussionsEnabled') === true,
    };
}
const maxAttemptCount = 4;
/** The wait for more lookups increases by this much with each query that is not full. */
const batchWaitStepMs = 5;
const maxBatchWaitMs = 2000;
/** Deduplicates lookups and batches them into GraphQL queries, in FIFO order. */
class QueryBatcher {
    api;
    restQueue;
    stopSignal;
    results = new Map();
    /** The repositories in responses so far, keyed by lower-case name. */
    repositories = new Map();
    /** Retries and follow-up lookups go first, so that a rate limit leaves no link partly checked. */
    priorityQueue = [];
    normalQueue = [];
    size = new BatchSize();
    waitingWeight = 0;
    batchWaitMs = 0;
    isDraining = false;
    constructor(api, restQueue, stopSignal) {
        this.api = api;
        this.restQueue = restQueue;
        this.stopSignal = stopSignal;
    }
    /** Rejects with InconclusiveError if GitHub gives no usable result. */
    async queryField(lookup, position) {
        const repository = lookup.repository?.toLowerCase();
        // Every response for a repository's field also describes the repository.
        const repositoryData = lookup.field === '' ? this.repositories.get(repository ?? '') : undefined;
        if (repositoryData !== undefined)
            return { repository: repositoryData, value: repositoryData };
        const key = `${repository ?? ''} ${lookup.field}`;
        const resultPromise = this.results.get(key) ?? this.enqueue({ ...lookup, repository }, position);
        this.results.set(key, resultPromise);
        const result = await resultPromise;
        if (!result)
            throw new InconclusiveError();
        return result;
    }
    enqueue(lookup, position) {
        return new Promise((resolve) => {
            this.add({ ...lookup, attemptCount: 0, resolve }, position === 'first' ? this.priorityQueue : this.normalQueue);
            if (!this.isDraining)
                void this.drain();
        });
    }
    add(pending, queue) {
        queue.push(pending);
        this.waitingWeight += pending.weight;
    }
    async drain() {
        this.isDraining = true;
        while (this.waitingWeight > 0 && this.api.canQuery) {
            // REST confirms the current misses before the next query, or all would be deferred to the
            // end.
            await this.restQueue.onIdle();
            await this.waitForBatch();
            await this.sendBatch(this.takeBatch(this.size.weight));
        }
        for (const pending of this.takeBatch(Infinity))
            pending.resolve(undefined);
        this.isDraining = false;
    }
    /**
     * Waits until the batch is full or no more lookups arrive, since even a small query costs a
     * point.
     */
    async waitForBatch() {
        const isFull = () => this.waitingWeight >= this.size.weight;
        if (isFull())
            return;
        this.batchWaitMs = Math.min(this.batchWaitMs + batchWaitStepMs, maxBatchWaitMs);
        for (let before = 0; this.waitingWeight > before && !isFull();) {
            before = this.waitingWeight;
            await environment/* systemClock */.m.sleep(this.batchWaitMs, this.stopSignal);
        }
    }
    takeBatch(maxWeight) {
        let weight = 0;
        const batch = [this.priorityQueue, this.normalQueue].flatMap((queue) => {
            let count = 0;
            for (; count < queue.length && weight < maxWeight; count++)
                weight += queue[count]?.weight ?? 0;
            return queue.splice(0, count);
        });
        this.waitingWeight -= weight;
        return batch;
    }
    async sendBatch(batch) {
        const query = new Query(batch);
        const { body, ms } = await this.api.query(query.text);
        const invalidIndexes = query.findInvalidFields(body);
        if (invalidIndexes.size > 0) {
            for (const [index, pending] of batch.entries()) {
                if (invalidIndexes.has(index))
                    pending.resolve(undefined);
                else
                    this.add(pending, this.priorityQueue);
            }
            return;
        }
        const hasData = Boolean((0,util_data/* getField */.VI)(body, 'data'));
        const outcomes = hasData ? query.parseOutcomes(body) : [];
        const retryOutcomes = outcomes.filter((_, index) => batch[index]?.attemptCount !== 0);
        const isRetry = batch.some(({ attemptCount }) => attemptCount > 0);
        // Retries go first, so if none succeeds in a query that ran, their fields fail at any batch size.
        const isFieldFailure = hasData && isRetry && retryOutcomes.every((each) => each === 'dropped');
        let dropped = 0;
        for (const [index, pending] of batch.entries()) {
            const outcome = outcomes[index] ?? 'dropped';
            const mayRetry = !isFieldFailure || pending.attemptCount === 0;
            if (outcome === 'dropped')
                dropped++;
            if (outcome === 'dropped' && mayRetry && ++pending.attemptCount < maxAttemptCount)
                this.add(pending, this.priorityQueue);
            else
                pending.resolve(typeof outcome === 'string' ? undefined : this.cacheRepository(pending, outcome));
        }
        if (isFieldFailure)
            this.size.revertFailure();
        // A few dropped lookups may be field errors. Only many indicate that the query was too large.
        else if (dropped > batch.length / 4)
            this.size.recordFailure(sumWeights(batch), isRetry);
        else if (!isRetry)
            this.size.recordResponse(ms);
    }
    /** Caches the repository of `result`, so that all results share one object. */
    cacheRepository({ repository: name }, result) {
        if (name === undefined)
            return result;
        const repository = result.repository && (this.repositories.get(name) ?? result.repository);
        this.repositories.set(name, repository);
        return { repository, value: result.value };
    }
}
function sumWeights(batch) {
    return batch.reduce((sum, { weight }) => sum + weight, 0);
}

;// CONCATENATED MODULE: ./src/checker/github-api/batch-lookup.ts




const exists = '{ __typename }';
const withText = '{ __typename ... on Blob { text isTruncated } }';
const commentIds = 'comments(first: 100) { nodes { fullDatabaseId } }';
const withComments = `{ ... on Issue { ${commentIds} } ... on PullRequest { ${commentIds} } }`;
/**
 * The weight of a file's text or a comment list. It limits a query to 100 lists, which cost one
 * point.
 */
const largeFieldWeight = 4;
/** Looks up GitHub links in GraphQL batches. Every method may reject with InconclusiveError. */
class BatchLookup {
    batches;
    constructor(batches) {
        this.batches = batches;
    }
    async hasOwner(login, position) {
        const lookup = { field: `repositoryOwner(login: ${quoteString(login)}) ${exists}`, weight: 1 };
        return (await this.batches.queryField(lookup, position)).value !== null;
    }
    async getRepository(repository) {
        return (await this.batches.queryField({ repository, field: '', weight: 1 }, 'first')).repository;
    }
    /** If `needsText` is set, for a link with a fragment, the same query fetches the file's text. */
    async findSubject({ repository, subject }, needsText) {
        let queryCount = 0;
        const queryField = (field, weight = 1) => this.batches.queryField({ repository, field, weight }, queryCount++ === 0 ? 'last' : 'first');
        switch (subject.kind) {
            case 'repository':
            case 'list':
                return toBatchResult(await queryField(''), { readFile: () => fetchRootReadme(queryField) });
            case 'content':
                return findContent(queryField, subject, needsText);
            case 'issue':
            case 'pull':
                return findThread(queryField, subject.number);
            case 'discussion':
            case 'milestone':
                return toBatchResult(await queryField(`${buildNumberedField(subject.kind, subject.number)} ${exists}`));
            // The site shows a tag that has no release, and every release that readers see has a tag.
            case 'release': {
                const tag = quoteString(`refs/tags/${(0,url/* percentDecode */.YZ)(subject.tag)}`);
                return toBatchResult(await queryField(`ref(qualifiedName: ${tag}) ${exists}`));
            }
            case 'label':
                return toBatchResult(await queryField(`label(name: ${quoteString(subject.name)}) ${exists}`));
            case 'discussions': {
                const result = await queryField('');
                return toBatchResult(result.repository?.hasDiscussions ? result : { ...result, value: null });
            }
            case 'commit':
                return findCommit(queryField, subject.sha);
            case 'view':
                return findAll(queryField, subject.objects);
            case 'page':
                throw new InconclusiveError();
        }
    }
}
function buildObjectField(expression, selection = exists) {
    return `object(expression: ${quoteString(expression)}) ${selection}`;
}
/** Rejects a `number` above GraphQL's `Int` range, which would invalidate the whole query. */
function buildNumberedField(name, number) {
    if (Number(number) >= 2 ** 31)
        throw new InconclusiveError();
    return `${name}(number: ${Number(number)})`;
}
function toBatchResult({ repository, value }, found = {}) {
    if (!repository || value === null)
        return { repository };
    return {
        repository,
        found: { repository, readFile: rejectInconclusive, hasComment: rejectInconclusive, ...found },
    };
}
async function findCommit(queryField, sha) {
    const { repository, value } = await queryField(buildObjectField(sha));
    return toBatchResult({
        repository,
        value: (0,util_data/* getField */.VI)(value, '__typename') === 'Commit' ? value : null,
    });
}
async function findAll(queryField, expressions) {
    let batchResult = { repository: null };
    for (const expression of expressions) {
        batchResult = toBatchResult(await queryField(buildObjectField(expression)));
        if (!batchResult.found)
            break;
    }
    return batchResult;
}
/**
 * Issues, pull requests and discussions share one number sequence, and the site redirects between
 * them.
 */
async function findThread(queryField, number) {
    const thread = buildNumberedField('issueOrPullRequest', number);
    const hasComment = async (list, id) => {
        if (list !== 'issues')
            throw new InconclusiveError();
        const { value } = await queryField(`${thread} ${withComments}`, largeFieldWeight);
        const comments = (0,util_data/* toList */.st)((0,util_data/* getField */.VI)(value, 'comments', 'nodes'));
        return (comments.some((each) => (0,util_data/* getTextField */.mu)(each, 'fullDatabaseId') === id) || rejectInconclusive());
    };
    const batchResult = toBatchResult(await queryField(`${thread} ${exists}`), { hasComment });
    if (batchResult.found || !batchResult.repository?.hasDiscussions)
        return batchResult;
    // The comments of an issue that became a discussion have new ids, and the link still opens.
    const discussion = await queryField(`${buildNumberedField('discussion', number)} ${exists}`);
    return toBatchResult(discussion, { hasComment: () => Promise.resolve(true) });
}
async function findContent(queryField, content, needsText) {
    const findCandidate = async (candidate) => {
        const expression = `${candidate.ref}:${candidate.path.join('/')}`;
        const result = await (needsText
            ? queryField(buildObjectField(expression, withText), largeFieldWeight)
            : queryField(buildObjectField(expression)));
        const isDirectory = (0,util_data/* getField */.VI)(result.value, '__typename') !== 'Blob';
        const readFile = () => isDirectory
            ? fetchReadme(queryField, candidate)
            : toRemoteFile(candidate.path.at(-1) ?? '', result.value);
        return { ...toBatchResult(result, { isDirectory, readFile }), candidate };
    };
    let batchResult = { repository: null };
    for (const candidate of getRefCandidates(content)) {
        batchResult = await findCandidate(candidate);
        // Git allows no branch `main/x` beside `main`, so the first ref that exists is the link's.
        if (batchResult.found ||
            !batchResult.repository ||
            batchResult.repository.defaultBranch === candidate.ref)
            return batchResult;
        if ((await queryField(buildObjectField(candidate.ref))).value !== null)
            return batchResult;
    }
    // The site redirects a missing `master` to the default branch.
    const [ref, ...path] = content.parts;
    const fallbackBranch = ref === 'master' ? batchResult.repository?.defaultBranch : undefined;
    const moved = fallbackBranch === undefined ? undefined : await findCandidate({ ref: fallbackBranch, path });
    return moved?.found ? moved : { repository: batchResult.repository };
}
/** Fetches `README.md` from `.github`, or else from the root. REST finds other README names. */
async function fetchRootReadme(queryField) {
    const [preferred, rootReadme] = await Promise.all(['.github/README.md', 'README.md'].map((path) => queryField(buildObjectField(`HEAD:${path}`, withText), largeFieldWeight)));
    return toRemoteFile('README.md', preferred?.value ?? rootReadme?.value);
}
async function fetchReadme(queryField, { ref, path }) {
    const expression = `${ref}:${[...path, 'README.md'].join('/')}`;
    return toRemoteFile('README.md', (await queryField(buildObjectField(expression, withText), largeFieldWeight)).value);
}
function toRemoteFile(name, blob) {
    const text = (0,util_data/* getTextField */.mu)(blob, 'text');
    if (text === undefined || (0,util_data/* getField */.VI)(blob, 'isTruncated') === true)
        return rejectInconclusive();
    return Promise.resolve({ name, content: Buffer.from(text) });
}

// EXTERNAL MODULE: ./src/repo/git.ts
var git = __webpack_require__(38800);
// EXTERNAL MODULE: ./src/repo/remote.ts
var remote = __webpack_require__(31064);
;// CONCATENATED MODULE: ./src/checker/github-api/checkout-lookup.ts





const minShaLength = 7;
/**
 * Older commits are checked through the API, which limits a large history's cost to a second or
 * two.
 */
const maxCommitCount = 200_000;
/**
 * Confirms links to this repository's commits and tags with the local git checkout. Only commits
 * from `origin` count, since an unpushed commit has no page.
 */
class CheckoutLookup {
    root;
    variables;
    getRepository = (0,memoize/* once */.Oo)(() => (0,remote/* findRemote */._)(this.root, this.variables)?.repository);
    getCommits = (0,memoize/* once */.Oo)(() => this.listCommits());
    getTags = (0,memoize/* once */.Oo)(() => this.listTags());
    /** The objects that the next git process will read. */
    next;
    constructor(root, variables) {
        this.root = root;
        this.variables = variables;
    }
    /** Whether the link names a git object of this repository. */
    canLookUp({ repository, subject }) {
        const isInGit = ['commit', 'release', 'content', 'view'].includes(subject.kind);
        return isInGit && repository.toLowerCase() === this.getRepository();
    }
    /** An undefined result is inconclusive, since the checkout may be shallow. */
    async findSubject({ subject }) {
        const bare = { readFile: rejectInconclusive, hasComment: rejectInconclusive };
        switch (subject.kind) {
            case 'commit':
                return this.resolveCommit(subject.sha) ? bare : undefined;
            case 'release':
                return this.getTags().has((0,url/* percentDecode */.YZ)(subject.tag)) ? bare : undefined;
            case 'view':
                return subject.objects.every((name) => this.resolveCommit(name)) ? bare : undefined;
            case 'content':
                for (const { ref, path } of getRefCandidates(subject)) {
                    const commit = this.resolveCommit(ref);
                    if (commit)
                        return this.findInCommit(commit, path);
                }
                return undefined;
            default:
                return undefined;
        }
    }
    async findInCommit(commit, path) {
        const object = await this.read(`${commit}:${path.join('/')}`);
        if (!object)
            return undefined;
        const isDirectory = object.type !== 'blob';
        const filePath = isDirectory ? [...path, 'README.md'] : path;
        const readFile = async () => {
            const content = (await this.read(`${commit}:${filePath.join('/')}`))?.readContent();
            return content ? { name: filePath.at(-1) ?? '', content } : rejectInconclusive();
        };
        return { isDirectory, readFile, hasComment: rejectInconclusive };
    }
    /** Reads a git object. Reads in one turn of the event loop share a process, which is slow to start. */
    async read(name) {
        const names = this.next?.names ?? new Set();
        names.add(name);
        this.next ??= {
            names,
            read: new Promise(setImmediate).then(() => {
                this.next = undefined;
                return (0,git/* readObjects */.$I)(this.root, [...names]);
            }),
        };
        return (await this.next.read).get(name);
    }
    /** Returns the full commit id for a tag or an unambiguous SHA prefix. */
    resolveCommit(ref) {
        return this.getTags().get(ref) ?? this.findPushedCommit(ref.toLowerCase());
    }
    findPushedCommit(sha) {
        const matching = /^[\da-f]+$/.test(sha)
            ? this.getCommits().get(sha.slice(0, minShaLength))
            : undefined;
        const [only, another] = matching?.filter((id) => id.startsWith(sha)) ?? [];
        return another === undefined ? only : undefined;
    }
    /** Returns the ids of pushed commits, grouped by prefix. */
    listCommits() {
        const listed = (0,git/* runGit */.EO)(this.root, [
            'rev-list',
            `--max-count=${maxCommitCount}`,
            '--remotes=origin',
        ]);
        return Map.groupBy(listed?.split('\n') ?? [], (id) => id.slice(0, minShaLength));
    }
    /**
     * Maps tags to commits, in a workflow only. Elsewhere a tag may be unpushed, which git cannot
     * detect.
     */
    listTags() {
        if (this.variables.GITHUB_ACTIONS !== 'true')
            return new Map();
        const format = '--format=%(refname:strip=2) %(*objectname) %(objectname)';
        const lines = (0,git/* runGit */.EO)(this.root, ['for-each-ref', format, 'refs/tags'])?.split('\n') ?? [];
        return new Map(lines.flatMap((line) => {
            const [name = '', commit = ''] = line.split(/ +/);
            return this.findPushedCommit(commit) ? [[name, commit]] : [];
        }));
    }
}

;// CONCATENATED MODULE: ./src/checker/github-api/rest-lookup.ts



const conclusiveStatuses = [200, 404, 410, 422, 451];
/**
 * Looks up GitHub links through REST, once per path. Every method may reject with
 * InconclusiveError.
 */
class RestLookup {
    api;
    entries = new Map();
    /** The lower-case names of organisations that reject this token. */
    forbiddenOwners = new Set();
    /**
     * Requests are serial, since a response may add to `forbiddenOwners` and make the next
     * unnecessary.
     */
    requestQueue = new dist/* default */.Ay({ concurrency: 1 });
    constructor(api) {
        this.api = api;
    }
    async hasOwner(login) {
        return (await this.getEntry(`/users/${login.toLowerCase()}`)).status !== 404;
    }
    async getRepository(name) {
        const { status, repository } = await this.getEntry(`/repos/${name}`);
        if (status === 200)
            return { ...repository, fullName: repository.fullName || name };
        return status === 451 ? 'blocked' : 'hidden';
    }
    async findSubject(link, batchResult) {
        const { subject } = link;
        const getRepository = async () => batchResult?.repository ?? this.getRepository(link.repository);
        const paths = getApiPaths(link, batchResult);
        if (paths.length === 0)
            throw new InconclusiveError();
        if (batchResult?.found && subject.kind !== 'content')
            return this.createFoundSubject(link, batchResult.found.repository);
        // One repository response is shared by all links into that repository.
        if (batchResult?.repository === null || paths[0] === '') {
            const repository = await getRepository();
            if (typeof repository === 'string')
                return repository;
            if (paths[0] === '')
                return this.createFoundSubject(link, repository);
        }
        const entry = await this.findFirstExisting(link, paths, getRepository, batchResult?.candidate !== undefined);
        if (entry.status === 200 && !entry.moved)
            return this.createFoundSubject(link, batchResult?.repository, entry);
        const repository = await getRepository();
        if (typeof repository === 'string')
            return repository;
        if (entry.status === 200)
            return this.createFoundSubject(link, repository, entry);
        if (entry.status === 451)
            return 'blocked';
        // Discussions share the issue number sequence, and only GraphQL can look them up.
        const mayBeDiscussion = repository.hasDiscussions && subject.kind === 'issue';
        if (mayBeDiscussion && !batchResult?.repository && entry.status === 404)
            throw new InconclusiveError();
        return { repository, status: entry.status === 410 ? 410 : 404 };
    }
    /** Returns the entry of the first path that exists, or else that of `primaryPath`. */
    async findFirstExisting(link, [primaryPath = '', ...others], getRepository, isRefKnown) {
        const { subject } = link;
        const getRepositoryEntry = (path) => this.getEntry(`/repos/${link.repository}${path}`);
        const first = await getRepositoryEntry(primaryPath);
        if (first.status === 200 || isRefKnown)
            return first;
        const repository = await getRepository();
        if (typeof repository === 'string')
            return first;
        const [ref = '', ...path] = subject.kind === 'content' ? subject.parts : [];
        // Git allows no branch `main/x` beside `main`, so such a link has one candidate.
        if (ref === repository.defaultBranch)
            return first;
        for (const other of others) {
            const entry = await getRepositoryEntry(other);
            if (entry.status === 200)
                return entry;
        }
        if (subject.kind !== 'content')
            return first;
        // The site redirects a renamed branch, and a missing `master` to the default branch.
        const branch = await getRepositoryEntry(`/branches/${encodeURIComponent(ref)}`);
        const fallbackBranch = ref === 'master' ? repository.defaultBranch : undefined;
        const current = branch.status === 200 ? branch.name : fallbackBranch;
        return current === undefined || current === ref
            ? first
            : getRepositoryEntry(buildContentsPath({ ref: current, path }));
    }
    createFoundSubject(link, repository, entry) {
        const repositoryPath = `/repos/${link.repository}`;
        const readme = entry?.isDirectory
            ? entry.path.replace(`${repositoryPath}/contents`, `${repositoryPath}/readme`)
            : `${repositoryPath}/readme`;
        return {
            repository: repository ?? undefined,
            transferredTo: entry?.moved && link.subject.kind === 'issue' ? entry.htmlUrl : undefined,
            isDirectory: entry?.isDirectory,
            readFile: async () => (entry && !entry.isDirectory ? entry : await this.getEntry(readme)).file,
            hasComment: async (list, id) => (await this.getEntry(`${repositoryPath}/${list}/comments/${id}`)).status === 200,
        };
    }
    getEntry(path) {
        const entry = this.entries.get(path) ?? this.requestQueue.add(() => this.request(path));
        this.entries.set(path, entry);
        return entry;
    }
    async request(path) {
        const owner = path.split('/')[2]?.toLowerCase() ?? '';
        if (this.forbiddenOwners.has(owner))
            throw new InconclusiveError();
        const response = await this.api.get(path);
        const { status, data } = response;
        // A repository that broke GitHub's terms is blocked with 403, and one taken down by law with 451.
        if (status === 403 && (0,util_data/* getField */.VI)(data, 'block'))
            return parseEntry({ ...response, status: 451 }, path);
        if (conclusiveStatuses.includes(status))
            return parseEntry(response, path);
        if (/allow list|SAML/.test((0,util_data/* getTextField */.mu)(data, 'message') ?? ''))
            this.forbiddenOwners.add(owner);
        throw new InconclusiveError();
    }
}
/**
 * Returns candidate API paths, relative to the repository. After a GraphQL miss, one is sufficient.
 */
function getApiPaths({ subject }, batchResult) {
    const selectPaths = (paths) => batchResult?.repository ? paths.slice(-1) : paths;
    switch (subject.kind) {
        case 'repository':
        case 'list':
            return [''];
        case 'content':
            return (batchResult?.candidate ? [batchResult.candidate] : getRefCandidates(subject)).map(buildContentsPath);
        case 'issue':
            return [`/issues/${subject.number}`];
        // The site redirects /pull/7 to issue 7, and shows a tag that has no release.
        case 'pull':
            return selectPaths([`/pulls/${subject.number}`, `/issues/${subject.number}`]);
        case 'release':
            return selectPaths([`/releases/tags/${subject.tag}`, `/git/ref/tags/${subject.tag}`]);
        case 'commit':
            return [`/commits/${subject.sha}`];
        case 'milestone':
            return [`/milestones/${subject.number}`];
        case 'discussion':
        case 'discussions':
        case 'label':
        case 'view':
        case 'page':
            return [];
    }
}
function buildContentsPath({ ref, path }) {
    return `${['/contents', ...path.map(encodeURIComponent)].join('/')}?ref=${encodeURIComponent(ref)}`;
}
function parseEntry({ status, moved, data }, path) {
    const getText = (key) => (0,util_data/* getTextField */.mu)(data, key);
    const content = getText('encoding') === 'base64' ? getText('content') : undefined;
    // For a `/readme` request, only the response has the file name.
    const name = getText('name') ?? /([^/?]*)(?:\?|$)/.exec(path)?.[1] ?? '';
    return {
        path,
        status,
        moved,
        repository: {
            fullName: getText('full_name') ?? '',
            defaultBranch: getText('default_branch'),
            isPublic: (0,util_data/* getField */.VI)(data, 'private') !== true,
            hasDiscussions: (0,util_data/* getField */.VI)(data, 'has_discussions') === true,
        },
        name,
        htmlUrl: getText('html_url'),
        isDirectory: Array.isArray(data),
        file: content === undefined ? undefined : { name, content: Buffer.from(content, 'base64') },
    };
}

;// CONCATENATED MODULE: ./src/checker/github-api/verdicts.ts





function createFoundVerdict(url, link, found) {
    const to = getMovedUrl(url, link, found);
    if (to === undefined)
        return { kind: 'ok', status: 200 };
    const redirects = [{ status: 301, to }];
    return { kind: 'redirected', location: to + url.hash, certain: true, status: 200, redirects };
}
function getMovedUrl(url, link, found) {
    const transferred = URL.parse(found.transferredTo ?? '');
    if (transferred?.host === url.host)
        return transferred.href;
    const fullName = found.repository?.fullName ?? link.repository;
    const renamed = fullName.toLowerCase() !== link.repository.toLowerCase();
    return renamed ? `${url.origin}/${fullName}${link.rest}${url.search}` : undefined;
}
function createMissingVerdict({ repository, subject }, { status }) {
    const cause = subject.kind === 'content'
        ? { code: 'github-path-missing', params: { repository } }
        : {
            code: 'github-item-missing',
            params: { repository, type: subject.kind.replace('pull', 'pull request') },
        };
    return { ...(0,failures/* createBroken */.IP)('not-found', cause), status };
}
function createMissingOwnerVerdict(login) {
    const cause = { code: 'github-owner-missing', params: { login } };
    return { ...(0,failures/* createBroken */.IP)('not-found', cause), status: 404 };
}
function createBlockedVerdict({ repository }) {
    const cause = { code: 'github-repository-blocked', params: { repository } };
    return {
        ...(0,failures/* createBroken */.IP)('not-found', cause),
        status: 451,
    };
}
/**
 * `forPublic`: the link is in a public repository, whose readers get a 404 for a private one too.
 */
function createHiddenVerdict({ repository }, forPublic) {
    const params = { repository };
    const evidence = { status: 404, mayBePrivate: true };
    if (!forPublic) {
        return {
            ...(0,failures/* createUnverified */.eF)('login-required', { code: 'github-repository-hidden', params }),
            ...evidence,
        };
    }
    const cause = { code: 'github-repository-private', params };
    return { ...(0,failures/* createBroken */.IP)('not-found', cause), ...evidence, isTolerated: true };
}
/** Returns the verdict for a 404 response to an anonymous page request. */
function createLoginRequiredVerdict(cause) {
    return { ...(0,failures/* createUnverified */.eF)('login-required', cause), status: 404 };
}
/** Determines why GitHub returns 404 for a repository or an owner. */
class NotFoundClassifier {
    server;
    context;
    fetcher;
    lookups;
    owners = new Map();
    isWorkflowPublic = (0,memoize/* once */.Oo)(() => this.fetchIsWorkflowPublic());
    pagesAreLimited = false;
    constructor(server, context, fetcher, lookups) {
        this.server = server;
        this.context = context;
        this.fetcher = fetcher;
        this.lookups = lookups;
    }
    /** Returns undefined if the link is one of GitHub's own pages rather than a repository. */
    async classifyRepository(link, reason) {
        if (reason === 'blocked')
            return createBlockedVerdict(link);
        // Accounts that an enterprise manages are hidden from outsiders, and have `_` in their names.
        const ownerStatus = link.owner.includes('_') ? 'unknown' : await this.getOwnerStatus(link.owner);
        if (ownerStatus === 'site page')
            return undefined;
        return ownerStatus === 'missing'
            ? createMissingOwnerVerdict(link.owner)
            : createHiddenVerdict(link, await this.isWorkflowPublic());
    }
    /**
     * For a link whose page is throttled. Undefined unless neither GraphQL nor REST finds its
     * repository.
     */
    async classifyIfUnavailable(link) {
        const { batch, rest } = this.lookups ?? {};
        if ((await catchInconclusive(batch?.getRepository(link.repository))) !== null)
            return undefined;
        const repository = await catchInconclusive(rest?.getRepository(link.repository));
        return typeof repository === 'string' ? this.classifyRepository(link, repository) : undefined;
    }
    getOwnerStatus(login) {
        const ownerStatus = this.owners.get(login.toLowerCase()) ?? this.fetchOwnerStatus(login);
        this.owners.set(login.toLowerCase(), ownerStatus);
        return ownerStatus;
    }
    /** Returns undefined if both APIs are inconclusive. */
    async getRepository(name) {
        const { batch, rest } = this.lookups ?? {};
        return ((await catchInconclusive(batch?.getRepository(name))) ??
            catchInconclusive(rest?.getRepository(name)));
    }
    async fetchOwnerStatus(login) {
        const { batch, rest } = this.lookups ?? {};
        if (await catchInconclusive(batch?.hasOwner(login, 'first')))
            return 'exists';
        const byApi = await catchInconclusive(rest?.hasOwner(login));
        if (byApi)
            return 'exists';
        // The list of reserved names may be outdated, so the profile page is requested too.
        const status = await this.fetchProfileStatus(login, byApi === false);
        if ((0,exchange/* isSuccess */.oJ)(status))
            return byApi === false ? 'site page' : 'exists';
        return byApi === false || status === 404 ? 'missing' : 'unknown';
    }
    /** Returns 0 if there is no response. If `isOptional` is set, a 429 is not retried. */
    async fetchProfileStatus(login, isOptional) {
        if (isOptional && this.pagesAreLimited)
            return 0;
        const { origin } = this.server;
        const fetchOptions = { depth: exchange/* depths */.pJ.prefix, expectedStatuses: isOptional ? [429] : [] };
        const { reply } = (await this.fetcher.fetchUrl(`${origin}/${login}`, origin, fetchOptions))
            .chain;
        const status = reply.kind === 'response' ? reply.status : 0;
        this.pagesAreLimited ||= status === 429;
        return status;
    }
    /** Uses the event payload if it has the repository's visibility, and otherwise the API. */
    async fetchIsWorkflowPublic() {
        const { variables } = this.context.environment;
        const isPrivate = (0,github_event/* readEventPayload */.N)(variables).repository?.private;
        if (isPrivate !== undefined)
            return !isPrivate;
        const name = variables.GITHUB_REPOSITORY ?? '';
        const workflowRepository = /^[\w-]+\/[\w.-]+$/.test(name)
            ? await this.getRepository(name)
            : undefined;
        return typeof workflowRepository === 'object' && workflowRepository.isPublic;
    }
}

;// CONCATENATED MODULE: ./src/checker/github-api/links.ts










/**
 * Enough links for ten queries. Each active lookup takes kilobytes of memory, so the rest are
 * queued.
 */
const maxConcurrentLookups = 2500;
/**
 * Checks links to GitHub, which throttles page requests from CI runners. It tries the local
 * checkout, GraphQL, REST and the page, in that order. The first two never report a link as broken.
 */
class GitHubLinks {
    server;
    context;
    checkout;
    lookups;
    notFoundClassifier;
    /** One task makes all the REST requests of a link, so a rate limit leaves no link half checked. */
    restQueue = new dist/* default */.Ay({ concurrency: 1 });
    lookupQueue = new dist/* default */.Ay({ concurrency: maxConcurrentLookups });
    nextSequenceNumber = 0;
    constructor(server, context, fetcher, send) {
        this.server = server;
        this.context = context;
        const { settings, environment, stopSignal } = context;
        // Without a token the API allows only 60 requests an hour, which is too few.
        const api = settings.token
            ? new GitHubApi(getGitHubApiUrls(server, environment.variables), settings.token, context, send)
            : undefined;
        this.lookups = api && {
            batch: new BatchLookup(new QueryBatcher(api, this.restQueue, stopSignal)),
            rest: new RestLookup(api),
        };
        this.checkout = new CheckoutLookup(settings.root, environment.variables);
        this.notFoundClassifier = new NotFoundClassifier(server, context, fetcher, this.lookups);
    }
    /**
     * Returns undefined if `url` is not on GitHub. Under a rate limit, earlier calls have priority.
     */
    check(url, checkPage) {
        const host = url.host === rawHost ? 'github.com' : url.host.replace(/^www\./, '');
        // If `accept` includes 404, the API's 404 must not be reported either.
        if (host !== this.server.host || (0,url_rules/* isAcceptedStatus */.uB)(this.context.settings, 404, url))
            return undefined;
        const { href } = url;
        const sequenceNumber = this.nextSequenceNumber++;
        return this.lookupQueue
            .add(() => this.lookUp(new URL(href)))
            .then((lookupResult) => lookupResult.verdict ?? this.checkByRestOrPage(lookupResult, checkPage, sequenceNumber));
    }
    async lookUp(url) {
        const batch = this.lookups?.batch;
        const link = parseGitHubLink(url);
        if (!link) {
            const login = parseProfileLogin(url);
            const exists = login !== undefined && (await catchInconclusive(batch?.hasOwner(login, 'last')));
            return { url, link, verdict: exists ? ok : undefined };
        }
        const checkoutResult = this.checkout.canLookUp(link)
            ? await this.checkout.findSubject(link)
            : undefined;
        const gitVerdict = checkoutResult && (await this.getUnbrokenVerdict(url, link, checkoutResult));
        if (gitVerdict ?? link.subject.kind === 'page')
            return { url, link, verdict: gitVerdict };
        const batchResult = await catchInconclusive(batch?.findSubject(link, this.shouldCheckFragment(url)));
        const verdict = batchResult?.found && (await this.getUnbrokenVerdict(url, link, batchResult.found));
        return { url, link, verdict, batchResult };
    }
    async checkByRestOrPage(lookupResult, checkPage, sequenceNumber) {
        const { url, link, batchResult } = lookupResult;
        const request = { url, checkPage, sequenceNumber };
        if (!link)
            return this.checkNonRepositoryUrl(request);
        return ((await catchInconclusive(this.checkByRest(link, request, batchResult))) ??
            this.checkByPage(link, request));
    }
    async checkNonRepositoryUrl({ url, checkPage, sequenceNumber, }) {
        const login = parseProfileLogin(url);
        if (login !== undefined && this.lookups) {
            const { rest } = this.lookups;
            const exists = await catchInconclusive(this.restQueue.add(() => rest.hasOwner(login), { priority: -sequenceNumber }));
            const ownerStatus = exists ? 'exists' : await this.notFoundClassifier.getOwnerStatus(login);
            if (ownerStatus === 'exists')
                return ok;
            if (ownerStatus === 'missing')
                return createMissingOwnerVerdict(login);
        }
        const verdict = await checkPage(url);
        return isNotFound(verdict) && needsLogin(url) ? loginOnly : verdict;
    }
    async checkByRest(link, { url, checkPage, sequenceNumber }, batchResult) {
        if (!this.lookups || link.subject.kind === 'page')
            return undefined;
        const { rest } = this.lookups;
        const result = await this.restQueue.add(() => rest.findSubject(link, batchResult), {
            priority: -sequenceNumber,
        });
        if (typeof result === 'string') {
            return (await this.notFoundClassifier.classifyRepository(link, result)) ?? checkPage(url);
        }
        if ('status' in result)
            return attachVisibility(createMissingVerdict(link, result), result.repository);
        return this.checkFoundSubject(url, link, result);
    }
    /**
     * Returns the verdict from git or GraphQL, or undefined if it is broken, which REST must confirm.
     */
    async getUnbrokenVerdict(url, link, found) {
        const verdict = await catchInconclusive(this.checkFoundSubject(url, link, found));
        return verdict?.kind === 'broken' ? undefined : verdict;
    }
    async checkFoundSubject(url, link, found) {
        // fragments.js imports the Markdown parser, so it is loaded only for a link with a fragment.
        const fragments = this.shouldCheckFragment(url) ? await __webpack_require__.e(/* import() */ 2523).then(__webpack_require__.bind(__webpack_require__, 92523)) : undefined;
        const problem = await fragments?.checkGitHubFragment(url, link, found);
        return attachVisibility(problem ?? createFoundVerdict(url, link, found), found.repository);
    }
    shouldCheckFragment(url) {
        return url.hash !== '' && (0,url_rules/* shouldCheckAnchors */.We)(this.context.settings, url);
    }
    /**
     * Requests the link's page. The request is anonymous, so a 404 may indicate a private repository.
     */
    async checkByPage(link, { url, checkPage }) {
        const verdict = await checkPage(url);
        if ((0,failures/* isAlive */._n)(verdict) && this.isAnonymous(url))
            return { ...verdict, isPublic: true };
        if (verdict.kind === 'unverified' && verdict.reason === 'rate-limited') {
            return (await this.notFoundClassifier.classifyIfUnavailable(link)) ?? verdict;
        }
        if (!isNotFound(verdict))
            return verdict;
        const repository = (await this.notFoundClassifier.getRepository(link.repository)) ??
            (await this.checkRepositoryPage(link, checkPage));
        if (typeof repository === 'string') {
            return (await this.notFoundClassifier.classifyRepository(link, repository)) ?? verdict;
        }
        if (url.host !== rawHost && needsLogin(url))
            return loginOnly;
        if (repository?.isPublic)
            return attachVisibility(verdict, repository);
        return createLoginRequiredVerdict({
            code: 'github-may-be-private',
            params: { repository: link.repository },
        });
    }
    async checkRepositoryPage({ repository }, checkPage) {
        const verdict = await checkPage(new URL(`/${repository}`, this.server));
        if ((0,failures/* isAlive */._n)(verdict))
            return { isPublic: true };
        return isNotFound(verdict) ? 'hidden' : undefined;
    }
    isAnonymous(url) {
        const secrets = {
            ...(0,url_rules/* getCredentialHeaders */.o9)(url),
            ...(0,url_rules/* getSecretHeaders */.nq)(url, this.context.settings),
        };
        return Object.keys(secrets).length === 0 && !url.searchParams.has('token');
    }
}
const ok = { kind: 'ok', status: 200 };
const loginOnly = createLoginRequiredVerdict({ code: 'github-login-page' });
function isNotFound(verdict) {
    return verdict.kind === 'broken' && verdict.reason === 'not-found';
}
/**
 * Sets `isPublic` for a public repository, so that the history can report a later 404 as broken.
 */
function attachVisibility(verdict, repository) {
    return repository?.isPublic && verdict.kind !== 'skipped'
        ? { ...verdict, isPublic: true }
        : verdict;
}

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: external "node:tls"
var external_node_tls_ = __webpack_require__(41692);
var external_node_tls_default = /*#__PURE__*/__webpack_require__.n(external_node_tls_);
// EXTERNAL MODULE: ./node_modules/undici/index.js
var undici = __webpack_require__(24371);
;// CONCATENATED MODULE: ./src/checker/http/client/deadline.ts
/** The time limit of one operation. An `AbortSignal` costs several times as much to create. */
class Deadline {
    isExpired = false;
    listeners = [];
    /** Calls `listener` at once if the deadline has already expired. */
    onExpiry(listener) {
        if (this.isExpired)
            listener();
        else
            this.listeners.push(listener);
    }
    expire() {
        this.isExpired = true;
        for (const listener of this.listeners.splice(0))
            listener();
    }
}
/** Gives each operation a Deadline that expires at its timeout or when the run stops. */
class Deadlines {
    stopSignal;
    running = new Set();
    constructor(stopSignal) {
        this.stopSignal = stopSignal;
        stopSignal.addEventListener('abort', () => {
            for (const deadline of this.running)
                deadline.expire();
        });
    }
    /**
     * Expires the deadline of `operation` after `ms`. It uses a real timer, since Clock is only for
     * the checker's own delays.
     */
    async runWithTimeout(ms, operation) {
        const deadline = new Deadline();
        const expire = () => {
            if (this.running.has(deadline))
                deadline.expire();
        };
        // After a long parse, timers run before socket reads. Deferring lets a received response win.
        const timer = setTimeout(() => setImmediate(expire), ms);
        this.running.add(deadline);
        if (this.stopSignal.aborted)
            deadline.expire();
        try {
            return await operation(deadline);
        }
        finally {
            clearTimeout(timer);
            this.running.delete(deadline);
        }
    }
}
function createTimeoutError() {
    return Object.assign(new Error('timed out'), { code: 'ETIMEDOUT' });
}
/** Rejects with `ETIMEDOUT` when `deadline` expires, for work that cannot be cancelled. */
function rejectOnExpiry(promise, deadline) {
    return new Promise((resolve, reject) => {
        deadline.onExpiry(() => {
            reject(createTimeoutError());
        });
        promise.then(resolve, reject);
    });
}

;// CONCATENATED MODULE: ./src/checker/http/client/errors.ts


const refusedCertificates = new Map([
    ['CERT_HAS_EXPIRED', { code: 'certificate-expired' }],
    ['CERT_NOT_YET_VALID', { code: 'certificate-not-yet-valid' }],
    ['CERT_REVOKED', { code: 'certificate-revoked' }],
    ['CERT_SIGNATURE_FAILURE', { code: 'certificate-bad-signature' }],
    ['ERR_TLS_CERT_ALTNAME_INVALID', { code: 'certificate-wrong-host' }],
    ['DEPTH_ZERO_SELF_SIGNED_CERT', { code: 'certificate-self-signed' }],
    ['SELF_SIGNED_CERT_IN_CHAIN', { code: 'certificate-untrusted' }],
]);
/**
 * Handshake errors that browsers have too. Other OpenSSL errors, such as a small DH key or legacy
 * renegotiation, do not affect browsers.
 */
const failedHandshakes = [
    [/^ERR_SSL_.*UNRECOGNIZED_NAME$/, { code: 'tls-unknown-name' }],
    [/^ERR_SSL_.*ALERT_(?:INTERNAL_ERROR|HANDSHAKE_FAILURE)$/, { code: 'tls-handshake-refused' }],
    [/^ERR_SSL_(?:UNSUPPORTED_PROTOCOL|.*ALERT_PROTOCOL_VERSION)$/, { code: 'tls-obsolete' }],
    [/^ERR_SSL_(?:WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG)$/, { code: 'tls-unsupported' }],
];
const missingIssuer = /^UNABLE_TO_(?:VERIFY_LEAF_SIGNATURE|GET_ISSUER_CERT)/;
const timedOut = /^(?:ETIMEDOUT|UND_ERR_\w+_TIMEOUT)$/;
const refused = /^(?:ECONNREFUSED|EHOSTUNREACH|EHOSTDOWN)$/;
const errors_reset = /^(?:ECONNRESET|ECONNABORTED|EPIPE|UND_ERR_SOCKET)$/;
const noRoute = /^(?:ENETUNREACH|ENETDOWN|EADDRNOTAVAIL)$/;
/** If several IP addresses were tried, any other code takes precedence over a "no route" code. */
function getNetworkErrorCode(error) {
    const { errors = [], cause } = Object(error);
    const code = (0,util_errors/* getErrorCode */.E2)(error) ?? '';
    if (code === 'UND_ERR_PRX_TLS')
        return getNetworkErrorCode(cause);
    if (isMalformedResponse(error))
        return 'malformed HTTP';
    return errors.map(getNetworkErrorCode).find((each) => !noRoute.test(each)) ?? code;
}
/**
 * Whether undici could not parse the response. It reports duplicate `Content-Length` headers as a
 * length mismatch, and an unexpected 100 as a socket error.
 */
function isMalformedResponse(error) {
    const code = (0,util_errors/* getErrorCode */.E2)(error);
    return (Object(error).name === 'HTTPParserError' ||
        code === 'UND_ERR_RES_CONTENT_LENGTH_MISMATCH' ||
        (code === 'UND_ERR_SOCKET' && (0,util_errors/* getErrorMessage */.u1)(error).startsWith('bad ')));
}
/** Whether a server refused the handshake because HTTP/1.1 alone was offered. */
function isHttp1Rejection(error) {
    return getNetworkErrorCode(error).endsWith('ALERT_NO_APPLICATION_PROTOCOL');
}
function isConnectionReset(error) {
    return errors_reset.test(getNetworkErrorCode(error));
}
function isOutOfFiles(error) {
    return /^E[MN]FILE$/.test(getNetworkErrorCode(error));
}
function isNoRoute(error) {
    return noRoute.test(getNetworkErrorCode(error));
}
/** Whether the local network, rather than the host, could have caused `error`. */
function mayBeLocalFailure(error) {
    const code = getNetworkErrorCode(error);
    return (code === 'SELF_SIGNED_CERT_IN_CHAIN' ||
        failedHandshakes.some(([kind]) => kind.test(code)) ||
        [timedOut, refused, errors_reset, noRoute].some((kind) => kind.test(code)));
}
/** Returns the failure for a request that received no response. */
function classifyRequestError(error, { host }, timeoutMs) {
    const code = getNetworkErrorCode(error);
    const certificateError = refusedCertificates.get(code);
    if (certificateError !== undefined) {
        return (0,failures/* createBroken */.IP)('bad-certificate', {
            code: 'bad-certificate',
            params: { host, detail: certificateError },
        });
    }
    const [, detail] = failedHandshakes.find(([kind]) => kind.test(code)) ?? [];
    if (detail !== undefined) {
        const cause = { code: 'tls-failure', params: { host, detail } };
        return (0,failures/* createUnverified */.eF)('tls-failure', cause);
    }
    if (isOutOfFiles(error)) {
        return (0,failures/* createUnverified */.eF)('no-network', { code: 'out-of-file-descriptors' });
    }
    if (missingIssuer.test(code)) {
        return (0,failures/* createUnverified */.eF)('incomplete-certificate-chain', {
            code: 'certificate-chain-incomplete',
            params: { host },
        });
    }
    if (timedOut.test(code)) {
        return (0,failures/* createUnverified */.eF)('timeout', {
            code: 'request-timeout',
            params: { host, seconds: timeoutMs / 1000 },
        });
    }
    if (refused.test(code)) {
        return (0,failures/* createUnverified */.eF)('connection-refused', { code: 'connection-refused', params: { host } });
    }
    if (errors_reset.test(code)) {
        return (0,failures/* createUnverified */.eF)('connection-reset', { code: 'connection-reset', params: { host } });
    }
    // A parser's message can quote the server, so the code is preferred.
    const cause = code || (0,util_errors/* getErrorMessage */.u1)(error).replace(/\s*\(.*/s, '');
    return (0,failures/* createUnverified */.eF)('request-failed', {
        code: 'request-failed',
        params: { host, error: cause },
    });
}
const maxHeaderBytes = 512 * 1024;
/** The status with which a proxy refused a request. undici gives it only in its message. */
function parseProxyStatus(error) {
    return /^Proxy response \((\d+)\)/.exec((0,util_errors/* getErrorMessage */.u1)(error))?.[1];
}
function isTunnelRejection(error) {
    const status = parseProxyStatus(error);
    return status
        ? /^(?:40[035]|501)$/.test(status)
        : getNetworkErrorCode(error) === 'UND_ERR_PRX_CONN';
}
/**
 * Returns a failure if the proxy caused `error`, which then gives no information about the link.
 */
function classifyProxyError(error, url, proxy) {
    const code = getNetworkErrorCode(error);
    const status = parseProxyStatus(error);
    if (status === '407') {
        return (0,failures/* createUnverified */.eF)('no-network', {
            code: 'proxy-login-required',
            params: { host: proxy.host },
        });
    }
    if (status !== undefined || code === 'UND_ERR_PRX_CONN') {
        return (0,failures/* createUnverified */.eF)('request-failed', {
            code: 'proxy-refused',
            params: { host: url.host, status: status ?? { code: 'connection-closed' } },
        });
    }
    return code === 'ROTWATCH_NO_PROXY'
        ? (0,failures/* createUnverified */.eF)('no-network', { code: 'proxy-unreachable', params: { host: proxy.host } })
        : undefined;
}
/**
 * Returns an error, in the format of undici's tunnel errors, if the proxy generated the response.
 */
function detectProxyError({ statusCode, headers }) {
    const isOwn = statusCode === 407 ||
        'x-squid-error' in headers ||
        /;\s*error=/.test(String(headers['proxy-status'])) ||
        /^tinyproxy\b/.test(String(headers.server));
    return isOwn && statusCode >= 400 ? new Error(`Proxy response (${statusCode})`) : undefined;
}
/**
 * Wraps a failure to connect to the proxy, which undici does not distinguish from a host failure.
 */
function createProxyUnreachableError(cause) {
    if (isOutOfFiles(cause))
        return cause;
    return Object.assign(new Error('the proxy cannot be reached', { cause }), {
        code: 'ROTWATCH_NO_PROXY',
    });
}

// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
var external_node_zlib_default = /*#__PURE__*/__webpack_require__.n(external_node_zlib_);
;// CONCATENATED MODULE: ./src/checker/http/client/response-body.ts

const maxEncodingCount = 2;
/**
 * Passes the chunks of a response from its connection to one reader. A stream would cost more than
 * reading a typical page, which has arrived completely when `read` is called.
 */
class ResponseBody {
    source;
    closeConnection;
    queuedChunks = [];
    sourceEndReason;
    sink;
    finishRead;
    constructor(source, closeConnection) {
        this.source = source;
        this.closeConnection = closeConnection;
    }
    write(chunk) {
        if (this.sourceEndReason)
            return;
        if (this.sink)
            this.sink.write(chunk, this.source);
        else
            this.queuedChunks.push(chunk);
    }
    /** Calls after the first have no effect. */
    end(reason) {
        if (this.sourceEndReason)
            return;
        this.sourceEndReason = reason;
        this.sink?.end(reason);
    }
    /** Ends `read` at once. Decompression can continue long after the last chunk has arrived. */
    abort() {
        this.finishRead?.('interrupted');
    }
    /** Closes the connection, unless the rest of the body is in the data that it has already read. */
    discard() {
        if (this.sourceEndReason)
            return;
        this.sink = { write: () => undefined, end: () => undefined };
        queueMicrotask(() => {
            if (!this.sourceEndReason)
                this.closeConnection();
        });
    }
    /**
     * Calls `handleChunk`, which returns whether more data is needed, with the body decoded from
     * `contentEncoding`. Call it once. It never rejects.
     */
    read(contentEncoding, limit, handleChunk) {
        const { promise, resolve } = Promise.withResolvers();
        const decompressors = [];
        const state = {
            remainingBytes: limit.bytes,
            isFinished: false,
        };
        const finish = (reason) => {
            state.isFinished = true;
            this.finishRead = undefined;
            clearTimeout(state.timer);
            for (const decompressor of decompressors)
                decompressor.destroy();
            this.discard();
            resolve(reason);
        };
        const writeDecoded = (chunk) => {
            if (state.isFinished)
                return;
            try {
                const needsMore = handleChunk(chunk.subarray(0, state.remainingBytes));
                state.remainingBytes -= chunk.length;
                if (state.remainingBytes < 0)
                    finish(limit.endReason);
                else if (!needsMore)
                    finish('stopped');
            }
            catch {
                finish('interrupted');
            }
        };
        const encodings = contentEncoding?.toLowerCase().match(/\b(?:gzip|deflate|br|zstd|compress)\b/g);
        if (encodings && encodings.length > maxEncodingCount) {
            finish('interrupted');
            return promise;
        }
        let sink = { write: writeDecoded, end: finish };
        for (const encoding of encodings ?? []) {
            const decompressor = new Decompressor(encoding, sink);
            decompressors.push(decompressor);
            sink = decompressor;
        }
        this.sink = sink;
        this.finishRead = finish;
        for (const chunk of this.queuedChunks.splice(0))
            if (!state.isFinished)
                sink.write(chunk, this.source);
        if (this.sourceEndReason)
            sink.end(this.sourceEndReason);
        if (!state.isFinished && limit.ms !== undefined)
            state.timer = setTimeout(finish, limit.ms, 'stopped');
        return promise;
    }
}
/** Decodes one content encoding for `output`. */
class Decompressor {
    encoding;
    output;
    /** Created at the first chunk, since an empty body is valid in every encoding. */
    stream;
    inputEndReason = 'complete';
    constructor(encoding, output) {
        this.encoding = encoding;
        this.output = output;
    }
    write(chunk, source) {
        this.stream ??= this.openStream(chunk, source);
        if (!this.stream)
            this.output.end('interrupted');
        else if (!this.stream.write(chunk))
            source.pause();
    }
    end(reason) {
        this.inputEndReason = reason;
        if (this.stream)
            this.stream.end();
        else
            this.output.end(reason);
    }
    destroy() {
        this.stream?.destroy();
    }
    openStream(start, source) {
        const { output } = this;
        const stream = createDecompressionStream(this.encoding, start);
        return stream
            ?.on('data', (chunk) => {
            output.write(chunk, stream);
        })
            .on('drain', () => {
            source.resume();
        })
            .on('end', () => {
            output.end(this.inputEndReason);
        })
            .on('error', () => {
            output.end('interrupted');
        });
    }
}
/** Each output chunk is a round trip to the thread pool, and the default size is 16 KiB. */
const zlibOptions = { chunkSize: 2 ** 16 };
/** Returns undefined for an unsupported `encoding`. */
function createDecompressionStream(encoding, start) {
    if (encoding === 'br')
        return external_node_zlib_default().createBrotliDecompress(zlibOptions);
    if (encoding === 'gzip')
        return external_node_zlib_default().createGunzip(zlibOptions);
    if (encoding !== 'deflate')
        return undefined;
    // Servers send "deflate" both with zlib's header, as they should, and without.
    const hasHeader = ((start[0] ?? 0) & 0x0f) === 8;
    return hasHeader ? external_node_zlib_default().createInflate(zlibOptions) : external_node_zlib_default().createInflateRaw(zlibOptions);
}

;// CONCATENATED MODULE: ./src/checker/http/client/lenient-request.ts





/**
 * Sends a request on a new connection with a lenient parser, for responses that browsers accept and
 * undici rejects: bare line feeds, folded or invalid header names, duplicate `Content-Length`.
 */
async function requestLeniently({ origin, path, method, headers, deadline }, connect) {
    const { protocol, host, hostname, port } = new URL(origin);
    const socket = await new Promise((resolve, reject) => {
        const target = { protocol, host, port, hostname: hostname.replace(/^\[|\]$/g, '') };
        connect(target, (...[error, connected]) => {
            if (error)
                reject(error);
            else
                resolve(connected);
        });
    });
    return new Promise((resolve, reject) => {
        const request = external_node_http_default().request({
            path,
            method,
            headers: { host, ...headers },
            insecureHTTPParser: true,
            maxHeaderSize: maxHeaderBytes,
            createConnection: () => external_node_stream_.Duplex.from({ readable: sanitizeHeaders(socket), writable: socket }),
        })
            .on('response', (message) => {
            const body = new ResponseBody(message, () => message.destroy());
            message
                .on('data', (chunk) => {
                body.write(chunk);
            })
                .on('close', () => {
                body.end(message.readableEnded && !deadline.isExpired ? 'complete' : 'interrupted');
            });
            resolve({ statusCode: message.statusCode ?? 0, headers: message.headers, body });
        })
            .on('error', reject)
            .on('close', () => socket.destroy())
            .end();
        deadline.onExpiry(() => request.destroy(createTimeoutError()));
    });
}
/**
 * Removes `Content-Length` and the header lines that Node's lenient parser rejects. The body ends
 * at EOF.
 */
async function* sanitizeHeaders(socket) {
    let head = '';
    for await (const chunk of socket) {
        if (head === undefined) {
            yield chunk;
            continue;
        }
        head += chunk.toString('latin1');
        const end = head.search(/\r?\n\r?\n/);
        if (end < 0 && head.length <= maxHeaderBytes)
            continue;
        const [status, ...fields] = head.slice(0, end).split(/\r?\n/);
        const validFields = fields.filter((field) => /^(?!content-length:)[\w.-]+:/i.test(field));
        yield Buffer.from([status, ...validFields].join('\r\n') + head.slice(end), 'latin1');
        head = undefined;
    }
}

;// CONCATENATED MODULE: ./src/checker/http/client/connections.ts








/**
 * A shared error for `destroy`. Without one, undici creates an error with a stack trace for each
 * call.
 */
const closeReason = new Error('the connection is not needed');
/** Does not await `destroy`, which undici never resolves for HTTP/2 in a tunnel. */
function destroyConnection(connection) {
    void connection.destroy(closeReason);
}
/** A pool of idle connections. Above `maxCount`, the least recently used are closed. */
class IdleConnections {
    maxCount;
    /** Maps each connection to its key, least recently used first. */
    all = new Map();
    byKey = new Map();
    constructor(maxCount) {
        this.maxCount = maxCount;
    }
    has(key) {
        return this.byKey.has(key);
    }
    take(key) {
        const matching = this.byKey.get(key);
        const connection = matching?.pop();
        if (matching?.length === 0)
            this.byKey.delete(key);
        if (connection)
            this.all.delete(connection);
        return connection;
    }
    put(key, connection) {
        this.all.set(connection, key);
        this.byKey.set(key, [...(this.byKey.get(key) ?? []), connection]);
        this.trimToCount(this.maxCount);
    }
    trimToCount(count) {
        for (const [connection, key] of this.all) {
            if (this.all.size <= count)
                break;
            this.all.delete(connection);
            const matching = this.byKey.get(key);
            matching?.shift();
            if (matching?.length === 0)
                this.byKey.delete(key);
            destroyConnection(connection);
        }
    }
}
/** Node's certificate authorities and the system's. The process-wide default is not modified. */
function getTrustedCertificates() {
    return [...new Set([...external_node_tls_default().getCACertificates('default'), ...external_node_tls_default().getCACertificates('system')])];
}
/**
 * Opens sockets and destroys the remaining ones when the run stops, since a connecting socket keeps
 * the process alive. Node's `signal` option never removes its listeners, which takes quadratic
 * time.
 */
class Sockets {
    context;
    lookup;
    open = new Set();
    connectors = new Map();
    secureContext;
    constructor(context, lookup) {
        this.context = context;
        this.lookup = lookup;
        context.stopSignal.addEventListener('abort', () => {
            for (const socket of this.open)
                socket.destroy(new Error('the run has stopped'));
        });
    }
    /** For a connection to `origin`. `allowH2` offers HTTP/2 in the handshake. */
    getConnector(origin, allowH2 = false) {
        const isSecure = origin.startsWith('https:');
        const key = `${isSecure} ${allowH2}`;
        const connector = this.connectors.get(key) ??
            this.trackSockets((0,undici/* buildConnector */.gU)({ ...this.getConnectOptions(isSecure), allowH2 }));
        this.connectors.set(key, connector);
        return connector;
    }
    getConnectOptions(isSecure) {
        const { settings, environment } = this.context;
        // Loading the trusted certificates is slow, so it is done once, and only for https.
        if (isSecure) {
            this.secureContext ??= external_node_tls_default().createSecureContext({
                ca: environment.trustedCertificates ?? getTrustedCertificates(),
            });
        }
        return {
            lookup: this.lookup,
            ...(isSecure && { secureContext: this.secureContext }),
            timeout: settings.timeoutMs,
            autoSelectFamily: true,
            // Node's 250 ms is too short for a distant host, whose next IP address may be unreachable.
            autoSelectFamilyAttemptTimeout: Math.max(10, Math.floor(Math.min(2500, settings.timeoutMs / 4))),
        };
    }
    /** undici's connector returns its socket, though its type does not say so. */
    trackSockets(connect) {
        return (target, callback) => {
            if (this.context.stopSignal.aborted) {
                callback(new Error('the run has stopped'), null);
                return;
            }
            const socket = connect(target, callback);
            if (!(socket instanceof external_node_net_.Socket))
                return;
            this.open.add(socket);
            socket.once('close', () => this.open.delete(socket));
        };
    }
}
const limits = { maxHeaderSize: maxHeaderBytes, headersTimeout: 0, bodyTimeout: 0 };
/** Upgrade Required, and HTTP Version Not Supported. */
const http1RejectionStatuses = [426, 505];
/** Kept-alive connections, direct or through a proxy. Each serves one request at a time. */
class Connections {
    busy = new Set();
    idle;
    /** The fallback mode of each origin for which the default mode failed. */
    modes = new Map();
    sockets;
    constructor(context, lookup) {
        this.idle = new IdleConnections(context.socketBudget.idle);
        this.sockets = new Sockets(context, lookup);
    }
    async request(request, proxy) {
        const { origin, method } = request;
        const knownMode = this.modes.get(origin);
        if (knownMode)
            return this.send(request, proxy, knownMode);
        const isSecure = origin.startsWith('https:');
        let fallbackMode = 'http2';
        try {
            const response = await this.send(request, proxy, 'default');
            if (!isSecure || !http1RejectionStatuses.includes(response.statusCode))
                return response;
            response.body.discard();
        }
        catch (error) {
            if (!proxy && method === 'GET' && isMalformedResponse(error)) {
                const response = requestLeniently(request, this.sockets.getConnector(origin)).catch(() => {
                    throw error;
                });
                return await rejectOnExpiry(response, request.deadline);
            }
            // Many proxies tunnel to port 443 alone, and forward plain http.
            if (proxy && !isSecure && isTunnelRejection(error))
                fallbackMode = 'forwarded';
            else if (!isHttp1Rejection(error))
                throw error;
        }
        this.modes.set(origin, fallbackMode);
        return this.send(request, proxy, fallbackMode);
    }
    hasIdle(origin) {
        return this.idle.has(`${this.modes.get(origin) ?? 'default'} ${origin}`);
    }
    closeIdle() {
        this.idle.trimToCount(0);
    }
    close() {
        this.closeIdle();
        for (const connection of this.busy)
            destroyConnection(connection);
        this.busy.clear();
    }
    async send(request, proxy, mode) {
        const forwarder = mode === 'forwarded' ? proxy : undefined;
        const sent = forwarder ? toProxyRequest(forwarder, request) : request;
        const key = `${mode} ${sent.origin}`;
        const idleConnection = this.idle.take(key);
        let response;
        try {
            if (idleConnection)
                response = await this.dispatch(sent, idleConnection, key);
        }
        catch (error) {
            // The server may have closed the idle connection, so resend on a new one, as browsers do.
            if (sent.method === 'POST' || !isConnectionReset(error))
                throw error;
        }
        response ??= await this.dispatch(sent, this.open(sent.origin, proxy, mode), key);
        const proxyError = forwarder && detectProxyError(response);
        if (!proxyError)
            return response;
        response.body.discard();
        throw proxyError;
    }
    /** Resolves at the response's headers. After its body, `connection` is idle under `key`. */
    dispatch({ origin, path, method, headers, body, deadline }, connection, key) {
        return new Promise((resolve, reject) => {
            let responseBody;
            let isFinished = false;
            const fail = (error = closeReason) => {
                if (isFinished)
                    return;
                isFinished = true;
                this.busy.delete(connection);
                destroyConnection(connection);
                responseBody?.end('interrupted');
                reject(error);
            };
            const handler = {
                onRequestStart: () => undefined,
                onResponseStart: (controller, statusCode, responseHeaders) => {
                    if (statusCode < 200)
                        return;
                    responseBody = new ResponseBody(controller, fail);
                    resolve({ statusCode, headers: responseHeaders, body: responseBody });
                },
                onResponseData: (_controller, chunk) => responseBody?.write(chunk),
                onResponseEnd: () => {
                    isFinished = true;
                    responseBody?.end('complete');
                    // undici frees a connection one event loop iteration after its response ends.
                    setImmediate(() => {
                        if (this.busy.delete(connection))
                            this.idle.put(key, connection);
                    });
                },
                onResponseError: (_controller, error) => {
                    fail(error);
                },
            };
            this.busy.add(connection);
            deadline.onExpiry(() => {
                fail(createTimeoutError());
            });
            // Without `reset: false`, undici closes the connection after each HEAD.
            connection.dispatch({ origin, path, method, headers, body, reset: false }, handler);
        });
    }
    open(origin, proxy, mode) {
        const allowH2 = mode === 'http2';
        if (!proxy) {
            const connect = this.sockets.getConnector(origin, allowH2);
            return new undici/* Client */.Kj(origin, { ...limits, allowH2, connect });
        }
        const connect = createProxyConnector(this.sockets.getConnector(proxy.origin));
        if (mode === 'forwarded')
            return new undici/* Client */.Kj(origin, { ...limits, connect });
        return new undici/* ProxyAgent */.kT({
            ...limits,
            allowH2,
            uri: proxy.href,
            proxyTunnel: true,
            requestTls: { ...this.sockets.getConnectOptions(origin.startsWith('https:')), allowH2 },
            clientFactory: (proxyOrigin) => new undici/* Pool */.bC(proxyOrigin, { connect }),
        });
    }
}
/** Rewrites `request` for a forwarding proxy. undici's own forwarding ignores `maxHeaderSize`. */
function toProxyRequest(proxy, request) {
    const { origin, path } = request;
    const { authorization: login } = (0,url_rules/* getCredentialHeaders */.o9)(proxy);
    const headers = {
        host: new URL(origin).host,
        ...request.headers,
        ...(login !== undefined && { 'proxy-authorization': login }),
    };
    return { ...request, origin: proxy.origin, path: origin + path, headers };
}
function createProxyConnector(connect) {
    return (target, callback) => {
        connect(target, (...[error, socket]) => {
            if (error)
                callback(createProxyUnreachableError(error), null);
            else
                callback(null, socket);
        });
    };
}

// EXTERNAL MODULE: ./src/diagnostics/format.ts + 7 modules
var format = __webpack_require__(53893);
;// CONCATENATED MODULE: ./src/checker/http/client/connectivity.ts


/** The failed hosts required to infer a local network failure. Fewer may be remote outages. */
const minFailedHostCount = 3;
/** Detects from the run's requests whether failures are caused by the local network. */
class Connectivity {
    log;
    platform;
    nameResolved = false;
    noRoute = false;
    warned = false;
    respondingSchemes = new Set();
    failedNames = new Set();
    failedHosts = new Set();
    /**
     * The scheme of each failed request, keyed by its serialized `cause`, which copies of a Verdict
     * share.
     */
    remoteFailures = new Map();
    constructor(log, platform) {
        this.log = log;
        this.platform = platform;
    }
    recordDnsSuccess() {
        this.nameResolved = true;
    }
    recordDnsFailure(hostname) {
        this.failedNames.add(hostname);
    }
    /** Call it only for remote hosts: loopback works without a network. */
    recordRemoteResponse(url) {
        this.respondingSchemes.add(url.protocol);
    }
    recordRemoteFailure(url, failure, noRoute) {
        if (failure.kind === 'skipped')
            return;
        this.remoteFailures.set(JSON.stringify(failure.cause), url.protocol);
        this.failedHosts.add(url.hostname);
        this.noRoute ||= noRoute;
    }
    applyConnectivity(verdict) {
        if (verdict.kind !== 'broken' && verdict.kind !== 'unverified')
            return verdict;
        const localFailure = this.findLocalFailure(verdict);
        if (localFailure === undefined)
            return verdict;
        if (!this.warned)
            this.log.warn(`${(0,format/* formatDiagnostic */.xy)(localFailure)} Links that it affects are reported as unverified, not broken.`);
        this.warned = true;
        return (0,failures/* createUnverified */.eF)('no-network', localFailure);
    }
    /**
     * Whether to trust NXDOMAIN for the only host that failed. Without a network, Linux reports a DNS
     * failure, but macOS and Windows report NXDOMAIN for every name.
     */
    get trustsSingleNxdomain() {
        return this.platform === 'linux' && this.failedNames.size + this.failedHosts.size === 1;
    }
    findLocalFailure({ reason, cause }) {
        if (reason === 'no-network')
            return cause;
        if (reason === 'no-such-domain' && this.trustsSingleNxdomain)
            return undefined;
        if (reason === 'no-such-domain' || reason === 'dns-failure' || reason === 'zone-failure') {
            return this.nameResolved ? undefined : { code: 'no-dns' };
        }
        const scheme = this.remoteFailures.get(JSON.stringify(cause));
        if (scheme === undefined)
            return undefined;
        if (!this.noRoute && this.failedHosts.size < minFailedHostCount)
            return undefined;
        if (reason === 'bad-certificate' || reason === 'tls-failure') {
            return this.respondingSchemes.has(scheme) ? undefined : { code: 'tls-intercepted' };
        }
        return this.respondingSchemes.size > 0 ? undefined : { code: 'no-network' };
    }
}

// EXTERNAL MODULE: ./src/checker/http/client/guard.ts
var guard = __webpack_require__(13547);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
;// CONCATENATED MODULE: ./src/checker/http/client/socket-budget.ts

/** Used if the system does not report a limit. It is the per-process maximum on macOS. */
const defaultOpenFileLimit = 10_240;
const maxIdleSockets = 256;
/** Reserves three quarters of the file descriptor limit for sockets, and the rest for files. */
function getSocketBudget() {
    const files = readOpenFileLimit();
    return { busy: Math.ceil(files / 2), idle: Math.min(maxIdleSockets, Math.floor(files / 4)) };
}
function readOpenFileLimit() {
    try {
        const limits = external_node_fs_default().readFileSync('/proc/self/limits', 'utf8');
        const limit = Number(/^Max open files +(\d+)/m.exec(limits)?.[1] ?? defaultOpenFileLimit);
        // Node itself keeps about twenty open, and as many again for a worker.
        return Math.max(4, limit - 48);
    }
    catch {
        return defaultOpenFileLimit;
    }
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/checker/http/content/body.ts
var content_body = __webpack_require__(16640);
;// CONCATENATED MODULE: ./src/checker/http/client/transport.ts





const descriptorRetryMs = 200;
const maxDescriptorRetries = 150;
/** Sends single requests, each within `timeout`. */
class Transport {
    context;
    connections;
    requestCount = 0;
    constructor(context, connections) {
        this.context = context;
        this.connections = connections;
    }
    hasIdleConnection(origin) {
        return this.connections.hasIdle(origin);
    }
    /** `schedule` decides when a 2xx page is parsed. The connection is released before that. */
    async send(request, method, route, schedule) {
        const { stopSignal, connectivity } = this.context;
        this.requestCount++;
        const received = await this.sendWithTimeout(request, method, route).catch((error) => this.handleError(error, request.url, route));
        // The connection is freed in the next event loop iteration. An earlier request would open
        // another.
        await (0,promises_.setImmediate)();
        if (received.kind !== 'received')
            return stopSignal.aborted ? failures/* outOfTime */.p3 : received;
        if (route.remote)
            connectivity.recordRemoteResponse(request.url);
        const { download, head, cookies } = received;
        const { status, headers } = head;
        const parse = () => {
            const { endReason, excerpt, facts, body } = download.parseContent();
            return { kind: 'response', method, status, headers, cookies, endReason, excerpt, facts, body };
        };
        const mayWait = schedule && download.isPage && (0,exchange/* isSuccess */.oJ)(status);
        const response = mayWait ? await schedule(parse) : parse();
        return stopSignal.aborted && response.endReason === 'interrupted' ? failures/* outOfTime */.p3 : response;
    }
    /**
     * Sends a request within `timeout`, and retries while the process has no free file descriptor.
     */
    async sendWithTimeout(request, method, route) {
        const { settings, deadlines, stopSignal, sleep } = this.context;
        for (let waits = 0;; waits++) {
            try {
                return await deadlines.runWithTimeout(settings.timeoutMs, (deadline) => this.sendOnce(request, method, route, deadline));
            }
            catch (error) {
                if (!isOutOfFiles(error) || waits >= maxDescriptorRetries || stopSignal.aborted)
                    throw error;
            }
            this.connections.closeIdle();
            await sleep(descriptorRetryMs);
        }
    }
    async sendOnce({ url, headers, fetchOptions, body }, method, { proxy }, deadline) {
        const { origin, href } = url;
        const options = { origin, path: href.slice(origin.length), method, headers, body, deadline };
        const response = await this.connections.request(options, proxy);
        const head = { method, status: response.statusCode, headers: flattenHeaders(response.headers) };
        const download = new content_body/* Download */.f5(head, fetchOptions);
        const reading = download.read(response.body);
        deadline.onExpiry(() => {
            response.body.abort();
        });
        await reading;
        // A partial body is unusable for a caller that requested the body.
        if (download.bodyRequest && download.endReason === 'interrupted') {
            throw Object.assign(new Error('response body truncated'), {
                code: deadline.isExpired ? 'ETIMEDOUT' : 'ECONNRESET',
            });
        }
        // A page that streamed until `timeout` would do so again, so it is not retried.
        if (download.endReason === 'interrupted' &&
            deadline.isExpired &&
            !this.context.stopSignal.aborted) {
            download.endReason = 'stopped';
        }
        const cookies = [].concat(response.headers['set-cookie'] ?? []);
        return { kind: 'received', head, cookies, download };
    }
    handleError(error, url, { proxy, remote }) {
        const { settings, connectivity, stopSignal } = this.context;
        const failure = (proxy && classifyProxyError(error, url, proxy)) ??
            classifyRequestError(error, url, settings.timeoutMs);
        if (remote && !stopSignal.aborted && mayBeLocalFailure(error)) {
            connectivity.recordRemoteFailure(url, failure, isNoRoute(error));
        }
        return failure;
    }
}
/** Single-valued headers. If a server repeats one, the first value is used. */
const singleValued = new Set(['location', 'refresh', 'content-type', 'retry-after', 'date']);
function flattenHeaders(headers) {
    const flattened = {};
    for (const [name, value = ''] of Object.entries(headers)) {
        if (typeof value === 'string')
            flattened[name] = value;
        else
            flattened[name] = singleValued.has(name) ? (value[0] ?? '') : value.join(', ');
    }
    return flattened;
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:dns"
var external_node_dns_ = __webpack_require__(40610);
var external_node_dns_default = /*#__PURE__*/__webpack_require__.n(external_node_dns_);
;// CONCATENATED MODULE: ./src/checker/http/scheduler/retry-policy.ts



const maxBackoffMs = 8000;
/** `request-failed` may be the remainder of an earlier response on a reused connection. */
const transientReasons = ['connection-refused', 'connection-reset', 'request-failed'];
/** Returns undefined if a retry would not change `reply`. */
function getRetryableFailure(reply, url, now) {
    if (reply.kind !== 'response') {
        if (reply.reason === 'timeout')
            return { kind: 'timeout', failure: reply };
        return transientReasons.includes(reply.reason) ? { kind: 'other', failure: reply } : undefined;
    }
    const { status } = reply;
    if ((0,exchange/* isSuccess */.oJ)(status) || detectBotChallenge(reply, url))
        return undefined;
    const failure = (0,classify_statuses/* classifyErrorResponse */.y6)(reply, url);
    if (failure.reason === 'disabled')
        return undefined;
    if (status === 429 || status === 503) {
        return { kind: 'throttled', failure, retryAfterMs: parseRetryAfterMs(reply, now) };
    }
    const isTransient = failure.reason === 'server-error' || status === 408 || status === 425;
    return isTransient ? { kind: 'other', failure } : undefined;
}
/** Exponential backoff with jitter, after `failureCount` consecutive failures. */
function getBackoffMs(failureCount, status) {
    const initialMs = status === 429 ? 1000 : 500;
    return Math.min(initialMs * 2 ** (failureCount - 1), maxBackoffMs) * (1 + Math.random() / 4);
}
/** Returns a positive delay or undefined. A date is relative to the `Date` header, or else to `now`. */
function parseRetryAfterMs({ headers }, now) {
    const value = headers['retry-after']?.trim() ?? '';
    const delayMs = value.includes(':')
        ? Date.parse(value) - (Date.parse(headers.date ?? '') || now)
        : Number(value) * 1000;
    return delayMs > 0 ? delayMs : undefined;
}

// EXTERNAL MODULE: ./src/checker/http/dns/public-suffix.ts
var public_suffix = __webpack_require__(27305);
;// CONCATENATED MODULE: ./src/checker/http/dns/resolver.ts










/**
 * The maximum wait for IPv6 after an IPv4 result. Some name servers never respond to AAAA queries.
 */
const ipv6GraceMs = 250;
/**
 * Queries the system's name servers directly, with unlimited concurrency. libuv runs only two
 * system lookups at a time.
 */
class NameServers {
    /**
     * Whether any query has returned an address, which makes a later timeout specific to its name.
     */
    hasResponded = false;
    // `tries` is high because c-ares shortens its timeout after fast responses.
    resolver = new (external_node_dns_default()).promises.Resolver({ timeout: 1000, tries: 6 });
    localNames = readHostsFileNames();
    /** `addresses` replace the system's name servers. */
    constructor(stopSignal, addresses) {
        if (addresses)
            this.resolver.setServers(addresses);
        stopSignal.addEventListener('abort', () => {
            this.resolver.cancel();
        });
    }
    /** An entry in the hosts file overrides the name servers. */
    isInHostsFile(hostname) {
        return this.localNames.has(hostname.replace(/\.$/, ''));
    }
    async resolveOnce(hostname) {
        const ipv6Promise = this.resolveFamily(hostname, 6);
        const ipv4 = await this.resolveFamily(hostname, 4);
        if (typeof ipv4 === 'string') {
            const ipv6 = await ipv6Promise;
            return typeof ipv6 === 'string' ? ipv4 : ipv6;
        }
        const ipv6 = await Promise.race([ipv6Promise, (0,promises_.setTimeout)(ipv6GraceMs, [], { ref: false })]);
        return typeof ipv6 === 'string' ? ipv4 : [...ipv4, ...ipv6];
    }
    async resolveFamily(hostname, family) {
        try {
            const addresses = await this.resolver[`resolve${family}`](hostname);
            this.hasResponded ||= addresses.length > 0;
            return addresses.length > 0 ? addresses.map((address) => ({ address, family })) : 'missing';
        }
        catch (error) {
            return classifyDnsError(error);
        }
    }
}
function classifyDnsError(error) {
    const code = (0,util_errors/* getErrorCode */.E2)(error);
    if (code === (external_node_dns_default()).SERVFAIL)
        return 'servfail';
    return code === (external_node_dns_default()).NOTFOUND || code === (external_node_dns_default()).NODATA ? 'missing' : 'failed';
}
function readHostsFileNames() {
    const file = process.platform === 'win32'
        ? `${process.env.SystemRoot ?? 'C:\\Windows'}\\System32\\drivers\\etc\\hosts`
        : '/etc/hosts';
    try {
        return new Set(external_node_fs_default().readFileSync(file, 'utf8').toLowerCase().replace(/#.*/g, '').split(/\s+/));
    }
    catch {
        return new Set();
    }
}
/** libuv uses half of its thread pool for lookups, and the pool size is fixed at startup. */
const maxInProcessLookups = 2;
const maxHelperLookups = 32;
const helperSource = `
process.on('disconnect', () => process.kill(process.pid))
process.on('message', (name) => require('node:dns').lookup(name, { all: true }, (error, addresses) =>
  process.send({ name, code: error?.code, addresses })))`;
/**
 * Runs system lookups concurrently. Those above the in-process limit go to a child process with a
 * larger thread pool, or queue in this process if no child can be started.
 */
class SystemLookups {
    stopSignal;
    static concurrency = maxInProcessLookups + maxHelperLookups;
    running = 0;
    /** Null once it has failed. */
    helper;
    delegated = new Map();
    constructor(stopSignal) {
        this.stopSignal = stopSignal;
        stopSignal.addEventListener('abort', () => this.helper?.kill());
    }
    lookup = (name, _options, callback) => {
        const helper = this.running < maxInProcessLookups ? null : this.startHelper();
        if (!helper) {
            this.lookUpInProcess(name, callback);
            return;
        }
        this.delegated.set(name, [...(this.delegated.get(name) ?? []), callback]);
        helper.send(name);
    };
    lookUpInProcess(name, callback) {
        this.running++;
        external_node_dns_default().lookup(name, { all: true }, (error, addresses) => {
            this.running--;
            callback(error, addresses);
        });
    }
    startHelper() {
        if (this.helper !== undefined)
            return this.helper;
        this.helper = null;
        // In Electron, `process.execPath` is not Node.
        if (process.versions.electron)
            return null;
        try {
            const helper = (0,external_node_child_process_.spawn)(process.execPath, ['--input-type=commonjs', '--eval', helperSource], {
                env: { ...process.env, NODE_OPTIONS: '', UV_THREADPOOL_SIZE: String(2 * maxHelperLookups) },
                stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
                windowsHide: true,
            });
            helper
                .on('message', this.onHelperMessage)
                .on('error', this.onHelperFailure)
                .on('exit', this.onHelperFailure);
            if (helper.connected)
                this.helper = helper;
        }
        catch {
            // Node's permission model refuses processes.
        }
        return this.helper;
    }
    onHelperMessage = ({ name, code, addresses = [] }) => {
        const error = code === undefined ? null : Object.assign(new Error(code), { code });
        for (const callback of this.delegated.get(name) ?? [])
            callback(error, addresses);
        this.delegated.delete(name);
    };
    onHelperFailure = () => {
        this.helper = null;
        for (const [name, callbacks] of this.stopSignal.aborted ? [] : this.delegated) {
            for (const callback of callbacks)
                this.lookUpInProcess(name, callback);
        }
        this.delegated.clear();
    };
}
/** Each name takes two packets, and a larger burst overflows a name server's buffer. */
const maxConcurrentQueries = 128;
/** Matches the timeout of the system resolver. */
const queryTimeoutMs = 10_000;
/** The timeout for name servers that have never responded. The system resolver is used after it. */
const firstResponseTimeoutMs = 2000;
/** The concurrency limit for a caller's `lookup`, which may be as limited as Node's own. */
const maxCustomLookups = 4;
/**
 * Without DNS, each lookup takes seconds to fail. Lookups stop after `maxSlowFailureCount` such
 * failures with no success.
 */
const slowLookupMs = 3000;
const maxSlowFailureCount = 12;
/**
 * Resolves each name once, so that sockets connect to the addresses that the guard checked. It
 * queries the name servers first, and confirms a negative result with the system resolver.
 */
class NameResolver {
    context;
    resolutions = new Map();
    queries = new dist/* default */.Ay({ concurrency: maxConcurrentQueries });
    /**
     * System lookups queue here rather than in libuv, where queue time would count toward their
     * timeout.
     */
    lookups;
    system;
    nameServers;
    nameServersTimedOut = false;
    slowFailures = 0;
    systemHasResponded = false;
    constructor(context) {
        this.context = context;
        const { lookup, nameServers } = context.environment;
        this.system = lookup ?? new SystemLookups(context.stopSignal).lookup;
        this.lookups = new dist/* default */.Ay({
            concurrency: lookup ? maxCustomLookups : SystemLookups.concurrency,
        });
        if (!lookup || nameServers)
            this.nameServers = new NameServers(context.stopSignal, nameServers);
    }
    resolve(hostname) {
        const resolution = this.resolutions.get(hostname) ?? this.resolveWithRetry(hostname);
        this.resolutions.set(hostname, resolution);
        return resolution;
    }
    /** The `lookup` option for sockets. */
    lookup = (hostname, options, callback) => {
        void this.resolve(hostname).then((found) => {
            const [first] = typeof found === 'string' ? [] : found;
            if (typeof found === 'string' || !first) {
                callback(Object.assign(new Error(`cannot resolve ${hostname}`), { code: 'EAI_AGAIN' }), '');
            }
            else if (options.all)
                callback(null, found);
            else
                callback(null, first.address, first.family);
        });
    };
    async resolveWithRetry(hostname) {
        const { settings, connectivity, stopSignal, sleep } = this.context;
        for (let failures = 1;; failures++) {
            const found = await this.resolveOnce(hostname);
            if (typeof found !== 'string' && !(0,url_rules/* isLocalhost */.M8)(hostname))
                connectivity.recordDnsSuccess();
            if (typeof found === 'string' && (0,public_suffix/* hasPublicSuffix */.F)(hostname))
                connectivity.recordDnsFailure(hostname);
            // c-ares has already retransmitted a query that timed out, so it is not retried.
            if (found === 'timeout')
                return 'failed';
            const isTransient = found === 'failed' || found === 'servfail';
            if (!isTransient || failures > settings.retries || stopSignal.aborted)
                return found;
            await sleep(getBackoffMs(failures));
        }
    }
    async resolveOnce(hostname) {
        const direct = await this.queries.add(() => this.queryNameServers(hostname));
        // A timeout never makes a link broken, and a system lookup would occupy a scarce thread for
        // long.
        if (typeof direct !== 'string' || direct === 'timeout')
            return direct;
        const found = await this.lookups.add(() => this.querySystemResolver(hostname));
        // The system resolver does not distinguish SERVFAIL from a timeout.
        return found === 'failed' && direct === 'servfail' ? direct : found;
    }
    async queryNameServers(hostname) {
        const { nameServers, context } = this;
        if (!nameServers || context.stopSignal.aborted)
            return 'failed';
        if (!(0,public_suffix/* hasPublicSuffix */.F)(hostname) || nameServers.isInHostsFile(hostname))
            return 'failed';
        if (this.nameServersTimedOut && !nameServers.hasResponded)
            return 'failed';
        const response = nameServers.resolveOnce(hostname);
        const early = await this.awaitWithTimeout(firstResponseTimeoutMs, response);
        if (early)
            return early;
        if (nameServers.hasResponded)
            return (await this.awaitWithTimeout(queryTimeoutMs, response)) ?? 'timeout';
        this.nameServersTimedOut = true;
        return 'failed';
    }
    async querySystemResolver(hostname) {
        const { environment, stopSignal } = this.context;
        if (stopSignal.aborted)
            return 'failed';
        // Browsers send every name under localhost to loopback; system resolvers may not.
        if ((0,url_rules/* isLocalhost */.M8)(hostname))
            return this.lookUp('localhost');
        const hasNoResponses = !this.systemHasResponded && !this.nameServers?.hasResponded;
        if (hasNoResponses && this.slowFailures >= maxSlowFailureCount)
            return 'failed';
        const started = environment.clock.now();
        const found = await this.lookUp(hostname);
        if (found !== 'failed')
            this.systemHasResponded = true;
        else if (environment.clock.now() - started >= slowLookupMs)
            this.slowFailures++;
        return found;
    }
    async lookUp(name) {
        const response = new Promise((resolve) => {
            this.system(name, { all: true }, (error, address, family = 4) => {
                if (error)
                    resolve(classifyDnsError(error));
                else
                    resolve(typeof address === 'string' ? [{ address, family }] : address);
            });
        });
        return (await this.awaitWithTimeout(Infinity, response)) ?? 'failed';
    }
    /** Returns undefined if `response` takes longer than `ms` or the `timeout` option. */
    awaitWithTimeout(ms, response) {
        const { settings, deadlines } = this.context;
        return deadlines
            .runWithTimeout(Math.min(ms, settings.timeoutMs), (deadline) => rejectOnExpiry(response, deadline))
            .catch(() => undefined);
    }
}

;// CONCATENATED MODULE: ./src/checker/http/page-cache.ts


/** The maximum characters of ids and text cached for later fragment checks. */
const maxCachedAnchorChars = 24_000_000;
/** Caches the run's pages or images, each fetched only to the depth that its links require. */
class PageCache {
    fetcher;
    isImage;
    pending = new Map();
    completed = new Map();
    /** The size of each page's anchors, oldest first. */
    anchorSizes = new Map();
    totalAnchorSize = 0;
    constructor(fetcher, isImage) {
        this.fetcher = fetcher;
        this.isImage = isImage;
    }
    get(url, origin, depth) {
        const completed = this.completed.get(url);
        if (completed && completed.depth >= depth)
            return Promise.resolve(completed);
        const pending = this.pending.get(url);
        if (!pending) {
            const fetchOptions = { depth, isImage: this.isImage };
            return this.trackFetch(url, fetchOptions, this.fetcher.fetchClassifiedPage(url, origin, fetchOptions), depth);
        }
        // If the request has already been sent, a greater depth requires another request.
        if (depth > pending.fetchOptions.depth)
            pending.fetchOptions.depth = depth;
        return pending.page.then((page) => (page.depth >= depth ? page : this.get(url, origin, depth)));
    }
    /** Caches a fetch made for the content of `url`, so that link checks reuse it. */
    registerFetch(url, fetchOptions, fetchPromise) {
        if (this.pending.has(url))
            return;
        const found = fetchPromise.then(({ page }) => page);
        void this.trackFetch(url, fetchOptions, found, exchange/* depths */.pJ.prefix);
    }
    /** `minDepth` is the depth that the fetch attempted, and is recorded even if it read less. */
    trackFetch(url, fetchOptions, fetchPromise, minDepth) {
        const page = fetchPromise.then((found) => {
            if (minDepth > found.depth)
                found.depth = minDepth;
            this.pending.delete(url);
            this.storePage(url, found);
            return found;
        });
        this.pending.set(url, { fetchOptions, page });
        return page;
    }
    storePage(url, page) {
        this.completed.set(url, page);
        if (!page.anchors)
            return;
        const size = (0,page_anchors/* getAnchorsSize */.kW)(page.anchors);
        this.totalAnchorSize += size - (this.anchorSizes.get(url) ?? 0);
        this.anchorSizes.set(url, size);
        for (const [oldest, freed] of this.anchorSizes) {
            if (this.totalAnchorSize <= maxCachedAnchorChars || oldest === url)
                break;
            const { verdict, content } = this.completed.get(oldest) ?? {};
            if (verdict)
                this.completed.set(oldest, { verdict, content, depth: exchange/* depths */.pJ.prefix });
            this.anchorSizes.delete(oldest);
            this.totalAnchorSize -= freed;
        }
    }
}

// EXTERNAL MODULE: ./node_modules/p-queue/dist/priority-queue.js + 1 modules
var priority_queue = __webpack_require__(48487);
// EXTERNAL MODULE: ./src/checker/classify/catch-all.ts
var catch_all = __webpack_require__(40759);
// EXTERNAL MODULE: ./src/checker/classify/content-summary.ts
var content_summary = __webpack_require__(44970);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/extract/html/tokenizer.ts
var tokenizer = __webpack_require__(43410);
;// CONCATENATED MODULE: ./src/checker/http/redirect-follower.ts






/** Limits how often a page may redirect to itself with new cookies. */
const maxRequestsPerUrl = 4;
/**
 * Matches a script that only navigates to a fixed URL, optionally with the current query and
 * fragment.
 */
const staticScriptRedirect = /^(?:(?:window|document)\.)?location(?:\.(?:replace|assign)\(|(?:\.href)? ?= ?)\s*(["'])([^"'\\]+)\1(?:\s*\+\s*(?:window\.)?location\.(?:search|hash))*\s*\)?;?$/;
const pageTypes = 'text/html,application/xhtml+xml,*/*;q=0.8';
/** Some image hosts return an HTML page if `Accept` prefers HTML. */
const imageTypes = 'image/avif,image/webp,image/*,*/*;q=0.8';
/** Follows redirects and refreshes, with a cookie jar scoped to one chain. */
class RedirectFollower {
    start;
    fetchOptions;
    settings;
    requester;
    jar;
    /** The `Cookie` header of each request, by URL. */
    sentCookies = new Map();
    constructor(start, fetchOptions, settings, requester) {
        this.start = start;
        this.fetchOptions = fetchOptions;
        this.settings = settings;
        this.requester = requester;
    }
    async followRedirects(allowHead) {
        const { start, fetchOptions, settings } = this;
        const hops = [];
        let usedHead = false;
        for (let end = (0,exchange/* stripCredentialsAndFragment */.Y4)(start);;) {
            const reply = await this.requestHop(end, allowHead);
            usedHead ||= reply.kind === 'response' && reply.method === 'HEAD';
            const createChain = (last) => ({
                start,
                hops,
                end,
                reply: last,
                usedHead,
            });
            if (reply.kind !== 'response' || fetchOptions.expectedStatuses?.includes(reply.status))
                return createChain(reply);
            const to = getNextUrl(reply, end);
            if (!to || detectBotChallenge(reply, end))
                return createChain(reply);
            if (!(0,exchange/* isHttp */.Zc)(to))
                return createChain({ kind: 'skipped', reason: 'other-scheme' });
            await this.storeCookies(reply, end);
            const next = (0,exchange/* stripCredentialsAndFragment */.Y4)(to);
            if (this.isLoop(next))
                return createChain({ ...createLoopFailure(next), status: reply.status });
            if (hops.length >= settings.maxRedirects) {
                return createChain((0,url_rules/* isAcceptedStatus */.uB)(settings, reply.status, start, end)
                    ? reply
                    : { ...createTooManyRedirects(hops), status: reply.status });
            }
            hops.push({
                status: (0,exchange/* isRedirectWithoutLocation */.kT)(reply) ? 200 : reply.status,
                to: new URL(next.href + to.hash),
                redirectedIds: reply.facts?.redirectedIds,
            });
            end = next;
        }
    }
    requestHop(url, allowHead) {
        const { start, fetchOptions, settings } = this;
        const isStartOrigin = url.origin === start.origin;
        const headers = {
            'user-agent': settings.userAgent,
            accept: fetchOptions.isImage ? imageTypes : pageTypes,
            'accept-encoding': 'gzip, deflate, br',
            // `Accept` is not a secret, so it is sent to every origin in the chain.
            ...(fetchOptions.headers?.accept === undefined
                ? {}
                : { accept: fetchOptions.headers.accept }),
            ...(isStartOrigin ? (0,url_rules/* getCredentialHeaders */.o9)(start) : {}),
            ...(fetchOptions.withoutSecrets ? {} : (0,url_rules/* getSecretHeaders */.nq)(url, settings)),
            ...(isStartOrigin ? fetchOptions.headers : {}),
        };
        const cookies = this.getCookieHeader(url);
        if (cookies)
            headers.cookie = headers.cookie ? `${headers.cookie}; ${cookies}` : cookies;
        this.sentCookies.set(url.href, [...(this.sentCookies.get(url.href) ?? []), cookies]);
        return this.requester.requestUrl({ url, headers, fetchOptions }, start, allowHead);
    }
    getCookieHeader(url) {
        return this.jar?.getCookieStringSync(url.href) ?? '';
    }
    async storeCookies({ cookies }, url) {
        if (cookies.length === 0)
            return;
        const { CookieJar } = await __webpack_require__.e(/* import() */ 7380).then(__webpack_require__.bind(__webpack_require__, 77380));
        this.jar ??= new CookieJar(undefined, { looseMode: true });
        for (const cookie of cookies)
            this.jar.setCookieSync(cookie, url.href, { ignoreError: true });
    }
    isLoop(next) {
        const earlier = this.sentCookies.get(next.href) ?? [];
        // One repeat with the same cookies is inconclusive: another host's cookies may have changed.
        const matching = earlier.filter((cookies) => cookies === this.getCookieHeader(next)).length;
        return matching >= (this.jar ? 2 : 1) || earlier.length >= maxRequestsPerUrl;
    }
}
function createLoopFailure({ href }) {
    return (0,failures/* createBroken */.IP)('redirect-loop', { code: 'redirect-loop', params: { url: href } });
}
function createTooManyRedirects({ length }) {
    return (0,failures/* createUnverified */.eF)('too-many-redirects', {
        code: 'too-many-redirects',
        params: { count: length },
    });
}
function getNextUrl(response, from) {
    if ((0,exchange/* isRedirect */.N6)(response))
        return URL.parse(decodeLocation(response), from.href);
    const refresh = response.headers.refresh ?? response.facts?.refresh ?? getScriptedRefresh(response);
    const base = response.facts?.base ?? '';
    const target = (0,tokenizer/* parseRefresh */.Xo)(refresh);
    const isRendered = (0,exchange/* isSuccess */.oJ)(response.status) || (0,exchange/* isRedirectWithoutLocation */.kT)(response);
    if (!target || !isRendered || target.seconds > tokenizer/* maxRefreshSeconds */.lE)
        return undefined;
    const to = URL.parse(target.url, (URL.parse(base, from.href) ?? from).href);
    // A refresh to the same URL or to a non-HTTP scheme is not a redirect.
    return to && (0,exchange/* isHttp */.Zc)(to) && (0,exchange/* stripCredentialsAndFragment */.Y4)(to).href !== from.href ? to : undefined;
}
/** Returns the equivalent `Refresh` value if the page's scripts only navigate to a fixed URL. */
function getScriptedRefresh({ facts }) {
    const [, , url] = (facts?.scripted ? staticScriptRedirect.exec(facts.code.trim()) : null) ?? [];
    return url === undefined ? '' : `0;url=${url}`;
}
/** Header bytes arrive as Latin-1. Browsers read them as UTF-8, and escape those that are not. */
function decodeLocation({ headers }) {
    const location = headers.location ?? '';
    const bytes = Buffer.from(location, 'latin1');
    return (0,external_node_buffer_.isUtf8)(bytes)
        ? bytes.toString('utf8')
        : location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
}

;// CONCATENATED MODULE: ./src/checker/http/page-fetcher.ts











// The limits are far above the request concurrency, since many fetches may be waiting for DNS, a
// retry or a paused host.
const fetchesPerHostSlot = 16;
const minHostSlots = 8;
const fetchesPerGlobalSlot = 32;
const minGlobalSlots = 128;
/**
 * Limits the active fetches, for each origin and in total. Every URL of a run may wait here, so it
 * uses p-queue's bare `PriorityQueue`: a waiting `PQueue` task takes twice the memory.
 */
class FetchQueue {
    origins = new Map();
    /** Round-robin order of the origins that wait only for global capacity. */
    readyOrigins = new priority_queue/* default */.A();
    hostSlotCount;
    freeCapacity;
    constructor({ concurrency, hostConcurrency }) {
        this.hostSlotCount = Math.max(hostConcurrency, minHostSlots);
        this.freeCapacity = Math.max(concurrency, minGlobalSlots) * fetchesPerGlobalSlot;
    }
    run(origin, task) {
        const state = this.origins.get(origin) ?? {
            waiting: new priority_queue/* default */.A(),
            activeCount: 0,
            isReady: false,
        };
        this.origins.set(origin, state);
        return new Promise((resolve, reject) => {
            state.waiting.enqueue(() => this.runTask(state, task).then(resolve, reject));
            this.markReady(state);
            this.fillCapacity();
        });
    }
    markReady(state) {
        const isFull = state.activeCount >= this.hostSlotCount * fetchesPerHostSlot;
        if (state.isReady || state.waiting.size === 0 || isFull)
            return;
        state.isReady = true;
        this.readyOrigins.enqueue(() => {
            state.isReady = false;
            void state.waiting.dequeue()?.();
            this.markReady(state);
            return Promise.resolve();
        });
    }
    fillCapacity() {
        while (this.freeCapacity > 0 && this.readyOrigins.size > 0)
            void this.readyOrigins.dequeue()?.();
    }
    async runTask(state, task) {
        this.freeCapacity--;
        state.activeCount++;
        try {
            return await task();
        }
        finally {
            this.freeCapacity++;
            // An origin with few active fetches keeps the capacity, so that it reuses its open
            // connection.
            if (--state.activeCount < this.hostSlotCount)
                void state.waiting.dequeue()?.();
            this.markReady(state);
            this.fillCapacity();
        }
    }
}
const emptyContent = { headers: {}, excerpt: '', facts: undefined };
/** Fetches and classifies URLs. Its promises never reject. */
class PageFetcher {
    context;
    requester;
    summarizesContent;
    queue;
    /** The content fingerprint for each catch-all probe URL. */
    catchAlls = new Map();
    /** The result of `probeRedirect` for each probe URL. */
    probeTargets = new Map();
    nextIteration;
    constructor(context, requester, summarizesContent) {
        this.context = context;
        this.requester = requester;
        this.summarizesContent = summarizesContent;
        this.queue = new FetchQueue(context.settings);
    }
    /** `url` is absolute and has no fragment. */
    fetchUrl(url, origin, fetchOptions) {
        return this.queue.run(origin, () => this.runFetch(new URL(url), fetchOptions));
    }
    /**
     * Like `fetchUrl`, without the redirect chain, whose response is cleared. A queued fetch's
     * promises are in the old generation when they settle, and would retain its text until a major GC.
     */
    fetchClassifiedPage(url, origin, fetchOptions) {
        return this.queue.run(origin, async () => {
            const { chain, page } = await this.runFetch(new URL(url), fetchOptions);
            const { reply } = chain;
            if (reply.kind === 'response')
                Object.assign(reply, emptyContent);
            return page;
        });
    }
    async runFetch(start, fetchOptions) {
        if (this.context.stopSignal.aborted)
            return this.createEarlyResult(start, fetchOptions, failures/* outOfTime */.p3);
        // Wait one event loop iteration, in which other links to the page may increase the depth.
        await (this.nextIteration ??= (0,promises_.setImmediate)().then(() => (this.nextIteration = undefined)));
        try {
            const result = await this.fetchAndClassify(start, fetchOptions);
            if (this.summarizesContent && (0,failures/* isAlive */._n)(result.page.verdict))
                result.page.content = (0,content_summary/* summarizeContent */.F)(result.chain);
            return result;
        }
        catch (error) {
            const cause = {
                code: 'response-unreadable',
                params: { error: (0,util_errors/* getErrorMessage */.u1)(error) },
            };
            return this.createEarlyResult(start, fetchOptions, (0,failures/* createUnverified */.eF)('request-failed', cause));
        }
    }
    async fetchAndClassify(start, fetchOptions) {
        const first = await this.followAndClassify(start, fetchOptions, true);
        const result = this.needsGet(first)
            ? await this.followAndClassify(start, fetchOptions, false)
            : first;
        // A request with custom headers checks a specific response, so it gets no catch-all probe.
        const mayBeCatchAll = (0,failures/* isAlive */._n)(result.page.verdict) && fetchOptions.headers === undefined;
        const problem = mayBeCatchAll ? (0,catch_all/* findCatchAllProblem */.XW)(result.chain) : undefined;
        const { chain, page } = result;
        if (problem && (await this.isCatchAll(chain))) {
            return { chain, page: { verdict: attachEvidence(problem, chain), depth: exchange/* depths */.pJ.text } };
        }
        const { verdict } = page;
        const isFixable = mayBeCatchAll && !fetchOptions.isImage && verdict.kind === 'redirected' && verdict.certain;
        if (!isFixable || !(await this.mayBeWildcardRedirect(chain)))
            return result;
        return { chain, page: { ...page, verdict: { ...verdict, certain: false } } };
    }
    /** True if a nonexistent URL redirects to the same target as a hop of `chain`, or its probe fails. */
    async mayBeWildcardRedirect(chain) {
        for (const { probeUrl, target } of (0,catch_all/* getRedirectProbes */.wh)(chain)) {
            const probe = this.probeTargets.get(probeUrl.href) ?? this.probeRedirect(probeUrl);
            this.probeTargets.set(probeUrl.href, probe);
            const probeTarget = await probe;
            if (probeTarget === undefined)
                return true;
            if (probeTarget?.origin === target.origin && probeTarget.pathname === target.pathname)
                return true;
        }
        return false;
    }
    /** Returns the redirect target of `url`: null if it has none, undefined if the request fails. */
    async probeRedirect(url) {
        const options = { depth: exchange/* depths */.pJ.prefix, expectedStatuses: exchange/* redirectStatuses */.Xe };
        const { reply } = (await this.followAndClassify(url, options, false)).chain;
        if (reply.kind !== 'response' || reply.status === 429 || reply.status >= 500)
            return undefined;
        return (0,exchange/* isRedirect */.N6)(reply) ? URL.parse(decodeLocation(reply), url.href) : null;
    }
    async followAndClassify(start, fetchOptions, allowHead) {
        const { settings } = this.context;
        const chain = await new RedirectFollower(start, fetchOptions, settings, this.requester).followRedirects(allowHead);
        return { chain, page: classifyResponse(chain, fetchOptions, settings) };
    }
    needsGet({ chain, page: { verdict } }) {
        const { start, reply, usedHead } = chain;
        if (!usedHead || verdict.kind === 'skipped')
            return false;
        // Some servers redirect HEAD requests to an error page or into a loop.
        if (!(0,failures/* isAlive */._n)(verdict))
            return true;
        // A URL with a file extension may serve an HTML page or a plain-text "Not found".
        const type = reply.kind === 'response' && reply.method === 'HEAD' && reply.headers['content-type'];
        const isText = !!type && ((0,content_body/* mayBeHtml */.ql)(type) || (0,content_body/* isPlainText */.KA)(type));
        return isText && (0,url_rules/* getPreferredMethod */.LF)(this.context.settings, start) !== 'HEAD';
    }
    /** Whether a nonexistent URL returns the same content as `chain`. */
    async isCatchAll(chain) {
        const probeUrl = (0,catch_all/* createProbeUrl */.eN)(chain.end);
        const found = this.catchAlls.get(probeUrl.href) ??
            this.followAndClassify(probeUrl, { depth: exchange/* depths */.pJ.prefix }, false).then(({ chain: other }) => 
            // If the host redirects missing URLs to this page, the page itself exists.
            other.hops.length === 0 ? (0,catch_all/* computeFingerprint */.Yo)(other) : undefined);
        this.catchAlls.set(probeUrl.href, found);
        return (await found) === (0,catch_all/* computeFingerprint */.Yo)(chain);
    }
    createEarlyResult(start, fetchOptions, reply) {
        const chain = { start, hops: [], end: start, reply, usedHead: false };
        return { chain, page: classifyResponse(chain, fetchOptions, this.context.settings) };
    }
}

;// CONCATENATED MODULE: ./src/checker/http/scheduler/global-scheduler.ts


/** The requests of one host that wait for a global slot. */
class HostQueue {
    getPriority;
    waiting = [];
    constructor(getPriority) {
        this.getPriority = getPriority;
    }
}
const backlogFirst = ['backlog', 'idle-connection', 'default'];
const backlogLast = ['idle-connection', 'default', 'backlog'];
/** The maximum parse time in one event loop iteration, after its first page. */
const maxParseSliceMs = 2;
/**
 * Shares the run's `concurrency` and the HTML parser among all hosts. Hosts of equal priority take
 * turns, and a finished request raises its host's priority. So with more hosts than slots, each
 * host's requests share one connection.
 */
class GlobalScheduler {
    concurrency;
    /** The hosts with waiting requests, in round-robin order. */
    readyHosts = {
        backlog: new Set(),
        'idle-connection': new Set(),
        default: new Set(),
    };
    pendingParses = [];
    activeCount = 0;
    activeBacklogCount = 0;
    constructor(concurrency) {
        this.concurrency = concurrency;
    }
    acquireSlot(host) {
        return new Promise((resolve) => {
            host.waiting.push(resolve);
            this.updatePriority(host);
        });
    }
    /**
     * A burst of pages would block every request, so each event loop iteration parses one page, and
     * more only for as long as the rest of that iteration took.
     */
    scheduleParse(parse) {
        return new Promise((resolve) => {
            const runParse = () => {
                resolve(Promise.try(parse));
            };
            if (this.pendingParses.push(runParse) === 1)
                void this.runParses();
        });
    }
    async runParses() {
        while (this.pendingParses.length > 0) {
            const yieldTime = performance.now();
            await (0,promises_.setImmediate)();
            const now = performance.now();
            const deadline = now + Math.min(now - yieldTime, maxParseSliceMs);
            do
                this.pendingParses.shift()?.();
            while (this.pendingParses.length > 0 && performance.now() < deadline);
        }
    }
    /** Moves `host` to the set for its current priority, and grants a free slot if there is one. */
    updatePriority(host) {
        if (host.waiting.length > 0) {
            const priority = host.getPriority();
            for (const other of backlogFirst)
                if (other !== priority)
                    this.readyHosts[other].delete(host);
            this.readyHosts[priority].add(host);
        }
        if (this.activeCount >= this.concurrency)
            return;
        // `backlog` hosts go first in up to half of the slots, and last in the others.
        const order = this.activeBacklogCount + 1 <= this.concurrency / 2 ? backlogFirst : backlogLast;
        const priority = order.find((each) => this.readyHosts[each].size > 0);
        if (!priority)
            return;
        const [nextHost] = this.readyHosts[priority];
        if (nextHost)
            this.grantSlot(nextHost, priority);
    }
    grantSlot(host, priority) {
        const backlogCount = priority === 'backlog' ? 1 : 0;
        this.activeCount++;
        this.activeBacklogCount += backlogCount;
        host.waiting.shift()?.((0,memoize/* once */.Oo)(() => {
            this.activeCount--;
            this.activeBacklogCount -= backlogCount;
            this.updatePriority(host);
        }));
        this.readyHosts[priority].delete(host);
        // The granted request takes the idle connection.
        if (host.waiting.length > 0)
            this.readyHosts[priority === 'backlog' ? priority : 'default'].add(host);
    }
}

;// CONCATENATED MODULE: ./src/checker/http/scheduler/slot-queue.ts

/** A `queueClass` whose order is decided at each dequeue. It does not support task ids or priorities. */
class SelectorQueue extends priority_queue/* default */.A {
    tasks = [];
    requests = [];
    selectIndex;
    get size() {
        return this.tasks.length;
    }
    enqueue(task, options) {
        this.tasks.push(task);
        this.requests.push(options?.request);
        this.selectIndex = options?.selectIndex;
    }
    dequeue() {
        const index = this.selectIndex?.(this.requests) ?? 0;
        this.requests.splice(index, 1);
        return this.tasks.splice(index, 1)[0];
    }
}
/** A `PQueue` used as a semaphore, in which `selectIndex` picks the request that gets the next slot. */
class SlotQueue extends dist/* default */.Ay {
    selectIndex;
    constructor(concurrency, selectIndex) {
        super({ concurrency, queueClass: (SelectorQueue) });
        this.selectIndex = selectIndex;
    }
    /** Resolves with undefined if `clear` is called before `request` gets a slot. */
    acquireSlot(request) {
        return new Promise((resolve) => {
            const holdSlot = () => new Promise(resolve);
            this.add(holdSlot, { request, selectIndex: this.selectIndex }).catch(() => {
                resolve(undefined);
            });
        });
    }
}

;// CONCATENATED MODULE: ./src/checker/http/scheduler/host-scheduler.ts


const maxRetryAfterMs = 60_000;
/** The maximum pause for a host that sends no `Retry-After`. */
const maxBackoffPauseMs = 4000;
const maxTotalPauseMs = 5 * 60_000;
/** Distinct failed paths required to open the circuit breaker. */
const minFailedPathCount = 6;
/** Throttling on this many paths is attributed to the host, even if each of them has failed before. */
const minThrottledPathCount = 3;
const maxTimeoutRounds = 3;
const maxThrottledRounds = 5;
const circuitOpenMs = 60_000;
const maxExhaustedPathCount = 16;
const maxHeadFailureCount = 4;
/** A host has a backlog if this many requests wait for each of its slots. */
const backlogPerSlot = 8;
const stallTimeoutMs = 1500;
/** The adaptive concurrency limit, request interval, pauses and circuit breaker of one origin. */
class HostScheduler {
    limits;
    context;
    /** Concurrent requests share a round, and their failures are counted once. */
    round = 0;
    responseCount = 0;
    slots;
    /** Has one slot, which a request holds until `intervalMs` after it is sent. */
    intervalQueue;
    concurrencyLimit;
    responsesSinceLimitChange = 0;
    /** The rounds of responses required to raise `concurrencyLimit` by one. */
    roundsPerIncrease = 1;
    stallTimer;
    activePauseCount = 0;
    totalPauseMs = 0;
    pausedUntil = 0;
    probeCount = 0;
    headSucceeded = false;
    headFailureCount = 0;
    // The next response resets these fields.
    failedRounds = { timeout: 0, throttled: 0 };
    /** Paths that timed out or were throttled. */
    failedPaths = new PathSet();
    /** Paths that failed every retry. */
    exhaustedPaths = new PathSet();
    /** Paths tried since the first failed round. While it has any, requests are sent only as probes. */
    probedPaths = new PathSet();
    openCircuit;
    constructor(limits, context) {
        this.limits = limits;
        this.context = context;
        this.concurrencyLimit = limits.concurrency;
        this.slots = new SlotQueue(limits.concurrency, (waiting) => this.selectIndex(waiting));
        this.slots.addEventListener('next', () => {
            this.resetStallTimer();
        });
    }
    get isPaused() {
        return this.slots.isPaused;
    }
    get hasBacklog() {
        return this.slots.size >= this.limits.concurrency * backlogPerSlot;
    }
    get supportsHead() {
        return this.headSucceeded || this.headFailureCount < maxHeadFailureCount;
    }
    /** Resolves with undefined if `cancelWaiting` is called first. */
    acquireSlot(request) {
        const slot = this.slots.acquireSlot(request);
        this.resetStallTimer();
        return slot;
    }
    /**
     * Waits for the request interval. Call the result when the request is sent or abandoned: the next
     * interval starts then, since the request may still have to wait for a global slot.
     */
    async waitForInterval() {
        const { intervalMs } = this.limits;
        if (intervalMs === 0)
            return undefined;
        this.intervalQueue ??= new SlotQueue(1, () => 0);
        const releaseSlot = await this.intervalQueue.acquireSlot();
        return (wasSent) => {
            if (wasSent)
                void this.context.sleep(intervalMs).then(releaseSlot);
            else
                releaseSlot?.();
        };
    }
    /** Resolves when the host has no active or waiting request. */
    waitUntilIdle() {
        return this.slots.onIdle();
    }
    cancelWaiting() {
        this.slots.clear();
    }
    /** The failure to report without a request, if the circuit breaker is open for `path`. */
    getCircuitFailure(path) {
        const circuit = this.openCircuit;
        const isOpen = circuit && this.now < circuit.until && path.startsWith(circuit.prefix);
        return isOpen ? circuit.failure : undefined;
    }
    /** False once many paths with the same prefix as `path` have failed every retry. */
    shouldRetry(path) {
        const { size, commonPrefix } = this.exhaustedPaths;
        return size < maxExhaustedPathCount || !path.startsWith(commonPrefix);
    }
    /** Whether `delayMs` is within `maxRetryAfterMs` and the host's total pause limit. */
    canPauseFor(delayMs = 0) {
        const totalMs = this.totalPauseMs + this.getAddedPauseMs(delayMs);
        return delayMs <= maxRetryAfterMs && totalMs <= maxTotalPauseMs;
    }
    recordHeadResult(result) {
        if (result === 'success')
            this.headSucceeded = true;
        else
            this.headFailureCount++;
    }
    recordExhaustedRetries(path) {
        this.exhaustedPaths.add(path);
    }
    recordResponse() {
        this.responseCount++;
        this.failedRounds = { timeout: 0, throttled: 0 };
        this.openCircuit = undefined;
        for (const paths of [this.failedPaths, this.exhaustedPaths, this.probedPaths])
            if (paths.size > 0)
                paths.clear();
        if (this.concurrencyLimit < this.limits.concurrency &&
            ++this.responsesSinceLimitChange >= this.concurrencyLimit * this.roundsPerIncrease) {
            this.concurrencyLimit++;
            this.responsesSinceLimitChange = 0;
        }
        this.applyConcurrencyLimit();
    }
    /**
     * `request.failureCount` excludes this failure. A repeated failure of one path is not attributed to
     * the host, unless other paths are throttled too.
     */
    recordFailure({ kind, retryAfterMs, failure }, { path, failureCount }, round) {
        if (kind === 'other')
            return;
        this.failedPaths.add(path);
        const isHostFailure = failureCount === 0 || (kind === 'throttled' && this.failedPaths.size >= minThrottledPathCount);
        const isSlow = kind === 'timeout' || retryAfterMs !== undefined;
        const endsRound = round === this.round && (isHostFailure || (isSlow && this.responseCount === 0));
        if (endsRound) {
            this.round++;
            this.failedRounds[kind]++;
        }
        if (this.failedRounds[kind] > 0)
            this.probedPaths.add(path);
        if (kind === 'throttled' && (retryAfterMs === undefined || this.canPauseFor(retryAfterMs))) {
            if (endsRound && isHostFailure)
                this.halveConcurrency(failure.status === 429 || failureCount > 0);
            if (retryAfterMs !== undefined)
                this.pauseFor(retryAfterMs);
            else if (endsRound) {
                const backoffMs = getBackoffMs(this.failedRounds.throttled, failure.status);
                this.pauseFor(Math.min(backoffMs, maxBackoffPauseMs));
            }
        }
        if (this.shouldOpenCircuit(kind)) {
            const prefix = this.failedPaths.commonPrefix;
            this.openCircuit = { failure, prefix, until: this.now + circuitOpenMs };
            // Requests outside `prefix` queue again.
            this.cancelWaiting();
        }
        this.applyConcurrencyLimit();
    }
    get now() {
        return this.context.environment.clock.now();
    }
    shouldOpenCircuit(kind) {
        if (this.failedPaths.size < minFailedPathCount)
            return false;
        return kind === 'timeout'
            ? this.failedRounds.timeout >= maxTimeoutRounds
            : this.failedRounds.throttled >= maxThrottledRounds && this.exhaustedPaths.size > 0;
    }
    halveConcurrency(isRateLimit) {
        this.concurrencyLimit = Math.ceil(this.concurrencyLimit / 2);
        this.responsesSinceLimitChange = 0;
        if (isRateLimit)
            this.roundsPerIncrease = Math.min(this.roundsPerIncrease * 2, 16);
    }
    /** Probes get at least two slots, one for each strategy of `selectIndex`. */
    applyConcurrencyLimit() {
        const probeLimit = Math.min(this.limits.concurrency, Math.max(2, Math.ceil(this.concurrencyLimit / 2)));
        this.slots.concurrency = this.probedPaths.size > 0 ? probeLimit : this.concurrencyLimit;
        this.resetStallTimer();
    }
    getAddedPauseMs(delayMs) {
        return Math.max(0, this.now + delayMs - Math.max(this.now, this.pausedUntil));
    }
    pauseFor(delayMs) {
        this.totalPauseMs += this.getAddedPauseMs(delayMs);
        this.pausedUntil = Math.max(this.pausedUntil, this.now + delayMs);
        this.activePauseCount++;
        this.slots.pause();
        void this.context.sleep(delayMs).then(() => {
            // The first request after a pause is the likeliest to succeed, so it goes to the most retried path.
            this.probeCount = 0;
            if (--this.activePauseCount === 0)
                this.slots.start();
            this.resetStallTimer();
        });
    }
    /** Starts one more request if all active ones hang under a reduced limit, which only responses raise. */
    resetStallTimer() {
        clearTimeout(this.stallTimer);
        const { slots, limits } = this;
        const isLimited = slots.size > 0 && slots.pending < limits.concurrency && !slots.isPaused;
        const mayBeAlive = this.responseCount > 0 || this.concurrencyLimit < limits.concurrency;
        if (!isLimited || !mayBeAlive)
            return;
        this.stallTimer = setTimeout(() => {
            this.concurrencyLimit = Math.max(this.concurrencyLimit, slots.pending + 1);
            slots.concurrency = slots.pending + 1;
            this.applyConcurrencyLimit();
        }, stallTimeoutMs).unref();
    }
    /**
     * FIFO, unless the host is failing. Probes then alternate between the most retried path, since a host
     * may fail only the first requests for each URL, and the path least similar to those tried.
     */
    selectIndex(waiting) {
        if (this.probedPaths.size === 0)
            return 0;
        const isRetry = this.probeCount++ % 2 === 0 && waiting.some(({ failureCount }) => failureCount > 0);
        const scores = waiting.map(({ path, failureCount }) => isRetry ? failureCount : -this.probedPaths.getMaxSharedLength(path));
        const index = scores.lastIndexOf(Math.max(...scores));
        this.probedPaths.add(waiting[index]?.path ?? '');
        return index;
    }
}
class PathSet extends Set {
    commonPrefix = '';
    add(path) {
        this.commonPrefix =
            this.size === 0 ? path : path.slice(0, getSharedLength(path, this.commonPrefix));
        return super.add(path);
    }
    /** The length of the longest prefix that `path` shares with any member. */
    getMaxSharedLength(path) {
        return this.values().reduce((max, member) => Math.max(max, getSharedLength(path, member)), 0);
    }
}
function getSharedLength(first, second) {
    let length = 0;
    while (length < first.length && first[length] === second[length])
        length++;
    return length;
}

;// CONCATENATED MODULE: ./src/checker/http/scheduler/requester.ts







/** Extra retries for a URL that is throttled while its host serves others: our rate may be the cause. */
const maxExtraRetries = 5;
/** Requests one URL, with the address guard, scheduling, a GET fallback for HEAD, and retries. */
class Requester {
    context;
    guard;
    transport;
    hosts = new Map();
    globalScheduler;
    constructor(context, guard, transport) {
        this.context = context;
        this.guard = guard;
        this.transport = transport;
        const { settings, socketBudget, stopSignal } = context;
        this.globalScheduler = new GlobalScheduler(Math.min(settings.concurrency, socketBudget.busy));
        stopSignal.addEventListener('abort', () => {
            for (const { host } of this.hosts.values())
                host.cancelWaiting();
        });
    }
    async requestUrl(request, link, allowHead) {
        const route = await this.guard.authorizeUrl(request.url, request.fetchOptions);
        if (route.kind !== 'route')
            return this.context.stopSignal.aborted ? failures/* outOfTime */.p3 : route;
        const { url, headers, fetchOptions, body } = request;
        const path = url.pathname + url.search;
        const { host, hostQueue } = this.getHostState(url);
        // Object spread is slow in an object literal with further properties.
        const job = {
            url,
            headers,
            fetchOptions,
            body,
            link,
            host,
            hostQueue,
            path,
            route,
            allowHead,
            failureCount: 0,
        };
        const first = await this.scheduleAttempt(job);
        if (first.method !== 'HEAD')
            return this.retryRequest(job, first, this.context.settings.retries);
        return this.handleHeadResult(job, first);
    }
    async handleHeadResult(job, { reply, retryable }) {
        const { host } = job;
        if (this.isUsable(reply, job)) {
            host.recordHeadResult('success');
            return reply;
        }
        if (reply.kind === 'broken')
            return reply;
        if (!host.canPauseFor(retryable?.retryAfterMs)) {
            host.recordExhaustedRetries(job.path);
            return reply;
        }
        if (retryable?.kind === 'throttled')
            await this.waitForBackoff(retryable, 0);
        job.allowHead = false;
        const retries = this.context.settings.retries - (retryable?.kind === 'timeout' ? 1 : 0);
        const fallback = await this.scheduleAttempt(job);
        if (this.isUsable(fallback.reply, job))
            host.recordHeadResult('failure');
        return this.retryRequest(job, fallback, retries);
    }
    async retryRequest(job, first, retries) {
        const { host, fetchOptions, path } = job;
        let extraRetries = retries > 0 ? maxExtraRetries : 0;
        let attempt = first;
        for (let remaining = retries;; remaining--) {
            const { reply, retryable } = attempt;
            const hasTruncatedAnchors = fetchOptions.depth >= exchange/* depths */.pJ.anchors && isTruncatedPage(reply);
            if (!retryable && !hasTruncatedAnchors)
                return reply;
            if (remaining <= 0 || !host.shouldRetry(path) || !host.canPauseFor(retryable?.retryAfterMs)) {
                if (retryable)
                    host.recordExhaustedRetries(path);
                return reply;
            }
            // Our own concurrent requests may have caused every failure so far.
            if (extraRetries <= 0)
                await host.waitUntilIdle();
            const { responseCount } = host;
            if (retryable)
                await this.waitForBackoff(retryable, retries - remaining + 1);
            attempt = await this.scheduleAttempt(job);
            const isContended = attempt.retryable?.kind === 'throttled' && host.responseCount > responseCount;
            if (isContended && extraRetries-- > 0)
                remaining++;
        }
    }
    /** There is no backoff after a timeout, or if `Retry-After` has paused the whole host. */
    async waitForBackoff({ kind, retryAfterMs, failure }, retryNumber) {
        if (kind === 'timeout' || retryAfterMs !== undefined)
            return;
        await this.context.sleep(getBackoffMs(retryNumber + 1, failure.status));
    }
    /** Acquires a host slot before a global slot, so that no host blocks another. */
    async scheduleAttempt(job) {
        const { host, path } = job;
        const { stopSignal } = this.context;
        const maySend = () => !stopSignal.aborted && !host.getCircuitFailure(path);
        while (maySend()) {
            const releaseHostSlot = await host.acquireSlot(job);
            if (!releaseHostSlot)
                continue;
            const startInterval = await host.waitForInterval();
            const releaseGlobalSlot = await this.globalScheduler.acquireSlot(job.hostQueue);
            try {
                const isSending = maySend() && !host.isPaused;
                startInterval?.(isSending);
                if (isSending)
                    return await this.sendRequest(job, releaseHostSlot);
            }
            finally {
                releaseHostSlot();
                releaseGlobalSlot();
            }
        }
        return { reply: (stopSignal.aborted ? undefined : host.getCircuitFailure(path)) ?? failures/* outOfTime */.p3 };
    }
    async sendRequest(job, releaseHostSlot) {
        const { host, url, fetchOptions } = job;
        const { round } = host;
        const method = job.allowHead && fetchOptions.depth === exchange/* depths */.pJ.status && host.supportsHead ? 'HEAD' : 'GET';
        const recordResponse = (0,memoize/* once */.Oo)(() => {
            host.recordResponse();
        });
        const reply = await this.transport.send(job, method, job.route, (parse) => {
            // The host does not wait for the parser. The global slot stays held, which bounds unparsed pages.
            recordResponse();
            releaseHostSlot();
            return this.globalScheduler.scheduleParse(parse);
        });
        const now = this.context.environment.clock.now();
        const retryable = this.isUsable(reply, job) ? undefined : getRetryableFailure(reply, url, now);
        const isUnsupported = reply.kind === 'response' && (reply.status === 405 || reply.status === 501);
        if (method === 'HEAD' && (isUnsupported || retryable?.kind === 'timeout'))
            host.recordHeadResult('failure');
        if (retryable) {
            host.recordFailure(retryable, job, round);
            job.failureCount++;
        }
        else if (reply.kind === 'response')
            recordResponse();
        return { reply, method, retryable };
    }
    isUsable(reply, { fetchOptions, link, url }) {
        if (reply.kind !== 'response')
            return false;
        const { status } = reply;
        const isExpected = (0,url_rules/* isAcceptedStatus */.uB)(this.context.settings, status, link, url) ||
            fetchOptions.expectedStatuses?.includes(status);
        return (0,exchange/* isSuccess */.oJ)(status) || (0,exchange/* isRedirect */.N6)(reply) || isExpected === true;
    }
    /** URLs with limits of their own are scheduled separately from the rest of their origin. */
    getHostState(url) {
        const { origin } = url;
        const limits = (0,url_rules/* getHostLimits */.NU)(this.context.settings, url);
        const key = `${origin} ${limits.concurrency} ${limits.intervalMs}`;
        const existing = this.hosts.get(key);
        if (existing)
            return existing;
        const host = new HostScheduler(limits, this.context);
        const hostQueue = new HostQueue(() => {
            if (host.hasBacklog)
                return 'backlog';
            return this.transport.hasIdleConnection(origin) ? 'idle-connection' : 'default';
        });
        this.hosts.set(key, { host, hostQueue });
        return { host, hostQueue };
    }
}
function isTruncatedPage(reply) {
    if (reply.kind !== 'response')
        return false;
    return reply.endReason === 'interrupted' && reply.facts !== undefined && (0,exchange/* isSuccess */.oJ)(reply.status);
}

;// CONCATENATED MODULE: ./src/checker/http/index.ts






















const invalidUrl = (0,failures/* createBroken */.IP)('invalid-url', { code: 'url-unparsable' });
/**
 * Throws a UsageError if a proxy variable is not a URL. With `summarizesContent`, the verdict of a
 * working page has its `content`.
 */
function createWebChecker(settings, environment, summarizesContent = false) {
    return new Checker(settings, environment, summarizesContent);
}
function getChainUrls(link, { redirects = [] }) {
    return [link, ...redirects.map(({ to }) => new URL(to))];
}
class Checker {
    settings;
    closing = new AbortController();
    expectationPages = new Map();
    connectivity;
    connections;
    guard;
    transport;
    fetcher;
    pages;
    images;
    hostProbes;
    gitHub;
    constructor(settings, environment, summarizesContent) {
        this.settings = settings;
        const stopSignal = this.closing.signal;
        // Every socket and every sleep adds a listener.
        (0,external_node_events_.setMaxListeners)(0, stopSignal);
        const abortChecker = () => {
            this.closing.abort();
        };
        if (environment.signal?.aborted)
            abortChecker();
        environment.signal?.addEventListener('abort', abortChecker, { signal: stopSignal });
        this.connectivity = new Connectivity(environment.log, process.platform);
        const context = {
            settings,
            environment,
            stopSignal,
            sleep: (ms) => environment.clock.sleep(ms, stopSignal),
            deadlines: new Deadlines(stopSignal),
            connectivity: this.connectivity,
            socketBudget: getSocketBudget(),
        };
        const resolver = new NameResolver(context);
        this.guard = new guard/* AddressGuard */.K(settings, resolver, (0,guard/* createProxySelector */.r)(environment.variables));
        this.connections = new Connections(context, resolver.lookup);
        this.transport = new Transport(context, this.connections);
        this.fetcher = new PageFetcher(context, new Requester(context, this.guard, this.transport), summarizesContent);
        this.pages = new PageCache(this.fetcher, false);
        this.images = new PageCache(this.fetcher, true);
        this.hostProbes = new HostProbes(this.fetcher);
        const server = getGitHubServerUrl(environment.variables);
        this.gitHub =
            server &&
                new GitHubLinks(server, context, this.fetcher, async (request, method) => {
                    const route = await this.guard.authorizeUrl(request.url, request.fetchOptions);
                    return route.kind === 'route' ? this.transport.send(request, method, route) : route;
                });
    }
    get requestCount() {
        return this.transport.requestCount;
    }
    check(url, request = {}) {
        const link = URL.parse(url);
        if (!link)
            return Promise.resolve(invalidUrl);
        // Runs before the guard: the API can check an enterprise host whose pages have private
        // addresses.
        const byApi = request.expect
            ? undefined
            : this.gitHub?.check(link, (page) => this.checkPage(page, request));
        return byApi ?? this.checkPage(link, request);
    }
    async fetch(url, request) {
        const link = URL.parse(url);
        if (!link)
            return { verdict: invalidUrl };
        const skipped = this.findSkipVerdict(link);
        if (skipped)
            return { verdict: skipped };
        const fetchOptions = {
            depth: exchange/* depths */.pJ.anchors,
            bodyRequest: request,
            headers: request.headers,
            expectedStatuses: request.finalStatuses,
        };
        const fetchResult = this.fetcher
            .fetchUrl((0,url_rules/* stripUrlFragment */.O1)(link), link.origin, fetchOptions)
            .then(async ({ chain, page }) => {
            const response = this.toFetchedResponse(chain);
            const other = response && (0,failures/* isAlive */._n)(page.verdict) && (await request.reviewResponse?.(response));
            const reviewed = other
                ? { verdict: attachEvidence(other, chain), depth: exchange/* depths */.pJ.text }
                : page;
            return { chain, page: reviewed, response };
        });
        if (!request.headers)
            this.pages.registerFetch((0,url_rules/* stripUrlFragment */.O1)(link), fetchOptions, fetchResult);
        const { page, response } = await fetchResult;
        return { verdict: page.verdict, ...(response && { response }) };
    }
    applyConnectivity(verdict) {
        return this.connectivity.applyConnectivity(verdict);
    }
    close() {
        this.closing.abort();
        this.connections.close();
    }
    toFetchedResponse({ reply, end }) {
        if (reply.kind !== 'response')
            return undefined;
        const { status, headers, body, endReason } = reply;
        const truncated = body !== undefined && endReason === 'too-large';
        return { url: end.href, status, headers, body: body ?? Buffer.alloc(0), truncated };
    }
    findSkipVerdict(link) {
        const reason = (0,exchange/* isHttp */.Zc)(link) ? (0,url_rules/* getUrlSkipReason */.Zz)(link, this.settings) : 'other-scheme';
        return reason && { kind: 'skipped', reason };
    }
    checkPage(link, request) {
        const skipped = this.findSkipVerdict(link);
        if (skipped)
            return Promise.resolve(skipped);
        const { expect, isImage } = request;
        const mayProbe = !expect && !isImage && !(0,url_rules/* isAcceptedStatus */.uB)(this.settings, 404, link);
        const probeResult = mayProbe ? this.hostProbes.probeLink(link) : undefined;
        return probeResult
            ? this.checkAfterProbe(probeResult, link, request)
            : this.checkByPage(link, request, mayProbe);
    }
    async checkAfterProbe(probeResult, link, request) {
        const result = await probeResult;
        if (result !== 'alive')
            return result ?? this.checkByPage(link, request, false);
        const hasFragment = this.getRequestFragmentDepth(link, request) !== undefined;
        return hasFragment ? this.checkByPage(link, request, false) : { kind: 'ok', status: 200 };
    }
    /** If `mayProbe` is set, redirect targets on known hosts are probed too. */
    checkByPage(link, request, mayProbe) {
        const { expect, isImage } = request;
        const forFragment = this.getRequestFragmentDepth(link, request);
        const depth = forFragment ?? this.getPageDepth(link, request);
        const page = expect
            ? this.fetchWithExpectation(link, expect, depth)
            : (isImage ? this.images : this.pages).get((0,url_rules/* stripUrlFragment */.O1)(link), link.origin, depth);
        // Retain only the string while waiting, since a parsed URL is several times larger.
        const { href } = link;
        return page.then(({ verdict, anchors, content }) => {
            const url = new URL(href);
            const fragmentVerdict = (0,classify_anchors/* applyFragment */.LI)(verdict, forFragment === undefined ? undefined : anchors, url);
            const result = this.attachContent(this.markPublicSuccess(fragmentVerdict, url), content, url);
            return mayProbe ? this.hostProbes.probeRedirectTargets(result) : result;
        });
    }
    markPublicSuccess(verdict, link) {
        if (!(0,failures/* isAlive */._n)(verdict))
            return verdict;
        const isPublic = getChainUrls(link, verdict).every((url) => this.guard.isPublicHost(url) && !this.sendsCredentials(url));
        return isPublic ? { ...verdict, publicSuccess: true } : verdict;
    }
    /** Omits the title of a page that was requested with credentials, since reports may be public. */
    attachContent(verdict, content, link) {
        if (!content || verdict.kind === 'skipped')
            return verdict;
        const isRestricted = !verdict.publicSuccess &&
            getChainUrls(link, verdict).some((url) => this.sendsCredentials(url));
        return { ...verdict, content: isRestricted ? { ...content, title: '' } : content };
    }
    sendsCredentials(url) {
        const headers = { ...(0,url_rules/* getCredentialHeaders */.o9)(url), ...(0,url_rules/* getSecretHeaders */.nq)(url, this.settings) };
        return Object.keys(headers).length > 0;
    }
    getRequestFragmentDepth(link, { isImage }) {
        return isImage || !(0,url_rules/* shouldCheckAnchors */.We)(this.settings, link) ? undefined : (0,classify_anchors/* getFragmentDepth */.uc)(link);
    }
    /** A page's body is read to detect soft errors. For a file, the status is sufficient. */
    getPageDepth(link, { expect, isImage }) {
        const preferred = expect ? 'GET' : (0,url_rules/* getPreferredMethod */.LF)(this.settings, link);
        const isFile = (isImage === true || (0,url_patterns/* isDownloadUrl */.Ui)(link)) && !(0,known_hosts/* findKnownHost */.N)(link)?.readsImageBodies;
        return preferred === 'HEAD' || (isFile && !preferred) ? exchange/* depths */.pJ.status : exchange/* depths */.pJ.prefix;
    }
    fetchWithExpectation(link, expectation, depth) {
        const key = JSON.stringify([(0,url_rules/* stripUrlFragment */.O1)(link), expectation, depth]);
        const fetchOptions = createExpectationOptions(expectation, depth);
        const page = this.expectationPages.get(key) ??
            this.fetcher
                .fetchUrl((0,url_rules/* stripUrlFragment */.O1)(link), link.origin, fetchOptions)
                .then((fetchResult) => ({
                ...fetchResult.page,
                verdict: applyExpectation(fetchResult, expectation, fetchOptions),
            }));
        this.expectationPages.set(key, page);
        return page;
    }
}


/***/ }),

/***/ 28963:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C0: () => (/* binding */ isPrivateAddress),
/* harmony export */   LF: () => (/* binding */ getPreferredMethod),
/* harmony export */   M8: () => (/* binding */ isLocalhost),
/* harmony export */   NU: () => (/* binding */ getHostLimits),
/* harmony export */   O1: () => (/* binding */ stripUrlFragment),
/* harmony export */   Ow: () => (/* binding */ isLoopbackAddress),
/* harmony export */   We: () => (/* binding */ shouldCheckAnchors),
/* harmony export */   Zz: () => (/* binding */ getUrlSkipReason),
/* harmony export */   _9: () => (/* binding */ allowsPrivateAddress),
/* harmony export */   l_: () => (/* binding */ getIpLiteral),
/* harmony export */   nq: () => (/* binding */ getSecretHeaders),
/* harmony export */   o9: () => (/* binding */ getCredentialHeaders),
/* harmony export */   uB: () => (/* binding */ isAcceptedStatus)
/* harmony export */ });
/* harmony import */ var ipaddr_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48280);
/* harmony import */ var ipaddr_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(ipaddr_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _resolve_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75761);
/* harmony import */ var _util_redact_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50767);
/* harmony import */ var _classify_known_hosts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60715);




/**
 * Whether `status` is in `accept`, or in the `accept` of a `hosts` entry that matches any of
 * `urls`.
 */
function isAcceptedStatus({ accept, hosts }, status, ...urls) {
    return (accept.has(status) ||
        hosts.some((rule) => rule.accept?.includes(status) && urls.some((url) => matches(rule, url))));
}
function getHostLimits(settings, url) {
    const { concurrency = Infinity, rateLimit } = (0,_classify_known_hosts_js__WEBPACK_IMPORTED_MODULE_2__/* .findKnownHost */ .N)(url) ?? {};
    const defaultConcurrency = Math.min(settings.hostConcurrency, concurrency);
    const isRateLimited = rateLimit !== undefined && url.pathname.startsWith(rateLimit.pathPrefix);
    return {
        concurrency: findHostSetting(settings, 'concurrency', url) ?? defaultConcurrency,
        intervalMs: Math.max(findHostSetting(settings, 'interval', url) ?? 0, isRateLimited ? rateLimit.intervalMs : 0),
    };
}
function shouldCheckAnchors(settings, link) {
    return findHostSetting(settings, 'anchors', link) ?? true;
}
/** The method that the user has chosen for a URL, if any. */
function getPreferredMethod(settings, url) {
    const pageUrl = stripUrlFragment(url);
    if (settings.preferGet.some((pattern) => pattern.test(pageUrl)))
        return 'GET';
    return settings.preferHead.some((pattern) => pattern.test(pageUrl)) ? 'HEAD' : undefined;
}
function stripUrlFragment({ href }) {
    const index = href.indexOf('#');
    return index < 0 ? href : href.slice(0, index);
}
function findHostSetting({ hosts }, key, url) {
    return hosts.find((rule) => rule[key] !== undefined && matches(rule, url))?.[key];
}
function matches({ match }, url) {
    return match.some((pattern) => pattern.test(stripUrlFragment(url)));
}
// RFC 2606 and RFC 6761 keep these names for documentation and tests.
const reservedName = /(?:^|\.)(?:example\.(?:com|net|org)|example|test|invalid)\.?$/;
const localhostName = /(?:^|\.)localhost\.?$/;
/**
 * Returns a reason to skip `url` without a DNS lookup. The guard checks resolved addresses later.
 */
function getUrlSkipReason(url, settings) {
    if (reservedName.test(url.hostname)) {
        return isNamedOrigin(url, settings) ? undefined : 'example-domain';
    }
    const address = getIpLiteral(url);
    const isPrivate = address === undefined ? isLocalhost(url.hostname) : isPrivateAddress(address);
    return isPrivate && !allowsPrivateAddress(url, settings) ? 'private-address' : undefined;
}
function allowsPrivateAddress(url, settings) {
    return settings.allowPrivate || isNamedOrigin(url, settings);
}
function isNamedOrigin(url, settings) {
    const { site, checkAgainst, archiveUrl, operandOrigins } = settings;
    if (operandOrigins?.has(url.origin))
        return true;
    return [site, checkAgainst, archiveUrl].some((named) => named !== undefined && URL.parse(named)?.origin === url.origin);
}
function isLocalhost(hostname) {
    return localhostName.test(hostname);
}
/** Returns the host if it is an IP address. `URL` has already normalized alternative notations. */
function getIpLiteral({ hostname }) {
    if (hostname.startsWith('['))
        return hostname.slice(1, -1);
    return /^[\d.]+$/.test(hostname) ? hostname : undefined;
}
/** Whether `address` is anything other than a global unicast address. */
function isPrivateAddress(address) {
    if (!ipaddr_js__WEBPACK_IMPORTED_MODULE_0___default().isValid(address))
        return true;
    const parsed = ipaddr_js__WEBPACK_IMPORTED_MODULE_0___default().process(address);
    const bytes = parsed.toByteArray();
    const range = parsed.range();
    // NAT64 and 6to4 addresses route to their embedded IPv4 address.
    if (range === 'rfc6052' && bytes[5] === 0)
        return isPrivateAddress(bytes.slice(12).join('.'));
    if (range === '6to4')
        return isPrivateAddress(bytes.slice(2, 6).join('.'));
    const isGlobal = parsed.kind() === 'ipv4' || parsed.match(ipaddr_js__WEBPACK_IMPORTED_MODULE_0___default().parseCIDR('2000::/3'));
    return range !== 'unicast' || !isGlobal;
}
function isLoopbackAddress(address) {
    return (ipaddr_js__WEBPACK_IMPORTED_MODULE_0___default().isValid(address) && /^(?:loopback|unspecified)$/.test(ipaddr_js__WEBPACK_IMPORTED_MODULE_0___default().process(address).range()));
}
/**
 * Returns the user's headers for `url`. They are selected for each hop, so none follows a redirect.
 */
function getSecretHeaders(url, settings) {
    const { header, vercelBypass, site, checkAgainst } = settings;
    if (header.length === 0 && !vercelBypass)
        return {};
    const bypass = vercelBypass ? [{ name: 'x-vercel-protection-bypass', value: vercelBypass }] : [];
    const rules = [...bypass, ...header];
    const isOwnSite = () => [site, checkAgainst].some((own) => own !== undefined && URL.parse(own)?.origin === url.origin);
    const getPrefixLength = ({ prefix }) => prefix?.pathname.length ?? 0;
    return Object.fromEntries(rules
        .filter(({ prefix }) => (prefix ? isUnder(url, prefix) : isOwnSite()))
        .sort((one, other) => getPrefixLength(one) - getPrefixLength(other))
        .map(({ name, value }) => [name.toLowerCase(), value]));
}
function isUnder({ origin, pathname }, prefix) {
    const directory = prefix.pathname.replace(/\/?$/, '/');
    // Some servers decode `..%2f`, or drop `;`, before they resolve the path.
    const hasPathTraversal = directory !== '/' && /[/\\]\.\.(?:[/\\;]|$)/.test((0,_resolve_url_js__WEBPACK_IMPORTED_MODULE_3__/* .percentDecode */ .YZ)(pathname));
    return origin === prefix.origin && `${pathname}/`.startsWith(directory) && !hasPathTraversal;
}
/** Basic authentication from the credentials in a URL. */
function getCredentialHeaders(url) {
    return url.username || url.password ? { authorization: `Basic ${(0,_util_redact_js__WEBPACK_IMPORTED_MODULE_1__/* .getBasicToken */ .SO)(url)}` } : {};
}


/***/ }),

/***/ 43872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ normalizeProxyUrl)
/* harmony export */ });
/** Returns the `value` of a proxy variable with curl's default scheme, http, if it has none. */
function normalizeProxyUrl(value) {
    const url = value.trim();
    return url === '' || url.includes('://') ? url : `http://${url}`;
}


/***/ })

};
;