import { nameFaults } from '../../../src/code/names.js';
import { sameCode } from '../../../src/merge/sameCode.js';
import { parseCode, tryParse, walk } from '../../../src/code/syntax.js';

const IMPORT = /^import [^;]*;\n/gm;

/** The words and comments of a file in their order, since `sameCode` does not place comments. */
export const wordsOf = (text: string): string =>
  text.replace(IMPORT, '').replace(/\{' '\}|[\s(),;'"]/g, '');

function importsOf(text: string): Map<string, string> {
  const imports = parseCode(text, true).program.body.filter(
    (node) => node.type === 'ImportDeclaration',
  );
  return new Map(
    imports.flatMap(({ specifiers, source }) =>
      specifiers.map(({ local }) => [local.name, source.value]),
    ),
  );
}

function unusedImports(text: string): string[] {
  const used = new Set<string>();
  walk(parseCode(text.replace(IMPORT, ''), true).program, (node) => {
    if ('name' in node && typeof node.name === 'string') used.add(node.name);
  });
  return [...importsOf(text).keys()].filter((name) => !used.has(name));
}

/** Whether `text` parses, and has no fault of names but those that one of `sources` has. */
export function isSound(text: string, ...sources: string[]): boolean {
  const file = tryParse(text, true);
  if (file?.errors?.length !== 0) return false;
  const faultsOf = (faults: object): string[] =>
    Object.entries(faults).flatMap(([kind, names]) => [...names].map((name) => `${kind} ${name}`));
  const known = sources.flatMap((source) => faultsOf(nameFaults(parseCode(source, true))));
  return faultsOf(nameFaults(file)).every((fault) => known.includes(fault));
}

export interface Trial {
  readonly base: string;
  readonly mine: string;
  readonly next: string;
  /** What making the user's edits in `next` gives, but for the imports. */
  readonly expected: readonly string[];
}

export function isRight(result: string, { mine, next, expected }: Trial): boolean {
  if (!isSound(result, mine, next)) return false;
  const isExpected = (text: string): boolean =>
    wordsOf(text) === wordsOf(result) &&
    sameCode(text.replace(IMPORT, ''), result.replace(IMPORT, ''), true);

  const sources = new Map([...importsOf(mine), ...importsOf(next)]);
  const spare = [...unusedImports(mine), ...unusedImports(next)];
  return (
    expected.some(isExpected) &&
    [...importsOf(result)].every(([name, source]) => sources.get(name) === source) &&
    unusedImports(result).every((name) => spare.includes(name))
  );
}

/** A file with every conflict block settled for one side. */
export function taking(side: 'yours' | 'new', markers: string): string {
  const block = /^<{7} yours\n([^]*?)^={7}\n([^]*?)^>{7} new\n/gm;
  return markers.replace(block, side === 'yours' ? '$1' : '$2');
}
