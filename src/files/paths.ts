import { lstatSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { workspaceRoot } from '../app/workspace.js';
import { Refusal } from '../errors.js';

export const CONFIG = 'sheets.config.json';
export const STORE = '.create-sheet';

export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(`${folder}/`);
}

export function withoutExtension(path: string): string {
  return path.replace(/\.[cm]?[jt]sx?$/, '');
}

export const isSource = (path: string): boolean => withoutExtension(path) !== path;

/** `web` for `page.web.ts`, and nothing for a file that serves every platform. */
export const platformOf = (path: string): string | undefined =>
  /\.(web|ios|android|native)$/.exec(withoutExtension(path))?.[1];

export const errorCode = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | undefined)?.code;

/**
 * Where a write to `path` really lands, links followed. Refuses a place outside the app or, for a
 * path that starts with `../`, outside its workspace.
 */
export function realTarget(root: string, path: string): string {
  const target = followLinks(join(root, path));
  const bound = (path.startsWith('../') && workspaceRoot(root)) || root;
  if (target === undefined || !isInside(bound, target)) {
    throw new Refusal(
      'outside-app',
      `${path}  This path leads out of the app, or through a broken symlink.\nReplace the symlink with a real file or folder, or choose another "dir".`,
    );
  }
  return target;
}

function isInside(folder: string, realPath: string): boolean {
  // A real path has no links, so neither has a folder that it starts with.
  if (realPath.startsWith(folder + sep)) return true;
  const fromFolder = relative(realpathSync.native(folder), realPath);
  return fromFolder.split(sep)[0] !== '..' && !isAbsolute(fromFolder);
}

function followLinks(path: string): string | undefined {
  try {
    if (lstatSync(path, { throwIfNoEntry: false })) return realpathSync.native(path);
  } catch {
    return undefined;
  }
  const parent = followLinks(dirname(path));
  return parent && join(parent, basename(path));
}

/** The files under an app's folder, as paths from the app. Links to folders are not followed. */
export function filesUnder(
  root: string,
  folder: string,
  skip: (folder: string) => boolean = () => false,
): string[] {
  try {
    return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
      const path = folder === '' ? entry.name : `${folder}/${entry.name}`;
      if (entry.isDirectory()) return skip(path) ? [] : filesUnder(root, path, skip);
      return entry.isFile() ? [path] : [];
    });
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'EACCES'].includes(errorCode(error) ?? '')) return [];
    throw error;
  }
}
