import { format } from 'prettier';
import { expect, it } from 'vitest';
import { stripTypes } from '../../../src/code/stripTypes.js';

it('keeps comments and blank lines, and drops types with their own comments', async () => {
  const source = `/// <reference lib="dom" />
import { a, type A } from './a';
import type { B } from './b';
import { c } from './c';

/** About the type. */
export interface Props {
  /** About a member. */
  size: B;
}

/** About the function. */
export function Thing<T>({ size }: Props & T) {
  // Why.
  const style = { size } satisfies A;

  return <a.View style={{ ...style }} title="a \\ 'b' &" on={c as never} />;
}
`;
  expect(await format(stripTypes(source, true), { parser: 'babel', singleQuote: true }))
    .toBe(`import { a } from './a';
import { c } from './c';

/** About the function. */
export function Thing({ size }) {
  // Why.
  const style = { size };

  return <a.View style={{ ...style }} title="a \\ 'b' &" on={c} />;
}
`);
});
