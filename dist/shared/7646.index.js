"use strict";
exports.id = 7646;
exports.ids = [7646];
exports.modules = {

/***/ 87646:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   init: () => (/* binding */ init)
/* harmony export */ });
/* unused harmony export workflow */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_address_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(64382);
/* harmony import */ var _config_directories_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63873);
/* harmony import */ var _config_discovery_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61741);
/* harmony import */ var _config_option_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88036);
/* harmony import */ var _pipeline_find_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82653);
/* harmony import */ var _repo_work_tree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(45536);
/* harmony import */ var _resolve_generators_detect_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69904);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(70017);
/* harmony import */ var _util_file_system_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(29648);











const workflow = `name: Links

on:
  pull_request:
  merge_group:
  schedule:
    - cron: '17 5 * * 1'
  workflow_dispatch:

permissions:
  contents: read
  actions: read # the history, once the cache has expired
  issues: write # the tracking issue
  pull-requests: write # the comment and fixes

jobs:
  links:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      # Name your copy of rotwatch: a fork, as OWNER/NAME@main or OWNER/NAME@COMMIT, or a
      # vendored directory, such as ./.github/actions/rotwatch.
      - uses: ${_config_address_js__WEBPACK_IMPORTED_MODULE_9__/* .actionReference */ .Oc}
        with:
          fail-on: auto # errors fail the job, unless they are in the tracking issue
          # push-fixes: true # commit fixes to pull requests; needs contents: write
`;
const pushFixesWorkflow = workflow
    .replace('contents: read', 'contents: write # the commits of fixes')
    .replace(/actions\/checkout.*/, '$&\n        with:\n          fetch-depth: 0 # so that git can show where files were moved')
    .replace(/# (push-fixes: true).*/, '$1');
/**
 * Writes the workflow and, if needed, a rotwatch.yml translated from third-party configs. Never
 * overwrites a file.
 */
async function init(options, { cwd, log }) {
    const directories = (0,_config_directories_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveDirectories */ .Gz)(cwd, options.workingDirectory || undefined, _config_option_names_js__WEBPACK_IMPORTED_MODULE_4__/* .optionFormatters */ .T.flag);
    const context = { ...directories, log };
    const found = await (0,_config_discovery_js__WEBPACK_IMPORTED_MODULE_3__/* .findConfig */ .u0)(options.config || undefined, context);
    const isWorkflowNew = createFileIfMissing(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directories.root, '.github', 'workflows', 'rotwatch.yml'), options.pushFixes ? pushFixesWorkflow : workflow, context);
    if (isWorkflowNew)
        log.info(`It has "uses: ${_config_address_js__WEBPACK_IMPORTED_MODULE_9__/* .actionReference */ .Oc}". Change that unless it is your copy of rotwatch.`);
    const types = detectFileTypes(directories);
    // A new rotwatch.yml would shadow an existing rotwatch config with another name.
    const own = found && ('own' in found ? found.own : (0,_config_discovery_js__WEBPACK_IMPORTED_MODULE_3__/* .findOwnConfig */ .sR)(context));
    if (own) {
        log.info(`Kept ${own.name}, which already exists.`);
        if (types)
            log.info(`To check all of the docs here, it needs file-types: [${types.join(', ')}].`);
        return;
    }
    const thirdParty = found && 'thirdParty' in found ? found.thirdParty : undefined;
    if (!thirdParty && !types)
        return;
    // In rotwatch.yml, `base` would take precedence over the generator's routes.
    if (thirdParty?.data.base !== undefined && (await hasGenerator(context)))
        delete thirdParty.data.base;
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(thirdParty?.baseDirectory ?? directories.workingDirectory, 'rotwatch.yml');
    createFileIfMissing(file, await renderConfig(thirdParty, types), context);
}
async function hasGenerator({ root, log }) {
    const tree = (0,_repo_work_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .openTree */ .r)(root);
    return (await (0,_resolve_generators_detect_js__WEBPACK_IMPORTED_MODULE_7__/* .detectSites */ .M)({ tree, log, generator: 'auto', workingDirectory: '' })).length > 0;
}
/**
 * Returns the `file-types` that cover all docs in the working directory, or undefined if the
 * defaults do.
 */
function detectFileTypes({ root, workingDirectory }) {
    const tree = (0,_repo_work_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .openTree */ .r)(root);
    const docs = (0,_pipeline_find_files_js__WEBPACK_IMPORTED_MODULE_5__/* .countOtherDocs */ .xs)(tree, tree.listFilesUnder((0,_config_directories_js__WEBPACK_IMPORTED_MODULE_2__/* .getPosixRelativePath */ .tY)(root, workingDirectory).replace(/^\.$/, '')));
    return docs.size > 0 ? (0,_pipeline_find_files_js__WEBPACK_IMPORTED_MODULE_5__/* .getExtendedFileTypes */ .Px)(docs) : undefined;
}
async function renderConfig(thirdParty, types) {
    const { toYaml } = await __webpack_require__.e(/* import() */ 3789).then(__webpack_require__.bind(__webpack_require__, 33789));
    const header = `# yaml-language-server: $schema=${_config_address_js__WEBPACK_IMPORTED_MODULE_9__/* .schemaUrl */ .ZZ}\n`;
    const origin = thirdParty ? `# Made from ${thirdParty.names.join(', ')}.\n` : '';
    return header + origin + toYaml({ ...(types && { 'file-types': types }), ...thirdParty?.data });
}
/** Returns whether `file` was created. */
function createFileIfMissing(file, content, context) {
    const { workingDirectory, root, log } = context;
    const name = (0,_config_directories_js__WEBPACK_IMPORTED_MODULE_2__/* .getPosixRelativePath */ .tY)(workingDirectory, file);
    (0,_config_directories_js__WEBPACK_IMPORTED_MODULE_2__/* .assertStaysInCheckout */ .m0)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), `Cannot write ${name}`, root, root);
    try {
        (0,_util_file_system_js__WEBPACK_IMPORTED_MODULE_8__/* .createDirectories */ .qk)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file));
        (0,_util_file_system_js__WEBPACK_IMPORTED_MODULE_8__/* .writeNewFile */ .S0)(file, content);
        log.info(`Wrote ${name}.`);
        return true;
    }
    catch (error) {
        if ((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .getErrorCode */ .E2)(error) !== 'EEXIST' || !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file) + (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep))) {
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .UsageError */ .eb(`Cannot write ${name}: ${(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .getErrorMessage */ .u1)(error)}.`, { cause: error });
        }
        log.info(`Kept ${name}, which already exists.`);
        return false;
    }
}


/***/ })

};
;