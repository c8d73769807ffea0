"use strict";
exports.id = 715;
exports.ids = [715];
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

/***/ 60715:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ findKnownHost)
/* harmony export */ });
/* harmony import */ var _resolve_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75761);
/* harmony import */ var _util_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12122);
/* harmony import */ var _http_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57);
/* harmony import */ var _soft_404_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63137);




const knownHosts = [
    {
        names: ['youtube.com', 'm.youtube.com', 'youtube-nocookie.com', 'youtu.be'],
        source: 'lycheeverse/lychee#214 and #906; TheTechRobo/youtubevideofinder#116',
        probeLink: probeVideo,
    },
    {
        names: ['img.shields.io'],
        source: 'badges/shields#8764, #11479 and #11792',
        readsImageBodies: true,
        inspectResponse({ start, end }, { excerpt }) {
            const [, badgeText = '', error] = /^\s*<svg[^>]*><title>([^<]*(not found|retired badge|no longer available))</i.exec(excerpt) ?? [];
            // A badge's text may come from its URL.
            const decodedPath = (0,_resolve_url_js__WEBPACK_IMPORTED_MODULE_2__/* .percentDecode */ .YZ)(start.pathname + start.search).replace(/[-_+]/g, ' ');
            const isStatic = /^\/(?:badge|static)\//.test(end.pathname);
            if (!error || isStatic || decodedPath.toLowerCase().includes(error.toLowerCase()))
                return undefined;
            return (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .createBroken */ .IP)('soft-404', { code: 'badge-error', params: { text: badgeText } });
        },
    },
    {
        names: ['npmjs.com', 'npmjs.org'],
        source: 'coder/coder#26996; ddev/ddev#7706; npm/registry-issue-archive#277',
        probeLink: createRegistryProbe({
            path: /^\/package\/((?:@[\w.-]+\/)?[\w.-]+)(\/.*)?$/,
            getApiUrl: (name) => `https://registry.npmjs.org/${name.replace('/', '%2F')}`,
            // A package with a scope may be private.
            isNotFoundBody: (data, name) => (0,_util_data_js__WEBPACK_IMPORTED_MODULE_3__/* .getField */ .VI)(data, 'error') === 'Not found' && !name.startsWith('@'),
            isUnpublished: (data) => (0,_util_data_js__WEBPACK_IMPORTED_MODULE_3__/* .getField */ .VI)(data, 'time', 'unpublished') instanceof Object && !(0,_util_data_js__WEBPACK_IMPORTED_MODULE_3__/* .getField */ .VI)(data, 'versions'),
            subject: { code: 'npm-package-missing' },
        }),
    },
    {
        names: ['pypi.org'],
        source: 'pypa/packaging.python.org#1744',
        probeLink: createRegistryProbe({
            path: /^\/project\/([\w.-]+)(\/.*)?$/,
            getApiUrl: (name) => `https://pypi.org/pypi/${name}/json`,
            isNotFoundBody: (data) => data instanceof Object,
            subject: { code: 'pypi-project-missing' },
        }),
    },
    {
        names: ['crates.io'],
        source: 'rust-lang/crates.io, src/middleware/frontend_html.rs and its data access policy',
        rateLimit: { pathPrefix: '/api/', intervalMs: 1000 },
        probeLink: createRegistryProbe({
            path: /^\/crates\/([\w-]+)(\/.*)?$/,
            isIndexed: isCrateIndexed,
            getApiUrl: (name) => `https://crates.io/api/v1/crates/${name}`,
            isNotFoundBody: (data) => Array.isArray((0,_util_data_js__WEBPACK_IMPORTED_MODULE_3__/* .getField */ .VI)(data, 'errors')),
            subject: { code: 'crate-missing' },
        }),
    },
    {
        names: ['hub.docker.com'],
        source: 'sherlock-project/sherlock, data.json',
        probeLink: createRegistryProbe({
            path: /^\/(?:r\/(?=[\w.-]+\/[\w.-])|(?=_\/))([\w.-]+\/[\w.-]+)(\/.*)?$/,
            getApiUrl: (name) => `https://hub.docker.com/v2/repositories/${name.replace(/^_\//, 'library/')}/`,
            isNotFoundBody: (data) => (0,_util_data_js__WEBPACK_IMPORTED_MODULE_3__/* .getField */ .VI)(data, 'message') === 'object not found',
            subject: { code: 'docker-image-missing' },
        }),
    },
    {
        names: ['discord.gg', 'discord.com', 'discordapp.com'],
        source: 'uptime-lab/compute-blade#10; emiliaprotocol/emilia-protocol#534',
        async probeLink({ hostname, pathname }, sendProbe) {
            const [, directory, code] = /^\/(invite\/)?([\w-]+)\/?$/.exec(pathname) ?? [];
            if (!code || (!directory && !hostname.endsWith('.gg')))
                return undefined;
            const response = await sendProbe(`https://discord.com/api/v9/invites/${code}`);
            if (isJson(response, 200))
                return 'alive';
            const isDenied = isJson(response, 404) || isJson(response, 400);
            const error = isDenied ? (0,_util_data_js__WEBPACK_IMPORTED_MODULE_3__/* .getField */ .VI)(response?.data, 'code') : undefined;
            if (error !== 10006 && error !== 50270)
                return undefined;
            return createNotFound({ code: 'discord-invite-expired', params: { invite: code } });
        },
    },
    {
        names: ['github.com'],
        source: 'koalaman/shellcheck.net#27; opensearch-project/opensearch-migrations#496',
        anchors: 'fetched-document',
        imagePages: /^\/[^/]+\/[^/]+\/blob\//,
        takedownStatus: 451,
        concurrency: 2,
        inspectResponse({ start, end }) {
            const page = /^\/[^/]+\/[^/]+\/wiki(?:\/([^/]*))?\/?$/.exec(start.pathname);
            const landing = /^\/[^/]+\/[^/]+(\/wiki)?\/?$/.exec(end.pathname);
            if (!page || !landing || end.host !== start.host)
                return undefined;
            if (!landing[1])
                return (0,_soft_404_js__WEBPACK_IMPORTED_MODULE_1__/* .createSoft404 */ .HI)({ code: 'github-wiki-missing' });
            if (/^(?:home|)$/i.test(page[1] ?? ''))
                return undefined;
            return (0,_soft_404_js__WEBPACK_IMPORTED_MODULE_1__/* .createSoft404 */ .HI)({ code: 'github-wiki-page-missing' });
        },
    },
    {
        names: ['aka.ms'],
        source: 'unconfirmed',
        inspectResponse({ end }) {
            const isSearch = /(?:^|\.)bing\.com$/.test(end.host) && end.searchParams.get('ref') === 'aka';
            return isSearch ? (0,_soft_404_js__WEBPACK_IMPORTED_MODULE_1__/* .createSoft404 */ .HI)({ code: 'short-link-missing' }) : undefined;
        },
    },
    {
        names: ['join.slack.com'],
        source: 'opencollective/opencollective#7023',
        inspectResponse: createAppShellInspector(/\/shared_invite\//, 'invite'),
    },
    {
        names: ['x.com', 'twitter.com'],
        source: 'unconfirmed',
        inspectResponse: createAppShellInspector(/\/status\/\d/, 'post'),
    },
    { names: ['gitlab.com'], source: 'sphinx-doc/sphinx#9255', anchors: 'fetched-document' },
    { names: ['developer.mozilla.org'], source: 'mdn/yari#2266', anchors: 'lower-case' },
];
const byName = new Map(knownHosts.flatMap((host) => host.names.map((name) => [name, host])));
function findKnownHost({ hostname }) {
    return byName.get(hostname.replace(/^www\./, ''));
}
function createRegistryProbe(registry) {
    return async ({ pathname }, sendProbe) => {
        const [, name, rest = '/'] = registry.path.exec(pathname.replace(/%40|%2F/gi, _resolve_url_js__WEBPACK_IMPORTED_MODULE_2__/* .percentDecode */ .YZ)) ?? [];
        if (name === undefined)
            return undefined;
        // An existing package does not confirm one of its versions or tabs.
        const resultIfFound = rest === '/' ? 'alive' : undefined;
        if (await registry.isIndexed?.(name, sendProbe))
            return resultIfFound;
        const response = await sendProbe(registry.getApiUrl(name));
        const params = { subject: registry.subject, name };
        if (isJson(response, 200)) {
            if (!registry.isUnpublished?.(response?.data))
                return resultIfFound;
            return createNotFound({ code: 'package-unpublished', params });
        }
        if (!isJson(response, 404) || !registry.isNotFoundBody(response?.data, name))
            return undefined;
        return createNotFound({ code: 'package-missing', params });
    };
}
/** A miss is inconclusive: the index distinguishes `-` from `_` in `name`, and the website does not. */
async function isCrateIndexed(name, sendProbe) {
    const key = name.toLowerCase();
    const directory = ['1', '2', `3/${key.charAt(0)}`][key.length - 1] ?? `${key.slice(0, 2)}/${key.slice(2, 4)}`;
    const response = await sendProbe(`https://index.crates.io/${directory}/${key}`);
    return response?.status === 200 && response.excerpt.toLowerCase().includes(`"name":"${key}"`);
}
/** For a host that serves the same app shell for missing resources and has no API to probe. */
function createAppShellInspector(path, resourceType) {
    return ({ start }, { facts }) => {
        if (!facts?.scripted || !path.test(start.pathname))
            return undefined;
        const params = { host: start.host, type: resourceType };
        return (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .createUnverified */ .eF)('scripted-page', { code: 'same-page-for-all', params });
    };
}
async function probeVideo(link, sendProbe) {
    const id = parseVideoId(link);
    if (id === undefined)
        return undefined;
    const video = encodeURIComponent(`https://www.youtube.com/watch?v=${id}`);
    const embedding = await sendProbe(`https://www.youtube.com/oembed?format=json&url=${video}`);
    // 401 is for a video that plays, but may not be embedded.
    if (isJson(embedding, 200) || embedding?.status === 401)
        return 'alive';
    const thumbnail = await sendProbe(`https://img.youtube.com/vi/${id}/0.jpg`);
    const hasNoThumbnail = thumbnail?.status === 404 &&
        (thumbnail.contentType.startsWith('image/') || embedding?.status === 404);
    if (!hasNoThumbnail)
        return undefined;
    if (embedding?.status !== 403) {
        return createNotFound({ code: 'video-missing', params: { id } });
    }
    return (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .createUnverified */ .eF)('login-required', { code: 'video-private', params: { id } });
}
function parseVideoId({ hostname, pathname, searchParams }) {
    const path = hostname === 'youtu.be' ? `/v${pathname}` : pathname;
    const id = path === '/watch'
        ? searchParams.get('v')
        : /^\/(?:embed|shorts|live|v)\/(.*?)\/?$/.exec(path)?.[1];
    // Two of the player's own paths have the same length as a video id.
    return id && /^(?!videoseries|live_stream)[\w-]{11}$/.test(id) ? id : undefined;
}
function isJson(response, status) {
    return response?.status === status && /^application\/json\b/i.test(response.contentType);
}
function createNotFound(cause) {
    return { ...(0,_http_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .createBroken */ .IP)('not-found', cause), status: 404 };
}


/***/ }),

/***/ 97236:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hn: () => (/* binding */ normalizeWords),
/* harmony export */   J5: () => (/* binding */ isNotFoundPhrase),
/* harmony export */   Lm: () => (/* binding */ hasNotFoundMessage),
/* harmony export */   au: () => (/* binding */ isPhrase),
/* harmony export */   cH: () => (/* binding */ extractSentences),
/* harmony export */   f9: () => (/* binding */ hasNotFoundHint),
/* harmony export */   iz: () => (/* binding */ maxErrorPageLength),
/* harmony export */   v2: () => (/* binding */ splitTitle)
/* harmony export */ });
const notFound = [
    /(?:(?:the|this|that) )?(?:requested )?(?:page|(?:web)?site|blog|file(?: or directory)?|document|article|post|content|resource|url)(?: (?:you (?:are|re|were) looking for|you requested))? (?:(?:was |is )?not found|(?:could ?n(?:o| )t|can ?(?:no| )t) be found|does ?n(?:o| )t exist|no longer exists|is no longer available)/,
    /(?:we )?(?:could ?n(?:o| )t|can ?(?:no| )t) (?:seem to )?find (?:that|this|the) page(?: you (?:are|re|were) looking for)?/,
    /not found|410 gone|no such (?:page|site|app)|nothing found/,
    /seite (?:wurde )?nicht gefunden|page (?:introuvable|non trouvée)|página no encontrada|página não encontrada|pagina non trovata|pagina niet gevonden|страница не найдена|ページが見つかりません(?:でした)?|页面不存在|页面未找到/,
]
    .map(({ source }) => source)
    .join('|');
const code = '(?:(?:http )?error |http )?404(?: error)?';
const errorPhrase = new RegExp(`^(?:(?:oops|whoops|sorry|error|uh oh) )?(?:${code}|(?:${code} )?(?:${notFound})(?: ${code})?)$`);
/** Phrases in the free text of error pages. Other pages may contain them too. */
const errorHint = /^\W*404\b|\b(?:err\w+|fehler)\W+404\b|\b(?:page|url)\b.{0,60}(?:(?:n['’]t|not|no longer) (?:seem to |be )?(?:exist|found|available|here)|(?:been|was) (?:re)?moved|\bmissing)|(?:n['’]t|not|unable to) (?:seem to )?(?:find|locate)\b.{0,30}\b(?:page|looking for)/i;
const titleSeparator = /\s[-–—/»]\s|[|·•]|::|(?<=found): (?=\p{Lu})/u;
const question = /^\s*(?:how|what|why)\b/i;
const maxSiteNameWordCount = 4;
const maxSentenceCount = 20;
/** The maximum prose length of an error page, in characters. An article about errors is longer. */
const maxErrorPageLength = 1000;
/** Whether the title, an `h1` or the first sentences consist only of a "not found" phrase. */
function hasNotFoundMessage({ title, headings, firstParagraph }) {
    const isError = (text) => isPhrase(text, errorPhrase);
    return [title, ...headings].some(isError) || startsWithNotFound(firstParagraph);
}
/** Whether any sentence of a short page suggests "not found". A list of errors also matches. */
function hasNotFoundHint(facts) {
    return extractSentences(facts).some((text) => errorHint.test(text) || isNotFoundPhrase(text));
}
/** Returns the title, headings and sentences of a short page, excluding questions. */
function extractSentences({ title, headings, prose, proseLength }) {
    if (proseLength > maxErrorPageLength)
        return [];
    const sentences = [title, ...headings, ...prose.split(/\n|[.!?]\s/, maxSentenceCount)];
    return sentences.filter((sentence) => !question.test(sentence));
}
function isNotFoundPhrase(text) {
    return errorPhrase.test(normalizeWords(text));
}
/** Whether `text` matches `phrase`, apart from an optional site name. */
function isPhrase(text, phrase) {
    if (phrase.test(normalizeWords(text)))
        return true;
    if (!titleSeparator.test(text))
        return false;
    const parts = splitTitle(text);
    const others = parts.filter((part) => !phrase.test(part));
    return (others.length < parts.length &&
        others.every((part) => part.split(' ').length <= maxSiteNameWordCount && !question.test(part)));
}
/** Splits `title` into its normalized page and site names. */
function splitTitle(title) {
    return title.split(titleSeparator).map(normalizeWords);
}
/** Converts `text` to lower case, and each run of non-alphanumeric characters to one space. */
function normalizeWords(text) {
    return text
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]+/gu, ' ')
        .trim();
}
/**
 * Checks the first two sentences. A bare "404" does not count, since prose may start with a number.
 */
function startsWithNotFound(firstParagraph) {
    const sentences = firstParagraph.split(/[.!]\s/);
    return [1, 2]
        .map((count) => normalizeWords(sentences.slice(0, count).join(' ')))
        .some((words) => words !== '404' && errorPhrase.test(words));
}


/***/ }),

/***/ 63137:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HI: () => (/* binding */ createSoft404),
/* harmony export */   Xy: () => (/* binding */ isErrorPageUrl),
/* harmony export */   ed: () => (/* binding */ detectSoft404),
/* harmony export */   fT: () => (/* binding */ isThread),
/* harmony export */   jl: () => (/* binding */ createErrorPageProblem)
/* harmony export */ });
/* harmony import */ var _http_content_body_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16640);
/* harmony import */ var _http_content_normalize_letters_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14225);
/* harmony import */ var _http_exchange_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40267);
/* harmony import */ var _http_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57);
/* harmony import */ var _alias_redirects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66994);
/* harmony import */ var _not_found_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97236);
/* harmony import */ var _url_patterns_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4595);







/**
 * Names of a directory's first page and of views of a page, which may validly redirect to their
 * parent.
 */
const firstPageOrView = /^(?:(?:\d+[-_.])?(?:readme(?:\.md)?|overview(?:-summary)?|intro(?:duction)?|get(?:ting)?[-_]?started|about|preface)|index\.\w+|contents|toc|summary|all|list|top|page|edit|view|show|preview|print|amp|embed|tree|html|new|choose)$/;
/** A number other than a year, or a key. It identifies the page, so a slug after it is optional. */
const identifier = /^(?:(?!(?:19|20)\d\d$)\d+|(?=.*\d.*\d)(?=.*[a-z])[a-z\d]{8,}|[\da-f-]{36})$/;
/** Whether a deep link redirects to a home page. */
function redirectsToHomePage({ start, hops, end }) {
    const last = hops.at(-1)?.to;
    if (!last || !(0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .isHomePage */ .fF)(last))
        return false;
    if (hops.every(isRefresh) && firstPageOrView.test((0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .getPageName */ .bg)(start)))
        return false;
    // After a URL shortener, use the first URL on the final site.
    const onSite = [start, ...hops.map(({ to }) => to)].find((url) => (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameSite */ .eI)(url, end));
    if (onSite && (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .getSpecificSegments */ .H1)(onSite).length > 0)
        return true;
    // A short link may target any page, including a home page.
    if ((0,_alias_redirects_js__WEBPACK_IMPORTED_MODULE_3__/* .isAliasRedirect */ .De)(start, end))
        return false;
    // Across sites, a single segment indicates a short link or a project that moved to its own
    // domain.
    const words = (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .getSpecificSegments */ .H1)(start);
    const name = words.at(-1)?.replace(/\W/g, '') ?? '';
    return words.length > 1 && !end.hostname.replace(/\W/g, '').includes(name);
}
/**
 * Returns the ancestor directory to which the link redirects. It may redirect again to its first
 * page.
 */
function findAncestorRedirect({ start, hops, end, reply }) {
    if (hops.length === 0)
        return undefined;
    const title = reply.kind === 'response' ? (reply.facts?.title ?? '') : '';
    const urls = [start, ...hops.map(({ to }) => to)];
    const from = urls.find((url) => (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameSite */ .eI)(url, end)) ?? start;
    const name = (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .getPageName */ .bg)(from);
    const hasMovedUp = [(0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .getPageName */ .bg)(end), (0,_not_found_text_js__WEBPACK_IMPORTED_MODULE_4__/* .splitTitle */ .v2)(title)[0] ?? ''].some((text) => (0,_http_content_normalize_letters_js__WEBPACK_IMPORTED_MODULE_6__/* .normalizeLetters */ .j)(text) === (0,_http_content_normalize_letters_js__WEBPACK_IMPORTED_MODULE_6__/* .normalizeLetters */ .j)(name));
    if (hasMovedUp || !(0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .isIdentifiedByPath */ .k2)(urls.at(-1) ?? end))
        return undefined;
    const hop = hops.slice(urls.indexOf(from)).find(({ to }) => isAncestorUrl(to, from));
    // A refresh page is written for one specific URL, so its target is intentional.
    return hop && !isRefresh(hop) ? hop.to : undefined;
}
function isRefresh({ status }) {
    return (0,_http_exchange_js__WEBPACK_IMPORTED_MODULE_1__/* .isSuccess */ .oJ)(status);
}
function isAncestorUrl(directory, page) {
    const last = (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .getPathSegments */ .qZ)(directory).findLast((part) => !_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .homeWord */ .SJ.test(part));
    if (last === undefined || !(0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameSite */ .eI)(directory, page) || !(0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .isIdentifiedByPath */ .k2)(directory))
        return false;
    const isVersion = (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .getPathSegments */ .qZ)(directory).some((part) => /^(?:docs?|manual)$/.test(part));
    if (identifier.test(last) && !isVersion)
        return false;
    return (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .getRelativeSegments */ .Lv)(directory, page).some((word) => (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .isSpecificSegment */ .g)(word) && !firstPageOrView.test(word));
}
const errorName = /^(?:(?:http|error|status|page)[-_]?)?(?:404(?:[-_]?(?:error|page|(?:page[-_]?)?not[-_]?found))?|not[-_]?found)$/;
const errorParameter = /^(?:aspxerrorpath=|(?:error|status|code)(?:[-_]?code)?=(?:404|not[-_]?found)$)/i;
function createSoft404(cause) {
    return (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .createBroken */ .IP)('soft-404', cause);
}
/**
 * Returns a problem for a 2xx response that is an error page, a home page or an ancestor directory.
 */
function detectSoft404(chain, response) {
    if (redirectsToHomePage(chain))
        return createSoft404({ code: 'home-page-redirect', params: { url: chain.end.href } });
    if (isErrorPage(chain, response))
        return createErrorPageProblem(chain);
    const directory = findAncestorRedirect(chain);
    return directory && createSoft404({ code: 'parent-redirect', params: { url: directory.href } });
}
function createErrorPageProblem({ hops, end, reply }) {
    const status = reply.kind === 'response' ? reply.status : 200;
    return createSoft404(hops.length > 0
        ? { code: 'error-page-after-redirect', params: { status, url: end.href } }
        : { code: 'error-page', params: { status } });
}
/** Whether `link` intentionally targets an error page, such as `/status/404`. */
function isErrorPageUrl(link) {
    return errorName.test((0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .getPageName */ .bg)(link)) || (0,_not_found_text_js__WEBPACK_IMPORTED_MODULE_4__/* .isNotFoundPhrase */ .J5)((0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .getPageName */ .bg)(link));
}
/** Whether a URL is a thread in a tracker or a forum, whose title may be the error that it reports. */
function isThread({ pathname }) {
    return /\/(?:issues?|pull|discussions|questions|t)\//.test(pathname);
}
function isErrorPage({ start, hops, end }, { facts, excerpt, headers }) {
    const isLong = facts !== undefined && facts.proseLength > _not_found_text_js__WEBPACK_IMPORTED_MODULE_4__/* .maxErrorPageLength */ .iz;
    const last = hops.at(-1);
    if ((isLong && !last) || isErrorPageUrl(start))
        return false;
    if (last && isErrorPageHop(last, start, isLong))
        return true;
    if (isLong || isThread(end))
        return false;
    if (last && isGeneralErrorPage(end, start))
        return true;
    // A reference has pages such as `struct.NotFound.html` and `errors/404/README`.
    const isAboutError = /not[-_]?found|(?<!\d)404(?!\d)/i.test(start.pathname + start.search);
    if (isAboutError)
        return false;
    if (facts)
        return (0,_not_found_text_js__WEBPACK_IMPORTED_MODULE_4__/* .hasNotFoundMessage */ .Lm)(facts);
    return (0,_http_content_body_js__WEBPACK_IMPORTED_MODULE_0__/* .isPlainText */ .KA)(headers['content-type']) && /[a-z]/i.test(excerpt) && (0,_not_found_text_js__WEBPACK_IMPORTED_MODULE_4__/* .isNotFoundPhrase */ .J5)(excerpt);
}
function isErrorPageHop({ to: url, status }, start, isLong) {
    if ([...start.searchParams.values()].includes('404'))
        return false;
    if ([...url.searchParams].some((pair) => errorParameter.test(pair.join('='))))
        return true;
    const words = (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .getSpecificSegments */ .H1)(url).filter((word) => !/^errors?$/.test(word));
    const name = words.at(-1) ?? '';
    if (!errorName.test(name))
        return false;
    if (words.length === 1)
        return !isLong || !(0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .getPathSegments */ .qZ)(url).some((part) => _url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .rootWord */ .vZ.test(part));
    // Deeper down, `/posts/404` may be a post with that number, and `/routing/not-found` a chapter.
    const mayBeChapter = isLong || ((0,_http_exchange_js__WEBPACK_IMPORTED_MODULE_1__/* .isPermanent */ .lE)(status) && !name.includes('404'));
    return !mayBeChapter && (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .getPathSegments */ .qZ)(url).at(-1) !== '404';
}
/** Matches `/error` at a site's root. At a deeper path, it may be documentation about errors. */
function isGeneralErrorPage(url, start) {
    const words = (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .getSegmentStems */ .a3)(url).filter((part) => !(0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .isLocale */ .Zd)(part) && !_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .homeWord */ .SJ.test(part));
    const isError = (word) => /^(?:error(?:[-_]?page)?|oops)$/.test(word);
    return words.length > 0 && words.every(isError) && (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .getPageName */ .bg)(start) !== (0,_url_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .getPageName */ .bg)(url);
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

/***/ 16640:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KA: () => (/* binding */ isPlainText),
/* harmony export */   f5: () => (/* binding */ Download),
/* harmony export */   ql: () => (/* binding */ mayBeHtml),
/* harmony export */   zg: () => (/* binding */ maxPageMegabytes)
/* harmony export */ });
/* harmony import */ var _exchange_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40267);
/* harmony import */ var _page_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37727);


const maxPageMegabytes = 32;
const fullPageLimit = { bytes: maxPageMegabytes * 2 ** 20, endReason: 'too-large' };
/** Enough to detect an error page after a large `<head>`, while bounding an infinite body. */
const prefixLimit = { bytes: 2 ** 19, ms: 2000, endReason: 'stopped' };
/** For a non-HTML body, which is drained so that the connection can be reused. */
const discardLimit = { bytes: 2 ** 16, ms: 200, endReason: 'stopped' };
/** A body up to this size is read completely, to keep its connection reusable, and parsed later. */
const maxBufferedBytes = 2 ** 17;
const excerptBytes = 4096;
/** Reads one response body as far as its FetchOptions require, and converts it to Content. */
class Download {
    head;
    endReason = 'interrupted';
    /** Present if the caller requested this body. */
    bodyRequest;
    reader;
    limit;
    /** Whether the bytes are used. If not, they are only counted. */
    isRead;
    chunks = [];
    size = 0;
    constructor(head, fetchOptions) {
        this.head = head;
        const type = head.headers['content-type'] ?? '';
        const hasContent = head.method !== 'HEAD' && !(0,_exchange_js__WEBPACK_IMPORTED_MODULE_0__/* .isRedirect */ .N6)(head);
        const depth = (0,_exchange_js__WEBPACK_IMPORTED_MODULE_0__/* .isSuccess */ .oJ)(head.status) || (0,_exchange_js__WEBPACK_IMPORTED_MODULE_0__/* .isRedirectWithoutLocation */ .kT)(head) ? fetchOptions.depth : _exchange_js__WEBPACK_IMPORTED_MODULE_0__/* .depths */ .pJ.prefix;
        this.reader = hasContent && mayBeHtml(type) ? new _page_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .PageReader */ .Xh(type, depth) : undefined;
        this.bodyRequest =
            hasContent && (fetchOptions.bodyRequest?.shouldKeepBody?.(type) ?? true)
                ? fetchOptions.bodyRequest
                : undefined;
        this.isRead = this.isPage || this.bodyRequest !== undefined || (hasContent && isData(type));
        const toRead = this.isPage
            ? depth >= _exchange_js__WEBPACK_IMPORTED_MODULE_0__/* .depths */ .pJ.anchors
                ? fullPageLimit
                : prefixLimit
            : discardLimit;
        this.limit = this.bodyRequest
            ? { bytes: this.bodyRequest.maxBytes, endReason: 'too-large' }
            : toRead;
    }
    get isPage() {
        return this.reader !== undefined;
    }
    /** It never rejects. */
    async read(body) {
        const encodings = this.isRead ? this.head.headers['content-encoding'] : undefined;
        this.endReason = await body.read(encodings, this.limit, (chunk) => this.handleChunk(chunk));
    }
    /** Parses the remaining bytes, which for a short page are all of them. Call it once. */
    parseContent() {
        const { reader, bodyRequest, size } = this;
        // Release the reader now: after waiting for the parser, this object may live until a major GC.
        this.reader = undefined;
        const length = bodyRequest ? size : Math.min(this.isRead ? size : 0, excerptBytes);
        const chunks = this.chunks.splice(0);
        const [first] = chunks;
        const start = !bodyRequest && first && first.length >= length ? first : Buffer.concat(chunks, length);
        const facts = reader?.end();
        return {
            endReason: reader?.isPrefixComplete && !bodyRequest ? 'stopped' : this.endReason,
            excerpt: start.toString('utf8', 0, excerptBytes),
            facts,
            body: bodyRequest && start,
        };
    }
    /** Returns whether more data is needed. */
    handleChunk(chunk) {
        const { reader, bodyRequest, head } = this;
        reader?.write(chunk);
        if (bodyRequest || (this.isRead && this.size < excerptBytes))
            this.chunks.push(chunk);
        this.size += chunk.length;
        if (Math.max(this.size, Number(head.headers['content-length']) || 0) <= maxBufferedBytes)
            return true;
        reader?.parse();
        return (bodyRequest !== undefined || !(reader ? reader.isPrefixComplete : this.size >= excerptBytes));
    }
}
function isData(contentType) {
    return /json|xml/i.test(contentType) || isPlainText(contentType);
}
function isPlainText(contentType = '') {
    return /^\s*text\/plain/i.test(contentType);
}
function mayBeHtml(contentType) {
    return /^\s*(?:$|text\/html|application\/xhtml)/i.test(contentType);
}


/***/ }),

/***/ 57:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IP: () => (/* binding */ createBroken),
/* harmony export */   _n: () => (/* binding */ isAlive),
/* harmony export */   eF: () => (/* binding */ createUnverified),
/* harmony export */   p3: () => (/* binding */ outOfTime)
/* harmony export */ });
function createBroken(reason, cause) {
    return { kind: 'broken', reason, cause };
}
function createUnverified(reason, cause) {
    return { kind: 'unverified', reason, cause };
}
const outOfTime = createUnverified('out-of-time', {
    code: 'out-of-time',
});
function isAlive(verdict) {
    return verdict.kind === 'ok' || verdict.kind === 'redirected';
}


/***/ })

};
;