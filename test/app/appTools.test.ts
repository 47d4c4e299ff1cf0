import { fileURLToPath } from 'node:url';
import { describe, it } from 'vitest';
import { BARE, bareApp, manifest, scratch } from './support/scratchApp.js';

const FAULTS = fileURLToPath(new URL('../generator/support/faults.cjs', import.meta.url));
const HOOK = 'src/components/sheets/filter/useFilterSheet.ts';
const QUICKLY = ['--no-tests', '--no-wire'];

const NO_SEMICOLONS = /^import .*['"]$/m;
const SEMICOLONS = /^import .*;$/m;

const THROWING_PLUGIN = `export const parsers = {
  typescript: { astFormat: 'estree', parse() { throw new Error('No licence'); } },
};`;

describe.concurrent("the app's Prettier config", () => {
  it.for([
    [
      'never resolves',
      { '.prettierrc.mjs': 'await new Promise(() => {});' },
      /^\.prettierrc\.mjs .*never/,
      SEMICOLONS,
    ],
    [
      'is shared, and exits',
      {
        'package.json': manifest(BARE, { prettier: './shared.cjs' }),
        'shared.cjs': 'process.exit(0);',
      },
      /^package\.json .*exit code 0/,
      SEMICOLONS,
    ],
    [
      'has a wrong value',
      { '.prettierrc': { printWidth: '100', semi: false } },
      /^\.prettierrc .*printWidth/,
      NO_SEMICOLONS,
    ],
    [
      'has a plugin that throws',
      { '.prettierrc': 'semi: false\nplugins: [./plugin.mjs]', 'plugin.mjs': THROWING_PLUGIN },
      /^\.prettierrc .*No licence/,
      NO_SEMICOLONS,
    ],
  ] as const)('is named if it %s', async ([, files, warning, style], { expect }) => {
    const app = bareApp(files);
    const { exitCode, warnings } = await app.add(...QUICKLY);

    expect([exitCode, warnings]).toEqual([0, [expect.stringMatching(warning)]]);
    expect(app.read(HOOK)).toMatch(style);
  });

  it('is followed with its plugins, and cannot print into the run or keep it alive', async ({
    expect,
  }) => {
    const app = bareApp({
      'prettier.config.mjs': `import { writeSync } from 'node:fs';
import { parsers } from ${JSON.stringify(import.meta.resolve('prettier/plugins/babel'))};
console.log('Loading');
writeSync(1, 'Loaded');
setInterval(() => {}, 1000);
const typescript = { ...parsers['babel-ts'], preprocess: (text) => '// Ours\\n' + text };
export default { semi: false, plugins: [{ parsers: { typescript } }] };`,
    });

    expect(await app.add(...QUICKLY)).toMatchObject({ exitCode: 0, warnings: [] });
    expect(app.read(HOOK)).toMatch(NO_SEMICOLONS);
    expect(app.read(HOOK)).toMatch(/^\/\/ Ours\n/);
  });
});

describe.concurrent('a fault of the machine', () => {
  const addWith = (FAULT: string, FAULT_AT: string) =>
    scratch(
      { 'package.json': manifest(BARE), 'tsconfig.json': {}, 'App.tsx': '' },
      { FAULT, FAULT_AT, NODE_OPTIONS: `--require ${JSON.stringify(FAULTS)}` },
    ).add('--no-tests');

  it.for(['package.json', 'tsconfig.json', 'App.tsx'])(
    'names %s if it cannot be read',
    async (file, { expect }) => {
      expect(await addWith('unreadable:1', `v1\\.0-\\w+/${file}$`)).toMatchObject({
        exitCode: 2,
        error: {
          code: 'unreadable',
          message: expect.stringContaining(`${file}  It cannot be read`),
        },
      });
    },
  );

  it('is reported if it leaves the run waiting for nothing', async ({ expect }) => {
    expect(await addWith('stall:1', '')).toMatchObject({
      exitCode: 1,
      error: { message: expect.stringContaining('stopped before it had finished') },
    });
  });
});
