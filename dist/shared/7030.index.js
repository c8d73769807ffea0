"use strict";
exports.id = 7030;
exports.ids = [7030];
exports.modules = {

/***/ 37030:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  generator: () => (/* binding */ generator)
});

// EXTERNAL MODULE: ./src/extract/dialect.ts
var dialect = __webpack_require__(77123);
// EXTERNAL MODULE: ./src/extract/document.ts
var extract_document = __webpack_require__(89480);
// EXTERNAL MODULE: ./src/extract/extract-text.ts
var extract_text = __webpack_require__(25170);
// EXTERNAL MODULE: ./src/extract/rst/inline.ts
var inline = __webpack_require__(25206);
// EXTERNAL MODULE: ./src/extract/rst/reader.ts
var reader = __webpack_require__(7668);
// EXTERNAL MODULE: ./src/repo/tree.ts
var repo_tree = __webpack_require__(52990);
// EXTERNAL MODULE: ./src/util/memoize.ts
var memoize = __webpack_require__(28692);
// EXTERNAL MODULE: ./src/resolve/routes/targets.ts
var targets = __webpack_require__(16397);
// EXTERNAL MODULE: ./src/extract/dialects/legacy-markdown.ts
var legacy_markdown = __webpack_require__(17126);
// EXTERNAL MODULE: ./src/extract/dialects/template-tags.ts
var template_tags = __webpack_require__(23789);
// EXTERNAL MODULE: ./src/extract/indented-lines.ts
var indented_lines = __webpack_require__(31252);
// EXTERNAL MODULE: ./src/extract/limits.ts
var limits = __webpack_require__(69513);
// EXTERNAL MODULE: ./src/extract/ranges.ts
var ranges = __webpack_require__(61667);
// EXTERNAL MODULE: ./src/resolve/generators/common/page-syntax.ts
var page_syntax = __webpack_require__(44788);
;// CONCATENATED MODULE: ./src/resolve/generators/sphinx/dialect.ts








const dialect_opener = /^((?:> ?)*(?:(?:[-*+:]|\d{1,9}[.)]) +)?)(`{3,}|~{3,}|:{3,}) *(?:\{([\w:.-]+)\} *)?(.*)/;
const dialect_option = /^(?::([\w-]+):|([\w-]+):)(?:\s+|$)/;
/** A comment, a role or a code span, a link with no text, or attributes with an id. */
const inlineSyntax = /\\[^]|<!--[^]{0,5000}?-->|(?:\{([\w:+-]+)\})?(?<!`)(`+)(?!`)([^]{1,2000}?)(?<!`)\2(?!`)|(?<!!)\[\]\(([^\s()<>]+)\)|\{(?:[^{}\n#]{0,200} )?#([\w:.-]+)[^{}\n]{0,200}\}/dg;
function readMyst(source) {
    return new MystReader(source).readDocument();
}
const dialect_dialect = { id: 'myst', mdx: false, preprocess: readMyst };
class MystReader {
    source;
    found = { links: [], labels: [], directives: [] };
    lines;
    /** The fences of the directives whose content is Markdown, outermost first. */
    openFences = [];
    text = '';
    constructor(source) {
        this.source = source;
        this.lines = (0,indented_lines/* splitIndentedLines */.T6)(source);
    }
    readDocument() {
        for (let index = 0, line; (line = this.lines[index]);)
            index = this.readBlock(line, index);
        const text = this.text + this.source.slice(this.text.length);
        return { ...this.found, text: (0,legacy_markdown/* convertDefinitionLists */.qj)((0,template_tags/* maskRanges */.XI)(text, (0,template_tags/* findPlaceholders */.GY)(text))) };
    }
    /** Returns the index of the next line to read. */
    readBlock(line, index) {
        const closed = /[`~:]$/.test(line.text)
            ? this.openFences.findIndex((it) => closesFence(line, it))
            : -1;
        const label = /^\((.+)\)=$/.exec(line.text)?.[1];
        if (closed >= 0)
            this.openFences.length = closed;
        if (label !== undefined)
            this.found.labels.push(inline/* normalizeRstName */.ky(label));
        if (closed >= 0 || label !== undefined || /^(?:%|\+\+\+|$)/.test(line.text)) {
            this.replaceRange(line, ranges/* blankText */.Y_);
            return index + 1;
        }
        if (line.text.startsWith('<!--'))
            return (0,indented_lines/* findLineIndex */.E1)(this.lines, index, ({ text }) => text.includes('-->')) + 1;
        const [, prefix = '', fence, name, argument = ''] = matchFence(line) ?? [];
        if (fence === undefined) {
            const end = (0,indented_lines/* findLineIndex */.E1)(this.lines, index + 1, (each) => /^(?:%|\(.+\)=$|$)/.test(each.text) || !!matchFence(each));
            this.readInlines((0,ranges/* getExtent */.Z7)(this.lines.slice(index, end)));
            return end;
        }
        const isCode = name === undefined && !fence.startsWith(':');
        if (isCode)
            return this.findFenceEnd(fence, index) + 1;
        const marker = { start: line.start + prefix.length, end: line.end - argument.length };
        return this.readDirective(name ?? 'div', fence, { ...marker, line }, index);
    }
    readDirective(name, fence, marker, index) {
        const range = { start: marker.end, end: marker.line.end };
        const argument = this.source.slice(range.start, range.end);
        const link = inline/* createArgumentLink */.mb(name, argument, range);
        this.found.directives.push({ name, argument });
        this.addLink(link);
        const isMarkdown = !/^(?:toctree|eval-rst)$/.test(name) && !inline/* hasVerbatimContent */.SF(name);
        const bodyIndex = this.readOptions(name, index + 1);
        if (isMarkdown) {
            if (this.openFences.length < limits/* maxNesting */.JG)
                this.openFences.push(fence);
            this.replaceRange(link ? { ...marker, end: range.end } : marker, ranges/* blankText */.Y_);
            if (!link)
                this.readInlines(range);
            if (bodyIndex > index + 1)
                this.replaceRange((0,ranges/* getExtent */.Z7)(this.lines.slice(index + 1, bodyIndex)), ranges/* blankText */.Y_);
            return bodyIndex;
        }
        const end = this.findFenceEnd(fence, index);
        const body = this.lines.slice(name === 'eval-rst' ? index + 1 : bodyIndex, end);
        if (name === 'toctree')
            for (const { text, start } of body)
                this.addLink(inline/* createToctreeLink */.bl(text, start));
        if (name === 'eval-rst' && body[0])
            this.readRst({ start: range.end, end: (0,ranges/* getExtent */.Z7)(body).end });
        // Code between backticks stays a code block, for check-code.
        if (fence.startsWith(':') || !inline/* hasVerbatimContent */.SF(name))
            this.replaceRange({ start: marker.start, end: this.lines[end]?.end ?? (0,ranges/* getExtent */.Z7)(body).end }, ranges/* blankText */.Y_);
        return end + 1;
    }
    /** Reads `:name: value` lines or a YAML block. Returns the index of the following line. */
    readOptions(directive, from) {
        const isYaml = this.lines[from]?.text === '---';
        const end = isYaml
            ? (0,indented_lines/* findLineIndex */.E1)(this.lines, from + 1, ({ text }) => /^(?:---|```|:::)/.test(text))
            : (0,indented_lines/* findLineIndex */.E1)(this.lines, from, ({ text }) => !/^:(?!::)/.test(text));
        for (const { text, start, end: stop } of this.lines.slice(from, end)) {
            const [marker = '', short, name = short ?? ''] = dialect_option.exec(text) ?? [];
            const value = text.slice(marker.length);
            if (name === 'name' || name === 'label')
                this.found.labels.push(inline/* normalizeRstName */.ky(value));
            this.addLink(inline/* createOptionLink */.YR(directive, [name, value], {
                start: start + marker.length,
                end: stop,
            }));
        }
        return this.lines[end]?.text === '---' && isYaml ? end + 1 : end;
    }
    readRst(range) {
        const { links, labels, directives } = (0,reader/* readRst */.s)(this.source, range);
        for (const link of links)
            this.addLink(link);
        for (const label of labels)
            this.found.labels.push(label);
        for (const directive of directives)
            this.found.directives.push(directive);
    }
    readInlines({ start, end }) {
        for (const match of this.source.slice(start, end).matchAll(inlineSyntax)) {
            const [whole, role, , content = '', url, id] = match;
            const offset = start + (match.indices?.[url === undefined ? 3 : 4]?.[0] ?? 0);
            if (id !== undefined)
                this.found.labels.push(inline/* normalizeRstName */.ky(id));
            if (role !== undefined) {
                const target = inline/* findTargetRange */.sf(content);
                const range = { start: offset + target.start, end: offset + target.end };
                this.addLink(inline/* createRoleLink */.$h(role, content.slice(target.start, target.end), range));
            }
            else if (url !== undefined) {
                // Sphinx uses the target's title as the link text, so the text is not empty.
                this.addLink({ ...(0,page_syntax/* createUrlRange */.NJ)(url, offset), form: 'inline', role: 'link' });
                const from = start + match.index;
                this.replaceRange({ start: from, end: from + whole.length }, (text) => (0,template_tags/* fillText */.BB)(text, '.'));
            }
        }
    }
    findFenceEnd(fence, index) {
        return (0,indented_lines/* findLineIndex */.E1)(this.lines, index + 1, (line) => closesFence(line, fence));
    }
    addLink(link) {
        if (link)
            this.found.links.push(link);
    }
    /** Ranges must be passed in source order. */
    replaceRange({ start, end }, transform) {
        if (start < this.text.length || end <= start)
            return;
        this.text +=
            this.source.slice(this.text.length, start) + transform(this.source.slice(start, end));
    }
}
function matchFence({ text }) {
    const match = dialect_opener.exec(text);
    const isCodeSpan = match?.[2]?.startsWith('`') && match[4]?.includes('`');
    return match && !isCodeSpan ? match : undefined;
}
function closesFence({ text }, fence) {
    const bare = text.replace(/^[> ]+/, '');
    return bare.startsWith(fence) && /^(.)\1+$/.test(bare);
}

// EXTERNAL MODULE: ./src/extract/page.ts + 2 modules
var extract_page = __webpack_require__(39227);
// EXTERNAL MODULE: ./src/util/similarity.ts
var similarity = __webpack_require__(53701);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/resolve/suggestions.ts
var suggestions = __webpack_require__(83501);
// EXTERNAL MODULE: ./src/resolve/target.ts
var resolve_target = __webpack_require__(87219);
;// CONCATENATED MODULE: ./src/resolve/generators/sphinx/labels.ts







/** Pages that Sphinx generates. */
const builtInPages = ['genindex', 'modindex', 'py-modindex', 'search'];
const objectDirective = /^(?:\w+:.+|auto\w+|function|class|method|attribute|data|exception|module|property|decorator|envvar|option|confval)$/;
/** The names that every page of a project can link to. */
class Labels {
    sources;
    includes;
    constructor(sources, includes) {
        this.sources = sources;
        this.includes = includes;
    }
    findLabel(rawName) {
        const name = (0,inline/* normalizeRstName */.ky)(rawName);
        if (builtInPages.includes(name))
            return { kind: 'local', path: `/${name}.html` };
        const path = this.getDeclaredLabels().get(name) ??
            this.getSectionLabels().get(name) ??
            this.getDocstringLabels().get(name);
        return path === undefined ? undefined : { kind: 'local', path };
    }
    /** The page that describes an object of that name, such as a function or an option. */
    findObject(name) {
        const objects = this.getObjects();
        const path = objects.get(name) ?? objects.get(name.slice(name.lastIndexOf('.') + 1));
        return path === undefined ? undefined : { kind: 'local', path };
    }
    /** Whether `name` is `Owner.member`, and autodoc may generate the members of `Owner`. */
    mayBeMember(name) {
        const owner = /^([\w.]+)\.\w+$/.exec(name)?.[1];
        return (owner !== undefined &&
            this.sources.config.usesExtension(/autodoc|autosummary/) &&
            this.getObjects()
                .keys()
                .some((object) => `.${object}`.endsWith(`.${owner}`)));
    }
    /**
     * Returns the Target of an undefined label. Set `mayBeObject` if the link could also name an
     * object, and `isFragment` if it has the form of a heading's slug on the linking page.
     */
    createMissingTarget(rawName, mayBeObject = false, isFragment = false) {
        const name = (0,inline/* normalizeRstName */.ky)(rawName);
        const names = this.getCandidateIndex().findCandidates(name);
        const typoFix = (0,suggestions/* findTypo */.uy)(name, names);
        const unverifiedReason = typoFix === undefined ? this.getUnverifiedReason(rawName, mayBeObject, isFragment) : undefined;
        if (unverifiedReason !== undefined)
            return (0,resolve_target/* createUnverifiedTarget */.dD)({
                code: 'label-unverified',
                params: { label: rawName, detail: unverifiedReason },
            });
        const cause = { code: 'label-missing', params: { label: rawName } };
        return {
            kind: 'missing',
            reason: 'missing-anchor',
            cause,
            suggestion: typoFix ?? (0,similarity/* findClosestMatch */.Y)(name, names),
        };
    }
    getUnverifiedReason(name, mayBeObject, isFragment) {
        const { config } = this.sources;
        // Other projects and extensions do not add labels to this project's namespaces.
        const namespace = /^[^/]+\//.exec((0,inline/* normalizeRstName */.ky)(name))?.[0];
        const isOwn = (label) => namespace !== undefined && label.startsWith(namespace);
        if (this.getDeclaredLabels().keys().some(isOwn))
            return undefined;
        if (config.usesExtension(/intersphinx/) && !isFragment)
            return { code: 'label-from-intersphinx' };
        if (config.unknownExtension !== undefined)
            return { code: 'label-from-extension', params: { extension: config.unknownExtension } };
        if (!mayBeObject)
            return undefined;
        if (config.usesExtension(/autodoc|autosummary/) && /^[\w.]+$/.test(name))
            return { code: 'label-from-autodoc' };
        return this.hasGlossary() ? { code: 'label-from-glossary' } : undefined;
    }
    /** Lists each page paired with each file that it renders. */
    listPageParts() {
        return [...this.sources.getPages().values()].flatMap((page) => this.includes.getParts(page).map((file) => [page, file]));
    }
    buildIndex(getNames) {
        return new Map(this.listPageParts().flatMap(([page, file]) => getNames(file, page).map((name) => [name, page])));
    }
    getCandidateIndex = (0,memoize/* once */.Oo)(() => new similarity/* CandidateIndex */.Q([...this.getDeclaredLabels().keys(), ...this.getSectionLabels().keys()]));
    getDeclaredLabels = (0,memoize/* once */.Oo)(() => this.buildIndex((file) => this.sources.getSource(file).labels));
    /** `autosectionlabel` makes every title a label, optionally prefixed with the page name. */
    getSectionLabels = (0,memoize/* once */.Oo)(() => {
        const { config } = this.sources;
        if (!config.usesExtension(/autosectionlabel/))
            return new Map();
        const isPrefixed = config.getValue('autosectionlabel_prefix_document').includes('True');
        return this.buildIndex((file, page) => {
            const prefix = isPrefixed ? `${this.sources.getPageName(page) ?? ''}:` : '';
            return this.getTitles(file).map((title) => (0,inline/* normalizeRstName */.ky)(prefix + title));
        });
    });
    getTitles(file) {
        try {
            return this.sources
                .getSource(file)
                .getOutline()
                .headings.map(({ text }) => text);
        }
        catch {
            // The scan of the file itself reports why it cannot be read.
            return [];
        }
    }
    /** autodoc includes docstrings in pages, with the labels that they declare. */
    getDocstringLabels = (0,memoize/* once */.Oo)(() => {
        const { tree, config } = this.sources;
        const files = config.usesExtension(/auto(?:doc|summary|api)|gallery/) ? tree.files : [];
        const labelPattern = /^[ \t#]*\.\. _`?([^`\r\n]+?)`?:[ \t]*$/gm;
        const labels = files
            .filter((file) => /\.pyx?$/.test(file))
            .flatMap((file) => (0,util_text/* findCaptures */.Ji)(tree.text(file) ?? '', labelPattern).map((label) => [(0,inline/* normalizeRstName */.ky)(label), file]));
        return new Map(labels);
    });
    getObjects = (0,memoize/* once */.Oo)(() => this.buildIndex((file) => this.sources
        .getSource(file)
        .directives.filter(({ name }) => objectDirective.test(name))
        .flatMap(({ argument }) => /^[\w.-]+/.exec(argument)?.[0] ?? [])));
    hasGlossary = (0,memoize/* once */.Oo)(() => this.listPageParts().some(([, file]) => /glossary ?(?:::|\})/.test((0,extract_page/* getPage */.WE)(this.sources.tree, file).text)));
}

// EXTERNAL MODULE: ./src/resolve/formats/anchors.ts
var formats_anchors = __webpack_require__(67937);
// EXTERNAL MODULE: ./src/resolve/missing-file.ts
var missing_file = __webpack_require__(97095);
// EXTERNAL MODULE: ./src/resolve/routes/follow-link.ts
var follow_link = __webpack_require__(35115);
// EXTERNAL MODULE: ./src/resolve/slugs.ts
var slugs = __webpack_require__(44152);
// EXTERNAL MODULE: ./src/resolve/url.ts
var resolve_url = __webpack_require__(75761);
;// CONCATENATED MODULE: ./src/resolve/generators/sphinx/links.ts













/** Directives that generate no id other than their `:name:`. */
const plainDirective = /^(?:admonition|attention|caution|danger|error|hint|important|note|seealso|tip|todo|warning|toctree|contents|image|figure|include|eval-rst|div|container|only|rubric|sidebar|topic|epigraph|replace|role|(?:list-|csv-)?table|version\w+|deprecated|tabs?|tab-\w+|dropdown|grid.*|card)$/;
/**
 * Returns the ids of a built page. `includeSlugs` adds those that only Markdown links can target.
 */
function getPageAnchors(sources, { includes }, file, includeSlugs) {
    return (0,resolve_target/* tryReadAnchors */.ag)(() => {
        const parts = includes.getParts(file).map((part) => sources.getSource(part));
        const outlines = parts.map((part) => part.getOutline());
        const headings = outlines.flatMap((outline) => outline.headings);
        const labels = parts.flatMap((part) => part.labels);
        const ids = new Set([
            ...[...headings.map(({ text }) => text), ...labels].map(slugs/* slugRules */.NQ.docutils),
            ...outlines.flatMap((outline) => outline.ids),
            // nbsphinx keeps the ids that Jupyter gives.
            ...((0,extract_document/* getDocumentFormat */.jV)(file) === 'notebook'
                ? headings.map(({ text }) => text.replaceAll(' ', '-'))
                : []),
        ]);
        const maxDepth = includeSlugs ? getMaxSlugDepth(sources, file) : 0;
        const slugged = headings.filter(({ depth }) => depth > 0 && depth <= maxDepth);
        for (const slug of (0,slugs/* numberDuplicates */.iF)(slugged.map(({ text }) => slugs/* slugRules */.NQ.myst(text))))
            ids.add(slug);
        const unknown = parts
            .flatMap(({ directives }) => directives)
            .find(({ name }) => !plainDirective.test(name) && !(0,inline/* hasVerbatimContent */.SF)(name));
        const getUnverifiedReason = () => {
            if (includeSlugs && sources.config.getValue('myst_heading_slug_func'))
                return { code: 'custom-slugs' };
            return unknown && { code: 'ids-from-directive', params: { name: unknown.name } };
        };
        return { ids, accepts: formats_anchors/* isDocutilsSerial */.AI, getUnverifiedReason };
    });
}
function getMaxSlugDepth({ config }, file) {
    const settingText = config.getValue('myst_heading_anchors').trim();
    if (settingText === '')
        return (0,extract_document/* isMarkdown */.sl)(file) && /myst_parser|myst_nb/.test(config.code) ? 0 : 6;
    return /^\d$/.test(settingText) ? Number(settingText) : 6;
}
/** A page name may contain dots, as in `api.client`, so only these extensions indicate a file. */
const fileExtension = /\.(?:md|rst|txt|html?|ipynb|pdf|png|jpe?g|svg|gif|py|json|ya?ml|toml|csv|zip)$/i;
/** Resolves `rawName` on the page `from` to a full page name, clamped at the root. */
function resolvePageName(sources, rawName, from) {
    const own = sources.getPageName(from);
    return (0,targets/* resolvePath */.o1)(`/${own ?? ''}`, rawName).replace(/^\/|\/$/g, '');
}
function findPage(sources, rawName, from) {
    const name = resolvePageName(sources, rawName, from);
    if (builtInPages.includes((0,repo_tree/* getBaseName */.J)(name)))
        return { kind: 'local', path: `/${name}.html` };
    const path = sources.getPages().get(name);
    return path === undefined ? undefined : { kind: 'local', path };
}
/** The Target of a page that is missing, whether it is named with its extension or without. */
function createMissingPageTarget(sources, url, from) {
    const { tree, config } = sources;
    const { path, hash } = (0,resolve_url/* splitUrl */.iM)(url);
    const requestedPath = sources.resolveSourcePath((0,resolve_url/* percentDecode */.YZ)(path), from);
    const suffixes = fileExtension.test(path) ? [''] : config.suffixes;
    const present = suffixes
        .map((suffix) => requestedPath + suffix)
        .find((file) => tree.hasFile(file));
    if (present !== undefined) {
        if (sources.getPageName(present) === undefined)
            return (0,resolve_target/* createUnverifiedTarget */.dD)({ code: 'sphinx-maybe-page', params: { path: present } });
        return (0,targets/* createMissingTarget */.Kt)({ code: 'sphinx-extension-in-name' }, path.replace(/\.\w+$/, ''));
    }
    const candidates = suffixes.map((suffix) => {
        const target = (0,missing_file/* resolveMissingFile */.zQ)(tree, { file: from, url: path + suffix + hash }, requestedPath + suffix);
        if (target.kind !== 'missing' || suffix === '')
            return target;
        const suggested = config.suffixes.find((each) => target.suggestion?.endsWith(each));
        const cause = target.reason === 'missing-file'
            ? { code: 'sphinx-page-missing', params: { name: requestedPath } }
            : target.cause;
        return {
            ...target,
            cause,
            suggestion: suggested && target.suggestion?.slice(0, -suggested.length),
        };
    });
    const informative = candidates.find((each) => each.kind !== 'missing' || each.suggestion !== undefined);
    const target = informative ??
        candidates[0] ??
        (0,targets/* createMissingTarget */.Kt)({ code: 'file-missing', params: { path: requestedPath } });
    return mayBeGenerated(sources, requestedPath) || mayBeApiPage(sources, requestedPath)
        ? markMaybeGenerated(requestedPath, target)
        : target;
}
/** Resolves an image or download. `a.*` matches an image with any extension. */
function resolveFile(sources, { url, role }, from) {
    const { tree } = sources;
    const path = sources.resolveSourcePath(role === 'image' ? (0,resolve_url/* percentDecode */.YZ)((0,resolve_url/* splitUrl */.iM)(url).path) : url, from);
    const matchesWildcard = (file) => file.startsWith(path.slice(0, -1));
    const file = path.endsWith('.*')
        ? tree.listFilesUnder((0,repo_tree/* getParentPath */._6)(path)).find(matchesWildcard)
        : path;
    if (file !== undefined && tree.hasFile(file))
        return { kind: 'local', path: file };
    const target = (0,missing_file/* resolveMissingFile */.zQ)(tree, { file: from, url }, path);
    return mayBeGenerated(sources, path) ? markMaybeGenerated(path, target) : target;
}
function markMaybeGenerated(path, target) {
    return (0,resolve_target/* markUnverifiedUnlessSuggested */._Y)(target, { code: 'file-maybe-generated', params: { path } });
}
/**
 * Whether conf.py names the missing file or its missing directory, or an extension may generate
 * that directory.
 */
function mayBeGenerated({ tree, config }, path) {
    const isNamed = (name) => ['"', "'", '/'].some((before) => config.code.includes(before + name));
    if (isNamed((0,repo_tree/* getBaseName */.J)(path)))
        return true;
    if (tree.locate((0,repo_tree/* getParentPath */._6)(path)).kind !== 'missing')
        return false;
    const directory = (0,repo_tree/* getBaseName */.J)((0,repo_tree/* getParentPath */._6)(path));
    const isOnlyRead = config.getStrings('html_static_path').includes(directory);
    return config.unknownExtension !== undefined || (isNamed(directory) && !isOnlyRead);
}
/**
 * autosummary and sphinx-apidoc generate `modules` and `package.module`, often in a separate
 * directory.
 */
function mayBeApiPage({ tree, config }, path) {
    if (!config.usesExtension(/autosummary|autodoc/) && config.unknownExtension === undefined)
        return false;
    const name = (0,repo_tree/* getBaseName */.J)(path).replace(fileExtension, '');
    return /^modules$|\w\.\w/.test(name) || tree.locate((0,repo_tree/* getParentPath */._6)(path)).kind === 'missing';
}
const inOtherProject = (0,resolve_target/* createUnverifiedTarget */.dD)({ code: 'intersphinx-page' });
const mayBeInOtherProject = (0,resolve_target/* createUnverifiedTarget */.dD)({ code: 'intersphinx-maybe-page' });
/** Resolves a Sphinx project's links in the context of the page that renders them. */
class SphinxLinks {
    sources;
    site;
    labels;
    constructor(sources, site) {
        this.sources = sources;
        this.site = site;
        this.labels = new Labels(sources, site.includes);
    }
    /** Returns undefined if the link is relative to a route and `page` has none. */
    followOnPage(link, page) {
        const { config } = this.sources;
        if (link.form === 'name')
            return this.followName(link, page);
        const isMarkdown = (0,targets/* isMarkdownLink */.KO)(link) || link.form === 'autolink';
        if (link.role === 'image') {
            const asFile = resolveFile(this.sources, link, page);
            if (isMarkdown)
                return asFile;
            // With `html_image`, MyST treats a standalone `<img>` as a Markdown image.
            const mayBeCopied = config.getStrings('myst_enable_extensions').includes('html_image');
            return (0,resolve_target/* combineTargets */.Oq)(mayBeCopied ? asFile : undefined, this.followUrl(link, page));
        }
        const isRewritten = isMarkdown && !config.getValue('myst_all_links_external').includes('True');
        return isRewritten ? this.followMarkdown(link, page) : this.followUrl(link, page);
    }
    /** The target of a role or a directive. */
    followName(link, page) {
        const { sources } = this;
        const { url, tag: { name: tag = '' } = {} } = link;
        if (!/^(?:doc|toctree|ref|numref)$/.test(tag))
            return resolveFile(sources, link, page);
        const suffix = tag === 'toctree' && sources.config.suffixes.find((each) => url.endsWith(each));
        const name = suffix ? url.slice(0, -suffix.length) : url;
        const found = tag.endsWith('ref') ? this.labels.findLabel(url) : findPage(sources, name, page);
        if (found)
            return found;
        if (tag !== 'toctree' && this.isIntersphinxReference(url))
            return inOtherProject;
        if (tag === 'doc' && this.isIntersphinxPageLookupEnabled())
            return mayBeInOtherProject;
        return tag.endsWith('ref')
            ? this.labels.createMissingTarget(url)
            : createMissingPageTarget(sources, url, page);
    }
    /** Whether a target is `project:name`. An extension may set up intersphinx, or add projects. */
    isIntersphinxReference(target) {
        const { config } = this.sources;
        const prefix = /^[\w.-]+(?=:)/.exec(target)?.[0];
        if (prefix === undefined)
            return false;
        const projects = config.getStrings('intersphinx_mapping');
        if (projects.includes(prefix))
            return true;
        // autosectionlabel writes `page:Title`.
        if (this.sources.getPages().has(prefix))
            return false;
        return (config.unknownExtension !== undefined ||
            (config.usesExtension(/intersphinx/) && projects.length === 0));
    }
    /**
     * Whether intersphinx resolves page names without a project prefix, which is disabled by default.
     */
    isIntersphinxPageLookupEnabled() {
        const setting = 'intersphinx_disabled_reftypes';
        const { config } = this.sources;
        const isDisabled = config.getStrings(setting).some((type) => /^(?:std:)?(?:doc|\*)$/.test(type));
        return config.getValue(setting) !== '' && !isDisabled;
    }
    /** MyST tries a file, then a label, a page's name and an object. */
    followMarkdown(link, page) {
        const { sources } = this;
        const [scheme = ''] = /^[\w.+-]+(?=:)/.exec(link.url) ?? [];
        if (scheme === 'inv')
            return inOtherProject;
        if (sources.config.getStrings('myst_url_schemes').includes(scheme))
            return { kind: 'skipped', reason: 'other-scheme' };
        const url = link.url.replace(/^(?:project|path):/, '');
        const { path, hash } = (0,resolve_url/* splitUrl */.iM)(url);
        if (path === '')
            return this.followFragment(hash, page);
        const file = sources.resolveSourcePath((0,resolve_url/* percentDecode */.YZ)(path), page);
        if (sources.tree.hasFile(file)) {
            const isPage = sources.getPageName(file) !== undefined;
            return isPage
                ? (0,targets/* createPageTarget */.tF)(file, hash, () => this.getAnchors(file))
                : { kind: 'local', path: file };
        }
        return (this.findName((0,resolve_url/* percentDecode */.YZ)(url), page) ??
            this.followAsNonMyst({ ...link, url }, page) ??
            this.createMissingTarget(url, page));
    }
    findName(name, page) {
        return (this.labels.findLabel(name) ??
            findPage(this.sources, name, page) ??
            this.labels.findObject(name) ??
            (this.labels.mayBeMember(name)
                ? (0,resolve_target/* createUnverifiedTarget */.dD)({
                    code: 'label-unverified',
                    params: { label: name, detail: { code: 'label-from-autodoc' } },
                })
                : undefined));
    }
    /** nbsphinx, recommonmark and m2r output an unresolved link as a plain URL. */
    followAsNonMyst(link, page) {
        const isMyst = this.sources.config.usesExtension(link.file.endsWith('.ipynb') ? /myst_nb/ : /myst_/);
        const target = isMyst ? undefined : this.followUrl(link, page);
        return target?.kind === 'missing' ? undefined : target;
    }
    createMissingTarget(url, page) {
        const { sources } = this;
        const { path, hash } = (0,resolve_url/* splitUrl */.iM)(url);
        const name = (0,resolve_url/* percentDecode */.YZ)(path);
        const suggested = findPage(sources, name.replace(/\.html$/, ''), page);
        if (suggested?.kind === 'local') {
            const source = path.replace(/(?:\.html)?$/, /\.\w+$/.exec(suggested.path)?.[0] ?? '');
            const cause = { code: 'myst-needs-source', params: { path: suggested.path } };
            return (0,targets/* createMissingTarget */.Kt)(cause, source + hash);
        }
        const asLabel = this.labels.createMissingTarget((0,resolve_url/* percentDecode */.YZ)(url), true);
        if (asLabel.kind === 'missing' && asLabel.suggestion !== undefined)
            return asLabel;
        if ((0,repo_tree/* hasDirectory */._J)(sources.tree, sources.resolveSourcePath(name, page)))
            return (0,targets/* createMissingTarget */.Kt)({ code: 'myst-directory', params: { name } });
        const asPage = createMissingPageTarget(sources, url, page);
        const isPage = fileExtension.test(path) ||
            /^\.{0,2}\//.test(path) ||
            (name.includes('/') &&
                (0,repo_tree/* hasDirectory */._J)(sources.tree, (0,repo_tree/* getParentPath */._6)(sources.resolveSourcePath(name, page)))) ||
            (0,suggestions/* findTypo */.uy)(resolvePageName(sources, name, page), sources.getPages().keys()) !== undefined ||
            (asPage.kind === 'indeterminate' && asPage.reason !== 'generated');
        return isPage ? asPage : asLabel;
    }
    /** Resolves `#name` as an anchor on `page`, or as a label on any page. */
    followFragment(hash, page) {
        const name = (0,resolve_url/* percentDecode */.YZ)(hash.slice(1));
        const pageAnchors = this.getAnchors(page);
        const { labels } = this.sources.getSource(page);
        if (name === '' || pageAnchors.ids.has(name) || labels.includes((0,inline/* normalizeRstName */.ky)(name)))
            return { kind: 'local', path: page };
        const found = this.findName(name, page);
        if (found)
            return found;
        const asLabel = this.labels.createMissingTarget(name, true, /^[a-z\d-]+$/.test(name));
        const isLabelTypo = asLabel.kind === 'missing' && (0,suggestions/* findTypo */.uy)(name, pageAnchors.ids) === undefined;
        if (isLabelTypo && asLabel.suggestion !== undefined)
            return { ...asLabel, suggestion: `#${asLabel.suggestion}` };
        const mayBeLabel = asLabel.kind === 'missing' ? undefined : { code: 'label-from-build' };
        const getUnverifiedReason = (id) => pageAnchors.getUnverifiedReason?.(id) ?? mayBeLabel;
        return (0,targets/* createPageTarget */.tF)(page, hash, () => ({ ...pageAnchors, getUnverifiedReason }));
    }
    getAnchors = (0,memoize/* memoize */.Bj)((file) => getPageAnchors(this.sources, this.site, file, true));
    /** Resolves a URL that Sphinx does not rewrite, relative to `a.html`, or to `a/` with dirhtml. */
    followUrl({ url }, page) {
        const name = this.sources.getPageName(page);
        if (name === undefined)
            return undefined;
        const { path } = (0,resolve_url/* splitUrl */.iM)(url);
        const followFromRoute = (route) => (0,follow_link/* followLink */.s)(this.site.table, { file: page, url }, route);
        const mayBeDirhtml = (0,repo_tree/* getBaseName */.J)(name) !== 'index' && !path.endsWith('.html');
        const asDirectory = mayBeDirhtml && !(0,repo_tree/* isOutsideRoot */.CW)((0,repo_tree/* joinPath */.uJ)(name, path)) && followFromRoute(`/${name}/`);
        if (asDirectory && asDirectory.kind === 'local' && path !== '')
            return (0,resolve_target/* combineTargets */.Oq)(asDirectory, followFromRoute(`/${name}.html`));
        if (!path.startsWith('/') && !(0,repo_tree/* isOutsideRoot */.CW)((0,repo_tree/* joinPath */.uJ)((0,repo_tree/* getParentPath */._6)(name), path)))
            return followFromRoute(`/${name}.html`);
        const file = (0,repo_tree/* joinPath */.uJ)((0,repo_tree/* getParentPath */._6)(page), path);
        return this.sources.tree.hasFile(file)
            ? (0,targets/* createMissingTarget */.Kt)({ code: 'not-published', params: { file, generator: 'Sphinx' } })
            : (0,resolve_target/* createUnverifiedTarget */.dD)({ code: 'outside-site' });
    }
}

// EXTERNAL MODULE: ./src/config/file-glob.ts
var file_glob = __webpack_require__(72141);
// EXTERNAL MODULE: ./src/extract/notebook.ts
var notebook = __webpack_require__(70080);
// EXTERNAL MODULE: ./src/resolve/formats/document-parts.ts
var document_parts = __webpack_require__(18277);
;// CONCATENATED MODULE: ./src/resolve/generators/sphinx/sources.ts









const pythonString = /"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/.source;
const sphinxSetting = /^(?:project|extensions|master_doc|root_doc|html_theme|source_suffix)\b.*=/m;
const readsMarkdown = /\b(?:myst_(?:parser|nb)|recommonmark|m2r2?|sphinx_mdinclude)\b/;
/** Extensions that are known to add no label, and no page that the config does not name. */
const knownExtensions = /^(?:sphinx\.ext\.|myst_|nbsphinx|IPython\.|matplotlib\.|numpydoc|recommonmark|m2r|notfound|hoverxref|sphinxext\.|pallets_sphinx_themes|sphinx_?(?:contrib[._])?(?:copybutton|design|panels|tabs|inline_tabs|togglebutton|issues|sitemap|favicon|reredirects|autodoc_typehints|mermaid|spelling|towncrier|programoutput|jquery|log_cabinet|youtube|video|tippy|pyscript|removed_in)|\w+_theme$|alabaster|furo)/;
/** Matches a `setup` function that registers something which may add labels or pages. */
const generatingSetup = /^def setup\([^]*(?:add_(?:directive|domain|object_type|crossref|\w*transform)|setup_extension|-inited|missing-reference|source-read|doctree-|env-|collect-pages)/m;
/** Undefined for a `conf.py` that is not Sphinx's. */
function readConfig(tree, root, isAssumed) {
    const rawCode = tree.text((0,repo_tree/* joinPath */.uJ)(root, 'conf.py'))?.replace(/\r\n?/g, '\n') ?? '';
    const code = rawCode.replace(new RegExp(`(${pythonString})|#.*`, 'g'), '$1');
    const hasIndex = (suffix) => tree.hasFile((0,repo_tree/* joinPath */.uJ)(root, `index${suffix}`));
    if (!isAssumed && !sphinxSetting.test(code) && !hasIndex('.rst'))
        return undefined;
    const getValue = (0,memoize/* memoize */.Bj)((setting) => findAssignedValues(code, setting).join('\n'));
    const getStrings = (0,memoize/* memoize */.Bj)((setting) => Array.from(getValue(setting).matchAll(new RegExp(pythonString, 'g')), ([text]) => text.replace(/^("""|'''|"|')([^]*)\1$/, '$2')));
    const extensions = getStrings('extensions');
    const excluded = getStrings('exclude_patterns').map(compileSphinxGlob);
    const suffixes = getStrings('source_suffix').filter((suffix) => /^\.[\w.]+$/.test(suffix));
    const importsSettings = /^from\s+\S+\s+import\s+\*|\bexec\(/m.test(code);
    return {
        root,
        code,
        baseUrl: getStrings('html_baseurl').find((url) => /^https?:\/\/[^{]+$/.test(url)),
        suffixes: [
            ...(suffixes.length > 0 ? suffixes : ['.rst']),
            ...(readsMarkdown.test(code) || hasIndex('.md') ? ['.md'] : []),
            ...(/\b(?:nbsphinx|myst_nb)\b/.test(code) ? ['.ipynb'] : []),
        ],
        isExcluded: (path) => (0,repo_tree/* listAncestors */.vl)(path).some((part) => part && excluded.some((test) => test(part))),
        usesExtension: (extension) => extensions.some((name) => extension.test(name)),
        unknownExtension: extensions.find((name) => !knownExtensions.test(name)) ??
            (importsSettings || generatingSetup.test(code) ? 'conf.py' : undefined),
        getStrings,
        getValue,
    };
}
/**
 * In Sphinx's patterns, `**` matches across directories in any position, as in
 * `**.ipynb_checkpoints`.
 */
function compileSphinxGlob(pattern) {
    if (pattern === '')
        return () => false;
    return (0,file_glob/* compileBoundedGlob */.Bi)(pattern.replace(/\*\*(?=[^/])/g, '**/*'), { dot: true });
}
/**
 * Returns the code after each `name =`, `name +=` or `name.append(`, up to the end of the
 * statement.
 */
function findAssignedValues(code, name) {
    const start = new RegExp(`^[ \\t]*${name}(?:(?::[^=\\n]+)?[ \\t]*\\+?=|\\.\\w+(?=\\())`, 'gm');
    const token = new RegExp(`${pythonString}|\\\\\\n|[()[\\]{}\\n]|$`, 'g');
    let end = 0;
    return Array.from(code.matchAll(start), (match) => {
        if (match.index < end)
            return '';
        const from = (token.lastIndex = match.index + match[0].length);
        for (let depth = 0, next; (next = token.exec(code));) {
            end = next.index;
            if (/^[([{]$/.test(next[0]))
                depth++;
            if (/^[)\]}]$/.test(next[0]))
                depth--;
            if (next[0] === '' || (next[0] === '\n' && depth <= 0))
                break;
        }
        return code.slice(from, end);
    });
}
const getMarkdownSource = (0,memoize/* memoizeWeakly */.qe)((page) => ({
    ...readMyst((0,document_parts/* getReadError */.zO)(page) ? '' : page.text),
    getOutline: () => page.getOutline(dialect_dialect),
}));
const getNotebookSource = (0,memoize/* memoizeWeakly */.qe)((page) => ({
    ...readMyst(readMarkdownCells(page)),
    getOutline: () => (0,document_parts/* getNotebookOutline */.Qp)(page),
}));
function readMarkdownCells({ text }) {
    try {
        return (0,notebook/* readCells */.cg)(text, false).markdown.text;
    }
    catch {
        // The scan of the notebook itself reports this.
        return '';
    }
}
/** The files of one Sphinx project. */
class Sources {
    tree;
    config;
    constructor(tree, config) {
        this.tree = tree;
        this.config = config;
    }
    /** Each page's file by its name, which is its path from the root without the extension. */
    getPages = (0,memoize/* once */.Oo)(() => {
        const pages = new Map();
        for (const file of this.tree.listFilesUnder(this.config.root)) {
            const name = this.getPageName(file);
            if (name !== undefined && !pages.has(name))
                pages.set(name, file);
        }
        return pages;
    });
    /** Returns undefined if `file` is not a page. */
    getPageName = (0,memoize/* memoize */.Bj)((file) => {
        const path = (0,targets/* getPathWithin */.l3)(this.config.root, file);
        const suffix = this.config.suffixes.find((each) => file.endsWith(each));
        if (path === undefined || suffix === undefined || this.config.isExcluded(path))
            return undefined;
        return path.slice(0, -suffix.length);
    });
    /** Resolves `path` from `page`. A leading `/` is the source directory. */
    resolveSourcePath(path, page) {
        return (0,repo_tree/* joinPath */.uJ)(path.startsWith('/') ? this.config.root : (0,repo_tree/* getParentPath */._6)(page), path);
    }
    getSource(file) {
        const page = (0,extract_page/* getPage */.WE)(this.tree, file);
        if ((0,extract_document/* isMarkdown */.sl)(file))
            return getMarkdownSource(page);
        if ((0,extract_document/* getDocumentFormat */.jV)(file) === 'notebook')
            return getNotebookSource(page);
        const parts = (0,document_parts/* getRstParts */.eR)(page);
        const getOutline = () => {
            const errorMessage = (0,document_parts/* getReadError */.zO)(page);
            if (errorMessage)
                throw new Error(errorMessage);
            return { headings: parts.titles.map((text) => ({ text, depth: 0 })), ids: (0,document_parts/* getHtmlIds */.YB)(parts) };
        };
        return { ...parts, getOutline };
    }
    /** The files that `file` includes while `page` is built. */
    listIncluded(file, page) {
        const directives = this.mayInclude(file) ? this.getSource(file).directives : [];
        // Extensions have such directives too, as m2r has `mdinclude`.
        return directives
            .flatMap(({ name, argument }) => (/(?<!literal)include$/.test(name) ? argument : []))
            .flatMap((path) => [page, file].map((start) => this.resolveSourcePath(path, start)))
            .filter((part) => this.tree.hasFile(part));
    }
    mayInclude(file) {
        return ((0,extract_document/* getDocumentFormat */.jV)(file) !== 'notebook' &&
            /include ?(?:::|\})/.test((0,extract_page/* getPage */.WE)(this.tree, file).text));
    }
}

;// CONCATENATED MODULE: ./src/resolve/generators/sphinx/index.ts












const generator = ({ tree, assumedRoot }) => {
    const configRoots = tree.files
        .filter((file) => (0,repo_tree/* getBaseName */.J)(file) === 'conf.py')
        .map(repo_tree/* getParentPath */._6);
    return (assumedRoot === undefined ? configRoots : [assumedRoot])
        .flatMap((root) => readConfig(tree, root, assumedRoot !== undefined) ?? [])
        .map((config) => describeSite(tree, config));
};
function describeSite(tree, config) {
    const sources = new Sources(tree, config);
    const getLinks = (0,memoize/* memoize */.Bj)((site) => new SphinxLinks(sources, site));
    const isPage = (file) => sources.getPageName(file) !== undefined;
    /** `rst_prolog` and `rst_epilog` are part of every page. Code may add to them. */
    const collectNames = (0,memoize/* memoizeWeakly */.qe)((files) => new Set(files.values().flatMap((file) => sources.getSource(file).names ?? [])));
    const getSharedNames = (0,memoize/* once */.Oo)(() => {
        const settings = ['rst_prolog', 'rst_epilog'];
        const text = settings.flatMap((setting) => config.getStrings(setting)).join('\n\n');
        const isComputed = /include::|\w\(/.test(settings.map((setting) => config.getValue(setting)).join());
        return { names: (0,reader/* readRst */.s)(text).names, isComputed };
    });
    return {
        root: config.root,
        url: config.baseUrl,
        dialect(file) {
            if ((0,extract_document/* getDocumentFormat */.jV)(file) === 'notebook')
                return config.usesExtension(/myst_nb/) ? dialect_dialect : dialect/* githubDialect */.Q3;
            return (0,extract_document/* isMarkdown */.sl)(file) ? dialect_dialect : (0,extract_text/* getDefaultDialect */.g)(file);
        },
        pages: () => sources.getPages().values(),
        routes: () => [describeRoutes(sources)],
        anchors: (file, site) => getPageAnchors(sources, site, file, false),
        includes: { list: (file, page) => sources.listIncluded(file, page) },
        // Notebooks are also opened in Jupyter, and a project at the root includes general repository
        // files.
        ownsFile: (file) => isPage(file) &&
            (0,extract_document/* getDocumentFormat */.jV)(file) !== 'notebook' &&
            config.root !== '' &&
            !(0,repo_tree/* isReadme */.ro)(file),
        schemes: /^(?!(?:tel|sms|ftp|irc|data|file|javascript):)[\w.+-]+:(?!\/\/)/i,
        resolvesNames: true,
        followFromPage: (link, page, site) => getLinks(site).followOnPage(link, page),
        definesReference: (file, name, { includes }) => !(0,extract_document/* isMarkdown */.sl)(file) &&
            (getSharedNames().isComputed ||
                getSharedNames().names.has((0,inline/* normalizeRstName */.ky)(name)) ||
                collectNames(includes.getRelatedFiles(file)).has((0,inline/* normalizeRstName */.ky)(name))),
    };
}
function describeRoutes(sources) {
    const { tree, config } = sources;
    const listStatic = (setting, route) => config.getStrings(setting).map((path) => ({ route, directory: (0,repo_tree/* joinPath */.uJ)(config.root, path) }));
    const extraPages = getStringPairs(config, 'html_additional_pages').map(([name]) => name);
    const toRoute = (file) => (0,targets/* joinRoute */.u3)(file.replace(/(?:\.(?:rst|md))?$/, '.html'));
    return {
        pages: Array.from(sources.getPages(), ([name, file]) => ({ route: `/${name}.html`, file })),
        staticDirectories: [
            ...listStatic('html_static_path', '/_static'),
            ...listStatic('html_extra_path', '/'),
        ],
        contentDirectories: [{ directory: config.root, extensions: config.suffixes }],
        generated: [...[...builtInPages, ...extraPages].map((name) => `/${name}.html`), '/objects.inv'],
        redirects: [
            ...getStringPairs(config, 'rediraffe_redirects').map(([from, to]) => ({
                from: toRoute(from),
                to: toRoute(to),
            })),
            ...getStringPairs(config, 'redirects').map(([from, to]) => ({
                from: `/${from}.html`,
                to: to.includes('://') ? to : (0,targets/* resolvePath */.o1)(`/${from}`, to),
            })),
        ],
        unverified: [
            [/^\/_(?:static|images|downloads|modules|sources)\//, { code: 'build-directory' }],
            (config.unknownExtension !== undefined || config.usesExtension(/autosummary/)) && [
                (route) => tree.locate((0,repo_tree/* joinPath */.uJ)(config.root, (0,repo_tree/* getParentPath */._6)(route))).kind === 'missing',
                { code: 'extension-directory' },
            ],
        ],
    };
}
/** The keys and values of a dictionary of strings. */
function getStringPairs(config, setting) {
    const strings = config.getStrings(setting);
    return strings.flatMap((key, index) => index % 2 === 0 ? [[key, strings[index + 1] ?? key]] : []);
}


/***/ })

};
;