import { chmodSync } from 'node:fs';
import { delimiter } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { CONFIG, type Result, type TestApp } from '../generator/support/TestApp.js';
import {
  GORHOM,
  gorhomApp,
  gorhomWorkspace,
  migrate,
  modal,
  MODULE,
  sheet,
} from './support/gorhomApp.js';

const FILES = {
  'src/screens/Map.tsx': `// On GORHOM\r\nimport Sheet,{BottomSheetView   as View} from "GORHOM"\r\n\r\nexport default () => <Sheet><View /></Sheet>`,
  'src/types.ts': "export type { BottomSheetMethods } from 'GORHOM/lib/typescript/types';\n",
  'src/lazy.js': "const { useBottomSheet } = require('GORHOM');\n",
  'src/Map.test.tsx': "jest.mock('GORHOM', () => require('GORHOM/mock'));\n",
  '__mocks__/sheets.js': 'module.exports = {};\n',
  'jest.config.js': `module.exports = {
  moduleNameMapper: {
    '^GORHOM$': '<rootDir>/__mocks__/sheets.js',
  },
  transformIgnorePatterns: ['node_modules/(?!(react-native|GORHOM|other)/)'],
};
`,
};

const exportsOf = (app: TestApp): string[] =>
  [...app.read(`${MODULE}/index.ts`).matchAll(/\{([^}]*)\}/g)].flatMap(([, list]) =>
    list.match(/\w+(?=\s*(,|$))/g),
  );

/** Runs `migrate` with a script in place of npm. */
function withNpm(app: TestApp, script = 'echo "$@" > npm.log') {
  app.write('bin/npm', `#!/bin/sh\n${script}\n`);
  chmodSync(app.path('bin/npm'), 0o755);
  return app.exec(['migrate'], { env: { PATH: app.path('bin') + delimiter + process.env.PATH } });
}

describe('an app with no finding', () => {
  let migrated: TestApp;
  let before: Record<string, string>;
  let result: Result;

  beforeAll(async () => {
    migrated = gorhomApp(FILES);
    before = migrated.tree();
    result = await migrate(migrated);
  });

  it('has its imports pointed at the module, and no other byte of its code changed', () => {
    const to = (path: string, from: RegExp, module: string) =>
      expect(migrated.read(path)).toBe(before[path].replace(from, module));

    expect(result).toMatchObject({ exitCode: 0, findings: [], warnings: [] });
    to('src/screens/Map.tsx', /(?<=")@gorhom[^"]*/, '../components/sheets/gorhom');
    to('src/types.ts', /@gorhom[^']*/, './components/sheets/gorhom');
    to('src/lazy.js', /@gorhom[^']*/, './components/sheets/gorhom');
    to('src/Map.test.tsx', /@gorhom\/bottom-sheet/g, './components/sheets/gorhom');
    expect(migrated.read('App.tsx')).toBe(before['App.tsx']);
    expect(migrated.read('package.json')).toBe(
      before['package.json'].replace(/ *"@gorhom.*\n/, ''),
    );
    expect(result.steps).toEqual(['Install the packages:\n  npm install']);
  });

  it('gets only the names that it uses', () => {
    expect(exportsOf(migrated).sort()).toEqual([
      'BottomSheetMethods',
      'BottomSheetView',
      'default',
      'useBottomSheet',
    ]);
    expect(Object.values(migrated.tree(MODULE)).join()).not.toMatch(/import React\b/);
    expect(migrated.has(`${MODULE}/mock.tsx`)).toBe(true);
    expect(migrated.has(`${MODULE}/BottomSheetModal.tsx`)).toBe(false);
    expect(JSON.parse(migrated.read(CONFIG))).toMatchObject({ gorhom: 5, sheets: {} });
  });

  it('keeps the mock that Jest had mapped, and names the library nowhere in its config', () => {
    expect(migrated.read('jest.config.js')).not.toContain('@gorhom');
    expect(migrated.read('jest.config.js')).toContain("'node_modules/(?!(react-native|other)/)'");
    expect(migrated.read('jest.config.js')).toContain("setupFiles: ['./jest.gorhom.js']");
    expect(migrated.read('jest.gorhom.js')).toMatch(
      /jest\.mock\('\.\/src\/components\/sheets\/gorhom', \(\) =>\s+jest\.requireActual\('\.\/__mocks__\/sheets\.js'\)/,
    );
  });

  it('is not changed by a second run, or by regenerate', async () => {
    const tree = migrated.tree();

    expect(await migrate(migrated)).toMatchObject({ exitCode: 0, changed: {} });
    await migrated.succeed('regenerate');
    expect(migrated.tree()).toEqual(tree);
  });

  it('has a module that follows its imports and its config, and keeps edits', async () => {
    const app = migrated.copy();
    app.replace(`${MODULE}/version.ts`, /^/, '// Ours.\n');
    app.write('src/lazy.js', "import { BottomSheetModal } from './components/sheets/gorhom';\n");
    app.delete('src/Map.test.tsx');
    app.configure({ gorhom: 4 });

    expect(await app.run('list')).toMatchObject({ gorhom: { statuses: ['stale', 'edited'] } });
    expect((await app.succeed('regenerate')).changed).toMatchObject({
      [`${MODULE}/version.ts`]: 'merge',
      [`${MODULE}/BottomSheetModal.tsx`]: 'create',
      [`${MODULE}/mock.tsx`]: 'delete',
    });
    expect(app.read(`${MODULE}/version.ts`)).toMatch(/^\/\/ Ours\.[^]*replaceDismisses: false/);
    expect(exportsOf(app)).not.toContain('useBottomSheet');
  });

  it('moves the module with the other sheets, and keeps its name free', async () => {
    const app = migrated.copy();

    expect(await app.refusal('add', 'gorhom')).toContain('cannot be called "gorhom"');
    await app.succeed('add', 'filter', '--dir', 'src/ui', '--no-tests');
    expect(app.read('src/lazy.js')).toContain("require('./ui/gorhom')");
    expect(app.read('jest.gorhom.js')).toContain("jest.mock('./src/ui/gorhom'");
    await app.succeed('remove', 'filter');
    expect([app.has('src/ui/gorhom/index.ts'), app.has('src/ui/kit/parts/Sheet.tsx')]).toEqual([
      true,
      true,
    ]);
  });
});

describe('an app with a finding', () => {
  const files = { 'src/bad.tsx': modal('waitFor={pan}'), 'src/good.tsx': sheet() };

  it('is told the file, the line and what to do, and nothing is written', async () => {
    const app = gorhomApp(files);
    const tree = app.tree();
    const { exitCode, stdout, stderr } = await app.exec(['migrate']);

    expect(exitCode).toBe(1);
    expect(stdout).toMatch(
      /^src\/bad\.tsx:3 {2}The prop waitFor is not supported\.\n {2}Delete it\./,
    );
    expect(stderr).toContain('--partial to migrate 1 of 2 files');
    expect(app.tree()).toEqual(tree);
  });

  it('moves the rest with --partial, and all of it once the finding is gone', async () => {
    const app = gorhomApp(files);

    expect(await migrate(app, '--partial')).toMatchObject({
      exitCode: 0,
      findings: [
        { file: 'src/bad.tsx', line: 3, problem: expect.any(String), step: expect.any(String) },
      ],
      moved: ['src/good.tsx'],
      staying: ['src/bad.tsx'],
      steps: [],
    });
    expect(app.read('package.json')).toContain(GORHOM);
    expect(await migrate(app, '--partial')).toMatchObject({ exitCode: 0, changed: {} });

    app.replace('src/bad.tsx', 'waitFor={pan}', '');
    const { stdout } = await withNpm(app);

    expect(stdout).toMatch(/Uninstalled @gorhom[^]*What you gained:[^]*Check by hand on a phone:/);
    expect(app.read('npm.log')).toBe('install\n');
    expect(app.read('package.json')).not.toContain(GORHOM);
    expect(exportsOf(app)).toEqual(['default', 'BottomSheetModal']);
  });
});

describe('a run that was killed before its install', () => {
  const installed = (name: string) => ({ [`node_modules/${name}/package.json`]: '{}' });
  const LOCK = JSON.stringify({ packages: { [`node_modules/${GORHOM}`]: { version: '5.2.0' } } });

  it('is completed by the next, until nothing shows the library', async () => {
    const app = gorhomApp({ 'src/a.tsx': sheet() });
    await withNpm(app, 'kill -9 $PPID');
    expect(app.read('package.json')).not.toContain(GORHOM);

    for (const traces of [
      {},
      { ...installed('react-native'), ...installed(GORHOM) },
      { ...installed('react-native'), 'package-lock.json': LOCK },
    ]) {
      const copy = app.copy();
      for (const [path, text] of Object.entries(traces)) copy.write(path, text);
      expect((await withNpm(copy)).stdout).toContain(`Uninstalled ${GORHOM}`);
      expect(copy.read('npm.log')).toBe('install\n');
    }

    app.write('node_modules/react-native/package.json', '{}');
    expect((await withNpm(app)).stdout).toContain('nothing to migrate');
    expect(app.has('npm.log')).toBe(false);
  });

  it('still gets the packages that the module needs, after --partial too', async () => {
    const app = gorhomApp({ 'src/bad.tsx': modal('waitFor={pan}'), 'src/good.tsx': sheet() });
    app.replace('package.json', /,\s+"react-native-worklets.*/, '');
    const first = await migrate(app, '--partial');

    expect(first.packages).not.toEqual([]);
    expect(await migrate(app, '--partial')).toMatchObject({
      packages: first.packages,
      changed: {},
    });
  });
});

it('writes nothing in a dry run, and leaves the app alone with --no-wire', async () => {
  const app = gorhomApp({ 'src/a.tsx': sheet() });
  const tree = app.tree();

  expect((await migrate(app, '--dry-run')).changed).toMatchObject({ 'src/a.tsx': 'update' });
  expect(app.tree()).toEqual(tree);

  const { steps } = await migrate(app, '--no-wire');
  expect(steps[0]).toBe(
    `In src/a.tsx, import from ./components/sheets/gorhom instead of ${GORHOM}.`,
  );
  expect(app.tree()).toMatchObject(tree);
  expect(exportsOf(app)).toEqual(['default']);

  expect(steps[1]).toBe(`In package.json, remove ${GORHOM}. Then install.`);
  app.replace('src/a.tsx', GORHOM, './components/sheets/gorhom');
  app.replace('package.json', /"@gorhom.*/, '');
  expect(await migrate(app)).toMatchObject({ exitCode: 0, findings: [], changed: {} });
  expect((await app.succeed('regenerate')).changed).toEqual({});
});

it('imports React in each file with JSX, and in no other, if the app asks for that', async () => {
  const tsconfig = '{ "compilerOptions": { "jsx": "react" } }';
  const app = gorhomApp({ 'src/a.tsx': sheet(), 'tsconfig.json': tsconfig });
  await migrate(app);
  const files = Object.entries(app.tree('src/components'));
  const withJsx = files.filter(([path, text]) => path.endsWith('.tsx') && /<\/|\/>/.test(text));

  expect(withJsx.length).toBeGreaterThan(5);
  expect(files.filter(([, text]) => /^import React\b/m.test(text))).toEqual(withJsx);
});

it('gives every name to a library that passes them all on', async () => {
  const app = gorhomApp({ 'src/index.ts': "export * from 'GORHOM';\n" });
  app.replace('package.json', '"dependencies"', '"peerDependencies"');
  await migrate(app);

  expect(exportsOf(app)).toEqual(expect.arrayContaining(['BottomSheetModal', 'TouchableOpacity']));
  expect(exportsOf(app)).not.toContain('BottomSheetFlashList');
});

it('moves the app and leaves the library to Storybook', async () => {
  const app = gorhomApp({ 'src/a.tsx': sheet() }, { '@storybook/react-native': '9' });

  expect(await migrate(app)).toMatchObject({
    moved: ['src/a.tsx'],
    warnings: [expect.stringContaining('stays installed')],
  });
  expect(app.read('package.json')).toContain(GORHOM);
});

it("refuses to write over a file of the app's", async () => {
  const app = gorhomApp({
    'src/a.tsx': sheet(),
    [`${MODULE}/index.ts`]: 'export const mine = 1;\n',
  });

  expect(await app.refusal('migrate', '--no-install')).toContain(
    `${MODULE}/index.ts  This file is in the folder`,
  );
});

describe('a workspace in which several packages use the library', () => {
  const HOME = 'packages/bottom-sheet';
  const dependenciesOf = (top: TestApp, folder: string): Record<string, string> =>
    JSON.parse(top.read(`${folder}/package.json`)).dependencies;
  let top: TestApp;
  let result: Result;

  beforeAll(async () => {
    top = gorhomWorkspace();
    result = await migrate(top, '--cwd', 'packages/ui');
  });

  it('gets the module as a package, also when the run starts in a library', () => {
    expect(result).toMatchObject({ exitCode: 0, findings: [] });
    expect(result.warnings).toEqual([
      expect.stringContaining('the app in ../../apps/phone'),
      expect.stringContaining('../other has its own'),
    ]);
    expect(Object.keys(result.changed).join()).not.toContain('.create-sheet');
    for (const folder of ['apps/phone', 'apps/tablet', 'packages/ui', 'packages/forms']) {
      expect(top.read(`${folder}/index.tsx`)).toContain("from '@acme/bottom-sheet'");
      expect(dependenciesOf(top, folder)['@acme/bottom-sheet']).toBe('*');
      expect(top.read(`${folder}/package.json`)).not.toContain(GORHOM);
    }
    expect(top.read('apps/other/index.tsx')).toContain(GORHOM);
    expect(top.read('apps/phone/a.test.js')).toBe(
      "jest.mock('@acme/bottom-sheet', () => require('@acme/bottom-sheet/mock'));",
    );
  });

  it("has every name in that package, and the app's ranges as its peers", () => {
    expect(top.read(`${HOME}/src/gorhom/index.ts`)).toMatch(/as default[^]*BottomSheetFooter/);
    expect(top.has(`${HOME}/src/gorhom/mock.tsx`)).toBe(true);
    for (const file of ['package.json', 'tsconfig.json'])
      expect(top.read(`${HOME}/${file}`)).toMatch(/^\}\n$/m);
    expect(JSON.parse(top.read(`${HOME}/package.json`))).toMatchObject({
      main: 'index.ts',
      peerDependencies: { 'react-native': '0.87.0', 'react-native-worklets': '~0.14.1' },
    });
  });

  it('is up to date for regenerate there, and takes a later import of the library', async () => {
    expect((await top.succeed('regenerate', '--cwd', HOME)).changed).toEqual({});

    top.write('apps/phone/late.tsx', sheet().replace('GORHOM', GORHOM));
    expect((await migrate(top, '--cwd', 'apps/phone')).changed).toEqual({ 'late.tsx': 'update' });
    expect(top.read('apps/phone/late.tsx')).toContain('@acme/bottom-sheet');
  });
});
