"use strict";
exports.id = 2674;
exports.ids = [2674];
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