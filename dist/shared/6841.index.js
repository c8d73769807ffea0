"use strict";
exports.id = 6841;
exports.ids = [6841];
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

/***/ 86841:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  generator: () => (/* binding */ generator)
});

// EXTERNAL MODULE: ./src/extract/dialect.ts
var dialect = __webpack_require__(77123);
// EXTERNAL MODULE: ./src/extract/page.ts + 2 modules
var extract_page = __webpack_require__(39227);
// EXTERNAL MODULE: ./src/repo/tree.ts
var repo_tree = __webpack_require__(52990);
// EXTERNAL MODULE: ./src/util/data.ts
var data = __webpack_require__(12122);
// EXTERNAL MODULE: ./src/util/memoize.ts
var memoize = __webpack_require__(28692);
// EXTERNAL MODULE: ./src/resolve/url.ts
var resolve_url = __webpack_require__(75761);
// EXTERNAL MODULE: ./src/resolve/generators/config/located-data.ts
var located_data = __webpack_require__(18813);
// EXTERNAL MODULE: ./src/extract/outline.ts
var extract_outline = __webpack_require__(35607);
// EXTERNAL MODULE: ./src/resolve/routes/anchors.ts
var routes_anchors = __webpack_require__(58589);
// EXTERNAL MODULE: ./src/resolve/routes/page-text.ts
var page_text = __webpack_require__(27806);
// EXTERNAL MODULE: ./src/resolve/slugs.ts
var slugs = __webpack_require__(44152);
// EXTERNAL MODULE: ./src/extract/dialects/front-matter-links.ts
var front_matter_links = __webpack_require__(54498);
// EXTERNAL MODULE: ./src/extract/dialects/legacy-markdown.ts
var legacy_markdown = __webpack_require__(17126);
// EXTERNAL MODULE: ./src/extract/dialects/template-tags.ts
var template_tags = __webpack_require__(23789);
// EXTERNAL MODULE: ./src/extract/ranges.ts
var ranges = __webpack_require__(61667);
// EXTERNAL MODULE: ./src/resolve/routes/targets.ts
var targets = __webpack_require__(16397);
// EXTERNAL MODULE: ./src/resolve/generators/common/page-syntax.ts
var page_syntax = __webpack_require__(44788);
// EXTERNAL MODULE: ./src/config/file-glob.ts
var file_glob = __webpack_require__(72141);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/resolve/generators/config/data-file.ts
var data_file = __webpack_require__(81943);
;// CONCATENATED MODULE: ./src/resolve/generators/jekyll/config.ts








const configNames = ['_config.yml', '_config.yaml', '_config.toml'];
const pagesPlugins = [
    'jekyll-relative-links',
    'jekyll-optional-front-matter',
    'jekyll-readme-index',
];
const cosmeticKey = /^(?:theme|remote_theme|title|name|description|logo|author|show_downloads|google_analytics|markdown)$/;
function listGems(tree, gemfile) {
    return (0,util_text/* findCaptures */.Ji)(tree.text(gemfile) ?? '', /^[ \t]*gem[ (]+["']([\w-]+)/gm);
}
/**
 * Whether the GitHub Pages build, which ignores the Gemfile, runs: through its action, or because
 * no workflow runs Jekyll.
 */
function isBuiltByPages(tree, source, { url }) {
    const workflows = tree.listFilesUnder('.github/workflows').map((file) => tree.text(file) ?? '');
    if (workflows.some((text) => text.includes('actions/jekyll-build-pages')))
        return true;
    const isOnPages = tree.hasFile((0,repo_tree/* joinPath */.uJ)(source, 'CNAME')) || /\.github\.io(?:\/|$)/.test((0,data/* toText */.fE)(url) ?? '');
    return isOnPages && !workflows.some((text) => /jekyll/i.test(text));
}
/** `theme: null` is how a site on GitHub Pages turns the default theme off. */
function hasTheme({ theme, remote_theme: remote }) {
    return Boolean(theme) || Boolean(remote);
}
function readConfig(detection, root) {
    const { tree } = detection;
    const file = configNames.map((name) => (0,repo_tree/* joinPath */.uJ)(root, name)).find((path) => tree.hasFile(path));
    const settings = (0,data_file/* toRecord */.Lv)(file === undefined ? {} : (0,data_file/* readDataFile */.lD)(detection, file));
    // A config in a subdirectory may be used from the repository root, with that subdirectory as
    // `source`.
    const configuredSource = (0,data/* toText */.fE)(settings.source) ?? '';
    const source = (0,repo_tree/* joinPath */.uJ)(configuredSource) === root ? root : (0,repo_tree/* joinPath */.uJ)(root, configuredSource);
    const gems = [root, '']
        .map((directory) => listGems(tree, (0,repo_tree/* joinPath */.uJ)(directory, 'Gemfile')))
        .find((list) => list.some((gem) => /jekyll|github-pages|just-the-docs/.test(gem))) ?? [];
    // Unless a Gemfile indicates another build, assume GitHub Pages and its plugins.
    const isPagesBuild = gems.includes('github-pages') ||
        gems.length === 0 ||
        settings.remote_theme !== undefined ||
        isBuiltByPages(tree, source, settings);
    const dataDirectory = (0,repo_tree/* joinPath */.uJ)(source, (0,data/* toText */.fE)(settings.data_dir) ?? '_data');
    return {
        root,
        source,
        settings,
        baseurl: (0,data/* toText */.fE)(settings.baseurl) ?? '',
        collections: new Map([
            ['posts', undefined],
            ...(0,data/* toTextList */.vA)(settings.collections).map((name) => [name, undefined]),
            ...(0,data/* getRecordEntries */.O7)(settings.collections),
        ]),
        plugins: new Set([
            ...(0,data_file/* toStringList */.lu)(settings.plugins),
            ...(0,data_file/* toStringList */.lu)(settings.gems),
            ...gems,
            ...(isPagesBuild ? pagesPlugins : []),
        ]),
        mayHaveMorePlugins: hasTheme(settings) || (gems.length === 0 && tree.hasFile((0,repo_tree/* joinPath */.uJ)(root, 'Gemfile'))),
        getData: (0,memoize/* memoize */.Bj)((name) => ['yml', 'yaml', 'json']
            .map((extension) => (0,data_file/* readDataFile */.lD)(detection, (0,repo_tree/* joinPath */.uJ)(dataDirectory, `${name}.${extension}`)))
            .find(Boolean)),
        isThemeOnly: gems.length === 0 &&
            !(0,repo_tree/* hasDirectory */._J)(tree, (0,repo_tree/* joinPath */.uJ)(source, '_posts')) &&
            Object.keys(settings).every((key) => cosmeticKey.test(key)),
    };
}
/** Whether `plugin` is loaded and not disabled by its options. */
function isEnabled({ plugins, settings }, plugin) {
    return (plugins.has(`jekyll-${plugin}`) &&
        (0,data/* getField */.VI)(settings, plugin.replaceAll('-', '_'), 'enabled') !== false);
}
const alwaysExcluded = [
    'Gemfile',
    'node_modules',
    'vendor/bundle/',
    'vendor/cache/',
    'vendor/gems/',
    'vendor/ruby/',
];
/** jekyll-optional-front-matter skips these files at the root. */
const projectFile = /^(?:readme|licen[cs]e|copying|code_of_conduct|contributing|issue_template|pull_request_template)$/i;
const mayHaveFrontMatter = /\.(?:html?|xml|json|txt|s[ac]ss|coffee|textile|liquid)$/;
function isMarkdown(path) {
    return /\.(?:md|markdown|mkdown|mkdn|mkd)$/i.test(path);
}
function readEntries(tree, config) {
    const isRead = createPathFilter(config);
    const getDefaults = createDefaultsResolver(config);
    const collectionsDirectory = (0,repo_tree/* joinPath */.uJ)((0,data/* toText */.fE)(config.settings.collections_dir) ?? '');
    return (0,targets/* listFiles */.CS)(tree, config.source).flatMap(({ file, path: inSource }) => {
        const shortened = (0,targets/* getPathWithin */.l3)(collectionsDirectory, inSource) ?? inSource;
        const collection = getCollection(config, shortened);
        const path = collection === undefined ? inSource : shortened;
        if (!isRead(inSource, collection))
            return [];
        const page = isMarkdown(path) || mayHaveFrontMatter.test(path) ? (0,extract_page/* getPage */.WE)(tree, file) : undefined;
        const hasFrontMatter = page?.matches(/^---[ \t]*\r?\n/) ?? false;
        const entry = { file, path, collection, hasFrontMatter };
        if (!hasFrontMatter && !needsNoFrontMatter(config, entry))
            return [entry];
        return [{ ...entry, frontMatter: { ...getDefaults(entry), ...page?.getFrontMatter() } }];
    });
}
function getCollection({ collections }, path) {
    if (/(?:^|\/)_(?:posts|drafts)\//.test(path))
        return 'posts';
    const name = /^_([^/]+)\//.exec(path)?.[1];
    return name !== undefined && collections.has(name) ? name : undefined;
}
function needsNoFrontMatter(config, { path, collection }) {
    if (collection === 'posts')
        return isMarkdown(path) || path.endsWith('.html');
    if (collection !== undefined || !isMarkdown(path))
        return false;
    if ((0,repo_tree/* isReadme */.ro)(path) && isEnabled(config, 'readme-index'))
        return true;
    const isEligible = !projectFile.test((0,targets/* stripExtension */.ur)(path)) || (0,data_file/* toStringList */.lu)(config.settings.include).includes(path);
    return isEligible && isEnabled(config, 'optional-front-matter');
}
/** Returns a predicate that matches each of `patterns` as a glob or a path prefix. */
function createPathMatcher(patterns) {
    const paths = patterns
        .map((pattern) => pattern.replace(/^\.?\//, ''))
        .filter((pattern) => pattern !== '');
    // Here `*` also matches across directories.
    const globs = paths
        .filter((path) => path.includes('*'))
        .map((path) => (0,file_glob/* compileFileGlob */._J)(path.includes('/') ? path : `**/${path}`));
    return (path) => paths.some((start) => path.startsWith(start)) || globs.some((matches) => matches(path));
}
function createPathFilter({ settings, }) {
    const included = (0,data_file/* toStringList */.lu)(settings.include);
    const isIncluded = createPathMatcher(['.htaccess', ...included]);
    const isExcluded = createPathMatcher([...alwaysExcluded, ...(0,data_file/* toStringList */.lu)(settings.exclude)].filter((pattern) => !included.includes(pattern)));
    return (path, collection) => {
        if (isIncluded(path))
            return true;
        const isHidden = (name) => /^[._#~]|~$/.test(name) &&
            !isIncluded(name) &&
            !(collection !== undefined && [`_${collection}`, '_drafts'].includes(name));
        return !isExcluded(path) && !path.split('/').some(isHidden);
    };
}
/**
 * Returns a function from an entry to its `defaults`. A scope with a longer path takes precedence,
 * then one with a type.
 */
function createDefaultsResolver({ settings }) {
    const sets = (0,data/* toList */.st)(settings.defaults)
        .map((set) => {
        const start = (0,repo_tree/* joinPath */.uJ)((0,data/* getTextField */.mu)(set, 'scope', 'path') ?? '');
        const matchesPath = start.includes('*')
            ? (0,file_glob/* compileFileGlob */._J)(`{${start},${start}/**}`)
            : (path) => path.startsWith(start);
        return {
            start,
            matchesPath,
            type: (0,data/* getTextField */.mu)(set, 'scope', 'type'),
            values: (0,data_file/* toRecord */.Lv)((0,data/* getField */.VI)(set, 'values')),
        };
    })
        .sort((one, other) => one.start.length - other.start.length ||
        Number(one.type !== undefined) - Number(other.type !== undefined));
    const directory = (0,data/* toText */.fE)(settings.collections_dir) ?? '';
    return ({ path, collection = 'pages' }) => sets
        .filter(({ matchesPath, type = collection }) => [collection, collection.slice(0, -1)].includes(type) &&
        (matchesPath(path) || matchesPath((0,repo_tree/* joinPath */.uJ)(directory, path))))
        .reduce((values, set) => ({ ...values, ...set.values }), {});
}

;// CONCATENATED MODULE: ./src/resolve/generators/jekyll/liquid.ts











/** The tags that Liquid runs. A comment or a highlighted block is one tag, its body included. */
function findLiquidTags(source) {
    const tags = [];
    let enclosing;
    for (const tag of (0,template_tags/* findTags */.vU)(blankRawBodies(source), /\{[{%]/g).map(parseTag)) {
        if (!enclosing) {
            tags.push(tag);
            if (tag.name === 'comment' || tag.name === 'highlight')
                enclosing = tag;
        }
        else if (tag.name === `end${enclosing.name}`) {
            enclosing.end = tag.end;
            enclosing.block = true;
            enclosing = undefined;
        }
    }
    return tags;
}
function parseTag(tag) {
    const inner = tag.inner.replace(/^-|-$/g, '').trim();
    const name = tag.opener === '{%' ? (/^[\w-]*/.exec(inner)?.[0] ?? '') : '';
    const closes = /^end(?!if|unless|case)/.test(name);
    return { ...tag, name, closes, argument: inner.slice(name.length).trim() };
}
function blankRawBodies(source) {
    let text = '';
    let inRaw = false;
    for (const match of source.matchAll(/\{%-?\s*(end)?raw\s*-?%\}/g)) {
        const closes = match[1] !== undefined;
        if (inRaw && !closes)
            continue;
        const before = source.slice(text.length, match.index);
        text += (inRaw ? (0,ranges/* blankText */.Y_)(before) : before) + match[0];
        inRaw = !closes;
    }
    return text + source.slice(text.length);
}
/** The variables that a page assigns. */
function findVariables(text) {
    const variables = new Map();
    for (const { name, argument } of findLiquidTags(text)) {
        // Minimal Mistakes and its forks set this in an include of the theme.
        if (name === 'include' && argument === 'base_path')
            variables.set(argument, 'site.baseurl');
        if (name !== 'assign' && name !== 'capture' && name !== 'for')
            continue;
        const [, variable = '', expression] = /^([\w-]*)(?:\s*=(.*))?/s.exec(argument) ?? [];
        variables.set(variable, variables.has(variable) ? undefined : expression);
    }
    return variables;
}
/**
 * Renders the Liquid in `text`, omitting the site's origin. Returns undefined if it uses anything
 * but strings, variables, config, data or front matter values, and URL-joining filters.
 */
function renderLiquid(text, scope) {
    let rendered = '';
    let offset = 0;
    for (const { opener, argument, start, end } of findLiquidTags(text)) {
        const value = opener === '{{' ? evaluateExpression(argument, scope) : undefined;
        if (value === undefined)
            return undefined;
        rendered += text.slice(offset, start) + value;
        offset = end;
    }
    rendered += text.slice(offset);
    return /\{[{%]/.test(rendered) ? undefined : rendered;
}
function renderUrl(url, scope) {
    const rendered = renderLiquid(url, scope);
    const startsAtSite = /^\{\{[\s-]*site\.(?:url|baseurl)\b/.test(url);
    // Hosts accept the double slash that results from a trailing slash in `baseurl` or `url`.
    return startsAtSite ? rendered?.replace(/^\/*/, '/') : rendered;
}
function evaluateExpression(expression, scope) {
    const [first = '', ...filters] = expression.split('|');
    let value = evaluateTerm(first.trim(), scope);
    for (const filter of filters) {
        if (value === undefined)
            break;
        const [name = '', ...rest] = filter.split(':');
        value = applyFilter(value, name.trim(), evaluateTerm(rest.join(':').trim(), scope), scope.config);
    }
    return value;
}
function applyFilter(value, filter, operand, { baseurl }) {
    if (filter === 'relative_url' || filter === 'absolute_url') {
        return (0,resolve_url/* hasScheme */.EV)(value) ? value : (0,targets/* joinRoute */.u3)(baseurl, '/') + value.replace(/^\//, '');
    }
    if (operand === undefined)
        return undefined;
    if (filter === 'prepend')
        return operand + value;
    return filter === 'append' ? value + operand : undefined;
}
function evaluateTerm(term, scope) {
    const { config, page, variables } = scope;
    const literal = /^(?:"([^"]*)"|'([^']*)')$/.exec(term);
    if (literal)
        return literal[1] ?? literal[2];
    if (term === 'site.url')
        return '';
    if (/^site\.(?:baseurl|github\.(?:base)?url)$/.test(term))
        return config.baseurl;
    if (term === 'page.url')
        return page.route;
    const [owner, ...keys] = term.split('.');
    if (owner === 'page')
        return (0,data/* getTextField */.mu)(page.frontMatter, ...keys);
    if (owner === 'site')
        return (0,data/* toText */.fE)(getSiteValue(config, keys));
    const assigned = variables.get(term);
    // Variables are resolved only one level deep, which prevents cycles.
    return assigned === undefined
        ? undefined
        : evaluateExpression(assigned, { ...scope, variables: new Map() });
}
function getSiteValue({ settings, getData }, keys) {
    const [first, file = '', ...inFile] = keys;
    return first === 'data' ? (0,data/* getField */.VI)(getData(file), ...inFile) : (0,data/* getField */.VI)(settings, ...keys);
}
function getTagLinks(source, tag) {
    if (tag.name !== 'link' && tag.name !== 'post_url')
        return [];
    // A variable in the argument is known only to the build.
    if (tag.argument === '' || tag.argument.includes('{{'))
        return [];
    const url = tag.argument.replace(/^(["'])(.*)\1$/, '$2');
    const start = tag.start + tag.opener.length + tag.inner.lastIndexOf(url);
    const link = {
        ...(0,page_syntax/* createUrlRange */.NJ)(url, start),
        form: 'template',
        role: 'link',
        tag: { name: tag.name },
    };
    return [(0,template_tags/* appendTrailingFragment */.rF)(source, tag, link)];
}
/**
 * Returns the ranges of `tag` to hide. An include's `content` parameter stays visible, since
 * callouts render it as Markdown.
 */
function getHiddenRanges(source, tag) {
    const { name, start, end } = tag;
    const includeTag = name === 'include' ? source.slice(start, end) : '';
    const [from, to] = /\scontent="([^"]*)"/d.exec(includeTag)?.indices?.[1] ?? [];
    if (from === undefined || to === undefined)
        return [tag];
    return [
        { start, end: start + from },
        { start: start + to, end, closes: true },
    ];
}
function findComments(text) {
    return (0,template_tags/* findTags */.vU)(text, /\{::comment\}/g).map(({ start, end }) => ({ start, end, block: true }));
}
/** Lines such as `{: .note }`, which end the block above them as a blank line would. */
function findAttributeLines(text) {
    return Array.from(text.matchAll(/^([ \t]*)(\{:[^{}\r\n]*\})[ \t]*$/gm), (match) => {
        const [, indent = '', list = ''] = match;
        const start = match.index + indent.length;
        return { start, end: start + list.length, block: true };
    });
}
/** Kramdown, after Liquid has run, as it does even inside code. */
const liquid_dialect = (0,front_matter_links/* addFrontMatterLinks */.l)({ rendersMarkdown: true }, {
    id: 'jekyll',
    mdx: false,
    preprocess(source) {
        const tags = findLiquidTags(source);
        const filled = (0,template_tags/* maskRanges */.XI)(source, tags.flatMap((tag) => getHiddenRanges(source, tag)));
        const rendered = (0,template_tags/* maskRanges */.XI)(filled, findComments(filled));
        const text = (0,template_tags/* maskRanges */.XI)(rendered, findAttributeLines(rendered));
        return {
            text: (0,legacy_markdown/* maskFalseUrls */.Kl)((0,legacy_markdown/* preprocessLegacyMarkdown */.rD)(text)),
            links: tags.flatMap((tag) => getTagLinks(source, tag)),
        };
    },
});
function getIncludesDirectory({ source, settings }) {
    return (0,repo_tree/* joinPath */.uJ)(source, (0,data/* toText */.fE)(settings.includes_dir) ?? '_includes');
}
function createInclusionFinder(tree, config) {
    return (text, file) => findLiquidTags(text).flatMap(({ name, argument, start, end }) => {
        if (!/^include(?:_relative|_cached)?$/.test(name))
            return [];
        const path = argument.split(/\s/, 1).join('');
        const included = (0,repo_tree/* joinPath */.uJ)(name === 'include_relative' ? (0,repo_tree/* getParentPath */._6)(file) : getIncludesDirectory(config), path);
        const stem = (0,targets/* stripExtension */.ur)((0,repo_tree/* getBaseName */.J)(path));
        const isPlain = !isMarkdown(path) && ((0,routes_anchors/* isDecorativeShortcode */.Ob)(stem) || stem === 'base_path');
        // An inline include has no headings, so a missing one does not affect anchors.
        const isMissingInlineInclude = !(0,template_tags/* isAloneOnLine */.fm)(text, start, end) && !tree.text(included);
        // A theme may provide the included file.
        const mustExist = name === 'include_relative' || !hasTheme(config.settings);
        return {
            start,
            end,
            candidates: [included],
            rawPath: mustExist ? path : undefined,
            worksInCode: true,
            isPlain: isPlain || isMissingInlineInclude,
        };
    });
}

;// CONCATENATED MODULE: ./src/resolve/generators/jekyll/anchors.ts









/** Conventional names of theme layouts that only wrap the page content. */
const plainLayout = /^(?:default|base|page|post|home|single|minimal|none|)$/;
const getLayoutName = ({ frontMatter }) => (0,data/* toText */.fE)(frontMatter?.layout) ?? '';
/** Static analysis of a site's own layouts. */
class Layouts {
    tree;
    config;
    includes;
    pagesByLayout;
    constructor(tree, config, includes, pages) {
        this.tree = tree;
        this.config = config;
        this.includes = includes;
        this.pagesByLayout = Map.groupBy(pages, getLayoutName);
    }
    /** Returns the literal ids in the page's layout and its parent layouts. */
    getLayoutIds(page) {
        return this.collectLayoutIds(getLayoutName(page));
    }
    /**
     * Whether the page is the only user of a layout, such as a glossary's, that may generate ids from
     * data.
     */
    mayGenerateIds(page) {
        const name = getLayoutName(page);
        if (this.pagesByLayout.get(name)?.length !== 1)
            return false;
        const { text } = this.includes.expand(this.getLayoutFile(name));
        return text === '' ? !plainLayout.test(name) : hasLiquidIds(text);
    }
    collectLayoutIds = (0,memoize/* memoize */.Bj)((innermost) => {
        const files = new Set();
        for (let file = this.getLayoutFile(innermost); !files.has(file) && this.tree.hasFile(file);) {
            files.add(file);
            file = this.getLayoutFile((0,data/* toText */.fE)((0,extract_page/* getPage */.WE)(this.tree, file).getFrontMatter().layout) ?? '');
        }
        return new Set([...files].flatMap((file) => (0,extract_outline/* findHtmlIds */.rG)(this.includes.expand(file).text)));
    });
    getLayoutFile(name) {
        const { source, settings } = this.config;
        return (0,repo_tree/* joinPath */.uJ)(source, (0,data/* toText */.fE)(settings.layouts_dir) ?? '_layouts', `${name}.html`);
    }
}
function hasLiquidIds(text) {
    return /(?:\s(?:id|name)=["']|\{:? ?#)[\w-]{0,50}\{[{%]/.test(text);
}
/** Tags that generate no headings. */
const plainTag = /^(?:end.*|if|elsif|else|unless|case|when|for|break|continue|cycle|assign|capture|increment|decrement|raw|comment|highlight|link|post_url|include.*|gist|avatar|seo|octicon|youtube|twitter|)$/;
function slugifyHeading({ settings }, { source, children }) {
    if (/^kramdown$/i.test((0,data/* getTextField */.mu)(settings.kramdown, 'input') ?? ''))
        return slugs/* slugRules */.NQ.kramdown(source) || 'section';
    const isKramdown = /^kramdown$/i.test((0,data/* toText */.fE)(settings.markdown) ?? 'kramdown');
    // An attribute list is removed from the text only directly after a span.
    return slugs/* slugRules */.NQ.kramdownGfm((0,slugs/* getPlainText */.AY)(children, (words) => (isKramdown ? (0,slugs/* convertDashes */.Kk)(words) : words).replace(/^\{:[^{}]*\}/, '')));
}
/** An id at the heading's end, or in an attribute list on a line next to it. */
function getExplicitId({ source, line }, lines) {
    const below = /^(?:=+|-+)\s*$/.test(lines[line] ?? '') ? line + 1 : line;
    const listed = [lines[line - 2], lines[below]]
        .map((text = '') => text.trim())
        .filter((text) => text.startsWith('{:'))
        .map(page_text/* parseAttributeId */.nX);
    return [...listed, /\s\{#([\p{L}_][\p{L}\p{M}\p{N}_:.-]*)\}$/u.exec(source)?.[1]].find(Boolean);
}
/** Renders headings whose Liquid can be evaluated statically, such as `# {{ page.title }}`. */
function renderHeadings(text, scope) {
    return text.replace(/^#{1,6} .*\{\{.*/gm, (heading) => renderLiquid(heading, scope) ?? heading);
}
/** Returns the unverified reason if the page's Liquid may generate ids. */
function getLiquidReason({ text, getProse }) {
    if (hasLiquidIds(getProse()))
        return { code: 'ids-from-tool', params: { tool: 'Liquid' } };
    const tags = findLiquidTags(text);
    const names = new Set(tags.map(({ name }) => name));
    const writesText = ({ name, argument }) => name === ''
        ? /^(?!include\.)[\w.]*\b(?:content|output)\b/.test(argument)
        : !plainTag.test(name) && !names.has(`end${name}`);
    return tags.some(writesText)
        ? { code: 'content-from-tool', params: { tool: 'Liquid' } }
        : undefined;
}
function getPageAnchors(config, page, source, layouts) {
    const scope = { config, page, variables: findVariables(source.text) };
    const text = (0,page_text/* separateHeadings */.f0)(renderHeadings(source.text, scope));
    const outline = (0,extract_outline/* parseOutline */._3)(text, liquid_dialect);
    const lines = text.split(/\r\n?|\n/);
    const markdownHeadings = outline.headings.filter(({ html }) => !html);
    const automatic = markdownHeadings.filter((heading) => getExplicitId(heading, lines) === undefined);
    const isTemplated = (heading) => /\{[{%]/.test(heading.source);
    const headings = automatic.filter((heading) => !isTemplated(heading));
    const prefix = (0,data/* getTextField */.mu)(config.settings.kramdown, 'auto_id_prefix') ?? '';
    const ids = new Set([
        ...(0,slugs/* numberDuplicates */.iF)(headings.map((heading) => prefix + slugifyHeading(config, heading))).filter(Boolean),
        ...markdownHeadings.flatMap((heading) => getExplicitId(heading, lines) ?? []),
        ...outline.ids,
        ...(0,extract_outline/* findHtmlIds */.rG)(source.getProse()),
        ...(source.getProse().match(/\{:[^{}\n]{2,300}\}/g) ?? []).flatMap((list) => (0,page_text/* parseAttributeId */.nX)(list) ?? []),
        ...outline.footnotes.flatMap((label) => [`fn:${label}`, `fnref:${label}`]),
    ]);
    const hasToc = /\{: ?toc\b/.test(source.getProse());
    const isTocId = (fragment) => hasToc && (fragment === 'markdown-toc' || ids.has(fragment.replace(/^markdown-toc-/, '')));
    const isLayoutGenerated = source.text.trim() === '' || layouts.mayGenerateIds(page);
    const hasUnreadLayout = () => page.hasFrontMatter && layouts.getLayoutIds(page).size === 0;
    const unverifiedReason = source.unverifiedReason ??
        (isLayoutGenerated ? { code: 'content-from-layout' } : getLiquidReason(source));
    return {
        ids,
        accepts: (fragment) => isTocId(fragment) || layouts.getLayoutIds(page).has(fragment),
        getUnverifiedReason: (fragment) => unverifiedReason ??
            (0,routes_anchors/* getTemplatedHeadingReason */.XC)(automatic.filter(isTemplated), fragment) ??
            (hasUnreadLayout()
                ? (0,routes_anchors/* getThemeIdReason */.p6)(fragment, slugs/* slugRules */.NQ.kramdownGfm((0,data/* toText */.fE)(page.frontMatter?.title) ?? ''))
                : undefined),
    };
}

// EXTERNAL MODULE: ./src/util/similarity.ts
var similarity = __webpack_require__(53701);
// EXTERNAL MODULE: ./src/resolve/missing-file.ts
var missing_file = __webpack_require__(97095);
// EXTERNAL MODULE: ./src/resolve/routes/follow-link.ts
var follow_link = __webpack_require__(35115);
// EXTERNAL MODULE: ./src/resolve/target.ts
var target = __webpack_require__(87219);
;// CONCATENATED MODULE: ./src/resolve/generators/jekyll/links.ts












/** Resolves a site's links in the context of the page that renders them. */
class JekyllLinks {
    config;
    entries;
    site;
    getVariables = (0,memoize/* memoize */.Bj)((file) => findVariables((0,extract_page/* getPage */.WE)(this.site.tree, file).text));
    getPostsByName = (0,memoize/* once */.Oo)(() => {
        const posts = [...this.entries.values()].filter(({ collection, frontMatter }) => collection === 'posts' && frontMatter);
        return Map.groupBy(posts, ({ path }) => (0,targets/* stripExtension */.ur)((0,repo_tree/* getBaseName */.J)(path)));
    });
    constructor(config, entries, site) {
        this.config = config;
        this.entries = entries;
        this.site = site;
    }
    resolve(link, from) {
        const { path, hash } = (0,resolve_url/* splitUrl */.iM)(link.url);
        if (link.form === 'template') {
            return link.tag?.name === 'post_url'
                ? this.resolvePost(path, hash)
                : this.resolveLinkTag(link);
        }
        const templated = (0,target/* detectTemplatedTarget */.Fs)(link.url);
        if (templated)
            return this.resolveLiquid(link, from) ?? templated;
        if (path === '')
            return (0,targets/* createPageTarget */.tF)(from.file, hash, () => this.site.getAnchors(from.file));
        return this.resolveThemedImage(link, from) ?? this.resolvePlain(link, from);
    }
    /**
     * The Chirpy theme prefixes each image with the CDN or base path, then the page's media
     * directory.
     */
    resolveThemedImage({ url, role }, from) {
        const { settings, baseurl } = this.config;
        const theme = (0,data/* toText */.fE)(settings.remote_theme ?? settings.theme) ?? '';
        if (role !== 'image' || !theme.includes('chirpy'))
            return undefined;
        const cdn = (0,data/* toText */.fE)(settings.cdn ?? settings.img_cdn) ?? '';
        const directory = (0,data/* toText */.fE)(from.frontMatter?.media_subpath ?? from.frontMatter?.img_path) ?? '';
        const imageUrl = `${cdn}/${directory}/${url}`.replace(/(?<!:)\/{2,}/g, '/');
        const target = (0,targets/* toWebTarget */.NR)(imageUrl) ??
            (0,follow_link/* followLink */.s)(this.site.table, { file: from.file, url: (0,targets/* joinRoute */.u3)(baseurl, imageUrl) }, from.route);
        return target.kind === 'missing' ? (0,targets/* createMissingTarget */.Kt)(target.cause) : target;
    }
    resolvePlain(link, from) {
        const { table } = this.site;
        const { path: rawPath, hash } = (0,resolve_url/* splitUrl */.iM)(link.url);
        const path = (0,repo_tree/* joinPath */.uJ)(rawPath.startsWith('/') ? '' : (0,repo_tree/* getParentPath */._6)(from.path), (0,resolve_url/* percentDecode */.YZ)(rawPath));
        const entry = this.entries.get(path);
        const isRewritten = (0,targets/* isMarkdownLink */.KO)(link) && this.isLinkRewritingEnabled(from);
        if (isRewritten && entry?.hasPage)
            return this.getEntryTarget(entry, hash);
        const target = (0,follow_link/* followLink */.s)(table, { file: from.file, url: link.url }, from.route);
        if (target.kind === 'local' || (target.kind !== 'missing' && !isMarkdown(path)))
            return target;
        const file = (0,repo_tree/* joinPath */.uJ)(this.config.source, path);
        if (entry?.frontMatter && target.kind === 'missing') {
            return {
                ...target,
                cause: { code: 'jekyll-link-not-rewritten', params: { file, route: entry.route } },
            };
        }
        if (!entry && table.tree.hasFile(file))
            return (0,targets/* createMissingTarget */.Kt)({ code: 'not-published', params: { file, generator: 'Jekyll' } });
        return !entry && isRewritten && isMarkdown(path)
            ? (0,missing_file/* resolveMissingFile */.zQ)(table.tree, { file: from.file, url: link.url }, file)
            : target;
    }
    /** jekyll-relative-links skips posts and collections unless its `collections` option is set. */
    isLinkRewritingEnabled({ collection }) {
        const inCollections = (0,data/* getField */.VI)(this.config.settings.relative_links, 'collections') === true;
        return isEnabled(this.config, 'relative-links') && (collection === undefined || inCollections);
    }
    resolveLiquid(link, from) {
        const variables = this.getVariables(link.file);
        const url = renderUrl(link.url, { config: this.config, page: from, variables });
        if (url === undefined)
            return undefined;
        if ((0,targets/* isNonSiteUrl */.o7)(url))
            return (0,targets/* toWebTarget */.NR)(url);
        const { table } = this.site;
        const target = (0,follow_link/* followLink */.s)(table, { file: from.file, url }, from.route);
        if (target.kind !== 'missing' || target.suggestion === undefined)
            return target;
        // The suggestion keeps the Liquid around the path.
        const [brokenRoute, suggestedRoute] = [url, target.suggestion].map((one) => table.toRoute((0,resolve_url/* splitUrl */.iM)(one).path)?.slice(1));
        const isReplaceable = brokenRoute && suggestedRoute !== undefined && link.url.includes(brokenRoute);
        return {
            ...target,
            suggestion: isReplaceable ? link.url.replace(brokenRoute, () => suggestedRoute) : undefined,
        };
    }
    resolveLinkTag(link) {
        const { path: rawPath, hash } = (0,resolve_url/* splitUrl */.iM)(link.url);
        const path = (0,repo_tree/* joinPath */.uJ)(rawPath);
        const entry = this.entries.get(path);
        if (entry)
            return this.getEntryTarget(entry, hash);
        const { tree } = this.site;
        const file = (0,repo_tree/* joinPath */.uJ)(this.config.source, path);
        if (tree.hasFile(file))
            return (0,targets/* createMissingTarget */.Kt)({ code: 'jekyll-link-tag', params: { file } });
        const missing = (0,missing_file/* resolveMissingFile */.zQ)(tree, link, file);
        if (missing.kind !== 'missing')
            return missing;
        const unverifiedTarget = path.startsWith('assets/')
            ? this.site.table.findUnverifiedTarget(this.site.table.toHostPath(path))
            : undefined;
        const suggested = (0,similarity/* findClosestMatch */.Y)(path, this.entries.keys(), 3);
        return unverifiedTarget ?? { ...missing, suggestion: suggested && suggested + hash };
    }
    resolvePost(rawPath, hash) {
        const name = (0,repo_tree/* getBaseName */.J)(rawPath);
        const [post] = this.getPostsByName().get(name) ?? [];
        if (post)
            return this.getEntryTarget(post, hash);
        const suggested = (0,similarity/* findClosestMatch */.Y)(name, this.getPostsByName().keys());
        const suggestion = suggested && rawPath.slice(0, rawPath.length - name.length) + suggested + hash;
        return (0,targets/* createMissingTarget */.Kt)({ code: 'jekyll-post-missing', params: { name } }, suggestion);
    }
    getEntryTarget({ file, route }, hash) {
        const { table } = this.site;
        return (table.resolveSource(file, hash) ??
            table.find(table.toHostPath(route), hash) ??
            (0,target/* createUnverifiedTarget */.dD)({ code: 'jekyll-collection-output', params: { file } }));
    }
}

// EXTERNAL MODULE: ./src/resolve/routes/route-table.ts + 1 modules
var route_table = __webpack_require__(81981);
// EXTERNAL MODULE: ./src/resolve/generators/common/dates.ts
var dates = __webpack_require__(21388);
;// CONCATENATED MODULE: ./src/resolve/generators/jekyll/routes.ts









const styles = new Map([
    ['none', '/:categories/:title:output_ext'],
    ['date', '/:categories/:year/:month/:day/:title:output_ext'],
    ['ordinal', '/:categories/:year/:y_day/:title:output_ext'],
    ['pretty', '/:categories/:year/:month/:day/:title/'],
]);
const datedName = /^(\d{4}-\d\d?-\d\d?)-(.+)/;
/** The routes of a file: one, or two for a post whose day depends on the build's time zone. */
function getRoutes(config, entry) {
    const { path, collection, frontMatter } = entry;
    if (collection !== undefined)
        return frontMatter
            ? getDocumentRoutes(config, entry, collection, frontMatter)
            : [getStaticFileRoute(config, path, collection)];
    if (!frontMatter)
        return [(0,targets/* joinRoute */.u3)(path)];
    const [basename, extension] = [(0,targets/* stripExtension */.ur)((0,repo_tree/* getBaseName */.J)(path)), getOutputExtension(path)];
    const defaultTemplate = extension !== '.html'
        ? '/:path/:basename:output_ext'
        : basename === 'index'
            ? '/:path/'
            : `/:path/:basename${getPermalinkSuffix(config)}`;
    return [
        expandPermalink((0,data/* toText */.fE)(frontMatter.permalink) ?? defaultTemplate, {
            path: (0,repo_tree/* getParentPath */._6)(path),
            basename,
            output_ext: extension,
        }),
    ];
}
function getOutputExtension(path) {
    if (isMarkdown(path))
        return '.html';
    return path
        .slice((0,targets/* stripExtension */.ur)(path).length)
        .replace(/^\.s[ac]ss$/, '.css')
        .replace('.coffee', '.js');
}
function getPostTemplate({ settings }) {
    const style = (0,data/* toText */.fE)(settings.permalink) ?? 'date';
    return styles.get(style) ?? style;
}
/** Pages and collections use the same permalink suffix as posts. */
function getPermalinkSuffix(config) {
    return /(?:\/|:output_ext)$/.exec(getPostTemplate(config))?.[0] ?? '';
}
function getCollectionTemplate(config, collection) {
    const own = (0,data/* getTextField */.mu)(config.collections.get(collection), 'permalink');
    if (own !== undefined)
        return styles.get(own) ?? own;
    return collection === 'posts'
        ? getPostTemplate(config)
        : `/:collection/:path${getPermalinkSuffix(config)}`;
}
function getStaticFileRoute(config, path, collection) {
    const stem = (0,targets/* stripExtension */.ur)(path.slice(path.indexOf('/') + 1));
    const values = { collection, path: stem, name: (0,repo_tree/* getBaseName */.J)(stem), title: '', output_ext: '' };
    return (expandPermalink(getCollectionTemplate(config, collection), values).replace(/\/$/, '') +
        path.slice((0,targets/* stripExtension */.ur)(path).length));
}
function slugify(text, disallowed = /[^\p{M}\p{L}\p{Nd}]+/gu) {
    return text.replace(disallowed, '-').replace(/^-|-$/g, '');
}
/** Tags and categories are a list, or words in one string. */
function parseTerms(value) {
    return typeof value === 'string' ? value.split(/\s+/) : (0,data_file/* toStringList */.lu)(value);
}
function getDocumentRoutes(config, { path }, collection, frontMatter) {
    const stem = (0,targets/* stripExtension */.ur)((0,repo_tree/* getBaseName */.J)(path));
    const [, fileDate, undated = stem] = datedName.exec(stem) ?? [];
    const slug = (0,data/* toText */.fE)(frontMatter.slug) ?? undated;
    const [parentPath = ''] = path.split(/(?:^|\/)_(?:posts|drafts)\//);
    const directories = collection === 'posts' ? parentPath.split('/') : [];
    const names = [
        ...directories,
        ...(0,data_file/* toStringList */.lu)(frontMatter.category),
        ...parseTerms(frontMatter.categories),
    ];
    const categories = [...new Set(names.map((name) => name.toLowerCase()))];
    const values = {
        collection,
        path: (0,targets/* stripExtension */.ur)(path.replace(`_${collection}/`, '')),
        name: slugify(stem).toLowerCase(),
        title: slugify(slug, /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu),
        slug: slugify(slug).toLowerCase(),
        categories: categories.join('/'),
        slugified_categories: categories.map((name) => slugify(name)).join('/'),
        output_ext: getOutputExtension(path),
    };
    const template = (0,data/* toText */.fE)(frontMatter.permalink) ?? getCollectionTemplate(config, collection);
    const getRouteForDay = (day) => expandPermalink(template, { ...values, ...(day && getDatePlaceholders(day)) });
    const zoned = getDayInTimeZone(frontMatter.date, (0,data/* toText */.fE)(config.settings.timezone));
    const literalDateRoute = getRouteForDay((0,dates/* parseCalendarDate */.g6)(frontMatter.date) ?? (0,dates/* parseCalendarDate */.g6)(fileDate));
    return zoned ? [getRouteForDay(zoned), literalDateRoute] : [literalDateRoute];
}
/**
 * Jekyll converts a time with an offset to the site's time zone, which defaults to UTC on a build
 * server.
 */
function getDayInTimeZone(date, timeZone = 'UTC') {
    if (typeof date !== 'string' || !/\d:\d\d[\d:.]* ?(?:Z|[+-]\d[\d:]*)$/.test(date))
        return undefined;
    try {
        return (0,dates/* parseCalendarDate */.g6)(new Intl.DateTimeFormat('sv', { timeZone }).format(new Date(date)));
    }
    catch {
        // For a malformed date or time zone, the caller uses the literal date.
        return undefined;
    }
}
function getDatePlaceholders(date) {
    const { year, month, day, monthName, weekday, yearDay } = (0,dates/* getDateParts */.hv)(date);
    return {
        year,
        month,
        day,
        short_year: year.slice(2),
        i_month: (0,dates/* stripLeadingZeros */.Ul)(month),
        i_day: (0,dates/* stripLeadingZeros */.Ul)(day),
        short_month: monthName.slice(0, 3),
        long_month: monthName,
        short_day: weekday.slice(0, 3),
        long_day: weekday,
        y_day: yearDay.padStart(3, '0'),
    };
}
function expandPermalink(template, values) {
    const known = new Map(Object.entries(values));
    const path = template.replace(/:([a-z]+(?:_[a-z]+)*)/g, (token, name) => known.get(name) ?? token);
    return (0,targets/* joinRoute */.u3)((0,resolve_url/* percentDecode */.YZ)(path));
}
/** Every file that Jekyll reads, with its routes. */
function readRoutedEntries(tree, config) {
    const all = readEntries(tree, config);
    const indexed = new Set(all
        .filter(({ path }) => /^index\./.test((0,repo_tree/* getBaseName */.J)(path)))
        .map(({ path }) => (0,repo_tree/* getParentPath */._6)(path)));
    return all.map((entry) => {
        const { path, collection, frontMatter } = entry;
        const routes = getRoutes(config, entry);
        const isIndex = /^readme\.md$/i.test((0,repo_tree/* getBaseName */.J)(path)) &&
            collection === undefined &&
            !indexed.has((0,repo_tree/* getParentPath */._6)(path));
        if (isIndex && !frontMatter?.permalink && isEnabled(config, 'readme-index'))
            routes.unshift((0,targets/* joinRoute */.u3)((0,repo_tree/* getParentPath */._6)(path), '/'));
        const hasPage = collection === undefined ||
            collection === 'posts' ||
            (0,data/* getField */.VI)(config.collections.get(collection), 'output') === true;
        return { ...entry, route: routes[0], routes, hasPage };
    });
}
function* describeEntry(entry) {
    const { file, path, collection, frontMatter, hasPage, hasFrontMatter } = entry;
    if (!hasPage || (collection === 'posts' && !frontMatter))
        return;
    const kind = frontMatter && isDraft(entry) ? 'draft' : frontMatter && isMarkdown(path) ? 'page' : 'file';
    const [to = ''] = (0,data_file/* toStringList */.lu)(frontMatter?.redirect_to);
    for (const route of new Set(entry.routes)) {
        if (kind === 'draft' || frontMatter?.redirect_to === undefined)
            yield { pages: [{ route, file, kind }] };
        else if ((0,targets/* isNonSiteUrl */.o7)(to))
            yield { generated: [route] };
        else
            yield { redirects: [{ from: route, to: (0,targets/* resolvePath */.o1)(route, to) }] };
    }
    if (!frontMatter)
        return;
    yield {
        // Markdown that needs no front matter to be a page is also copied as it is.
        pages: [!hasFrontMatter && collection === undefined && { route: (0,targets/* joinRoute */.u3)(path), file }],
        redirects: (0,data_file/* toStringList */.lu)(frontMatter.redirect_from).map((from) => ({
            from: (0,targets/* joinRoute */.u3)(from),
            to: entry.route,
        })),
    };
}
function isDraft({ path, collection, frontMatter }) {
    if (frontMatter?.published === false)
        return true;
    return (collection === 'posts' && (/(?:^|\/)_drafts\//.test(path) || !datedName.test((0,repo_tree/* getBaseName */.J)(path))));
}
/** Returns the routes that themes and plugins generate, as narrowly as the sources allow. */
function describeBuildOutput(tree, config, entries) {
    const { settings, source, baseurl, plugins, mayHaveMorePlugins } = config;
    const mayLoad = (plugin) => plugins.has(plugin) || mayHaveMorePlugins;
    // An existing route may be below a language, or below the base path of a GitHub Pages project.
    const mayGainBase = baseurl === '' && !tree.hasFile((0,repo_tree/* joinPath */.uJ)(source, 'CNAME'));
    const project = [(0,data_file/* parseBasePath */.GH)((0,data/* toText */.fE)(settings.url)), (0,data/* toText */.fE)(settings.repository) ?? '']
        .map((path) => (0,repo_tree/* getBaseName */.J)((0,repo_tree/* joinPath */.uJ)(path)))
        .find((name) => /^[\w.-]+$/.test(name));
    const isPrefix = (segment, isLast) => (0,data_file/* toStringList */.lu)(settings.languages).includes(segment) ||
        (!isLast && mayGainBase && tree.locate((0,repo_tree/* joinPath */.uJ)(source, segment)).kind === 'missing');
    return {
        contentDirectories: [{ directory: source, extensions: ['.md', ''] }],
        generated: [
            mayLoad('jekyll-feed') && ((0,data/* getTextField */.mu)(settings.feed, 'path') ?? 'feed.xml'),
            ...(mayLoad('jekyll-sitemap') ? ['/sitemap.xml', '/robots.txt'] : []),
        ],
        redirects: [mayGainBase && project !== undefined && (0,route_table/* createPrefixRedirect */.Xj)(project)],
        unverified: [
            (plugins.has('jekyll-feed') || settings.feed !== undefined) && [
                /^\/feed\/.*\.xml$/,
                { code: 'route-from-tool', params: { tool: 'jekyll-feed' } },
            ],
            hasTheme(settings) && [
                /^\/assets\/(?:.*\.(?:css|js|json|woff2?|ico)|minima-social-icons\.svg)$/,
                { code: 'file-from-theme' },
            ],
            (settings.paginate !== undefined || settings.pagination !== undefined) && [
                /\/page\/?\d+$/,
                { code: 'pagination' },
            ],
            ...listArchivePatterns(config).map((pattern) => [pattern, { code: 'blog-listing' }]),
            [(0,route_table/* matchPrefixedRoutes */.Fg)(isPrefix), { code: 'prefix-from-build' }],
            ...describeLocalPlugins(tree, config, entries),
            [matchEmptyPages(tree, entries), { code: 'page-empty' }],
        ],
        hostRuleDirectories: [config.root, source],
    };
}
/** Local plugins may generate any path that their code quotes, and a page per tag or category. */
function describeLocalPlugins(tree, { settings, source }, entries) {
    const files = tree.listFilesUnder((0,repo_tree/* joinPath */.uJ)(source, (0,data/* toText */.fE)(settings.plugins_dir) ?? '_plugins'));
    if (files.length === 0)
        return [];
    const code = files
        .map((file) => tree.text(file) ?? '')
        .filter((text) => /Generator|Hooks/.test(text))
        .join('\n');
    const isInCode = (route) => {
        const top = route.split('/', 2).join('');
        const isQuoted = ['"', "'", '"/', "'/"].some((start) => code.includes(start + top));
        return top !== '' && isQuoted && !entries.some(({ path }) => path.startsWith(`${top}/`));
    };
    const getTerms = (0,memoize/* once */.Oo)(() => {
        const names = entries.flatMap(({ frontMatter }) => ['tag', 'tags', 'category', 'categories'].flatMap((key) => parseTerms((0,data/* getField */.VI)(frontMatter, key))));
        return new Set(names.map((name) => slugify(name).toLowerCase()));
    });
    const isTerm = (route) => /^(?:tags?|category|categories)$/.test((0,repo_tree/* getBaseName */.J)((0,repo_tree/* getParentPath */._6)(route))) &&
        getTerms().has(slugify((0,repo_tree/* getBaseName */.J)(route)).toLowerCase());
    return [
        [isInCode, { code: 'path-in-plugin' }],
        [isTerm, { code: 'taxonomy-page' }],
    ];
}
/**
 * Matches routes by the names of empty pages and stylesheets, whose front matter and permalink are
 * unavailable.
 */
function matchEmptyPages(tree, entries) {
    const getNames = (0,memoize/* once */.Oo)(() => {
        const empty = entries.filter(({ file }) => /\.(?:html|s[ac]ss)$/.test(file) && tree.text(file) === '');
        return new Set(empty.flatMap(({ path }) => {
            const stem = (0,targets/* stripExtension */.ur)((0,repo_tree/* getBaseName */.J)(path));
            if (!path.endsWith('.html'))
                return `${stem}.css`;
            if (stem === 'index' || stem === 'home')
                return ['', (0,repo_tree/* getBaseName */.J)((0,repo_tree/* getParentPath */._6)(path))];
            // `tag-archive.html` is often at `/tags/`.
            const [word = ''] = stem.split(/[-_]/);
            return [stem, word, `${word.replace(/y$/, 'ie')}s`];
        }));
    });
    return (route) => getNames().has((0,repo_tree/* getBaseName */.J)(route));
}
/** Returns the route patterns of jekyll-archives and jekyll-paginate-v2. */
function listArchivePatterns({ settings, plugins }) {
    const options = settings['jekyll-archives'];
    if (options === undefined && !plugins.has('jekyll-archives') && settings.autopages === undefined)
        return [];
    const starts = (0,data/* getRecordEntries */.O7)((0,data/* getField */.VI)(options, 'permalinks')).map(([, template]) => (0,data/* toText */.fE)(template)?.split(':', 1).join('') ?? '/');
    return [
        /^\/\d{4}(?:\/\d\d){0,2}$/,
        '/tag',
        '/category',
        ...starts.filter((start) => start !== '/'),
    ];
}

;// CONCATENATED MODULE: ./src/resolve/generators/jekyll/index.ts












/** Finds directories with a config, or with only a Jekyll Gemfile and an index page. */
function findRoots({ tree, assumedRoot }) {
    const configured = tree.files
        .filter((file) => configNames.includes((0,repo_tree/* getBaseName */.J)(file)))
        .map(repo_tree/* getParentPath */._6);
    const gemfileRoots = tree.files
        .filter((file) => (0,repo_tree/* getBaseName */.J)(file) === 'Gemfile' &&
        listGems(tree, file).some((gem) => gem === 'jekyll' || gem === 'github-pages'))
        .map(repo_tree/* getParentPath */._6)
        .filter((directory) => !configured.some((root) => (0,repo_tree/* isWithin */.UO)(directory, root) || (0,repo_tree/* isWithin */.UO)(root, directory)))
        .filter((directory) => ['index.md', 'index.markdown', 'index.html'].some((name) => tree.hasFile((0,repo_tree/* joinPath */.uJ)(directory, name))));
    const roots = [
        ...new Set([...configured.filter((root) => !isOtherTool(tree, root)), ...gemfileRoots]),
    ];
    return roots.length === 0 && assumedRoot !== undefined ? [assumedRoot] : roots;
}
/** Hexo, its themes and Jupyter Book have a `_config.yml` too, and `.nojekyll` turns Jekyll off. */
function isOtherTool(tree, root) {
    const hasEntry = (name) => (0,repo_tree/* hasFileOrDirectory */.jQ)(tree, (0,repo_tree/* joinPath */.uJ)(root, name));
    if (hasEntry('Gemfile') || hasEntry('_layouts'))
        return false;
    const isHexo = /"hexo"\s*:|hexo-theme/.test(tree.text((0,repo_tree/* joinPath */.uJ)(root, 'package.json')) ?? '');
    return (isHexo ||
        (0,repo_tree/* getBaseName */.J)((0,repo_tree/* getParentPath */._6)(root)) === 'themes' ||
        ['_toc.yml', 'scaffolds', '.nojekyll'].some(hasEntry));
}
const generator = (detection) => findRoots(detection).map((root) => describeSite(detection.tree, readConfig(detection, root)));
function describeSite(tree, config) {
    const getEntries = (0,memoize/* once */.Oo)(() => readRoutedEntries(tree, config));
    const getEntriesByPath = (0,memoize/* once */.Oo)(() => new Map(getEntries().map((entry) => [entry.path, entry])));
    const getPages = (0,memoize/* once */.Oo)(() => {
        const rendered = [...getEntriesByPath().values()].filter(({ frontMatter, path }) => frontMatter && (isMarkdown(path) || path.endsWith('.html')));
        return new Map(rendered.map((entry) => [entry.file, entry]));
    });
    const getLayouts = (0,memoize/* memoize */.Bj)(({ includes }) => new Layouts(tree, config, includes, [...getPages().values()]));
    const getResolver = (0,memoize/* memoize */.Bj)((site) => new JekyllLinks(config, getEntriesByPath(), site));
    const isPartial = (file) => (0,repo_tree/* isWithin */.UO)(getIncludesDirectory(config), file);
    /** Whether a page is intended for the Jekyll site rather than for viewing on GitHub. */
    function targetsSite({ file, collection, hasFrontMatter, frontMatter }) {
        if ((0,repo_tree/* isReadme */.ro)(file))
            return false;
        if (collection !== undefined)
            return true;
        return (hasFrontMatter &&
            (!config.isThemeOnly || (frontMatter?.layout ?? frontMatter?.permalink) !== undefined));
    }
    function ownsFile(file) {
        const page = getPages().get(file);
        return page ? targetsSite(page) : isPartial(file);
    }
    return {
        root: config.root,
        navigation: {
            getRedirect: ({ from, to }) => ({
                file: to.file,
                setting: config.plugins.has('jekyll-redirect-from')
                    ? (0,located_data/* readLocatedData */.NI)(tree, to.file)
                    : undefined,
                key: 'redirect_from',
                value: [from.route],
            }),
        },
        origin: (0,data/* toText */.fE)(config.settings.url),
        base: config.baseurl,
        dialect(file) {
            const page = getPages().get(file);
            if (!page || page.hasFrontMatter || page.collection !== undefined)
                return liquid_dialect;
            return (0,extract_page/* getPage */.WE)(tree, file).matches(/(?:\]\(|\]: |=["'])\{[{%]/) ? liquid_dialect : dialect/* githubDialect */.Q3;
        },
        servesIndex: true,
        pages: () => getPages().keys(),
        *routes() {
            for (const entry of getEntries())
                yield* describeEntry(entry);
            yield describeBuildOutput(tree, config, getEntries());
        },
        anchors: (file, site) => getPageAnchors(config, getPages().get(file) ?? createPlaceholderEntry(file), site.includes.expand(file), getLayouts(site)),
        includes: { find: createInclusionFinder(tree, config), marker: /include/ },
        containsFile: isPartial,
        ownsFile,
        isReplaced: (file) => getPages().get(file)?.frontMatter?.redirect_to !== undefined,
        isUnrouted: (file) => !getPages().get(file)?.hasPage,
        followFromPage(link, file, site) {
            const isOnlyRenderingPage = site.includes.getRenderingPages(link.file).length === 1;
            const page = getPages().get(file) ?? (isOnlyRenderingPage ? createPlaceholderEntry(file) : undefined);
            return page && getResolver(site).resolve(link, page);
        },
        resolve(link, site) {
            const target = site.followFromPages(link);
            // A static file has no anchors on the site, so its fragment is checked by GitHub's rules.
            const isCopied = link.form !== 'template' &&
                target?.kind === 'local' &&
                target.anchors === undefined &&
                (0,repo_tree/* joinPath */.uJ)((0,repo_tree/* getParentPath */._6)(link.file), (0,resolve_url/* splitUrl */.iM)(link.url).path) === target.path;
            return isCopied && !ownsFile(link.file) ? undefined : target;
        },
        definesReference: (_file, label) => label.includes('{{'),
    };
}
/**
 * Creates an entry for a partial that no page includes, so that its root-relative links can be
 * resolved.
 */
function createPlaceholderEntry(file) {
    return { file, path: '', route: '/', routes: [], hasPage: false, hasFrontMatter: false };
}


/***/ })

};
;