"use strict";
exports.id = 5816;
exports.ids = [5816];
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

/***/ 15816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  generator: () => (/* binding */ generator)
});

// EXTERNAL MODULE: ./src/extract/outline.ts
var outline = __webpack_require__(35607);
// EXTERNAL MODULE: ./src/extract/page.ts + 2 modules
var extract_page = __webpack_require__(39227);
// EXTERNAL MODULE: ./src/repo/tree.ts
var repo_tree = __webpack_require__(52990);
// EXTERNAL MODULE: ./src/util/data.ts
var data = __webpack_require__(12122);
// EXTERNAL MODULE: ./src/util/memoize.ts
var memoize = __webpack_require__(28692);
// EXTERNAL MODULE: ./src/resolve/missing-file.ts
var missing_file = __webpack_require__(97095);
// EXTERNAL MODULE: ./src/resolve/routes/anchors.ts
var routes_anchors = __webpack_require__(58589);
// EXTERNAL MODULE: ./src/resolve/routes/page-text.ts
var page_text = __webpack_require__(27806);
// EXTERNAL MODULE: ./src/resolve/routes/targets.ts
var targets = __webpack_require__(16397);
// EXTERNAL MODULE: ./src/resolve/slugs.ts
var resolve_slugs = __webpack_require__(44152);
// EXTERNAL MODULE: ./src/resolve/url.ts
var url = __webpack_require__(75761);
// EXTERNAL MODULE: ./src/resolve/generators/common/site-roots.ts
var site_roots = __webpack_require__(18518);
// EXTERNAL MODULE: ./src/resolve/generators/common/template-ids.ts
var template_ids = __webpack_require__(54832);
// EXTERNAL MODULE: ./src/resolve/generators/config/data-file.ts
var data_file = __webpack_require__(81943);
// EXTERNAL MODULE: ./src/extract/dialects/front-matter-links.ts
var front_matter_links = __webpack_require__(54498);
// EXTERNAL MODULE: ./src/extract/dialects/legacy-markdown.ts
var legacy_markdown = __webpack_require__(17126);
// EXTERNAL MODULE: ./src/extract/dialects/template-tags.ts
var template_tags = __webpack_require__(23789);
;// CONCATENATED MODULE: ./src/resolve/generators/zola/dialect.ts



const shortcodeOpener = /\{[{%](?=-?\s{0,9}(?:<\/?\w|\w{1,100}\(|(?:end|(?:end)?raw)\s{0,9}-?%\}))|\{#(?=[\s-]|[^{}\n]{0,300}#\})/g;
/**
 * Finds components (`{{ <name /> }}`, `{% <name> %}`), the shortcodes that they replaced in Zola
 * 0.23 (`{{ name(…) }}`, `{% name(…) %}`), closing tags and comments, except in `raw` blocks.
 */
function findShortcodes(source) {
    let isRaw = false;
    return (0,template_tags/* findTags */.vU)(source, shortcodeOpener).flatMap((tag) => {
        const name = tag.opener === '{#'
            ? ''
            : /^-?\s*<\//.test(tag.inner)
                ? 'end'
                : (/[\w.]+/.exec(tag.inner)?.[0] ?? '');
        if (name !== 'raw' && name !== 'endraw')
            return isRaw ? [] : { ...tag, name };
        isRaw = name === 'raw';
        return [];
    });
}
/** Names of shortcodes whose body is not rendered as Markdown. */
const verbatimName = /mermaid|katex|math|chart|code|highlight|comment/;
function findHiddenRanges(shortcodes) {
    const ranges = [];
    let open;
    for (const shortcode of shortcodes) {
        const { name, start, end, opener } = shortcode;
        if (name === 'end' && open)
            ranges.splice(-1, 1, { start: open.start, end, block: true });
        else
            ranges.push({ start, end, closes: name === 'end', block: name === '' });
        open = opener === '{%' && verbatimName.test(name) ? shortcode : undefined;
    }
    return ranges;
}
/** Only a page that `isTemplate` has comments. */
function createDialect(isTemplate) {
    const findMaskedTags = (source) => findShortcodes(source).filter(({ name }) => isTemplate || name !== '');
    return (0,front_matter_links/* addFrontMatterLinks */.l)({ rendersMarkdown: true }, {
        id: isTemplate ? 'zola-template' : 'zola',
        mdx: false,
        preprocess: (source) => ({
            text: (0,legacy_markdown/* maskFalseUrls */.Kl)((0,template_tags/* maskRanges */.XI)(source, findHiddenRanges(findMaskedTags(source)))),
        }),
    });
}
const templateDialect = createDialect(true);
const plainDialect = createDialect(false);

;// CONCATENATED MODULE: ./src/resolve/generators/zola/index.ts















function readSite(detection, root, file) {
    const { tree } = detection;
    const config = file === undefined ? undefined : (0,data_file/* readDataFile */.lD)(detection, file);
    const name = (0,data/* getTextField */.mu)(config, 'theme');
    const themes = name ? [(0,repo_tree/* joinPath */.uJ)(root, 'themes', name)] : [];
    const defaultLanguage = (0,data/* getTextField */.mu)(config, 'default_language') ?? 'en';
    return {
        tree,
        root,
        content: (0,repo_tree/* joinPath */.uJ)(root, 'content'),
        config,
        lookupDirectories: [root, ...themes],
        isThemeMissing: themes.some((theme) => tree.listFilesUnder(theme).length === 0),
        languages: (0,data/* getRecordEntries */.O7)((0,data/* getField */.VI)(config, 'languages')).flatMap(([code]) => code === defaultLanguage ? [] : code),
    };
}
/**
 * Slugifies `text` with the strategy configured for `kind`. Keeps non-Latin letters, which Zola
 * romanizes.
 */
function slugify({ config }, kind, text) {
    const strategy = (0,data/* getField */.VI)(config, 'slugify', kind) ?? 'on';
    if (strategy === 'on')
        return ((0,resolve_slugs/* removeAccents */.Oo)(text).match(/[\p{L}\d]+/gu) ?? []).join('-');
    if (kind === 'anchors')
        return text.replace(/[ \t\n]/g, '_');
    return strategy === 'safe' ? text.replace(/[<>:"/\\|?*]|[ .]{1,50}$/g, '') : text;
}
const componentDefinition = /\{%-? *component +([\w.]+)[^]{0,20000}?\{%-? *endcomponent/g;
const tera = {
    includePattern: /load_data|\.content\b|\{%-? *(?:include|import)|\{[{%]-? *</,
    loopPattern: /\{%-? *for\b/,
};
function getAnchorRules(site) {
    const { tree, lookupDirectories, config } = site;
    const readTemplate = (...names) => lookupDirectories
        .flatMap((lookupDirectory) => names.map((name) => tree.text((0,repo_tree/* joinPath */.uJ)(lookupDirectory, 'templates', name))))
        .find((text) => text !== undefined);
    const getTemplates = (0,memoize/* once */.Oo)(() => lookupDirectories
        .flatMap((lookupDirectory) => tree.listFilesUnder((0,repo_tree/* joinPath */.uJ)(lookupDirectory, 'templates')))
        .flatMap((file) => (file.includes('/shortcodes/') ? [] : (tree.text(file) ?? ''))));
    const getComponents = (0,memoize/* once */.Oo)(() => {
        const definitions = getTemplates().flatMap((text) => [...text.matchAll(componentDefinition)]);
        return new Map(definitions.toReversed().map(([text, name]) => [name, text]));
    });
    const getShortcodeIds = (0,memoize/* memoize */.Bj)((name) => {
        const text = getComponents().get(name) ?? readTemplate(`shortcodes/${name}.html`, `shortcodes/${name}.md`);
        return text === undefined
            ? undefined
            : (0,template_ids/* analyzeShortcodeIds */.m8)(text, tera, (title) => slugify(site, 'anchors', title));
    });
    const getLayoutIds = (0,memoize/* once */.Oo)(() => new Set(getTemplates().flatMap((text) => (0,outline/* findHtmlIds */.rG)(text.replace(componentDefinition, '')))));
    const mayGenerateId = ({ name, opener, inner }, fragment) => {
        const known = getShortcodeIds(name);
        if (!known)
            return opener === '{{' && !(0,routes_anchors/* isDecorativeShortcode */.Ob)(name);
        return known.mayEmit(fragment) || (known.usesArguments && (0,routes_anchors/* containsAllWords */._y)(fragment, inner));
    };
    const romanizes = ((0,data/* getField */.VI)(config, 'slugify', 'anchors') ?? 'on') === 'on';
    return {
        slug(_text, { children }) {
            const title = (0,page_text/* stripTrailingAttributes */.gZ)((0,resolve_slugs/* getPlainText */.AY)(children));
            return romanizes && (0,routes_anchors/* needsRomanizing */.y0)(title) ? '' : slugify(site, 'anchors', title);
        },
        deduplicate: (slugs) => resolve_slugs/* UniqueIds */.mc.fromSlugs(slugs.filter(Boolean)),
        explicitId: ({ source }) => (0,page_text/* parseAttributeId */.nX)((0,page_text/* getTrailingAttributes */.GZ)(source)),
        extend({ file, text, outline }, defaults) {
            const shortcodes = findShortcodes(text).filter(({ name }) => name !== 'end' && name !== '');
            const ids = new Set([
                ...defaults.ids,
                ...shortcodes.flatMap((shortcode) => getShortcodeIds(shortcode.name)?.ids ?? []),
                ...outline.footnotes.flatMap((label) => [label, `fn-${label}`, `fr-${label}-1`]),
                ...(/<!--\s*more\s*-->/i.test(text) ? ['continue-reading'] : []),
            ]);
            const getShortcodeReason = (fragment) => {
                const name = shortcodes.find((shortcode) => mayGenerateId(shortcode, fragment))?.name;
                return name === undefined ? undefined : { code: 'content-from-shortcode', params: { name } };
            };
            const frontMatter = (0,extract_page/* getPage */.WE)(tree, file).getFrontMatter();
            const isLayoutOnly = outline.headings.length === 0 &&
                (frontMatter.template !== undefined || /(?:^|\/)_index\./.test(file));
            const templated = outline.headings.filter(({ source }) => source.includes('{{'));
            return {
                ids,
                accepts: (fragment) => getLayoutIds().has(fragment),
                getUnverifiedReason: (fragment) => getShortcodeReason(fragment) ??
                    (isLayoutOnly ? { code: 'content-from-layout' } : undefined) ??
                    (0,routes_anchors/* getTemplatedHeadingReason */.XC)(templated, fragment) ??
                    (0,routes_anchors/* getRomanizedHeadingReason */.i2)(romanizes && /^[a-z\d][a-z\d-]*$/.test(fragment)
                        ? outline.headings.map((heading) => heading.text)
                        : [], fragment) ??
                    (site.isThemeMissing
                        ? (0,routes_anchors/* getThemeIdReason */.p6)(fragment, slugify(site, 'anchors', (0,data/* toText */.fE)(frontMatter.title) ?? ''))
                        : undefined),
            };
        },
    };
}
const generator = (detection) => {
    const { tree } = detection;
    const configs = tree.files.filter((file) => /^(?:zola|config)\.toml$/.test((0,repo_tree/* getBaseName */.J)(file)) &&
        /^[ \t]*base_url[ \t]*=/m.test(tree.text(file) ?? ''));
    return (0,site_roots/* applyAssumedRoot */.vm)(new Map(configs.map((file) => [(0,repo_tree/* getParentPath */._6)(file), file])), detection)
        .map(([root, file]) => readSite(detection, root, file))
        .filter(({ content }) => tree.listFilesUnder(content).some((file) => file.endsWith('.md')))
        .map(describeSite);
};
function describeSite(site) {
    const { tree, root, content, config, lookupDirectories } = site;
    const siteUrl = (0,data/* getTextField */.mu)(config, 'base_url');
    const createPathFilter = (key) => (0,site_roots/* createGlobFilter */.Pb)((0,data/* toTextList */.vA)((0,data/* getField */.VI)(config, key)).map((glob) => `**/${glob}`));
    const isIgnored = createPathFilter('ignored_content');
    const skipsTemplating = createPathFilter('skip_content_templating');
    const hasShortcodes = lookupDirectories.some((directory) => (0,repo_tree/* hasFileOrDirectory */.jQ)(tree, (0,repo_tree/* joinPath */.uJ)(directory, 'templates/shortcodes')));
    const isDraft = (file) => tree.hasFile(file) && (0,extract_page/* getPage */.WE)(tree, file).getFrontMatter().draft === true;
    return {
        root,
        origin: siteUrl,
        base: (0,data_file/* parseBasePath */.GH)(siteUrl),
        dialect: (file) => (hasShortcodes || skipsTemplating(file) ? plainDialect : templateDialect),
        content: {
            directory: content,
            getRoutes: (path) => path.endsWith('.md') && !(0,repo_tree/* getBaseName */.J)(path).startsWith('.') && !isIgnored(path)
                ? [getRoute(site, path)]
                : [],
            // Every page below a draft section is a draft.
            isDraft: (file) => [
                file,
                ...(0,repo_tree/* listAncestors */.vl)((0,repo_tree/* getParentPath */._6)(file)).map((path) => (0,repo_tree/* joinPath */.uJ)(path, '_index.md')),
            ].some(isDraft),
            staticDirectories: lookupDirectories.map((lookupDirectory) => (0,repo_tree/* joinPath */.uJ)(lookupDirectory, 'static')),
        },
        routes: (table) => describeBuildOutput(site, table),
        anchors: getAnchorRules(site),
        resolve: (link, { table, resolveByDefault }) => link.url.startsWith('@/') && (0,targets/* isMarkdownLink */.KO)(link)
            ? resolveInternalLink(site, table, link)
            : resolveByDefault(link),
    };
}
/** Resolves `@/a/b.md`, a source path relative to the content directory. */
function resolveInternalLink({ tree, content }, table, link) {
    const { path, hash } = (0,url/* splitUrl */.iM)(link.url);
    const file = (0,repo_tree/* joinPath */.uJ)(content, (0,url/* percentDecode */.YZ)(path.slice('@/'.length)));
    const target = table.resolveSource(file, hash);
    if (target)
        return target;
    if (!(0,repo_tree/* hasFileOrDirectory */.jQ)(tree, file))
        return (0,missing_file/* resolveMissingFile */.zQ)(tree, link, file);
    const index = ['index.md', '_index.md'].find((name) => tree.hasFile((0,repo_tree/* joinPath */.uJ)(file, name)));
    return (0,targets/* createMissingTarget */.Kt)({ code: 'zola-not-a-page', params: { file } }, index && `${(0,repo_tree/* joinPath */.uJ)(path, index)}${hash}`);
}
const datePrefix = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d[\d.]*(?:Z|[+-]\d\d:\d\d))?\s?[_-](?=.)/;
const builtFiles = ['404.html', 'robots.txt', 'sitemap.xml'];
/** `a.fr.md` is the page `a` in French. */
function splitLanguage({ languages }, path) {
    const stem = (0,repo_tree/* getBaseName */.J)(path).slice(0, -'.md'.length);
    const language = languages.find((code) => stem.endsWith(`.${code}`));
    return language === undefined
        ? { name: stem, language: '' }
        : { name: stem.slice(0, -language.length - 1), language };
}
/**
 * Returns the route of the Markdown file at `path` in `content`. Directory names are not slugified.
 */
function getRoute(site, path) {
    const { name, language } = splitLanguage(site, path);
    const frontMatter = (0,extract_page/* getPage */.WE)(site.tree, (0,repo_tree/* joinPath */.uJ)(site.content, path)).getFrontMatter();
    const directory = (0,repo_tree/* getParentPath */._6)(path);
    if (name === '_index' || (name === 'index' && directory === ''))
        return (0,targets/* joinRoute */.u3)(language, directory, '/');
    const own = (0,data/* toText */.fE)(frontMatter.path)?.trim();
    if (own !== undefined)
        return (0,targets/* joinRoute */.u3)(own, '/');
    const pagePath = name === 'index' ? directory : (0,repo_tree/* joinPath */.uJ)(directory, name);
    const keepsDate = (0,data/* getField */.VI)(site.config, 'slugify', 'paths_keep_dates') === true;
    const title = (0,data/* toText */.fE)(frontMatter.slug) ?? (0,repo_tree/* getBaseName */.J)(pagePath).replace(keepsDate ? '' : datePrefix, '');
    return (0,targets/* joinRoute */.u3)(language, (0,repo_tree/* getParentPath */._6)(pagePath), slugify(site, 'paths', title), '/');
}
/** Yields the routes that Zola serves in addition to its pages and static directories. */
function* describeBuildOutput(site, table) {
    const { tree, content, config, lookupDirectories, languages } = site;
    const pages = tree
        .listFilesUnder(content)
        .filter((file) => file.endsWith('.md') && table.getRoute(file));
    for (const page of pages)
        yield describePageExtras(site, page, table.getRoute(page) ?? '/');
    const styles = lookupDirectories.flatMap((lookupDirectory) => (0,targets/* listFiles */.CS)(tree, (0,repo_tree/* joinPath */.uJ)(lookupDirectory, 'sass')));
    yield {
        generated: [
            ...['', ...languages].map((language) => (0,targets/* joinRoute */.u3)(language, '/')),
            ...builtFiles,
            ...styles.map(({ path }) => path.replace(/\.s[ac]ss$/, '.css')),
            ...listTaxonomyRoutes(site, pages),
        ],
    };
    const feeds = [
        'atom.xml',
        'rss.xml',
        ...(0,data/* toTextList */.vA)((0,data/* getField */.VI)(config, 'feed_filenames')),
        (0,data/* getTextField */.mu)(config, 'feed_filename'),
    ];
    const nonAscii = table.listRoutes().filter((route) => /\P{ASCII}/u.test((0,repo_tree/* getBaseName */.J)(route)));
    const isRomanized = (route) => nonAscii.some((real) => (0,repo_tree/* getParentPath */._6)(route) === (0,repo_tree/* getParentPath */._6)(real) && (0,routes_anchors/* mayBeRomanized */.ex)((0,repo_tree/* getBaseName */.J)(real), route));
    const cause = { code: 'route-from-tool', params: { tool: 'Zola' } };
    yield {
        unverified: [
            [(route) => feeds.includes((0,repo_tree/* getBaseName */.J)(route)), cause],
            [/\/page\/\d+$|^\/(?:processed_images\/|search_index\.|elasticlunr\.)/, cause],
            site.isThemeMissing && [/\.(?:css|js|ico|svg|woff2?)$/, { code: 'file-from-theme' }],
            [isRomanized, { code: 'zola-romanized-route' }],
        ],
    };
}
/** Returns a page's aliases, and the assets colocated with an `index.md` or `_index.md`. */
function describePageExtras(site, page, route) {
    const aliases = (0,data/* toTextList */.vA)((0,extract_page/* getPage */.WE)(site.tree, page).getFrontMatter().aliases);
    const { name } = splitLanguage(site, page);
    const directory = (0,repo_tree/* getParentPath */._6)(page);
    const isAsset = (file) => !file.endsWith('.md') && (name === 'index' || (0,repo_tree/* getParentPath */._6)(file) === directory);
    return {
        staticDirectories: [/^_?index$/.test(name) && { route, directory, filter: isAsset }],
        redirects: aliases.map((alias) => ({ from: (0,targets/* joinRoute */.u3)(alias), to: route })),
    };
}
function* listTaxonomyRoutes(site, pages) {
    const { tree, config } = site;
    const root = (0,data/* getTextField */.mu)(config, 'taxonomy_root') ?? '';
    const toRoute = (language, ...names) => (0,targets/* joinRoute */.u3)(language, root, ...names.map((name) => slugify(site, 'taxonomies', name)), '/');
    for (const language of ['', ...site.languages]) {
        const settings = language === '' ? config : (0,data/* getField */.VI)(config, 'languages', language);
        for (const taxonomy of (0,data/* toList */.st)((0,data/* getField */.VI)(settings, 'taxonomies')))
            yield toRoute(language, (0,data/* getTextField */.mu)(taxonomy, 'name') ?? '');
    }
    for (const page of pages) {
        for (const [name, terms] of (0,data/* getRecordEntries */.O7)((0,extract_page/* getPage */.WE)(tree, page).getFrontMatter().taxonomies))
            for (const term of (0,data/* toTextList */.vA)(terms))
                yield toRoute(splitLanguage(site, page).language, name, term);
    }
}


/***/ })

};
;