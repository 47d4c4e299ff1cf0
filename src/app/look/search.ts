import { join, posix } from 'node:path';
import { entriesOf, isFolder } from '../files.js';
import { NOT_SOURCE } from '../ownFiles.js';
import type { App } from '../types.js';
import { codeOf } from './literals.js';

const MAX_FOLDERS = 600;

/** `read`, run at most once for an app. */
export function oncePerApp<T>(read: (app: App) => T): (app: App) => T {
  const results = new WeakMap<App, T>();
  return (app) => {
    if (!results.has(app)) results.set(app, read(app));
    return results.get(app) as T;
  };
}

/** The app's own source files, the shallowest first. */
const sourcesOf = oncePerApp(({ root }): string[] => {
  const folders = ['.'];
  const files: string[] = [];
  for (const [index, folder] of folders.entries()) {
    if (index >= MAX_FOLDERS) break;
    for (const entry of entriesOf(join(root, folder))) {
      const path = posix.join(folder, entry.name);
      if (NOT_SOURCE.test(entry.name)) continue;
      if (entry.isDirectory() && !isFolder(join(root, path, 'kit/state'))) folders.push(path);
      if (entry.isFile() && /(?<!\.(d|test|spec|web))\.[jt]sx?$/.test(path)) files.push(path);
    }
  }
  return files;
});

/** The files whose path fits `named` and whose code has `pattern`. Only those so named are read. */
export function search(app: App, named: RegExp, pattern: RegExp) {
  return sourcesOf(app)
    .filter((file) => named.test(file))
    .flatMap((file) => {
      const match = pattern.exec(codeOf(app, file));
      return match ? [{ file, match }] : [];
    });
}

/** The path by which a file is imported. */
export const moduleAt = (file: string): string =>
  file.replace(/(\.(native|ios|android))?\.[jt]sx?$/, '').replace(/\/index$/, '');
