import { format } from 'prettier';
import { describe, expect, it } from 'vitest';
import { merge } from '../../../src/merge/merge.js';
import { sameCode } from '../../../src/merge/sameCode.js';

const pretty = (text: string, style = {}): Promise<string> =>
  format(text, { parser: 'babel-ts', singleQuote: true, ...style });

async function merged(base: string, mine: string, next: string) {
  const texts = { base: await pretty(base), mine: await pretty(mine), next: await pretty(next) };
  return merge(texts, true, pretty);
}

describe('changes that do not conflict', () => {
  it.each([
    [
      'neighbouring keys on one line',
      'f({ a: 1, b: 2 })',
      'f({ a: 9, b: 2 })',
      'f({ a: 1, b: 8 })',
      'f({ a: 9, b: 8 })',
    ],
    [
      'a key added by each side',
      'f({ a: 1 })',
      'f({ a: 1, m: 2 })',
      'f({ a: 1, n: 3 })',
      'f({ a: 1, n: 3, m: 2 })',
    ],
    ['keys added to an empty object', 'f({})', 'f({ m: 2 })', 'f({ n: 3 })', 'f({ n: 3, m: 2 })'],
    [
      'a key added among replaced ones',
      'f({ a: 1, b: 2 })',
      'f({ a: 1, m: 0, b: 2 })',
      'f({ c: 3 })',
      'f({ c: 3, m: 0 })',
    ],
    [
      'the same change on both sides',
      'f({ a: 1, b: 2 })',
      'f({ a: 5, b: 2 })',
      'f({ a: 5, b: 6 })',
      'f({ a: 5, b: 6 })',
    ],
    [
      'the same key added in two places',
      'f({ a: 1 })',
      'f({ n: 3, a: 1 })',
      'f({ a: 1, n: 3 })',
      'f({ n: 3, a: 1 })',
    ],
    ['deletions that overlap', 'a(); b(); c();', 'b(); c();', 'c();', 'c();'],
    ['attributes', '<A x="1" />', '<A x="1" m />', '<A x="2" />', '<A x="2" m />'],
    [
      'an attribute of a renamed element',
      '<A>{c}</A>',
      '<A m>{c}</A>',
      '<B>{c}</B>',
      '<B m>{c}</B>',
    ],
    [
      'children of a renamed element',
      '<A>{c}</A>',
      '<A><M />{c}<N /></A>',
      '<B y>{c}</B>',
      '<B y><M />{c}<N /></B>',
    ],
    [
      'siblings of a child that gets a wrapper',
      '<A>{c}</A>',
      '<A><M />{c}<N /></A>',
      '<A><W>{c}</W></A>',
      '<A><M /><W>{c}</W><N /></A>',
    ],
    [
      'a comment after a changed value',
      'f({\na: 1,\nb: 2 })',
      'f({\na: 1, // why\nb: 2 })',
      'f({\na: 7,\nb: 2 })',
      'f({\na: 7, // why\nb: 2 })',
    ],
    [
      'an extended type',
      'type P = A;',
      'type P = A & { m: 1 };',
      'type P<T> = B<T>;',
      'type P<T> = B<T> & { m: 1 };',
    ],
    [
      'members of a type',
      'type P = { a: 1 };',
      'type P = { a: 1; m: 2 };',
      'type P = { a: 1; n: 3 };',
      'type P = { a: 1; n: 3; m: 2 };',
    ],
    [
      'a parameter',
      'function f({ a, ...r }) {}',
      'function f({ a, m, ...r }) {}',
      'function f<T>({ a, n, ...r }) {}',
      'function f<T>({ a, n, m, ...r }) {}',
    ],
    [
      'names from one import',
      "import { A } from 'x'; A;",
      "import { A, M } from 'x'; M; A;",
      "import { N, A } from 'x'; A; N;",
      "import { N, A, M } from 'x'; M; A; N;",
    ],
    [
      'an import that only the user still needs',
      "import { A } from 'x'; A; z;",
      "import { A } from 'x'; A; z; A.m;",
      'z;',
      "import { A } from 'x'; z; A.m;",
    ],
    [
      'an import that both add',
      "import { A } from 'a'; A;",
      "import { B } from 'b'; import { A } from 'a'; B.m; A;",
      "import { A } from 'a'; import { B } from 'b'; A; B.n;",
      "import { B } from 'b'; import { A } from 'a'; B.m; A; B.n;",
    ],
    [
      'an import that moves',
      "import { A } from './a'; A;",
      "import { A } from './a'; A; m;",
      "import { A } from './b'; A;",
      "import { A } from './b'; A; m;",
    ],
    [
      'an import that the user redirected',
      "import { A } from './a'; A;",
      "import { A } from '@/mine'; A;",
      "import { A } from './a'; A; n;",
      "import { A } from '@/mine'; A; n;",
    ],
    [
      'a comment in an import',
      "import {\nA,\nB } from 'x'; A; z; B;",
      "import {\nA, // why\nB } from 'x'; A; z; B;",
      "import { A } from 'x'; A; z;",
      "import {\nA, // why\n} from 'x'; A; z;",
    ],
  ])('%s', async (_, base, mine, next, expected) => {
    expect((await merged(base, mine, next)).markers).toBe(await pretty(expected));
  });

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

describe('changes that conflict', () => {
  it.each([
    ['one value', 'f({ a: 1 })', 'f({ a: 2 })', 'f({ a: 3 })'],
    ['one list of plain values', 'f([1, 2])', 'f([0, 2])', 'f([1, 3])'],
    ['a changed value and its removal', 'f({ a: 1, b: 2 })', 'f({ a: 1, b: 3 })', 'f({ a: 1 })'],
    ['one new key, in two places', 'f({ a: 1 })', 'f({ n: 2, a: 1 })', 'f({ a: 1, n: 3 })'],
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

describe('sameCode', () => {
  it.each([
    ["import { a, b } from 'x';\nimport c from 'y';", 'import c from "y"\nimport {b,a} from "x"'],
    [
      "export { a } from 'a';\nexport { b } from 'b';",
      "export { b } from 'b';\nexport { a } from 'a';",
    ],
    ["f((x) => ({ 'a': 1, }));", 'f(x => ({a: 1}))'],
    ['const a = (\n<A>\n  two\n  words\n</A>\n);', 'const a = <A>two words</A>'],
  ])('sees no edit between %j and %j', (a, b) => expect(sameCode(a, b, true)).toBe(true));

  it.each([
    ['(a + b) * c', 'a + b * c'],
    ['a(); // one', 'a(); // two'],
    ["a('x y')", "a('x  y')"],
    ['a(`x`)', 'a(`y`)'],
    ['a(); b();', 'b(); a();'],
    ["import a from 'x';", "import a from 'y';"],
  ])('sees an edit between %j and %j', (a, b) => expect(sameCode(a, b, true)).toBe(false));
});
