import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, it } from 'vitest';
import { generate, KINDS } from '../browser/support/sheets.js';
import { copyHost, expectJestPasses } from '../hosts/support/index.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const USED = ['bottom', 'content', 'bare', 'modal', 'inline'];

let host;

beforeAll(async () => {
  host = await copyHost('expo57', 'kit');
  await generate(host, 'src/lab', Object.fromEntries(USED.map((kind) => [kind, KINDS[kind]])), [
    '--no-wire',
  ]);
  await cp(here('jest'), join(host.root, 'src/lab'), { recursive: true });
  return () => host.remove();
});

// What differs by platform is the phone's to test.
it('keeps its life cycle under Jest, on both engines', async () => {
  const platform = 'android';
  const config = {
    preset: `jest-expo/${platform}`,
    roots: ['src/lab'],
    resolver: 'react-native-worklets/jest/resolver.js',
    setupFiles: ['react-native-gesture-handler/jestSetup.js'],
    setupFilesAfterEnv: ['<rootDir>/src/lab/setup.js'],
    moduleNameMapper: {
      '^fast-check$': here('../../node_modules/fast-check/lib/cjs/fast-check.js'),
    },
    transformIgnorePatterns: [
      '/node_modules/(?!(.pnpm|react-native|@react-native|expo|@expo|standard-navigation))',
    ],
    transform: {
      '\\.[jt]sx?$': [
        'babel-jest',
        {
          presets: ['expo/internal/babel-preset'],
          caller: { name: 'metro', bundler: 'jest', platform },
        },
      ],
    },
    testTimeout: 300_000,
  };
  await host.write('jest.config.json', JSON.stringify(config));

  expect(await expectJestPasses(host)).toMatch(/^Tests: +\d+ passed/m);
});
