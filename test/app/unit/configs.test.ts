import { describe, expect, it } from 'vitest';
import { editConfig } from '../../../src/setup/config/editConfig.js';

const CHANGE = { key: 'plugins', append: 'new' };

/** Each config with `«…»` around what is to be inserted. */
const CONFIGS: Record<string, readonly [path: string, text: string]> = {
  'no plugins': ['a.js', `module.exports = {\n  presets: ['a'],«\n  plugins: ['new'],»\n};`],
  'comments, spreads and trailing commas': [
    'a.js',
    `module.exports = {\n  plugins: [\n    // first\n    ...base,\n    ['b', {}], // why«\n    'new',»\n    // 'old',\n  ],\n};`,
  ],
  'no trailing comma, and CRLF': [
    'a.js',
    `module.exports = {\r\n  plugins: [\r\n    'a'«,» // why, then«\r\n    'new'»\r\n  ]\r\n};`,
  ],
  'a function': [
    'a.cjs',
    `const plugins = [];\nmodule.exports = function (api) {\n  api.cache(() => { return true; });\n  const plugins = ['a'«, 'new'»];\n  return { plugins, env: { test: { plugins: [] } } };\n};`,
  ],
  'an arrow': ['a.js', `module.exports = () => ({ ...base, 'plugins': ['a'«, 'new'»] });`],
  'an empty list': ['a.mjs', `export default { presets: ['a'], plugins: [«'new'»] };`],
  'a default function': ['a.mjs', `export default function () { return { plugins: [«'new'»] }; }`],
  'a typed name, exported later': [
    'a.ts',
    `\uFEFFconst config = { plugins: [«'new'»] } satisfies Config;\nexport { config as default };`,
  ],
  JSON: ['.babelrc', `{ "presets": ["a"]«, "plugins": ["new"]» }`],
  'JSON with a byte order mark, a comment and CRLF': [
    'a.json',
    `\uFEFF{\r\n\t"plugins": [\r\n\t\t"a" /* b */, // c«\r\n\t\t"new",»\r\n\t]\r\n}`,
  ],
};

const DYNAMIC: Record<string, readonly [path: string, text: string]> = {
  'a spread that may hold plugins': ['a.js', `module.exports = { ...base, presets: ['a'] };`],
  'a list that grows later': [
    'a.js',
    `const plugins = [];\nplugins.push('a');\nmodule.exports = { plugins };`,
  ],
  'two returns': ['a.js', `module.exports = () => { if (a) return {}; return {}; };`],
  'another file': ['a.js', `module.exports = require('../babel.config.js');`],
  'names in a circle': ['a.js', `var a = b, b = a;\nmodule.exports = a;`],
  'a syntax error': ['a.js', `module.exports = { plugins: [] `],
  'broken JSON': ['a.json', `{ "plugins": [] `],
  'a value that is no list': ['a.json', `{ "plugins": "a" }`],
};

describe('a config with', () => {
  it.for(Object.entries(CONFIGS))('%s gets the smallest insertion', async ([, [path, text]]) => {
    const before = text.replace(/«[^»]*»/g, '');
    expect(await editConfig({ path }, before, CHANGE)).toBe(text.replace(/[«»]/g, ''));
  });

  it.for(Object.entries(DYNAMIC))('%s is left alone', async ([, [path, text]]) => {
    expect(await editConfig({ path }, text, CHANGE)).toBeUndefined();
  });
});
