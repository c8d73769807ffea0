"use strict";
exports.id = 4046;
exports.ids = [4046];
exports.modules = {

/***/ 18518:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pb: () => (/* binding */ createGlobFilter),
/* harmony export */   oW: () => (/* binding */ createGenerator),
/* harmony export */   vm: () => (/* binding */ applyAssumedRoot),
/* harmony export */   z_: () => (/* binding */ findMarkedRoots)
/* harmony export */ });
/* harmony import */ var _config_file_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72141);

/**
 * Maps each site root to its first file whose path matches `marker`. The root is the path before
 * the match: `/(^|\/)\.vuepress\//` gives `docs` for `docs/.vuepress/config.js`.
 */
function findMarkedRoots(tree, marker) {
    const roots = new Map();
    for (const file of tree.files) {
        const match = marker.exec(file);
        if (!match || file.includes('node_modules/'))
            continue;
        const root = file.slice(0, match.index);
        if (!roots.has(root))
            roots.set(root, file);
    }
    return roots;
}
/** Returns the `found` roots or, if there are none, `assumedRoot` without a config file. */
function applyAssumedRoot(found, { assumedRoot }) {
    const roots = [...found];
    return roots.length > 0 || assumedRoot === undefined ? roots : [[assumedRoot, undefined]];
}
/** A generator with one site in each directory that has a `marker` file which `isSite` accepts. */
function createGenerator(marker, describe, isSite = () => true) {
    return (detection) => {
        const found = [...findMarkedRoots(detection.tree, marker)].filter((root) => isSite(detection.tree, ...root));
        return applyAssumedRoot(found, detection).flatMap((root) => describe(detection, ...root) ?? []);
    };
}
/** Returns a predicate for paths that match one of `globs` and no negated (`!`) glob. */
function createGlobFilter(globs) {
    const usable = globs.filter((glob) => /[^!]/.test(glob));
    const negated = usable.filter((glob) => /^!(?!\()/.test(glob));
    const isIncluded = createAnyGlobMatcher(usable.filter((glob) => !negated.includes(glob)));
    const isExcluded = createAnyGlobMatcher(negated.map((glob) => glob.slice(1)));
    return (path) => isIncluded(path) && !isExcluded(path);
}
function createAnyGlobMatcher(globs) {
    const matchers = globs.map((glob) => (0,_config_file_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .compileBoundedGlob */ .Bi)(glob, { dot: false }));
    return (path) => matchers.some((matches) => matches(path));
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

/***/ 64046:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  generator: () => (/* binding */ generator)
});

// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(70298);
var ignore_default = /*#__PURE__*/__webpack_require__.n(ignore);
// EXTERNAL MODULE: ./src/extract/page.ts + 2 modules
var page = __webpack_require__(39227);
// EXTERNAL MODULE: ./src/extract/ranges.ts
var ranges = __webpack_require__(61667);
// EXTERNAL MODULE: ./src/repo/tree.ts
var repo_tree = __webpack_require__(52990);
// EXTERNAL MODULE: ./src/util/data.ts
var util_data = __webpack_require__(12122);
// EXTERNAL MODULE: ./src/util/environment.ts
var environment = __webpack_require__(14773);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/resolve/routes/anchors.ts
var routes_anchors = __webpack_require__(58589);
// EXTERNAL MODULE: ./src/resolve/routes/follow-link.ts
var follow_link = __webpack_require__(35115);
// EXTERNAL MODULE: ./src/resolve/routes/includes.ts
var includes = __webpack_require__(76454);
// EXTERNAL MODULE: ./src/resolve/routes/targets.ts
var targets = __webpack_require__(16397);
// EXTERNAL MODULE: ./src/resolve/slugs.ts
var resolve_slugs = __webpack_require__(44152);
// EXTERNAL MODULE: ./src/resolve/target.ts
var target = __webpack_require__(87219);
// EXTERNAL MODULE: ./src/resolve/url.ts
var url = __webpack_require__(75761);
// EXTERNAL MODULE: ./src/resolve/generators/common/page-syntax.ts
var page_syntax = __webpack_require__(44788);
// EXTERNAL MODULE: ./src/resolve/generators/common/site-roots.ts
var site_roots = __webpack_require__(18518);
// EXTERNAL MODULE: ./src/resolve/generators/config/data-file.ts
var data_file = __webpack_require__(81943);
// EXTERNAL MODULE: ./src/resolve/generators/javascript/components.ts
var javascript_components = __webpack_require__(51731);
// EXTERNAL MODULE: ./src/resolve/generators/javascript/links.ts
var links = __webpack_require__(74246);
// EXTERNAL MODULE: ./src/resolve/generators/javascript/project.ts
var project = __webpack_require__(72230);
// EXTERNAL MODULE: ./src/resolve/routes/navigation.ts
var navigation = __webpack_require__(14509);
// EXTERNAL MODULE: ./src/resolve/generators/config/located-data.ts
var located_data = __webpack_require__(18813);
;// CONCATENATED MODULE: ./src/resolve/generators/navigation/mintlify.ts



function describeMintlifyNavigation(tree, configFile) {
    return {
        listSources() {
            // The loop also visits the files that it adds.
            const files = new Set([configFile]);
            return Array.from(files.values(), (file) => {
                const setting = (0,located_data/* readLocatedData */.NI)(tree, file);
                for (const reference of setting.findStrings(/^\$ref$/))
                    files.add((0,repo_tree/* joinPath */.uJ)((0,repo_tree/* getParentPath */._6)(file), reference));
                const keyPaths = {
                    page: /\.pages\[\d+\]$|\]\.root$/,
                    url: /^(?!\.(?:contextual|api|integrations)\b).*\.href$/,
                    redirect: /\]\.destination$/,
                };
                return { setting, keyPaths };
            });
        },
        resolve: (link, site) => 
        // An entry such as `GET /users` names an operation of an API specification.
        link.config.kind === 'page' && /(?:^| )(?:[A-Z]+|webhook) /.test(link.url)
            ? { kind: 'skipped', reason: 'other-scheme' }
            : (0,navigation/* followConfigLink */.mj)(site, link, '', { dropsExtension: true, dropsHtml: true }),
        getRedirect: ({ from, to }) => ({
            file: configFile,
            setting: (0,located_data/* readLocatedData */.NI)(tree, configFile),
            key: 'redirects',
            value: [
                {
                    source: from.route.replace(/(?<=.)\/$/, ''),
                    destination: to.route.replace(/(?<=.)\/$/, ''),
                },
            ],
        }),
    };
}

;// CONCATENATED MODULE: ./src/resolve/generators/mintlify.ts





















const builtIn = new Set(`Accordion AccordionGroup Badge Banner Callout Card CardGroup Check CodeBlock CodeGroup Color Column
  Columns Danger Expandable Frame Heading Icon Info Latex MDX Note Panel Param ParamField Prompt
  RequestExample ResponseExample ResponseField Snippet Step Steps Tab Tabs Tile Tip Tooltip Tree Update
  View Visibility Warning`.split(/\s+/));
/** Matches the ids on a page that Mintlify generates from an API specification. */
const apiId = /^(?:param(?:eter)?|body|response|authorization|schema|callbacks?)(?:-|$)/;
/** Removes the characters that Mintlify drops from both ids and fragments. */
function sanitizeId(id) {
    return id.replace(/[?,;:!'"()[\]{}]|\p{Extended_Pictographic}|\p{Emoji_Presentation}|\u200d|\ufe0f/gu, '');
}
/**
 * Joins words as `@sindresorhus/slugify` 2 does: a lone `s` or `t` is treated as a contraction
 * ("it's").
 */
function hyphenateWords(text, separatorPattern) {
    return text
        .replace(separatorPattern, '-')
        .replace(/(?<=[a-z\d])-([ts])(?=-|$)/gi, '$1')
        .replace(/^-|-$/g, '');
}
/**
 * Percent-encoded characters stay in the id, so `a/b` and `é` are preserved, and `a.b` becomes
 * `a-b`.
 */
function slugifyTitle(title) {
    const words = title
        .toLowerCase()
        .trim()
        .replace(/\s+/g, '-')
        .replace(/\p{Cs}/gu, '');
    return sanitizeId((0,url/* percentDecode */.YZ)(hyphenateWords(encodeURIComponent(words), /[^\w%]+/g)));
}
function slugifyAscii(title) {
    const german = title.replace(/[äöü]/gi, '$&e').replaceAll('&', ' and ');
    return hyphenateWords((0,resolve_slugs/* removeAccents */.Oo)(german), /[^a-z\d]+/g);
}
/** Headings are slugged after remark-smartypants. */
function applySmartPunctuation(text) {
    return text
        .replace(/(?<!-)--(?!-)/g, '—')
        .replace(/\.{3}/g, '…')
        .replace(/(?<=^|[\s([])"(?=\S)/g, '“')
        .replace(/(?<=^|[\s([])'(?=\S)/g, '‘')
        .replaceAll('"', '”')
        .replaceAll("'", '’');
}
function getFieldId(name) {
    const spacedName = name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z]{2})(?=\d)|(?<=[A-Z])(?=[A-Z][a-rt-z\d])/g, ' ');
    return slugifyAscii(`param-${spacedName}`);
}
function listPropValues(elements, names, ...keys) {
    return elements.flatMap(({ name, props }) => {
        const value = keys.map((key) => props.get(key)).find(Boolean);
        return names.test(name) && value !== undefined && !props.has('id') ? value : [];
    });
}
function listElementIds(elements) {
    const fields = /^(?:Param|ParamField|ResponseField)$/;
    return [
        ...(0,resolve_slugs/* numberDuplicates */.iF)(listPropValues(elements, /^Tab$/, 'title').map(slugifyTitle), 2),
        ...(0,resolve_slugs/* numberDuplicates */.iF)(listPropValues(elements, /^Step$/, 'title').map(slugifyTitle), 2),
        ...(0,resolve_slugs/* numberDuplicates */.iF)(listPropValues(elements, /^Update$/, 'label').map(slugifyTitle), 2),
        ...(0,resolve_slugs/* numberDuplicates */.iF)(listPropValues(elements, /^(?:Accordion|View)$/, 'title').map(slugifyAscii)),
        ...(0,resolve_slugs/* numberDuplicates */.iF)(listPropValues(elements, fields, 'query', 'path', 'body', 'header', 'name').map(getFieldId)),
    ];
}
function getAnchorRules(project) {
    return {
        slug: (_text, { children, depth }) => depth > 4 ? '' : slugifyTitle((0,resolve_slugs/* getPlainText */.AY)(children, applySmartPunctuation)),
        deduplicate: (slugs) => (0,resolve_slugs/* numberDuplicates */.iF)(slugs.filter(Boolean), 2),
        explicitId: ({ source }) => (0,page_syntax/* parseBracedId */._4)(source),
        extend({ file, text, outline }, markdownAnchors) {
            const { elements, headings, components, imports } = outline;
            const asTags = headings.filter(({ html, depth }) => html && depth <= 4);
            const ids = new Set([
                ...markdownAnchors.ids,
                ...asTags.map((heading) => slugifyTitle(applySmartPunctuation(heading.text))),
                ...listElementIds(elements),
            ]);
            const snippetNames = (0,util_text/* findCaptures */.Ji)((0,page/* getPage */.WE)(project.tree, file).text, /^import (\w+).{0,200} from ["'].{1,300}\.mdx?["']/gm);
            const uses = components
                .filter((name) => !builtIn.has(name.split('.')[0] ?? '') && !snippetNames.includes(name))
                .map((name) => ({
                name,
                file,
                text,
                from: imports.find((item) => item.name === name)?.from ?? '',
            }));
            const getComponentReason = (0,javascript_components/* createComponentReasonFinder */.It)(project, uses, ids.size);
            // The slug library transliterates these scripts to ASCII, and drops others.
            const transliteratedTitles = listPropValues(elements, /^(?:Accordion|View)$/, 'title').filter((title) => /[\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Arabic}]/u.test(title));
            const frontMatter = (0,page/* getPage */.WE)(project.tree, file).getFrontMatter();
            const isApiPage = Object.keys(frontMatter).some((key) => /^(?:(?:open|async)?api|openapi-schema)$/.test(key));
            return {
                ids,
                accepts: (fragment) => ids.has(sanitizeId(fragment)),
                getUnverifiedReason: (fragment) => markdownAnchors.getUnverifiedReason?.(fragment) ??
                    (isApiPage && apiId.test(fragment) ? { code: 'content-from-api' } : undefined) ??
                    (0,routes_anchors/* getRomanizedHeadingReason */.i2)(transliteratedTitles, fragment) ??
                    getComponentReason(fragment),
            };
        },
    };
}
const kinds = /^(?:openapi|asyncapi|graphql|sdk)$/;
const methods = /^(?:get|put|post|delete|options|head|patch|trace|query)$/;
/** A page for each operation of the OpenAPI files that the config names. */
function* describeApiPages(tree, root, config) {
    const references = findApiReferences(config, 'api-reference');
    for (const { kind, source, directory } of new Map(references.map((item) => [JSON.stringify(item), item])).values()) {
        const items = kind === 'openapi' ? readPathItems(tree, (0,repo_tree/* joinPath */.uJ)(root, source)) : [];
        const routes = items.flatMap(([path, item]) => getOperationRoutes(path, item, directory));
        yield { generated: (0,resolve_slugs/* numberDuplicates */.iF)(routes) };
        if (items.length === 0 || items.some(([, item]) => (0,util_data/* getField */.VI)(item, '$ref') !== undefined)) {
            const start = (0,targets/* joinRoute */.u3)(directory, '/');
            const cause = { code: 'mintlify-api-pages', params: { route: start, source } };
            yield { unverified: [[(route) => route.startsWith(start), cause]] };
        }
    }
}
/** A navigation group inherits the `directory` of its parent. */
function findApiReferences(value, inherited) {
    if (Array.isArray(value))
        return value.flatMap((item) => findApiReferences(item, inherited));
    const getDirectory = (setting) => (0,util_data/* getTextField */.mu)(setting, 'directory');
    const directory = getDirectory((0,util_data/* getField */.VI)(value, 'openapi')) ?? inherited;
    return (0,util_data/* getRecordEntries */.O7)(value).flatMap(([kind, setting]) => {
        if (!kinds.test(kind))
            return findApiReferences(setting, directory);
        return [setting, ...(0,util_data/* toList */.st)(setting).filter((item) => typeof item === 'object')].flatMap((item) => (0,data_file/* toStringList */.lu)((0,util_data/* getField */.VI)(item, 'source') ?? item).map((source) => ({
            kind,
            source,
            directory: getDirectory(item) ?? (kind === 'openapi' ? directory : getDefaultDirectory(kind)),
        })));
    });
}
function getDefaultDirectory(kind) {
    return kind === 'asyncapi' ? 'api-reference' : `${kind}-reference`;
}
function readPathItems(tree, file) {
    const spec = (0,util_data/* parseJson */.qF)(tree.text(file)) ?? (0,data_file/* readDataFile */.lD)({ tree, log: environment/* silentLogger */.q }, file);
    return [
        ...(0,util_data/* getRecordEntries */.O7)((0,util_data/* getField */.VI)(spec, 'paths')),
        ...(0,util_data/* getRecordEntries */.O7)((0,util_data/* getField */.VI)(spec, 'webhooks')),
    ];
}
function getOperationRoutes(path, item, directory) {
    return (0,util_data/* getRecordEntries */.O7)(item).flatMap(([method, operation]) => {
        if (!methods.test(method) || (0,util_data/* getField */.VI)(operation, 'x-excluded') === true)
            return [];
        const href = (0,util_data/* getTextField */.mu)(operation, 'x-mint', 'href');
        const [tag = ''] = (0,util_data/* toTextList */.vA)((0,util_data/* getField */.VI)(operation, 'tags'));
        const summary = (0,util_data/* getTextField */.mu)(operation, 'summary');
        const name = summary ? slugifySegment(summary) : `${method}-${slugifySegment(path)}`;
        const route = href === undefined ? (0,targets/* joinRoute */.u3)(directory, slugifySegment(tag), name) : (0,targets/* joinRoute */.u3)(href);
        return route.toLowerCase();
    });
}
function slugifySegment(text) {
    const hyphenatedText = text.replace(/ |\{[^{}]*\}/g, '-').replace(/^-|-$/g, '');
    return hyphenatedText.replace(/[{}(),.'\n/]/g, '').replaceAll('--', '-');
}
/** Reads `config`, replacing each `{ "$ref": "./part.json" }` with that file's content. */
function readConfig({ tree, log }, config) {
    const seen = new Set();
    // Each file is read once: a repeat adds no page or redirect, and a cycle would not terminate.
    function readPart(file) {
        if (seen.has(file))
            return undefined;
        seen.add(file);
        const data = (0,util_data/* parseJson */.qF)(tree.text(file));
        if (data === undefined)
            log.warn(`Could not read ${file} as JSON, so its redirects and API pages are ignored.`);
        return resolveReferences(data, file);
    }
    function resolveReferences(value, file) {
        if (Array.isArray(value))
            return value.map((item) => resolveReferences(item, file));
        if (!(0,util_data/* isRecord */.u4)(value))
            return value;
        const own = Object.fromEntries((0,util_data/* getRecordEntries */.O7)(value).map(([key, item]) => [key, resolveReferences(item, file)]));
        const reference = (0,util_data/* getTextField */.mu)(value, '$ref');
        if (reference === undefined)
            return own;
        const part = readPart((0,repo_tree/* joinPath */.uJ)((0,repo_tree/* getParentPath */._6)(file), reference));
        return (0,util_data/* isRecord */.u4)(part) ? { ...part, ...own } : part;
    }
    return config === undefined ? undefined : readPart(config);
}
/** MDX, but a heading may end in `{#id}`, which would be a malformed expression there. */
const dialect = {
    id: 'mintlify',
    mdx: true,
    preprocess: (source) => ({
        text: source.replace(/\{ ?#[^{}\r\n]{1,200}\}(?=[ \t]*$)/gm, ranges/* blankText */.Y_),
    }),
};
const alwaysIgnored = '.* node_modules README.md LICENSE.md CHANGELOG.md CONTRIBUTING.md'.split(' ');
const builtFiles = 'llms.txt llms-full.txt sitemap.xml robots.txt skill.md mcp'.split(' ');
const generator = (0,site_roots/* createGenerator */.oW)(/(^|\/)(docs|mint)\.json$/, describeSite, isConfig);
/** Other tools also use the name `docs.json`, but without Mintlify's keys. */
function isConfig(tree, _root, file) {
    const text = tree.text(file) ?? '';
    return text.includes('"navigation"') && /mintlify\.com\/|"colors"/.test(text);
}
function describeSite(detection, root, configFile) {
    const { tree } = detection;
    const config = readConfig(detection, configFile);
    const ignored = ignore_default()()
        .add(alwaysIgnored)
        .add(tree.text((0,repo_tree/* joinPath */.uJ)(root, '.mintignore')) ?? '');
    const snippets = (0,repo_tree/* joinPath */.uJ)(root, 'snippets');
    const isPage = (path) => project/* markdownFile */.OH.test(path) && !path.startsWith('snippets/') && !ignored.ignores(path);
    return {
        root,
        dialect,
        content: { directory: root, getRoutes: (path) => (isPage(path) ? getRoutes(path) : []) },
        *routes(table) {
            yield { redirects: readRedirects(config) };
            yield* describeApiPages(tree, root, config);
            yield describeBuildOutput(table);
        },
        anchors: getAnchorRules({ tree, root }),
        navigation: describeMintlifyNavigation(tree, configFile ?? (0,repo_tree/* joinPath */.uJ)(root, 'docs.json')),
        includes: { find: createSnippetFinder(tree, root) },
        containsFile: (file) => (0,repo_tree/* isWithin */.UO)(snippets, file),
        // Plain Markdown among the pages is often written for GitHub.
        ownsFile: (file) => file.endsWith('.mdx') || (0,repo_tree/* isWithin */.UO)(snippets, file),
        followFromPage(link, page, { table }) {
            const isSnippetRootLink = (0,repo_tree/* isWithin */.UO)(snippets, page) && link.url.startsWith('/');
            const route = isSnippetRootLink ? '/' : table.getRoute(page);
            const isRendered = isSnippetRootLink || isPage((0,targets/* getPathWithin */.l3)(root, page) ?? '');
            return route === undefined || !isRendered
                ? undefined
                : resolveFromRoute(table, { ...link, file: page }, route);
        },
        resolve: (link, site) => (0,links/* resolveLink */.nm)({ tree, root }, link, site.resolveByDefault),
    };
}
function getRoutes(path) {
    const route = (0,targets/* joinRoute */.u3)((0,targets/* stripExtension */.ur)(path));
    return route.endsWith('/index') ? [route.slice(0, -'index'.length), route] : [route];
}
/**
 * Mintlify's checker resolves a bare `a/b` from the root, and a browser from the page. Both are
 * accepted.
 */
function resolveFromRoute(table, link, route) {
    const rules = { dropsExtension: true, dropsHtml: true };
    const starts = /^[./#?]/.test(link.url) ? [] : [(0,follow_link/* followLink */.s)(table, link, '/', rules)];
    const asFile = /\.md(?:#|$)/.test(link.url) ? (0,follow_link/* followLink */.s)(table, link, route) : undefined;
    return (0,target/* combineTargets */.Oq)((0,follow_link/* followLink */.s)(table, link, route, rules), ...starts, asFile);
}
function createSnippetFinder(tree, root) {
    const oldTag = /<Snippet file=["']([^"'\n]{1,300})["'] ?\/>/g;
    // A snippet is expanded at its `import`, so blank lines must separate it from other imports.
    const select = (body) => `\n\n${body}\n\n`;
    return (text, file) => [
        ...(0,project/* findPartials */.qS)({ tree, root }, text, file),
        ...(0,includes/* matchDirectives */.sb)(text, oldTag, ([, path = '']) => ({
            candidates: ['snippets', '_snippets'].map((directory) => (0,repo_tree/* joinPath */.uJ)(root, directory, path)),
            rawPath: path,
        })),
    ]
        .map((inclusion) => ({ ...inclusion, select }))
        .sort(ranges/* compareByStart */.xJ);
}
function readRedirects(config) {
    // A bare `*` matches the rest of the path, also within a segment: `/old-*`.
    const nameWildcard = (path, parameter) => path.replace(/(?<!:\w+)\*/, parameter);
    return (0,util_data/* toList */.st)((0,util_data/* getField */.VI)(config, 'redirects')).flatMap((rule) => {
        const [from, to] = [(0,util_data/* getTextField */.mu)(rule, 'source'), (0,util_data/* getTextField */.mu)(rule, 'destination')];
        if (from === undefined || to === undefined)
            return [];
        return { from: nameWildcard(from, ':rest(.*)'), to: nameWildcard(to, ':rest'), isPattern: true };
    });
}
function describeBuildOutput(table) {
    const pages = [...table.paths.values()].filter((path) => !/\.\w+$/.test(path));
    // A directory redirects to its first page.
    const directories = [...new Set(pages.flatMap((path) => (0,repo_tree/* listAncestors */.vl)((0,repo_tree/* getParentPath */._6)(path))))];
    return {
        generated: [...directories.filter((path) => !table.find(path || '/', '')), ...builtFiles],
        unverified: [
            [/\/rss\.xml$|^\/\.well-known\//, { code: 'route-from-tool', params: { tool: 'Mintlify' } }],
            [
                (route) => route.startsWith('/docs/') && !!table.find(route.slice('/docs'.length), ''),
                { code: 'prefix-required', params: { prefix: 'docs' } },
            ],
        ],
    };
}


/***/ })

};
;