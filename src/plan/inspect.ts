import { markerLine } from '../merge/markers.js';
import type { Needs } from '../setup/types.js';
import { outputOf } from './output.js';
import type { Project } from './project.js';

export function needsOf(project: Project): Needs {
  return outputOf(project).needs;
}

/** The generated files that hold conflict markers, each with the line of its first. */
export function filesWithMarkers({
  config,
  draft,
  store,
}: Project): { path: string; line: number }[] {
  return store.paths().flatMap((generated) => {
    const path = `${store.dir ?? config.dir}/${generated}`;
    const line = markerLine(draft.read(path) ?? '');
    return line ? [{ path, line }] : [];
  });
}
