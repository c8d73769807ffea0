"use strict";
exports.id = 3054;
exports.ids = [3054];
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

/***/ 33054:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   generator: () => (/* binding */ generator)
/* harmony export */ });
/* harmony import */ var entities_decode__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(81161);
/* harmony import */ var _extract_page_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39227);
/* harmony import */ var _repo_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52990);
/* harmony import */ var _util_memoize_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(28692);
/* harmony import */ var _host_redirects_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61092);
/* harmony import */ var _missing_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97095);
/* harmony import */ var _routes_follow_link_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35115);
/* harmony import */ var _routes_page_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27806);
/* harmony import */ var _routes_route_table_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81981);
/* harmony import */ var _routes_targets_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(16397);
/* harmony import */ var _slugs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44152);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(87219);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(75761);
/* harmony import */ var _common_site_roots_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(18518);
/* harmony import */ var _common_vue_syntax_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(23373);
/* harmony import */ var _config_script_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(63548);
/* harmony import */ var _javascript_app_site_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(47482);
/* harmony import */ var _javascript_links_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(74246);
/* harmony import */ var _javascript_page_anchors_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(90727);
/* harmony import */ var _javascript_project_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(72230);
/* harmony import */ var _navigation_vue_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(72486);





















function readProject(detection, root) {
    const project = { tree: detection.tree, root };
    const file = (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_15__/* .findModule */ .ku)(project.tree, root, '.vitepress/config');
    const { config } = new _config_script_js__WEBPACK_IMPORTED_MODULE_11__/* .ScriptReader */ .z(detection, root).readScript(file);
    const source = findSourceDirectory(project, config.get('srcDir'));
    const publicDirectory = (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_15__/* .resolveConfigPath */ .c6)(source, config.get('vite', 'publicDir').getString() ?? 'public');
    const exclusions = config
        .get('srcExclude')
        .getStringList()
        .filter((glob) => /^[^!]/.test(glob));
    const isExcluded = (0,_common_site_roots_js__WEBPACK_IMPORTED_MODULE_9__/* .createGlobFilter */ .Pb)([
        '**/node_modules/**',
        '**/dist/**',
        ...exclusions,
        ...exclusions.map((glob) => `${glob}/**`),
    ]);
    const isPage = (page) => {
        const path = (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_7__/* .getPathWithin */ .l3)(source, page);
        return path !== undefined && path.endsWith('.md') && !/(^|\/)\./.test(path) && !isExcluded(path);
    };
    const listPages = (0,_util_memoize_js__WEBPACK_IMPORTED_MODULE_17__/* .once */ .Oo)(() => project.tree.listFilesUnder(source).filter(isPage));
    return {
        ...project,
        config,
        source,
        publicDirectory,
        isPage,
        listPages,
        rewritePath: createPathRewriter(config.get('rewrites')),
        slugsFragments: !/^[~^]?[01]\./.test((0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_15__/* .findDependencyRange */ .o9)(project, 'vitepress') ?? ''),
    };
}
/**
 * Returns the directory of the pages. If `srcDir` is computed, uses the one that has `index.md`.
 */
function findSourceDirectory({ tree, root }, srcDir) {
    const candidates = srcDir.isComputed ? ['.', 'src', 'docs'] : [];
    const indexDirectory = candidates.find((directory) => tree.hasFile((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(root, directory, 'index.md')));
    return (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_15__/* .resolveConfigPath */ .c6)(root, srcDir.getString() ?? indexDirectory ?? '.');
}
function createPathRewriter(rewrites) {
    if (rewrites.code !== undefined) {
        return (path) => {
            const result = rewrites.getReturnValue(path);
            return result.isComputed || result.getStrings().length > 1
                ? undefined
                : (result.getString() ?? path);
        };
    }
    const rules = rewrites
        .getEntries()
        .flatMap(([from, to]) => (0,_host_redirects_js__WEBPACK_IMPORTED_MODULE_2__/* .compileRewrite */ .ON)(from, to.getString() ?? from) ?? []);
    return (path) => {
        const rewritten = rules.map((rule) => rule(path)).find((result) => result !== undefined);
        return rewritten ?? (rewrites.isComputed ? undefined : path);
    };
}
const generator = (0,_common_site_roots_js__WEBPACK_IMPORTED_MODULE_9__/* .createGenerator */ .oW)(/(^|\/)\.vitepress\/(config|theme)\b/, describeSite);
function describeSite(detection, root) {
    const project = readProject(detection, root);
    const { tree, source, config } = project;
    // READMEs, and upper-case files in a site at the repository root, are pages but are written for
    // GitHub.
    const isForGithub = (file) => /(^|\/)readme[^/]*$/i.test(file) || (source === '' && /(^|\/)[A-Z_-]+\.md$/.test(file));
    return {
        root,
        base: (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_15__/* .readBasePath */ .Ff)(config.get('base')),
        origin: config.get('sitemap', 'hostname').getString(),
        dialect: _common_vue_syntax_js__WEBPACK_IMPORTED_MODULE_10__/* .dialect */ .t,
        pages: () => project.listPages(),
        hasPathRoutes: !config.get('rewrites').isSet && !config.get('rewrites').isComputed,
        routes: (table) => describeRoutes(project, table),
        anchors: getAnchorRules(project),
        navigation: (0,_navigation_vue_js__WEBPACK_IMPORTED_MODULE_16__/* .describeVitepressNavigation */ .b)(config),
        includes: (0,_common_vue_syntax_js__WEBPACK_IMPORTED_MODULE_10__/* .createVueIncludeSyntax */ .g)(tree, source),
        ownsFile: (file) => project.isPage(file) && !isForGithub(file),
        followFromRoute: (link, route, table) => resolveFromRoute(project, table, link, route),
        resolve: (link, site) => (0,_javascript_links_js__WEBPACK_IMPORTED_MODULE_13__/* .resolveLink */ .nm)(project, link, () => {
            const target = site.followFromPages(link);
            const isUnresolved = target !== undefined && target.kind !== 'local';
            return isUnresolved && bypassesRouter(project, link)
                ? resolveOutsideRouter(site.table, link)
                : target;
        }),
    };
}
function* describeRoutes(project, table) {
    const { tree, root, source, config, publicDirectory } = project;
    const suffix = config.get('cleanUrls').mayBe(true) ? '' : '.html';
    const pages = project.listPages().map((file) => {
        const path = (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_7__/* .getPathWithin */ .l3)(source, file) ?? file;
        const rewritten = project.rewritePath(path);
        const route = (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_7__/* .joinRoute */ .u3)(rewritten ?? path)
            .replace(/\/index\.md$/, '/')
            .replace(/\.md$/, suffix);
        const hasPaths = (0,_javascript_app_site_js__WEBPACK_IMPORTED_MODULE_12__/* .isDynamic */ .Q)(path) && !!(0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_15__/* .findModule */ .ku)(tree, '', file.replace(/md$/, 'paths'));
        return { route, file, hasPaths, mayMove: rewritten === undefined };
    });
    yield {
        pages,
        staticDirectories: [{ directory: publicDirectory }],
        contentDirectories: [{ directory: source, extensions: ['.md'] }],
        generated: ['/404.html', config.get('sitemap').isSet && '/sitemap.xml'],
        unverified: [
            ...pages.map(({ route, file, hasPaths }) => hasPaths && (0,_javascript_app_site_js__WEBPACK_IMPORTED_MODULE_12__/* .describeDynamicRoute */ .KF)(route.replace(/\.html$/, ''), file)),
            pages.some(({ mayMove }) => mayMove) && [_routes_route_table_js__WEBPACK_IMPORTED_MODULE_6__/* .hasKnownBasename */ .ov, { code: 'computed-rewrites' }],
            [
                /^\/(llms(-full)?\.txt|[\w-]+\.(rss|atom)|(feed|rss|atom)\.xml)$/,
                { code: 'route-from-plugin' },
            ],
        ],
        hostRuleDirectories: [root, publicDirectory],
    };
    const cause = { code: 'vitepress-ignored-link' };
    for (const item of config.get('ignoreDeadLinks').getItems()) {
        const url = item.getString();
        if (url?.startsWith('/'))
            yield { unverified: [[url, cause]] };
        // A pattern that also matches existing pages is no evidence that a missing page is generated.
        const { regexp } = item;
        const matches = (route) => regexp?.matcher(route).find() ?? false;
        if (regexp && !table.listRoutes().some(matches))
            yield { unverified: [[(route) => matches(route) || matches(`${route}/`), cause]] };
    }
}
/**
 * VitePress does not rewrite `[a](/b){target="_self"}`, which is used for pages that another tool
 * builds.
 */
function bypassesRouter({ tree }, { file, endLine, endColumn }) {
    const line = (0,_extract_page_js__WEBPACK_IMPORTED_MODULE_0__/* .getPage */ .WE)(tree, file).text.split('\n', endLine).at(-1) ?? '';
    return /^[^()]*\)\{[^{}]*\b(target=|download\b)/.test(line.slice(endColumn - 1, endColumn + 200));
}
function resolveOutsideRouter(table, link) {
    const target = (0,_routes_follow_link_js__WEBPACK_IMPORTED_MODULE_4__/* .followLink */ .s)(table, link, table.getRoute(link.file) ?? '/');
    return (0,_target_js__WEBPACK_IMPORTED_MODULE_18__/* .markUnverifiedUnlessSuggested */ ._Y)(target, { code: 'vitepress-target-attribute' });
}
function resolveFromRoute(project, table, link, route) {
    const resolveAsUrl = (addsBase) => (0,_routes_follow_link_js__WEBPACK_IMPORTED_MODULE_4__/* .followLink */ .s)(table, link, route, { addsBase, dropsExtension: (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_7__/* .isMarkdownLink */ .KO)(link) });
    if (link.role !== 'link') {
        if (link.url.startsWith('@theme/')) {
            const file = (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(project.root, '.vitepress', (0,_url_js__WEBPACK_IMPORTED_MODULE_19__/* .getLinkPath */ .iA)(link).slice(1));
            const path = (0,_javascript_project_js__WEBPACK_IMPORTED_MODULE_15__/* .findModule */ .ku)(project.tree, '', file);
            return path === undefined
                ? (0,_missing_file_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveMissingFile */ .zQ)(project.tree, link, file)
                : { kind: 'local', path };
        }
        // Vite bundles `src` attributes, and resolves an absolute path from the source directory.
        const target = (0,_javascript_links_js__WEBPACK_IMPORTED_MODULE_13__/* .resolveImageTarget */ .BC)({ ...project, root: project.source }, link, () => resolveAsUrl(true));
        return link.component === undefined ? target : (0,_target_js__WEBPACK_IMPORTED_MODULE_18__/* .combineTargets */ .Oq)(target, resolveAsUrl(false));
    }
    if (link.component !== undefined) {
        return (0,_target_js__WEBPACK_IMPORTED_MODULE_18__/* .combineTargets */ .Oq)((0,_routes_follow_link_js__WEBPACK_IMPORTED_MODULE_4__/* .followLink */ .s)(table, link, route, { addsBase: true, dropsExtension: true }), resolveAsUrl(false));
    }
    const target = resolveAsUrl((0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_7__/* .isMarkdownLink */ .KO)(link));
    if (target.kind !== 'missing' || !(0,_url_js__WEBPACK_IMPORTED_MODULE_19__/* .getLinkPath */ .iA)(link).endsWith('.md'))
        return target;
    // A Markdown file in the public directory is served unchanged.
    const copied = (0,_routes_follow_link_js__WEBPACK_IMPORTED_MODULE_4__/* .followLink */ .s)(table, link, route, { addsBase: (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_7__/* .isMarkdownLink */ .KO)(link) });
    return copied.kind === 'local' && (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(project.publicDirectory, copied.path) ? copied : target;
}
const lastAttributes = /(?<![\\{])\{[^{}]*\}$/;
/** Attributes directly after code, emphasis or a link apply to that span. */
const spanAttributes = /(?<=[`*)])\{[#.][^{}]*\}/g;
function getAnchorRules(project) {
    // Only names in VitePress's list are emoji, so each title is slugged with and without `:name:`
    // codes.
    const textTransforms = [(title) => title.replace(_javascript_page_anchors_js__WEBPACK_IMPORTED_MODULE_14__/* .emojiCode */ .Kq, ''), String];
    return {
        slug: textTransforms.map((transformText) => (_text, heading) => (0,_routes_page_text_js__WEBPACK_IMPORTED_MODULE_5__/* .parseAttributeId */ .nX)(getAttributes(heading)) ??
            _slugs_js__WEBPACK_IMPORTED_MODULE_8__/* .slugRules */ .NQ.vitepress(transformText(getTitle(heading)))),
        deduplicate: (slugs) => _slugs_js__WEBPACK_IMPORTED_MODULE_8__/* .UniqueIds */ .mc.fromSlugs(slugs),
        extend(page, { ids }) {
            const hasContentMarker = page.getProse().includes('<!-- @content -->');
            const reason = page.unverifiedReason ?? (hasContentMarker ? { code: 'content-from-build' } : undefined);
            return (0,_javascript_page_anchors_js__WEBPACK_IMPORTED_MODULE_14__/* .collectVueAnchors */ .fu)(project, page, { ids, getUnverifiedReason: () => reason }, {
                defaultLayouts: ['doc', 'page', 'home'],
                hasCustomSlugs: project.config.get('markdown', 'anchor', 'slugify').isSet,
                rewriteFragment: project.slugsFragments ? _slugs_js__WEBPACK_IMPORTED_MODULE_8__/* .slugRules */ .NQ.vitepress : String,
            });
        },
    };
}
function getAttributes({ source }) {
    return lastAttributes.exec(source.slice(-300).replace(spanAttributes, ''))?.[0] ?? '';
}
/** VitePress slugs entities without decoding them, and omits attributes. */
function getTitle(heading) {
    const { text, source } = heading;
    const fullTitle = getAttributes(heading) === '' ? text : text.slice(0, text.lastIndexOf('{'));
    const spans = source.slice(0, 1000).match(spanAttributes) ?? [];
    const title = spans.reduce((rest, attributes) => rest.replace(attributes, ''), fullTitle);
    const entities = new Set(source
        .replace(/`[^`]*`/g, '')
        .match(/&#?\w{1,30};/g)
        ?.slice(0, 20));
    return [...entities].reduce((rawTitle, entity) => rawTitle.replaceAll((0,entities_decode__WEBPACK_IMPORTED_MODULE_20__/* .decodeHTML */ .Gz)(entity), entity), title);
}


/***/ })

};
;