import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, it, onTestFinished } from 'vitest';
import { DIR, TestApp } from '../generator/support/TestApp.js';
import { installHost } from '../hosts/support/index.js';
import { eventually } from './support/lab.js';
import { HEIGHT, launch, PHONE } from './support/phone.js';

const ENTRY = `import { createRoot } from 'react-dom/client';
import { FilterSheet } from './${DIR}/filter';
import { SheetProvider } from './${DIR}/kit/SheetProvider';

createRoot(document.querySelector('main')).render(
  <SheetProvider><FilterSheet defaultOpen /></SheetProvider>,
);
`;

// The labs have every optional package, and so lack the files that stand in for those.
it('opens on the web in an app that has no optional package', async () => {
  const app = TestApp.create({ dependencies: { 'react-native-web': '0.22.0' } });
  await app.succeed('add', 'filter', '--snap-points', '300');
  // As under Metro, a name that the package lacks is then undefined.
  app.write('native.cjs', "module.exports = require('react-native-web');");
  const { outputFiles } = await build({
    stdin: { contents: ENTRY, loader: 'jsx', resolveDir: app.root },
    bundle: true,
    write: false,
    jsx: 'automatic',
    alias: { 'react-native': app.path('native.cjs') },
    nodePaths: [join(await installHost('expo59'), 'node_modules')],
    resolveExtensions: ['.web.tsx', '.web.ts', '.tsx', '.ts', '.js'],
    define: { __DEV__: 'true', global: 'globalThis' },
  });

  const browser = await launch();
  onTestFinished(() => browser.close());
  const page = await browser.newPage(PHONE);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.setContent('<main style="position: fixed; inset: 0; display: flex"></main>');
  await page.addScriptTag({ content: outputFiles[0].text });

  expect(errors).toEqual([]);
  await eventually(async () => (await page.getByRole('dialog').boundingBox()).y).toBe(HEIGHT - 300);
});
