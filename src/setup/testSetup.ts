import type { App } from '../app/types.js';
import { TESTING_LIBRARY } from '../app/packageNames.js';

/** Whether the app has what the generated tests run on. */
export function hasTestSetup(app: App): boolean {
  return app.has('jest') && app.has(TESTING_LIBRARY);
}
