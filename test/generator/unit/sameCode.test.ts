import { describe, expect, it } from 'vitest';
import { sameCode } from '../../../src/merge/sameCode.js';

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
