import { join } from 'node:path';
import coerce from 'semver/functions/coerce.js';
import satisfies from 'semver/functions/satisfies.js';
import minVersion from 'semver/ranges/min-version.js';
import { readJson } from './files.js';
import { readManifest } from './manifest.js';
import { installedFolder } from './packages.js';
import { NAVIGATION, routerNavigationRange } from './routerNavigation.js';
import type { App } from './types.js';
import {
  BARE_RANGES,
  EXPO_PINS,
  FIRST_WITH_REACT,
  NEWEST_REACT_NATIVE,
  OTHER_RANGES,
  REANIMATED_FITS,
} from './compatibility.js';
import { REANIMATED, WORKLETS } from './packageNames.js';

/** Each sheet asks the same questions. */
const answers = new Map<string, boolean>();

/** Whether a version, a release candidate counting as its release, is in a range. */
export function isIn(version: string | undefined, range: string): boolean {
  const question = `${version} ${range}`;
  const answer = answers.get(question) ?? satisfies(coerce(version) ?? '', range);
  answers.set(question, answer);
  return answer;
}

export function expoSdk(app: App): number | undefined {
  return app.kind === 'expo' ? coerce(app.version('expo'))?.major : undefined;
}

/** 87 for React Native 0.87. For a fork it is told from React's version, or else taken to be new. */
export function reactNativeMinor(app: App): number {
  const version = coerce(app.version('react-native'));
  if (version?.major === 0 && version.minor > 0) return version.minor;
  const byReact = FIRST_WITH_REACT.find(([react]) => isIn(app.version('react'), react));
  return byReact?.[1] ?? NEWEST_REACT_NATIVE;
}

/** The range that `expo install` would choose. */
export function expoPin(app: App, name: string): string | undefined {
  const sdk = expoSdk(app);
  if (sdk === undefined) return undefined;
  // Any release for the SDK will do, and a mirror may not have the patch that Expo pins yet.
  if (name === 'jest-expo') return `~${sdk}.0.0`;

  const folder = installedFolder(app.root, 'expo');
  const isCurrent = folder && isIn(readManifest(folder).version, String(sdk));
  const bundled = isCurrent
    ? readJson<Record<string, string>>(join(folder, 'bundledNativeModules.json'))
    : undefined;
  const sharesSdkNumber = sdk >= 55 && (name.startsWith('expo-') || name === '@expo/ui');
  return bundled?.[name] ?? EXPO_PINS[sdk]?.[name] ?? (sharesSdkNumber ? `~${sdk}.0.0` : undefined);
}

function bareRange(app: App, name: string): string | undefined {
  const minor = reactNativeMinor(app);
  return BARE_RANGES.find(([first]) => minor >= first)?.[1][name] ?? OTHER_RANGES[name];
}

export const hasNativeWind5 = (app: App): boolean =>
  app.has('nativewind') && isIn(app.version('nativewind'), '5');

/** The range to install, so that the package fits the rest of this app. */
export function fittingRange(app: App, name: string): string {
  // Each major of it knows the classes of one major of Tailwind.
  if (name === 'tailwind-merge')
    return app.has('uniwind') || hasNativeWind5(app) ? '^3.4.0' : '^2.6.0';
  const ofRouter = name === NAVIGATION ? routerNavigationRange(app) : undefined;
  const range = ofRouter ?? expoPin(app, name) ?? bareRange(app, name);
  if (name === WORKLETS && app.has(REANIMATED)) {
    const fit = REANIMATED_FITS.find(({ version }) => isIn(app.version(REANIMATED), version));
    if (fit?.worklets && !isIn(range, fit.worklets)) return `~${minVersion(fit.worklets)}`;
  }
  return range ?? 'latest';
}

/** The version that the app has, or is about to get. */
export function plannedVersion(app: App, name: string): string | undefined {
  const present = app.has(name) ? app.version(name) : undefined;
  return present ?? coerce(fittingRange(app, name))?.version ?? app.version(name);
}
