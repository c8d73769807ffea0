"use strict";
exports.id = 3096;
exports.ids = [3096];
exports.modules = {

/***/ 43096:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Baseline: () => (/* binding */ Baseline)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/config/directories.ts
var directories = __webpack_require__(63873);
// EXTERNAL MODULE: ./src/config/option-types/option-type.ts + 2 modules
var option_type = __webpack_require__(811);
// EXTERNAL MODULE: ./src/formatters/report.ts
var formatters_report = __webpack_require__(20557);
// EXTERNAL MODULE: ./src/formatters/text-fragments.ts
var text_fragments = __webpack_require__(23488);
// EXTERNAL MODULE: ./src/history/keys.ts
var keys = __webpack_require__(94334);
// EXTERNAL MODULE: ./src/repo/git.ts
var git = __webpack_require__(38800);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./src/util/encoding.ts
var encoding = __webpack_require__(42195);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/file-system.ts
var file_system = __webpack_require__(29648);
// EXTERNAL MODULE: ./src/util/schema.ts
var schema = __webpack_require__(94573);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
;// CONCATENATED MODULE: ./src/rules/baseline-file.ts
// Reads and writes the `baseline` file: JSON with one accepted finding per line.









const maxFileBytes = 32 * 1024 * 1024;
const baselineSchema = dist/* object */.Ikc({
    version: dist/* literal */.euz(1, '1'),
    findings: dist/* array */.YOg(dist/* object */.Ikc({ file: schema/* text */.Qq, url: schema/* text */.Qq, rule: schema/* text */.Qq })),
});
/** Masks tokens and signatures, since the baseline is committed even if the link's source is not. */
function redactEntry({ file, url, rule }) {
    return { file: (0,keys/* isWebKey */.uU)(file) ? (0,keys/* toStorageKey */.em)(file) : file, url: (0,keys/* toStorageKey */.em)(url), rule };
}
function getEntryKey(entry) {
    return JSON.stringify(redactEntry(entry));
}
/** Throws an Error that quotes nothing from `content`, which may be any file of the checkout. */
function parseBaseline(content) {
    let json;
    try {
        json = JSON.parse(content);
    }
    catch {
        throw new Error('it is not valid JSON');
    }
    const lines = content
        .split('\n')
        .flatMap((line, index) => (line.match(/"file"\s*:/g) ?? []).map(() => index + 1));
    const { findings } = (0,schema/* parseWithSchema */.fe)(baselineSchema, json, 'baseline');
    return findings.map((entry, index) => ({ ...entry, line: lines[index] ?? 1 }));
}
/** Returns undefined if `file` does not exist. Throws a UsageError if it is not a baseline. */
function readBaseline(file, context) {
    try {
        // A config file, which a pull request controls, may specify `file`.
        if (!(0,directories/* isPhysicallyInside */.BV)(context.root, file))
            throw new Error('it is outside the repository or in .git');
        const stats = external_node_fs_default().statSync(file, { throwIfNoEntry: false });
        if (!stats)
            return undefined;
        if (!stats.isFile() || stats.size > maxFileBytes)
            throw new Error('it is not a regular file of at most 32 MiB');
        return parseBaseline((0,encoding/* decodeText */.g7)(external_node_fs_default().readFileSync(file)).text);
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`${context.formatOption('baseline')}: ${file} cannot be used: ${(0,errors/* getErrorMessage */.u1)(error)}.`, { cause: error });
    }
}
/** Writes `entries` sorted and without duplicates, and returns them as stored. */
function writeBaseline(file, entries, { formatOption }) {
    const lines = entries
        .map(redactEntry)
        .sort((a, b) => (0,util_text/* compareText */.n6)(a.file, b.file) || (0,util_text/* compareText */.n6)(a.url, b.url) || (0,util_text/* compareText */.n6)(a.rule, b.rule))
        .map((entry) => `\n    ${JSON.stringify(entry)}`);
    const content = `{\n  "version": 1,\n  "findings": [${[...new Set(lines)].join(',')}\n  ]\n}\n`;
    try {
        (0,file_system/* writeAtomically */.vK)(file, content);
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`${formatOption('baseline')}: ${file} cannot be written: ${(0,errors/* getErrorMessage */.u1)(error)}.`, { cause: error });
    }
    return parseBaseline(content);
}

// EXTERNAL MODULE: ./src/rules/finding.ts
var finding = __webpack_require__(76270);
;// CONCATENATED MODULE: ./src/pipeline/stages/baseline.ts
// Omits the findings that the `baseline` file accepts, and reports changes to that file.











class Baseline {
    file;
    settings;
    log;
    entries;
    /** The repository-relative path of the baseline file. */
    relativePath;
    /** Reads `file`, so that an invalid one stops the run before any link is checked. */
    constructor(file, settings, log) {
        this.file = file;
        this.settings = settings;
        this.log = log;
        const entries = readBaseline(file, settings);
        this.entries = entries ?? [];
        this.relativePath = (0,directories/* getPosixRelativePath */.tY)(settings.root, file);
        if (entries || settings.updateBaseline)
            return;
        log.warn(`The baseline ${this.relativePath} does not exist, so no finding is accepted. Create it with ${settings.formatOption('updateBaseline', true)}.`);
    }
    /** Updates the file if `update-baseline` is set, then applies it to the results of `run`. */
    applyToRun(run, baseCommit) {
        const { report, beforeFix } = run;
        if (this.settings.updateBaseline)
            this.updateEntries(report.findings, this.findStaleEntries(run, report));
        const added = this.findEntriesAddedSince(baseCommit);
        for (const result of beforeFix ? [report, beforeFix] : [report]) {
            const stale = this.findStaleEntries(run, result).flatMap(({ line, file, url, rule }) => this.createFinding('stale-baseline', line, {
                code: 'baseline-stale',
                params: { rule, link: url === '' ? file : `${url} in ${file}` },
            }));
            this.removeAccepted(result, added);
            result.findings = (0,formatters_report/* sortFindings */.Tc)([...result.findings, ...stale, ...this.reportGrowth(added)]);
        }
    }
    /** Returns the findings that it removes from `report`. Shard 1 reports growth, since the merge has no base commit. */
    applyToShard(report, baseCommit) {
        const added = this.findEntriesAddedSince(baseCommit);
        const accepted = this.removeAccepted(report, added);
        if (this.settings.shard?.index === 1)
            report.findings = (0,formatters_report/* sortFindings */.Tc)([...report.findings, ...this.reportGrowth(added)]);
        // The merge applies the baseline again, and must accept these without knowing `added`.
        return accepted.map((each) => ({
            ...each,
            explanation: { ...each.explanation, isRegression: undefined },
        }));
    }
    /**
     * Removes the accepted findings from `result`, counts them in its summary, and returns them. Only
     * an entry in `added`, which the change adds, accepts a regression.
     */
    removeAccepted(result, added) {
        const keys = new Set(this.entries.map(getEntryKey));
        const addedKeys = new Set(added.map(getEntryKey));
        const { accepted = [], reported = [] } = Object.groupBy(result.findings, (finding) => (finding.explanation.isRegression ? addedKeys : keys).has(getEntryKey(finding))
            ? 'accepted'
            : 'reported');
        result.findings = reported;
        result.summary.baselined = accepted.length;
        return accepted;
    }
    /** Returns the entries that match no finding of `result` although `run` checked their links. */
    findStaleEntries({ report, observations, scannedFiles }, result) {
        if (report.incomplete || report.summary.existing !== undefined)
            return [];
        const foundKeys = new Set(result.findings.map(getEntryKey));
        const uncheckedUrls = new Set(observations.flatMap(({ key, verdict }) => verdict.kind === 'unverified' ||
            (verdict.kind === 'skipped' && verdict.reason !== 'ignored')
            ? (0,keys/* toStorageKey */.em)(key)
            : []));
        return this.entries.filter((entry) => {
            const { file } = entry;
            if (foundKeys.has(getEntryKey(entry)))
                return false;
            if (foundKeys.has(getEntryKey({ ...entry, rule: 'unverified' })))
                return false;
            if (!scannedFiles.has(file))
                return !(0,option_type/* isWebUrl */.O9)(file) && !external_node_fs_default().existsSync(external_node_path_default().join(this.settings.root, file));
            return !uncheckedUrls.has((0,keys/* toStorageKey */.em)((0,finding/* getFindingWebUrl */.V3)(entry) ?? ''));
        });
    }
    updateEntries(findings, staleEntries) {
        const retained = [...new Set(this.entries).difference(new Set(staleEntries))];
        const problems = findings.filter(({ severity, rule }) => severity !== 'notice' && rule !== 'baseline-growth');
        const previousEntries = this.entries;
        this.entries = writeBaseline(this.file, [...retained, ...problems], this.settings);
        const addedCount = this.findAddedEntries(previousEntries).length;
        this.log.info(`Wrote ${(0,text_fragments/* formatCount */.B4)(this.entries.length, 'finding')} to ${this.relativePath}: ${addedCount} added, ${staleEntries.length} removed.`);
    }
    findAddedEntries(previousEntries) {
        const previousKeys = new Set(previousEntries.map(getEntryKey));
        return this.entries.filter((entry) => !previousKeys.has(getEntryKey(entry)));
    }
    findEntriesAddedSince(baseCommit) {
        return baseCommit === undefined
            ? []
            : this.findAddedEntries(this.readCommittedEntries(baseCommit));
    }
    reportGrowth(added) {
        const [first] = added;
        if (!first)
            return [];
        return this.createFinding('baseline-growth', first.line, {
            code: 'baseline-grown',
            params: { count: (0,text_fragments/* formatCount */.B4)(added.length, 'finding'), total: this.entries.length },
        });
    }
    readCommittedEntries(commit) {
        const name = `${commit}:${this.relativePath}`;
        const bytes = (0,git/* readObjects */.$I)(this.settings.root, [name]).get(name)?.readContent();
        try {
            return bytes ? parseBaseline((0,encoding/* decodeText */.g7)(bytes).text) : [];
        }
        catch {
            // An invalid baseline accepted nothing at `commit`.
            return [];
        }
    }
    createFinding(rule, line, cause) {
        const severity = this.settings.rules[rule];
        if (severity === 'off')
            return [];
        const location = { file: this.relativePath, line, column: 1, endLine: line, endColumn: 1 };
        return [{ rule, severity, url: '', ...location, explanation: { cause } }];
    }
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