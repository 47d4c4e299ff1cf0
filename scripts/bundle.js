// @ts-check
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as esbuild from 'esbuild';
import { licenceNotices } from './licenceNotices.js';
import { TEMPLATES_ID, templatesModule } from './templatesModule.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const ENTRY = 'cli.js';
const KEEP_OLD_CHUNKS_MS = 30 * 60_000;

// Bundled CommonJS libraries call `require` for Node's own modules.
const banner = `import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);`;

/**
 * @param {string} templates
 * @returns {esbuild.Plugin}
 */
function templatesPlugin(templates) {
  return {
    name: 'templates',
    setup(bundler) {
      const filter = new RegExp(`^${TEMPLATES_ID}$`);
      bundler.onResolve({ filter }, ({ path }) => ({ path, namespace: 'templates' }));
      bundler.onLoad({ filter }, () => ({ contents: templatesModule(templates) }));
    },
  };
}

/**
 * @param {string} path
 * @param {string | Uint8Array} contents
 */
function writeWhole(path, contents) {
  const partial = `${path}.${process.pid}`;
  writeFileSync(partial, contents);
  renameSync(partial, path);
}

/**
 * Bundles the CLI into chunks that load on demand. A run that is under way survives a build:
 * chunks are named by content, old ones linger, and the entry is swapped last.
 */
export async function build({
  templates = join(root, 'templates'),
  outdir = join(root, 'dist'),
  clean = false,
} = {}) {
  const { outputFiles, metafile } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: ['src/cli.ts'],
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    external: Object.keys(manifest.dependencies),
    banner: { js: banner },
    plugins: [templatesPlugin(templates)],
    metafile: true,
    write: false,
  });

  mkdirSync(outdir, { recursive: true });
  const files = new Map(outputFiles.map((file) => [basename(file.path), file.text]));
  files.set('LICENSES.txt', licenceNotices(root, Object.keys(metafile.inputs)));
  const entryLast = [...files].sort(([a], [b]) => Number(a === ENTRY) - Number(b === ENTRY));
  for (const [name, text] of entryLast) writeWhole(join(outdir, name), text);

  for (const name of readdirSync(outdir).filter((name) => !files.has(name))) {
    const written = statSync(join(outdir, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (clean || Date.now() - written > KEEP_OLD_CHUNKS_MS) {
      rmSync(join(outdir, name), { force: true });
    }
  }
}
