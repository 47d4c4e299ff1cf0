import { posix } from 'node:path';
import { importsIn, moduleOf } from '../../code/imports.js';
import { Refusal } from '../../errors.js';
import { STORE } from '../../files/paths.js';
import { positionAt } from '../../files/text.js';
import type { FilePlan, MergeRules } from '../files/planFile.js';
import { whereIs, wordsIn } from '../files/whereIs.js';
import { appSources, resolverOf } from '../imports/appImports.js';
import { fixAllImports } from '../move/moveFiles.js';
import type { Output } from '../output/output.js';
import type { Project } from '../project.js';
import { carryRealm, keepDeletions, liftEdits, type Lifted, type Realm } from './carryRealm.js';
import { checkImports } from './checkImports.js';
import { nameFixer, nameListsIn } from './fixNames.js';
import { outdatedWords } from './outdated.js';
import type { Places } from './Places.js';
import { readRealm } from './readRealm.js';

export interface Upgrade {
  /** Shared code has a new place or name, so no sheet can stay as it is. */
  readonly changesAll: boolean;
  /** Once every file is planned: checks what the app imports, and says where edits went. */
  conclude(plans: readonly FilePlan[]): FilePlan[];
}

function realmFrom({ config, draft, store }: Project, places: Places): Realm {
  // If nothing has moved, a file is missing from the output because of an option, and may stay.
  const hasMoved = places.olds.some((old) => places.hasMoved(old));
  const gone = hasMoved ? places.olds.filter(({ path }) => !places.fileAt(path)) : [];
  for (const { path } of gone.flatMap((old) => places.successorsOf(old))) {
    const file = `${config.dir}/${path}`;
    if (store.has(path) || !draft.bytes(file) || gone.some(({ at }) => at === file)) continue;
    throw new Refusal(
      'file-exists',
      `${file}  Generated code is moving to this path, and ${STORE}/ has no record of writing the file there.\nMove it away, and run again.`,
    );
  }
  return { places, gone, outdated: outdatedWords(places) };
}

/** What the user's own files take from the old files that cannot be fixed by name. */
function unfixedUses(project: Project, { places, gone, outdated }: Realm): FilePlan[] {
  const { config, store, warnings } = project;
  const resolve = resolverOf(project);
  const plans: FilePlan[] = [];
  for (const { path, text } of appSources(project)) {
    if (places.olds.some(({ at }) => at === path)) continue;
    const original = gone.find(({ at }) => moduleOf(at) === moduleOf(path));
    if (original && !places.news.some((file) => moduleOf(file.path) === moduleOf(original.path))) {
      const reason = `it stood in for ${original.at}, whose code has moved, so nothing loads it now`;
      plans.push({ path, action: 'conflict', reason });
    }

    const imports = importsIn(text).flatMap(({ specifier, start }) => {
      const old = gone.find(({ at }) =>
        resolve(path, specifier).map(moduleOf).includes(moduleOf(at)),
      );
      return old ? { old, start } : [];
    });
    for (const { old, start } of imports) {
      const isWhole = !nameListsIn(text).some((list) => list.start < start && start < list.end);
      const names = places.successorsOf(old).map((file) => posix.basename(file.path));
      if (isWhole && names.join() !== posix.basename(old.path)) {
        warnings.add(
          `${path}:${positionAt(text, start).line}  This takes the whole of ${old.path}, which was renamed, split or joined. Its path is fixed; check the names that it uses.`,
        );
      }
    }
    const base = wordsIn(store.read(path.slice(config.dir.length + 1))?.text ?? '');
    const stale = [...text.matchAll(/\w+/g)].find(
      ([word]) => imports.length > 0 && outdated.has(word) && !base.includes(word),
    );
    if (stale) {
      const reason = `line ${positionAt(text, stale.index).line} uses ${stale[0]}, which the kit has changed or no longer has`;
      plans.push({ path, action: 'conflict', reason });
    }
  }
  return plans;
}

/**
 * Follows the code of the realms in `names` to where this release has it, in the draft: fixes the
 * app's imports, deletes the files that are gone, and writes those that edits go to.
 */
export async function upgrade(
  project: Project,
  output: Output,
  names: ReadonlySet<string>,
  rules: MergeRules & { readonly only?: readonly string[] },
): Promise<Upgrade> {
  const { config, draft, store, warnings } = project;
  const realms: Realm[] = [];
  const read = async (name: string) =>
    realms.push(realmFrom(project, await readRealm(project, output, name)));
  if (names.has('kit')) await read('kit');
  const changesAll = realms.some(({ places }) => places.hasNewExports());
  for (const { id } of config.sheets.map(({ name }) => name))
    if (names.has(id) && (changesAll || (rules.only?.includes(id) ?? true))) await read(id);
  const gone = realms.flatMap((realm) => realm.gone);
  const fix = nameFixer(
    project,
    realms.map(({ places }) => places),
    gone,
  );
  const own = realms.flatMap((realm) => (realm.gone.length > 0 ? unfixedUses(project, realm) : []));

  const lifted = new Map<Realm, Lifted[]>();
  for (const realm of realms) {
    lifted.set(realm, await liftEdits(project, realm, fix));
    if (!rules.overwrite) await keepDeletions(project, realm);
  }
  for (const { path, at } of gone) {
    draft.delete(at);
    store.delete(path);
  }
  // A generated file that has no edits is about to be replaced.
  const isStock = (path: string): boolean => {
    const generated = path.slice(config.dir.length + 1);
    return (
      realms.some(({ places }) => places.fileAt(generated)) &&
      whereIs(project, generated) === path &&
      store.read(generated)?.text === draft.read(path)
    );
  };
  await fixAllImports(project, fix, isStock);

  for (const [realm, files] of lifted) {
    if (!rules.overwrite) own.push(...(await carryRealm(project, realm, files, rules)));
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
