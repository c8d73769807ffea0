"use strict";
exports.id = 7849;
exports.ids = [7849,5349];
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


/***/ }),

/***/ 17849:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createShardData: () => (/* binding */ createShardData),
  mergeShards: () => (/* binding */ mergeShards)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/config/file-glob.ts
var file_glob = __webpack_require__(72141);
// EXTERNAL MODULE: ./src/diff/file-changes.ts
var file_changes = __webpack_require__(20213);
// EXTERNAL MODULE: ./src/fix/patch.ts
var patch = __webpack_require__(55349);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./src/config/rules.ts
var rules = __webpack_require__(85413);
// EXTERNAL MODULE: ./src/diagnostics/format.ts + 7 modules
var format = __webpack_require__(53893);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/schema.ts
var schema = __webpack_require__(94573);
// EXTERNAL MODULE: ./src/formatters/report.ts
var report = __webpack_require__(20557);
;// CONCATENATED MODULE: ./src/formatters/merge.ts






const ordinal = dist/* pipe */.FsL(schema/* count */.U9, dist/* minValue */.Wwf(1, 'a number from 1'));
const duration = dist/* pipe */.FsL(dist/* number */.aig('a duration'), dist/* finite */.E2x('a duration'), dist/* minValue */.Wwf(0, 'a duration'));
const verdictKind = dist/* picklist */.KIO(report/* verdictKinds */.PV, 'a verdict');
const outcome = { reason: dist/* optional */.lqM(schema/* text */.Qq), status: dist/* optional */.lqM(schema/* count */.U9) };
const linkLocation = { url: schema/* text */.Qq, file: schema/* text */.Qq, line: ordinal, column: ordinal };
const diagnostic = dist/* custom */.IeY(format/* isDiagnostic */.UY, 'a known diagnostic');
const explanationSchema = dist/* object */.Ikc({
    cause: diagnostic,
    notes: dist/* optional */.lqM(dist/* array */.YOg(diagnostic)),
    advice: dist/* optional */.lqM(dist/* array */.YOg(diagnostic)),
});
const findingSchema = dist/* object */.Ikc({
    ...linkLocation,
    ...outcome,
    endLine: ordinal,
    endColumn: ordinal,
    rule: dist/* picklist */.KIO(rules/* ruleIds */.Zl, 'a known rule'),
    severity: dist/* picklist */.KIO(report/* severities */.gO, 'a severity'),
    suggestion: dist/* optional */.lqM(schema/* text */.Qq),
    fix: dist/* optional */.lqM(dist/* object */.Ikc({ text: schema/* text */.Qq })),
    archived: dist/* optional */.lqM(schema/* text */.Qq),
    history: dist/* optional */.lqM(dist/* object */.Ikc({ firstFailure: schema/* date */.p6, failedRuns: schema/* count */.U9, lastSuccess: dist/* optional */.lqM(schema/* date */.p6) })),
});
const diagnosisSchema = dist/* object */.Ikc({ ...findingSchema.entries, explanation: explanationSchema });
const observationSchema = dist/* object */.Ikc({
    key: schema/* text */.Qq,
    verdict: dist/* object */.Ikc({ kind: verdictKind, ...outcome, cause: dist/* optional */.lqM(diagnostic) }),
});
const summarySchema = dist/* object */.Ikc({
    files: schema/* count */.U9,
    links: schema/* count */.U9,
    ...Object.fromEntries(report/* verdictKinds */.PV.map((kind) => [kind, schema/* count */.U9])),
    requests: schema/* count */.U9,
    seconds: duration,
    existing: dist/* optional */.lqM(schema/* count */.U9),
    left: dist/* optional */.lqM(schema/* count */.U9),
});
const reportSchema = dist/* object */.Ikc({
    version: dist/* literal */.euz(1, '1'),
    summary: summarySchema,
    findings: dist/* array */.YOg(findingSchema),
    fixed: dist/* optional */.lqM(dist/* array */.YOg(findingSchema)),
    diff: dist/* optional */.lqM(schema/* text */.Qq),
    links: dist/* optional */.lqM(dist/* array */.YOg(dist/* object */.Ikc({ ...linkLocation, ...outcome, verdict: verdictKind }))),
    conventions: dist/* optional */.lqM(dist/* array */.YOg(dist/* object */.Ikc({ folder: schema/* text */.Qq, name: schema/* text */.Qq, description: schema/* text */.Qq, links: schema/* count */.U9 }))),
    verifications: dist/* optional */.lqM(dist/* array */.YOg(dist/* object */.Ikc({
        kind: dist/* picklist */.KIO(['build-directory', 'deployed']),
        location: schema/* text */.Qq,
        verified: schema/* count */.U9,
        changed: schema/* count */.U9,
        unmatchedPages: schema/* count */.U9,
    }))),
    hints: dist/* optional */.lqM(dist/* array */.YOg(schema/* text */.Qq)),
    generators: dist/* optional */.lqM(dist/* array */.YOg(dist/* object */.Ikc({ name: schema/* text */.Qq, root: schema/* text */.Qq }))),
    unchecked: dist/* optional */.lqM((0,schema/* createMapSchema */.Ey)(schema/* count */.U9)),
    incomplete: dist/* optional */.lqM(dist/* picklist */.KIO(['time-limit', 'interrupted', 'no-network'], 'a known cause')),
    shard: dist/* optional */.lqM(dist/* object */.Ikc({
        index: ordinal,
        count: ordinal,
        scope: schema/* text */.Qq,
        observations: dist/* array */.YOg(observationSchema),
        ownFiles: dist/* optional */.lqM(schema/* count */.U9),
        explanations: dist/* array */.YOg(explanationSchema),
        commit: dist/* optional */.lqM(schema/* text */.Qq),
        settingDigests: (0,schema/* createMapSchema */.Ey)(schema/* text */.Qq),
        beforeFix: dist/* optional */.lqM(dist/* object */.Ikc({
            summary: summarySchema,
            findings: dist/* array */.YOg(diagnosisSchema),
        })),
        baseline: dist/* optional */.lqM(dist/* object */.Ikc({ accepted: dist/* array */.YOg(diagnosisSchema), scannedFiles: dist/* array */.YOg(schema/* text */.Qq) })),
        fileEdits: dist/* optional */.lqM(dist/* array */.YOg(dist/* object */.Ikc({
            file: schema/* text */.Qq,
            digest: schema/* text */.Qq,
            edits: dist/* array */.YOg(dist/* object */.Ikc({ start: schema/* count */.U9, end: schema/* count */.U9, text: schema/* text */.Qq })),
        }))),
    })),
});
/** Parses the JSON report of one shard. Throws a UsageError that names `file` and the problem. */
function readShardReport(file, content) {
    const { shard, ...report } = parseReport(file, content);
    if (shard === undefined) {
        throw new errors/* UsageError */.eb(`${file} is not the report of a shard. Make it with the option shard, such as 1/4.`);
    }
    if (shard.index > shard.count) {
        throw new errors/* UsageError */.eb(`${file} is damaged: there is no shard ${shard.index}/${shard.count}.`);
    }
    const explanations = shard.explanations.values();
    const toDiagnosis = (finding) => {
        const explanation = explanations.next().value;
        if (!explanation)
            throw new errors/* UsageError */.eb(`${file} is damaged: a finding has no explanation.`);
        return { ...finding, explanation };
    };
    const findings = [...report.findings.map(toDiagnosis), ...(shard.baseline?.accepted ?? [])];
    return { ...report, findings, fixed: report.fixed?.map(toDiagnosis), shard };
}
function parseReport(file, content) {
    try {
        const value = JSON.parse(content);
        // Validated, not copied: the merged findings keep every field, in the same order as a single
        // run's.
        (0,schema/* parseWithSchema */.fe)(reportSchema, value, 'report');
        return value;
    }
    catch (error) {
        const advice = 'Each shard must write the format json, with this version of rotwatch.';
        throw new errors/* UsageError */.eb(`${file} cannot be merged: ${(0,errors/* getErrorMessage */.u1)(error)}. ${advice}`, {
            cause: error,
        });
    }
}
const maxListedShardCount = 10;
/** Merges the JSON reports of all shards of one run. Throws a UsageError for any other input. */
function mergeReports(inputs) {
    const parts = inputs
        .map(({ file, text }) => ({ file, report: readShardReport(file, text) }))
        .sort((a, b) => a.report.shard.index - b.report.shard.index);
    const [first] = parts;
    if (first === undefined)
        throw new errors/* UsageError */.eb('There is no report to merge.');
    for (const part of parts)
        requireSameRun(first, part);
    requireEachShardOnce(parts, first.report.shard.count);
    const reports = parts.map(({ report }) => report);
    return {
        report: joinReports(first.report, reports),
        scope: first.report.shard.scope,
        observations: reports.flatMap(({ shard }) => shard.observations),
        scannedFiles: new Set(reports.flatMap(({ shard }) => shard.baseline?.scannedFiles ?? [])),
        beforeFix: reports.some(({ shard }) => shard.beforeFix)
            ? joinResults(reports.map((report) => ({ ...report, ...report.shard.beforeFix })))
            : undefined,
        fileEdits: reports.flatMap(({ shard }) => shard.fileEdits ?? []),
    };
}
function requireSameRun(a, b) {
    const throwMismatch = (difference) => {
        throw new errors/* UsageError */.eb(`${a.file} and ${b.file} are not shards of one run: ${difference}.`);
    };
    const [one, other] = [a.report, b.report];
    if (one.shard.count !== other.shard.count) {
        throwMismatch(`they are shards ${formatShardLabel(one)} and ${formatShardLabel(other)}`);
    }
    if (one.shard.scope !== other.shard.scope)
        throwMismatch('they checked different paths or sites');
    if (one.shard.commit !== other.shard.commit) {
        const commits = [one, other].map(({ shard }) => shard.commit?.slice(0, 12) ?? 'none');
        throwMismatch(`they checked different commits (${commits.join(' and ')})`);
    }
    const [digests, otherDigests] = [one.shard.settingDigests, other.shard.settingDigests];
    const differentNames = Object.keys({ ...digests, ...otherDigests }).filter((name) => digests[name] !== otherDigests[name]);
    if (differentNames.length > 0) {
        throwMismatch(`they have different settings (${differentNames.join(', ')})`);
    }
    if (countSharedFiles(one) !== countSharedFiles(other) && !one.incomplete && !other.incomplete) {
        throwMismatch(`they scanned ${countSharedFiles(one)} and ${countSharedFiles(other)} files`);
    }
}
function requireEachShardOnce(parts, count) {
    const files = new Map();
    for (const { file, report } of parts) {
        const earlier = files.get(report.shard.index);
        if (earlier !== undefined) {
            throw new errors/* UsageError */.eb(`Shard ${formatShardLabel(report)} is repeated: it is in ${earlier} and in ${file}.`);
        }
        files.set(report.shard.index, file);
    }
    const missing = [];
    for (let index = 1; index <= count && missing.length < maxListedShardCount; index++) {
        if (!files.has(index))
            missing.push(`${index}/${count}`);
    }
    if (missing.length === 0)
        return;
    const unnamed = count - files.size - missing.length;
    const list = missing.join(', ') + (unnamed > 0 ? ` and ${unnamed} more` : '');
    const subject = missing.length === 1 ? `Shard ${list} is` : `Shards ${list} are`;
    throw new errors/* UsageError */.eb(`${subject} missing. Merge the reports of all ${count} shards.`);
}
function countSharedFiles({ summary, shard }) {
    return summary.files - (shard.ownFiles ?? 0);
}
function formatShardLabel({ shard }) {
    return `${shard.index}/${shard.count}`;
}
function joinReports({ generators }, reports) {
    const hasField = (key) => reports.some((report) => report[key] !== undefined);
    const incomplete = reports.find((report) => report.incomplete)?.incomplete;
    return {
        version: 1,
        ...joinResults(reports),
        ...(hasField('fixed') && { fixed: (0,report/* sortFindings */.Tc)(reports.flatMap(({ fixed = [] }) => fixed)) }),
        ...(hasField('diff') && { diff: reports.map(({ diff = '' }) => diff).join('') }),
        ...(hasField('links') && { links: (0,report/* sortLinks */.My)(reports.flatMap(({ links = [] }) => links)) }),
        ...(generators && { generators }),
        ...(hasField('conventions') && {
            conventions: deduplicateItems(reports.flatMap((each) => each.conventions ?? [])),
        }),
        ...(hasField('verifications') && { verifications: mergeVerifications(reports) }),
        ...(hasField('hints') && {
            hints: deduplicateItems(reports.flatMap(({ hints = [] }) => hints)),
        }),
        ...(hasField('unchecked') && { unchecked: mergeUncheckedCounts(reports) }),
        ...(incomplete && { incomplete }),
        shardCount: reports.length,
    };
}
function joinResults(reports) {
    return {
        summary: joinSummaries(reports),
        findings: (0,report/* sortFindings */.Tc)(reports.flatMap(({ findings }) => findings)),
    };
}
/** Adds up the counts of each site. A file's local links are all in one shard. */
function mergeVerifications(reports) {
    const entries = reports.flatMap(({ verifications = [] }) => verifications);
    return [...Map.groupBy(entries, ({ location }) => location).values()].map((group) => group.reduce((total, each) => ({
        ...total,
        verified: total.verified + each.verified,
        changed: total.changed + each.changed,
        unmatchedPages: total.unmatchedPages + each.unmatchedPages,
    })));
}
/** Adds up the link counts. Every shard skips the same files, so that count is the maximum. */
function mergeUncheckedCounts(reports) {
    const totals = new Map();
    for (const [key, count] of reports.flatMap(({ unchecked = {} }) => Object.entries(unchecked))) {
        const total = totals.get(key) ?? 0;
        totals.set(key, key === 'files' ? Math.max(total, count) : total + count);
    }
    return Object.fromEntries(totals);
}
function deduplicateItems(items) {
    return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}
/**
 * Sums the shards' link counts. All shards scan the same files concurrently, so the file count and
 * the duration are the maximum.
 */
function joinSummaries(reports) {
    const summaries = reports.map(({ summary }) => summary);
    const ownFiles = reports.reduce((total, { shard }) => total + (shard.ownFiles ?? 0), 0);
    const getValues = (key) => summaries.map((summary) => summary[key] ?? 0);
    const sumField = (key) => getValues(key).reduce((total, value) => total + value);
    return {
        files: Math.max(...reports.map(countSharedFiles)) + ownFiles,
        links: sumField('links'),
        ok: sumField('ok'),
        redirected: sumField('redirected'),
        broken: sumField('broken'),
        unverified: sumField('unverified'),
        skipped: sumField('skipped'),
        requests: sumField('requests'),
        seconds: Math.max(...getValues('seconds')),
        ...(summaries.some(({ existing }) => existing !== undefined) && {
            existing: sumField('existing'),
        }),
        ...(sumField('left') > 0 && { left: sumField('left') }),
    };
}

// EXTERNAL MODULE: ./src/history/keys.ts
var keys = __webpack_require__(94334);
// EXTERNAL MODULE: ./src/repo/work-tree.ts
var work_tree = __webpack_require__(45536);
// EXTERNAL MODULE: ./src/util/encoding.ts
var encoding = __webpack_require__(42195);
// EXTERNAL MODULE: ./src/util/redact.ts
var redact = __webpack_require__(50767);
// EXTERNAL MODULE: ./src/pipeline/input-paths.ts
var input_paths = __webpack_require__(85283);
;// CONCATENATED MODULE: ./src/pipeline/merge-shards.ts












/**
 * Settings that may differ between the shards of one run: they belong to one job or machine, are
 * secret, only apply to `merge`, or are compared as part of the scope.
 */
const perShardSettings = new Set([
    ...['shard', 'root', 'workingDirectory', 'id', 'history', 'download'],
    ...['format', 'output', 'failOn', 'writeSitemap'],
    ...['timeLimitMs', 'scanCache', 'concurrency', 'hostConcurrency'],
    ...['token', 'header', 'vercelBypass'],
    ...['archiveUrl', 'archivesUnseenUrls'],
    ...['issue', 'issueTitle', 'issueLabels', 'issueAssignees', 'review', 'comment'],
    ...['paths', 'sitemap', 'site', 'fileTypes'],
]);
/** The `shard` field of a shard's report, which `mergeShards` reads. */
function createShardData({ report, scope, observations, ownFiles, beforeFix, fileEdits, scannedFiles }, shard, settings, accepted) {
    return {
        ...shard,
        scope: (0,redact/* getRedactor */.Tm)(settings).redactText(scope),
        commit: (0,file_changes/* resolveCommit */.WL)(settings.root, 'HEAD'),
        settingDigests: getSettingDigests(settings),
        observations,
        ownFiles,
        explanations: [...report.findings, ...(report.fixed ?? [])].map((each) => each.explanation),
        beforeFix,
        fileEdits,
        baseline: accepted && {
            accepted,
            scannedFiles: [...scannedFiles].map((file) => (0,redact/* getRedactor */.Tm)(settings).redactText(file)),
        },
    };
}
function getSettingDigests(settings) {
    const redactor = (0,redact/* getRedactor */.Tm)(settings);
    const normalizeValue = (_key, value) => {
        if (value instanceof Set)
            return [...value].sort();
        if (typeof value !== 'string')
            return value;
        // Each runner may have its checkout at a different path.
        const isInCheckout = (value + (external_node_path_default()).sep).startsWith(settings.root + (external_node_path_default()).sep);
        return redactor.redactText(isInCheckout ? external_node_path_default().relative(settings.root, value) : value);
    };
    return Object.fromEntries(Object.entries(settings)
        .filter(([name, value]) => value !== undefined && !perShardSettings.has(name))
        .map(([name, value]) => [name, (0,keys/* computeDigest */.MK)(JSON.stringify([value], normalizeValue), 8)]));
}
/** Merges the reports at the paths, directories or globs in `merge`. */
function mergeShards({ merge, workingDirectory, root }) {
    const inputs = merge
        .flatMap((input) => findReportFiles(input, workingDirectory))
        .map((file) => {
        try {
            return {
                file,
                text: (0,encoding/* decodeText */.g7)(external_node_fs_default().readFileSync(external_node_path_default().resolve(workingDirectory, file))).text,
            };
        }
        catch (error) {
            throw new errors/* UsageError */.eb(`merge: ${file} cannot be read: ${(0,errors/* getErrorMessage */.u1)(error)}.`, {
                cause: error,
            });
        }
    });
    const { fileEdits, ...merged } = mergeReports(inputs);
    const editsByFile = Map.groupBy(fileEdits, ({ file }) => file);
    // Two patches of one file conflict, so the concatenated diffs would not apply.
    if (editsByFile.size < fileEdits.length)
        merged.report.diff = createCombinedDiff(editsByFile, root);
    return merged;
}
/** Applies the edits of all shards to the files under `root`, in memory. */
function createCombinedDiff(editsByFile, root) {
    const tree = (0,work_tree/* openDiskTree */.M)(root);
    const drafts = new Map();
    for (const [file, shardEdits] of editsByFile) {
        const before = tree.hasFile(file) ? tree.read(file) : undefined;
        if (!before || shardEdits.some((each) => each.digest !== (0,keys/* computeDigest */.MK)(before, 64))) {
            throw new errors/* UsageError */.eb(`merge: the shards' diffs cannot be combined, because ${file} is missing or is not the version that they checked. Run merge in a checkout of the same commit.`);
        }
        const edits = shardEdits.flatMap((each) => each.edits).sort((a, b) => a.start - b.start);
        drafts.set(file, { before, after: (0,encoding/* applyEditsToBytes */.as)(before, edits), edits });
    }
    return (0,patch.formatDraftsPatch)(drafts);
}
function findReportFiles(input, workingDirectory) {
    const absolute = external_node_path_default().resolve(workingDirectory, input);
    const exists = external_node_fs_default().existsSync(absolute);
    if (exists && !external_node_fs_default().statSync(absolute).isDirectory())
        return [input];
    const [base, glob] = exists ? [input, '**/*.json'] : (0,input_paths/* splitGlob */.VK)(input, workingDirectory);
    const directory = external_node_path_default().resolve(workingDirectory, base);
    const searchable = glob !== '' && external_node_fs_default().existsSync(directory);
    const files = searchable ? (0,work_tree/* openDiskTree */.M)(directory).files.filter((0,file_glob/* compileFileGlob */._J)(glob)) : [];
    if (files.length === 0)
        throw new errors/* UsageError */.eb(`merge: "${input}" matches no report.`);
    return files.map((file) => external_node_path_default().join(base, file));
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