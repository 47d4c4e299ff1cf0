import { toLf } from '../../files/text.js';
import { renamedTo } from '../sheets/missingFiles.js';
import type { Project } from '../project.js';
import { isFlatKitFile, stemOf } from './flatKit.js';

/** One file of the flat kit. */
export interface OldFile {
  /** Its key in the tables. */
  readonly stem: string;
  /** Where it is, from the app. */
  readonly path: string;
  /** Undefined if it is missing or damaged. */
  readonly base: string | undefined;
  /** Undefined if the file is gone. */
  readonly mine: string | undefined;
}

/** A disk that ignores case may hold either twin under either name, so its text says which it is. */
export function twinIn(text: string): 'handle' | 'Handle' {
  return /\bfunction createSheetHandle\b/.test(text) ? 'handle' : 'Handle';
}

export const isTwin = (path: string): boolean => /^[hH]andle$/.test(stemOf(path));

/** The paths, from the sheets folder, that the twins have in either language. */
export const TWIN_PATHS = ['kit/handle.ts', 'kit/Handle.tsx', 'kit/handle.js', 'kit/Handle.js'];

export function oldFilesOf(project: Project): OldFile[] {
  const { config, draft, store } = project;
  const recorded = store.paths().filter(isFlatKitFile);
  const bases = new Map<string, string | undefined>();
  for (const path of recorded) {
    const text = store.read(path)?.text;
    bases.set(isTwin(path) && text ? twinIn(text) : stemOf(path), text);
  }

  const unrecordedTwins = TWIN_PATHS.filter(
    (path) => !store.has(path) && draft.bytes(`${config.dir}/${path}`),
  );
  return [...recorded, ...unrecordedTwins].map((generated) => {
    const usual = `${config.dir}/${generated}`;
    // On a Mac, renaming a twin was the way to get the app running.
    const path = draft.bytes(usual) ? usual : (renamedTo(project, generated) ?? usual);
    const text = draft.read(path);
    const stem = isTwin(generated) && text ? twinIn(text) : stemOf(generated);
    return { stem, path, base: bases.get(stem), mine: text && toLf(text) };
  });
}
