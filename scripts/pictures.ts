// Takes the README's pictures: of the example app, and of the preview in apps with a look of their own.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { installExample, touchApp } from '../test/browser/support/example.js';
import { createFinger, launch, PHONE } from '../test/browser/support/phone.js';
import { serve } from '../test/browser/support/serve.js';
import { lookHost } from '../test/hosts/looks/lookHost.js';
import { BIN, startPreview } from '../test/hosts/looks/startPreview.js';
import { run } from '../test/hosts/support/index.js';

interface Picture {
  readonly taps: readonly string[];
  readonly colorScheme?: 'dark';
}

const PICTURES: Record<string, Picture> = {
  actions: { taps: ['Denali'] },
  picker: { taps: ['Everywhere'], colorScheme: 'dark' },
  form: { taps: ['Gallery', 'A form above the keyboard'] },
  peek: { taps: ['Map'], colorScheme: 'dark' },
  card: { taps: ['Denali', 'Show details', 'A floating card'] },
  drawer: { taps: ['Gallery', 'A side menu'], colorScheme: 'dark' },
};

const LOOKS = { nativewind: 'confirm', paper: 'actions' } as const;

const root = await installExample();
await run(root, 'expo', ['export', '--platform', 'web']);
const [browser, server] = await Promise.all([launch(), serve(join(root, 'dist'))]);
try {
  for (const [name, { taps, colorScheme }] of Object.entries(PICTURES)) {
    const page = await browser.newPage({ ...PHONE, colorScheme });
    await page.goto(server.url);
    const app = touchApp(page, await createFinger(page));
    for (const text of taps) await app.tap(text);
    const heading = await app.dialog.getByRole('heading').first().elementHandle();
    await heading?.waitForElementState('stable');
    await page.screenshot({ path: `docs/pictures/${name}.png` });
    await page.close();
  }
  for (const [name, preset] of Object.entries(LOOKS)) {
    const host = await lookHost(name as keyof typeof LOOKS);
    await rm(join(host.root, 'eslint.config.js'));
    for (const each of [preset, 'form', 'picker']) {
      await host.run('node', [BIN, 'add', each, '--preset', each, '--no-tests', '--no-install']);
    }
    const preview = await startPreview(host);
    const colorScheme = name === 'paper' ? 'dark' : 'light';
    const page = await browser.newPage({ viewport: { width: 780, height: 720 }, colorScheme });
    try {
      await page.goto(`${preview.url}/?sheet=${preset}`);
      const close = page.frameLocator('iframe').getByRole('button', { name: 'Close' });
      await close.click({ trial: true, timeout: 600_000 });
      await page.mouse.move(0, 0);
      await page.frames()[1]?.evaluate(() => document.fonts.ready);
      await page.screenshot({ path: `docs/pictures/${name}.png` });
    } finally {
      await preview.stop();
      await host.remove();
    }
  }
} finally {
  server.close();
  await browser.close();
}
