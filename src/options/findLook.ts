import { expoThemeOf, hasMaterial2, hasNavigationTheme } from '../app/look/themes.js';
import { PAPER } from '../app/packageNames.js';
import { NAVIGATION } from '../app/routerNavigation.js';
import type { App } from '../app/types.js';
import { STYLING_PACKAGES, untested, type Look } from './look.js';

/** What the app uses, and why something that it has was passed over. */
export interface Found<T> {
  readonly value: T;
  readonly note?: string;
}

export function findStyling(app: App): Found<Look['styling']> {
  const present = Object.entries(STYLING_PACKAGES).filter(([, name]) => app.has(name));
  const tested = present.find(([, name]) => !untested(app, name));
  if (tested) return { value: tested[0] as Look['styling'] };
  const cause = present[0] && untested(app, present[0][1]);
  return { value: 'stylesheet', note: cause && `${cause}, so the sheets use StyleSheet.` };
}

export function findTheme(app: App): Found<Look['theme']> {
  const cause = app.has(PAPER)
    ? (untested(app, PAPER) ?? (hasMaterial2(app) && "The app has Paper's Material 2 theme"))
    : undefined;
  if (app.has(PAPER) && !cause) return { value: 'paper' };

  const note = cause ? `${cause}, so the sheets do not take Paper's colours.` : undefined;
  if (app.kind === 'expo' && expoThemeOf(app)) return { value: 'expo', note };
  const navigates = app.has(NAVIGATION) || app.has('expo-router');
  return { value: navigates && hasNavigationTheme(app) ? 'navigation' : 'built-in', note };
}
