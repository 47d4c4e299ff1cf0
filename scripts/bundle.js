// @ts-check
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as esbuild from 'esbuild';
import { licenceNotices } from './licenceNotices.js';
import { TEMPLATES_ID, templatesModule } from './templatesModule.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const manifest = JSON.parse(fs.readFileSync(join(root, 'package.json'), 'utf8'));
const KEEP_OLD_FILES_MS = 30 * 60_000;

/** Large modules get a file each, which is read only when the code that imports it first runs. */
const APART = ['@babel/parser', 'diff', 'execa', 'js-yaml', 'prompts', 'sucrase', TEMPLATES_ID];

const ENTRY = 'cli.cjs';

/**
 * CommonJS, because Node's ES module loader alone costs a third of `node -e 0`.
 * @satisfies {esbuild.TransformOptions}
 */
const OUTPUT = {
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  supported: { 'dynamic-import': false },
  minify: true,
  lineLimit: 200,
};

/** @satisfies {esbuild.BuildOptions} */
const SHARED = {
  ...OUTPUT,
  absWorkingDir: root,
  bundle: true,
  mainFields: ['module', 'main'],
  // A part's name depends on its sources' paths, which a linked node_modules must not change.
  preserveSymlinks: true,
  metafile: true,
  write: false,
};

/**
 * @param {string} path
 * @param {string} text
 */
function writeWhole(path, text) {
  const partial = `${path}.${process.pid}`;
  fs.writeFileSync(partial, text);
  fs.renameSync(partial, path);
}

/**
 * @param {string} name
 * @param {string} templates
 */
async function bundleApart(name, templates) {
  const contents =
    name === TEMPLATES_ID ? templatesModule(templates) : `module.exports = require('${name}');`;
  const { outputFiles, metafile } = await esbuild.build({
    ...SHARED,
    stdin: { contents, resolveDir: root },
  });
  const text = outputFiles[0]?.text ?? '';
  const hash = createHash('sha256').update(text).digest('hex').slice(0, 8);
  const stem = name.startsWith('.') ? basename(name, '.js') : name.replace(/^.*:|@/, '');
  return { name, text, metafile, file: `${stem.replace('/', '-')}-${hash}.cjs` };
}

/**
 * Builds `dist/`. A run that is under way survives a build: the parts are named by their content,
 * old ones linger, and the entry is swapped last.
 */
export async function build({
  templates = join(root, 'templates'),
  outdir = join(root, 'dist'),
  clean = false,
} = {}) {
  const parts = await Promise.all(APART.map((name) => bundleApart(name, templates)));
  const { outputFiles, metafile } = await esbuild.build({
    ...SHARED,
    entryPoints: ['src/cli.ts'],
    external: Object.keys(manifest.dependencies),
    plugins: [
      {
        name: 'apart',
        setup(bundler) {
          bundler.onResolve({ filter: /./ }, ({ path, resolveDir }) => {
            const part = parts.find(({ name }) =>
              name.startsWith('.') ? join(root, name) === join(resolveDir, path) : name === path,
            );
            return part && { path: `./${part.file}`, external: true };
          });
        },
      },
    ],
  });

  const processes = await esbuild.build({
    ...SHARED,
    entryPoints: ['src/format/lint/eslintProcess.ts', 'src/format/prettier/prettierProcess.ts'],
    outdir: 'dist',
    entryNames: '[name]',
    outExtension: { '.js': '.cjs' },
  });

  const inputs = [metafile, ...parts.map((part) => part.metafile)].flatMap(({ inputs }) =>
    Object.keys(inputs),
  );
  const files = new Map(parts.map(({ file, text }) => [file, text])).set(
    'LICENSES.txt',
    licenceNotices(root, inputs),
  );
  for (const { path, text } of processes.outputFiles) files.set(basename(path), text);
  files.set(ENTRY, outputFiles[0]?.text ?? '');
  fs.mkdirSync(outdir, { recursive: true });
  for (const [name, text] of files) writeWhole(join(outdir, name), text);

  for (const name of fs.readdirSync(outdir).filter((name) => !files.has(name))) {
    const written = fs.statSync(join(outdir, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (clean || Date.now() - written > KEEP_OLD_FILES_MS)
      fs.rmSync(join(outdir, name), { force: true });
  }
}
