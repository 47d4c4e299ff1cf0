import { diffArrays } from 'diff';
import { IMPORTS, type Unit } from './units.js';

export type Side = 'mine' | 'new';

export interface MergedUnit extends Unit {
  readonly isIncoming?: boolean;
}

/** One side puts `units` in place of the base's units from `start` up to `end`. */
interface Hunk {
  readonly side: Side;
  readonly start: number;
  readonly end: number;
  readonly units: readonly MergedUnit[];
}

const keysOf = (units: readonly Unit[]): string => units.map(({ key }) => key).join('\n');
const depthOf = (units: readonly Unit[]): number =>
  units.reduce((sum, { depth }) => sum + depth, 0);
const isInsertion = ({ start, end }: Hunk): boolean => start === end;
const overlap = (a: Hunk, b: Hunk): boolean => a.start < b.end && b.start < a.end;

/** What a unit is about: the name that it sets, or else its first two tokens. */
const subjectOf = ({ name, key }: Unit): string => name ?? key.split(' ', 2).join(' ');

/** Runs of `[base units, other units, whether they match]`. */
function align(base: readonly Unit[], other: readonly Unit[], identity: (unit: Unit) => string) {
  const runs: [Unit[], Unit[], boolean][] = [];
  let [inBase, inOther] = [0, 0];
  for (const { added, removed, count } of diffArrays(base.map(identity), other.map(identity))) {
    const matches = !added && !removed;
    const run = !matches && runs.at(-1)?.[2] === false ? runs.pop() : undefined;
    const taken = added ? [] : base.slice(inBase, (inBase += count));
    const given = removed ? [] : other.slice(inOther, (inOther += count));
    runs.push([[...(run?.[0] ?? []), ...taken], [...(run?.[1] ?? []), ...given], matches]);
  }
  return runs;
}

/** What one side did to the base, and its own copy of each unit that it kept. */
function changesOf(base: readonly Unit[], other: readonly MergedUnit[], side: Side) {
  const hunks: Hunk[] = [];
  const kept = new Map<number, MergedUnit>();
  let at = 0;
  for (const [taken, given, matches] of align(base, other, ({ key }) => key)) {
    if (matches) {
      for (const unit of given) kept.set(at++, unit);
      continue;
    }
    // A new value for a key is a change of its own, whatever happened beside it.
    for (const [old, units, sameSubjects] of align(taken, given, subjectOf)) {
      if (sameSubjects)
        for (const unit of units) hunks.push({ side, start: at, end: ++at, units: [unit] });
      else hunks.push({ side, start: at, end: (at += old.length), units });
    }
  }
  return { hunks, kept };
}

/** An insertion between whole siblings that the other side replaces need not stand between them. */
function movedClear(hunk: Hunk, others: readonly Hunk[], base: readonly Unit[]): Hunk {
  const around = isInsertion(hunk) && others.find((other) => overlap(hunk, other));
  if (!around || depthOf(base.slice(around.start, hunk.start)) !== 0) return hunk;
  const staysAtDepth =
    depthOf(base.slice(around.start, around.end)) === 0 && depthOf(around.units) === 0;
  const isAttributeOfIt = /^\/?>/.test(base[hunk.start]?.key ?? '');
  return staysAtDepth && !isAttributeOfIt
    ? { ...hunk, start: around.start, end: around.start }
    : hunk;
}

/**
 * Where both sides insert at one place, an incoming wrapper goes round the user's insertion, and
 * the user's content stays beside what it follows.
 */
function rank({ side, units }: Hunk): number {
  const depth = depthOf(units);
  const key = units[0]?.key ?? '';
  if (side === 'new') return depth < 0 || (depth === 0 && key.startsWith('<')) ? 3 : 1;
  if (depth < 0 || key === IMPORTS) return 0;
  return depth > 0 ? 4 : 2;
}

function groupsOf(hunks: readonly Hunk[]): Hunk[][] {
  const groups: Hunk[][] = [];
  for (const hunk of hunks.toSorted(
    (a, b) => a.start - b.start || a.end - b.end || rank(a) - rank(b),
  )) {
    const isTwin = (other: Hunk): boolean =>
      other.side !== hunk.side &&
      other.start === hunk.start &&
      other.end === hunk.end &&
      keysOf(other.units) === keysOf(hunk.units);
    const group = groups.at(-1);
    if (group?.some((other) => overlap(hunk, other) || isTwin(other))) group.push(hunk);
    else groups.push([hunk]);
  }
  return groups;
}

/**
 * A three-way merge in which changes that only touch do not conflict. It gives two results, which
 * differ where both sides changed the same units: one lets the user win, the other the generator.
 */
export function mergeUnits(
  base: readonly Unit[],
  mine: readonly Unit[],
  next: readonly Unit[],
): Record<Side, MergedUnit[]> {
  const changes = {
    mine: changesOf(base, mine, 'mine'),
    new: changesOf(
      base,
      next.map((unit) => ({ ...unit, isIncoming: true })),
      'new',
    ),
  };
  const hunks = [
    ...changes.mine.hunks.map((hunk) => movedClear(hunk, changes.new.hunks, base)),
    ...changes.new.hunks.map((hunk) => movedClear(hunk, changes.mine.hunks, base)),
  ];

  const unchanged = (start: number, end: number): MergedUnit[] =>
    base.slice(start, end).map((unit, offset) => {
      const [ours, theirs] = [
        changes.mine.kept.get(start + offset),
        changes.new.kept.get(start + offset),
      ];
      if (!ours) return theirs ?? unit;
      return theirs && ours.lead === unit.lead ? { ...ours, lead: theirs.lead } : ours;
    });

  const result: Record<Side, MergedUnit[]> = { mine: [], new: [] };
  let done = 0;
  for (const group of groupsOf(hunks)) {
    const start = Math.min(...group.map((hunk) => hunk.start));
    const end = Math.max(...group.map((hunk) => hunk.end));
    const asSeenBy = (side: Side): MergedUnit[] => {
      const own = group.filter((hunk) => hunk.side === side);
      const units = own.flatMap((hunk, index) => [
        ...unchanged(own[index - 1]?.end ?? start, hunk.start),
        ...hunk.units,
      ]);
      return [...units, ...unchanged(own.at(-1)?.end ?? start, end)];
    };

    const [ours, theirs] = [asSeenBy('mine'), asSeenBy('new')];
    let agreed: readonly MergedUnit[] | undefined;
    if (group.length === 1) agreed = group[0]?.units;
    else if (keysOf(ours) === keysOf(theirs)) agreed = ours;
    else if (group.every(({ units }) => units.length === 0)) agreed = [];

    result.mine.push(...unchanged(done, start), ...(agreed ?? ours));
    result.new.push(...unchanged(done, start), ...(agreed ?? theirs));
    done = end;
  }
  const rest = unchanged(done, base.length);
  return { mine: [...result.mine, ...rest], new: [...result.new, ...rest] };
}
