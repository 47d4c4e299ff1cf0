import { aliasResolver } from '../../app/importPath.js';
import { decode } from '../../files/text.js';
import { importsIn, isRelative, moduleOf, resolveRelative } from '../../code/imports.js';
import type { Project } from '../project.js';
import { skimApp, type Resolve } from './skimApp.js';

export type { Resolve };

export function resolverOf({ app }: Project): Resolve {
  let aliased: ((specifier: string) => string[]) | undefined;
  return (fromFile, specifier) =>
    isRelative(specifier)
      ? [resolveRelative(fromFile, specifier)]
      : (aliased ??= aliasResolver(app))(specifier.replace(/\/$/, ''));
}

/** The paths of the app's source files as the draft has them. */
export function appSourcePaths(project: Project): string[] {
  return [...skimApp(project, resolverOf(project)).keys()];
}

/** The app's source files as the draft has them. This reads the whole app. */
export function* appSources(project: Project): Generator<{ path: string; text: string }> {
  for (const path of appSourcePaths(project)) {
    const bytes = project.draft.peek(path);
    if (bytes) yield { path, text: decode(bytes) };
  }
}

/** The modules, from the app, that a file's text may import. */
export function modulesIn(resolve: Resolve, path: string, text: string): string[] {
  return importsIn(text)
    .filter(({ isComputed }) => !isComputed)
    .flatMap(({ specifier }) => resolve(path, specifier).map(moduleOf));
}

function importersByModule(project: Project): Map<string, string[]> {
  const resolve = resolverOf(project);
  const importers = new Map<string, string[]>();
  for (const { path, text } of appSources(project)) {
    for (const module of modulesIn(resolve, path, text)) {
      const files = importers.get(module) ?? [];
      files.push(path);
      importers.set(module, files);
    }
  }
  return importers;
}

/** Gives the files that import a module. The app is searched at the first question, if one comes. */
export type ImportersOf = (module: string) => readonly string[];

export function importerLookup(project: Project): ImportersOf {
  let importers: Map<string, string[]> | undefined;
  return (module) => (importers ??= importersByModule(project)).get(module) ?? [];
}
