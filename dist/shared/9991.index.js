"use strict";
exports.id = 9991;
exports.ids = [9991];
exports.modules = {

/***/ 29099:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SD: () => (/* binding */ createInterner),
/* harmony export */   bI: () => (/* binding */ RenderedPage),
/* harmony export */   ex: () => (/* binding */ getPageAnchors),
/* harmony export */   v3: () => (/* binding */ noPosition)
/* harmony export */ });
/* harmony import */ var entities_decode__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81161);
/* harmony import */ var _checker_local_anchors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1029);
/* harmony import */ var _extract_html_tokenizer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43410);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95861);




function createInterner() {
    const copies = new Map();
    return (text) => {
        let copy = copies.get(text);
        if (copy === undefined)
            copies.set((copy = Buffer.from(text).toString()), copy);
        return copy;
    };
}
/** Their text is not the page's own. A `nav` repeats the titles of other pages. */
const nonContentElements = new Set(['script', 'style', 'title', 'nav', 'button']);
const urlAttributes = new Map([
    ...['a', 'area', 'link'].map((name) => [name, 'href']),
    ...['img', 'source', 'video', 'audio', 'iframe', 'embed', 'script'].map((name) => [name, 'src']),
]);
/** The position of a link that is not in the page's own text. */
const noPosition = -1;
const fieldsPerLink = 3;
/** The words, links and ids of a built page. It is compact, since a whole site is kept in memory. */
class RenderedPage {
    location;
    intern;
    words;
    ids = [];
    /** The letters of each heading without an id, to which a script may add one. */
    headingsWithoutId = [];
    hrefs = [];
    /** The URLs of its style sheets and scripts. */
    assets = [];
    hasScripts = false;
    /** Its `<base href>`. */
    base;
    canonical;
    linkFields;
    titles = new Map();
    /** `location` is a file of the build directory, or a URL. */
    constructor(location, html, intern) {
        this.location = location;
        this.intern = intern;
        const words = [];
        const fields = [];
        let skipped;
        let openLink;
        let heading;
        let textStart = 0;
        let text = '';
        const flushText = () => {
            if (heading !== undefined)
                heading += text;
            if (text !== '')
                (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .readWords */ .ux)((0,entities_decode__WEBPACK_IMPORTED_MODULE_3__/* .decodeHTML */ .Gz)(text), (hash) => words.push(hash));
            text = '';
        };
        const readMarkup = (markup) => {
            if (!skipped)
                text += html.slice(textStart, markup.start);
            textStart = markup.end;
            // React separates adjacent text nodes with comments.
            if (markup.type === 'comment')
                return;
            flushText();
            const name = markup.name.toLowerCase();
            const isOpen = markup.type === 'open';
            if (skipped?.name === name)
                skipped.depth += isOpen ? 1 : -1;
            else if (isOpen && !markup.selfClosing && nonContentElements.has(name))
                skipped ??= { name, depth: 1 };
            if (skipped?.depth === 0)
                skipped = undefined;
            if (/^h[1-6]$/.test(name)) {
                if (heading)
                    this.headingsWithoutId.push(intern((0,_checker_local_anchors_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeAnchorId */ .QD)((0,entities_decode__WEBPACK_IMPORTED_MODULE_3__/* .decodeHTML */ .Gz)(heading))));
                heading = isOpen && !(0,_extract_html_tokenizer_js__WEBPACK_IMPORTED_MODULE_1__/* .getAttribute */ .D$)(markup, 'id') ? '' : undefined;
            }
            if (name === 'a' && openLink !== undefined) {
                fields[openLink + 1] = words.length;
                openLink = undefined;
            }
            const href = isOpen ? this.readTag(markup, name) : undefined;
            if (href === undefined)
                return;
            if (name === 'a' && !skipped)
                openLink = fields.length;
            const position = skipped ? noPosition : words.length;
            const title = isOpen && !skipped && (0,_extract_html_tokenizer_js__WEBPACK_IMPORTED_MODULE_1__/* .getAttribute */ .D$)(markup, 'title')?.value;
            if (title)
                this.titles.set(this.hrefs.length, intern(title));
            this.hrefs.push(href);
            fields.push(position, position, markup.start);
        };
        (0,_extract_html_tokenizer_js__WEBPACK_IMPORTED_MODULE_1__/* .readHtml */ .y8)(html, 0, readMarkup);
        if (!skipped)
            text += html.slice(textStart);
        flushText();
        this.words = Int32Array.from(words);
        this.linkFields = Int32Array.from(fields);
    }
    getLink(index) {
        const first = index * fieldsPerLink;
        const fields = this.linkFields;
        const [start = 0, end = 0, offset = 0] = [fields[first], fields[first + 1], fields[first + 2]];
        return { href: this.hrefs[index] ?? '', title: this.titles.get(index), start, end, offset };
    }
    /** Records the ids and metadata of `tag`. Returns the URL that it links to or loads, if any. */
    readTag(tag, name) {
        if (name === 'script')
            this.hasScripts = true;
        if (tag.attributes.length === 0)
            return undefined;
        for (const id of (0,_extract_html_tokenizer_js__WEBPACK_IMPORTED_MODULE_1__/* .getTagIds */ .R0)(tag))
            this.ids.push(this.intern(id));
        const attribute = name === 'base' ? 'href' : urlAttributes.get(name);
        const value = attribute && (0,_extract_html_tokenizer_js__WEBPACK_IMPORTED_MODULE_1__/* .getAttribute */ .D$)(tag, attribute)?.value.trim();
        if (value === undefined || value.startsWith('data:'))
            return undefined;
        const url = this.intern(value);
        const rel = name === 'link' ? (0,_extract_html_tokenizer_js__WEBPACK_IMPORTED_MODULE_1__/* .getAttribute */ .D$)(tag, 'rel')?.value.toLowerCase() : undefined;
        if (name === 'base')
            this.base ??= url;
        if (rel === 'canonical')
            this.canonical ??= url;
        const isAsset = name === 'script' || rel?.includes('stylesheet') === true;
        if (isAsset)
            this.assets.push(url);
        return isAsset || (name !== 'base' && name !== 'link') ? url : undefined;
    }
}
/** A page with scripts and fewer words than this may be rendered in the browser. */
const maxAppShellWordCount = 5;
/** Returns the anchors of `page`. Every fragment is unverified if `page` is undefined. */
function getPageAnchors(page) {
    const ids = new Set(page?.ids);
    const hasRouter = page?.hasScripts === true && !page.ids.some((id) => id.includes('/'));
    const isScripted = (fragment) => !page ||
        // `#tag/name` is either a script's route or a misspelled id.
        (hasRouter && fragment.includes('/')) ||
        (page.hasScripts &&
            (page.words.length < maxAppShellWordCount ||
                page.headingsWithoutId.includes((0,_checker_local_anchors_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeAnchorId */ .QD)(fragment))));
    return {
        ids,
        // Scripts handle `#/route`, `#!state`, `#key=value` and the prefix that a sanitizer adds.
        accepts: (fragment) => (page?.hasScripts === true && /^[!/]|=/.test(fragment)) ||
            ids.has(`user-content-${fragment}`),
        getUnverifiedReason: (fragment) => isScripted(fragment) ? { code: 'anchors-scripted' } : undefined,
    };
}


/***/ }),

/***/ 95861:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xb: () => (/* binding */ shingleLength),
/* harmony export */   jt: () => (/* binding */ measureCoverage),
/* harmony export */   mX: () => (/* binding */ hashWords),
/* harmony export */   ux: () => (/* binding */ readWords)
/* harmony export */ });
// Text as a sequence of word hashes, in which a source file and its rendered page can be compared.
/** Scripts without spaces have one word for each character. */
const word = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{N}\p{M}])+/gu;
const asciiWord = /[a-z\d]+/gi;
/** The number of consecutive words in a shingle. */
const shingleLength = 3;
/** Calls `onWord` with the case-insensitive hash and the offset of each word in `text`. */
function readWords(text, onWord) {
    for (const match of text.matchAll(/[\u0080-\uffff]/.test(text) ? word : asciiWord)) {
        const letters = match[0].toLowerCase();
        let hash = 0x811c9dc5;
        for (let index = 0; index < letters.length; index++) {
            hash = Math.imul(hash ^ letters.charCodeAt(index), 0x01000193);
        }
        onWord(hash, match.index);
    }
}
/** Hashes `length` words from `start`. The result is a small integer, which V8 does not box. */
function hashWords(words, start, length = shingleLength) {
    let hash = length;
    for (let index = start; index < start + length; index++) {
        hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) ^ (words[index] ?? 0);
    }
    return hash >> 1;
}
/** Returns the share of `shingles` that occur in `words`, from 0 to 1. */
function measureCoverage(shingles, words) {
    const found = new Set();
    for (let start = 0; start + shingleLength <= words.length; start++) {
        const shingle = hashWords(words, start);
        if (shingles.has(shingle))
            found.add(shingle);
    }
    return found.size / Math.max(shingles.size, 1);
}


/***/ }),

/***/ 39991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openBuildDirectory: () => (/* binding */ openBuildDirectory),
  verifyInBuild: () => (/* binding */ verifyInBuild),
  verifyOnDeployedSites: () => (/* binding */ verifyOnDeployedSites)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/checker/local/check-target.ts
var check_target = __webpack_require__(38861);
// EXTERNAL MODULE: ./src/config/directories.ts
var directories = __webpack_require__(63873);
// EXTERNAL MODULE: ./src/extract/document.ts
var extract_document = __webpack_require__(89480);
// EXTERNAL MODULE: ./src/extract/limits.ts
var limits = __webpack_require__(69513);
// EXTERNAL MODULE: ./src/repo/tree.ts
var repo_tree = __webpack_require__(52990);
// EXTERNAL MODULE: ./src/repo/work-tree.ts
var work_tree = __webpack_require__(45536);
// EXTERNAL MODULE: ./src/resolve/absolute-url.ts
var absolute_url = __webpack_require__(6279);
// EXTERNAL MODULE: ./src/resolve/directory-site.ts
var directory_site = __webpack_require__(6635);
// EXTERNAL MODULE: ./src/resolve/routes/targets.ts
var targets = __webpack_require__(16397);
// EXTERNAL MODULE: ./src/resolve/url.ts
var resolve_url = __webpack_require__(75761);
// EXTERNAL MODULE: ./src/sitemap/context.ts
var context = __webpack_require__(1064);
// EXTERNAL MODULE: ./src/util/encoding.ts
var encoding = __webpack_require__(42195);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/file-system.ts
var file_system = __webpack_require__(29648);
// EXTERNAL MODULE: ./src/util/memoize.ts
var memoize = __webpack_require__(28692);
// EXTERNAL MODULE: ./src/built-site/rendered-page.ts
var rendered_page = __webpack_require__(29099);
// EXTERNAL MODULE: ./src/built-site/words.ts
var built_site_words = __webpack_require__(95861);
;// CONCATENATED MODULE: ./src/built-site/build-directory.ts



















const placeholderOrigin = 'https://site.invalid';
/** The shingles of a source that are searched for. */
const maxProbeCount = 24;
/** A shingle on more pages than this does not identify one. */
const maxPagesPerProbe = 50;
const maxSearchResultCount = 10;
/** A site's build output on disk, resolved as a static host would serve it. */
class BuildDirectory {
    location;
    context;
    kind = 'build-directory';
    /** By file. Unreadable files are absent. */
    pages = new Map();
    tree;
    /** The directory's path in `tree`. */
    root;
    isInRepository;
    files;
    siteUrl = new URL(placeholderOrigin);
    resolver;
    /** Throws a UsageError unless `location` is a directory with HTML files. */
    constructor(location, context) {
        this.location = location;
        this.context = context;
        const { root, workingDirectory, formatOption } = context.settings;
        const label = formatOption('buildDirectory', location);
        const absolute = external_node_path_default().resolve(workingDirectory, location);
        (0,directories/* assertStaysInCheckout */.m0)(absolute, label, workingDirectory, root);
        if (!(0,file_system/* statIfExists */.oL)(absolute)?.isDirectory()) {
            throw new errors/* UsageError */.eb(`${label}: there is no such directory. Build the site first.`);
        }
        const treePath = (0,repo_tree/* toTreePath */.Xe)(root, external_node_fs_default().realpathSync(absolute));
        this.isInRepository = treePath !== undefined;
        this.tree = this.isInRepository ? context.disk : (0,work_tree/* openDiskTree */.M)(absolute);
        this.root = treePath ?? '';
        this.files = this.tree
            .listFilesUnder(this.root)
            .filter((file) => (0,extract_document/* getDocumentFormat */.jV)(file) === 'html');
        if (this.files.length === 0) {
            throw new errors/* UsageError */.eb(`${label}: the directory has no HTML file. Build the site first.`);
        }
    }
    /** Reads every page. Returns false if `shouldContinue` stopped it. */
    async readPages(shouldContinue) {
        const intern = (0,rendered_page/* createInterner */.SD)();
        for (const file of this.files) {
            if (!(await shouldContinue()))
                return false;
            const html = this.readHtml(file);
            if (html !== undefined)
                this.pages.set(file, new rendered_page/* RenderedPage */.bI(file, html, intern));
        }
        this.siteUrl = this.inferSiteUrl();
        return true;
    }
    readHtml(file) {
        try {
            return (0,encoding/* decodeText */.g7)(this.tree.read(file, limits/* maxDocumentBytes */.VR)).text;
        }
        catch {
            return undefined;
        }
    }
    /** Whether `file`, a path in the repository, is build output. */
    containsFile(file) {
        return this.isInRepository && this.root !== '' && (0,repo_tree/* isWithin */.UO)(this.root, file);
    }
    /** The path of `page` for a finding. */
    getDisplayPath(page) {
        return this.isInRepository ? page.location : external_node_path_default().posix.join(this.location, page.location);
    }
    loadPage(route) {
        const stem = (0,repo_tree/* joinPath */.uJ)(this.root, (0,resolve_url/* percentDecode */.YZ)(route));
        const [file, index] = [`${stem}.html`, (0,repo_tree/* joinPath */.uJ)(stem, 'index.html')];
        const candidates = route.endsWith('/') ? [index, file] : [stem, file, index];
        return Promise.resolve(candidates.map((each) => this.pages.get(each)).find(Boolean));
    }
    listRoutes() {
        return Promise.resolve([...this.pages.keys()].map((file) => this.getRoute(file)));
    }
    searchPages(sources) {
        const getProbes = ({ shingles }) => [...shingles].filter((_, index) => index % Math.ceil(shingles.size / maxProbeCount) === 0);
        const pagesByProbe = new Map(sources.flatMap(getProbes).map((probe) => [probe, new Set()]));
        for (const page of sources.length > 0 ? this.pages.values() : []) {
            for (let start = 0; start + built_site_words/* shingleLength */.Xb <= page.words.length; start++) {
                const pages = pagesByProbe.get((0,built_site_words/* hashWords */.mX)(page.words, start));
                if (pages && pages.size < maxPagesPerProbe)
                    pages.add(page);
            }
        }
        const rankPages = (source) => {
            const hits = getProbes(source).flatMap((probe) => [...(pagesByProbe.get(probe) ?? [])]);
            return [...Map.groupBy(hits, (page) => page)]
                .sort(([, left], [, right]) => right.length - left.length)
                .slice(0, maxSearchResultCount)
                .map(([page]) => page);
        };
        return new Map(sources.map((source) => [source, rankPages(source)]));
    }
    getBaseUrl = (0,memoize/* memoize */.Bj)((page) => {
        const url = new URL(`.${this.getRoute(page.location)}`, this.siteUrl);
        return (0,context/* parseWebUrl */.BD)(page.base ?? '', url.href) ?? url;
    });
    async checkLink(href, page) {
        const url = (0,context/* parseWebUrl */.BD)(href, this.getBaseUrl(page).href);
        if (url && url.host !== this.siteUrl.host)
            return this.context.checkWebUrl(url.href);
        return this.checkInternalLink(href, page)?.verdict;
    }
    /** Checks `href` if it stays on the site. `url` is its absolute URL. */
    checkInternalLink(href, page) {
        const base = this.getBaseUrl(page).href;
        const url = (0,context/* parseWebUrl */.BD)(href, base);
        if (url?.host !== this.siteUrl.host)
            return undefined;
        const verdict = this.checkUrl(url.href);
        // A host may serve `a/index.html` at `/a`, where relative links start one directory higher.
        const isServedWithoutSlash = verdict?.kind === 'broken' && base.endsWith('/') && /\/[^/.]+$/.test(page.canonical ?? '');
        const other = isServedWithoutSlash && this.checkUrl(new URL(href, base.slice(0, -1)).href);
        return { url: url.href, verdict: other && other.kind === 'ok' ? other : verdict };
    }
    checkUrl = (0,memoize/* memoize */.Bj)((href) => {
        const url = new URL(href);
        this.resolver ??= new directory_site/* DirectorySite */.n(this.tree, { getAnchors: this.getAnchors }, { root: this.root, siteUrl: this.siteUrl, markdownExtensions: [] });
        const link = { file: (0,repo_tree/* joinPath */.uJ)(this.root, 'index.html'), url: url.pathname + url.hash };
        const target = this.resolver.resolve(link);
        if ((0,absolute_url/* getRouteUnderUrl */.zi)(this.siteUrl, url) === undefined) {
            // Another site may be served there, unless the link only lacks the base path.
            if (target.kind !== 'local' || url.pathname === '/')
                return undefined;
            const params = { path: url.pathname, base: this.siteUrl.pathname };
            return {
                kind: 'broken',
                reason: 'missing-file',
                cause: { code: 'outside-base-path', params },
            };
        }
        // A redirect to another host.
        return target.kind === 'web' ? { kind: 'ok' } : (0,check_target/* checkLocal */.wY)(target, link.url);
    });
    getAnchors = (0,memoize/* memoize */.Bj)((file) => (0,rendered_page/* getPageAnchors */.ex)(this.pages.get(file)));
    getRoute(file) {
        return (0,resolve_url/* encodePath */.O0)(`/${(0,targets/* getPathWithin */.l3)(this.root, file) ?? file}`).replace(/\/index\.html$/, '/');
    }
    /**
     * A flag such as `--baseURL` overrides the config, so the base path is taken from the URLs of the
     * build's own assets, if they start with `/`.
     */
    inferSiteUrl() {
        const home = this.pages.get((0,repo_tree/* joinPath */.uJ)(this.root, 'index.html'));
        const url = (0,context/* parseWebUrl */.BD)(this.context.siteUrl ?? home?.canonical ?? '', placeholderOrigin) ?? this.siteUrl;
        const assets = new Set([...this.pages.values()].flatMap((page) => page.assets));
        const basePaths = [...assets].flatMap((asset) => {
            const { path: assetPath } = (0,resolve_url/* splitUrl */.iM)(asset);
            if (!/^\/(?!\/)/.test(assetPath))
                return [];
            const slash = [...assetPath.matchAll(/\//g)].find(({ index }) => this.tree.hasFile((0,repo_tree/* joinPath */.uJ)(this.root, (0,resolve_url/* percentDecode */.YZ)(assetPath.slice(index)))));
            return slash ? assetPath.slice(0, slash.index + 1) : [];
        });
        const configuredPath = url.pathname.replace(/\/?(?:index\.html)?$/, '/');
        return new URL(url.origin + ((0,context/* findMostFrequent */.N1)(basePaths) ?? configuredPath));
    }
}

// EXTERNAL MODULE: ./src/checker/local/anchors.ts
var local_anchors = __webpack_require__(1029);
;// CONCATENATED MODULE: ./src/built-site/match-links.ts



/**
 * How an href relates to a source URL, strongest first. The surrounding text alone does not
 * identify a link, since its URL may have been edited after the build.
 *
 * - `verbatim`: they are equal.
 * - `derived`: they differ as a source path and its route do.
 * - `label`: the URL is a label or a template, and the href ends with its words.
 * - `renamed`: the href has the words of the URL's path, in another directory or with a hash.
 * - `path`: the path is `derived`, and the fragment differs.
 * - `position`: only the surrounding text matches, as for a label with an unrelated target.
 */
const relations = ['verbatim', 'derived', 'label', 'renamed', 'path', 'position'];
/** The words compared on each side of a link. */
const maxContextLength = 8;
/** The equal words required on each side for the relation `position`. */
const minContextLength = 2;
/** The candidates taken for each key, which bounds the time for a page of repeated text. */
const maxCandidateCount = 100;
/** The best of those, whose URLs are compared. */
const maxComparedCount = 20;
const pageExtension = /\.(?:html?|mdx?|markdown|mdoc|rst|adoc|ipynb|qmd|rmd)$/i;
const templateExpression = /\{\{[^{}]*\}\}|\{%[^{}]*%\}|\$\{[^{}]*\}|<%[^<>]*%>|^\{[^{}]*\}$/g;
/** Splits `path` into the segments that a source path and its route have in common. */
function getRouteSegments(path) {
    return (0,resolve_url/* percentDecode */.YZ)(path)
        .replace(pageExtension, '')
        .replace(/(?:^|\/)(?:_?index|readme)\/?$/i, '')
        .split('/')
        .filter((segment) => segment !== '' && segment !== '.');
}
function isIndexFile(file) {
    return /(?:^|\/)(?:_?index|readme)\.\w+$/i.test(file);
}
/** Removes the number or date by which a source file is sorted. */
function stripSortPrefix(segment) {
    return segment.replace(/^(?:\d+[-_. ])+(?=\D)/, '');
}
const getRouteKey = ({ pathname }) => getRouteSegments(pathname).map(stripSortPrefix).join('/');
/** Returns the lower-case words of `text`, each between spaces. */
const joinWords = (text) => ['', ...(text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []), ''].join(' ');
/** Returns the URL that the relative links of `file` would start from if it were served as a file. */
function getFileBase(file, pageUrl) {
    const path = pageUrl.pathname.replace(/\/(?:index\.html?)?$/, '');
    const url = new URL(pageUrl);
    url.pathname = isIndexFile(file) && !pageExtension.test(path) ? `${path}/` : path;
    return url;
}
/** Whether `rendered` is the route of the source path `path`, which is in `file`. */
function isRouteOfPath(rendered, path, file, pageUrl) {
    const renderedKey = getRouteKey(rendered);
    return (path === '' ? [pageUrl] : [pageUrl, getFileBase(file, pageUrl)]).some((base) => {
        const expected = URL.parse(path, base.href);
        if (expected?.origin !== rendered.origin)
            return false;
        const key = getRouteKey(expected);
        // A generator may add its base path or a locale.
        return key === renderedKey || (path.startsWith('/') && renderedKey.endsWith(`/${key}`));
    });
}
/** Whether `id` is the cross-reference `name`, normalized or qualified. */
function isIdOfName(id, name) {
    return name !== '' && id !== '' && (joinWords(id) === joinWords(name) || id.endsWith(`.${name}`));
}
function getRelation(link, { href, title = '' }, pageUrl) {
    if ((0,resolve_url/* percentDecode */.YZ)(href) === (0,resolve_url/* percentDecode */.YZ)(link.url))
        return 'verbatim';
    const rendered = URL.parse(href, pageUrl.href);
    if (!rendered)
        return undefined;
    const url = link.url.replace(templateExpression, '');
    const isLabel = link.form === 'name' || link.form === 'template' || url !== link.url;
    // A label may start with the name of its project.
    const { path, hash } = (0,resolve_url/* splitUrl */.iM)(link.form === 'name' ? url.replace(/^[\w.+-]+:/, '') : url);
    const fragment = (0,resolve_url/* percentDecode */.YZ)(hash.slice(1));
    const renderedFragment = (0,resolve_url/* percentDecode */.YZ)(rendered.hash.slice(1));
    const isSamePath = url !== '' && isRouteOfPath(rendered, path, link.file, pageUrl);
    if (isSamePath && fragment === renderedFragment)
        return 'derived';
    const names = getRouteSegments(path)
        .filter((segment) => segment !== '..')
        .map(stripSortPrefix);
    const renderedWords = joinWords(`${getRouteKey(rendered)} ${renderedFragment}`);
    if (isLabel && url !== '' && renderedWords.endsWith(joinWords([...names, fragment].join(' '))))
        return 'label';
    if (isSamePath)
        return 'path';
    const name = path === '' ? fragment : (0,resolve_url/* percentDecode */.YZ)(url);
    if (isIdOfName(renderedFragment, name) || title.endsWith(`.${name}`))
        return 'label';
    const isRenamed = names.length > 0 &&
        (hash === '' ? isLabel || rendered.hash === '' : isIdOfName(renderedFragment, fragment)) &&
        names.every((name) => renderedWords.includes(joinWords(name.replace(/\.\w+$/, ''))));
    return isRenamed ? 'renamed' : undefined;
}
/** Matches the links of `source` with those of `page`, by their URLs, their text and their order. */
class LinkMatcher {
    source;
    page;
    pageUrl;
    /** Link indexes by the last word of the href, and by the hash of two words next to the link's start or end. */
    candidates = new Map();
    matched = new Set();
    /** `pageUrl` is the URL that the page's relative links start from. */
    constructor(source, page, pageUrl) {
        this.source = source;
        this.page = page;
        this.pageUrl = pageUrl;
        for (const index of page.hrefs.keys()) {
            const { href, start, end } = page.getLink(index);
            if (start === rendered_page/* noPosition */.v3)
                continue;
            const keys = [start, end].flatMap((position) => getContextKeys(page.words, position));
            for (const key of new Set([getUrlKey(href), ...keys])) {
                const indexes = this.candidates.get(key);
                if (!indexes)
                    this.candidates.set(key, [index]);
                else if (indexes.length < maxCandidateCount)
                    indexes.push(index);
            }
        }
    }
    /** Call it in source order. Returns undefined if the page has no such link. */
    matchLink(link) {
        const position = this.source.positions.get(link);
        if (position === undefined)
            return undefined;
        const keys = [getUrlKey(link.url), ...getContextKeys(this.source.words, position)];
        const ranked = [...new Set(keys.flatMap((key) => this.candidates.get(key) ?? []))]
            .map((index) => ({ index, ...this.measureContext(link, position, this.page.getLink(index)) }))
            .sort((left, right) => right.score - left.score || left.index - right.index);
        let best;
        let byPath;
        let byPosition;
        for (const { index, score, isExact } of ranked.slice(0, maxComparedCount)) {
            if (best && (score < best.score || best.rank === 0))
                break;
            const rendered = this.page.getLink(index);
            const { href } = rendered;
            const relation = getRelation(link, rendered, this.pageUrl);
            if (!relation && isExact && link.role === 'link' && link.form !== 'definition')
                byPosition ??= { href, relation: 'position' };
            if (!relation || (relation !== 'verbatim' && score === 0))
                continue;
            if (relation === 'path') {
                // A heading's permalink has the path of every link within the page.
                if (rendered.end > rendered.start)
                    byPath ??= { href, relation };
                continue;
            }
            const rank = relations.indexOf(relation) * 2 + Number(this.matched.has(index));
            if (!best || rank < best.rank)
                best = { href, relation, index, score, rank };
        }
        if (best)
            this.matched.add(best.index);
        return best ?? byPath ?? byPosition;
    }
    /**
     * Counts the equal words around the two links. It compares at the end of the link's text where
     * its syntax has the URL, and at either end too, since a build may supply the text.
     */
    measureContext({ form }, position, { start, end }) {
        const countEqual = (renderedPosition, step) => {
            let count = 0;
            for (let offset = Math.min(step, 0); count < maxContextLength; offset += step, count++) {
                const word = this.source.words[position + offset];
                if (word === undefined || word !== this.page.words[renderedPosition + offset])
                    break;
            }
            return count;
        };
        const side = /attribute|srcset|script|asciidoc/.test(form) ? start : end;
        const [before, after] = [countEqual(side, -1), countEqual(side, 1)];
        const nearby = Math.max(countEqual(start, -1), countEqual(end, -1)) +
            Math.max(countEqual(start, 1), countEqual(end, 1));
        // A link without text, such as a heading's permalink, may be next to any other.
        const isExact = end > start && Math.min(before, after) >= minContextLength;
        return { score: before + after + nearby, isExact };
    }
}
function getContextKeys(words, position) {
    return [-2, -1, 0].map((offset) => (0,built_site_words/* hashWords */.mX)(words, position + offset, 2));
}
function getUrlKey(url) {
    return (joinWords(getRouteSegments(url).at(-1) ?? '')
        .split(' ')
        .at(-2) ?? '');
}

;// CONCATENATED MODULE: ./src/built-site/built-site.ts
// A build directory and a deployed site, as one abstraction, and how a source's page is found in it.




/** The share of a source's shingles that its page must have, by how the page was found. */
const minCoverage = { route: 0.4, path: 0.6, text: 0.8 };
/** With fewer shingles, a text may be on a page by coincidence. */
const minSearchedShingleCount = 5;
const maxPathCandidateCount = 3;
/** Returns the segments of `path`, last first, without the differences of a file from its route. */
function getReversedSegments(path) {
    return getRouteSegments(path)
        .map((segment) => (0,local_anchors/* normalizeAnchorId */.QD)(stripSortPrefix(segment)))
        .reverse();
}
/** Finds routes by the end of a source file's path. */
class RouteIndex {
    routesBySuffix = new Map();
    constructor(routes) {
        for (const route of routes.toSorted((left, right) => left.length - right.length)) {
            const segments = getReversedSegments(route);
            for (const index of segments.keys()) {
                const suffix = segments.slice(0, index + 1).join('/');
                const known = this.routesBySuffix.get(suffix);
                if (!known)
                    this.routesBySuffix.set(suffix, [route]);
                else if (known.length < maxPathCandidateCount)
                    known.push(route);
            }
        }
    }
    /** Returns the routes that end as `file` does, with the length of the common end, longest first. */
    findRoutes(file) {
        const segments = getReversedSegments(file);
        const scores = new Map();
        for (let length = segments.length; length > 0; length--) {
            for (const route of this.routesBySuffix.get(segments.slice(0, length).join('/')) ?? []) {
                if (!scores.has(route))
                    scores.set(route, length);
            }
        }
        // Any file may be the home page.
        return [...[...scores].slice(0, maxPathCandidateCount), ['/', 0]];
    }
}
/** Returns the routes at which a known generator renders `file`, as a page or as an include. */
function listModelledRoutes(file, sites) {
    return sites.getMemberships(file).flatMap(({ site }) => {
        const own = site.getRoute(file);
        if (own !== undefined)
            return own;
        const includers = site.includes.getIncluders(file).slice(0, maxPathCandidateCount);
        return includers.flatMap((page) => site.getRoute(page) ?? []);
    });
}
/**
 * Finds the page of each of `sources`: by its modelled route, else by the end of its path, else by
 * its text. A page is accepted only if it has the source's text.
 */
async function findPages(sources, site, sites) {
    let routeIndex;
    async function matchByRoute(source) {
        const { file } = source.document;
        const tryRoutes = async (routes, threshold) => {
            let best;
            for (const [route, pathScore] of routes) {
                if (best && (pathScore < best.pathScore || best.coverage >= minCoverage.text))
                    break;
                const page = await site.loadPage(route);
                // A text shorter than one shingle identifies a page only at its modelled route.
                const hasShortText = pathScore === Infinity &&
                    source.shingles.size === 0 &&
                    source.words.length > 0 &&
                    source.words.every((word) => page?.words.includes(word));
                const coverage = hasShortText ? 1 : page ? (0,built_site_words/* measureCoverage */.jt)(source.shingles, page.words) : 0;
                if (page && coverage >= threshold && coverage > (best?.coverage ?? 0))
                    best = { source, page, coverage, pathScore };
            }
            return best;
        };
        const routes = listModelledRoutes(file, sites).map((route) => [
            route,
            Infinity,
        ]);
        const modelled = await tryRoutes(routes, minCoverage.route);
        if (modelled)
            return modelled;
        routeIndex ??= site.listRoutes().then((all) => new RouteIndex(all));
        return tryRoutes((await routeIndex).findRoutes(file), minCoverage.path);
    }
    const byRoute = await Promise.all(sources.map(matchByRoute));
    // A README that a build copies into another page is still read on GitHub.
    const unmatched = sources.filter(({ document, shingles }, index) => !byRoute[index] && !(0,repo_tree/* isReadme */.ro)(document.file) && shingles.size >= minSearchedShingleCount);
    const byText = [...(site.searchPages?.(unmatched) ?? [])].map(([source, pages]) => pages
        .map((page) => ({
        source,
        page,
        coverage: (0,built_site_words/* measureCoverage */.jt)(source.shingles, page.words),
        pathScore: -1,
    }))
        // The shortest, since a print version or a list of posts has the text too.
        .sort((left, right) => left.page.words.length - right.page.words.length)
        .find(({ coverage }) => coverage >= minCoverage.text));
    const matches = [...byRoute, ...byText].filter((match) => match !== undefined);
    return new Map(removeCopies(matches).map(({ source, page }) => [source, page]));
}
/** Removes each source whose text is on its page because of another, as with an old version's copy. */
function removeCopies(matches) {
    return [...Map.groupBy(matches, ({ page }) => page).values()].flatMap((group) => {
        const [first, ...others] = group.sort((left, right) => right.pathScore - left.pathScore || right.coverage - left.coverage);
        if (!first)
            return [];
        const isCopy = ({ source, pathScore }) => pathScore !== Infinity &&
            (0,built_site_words/* measureCoverage */.jt)(source.shingles, first.source.words) >= minCoverage.path;
        return [first, ...others.filter((match) => !isCopy(match))];
    });
}

// EXTERNAL MODULE: ./src/util/data.ts
var data = __webpack_require__(12122);
// EXTERNAL MODULE: ./src/util/github-event.ts
var github_event = __webpack_require__(10220);
;// CONCATENATED MODULE: ./src/built-site/site-url.ts





/** A `homepage` on one of these is the repository or its package, not a built site. */
const repositoryHost = /^(?:www\.)?(?:github\.com|gitlab\.com|bitbucket\.org|npmjs\.(?:com|org))$/;
/** A site's root or its directory of static files. A `CNAME` elsewhere may be a fixture. */
const cnameDirectory = /^(?:(?:docs?|site|website|www)(?:\/|$))?(?:static|public|src|source)?$/;
function parseHomepage(value) {
    const url = typeof value === 'string' ? (0,context/* parseWebUrl */.BD)(value) : undefined;
    return url && !repositoryHost.test(url.hostname) ? url.href : undefined;
}
/** Returns a function that gives the URL of the deployed site on which a file may be published. */
function createSiteUrlFinder({ settings, tree, sites, variables, }) {
    const getCnameFiles = (0,memoize/* once */.Oo)(() => tree.files.filter((file) => (0,repo_tree/* getBaseName */.J)(file) === 'CNAME'));
    const readCname = (0,memoize/* memoize */.Bj)((siteRoot) => {
        const file = getCnameFiles().find((each) => [siteRoot, ''].some((root) => each.startsWith(root) &&
            cnameDirectory.test((0,repo_tree/* joinPath */.uJ)((0,repo_tree/* getParentPath */._6)(each).slice(root.length)))));
        const host = file && /^\s*([\w-]+(?:\.[\w-]+)+)\s*$/.exec(tree.text(file) ?? '')?.[1];
        return host ? (0,context/* parseWebUrl */.BD)(`https://${host}/`)?.href : undefined;
    });
    const readHomepage = (0,memoize/* memoize */.Bj)((directory) => parseHomepage((0,data/* getField */.VI)((0,data/* parseJson */.qF)(tree.text((0,repo_tree/* joinPath */.uJ)(directory, 'package.json'))), 'homepage')));
    const getEventHomepage = (0,memoize/* once */.Oo)(() => parseHomepage((0,github_event/* readEventPayload */.N)(variables).repository?.homepage));
    return (file) => {
        const site = sites.getMemberships(file)[0]?.site;
        return (settings.siteUrl ??
            (0,context/* parseWebUrl */.BD)(site?.url ?? '')?.href ??
            readCname(site?.root ?? '') ??
            (0,repo_tree/* listAncestors */.vl)((0,repo_tree/* getParentPath */._6)(file)).map(readHomepage).find(Boolean) ??
            getEventHomepage());
    };
}

// EXTERNAL MODULE: ./src/extract/front-matter.ts
var front_matter = __webpack_require__(32310);
;// CONCATENATED MODULE: ./src/built-site/source-page.ts


/** Syntax that renders no text of its own. The lengths are bounded, so matching is linear. */
const markup = new RegExp([
    /<!--(?:(?!<!--)[^]){0,4000}?-->|\{\/\*(?:(?!\{\/\*)[^]){0,4000}?\*\/\}/,
    /<\/?[a-z][\w.:-]*(?:\s[^<>]{0,2000})?\/?>/,
    /\{\{[^{}]{0,500}\}\}|\{%[^{}]{0,500}%\}|\{[:#. ][^{}\n]{0,200}\}/,
    // An image's alternative text, a link's title, and a character reference.
    /!\[[^[\]]{0,500}\]| "[^"\n]{0,300}"\)|&#?\w{1,30};/,
    // The name of a role or a macro.
    /(?:\{[\w:-]{1,40}\}|:[\w:-]{1,40}:)(?=`)|\b(?:link|xref|image|include)::?(?=\S)/,
    // Fences, directives, their options, imports, labels and the numbers of list items.
    /^[ \t>]{0,40}(?:(?:```|~~~|:::|\.\. |:[\w-]+:|import .{0,300} from ['"]).*|\([\w:.-]+\)=|\d+[.)] |[!?]{3}\+? \w+)/,
]
    .map(({ source }) => source)
    .join('|'), 'gim');
const definitionLabel = /\[([^[\]]+)\]:\s*<?$/;
const bracketedText = /\[((?:[^[\]\\]|\\.){1,999})\]/g;
/** With fewer shingles within lines, as in a list of names, those across lines count too. */
const minShingleCount = 5;
const normalizeLabel = (label) => label.trim().replace(/\s+/g, ' ').toLowerCase();
function readSourcePage(document, rawText) {
    const text = document.format === 'notebook' ? maskNotebookSyntax(rawText) : rawText;
    const isHidden = new Uint8Array(text.length).fill(1, 0, (0,front_matter/* findFrontMatter */.u)(text)?.end ?? 0);
    for (const { index, 0: match } of text.matchAll(markup))
        isHidden.fill(1, index, index + match.length);
    for (const { form, start, end } of document.links) {
        if (form !== 'bare' && form !== 'autolink')
            isHidden.fill(1, start, end);
    }
    const referenceOffsets = locateReferences(document.links, text, isHidden);
    const pending = document.links
        .map((link) => ({ link, offset: referenceOffsets.get(link) ?? link.end }))
        .sort((left, right) => right.offset - left.offset);
    const hashes = [];
    const positions = new Map();
    const shingleStarts = [];
    let lineEnd = -1;
    let wordsInLine = 0;
    (0,built_site_words/* readWords */.ux)(text, (hash, offset) => {
        if (isHidden[offset])
            return;
        for (let next = pending.at(-1); next && next.offset <= offset; next = pending.at(-1)) {
            positions.set(next.link, hashes.length);
            pending.pop();
        }
        if (offset > lineEnd) {
            lineEnd = text.indexOf('\n', offset) >>> 0;
            wordsInLine = 0;
        }
        hashes.push(hash);
        // A theme may insert text between blocks, such as line numbers.
        if (++wordsInLine >= built_site_words/* shingleLength */.Xb)
            shingleStarts.push(hashes.length - built_site_words/* shingleLength */.Xb);
    });
    for (const { link } of pending)
        positions.set(link, hashes.length);
    const words = Int32Array.from(hashes);
    const starts = shingleStarts.length >= minShingleCount
        ? shingleStarts
        : hashes.slice(built_site_words/* shingleLength */.Xb - 1).map((_, index) => index);
    const shingles = new Set(starts.map((start) => (0,built_site_words/* hashWords */.mX)(words, start)));
    return { document, words, shingles, positions };
}
/** Replaces the JSON around the lines of a notebook's cells with spaces, so offsets are unchanged. */
function maskNotebookSyntax(text) {
    return text.replace(/^ *"[\w/+.-]+": .*|\\[nt]|\\u\w{4}|[\w+/]{200,}/gm, (match) => ' '.repeat(match.length));
}
/** Returns the offset of each definition's first reference, and hides definitions and labels. */
function locateReferences(links, text, isHidden) {
    const definitions = new Map();
    for (const link of links.filter(({ form }) => form === 'definition')) {
        const match = definitionLabel.exec(text.slice(Math.max(0, link.start - 300), link.start));
        if (!match?.[1])
            continue;
        isHidden.fill(1, link.start - match[0].length, text.indexOf('\n', link.end) >>> 0);
        const label = normalizeLabel(match[1]);
        if (!definitions.has(label))
            definitions.set(label, link);
    }
    const offsets = new Map();
    if (definitions.size === 0)
        return offsets;
    for (const { index, 0: match, 1: label = '' } of text.matchAll(bracketedText)) {
        const link = definitions.get(normalizeLabel(label));
        const end = index + match.length;
        const isLinkText = /^(?:\(|\[[^\]])/.test(text.slice(end, end + 2));
        if (!link || isLinkText || (isHidden[index] && text[index - 1] !== '!'))
            continue;
        if (text[index - 1] === ']')
            isHidden.fill(1, index, end);
        if (!offsets.has(link))
            offsets.set(link, end);
    }
    return offsets;
}

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
;// CONCATENATED MODULE: ./src/built-site/template-links.ts




/** Whether `link` is in a source's text, although its URL may have been edited after the build. */
function isInSource(link, page, { sources, hrefs }) {
    if (hrefs.has(link.href))
        return true;
    if (link.start === rendered_page/* noPosition */.v3)
        return false;
    const shingles = [link.start, link.end - built_site_words/* shingleLength */.Xb].map((start) => (0,built_site_words/* hashWords */.mX)(page.words, start));
    return sources.some((source) => shingles.some((shingle) => source.shingles.has(shingle)));
}
/**
 * Finds the broken links that the build adds to the pages of `sourcesByPage`, as a theme's menu.
 * Returns each once, at its first occurrence.
 */
async function findBrokenTemplateLinks(site, sourcesByPage, shouldContinue) {
    const byUrl = new Map();
    for (const page of site.pages.values()) {
        if (!(await shouldContinue()))
            break;
        const pageSources = sourcesByPage.get(page);
        for (const [index, href] of page.hrefs.entries()) {
            // A theme's scripts handle its links within a page, such as `#search`.
            const { url = '', verdict } = (!href.startsWith('#') && site.checkInternalLink(href, page)) || {};
            const link = page.getLink(index);
            if (verdict?.kind !== 'broken' || (pageSources && isInSource(link, page, pageSources)))
                continue;
            const occurrences = byUrl.get(url) ?? { verdict, pages: new Set() };
            byUrl.set(url, occurrences);
            occurrences.pages.add(page);
            if (pageSources)
                occurrences.first ??= { page, link };
        }
    }
    const located = [...byUrl.values()].flatMap(({ first, ...rest }) => first ? { ...first, ...rest } : []);
    return [...Map.groupBy(located, ({ page }) => page)].flatMap(([page, group]) => {
        const lines = new util_text/* LineIndex */.rr(site.readHtml(page.location) ?? '');
        return group.map(({ link: { href, offset }, pages, verdict: { reason, cause } }) => {
            const kind = { form: 'attribute', role: 'link', within: extract_document/* topLevel */.M4 };
            const link = (0,extract_document/* createLink */.d)(site.getDisplayPath(page), href, kind, lines.getSpan(offset, offset));
            link.fixable = false;
            const params = { pages: pages.size === 1 ? '1 page' : `${pages.size} pages` };
            const verdict = {
                kind: 'broken',
                reason,
                cause,
                notes: [{ code: 'template-link', params }],
                advice: { code: 'correct-template' },
            };
            return { link, verdict };
        });
    });
}

;// CONCATENATED MODULE: ./src/built-site/verdicts.ts
// Combines the sources' verdict on a link with what a built site shows.



/** The failures that show a local link to be broken, with the reason that it is reported under. */
const localReasons = {
    'missing-file': 'missing-file',
    'missing-anchor': 'missing-anchor',
    'case-mismatch': 'case-mismatch',
    'not-found': 'missing-file',
    'missing-remote-anchor': 'missing-anchor',
};
const ok = { kind: 'ok' };
const isWorking = (verdict) => verdict?.kind === 'ok' || verdict?.kind === 'redirected';
/**
 * Returns the verdict on a link that is rendered as `match`. Undefined keeps that of the sources.
 * `isUrlBuilt` returns whether the link is known to have had its URL when the site was built.
 */
async function verifyRenderedLink(subject, { href, relation }, isUrlBuilt) {
    const { link, verdict, site, page } = subject;
    const isExternal = (url) => URL.parse(url, site.getBaseUrl(page).href)?.host !== site.getBaseUrl(page).host;
    // Such a URL was resolved in the checkout, which may be newer than its host.
    if ((0,resolve_url/* hasScheme */.EV)(link.url) && isExternal(href))
        return undefined;
    const isSameUrl = relation === 'verbatim' || relation === 'derived';
    // Otherwise the page may have been built before the link was corrected.
    if (verdict.kind === 'ok' && (!isSameUrl || isExternal(href)))
        return undefined;
    // These relations also hold for a URL that was edited after the build.
    if (relation === 'position' && verdict.kind !== 'unverified')
        return undefined;
    if ((relation === 'position' || relation === 'renamed') && !(await isUrlBuilt()))
        return undefined;
    if (relation === 'path') {
        const url = href.replace(/#.*|$/, () => (0,resolve_url/* splitUrl */.iM)(link.url).hash);
        // A failure is inconclusive, since a generator may rewrite the fragment too.
        return isWorking(await site.checkLink(url, page, link.role)) ? ok : undefined;
    }
    // Sphinx renders a path that it cannot resolve as a fragment, which looks like an app's route.
    const id = href.startsWith('#') && page.base === undefined ? (0,resolve_url/* parseFragment */.oH)(href) : undefined;
    if (id?.includes('/') && !page.ids.includes(id)) {
        if (isSameUrl)
            return undefined;
        const cause = { code: 'anchor-missing', params: { page: page.location, fragment: id } };
        return createBrokenVerdict(subject, href, { kind: 'broken', reason: 'missing-file', cause });
    }
    const result = await site.checkLink(href, page, link.role);
    if (isWorking(result))
        return ok;
    // The page exists, and only a browser could check the fragment.
    const isScripted = result?.kind === 'unverified' && ['generated', 'scripted-page'].includes(result.reason);
    if (isScripted && verdict.kind === 'broken')
        return verdict.reason === 'missing-file' || /#.*\//.test(href) ? result : undefined;
    if (result?.kind === 'skipped' && result.reason === 'offline')
        return result;
    return result?.kind === 'broken' ? createBrokenVerdict(subject, href, result) : undefined;
}
function createBrokenVerdict({ link, verdict, site, page }, href, result) {
    const reason = localReasons[result.reason];
    if (reason === undefined)
        return undefined;
    const isBuild = site.kind === 'build-directory';
    const params = { page: page.location, href };
    const isExplained = verdict.kind === 'broken' &&
        !verdict.isTolerated &&
        (verdict.reason === 'missing-file') === (reason === 'missing-file');
    if (isExplained) {
        const note = isBuild
            ? { code: 'build-confirms' }
            : { code: 'deployed-link-broken', params };
        return { ...verdict, notes: [...(verdict.notes ?? []), note] };
    }
    // The site's suggestion is for the href, so only its fragment applies to the source.
    const [id, suggestedId] = [href, result.suggestion ?? ''].map((url) => (0,resolve_url/* parseFragment */.oH)((0,resolve_url/* splitUrl */.iM)(url).hash));
    const hasSuggestion = suggestedId !== undefined && suggestedId !== id && id === (0,resolve_url/* parseFragment */.oH)((0,resolve_url/* splitUrl */.iM)(link.url).hash);
    return {
        kind: 'broken',
        reason,
        cause: {
            code: isBuild ? 'built-link-broken' : 'deployed-link-failed',
            params: { ...params, cause: result.cause },
        },
        ...('notes' in verdict && { notes: verdict.notes }),
        ...(hasSuggestion && {
            suggestion: (0,local_anchors/* replaceFragment */.HC)(link.url, suggestedId),
            certain: result.certain,
        }),
    };
}
/**
 * Resolves a link that is not deployed yet from `pageUrl`, and returns its URL if that works. A link
 * to a source file is tried as a route only if `rewritesSourcePaths`.
 */
async function findUrlOfNewLink({ link, site, page }, pageUrl, rewritesSourcePaths) {
    if (link.form === 'name' || link.form === 'template')
        return undefined;
    const { path, hash } = (0,resolve_url/* splitUrl */.iM)(link.url);
    const extension = /(?:(?<=^|\/)(?:index|README))?\.mdx?$/.exec(path);
    const suffix = extension?.[0].startsWith('.')
        ? (/\/$|\.html$/.exec(pageUrl.pathname)?.[0] ?? '')
        : '';
    const url = extension && rewritesSourcePaths
        ? URL.parse((path.slice(0, extension.index) || './') + suffix + hash, getFileBase(link.file, pageUrl).href)
        : URL.parse(link.url, pageUrl.href);
    if (url?.origin !== pageUrl.origin)
        return undefined;
    return isWorking(await site.checkLink(url.href, page, link.role)) ? url : undefined;
}

// EXTERNAL MODULE: ./src/diagnostics/format.ts + 7 modules
var format = __webpack_require__(53893);
// EXTERNAL MODULE: ./src/diff/file-changes.ts
var file_changes = __webpack_require__(20213);
// EXTERNAL MODULE: ./src/extract/page.ts + 2 modules
var page = __webpack_require__(39227);
// EXTERNAL MODULE: ./src/rules/suppressions.ts
var rules_suppressions = __webpack_require__(60479);
// EXTERNAL MODULE: ./src/sitemap/documents.ts
var documents = __webpack_require__(31929);
// EXTERNAL MODULE: ./src/pipeline/input-paths.ts
var input_paths = __webpack_require__(85283);
// EXTERNAL MODULE: ./src/diff/headings.ts
var headings = __webpack_require__(76468);
;// CONCATENATED MODULE: ./src/pipeline/removed-targets.ts
// Relates a URL of a built site to the source file or heading that a change removes.






const getTopDirectory = (file) => file.slice(0, file.indexOf('/') + 1);
const getFilesByName = (0,memoize/* memoizeWeakly */.qe)((tree) => Map.groupBy(tree.files, (file) => getReversedSegments(file)[0]));
/** Returns the file under the top directory of `linkFile` whose path ends most like that of `url`. */
function findSourceFile(tree, url, linkFile) {
    const route = getReversedSegments(url.pathname);
    return (getFilesByName(tree).get(route[0] ?? '') ?? [])
        .filter((file) => getTopDirectory(file) === getTopDirectory(linkFile))
        .map((file) => ({
        file,
        pathScore: [...getReversedSegments(file), undefined].findIndex((segment, index) => segment === undefined || segment !== route[index]),
    }))
        .sort((left, right) => right.pathScore - left.pathScore)[0];
}
/** Returns a note if `change` removes the source of `url`, which a link in `linkFile` renders to. */
function explainRemovedTarget(url, linkFile, change, head) {
    const before = findSourceFile(change.base.tree, url, linkFile);
    if (!before)
        return undefined;
    const after = findSourceFile(head, url, linkFile);
    if (!after || after.pathScore < before.pathScore) {
        const to = change.moves.getDestination(before.file);
        return to === undefined
            ? { code: 'file-deleted', params: { path: before.file } }
            : { code: 'file-moved', params: { from: before.file, to } };
    }
    const fragment = (0,resolve_url/* parseFragment */.oH)(url.hash);
    if (fragment === undefined || !(0,extract_document/* isMarkdown */.sl)(after.file))
        return undefined;
    const [oldText = '', newText = ''] = [change.base.tree.text(before.file), head.text(after.file)];
    // The fragment may be an explicit id, which a renamed heading keeps.
    if (oldText === newText || newText.includes(fragment))
        return undefined;
    // A generator may add a prefix to the id of a heading.
    const matchesFragment = (heading) => (0,local_anchors/* normalizeAnchorId */.QD)(heading) !== '' &&
        (0,local_anchors/* normalizeAnchorId */.QD)(fragment).endsWith((0,local_anchors/* normalizeAnchorId */.QD)(heading));
    if ((0,headings/* findAddedHeadings */.j)(after.file, '', newText).some(matchesFragment))
        return undefined;
    const heading = (0,headings/* findAddedHeadings */.j)(after.file, newText, oldText).find(matchesFragment);
    return heading === undefined
        ? undefined
        : { code: 'heading-removed', params: { before: heading } };
}

// EXTERNAL MODULE: ./src/pipeline/stages/diff.ts + 4 modules
var diff = __webpack_require__(19673);
;// CONCATENATED MODULE: ./src/pipeline/site-verification.ts
// The work of the `verifyAgainstBuiltSite` stage, which most runs do not load.





















async function shouldContinue({ yielder }) {
    return !yielder.isDue || (await yielder.yieldToEventLoop());
}
function readSource(document, { workspace }) {
    return readSourcePage(document, (0,page/* getPage */.WE)(workspace.getTree(document.file), document.file).text);
}
async function locatePages(batches, site, context) {
    const pending = [];
    for (const batch of batches) {
        if (!(await shouldContinue(context)))
            break;
        pending.push({ batch, source: readSource(batch.document, context) });
    }
    const pages = await findPages(pending.map(({ source }) => source), site, context.workspace.sites);
    return pending.map((each) => ({ ...each, page: pages.get(each.source) }));
}
/** Adds the report's entry for `site`. A file without a page counts if it seems to be published. */
function addReportEntry({ kind, location }, pending, { collector, workspace }) {
    const getDirectory = ({ batch }) => (0,repo_tree/* getParentPath */._6)(batch.document.file);
    const publishedDirectories = new Set(pending.filter(({ page }) => page).map(getDirectory));
    const unmatchedPages = pending.filter((each) => !each.page &&
        each.batch.links.length > 0 &&
        (workspace.sites.isOwned(each.batch.document.file) ||
            publishedDirectories.has(getDirectory(each)))).length;
    const entry = { kind, location, verified: 0, changed: 0, unmatchedPages };
    collector.verifications.push(entry);
    return entry;
}
function replaceVerdict(result, verdict, entry) {
    if (!verdict)
        return;
    const getOutcome = (each) => ('isTolerated' in each ? 'tolerated' : each.kind);
    entry.verified++;
    if (getOutcome(verdict) !== getOutcome(result.verdict))
        entry.changed++;
    result.verdict = verdict;
}
/** Marks the broken `result` as a regression if `change` removes the source of `url`, its target. */
function markRemovedTarget(result, url, change, { tree }) {
    const { link, verdict } = result;
    if (!url || !change || verdict.kind !== 'broken' || result.isRegression)
        return false;
    const note = explainRemovedTarget(url, link.file, change, tree);
    if (!note)
        return false;
    result.verdict = { ...verdict, notes: [...(verdict.notes ?? []), note] };
    result.isRegression = true;
    return true;
}
/** Throws a UsageError if `build-directory` has no site. */
function openBuildDirectory({ settings, workspace, web, }) {
    const { buildDirectory = '', offline } = settings;
    const { sites } = workspace.sites;
    const directory = (0,input_paths/* resolveInputPath */.qL)(buildDirectory, settings) ?? '';
    const site = sites.find(({ root }) => (0,repo_tree/* isWithin */.UO)(root, directory)) ??
        (sites.length === 1 ? sites[0] : undefined);
    return new BuildDirectory(buildDirectory, {
        settings,
        disk: workspace.disk,
        siteUrl: settings.siteUrl ?? site?.url ?? site?.getBasePath(),
        checkWebUrl: async (url) => offline ? { kind: 'skipped', reason: 'offline' } : (await web.open()).check(url),
    });
}
/** Replaces the verdicts in `batches` with the build's. Returns its broken template links. */
async function verifyInBuild(batches, site, context) {
    if (!(await site.readPages(() => shouldContinue(context))))
        return [];
    const pending = await locatePages(batches, site, context);
    const entry = addReportEntry(site, pending, context);
    const sourcesByPage = new Map();
    for (const { batch, source, page } of pending) {
        if (!page)
            continue;
        if (!(await shouldContinue(context)))
            return [];
        const pageSources = sourcesByPage.get(page) ?? { sources: [], hrefs: new Set() };
        sourcesByPage.set(page, pageSources);
        pageSources.sources.push(source);
        const matcher = new LinkMatcher(source, page, site.getBaseUrl(page));
        // Ignored links and those of other shards are matched too, so that no template is blamed.
        const matches = new Map(batch.document.links.map((link) => [link, matcher.matchLink(link)]));
        for (const match of matches.values())
            if (match)
                pageSources.hrefs.add(match.href);
        for (const result of batch.links) {
            const match = matches.get(result.link);
            replaceVerdict(result, match &&
                (await verifyRenderedLink({ ...result, site, page }, match, () => Promise.resolve(true))), entry);
            if (match && batch.comparison?.findBaseLink(result.link))
                markRemovedTarget(result, URL.parse(match.href, site.getBaseUrl(page).href), context.change, context);
        }
    }
    if ((context.settings.shard?.index ?? 1) !== 1)
        return [];
    const found = await findBrokenTemplateLinks(site, sourcesByPage, () => shouldContinue(context));
    return found.flatMap(({ link, verdict }) => createTemplateBatch(link, verdict, context) ?? []);
}
/** The base commit has no build, so a template's link is new only if the change adds its URL. */
function createTemplateBatch(link, verdict, { settings, change }) {
    const suppressions = new rules_suppressions/* Suppressions */.J([]);
    if ((0,rules_suppressions/* isIgnored */.p)(link, suppressions, settings))
        return undefined;
    const comparison = change && {
        findBaseLink: () => (change.addsText(link.url.replace(/^[./]+|\/$/g, '')) ? undefined : link),
        isPreexisting: () => true,
        getRegression: () => undefined,
    };
    return {
        document: (0,documents/* createSiteDocument */.lH)(link.file, { format: 'html' }),
        suppressions,
        comparison,
        links: [{ link, target: { kind: 'local', path: link.file }, verdict }],
        problems: [],
    };
}
/** Replaces the verdicts in `batches` with those of the sites that their files are deployed to. */
async function verifyOnDeployedSites(batches, context) {
    const { settings, environment, workspace, tree } = context;
    const findSiteUrl = createSiteUrlFinder({
        settings,
        tree,
        sites: workspace.sites,
        variables: environment.variables,
    });
    const getChange = (0,memoize/* once */.Oo)(async () => context.change ?? (await openRecentChange(context)));
    const candidates = batches
        .map((batch) => ({ ...batch, links: batch.links.filter(({ isRegression }) => !isRegression) }))
        .filter(({ links }) => links.length > 0);
    const groups = [...Map.groupBy(candidates, ({ document }) => findSiteUrl(document.file))];
    for (const [url, group] of groups) {
        if (url === undefined || environment.signal?.aborted)
            continue;
        const { DeployedSite } = await Promise.all(/* import() */[__webpack_require__.e(7474), __webpack_require__.e(935), __webpack_require__.e(7211), __webpack_require__.e(7727), __webpack_require__.e(715), __webpack_require__.e(6059), __webpack_require__.e(2766)]).then(__webpack_require__.bind(__webpack_require__, 52766));
        const { getDownloadFailure } = await Promise.all(/* import() */[__webpack_require__.e(7474), __webpack_require__.e(7727), __webpack_require__.e(2743)]).then(__webpack_require__.bind(__webpack_require__, 52743));
        const web = await context.web.open();
        const site = new DeployedSite(url, {
            settings,
            environment,
            web,
            tree,
            isExcluded: () => false,
        });
        const pending = await locatePages(group, site, context);
        if (site.failure) {
            const cause = (0,format/* formatDiagnostic */.xy)(getDownloadFailure(site.failure), settings.formatOption);
            environment.log.info(`Local links were not verified on ${site.location}. ${cause}`);
            continue;
        }
        const entry = addReportEntry(site, pending, context);
        await Promise.all(pending.map((each) => verifyDeployedPage(each, site, entry, { ...context, getChange })));
    }
}
async function verifyDeployedPage(pending, site, entry, context) {
    const { batch, source } = pending;
    const { document, comparison } = batch;
    const { change, workspace } = context;
    const isNewPage = change !== undefined && !comparison && !pending.page;
    const [route] = isNewPage ? workspace.sites.getFileRoutes(document.file) : [];
    const page = route === undefined ? pending.page : await findHomePage(document.file, site, context);
    if (!page)
        return;
    const pageUrl = route === undefined ? site.getBaseUrl(page) : new URL(`.${route}`, site.location);
    const matcher = pending.page && new LinkMatcher(source, page, pageUrl);
    const matches = new Map(document.links.map((link) => [link, matcher?.matchLink(link)]));
    const headUrls = new Set(document.links.map(({ url }) => url));
    const hasRewrittenPath = [...matches].some(([{ url }, match]) => /\.mdx?$/.test((0,resolve_url/* splitUrl */.iM)(url).path) && match?.relation === 'derived');
    const movedUrl = pending.page && (await findMovedPageUrl(document.file, pageUrl, site, context));
    const readBaseLinks = (0,memoize/* once */.Oo)(async () => {
        const base = (await context.getChange())?.base;
        const baseText = base?.tree.text(document.file);
        if (baseText === undefined || baseText === context.tree.text(document.file))
            return [];
        return (await base?.scan(document.file, document))?.links ?? [];
    });
    /** Whether the page may have `match` from a URL that the change replaces with that of `link`. */
    async function isStaleMatch(link, match) {
        if (match.relation === 'verbatim')
            return false;
        const baseLinks = await readBaseLinks();
        return (!baseLinks.some(({ url }) => url === link.url) &&
            baseLinks.some((baseLink) => !headUrls.has(baseLink.url) &&
                ['verbatim', 'derived'].includes(getRelation(baseLink, match, pageUrl) ?? '')));
    }
    async function verifyLink(result, page) {
        const { link } = result;
        const subject = { ...result, site, page };
        const match = matches.get(link);
        const isUrlBuilt = async () => result.verdict.kind === 'unverified' &&
            (await context.getChange())?.base.tree.text(link.file)?.includes(link.url) === true;
        const isStale = match !== undefined && (await isStaleMatch(link, match));
        const verdict = match && !isStale ? await verifyRenderedLink(subject, match, isUrlBuilt) : undefined;
        if (verdict && verdict.kind !== 'ok')
            return verdict;
        const movedHref = verdict && movedUrl && match?.relation === 'verbatim' && URL.parse(match.href, movedUrl.href);
        if (movedHref && (await site.checkLink(movedHref.href, page, link.role))?.kind === 'broken') {
            // The href works only from the page's old URL.
            result.isRegression = true;
            return undefined;
        }
        const isNew = isStale || (!verdict && change !== undefined && !comparison?.findBaseLink(link));
        const isGenerated = result.verdict.kind === 'unverified' && workspace.sites.isOwned(link.file);
        const url = isNew
            ? await findUrlOfNewLink(subject, movedUrl ?? pageUrl, hasRewrittenPath || isGenerated)
            : undefined;
        if (!verdict && !url)
            return undefined;
        // The deployment lags, so it still has what the change removes.
        const recentChange = await context.getChange();
        const base = recentChange?.base;
        const baseTargets = [base?.resolve(link, document), url && base?.sites.resolveFinalTarget(url)];
        const [wasWorking, wasServed] = baseTargets.map((target) => target && (0,check_target/* checkLocal */.wY)(target, link.url).kind === 'ok');
        const headTarget = url && workspace.sites.resolveFinalTarget(url);
        const isServed = headTarget && (0,check_target/* checkLocal */.wY)(headTarget, link.url).kind === 'ok';
        if (wasWorking || (wasServed && !isServed))
            return undefined;
        // Another source file has that route, so the generator will not rewrite this link.
        if (isServed && isMissingSourcePath(link, context.tree))
            return undefined;
        const targetUrl = url ?? (match && URL.parse(match.href, pageUrl.href));
        return markRemovedTarget(result, targetUrl, recentChange, context) ? undefined : { kind: 'ok' };
    }
    await Promise.all(batch.links.map(async (result) => {
        replaceVerdict(result, await verifyLink(result, page), entry);
    }));
}
/** Returns the URL that `file` will have, if the change moves it and the site still has it at `pageUrl`. */
async function findMovedPageUrl(file, pageUrl, site, context) {
    const [route] = context.workspace.sites.getFileRoutes(file);
    if (route === undefined)
        return undefined;
    const url = new URL(`.${route}`, site.location);
    if (url.href === pageUrl.href)
        return undefined;
    return (await context.getChange())?.moves.getSource(file) === undefined ? undefined : url;
}
/** Whether `link` is a relative path to a Markdown file that `tree` lacks. */
function isMissingSourcePath({ file, url }, tree) {
    const path = (0,resolve_url/* percentDecode */.YZ)((0,resolve_url/* splitUrl */.iM)(url).path);
    return /^[^/].*\.mdx?$/.test(path) && !tree.hasFile(external_node_path_.posix.join((0,repo_tree/* getParentPath */._6)(file), path));
}
/** Returns the deployed home page of the generator of `file`, if it is built from these sources. */
async function findHomePage(file, site, context) {
    const { sites } = context.workspace;
    const home = sites.getMemberships(file)[0]?.site.resolveRoute('/');
    if (home?.kind !== 'local' || !context.tree.hasFile(home.path))
        return undefined;
    const job = {
        file: home.path,
        format: 'markdown',
        dialect: sites.getDialect(home.path),
        checkCode: context.settings.checkCode,
    };
    const source = readSource((0,page/* getPage */.WE)(context.tree, home.path).getDocument(job), context);
    return (await findPages([source], site, sites)).get(source);
}
/**
 * Without `since`, compares with a commit that the deployment is unlikely to be older than: the
 * parent of the default branch's tip, or as near to it as the clone has.
 */
async function openRecentChange(context) {
    const commit = ['origin/HEAD~', 'origin/HEAD', 'HEAD~', 'HEAD']
        .values()
        .map((revision) => (0,file_changes/* resolveCommit */.WL)(context.settings.root, revision))
        .find(Boolean);
    if (commit === undefined)
        return undefined;
    try {
        return (await (0,diff/* openChange */.zJ)(commit, context, { ...context, checksAllLinks: true })).change;
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.eb)
            return undefined;
        throw error;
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