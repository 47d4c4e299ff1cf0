import { expect, it } from 'vitest';
import { cyclesIn, importGraph, upwardImports } from '../../importGraph.js';

it.each([
  "import { a } from '../top/a.js';",
  "import type { A } from '../top/a';",
  "import '../top/a';",
  "export type * from '../top/a';",
  "const load = () => import('../top/a.js');",
  "type A = import('../top/a').A;",
  "const a = require('../top/a');",
])('finds the cycle and the upward import in %s', (line) => {
  const graph = importGraph({ 'top/a.ts': "import '../low';", 'low/index.ts': line });
  expect(cyclesIn(graph)).toEqual(['top/a.ts → low/index.ts → top/a.ts']);
  expect(upwardImports(graph, ['top', 'low'])).toEqual(['low/index.ts → top/a.ts']);
});

it('follows an import into each variant, and into no package or comment', () => {
  const graph = importGraph({
    'a.ts': "import './b'; import 'c'; // import './c';",
    'b.ts': '',
    'b.web.tsx': '',
    'b~old.ts': '',
    'c.ts': '',
  });
  expect(graph.get('a.ts')).toEqual(['b.ts', 'b.web.tsx', 'b~old.ts']);
  expect(cyclesIn(graph)).toEqual([]);
});

it('fails on an import that it cannot follow, and on a file in no room', () => {
  expect(() => importGraph({ 'a.ts': "import './gone';" })).toThrow('./gone');
  expect(() => upwardImports(importGraph({ 'new/a.ts': '' }), ['old'])).toThrow('new/a.ts');
});
