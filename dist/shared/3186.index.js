"use strict";
exports.id = 3186;
exports.ids = [3186];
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

/***/ 81943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GH: () => (/* binding */ parseBasePath),
/* harmony export */   LC: () => (/* binding */ mergeData),
/* harmony export */   Lv: () => (/* binding */ toRecord),
/* harmony export */   lD: () => (/* binding */ readDataFile),
/* harmony export */   lu: () => (/* binding */ toStringList)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38815);
/* harmony import */ var _extract_page_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39227);
/* harmony import */ var _util_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12122);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70017);
/* harmony import */ var _util_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39869);






/**
 * Parses a TOML, YAML or JSON `file`; returns undefined if it is missing, and logs a warning if it
 * is malformed. `adapt` can resolve custom YAML tags.
 */
function readDataFile({ tree, log }, file, adapt) {
    const text = tree.text(file)?.replace(/\r\n?/g, '\n');
    if (text === undefined)
        return undefined;
    const warn = (error) => {
        const [cause = ''] = (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .getErrorMessage */ .u1)(error).split('\n');
        log.warn(`Could not read ${file} completely, so some of its settings may be ignored: ${cause}`);
    };
    try {
        if (file.endsWith('.toml'))
            return (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text);
        const parseYaml = () => {
            const document = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .parseDocument */ .Tp)(text, { logLevel: 'silent', uniqueKeys: false, merge: true });
            adapt?.(document);
            // `JSON.stringify` throws on a value that is circular through an alias.
            const json = JSON.stringify((0,_util_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .convertYamlDocument */ .A)(document));
            return { json, errors: document.errors.slice(0, 1).map(_util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .getErrorMessage */ .u1) };
        };
        const { json, errors } = adapt
            ? parseYaml()
            : (0,_extract_page_js__WEBPACK_IMPORTED_MODULE_2__/* .getPage */ .WE)(tree, file).getCachedValue('yaml', parseYaml, text);
        // The generators' parsers are more lenient, so the partial result is used.
        for (const error of errors)
            warn(error);
        return JSON.parse(json);
    }
    catch (error) {
        warn(error);
        return {};
    }
}
function toRecord(value) {
    return (0,_util_data_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(value) ? value : {};
}
/** Normalizes a setting that is either a string or a list of strings. */
function toStringList(value) {
    const singleValue = (0,_util_data_js__WEBPACK_IMPORTED_MODULE_5__/* .toText */ .fE)(value);
    return singleValue === undefined ? (0,_util_data_js__WEBPACK_IMPORTED_MODULE_5__/* .toTextList */ .vA)(value) : [singleValue];
}
/** Deep-merges records; any other value in `overrides` replaces the one in `base`. */
function mergeData(base, overrides) {
    const result = new Map(Object.entries(base));
    for (const [key, value] of Object.entries(overrides)) {
        const old = result.get(key);
        result.set(key, (0,_util_data_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(old) && (0,_util_data_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(value) ? mergeData(old, value) : value);
    }
    return Object.fromEntries(result);
}
/** Returns the path of a site's `url`, such as `/docs/`. `url` may be only a path. */
function parseBasePath(url) {
    const path = url?.replace(/^(?:https?:)?\/\/[^/]*/i, '') ?? '';
    return path.startsWith('/') ? path : '/';
}


/***/ }),

/***/ 93186:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   generator: () => (/* binding */ generator)
/* harmony export */ });
/* harmony import */ var _extract_dialects_fences_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(16163);
/* harmony import */ var _extract_dialects_template_tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23789);
/* harmony import */ var _repo_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52990);
/* harmony import */ var _util_data_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(12122);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(49997);
/* harmony import */ var _missing_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97095);
/* harmony import */ var _routes_anchors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58589);
/* harmony import */ var _routes_targets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16397);
/* harmony import */ var _slugs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44152);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(87219);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(75761);
/* harmony import */ var _common_page_syntax_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44788);
/* harmony import */ var _common_site_roots_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(18518);
/* harmony import */ var _config_data_file_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81943);














/** `content-ref` is excluded because it repeats its URL as a Markdown link. */
const linkBlockName = /^(?:embed|file|page-ref|openapi|swagger|include)$/;
/** Finds GitBook's `{% name key="value" %}` tags, which start a line and are outside code. */
function findBlocks(source) {
    if (!source.includes('{%'))
        return [];
    const lines = (0,_extract_dialects_fences_js__WEBPACK_IMPORTED_MODULE_9__/* .splitFencedLines */ .tT)(source);
    return (0,_extract_dialects_template_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .findTags */ .vU)(source, /\{%/g).flatMap((tag) => {
        const line = lines[(0,_util_text_js__WEBPACK_IMPORTED_MODULE_10__/* .binarySearch */ .El)(lines, ({ start }) => start > tag.start) - 1];
        if (!line || line.fence !== undefined || line.text.search(/[^\s>]/) !== tag.start - line.start)
            return [];
        const [, name = '', head, value] = /^\s*([\w@/-]*)(?:(\s+(?:\w+=)?"<?)([^"<>]*))?/.exec(tag.inner) ?? [];
        const start = tag.start + tag.opener.length + tag.inner.indexOf(name) + name.length + (head?.length ?? 0);
        return { ...tag, name, argument: value ? { value, start } : undefined };
    });
}
function getBlockLinks({ name, argument }) {
    if (!argument || !linkBlockName.test(name))
        return [];
    const role = name === 'include' ? 'resource' : 'link';
    return [{ ...(0,_common_page_syntax_js__WEBPACK_IMPORTED_MODULE_6__/* .createUrlRange */ .NJ)(argument.value, argument.start), form: 'attribute', role }];
}
/** The URL that Git Sync substitutes for a link to a deleted page. */
const brokenReferencePattern = /^\/?broken(?:-reference$|\/(?:pages|spaces|files)\/)/;
function findBrokenReferences(source) {
    const prose = (0,_extract_dialects_fences_js__WEBPACK_IMPORTED_MODULE_9__/* .splitFencedLines */ .tT)(source).filter(({ text, fence }) => fence === undefined && text.includes('broken'));
    return prose.flatMap(({ text, start }) => Array.from(text.matchAll(/`[^`]*`|(?<=\]\(|href=")\/?broken[^\s")`]+/g))
        .filter(([url]) => brokenReferencePattern.test(url))
        .map(({ 0: url, index }) => ({
        ...(0,_common_page_syntax_js__WEBPACK_IMPORTED_MODULE_6__/* .createUrlRange */ .NJ)(url, start + index),
        form: 'template',
        role: 'link',
    })));
}
/** Masks spaces and commas in `srcset`, where GitBook writes a single unescaped file path. */
function maskSrcsetSeparators(text) {
    return text.replace(/(?<=srcset=")[./]{0,100}\.gitbook\/[^"\r\n]+/g, (path) => path.replace(/[ ,]/g, '_'));
}
const dialect = {
    id: 'gitbook',
    mdx: false,
    preprocess(source) {
        const blocks = findBlocks(source);
        const links = [...blocks.flatMap(getBlockLinks), ...findBrokenReferences(source)];
        return { text: maskSrcsetSeparators((0,_extract_dialects_template_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .maskRanges */ .XI)(source, blocks)), links };
    },
};
const generator = (detection) => (0,_common_site_roots_js__WEBPACK_IMPORTED_MODULE_7__/* .applyAssumedRoot */ .vm)(findSpaces(detection), detection).map(([root, marker]) => describeSite(root, marker?.endsWith('book.json') === true));
/**
 * Maps each content directory to its marker file. `book.json` indicates legacy GitBook or HonKit.
 */
function findSpaces(detection) {
    const { tree } = detection;
    const spaces = new Map();
    for (const file of tree.files.filter((one) => /^(?:\.gitbook\.ya?ml|book\.json)$/.test((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .getBaseName */ .J)(one)))) {
        const root = (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .getParentPath */ ._6)(file), (0,_util_data_js__WEBPACK_IMPORTED_MODULE_11__/* .getTextField */ .mu)((0,_config_data_file_js__WEBPACK_IMPORTED_MODULE_8__/* .readDataFile */ .lD)(detection, file), 'root') ?? '');
        const hasContents = ['SUMMARY.md', 'LANGS.md'].some((name) => tree.hasFile((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(root, name)));
        if (!(0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .isOutsideRoot */ .CW)(root) && (hasContents || !file.endsWith('.json')))
            spaces.set(root, file);
    }
    for (const summary of tree.files.filter((one) => (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .getBaseName */ .J)(one) === 'SUMMARY.md')) {
        const root = (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .getParentPath */ ._6)(summary);
        const isSynced = (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .hasDirectory */ ._J)(tree, (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(root, '.gitbook')) ||
            tree.text(summary)?.startsWith('# Table of contents\n\n* [');
        if (isSynced && !spaces.has(root))
            spaces.set(root, summary);
    }
    return spaces;
}
function describeSite(root, isLegacy) {
    return {
        root,
        dialect,
        // Links name files, so each file's route is its path.
        content: {
            directory: root,
            getRoutes: (path) => (path.endsWith('.md') ? [(0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_4__/* .joinRoute */ .u3)(path)] : []),
        },
        anchors: getAnchorRules(isLegacy),
        includes: { find: findIncludes },
        // GitBook resolves links as GitHub does.
        ownsFile: () => false,
        followFromPage: (link, file, { table }) => resolveOnPage(table, root, { ...link, file }, isLegacy),
    };
}
function resolveOnPage(table, root, link, isLegacy) {
    const rawPath = (0,_url_js__WEBPACK_IMPORTED_MODULE_12__/* .getLinkPath */ .iA)(link);
    if (brokenReferencePattern.test(rawPath))
        return (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_4__/* .createMissingTarget */ .Kt)({ code: 'gitbook-broken-reference' });
    const path = rawPath === ''
        ? link.file
        : (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(rawPath.startsWith('/') ? root : (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .getParentPath */ ._6)(link.file), rawPath);
    const built = isLegacy
        ? [path.replace(/\.html$/, '.md'), path.replace(/index\.html$/, 'README.md')]
        : [];
    const target = [path, (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(path, 'README.md'), ...built]
        .map((file) => table.resolveSource(file, (0,_url_js__WEBPACK_IMPORTED_MODULE_12__/* .splitUrl */ .iM)(link.url).hash))
        .find(Boolean);
    if (target)
        return target;
    if (/^\/(?:spaces|pages|files)\/[\w-]{20}(?:\/|$)/.test(rawPath))
        return (0,_target_js__WEBPACK_IMPORTED_MODULE_13__/* .createUnverifiedTarget */ .dD)({ code: 'gitbook-id' });
    return (0,_missing_file_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveMissingFile */ .zQ)(table.tree, link, path);
}
const findIncludes = (text, file) => findBlocks(text).flatMap(({ name, argument, start, end }) => name === 'include' && argument
    ? { start, end, candidates: [(0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .getParentPath */ ._6)(file), argument.value)] }
    : []);
/** `isLegacy`: legacy GitBook or HonKit builds the site, with GitHub's slugs and `{#id}`. */
function getAnchorRules(isLegacy) {
    return {
        slug: isLegacy
            ? []
            : [_slugs_js__WEBPACK_IMPORTED_MODULE_5__/* .slugRules */ .NQ.gitbook, (text) => _slugs_js__WEBPACK_IMPORTED_MODULE_5__/* .slugRules */ .NQ.gitbook(text).replace(/^\d/, 'id-$&')],
        explicitId: ({ source }) => (isLegacy ? (0,_common_page_syntax_js__WEBPACK_IMPORTED_MODULE_6__/* .parseBracedId */ ._4)(source) : undefined),
        extend({ text, outline }, defaults) {
            const tabs = findBlocks(text).flatMap(({ name, argument }) => (name === 'tab' && argument?.value) || []);
            const titles = isLegacy ? [] : [...tabs, ...(0,_common_page_syntax_js__WEBPACK_IMPORTED_MODULE_6__/* .findSummaryTexts */ .y1)(text)];
            const headings = isLegacy ? [] : outline.headings.map((heading) => heading.text);
            return {
                ids: new Set([
                    ...defaults.ids,
                    ...(0,_slugs_js__WEBPACK_IMPORTED_MODULE_5__/* .getGithubSlugs */ .kV)(outline),
                    ...(0,_slugs_js__WEBPACK_IMPORTED_MODULE_5__/* .numberDuplicates */ .iF)(titles.map(_slugs_js__WEBPACK_IMPORTED_MODULE_5__/* .slugRules */ .NQ.gitbook)),
                ]),
                slugsAreGuessed: true,
                // GitBook slugifies the word "ad" as `a-d`, and prefixes a leading digit with `id-`.
                accepts: (fragment) => defaults.ids.has(fragment.replace(/\ba-d\b/, 'ad')) ||
                    titles.some((title) => `id-${_slugs_js__WEBPACK_IMPORTED_MODULE_5__/* .slugRules */ .NQ.gitbook(title)}` === fragment),
                getUnverifiedReason: (fragment) => defaults.getUnverifiedReason?.(fragment) ??
                    (0,_routes_anchors_js__WEBPACK_IMPORTED_MODULE_3__/* .getRomanizedHeadingReason */ .i2)([...headings, ...titles], fragment),
            };
        },
    };
}


/***/ })

};
;