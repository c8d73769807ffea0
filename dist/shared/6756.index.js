"use strict";
exports.id = 6756;
exports.ids = [6756];
exports.modules = {

/***/ 6756:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createFileStore: () => (/* binding */ createFileStore)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70017);
/* harmony import */ var _util_file_system_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29648);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43873);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43328);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94334);






/** Stores the history in `file`. Only `save` writes to disk. */
function createFileStore(file, log) {
    const warn = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .createDeduplicatedWarn */ .Je)(log);
    let replaceable = true;
    let corruptBytes;
    function readHistoryFile() {
        // Reading a pipe or device may block forever, and saving would replace `/dev/null` with a file.
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).isFile())
            throw new Error('it is not a regular file');
        const bytes = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file);
        const decoded = (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .readHistory */ .Lu)(bytes);
        if (decoded.kind === 'read')
            return decoded.value;
        if (decoded.kind === 'newer') {
            replaceable = false;
            warn((0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatNewerVersionWarning */ .bY)(`The history ${file}`, decoded.version));
        }
        else {
            corruptBytes = bytes;
            warn(`The history ${file} is damaged: ${decoded.cause}. This run starts a new one, and keeps the old as ${getBackupPath(file, bytes)} when it saves.`);
        }
        return undefined;
    }
    return {
        load() {
            replaceable = true;
            corruptBytes = undefined;
            try {
                return Promise.resolve(readHistoryFile() ?? (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .createEmptyHistory */ .ej)());
            }
            catch (error) {
                if ((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .getErrorCode */ .E2)(error) !== 'ENOENT') {
                    replaceable = false;
                    warn(`The history ${file} cannot be read, so it is not used: ${(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .getErrorMessage */ .u1)(error)}`);
                }
                return Promise.resolve((0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .createEmptyHistory */ .ej)());
            }
        },
        save(history) {
            try {
                if (corruptBytes)
                    (0,_util_file_system_js__WEBPACK_IMPORTED_MODULE_1__/* .writeAtomically */ .vK)(getBackupPath(file, corruptBytes), corruptBytes);
                if (replaceable)
                    (0,_util_file_system_js__WEBPACK_IMPORTED_MODULE_1__/* .writeAtomically */ .vK)(file, (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .writeHistory */ .wn)(history));
            }
            catch (error) {
                warn(`The history ${file} was not saved: ${(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .getErrorMessage */ .u1)(error)}`);
            }
            return Promise.resolve();
        },
    };
}
/**
 * Returns the backup path of a corrupt history. The content digest prevents overwriting another.
 */
function getBackupPath(file, content) {
    return `${file}.damaged-${(0,_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .computeDigest */ .MK)(content, 8)}`;
}


/***/ }),

/***/ 43873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ readHistory),
/* harmony export */   Ut: () => (/* binding */ historySchema),
/* harmony export */   bY: () => (/* binding */ formatNewerVersionWarning),
/* harmony export */   qh: () => (/* binding */ formatVersion),
/* harmony export */   wn: () => (/* binding */ writeHistory)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77934);
/* harmony import */ var _util_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42195);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70017);
/* harmony import */ var _util_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94573);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49997);





/** The version is raised only for a change that an earlier release would misread. New fields need none. */
const formatVersion = 1;
const runSchema = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    date: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .date */ .p6,
    scope: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq,
    links: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9,
    broken: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9,
    new: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9,
    fixed: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9,
    partial: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt,
});
const recordSchema = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    lastChecked: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .date */ .p6,
    scopes: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(_util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq),
    status: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(_util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9),
    lastSuccess: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(_util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .date */ .p6),
    lastBroken: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(_util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .date */ .p6),
    public: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt,
    publicSuccess: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt,
    reusable: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt,
    failure: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ since: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .date */ .p6, runs: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9, reason: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq })),
    broken: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt,
    archived: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(_util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq),
    content: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(_util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq),
    recovery: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ date: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .date */ .p6, count: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9 })),
});
const historySchema = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    runs: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(runSchema),
    urls: (0,_util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .createMapSchema */ .Ey)(recordSchema),
    ticks: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM((0,_util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .createMapSchema */ .Ey)(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ since: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .date */ .p6, confirmed: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .date */ .p6, scope: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(_util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq) }))),
});
const versionSchema = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ version: _util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9 });
function readHistory(bytes) {
    try {
        const data = parseJson((0,_util_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes).text);
        const { version } = (0,_util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .parseWithSchema */ .fe)(versionSchema, data, 'history');
        if (version > formatVersion)
            return { kind: 'newer', version };
        return { kind: 'read', value: (0,_util_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .parseWithSchema */ .fe)(historySchema, data, 'history') };
    }
    catch (error) {
        return { kind: 'damaged', cause: (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .getErrorMessage */ .u1)(error) };
    }
}
function parseJson(json) {
    try {
        return JSON.parse(json);
    }
    catch (error) {
        // The parser's message quotes the file, which may contain secrets.
        throw new Error('it is not JSON, or is truncated', { cause: error });
    }
}
/** Serializes one run or URL per line, in a fixed order, for readable diffs in git. */
function writeHistory({ runs, urls, ticks }) {
    const formatLines = (items) => `${items.map((item) => `\n    ${item}`).join(',')}\n  `;
    const formatObject = (entries) => {
        const sorted = [...entries].sort(([a], [b]) => (0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a, b));
        return `{${formatLines(sorted.map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`))}}`;
    };
    const parts = [
        `"version": ${formatVersion}`,
        `"runs": [${formatLines(runs.map((run) => JSON.stringify(run)))}]`,
        `"urls": ${formatObject(urls)}`,
        ...(ticks?.size ? [`"ticks": ${formatObject(ticks)}`] : []),
    ];
    return `{\n  ${parts.join(',\n  ')}\n}\n`;
}
/** Formats the warning for stored data of a newer `version`. `subject` starts the sentence. */
function formatNewerVersionWarning(subject, version) {
    return `${subject} was written by a newer version of rotwatch (format ${version}), so it is neither used nor changed. Update rotwatch.`;
}


/***/ }),

/***/ 94573:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ey: () => (/* binding */ createMapSchema),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   fe: () => (/* binding */ parseWithSchema),
/* harmony export */   p6: () => (/* binding */ date)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77934);
// Valibot schemas for the JSON that rotwatch stores. Each message completes "PATH is not …".

const text = valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP('text');
const count = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig('a count'), valibot__WEBPACK_IMPORTED_MODULE_0__/* .safeInteger */ .Y2b('a count'), valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(0, 'a count'));
const date = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP('a date'), valibot__WEBPACK_IMPORTED_MODULE_0__/* .regex */ .yGV(/^\d{4}-\d\d-\d\d/, 'a date'), valibot__WEBPACK_IMPORTED_MODULE_0__/* .toDate */ .ayB('a date'), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((value) => value.toISOString()));
/** A boolean that is undefined when it is false. */
const flag = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY('true or false')), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((value) => value === true || undefined)));
/** A JSON object as a Map. */
function createMapSchema(valueSchema) {
    return valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(text, valueSchema), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((record) => new Map(Object.entries(record))));
}
/**
 * Returns the output of `schema`, without unknown fields. The error names the first invalid field,
 * from `rootName` down, and quotes nothing from `value`.
 */
function parseWithSchema(schema, value, rootName) {
    const result = valibot__WEBPACK_IMPORTED_MODULE_0__/* .safeParse */ .xLC(schema, value, {
        abortEarly: true,
        message: ({ type }) => (type === 'array' ? 'a list' : 'an object'),
    });
    if (result.success)
        return result.output;
    const [{ path = [], input, message }] = result.issues;
    const segments = path.map(({ key, input: parent }) => {
        // A map's key may be a URL with a secret in it, so its index is shown.
        const isMapKey = typeof key === 'string' && !/^[a-z]+$/i.test(key);
        if (isMapKey)
            return `[${Object.keys(parent).indexOf(key)}]`;
        return typeof key === 'number' ? `[${key}]` : `.${String(key)}`;
    });
    throw new Error(`${rootName}${segments.join('')} is ${input === undefined ? 'missing' : `not ${message}`}`);
}


/***/ })

};
;