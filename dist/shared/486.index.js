"use strict";
exports.id = 486;
exports.ids = [486];
exports.modules = {

/***/ 70486:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _pipeline_process_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77791);
/* harmony import */ var _main_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49203);


(0,_pipeline_process_js__WEBPACK_IMPORTED_MODULE_0__/* .watchStandardStreams */ .A2)();
(0,_pipeline_process_js__WEBPACK_IMPORTED_MODULE_0__/* .tuneV8 */ .H1)();
process.exitCode = await (0,_main_js__WEBPACK_IMPORTED_MODULE_1__/* .main */ .i)(process.argv.slice(2));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 49203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ main)
});

// UNUSED EXPORTS: renderHelp

// EXTERNAL MODULE: ./src/config/load.ts + 1 modules
var load = __webpack_require__(84225);
// EXTERNAL MODULE: ./src/config/option-catalog.ts + 1 modules
var option_catalog = __webpack_require__(26747);
// EXTERNAL MODULE: ./src/config/version.ts
var version = __webpack_require__(98794);
// EXTERNAL MODULE: ./src/formatters/escape.ts
var formatters_escape = __webpack_require__(42888);
// EXTERNAL MODULE: ./src/formatters/index.ts + 2 modules
var formatters = __webpack_require__(70372);
// EXTERNAL MODULE: ./src/formatters/text-fragments.ts
var text_fragments = __webpack_require__(23488);
// EXTERNAL MODULE: ./src/pipeline/output.ts
var pipeline_output = __webpack_require__(23185);
// EXTERNAL MODULE: ./src/pipeline/process.ts
var pipeline_process = __webpack_require__(77791);
// EXTERNAL MODULE: ./src/pipeline/run.ts + 18 modules
var run = __webpack_require__(7923);
// EXTERNAL MODULE: ./src/util/environment.ts
var environment = __webpack_require__(14773);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/config/option-names.ts
var option_names = __webpack_require__(88036);
// EXTERNAL MODULE: ./src/config/option-types/option-type.ts + 2 modules
var option_type = __webpack_require__(811);
// EXTERNAL MODULE: ./src/config/option-values.ts
var option_values = __webpack_require__(74876);
// EXTERNAL MODULE: ./src/extract/document.ts
var extract_document = __webpack_require__(89480);
// EXTERNAL MODULE: ./src/util/data.ts
var data = __webpack_require__(12122);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
;// CONCATENATED MODULE: ./src/cli/arguments.ts










const formatOption = option_names/* optionFormatters */.T.flag;
const suggestFlags = (flags) => () => `Use ${flags}.`;
const suggestOptionWithValue = (option, convert = (value) => value) => ({ value }) => `Use ${formatOption(option, value === undefined ? undefined : convert(value))}.`;
const suggestRemoval = (reason) => () => `Remove it: ${reason}.`;
const toFilePattern = (regex) => {
    if (/^\*|^[\w./-]+$/.test(regex))
        return regex;
    return `re:${regex.replace(/^\^\\?\.\//, '^')}`;
};
/** Replacements for the flags of lychee, linkinator and markdown-link-check that rotwatch lacks. */
const advice = [
    ['--root-dir --base-url -b --server-root --projectBaseUrl', suggestOptionWithValue('base')],
    ['--exclude-path', suggestOptionWithValue('exclude', toFilePattern)],
    ['--skip', suggestOptionWithValue('ignore', (regex) => `re:${regex}`)],
    ['--recurse --recursive -r', ({ url = 'URL' }) => `Use ${formatOption('site', url)} --crawl.`],
    ['--alive -a', suggestOptionWithValue('accept')],
    ['--status-code', suggestFlags('--accept STATUS')],
    ['--max-concurrency', suggestOptionWithValue('concurrency')],
    ['--max-retries --retry-errors-count', suggestOptionWithValue('retries')],
    ['-m', suggestOptionWithValue('maxRedirects')],
    ['-t', suggestOptionWithValue('timeout')],
    ['-u', suggestOptionWithValue('userAgent')],
    ['-H', suggestFlags("--header 'URL-PREFIX Name: value'")],
    ['--basic-auth', suggestFlags("--header 'URL-PREFIX Authorization: Basic BASE64'")],
    ['--github-token', suggestFlags('--token, or GITHUB_TOKEN')],
    ['--cache', suggestFlags('--history FILE')],
    ['--max-cache-age', suggestOptionWithValue('cacheTtl')],
    ['--host-request-interval', suggestFlags(`--hosts '{match: "*", interval: TIME}'`)],
    ['--method -X', suggestFlags("--prefer-get '*' or --prefer-head '*'")],
    [
        '--remap --url-rewrite-search --url-rewrite-replace',
        suggestFlags("--route-map '{from: A, to: B}'"),
    ],
    [
        '--fallback-extensions --clean-urls',
        suggestFlags('--resolve-as-markdown . (.html is tried anyway)'),
    ],
    ['--extensions', suggestFlags('--file-types TYPE, or a glob')],
    ['--include-verbatim', suggestFlags('--check-code')],
    ['--require-https', suggestFlags("--rules 'insecure-link: error'")],
    ['--redirects', suggestFlags("--rules 'permanent-redirect: error', or warning or off")],
    ['--dump --dump-inputs', suggestFlags('--offline --verbose')],
    ['--verbosity', suggestFlags('--verbose')],
    ['--reporters', suggestOptionWithValue('format')],
    ['--junit-output', suggestFlags('--format junit --output FILE')],
    ['--exclude-mail', suggestFlags('--ignore mailto:')],
    ['--include --scheme', suggestFlags('--ignore PATTERN for the other URLs')],
    ['--mode --color --no-color', suggestFlags('the variable NO_COLOR=1 or FORCE_COLOR=1')],
    ['--include-fragments --check-fragments', suggestRemoval('anchors are always checked')],
    ['--include-mail', suggestRemoval('the syntax of email addresses is always checked')],
    ['--check-css', suggestRemoval("a site's style sheets are always read")],
    ['--markdown --hidden', suggestRemoval('all Markdown that git does not ignore is read')],
    [
        '--no-ignore',
        suggestRemoval('a file or directory that you name is read, even if git ignores it'),
    ],
    [
        '--exclude-all-private -E --exclude-private --exclude-loopback --exclude-link-local',
        suggestRemoval('private addresses are skipped without --allow-private'),
    ],
    ['--retry --retry-errors --retry-wait-time', suggestRemoval('failures are retried (--retries)')],
    ['--suggest --archive', suggestRemoval('archived copies are looked up (--archive-url)')],
    ['--quiet -q --silent', suggestRemoval('only findings are listed. There is --no-progress')],
    [
        '--insecure --allow-insecure-certs',
        suggestFlags('NODE_EXTRA_CA_CERTS, or --ignore for that host'),
    ],
];
/** Returns a sentence that suggests a replacement for a third-party checker's `flag`. */
function getThirdPartyFlagAdvice(flag, context) {
    return advice.find(([flags]) => flags.split(' ').includes(flag))?.[1](context);
}
/** Has one line per unknown flag, so that the user can fix them all at once. */
class UnknownFlagsError extends errors/* UsageError */.eb {
    lines;
    constructor(lines) {
        super(lines.join(' '));
        this.lines = lines;
    }
}
const defaultInvocation = {
    options: {},
    urls: [],
    readsStdin: false,
    staged: false,
    showsProgress: true,
};
/** Conventional short flags and aliases. */
const shorthands = new Map([
    ['-c', '--config'],
    ['-f', '--format'],
    ['-o', '--output'],
    ['-v', '--verbose'],
    ['-vv', '--verbose'],
    ['-n', '--no-progress'],
    ['--json', '--format=json'],
]);
/** Every option, and the flags that only the command line has. */
const flagsByName = new Map([
    ...option_catalog/* optionsByName */.JV,
    ['staged', { name: 'staged', key: 'staged', kind: option_type/* booleanType */.HE }],
    ['progress', { name: 'progress', key: 'progress', kind: option_type/* booleanType */.HE }],
    [
        'stdin-filename',
        { name: 'stdin-filename', key: 'stdinFilename', kind: (0,option_type/* createTextType */.sq)('PATH') },
    ],
]);
/**
 * Parses `argv`, which excludes the program name. Every argument after `--` is a path. An argument
 * that resembles a command, such as `help` or `check`, is a path if `exists` returns true for it.
 */
function parseArguments(argv, exists = (external_node_fs_default()).existsSync) {
    const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
    // A hook passes the names of Markdown files without `--`.
    const leading = argv
        .slice(0, end)
        .map((argument) => argument.startsWith('-') && (0,extract_document/* isMarkdown */.sl)(argument) && exists(argument)
        ? `./${argument}`
        : argument);
    const hasFlag = (...flags) => leading.some((argument) => flags.includes(argument.replace(/=.*/s, '')));
    const startsWith = (argument) => leading[0] === argument && !exists(argument);
    if (startsWith('help') || hasFlag('--help', '-h'))
        return { ...defaultInvocation, command: 'help' };
    if (startsWith('version') || hasFlag('--version', '-V'))
        return { ...defaultInvocation, command: 'version' };
    const { values, operands, staged, progress, stdinFilename } = readFlags(leading);
    const subcommand = operands[0] === 'init' || operands[0] === 'merge' ? operands.shift() : undefined;
    const directory = (0,data/* toText */.fE)(values.get('workingDirectory')) ?? '';
    const isExistingPath = (argument) => exists(external_node_path_default().join(directory, argument));
    if (subcommand === undefined)
        dropGuessedCommand(operands, isExistingPath);
    const isPath = (argument) => subcommand !== undefined || (argument !== '-' && !(0,option_type/* isWebUrl */.O9)(argument));
    // A leading `!` negates a path, but a hook or a shell glob passes file names literally.
    const paths = [...operands.filter(isPath), ...argv.slice(end + 1)].map((input) => input.startsWith('!') && isExistingPath(input) ? `./${input}` : input);
    if (stdinFilename !== undefined) {
        if (subcommand)
            throw new errors/* UsageError */.eb(`--stdin-filename cannot be used with ${subcommand}.`);
        paths.push(stdinFilename.replace(/^!/, './!'));
        operands.push('-');
    }
    if (subcommand === 'init' && paths.length > 0)
        throw new errors/* UsageError */.eb('init takes no paths.');
    if (paths.length > 0)
        appendValues(values, subcommand === 'merge' ? 'merge' : 'paths', paths);
    if (subcommand === 'merge' && !(0,option_type/* toItems */.ae)(values.get('merge')).some(Boolean)) {
        throw new errors/* UsageError */.eb("merge needs the shards' reports: rotwatch merge REPORT...");
    }
    const others = operands.filter((argument) => !isPath(argument));
    if (staged && !values.has('since') && others.length === 0)
        values.set('since', 'HEAD');
    const invocation = {
        command: subcommand === 'init' ? 'init' : 'check',
        options: (0,option_catalog/* createRawOptions */.RK)(values, 'flag'),
        urls: others.filter(option_type/* isWebUrl */.O9),
        readsStdin: others.includes('-'),
        ...(stdinFilename !== undefined && { hasStdinFilename: true }),
        staged,
        showsProgress: progress,
    };
    rejectConflicts(invocation);
    return invocation;
}
/**
 * Removes a leading `check` operand. Throws for `fix`, so that a guessed command never modifies
 * files.
 */
function dropGuessedCommand(operands, exists) {
    const [first] = operands;
    if (first === 'check' && !exists(first))
        operands.shift();
    if (first === 'fix' && !exists(first)) {
        throw new errors/* UsageError */.eb('fix is neither a command nor a path. Use --fix.');
    }
}
function rejectConflicts({ options, urls: [url], readsStdin, staged }) {
    const { since = 'none', fix, crawl, site, sitemap } = options;
    if (fix && (staged || readsStdin)) {
        const other = staged ? '--staged' : 'the standard input';
        throw new errors/* UsageError */.eb(`--fix edits the work tree, so it cannot be used with ${other}. Remove --fix.`);
    }
    if ((staged || since !== 'none') && (url !== undefined || readsStdin)) {
        const flag = staged ? '--staged' : '--since';
        throw new errors/* UsageError */.eb(`${flag} compares files, so it cannot be used with a URL or the standard input. Remove ${flag}.`);
    }
    if (crawl && url !== undefined && !site && !sitemap) {
        throw new errors/* UsageError */.eb(`--crawl needs a site: ${option_names/* optionFormatters */.T.flag('site', url)}`);
    }
}
/** Separates flags from operands. Throws one error for all unknown flags, with advice for each. */
function readFlags(argv) {
    // Shorthands are expanded first: parseArgs would read the typo `-offline` as `-o ffline`.
    const args = argv.map((argument) => argument.replace(/^[^=]+/, (name) => shorthands.get(name) ?? name));
    const options = Object.fromEntries(flagsByName
        .values()
        .filter(({ kind }) => kind.shape !== 'switch')
        .map(({ name }) => [name, { type: 'string' }]));
    const { tokens } = (0,external_node_util_.parseArgs)({ args, options, strict: false, tokens: true });
    const parsed = { values: new Map(), operands: [], staged: false, progress: true };
    const errors = new Set();
    let consumedIndex = -1;
    for (const token of tokens) {
        if (token.kind === 'positional' && token.index !== consumedIndex)
            parsed.operands.push(token.value);
        if (token.kind !== 'option')
            continue;
        const [rawName = '', inlineValue] = (args[token.index] ?? '').split(/=(.*)/s);
        const next = argv[token.index + 1];
        const flag = flagsByName.get(rawName.replace(/^--(?:no-)?/, ''));
        // lychee's --no-ignore is not a negation of --ignore.
        if (!flag || rawName === '--no-ignore') {
            const value = inlineValue ?? (next?.startsWith('-') ? undefined : next);
            errors.add(describeUnknownFlag(rawName, { value, url: argv.find(option_type/* isWebUrl */.O9) }));
            continue;
        }
        const isNegated = rawName.startsWith('--no-');
        if (isNegated)
            assertNegatable(flag, inlineValue);
        // A boolean flag consumes the next argument only if that is a boolean, as in `--offline false`.
        const takesNext = !isNegated &&
            inlineValue === undefined &&
            (flag.kind.shape === 'switch' ? /^(true|false|auto)$/i : /^(?!--[a-z])/).test(next ?? '');
        if (takesNext)
            consumedIndex = token.index + 1;
        setFlag(parsed, flag, isNegated ? 'false' : takesNext ? next : inlineValue);
    }
    if (errors.size > 0)
        throw new UnknownFlagsError([...errors]);
    return parsed;
}
function assertNegatable({ name, kind }, inlineValue) {
    if (kind.shape !== 'switch') {
        throw new errors/* UsageError */.eb(`--no-${name} is invalid: --${name} is not a boolean option.`);
    }
    if (inlineValue !== undefined)
        throw new errors/* UsageError */.eb(`--no-${name} takes no value.`);
}
function setFlag(parsed, { name, key, kind }, value) {
    const parseValue = () => (0,option_values/* parseWithLocation */.vM)(() => `--${name}`, () => kind.parse(value ?? 'true'));
    if (key === 'staged' || key === 'progress')
        parsed[key] = parseValue() === true;
    else if (kind.shape !== 'switch' && value === undefined) {
        throw new errors/* UsageError */.eb(`--${name} needs a value: --${name} ${kind.placeholder}`);
    }
    else if (key === 'stdinFilename')
        parsed.stdinFilename = String(parseValue());
    else if (kind.shape === 'switch')
        parsed.values.set(key, parseValue());
    else if (kind.shape === 'single')
        parsed.values.set(key, value);
    else
        appendValues(parsed.values, key, [value]);
}
function appendValues(values, key, items) {
    values.set(key, [...(0,option_type/* toItems */.ae)(values.get(key) ?? []), ...items]);
}
function describeUnknownFlag(flag, context) {
    const thirdPartyAdvice = getThirdPartyFlagAdvice(flag, context);
    if (thirdPartyAdvice !== undefined)
        return `Unknown option ${flag}. ${thirdPartyAdvice}`;
    const prefix = flag.startsWith('--no-') ? '--no-' : '--';
    const names = [...flagsByName.keys(), 'help', 'version'];
    // Quote only the flag name, because the rest may be a secret.
    const flagName = /^[\w-]*/.exec(flag)?.[0] ?? '';
    const advice = (0,option_type/* formatDidYouMean */.d9)(flagName.replace(/^--no-|^-+/, ''), names, prefix);
    return `Unknown option ${flagName}.${advice || ' See rotwatch --help.'}`;
}

// EXTERNAL MODULE: ./src/extract/limits.ts
var limits = __webpack_require__(69513);
// EXTERNAL MODULE: ./src/pipeline/input-paths.ts
var input_paths = __webpack_require__(85283);
// EXTERNAL MODULE: ./src/repo/listing.ts
var listing = __webpack_require__(56540);
// EXTERNAL MODULE: ./src/repo/tree.ts
var tree = __webpack_require__(52990);
// EXTERNAL MODULE: ./src/util/encoding.ts
var encoding = __webpack_require__(42195);
;// CONCATENATED MODULE: ./src/cli/operands.ts
// Handles the operands that are not paths: URLs, and `-` for standard input.










/**
 * Adds the URL operands and standard input to `settings`. They replace the config file's inputs.
 */
async function applyOperands(settings, { options, urls, readsStdin, hasStdinFilename }) {
    if (urls.length === 0 && !readsStdin)
        return settings;
    const file = hasStdinFilename ? resolveStdinFilename(settings) : undefined;
    const hasOtherInput = file === undefined &&
        (options.paths ?? options.sitemap ?? settings.site ?? urls[0]) !== undefined;
    return {
        ...settings,
        paths: options.paths ? settings.paths : [],
        sitemap: options.sitemap ? settings.sitemap : [],
        since: undefined,
        operandUrls: urls,
        operandOrigins: new Set(urls.map((url) => new URL(url).origin)),
        ...(readsStdin && (await loadStandardInput(file, hasOtherInput))),
    };
}
/** Returns the Tree path that saving a file at `--stdin-filename` would write. */
function resolveStdinFilename({ paths, root, workingDirectory }) {
    const input = paths.at(-1) ?? '';
    const real = (0,input_paths/* resolveRealPath */.Sc)(external_node_path_default().resolve(workingDirectory, input));
    const label = `--stdin-filename ${input}`;
    if (input.endsWith('/') || (0,listing/* tryLstat */.Kq)(real)?.isDirectory())
        throw new errors/* UsageError */.eb(`${label} is a directory.`);
    const file = (0,tree/* toTreePath */.Xe)(external_node_fs_default().realpathSync.native(root), real);
    if (file)
        return file;
    throw new errors/* UsageError */.eb(`${label} is outside the repository at ${root}. Run there, or set --working-directory.`);
}
/**
 * If the input exceeds a limit, returns `pipedError` when `hasOtherInput`, and otherwise throws a
 * UsageError.
 */
async function loadStandardInput(file, hasOtherInput) {
    try {
        const bytes = await readStandardInput();
        return file === undefined ? parseStandardInput(bytes) : { pipedFile: { file, bytes } };
    }
    catch (error) {
        const pipedError = (0,errors/* getErrorMessage */.u1)(error);
        if (hasOtherInput)
            return { pipedError };
        throw new errors/* UsageError */.eb(`The standard input cannot be read: ${pipedError}.`, { cause: error });
    }
}
/**
 * States that only the URLs were checked, because other checkers scan the page or site at a URL
 * operand.
 */
function formatSiteHint(url) {
    const site = option_names/* optionFormatters */.T.flag('site', `${new URL(url).origin}/`);
    return `Only the URLs themselves were checked. For a whole site, run rotwatch ${site} --crawl`;
}
/** Throws as soon as the input exceeds `maxDocumentBytes`. */
async function readStandardInput() {
    const chunks = [];
    let byteCount = 0;
    for await (const chunk of process.stdin) {
        byteCount += chunk.length;
        if (byteCount > limits/* maxDocumentBytes */.VR) {
            throw new Error(`it is larger than the limit of ${limits/* maxDocumentBytes */.VR / 2 ** 20} MiB`);
        }
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
/**
 * Parses `bytes` as a URL list if every line is a URL, blank or a comment, and otherwise as
 * Markdown.
 */
function parseStandardInput(bytes) {
    const { text } = (0,encoding/* decodeText */.g7)(bytes);
    (0,limits/* assertScannable */.Y3)(text);
    const lines = text.split(/\r\n?|\n/).map((line) => line.trim().replace(/^#(?!.*\]\().*/, ''));
    const isList = lines.some(option_type/* isWebUrl */.O9) && lines.every((line) => line === '' || (0,option_type/* isWebUrl */.O9)(line));
    if (!isList)
        return { pipedMarkdown: bytes };
    if (lines.filter(Boolean).length > limits/* maxLinks */._V) {
        throw new Error(`it has more than ${limits/* maxLinks */._V.toLocaleString('en')} URLs`);
    }
    return { pipedUrls: lines };
}

// EXTERNAL MODULE: ./src/formatters/text.ts
var formatters_text = __webpack_require__(3412);
;// CONCATENATED MODULE: ./src/cli/terminal.ts



/** `NO_COLOR` takes precedence over `FORCE_COLOR`. Otherwise, color requires a capable TTY. */
function shouldUseColor(stream, variables) {
    const { NO_COLOR, FORCE_COLOR, TERM } = variables;
    if (NO_COLOR)
        return false;
    if (FORCE_COLOR)
        return !['0', 'false'].includes(FORCE_COLOR);
    return stream.isTTY === true && TERM !== 'dumb';
}
function createTerminalLogger(stream, { verbose, color }) {
    const style = (0,formatters_text/* createStyler */.y)(color);
    return {
        debug(message) {
            if (verbose)
                stream.write(`${style('dim', (0,formatters_escape/* escapeLogMessage */.fQ)(message))}\n`);
        },
        info(message) {
            stream.write(`${(0,formatters_escape/* escapeLogMessage */.fQ)(message)}\n`);
        },
        warn(message) {
            stream.write(`${style('yellow', 'warning:')} ${(0,formatters_escape/* escapeLogMessage */.fQ)(message)}\n`);
        },
    };
}
const terminalTiming = { initialDelayMs: 1000, intervalMs: 100 };
const logTiming = { initialDelayMs: 5000, intervalMs: 15_000 };
/**
 * Prints progress after an initial delay. Overwrites one line on a TTY, and otherwise appends lines
 * periodically.
 */
function createProgressLine(stream, clock) {
    const { initialDelayMs, intervalMs } = stream.isTTY ? terminalTiming : logTiming;
    let nextUpdateTime = clock.now() + initialDelayMs;
    let printedWidth = 0;
    return {
        update({ checked, total }) {
            if (clock.now() < nextUpdateTime)
                return;
            nextUpdateTime = clock.now() + intervalMs;
            const text = `Checked ${(0,text_fragments/* formatNumber */.ZV)(checked)} of ${(0,text_fragments/* formatNumber */.ZV)(total)} links`;
            if (!stream.isTTY) {
                stream.write(`${text}\n`);
                return;
            }
            // Pad with spaces, which work without ANSI support. Truncate, because a wrapped line cannot
            // be overwritten.
            const line = text
                .padEnd(printedWidth)
                .slice(0, stream.columns ? stream.columns - 1 : undefined);
            printedWidth = line.length;
            stream.write(`\r${line}`);
        },
        clear() {
            if (printedWidth > 0)
                stream.write(`\r${' '.repeat(printedWidth)}\r`);
            printedWidth = 0;
        },
    };
}

;// CONCATENATED MODULE: ./src/cli/main.ts














const width = 100;
const indent = 31;
const usage = `Checks the links in Markdown, MDX, HTML, sitemaps and live sites.

Usage
  rotwatch [options] [PATH...]    Check files, directories and globs. Default: the Markdown, MDX
                                  and sitemaps that git does not ignore.
  rotwatch [options] URL...       Check these URLs. --site checks a whole site.
  rotwatch [options] -            Check the Markdown, or the list of URLs, on the standard input.
  rotwatch init                   Write a GitHub workflow, and a config from another checker's.
  rotwatch merge REPORT...        Merge the JSON reports of shards.
  rotwatch help | --help | --version

Examples
  rotwatch --offline docs README.md
  rotwatch --since main --fix
  rotwatch --ignore 'https://*.internal.example/*' --rules 'permanent-redirect: off'
  rotwatch --site https://docs.example.com --crawl --format sarif --output links.sarif`;
const notes = `Command line only
  --staged                     Check the files as git has staged them, with --since HEAD.
  --stdin-filename PATH        Check the standard input as if it were saved at PATH.
  --no-progress                Print no progress.
  -c, -f, -o, -v, --json       Short for --config, --format, --output, --verbose, --format json.

Values
  ...        Repeat the flag for each item. The list replaces that of the config file.
  PATTERN    Matches the URL as written: re:REGEX, a glob if it has a *, else a prefix.
  TIME       Such as 500ms, 20s or 6d. A bare number is seconds.
  --no-NAME  Disables a boolean option.

Flags override the config file (rotwatch.yml, .rotwatch.yml or .github/rotwatch.yml), whose keys are
the same names. Without one, the config of lychee, markdown-link-check, linkspector or linkinator
is read.

Exit codes
  0  Passed.
  1  There are findings at or above --fail-on.
  2  Could not run.`;
function renderHelp() {
    const groups = option_catalog/* optionGroups */.gn
        .filter(({ title }) => title !== 'Action only')
        .map(({ title, options }) => {
        const flags = options.filter(({ key }) => key !== 'paths' && key !== 'merge');
        return [title, ...flags.map(describeFlag)].join('\n');
    });
    return `${[usage, ...groups, notes].join('\n\n')}\n`;
}
function describeFlag(option) {
    const { name, kind, description } = option;
    const flag = `  --${name} ${kind.placeholder}${kind.shape === 'list' ? '...' : ''}`;
    const defaultText = (0,option_catalog/* describeDefault */.ZA)(option);
    const text = (defaultText ? `${description} Default: ${defaultText}.` : description).replaceAll('`', '');
    return (flag.padEnd(indent - 1) + ' ' + (0,util_text/* wrapText */.C1)(text, width - indent).join(`\n${' '.repeat(indent)}`));
}
const { stdout, stderr, env: variables } = process;
const progress = createProgressLine(stderr, environment/* systemClock */.m);
/** Runs the CLI, and returns the exit code. */
async function main(argv) {
    try {
        const invocation = parseArguments(argv);
        const { command, options } = invocation;
        if (command === 'check')
            return await check(invocation);
        if (command === 'init') {
            const { init } = await __webpack_require__.e(/* import() */ 7646).then(__webpack_require__.bind(__webpack_require__, 87646));
            await init(options, { cwd: process.cwd(), log: createLogger(false) });
        }
        else
            (0,pipeline_process/* writeStdout */.jQ)(command === 'help' ? renderHelp() : `${version/* version */.r}\n`);
        return pipeline_process/* exitCodes */.hS.passed;
    }
    catch (error) {
        progress.clear();
        const lines = error instanceof UnknownFlagsError ? error.lines : [(0,pipeline_process/* describeFailure */.Ic)(error)];
        for (const line of lines)
            stderr.write(`rotwatch: ${(0,formatters_escape/* escapeLogMessage */.fQ)(line)}\n`);
        return pipeline_process/* exitCodes */.hS.couldNotRun;
    }
}
async function check(invocation) {
    const { options, urls, staged, showsProgress } = invocation;
    const loaded = await (0,load/* loadSettings */.M)(options, {
        cwd: process.cwd(),
        variables,
        log: createLogger(false),
    });
    const settings = await applyOperands({ ...loaded, staged }, invocation);
    // Listen only after reading standard input, so that Ctrl-C can still interrupt the read.
    const signal = (0,pipeline_process/* listenForInterruption */.ej)();
    const { format, failOn, output } = settings;
    const log = createLogger(settings.verbose);
    const report = await (0,run/* runCheck */.k)(settings, { variables, log, clock: environment/* systemClock */.m, signal }, {
        onProgress: (state) => {
            if (showsProgress)
                progress.update(state);
        },
    });
    progress.clear();
    // A diff moves the report to stderr. It is omitted if stdout has a machine-readable report.
    const diff = format === 'text' || output !== undefined ? report.diff : undefined;
    if (diff !== undefined)
        printDiff(diff);
    const printReport = () => {
        const stream = diff === undefined ? stdout : stderr;
        const color = shouldUseColor(stream, variables);
        const text = (0,formatters/* renderReport */.B)(report, format, { color, columns: stream.columns, failOn });
        if (stream === stdout)
            (0,pipeline_process/* writeStdout */.jQ)(text);
        else
            stream.write(text);
    };
    if (output === undefined)
        printReport();
    else {
        try {
            (0,pipeline_output/* writeOutput */.z)(report, settings);
        }
        catch (error) {
            // Print the report, so that the result of a long run is not lost.
            printReport();
            throw error;
        }
        const confirmation = `Wrote the report to ${output}: ${(0,text_fragments/* formatProblemCounts */.rR)(report.findings)}.`;
        log.info([confirmation, (0,text_fragments/* formatUnchecked */.ES)(report)].filter(Boolean).join(' '));
    }
    if (urls[0] !== undefined && settings.site === undefined)
        log.info(formatSiteHint(urls[0]));
    return settings.pipedError !== undefined ? pipeline_process/* exitCodes */.hS.couldNotRun : (0,pipeline_process/* getExitCode */.OF)(report, failOn);
}
function printDiff(diff) {
    if (stdout.isTTY)
        (0,pipeline_process/* writeStdout */.jQ)((0,formatters_escape/* escapeDiff */.b1)(diff));
    else
        (0,pipeline_process/* writeStdout */.jQ)(variables.GITHUB_ACTIONS ? (0,formatters_escape/* wrapInStopCommands */.ey)(diff) : diff);
}
function createLogger(verbose) {
    const write = (text) => {
        progress.clear();
        stderr.write(text);
    };
    return createTerminalLogger({ write }, { verbose, color: shouldUseColor(stderr, variables) });
}


/***/ }),

/***/ 77791:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A2: () => (/* binding */ watchStandardStreams),
/* harmony export */   H1: () => (/* binding */ tuneV8),
/* harmony export */   Ic: () => (/* binding */ describeFailure),
/* harmony export */   OF: () => (/* binding */ getExitCode),
/* harmony export */   ej: () => (/* binding */ listenForInterruption),
/* harmony export */   hS: () => (/* binding */ exitCodes),
/* harmony export */   jQ: () => (/* binding */ writeStdout)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formatters_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20557);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70017);



const exitCodes = { passed: 0, failed: 1, couldNotRun: 2 };
function getExitCode(report, failOn) {
    if ((0,_formatters_report_js__WEBPACK_IMPORTED_MODULE_1__/* .hasFailingFindings */ .PS)(report, failOn))
        return exitCodes.failed;
    // An interrupted run has not passed, even if it found no errors.
    return report.incomplete === 'interrupted' ? exitCodes.couldNotRun : exitCodes.passed;
}
/** Returns the user-facing message for an error that a run threw. */
function describeFailure(error) {
    if (error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb)
        return error.message;
    // A full disk is not a bug in rotwatch, wherever the error occurs.
    if (/^(?:ENOSPC|EDQUOT)$/.test((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .getErrorCode */ .E2)(error) ?? ''))
        return `The disk is full: ${(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .getErrorMessage */ .u1)(error)}.`;
    const trace = error instanceof Error ? error.stack : undefined;
    return `rotwatch failed unexpectedly; please report this. ${trace ?? (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .getErrorMessage */ .u1)(error)}`;
}
const formatStdoutError = (error) => `The standard output cannot be written: ${(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .getErrorMessage */ .u1)(error)}.`;
/**
 * Reports a failed write to standard output with a message and exit code 2, instead of crashing.
 */
function watchStandardStreams() {
    let hasFailed = false;
    process.stdout.on('error', (error) => {
        // A reader such as `head` may close the pipe before the report ends, which is not an error.
        if (hasFailed || (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .getErrorCode */ .E2)(error) === 'EPIPE')
            return;
        hasFailed = true;
        process.stderr.write(`rotwatch: ${formatStdoutError(error)}\n`);
        process.once('exit', () => (process.exitCode = exitCodes.couldNotRun));
    });
    // A failure of standard error cannot be reported, and the exit code still indicates the result.
    process.stderr.on('error', () => undefined);
}
/** Writes to standard output. Throws a UsageError if that is a file and the write fails. */
function writeStdout(text) {
    const { fd } = process.stdout;
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().fstatSync(fd).isFile()) {
        process.stdout.write(text);
        return;
    }
    try {
        // Node's stream would treat a partial write as a success.
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(fd, text);
    }
    catch (error) {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(formatStdoutError(error), { cause: error });
    }
}
/**
 * Returns a signal that aborts on the first SIGINT or SIGTERM, so that the run can report partial
 * results.
 */
function listenForInterruption() {
    const controller = new AbortController();
    for (const name of ['SIGINT', 'SIGTERM']) {
        // A runner sends SIGTERM after SIGINT, which must not truncate the report. A repeat of the same
        // signal has no listener, and terminates the process.
        process.once(name, () => {
            controller.abort();
        });
    }
    return controller.signal;
}
const shortRunMs = 300;
/**
 * Tunes V8 for a run of several seconds. Do not call it from the library. The change is delayed,
 * since it makes Node recompile every module loaded afterwards.
 */
function tuneV8() {
    setTimeout(() => {
        const { setFlagsFromString } = process.getBuiltinModule('node:v8');
        // With memory to spare, V8 lets the heap grow to four times what is in use before it collects.
        // The flag saves about a sixth of the peak memory in the benchmark of ten sitemaps.
        setFlagsFromString('--heap-growing-percent=50');
        // The CLI's code cache is created at exit, and is valid only for the flags at that time.
        process.prependListener('exit', () => {
            setFlagsFromString('--heap-growing-percent=0');
        });
    }, shortRunMs).unref();
}


/***/ })

};
;