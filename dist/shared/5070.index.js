"use strict";
exports.id = 5070;
exports.ids = [5070];
exports.modules = {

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

/***/ 45070:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findArchivedCopies: () => (/* binding */ findArchivedCopies)
/* harmony export */ });
/* unused harmony export createIntranetFilter */
/* harmony import */ var node_dns__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40610);
/* harmony import */ var node_dns__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_dns__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77934);
/* harmony import */ var _checker_http_client_guard_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13547);
/* harmony import */ var _checker_http_dns_public_suffix_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27305);
/* harmony import */ var _checker_http_url_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28963);
/* harmony import */ var _sitemap_context_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1064);
/* harmony import */ var _util_data_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(12122);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70017);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(43328);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94334);











/** DNS-based proxies resolve every public name to an address in 198.18.0.0/15. */
const proxyPlaceholder = /^198\.1[89]\./;
const waybackMachine = /(?:^|\.)archive\.org$/;
/** Whether `url` appears public, without a DNS lookup, and so may be sent to a third party. */
function isPublicUrl(url, settings) {
    const needsHeader = Object.keys((0,_checker_http_url_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .getSecretHeaders */ .nq)(url, settings)).length > 0;
    if (needsHeader || (0,_keys_js__WEBPACK_IMPORTED_MODULE_6__/* .hasCredentials */ .Lk)(url.href))
        return false;
    const literal = (0,_checker_http_url_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .getIpLiteral */ .l_)(url);
    if (literal !== undefined)
        return !(0,_checker_http_url_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .isPrivateAddress */ .C0)(literal);
    return (0,_checker_http_dns_public_suffix_js__WEBPACK_IMPORTED_MODULE_3__/* .hasPublicSuffix */ .F)(url.hostname);
}
/**
 * Creates a predicate for intranet pages with public host names, which may be sent only to an
 * intranet archive. If private addresses are never requested, no such page can be reported dead.
 */
function createIntranetFilter(archive, settings, environment) {
    const findPrivateAddresses = createPrivateAddressFinder(environment);
    return async (page) => {
        if (!(0,_checker_http_url_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .allowsPrivateAddress */ ._9)(page, settings))
            return false;
        const pageAddresses = await findPrivateAddresses(page);
        if (pageAddresses === 'unknown')
            return true;
        if (pageAddresses.length === 0)
            return false;
        const archiveAddresses = await findPrivateAddresses(archive);
        if (archiveAddresses === 'unknown' || archiveAddresses.length === 0)
            return true;
        // The Wayback Machine is public, so a private address for it is a gateway to all public hosts.
        const sharesGateway = pageAddresses.every((address) => archiveAddresses.includes(address));
        return waybackMachine.test(archive.hostname) && !sharesGateway;
    };
}
function createPrivateAddressFinder(environment) {
    const selectProxy = (0,_checker_http_client_guard_js__WEBPACK_IMPORTED_MODULE_2__/* .createProxySelector */ .r)(environment.variables);
    const byHost = new Map();
    let onlyProxyResolves = false;
    async function getAddresses(url) {
        const literal = (0,_checker_http_url_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .getIpLiteral */ .l_)(url);
        if (literal !== undefined)
            return [literal];
        if (!selectProxy(url))
            return lookupAddresses(url.hostname, environment);
        // Behind a proxy there may be no DNS server, and each lookup takes seconds to fail.
        const found = onlyProxyResolves ? 'unknown' : await lookupAddresses(url.hostname, environment);
        onlyProxyResolves = found === 'unknown';
        return found === 'unknown' ? [] : found;
    }
    return async (url) => {
        const found = byHost.get(url.hostname) ?? (await getAddresses(url));
        byHost.set(url.hostname, found);
        if (found === 'unknown')
            return found;
        return found.filter((address) => (0,_checker_http_url_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .isPrivateAddress */ .C0)(address) && !proxyPlaceholder.test(address));
    };
}
function lookupAddresses(hostname, { lookup = (node_dns__WEBPACK_IMPORTED_MODULE_0___default().lookup) }) {
    return new Promise((resolve) => {
        lookup(hostname, { all: true }, (error, found) => {
            if (error)
                resolve((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .getErrorCode */ .E2)(error) === 'ENOTFOUND' ? [] : 'unknown');
            else
                resolve(typeof found === 'string' ? [found] : found.map(({ address }) => address));
        });
    });
}
const maxBytes = 256 * 1024;
const maxCopyUrlLength = 4096;
const waybackOrigin = 'https://web.archive.org';
/** The Internet Archive limits clients of its index to 24 requests a minute. */
const indexIntervalMs = 60_000 / 24;
const availabilitySchema = valibot__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({
    archived_snapshots: valibot__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({
        closest: valibot__WEBPACK_IMPORTED_MODULE_8__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({ url: valibot__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP(), status: valibot__WEBPACK_IMPORTED_MODULE_8__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_8__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_8__/* .unknown */ .L5J(), valibot__WEBPACK_IMPORTED_MODULE_8__/* .transform */ .pdi(String))) })),
    }),
});
/** Returns a function that finds the copy of `page` from around the last success of `link`, or else the latest. Call it serially. */
function createArchiveClient(web, archiveUrl, { clock, signal }) {
    let nextIndexTime = 0;
    async function fetchIndex(url) {
        if (!url.startsWith(`${waybackOrigin}/`))
            return web.fetch(url, { maxBytes });
        if (nextIndexTime > clock.now())
            await clock.sleep(nextIndexTime - clock.now(), signal);
        // A retry would exceed the rate, and a 429 requires a pause longer than the lookup time limit.
        const result = await web.fetch(url, { maxBytes, finalStatuses: [429, 500, 502, 503, 504] });
        nextIndexTime = clock.now() + indexIntervalMs;
        return result;
    }
    return (page, link) => findCopy({ web, archiveUrl, fetchIndex }, page, link);
}
async function findCopy({ web, archiveUrl, fetchIndex }, page, link) {
    const date = link?.lastSuccess;
    const { availability, captures } = getEndpoints(archiveUrl);
    const day = date === undefined ? undefined : (0,_history_js__WEBPACK_IMPORTED_MODULE_9__/* .getIsoDay */ .Oh)(date).replaceAll('-', '');
    // The nearest capture of a replaced page may show the replacement.
    const isTooRecent = (copy) => link?.isReplaced === true &&
        day !== undefined &&
        (/\/(\d{8})\d{6}\//.exec(copy)?.[1] ?? '') > day;
    const availabilityUrl = appendQuery(availability, { url: page, timestamp: day });
    const availabilityResult = await web.fetch(availabilityUrl, { maxBytes });
    if (isRejected(availabilityResult))
        return 'unavailable';
    const closest = parseJsonResponse(availabilityResult, availabilitySchema)?.archived_snapshots
        .closest;
    const copy = (closest?.status ?? '200') === '200' ? sanitizeCopyUrl(closest?.url) : undefined;
    if (copy !== undefined && !isTooRecent(copy))
        return { copy };
    // The availability API often misses pages that are in the capture index.
    const query = { url: page, output: 'json', fl: 'timestamp,original', filter: 'statuscode:200' };
    const index = await fetchIndex(appendQuery(new URL('cdx/search/cdx', captures), { ...query, to: day, limit: '-1' }));
    if (index.response?.status === 429)
        return 'unavailable';
    const rows = parseJsonResponse(index, valibot__WEBPACK_IMPORTED_MODULE_8__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_8__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP())));
    if (!rows) {
        const replayed = await findCopyByReplay(web, new URL(`web/${day ? `${day}/` : ''}${page}`, captures));
        if (typeof replayed === 'object' && isTooRecent(replayed.copy))
            return 'none';
        // Only the index can confirm that there is no copy. A self-hosted archive may have no index.
        return replayed === 'none' && isDown(index) ? 'unavailable' : replayed;
    }
    const [timestamp = '', original = page] = rows.at(-1) ?? [];
    return parseCaptureUrl(`${captures.href}web/${timestamp}/${original}`);
}
function isDown({ response }) {
    return !response || response.status >= 500;
}
function isRejected(result) {
    return isDown(result) || [401, 403, 429].includes(result.response?.status ?? 0);
}
/** `archiveUrl` is an archive's base URL, or the full URL of its availability API. */
function getEndpoints(archiveUrl) {
    const configuredUrl = new URL(archiveUrl);
    const basePath = configuredUrl.pathname.replace(/(?:\/wayback)?\/available\/?$|\/$/, '');
    const base = new URL(`${configuredUrl.origin}${basePath}/`);
    return {
        availability: /\/available\/?$/.test(configuredUrl.pathname)
            ? configuredUrl
            : new URL('wayback/available', base),
        captures: configuredUrl.host === 'archive.org' ? new URL(waybackOrigin) : base,
    };
}
/** Requests `replayUrl`, which redirects to the nearest capture and returns the captured status. */
async function findCopyByReplay(web, replayUrl) {
    const { response } = await web.fetch(replayUrl.href, { maxBytes, shouldKeepBody: () => false });
    return response?.status === 200 ? parseCaptureUrl(response.url) : 'none';
}
function parseCaptureUrl(url) {
    const copy = /\/web\/\d{14}\//.test(url) ? sanitizeCopyUrl(url) : undefined;
    return copy === undefined ? 'none' : { copy };
}
/** Returns the normalized `rawUrl` if it is safe to link to in a report. */
function sanitizeCopyUrl(rawUrl = '') {
    const url = rawUrl.length > maxCopyUrlLength ? undefined : (0,_sitemap_context_js__WEBPACK_IMPORTED_MODULE_5__/* .parseWebUrl */ .BD)(rawUrl);
    return url && !url.username && !url.password ? url.href : undefined;
}
function appendQuery(endpoint, query) {
    const url = new URL(endpoint);
    for (const [name, value] of Object.entries(query)) {
        if (value !== undefined)
            url.searchParams.set(name, value);
    }
    return url.href;
}
function parseJsonResponse({ response }, schema) {
    if (response?.status !== 200)
        return undefined;
    // Under load the archive returns 200 with an HTML page or an empty body.
    const result = valibot__WEBPACK_IMPORTED_MODULE_8__/* .safeParse */ .xLC(schema, (0,_util_data_js__WEBPACK_IMPORTED_MODULE_10__/* .parseJson */ .qF)(response.body.toString('utf8')));
    return result.success ? result.output : undefined;
}
const maxLookupCount = 30;
const lookupTimeoutMs = 30_000;
/** Finds archived copies of the `dead` URLs, within `maxLookupCount` and `lookupTimeoutMs`. */
async function findArchivedCopies(dead, context) {
    const { settings, environment, historySession } = context;
    const copies = new Map();
    if (settings.archiveUrl === undefined)
        return copies;
    for (const { url } of dead) {
        const cachedCopy = historySession?.getArchivedCopy(url);
        if (cachedCopy !== undefined)
            copies.set(url, cachedCopy);
    }
    // Never send a repository's private URLs to the archive.
    const maySend = (url) => settings.archivesUnseenUrls || historySession?.hasPublicSuccess(url) === true;
    const pendingLinks = dead.filter(({ url }) => !copies.has(url) && URL.canParse(url) && maySend(url));
    if (pendingLinks.length === 0 || settings.offline || environment.signal?.aborted)
        return copies;
    for await (const [{ links }, copy] of searchArchive(pendingLinks, settings.archiveUrl, context)) {
        for (const { url } of links) {
            const copyUrl = copy.replace(/#.*/, '') + new URL(url).hash;
            copies.set(url, copyUrl);
            historySession?.setArchivedCopy(url, copyUrl);
        }
    }
    return copies;
}
/** Looks up pages serially, and stops at the first archive failure or at the timeout. */
async function* searchArchive(links, archiveUrl, { settings, environment, web }) {
    const pages = groupByPage(links.filter(({ url }) => isPublicUrl(new URL(url), settings)));
    const isIntranetPage = createIntranetFilter(new URL(archiveUrl), settings, environment);
    const deadline = AbortSignal.timeout(lookupTimeoutMs);
    const findCopy = createArchiveClient(web, archiveUrl, environment);
    async function lookupPage({ page, links }) {
        if (await isIntranetPage(page))
            return 'none';
        return findCopy(page.href, links.find((link) => link.lastSuccess !== undefined));
    }
    const timeout = (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(deadline, 'abort').then(() => 'unavailable');
    for (const page of selectDailyBatch(pages, environment.clock.now())) {
        const result = await Promise.race([lookupPage(page), timeout]);
        if (result === 'unavailable') {
            environment.log.info('Archive lookups stopped at a failure or at their time limit, so some dead links have no copy.');
            return;
        }
        if (result !== 'none')
            yield [page, result.copy];
    }
}
function groupByPage(links) {
    const byPage = Map.groupBy(links, ({ url }) => new URL(url).href.replace(/#.*/s, ''));
    return Array.from(byPage, ([href, group]) => ({ page: new URL(href), links: group }));
}
/**
 * Selects today's `pages`. The offset rotates daily, so pages with no copy cannot starve the rest.
 */
function selectDailyBatch(pages, now) {
    if (pages.length <= maxLookupCount)
        return pages;
    const goldenRatio = (1 + Math.sqrt(5)) / 2;
    // Multiples of the golden ratio spread evenly for any interval between runs, unlike a fixed step.
    const start = Math.floor(((Math.floor(now / _history_js__WEBPACK_IMPORTED_MODULE_9__/* .dayMs */ .LP) * goldenRatio) % 1) * pages.length);
    return [...pages.slice(start), ...pages.slice(0, start)].slice(0, maxLookupCount);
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