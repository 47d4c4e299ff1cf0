import coerce from 'semver/functions/coerce.js';
import { findBabelConfig } from '../../app/babelConfig.js';
import { readManifest } from '../../app/manifest.js';
import { installedFolder } from '../../app/packages.js';
import type { App } from '../../app/types.js';
import { JEST_PRESET, TEST_RENDERER, TESTING_LIBRARY } from '../../app/packageNames.js';
import { tooOldForTests } from '../testSetup.js';
import type { Dependency } from '../types.js';
import { fittingRange, isIn, reactNativeMinor } from '../../app/versions.js';
import { reactNativePreset } from './preset.js';

type Ranges = Record<string, string>;

const EXPO_PRESET = 'babel-preset-expo';

/** Testing Library 14 needs Node 22, which React Native itself needs from 0.87. */
export function testingLibrary(app: App): Ranges {
  const react = app.version('react');
  const isV14 = app.has(TESTING_LIBRARY)
    ? isIn(app.version(TESTING_LIBRARY), '>=14')
    : reactNativeMinor(app) >= 87;
  // Each renderer has to match React: test-renderer 1.x is built for React 19.x.
  return isV14
    ? { [TESTING_LIBRARY]: '^14.1.1', 'test-renderer': `~1.${coerce(react)?.minor ?? 0}.0` }
    : { [TESTING_LIBRARY]: '^13.3.3', [TEST_RENDERER]: react ?? 'latest' };
}

function presetPackages(app: App, preset: string | undefined): Ranges {
  const ranges: Ranges = {};
  if (preset === 'jest-expo') ranges['jest-expo'] = fittingRange(app, 'jest-expo');
  if (preset && reactNativePreset(app) === JEST_PRESET) {
    ranges[JEST_PRESET] = app.version('react-native') ?? 'latest';
  }
  return ranges;
}

/** A Babel config loads its presets from the app. pnpm hides Expo's from there, and npm may too. */
function babelPreset(app: App, createsConfig: boolean): Ranges {
  const isNamed = createsConfig || findBabelConfig(app.root)?.code.includes(EXPO_PRESET);
  const expo = isNamed && installedFolder(app.root, 'expo');
  if (!expo || installedFolder(app.root, EXPO_PRESET)) return {};
  const range = readManifest(expo).dependencies?.[EXPO_PRESET];
  return range ? { [EXPO_PRESET]: range } : {};
}

/** What the generated tests need and the app lacks. `preset` is that of a config about to be made. */
export function missingTestPackages(
  app: App,
  preset: string | undefined,
  createsBabelConfig: boolean,
): Dependency[] {
  // No Testing Library that runs the tests would fit, and a warning says so.
  if (tooOldForTests(app)) return [];
  const jestMajor = app.has('jest') ? coerce(app.version('jest'))?.major : undefined;
  const jest = `^${jestMajor ?? 29}.0.0`;
  const ranges: Ranges = {
    jest: '^29.7.0',
    '@jest/globals': jest,
    ...testingLibrary(app),
    ...presetPackages(app, preset),
    ...babelPreset(app, createsBabelConfig),
  };
  return Object.entries(ranges)
    .filter(([name]) => !app.has(name))
    .map(([name, range]) => ({ name, range, dev: true }));
}
