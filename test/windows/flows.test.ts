import { chmodSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { BIN, COMPONENT, DIR, TestApp } from '../generator/support/TestApp.js';
import { importGraph } from '../importGraph.js';
import { releasedBin } from '../released.js';
import { runOnWindows, windowsFolder, windowsPath } from './support/windows.js';
import { WindowsApp } from './support/WindowsApp.js';

const HOLD_OPEN = fileURLToPath(new URL('fixtures/holdOpen.cjs', import.meta.url));
const EDIT = '// My own line.';
const SCREEN = 'src/screens/Home.tsx';
const TO_TOP = { sheets: { filter: { position: 'top' } } };

/** An app with an edited sheet and a screen that imports it, as git checks it out on Windows. */
async function editedApp(): Promise<WindowsApp> {
  const app = WindowsApp.from(await TestApp.withFilter('--no-tests'));
  app.append(COMPONENT, `${EDIT}\n`);
  app.write(SCREEN, "export { FilterSheet } from '../components/sheets/filter';\n");
  app.checkOutWithCrlf();
  return app;
}

/** Throws unless each relative import names a file, in its exact case. */
const expectImportsResolve = (app: TestApp) =>
  expect(importGraph(app.tree()).size).toBeGreaterThan(10);

it('adds and wires, with Windows paths in its flags, just what it does elsewhere', async () => {
  const twin = TestApp.create();
  const app = WindowsApp.from(twin);
  const root = windowsPath(app.root).replace(/^\w/, (drive) => drive.toLowerCase());
  const flags = ['--cwd', root, '--dir', windowsPath(app.path('src/ui/sheets'))];

  const args = ['add', 'filter', ...flags, '--no-install', '--json'];
  const { stdout } = await app.exec(args, { cwd: windowsFolder() });
  const { ok, files, usage, steps } = await twin.succeed('add', 'filter', '--dir', 'src/ui/sheets');
  expect(JSON.parse(stdout)).toMatchObject({ ok, files, usage, steps });
  expect(JSON.parse(stdout).command).toContain(`--cwd "${root}"`);
  expect(app.tree()).toEqual(twin.tree());
  expect(app.read('App.tsx')).toContain("from './src/ui/sheets/kit");
});

it('lists, diffs, regenerates and examines a CRLF checkout', async () => {
  const app = await editedApp();
  app.configure(TO_TOP);
  const { sheets, kit } = await app.succeed('list');
  expect(sheets).toMatchObject([{ name: 'filter', statuses: ['stale', 'edited'] }]);
  expect(kit).toMatchObject({ status: 'clean' });
  const { stdout: diff } = await app.exec(['diff']);
  expect(diff).toContain("\n-  position: 'bottom',\n+  position: 'top',\n");
  // Other line ends are no change.
  expect(diff).not.toMatch(/^[+-]import/m);

  expect((await app.succeed('regenerate')).changed).toEqual({ [COMPONENT]: 'merge' });
  expect(app.read(COMPONENT)).toContain("position: 'top',\r\n");
  expect(app.read(COMPONENT)).toContain(`${EDIT}\r\n`);
  expect(app.read(COMPONENT)).not.toMatch(/[^\r]\n/);

  app.write('App.tsx', TestApp.create().read('App.tsx').replaceAll('\n', '\r\n'));
  expect((await app.run('doctor', '--fix', '--no-install')).changed).toEqual({
    'App.tsx': 'update',
  });
  expect(app.read('App.tsx')).toContain('<SheetProvider>\r\n');
});

it('moves to another dir, changes to kebab case, and removes', async () => {
  const app = await editedApp();
  app.configure({ dir: 'src\\ui', fileNames: 'kebab' });
  await app.succeed('regenerate');
  expect(app.read('src/ui/filter/filter-sheet.tsx')).toContain(EDIT);
  expect(app.read(SCREEN)).toContain("'../ui/filter'");
  expect(Object.keys(app.tree('src/ui')).filter((path) => /[A-Z].*\.tsx?$/.test(path))).toEqual([]);
  expect(app.has(DIR)).toBe(false);
  expectImportsResolve(app);

  expect(await app.refusal('remove', 'filter')).toMatch(/edit|import/);
  await app.succeed('remove', 'filter', '--force');
  expect(app.has('src/ui/filter')).toBe(false);
  expect(app.backups()).toEqual([expect.stringContaining(EDIT)]);
});

it('merges into a read-only file, which stays so', async () => {
  const app = await editedApp();
  app.configure(TO_TOP);
  chmodSync(app.path(COMPONENT), 0o444);
  await app.succeed('regenerate');
  expect(app.read(COMPONENT)).toContain("position: 'top'");
  expect(statSync(app.path(COMPONENT)).mode & 0o222).toBe(0);
});

it('waits for a file that is open for a moment, and names one that stays open', async () => {
  const app = await editedApp();
  const regenerateWhileOpen = (duration: string) =>
    runOnWindows(app.root, [
      'node',
      windowsPath(HOLD_OPEN),
      COMPONENT,
      duration,
      windowsPath(BIN),
      'regenerate',
      '--no-install',
    ]);

  app.configure(TO_TOP);
  const held = await regenerateWhileOpen('throughout');
  expect(held.exitCode).toBe(1);
  expect(held.stderr).toMatch(/another program[^]*FilterSheet\.tsx/);
  expect(app.read(COMPONENT)).toContain(EDIT);

  const { exitCode, stderr } = await regenerateWhileOpen('briefly');
  expect(exitCode, stderr).toBe(0);
  expect(app.read(COMPONENT)).toContain("position: 'top'");
  expect(app.read(COMPONENT)).toContain(EDIT);
});

it.each([
  ['TypeScript', COMPONENT],
  ['JavaScript', `${DIR}/filter/FilterSheet.js`],
])(
  'regenerates a %s app that the released version wrote on Windows',
  async (language, component) => {
    const app = WindowsApp.from(TestApp.create({ typescript: language === 'TypeScript' }));
    const added = await app.exec(
      ['add', 'filter', '--no-tests', '--no-install'],
      {},
      await releasedBin(),
    );
    expect(added.exitCode, added.stderr).toBe(0);
    app.append(component, `${EDIT}\n`);
    app.checkOutWithCrlf();

    await app.succeed('regenerate');
    expect(app.read(component)).toContain(EDIT);
    expectImportsResolve(app);
    await app.succeed('regenerate', '--check');
  },
);
