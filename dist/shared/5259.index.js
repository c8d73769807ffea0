"use strict";
exports.id = 5259;
exports.ids = [5259];
exports.modules = {

/***/ 21388:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ul: () => (/* binding */ stripLeadingZeros),
/* harmony export */   g6: () => (/* binding */ parseCalendarDate),
/* harmony export */   hv: () => (/* binding */ getDateParts)
/* harmony export */ });
/**
 * Parses the calendar date of a front matter value or file name as midnight UTC, ignoring its time
 * zone.
 */
function parseCalendarDate(value) {
    // `toISOString` of a TOML date preserves its offset.
    const text = value instanceof Date ? value.toISOString() : value;
    const match = typeof text === 'string' && /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?!\d)/.exec(text);
    if (!match)
        return undefined;
    return new Date(Date.UTC(Number(match[1]), Number(match[2]) - 1, Number(match[3])));
}
const months = 'January February March April May June July August September October November December'.split(' ');
const weekdays = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const dayMs = 86_400_000;
/** Returns the components of `date` that permalinks use. `month` and `day` have two digits. */
function getDateParts(date) {
    const [year = '', month = '', day = ''] = date.toISOString().split(/[-T]/);
    return {
        year,
        month,
        day,
        monthName: months[date.getUTCMonth()] ?? '',
        weekday: weekdays[date.getUTCDay()] ?? '',
        yearDay: String((date.getTime() - Date.parse(`${year}-01-01`)) / dayMs + 1),
    };
}
function stripLeadingZeros(number) {
    return String(Number(number));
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

/***/ 45259:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  generator: () => (/* binding */ generator)
});

// EXTERNAL MODULE: ./src/extract/ranges.ts
var ranges = __webpack_require__(61667);
// EXTERNAL MODULE: ./src/repo/tree.ts
var repo_tree = __webpack_require__(52990);
// EXTERNAL MODULE: ./src/util/data.ts
var util_data = __webpack_require__(12122);
// EXTERNAL MODULE: ./src/util/memoize.ts
var memoize = __webpack_require__(28692);
// EXTERNAL MODULE: ./src/resolve/routes/includes.ts
var includes = __webpack_require__(76454);
// EXTERNAL MODULE: ./src/resolve/target.ts
var resolve_target = __webpack_require__(87219);
// EXTERNAL MODULE: ./src/resolve/generators/config/data-file.ts
var data_file = __webpack_require__(81943);
// EXTERNAL MODULE: ./src/resolve/routes/targets.ts
var targets = __webpack_require__(16397);
// EXTERNAL MODULE: ./src/resolve/url.ts
var resolve_url = __webpack_require__(75761);
// EXTERNAL MODULE: ./src/resolve/generators/config/located-data.ts
var located_data = __webpack_require__(18813);
// EXTERNAL MODULE: ./src/extract/page.ts + 2 modules
var extract_page = __webpack_require__(39227);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/resolve/missing-file.ts
var missing_file = __webpack_require__(97095);
// EXTERNAL MODULE: ./src/resolve/routes/follow-link.ts
var follow_link = __webpack_require__(35115);
// EXTERNAL MODULE: ./src/resolve/routes/route-table.ts + 1 modules
var route_table = __webpack_require__(81981);
// EXTERNAL MODULE: ./src/resolve/suggestions.ts
var suggestions = __webpack_require__(83501);
// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(70298);
var ignore_default = /*#__PURE__*/__webpack_require__.n(ignore);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/config/file-glob.ts
var file_glob = __webpack_require__(72141);
// EXTERNAL MODULE: ./src/resolve/generators/common/build-files.ts
var build_files = __webpack_require__(50471);
;// CONCATENATED MODULE: ./src/resolve/generators/mkdocs/zensical.ts



/** The defaults of `markdown_extensions` that affect ids. */
const defaultExtensions = { attr_list: {}, 'pymdownx.emoji': {}, 'pymdownx.tabbed': {} };
/** Returns the builders of the config `file`: both, if the build files name both. */
function detectBuilders({ tree, selectedName }, root, file) {
    if (file.endsWith('.toml') || selectedName === 'zensical')
        return ['zensical'];
    if (selectedName === 'mkdocs')
        return ['mkdocs'];
    const text = (0,build_files/* readBuildFiles */.C)(tree, root).join('\n');
    if (!/\bzensical\b/i.test(text))
        return ['mkdocs'];
    const usesMkdocs = /\bmkdocs (?:build|gh-deploy)|\bmkdocs(?:-material)?(?![\w.-])/.test(text);
    return usesMkdocs ? ['mkdocs', 'zensical'] : ['zensical'];
}
/** Converts the `data` of `zensical.toml` or `mkdocs.yml` to MkDocs' settings, with Zensical's defaults. */
function normalizeZensicalSettings(data) {
    const settings = (0,data_file/* toRecord */.Lv)(data.project ?? data);
    const extensions = settings.markdown_extensions ?? defaultExtensions;
    return {
        ...settings,
        markdown_extensions: (0,util_data/* isRecord */.u4)(extensions) ? flattenExtensions(extensions) : extensions,
    };
}
/** TOML parses the unquoted name `pymdownx.blocks.tab` as nested tables. */
function flattenExtensions(extensions, prefix = '') {
    return Object.fromEntries((0,util_data/* getRecordEntries */.O7)(extensions).flatMap(([key, options]) => /^(?:pymdownx(?:\.blocks)?|(?:markdown|zensical)(?:\.extensions)?)$/.test(prefix + key)
        ? Object.entries(flattenExtensions(options, `${prefix}${key}.`))
        : [[prefix + key, options]]));
}

;// CONCATENATED MODULE: ./src/resolve/generators/mkdocs/config.ts








const maxInheritanceDepth = 5;
/** Extensions and plugins that enable other extensions. */
const bundles = new Map([
    ['extra', ['attr_list']],
    ['pymdownx.extra', ['attr_list']],
    ['techdocs-core', ['attr_list', 'pymdownx.emoji', 'pymdownx.snippets']],
]);
function readConfig(detection, file) {
    const root = (0,repo_tree/* getParentPath */._6)(file);
    const parents = [];
    let settings = {};
    for (let currentFile = file; parents.length < maxInheritanceDepth; parents.push(currentFile)) {
        const own = (0,data_file/* toRecord */.Lv)((0,data_file/* readDataFile */.lD)(detection, currentFile, resolveTags));
        settings = (0,data_file/* mergeData */.LC)(own, settings);
        const parent = (0,util_data/* toText */.fE)(own.INHERIT);
        if (parent === undefined)
            break;
        currentFile = (0,repo_tree/* joinPath */.uJ)((0,repo_tree/* getParentPath */._6)(currentFile), parent);
    }
    const builders = detectBuilders(detection, root, file);
    if (builders.includes('zensical'))
        settings = normalizeZensicalSettings(settings);
    const extensions = new Map(parseNamedList(settings.markdown_extensions));
    const instances = parseNamedList(settings.plugins);
    const plugins = new Map(instances);
    const blogs = instances.filter(([name]) => name === 'blog').map(([, options]) => options);
    for (const [bundle, names] of bundles) {
        if (!extensions.has(bundle) && !plugins.has(bundle))
            continue;
        for (const name of names)
            extensions.set(name, extensions.get(name));
    }
    if (plugins.has('mkdocstrings'))
        plugins.set('autorefs', plugins.get('autorefs'));
    const docs = (0,repo_tree/* joinPath */.uJ)(root, (0,util_data/* toText */.fE)(settings.docs_dir) ?? 'docs');
    return {
        file,
        root,
        builders,
        docs,
        parents,
        settings,
        extensions,
        plugins,
        blogs,
        nav: collectStrings(settings.nav),
    };
}
/**
 * Converts MkDocs' YAML tags to plain data: `!ENV` becomes its default, and a Python object its
 * name, which for a call is stored under `callable`.
 */
function resolveTags(document) {
    (0,dist/* visit */.YR)(document, {
        Value(_key, node) {
            const name = /python\/[\w/]+:(.+)/.exec(node.tag ?? '')?.[1];
            if (node.tag === '!ENV') {
                const fallback = (0,dist/* isSeq */.oP)(node) && node.items.length > 1 ? node.items.at(-1) : undefined;
                return (0,dist/* isScalar */.jn)(fallback) ? fallback : new dist/* Scalar */.X5(null);
            }
            if (name !== undefined && (0,dist/* isMap */.jh)(node))
                node.set('callable', name);
            else if (name !== undefined && (0,dist/* isScalar */.jn)(node))
                node.value = name;
            return undefined;
        },
    });
}
/**
 * Parses extensions or plugins into name and options pairs. `value` is a map, or a list of names
 * and single-key maps.
 */
function parseNamedList(value) {
    const entries = [...(0,util_data/* getRecordEntries */.O7)(value), ...(0,util_data/* toList */.st)(value).flatMap(parseNamedItem)];
    const grouped = entries.flatMap(([name, options]) => name === 'group' ? (0,util_data/* toList */.st)((0,util_data/* getField */.VI)(options, 'plugins')).flatMap(parseNamedItem) : []);
    const stripPrefix = (name) => name.replace(/^markdown\.extensions\.|^material\//, '');
    return [...entries, ...grouped].map(([name, options]) => [stripPrefix(name), options]);
}
function parseNamedItem(item) {
    return typeof item === 'string' ? [[item, undefined]] : (0,util_data/* getRecordEntries */.O7)(item);
}
function collectStrings(value) {
    if (typeof value === 'string')
        return [value];
    return typeof value === 'object' ? Object.values(value ?? {}).flatMap(collectStrings) : [];
}
function isMarkdown(path) {
    return /\.(?:md|markdown|mdown|mkdn|mkd)$/.test(path);
}
/** Finds the configs that the monorepo plugin loads through `!include` and `*include` in `nav`. */
function findIncludedConfigs(tree, config) {
    return config.nav.flatMap((entry) => {
        const path = /^[!*]include +(.+)/.exec(entry)?.[1];
        return path === undefined ? [] : tree.files.filter((0,file_glob/* compileFileGlob */._J)((0,repo_tree/* joinPath */.uJ)(config.root, path)));
    });
}
function listSources(tree, config, mounts) {
    const { exclude_docs: excluded, draft_docs: drafts } = config.settings;
    const createIgnoreRules = (...lines) => ignore_default()({ ignorecase: false, allowRelativePaths: true }).add(lines.join('\n'));
    const exclusions = createIgnoreRules('.*', '/templates/', (0,util_data/* toText */.fE)(excluded) ?? '');
    const draftRules = createIgnoreRules((0,util_data/* toText */.fE)(drafts) ?? '');
    const getStatus = (path) => exclusions.ignores(path) ? 'excluded' : draftRules.ignores(path) ? 'draft' : 'published';
    const sources = mounts.flatMap(({ directory, mountPath, isFallback }) => (0,targets/* listFiles */.CS)(tree, directory).map(({ file, path: inDirectory }) => {
        const path = (0,repo_tree/* joinPath */.uJ)(mountPath, inDirectory);
        return { file, path, localeRoute: '/', isFallback, status: getStatus(path) };
    }));
    return config.plugins.has('i18n') ? assignLocales(sources, config.plugins.get('i18n')) : sources;
}
/** mkdocs-static-i18n builds the site once for each language, from `a.fr.md` or `fr/a.md`. */
function assignLocales(sources, options) {
    const listed = (0,util_data/* toList */.st)((0,util_data/* getField */.VI)(options, 'languages'));
    const languages = [
        ...listed.flatMap((language) => (0,data_file/* toStringList */.lu)((0,util_data/* getField */.VI)(language, 'locale'))),
        ...(0,util_data/* getRecordEntries */.O7)((0,util_data/* getField */.VI)(options, 'languages')).map(([locale]) => locale),
    ];
    const defaultEntry = listed.find((language) => (0,util_data/* getField */.VI)(language, 'default') === true);
    const original = (0,util_data/* toText */.fE)((0,util_data/* getField */.VI)(defaultEntry, 'locale') ?? (0,util_data/* getField */.VI)(options, 'default_language')) ??
        languages[0];
    const usesDirectories = (0,util_data/* getField */.VI)(options, 'docs_structure') === 'folder';
    const localized = sources.map((source) => {
        const [locale = '', path = ''] = usesDirectories
            ? source.path.split(/\/(.*)/s)
            : splitLocaleSuffix(source.path);
        if (locale !== original && !languages.includes(locale))
            return source;
        return { ...source, path, localeRoute: locale === original ? '/' : `/${locale}/` };
    });
    const originals = localized.filter(({ localeRoute }) => localeRoute === '/');
    // Before 1.0, where the languages are a map, the original was also built under its own name.
    const fallbackLanguages = languages.filter((language) => language !== original || listed.length === 0);
    const fallbacks = fallbackLanguages.flatMap((language) => originals.map((source) => ({
        ...source,
        localeRoute: `/${language}/`,
        isFallback: true,
    })));
    return [...localized, ...fallbacks];
}
function splitLocaleSuffix(path) {
    const names = (0,repo_tree/* getBaseName */.J)(path).split('.');
    const [language] = names.length > 2 ? names.splice(-2, 1) : [];
    return [language, (0,repo_tree/* joinPath */.uJ)((0,repo_tree/* getParentPath */._6)(path), names.join('.'))];
}

// EXTERNAL MODULE: ./src/resolve/routes/page-text.ts
var page_text = __webpack_require__(27806);
// EXTERNAL MODULE: ./src/resolve/slugs.ts
var resolve_slugs = __webpack_require__(44152);
// EXTERNAL MODULE: ./src/resolve/generators/common/dates.ts
var dates = __webpack_require__(21388);
;// CONCATENATED MODULE: ./src/resolve/generators/mkdocs/plugins.ts







/** The blog plugin of Material for MkDocs. Paths are relative to the docs directory. */
class Blog {
    options;
    directory;
    posts;
    constructor(options) {
        this.options = options;
        this.directory = (0,repo_tree/* joinPath */.uJ)(this.getSetting('blog_dir', 'blog'));
        this.posts = (0,repo_tree/* joinPath */.uJ)(this.getSetting('post_dir', '{blog}/posts').replace('{blog}', () => this.directory || '.'));
    }
    containsPath(path) {
        return (0,repo_tree/* isWithin */.UO)(this.posts, path);
    }
    /** Returns the output path of an asset in the posts directory. */
    getAssetPath(path) {
        return (0,repo_tree/* joinPath */.uJ)(this.directory, (0,repo_tree/* getRelativePath */.Aj)(this.posts, path));
    }
    /** The path that a page would need in order to have the post's URL. */
    getPostPath(path, page) {
        const frontMatter = page.getFrontMatter();
        const day = (0,dates/* parseCalendarDate */.g6)((0,util_data/* getField */.VI)(frontMatter.date, 'created') ?? frontMatter.date);
        const title = (0,util_data/* toText */.fE)(frontMatter.title) ?? /^# +(.+)/m.exec((0,page_text/* stripCode */.oF)(page.text))?.[1] ?? '';
        if (!day)
            return undefined;
        const separator = this.getSetting('post_slugify_separator', '-');
        const slugify = (words) => resolve_slugs/* slugRules */.NQ.pymdownx(words, separator, 'lower');
        const { year, month, day: date } = (0,dates/* getDateParts */.hv)(day);
        const dateParts = new Map([
            ['yyyy', year],
            ['MM', month],
            ['M', (0,dates/* stripLeadingZeros */.Ul)(month)],
            ['dd', date],
            ['d', (0,dates/* stripLeadingZeros */.Ul)(date)],
        ]);
        const dateFormat = this.getSetting('post_url_date_format', 'yyyy/MM/dd');
        const values = new Map([
            ['{date}', dateFormat.replace(/y+|M+|d+/g, (part) => dateParts.get(part) ?? part)],
            ['{slug}', (0,util_data/* toText */.fE)(frontMatter.slug) ?? slugify(title)],
            ['{file}', (0,targets/* stripExtension */.ur)((0,repo_tree/* getBaseName */.J)(path))],
            ['{categories}', (0,util_data/* toTextList */.vA)(frontMatter.categories).slice(0, 1).map(slugify).join('')],
        ]);
        const format = this.getSetting('post_url_format', '{date}/{slug}');
        return `${(0,repo_tree/* joinPath */.uJ)(this.directory, format.replace(/\{\w+\}/g, (name) => values.get(name) ?? name))}.md`;
    }
    getSetting(name, fallback) {
        return (0,util_data/* getTextField */.mu)(this.options, name) ?? fallback;
    }
}
const wrappers = /^(?:\s*(?:(?:[\w.]+\.)?(?:(?:Pure)?(?:Posix)?Path|join)|str)?\()*\s*/;
const maxVariableDepth = 5;
const maxAssignments = 5;
/**
 * Extracts the paths and path prefixes that the Python `script` passes to gen-files' `open`,
 * following variables. Returns undefined if a prefix is unknown or the script has no such call.
 */
function parseScriptOutput(script) {
    const alias = /^\s*import mkdocs_gen_files as (\w+)/m.exec(script)?.[1] ?? 'mkdocs_gen_files';
    const openCall = new RegExp(`\\b${alias}\\.open\\(([^]{1,300}?)(?=$|,\\s*(?:mode=)?["'][wax])`, 'gm');
    const pathPrefixes = (0,util_text/* findCaptures */.Ji)(script, openCall).flatMap((argument) => evaluatePathPrefixes(argument, script, []));
    if (pathPrefixes.length === 0 || pathPrefixes.some(({ text }) => text === ''))
        return undefined;
    return {
        files: pathPrefixes.flatMap(({ text, isComplete }) => (isComplete ? text : [])),
        prefixes: pathPrefixes.flatMap(({ text, isComplete }) => (isComplete ? [] : text)),
    };
}
/** `pendingVariables` are the variables currently being evaluated. */
function evaluatePathPrefixes(expression, script, pendingVariables) {
    const code = expression.replace(wrappers, '');
    const [, text, after] = /^f?["'](?:\.\/)?([^"'{%]+)(.)/.exec(code) ?? [];
    if (text !== undefined) {
        const isClosed = after === '"' || after === "'";
        const isComplete = isClosed && /\.\w+$/.test(text);
        const isDirectory = isClosed && !isComplete && !/^[^+]*["']\s*\+/.test(code);
        return [{ text: isDirectory ? text.replace(/\/?$/, '/') : text, isComplete }];
    }
    const name = /^(?:f["']\{)?([a-z_]\w*)(?![\w"'([])/i.exec(code)?.[1];
    // `path = path.with_name(…)` keeps the existing prefix.
    if (name !== undefined && pendingVariables.includes(name))
        return [];
    const values = name === undefined
        ? []
        : [...script.matchAll(new RegExp(`^[ \\t]*${name}(?::[^=\\n]+)? *= (.+)`, 'gm'))];
    const isReadable = values.length > 0 &&
        values.length <= maxAssignments &&
        pendingVariables.length < maxVariableDepth;
    if (name === undefined || !isReadable)
        return [{ text: '', isComplete: false }];
    return values.flatMap(([, value = '']) => evaluatePathPrefixes(value, script, [...pendingVariables, name]));
}

;// CONCATENATED MODULE: ./src/resolve/generators/mkdocs/routes.ts














function getPageRoute(config, path) {
    const stem = (0,targets/* stripExtension */.ur)(path);
    const isIndex = /^(?:index|README)$/.test((0,repo_tree/* getBaseName */.J)(stem));
    if (isIndex)
        return (0,targets/* joinRoute */.u3)((0,repo_tree/* getParentPath */._6)(stem), '/');
    return config.settings.use_directory_urls === false
        ? (0,targets/* joinRoute */.u3)(`${stem}.html`)
        : (0,targets/* joinRoute */.u3)(stem, '/');
}
function computeLayout(tree, config, sources) {
    const blogs = config.blogs.map((options) => new Blog(options));
    const byPath = new Map();
    const byFile = new Map();
    // Of two files with one route, index.md wins over README.md.
    const isReadme = ({ path }) => Number((0,repo_tree/* getBaseName */.J)(path) === 'README.md');
    for (const source of sources.toSorted((one, other) => isReadme(one) - isReadme(other))) {
        if (byPath.has(source.localeRoute + source.path))
            continue;
        const blog = blogs.find((one) => one.containsPath(source.path));
        const routedSource = routeSource(tree, config, source, blog);
        const { file } = routedSource;
        byPath.set(source.localeRoute + source.path, routedSource);
        const entry = isMarkdown(file) && !source.isFallback ? tree.locate(file) : undefined;
        for (const name of entry?.kind === 'file' ? new Set([file, entry.path]) : []) {
            byFile.set(name, [...(byFile.get(name) ?? []), routedSource]);
        }
    }
    const getFilesByName = (0,memoize/* once */.Oo)(() => Map.groupBy((0,targets/* listFiles */.CS)(tree, config.docs), ({ path }) => (0,repo_tree/* getBaseName */.J)(path)));
    return {
        sources: [...byPath.values()],
        blogs,
        findSource: (localeRoute, path) => byPath.get(localeRoute + path),
        findPathByName: (name) => [name, `${name}.md`].flatMap((one) => getFilesByName().get(one)?.[0]?.path ?? []).sort()[0],
        getPages: (file) => byFile.get(file) ?? [],
    };
}
function isNotebook({ plugins }, file) {
    return (file.endsWith('.ipynb') &&
        [...plugins.keys()].some((name) => /jupyter|notebook|nbconvert/.test(name)));
}
function routeSource(tree, config, source, blog) {
    const { file, path, localeRoute } = source;
    const isPage = isMarkdown(path) || isNotebook(config, path);
    if (!isPage)
        return { ...source, route: (0,targets/* joinRoute */.u3)(localeRoute, blog?.getAssetPath(path) ?? path) };
    if (!blog || !(0,repo_tree/* isWithin */.UO)(config.docs, file)) {
        return { ...source, route: (0,targets/* joinRoute */.u3)(localeRoute, getPageRoute(config, path)) };
    }
    const page = (0,extract_page/* getPage */.WE)(tree, file);
    const route = (0,targets/* joinRoute */.u3)(localeRoute, getPageRoute(config, blog.getPostPath(path, page) ?? path));
    return {
        ...source,
        route,
        status: page.getFrontMatter().draft === true ? 'draft' : source.status,
    };
}
function* describeRoutes(tree, config, layout) {
    const getKind = ({ file, status }) => {
        if (status === 'draft')
            return 'draft';
        return isMarkdown(file) ? 'page' : isNotebook(config, file) ? 'opaque' : 'file';
    };
    const redirects = (0,util_data/* getRecordEntries */.O7)((0,util_data/* getField */.VI)(config.plugins.get('redirects'), 'redirect_maps'));
    yield {
        pages: layout.sources.map((one) => one.status !== 'excluded' && { ...one, kind: getKind(one) }),
        redirects: redirects.map(([source, value]) => {
            const url = (0,util_data/* toText */.fE)(value) ?? '';
            const { path, hash } = (0,resolve_url/* splitUrl */.iM)(url);
            const to = (0,resolve_url/* hasScheme */.EV)(url) ? url : getPageRoute(config, path) + hash;
            return { from: getPageRoute(config, (0,repo_tree/* joinPath */.uJ)(source)), to };
        }),
    };
    yield describePluginOutput(tree, config, layout.blogs);
    yield {
        contentDirectories: [{ directory: config.docs, extensions: ['.md'] }],
        hostRuleDirectories: [config.root, config.docs],
    };
}
const commonFiles = ['sitemap.xml', 'sitemap.xml.gz', '404.html'];
const pluginFiles = new Map([
    ['search', ['search/search_index.json', 'search.html']],
    [
        'rss',
        [
            'feed_rss_created.xml',
            'feed_rss_updated.xml',
            'feed_json_created.json',
            'feed_json_updated.json',
        ],
    ],
    ['llmstxt', ['llms.txt', 'llms-full.txt']],
    ['mkdocstrings', ['objects.inv']],
    ['print-site', ['print_page/']],
    ['coverage', ['coverage/']],
]);
/** Plugins that generate directories of pages. */
const pageGenerators = /gen-files|api-?autonav|autoapi|mkapi|multirepo|doxy|gallery|projects|^simple$|simple-hooks/;
const themeFiles = /^\/(?:assets\/(?:stylesheets|javascripts)\/|assets\/images\/(?:favicon\.png|social\/)|img\/favicon\.ico|(?:css|js)\/(?:base|theme|bootstrap))/;
/**
 * Returns the routes that the theme, plugins and hooks generate, as narrowly as the sources allow.
 */
function describePluginOutput(tree, config, blogs) {
    const { plugins, settings, root } = config;
    const overrides = (0,util_data/* getTextField */.mu)(settings.theme, 'custom_dir');
    const outputs = [...pluginFiles].flatMap(([name, files]) => (plugins.has(name) ? files : []));
    const listings = blogs.flatMap(({ directory }) => ['archive', 'category', 'author', 'page'].map((name) => (0,targets/* joinRoute */.u3)(directory, name)));
    const isVersioned = plugins.has('mike') || (0,util_data/* getField */.VI)(settings.extra, 'version', 'provider') === 'mike';
    const repository = /([^/]+?)(?:\.git)?\/?$/.exec((0,util_data/* toText */.fE)(settings.repo_url)?.slice(-200) ?? '')?.[1];
    const prefix = settings.site_url === undefined ? repository : undefined;
    return {
        staticDirectories: [overrides !== undefined && { directory: (0,repo_tree/* joinPath */.uJ)(root, overrides) }],
        generated: [
            ...commonFiles,
            ...outputs,
            ...blogs.map(({ directory }) => (0,targets/* joinRoute */.u3)(directory, '/')),
        ],
        unverified: [
            [themeFiles, { code: 'file-from-theme' }],
            ...listings.map((route) => [route, { code: 'blog-listing' }]),
            isVersioned && [/^\/(?:latest|stable|dev|main|v?\d[\w.]*)(?:\/|$)/, { code: 'mike-version' }],
            prefix !== undefined && [
                (0,route_table/* matchPrefixedRoutes */.Fg)((segment) => segment === prefix),
                { code: 'prefix-required', params: { prefix } },
            ],
            [matchScriptedRoutes(tree, config), { code: 'route-from-plugin' }],
        ],
    };
}
/**
 * Matches routes that a script names, or that a page-generating plugin may add in a missing
 * directory.
 */
function matchScriptedRoutes(tree, config) {
    const { plugins, settings, root, docs, nav } = config;
    const genFiles = (0,data_file/* toStringList */.lu)((0,util_data/* getField */.VI)(plugins.get('gen-files'), 'scripts'));
    const outputs = genFiles.map((script) => parseScriptOutput(tree.text((0,repo_tree/* joinPath */.uJ)(root, script)) ?? ''));
    const unparsedScripts = genFiles.filter((_script, index) => outputs[index] === undefined);
    const isParsed = (name) => name === 'gen-files' && genFiles.length > 0 && unparsedScripts.length === 0;
    const generatesPages = [...plugins.keys()].some((name) => pageGenerators.test(name) && !isParsed(name));
    const scripts = [...(0,data_file/* toStringList */.lu)(settings.hooks), ...unparsedScripts];
    const isScriptOutput = (route, { files, prefixes }) => files.map(getSourceKey).includes(route) ||
        prefixes.some((prefix) => `${route}/`.startsWith(`/${prefix}`));
    const getScriptPaths = (0,memoize/* once */.Oo)(() => {
        const code = scripts.map((script) => tree.text((0,repo_tree/* joinPath */.uJ)(root, script)) ?? '').join('\n');
        const paths = (0,util_text/* findCaptures */.Ji)(code, /["']([\w./-]{2,200})["'{]/g);
        return new Set(paths.map(getSourceKey));
    });
    const listed = new Set(nav.map(getSourceKey));
    const listedDirectories = nav
        .filter((entry) => entry.endsWith('/'))
        .map((entry) => (0,targets/* joinRoute */.u3)(entry));
    const isMissing = (directory) => !tree
        .listFilesUnder((0,repo_tree/* joinPath */.uJ)(docs, directory))
        .some((file) => !/\/(?:index|SUMMARY)\.md$/.test(file));
    return (route) => {
        const [, top = '', ...rest] = route.split('/');
        if (outputs.some((output) => output && isScriptOutput(route, output)))
            return true;
        if (route !== '/' && getScriptPaths().has(route))
            return true;
        if (getScriptPaths().has(`/${top}`) && (generatesPages || isMissing(top)))
            return true;
        if (!generatesPages)
            return false;
        const inListedDirectory = listedDirectories.some((directory) => `${route}/`.startsWith(directory) && isMissing(directory));
        const isConventionalOutput = /^(?:reference|api|autoapi)$/.test(top) || (plugins.has('multirepo') && rest.length > 0);
        return listed.has(route) || inListedDirectory || (isConventionalOutput && isMissing(top));
    };
}
function getSourceKey(path) {
    return (0,targets/* getRouteKey */.TE)((0,targets/* joinRoute */.u3)(path.replace(/\.md$/, '.html')));
}
/** Whether `path` is a directory link in the nav file of mkdocs-literate-nav. */
function isNavDirectoryLink({ plugins }, page, path) {
    const navFile = (0,util_data/* getTextField */.mu)(plugins.get('literate-nav'), 'nav_file') ?? 'SUMMARY.md';
    return plugins.has('literate-nav') && (0,repo_tree/* getBaseName */.J)(page.path) === navFile && path.endsWith('/');
}
/** Resolves `link` on `page` as a source file path, or else as a URL. */
function resolveOnPage(config, layout, table, page, link, builder) {
    const { path: rawPath, hash } = (0,resolve_url/* splitUrl */.iM)(link.url);
    const path = (0,resolve_url/* percentDecode */.YZ)(rawPath);
    const isNavLink = isNavDirectoryLink(config, page, path);
    const navDirectory = (0,repo_tree/* joinPath */.uJ)((0,repo_tree/* getParentPath */._6)(page.file), path);
    if (isNavLink && (0,repo_tree/* hasDirectory */._J)(table.tree, navDirectory))
        return { kind: 'local', path: navDirectory };
    // Zensical makes every relative URL start at the source file, also in raw HTML.
    const startsAtSource = path !== '' && (builder === 'zensical' || isNavLink);
    const from = startsAtSource ? (0,targets/* joinRoute */.u3)(page.localeRoute, page.path) : page.route;
    const resolveAsUrl = () => (0,follow_link/* followLink */.s)(table, { file: page.file, url: link.url }, from);
    if (path === '' || !((0,targets/* isMarkdownLink */.KO)(link) || startsAtSource))
        return resolveAsUrl();
    const isRooted = path.startsWith('/');
    const sourcePath = (0,repo_tree/* joinPath */.uJ)(isRooted ? '' : (0,repo_tree/* getParentPath */._6)(page.path), path);
    const source = layout.findSource(page.localeRoute, sourcePath) ??
        findSourceByPlugin(config, layout, page, path);
    if (isRooted && !usesDocsRelativeLinks(config)) {
        if (!isMarkdown(path))
            return resolveAsUrl();
        return (0,targets/* createMissingTarget */.Kt)({ code: 'mkdocs-absolute-link', params: { path } });
    }
    if (source?.status === 'excluded')
        return (0,targets/* createMissingTarget */.Kt)({ code: 'page-excluded', params: { file: source.file } });
    if (source)
        return table.resolveSource(source.file, hash) ?? resolveAsUrl();
    const file = (0,repo_tree/* joinPath */.uJ)(isRooted ? config.docs : (0,repo_tree/* getParentPath */._6)(page.file), path);
    if ((0,repo_tree/* isOutsideRoot */.CW)(sourcePath) && table.tree.hasFile(file)) {
        return (0,targets/* createMissingTarget */.Kt)({
            code: 'outside-docs-directory',
            params: { file, directory: config.docs },
        });
    }
    const resolveMissingSource = () => (0,missing_file/* resolveMissingFile */.zQ)(table.tree, { file: page.file, url: link.url }, file);
    const resolveGenerated = (route) => (0,repo_tree/* isOutsideRoot */.CW)(sourcePath)
        ? undefined
        : findGeneratedTarget(table, (0,targets/* joinRoute */.u3)(page.localeRoute, route), hash);
    if (isMarkdown(path))
        return resolveGenerated(getPageRoute(config, sourcePath)) ?? resolveMissingSource();
    const target = resolveAsUrl();
    const namesFile = target.kind === 'missing' && /\.(?!html$)[a-z]\w*$/i.test(path);
    if (!namesFile || !(0,repo_tree/* isWithin */.UO)(config.docs, file) || table.tree.hasFile(file))
        return target;
    return resolveGenerated(sourcePath) ?? resolveMissingSource();
}
function usesDocsRelativeLinks({ settings: { validation } }) {
    const setting = (0,util_data/* getField */.VI)(validation, 'links', 'absolute_links') ?? (0,util_data/* getField */.VI)(validation, 'absolute_links');
    return setting === 'relative_to_docs';
}
/**
 * Finds a source that only a plugin resolves: a translation by its file name, or any file by its
 * basename.
 */
function findSourceByPlugin(config, layout, page, path) {
    const { plugins } = config;
    if (plugins.has('i18n'))
        return layout.getPages((0,repo_tree/* joinPath */.uJ)((0,repo_tree/* getParentPath */._6)(page.file), path))[0];
    if (!['autolinks', 'ezlinks', 'roamlinks'].some((name) => plugins.has(name)))
        return undefined;
    const found = layout.findPathByName((0,repo_tree/* getBaseName */.J)(path));
    return found === undefined ? undefined : layout.findSource(page.localeRoute, found);
}
/**
 * Returns the Target of a file missing from the docs directory, if the theme or a plugin may
 * generate it.
 */
function findGeneratedTarget(table, route, hash) {
    const built = table.resolveRoute(route + hash);
    // Another page's route does not match: `a.md` does not resolve to `a/index.md`.
    if (built?.kind === 'local')
        return isMarkdown(built.path) ? undefined : built;
    const hostPath = table.toHostPath(route);
    const unverifiedTarget = table.findUnverifiedTarget(hostPath);
    const isTypo = () => (0,suggestions/* findTypo */.uy)((0,targets/* getRouteKey */.TE)(hostPath), table.paths.keys()) !== undefined;
    const isGenerated = unverifiedTarget?.kind === 'indeterminate' && unverifiedTarget.reason === 'generated';
    return isGenerated && !isTypo() ? unverifiedTarget : undefined;
}

;// CONCATENATED MODULE: ./src/resolve/generators/navigation/mkdocs.ts







/** `!include`, `...` and globs are the syntax of plugins. */
const pluginSyntax = /^(?:!|\.{3})|\*/;
function describeMkdocsNavigation(tree, config, getLayout) {
    // A parent named `mkdocs.yml` is a site of its own, which checks its links.
    const files = [
        config.file,
        ...config.parents.filter((file) => (0,repo_tree/* getBaseName */.J)(file) !== 'mkdocs.yml'),
    ];
    const readSettings = (0,memoize/* once */.Oo)(() => files
        .map((file) => (0,located_data/* readLocatedData */.NI)(tree, file))
        .map((data) => (data.get('project').isSet ? data.get('project') : data)));
    const findRedirectPlugin = (0,memoize/* once */.Oo)(() => readSettings()
        .flatMap((data) => [data.get('plugins'), ...data.get('plugins').getItems()])
        .map((plugin) => plugin.get('redirects'))
        .find(({ isSet }) => isSet));
    const home = {
        file: (0,repo_tree/* joinPath */.uJ)(config.docs, 'index.md'),
        path: 'index.md',
        route: '/',
        localeRoute: '/',
        status: 'published',
    };
    /** If the docs directory itself moved, only the route of a former page identifies its path. */
    const getSourcePath = ({ file, route }) => (0,targets/* getPathWithin */.l3)(config.docs, file) ?? `${(0,targets/* getRouteKey */.TE)(route).slice(1) || 'index'}.md`;
    return {
        listSources: () => [
            {
                setting: readSettings()
                    .map((data) => data.get('nav'))
                    .find(({ isSet }) => isSet),
                keyPaths: { page: /(?<!:key)$/ },
            },
            { setting: findRedirectPlugin()?.get('redirect_maps'), keyPaths: { redirect: /(?<!:key)$/ } },
        ],
        resolve(link, { table }) {
            if (pluginSyntax.test(link.url))
                return { kind: 'skipped', reason: 'other-scheme' };
            const path = (0,repo_tree/* joinPath */.uJ)(config.docs, link.url);
            const expandsDirectories = config.plugins.keys().some((name) => /nav|pages/.test(name));
            if (expandsDirectories && (0,repo_tree/* hasDirectory */._J)(tree, path))
                return { kind: 'local', path };
            const target = resolveOnPage(config, getLayout(), table, home, 
            // A source path is literal, also with `#` or `?` in its name.
            {
                ...link,
                form: 'inline',
                url: tree.hasFile(path) ? link.url.replace(/[#?%]/g, encodeURIComponent) : link.url,
            }, 'mkdocs');
            const mayLeaveSite = /^(?:\/|\.\.\/)(?!.*\.md$)/.test(link.url);
            const cause = {
                code: 'menu-link-external',
                params: { path: (0,resolve_url/* splitUrl */.iM)(link.url).path },
            };
            return mayLeaveSite ? (0,resolve_target/* markUnverifiedUnlessSuggested */._Y)(target, cause) : target;
        },
        getRedirect: ({ from, to }) => ({
            file: config.file,
            setting: findRedirectPlugin(),
            key: 'redirect_maps',
            value: { [getSourcePath(from)]: (0,repo_tree/* getRelativePath */.Aj)(config.docs, to.file) },
        }),
    };
}

// EXTERNAL MODULE: ./src/extract/dialects/fences.ts
var fences = __webpack_require__(16163);
// EXTERNAL MODULE: ./src/extract/dialects/legacy-markdown.ts
var legacy_markdown = __webpack_require__(17126);
// EXTERNAL MODULE: ./src/extract/dialects/template-tags.ts
var template_tags = __webpack_require__(23789);
// EXTERNAL MODULE: ./src/extract/outline.ts
var extract_outline = __webpack_require__(35607);
// EXTERNAL MODULE: ./src/resolve/routes/anchors.ts
var routes_anchors = __webpack_require__(58589);
// EXTERNAL MODULE: ./src/resolve/generators/common/page-syntax.ts
var page_syntax = __webpack_require__(44788);
;// CONCATENATED MODULE: ./src/resolve/generators/mkdocs/anchors.ts










/** The first five characters of an admonition (`!!!`, `???`) or a tab (`===`). */
const containerMarker = /^([ \t]*(?:> ?)*)(?=(?:!!!|\?\?\?\+?) ?[\w"]|===[+!]{0,2} +").{4}(.)/gm;
/**
 * Rewrites admonitions and tabs as list items with a four-column indent, which span the same lines.
 */
function convertContainersToListItems(text) {
    return text.replace(containerMarker, (_marker, indent, first) => `${indent}-   ${first === ' ' ? '.' : first}`);
}
const definition = /^( *\[[^[\]^]+\]: *)([^\s<]+)(?: +"[^"]*")?\s*$/;
/**
 * Finds definitions directly below a line of text. Python-Markdown accepts them; CommonMark parses
 * them as text.
 */
function findTightDefinitions(source) {
    const lines = source.includes(']:') ? (0,fences/* splitFencedLines */.tT)(source) : [];
    let inParagraph = false;
    return lines.flatMap(({ text, start, fence }) => {
        const [, label, url] = definition.exec(text) ?? [];
        if (label === undefined || url === undefined || fence !== undefined) {
            inParagraph = fence === undefined && /^ {0,3}[^\s#<[!?=]/.test(text);
            return [];
        }
        return inParagraph
            ? { ...(0,page_syntax/* createUrlRange */.NJ)(url, start + label.length), form: 'definition', role: 'link' }
            : [];
    });
}
/** Masks `[](){ #id }`, which defines an anchor and is not an empty link. */
function maskAnchorMarkers(text) {
    return text.replaceAll('[](){', '....{');
}
/** Python-Markdown, with the extensions of Material for MkDocs. */
const dialect = {
    id: 'mkdocs',
    mdx: false,
    preprocess(source) {
        const text = maskAnchorMarkers((0,legacy_markdown/* maskFalseUrls */.Kl)((0,template_tags/* maskRanges */.XI)(source, (0,template_tags/* findPlaceholders */.GY)(source))));
        return {
            text: (0,legacy_markdown/* preprocessLegacyMarkdown */.rD)(convertContainersToListItems(text)),
            links: findTightDefinitions(source),
        };
    },
};
/** Ids that Material and its extensions generate. */
const themeIds = /^__(?:comments$|codelineno-|span-|code_|figure-|table-)/;
const tabLabel = /^[ \t]*(?:===[+!]{0,2} +"(.*)"|\/{3,} *tab *\|(.*))/gm;
/** Python-Markdown needs no space after a heading's `#`. */
function addHeadingSpaces(text) {
    return text.replace(/^((?: {4})*#{1,6})(?=[^#\s])/gm, '$1 ');
}
/** Any braced text at the end of a heading, after a space, is an attribute list. */
const headingAttributes = /(?<= )\{[^{}]+\}$/;
function getHeadingText({ extensions, plugins }, { children }) {
    const last = children.at(-1);
    const nodes = extensions.has('attr_list') && last?.type === 'text'
        ? children.with(-1, { ...last, value: last.value.replace(headingAttributes, '') })
        : children;
    return (0,resolve_slugs/* getPlainText */.AY)(nodes, (rawText) => {
        let text = rawText;
        if (plugins.has('autorefs'))
            text = text.replace(/\]\[[^[\]]*\]/g, '');
        if (extensions.has('attr_list'))
            text = text.replace(/^\{[:\s]*(?:[#.]|[\w-]+=)[^{}]*\}/, '');
        if (extensions.has('pymdownx.emoji'))
            text = (0,resolve_slugs/* replaceEmojiNames */.nJ)(text);
        return extensions.has('smarty') ? (0,resolve_slugs/* convertDashes */.Kk)(text) : text;
    });
}
/** The ids that tabs take from their labels, alone or after the id of the heading above. */
function getTabSlugs(config, text) {
    const options = config.extensions.get('pymdownx.tabbed') ?? config.extensions.get('pymdownx.blocks.tab');
    const slugify = (0,util_data/* getField */.VI)(options, 'slugify') === undefined ? undefined : getSlugRule(options);
    if (!slugify)
        return [];
    const labels = Array.from(text.matchAll(tabLabel), (match) => match[1] ?? match[2] ?? '');
    return labels.map((label) => slugify((0,resolve_slugs/* replaceEmojiNames */.nJ)(label)));
}
function runsTemplates({ plugins, settings }) {
    return (settings.hooks !== undefined ||
        [...plugins.keys()].some((name) => /macros|jinja|extradata|hooks/.test(name)));
}
/** Returns the unverified reason if a plugin generates part of the page. */
function getPluginReason(config, { text, getProse }) {
    const prose = getProse();
    if (runsTemplates(config) && /^[ \t]*\{\{.*\}\}[ \t]*$/m.test(prose))
        return { code: 'page-is-template' };
    if (/^[ \t]*::: *mkdocs-\w/m.test(prose))
        return { code: 'content-from-cli-plugin' };
    if (config.plugins.has('markdown-exec') && text.includes(' exec='))
        return { code: 'content-from-code' };
    if (/<!-- material\/tags|^\[TAGS\]/m.test(prose))
        return { code: 'content-from-tags-plugin' };
    return undefined;
}
/**
 * Finds ids that a hook may generate from comments, as Material's does from `<!-- md:option name
 * -->`.
 */
function findHookIds(config, prose) {
    if (config.settings.hooks === undefined)
        return [];
    const comments = prose.matchAll(/^(#+ +)?<!-- *\w+:\w+ +(\S+) +-->/gm);
    return Array.from(comments, ([, heading, name = '']) => (heading ? name : `+${name}`));
}
function getPageAnchors(config, page) {
    const outline = page.outlineAs((0,page_text/* separateHeadings */.f0)(addHeadingSpaces(page.text)), dialect);
    const hasAttributes = config.extensions.has('attr_list');
    const raw = new Set((0,extract_outline/* findHtmlIds */.rG)(page.getProse()));
    const explicitIds = hasAttributes ? (0,page_text/* extractExplicitIds */.y4)(page.getProse()) : [...raw];
    const slugify = getSlugRule(config.extensions.get('toc'));
    const automatic = outline.headings.filter(({ html, source }) => !html && !(hasAttributes && (0,page_text/* parseAttributeId */.nX)(headingAttributes.exec(source)?.[0] ?? '')));
    const isTemplated = ({ source }) => source.includes('{{') && runsTemplates(config);
    const templated = automatic.filter(isTemplated);
    const objects = findApiObjects(page);
    const slugs = automatic
        .filter((heading) => !isTemplated(heading))
        .map((heading) => getHeadingText(config, heading))
        .map(slugify ?? ((text) => resolve_slugs/* slugRules */.NQ.pymdownx(text, '-', 'lower')));
    const tabs = getTabSlugs(config, page.text);
    const combinesTabs = (0,util_data/* getField */.VI)(config.extensions.get('pymdownx.tabbed'), 'combine_header_slug') === true;
    const ids = new Set([
        ...assignUniqueIds([...slugs, ...(combinesTabs ? [] : tabs)], 
        // Raw HTML is stashed while ids are assigned, so it reserves none.
        explicitIds.filter((id) => !raw.has(id))),
        ...explicitIds,
        ...outline.ids,
        ...(0,page_text/* extractFenceIds */.tL)(page.text),
        ...outline.footnotes.flatMap((label) => [`fn:${label}`, `fnref:${label}`]),
        ...findHookIds(config, page.getProse()),
        ...objects,
    ]);
    const isTab = (fragment) => {
        if (/^__tabbed_\d+_\d+$/.test(fragment))
            return page.getProse().search(tabLabel) >= 0;
        const id = fragment.replace(/_\d+$/, '');
        return (combinesTabs &&
            tabs.some((tab) => id === tab || (id.endsWith(`-${tab}`) && ids.has(id.slice(0, -tab.length - 1)))));
    };
    const unverifiedReason = slugify
        ? (page.unverifiedReason ?? getPluginReason(config, page))
        : { code: 'custom-slugs' };
    return {
        ids,
        accepts: (fragment) => themeIds.test(fragment) || isTab(fragment),
        getUnverifiedReason: (fragment) => unverifiedReason ??
            (objects.length > 0 && /[._:A-Z]|--/.test(fragment)
                ? { code: 'content-from-tool', params: { tool: 'mkdocstrings' } }
                : (0,routes_anchors/* getTemplatedHeadingReason */.XC)(templated, fragment)),
    };
}
/** Finds the objects that mkdocstrings documents on `page`: the names after `:::`. */
function findApiObjects(page) {
    return (0,util_text/* findCaptures */.Ji)(page.getProse(), /^[ \t]*(?:#+ *)?::: ?([\w.:/-]+)[ \t]*$/gm);
}
/** The functions that `pymdownx.slugs` had before `slugify`, by their `case`. */
const legacyFunctions = new Map([
    ['uslugify', 'lower'],
    ['uslugify_encoded', 'lower'],
    ['uslugify_cased', 'none'],
    ['uslugify_cased_encoded', 'none'],
    ['gfm', 'lower-ascii'],
    ['gfm_encoded', 'lower-ascii'],
]);
/**
 * Returns the slug function named in the `toc` or `pymdownx.tabbed` options; undefined if it is
 * unknown.
 */
function getSlugRule(options) {
    const separator = (0,util_data/* getTextField */.mu)(options, 'separator') ?? '-';
    const setting = (0,util_data/* getField */.VI)(options, 'slugify');
    const name = (0,util_data/* toText */.fE)((0,util_data/* getField */.VI)(setting, 'callable') ?? (0,util_data/* getField */.VI)(setting, 'object') ?? setting) ??
        'markdown.extensions.toc.slugify';
    if (/^markdown\.extensions\.toc\.slugify(?:_unicode)?$/.test(name))
        return (text) => resolve_slugs/* slugRules */.NQ.pythonMarkdown(text, separator, name.endsWith('_unicode'));
    const letterCase = name === 'pymdownx.slugs.slugify'
        ? ((0,util_data/* getTextField */.mu)(setting, 'kwds', 'case') ?? 'none')
        : legacyFunctions.get(name.replace('pymdownx.slugs.', ''));
    if (letterCase === undefined)
        return undefined;
    const form = /^NFK?[CD]$/.exec((0,util_data/* getTextField */.mu)(setting, 'kwds', 'normalize') ?? '')?.[0];
    return (text) => resolve_slugs/* slugRules */.NQ.pymdownx(text, separator, letterCase, form);
}
/** Makes each slug unique, and distinct from `reserved`, with a suffix starting at `_1`. */
function assignUniqueIds(slugs, reserved) {
    const usedIds = new Set(['', ...reserved]);
    const lastTried = new Map();
    return slugs.map((slug) => {
        let id = lastTried.get(slug) ?? slug;
        while (usedIds.has(id)) {
            const [suffix = '', number = '0'] = /_(\d{1,9})$/.exec(id) ?? [];
            id = `${id.slice(0, id.length - suffix.length)}_${Number(number) + 1}`;
        }
        usedIds.add(id);
        lastTried.set(slug, id);
        return id;
    });
}

;// CONCATENATED MODULE: ./src/resolve/generators/mkdocs/index.ts











const snippetLine = /^[ \t]*-+8<-+(?: +["']([^"'\n]+)["'])?[ \t]*$/gm;
/** mkdocs-include-markdown-plugin, Jinja by way of macros, and markdown-include. */
const includeMarker = /8<-|\{%-?\s*include|\{!/;
const includeTag = /\{%-?\s*include(?:-markdown)?\s+["']([^"'\n]{1,300})["']([^%]{0,1000})%\}|\{! ?([^\s!{}>]{1,300}) ?!\}/g;
/** Returns the candidate files for the snippet `path`. */
function getSnippetCandidates(config, path) {
    const bases = (0,data_file/* toStringList */.lu)((0,util_data/* getField */.VI)(config.extensions.get('pymdownx.snippets'), 'base_path'));
    const resolvedBases = bases.map((base) => base.startsWith('$docs_dir')
        ? (0,repo_tree/* joinPath */.uJ)(config.docs, base.slice('$docs_dir'.length))
        : (0,repo_tree/* joinPath */.uJ)(config.root, base.replace('$config_dir', '.')));
    // A base path is relative to the working directory: the config's directory or the repository
    // root.
    return [...resolvedBases, config.root, ...bases, ''].map((base) => (0,repo_tree/* joinPath */.uJ)(base, path));
}
/** Returns the candidate files for each entry of `auto_append`. */
function getAppendedSnippets(config) {
    const paths = (0,data_file/* toStringList */.lu)((0,util_data/* getField */.VI)(config.extensions.get('pymdownx.snippets'), 'auto_append'));
    return paths.map((path) => getSnippetCandidates(config, path));
}
function createSnippetInclusion(config, argument, start, end) {
    const [path = '', from = '', to] = argument.trim().split(':');
    const selectText = (text) => /^\d*$/.test(from)
        ? (0,includes/* sliceLines */.iq)(text, from, to)
        : (0,includes/* extractRegion */.Q2)(text, (line) => line.includes(`[start:${from}]`), (line) => line.includes(`[end:${from}]`));
    const isEnabled = config.extensions.has('pymdownx.snippets') &&
        !argument.includes('://') &&
        !argument.startsWith(';');
    const candidates = getSnippetCandidates(config, path);
    return {
        start,
        end,
        candidates,
        select: selectText,
        rawPath: isEnabled ? path : undefined,
        worksInCode: true,
    };
}
/** `--8<-- "file"`, and the paths between two bare markers. */
function findSnippets(config, text) {
    if (!text.includes('8<-'))
        return [];
    const found = [];
    let blockStart;
    for (const { 0: marker, 1: path, index } of text.matchAll(snippetLine)) {
        const end = index + marker.length;
        if (path !== undefined)
            found.push(createSnippetInclusion(config, path, index, end));
        else if (blockStart === undefined)
            blockStart = end;
        else {
            for (const line of text.slice(blockStart, index).matchAll(/^[ \t]*[^\s;].*/gm)) {
                const start = blockStart + line.index;
                found.push(createSnippetInclusion(config, line[0], start, start + line[0].length));
            }
            blockStart = undefined;
        }
    }
    return found;
}
function findIncludeTags(config, text, file) {
    const bases = [
        ...(0,data_file/* toStringList */.lu)((0,util_data/* getField */.VI)(config.plugins.get('macros'), 'include_dir')),
        ...(0,data_file/* toStringList */.lu)((0,util_data/* getField */.VI)(config.extensions.get('markdown_include.include'), 'base_path')),
        ...(0,data_file/* toStringList */.lu)((0,util_data/* getField */.VI)(config.extensions.get('mdx_include'), 'base_path')),
    ].map((base) => (0,repo_tree/* joinPath */.uJ)(config.root, base));
    const directories = [(0,repo_tree/* getParentPath */._6)(file), ...bases, config.docs, config.root];
    return (0,includes/* matchDirectives */.sb)(text, includeTag, ([tag, quoted, options = '', bare = '']) => {
        const from = /\bstart=(["'])(.+?)\1/.exec(options)?.[2];
        const to = /\bend=(["'])(.+?)\1/.exec(options)?.[2];
        return {
            candidates: directories.map((directory) => (0,repo_tree/* joinPath */.uJ)(directory, quoted ?? bare)),
            rawPath: isStrictInclude(config, tag) ? (quoted ?? bare) : undefined,
            select: (whole) => extractBetween(whole, from, to),
        };
    });
}
/**
 * Whether `tag` is handled by a plugin that searches only known directories. Jinja also searches
 * the theme.
 */
function isStrictInclude({ plugins, extensions }, tag) {
    if (tag.startsWith('{%'))
        return plugins.has('include-markdown') && !plugins.has('macros');
    return extensions.has('markdown_include.include') || extensions.has('mdx_include');
}
function extractBetween(text, from, to) {
    const parts = from !== undefined && text.includes(from) ? text.split(from).slice(1) : [text];
    return parts.map((part) => (to === undefined ? part : part.split(to, 1).join(''))).join('');
}
function createInclusionFinder(config) {
    return (text, file) => [...findSnippets(config, text), ...findIncludeTags(config, text, file)].sort(ranges/* compareByStart */.xJ);
}
const generator = (detection) => {
    const { tree } = detection;
    const configs = findConfigs(detection);
    const getSubsites = (config) => {
        const files = findIncludedConfigs(tree, config);
        return configs.filter(({ file }) => file !== config.file && files.includes(file));
    };
    const subsites = new Set(configs.flatMap(getSubsites));
    return configs
        .filter((config) => !subsites.has(config))
        .map((config) => {
        // A translation with a config of its own is built over a copy of the original.
        const originals = configs.filter(({ file }) => config.parents.includes(file));
        return describeSite(tree, config, [
            { directory: config.docs, mountPath: '' },
            ...getSubsites(config).map((part) => ({
                directory: part.docs,
                mountPath: getMonorepoAlias(part),
            })),
            ...originals
                .filter(({ root }) => (0,repo_tree/* getParentPath */._6)(root) === (0,repo_tree/* getParentPath */._6)(config.root) && root !== '')
                .map(({ docs }) => ({ directory: docs, mountPath: '', isFallback: true })),
        ]);
    });
};
/** Finds one config for each docs directory with pages: `zensical.toml`, `mkdocs.yml` or a variant. */
function findConfigs(detection) {
    const { tree, assumedRoot } = detection;
    const mainNames = ['mkdocs.yaml', 'mkdocs.yml'];
    if (detection.selectedName !== 'mkdocs')
        mainNames.push('zensical.toml');
    const getPriority = (file) => mainNames.indexOf((0,repo_tree/* getBaseName */.J)(file));
    const isMain = (file) => getPriority(file) >= 0;
    const configs = tree.files
        .filter((file) => isMain(file) || /^mkdocs(?!_theme).*\.ya?ml$/.test((0,repo_tree/* getBaseName */.J)(file)))
        .toSorted((one, other) => getPriority(other) - getPriority(one))
        .map((file) => readConfig(detection, file))
        .filter(({ file, settings }) => isMain(file) || settings.site_name !== undefined);
    if (configs.length === 0 && assumedRoot !== undefined) {
        const config = readConfig(detection, (0,repo_tree/* joinPath */.uJ)(assumedRoot, 'mkdocs.yml'));
        return [(0,repo_tree/* hasDirectory */._J)(tree, config.docs) ? config : { ...config, docs: assumedRoot }];
    }
    return configs
        .filter((config) => configs.find(({ docs }) => docs === config.docs) === config)
        .filter(({ docs }) => tree.listFilesUnder(docs).some(isMarkdown));
}
/** Returns the path under which the monorepo plugin mounts a site. */
function getMonorepoAlias({ settings }) {
    const name = (0,util_data/* toText */.fE)(settings.site_name) ?? '';
    return /^[\w./-]+$/.test(name)
        ? name
        : name
            .toLowerCase()
            .replace(/[^a-z\d]+/g, '-')
            .replace(/^-|-$/g, '');
}
function describeSite(tree, config, mounts) {
    const getSources = (0,memoize/* once */.Oo)(() => listSources(tree, config, mounts));
    const listPages = () => getSources().flatMap(({ file, isFallback, status }) => isMarkdown(file) && !isFallback && status !== 'excluded' ? file : []);
    const appended = getAppendedSnippets(config).flatMap((candidates) => candidates.find((file) => tree.hasFile(file)) ?? []);
    const getLayout = (0,memoize/* once */.Oo)(() => computeLayout(tree, config, getSources()));
    const getApiObjects = (0,memoize/* memoize */.Bj)((file, site) => findApiObjects(site.includes.expand(file)));
    const getHookIds = (0,memoize/* memoize */.Bj)((file, site) => findHookIds(config, site.includes.expand(file).getProse()));
    const siteUrl = (0,util_data/* toText */.fE)(config.settings.site_url);
    /**
     * Marks a fragment unverified if it names a member of an object that mkdocstrings documents on
     * the page.
     */
    function applyApiAnchors(target, site) {
        if (target.kind !== 'local' || !target.anchors || !isMarkdown(target.path))
            return target;
        const { fragment } = target;
        if (fragment === undefined)
            return target;
        const owner = getApiObjects(target.path, site).find((name) => fragment.startsWith(name) && /^(?:[.:(]|--)/.test(fragment.slice(name.length)));
        return owner === undefined
            ? target
            : (0,resolve_target/* combineTargets */.Oq)(target, (0,resolve_target/* createUnverifiedTarget */.dD)({ code: 'members-from-build', params: { owner } }));
    }
    return {
        root: config.root,
        generator: config.builders[0],
        origin: siteUrl,
        base: (0,data_file/* parseBasePath */.GH)(siteUrl),
        dialect: dialect,
        pages: listPages,
        hasPathRoutes: config.blogs.length === 0,
        routes: () => describeRoutes(tree, config, getLayout()),
        anchors: (file, site) => getPageAnchors(config, site.includes.expand(file)),
        navigation: describeMkdocsNavigation(tree, config, getLayout),
        includes: { find: createInclusionFinder(config), marker: includeMarker, appended },
        // A file that a symlink brings into the docs directory is listed under its real path too.
        containsFile: (file) => getLayout()
            .getPages(file)
            .some(({ status }) => status !== 'excluded'),
        ownsFile: (file) => mounts.some(({ directory }) => directory !== '' && (0,repo_tree/* isWithin */.UO)(directory, file)),
        followFromPage(link, file, site) {
            const resolveLink = (page) => config.builders.map((builder) => applyApiAnchors(resolveOnPage(config, getLayout(), site.table, page, link, builder), site));
            return (0,resolve_target/* combineTargets */.Oq)(...getLayout().getPages(file).flatMap(resolveLink));
        },
        resolveRoute(route, lookUp, site) {
            const target = lookUp(route);
            return target && applyApiAnchors(target, site);
        },
        definesReference: (file, label, site) => config.plugins.has('autorefs') || getHookIds(file, site).includes(label),
    };
}


/***/ })

};
;