import { join } from 'node:path';
import { firstFile, isFile } from './files.js';
import { componentsDirOf, routesDirOf } from './folders.js';
import { readLockfile, type Lookup } from './lockfile.js';
import { declaredRanges, findAppRoot, readManifest } from './manifest.js';
import { packageManagerOf } from './packageManager.js';
import { knownVersion, type Known } from './packages.js';
import { NAVIGATION } from './routerNavigation.js';
import type { App, PackageManager } from './types.js';

/** Looks each version up once, and opens the lockfile only for a package that is not installed. */
function versionReader(root: string, manager: PackageManager, ranges: ReadonlyMap<string, string>) {
  const versions = new Map<string, Known>();
  let lockfile: Lookup | undefined;
  const locked: Lookup = (...request) => (lockfile ??= readLockfile(root, manager))(...request);

  return (name: string): Known => {
    // An app has the React Navigation that its Expo Router is locked to, whether or not it lists it.
    const range = ranges.get(name) ?? (name === NAVIGATION && ranges.has('expo-router') ? '*' : '');
    const known = versions.get(name) ?? knownVersion(root, name, range, locked);
    versions.set(name, known);
    return known;
  };
}

/** Reads the app that `cwd` is in, or refuses. It writes nothing and runs none of the app's code. */
export function readApp(cwd: string): App {
  const root = findAppRoot(cwd);
  const ranges = declaredRanges(readManifest(root));
  const routesDir = ranges.has('expo-router') ? routesDirOf(root) : undefined;
  const packageManager = packageManagerOf(root);
  const known = versionReader(root, packageManager, ranges);
  // Expo writes the tsconfig on its first start, so a fresh clone may be TypeScript without one.
  const isTypeScript =
    isFile(join(root, 'tsconfig.json')) ||
    (ranges.has('expo') && firstFile(root, ['App.tsx', `${routesDir}/_layout.tsx`]) !== undefined);

  return {
    root,
    kind: ranges.has('expo') ? 'expo' : 'bare',
    language: isTypeScript ? 'ts' : 'js',
    packageManager,
    defaultDir: `${componentsDirOf(root, routesDir)}/sheets`,
    routesDir,
    has: (name) => ranges.has(name),
    version: (name) => known(name).version,
    openRange: (name) => known(name).openRange,
  };
}
