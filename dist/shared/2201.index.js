"use strict";
exports.id = 2201;
exports.ids = [2201];
exports.modules = {

/***/ 54498:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ addFrontMatterLinks)
/* harmony export */ });
/* harmony import */ var entities_decode__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81161);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _front_matter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32310);
/* harmony import */ var _util_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39869);




/** Returns `dialect`, extended to extract the links in `fields`. */
function addFrontMatterLinks(fields, dialect) {
    return {
        ...dialect,
        id: dialect.id && `${dialect.id}+${Object.entries(fields).join()}`,
        preprocess(source) {
            const result = dialect.preprocess?.(source) ?? { text: source };
            const block = (0,_front_matter_js__WEBPACK_IMPORTED_MODULE_1__/* .findFrontMatter */ .u)(source);
            if (!block || block.content.length > _util_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .maxYamlCharacters */ .e)
                return result;
            const raw = source.slice(0, block.end);
            const links = [
                ...(block.language === 'yaml' && fields.keys?.test(raw) ? findFieldLinks(raw, fields) : []),
                ...(fields.rendersMarkdown && raw.includes('](') ? findMarkdownLinks(raw) : []),
            ];
            return links.length > 0 ? { ...result, links: [...(result.links ?? []), ...links] } : result;
        },
    };
}
function findFieldLinks(raw, fields) {
    const links = [];
    const visitNode = (node, path) => {
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node))
            for (const item of node.items)
                visitNode(item, path);
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node))
            for (const { key, value } of node.items)
                visitNode(value, `${path}.${String(key)}`);
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) || typeof node.value !== 'string' || !node.range)
            return;
        const url = node.value.trim();
        const field = `${path.slice(1)}: ${url}`;
        const [from, to] = node.range;
        if (fields.html?.test(field))
            links.push(...findHtmlLinks(raw.slice(from, to), from));
        const isImage = fields.images?.test(field);
        if (url === '' || !(isImage || fields.links?.test(field)))
            return;
        // The value differs from its source if it has an escape sequence or is folded.
        const index = raw.slice(from, to).indexOf(url);
        links.push({
            url,
            ...(index < 0
                ? { start: from, end: to, fixable: false }
                : { start: from + index, end: from + index + url.length }),
            // Themes resolve these URLs as they do those of Markdown links.
            form: 'inline',
            role: isImage ? 'image' : 'link',
        });
    };
    const yaml = raw.replace(/(?:---|\.\.\.)[ \t]*$/, '');
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(yaml, { logLevel: 'silent', uniqueKeys: false });
    if (document.errors.length === 0)
        visitNode(document.contents, '');
    return links;
}
/** Finds each `href` in the source of a YAML string, in which a quote may be escaped. */
function findHtmlLinks(raw, offset) {
    return Array.from(raw.matchAll(/(?<=\shref=(?:\\?"|''?))[^\s"'\\<>]+/g), ({ 0: value, index }) => {
        const start = offset + index;
        const url = (0,entities_decode__WEBPACK_IMPORTED_MODULE_3__/* .decodeHTMLAttribute */ .Im)(value);
        return { url, start, end: start + value.length, form: 'attribute', role: 'link' };
    });
}
/**
 * Matches the destination of an inline link, or else text to skip: a comment line, a code span, or
 * the page's title, which is rendered as plain text.
 */
const markdownLink = /^[ \t]*#.*|^(?:linkT|t)itle *[:=].*|`[^`\n]{1,500}`|(?<!\w)(!?)\[[^[\]]{1,500}\]\(((?:[^\s()<>{}\\"']|\([\w-]*\)){1,2000})(?=\)| +\\?["'])/dgm;
function findMarkdownLinks(raw) {
    return [...raw.matchAll(markdownLink)].flatMap(({ 1: marker, 2: url, indices }) => {
        const [start = 0, end = 0] = indices?.[2] ?? [];
        return url ? { url, start, end, form: 'inline', role: marker ? 'image' : 'link' } : [];
    });
}


/***/ }),

/***/ 81943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GH: () => (/* binding */ parseBasePath),
/* harmony export */   LC: () => (/* binding */ mergeData),
/* harmony export */   Lv: () => (/* binding */ toRecord),
/* harmony export */   lD: () => (/* binding */ readDataFile),
/* harmony export */   lu: () => (/* binding */ toStringList)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38815);
/* harmony import */ var _extract_page_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39227);
/* harmony import */ var _util_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12122);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70017);
/* harmony import */ var _util_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39869);






/**
 * Parses a TOML, YAML or JSON `file`; returns undefined if it is missing, and logs a warning if it
 * is malformed. `adapt` can resolve custom YAML tags.
 */
function readDataFile({ tree, log }, file, adapt) {
    const text = tree.text(file)?.replace(/\r\n?/g, '\n');
    if (text === undefined)
        return undefined;
    const warn = (error) => {
        const [cause = ''] = (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .getErrorMessage */ .u1)(error).split('\n');
        log.warn(`Could not read ${file} completely, so some of its settings may be ignored: ${cause}`);
    };
    try {
        if (file.endsWith('.toml'))
            return (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text);
        const parseYaml = () => {
            const document = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .parseDocument */ .Tp)(text, { logLevel: 'silent', uniqueKeys: false, merge: true });
            adapt?.(document);
            // `JSON.stringify` throws on a value that is circular through an alias.
            const json = JSON.stringify((0,_util_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .convertYamlDocument */ .A)(document));
            return { json, errors: document.errors.slice(0, 1).map(_util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .getErrorMessage */ .u1) };
        };
        const { json, errors } = adapt
            ? parseYaml()
            : (0,_extract_page_js__WEBPACK_IMPORTED_MODULE_2__/* .getPage */ .WE)(tree, file).getCachedValue('yaml', parseYaml, text);
        // The generators' parsers are more lenient, so the partial result is used.
        for (const error of errors)
            warn(error);
        return JSON.parse(json);
    }
    catch (error) {
        warn(error);
        return {};
    }
}
function toRecord(value) {
    return (0,_util_data_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(value) ? value : {};
}
/** Normalizes a setting that is either a string or a list of strings. */
function toStringList(value) {
    const singleValue = (0,_util_data_js__WEBPACK_IMPORTED_MODULE_5__/* .toText */ .fE)(value);
    return singleValue === undefined ? (0,_util_data_js__WEBPACK_IMPORTED_MODULE_5__/* .toTextList */ .vA)(value) : [singleValue];
}
/** Deep-merges records; any other value in `overrides` replaces the one in `base`. */
function mergeData(base, overrides) {
    const result = new Map(Object.entries(base));
    for (const [key, value] of Object.entries(overrides)) {
        const old = result.get(key);
        result.set(key, (0,_util_data_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(old) && (0,_util_data_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(value) ? mergeData(old, value) : value);
    }
    return Object.fromEntries(result);
}
/** Returns the path of a site's `url`, such as `/docs/`. `url` may be only a path. */
function parseBasePath(url) {
    const path = url?.replace(/^(?:https?:)?\/\/[^/]*/i, '') ?? '';
    return path.startsWith('/') ? path : '/';
}


/***/ }),

/***/ 42201:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  generator: () => (/* binding */ generator)
});

// EXTERNAL MODULE: ./node_modules/github-slugger/index.js + 1 modules
var github_slugger = __webpack_require__(42710);
// EXTERNAL MODULE: ./node_modules/mdast-util-to-string/lib/index.js
var lib = __webpack_require__(31869);
// EXTERNAL MODULE: ./src/extract/dialect.ts
var dialect = __webpack_require__(77123);
// EXTERNAL MODULE: ./src/extract/dialects/front-matter-links.ts
var front_matter_links = __webpack_require__(54498);
// EXTERNAL MODULE: ./src/extract/dialects/fences.ts
var fences = __webpack_require__(16163);
// EXTERNAL MODULE: ./src/extract/dialects/legacy-markdown.ts
var legacy_markdown = __webpack_require__(17126);
// EXTERNAL MODULE: ./src/extract/page.ts + 2 modules
var page = __webpack_require__(39227);
// EXTERNAL MODULE: ./src/extract/ranges.ts
var ranges = __webpack_require__(61667);
// EXTERNAL MODULE: ./src/repo/tree.ts
var repo_tree = __webpack_require__(52990);
// EXTERNAL MODULE: ./src/util/data.ts
var util_data = __webpack_require__(12122);
// EXTERNAL MODULE: ./src/util/memoize.ts
var memoize = __webpack_require__(28692);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/resolve/routes/targets.ts
var targets = __webpack_require__(16397);
// EXTERNAL MODULE: ./src/resolve/generators/common/page-syntax.ts
var page_syntax = __webpack_require__(44788);
// EXTERNAL MODULE: ./src/resolve/generators/common/site-roots.ts
var site_roots = __webpack_require__(18518);
// EXTERNAL MODULE: ./src/resolve/generators/javascript/page-anchors.ts
var page_anchors = __webpack_require__(90727);
// EXTERNAL MODULE: ./src/resolve/generators/javascript/project.ts
var javascript_project = __webpack_require__(72230);
// EXTERNAL MODULE: ./src/resolve/routes/navigation.ts
var navigation = __webpack_require__(14509);
// EXTERNAL MODULE: ./src/resolve/suggestions.ts
var suggestions = __webpack_require__(83501);
// EXTERNAL MODULE: ./src/resolve/target.ts
var resolve_target = __webpack_require__(87219);
// EXTERNAL MODULE: ./src/util/environment.ts
var environment = __webpack_require__(14773);
// EXTERNAL MODULE: ./src/resolve/routes/route-table.ts + 1 modules
var route_table = __webpack_require__(81981);
// EXTERNAL MODULE: ./src/resolve/generators/config/data-file.ts
var data_file = __webpack_require__(81943);
;// CONCATENATED MODULE: ./src/resolve/generators/docusaurus/routes.ts












/**
 * Returns a page's route relative to its section. `path` is relative to the section's directory.
 */
function getSlug(plugin, path, frontMatter) {
    const slug = (0,util_data/* toText */.fE)(frontMatter.slug);
    if (plugin.kind === 'blog')
        return (0,targets/* joinRoute */.u3)(slug ?? getBlogSlug(path));
    if (plugin.kind === 'pages')
        return (0,targets/* joinRoute */.u3)(slug ?? (0,targets/* stripExtension */.ur)(path).replace(/(^|\/)index$/, '/'));
    const keepsNumbers = frontMatter.parse_number_prefixes === false ||
        plugin.options.get('numberPrefixParser').is(false);
    const strip = keepsNumbers ? String : stripNumberPrefix;
    const directory = (0,targets/* joinRoute */.u3)(...(0,repo_tree/* getParentPath */._6)(path).split('/').map(strip), '/');
    const name = (0,targets/* stripExtension */.ur)((0,repo_tree/* getBaseName */.J)(path));
    const indexNames = ['index', 'readme', (0,repo_tree/* getBaseName */.J)((0,repo_tree/* getParentPath */._6)(path)).toLowerCase()];
    if (slug === undefined && indexNames.includes(name.toLowerCase()))
        return directory;
    return (0,targets/* resolvePath */.o1)(directory, slug ?? (0,util_data/* toText */.fE)(frontMatter.id) ?? strip(name));
}
/** Removes an ordering prefix, but not a version (`1.2-x`) or a date (`2021-11-x`). */
function stripNumberPrefix(name) {
    return /^\d+[-_.]\d/.test(name) ? name : name.replace(/^\d+\s*[-_.]+\s*(?=[^-_.\s])/, '');
}
function getBlogSlug(path) {
    const stem = (0,targets/* stripExtension */.ur)(path).replace(/\/index$/, '');
    const [, directory = '', date, name = ''] = /^(.*)(\d{4}[-/]\d\d?[-/]\d\d?)[-/]?(.*)$/.exec(stem) ?? [];
    return date === undefined ? stem : `${date.replaceAll('-', '/')}/${directory}${name}`;
}
const defaultExclusions = ['**/_*', '**/_*/**', '**/*.test.*', '**/__tests__/**'];
/** Lists the locales, the default first. Docusaurus builds each as a separate site. */
function listLocales({ tree, root, config }) {
    const i18n = config.get('i18n');
    const i18nDirectory = (0,javascript_project/* resolveConfigPath */.c6)(root, i18n.get('path').getString() ?? 'i18n');
    const main = i18n.get('defaultLocale').getString() ?? 'en';
    const getLocaleDirectory = (name) => (0,repo_tree/* joinPath */.uJ)(i18nDirectory, i18n.get('localeConfigs', name, 'path').getString() ?? name);
    const base = (0,targets/* joinRoute */.u3)(config.get('baseUrl').getString() ?? '', '/');
    // A locale on another host may share `base`, and then retains its name as its segment.
    const getSegment = (name) => {
        const path = (0,targets/* joinRoute */.u3)(i18n.get('localeConfigs', name, 'baseUrl').getString() ?? '', '/');
        return path !== base && path.startsWith(base) ? path.slice(base.length, -1) : undefined;
    };
    const present = (0,targets/* listFiles */.CS)(tree, i18nDirectory).flatMap(({ path }) => path.split('/', 1));
    const others = [...new Set([...i18n.get('locales').getStringList(), ...present])].filter((name) => name !== main);
    return [
        { directory: getLocaleDirectory(main), segment: getSegment(main) ?? '' },
        ...others.map((name) => ({
            directory: getLocaleDirectory(name),
            segment: getSegment(name) ?? name,
        })),
    ];
}
function listStaticDirectories({ root, config }) {
    const named = config.get('staticDirectories').getStringList();
    return (named.length > 0 ? named : ['static']).map((directory) => (0,javascript_project/* resolveConfigPath */.c6)(root, directory));
}
/**
 * Returns whether a path in the plugin's directory is a page, rather than a partial or an excluded
 * file.
 */
function createPageFilter({ kind, options }) {
    const getGlobs = (key, defaults) => {
        const setting = options.get(key);
        const listed = setting.getStringList().filter(Boolean);
        return setting.isSet && !setting.isComputed ? listed : [...defaults, ...listed];
    };
    const defaults = kind === 'pages' ? '**/*.{js,jsx,ts,tsx,md,mdx}' : '**/*.{md,mdx}';
    const isIncluded = (0,site_roots/* createGlobFilter */.Pb)(getGlobs('include', [defaults]));
    const isExcluded = (0,site_roots/* createGlobFilter */.Pb)(getGlobs('exclude', defaultExclusions));
    return (path) => isIncluded(path) && !isExcluded(path);
}
/** Returns the routes at which `file` is served. `path` is relative to the section's directory. */
function getPageRoutes({ tree, config }, section, file, path) {
    const frontMatter = javascript_project/* markdownFile */.OH.test(file) ? (0,page/* getPage */.WE)(tree, file).getFrontMatter() : {};
    const slug = getSlug(section.plugin, path, frontMatter);
    const trailingSlash = config.get('trailingSlash');
    const routes = section.routes.map((prefix) => {
        const route = (0,targets/* joinRoute */.u3)(prefix, slug);
        if (trailingSlash.is(true))
            return (0,targets/* joinRoute */.u3)(route, '/');
        return trailingSlash.is(false) ? route.replace(/(?<=.)\/$/, '') : route;
    });
    return { routes, isDraft: frontMatter.draft === true };
}
function* describeRoutes(project, sections, locale, table) {
    for (const section of sections)
        yield describeSection(project, section, locale);
    for (const section of sections)
        yield* describeGeneratedPages(project, section);
    yield* describePlugins(project, table);
    for (const [output, plugin] of listGeneratedDirectories(project)) {
        const cause = { code: 'plugin-output', params: { plugin, directory: output } };
        for (const { directory, routes } of sections) {
            const path = (0,targets/* getPathWithin */.l3)(directory, output);
            if (path !== undefined)
                yield { unverified: routes.map((route) => [(0,targets/* joinRoute */.u3)(route, path), cause]) };
        }
    }
    yield {
        staticDirectories: listStaticDirectories(project).map((directory) => ({ directory })),
        hostRuleDirectories: [project.root, ...listStaticDirectories(project)],
    };
}
function describeSection(project, section, locale) {
    const { directory, plugin } = section;
    const isPage = createPageFilter(plugin);
    // A translation replaces its original.
    const sources = new Map([directory, (0,repo_tree/* joinPath */.uJ)(locale.directory, section.translations)]
        .flatMap((item) => (0,targets/* listFiles */.CS)(project.tree, item))
        .map(({ path, file }) => [path, file]));
    const isFetched = sources.size === 0 && plugin.options.get('path').isSet && plugin.id !== undefined;
    const cause = { code: 'directory-from-build', params: { directory } };
    return {
        pages: [...sources].flatMap(([path, file]) => {
            if (!isPage(path))
                return [];
            const { routes, isDraft } = getPageRoutes(project, section, file, path);
            return routes.map((route) => isDraft ? { route, file, kind: 'draft' } : (0,javascript_project/* createPage */.a3)(route, file));
        }),
        contentDirectories: section.routes.map((route) => ({ route, directory })),
        unverified: section.routes.map((route) => isFetched && [route, cause]),
    };
}
/** The pages that `section` has besides those of its files: lists, tags, feeds and indexes. */
function* describeGeneratedPages(project, section) {
    const { kind, options } = section.plugin;
    if (kind === 'pages')
        return;
    const categories = kind === 'docs' ? listCategories(project, section) : [];
    for (const route of section.routes) {
        const getSubroute = (key, fallback) => (0,targets/* joinRoute */.u3)(route, options.get(key).getString() ?? fallback);
        yield { unverified: [[getSubroute('tagsBasePath', 'tags'), { code: 'docusaurus-tags' }]] };
        if (kind === 'blog') {
            const pages = ['', 'rss.xml', 'atom.xml', 'feed.json'].map((page) => (0,targets/* joinRoute */.u3)(route, page));
            const lists = [getSubroute('pageBasePath', 'page'), getSubroute('authorsBasePath', 'authors')];
            yield {
                generated: [...pages, getSubroute('archiveBasePath', 'archive')],
                unverified: lists.map((list) => [list, { code: 'blog-listing' }]),
            };
            continue;
        }
        const slugger = new github_slugger/* default */.A();
        const cause = { code: 'docusaurus-category' };
        const isSidebarComputed = section.sidebars !== undefined && !project.scripts.readScript(section.sidebars).config.isSet;
        // A category with a custom slug is usually named after a directory of pages.
        const getDirectoryNames = (0,memoize/* once */.Oo)(() => listDirectoryNames(project, section));
        const mayBeIndex = (requested, table) => requested.startsWith(route) &&
            (getDirectoryNames().has((0,repo_tree/* getBaseName */.J)(requested)) || table.hasRoutesBelow(requested));
        yield {
            generated: categories.map(({ label, slug }) => (0,targets/* joinRoute */.u3)(route, slug ?? `category/${slugger.slug(label)}`)),
            unverified: [[(0,targets/* joinRoute */.u3)(route, 'category'), cause], isSidebarComputed && [mayBeIndex, cause]],
        };
    }
}
function listDirectoryNames({ tree }, { directory }) {
    return new Set((0,targets/* listFiles */.CS)(tree, directory)
        .flatMap(({ path }) => path.split('/').slice(0, -1))
        .map(stripNumberPrefix));
}
/** The categories whose link is a generated index. */
function listCategories(project, { directory, sidebars }) {
    const described = project.tree
        .listFilesUnder(directory)
        .filter((file) => /\/_category_\.(json|ya?ml)$/.test(file));
    return [
        ...listSidebarCategories(project.scripts.readScript(sidebars).config),
        ...described.flatMap((file) => {
            // The index of a category whose file is malformed is left unverified.
            const data = (0,data_file/* readDataFile */.lD)({ tree: project.tree, log: environment/* silentLogger */.q }, file);
            if ((0,util_data/* getField */.VI)(data, 'link', 'type') !== 'generated-index')
                return [];
            const label = (0,util_data/* getTextField */.mu)(data, 'label') ?? stripNumberPrefix((0,repo_tree/* getBaseName */.J)((0,repo_tree/* getParentPath */._6)(file)));
            return [{ label, slug: (0,util_data/* getTextField */.mu)(data, 'link', 'slug') }];
        }),
    ];
}
function listSidebarCategories(sidebars) {
    return sidebars
        .listObjects()
        .filter((item) => item.get('link', 'type').mayBe('generated-index'))
        .map((item) => ({
        label: item.get('label').getString() ?? '',
        slug: item.get('link', 'slug').getString(),
    }));
}
/**
 * Maps each directory that a plugin (TypeDoc, OpenAPI) generates at build time to that plugin's
 * name.
 */
function listGeneratedDirectories(project) {
    const directories = new Map();
    for (const { name, options } of project.plugins) {
        const named = options.findStrings(/^(out|outDir|outputDir|outputPath)$/);
        const outputs = named.length === 0 && name.includes('typedoc') ? ['docs/api'] : named;
        // In older plugins, the output directory is relative to `docs`.
        for (const output of outputs.flatMap((item) => [item, (0,repo_tree/* joinPath */.uJ)('docs', item)])) {
            const directory = (0,repo_tree/* joinPath */.uJ)(project.root, output);
            const isCommitted = (0,targets/* listFiles */.CS)(project.tree, directory).some(({ path }) => /\.mdx?$/.test(path) && !/^(index|readme)\./i.test(path));
            if (!isCommitted)
                directories.set(directory, name);
        }
    }
    return directories;
}
/** The routes that well-known plugins add when their options name none. */
const defaultRoutes = [
    [/typedoc-api|plugin-openapi$|preset-openapi|redoc/, ['/api']],
    [/scalar/, ['/scalar']],
    [/llms/, ['/llms.txt', '/llms-full.txt']],
    [/search/, ['/search']],
];
/** What plugins declare or may generate. `table` must already have the pages. */
function* describePlugins(project, table) {
    const { plugins, config } = project;
    const contentBases = project.content.flatMap(({ routeBases }) => routeBases);
    const algolia = config.get('themeConfig', 'algolia');
    const searchPage = algolia.isSet && (algolia.get('searchPagePath').getString() ?? 'search');
    yield {
        generated: ['/404.html', '/sitemap.xml', searchPage],
        unverified: [
            ['/search', { code: 'search-page' }],
            [/^\/assets\/(css|js|files|images|medias)\//, { code: 'bundled-asset' }],
        ],
    };
    for (const plugin of plugins) {
        if (plugin.name.includes('client-redirects'))
            yield* describeRedirects(table, plugin.options);
        else
            yield describePlugin(table, plugin, contentBases);
    }
    if (config.get('markdown', 'parseFrontMatter').code?.includes('slug')) {
        const cause = { code: 'docusaurus-front-matter' };
        yield { unverified: [[route_table/* hasKnownBasename */.ov, cause]] };
    }
}
function* describeRedirects(table, options) {
    const [redirects, create] = [options.get('redirects'), options.get('createRedirects')];
    const routes = [...table.paths.values()].flatMap((path) => table.toRoute(path) ?? []);
    let isComputed = redirects.isComputed;
    for (const redirect of redirects.getItems()) {
        const [sources, to] = [redirect.get('from').getStringList(), redirect.get('to').getString()];
        yield to === undefined
            ? { generated: sources }
            : { redirects: sources.map((from) => ({ from, to })) };
    }
    for (const to of create.isSet ? routes : []) {
        const sources = create.getReturnValue(to);
        isComputed ||= sources.isComputed;
        yield { redirects: sources.getStringList().map((from) => ({ from, to })) };
    }
    if (isComputed)
        yield { unverified: [route_table/* computedRedirects */.XM] };
}
function describePlugin(table, plugin, contentBases) {
    const { name, options, code } = plugin;
    const cause = name
        ? { code: 'route-from-tool', params: { tool: name } }
        : { code: 'route-from-plugin' };
    const named = options.findStrings(/^(route|routeBasePath|routePath|baseRoute)$/);
    const defaults = named.length > 0 ? [] : (defaultRoutes.find(([plugin]) => plugin.test(name))?.[1] ?? []);
    const addsRoutes = code?.includes('addRoute') ?? false;
    const inCode = addsRoutes ? (0,util_text/* findCaptures */.Ji)(code ?? '', /\bpath: *["'`](\/[\w/-]+)/g) : [];
    // A plugin whose route is that of the docs or the blog only reads those pages.
    const served = ['/', ...contentBases].map((route) => (0,targets/* joinRoute */.u3)(route, '/'));
    const routes = [...named, ...defaults, ...inCode].filter((route) => !served.includes((0,targets/* joinRoute */.u3)(route, '/')));
    if (routes.length > 0 || !(addsRoutes || code === ''))
        return { unverified: routes.map((route) => [route, cause]) };
    // The plugin's routes are unknown; assume that they share no first segment with existing routes.
    const getFirstSegment = (route) => route.split('/')[1] ?? '';
    const usedSegments = new Set(table.listRoutes().map(getFirstSegment));
    return { unverified: [[(route) => !usedSegments.has(getFirstSegment(route)), cause]] };
}

;// CONCATENATED MODULE: ./src/resolve/generators/navigation/docusaurus.ts










function describeDocusaurusNavigation(project, sections, configFile = 'docusaurus.config.js') {
    const { tree, config, scripts } = project;
    const docs = sections.filter(({ plugin }) => plugin.kind === 'docs');
    const redirects = project.plugins.find(({ name }) => name.includes('client-redirects'))?.options;
    /** Maps each doc id of `section` to its file. */
    const getDocFiles = (0,memoize/* memoize */.Bj)(({ directory, plugin }) => {
        const pages = (0,targets/* listFiles */.CS)(tree, directory).filter(({ file }) => javascript_project/* markdownFile */.OH.test(file));
        return new Map(pages.flatMap(({ file, path }) => {
            const frontMatter = (0,page/* getPage */.WE)(tree, file).getFrontMatter();
            const parser = plugin.options.get('numberPrefixParser');
            const keepsNumbers = frontMatter.parse_number_prefixes === false || parser.is(false);
            const transforms = keepsNumbers
                ? [String]
                : [stripNumberPrefix, ...(parser.isSet ? [String] : [])];
            return transforms.map((strip) => {
                const name = (0,util_data/* toText */.fE)(frontMatter.id) ?? strip((0,targets/* stripExtension */.ur)((0,repo_tree/* getBaseName */.J)(path)));
                return [(0,repo_tree/* joinPath */.uJ)(...(0,repo_tree/* getParentPath */._6)(path).split('/').map(strip), name), file];
            });
        }));
    });
    function resolveDocId({ url, config: { kind } }, section, table) {
        const { directory, routes } = section;
        // Early versioned sidebars prefix each id with the version.
        const id = url.replace(/^version-[^/]+\//, '');
        const path = kind === 'page'
            ? (getDocFiles(section).get(url) ?? getDocFiles(section).get(id))
            : (0,repo_tree/* joinPath */.uJ)(directory, url);
        if (path !== undefined && (kind === 'page' || (0,repo_tree/* hasDirectory */._J)(tree, path)))
            return { kind: 'local', path };
        return (table.findUnverifiedTarget(table.toHostPath((0,targets/* joinRoute */.u3)(routes[0] ?? '', id))) ??
            (kind === 'page'
                ? (0,targets/* createMissingTarget */.Kt)({ code: 'doc-id-missing', params: { directory, id } }, (0,suggestions/* findTypo */.uy)(id, getDocFiles(section).keys()))
                : (0,targets/* createMissingTarget */.Kt)({ code: 'menu-directory-missing', params: { path: url } })));
    }
    const listSidebars = (section) => section.sidebars === undefined ||
        section.plugin.options.get('sidebarPath').getString() === undefined
        ? []
        : [
            {
                setting: scripts.readScript(section.sidebars).config,
                keyPaths: {
                    page: /(?:\]|(?:\]|\.link)\.id)$/,
                    url: /\]\.href$/,
                    directory: /\]\.dirName$/,
                },
                scope: section.directory,
                getScope: (_item, key, scope) => /^(?:customProps|keywords)$/.test(key) ? undefined : scope,
            },
        ];
    return {
        listSources: () => [
            ...['navbar', 'footer'].map((name) => ({
                setting: config.get('themeConfig', name),
                keyPaths: { url: /(?:\]|^\.logo)\.(?:to|href)$/, page: /\]\.docId$/ },
                getScope(item, key) {
                    // A custom item type may treat its properties in any way.
                    if (item.get('type').getString()?.startsWith('custom-'))
                        return undefined;
                    return key === 'docId' ? `id:${item.get('docsPluginId').getString() ?? 'default'}` : '';
                },
            })),
            ...docs.flatMap(listSidebars),
            { setting: redirects?.get('redirects'), keyPaths: { redirect: /^\[\d+\]\.to$/ } },
        ],
        resolve(link, site) {
            const { kind, scope } = link.config;
            if (kind === 'page' || kind === 'directory') {
                const versions = docs.filter(({ directory, plugin }) => scope === directory || scope === `id:${plugin.id ?? 'default'}`);
                return ((0,resolve_target/* combineTargets */.Oq)(...versions.map((section) => resolveDocId(link, section, site.table))) ??
                    (0,resolve_target/* createUnverifiedTarget */.dD)({ code: 'route-from-plugin' }));
            }
            if (/^[.#]/.test(link.url))
                return (0,resolve_target/* createUnverifiedTarget */.dD)({ code: 'origin-unknown' });
            const addsBase = !`${link.url}/`.startsWith(site.table.base);
            return (0,navigation/* followConfigLink */.mj)(site, link, '', { addsBase, dropsHtml: true });
        },
        getRedirect: ({ from, to }) => ({
            file: configFile,
            setting: redirects,
            key: 'redirects',
            value: [{ from: from.route, to: to.route }],
        }),
    };
}

// EXTERNAL MODULE: ./src/resolve/generators/config/script.ts + 2 modules
var script = __webpack_require__(63548);
// EXTERNAL MODULE: ./src/resolve/generators/config/setting.ts
var setting = __webpack_require__(72738);
// EXTERNAL MODULE: ./src/resolve/generators/config/value.ts
var value = __webpack_require__(37667);
;// CONCATENATED MODULE: ./src/resolve/generators/docusaurus/config.ts







const contentDefaults = {
    docs: { path: 'docs', routeBasePath: 'docs' },
    blog: { path: 'blog', routeBasePath: 'blog' },
    pages: { path: 'src/pages', routeBasePath: '/' },
};
const contentKinds = Object.keys(contentDefaults);
const noOptions = new setting/* Setting */.B((0,value/* fromJson */.Rf)({}));
function readProject(detection, root, file) {
    const project = { tree: detection.tree, root };
    const scripts = new script/* ScriptReader */.z(detection, root);
    const { config } = scripts.readScript(file);
    const listPlugins = (key) => config
        .get(key)
        .getItems()
        .flatMap((item) => item.getAlternatives())
        .map((entry) => parsePluginEntry(project, entry));
    const presets = listPlugins('presets');
    const plugins = [...listPlugins('plugins'), ...listPlugins('themes')];
    const explicitPlugins = plugins.flatMap((plugin) => {
        const kind = getContentKind(plugin);
        return kind ? [createContentPlugin(project, kind, plugin.options)] : [];
    });
    const classics = presets.filter(({ name, options }) => name.includes('classic') || options.get('docs').isSet);
    // If the config branches, the alternative that disables the fewest sections has the most routes.
    const countDisabled = ({ options }) => contentKinds.filter((kind) => options.get(kind).is(false)).length;
    const [classic] = classics.toSorted((one, other) => countDisabled(one) - countDisabled(other));
    const preset = classic?.options ?? noOptions;
    const isBundled = (kind) => {
        const ofKind = explicitPlugins.filter((item) => item.kind === kind);
        if (preset.get(kind).is(false) || (!classic && ofKind.length > 0))
            return false;
        // An explicit default instance replaces the preset's, unless the preset also has options for
        // it.
        return preset.get(kind).isSet || ofKind.every(({ id }) => id !== undefined);
    };
    const bundled = contentKinds
        .filter(isBundled)
        .map((kind) => createContentPlugin(project, kind, preset.get(kind)));
    const others = [
        ...plugins.filter((plugin) => !getContentKind(plugin)),
        ...presets.filter((item) => item.name !== classic?.name),
    ];
    return { ...project, scripts, config, content: [...explicitPlugins, ...bundled], plugins: others };
}
function findConfiguredModule({ tree, root }, path) {
    return (0,javascript_project/* findModule */.ku)(tree, '', (0,javascript_project/* resolveConfigPath */.c6)(root, path));
}
/** Parses a plugin `entry`: a name or function, optionally paired with its options. */
function parsePluginEntry(project, entry) {
    const [subject = entry, options = entry.origin === undefined ? noOptions : entry] = entry.getItems();
    const name = subject.getString() ?? subject.origin ?? '';
    if (!/^[./]/.test(name))
        return { name, options, code: subject.code };
    const file = findConfiguredModule(project, name);
    return { name, options, code: (file !== undefined && project.tree.text(file)) || '' };
}
/** Returns the kind of a content plugin, or of a local wrapper that takes the same options. */
function getContentKind({ name, code, options }) {
    const wrapsContentPlugin = (kind) => (code === '' ? name.includes(kind) : (code?.includes(`plugin-content-${kind}`) ?? false)) &&
        (options.get('path').isSet || options.get('routeBasePath').mayBe(kind));
    return contentKinds.find((kind) => name.includes(`content-${kind}`) || wrapsContentPlugin(kind));
}
function createContentPlugin({ tree, root }, kind, options) {
    const defaults = contentDefaults[kind];
    const directories = options
        .get('path')
        .getStrings()
        .map((path) => (0,javascript_project/* resolveConfigPath */.c6)(root, path));
    const directory = directories.find((item) => (0,repo_tree/* hasDirectory */._J)(tree, item)) ?? directories[0];
    const routeBases = options.get('routeBasePath').getStrings();
    const id = options.get('id').getString();
    return {
        kind,
        id: id === 'default' ? undefined : id,
        directory: directory ?? (0,repo_tree/* joinPath */.uJ)(root, defaults.path),
        routeBases: routeBases.length > 0 ? routeBases : [defaults.routeBasePath],
        options,
    };
}
const current = 'current';
function listSections(project, plugin) {
    const { kind, id, directory, routeBases, options } = plugin;
    const translations = `docusaurus-plugin-content-${kind}${id === undefined ? '' : `-${id}`}`;
    if (kind !== 'docs') {
        return [{ plugin, directory, translations, routes: routeBases.map((base) => (0,targets/* joinRoute */.u3)(base)) }];
    }
    const getInstancePath = (name) => (0,repo_tree/* joinPath */.uJ)(project.root, id === undefined ? name : `${id}_${name}`);
    const released = options.get('disableVersioning').is(true)
        ? []
        : (0,util_data/* toTextList */.vA)((0,util_data/* parseJson */.qF)(project.tree.text(getInstancePath('versions.json'))));
    const lastVersions = listLastVersionCandidates(plugin, released);
    const sidebarPath = options.get('sidebarPath').getString();
    const sidebars = findConfiguredModule(project, sidebarPath ?? 'sidebars');
    // If the build creates a version, the current docs are served as both that version and `next`.
    const createsVersionAtBuild = project.tree.locate(getInstancePath('versions.json')).kind === 'indeterminate';
    return [...released, current].map((version) => {
        const declared = options.get('versions', version, 'path').getStrings();
        const ownSegment = version === current ? 'next' : version;
        const defaultSegments = lastVersions.map((last) => (last === version ? '' : ownSegment));
        const segments = new Set(declared.length > 0
            ? declared
            : [...defaultSegments, ...(createsVersionAtBuild ? [ownSegment] : [])]);
        const routes = routeBases.flatMap((base) => [...segments].map((segment) => (0,targets/* joinRoute */.u3)(base, segment)));
        if (version === current)
            return { plugin, directory, translations: `${translations}/${current}`, routes, sidebars };
        const name = `version-${version}`;
        return {
            plugin,
            directory: getInstancePath(`versioned_docs/${name}`),
            translations: `${translations}/${name}`,
            routes,
            sidebars: getInstancePath(`versioned_sidebars/${name}-sidebars.json`),
        };
    });
}
/** Lists the versions that may be `lastVersion`, whose routes have no version segment. */
function listLastVersionCandidates({ options }, released) {
    const only = options.get('onlyIncludeVersions');
    const isLimited = only.getAlternatives().length === 1 && only.isSet && !only.isComputed;
    const newest = released.find((version) => !isLimited || only.getStringList().includes(version)) ?? current;
    const named = options
        .get('lastVersion')
        .getAlternatives()
        .map((item) => item.getString() ?? newest);
    return [...new Set(named.map((version) => (released.includes(version) ? version : current)))];
}

// EXTERNAL MODULE: external "node:path/posix"
var posix_ = __webpack_require__(53916);
// EXTERNAL MODULE: ./src/resolve/missing-file.ts
var missing_file = __webpack_require__(97095);
// EXTERNAL MODULE: ./src/resolve/routes/follow-link.ts
var follow_link = __webpack_require__(35115);
// EXTERNAL MODULE: ./src/resolve/url.ts
var url = __webpack_require__(75761);
// EXTERNAL MODULE: ./src/resolve/generators/javascript/links.ts
var links = __webpack_require__(74246);
;// CONCATENATED MODULE: ./src/resolve/generators/docusaurus/links.ts










/** Resolves `link`, which may be `pathname://a`, `{useBaseUrl('a')}` or a plain URL. */
function resolveDocusaurusLink(context, link) {
    const unchecked = /^pathname:\/\/(.+)/s.exec(link.url)?.[1];
    if (unchecked !== undefined) {
        const target = resolveUrlTarget(context, { ...link, url: unchecked, component: 'Link' });
        if (target.kind !== 'missing')
            return target;
        if (target.suggestion !== undefined)
            return { ...target, suggestion: `pathname://${target.suggestion}` };
        return (0,resolve_target/* createUnverifiedTarget */.dD)({ code: 'docusaurus-pathname' });
    }
    const baseUrlArgument = /^\{\s*useBaseUrl\(\s*["'](?![a-z]+:)([^"']+)["']\s*\)\s*\}$/.exec(link.url)?.[1];
    if (baseUrlArgument !== undefined)
        return resolveUrlTarget(context, {
            ...link,
            url: (0,targets/* joinRoute */.u3)(baseUrlArgument),
            component: 'Link',
        });
    return (0,links/* resolveLink */.nm)(context.project, link, (plain) => resolvePlainLink(context, plain));
}
function resolvePlainLink(context, link) {
    const path = (0,url/* getLinkPath */.iA)(link);
    if (link.component !== undefined && link.component !== 'Link') {
        // A component may pass the URL to the router, the browser or the bundler.
        return (0,resolve_target/* combineTargets */.Oq)(resolveUrlTarget(context, link), path === '' ? undefined : findExistingAsset(context, link));
    }
    if (!(0,targets/* isMarkdownLink */.KO)(link))
        return resolveUrlTarget(context, link);
    // Docusaurus 2 treats `a.md/#b` as `a.md#b`.
    if (javascript_project/* markdownFile */.OH.test(path.replace(/\/$/, '')))
        return resolveMarkdownLink(context, link);
    const isAsset = link.role === 'image' || path.startsWith('@site/') || !['', '.html'].includes((0,posix_.extname)(path));
    if (!isAsset)
        return resolveUrlTarget(context, link);
    const target = findExistingAsset(context, link) ?? resolveUrlTarget(context, link);
    const namesFile = link.role === 'image'
        ? target.kind !== 'local'
        : target.kind === 'missing' && /\.[a-z]\w*$/i.test(path);
    return namesFile && !path.startsWith('/')
        ? (0,missing_file/* resolveMissingFile */.zQ)(context.project.tree, link, getAssetPath(context, link))
        : target;
}
/** Whether `link` renders as Docusaurus's `Link` component, which adds the base path. */
function usesRouter(context, link) {
    return (0,targets/* isMarkdownLink */.KO)(link) || link.component !== undefined || context.usesRouterForHtml();
}
function resolveUrlTarget(context, link) {
    const { table, route } = context;
    const isRouted = usesRouter(context, link);
    const path = (0,url/* getLinkPath */.iA)(link);
    if (path.startsWith('/')) {
        const addsBase = isRouted && !`${path}/`.startsWith(table.base);
        const host = context.getTableForPath(addsBase ? table.toHostPath(path) : path);
        const effectiveLink = addsBase && host !== table ? { ...link, url: table.base + link.url.slice(1) } : link;
        return (0,follow_link/* followLink */.s)(host, effectiveLink, '/', {
            addsBase: addsBase && host === table,
            dropsHtml: isRouted,
        });
    }
    const target = context.site.followFromPages(link);
    if (target)
        return target;
    if (path !== '')
        return (0,follow_link/* followLink */.s)(table, link, route, { dropsHtml: isRouted });
    return (0,links/* resolveUnpublishedAnchor */.v)(table, link, () => context.site.getAnchors(link.file));
}
/** Resolves a relative `link` from `file`, one of the pages that render it. */
function resolveFromPage(context, link, file) {
    const { project, table } = context;
    const route = table.getRoute(file);
    if (route === undefined)
        return undefined;
    if ((0,url/* getLinkPath */.iA)(link) === '' && table.resolveSource(file, '')?.kind !== 'local')
        return undefined;
    const isRouted = usesRouter(context, link);
    const resolveFrom = (start) => (0,follow_link/* followLink */.s)(table, { file, url: link.url }, start, { dropsHtml: isRouted });
    const hasTwoBases = !route.endsWith('/') && mayAddSlash(project, isRouted);
    return (0,resolve_target/* combineTargets */.Oq)(resolveFrom(route), hasTwoBases ? resolveFrom(`${route}/`) : undefined);
}
/**
 * Whether a page's URL may gain a trailing slash. Hosts add one, but router links follow
 * `trailingSlash`.
 */
function mayAddSlash({ config }, isRouted) {
    const trailingSlash = config.get('trailingSlash');
    if (!isRouted)
        return !trailingSlash.is(false);
    return trailingSlash.mayBe(true) || (trailingSlash.isComputed && config.isSet);
}
function getAssetPath({ project }, link) {
    const path = (0,url/* getLinkPath */.iA)(link);
    return path.startsWith('@site/')
        ? (0,repo_tree/* joinPath */.uJ)(project.root, path.slice('@site/'.length))
        : (0,page_syntax/* resolveRelativeFilePath */.mz)(link);
}
/**
 * Finds an asset that the bundler copies. Files of static directories are in the route table
 * instead.
 */
function findExistingAsset(context, link) {
    const path = getAssetPath(context, link);
    const exists = !link.url.startsWith('/') && context.project.tree.hasFile(path);
    return exists ? { kind: 'local', path } : undefined;
}
function resolveMarkdownLink(context, link) {
    const { project, table, directories, isSamePluginInstance } = context;
    const path = (0,url/* getLinkPath */.iA)(link);
    const rooted = [...directories, project.root].map((directory) => (0,repo_tree/* joinPath */.uJ)(directory, path));
    const relativePath = getAssetPath(context, link);
    const isAnchored = /^(\.\.?|@site)\//.test(path);
    const sources = path.startsWith('/') ? rooted : [relativePath, ...(isAnchored ? [] : rooted)];
    const { hash } = (0,url/* splitUrl */.iM)(link.url);
    const page = sources
        .filter(isSamePluginInstance)
        .map((source) => table.resolveSource(source, hash))
        .find(Boolean);
    if (page)
        return page;
    // Docusaurus leaves an unresolved link unchanged, so it may reach a static file.
    const browserTarget = resolveUrlTarget(context, link);
    if (browserTarget.kind === 'local')
        return browserTarget;
    const file = sources.find((source) => project.tree.hasFile(source));
    if (file !== undefined) {
        if (context.rewritesLinks)
            return (0,resolve_target/* createUnverifiedTarget */.dD)({ code: 'link-maybe-rewritten', params: { file } });
        const cause = { code: 'docusaurus-other-plugin', params: { file } };
        const route = table.getRoute(file);
        return (0,targets/* createMissingTarget */.Kt)(cause, route && route + hash);
    }
    const expectedPath = path.startsWith('/')
        ? (0,repo_tree/* joinPath */.uJ)(directories.at(-1) ?? '', path)
        : relativePath;
    const generatedEntry = [...context.listGeneratedDirectories()].find(([directory]) => (0,repo_tree/* isWithin */.UO)(directory, expectedPath));
    return generatedEntry
        ? (0,resolve_target/* createUnverifiedTarget */.dD)({
            code: 'plugin-output',
            params: { plugin: generatedEntry[1], directory: generatedEntry[0] },
        })
        : (0,missing_file/* resolveMissingFile */.zQ)(project.tree, link, expectedPath);
}

;// CONCATENATED MODULE: ./src/resolve/generators/docusaurus/index.ts





















/** Blanks the markers of `mdx-code-block` fences, whose content is MDX rather than code. */
function unwrapMdxBlocks(source) {
    if (!source.includes('mdx-code-block'))
        return source;
    return (0,fences/* splitFencedLines */.tT)(source)
        .map(({ text, fence, isMarker }) => isMarker && fence === 'mdx-code-block' ? (0,ranges/* blankText */.Y_)(text) : text)
        .join('');
}
const docusaurus_dialect = (0,front_matter_links/* addFrontMatterLinks */.l)({ keys: /^image:/m, images: /^image: (?:\.{0,2}\/|https?:)/ }, {
    id: 'docusaurus',
    mdx: true,
    preprocess: (source) => ({ text: (0,legacy_markdown/* blankContainerMarkers */.bE)(unwrapMdxBlocks(source)) }),
});
/** Every page is MDX, unless the config or its front matter says otherwise. */
function getDialect({ tree, config }, file) {
    const pageFormat = (0,util_data/* getField */.VI)((0,page/* getPage */.WE)(tree, file).getFrontMatter(), 'mdx', 'format');
    const format = pageFormat ?? config.get('markdown', 'format').getString();
    return format === 'md' || (format === 'detect' && !file.endsWith('.mdx'))
        ? dialect/* githubDialect */.Q3
        : docusaurus_dialect;
}
function getAnchors(project, page) {
    const maintainCase = project.config.get('markdown', 'anchors', 'maintainCase').mayBe(true);
    return (0,page_anchors/* collectPageAnchors */._k)(project, page, {
        cacheKey: `docusaurus ${maintainCase}`,
        getDialect: (file) => getDialect(project, file),
        getIds: ({ headings }, text) => [
            ...[String, stripDirectives].flatMap((transformText) => listHeadingIds(headings, transformText, maintainCase)),
            ...(0,util_text/* findCaptures */.Ji)(text, directiveId),
        ],
    });
}
/** As in `:::note[Title]{#id}`. */
const directiveId = /^ *:::.{1,300}[{ ]#([\w-]+)[^{}\n]{0,100}\}/gm;
function listHeadingIds(headings, transformText, maintainCase) {
    const slugger = new github_slugger/* default */.A();
    return headings.flatMap((heading) => {
        const text = getTitle(heading, transformText);
        // The id is at the end of the heading's text, so it may be inside emphasis or a link.
        const id = parseCommentId(heading) ??
            (0,page_syntax/* parseBracedId */._4)(heading.source) ??
            (0,page_syntax/* parseBracedId */._4)(text) ??
            slugger.slug(text, maintainCase);
        // The theme drops the id of an h1, but the slugger still counts it.
        return heading.depth === 1 ? [] : [id];
    });
}
/** From version 3, `:docs` in `build:docs` is parsed as a directive and omitted from the id. */
function stripDirectives(text) {
    return text.replace(/(?<!:):[a-z][\w-]{0,100}(?<![_-])(?![\w:-])/gi, '');
}
function parseCommentId({ source }) {
    return /(?:\{\/\*|<!--) *#([^\s*]+?)(?: [^{<]*)?(?:\*\/\}|-->)$/.exec(source.slice(-300))?.[1];
}
/** A heading's text without tags, but with the code of expressions and the alt text of images. */
function getTitle({ children }, transformText) {
    const getNodeText = (node) => {
        if ('children' in node)
            return node.children.map(getNodeText).join('');
        if (node.type === 'html')
            return node.value.startsWith('{') ? node.value : '';
        return node.type === 'text' ? transformText(node.value) : (0,lib/* toString */.d)(node);
    };
    return children.map(getNodeText).join('');
}
const generator = (0,site_roots/* createGenerator */.oW)(/(^|\/)docusaurus\.config\.[cm]?[jt]s$/, describeSite);
function describeSite(detection, root, configFile) {
    const project = readProject(detection, root, configFile);
    const { tree, config } = project;
    const base = (0,javascript_project/* readBasePath */.Ff)(config.get('baseUrl'));
    const sections = project.content.flatMap((plugin) => listSections(project, plugin));
    const locales = listLocales(project);
    const [main, ...translated] = locales;
    const sectionDirectories = sections
        .flatMap((section) => [
        { directory: section.directory, section, locale: main },
        ...locales.map((locale) => ({
            directory: (0,repo_tree/* joinPath */.uJ)(locale.directory, section.translations),
            section,
            locale,
        })),
    ])
        .sort((item, other) => other.directory.length - item.directory.length);
    const pageFilters = new Map(project.content.map((plugin) => [plugin, createPageFilter(plugin)]));
    const findSectionDirectory = (0,memoize/* memoize */.Bj)((file) => sectionDirectories.find(({ directory, section }) => {
        const path = (0,targets/* getPathWithin */.l3)(directory, file);
        // A partial (a name starting with `_`) is not a page, but belongs to the section.
        return path !== undefined && (/(^|\/)_/.test(path) || pageFilters.get(section.plugin)?.(path));
    }));
    const isVersion2 = (0,memoize/* once */.Oo)(() => /^[~^]?2\./.test((0,javascript_project/* findDependencyRange */.o9)(project, '@docusaurus/core') ?? ''));
    const getGeneratedDirectories = (0,memoize/* once */.Oo)(() => listGeneratedDirectories(project));
    const getLinkContext = (0,memoize/* memoize */.Bj)((file, site) => {
        const sectionDirectory = site.includes
            .getRenderingPages(file)
            .map(findSectionDirectory)
            .find(Boolean);
        if (!sectionDirectory)
            return undefined;
        const { section, locale } = sectionDirectory;
        const table = site.getTable(locale.segment);
        const path = (0,targets/* getPathWithin */.l3)(sectionDirectory.directory, file) ?? '';
        return {
            project,
            table,
            site,
            getTableForPath: (host) => site.getTable(site.getLocale(host.slice(base.path.length - 1))),
            directories: [(0,repo_tree/* joinPath */.uJ)(locale.directory, section.translations), section.directory],
            isSamePluginInstance: (other) => findSectionDirectory(other)?.section.plugin === section.plugin,
            rewritesLinks: section.plugin.options.get('beforeDefaultRemarkPlugins').isSet ||
                config.get('markdown', 'hooks', 'onBrokenMarkdownLinks').code !== undefined ||
                config.get('markdown', 'preprocessor').isSet,
            route: table.getRoute(file) ?? getPageRoutes(project, section, file, path).routes[0] ?? '/',
            usesRouterForHtml: (0,memoize/* once */.Oo)(() => isVersion2() || !getDialect(project, file).mdx),
            listGeneratedDirectories: getGeneratedDirectories,
        };
    });
    return {
        root,
        base,
        origin: config.get('url').getString(),
        dialect: (file) => getDialect(project, file),
        pages: () => [
            ...new Set(sectionDirectories.flatMap(({ directory }) => tree.listFilesUnder(directory))),
        ].filter((file) => javascript_project/* markdownFile */.OH.test(file) && findSectionDirectory(file)),
        locales: locales.flatMap(({ segment }) => segment || []),
        routes(table, scope) {
            const locale = translated.find(({ segment }) => segment === scope) ?? main;
            return describeRoutes(project, sections, locale, table);
        },
        anchors: (file) => getAnchors(project, file),
        navigation: describeDocusaurusNavigation(project, sections, configFile),
        includes: (0,javascript_project/* createPartialSyntax */.RA)(project),
        ownsFile: (file) => findSectionDirectory(file) !== undefined || ((0,repo_tree/* isWithin */.UO)(root, file) && !/readme/i.test(file)),
        schemes: /^pathname:/,
        followFromPage(link, page, site) {
            const context = getLinkContext(link.file, site);
            return context && resolveFromPage(context, link, page);
        },
        resolve(link, site) {
            const context = getLinkContext(link.file, site);
            return context && resolveDocusaurusLink(context, link);
        },
    };
}


/***/ })

};
;