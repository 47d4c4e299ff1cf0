import { posix } from 'node:path';
import { sourceFiles } from '../../app/files.js';
import { readManifest } from '../../app/manifest.js';
import type { App } from '../../app/types.js';
import { codeOf, origins, type Binding } from './modules.js';

const REGISTRATION =
  /\bregister(?:RootComponent\(|Component\([^,]+,\s*\(\)\s*=>)\s*(?:[\w$.]+\()*([A-Z][\w$]*)\s*,?\s*\)/g;

function defaultExports(app: App, paths: readonly string[]): Binding[] {
  const files = paths.map((path) => sourceFiles(app.root, path)).find((each) => each.length) ?? [];
  return files.flatMap((path) => origins(app, { path, name: 'default' }));
}

export function entryFiles(app: App): string[] {
  return sourceFiles(app.root, posix.normalize(String(readManifest(app.root).main ?? 'index')));
}

function registeredRoots(app: App): Binding[] {
  return entryFiles(app).flatMap((path) => {
    // Further registrations are widgets or share extensions.
    const [first] = codeOf(app, path).matchAll(REGISTRATION);
    return first?.[1] ? origins(app, { path, name: first[1] }) : [];
  });
}

/** The component at the top of the app: one for each platform that has its own. */
export function findRoots(app: App): Binding[] {
  const layouts = app.routesDir ? defaultExports(app, [`${app.routesDir}/_layout`]) : [];
  const registered = layouts.length > 0 ? layouts : registeredRoots(app);
  const roots = registered.length > 0 ? registered : defaultExports(app, ['App', 'src/App']);
  return [...new Map(roots.map((root) => [root.path, root])).values()];
}
