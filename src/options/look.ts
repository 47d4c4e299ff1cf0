import { PAPER, UNISTYLES } from '../app/packageNames.js';
import type { App } from '../app/types.js';

export const STYLINGS = ['stylesheet', 'nativewind', 'uniwind', 'unistyles'] as const;
export const THEMES = ['built-in', 'expo', 'navigation', 'paper'] as const;

/** How an app's sheets are styled, and where their colours come from. */
export interface Look {
  readonly styling: (typeof STYLINGS)[number];
  readonly theme: (typeof THEMES)[number];
}

/** The package behind each styling, and the major of it that is tested. */
export const STYLING_PACKAGES = {
  nativewind: { name: 'nativewind', major: 4 },
  uniwind: { name: 'uniwind', major: 1 },
  unistyles: { name: UNISTYLES, major: 3 },
} as const;

export const PAPER_PACKAGE = { name: PAPER, major: 5 } as const;

/** Half a sentence, if the app has this package in another major. */
export function untested(app: App, { name, major }: { name: string; major: number }) {
  const version = app.has(name) ? app.version(name) : undefined;
  return version && parseInt(version, 10) !== major
    ? `The app has ${name} ${version}, and create-sheet writes for its version ${major}`
    : undefined;
}
