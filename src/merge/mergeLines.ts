import { diffLines } from 'diff';
import { applySplices } from '../files/text.js';
import { SIDES, type Side, type Versions } from './sides.js';
import type { Range } from '../code/syntax.js';

/** One side puts `text` in place of a range of the base. */
interface Hunk extends Range {
  readonly side: Side;
  readonly text: string;
}

function hunksOf(texts: Versions<string>, side: Side): Hunk[] {
  const hunks: Hunk[] = [];
  let at = 0;
  for (const { added, removed, value } of diffLines(texts.base, texts[side])) {
    const end = added ? at : at + value.length;
    if (added || removed) hunks.push({ side, start: at, end, text: added ? value : '' });
    at = end;
  }
  return hunks;
}

/** A three-way merge of lines, settled for each side in turn. Changes that touch are a conflict. */
export function mergeLines(texts: Versions<string>): Record<Side, string> {
  const hunks = SIDES.flatMap((side) => hunksOf(texts, side));
  const groups: Hunk[][] = [];
  for (const hunk of hunks.sort((a, b) => a.start - b.start || a.end - b.end)) {
    const group = groups.at(-1);
    if (group?.some(({ end }) => hunk.start <= end)) group.push(hunk);
    else groups.push([hunk]);
  }

  const settledFor = (winner: Side): string => {
    const standing = groups.flatMap((group) => {
      const winners = group.filter(({ side }) => side === winner);
      return winners.length > 0 ? winners : group;
    });
    return applySplices(texts.base, standing);
  };
  return { mine: settledFor('mine'), new: settledFor('new') };
}
