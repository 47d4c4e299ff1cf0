import { describe, expect, it } from 'vitest';
import { importsIn, templateImports } from '../../../src/code/imports.js';

const pathsIn = (text: string): string[] =>
  importsIn(text).map(({ start, end }) => text.slice(start, end));

describe('importsIn', () => {
  it.each([
    "import a, { b as from } from './x'",
    'import"./x"',
    "import a from /* why */\n  './x' with { type: 'json' };",
    "import typeof A from './x';",
    "import a = require('./x');",
    "export * as a from './x';",
    "export type { A } from './x';",
    "const a = { ...require('./x') };",
    'const a = require(`./x`);',
    "const a = await import(/* webpackChunkName: 'a' */ './x');",
    "type A = import('./x').A;",
    "/** @type {import('./x').A} */",
    "/** @import { A } from './x' */",
    "declare module './x' {}",
    "require.resolve('./x');",
    "require.context('./x', true, /'/);",
    "jest.requireActual<{ a(): void; b: () => Map<1, 2> }>('./x');",
    "jest\n  .resetModules()\n  .doMock('./x', () => ({}));",
    "const a = `${`${require('./x')}`}`;",
    ...['mock', 'unmock', 'doMock', 'dontMock', 'setMock', 'deepUnmock', 'requireMock']
      .concat('createMockFromModule', 'unstable_mockModule')
      .map((call) => `jest.${call}('./x');`),
    ...['mock', 'doMock', 'unmock', 'doUnmock', 'importActual', 'importMock'].map(
      (call) => `vi.${call}<A>('./x');`,
    ),
    "vi.mock(import('./x'));",
  ])('reads %s', (code) => expect(pathsIn(`const first = 1;\n${code}`)).toEqual(['./x']));

  const LOOKALIKES = [
    "a(); // import a from './no'\n",
    "/*\nimport a from './no';\n*/",
    "/** Use it so: import a from './no' */",
    'const a = "import a from \'./no\'";',
    "const a = `\nimport a from './no'\n`;",
    "const a = /require('no')`/;",
    "Array.from('./no'); api.mock('./no'); a.require('./no');",
    "const a = <Text>Import it from './no', or don't. /* http://a ` </Text>;",
    'const a = <Move from="./no" to="\\" />;',
    "const a = <List<Item<() => void>>>from './no'</List>;",
    "const a = <><A b={<B>from './no'</B>} /></>;",
    'const a = <T,>(b: T) => b; const c = <T>(d: T): T => d; const e = <Type>f;',
    'type A = {| +a: ?string, b: <T>(T) => void |}; component B(a: string) renders C {}',
    'const a = b / c, d = e! / f, g = h++ < i;',
    '<<<<<<< yours\nconst a = <View>;\n=======\n}}) "\n>>>>>>> new\n',
  ];
  it.each(LOOKALIKES)('is not misled by %s', (code) => {
    const text = `${code} require('./a');\nconst b = <Image source={require('./b')} />;`;
    expect(pathsIn(text)).toEqual(['./a', './b']);
  });

  it('reads both paths of a call with a type argument', () => {
    expect(pathsIn("jest.requireActual<typeof import('./a')>('./b');")).toEqual(['./a', './b']);
  });

  it('gives the start of a computed path', () => {
    expect(importsIn("import(`./a/${b}`); require('./c/' + d);")).toMatchObject([
      { specifier: './a/', isComputed: true },
      { specifier: './c/', isComputed: true },
    ]);
  });

  it.each(['<a>', '<a b={', '`${', '<a>{'])('gets past hundreds of unclosed %s', (opener) => {
    expect(pathsIn(`(${opener.repeat(400)}\nrequire('./a')`)).toEqual(['./a']);
  });
});

it('leaves out of JavaScript what only types import', () => {
  const source = `import type { A } from './a';
import { type B, type C as D } from './b';
import { type E, f } from './c';
import type from './d';
export type * from './e';`;
  expect(templateImports(source, 'js')).toEqual(['./c', './d']);
  expect(templateImports(source, 'ts')).toHaveLength(5);
});
