"use strict";
exports.id = 218;
exports.ids = [218,6756];
exports.modules = {

/***/ 31980:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gp: () => (/* binding */ explainApiFailure),
/* harmony export */   Jz: () => (/* binding */ isRateLimited),
/* harmony export */   Nd: () => (/* binding */ openApi),
/* harmony export */   US: () => (/* binding */ isForbidden),
/* harmony export */   UU: () => (/* binding */ createClient),
/* harmony export */   Ur: () => (/* binding */ createOnce),
/* harmony export */   mz: () => (/* binding */ explainPullRequestFailure),
/* harmony export */   v9: () => (/* binding */ getErrorStatus)
/* harmony export */ });
/* harmony import */ var _util_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12122);
/* harmony import */ var _util_environment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14773);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70017);
/* harmony import */ var _util_github_event_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10220);




const transientStatuses = [500, 502, 503, 504];
/**
 * Whether a failed request should be retried. A timeout is not, since it has already caused a
 * delay.
 */
function isTransient(error) {
    const status = getErrorStatus(error);
    return status === undefined ? !isTimeout(error) : transientStatuses.includes(status);
}
function isTimeout(error) {
    return error.cause?.name === 'TimeoutError';
}
/**
 * Returns the response to a failed request. The error's own `status` is unreliable: Octokit also
 * sets it to 500 when there was no response.
 */
function getErrorResponse(error) {
    const { response } = (error ?? {});
    // For errors within a GraphQL response, `response` is the body.
    return response?.status === undefined ? undefined : response;
}
/** Returns the HTTP status of a failed request, or undefined if there was no response. */
function getErrorStatus(error) {
    return getErrorResponse(error)?.status;
}
function isRateLimited(error) {
    const response = getErrorResponse(error);
    if (response?.status !== 403)
        return response?.status === 429;
    const { 'retry-after': retryAfter, 'x-ratelimit-remaining': remaining } = response.headers;
    return retryAfter !== undefined || remaining === '0' || /rate limit/i.test((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .getErrorMessage */ .u1)(error));
}
/**
 * Whether the token lacks a permission. GitHub responds 404 for resources that a token cannot read.
 */
function isForbidden(error) {
    const status = getErrorStatus(error);
    return (status === 403 || status === 404) && !isRateLimited(error);
}
/** Returns the cause of a failed request and the next step. The request requires `permission`. */
function explainApiFailure(error, permission) {
    const response = getErrorResponse(error);
    if (isTimeout(error))
        return 'The GitHub API did not respond in time.';
    const message = (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .getErrorMessage */ .u1)(error)
        .replace(/ - https:\/\/docs\.github\.com\S*$/, '')
        .slice(0, 200)
        .replace(/\s+/g, ' ');
    if (!response)
        return `The GitHub API did not respond (${message}).`;
    const statusAndMessage = `${response.status}: ${message}`;
    // The throttling plugin throws GraphQL's hourly limit with its response, whose status is 200.
    if (isRateLimited(error) || (response.status === 200 && /rate limit/i.test(message))) {
        return `The GitHub API's rate limit is exceeded (${response.status})${formatResetTime(response)}.`;
    }
    if (response.status === 401)
        return `GitHub does not accept the token (${statusAndMessage}). Check \`token\`.`;
    if (isForbidden(error) && !/archived|locked/i.test(message)) {
        return `The token lacks a permission (${statusAndMessage}). Add \`${permission}\` to the job's \`permissions\`.`;
    }
    return `The GitHub API ${response.status >= 500 ? 'is failing' : 'rejected the request'} (${statusAndMessage}).`;
}
/** Like `explainApiFailure`, for a review or a comment on the workflow's pull request. */
function explainPullRequestFailure(error, context) {
    return isForbidden(error) && context.hasReadOnlyToken
        ? 'GitHub gives the pull requests of forks a token that cannot write.'
        : explainApiFailure(error, 'pull-requests: write');
}
function formatResetTime({ headers }) {
    const seconds = Number(headers['retry-after']);
    if (seconds > 0)
        return ` for ${seconds} s`;
    const reset = new Date(Number(headers['x-ratelimit-reset']) * 1000);
    const isResetKnown = headers['x-ratelimit-remaining'] === '0' && !Number.isNaN(reset.getTime());
    return isResetKnown ? ` until ${reset.toISOString().slice(11, 16)} UTC` : '';
}
const maxRetryCount = 2;
/** Retry number n waits n² times this long. */
const retryBaseDelayMs = 500;
/** A client's total wait for rate limits. A limit that would exceed it is reported. */
const maxRateLimitWaitSeconds = 120;
/** Loads Octokit, which most runs do not need. It retries a failed request where that is safe. */
async function createClient(token, { apiUrl }, { clock = _util_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .systemClock */ .m, timeoutMs = 15_000 } = {}) {
    const { getOctokit } = await __webpack_require__.e(/* import() */ 1351).then(__webpack_require__.bind(__webpack_require__, 61351));
    const { retry } = await Promise.all(/* import() */[__webpack_require__.e(3251), __webpack_require__.e(9735)]).then(__webpack_require__.bind(__webpack_require__, 49735));
    const { throttling } = await Promise.all(/* import() */[__webpack_require__.e(3251), __webpack_require__.e(6856)]).then(__webpack_require__.bind(__webpack_require__, 86856));
    const options = {
        baseUrl: apiUrl,
        userAgent: 'rotwatch',
        retry: {
            retries: maxRetryCount,
            retryAfterBaseValue: retryBaseDelayMs,
            doNotRetry: Array.from({ length: 200 }, (_, index) => 400 + index).filter((status) => !transientStatuses.includes(status)),
        },
        throttle: await createThrottlingOptions(clock),
    };
    // The first plugin's hooks are the innermost, so they run for each attempt.
    const installAttemptPlugin = (client) => {
        addAttemptHooks(client, timeoutMs);
    };
    return getOctokit(token, options, installAttemptPlugin, retry, throttling);
}
async function createThrottlingOptions(clock) {
    const { default: Bottleneck } = await __webpack_require__.e(/* import() */ 3251).then(__webpack_require__.t.bind(__webpack_require__, 63251, 23));
    let remainingSeconds = maxRateLimitWaitSeconds;
    async function waitForLimit(seconds, ...[, , retryCount]) {
        if (seconds > remainingSeconds || Number(retryCount) >= maxRetryCount)
            return false;
        remainingSeconds -= seconds;
        await clock.sleep(seconds * 1000);
        return true;
    }
    return {
        // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the plugin awaits it
        onRateLimit: waitForLimit,
        // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the plugin awaits it
        onSecondaryRateLimit: waitForLimit,
        retryAfterBaseValue: 0,
        // By default, writes and queries are 1 s to 3 s apart. A run sends only a few, in sequence.
        write: new Bottleneck.Group(),
        notifications: new Bottleneck.Group(),
    };
}
function addAttemptHooks({ hook }, timeoutMs) {
    hook.before('request', (options) => {
        options.headers['x-github-api-version'] = _util_github_event_js__WEBPACK_IMPORTED_MODULE_1__/* .gitHubApiVersion */ .A;
        options.request = { ...options.request, signal: AbortSignal.timeout(timeoutMs) };
    });
    hook.after('request', ({ data, headers }, request) => {
        // Octokit returns a truncated JSON body as text, and paginates it as an empty list.
        if (typeof data === 'string' && headers['content-type']?.startsWith('application/json')) {
            throw Object.assign(new Error('its response was truncated'), { status: 500, request });
        }
        // GraphQL may report a secondary limit with status 200, which the plugin treats as the hourly one.
        const isLimited = (0,_util_data_js__WEBPACK_IMPORTED_MODULE_3__/* .toList */ .st)((0,_util_data_js__WEBPACK_IMPORTED_MODULE_3__/* .getField */ .VI)(data, 'errors')).some((each) => (0,_util_data_js__WEBPACK_IMPORTED_MODULE_3__/* .getField */ .VI)(each, 'type') === 'RATE_LIMITED');
        if (isLimited && headers['x-ratelimit-remaining'] !== '0') {
            const response = { status: 429, headers };
            throw Object.assign(new Error('secondary rate limit'), { status: 429, response, request });
        }
    });
    hook.error('request', (error, options) => {
        // Our only GraphQL mutation is a compare-and-swap, which cannot take effect twice.
        const isIdempotent = options.method !== 'POST' || options.url.endsWith('/graphql');
        if (!isIdempotent || isTimeout(error))
            options.request.retries = 0;
        throw error;
    });
}
/**
 * Creates a resource at most once. GitHub can respond 502 to a request that it has carried out, so
 * `find` looks for the resource before each retry.
 */
async function createOnce(create, find, clock) {
    for (let retryNumber = 1; retryNumber <= maxRetryCount; retryNumber++) {
        try {
            return await create();
        }
        catch (error) {
            if (!isTransient(error))
                throw error;
        }
        await clock.sleep(retryNumber ** 2 * retryBaseDelayMs);
        const found = await find();
        if (found !== undefined)
            return found;
    }
    return create();
}
async function openApi({ token }, context, { clock }) {
    const { repository } = context;
    if (token === undefined || !repository)
        return undefined;
    return { client: await createClient(token, context, { clock }), repository };
}


/***/ }),

/***/ 40645:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ isPeriodicRun),
/* harmony export */   FB: () => (/* binding */ readWorkflowContext),
/* harmony export */   IJ: () => (/* binding */ parseCommitId),
/* harmony export */   Ld: () => (/* binding */ getSourceContext),
/* harmony export */   QD: () => (/* binding */ resolvePullRequestBase),
/* harmony export */   q$: () => (/* binding */ ensureCommit),
/* harmony export */   ty: () => (/* binding */ isFromFork)
/* harmony export */ });
/* harmony import */ var _diff_file_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20213);
/* harmony import */ var _repo_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38800);
/* harmony import */ var _repo_remote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31064);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70017);
/* harmony import */ var _util_github_event_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10220);





function readWorkflowContext(variables) {
    const readVariable = (name) => variables[name] === '' ? undefined : variables[name];
    const readUrlVariable = (name) => readVariable(name)?.replace(/\/$/, '');
    const eventName = readVariable('GITHUB_EVENT_NAME') ?? '';
    const payload = (0,_util_github_event_js__WEBPACK_IMPORTED_MODULE_3__/* .readEventPayload */ .N)(variables);
    const [owner, repo] = readVariable('GITHUB_REPOSITORY')?.split('/') ?? [];
    const repository = owner && repo ? { owner, repo } : undefined;
    const ref = readVariable('GITHUB_REF');
    const branch = ref?.match(/^refs\/heads\/(.+)/)?.[1];
    // A schedule only runs on the default branch, and its payload may omit the repository.
    const defaultBranch = payload.repository?.default_branch ?? (eventName === 'schedule' ? branch : undefined);
    const isPullRequest = eventName.startsWith('pull_request') || eventName === 'merge_group';
    const isOtherRef = ref !== undefined && (!branch || branch !== (defaultBranch ?? branch));
    const serverUrl = readUrlVariable('GITHUB_SERVER_URL') ?? 'https://github.com';
    const runId = readVariable('GITHUB_RUN_ID');
    return {
        eventName,
        payload,
        repository,
        sha: readVariable('GITHUB_SHA'),
        ref,
        defaultBranch,
        onDefaultBranch: !isPullRequest && !isOtherRef,
        isPullRequest,
        hasReadOnlyToken: isPullRequest && eventName !== 'pull_request_target' && isFromFork(payload),
        workflow: readVariable('GITHUB_WORKFLOW_REF')?.match(/^[^/]+\/[^/]+\/([^@]+)/)?.[1] ??
            readVariable('GITHUB_WORKFLOW'),
        job: readVariable('GITHUB_JOB'),
        serverUrl,
        apiUrl: readUrlVariable('GITHUB_API_URL') ?? 'https://api.github.com',
        runUrl: repository && runId
            ? `${serverUrl}/${repository.owner}/${repository.repo}/actions/runs/${runId}`
            : undefined,
    };
}
function isFromFork({ pull_request: pull, repository }) {
    const head = pull?.head?.repo;
    const base = pull?.base?.repo?.full_name ?? repository?.full_name;
    if (head?.full_name !== undefined && base !== undefined)
        return head.full_name !== base;
    // A fork that has been deleted is null.
    return head === null || head?.fork === true;
}
/**
 * Returns the commit for permalinks. Git takes precedence over the event, since actions/checkout
 * may have a different `ref` or `repository` input.
 */
function getSourceContext(root, context, variables) {
    const workflowRepository = context.repository && `${context.repository.owner}/${context.repository.repo}`;
    const origin = (0,_repo_remote_js__WEBPACK_IMPORTED_MODULE_2__/* .findRemote */ ._)(root, variables)?.repository;
    const repository = origin === workflowRepository?.toLowerCase() ? workflowRepository : origin;
    const sha = getPermalinkCommit(root, context.sha);
    if (repository === undefined || sha === undefined)
        return undefined;
    return { serverUrl: context.serverUrl, repository, sha };
}
function getPermalinkCommit(root, eventSha) {
    const head = (0,_diff_file_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveCommit */ .WL)(root, 'HEAD');
    if (head === undefined || head === eventSha)
        return eventSha;
    // A commit made by an earlier step is not on GitHub, so use its nearest pushed ancestor.
    const unpushed = (0,_repo_git_js__WEBPACK_IMPORTED_MODULE_1__/* .runGit */ .EO)(root, ['rev-list', '--boundary', 'HEAD', '--not', '--remotes', '--tags']);
    const isFetched = (0,_diff_file_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveCommit */ .WL)(root, 'FETCH_HEAD') === head;
    return (isFetched ? undefined : /^-(\w+)$/m.exec(unpushed ?? '')?.[1]) ?? head;
}
/**
 * Fetch depths to try for the merge base, when the head is checked out instead of the merge commit.
 */
const searchDepths = [100, 5000];
/**
 * Returns the base commit of the pull request, fetching it if necessary. Warns and returns
 * undefined if it is unavailable. Throws if the checkout does not contain the pull request.
 */
function resolvePullRequestBase(root, context, log) {
    if ((0,_diff_file_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveCommit */ .WL)(root, 'HEAD') === undefined) {
        log.warn('Git cannot read the checkout, so every link is checked, not only what the pull request ' +
            'changes. In a container, install git before actions/checkout, and then run ' +
            '`git config --global --add safe.directory "$GITHUB_WORKSPACE"`.');
        return undefined;
    }
    const base = findBase(root, context);
    if (base === undefined) {
        log.warn('The base of the pull request could not be fetched, so every link is checked, not only what ' +
            'it changes. Give actions/checkout "fetch-depth: 0", or let it keep its credentials.');
    }
    return base;
}
function findBase(root, context) {
    const { pull_request: pull, merge_group: group } = context.payload;
    const head = parseCommitId(pull?.head?.sha ?? group?.head_sha);
    const base = parseCommitId(pull?.base?.sha ?? group?.base_sha);
    const checkedOutSha = (0,_diff_file_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveCommit */ .WL)(root, 'HEAD');
    const [firstParent, secondParent] = (0,_diff_file_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .readParentCommits */ .V)(root, 'HEAD');
    const isEventsCommit = checkedOutSha === context.sha && checkedOutSha !== base;
    if (group && (checkedOutSha === head || isEventsCommit))
        return ensureCommit(root, base);
    // The base branch may have advanced since the event, so prefer the merge commit's first parent.
    const isMerge = secondParent === head || (isEventsCommit && context.eventName === 'pull_request');
    if (secondParent !== undefined && isMerge && checkedOutSha !== head)
        return ensureCommit(root, firstParent);
    if (head !== undefined && !containsCommit(root, head)) {
        const merged = findShallowMergeBase(root, head);
        if (merged !== undefined)
            return ensureCommit(root, merged);
        // actions/checkout refuses to check out a fork's code under pull_request_target.
        const advice = context.eventName === 'pull_request_target'
            ? 'Run on pull_request, not pull_request_target: a fork then gets annotations and the summary too.'
            : 'Give actions/checkout no "ref", so that it checks out the merge commit.';
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`The checkout does not contain the change of this pull request (${head.slice(0, 7)}), so there ` +
            `would be nothing to check. ${advice} To check the whole checkout, set "since: none".`);
    }
    return base === undefined ? undefined : fetchMergeBase(root, base, head ?? 'HEAD');
}
function parseCommitId(sha) {
    return sha !== undefined && /^[\da-f]{40,64}$/.test(sha) ? sha : undefined;
}
function containsCommit(root, commit) {
    return ((0,_diff_file_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .readParentCommits */ .V)(root, 'HEAD').includes(commit) ||
        (0,_repo_git_js__WEBPACK_IMPORTED_MODULE_1__/* .runGit */ .EO)(root, ['merge-base', '--is-ancestor', commit, 'HEAD']) !== undefined);
}
/**
 * Returns the base if a step has committed on top of the merge commit, whose parents a shallow
 * clone hides.
 */
function findShallowMergeBase(root, head) {
    const oldest = (0,_repo_git_js__WEBPACK_IMPORTED_MODULE_1__/* .runGit */ .EO)(root, ['rev-list', '--max-parents=0', 'HEAD'])?.split('\n') ?? [];
    return oldest
        .map((commit) => (0,_diff_file_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .readParentCommits */ .V)(root, commit))
        .find(([, second]) => second === head)?.[0];
}
function fetchCommits(root, commits, depth) {
    // A depth would make a full clone shallow, and later steps may need its history.
    const limit = (0,_diff_file_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .isShallow */ .fE)(root) ? [`--depth=${depth}`] : [];
    const options = ['--quiet', '--no-tags', '--no-recurse-submodules'];
    (0,_repo_git_js__WEBPACK_IMPORTED_MODULE_1__/* .runGit */ .EO)(root, ['fetch', ...options, ...limit, 'origin', ...commits]);
}
function ensureCommit(root, commit) {
    if (commit === undefined)
        return undefined;
    if ((0,_diff_file_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveCommit */ .WL)(root, commit) === undefined)
        fetchCommits(root, [commit], 1);
    return (0,_diff_file_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveCommit */ .WL)(root, commit);
}
function fetchMergeBase(root, base, head) {
    const findCommonAncestor = () => (0,_repo_git_js__WEBPACK_IMPORTED_MODULE_1__/* .runGit */ .EO)(root, ['merge-base', base, 'HEAD']);
    for (const depth of searchDepths) {
        if (findCommonAncestor() === undefined)
            fetchCommits(root, [base, (0,_diff_file_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveCommit */ .WL)(root, head) ?? head], depth);
    }
    return findCommonAncestor();
}
function isPeriodicRun({ eventName, onDefaultBranch }) {
    return onDefaultBranch && ['schedule', 'workflow_dispatch'].includes(eventName);
}


/***/ }),

/***/ 60218:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _pipeline_process_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77791);
/* harmony import */ var _util_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14773);
/* harmony import */ var _main_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55370);
/* harmony import */ var _toolkit_client_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96826);




(0,_pipeline_process_js__WEBPACK_IMPORTED_MODULE_0__/* .watchStandardStreams */ .A2)();
(0,_pipeline_process_js__WEBPACK_IMPORTED_MODULE_0__/* .tuneV8 */ .H1)();
const toolkit = new _toolkit_client_js__WEBPACK_IMPORTED_MODULE_3__/* .ToolkitClient */ .Y_();
process.exitCode = await (0,_main_js__WEBPACK_IMPORTED_MODULE_2__/* .main */ .i)({ clock: _util_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .systemClock */ .m, signal: (0,_pipeline_process_js__WEBPACK_IMPORTED_MODULE_0__/* .listenForInterruption */ .ej)(), toolkit });
await toolkit.close();

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 55370:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/config/load.ts + 1 modules
var load = __webpack_require__(84225);
// EXTERNAL MODULE: ./src/repo/git.ts
var git = __webpack_require__(38800);
// EXTERNAL MODULE: ./src/util/memoize.ts
var memoize = __webpack_require__(28692);
;// CONCATENATED MODULE: ./src/diff/changed-lines.ts


/** Returns a predicate for whether HEAD adds or edits a line, compared with `base`. */
function createChangedLinePredicate(root, base) {
    const getRanges = (0,memoize/* once */.Oo)(() => {
        const options = ['--unified=0', '--find-renames', '--no-prefix', '--no-color'];
        const diff = (0,git/* runGit */.EO)(root, [
            '-c',
            'core.quotePath=false',
            'diff-tree',
            '-p',
            ...options,
            base,
            'HEAD',
            '--',
        ]);
        return new Map((diff ?? '').split(/^diff --git /m).map((patch) => [
            /^\+\+\+ ([^\t\n]*)/m.exec(patch)?.[1],
            [...patch.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm)].map(([, start, count = '1']) => ({
                start: Number(start),
                end: Number(start) + Number(count),
            })),
        ]));
    });
    return ({ file, line }) => getRanges()
        .get(file)
        ?.some(({ start, end }) => line >= start && line < end) ?? false;
}

// EXTERNAL MODULE: ./src/formatters/escape.ts
var formatters_escape = __webpack_require__(42888);
// EXTERNAL MODULE: ./src/pipeline/find-files.ts
var find_files = __webpack_require__(82653);
// EXTERNAL MODULE: ./src/pipeline/output.ts
var output = __webpack_require__(23185);
// EXTERNAL MODULE: ./src/pipeline/process.ts
var pipeline_process = __webpack_require__(77791);
// EXTERNAL MODULE: ./src/pipeline/run.ts + 18 modules
var run = __webpack_require__(7923);
// EXTERNAL MODULE: ./src/formatters/markdown-sections.ts
var markdown_sections = __webpack_require__(36371);
// EXTERNAL MODULE: ./src/formatters/markdown.ts
var formatters_markdown = __webpack_require__(89058);
// EXTERNAL MODULE: ./src/formatters/report.ts
var formatters_report = __webpack_require__(20557);
// EXTERNAL MODULE: ./src/formatters/text-fragments.ts
var text_fragments = __webpack_require__(23488);
// EXTERNAL MODULE: ./src/history/keys.ts
var keys = __webpack_require__(94334);
// EXTERNAL MODULE: ./src/action/api-client.ts
var api_client = __webpack_require__(31980);
;// CONCATENATED MODULE: ./src/action/comment.ts







/** GitHub allows 65,536 characters, but a comment that long would bury the conversation. */
const maxBytes = 40_000;
/** Posts or edits the pull request's comment. Logs failures and never rejects. */
async function updateComment(content, settings, context, environment) {
    const { report, status } = content;
    const { log, clock } = environment;
    const number = context.payload.pull_request?.number;
    const isClean = !(0,formatters_report/* hasProblems */.F$)(report.findings) && status === undefined;
    // An incomplete run does not show that earlier findings are resolved.
    if (settings.comment === false || !number || (isClean && report.incomplete))
        return;
    try {
        const api = await (0,api_client/* openApi */.Nd)(settings, context, environment);
        if (!api)
            return;
        const { client, repository } = api;
        const marker = `<!-- rotwatch-comment ${(0,keys/* computeDigest */.MK)(settings.id, 12)} -->`;
        const body = `${marker}\n\n${renderComment(content, context)}`;
        const findComment = () => findOwnComment(api, number, marker);
        const existing = await findComment();
        if (existing) {
            if (existing.body !== body)
                await client.rest.issues.updateComment({ ...repository, comment_id: existing.id, body });
        }
        else if (!isClean) {
            const request = { ...repository, issue_number: number, body };
            await (0,api_client/* createOnce */.Ur)(() => client.rest.issues.createComment(request), findComment, clock);
        }
    }
    catch (error) {
        const reason = (0,api_client/* explainPullRequestFailure */.mz)(error, context);
        // With `comment: auto` the comment is optional, so a missing permission is not a warning.
        const isOptional = settings.comment === 'auto' && ((0,api_client/* isForbidden */.US)(error) || isClean);
        log[isOptional ? 'info' : 'warn'](`The pull request's comment was not written. ${reason}`);
    }
}
/** Anyone can copy `marker`, so only a comment by the token's own identity matches. */
async function findOwnComment({ client, repository }, number, marker) {
    const request = { ...repository, issue_number: number, per_page: 100 };
    const comments = await client.paginate(client.rest.issues.listComments, request);
    const marked = comments.filter(({ body }) => body?.startsWith(marker));
    if (marked.length === 0)
        return undefined;
    const { fetchTokenLogin } = await __webpack_require__.e(/* import() */ 7812).then(__webpack_require__.bind(__webpack_require__, 77812));
    const login = await fetchTokenLogin(client);
    return marked.find(({ user }) => user?.login === login);
}
function renderComment({ report, status, editTables, source, since }, { runUrl, payload }) {
    const problems = report.findings.filter(({ severity }) => severity !== 'notice');
    const fixNote = (0,text_fragments/* formatFixNote */.rb)({ ...report, findings: problems }, formatters_escape/* formatMarkdownCode */.kK, since);
    const scope = report.summary.existing === undefined ? '' : ' in this change';
    const summaryLink = (0,formatters_escape/* formatMarkdownLink */.ng)('job summary', runUrl);
    const head = payload.pull_request?.head?.sha?.slice(0, 7);
    const top = (0,markdown_sections/* joinParagraphs */.ml)([
        problems.length > 0
            ? `## rotwatch found ${(0,text_fragments/* formatProblemCounts */.rR)(problems)}${scope}`
            : '## rotwatch: all link problems are resolved',
        (0,text_fragments/* formatIncompleteQuote */.yF)(report),
        status,
        fixNote && `${fixNote}.`,
    ]);
    const bottom = (0,markdown_sections/* joinParagraphs */.ml)([
        editTables,
        `<sub>Checked ${(0,formatters_escape/* formatMarkdownCode */.kK)(head ?? 'HEAD')}. Each run edits this comment. The ${summaryLink} has the full report.</sub>`,
    ]);
    const sections = (0,formatters_markdown/* buildSections */.P)({ ...report, fixed: [] }, source).filter(({ collapsed }) => !collapsed);
    const bytes = maxBytes - Buffer.byteLength(top + bottom);
    const lists = (0,markdown_sections/* fitSections */.WK)(sections, { bytes, overflowHint: `see the ${summaryLink}.` });
    return (0,markdown_sections/* joinParagraphs */.ml)([top, ...lists, bottom]);
}

// EXTERNAL MODULE: ./src/action/context.ts
var action_context = __webpack_require__(40645);
// EXTERNAL MODULE: ./src/config/option-catalog.ts + 1 modules
var option_catalog = __webpack_require__(26747);
// EXTERNAL MODULE: ./src/config/option-values.ts
var option_values = __webpack_require__(74876);
// EXTERNAL MODULE: ./src/util/data.ts
var data = __webpack_require__(12122);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/similarity.ts
var similarity = __webpack_require__(53701);
;// CONCATENATED MODULE: ./src/action/inputs.ts






const prefix = 'INPUT_';
/** Reads the step's inputs from the environment. An empty input is unset. */
function readInputs() {
    rejectMisspelledInputs();
    const values = new Map();
    for (const option of option_catalog/* allOptions */.AM) {
        // The indentation of a YAML value's first line is significant.
        const text = (0,core/* getInput */.V4)(option.name, { trimWhitespace: false });
        if (text.trim())
            values.set(option.key, parseInputValue(option, text));
    }
    return (0,option_catalog/* createRawOptions */.RK)(values, 'input');
}
function parseInputValue({ kind, name }, text) {
    switch (kind.shape) {
        case 'switch':
            return (0,option_values/* parseWithLocation */.vM)(() => `input ${name}`, () => kind.parse(text));
        case 'list':
            return parseJsonList(text) ?? parseLineList(text);
        case 'single':
            return text.trim();
        case 'yaml':
            return text;
    }
}
/**
 * Parses a JSON array, as `toJSON` and other actions produce. Undefined for a name such as
 * `[id].md`.
 */
function parseJsonList(text) {
    const value = (0,data/* parseJson */.qF)(text);
    return Array.isArray(value) ? value : undefined;
}
/** Parses one item per line, stripping YAML-style dashes, quotes and comments. */
function parseLineList(text) {
    return text
        .split(/[\r\n]+/)
        .map((line) => line.trim())
        .filter((line) => line !== '' && !line.startsWith('# '))
        .map((line) => line.replace(/^-\s+/, '').replace(/^(['"])(.*)\1$/, '$2'));
}
/**
 * Throws for an input name that is a likely typo of an option; the runner only warns. Other names
 * are allowed, since unrelated variables may have the `INPUT_` prefix.
 */
function rejectMisspelledInputs() {
    for (const [variable, text] of Object.entries(process.env)) {
        const name = variable.slice(prefix.length).toLowerCase();
        if (!variable.startsWith(prefix) || !text?.trim() || option_catalog/* optionsByName */.JV.has(name))
            continue;
        const suggestedName = (0,similarity/* findClosestMatch */.Y)(name, option_catalog/* optionsByName */.JV.keys());
        if (suggestedName)
            throw new errors/* UsageError */.eb(`Unknown input "${name}". Did you mean ${suggestedName}?`);
    }
}

// EXTERNAL MODULE: ./src/fix/fixer.ts
var fixer = __webpack_require__(80131);
// EXTERNAL MODULE: ./src/repo/work-tree.ts
var work_tree = __webpack_require__(45536);
// EXTERNAL MODULE: ./src/util/encoding.ts
var encoding = __webpack_require__(42195);
;// CONCATENATED MODULE: ./src/action/review.ts







const maxLineLength = 10_000;
/**
 * Returns the lines of `patch` that accept a review comment, keyed by line number in the new file.
 */
function parseCommentableLines(patch) {
    const lines = new Map();
    let number = 0;
    for (const line of patch.split('\n')) {
        const hunk = /^@@ -\S+ \+(\d+)/.exec(line);
        if (hunk)
            number = Number(hunk[1]);
        else if (/^[+ ]/.test(line))
            lines.set(number++, line.slice(1).replace(/^\ufeff|\r$/g, ''));
    }
    return lines;
}
/** One suggestion for each line of a file that has fixable findings and is in the diff. */
function createSuggestions(findings, file) {
    const inDiff = Map.groupBy(parseCommentableLines(file.patch), ([, content]) => content);
    const lines = file.text.split(/\r\n?|\n/);
    const usedLines = new Set();
    return [...Map.groupBy(findings, ({ line }) => String(line))].flatMap(([number, onLine]) => {
        const text = lines[Number(number) - 1];
        if (text === undefined || text.length > maxLineLength)
            return [];
        // The checkout is the merge commit, whose line numbers may differ from the head commit's.
        const [line] = (inDiff.get(text) ?? [])
            .map(([lineNumber]) => lineNumber)
            .filter((lineNumber) => !usedLines.has(lineNumber))
            .sort((a, b) => Math.abs(a - Number(number)) - Math.abs(b - Number(number)));
        if (line === undefined)
            return [];
        usedLines.add(line);
        const { marker, body } = formatSuggestion(file.path, text, onLine);
        return [{ marker, comment: { path: file.path, line, side: 'RIGHT', body } }];
    });
}
function formatSuggestion(path, line, findings) {
    const singleLineFindings = findings.map((finding) => ({ ...finding, line: 1, endLine: 1 }));
    const fixed = (0,fixer/* applyFixes */.yZ)(line, singleLineFindings).text;
    const identity = JSON.stringify([path, findings.map(({ url, suggestion }) => [url, suggestion])]);
    const marker = `<!-- rotwatch-fix ${(0,keys/* computeDigest */.MK)(identity, 16)} -->`;
    const maxBacktickCount = Math.max(2, ...(fixed.match(/`+/g) ?? []).map((run) => run.length));
    const fence = '`'.repeat(maxBacktickCount + 1);
    const reasons = findings.slice(0, 10).map(({ message }) => (0,formatters_escape/* escapeMarkdownText */.m4)(message));
    return {
        marker,
        body: [marker, ...reasons, `${fence}suggestion\n${fixed}\n${fence}`].join('\n\n'),
    };
}
const maxCommentCount = 30;
/** Posts one review that suggests the available fixes. Logs failures and never throws. */
async function suggestFixes(findings, { review, token, root }, context, log, 
/** The files that `fix` has edited since `findings` were found. */
writtenFiles) {
    const { number, head } = context.payload.pull_request ?? {};
    const fixable = findings.filter(({ fix, line, endLine }) => fix && line === endLine);
    if (review === false || fixable.length === 0 || !token || !context.repository || !number)
        return;
    try {
        const client = await (0,api_client/* createClient */.UU)(token, context);
        const pull = { ...context.repository, pull_number: number };
        const tree = (0,work_tree/* openDiskTree */.M)(root);
        const readText = (path) => {
            const before = writtenFiles?.get(path)?.before;
            return before ? (0,encoding/* decodeText */.g7)(before).text : tree.text(path);
        };
        const suggestions = await filterUnposted(client, pull, await collectSuggestions(client, pull, fixable, readText));
        if (suggestions.length === 0)
            return;
        await client.rest.pulls.createReview({
            ...pull,
            commit_id: head?.sha,
            event: 'COMMENT',
            body: formatReviewBody(suggestions.length),
            comments: suggestions.slice(0, maxCommentCount).map(({ comment }) => comment),
        });
    }
    catch (error) {
        const reason = (0,api_client/* explainPullRequestFailure */.mz)(error, context);
        const message = `No fixes were suggested in a review. ${reason}`;
        // With `review: auto` the review is optional, so a missing permission is not a warning.
        if ((0,api_client/* isForbidden */.US)(error) && review === 'auto')
            log.info(message);
        else
            log.warn(message);
    }
}
async function collectSuggestions(client, pull, fixable, readText) {
    const byFile = Map.groupBy(fixable, ({ file }) => file);
    const files = await client.paginate(client.rest.pulls.listFiles, { ...pull, per_page: 100 });
    return files.flatMap(({ filename: path, patch }) => {
        const findings = byFile.get(path);
        const text = findings && readText(path);
        return findings && text && patch ? createSuggestions(findings, { path, text, patch }) : [];
    });
}
async function filterUnposted(client, pull, suggestions) {
    if (suggestions.length === 0)
        return [];
    const comments = await client.paginate(client.rest.pulls.listReviewComments, {
        ...pull,
        per_page: 100,
    });
    const posted = Map.groupBy(comments, ({ body }) => body.split(/\r?\n/)[0] ?? '');
    const bodies = new Set(comments.map(({ body }) => body));
    // Several lines may need the same fix. Each posted comment covers one suggestion, preferably the
    // one with an identical body.
    return [...Map.groupBy(suggestions, ({ marker }) => marker)].flatMap(([marker, duplicates]) => {
        const isNew = ({ comment }) => Number(!bodies.has(comment.body));
        return duplicates.sort((a, b) => isNew(a) - isNew(b)).slice(posted.get(marker)?.length ?? 0);
    });
}
function formatReviewBody(count) {
    const shown = `rotwatch can fix the links on ${(0,text_fragments/* formatCount */.B4)(count, 'line')} of this change.`;
    return count > maxCommentCount
        ? `${shown} Here are the first ${maxCommentCount}; \`rotwatch --fix\` fixes them all.`
        : shown;
}

// EXTERNAL MODULE: ./src/history/file-store.ts
var file_store = __webpack_require__(6756);
// EXTERNAL MODULE: ./src/history/format.ts
var format = __webpack_require__(43873);
// EXTERNAL MODULE: ./src/history/history.ts
var history_history = __webpack_require__(43328);
// EXTERNAL MODULE: ./src/rules/acknowledgements.ts
var acknowledgements = __webpack_require__(26350);
// EXTERNAL MODULE: ./src/action/toolkit-client.ts
var toolkit_client = __webpack_require__(96826);
;// CONCATENATED MODULE: ./src/action/state.ts










/** Stores the history in the Actions cache. Entries are immutable, so each save adds a new one. */
function createCacheStore(id, { variables, log, clock, toolkit }) {
    const warn = (0,history_history/* createDeduplicatedWarn */.Je)(log);
    // The digest comes first and has a fixed length, so one id's prefix never matches another's keys.
    const prefix = `rotwatch-${(0,keys/* computeDigest */.MK)(id, 12)}-${id.replace(/[^\w.-]/g, '_').slice(0, 60)}-`;
    let latest = (0,history_history/* createEmptyHistory */.ej)();
    let shouldReload = (0,toolkit_client/* hasCacheService */.G9)(variables);
    let replaceable = shouldReload;
    if (!replaceable)
        log.info('This runner offers no cache in which to keep the history.');
    async function restoreHistory() {
        const bytes = await toolkit.restoreEntry(prefix, variables);
        if (!bytes)
            return undefined;
        const decoded = (0,format/* readHistory */.Lu)(bytes);
        if (decoded.kind === 'read')
            return decoded.value;
        if (decoded.kind === 'damaged')
            warnOfDamage(decoded.cause);
        else {
            replaceable = false;
            warn((0,format/* formatNewerVersionWarning */.bY)('The cached history', decoded.version));
        }
        return undefined;
    }
    function warnOfDamage(cause) {
        warn(`The cached history is damaged: ${cause}. Its entry stays, and this run starts a new one.`);
    }
    function explainFailedRestore(cause) {
        if (/tar\S* failed with error/.test(cause))
            warnOfDamage('its archive cannot be unpacked');
        else {
            // An entry with an empty history would shadow the one that could not be fetched.
            replaceable = latest.runs.length > 0;
            warn(`The history was not restored from the Actions cache: ${cause}`);
        }
    }
    return {
        async load() {
            if (!shouldReload)
                return latest;
            shouldReload = false;
            try {
                latest = (await restoreHistory()) ?? latest;
                // Even after a miss: another workflow may save the first entry while this one checks.
                shouldReload = replaceable;
            }
            catch (error) {
                explainFailedRestore((0,errors/* getErrorMessage */.u1)(error));
            }
            return latest;
        },
        async save(history) {
            if (!replaceable)
                return;
            const key = `${prefix}${clock.now()}-${crypto.randomUUID().slice(0, 8)}`;
            try {
                await toolkit.saveEntry(key, (0,format/* writeHistory */.wn)(history), variables);
            }
            catch (error) {
                warn(`The history was not saved to the Actions cache: ${(0,errors/* getErrorMessage */.u1)(error)}`);
            }
        },
    };
}
/** The only events that GitHub allows to write to the default branch's cache. */
const cacheWritingEvents = new Set([
    'push',
    'schedule',
    'workflow_dispatch',
    'repository_dispatch',
    'delete',
    'registry_package',
    'page_build',
]);
/** Every run updates its tracking issue, so 35 days cover a monthly workflow. */
const maxIssueAgeMs = 35 * 24 * 60 * 60 * 1000;
const shardsLackHistory = "The shards did not have this job's history, so no outage can become a dead link. Give them the same `id`, `actions: read` and `issues: read`.";
const noApi = {
    failure: {
        summary: 'The tracking issue was not written.',
        reason: 'It needs `token` and a repository. Or set `issue: false`.',
    },
};
async function openActionState(settings, context, environment) {
    const { log } = environment;
    const backingStore = settings.history === undefined
        ? createCacheStore(settings.id, environment)
        : (0,file_store.createFileStore)(settings.history, log);
    const updatesIssue = shouldUpdateIssue(settings, context);
    const savesHistory = mayReplaceHistory(settings, context);
    const getApi = (0,memoize/* once */.Oo)(() => (0,api_client/* openApi */.Nd)(settings, context, environment));
    // With `offline`, only a run that updates the issue sends requests to GitHub.
    const canUseApi = updatesIssue || !settings.offline;
    const issue = canUseApi ? await openIssue(getApi, settings, context, environment) : undefined;
    const artifact = canUseApi
        ? await openArtifact(getApi, settings, context, environment)
        : undefined;
    let latest = (0,history_history/* createEmptyHistory */.ej)();
    let issueReadable = true;
    let loaded = false;
    async function load() {
        const writes = savesHistory || updatesIssue;
        // A run that writes reloads, to avoid overwriting what a concurrent run has saved.
        if (loaded && !writes)
            return latest;
        loaded = true;
        latest = await backingStore.load();
        // A run that only reads needs the artifact and the issue only if the cache was evicted.
        const needsMore = () => writes || latest.runs.length === 0;
        if (artifact && needsMore())
            latest = await artifact.mergeHistory(latest);
        if (!issue || !needsMore())
            return latest;
        try {
            if (issueReadable)
                await issue.fetchIssue();
        }
        catch (error) {
            // If this run updates the issue, `publishResults` reads it again and warns.
            const reason = context.hasReadOnlyToken ? '' : ` ${(0,api_client/* explainApiFailure */.Gp)(error, 'issues: read')}`;
            log.info(`The tracking issue was not read.${reason}`);
            issueReadable = false;
        }
        latest = issue.mergeHistory(latest);
        return latest;
    }
    async function save(history) {
        latest = history;
        if (savesHistory)
            await backingStore.save(history);
        else
            log.debug("This run reads the default branch's history, and does not replace it.");
    }
    async function publishResults(report, source, fixStatus) {
        if (settings.merge.length > 0 && hasUnreportedFailures(report, latest))
            log.warn(shardsLackHistory);
        const uploaded = savesHistory ? await artifact?.uploadHistory(latest, report) : undefined;
        if (!updatesIssue)
            return { reportUrl: uploaded?.url };
        const outcome = (await issue?.updateIssue({
            report,
            history: latest,
            source,
            artifact: uploaded,
            fixStatus,
        })) ?? noApi;
        if (outcome.failure)
            log.warn(`${outcome.failure.summary} ${outcome.failure.reason}`);
        return { issue: outcome, reportUrl: uploaded?.url };
    }
    const acknowledgedFingerprints = settings.fix && canUseApi
        ? await readAcknowledgedFingerprints(await getApi(), environment)
        : undefined;
    return { store: { load, save }, acknowledgedFingerprints, publishResults };
}
async function readAcknowledgedFingerprints(api, { clock, log }) {
    if (!api)
        return undefined;
    const { findAcknowledgedFingerprints } = await __webpack_require__.e(/* import() */ 7812).then(__webpack_require__.bind(__webpack_require__, 77812));
    try {
        return await findAcknowledgedFingerprints(api, new Date(clock.now() - maxIssueAgeMs));
    }
    catch (error) {
        log.warn(`\`fix\` may rewrite links that are ticked in a tracking issue. ${(0,api_client/* explainApiFailure */.Gp)(error, 'issues: read')}`);
        return undefined;
    }
}
/** Whether the history has more consecutive failures for any link than the report has. */
function hasUnreportedFailures({ findings }, { urls }) {
    return findings.some((finding) => {
        const failure = finding.rule === 'unverified' ? urls.get((0,acknowledgements/* getFindingKey */.$Y)(finding))?.failure : undefined;
        const reported = finding.history?.failedRuns ?? 1;
        return failure !== undefined && failure.reason === finding.reason && failure.runs > reported;
    });
}
function shouldUpdateIssue({ issue, shard }, context) {
    if (shard || context.isPullRequest)
        return false;
    return issue === 'auto' ? (0,action_context/* isPeriodicRun */.$z)(context) : issue;
}
function mayReplaceHistory({ history, shard }, context) {
    if (shard)
        return false;
    if (history !== undefined)
        return !context.isPullRequest;
    return context.onDefaultBranch && cacheWritingEvents.has(context.eventName);
}
async function openIssue(getApi, settings, context, environment) {
    const api = settings.issue === false ? undefined : await getApi();
    if (!api)
        return undefined;
    const { createTrackingIssue } = await __webpack_require__.e(/* import() */ 6374).then(__webpack_require__.bind(__webpack_require__, 66374));
    return createTrackingIssue(api, settings, context, environment);
}
async function openArtifact(getApi, settings, context, environment) {
    // An explicit `history` file replaces the cache and the artifact.
    if (!(0,toolkit_client/* hasArtifactService */.ob)(environment.variables) || settings.history !== undefined)
        return undefined;
    const { createHistoryArtifact } = await Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(2189)]).then(__webpack_require__.bind(__webpack_require__, 92189));
    return createHistoryArtifact(settings.id, await getApi(), context, environment);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/formatters/index.ts + 2 modules
var formatters = __webpack_require__(70372);
// EXTERNAL MODULE: ./src/formatters/workflow-commands.ts
var workflow_commands = __webpack_require__(19437);
// EXTERNAL MODULE: ./src/util/file-system.ts
var file_system = __webpack_require__(29648);
;// CONCATENATED MODULE: ./src/action/step-output.ts












function createActionLogger() {
    const logger = {
        warnings: 0,
        debug(message) {
            core/* debug */.Yz((0,formatters_escape/* escapeLogMessage */.fQ)(message));
        },
        info(message) {
            core/* info */.pq((0,formatters_escape/* escapeLogMessage */.fQ)(message));
        },
        warn(message) {
            logger.warnings++;
            core/* warning */.$e((0,formatters_escape/* escapeLogMessage */.fQ)(message));
        },
    };
    return logger;
}
/** GitHub shows this many annotations of each level for a step. */
const slotsPerLevel = 10;
/** Annotates the highest-priority findings, in the slots not used by the run's own messages. */
function annotateFindings(report, { write, failOn, warnings, isChanged }) {
    const usedSlots = {
        error: Number((0,formatters_report/* hasFailingFindings */.PS)(report, failOn)),
        warning: warnings,
        notice: 0,
    };
    const ranked = (0,workflow_commands/* listAnnotations */.x)(report, isChanged);
    const chosen = formatters_report/* severities */.gO.flatMap((level) => ranked
        .filter(({ finding }) => finding.severity === level)
        .slice(0, Math.max(0, slotsPerLevel - usedSlots[level])));
    for (const annotation of chosen)
        write((0,workflow_commands/* formatWorkflowCommand */.OC)(annotation));
    if (chosen.length < ranked.length) {
        const rest = (0,text_fragments/* formatCount */.B4)(ranked.length - chosen.length, 'more finding');
        write(`GitHub shows ${slotsPerLevel} annotations of each level: see the job summary for ${rest}.`);
    }
}
/** Writes the results that need no API request: the log, the step outputs and the JSON report. */
function writeStepResults(report, settings, source, variables) {
    const plain = { color: false, failOn: settings.failOn, source };
    const inLog = settings.output === undefined && settings.format !== 'github';
    core/* info */.pq((0,formatters/* renderReport */.B)(report, inLog ? settings.format : 'text', plain));
    if (report.diff)
        core/* info */.pq((0,formatters_escape/* escapeDiff */.b1)(report.diff));
    const name = settings.shard ? `shard-${settings.shard.index}.json` : 'report.json';
    const json = (0,formatters/* renderReport */.B)(report, 'json', plain);
    const directory = (0,file_system/* createTemporaryDirectory */.dx)((empty) => {
        external_node_fs_default().writeFileSync(external_node_path_default().join(empty, name), json);
    }, variables.RUNNER_TEMP);
    const file = external_node_path_default().join(directory, name);
    const { error: errors, warning: warnings } = (0,formatters_report/* countBySeverity */.Ot)(report.findings);
    const { broken, redirected, unverified } = report.summary;
    const outputs = { errors, warnings, broken, redirected, unverified, report: file };
    for (const [output, value] of Object.entries(outputs))
        core/* setOutput */.uH(output, value);
}
/**
 * Writes the annotations, the final error and the unchecked counts. Call it after all warnings are
 * logged, since they use annotation slots too.
 */
function writeAnnotationsAndStatus(report, settings, log, isChanged) {
    const { failOn, shard } = settings;
    if (!shard)
        annotateFindings(report, { write: core/* info */.pq, failOn, warnings: log.warnings, isChanged });
    const failing = report.findings.filter((finding) => (0,formatters_report/* meetsFailThreshold */.Uo)(finding, failOn));
    const where = shard ? 'log' : 'job summary';
    if (failing.length > 0)
        core/* error */.z3(`The link check found ${(0,text_fragments/* formatProblemCounts */.rR)(failing)}. See the ${where}.`);
    const unchecked = (0,text_fragments/* formatUnchecked */.ES)(report);
    if (unchecked !== undefined)
        core/* info */.pq(unchecked);
}
/** GitHub discards a step summary that exceeds this size. */
const step_output_maxBytes = 1024 * 1024;
/** The runner measures the file after masking secrets and, on Windows, with CRLF line ends. */
const marginBytes = 32 * 1024;
/** Appends the report to the job summary. A failure is only a warning. */
async function writeSummary(report, context) {
    const { log, source, since, issue, reportUrl, push } = context;
    try {
        const file = process.env.GITHUB_STEP_SUMMARY ?? '';
        const used = external_node_fs_default().statSync(file, { throwIfNoEntry: false })?.size ?? 0;
        const overflowHint = reportUrl === undefined
            ? 'the file that the output `report` names has them all.'
            : `download ${(0,formatters_escape/* formatMarkdownLink */.ng)('the JSON report', reportUrl)}.`;
        const availableBytes = step_output_maxBytes - marginBytes - used;
        const markdown = formatIssueStatus(issue) +
            (push?.status ? `${push.status}\n\n` : '') +
            (0,formatters_markdown/* renderMarkdown */.G)(report, {
                source,
                since,
                overflowHint,
                maxBytes: availableBytes,
                isCommitted: push !== undefined,
            });
        await core/* summary */.z.addRaw(used > 0 ? `\n\n${markdown}` : markdown).write();
    }
    catch (error) {
        log.warn(`The job summary was not written: ${(0,errors/* getErrorMessage */.u1)(error)}`);
    }
}
/**
 * Formats the tracking issue's status. It starts the summary, since a passing job may depend on it.
 */
function formatIssueStatus(issue) {
    if (issue?.failure) {
        return `> **${issue.failure.summary}** ${(0,formatters_escape/* escapeMarkdownText */.m4)(issue.failure.reason)}\n\n`;
    }
    if (issue?.url === undefined)
        return '';
    return `[The tracking issue](${issue.url}) is up to date${issue.open ? '' : ', and closed'}.\n\n`;
}

;// CONCATENATED MODULE: ./src/action/main.ts















/** Runs the step and returns its exit code. */
async function main(dependencies) {
    try {
        return await runStep(dependencies);
    }
    catch (error) {
        const hint = error instanceof find_files/* NoFilesError */.NE ? getNoFilesHint() : '';
        core/* error */.z3((0,formatters_escape/* escapeLogMessage */.fQ)((0,pipeline_process/* describeFailure */.Ic)(error) + hint));
        return pipeline_process/* exitCodes */.hS.couldNotRun;
    }
}
function getNoFilesHint() {
    const isEmpty = external_node_fs_default().readdirSync('.').every((name) => name.startsWith('.'));
    if (isEmpty)
        return ' Does actions/checkout run before this step?';
    const paths = readInputs().paths ?? [];
    return [paths].flat().some((input) => /[ ,]/.test(input)) ? ' `paths` takes one path a line.' : '';
}
async function runStep(dependencies) {
    const variables = process.env;
    const log = createActionLogger();
    const environment = { ...dependencies, variables, log };
    const context = (0,action_context/* readWorkflowContext */.FB)(variables);
    const settings = await (0,load/* loadSettings */.M)(readInputs(), {
        ...environment,
        cwd: process.cwd(),
    });
    const actionState = await openActionState(settings, context, environment);
    let unfixedReport;
    const writtenFiles = new Map();
    const baseCommit = findBaseCommit(settings, context, log);
    const pushModule = settings.pushFixes ? await Promise.all(/* import() */[__webpack_require__.e(5725), __webpack_require__.e(5060), __webpack_require__.e(1730)]).then(__webpack_require__.bind(__webpack_require__, 1730)) : undefined;
    const workTreeReport = await (0,run/* runCheck */.k)(settings, environment, {
        store: actionState.store,
        acknowledgedFingerprints: actionState.acknowledgedFingerprints,
        baseCommit,
        defaultBranch: context.defaultBranch,
        isEditRejected: await pushModule?.loadRejectedEdits(settings, context, environment),
        onUnfixedReport: (beforeFix) => (unfixedReport = beforeFix),
        onFileWritten: (file, before, after) => writtenFiles.set(file, { before: writtenFiles.get(file)?.before ?? before, after }),
    });
    unfixedReport ??= workTreeReport;
    const source = (0,action_context/* getSourceContext */.Ld)(settings.root, context, variables);
    const push = await pushModule?.pushFixes({
        report: workTreeReport,
        unfixedReport,
        writtenFiles,
        source,
        settings,
        workflow: context,
        environment,
        write: core/* info */.pq,
    });
    // The edits of `fix` are lost with the runner unless `push-fixes` or a later step commits them.
    const committedReport = push?.report ?? unfixedReport;
    const report = push?.report ?? workTreeReport;
    writeStepResults(report, settings, source, variables);
    const publication = settings.shard
        ? {}
        : await actionState.publishResults(committedReport, source, push?.status);
    if (!settings.shard) {
        const { number } = publication.issue ?? {};
        if (number !== undefined)
            core/* setOutput */.uH('issue', number);
        const since = report.summary.existing === undefined ? undefined : getBaseRef(settings, context);
        await writeSummary(report, { log, source, since, push, ...publication });
        if (!push?.isOutdated) {
            await suggestFixes(report.findings, settings, context, log, push && writtenFiles);
            await updateComment({ ...push, report: committedReport, source, since }, settings, context, environment);
        }
    }
    const failOn = getEffectiveFailOn(publication, settings);
    const decidingReport = settings.failOn === 'auto' ? committedReport : report;
    const isChanged = baseCommit === undefined ? undefined : createChangedLinePredicate(settings.root, baseCommit);
    writeAnnotationsAndStatus(decidingReport, { ...settings, failOn }, log, isChanged);
    // Last, since it can fail.
    (0,output/* writeOutput */.z)(report, settings, source);
    return (0,pipeline_process/* getExitCode */.OF)(decidingReport, failOn);
}
/**
 * Returns the effective `fail-on`. With `auto`, errors reported in the tracking issue do not fail
 * the job.
 */
function getEffectiveFailOn({ issue }, { failOn }) {
    return failOn === 'auto' && issue && !issue.failure ? 'never' : failOn;
}
/** Returns the base of the change as a value for `--since`. */
function getBaseRef({ since }, { payload, defaultBranch }) {
    return since ?? `origin/${payload.pull_request?.base?.ref ?? defaultBranch ?? 'HEAD'}`;
}
function findBaseCommit(settings, context, log) {
    const comparesFiles = settings.merge.length === 0 && (0,find_files/* scansRepository */.Ht)(settings);
    const needsBase = context.isPullRequest && settings.since === undefined && comparesFiles;
    return needsBase ? (0,action_context/* resolvePullRequestBase */.QD)(settings.root, context, log) : undefined;
}


/***/ }),

/***/ 96826:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G9: () => (/* binding */ hasCacheService),
/* harmony export */   Y_: () => (/* binding */ ToolkitClient),
/* harmony export */   ob: () => (/* binding */ hasArtifactService)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _util_proxy_url_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43872);







/*
 * `@actions/cache` unpacks into the workspace, finds an entry only under the same literal
 * path, and reports failure only in its log. Both it and `@actions/artifact` wait minutes for an
 * unresponsive server. So they run in a child process, in an empty directory, with a timeout, and
 * the cause of a failure is parsed from their log.
 */
const fileName = 'rotwatch-history.json';
/** The cache library stops retrying after about 30 s. The artifact library fits in three attempts. */
const timeoutMs = 45_000;
const failureLine = /^(?:::\w+::)?(?:Failed to (?:restore|save|upload|reserve cache)|Cache (?:restore|save) skipped): (?:Error: )?(.+)/m;
function hasCacheService(variables) {
    return Boolean(variables.ACTIONS_RESULTS_URL) || Boolean(variables.ACTIONS_CACHE_URL);
}
/**
 * Whether the runner offers the artifact service, whose token is a JWT that names the run and the
 * job. GitHub Enterprise Server has an older service, which the library does not support.
 */
function hasArtifactService(variables) {
    const host = URL.parse(variables.GITHUB_SERVER_URL ?? '')?.hostname ?? 'github.com';
    const claims = Buffer.from(variables.ACTIONS_RUNTIME_TOKEN?.split('.')[1] ?? '', 'base64url');
    return (Boolean(variables.ACTIONS_RESULTS_URL) &&
        claims.includes('Actions.Results:') &&
        /^github\.com$|\.ghe\.com$|\.localhost$/.test(host));
}
const moduleDirectory = node_path__WEBPACK_IMPORTED_MODULE_4___default().dirname((0,node_url__WEBPACK_IMPORTED_MODULE_5__.fileURLToPath)(require("url").pathToFileURL(__filename).href));
/**
 * Runs the storage libraries in one child process, which the first operation starts. Await each
 * operation before the next. All of them reject with the cause.
 */
class ToolkitClient {
    script;
    child;
    constructor(script = node_path__WEBPACK_IMPORTED_MODULE_4___default().join(moduleDirectory, '..', 'cache', 'index.js')) {
        this.script = script;
    }
    /** Uploads `files` (content by file name) as the artifact `name`, and returns its id. */
    uploadArtifact(name, files, variables) {
        return runInTemporaryDirectory(variables, async (directory) => {
            for (const [file, content] of Object.entries(files)) {
                node_fs__WEBPACK_IMPORTED_MODULE_2___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_4___default().join(directory, file), content);
            }
            return Number(await this.runOperation('upload', name, Object.keys(files), directory, variables));
        });
    }
    /** Returns the content of the newest cache entry whose key starts with `prefix`. */
    restoreEntry(prefix, variables) {
        return runInTemporaryDirectory(variables, async (directory) => {
            await this.runOperation('restore', prefix, [fileName], directory, variables);
            const file = node_path__WEBPACK_IMPORTED_MODULE_4___default().join(directory, fileName);
            return node_fs__WEBPACK_IMPORTED_MODULE_2___default().existsSync(file) ? node_fs__WEBPACK_IMPORTED_MODULE_2___default().readFileSync(file) : undefined;
        });
    }
    /** Saves a cache entry under `key`, which must be unused. */
    saveEntry(key, content, variables) {
        return runInTemporaryDirectory(variables, async (directory) => {
            node_fs__WEBPACK_IMPORTED_MODULE_2___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_4___default().join(directory, fileName), content);
            await this.runOperation('save', key, [fileName], directory, variables);
        });
    }
    /** Ends the child process, which would otherwise keep this process alive. */
    async close() {
        if (!this.child)
            return;
        this.child.stdin.end();
        await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(this.child, 'exit');
    }
    async runOperation(operation, name, files, directory, runnerVariables) {
        const variables = {
            ...runnerVariables,
            GITHUB_WORKSPACE: directory,
            RUNNER_TEMP: directory,
        };
        // The storage client throws for a proxy URL without a scheme, even if `NO_PROXY` exempts the host.
        for (const [key, value] of Object.entries(variables)) {
            if (value && /^(?:https?|all)_proxy$/i.test(key))
                variables[key] = (0,_util_proxy_url_js__WEBPACK_IMPORTED_MODULE_6__/* .normalizeProxyUrl */ .z)(value);
        }
        const child = this.child ?? this.startProcess(variables);
        const terminator = crypto.randomUUID();
        const request = { operation, name, files, directory, variables, terminator };
        const [log = '', result = ''] = (await sendRequest(child, request)).split(terminator);
        const cause = parseFailureCause(log);
        if (cause !== undefined)
            throw createRedactedError(cause.replace(/%0A.*/, ''));
        return result;
    }
    startProcess(env) {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(process.execPath, [this.script], { env });
        const clearChild = () => {
            if (this.child === child)
                this.child = undefined;
        };
        child.on('error', clearChild).on('exit', clearChild);
        // `sendRequest` reports the exit that causes a failed write.
        child.stdin.on('error', () => undefined);
        for (const stream of [child.stdout, child.stderr])
            stream.setEncoding('utf8');
        return (this.child = child);
    }
}
/** Removes query strings from `cause`, since that of a download or upload URL is a credential. */
function createRedactedError(cause) {
    return new Error(cause.replace(/\?\S+/g, '').trim());
}
/** Returns the output of `child` for `request`. Kills `child` after `timeoutMs`. */
async function sendRequest(child, request) {
    const { promise, resolve, reject } = Promise.withResolvers();
    let [output, errorOutput] = ['', ''];
    const onOutput = (text) => {
        output += text;
        if (output.includes(request.terminator) && output.endsWith('\n'))
            resolve(output);
    };
    const onErrorOutput = (text) => void (errorOutput += text);
    const onClose = (code, signal) => {
        const cause = child.killed
            ? `the service did not respond in ${timeoutMs / 1000} s`
            : `the toolkit process exited with ${signal ?? String(code)}. ${errorOutput}`;
        reject(createRedactedError(cause));
    };
    child.on('error', reject).on('close', onClose);
    child.stdout.on('data', onOutput);
    child.stderr.on('data', onErrorOutput);
    child.stdin.write(`${JSON.stringify(request)}\n`);
    const timer = setTimeout(() => {
        child.kill();
        // A process that the child started may hold its pipes open.
        for (const stream of child.stdio)
            stream?.destroy();
    }, timeoutMs);
    try {
        return await promise;
    }
    finally {
        clearTimeout(timer);
        child.off('error', reject).off('close', onClose);
        child.stdout.off('data', onOutput);
        child.stderr.off('data', onErrorOutput);
    }
}
async function runInTemporaryDirectory(variables, task) {
    const { RUNNER_TEMP: runnerTemp = '' } = variables;
    const parent = node_fs__WEBPACK_IMPORTED_MODULE_2___default().existsSync(runnerTemp) ? runnerTemp : node_os__WEBPACK_IMPORTED_MODULE_3___default().tmpdir();
    const directory = node_fs__WEBPACK_IMPORTED_MODULE_2___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_4___default().join(node_fs__WEBPACK_IMPORTED_MODULE_2___default().realpathSync(parent), 'rotwatch-'));
    try {
        return await task(directory);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_2___default().rmSync(directory, { recursive: true, force: true, maxRetries: 3 });
    }
}
/**
 * Parses the cause of a failure from the library's log. The library logs a rejected request to
 * finalize an entry as a plain warning.
 */
function parseFailureCause(log) {
    const cause = failureLine.exec(log)?.[1];
    return cause === 'refused' ? (/^::warning::(.+)/m.exec(log)?.[1] ?? cause) : cause;
}


/***/ }),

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

/***/ 77791:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A2: () => (/* binding */ watchStandardStreams),
/* harmony export */   H1: () => (/* binding */ tuneV8),
/* harmony export */   Ic: () => (/* binding */ describeFailure),
/* harmony export */   OF: () => (/* binding */ getExitCode),
/* harmony export */   ej: () => (/* binding */ listenForInterruption),
/* harmony export */   hS: () => (/* binding */ exitCodes),
/* harmony export */   jQ: () => (/* binding */ writeStdout)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formatters_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20557);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70017);



const exitCodes = { passed: 0, failed: 1, couldNotRun: 2 };
function getExitCode(report, failOn) {
    if ((0,_formatters_report_js__WEBPACK_IMPORTED_MODULE_1__/* .hasFailingFindings */ .PS)(report, failOn))
        return exitCodes.failed;
    // An interrupted run has not passed, even if it found no errors.
    return report.incomplete === 'interrupted' ? exitCodes.couldNotRun : exitCodes.passed;
}
/** Returns the user-facing message for an error that a run threw. */
function describeFailure(error) {
    if (error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb)
        return error.message;
    // A full disk is not a bug in rotwatch, wherever the error occurs.
    if (/^(?:ENOSPC|EDQUOT)$/.test((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .getErrorCode */ .E2)(error) ?? ''))
        return `The disk is full: ${(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .getErrorMessage */ .u1)(error)}.`;
    const trace = error instanceof Error ? error.stack : undefined;
    return `rotwatch failed unexpectedly; please report this. ${trace ?? (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .getErrorMessage */ .u1)(error)}`;
}
const formatStdoutError = (error) => `The standard output cannot be written: ${(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .getErrorMessage */ .u1)(error)}.`;
/**
 * Reports a failed write to standard output with a message and exit code 2, instead of crashing.
 */
function watchStandardStreams() {
    let hasFailed = false;
    process.stdout.on('error', (error) => {
        // A reader such as `head` may close the pipe before the report ends, which is not an error.
        if (hasFailed || (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .getErrorCode */ .E2)(error) === 'EPIPE')
            return;
        hasFailed = true;
        process.stderr.write(`rotwatch: ${formatStdoutError(error)}\n`);
        process.once('exit', () => (process.exitCode = exitCodes.couldNotRun));
    });
    // A failure of standard error cannot be reported, and the exit code still indicates the result.
    process.stderr.on('error', () => undefined);
}
/** Writes to standard output. Throws a UsageError if that is a file and the write fails. */
function writeStdout(text) {
    const { fd } = process.stdout;
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().fstatSync(fd).isFile()) {
        process.stdout.write(text);
        return;
    }
    try {
        // Node's stream would treat a partial write as a success.
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(fd, text);
    }
    catch (error) {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(formatStdoutError(error), { cause: error });
    }
}
/**
 * Returns a signal that aborts on the first SIGINT or SIGTERM, so that the run can report partial
 * results.
 */
function listenForInterruption() {
    const controller = new AbortController();
    for (const name of ['SIGINT', 'SIGTERM']) {
        // A runner sends SIGTERM after SIGINT, which must not truncate the report. A repeat of the same
        // signal has no listener, and terminates the process.
        process.once(name, () => {
            controller.abort();
        });
    }
    return controller.signal;
}
const shortRunMs = 300;
/**
 * Tunes V8 for a run of several seconds. Do not call it from the library. The change is delayed,
 * since it makes Node recompile every module loaded afterwards.
 */
function tuneV8() {
    setTimeout(() => {
        const { setFlagsFromString } = process.getBuiltinModule('node:v8');
        // With memory to spare, V8 lets the heap grow to four times what is in use before it collects.
        // The flag saves about a sixth of the peak memory in the benchmark of ten sitemaps.
        setFlagsFromString('--heap-growing-percent=50');
        // The CLI's code cache is created at exit, and is valid only for the flags at that time.
        process.prependListener('exit', () => {
            setFlagsFromString('--heap-growing-percent=0');
        });
    }, shortRunMs).unref();
}


/***/ }),

/***/ 43872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ normalizeProxyUrl)
/* harmony export */ });
/** Returns the `value` of a proxy variable with curl's default scheme, http, if it has none. */
function normalizeProxyUrl(value) {
    const url = value.trim();
    return url === '' || url.includes('://') ? url : `http://${url}`;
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