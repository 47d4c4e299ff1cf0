import { describe, it } from 'vitest';
import {
  APP,
  BARE,
  bareApp,
  EXPO,
  installed,
  manifest,
  rangesOf,
  scratch,
} from './support/scratchApp.js';
import type { Files } from './support/scratchApp.js';

const REANIMATED = ['--engine', 'reanimated', '--no-tests'];
const RELATIVE = './src/components/sheets';
const paths = (map: object, rest = {}) => ({ compilerOptions: { paths: map }, ...rest });
const babelAlias = (alias: string) =>
  `module.exports = { plugins: [['module-resolver', { alias: { ${alias} } }]] };`;

const ALIASES: Record<string, readonly [dependencies: object, files: Files, prefix: string]> = {
  'a commented tsconfig, reached by references and then extends': [
    EXPO,
    {
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" },], } // a',
      'tsconfig.app.json': '\uFEFF{ /* b */ "extends": "./config/base" }',
      'config/base.json': `// c\n${JSON.stringify(paths({ '~/*': ['../src/*'] }))}`,
    },
    '~/components/sheets',
  ],
  'a tsconfig that extends a package not installed yet': [
    EXPO,
    {
      'tsconfig.json': paths({ '@/*': ['./*'] }, { extends: ['expo/tsconfig.base', './tsconfig'] }),
    },
    '@/src/components/sheets',
  ],
  'a baseUrl with Windows separators': [
    EXPO,
    {
      'tsconfig.json': {
        compilerOptions: { baseUrl: '.\\src', paths: { '@ui/*': ['components\\*'] } },
      },
    },
    '@ui/sheets',
  ],
  'an alias that another one hides': [
    EXPO,
    { 'tsconfig.json': paths({ '@/*': ['./src/*'], '@/components/*': ['./lib/*'] }) },
    RELATIVE,
  ],
  'an alias that Metro in a bare app does not know': [
    BARE,
    { 'tsconfig.json': paths({ '@/*': ['./src/*'] }) },
    RELATIVE,
  ],
  'an alias in both tsconfig and Babel': [
    BARE,
    {
      'tsconfig.json': paths({ '@/*': ['./src/*'] }),
      'babel.config.js': babelAlias(String.raw`'^@/(.+)': './src/\\1'`),
    },
    '@/components/sheets',
  ],
  'a Babel alias that TypeScript does not know': [
    BARE,
    { 'tsconfig.json': {}, 'babel.config.js': babelAlias(`app: './src'`) },
    RELATIVE,
  ],
  'a Babel alias in JavaScript': [
    BARE,
    { 'babel.config.js': babelAlias(`app: path.resolve(__dirname, 'src')`) },
    'app/components/sheets',
  ],
};

describe.concurrent('imports', () => {
  it.for(Object.entries(ALIASES))(
    'with %s',
    async ([, [dependencies, files, prefix]], { expect }) => {
      const app = scratch({ 'package.json': manifest(dependencies), 'App.js': APP, ...files });
      const { usage } = await app.add('--no-tests');

      expect(usage).toContain(`'${prefix}/filter'`);
      expect(app.read('App.js')).toContain(`'${prefix}/kit/SheetProvider'`);
    },
  );

  it('with no tsconfig are relative, in JavaScript', async ({ expect }) => {
    const app = scratch({ 'package.json': manifest(BARE), 'App.js': APP });
    const { exitCode, warnings, usage } = await app.add('--no-tests');

    expect({ exitCode, warnings }).toEqual({ exitCode: 0, warnings: [] });
    expect(usage).toContain(`'${RELATIVE}/filter'`);
    expect(app.has(`${RELATIVE}/filter/FilterSheet.js`)).toBe(true);
  });
});

describe.concurrent('finding the app', () => {
  it('works from a subfolder, past a package.json that only names it', async ({ expect }) => {
    const app = bareApp({ 'src/package.json': { name: 'src' }, 'src/screens/a.ts': '' });
    await app.json(['add', 'filter', '--yes', '--no-install'], 'src/screens');
    expect(app.has('sheets.config.json')).toBe(true);
  });

  it.for([
    ['an empty folder', { 'a.txt': '' }, 'There is no package.json'],
    ['a web app', { 'package.json': manifest({ react: '19' }) }, 'neither react-native nor expo'],
    ['a broken package.json', { 'package.json': '{ "name": ' }, 'is not valid JSON'],
    [
      'the top of a monorepo',
      { 'package.json': { workspaces: ['apps/*'] }, 'apps/phone/package.json': manifest(BARE) },
      '--cwd apps/phone',
    ],
  ] as const)('refuses %s', async ([, files, message], { expect }) => {
    const app = scratch(files);
    const { exitCode, error } = await app.add();

    expect(exitCode).toBe(2);
    expect(error?.message).toContain(message);
    expect(app.has('sheets.config.json')).toBe(false);
  });
});

const MANAGERS: Record<string, readonly [files: Files, command: string]> = {
  "Bun's text lockfile": [{ 'bun.lock': '', 'yarn.lock': '' }, 'bun add'],
  'a Yarn 1 lockfile beside a stray one': [
    { 'yarn.lock': '', 'package-lock.json': '' },
    'yarn add',
  ],
  'the packageManager field': [
    { 'package.json': { workspaces: ['*'], packageManager: 'pnpm@10.0.0' }, 'app/yarn.lock': '' },
    'pnpm add',
  ],
  'a pnpm workspace': [{ 'pnpm-workspace.yaml': 'packages: [app]' }, 'pnpm add'],
  'a lockfile above that is no workspace': [{ 'package.json': {}, 'bun.lock': '' }, 'npm install'],
};

describe.concurrent('the package manager, run through npx', () => {
  it.for(Object.entries(MANAGERS))('follows %s', async ([, [files, command]], { expect }) => {
    const app = scratch(
      { 'package.json': { workspaces: ['*'] }, 'app/package.json': manifest(BARE), ...files },
      { npm_config_user_agent: 'npm/11.0.0 node/v20' },
    );
    const { steps } = await app.add('--cwd', 'app', ...REANIMATED);
    expect(steps.at(-1)).toContain(`  ${command} react-native-gesture-handler@~3.5.1`);
  });
});

const REANIMATED_3 = { 'react-native': '0.76.9', 'react-native-reanimated': '3.16.7' };
const listed = (specifier: string) => ({
  'app/package.json': manifest({ react: '18.3.1', 'react-native': specifier }),
});

const VERSIONS: Record<string, Files> = {
  'modules hoisted above workspace:': { ...listed('workspace:*'), ...installed(REANIMATED_3) },
  'a range, with no node_modules yet': listed('^0.76.2'),
  'a range that the installed version has fallen out of': {
    ...listed('~0.76.0'),
    ...installed({ 'react-native': '0.74.0' }),
  },
  'an npm: alias': listed('npm:react-native-tvos@0.76.9-0'),
  "pnpm's catalog": {
    ...listed('catalog:'),
    'pnpm-workspace.yaml': `catalogs:\n  new:\n    react-native: 0.87.1\ncatalog:\n  'react-native': "0.76.9" # why\n`,
  },
  "Yarn's named catalog": {
    ...listed('catalog:old'),
    '.yarnrc.yml':
      'catalog:\r\n  react-native: 0.87.1\r\ncatalogs:\r\n  old:\r\n    react-native: ~0.76.1\r\n',
  },
  "Bun's catalog": {
    ...listed('catalog:'),
    'package.json': { workspaces: { packages: ['*'], catalog: { 'react-native': '0.76.9' } } },
  },
};

describe.concurrent('versions', () => {
  it.for(Object.entries(VERSIONS))('are read from %s', async ([, files], { expect }) => {
    const app = scratch({ 'package.json': { workspaces: ['*'] }, ...files });
    expect(rangesOf(await app.add('--cwd', 'app', ...REANIMATED))).toEqual({
      'react-native-gesture-handler': '~2.25.0',
      'react-native-reanimated': '~3.18.2',
    });
  });

  it("are Expo's own, from the installed SDK", async ({ expect }) => {
    const app = bareApp({
      'package.json': manifest(EXPO),
      ...installed({ expo: '57.0.30' }),
      'node_modules/expo/bundledNativeModules.json': { 'expo-blur': '~57.0.9' },
    });
    expect(rangesOf(await app.add('--backdrop', 'blur', '--no-tests'))).toEqual({
      'expo-blur': '~57.0.9',
    });
  });

  it('of worklets follow the Reanimated that the app has', async ({ expect }) => {
    const app = bareApp({
      'package.json': manifest({ ...BARE, 'react-native-reanimated': '4.7.0' }),
    });
    expect(rangesOf(await app.add(...REANIMATED))['react-native-worklets']).toBe('~0.13.0');
  });

  it('that are too old for the sheet are named, with the way out', async ({ expect }) => {
    const app = bareApp({
      'package.json': manifest({ expo: '~51.0.0', 'react-native': '0.74.5' }),
    });
    const { steps } = await app.add(...REANIMATED);
    expect(steps.join('\n')).toMatch(/reanimated 3\.10\.1 does not fit.*3\.16.*\n.*"animated"/);
  });
});
