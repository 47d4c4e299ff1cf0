import { expect, it } from 'vitest';
import type { App } from '../../../src/app/types.js';
import { EXPO_PINS, NEWEST_REACT_NATIVE } from '../../../src/app/compatibility.js';
import { runtimePackages } from '../../../src/setup/dependencies.js';
import { versionProblems } from '../../../src/setup/versionProblems.js';
import { GESTURE_HANDLER, REANIMATED } from '../../../src/app/packageNames.js';

function misfitsIn(versions: Record<string, string>) {
  const app: App = {
    root: '/nowhere',
    kind: versions.expo ? 'expo' : 'bare',
    language: 'ts',
    packageManager: 'npm',
    defaultDir: 'sheets',
    routesDir: undefined,
    has: (name) => name in versions,
    openRange: () => undefined,
    version: (name) => versions[name],
  };
  const packages = [REANIMATED, GESTURE_HANDLER];
  const needs = {
    dir: 'sheets',
    packages,
    provider: false,
    providerPath: '',
    gestureRoot: true,
    tests: false,
  };
  return versionProblems(app, runtimePackages(app, needs)).map(({ problem }) => problem);
}

const minors = Array.from({ length: NEWEST_REACT_NATIVE - 73 }, (_, index) => 74 + index);

it.each(minors)('chooses versions that their makers list for React Native 0.%i', (minor) => {
  expect(misfitsIn({ 'react-native': `0.${minor}.0` })).toEqual([]);
});

const SDKS = { 52: 76, 53: 79, 54: 81, 55: 83, 56: 85, 57: 86, 58: 88, 59: 89 };

it.each(Object.entries(SDKS))("finds no fault with Expo %s's own pins", (sdk, minor) => {
  expect(EXPO_PINS).toHaveProperty(sdk);
  expect(misfitsIn({ expo: `${sdk}.0.0`, 'react-native': `0.${minor}.0` })).toEqual([]);
});
