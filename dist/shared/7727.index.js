"use strict";
exports.id = 7727;
exports.ids = [7727];
exports.modules = {

/***/ 14225:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ normalizeLetters)
/* harmony export */ });
/**
 * Returns the letters and digits of `text`, without case or accents. Texts that are equal under a
 * browser's search or any slug algorithm have the same result.
 */
function normalizeLetters(text) {
    // Upper case has one sigma, and spells ß as SS.
    return text
        .normalize('NFKD')
        .toUpperCase()
        .replace(/[^\p{L}\p{N}]+/gu, '');
}


/***/ }),

/***/ 29595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ FactCollector),
  t: () => (/* binding */ maxNoticeLength)
});

// EXTERNAL MODULE: ./src/checker/http/content/normalize-letters.ts
var normalize_letters = __webpack_require__(14225);
// EXTERNAL MODULE: ./src/checker/http/content/script-signals.ts
var script_signals = __webpack_require__(44611);
;// CONCATENATED MODULE: ./src/checker/http/content/tag-traits.ts
const countedTags = ['a', 'h1', 'noscript', 'script', 'svg', 'template', 'title'];
const headings = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];
const content = [...headings, 'p', 'li', 'td', 'pre'];
const groups = {
    counted: countedTags,
    boilerplate: ['nav', 'header', 'footer', 'aside'],
    withSource: ['script', 'img', 'iframe', 'frame'],
    invisible: ['script', 'style', 'template', 'noscript', 'title'],
    block: [...content, 'div', 'th', 'dt', 'dd', 'br', 'hr'],
    container: ['div', 'main', 'body'],
    frameworkMount: ['app-root', 'redoc', 'rapi-doc', 'elements-api'],
    /** FactCollector reads their attributes. */
    metadata: ['html', 'link', 'base', 'input', 'meta'],
};
function createTagTraits(name) {
    const sourceAttribute = groups.withSource.includes(name) ? 'src' : undefined;
    return {
        name,
        counter: groups.boilerplate.includes(name)
            ? 'boilerplate'
            : countedTags.find((each) => each === name),
        urlAttribute: name === 'link' ? 'href' : sourceAttribute,
        isHeading: headings.includes(name),
        isInvisible: groups.invisible.includes(name),
        isBlock: groups.block.includes(name),
        isContent: content.includes(name),
        isContainer: groups.container.includes(name),
        isFrameworkMount: groups.frameworkMount.includes(name),
    };
}
const otherTag = createTagTraits('');
const traitsByName = new Map(Object.values(groups)
    .flat()
    .map((name) => [name, createTagTraits(name)]));
/** `name` is in lower case. */
function getTagTraits(name) {
    return traitsByName.get(name) ?? otherTag;
}

;// CONCATENATED MODULE: ./src/checker/http/content/page-facts.ts



const maxHeadingLength = 300;
/** A key of a table such as mdBook's `{"#old": "new.html"}`. */
const fragmentKey = /["']#([^"'\s]{1,300})["']\s*:/g;
/** Gathers AnchorFacts from the elements and text that are in the document. */
class AnchorCollector {
    ids = [];
    headingsWithoutId = [];
    redirectedIds = [];
    texts;
    /** The text of the open heading, until an id is found in it. */
    heading;
    constructor(collectsText) {
        this.texts = collectsText ? [] : undefined;
    }
    open({ name, isHeading }, attributes) {
        const { ids } = this;
        const before = ids.length;
        if (attributes.id)
            ids.push(attributes.id);
        if (name === 'a' && attributes.name)
            ids.push(attributes.name);
        if (ids.length > before)
            this.heading = undefined;
        else if (isHeading)
            this.heading = '';
    }
    close({ isHeading }) {
        if (this.heading === undefined || !isHeading)
            return;
        this.headingsWithoutId.push((0,normalize_letters/* normalizeLetters */.j)(this.heading));
        this.heading = undefined;
    }
    addText(text) {
        this.texts?.push((0,normalize_letters/* normalizeLetters */.j)(text));
        if (this.heading !== undefined && this.heading.length < maxHeadingLength)
            this.heading += text;
    }
    addScript(code) {
        if (!/\blocation\.hash\b/.test(code))
            return;
        for (const [, id = ''] of code.matchAll(fragmentKey))
            this.redirectedIds.push(id);
    }
    getFacts() {
        const { ids, headingsWithoutId, redirectedIds, texts } = this;
        return { ids, headingsWithoutId, redirectedIds, text: texts?.join('') };
    }
}
/** A page with more prose characters is an article, not a challenge, sign-in form or error page. */
const maxNoticeLength = 2000;
const maxTextLength = 300;
const maxScriptLength = 2 ** 18;
const maxHeadingCount = 3;
const maxResourceCount = 100;
const irregularWhitespace = /\s\s|[^\S ]/;
/** Gathers PageFacts from a parser's events. */
class FactCollector {
    depth = 0;
    found = {
        title: '',
        headings: [],
        prose: '',
        proseLength: 0,
        refresh: undefined,
        base: undefined,
        canonical: undefined,
        resources: [],
        hasPasswordField: false,
        language: undefined,
        hasTranslations: false,
    };
    anchors;
    scriptSignals = new script_signals/* ScriptSignals */.D();
    /** How many elements of each kind are open. */
    open = {
        a: 0,
        h1: 0,
        noscript: 0,
        script: 0,
        svg: 0,
        template: 0,
        title: 0,
        invisible: 0,
        boilerplate: 0,
    };
    heading = '';
    script = '';
    isBetweenBlocks = true;
    /** The depth of the outermost open element that is hidden. */
    hiddenDepth;
    constructor(collectsText) {
        this.anchors = new AnchorCollector(collectsText);
    }
    get isArticle() {
        return this.found.proseLength > maxNoticeLength;
    }
    onopentag(tagName, attributes) {
        const { open } = this;
        const tag = getTagTraits(tagName);
        // A template's content is not in the document.
        if (open.template === 0)
            this.anchors.open(tag, attributes);
        if (open.template === 0 && open.noscript === 0)
            this.recordElement(tag, attributes);
        if (isHidden(attributes))
            this.hiddenDepth ??= this.depth;
        this.updateOpenCounts(tag, 1);
    }
    onclosetag(tagName) {
        const { headings } = this.found;
        const tag = getTagTraits(tagName);
        const { name } = tag;
        this.updateOpenCounts(tag, -1);
        this.anchors.close(tag);
        this.scriptSignals.close(this.depth);
        if (this.hiddenDepth === this.depth)
            this.hiddenDepth = undefined;
        if (name === 'script') {
            this.scriptSignals.addCode(this.script);
            this.anchors.addScript(this.script);
            this.script = '';
        }
        if (name !== 'h1' || this.heading === '')
            return;
        if (headings.length < maxHeadingCount)
            headings.push(this.heading);
        this.heading = '';
    }
    ontext(text) {
        const { found, open } = this;
        if (open.title > 0 && open.svg === 0)
            found.title = appendWithLimit(found.title, text, maxTextLength);
        if (open.script > 0)
            this.script = appendWithLimit(this.script, text, maxScriptLength);
        if (open.noscript > 0)
            this.scriptSignals.addNoscriptText(text);
        if (open.invisible > 0)
            return;
        this.anchors.addText(text);
        if (open.svg === 0)
            this.recordText(text);
    }
    /** Call it once, after the last event. */
    getFacts() {
        const prose = this.found.prose.trim();
        const firstParagraph = prose.split('\n', 1).join('').slice(0, maxTextLength);
        return Object.assign(this.found, { prose, firstParagraph }, this.anchors.getFacts(), this.scriptSignals.getFacts());
    }
    /** Counts an element as opened (1) or closed (-1). */
    updateOpenCounts(tag, step) {
        const { open } = this;
        this.depth += step;
        if (tag.counter)
            open[tag.counter] += step;
        if (tag.isInvisible)
            open.invisible += step;
        if (tag.isBlock)
            this.isBetweenBlocks = true;
    }
    recordText(text) {
        const { found, open } = this;
        // Apps include hidden error messages. Hidden prose still counts: React streams whole pages
        // hidden.
        const isShown = this.hiddenDepth === undefined;
        if (isShown && open.h1 > 0)
            this.heading = appendWithLimit(this.heading, text, maxTextLength);
        const length = open.boilerplate > 0 ? 0 : countNonSpaceChars(text);
        this.scriptSignals.addText(text, length);
        if (open.boilerplate > 0 || open.a > 0)
            return;
        found.proseLength += length;
        if (!isShown || found.prose.length >= maxNoticeLength)
            return;
        if (length === 0 && this.isBetweenBlocks)
            return;
        const separator = this.isBetweenBlocks ? '\n' : '';
        const words = irregularWhitespace.test(text) ? text.replace(/\s+/g, ' ') : text;
        found.prose = appendWithLimit(found.prose, separator + words, maxNoticeLength);
        this.isBetweenBlocks = false;
    }
    recordElement(tag, attributes) {
        const { found } = this;
        const { name, urlAttribute } = tag;
        this.scriptSignals.open(tag, attributes, this.depth);
        const url = urlAttribute && attributes[urlAttribute];
        if (url && found.resources.length < maxResourceCount) {
            found.resources.push(url.slice(0, maxTextLength));
        }
        if (name === 'html')
            found.language ??= attributes.lang;
        if (name === 'link' && attributes.hreflang)
            found.hasTranslations = true;
        if (name === 'base')
            found.base ??= attributes.href;
        if (name === 'link' && attributes.rel === 'canonical')
            found.canonical = attributes.href;
        if (name === 'input')
            found.hasPasswordField ||= attributes.type?.toLowerCase() === 'password';
        if (name !== 'meta')
            return;
        if (attributes.property === 'og:url')
            found.canonical ??= attributes.content;
        if (attributes['http-equiv']?.toLowerCase() === 'refresh')
            found.refresh ??= attributes.content;
    }
}
/** Counts in a loop, since removing the spaces would copy every text of every page. */
function countNonSpaceChars(text) {
    let length = 0;
    for (let index = 0; index < text.length; index++) {
        const code = text.charCodeAt(index);
        if (code > 0x20 && code !== 0xa0)
            length++;
    }
    return length;
}
function isHidden({ hidden, style }) {
    return hidden !== undefined || (style !== undefined && /display\s*:\s*none/i.test(style));
}
function appendWithLimit(text, suffix, maxLength) {
    return text.length < maxLength ? text + suffix.slice(0, maxLength - text.length) : text;
}


/***/ }),

/***/ 37727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XT: () => (/* binding */ sniffedBytes),
/* harmony export */   Xh: () => (/* binding */ PageReader),
/* harmony export */   a3: () => (/* binding */ createPageDecoder)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var encoding_sniffer_sniffer__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43734);
/* harmony import */ var htmlparser2__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15867);
/* harmony import */ var iconv_lite_web__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41573);
/* harmony import */ var _exchange_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40267);
/* harmony import */ var _page_facts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29595);






/** The standard requires `<meta charset>` within 1 KB, but browsers also accept a later one. */
const sniffedBytes = 16_384;
/** Most pages declare their charset within these bytes, or in a header. */
const earlyDeclarationBytes = 256;
/** Returns a decoder for the charset that a browser would detect from `start` and `contentType`. */
function createPageDecoder(start, contentType) {
    const sniffer = new encoding_sniffer_sniffer__WEBPACK_IMPORTED_MODULE_3__/* .Sniffer */ .IF({
        transportLayerEncodingLabel: /charset\s*=\s*["']?([\w:.-]+)/i.exec(contentType)?.[1],
        maxBytes: sniffedBytes,
    });
    sniffer.write(start.subarray(0, earlyDeclarationBytes));
    if (sniffer.resultType > encoding_sniffer_sniffer__WEBPACK_IMPORTED_MODULE_3__/* .ResultType */ .gL.META_TAG)
        sniffer.write(start.subarray(earlyDeclarationBytes, findDeclarationsEnd(start)));
    const isUndeclaredUtf8 = sniffer.resultType === encoding_sniffer_sniffer__WEBPACK_IMPORTED_MODULE_3__/* .ResultType */ .gL.DEFAULT && isUtf8Prefix(start);
    const encoding = isUndeclaredUtf8 ? 'utf-8' : sniffer.encoding;
    // A few charsets have a label but no decoder.
    return iconv_lite_web__WEBPACK_IMPORTED_MODULE_4__/* ["default"].getDecoder */ .Ay.getDecoder(iconv_lite_web__WEBPACK_IMPORTED_MODULE_4__/* ["default"].encodingExists */ .Ay.encodingExists(encoding) ? encoding : 'utf-8');
}
/** Returns the offset after the last possible charset declaration, to limit the slow sniffer. */
function findDeclarationsEnd(bytes) {
    const text = bytes.toString('latin1', 0, sniffedBytes).toLowerCase();
    const lastMention = Math.max(text.lastIndexOf('charset'), text.lastIndexOf('encoding'), 0);
    return text.indexOf('>', lastMention) + 1 || sniffedBytes;
}
/** Whether `bytes` is valid UTF-8, allowing a truncated last character. */
function isUtf8Prefix(bytes) {
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) || !new TextDecoder().decode(bytes, { stream: true }).includes('\uFFFD');
}
/** The parser's cost for a tag grows with its depth; browsers stop nesting at 512. */
const maxNestingDepth = 4096;
/** The bytes parsed between checks of whether more data is needed. */
const parseStepBytes = 1024;
/** The sample size for detecting the charset of a page that declares none. */
const maxCharsetSampleBytes = 2 ** 16;
/** Streams bytes through the page's own charset and an HTML parser, keeping only its facts. */
class PageReader {
    contentType;
    depth;
    /** A prefix read has identified the page, so the remaining bytes are skipped. */
    isPrefixComplete = false;
    /** Created at the first parse, so that a queued page holds only its bytes. */
    parsing;
    unparsed = [];
    writtenBytes = 0;
    constructor(contentType, depth) {
        this.contentType = contentType;
        this.depth = depth;
    }
    /** Buffers `chunk` until `parse` or `end` is called. */
    write(chunk) {
        this.unparsed.push(chunk);
        this.writtenBytes += chunk.length;
    }
    /** Parses the buffered bytes, once there are enough to detect the charset. */
    parse() {
        if (this.writtenBytes >= sniffedBytes)
            this.parseAll();
    }
    /** Call it once. Undefined if a body without a content type turns out not to be HTML. */
    end() {
        const { decoder, collector, parser, isHtml } = this.parseAll();
        // This object may be in the old generation, where it would retain the parser until a major GC.
        this.parsing = undefined;
        parser.end(decoder.end());
        return isHtml ? collector.getFacts() : undefined;
    }
    parseAll() {
        this.parsing ??= this.createParserState();
        for (const chunk of this.unparsed.splice(0))
            this.parseChunk(this.parsing, chunk);
        return this.parsing;
    }
    createParserState() {
        const start = this.getInitialBytes();
        const collector = new _page_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .FactCollector */ .s(this.depth === _exchange_js__WEBPACK_IMPORTED_MODULE_1__/* .depths */ .pJ.text);
        return {
            decoder: createPageDecoder(start, this.contentType),
            collector,
            parser: new htmlparser2__WEBPACK_IMPORTED_MODULE_5__/* .Parser */ .i(collector),
            isHtml: this.contentType !== '' || /^\s*</.test(start.toString('utf8', 0, 256)),
        };
    }
    /** Returns the bytes used for charset detection. */
    getInitialBytes() {
        const [first] = this.unparsed;
        const length = Math.min(this.writtenBytes, maxCharsetSampleBytes);
        return first && first.length >= length ? first : Buffer.concat(this.unparsed, length);
    }
    parseChunk(parsing, bytes) {
        const { decoder, collector } = parsing;
        for (let from = 0; from < bytes.length; from += parseStepBytes) {
            this.isPrefixComplete = this.depth < _exchange_js__WEBPACK_IMPORTED_MODULE_1__/* .depths */ .pJ.anchors && collector.isArticle;
            if (this.isPrefixComplete)
                return;
            parsing.parser.write(decoder.write(bytes.subarray(from, from + parseStepBytes)));
            if (collector.depth <= maxNestingDepth)
                continue;
            // Old pages leave thousands of tags open. A new parser continues with an empty stack.
            parsing.parser.end();
            parsing.parser = new htmlparser2__WEBPACK_IMPORTED_MODULE_5__/* .Parser */ .i(collector);
        }
    }
}


/***/ }),

/***/ 44611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ ScriptSignals),
/* harmony export */   L: () => (/* binding */ setsLocation)
/* harmony export */ });
const frameworkId = /^(?:root|app|app-root|react-root|__next|__nuxt|___gatsby|svelte|swagger-ui|redoc(?:-container)?)$/;
const commonId = /^(?:content|main|application|container|page|docs)$/;
/** ReSpec numbers a specification's sections, and WHATWG's script finds an id on another page. */
const anchorScript = /respec|\/link-fixup\.js/;
/** Where GitLab, on any host, puts a file or a README that it fetches. */
const documentMountId = /^js-(?:view-blob-app|tree-list)$/;
const maxCodeLength = 8192;
const loadingText = /^(?:loading|pleasewait)/i;
/** Allows for "Loading…" in an otherwise empty element. */
const placeholderLength = 40;
/** Allows for a sentence or two, such as "You are being redirected". */
const noticeLength = 200;
/** Matches code that navigates to another URL. */
const setsLocation = /\blocation(?:\.replace\(|\.assign\(|(?:\.href)?\s*=[^=])/;
/** Detects client-side rendering from a page's missing content and its scripts. */
class ScriptSignals {
    loadsScripts = false;
    hasInlineScript = false;
    inlineScriptRenders = false;
    inlineScriptNavigates = false;
    suppliesAnchors = false;
    hasFrameworkMount = false;
    inlineCode = '';
    requiresJavaScript = false;
    hasContent = false;
    textLength = 0;
    mounts = [];
    emptyMount;
    getFacts() {
        return {
            runsScripts: this.loadsScripts || this.hasInlineScript,
            scripted: this.scriptsBuildPage,
            hasAppMount: this.hasFrameworkMount && this.loadsScripts,
            suppliesAnchors: this.suppliesAnchors,
            code: this.inlineCode,
        };
    }
    get scriptsBuildPage() {
        const { loadsScripts, textLength } = this;
        if (!loadsScripts && !this.hasInlineScript)
            return false;
        const isBlank = !this.hasContent &&
            (loadsScripts
                ? textLength <= placeholderLength
                : textLength === 0 && this.inlineScriptRenders);
        const isNotice = textLength < noticeLength &&
            (this.requiresJavaScript ||
                this.inlineScriptNavigates ||
                (loadsScripts && this.emptyMount === 'common'));
        return isBlank || isNotice || this.emptyMount === 'framework';
    }
    open(tag, attributes, depth) {
        const { name, isFrameworkMount } = tag;
        if (tag.isContent) {
            this.hasContent = true;
            for (const mount of this.mounts)
                mount.hasContent = true;
        }
        if (name === 'script' && /^$|module|script/i.test(attributes.type ?? ''))
            this.recordScript(attributes.src);
        const mountId = (tag.isContainer && attributes.id) || '';
        if (mountId === '' && !isFrameworkMount)
            return;
        const isFramework = isFrameworkMount || frameworkId.test(mountId);
        this.hasFrameworkMount ||= isFramework;
        this.suppliesAnchors ||= documentMountId.test(mountId);
        if (isFramework || commonId.test(mountId)) {
            // The outermost of each kind decides: an empty one inside it is a widget's, not the page's.
            if (this.mounts.some((mount) => mount.isFramework === isFramework))
                return;
            this.mounts.push({ depth, isFramework, text: '', hasContent: false });
        }
    }
    close(depth) {
        const mount = this.mounts.at(-1);
        if (mount?.depth !== depth)
            return;
        this.mounts.pop();
        if (!isEmpty(mount))
            return;
        if (mount.isFramework)
            this.emptyMount = 'framework';
        else
            this.emptyMount ??= 'common';
    }
    /**
     * Records visible `text`. `ownLength` is its character count, or 0 in navigation, headers and
     * footers.
     */
    addText(text, ownLength) {
        this.textLength += ownLength;
        for (const mount of this.mounts) {
            if (mount.text.length < placeholderLength)
                mount.text += text.replace(/\s+/g, '');
        }
    }
    /** The text of an inline script. */
    addCode(text) {
        this.inlineCode += text.slice(0, maxCodeLength - this.inlineCode.length);
        this.inlineScriptRenders ||= /\b(?:document|import)\b/.test(text);
        this.inlineScriptNavigates ||= setsLocation.test(text);
    }
    /** The text of a `noscript`. */
    addNoscriptText(text) {
        this.requiresJavaScript ||= /javascript/i.test(text);
    }
    recordScript(src) {
        if (src)
            this.loadsScripts = true;
        else
            this.hasInlineScript = true;
        this.suppliesAnchors ||= anchorScript.test(src ?? '');
    }
}
function isEmpty({ isFramework, text, hasContent }) {
    if (text.length >= placeholderLength)
        return false;
    return loadingText.test(text) || (!hasContent && (isFramework || text === ''));
}


/***/ }),

/***/ 40267:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N6: () => (/* binding */ isRedirect),
/* harmony export */   Xe: () => (/* binding */ redirectStatuses),
/* harmony export */   Y4: () => (/* binding */ stripCredentialsAndFragment),
/* harmony export */   Zc: () => (/* binding */ isHttp),
/* harmony export */   kT: () => (/* binding */ isRedirectWithoutLocation),
/* harmony export */   lE: () => (/* binding */ isPermanent),
/* harmony export */   oJ: () => (/* binding */ isSuccess),
/* harmony export */   pJ: () => (/* binding */ depths)
/* harmony export */ });
/**
 * How much of a page to read: only its status, a prefix that identifies it, its ids, or also its
 * text.
 */
const depths = { status: 0, prefix: 1, anchors: 2, text: 3 };
const redirectStatuses = [301, 302, 303, 307, 308];
function isRedirect({ status, headers }) {
    return redirectStatuses.includes(status) && headers.location !== undefined;
}
/** Whether `status` is a redirect without a `Location` header. Browsers render its body. */
function isRedirectWithoutLocation(response) {
    return redirectStatuses.includes(response.status) && !isRedirect(response);
}
function isPermanent(status) {
    return status === 301 || status === 308;
}
function isSuccess(status) {
    return status >= 200 && status < 300;
}
function isHttp({ protocol }) {
    return protocol === 'http:' || protocol === 'https:';
}
/** Returns `url` itself if it has neither. */
function stripCredentialsAndFragment(url) {
    if (!url.username && !url.password && !url.href.includes('#'))
        return url;
    const bare = new URL(url);
    bare.username = bare.password = bare.hash = '';
    return bare;
}


/***/ })

};
;