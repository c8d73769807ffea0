#!/usr/bin/env node
if (Number.parseInt(process.versions.node) < 24) {
  console.error('rotwatch: Node 26 or later is needed, but %s is %s.', process.execPath, process.version)
  process.exit(2)
}
"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.requireWithCodeCache = requireWithCodeCache;
// Loads the CommonJS bundle for the CLI. The build copies this module into the entry script, so it
// may import only built-in modules.
const node_fs_1 = __importDefault(require("node:fs"));
const node_module_1 = require("node:module");
const node_os_1 = __importDefault(require("node:os"));
const node_path_1 = __importDefault(require("node:path"));
const node_vm_1 = __importDefault(require("node:vm"));
const node_zlib_1 = __importDefault(require("node:zlib"));
const maxRunKeyCount = 100;
/** Each installation and each Node version has its own files, of a few megabytes in total. */
const maxDirectoryBytes = 32 * 2 ** 20;
/** Returns undefined unless only this user can write the directory, since its content is executed. */
function openCodeCache() {
    const { NODE_DISABLE_COMPILE_CACHE, NODE_COMPILE_CACHE } = process.env;
    if (NODE_DISABLE_COMPILE_CACHE)
        return undefined;
    try {
        const userId = process.geteuid?.();
        const parentDirectory = NODE_COMPILE_CACHE?.length ? NODE_COMPILE_CACHE : node_os_1.default.tmpdir();
        const directory = node_path_1.default.join(parentDirectory, `rotwatch-code-${userId ?? 'cache'}`);
        if (!node_fs_1.default.existsSync(directory))
            node_fs_1.default.mkdirSync(directory, 0o700);
        const stats = node_fs_1.default.lstatSync(directory);
        const isPrivate = userId === undefined || (stats.uid === userId && (stats.mode & 0o77) === 0);
        if (!stats.isDirectory() || !isPrivate)
            return undefined;
        const flags = process.argv.flatMap((argument) => /^-[\w-]+/.exec(argument) ?? []);
        return { directory, runKey: node_zlib_1.default.crc32(flags.join(' ')), pendingWrites: [] };
    }
    catch {
        return undefined;
    }
}
/** Returns undefined if `file` is missing, damaged, or has another `signature`. */
function readCacheFile(file, signature) {
    try {
        const bytes = node_fs_1.default.readFileSync(file);
        if (bytes.readUInt32BE() !== node_zlib_1.default.crc32(bytes.subarray(4)))
            return undefined;
        const offset = bytes.indexOf('\n', 4) + 1;
        const header = JSON.parse(bytes.toString('utf8', 4, offset));
        return header.signature === signature ? [header.runKeys, bytes.subarray(offset)] : undefined;
    }
    catch {
        return undefined;
    }
}
/** Deletes the least recently written files of `directory` that exceed `maxDirectoryBytes`. */
function pruneCache(directory) {
    const entries = node_fs_1.default.readdirSync(directory).flatMap((name) => {
        const file = node_path_1.default.join(directory, name);
        const stats = node_fs_1.default.lstatSync(file, { throwIfNoEntry: false });
        return stats ? { file, stats } : [];
    });
    let totalBytes = 0;
    for (const { file, stats } of entries.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
        totalBytes += stats.size;
        if (totalBytes > maxDirectoryBytes)
            node_fs_1.default.rmSync(file, { force: true });
    }
}
function writeCacheFile(file, header, script) {
    const temporaryFile = `${file}-${process.pid}.tmp`;
    try {
        const headerLine = Buffer.from(`0000${JSON.stringify(header)}\n`);
        const bytes = Buffer.concat([headerLine, script.createCachedData()]);
        bytes.writeUInt32BE(node_zlib_1.default.crc32(bytes.subarray(4)));
        try {
            node_fs_1.default.writeFileSync(temporaryFile, bytes);
            node_fs_1.default.renameSync(temporaryFile, file);
        }
        finally {
            node_fs_1.default.rmSync(temporaryFile, { force: true });
        }
        pruneCache(node_path_1.default.dirname(file));
    }
    catch {
        // The next run compiles the source again.
    }
}
/** Compiles `filename` as a module wrapper. Updates its cache at exit if that lacks the `runKey`. */
function compileScript(filename, cache) {
    const { ino, size, mtimeMs, ctimeMs } = node_fs_1.default.statSync(filename);
    const source = `(function (exports, require, module, __filename, __dirname) {${node_fs_1.default.readFileSync(filename).toString()}\n})`;
    if (!cache)
        return new node_vm_1.default.Script(source, { filename });
    const { directory, runKey } = cache;
    const identity = `${process.version} ${process.arch} ${filename}`;
    const file = node_path_1.default.join(directory, node_zlib_1.default.crc32(identity).toString(16));
    const signature = `${identity} ${ino} ${size} ${mtimeMs} ${ctimeMs}`;
    const [runKeys = [], cachedData] = readCacheFile(file, signature) ?? [];
    const script = new node_vm_1.default.Script(source, { filename, cachedData });
    if (script.cachedDataRejected || !runKeys.includes(runKey)) {
        const header = { signature, runKeys: [...new Set(runKeys).add(runKey)].slice(-maxRunKeyCount) };
        cache.pendingWrites.push([file, header, script]);
    }
    return script;
}
/**
 * Loads `entryFile` and the chunks that it requires, with a cache of their bytecode. Node's compile
 * cache is created before a module runs, so it omits nearly every function. This one is created at
 * exit, and extended by the first run with each set of flags.
 */
function requireWithCodeCache(entryFile) {
    const cache = openCodeCache();
    process.on('exit', () => {
        for (const write of cache?.pendingWrites ?? [])
            writeCacheFile(...write);
    });
    const requireExternal = (0, node_module_1.createRequire)(entryFile);
    const bundleDirectory = node_path_1.default.dirname(entryFile);
    const loadFile = (filename) => {
        const module = { exports: {} };
        const wrapper = compileScript(filename, cache).runInThisContext();
        wrapper(module.exports, requireModule, module, filename, bundleDirectory);
        return module.exports;
    };
    // The bundle's runtime requires each chunk once.
    const requireModule = (id) => id.startsWith('./') ? loadFile(node_path_1.default.join(bundleDirectory, id)) : requireExternal(id);
    return loadFile(entryFile);
}

// The run replaces this exit code, unless the event loop empties before it finishes.
process.exitCode = 2
requireWithCodeCache(require.resolve('../shared/index.js')).entryPoints.cli()
