import { describe, expect, it } from 'vitest';
import { merge } from '../../../src/merge/merge.js';
import { sameCode } from '../../../src/merge/sameCode.js';
import { merged, pretty } from '../support/mergeSnippets.js';

describe('changes that conflict', () => {
  it.each([
    ['one value', 'f({ a: 1 })', 'f({ a: 2 })', 'f({ a: 3 })'],
    ['one list of plain values', 'f([1, 2])', 'f([0, 2])', 'f([1, 3])'],
    ['a changed value and its removal', 'f({ a: 1, b: 2 })', 'f({ a: 1, b: 3 })', 'f({ a: 1 })'],
    ['one new key, in two places', 'f({ a: 1 })', 'f({ n: 2, a: 1 })', 'f({ a: 1, n: 3 })'],
    [
      'swapped operands in replaced code',
      'const s = p.sort((a, b) => a - b);',
      'const s = p.sort((a, b) => b - a);',
      'const s = p.sort(ascending);',
    ],
    ['swapped arguments of a removed call', 'f(a, b); z();', 'f(b, a); z();', 'z();'],
    ['swapped branches of a removed choice', 'f(c ? 1 : 2);', 'f(c ? 2 : 1);', 'f();'],
    [
      'reordered children of a removed element',
      '<A><B><C /><D /></B><E /></A>',
      '<A><B><D /><C /></B><E /></A>',
      '<A><E /></A>',
    ],
    ['one new variable', 'z();', 'const v = 1; z();', 'z(); const v = 2;'],
    [
      'an attribute of a removed element',
      '<A><B /><C /></A>',
      '<A><B m /><C /></A>',
      '<A><C /></A>',
    ],
    [
      'children of a removed element',
      '<A><B></B><C /></A>',
      '<A><B><M /></B><C /></A>',
      '<A><C /></A>',
    ],
    [
      'the source of one import',
      "import { A } from './a'; A;",
      "import { A } from './m'; A;",
      "import { A } from './n'; A;",
    ],
    [
      'a new name that the other side uses for something else',
      'function f(a) { g(a); }',
      'function f(b) { g(b); }',
      'function f(a) { g(a); h((b) => a + b); }',
    ],
    ['one new argument', 'f(a)', 'f(a, 1)', 'f(a, 2)'],
    ['a use of a variable that goes', 'const a = 1; z();', 'const a = 1; z(a);', 'z();'],
    ['operators that would bind otherwise', 'x = a + b;', 'x = (a + b) * 2;', 'x = [a + b];'],
    ['a comment on a line that goes', 'a();\nz();', 'a(); // why\nz();', 'z();'],
    [
      'a comment on an import that goes',
      "import { A } from 'a';\nz();",
      "import { A } from 'a'; // why\nz();",
      'z();',
    ],
  ])('%s', async (_, base, mine, next) => {
    const result = await merged(base, mine, next);
    expect(sameCode(result.mine, mine, true), result.mine).toBe(true);
    expect(sameCode(result.new, next, true), result.new).toBe(true);
    expect(result.markers).toMatch(/^<<<<<<< yours\n[^]*^=======\n[^]*^>>>>>>> new$/m);
  });

  it('marks only the lines in question, and merges the rest', async () => {
    const { markers } = await merged('a(1); b(1); c(1);', 'a(2); b(2); c(1);', 'a(1); b(3); c(3);');
    expect(markers).toBe('a(2);\n<<<<<<< yours\nb(2);\n=======\nb(3);\n>>>>>>> new\nc(3);\n');
  });
});

describe('a file that is not formatted, or does not parse', () => {
  it('leaves the bytes of an unformatted file alone', async () => {
    const mine = 'const   mine=1\nf({ a: 1 });\n';
    const result = await merge(
      { base: 'f({ a: 1 });\n', mine, next: 'f({ a: 2 });\n' },
      true,
      pretty,
    );
    expect(result.markers).toBe('const   mine=1\nf({ a: 2 });\n');
  });

  it('merges a file that does not parse by its lines', async () => {
    const texts = { base: 'a(1);\nb(1);\n', mine: 'a(1);\nb(1);\nif (\n', next: 'a(2);\nb(1);\n' };
    expect((await merge(texts, true, pretty)).markers).toBe('a(2);\nb(1);\nif (\n');
  });

  it('stops where both changed neighbouring lines of such a file', async () => {
    const texts = { base: 'a(1);\nb(1);\n', mine: 'a(1);\nif (\n', next: 'a(2);\nb(1);\n' };
    expect(await merge(texts, true, pretty)).toMatchObject({ mine: texts.mine, new: texts.next });
  });

  it('merges a long file of repeated lines', async () => {
    const lines = 'step();\n'.repeat(4000);
    const texts = {
      base: `a(1);\n${lines}`,
      mine: `a(1);\n${lines}m();\n`,
      next: `a(2);\n${lines}`,
    };
    expect((await merge(texts, true, async (text) => text)).markers).toBe(`a(2);\n${lines}m();\n`);
  });
});
