import { describe, expect, it } from 'vitest';
import { babelAliases } from '../../../src/app/babelConfig.js';
import { withoutComments } from '../../../src/app/files.js';
import { KeyReader, pathsIn } from '../../../src/app/look/keys.js';
import { readApp } from '../../../src/app/readApp.js';
import { stringsUnder } from '../../../src/code/literals.js';
import { bareApp, type Files } from '../support/scratchApp.js';

const THEMES: Record<string, readonly [files: Files, paths: string]> = {
  'templates, calls and methods': [
    { 'theme.ts': 'export default { a: `hsl(${h}, ${s})`, b: mix(c, d), e() {}, "f-g": 1 };' },
    'a b f-g',
  ],
  'names, members and spreads': [
    {
      'theme.ts': `const b = { c: 1 };
        const plain = { ...rest.all, b };
        const rest: Rest = { all: { a: 1 } };
        module.exports = plain;`,
    },
    'a b.c',
  ],
  'imports under other names, through a barrel': [
    {
      'theme.ts': `import dark, { pale as light } from './all';\nexport default { light, dark };`,
      'all.ts': `export { default as pale } from './pale';\nexport default { b: 1 };`,
      'pale.ts': 'export default { a: 1 };',
    },
    'light.a dark.b',
  ],
  'a declaration in a string': [
    {
      'theme.ts': `const note = 'const a = { no: 1 }', b = 1;\nconst a = { yes: 1 };\nexport default a;`,
    },
    'yes',
  ],
  'names in a circle': [{ 'theme.ts': 'const a = { ...a, b: 1 };\nexport default a;' }, 'b'],
};

describe("a theme's keys are read through", () => {
  it.for(Object.entries(THEMES))('%s', ([, [files, paths]]) => {
    const keys = new KeyReader(readApp(bareApp(files).root), 'theme.ts').ofName('default');
    expect(pathsIn(keys).map((path) => path.join('.'))).toEqual(paths.split(' '));
  });
});

it.for([
  ['a(); // b\n/* c */d();', 'a();  \n d();'],
  ['const a = /[/*]/, b = "//"; /* c */', 'const a = /[/*]/, b = "//";  '],
  [`<A>It's {/* b */} at http://c</A>; // it's`, `<A>It's { } at http://c</A>;  `],
  ['`${a /* b */} // c`', '`${a  } // c`'],
])('takes only the comments out of %j', ([code = '', expected]) => {
  expect(withoutComments(code)).toBe(expected);
});

it.for([
  [String.raw`{ "list": ['a\\.b', "c]"], other: ['d'] }`, [String.raw`a\.b`, 'c]']],
  [`{ list: ['a', ...more] }`, []],
  [`{ list: more, other: ['d'] }`, []],
] as const)('reads the plain strings of %s', ([code, strings]) => {
  expect(stringsUnder(code, 'list')).toEqual(strings);
});

it("reads Babel's aliases past a value with braces", () => {
  const { root } = bareApp({
    'babel.config.js':
      "module.exports = { plugins: [['module-resolver', { alias: { a: `${b}/a`, ui: './ui' } }]] };",
  });
  expect(babelAliases(root)).toEqual([
    ['ui/*', 'ui/*'],
    ['ui', 'ui'],
  ]);
});
