"use strict";
exports.id = 7851;
exports.ids = [7851];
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

/***/ 67851:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dialect: () => (/* binding */ dialect),
/* harmony export */   generator: () => (/* binding */ generator)
/* harmony export */ });
/* harmony import */ var _extract_dialects_legacy_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17126);
/* harmony import */ var _extract_dialects_template_tags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23789);
/* harmony import */ var _extract_page_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39227);
/* harmony import */ var _repo_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52990);
/* harmony import */ var _util_data_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(12122);
/* harmony import */ var _util_memoize_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(28692);
/* harmony import */ var _missing_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97095);
/* harmony import */ var _routes_follow_link_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35115);
/* harmony import */ var _routes_includes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76454);
/* harmony import */ var _routes_page_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(27806);
/* harmony import */ var _routes_targets_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(16397);
/* harmony import */ var _slugs_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(44152);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(87219);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(75761);
/* harmony import */ var _common_site_roots_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(18518);
/* harmony import */ var _config_data_file_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(81943);
















/**
 * Masks draft chapters (`- [Title]()` in SUMMARY.md), so that they are not reported as empty links.
 */
function maskDraftChapters(text) {
    return text.replace(/^([ \t]*(?:[-*+] )?\[[^\]\r\n]*\])\(\)$/gm, '$1  ');
}
/** CommonMark, after preprocessors have replaced `{{#include …}}` and their own placeholders. */
const dialect = {
    id: 'mdbook',
    mdx: false,
    preprocess: (source) => ({
        text: maskDraftChapters((0,_extract_dialects_legacy_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .maskFalseUrls */ .Kl)((0,_extract_dialects_template_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .maskRanges */ .XI)(source, (0,_extract_dialects_template_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .findPlaceholders */ .GY)(source)))),
    }),
};
/** Returns undefined if there is no SUMMARY.md, as when a script assembles the book. */
function readBook(detection, root) {
    const config = (0,_config_data_file_js__WEBPACK_IMPORTED_MODULE_11__/* .readDataFile */ .lD)(detection, (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(root, 'book.toml'));
    const source = (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(root, (0,_util_data_js__WEBPACK_IMPORTED_MODULE_12__/* .getTextField */ .mu)(config, 'book', 'src') ?? 'src');
    const summary = (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(source, 'SUMMARY.md');
    if (!detection.tree.hasFile(summary))
        return undefined;
    const html = (0,_util_data_js__WEBPACK_IMPORTED_MODULE_12__/* .getField */ .VI)(config, 'output', 'html');
    const smart = (0,_util_data_js__WEBPACK_IMPORTED_MODULE_12__/* .getField */ .VI)(html, 'smart-punctuation') ?? (0,_util_data_js__WEBPACK_IMPORTED_MODULE_12__/* .getField */ .VI)(html, 'curly-quotes');
    return {
        root,
        source,
        summary,
        base: (0,_config_data_file_js__WEBPACK_IMPORTED_MODULE_11__/* .parseBasePath */ .GH)((0,_util_data_js__WEBPACK_IMPORTED_MODULE_12__/* .getTextField */ .mu)(html, 'site-url')),
        smartPunctuation: typeof smart === 'boolean' ? smart : undefined,
        redirects: (0,_util_data_js__WEBPACK_IMPORTED_MODULE_12__/* .getRecordEntries */ .O7)((0,_util_data_js__WEBPACK_IMPORTED_MODULE_12__/* .getField */ .VI)(html, 'redirect')).map(([from, to]) => [
            (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_8__/* .joinRoute */ .u3)(from),
            (0,_util_data_js__WEBPACK_IMPORTED_MODULE_12__/* .toText */ .fE)(to) ?? '',
        ]),
        extraFiles: ['additional-css', 'additional-js'].flatMap((key) => (0,_util_data_js__WEBPACK_IMPORTED_MODULE_12__/* .toTextList */ .vA)((0,_util_data_js__WEBPACK_IMPORTED_MODULE_12__/* .getField */ .VI)(html, key))),
        preprocessors: (0,_util_data_js__WEBPACK_IMPORTED_MODULE_12__/* .getRecordEntries */ .O7)((0,_util_data_js__WEBPACK_IMPORTED_MODULE_12__/* .getField */ .VI)(config, 'preprocessor'))
            .map(([name]) => name)
            .filter((name) => name !== 'links' && name !== 'index'),
    };
}
/** The files that SUMMARY.md lists, in order. */
function listChapters(tree, { summary }) {
    const job = { file: summary, format: 'markdown', dialect, checkCode: false };
    const { links } = (0,_extract_page_js__WEBPACK_IMPORTED_MODULE_2__/* .getPage */ .WE)(tree, summary).getDocument(job);
    return links
        .filter(({ url }) => url !== '' && !(0,_url_js__WEBPACK_IMPORTED_MODULE_13__/* .hasScheme */ .EV)(url))
        .map(({ url }) => (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .getParentPath */ ._6)(summary), (0,_url_js__WEBPACK_IMPORTED_MODULE_13__/* .percentDecode */ .YZ)((0,_url_js__WEBPACK_IMPORTED_MODULE_13__/* .splitUrl */ .iM)(url).path)))
        .filter((file) => !(0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .isOutsideRoot */ .CW)(file));
}
function getChapterRoute(book, file) {
    const path = (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .getRelativePath */ .Aj)(book.source, file).replace(/(^|\/)readme\.md$/i, '$1index.md');
    return (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_8__/* .joinRoute */ .u3)(path.replace(/\.\w+$/, '.html'));
}
const generator = (detection) => {
    const { tree } = detection;
    const roots = (0,_common_site_roots_js__WEBPACK_IMPORTED_MODULE_10__/* .applyAssumedRoot */ .vm)((0,_common_site_roots_js__WEBPACK_IMPORTED_MODULE_10__/* .findMarkedRoots */ .z_)(tree, /(^|\/)book\.toml$/), detection);
    const books = roots.flatMap(([root]) => readBook(detection, root) ?? []);
    // A second config may reuse another book's chapters, for example for a print version.
    const containsOwnSource = ({ root, source }) => (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(root, source);
    const ownedSources = new Set(books.filter(containsOwnSource).map(({ source }) => source));
    return books
        .filter((book) => containsOwnSource(book) || !ownedSources.has(book.source))
        .map((book) => describeSite(tree, book));
};
function describeRoutes(tree, book, chapters, table) {
    const pages = [
        ...chapters.map((file) => ({
            route: getChapterRoute(book, file).replace(/\/index\.html$/, '/'),
            file,
        })),
        ...chapters.slice(0, 1).map((file) => ({ route: '/', file })),
    ];
    const copied = [
        ...(0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_8__/* .listFiles */ .CS)(tree, book.source).filter(({ file }) => !file.endsWith('.md')),
        ...book.extraFiles.map((path) => ({ path, file: (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(book.root, path) })),
    ];
    return {
        pages: [
            // mdBook generates a blank page for a missing chapter file; a link to it counts as broken.
            ...pages.filter(({ file }) => tree.hasFile(file)),
            ...copied.map(({ path, file }) => ({
                route: (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_8__/* .joinRoute */ .u3)(path),
                file,
                kind: 'file',
            })),
        ],
        contentDirectories: [{ directory: book.source, extensions: ['.md'] }],
        generated: ['print.html', 'toc.html', '404.html', 'favicon.png', 'favicon.svg'],
        redirects: book.redirects.map(([from, to]) => !from.includes('#') && { from: table.toHostPath(from), to, isHostPath: true }),
        hostRuleDirectories: [book.root, book.source],
    };
}
function describeSite(tree, book) {
    const getPages = (0,_util_memoize_js__WEBPACK_IMPORTED_MODULE_14__/* .once */ .Oo)(() => {
        const notFound = (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(book.source, '404.md');
        return new Set([...listChapters(tree, book), ...(tree.hasFile(notFound) ? [notFound] : [])]);
    });
    function resolveOnPage(page, link, table) {
        const path = (0,_url_js__WEBPACK_IMPORTED_MODULE_13__/* .getLinkPath */ .iA)(link);
        const from = getChapterRoute(book, page);
        const sourceFile = (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .getParentPath */ ._6)(page), path);
        const isRelative = path !== '' && !path.startsWith('/');
        if (isRelative && (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .isOutsideRoot */ .CW)((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .getParentPath */ ._6)(from), path))) {
            return tree.hasFile(sourceFile)
                ? (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_8__/* .createMissingTarget */ .Kt)({
                    code: 'outside-docs-directory',
                    params: { file: sourceFile, directory: book.source || '.' },
                })
                : (0,_target_js__WEBPACK_IMPORTED_MODULE_15__/* .createUnverifiedTarget */ .dD)({ code: 'outside-site' });
        }
        const target = (0,_routes_follow_link_js__WEBPACK_IMPORTED_MODULE_5__/* .followLink */ .s)(table, { file: page, url: link.url }, from, { dropsExtension: true });
        if (target.kind !== 'missing' || !isRelative)
            return target;
        if (getPages().has(sourceFile) && tree.hasFile(sourceFile)) {
            return { ...target, cause: { code: 'mdbook-readme', params: { file: sourceFile } } };
        }
        if (tree.hasFile(sourceFile))
            return (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_8__/* .createMissingTarget */ .Kt)({ code: 'mdbook-unlisted', params: { file: sourceFile } });
        const namesFile = /\.(?!html$)\w+$/.test(path);
        return namesFile ? (0,_missing_file_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveMissingFile */ .zQ)(tree, { file: page, url: link.url }, sourceFile) : target;
    }
    return {
        root: book.root,
        dialect,
        pages: getPages,
        hasPathRoutes: true,
        base: book.base,
        routes: (table) => [describeRoutes(tree, book, [...getPages()], table)],
        anchors: getAnchorRules(book),
        includes: { find: findIncludes, marker: directive },
        containsFile: (file) => file === book.summary,
        ownsFile: (file) => file === book.summary || (book.source !== '' && (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(book.source, file)),
        followFromPage: (link, page, { table }) => getPages().has(page) ? resolveOnPage(page, link, table) : undefined,
        resolve: (link, site) => link.file === book.summary
            ? (0,_missing_file_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveFileLink */ .$v)(tree, link, (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(book.source, (0,_url_js__WEBPACK_IMPORTED_MODULE_13__/* .getLinkPath */ .iA)(link)))
            : site.resolveByDefault(link),
        // Preprocessors resolve labels that name code, as rustdoc does.
        definesReference: (_file, label) => book.preprocessors.length > 0 && /::|`|\w\.\w/.test(label),
    };
}
/** Whether the page has preprocessor syntax that may generate the id `fragment`. */
function mayPreprocess({ text, getProse }, fragment) {
    if (/^[ \t]*\{\{(?!\s{0,9}#(?:playground|title)\s)[^{}\n]+\}\}[ \t]*$|^#+ .*\{\{/m.test(getProse()))
        return true;
    const fences = text.match(/^[ \t>]*[`~]{3,}(?:admonish|grammar).*/gm) ?? [];
    return fences.some((fence) => fence.includes('admonish')
        ? fragment.startsWith('admonition-') || fence.includes(fragment)
        : /^(?:grammar|railroad)-/.test(fragment));
}
/**
 * Finds ids from the Rust books' preprocessors: `r-name` for `r[name]`, and one per numbered
 * `<Listing>`.
 */
function findLabelIds(prose) {
    const labels = prose.matchAll(/^(\w+)\[([\w.-]+)\]$|^<([A-Z]\w+) number="([\w-]+)"/gm);
    return Array.from(labels, (match) => `${match[1] ?? match[3]?.toLowerCase() ?? ''}-${match[2] ?? match[4] ?? ''}`);
}
/** Accepts the ids of 0.5 and of 0.4, which omits footnote numbers and lowercases only ASCII. */
function getAnchorRules(book) {
    const settings = book.smartPunctuation === undefined ? [true, false] : [book.smartPunctuation];
    const hasPreprocessors = book.preprocessors.length > 0;
    return {
        slug: settings.flatMap((isSmart) => [true, false].map((isCurrent) => (_text, { children }, footnoteNumbers) => {
            const nodes = isCurrent ? (0,_slugs_js__WEBPACK_IMPORTED_MODULE_9__/* .insertFootnoteNumbers */ .q$)(children, footnoteNumbers) : children;
            const title = (0,_routes_page_text_js__WEBPACK_IMPORTED_MODULE_7__/* .stripTrailingAttributes */ .gZ)((0,_slugs_js__WEBPACK_IMPORTED_MODULE_9__/* .getPlainText */ .AY)(nodes, isSmart ? _slugs_js__WEBPACK_IMPORTED_MODULE_9__/* .convertDashes */ .Kk : undefined));
            return _slugs_js__WEBPACK_IMPORTED_MODULE_9__/* .slugRules */ .NQ.mdbook(isCurrent ? title.toLowerCase() : (0,_slugs_js__WEBPACK_IMPORTED_MODULE_9__/* .toAsciiLowerCase */ .Gq)(title));
        })),
        deduplicate: (slugs) => _slugs_js__WEBPACK_IMPORTED_MODULE_9__/* .UniqueIds */ .mc.fromSlugs(slugs),
        explicitId: ({ source }) => (0,_routes_page_text_js__WEBPACK_IMPORTED_MODULE_7__/* .parseAttributeId */ .nX)((0,_routes_page_text_js__WEBPACK_IMPORTED_MODULE_7__/* .getTrailingAttributes */ .GZ)(source)),
        extend(page, defaults) {
            const { footnotes } = page.outline;
            const terms = (0,_routes_page_text_js__WEBPACK_IMPORTED_MODULE_7__/* .extractDefinitionTerms */ .Ct)(page.getProse().includes('\n: ') ? page.text : '');
            const prefix = `${getChapterRoute(book, page.file)}#`;
            const labelled = new Set(hasPreprocessors ? findLabelIds(page.getProse()) : []);
            return {
                ids: new Set([
                    ...defaults.ids,
                    ...(0,_slugs_js__WEBPACK_IMPORTED_MODULE_9__/* .numberDuplicates */ .iF)(terms.map((term) => _slugs_js__WEBPACK_IMPORTED_MODULE_9__/* .slugRules */ .NQ.mdbook(term.toLowerCase()))),
                    ...footnotes.flatMap((label) => [`footnote-${label}`, `fr-${label}-1`]),
                    ...book.redirects.flatMap(([from]) => from.startsWith(prefix) ? from.slice(prefix.length) : []),
                ]),
                // In older versions, a footnote's id was its label.
                accepts: (fragment) => labelled.has(fragment) || footnotes.includes(fragment),
                getUnverifiedReason: (fragment) => page.unverifiedReason ??
                    (hasPreprocessors && mayPreprocess(page, fragment)
                        ? { code: 'content-from-preprocessor' }
                        : undefined),
            };
        },
    };
}
const directive = /(?<!\\)\{\{\s{0,9}#(?:include|rustdoc_include|playground)\s+([^\s{}]{1,500})[^{}\n]{0,100}\}\}/g;
/** Finds `{{#include file}}`, where `:2`, `:2:9` or `:anchor` selects part of the file. */
function findIncludes(text, file) {
    return (0,_routes_includes_js__WEBPACK_IMPORTED_MODULE_6__/* .matchDirectives */ .sb)(text, directive, ([, argument = '']) => {
        const [path = '', from = '', to] = argument.split(':');
        return {
            candidates: [(0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .getParentPath */ ._6)(file), path)],
            rawPath: path,
            worksInCode: true,
            select: (whole) => /^\d*$/.test(from)
                ? (0,_routes_includes_js__WEBPACK_IMPORTED_MODULE_6__/* .sliceLines */ .iq)(whole, from, to ?? from)
                : (0,_routes_includes_js__WEBPACK_IMPORTED_MODULE_6__/* .extractNamedRegion */ .PO)(whole, from, /ANCHOR:\s*([\w-]+)/, /ANCHOR_END:\s*([\w-]+)/),
        };
    });
}


/***/ })

};
;