import { UNISTYLES } from '../app/packageNames.js';
import { TESTED_LIBRARIES } from '../app/testedVersions.js';
import type { App } from '../app/types.js';

export const STYLINGS = ['stylesheet', 'nativewind', 'uniwind', 'unistyles'] as const;
export const THEMES = ['built-in', 'expo', 'navigation', 'paper'] as const;

/** How an app's sheets are styled, and where their colours come from. */
export interface Look {
  readonly styling: (typeof STYLINGS)[number];
  readonly theme: (typeof THEMES)[number];
}

/** The package behind each styling. */
export const STYLING_PACKAGES = {
  nativewind: 'nativewind',
  uniwind: 'uniwind',
  unistyles: UNISTYLES,
} as const;

/** Half a sentence, if the app has this package in another major than the tested one. */
export function untested(app: App, name: keyof typeof TESTED_LIBRARIES): string | undefined {
  const version = app.has(name) ? app.version(name) : undefined;
  const major = parseInt(TESTED_LIBRARIES[name], 10);
  return version && parseInt(version, 10) !== major
    ? `The app has ${name} ${version}, and create-sheet writes for its version ${major}`
    : undefined;
}
