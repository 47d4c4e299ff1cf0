import { moduleOf } from '../../code/imports.js';
import { isWithin } from '../../files/paths.js';
import { applySplices, positionAt } from '../../files/text.js';
import { conflictBlocksIn } from '../../merge/markers.js';
import type { FilePlan } from '../files/planFile.js';
import { appSources, resolverOf } from '../imports/appImports.js';
import type { Project } from '../project.js';
import { nameListsIn } from './nameLists.js';
import { exportsName, outlineOf, type Outline } from './outline.js';

/** Exports what the app imports and the kit no longer shares. A name that is gone is a conflict. */
export function checkImports(project: Project): FilePlan[] {
  const { config, draft, store } = project;
  const resolve = resolverOf(project);
  const generated = store
    .paths()
    .filter((path) => store.isShared(path))
    .map((path) => `${config.dir}/${path}`);
  const outlines = new Map<string, Outline | undefined>();
  const plans: FilePlan[] = [];

  const provides = (path: string, name: string): boolean => {
    const text = draft.read(path) ?? '';
    const blank = (code: string, block: string): string =>
      code.replace(block, ' '.repeat(block.length));
    if (!outlines.has(text))
      outlines.set(text, outlineOf(path, conflictBlocksIn(text).reduce(blank, text)));
    const outline = outlines.get(text);
    if (!text || !outline || exportsName(outline, name)) return true;

    const piece = outline.pieces.find(({ names }) => names.includes(name));
    if (!piece) return false;
    const at = piece.start + piece.codeAt;
    draft.write(path, applySplices(text, [{ start: at, end: at, text: 'export ' }]));
    plans.push({ path, action: 'merge', reason: `it exports ${name}, which the app imports` });
    return true;
  };

  for (const { path, text } of appSources(project)) {
    const isStock =
      isWithin(config.dir, path) && store.read(path.slice(config.dir.length + 1))?.text === text;
    const problems = (isStock ? [] : nameListsIn(text)).flatMap(({ specifier, names, start }) => {
      const modules = resolve(path, specifier).map(moduleOf);
      const files = generated.filter((file) => modules.includes(moduleOf(file)));
      return names
        .filter(
          ({ imported }) =>
            files.length > 0 && !files.map((file) => provides(file, imported)).includes(true),
        )
        .map(
          ({ imported }) =>
            `line ${positionAt(text, start).line} imports ${imported}, which the kit no longer has`,
        );
    });
    if (problems.length > 0) plans.push({ path, action: 'conflict', reason: problems.join('; ') });
  }
  return plans;
}
