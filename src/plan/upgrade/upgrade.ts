import type { FilePlan, MergeRules } from '../files/planFile.js';
import { whereIs } from '../files/whereIs.js';
import { fixAllImports } from '../move/moveFiles.js';
import type { Output } from '../output/output.js';
import type { Project } from '../project.js';
import { putEditsIn, keepDeletions, takeEditsOut, type MovingFile } from './moveEdits.js';
import { checkImports } from './checkImports.js';
import { nameFixer } from './fixNames.js';
import { readGroup, type Group } from './readGroup.js';
import { unfixedUses } from './unfixedUses.js';

export interface Upgrade {
  /** Shared code has a new place or name, so no sheet can stay as it is. */
  readonly changesAll: boolean;
  /** Once every file is planned: checks what the app imports, and says where edits went. */
  conclude(plans: readonly FilePlan[]): FilePlan[];
}

/**
 * Follows the code of the groups in `names` to where this release has it, in the draft: fixes the
 * app's imports, deletes the files that are gone, and writes those that edits go to.
 */
export async function upgrade(
  project: Project,
  output: Output,
  names: ReadonlySet<string>,
  rules: MergeRules & { readonly only?: readonly string[] },
): Promise<Upgrade> {
  const { config, draft, store, warnings } = project;
  const groups = names.has('kit') ? [await readGroup(project, output, 'kit')] : [];
  const changesAll = groups.some(({ places }) => places.hasNewExports());
  for (const { id } of config.sheets.map(({ name }) => name))
    if (names.has(id) && (changesAll || (rules.only?.includes(id) ?? true)))
      groups.push(await readGroup(project, output, id));
  const fix = nameFixer(project, groups);
  const own = groups.flatMap((group) => unfixedUses(project, group));

  const moving = new Map<Group, MovingFile[]>();
  for (const group of groups) {
    moving.set(group, await takeEditsOut(project, group, fix));
    if (!rules.overwrite) await keepDeletions(project, group);
  }
  for (const { path, at } of groups.flatMap(({ gone }) => gone)) {
    draft.delete(at);
    store.delete(path);
  }
  // A generated file that has no edits is about to be replaced.
  const isStock = (path: string): boolean => {
    const generated = path.slice(config.dir.length + 1);
    return (
      groups.some(({ places }) => places.fileAt(generated)) &&
      whereIs(project, generated) === path &&
      store.read(generated)?.text === draft.read(path)
    );
  };
  await fixAllImports(project, fix, isStock);

  for (const [group, files] of moving) {
    if (!rules.overwrite) own.push(...(await putEditsIn(project, group, files, rules)));
    else
      for (const { old, backup } of files)
        warnings.add(`Your version of ${old.at} is in ${backup}.`);
  }
  return {
    changesAll,
    conclude(plans) {
      const written = own.filter(({ path }) => draft.bytes(path));
      const rank = ({ action }: FilePlan): number => ['conflict', 'merge', action].indexOf(action);
      const all = [...written, ...plans, ...checkImports(project)].sort(
        (a, b) => rank(a) - rank(b),
      );
      return all.filter((plan) => all.find(({ path }) => path === plan.path) === plan);
    },
  };
}
