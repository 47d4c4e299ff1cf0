import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { basename, dirname, resolve } from 'node:path';

const files = new Map<string, string>();
/** The names in each folder that leads to one of the files. */
const folders = new Map<string, Set<string>>();

/** Makes this process see a file that is not on the disk, or another text for one that is. */
export function showFile(path: string, text: string): void {
  files.set(resolve(path), text);
  for (let each = resolve(path); dirname(each) !== each; each = dirname(each)) {
    folders.set(
      dirname(each),
      (folders.get(dirname(each)) ?? new Set<string>()).add(basename(each)),
    );
  }
}

const keyOf = (path: unknown): string => (typeof path === 'string' ? resolve(path) : '');
const isShown = (path: unknown): boolean => files.has(keyOf(path)) || folders.has(keyOf(path));

type Call = (path: unknown, options?: unknown) => unknown;

/**
 * Rules that follow imports or use types read the disk, where the generated files are not yet.
 * These are the calls by which TypeScript and the resolvers written in JavaScript do that.
 */
export function overlayDisk(): void {
  const { existsSync, readdirSync, statSync } = fs;
  const isVirtual = (path: unknown): boolean => isShown(path) && !existsSync(keyOf(path));
  const statsOf = (path: unknown) => statSync(files.has(keyOf(path)) ? __filename : __dirname);
  const entryOf = (folder: string, name: string) =>
    Object.assign(statsOf(resolve(folder, name)), { name, parentPath: folder });

  const orElse = (real: unknown, virtual: Call): Call => {
    return (path, options) => (isVirtual(path) ? virtual(path) : (real as Call)(path, options));
  };
  const readFileSync = fs.readFileSync as Call;

  Object.assign(fs, {
    existsSync: orElse(existsSync, () => true),
    accessSync: orElse(fs.accessSync, () => undefined),
    statSync: orElse(statSync, statsOf),
    lstatSync: orElse(fs.lstatSync, statsOf),
    realpathSync: Object.assign(orElse(fs.realpathSync, keyOf), {
      native: orElse(fs.realpathSync.native, keyOf),
    }),
    readFileSync(path: unknown, options?: string | { encoding?: string }) {
      const text = files.get(keyOf(path));
      if (text === undefined) return readFileSync(path, options);
      return typeof options === 'string' || options?.encoding ? text : Buffer.from(text);
    },
    readdirSync(path: unknown, options?: { withFileTypes?: boolean }) {
      const real = isVirtual(path) ? [] : ((readdirSync as Call)(path, options) as unknown[]);
      const folder = keyOf(path);
      const added = [...(folders.get(folder) ?? [])].filter((name) =>
        isVirtual(resolve(folder, name)),
      );
      return [
        ...real,
        ...added.map((name) => (options?.withFileTypes ? entryOf(folder, name) : name)),
      ];
    },
  });
  syncBuiltinESMExports();
}
