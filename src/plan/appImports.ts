import { aliasResolver } from '../app/importPath.js';
import { readIfThere } from '../files/Draft.js';
import { filesUnder, isSource } from '../files/paths.js';
import { decode } from '../files/text.js';
import { importsIn, isRelative, moduleOf, resolveRelative } from '../render/imports.js';
import type { Project } from './project.js';

const NOT_SOURCE =
  /(^|\/)(node_modules|\.(?!storybook$|rnstorybook$)[^/]*)$|^(ios|android|vendor|dist|build|web-build|coverage)$/;

/** Gives the app-relative paths that an import may mean. */
export type Resolve = (fromFile: string, specifier: string) => string[];

export function resolverOf({ app }: Project): Resolve {
  const aliased = aliasResolver(app);
  return (fromFile, specifier) =>
    isRelative(specifier) ? [resolveRelative(fromFile, specifier)] : aliased(specifier);
}

/** The app's source files as the draft has them. This reads the whole app, so it is for rare work. */
export function* appSources({ app, draft }: Project): Generator<{ path: string; text: string }> {
  const drafted = new Map(draft.changes().map(({ path, after }) => [path, after]));
  const onDisk = filesUnder(app.root, '', (folder) => NOT_SOURCE.test(folder));
  for (const path of new Set([...onDisk, ...drafted.keys()].filter(isSource))) {
    const bytes = drafted.has(path) ? drafted.get(path) : readIfThere(app.root, path);
    if (bytes) yield { path, text: decode(bytes) };
  }
}

function importersByModule(project: Project): Map<string, string[]> {
  const resolve = resolverOf(project);
  const importers = new Map<string, string[]>();
  for (const { path, text } of appSources(project)) {
    for (const target of importsIn(text).flatMap(({ specifier }) => resolve(path, specifier))) {
      const files = importers.get(moduleOf(target)) ?? [];
      files.push(path);
      importers.set(moduleOf(target), files);
    }
  }
  return importers;
}

/** Gives the files that import a module. The app is searched at the first question, if one comes. */
export function importerLookup(project: Project): (module: string) => string[] {
  let importers: Map<string, string[]> | undefined;
  return (module) => (importers ??= importersByModule(project)).get(module) ?? [];
}
