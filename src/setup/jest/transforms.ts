import { join } from 'node:path';
import intersects from 'semver/ranges/intersects.js';
import { readText } from '../../app/files.js';
import {
  FLASH_LIST,
  GESTURE_HANDLER,
  KEYBOARD_CONTROLLER,
  REANIMATED,
  WORKLETS,
} from '../../app/packageNames.js';
import { NAVIGATION, routerHasOwnNavigation } from '../../app/routerNavigation.js';
import type { App } from '../../app/types.js';
import { isIn } from '../../app/versions.js';
import { workspaceRoot } from '../../app/workspace.js';
import { stringsUnder } from '../../code/literals.js';
import type { ConfigChange } from '../config/types.js';

const KEY = 'transformIgnorePatterns';
const LOOKAHEAD = 'node_modules/(?!';

/** Packages that Jest loads as ES modules or TypeScript, and the folders that must be transformed. */
const UNTRANSPILED: Readonly<Record<string, readonly string[]>> = {
  [REANIMATED]: [REANIMATED],
  [WORKLETS]: [WORKLETS],
  [GESTURE_HANDLER]: [GESTURE_HANDLER],
  [KEYBOARD_CONTROLLER]: [KEYBOARD_CONTROLLER],
  [FLASH_LIST]: [FLASH_LIST],
  '@expo/ui': ['@expo', 'expo'],
  '@gorhom/bottom-sheet': ['@gorhom'],
  '@lodev09/react-native-true-sheet': ['@lodev09'],
  [NAVIGATION]: ['@react-navigation'],
  nativewind: ['react-native-css-interop'],
  'react-native-paper': ['react-native-paper'],
  'react-native-unistyles': ['react-native-unistyles'],
  uniwind: ['uniwind'],
  'react-native-actions-sheet': ['react-native-actions-sheet'],
  'react-native-modal': ['react-native-modal', 'react-native-animatable'],
};

// A config's own patterns replace its preset's, so a new pattern starts from these.
const REACT_NATIVE_ALLOWS = ['(jest-)?react-native/', '@react-native(-community)?/'];
const JEST_EXPO_ALLOWS = [
  ...['.pnpm', '(jest-)?react-native', '@react-native', 'expo', '@expo', 'react-navigation'],
  ...['@react-navigation', '@sentry/react-native', 'native-base', 'standard-navigation'],
];

const patternAllowing = (folders: readonly string[]) => `${LOOKAHEAD}${folders.join('|')})`;

function untranspiled(app: App, name: string): readonly string[] {
  const folders = UNTRANSPILED[name] ?? [];
  // Its own copy of React Navigation imports images.
  if (name === 'expo-router') return routerHasOwnNavigation(app) ? [name] : [];
  if (name !== NAVIGATION) return folders;
  // Version 6 ships CommonJS, and 7.3 took on a package of ES modules.
  if (isIn(app.version(name), '<7')) return [];
  const range = app.openRange(name);
  const mayBeLater = range ? intersects(range, '>=7.3') : !isIn(app.version(name), '<7.3');
  return mayBeLater ? [...folders, 'standard-navigation'] : folders;
}

function usesPnpmStore({ root, packageManager }: App): boolean {
  const settings = ['.npmrc', 'pnpm-workspace.yaml'].map((file) =>
    readText(join(workspaceRoot(root) ?? root, file)),
  );
  return packageManager === 'pnpm' && !/^node-?linker\W+hoisted/im.test(settings.join('\n'));
}

function matches(pattern: string, path: string): boolean {
  try {
    return new RegExp(pattern).test(path);
  } catch {
    return false;
  }
}

/** What it takes for a Jest config with this `code` to transform the packages, if anything. */
export function transformChange(
  app: App,
  code: string,
  packages: readonly string[],
): ConfigChange | undefined {
  const wanted = packages.flatMap((name) => untranspiled(app, name));
  const isIgnored = (patterns: readonly string[], path: string): boolean =>
    patterns.some((each) => matches(each, `/node_modules/${path}`));
  const ignoredBy = (patterns: readonly string[]): string[] => {
    // Each package has a node_modules of its own in the store, so only the way there is at stake.
    const blocksStore =
      usesPnpmStore(app) &&
      wanted.some((folder) => isIgnored(patterns, `.pnpm/${folder}@1/node_modules/react-native/`));
    // Deep enough for a scope, whose pattern may ask for a package's folder.
    const blocked = wanted.filter((folder) => isIgnored(patterns, `${folder}/lib/index.js`));
    return blocksStore ? ['.pnpm', ...blocked] : blocked;
  };

  if (!code.includes(KEY)) {
    const allows = code.includes('jest-expo') ? JEST_EXPO_ALLOWS : REACT_NATIVE_ALLOWS;
    const ignored = ignoredBy([patternAllowing(allows)]);
    if (ignored.length === 0) return undefined;
    return { key: KEY, append: patternAllowing([...allows, ...ignored]) };
  }

  const patterns = stringsUnder(code, KEY);
  const isComputed = patterns.length === 0 && code.includes('(?!');
  const ignored = isComputed ? wanted.filter((name) => !code.includes(name)) : ignoredBy(patterns);
  if (ignored.length === 0) return undefined;
  return { key: KEY, marker: LOOKAHEAD, insert: `${ignored.join('|')}|` };
}
