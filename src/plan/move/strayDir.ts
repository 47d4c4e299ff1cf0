import { posix } from 'node:path';
import { CONFIG } from '../../files/paths.js';
import { appSourcePaths } from '../imports/appImports.js';
import type { Project } from '../project.js';

export interface StrayDir {
  readonly problem: string;
  readonly step: string;
}

/** Whether a folder belongs to another app inside this one, which has sheets of its own. */
function isAnotherApps(project: Project, folder: string): boolean {
  if (folder === '.') return false;
  const hasConfig = project.draft.bytes(`${folder}/${CONFIG}`) !== undefined;
  return hasConfig || isAnotherApps(project, posix.dirname(folder));
}

/** Finds sheets that were moved by hand to a folder that the config does not name. */
export function strayDir(project: Project): StrayDir | undefined {
  const { config, draft, store } = project;
  const generated = store.paths();
  const holdsMost = (dir: string): boolean =>
    generated.filter((path) => draft.bytes(`${dir}/${path}`)).length > generated.length / 2;
  if (generated.length === 0 || holdsMost(store.dir ?? config.dir) || holdsMost(config.dir))
    return undefined;

  const candidates = appSourcePaths(project).flatMap(
    (path) => /^(.+)\/kit\/[^/]+$/.exec(path)?.[1] ?? [],
  );
  const found = [...new Set(candidates)].find(
    (dir) => holdsMost(dir) && !isAnotherApps(project, dir),
  );
  if (found === undefined) return undefined;
  return {
    problem: `${CONFIG}  "dir" is ${config.dir}, but the sheets are in ${found}.`,
    step: `Set "dir" to ${JSON.stringify(found)} and run create-sheet regenerate, or move them back.`,
  };
}
