"use strict";
exports.id = 6056;
exports.ids = [6056];
exports.modules = {

/***/ 46056:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   generator: () => (/* binding */ generator)
/* harmony export */ });
/* harmony import */ var re2js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2856);
/* harmony import */ var _extract_dialect_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77123);
/* harmony import */ var _extract_page_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39227);
/* harmony import */ var _repo_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52990);
/* harmony import */ var _missing_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97095);
/* harmony import */ var _routes_follow_link_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35115);
/* harmony import */ var _routes_includes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76454);
/* harmony import */ var _routes_targets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16397);
/* harmony import */ var _slugs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44152);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(87219);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(75761);
/* harmony import */ var _common_site_roots_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(18518);
/* harmony import */ var _config_script_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(63548);













const assignment = /(?:\b(?:window|globalThis)\.)?\$docsify\s*=(?!=)/;
const library = /<script[^<>]{0,300}src=["']?[^"'<>\s]{0,200}\/docsify(?:@v?(\d)|(?:\.min)?\.js|\/lib\/|["'])/;
function isDocsifyPage(html) {
    return ((html.includes('docsify') && extractScripts(html).some((code) => assignment.test(code))) ||
        library.test(html));
}
function extractScripts(html) {
    return html
        .split(/<script\b[^<>]*>/i)
        .slice(1)
        .map((rest) => rest.split(/<\/script/i, 1).join());
}
function readDocsify(detection, root) {
    const { tree } = detection;
    const page = (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(root, 'index.html');
    const html = tree.text(page) ?? '';
    const externalScripts = Array.from(html.matchAll(/<script[^<>]{0,300}src=["']([^"':?]+\.js)/g), ([, src = '']) => /docsify[^/]*$|\.min\.js$/.test(src) && !src.includes('conf')
        ? ''
        : (tree.text((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(root, src)) ?? ''));
    const code = [...extractScripts(html), ...externalScripts].find((item) => assignment.test(item)) ?? '';
    const reader = new _config_script_js__WEBPACK_IMPORTED_MODULE_9__/* .ScriptReader */ .z(detection, root);
    const config = reader.readInline(page, code.replace(assignment, 'module.exports ='));
    const aliases = config
        .get('alias')
        .getEntries()
        .flatMap(([from, to]) => compilePatterns([from]).map((pattern) => [pattern, to.getString() ?? '']));
    const content = findContentDirectory(tree, root, config.get('basePath').getString() ?? '');
    return {
        tree,
        root,
        content,
        config,
        aliases,
        uncompiled: compilePatterns(config.get('noCompileLinks').getStringList()),
        scripted: compilePatterns(config
            .get('routes')
            .getEntries()
            .map(([pattern]) => pattern)),
        version: library.exec(html)?.[1],
    };
}
/** Compiles `sources` with RE2, which matches in linear time, and skips unsupported patterns. */
function compilePatterns(sources) {
    return sources.flatMap((source) => {
        try {
            return re2js__WEBPACK_IMPORTED_MODULE_10__/* .RE2JS */ .L3.compile(source);
        }
        catch {
            return [];
        }
    });
}
/**
 * An absolute `basePath` starts with the site's path on its host, so each suffix is tried as a
 * directory.
 */
function findContentDirectory(tree, root, basePath) {
    const isAbsolute = (0,_url_js__WEBPACK_IMPORTED_MODULE_11__/* .hasScheme */ .EV)(basePath) || basePath.startsWith('/');
    const names = basePath.split('/');
    const tails = isAbsolute ? names.map((_name, index) => names.slice(index).join('/')) : [basePath];
    const directories = tails.map((tail) => (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(root, tail));
    return directories.find((item) => !(0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .isOutsideRoot */ .CW)(item) && (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .hasDirectory */ ._J)(tree, item)) ?? root;
}
const maxAliasHopCount = 5;
function resolveLinkTarget(site, table, link, page) {
    const { tree, root, content, config } = site;
    const title = /^>? +["'](.*)/.exec((0,_extract_page_js__WEBPACK_IMPORTED_MODULE_1__/* .getPage */ .WE)(tree, link.file).text.slice(link.end, link.end + 200))?.[1];
    const options = title?.split(/["']\)/, 1).join() ?? '';
    if ((0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .isMarkdownLink */ .KO)(link) && (link.role === 'image' || options.includes(':include'))) {
        return resolveFileTarget(site, link, [
            (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .getParentPath */ ._6)(page.file),
            ...(link.url.startsWith('/') || page.isLayoutPart ? [content] : []),
        ]);
    }
    if (options.includes(':disabled'))
        return { kind: 'skipped', reason: 'empty' };
    const bypassesRouter = !(0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .isMarkdownLink */ .KO)(link) ||
        options.includes(':ignore') ||
        site.uncompiled.some((pattern) => pattern.matches(link.url));
    if (!bypassesRouter)
        return resolveRoutedLink(site, table, link, page);
    const [, hashRoute] = /^\.?\/?(?:index\.html)?#(\/.*)/.exec(link.url) ?? [];
    if (hashRoute !== undefined)
        return resolveRoutedLink(site, table, { ...link, url: hashRoute }, page, link.url.slice(0, -hashRoute.length));
    if ((0,_url_js__WEBPACK_IMPORTED_MODULE_11__/* .getLinkPath */ .iA)(link) === '')
        return resolveRoutedLink(site, table, link, page);
    // The browser resolves against index.html, unless the page's route is in the URL path.
    const hasPaths = config.get('routerMode').mayBe('history') || options.includes(':ignore');
    const target = resolveFileTarget(site, link, [
        root,
        ...(hasPaths ? [(0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .getParentPath */ ._6)(page.file)] : []),
    ]);
    return link.url.startsWith('/') && link.role === 'link'
        ? (0,_target_js__WEBPACK_IMPORTED_MODULE_12__/* .markUnverifiedUnlessSuggested */ ._Y)(target, { code: 'docsify-host-link' })
        : target;
}
/** Converts a site-relative `url` to a plain route: `/#/guide?id=setup` becomes `/guide#setup`. */
function normalizeRoute(siteUrl) {
    const url = siteUrl.replace(/^\/(?:index\.html)?#(?=\/)/, '');
    return (0,_url_js__WEBPACK_IMPORTED_MODULE_11__/* .splitUrl */ .iM)(url).path.replace(/\.md$/, '') + getFragment(url);
}
function resolveFileTarget({ tree }, link, [first = '', ...others]) {
    const paths = [first, ...others].map((directory) => (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(directory, (0,_url_js__WEBPACK_IMPORTED_MODULE_11__/* .getLinkPath */ .iA)(link)));
    const path = paths.find((item) => (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFileOrDirectory */ .jQ)(tree, item));
    if (path !== undefined)
        return { kind: 'local', path };
    const target = (0,_missing_file_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveMissingFile */ .zQ)(tree, link, (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(first, (0,_url_js__WEBPACK_IMPORTED_MODULE_11__/* .getLinkPath */ .iA)(link)));
    if (target.kind !== 'missing' || first === (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .getParentPath */ ._6)(link.file))
        return target;
    return { ...target, cause: { code: 'docsify-browser-link', params: { cause: target.cause } } };
}
/** Returns the fragment of `url`, treating `?id=a` as `#a`. */
function getFragment(url) {
    const { query, hash } = (0,_url_js__WEBPACK_IMPORTED_MODULE_11__/* .splitUrl */ .iM)(url);
    return hash.replace(/^#id=/, '#') || `#${/[?&]id=([^&]*)/.exec(query)?.[1] ?? ''}`;
}
/**
 * Resolves `link` as Docsify's router does. `prefix` is the URL text before the route, for
 * suggestions.
 */
function resolveRoutedLink(site, table, link, page, prefix = '') {
    const [rawPath, hash] = [(0,_url_js__WEBPACK_IMPORTED_MODULE_11__/* .getLinkPath */ .iA)(link), getFragment(link.url)];
    const isRelative = site.config.get('relativePath').mayBe(true);
    if (rawPath === '') {
        const own = table.resolveSource(page.file, hash) ?? _routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .unroutedTarget */ .kb;
        return page.isLayoutPart ? (0,_target_js__WEBPACK_IMPORTED_MODULE_12__/* .combineTargets */ .Oq)(own, _routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .unroutedTarget */ .kb) : own;
    }
    const from = isRelative ? page.route : '/';
    const resolveFrom = (start) => (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .resolvePath */ .o1)(start, rawPath).replace(/\.md$/, '');
    const found = resolveRouteTarget(site, table, resolveFrom(from), hash) ??
        (page.isLayoutPart ? resolveRouteTarget(site, table, resolveFrom('/'), hash) : undefined);
    if (found)
        return found;
    const path = resolveFrom(from);
    const params = { file: getRouteFile(site, path) };
    const { query, hash: ownHash } = (0,_url_js__WEBPACK_IMPORTED_MODULE_11__/* .splitUrl */ .iM)(link.url);
    if (!isRelative &&
        resolveRouteTarget(site, table, resolveFrom(page.route), '')?.kind === 'local') {
        const rooted = resolveFrom(page.route) + (rawPath.endsWith('.md') ? '.md' : '');
        return (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .createMissingTarget */ .Kt)({ code: 'docsify-not-relative', params }, prefix + encodeURI(rooted) + query + ownHash);
    }
    const guess = (0,_routes_follow_link_js__WEBPACK_IMPORTED_MODULE_4__/* .followLink */ .s)(table, link, from, { dropsExtension: rawPath.endsWith('.md') });
    if (guess.kind === 'missing')
        return {
            ...guess,
            cause: { code: 'docsify-file-missing', params },
            suggestion: guess.suggestion && prefix + guess.suggestion,
        };
    if (guess.kind !== 'local')
        return guess;
    if (!guess.path.endsWith('.md'))
        return (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .createMissingTarget */ .Kt)({ code: 'docsify-plain-file', params });
    const other = (0,_url_js__WEBPACK_IMPORTED_MODULE_11__/* .splitUrl */ .iM)(link.url).path.replace(/\/$|(?:\.md|\.html)?$/, guess.path.endsWith('README.md') ? '/' : '');
    return (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .createMissingTarget */ .Kt)({ code: 'docsify-file-missing', params }, prefix + other + query + ownHash);
}
function getRouteFile({ content, config }, path) {
    const name = /\.(?:md|html)$/.test(path)
        ? path
        : `${path}${path.endsWith('/') ? 'README' : ''}.md`;
    const homepage = config.get('homepage').getString();
    return name === '/README.md' && homepage !== undefined
        ? (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(content, homepage)
        : (0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(content, name);
}
/** Resolves `route` through the aliases. Returns undefined if Docsify would render its 404 page. */
function resolveRouteTarget(site, table, route, hash) {
    const { tree, config, aliases } = site;
    let path = route;
    for (let hop = 0; hop < maxAliasHopCount && !(0,_url_js__WEBPACK_IMPORTED_MODULE_11__/* .hasScheme */ .EV)(path); hop++) {
        const [pattern, replacement = ''] = aliases.find(([item]) => item.matches(path)) ?? [];
        const matcher = pattern?.matcher(path);
        if (matcher?.matches())
            path = replacement.replace(/\$(\d)/g, (_match, group) => (Number(group) <= matcher.groupCount() && matcher.group(Number(group))) || '');
    }
    const homepage = path === '/' || path === '/README' ? config.get('homepage').getString() : undefined;
    if ((0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .toWebTarget */ .NR)(homepage ?? path))
        return (0,_target_js__WEBPACK_IMPORTED_MODULE_12__/* .createUnverifiedTarget */ .dD)({ code: 'docsify-remote-page', params: { route } });
    const file = getRouteFile(site, path);
    const entry = tree.locate(file);
    if (entry.kind === 'file')
        return table.resolveSource(file, hash) ?? { kind: 'local', path: file };
    if (entry.kind === 'indeterminate')
        return (0,_missing_file_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveMissingFile */ .zQ)(tree, { file, url: route }, file);
    if (site.scripted.some((pattern) => pattern.matches(route)))
        return (0,_target_js__WEBPACK_IMPORTED_MODULE_12__/* .createUnverifiedTarget */ .dD)({ code: 'route-from-script' });
    const [, language = '', rest = ''] = /^\/([^/]+)(\/.*)/.exec(route) ?? [];
    return config.get('fallbackLanguages').getStringList().includes(language)
        ? resolveRouteTarget(site, table, rest, hash)
        : undefined;
}
const layoutPartPattern = /(?:^|\/)_(?:sidebar|navbar|coverpage|404)\.md$/;
const generator = (0,_common_site_roots_js__WEBPACK_IMPORTED_MODULE_8__/* .createGenerator */ .oW)(/(^|\/)index\.html$/, describeSite, (tree, _root, page) => isDocsifyPage(tree.text(page) ?? ''));
function describeSite(detection, root) {
    const docsify = readDocsify(detection, root);
    const { tree, content, version } = docsify;
    if (!tree.listFilesUnder(content).some((file) => file.endsWith('.md')))
        return undefined;
    return {
        root,
        dialect: _extract_dialect_js__WEBPACK_IMPORTED_MODULE_0__/* .githubDialect */ .Q3,
        content: { directory: content, getRoutes },
        anchors: { slug: getSlugRules(version) },
        includes: { find: findEmbeds },
        // A site at the repository root can load any file, but most of those are written for GitHub.
        ownsFile: (file, isRendered) => isRendered && (content !== '' || layoutPartPattern.test(file)),
        followFromPage(link, file, { table }) {
            const route = file.endsWith('.md') ? table.getRoute(file) : undefined;
            if (route === undefined)
                return undefined;
            return resolveLinkTarget(docsify, table, link, {
                file,
                route,
                isLayoutPart: layoutPartPattern.test(file),
            });
        },
        resolveRoute: (route, lookUp) => lookUp(normalizeRoute(route)),
    };
}
function getRoutes(path) {
    if (!path.endsWith('.md') || /(?:^|\/)(?:\.|node_modules\/)/.test(path))
        return [];
    const route = (0,_routes_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .joinRoute */ .u3)(path.slice(0, -'.md'.length));
    return route.endsWith('/README') ? [route.slice(0, -'README'.length), route] : [route];
}
/** `[text](part.md ':include')`. */
const embed = /\[[^[\]\n]{0,200}\]\(([^\s()]+\.md) ["'][^"'\n]{0,200}:include([^"'\n]{0,200})["']\)/g;
const findEmbeds = (text, file) => (0,_routes_includes_js__WEBPACK_IMPORTED_MODULE_5__/* .matchDirectives */ .sb)(text, embed, ([, path = '', options = '']) => /:type=(?!markdown)/.test(options)
    ? undefined
    : { candidates: [(0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)((0,_repo_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .getParentPath */ ._6)(file), path)] });
const option = /(?:^|\s):[\w-]+(?![\w:-])=?[\w%-]*/g;
const entities = {
    '&': 'amp',
    '<': 'lt',
    '>': 'gt',
    '"': 'quot',
    "'": '39',
};
/** Version 4 slugs the heading's HTML, entities included: "What's" is `what39s`. */
function slugifyVersion4(children) {
    const text = (0,_slugs_js__WEBPACK_IMPORTED_MODULE_7__/* .replaceEmojiNames */ .nJ)((0,_slugs_js__WEBPACK_IMPORTED_MODULE_7__/* .getPlainText */ .AY)(children), '<img>').replace(option, '');
    const escaped = text.replace(/<img>|[&<>"']/g, (match) => entities[match] ?? match);
    return _slugs_js__WEBPACK_IMPORTED_MODULE_7__/* .slugRules */ .NQ
        .docsify(escaped.replace(/\{docsify-ignore(?:-all)?\}/, '').trim())
        .replace(/-+/g, '-');
}
/** Version 5 slugs the heading's source, without the destinations of its links. */
function slugifyVersion5(source) {
    return _slugs_js__WEBPACK_IMPORTED_MODULE_7__/* .slugRules */ .NQ.docsify(source
        .normalize()
        .replace(/\]\([^()]*\)|\ufe0f|\p{Extended_Pictographic}|\p{Emoji_Presentation}/gu, ''));
}
/** Returns the slug rule of `version`, or both rules if it is undefined. */
function getSlugRules(version) {
    const findId = (source) => /\s:id=([\w%-]+)/.exec(source)?.[1];
    const getVersion4Slug = (_text, { source, children }) => {
        const id = findId(source);
        return id === undefined ? slugifyVersion4(children) : _slugs_js__WEBPACK_IMPORTED_MODULE_7__/* .slugRules */ .NQ.docsify(id);
    };
    const getVersion5Slug = (_text, { source }) => slugifyVersion5(findId(source) ?? source);
    if (version === undefined)
        return [getVersion4Slug, getVersion5Slug];
    return Number(version) < 5 ? [getVersion4Slug] : [getVersion5Slug];
}


/***/ })

};
;