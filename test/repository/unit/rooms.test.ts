import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readTree } from '../../../scripts/snapshotTrees.js';
import { importsIn, packageOf } from '../../../src/code/imports.js';
import { CHECKOUT } from '../../hosts/support/sources.js';
import { cyclesIn, importGraph, upwardImports } from '../../importGraph.js';

/** Unlike the rest of its folder, this knows nothing of the app or the disk. */
const TEXT = 'files/text.ts';

/** Each imports only from those after it. */
const ROOMS = [
  'cli.ts',
  'commands',
  'terminal',
  'preview',
  'migrate',
  'plan',
  'store',
  'apply',
  'setup',
  'format',
  'render',
  'merge',
  'config',
  'options',
  'files',
  'app',
  'code',
  TEXT,
  'report.ts',
  'errors.ts',
];

const files = readTree(join(CHECKOUT, 'src'));
const graph = importGraph(files);

it("points the imports between src's folders one way", () => {
  const roomOf = (path: string) => (path === TEXT ? path : path.replace(/\/.*/, ''));
  expect(upwardImports(graph, ROOMS, roomOf)).toEqual([]);
});

it("has no cycle among src's files", () => {
  expect(cyclesIn(graph)).toEqual([]);
});

it.each([
  ['@babel/parser', 'code/syntax.ts'],
  ['ts-morph', 'setup/config/inScript.ts'],
  ['sucrase', 'code/stripTypes.ts'],
])('imports %s in %s alone', (name, path) => {
  const importers = Object.entries(files).filter(([, text]) =>
    importsIn(text).some(({ specifier }) => packageOf(specifier) === name),
  );
  expect(importers.map(([importer]) => importer)).toEqual([path]);
});
