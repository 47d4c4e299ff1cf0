import fc from 'fast-check';
import { nameFaults } from '../../../src/code/names.js';
import { tryParse } from '../../../src/code/syntax.js';
import { format } from '../support/format.js';
import { grammar } from './grammar.js';
import { isSound, squeeze, type Trial } from './judge.js';
import { pairs, type Pair } from './pairs.js';
import { refactors } from './refactors.js';
import { reorganisations } from './reorganise.js';
import { NoTarget, type Dice } from './Rule.js';
import { Source } from './Source.js';

export const rules = { ...grammar, ...refactors, ...reorganisations };

/** After these, a role no longer points at the same one thing in both files. Nothing follows them. */
const LAST = ['duplicate', 'early return', ...Object.keys({ ...refactors, ...reorganisations })];

export function diceOf(seed: number): Dice {
  const rolls = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 400 });
  let names = 0;
  return {
    name: () => `mine${(names += 1)}`,
    pick(values) {
      const value = values[(rolls.pop() ?? 0) % values.length];
      if (value === undefined) throw new NoTarget();
      return value;
    },
  };
}

function withImports(text: string): string {
  const file = tryParse(text, true);
  const names = [...(file ? nameFaults(file).free : [])].filter((name) => /^mine\d+$/i.test(name));
  return names.map((name) => `import { ${name} } from './${name}';\n`).join('') + text;
}

/** The last hundred of each 500 seeds end in a reorganisation. */
function kindsFor(seed: number, isLastEdit: boolean): string[] {
  if ((seed - 1) % 500 < 400) return Object.keys({ ...grammar, ...refactors });
  if (isLastEdit) return Object.keys(reorganisations);
  return Object.keys(grammar).filter((kind) => !LAST.includes(kind));
}

export interface DrawnTrial extends Trial, Pair {
  readonly edits: readonly string[];
}

/** One to three edits of a generated file, each of which leaves it sound. */
export async function drawTrial(seed: number): Promise<DrawnTrial> {
  const dice = diceOf(seed);
  const file = dice.pick([
    'component',
    'component',
    'component',
    'component',
    'test',
    'test',
    'content',
    'hook',
  ]);
  const pair = dice.pick(pairs.filter((each) => each.file === file));
  const [base, next] = [await format(pair.base), await format(pair.next)];

  const edits: string[] = [];
  let [mine, expected] = [base, [next]];
  const wanted = dice.pick([1, 1, 2, 3]);
  for (let attempt = 0; attempt < 30 && edits.length < wanted; attempt += 1) {
    const kind = dice.pick(kindsFor(seed, edits.length === wanted - 1));
    try {
      const source = new Source(mine);
      const edit = rules[kind]!(source, dice);
      const edited = withImports(edit(source)[0] ?? mine);
      if (squeeze(edited) === squeeze(mine) || !isSound(edited, base)) continue;
      expected = [...new Set(expected.flatMap((text) => edit(new Source(text))))];
      mine = edited;
    } catch (error) {
      if (error instanceof NoTarget) continue;
      throw error;
    }
    edits.push(kind);
    if (LAST.includes(kind)) break;
  }
  return { ...pair, base, next, mine: await format(mine), expected, edits };
}
