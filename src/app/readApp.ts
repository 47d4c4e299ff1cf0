import { join, posix } from 'node:path';
import { firstFile, isFile, isFolder, readText, withoutComments } from './files.js';
import { declaredRanges, findAppRoot, readManifest } from './manifest.js';
import { packageManagerOf } from './packageManager.js';
import { versionOf } from './packages.js';
import type { App } from './types.js';

export const EXPO_CONFIGS = ['app.config.ts', 'app.config.js', 'app.config.json', 'app.json'];

/** The `root` option of Expo Router's config plugin. Config files are searched, never run. */
function configuredRoutesDir(root: string): string | undefined {
  const text = EXPO_CONFIGS.map((file) => readText(join(root, file)) ?? '').join('\n');
  const option = /['"]expo-router['"]\s*,\s*\{[^\]]*?\broot['"]?\s*:\s*['"]([^'"]+)['"]/;
  const folder = option.exec(withoutComments(text))?.[1];
  return folder && posix.join(folder, '.');
}

function routesDirOf(root: string): string {
  return configuredRoutesDir(root) ?? (isFolder(join(root, 'src/app')) ? 'src/app' : 'app');
}

function defaultDirOf(root: string, routesDir: string | undefined): string {
  if (routesDir === 'src' || routesDir === 'src/components') return 'components/sheets';
  const keepsSourceAtTop = isFolder(join(root, 'components')) || routesDir === 'app';
  const hasSrc = isFolder(join(root, 'src'));
  return keepsSourceAtTop && !hasSrc ? 'components/sheets' : 'src/components/sheets';
}

/** Reads the app that `cwd` is in, or refuses. It writes nothing and runs none of the app's code. */
export function readApp(cwd: string): App {
  const root = findAppRoot(cwd);
  const ranges = declaredRanges(readManifest(root));
  const routesDir = ranges.has('expo-router') ? routesDirOf(root) : undefined;
  const versions = new Map<string, string | undefined>();
  // Expo writes the tsconfig on its first start, so a fresh clone may be TypeScript without one.
  const isTypeScript =
    isFile(join(root, 'tsconfig.json')) ||
    (ranges.has('expo') && firstFile(root, ['App.tsx', `${routesDir}/_layout.tsx`]) !== undefined);

  return {
    root,
    kind: ranges.has('expo') ? 'expo' : 'bare',
    language: isTypeScript ? 'ts' : 'js',
    packageManager: packageManagerOf(root),
    defaultDir: defaultDirOf(root, routesDir),
    routesDir,
    has: (name) => ranges.has(name),
    version(name) {
      if (!versions.has(name)) versions.set(name, versionOf(root, name, ranges.get(name)));
      return versions.get(name);
    },
  };
}
