"use strict";
exports.id = 8172;
exports.ids = [8172,6361,8266];
exports.modules = {

/***/ 48172:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  generator: () => (/* binding */ generator)
});

// EXTERNAL MODULE: ./node_modules/github-slugger/index.js + 1 modules
var github_slugger = __webpack_require__(42710);
// EXTERNAL MODULE: ./src/extract/extract-text.ts
var extract_text = __webpack_require__(25170);
// EXTERNAL MODULE: ./src/extract/page.ts + 2 modules
var page = __webpack_require__(39227);
// EXTERNAL MODULE: ./src/repo/tree.ts
var repo_tree = __webpack_require__(52990);
// EXTERNAL MODULE: ./src/util/data.ts
var data = __webpack_require__(12122);
// EXTERNAL MODULE: ./src/resolve/missing-file.ts
var missing_file = __webpack_require__(97095);
// EXTERNAL MODULE: ./src/resolve/routes/includes.ts
var includes = __webpack_require__(76454);
// EXTERNAL MODULE: ./src/resolve/routes/targets.ts
var targets = __webpack_require__(16397);
// EXTERNAL MODULE: ./src/resolve/url.ts
var url = __webpack_require__(75761);
// EXTERNAL MODULE: ./src/resolve/generators/common/page-syntax.ts
var page_syntax = __webpack_require__(44788);
// EXTERNAL MODULE: ./src/resolve/generators/common/site-roots.ts
var site_roots = __webpack_require__(18518);
// EXTERNAL MODULE: ./src/resolve/generators/config/script.ts + 2 modules
var script = __webpack_require__(63548);
// EXTERNAL MODULE: ./src/resolve/generators/javascript/app-site.ts
var app_site = __webpack_require__(47482);
// EXTERNAL MODULE: ./src/resolve/generators/javascript/page-anchors.ts
var page_anchors = __webpack_require__(90727);
// EXTERNAL MODULE: ./src/resolve/generators/javascript/project.ts
var javascript_project = __webpack_require__(72230);
;// CONCATENATED MODULE: ./src/resolve/generators/javascript/routers.ts





/** Reads the Astro, Waku or React Router app at `root`. Undefined if it is none of them. */
function readRouterApp(detection, root) {
    const project = { tree: detection.tree, root };
    const readConfig = (name) => {
        const file = (0,javascript_project/* findModule */.ku)(project.tree, root, `${name}.config`);
        const isUsed = file !== undefined || (name === 'waku' && (0,javascript_project/* isPackageUsing */.lA)(project, name));
        return isUsed ? new script/* ScriptReader */.z(detection, root).readScript(file).config : undefined;
    };
    const getDirectory = (setting, fallback) => (0,javascript_project/* resolveConfigPath */.c6)(root, setting.getString() ?? fallback);
    const defaults = { ...project, routeSuffix: '', locales: [], defaultLocale: undefined };
    const astro = readConfig('astro');
    if (astro) {
        const files = listPageFiles(project, getDirectory(astro.get('srcDir'), 'src'));
        const isFlat = astro.get('build', 'format').is('file') || astro.get('trailingSlash').is('never');
        const routes = files.filter(({ route }) => !route.includes('/_'));
        const isFileEndpoint = ({ route, file }) => (0,app_site/* isDynamic */.Q)((0,repo_tree/* getBaseName */.J)(route)) && /\.[jt]s$/.test(file) && !route.includes('/api/');
        return {
            ...defaults,
            base: astro.get('base'),
            routeSuffix: isFlat ? '' : '/',
            routes: routes.filter((route) => !isFileEndpoint(route)),
            describeRoutes: () => [
                ...routes.filter(isFileEndpoint).map(({ file }) => describeTextFiles(file)),
                {
                    redirects: astro
                        .get('redirects')
                        .getEntries()
                        .map(([from, target]) => {
                        const to = target.getString() ?? target.get('destination').getString();
                        return to !== undefined && { from, to };
                    }),
                },
            ],
        };
    }
    const waku = readConfig('waku');
    if (waku) {
        const source = getDirectory(waku.get('srcDir'), 'src');
        const middleware = project.tree.listFilesUnder((0,repo_tree/* joinPath */.uJ)(source, 'middleware'));
        return {
            ...defaults,
            base: waku.get('basePath'),
            routes: listPageFiles(project, source)
                .map(({ route, file }) => ({
                route: (0,targets/* joinRoute */.u3)(route.replace(/\/(?:_api|\([^/]*\))(?=\/|$)/g, '')),
                file,
            }))
                .filter(({ route }) => !route.includes('/_')),
            describeRoutes: () => middleware.map(describeTextFiles),
        };
    }
    const router = readConfig('react-router');
    return (router && {
        ...defaults,
        base: router.get('basename'),
        routes: parseRouteConfig(project, getDirectory(router.get('appDirectory'), 'app')),
        describeRoutes: () => [],
    });
}
function listPageFiles({ tree }, source) {
    return (0,targets/* listFiles */.CS)(tree, (0,repo_tree/* joinPath */.uJ)(source, 'pages'))
        .filter(({ path }) => /\.(?:astro|mdx?|html|[jt]sx?)$/.test(path))
        .map(({ file, path }) => ({ route: (0,app_site/* joinPageRoute */.xN)('/', (0,targets/* stripExtension */.ur)(path)), file }));
}
/** The endpoint or middleware `file` may serve text files, and each page as Markdown. */
function describeTextFiles(file) {
    return {
        unverified: [
            [
                (route, table) => /\.(?:txt|json|xml|png|webp)$/.test(route) ||
                    (/\.mdx?$/.test(route) && table.hasRoute((0,app_site/* joinPageRoute */.xN)('/', (0,targets/* stripExtension */.ur)(route)))),
                { code: 'dynamic-route', params: { file } },
            ],
        ],
    };
}
/** A call with up to two leading string arguments, or a parenthesis. */
const routeToken = /\b(route|index|prefix)\(\s*["'`]([^"'`]{0,300})["'`](?:\s*,\s*["'`]([^"'`]{1,300})["'`])?|[()]/g;
/** Parses the nested `route()`, `index()` and `prefix()` calls of React Router's `routes.ts`. */
function parseRouteConfig({ tree }, directory) {
    const code = tree.text((0,javascript_project/* findModule */.ku)(tree, directory, 'routes') ?? '') ?? '';
    const routes = [];
    const parents = [];
    for (const [token, callee, first = '', second] of code.matchAll(routeToken)) {
        if (token === ')') {
            parents.pop();
            continue;
        }
        const path = first
            .replace(/:(\w+)\?/g, '[[$1]]')
            .replace(/:(\w+)/g, '[$1]')
            .replace('*', '[[...rest]]');
        const route = (0,targets/* joinRoute */.u3)(parents.at(-1) ?? '', callee === 'index' ? '' : path).slice(0, 2000);
        const module = callee === 'index' ? first : second;
        parents.push(route);
        if (module !== undefined && !/not-?found|404/i.test(module))
            routes.push({ route, file: (0,repo_tree/* joinPath */.uJ)(directory, module) });
    }
    return routes;
}

// EXTERNAL MODULE: ./src/resolve/generators/nextjs.ts
var nextjs = __webpack_require__(16361);
// EXTERNAL MODULE: ./src/resolve/generators/tanstack.ts
var tanstack = __webpack_require__(38266);
;// CONCATENATED MODULE: ./src/resolve/generators/fumadocs.ts


















const sourceModule = /^([\w-]+\/){0,3}source(\.config|\/index)?\.[cm]?[jt]sx?$/;
/** Returns `route` without its locale and its final parameter. */
function getRoutePrefix(route) {
    return (0,app_site/* stripLocaleParameter */.U4)(route).replace(/\[[^/]*\]$/, '');
}
function readCollections(detection, app) {
    const { tree, root, routes } = app;
    const reader = new script/* ScriptReader */.z(detection, root);
    const files = (0,targets/* listFiles */.CS)(tree, root).flatMap(({ file, path }) => sourceModule.test(path) ? file : []);
    const findCalls = (callee) => files.flatMap((file) => reader.readScript(file).findCalls(callee));
    const loaders = findCalls(/^loader$|^fumadocs-core\/source\.loader$/);
    const defined = findCalls(/(^|\.)define(Docs|Collections)$/).filter(({ options }) => !options.get('type').is('meta'));
    const renamings = files.flatMap((file) => [
        ...(tree.text(file) ?? '').matchAll(/\b(\w+) as (\w+)/g),
    ]);
    const hasOnlyContent = (0,javascript_project/* findFirstDirectory */.$E)(app, ['content/docs', 'content']) === (0,repo_tree/* joinPath */.uJ)(root, 'content');
    const defaultDirectory = defined.length === 0 && hasOnlyContent ? 'content' : 'content/docs';
    const isOnlyCollection = defined.length <= 1;
    const catchAlls = routes
        .filter(({ route, file }) => route.includes('...') && !/\/route\.|\bapi\//.test(file))
        .map(({ route }) => getRoutePrefix(route));
    return (defined.length > 0 ? defined : [undefined]).map((definition) => {
        const directory = (0,javascript_project/* resolveConfigPath */.c6)(root, definition?.options.get('dir').getStringList()[0] ?? defaultDirectory);
        const variable = definition?.variable ?? '-';
        const names = [
            variable,
            ...renamings.filter(([, from]) => from === variable).map(([, , to]) => to),
        ];
        const loader = loaders.find((call) => listIdentifiers(call).some((name) => names.includes(name))) ??
            (isOnlyCollection ? loaders[0] : undefined);
        const basenameRoute = `/${(0,repo_tree/* getBaseName */.J)(directory)}/`;
        const guess = catchAlls.includes(basenameRoute) || !isOnlyCollection
            ? basenameRoute
            : (catchAlls[0] ?? basenameRoute);
        return { directory, loader, route: loader?.options.get('baseUrl').getString() ?? guess };
    });
}
function listIdentifiers({ source }) {
    return source.replace(/(["'`]).*?\1/g, '').split(/[^\w$]+/);
}
/** Lists the pages of every language, falling back to the default language's. */
function listCollectionPages({ tree }, { directory, route: base, loader }) {
    const i18n = loader?.options.get('i18n');
    const main = i18n?.get('defaultLanguage').getString();
    const files = (0,targets/* listFiles */.CS)(tree, directory).filter(({ file }) => javascript_project/* markdownFile */.OH.test(file));
    const stems = new Set(files.map(({ file }) => (0,targets/* stripExtension */.ur)(file)));
    const pages = files.map(({ file, path: relativePath }) => {
        const { locale, stem } = splitLocale((0,targets/* stripExtension */.ur)(relativePath), i18n);
        const frontMatter = loader?.source.includes('slugsFromData')
            ? (0,page/* getPage */.WE)(tree, file).getFrontMatter()
            : {};
        const ungrouped = stem
            .split('/')
            .filter((name) => !/^\(.+\)$/.test(name))
            .join('/');
        const path = (0,data/* toText */.fE)(frontMatter.slug) ?? ungrouped;
        // If `d.mdx` exists, `d/index.mdx` keeps `index` in its route.
        const route = stems.has((0,repo_tree/* getParentPath */._6)(file)) ? (0,targets/* joinRoute */.u3)(base, path) : (0,app_site/* joinPageRoute */.xN)(base, path);
        return { route, file, locale: locale === main ? '' : locale };
    });
    const originals = pages.filter(({ locale }) => locale === '');
    const languages = i18n?.get('languages').getStringList() ?? [];
    return [
        ...pages.map((page) => ({ ...page, route: (0,targets/* joinRoute */.u3)(page.locale, page.route) })),
        ...languages.flatMap((language) => originals.map((page) => ({ ...page, route: (0,targets/* joinRoute */.u3)(language, page.route) }))),
    ];
}
/**
 * Splits the locale from `stem`: a suffix (`a.fr`) or, with `parser: 'dir'`, the first directory.
 */
function splitLocale(stem, i18n) {
    const pattern = i18n?.get('parser').is('dir') ? /^([^/]+)\// : /\.([^./]+)$/;
    const locale = pattern.exec(stem)?.[1] ?? '';
    const languages = i18n?.get('languages');
    const mayBeAny = !i18n || i18n.isComputed || (i18n.isSet && languages?.isComputed);
    const isLanguage = languages?.getStringList().includes(locale) ||
        (mayBeAny && /^(?![jt]s)[a-z]{2}(-[A-Z]{2})?$/.test(locale));
    return isLanguage ? { locale, stem: stem.replace(pattern, '') } : { locale: '', stem };
}
const generator = (detection) => {
    const { tree } = detection;
    const docsRoots = (0,site_roots/* findMarkedRoots */.z_)(tree, /(^|\/)content\/docs\//);
    const loaderRoots = (0,site_roots/* findMarkedRoots */.z_)(tree, /(^|\/)((src|app)\/)?(lib|app)\/source\.[jt]sx?$/);
    const roots = new Map([
        ...[...docsRoots].filter(([root]) => (0,javascript_project/* isPackageUsing */.lA)({ tree, root }, 'fumadocs-core')),
        ...[...loaderRoots].filter(([root, file]) => (0,javascript_project/* isBlank */.z3)(tree, file) ? docsRoots.has(root) : tree.text(file)?.includes('fumadocs')),
        ...(0,site_roots/* findMarkedRoots */.z_)(tree, /(^|\/)source\.config\.[cm]?[jt]s$/),
    ]);
    return (0,site_roots/* applyAssumedRoot */.vm)(roots, detection).map(([root]) => describeSite(detection, root));
};
function describeSite(detection, root) {
    const app = readRouterApp(detection, root) ??
        ((0,site_roots/* findMarkedRoots */.z_)(detection.tree, tanstack.tanstackMarker).has(root) ? tanstack.readTanstackApp : nextjs.readNextApp)(detection, root);
    const collections = readCollections(detection, app);
    const findIncludes = (text, file) => findIncludeTags(root, text, file);
    return (0,app_site/* describeAppSite */.uE)(app, {
        directories: collections,
        listPages: () => collections.flatMap((collection) => listCollectionPages(app, collection)),
        getAnchors: (file) => (0,page_anchors/* collectPageAnchors */._k)(app, file, { getDialect: extract_text/* getDefaultDialect */.g, getIds, findIncludes }),
        isServedBy: (route) => collections.some((item) => !hasCustomRoutes(item) && getRoutePrefix(route) === (0,targets/* joinRoute */.u3)(item.route, '/')),
        rules: {},
        adjustTarget,
        findIncludes,
        listUnverifiedRoutes: () => [
            ...collections
                .flatMap(listOpenApiRoutes)
                .map((route) => [route, { code: 'fumadocs-openapi' }]),
            app.routes.length === 0 && [
                (route) => !collections.some((item) => route.startsWith((0,targets/* joinRoute */.u3)(item.route, '/'))),
                { code: 'routes-in-code' },
            ],
        ],
    });
}
/** Whether the loader computes routes with a custom function. */
function hasCustomRoutes({ loader }) {
    if (!loader)
        return false;
    const hasSlugs = /\bslugs(Plugin)?\b/.test(loader.source);
    return loader.options.get('url').isSet || (hasSlugs && !loader.source.includes('slugsFromData'));
}
function listOpenApiRoutes({ loader, route }) {
    if (!loader || !/openapiSource|openapi\w*\.\w*Source/i.test(loader.source))
        return [];
    const directories = Array.from(loader.source.matchAll(/\bbaseDir: *["']([^"'\n]*)/g), ([, directory = '']) => directory.replace(/\([^()]*\)/g, ''));
    return (directories.length > 0 ? directories : ['']).map((directory) => (0,targets/* joinRoute */.u3)(route, directory));
}
function getIds({ headings }) {
    const slugger = new github_slugger/* default */.A();
    return headings.flatMap((heading) => {
        const explicit = (0,page_anchors/* parseBracketedId */.k7)(heading);
        const slug = slugger.slug(explicit ?? heading.text);
        const unmarked = heading.text.replace(/ ?\[(!?toc|step)\]/g, '');
        return explicit ?? [slug, new github_slugger/* default */.A().slug(unmarked)];
    });
}
function findIncludeTags(root, text, file) {
    const tag = /^ *<include( [^<>]*)?>\s*([^<>#\s]+\.mdx?)[#\s<]/gm;
    return (0,includes/* matchDirectives */.sb)(text, tag, ([, attributes = '', path = '']) => ({
        candidates: [(0,repo_tree/* joinPath */.uJ)(/\bcwd\b/.test(attributes) ? root : (0,repo_tree/* getParentPath */._6)(file), path)],
        rawPath: path,
    }));
}
/** Resolves `./a.mdx` as a source file, as `createRelativeLink` does. */
function adjustTarget(table, link, browserTarget) {
    const path = (0,url/* getLinkPath */.iA)(link);
    if (path.startsWith('/') || !javascript_project/* markdownFile */.OH.test(path) || browserTarget.kind === 'local')
        return browserTarget;
    return ((0,page_syntax/* resolveSourceFileLink */.Ud)(table, link) ??
        (table.tree.hasFile((0,page_syntax/* resolveRelativeFilePath */.mz)(link))
            ? browserTarget
            : (0,missing_file/* resolveMissingFile */.zQ)(table.tree, link, (0,page_syntax/* resolveRelativeFilePath */.mz)(link))));
}


/***/ }),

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