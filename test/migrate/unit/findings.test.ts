import { describe, expect, it } from 'vitest';
import { survey } from '../../../src/migrate/survey.js';
import { openProject } from '../../../src/plan/project.js';
import { TestApp } from '../../generator/support/TestApp.js';
import { GORHOM, gorhomApp, modal, sheet, WRAPPER } from '../support/gorhomApp.js';

const surveyOf = (app: TestApp) => survey(openProject({ cwd: app.root }));
const found = (app: TestApp): string[] =>
  surveyOf(app).findings.map(({ file, line, problem }) => `${file}:${line} ${problem}`);
const wrapped = (jsx: string, before = ''): string =>
  `import { Wrapper } from './ui';\n${before}\nexport const It = () => ${jsx};\n`;
const UI = { 'src/Wrapper.tsx': WRAPPER, 'src/ui.ts': "export * from './Wrapper';\n" };

it('finds a use that the app imports from beside its folder, with no workspace', () => {
  const app = gorhomApp({
    'a.ts': "import '../shared';",
    '../shared/index.ts': "export * from './Panel';",
    '../shared/Panel.tsx': sheet(),
    '../unrelated/Panel.tsx': sheet(),
  });
  expect(found(app)).toEqual(["../shared/Panel.tsx:1 This use is outside the app's folder."]);
});

describe('a finding names the file and line of', () => {
  it.each<[string, Record<string, string>, string]>([
    [
      'a name',
      { 'a.ts': "import {\n  useBottomSheet,\n  useBottomSheetInternal as use,\n} from 'GORHOM';" },
      'a.ts:3 useBottomSheetInternal',
    ],
    [
      'a name in vendor/',
      { 'a.ts': "import './vendor/b';", 'vendor/b.ts': "export { SHEET_STATE } from 'GORHOM';" },
      'vendor/b.ts:1 SHEET_STATE',
    ],
    ['an unknown name', { 'a.ts': "export { brandNew } from 'GORHOM';" }, 'a.ts:1 brandNew'],
    [
      'a member',
      { 'a.ts': "import * as all from 'GORHOM';\nall.enableLogging();" },
      'a.ts:2 enableLogging',
    ],
    [
      'a required name',
      { 'a.js': "const { SHEET_STATE } = require('GORHOM');" },
      'a.js:1 SHEET_STATE',
    ],
    [
      'a name behind a barrel',
      {
        'all.ts': "export * from 'GORHOM';",
        'a.ts': "\nimport { useScrollHandler } from './all';",
      },
      'a.ts:2 useScrollHandler',
    ],
    [
      'a deep default',
      { 'a.ts': "import View from 'GORHOM/src/components/bottomSheetView';" },
      'a.ts:1 @gorhom',
    ],
    ['a computed path', { 'a.js': 'require(`GORHOM/${name}`);' }, 'a.js:1 This path is computed'],
    ['an augmentation', { 'a.d.ts': "declare module 'GORHOM' {}" }, 'a.d.ts:1 This adds'],
    [
      'a list without its package',
      { 'a.ts': "export { BottomSheetFlashList } from 'GORHOM';" },
      'a.ts:1 BottomSheetFlashList needs',
    ],
    ['a prop', { 'a.tsx': sheet('waitFor={pan}') }, 'a.tsx:3 The prop waitFor'],
    ['an unknown prop', { 'a.tsx': sheet('brandNew') }, 'a.tsx:3 The prop brandNew'],
    ["a modal's onClose", { 'a.tsx': modal('onClose={f}') }, 'a.tsx:3 The prop onClose'],
    [
      'a prop in a namespace',
      { 'a.js': "const all = require('GORHOM');\n<all.BottomSheetModal waitFor={a} />;" },
      'a.js:2 The prop waitFor',
    ],
    [
      'a prop of createElement',
      { 'a.js': "import S from 'GORHOM';\nReact.createElement(S, { waitFor });" },
      'a.js:2 The prop waitFor',
    ],
    [
      'a prop through a wrapper',
      { ...UI, 'src/a.tsx': wrapped('<Wrapper waitFor={a} />') },
      'src/a.tsx:3 The prop waitFor',
    ],
    [
      'a role through a wrapper',
      { ...UI, 'src/a.tsx': wrapped('<Wrapper accessibilityRole="menu" />') },
      'src/a.tsx:3 The prop accessibilityRole',
    ],
    [
      'a prop spread from another file',
      {
        ...UI,
        'src/a.tsx': wrapped(
          '<Wrapper {...(tall ? extra() : {})} />',
          "import { extra } from './extra';",
        ),
        'src/extra.ts': 'export const extra = () => ({\n  contentHeight: 1,\n});',
      },
      'src/extra.ts:2 The prop contentHeight',
    ],
    [
      'a prop that cannot be traced',
      { 'a.ts': 'register({ gestureEventsHandlersHook });' },
      'a.ts:1 The prop gesture',
    ],
    [
      'a file that does not parse',
      { 'a.tsx': "\nimport S from 'GORHOM';\n<S" },
      'a.tsx:2 This file does not parse',
    ],
    [
      'a patch',
      { 'patches/@gorhom+bottom-sheet+5.2.0.patch': '' },
      'patches/@gorhom+bottom-sheet+5.2.0.patch:1',
    ],
    [
      "the library's portal",
      { 'a.ts': "import { Portal } from '@gorhom/portal';" },
      'a.ts:1 This portal',
    ],
    [
      'a sheet with the adapter',
      { 'sheets.config.json': '{ "version": 1,\n"sheets": { "x": { "adapter": "gorhom" } } }' },
      'sheets.config.json:2',
    ],
  ])('%s', (_, files, start) => {
    expect(found(gorhomApp(files)).map((each) => each.slice(0, start.length))).toEqual([start]);
  });

  it.each([
    [{ [GORHOM]: '^3.6.0' }, /^package.json:6 .* is 3.6.0/],
    [{ [GORHOM]: 'someone/fork#main' }, /^package.json:6 The version .* cannot be told/],
    [{ 'react-native-reanimated': '~3.10.1' }, /^package.json:8 .* need 3.16 or newer/],
  ])('a version that nothing can move on: %o', (dependencies, finding) => {
    const app = gorhomApp({ 'a.tsx': sheet() }, dependencies);

    expect(found(app)).toEqual([expect.stringMatching(finding)]);
    expect(surveyOf(app).moving).toEqual([]);
  });

  it('a package that is built on the library', () => {
    const manifest = JSON.stringify({ peerDependencies: { [GORHOM]: '*' } });
    const app = gorhomApp(
      { 'node_modules/sheet-router/package.json': manifest },
      { 'sheet-router': '1' },
    );

    expect(found(app)).toEqual([`package.json:10 sheet-router needs ${GORHOM}.`]);
  });
});

it.each<[string, Record<string, string>]>([
  [
    'comments and strings',
    { 'a.ts': "// import { enableLogging } from 'GORHOM';\nconst name = 'GORHOM';" },
  ],
  ["another component's prop", { 'a.tsx': `${sheet()}<Pan waitFor={a} />;` }],
  [
    'a prop that a wrapper keeps',
    { ...UI, 'src/a.tsx': wrapped('<Wrapper containerHeight={1} title="a" />') },
  ],
  [
    "a key in a mock's factory",
    {
      'a.test.js':
        "jest.mock('GORHOM', () => ({ ...jest.requireActual('GORHOM'), useBottomSheetInternal: f }));",
    },
  ],
  [
    'a deep type',
    { 'a.ts': "import type { BottomSheetMethods } from 'GORHOM/lib/typescript/types';" },
  ],
])('there is no finding for %s', (_, files) => {
  expect(found(gorhomApp(files))).toEqual([]);
});

it("reads the workspace's other packages", () => {
  const top = new TestApp();
  const app = new TestApp(top.path('apps/phone'));
  const manifest = (name: string, dependencies: object) => JSON.stringify({ name, dependencies });
  top.write('package.json', JSON.stringify({ workspaces: ['apps/*', 'packages/*'] }));
  app.write(
    'package.json',
    manifest('phone', { 'react-native': '0.87.0', [GORHOM]: '5.2.0', ui: '*' }),
  );
  top.write('packages/ui/package.json', manifest('ui', { forms: '*' }));
  top.write('packages/forms/package.json', manifest('forms', { [GORHOM]: '5' }));
  top.write('packages/hoisting/package.json', manifest('hoisting', {}));
  top.write('apps/other/package.json', manifest('other', { [GORHOM]: '5' }));
  for (const folder of ['packages/forms', 'packages/hoisting', 'apps/other']) {
    top.write(`${folder}/src/a.ts`, `\nexport * from '${GORHOM}';`);
  }

  expect(found(app).map((each) => each.split(' ')[0])).toEqual([
    '../../packages/forms/src/a.ts:2',
    '../../packages/hoisting/src/a.ts:2',
  ]);
  expect(surveyOf(app).warnings).toEqual([expect.stringContaining('../other has its own')]);
});

describe('with a finding in bad.tsx, what can move', () => {
  const PART =
    "import { BottomSheetView } from 'GORHOM';\nexport const Part = () => <BottomSheetView />;";
  const ROOT = "import { BottomSheetModalProvider } from 'GORHOM';\nimport './bad';\nimport './a';";
  const bad = 'waitFor={a}';

  it.each<[string, Record<string, string>, string[]]>([
    [
      'is an inline sheet, but no modal or provider',
      { 'bad.tsx': modal(bad), 'a.tsx': sheet(), 'b.tsx': modal(), 'root.tsx': ROOT },
      ['a.tsx'],
    ],
    [
      'is the modals and their provider together',
      { 'bad.tsx': sheet(bad), 'a.tsx': modal(), 'root.tsx': ROOT },
      ['a.tsx', 'root.tsx'],
    ],
    [
      'is no part that it imports',
      {
        'bad.tsx': `import './list';\n${sheet(bad)}`,
        'list.ts': "import './part';",
        'part.tsx': PART,
        'a.tsx': sheet(),
      },
      ['a.tsx'],
    ],
    [
      'is no loose part, if it takes children',
      { 'bad.tsx': sheet(`${bad} {...props}`), 'part.tsx': PART },
      [],
    ],
    [
      'is not the wrapper that it uses',
      { ...UI, 'src/bad.tsx': wrapped(`<Wrapper ${bad} />`), 'a.tsx': sheet() },
      ['a.tsx'],
    ],
    [
      'is not the test that mocks for it',
      {
        'bad.tsx': sheet(bad),
        'a.tsx': sheet(),
        'bad.test.tsx': "import './bad';\njest.mock('GORHOM');",
      },
      ['a.tsx'],
    ],
  ])('%s', (_, files, moving) => {
    expect(
      surveyOf(gorhomApp(files))
        .moving.map(({ path }) => path)
        .sort(),
    ).toEqual(moving);
  });
});
