"use strict";
exports.id = 5596;
exports.ids = [5596];
exports.modules = {

/***/ 66994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ addsConsentWord),
/* harmony export */   De: () => (/* binding */ isAliasRedirect),
/* harmony export */   IS: () => (/* binding */ isConsentPage),
/* harmony export */   MQ: () => (/* binding */ removesAlias),
/* harmony export */   Vr: () => (/* binding */ addsVersion),
/* harmony export */   km: () => (/* binding */ containsUrlInQuery)
/* harmony export */ });
/* harmony import */ var _resolve_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75761);
/* harmony import */ var _url_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4595);


/** URL shorteners and persistent identifier resolvers. */
const redirectorHosts = new Set([
    ...['aka.ms', 'amzn.to', 'bit.ly', 'buff.ly', 'cutt.ly', 'dub.sh', 'fb.me', 'forms.gle', 'g.co'],
    ...['git.io', 'goo.gl', 'goo.gle', 'is.gd', 'j.mp', 'lnkd.in', 'ow.ly', 'rb.gy', 'rebrand.ly'],
    ...['t.co', 't.ly', 'tiny.cc', 'tinyurl.com', 'wa.me', 'youtu.be', 'redd.it', 'w.wiki'],
    ...['a.co', 'amzn.eu', 'apple.co', 'bitly.com', 'shorturl.at', 'spoti.fi', 'v.gd'],
    ...['doi.org', 'dx.doi.org', 'hdl.handle.net', 'purl.org', 'w3id.org'],
]);
const redirectorName = /^(?:go|links?|click|redirect|short|s)\..+\..+$|\.link$/;
const redirectorDirectory = /^(?:go|goto|out|links?|fwlink|redirect|short|[lrs])$/;
const invite = /^(?:discord\.gg\/|discord(?:app)?\.com\/invite\/|join\.slack\.com\/|[^/]+\.slack\.com\/join\/|t\.me\/(?:\+|joinchat\/)|chat\.whatsapp\.com\/|matrix\.to\/)/;
/** The path of an invite on any host, with its key. */
const invitePath = /^\/(?:invites?|invitations?)\/[^/]+\/?$/;
/** Subdomains and paths that a site uses as vanity URLs for third-party services. */
const vanityWord = /^(?:chat|discord|slack|matrix|telegram|zulip|forum|community|join|invite|donate|sponsors?|twitter|mastodon|bluesky|youtube|github|newsletter|survey|feedback|meet(?:ing)?|calendar)$/;
/** A short link key such as `3xYz9`, distinguished from a word by its digits or capitals. */
const shortKey = /^(?=.*(?:\d[a-zA-Z]|[a-z][A-Z].*[A-Z\d]))[a-zA-Z\d]{4,12}$/;
/**
 * Aliases of the newest release. Those in `looseAliases` may also be branch names or ordinary
 * words.
 */
const releaseAliases = new Set(['latest', 'stable', 'current', 'lts', 'nightly']);
const looseAliases = new Set([
    ...['next', 'dev', 'devel', 'edge', 'beta', 'canary', 'unstable', 'newest', 'release'],
    ...['main', 'master', 'head'],
]);
const version = /(?<![a-z\d.])v?\d+(?:\.(?:\d+|x(?![a-z])))+|(?<![^/@=])(?:v\d+|[\da-f]{40})(?![^/&])/g;
const consentHost = /^(?:consent|guce|cmp|cookies?|gdpr|privacy)\..+\./;
const consentWord = /consent|cookie|gdpr|privacy[-_]?gate|age[-_]?(?:gate|check|verif)/;
const consentStep = /^(?:(?:collect|cookies?|gdpr|privacy)[-_]?)?consent$|^cookie[-_]?(?:wall|gate)$/;
/**
 * Whether `from` exists in order to redirect: a short link, an invite or a version alias. With any
 * status, such a URL has not moved, and its target may change.
 */
function isAliasRedirect(from, to) {
    return isRedirector(from) || isShortLink(from, to) || resolvesAlias(from, to);
}
function isRedirector(url) {
    return redirectorHosts.has(url.hostname.replace(/^www\./, '')) || isInvite(url);
}
/** Whether `url` is a consent page that then returns the reader to `requestedUrl`. */
function isConsentPage(url, requestedUrl) {
    if (consentHost.test(url.hostname) && url.hostname !== requestedUrl.hostname) {
        return url.hostname.startsWith('consent.') || url.search !== '';
    }
    if (!addsConsentWord(requestedUrl, url))
        return false;
    // A moved article about consent stays in its section and has no return URL in its query.
    const [section, ...rest] = (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .getSegmentStems */ .a3)(url);
    const isStep = consentStep.test(rest.at(-1) ?? section ?? '') && section !== (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .getPathSegments */ .qZ)(requestedUrl)[0];
    return isStep || containsUrlInQuery(url, requestedUrl);
}
/** Whether the path of `to` matches `consentWord` and the path of `from` does not. */
function addsConsentWord(from, to) {
    const hasConsentWord = ({ pathname }) => consentWord.test(pathname.toLowerCase());
    return hasConsentWord(to) && !hasConsentWord(from);
}
/** Whether the query of `url` contains the URL or the path of `other`. */
function containsUrlInQuery(url, other) {
    const marker = other.pathname === '/' ? `//${other.host}` : (0,_resolve_url_js__WEBPACK_IMPORTED_MODULE_1__/* .percentDecode */ .YZ)(other.pathname);
    return [...url.searchParams.values()].some((value) => (0,_resolve_url_js__WEBPACK_IMPORTED_MODULE_1__/* .percentDecode */ .YZ)(value).includes(marker));
}
/** Whether `to` names a release that `from` does not. */
function addsVersion(from, to) {
    const extractVersions = (url) => `${getSubdomains(url).join('/')}${getPathAndQuery(url)}`.match(version) ?? [];
    const before = extractVersions(from);
    return extractVersions(to).some((each) => !before.includes(each));
}
/** Whether `from` names a release by an alias such as `latest`, and `to` does not. */
function removesAlias(from, to) {
    return getRemovedWords(from, to).some((word) => releaseAliases.has(word));
}
function isInvite({ hostname, pathname }) {
    return invite.test(hostname.replace(/^www\./, '') + pathname);
}
function isShortLink(from, to) {
    if (isInvite(to) || invitePath.test(from.pathname) || invitePath.test(to.pathname))
        return true;
    const [first = '', ...rest] = (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .getPathSegments */ .qZ)(from);
    const isVanityHost = first === '' && vanityWord.test(getSubdomains(from).join());
    if (isVanityHost && !(0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameOwner */ .Ie)(from, to))
        return true;
    const keepsPath = (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .getPathSegments */ .qZ)(to).join('/') === (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .getPathSegments */ .qZ)(from).join('/');
    if (keepsPath)
        return false;
    if (redirectorName.test(from.hostname) && to.hostname !== from.hostname)
        return true;
    const hasKey = rest.length === 1 || (rest.length === 0 && from.search !== '');
    // `/q/12345` is a post's permalink, which is independent of its title.
    const isPermalink = /^\/[a-z]\/\d+$/.test(from.pathname);
    if (isPermalink || (redirectorDirectory.test(first) && hasKey))
        return !(0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .getPathSegments */ .qZ)(to).includes(first);
    if (rest.length > 0 || (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameOwner */ .Ie)(from, to))
        return false;
    return vanityWord.test(first) || shortKey.test(from.pathname.slice(1));
}
function resolvesAlias(from, to) {
    const removedWords = getRemovedWords(from, to);
    const isAlias = (word) => releaseAliases.has(word) || looseAliases.has(word);
    if (removedWords.some(isAlias) && addsVersion(from, to))
        return true;
    const [before, after] = [(0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .getSegmentStems */ .a3)(from), (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .getSegmentStems */ .a3)(to)];
    const aliasIndex = before.findIndex((part) => isAlias(part) && removedWords.includes(part));
    const alias = before[aliasIndex];
    if (alias === undefined)
        return false;
    // A release may also be a bare number, a date or a code name, as `16`, `2025-01` or `bookworm`.
    const isNumbered = after.some((part) => /\d/.test(part) && !before.includes(part));
    const joinOtherSegments = (parts) => parts.toSpliced(aliasIndex, 1).join('/');
    const replacesAliasOnly = after.length === before.length && joinOtherSegments(before) === joinOtherSegments(after);
    return releaseAliases.has(alias)
        ? isNumbered || replacesAliasOnly
        : isNumbered && replacesAliasOnly;
}
function getRemovedWords(from, to) {
    const extractWords = (url) => [
        ...getSubdomains(url),
        ...getPathAndQuery(url).split(/[^a-z\d]+/),
    ];
    const targetWords = new Set(extractWords(to));
    return extractWords(from).filter((word) => !targetWords.has(word));
}
function getSubdomains({ hostname }) {
    return hostname.split('.').slice(0, -2);
}
function getPathAndQuery({ pathname, search }) {
    return (0,_resolve_url_js__WEBPACK_IMPORTED_MODULE_1__/* .percentDecode */ .YZ)(pathname + search).toLowerCase();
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

/***/ 4595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H1: () => (/* binding */ getSpecificSegments),
/* harmony export */   Ie: () => (/* binding */ isSameOwner),
/* harmony export */   Lv: () => (/* binding */ getRelativeSegments),
/* harmony export */   SJ: () => (/* binding */ homeWord),
/* harmony export */   Ui: () => (/* binding */ isDownloadUrl),
/* harmony export */   Vf: () => (/* binding */ getRegisteredDomain),
/* harmony export */   Zd: () => (/* binding */ isLocale),
/* harmony export */   a3: () => (/* binding */ getSegmentStems),
/* harmony export */   bg: () => (/* binding */ getPageName),
/* harmony export */   eI: () => (/* binding */ isSameSite),
/* harmony export */   fF: () => (/* binding */ isHomePage),
/* harmony export */   g: () => (/* binding */ isSpecificSegment),
/* harmony export */   k2: () => (/* binding */ isIdentifiedByPath),
/* harmony export */   qZ: () => (/* binding */ getPathSegments),
/* harmony export */   vZ: () => (/* binding */ rootWord)
/* harmony export */ });
/* unused harmony export stripPageExtension */
/* harmony import */ var tldts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20935);
/* harmony import */ var _resolve_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75761);


let languages;
/** Returns the path segments, decoded and in lower case. */
function getPathSegments({ pathname }) {
    return pathname
        .split('/')
        .filter(Boolean)
        .map((part) => (0,_resolve_url_js__WEBPACK_IMPORTED_MODULE_1__/* .percentDecode */ .YZ)(part).toLowerCase());
}
function stripPageExtension(segment) {
    return segment.replace(/\.(?:[sx]?html?|php|aspx?|jsp|cgi|do|action)$/, '');
}
/** Returns the path segments without their page extensions. */
function getSegmentStems(url) {
    return getPathSegments(url).map(stripPageExtension);
}
/** Whether a word is a language tag such as `de`, `en-us` or `zh_hans`. */
function isLocale(word) {
    const language = /^([a-z]{2})(?:[-_](?:[a-z]{2}|han[st]|419))?$/i.exec(word)?.[1];
    if (language === undefined)
        return false;
    languages ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
    return languages.of(language) !== undefined;
}
function isSameSite(one, other) {
    return one.host.replace(/^www\./, '') === other.host.replace(/^www\./, '');
}
function getRegisteredDomain({ hostname }) {
    return (0,tldts__WEBPACK_IMPORTED_MODULE_0__/* .getDomain */ .FB)(hostname, { allowPrivateDomains: true }) ?? hostname;
}
function isSameOwner(one, other) {
    return getRegisteredDomain(one) === getRegisteredDomain(other);
}
const homeWord = /^(?:_?index|default|home|homepage|main|welcome|start)$/;
/** Names of a site's or documentation's root, which may validly redirect to `/`. */
const rootWord = /^(?:docs?|documentation|manual|guide|wiki|site|web|www|app|latest|stable|current|master|log-?out|v?\d{1,2}(?:\.[\dx]+)*)$/;
const releaseWord = /^(?:latest|stable|current|v\d+|v?\d+(?:\.[\dx]+)+)$/;
const ignorableParameter = /^(?:utm_.*|ref|from|redirect(?:ed)?|source|lang|locale|hl)$/;
/** Returns the last of the segment stems. */
function getPageName({ pathname }) {
    const segment = pathname.split('/').findLast(Boolean) ?? '';
    return stripPageExtension((0,_resolve_url_js__WEBPACK_IMPORTED_MODULE_1__/* .percentDecode */ .YZ)(segment).toLowerCase());
}
/** Whether a path segment names a specific page, rather than a home page, a root or a locale. */
function isSpecificSegment(word) {
    return !homeWord.test(word) && !rootWord.test(word) && !isLocale(word);
}
function getSpecificSegments(url) {
    return getSegmentStems(url).filter(isSpecificSegment);
}
/** Whether `url` has no fragment, and no query parameter that could select a page. */
function isIdentifiedByPath(url) {
    return (url.hash === '' && [...url.searchParams.keys()].every((key) => ignorableParameter.test(key)));
}
function isHomePage(url) {
    return (isIdentifiedByPath(url) &&
        getPathSegments(url).every((part) => homeWord.test(stripPageExtension(part)) || isLocale(part)));
}
/**
 * Returns the segments of `url` below `directory`, or none if it is outside. Version segments match
 * each other.
 */
function getRelativeSegments(directory, url) {
    const directorySegments = getSegmentStems(directory);
    if (directorySegments.at(-1) === 'index')
        directorySegments.pop();
    const words = getSegmentStems(url);
    const isShared = (word, index) => word === words[index] || (releaseWord.test(word) && releaseWord.test(words[index] ?? ''));
    return directorySegments.every(isShared) ? words.slice(directorySegments.length) : [];
}
const download = /\.(?:pdf|epub|docx?|xlsx?|pptx?|od[tsp]|zip|[tx]?gz|tar|xz|bz2|zst|7z|rar|jar|whl|dmg|pkg|exe|msi|deb|rpm|apk|appimage|iso|bin|wasm|png|jpe?g|gif|svg|webp|avif|ico|bmp|tiff?|mp[34]|m4[av]|mov|mkv|webm|ogg|wav|flac|woff2?|[ot]tf)$/i;
/** Whether a path names a file that is neither a page nor plain text. */
function isDownloadUrl({ pathname }) {
    return download.test(pathname);
}


/***/ }),

/***/ 14225:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ normalizeLetters)
/* harmony export */ });
/**
 * Returns the letters and digits of `text`, without case or accents. Texts that are equal under a
 * browser's search or any slug algorithm have the same result.
 */
function normalizeLetters(text) {
    // Upper case has one sigma, and spells ß as SS.
    return text
        .normalize('NFKD')
        .toUpperCase()
        .replace(/[^\p{L}\p{N}]+/gu, '');
}


/***/ }),

/***/ 29595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ FactCollector),
  t: () => (/* binding */ maxNoticeLength)
});

// EXTERNAL MODULE: ./src/checker/http/content/normalize-letters.ts
var normalize_letters = __webpack_require__(14225);
// EXTERNAL MODULE: ./src/checker/http/content/script-signals.ts
var script_signals = __webpack_require__(44611);
;// CONCATENATED MODULE: ./src/checker/http/content/tag-traits.ts
const countedTags = ['a', 'h1', 'noscript', 'script', 'svg', 'template', 'title'];
const headings = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];
const content = [...headings, 'p', 'li', 'td', 'pre'];
const groups = {
    counted: countedTags,
    boilerplate: ['nav', 'header', 'footer', 'aside'],
    withSource: ['script', 'img', 'iframe', 'frame'],
    invisible: ['script', 'style', 'template', 'noscript', 'title'],
    block: [...content, 'div', 'th', 'dt', 'dd', 'br', 'hr'],
    container: ['div', 'main', 'body'],
    frameworkMount: ['app-root', 'redoc', 'rapi-doc', 'elements-api'],
    /** FactCollector reads their attributes. */
    metadata: ['html', 'link', 'base', 'input', 'meta'],
};
function createTagTraits(name) {
    const sourceAttribute = groups.withSource.includes(name) ? 'src' : undefined;
    return {
        name,
        counter: groups.boilerplate.includes(name)
            ? 'boilerplate'
            : countedTags.find((each) => each === name),
        urlAttribute: name === 'link' ? 'href' : sourceAttribute,
        isHeading: headings.includes(name),
        isInvisible: groups.invisible.includes(name),
        isBlock: groups.block.includes(name),
        isContent: content.includes(name),
        isContainer: groups.container.includes(name),
        isFrameworkMount: groups.frameworkMount.includes(name),
    };
}
const otherTag = createTagTraits('');
const traitsByName = new Map(Object.values(groups)
    .flat()
    .map((name) => [name, createTagTraits(name)]));
/** `name` is in lower case. */
function getTagTraits(name) {
    return traitsByName.get(name) ?? otherTag;
}

;// CONCATENATED MODULE: ./src/checker/http/content/page-facts.ts



const maxHeadingLength = 300;
/** A key of a table such as mdBook's `{"#old": "new.html"}`. */
const fragmentKey = /["']#([^"'\s]{1,300})["']\s*:/g;
/** Gathers AnchorFacts from the elements and text that are in the document. */
class AnchorCollector {
    ids = [];
    headingsWithoutId = [];
    redirectedIds = [];
    texts;
    /** The text of the open heading, until an id is found in it. */
    heading;
    constructor(collectsText) {
        this.texts = collectsText ? [] : undefined;
    }
    open({ name, isHeading }, attributes) {
        const { ids } = this;
        const before = ids.length;
        if (attributes.id)
            ids.push(attributes.id);
        if (name === 'a' && attributes.name)
            ids.push(attributes.name);
        if (ids.length > before)
            this.heading = undefined;
        else if (isHeading)
            this.heading = '';
    }
    close({ isHeading }) {
        if (this.heading === undefined || !isHeading)
            return;
        this.headingsWithoutId.push((0,normalize_letters/* normalizeLetters */.j)(this.heading));
        this.heading = undefined;
    }
    addText(text) {
        this.texts?.push((0,normalize_letters/* normalizeLetters */.j)(text));
        if (this.heading !== undefined && this.heading.length < maxHeadingLength)
            this.heading += text;
    }
    addScript(code) {
        if (!/\blocation\.hash\b/.test(code))
            return;
        for (const [, id = ''] of code.matchAll(fragmentKey))
            this.redirectedIds.push(id);
    }
    getFacts() {
        const { ids, headingsWithoutId, redirectedIds, texts } = this;
        return { ids, headingsWithoutId, redirectedIds, text: texts?.join('') };
    }
}
/** A page with more prose characters is an article, not a challenge, sign-in form or error page. */
const maxNoticeLength = 2000;
const maxTextLength = 300;
const maxScriptLength = 2 ** 18;
const maxHeadingCount = 3;
const maxResourceCount = 100;
const irregularWhitespace = /\s\s|[^\S ]/;
/** Gathers PageFacts from a parser's events. */
class FactCollector {
    depth = 0;
    found = {
        title: '',
        headings: [],
        prose: '',
        proseLength: 0,
        refresh: undefined,
        base: undefined,
        canonical: undefined,
        resources: [],
        hasPasswordField: false,
        language: undefined,
        hasTranslations: false,
    };
    anchors;
    scriptSignals = new script_signals/* ScriptSignals */.D();
    /** How many elements of each kind are open. */
    open = {
        a: 0,
        h1: 0,
        noscript: 0,
        script: 0,
        svg: 0,
        template: 0,
        title: 0,
        invisible: 0,
        boilerplate: 0,
    };
    heading = '';
    script = '';
    isBetweenBlocks = true;
    /** The depth of the outermost open element that is hidden. */
    hiddenDepth;
    constructor(collectsText) {
        this.anchors = new AnchorCollector(collectsText);
    }
    get isArticle() {
        return this.found.proseLength > maxNoticeLength;
    }
    onopentag(tagName, attributes) {
        const { open } = this;
        const tag = getTagTraits(tagName);
        // A template's content is not in the document.
        if (open.template === 0)
            this.anchors.open(tag, attributes);
        if (open.template === 0 && open.noscript === 0)
            this.recordElement(tag, attributes);
        if (isHidden(attributes))
            this.hiddenDepth ??= this.depth;
        this.updateOpenCounts(tag, 1);
    }
    onclosetag(tagName) {
        const { headings } = this.found;
        const tag = getTagTraits(tagName);
        const { name } = tag;
        this.updateOpenCounts(tag, -1);
        this.anchors.close(tag);
        this.scriptSignals.close(this.depth);
        if (this.hiddenDepth === this.depth)
            this.hiddenDepth = undefined;
        if (name === 'script') {
            this.scriptSignals.addCode(this.script);
            this.anchors.addScript(this.script);
            this.script = '';
        }
        if (name !== 'h1' || this.heading === '')
            return;
        if (headings.length < maxHeadingCount)
            headings.push(this.heading);
        this.heading = '';
    }
    ontext(text) {
        const { found, open } = this;
        if (open.title > 0 && open.svg === 0)
            found.title = appendWithLimit(found.title, text, maxTextLength);
        if (open.script > 0)
            this.script = appendWithLimit(this.script, text, maxScriptLength);
        if (open.noscript > 0)
            this.scriptSignals.addNoscriptText(text);
        if (open.invisible > 0)
            return;
        this.anchors.addText(text);
        if (open.svg === 0)
            this.recordText(text);
    }
    /** Call it once, after the last event. */
    getFacts() {
        const prose = this.found.prose.trim();
        const firstParagraph = prose.split('\n', 1).join('').slice(0, maxTextLength);
        return Object.assign(this.found, { prose, firstParagraph }, this.anchors.getFacts(), this.scriptSignals.getFacts());
    }
    /** Counts an element as opened (1) or closed (-1). */
    updateOpenCounts(tag, step) {
        const { open } = this;
        this.depth += step;
        if (tag.counter)
            open[tag.counter] += step;
        if (tag.isInvisible)
            open.invisible += step;
        if (tag.isBlock)
            this.isBetweenBlocks = true;
    }
    recordText(text) {
        const { found, open } = this;
        // Apps include hidden error messages. Hidden prose still counts: React streams whole pages
        // hidden.
        const isShown = this.hiddenDepth === undefined;
        if (isShown && open.h1 > 0)
            this.heading = appendWithLimit(this.heading, text, maxTextLength);
        const length = open.boilerplate > 0 ? 0 : countNonSpaceChars(text);
        this.scriptSignals.addText(text, length);
        if (open.boilerplate > 0 || open.a > 0)
            return;
        found.proseLength += length;
        if (!isShown || found.prose.length >= maxNoticeLength)
            return;
        if (length === 0 && this.isBetweenBlocks)
            return;
        const separator = this.isBetweenBlocks ? '\n' : '';
        const words = irregularWhitespace.test(text) ? text.replace(/\s+/g, ' ') : text;
        found.prose = appendWithLimit(found.prose, separator + words, maxNoticeLength);
        this.isBetweenBlocks = false;
    }
    recordElement(tag, attributes) {
        const { found } = this;
        const { name, urlAttribute } = tag;
        this.scriptSignals.open(tag, attributes, this.depth);
        const url = urlAttribute && attributes[urlAttribute];
        if (url && found.resources.length < maxResourceCount) {
            found.resources.push(url.slice(0, maxTextLength));
        }
        if (name === 'html')
            found.language ??= attributes.lang;
        if (name === 'link' && attributes.hreflang)
            found.hasTranslations = true;
        if (name === 'base')
            found.base ??= attributes.href;
        if (name === 'link' && attributes.rel === 'canonical')
            found.canonical = attributes.href;
        if (name === 'input')
            found.hasPasswordField ||= attributes.type?.toLowerCase() === 'password';
        if (name !== 'meta')
            return;
        if (attributes.property === 'og:url')
            found.canonical ??= attributes.content;
        if (attributes['http-equiv']?.toLowerCase() === 'refresh')
            found.refresh ??= attributes.content;
    }
}
/** Counts in a loop, since removing the spaces would copy every text of every page. */
function countNonSpaceChars(text) {
    let length = 0;
    for (let index = 0; index < text.length; index++) {
        const code = text.charCodeAt(index);
        if (code > 0x20 && code !== 0xa0)
            length++;
    }
    return length;
}
function isHidden({ hidden, style }) {
    return hidden !== undefined || (style !== undefined && /display\s*:\s*none/i.test(style));
}
function appendWithLimit(text, suffix, maxLength) {
    return text.length < maxLength ? text + suffix.slice(0, maxLength - text.length) : text;
}


/***/ }),

/***/ 44611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ ScriptSignals),
/* harmony export */   L: () => (/* binding */ setsLocation)
/* harmony export */ });
const frameworkId = /^(?:root|app|app-root|react-root|__next|__nuxt|___gatsby|svelte|swagger-ui|redoc(?:-container)?)$/;
const commonId = /^(?:content|main|application|container|page|docs)$/;
/** ReSpec numbers a specification's sections, and WHATWG's script finds an id on another page. */
const anchorScript = /respec|\/link-fixup\.js/;
/** Where GitLab, on any host, puts a file or a README that it fetches. */
const documentMountId = /^js-(?:view-blob-app|tree-list)$/;
const maxCodeLength = 8192;
const loadingText = /^(?:loading|pleasewait)/i;
/** Allows for "Loading…" in an otherwise empty element. */
const placeholderLength = 40;
/** Allows for a sentence or two, such as "You are being redirected". */
const noticeLength = 200;
/** Matches code that navigates to another URL. */
const setsLocation = /\blocation(?:\.replace\(|\.assign\(|(?:\.href)?\s*=[^=])/;
/** Detects client-side rendering from a page's missing content and its scripts. */
class ScriptSignals {
    loadsScripts = false;
    hasInlineScript = false;
    inlineScriptRenders = false;
    inlineScriptNavigates = false;
    suppliesAnchors = false;
    hasFrameworkMount = false;
    inlineCode = '';
    requiresJavaScript = false;
    hasContent = false;
    textLength = 0;
    mounts = [];
    emptyMount;
    getFacts() {
        return {
            runsScripts: this.loadsScripts || this.hasInlineScript,
            scripted: this.scriptsBuildPage,
            hasAppMount: this.hasFrameworkMount && this.loadsScripts,
            suppliesAnchors: this.suppliesAnchors,
            code: this.inlineCode,
        };
    }
    get scriptsBuildPage() {
        const { loadsScripts, textLength } = this;
        if (!loadsScripts && !this.hasInlineScript)
            return false;
        const isBlank = !this.hasContent &&
            (loadsScripts
                ? textLength <= placeholderLength
                : textLength === 0 && this.inlineScriptRenders);
        const isNotice = textLength < noticeLength &&
            (this.requiresJavaScript ||
                this.inlineScriptNavigates ||
                (loadsScripts && this.emptyMount === 'common'));
        return isBlank || isNotice || this.emptyMount === 'framework';
    }
    open(tag, attributes, depth) {
        const { name, isFrameworkMount } = tag;
        if (tag.isContent) {
            this.hasContent = true;
            for (const mount of this.mounts)
                mount.hasContent = true;
        }
        if (name === 'script' && /^$|module|script/i.test(attributes.type ?? ''))
            this.recordScript(attributes.src);
        const mountId = (tag.isContainer && attributes.id) || '';
        if (mountId === '' && !isFrameworkMount)
            return;
        const isFramework = isFrameworkMount || frameworkId.test(mountId);
        this.hasFrameworkMount ||= isFramework;
        this.suppliesAnchors ||= documentMountId.test(mountId);
        if (isFramework || commonId.test(mountId)) {
            // The outermost of each kind decides: an empty one inside it is a widget's, not the page's.
            if (this.mounts.some((mount) => mount.isFramework === isFramework))
                return;
            this.mounts.push({ depth, isFramework, text: '', hasContent: false });
        }
    }
    close(depth) {
        const mount = this.mounts.at(-1);
        if (mount?.depth !== depth)
            return;
        this.mounts.pop();
        if (!isEmpty(mount))
            return;
        if (mount.isFramework)
            this.emptyMount = 'framework';
        else
            this.emptyMount ??= 'common';
    }
    /**
     * Records visible `text`. `ownLength` is its character count, or 0 in navigation, headers and
     * footers.
     */
    addText(text, ownLength) {
        this.textLength += ownLength;
        for (const mount of this.mounts) {
            if (mount.text.length < placeholderLength)
                mount.text += text.replace(/\s+/g, '');
        }
    }
    /** The text of an inline script. */
    addCode(text) {
        this.inlineCode += text.slice(0, maxCodeLength - this.inlineCode.length);
        this.inlineScriptRenders ||= /\b(?:document|import)\b/.test(text);
        this.inlineScriptNavigates ||= setsLocation.test(text);
    }
    /** The text of a `noscript`. */
    addNoscriptText(text) {
        this.requiresJavaScript ||= /javascript/i.test(text);
    }
    recordScript(src) {
        if (src)
            this.loadsScripts = true;
        else
            this.hasInlineScript = true;
        this.suppliesAnchors ||= anchorScript.test(src ?? '');
    }
}
function isEmpty({ isFramework, text, hasContent }) {
    if (text.length >= placeholderLength)
        return false;
    return loadingText.test(text) || (!hasContent && (isFramework || text === ''));
}


/***/ }),

/***/ 75596:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  detectContentChanges: () => (/* binding */ detectContentChanges)
});

// EXTERNAL MODULE: ./src/checker/classify/content-summary.ts
var content_summary = __webpack_require__(44970);
// EXTERNAL MODULE: ./src/history/history.ts
var history_history = __webpack_require__(43328);
;// CONCATENATED MODULE: ./src/history/content-fingerprint.ts

/** With its JSON key and punctuation, a fingerprint takes at most 100 bytes. */
const maxFingerprintBytes = 87;
const keywordCount = 22;
/** A page is unrelated if it has less than this share of the earlier page's keywords. */
const minKeywordShare = { default: 0.25, withOtherEvidence: 0.3 };
const digits = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const fingerprintPattern = /^((?:[A-Za-z\d+/]{2}){6,}) (.*)$/;
/** Serializes 12-bit numbers as two base64 digits each, followed by as much of the title as fits. */
function serializeFingerprint(content, nowMs) {
    const { title, titleHashes, domainHash, languageHash, terms } = content;
    const day = Math.floor(nowMs / history_history/* dayMs */.LP);
    const keywords = Array.from(terms.slice(0, keywordCount), (term) => term.charCodeAt(0));
    const hashes = [day >> 12, day & 0xfff, domainHash, languageHash, ...titleHashes, ...keywords]
        .map((value) => digits.charAt(value >> 6) + digits.charAt(value & 63))
        .join('');
    // JSON would escape these characters, to two bytes each.
    const text = `${hashes} ${title.replace(/["\\]/g, "'")}`;
    if (Buffer.byteLength(text) <= maxFingerprintBytes)
        return text;
    const buffer = new Uint8Array(maxFingerprintBytes - Buffer.byteLength('…'));
    return `${text.slice(0, new TextEncoder().encodeInto(text, buffer).read)}…`;
}
/** Returns undefined if `text` is not a fingerprint. */
function parseFingerprint(text = '') {
    const [, hashes, title = ''] = fingerprintPattern.exec(text) ?? [];
    if (hashes === undefined)
        return undefined;
    const values = [];
    for (let index = 0; index < hashes.length; index += 2)
        values.push(digits.indexOf(hashes.charAt(index)) * 64 + digits.indexOf(hashes.charAt(index + 1)));
    const [dayHigh = 0, dayLow = 0, domainHash = 0, languageHash = 0] = values;
    return {
        date: (0,history_history/* getIsoDay */.Oh)(new Date((dayHigh * 4096 + dayLow) * history_history/* dayMs */.LP).toISOString()),
        title,
        domainHash,
        languageHash,
        titleHashes: values.slice(4, 6),
        keywords: values.slice(6),
    };
}
function isTranslation(previous, current) {
    return current.isMultilingual && previous.languageHash !== current.languageHash;
}
/** Whether `current` is unrelated to `previous`. `hasFailed`: the URL failed between the two. */
function isUnrelatedContent(previous, current, hasFailed) {
    // The page's or the site's name survives a rewrite, a translation and a rotating feed.
    if (previous.titleHashes.some((hash) => hash !== 0 && current.titleHashes.includes(hash)))
        return false;
    const hasOtherEvidence = hasFailed || previous.domainHash !== current.domainHash;
    if (isTranslation(previous, current) && !hasOtherEvidence)
        return false;
    const minShare = minKeywordShare[hasOtherEvidence ? 'withOtherEvidence' : 'default'];
    return countSharedKeywords(previous, current) < previous.keywords.length * minShare;
}
/** Whether `current` has most keywords of `previous`. An equal title alone is not sufficient. */
function isSameContent(previous, current) {
    return countSharedKeywords(previous, current) > previous.keywords.length / 2;
}
function countSharedKeywords({ keywords }, { terms }) {
    return keywords.filter((hash) => terms.includes(String.fromCharCode(hash))).length;
}

// EXTERNAL MODULE: ./src/rules/acknowledgements.ts
var acknowledgements = __webpack_require__(26350);
// EXTERNAL MODULE: ./src/util/redact.ts
var redact = __webpack_require__(50767);
// EXTERNAL MODULE: ./src/pipeline/batch.ts
var batch = __webpack_require__(19142);
;// CONCATENATED MODULE: ./src/pipeline/stages/content-changes.ts
// The stage that compares each working page with its fingerprint in the history.





const rule = 'content-changed';
const maxTitleLength = 100;
/** Replaces each verdict's `content` with its `fingerprint`, or the verdict with a broken one. */
function detectContentChanges(batches, { settings, environment, historySession }) {
    const redactor = (0,redact/* getRedactor */.Tm)(settings);
    const nowMs = environment.clock.now();
    return (0,batch/* mapLinks */.G)(batches, (result) => {
        const { link, target } = result;
        if (target.kind !== 'web' || result.verdict.kind === 'skipped')
            return result;
        const { content: rawContent, ...verdict } = result.verdict;
        const isAlive = verdict.kind === 'ok' || verdict.kind === 'redirected';
        if (!rawContent && !isAlive)
            return result;
        // The site under check is changed by its own authors.
        if (link.ownPage || link.expect || settings.rules[rule] === 'off')
            return { ...result, verdict };
        // Redaction precedes truncation, since it would miss a partial secret.
        const content = rawContent && {
            ...rawContent,
            title: redactor.redactText(rawContent.title).slice(0, maxTitleLength).toWellFormed(),
        };
        const fingerprint = content && serializeFingerprint(content, nowMs);
        const record = historySession?.getRecord(target.url);
        const previous = parseFingerprint(record?.content);
        const wasReported = record?.failure?.reason === rule;
        const isChanged = previous &&
            (content
                ? isUnrelatedContent(previous, content, wasReported || hasFailed(record))
                : wasReported);
        if (!isChanged) {
            if (verdict.kind === 'redirected' &&
                content &&
                previous?.domainHash === (0,content_summary/* getDomainHash */.J)(new URL(target.url)) &&
                previous.domainHash !== content.domainHash &&
                isSameContent(previous, content)) {
                // The URL's own `domainHash` is retained, so that later runs also verify the move.
                const renewed = serializeFingerprint({ ...content, domainHash: previous.domainHash }, nowMs);
                return { ...result, verdict: { ...verdict, fingerprint: renewed, isMoveVerified: true } };
            }
            // The server may return to the earlier language, so that fingerprint is retained.
            const retainsPrevious = previous && content && isTranslation(previous, content);
            return { ...result, verdict: retainsPrevious ? verdict : { ...verdict, fingerprint } };
        }
        const { file, url } = link;
        const mark = (0,acknowledgements/* getFindingFingerprint */.KE)({ file, url, rule, reason: rule, status: record?.status });
        if (historySession?.ticks?.has(mark))
            return { ...result, verdict: { ...verdict, fingerprint, isContentAccepted: true } };
        const { status, redirects } = verdict;
        const { host } = new URL(redirects?.at(-1)?.to ?? target.url);
        const notes = [];
        if (content && content.domainHash !== previous.domainHash)
            notes.push({ code: 'content-domain-changed', params: { host } });
        if (hasFailed(record))
            notes.push({ code: 'content-after-failure' });
        const cause = describeChange(previous, content);
        const changed = { kind: 'broken', reason: rule, cause, notes, status, redirects };
        return { ...result, verdict: changed };
    });
}
/** Whether the last run found the page itself unavailable, as in an outage or on a parked domain. */
function hasFailed(record) {
    const reason = record?.failure?.reason;
    return reason !== undefined && reason !== rule && reason !== 'missing-remote-anchor';
}
function describeChange(previous, current) {
    const params = { date: previous.date, previousTitle: describeTitle(previous.title) };
    return current
        ? { code: 'content-changed', params: { ...params, title: describeTitle(current.title) } }
        : { code: 'content-not-restored', params };
}
function describeTitle(title) {
    return title === '' ? { code: 'page-untitled' } : { code: 'page-title', params: { title } };
}


/***/ })

};
;