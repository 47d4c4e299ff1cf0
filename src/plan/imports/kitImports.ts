import { spell } from '../../files/fileNames.js';
import { isWithin } from '../../files/paths.js';
import { moduleOf } from '../../code/imports.js';
import { isTest } from '../../render/render.js';
import { modulesIn, resolverOf } from './appImports.js';
import { skimApp } from './skimApp.js';
import type { Output } from '../output/output.js';
import type { Project } from '../project.js';

export interface KitImports {
  /** The kit modules that the app imports, by path from the sheets folder. */
  readonly imported: ReadonlySet<string>;
  /** Files that it imports in the spelling of the other `fileNames`, and the files that it means. */
  readonly misspelled: ReadonlyMap<string, string>;
}

/** Every run asks this, so only files whose text names the kit or one of its files are scanned. */
export function kitImportsOf(project: Project, { kit }: Output): KitImports {
  const { config, store } = project;
  const resolve = resolverOf(project);
  const byKebab = new Map([...kit.keys()].map((module) => [spell(module, 'kebab'), module]));
  const written = new Set(store.paths().map(moduleOf));
  const unwritten = [...kit.keys()].filter((module) => !written.has(module));
  const names = unwritten.map((module) => module.slice(module.lastIndexOf('/') + 1));
  const namesKit = new RegExp(
    `kit/|${config.gorhom ? 'gorhom|BottomSheet|' : ''}['"\`/](${names.join('|')})['"\`.]`,
  );

  const inDir = (path: string): string =>
    isWithin(config.dir, path) ? path.slice(config.dir.length + 1) : '';
  const texts = skimApp(project, resolve);
  const usersOwn = new Set(
    [...texts.keys()].flatMap((path) => (store.has(inDir(path)) ? [] : moduleOf(inDir(path)))),
  );

  const imported = new Set<string>();
  const misspelled = new Map<string, string>();
  for (const [path, text] of texts) {
    // What these import is followed as they are planned.
    if (store.has(inDir(path)) && (store.isShared(inDir(path)) || isTest(path))) continue;
    if (!store.isShared(inDir(path)) && !namesKit.test(text)) continue;

    for (const named of modulesIn(resolve, path, text).map(inDir)) {
      const module = byKebab.get(spell(named, 'kebab'));
      if (module === undefined || (usersOwn.has(named) && !written.has(named))) continue;
      if (named === module) imported.add(module);
      else if (!written.has(named)) {
        imported.add(module);
        misspelled.set(`${config.dir}/${named}.ts`, `${config.dir}/${module}.ts`);
      }
    }
  }
  return { imported, misspelled };
}
