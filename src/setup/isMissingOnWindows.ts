import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** On Windows a command goes through cmd, which reports one that it cannot find as any failure. */
export function isMissingOnWindows(command: string): boolean {
  if (process.platform !== 'win32') return false;
  const { PATH = '', PATHEXT = '.EXE;.CMD' } = process.env;
  const names = PATHEXT.split(delimiter).map((extension) => command + extension);
  const folders = PATH.replaceAll('"', '').split(delimiter);
  return !folders.some((folder) => names.some((name) => existsSync(join(folder, name))));
}
