"use strict";
exports.id = 8266;
exports.ids = [8266];
exports.modules = {

/***/ 38266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   generator: () => (/* binding */ generator),
/* harmony export */   readTanstackApp: () => (/* binding */ readTanstackApp),
/* harmony export */   tanstackMarker: () => (/* binding */ tanstackMarker)
/* harmony export */ });
/* harmony import */ var _repo_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52990);
/* harmony import */ var _util_data_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12122);
/* harmony import */ var _routes_targets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16397);
/* harmony import */ var _common_site_roots_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18518);
/* harmony import */ var _config_script_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63548);
/* harmony import */ var _config_setting_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72738);
/* harmony import */ var _config_value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37667);
/* harmony import */ var _javascript_app_site_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(47482);
/* harmony import */ var _javascript_project_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72230);









const tanstackMarker = /(^|\/)(tsr\.config\.json|((src|app)\/)?routeTree\.gen\.[jt]s|((src|app)\/)?(routes|pages)\/__root\.[jt]sx?)$/;
const generator = (0,_common_site_roots_js__WEBPACK_IMPORTED_MODULE_2__/* .createGenerator */ .oW)(tanstackMarker, (detection, root) => {
    const app = readTanstackApp(detection, root);
    return (0,_javascript_app_site_js__WEBPACK_IMPORTED_MODULE_6__/* .describeAppSite */ .uE)(app, (0,_javascript_app_site_js__WEBPACK_IMPORTED_MODULE_6__/* .describePlainContent */ .du)(app));
});
function readTanstackApp(detection, root) {
    const project = { tree: detection.tree, root };
    const scripts = new _config_script_js__WEBPACK_IMPORTED_MODULE_3__/* .ScriptReader */ .z(detection, root);
    const findProjectModule = (name) => (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_7__/* .findModule */ .ku)(project.tree, root, name);
    const plugin = scripts.readScript(findProjectModule('vite.config')).findCalls(/^@tanstack\//);
    const json = (0,_util_data_js__WEBPACK_IMPORTED_MODULE_8__/* .parseJson */ .qF)(project.tree.text((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(root, 'tsr.config.json')));
    const getOption = (name) => plugin.flatMap(({ options }) => options.findStrings(new RegExp(`^${name}$`)))[0] ??
        (0,_util_data_js__WEBPACK_IMPORTED_MODULE_8__/* .getTextField */ .mu)(json, name);
    const [router] = ['src/router', 'src/main', 'app/router'].flatMap((name) => scripts.readScript(findProjectModule(name)).findCalls(/create(TanStack)?Router$/));
    const generatedTree = findProjectModule(getOption('generatedRouteTree') ?? 'src/routeTree.gen') ??
        findProjectModule('app/routeTree.gen') ??
        findProjectModule('routeTree.gen');
    const fromFiles = listFileRoutes(project, getOption);
    return {
        ...project,
        base: router?.options.get('basepath') ?? new _config_setting_js__WEBPACK_IMPORTED_MODULE_4__/* .Setting */ .B((0,_config_value_js__WEBPACK_IMPORTED_MODULE_5__/* .createLiteral */ .KW)('/')),
        routeSuffix: '',
        // Only the generated tree has virtual routes, and only the files have routes added after it was
        // generated.
        routes: [
            ...fromFiles,
            ...(generatedTree === undefined ? [] : readGeneratedRoutes(project, generatedTree)),
        ],
        locales: [],
        defaultLocale: undefined,
        *describeRoutes() {
            for (const { route, file } of fromFiles) {
                if (/\/__virtual\.\w+$/.test(file))
                    yield { unverified: [[route, { code: 'virtual-routes', params: { file } }]] };
            }
        },
    };
}
function readGeneratedRoutes({ tree }, file) {
    const [, rest = ''] = (tree.text(file) ?? '').split('interface FileRoutesByFullPath {');
    const [body = ''] = rest.split(/^\}/m);
    return Array.from(body.matchAll(/^ *["'](\/[^"']*)["']:/gm), ([, path = '']) => ({
        route: convertParameters(path),
        file,
    }));
}
function listFileRoutes(project, getOption) {
    const named = getOption('routesDirectory');
    const defaultDirectories = ['src/routes', 'app/routes', 'routes', 'src/pages'];
    // In TanStack Start, `routesDirectory` is relative to the source directory.
    const directory = (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_7__/* .findFirstDirectory */ .$E)(project, named === undefined ? defaultDirectories : [named, `src/${named}`]) ?? (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_7__/* .resolveConfigPath */ .c6)(project.root, 'src/routes');
    const ignored = getOption('routeFileIgnorePrefix') ?? '-';
    const tokens = [
        getOption('indexToken') ?? 'index',
        getOption('routeToken') ?? 'route',
        '__virtual',
    ];
    return (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_1__/* .listFiles */ .CS)(project.tree, directory).flatMap(({ file, path }) => {
        if (!/\.([jt]sx?|vue)$/.test(path) || path.split('/').some((name) => name.startsWith(ignored)))
            return [];
        const segments = (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_1__/* .stripExtension */ .ur)(path).match(/(?:\[[^[\]]*\]|[^./])+/g) ?? [];
        const getLastSegment = () => segments.at(-1) ?? '';
        if (/^(lazy|component|errorComponent|notFoundComponent|pendingComponent|loader)$/.test(getLastSegment()) &&
            segments.length > 1)
            segments.pop();
        if (getLastSegment().startsWith('_') && !tokens.includes(getLastSegment()))
            return [];
        if (tokens.includes(getLastSegment()))
            segments.pop();
        const visible = segments.filter((segment) => !/^(_|\(.*\)$)/.test(segment));
        const names = visible.map((segment) => segment.replace(/_$/, '').replace(/\[([^[\]]*)\]/g, '$1'));
        return [{ route: convertParameters((0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_1__/* .joinRoute */ .u3)(...names)), file }];
    });
}
/** Rewrites `$id`, `$`, `{$id}` and `{-$id}` in the notation of Next.js. */
function convertParameters(path) {
    return path
        .replace(/\{-\$(\w+)\}/g, '[[$1]]')
        .replace(/\{\$(\w+)\}|\$(\w+)/g, '[$1$2]')
        .replace(/\{\$\}/g, '[...rest]')
        .replace(/\$/g, '[[...rest]]');
}


/***/ })

};
;