"use strict";
exports.id = 9965;
exports.ids = [9965];
exports.modules = {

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

/***/ 9965:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  addUnsafeFixes: () => (/* binding */ addUnsafeFixes)
});

// EXTERNAL MODULE: ./src/checker/classify/permanent-redirects.ts
var permanent_redirects = __webpack_require__(81336);
// EXTERNAL MODULE: ./src/checker/local/anchors.ts
var local_anchors = __webpack_require__(1029);
// EXTERNAL MODULE: ./src/checker/local/check-target.ts
var check_target = __webpack_require__(38861);
// EXTERNAL MODULE: ./src/config/link-patterns.ts
var link_patterns = __webpack_require__(15970);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(21916);
// EXTERNAL MODULE: ./src/repo/tree.ts
var tree = __webpack_require__(52990);
// EXTERNAL MODULE: ./src/resolve/url.ts
var resolve_url = __webpack_require__(75761);
// EXTERNAL MODULE: ./src/util/memoize.ts
var memoize = __webpack_require__(28692);
;// CONCATENATED MODULE: ./src/fix/ambiguity.ts
// Decides whether a suggestion is the only plausible target of a broken local link.





const minTypoLength = 5;
const maxComparedLength = 300;
const pageExtension = /\.(?:mdx?|markdown|html?|rst|adoc|qmd|ipynb)$/i;
const imageExtension = /\.(?:png|jpe?g|gif|svg|webp|avif)$/i;
const getNumbers = (text) => text.match(/\d+/g)?.join() ?? '';
const getWords = (text) => text.toLowerCase().match(/[\p{L}\p{N}\p{M}]+/gu) ?? [];
const sortCharacters = (text) => text.split('').sort().join('');
/** Whether `input` and `actual` differ by one edit or transposition that changes no number. */
function isTypo(input, actual) {
    const length = Math.max(input.length, actual.length);
    if (length < minTypoLength || length > maxComparedLength)
        return false;
    const editCount = Math.abs(input.length - actual.length) > 1 ? Infinity : (0,mod/* distance */.Io)(input, actual);
    if (editCount > 2 || getNumbers(input) !== getNumbers(actual))
        return false;
    return editCount === 1 || (editCount === 2 && sortCharacters(input) === sortCharacters(actual));
}
/** Whether `words` has two or more items, which all occur in `otherWords` in the same order. */
function isSubsequence(words, otherWords) {
    let matchCount = 0;
    for (const word of otherWords)
        if (word === words[matchCount])
            matchCount++;
    return words.length >= 2 && matchCount === words.length;
}
/** Returns a search for those `items` whose name may have been mistyped as its argument. */
function createTypoSearch(items, getName) {
    const entries = items.map((item) => ({ item, name: getName(item) }));
    const byNumbers = Map.groupBy(entries, ({ name }) => getNumbers(name));
    return (input) => (byNumbers.get(getNumbers(input)) ?? [])
        .filter(({ name }) => isTypo(input, name))
        .map(({ item }) => item);
}
const indexIds = (0,memoize/* memoizeWeakly */.qe)((ids) => ({
    byLetters: Map.groupBy(ids, local_anchors/* normalizeAnchorId */.QD),
    findTypos: createTypoSearch([...ids], local_anchors/* normalizeAnchorId */.QD),
    headings: Array.from(ids, (id) => ({ id, words: getWords(id) })),
}));
/** Whether `id` is the only one of `ids` that matches `fragment` by the strictest test that any passes. */
function isUnambiguousAnchor(fragment, id, ids) {
    const [letters, words] = [(0,local_anchors/* normalizeAnchorId */.QD)(fragment), getWords(fragment)];
    const { byLetters, findTypos, headings } = indexIds(ids);
    // The heading has gained or lost words.
    const isReworded = (other) => (words.length === 1 && other.length > 1 && other[0] === words[0]) ||
        isSubsequence(words, other) ||
        isSubsequence(other, words);
    const searches = [
        () => byLetters.get(letters) ?? [],
        () => findTypos(letters),
        () => headings.filter((heading) => isReworded(heading.words)).map((heading) => heading.id),
    ];
    const matches = searches
        .values()
        .map((search) => search())
        .find(({ length }) => length > 0);
    // `#step-1-1` and `#step-11` name different sections, and so do `#step-1` and `#step-1-2`.
    const numbers = [fragment, id].map(getNumbers);
    const changesNumber = !numbers.includes('') && numbers[0] !== numbers[1];
    return matches?.length === 1 && matches[0] === id && !changesNumber;
}
/** The names in `path`, last first, without punctuation, extension or a final `index` or `README`. */
function getPathNames(path) {
    const names = path
        .replace(pageExtension, '')
        .replace(imageExtension, 'image')
        .split('/')
        .map(local_anchors/* normalizeAnchorId */.QD)
        .filter(Boolean)
        .reverse();
    return /^(?:index|readme)$/.test(names[0] ?? '') ? names.slice(1) : names;
}
function countCommonItems(items, otherItems) {
    const index = items.findIndex((item, position) => item !== otherItems[position]);
    return index < 0 ? items.length : index;
}
/** The files and directories of a repository, by name. */
class PathIndex {
    pathsByName;
    pathsByDirectory;
    getNames = (0,memoize/* memoize */.Bj)(getPathNames);
    getTypoSearch = (0,memoize/* memoize */.Bj)((directory) => createTypoSearch(this.pathsByDirectory.get(directory) ?? [], (path) => this.getNames(path)[0] ?? ''));
    constructor(files) {
        const paths = [...new Set(files.flatMap((file) => (0,tree/* listAncestors */.vl)(file)))];
        this.pathsByName = Map.groupBy(paths, (path) => this.getNames(path)[0] ?? '');
        this.pathsByDirectory = Map.groupBy(paths, tree/* getParentPath */._6);
    }
    /** Whether the file or directory `target` is a better match for `link` than every other one. */
    isUnambiguousPath(link, suggestion, target) {
        const [names = [], suggestedNames = []] = [link.url, suggestion].map((url) => getPathNames((0,resolve_url/* percentDecode */.YZ)((0,resolve_url/* splitUrl */.iM)(url).path)));
        const [[name = ''], [suggestedName = '']] = [names, suggestedNames];
        const targetNames = getPathNames(target);
        // A directory and its index page are one target.
        const isOther = (path) => this.getNames(path).join() !== targetNames.join();
        const getDirectory = (url) => (0,resolve_url/* splitUrl */.iM)(url).path.replace(/[^/]*\/?$/, '');
        const isSameDirectory = getDirectory(link.url) === getDirectory(suggestion);
        if (name !== suggestedName) {
            const findTypos = this.getTypoSearch((0,tree/* getParentPath */._6)(target));
            return isSameDirectory && isTypo(name, suggestedName) && !findTypos(name).some(isOther);
        }
        if (name === '')
            return false;
        if (isSameDirectory)
            return true;
        const getSuffixLength = (path) => countCommonItems(names, this.getNames(path));
        const getProximity = (path) => countCommonItems(link.file.split('/'), path.split('/'));
        const suffixLength = getSuffixLength(target);
        // Proximity breaks a tie only with more evidence than a common file name.
        const mayUseProximity = suffixLength >= 2 || (0,tree/* isWithin */.UO)((0,tree/* getParentPath */._6)(target), link.file);
        return (this.pathsByName.get(name) ?? []).every((path) => getSuffixLength(path) < suffixLength ||
            !isOther(path) ||
            (getSuffixLength(path) === suffixLength &&
                mayUseProximity &&
                getProximity(path) < getProximity(target)));
    }
}

// EXTERNAL MODULE: ./src/history/archive.ts
var archive = __webpack_require__(45070);
// EXTERNAL MODULE: ./src/resolve/target.ts
var resolve_target = __webpack_require__(87219);
// EXTERNAL MODULE: ./src/rules/apply.ts + 2 modules
var apply = __webpack_require__(68239);
// EXTERNAL MODULE: ./src/rules/finding.ts
var rules_finding = __webpack_require__(76270);
;// CONCATENATED MODULE: ./src/pipeline/stages/unsafe-fixes.ts
// The stage that `unsafe-fixes` adds: it gives a `fix` to findings whose replacement is probable.











/** Batches with dead links are emitted last, so that one archive search covers them all. */
async function* addUnsafeFixes(batches, context) {
    const { settings, workspace, tree } = context;
    const getPathIndex = (0,memoize/* once */.Oo)(() => new PathIndex(tree.files));
    /** Applies the rules as if `suggestion` were certain, so that their other conditions still hold. */
    function setFix({ finding, source, batch }, suggestion, unsafe) {
        if (source.verdict.kind !== 'broken' && source.verdict.kind !== 'redirected')
            return;
        const verdict = { ...source.verdict, suggestion, certain: true };
        const { fix } = (0,apply/* applyLinkRules */.gI)({ ...source, verdict }, batch.suppressions, settings).find(({ rule }) => rule === finding.rule) ?? {};
        if (fix)
            Object.assign(finding, { suggestion, fix: { ...fix, unsafe } });
    }
    function isUnambiguous(source, suggestion, document) {
        const { link } = source;
        const resolved = workspace.resolve({ ...link, url: suggestion }, document);
        const { target, verdict } = (0,check_target/* selectBestCandidate */.CU)([resolved], suggestion);
        if (target.kind === 'web' || target.kind === 'mail')
            return verdict.kind !== 'broken' && source.target.kind !== 'web';
        if (target.kind !== 'local' || verdict.kind !== 'ok')
            return false;
        const [before, after] = [(0,resolve_url/* splitUrl */.iM)(link.url), (0,resolve_url/* splitUrl */.iM)(suggestion)];
        if (before.path !== after.path)
            return getPathIndex().isUnambiguousPath(link, suggestion, target.path);
        const fragment = (0,resolve_url/* parseFragment */.oH)(before.hash);
        if (fragment === undefined || target.fragment === undefined || !target.anchors)
            return false;
        // Another slug rule changes punctuation and case, but no letters.
        const hasSameLetters = (0,local_anchors/* normalizeAnchorId */.QD)(fragment) === (0,local_anchors/* normalizeAnchorId */.QD)(target.fragment);
        if (source.isSlugUncertain && hasSameLetters)
            return false;
        return isUnambiguousAnchor(fragment, target.fragment, (0,resolve_target/* tryReadAnchors */.ag)(target.anchors).ids);
    }
    const deadLinks = [];
    const deferredBatches = [];
    for await (const batch of batches) {
        const previousDeadCount = deadLinks.length;
        const fixedSources = new Set(batch.findings.flatMap(({ finding, source }) => (finding.fix ? source : [])));
        for (const { finding, source } of batch.findings) {
            if (!('link' in source) || fixedSources.has(source))
                continue;
            const { link, verdict } = source;
            if ((0,link_patterns/* mapRoute */.Yw)(link, settings) !== link.url)
                continue;
            const entry = { finding, source, batch };
            const { rule, suggestion, reason, history } = finding;
            const url = link.role === 'image' ? undefined : (0,rules_finding/* getFindingWebUrl */.V3)(finding);
            if (suggestion === undefined) {
                if (rule === 'dead-link' &&
                    url !== undefined &&
                    verdict.kind === 'broken' &&
                    !verdict.isTolerated)
                    deadLinks.push({ ...entry, url, lastSuccess: history?.lastSuccess });
            }
            else if (rule === 'permanent-redirect') {
                // Under `accept`, a redirect may end in an error status.
                const isWorking = url !== undefined && (finding.status ?? 0) < 300;
                const hasSameContent = verdict.kind === 'redirected' && verdict.isMoveVerified;
                if (isWorking && (0,permanent_redirects/* isDomainMove */.G)(new URL(url), new URL(suggestion), hasSameContent))
                    setFix(entry, suggestion, 'redirect');
            }
            else if (reason !== undefined && isUnambiguous(source, suggestion, batch.document)) {
                setFix(entry, suggestion, 'suggestion');
            }
        }
        if (deadLinks.length > previousDeadCount)
            deferredBatches.push(batch);
        else
            yield batch;
    }
    if (deadLinks.length === 0)
        return;
    const copies = await (0,archive.findArchivedCopies)(deadLinks, { ...context, web: await context.web.open() });
    for (const entry of deadLinks) {
        const copy = copies.get(entry.url);
        if (copy === undefined)
            continue;
        entry.finding.archived = copy;
        setFix(entry, copy, 'archive');
    }
    yield* deferredBatches;
}


/***/ })

};
;