"use strict";
exports.id = 7812;
exports.ids = [7812];
exports.modules = {

/***/ 51660:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H7: () => (/* binding */ parseCheckboxes),
/* harmony export */   Yx: () => (/* binding */ renderIssueBody),
/* harmony export */   qA: () => (/* binding */ renderNewlyBrokenComment)
/* harmony export */ });
/* harmony import */ var _formatters_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42888);
/* harmony import */ var _formatters_groups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78831);
/* harmony import */ var _formatters_markdown_entry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59347);
/* harmony import */ var _formatters_markdown_sections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36371);
/* harmony import */ var _formatters_report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20557);
/* harmony import */ var _formatters_text_fragments_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23488);
/* harmony import */ var _formatters_trends_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56215);
/* harmony import */ var _history_acknowledgements_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72271);
/* harmony import */ var _history_history_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(43328);
/* harmony import */ var _rules_acknowledgements_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(26350);
/* harmony import */ var _rules_finding_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(76270);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(90011);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(22703);













/** Limits the size of one checkbox. A larger entry is acknowledged in parts, one per run. */
const maxFingerprintsPerCheckbox = 2000;
/**
 * Matches a task list item and its link fingerprints. They end the line, where text from a document
 * or a server cannot appear.
 */
const checkboxLinePattern = /^[-*+] \[([ xX])\] .*<!--rw ([A-Za-z\d+/]+)-->[ \t\r]*$/gm;
/**
 * Returns the decorations that make a list item a checkbox for the links with these fingerprints.
 */
function createCheckbox(fingerprints, isAcknowledged) {
    const distinct = [...new Set(fingerprints)].slice(0, maxFingerprintsPerCheckbox);
    return { prefix: isAcknowledged ? '[x]' : '[ ]', suffix: `<!--rw ${distinct.join('')}-->` };
}
function parseCheckboxes(body) {
    const states = { ticked: new Set(), empty: new Set() };
    const fingerprintPattern = new RegExp(`.{${_history_acknowledgements_js__WEBPACK_IMPORTED_MODULE_7__/* .acknowledgementFingerprintLength */ .Ng}}`, 'g');
    for (const [, box, fingerprints = ''] of body.matchAll(checkboxLinePattern)) {
        for (const fingerprint of fingerprints.match(fingerprintPattern) ?? [])
            states[box === ' ' ? 'empty' : 'ticked'].add(fingerprint);
    }
    return states;
}
/** GitHub allows 65,536 characters. A limit in bytes is safe however GitHub counts characters. */
const maxBytes = 65_000;
/** The hidden state shrinks, down to its minimum size, so that this many entries fit. */
const minEntryCount = 200;
const stateBytes = { min: 12_000, max: 32_000 };
/** Reserved for the headings and the first few entries of the collapsed sections. */
const overheadBytes = 4000;
const maxUrlLength = 200;
const maxCommentEntryCount = 5;
const maxHintCount = 3;
const checkboxMeaning = '**A tick means "I looked, and this link works", not "fixed".**';
const severitySections = {
    error: {
        title: 'Errors',
        description: `${checkboxMeaning} It mutes the error for ${_rules_acknowledgements_js__WEBPACK_IMPORTED_MODULE_8__/* .errorAcknowledgementDays */ .SK} days, or until the response changes. A fixed link leaves this list by itself.`,
        collapsed: false,
    },
    warning: {
        title: 'Warnings',
        description: `${checkboxMeaning} It mutes the warning until the response changes.`,
        collapsed: true,
    },
    notice: { title: 'Notices', description: checkboxMeaning, collapsed: true },
};
const ignoreInstructions = 'To stop checking a link, list it under `ignore` in `rotwatch.yml`, or put `<!-- rotwatch-disable-next-line -->` above it.';
function renderIssueBody(plan, report, id, issueLinks) {
    const fixable = (0,_formatters_text_fragments_js__WEBPACK_IMPORTED_MODULE_5__/* .formatFixNote */ .rb)({ ...report, findings: [...plan.broken, ...plan.redirected] }, _formatters_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .formatMarkdownCode */ .kK);
    const all = buildSections(plan, report, issueLinks.source);
    const actionableEntries = all.flatMap(({ collapsed, entries }) => (collapsed ? [] : entries));
    const top = (0,_formatters_markdown_sections_js__WEBPACK_IMPORTED_MODULE_3__/* .joinParagraphs */ .ml)([
        (0,_state_js__WEBPACK_IMPORTED_MODULE_10__/* .formatIssueMarker */ .ph)(id),
        [
            formatHeadline(plan, issueLinks),
            formatBrokenTotal(plan, report),
            issueLinks.fixStatus ?? (fixable && `${fixable}.`),
        ]
            .filter(Boolean)
            .join(' '),
        (0,_formatters_text_fragments_js__WEBPACK_IMPORTED_MODULE_5__/* .formatIncompleteQuote */ .yF)(report),
        ...(report.hints ?? []).slice(0, maxHintCount).map(_formatters_markdown_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .formatProse */ .v9),
    ]);
    const bottom = (0,_formatters_markdown_sections_js__WEBPACK_IMPORTED_MODULE_3__/* .joinParagraphs */ .ml)([
        plan.state.open && ignoreInstructions,
        (0,_formatters_trends_js__WEBPACK_IMPORTED_MODULE_6__/* .renderTrends */ .b)(report),
        formatFooter(plan, issueLinks),
    ]);
    const availableBytes = maxBytes - Buffer.byteLength(top + bottom);
    const spareBytes = availableBytes - overheadBytes - (0,_formatters_markdown_sections_js__WEBPACK_IMPORTED_MODULE_3__/* .getMinEntryBytes */ .MC)(actionableEntries.slice(0, minEntryCount));
    const minStateBytes = stateBytes.min + (0,_state_js__WEBPACK_IMPORTED_MODULE_10__/* .getFingerprintBytes */ .ae)(plan.state, minEntryCount);
    const state = (0,_state_js__WEBPACK_IMPORTED_MODULE_10__/* .serializeIssueState */ .z7)(plan.state, Math.min(stateBytes.max, Math.max(minStateBytes, spareBytes)));
    const lists = (0,_formatters_markdown_sections_js__WEBPACK_IMPORTED_MODULE_3__/* .fitSections */ .WK)(all, {
        bytes: availableBytes - state.length,
        overflowHint: formatFullReportHint(issueLinks),
    });
    return (0,_formatters_markdown_sections_js__WEBPACK_IMPORTED_MODULE_3__/* .joinParagraphs */ .ml)([top, ...lists, bottom, state]);
}
/** Formats the comment that notifies the issue's subscribers of newly broken links. */
function renderNewlyBrokenComment({ newlyBroken }, report, issueLinks) {
    const groups = (0,_plan_js__WEBPACK_IMPORTED_MODULE_9__/* .sortBySeverity */ .BF)((0,_formatters_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .filterGroups */ .lx)((0,_formatters_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .expandGroups */ .DH)(report), newlyBroken));
    const createEntry = (0,_formatters_markdown_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .createEntryFactory */ .ZR)(issueLinks.source);
    const more = groups.slice(maxCommentEntryCount).reduce((sum, { count }) => sum + count, 0);
    return [
        `${(0,_formatters_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .formatMarkdownLink */ .ng)('This run', issueLinks.runUrl)} found ${(0,_formatters_text_fragments_js__WEBPACK_IMPORTED_MODULE_5__/* .formatCount */ .B4)(newlyBroken.length, 'newly broken link')}:`,
        '',
        ...groups
            .slice(0, maxCommentEntryCount)
            .map((group) => createEntry(group).renderMarkdown('default')),
        ...(more > 0 ? [`- and ${(0,_formatters_text_fragments_js__WEBPACK_IMPORTED_MODULE_5__/* .formatNumber */ .ZV)(more)} more`] : []),
    ].join('\n');
}
function formatHeadline(plan, { runUrl }) {
    const { broken, redirected, carried, acknowledged, pendingFailureCount } = plan;
    const [first, ...others] = (0,_formatters_text_fragments_js__WEBPACK_IMPORTED_MODULE_5__/* .listSeverityCounts */ .i5)([...broken, ...redirected]);
    if (first !== undefined)
        return `${(0,_formatters_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .formatMarkdownLink */ .ng)('The latest run', runUrl)} found ${[`**${first}**`, ...others].join(' and ')}.`;
    if (carried.length > 0 || plan.state.open) {
        return 'This run found no broken link, but some found earlier may remain.';
    }
    if (acknowledged.length > 0)
        return 'All is well: what is left was ticked as working. Untick it to undo.';
    if (pendingFailureCount === 0)
        return 'All is well: no link is broken.';
    return `Nothing to do: this closed issue only remembers ${(0,_formatters_text_fragments_js__WEBPACK_IMPORTED_MODULE_5__/* .formatCount */ .B4)(pendingFailureCount, 'failing link')}, so that a later run can tell an outage from rot.`;
}
/** States the chart's latest value and its parts, where that is not the number of errors. */
function formatBrokenTotal({ broken }, { history = [] }) {
    const total = history.at(-1)?.broken ?? 0;
    if (history.length < 2 || total === (0,_formatters_report_js__WEBPACK_IMPORTED_MODULE_4__/* .countBySeverity */ .Ot)(broken).error)
        return undefined;
    const listed = broken.filter(({ rule }) => _plan_js__WEBPACK_IMPORTED_MODULE_9__/* .brokenRules */ .P6.has(rule));
    const parts = (0,_formatters_text_fragments_js__WEBPACK_IMPORTED_MODULE_5__/* .listSeverityCounts */ .i5)(listed);
    if (total > listed.length)
        parts.push(`${(0,_formatters_text_fragments_js__WEBPACK_IMPORTED_MODULE_5__/* .formatNumber */ .ZV)(total - listed.length)} ticked or muted`);
    const breakdown = parts.length > 0 ? ` (${parts.join(', ')})` : '';
    return `The trend counts ${(0,_formatters_text_fragments_js__WEBPACK_IMPORTED_MODULE_5__/* .formatCount */ .B4)(total, 'broken link')}${breakdown}.`;
}
function formatFullReportHint({ runUrl, reportUrl }) {
    const summary = (0,_formatters_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .formatMarkdownLink */ .ng)("the run's summary", runUrl);
    return reportUrl === undefined
        ? `see ${summary}.`
        : `see ${summary}, or download ${(0,_formatters_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .formatMarkdownLink */ .ng)('the JSON report', reportUrl)}.`;
}
function formatFooter({ state }, issueLinks) {
    const whole = state.open ? ` For all locations, ${formatFullReportHint(issueLinks)}` : '';
    const closing = state.open ? ' If you close this issue, only a newly broken link reopens it.' : '';
    return `---\n\nUpdated by ${(0,_formatters_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .formatMarkdownLink */ .ng)('this run', issueLinks.runUrl)} of rotwatch, which keeps ticks and replaces any other edit.${whole}${closing}`;
}
function buildSections(plan, report, source) {
    const groups = (0,_formatters_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .expandGroups */ .DH)(report);
    const createEntry = (0,_formatters_markdown_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .createEntryFactory */ .ZR)(source);
    const createTaskEntries = (findings, isAcknowledged) => (0,_formatters_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .filterGroups */ .lx)(groups, findings).map((group) => createEntry(isAcknowledged ? removeAdviceAndFixes(group) : group, {
        ...createCheckbox(group.findings.map(_rules_acknowledgements_js__WEBPACK_IMPORTED_MODULE_8__/* .getFindingFingerprint */ .KE), isAcknowledged),
        note: isAcknowledged ? undefined : formatFirstFailureDate(group),
    }));
    const createSeveritySection = (severity) => ({
        ...severitySections[severity],
        entries: [plan.broken, plan.redirected].flatMap((findings) => createTaskEntries(findings.filter((finding) => finding.severity === severity), false)),
    });
    return [
        createSeveritySection('error'),
        {
            title: 'Found earlier, and not checked in this run',
            description: checkboxMeaning,
            collapsed: false,
            entries: plan.carried.map(createCarriedEntry),
        },
        {
            title: 'Intermittent',
            description: 'These links work in this run, but have broken repeatedly.',
            collapsed: false,
            entries: plan.intermittent.map(createCarriedEntry),
        },
        createSeveritySection('warning'),
        createSeveritySection('notice'),
        {
            title: 'Ticked as working',
            description: 'Untick a box to have its links reported again.',
            collapsed: true,
            entries: createTaskEntries(plan.acknowledged, true),
        },
        {
            title: 'Unverified',
            collapsed: true,
            entries: (0,_formatters_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .filterGroups */ .lx)(groups, plan.unverified).map((group) => createEntry(group)),
        },
    ];
}
/** Removes the advice and fixes from an acknowledged group, which requires no action. */
function removeAdviceAndFixes({ findings: [first, ...others], ...group }) {
    return { ...group, advice: undefined, findings: [(0,_rules_finding_js__WEBPACK_IMPORTED_MODULE_11__/* .removeFix */ .sD)(first), ...others.map(_rules_finding_js__WEBPACK_IMPORTED_MODULE_11__/* .removeFix */ .sD)] };
}
/**
 * Formats the date of a group's first failure, unless the failure is new or `cause` includes the
 * date.
 */
function formatFirstFailureDate({ cause, findings }) {
    const [date] = findings
        .flatMap(({ history }) => (history && history.failedRuns > 1 ? history.firstFailure : []))
        .sort();
    if (date === undefined || cause.includes((0,_history_history_js__WEBPACK_IMPORTED_MODULE_12__/* .getIsoDay */ .Oh)(date)))
        return undefined;
    return `Broken since ${(0,_history_history_js__WEBPACK_IMPORTED_MODULE_12__/* .getIsoDay */ .Oh)(date)}.`;
}
function createCarriedEntry({ key, rule, confirmed, mark }) {
    // A key with a redacted secret is not a working URL.
    const isUsableUrl = key.length <= maxUrlLength && !key.includes('***');
    const href = isUsableUrl ? (0,_rules_finding_js__WEBPACK_IMPORTED_MODULE_11__/* .getFindingWebUrl */ .V3)({ url: key, file: '' }) : undefined;
    const link = (0,_formatters_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .formatMarkdownUrl */ .uQ)((0,_formatters_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .truncateMiddle */ .kU)(key, maxUrlLength), href);
    const text = `${link}: ${(0,_formatters_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .formatMarkdownCode */ .kK)(rule)}, last found on ${(0,_history_history_js__WEBPACK_IMPORTED_MODULE_12__/* .getIsoDay */ .Oh)(confirmed)}.`;
    const { prefix, suffix } = mark === undefined ? {} : createCheckbox([mark], false);
    return {
        findings: 1,
        renderMarkdown: () => ['-', prefix, text, suffix].filter(Boolean).join(' '),
    };
}


/***/ }),

/***/ 77812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ createIssueFinder),
/* harmony export */   fetchTokenLogin: () => (/* binding */ fetchTokenLogin),
/* harmony export */   findAcknowledgedFingerprints: () => (/* binding */ findAcknowledgedFingerprints)
/* harmony export */ });
/* harmony import */ var _api_client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31980);
/* harmony import */ var _body_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51660);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22703);



const query = `query ($owner: String!, $repo: String!, $creator: String!, $after: String) {
  repository(owner: $owner, name: $repo) {
    issues(
      filterBy: { createdBy: $creator }
      orderBy: { field: CREATED_AT, direction: DESC }
      first: 100
      after: $after
    ) {
      nodes { number state body author { __typename login } }
      pageInfo { hasNextPage endCursor }
    }
  }
}`;
/**
 * Lists the issues (not pull requests) by `creator`, newest first, and stops after the page with
 * one that satisfies `isMatch`. Returns undefined if the GraphQL request fails.
 */
async function queryIssuesBy({ client, repository }, creator, isMatch) {
    const issues = [];
    try {
        for (let after;;) {
            const variables = { ...repository, creator, after };
            const response = await client.graphql(query, variables);
            const { nodes, pageInfo } = response.repository.issues;
            for (const { number, state, body, author } of nodes) {
                // GraphQL omits `[bot]` from a login, and a user may have the same name without it.
                const login = author?.__typename === 'Bot' ? toBotLogin(author.login) : author?.login;
                if (login === creator)
                    issues.push({ number, open: state === 'OPEN', body });
            }
            if (!pageInfo.hasNextPage || issues.some(isMatch))
                return issues;
            after = pageInfo.endCursor;
        }
    }
    catch (error) {
        if ((0,_api_client_js__WEBPACK_IMPORTED_MODULE_0__/* .isRateLimited */ .Jz)(error))
            throw error;
        return undefined;
    }
}
/** Converts an app's login to the REST API's form, which ends in `[bot]`. */
function toBotLogin(login) {
    return login.replace(/(?:\[bot\])?$/, '[bot]');
}
const workflowBot = 'github-actions[bot]';
const perPage = 100;
const maxAppSearchPageCount = 3;
/** Every run edits the issue, so it is among its author's most recently updated issues. */
const maxFallbackPageCount = 5;
/**
 * Returns a function that finds the tracking issue of `id`. Anyone can copy a marker, so only
 * issues created by the token's own identity match. The search API is not used: its index lags.
 */
function createIssueFinder(api, id) {
    const { client, repository } = api;
    const listing = { ...repository, state: 'all', per_page: perPage };
    const isMarked = (issue) => !issue.pull_request && (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .hasMarker */ .xY)(issue.body ?? '', id);
    let tokenOwner;
    let bot = workflowBot;
    const creatorsWithoutIssue = new Set();
    /**
     * Finds the tracking issue among the issues by `creator`. REST is used only for the newest page,
     * since it also lists pull requests, and a bot may have created thousands.
     */
    async function findIssueByCreator(creator) {
        const { issue, isLast } = await searchIssuePage(creator, 'created', 1);
        // An issue created since the last search is on the newest page.
        if (issue ?? (isLast || creatorsWithoutIssue.has(creator)))
            return issue;
        const older = await findOlderIssue(creator);
        if (!older)
            creatorsWithoutIssue.add(creator);
        return older;
    }
    async function findOlderIssue(creator) {
        const isTrackingIssue = ({ body }) => (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .hasMarker */ .xY)(body, id);
        const issues = await queryIssuesBy(api, creator, isTrackingIssue);
        if (issues?.length)
            return issues.find(isTrackingIssue);
        // On some enterprises GraphQL lists none for an app that has some: renovatebot/renovate#44730.
        for (let page = 1; page <= (issues ? maxFallbackPageCount : Infinity); page++) {
            const { issue, isLast } = await searchIssuePage(creator, 'updated', page);
            if (issue ?? isLast)
                return issue;
        }
        return undefined;
    }
    async function searchIssuePage(creator, sort, page) {
        const { data } = await client.rest.issues.listForRepo({ ...listing, creator, sort, page });
        const found = data.find((each) => each.user?.login === creator && isMarked(each));
        const issue = found && {
            number: found.number,
            open: found.state === 'open',
            body: found.body ?? '',
        };
        return { issue, isLast: data.length < perPage };
    }
    /**
     * Whether a GitHub App may have created the issue. Every run edits it, so only the most recently
     * updated issues are read.
     */
    async function mayHaveAppIssue() {
        for (let page = 1; page <= maxAppSearchPageCount; page++) {
            const { data } = await client.rest.issues.listForRepo({ ...listing, sort: 'updated', page });
            if (data.some((issue) => issue.user?.type === 'Bot' && isMarked(issue)))
                return true;
            if (data.length < perPage)
                return false;
        }
        return true;
    }
    return async () => {
        tokenOwner ??= { login: await fetchUserLogin(client) };
        if (tokenOwner.login !== undefined)
            return findIssueByCreator(tokenOwner.login);
        // An installation token: usually the workflow's, but possibly a GitHub App's.
        const issue = await findIssueByCreator(bot);
        if (issue || bot !== workflowBot || !(await mayHaveAppIssue()))
            return issue;
        bot = await fetchAppLogin(client);
        return bot === workflowBot ? undefined : findIssueByCreator(bot);
    };
}
/**
 * Returns the fingerprints acknowledged in the tracking issues of every `id` updated after `since`.
 */
async function findAcknowledgedFingerprints({ client, repository }, since) {
    const creators = new Set([workflowBot, await fetchTokenLogin(client)]);
    const listing = {
        ...repository,
        state: 'all',
        since: since.toISOString(),
        per_page: perPage,
    };
    const bodies = [];
    for (const creator of creators) {
        const issues = await client.paginate(client.rest.issues.listForRepo, { ...listing, creator });
        bodies.push(...issues.flatMap((issue) => (issue.pull_request ? [] : (issue.body ?? []))));
    }
    return new Set(bodies.flatMap((body) => [...(0,_body_js__WEBPACK_IMPORTED_MODULE_1__/* .parseCheckboxes */ .H7)(body).ticked]));
}
/** Returns the login of the user or app that the token acts as. */
async function fetchTokenLogin(client) {
    return (await fetchUserLogin(client)) ?? fetchAppLogin(client);
}
/**
 * Returns the owner of a personal token; undefined for an installation token, which GitHub rejects.
 */
async function fetchUserLogin(client) {
    try {
        return (await client.rest.users.getAuthenticated()).data.login;
    }
    catch (error) {
        // An invalid token also fails the next request, which reports it.
        if ((0,_api_client_js__WEBPACK_IMPORTED_MODULE_0__/* .isForbidden */ .US)(error) || (0,_api_client_js__WEBPACK_IMPORTED_MODULE_0__/* .getErrorStatus */ .v9)(error) === 401)
            return undefined;
        throw error;
    }
}
/** Returns the login of the token's app, which only GraphQL provides. */
async function fetchAppLogin(client) {
    try {
        const { viewer } = await client.graphql('{ viewer { login } }');
        return toBotLogin(viewer.login);
    }
    catch (error) {
        if ((0,_api_client_js__WEBPACK_IMPORTED_MODULE_0__/* .isForbidden */ .US)(error))
            return workflowBot;
        throw error;
    }
}


/***/ }),

/***/ 90011:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BF: () => (/* binding */ sortBySeverity),
/* harmony export */   P6: () => (/* binding */ brokenRules),
/* harmony export */   nH: () => (/* binding */ planIssue)
/* harmony export */ });
/* harmony import */ var _formatters_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20557);
/* harmony import */ var _history_acknowledgements_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72271);
/* harmony import */ var _history_failure_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82487);
/* harmony import */ var _history_history_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43328);
/* harmony import */ var _history_keys_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94334);
/* harmony import */ var _history_snapshot_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40886);
/* harmony import */ var _rules_acknowledgements_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26350);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22703);








/**
 * How long an entry is retained when no run confirms it: long enough for a monthly workflow, while
 * a workflow that no longer runs cannot keep the issue open.
 */
const maxUnconfirmedDays = 35;
const webRules = [
    'dead-link',
    'soft-404',
    'missing-remote-anchor',
    'unexpected-response',
    'content-changed',
];
const brokenRules = new Set([..._rules_acknowledgements_js__WEBPACK_IMPORTED_MODULE_5__/* .localRules */ .l7, ...webRules]);
const networkRules = new Set([...webRules, 'permanent-redirect']);
function planIssue(context) {
    const { report, history, settings, issue, isHistoryInArtifact } = context;
    const isAcknowledged = (finding) => history.ticks?.has((0,_rules_acknowledgements_js__WEBPACK_IMPORTED_MODULE_5__/* .getFindingFingerprint */ .KE)(finding)) === true;
    const acknowledged = history.ticks?.size ? report.findings.filter(isAcknowledged) : [];
    // Errors are first, so that a truncated state retains them.
    const unacknowledged = sortBySeverity(acknowledged.length > 0
        ? report.findings.filter((each) => !isAcknowledged(each))
        : report.findings);
    const redirected = unacknowledged.filter(({ rule }) => rule === 'permanent-redirect');
    const broken = unacknowledged.filter(isBroken);
    const unverified = unacknowledged.filter((each) => each.rule === 'unverified' && !isBroken(each));
    const date = report.history?.at(-1)?.date ?? context.now;
    const scope = history.runs.findLast((run) => run.date === date)?.scope ?? '';
    const found = new Map([...indexFirstByKey([...broken, ...redirected])].map(([key, finding]) => [
        key,
        { key, rule: finding.rule, scope, confirmed: date, mark: (0,_rules_acknowledgements_js__WEBPACK_IMPORTED_MODULE_5__/* .getFindingFingerprint */ .KE)(finding) },
    ]));
    const isUnresolved = createUnresolvedFilter(context, scope, unverified);
    const retainedEntries = (issue?.state?.listed ?? []).filter((entry) => !(entry.scope === scope && found.has(entry.key)) && isUnresolved(entry));
    const listed = [...found.values(), ...retainedEntries];
    const brokenByKey = indexFirstByKey(broken);
    const backlogDigest = (0,_history_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .computeDigest */ .MK)(JSON.stringify([...brokenByKey.keys()].sort()), 16);
    const { newlyBroken, untracked } = findNewlyBroken(brokenByKey, backlogDigest, context);
    const retainedState = isPartialRun(context) ? issue?.state : undefined;
    const wasClosedByUser = issue?.open === false && (issue.state?.open ?? issue.state?.dismissed);
    const dismissed = wasClosedByUser === true && newlyBroken.length === 0;
    const open = (listed.length > 0 || (issue?.open === true && isPartialRun(context))) && !dismissed;
    const carried = new Map(retainedEntries.flatMap((each) => (found.has(each.key) ? [] : [[each.key, each]])));
    const { intermittent = [], unchecked = [] } = Object.groupBy(carried.values(), ({ key }) => {
        const record = history.urls.get(key);
        return (0,_history_failure_history_js__WEBPACK_IMPORTED_MODULE_2__/* .isFlapping */ .i$)(record) && !record?.failure ? 'intermittent' : 'unchecked';
    });
    return {
        broken,
        redirected,
        unverified,
        acknowledged,
        carried: unchecked,
        intermittent,
        newlyBroken,
        untrackedErrorCount: untracked.filter(({ severity }) => severity === 'error').length,
        pendingFailureCount: isHistoryInArtifact
            ? 0
            : [...history.urls.values()].filter(_history_snapshot_js__WEBPACK_IMPORTED_MODULE_4__/* .isPendingFailure */ ._f).length,
        state: {
            history: isHistoryInArtifact ? (0,_history_history_js__WEBPACK_IMPORTED_MODULE_7__/* .createEmptyHistory */ .ej)() : (0,_history_snapshot_js__WEBPACK_IMPORTED_MODULE_4__/* .createSnapshot */ .$p)(history),
            listed,
            unlisted: retainedState?.unlisted ?? 0,
            fingerprints: retainedState?.fingerprints,
            backlogDigest: retainedState?.backlogDigest ?? backlogDigest,
            title: settings.issueTitle,
            open: open || undefined,
            dismissed: dismissed || undefined,
        },
    };
}
/** Whether a finding is a broken link or any other error, except a permanent redirect. */
function isBroken({ rule, severity }) {
    return rule !== 'permanent-redirect' && (brokenRules.has(rule) || severity === 'error');
}
function sortBySeverity(items) {
    return items.toSorted((a, b) => _formatters_report_js__WEBPACK_IMPORTED_MODULE_0__/* .severities */ .gO.indexOf(a.severity) - _formatters_report_js__WEBPACK_IMPORTED_MODULE_0__/* .severities */ .gO.indexOf(b.severity));
}
function isPartialRun({ report }) {
    return report.incomplete !== undefined || report.summary.existing !== undefined;
}
function indexFirstByKey(findings) {
    const first = new Map();
    for (const finding of findings) {
        const key = (0,_rules_acknowledgements_js__WEBPACK_IMPORTED_MODULE_5__/* .getFindingKey */ .$Y)(finding);
        if (!first.has(key))
            first.set(key, finding);
    }
    return first;
}
/**
 * Returns a predicate: whether an earlier entry that this run did not report is still unresolved.
 */
function createUnresolvedFilter(context, scope, unverified) {
    const unverifiedKeys = new Set(unverified.map(_rules_acknowledgements_js__WEBPACK_IMPORTED_MODULE_5__/* .getFindingKey */ .$Y));
    const isAcknowledged = (0,_history_acknowledgements_js__WEBPACK_IMPORTED_MODULE_1__/* .createAcknowledgedKeyPredicate */ .XH)(context.history.ticks);
    return ({ key, rule, confirmed, scope: foundIn }) => {
        if (isAcknowledged(key))
            return false;
        const record = context.history.urls.get(key);
        const isRecent = (0,_history_history_js__WEBPACK_IMPORTED_MODULE_7__/* .getDaysBetween */ .im)(confirmed, context.now) <= maxUnconfirmedDays;
        const worksAgain = !record?.failure && (record?.lastSuccess ?? '') > confirmed;
        // Retaining a flapping link keeps the issue from closing and reopening with it.
        if (worksAgain && brokenRules.has(rule))
            return (0,_history_failure_history_js__WEBPACK_IMPORTED_MODULE_2__/* .isFlapping */ .i$)(record) && record?.scopes.length !== 0 && isRecent;
        if (isPartialRun(context) || (context.settings.offline && networkRules.has(rule)))
            return true;
        return isRecent && (foundIn !== scope || unverifiedKeys.has(key));
    };
}
/**
 * Splits the broken links missing from the issue's state into those that are new, and those that
 * may have been lost from a truncated or damaged state.
 */
function findNewlyBroken(brokenByKey, backlogDigest, { issue, report }) {
    const state = issue?.state;
    // Replaced content is announced even if its link is listed as dead.
    const isAnnounced = ({ key, rule }) => brokenByKey.get(key)?.rule === 'content-changed'
        ? rule === 'content-changed'
        : rule !== 'permanent-redirect';
    const listedKeys = new Set(state?.listed.filter(isAnnounced).map(({ key }) => key));
    const fingerprints = (0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .parseFingerprints */ .Tr)(state?.fingerprints);
    const candidates = [...brokenByKey]
        .filter(([key]) => !listedKeys.has(key) && !fingerprints.has((0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .getFingerprint */ .Hd)(key)))
        .map(([, finding]) => finding)
        .filter(({ history }) => !(state && history?.intermittent))
        // A link whose acknowledgement was revoked is not in `listed`, but it has a checkbox.
        .filter((finding) => !(state && issue.boxes.empty.has((0,_rules_acknowledgements_js__WEBPACK_IMPORTED_MODULE_5__/* .getFindingFingerprint */ .KE)(finding))));
    const overflowCount = (state?.unlisted ?? 0) - fingerprints.size;
    if (state && overflowCount === 0)
        return { newlyBroken: candidates, untracked: [] };
    if (state?.backlogDigest === backlogDigest)
        return { newlyBroken: [], untracked: [] };
    // An evicted history reports every link as new, so the counts bound the announcement.
    const maxNewCount = candidates.length - overflowCount + (report.trends?.fixed.length ?? 0);
    const newKeys = new Set(report.trends?.newlyBroken);
    const newlyBroken = candidates
        .filter((finding) => newKeys.has((0,_rules_acknowledgements_js__WEBPACK_IMPORTED_MODULE_5__/* .getFindingKey */ .$Y)(finding)))
        .slice(0, Math.max(0, maxNewCount));
    return { newlyBroken, untracked: [...new Set(candidates).difference(new Set(newlyBroken))] };
}


/***/ }),

/***/ 22703:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hd: () => (/* binding */ getFingerprint),
/* harmony export */   Tr: () => (/* binding */ parseFingerprints),
/* harmony export */   ae: () => (/* binding */ getFingerprintBytes),
/* harmony export */   gN: () => (/* binding */ parseIssueState),
/* harmony export */   ph: () => (/* binding */ formatIssueMarker),
/* harmony export */   xY: () => (/* binding */ hasMarker),
/* harmony export */   z7: () => (/* binding */ serializeIssueState)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77934);
/* harmony import */ var _history_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43873);
/* harmony import */ var _history_keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94334);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70017);
/* harmony import */ var _util_schema_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94573);






const stateSchema = valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    history: _history_format_js__WEBPACK_IMPORTED_MODULE_1__/* .historySchema */ .Ut,
    worked: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ date: _util_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .date */ .p6, urls: valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(_util_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq) }))),
    listed: valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ key: _util_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq, rule: _util_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq, scope: _util_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq, confirmed: _util_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .date */ .p6, mark: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(_util_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq) })),
    unlisted: _util_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9,
    fingerprints: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(_util_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq),
    backlogDigest: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(_util_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq),
    title: _util_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq,
    assigned: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(_util_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)),
    workflow: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(_util_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq),
    open: _util_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .flag */ .Jt,
    dismissed: _util_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .flag */ .Jt,
});
const maxStateBytes = 16 * 1024 * 1024;
/** 30 bits: among `maxFingerprintCount` fingerprints, 1 new key in 350,000 collides. */
const fingerprintLength = 5;
const maxFingerprintCount = 3000;
function getFingerprint(key) {
    return (0,_history_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .computeDigest */ .MK)(key, fingerprintLength, 'base64url');
}
function parseFingerprints(fingerprints = '') {
    return new Set(fingerprints.match(new RegExp(`.{${fingerprintLength}}`, 'g')));
}
/** The bytes that the fingerprints add to the state comment if `listed` keeps `entryCount` entries. */
function getFingerprintBytes(state, entryCount) {
    return truncateListed(state, entryCount).fingerprints?.length ?? 0;
}
function formatIssueMarker(id) {
    return `<!-- rotwatch-issue id=${encodeURIComponent(id)} -->`;
}
/**
 * Whether `body` has the marker as a whole line, which text from a document or a server cannot
 * forge.
 */
function hasMarker(body, id) {
    const marker = formatIssueMarker(id);
    return body.split('\n').some((line) => line.trimEnd() === marker);
}
function parseIssueState(body) {
    const [, version, packed = ''] = /^<!-- rotwatch-state (\d+) (\S*)/m.exec(body) ?? [];
    if (version === undefined)
        return { kind: 'damaged', cause: 'it was removed' };
    if (Number(version) > _history_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatVersion */ .qh)
        return { kind: 'newer', version: Number(version) };
    try {
        const json = node_zlib__WEBPACK_IMPORTED_MODULE_0___default().brotliDecompressSync(Buffer.from(packed, 'base64'), {
            maxOutputLength: maxStateBytes,
        });
        const { history, worked = [], ...rest } = (0,_util_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .parseWithSchema */ .fe)(stateSchema, JSON.parse(json.toString('utf8')), 'state');
        const dates = new Map(worked.flatMap((on) => on.urls.map((url) => [url, on.date])));
        return { kind: 'read', value: { ...rest, history: { ...history, worked: dates } } };
    }
    catch (error) {
        return { kind: 'damaged', cause: (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .getErrorMessage */ .u1)(error) };
    }
}
/**
 * Serializes `state` as a hidden comment of at most `maxLength` characters. It drops working URLs
 * first, then entries from the end of each list. A broken link that is dropped from `listed` keeps
 * its fingerprint.
 */
function serializeIssueState(state, maxLength) {
    const { listed, history } = state;
    let entries = Math.max(listed.length, history.urls.size, history.runs.length, history.ticks?.size ?? 0);
    let worked = [...(history.worked ?? [])];
    for (;;) {
        const json = Buffer.from(JSON.stringify({ ...truncateState(state, entries), worked: groupByDate(worked) }));
        const packed = node_zlib__WEBPACK_IMPORTED_MODULE_0___default().brotliCompressSync(json, {
            params: { [(node_zlib__WEBPACK_IMPORTED_MODULE_0___default().constants).BROTLI_PARAM_QUALITY]: 7 },
        });
        const comment = `<!-- rotwatch-state ${_history_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatVersion */ .qh} ${packed.toString('base64')} -->`;
        const excess = Math.max(comment.length / maxLength, json.length / maxStateBytes);
        if (excess <= 1 || entries + worked.length === 0)
            return comment;
        if (worked.length > 0)
            worked = worked.slice(0, worked.length / 2);
        else
            entries = Math.floor((entries / excess) * 0.95);
    }
}
function groupByDate(worked) {
    return [...Map.groupBy(worked, ([, on]) => on)].map(([on, group]) => ({
        date: on,
        urls: group.map(([url]) => url),
    }));
}
function truncateState(state, entryCount) {
    const { runs, urls, ticks = [] } = state.history;
    return {
        ...truncateListed(state, entryCount),
        history: {
            runs: runs.slice(Math.max(0, runs.length - entryCount)),
            urls: Object.fromEntries([...urls].slice(0, entryCount)),
            ticks: Object.fromEntries([...ticks].slice(0, entryCount)),
        },
    };
}
function truncateListed(state, entryCount) {
    const fingerprints = parseFingerprints(state.fingerprints);
    for (const { key, rule } of state.listed.slice(entryCount)) {
        if (rule !== 'permanent-redirect')
            fingerprints.add(getFingerprint(key));
    }
    return {
        ...state,
        listed: state.listed.slice(0, entryCount),
        unlisted: Math.max(state.unlisted, fingerprints.size),
        fingerprints: [...fingerprints].slice(0, maxFingerprintCount).join('') || undefined,
    };
}


/***/ })

};
;