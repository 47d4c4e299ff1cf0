// @ts-check
// Runs a TypeScript entry that shares the tests' helpers, which Node 20 cannot load as they are.
import { build } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const entryPoints = process.argv.splice(2, 1);
const outfile = resolve('node_modules/.cache/entry.mjs');
await build({
  entryPoints,
  outfile,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  plugins: [
    {
      // The helpers find their fixtures from where they are, not from where the bundle is.
      name: 'own-url',
      setup: (bundler) =>
        bundler.onLoad({ filter: /\.[jt]s$/ }, async ({ path }) => {
          const url = JSON.stringify(pathToFileURL(path));
          const contents = (await readFile(path, 'utf8')).replaceAll('import.meta.url', url);
          return { contents, loader: 'ts' };
        }),
    },
  ],
});
await import(pathToFileURL(outfile).href);
