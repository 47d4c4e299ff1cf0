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

type Relation = 'before' | 'after' | 'round' | 'inside';

/** Where `a` stands to `b` in a version. Nothing if it lacks one. */
function relation(a: Beacon, b: Beacon, version: Version): Relation | undefined {
  const [first, second] = [a[version], b[version]];
  if (!first || !second || first === second) return undefined;
  if (first.end <= second.start) return 'before';
  if (second.end <= first.start) return 'after';
  return first.address.length < second.address.length || !second.isLandmark ? 'round' : 'inside';
}

/** Pairs of things that stand in an order, or a nesting, that neither side gave them. */
export function misorders(facts: Four<readonly Fact[]>, spell: Spelling): string[] {
  const beacons = beaconsOf(facts, spell);
  const generated = beacons.filter((beacon) => beacon.base ?? beacon.new);
  const isSwapped = (a: Beacon, b: Beacon, side: Side): boolean => {
    const [before, after] = [relation(a, b, 'base'), relation(a, b, side)];
    return before !== undefined && after !== undefined && before !== after;
  };
  const swappedBy = (side: Side): Set<Beacon> =>
    new Set(generated.filter((a) => generated.some((b) => isSwapped(a, b, side))));
  const swapped = { mine: swappedBy('mine'), new: swappedBy('new') };

  /** A beacon of the base, or else the nearest one that holds it. */
  const anchors = new Map(
    beacons.map((beacon) => {
      const holds = (each: Beacon): boolean =>
        each.base !== undefined && relation(each, beacon, 'result') === 'round';
      return [beacon, beacon.base ? beacon : (generated.findLast(holds) ?? beacon)];
    }),
  );

  const expected = (a: Beacon, b: Beacon): Relation | undefined => {
    const knowing = SIDES.filter((side) => relation(a, b, side) !== undefined);
    const [side] = knowing;
    if (!side) return undefined;
    if (knowing.length === 2) return relation(a, b, isSwapped(a, b, 'new') ? 'new' : 'mine');
    // One side added one of them. The other may have moved its neighbour past it.
    const other = otherSide(side);
    const isMoved =
      swapped[other].has(a) ||
      swapped[other].has(b) ||
      isSwapped(anchors.get(a) ?? a, anchors.get(b) ?? b, other);
    return isMoved ? undefined : relation(a, b, side);
  };

  return beacons.flatMap((a, index) => {
    const passed = beacons.slice(index + 1).find((b) => {
      const [wanted, actual] = [expected(a, b), relation(a, b, 'result')];
      return wanted !== undefined && actual !== undefined && wanted !== actual;
    });
    return passed ? `out of order: ${a.name} and ${passed.name}` : [];
  });
}
