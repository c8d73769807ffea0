"use strict";
exports.id = 1730;
exports.ids = [1730,5349];
exports.modules = {

/***/ 1730:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadRejectedEdits: () => (/* binding */ loadRejectedEdits),
  pushFixes: () => (/* binding */ pushFixes)
});

// EXTERNAL MODULE: ./src/diff/file-changes.ts
var file_changes = __webpack_require__(20213);
// EXTERNAL MODULE: ./src/fix/patch.ts
var fix_patch = __webpack_require__(55349);
// EXTERNAL MODULE: ./src/formatters/escape.ts
var formatters_escape = __webpack_require__(42888);
// EXTERNAL MODULE: ./src/formatters/groups.ts
var formatters_groups = __webpack_require__(78831);
// EXTERNAL MODULE: ./src/formatters/report.ts
var formatters_report = __webpack_require__(20557);
// EXTERNAL MODULE: ./src/formatters/text-fragments.ts
var text_fragments = __webpack_require__(23488);
// EXTERNAL MODULE: ./src/util/encoding.ts
var encoding = __webpack_require__(42195);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/redact.ts
var redact = __webpack_require__(50767);
// EXTERNAL MODULE: ./src/action/api-client.ts
var api_client = __webpack_require__(31980);
// EXTERNAL MODULE: ./src/action/context.ts
var action_context = __webpack_require__(40645);
// EXTERNAL MODULE: ./src/action/toolkit-client.ts
var toolkit_client = __webpack_require__(96826);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/apply.js + 4 modules
var apply = __webpack_require__(95281);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 1 modules
var create = __webpack_require__(85725);
// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(61318);
;// CONCATENATED MODULE: ./src/fix/transfer-edits.ts

/** Files that differ in more lines than this are not compared. */
const maxEditLength = 5000;
/**
 * Applies the edits from `before` to `after` to `target`, another revision of the same file. An edit
 * applies if `target` has its line unchanged. If the edits add or remove lines, either all of them
 * apply or the result is undefined.
 */
function transferEdits({ before, after }, target) {
    const skippedLines = new Set();
    if (target.equals(before))
        return { content: after, skippedLines };
    if (before.length === 0)
        return undefined;
    // Latin-1 preserves every byte. A checkout may have converted LF to CRLF.
    const targetText = target.toString('latin1');
    const decodeBytes = (bytes) => bytes.toString('latin1').replaceAll('\r\n', targetText.includes('\r') ? '\r\n' : '\n');
    const [oldText, newText] = [decodeBytes(before), decodeBytes(after)];
    const [oldLines, newLines, lines] = [
        splitLines(oldText),
        splitLines(newText),
        splitLines(targetText),
    ];
    if (oldLines.length !== newLines.length) {
        const text = (0,apply/* applyPatch */.X)(targetText, (0,create/* structuredPatch */.YB)('', '', oldText, newText));
        return text === false ? undefined : { content: Buffer.from(text, 'latin1'), skippedLines };
    }
    const changes = (0,array/* diffArrays */.E)(oldLines, lines, { maxEditLength });
    if (!changes)
        return undefined;
    let [oldIndex, targetIndex] = [0, 0];
    for (const { added, removed, count } of changes) {
        for (let offset = 0; !added && offset < count; offset++) {
            const line = newLines[oldIndex + offset] ?? '';
            if (!removed)
                lines[targetIndex + offset] = line;
            else if (line !== oldLines[oldIndex + offset])
                skippedLines.add(oldIndex + offset + 1);
        }
        if (!added)
            oldIndex += count;
        if (!removed)
            targetIndex += count;
    }
    return { content: Buffer.from(lines.join(''), 'latin1'), skippedLines };
}
function splitLines(text) {
    return text.split(/(?<=\n|\r(?!\n))/);
}

// EXTERNAL MODULE: ./src/history/keys.ts
var keys = __webpack_require__(94334);
// EXTERNAL MODULE: ./src/repo/blob-reader.ts
var blob_reader = __webpack_require__(24325);
// EXTERNAL MODULE: ./src/repo/git.ts
var git = __webpack_require__(38800);
;// CONCATENATED MODULE: ./src/action/push/commit.ts
// Creates commits through the GitHub API, so that the token goes nowhere else and the checkout needs
// no credentials.







/** A reason not to push, in complete sentences that say what to change. */
class PushError extends Error {
}
/** Selects the edits in `writtenFiles` that apply to `parent`. Other steps' edits are never included. */
function planCommit(root, parent, writtenFiles, fixed) {
    const files = [];
    const skippedByFile = new Map();
    const blobs = new blob_reader/* BlobReader */.n(root);
    const entries = ((0,git/* runGitForRecords */.JW)(root, ['ls-tree', '-r', '-z', parent]) ?? []).flatMap((record) => {
        const [, mode, id = '', path = ''] = /^(100644|100755) blob (\w+)\t(.*)/s.exec(record) ?? [];
        const revisions = writtenFiles.get(path);
        return revisions ? { path, mode, id, revisions } : [];
    });
    for (const { path, id } of entries)
        blobs.enqueueBlob(path, id);
    for (const { path, mode, id, revisions } of entries) {
        const before = blobs.readBlob(path, id);
        // A workflow's token may not write to the workflows directory.
        if (!before || path.startsWith('.github/workflows/'))
            continue;
        const result = transferEdits(revisions, before);
        if (!result || result.content.equals(before))
            continue;
        files.push({ path, mode: mode === '100755' ? mode : '100644', before, after: result.content });
        skippedByFile.set(path, result.skippedLines);
    }
    return {
        parent,
        parentTree: (0,git/* runGit */.EO)(root, ['rev-parse', `${parent}^{tree}`]) ?? '',
        files,
        fixed: fixed.filter((finding) => {
            const { file, line } = finding.fixedAt ?? finding;
            return skippedByFile.get(file)?.has(line) === false;
        }),
    };
}
/** The trailer depends on the tree and the parent, so it does not survive an amend or a rebase. */
function formatTrailer(tree, parents) {
    return `Rotwatch-Digest: ${(0,keys/* computeDigest */.MK)([tree, ...parents].join(' '), 16)}`;
}
/** Whether `commit` is exactly as `createCommit` created it with `isReplaceable`. */
function isReplaceableCommit({ message, tree, parents }) {
    return message.includes(formatTrailer(tree.sha, parents.map(({ sha }) => sha)));
}
/** Returns the SHA of a commit of `plan`: that of `existing` if it is identical, or else a new one. */
async function createCommit({ client, repository }, { parent, parentTree, files, fixed }, { existing, isReplaceable = false } = {}) {
    const { git } = client.rest;
    const entries = [];
    for (const { path, mode, after } of files) {
        const entry = { path, mode, type: 'blob' };
        if ((0,external_node_buffer_.isUtf8)(after) && !after.includes(0))
            entries.push({ ...entry, content: after.toString() });
        else {
            const blob = { ...repository, content: after.toString('base64'), encoding: 'base64' };
            entries.push({ ...entry, sha: (await git.createBlob(blob)).data.sha });
        }
    }
    const created = await git.createTree({ ...repository, base_tree: parentTree, tree: entries });
    const tree = created.data.sha;
    if (existing?.tree.sha === tree && existing.parents[0]?.sha === parent)
        return existing.sha;
    const trailer = isReplaceable ? `\n\n${formatTrailer(tree, [parent])}` : '';
    const message = `Fix ${(0,text_fragments/* formatCount */.B4)(fixed.length, 'link')}${trailer}`;
    return (await git.createCommit({ ...repository, message, tree, parents: [parent] })).data.sha;
}
/** Returns the SHA of the head of `branch`, or undefined if there is no such branch. */
async function fetchBranchHead({ client, repository }, branch) {
    try {
        return (await client.rest.git.getRef({ ...repository, ref: `heads/${branch}` })).data.object.sha;
    }
    catch (error) {
        if ((0,api_client/* getErrorStatus */.v9)(error) === 404)
            return undefined;
        throw error;
    }
}
const updateRefsMutation = `mutation ($input: UpdateRefsInput!) {
  updateRefs(input: $input) { clientMutationId }
}`;
/**
 * Force-updates `branch` to `afterOid`, or deletes it, only if its head is still `beforeOid`. The
 * REST API has no such condition, and would overwrite a concurrent push.
 */
async function compareAndSwapBranch({ client, repository }, branch, beforeOid, afterOid = '0'.repeat(beforeOid.length)) {
    const repositoryId = (await client.rest.repos.get(repository)).data.node_id;
    const refUpdates = [{ name: `refs/heads/${branch}`, beforeOid, afterOid, force: true }];
    try {
        await client.graphql(updateRefsMutation, { input: { repositoryId, refUpdates } });
    }
    catch (error) {
        if ((0,api_client/* getErrorStatus */.v9)(error) !== undefined || !(error instanceof Error && 'errors' in error))
            throw error;
        throw new PushError(`GitHub did not update the branch ${branch}: it has just received a push, or a rule protects it. If one does, exempt that branch.`, { cause: error });
    }
}

// EXTERNAL MODULE: ./src/formatters/markdown-entry.ts
var markdown_entry = __webpack_require__(59347);
// EXTERNAL MODULE: ./src/formatters/markdown-sections.ts
var markdown_sections = __webpack_require__(36371);
// EXTERNAL MODULE: ./src/formatters/source-link.ts
var source_link = __webpack_require__(2795);
;// CONCATENATED MODULE: ./src/action/push/edit-table.ts





const maxLocationCount = 5;
const unsafeLabels = {
    suggestion: '**Suggestion.** ',
    redirect: '**Another domain.** ',
    archive: '**Archived copy.** ',
};
/** Renders the edits of `plan` within about `maxBytes`. Unsafe edits are first, in a separate table. */
function renderEditTables({ fixed }, source, maxBytes) {
    const { unsafe = [], certain = [] } = Object.groupBy(fixed, ({ fix }) => fix?.unsafe ? 'unsafe' : 'certain');
    const unsafeTable = renderTable('Unsafe edits: review each', unsafe, source, certain.length > 0 ? maxBytes * 0.7 : maxBytes);
    const remainingBytes = maxBytes - Buffer.byteLength(unsafeTable);
    return (0,markdown_sections/* joinParagraphs */.ml)([
        unsafeTable,
        renderTable('Certain edits', certain, source, remainingBytes),
    ]);
}
function renderTable(title, findings, source, maxBytes) {
    if (findings.length === 0)
        return '';
    const rows = [(0,formatters_escape/* formatMarkdownRow */.lU)(['Edit', 'Evidence', 'Location']), '| --- | --- | --- |'];
    let [remainingBytes, omittedCount] = [maxBytes, 0];
    for (const [cells, duplicates] of Map.groupBy(findings, formatEditCells)) {
        const locations = duplicates.map((finding) => (0,source_link/* formatSourceLink */.ru)(finding, source));
        const row = cells + (0,formatters_escape/* formatMarkdownRow */.lU)([(0,text_fragments/* formatTruncatedList */.En)(locations, maxLocationCount)]).slice(1);
        remainingBytes -= Buffer.byteLength(row) + 1;
        if (remainingBytes >= 0)
            rows.push(row);
        else
            omittedCount += duplicates.length;
    }
    return (0,markdown_sections/* joinParagraphs */.ml)([
        `### ${title} (${(0,text_fragments/* formatNumber */.ZV)(findings.length)})`,
        rows.join('\n'),
        omittedCount > 0 && `${(0,text_fragments/* formatNumber */.ZV)(omittedCount)} more did not fit: the diff has them all.`,
    ]);
}
function formatEditCells(finding) {
    const edit = `${(0,markdown_entry/* formatUrlAsCode */.Wl)(finding.url)}<br>→ ${(0,markdown_entry/* formatUrlAsCode */.Wl)((0,text_fragments/* getReplacementUrl */.iP)(finding))}`;
    if (finding.fixedAt)
        return (0,formatters_escape/* formatMarkdownRow */.lU)([
            edit,
            `The page has moved. Added a redirect to ${(0,formatters_escape/* formatMarkdownCode */.kK)(finding.fixedAt.file)}.`,
        ]);
    const label = finding.fix?.unsafe ? unsafeLabels[finding.fix.unsafe] : '';
    return (0,formatters_escape/* formatMarkdownRow */.lU)([edit, label + (0,markdown_entry/* formatProse */.v9)(finding.message)]);
}

;// CONCATENATED MODULE: ./src/action/push/fix-pull-request.ts









/** The limit of the tables and the fingerprints, so that a body stays under GitHub's 65,536 characters. */
const maxContentBytes = 60_000;
const maxFingerprintCount = 5000;
const fingerprintsPattern = /^<!-- rotwatch-edits ([\w ]*) -->/m;
const pausedNote = '> **Updates are paused.** This branch has commits that rotwatch did not create. Merge this pull request, or close it and delete the branch.';
/**
 * Opens, updates or closes the pull request, so that it has the edits of `plan`. Returns its status
 * as a Markdown sentence, or undefined if there is nothing to report.
 */
async function updateFixPullRequest(api, plan, context) {
    const { client, repository } = api;
    const { report, settings, workflow, environment } = context;
    const branch = getBranchName(settings.id);
    const listing = { ...repository, head: `${repository.owner}:${branch}` };
    const pulls = await listFixPulls(api, settings);
    const open = pulls.find(({ state }) => state === 'open');
    const formatLink = ({ number, html_url: url }) => (0,formatters_escape/* formatMarkdownLink */.ng)(`Pull request ${number}`, url);
    async function editPull(fields) {
        if (open && open.body !== fields.body)
            await requestPulls(client.rest.pulls.update({ ...repository, pull_number: open.number, ...fields }));
    }
    const rejections = indexRejectedEdits(pulls);
    function formatRejectionNote(findings) {
        const [pull] = findings.flatMap((each) => rejections.get(getEditFingerprint(each, settings)) ?? []);
        return pull && `${formatLink(pull)} was closed, so its fixes are not proposed again.`;
    }
    const rejectionNote = formatRejectionNote(report.findings.filter(({ fix }) => fix));
    if (!open && plan.files.length === 0)
        return rejectionNote;
    // An incomplete run would withdraw the edits of the links that it did not check.
    if (open && report.incomplete)
        return `${formatLink(open)} has the fixes of an earlier run.`;
    // `plan` has a rejected edit only if the pull request was closed after `fetchRejectionPredicate`, or if that failed.
    const lateRejectionNote = formatRejectionNote(plan.fixed);
    if (!open && lateRejectionNote !== undefined)
        return lateRejectionNote;
    const headSha = await fetchBranchHead(api, branch);
    const head = headSha === undefined
        ? undefined
        : (await client.rest.git.getCommit({ ...repository, commit_sha: headSha })).data;
    const isMerged = pulls.some((pull) => pull.merged_at && pull.head.sha === headSha);
    if (head && !isReplaceableCommit(head) && !isMerged) {
        if (!open)
            throw new PushError(`The branch ${branch} has commits that rotwatch did not create. Merge or delete it.`);
        if (!open.body?.includes(pausedNote))
            await editPull({ body: (0,markdown_sections/* joinParagraphs */.ml)([pausedNote, open.body?.slice(0, 65_000)]) });
        return `${formatLink(open)} has fixes. It is not updated, since someone has committed to its branch.`;
    }
    if (plan.files.length === 0) {
        await editPull({
            body: 'No link is left to fix, so rotwatch closed this pull request.',
            state: 'closed',
        });
        if (head)
            await compareAndSwapBranch(api, branch, head.sha);
        return rejectionNote;
    }
    const sha = await createCommit(api, plan, { existing: head, isReplaceable: true });
    if (!head)
        await client.rest.git.createRef({ ...repository, ref: `refs/heads/${branch}`, sha });
    else if (sha !== head.sha)
        await compareAndSwapBranch(api, branch, head.sha, sha);
    const body = renderBody(plan, context);
    await editPull({ body });
    const request = {
        ...repository,
        title: 'Fix links',
        body,
        head: branch,
        base: workflow.defaultBranch ?? '',
    };
    const pull = open ??
        (await requestPulls((0,api_client/* createOnce */.Ur)(() => client.rest.pulls.create(request), async () => (await client.rest.pulls.list(listing)).data.map((data) => ({ data }))[0], environment.clock)));
    return `${formatLink(pull)} fixes ${(0,text_fragments/* formatCount */.B4)(plan.fixed.length, 'link')}. ${rejectionNote ?? ''}`.trim();
}
/** Lists the open and closed pull requests of fixes, newest first. */
function listFixPulls({ client, repository }, { id }) {
    const head = `${repository.owner}:${getBranchName(id)}`;
    const pages = client.paginate(client.rest.pulls.list, {
        ...repository,
        head,
        state: 'all',
        per_page: 100,
    });
    return requestPulls(pages.then((data) => ({ data })));
}
/** Maps the fingerprint of each edit in a closed, unmerged pull request to that pull request. */
function indexRejectedEdits(pulls) {
    return new Map(pulls
        .filter((pull) => pull.state === 'closed' && !pull.merged_at)
        .flatMap((pull) => (fingerprintsPattern.exec(pull.body ?? '')?.[1]?.split(' ') ?? []).map((fingerprint) => [fingerprint, pull])));
}
/** Returns a predicate for the edits of the pull requests that a person has closed. */
async function fetchRejectionPredicate(api, settings) {
    const rejections = indexRejectedEdits(await listFixPulls(api, settings));
    return (finding) => rejections.has(getEditFingerprint(finding, settings));
}
/** Returns the data of a response from the pull requests API, or throws a PushError. */
async function requestPulls(response) {
    try {
        return (await response).data;
    }
    catch (error) {
        throw new PushError((0,errors/* getErrorMessage */.u1)(error).includes('not permitted to create')
            ? 'In Settings > Actions > General, select "Allow GitHub Actions to create and approve pull requests".'
            : (0,api_client/* explainApiFailure */.Gp)(error, 'pull-requests: write'), { cause: error });
    }
}
function getBranchName(id) {
    const name = id.replace(/[^\w-]/g, '-').slice(0, 60);
    return `rotwatch/${name === id ? id : `${name}-${(0,keys/* computeDigest */.MK)(id, 8)}`}`;
}
/** Identifies an edit independently of its line, and of whether `finding` is redacted. */
function getEditFingerprint(finding, settings) {
    const urls = [finding.url, (0,text_fragments/* getReplacementUrl */.iP)(finding)].map((url) => (0,redact/* getRedactor */.Tm)(settings).redactText(url));
    return (0,keys/* computeDigest */.MK)(JSON.stringify([finding.file, ...urls]), 8);
}
function renderBody(plan, { source, settings }) {
    const fingerprints = new Set(plan.fixed.map((finding) => getEditFingerprint(finding, settings)));
    const marker = `<!-- rotwatch-edits ${[...fingerprints].sort().slice(0, maxFingerprintCount).join(' ')} -->`;
    return (0,markdown_sections/* joinParagraphs */.ml)([
        `rotwatch fixed ${(0,text_fragments/* formatCount */.B4)(plan.fixed.length, 'link')} in ${(0,text_fragments/* formatCount */.B4)(plan.files.length, 'file')}.`,
        renderEditTables(plan, source, maxContentBytes - marker.length),
        '---',
        'Each run updates this pull request, until you commit to its branch. If you close it, none of these edits is proposed again. To reject only one, list its link under `ignore` in `rotwatch.yml`.',
        marker,
    ]);
}

;// CONCATENATED MODULE: ./src/action/push/push-fixes.ts















const maxTableBytes = 20_000;
/** Returns a predicate for the edits that this run must not propose again. Never rejects. */
async function loadRejectedEdits(settings, workflow, environment) {
    if (!(0,action_context/* isPeriodicRun */.$z)(workflow))
        return undefined;
    try {
        const api = await (0,api_client/* openApi */.Nd)(settings, workflow, environment);
        return api && (await fetchRejectionPredicate(api, settings));
    }
    catch (error) {
        // `pushFixes` repeats the request, and reports its failure.
        environment.log.debug(`The closed pull requests were not read: ${(0,errors/* getErrorMessage */.u1)(error)}`);
        return undefined;
    }
}
/** Commits the edits of `fix` where this event allows it. Logs failures and never rejects. */
async function pushFixes(context) {
    const { report, unfixedReport, writtenFiles, settings, workflow, environment } = context;
    const { root } = settings;
    const { eventName, payload } = workflow;
    const pull = eventName.startsWith('pull_request') ? payload.pull_request : undefined;
    if (pull ? writtenFiles.size === 0 : !(0,action_context/* isPeriodicRun */.$z)(workflow))
        return { report: unfixedReport };
    const parent = pull
        ? (0,action_context/* ensureCommit */.q$)(root, (0,action_context/* parseCommitId */.IJ)(pull.head?.sha))
        : (0,file_changes/* resolveCommit */.WL)(root, 'HEAD');
    const plan = parent === undefined ? undefined : planCommit(root, parent, writtenFiles, report.fixed ?? []);
    if (pull && plan?.files.length === 0)
        return { report: unfixedReport };
    try {
        if (!plan)
            throw new PushError('Git cannot read the commit to fix. Give actions/checkout "fetch-depth: 2".');
        const api = await (0,api_client/* openApi */.Nd)(settings, workflow, environment);
        if (!api)
            throw new PushError('`push-fixes` needs `token` and a repository.');
        if (pull)
            return await pushToPullRequest(api, plan, context);
        if (parent !== workflow.sha)
            throw new PushError('The checkout is not the commit of this run. Give actions/checkout no "ref" or "repository", and commit nothing before this step.');
        return { report: unfixedReport, status: await updateFixPullRequest(api, plan, context) };
    }
    catch (error) {
        const reason = explainFailure(error);
        environment.log.warn(`The fixes were not pushed. ${reason}`);
        const patchNote = plan ? await attachPatch(plan, context) : '';
        const status = `**The fixes were not pushed.** ${(0,formatters_escape/* escapeMarkdownText */.m4)(reason)} ${patchNote}`;
        return { report: unfixedReport, status: status.trim() };
    }
}
function explainFailure(error) {
    if (error instanceof PushError)
        return error.message;
    return /protected branch|rule violation/i.test((0,errors/* getErrorMessage */.u1)(error))
        ? 'A rule protects the branch. Exempt the branch, or set `token` to that of an app that may bypass the rule.'
        : (0,api_client/* explainApiFailure */.Gp)(error, 'contents: write');
}
async function pushToPullRequest(api, plan, context) {
    const { workflow, source, unfixedReport } = context;
    const branch = workflow.payload.pull_request?.head?.ref;
    if ((0,action_context/* isFromFork */.ty)(workflow.payload))
        throw new PushError('The branch is in a fork, to which the workflow cannot write.');
    if (branch === undefined || branch === workflow.defaultBranch)
        throw new PushError('rotwatch never commits to the default branch.');
    const status = 'The branch has changed since this run started, so no fix was pushed.';
    const outdated = { report: unfixedReport, status, isOutdated: true };
    const sha = await createCommit(api, plan);
    // A fast-forward alone would also restore commits that a force push has just removed.
    if ((await fetchBranchHead(api, branch)) !== plan.parent)
        return outdated;
    try {
        await api.client.rest.git.updateRef({
            ...api.repository,
            ref: `heads/${branch}`,
            sha,
            force: false,
        });
    }
    catch (error) {
        if ((0,api_client/* getErrorStatus */.v9)(error) === 422 && /fast.forward/i.test((0,errors/* getErrorMessage */.u1)(error)))
            return outdated;
        throw error;
    }
    const { owner, repo } = api.repository;
    const link = (0,formatters_escape/* formatMarkdownLink */.ng)(`Commit ${sha.slice(0, 7)}`, `${workflow.serverUrl}/${owner}/${repo}/commit/${sha}`);
    return {
        report: restoreUncommittedFindings(context, plan.fixed),
        status: `${link} fixes ${(0,text_fragments/* formatCount */.B4)(plan.fixed.length, 'link')} on this branch. Pull it before your next push.`,
        editTables: renderEditTables(plan, source, maxTableBytes),
    };
}
/** Returns `report`, plus the findings that were fixed in the work tree but are not in `committed`. */
function restoreUncommittedFindings({ report, unfixedReport }, committed) {
    const getKey = ({ file, line, column, rule }) => `${line}:${column} ${rule} ${file}`;
    const uncommitted = new Set(report.fixed).difference(new Set(committed));
    const keys = new Set([...uncommitted].map(getKey));
    const restored = unfixedReport.findings.filter((finding) => keys.has(getKey(finding)));
    const findings = (0,formatters_report/* sortFindings */.Tc)([...report.findings, ...restored]);
    const indexes = new Map(findings.map((finding, index) => [finding, index]));
    const groups = [...(0,formatters_groups/* expandGroups */.DH)(report), ...(0,formatters_groups/* filterGroups */.lx)((0,formatters_groups/* expandGroups */.DH)(unfixedReport), restored)]
        .sort((a, b) => b.count - a.count)
        .map((group) => ({
        ...group,
        findings: group.findings.flatMap((each) => indexes.get(each) ?? []),
    }));
    const broken = report.summary.broken +
        restored.filter(({ severity, reason }) => severity === 'error' && reason).length;
    const ok = Math.max(0, report.summary.ok - (broken - report.summary.broken));
    return {
        ...report,
        summary: { ...report.summary, broken, ok },
        findings,
        groups,
        fixed: committed,
    };
}
/** Logs the edits of `plan` as a patch, and uploads it. Returns a Markdown sentence on where it is. */
async function attachPatch({ files }, { settings, workflow, environment, write }) {
    const { log, variables, toolkit } = environment;
    const patch = files
        .map(({ path, before, after }) => {
        const text = (0,fix_patch.formatDraftsPatch)(new Map([[path, { before, after, edits: [] }]]));
        const content = text.includes('\nGIT binary patch\n') ? (0,encoding/* decodeText */.g7)(after).text : text;
        return (0,redact/* getRedactor */.Tm)(settings).hasSecret(content) ? '' : text;
    })
        .join('');
    if (patch === '')
        return '';
    write((0,formatters_escape/* escapeDiff */.b1)(patch));
    if ((0,toolkit_client/* hasArtifactService */.ob)(variables)) {
        try {
            const name = `rotwatch-patch-${settings.id.replace(/[^\w.-]/g, '_')}`;
            const id = await toolkit.uploadArtifact(name, { 'fixes.patch': patch }, variables);
            const link = (0,formatters_escape/* formatMarkdownLink */.ng)('the patch', `${workflow.runUrl ?? ''}/artifacts/${id}`);
            return `Download ${link}, unzip it, and run \`git apply fixes.patch\`.`;
        }
        catch (error) {
            log.info(`The patch was not uploaded: ${(0,errors/* getErrorMessage */.u1)(error)}`);
        }
    }
    return `The patch is in ${(0,formatters_escape/* formatMarkdownLink */.ng)("the run's log", workflow.runUrl)}.`;
}


/***/ }),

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