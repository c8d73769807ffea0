"use strict";
exports.id = 2255;
exports.ids = [2255,6361];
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


/***/ }),

/***/ 42255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   generator: () => (/* binding */ generator)
/* harmony export */ });
/* harmony import */ var _extract_extract_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25170);
/* harmony import */ var _repo_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52990);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(49997);
/* harmony import */ var _routes_targets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16397);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(87219);
/* harmony import */ var _common_page_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44788);
/* harmony import */ var _common_site_roots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18518);
/* harmony import */ var _javascript_app_site_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47482);
/* harmony import */ var _javascript_page_anchors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90727);
/* harmony import */ var _javascript_project_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72230);
/* harmony import */ var _nextjs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(16361);











const generator = (0,_common_site_roots_js__WEBPACK_IMPORTED_MODULE_4__/* .createGenerator */ .oW)(_nextjs_js__WEBPACK_IMPORTED_MODULE_8__.nextConfig, describeSite, (tree, root, config) => (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_7__/* .isBlank */ .z3)(tree, config)
    ? (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_7__/* .findDependencyRange */ .o9)({ tree, root }, 'nextra') !== undefined || hasMetaFile({ tree, root })
    : /\bnextra\b/.test(tree.text(config) ?? ''));
function hasMetaFile({ tree, root }) {
    return (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .listFiles */ .CS)(tree, root).some(({ path }) => /^(src\/)?(app|content|pages)\/(.*\/)?_meta\./.test(path));
}
/** Infers computed locales from the top-level directories, if each is named after a language. */
function inferLocales({ tree }, directory) {
    const pages = (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .listFiles */ .CS)(tree, directory).filter(({ path }) => _javascript_project_js__WEBPACK_IMPORTED_MODULE_7__/* .markdownFile */ .OH.test(path));
    const topDirectories = [...new Set(pages.flatMap(({ path }) => path.split('/', 1)))];
    return topDirectories.every((name) => /^[a-z]{2}(-[a-z]{2,4})?$/i.test(name))
        ? topDirectories
        : [];
}
function describeSite(detection, root) {
    const app = (0,_nextjs_js__WEBPACK_IMPORTED_MODULE_8__.readNextApp)(detection, root);
    const [basePath = '/'] = app.script
        .findCalls(/^nextra/)
        .flatMap(({ options }) => options.get('contentDirBasePath').getStrings());
    // Before version 4, pages are those of the Pages Router.
    const content = (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_7__/* .findFirstDirectory */ .$E)(app, ['content', 'src/content']);
    const legacy = (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_7__/* .findFirstDirectory */ .$E)(app, ['pages', 'src/pages']);
    const directories = [
        ...(content === undefined ? [] : [{ directory: content, route: basePath }]),
        ...(legacy === undefined ? [] : [{ directory: legacy, route: '/' }]),
    ];
    const isLegacyPage = (file) => _javascript_project_js__WEBPACK_IMPORTED_MODULE_7__/* .markdownFile */ .OH.test(file) && legacy !== undefined && (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(legacy, file);
    const routes = app.routes.filter(({ file }) => !isLegacyPage(file));
    const locales = app.script.config.get('i18n', 'locales').isComputed
        ? directories.flatMap(({ directory }) => inferLocales(app, directory))
        : app.locales;
    const defaultLocale = app.defaultLocale ?? locales.find((name) => /^en\b/.test(name));
    const host = { ...app, routes, locales, defaultLocale };
    return (0,_javascript_app_site_js__WEBPACK_IMPORTED_MODULE_5__/* .describeAppSite */ .uE)(host, {
        directories,
        listPages: () => directories.flatMap(({ directory, route }) => listPages(host, directory, route)),
        getAnchors: (file) => (0,_javascript_page_anchors_js__WEBPACK_IMPORTED_MODULE_6__/* .collectPageAnchors */ ._k)(app, file, {
            getDialect: _extract_extract_text_js__WEBPACK_IMPORTED_MODULE_0__/* .getDefaultDialect */ .g,
            getIds: (outline, text) => getIds(outline, text, isLegacyPage(file)),
        }),
        isServedBy: (route) => content !== undefined &&
            route.replace(/\[\[?\.\.\.\w+\]\]?$/, '') === (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .joinRoute */ .u3)(basePath, '/'),
        rules: { dropsExtension: true },
        adjustTarget,
    });
}
/** The locale is the first directory or, in version 2, a suffix: `index.fr.mdx`. */
function listPages({ tree, locales, defaultLocale }, directory, base) {
    return (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .listFiles */ .CS)(tree, directory).flatMap(({ file, path: relativePath }) => {
        if (!_javascript_project_js__WEBPACK_IMPORTED_MODULE_7__/* .markdownFile */ .OH.test(file) || /(^|\/)_(app|meta)\./.test(relativePath))
            return [];
        const locale = locales.find((name) => relativePath.startsWith(`${name}/`) || relativePath.includes(`.${name}.md`)) ?? '';
        const path = relativePath.startsWith(`${locale}/`)
            ? relativePath.slice(locale.length + 1)
            : relativePath.replace(`.${locale}.md`, '.md');
        const route = (0,_javascript_app_site_js__WEBPACK_IMPORTED_MODULE_5__/* .joinPageRoute */ .xN)(base, (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .stripExtension */ .ur)(path));
        const routes = locale === ''
            ? [route]
            : [(0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .joinRoute */ .u3)(locale, route), ...(locale === defaultLocale ? [route] : [])];
        return routes.map((item) => ({ route: item, file, locale }));
    });
}
function getIds({ headings }, text, titleHasId) {
    const listTitles = (minDepth) => headings
        .filter(({ depth }) => depth >= minDepth)
        .map((heading) => (0,_javascript_page_anchors_js__WEBPACK_IMPORTED_MODULE_6__/* .parseBracketedId */ .k7)(heading) ?? heading.text);
    const tabs = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_9__/* .findCaptures */ .Ji)(text, /<Tabs\s[^<>[\]]*items=\{\[([^[\]]*)\]/g);
    const labels = tabs.flatMap((items) => Array.from(items.matchAll(/(["'])(.*?)\1/g), ([, , label = '']) => label));
    return [
        ...(0,_javascript_page_anchors_js__WEBPACK_IMPORTED_MODULE_6__/* .createGithubSlugs */ .ab)([...listTitles(2), ...labels, ...(0,_common_page_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .findSummaryTexts */ .y1)(text)]),
        ...(titleHasId ? (0,_javascript_page_anchors_js__WEBPACK_IMPORTED_MODULE_6__/* .createGithubSlugs */ .ab)(listTitles(1)) : []),
    ];
}
/**
 * In `d/index.mdx` (route `/d`), `./b.mdx` resolves to `/b`, unless the host adds a trailing slash.
 */
function adjustTarget(table, link, browserTarget) {
    if (browserTarget.kind !== 'missing' || !(0,_common_page_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveSourceFileLink */ .Ud)(table, link))
        return browserTarget;
    return (0,_target_js__WEBPACK_IMPORTED_MODULE_10__/* .createUnverifiedTarget */ .dD)({ code: 'nextra-source-link' });
}


/***/ })

};
;