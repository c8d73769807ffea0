"use strict";
exports.id = 670;
exports.ids = [670];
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

/***/ 80670:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  generator: () => (/* binding */ generator)
});

// EXTERNAL MODULE: ./src/extract/page.ts + 2 modules
var extract_page = __webpack_require__(39227);
// EXTERNAL MODULE: ./src/repo/tree.ts
var repo_tree = __webpack_require__(52990);
// EXTERNAL MODULE: ./src/util/data.ts
var data = __webpack_require__(12122);
// EXTERNAL MODULE: ./src/util/memoize.ts
var memoize = __webpack_require__(28692);
// EXTERNAL MODULE: ./src/resolve/routes/targets.ts
var targets = __webpack_require__(16397);
// EXTERNAL MODULE: ./src/resolve/target.ts
var resolve_target = __webpack_require__(87219);
// EXTERNAL MODULE: ./src/resolve/generators/common/site-roots.ts
var site_roots = __webpack_require__(18518);
// EXTERNAL MODULE: ./src/resolve/generators/config/data-file.ts
var data_file = __webpack_require__(81943);
// EXTERNAL MODULE: ./src/extract/document.ts
var extract_document = __webpack_require__(89480);
// EXTERNAL MODULE: ./src/resolve/routes/navigation.ts
var navigation = __webpack_require__(14509);
// EXTERNAL MODULE: ./src/resolve/generators/config/located-data.ts
var located_data = __webpack_require__(18813);
// EXTERNAL MODULE: ./src/config/file-glob.ts
var file_glob = __webpack_require__(72141);
// EXTERNAL MODULE: ./src/resolve/generators/common/build-files.ts
var build_files = __webpack_require__(50471);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
;// CONCATENATED MODULE: ./src/resolve/generators/hugo/sites.ts






/** In the order of their route segments. */
const dimensions = ['role', 'version', 'language'];
const maxVariantCount = 2000;
const defaultNames = { role: 'guest', version: 'v1.0.0', language: 'en' };
const compareVersions = (one, other) => one.replace(/^v/, '').localeCompare(other.replace(/^v/, ''), 'en', { numeric: true });
/** Lists the names of `dimension`, the default first. */
function listNames(settings, dimension) {
    const getWeight = (own) => Number((0,data/* getField */.VI)(own, 'weight')) || Number.MAX_VALUE;
    const names = (0,data/* getRecordEntries */.O7)(settings[`${dimension}s`])
        .filter(([, own]) => (0,data/* isRecord */.u4)(own))
        .sort(([name, own], [otherName, other]) => getWeight(own) - getWeight(other) ||
        (dimension === 'version' ? compareVersions(otherName, name) : (0,util_text/* compareText */.n6)(name, otherName)))
        .map(([name]) => name);
    const defaultName = (0,data/* toText */.fE)(settings[`defaultcontent${dimension}`])?.toLowerCase() ??
        (dimension === 'language' && names.includes('en') ? 'en' : names[0]) ??
        defaultNames[dimension];
    return [...new Set([defaultName, ...names])];
}
/** Lists every variant of the site, the default first. */
function listVariants(settings) {
    let variants = [{ ...defaultNames, prefix: '/', settings }];
    for (const dimension of dimensions) {
        const names = listNames(settings, dimension);
        if (variants.length * names.length > maxVariantCount)
            throw new Error(`It has over ${maxVariantCount} combinations of role, version and language.`);
        const hasDefaultPrefix = settings[`defaultcontent${dimension}insubdir`] === true;
        variants = variants.flatMap((variant) => names.map((name, index) => ({
            ...variant,
            [dimension]: name,
            prefix: (0,targets/* joinRoute */.u3)(variant.prefix, index > 0 || hasDefaultPrefix ? name : '', '/'),
        })));
    }
    return variants.map((variant) => ({
        ...variant,
        settings: (0,data_file/* mergeData */.LC)(settings, (0,data_file/* toRecord */.Lv)((0,data/* getField */.VI)(settings.languages, variant.language))),
    }));
}
/** Reads `sites.matrix`, and the older `lang`, from a mount, a target or front matter. */
function parseMatrix(owner) {
    const matrix = {};
    for (const dimension of dimensions) {
        const patterns = (0,data_file/* toStringList */.lu)((0,data/* getField */.VI)(owner, 'sites', 'matrix', `${dimension}s`) ??
            (dimension === 'language' ? (0,data/* getField */.VI)(owner, 'lang') : undefined));
        if (patterns.length > 0)
            matrix[dimension] = patterns.map((pattern) => pattern.toLowerCase());
    }
    return matrix;
}
/** Compiles a glob, or a version constraint such as `>= v2.0.0`. */
const compilePattern = (0,memoize/* memoize */.Bj)((pattern) => {
    const [, operator, version = ''] = /^([<>]=?|[!=]=) *(.+)/.exec(pattern) ?? [];
    if (operator === undefined)
        return (0,file_glob/* compileFileGlob */._J)(pattern || '!*');
    return (name) => {
        const order = Math.sign(compareVersions(name, version));
        return operator === '!=' ? order !== 0 : operator.includes('<=>'.charAt(order + 1));
    };
});
/** Whether `variant` is in `matrix`. An unrestricted dimension must equal that of `defaults`, if given. */
function matchesMatrix(matrix, variant, defaults = variant) {
    return dimensions.every((dimension) => {
        const name = variant[dimension];
        const patterns = matrix[dimension];
        if (!patterns)
            return name === defaults[dimension];
        const isMatch = (pattern) => compilePattern(pattern)(name);
        const ranges = patterns.filter((pattern) => /^[<>]|^!=/.test(pattern));
        const negated = patterns.filter((pattern) => pattern.startsWith('! '));
        const included = patterns.filter((pattern) => !/^[<>!]/.test(pattern));
        return (ranges.every(isMatch) &&
            !negated.some((pattern) => isMatch(pattern.slice(2))) &&
            (included.length === 0 || included.some(isMatch)));
    });
}

;// CONCATENATED MODULE: ./src/resolve/generators/hugo/config.ts








const formats = ['toml', 'yaml', 'yml', 'json'];
const mainNames = ['hugo', 'config'].flatMap((name) => formats.map((format) => `${name}.${format}`));
/**
 * Returns the root of the site or theme that `file` configures; undefined if it is not named like a
 * config.
 */
function getConfigRoot(file) {
    if (!mainNames.includes((0,repo_tree/* getBaseName */.J)(file)))
        return undefined;
    const directory = (0,repo_tree/* getParentPath */._6)(file);
    return /(?:^|\/)config\/_default$/.test(directory)
        ? (0,repo_tree/* getParentPath */._6)((0,repo_tree/* getParentPath */._6)(directory))
        : directory;
}
/** Lowercases keys recursively. `cache` handles values that YAML aliases repeat or make cyclic. */
function lowercaseKeys(value, cache = new Map()) {
    if (typeof value !== 'object' || value === null || value instanceof Date)
        return value;
    if (cache.has(value))
        return cache.get(value);
    cache.set(value, undefined);
    const convertItem = (item) => lowercaseKeys(item, cache);
    const converted = Array.isArray(value)
        ? value.map(convertItem)
        : Object.fromEntries((0,data/* getRecordEntries */.O7)(value).map(([key, item]) => [key.toLowerCase(), convertItem(item)]));
    cache.set(value, converted);
    return converted;
}
/**
 * Matches a file name in a config directory, capturing the setting and an optional language. Also
 * matches templates such as `module-template.yaml`, from which a script generates `module.yaml`.
 */
const settingFile = /^(hugo|config|languages|versions|roles|markup|module|permalinks|taxonomies|cascade|output\w+|frontmatter)(?:-\w+)?(?:\.([\w-]+))?\.(?:toml|ya?ml|json)$/;
function readSettingsFile(detection, file) {
    const [, key, language] = settingFile.exec((0,repo_tree/* getBaseName */.J)(file).toLowerCase()) ?? [];
    if (key === undefined)
        return {};
    const value = lowercaseKeys((0,data_file/* readDataFile */.lD)(detection, file));
    const isTopLevel = key === 'hugo' ||
        key === 'config' ||
        (key === 'languages' && language !== undefined) ||
        (0,data/* getField */.VI)(value, key) !== undefined;
    const settings = isTopLevel ? (0,data_file/* toRecord */.Lv)(value) : { [key]: value };
    if (language === undefined)
        return settings;
    // In `config.staging.toml`, the suffix is not a language: the file is for the `--config` flag.
    return /^[a-z]{2}(?:-\w+)*$/.test(language) || key === 'languages'
        ? { languages: { [language]: settings } }
        : {};
}
/** Returns the main config file in `root` as a list, which is empty if there is none. */
function findMainConfig(tree, root) {
    return mainNames
        .map((name) => (0,repo_tree/* joinPath */.uJ)(root, name))
        .filter((file) => tree.hasFile(file))
        .slice(0, 1);
}
/** Merges the main config file, `config/_default` and `config/production`; later ones override. */
function readSettings(detection, root) {
    const { tree } = detection;
    const split = ['_default', 'production'].flatMap((environment) => tree.listFilesUnder((0,repo_tree/* joinPath */.uJ)(root, 'config', environment)));
    return [...findMainConfig(tree, root), ...split]
        .map((file) => readSettingsFile(detection, file))
        .reduce(data_file/* mergeData */.LC, {});
}
function createConfig(tree, root, settings) {
    return {
        root,
        settings,
        variants: listVariants(settings),
        pinnedVersion: readPinnedVersion(tree, root, settings),
        isMultihost: (0,data/* getRecordEntries */.O7)(settings.languages).some(([, own]) => (0,data/* getField */.VI)(own, 'baseurl') !== undefined),
    };
}
/** Whether the site pins a release of Hugo before the minor version `version`. */
function isPinnedBefore({ pinnedVersion = Infinity }, version) {
    return pinnedVersion < version;
}
/** The top-level directories of Hugo's union file system. */
const components = ['content', 'static', 'assets', 'layouts'];
function readMounts(detection, config) {
    const { root, settings } = config;
    const all = addDefaultMounts(parseMounts((0,data/* getField */.VI)(settings.module, 'mounts'), root), getSiteMounts(config));
    const imports = [
        ...(0,data_file/* toStringList */.lu)(settings.theme).map((path) => ({ path })),
        ...(0,data/* toList */.st)((0,data/* getField */.VI)(settings.module, 'imports')).filter((item) => (0,data/* getField */.VI)(item, 'disable') !== true),
    ];
    let hasMissingModule = false;
    for (const item of imports) {
        const directory = findModuleDirectory(detection.tree, config, (0,data/* getTextField */.mu)(item, 'path') ?? '');
        const own = directory === undefined ? {} : readSettings(detection, directory);
        const declared = parseMounts((0,data/* getField */.VI)(item, 'mounts') ?? (0,data/* getField */.VI)(own.module, 'mounts'), directory);
        const defaultMounts = directory === undefined
            ? []
            : components.map((name) => createMount((0,repo_tree/* joinPath */.uJ)(directory, name), name));
        all.push(...addDefaultMounts(declared, defaultMounts).map((mount) => ({
            ...mount,
            imported: true,
        })));
        hasMissingModule ||= directory === undefined;
    }
    const getFiles = (0,memoize/* memoize */.Bj)((component) => all.flatMap((mount) => mount.component === component ? listMountedFiles(detection.tree, mount) : []));
    return { all, hasMissingModule, getFiles };
}
function listMountedFiles(tree, mount) {
    const { source, mountPath } = mount;
    if (source === undefined)
        return [];
    if (tree.hasFile(source))
        return [{ file: source, path: mountPath, mount }];
    return (0,targets/* listFiles */.CS)(tree, source)
        .filter(({ path }) => mount.includesPath(path))
        .map(({ file, path }) => ({ file, path: (0,repo_tree/* joinPath */.uJ)(mountPath, path), mount }));
}
function createMount(source, component, matrix = {}) {
    return { source, component, mountPath: '', matrix, includesPath: () => true };
}
function getSiteMounts({ root, settings, variants }) {
    const resolveDirectory = (value, fallback) => (0,repo_tree/* joinPath */.uJ)(root, (0,data/* toText */.fE)(value) ?? fallback);
    const contentMounts = new Map();
    for (const variant of variants) {
        const source = resolveDirectory(variant.settings.contentdir, 'content');
        // A shared directory belongs to the first language, unless a file's suffix names another:
        // `a.fr.md`.
        if (!contentMounts.has(source))
            contentMounts.set(source, createMount(source, 'content', { language: [variant.language] }));
    }
    const staticDirectories = variants.flatMap((variant) => Object.entries({ staticdir: 'static', ...variant.settings })
        .filter(([key]) => /^staticdir\d*$/.test(key))
        .flatMap(([, value]) => (0,data_file/* toStringList */.lu)(value)));
    return [
        ...contentMounts.values(),
        ...[...new Set(staticDirectories)].map((name) => createMount((0,repo_tree/* joinPath */.uJ)(root, name), 'static')),
        createMount(resolveDirectory(settings.assetdir, 'assets'), 'assets'),
        createMount(resolveDirectory(settings.layoutdir, 'layouts'), 'layouts'),
    ];
}
/** Adds each of `defaultMounts` unless `declared` has a mount at the root of the same component. */
function addDefaultMounts(declared, defaultMounts) {
    const isReplaced = ({ component }) => declared.some((mount) => mount.component === component && mount.mountPath === '');
    return [...declared, ...defaultMounts.filter((mount) => !isReplaced(mount))];
}
function parseMounts(list, directory) {
    return (0,data/* toList */.st)(list).map((item) => {
        const [component = '', ...mountPath] = (0,repo_tree/* joinPath */.uJ)((0,data/* getTextField */.mu)(item, 'target') ?? '').split('/');
        const files = (0,data_file/* toStringList */.lu)((0,data/* getField */.VI)(item, 'files'));
        const negated = files.filter((glob) => glob.startsWith('! '));
        const included = compileGlobs([
            ...(0,data_file/* toStringList */.lu)((0,data/* getField */.VI)(item, 'includefiles')),
            ...files.filter((glob) => !negated.includes(glob)),
        ]);
        const excluded = compileGlobs([
            ...(0,data_file/* toStringList */.lu)((0,data/* getField */.VI)(item, 'excludefiles')),
            ...negated.map((glob) => glob.slice(2)),
        ]);
        return {
            source: directory === undefined
                ? undefined
                : (0,repo_tree/* joinPath */.uJ)(directory, (0,data/* getTextField */.mu)(item, 'source') ?? ''),
            component,
            mountPath: mountPath.join('/'),
            matrix: parseMatrix(item),
            includesPath: (path) => (included.length === 0 || included.some((matches) => matches(path))) &&
                !excluded.some((matches) => matches(path)),
        };
    });
}
/** Compiles Hugo globs to predicates. `**` matches across directories in any position. */
function compileGlobs(patterns) {
    return patterns
        .map((glob) => glob
        .replace(/^\{([^{},]*)\}$/, '$1')
        .replace(/(^|[{,])\//g, '$1')
        .replace(/\*\*(?=\.)/g, '**/*'))
        .filter((glob) => glob !== '')
        .map((glob) => (0,file_glob/* compileFileGlob */._J)(glob));
}
function findModuleDirectory(tree, { root, settings }, path) {
    const name = (0,repo_tree/* getBaseName */.J)(path.replace(/\/v\d+$/, ''));
    const themes = (0,repo_tree/* joinPath */.uJ)(root, (0,data/* toText */.fE)(settings.themesdir) ?? 'themes');
    const candidates = [
        (0,repo_tree/* joinPath */.uJ)(themes, path),
        (0,repo_tree/* joinPath */.uJ)(themes, name),
        (0,repo_tree/* joinPath */.uJ)(root, '_vendor', path),
    ];
    const inside = candidates.find((directory) => directory !== root && tree.listFilesUnder(directory).length > 0);
    if (inside !== undefined || root === '')
        return inside;
    // A theme repository has its example site in a subdirectory.
    return [(0,repo_tree/* getParentPath */._6)(root), ''].find((directory) => tree.hasFile((0,repo_tree/* joinPath */.uJ)(directory, 'theme.toml')));
}
/**
 * Matches `HUGO_VERSION = "0.120.4"`, `hugo-version: 0.120.4`, `"hugo-extended": "^0.120.4"`,
 * `hugo:exts-0.120.4` and the like, but not a range such as `>=0.120`. Captures the minor version.
 */
const versionPin = /(?:hugo(?!-bin|-installer)|^\.hvm)[a-z_/-]{0,30}["']?[\s:=?@]{0,9}["']?[a-z_^~-]{0,20}(?:0\.(\d{2,3})\b|(?<=["'\s:@])latest)/gi;
/**
 * Returns the newest minor version of Hugo that the repository pins: 120 for 0.120.4, and
 * `Infinity` for `latest`. Undefined if it pins none.
 */
function readPinnedVersion(tree, root, settings) {
    const maximum = (0,data/* getTextField */.mu)(settings.module, 'hugoversion', 'max') ?? '';
    const versions = [...(0,build_files/* readBuildFiles */.C)(tree, root), `hugo ${maximum}`].flatMap((text) => Array.from(text.matchAll(versionPin), ([, minor]) => Number(minor ?? Infinity)));
    return versions.length > 0 ? versions.reduce((one, other) => Math.max(one, other)) : undefined;
}

;// CONCATENATED MODULE: ./src/resolve/generators/navigation/hugo.ts







const configName = /^(hugo|config|languages|menus?)(?:\.([\w-]+))?\.(?:toml|ya?ml|json)$/;
/** The scope of a link is the code of its language. */
function describeHugoNavigation(tree, { root, variants }) {
    const findLanguage = (code) => variants.find(({ language }) => language === code.toLowerCase());
    function listMenus(file) {
        const [, name, code = variants[0].language] = configName.exec((0,repo_tree/* getBaseName */.J)(file)) ?? [];
        if (name === undefined || !findLanguage(code))
            return [];
        const entry = String.raw `^${name.startsWith('menu') ? '' : String.raw `(?:\.languages)?(?:\.(?!params)[^.]+)?\.menus?`}[^[]*\[\d+\]`;
        return [
            {
                setting: (0,located_data/* readLocatedData */.NI)(tree, file),
                keyPaths: {
                    page: new RegExp(String.raw `${entry}\.pageref$`, 'i'),
                    url: new RegExp(String.raw `${entry}\.url$`, 'i'),
                },
                scope: code,
                getScope(object, key, inherited) {
                    // With both, `url` is the fallback for a `pageRef` without a page.
                    if (object.get('url').isSet && object.get('pageRef').isSet)
                        return undefined;
                    return findLanguage(key)?.language ?? inherited;
                },
            },
        ];
    }
    return {
        listSources: () => [
            ...findMainConfig(tree, root),
            ...tree.listFilesUnder((0,repo_tree/* joinPath */.uJ)(root, 'config/_default')),
        ].flatMap(listMenus),
        resolve(link, site) {
            if (/^[.#]/.test(link.url))
                return (0,resolve_target/* createUnverifiedTarget */.dD)({ code: 'origin-unknown' });
            const { language, prefix } = findLanguage(link.config.scope) ?? variants[0];
            // Themes differ in whether they add the language and the base path.
            const unprefixed = (0,navigation/* followConfigLink */.mj)(site, link, '', { addsBase: false });
            const asUrl = (0,resolve_target/* combineTargets */.Oq)((0,navigation/* followConfigLink */.mj)(site, link, prefix), ...[(0,navigation/* followConfigLink */.mj)(site, link, ''), unprefixed].filter(({ kind }) => kind === 'local'));
            if (link.config.kind !== 'page')
                return asUrl;
            // A `pageRef` is a `ref` from the content root, so any page can resolve it.
            const file = site.table.paths
                .values()
                .map((path) => site.table.find(path, ''))
                .map((target) => (target?.kind === 'local' ? target.path : ''))
                .find(extract_document/* isMarkdown */.sl);
            const tag = { name: 'ref', language };
            const url = (0,targets/* joinRoute */.u3)(link.url);
            return (0,resolve_target/* combineTargets */.Oq)(asUrl, file === undefined
                ? undefined
                : site.resolve({ ...link, file, url, form: 'template', tag }));
        },
        // Whether an alias gains the prefix of its language depends on the version.
        getRedirect: ({ from, to }) => ({
            file: to.file,
            setting: variants.some(({ prefix }) => prefix !== '/' && to.route.startsWith(prefix))
                ? undefined
                : (0,located_data/* readLocatedData */.NI)(tree, to.file),
            key: 'aliases',
            value: [from.route],
        }),
    };
}

// EXTERNAL MODULE: ./src/extract/dialects/template-tags.ts
var template_tags = __webpack_require__(23789);
// EXTERNAL MODULE: ./src/resolve/routes/anchors.ts
var routes_anchors = __webpack_require__(58589);
// EXTERNAL MODULE: ./src/resolve/routes/page-text.ts
var page_text = __webpack_require__(27806);
// EXTERNAL MODULE: ./src/resolve/slugs.ts
var slugs = __webpack_require__(44152);
// EXTERNAL MODULE: ./src/resolve/generators/common/template-ids.ts
var template_ids = __webpack_require__(54832);
// EXTERNAL MODULE: ./src/extract/dialects/front-matter-links.ts
var front_matter_links = __webpack_require__(54498);
// EXTERNAL MODULE: ./src/extract/dialects/fences.ts
var fences = __webpack_require__(16163);
// EXTERNAL MODULE: ./src/extract/dialects/legacy-markdown.ts
var legacy_markdown = __webpack_require__(17126);
// EXTERNAL MODULE: ./src/extract/ranges.ts
var ranges = __webpack_require__(61667);
// EXTERNAL MODULE: ./src/resolve/generators/common/page-syntax.ts
var page_syntax = __webpack_require__(44788);
;// CONCATENATED MODULE: ./src/resolve/generators/hugo/shortcodes.ts








const parameter = /(?:([\w-]{1,50})\s{0,9}=\s{0,9})?(?:"([^"]*)"|`([^`]*)`|([^\s"`]+))/dg;
/** The shortcodes of a page, without the escaped examples. */
function findShortcodes(source) {
    return (0,template_tags/* findTags */.vU)(source, /\{\{[<%](?!\s{0,9}\/\*)/g).map((tag) => {
        const [head = '', slash = '', name = ''] = /^\s*(\/?)\s*([\w./-]*)/.exec(tag.inner) ?? [];
        const offset = tag.start + tag.opener.length + head.length;
        const parameters = parseParameters(tag.inner.slice(head.length), offset);
        return { ...tag, name: slash + name.toLowerCase(), parameters };
    });
}
function parseParameters(text, offset) {
    const parameters = new Map();
    for (const match of text.matchAll(parameter)) {
        const [start = 0, end = 0] = match.indices?.[2] ?? match.indices?.[3] ?? match.indices?.[4] ?? [];
        const value = text.slice(start, end);
        parameters.set(match[1] ?? String(parameters.size), { value, start: offset + start });
    }
    return parameters;
}
/** The names that Hugo, themes and sites give to shortcodes whose body is not Markdown. */
const verbatimName = /highlight|\.inline$|^(?:code(?:-?(?:toggle|block|snippet))?|output|terminal|console|command|shell|prism|comment|mermaid|goat|katex|math|chart|plantuml)$/;
function hasVerbatimBody({ name, parameters }, inCodePane) {
    const isEnabled = (key) => parameters.get(key)?.value === 'true';
    if (name === 'tab')
        return parameters.has('codelang') || (inCodePane && !isEnabled('text'));
    return verbatimName.test(name) || (name === 'card' && isEnabled('code'));
}
/** Returns the range of every shortcode, including its body if that is code. */
function findHiddenRanges(shortcodes) {
    const ranges = [];
    const open = new Map();
    // The tabs of Docsy's `tabpane` contain code unless `text` is true.
    let inCodePane = false;
    for (const shortcode of shortcodes) {
        const { name, parameters, start, end, inner, opener } = shortcode;
        if (name.endsWith('tabpane')) {
            inCodePane = name === 'tabpane' && parameters.get('text')?.value !== 'true';
        }
        const openedAt = name.startsWith('/') ? open.get(name.slice(1)) : undefined;
        if (openedAt !== undefined) {
            const [first] = ranges.splice(openedAt);
            ranges.push({ start: first?.start ?? start, end, block: true });
            open.clear();
            continue;
        }
        const isCode = hasVerbatimBody(shortcode, inCodePane && opener === '{{<');
        if (isCode && !inner.trimEnd().endsWith('/'))
            open.set(name, ranges.length);
        else
            open.delete(name);
        ranges.push({ start, end, closes: name.startsWith('/') });
    }
    return ranges;
}
/**
 * Prevents the body of an indented shortcode, such as a nested tab, from being parsed as code. Hugo
 * dedents the body; replacing the indentation with list markers has the same effect.
 */
function openIndentedBodies(text, shortcodes) {
    const names = new Set(shortcodes.map(({ name }) => name));
    const openers = new Set(shortcodes.filter(({ name }) => names.has(`/${name}`)).map(({ start }) => start));
    if (openers.size === 0 || !text.includes('    <!--'))
        return text;
    const lines = (0,fences/* splitFencedLines */.tT)(text).map(({ text: line, start, fence }) => {
        const width = /^ {4,24}(?=<!--)/.exec(line)?.[0].length ?? 0;
        if (width === 0 || fence !== undefined || !openers.has(start + width))
            return line;
        return '- '.repeat(Math.floor(width / 2)).padEnd(width) + line.slice(width);
    });
    return lines.join('');
}
function createTemplateLink({ value, start }, name, language) {
    return {
        ...(0,page_syntax/* createUrlRange */.NJ)(value, start),
        form: 'template',
        role: 'link',
        tag: { name, language },
    };
}
/** Parameters known to take a site-local URL. In other parameters, only web URLs are extracted. */
const localParameters = new Set(['figure src', 'figure link', 'card link']);
function getShortcodeLinks(source, shortcode) {
    const { name, parameters } = shortcode;
    if (name === 'ref' || name === 'relref') {
        const path = parameters.get('path') ?? parameters.get('0');
        const language = parameters.get('lang')?.value;
        if (!path?.value)
            return [];
        const link = createTemplateLink(path, 'ref', language);
        return [(0,template_tags/* appendTrailingFragment */.rF)(source, shortcode, link)];
    }
    return [...parameters].flatMap(([key, argument]) => {
        if (argument.value === '')
            return [];
        if (key === 'relref')
            return [createTemplateLink(argument, 'ref')];
        const isWebUrl = /^(?:href|link|src|url)$/.test(key) && /^https?:\/\/\S+$/.test(argument.value);
        if (!isWebUrl && !localParameters.has(`${name} ${key}`))
            return [];
        return [{ ...createTemplateLink(argument, name), role: key === 'src' ? 'image' : 'link' }];
    });
}
/** Goldmark, after Hugo has replaced the shortcodes, as it does even inside code. */
const dialect = (0,front_matter_links/* addFrontMatterLinks */.l)({ rendersMarkdown: true }, {
    id: 'hugo',
    mdx: false,
    preprocess(source) {
        const shortcodes = findShortcodes(source);
        const isInComment = (0,ranges/* createOverlapPredicate */.Db)((0,template_tags/* findTags */.vU)(source, /<!--/g));
        return {
            text: (0,legacy_markdown/* convertDefinitionLists */.qj)(openIndentedBodies((0,legacy_markdown/* maskFalseUrls */.Kl)((0,template_tags/* maskRanges */.XI)(source, findHiddenRanges(shortcodes))), shortcodes)),
            // A broken `ref` fails the build even inside a comment.
            links: shortcodes
                .flatMap((shortcode) => getShortcodeLinks(source, shortcode))
                .filter(({ tag, start }) => tag?.name === 'ref' || !isInComment({ start, end: start })),
        };
    },
});
/**
 * Hugo has no built-in include; these are the shortcode names that sites and themes use for one.
 */
const includeNames = '(?:include|read-?file|import|insert|reuse|snippet|get-?content)';
const includeName = new RegExp(`^${includeNames}`, 'i');
const includeMarker = new RegExp(String.raw `\{\{[<%]\s*${includeNames}`, 'i');
function getIncludedPath({ name, parameters }) {
    if (!includeName.test(name))
        return undefined;
    const showsCode = parameters.get('code')?.value === 'true' || /code/.test(name);
    const path = ['file', 'path', 'page', 'src', '0']
        .map((key) => parameters.get(key))
        .find(Boolean)?.value;
    return showsCode || /\.(?!md$|html$)\w+$/.test(path ?? '') ? undefined : path;
}
function isInclude({ name }) {
    return includeName.test(name);
}
function createInclusionFinder(tree, root, mounts) {
    const sources = mounts.all.flatMap(({ component, source, mountPath }) => (component === 'content' || component === 'assets') && mountPath === '' ? (source ?? []) : []);
    const roots = [...new Set(sources)];
    const getFileNames = (0,memoize/* once */.Oo)(() => new Set(tree.files.map(repo_tree/* getBaseName */.J)));
    const getCandidates = (0,memoize/* memoize */.Bj)((directory) => (0,memoize/* memoize */.Bj)((path) => ['', '.md', '/index.md', '/_index.md'].map((ending) => (0,repo_tree/* joinPath */.uJ)(directory, path + ending))));
    return (text, file) => findShortcodes(text).flatMap((shortcode) => {
        const path = getIncludedPath(shortcode);
        if (path === undefined)
            return [];
        // The root that contains the page comes first, since each language may have the file.
        const getPriority = (directory) => Number(file.startsWith(`${directory}/`));
        const sorted = roots.toSorted((one, other) => getPriority(other) - getPriority(one));
        const directories = [
            ...(path.startsWith('/') ? [] : [(0,repo_tree/* getParentPath */._6)(file)]),
            ...sorted.flatMap((directory) => [
                directory,
                `${directory}/includes`,
                `${directory}/_includes`,
            ]),
            root,
        ];
        const candidates = directories.flatMap((directory) => getCandidates(directory)(path));
        // The directories are heuristic, so a file is certainly missing only if no file has its
        // basename.
        const isCertainlyMissing = path.endsWith('.md') && !mounts.hasMissingModule && !getFileNames().has((0,repo_tree/* getBaseName */.J)(path));
        return {
            start: shortcode.start,
            end: shortcode.end,
            candidates,
            rawPath: isCertainlyMissing ? path : undefined,
            worksInCode: true,
        };
    });
}

;// CONCATENATED MODULE: ./src/resolve/generators/hugo/anchors.ts








/**
 * Shortcodes of Hugo and common themes that generate no headings, in addition to the decorative
 * ones.
 */
const plainShortcode = /^(?:ref|relref|_?param|x|children|section|siteparam|toc-tree|hextra\/.*|(?:new|deprecated)-in|feature-state|glossary-term|filetree\/.*|blocks\/link-down)$/;
const goTemplates = {
    includePattern: /readFile|\.(?:Raw)?Content\b|RenderShortcodes|GetRemote|\.Render\b|(?:ite|hugo)\.Data[^]*(?:markdownify|RenderString)/,
    loopPattern: /\brange\b/,
};
/**
 * Returns the ids that the shortcodes in `text` generate, and the reason that they may generate
 * others.
 */
function getShortcodeAnchors(text, layouts, idType) {
    const shortcodes = findShortcodes(text);
    const getTemplate = (0,memoize/* memoize */.Bj)((name) => {
        const template = layouts.getShortcodeTemplate(name);
        return (template && {
            ...template,
            ...(0,template_ids/* analyzeShortcodeIds */.m8)(template.text, goTemplates, (heading) => slugs/* slugRules */.NQ.hugo(heading, idType)),
        });
    });
    const names = new Set(shortcodes.map(({ name }) => name));
    function mayGenerateId(shortcode, fragment) {
        const { name, start, end } = shortcode;
        if (name.startsWith('/') || plainShortcode.test(name) || isInclude(shortcode))
            return false;
        if (name.endsWith('.inline'))
            return true;
        // Only a shortcode that is alone on its line and has no body is assumed to generate content.
        if ((0,routes_anchors/* isDecorativeShortcode */.Ob)(name) || names.has(`/${name}`) || !(0,template_tags/* isAloneOnLine */.fm)(text, start, end))
            return false;
        const template = getTemplate(name);
        return !template?.isComplete || template.mayEmit(fragment);
    }
    return {
        ids: new Set(shortcodes.flatMap((shortcode) => getShortcodeIds(shortcode, getTemplate(shortcode.name)))),
        getUnverifiedReason(fragment) {
            const name = shortcodes.find((shortcode) => mayGenerateId(shortcode, fragment))?.name;
            return name === undefined ? undefined : { code: 'content-from-shortcode', params: { name } };
        },
    };
}
/** Tabs, boxes and anchors take their ids from their parameters. */
function getShortcodeIds({ name, parameters }, template) {
    if (name === 'ref' || name === 'relref')
        return [];
    const keys = /anchor|target|head|term/.test(name)
        ? ['id', 'name', 'title', '0']
        : ['id', 'name', 'anchor'];
    const values = template?.usesArguments
        ? [...parameters.values()]
        : keys.flatMap((key) => parameters.get(key) ?? []);
    return [
        ...(template?.ids ?? []),
        ...values.flatMap(({ value }) => [value, slugs/* slugRules */.NQ.hugo(value)]),
    ];
}
/** An attribute list on the line below a heading does not replace the heading's id. */
const attributesBelowHeading = /(?<=^#{1,6} .{1,300}\n)\{[^{}\n]+\}[ \t]*$/gm;
function getExplicitId({ source }) {
    return (0,page_text/* parseAttributeId */.nX)((0,page_text/* getTrailingAttributes */.GZ)(source));
}
function isTemplated(heading) {
    return /\{\{[<%](?!\/\*)/.test(heading.source) && getExplicitId(heading) === undefined;
}
/**
 * Returns heading ids, then term ids, for each of `textExtractors`. A duplicate gets the first
 * unused suffix.
 */
function getHeadingIds(headings, terms, textExtractors, type) {
    const explicit = headings.map(getExplicitId);
    // Memoized because most headings have the same text under every extractor.
    const slugify = (0,memoize/* memoize */.Bj)((text) => slugs/* slugRules */.NQ.hugo((0,page_text/* stripTrailingAttributes */.gZ)(text), type));
    return textExtractors.flatMap((extractText) => {
        const ids = new slugs/* UniqueIds */.mc();
        headings.forEach((heading, index) => {
            const id = explicit[index];
            if (id === undefined)
                ids.addSlug(slugify(extractText(heading)) || 'heading');
            else
                ids.ids.add(id);
        });
        for (const term of terms)
            ids.addSlug(slugs/* slugRules */.NQ.hugo(term, type));
        return [...ids.ids];
    });
}
function parsePageOutline(source) {
    // A heading directly below a shortcode counts even inside HTML, since the body is rendered
    // separately.
    const text = source.text.replace(/(?<=\}\}\r?\n)(?=#{1,6} )/g, '\n');
    return (0,routes_anchors/* removeHtmlHeadings */.H6)(source.outlineAs(text, dialect));
}
function listPageIds(source, outline, { type, hasTermIds, hasEmoji }) {
    const headings = outline.headings.filter((heading) => !isTemplated(heading));
    const terms = hasTermIds ? (0,page_text/* extractDefinitionTerms */.Ct)(source.text) : [];
    // Ids come from a heading's source before Hugo 0.144, and from its plain text since.
    const textExtractors = [
        ({ children }) => (0,slugs/* getPlainText */.AY)(children),
        ({ children }) => (0,slugs/* getPlainText */.AY)(children, slugs/* convertDashes */.Kk),
        (heading) => heading.source,
    ];
    if (hasEmoji)
        textExtractors.push(({ children }) => (0,slugs/* getPlainText */.AY)(children, (text) => (0,slugs/* replaceEmojiNames */.nJ)(text, '🙂')));
    const ids = new Set([
        ...getHeadingIds(headings, terms, textExtractors, type),
        ...outline.ids,
        ...(0,page_text/* extractExplicitIds */.y4)(source.getProse().replace(attributesBelowHeading, '')),
        ...(0,page_text/* extractFenceIds */.tL)(source.text),
        ...outline.footnotes.flatMap((_label, index) => [`fn:${index + 1}`, `fnref:${index + 1}`]),
    ]);
    return [...ids];
}
/** `source` is `filePage` with its includes expanded. */
function getPageAnchors(page, filePage, source, layouts) {
    const { settings } = page.variant;
    const parser = (0,data/* getField */.VI)(settings.markup, 'goldmark', 'parser');
    const type = (0,data/* toText */.fE)((0,data/* getField */.VI)(parser, 'autoidtype') ?? (0,data/* getField */.VI)(parser, 'autoheadingidtype'));
    const idSettings = {
        type,
        hasTermIds: (0,data/* getField */.VI)(parser, 'autodefinitiontermid') === true,
        hasEmoji: settings.enableemoji === true,
    };
    const getOutline = (0,memoize/* once */.Oo)(() => parsePageOutline(source));
    const ids = new Set(filePage.getCachedValue('hugo-ids', () => listPageIds(source, getOutline(), idSettings), JSON.stringify(idSettings) + source.text));
    const getShortcodeOutput = (0,memoize/* once */.Oo)(() => getShortcodeAnchors(source.text, layouts, type));
    const isLayoutOnly = (0,memoize/* once */.Oo)(() => source.text.trim() === '' || layouts.hasOwnTemplate(page));
    return {
        ids,
        accepts: (fragment) => getShortcodeOutput().ids.has(fragment) ||
            getShortcodeOutput().ids.has(fragment.replace(/-\d+$/, '')) ||
            layouts.getIds().has(fragment),
        getUnverifiedReason: (fragment) => source.unverifiedReason ??
            (isLayoutOnly()
                ? { code: 'content-from-layout' }
                : getShortcodeOutput().getUnverifiedReason?.(fragment)) ??
            (0,routes_anchors/* getTemplatedHeadingReason */.XC)(getOutline().headings.filter(isTemplated), fragment) ??
            (layouts.areReadable()
                ? undefined
                : (0,routes_anchors/* getThemeIdReason */.p6)(fragment, slugs/* slugRules */.NQ.hugo((0,data/* toText */.fE)(page.frontMatter.title) ?? '', type))),
    };
}

// EXTERNAL MODULE: ./src/config/regex.ts
var regex = __webpack_require__(34029);
;// CONCATENATED MODULE: ./src/resolve/generators/hugo/content.ts









function isContent(path) {
    return /\.(?:md|markdown|mdown|html?|adoc|asciidoc|ad|org|rst|pandoc|pdc)$/i.test(path);
}
/** Splits the identifiers from `a.fr.md` or `a._version_v1.0.0_._role_member_.md`. */
function parseFileName(path, variants) {
    const matrix = {};
    if (path.indexOf('.') === path.lastIndexOf('.'))
        return { path, matrix };
    const extension = path.slice((0,targets/* stripExtension */.ur)(path).length);
    let stem = (0,targets/* stripExtension */.ur)(path).replace(/\._(role|version|language)_([^/]{1,100}?)_(?=\.|$)/g, (_identifier, dimension, name) => {
        matrix[dimension] = [name.toLowerCase()];
        return '';
    });
    const suffix = stem.slice((0,targets/* stripExtension */.ur)(stem).length + 1).toLowerCase();
    if (variants.some(({ language }) => language === suffix)) {
        matrix.language = [suffix];
        stem = (0,targets/* stripExtension */.ur)(stem);
    }
    return { path: stem + extension, matrix };
}
const getLowercaseFrontMatter = (0,memoize/* memoizeWeakly */.qe)((page) => (0,data_file/* toRecord */.Lv)(lowercaseKeys(page.getFrontMatter())));
function readFrontMatter(tree, file) {
    return getLowercaseFrontMatter((0,extract_page/* getPage */.WE)(tree, file));
}
/** Returns a function from a content file to the `sites.matrix` of its front matter or a cascade. */
function createMatrixReader(tree, config) {
    const readSites = (file) => (isContent(file) ? readFrontMatter(tree, file) : {});
    const hasMatrix = (owner) => (0,data/* getField */.VI)(owner, 'sites', 'matrix') !== undefined;
    const parseSitesCascades = (setting) => parseCascades([setting].flat().filter(hasMatrix));
    const getCascades = (0,memoize/* memoize */.Bj)((directory) => {
        const file = (0,repo_tree/* joinPath */.uJ)(directory, '_index.md');
        return [
            ...(tree.hasFile(file) ? parseSitesCascades(readSites(file).cascade) : []),
            ...(directory === ''
                ? parseSitesCascades(config.settings.cascade)
                : getCascades((0,repo_tree/* getParentPath */._6)(directory))),
        ];
    });
    return (file, path) => {
        if (config.variants.length === 1)
            return {};
        const kind = (0,repo_tree/* getBaseName */.J)(path).startsWith('_index.') ? 'section' : 'page';
        // A section's cascade does not move the section itself.
        const directory = kind === 'section' ? (0,repo_tree/* getParentPath */._6)((0,repo_tree/* getParentPath */._6)(file)) : (0,repo_tree/* getParentPath */._6)(file);
        const cascade = getCascades(directory).find(({ matchesPage }) => {
            const name = (0,targets/* stripExtension */.ur)(path).replace(/(?:^|\/)_?index$/, '');
            return matchesPage({ name, path, kind, variant: config.variants[0] });
        });
        const own = readSites(file);
        const sites = hasMatrix(own) ? own.sites : cascade?.values.sites;
        return sites === undefined ? {} : parseMatrix({ sites });
    };
}
/** Groups `files` by variant. For duplicate paths, the earlier mount takes precedence. */
function groupFilesByVariant(tree, config, files) {
    const { variants } = config;
    const ignored = (0,data_file/* toStringList */.lu)(config.settings.ignorefiles).map((source) => (0,regex/* compileRegex */.DL)(source));
    const found = new Map(variants.map((variant) => [variant, new Map()]));
    const readMatrix = createMatrixReader(tree, config);
    // Most files share a few matrices.
    const findVariants = (0,memoize/* memoize */.Bj)((_key, matrix) => variants.filter((variant) => matchesMatrix(matrix, variant, variants[0])));
    for (const { file, path: rawPath, mount } of files) {
        if (/(?:^|\/)[.#]|~$/.test(rawPath) || ignored.some((pattern) => pattern.test(`/${file}`)))
            continue;
        const parsed = parseFileName(rawPath, variants);
        const path = isContent(rawPath) ? parsed.path : rawPath;
        const matrix = { ...mount.matrix, ...parsed.matrix, ...readMatrix(file, path) };
        const matching = findVariants(JSON.stringify(matrix), matrix);
        for (const variant of matching.length > 0 ? matching : [variants[0]]) {
            const entries = found.get(variant);
            if (!entries?.has(path))
                entries?.set(path, { file, path, mount, variant });
        }
    }
    return new Map(Array.from(found, ([variant, entries]) => [variant, [...entries.values()]]));
}
/** Lists the pages of `variant`, including the sections that Hugo creates implicitly. */
function listPages(tree, variant, entries) {
    const content = entries.filter(({ path }) => isContent(path));
    const findDirectoriesWith = (stem) => content
        .filter(({ path }) => path.includes(stem) && (0,targets/* stripExtension */.ur)((0,repo_tree/* getBaseName */.J)(path)) === stem)
        .map(({ path }) => (0,repo_tree/* getParentPath */._6)(path));
    const branches = new Set(findDirectoriesWith('_index'));
    const leaves = new Set(findDirectoriesWith('index').filter((directory) => directory !== '' && !branches.has(directory)));
    const isWithinLeaf = (0,memoize/* memoize */.Bj)((directory) => (0,repo_tree/* listAncestors */.vl)(directory).some((ancestor) => leaves.has(ancestor)));
    const pages = content.map(({ file, path }) => {
        const directory = (0,repo_tree/* getParentPath */._6)(path);
        const isIndex = /^_?index$/.test((0,targets/* stripExtension */.ur)((0,repo_tree/* getBaseName */.J)(path)));
        const isInLeaf = isWithinLeaf(isIndex ? (0,repo_tree/* getParentPath */._6)(directory) : directory);
        const kind = isInLeaf ? 'resource' : isIndex && !leaves.has(directory) ? 'section' : 'page';
        const frontMatter = readFrontMatter(tree, file);
        return {
            file,
            path,
            name: isIndex ? directory : (0,targets/* stripExtension */.ur)(path),
            kind,
            variant,
            frontMatter,
        };
    });
    const names = new Set(pages.map(({ name }) => name));
    const topLevelSections = pages.flatMap(({ path }) => path.includes('/') ? path.split('/', 1) : []);
    for (const name of new Set(['', ...topLevelSections])) {
        const path = (0,repo_tree/* joinPath */.uJ)(name, '_index.md');
        if (!names.has(name))
            pages.push({ file: undefined, path, name, kind: 'section', variant, frontMatter: {} });
    }
    applyCascades(pages, variant);
    return [...pages, ...listTaxonomyPages(variant, pages)];
}
/** Lists the page of each taxonomy and term. One that has a file is also listed as a section. */
function listTaxonomyPages(variant, pages) {
    const { taxonomies = { tag: 'tags', category: 'categories' } } = variant.settings;
    const byName = new Map(pages.map((page) => [page.name, page]));
    const createPage = (name, kind, title) => {
        const { file, frontMatter } = byName.get(name) ?? {};
        const path = (0,repo_tree/* joinPath */.uJ)(name, '_index.md');
        return { file, path, name, kind, variant, frontMatter: { title, ...frontMatter } };
    };
    return (0,data/* getRecordEntries */.O7)(taxonomies)
        .flatMap(([, plural]) => (0,data_file/* toStringList */.lu)(plural))
        .flatMap((plural) => {
        const key = plural.toLowerCase();
        const terms = pages.flatMap(({ frontMatter }) => (0,data_file/* toStringList */.lu)(frontMatter[key] ?? (0,data/* getField */.VI)(frontMatter.params, key)));
        return [
            createPage(key, 'taxonomy', plural),
            ...Array.from(new Set(terms), (term) => createPage(`${key}/${term}`, 'term', term)),
        ];
    });
}
/** `directory` is the logical path of the page that has the cascade. */
function parseCascades(setting, directory = '') {
    return ((0,data/* isRecord */.u4)(setting) ? [setting] : (0,data/* toList */.st)(setting)).map((item) => {
        const target = (0,data/* getField */.VI)(item, 'target') ?? (0,data/* getField */.VI)(item, '_target');
        // A cascade for another environment does not apply to the production site.
        const environment = compileGlobs((0,data_file/* toStringList */.lu)((0,data/* getField */.VI)(target, 'environment')));
        const isTarget = createTargetMatcher(target, directory);
        const applies = environment.every((matches) => matches('production'));
        return { values: (0,data_file/* toRecord */.Lv)(item), matchesPage: (page) => applies && isTarget(page) };
    });
}
/**
 * Returns a predicate for the `target` of a cascade or permalink. A relative `path` starts at the
 * root before Hugo 0.173, and at `directory` since.
 */
function createTargetMatcher(target, directory = '') {
    const paths = compileGlobs((0,data_file/* toStringList */.lu)((0,data/* getField */.VI)(target, 'path'))
        .flatMap((glob) => (/^[/*{]/.test(glob) ? glob : [glob, (0,repo_tree/* joinPath */.uJ)(directory, glob)]))
        .map((glob) => glob.toLowerCase()));
    const kinds = compileGlobs((0,data_file/* toStringList */.lu)((0,data/* getField */.VI)(target, 'kind')));
    const matrix = parseMatrix(target);
    const matchesVariant = (0,memoize/* memoize */.Bj)((variant) => matchesMatrix(matrix, variant));
    return ({ name, path, kind, variant }) => matchesVariant(variant) &&
        (paths.length === 0 ||
            paths.some((matches) => matches(name.toLowerCase()) || matches(path.toLowerCase()))) &&
        kinds.every((matches) => matches(name === '' ? 'home' : kind));
}
function applyCascades(pages, variant) {
    const sections = pages.filter(({ kind }) => kind === 'section');
    const cascades = new Map(sections.map(({ name, frontMatter }) => [name, parseCascades(frontMatter.cascade, name)]));
    const siteWide = parseCascades(variant.settings.cascade);
    const getInherited = (0,memoize/* memoize */.Bj)((name) => [
        ...(cascades.get(name) ?? []),
        ...(name === '' ? siteWide : getInherited((0,repo_tree/* getParentPath */._6)(name))),
    ]);
    for (const page of pages) {
        for (const { values, matchesPage } of getInherited(cascades.has(page.name) ? page.name : (0,repo_tree/* getParentPath */._6)(page.name)))
            if (matchesPage(page))
                page.frontMatter = { ...values, ...page.frontMatter };
    }
}

;// CONCATENATED MODULE: ./src/resolve/generators/hugo/layouts.ts






/** Captures the partial's name if it is a string literal. */
const partialCall = /[{(|=][-\s]{0,9}partial(?:Cached|s\.Include(?:Cached)?)?\s+(?:"([^"\n]+)")?/g;
/** Static analysis of the templates of a site and its themes. */
class Layouts {
    tree;
    config;
    mounts;
    pages;
    files;
    byName = new Map();
    constructor(tree, config, mounts, pages) {
        this.tree = tree;
        this.config = config;
        this.mounts = mounts;
        this.pages = pages;
        this.files = mounts.getFiles('layouts');
        for (const { path, file } of this.files.toReversed()) {
            this.byName.set((0,targets/* stripExtension */.ur)(path)
                .toLowerCase()
                .replace(/^.*_markup\/|^_(?=shortcodes\/|partials\/)/, ''), file);
        }
    }
    getHookKind = (0,memoize/* memoize */.Bj)((hook) => {
        const { config } = this;
        const options = (0,data/* getField */.VI)(config.settings.markup, 'goldmark', 'renderhooks', hook);
        const use = (0,data/* getField */.VI)(options, 'useembedded') ?? (0,data/* getField */.VI)(options, 'enabledefault') ?? 'auto';
        if (use === 'always')
            return 'embedded';
        if (this.byName.has(`render-${hook}`)) {
            const text = this.readTemplate(`render-${hook}`) ?? '';
            const computesPaths = /\.Dir\b|path\.Join|\bpartial|[rR]ef\b(?!=)|[sS]ite\.GetPage/.test(text);
            return text.includes('.GetPage') && !computesPaths ? 'get-page' : 'unknown';
        }
        if (this.mounts.hasMissingModule)
            return 'unknown';
        if (use === false || use === 'never')
            return 'none';
        const isMultilingual = config.variants.some(({ language }) => language !== config.variants[0].language);
        const isEnabled = use !== 'auto' || !isPinnedBefore(config, 171) || (isMultilingual && !config.isMultihost);
        return isEnabled ? 'embedded' : 'none';
    });
    /** Whether `url` looks like a keyword that the site's link render hook handles, such as `g`. */
    isHookKeyword(url) {
        const hook = this.byName.get('render-link');
        if (hook === undefined || !/^\w+$/.test(url))
            return false;
        return url.length === 1 || (this.tree.text(hook) ?? '').includes(`"${url}"`);
    }
    /**
     * Returns a shortcode's template followed by the partials it calls; undefined if it is not in the
     * repository.
     */
    getShortcodeTemplate(name) {
        const first = this.readTemplate(`shortcodes/${name}`);
        if (first === undefined)
            return undefined;
        const texts = new Set([first]);
        let isComplete = true;
        for (const text of texts) {
            for (const [, partial] of text.matchAll(partialCall)) {
                const stem = (0,targets/* stripExtension */.ur)(partial ?? '').toLowerCase();
                const called = this.readTemplate(`partials/${stem}`);
                if (called !== undefined)
                    texts.add(called);
                else
                    isComplete &&=
                        partial !== undefined &&
                            ((0,routes_anchors/* isDecorativeShortcode */.Ob)(stem) || text.includes(`partials/${partial}"`));
            }
        }
        return { text: [...texts].join('\n'), isComplete };
    }
    /** A template's text, without its comments. */
    readTemplate(name) {
        const file = this.byName.get(name);
        const text = file === undefined ? undefined : this.tree.text(file);
        if (text === undefined || (text === '' && this.arePlaceholders()))
            return undefined;
        return text.replace(/\{\{-? ?\/\*[^]{0,5000}?\*\/ ?-?\}\}/g, '');
    }
    /** Whether the site has a template for this page alone, which may add any section to it. */
    hasOwnTemplate(page) {
        const { name, kind, frontMatter } = page;
        const layout = (0,data/* toText */.fE)(frontMatter.layout) ?? '';
        const isSoleUser = this.getPagesByLayout()
            .get(layout)
            ?.every((other) => other.name === name) === true;
        const stems = name === '' ? ['index', 'home'] : isSoleUser ? [layout] : [];
        const listings = kind === 'section' ? [`section/${name}`, `${name}/list`, `${name}/section`] : [];
        return this.files.some(({ path, mount }) => {
            const stem = (0,targets/* stripExtension */.ur)(path);
            const isMatch = stems.includes((0,repo_tree/* getBaseName */.J)(stem)) || listings.includes(stem);
            return isMatch && !mount.imported && path.endsWith('.html');
        });
    }
    getPagesByLayout = (0,memoize/* once */.Oo)(() => Map.groupBy(this.pages, ({ frontMatter }) => (0,data/* toText */.fE)(frontMatter.layout) ?? ''));
    /** Whether all templates are empty, which means that the checkout omits their content. */
    arePlaceholders = (0,memoize/* once */.Oo)(() => this.files.every(({ file, path }) => !path.endsWith('.html') || this.tree.text(file) === ''));
    /** Whether the page layout templates are in the repository. */
    areReadable = (0,memoize/* once */.Oo)(() => !this.mounts.hasMissingModule && this.getIds().size > 0);
    /** Returns the literal ids in the page layout templates. */
    getIds = (0,memoize/* once */.Oo)(() => {
        const pageTemplates = this.files.filter(({ path }) => path.endsWith('.html') && !path.includes('shortcodes/'));
        return new Set(pageTemplates.flatMap(({ file }) => [...(0,routes_anchors/* readOpaqueAnchors */.q6)(this.tree, file).ids]));
    });
}

// EXTERNAL MODULE: ./src/resolve/routes/follow-link.ts
var follow_link = __webpack_require__(35115);
// EXTERNAL MODULE: ./src/resolve/suggestions.ts
var suggestions = __webpack_require__(83501);
// EXTERNAL MODULE: ./src/resolve/url.ts
var resolve_url = __webpack_require__(75761);
;// CONCATENATED MODULE: ./src/resolve/generators/hugo/links.ts











/** Finds pages by name, as `ref` and a template's `GetPage` do. */
class PageIndex {
    variants;
    byName;
    byLastName;
    constructor(pages, variants) {
        this.variants = variants;
        const named = pages.filter(({ kind }) => kind !== 'resource');
        this.byName = Map.groupBy(named, ({ name }) => normalizeName(name));
        this.byLastName = Map.groupBy(named.filter(({ kind }) => kind === 'page' || kind === 'section'), ({ name }) => normalizeName((0,repo_tree/* getBaseName */.J)(name)));
    }
    /**
     * Looks up `reference` from the page's directory, then from the root, then by basename. Returns
     * several pages if it is ambiguous.
     */
    findPages(reference, from, lookup, variant = from.variant) {
        const filterByVariant = (pages = []) => pages.filter((page) => page.variant === variant);
        for (const name of this.getCandidateNames(reference, from, lookup)) {
            const [page] = filterByVariant(this.byName.get(name));
            if (page)
                return [page];
        }
        const isBare = lookup !== 'get-page' && /^\/?[^/.][^/]*$/.test(reference);
        return isBare ? filterByVariant(this.byLastName.get(this.getPageName(reference))) : [];
    }
    /** Returns the most likely intended page for a `reference` that matches none. */
    suggestPage(reference, from) {
        const { names, suggestionIndex } = this.getNameIndex();
        const candidateNames = this.getCandidateNames(reference, from).map((name) => `/${name}`);
        const typoFix = candidateNames.map((name) => (0,suggestions/* findTypo */.uy)(name, names)).find(Boolean);
        const suggestedName = typoFix ?? candidateNames.map((name) => suggestionIndex.guessRoute(name)).find(Boolean);
        const pages = suggestedName === undefined ? [] : (this.byName.get(suggestedName.slice(1)) ?? []);
        return {
            page: pages.find(({ variant }) => variant === from.variant),
            isTypo: typoFix !== undefined,
        };
    }
    /** Returns the page names that `reference` may resolve to, in lookup order. */
    getCandidateNames(reference, from, lookup = 'lenient') {
        const directory = (0,repo_tree/* getParentPath */._6)(from.path);
        const isLeafBundle = from.kind === 'page' && from.name === directory;
        const container = isLeafBundle ? (0,repo_tree/* getParentPath */._6)(directory) : directory;
        // From a leaf bundle, only a `../` path with an extension starts at the bundle's own directory.
        const start = /^\.\.\/.*\.\w+$/.test(reference) ? directory : container;
        const starts = lookup === 'lenient'
            ? [directory, container, '']
            : reference.startsWith('.')
                ? [start]
                : [start, ''];
        return (reference.startsWith('/') ? [''] : starts).map((base) => this.getPageName(`${base}/${reference}`));
    }
    getNameIndex = (0,memoize/* once */.Oo)(() => {
        const names = Array.from(this.byName.keys(), (name) => `/${name}`);
        return { names, suggestionIndex: new suggestions/* SuggestionIndex */.Vp(names) };
    });
    /** Converts an unnormalized content path to a page name: `/a/../b.fr.md` becomes `b`. */
    getPageName = (0,memoize/* memoize */.Bj)((rawPath) => {
        const path = (0,repo_tree/* joinPath */.uJ)((0,targets/* joinRoute */.u3)(rawPath));
        const parsed = parseFileName(isContent(path) ? path : `${path}.md`, this.variants);
        return normalizeName((0,targets/* stripExtension */.ur)(parsed.path)).replace(/(?:^|\/)_?index$/, '');
    });
}
function normalizeName(name) {
    return name.toLowerCase().replaceAll(' ', '-');
}
/** Resolves a site's links in the context of the page that renders them. */
class HugoLinks {
    context;
    index;
    table;
    getTopLevelNames = (0,memoize/* once */.Oo)(() => {
        const { pages } = this.context.content;
        return new Set([...pages.map(({ name }) => `/${name}`), ...this.table.listRoutes()].map((one) => one.split('/')[1]));
    });
    constructor(context) {
        this.context = context;
        this.table = context.site.table;
        this.index = new PageIndex(context.content.pages, context.config.variants);
    }
    resolve(link, from) {
        const templated = (0,resolve_target/* detectTemplatedTarget */.Fs)(link.url);
        if (!templated)
            return this.resolvePlain(link, from);
        const url = substituteParameters(link.url, from);
        if ((0,resolve_target/* detectTemplatedTarget */.Fs)(url) || (0,targets/* isNonSiteUrl */.o7)(url))
            return (0,targets/* toWebTarget */.NR)(url) ?? templated;
        const target = this.resolvePlain({ ...link, url }, from);
        // Omit the suggestion, which would replace the shortcode with its current value.
        return target.kind === 'missing' ? (0,targets/* createMissingTarget */.Kt)(target.cause) : target;
    }
    resolvePlain(link, from) {
        const { path, hash } = (0,resolve_url/* splitUrl */.iM)(link.url);
        if (path === '')
            return this.resolveFragment(from, hash);
        if (link.tag?.name === 'ref')
            return this.resolveRef(path, hash, from, link.tag.language);
        const { layouts } = this.context;
        const hook = link.role === 'link' && !link.within.includes('image') ? 'link' : 'image';
        // Shortcodes resolve their parameters in the same way as render hooks.
        const hookKind = link.form === 'template'
            ? 'unknown'
            : (0,targets/* isMarkdownLink */.KO)(link)
                ? layouts.getHookKind(hook)
                : 'none';
        const isLookedUp = hookKind !== 'none';
        const hookTarget = isLookedUp
            ? this.resolveByHook((0,resolve_url/* percentDecode */.YZ)(path), hash, from, hookKind)
            : undefined;
        if (hookTarget) {
            const { table } = this;
            return (0,resolve_target/* combineTargets */.Oq)(hookTarget, table.find((0,targets/* resolvePath */.o1)(table.toHostPath(from.route), (0,resolve_url/* percentDecode */.YZ)(path)), hash));
        }
        const asUrl = this.resolveUrl(link, from, hookKind);
        if (asUrl.kind !== 'missing')
            return asUrl;
        if (!isLookedUp)
            return this.addRenderHookCause(asUrl, link, from);
        if (layouts.isHookKeyword(link.url))
            return this.resolveKeyword(link.url, from);
        return isContent(path) && !path.endsWith('.html')
            ? this.createMissingPageTarget((0,resolve_url/* percentDecode */.YZ)(path), hash, from)
            : asUrl;
    }
    /**
     * The render hook of Hugo's docs, which other sites copy, resolves `[term](g)` to the glossary.
     */
    resolveKeyword(keyword, from) {
        const [glossary] = keyword === 'g' ? this.index.findPages('glossary', from, 'ref') : [];
        return glossary
            ? this.getPublishedTarget(glossary, '')
            : (0,resolve_target/* createUnverifiedTarget */.dD)({ code: 'hugo-render-hook' });
    }
    resolveUrl(link, from, hookKind) {
        const { config } = this.context;
        const { canonifyurls, relativeurls } = config.settings;
        const pageLink = { file: from.file ?? link.file, url: link.url };
        // A hook adds the base to a path that starts in one of the site's own sections.
        const top = /^\/([^/?#]+)/.exec(link.url)?.[1];
        const isHosted = `${(0,resolve_url/* splitUrl */.iM)(link.url).path}/`.startsWith(this.table.base);
        const isOwn = () => hookKind !== 'none' && top !== undefined && this.getTopLevelNames().has(top);
        const isRebased = canonifyurls === true || relativeurls === true;
        const addsBase = !isHosted && (isRebased || isOwn());
        if (top !== undefined && config.isMultihost) {
            const onOwnHost = this.table.resolveRoute((0,targets/* joinRoute */.u3)(from.variant.prefix) + link.url.slice(1));
            if (onOwnHost)
                return onOwnHost;
        }
        const target = (0,follow_link/* followLink */.s)(this.table, pageLink, from.route, { addsBase });
        // The embedded hook leaves a static file's path unchanged.
        const omitsBase = addsBase && !isRebased && hookKind === 'embedded' && target.kind !== 'missing';
        return omitsBase ? (0,follow_link/* followLink */.s)(this.table, pageLink, from.route) : target;
    }
    /**
     * If a render hook would have resolved this broken link to a Markdown file, says so in its cause.
     */
    addRenderHookCause(target, link, from) {
        const { path } = (0,resolve_url/* splitUrl */.iM)(link.url);
        if (!path.endsWith('.md') || this.index.findPages(path, from, 'get-page').length === 0)
            return target;
        return {
            ...target,
            cause: { code: 'hugo-no-render-hook', params: { cause: target.cause } },
        };
    }
    /**
     * Resolves `path` as a render hook does: to a page, a bundle resource, an asset or, unless it is
     * the embedded hook, a route without the base path.
     */
    resolveByHook(path, hash, from, hookKind) {
        const { content, assets } = this.context;
        const lookup = hookKind === 'unknown' ? 'lenient' : this.getLookup('get-page');
        const reference = hookKind === 'embedded' ? path.replace(/^\.\/(?=.)/, '') : path;
        const [page, other] = this.index.findPages(reference, from, lookup);
        if (page && !other)
            return this.getPublishedTarget(page, hash);
        const isRooted = path.startsWith('/');
        const file = content.resources.get((0,repo_tree/* joinPath */.uJ)(isRooted ? '' : (0,repo_tree/* getParentPath */._6)(from.path), path)) ??
            assets.get((0,repo_tree/* joinPath */.uJ)(path));
        if (file !== undefined)
            return { kind: 'local', path: file };
        if (!isRooted) {
            const besideSource = this.table.resolveSource((0,repo_tree/* joinPath */.uJ)((0,repo_tree/* getParentPath */._6)(from.file ?? ''), path), hash);
            // Image hooks commonly pass what they do not find to `relURL`.
            return (besideSource ??
                (hookKind !== 'embedded' && /\.(?:png|jpe?g|gif|svg|webp)$/i.test(path)
                    ? this.table.resolveRoute((0,targets/* joinRoute */.u3)(path))
                    : undefined));
        }
        if (hookKind === 'embedded')
            return undefined;
        const url = (0,resolve_url/* encodePath */.O0)(path) + hash;
        return (this.table.resolveRoute(from.variant.prefix + url.slice(1)) ?? this.table.resolveRoute(url));
    }
    getLookup(lookup) {
        return isPinnedBefore(this.context.config, 123) ? 'lenient' : lookup;
    }
    resolveRef(path, hash, from, code) {
        const { config } = this.context;
        const variant = config.variants.find((other) => other.language === code?.toLowerCase() &&
            other.version === from.variant.version &&
            other.role === from.variant.role) ?? from.variant;
        const [page, ...others] = this.index.findPages(path, from, this.getLookup('ref'), variant);
        if (page && others.length === 0)
            return this.getPublishedTarget(page, hash);
        if (page) {
            const paths = [page, ...others.slice(0, 3)].map((one) => `/${one.path}`).join(', ');
            return (0,targets/* createMissingTarget */.Kt)({ code: 'hugo-ambiguous-name', params: { name: path, paths } });
        }
        // A mounted file also resolves by its source path.
        const mounted = [(0,repo_tree/* getParentPath */._6)(from.file ?? ''), config.root].map((directory) => this.table.resolveSource((0,repo_tree/* joinPath */.uJ)(directory, path), hash));
        return (mounted.find((target) => target !== undefined && isContent(path)) ??
            this.createMissingPageTarget(path, hash, from));
    }
    createMissingPageTarget(path, hash, from) {
        const { table } = this;
        const { page, isTypo } = this.index.suggestPage(path, from);
        const routes = this.index
            .getCandidateNames(path, from)
            .map((name) => table.toHostPath((0,targets/* joinRoute */.u3)(from.variant.prefix, name)));
        const unverifiedTarget = isTypo
            ? undefined
            : routes.map((route) => table.findUnverifiedTarget(route)).find(Boolean);
        if (unverifiedTarget)
            return unverifiedTarget;
        const cause = { code: 'hugo-page-missing', params: { path } };
        if (!page)
            return (0,targets/* createMissingTarget */.Kt)(cause);
        const name = isContent(path) ? page.path : page.name;
        const suggestion = path.startsWith('/')
            ? `/${name}`
            : (0,repo_tree/* getRelativePath */.Aj)((0,repo_tree/* getParentPath */._6)(from.path), name) || (0,targets/* stripExtension */.ur)(page.path);
        return (0,targets/* createMissingTarget */.Kt)(cause, suggestion + hash);
    }
    getPublishedTarget(page, hash) {
        const { table } = this;
        const served = page.isPublished ? table.find(table.toHostPath(page.route), hash) : undefined;
        return (served ??
            (0,resolve_target/* createUnverifiedTarget */.dD)({
                code: 'hugo-headless-page',
                params: { file: page.file ?? page.name },
            }));
    }
    /** Resolves a same-page link such as `#a` without a route, which drafts and partials lack. */
    resolveFragment(page, hash) {
        const { file = page.route } = page;
        return (0,targets/* createPageTarget */.tF)(file, hash, () => this.context.site.getAnchors(file));
    }
}
/** Substitutes each `param` shortcode in `url` that has a value in the front matter or config. */
function substituteParameters(url, { frontMatter, variant }) {
    return findShortcodes(url).reduceRight((text, { name, parameters, start, end }) => {
        const keys = name === 'param' ? parameters.get('0')?.value.toLowerCase().split('.') : undefined;
        const owners = [frontMatter.params, frontMatter, variant.settings.params];
        const value = keys && owners.map((owner) => (0,data/* getTextField */.mu)(owner, ...keys)).find(Boolean);
        return value === undefined ? text : text.slice(0, start) + value + text.slice(end);
    }, url);
}

// EXTERNAL MODULE: ./src/resolve/host-redirects.ts
var host_redirects = __webpack_require__(61092);
// EXTERNAL MODULE: ./src/resolve/routes/route-table.ts + 1 modules
var route_table = __webpack_require__(81981);
// EXTERNAL MODULE: ./src/resolve/generators/common/dates.ts
var common_dates = __webpack_require__(21388);
;// CONCATENATED MODULE: ./src/resolve/generators/hugo/urls.ts







/** Converts a path or title to its URL form, as Hugo does. */
function urlize(text, settings) {
    if (/^[a-z\d/._-]*$/.test(text))
        return text;
    const letters = settings.removepathaccents === true ? text.normalize('NFD').replace(/\p{Mn}/gu, '') : text;
    const sanitized = letters.replace(/[^\p{L}\p{Nd}\p{M}\s./\\_#+~@-]/gu, '').trim();
    const path = sanitized
        .replace(/\s+/g, ' ')
        .replace(/(?<=-) | (?=-)/g, '')
        .replaceAll(' ', '-');
    return settings.disablepathtolower === true ? path : path.toLowerCase();
}
/** Returns a function from a page to its routes, of which there are several where Hugo versions differ. */
function createRouter(config, { settings }, pages) {
    const sections = new Map(pages.filter(({ kind }) => kind === 'section').map((page) => [page.name, page]));
    const listed = (0,data/* toList */.st)(settings.permalinks).map((item) => ({
        pattern: (0,data/* getField */.VI)(item, 'pattern'),
        matchesPage: createTargetMatcher((0,data/* getField */.VI)(item, 'target')),
    }));
    const { pinnedVersion } = config;
    return (page) => {
        const getRoutes = (version) => getPageRoutes(page, sections, findPermalink(page, listed), version);
        const routes = getRoutes(pinnedVersion ?? Infinity);
        // Only a pin is evidence that the route of an older release is broken.
        return pinnedVersion === undefined ? [...routes, ...getRoutes(0)] : routes;
    };
}
/** Returns the path of `page` with slugs applied. Those of sections apply from Hugo 0.167. */
function getSluggedPath(page, sections, version) {
    const getSegment = (name) => {
        const owner = name === page.name ? page : sections.get(name);
        const hasSlug = owner && (owner.kind === 'page' || version >= 167);
        return (hasSlug ? getSlug(owner) : undefined) ?? (0,repo_tree/* getBaseName */.J)(name);
    };
    return (0,repo_tree/* joinPath */.uJ)(...(0,repo_tree/* listAncestors */.vl)(page.name).slice(0, -1).map(getSegment).toReversed());
}
/** `sections` is keyed by name. `pattern` is the page's permalink pattern, and `version` Hugo's minor version. */
function getPageRoutes(page, sections, pattern, version) {
    const { name, kind, frontMatter, variant } = page;
    const { settings, prefix } = variant;
    const url = (0,data/* toText */.fE)(frontMatter.url);
    if (url) {
        const path = url.includes('/:') ? expandPermalink(url, page, sections, version) : url;
        return [(0,targets/* joinRoute */.u3)(path.startsWith('/') ? '' : prefix, path, /\.\w+$/.test(path) ? '' : '/')];
    }
    if (name === '')
        return [prefix];
    const path = pattern === undefined
        ? getSluggedPath(page, sections, version)
        : expandPermalink(pattern, page, sections, version);
    const toRoute = (pagePath) => (0,targets/* joinRoute */.u3)(prefix, urlize(pagePath, settings));
    const directoryRoute = (0,targets/* joinRoute */.u3)(toRoute(path), '/');
    if (pattern?.endsWith('.html'))
        return [toRoute(path)];
    if (settings.uglyurls === true || (0,data/* getField */.VI)(settings.uglyurls, getSection(page)) === true) {
        const ugly = `${directoryRoute.slice(0, -1)}.html`;
        return kind === 'page' ? [ugly] : [directoryRoute, ugly];
    }
    // Newer versions turn each space of a file's name into a hyphen, next to another hyphen too.
    return path.includes(' ')
        ? [directoryRoute, (0,targets/* joinRoute */.u3)(toRoute(path.replaceAll(' ', '-')), '/')]
        : [directoryRoute];
}
function getSection({ name, kind }) {
    return kind !== 'page' || name.includes('/') ? name.split('/', 1).join('').toLowerCase() : '';
}
function findPermalink(page, listed) {
    const { permalinks } = page.variant.settings;
    const targeted = listed.find(({ matchesPage }) => matchesPage(page));
    const key = getSection(page) || '/';
    const forAnyPage = page.kind === 'page' || page.kind === 'term' ? (0,data/* getField */.VI)(permalinks, key) : undefined;
    return (0,data/* toText */.fE)(targeted?.pattern ?? (0,data/* getField */.VI)(permalinks, page.kind, key) ?? forAnyPage);
}
/** With `:filename` among the sources of the date, `2020-01-02-x.md` gives a date and a slug. */
function parseDatedName({ name, variant }) {
    const sources = (0,data_file/* toStringList */.lu)((0,data/* getField */.VI)(variant.settings.frontmatter, 'date'));
    return sources.includes(':filename')
        ? /^(\d{4}-\d\d-\d\d)(?:.[0-2]\d-[0-5]\d-[0-5]\d)?[-_ ]*(.*)/.exec((0,repo_tree/* getBaseName */.J)(name))
        : null;
}
function getSlug(page) {
    return [(0,data/* toText */.fE)(page.frontMatter.slug), parseDatedName(page)?.[2]].find(Boolean);
}
function getDateTokens(page) {
    const { date, publishdate, pubdate, published, lastmod } = page.frontMatter;
    const dates = [date, parseDatedName(page)?.[1], publishdate, pubdate, published, lastmod];
    const { year, month, day, monthName, weekday, yearDay } = (0,common_dates/* getDateParts */.hv)(dates.map(common_dates/* parseCalendarDate */.g6).find(Boolean) ?? new Date('0001-01-01'));
    const named = { year, month, day, monthname: monthName, weekdayname: weekday, yearday: yearDay };
    // Go date layouts use the reference date 2 January 2006.
    const layouts = {
        2006: year,
        '06': year.slice(2),
        '01': month,
        1: (0,common_dates/* stripLeadingZeros */.Ul)(month),
        '02': day,
        2: (0,common_dates/* stripLeadingZeros */.Ul)(day),
        January: monthName,
        Jan: monthName.slice(0, 3),
    };
    return Object.entries({ ...named, ...layouts });
}
function expandPermalink(pattern, page, sections, version) {
    const urlizeText = (text) => urlize(text, page.variant.settings);
    const ancestors = (0,repo_tree/* listAncestors */.vl)(page.kind === 'section' ? page.name : (0,repo_tree/* getParentPath */._6)(page.name))
        .flatMap((name) => (name === '' ? [] : (sections.get(name) ?? [])))
        .toReversed();
    const directories = ancestors.at(-1)?.name.split('/') ?? [];
    const getTitle = ({ frontMatter, name, file }) => (0,data/* toText */.fE)(frontMatter.title) ?? (file === undefined ? name : '');
    const sectionSlugs = ancestors.map((section) => urlizeText(getSlug(section) ?? getTitle(section)));
    const [slug, filename] = [getSlug(page), (0,repo_tree/* getBaseName */.J)(page.name)];
    const keepsSlashes = version < 166 || page.kind === 'taxonomy' || page.kind === 'term';
    const title = keepsSlashes ? getTitle(page) : getTitle(page).replace(/[/\\]/g, '-');
    const words = {
        section: directories[0] ?? '',
        sectionslug: sectionSlugs[0] ?? '',
        title,
        slug: slug ?? title,
        filename,
        contentbasename: filename,
        slugorfilename: slug ?? filename,
        slugorcontentbasename: slug ?? filename,
    };
    const values = new Map([...getDateTokens(page), ...Object.entries(words)]);
    return pattern.replace(/:(\w+)(?:\[([\w:]*)\])?/g, (token, key, range) => {
        if (key === 'sections')
            return sliceSegments(directories, range);
        return key === 'sectionslugs'
            ? sliceSegments(sectionSlugs, range)
            : urlizeText(values.get(key) ?? token);
    });
}
/**
 * Applies a Go-style `range` such as `[1]`, `[1:]` or `[:last]` to `names`, and joins the result.
 */
function sliceSegments(names, range = ':') {
    const parseBound = (bound) => bound === 'last' ? names.length - 1 : Number(bound);
    const [from = '', to] = range.split(':');
    if (to === undefined)
        return names[parseBound(from)] ?? '';
    return names.slice(parseBound(from), to === '' ? undefined : parseBound(to)).join('/');
}

;// CONCATENATED MODULE: ./src/resolve/generators/hugo/routes.ts











function readContent(tree, config, mounts) {
    const byLanguage = groupFilesByVariant(tree, config, mounts.getFiles('content'));
    // Older versions also copy HTML that has no front matter.
    const isCopied = ({ file, path }) => !isContent(path) ||
        (path.endsWith('.html') && !/^(?:---|\+\+\+|\{\s*")/.test(tree.text(file) ?? ''));
    const copied = [...byLanguage.values()].flat().filter(isCopied);
    const pages = [...byLanguage].flatMap(([variant, entries]) => {
        const own = listPages(tree, variant, entries);
        const getRoutes = createRouter(config, variant, own);
        return own.map((page) => {
            const routes = getRoutes(page);
            return { ...page, route: routes[0], routes, isPublished: isRendered(page) };
        });
    });
    return {
        pages,
        copied,
        resources: new Map(copied.toReversed().map(({ path, file }) => [path, file])),
    };
}
function* describeRoutes(content, config, mounts) {
    for (const [variant, pages] of Map.groupBy(content.pages, (page) => page.variant)) {
        yield* pages.filter(({ isPublished }) => isPublished).map(describePage);
        yield { pages: [...listResources(variant, pages, content.copied)] };
    }
    const [{ language, prefix }] = config.variants;
    const hasPrefixes = config.variants.length > 1 || prefix !== '/';
    const sources = mounts.all.flatMap(({ component, source }) => component === 'static' ? (source ?? []) : []);
    yield {
        pages: mounts
            .getFiles('static')
            .map(({ file, path }) => ({ route: (0,targets/* joinRoute */.u3)(path), file, kind: 'file' })),
        redirects: [hasPrefixes && { from: prefix === '/' ? `/${language}/` : '/', to: prefix }],
        hostRuleDirectories: [config.root, ...sources],
    };
}
function isRendered({ kind, frontMatter }) {
    const render = (0,data/* getField */.VI)(frontMatter.build ?? frontMatter._build, 'render');
    return (kind !== 'resource' &&
        frontMatter.headless !== true &&
        render !== false &&
        render !== 'never' &&
        render !== 'link');
}
function describePage({ file, frontMatter, variant, route, routes, kind: pageKind, }) {
    const isDraft = (frontMatter.draft === true || frontMatter.draft === 'true') &&
        variant.settings.builddrafts !== true;
    const kind = isDraft ? 'draft' : /\.(?:md|markdown|mdown)$/i.test(file ?? '') ? 'page' : 'opaque';
    return {
        pages: [...new Set(routes)].map((routeVariant) => ({ route: routeVariant, file, kind })),
        generated: [pageKind !== 'page' && (0,targets/* joinRoute */.u3)(route, 'index.xml')],
        redirects: (0,data_file/* toStringList */.lu)(frontMatter.aliases).flatMap((alias) => [
            { from: (0,targets/* resolvePath */.o1)(route.replace(/(?<=.)\/$/, ''), alias), to: route },
            // Whether an alias gains the language's prefix depends on the version.
            alias.startsWith('/') && { from: (0,targets/* joinRoute */.u3)(variant.prefix, alias), to: route },
        ]),
    };
}
/** A bundle's files are served below its page, in every language that has the page. */
function* listResources(variant, pages, resources) {
    const isBundle = ({ kind, path }) => (kind === 'page' || kind === 'section') && /^_?index\./.test((0,repo_tree/* getBaseName */.J)(path));
    const bundles = new Map(pages.filter(isBundle).map((page) => [page.name, page]));
    const findOwningBundle = (0,memoize/* memoize */.Bj)((directory) => (0,repo_tree/* listAncestors */.vl)(directory)
        .map((name) => bundles.get(name))
        .find(Boolean));
    for (const { file, path, variant: own } of resources) {
        const owner = findOwningBundle((0,repo_tree/* getParentPath */._6)(path));
        if (!owner)
            continue;
        for (const ownerRoute of new Set(owner.routes)) {
            const directory = ownerRoute.replace(/\.html$/, '/');
            yield {
                route: (0,targets/* joinRoute */.u3)(directory, (0,targets/* getPathWithin */.l3)(owner.name, path) ?? ''),
                file,
                kind: 'file',
            };
        }
        // Older versions copy a file in a subdirectory of a section to its content path.
        if (own === variant && owner.kind === 'section')
            yield { route: (0,targets/* joinRoute */.u3)(variant.prefix, path), file, kind: 'file' };
    }
}
/** Files that themes provide or build: stylesheets, scripts, fonts, icons and logos. */
const themeFile = /\.(?:css|m?js|woff2?|ttf|ico|webmanifest)$|\/(?:favicon|logo|apple-touch|android-chrome)[^/]*\.\w+$|^\/(?:favicons|icons|svg|fonts)\/[^/]*\.\w+$/;
/** What the build generates from sources that are not pages, or that are not in the repository. */
function* describeBuildOutput(table, { pages, resources }, config, mounts) {
    const { settings, variants } = config;
    const pager = (0,data/* toText */.fE)((0,data/* getField */.VI)(settings.pagination, 'path') ?? settings.paginatepath) ?? 'page';
    const isPager = (route) => /^\d+$/.test((0,repo_tree/* getBaseName */.J)(route)) &&
        (0,repo_tree/* getBaseName */.J)((0,repo_tree/* getParentPath */._6)(route)) === pager &&
        table.hasRoute((0,repo_tree/* getParentPath */._6)((0,repo_tree/* getParentPath */._6)(route)));
    const formats = [
        ...(0,data/* getRecordEntries */.O7)(settings.outputs).map(([, names]) => names),
        ...pages.map(({ frontMatter }) => frontMatter.outputs),
    ];
    const outputs = new Set(formats.flatMap(data_file/* toStringList */.lu).map((name) => name.toLowerCase()));
    yield {
        generated: [...new Set(['/', ...variants.map(({ prefix }) => prefix)])].flatMap((prefix) => ['sitemap.xml', 'robots.txt', '404.html'].map((name) => prefix + name)),
        unverified: [
            [isPager, { code: 'pagination' }],
            [
                (route) => isOtherOutput(route, outputs, config) && table.hasRoute((0,repo_tree/* getParentPath */._6)(route)),
                { code: 'hugo-output-format' },
            ],
            outputs.has('print') && [/\/_print(?:\/|$)/, { code: 'hugo-print-page' }],
        ],
    };
    for (const path of resources.keys()) {
        if (!/^_content\.(?:[\w-]+\.)?gotmpl$/.test((0,repo_tree/* getBaseName */.J)(path)))
            continue;
        const cause = { code: 'hugo-content-adapter', params: { path } };
        yield {
            unverified: variants.map(({ prefix }) => [(0,targets/* joinRoute */.u3)(prefix, (0,repo_tree/* getParentPath */._6)(path)), cause]),
        };
    }
    for (const mount of mounts.all)
        yield* describeMount(table.tree, config, mount);
    const assets = new Set(mounts.getFiles('assets').map(({ path }) => (0,targets/* stripExtension */.ur)((0,targets/* joinRoute */.u3)(path))));
    const isAsset = (route) => /\.\w+$/.test(route) && assets.has((0,targets/* stripExtension */.ur)(route));
    yield { unverified: [[isAsset, { code: 'hugo-asset' }]] };
    yield* describeTemplatedRedirects(table.tree, pages, config, mounts);
    // If the config has no real URL, `--baseURL` supplies one, which may have a path.
    const hasNoUrl = /^(?:https?:\/\/(?:localhost[:\d]*|example\.\w+))?\/?$/.test((0,data/* toText */.fE)(settings.baseurl) ?? '');
    const isPrefix = (segment, isLast) => !isLast &&
        !table.hasRoute(`/${segment}`) &&
        !variants.some(({ language }) => language === segment);
    yield {
        unverified: [
            hasNoUrl && [(0,route_table/* matchPrefixedRoutes */.Fg)(isPrefix), { code: 'prefix-from-build' }],
            mounts.hasMissingModule && [themeFile, { code: 'file-from-theme' }],
        ],
    };
}
function isOtherOutput(route, outputs, { settings }) {
    if (!/\.\w+$/.test(route))
        return false;
    const stem = (0,targets/* stripExtension */.ur)((0,repo_tree/* getBaseName */.J)(route));
    if ((0,data/* getRecordEntries */.O7)(settings.outputformats).some(([, format]) => stem !== 'index' && (0,data/* getField */.VI)(format, 'basename') === stem))
        return true;
    const others = [...outputs].filter((name) => name !== 'html' && name !== 'rss');
    if (route.endsWith('.md'))
        return stem === 'index' && others.some((name) => /markdown|^md$/.test(name));
    return /^(?:index|llms|llms-full)$/.test(stem) && others.length > 0;
}
/**
 * Yields the routes of `mount`. They are unverified if its source is git-ignored, fetched or
 * generated.
 */
function* describeMount(tree, { variants }, mount) {
    const { component, source, mountPath } = mount;
    if (component !== 'content' && component !== 'static')
        return;
    const own = variants.filter((variant) => matchesMatrix(mount.matrix, variant));
    const isSourceMissing = source === undefined || !(0,repo_tree/* hasFileOrDirectory */.jQ)(tree, source);
    for (const prefix of component === 'static' ? ['/'] : own.map((variant) => variant.prefix)) {
        const route = (0,targets/* joinRoute */.u3)(prefix, isFileMount(mount) ? (0,targets/* stripExtension */.ur)(mountPath).replace(/_?index$/, '') : mountPath);
        if (isSourceMissing && route !== prefix) {
            const cause = {
                code: 'hugo-external-mount',
                params: { component, directory: mountPath },
            };
            yield { unverified: [[route, cause]] };
        }
        else if (source !== undefined && !mount.imported) {
            if (component === 'static')
                yield { staticDirectories: [{ route, directory: source }] };
            else
                yield { contentDirectories: [{ route, directory: source, extensions: ['.md'] }] };
        }
    }
}
function isFileMount({ component, mountPath }) {
    return component === 'content' && mountPath.endsWith('.md');
}
/**
 * Yields the redirects of a template that generates Netlify's `_redirects` from literal rules and
 * front matter.
 */
function* describeTemplatedRedirects(tree, pages, config, mounts) {
    const templates = mounts.getFiles('layouts').filter(({ path }) => path.includes('redir'));
    if (!templates.some(({ path }) => /^(?:index|home)\.redir(?:ects)?$/.test((0,repo_tree/* getBaseName */.J)(path))))
        return;
    const cause = { code: 'hugo-redirect-template' };
    yield {
        redirects: pages.flatMap(readDeclaredRedirects),
        unverified: [[/\/(?:latest|stable|current)(?:\/|$)/, cause]],
    };
    const text = templates.map(({ file }) => tree.text(file) ?? '').join('\n');
    for (const [, from = '', splat] of text.matchAll(/^[ \t]*(\/[\w./-]*\w)\/?(\*)?[ \t]/gm))
        yield { unverified: [[splat ? from : (route) => route === (0,targets/* getRouteKey */.TE)(from), cause]] };
    // Such a rule redirects a page that a language lacks to that of the default language.
    if (/^[ \t]*\/\{\{[^{}]*\}\}\/\*\s+\/:splat/m.test(text))
        yield { redirects: config.variants.map(({ language }) => (0,route_table/* createPrefixRedirect */.Xj)(language)) };
}
/** `redirect: TO` redirects the page's own route; `redirects` lists other routes, or `{ from, to }`. */
function readDeclaredRedirects({ route, frontMatter }) {
    // The common template puts the page's route before a path that does not start at the root.
    const toAbsolute = (path) => path.startsWith('/') || (0,resolve_url/* hasScheme */.EV)(path) ? path : route + path;
    const createRedirect = (from, to) => (0,host_redirects/* convertNetlifyRule */.Jz)({ from: toAbsolute(from), to: toAbsolute(to.split(' ', 1).join()) });
    return Object.entries(frontMatter).flatMap(([key, value]) => {
        if (!key.startsWith('redirect'))
            return [];
        if (/^redirect(?:_?to)?$/.test(key) && typeof value === 'string')
            return createRedirect('', value);
        return [value].flat().flatMap((rule) => {
            const from = (0,data/* toText */.fE)((0,data/* getField */.VI)(rule, 'from') ?? rule);
            return from === undefined ? [] : createRedirect(from, (0,data/* getTextField */.mu)(rule, 'to') ?? '');
        });
    });
}

;// CONCATENATED MODULE: ./src/resolve/generators/hugo/index.ts
















const generator = (detection) => {
    const configs = detection.tree.files.flatMap((file) => {
        const root = getConfigRoot(file);
        return root !== undefined && isHugoConfig(detection.tree, file) ? [[root, file]] : [];
    });
    const sites = (0,site_roots/* applyAssumedRoot */.vm)(new Map(configs), detection).flatMap(([root]) => loadSite(detection, root) ?? []);
    if (sites.length > 0 || detection.selectedName)
        return sites;
    const sections = detection.tree.files
        .filter((file) => (0,repo_tree/* getBaseName */.J)(file) === '_index.md')
        .map(repo_tree/* getParentPath */._6);
    return sections
        .filter((directory) => !sections.some((other) => other !== directory && (0,repo_tree/* isWithin */.UO)(other, directory)))
        .flatMap((directory) => loadExternalContent(detection, directory) ?? []);
};
/**
 * Describes `directory` as content of a site that is configured in another repository. Only its
 * `ref` and `relref` links are resolved, since they do not depend on the config.
 */
function loadExternalContent(detection, directory) {
    const { tree } = detection;
    const pages = tree
        .listFilesUnder(directory)
        .filter((file) => isContent(file) && /\{\{[<%] *(?:rel)?ref /.test(tree.text(file) ?? ''));
    if (pages.length === 0)
        return undefined;
    const config = createConfig(tree, directory, { contentdir: '.' });
    const description = describeSite(tree, config, readMounts(detection, config));
    return {
        ...description,
        pages: () => pages,
        routes: (...args) => [
            ...(description.routes?.(...args) ?? []),
            { unverified: [['/', { code: 'page-maybe-external' }]] },
        ],
        ownsFile: () => false,
        resolve: (link, site) => (link.tag?.name === 'ref' ? site.followFromPages(link) : undefined),
    };
}
/** Many tools use `config.toml`, so its keys are checked too. Zola's key is `base_url`. */
function isHugoConfig(tree, file) {
    if (/(?:^|\/)(?:\.github|_vendor)\//.test(file))
        return false;
    if (/(?:^|\/)(?:hugo\.\w+|config\/_default\/config\.\w+)$/.test(file))
        return true;
    const text = tree.text(file) ?? '';
    return /^[\s{]{0,9}"?(?:baseurl|languagecode|contentdir|defaultcontentlanguage)"?[ \t]*[:=]/im.test(text);
}
function loadSite(detection, root) {
    const config = createConfig(detection.tree, root, readSettings(detection, root));
    const mounts = readMounts(detection, config);
    const content = mounts.getFiles('content');
    const hasPages = content.some(({ path, mount }) => isContent(path) && !mount.imported);
    return hasPages ? describeSite(detection.tree, config, mounts) : undefined;
}
function describeSite(tree, config, mounts) {
    const getLayouts = (0,memoize/* once */.Oo)(() => new Layouts(tree, config, mounts, getContent().pages));
    const getContent = (0,memoize/* once */.Oo)(() => readContent(tree, config, mounts));
    const getPagesByFile = (0,memoize/* once */.Oo)(() => Map.groupBy(getContent().pages.filter(({ file }) => file !== undefined), ({ file = '' }) => file));
    const getResolver = (0,memoize/* memoize */.Bj)((site) => {
        const assets = new Map(mounts.getFiles('assets').map(({ path, file }) => [path, file]));
        return new HugoLinks({ config, content: getContent(), layouts: getLayouts(), assets, site });
    });
    // Files mounted from outside these directories are also viewed on GitHub.
    const ownedDirectories = [
        (0,repo_tree/* joinPath */.uJ)(config.root, 'content'),
        ...config.variants.map(({ settings }) => (0,repo_tree/* joinPath */.uJ)(config.root, (0,data/* toText */.fE)(settings.contentdir) ?? 'content')),
    ].filter((directory) => directory !== '' && (0,repo_tree/* isWithin */.UO)(config.root, directory));
    // Templates and excluded content belong to the site but are not rendered as pages.
    const nonPageDirectories = [
        (0,repo_tree/* joinPath */.uJ)(config.root, 'archetypes'),
        (0,repo_tree/* joinPath */.uJ)(config.root, 'content'),
        ...mounts.all.flatMap(({ component, source }) => (component === 'layouts' && source) || []),
    ];
    const siteUrl = (0,data/* toText */.fE)(config.variants[0].settings.baseurl);
    const getFilePages = (file) => getPagesByFile().get(file) ?? [];
    return {
        root: config.root,
        origin: siteUrl,
        base: (0,data_file/* parseBasePath */.GH)(siteUrl),
        dialect: dialect,
        servesIndex: true,
        pages: () => getPagesByFile().keys(),
        *routes(table) {
            yield* describeRoutes(getContent(), config, mounts);
            yield* describeBuildOutput(table, getContent(), config, mounts);
        },
        anchors(file, site) {
            const [page] = getFilePages(file);
            return page
                ? getPageAnchors(page, (0,extract_page/* getPage */.WE)(tree, file), site.includes.expand(file), getLayouts())
                : { ids: new Set() };
        },
        navigation: describeHugoNavigation(tree, config),
        includes: { find: createInclusionFinder(tree, config.root, mounts), marker: includeMarker },
        containsFile: (file) => nonPageDirectories.some((directory) => (0,repo_tree/* isWithin */.UO)(directory, file)),
        ownsFile: (file, isRendered) => isRendered && ownedDirectories.some((directory) => (0,repo_tree/* isWithin */.UO)(directory, file)),
        isUnrouted: (file) => !getFilePages(file).some(({ isPublished }) => isPublished),
        followFromPage: (link, file, site) => (0,resolve_target/* combineTargets */.Oq)(...getFilePages(file).map((page) => getResolver(site).resolve(link, page))),
        // The default resolver leaves a URL with a shortcode unverified, but `param` may have a known
        // value.
        resolve: (link, site) => site.followFromPages(link) ?? targets/* unroutedTarget */.kb,
        definesReference: (_file, label) => label.includes('{{'),
    };
}


/***/ })

};
;