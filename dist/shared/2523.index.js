"use strict";
exports.id = 2523;
exports.ids = [2523];
exports.modules = {

/***/ 92523:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkGitHubFragment: () => (/* binding */ checkGitHubFragment)
/* harmony export */ });
/* harmony import */ var _extract_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89480);
/* harmony import */ var _resolve_file_anchors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86467);
/* harmony import */ var _util_memoize_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28692);
/* harmony import */ var _classify_anchors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22820);
/* harmony import */ var _http_failures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57);
/* harmony import */ var _local_anchors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1029);






const commentLists = new Map([
    ['issuecomment-', 'issues'],
    ['discussion_r', 'pulls'],
    ['r', 'pulls'],
]);
/** Other formats that GitHub renders, each with its own anchor rules. */
const otherMarkup = /\.(?:rst|adoc|asciidoc|asc|org|textile|rdoc|pod|creole|(?:media)?wiki|ipynb|[ct]sv|pdf|svg)$/i;
const getFileAnchors = (0,_util_memoize_js__WEBPACK_IMPORTED_MODULE_5__/* .memoizeWeakly */ .qe)((file) => new _resolve_file_anchors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileAnchors */ .hN({ read: () => file.content }));
/** Checks the fragment of a link whose subject exists. Returns undefined if it is valid. */
async function checkGitHubFragment(url, { subject }, found) {
    const id = (0,_classify_anchors_js__WEBPACK_IMPORTED_MODULE_2__/* .getRequestedId */ .Eb)(url);
    if (id === undefined || _classify_anchors_js__WEBPACK_IMPORTED_MODULE_2__/* .gitHubTab */ .nj.test(id))
        return undefined;
    if (subject.kind === 'content' && subject.view === 'raw')
        return undefined;
    if (subject.kind === 'repository' || found.isDirectory)
        return checkFileAnchor(await found.readFile(), id, url);
    if (subject.kind === 'content') {
        const plain = subject.view === 'blame' || url.searchParams.has('plain');
        const isWorthReading = getFileView(subject.parts.at(-1) ?? '', id, plain) !== undefined;
        return checkFileAnchor(isWorthReading ? await found.readFile() : undefined, id, url, plain);
    }
    const [, kind = '', number = ''] = /^(\D+)(\d+)$/.exec(id) ?? [];
    const isThread = subject.kind === 'issue' || subject.kind === 'pull';
    const list = isThread ? commentLists.get(kind) : undefined;
    if (list === undefined)
        return (0,_classify_anchors_js__WEBPACK_IMPORTED_MODULE_2__/* .createUnverifiedAnchor */ .fs)('scripted', id);
    if (await found.hasComment(list, number))
        return undefined;
    return (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .createBroken */ .IP)('missing-remote-anchor', { code: 'github-comment-missing', params: { id } });
}
function checkFileAnchor(file, id, url, plain = false) {
    const view = file && getFileView(file.name, id, plain);
    if (!file || !view)
        return (0,_classify_anchors_js__WEBPACK_IMPORTED_MODULE_2__/* .createUnverifiedAnchor */ .fs)('scripted', id);
    const anchors = getFileAnchors(file).getAnchors(file.name, view);
    const verdict = (0,_local_anchors_js__WEBPACK_IMPORTED_MODULE_4__/* .checkAnchor */ .YK)({ url: url.href, page: file.name, fragment: id }, anchors);
    if (verdict.kind === 'unverified')
        return verdict;
    if (verdict.kind !== 'broken' || verdict.isTolerated)
        return undefined;
    return {
        ...(0,_http_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .createBroken */ .IP)('missing-remote-anchor', verdict.cause),
        notes: [{ code: 'github-file-is-remote' }],
        suggestion: verdict.suggestion,
    };
}
/**
 * Returns how GitHub displays the file. Undefined if its anchors cannot be derived from its text.
 */
function getFileView(name, id, plain) {
    if (!plain && (0,_extract_document_js__WEBPACK_IMPORTED_MODULE_0__/* .getDocumentFormat */ .jV)(name) === 'markdown')
        return 'rendered';
    return (0,_resolve_file_anchors_js__WEBPACK_IMPORTED_MODULE_1__/* .isLineAnchor */ .CD)(id) && (plain || !otherMarkup.test(name)) ? 'source' : undefined;
}


/***/ })

};
;