"use strict";
exports.id = 1633;
exports.ids = [1633];
exports.modules = {

/***/ 41633:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   generator: () => (/* binding */ generator)
/* harmony export */ });
/* harmony import */ var _extract_dialects_fences_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16163);
/* harmony import */ var _extract_ranges_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61667);
/* harmony import */ var _repo_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52990);
/* harmony import */ var _routes_anchors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58589);
/* harmony import */ var _slugs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44152);
/* harmony import */ var _common_site_roots_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18518);
/* harmony import */ var _common_wiki_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61229);







/** Masks the size in `![a](a.png =500x)`, which CommonMark would parse as text. */
const dialect = {
    id: 'azure-wiki',
    mdx: false,
    preprocess: (source) => ({ text: source.replace(/ =\d{0,5}x\d{0,5}(?=\))/g, _extract_ranges_js__WEBPACK_IMPORTED_MODULE_5__/* .blankText */ .Y_) }),
};
/** Depending on the version, punctuation is dropped, retained or converted to hyphens. */
const anchorRules = {
    slug: [
        _slugs_js__WEBPACK_IMPORTED_MODULE_2__/* .slugRules */ .NQ.github,
        (text) => text.toLowerCase().replaceAll(' ', '-'),
        (text) => text.toLowerCase().replace(/[^\p{L}\p{N}_]/gu, '-'),
    ],
};
/** Every directory of pages has an `.order` file, so the outermost one is the wiki's root. */
const generator = (detection) => {
    const marked = (0,_common_site_roots_js__WEBPACK_IMPORTED_MODULE_3__/* .findMarkedRoots */ .z_)(detection.tree, /(^|\/)(\.order$|\.attachments\/)/);
    const roots = [...marked].filter(([root]) => root === '' || !(0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .listAncestors */ .vl)((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .getParentPath */ ._6)(root)).some((path) => marked.has(path)));
    return (0,_common_site_roots_js__WEBPACK_IMPORTED_MODULE_3__/* .applyAssumedRoot */ .vm)(roots, detection)
        .filter(([root]) => detection.tree.listFilesUnder(root).some((file) => file.endsWith('.md')))
        .map(([root]) => describeSite(detection.tree, root));
};
function describeSite(tree, root) {
    return {
        ...(0,_common_wiki_js__WEBPACK_IMPORTED_MODULE_4__/* .describeWiki */ .i)(tree, root, (_link, route) => [route]),
        dialect,
        anchors(file, site) {
            // A heading needs no space after its `#`.
            const page = site.includes.expand(file);
            const text = (0,_extract_dialects_fences_js__WEBPACK_IMPORTED_MODULE_6__/* .mapAroundFences */ .km)(page.text, (prose) => prose.replace(/^#{1,6}(?=[^#\s])/gm, '$& '), String);
            const anchors = (0,_routes_anchors_js__WEBPACK_IMPORTED_MODULE_1__/* .readAnchors */ .DB)(file, { ...page, text }, dialect, anchorRules);
            return { ...anchors, caseInsensitiveIds: anchors.ids, slugsAreGuessed: true };
        },
        routes: () => [
            {
                unverified: [
                    [
                        /\/_(?:wiki|git|workitems|build|boards|queries|apis)\b/,
                        { code: 'route-from-tool', params: { tool: 'Azure DevOps' } },
                    ],
                ],
            },
        ],
    };
}


/***/ }),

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


/***/ })

};
;