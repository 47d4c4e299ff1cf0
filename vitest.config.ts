import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { TEMPLATES_ID, templatesModule } from './scripts/templatesModule.js';

const MINUTE = 60_000;
const NOT_VITEST = ['**/node_modules/**', 'test/**/fixtures/**', 'test/kit/jest/**'];
const UNIT = 'test/**/unit/**/*.test.ts';

/** The tests in `test/<name>/`, which drive the built binary. Projects run in `order`. */
function project(
  name: string,
  order: number,
  { minutes = 5, setup = [] as string[] } = {},
): TestProjectInlineConfiguration {
  const timeout = minutes * MINUTE;
  return {
    extends: true,
    test: {
      name,
      include: [`test/${name}/**/*.test.ts`],
      exclude: [...NOT_VITEST, UNIT],
      globalSetup: ['test/buildFirst.ts', ...setup],
      maxWorkers: 2,
      sequence: { groupOrder: order },
      testTimeout: timeout,
      hookTimeout: timeout,
    },
  };
}

export default defineConfig({
  plugins: [
    {
      name: 'templates',
      resolveId: (id) => (id === TEMPLATES_ID ? `\0${id}` : null),
      load: (id) => (id === `\0${TEMPLATES_ID}` ? templatesModule('templates') : null),
    },
  ],
  test: {
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: [UNIT], exclude: NOT_VITEST, testTimeout: MINUTE },
      },
      project('generator', 1),
      project('app', 2),
      project('hosts', 3, { minutes: 15 }),
      project('kit', 4, { minutes: 15 }),
      project('adapters', 4, { minutes: 15 }),
      project('browser', 5, { setup: ['test/browser/support/buildLabs.ts'] }),
    ],
  },
});
