"use strict";
exports.id = 703;
exports.ids = [703];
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

/***/ 60703:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  generator: () => (/* binding */ generator)
});

// EXTERNAL MODULE: ./node_modules/github-slugger/index.js + 1 modules
var github_slugger = __webpack_require__(42710);
// EXTERNAL MODULE: ./src/extract/dialects/front-matter-links.ts
var front_matter_links = __webpack_require__(54498);
// EXTERNAL MODULE: ./src/extract/dialects/legacy-markdown.ts
var legacy_markdown = __webpack_require__(17126);
// EXTERNAL MODULE: ./src/extract/dialects/markdoc.ts
var markdoc = __webpack_require__(95644);
// EXTERNAL MODULE: ./src/extract/page.ts + 2 modules
var extract_page = __webpack_require__(39227);
// EXTERNAL MODULE: ./src/repo/tree.ts
var repo_tree = __webpack_require__(52990);
// EXTERNAL MODULE: ./src/util/data.ts
var data = __webpack_require__(12122);
// EXTERNAL MODULE: ./src/resolve/routes/follow-link.ts
var follow_link = __webpack_require__(35115);
// EXTERNAL MODULE: ./src/resolve/routes/route-table.ts + 1 modules
var route_table = __webpack_require__(81981);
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
// EXTERNAL MODULE: ./src/resolve/generators/javascript/app-site.ts
var app_site = __webpack_require__(47482);
// EXTERNAL MODULE: ./src/resolve/generators/javascript/links.ts
var links = __webpack_require__(74246);
// EXTERNAL MODULE: ./src/resolve/generators/javascript/page-anchors.ts
var page_anchors = __webpack_require__(90727);
// EXTERNAL MODULE: ./src/resolve/generators/javascript/project.ts
var javascript_project = __webpack_require__(72230);
// EXTERNAL MODULE: ./src/resolve/routes/navigation.ts
var navigation = __webpack_require__(14509);
;// CONCATENATED MODULE: ./src/resolve/generators/navigation/starlight.ts




function describeStarlightNavigation({ tree, config, options, docs, defaultLocale }, configFile = 'astro.config.mjs') {
    return {
        listSources: () => [
            {
                setting: options.get('sidebar'),
                keyPaths: {
                    url: /\]\.link$/,
                    page: /(?:^|\.items)\[\d+\](?:\.slug)?$/,
                    directory: /\.autogenerate\.directory$/,
                },
            },
            { setting: options.get('social'), keyPaths: { url: /\]\.href$/ }, scope: navigation/* hostScope */.dg },
            {
                setting: config.get('redirects'),
                keyPaths: { redirect: /(?<!:key)$/ },
                scope: navigation/* hostScope */.dg,
            },
        ],
        resolve(link, site) {
            if (link.url.startsWith('#'))
                return (0,target/* createUnverifiedTarget */.dD)({ code: 'origin-unknown' });
            if (link.config.kind === 'directory') {
                const path = (0,repo_tree/* joinPath */.uJ)(docs, defaultLocale, link.url);
                return (0,repo_tree/* hasDirectory */._J)(tree, path)
                    ? { kind: 'local', path }
                    : (0,targets/* createMissingTarget */.Kt)({ code: 'menu-directory-missing', params: { path } });
            }
            // The sidebar adds the locale to each link, and `index` is the slug of the home page.
            const url = link.config.kind === 'page' && link.url === 'index' ? '/' : link.url;
            return (0,navigation/* followConfigLink */.mj)(site, { ...link, url }, (0,targets/* joinRoute */.u3)(defaultLocale, '/'), {
                dropsHtml: true,
            });
        },
        getRedirect: ({ from, to }, table) => ({
            file: configFile,
            setting: config,
            key: 'redirects',
            value: { [from.route]: table.toHostPath(to.route) },
        }),
    };
}

// EXTERNAL MODULE: ./src/resolve/generators/config/script.ts + 2 modules
var config_script = __webpack_require__(63548);
;// CONCATENATED MODULE: ./src/resolve/generators/starlight/config.ts





function readProject(detection, root, file) {
    const project = { tree: detection.tree, root };
    const scripts = new config_script/* ScriptReader */.z(detection, root);
    const script = scripts.readScript(file);
    const { config } = script;
    const options = script.findCalls(/^(starlight$|@astrojs\/starlight(\.default)?$)/)[0]?.options ??
        config.get('starlight');
    const source = (0,javascript_project/* resolveConfigPath */.c6)(root, config.get('srcDir').getString() ?? 'src');
    const collection = readDocsCollection(project, scripts, source);
    const plugins = ['remarkPlugins', 'rehypePlugins'].flatMap((key) => config.get('markdown', key).getItems());
    const hasProcessor = config.get('markdown', 'processor').isSet;
    return {
        ...project,
        script,
        config,
        options,
        source,
        routeSuffix: config.get('build', 'format').is('file') || config.get('trailingSlash').is('never')
            ? ''
            : '/',
        ...collection,
        ...readLocales(project, collection.docs, options.isSet ? options : undefined),
        hasMarkdownPlugins: plugins.length > 0 || hasProcessor || /heading-?id/i.test(script.source),
        linkRewriting: /relative-[\w-]{0,20}links|base-?path['"(]/i.test(script.source)
            ? 'known'
            : plugins.some(mayRewriteLinks) || hasProcessor
                ? 'possible'
                : undefined,
    };
}
/** Reads the docs collection, which Astro's `glob` loader can load from any directory. */
function readDocsCollection(project, scripts, source) {
    const script = scripts.readScript((0,javascript_project/* findModule */.ku)(project.tree, source, 'content.config', 'content/config'));
    const call = script
        .findCalls(/defineCollection$/)
        .find((item) => item.source.includes('docsSchema'));
    const base = call?.options.get('loader', 'base').getString();
    const patterns = call?.options.get('loader', 'pattern').getStringList() ?? [];
    return {
        docs: base === undefined ? (0,repo_tree/* joinPath */.uJ)(source, 'content/docs') : (0,javascript_project/* resolveConfigPath */.c6)(project.root, base),
        isEntry: (0,site_roots/* createGlobFilter */.Pb)(patterns.length > 0 ? patterns : ['**/[^_]*']),
        generatesIds: (call ?? script).source.includes('generateId'),
    };
}
const nonRewritingPlugin = /autolink|external|icon|card|preview|embed|validat|check|lint/i;
/** A heuristic on the name of a package, or on the source code of a local plugin. */
function mayRewriteLinks(entry) {
    const [plugin = entry] = entry.getItems();
    const name = plugin.getString() ?? plugin.origin;
    if (name !== undefined)
        return /link|url|href|base|path/i.test(name) && !nonRewritingPlugin.test(name);
    // Code may rewrite a link if it assigns a URL, or passes the nodes to another function.
    return (!plugin.code ||
        /\b(?:url|href)['"\]]*\s*\+?=(?![=>])|^(?![^]*\bvisit\w*\()[^]*(?:link|url|href)/i.test(plugin.code));
}
function readLocales({ tree }, docs, options) {
    const declared = options?.get('locales');
    const named = declared?.getEntries().map(([name]) => name) ?? [];
    const listLocaleDirectories = () => (0,targets/* listFiles */.CS)(tree, docs).flatMap(({ path }) => /^([a-z]{2}(?:-[a-z]{2,4})?)\//i.exec(path)?.[1]?.toLowerCase() ?? []);
    const locales = [
        ...new Set([...named, ...(declared?.isComputed === false ? [] : listLocaleDirectories())]),
    ];
    const guess = locales.includes('en') && !locales.includes('root') ? 'en' : 'root';
    const main = options?.get('defaultLocale').getString() ?? guess;
    return {
        locales: locales.filter((name) => name !== 'root'),
        defaultLocale: main !== 'root' && locales.includes(main) ? main : '',
    };
}

;// CONCATENATED MODULE: ./src/resolve/generators/starlight/index.ts





















const themeFields = {
    keys: /^(?:hero|prev|next|banner):/m,
    html: /^(?:banner\.content|hero\.tagline): /,
    links: /^(?:hero\.actions|prev|next)\.link: /,
    images: /^hero\.image\.(?:file|light|dark): /,
};
const mdx = (0,front_matter_links/* addFrontMatterLinks */.l)(themeFields, {
    id: 'starlight',
    mdx: true,
    preprocess: (source) => ({ text: (0,legacy_markdown/* blankContainerMarkers */.bE)(source) }),
});
const markdown = { ...mdx, mdx: false };
const starlight_markdoc = (0,front_matter_links/* addFrontMatterLinks */.l)(themeFields, markdoc/* markdocDialect */.g);
function getDialect(file) {
    if (file.endsWith('.mdoc'))
        return starlight_markdoc;
    return file.endsWith('.mdx') ? mdx : markdown;
}
function getAnchors(project, file) {
    const hasEmoji = project.script.source.includes('emoji');
    const anchors = (0,page_anchors/* collectPageAnchors */._k)(project, file, {
        cacheKey: `starlight ${hasEmoji} ${project.hasMarkdownPlugins}`,
        getDialect,
        getIds: (outline) => {
            const { headings } = outline;
            // Astro versions differ in smart punctuation, footnote numbers and trailing hyphens.
            const textTransforms = [
                convertDoubleHyphens,
                resolve_slugs/* convertDashes */.Kk,
                String,
                ...(hasEmoji ? [stripEmoji] : []),
            ];
            const numbers = (0,resolve_slugs/* getFootnoteNumbers */.fi)(outline);
            const contents = headings.map(({ children }) => children);
            const variants = [contents, contents.map((nodes) => (0,resolve_slugs/* insertFootnoteNumbers */.q$)(nodes, numbers))];
            const titles = variants.flatMap((variant) => textTransforms.map((transformText) => variant.map((nodes) => getTitle(nodes, transformText))));
            // On most pages, every transform gives the same titles.
            const distinct = new Map(titles.map((texts) => [texts.join('\0'), texts]));
            const slugs = [...distinct.values()].flatMap((texts) => (0,page_anchors/* createGithubSlugs */.ab)(texts));
            const explicit = headings.flatMap((heading) => parseMarkdocId(heading) ??
                (project.hasMarkdownPlugins ? (0,page_syntax/* parseBracedId */._4)(heading.source) : undefined) ??
                []);
            return ['_top', ...slugs.map((slug) => slug.replace(/-$/, '')), ...slugs, ...explicit];
        },
    });
    const hasPartial = file.endsWith('.mdoc') && /\{% *partial /.test((0,extract_page/* getPage */.WE)(project.tree, file).text);
    return hasPartial
        ? { ...anchors, getUnverifiedReason: () => ({ code: 'includes-markdoc' }) }
        : anchors;
}
function parseMarkdocId({ source }) {
    return /\{% *(?:#|id=")([^\s%"]+)/.exec(source.slice(-300))?.[1];
}
function convertDoubleHyphens(text) {
    return text.replace(/(?<!-)--(?!-)/g, '—');
}
function stripEmoji(text) {
    return convertDoubleHyphens(text).replace(page_anchors/* emojiCode */.Kq, '');
}
function getTitle(nodes, transformText) {
    // starlight-heading-badges omits its badge from the slug.
    return (0,page_anchors/* getTextWithCode */.P9)(nodes, transformText).replace(/ ?:badge\[[^[\]]*\].*/, '');
}
const generator = (0,site_roots/* createGenerator */.oW)(/(^|\/)astro\.config\.[cm]?[jt]s$/, describeSite, usesStarlight);
function usesStarlight(tree, root, config) {
    const project = { tree, root };
    if (/starlight/i.test(tree.text(config) ?? ''))
        return true;
    const mayUseStarlight = (0,javascript_project/* isBlank */.z3)(tree, config) || (0,javascript_project/* findDependencyRange */.o9)(project, '@astrojs/starlight') !== undefined;
    return mayUseStarlight && (0,javascript_project/* findFirstDirectory */.$E)(project, ['src/content/docs']) !== undefined;
}
function describeSite(detection, root, configFile) {
    const project = readProject(detection, root, configFile);
    const { tree, config, docs, source } = project;
    const directories = [docs, (0,repo_tree/* joinPath */.uJ)(source, 'pages')];
    const isInContentDirectory = (file) => (0,repo_tree/* isWithin */.UO)(source, file) && directories.some((directory) => (0,repo_tree/* isWithin */.UO)(directory, file));
    // A collection outside `srcDir` has only the files that its loader includes.
    const isPage = (file) => contentFile.test(file) &&
        (isInContentDirectory(file) || project.isEntry((0,targets/* getPathWithin */.l3)(docs, file) ?? ''));
    return {
        root,
        base: (0,javascript_project/* readBasePath */.Ff)(config.get('base')),
        origin: config.get('site').getString(),
        dialect: getDialect,
        pages: () => directories.flatMap((directory) => tree.listFilesUnder(directory)).filter(isPage),
        routes: (table) => describeRoutes(project, table),
        anchors: (file) => getAnchors(project, file),
        navigation: describeStarlightNavigation(project, configFile),
        includes: (0,javascript_project/* createPartialSyntax */.RA)(project),
        // Other collections are rendered at routes that only the site's code determines.
        containsFile: (file) => contentFile.test(file) && (0,repo_tree/* isWithin */.UO)((0,repo_tree/* joinPath */.uJ)(source, 'content'), file),
        ownsFile: isInContentDirectory,
        followFromRoute: (link, route, table) => table.resolveSource(link.file, '')?.kind === 'local'
            ? resolveFromRoute(project, table, link, route)
            : undefined,
        resolve: (link, site) => (0,links/* resolveLink */.nm)(project, link, () => {
            const resolveAsUrl = () => site.followFromPages(link) ?? resolveUnpublished(project, site.table, link);
            const isBundled = link.role === 'image' && ((0,targets/* isMarkdownLink */.KO)(link) || link.component !== undefined);
            return isBundled ? (0,links/* resolveImageTarget */.BC)(project, link, resolveAsUrl) : resolveAsUrl();
        }),
    };
}
/** Astro does not rewrite links, but plugins commonly add the base path or resolve source files. */
function resolveFromRoute(project, table, link, route) {
    const target = (0,follow_link/* followLink */.s)(table, link, route);
    const mayBeRewritten = project.linkRewriting !== undefined ||
        (link.component !== undefined && !/^Link(Card|Button)$/.test(link.component));
    if (target.kind === 'local' || !mayBeRewritten)
        return target;
    const rewritten = (0,follow_link/* followLink */.s)(table, link, route, { addsBase: true, dropsExtension: true });
    const found = (0,page_syntax/* resolveSourceFileLink */.Ud)(table, link) ??
        (rewritten.kind === 'local' || target.kind === 'indeterminate' ? rewritten : target);
    const isGuess = found.kind === 'local' && project.linkRewriting === 'possible';
    // A missing anchor is an error whether or not the plugin rewrites the link.
    return isGuess ? { ...found, assumption: { code: 'route-maybe-rewritten' } } : found;
}
/** Resolves a `link` in a draft, or in a partial that no known page includes. */
function resolveUnpublished(project, table, link) {
    const path = (0,url/* getLinkPath */.iA)(link);
    if (path === '')
        return (0,links/* resolveUnpublishedAnchor */.v)(table, link, () => getAnchors(project, link.file));
    const entry = (0,targets/* getPathWithin */.l3)(project.docs, link.file);
    if (entry === undefined && !path.startsWith('/')) {
        return (0,target/* createUnverifiedTarget */.dD)({ code: 'origin-unknown' });
    }
    return resolveFromRoute(project, table, link, table.getRoute(link.file) ?? getEntryRoute(project, entry ?? ''));
}
const contentFile = /\.(mdx?|mdoc|markdown)$/;
function* describeRoutes(project, table) {
    const { root, config } = project;
    const directory = (0,javascript_project/* resolveConfigPath */.c6)(root, config.get('publicDir').getString() ?? 'public');
    yield* describeAstroPages(project);
    yield describeDocs(project);
    yield {
        staticDirectories: [{ directory }],
        generated: ['/404.html', '/sitemap-index.xml', '/sitemap-0.xml'],
    };
    yield* describeRedirects(project, table);
    yield* describePlugins(project, table);
    yield { hostRuleDirectories: [root, directory] };
}
/** Returns the route of the entry at `path`, which is relative to the docs collection. */
function getEntryRoute(project, path, ownSlug) {
    const segments = (0,targets/* stripExtension */.ur)(path)
        .split('/')
        .map((segment) => (0,github_slugger/* slug */.y)(segment));
    return formatRoute(project, (ownSlug ?? segments.join('/')).replace(/(^|\/)index$/, ''));
}
function formatRoute({ routeSuffix }, path) {
    const route = (0,targets/* joinRoute */.u3)(path, '/');
    return route === '/' ? route : route.slice(0, -1) + routeSuffix;
}
function describeDocs(project) {
    const { tree, docs, locales, defaultLocale, generatesIds } = project;
    const pages = [];
    const published = new Map();
    for (const { file, path } of (0,targets/* listFiles */.CS)(tree, docs)) {
        if (!contentFile.test(file) || !project.isEntry(path))
            continue;
        const page = (0,extract_page/* getPage */.WE)(tree, file);
        // Few pages have either key, and YAML is slow to parse.
        const hasKeys = /slug|draft/.test(page.getFrontMatterText());
        const frontMatter = hasKeys ? page.getFrontMatter() : {};
        const route = getEntryRoute(project, path, (0,data/* toText */.fE)(frontMatter.slug));
        pages.push({ route, file, kind: frontMatter.draft === true ? 'draft' : 'page' });
        if (frontMatter.draft === true)
            continue;
        published.set(route, file);
        if (!generatesIds)
            continue;
        // A `generateId` usually preserves dots and capitals, or makes a README the index.
        pages.push({ route: getEntryRoute(project, path, (0,targets/* stripExtension */.ur)(path)), file });
        pages.push({ route: getEntryRoute(project, path.replace(/(^|\/)readme\./i, '$1index.')), file });
    }
    // Each locale serves the default locale's page if it has no translation.
    for (const [route, file] of published) {
        const locale = locales.find((name) => `${route}/`.startsWith(`/${name}/`)) ?? '';
        if (locale !== defaultLocale)
            continue;
        const rest = route.slice(locale === '' ? 0 : locale.length + 1);
        for (const other of locales)
            pages.push({ route: formatRoute(project, (0,targets/* joinRoute */.u3)(other, rest)), file });
    }
    const directory = (0,repo_tree/* joinPath */.uJ)(docs, defaultLocale);
    return {
        pages,
        contentDirectories: [{ directory: docs }, ...locales.map((route) => ({ route, directory }))],
        unverified: [generatesIds && [route_table/* hasKnownBasename */.ov, { code: 'starlight-generate-id' }]],
    };
}
function* describeAstroPages(project) {
    for (const { file, path } of (0,targets/* listFiles */.CS)(project.tree, (0,repo_tree/* joinPath */.uJ)(project.source, 'pages'))) {
        if (!/\.(astro|mdx?|html|[jt]s)$/.test(path) || /(^|\/)_/.test(path))
            continue;
        const stem = (0,targets/* stripExtension */.ur)(path).replace(/(^|\/)index$/, '');
        const route = /\.[jt]s$/.test(path) ? (0,targets/* joinRoute */.u3)(stem) : formatRoute(project, stem);
        if (!(0,app_site/* isDynamic */.Q)(route))
            yield { pages: [(0,javascript_project/* createPage */.a3)(route, file)] };
        else if (isRedirectPage(project.tree.text(file) ?? ''))
            yield { unverified: [describeRedirectPage(project, file)] };
        else
            yield { unverified: [(0,app_site/* describeDynamicRoute */.KF)(makeRestOptional(route), file)] };
    }
}
/**
 * Whether `code` only redirects, without a list of redirects. Such a page gives existing pages a
 * second URL.
 */
function isRedirectPage(code) {
    const [, script = '', markup = ''] = code.split(/^---$/m);
    const onlyRefreshes = /^\s*<meta http-equiv="refresh"[^\n]*\s*$/.test(markup);
    return (onlyRefreshes &&
        script.includes('getStaticPaths') &&
        !/redirects|\.json/i.test(script.replace(/\/\/.*/g, '')));
}
function describeRedirectPage({ locales }, file) {
    return [
        (route, table) => !locales.includes(route.split('/')[1] ?? '') && (0,route_table/* hasKnownBasename */.ov)(route, table),
        { code: 'dynamic-route-redirect', params: { file } },
    ];
}
/** In Astro, `[...rest]` also matches the empty path. */
function makeRestOptional(route) {
    return route.replace(/(?<=\/)\[\.\.\.\w+\](?=\/|$)/g, '[$&]');
}
function* describeRedirects({ config }, table) {
    const redirects = config.get('redirects');
    const toPattern = (path) => path.replace(/\[\.\.\.(\w+)\]/g, ':$1*').replace(/\[(\w+)\]/g, ':$1');
    for (const [source, target] of redirects.getEntries()) {
        const to = target.getString() ?? target.get('destination').getString();
        // Astro prepends the base path to the source, but not to the destination.
        const rule = {
            from: table.toHostPath(toPattern(source)),
            isPattern: (0,app_site/* isDynamic */.Q)(source),
            isHostPath: true,
        };
        yield to === undefined
            ? { generated: [source] }
            : { redirects: [{ ...rule, to: toPattern(to) }] };
    }
    if (redirects.isComputed && config.isSet)
        yield { unverified: [route_table/* computedRedirects */.XM] };
}
function* describePlugins(project, table) {
    const { script, tree, docs } = project;
    const localize = (route) => ['', ...project.locales].map((locale) => (0,targets/* joinRoute */.u3)(locale, route));
    const describeOutput = (plugin, routes) => ({
        unverified: routes
            .flatMap(localize)
            .map((route) => [route, { code: 'route-from-tool', params: { tool: plugin } }]),
    });
    for (const { options } of script.findCalls(/typedoc/i)) {
        const output = options.get('output').getString() ?? 'api';
        const isCommitted = tree.listFilesUnder((0,repo_tree/* joinPath */.uJ)(docs, output)).length > 1;
        if (options.get('entryPoints').isSet && !isCommitted)
            yield describeOutput('starlight-typedoc', [output]);
    }
    for (const { options } of script.findCalls(/^starlight-(openapi|changelogs|obsidian)/))
        yield describeOutput('A Starlight plugin', options.findStrings(/^(base|output)$/));
    for (const { options } of script.findCalls(/^starlight-blog/)) {
        const prefix = (0,targets/* joinRoute */.u3)(options.get('prefix').getString() ?? 'blog');
        const lists = ['tags', 'authors', 'rss.xml'].map((list) => (0,targets/* joinRoute */.u3)(prefix, list));
        yield describeOutput('starlight-blog', lists);
        yield {
            generated: localize((0,targets/* joinRoute */.u3)(prefix, '/')),
            unverified: [
                [(route) => route.replace(/\/\d+$/, '').endsWith(prefix), { code: 'blog-listing' }],
            ],
        };
    }
    for (const { options } of script.findCalls(/^starlight-links-validator/)) {
        // A route that the site's link validator excludes, and that has no source, is built externally.
        for (const glob of options.get('exclude').getStringList()) {
            const prefix = glob.replace(/[*{].*/s, '');
            const route = table.toRoute(prefix) ?? prefix;
            const matches = (0,site_roots/* createGlobFilter */.Pb)([glob]);
            const isExcluded = (each) => [each, table.toHostPath(each)].some((path) => matches(path) || matches(`${path}/`));
            if (prefix.startsWith('/') &&
                ((prefix !== glob && glob[prefix.length] === '{') || !table.hasRoutesBelow(route)))
                yield {
                    unverified: [[prefix === glob ? route : isExcluded, { code: 'validator-exclusion' }]],
                };
        }
    }
    yield {
        unverified: [
            script.source.includes('llms') && [/^\/_?llms[\w/-]*\.txt$/, { code: 'route-from-plugin' }],
            [/^\/(_astro|pagefind)\//, { code: 'route-from-tool', params: { tool: 'Astro' } }],
        ],
    };
}


/***/ })

};
;