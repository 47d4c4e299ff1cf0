import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import {
  SERVED_NAMES,
  SERVED_PROPS,
  UNSERVED_NAMES,
  UNSERVED_PROPS,
} from '../../../src/migrate/served.js';

const read = (path: string): string =>
  readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');
const props = Object.values(SERVED_PROPS).flat();

it('has every prop, component and hook in the manual', () => {
  const page = read('docs/migrate.md');
  const isCode = (name: string): boolean => /^(use|create|enable|Touchable|BottomSheet)/.test(name);
  const isType = (name: string): boolean => /(Props|Methods|Behavior|Variables)$/.test(name);
  const names = [...SERVED_NAMES, ...UNSERVED_NAMES.keys()].filter(
    (name) => isCode(name) && !isType(name),
  );

  expect(props).toEqual(expect.arrayContaining(['index', 'animatedIndex', 'onDismiss']));
  expect(
    [...names, ...props, ...UNSERVED_PROPS.keys()].filter((name) => !page.includes(`\`${name}\``)),
  ).toEqual([]);
});

it('has no prop in the types that is a finding', () => {
  expect([...UNSERVED_PROPS.keys()].filter((name) => props.includes(name))).toEqual([]);
});
