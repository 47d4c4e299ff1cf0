import { isUtf8 } from 'node:buffer';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { isFile, readBytes, readText, relativePath } from '../app/files.js';
import type { AppEdit } from './types.js';

/** The app's files as they will be once the edits so far are applied. */
export interface Edits {
  read(path: string): string | undefined;
  canWrite(path: string): boolean;
  /** Returns false, changing nothing, if the file is not safe to rewrite. */
  write(path: string, after: string, reason: string): boolean;
  list(): AppEdit[];
}

/** One thing that the app lacks. Finding it is cheap; only `perform` loads a parser. */
export interface Chore {
  readonly code: string;
  readonly problem: string;
  /** How to do it by hand. */
  readonly step: string;
  /** Returns false, changing nothing, where it cannot be sure of the result. */
  perform(edits: Edits): Promise<boolean>;
}

/** A file linked in from outside the app, or one that is not UTF-8, is left to its owner. */
function isRewritable(root: string, path: string): boolean {
  const file = join(root, path);
  if (!isFile(file)) return !path.startsWith('../');
  if (relativePath(realpathSync(root), realpathSync(file)).startsWith('../')) return false;
  return isUtf8(readBytes(file) ?? Buffer.alloc(0));
}

export function collectEdits(root: string): Edits {
  const edits = new Map<string, AppEdit>();
  const onDisk = (path: string) => readText(join(root, path));

  return {
    read: (path) => edits.get(path)?.after ?? onDisk(path),
    canWrite: (path) => isRewritable(root, path),
    write(path, after, reason) {
      if (!isRewritable(root, path)) return false;
      const reasons = new Set([...(edits.get(path)?.reason.split(', ') ?? []), reason]);
      edits.set(path, { path, before: onDisk(path), after, reason: [...reasons].join(', ') });
      return true;
    },
    list: () => [...edits.values()],
  };
}

export function newFileChore(code: string, problem: string, path: string, text: string): Chore {
  return {
    code,
    problem,
    step: `Create ${path}:\n${text.trimEnd().replace(/^(?=.)/gm, '  ')}`,
    perform: async (edits) => edits.read(path) === undefined && edits.write(path, text, 'for Jest'),
  };
}
