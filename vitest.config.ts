import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { TEMPLATES_ID, templatesModule } from './scripts/templatesModule.js';

const MINUTE = 60_000;
const NOT_VITEST = ['**/node_modules/**', 'test/**/fixtures/**', 'test/kit/jest/**'];
const UNIT = 'test/**/unit/**/*.test.ts';

/** The tests in `test/<name>/`, which drive the built binary. Projects run one after another. */
function project(name: string, order: number, heavy: boolean): TestProjectInlineConfiguration {
  const timeout = heavy ? 15 * MINUTE : 5 * MINUTE;
  return {
    extends: true,
    test: {
      name,
      include: [`test/${name}/**/*.test.ts`],
      exclude: [...NOT_VITEST, UNIT],
      globalSetup: 'test/buildFirst.ts',
      maxWorkers: heavy ? 1 : 2,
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
      project('generator', 1, false),
      project('app', 2, false),
      project('hosts', 3, true),
      project('kit', 4, true),
      project('browser', 5, true),
    ],
  },
});
