import { describe, expect, it } from 'vitest';
import { readTree } from '../../../scripts/snapshotTrees.js';
import { cyclesIn, importGraph, upwardImports } from '../../importGraph.js';

// TypeScript's parser reads past the Handlebars in a template.
const kit = Object.fromEntries(
  Object.entries(readTree('templates/kit')).map(([path, text]) => [
    path.replace(/\.hbs$/, ''),
    text,
  ]),
);

// At the top stands what an app imports. The two files that it edits are read by every room.
const ROOMS = ['top', 'styled', 'adapters', 'parts', 'screen', 'motion', 'state', 'edited'];

function roomOf(path: string): string {
  if (path.includes('/')) return path.slice(0, path.indexOf('/'));
  return /^(theme|insets|browserInsets|edgeToEdge)\b/.test(path) ? 'edited' : 'top';
}

describe('the kit', () => {
  it('imports one way, with no cycle', () => {
    const graph = importGraph(kit);
    expect(upwardImports(graph, ROOMS, roomOf)).toEqual([]);
    expect(cyclesIn(graph)).toEqual([]);
  });
});

// Another test holds the snapshot to what the generator writes.
it('keeps the default sheet to 3,265 lines, tests aside', () => {
  const files = Object.entries(readTree('snapshots/default'));
  const code = files.filter(([path]) => /(?<!\.test)\.tsx?$/.test(path));

  expect(code.flatMap(([, text]) => text.trimEnd().split('\n')).length).toBeLessThanOrEqual(3265);
});
