import { readdirSync, readFileSync, statSync, type Dirent } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { parse } from 'jsonc-parser';

const SOURCE_EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js'];
const STRING_OR_COMMENT =
  /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`)|\/\/.*|\/\*[^]*?\*\//g;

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

export function readText(path: string): string | undefined {
  return isFile(path) ? readFileSync(path, 'utf8') : undefined;
}

/** Whatever can be made of a JSON file, comments and all. */
export function readJson<T>(path: string): Partial<T> | undefined {
  const value: unknown = parse(readText(path)?.replace(/^\uFEFF/, '') ?? '');
  return typeof value === 'object' && value !== null ? value : undefined;
}

/** For searching source text without the cost of a parser. */
export function withoutComments(code: string): string {
  return code.replace(STRING_OR_COMMENT, (_match, text: string | undefined) => text ?? ' ');
}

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
  return isFile(file) && readdirSync(dirname(file)).includes(basename(file));
}

/** The source files that an import of `path` means: the plain one, then each platform's. */
export function sourceFiles(root: string, path: string): string[] {
  if (/\.[jt]sx?$/.test(path) && isFile(join(root, path))) return [path];
  for (const stem of [path, `${path}/index`]) {
    const files = ['', '.native', '.ios', '.android', '.web'].flatMap((platform) => {
      const candidates = SOURCE_EXTENSIONS.map((extension) => stem + platform + extension);
      return candidates.find((each) => isSpelledSo(root, each)) ?? [];
    });
    if (files.length > 0) return files;
  }
  return [];
}
