// New contents are staged first, then one rename commits the run, then renames put them in place.
// Before that rename the app is untouched; after it, any later run can finish the job.
import * as fs from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { Refusal } from '../errors.js';
import { generatedPathOf } from '../files/basePaths.js';
import { readExactly, readIfThere, type Change } from '../files/Draft.js';
import { hash } from '../files/hash.js';
import { errorCode, isWithin, realTarget, STORE } from '../files/paths.js';
import { foldCase, Spelling } from '../files/Spelling.js';
import { retryWhileInUse, renameOver } from './windowsLocks.js';

const JOURNAL = `${STORE}/journal`;
const COMMITTED = `${JOURNAL}/committed`;

interface Entry {
  readonly path: string;
  /** The hash of the file that the run saw there. */
  readonly before: string | null;
  readonly deletes: boolean;
}

const hashOf = (bytes: Buffer | undefined): string | null => (bytes ? hash(bytes) : null);

export const hasJournal = (root: string): boolean => fs.existsSync(join(root, JOURNAL));
export const isHalfApplied = (root: string): boolean => fs.existsSync(join(root, COMMITTED));

/**
 * Backups, then new contents, then deletions, and each base after the file that it describes.
 * A file that is `inTheWay` of its own new spelling goes before that is written.
 */
function order({ path, after }: Change, inTheWay: boolean): number {
  if (isWithin(`${STORE}/backup`, path)) return 0;
  if (isWithin(STORE, path)) return inTheWay ? 4 : 5;
  if (inTheWay) return 1;
  return after ? 2 : 3;
}

function checkWritable(folder: string): void {
  while (!fs.existsSync(folder)) folder = dirname(folder);
  fs.accessSync(folder, fs.constants.W_OK);
}

function copyMode(from: string, to: string): void {
  const { mode } = fs.statSync(from);
  // A disk without permissions may refuse to set any.
  if (mode !== fs.statSync(to).mode) fs.chmodSync(to, mode);
}

/** Stages the changes and commits them. If this throws, nothing has changed. Needs the lock. */
export function commit(root: string, changes: readonly Change[]): void {
  const journal = realTarget(root, JOURNAL);
  const foldedPaths = (list: readonly Change[]) => new Set(list.map(({ path }) => foldCase(path)));
  const written = foldedPaths(changes.filter(({ after }) => after));
  const deleted = foldedPaths(changes.filter(({ after }) => !after));
  const rank = (change: Change): number =>
    order(change, !change.after && written.has(foldCase(change.path)));
  const writable = new Set<string>();
  try {
    fs.mkdirSync(journal);
    const entries = changes
      .toSorted((a, b) => rank(a) - rank(b))
      .map(({ path, before, after }, index): Entry => {
        const target = realTarget(root, path);
        if (!writable.has(dirname(target))) checkWritable(dirname(target));
        writable.add(dirname(target));
        const staged = join(journal, String(index));
        // What replaces the user's work must be on the disk before the old file goes.
        const replaces = before !== undefined || deleted.has(foldCase(path));
        const flush = replaces && !isWithin(STORE, path);
        if (after) fs.writeFileSync(staged, after, { flush });
        if (after && before) copyMode(target, staged);
        return { path, before: hashOf(before), deletes: !after };
      });
    fs.writeFileSync(join(journal, 'entries'), JSON.stringify(entries));
    renameOver(join(journal, 'entries'), join(root, COMMITTED));
  } catch (error) {
    fs.rmSync(journal, { recursive: true, force: true });
    throw error;
  }
}

/** Puts a committed run in place, or clears away one that never was. Gives warnings. Needs the lock. */
export function finish(root: string): string[] {
  const journal = realTarget(root, JOURNAL);
  const skipped: string[] = [];
  // Listing is slow, and a write to one of these folders changes no spelling.
  const settled = new Set<string>();

  readEntries(root).forEach(({ path, before, deletes }, index) => {
    const staged = join(journal, String(index));
    if (!deletes && !fs.lstatSync(staged, { throwIfNoEntry: false })?.isFile()) return;

    // A file edited since the run was cut short keeps its edits and its old base, to be merged afresh.
    // A deletion must not hit the file's new spelling, nor a write land on its old one.
    const spelling = new Spelling(root);
    const current = hashOf(deletes ? readExactly(spelling, path) : readIfThere(root, path));
    const described = generatedPathOf(path);
    if (described && skipped.some((file) => file.endsWith(`/${described}`))) return;
    if (current !== before && current !== null) {
      skipped.push(path);
    } else if (!deletes) {
      if (!settled.has(dirname(path))) respellFolders(spelling, path);
      settled.add(dirname(path));
      replace(staged, realTarget(root, path));
    } else if (spelling.of(path) === path) {
      remove(root, path);
    }
  });

  fs.rmSync(join(root, COMMITTED), { force: true });
  fs.rmSync(join(root, JOURNAL), { recursive: true, force: true });
  return skipped.map(
    (path) =>
      `${path} was changed after an earlier run was interrupted, so that run's change to it was skipped.`,
  );
}

function readEntries(root: string): Entry[] {
  const bytes = readIfThere(root, COMMITTED);
  if (!bytes) return [];
  try {
    const entries = JSON.parse(bytes.toString()) as Entry[];
    for (const { path } of entries) realTarget(root, path);
    return entries;
  } catch {
    throw new Refusal(
      'bad-store',
      `${COMMITTED}  This record of an interrupted run is damaged.\nDelete ${JOURNAL}, then run the command again.`,
    );
  }
}

/** Renames the folders of `path` that linger in another case, as one that holds a link does. */
function respellFolders(spelling: Spelling, path: string): void {
  const listed = spelling.of(path).split('/');
  let parent = '.';
  for (const [index, name] of path.split('/').slice(0, -1).entries()) {
    const at = (part = name): string => join(spelling.root, parent, part);
    if (listed[index] !== name) renameOver(at(listed[index]), at());
    parent = posix.join(parent, name);
  }
}

function replace(staged: string, target: string): void {
  fs.mkdirSync(dirname(target), { recursive: true });
  try {
    renameOver(staged, target);
  } catch (error) {
    if (errorCode(error) !== 'EXDEV') throw error;
    // The target is on another volume, as with a folder mounted into a container.
    fs.copyFileSync(staged, `${target}.part`);
    renameOver(`${target}.part`, target);
    fs.rmSync(staged);
  }
}

/** Deletes a file, and the folders that this leaves empty. */
function remove(root: string, path: string): void {
  realTarget(root, dirname(path));
  retryWhileInUse(() => fs.rmSync(join(root, path), { force: true }));
  for (let folder = dirname(path); folder !== '.'; folder = dirname(folder)) {
    try {
      fs.rmdirSync(join(root, folder));
    } catch (error) {
      if (errorCode(error) !== 'ENOENT') return;
    }
  }
}
