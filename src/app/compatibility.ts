import { FLASH_LIST, GESTURE_HANDLER, REANIMATED, SAFE_AREA, WORKLETS } from './packageNames.js';
import { NEWEST_TESTED, TESTED_LIBRARIES } from './testedVersions.js';

type Ranges = Readonly<Record<string, string | undefined>>;

function native(
  reanimated: string,
  worklets: string | undefined,
  gestureHandler: string,
  safeArea: string,
  flashList: string,
): Ranges {
  return {
    [REANIMATED]: reanimated,
    [WORKLETS]: worklets,
    [GESTURE_HANDLER]: gestureHandler,
    [SAFE_AREA]: safeArea,
    [FLASH_LIST]: flashList,
  };
}

/** From each SDK's bundledNativeModules.json, for an app that is not installed yet. */
export const EXPO_PINS: Readonly<Record<number, Ranges>> = {
  51: { ...native('~3.10.1', undefined, '~2.16.1', '4.10.5', '1.6.4'), 'expo-blur': '~13.0.2' },
  52: { ...native('~3.16.1', undefined, '~2.20.2', '4.12.0', '1.7.3'), 'expo-blur': '~14.0.3' },
  53: { ...native('~3.17.4', undefined, '~2.24.0', '5.4.0', '1.7.6'), 'expo-blur': '~14.1.5' },
  54: { ...native('~4.1.1', '0.5.1', '~2.28.0', '~5.6.0', '2.0.2'), 'expo-blur': '~15.0.8' },
  55: native('4.2.1', '0.7.4', '~2.30.0', '~5.6.2', '2.0.2'),
  56: native('4.3.1', '0.8.3', '~2.31.1', '~5.7.0', '2.0.2'),
  57: native('4.5.1', '0.10.1', '~2.32.0', '~5.7.0', '2.0.2'),
  58: native('4.7.1', '0.13.3', '~3.3.0', '~5.11.1', '~2.3.2'),
  59: native('4.8.1', '0.14.1', '~3.5.1', '~5.11.1', '~2.3.2'),
};

export const NEWEST_REACT_NATIVE = Number(NEWEST_TESTED['react-native']?.split('.')[1]);

/** The first minor of React Native that came with each React. */
export const FIRST_WITH_REACT: readonly (readonly [react: string, minor: number])[] = [
  ['<17', 63],
  ['17', 64],
  ['18.0', 69],
  ['18.1', 70],
  ['18.2', 71],
  ['18.3', 75],
  ['19.0', 78],
  ['19.1', 80],
  ['19.2', 83],
];

/**
 * What a bare app gets, by the first minor of React Native that a row fits. Before 0.82 an app may
 * be on the old architecture, which Reanimated 4 and FlashList 2 do not support.
 */
export const BARE_RANGES: readonly (readonly [minor: number, ranges: Ranges])[] = [
  [87, native('~4.8.1', '~0.14.1', '~3.5.1', '^5.11.1', '^2.3.2')],
  [86, native('~4.5.5', '~0.10.5', '~2.32.0', '^5.7.0', '^2.0.2')],
  [84, native('~4.5.5', '~0.10.5', '~2.31.2', '^5.7.0', '^2.0.2')],
  [82, native('~4.3.4', '~0.8.3', '~2.30.1', '^5.6.2', '^2.0.2')],
  [79, native('~3.19.5', undefined, '~2.28.0', '^5.6.2', '^1.8.3')],
  [78, native('~3.19.5', undefined, '~2.26.0', '^5.4.1', '^1.8.3')],
  [76, native('~3.18.2', undefined, '~2.25.0', '^5.4.1', '^1.7.6')],
  [74, native('~3.16.7', undefined, '~2.21.2', '^4.14.1', '^1.7.6')],
  [0, native('~3.15.5', undefined, '~2.16.2', '^4.10.9', '^1.6.4')],
];

/** Packages whose choice of version does not hang on React Native's. */
export const OTHER_RANGES: Ranges = {
  ...Object.fromEntries(
    Object.entries(TESTED_LIBRARIES).map(([name, version]) => [name, `^${version}`]),
  ),
  '@radix-ui/react-dialog': '^1.0.0',
  '@radix-ui/react-presence': '^1.0.0',
};

/** What a package imports without installing it. */
export const PEERS: Readonly<Record<string, readonly string[]>> = {
  '@gorhom/bottom-sheet': [REANIMATED, GESTURE_HANDLER],
  'react-native-actions-sheet': [REANIMATED, GESTURE_HANDLER, SAFE_AREA],
  'react-native-paper': [SAFE_AREA],
};

/** What a package imports only on the web. */
export const WEB_PEERS: Readonly<Record<string, readonly string[]>> = {
  '@lodev09/react-native-true-sheet': ['@radix-ui/react-dialog', '@radix-ui/react-presence'],
};

interface Fit {
  readonly version: string;
  readonly reactNative: string;
  readonly worklets?: string;
}

/** From Reanimated's compatibility.json, both architectures together. */
export const REANIMATED_FITS: readonly Fit[] = [
  { version: '4.8', reactNative: '0.87 - 0.89', worklets: '0.14' },
  { version: '4.7', reactNative: '0.86 - 0.88', worklets: '0.13' },
  { version: '4.6', reactNative: '0.83 - 0.87', worklets: '0.12' },
  { version: '4.5', reactNative: '0.83 - 0.86', worklets: '0.10 - 0.11' },
  { version: '4.4', reactNative: '0.83 - 0.86', worklets: '0.9 - 0.10' },
  { version: '4.3', reactNative: '0.81 - 0.85', worklets: '0.8' },
  { version: '4.2', reactNative: '0.80 - 0.84', worklets: '0.7 - 0.8' },
  { version: '4.1', reactNative: '0.78 - 0.82', worklets: '0.5 - 0.8' },
  { version: '4.0', reactNative: '0.78 - 0.81', worklets: '0.4' },
  { version: '3.19', reactNative: '0.78 - 0.81' },
  { version: '3.18', reactNative: '0.75 - 0.80' },
  { version: '3.17', reactNative: '0.75 - 0.79' },
  { version: '3.16', reactNative: '0.74 - 0.77' },
  { version: '3.15', reactNative: '0.72 - 0.75' },
  { version: '3.9 - 3.14', reactNative: '0.71 - 0.74' },
  { version: '3.0 - 3.8', reactNative: '0.63 - 0.73' },
];

/** From Gesture Handler's README. */
export const GESTURE_HANDLER_FITS: readonly Fit[] = [
  { version: '>=3', reactNative: '>=0.82' },
  { version: '>=2.32', reactNative: '>=0.84' },
  { version: '>=2.28', reactNative: '>=0.79' },
  { version: '>=2.26', reactNative: '>=0.78' },
  { version: '>=2.25', reactNative: '>=0.76' },
  { version: '>=2.24', reactNative: '>=0.75' },
  { version: '>=2.21', reactNative: '>=0.74' },
  { version: '>=2.18', reactNative: '>=0.73' },
];
