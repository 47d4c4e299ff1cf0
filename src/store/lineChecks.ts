// A sheet's base has a check before, between and after its lines, each of the two lines beside it.
// One checksum would change on every branch and so always conflict in git. These change only where
// the text does, so git merges the base whenever it merges the text, and the result still checks.
// They miss only a cut, checks included, that runs exactly from one line to an equal one.
import { hash } from '../files/hash.js';

const CHECK_LENGTH = 8;

export function withChecks(text: string): string {
  const lines = text.split('\n');
  const checkBefore = (index: number): string =>
    `#${hash(JSON.stringify([lines[index - 1], lines[index]])).slice(0, CHECK_LENGTH)}\n`;
  return (
    lines.map((line, index) => `${checkBefore(index)}${line}\n`).join('') +
    checkBefore(lines.length)
  );
}

const GIT_CONFLICT = /^<{7}.*\n([^]*?)^[|=]{7}[^]*?^>{7}.*\n/gm;

/**
 * The text, unless a line of it was changed, added, removed or moved. Of a conflict that git left,
 * the first side is taken: either was generated, so either can tell edits from output.
 */
export function withoutChecks(merged: string): string | undefined {
  const stored = merged.replace(GIT_CONFLICT, '$1');
  const text = stored
    .split('\n')
    .slice(0, -1)
    .filter((_, index) => index % 2 === 1)
    .join('\n');
  return withChecks(text) === stored ? text : undefined;
}
