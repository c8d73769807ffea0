"use strict";
exports.id = 5349;
exports.ids = [5349];
exports.modules = {

/***/ 55349:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   formatDraftsPatch: () => (/* binding */ formatDraftsPatch)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85725);
/* harmony import */ var _util_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95138);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49997);





const base85Digits = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';
const bytesPerLine = 52;
/** Formats `drafts` as one unified diff for `git apply`, with repository-relative paths. */
function formatDraftsPatch(drafts) {
    return [...drafts]
        .sort(([one], [other]) => (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(one, other))
        .map(([file, draft]) => formatFilePatch(file, draft))
        .join('');
}
function formatFilePatch(file, { before, after }) {
    const isText = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(before) && !before.includes(0);
    const [oldText, newText] = isText ? [before.toString(), after.toString()] : ['', ''];
    const changes = (0,diff__WEBPACK_IMPORTED_MODULE_3__/* .structuredPatch */ .YB)(`a/${file}`, `b/${file}`, oldText, newText, undefined, undefined, {
        context: 3,
    });
    const patch = (0,diff__WEBPACK_IMPORTED_MODULE_3__/* .formatPatch */ .Gu)({ ...changes, isGit: true });
    if (isText)
        return patch;
    // A diff is UTF-8 text, so other encodings use git's binary patch format.
    const ids = `index ${computeBlobId(before)}..${computeBlobId(after)}`;
    return `${patch}${ids}\nGIT binary patch\nliteral ${after.length}\n${encodeBase85Lines((0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.deflateSync)(after))}\n`;
}
function computeBlobId(bytes) {
    return (0,_util_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .createHash */ .n)('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}
/** Each line starts with its count of bytes, from `A` for 1 to `z` for 52. */
function encodeBase85Lines(bytes) {
    let text = '';
    for (let start = 0; start < bytes.length; start += bytesPerLine) {
        const line = bytes.subarray(start, start + bytesPerLine);
        const padded = Buffer.concat([line], Math.ceil(line.length / 4) * 4);
        text += base85Digits.charAt(9 + line.length);
        for (let offset = 0; offset < padded.length; offset += 4) {
            const word = padded.readUInt32BE(offset);
            for (const power of [4, 3, 2, 1, 0])
                text += base85Digits.charAt(Math.floor(word / 85 ** power) % 85);
        }
        text += '\n';
    }
    return text;
}


/***/ })

};
;