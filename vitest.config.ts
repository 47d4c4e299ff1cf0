import { availableParallelism } from 'node:os';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { TEMPLATES_ID, templatesModule } from './scripts/templatesModule.js';
import { NODE_OPTIONS } from './test/hosts/support/run.js';
import { RunOrder } from './test/RunOrder.js';
import { filesOutside } from './test/tiers.js';

const MINUTE = 60_000;
const NOT_VITEST = ['**/node_modules/**', 'test/**/fixtures/**', 'test/kit/jest/**'];
const UNIT = 'test/**/unit/**/*.test.ts';

/** The tests in `test/<name>/`, which drive the built binary. */
function project(name: string, minutes: number, tier: string): TestProjectInlineConfiguration {
  const timeout = minutes * MINUTE;
  return {
    extends: true,
    test: {
      name,
      include: [`test/${name}/**/*.test.ts`],
      exclude: [...NOT_VITEST, ...filesOutside(tier), UNIT],
      env: { TEST_TIER: tier },
      globalSetup: ['test/buildFirst.ts'],
      testTimeout: timeout,
      hookTimeout: timeout,
    },
  };
}

export default defineConfig(({ mode }) => ({
  plugins: [
    {
      name: 'templates',
      resolveId: (id) => (id === TEMPLATES_ID ? `\0${id}` : null),
      load: (id) => (id === `\0${TEMPLATES_ID}` ? templatesModule('templates') : null),
    },
  ],
  test: {
    // More than the cores, since a file often waits for a download or an animation.
    maxWorkers: Math.min(availableParallelism() + 2, 6),
    execArgv: [NODE_OPTIONS],
    setupFiles: ['test/beforeEachFile.ts'],
    sequence: { sequencer: RunOrder },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: [UNIT],
          exclude: [...NOT_VITEST, ...filesOutside(mode)],
          // Loading the generator anew for each file would take as long as the tests.
          isolate: false,
          testTimeout: MINUTE,
        },
      },
      project('generator', 5, mode),
      project('app', 5, mode),
      project('hosts', 15, mode),
      project('kit', 15, mode),
      project('phone', 10, mode),
      project('adapters', 15, mode),
      project('browser', 10, mode),
      project('migrate', 15, mode),
    ],
  },
}));
