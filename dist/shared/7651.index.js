"use strict";
exports.id = 7651;
exports.ids = [7651,2674];
exports.modules = {

/***/ 12674:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ renderExtension),
  o: () => (/* binding */ renderTextElement),
  writeSitemap: () => (/* binding */ writeSitemap)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./node_modules/entities/dist/escape.js
/**
 * @param char - Code unit matched by one of the escape regexes.
 * @returns The named reference for the matched XML special character or non-breaking space.
 */
function getEscape(char) {
    return char === 34
        ? "&quot;"
        : char === 38
            ? "&amp;"
            : char === 39
                ? "&apos;"
                : char === 60
                    ? "&lt;"
                    : char === 62
                        ? "&gt;"
                        : "&nbsp;";
}
/**
 * Bitset for ASCII characters that need to be escaped in XML.
 */
const XML_BITSET_VALUE = 0x50_00_00_c4; // 32..63 -> 34 ("),38 (&),39 ('),60 (<),62 (>)
/**
 * Matches exactly the characters `encodeXML` escapes: the five XML special
 * characters plus every non-ASCII code unit (lone surrogates included — no
 * `u` flag). Kept in sync with `XML_BITSET_VALUE`.
 *
 * Shared with `encodeNonAsciiHTML` in `encode.ts`. Because the regex is
 * stateful (`g` flag), every call site must set `lastIndex` before use.
 */
// No `u` flag, so lone surrogates match by code unit.
// oxlint-disable-next-line typescript/no-inferrable-types -- Isolated declarations require a type annotation on this exported regex.
const xmlEncodeRegex = /["&'<>\u0080-\uFFFF]/g;
/**
 * Check a UTF-16 code unit against the escape set used by {@link encodeXML}.
 * @param code - Code unit to test.
 * @returns Whether the unit is non-ASCII or one of the five XML special characters.
 */
function isXmlEscapable(code) {
    return (code >= 0x80 ||
        (code >= 32 && code < 64 && ((XML_BITSET_VALUE >>> code) & 1) === 1));
}
/**
 * Encodes all non-ASCII characters, as well as characters not valid in XML
 * documents using XML entities.
 *
 * If a character has no equivalent entity, a numeric decimal reference
 * (eg. `&#252;`) will be used.
 * @param input - Input string to encode.
 * @returns The input with named references for XML special characters and decimal references for non-ASCII characters.
 */
function encodeXML(input) {
    const { length } = input;
    let out;
    let last = 0;
    let index = 0;
    while (index < length) {
        const char = input.charCodeAt(index);
        /*
         * Find the next character to escape: scan a short window inline
         * (escapable characters cluster in markup-heavy input), then fall
         * back to the regex, which skips clean spans in native code.
         */
        if (!isXmlEscapable(char)) {
            const bound = Math.min(index + 32, length);
            let next = index + 1;
            while (next < bound && !isXmlEscapable(input.charCodeAt(next))) {
                next++;
            }
            if (next < bound) {
                index = next;
                continue;
            }
            if (next >= length)
                break;
            xmlEncodeRegex.lastIndex = next;
            if (!xmlEncodeRegex.test(input))
                break;
            index = xmlEncodeRegex.lastIndex - 1;
            continue;
        }
        if (out === undefined)
            out = input.substring(0, index);
        else if (last !== index)
            out += input.substring(last, index);
        if (char < 64) {
            // Known replacement
            out += getEscape(char);
            last = index += 1;
            continue;
        }
        // Non-ASCII: encode as numeric entity (handle surrogate pair)
        const cp = input.codePointAt(index);
        out += `&#${cp};`;
        if (cp !== char)
            index++; // Skip trailing surrogate
        last = index += 1;
    }
    if (out === undefined)
        return input;
    if (last < length)
        out += input.slice(last);
    return out;
}
/**
 * Encodes all non-ASCII characters, as well as characters not valid in XML
 * documents using numeric decimal reference (eg. `&#252;`).
 *
 * Have a look at `escapeUTF8` if you want a more concise output at the expense
 * of reduced transportability.
 * @param data - String to escape.
 */
const escape_escape = (/* unused pure expression or super */ null && (encodeXML));
/**
 * Escape `data` using `re`, mapping each matched character to its entity.
 * Every match is one UTF-16 code unit, so its index is `lastIndex - 1`.
 * @param re - Global regex matching exactly the characters to escape
 *   (`"`, `&`, `'`, `<`, `>`, `\u00A0` at most).
 * @param data - String to escape.
 * @returns The input with matched characters replaced by their named references.
 */
function escapeWithRegex(re, data) {
    re.lastIndex = 0;
    if (!re.test(data))
        return data;
    let out = "";
    let last = 0;
    do {
        const index = re.lastIndex - 1;
        if (last !== index)
            out += data.substring(last, index);
        const char = data.charCodeAt(index);
        out += getEscape(char);
        last = index + 1;
    } while (re.test(data));
    return out + data.substring(last);
}
const xmlEscapeRegex = /["&'<>]/g;
/**
 * Encodes all characters not valid in XML documents using XML entities.
 *
 * Note that the output will be character-set dependent.
 * @param data - String to escape.
 * @returns The input with XML special characters escaped and other characters left as-is.
 */
function escapeUTF8(data) {
    return escapeWithRegex(xmlEscapeRegex, data);
}
const attributeEscapeRegex = /["&<>\u{A0}]/gu;
/**
 * Encodes all characters that have to be escaped in HTML attributes,
 * following {@link https://html.spec.whatwg.org/multipage/parsing.html#escapingString}.
 * @param data - String to escape.
 * @returns A string escaped for a double-quoted HTML attribute value.
 */
function escapeAttribute(data) {
    return escapeWithRegex(attributeEscapeRegex, data);
}
const textEscapeRegex = /[&<>\u{A0}]/gu;
// With U+00A0 in the class, scanning past spaces is slow, so long input without
// one uses a smaller class. Short input skips the check: it slows single words.
const textEscapeRegexWithoutNbsp = /[&<>]/g;
/**
 * Encodes all characters that have to be escaped in HTML text,
 * following {@link https://html.spec.whatwg.org/multipage/parsing.html#escapingString}.
 * @param data - String to escape.
 * @returns A string with ampersands, angle brackets, and non-breaking spaces escaped for HTML text.
 */
function escapeText(data) {
    return escapeWithRegex(data.length < 32 || data.includes("\u{A0}")
        ? textEscapeRegex
        : textEscapeRegexWithoutNbsp, data);
}

// EXTERNAL MODULE: ./src/util/file-system.ts
var file_system = __webpack_require__(29648);
// EXTERNAL MODULE: ./src/util/xml-writer.ts
var xml_writer = __webpack_require__(81865);
// EXTERNAL MODULE: ./src/sitemap/sitemap.ts
var sitemap = __webpack_require__(69848);
// EXTERNAL MODULE: ./src/sitemap/xml/syntax.ts
var syntax = __webpack_require__(8030);
;// CONCATENATED MODULE: ./src/sitemap/write.ts






const sitemapWriter = new xml_writer/* XmlWriter */.B((text) => escapeUTF8(text.split(syntax/* controlCharacter */.TL).join('')));
function renderTextElement(name, text) {
    return sitemapWriter.renderElement(name, {}, text);
}
/** Renders an extension's `element` with its canonical `prefix`, which is valid in any sitemap. */
function renderExtension(element, prefix) {
    const attributes = [...element.attributes].filter(([key]) => key !== 'xmlns' && !key.includes(':'));
    const children = element.children.map((child) => renderExtension(child, prefix));
    return sitemapWriter.renderElement(`${prefix}:${element.name}`, Object.fromEntries(attributes), children.length > 0 ? children : element.text);
}
/** Bytes reserved for the XML declaration and the root's tags. */
const envelopeBytes = 1024;
/**
 * Writes `sitemap.xml` to `directory`. Above the protocol's limits it is an index of
 * `sitemap-N.xml` files, with URLs relative to `publicDirectory`.
 */
function writeSitemap(directory, pages, publicDirectory) {
    const parts = partitionEntries(pages);
    if (parts.length === 1) {
        (0,file_system/* writeAtomically */.vK)(external_node_path_default().join(directory, 'sitemap.xml'), renderFile('urlset', parts.flat()));
        return;
    }
    const children = parts.map((entries, index) => {
        const name = `sitemap-${index + 1}.xml`;
        (0,file_system/* writeAtomically */.vK)(external_node_path_default().join(directory, name), renderFile('urlset', entries));
        return renderEntry('sitemap', new URL(name, publicDirectory).href);
    });
    (0,file_system/* writeAtomically */.vK)(external_node_path_default().join(directory, 'sitemap.xml'), renderFile('sitemapindex', children));
}
function renderEntry(name, href, details = '') {
    return `${sitemapWriter.renderElement(name, {}, [renderTextElement('loc', href), details])}\n`;
}
function partitionEntries(pages) {
    let part = [];
    let bytes = envelopeBytes;
    const parts = [part];
    for (const { href, details } of pages) {
        const entry = renderEntry('url', href, details);
        const size = Buffer.byteLength(entry);
        if (part.length === sitemap/* maxSitemapEntries */.I$ || bytes + size > sitemap/* maxSitemapBytes */.FL) {
            part = [];
            bytes = envelopeBytes;
            parts.push(part);
        }
        part.push(entry);
        bytes += size;
    }
    return parts;
}
function renderFile(root, entries) {
    const body = entries.join('');
    const extensions = [...sitemap/* extensionNamespaces */._T]
        .filter(([prefix]) => body.includes(`<${prefix}:`))
        .map(([prefix, namespace]) => [`xmlns:${prefix}`, namespace]);
    const attributes = { xmlns: sitemap/* sitemapNamespace */.x9, ...Object.fromEntries(extensions) };
    return `${xml_writer/* xmlDeclaration */.o}\n${sitemapWriter.renderElement(root, attributes, ['\n', body])}\n`;
}


/***/ }),

/***/ 87651:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readXmlSitemap: () => (/* binding */ readXmlSitemap)
});

// EXTERNAL MODULE: ./src/sitemap/documents.ts
var documents = __webpack_require__(31929);
// EXTERNAL MODULE: ./src/sitemap/sitemap.ts
var sitemap = __webpack_require__(69848);
// EXTERNAL MODULE: ./src/resolve/url.ts
var url = __webpack_require__(75761);
// EXTERNAL MODULE: ./src/sitemap/context.ts
var context = __webpack_require__(1064);
// EXTERNAL MODULE: ./src/sitemap/write.ts + 1 modules
var write = __webpack_require__(12674);
;// CONCATENATED MODULE: ./src/sitemap/xml-entry.ts




/** The required children of each element. An inner list contains alternatives. */
const required = new Map([
    ['image:image', [['loc']]],
    ['video:video', [['thumbnail_loc'], ['title'], ['description'], ['content_loc', 'player_loc']]],
    ['news:news', [['publication'], ['publication_date'], ['title']]],
    ['news:publication', [['name'], ['language']]],
]);
/** The elements that contain a URL, in their text or in `attribute`. */
const urlLocations = new Map([
    ['image:loc', { role: 'image' }],
    ['image:license', { role: 'link' }],
    ['video:thumbnail_loc', { role: 'image' }],
    ['video:content_loc', { role: 'resource' }],
    ['video:player_loc', { role: 'resource' }],
    ['video:gallery_loc', { role: 'link' }],
    ['video:uploader', { role: 'link', attribute: 'info' }],
    ['xhtml:link', { role: 'link', attribute: 'href' }],
]);
/** Yields the URLs in an extension's `element`, recursively. `prefix` is the canonical prefix. */
function* findUrls(element, prefix) {
    const location = urlLocations.get(`${prefix}:${element.name}`);
    const value = location && element.getValue(location.attribute);
    if (location && value)
        yield { value, role: location.role };
    for (const child of element.children)
        yield* findUrls(child, prefix);
}
/** Returns the required fields that an extension's `element` lacks, formatted for a message. */
function findMissingFields(element, prefix) {
    if (prefix === 'xhtml')
        return findMissingAttributes(element);
    const present = element.children.filter((child) => child.text !== '');
    const missing = (required.get(`${prefix}:${element.name}`) ?? [])
        .filter((names) => !present.some((child) => names.includes(child.name)))
        .map((names) => names.map((name) => `<${prefix}:${name}>`).join(' or '));
    return [...missing, ...present.flatMap((child) => findMissingFields(child, prefix))];
}
/** Returns the URL of an `xhtml:link` if it is an `hreflang` alternate. */
function getAlternateUrl({ attributes }) {
    const isAlternate = attributes.get('rel') === 'alternate' && attributes.has('hreflang');
    return isAlternate ? attributes.get('href') : undefined;
}
function findMissingAttributes({ name, attributes }) {
    if (name !== 'link')
        return [];
    const getAttribute = (attribute) => attributes.get(attribute) ?? '';
    // An alternate for an app, a device or another file type has no language.
    const isTranslation = getAttribute('rel') === 'alternate' &&
        /^https?:/i.test(getAttribute('href')) &&
        !getAttribute('media') &&
        !getAttribute('type');
    return ['rel', 'href', ...(isTranslation ? ['hreflang'] : [])].filter((key) => !getAttribute(key));
}
const frequencies = ['always', 'hourly', 'daily', 'weekly', 'monthly', 'yearly', 'never'];
// https://www.w3.org/TR/NOTE-datetime
const w3cDate = /^(\d{4})(?:-(0[1-9]|1[0-2])(?:-(0[1-9]|[12]\d|3[01])(?:T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d))?)?)?$/;
/** How far in the future `lastmod` may be, to allow for time zones and clock skew. */
const clockSkewMs = 24 * 60 * 60 * 1000;
/** Validators for an entry's optional fields, in schema order. */
const fieldValidators = new Map([
    ['lastmod', validateLastmod],
    ['changefreq', validateChangefreq],
    ['priority', validatePriority],
]);
function validateLastmod(value, now) {
    const [, year, month = '1', day = '1'] = w3cDate.exec(value) ?? [];
    const getDaysInMonth = () => new Date(Date.UTC(Number(year), Number(month), 0)).getUTCDate();
    if (year === undefined || (Number(day) > 28 && Number(day) > getDaysInMonth())) {
        return { code: 'lastmod-invalid' };
    }
    return Date.parse(value) > now + clockSkewMs ? { code: 'lastmod-in-future' } : undefined;
}
function validateChangefreq(value) {
    return frequencies.includes(value)
        ? undefined
        : { code: 'changefreq-invalid', params: { values: frequencies.join(', ') } };
}
function validatePriority(value) {
    const isValid = /^\+?(\d+(\.\d*)?|\.\d+)$/.test(value) && Number(value) <= 1;
    return isValid ? undefined : { code: 'priority-invalid' };
}
/** The maximum number of errors reported per entry. Each repeats the URL, which may be long. */
const maxErrorCount = 10;
/** Parses one `<url>` or `<sitemap>`. Its problems are reported at its `loc`. */
function readEntry(element, root, builder) {
    const fields = new Map();
    const extensions = [];
    const errors = [];
    for (const child of element.children) {
        const name = (0,sitemap/* getCanonicalName */.wH)(child, root);
        if (name === undefined)
            continue;
        if (name.includes(':'))
            extensions.push([name.slice(0, name.indexOf(':')), child]);
        else if (fields.has(name))
            errors.push({ code: 'field-repeated', params: { name } });
        else if (name === 'loc' || fieldValidators.has(name))
            fields.set(name, child);
        else
            errors.push({ code: 'field-unknown', params: { name: name.slice(0, 60) } });
    }
    const loc = fields.get('loc')?.getValue();
    const entry = loc ? builder.addEntry(loc) : undefined;
    const location = entry?.link ?? builder.getLocation(element.startTag);
    if (!loc) {
        builder.addProblem(location, 'invalid-sitemap', {
            code: 'loc-missing',
            params: { name: element.name },
        });
    }
    readFields(fields, entry, builder, errors);
    for (const [prefix, child] of extensions)
        readExtension(child, prefix, entry, builder, errors);
    const distinctErrors = new Map(errors.map((error) => [JSON.stringify(error), error]));
    for (const error of distinctErrors.values().take(maxErrorCount)) {
        builder.addProblem(location, 'sitemap-entry', error);
    }
    if (builder.options.requiresLastmod &&
        entry &&
        element.name === 'url' &&
        !fields.has('lastmod')) {
        builder.addProblem(location, 'missing-lastmod', { code: 'lastmod-missing' });
    }
}
function readFields(fields, entry, { options }, errors) {
    for (const [name, validate] of fieldValidators) {
        const value = fields.get(name)?.text;
        if (value === undefined)
            continue;
        const error = validate(value, options.now);
        if (error)
            errors.push({
                code: 'field-invalid',
                params: { name, value: value.slice(0, 60), detail: error },
            });
        else if (entry && options.keepDetails)
            appendDetails(entry, (0,write/* renderTextElement */.o)(name, value));
    }
}
function readExtension(element, prefix, entry, builder, errors) {
    const urls = [...findUrls(element, prefix)];
    for (const { value, role } of urls)
        builder.addExtensionLink(value, role);
    const missing = findMissingFields(element, prefix);
    if (missing.length > 0) {
        errors.push({
            code: 'extension-incomplete',
            params: { prefix, name: element.name, fields: missing.join(', ') },
        });
    }
    if (!entry || missing.length > 0)
        return;
    if (builder.options.keepDetails && urls.every(({ value }) => (0,url/* hasScheme */.EV)(value.text))) {
        appendDetails(entry, (0,write/* renderExtension */.w)(element, prefix));
    }
    const alternate = prefix === 'xhtml' ? (0,context/* parseWebUrl */.BD)(getAlternateUrl(element) ?? '') : undefined;
    if (alternate)
        (entry.alternates ??= []).push(alternate.href);
}
function appendDetails(entry, xml) {
    entry.details = (entry.details ?? '') + xml;
}

// EXTERNAL MODULE: ./node_modules/fast-xml-parser/src/fxp.js
var fxp = __webpack_require__(75824);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./node_modules/entities/dist/decode.js + 3 modules
var decode = __webpack_require__(81161);
// EXTERNAL MODULE: ./node_modules/fast-xml-parser/src/xmlparser/XMLParser.js + 23 modules
var XMLParser = __webpack_require__(41143);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/sitemap/xml/syntax.ts
var syntax = __webpack_require__(8030);
;// CONCATENATED MODULE: ./src/sitemap/xml/element.ts




const position = XMLParser/* default */.A.getMetaDataSymbol();
/** Prevents the parser from rejecting an attribute named `constructor`. */
const attributePrefix = '@';
const noop = () => undefined;
const parser = new XMLParser/* default */.A({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: false,
    attributeNamePrefix: attributePrefix,
    ignorePiTags: true,
    parseTagValue: false,
    jPath: false,
    trimValues: false,
    // The parser's own decoder reads `&#233;` only together with HTML's entities, which XML lacks.
    entityDecoder: {
        decode: (text) => (text.includes('&') ? (0,decode/* decodeXML */.ey)(text) : text),
        addInputEntities: noop,
        setExternalEntities: noop,
        setXmlVersion: noop,
        reset: noop,
    },
});
/** Parses an XML `chunk` that starts at `offset` in its document. */
function parseXmlChunk(chunk, offset) {
    try {
        return parser.parse(chunk);
    }
    catch (error) {
        return new syntax/* XmlSyntaxError */.R_({ code: 'xml-parser-error', params: { error: (0,errors/* getErrorMessage */.u1)(error) } }, offset);
    }
}
function getNodeName(node) {
    return Object.keys(node)[0] ?? '';
}
function getChildNodes(node, name) {
    const content = node[name];
    return Array.isArray(content) ? content : [];
}
/** Returns an element's range in its chunk; undefined for a text node. */
function getNodeRange(node) {
    const range = node[position];
    return range && { start: range.startIndex, end: range.endIndex ?? range.startIndex };
}
/** All the text in these nodes, at any depth, that of CDATA sections included. */
function getText(nodes) {
    let text = '';
    for (const node of nodes) {
        const own = node['#text'];
        text += typeof own === 'string' ? own : getText(getChildNodes(node, getNodeName(node)));
    }
    return text;
}
const noAttributes = new Map();
function getAttributes(node) {
    const attributes = node[':@'];
    if (!attributes)
        return noAttributes;
    return new Map(Object.entries(attributes).map(([key, text]) => [
        key.slice(attributePrefix.length),
        text.trim(),
    ]));
}
const attributePattern = /\s([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g;
const partPattern = /<!\[CDATA\[([^]*?)\]\]>|<!--[^]*?-->|<\?[^]*?\?>|<[^>]*>|([^<]+)/g;
/** The position of the text in `content`, which is what lies between an element's tags. */
function getTextPosition(source, content) {
    const raw = source.slice(content.start, content.end);
    if (!raw.includes('<'))
        return getTrimmedPosition(raw, content.start, 'xml');
    const parts = [];
    for (const { index, 1: cdata, 2: plain } of raw.matchAll(partPattern)) {
        const start = content.start + index;
        if (cdata?.trim())
            parts.push(getTrimmedPosition(cdata, start + '<![CDATA['.length, 'cdata'));
        if (plain?.trim())
            parts.push(getTrimmedPosition(plain, start, 'xml'));
    }
    const [first = getTrimmedPosition('', content.start, 'xml'), ...others] = parts;
    const last = others.at(-1);
    return last ? { ...first, end: last.end, fixable: false } : first;
}
function getAttributePosition(source, startTag, name) {
    for (const match of source.slice(startTag.start, startTag.end).matchAll(attributePattern)) {
        const [whole, qualifiedName, quoted = ''] = match;
        if (qualifiedName !== name)
            continue;
        const start = startTag.start + match.index + whole.length - quoted.length + 1;
        return getTrimmedPosition(quoted.slice(1, -1), start, 'xml');
    }
    return { ...startTag, form: 'xml', fixable: false };
}
function getTrimmedPosition(raw, offset, form) {
    const start = offset + raw.length - raw.trimStart().length;
    return { start, end: start + raw.trim().length, form };
}
/** Creates the elements among the `nodes` of `chunk`. */
function createElements(nodes, chunk, parent) {
    const elements = [];
    for (const node of nodes) {
        const range = getNodeRange(node);
        if (range)
            elements.push(new XmlElement(node, range, chunk, parent));
    }
    return elements;
}
/** A parsed element with its namespace and source range. */
class XmlElement {
    rangeInChunk;
    chunk;
    parent;
    qualifiedName;
    /** Without its prefix. */
    name;
    prefix;
    /** The values are trimmed. */
    attributes;
    children;
    content;
    constructor(node, rangeInChunk, chunk, parent) {
        this.rangeInChunk = rangeInChunk;
        this.chunk = chunk;
        this.parent = parent;
        this.qualifiedName = getNodeName(node);
        const colon = this.qualifiedName.indexOf(':');
        this.name = this.qualifiedName.slice(colon + 1);
        this.prefix = this.qualifiedName.slice(0, Math.max(0, colon));
        this.attributes = getAttributes(node);
        this.content = getChildNodes(node, this.qualifiedName);
        this.children = createElements(this.content, chunk, this);
    }
    /** Undefined if its prefix is not declared. */
    get namespace() {
        return this.findDeclaration(this.prefix === '' ? 'xmlns' : `xmlns:${this.prefix}`);
    }
    /** The trimmed text content. */
    get text() {
        return getText(this.content).trim();
    }
    get startTag() {
        const { source, offset } = this.chunk;
        const start = offset + this.rangeInChunk.start;
        return { start, end: (0,syntax/* findNextTag */.rP)(source, start)?.end ?? start };
    }
    /** Returns the element's text, or the value of `attribute`; undefined if it is empty. */
    getValue(attribute) {
        const text = attribute === undefined ? this.text : this.attributes.get(attribute);
        if (!text)
            return undefined;
        const { source, offset } = this.chunk;
        const { startTag } = this;
        if (attribute !== undefined)
            return { text, ...getAttributePosition(source, startTag, attribute) };
        const endTagStart = source.lastIndexOf('<', offset + this.rangeInChunk.end - 1);
        return { text, ...getTextPosition(source, { start: startTag.end, end: endTagStart }) };
    }
    findDeclaration(attribute) {
        return this.attributes.get(attribute) ?? this.parent?.findDeclaration(attribute);
    }
}

;// CONCATENATED MODULE: ./src/sitemap/xml/read.ts




const maxChildLength = 4 * 1024 * 1024;
const maxDepth = 50;
const maxTagsPerChild = 200_000;
/** Fifty megabytes of real entries have two million tags at most. */
const maxTagCount = 3_000_000;
const entryNames = '(?:[\\w.-]{1,40}:)?(?:url|sitemap|entry)';
const entryName = new RegExp(`^${entryNames}$`);
/**
 * Where parsing can resume after an error: at an entry, or at a comment, which may contain entries.
 */
const recoveryPointPattern = new RegExp(`<!--|<${entryNames}[\\s>]`, 'g');
const miscPattern = /\s+|<!--[^]*?-->|<\?(?!xml\s)[^]*?\?>/y;
function findRootTag(text) {
    const root = (0,syntax/* findNextTag */.rP)(text, 0);
    if (!root || root.kind === 'close')
        throw new syntax/* XmlSyntaxError */.R_({ code: 'xml-no-root' }, 0);
    if (root.end > maxChildLength)
        throw createTooLargeError(root);
    return root;
}
/** Splits a document between the root's children, so that a syntax error affects only one child. */
class Splitter {
    text;
    root;
    tagsRead = 0;
    position;
    isRootClosed;
    constructor(text, root) {
        this.text = text;
        this.root = root;
        this.position = root.end;
        this.isRootClosed = root.kind === 'empty';
    }
    *splitChildren() {
        if (!this.isRootClosed)
            yield* this.splitContent();
        if (!this.isRootClosed)
            return;
        const offset = skipMisc(this.text, this.position);
        if (offset === this.text.length)
            return;
        yield new syntax/* XmlSyntaxError */.R_({ code: 'xml-content-after-root' }, offset);
        // Also read entries after the root, which result from appending or concatenating files.
        yield* this.splitContent();
    }
    *splitContent() {
        for (;;) {
            try {
                const child = this.readNextChild();
                if (!child)
                    return;
                yield child;
            }
            catch (error) {
                if (!(error instanceof syntax/* XmlSyntaxError */.R_))
                    throw error;
                yield error;
                if (error instanceof syntax/* XmlTruncatedError */.Mg || !this.resumeAt(error.offset + 1))
                    return;
            }
        }
    }
    /** Undefined at the end of the root, or of the entries that follow it. */
    readNextChild() {
        if (this.isRootClosed && !this.findEntry())
            return undefined;
        const child = this.readNextTag(this.root);
        if (child.kind === 'close') {
            this.isRootClosed = true;
            return undefined;
        }
        const open = child.kind === 'open' ? [child] : [];
        const tagLimit = this.tagsRead + maxTagsPerChild;
        for (let parent = open.at(-1); parent; parent = open.at(-1)) {
            const tag = this.readNextTag(parent);
            if (this.tagsRead > tagLimit)
                throw createTooLargeError(child);
            if (tag.kind === 'close') {
                open.pop();
            }
            else if (parent === child && tag.name === child.name && entryName.test(tag.name)) {
                throw new syntax/* XmlSyntaxError */.R_({ code: 'xml-unclosed-entry', params: { name: child.name } }, child.start);
            }
            else if (tag.kind === 'open' && open.push(tag) >= maxDepth) {
                throw new syntax/* XmlSyntaxError */.R_({ code: 'xml-too-deep', params: { limit: maxDepth } }, tag.start);
            }
        }
        if (this.position - child.start > maxChildLength)
            throw createTooLargeError(child);
        return { start: child.start, end: this.position };
    }
    /** Reads the next tag. Throws if it is an end tag that does not match `parent`. */
    readNextTag(parent) {
        const { text } = this;
        const tag = (0,syntax/* findNextTag */.rP)(text, this.position);
        if (!tag)
            throw new syntax/* XmlTruncatedError */.Mg(`<${parent.name}>`, text.trimEnd().length);
        this.position = tag.end;
        if (++this.tagsRead > maxTagCount) {
            throw new syntax/* XmlSyntaxError */.R_({ code: 'xml-too-many-tags' }, text.length);
        }
        if (tag.kind === 'close' && tag.name !== parent.name) {
            throw new syntax/* XmlSyntaxError */.R_({ code: 'xml-mismatched-tag', params: { name: tag.name, expected: parent.name } }, tag.start);
        }
        return tag;
    }
    findEntry() {
        while (this.resumeAt(this.position)) {
            if (!this.text.startsWith('<!--', this.position))
                return true;
            const end = skipMisc(this.text, this.position);
            if (end === this.position)
                return false;
            this.position = end;
        }
        return false;
    }
    resumeAt(offset) {
        recoveryPointPattern.lastIndex = offset;
        const next = recoveryPointPattern.exec(this.text);
        if (next)
            this.position = next.index;
        return next !== null;
    }
}
/** Returns the offset after the white space, comments and processing instructions at `from`. */
function skipMisc(text, from) {
    let position = from;
    miscPattern.lastIndex = from;
    while (miscPattern.test(text))
        position = miscPattern.lastIndex;
    return position;
}
function createTooLargeError(tag) {
    return new syntax/* XmlSyntaxError */.R_({ code: 'xml-element-too-large', params: { name: tag.name } }, tag.start);
}
/** fast-xml-parser uses about 30 bytes of memory per character, so it is given small chunks. */
const targetChunkLength = 16 * 1024;
/** Matches a tag with more than a plain name. `Splitter` has fully validated the others. */
const complexTagPattern = /<(?!\/?[a-z][\w:]*>)/i;
const declaration = /^<\?xml\s+version\s*=\s*(["'])1\.\d+\1(\s+encoding\s*=\s*(["'])[\w.-]+\3)?(\s+standalone\s*=\s*(["'])(yes|no)\5)?\s*\?>/;
/** Throws an XmlSyntaxError if `text` has no readable root element. */
function readXml(text) {
    const tag = findRootTag(text);
    const root = readRoot(text, tag);
    function* readChildren() {
        const prolog = validateProlog(text, tag);
        if (prolog)
            yield prolog;
        let chunk = [];
        for (const child of new Splitter(text, tag).splitChildren()) {
            const isError = child instanceof syntax/* XmlSyntaxError */.R_;
            if (isError || child.end - (chunk[0] ?? child).start > targetChunkLength) {
                yield* readChunk(chunk);
                chunk = [];
            }
            if (isError)
                yield child;
            else
                chunk.push(child);
        }
        yield* readChunk(chunk);
    }
    /** Parses adjacent children in one call, or individually if that fails. */
    function readChunk(chunk) {
        const start = chunk[0]?.start ?? 0;
        const source = text.slice(start, chunk.at(-1)?.end ?? 0);
        const error = complexTagPattern.test(source)
            ? validateXml(source, start, '<_>', '</_>')
            : undefined;
        const parsed = error ?? parseXmlChunk(source, start);
        if (!(parsed instanceof syntax/* XmlSyntaxError */.R_))
            return createElements(parsed, { source: text, offset: start }, root);
        return chunk.length > 1 ? chunk.flatMap((child) => readChunk([child])) : [parsed];
    }
    return { root, children: readChildren() };
}
function readRoot(text, { start, end }) {
    const parsed = parseXmlChunk(text.slice(start, end), start);
    if (parsed instanceof syntax/* XmlSyntaxError */.R_)
        throw parsed;
    const [root] = createElements(parsed, { source: text, offset: start });
    if (!root)
        throw new syntax/* XmlSyntaxError */.R_({ code: 'xml-no-root' }, start);
    return root;
}
/** Validates `text` up to the end of the root's start tag. */
function validateProlog(text, root) {
    const prolog = text.slice(0, root.end);
    if (prolog.search(/<\?xml\s/) > 0) {
        return new syntax/* XmlSyntaxError */.R_({ code: 'xml-declaration-not-first' }, 0);
    }
    if (/^<\?xml(?![\w-])/.test(prolog) && !declaration.test(prolog)) {
        return new syntax/* XmlSyntaxError */.R_({ code: 'xml-invalid-declaration' }, 0);
    }
    return validateXml(prolog, 0, '', root.kind === 'open' ? `</${root.name}>` : '');
}
/** Returns the first error in `source`, wrapped in `before` and `after` to form a document. */
function validateXml(source, offset, before, after) {
    // An unescaped "&" is reported separately, and does not prevent parsing the entry.
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- its successor is another package
    const result = fxp/* XMLValidator */.iI.validate(before + source.replaceAll('&', '_') + after);
    if (result === true)
        return undefined;
    const { msg, line } = result.err;
    const clause = msg
        .replace(/^[A-Z](?=[a-z])/, (initial) => initial.toLowerCase())
        .replace(/\.$/, '');
    const position = offset + new util_text/* LineIndex */.rr(source).getOffset(line, 1);
    return new syntax/* XmlSyntaxError */.R_({ code: 'text', params: { text: clause } }, position);
}

;// CONCATENATED MODULE: ./src/sitemap/xml-sitemap.ts





const maxQuoteLength = 100;
const maxReportedPrefixes = 10;
/** Finds prefixes with an undeclared or incorrect namespace, and reports each prefix once. */
class NamespaceValidator {
    root;
    /** Each error is located at the first use of its prefix. */
    errors = [];
    reported = new Set();
    constructor(root) {
        this.root = root;
    }
    validateEntry(entry) {
        for (const element of entry.children) {
            if (this.reported.has(element.prefix) || this.reported.size === maxReportedPrefixes)
                continue;
            const cause = this.validateElement(element);
            if (cause === undefined)
                continue;
            this.reported.add(element.prefix);
            this.errors.push({ range: element.startTag, cause });
        }
    }
    validateElement(element) {
        const { prefix, namespace } = element;
        const formatDeclaration = (name = '…') => `xmlns${prefix && ':'}${prefix.slice(0, maxQuoteLength)}="${name}"`;
        if (!namespace) {
            if (prefix === '')
                return undefined;
            return {
                code: 'namespace-undeclared',
                params: { declaration: formatDeclaration(sitemap/* extensionNamespaces */._T.get(prefix)) },
            };
        }
        const name = (0,sitemap/* getCanonicalName */.wH)(element, this.root) ?? '';
        const expectedNamespace = sitemap/* extensionNamespaces */._T.get(name.slice(0, Math.max(0, name.indexOf(':'))));
        if (expectedNamespace === undefined || expectedNamespace === namespace)
            return undefined;
        return {
            code: 'namespace-incorrect',
            params: {
                namespace: namespace.slice(0, maxQuoteLength),
                declaration: formatDeclaration(expectedNamespace),
            },
        };
    }
}
/** More errors than this indicate a systematic problem, so the rest are not listed. */
const xml_sitemap_maxErrorCount = 100;
const readers = new Map([
    ['urlset', readEntries],
    ['sitemapindex', readEntries],
    ['rss', readFeed],
    ['feed', readFeed],
]);
function readXmlSitemap(file, text, builder) {
    try {
        const { root, children } = readXml(text);
        const read = readers.get(root.name);
        if (!read) {
            const message = {
                code: 'root-element-unknown',
                params: { name: root.qualifiedName },
            };
            const location = builder.getLocation(root.startTag);
            return (0,sitemap/* createRejectedSitemap */.qT)(file, (0,documents/* createRuleProblem */.ir)(location, 'invalid-sitemap', message));
        }
        reportInvalidCharacters(text, builder);
        read({ root, children: filterWellFormed(children, builder) }, builder);
        return builder.build(root.name === 'sitemapindex');
    }
    catch (error) {
        if (!(error instanceof syntax/* XmlSyntaxError */.R_))
            throw error;
        const message = { code: 'xml-unparsable', params: { detail: error.diagnostic } };
        const location = builder.getLocation(error.range);
        return (0,sitemap/* createRejectedSitemap */.qT)(file, (0,documents/* createRuleProblem */.ir)(location, 'invalid-sitemap', message));
    }
}
/** Reports the first invalid XML character on each line. The entry is still parsed. */
function reportInvalidCharacters(text, builder) {
    let count = 0;
    let lastLine = 0;
    for (const error of (0,syntax/* findInvalidCharacters */.v$)(text)) {
        const { line } = builder.getLocation(error.range);
        if (line !== lastLine)
            reportXmlError(error, builder);
        lastLine = line;
        if (++count === xml_sitemap_maxErrorCount)
            return;
    }
}
/** Yields the well-formed `children`, and reports the others. */
function* filterWellFormed(children, builder) {
    let count = 0;
    for (const child of children) {
        if (!(child instanceof syntax/* XmlSyntaxError */.R_)) {
            yield child;
        }
        else if (++count <= xml_sitemap_maxErrorCount) {
            reportXmlError(child, builder);
        }
        else {
            const message = { code: 'xml-too-many-errors', params: { limit: xml_sitemap_maxErrorCount } };
            reportXmlError(new syntax/* XmlSyntaxError */.R_(message, child.offset), builder);
            return;
        }
    }
}
function reportXmlError({ diagnostic, range }, builder) {
    const location = builder.getLocation(range);
    builder.addProblem(location, 'invalid-sitemap', {
        code: 'xml-malformed',
        params: { detail: diagnostic },
    });
}
function readEntries({ root, children }, builder) {
    const [expected, misplaced] = root.name === 'urlset' ? ['url', 'sitemap'] : ['sitemap', 'url'];
    const namespaces = new NamespaceValidator(root);
    for (const child of children) {
        const name = (0,sitemap/* getCanonicalName */.wH)(child, root);
        if (!builder.countItem(name === expected))
            break;
        if (name === expected) {
            namespaces.validateEntry(child);
            readEntry(child, root, builder);
        }
        else if (name !== undefined) {
            // Search engines miss the URL in a misplaced entry or <loc>. Other elements lose no URL.
            const rule = name === misplaced || name === 'loc' ? 'invalid-sitemap' : 'sitemap-entry';
            const message = {
                code: 'element-unexpected',
                params: { parent: root.name, expected, name: child.qualifiedName },
            };
            builder.addProblem(builder.getLocation(child.startTag), rule, message);
        }
    }
    for (const { range, cause } of namespaces.errors) {
        builder.addProblem(builder.getLocation(range), 'sitemap-entry', cause);
    }
}
/** The protocol accepts RSS 2.0 and Atom feeds as sitemaps. */
function readFeed({ children }, builder) {
    for (const child of children) {
        for (const item of child.name === 'channel' ? child.children : [child]) {
            const link = item.name === 'item' || item.name === 'entry' ? getFeedLink(item) : undefined;
            if (!builder.countItem(link !== undefined))
                return;
            if (link)
                builder.addEntry(link);
        }
    }
}
function getFeedLink(item) {
    const links = item.children.filter((child) => child.name === 'link' && child.prefix === item.prefix);
    if (item.name === 'item')
        return links[0]?.getValue();
    return links
        .find(({ attributes }) => (attributes.get('rel') ?? 'alternate') === 'alternate')
        ?.getValue('href');
}


/***/ }),

/***/ 8030:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mg: () => (/* binding */ XmlTruncatedError),
/* harmony export */   R_: () => (/* binding */ XmlSyntaxError),
/* harmony export */   TL: () => (/* binding */ controlCharacter),
/* harmony export */   rP: () => (/* binding */ findNextTag),
/* harmony export */   v$: () => (/* binding */ findInvalidCharacters)
/* harmony export */ });
/** Invalid or unsupported XML at `offset`. `diagnostic` formats as a clause: "it ends inside …". */
class XmlSyntaxError extends Error {
    diagnostic;
    offset;
    constructor(diagnostic, offset) {
        super(diagnostic.code);
        this.diagnostic = diagnostic;
        this.offset = offset;
    }
    get range() {
        return { start: this.offset, end: this.offset };
    }
}
/** The text ends inside a construct, so parsing cannot resume. */
class XmlTruncatedError extends XmlSyntaxError {
    constructor(inside, offset) {
        super({ code: 'xml-truncated', params: { inside } }, offset);
    }
}
// No part of a tag can hold a "<", so a match that fails has read no further than the next one.
const tagPattern = /<(\/?)([^\s<>"'/!?]+)(?=[\s/>])[^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*){0,500}>/y;
const sections = [
    { opener: '<!--', closer: '-->', name: { code: 'xml-comment' } },
    { opener: '<![CDATA[', closer: ']]>', name: { code: 'xml-cdata' } },
    { opener: '<?', closer: '?>', name: { code: 'xml-instruction' } },
];
/**
 * Finds the first tag at or after `from`, skipping text, comments and CDATA. Throws on invalid XML.
 */
function findNextTag(text, from) {
    let offset = text.indexOf('<', from);
    while (offset >= 0 && (text[offset + 1] === '!' || text[offset + 1] === '?')) {
        offset = text.indexOf('<', skipSection(text, offset));
    }
    return offset < 0 ? undefined : parseTag(text, offset);
}
function parseTag(text, start) {
    tagPattern.lastIndex = start;
    const [raw, slash, name] = tagPattern.exec(text) ?? [];
    if (raw === undefined || name === undefined) {
        if (!text.includes('>', start))
            throw new XmlTruncatedError({ code: 'xml-tag' }, start);
        throw new XmlSyntaxError({ code: 'xml-bare-bracket' }, start);
    }
    const kind = slash ? 'close' : raw.endsWith('/>') ? 'empty' : 'open';
    return { kind, name, start, end: start + raw.length };
}
function skipSection(text, offset) {
    const section = sections.find(({ opener }) => text.startsWith(opener, offset));
    if (!section)
        return skipDoctype(text, offset);
    const end = text.indexOf(section.closer, offset + section.opener.length);
    if (end < 0)
        throw new XmlTruncatedError(section.name, offset);
    return end + section.closer.length;
}
/** Throws on a DOCTYPE with declarations, which allow entity expansion and occur in no sitemap. */
function skipDoctype(text, offset) {
    const [raw, last] = /^<!DOCTYPE\s[^[>]*([[>])/.exec(text.slice(offset, offset + 1000)) ?? [];
    if (raw === undefined)
        throw new XmlSyntaxError({ code: 'xml-invalid-markup' }, offset);
    if (last === '>')
        return offset + raw.length;
    throw new XmlSyntaxError({ code: 'xml-doctype' }, offset);
}
// eslint-disable-next-line no-control-regex -- XML forbids these characters
const controlCharacter = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/;
const sectionOrInvalidPattern = new RegExp([
    // In comments, CDATA and processing instructions, "&" is an ordinary character.
    /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)/,
    /&#(?:\d+|x[\da-fA-F]+);/,
    // An "&" that starts no reference. A reference truncated by the end of input is a separate
    // error.
    /&(?!(?:amp|lt|gt|quot|apos);|[#\w]{0,30}$)(?:\w{1,30};)?/,
    // A "]]>" outside a tag.
    /\]\]>(?![^<>]*>)/,
    controlCharacter,
]
    .map(({ source }) => source)
    .join('|'), 'g');
/** Yields an error for each character that XML forbids unescaped. These do not prevent parsing. */
function* findInvalidCharacters(text) {
    for (const { 0: raw, index } of text.matchAll(sectionOrInvalidPattern)) {
        const error = raw.startsWith('<') ? validateSection(raw) : validateToken(raw);
        if (error !== undefined)
            yield new XmlSyntaxError(error, index);
    }
}
const forbiddenControl = { code: 'xml-control-character' };
function validateSection(section) {
    if (controlCharacter.test(section))
        return forbiddenControl;
    const isComment = section.startsWith('<!--') && section.endsWith('-->');
    return isComment && section.slice('<!--'.length, -'->'.length).includes('--')
        ? { code: 'xml-invalid-comment' }
        : undefined;
}
function validateToken(token) {
    if (token === '&')
        return { code: 'xml-bare-ampersand' };
    if (token === ']]>')
        return { code: 'xml-stray-cdata-end' };
    if (token.startsWith('&#'))
        return validateReference(token);
    return token.startsWith('&')
        ? { code: 'xml-unknown-entity', params: { entity: token } }
        : forbiddenControl;
}
function validateReference(reference) {
    const code = Number(`0${reference.slice('&#'.length, -1)}`);
    const isSurrogate = code >= 0xd800 && code <= 0xdfff;
    if (isSurrogate || code > 0x10ffff)
        return { code: 'xml-invalid-character', params: { reference } };
    return controlCharacter.test(String.fromCodePoint(code)) ? forbiddenControl : undefined;
}


/***/ })

};
;