import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readTree } from '../../../scripts/snapshotTrees.js';
import { CHECKOUT } from '../../hosts/support/sources.js';
import { cyclesIn, importGraph, upwardImports } from '../../importGraph.js';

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
  'code',
  'files',
  'app',
  'report.ts',
  'errors.ts',
];

const graph = importGraph(readTree(join(CHECKOUT, 'src')));

it("points the imports between src's folders one way", () => {
  expect(upwardImports(graph, ROOMS)).toEqual([]);
});

it("has no cycle among src's files", () => {
  expect(cyclesIn(graph)).toEqual([]);
});
