import { expect, it } from 'vitest';
import { nameFaults } from '../../../src/code/names.js';
import { parseCode } from '../../../src/code/syntax.js';

const faultsOf = (code: string) => nameFaults(parseCode(code, true));

it.each([
  ['a(b.c, { d: e, f, [g]: 1 })', 'a b e f g'],
  ['<A b={c} {...d}><e.F /><g /></A>', 'A c d e'],
  ['{ const a = 1; } a;', 'a'],
  ['{ var a = 1; } a; f(); function f() {}', ''],
  ['function f({ a, b: c = d, ...e }, [g], h = i) { a + b + c + e + g + h; } a;', 'd i b a'],
  ['const f = function g() { g(); }; g();', 'g'],
  ['for (const a of b) a; try {} catch (c) { c; } a; c;', 'b a c'],
  ['loop: for (;;) break loop; import.meta.url; this.a;', ''],
  ['import A, { b as c } from "x"; A; b; c;', 'b'],
  ['export { a as b }; export { c } from "x"; export * as d from "y";', 'a'],
  ['type A<T> = B<T> | C.D | typeof e; let f: T;', 'B C e T'],
  ['type A = (b: B) => void; interface C extends D { e(f: F): A }', 'B D F'],
  ['type A<T> = { [K in keyof T]: K } | (T extends (infer U)[] ? U : 0);', ''],
  ['type A = [first: 1]; enum B { c } const d = [] as const;', ''],
  ['type A = 1; A; const b = 1; let c: b;', 'A b'],
  ['class A extends B { c = d; #e = 1; f(g) { this.#e + g + A; } }', 'B d'],
  ['const s = StyleSheet.create({ a: {} }); s.a; s.b;', 'StyleSheet s.b'],
  ['const s = { a: 1, ...t }; s.b;', 't'],
])('finds what %s leaves undeclared', (code, names) => {
  expect([...faultsOf(code).free].join(' ')).toBe(names);
});

it.each([
  ['import { A } from "x"; function A() {}', 'A'],
  ['function f(a) { const a = 1; }', 'a'],
  ['const { a, b: a } = c;', 'a'],
  ['f({ a: 1, "a": 2 }, <A b b />); type C = { d: 1; d: 2 };', 'a b d'],
  ['const a = 1; { const a = 2; } function f(a) {}', ''],
  ['type A = 1; const A = 1; interface B {} interface B {}', ''],
  ['function f(a: 1): void; function f(a) {} f({ get a() {}, set a(b) {} });', ''],
])('finds what %s declares twice', (code, names) => {
  expect([...faultsOf(code).twice].join(' ')).toBe(names);
});

it.each([
  ['f(a); const a = 1;', 'a'],
  ['function f() { a; } const a = 1; type B = typeof c; const c = 1;', ''],
])('finds what %s reads too early', (code, names) => {
  expect([...faultsOf(code).early].join(' ')).toBe(names);
});
