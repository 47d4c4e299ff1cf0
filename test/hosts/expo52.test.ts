import { cp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { makeOrdinaryEdits } from '../generator/flatKit/ordinaryEdits.js';
import { RELEASED_SHEETS, runReleased } from '../generator/flatKit/releasedApps.js';
import { DIR, TestApp } from '../generator/support/TestApp.js';
import { describeHost } from './support/describeHost.js';
import { asOneFile, expectJestPasses } from './support/jest.js';
import { expectOldTypeScriptPasses } from './support/oldTypeScript.js';

describeHost({
  name: 'expo52',
  from: 'tarball',
  root: 'App.js',
  isPairwise: true,
  bundles: { platform: 'android', entry: 'index.js' },
  checks: [],
  ignoresCase: true,
  more: (host) => {
    it('writes TypeScript that passes 5.0, which the templates of 0.76 to 0.79 have', () =>
      expectOldTypeScriptPasses(host()));

    it('passes the generated tests of an edited app from the released commit', async () => {
      // That commit cannot write a whole JavaScript kit where case is ignored.
      const app = new TestApp();
      app.write('package.json', await host().read('package.json'));
      app.configure({ dir: DIR, sheets: RELEASED_SHEETS });
      await runReleased(app, 'regenerate', '--no-wire');
      makeOrdinaryEdits(app, false);
      await app.succeed('regenerate', '--no-wire');

      const copy = join(host().root, 'src/released');
      await cp(app.path('src'), copy, { recursive: true });
      const tests = ['filter/FilterSheet', 'details/DetailsSheet', 'notice/NoticeSheet'];
      await host().write(
        'src/released/all.test.js',
        asOneFile(tests.map((path) => `./components/sheets/${path}.test`)),
      );
      expect(await expectJestPasses(host(), ['released/all'])).toContain('NoticeSheet');
      await rm(copy, { recursive: true });
    });
  },
});
