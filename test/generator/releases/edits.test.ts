import { describe, expect, it } from 'vitest';
import { releasedBin, RELEASES } from '../../released.js';
import { releasedApp, runReleased } from '../flatKit/releasedApps.js';
import { CONFIG, DIR, TestApp } from '../support/TestApp.js';

const THEME = `${DIR}/kit/theme.ts`;

async function withIvorySurface(): Promise<TestApp> {
  const app = await TestApp.withFilter();
  app.replace(THEME, /surface: '#\w+'/, "surface: 'ivory'");
  return app;
}

it.each(['theme.tsx', 'theme/index.ts'])('follows kit/theme.ts to %s', async (name) => {
  const [app, path] = [await withIvorySurface(), `${DIR}/kit/${name}`];
  app.write(path, app.read(THEME));
  app.delete(THEME);
  expect(await app.succeed('list')).toMatchObject({ kit: { statuses: ['edited'] } });

  app.configure({ theme: 'navigation' });
  expect((await app.run('regenerate', '--keep-mine')).changed[path]).toBe('merge');
  expect(app.read(path)).toMatch(/@react-navigation[^]*ivory/);
  expect(app.has(THEME)).toBe(false);
});

it('names an edited colour that the new styling does not read', async () => {
  const app = await withIvorySurface();
  app.configure({ styling: 'nativewind' });
  const { warnings } = await app.succeed('regenerate');
  expect(warnings).toContainEqual(expect.stringContaining(`${THEME}  You changed "surface"`));
});

it("moves the reworded titles of the first release's presets, and keeps their labels", async () => {
  const reworded = {
    Menu: ['drawer', /\bMenu\n/, 'Go to "it"', "'Home'"],
    Details: ['form', 'Your details', 'Über dich', 'Save'],
    Ask: ['confirm', 'Are you sure?', 'Sicher?', "'Yes'"],
  } as const;
  const sheets = Object.entries(reworded).map(([name, [preset]]) => [name, { preset }]);
  const app = TestApp.create();
  app.configure({ tests: false, sheets: Object.fromEntries(sheets) });
  await runReleased(app, 'regenerate');
  const fileOf = (name: string, kind: string) => `${DIR}/${name.toLowerCase()}/${name}${kind}.tsx`;
  for (const [name, [, title, own, label]] of Object.entries(reworded)) {
    app.replace(fileOf(name, 'Content'), title, own);
    app.replace(fileOf(name, 'Content'), label, label.replace(/\w+/, 'Reworded'));
  }

  expect((await app.succeed('regenerate')).warnings).toEqual([]);
  expect(app.read(fileOf('Menu', 'Sheet'))).toMatch(/label="Menu"\s+title=\{?'Go to "it"'/);
  expect(app.read(fileOf('Details', 'Sheet'))).toContain('title="Über dich"');
  expect(app.read(fileOf('Ask', 'Sheet'))).toContain("?? 'Sicher?'");
  for (const [name, [, , own]] of Object.entries(reworded)) {
    expect(app.read(fileOf(name, 'Content'))).toContain('Reworded');
    expect(app.read(fileOf(name, 'Content'))).not.toContain(own);
  }
});

describe("the config's version", () => {
  it('is no drift by itself', async () => {
    const app = await TestApp.withFilter();
    app.configure({ version: 1 });
    await app.succeed('regenerate', '--check');
    expect((await app.succeed('regenerate')).changed).toEqual({});
  });

  it('rises with the first write, and then every release refuses the app', async () => {
    const app = await releasedApp('small', '6247050');
    await app.succeed('regenerate');
    expect(JSON.parse(app.read(CONFIG)).version).toBe(2);

    const before = app.tree();
    for (const release of RELEASES) {
      const bin = await releasedBin(release);
      const { exitCode, stderr } = await app.exec(['add', 'other', '--no-install'], {}, bin);
      expect([exitCode, stderr]).toEqual([2, expect.stringContaining('Version 2 is newer')]);
    }
    expect(app.tree()).toEqual(before);
  });
});
