import { importsIn, isRelative } from '../code/imports.js';
import { namedImportsIn, type NamedImport } from '../code/namedImports.js';
import { isSource } from '../files/paths.js';
import { markerLine } from '../merge/markers.js';
import type { Needs } from '../setup/types.js';
import { whereIs } from './files/whereIs.js';
import { kitImportsOf } from './imports/kitImports.js';
import { outputFor, outputOf, reachOf } from './output/output.js';
import type { Project } from './project.js';

export function needsOf(project: Project): Needs {
  const output = outputOf(project);
  const { imported } = kitImportsOf(project, output);
  return reachOf(project, outputFor(project, output, imported), imported).needs;
}

/** What each generated file imports from the packages that it was written for, by its path from the app. */
export function packageImports(project: Project): Map<string, NamedImport[]> {
  const { draft, store } = project;
  const entries = store
    .paths()
    .filter(isSource)
    .map((generated) => {
      const path = whereIs(project, generated);
      const ours = importsIn(store.read(generated)?.text ?? '').map(({ specifier }) => specifier);
      const isOurs = (specifier: string): boolean =>
        ours.includes(specifier) && !isRelative(specifier);
      return [path, namedImportsIn(draft.read(path) ?? '', isOurs)] as const;
    });
  return new Map(entries);
}

/** The generated files that hold conflict markers, each with the line of its first. */
export function filesWithMarkers(project: Project): { path: string; line: number }[] {
  const { draft, store } = project;
  return store.paths().flatMap((generated) => {
    const path = whereIs(project, generated);
    const line = markerLine(draft.read(path) ?? '');
    return line ? [{ path, line }] : [];
  });
}
