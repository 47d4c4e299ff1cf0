// @ts-check
// Runs a TypeScript entry that shares the tests' helpers, which Node 20 cannot load as they are.
import { build } from 'esbuild';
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
});
await import(pathToFileURL(outfile).href);
