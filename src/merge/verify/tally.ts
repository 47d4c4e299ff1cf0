// Checks by counting: each fact must stand in the result as often as in the base, plus what the
// user added or took, plus what the generator did.
import { SIDES, type Side, type Versions } from '../sides.js';
import type { Fact } from './facts.js';

export type Four<Value> = Versions<Value> & { readonly result: Value };
export type Spelling = (fact: Fact) => string;

export const spelled = ({ word, variable = '' }: Fact): string => word + variable;
const inFull: Spelling = (fact) => [...fact.address, spelled(fact)].join(' › ');

export function groupBy(facts: readonly Fact[], spell: Spelling): Map<string, Fact[]> {
  const groups = new Map<string, Fact[]>();
  for (const fact of facts) {
    const key = spell(fact);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(fact);
  }
  return groups;
}

/** The facts of `facts` that `others` has less often. */
function surplus(facts: readonly Fact[], others: readonly Fact[], spell: Spelling): Fact[] {
  const theirs = groupBy(others, spell);
  return [...groupBy(facts, spell)].flatMap(([key, group]) => group.slice(theirs.get(key)?.length));
}

function difference(a: readonly string[], b: readonly string[]): string[] {
  const rest = [...b];
  const onlyInA = a.filter(
    (label) => !rest.includes(label) || !rest.splice(rest.indexOf(label), 1),
  );
  return [...onlyInA, ...rest];
}

/** Variables that a side declares in place of others, as `old name → new name`. */
function renamesBy(facts: Versions<readonly Fact[]>, side: Side): [string, string][] {
  const declared = (version: 'base' | Side): Fact[] =>
    facts[version].filter(({ declares }) => declares);
  const lost = surplus(declared('base'), declared(side), spelled);
  const gained = surplus(declared(side), declared('base'), spelled);
  const usesOf = (version: 'base' | Side, { variable }: Fact): Fact[] =>
    facts[version].filter((fact) => fact.variable === variable);
  const where: Spelling = ({ address, declares }) => (declares ? '' : address.join());

  return lost.flatMap((old): [string, string][] => {
    const uses = usesOf('base', old);
    const misses = (now: Fact): number =>
      surplus(uses, usesOf(side, now), where).length +
      difference(old.address, now.address).length / 10;
    const [best] = gained
      .filter(({ word }) => word === old.word)
      .sort((a, b) => misses(a) - misses(b));
    return best ? [[old.variable ?? '', best.variable ?? '']] : [];
  });
}

/** The labels that a side put round or took from round words of the base: wrappers and new names. */
function labelsShiftedBy(facts: Versions<readonly Fact[]>, side: Side, spell: Spelling): string[] {
  const placed: Spelling = (fact) => fact.address.join() + spell(fact);
  const gained = groupBy(surplus(facts[side], facts.base, placed), spell);
  const lost = surplus(facts.base, facts[side], placed);

  return lost.flatMap((old) => {
    // A bare kind of node, such as a call, is too common to be traced.
    if (old.word.startsWith('(') && !old.isLandmark) return [];
    const shifts = gained.get(spell(old))?.map((now) => difference(old.address, now.address)) ?? [];
    return shifts.sort((a, b) => a.length - b.length)[0] ?? [];
  });
}

/** A spelling of facts under which no side's wrappers, moves and new names make a difference. */
export function steadySpelling(facts: Versions<readonly Fact[]>): Spelling {
  const renames = new Map(SIDES.flatMap((side) => renamesBy(facts, side)));
  const word: Spelling = (fact) =>
    fact.word + (renames.get(fact.variable ?? '') ?? fact.variable ?? '');
  const shifted = new Set(SIDES.flatMap((side) => labelsShiftedBy(facts, side, word)));
  const label = (text: string): string =>
    text.replace(/[\w$]+/, (name) => renames.get(name) ?? name);
  return (fact) =>
    [...fact.address.filter((each) => !shifted.has(each)).map(label), word(fact)].join(' › ');
}

/** The facts that the result has too often or too seldom. */
export function miscounts(facts: Four<readonly Fact[]>, spell: Spelling = inFull): string[] {
  const groups = [facts.base, facts.mine, facts.new, facts.result].map((each) =>
    groupBy(each, spell),
  );
  const keys = new Set(groups.flatMap((group) => [...group.keys()]));
  return [...keys].flatMap((key) => {
    const [base = 0, ...others] = groups.map((group) => group.get(key)?.length ?? 0);
    const [mine = 0, next = 0, result = 0] = others.map((count) => count - base);
    // What both sides added, or both took, may be one change or two.
    const shared = mine * next > 0 ? Math.sign(mine) * Math.min(Math.abs(mine), Math.abs(next)) : 0;
    const [low, high] = [mine + next, mine + next - shared].sort((a, b) => a - b) as [
      number,
      number,
    ];
    if (result < low) return `lost: ${key}`;
    return result > high ? `not asked for: ${key}` : [];
  });
}
