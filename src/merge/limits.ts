import type { File } from '@babel/types';
import { isTooDeep, MAX_DEPTH, parseCode } from '../code/syntax.js';
import { Refusal } from '../errors.js';

const [MAX_LINES, MAX_CHARACTERS] = [10_000, 1_000_000];

/** A file's syntax, or the limit that it is past. Neither if it does not parse. */
export function parseWithinLimits(text: string, isJsx: boolean): { file?: File; limit?: string } {
  const past = (most: number, unit: string) => ({ limit: `${most.toLocaleString('en')} ${unit}` });
  if (text.length > MAX_CHARACTERS) return past(MAX_CHARACTERS, 'characters');
  if (text.trimEnd().split('\n').length > MAX_LINES) return past(MAX_LINES, 'lines');
  try {
    const file = parseCode(text, isJsx);
    if (!isTooDeep(file.program)) return { file };
  } catch (error) {
    // Much deeper code overflows the parser's stack.
    if (!(error instanceof RangeError)) return {};
  }
  return past(MAX_DEPTH, 'levels of nesting');
}

export function refuseIfTooLarge(path: string, text: string, isJsx: boolean): void {
  const { limit } = parseWithinLimits(text, isJsx);
  if (!limit) return;
  throw new Refusal(
    'too-large',
    `${path}  This file has more than ${limit}, so it cannot be merged.\nMove your own code to other files, or replace it with create-sheet regenerate --overwrite, which keeps a backup.`,
  );
}
