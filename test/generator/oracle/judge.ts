import type { File } from '@babel/types';
import { nameFaults } from '../../../src/code/names.js';
import { sameCode } from '../../../src/merge/sameCode.js';
import { parseCode, tryParse, walk } from '../../../src/code/syntax.js';

const IMPORT = /^import [^;]*;\n/gm;

export const squeeze = (text: string): string => text.replace(/\{' '\}|[\s(),;'"]/g, '');

/** The words and comments of a file in their order, since `sameCode` does not place comments. */
const wordsOf = (text: string): string => squeeze(text.replace(IMPORT, ''));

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

const faultsOf = (file: File): string[] =>
  Object.entries(nameFaults(file)).flatMap(([kind, names]) =>
    [...names].map((name) => `${kind} ${name}`),
  );

const knownFaults = new Map<string, string[]>();

function faultsIn(text: string): string[] {
  if (!knownFaults.has(text)) knownFaults.set(text, faultsOf(parseCode(text, true)));
  return knownFaults.get(text)!;
}

/** Whether `text` parses, and has no fault of names but those that one of `sources` has. */
export function isSound(text: string, ...sources: string[]): boolean {
  const file = tryParse(text, true);
  if (file?.errors?.length !== 0) return false;
  return faultsOf(file).every((fault) =>
    sources.some((source) => faultsIn(source).includes(fault)),
  );
}

export interface Trial {
  readonly base: string;
  readonly mine: string;
  readonly next: string;
  /** What making the user's edits in `next` gives, but for which names it imports. */
  readonly expected: readonly string[];
}

export function isRight(result: string, { mine, next, expected }: Trial): boolean {
  if (!isSound(result, mine, next)) return false;
  const twin = expected.find(
    (text) =>
      wordsOf(text) === wordsOf(result) &&
      sameCode(text.replace(IMPORT, ''), result.replace(IMPORT, ''), true),
  );
  if (twin === undefined) return false;

  const sources = new Map([...importsOf(mine), ...importsOf(twin)]);
  const isSpare = (name: string) => [mine, next].flatMap(unusedImports).includes(name);
  return (
    [...importsOf(result)].every(([name, source]) => sources.get(name) === source) &&
    unusedImports(result).every(isSpare)
  );
}

/** A file with every conflict block settled for one side. */
export function taking(side: 'yours' | 'new', markers: string): string {
  const block = /^<{7} yours\n([^]*?)^={7}\n([^]*?)^>{7} new\n/gm;
  return markers.replace(block, side === 'yours' ? '$1' : '$2');
}
