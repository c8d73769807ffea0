"use strict";
exports.id = 4621;
exports.ids = [4621];
exports.modules = {

/***/ 18518:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pb: () => (/* binding */ createGlobFilter),
/* harmony export */   oW: () => (/* binding */ createGenerator),
/* harmony export */   vm: () => (/* binding */ applyAssumedRoot),
/* harmony export */   z_: () => (/* binding */ findMarkedRoots)
/* harmony export */ });
/* harmony import */ var _config_file_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72141);

/**
 * Maps each site root to its first file whose path matches `marker`. The root is the path before
 * the match: `/(^|\/)\.vuepress\//` gives `docs` for `docs/.vuepress/config.js`.
 */
function findMarkedRoots(tree, marker) {
    const roots = new Map();
    for (const file of tree.files) {
        const match = marker.exec(file);
        if (!match || file.includes('node_modules/'))
            continue;
        const root = file.slice(0, match.index);
        if (!roots.has(root))
            roots.set(root, file);
    }
    return roots;
}
/** Returns the `found` roots or, if there are none, `assumedRoot` without a config file. */
function applyAssumedRoot(found, { assumedRoot }) {
    const roots = [...found];
    return roots.length > 0 || assumedRoot === undefined ? roots : [[assumedRoot, undefined]];
}
/** A generator with one site in each directory that has a `marker` file which `isSite` accepts. */
function createGenerator(marker, describe, isSite = () => true) {
    return (detection) => {
        const found = [...findMarkedRoots(detection.tree, marker)].filter((root) => isSite(detection.tree, ...root));
        return applyAssumedRoot(found, detection).flatMap((root) => describe(detection, ...root) ?? []);
    };
}
/** Returns a predicate for paths that match one of `globs` and no negated (`!`) glob. */
function createGlobFilter(globs) {
    const usable = globs.filter((glob) => /[^!]/.test(glob));
    const negated = usable.filter((glob) => /^!(?!\()/.test(glob));
    const isIncluded = createAnyGlobMatcher(usable.filter((glob) => !negated.includes(glob)));
    const isExcluded = createAnyGlobMatcher(negated.map((glob) => glob.slice(1)));
    return (path) => isIncluded(path) && !isExcluded(path);
}
function createAnyGlobMatcher(globs) {
    const matchers = globs.map((glob) => (0,_config_file_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .compileBoundedGlob */ .Bi)(glob, { dot: false }));
    return (path) => matchers.some((matches) => matches(path));
}


/***/ }),

/***/ 61229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ describeWiki),
/* harmony export */   q: () => (/* binding */ wikiPageFile)
/* harmony export */ });
/* harmony import */ var _repo_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52990);
/* harmony import */ var _util_memoize_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28692);
/* harmony import */ var _routes_follow_link_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35115);
/* harmony import */ var _routes_targets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16397);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75761);





const wikiPageFile = /\.(?:md|markdown|mediawiki|wiki|rst|rest|asciidoc|adoc|textile|org|creole|rdoc|pod)$/i;
/** Page lookup ignores the extension and letter case, and treats spaces as hyphens. */
function getPageKey(route) {
    return (0,_url_js__WEBPACK_IMPORTED_MODULE_3__/* .percentDecode */ .YZ)(route)
        .replace(wikiPageFile, '')
        .replace(/\/$/, '')
        .replaceAll(' ', '-')
        .normalize()
        .toLowerCase();
}
/**
 * Describes a wiki whose pages are named by their path in `root`. `listOrigins` returns the routes
 * that a link on the page at `route` may be relative to.
 */
function describeWiki(tree, root, listOrigins) {
    const getFilesByKey = (0,_util_memoize_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => new Map((0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .listFiles */ .CS)(tree, root).map(({ file, path }) => [getPageKey(`/${path}`), file])));
    const getDirectoriesByKey = (0,_util_memoize_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => {
        const paths = new Set((0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .listFiles */ .CS)(tree, root).flatMap(({ path }) => (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .listAncestors */ .vl)((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .getParentPath */ ._6)(path))));
        return new Map(paths.values().map((path) => [getPageKey(`/${path}`), (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(root, path)]));
    });
    return {
        root,
        content: { directory: root, getRoutes: (path) => [(0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .joinRoute */ .u3)((0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .stripExtension */ .ur)(path))] },
        // A wiki stored in a subdirectory is also viewed as ordinary repository files.
        ownsFile: () => root === '',
        followFromRoute(link, route, table) {
            const path = (0,_url_js__WEBPACK_IMPORTED_MODULE_3__/* .getLinkPath */ .iA)(link);
            const origins = path === '' ? [] : listOrigins(link, route);
            for (const origin of origins) {
                const requested = (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .resolvePath */ .o1)(origin, path);
                const file = getFilesByKey().get(getPageKey(requested));
                if (file !== undefined)
                    return table.resolveSource(file, (0,_url_js__WEBPACK_IMPORTED_MODULE_3__/* .splitUrl */ .iM)(link.url).hash);
                // The host shows a directory of pages as a page.
                const directory = getDirectoriesByKey().get(getPageKey(requested));
                if (directory !== undefined)
                    return { kind: 'local', path: directory };
            }
            return (0,_routes_follow_link_js__WEBPACK_IMPORTED_MODULE_1__/* .followLink */ .s)(table, link, origins[0] ?? route);
        },
    };
}


/***/ }),

/***/ 44621:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dialect: () => (/* binding */ dialect),
/* harmony export */   generator: () => (/* binding */ generator)
/* harmony export */ });
/* harmony import */ var _extract_dialects_fences_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(16163);
/* harmony import */ var _extract_dialects_template_tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23789);
/* harmony import */ var _extract_document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89480);
/* harmony import */ var _repo_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52990);
/* harmony import */ var _util_memoize_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(28692);
/* harmony import */ var _file_anchors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86467);
/* harmony import */ var _github_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78331);
/* harmony import */ var _missing_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97095);
/* harmony import */ var _routes_targets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16397);
/* harmony import */ var _suggestions_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83501);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(87219);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(75761);
/* harmony import */ var _common_page_syntax_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44788);
/* harmony import */ var _common_site_roots_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(18518);
/* harmony import */ var _common_wiki_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(61229);















/**
 * Matches `[[…]]`, and code spans and comments so as to skip them. A leading quote escapes the
 * link, and `a[[1]]` is code.
 */
const wikiLinkPattern = /``.{1,300}?``|`[^`]*`|<!--.{0,1000}?-->|(?<![\w'\\[\]])\[\[([^[\]\r\n]{1,500})\]\](?![(\]])/g;
const imageExtension = /\.(?:png|jpe?g|gif|svg|webp)$/i;
/**
 * Parses `[[Page]]`, `[[text|Page]]` or `[[image.png|alt=text]]`. `start` is the offset of `inner`.
 */
function parseWikiLink(inner, start) {
    const [first = '', second] = inner.split(/\\?\|/).map((part) => part.trim());
    const role = imageExtension.test(first) ? 'image' : 'link';
    const url = role === 'image' ? first : (second ?? first);
    if (url === '' || /^_TOC_$|^include:/.test(first))
        return undefined;
    const urlOffset = start + (role === 'image' ? inner.indexOf(url) : inner.lastIndexOf(url));
    return { ...(0,_common_page_syntax_js__WEBPACK_IMPORTED_MODULE_8__/* .createUrlRange */ .NJ)(url, urlOffset), form: 'template', role, tag: { name: 'wiki' } };
}
/** GitHub's Markdown plus wiki links. */
const dialect = {
    id: 'github-wiki',
    mdx: false,
    preprocess(source) {
        if (!source.includes('[['))
            return { text: source };
        const links = [];
        let mayBeCode = true;
        const lines = (0,_extract_dialects_fences_js__WEBPACK_IMPORTED_MODULE_11__/* .splitFencedLines */ .tT)(source).map(({ text, start, fence }) => {
            // An indented line is code after a blank line or more code, unless it is a list's item.
            const isCode = mayBeCode && /^(?: {4}|\t)(?!\s*(?:[-*+]|\d+\.) |\s*\[\[[^ ])/.test(text);
            mayBeCode = isCode || text.trim() === '';
            if (fence !== undefined || isCode)
                return text;
            return text.replace(wikiLinkPattern, (whole, inner, offset) => {
                const link = inner === undefined ? undefined : parseWikiLink(inner, start + offset + 2);
                if (link)
                    links.push(link);
                return link ? (0,_extract_dialects_template_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .fillText */ .BB)(whole, 'x') : whole;
            });
        });
        return { text: lines.join(''), links };
    },
};
/** GitHub renders these files on every page. */
const sidebarOrFooter = /(?:^|\/)_(?:Sidebar|Footer)\.\w+$/;
const wikiPath = '/owner/name/wiki';
const generator = (0,_common_site_roots_js__WEBPACK_IMPORTED_MODULE_9__/* .createGenerator */ .oW)(/(^|\/)Home\.md$/, describeSite, isWiki);
/**
 * Excludes Obsidian vaults and GitLab and Azure DevOps wikis, which also have a `Home.md` but resolve links
 * differently.
 */
function isWiki(tree, root) {
    const hasEntry = (name) => (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFileOrDirectory */ .jQ)(tree, (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(root, name));
    if (hasEntry('.gitlab/redirects.yml'))
        return false;
    if (hasEntry('_Sidebar.md') || hasEntry('_Footer.md'))
        return true;
    if (['.obsidian', '.order', '.attachments'].some(hasEntry))
        return false;
    // GitHub replaces spaces with hyphens in page file names.
    if (tree.listFilesUnder(root).some((file) => / .*\.md$/.test((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .getBaseName */ .J)(file))))
        return false;
    return root === '' ? (0,_github_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .findReadme */ .O)(tree, '') === undefined : /(?:^|[./_-])wiki$/i.test(root);
}
/** Normalizes a page name for lookup, which is case-insensitive and treats spaces as hyphens. */
function getPageKey(name) {
    return name
        .normalize()
        .toLowerCase()
        .replace(/[\s/<>+]/g, '-');
}
function describeSite({ tree }, root) {
    const anchors = new _file_anchors_js__WEBPACK_IMPORTED_MODULE_3__/* .FileAnchors */ .hN(tree);
    const getPages = (0,_util_memoize_js__WEBPACK_IMPORTED_MODULE_12__/* .once */ .Oo)(() => tree.listFilesUnder(root).filter((file) => _common_wiki_js__WEBPACK_IMPORTED_MODULE_10__/* .wikiPageFile */ .q.test(file)));
    const getPagesByKey = (0,_util_memoize_js__WEBPACK_IMPORTED_MODULE_12__/* .once */ .Oo)(() => new Map(getPages().map((file) => [getPageKey((0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .stripExtension */ .ur)((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .getBaseName */ .J)(file))), file])));
    const getSuggestionIndex = (0,_util_memoize_js__WEBPACK_IMPORTED_MODULE_12__/* .once */ .Oo)(() => new _suggestions_js__WEBPACK_IMPORTED_MODULE_7__/* .SuggestionIndex */ .Vp([...getPagesByKey().keys()]));
    const createTarget = (file, hash) => (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .createPageTarget */ .tF)(file, hash, () => anchors.getAnchors(file, 'rendered'));
    function resolvePageName(name, hash) {
        const file = getPagesByKey().get(getPageKey(name || 'Home'));
        return file === undefined ? undefined : createTarget(file, hash);
    }
    /** Resolves an image or download, which GitHub serves from the wiki's repository. */
    function resolveAttachment(link, path) {
        const file = [root, (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .getParentPath */ ._6)(link.file)]
            .map((directory) => (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(directory, path))
            .find((one) => tree.hasFile(one));
        return file === undefined ? undefined : { kind: 'local', path: file };
    }
    function resolveMissingPage(link, name) {
        const asFile = (0,_missing_file_js__WEBPACK_IMPORTED_MODULE_5__/* .resolveMissingFile */ .zQ)(tree, link, (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(root, name));
        if (link.role !== 'link' || asFile.kind !== 'missing' || (0,_url_js__WEBPACK_IMPORTED_MODULE_13__/* .hasScheme */ .EV)(asFile.suggestion ?? ''))
            return asFile;
        const key = getPageKey((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .getBaseName */ .J)(name).replace(_common_wiki_js__WEBPACK_IMPORTED_MODULE_10__/* .wikiPageFile */ .q, ''));
        const file = getPagesByKey().get(key) ?? getPagesByKey().get(getSuggestionIndex().guessRoute(key) ?? '');
        const suggestedName = file && (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .stripExtension */ .ur)((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .getBaseName */ .J)(file));
        const suggestion = suggestedName && (link.tag ? suggestedName.replaceAll('-', ' ') : (0,_url_js__WEBPACK_IMPORTED_MODULE_13__/* .encodePath */ .O0)(suggestedName));
        return (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .createMissingTarget */ .Kt)({ code: 'wiki-page-missing', params: { name } }, suggestion && suggestion + (0,_url_js__WEBPACK_IMPORTED_MODULE_13__/* .splitUrl */ .iM)(link.url).hash);
    }
    function resolveWikiLink(link) {
        const [name = '', fragment] = link.url.split('#');
        const hash = fragment === undefined ? '' : `#${fragment.replaceAll(' ', '-')}`;
        return (resolvePageName(name, hash) ??
            resolvePageName((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .getBaseName */ .J)(name), hash) ??
            resolveAttachment(link, name) ??
            resolveMissingPage(link, name));
    }
    /**
     * Resolves a path above the wiki: a repository page such as `../issues`, or another page of the
     * host.
     */
    function resolveOutsideWiki(link, hostPath) {
        const [, page] = /^\/owner\/name\/([^/]+)/.exec(hostPath) ?? [];
        const isFile = link.url.startsWith('.') &&
            (page === undefined ? /\.\w+$/.test(hostPath) : !_github_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .repositoryPages */ .fm.has(page));
        return isFile
            ? (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .createMissingTarget */ .Kt)({ code: 'outside-wiki', params: { url: link.url } })
            : _github_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .githubPage */ .RG;
    }
    function resolveUrl(link) {
        const { path: rawPath, hash } = (0,_url_js__WEBPACK_IMPORTED_MODULE_13__/* .splitUrl */ .iM)(link.url);
        const path = (0,_url_js__WEBPACK_IMPORTED_MODULE_13__/* .percentDecode */ .YZ)(rawPath);
        // The home page is also served at `/wiki`, where `wiki/Page` resolves.
        const isFromHomePage = /^(?:Home|_\w+)\./.test((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .getBaseName */ .J)(link.file)) && /^(?:\.\/)?wiki(?:\/|$)/.test(path);
        const hostPath = (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .resolvePath */ .o1)(isFromHomePage ? wikiPath : `${wikiPath}/`, path);
        if (!`${hostPath}/`.startsWith(`${wikiPath}/`)) {
            return resolveAttachment(link, path) ?? resolveOutsideWiki(link, hostPath);
        }
        const name = hostPath.slice(wikiPath.length + 1).replace(/\/$/, '');
        if (/(?:^|\/)_(?:pages|new|history|edit|compare)(?:\/|$)/.test(name))
            return _github_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .githubPage */ .RG;
        const found = resolvePageName(name, hash) ?? resolveAttachment(link, name) ?? resolveAttachment(link, path);
        if (found)
            return found;
        const hasPageSegment = name.split('/').some((part) => part !== '' && resolvePageName(part, ''));
        return hasPageSegment
            ? (0,_target_js__WEBPACK_IMPORTED_MODULE_14__/* .createUnverifiedTarget */ .dD)({ code: 'wiki-directory-path' })
            : resolveMissingPage(link, name);
    }
    return {
        root,
        dialect,
        pages: () => getPages().filter(_extract_document_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdown */ .sl),
        // A wiki stored in a subdirectory is also viewed as ordinary repository files.
        ownsFile: (file) => root === '' && !/^readme\./i.test(file),
        resolve(link) {
            if (link.url.startsWith('#')) {
                const own = createTarget(link.file, link.url);
                return sidebarOrFooter.test(link.file) ? (0,_target_js__WEBPACK_IMPORTED_MODULE_14__/* .combineTargets */ .Oq)(own, _routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .unroutedTarget */ .kb) : own;
            }
            return link.tag ? resolveWikiLink(link) : resolveUrl(link);
        },
    };
}


/***/ })

};
;