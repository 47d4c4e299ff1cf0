import { expect, it } from 'vitest';
import { appSourcePaths } from '../../../src/plan/imports/appImports.js';
import { openProject } from '../../../src/plan/project.js';
import { TestApp } from '../support/TestApp.js';

const paths = (map: object): string => JSON.stringify({ compilerOptions: map });

function sourcesOf(files: Record<string, string>, dependencies = {}): string[] {
  const app = TestApp.create({ dependencies });
  for (const path of ['vendor/bundle/gem.js', 'dist/old.js', 'ios/main.js', '.cache/a.js'])
    app.write(path, "import './other';");
  for (const [path, text] of Object.entries(files)) app.write(path, text);
  return appSourcePaths(openProject({ cwd: app.root })).filter((path) => path !== 'App.tsx');
}

it.each<[string, string, string[], Record<string, string>?]>([
  ['a file', "import './vendor/ui/Panel';", ['vendor/ui/Panel.tsx', 'vendor/ui/Panel.web.tsx']],
  ['an index', "export * from './vendor';", ['vendor/index.ts']],
  ['a dot folder', "require('./src/.generated/a.js');", ['src/.generated/a.js']],
  ['a computed path', 'import(`./build/page-${name}`);', ['build/page-a.js', 'build/page-b.js']],
  ['a context', "require.context('./dist/pages');", ['dist/pages/a/b.js']],
  ['a base URL', "import 'dist/a';", ['dist/a.js'], { 'tsconfig.json': paths({ baseUrl: '.' }) }],
  [
    'an alias',
    "import '@ui/Panel';",
    ['vendor/ui/Panel.tsx'],
    { 'tsconfig.json': paths({ paths: { '@ui/*': ['./vendor/ui/*'] } }) },
  ],
  [
    'the sheets folder',
    '',
    ['build/sheets/mine.ts'],
    { 'sheets.config.json': '{ "dir": "build/sheets" }' },
  ],
])('reads %s in a folder that is not source as a rule', (_, code, reached, configs) => {
  const files = Object.fromEntries(reached.map((path) => [path, '']));
  expect(sourcesOf({ ...files, ...configs, 'App.tsx': code }).sort()).toEqual(reached);
});

it('follows the imports of such a file, but not into packages', () => {
  const files = {
    'App.tsx': "import './vendor/a'; import './node_modules/x'; // import './dist/old';",
    'vendor/a.ts': "import './b'; import './node_modules/y';",
    'vendor/b.ts': "import './a'; import '../.lib/c';",
    '.lib/c.ts': '',
    'node_modules/x/index.js': '',
    'vendor/node_modules/y/index.js': '',
  };
  expect(sourcesOf(files)).toEqual(['vendor/a.ts', 'vendor/b.ts', '.lib/c.ts']);
});

it('reads a package that is installed from such a folder', () => {
  const files = { 'vendor/ui/src/index.js': '' };
  expect(sourcesOf(files, { ui: 'file:./vendor/ui' })).toEqual(['vendor/ui/src/index.js']);
});
