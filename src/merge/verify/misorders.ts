import { otherSide, SIDES, type Side } from '../sides.js';
import type { Fact } from './facts.js';
import { groupBy, type Four, type Spelling } from './tally.js';

type Version = keyof Four<unknown>;
const VERSIONS: readonly Version[] = ['base', 'mine', 'new', 'result'];

/** A fact that no version has twice, so that it can be followed without matching. */
type Beacon = Partial<Four<Fact>> & { readonly name: string };

function beaconsOf(facts: Four<readonly Fact[]>, spell: Spelling): Beacon[] {
  const telling = (fact: Fact): boolean =>
    Boolean(fact.isLandmark ?? false) || fact.variable !== undefined;
  const named: Spelling = (fact) => `${spell(fact)} ${fact.isLandmark ? fact.address.at(-1) : ''}`;
  const groups = VERSIONS.map((version) => groupBy(facts[version].filter(telling), named));
  return [...(groups[3]?.keys() ?? [])].flatMap((name) => {
    const found = groups.map((group) => group.get(name) ?? []);
    if (found.some(({ length }) => length > 1)) return [];
    const [base, mine, next, result] = found.map(([fact]) => fact);
    return { name, base, mine, new: next, result };
  });
}

/** Whether `a` comes before `b` in a version. Nothing if it lacks one, or one holds the other. */
function precedes(a: Beacon, b: Beacon, version: Version): boolean | undefined {
  const [first, second] = [a[version], b[version]];
  if (!first || !second) return undefined;
  if (first.end <= second.start) return true;
  return second.end <= first.start ? false : undefined;
}

/** Pairs of things that stand in an order that neither side gave them. */
export function misorders(facts: Four<readonly Fact[]>, spell: Spelling): string[] {
  const beacons = beaconsOf(facts, spell);
  const generated = beacons.filter((beacon) => beacon.base ?? beacon.new);
  const isSwapped = (a: Beacon, b: Beacon, side: Side): boolean => {
    const [before, after] = [precedes(a, b, 'base'), precedes(a, b, side)];
    return before !== undefined && after !== undefined && before !== after;
  };
  const swappedBy = (side: Side): Set<Beacon> =>
    new Set(generated.filter((a) => generated.some((b) => isSwapped(a, b, side))));
  const swapped = { mine: swappedBy('mine'), new: swappedBy('new') };

  const expected = (a: Beacon, b: Beacon): boolean | undefined => {
    const knowing = SIDES.filter((side) => precedes(a, b, side) !== undefined);
    const [side] = knowing;
    if (!side) return undefined;
    if (knowing.length === 2) return precedes(a, b, isSwapped(a, b, 'new') ? 'new' : 'mine');
    // One side added one of them. The other may have moved its neighbour past it.
    const moved = swapped[otherSide(side)];
    return moved.has(a) || moved.has(b) ? undefined : precedes(a, b, side);
  };

  return generated.flatMap((a) => {
    const passed = beacons.find((b) => {
      const [wanted, actual] = [expected(a, b), precedes(a, b, 'result')];
      return wanted !== undefined && actual !== undefined && wanted !== actual;
    });
    return passed ? `out of order: ${a.name} and ${passed.name}` : [];
  });
}
