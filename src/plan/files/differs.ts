import { toLf } from '../../files/text.js';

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
