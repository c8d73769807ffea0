"use strict";
exports.id = 2587;
exports.ids = [2587];
exports.modules = {

/***/ 52587:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   generator: () => (/* binding */ generator)
/* harmony export */ });
/* harmony import */ var _extract_dialects_template_tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23789);
/* harmony import */ var _extract_document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89480);
/* harmony import */ var _repo_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52990);
/* harmony import */ var _util_memoize_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28692);
/* harmony import */ var _routes_page_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27806);
/* harmony import */ var _routes_targets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16397);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(87219);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(75761);
/* harmony import */ var _common_page_syntax_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44788);









const configFile = /(?:^|\/)(?:[^/]*doxyfile[^/]*|doxygen\.(?:cfg|conf|config)(?:\.in)?)$/i;
const sourceFile = /\.(?:md|markdown|dox|txt|[ch](?:c|h|pp|xx|\+\+)?|inl|cs|java|py|php|mm?|f\d*|idl|vhdl?)$/i;
const labelPattern = /\{#([\w-]+)\}|[\\@](?:anchor|page|(?:sub){0,2}section|paragraph|defgroup|addtogroup)[ \t]+([\w-]+)/g;
/** The pages that Doxygen generates for indexes, Markdown files and code. */
const generatedPage = /^(?:index|pages|modules|topics|annotated|files|hierarchy|examples|todo|deprecated|bug|(?:class|struct|union|namespace|interface|functions|globals|md_|dir_|group__).*|.*_8.+)\.html$/;
/** Finds `[text](@ref label)`, which CommonMark parses as text. */
const dialect = {
    id: 'doxygen',
    mdx: false,
    preprocess(source) {
        const isCode = (0,_util_memoize_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => (0,_routes_page_text_js__WEBPACK_IMPORTED_MODULE_3__/* .createCodeOffsetTest */ .L_)(source));
        const links = [];
        const pattern = /(?<=\]\()[@\\]ref +([\w:./~-]{1,300})(?=\))/g;
        const text = source.replace(pattern, (command, label, offset) => {
            if (isCode()(offset))
                return command;
            const range = (0,_common_page_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .createUrlRange */ .NJ)(label, offset + command.length - label.length);
            links.push({ ...range, form: 'template', role: 'link', tag: { name: 'ref' } });
            return (0,_extract_dialects_template_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .fillText */ .BB)(command, 'x');
        });
        return { text, links };
    },
};
const generator = ({ tree, assumedRoot }) => {
    if (assumedRoot !== undefined)
        return [describeSite(tree, assumedRoot, 'RECURSIVE = YES')];
    return tree.files
        .filter((file) => configFile.test(file) && !(0,_extract_document_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdown */ .sl)(file))
        .map((file) => describeSite(tree, (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .getParentPath */ ._6)(file), tree.text(file) ?? ''))
        .filter((site) => [...(site.pages?.() ?? [])].length > 0);
};
/** Returns the values of the setting `name` in the Doxyfile `config`. */
function readSetting(config, name) {
    const assignments = config
        .replace(/\\[ \t]*\r?\n/g, ' ')
        .matchAll(new RegExp(`^[ \\t]*${name}[ \\t]*\\+?=(.*)`, 'gm'));
    return [...assignments].flatMap(([, value = '']) => Array.from(value.matchAll(/"([^"]*)"|[^\s,]+/g), ([word, quoted]) => quoted ?? word));
}
function describeSite(tree, root, config) {
    // A path is relative to the working directory, or starts with a build variable such as `@srcdir@`.
    const readPaths = (name) => readSetting(config, name).flatMap((value) => {
        const path = value.replace(/^(?:@\w+@|\$[({]\w+[)}])\/?/, '');
        return [root, (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .getParentPath */ ._6)(root), '']
            .map((directory) => (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(directory, path))
            .filter((candidate) => candidate === '' || (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFileOrDirectory */ .jQ)(tree, candidate))
            .slice(0, path === '' ? 3 : 1);
    });
    const isRecursive = readSetting(config, 'RECURSIVE').at(-1)?.toUpperCase() === 'YES';
    const getInputs = (0,_util_memoize_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => {
        const paths = readSetting(config, 'INPUT').length > 0 ? readPaths('INPUT') : [root];
        const excluded = readPaths('EXCLUDE').filter((path) => !paths.includes(path));
        const listFiles = (path) => tree.hasFile(path)
            ? [path]
            : tree.listFilesUnder(path).filter((file) => isRecursive || (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .getParentPath */ ._6)(file) === path);
        return [...new Set(paths.flatMap(listFiles))].filter((file) => sourceFile.test(file) && !excluded.some((path) => path === file || (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(path, file)));
    });
    const getFilesByLabel = (0,_util_memoize_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => {
        const entries = getInputs().flatMap((file) => {
            const text = tree.text(file) ?? '';
            const labels = ((0,_extract_document_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdown */ .sl)(file) ? (0,_routes_page_text_js__WEBPACK_IMPORTED_MODULE_3__/* .stripCode */ .oF)(text) : text).matchAll(labelPattern);
            return Array.from(labels, ([, braced, named = '']) => [braced ?? named, file]);
        });
        return new Map(entries);
    });
    const getIdentifiers = (0,_util_memoize_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => {
        const identifiers = new Set();
        for (const file of getInputs().filter((input) => !(0,_extract_document_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdown */ .sl)(input)))
            for (const [name] of (tree.text(file) ?? '').matchAll(/[A-Za-z_]\w*/g))
                identifiers.add(name);
        return identifiers;
    });
    const getImages = (0,_util_memoize_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => readPaths('IMAGE_PATH').flatMap((path) => tree.listFilesUnder(path)));
    const generatedTarget = (0,_target_js__WEBPACK_IMPORTED_MODULE_7__/* .createUnverifiedTarget */ .dD)({
        code: 'route-from-tool',
        params: { tool: 'Doxygen' },
    });
    function findByPathSuffix(files, path) {
        const found = files.find((file) => `/${file}`.endsWith(`/${path}`));
        return found === undefined ? undefined : { kind: 'local', path: found };
    }
    /** Resolves the argument of `@ref`: a label, an input file or a symbol of the code. */
    function resolveReference(name) {
        const file = getFilesByLabel().get(name);
        if (file !== undefined)
            return { kind: 'local', path: file };
        const isSymbol = name
            .replace(/\(.*/, '')
            .split(/::|\./)
            .every((part) => getIdentifiers().has(part));
        const isGenerated = isSymbol || /^(?:md_|(?:index|todo|deprecated|bug)$)/.test(name);
        return findByPathSuffix(getInputs(), name) ?? (isGenerated ? generatedTarget : undefined);
    }
    function resolveLink(link) {
        if (link.tag?.name === 'ref') {
            const missing = (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_4__/* .createMissingTarget */ .Kt)({ code: 'label-missing', params: { label: link.url } });
            const hasTagFiles = readSetting(config, 'TAGFILES').length > 0;
            return resolveReference(link.url) ?? (hasTagFiles ? generatedTarget : missing);
        }
        const path = (0,_url_js__WEBPACK_IMPORTED_MODULE_8__/* .getLinkPath */ .iA)(link);
        const fragment = (0,_url_js__WEBPACK_IMPORTED_MODULE_8__/* .parseFragment */ .oH)((0,_url_js__WEBPACK_IMPORTED_MODULE_8__/* .splitUrl */ .iM)(link.url).hash);
        if (link.role === 'image')
            return findByPathSuffix(getImages(), path);
        if (path === '')
            return fragment === undefined ? undefined : resolveReference(fragment);
        if (generatedPage.test(path) ||
            (path.endsWith('.html') && getFilesByLabel().has((0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_4__/* .stripExtension */ .ur)(path))))
            return generatedTarget;
        return fragment === undefined && (0,_extract_document_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdown */ .sl)(path)
            ? findByPathSuffix(getInputs(), path)
            : undefined;
    }
    return {
        root,
        dialect,
        pages: () => getInputs().filter(_extract_document_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdown */ .sl),
        // The pages are also read on GitHub, whose rules decide any link that Doxygen does not resolve.
        ownsFile: () => false,
        resolve: resolveLink,
    };
}


/***/ })

};
;