import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { DIR, TestApp } from '../generator/support/TestApp.js';
import { installHost } from '../hosts/support/index.js';
import { SHEETS } from '../hosts/support/optionSets.js';

// Metro lets a missing export pass. Vite, Rollup and esbuild do not.
it('imports only what react-native-web exports', async () => {
  const modules = join(await installHost('expo57'), 'node_modules');
  const app = TestApp.create({ dependencies: { 'react-native-web': '0.21.0' } });
  app.configure({ dir: DIR, tests: false, sheets: SHEETS });
  await app.succeed('regenerate');

  const { metafile } = await build({
    absWorkingDir: app.root,
    entryPoints: [`${DIR}/*/index.ts`, `${DIR}/kit/SheetProvider.tsx`],
    alias: { 'react-native': join(modules, 'react-native-web/dist/index.js') },
    resolveExtensions: ['.web.tsx', '.web.ts', '.tsx', '.ts', '.js'],
    outdir: 'unused',
    bundle: true,
    splitting: true,
    format: 'esm',
    packages: 'external',
    logLevel: 'silent',
    metafile: true,
    write: false,
  });
  expect(Object.keys(metafile.inputs)).toEqual(
    expect.arrayContaining([`${DIR}/kit/insets.ts`, expect.stringContaining('react-native-web')]),
  );
});
