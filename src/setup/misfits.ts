import coerce from 'semver/functions/coerce.js';
import type { App } from '../app/types.js';
import {
  GESTURE_HANDLER_FITS,
  NEWEST_REACT_NATIVE,
  REANIMATED_FITS,
} from '../app/compatibility.js';
import { installCommands } from './installCommands.js';
import { GESTURE_HANDLER, REANIMATED, WORKLETS } from '../app/packageNames.js';
import type { Dependency } from './types.js';
import { expoPin, fittingRange, isIn, plannedVersion, reactNativeMinor } from '../app/versions.js';

/** The first versions with `get` and `set` on shared values, and a root view that fills the screen. */
const OLDEST: Readonly<Record<string, string>> = {
  [REANIMATED]: '3.16',
  [GESTURE_HANDLER]: '2.16',
};

export interface Misfit {
  readonly problem: string;
  /** The versions that would fit. Empty if none is known. */
  readonly install: readonly Dependency[];
}

function whyUnfit(app: App, name: string, version: string | undefined): string | undefined {
  if (version === undefined) return undefined;
  const oldest = OLDEST[name];
  if (oldest && isIn(version, `<${oldest}`)) return `the sheets need ${oldest} or newer`;

  if (name === WORKLETS) {
    const reanimated = plannedVersion(app, REANIMATED);
    const range = REANIMATED_FITS.find((fit) => isIn(reanimated, fit.version))?.worklets;
    const fits = !range || isIn(version, range);
    return fits ? undefined : `${REANIMATED} ${reanimated} needs ${WORKLETS} ${range}`;
  }

  const table = { [REANIMATED]: REANIMATED_FITS, [GESTURE_HANDLER]: GESTURE_HANDLER_FITS }[name];
  const range = table?.find((fit) => isIn(version, fit.version))?.reactNative;
  const reactNative = app.version('react-native');
  const isKnown = reactNative !== undefined && reactNativeMinor(app) <= NEWEST_REACT_NATIVE;
  if (!range || !isKnown || isIn(reactNative, range)) return undefined;
  return `it is for React Native ${range}, and the app has ${reactNative}`;
}

/** Reanimated and its worklets are replaced together. */
function replacements(app: App, name: string): Dependency[] {
  const range = fittingRange(app, name);
  const version = coerce(range)?.version;
  if (whyUnfit(app, name, version)) return [];
  const pair = { ...app, has: (other: string) => other !== REANIMATED && app.has(other) };
  const worklets =
    name === REANIMATED && isIn(version, '>=4')
      ? [{ name: WORKLETS, range: fittingRange(pair, WORKLETS), dev: false }]
      : [];
  return [{ name, range, dev: false }, ...worklets];
}

/** The sheets' packages whose versions do not fit each other or React Native. */
export function misfits(app: App, packages: readonly string[]): Misfit[] {
  return packages.flatMap((name) => {
    const version = app.has(name) ? app.version(name) : plannedVersion(app, name);
    const why = whyUnfit(app, name, version);
    if (!why) return [];
    return [
      { problem: `${name} ${version} does not fit: ${why}.`, install: replacements(app, name) },
    ];
  });
}

export function misfitStep(app: App, { install }: Misfit): string {
  return install.length > 0
    ? `Run ${installCommands(app, install).join(' && ')}`
    : 'Upgrade React Native, or use the engine "animated", which needs no package.';
}

/** A development build may differ from Expo's pins on purpose, so these are only warnings. */
export function expoPinWarnings(app: App, packages: readonly string[]): string[] {
  return [REANIMATED, WORKLETS, GESTURE_HANDLER].flatMap((name) => {
    const pin = packages.includes(name) && app.has(name) ? coerce(expoPin(app, name)) : null;
    const version = app.version(name);
    if (!pin || !version || isIn(version, `${pin.major}.${pin.minor}`)) return [];
    return [`${name} is ${version}, but Expo Go for this SDK holds the native code of ${pin}.`];
  });
}
