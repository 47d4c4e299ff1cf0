import { posix } from 'node:path';
import { Refusal } from '../../errors.js';
import { isWithin, STORE } from '../../files/paths.js';
import { foldCase } from '../../files/Spelling.js';
import { moduleOf } from '../../code/imports.js';
import { groupBy } from '../../merge/groupBy.js';
import { modulesIn, resolverOf } from '../imports/appImports.js';
import type { Project } from '../project.js';

/** Whether a disk that ignores case, or an import on one, would take one name for the other. */
function differOnlyByCase(a: string, b: string): boolean {
  const differByCase = (one: string, other: string): boolean =>
    one.normalize() !== other.normalize() && foldCase(one) === foldCase(other);
  return differByCase(a, b) || differByCase(moduleOf(a), moduleOf(b));
}

/** `a/b/c` and the folders that it is in. */
const withFolders = (path: string): string[] =>
  path === '.' ? [] : [...withFolders(posix.dirname(path)), path];

/** The files and folders that the run brings into being. */
function newPaths({ draft }: Project): Set<string> {
  const isListed = (path: string): boolean =>
    draft.spelling.of(path) === path &&
    draft.spelling.namesIn(posix.dirname(path)).includes(posix.basename(path));
  const created = draft.changes().filter(({ path, before }) => !before && !isWithin(STORE, path));
  const paths = new Set(created.flatMap(({ path }) => withFolders(path)));
  return new Set([...paths].filter((path) => !isListed(path)));
}

/** Refuses, on any disk, a new path that differs by case alone from another in its folder. */
export function checkLetterCase(project: Project): void {
  const { draft } = project;
  const created = newPaths(project);
  const deleted = draft.changes().flatMap(({ path, after }) => (after ? [] : path));
  const stays = (path: string): boolean =>
    !deleted.some((file) => isWithin(path, file)) || draft.filesUnder(path).length > 0;

  const listed = [...new Set([...created].map(posix.dirname))]
    .filter((folder) => !created.has(folder))
    .flatMap((folder) => draft.spelling.namesIn(folder).map((name) => posix.join(folder, name)));
  const stemOf = (path: string): string => moduleOf(foldCase(path));
  const alike = groupBy([...listed, ...created], stemOf);

  for (const path of created) {
    const isBeside = (other: string): boolean => posix.dirname(other) === posix.dirname(path);
    const twin = alike
      .get(stemOf(path))
      ?.find((other) => isBeside(other) && differOnlyByCase(path, other) && stays(other));
    if (twin === undefined) continue;
    throw new Refusal(
      'file-exists',
      `${twin}  This name differs from ${path} only by case, so macOS and Windows would confuse them.\nRename it, or choose another name or "dir".`,
    );
  }
}

/** Where case is ignored git sees no such rename, and would commit imports of the new names alone. */
export function warnOfCaseRenames({ config, draft, warnings }: Project): void {
  const isRespelled = draft
    .changes()
    .some(({ path, after }) => after && draft.spelling.of(path) !== path);
  if (!isRespelled) return;
  warnings.add(
    'Some file names change only by case, which git does not detect on this file system. ' +
      `Before you commit, run git rm -r --cached on ${draft.spelling.of(config.dir)} and ${STORE}, then git add them.`,
  );
}

export interface CaseClash {
  /** False while the app works on this disk, and would fail only on another. */
  readonly isDamaged: boolean;
  readonly problem: string;
  readonly step: string;
}

/** Finds two generated modules that differ by case alone, as `handle` and `Handle` once did. */
export function findCaseClash(project: Project): CaseClash | undefined {
  const { config, draft, store } = project;
  const dir = store.dir ?? config.dir;
  const resolve = resolverOf(project);
  const imported = store
    .paths()
    .flatMap((path) => modulesIn(resolve, `${dir}/${path}`, store.read(path)?.text ?? ''));
  const modules = [...new Set(imported)];
  const twins = modules.filter((module) =>
    modules.some((other) => differOnlyByCase(module, other)),
  );
  if (twins.length === 0) return undefined;

  const present = draft.filesUnder(dir).map(moduleOf);
  const isOneMissing = twins.some((module) => !present.includes(module));
  const ignoresCase = draft.spelling.of(dir.toUpperCase()) === dir;
  const effect = isOneMissing
    ? 'and the code of one is missing, as happens on macOS and Windows'
    : `which ${ignoresCase ? 'this file system ignores' : 'macOS and Windows ignore'}`;
  return {
    isDamaged: isOneMissing || ignoresCase,
    problem: `${twins.join(' and ')} differ only by case, ${effect}.`,
    step: 'Run create-sheet regenerate. It renames the kit files so that they work on any file system.',
  };
}
