import { readManifest } from './manifest.js';
import { installedFolder } from './packages.js';
import type { App } from './types.js';

export const NAVIGATION = '@react-navigation/native';

/** Expo Router has had its own copy of React Navigation since this version. */
const WITH_OWN_NAVIGATION = 56;

/** What each older major of Expo Router depends on, for an app that is not installed yet. */
const RANGES: Readonly<Record<number, string>> = {
  3: '~6.1.6',
  4: '^7.0.0',
  5: '^7.1.6',
  6: '^7.1.8',
  55: '^7.1.33',
};

const routerMajor = (app: App): number => parseInt(app.version('expo-router') ?? '', 10);

export function routerHasOwnNavigation(app: App): boolean {
  return app.has('expo-router') && routerMajor(app) >= WITH_OWN_NAVIGATION;
}

/**
 * The React Navigation that an older Expo Router brings along. The kit imports it, so the app must
 * list it, and with the router's own range: a second copy would have other contexts.
 */
export function routerNavigationRange(app: App): string | undefined {
  if (!app.has('expo-router') || routerHasOwnNavigation(app)) return undefined;
  const folder = installedFolder(app.root, 'expo-router');
  return (folder && readManifest(folder).dependencies?.[NAVIGATION]) || RANGES[routerMajor(app)];
}
