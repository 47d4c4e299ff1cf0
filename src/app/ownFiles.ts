import { join, posix } from 'node:path';
import { entriesOf, isFolder } from './files.js';
import type { App } from './types.js';

export const NOT_SOURCE =
  /^(\..*|__\w+__|node_modules|android|ios|assets|build|dist|vendor|coverage)$/;
const MAX_FOLDERS = 80;

/** A sample of the source files that the app's authors wrote, its components first. */
export function ownFiles({ root, defaultDir, routesDir }: App, limit: number): string[] {
  const components = posix.dirname(defaultDir);
  const folders = [...new Set([components, posix.dirname(components), '.'])];
  const isSheets = (folder: string): boolean => isFolder(join(root, folder, 'kit'));
  const files: string[] = [];

  for (const [index, folder] of folders.entries()) {
    if (files.length >= limit || index >= MAX_FOLDERS) break;
    for (const entry of entriesOf(join(root, folder))) {
      const path = posix.join(folder, entry.name);
      if (NOT_SOURCE.test(entry.name) || path === routesDir || folders.includes(path)) continue;
      if (entry.isDirectory() && !isSheets(path)) folders.push(path);
      if (entry.isFile() && /(?<!\.(d|config|setup))\.[jt]sx?$/.test(path)) files.push(path);
    }
  }
  return files.slice(0, limit);
}

/** How the app names its components' files. Routes do not count, since their names are URLs. */
export function fileNameHabit(app: App): 'kebab' | 'pascal' {
  const isComponent = app.language === 'ts' ? /\.[jt]sx$/ : /\.jsx?$/;
  const names = ownFiles(app, 200)
    .filter((path) => isComponent.test(path))
    // `Button/index.tsx` is named by its folder.
    .map((path) => posix.basename(path.replace(/\/index\.[^/]+$/, '')).split('.')[0] ?? '');
  const kebab = names.filter((name) => /^(?!use-)[a-z\d]+(-[a-z\d]+)+$/.test(name)).length;
  const lower = names.filter((name) => /^(?!index$)[a-z\d]+$/.test(name)).length;
  const pascal = names.filter((name) => /^[A-Z]/.test(name)).length;
  return kebab > 0 && kebab + lower > pascal ? 'kebab' : 'pascal';
}
