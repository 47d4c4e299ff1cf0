import { join, posix } from 'node:path';
import { readText, sourceFiles, withoutComments } from '../../app/files.js';
import { aliasResolver } from '../../app/importPath.js';
import type { App } from '../../app/types.js';

/** A top-level name in a file, or its default export. */
export interface Binding {
  readonly path: string;
  readonly name: string;
}

export interface Imported {
  readonly local: string;
  readonly name: string;
  readonly from: string;
}

const IMPORT = /\b(import|export)\s+([\w$]+)?[\s,]*(?:\{([^}]*)\})?\s*from\s*['"]([^'"]+)['"]/g;

/** The names that `code` imports or re-exports. Text search keeps a wired app from loading a parser. */
export function importsIn(code: string): Imported[] {
  return [...code.matchAll(IMPORT)].flatMap(([, , whole, named = '', from = '']) => {
    if (whole === 'type') return [];
    const specifiers = [...(whole ? [`default as ${whole}`] : []), ...named.split(',')];
    return specifiers.flatMap((specifier) => {
      const [name = '', local = name] = specifier.trim().split(/\s+as\s+/);
      return name ? [{ local, name, from }] : [];
    });
  });
}

export function codeOf(app: App, path: string): string {
  return withoutComments(readText(join(app.root, path)) ?? '');
}

/** The app's own files behind an import, one for each platform that has its own. */
function importedFiles(app: App, fromFile: string, specifier: string): string[] {
  const candidates = specifier.startsWith('.')
    ? [posix.join(posix.dirname(fromFile), specifier)]
    : aliasResolver(app)(specifier);
  return candidates.map((path) => sourceFiles(app.root, path)).find((files) => files.length) ?? [];
}

/** Where a name is defined, through imports and re-exports among the app's own files. */
export function origins(app: App, binding: Binding, depth = 0): Binding[] {
  const code = codeOf(app, binding.path);
  const exported = /\bexport\s+default\s+([\w$]+)\s*(?:;|$)/m.exec(code)?.[1];
  const local = binding.name === 'default' ? (exported ?? 'default') : binding.name;
  const imported = importsIn(code).find((each) => each.local === local);
  const files = imported && depth < 8 ? importedFiles(app, binding.path, imported.from) : [];
  if (!imported || files.length === 0) return [binding];
  return files.flatMap((path) => origins(app, { path, name: imported.name }, depth + 1));
}
