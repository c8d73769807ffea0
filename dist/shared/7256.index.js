"use strict";
exports.id = 7256;
exports.ids = [7256];
exports.modules = {

/***/ 47256:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Conventions: () => (/* binding */ Conventions)
});

// EXTERNAL MODULE: ./src/extract/document.ts
var extract_document = __webpack_require__(89480);
// EXTERNAL MODULE: ./src/extract/page.ts + 2 modules
var extract_page = __webpack_require__(39227);
// EXTERNAL MODULE: ./src/repo/tree.ts
var repo_tree = __webpack_require__(52990);
// EXTERNAL MODULE: ./src/resolve/routes/targets.ts
var targets = __webpack_require__(16397);
// EXTERNAL MODULE: ./src/resolve/url.ts
var resolve_url = __webpack_require__(75761);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/memoize.ts
var memoize = __webpack_require__(28692);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/conventions/anchor-conventions.ts
var anchor_conventions = __webpack_require__(26870);
// EXTERNAL MODULE: ./src/resolve/suggestions.ts
var suggestions = __webpack_require__(83501);
// EXTERNAL MODULE: ./src/resolve/target.ts
var resolve_target = __webpack_require__(87219);
// EXTERNAL MODULE: ./src/conventions/convention.ts
var convention = __webpack_require__(78369);
// EXTERNAL MODULE: ./src/conventions/page-anchors.ts
var page_anchors = __webpack_require__(50242);
// EXTERNAL MODULE: ./node_modules/github-slugger/index.js + 1 modules
var github_slugger = __webpack_require__(42710);
// EXTERNAL MODULE: ./src/extract/extract-text.ts
var extract_text = __webpack_require__(25170);
// EXTERNAL MODULE: ./src/resolve/file-anchors.ts
var file_anchors = __webpack_require__(86467);
// EXTERNAL MODULE: ./src/resolve/generators/javascript/app-site.ts
var app_site = __webpack_require__(47482);
// EXTERNAL MODULE: ./src/resolve/routes/follow-link.ts
var follow_link = __webpack_require__(35115);
// EXTERNAL MODULE: ./src/resolve/routes/site.ts + 1 modules
var site = __webpack_require__(25738);
// EXTERNAL MODULE: ./src/util/data.ts
var data = __webpack_require__(12122);
// EXTERNAL MODULE: ./src/conventions/site-project.ts
var site_project = __webpack_require__(92961);
;// CONCATENATED MODULE: ./src/conventions/published-directory.ts
















/**
 * Any file that does not match may be a template or script that generates a page of the same name.
 */
const nonPageFile = /\.(?:png|jpe?g|gif|svg|webp|avif|ico|pdf|zip|mp[34]|webm|s?css|json|ya?ml|toml|txt|lock|html?)$|(?:^|\/)[^./]*$/i;
/** Files that builds generate from sources with a different path. */
const builtFile = /\.(?:xml|rss|atom|json|txt|css|m?js|webmanifest)$/;
const ownRouteKey = /^(?:slug|permalink|url|path|route|id)$/;
const formerRouteKey = /^(?:alias|redirect(?:s|_?from)|old|previous_?url|legacy)/i;
/** A quick test that avoids parsing the front matter of most pages. */
const routeKeyPattern = /^(?:slug|permalink|url|path|route|id|alias|redirect|old|previous|legacy)\w* ?[:=]/im;
function indexPageDirectories(paths) {
    const parents = new Set(paths.filter((path) => !path.endsWith('/')).map(repo_tree/* getParentPath */._6));
    return { parents, sections: new Set([...parents].flatMap(repo_tree/* listAncestors */.vl).filter(Boolean)) };
}
const getLayerDirectories = (0,memoize/* memoizeWeakly */.qe)(({ paths }) => indexPageDirectories([...paths.values()].filter((path) => !/\.\w+$|\/readme$/i.test(path))));
const getFirstSegments = (0,memoize/* memoizeWeakly */.qe)(({ paths }) => new Set([...paths.keys()].flatMap((key) => key.split('/')[1] ?? [])));
/** The limit of file systems. */
const maxNameLength = 255;
const getDirectories = (0,memoize/* memoizeWeakly */.qe)((tree) => (0,memoize/* memoize */.Bj)((directory) => new PublishedDirectory(tree, directory)));
function getPublishedDirectory(tree, directory) {
    return getDirectories(tree)(directory);
}
/**
 * A directory as most generators would serve it at `/`, with its project's public files and pages.
 */
class PublishedDirectory {
    tree;
    directory;
    /** The nearest ancestor that contains `public` or `static`. Default: `directory`. */
    project;
    constructor(tree, directory) {
        this.tree = tree;
        this.directory = directory;
        const nearby = this.listAncestorProjects().slice(0, 4);
        this.project =
            nearby.find(({ publicDirectories }) => publicDirectories.length > 0) ??
                (0,site_project/* getSiteProject */.Lv)(tree, directory);
    }
    getTable = (0,memoize/* once */.Oo)(() => {
        const { tree, directory, project } = this;
        // The pages of `directory` are not copied, so a public directory within it cannot be shared.
        const isShared = !this.getPublicDirectories().some((each) => (0,repo_tree/* isWithin */.UO)(directory, each));
        const description = {
            root: project.root,
            dialect: extract_text/* getDefaultDialect */.g,
            content: {
                directory,
                getRoutes: (path, file) => [
                    ...(this.getPermalink(file) === undefined ? (0,convention/* deriveRoutes */.MP)(path) : []),
                    ...this.getDeclaredRoutes(file, ownRouteKey),
                ],
                staticDirectories: [directory, ...(isShared ? [] : this.getPublicDirectories())],
            },
            routes: () => [
                { tables: [isShared && this.getPublicProject()?.getPublicTable()] },
                ...this.describeOtherPages(),
            ],
            anchors: {
                slug: (text) => (0,github_slugger/* slug */.y)(text),
                explicitId: file_anchors/* parseExplicitId */.NO,
                extend: (_page, defaults) => ({ ...defaults, slugsAreGuessed: true }),
            },
        };
        return new site/* Site */._('unknown', description, { tree }).table;
    });
    /** Returns the route of `file`: its permalink, or else one derived from its path. */
    getRoute(file) {
        return this.getPermalink(file) ?? this.deriveRoute(file);
    }
    /** Returns the route that a front matter field such as `slug` or `url` declares for `file`. */
    getDeclaredRoute = (0,memoize/* memoize */.Bj)((file) => this.getDeclaredRoutes(file, /^(?:slug|url|path|route)$/)[0]);
    deriveRoute(file) {
        return (0,convention/* deriveRoutes */.MP)((0,targets/* getPathWithin */.l3)(this.directory, file) ?? file)[0] ?? '/';
    }
    getPermalink = (0,memoize/* memoize */.Bj)((file) => (0,extract_page/* getPage */.WE)(this.tree, file).getFrontMatterText().includes('permalink')
        ? this.getDeclaredRoutes(file, /^permalink$/)[0]
        : undefined);
    listAncestorProjects() {
        return (0,repo_tree/* listAncestors */.vl)(this.directory).map((root) => (0,site_project/* getSiteProject */.Lv)(this.tree, root));
    }
    /** `project` if it has public directories, or else the only such site project beside `directory`. */
    getPublicProject = (0,memoize/* once */.Oo)(() => {
        if (this.project.publicDirectories.length > 0)
            return this.project;
        const nearest = this.listAncestorProjects()
            .find((ancestor) => ancestor.listNestedProjects().length > 0)
            ?.listNestedProjects();
        return nearest?.length === 1 ? nearest[0] : undefined;
    });
    getPublicDirectories() {
        return this.getPublicProject()?.publicDirectories ?? [];
    }
    isPublic(file) {
        return this.getPublicDirectories().some((directory) => file.startsWith(`${directory}/`));
    }
    /** Looks up `url` relative to the route `from`. Computes no suggestions, and so is fast. */
    find(url, from) {
        const { path, hash } = (0,resolve_url/* splitUrl */.iM)(url);
        const route = (0,targets/* resolvePath */.o1)(from, (0,resolve_url/* percentDecode */.YZ)(path));
        const requested = route.replace(/\.mdx?$/, '.html');
        const found = this.getTable().find(requested, hash) ??
            ((0,extract_document/* isMarkdown */.sl)(route)
                ? this.getTable().resolveSource((0,repo_tree/* joinPath */.uJ)(this.directory, route), hash)
                : undefined);
        const key = (0,targets/* getRouteKey */.TE)(requested);
        if (found || !this.getPageDirectories().some(({ sections }) => sections.has(key)))
            return found;
        // Generators create an index page for a directory of pages, and GitHub lists it.
        return { kind: 'local', path: (0,repo_tree/* joinPath */.uJ)(this.directory, requested) };
    }
    /**
     * Resolves a relative `link` to a missing file as the site serves it: at its route, through the
     * redirects and the public directories. Undefined unless one of those supplies it.
     */
    findServed(link) {
        const { path, hash } = (0,resolve_url/* splitUrl */.iM)(link.url);
        const source = (0,targets/* resolvePath */.o1)(`/${(0,targets/* getPathWithin */.l3)(this.directory, link.file) ?? ''}`, (0,resolve_url/* percentDecode */.YZ)(path));
        const route = source.replace(/(?:\/(?:README|index))?\.mdx?$/, '');
        const { target, hops } = this.getTable().trace(route, hash);
        return target?.kind === 'local' && (hops.length > 0 || this.isPublic(target.path))
            ? target
            : undefined;
    }
    /** Like `find`, but a failed lookup returns a target with a cause and a suggestion. */
    resolveLink(link, from) {
        const language = link.url.startsWith('/') ? (0,convention/* getLanguageSuffix */.w7)(link.file) : '';
        const translated = language === '' ? undefined : this.find(`/${language}${link.url}`, from);
        const found = (0,resolve_target/* combineTargets */.Oq)(translated, this.find(link.url, from));
        if (found)
            return found;
        const target = (0,follow_link/* followLink */.s)(this.getTable(), link, from, {
            dropsExtension: /\.mdx?\b/.test(link.url),
            hasInferredRoutes: true,
        });
        if (target.kind !== 'missing')
            return target;
        const path = (0,targets/* resolvePath */.o1)(from, (0,resolve_url/* getLinkPath */.iA)(link));
        if (builtFile.test(path) && !this.getTable().suggestions.findTypo(path))
            return (0,resolve_target/* createUnverifiedTarget */.dD)({ code: 'file-maybe-generated', params: { path } });
        if (this.getPackage().getConfigPaths().has((0,targets/* getRouteKey */.TE)(path)))
            return (0,resolve_target/* createUnverifiedTarget */.dD)({ code: 'route-in-config', params: { path } });
        // A page does not link to itself, so its own basename is no evidence of a wrong path.
        const suggestsItself = target.suggestion !== undefined &&
            (0,targets/* getRouteKey */.TE)(this.getRoute(link.file)) ===
                (0,targets/* getRouteKey */.TE)((0,targets/* resolvePath */.o1)(from, (0,resolve_url/* splitUrl */.iM)(target.suggestion).path));
        if (suggestsItself && !this.isOwnPath(path))
            return (0,resolve_target/* createUnverifiedTarget */.dD)({ code: 'route-maybe-external', params: { path } });
        // The unknown generator may be case-insensitive, so the suggestion is not certain.
        if (target.suggestion !== undefined || this.isOwnPath(path))
            return { ...target, ambiguous: true };
        return (0,resolve_target/* createUnverifiedTarget */.dD)({ code: 'route-maybe-external', params: { path } });
    }
    /** Whether only this directory could serve `path`, so that a failed lookup is an error. */
    isOwnPath(path) {
        if ((0,extract_document/* isMarkdown */.sl)(path))
            return true;
        const ancestors = (0,repo_tree/* listAncestors */.vl)((0,repo_tree/* getParentPath */._6)((0,targets/* getRouteKey */.TE)(path))).slice(0, -1);
        if (this.directory === '')
            return ancestors.some((directory) => this.getPageDirectories().some(({ parents }) => parents.has(directory)));
        const [, first = ''] = (0,targets/* getRouteKey */.TE)(path).split('/');
        const names = [first];
        for (let length = Math.min(first.length, maxNameLength); length > 3; length--)
            names.push(first.slice(0, length));
        const { layers } = this.getTable();
        if (layers.some((layer) => names.some((name) => getFirstSegments(layer).has(name))))
            return true;
        // If the site is built from this repository, its code would mention any other page.
        return this.project.publicDirectories.length > 0 && !this.project.getNames().has(first);
    }
    getPackage = (0,memoize/* once */.Oo)(() => {
        const { root } = this.project;
        const isPackage = (directory) => this.tree.hasFile((0,repo_tree/* joinPath */.uJ)(directory, 'package.json'));
        return (0,site_project/* getSiteProject */.Lv)(this.tree, (0,repo_tree/* listAncestors */.vl)(root).slice(0, 2).find(isPackage) ?? root);
    });
    getPageDirectories = (0,memoize/* once */.Oo)(() => {
        const permalinks = this.tree
            .listFilesUnder(this.directory)
            .filter(extract_document/* isMarkdown */.sl)
            .flatMap((file) => this.getPermalink(file)?.replace(/(?<=.)\/$/, '') ?? []);
        return [...this.getTable().layers.map(getLayerDirectories), indexPageDirectories(permalinks)];
    });
    /** Returns the routes in the front matter of `file` whose field names match `key`. */
    getDeclaredRoutes(file, key) {
        const page = (0,extract_page/* getPage */.WE)(this.tree, file);
        if (!routeKeyPattern.test(page.getFrontMatterText()))
            return [];
        const values = Object.entries(page.getFrontMatter()).flatMap(([name, value]) => key.test(name) ? [value].flat() : []);
        const parentRoute = (0,targets/* resolvePath */.o1)(this.deriveRoute(file).replace(/\/$/, ''), '.');
        return values.flatMap((value) => {
            const route = (0,data/* toText */.fE)((0,data/* getField */.VI)(value, 'from') ?? value);
            if (route === undefined || /[{:]/.test(route))
                return [];
            return route.includes('/') ? (0,targets/* joinRoute */.u3)(route) : (0,targets/* joinRoute */.u3)(parentRoute, route);
        });
    }
    *describeOtherPages() {
        const { tree, directory, project } = this;
        // In a monorepo, the host's rules are in the site's package.
        if (this.getPackage() !== project)
            yield { hostRuleDirectories: [this.getPackage().root] };
        const sources = (0,targets/* listFiles */.CS)(tree, directory).filter(({ file }) => !(0,extract_document/* isMarkdown */.sl)(file) && !nonPageFile.test(file));
        for (const { table, dynamic } of [(0,site_project/* indexGeneratedPages */.Qn)(tree, sources), project.getPages()]) {
            // A route that starts with a parameter is most likely the one that serves the directory.
            const unverified = dynamic
                .filter(({ route }) => !this.isContentRoute(route))
                .map(({ route, file }) => (0,app_site/* describeDynamicRoute */.KF)(route, file));
            yield { tables: [table], unverified };
        }
        for (const file of tree.listFilesUnder(directory).filter(extract_document/* isMarkdown */.sl)) {
            const aliases = this.getDeclaredRoutes(file, formerRouteKey);
            yield { redirects: aliases.map((from) => ({ from, to: this.getRoute(file) })) };
        }
        yield { hostRuleDirectories: [project.root, directory, ...this.getPublicDirectories()] };
    }
    /**
     * Whether the dynamic `route` renders this directory's pages, and therefore generates no others.
     */
    isContentRoute(route) {
        const [start = ''] = route.split('[', 1);
        return start === '/' || (0,repo_tree/* hasDirectory */._J)(this.tree, (0,repo_tree/* joinPath */.uJ)(this.directory, start));
    }
}

;// CONCATENATED MODULE: ./src/conventions/editions.ts









const versionPattern = /^v?\d+(?:\.\d+)*(?:\.?x)?$|^(?:latest|stable|next|current)$/i;
/** Two directories are parallel if they share this many pages, and half of the smaller one's. */
const minSharedPages = 5;
const maxSiblingsCompared = 50;
/** Returns the editions among the directories of `pages`, keyed by path. */
function findEditionDirectories(pages) {
    const contents = new Map();
    for (const page of pages) {
        for (const directory of (0,repo_tree/* listAncestors */.vl)((0,repo_tree/* getParentPath */._6)(page)).filter(Boolean))
            contents.set(directory, (contents.get(directory) ?? new Set()).add(page.slice(directory.length)));
    }
    const areParallel = (left, right) => {
        const [leftPages = new Set(), rightPages = leftPages] = [
            contents.get(left),
            contents.get(right),
        ];
        const sharedCount = [...leftPages].filter((page) => rightPages.has(page)).length;
        return sharedCount >= Math.max(minSharedPages, Math.min(leftPages.size, rightPages.size) / 2);
    };
    const editions = new Map();
    for (const [parent, siblings] of Map.groupBy([...contents.keys()], repo_tree/* getParentPath */._6)) {
        for (const directory of siblings) {
            const kind = getKindByName(directory);
            const others = siblings.slice(0, maxSiblingsCompared).filter((other) => other !== directory);
            const hasParallel = others.some((other) => kind === undefined ? areParallel(directory, other) : getKindByName(other) === kind);
            if (hasParallel)
                editions.set(directory, { name: (0,repo_tree/* getBaseName */.J)(directory), kind: kind ?? `${parent}/` });
        }
    }
    // A translation may have only one of the original's versions.
    const names = new Set([...editions.values()].map(({ name }) => name));
    for (const directory of contents.keys()) {
        const [name, kind] = [(0,repo_tree/* getBaseName */.J)(directory), getKindByName(directory)];
        if (kind !== undefined && names.has(name))
            editions.set(directory, { name, kind });
    }
    return editions;
}
function getKindByName(directory) {
    const name = (0,repo_tree/* getBaseName */.J)(directory);
    // Sites also identify a language by its country code, such as `kr` or `br`.
    if ((0,suggestions/* detectLanguage */.od)(name) !== '' || /^(?:kr|jp|cn|tw|br|ua)$/.test(name))
        return 'language';
    return versionPattern.test(name) ? 'version' : undefined;
}
/**
 * Makes the fragment of `target` unverified if only its counterpart in a sibling of `directory` has
 * it. `link` does not name `directory`, so the site may serve a default variant instead.
 */
function allowOtherVariants(tree, directory, link, target) {
    if (!(0,page_anchors/* isAnchored */.rf)(target) || getKindByName(directory) !== undefined)
        return target;
    const rest = (0,targets/* getPathWithin */.l3)(directory, target.path);
    if (directory === '' || link.url.split('/').includes((0,repo_tree/* getBaseName */.J)(directory)))
        return target;
    const parent = (0,repo_tree/* getParentPath */._6)(directory);
    const getUnverifiedReason = (fragment) => {
        const other = (0,targets/* listFiles */.CS)(tree, parent).find(({ file, path }) => {
            if (!path.includes('/') || path.slice(path.indexOf('/') + 1) !== rest)
                return false;
            const page = getPublishedDirectory(tree, parent)
                .getTable()
                .resolveSource(file, `#${fragment}`);
            return page && (0,page_anchors/* isAnchored */.rf)(page) && (0,resolve_target/* tryReadAnchors */.ag)(page.anchors).ids.has(fragment);
        });
        return other && { code: 'ids-from-edition', params: { file: other.file } };
    };
    return (0,page_anchors/* extendAnchors */.JW)(target, { ids: new Set(), getUnverifiedReason });
}
/**
 * `editions`: links omit the locale, version or variant segment, which the site inserts. An
 * untranslated page falls back to the original.
 */
const createEditionsConvention = ({ tree, getMarkdownFiles }) => {
    const getEditionDirectories = (0,memoize/* once */.Oo)(() => findEditionDirectories(getMarkdownFiles()));
    const getEditionsByName = (0,memoize/* once */.Oo)(() => Map.groupBy([...getEditionDirectories().values()], ({ name }) => name));
    const getEditions = (file) => (0,repo_tree/* listAncestors */.vl)((0,repo_tree/* getParentPath */._6)(file)).flatMap((directory) => getEditionDirectories().get(directory) ?? []);
    const stripEditions = (route, isEdition) => (0,targets/* getRouteKey */.TE)(route)
        .split('/')
        .filter((name) => !isEdition(name))
        .join('/');
    const getPagesByName = (0,memoize/* once */.Oo)(() => {
        const pages = (getEditionDirectories().size > 0 ? getMarkdownFiles() : []).map((file) => {
            const own = getEditions(file);
            const [route = ''] = (0,convention/* deriveRoutes */.MP)(file);
            const isOwn = (name) => own.some((each) => each.name === name);
            return { file, editions: own, route: stripEditions(route, isOwn) };
        });
        return Map.groupBy(pages, ({ route }) => (0,repo_tree/* getBaseName */.J)(route));
    });
    /** Returns the pages that `path` may refer to, regardless of the linking page. */
    const findCandidates = (0,memoize/* memoize */.Bj)((path) => {
        const linkEditions = path.split('/').flatMap((name) => getEditionsByName().get(name) ?? []);
        const requested = stripEditions(path, (name) => getEditionsByName().has(name));
        // If the link specifies a version or variant, the page must exist in that edition.
        const isAllowed = ({ name, kind }) => kind === 'language' ||
            linkEditions.every((each) => each.kind !== kind) ||
            linkEditions.some((each) => each.name === name);
        const found = requested === '' ? [] : (getPagesByName().get((0,repo_tree/* getBaseName */.J)(requested)) ?? []);
        return found.filter((page) => page.route.endsWith(requested) &&
            linkEditions.length + page.editions.length > 0 &&
            page.editions.every(isAllowed));
    });
    /**
     * Returns the pages for `link`, preferring the editions in its path, then those of its own file.
     */
    function findPages(link, directory) {
        if (!(0,convention/* isRootRelative */.dM)(link) || !(0,convention/* isRouteLike */.x0)(link))
            return [];
        const path = (0,resolve_url/* getLinkPath */.iA)(link);
        const names = [...path.split('/'), ...getEditions(link.file).map(({ name }) => name), 'en'];
        return names.reduce((pages, name) => {
            const matching = pages.filter((page) => page.editions.some((each) => each.name === name));
            return matching.length > 0 ? matching : pages;
        }, findCandidates(path).filter(({ file }) => (0,repo_tree/* isWithin */.UO)(directory, file)));
    }
    return {
        name: 'editions',
        needsGenerator: true,
        impliedBy: 'root',
        supplements: 'root',
        extraLinkCount: 2,
        proposeVariants: ({ link, target }) => target.kind === 'missing'
            ? (0,repo_tree/* listAncestors */.vl)((0,repo_tree/* getParentPath */._6)(link.file))
                .filter((directory) => directory !== '' && findPages(link, directory).length > 0)
                .reverse()
                .map((directory) => ({ directory }))
            : [],
        resolve({ directory = '' }, { link }) {
            const { hash } = (0,resolve_url/* splitUrl */.iM)(link.url);
            const published = getPublishedDirectory(tree, directory);
            return (0,resolve_target/* combineTargets */.Oq)(...findPages(link, directory).map(({ file, editions }) => {
                const target = published.getTable().resolveSource(file, hash);
                const variant = editions.find(({ kind }) => kind.endsWith('/'));
                return target && variant
                    ? allowOtherVariants(tree, variant.kind + variant.name, link, target)
                    : target;
            }));
        },
        isApplicable: ({ directory = '' }, scope) => (0,repo_tree/* isWithin */.UO)(directory, scope),
        describe: () => 'omit the language, version or variant, which the site selects',
    };
};

;// CONCATENATED MODULE: ./src/conventions/external-content.ts






const getSection = (path) => path.split('/')[1] ?? '';
/** `elsewhere`: another repository publishes these docs, and links lead to the rest of its site. */
const createExternalSiteConvention = ({ tree, sites }) => {
    const getFileNames = (0,memoize/* once */.Oo)(() => new Set(tree.files.map(repo_tree/* getBaseName */.J)));
    const hasLocalSection = (link) => tree.locate(getSection((0,resolve_url/* getLinkPath */.iA)(link))).kind !== 'missing';
    /** A moved image or download keeps its file name, so a known name is not external. */
    const isExternalFile = (link) => !(0,convention/* hasMarkdownExtension */.Li)(link) &&
        !hasLocalSection(link) &&
        !getFileNames().has((0,repo_tree/* getBaseName */.J)((0,resolve_url/* getLinkPath */.iA)(link)));
    const getSections = (0,memoize/* memoize */.Bj)((site) => {
        const routes = tree.listFilesUnder(site.root).flatMap((file) => site.getRoute(file) ?? []);
        return new Set(routes.map(getSection));
    });
    /** Whether `link` is in a section of its own site, whose sources are all in this repository. */
    const isInOwnSection = (link) => sites
        .getMemberships(link.file)
        .some(({ site }) => getSections(site).has(getSection((0,resolve_url/* getLinkPath */.iA)(link))));
    return {
        name: 'elsewhere',
        // Otherwise, links that were copied from some site fail in the same way.
        needsGenerator: true,
        group: 'root',
        isFallback: true,
        proposeVariants({ link }) {
            if (!(0,convention/* isRootRelative */.dM)(link) || !((0,convention/* isRouteLike */.x0)(link) || isExternalFile(link)))
                return [];
            if (isInOwnSection(link))
                return [];
            return sites.sites.some((site) => site.resolveRoute((0,resolve_url/* getLinkPath */.iA)(link))) ? [] : [{}];
        },
        resolve(_, { link, target }) {
            // A file path whose first segment exists in the repository refers to a local file.
            const isLocalFileLink = hasLocalSection(link) && !(0,convention/* isRouteLike */.x0)(link);
            if (!(0,convention/* isRootRelative */.dM)(link) || isLocalFileLink || target.kind !== 'missing')
                return undefined;
            if (isInOwnSection(link))
                return undefined;
            return (0,resolve_target/* createUnverifiedTarget */.dD)({ code: 'route-external', params: { path: (0,resolve_url/* getLinkPath */.iA)(link) } });
        },
        // At level `marker`, the site is built from this repository, which therefore has its files.
        isEvidence: (_variant, { link }, _target, evidenceLevel) => (0,convention/* isRouteLike */.x0)(link) || evidenceLevel === 'front-matter',
        getPenalty: (_, { link }) => ((0,convention/* isRootRelative */.dM)(link) ? 1 : 0),
        describe: () => 'that start with / lead to a site that is built elsewhere',
    };
};
/** A repository of examples has many sites. Only those nearest to a file are tried. */
const maxCandidateSites = 5;
const maxCodeFiles = 2000;
/** `guest`: Markdown that a detected site imports with custom code uses that site's routes. */
const createImportedContentConvention = ({ tree, sites }) => {
    const getPathLiterals = (0,memoize/* memoize */.Bj)((root) => tree
        .listFilesUnder(root)
        .filter((file) => /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/.test(file))
        .slice(0, maxCodeFiles)
        .flatMap((file) => tree.text(file)?.match(/["'`][\w.@~/-]*\/[\w.*/-]+/g) ?? [])
        .join('\n'));
    /**
     * Whether `directory` is among the pages of the site at `root`, or its code has a path into it.
     */
    const isLoaded = (root, directory) => (0,repo_tree/* listAncestors */.vl)(directory)
        .filter((ancestor) => ancestor !== root && (0,repo_tree/* isWithin */.UO)(root, ancestor))
        .some((ancestor) => tree.listFilesUnder(ancestor).some((file) => sites.isOwned(file)) ||
        (ancestor === directory &&
            getPathLiterals(root).includes((0,targets/* getPathWithin */.l3)(root, ancestor) ?? ancestor)));
    const findSite = ({ directory, style }) => sites.sites.find(({ root, generator }) => root === directory && generator === style);
    return {
        name: 'guest',
        group: 'root',
        proposeVariants({ link }) {
            // Every site has a home page, so a link to `/` is no evidence.
            if (!(0,convention/* isRootRelative */.dM)(link) || (0,resolve_url/* getLinkPath */.iA)(link) === '/')
                return [];
            const enclosingSites = sites.sites.filter(({ root }) => (0,repo_tree/* isWithin */.UO)(root, link.file));
            return [...new Set([...enclosingSites, ...sites.sites.toReversed()])]
                .slice(0, maxCandidateSites)
                .map(({ root, generator }) => ({ directory: root, style: generator }));
        },
        listVariants: () => sites.sites.map(({ root, generator }) => ({ directory: root, style: generator })),
        resolve: (variant, { link }) => (0,convention/* isRootRelative */.dM)(link) ? findSite(variant)?.followRootRelative(link) : undefined,
        isEvidence: (_, { link }, target) => target.kind === 'local' && !(0,repo_tree/* isReadme */.ro)(link.file),
        getPenalty: (_, { link }, evidenceLevel) => (0,convention/* isRootRelative */.dM)(link) ? convention/* defaultPenalty */.Rv[evidenceLevel] : 0,
        // A site's development notes also link to its pages, but are read on GitHub.
        getEvidenceLevel: ({ directory = '' }, scope) => isLoaded(directory, scope) ? 'marker' : 'none',
        describe: ({ directory, style = '' }) => `lead to the ${style} site in ${(0,convention/* formatDirectory */.f1)(directory)}`,
    };
};

// EXTERNAL MODULE: ./src/conventions/generated-files.ts
var generated_files = __webpack_require__(76291);
// EXTERNAL MODULE: ./src/conventions/markers.ts
var markers = __webpack_require__(82491);
;// CONCATENATED MODULE: ./src/conventions/root-directory.ts






const maxPrefixSegments = 3;
const alias = /^[@~](?=\/)/;
/** `root`: `/`, `@/`, `~/` or a prefix such as `/docs/v2/` maps to an ancestor directory. */
const createRootConvention = ({ tree }) => {
    /**
     * Resolves a relative link that leaves the content directory to one of the site's public files.
     */
    function findPublicFile({ directory = '' }, link) {
        const published = getPublishedDirectory(tree, directory);
        const found = published.find(link.url, published.getRoute(link.file));
        return found?.kind === 'local' && published.isPublic(found.path) ? found : undefined;
    }
    function findTarget(variant, link) {
        const rest = stripPrefix(variant, link.url);
        if (rest === undefined)
            return variant.prefix === '' ? findPublicFile(variant, link) : undefined;
        return /^\/(?:[?#]|$)/.test(rest)
            ? undefined
            : getPublishedDirectory(tree, variant.directory ?? '').find(rest, '/');
    }
    /**
     * Whether `prefix` names a sibling of `directory`: `/guide/v1` cannot map to `v2` if `v1` exists.
     */
    function isSiblingPrefix({ directory = '', prefix = '' }) {
        const sibling = (0,repo_tree/* joinPath */.uJ)((0,repo_tree/* getParentPath */._6)(directory), (0,repo_tree/* getBaseName */.J)(prefix));
        if (directory === '' || prefix === '' || sibling === directory)
            return false;
        return (0,repo_tree/* hasDirectory */._J)(tree, sibling);
    }
    return {
        name: 'root',
        group: 'root',
        proposeVariants({ link }) {
            const directories = (0,repo_tree/* listAncestors */.vl)((0,repo_tree/* getParentPath */._6)(link.file));
            return listPrefixes(link)
                .flatMap((prefix) => directories.map((directory) => ({ directory, prefix })))
                .filter((variant) => !isSiblingPrefix(variant) && findTarget(variant, link));
        },
        resolve(variant, { link, target: defaultTarget }) {
            const { directory = '', prefix = '' } = variant;
            const url = stripPrefix(variant, link.url);
            if (url === undefined) {
                if (prefix === '')
                    return (0,convention/* isRelative */.n3)(link) ? findPublicFile(variant, link) : undefined;
                const isOutsidePrefix = (0,convention/* isRootRelative */.dM)(link) && !alias.test(`${prefix}/`);
                return isOutsidePrefix && defaultTarget.kind !== 'local'
                    ? resolveOutsidePrefix(variant, link)
                    : undefined;
            }
            const target = getPublishedDirectory(tree, directory).resolveLink({ file: link.file, url }, '/');
            if (target.kind !== 'missing')
                return allowOtherVariants(tree, directory, link, target);
            const cause = prefixRoutes(target.cause, prefix);
            return { ...target, cause, suggestion: target.suggestion && prefix + target.suggestion };
        },
        isEvidence({ directory = '', prefix = '' }, { link }, target, evidenceLevel) {
            if (target.kind !== 'local')
                return false;
            if (alias.test(link.url) || (0,convention/* isResolvedByRoute */.hE)(link, target))
                return true;
            // A literal file path that exists under another directory may result from a directory move.
            return (getPublishedDirectory(tree, directory).isPublic(target.path) ||
                (evidenceLevel !== 'none' && prefix === ''));
        },
        getPenalty: ({ prefix = '' }, { link }, evidenceLevel) => (0,convention/* isRootRelative */.dM)(link) && !alias.test(`${prefix}/`) ? convention/* defaultPenalty */.Rv[evidenceLevel] : 0,
        isApplicable: ({ directory = '' }, scope) => (0,repo_tree/* isWithin */.UO)(directory, scope),
        describe: ({ directory, prefix = '' }) => `map ${prefix}/ to ${(0,convention/* formatDirectory */.f1)(directory)}`,
    };
    /** Resolves a link outside `prefix`, where only the site's public files are known. */
    function resolveOutsidePrefix({ directory = '', prefix = '' }, link) {
        const published = getPublishedDirectory(tree, directory);
        const found = published.find(link.url, '/');
        if (found?.kind === 'local' && published.isPublic(found.path))
            return found;
        return (0,resolve_target/* createUnverifiedTarget */.dD)({
            code: 'outside-prefix',
            params: { path: (0,resolve_url/* getLinkPath */.iA)(link), prefix },
        });
    }
};
/** Prepends `prefix` to the routes that `cause` names, since the route table has none. */
function prefixRoutes(cause, prefix) {
    if (!('params' in cause))
        return cause;
    const entries = Object.entries(cause.params).map(([name, value]) => [
        name,
        typeof value === 'string' && value.startsWith('/') ? prefix + value : value,
    ]);
    return { ...cause, params: Object.fromEntries(entries) };
}
/**
 * Returns the possible prefixes of `link`, shortest first. `''` lets a relative link reach a public
 * file.
 */
function listPrefixes(link) {
    const aliasPrefix = alias.exec(link.url)?.[0];
    if (aliasPrefix !== undefined)
        return [aliasPrefix];
    if (!(0,convention/* isRootRelative */.dM)(link))
        return link.url.startsWith('../') && link.role !== 'link' ? [''] : [];
    const segments = link.url
        .split(/[?#]/, 1)
        .join()
        .split('/')
        .slice(0, maxPrefixSegments + 2);
    return segments.slice(1).map((_, index) => segments.slice(0, index + 1).join('/'));
}
function stripPrefix({ directory = '', prefix = '' }, url) {
    // Localized pages may include the locale prefix in a link, or omit it.
    const language = `/${(0,repo_tree/* getBaseName */.J)(directory)}/`;
    if (prefix === '' && (0,convention/* isLocale */.Zd)((0,repo_tree/* getBaseName */.J)(directory)) && url.startsWith(language))
        return url.slice(language.length - 1);
    if (!url.startsWith(prefix))
        return undefined;
    const rest = url.slice(prefix.length);
    if (rest.startsWith('/'))
        return rest;
    return prefix !== '' && /^(?:[?#]|$)/.test(rest) ? `/${rest}` : undefined;
}

;// CONCATENATED MODULE: ./src/conventions/route-conventions.ts










/** The base route for relative links, which depends on whether page URLs have a trailing slash. */
const styles = {
    file: [String, "from their file's directory"],
    slash: [(route) => route.replace(/\/?$/, '/'), 'from a URL with a trailing slash'],
    bare: [(route) => route.replace(/(?<=.)\/$/, ''), 'from a URL without a trailing slash'],
    declared: [String, 'from the URL in their front matter'],
};
/** `routes`: `setup`, `setup.html` or `../setup/` resolves to `setup.md`. */
const createRoutesConvention = ({ tree }) => {
    const getDirectory = ({ directory = '' }) => getPublishedDirectory(tree, directory);
    const getBaseRoute = (variant, { file }) => {
        const published = getDirectory(variant);
        const declared = variant.style === 'declared' ? published.getDeclaredRoute(file) : undefined;
        const [toBaseRoute] = styles[variant.style ?? ''] ?? [];
        return toBaseRoute?.(declared ?? published.getRoute(file)) ?? '/';
    };
    return {
        name: 'routes',
        impliedBy: 'root',
        // Many generators rewrite links to source files and leave other links unchanged, so variants
        // coexist.
        competitorPenalty: 1 / 5,
        proposeVariants({ link }) {
            if (!(0,convention/* isRelative */.n3)(link) || (0,convention/* hasMarkdownExtension */.Li)(link))
                return [];
            // Some routers resolve every link from the site root, with or without a leading slash.
            const roots = link.url.startsWith('.') || !(0,convention/* isRouteLike */.x0)(link)
                ? []
                : (0,repo_tree/* listAncestors */.vl)((0,repo_tree/* getParentPath */._6)(link.file)).slice(1);
            const variants = [
                ...Object.keys(styles)
                    .filter((style) => style !== 'declared' || getDirectory({}).getDeclaredRoute(link.file))
                    .map((style) => ({ style })),
                ...roots.map((directory) => ({ directory })),
            ];
            return variants.filter((variant) => getDirectory(variant).find(link.url, getBaseRoute(variant, link)));
        },
        resolve(variant, { link }) {
            if (!(0,convention/* isRelative */.n3)(link) || (0,convention/* hasMarkdownExtension */.Li)(link))
                return undefined;
            if (variant.directory !== undefined && link.url.startsWith('.'))
                return undefined;
            const [published, baseRoute] = [getDirectory(variant), getBaseRoute(variant, link)];
            return (0,convention/* isRouteLike */.x0)(link)
                ? published.resolveLink(link, baseRoute)
                : published.find(link.url, baseRoute);
        },
        // Other matches have simpler causes: moving a page shifts its image paths by one directory, and
        // copying a README leaves links to files in an ancestor directory, such as `LICENSE`.
        isEvidence: ({ directory }, { link }, target, evidenceLevel) => (0,convention/* isResolvedByRoute */.hE)(link, target) ||
            (evidenceLevel === 'marker' && target.kind === 'local' && directory === undefined),
        getPenalty: (_, { link }, evidenceLevel) => (0,convention/* isRelative */.n3)(link) && (0,convention/* hasMarkdownExtension */.Li)(link) ? convention/* defaultPenalty */.Rv[evidenceLevel] : 0,
        isApplicable: ({ directory = '' }, scope) => (0,repo_tree/* isWithin */.UO)(directory, scope),
        describe({ directory, style = '' }) {
            const [, description = `from ${(0,convention/* formatDirectory */.f1)(directory)}`] = styles[style] ?? [];
            return `name pages by route, ${description}`;
        },
    };
};
/** `redirects`: a relative link to a missing file is served by a redirect or a public file. */
const createRedirectsConvention = ({ tree }) => {
    const findTarget = ({ directory = '' }, link) => (0,convention/* isRelative */.n3)(link) ? getPublishedDirectory(tree, directory).findServed(link) : undefined;
    return {
        name: 'redirects',
        needsGenerator: true,
        proposeVariants: ({ link, target }) => (target.kind === 'missing' ? (0,repo_tree/* listAncestors */.vl)((0,repo_tree/* getParentPath */._6)(link.file)) : [])
            .map((directory) => ({ directory }))
            .filter((variant) => variant.directory !== '' && findTarget(variant, link)),
        resolve: (variant, { link, target }) => target.kind === 'local' ? undefined : findTarget(variant, link),
        isApplicable: ({ directory = '' }, scope) => (0,repo_tree/* isWithin */.UO)(directory, scope),
        describe: ({ directory }) => `reach the redirects and public files of the site that serves ${(0,convention/* formatDirectory */.f1)(directory)}`,
    };
};
const isPage = (file) => (0,extract_document/* isMarkdown */.sl)(file) || /\.(?:live|cheat)md$/.test(file);
const getFileKey = (file) => (isPage(file) ? (0,convention/* stripOrderingPrefixes */.j5)((0,targets/* stripExtension */.ur)(file)) : file).toLowerCase();
/**
 * Returns the directory part of a root-relative link. A flat site has one for all pages, such as
 * `/docs`.
 */
const getPrefix = (link) => /^(\/.+)\/[^/]/.exec((0,resolve_url/* getLinkPath */.iA)(link))?.[1];
const getLinkKey = (link) => getFileKey((0,resolve_url/* getLinkPath */.iA)(link)
    .slice(getPrefix(link)?.length)
    .replace(/^(?:\.{0,2}\/)+|\.html$|\/$/g, ''));
/** `names`: a link resolves by file name or path suffix, in any directory. */
const createNamesConvention = ({ tree }) => {
    const getFilesByName = (0,memoize/* once */.Oo)(() => Map.groupBy(tree.files, (file) => (0,repo_tree/* getBaseName */.J)(getFileKey(file))));
    /** The files with the basename `name`, by each suffix of their keys. */
    const getFilesBySuffix = (0,memoize/* memoize */.Bj)((name) => {
        const index = new Map();
        for (const file of getFilesByName().get(name) ?? []) {
            const segments = getFileKey(file).split('/');
            for (const start of segments.keys()) {
                const suffix = segments.slice(start).join('/');
                const files = index.get(suffix) ?? [];
                files.push(file);
                index.set(suffix, files);
            }
        }
        return index;
    });
    /** Returns the matching file that shares the most leading segments with `link.file`. */
    function findFile(link) {
        const key = getLinkKey(link);
        const files = getFilesBySuffix((0,repo_tree/* getBaseName */.J)(key)).get(key) ?? [];
        const findFirstFrom = (path) => files[(0,util_text/* binarySearch */.El)(files, (file) => file >= path)];
        for (const directory of (0,repo_tree/* listAncestors */.vl)((0,repo_tree/* getParentPath */._6)(link.file))) {
            const prefix = directory && `${directory}/`;
            const getChildName = (file) => file.slice(prefix.length).replace(/\/.*/s, '');
            const ownName = getChildName(link.file);
            for (let file = findFirstFrom(prefix); file?.startsWith(prefix);) {
                const name = getChildName(file);
                const isOtherTranslation = (0,convention/* isLocale */.Zd)(name) && (0,convention/* isLocale */.Zd)(ownName);
                if (name !== ownName && !isOtherTranslation)
                    return file;
                // Skip the file or subdirectory `name`. In sort order, `0` follows `/`.
                file = findFirstFrom(file === prefix + name ? `${file}\0` : `${prefix}${name}0`);
            }
        }
        return findFirstFrom(link.file) === link.file ? link.file : undefined;
    }
    return {
        name: 'names',
        proposeVariants({ link }) {
            const prefix = getPrefix(link);
            const hasShape = (0,convention/* isRelative */.n3)(link) || (prefix !== undefined && (0,convention/* isRouteLike */.x0)(link));
            return hasShape && findFile(link) !== undefined ? [{ prefix }] : [];
        },
        listVariants: ({ link }) => [{ prefix: getPrefix(link) }],
        resolve({ prefix }, { link }) {
            if (prefix === undefined ? !(0,convention/* isRelative */.n3)(link) : prefix !== getPrefix(link))
                return undefined;
            const path = findFile(link);
            const { hash } = (0,resolve_url/* splitUrl */.iM)(link.url);
            if (path !== undefined) {
                const page = getPublishedDirectory(tree, (0,repo_tree/* getParentPath */._6)(path))
                    .getTable()
                    .resolveSource(path, hash);
                return page ?? { kind: 'local', path };
            }
            const rawPath = (0,resolve_url/* getLinkPath */.iA)(link);
            if (rawPath.startsWith('../') && (0,convention/* isRouteLike */.x0)(link))
                return (0,resolve_target/* createUnverifiedTarget */.dD)({ code: 'route-leaves-pages', params: { path: rawPath } });
            if (getLinkKey(link).includes('/'))
                return undefined;
            const suggested = (0,suggestions/* findTypo */.uy)(getLinkKey(link), getFilesByName().keys());
            const extension = /\.(?:html|mdx?)$/.exec(rawPath)?.[0] ?? '';
            return (0,targets/* createMissingTarget */.Kt)({ code: 'name-missing', params: { name: rawPath } }, suggested && rawPath.replace(/[^/]*\/?$/, '') + (0,resolve_url/* encodePath */.O0)(suggested) + extension + hash);
        },
        // Without a marker, `a.md` for `b/a.md` more likely results from moving files into
        // subdirectories.
        isEvidence: ({ prefix }, { link }, target, evidenceLevel) => target.kind === 'local' &&
            (evidenceLevel === 'marker' ||
                ((0,convention/* isRouteLike */.x0)(link) &&
                    isPage(target.path) &&
                    (prefix !== undefined || !(0,resolve_url/* getLinkPath */.iA)(link).includes('/')))),
        // Links to a renamed directory also have a prefix and known names, so a prefix alone is no
        // evidence.
        getPrerequisite: ({ prefix }) => (prefix === undefined ? undefined : 'names'),
        getPenalty: (_, { link }, evidenceLevel) => (0,convention/* isRelative */.n3)(link) && (0,convention/* hasMarkdownExtension */.Li)(link) && evidenceLevel !== 'marker'
            ? convention/* defaultPenalty */.Rv.none
            : 0,
        describe: ({ prefix }) => `${prefix === undefined ? '' : `that start with ${prefix}/ `}resolve by file name, in any directory`,
    };
};
/**
 * `overlay`: a build copies a translation over the original, which supplies any missing files. A
 * variant's `prefix` is the translation's directory, and its `directory` is the original's.
 */
const createTranslationFallbackConvention = ({ tree, sites, resolve, hasMarker, }) => {
    const listOriginalDirectories = (0,memoize/* memoize */.Bj)((translation) => {
        const parent = (0,repo_tree/* getParentPath */._6)(translation);
        const siblings = tree
            .listFilesUnder(parent)
            .map((file) => (0,targets/* getPathWithin */.l3)(parent, file)?.split('/')[0]);
        const languages = [...new Set(siblings)].filter((name = '') => (0,convention/* isLocale */.Zd)(name));
        const english = languages.filter((name = '') => /^en\b/i.test(name));
        return [...english, ...languages]
            .map((name = '') => (0,repo_tree/* joinPath */.uJ)(parent, name))
            .concat(parent, (0,repo_tree/* getParentPath */._6)(parent))
            .filter((directory) => directory !== translation);
    });
    /** GitHub has no translation fallback, so the original `file` must belong to a site. */
    const isPublished = (file) => tree.hasFile(file) &&
        (sites.getMemberships(file).length > 0 || hasMarker((0,repo_tree/* getParentPath */._6)(file), 'root'));
    /** Maps `target` from directory `from` to its translation in `to`, whose anchors then apply. */
    function translateTarget(target, from, to, hash) {
        const rest = target.kind === 'local' ? (0,targets/* getPathWithin */.l3)(from, target.path) : undefined;
        if (rest === undefined || !(0,extract_document/* isMarkdown */.sl)(rest))
            return target;
        return (getPublishedDirectory(tree, to).getTable().resolveSource((0,repo_tree/* joinPath */.uJ)(to, rest), hash) ?? target);
    }
    const listTranslations = (file) => (0,repo_tree/* listAncestors */.vl)((0,repo_tree/* getParentPath */._6)(file)).filter((directory) => (0,convention/* isLocale */.Zd)((0,repo_tree/* getBaseName */.J)(directory)));
    return {
        name: 'overlay',
        listVariants: ({ link }) => listTranslations(link.file).flatMap((prefix) => listOriginalDirectories(prefix).map((directory) => ({ directory, prefix }))),
        proposeVariants: ({ link: { file } }) => listTranslations(file).flatMap((prefix) => {
            const rest = file.slice(prefix.length);
            const directory = listOriginalDirectories(prefix).find((each) => isPublished((0,repo_tree/* joinPath */.uJ)(each, rest)));
            return directory === undefined ? [] : [{ directory, prefix }];
        }),
        resolve({ directory = '', prefix = '' }, { link }) {
            const file = (0,repo_tree/* joinPath */.uJ)(directory, link.file.slice(prefix.length));
            const hash = /#.*/s.exec(link.url)?.[0] ?? '';
            // The original cannot resolve a fragment of a page that exists only in the translation.
            if (link.url === hash && !tree.hasFile(file))
                return undefined;
            return (0,resolve_target/* mapCandidates */.N5)(resolve({ ...link, file }), (target) => translateTarget(target, directory, prefix, hash));
        },
        isApplicable: ({ prefix = '' }, scope) => (0,repo_tree/* isWithin */.UO)(prefix, scope),
        getEvidenceLevel: () => 'marker',
        describe: ({ directory }) => `resolve as a translation that falls back to ${(0,convention/* formatDirectory */.f1)(directory)}`,
    };
};

// EXTERNAL MODULE: ./src/checker/local/check-target.ts
var check_target = __webpack_require__(38861);
// EXTERNAL MODULE: ./src/util/hash.ts
var hash = __webpack_require__(95138);
;// CONCATENATED MODULE: ./src/conventions/threshold.ts
// Decides whether the links that support a variant suffice to infer it.


/** Support from this many files is deliberate, regardless of the number of GitHub-style links. */
const minWidespreadFiles = 6;
/**
 * Whether `score` suffices to infer a variant for `directory` itself, not only for a subdirectory.
 */
function meetsThreshold(directory, score) {
    const { supportingLinks, penalties, minLinks, mayIgnorePenalties } = score;
    const fileCount = new Set(supportingLinks.map(({ link }) => link.file)).size;
    const isWidespread = mayIgnorePenalties &&
        Math.min(fileCount, countDistinctLinks(supportingLinks)) >= minWidespreadFiles;
    /**
     * Whether the links that `isCounted` selects exceed their total penalty by at least `minCount`.
     */
    const hasMinLinks = (isCounted, minCount, ignorePenalties) => {
        const totalPenalty = penalties.reduce((sum, [evaluated, weight]) => sum + (isCounted(evaluated) ? weight : 0), 0);
        // Round down: a total penalty below 1 requires no additional link.
        return (countDistinctLinks(supportingLinks.filter(isCounted)) >=
            minCount + (ignorePenalties ? 0 : Math.floor(totalPenalty)));
    };
    // Support from a single subdirectory applies only there, so that its siblings' errors are still
    // reported.
    const mainSubdirectory = findMainSubdirectory(directory, supportingLinks);
    const isOutsideMain = ({ link }) => getSubdirectory(directory, link.file) !== mainSubdirectory;
    return (hasMinLinks(() => true, minLinks, isWidespread) &&
        (directory === ''
            ? hasMinLinks(isOutsideMain, minLinks, false)
            : hasMinLinks(isOutsideMain, 1, isWidespread)));
}
/**
 * Counts the independent `links`. A URL repeated in one file counts once, as does an anchor or an
 * unverified URL that several files share.
 */
function countDistinctLinks(links) {
    const getLinkKey = ({ link, target }) => {
        if (target.kind === 'indeterminate')
            return link.url;
        return (0,page_anchors/* isAnchored */.rf)(target) ? `${target.path}#${target.fragment}` : `${link.file} ${link.url}`;
    };
    return new Set(links.map(getLinkKey)).size;
}
function getSubdirectory(directory, file) {
    return /^[^/]+(?=\/)/.exec((0,targets/* getPathWithin */.l3)(directory, file) ?? '')?.[0];
}
/** Returns the subdirectory with the most `links`, or `''` if all are directly in `directory`. */
function findMainSubdirectory(directory, links) {
    const groups = Map.groupBy(links, ({ link }) => getSubdirectory(directory, link.file) ?? '');
    groups.delete('');
    return [...groups].sort(([, left], [, right]) => right.length - left.length)[0]?.[0] ?? '';
}

;// CONCATENATED MODULE: ./src/conventions/scoring.ts





/** Larger directories are sampled, so that one broken link does not slow down a pre-commit hook. */
const maxSampledFiles = 300;
function evaluateLink(link, candidates) {
    const { target, verdict } = (0,check_target/* selectBestCandidate */.CU)([candidates], link.url);
    return { link, target, verdict, severityRank: (0,check_target/* getSeverityRank */.Eg)(verdict) };
}
const hashPath = (0,memoize/* memoize */.Bj)((file) => (0,hash/* createHash */.n)('sha1').update(file).digest('hex'));
/** Samples `files` by path hash: deterministic, and nearly unchanged when a few files are added. */
function sampleFiles(files) {
    if (files.length <= maxSampledFiles)
        return files;
    return files
        .toSorted((left, right) => (hashPath(left) < hashPath(right) ? -1 : 1))
        .slice(0, maxSampledFiles);
}
const variantResults = new WeakMap();
function getVariantKey({ name }, { directory, prefix, style }) {
    return [name, directory, prefix, style].map(String).join('\0');
}
/** Evaluates a link under `variant`. Cached, since every ancestor directory repeats the call. */
function applyVariant(convention, variant, evaluated) {
    const cache = variantResults.get(evaluated) ?? new Map();
    variantResults.set(evaluated, cache);
    const key = getVariantKey(convention, variant);
    if (!cache.has(key)) {
        const target = convention.resolve(variant, evaluated);
        cache.set(key, target && evaluateLink(evaluated.link, target));
    }
    return cache.get(key);
}
function getGroup({ name, group }) {
    return group ?? name;
}
/**
 * Returns the best evaluation of a link under the `inferred` conventions. A convention wins a tie.
 */
function applyConventions(inferred, evaluated) {
    if (inferred.length === 0)
        return evaluated;
    const getPriority = ({ convention, linkCount }) => convention.isFallback ? 0 : linkCount;
    const appliedGroups = new Set();
    let best = evaluated;
    for (const { convention, variant } of inferred.toSorted((a, b) => getPriority(b) - getPriority(a))) {
        if (best.severityRank === 0)
            break;
        const candidate = applyVariant(convention, variant, evaluated);
        if (!candidate)
            continue;
        // Once one convention has found the page, a non-local result of another does not replace it.
        const isFound = best.target.kind === 'local' && evaluated.target.kind !== 'local';
        const isEligible = candidate.target.kind === 'local' || !(isFound || appliedGroups.has(getGroup(convention)));
        appliedGroups.add(getGroup(convention));
        if (isEligible &&
            (candidate.severityRank < best.severityRank ||
                (candidate.severityRank === best.severityRank && best === evaluated)))
            best = candidate;
    }
    return best;
}
/** The number of supporting links required if there are no penalties. */
const minLinksByLevel = { none: 5, 'front-matter': 2, marker: 1 };
/** Returns the variant of `convention` with the most supporting links that meets the threshold. */
function selectBestVariant(convention, fullInput) {
    const { directory, links, failingLinks, isDeferred, isStrict } = fullInput;
    const inferred = fullInput.inferred.filter((each) => each.convention.supplements !== getGroup(convention));
    const input = { ...fullInput, inferred };
    const sameGroup = inferred.filter((each) => getGroup(each.convention) === getGroup(convention));
    if (convention.isFallback && sameGroup.length > 0)
        return undefined;
    const competitors = sameGroup.filter((each) => !each.convention.isFallback);
    const isImplied = inferred.some((each) => getGroup(each.convention) === convention.impliedBy);
    const defaultLevel = isImplied ? 'marker' : input.evidenceLevel;
    const getMinLinks = (level) => (isStrict && level !== 'marker') || (convention.needsGenerator && level === 'none')
        ? Infinity
        : minLinksByLevel[level] + (convention.extraLinkCount ?? 0);
    if (!convention.getEvidenceLevel && failingLinks.length < getMinLinks(defaultLevel))
        return undefined;
    const proposals = failingLinks
        .filter((evaluated) => applyConventions(inferred, evaluated).severityRank > 0)
        .flatMap((evaluated) => getProposedVariants(convention, evaluated).map((variant) => ({ variant, evaluated })))
        .filter(({ variant }) => convention.isApplicable?.(variant, directory) ?? true)
        .filter(({ variant }) => {
        const prerequisite = convention.getPrerequisite?.(variant);
        return (prerequisite === undefined || inferred.some((each) => each.convention.name === prerequisite));
    });
    const candidates = [
        ...Map.groupBy(proposals, ({ variant }) => getVariantKey(convention, variant)).values(),
    ].flatMap((group) => {
        const variant = group[0]?.variant ?? {};
        const evidenceLevel = convention.getEvidenceLevel?.(variant, directory, defaultLevel) ?? defaultLevel;
        const minLinks = getMinLinks(evidenceLevel);
        const filterIfEnough = (proposers, isRetained) => (proposers.length < minLinks ? [] : proposers.filter(isRetained));
        const supporters = filterIfEnough(filterIfEnough(group.map(({ evaluated }) => evaluated), (evaluated) => isSupportingLink(convention, variant, evaluated, { ...input, evidenceLevel })), (evaluated) => !isDeferred(evaluated));
        return supporters.length < minLinks ? [] : { variant, evidenceLevel, minLinks, supporters };
    });
    for (const { variant, evidenceLevel, minLinks, supporters } of candidates.sort((a, b) => b.supporters.length - a.supporters.length)) {
        const penalties = links.flatMap((evaluated) => {
            if (evaluated.severityRank === 0)
                return [[evaluated, convention.getPenalty?.(variant, evaluated, evidenceLevel) ?? 0]];
            // A link that a competitor resolves, and this variant does not, counts against this variant.
            const favorsCompetitor = applyConventions(competitors, evaluated).severityRank === 0 &&
                applyVariant(convention, variant, evaluated)?.severityRank;
            return favorsCompetitor && !isDeferred(evaluated)
                ? [[evaluated, convention.competitorPenalty ?? 1]]
                : [];
        });
        const supportingLinks = supporters.map((evaluated) => applyVariant(convention, variant, evaluated) ?? evaluated);
        const mayIgnorePenalties = evidenceLevel !== 'none' && competitors.length === 0;
        if (isStrict && penalties.some(([, weight]) => weight > 0))
            continue;
        if (meetsThreshold(directory, { supportingLinks, penalties, minLinks, mayIgnorePenalties }))
            return { convention, variant, directory, linkCount: supporters.length };
    }
    return undefined;
}
/** Whether a link resolves under a variant that applies only to a subdirectory of `directory`. */
function isDeferredToSubdirectory(convention, directory, evaluated) {
    if (!convention.isApplicable)
        return false;
    const variants = getProposedVariants(convention, evaluated);
    return variants.some((variant) => !convention.isApplicable?.(variant, directory) &&
        applyVariant(convention, variant, evaluated)?.severityRank === 0);
}
const proposalCache = new WeakMap();
function getProposedVariants(convention, evaluated) {
    const cache = proposalCache.get(evaluated) ?? new Map();
    const variants = cache.get(convention) ?? convention.proposeVariants(evaluated);
    proposalCache.set(evaluated, cache.set(convention, variants));
    return variants;
}
/** Whether `convention`, if inferred, could improve a link's verdict or lead it to another page. */
function canAffectLink(convention, evaluated) {
    const getPage = ({ target }) => target.kind === 'local' && target.path;
    const variants = convention.listVariants?.(evaluated) ?? getProposedVariants(convention, evaluated);
    return variants.some((variant) => {
        const candidate = applyVariant(convention, variant, evaluated);
        if (!candidate || candidate.severityRank > evaluated.severityRank)
            return false;
        return (candidate.severityRank < evaluated.severityRank || getPage(candidate) !== getPage(evaluated));
    });
}
function isSupportingLink(convention, variant, evaluated, input) {
    const candidate = applyVariant(convention, variant, evaluated);
    if (!candidate ||
        candidate.severityRank >= applyConventions(input.inferred, evaluated).severityRank)
        return false;
    const { target } = candidate;
    return (convention.isEvidence?.(variant, evaluated, target, input.evidenceLevel) ??
        target.kind === 'local');
}
/** The limit per convention and directory, which bounds the run time on unusual input. */
const maxVariants = 6;
/**
 * Infers a set of conventions for each directory. On a directory's first failing link, the links of
 * its files are scored for and against each convention.
 */
class InferencePass {
    options;
    /** The conventions of the directories processed so far, without inherited duplicates. */
    inferred = [];
    constructor(options) {
        this.options = options;
    }
    get conventions() {
        return this.options.conventions;
    }
    resolveLink(evaluated, file = evaluated.link.file) {
        return evaluated.severityRank === 0
            ? evaluated
            : applyConventions(this.getInferred((0,repo_tree/* getParentPath */._6)(file)), evaluated);
    }
    /** Returns the inherited conventions of `directory`, followed by its own. */
    getInferred = (0,memoize/* memoize */.Bj)((directory) => {
        const inherited = directory === '' ? [] : this.getInferred((0,repo_tree/* getParentPath */._6)(directory));
        const own = this.inferConventions(directory, inherited);
        this.inferred.push(...own);
        return [...inherited, ...own];
    });
    inferConventions(directory, inherited) {
        const { conventions, listFiles, getLinks, getEvidenceLevel } = this.options;
        const baseline = this.options.getBaseline(directory);
        const own = (baseline ?? []).flatMap((entry) => conventions
            .filter(({ name }) => name === entry.convention.name)
            .map((convention) => ({ ...entry, convention })));
        const files = sampleFiles(listFiles(directory));
        const links = files.flatMap(getLinks);
        const failingLinks = links.filter(({ severityRank }) => severityRank > 0);
        if (failingLinks.length === 0)
            return own;
        for (const [index, convention] of conventions.entries()) {
            const earlier = conventions.slice(0, index);
            const input = {
                directory,
                links,
                failingLinks,
                isDeferred: (evaluated) => earlier.some((each) => isDeferredToSubdirectory(each, directory, evaluated)),
                evidenceLevel: getEvidenceLevel(directory, files, convention),
                isStrict: !!baseline,
            };
            for (let count = 0; count < maxVariants; count++) {
                const inferred = [...inherited, ...own];
                const entry = selectBestVariant(convention, { ...input, inferred });
                if (!entry)
                    break;
                own.push(entry);
            }
        }
        return own;
    }
}

// EXTERNAL MODULE: ./src/checker/local/anchors.ts
var local_anchors = __webpack_require__(1029);
// EXTERNAL MODULE: ./src/resolve/slugs.ts
var resolve_slugs = __webpack_require__(44152);
;// CONCATENATED MODULE: ./src/conventions/slug-conventions.ts








/** The only style that prefixes an id with those of its parent headings. */
const nestedStyle = 'svelte.dev';
/** The slug rules that can be inferred, keyed by the name of a generator that uses each. */
const rules = new Map([
    ['GitLab', resolve_slugs/* slugRules */.NQ.gitlab],
    ['Python-Markdown', (text) => resolve_slugs/* slugRules */.NQ.pythonMarkdown(text).replace(/^-|-$/g, '')],
    ['slugify', resolve_slugs/* slugRules */.NQ.slugify],
    ['ExDoc', resolve_slugs/* slugRules */.NQ.exdoc],
    ['VitePress', resolve_slugs/* slugRules */.NQ.vitepress],
    ['kramdown', resolve_slugs/* slugRules */.NQ.kramdown],
    ['Pandoc', resolve_slugs/* slugRules */.NQ.pandoc],
    ['markdown-it-anchor', resolve_slugs/* slugRules */.NQ.markdownItAnchor],
    ['Documenter', resolve_slugs/* slugRules */.NQ.documenter],
    ['Hexo', resolve_slugs/* slugRules */.NQ.hexo],
    ['Obsidian', (text) => text],
    [nestedStyle, resolve_slugs/* slugRules */.NQ.svelteDev],
    ['goldmark', (_text, source) => resolve_slugs/* slugRules */.NQ.goldmark(source)],
]);
/** Prefixes each of `ids` with the ids of its parent headings, starting at depth 2. */
function prependParentIds(headings, ids) {
    const path = [];
    return headings.map(({ depth }, index) => {
        path.length = Math.max(0, depth - 2);
        path.push(ids[index] ?? '');
        return path.filter(Boolean).join('-');
    });
}
/** `slugs`: heading ids follow one slug rule other than GitHub's. */
const createSlugsConvention = ({ tree }) => {
    const getIdLookup = (0,memoize/* memoize */.Bj)((file) => {
        const getTitles = (0,memoize/* once */.Oo)(() => (0,page_anchors/* getHeadings */.cf)(tree, file).map((heading) => [(0,page_anchors/* getHeadingTitle */.T6)(heading), heading.source]));
        const listIds = (style) => {
            const slugify = rules.get(style) ?? ((text) => (0,github_slugger/* slug */.y)(text));
            const slugs = getTitles().map(([text, source]) => slugify(text, source));
            return style === nestedStyle
                ? prependParentIds((0,page_anchors/* getHeadings */.cf)(tree, file), slugs)
                : (0,resolve_slugs/* numberDuplicates */.iF)(slugs);
        };
        return (0,memoize/* memoize */.Bj)((style) => new Set((0,extract_page/* getPage */.WE)(tree, file).getCachedValue(`slugs ${style}`, () => listIds(style))));
    });
    return {
        name: 'slugs',
        extraLinkCount: 1,
        proposeVariants: ({ target }) => (0,page_anchors/* isAnchored */.rf)(target)
            ? [...rules.keys()].flatMap((style) => getIdLookup(target.path)(style).has(target.fragment) ? { style } : [])
            : [],
        resolve: ({ style = '' }, { target }) => (0,page_anchors/* isAnchored */.rf)(target)
            ? (0,page_anchors/* extendAnchors */.JW)(target, { ids: getIdLookup(target.path)(style) })
            : undefined,
        isEvidence: (_variant, resolvedLink, _target, evidenceLevel) => (0,page_anchors/* isAnchorEvidence */.tu)(resolvedLink, evidenceLevel),
        // A site has one slug rule, so a link that only GitHub's rule resolves gets the full penalty.
        getPenalty({ style = '' }, { target }) {
            if (!(0,page_anchors/* isAnchored */.rf)(target))
                return 0;
            const getIds = getIdLookup(target.path);
            return getIds('GitHub').has(target.fragment) && !getIds(style).has(target.fragment) ? 1 : 0;
        },
        describe: ({ style = '' }) => `use the heading slugs of ${style}`,
    };
};
/**
 * `unknown-slugs`: fragments differ from their headings in punctuation, by no known rule. A
 * difference in punctuation is then unverified, and a difference in letters is still an error.
 */
const createUnknownSlugsConvention = ({ tree }) => {
    const getTitles = (0,memoize/* memoize */.Bj)((file) => new Map((0,page_anchors/* getHeadings */.cf)(tree, file)
        .map(page_anchors/* getHeadingTitle */.T6)
        .map((title) => [(0,local_anchors/* normalizeAnchorId */.QD)(title), title])));
    return {
        name: 'unknown-slugs',
        needsGenerator: true,
        extraLinkCount: 2,
        proposeVariants: ({ target }) => (0,page_anchors/* isAnchored */.rf)(target) && getTitles(target.path).has((0,local_anchors/* normalizeAnchorId */.QD)(target.fragment))
            ? [{}]
            : [],
        resolve(_, { target }) {
            const title = (0,page_anchors/* isAnchored */.rf)(target) && getTitles(target.path).get((0,local_anchors/* normalizeAnchorId */.QD)(target.fragment));
            return title ? (0,resolve_target/* createUnverifiedTarget */.dD)({ code: 'slug-unknown', params: { title } }) : undefined;
        },
        isEvidence: () => true,
        /** Penalizes a link that uses GitHub's slug for a heading with punctuation. */
        getPenalty(_, { target }) {
            if (!(0,page_anchors/* isAnchored */.rf)(target))
                return 0;
            const title = getTitles(target.path).get((0,local_anchors/* normalizeAnchorId */.QD)(target.fragment)) ?? '';
            return /\w[^\w\s-]+\w| [^\w\s] /.test(title) && (0,github_slugger/* slug */.y)(title) === target.fragment
                ? convention/* defaultPenalty */.Rv.none
                : 0;
        },
        describe: () => 'use heading slugs of an unknown rule',
    };
};

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/extract/dialects/fences.ts
var fences = __webpack_require__(16163);
;// CONCATENATED MODULE: ./src/conventions/symbols.ts









/** The syntaxes that declare a label in a page. Group 1 is the label. */
const labelSyntaxes = [
    // `r[name]`, `(name)=` or `{#name}`, alone on a line.
    /^[> \t]*[\w@!-]{0,20}[[({]{1,2}#?([\w.:/-]{1,200})[\])}]{1,2}=?[ \t]*$/gm,
    /\]\(@id ([^()\n]{1,200})\)/g,
    /\b(?:id|name)="([^"\s]{1,200})"/g,
    /^uid: *(\S{1,200})/gm,
    /^#{1,6} +\[?([^\n\]]{1,200}?)(?:\]\([^()\n]*\))?[ \t]*$/gm,
];
function findLabels(text) {
    // A comment in a fenced block looks like a heading. Documenter's `@raw` blocks are rendered.
    const prose = (0,fences/* mapAroundFences */.km)(text, String, (code) => (code.includes('```@raw') ? code : '\n'));
    const labels = labelSyntaxes.flatMap((syntax) => (0,util_text/* findCaptures */.Ji)(prose, syntax));
    // A Documenter `@docs` block lists the objects whose docstrings the page renders.
    const objects = [...text.matchAll(/^```@docs.*\n([^`]*)/gm)].flatMap(([, block = '']) => block.split('\n').map((line) => `\`${line.trim()}\``));
    return [...labels, ...objects];
}
/** Maps each label and heading in `pages` to its file. */
function collectLabels(tree, pages) {
    const labels = new Map();
    for (const file of pages) {
        const page = (0,extract_page/* getPage */.WE)(tree, file);
        for (const name of page.getCachedValue('labels', () => findLabels(page.text)))
            labels.set(name, file);
    }
    return labels;
}
/** Maps each Elixir module and `Module.member` to its file. */
function collectElixirNames(tree) {
    const names = new Map();
    const declaration = /^\s*(?:def(?:module|protocol) ([A-Z][\w.]*)|(?:def(?:macro|delegate|guard)?|@callback|@type) ([a-z_]\w*[?!]?))/gm;
    for (const file of tree.files.filter((each) => each.endsWith('.ex'))) {
        let owner = '';
        for (const [, module, member = ''] of (tree.text(file) ?? '').matchAll(declaration)) {
            owner = module ?? owner;
            names.set(module ?? `${owner}.${member}`, file);
        }
    }
    return names;
}
/** Patterns of destinations that are symbols instead of paths, keyed by an example. */
const symbolPatterns = new Map([
    ['@ref', /^@(?:ref|id|extref|cite\w*)$/],
    ['`code`', /^`.+`$/],
    ['a::b', /^[\w<>]+(?:::[\w<>!()]+)+(?:#.*)?$/],
    ['Module.html', /^(?:(?:[A-Z]\w*\.)+|api-reference\.)html(?:#.*)?$/],
    ['a.b.c', /^[A-Za-z_][\w-]*(?:\.[\w`-]+)+(?:\?.*)?$/],
    ['#tab/x', /^#(?:tab|panel)\/./],
]);
/**
 * Matches an unqualified name, with rustdoc's affixes: `mod@test`, `panic!`, `pointer#method.add`.
 */
const singleName = /^(?:[a-z]+@)?[A-Za-z_][\w-]*[!()]*(?:#[\w.]+)?$/;
/** Suffixes that identify a dotted name as a file name, or as a host name without `https://`. */
const fileOrHostSuffix = /^\.(?:mdx?|html?|txt|pdf|png|jpe?g|gif|svg|zip|com|org|net|io|dev)$/i;
/** `symbols`: a destination is a symbol that the generator looks up in the sources. */
const createSymbolsConvention = ({ tree, getMarkdownFiles, hasMarker, }) => {
    const getLabels = (0,memoize/* once */.Oo)(() => collectLabels(tree, getMarkdownFiles()));
    const getElixirNames = (0,memoize/* once */.Oo)(() => collectElixirNames(tree));
    const getExtensions = (0,memoize/* once */.Oo)(() => new Set(tree.files.map((file) => external_node_path_.posix.extname(file))));
    const getStyle = ({ url }) => [...symbolPatterns].find(([, pattern]) => pattern.test((0,resolve_url/* percentDecode */.YZ)(url)))?.[0];
    function lookUpSymbol(name, declared) {
        const path = declared.get(name);
        if (path !== undefined)
            return { kind: 'local', path };
        return (0,resolve_target/* createUnverifiedTarget */.dD)({ code: 'symbol-unresolved', params: { name } });
    }
    /** The pages declare every label, so a typo of a known label is an error. */
    function resolveLabel(name) {
        const suggested = getLabels().has(name) ? undefined : (0,suggestions/* findTypo */.uy)(name, getLabels().keys());
        return suggested === undefined || `${name}${suggested}`.includes('`')
            ? lookUpSymbol(name, getLabels())
            : (0,targets/* createMissingTarget */.Kt)({ code: 'symbol-misspelled', params: { name, expected: suggested } });
    }
    function resolveDottedName(name) {
        const suffix = external_node_path_.posix.extname(name);
        const isFileName = fileOrHostSuffix.test(suffix) || getExtensions().has(suffix);
        return isFileName && !getLabels().has(name) ? undefined : resolveLabel(name);
    }
    /** Resolves `[Text](@ref)` by its text, and `[text](@ref "Name")` by its title. */
    function resolveReference({ file, start, end }) {
        const { text } = (0,extract_page/* getPage */.WE)(tree, file);
        const title = /^\s+"([^"]+)"/.exec(text.slice(end, end + 300))?.[1];
        const linkText = /\[([^[\]]+)\]\(\s*$/.exec(text.slice(Math.max(0, start - 300), start))?.[1];
        return resolveLabel((title ?? linkText ?? '@ref').replace(/\s+/g, ' '));
    }
    return {
        name: 'symbols',
        extendsSites: true,
        proposeVariants({ link }) {
            const style = link.role === 'link' ? getStyle(link) : undefined;
            return style === undefined ? [] : [{ style }];
        },
        resolve({ style }, { link, target }) {
            const name = (0,resolve_url/* percentDecode */.YZ)(link.url);
            if (link.role !== 'link')
                return undefined;
            // An unqualified name is also a symbol, unless it is a typo of a file name.
            if (style === 'a.b.c' && singleName.test(name)) {
                const isTypo = target.kind === 'missing' && target.suggestion?.includes('/') === false;
                return isTypo && !getLabels().has(name) ? undefined : resolveLabel(name);
            }
            if (getStyle(link) !== style)
                return undefined;
            if (style === 'a.b.c')
                return resolveDottedName(name);
            if (name === '@ref')
                return resolveReference(link);
            const declaresItself = name === '@id' || (style === '#tab/x' && link.within.includes('heading'));
            if (declaresItself)
                return { kind: 'local', path: link.file };
            return lookUpSymbol(name.replace(/^`(?:\w:)?|(?:\/\d+)?`$|\.html$/g, ''), getElixirNames());
        },
        // Dotted names are weak evidence: many are not symbols, and any missing page may end in
        // `.html`.
        isEvidence: ({ style = '' }, _, target, evidenceLevel) => target.kind === 'local' ||
            (target.kind === 'indeterminate' && (evidenceLevel === 'marker' || !style.includes('.'))),
        getEvidenceLevel: (_, directory) => (hasMarker(directory, 'symbols') ? 'marker' : 'none'),
        describe: ({ style = '' }) => `that look like ${style} are symbols, not paths`,
    };
};

;// CONCATENATED MODULE: ./src/conventions/index.ts



















/**
 * In inference order: each convention receives only the links that still fail under earlier ones.
 */
const pathFactories = [
    generated_files/* createTemplateOutputConvention */.NQ,
    createTranslationFallbackConvention,
    createImportedContentConvention,
    createRootConvention,
    createEditionsConvention,
    createRoutesConvention,
    createRedirectsConvention,
    createNamesConvention,
    createSymbolsConvention,
    anchor_conventions/* createPartialsConvention */.SK,
    createExternalSiteConvention,
    generated_files/* createGeneratedSectionConvention */.EK,
];
const anchorFactories = [
    anchor_conventions/* createHeadingIdsConvention */.OZ,
    createSlugsConvention,
    createUnknownSlugsConvention,
    anchor_conventions/* createIncludesConvention */.J9,
];
const passNames = [
    'paths on sites',
    'paths off sites',
    'anchors on sites',
    'anchors off sites',
];
/** Resolves a failing link again under the conventions inferred from the links of its directory. */
class Conventions {
    context;
    repository;
    /** Caches the links evaluated during inference, so that `resolve` does not repeat the work. */
    evaluatedLinks = new WeakMap();
    hasWikiLinks;
    hasWarned = false;
    baseline;
    findWorkingTarget;
    constructor(context) {
        this.context = context;
        const { tree } = context;
        const getMarkdownFiles = (0,memoize/* once */.Oo)(() => tree.files.filter(extract_document/* isMarkdown */.sl));
        this.hasWikiLinks = (0,markers/* createWikiLinkTest */.vt)(tree);
        this.repository = { ...context, getMarkdownFiles, hasMarker: (0,markers/* createMarkerTest */.R5)(tree) };
    }
    /** Each pass is created on the first failing link, so many runs create none. */
    passes = new Map();
    getPathConventions = (0,memoize/* once */.Oo)(() => pathFactories.map((create) => create(this.repository)));
    getAnchorConventions = (0,memoize/* once */.Oo)(() => anchorFactories.map((create) => create(this.repository)));
    /**
     * Reuses the conventions of each directory in `baseline`, so that a change's own links establish
     * none.
     */
    setBaseline(baseline, findWorkingTarget) {
        this.baseline = baseline;
        this.findWorkingTarget = findWorkingTarget;
    }
    /**
     * Resolves a Markdown `link` by the rules of its site or of GitHub, or by an inferred convention.
     */
    resolve(link) {
        const cached = this.evaluatedLinks.get(link);
        const defaultTarget = cached?.defaultTarget ?? this.context.resolve(link);
        try {
            return this.selectBestTarget(link, defaultTarget, cached?.evaluated);
        }
        catch (error) {
            this.warnOnce(`Could not infer the link conventions for the directory of ${link.file}: ${(0,errors/* getErrorMessage */.u1)(error)}`);
            return defaultTarget;
        }
    }
    warnOnce(message) {
        if (!this.hasWarned)
            this.context.log.warn(message);
        this.hasWarned = true;
    }
    selectBestTarget(link, defaultTarget, cached) {
        const file = this.findGoverningFile(link, defaultTarget);
        if (file === undefined)
            return defaultTarget;
        const evaluated = cached ?? evaluateLink(link, defaultTarget);
        if (evaluated.severityRank === 0 || (evaluated.verdict.kind !== 'broken' && this.isOwned(file)))
            return defaultTarget;
        const best = this.isOwned(file)
            ? this.resolveOnSite(evaluated, file)
            : this.resolveOffSite(evaluated, file);
        if (best.target === evaluated.target)
            return defaultTarget;
        // Retain the default target for callers that need the path of a broken link.
        return best.severityRank === 0
            ? best.target
            : { kind: 'either', targets: [best.target, defaultTarget] };
    }
    /**
     * Whether an undetected generator appears to publish `file`, so that its slug rule is uncertain.
     */
    isPublished(file) {
        return (!this.isOwned(file) && !(0,markers/* isReadOnGithub */.PE)(file) && this.isDirectoryPublished((0,repo_tree/* getParentPath */._6)(file)));
    }
    isDirectoryPublished = (0,memoize/* memoize */.Bj)((directory) => {
        // Inference is by far the slowest test, so it comes last.
        return (this.repository.hasMarker(directory, 'slugs') ||
            this.areMostlyGeneratorSources(sampleFiles(this.listFiles(directory, false))) ||
            this.getPass('anchors off sites').getInferred(directory).length > 0 ||
            this.getPass('paths off sites').getInferred(directory).length > 0);
    });
    /** Returns the conventions inferred so far. Only directories with failing links have any. */
    listInferred() {
        return passNames
            .flatMap((name) => this.passes.get(name)?.inferred ?? [])
            .map(({ directory, convention, variant, linkCount }) => ({
            folder: directory || '.',
            name: convention.name,
            description: convention.describe(variant),
            links: linkCount,
        }))
            .sort((left, right) => (0,util_text/* compareText */.n6)(left.folder, right.folder));
    }
    /**
     * Returns the file whose conventions apply: `link.file`, or the page that a site URL resolves to.
     */
    findGoverningFile(link, defaultTarget) {
        if (this.isInferable(link))
            return (0,markers/* isReadOnGithub */.PE)(link.file) ? undefined : link.file;
        if (!(0,page_anchors/* isAnchored */.rf)(defaultTarget))
            return undefined;
        const url = URL.parse(link.url);
        return url && this.context.sites.containsUrl(url) ? defaultTarget.path : undefined;
    }
    isInferable(link) {
        return (link.form !== 'template' && !(0,targets/* isNonSiteUrl */.o7)(link.url) && !this.context.isResolvedByOption(link));
    }
    isOwned(file) {
        return this.context.sites.isOwned(file);
    }
    /**
     * Most failures on a detected site are wrong paths, so path inference runs only if it could
     * apply.
     */
    resolveOnSite(initial, file) {
        const { conventions } = this.getPass('paths on sites');
        const mayBeName = singleName.test(initial.link.url) ||
            conventions.some((convention) => getProposedVariants(convention, initial).length > 0);
        const found = mayBeName ? this.getPass('paths on sites').resolveLink(initial, file) : initial;
        return (0,page_anchors/* isAnchored */.rf)(found.target) &&
            !this.isRemovedAnchor(found, this.getPass('anchors on sites').conventions)
            ? this.getPass('anchors on sites').resolveLink(found, file)
            : found;
    }
    /**
     * Whether a link worked without conventions in the baseline, and none of `conventions` could find
     * its anchor now. Inference, which scans hundreds of files, then cannot change its verdict.
     */
    isRemovedAnchor(evaluated, conventions) {
        const { link, target } = evaluated;
        return (this.baseline !== undefined &&
            (0,page_anchors/* isAnchored */.rf)(target) &&
            (this.findWorkingTarget?.(target, link.url) !== undefined ||
                evaluateLink(link, this.baseline.context.resolve(link)).severityRank === 0) &&
            !conventions.some((convention) => canAffectLink(convention, evaluated)));
    }
    /** Whether no convention can change the verdict of an off-site link, or its suggested anchor. */
    canSkipInference(initial) {
        const { link, target } = initial;
        if (!this.baseline || !(0,page_anchors/* isAnchored */.rf)(target))
            return false;
        // Too many variants can apply to a route.
        const namesFile = (0,extract_document/* isMarkdown */.sl)((0,resolve_url/* getLinkPath */.iA)(link)) || link.url.startsWith('#');
        const trees = { base: this.baseline.context.tree, head: this.context.tree };
        const conventions = [...this.getAnchorConventions(), ...this.getPathConventions()];
        return (namesFile &&
            this.isRemovedAnchor(initial, conventions) &&
            (0,page_anchors/* hasPredictableSuccessors */.Ti)(target, trees));
    }
    resolveOffSite(initial, file) {
        if (this.canSkipInference(initial))
            return initial;
        const found = this.getPass('paths off sites').resolveLink(initial, file);
        if (!(0,page_anchors/* isAnchored */.rf)(found.target))
            return found;
        const pass = this.getPass('anchors off sites');
        const evaluated = pass.resolveLink(found, file);
        // One site publishes both pages, so the conventions of the target's directory apply too.
        const page = found.target.path;
        const isOnSameSite = evaluated.severityRank > 0 && !this.isOwned(page) && this.isPublished(file);
        const viaTargetDirectory = isOnSameSite ? pass.resolveLink(found, page) : evaluated;
        return viaTargetDirectory.severityRank < evaluated.severityRank ? viaTargetDirectory : evaluated;
    }
    getPass(name) {
        const pass = this.passes.get(name) ?? this.createPass(name);
        this.passes.set(name, pass);
        return pass;
    }
    createPass(name) {
        const all = name.startsWith('paths') ? this.getPathConventions() : this.getAnchorConventions();
        const onSites = name.endsWith('on sites');
        const pathPassName = onSites ? 'paths on sites' : 'paths off sites';
        return new InferencePass({
            conventions: all.filter(({ extendsSites }) => extendsSites === true || !onSites),
            listFiles: (directory) => this.listFiles(directory, onSites),
            getLinks: name.startsWith('paths')
                ? this.evaluateLinks
                : (0,memoize/* memoize */.Bj)((file) => this.evaluateLinks(file)
                    .filter(({ link }) => link.url.includes('#'))
                    .map((evaluated) => this.getPass(pathPassName).resolveLink(evaluated))),
            getEvidenceLevel: (directory, files, convention) => onSites ? 'marker' : this.getEvidenceLevel(directory, files, convention.name),
            getBaseline: (directory) => this.baseline?.context.tree.locate(directory).kind === 'directory'
                ? this.baseline
                    .getPass(name)
                    .getInferred(directory)
                    .filter((each) => each.directory === directory)
                : undefined,
        });
    }
    getEvidenceLevel(directory, files, name) {
        if (this.repository.hasMarker(directory, name))
            return 'marker';
        if (name === 'names') {
            const notes = files.filter(this.hasWikiLinks);
            return notes.length * 2 >= files.length ? 'marker' : 'none';
        }
        // A directory with inferred path conventions is published, which also affects its anchors.
        const isAnchorConvention = this.getPass('anchors off sites').conventions.some((left) => left.name === name);
        if (isAnchorConvention && this.getPass('paths off sites').getInferred(directory).length > 0)
            return 'marker';
        return this.areMostlyGeneratorSources(files) ? 'front-matter' : 'none';
    }
    areMostlyGeneratorSources = (0,memoize/* memoizeWeakly */.qe)((files) => {
        const { tree, sites } = this.context;
        const toolFiles = files.filter((file) => (0,markers/* isGeneratorSource */.P2)(tree, file) || sites.getMemberships(file).length > 0);
        return toolFiles.length * 2 > files.length;
    });
    listFiles(directory, onSites) {
        return this.listMarkdownFiles(directory).filter((file) => this.isOwned(file) === onSites);
    }
    listMarkdownFiles = (0,memoize/* memoize */.Bj)((directory) => this.context.tree
        .listFilesUnder(directory)
        .filter((file) => (0,extract_document/* isMarkdown */.sl)(file) && !(0,markers/* isReadOnGithub */.PE)(file)));
    /**
     * Evaluates the links of `file` even if `paths` or `shard` excludes it, so that neither changes a
     * verdict.
     */
    evaluateLinks = (0,memoize/* memoize */.Bj)((file) => {
        const { tree, sites, resolve, checkCode } = this.context;
        const job = { file, format: 'markdown', dialect: sites.getDialect(file), checkCode };
        return (0,extract_page/* getPage */.WE)(tree, file)
            .getDocument(job)
            .links.filter((link) => this.isInferable(link) && !link.within.includes('code'))
            .map((link) => {
            const defaultTarget = resolve(link);
            const evaluated = evaluateLink(link, defaultTarget);
            this.evaluatedLinks.set(link, { defaultTarget, evaluated });
            return evaluated;
        })
            .filter(({ verdict }) => verdict.kind !== 'skipped');
    });
}


/***/ })

};
;