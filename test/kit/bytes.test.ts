import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { DIR, TestApp } from '../generator/support/TestApp.js';
import { hermescOf, installHost, run } from '../hosts/support/index.js';

const LIST = '--snap-points 50%,90% --content flat-list';

/** The files that a phone loads for the sheet and its provider. */
async function filesOf(app: TestApp): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: app.root,
    entryPoints: [`${DIR}/filter/index.ts`, `${DIR}/kit/SheetProvider.tsx`],
    outdir: 'unused',
    bundle: true,
    packages: 'external',
    metafile: true,
    write: false,
  });
  return Object.keys(metafile.inputs).sort();
}

/** Their size as optimised bytecode, by React Native 0.89's own Babel preset and Hermes. */
async function bytesOf(app: TestApp): Promise<number> {
  const host = await installHost('expo59');
  const require = createRequire(join(host, 'package.json'));
  const modules = (await filesOf(app)).map((file) => {
    const { code } = require('@babel/core').transformSync(readFileSync(app.path(file), 'utf8'), {
      filename: app.path(file),
      cwd: host,
      envName: 'production',
      babelrc: false,
      configFile: false,
      presets: [[require.resolve('@react-native/babel-preset'), { dev: false }]],
      plugins: [require.resolve('react-native-worklets/plugin')],
    });
    return `__d(function (require, exports) {\n${code}\n});\n`;
  });
  app.write('sheet.js', modules.join(''));

  // The source map takes the debug tables, and with them the paths of this run.
  const flags = ['-w', '-O', '-emit-binary', '-output-source-map', '-out', 'sheet.hbc', 'sheet.js'];
  await run(app.root, hermescOf(host), flags);
  return statSync(app.path('sheet.hbc')).size;
}

it.each([
  ['the default sheet', '--engine animated', 80_200],
  ['the list sheet', `--engine animated ${LIST}`, 85_000],
  ['the list sheet on Reanimated', `--engine reanimated ${LIST}`, 104_400],
])('keeps %s within its budget of Hermes bytes', async (_name, flags, budget) => {
  const bytes = await bytesOf(await TestApp.withFilter(...flags.split(' ')));

  expect(bytes).toBeLessThanOrEqual(budget);
  expect(bytes, 'The sheet has become lighter: lower its budget.').toBeGreaterThan(budget * 0.97);
});

it('brings a phone nothing of the web, and no worklet that it does not run', async () => {
  const dependencies = { 'react-native-web': '0.22.0', 'react-native-reanimated': '4.8.1' };
  const app = TestApp.create({ dependencies });
  await app.succeed('add', 'filter', '--engine', 'animated', ...LIST.split(' '));
  const code = (await filesOf(app)).map((file) => readFileSync(app.path(file), 'utf8')).join('');

  expect(code).toContain('createDriver');
  expect(code).not.toMatch(/'worklet'|reference lib="dom"|useOverflow/);
});
