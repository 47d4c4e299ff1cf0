import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, it } from 'vitest';
import {
  APP,
  BABEL,
  BARE,
  bareApp,
  EXPO,
  manifest,
  rangesOf,
  scratch,
} from './support/scratchApp.js';

const REANIMATED = ['--engine', 'reanimated'];
const PLUGIN = `'react-native-worklets/plugin'`;

describe.concurrent('a Babel config with', () => {
  it('the plugin under its old name is left alone', async ({ expect }) => {
    const text = `module.exports = { plugins: ['react-native-reanimated/plugin'] };`;
    const app = bareApp({ 'babel.config.js': text });
    await app.add(...REANIMATED, '--no-tests');
    expect(app.read('babel.config.js')).toBe(text);
  });

  it('its plugins in another file is left, with the step', async ({ expect }) => {
    const text = `module.exports = require('../babel.config.js');`;
    const app = bareApp({ 'babel.config.js': text });
    const { steps } = await app.add(...REANIMATED, '--no-tests');

    expect(app.read('babel.config.js')).toBe(text);
    expect(steps).toContain(`In babel.config.js, add ${PLUGIN} as the last of plugins.`);
  });

  it("Expo's preset is left alone, as that adds the plugin", async ({ expect }) => {
    const text = `module.exports = { presets: ['babel-preset-expo'] };`;
    const app = bareApp({ 'package.json': manifest(EXPO), 'babel.config.js': text });
    await app.add(...REANIMATED, '--no-tests');
    expect(app.read('babel.config.js')).toBe(text);
  });

  it('React Native 0.76 keeps its preset and gets the plugin of Reanimated 3', async ({
    expect,
  }) => {
    const app = bareApp({
      'package.json': manifest({ react: '18.3.1', 'react-native': '0.76.9' }),
    });
    await app.add(...REANIMATED, '--no-tests');
    expect(app.read('babel.config.js')).toBe(
      BABEL.replace('};', `  plugins: ['react-native-reanimated/plugin'],\n};`),
    );
  });
});

const NO_TS_MORPH = `const Module = require('node:module');
const load = Module._load;
Module._load = (name, ...rest) => (name === 'ts-morph' ? process.exit(70) : load(name, ...rest));`;

interface JestConfig {
  readonly setupFiles?: string[];
  readonly transformIgnorePatterns: string[];
}

const load = (root: string, path: string) => createRequire(join(root, 'x'))(`./${path}`);

function ignores({ transformIgnorePatterns }: JestConfig, path: string): boolean {
  return transformIgnorePatterns.some((pattern) => new RegExp(pattern).test(`/app/${path}/a.js`));
}

describe.concurrent('Jest', () => {
  it('is not brought in under --no-tests', async ({ expect }) => {
    const app = bareApp();
    expect((await app.add('--no-tests')).packages).toEqual([]);
    expect(app.has('jest.config.js')).toBe(false);
  });

  it('is set up without ts-morph in an app that has none, with a renderer for its React', async ({
    expect,
  }) => {
    const scripts = { start: 'expo start' };
    const app = scratch(
      {
        'package.json': manifest(EXPO, { scripts, type: 'module' }),
        'App.js': APP,
        'noTsMorph.cjs': NO_TS_MORPH,
      },
      { NODE_OPTIONS: '--require ./noTsMorph.cjs' },
    );

    expect(rangesOf(await app.add())).toMatchObject({
      'jest-expo': '~57.0.0',
      '@react-native/jest-preset': '0.86.3',
      'react-test-renderer': '19.2.3',
    });
    expect(load(app.root, 'jest.config.cjs')).toEqual({ preset: 'jest-expo' });
    expect(load(app.root, 'package.json').scripts).toEqual({ ...scripts, test: 'jest' });
  });

  it("keeps the app's own tests loading its root, even under --no-tests", async ({ expect }) => {
    const jest = {
      preset: 'react-native',
      setupFiles: ['./setup.js'],
      transformIgnorePatterns: ['node_modules/(?!(react-native|@react-native|my-lib)/)'],
    };
    const app = bareApp({ 'package.json': manifest(BARE, { jest, scripts: { test: 'jest' } }) });
    await app.add(...REANIMATED, '--no-tests');
    const config: JestConfig = load(app.root, 'package.json').jest;

    expect(config.setupFiles).toEqual([
      './setup.js',
      'react-native-gesture-handler/jestSetup',
      './jest.worklets.js',
    ]);
    for (const name of ['react-native-reanimated', 'react-native-worklets', 'my-lib']) {
      expect(ignores(config, `node_modules/${name}`), name).toBe(false);
    }
    expect(ignores(config, 'node_modules/lodash')).toBe(true);
    expect((await app.json(['doctor'])).findings.map(({ code }) => code)).toEqual(['package']);
  });

  it('finds an expo-modules-core that only Expo can see', async ({ expect }) => {
    const app = bareApp({
      'package.json': manifest(EXPO, { jest: { preset: 'jest-expo' } }),
      'node_modules/expo/node_modules/expo-modules-core/package.json': { version: '57.0.0' },
    });
    await app.add();
    expect(load(app.root, 'package.json').jest.modulePaths).toEqual([
      '<rootDir>/node_modules/expo/node_modules',
    ]);
  });

  it("transforms packages in pnpm's store", async ({ expect }) => {
    const app = bareApp({ 'pnpm-lock.yaml': '' });
    await app.add(...REANIMATED);
    const config: JestConfig = load(app.root, 'jest.config.js');
    const inStore = (name: string) => `node_modules/.pnpm/${name}@1.0.0/node_modules/${name}`;

    expect(ignores(config, inStore('react-native'))).toBe(false);
    expect(ignores(config, inStore('react-native-reanimated'))).toBe(false);
    expect(ignores(config, inStore('lodash'))).toBe(true);
  });

  it('leaves a set-up that already mocks the packages', async ({ expect }) => {
    const config = `export default {
      setupFiles: ['<rootDir>/setup.ts'],
      transformIgnorePatterns: [],
    } satisfies Config;`;
    const app = bareApp({
      'package.json': manifest(BARE, { scripts: { test: 'jest' } }),
      'jest.config.ts': config,
      'setup.ts': `import 'react-native-gesture-handler/jestSetup';
        jest.mock('react-native-reanimated', () => mine);
        jest.mock('react-native-worklets', () => mine);`,
    });
    await app.add(...REANIMATED, '--no-tests');
    expect(app.read('jest.config.ts')).toBe(config);
  });

  it("prints a step and keeps the app's own resolver", async ({ expect }) => {
    const app = bareApp({ 'jest.config.json': { resolver: './mine.js' } });
    const { steps } = await app.add(...REANIMATED);

    expect(load(app.root, 'jest.config.json').resolver).toBe('./mine.js');
    expect(steps.join('\n')).toContain('react-native-reanimated/jest/resolver');
  });
});
