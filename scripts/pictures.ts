// Takes the README's pictures of the example app.
import { join } from 'node:path';
import { installExample, touchApp } from '../test/browser/support/example.js';
import { createFinger, launch, PHONE } from '../test/browser/support/phone.js';
import { serve } from '../test/browser/support/serve.js';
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

const root = await installExample();
await run(root, 'expo', ['export', '--platform', 'web']);
const [browser, server] = await Promise.all([launch(), serve(join(root, 'dist'))]);
try {
  for (const [name, { taps, colorScheme }] of Object.entries(PICTURES)) {
    const page = await browser.newPage({ ...PHONE, colorScheme });
    await page.goto(server.url);
    const app = touchApp(page, await createFinger(page));
    for (const text of taps) await app.tap(text);
    await app.restingCentre(app.dialog.getByRole('heading').first());
    await page.screenshot({ path: `docs/pictures/${name}.png` });
    await page.close();
  }
} finally {
  server.close();
  await browser.close();
}
