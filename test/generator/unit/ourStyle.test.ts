import { format } from 'prettier';
import { kit } from 'virtual:templates';
import { expect, it } from 'vitest';
import { fromOurStyle, OUR_STYLE } from '../../../src/format/style/ourStyle.js';

it("gives the kit in Expo's style as Prettier would", async () => {
  const style = { ...OUR_STYLE, trailingComma: 'es5' } as const;
  // The style changes only what stands before a closing bracket on a line of its own.
  const affected = [...kit].filter(([path, text]) => /\.tsx?$/.test(path) && /^ *[)>]/m.test(text));
  expect(affected.length).toBeGreaterThan(10);
  for (const [path, text] of affected) {
    const expected = await format(text, { ...style, parser: 'babel-ts', filepath: path });
    expect(fromOurStyle(path, text, style), path).toBe(expected);
  }
});

it('leaves any other style to Prettier', () => {
  expect(fromOurStyle('a.ts', 'a;\n', { ...OUR_STYLE, semi: false })).toBeUndefined();
  expect(fromOurStyle('a.md', 'a\n', { proseWrap: 'always' })).toBeUndefined();
});
