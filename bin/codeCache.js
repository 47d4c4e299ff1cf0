// Keeps the bytecode that V8 compiles for our bundle and its large libraries, for later runs.
// Node has a cache of its own only from version 22.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const Module = require('node:module');
const { dirname, isAbsolute, join } = require('node:path');
const { Script } = require('node:vm');

const DIST = join(__dirname, '..', 'dist');
/** None of these calls `import()`, which a `Script` cannot do. */
const LIBRARY = /[\\/](prettier[\\/](standalone|plugins[\\/]\w+)|@?ts-morph[\\/].*)\.js$/;
/** Only the functions that ran are kept, so each command has its own copy of our bundle's. */
const COMMAND = process.argv.includes('--check')
  ? '-check'
  : `-${/^[a-z]{0,10}/.exec(process.argv[2])}`;
const KEEP_MS = 30 * 24 * 60 * 60_000;
const CHECKSUM_BYTES = 20;
const OTHERS_WRITE = 0o022;

const digest = (data) => createHash('sha1').update(data).digest();

function cacheFolder() {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const inHome = process.platform === 'darwin' ? 'Library/Caches' : '.cache';
  const caches = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, inHome));
  return caches && isAbsolute(caches) && join(caches, 'create-sheet');
}

/** The first run only makes the folder, so a machine that runs once, as on CI, saves nothing. */
function isReady(folder) {
  const stats = fs.statSync(folder, { throwIfNoEntry: false });
  if (!stats) fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (!stats || !process.getuid) return stats !== undefined;
  // What is in it will be run.
  return stats.uid === process.getuid() && !(stats.mode & OTHERS_WRITE);
}

/** V8 does not check the bytes, and damaged ones would crash it. */
function load(file) {
  const bytes = fs.readFileSync(file);
  const data = bytes.subarray(CHECKSUM_BYTES);
  return digest(data).equals(bytes.subarray(0, CHECKSUM_BYTES)) ? data : undefined;
}

function save(folder, scripts) {
  fs.accessSync(folder, fs.constants.W_OK);
  for (const file of fs.readdirSync(folder).map((name) => join(folder, name))) {
    if (Date.now() - fs.statSync(file).mtimeMs > KEEP_MS) fs.rmSync(file);
  }
  for (const [file, script] of scripts) {
    const data = script.createCachedData();
    fs.writeFileSync(file, Buffer.concat([digest(data), data]));
  }
}

/** A run never depends on the cache. */
function attempt(step) {
  try {
    return step();
  } catch {
    return undefined;
  }
}

function useCodeCache(folder) {
  const unsaved = new Map();
  const compile = Module.prototype._compile;
  Module.prototype._compile = function (source, path, ...rest) {
    if (dirname(path) !== DIST && !LIBRARY.test(path))
      return compile.call(this, source, path, ...rest);

    const key = digest(source).toString('hex') + (dirname(path) === DIST ? COMMAND : '');
    const file = join(folder, `${process.version}-${process.arch}-${key}`);
    const cachedData = attempt(() => load(file));
    const script = new Script(Module.wrap(source), { filename: path, cachedData });
    if (!cachedData || script.cachedDataRejected) unsaved.set(file, script);
    const scope = [this.exports, Module.createRequire(path), this, path, dirname(path)];
    return script.runInThisContext().apply(this.exports, scope);
  };
  // By then V8 has compiled the functions that the run called.
  process.once('exit', () => unsaved.size > 0 && attempt(() => save(folder, unsaved)));
}

const folder = !process.env.NODE_DISABLE_COMPILE_CACHE && cacheFolder();
if (folder && attempt(() => isReady(folder))) useCodeCache(folder);
