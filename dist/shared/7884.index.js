"use strict";
exports.id = 7884;
exports.ids = [7884];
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

/***/ 23373:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ createVueIncludeSyntax),
/* harmony export */   t: () => (/* binding */ dialect)
/* harmony export */ });
/* harmony import */ var _extract_dialects_front_matter_links_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54498);
/* harmony import */ var _extract_dialects_legacy_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17126);
/* harmony import */ var _repo_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52990);
/* harmony import */ var _routes_includes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76454);




/**
 * In Vue, a self-closing component ends its block, whereas CommonMark reads HTML up to the next
 * blank line. Appending a period to the tag makes the line a paragraph.
 */
function endComponentBlocks(source) {
    return source.replace(/^( {0,3}<(?:[A-Z]|[a-z\d]+-)[^\r\n]*)\/>(?=\r?\n *[^\s<=-])/gm, '$1>.');
}
/** The front matter of the default themes of VitePress and VuePress. */
const themeFields = {
    keys: /^(?:hero|features|action|prev|next)\w*:/m,
    links: /^(?:(?:(?:hero\.)?actions|features|prev|next)\.link|actionLink): |^(?:prev|next): \.{0,2}\//,
    images: /^(?:hero\.image|heroImage(?:Dark)?|(?:hero\.image|features\.icon)(?:\.(?:src|light|dark)){1,2}): /,
    html: /^(?:hero\.(?:text|tagline)|features\.details): /,
};
const dialect = (0,_extract_dialects_front_matter_links_js__WEBPACK_IMPORTED_MODULE_0__/* .addFrontMatterLinks */ .l)(themeFields, {
    id: 'vue',
    mdx: false,
    preprocess: (source) => ({
        text: endComponentBlocks((0,_extract_dialects_legacy_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .maskFalseUrls */ .Kl)((0,_extract_dialects_legacy_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blankContainerMarkers */ .bE)(source))),
    }),
});
const directive = /<!--\s{0,20}@include:([^\n>]{1,500}?)-->/g;
const codeImport = /^<<< *((?:@|\.\.?)\/[^\s#{[]{1,500}\.\w+)(?=[#{[]|[ \t]*(?:[{[]|$))/gm;
const includeArgumentPattern = /^([^#]*?)(?:#(.*?))?(?:\{(\d*)[,-](\d*)\})?$/;
function createVueIncludeSyntax(tree, source) {
    const findMarkdownIncludes = (text, page) => (0,_routes_includes_js__WEBPACK_IMPORTED_MODULE_3__/* .matchDirectives */ .sb)(text, directive, ([, rawPath = '']) => {
        const [, path = '', name, from, to] = includeArgumentPattern.exec(rawPath.trim()) ?? [];
        const file = path.startsWith('@')
            ? (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(source, path.slice(1))
            : (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .getParentPath */ ._6)(page), path);
        const select = (body) => {
            // `name` may also be a heading, which selects all of `body`.
            if (name !== undefined)
                return (0,_routes_includes_js__WEBPACK_IMPORTED_MODULE_3__/* .sliceLines */ .iq)((0,_routes_includes_js__WEBPACK_IMPORTED_MODULE_3__/* .extractNamedRegion */ .PO)(body, name, /#region ([\w-]+)/, /#endregion ([\w-]+)/), from, to);
            // Line numbers include the front matter.
            return from === undefined ? body : (0,_routes_includes_js__WEBPACK_IMPORTED_MODULE_3__/* .sliceLines */ .iq)(tree.text(file) ?? '', from, to);
        };
        return { candidates: [file], select, rawPath: /^@(?!\/)/.test(path) ? undefined : path };
    });
    const findCodeImports = (text, page) => (0,_routes_includes_js__WEBPACK_IMPORTED_MODULE_3__/* .matchDirectives */ .sb)(text, codeImport, ([, rawPath = '']) => {
        // In VuePress 1, `@` is the working directory of the build.
        const directories = rawPath.startsWith('@/') ? (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .listAncestors */ .vl)(source) : [(0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .getParentPath */ ._6)(page)];
        const candidates = directories.map((directory) => (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(directory, rawPath.replace(/^@\//, '')));
        return { candidates, rawPath, isPlain: true };
    });
    return {
        find: (text, page) => [...findMarkdownIncludes(text, page), ...findCodeImports(text, page)],
        marker: /@include:|<<</,
    };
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

/***/ 72486:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ describeVuepressNavigation),
/* harmony export */   b: () => (/* binding */ describeVitepressNavigation)
/* harmony export */ });
/* harmony import */ var _routes_navigation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14509);
/* harmony import */ var _routes_targets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16397);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87219);
// The menus of VitePress and VuePress.



function listLocales(setting) {
    return [
        setting,
        ...setting
            .get('locales')
            .getEntries()
            .map(([, locale]) => locale),
    ];
}
/** The key of a sidebar that applies below one path, as in `sidebar: { '/guide/': [] }`. */
const sidebarKey = String.raw `^\.\/[^[]+:key$`;
function describeVitepressNavigation(config) {
    return {
        listSources: () => listLocales(config).flatMap((locale) => ['nav', 'sidebar', 'socialLinks'].map((name) => ({
            setting: locale.get('themeConfig', name),
            keyPaths: { url: /\]\.link$/, directory: new RegExp(String.raw `${sidebarKey}|\.base$`) },
            getScope(item, key, inherited) {
                // A custom component may treat its props in any way.
                if (key === 'props')
                    return undefined;
                const base = item.get('base');
                // A link with `target` bypasses the router, and may lead to another site on the host.
                if (base.isComputed || (key === 'link' && item.get('target').isSet))
                    return undefined;
                return key === 'base' ? '' : base.getString() || inherited;
            },
        }))),
        resolve: (link, site) => link.config.scope === '' && /^[.#]/.test(link.url)
            ? (0,_target_js__WEBPACK_IMPORTED_MODULE_2__/* .createUnverifiedTarget */ .dD)({ code: 'origin-unknown' })
            : (0,_routes_navigation_js__WEBPACK_IMPORTED_MODULE_0__/* .followConfigLink */ .mj)(site, link, link.config.scope, { dropsExtension: true }),
    };
}
function describeVuepressNavigation(config) {
    const listMenus = (theme) => ['nav', 'navbar', 'sidebar'].map((name) => ({
        setting: theme.get(name),
        keyPaths: {
            // In version 1, an item may be the pair `[link, title]`.
            url: /\]\.(?:link|path)$|(?:^|^\.\/[^[]*|\.children)\[\d+\](?:\[0\])?$/,
            directory: new RegExp(String.raw `${sidebarKey}|\]\.prefix$`),
        },
        getScope(item, key, inherited) {
            if (key.startsWith('/'))
                return key;
            const prefix = item.get('prefix');
            if (prefix.isComputed || (key === 'link' && item.get('target').isSet))
                return undefined;
            const path = key === 'children' ? prefix.getString() : undefined;
            return path === undefined
                ? inherited
                : (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_1__/* .joinRoute */ .u3)(path.startsWith('/') ? '' : inherited, path, '/');
        },
    }));
    return {
        listSources: () => [config.get('themeConfig'), config.get('theme')].flatMap(listLocales).flatMap(listMenus),
        resolve(link, site) {
            const url = link.url.replace(/(?<=^|\/)readme(?=\.(?:md|html)(?:#|$))/i, 'index');
            const prefix = url.startsWith('/') ? '' : link.config.scope;
            return url.startsWith('#')
                ? (0,_target_js__WEBPACK_IMPORTED_MODULE_2__/* .createUnverifiedTarget */ .dD)({ code: 'origin-unknown' })
                : (0,_routes_navigation_js__WEBPACK_IMPORTED_MODULE_0__/* .followConfigLink */ .mj)(site, { ...link, url }, prefix, { dropsExtension: true });
        },
    };
}


/***/ }),

/***/ 87884:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   generator: () => (/* binding */ generator)
/* harmony export */ });
/* harmony import */ var _extract_page_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39227);
/* harmony import */ var _repo_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52990);
/* harmony import */ var _util_data_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(12122);
/* harmony import */ var _host_redirects_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61092);
/* harmony import */ var _missing_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97095);
/* harmony import */ var _routes_follow_link_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35115);
/* harmony import */ var _routes_page_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27806);
/* harmony import */ var _routes_targets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16397);
/* harmony import */ var _slugs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44152);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(87219);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_21__ = __webpack_require__(75761);
/* harmony import */ var _common_page_syntax_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44788);
/* harmony import */ var _common_site_roots_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(18518);
/* harmony import */ var _common_vue_syntax_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(23373);
/* harmony import */ var _config_data_file_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(81943);
/* harmony import */ var _config_script_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(63548);
/* harmony import */ var _config_setting_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(72738);
/* harmony import */ var _config_value_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(37667);
/* harmony import */ var _javascript_links_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(74246);
/* harmony import */ var _javascript_page_anchors_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(90727);
/* harmony import */ var _javascript_project_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(72230);
/* harmony import */ var _navigation_vue_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(72486);






















function findProjects(detection) {
    const { tree } = detection;
    const roots = (0,_common_site_roots_js__WEBPACK_IMPORTED_MODULE_9__/* .findMarkedRoots */ .z_)(tree, /(^|\/)\.vuepress\//);
    for (const [directory, file] of (0,_common_site_roots_js__WEBPACK_IMPORTED_MODULE_9__/* .findMarkedRoots */ .z_)(tree, /(^|\/)vuepress\.config\.[cm]?[jt]s$/)) {
        roots.set(findSourceDirectory(tree, directory), file);
    }
    // A repository that migrated to VitePress often retains some VuePress files.
    const isActive = ([root]) => !(0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .hasDirectory */ ._J)(tree, (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(root, '.vitepress'));
    return (0,_common_site_roots_js__WEBPACK_IMPORTED_MODULE_9__/* .applyAssumedRoot */ .vm)([...roots].filter(isActive), detection).map(([root, marker]) => readProject(detection, root, marker?.includes('vuepress.config.') ? marker : undefined));
}
/**
 * For a config outside `.vuepress`, reads the source directory from the build command in
 * package.json.
 */
function findSourceDirectory(tree, directory) {
    const scripts = tree.text((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(directory, 'package.json')) ?? '';
    const named = /\bvuepress(?:-vite|-webpack)? (?:build|dev) (\w[\w./-]*)/.exec(scripts)?.[1];
    return (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(directory, named ?? '');
}
function readProject(detection, root, outer) {
    const { tree } = detection;
    const script = outer ?? (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_17__/* .findModule */ .ku)(tree, root, '.vuepress/config');
    const data = ['yml', 'toml'].map((extension) => (0,_config_data_file_js__WEBPACK_IMPORTED_MODULE_11__/* .readDataFile */ .lD)(detection, (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(root, `.vuepress/config.${extension}`)));
    const config = script === undefined
        ? new _config_setting_js__WEBPACK_IMPORTED_MODULE_13__/* .Setting */ .B((0,_config_value_js__WEBPACK_IMPORTED_MODULE_14__/* .fromJson */ .Rf)(data.find(Boolean) ?? {}))
        : new _config_script_js__WEBPACK_IMPORTED_MODULE_12__/* .ScriptReader */ .z(detection, root).readScript(script).config;
    const patterns = [
        ...config.get('pagePatterns').getStringList(),
        ...config.get('patterns').getStringList(),
    ];
    const isComputed = config.get('pagePatterns').isComputed || patterns.length === 0;
    const isListed = (0,_common_site_roots_js__WEBPACK_IMPORTED_MODULE_9__/* .createGlobFilter */ .Pb)([
        ...(isComputed ? ['**/*.md'] : []),
        ...patterns.flatMap((glob) => (glob.startsWith('!') ? [glob, `${glob}/**`] : glob)),
        '!**/node_modules/**',
    ]);
    const setupFiles = [script, (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_17__/* .findModule */ .ku)(tree, root, '.vuepress/theme')];
    const version = /\d|next/.exec((0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_17__/* .findDependencyRange */ .o9)({ tree, root }, 'vuepress') ?? '')?.[0];
    return {
        tree,
        root,
        config,
        mayBeVersion1: version !== '2' && version !== 'next',
        mayBeVersion2: version !== '0' && version !== '1',
        publicDirectory: (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_17__/* .resolveConfigPath */ .c6)(root, findPublicDirectory(tree, root, config)),
        configSource: setupFiles.map((file) => (file === undefined ? '' : tree.text(file))).join('\n'),
        isPage: (path) => path.endsWith('.md') && isListed(path),
    };
}
function findPublicDirectory(tree, root, config) {
    const named = config.get('public').getString();
    const exists = named !== undefined && (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .hasDirectory */ ._J)(tree, (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_17__/* .resolveConfigPath */ .c6)(root, named));
    return exists ? named : '.vuepress/public';
}
const generator = (detection) => findProjects(detection).map(describeSite);
function describeSite(project) {
    const { tree, root, config } = project;
    const getPermalink = (file) => (0,_util_data_js__WEBPACK_IMPORTED_MODULE_19__/* .toText */ .fE)((0,_extract_page_js__WEBPACK_IMPORTED_MODULE_0__/* .getPage */ .WE)(tree, file).getFrontMatter().permalink);
    return {
        root,
        base: (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_17__/* .readBasePath */ .Ff)(config.get('base')).path,
        dialect: _common_vue_syntax_js__WEBPACK_IMPORTED_MODULE_10__/* .dialect */ .t,
        content: {
            directory: root,
            // The file-based route of a page with a permalink redirects to the permalink.
            getRoutes(path, file) {
                if (!project.isPage(path))
                    return [];
                const aliases = (0,_config_data_file_js__WEBPACK_IMPORTED_MODULE_11__/* .toStringList */ .lu)((0,_extract_page_js__WEBPACK_IMPORTED_MODULE_0__/* .getPage */ .WE)(tree, file).getFrontMatter().redirectFrom);
                return [getRoute(path), ...(0,_config_data_file_js__WEBPACK_IMPORTED_MODULE_11__/* .toStringList */ .lu)(getPermalink(file)), ...aliases].map((item) => (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .joinRoute */ .u3)(item));
            },
            staticDirectories: [project.publicDirectory],
        },
        routes: (table) => describeBuildOutput(project, table),
        anchors: getAnchorRules(project),
        navigation: (0,_navigation_vue_js__WEBPACK_IMPORTED_MODULE_18__/* .describeVuepressNavigation */ .H)(config),
        includes: (0,_common_vue_syntax_js__WEBPACK_IMPORTED_MODULE_10__/* .createVueIncludeSyntax */ .g)(tree, root),
        // In a site at the repository's root, files such as CONTRIBUTING.md are written for GitHub.
        ownsFile: (file, isRendered) => isRendered && !(0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .isReadme */ .ro)(file) && !(root === '' && /^[A-Z_-]+\.md$/.test(file)),
        followFromRoute: (link, route, table) => resolveFromRoute(project, table, link, [route, getPermalink(link.file)]),
        resolve: (link, site) => resolveCodeImport(project, link) ?? (0,_javascript_links_js__WEBPACK_IMPORTED_MODULE_15__/* .resolveLink */ .nm)(project, link, site.resolveByDefault),
    };
}
function getRoute(path) {
    return (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .joinRoute */ .u3)(path)
        .replace(/\/(?:readme|index)\.md$/i, '/')
        .replace(/\.md$/, '.html');
}
/**
 * Resolves `@[code](./a.js)`, which embeds a file. Aliases are resolved by a config function, so
 * they are unverified.
 */
function resolveCodeImport(project, link) {
    const { tree } = project;
    const before = (0,_extract_page_js__WEBPACK_IMPORTED_MODULE_0__/* .getPage */ .WE)(tree, link.file).text.slice(Math.max(0, link.start - 200), link.start);
    if (!/(?:^|\n)[ \t>]*@\[code[^\]\n]*\]\($/.test(before))
        return undefined;
    const path = (0,_common_page_syntax_js__WEBPACK_IMPORTED_MODULE_8__/* .resolveRelativeFilePath */ .mz)(link);
    return tree.hasFile(path) || link.url.startsWith('.')
        ? (0,_missing_file_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveFileLink */ .$v)(tree, link, path)
        : (0,_target_js__WEBPACK_IMPORTED_MODULE_20__/* .createUnverifiedTarget */ .dD)({ code: 'vuepress-alias' });
}
function resolveFromRoute(project, table, link, [route, permalink]) {
    // Only links that end in `/`, `.md` or `.html` are rewritten.
    const isRewritten = /(?:\/|\.md|\.html)$/.test((0,_url_js__WEBPACK_IMPORTED_MODULE_21__/* .getLinkPath */ .iA)(link));
    // Version 1 adds the base path to every rewritten link. Otherwise it depends on the theme.
    const mayLackBase = project.mayBeVersion2 || !isRewritten || !(0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .isMarkdownLink */ .KO)(link);
    const resolveAsUrl = (from, effectiveLink = link) => {
        const dropsExtension = (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .isMarkdownLink */ .KO)(link) || link.component !== undefined;
        const targetWithBase = (0,_routes_follow_link_js__WEBPACK_IMPORTED_MODULE_4__/* .followLink */ .s)(table, effectiveLink, from, {
            addsBase: true,
            dropsExtension,
        });
        const plain = (0,_routes_follow_link_js__WEBPACK_IMPORTED_MODULE_4__/* .followLink */ .s)(table, effectiveLink, from, { dropsExtension });
        return (0,_target_js__WEBPACK_IMPORTED_MODULE_20__/* .combineTargets */ .Oq)(targetWithBase, mayLackBase && plain.kind === 'local' ? plain : undefined);
    };
    if (link.role !== 'link') {
        const url = link.url.replace(/^~(?=@)/, '').replace(/^@source\//, '@site/');
        return (0,_javascript_links_js__WEBPACK_IMPORTED_MODULE_15__/* .resolveImageTarget */ .BC)(project, { ...link, url }, () => resolveAsUrl(route));
    }
    const url = link.url.replace(/(?<=^|\/)readme(?=\.(?:md|html)(?:[#?]|$))/i, 'index');
    const target = resolveAsUrl(route, { ...link, url });
    return permalink === undefined || isRewritten
        ? target
        : (0,_target_js__WEBPACK_IMPORTED_MODULE_20__/* .combineTargets */ .Oq)(resolveAsUrl((0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .joinRoute */ .u3)(permalink)), target);
}
function* describeBuildOutput(project, table) {
    const { tree, root, config, configSource } = project;
    yield {
        pages: (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .listFiles */ .CS)(tree, root)
            .filter(({ path }) => path.endsWith('.vue') && !path.startsWith('.'))
            .map(({ file, path }) => (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_17__/* .createPage */ .a3)(getRoute(path.replace(/vue$/, 'md')), file)),
        generated: ['/404.html'],
    };
    const permalink = config.get('permalinkPattern').getString() ?? config.get('permalink').getString();
    const created = configSource.matchAll(/(?:createPage|additionalPages)\b[^]{0,200}?\bpath: ["']([^"'\n]+)/g);
    yield {
        generated: Array.from(created, ([, path]) => path),
        unverified: [
            [
                /\/(?:llms(?:-full)?\.txt|robots\.txt|(?:sitemap|feed|rss|atom)\.(?:xml|json|atom))$/,
                { code: 'route-from-plugin' },
            ],
            /blog|hope|reco|vdoing|plume/i.test(configSource) && [
                /^(?:\/[a-z-]{2,5})?\/(?:blog\/)?(?:tags?|categor(?:y|ies)|archives?|article|timeline|star|page|blog$)(?:\/|$)/,
                { code: 'blog-listing' },
            ],
            /hope|catalog/i.test(configSource) && [
                (route) => table.hasRoutesBelow(route),
                { code: 'vuepress-catalog' },
            ],
            permalink !== undefined && [
                matchPermalinks(table, permalink),
                { code: 'vuepress-permalink' },
            ],
        ],
    };
}
/**
 * Matches routes of a permalink `pattern` such as `:year/:month/:slug` with any date, since dates
 * may be set at build time.
 */
function matchPermalinks(table, pattern) {
    const shape = (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .getRouteKey */ .TE)((0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .joinRoute */ .u3)(pattern))
        .replace(/:(?:i_)?(?:year|month|day)/g, '(\\d+)')
        .replace(/:(?:raw|regular)/, ':slug+');
    const extractSlug = (0,_host_redirects_js__WEBPACK_IMPORTED_MODULE_2__/* .compileRewrite */ .ON)(`/:locale([a-z-]{2,5})?${shape}`, ':slug');
    const stripDatePrefix = (path) => (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .getBaseName */ .J)(path).replace(/^\d{4}-\d\d?(?:-\d\d?)?-/, '');
    const names = new Set(Array.from(table.paths.keys(), (path) => _slugs_js__WEBPACK_IMPORTED_MODULE_7__/* .slugRules */ .NQ.vitepress(stripDatePrefix(path))));
    return (route) => {
        const slug = extractSlug?.(route);
        return slug !== undefined && names.has(_slugs_js__WEBPACK_IMPORTED_MODULE_7__/* .slugRules */ .NQ.vitepress((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .getBaseName */ .J)(slug)));
    };
}
function getAnchorRules(project) {
    const { config, mayBeVersion1, mayBeVersion2 } = project;
    const markdown = config.get('markdown');
    // `:name:` may be an emoji or text, and `{.wide}` is text without a plugin, so both variants are
    // accepted.
    const textTransforms = [
        String,
        (text) => (0,_slugs_js__WEBPACK_IMPORTED_MODULE_7__/* .replaceEmojiNames */ .nJ)((0,_routes_page_text_js__WEBPACK_IMPORTED_MODULE_5__/* .stripTrailingAttributes */ .gZ)(text)),
    ];
    return {
        slug: textTransforms.flatMap((transformText) => [
            ...(mayBeVersion2 ? [(text) => _slugs_js__WEBPACK_IMPORTED_MODULE_7__/* .slugRules */ .NQ.vitepress(transformText(text))] : []),
            ...(mayBeVersion1
                ? [(text) => _slugs_js__WEBPACK_IMPORTED_MODULE_7__/* .slugRules */ .NQ.vitepress(transformText(text).replace(/[–—]/g, '-'))]
                : []),
        ]),
        deduplicate: (slugs) => [
            ...(mayBeVersion2 ? _slugs_js__WEBPACK_IMPORTED_MODULE_7__/* .UniqueIds */ .mc.fromSlugs(slugs, 1) : []),
            ...(mayBeVersion1 ? _slugs_js__WEBPACK_IMPORTED_MODULE_7__/* .UniqueIds */ .mc.fromSlugs(slugs, 2) : []),
        ],
        extend: (page, markdownAnchors) => (0,_javascript_page_anchors_js__WEBPACK_IMPORTED_MODULE_16__/* .collectVueAnchors */ .fu)(project, page, markdownAnchors, {
            defaultLayouts: ['Layout'],
            hasCustomSlugs: markdown.get('slugify').isSet || markdown.get('anchor', 'slugify').isSet,
            // Version 2 also prefixes a leading digit with `_` in a link's fragment.
            rewriteFragment: (fragment) => (mayBeVersion2 ? fragment.replace(/^\d/, '_$&') : fragment),
        }),
    };
}


/***/ })

};
;