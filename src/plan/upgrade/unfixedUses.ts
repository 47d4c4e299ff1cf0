import { posix } from 'node:path';
import { importsIn, moduleOf } from '../../code/imports.js';
import { positionAt } from '../../files/text.js';
import type { FilePlan } from '../files/planFile.js';
import { wordsIn } from '../files/whereIs.js';
import { appSources, resolverOf } from '../imports/appImports.js';
import type { Project } from '../project.js';
import { nameListsIn } from './nameLists.js';
import type { Group } from './readGroup.js';

/** What the app takes from files whose code has moved, and that cannot be fixed by name. */
export function unfixedUses(project: Project, { places, gone, outdated }: Group): FilePlan[] {
  const { config, store, warnings } = project;
  const resolve = resolverOf(project);
  const plans: FilePlan[] = [];
  const moved = places.olds.filter((old) => gone.includes(old) || places.hasMoved(old));
  for (const { path, text } of moved.length > 0 ? appSources(project) : []) {
    if (gone.some(({ at }) => at === path)) continue;
    const original = gone.find(({ at }) => moduleOf(at) === moduleOf(path));
    if (original && !places.news.some((file) => moduleOf(file.path) === moduleOf(original.path))) {
      const reason = `it stood in for ${original.at}, whose code has moved, so nothing loads it now`;
      plans.push({ path, action: 'conflict', reason });
    }

    const imports = importsIn(text).flatMap(({ specifier, start }) => {
      const modules = resolve(path, specifier).map(moduleOf);
      const old = moved.find(({ at }) => modules.includes(moduleOf(at)));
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
