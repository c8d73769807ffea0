"use strict";
exports.id = 783;
exports.ids = [783];
exports.modules = {

/***/ 10783:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _extract_job_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47510);
// The entry point of a scan worker thread, bundled as dist/worker.


node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort?.on('message', (job) => {
    node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort?.postMessage((0,_extract_job_js__WEBPACK_IMPORTED_MODULE_1__/* .scanSerializedJob */ .F)(job));
});


/***/ })

};
;