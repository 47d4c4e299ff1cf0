import { toLf } from '../../files/text.js';
import type { Project } from '../project.js';
import { fileOf } from './whereIs.js';

export const allowsJsx = (path: string): boolean => !path.endsWith('.ts');

/** Whether `text` says something that `base` does not, formatting aside. */
export async function differs(
  path: string,
  base: string | undefined,
  text: string,
): Promise<boolean> {
  if (base === toLf(text)) return false;
  if (base === undefined) return true;
  const { sameCode } = await import('../../merge/sameCode.js');
  return !sameCode(base, toLf(text), allowsJsx(path));
}

/** Whether a generated file is there, at `at`, and says something that its base does not. */
export async function hasEdits(
  project: Project,
  path: string,
  at = fileOf(project, path),
): Promise<boolean> {
  const text = project.draft.read(at);
  return text !== undefined && differs(at, project.store.read(path)?.text, text);
}
