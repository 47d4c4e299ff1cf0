import { symlinkSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'vitest';
import { outline } from './support/outline.js';
import { APP, BARE, bareApp, EXPO, manifest, scratch } from './support/scratchApp.js';

const ROUTER = manifest({ ...EXPO, 'expo-router': '~57.0.24' }, { main: 'expo-router/entry' });

describe.concurrent('wiring', () => {
  it('keeps CRLF and a byte order mark, and is done once', async ({ expect }) => {
    const app = bareApp({ 'App.tsx': `\uFEFF${APP.replaceAll('\n', '\r\n')}` });
    await app.add('--engine', 'reanimated', '--no-tests');
    const wired = app.read('App.tsx');

    expect(outline(wired)).toBe('Gestures(SheetProvider(Main))');
    expect(wired).toMatch(/^\uFEFFimport (.*\r\n)+$/);
    expect(app.has(`${/from '(.*SheetProvider)'/.exec(wired)?.[1]}.tsx`)).toBe(true);
    expect((await app.json(['doctor'])).findings.map(({ code }) => code)).toEqual(['package']);
    await app.json(['add', 'second', '--yes', '--no-install']);
    expect(app.read('App.tsx')).toBe(wired);
  });

  it("keeps out of Expo Router's routes", async ({ expect }) => {
    const app = scratch({ 'package.json': ROUTER, 'app/_layout.tsx': APP });
    expect((await app.add('--dir', 'app/sheets')).exitCode).toBe(2);
    await app.add('--no-tests');

    expect(app.has('components/sheets/filter/FilterSheet.tsx')).toBe(true);
    expect(outline(app.read('app/_layout.tsx'))).toBe('SheetProvider(Main)');
  });

  it('leaves the root alone for a sheet that needs nothing of it', async ({ expect }) => {
    const app = bareApp();
    await app.add('--presentation', 'modal', '--no-tests');
    expect(app.read('App.tsx')).toBe(APP);
  });

  it("prints each step under --no-wire, and changes none of the app's files", async ({
    expect,
  }) => {
    const app = bareApp({ 'package.json': manifest(BARE, { scripts: {} }) });
    const { files, steps } = await app.add('--engine', 'reanimated', '--no-wire');

    expect(files.filter(({ path }) => !/sheets/.test(path))).toEqual([]);
    for (const word of ['<SheetProvider>', '<GestureHandlerRootView>', '/plugin', 'jest.config']) {
      expect(steps.join('\n')).toContain(word);
    }
  });

  it('does not write through a link to a root outside the app', async ({ expect }) => {
    const [app, outside] = [bareApp(), scratch({ 'App.tsx': APP })];
    unlinkSync(join(app.root, 'App.tsx'));
    symlinkSync(join(outside.root, 'App.tsx'), join(app.root, 'App.tsx'));
    const { steps } = await app.add('--no-tests');

    expect(outside.read('App.tsx')).toBe(APP);
    expect(steps.join()).toContain('<SheetProvider>');
  });
});
