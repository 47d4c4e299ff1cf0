import type { App } from '../../app/types.js';
import { JEST_PRESET } from '../../app/packageNames.js';
import { expoSdk, reactNativeMinor } from '../../app/versions.js';

/** jest-expo can trail a new SDK, while React Native's preset comes out with React Native. */
const NEWEST_KNOWN_JEST_EXPO = 58;

/** React Native 0.85 moved its preset into a package. */
export function reactNativePreset(app: App): string {
  return reactNativeMinor(app) >= 85 ? JEST_PRESET : 'react-native';
}

/** The preset for an app that has no Jest config yet. */
export function choosePreset(app: App, packages: readonly string[]): string {
  if (app.kind === 'bare') return reactNativePreset(app);
  // Expo Router needs only one module, which a set-up file can mock.
  const loadsExpoModules = packages.some((name) => /^expo(?!-router$)/.test(name));
  const isKnown = (expoSdk(app) ?? 0) <= NEWEST_KNOWN_JEST_EXPO;
  return isKnown || loadsExpoModules || app.has('jest-expo') ? 'jest-expo' : reactNativePreset(app);
}
