"use strict";
exports.id = 1072;
exports.ids = [1072];
exports.modules = {

/***/ 1072:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80481);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_readline__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70017);
// The entry point of the child process in which `toolkit-client.ts` runs the storage libraries.



/** Uploads `files` as the artifact `name`, replacing one that an earlier step of the run uploaded. */
async function replaceArtifact(client, { name, files }) {
    try {
        return (await client.uploadArtifact(name, files, '.')).id;
    }
    catch (error) {
        if (!(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .getErrorMessage */ .u1)(error).includes('(409)'))
            throw error;
        await client.deleteArtifact(name);
        return (await client.uploadArtifact(name, files, '.')).id;
    }
}
/** Returns the id of the artifact, if `request` is an upload. */
async function runOperation(request) {
    const { operation, name, files } = request;
    if (operation === 'upload') {
        const { DefaultArtifactClient } = await Promise.all(/* import() */[__webpack_require__.e(6752), __webpack_require__.e(3251), __webpack_require__.e(6780), __webpack_require__.e(3838), __webpack_require__.e(9547), __webpack_require__.e(1351), __webpack_require__.e(683)]).then(__webpack_require__.bind(__webpack_require__, 60683));
        return replaceArtifact(new DefaultArtifactClient(), request);
    }
    const { restoreCache, saveCache } = await Promise.all(/* import() */[__webpack_require__.e(6752), __webpack_require__.e(6780), __webpack_require__.e(3838), __webpack_require__.e(9547), __webpack_require__.e(142)]).then(__webpack_require__.bind(__webpack_require__, 60142));
    if (operation === 'restore')
        await restoreCache(files, name, [name]);
    else if ((await saveCache(files, name)) === -1)
        throw new Error('refused');
    return undefined;
}
for await (const line of (0,node_readline__WEBPACK_IMPORTED_MODULE_1__.createInterface)(process.stdin)) {
    const request = JSON.parse(line);
    // The libraries take their settings only from the environment and the working directory.
    for (const name of Object.keys(process.env))
        Reflect.deleteProperty(process.env, name);
    Object.assign(process.env, request.variables);
    process.chdir(request.directory);
    const result = await runOperation(request).catch((error) => {
        // The same format as the failures that the cache library catches and logs itself.
        process.stdout.write(`Failed to ${request.operation}: ${(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .getErrorMessage */ .u1)(error)}\n`);
    });
    // Windows cannot remove the working directory of a process.
    process.chdir(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(process.execPath));
    process.stdout.write(`${request.terminator}${result ?? ''}\n`);
}
// The libraries leave some responses unread, and their sockets would keep the process alive.
process.exit();

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ })

};
;