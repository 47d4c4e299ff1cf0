// Reads object literals from source text, since a parser would cost every run its load time.
import { join, posix } from 'node:path';
import { firstFile, readText, sourceFiles, withoutComments } from '../files.js';
import { aliasResolver } from '../importPath.js';
import type { App } from '../types.js';

const STRING_OR_MARK = /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`|[()[\]{},]/g;
const MAX_DEPTH = 12;

/** The items of the list or object that `text` starts with, and the length of it all. */
export function listAt(text: string): { items: string[]; length: number } {
  const items: string[] = [];
  let [depth, start] = [0, 1];
  for (const { 0: mark, index } of text.matchAll(STRING_OR_MARK)) {
    if ('([{'.includes(mark)) depth += 1;
    if (')]}'.includes(mark)) depth -= 1;
    if (depth > 1 || (depth === 1 && mark !== ',')) continue;
    items.push(text.slice(start, index).trim());
    start = index + 1;
    if (depth === 0) break;
  }
  return { items: items.filter(Boolean), length: start };
}

/** An object's keys, each with its own. A value that is no object, or cannot be read, has none. */
export type Keys = ReadonlyMap<string, Keys>;

const NONE: Keys = new Map();

export const codeOf = (app: App, file: string): string =>
  withoutComments(readText(join(app.root, file)) ?? '');

/** The app's own file that `specifier` means in `from`. */
export function fileOf(app: App, from: string, specifier: string): string | undefined {
  const paths = specifier.startsWith('.')
    ? [posix.join(posix.dirname(from), specifier)]
    : aliasResolver(app)(specifier);
  return paths.flatMap((path) => sourceFiles(app.root, path))[0] ?? firstFile(app.root, paths);
}

/** The keys of what a file declares or imports as `name`, which may be `default`. */
export function keysOfName(app: App, file: string, name: string, depth = 0): Keys {
  const code = codeOf(app, file);
  const declaration =
    name === 'default'
      ? /(?:export default|module\.exports\s*=)\s*([^]*)/
      : new RegExp(`\\b(?:const|let|var) ${name}\\s*(?::[^=]+)?=\\s*([^]*)`);
  const value = declaration.exec(code)?.[1];
  if (value) return keysOf(app, file, value, depth + 1);

  const imported = new RegExp(
    `(?:import|export)\\s+(?:(${name})\\b[^'"]*|[^'"{]*\\{[^}]*?\\b(?:(\\w+) as )?${name}\\b[^}]*\\}\\s*)from\\s*['"]([^'"]+)`,
  );
  const [, byDefault, original = name, specifier] = imported.exec(code) ?? [];
  const other = specifier && depth < MAX_DEPTH && fileOf(app, file, specifier);
  return other ? keysOfName(app, other, byDefault ? 'default' : original, depth + 1) : NONE;
}

/** The keys of the expression that `text` starts with, following names, spreads and imports. */
export function keysOf(app: App, file: string, text: string, depth = 0): Keys {
  if (depth > MAX_DEPTH) return NONE;
  if (!text.startsWith('{')) {
    const [name, ...members] = /^[a-z_][\w.]*/i.exec(text)?.[0].split('.') ?? [];
    const keys = name ? keysOfName(app, file, name, depth) : NONE;
    return members.reduce((within, member) => within.get(member) ?? NONE, keys);
  }
  const entries = listAt(text).items.flatMap((item): (readonly [string, Keys])[] => {
    if (item.startsWith('...')) return [...keysOf(app, file, item.slice(3), depth + 1)];
    const [, key, value] = /^['"]?([\w-]+)['"]?\s*(?::\s*([^]+))?$/.exec(item) ?? [];
    return key ? [[key, keysOf(app, file, value ?? key, depth + 1)]] : [];
  });
  return new Map(entries);
}

/** The way to each value that is no object. */
export function pathsIn(keys: Keys | undefined): string[][] {
  return [...(keys ?? [])].flatMap(([key, within]) =>
    within.size === 0 ? [[key]] : pathsIn(within).map((path) => [key, ...path]),
  );
}
