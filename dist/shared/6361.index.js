"use strict";
exports.id = 6361;
exports.ids = [6361];
exports.modules = {

/***/ 16361:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   generator: () => (/* binding */ generator),
/* harmony export */   nextConfig: () => (/* binding */ nextConfig),
/* harmony export */   readNextApp: () => (/* binding */ readNextApp)
/* harmony export */ });
/* harmony import */ var _repo_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52990);
/* harmony import */ var _host_redirects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61092);
/* harmony import */ var _routes_route_table_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81981);
/* harmony import */ var _routes_targets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16397);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(75761);
/* harmony import */ var _common_site_roots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18518);
/* harmony import */ var _config_script_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63548);
/* harmony import */ var _javascript_app_site_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(47482);
/* harmony import */ var _javascript_project_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72230);









const generator = (detection) => {
    const { tree } = detection;
    // The config file is optional.
    const unconfigured = [
        ...(0,_common_site_roots_js__WEBPACK_IMPORTED_MODULE_4__/* .findMarkedRoots */ .z_)(tree, /(^|\/)(src\/)?(app\/layout|pages\/_app)\.[jt]sx?$/),
    ].filter(([root]) => (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_7__/* .isPackageUsing */ .lA)({ tree, root }, 'next'));
    return (0,_common_site_roots_js__WEBPACK_IMPORTED_MODULE_4__/* .applyAssumedRoot */ .vm)(new Map([...unconfigured, ...(0,_common_site_roots_js__WEBPACK_IMPORTED_MODULE_4__/* .findMarkedRoots */ .z_)(tree, nextConfig)]), detection).map(([root]) => {
        const app = readNextApp(detection, root);
        return (0,_javascript_app_site_js__WEBPACK_IMPORTED_MODULE_6__/* .describeAppSite */ .uE)(app, (0,_javascript_app_site_js__WEBPACK_IMPORTED_MODULE_6__/* .describePlainContent */ .du)(app));
    });
};
const nextConfig = /(^|\/)next\.config\.[cm]?[jt]s$/;
const defaultExtensions = ['tsx', 'ts', 'jsx', 'js', 'mdx', 'md'];
/** App Router files whose route differs from their name. */
const metadataRoutes = new Map([
    ['sitemap', 'sitemap.xml'],
    ['robots', 'robots.txt'],
    ['manifest', 'manifest.webmanifest'],
]);
function readNextApp(detection, root) {
    const project = { tree: detection.tree, root };
    const findProjectModule = (name) => (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_7__/* .findModule */ .ku)(project.tree, root, name);
    const script = new _config_script_js__WEBPACK_IMPORTED_MODULE_5__/* .ScriptReader */ .z(detection, root).readScript(findProjectModule('next.config'));
    const { config } = script;
    const named = config.get('pageExtensions').getStringList();
    const extensions = [
        ...named,
        ...(named.some((item) => item.includes('.')) ? [] : defaultExtensions),
    ];
    const middleware = ['middleware', 'src/middleware', 'proxy', 'src/proxy']
        .map(findProjectModule)
        .find(Boolean);
    return {
        ...project,
        script,
        base: config.get('basePath'),
        routeSuffix: config.get('trailingSlash').is(true) ? '/' : '',
        routes: [...listAppRoutes(project, extensions), ...listPageRoutes(project, extensions)],
        locales: config.get('i18n', 'locales').getStringList(),
        defaultLocale: config.get('i18n', 'defaultLocale').getString(),
        *describeRoutes(table) {
            const rewrites = config.get('rewrites').getReturnValue();
            const phases = rewrites.getEntries().map(([, phase]) => phase);
            for (const rules of [config.get('redirects').getReturnValue(), rewrites, ...phases])
                yield* describeRules(rules);
            if (middleware !== undefined)
                yield describeMiddleware(table, middleware);
        },
    };
}
function getStem(path, extensions) {
    const extension = extensions.find((item) => path.endsWith(`.${item}`));
    return extension === undefined ? undefined : path.slice(0, -extension.length - 1);
}
function listAppRoutes(project, extensions) {
    const directory = (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_7__/* .findFirstDirectory */ .$E)(project, ['app', 'src/app']);
    if (directory === undefined)
        return [];
    return (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .listFiles */ .CS)(project.tree, directory).flatMap(({ file, path }) => {
        const segments = (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .getParentPath */ ._6)(path).split('/');
        // Private directories (`_a`) and intercepting routes (`(.)photo`) add no route.
        if (segments.some((segment) => /^(_|\(\.+\))/.test(segment)))
            return [];
        const route = (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .joinRoute */ .u3)(...segments.filter((segment) => !/^(\(.*\)$|@)/.test(segment)).map(_url_js__WEBPACK_IMPORTED_MODULE_8__/* .percentDecode */ .YZ));
        const name = (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .getBaseName */ .J)(file);
        const stem = getStem(name, extensions);
        if (stem === 'page' || stem === 'route')
            return [{ route, file }];
        const isMetadata = /^(sitemap|robots|manifest|favicon|(apple-)?icon\d*|(opengraph|twitter)-image\d*)\.\w+$/.test(name);
        const served = stem === undefined ? name : (metadataRoutes.get(stem) ?? stem);
        return isMetadata ? [{ route: (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .joinRoute */ .u3)(route, served), file }] : [];
    });
}
function listPageRoutes(project, extensions) {
    const directory = (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_7__/* .findFirstDirectory */ .$E)(project, ['pages', 'src/pages']);
    if (directory === undefined)
        return [];
    return (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .listFiles */ .CS)(project.tree, directory).flatMap(({ file, path }) => {
        const stem = getStem(path, extensions);
        if (stem === undefined || /^_(app|document|error)$|(^|\/)_meta\b|\.d$/.test(stem))
            return [];
        return [{ route: (0,_javascript_app_site_js__WEBPACK_IMPORTED_MODULE_6__/* .joinPageRoute */ .xN)('/', stem), file }];
    });
}
function* describeRules(rules) {
    for (const rule of rules.getItems()) {
        const to = rule.get('destination').getString();
        const isHostPath = rule.get('basePath').is(false);
        for (const from of rule.get('source').getStrings()) {
            // A pattern with a condition on the host or a header does not apply to a plain request.
            if (rule.get('has').isSet && (0,_host_redirects_js__WEBPACK_IMPORTED_MODULE_1__/* .isPathPattern */ .qk)(from))
                continue;
            const prefix = from.replace(/\/[:(].*/s, '') || /^$/;
            const redirect = to !== undefined && { from, to, isPattern: true, isHostPath };
            if (!redirect)
                yield { unverified: [[prefix, { code: 'computed-redirects' }]] };
            else if (isHostPath || !(0,_host_redirects_js__WEBPACK_IMPORTED_MODULE_1__/* .isFallback */ .RX)(redirect))
                yield { redirects: [redirect] };
        }
    }
    if (rules.isComputed)
        yield { unverified: [_routes_route_table_js__WEBPACK_IMPORTED_MODULE_2__/* .computedRedirects */ .XM] };
}
/**
 * Middleware can serve any path. Assume that it serves the paths in its code, and existing pages
 * under another prefix.
 */
function describeMiddleware(table, file) {
    const paths = (table.tree.text(file) ?? '').matchAll(/["'`](\/\w[\w./-]{0,200})/g);
    // A prefix of existing pages in middleware is for authorization or localization, and adds no
    // pages.
    const patterns = Array.from(paths, ([, path = '']) => table.hasRoutesBelow(path) ? (route) => route === (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .getRouteKey */ .TE)(path) : path);
    const cause = { code: 'middleware-route', params: { file } };
    return { unverified: [...patterns, _routes_route_table_js__WEBPACK_IMPORTED_MODULE_2__/* .hasKnownBasename */ .ov].map((pattern) => [pattern, cause]) };
}


/***/ })

};
;