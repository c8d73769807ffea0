"use strict";
exports.id = 2189;
exports.ids = [2189];
exports.modules = {

/***/ 92189:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createHistoryArtifact: () => (/* binding */ createHistoryArtifact)
/* harmony export */ });
/* harmony import */ var fflate__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51306);
/* harmony import */ var _formatters_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42888);
/* harmony import */ var _history_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43873);
/* harmony import */ var _history_keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94334);
/* harmony import */ var _history_snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40886);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70017);
/* harmony import */ var _api_client_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31980);







const historyFile = 'history.json';
const perPage = 100;
/** Bounds the listing, since forks can upload any number of artifacts with the same name. */
const maxPageCount = 10;
/**
 * GitHub's job timeout, and so the maximum time between a run's start and its artifact's creation.
 */
const maxJobDurationMs = 6 * 3_600_000;
/** A monthly workflow must still find its artifact. */
const minRetentionDays = 35;
function getArtifactName(id) {
    const sanitizedId = id.replace(/[^\w.-]/g, '_').slice(0, 60);
    return `rotwatch-history-${sanitizedId}${sanitizedId === id ? '' : `-${(0,_history_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .computeDigest */ .MK)(id, 12)}`}`;
}
function createHistoryArtifact(id, api, context, { log, variables, toolkit }) {
    const name = getArtifactName(id);
    let pendingFetch;
    let readable = false;
    let replaceable = true;
    async function fetchUnlessKnown(cached) {
        if (!api || context.defaultBranch === undefined)
            return undefined;
        let latest;
        try {
            latest = await findLatestTrustedArtifact(api, name, context.defaultBranch);
            const decoded = latest && !includesArtifactRun(cached, latest)
                ? await downloadHistory(api, latest)
                : undefined;
            readable = true;
            if (decoded?.kind === 'read')
                return decoded.value;
            if (decoded?.kind === 'damaged') {
                log.warn(`The history in the artifact ${name} is damaged: ${decoded.cause}.`);
            }
            else if (decoded) {
                replaceable = false;
                log.warn((0,_history_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatNewerVersionWarning */ .bY)(`The history in the artifact ${name}`, decoded.version));
            }
        }
        catch (error) {
            // An upload would shadow the unread artifact, unless the token cannot read any.
            replaceable = latest === undefined && (0,_api_client_js__WEBPACK_IMPORTED_MODULE_4__/* .isForbidden */ .US)(error);
            const isExpected = replaceable && context.hasReadOnlyToken;
            const reason = isExpected ? '' : ` ${(0,_api_client_js__WEBPACK_IMPORTED_MODULE_4__/* .explainApiFailure */ .Gp)(error, 'actions: read')}`;
            log[replaceable ? 'info' : 'warn'](`The history was not read from an artifact.${reason}`);
        }
        return undefined;
    }
    return {
        async mergeHistory(cached) {
            const artifactHistory = await (pendingFetch ??= fetchUnlessKnown(cached));
            if (!artifactHistory)
                return cached;
            return cached.runs.length === 0
                ? artifactHistory
                : (0,_history_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .mergeSnapshot */ .fu)(cached, (0,_history_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .createSnapshot */ .$p)(artifactHistory));
        },
        async uploadHistory(history, report) {
            if (!replaceable)
                return undefined;
            try {
                const files = {
                    [historyFile]: (0,_history_format_js__WEBPACK_IMPORTED_MODULE_1__/* .writeHistory */ .wn)(history),
                    'report.json': `${(0,_formatters_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .stringifySafeJson */ .t_)(report)}\n`,
                };
                const artifactId = await toolkit.uploadArtifact(name, files, variables);
                const expiresEarly = (Number(variables.GITHUB_RETENTION_DAYS) || Infinity) < minRetentionDays;
                return {
                    url: context.runUrl && `${context.runUrl}/artifacts/${artifactId}`,
                    isReliable: readable && !expiresEarly,
                };
            }
            catch (error) {
                const cause = (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .getErrorMessage */ .u1)(error).replace(/\.$/, '');
                log.warn(`The history was not saved as the artifact ${name}: ${cause}.`);
                return undefined;
            }
        },
    };
}
/**
 * Whether a run on this repository's default branch uploaded the artifact. A fork's pull request
 * can use any artifact name and any branch name.
 */
function isTrusted({ workflow_run: run }, defaultBranch) {
    return (run?.repository_id !== undefined &&
        run.head_repository_id === run.repository_id &&
        run.head_branch === defaultBranch);
}
async function findLatestTrustedArtifact({ client, repository }, name, defaultBranch) {
    for (let page = 1; page <= maxPageCount; page++) {
        const query = { ...repository, name, per_page: perPage, page };
        const { artifacts } = (await client.rest.actions.listArtifactsForRepo(query)).data;
        const [latest] = artifacts
            .filter((each) => each.name === name && !each.expired && isTrusted(each, defaultBranch))
            .sort((a, b) => getCreationTime(b) - getCreationTime(a) || b.id - a.id);
        if (latest || artifacts.length < perPage)
            return latest;
    }
    return undefined;
}
function getCreationTime({ created_at: date }) {
    return Date.parse(date ?? '');
}
/** Whether the history includes the run that uploaded `artifact`. */
function includesArtifactRun({ runs }, artifact) {
    return runs.some(({ date }) => {
        // A run after the upload may have started from an empty history.
        const uploadDelayMs = getCreationTime(artifact) - Date.parse(date);
        return uploadDelayMs >= 0 && uploadDelayMs < maxJobDurationMs;
    });
}
async function downloadHistory({ client, repository }, { id }) {
    const fetchWithProxy = client.request.endpoint.DEFAULTS.request?.fetch;
    let zip = new Uint8Array();
    // The body is read here: garbage collection of a `Response` cancels its unread stream.
    const fetchZip = async (...args) => {
        const response = await fetchWithProxy(...args);
        if (response.ok)
            zip = new Uint8Array(await response.arrayBuffer());
        return response;
    };
    await client.rest.actions.downloadArtifact({
        ...repository,
        artifact_id: id,
        archive_format: 'zip',
        request: { fetch: fetchZip, parseSuccessResponseBody: false },
    });
    try {
        const bytes = (0,fflate__WEBPACK_IMPORTED_MODULE_6__/* .unzipSync */ .AO)(zip, { filter: ({ name }) => name === historyFile })[historyFile];
        return bytes ? (0,_history_format_js__WEBPACK_IMPORTED_MODULE_1__/* .readHistory */ .Lu)(bytes) : { kind: 'damaged', cause: `it has no ${historyFile}` };
    }
    catch {
        return { kind: 'damaged', cause: 'its archive cannot be unpacked' };
    }
}


/***/ })

};
;