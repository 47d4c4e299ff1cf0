// Checks that any two things stand in the order, and the nesting, that a side gave them.
import { groupBy } from '../groupBy.js';
import { otherSide, SIDES, type Side } from '../sides.js';
import type { Index, WithResult } from './counts.js';
import type { Word } from './words.js';

/** A named node or a variable of the result, with its word in each version that has it. */
type Thing = Partial<WithResult<Word>> & { readonly name: string; readonly result: Word };

const MOST_REPEATS = 4;

/** What can be followed without matching: no version has it twice, or all have it equally often. */
function thingsIn(indexes: WithResult<Index>): Thing[] {
  const labelOf = ({ isLandmark, address }: Word): string => (isLandmark && address.at(-1)) || '';
  const things = [...indexes.result].flatMap(([key, words]) => {
    const named = words.filter(({ isLandmark, isVariable }) => isLandmark || isVariable);
    return [...groupBy(named, labelOf)].flatMap(([label, results]) => {
      const found = [indexes.base, indexes.mine, indexes.new].map(
        (index) => index.get(key)?.filter((word) => labelOf(word) === label) ?? [],
      );
      const isEven = found.every(({ length }) => length === results.length);
      const most = isEven ? MOST_REPEATS : 1;
      if ([results, ...found].some(({ length }) => length > most)) return [];
      return results.map((result, nth) => {
        const [base, mine, next] = found.map((each) => each[nth]);
        return { name: `${key} ${label}`, base, mine, new: next, result };
      });
    });
  });
  return things.sort((a, b) => a.result.start - b.result.start || b.result.end - a.result.end);
}

type Relation = 'before' | 'after' | 'round' | 'inside';

/** Where `a` stands to `b` in a version. Nothing if it lacks one. */
function relation(a: Word | undefined, b: Word | undefined): Relation | undefined {
  if (!a || !b || a === b) return undefined;
  if (a.end <= b.start) return 'before';
  if (b.end <= a.start) return 'after';
  return a.address.length < b.address.length || !b.isLandmark ? 'round' : 'inside';
}

function isSwapped(a: Thing, b: Thing, side: Side): boolean {
  const [before, after] = [relation(a.base, b.base), relation(a[side], b[side])];
  return before !== undefined && after !== undefined && before !== after;
}

export function wrongOrders(indexes: WithResult<Index>): string[] {
  const things = thingsIn(indexes);
  const isGenerated = (thing?: Thing): boolean => Boolean(thing?.base ?? thing?.new);
  const old = things.filter(({ base }) => base);
  const swappedBy = (side: Side): Set<Thing> =>
    new Set(old.filter((a) => old.some((b) => isSwapped(a, b, side))));
  const swapped = { mine: swappedBy('mine'), new: swappedBy('new') };

  /** A thing of the base, or else the nearest one that holds it. */
  const anchorOf = (thing: Thing): Thing =>
    thing.base
      ? thing
      : (old.findLast((each) => relation(each.result, thing.result) === 'round') ?? thing);
  const isRehomed = (thing: Thing, side: Side): boolean =>
    swapped[side].has(thing) && `${thing.base?.address}` !== `${thing[side]?.address}`;

  function isWrong(a: Thing, b: Thing): boolean {
    const isKnown = (side: Side): boolean => Boolean(a[side] && b[side]);
    const side = isKnown('mine') && !isSwapped(a, b, 'new') ? 'mine' : 'new';
    if (!isKnown(side) || relation(a[side], b[side]) === relation(a.result, b.result)) return false;
    // One side took one of them to another parent, and the other side moved the second.
    const crosses = (x: Thing, y: Thing): boolean =>
      SIDES.some((each) => isRehomed(x, each) && swapped[otherSide(each)].has(y));
    if (SIDES.every(isKnown)) return !crosses(a, b) && !crosses(b, a);
    // One side added one of them. The other may have moved its neighbour past it.
    const other = otherSide(side);
    const isMoved = swapped[other].has(a) || swapped[other].has(b);
    return !isMoved && !isSwapped(anchorOf(a), anchorOf(b), other);
  }

  // Within a run of the user's own code, each thing is compared with the next alone.
  const ends = things.filter((_, at) =>
    things.slice(Math.max(at - 1, 0), at + 2).some(isGenerated),
  );
  const faults = (a: Thing, followers: readonly Thing[]): string[] =>
    followers.filter((b) => isWrong(a, b)).map((b) => `out of order: ${a.name} and ${b.name}`);
  return [
    ...things.flatMap((a, at) => faults(a, things.slice(at + 1, at + 2))),
    ...ends.flatMap((a, at) => faults(a, ends.slice(at + 1)).slice(0, 1)),
  ];
}
