// Checks by counting: each fact must stand in the result as often as in the base, plus what the
// user added or took, plus what the generator did.
import { SIDES, type Side, type Versions } from '../sides.js';
import type { Fact } from './facts.js';

export type Four<Value> = Versions<Value> & { readonly result: Value };
export type Spelling = (fact: Fact) => string;

export const spelled = ({ word, variable = '' }: Fact): string => word + variable;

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

/** The labels that only one of two addresses has. */
function difference(a: readonly string[], b: readonly string[]): string[] {
  const [onlyInA, onlyInB] = [[] as string[], [...b]];
  for (const label of a) {
    if (onlyInB.includes(label)) onlyInB.splice(onlyInB.indexOf(label), 1);
    else onlyInA.push(label);
  }
  return [...onlyInA, ...onlyInB];
}

/** Variables that a side declares in place of others and uses as they were used, as `[old, new]`. */
function renamesBy(facts: Versions<readonly Fact[]>, side: Side): [string, string][] {
  const declared = (version: 'base' | Side): Fact[] =>
    facts[version].filter(({ declares }) => declares);
  const lost = surplus(declared('base'), declared(side), spelled);
  const gained = surplus(declared(side), declared('base'), spelled);
  const usesOf = (version: 'base' | Side, declaration: Fact): Fact[] =>
    facts[version].filter((fact) => !fact.declares && spelled(fact) === spelled(declaration));

  return lost.flatMap((old): [string, string][] => {
    const uses = usesOf('base', old);
    const unexplained = (now: Fact): number =>
      surplus(uses, usesOf(side, now), ({ address }) => address.at(-1) ?? '').length;
    const distance = (now: Fact): number => difference(old.address, now.address).length;
    const [best] = gained
      .filter(
        (now) => now.word === old.word && (unexplained(now) < uses.length || distance(now) <= 2),
      )
      .sort((a, b) => unexplained(a) - unexplained(b) || distance(a) - distance(b));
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
export function steadySpelling(
  facts: Versions<readonly Fact[]>,
  aliases: readonly [string, string][],
): Spelling {
  const renames = new Map([...aliases, ...SIDES.flatMap((side) => renamesBy(facts, side))]);
  const word: Spelling = (fact) =>
    fact.word + (renames.get(fact.variable ?? '') ?? fact.variable ?? '');
  const shifted = new Set(SIDES.flatMap((side) => labelsShiftedBy(facts, side, word)));
  const label = (text: string): string =>
    text.replace(/[\w$]+/, (name) => renames.get(name) ?? name);
  return (fact) =>
    [...fact.address.filter((each) => !shifted.has(each)).map(label), word(fact)].join(' › ');
}

/** The facts that the result has too often or too seldom. */
export function miscounts(facts: Four<readonly Fact[]>, spell: Spelling): string[] {
  const groups = [facts.base, facts.mine, facts.new, facts.result].map((each) =>
    groupBy(each, spell),
  );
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
