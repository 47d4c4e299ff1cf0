import { readdirSync, readFileSync, statSync, type Dirent } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { parse } from 'jsonc-parser';
import { scan } from '../code/tokens.js';
import { Refusal } from '../errors.js';
import { applySplices } from '../files/text.js';

const SOURCE_EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js'];

function stat(path: string) {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => stat(path)?.isFile() ?? false;
export const isFolder = (path: string): boolean => stat(path)?.isDirectory() ?? false;

/** In the same order on every disk. A folder that cannot be read is empty. */
export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

export const namesIn = (folder: string): string[] => entriesOf(folder).map(({ name }) => name);

/** The bytes of a plain file. `name` is what a refusal calls it. */
export function readBytes(file: string, name = file): Buffer | undefined {
  let cause = 'This is not a regular file';
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (stats.isFile()) return readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return undefined;
    cause =
      code === 'ENOTDIR'
        ? 'One of the folders in this path is a file'
        : `It cannot be read (${code})`;
  }
  throw new Refusal(
    'unreadable',
    `${name}  ${cause}.\nMove it away or fix its permissions, then run the command again.`,
  );
}

export function readText(path: string): string | undefined {
  return isFile(path) ? readBytes(path)?.toString() : undefined;
}

/** Whatever can be made of a JSON file, comments and all. */
export function readJson<T>(path: string): Partial<T> | undefined {
  const text = readText(path)?.replace(/^\uFEFF/, '') ?? 'null';
  let value: unknown;
  try {
    // Many times faster, where it works.
    value = JSON.parse(text);
  } catch {
    value = parse(text);
  }
  return typeof value === 'object' && value !== null ? value : undefined;
}

/** For searching source text without the cost of a parser. */
export function withoutComments(code: string): string {
  const last = Math.max(code.lastIndexOf('//'), code.lastIndexOf('/*'));
  const splices = (last === -1 ? [] : scan(code, last))
    .filter(({ kind }) => kind === 'comment')
    .map(({ start, text }) => ({ start, end: start + text.length, text: ' ' }));
  return applySplices(code, splices);
}

/** One of the app's files, without its comments. Empty if it is not there. */
export const readCode = (root: string, path: string): string =>
  withoutComments(readText(join(root, path)) ?? '');

/** `folder` and each of its parents, the nearest first. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

export function relativePath(from: string, to: string): string {
  return relative(from, to).split(sep).join('/');
}

/** The first of `paths` that is a file in `root`. */
export function firstFile(root: string, paths: readonly string[]): string | undefined {
  return paths.find((path) => isFile(join(root, path)));
}

/** A Mac would also open `app.tsx` as `App.tsx`, and an edit has to name the file as it is. */
function isSpelledSo(root: string, path: string): boolean {
  const file = join(root, path);
  return isFile(file) && namesIn(dirname(file)).includes(basename(file));
}

/** The source files that an import of `path` means: the plain one, then each platform's. */
export function sourceFiles(root: string, path: string): string[] {
  if (/\.[jt]sx?$/.test(path) && isFile(join(root, path))) return [path];
  for (const stem of [path, `${path}/index`].filter((stem) =>
    isFolder(dirname(join(root, stem))),
  )) {
    const files = ['', '.native', '.ios', '.android', '.web'].flatMap((platform) => {
      const candidates = SOURCE_EXTENSIONS.map((extension) => stem + platform + extension);
      return candidates.find((each) => isSpelledSo(root, each)) ?? [];
    });
    if (files.length > 0) return files;
  }
  return [];
}
