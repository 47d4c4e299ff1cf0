import { importerLookup } from '../imports/appImports.js';
import type { Project } from '../project.js';
import { hasFlatKit } from './flatKit.js';
import { TWIN_PATHS, twinIn } from './oldFiles.js';

export interface TwinTrouble {
  /** False while the app works on this disk, and would fail only on another. */
  readonly isDamaged: boolean;
  readonly problem: string;
  readonly step: string;
}

/** What is wrong with an app whose kit still has both `handle` and `Handle`. */
export function twinTrouble(project: Project): TwinTrouble | undefined {
  const { config, draft, store } = project;
  const kit = `${store.dir ?? config.dir}/kit`;
  const importersOf = importerLookup(project);
  const names = ['handle', 'Handle'];
  if (!hasFlatKit(store) || names.some((name) => importersOf(`${kit}/${name}`).length === 0))
    return undefined;

  const files = TWIN_PATHS.map((path) => path.replace('kit', kit));
  const holdsItsOwn = (name: string): boolean =>
    files.some((file) => {
      const text = draft.read(file);
      return text !== undefined && file.startsWith(`${kit}/${name}.`) && twinIn(text) === name;
    });
  const missing = names.find((name) => !holdsItsOwn(name));
  const ignoresCase = draft.spelling.of(kit.toUpperCase()) === kit;

  const twins = `${kit}/handle and ${kit}/Handle differ only by case`;
  const effect = ignoresCase ? 'this disk ignores' : 'macOS and Windows ignore';
  return {
    isDamaged: missing !== undefined || ignoresCase,
    problem: missing
      ? `${twins}, and the code of ${missing} is missing, as happens on macOS and Windows.`
      : `${twins}, which ${effect}.`,
    step: 'Run create-sheet regenerate. It moves the kit to names that work on any disk.',
  };
}
