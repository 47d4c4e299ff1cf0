import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, it } from 'vitest';
import { APP, BARE, bareApp, EXPO, manifest, rangesOf, scratch } from './support/scratchApp.js';

const REANIMATED = ['--engine', 'reanimated'];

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

  it("transforms packages in pnpm's store", async ({ expect }) => {
    const app = bareApp({ 'pnpm-lock.yaml': '' });
    await app.add(...REANIMATED);
    const config: JestConfig = load(app.root, 'jest.config.js');
    const inStore = (name: string) => `node_modules/.pnpm/${name}@1.0.0/node_modules/${name}`;

    expect(ignores(config, inStore('react-native'))).toBe(false);
    expect(ignores(config, inStore('react-native-reanimated'))).toBe(false);
    expect(ignores(config, inStore('lodash'))).toBe(true);
  });
});
