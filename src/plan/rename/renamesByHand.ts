import { posix } from 'node:path';
import { spell } from '../../files/fileNames.js';
import { isSource } from '../../files/paths.js';
import { BadValue } from '../../options/badValue.js';
import { parseName } from '../../options/name.js';
import type { SheetName } from '../../options/types.js';
import { isTest } from '../../render/render.js';
import { dirOf, folderOf, isAlike, whereIs } from '../files/whereIs.js';
import type { Project } from '../project.js';

/** A sheet whose folder, file or component got another name in an editor. */
export interface RenameByHand {
  readonly from: string;
  readonly to: string;
  /** Where its files are now, from the sheets folder. */
  readonly folder: string;
  /** The component's file, from the app. */
  readonly component: string;
  readonly advice: string;
}

function nameIn(text: string | undefined): SheetName | undefined {
  try {
    // Without its suffix, or `PlanBSheet` would be read as "plan-bsheet".
    return parseName(text?.replace(/Sheet$/, '') ?? '');
  } catch (error) {
    if (error instanceof BadValue) return undefined;
    throw error;
  }
}

const stemOf = (path: string): string => posix.basename(path).replace(/\..*/, '');

/** The name that the component's file or export has in place of `name`. */
function nameOfComponent(name: SheetName, file: string, text: string): SheetName | undefined {
  const ofFile = /sheet$/i.test(stemOf(file)) ? nameIn(stemOf(file)) : undefined;
  if (ofFile && ofFile.component.toLowerCase() !== name.component.toLowerCase()) return ofFile;
  if (new RegExp(`\\b${name.component}\\b`).test(text)) return undefined;
  return nameIn(/^export (?:function|const) ([A-Z]\w*Sheet)\b/m.exec(text)?.[1]);
}

/** A component that is gone, found again in a folder of the user's beside its own. */
function movedComponent(project: Project, generated: string): string | undefined {
  const dir = dirOf(project);
  const known = new Set(project.store.paths().map((path) => `${dir}/${folderOf(path)}`));
  const [only, ...others] = project.draft
    .filesUnder(dir)
    .filter((file) => posix.dirname(posix.dirname(file)) === dir && !known.has(posix.dirname(file)))
    .filter((file) => isSource(file) && !isTest(file) && isAlike(project, generated, file));
  return others.every((file) => posix.dirname(file) === posix.dirname(only ?? ''))
    ? only
    : undefined;
}

function renameOf(project: Project, generated: string): RenameByHand | undefined {
  const from = folderOf(generated);
  const name = /sheet\.\w+$/i.test(generated) ? nameIn(from) : undefined;
  if (!name || spell(stemOf(generated), 'kebab') !== spell(name.component, 'kebab'))
    return undefined;

  const inPlace = whereIs(project, generated);
  const text = project.draft.read(inPlace);
  const component = text === undefined ? movedComponent(project, generated) : inPlace;
  if (component === undefined) return undefined;

  const folder = folderOf(component.slice(dirOf(project).length + 1));
  const to = (text === undefined ? nameIn(folder) : nameOfComponent(name, component, text))?.id;
  if (
    to === undefined ||
    to === from ||
    project.store.paths().some((path) => folderOf(path) === to)
  )
    return undefined;
  const advice = `${component} looks like "${from}" under a new name.\nTo rename the rest of it, run create-sheet rename ${from} ${to}`;
  return { from, to, folder, component, advice };
}

export function renamesByHand(project: Project): RenameByHand[] {
  const { store } = project;
  return store.paths().flatMap((path) => (!store.isShared(path) && renameOf(project, path)) || []);
}
