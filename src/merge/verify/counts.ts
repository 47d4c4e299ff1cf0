// Checks by counting: each word must stand at its address in the result as often as in the base,
// plus what the user added or took, plus what the generator did.
import { groupBy } from '../groupBy.js';
import { mapVersions, SIDES, type Versions } from '../sides.js';
import type { Word } from './words.js';

export type WithResult<Value> = Versions<Value> & { readonly result: Value };

/** The words of a file, each under what tells it from the others in any version. */
export type Index = ReadonlyMap<string, readonly Word[]>;

/** The words of `words` that `others` has less often. */
const surplus = (words: Index, others: Index): Word[] =>
  [...words].flatMap(([key, group]) => group.slice(others.get(key)?.length));

/** The labels that only one of two addresses has. */
function difference(a: readonly string[], b: readonly string[]): string[] {
  const [onlyInA, onlyInB] = [[] as string[], [...b]];
  for (const label of a) {
    if (onlyInB.includes(label)) onlyInB.splice(onlyInB.indexOf(label), 1);
    else onlyInA.push(label);
  }
  return [...onlyInA, ...onlyInB];
}

function indexOf(words: readonly Word[], ignored = new Set<string>()): Index {
  const printed = new Map<Word['address'], string>();
  return groupBy(words, ({ address, text }) => {
    if (!printed.has(address))
      printed.set(address, address.filter((label) => !ignored.has(label)).join(' › '));
    return `${printed.get(address)} › ${text}`;
  });
}

/** The labels that a side put round or took from round words of the base: wrappers and new names. */
function labelsShifted(base: Index, side: Index): string[] {
  const gained = groupBy(surplus(side, base), ({ text }) => text);
  return surplus(base, side).flatMap((old) => {
    // A bare kind of node, such as a call, is too common to be traced.
    if (old.text.startsWith('(') && !old.isLandmark) return [];
    const shifts = gained.get(old.text)?.map((now) => difference(old.address, now.address)) ?? [];
    return shifts.sort((a, b) => a.length - b.length)[0] ?? [];
  });
}

/** Indexes by address, but for the labels that a side's wrappers and moves have changed. */
export function indexesOf(words: WithResult<readonly Word[]>): WithResult<Index> {
  const base = indexOf(words.base);
  const shifted = new Set(SIDES.flatMap((side) => labelsShifted(base, indexOf(words[side]))));
  const index = (each: readonly Word[]): Index => indexOf(each, shifted);
  return { ...mapVersions(words, index), result: index(words.result) };
}

/** The words that the result has too often or too seldom. */
export function wrongCounts(indexes: WithResult<Index>): string[] {
  const groups = [indexes.base, indexes.mine, indexes.new, indexes.result];
  const keys = new Set(groups.flatMap((group) => [...group.keys()]));
  return [...keys].flatMap((key) => {
    const [base = 0, ...others] = groups.map((group) => group.get(key)?.length ?? 0);
    const [mine = 0, next = 0, result = 0] = others.map((count) => count - base);
    // What both sides added, or both took, may be one change or two.
    const shared = mine * next > 0 ? Math.sign(mine) * Math.min(Math.abs(mine), Math.abs(next)) : 0;
    if (result < mine + next - Math.max(shared, 0)) return `lost: ${key}`;
    return result > mine + next - Math.min(shared, 0) ? `not asked for: ${key}` : [];
  });
}
