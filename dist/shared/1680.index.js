export const id = 1680;
export const ids = [1680,3789];
export const modules = {

/***/ 71680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseJson: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87700);
/* harmony import */ var _parsed_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2791);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33789);



function parseJson(name, text) {
    return { data: text.trim() ? dataOf(name, text) : null, placeOf: placeFinder(name, text) };
}
function dataOf(name, text) {
    try {
        return JSON.parse(text);
    }
    catch (error) {
        const message = (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .errorMessage */ .gJ)(error);
        const [reason = ''] = message.split(/ in JSON| at position|, (?:\.\.\.)?"|^"/);
        const offset = / at position (\d+)/.exec(message)?.[1];
        const place = (0,_parsed_js__WEBPACK_IMPORTED_MODULE_2__/* .placeAt */ .B)(name, text, offset === undefined ? undefined : Number(offset));
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${place}: not valid JSON${reason && `: ${reason}`}.`);
    }
}
/**
 * Finds places with the YAML parser, since JSON.parse tells none. Where that refuses the text, as
 * for a repeated key, the place is the file.
 */
function placeFinder(name, text) {
    try {
        return (0,_yaml_js__WEBPACK_IMPORTED_MODULE_0__.parseYaml)(name, text).placeOf;
    }
    catch {
        return () => name;
    }
}


/***/ }),

/***/ 33789:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseYaml: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87700);
/* harmony import */ var _time_budget_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50615);
/* harmony import */ var _parsed_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2791);




function parseYaml(name, written) {
    const text = tidied(written);
    // The parser's time grows with the square of the number of keys, and of aliases.
    const bounded = (0,_time_budget_js__WEBPACK_IMPORTED_MODULE_1__/* .timeBudget */ .B)(`${name} takes too long to parse.`);
    const document = bounded(text, () => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, { prettyErrors: false, merge: true, logLevel: 'error' }));
    // An unknown tag, such as `!ENV`, is only a warning to the parser, but we would misread the value.
    const [problem] = [...document.errors, ...document.warnings];
    if (problem) {
        const [reason = problem.code] = problem.message.split(/: | "|; please/);
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_parsed_js__WEBPACK_IMPORTED_MODULE_3__/* .placeAt */ .B)(name, text, problem.pos[0])}: not valid YAML: ${reason}.`);
    }
    return {
        data: bounded(text, () => dataOf(name, text, document)),
        placeOf: (trail) => (0,_parsed_js__WEBPACK_IMPORTED_MODULE_3__/* .placeAt */ .B)(name, text, offsetOf(document.contents, trail)),
    };
}
function tidied(text) {
    return (text
        .replace(/\r\n?/g, '\n')
        // Examples that are copied from web pages are often indented with no-break spaces.
        .replace(/^[ \xa0]+/gm, (indent) => ' '.repeat(indent.length))
        // A closing `---`, as front matter has it, would start a second document.
        .replace(/\n---\s*$/, '\n'));
}
function dataOf(name, text, document) {
    try {
        return document.toJS({ maxAliasCount: 1000 });
    }
    catch (error) {
        const [reason = ''] = (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errorMessage */ .gJ)(error).split(': ');
        const place = (0,_parsed_js__WEBPACK_IMPORTED_MODULE_3__/* .placeAt */ .B)(name, text, offsetOfStrayAlias(document));
        const hint = 'A value that starts with * needs quotes.';
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${place}: not valid YAML: ${reason}. ${hint}`);
    }
}
function offsetOfStrayAlias(document) {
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
function offsetOf(node, [step, ...rest]) {
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node) && typeof step === 'number') {
        const item = node.items[step];
        return offsetOf(item, rest) ?? ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(item) ? item.range?.[0] : undefined);
    }
    if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node) || step === undefined)
        return undefined;
    // One item may stand for a list of one.
    if (typeof step === 'number')
        return offsetOf(node, rest);
    const pair = node.items.find(({ key }) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(key) && String(key.value) === step);
    return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(pair?.key) ? (offsetOf(pair.value, rest) ?? pair.key.range?.[0]) : undefined;
}


/***/ })

};
