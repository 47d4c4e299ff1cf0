import { readManifest } from '../app/manifest.js';
import { TESTING_LIBRARY } from '../app/packageNames.js';
import type { App } from '../app/types.js';
import { isIn } from '../app/versions.js';

/** The tests use Jest's asynchronous timers, and Testing Library's `includeHiddenElements`. */
const OLDEST: Readonly<Record<string, string>> = {
  jest: '29',
  [TESTING_LIBRARY]: '12',
  react: '18',
};

export const testScript = (app: App): string => readManifest(app.root).scripts?.['test'] ?? '';

/** Whether the app has what the generated tests run on. */
export function hasTestSetup(app: App): boolean {
  return app.has('jest') && app.has(TESTING_LIBRARY);
}

/** In a workspace, Jest may be listed at the top only. */
export function runsJest(app: App): boolean {
  return app.has('jest') || app.has('jest-expo') || /\bjest\b/.test(testScript(app));
}

/** The package of the app's that is too old for the generated tests, as half a sentence. */
export function tooOldForTests(app: App): string | undefined {
  const [name, oldest] =
    Object.entries(OLDEST).find(
      ([name, oldest]) => app.has(name) && isIn(app.version(name), `<${oldest}`),
    ) ?? [];
  return name && `they need ${name} ${oldest} or newer, and the app has ${app.version(name)}`;
}

/** Why a first sheet comes without tests in this app, unless they are asked for. */
export function whyNoTests(app: App): string | undefined {
  const script = testScript(app);
  const other = /\b(vitest|mocha|ava|bun test)\b/.exec(script)?.[1];
  const runner = other ?? (app.has('vitest') && !app.has('jest') ? 'vitest' : undefined);
  const cause =
    runner && !/\bjest\b/.test(script)
      ? `they are written for Jest, and the app tests with ${runner}`
      : tooOldForTests(app);
  return cause && `The sheet's tests are left out: ${cause}. Pass --tests to have them anyway.`;
}
