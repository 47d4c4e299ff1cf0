import { hash } from '../../files/hash.js';
import { isSource } from '../../files/paths.js';
import { toLf } from '../../files/text.js';
import { folderOf, isIndex, whereIs, wordsIn } from '../files/whereIs.js';
import { filesIn, type Output } from '../output/output.js';
import type { Project } from '../project.js';

const DECLARATION = /^(?:export )?(?:async )?(?:function|const|let|class|type|interface) \w+/gm;

/** Code moves within a group: one sheet's folder, or the kit with the gorhom module. */
export const groupOf = ({ store }: Project, path: string): string =>
  store.isShared(path) ? 'kit' : folderOf(path);

/** Whether `source` lacks a declaration of `base`, or a word that the user has replaced. */
function hasLostCode(base: string, mine: string, source: string): boolean {
  const declared = new Set(source.match(DECLARATION));
  const words = new Set(wordsIn(`${mine} ${source}`));
  return (
    (base.match(DECLARATION) ?? []).some((declaration) => !declared.has(declaration)) ||
    wordsIn(base).some((word) => !words.has(word))
  );
}

/** The groups in which code may have moved. Every run asks, so this needs no parser. */
export function changedGroups(project: Project, output: Output): Set<string> {
  const { draft, store } = project;
  const files = new Map(filesIn(output).map((file) => [file.path, file]));
  const changed = store.paths().filter((path) => {
    const source = files.get(path)?.source;
    if (!isSource(path) || source === undefined) return isSource(path);
    if (store.isCurrent(path, hash(source))) return false;
    const base = store.read(path)?.text ?? '';
    const mine = toLf(draft.read(whereIs(project, path)) ?? base);
    // Edited lines of the kit may have gone to a new function. An index has none.
    const isKitEdit = mine !== base && store.isShared(path) && !isIndex(path);
    return isKitEdit || hasLostCode(base, mine, source);
  });
  return new Set(changed.map((path) => groupOf(project, path)));
}
