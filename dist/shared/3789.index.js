"use strict";
exports.id = 3789;
exports.ids = [3789];
exports.modules = {

/***/ 33789:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseYaml: () => (/* binding */ parseYaml),
/* harmony export */   toYaml: () => (/* binding */ toYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70017);
/* harmony import */ var _util_yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39869);
/* harmony import */ var _time_budget_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50615);
/* harmony import */ var _parsed_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2791);





function parseYaml(name, raw) {
    const text = normalizeYaml(raw);
    // Parse time is quadratic in the number of keys and of aliases.
    const runWithBudget = (0,_time_budget_js__WEBPACK_IMPORTED_MODULE_2__/* .createTimeBudget */ .B)(`${name} takes too long to parse.`);
    const document = runWithBudget(text, () => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, { prettyErrors: false, merge: true, logLevel: 'error' }));
    // The parser only warns about an unknown tag such as `!ENV`, but its value would be misread.
    const [problem] = [...document.errors, ...document.warnings];
    if (problem) {
        const [reason = problem.code] = problem.message.split(/: | "|; please/);
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${(0,_parsed_js__WEBPACK_IMPORTED_MODULE_4__/* .formatOffsetLocation */ .i)(name, text, problem.pos[0])}: not valid YAML: ${reason}.`);
    }
    return {
        data: runWithBudget(text, () => parseData(name, text, document)),
        getLocation: (keyPath) => (0,_parsed_js__WEBPACK_IMPORTED_MODULE_4__/* .formatOffsetLocation */ .i)(name, text, findKeyOffset(document.contents, keyPath)),
    };
}
function normalizeYaml(text) {
    return (text
        .replace(/\r\n?/g, '\n')
        // Examples that are copied from web pages are often indented with no-break spaces.
        .replace(/^[ \xa0]+/gm, (indent) => ' '.repeat(indent.length))
        // A trailing `---`, as in front matter, would start a second document.
        .replace(/\n---\s*$/, '\n'));
}
function parseData(name, text, document) {
    try {
        return (0,_util_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .convertYamlDocument */ .A)(document);
    }
    catch (error) {
        if (error instanceof RangeError)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${name}: ${error.message}.`);
        const [reason = ''] = (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .getErrorMessage */ .u1)(error).split(': ');
        const location = (0,_parsed_js__WEBPACK_IMPORTED_MODULE_4__/* .formatOffsetLocation */ .i)(name, text, findUnresolvedAliasOffset(document));
        const hint = 'A value that starts with * needs quotes.';
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${location}: not valid YAML: ${reason}. ${hint}`);
    }
}
function findUnresolvedAliasOffset(document) {
    let offset;
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Alias(_, alias) {
            if (alias.resolve(document))
                return undefined;
            offset = alias.range?.[0];
            return yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR.BREAK;
        },
    });
    return offset;
}
function findKeyOffset(node, [segment, ...rest]) {
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node) && typeof segment === 'number') {
        const item = node.items[segment];
        return findKeyOffset(item, rest) ?? ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(item) ? item.range?.[0] : undefined);
    }
    if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node) || segment === undefined)
        return undefined;
    // A single value is treated as a one-item list.
    if (typeof segment === 'number')
        return findKeyOffset(node, rest);
    const pair = node.items.find(({ key }) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(key) && String(key.value) === segment);
    return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(pair?.key) ? (findKeyOffset(pair.value, rest) ?? pair.key.range?.[0]) : undefined;
}
/**
 * Serializes with single quotes and no line folding, which leaves regular expressions unchanged.
 */
function toYaml(data) {
    return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .As)(data, { lineWidth: 0, singleQuote: true });
}


/***/ })

};
;