import { expect, it } from 'vitest';
import { readApp } from '../../../src/app/readApp.js';
import { wantsReact } from '../../../src/render/reactInScope.js';
import { TestApp } from '../support/TestApp.js';

const OLD_LINT = { '.eslintrc.js': "module.exports = { extends: '@react-native' };" };
const RULE_OFF = '{ "extends": "@react-native", "rules": { "react/react-in-jsx-scope": 0 } }';
const tsconfig = (jsx) => ({ 'tsconfig.json': JSON.stringify({ compilerOptions: { jsx } }) });

it.each([
  ['the tsconfig', '0.87.0', tsconfig('react'), true],
  ["0.77's ESLint config", '0.77.3', OLD_LINT, true],
  ["0.78's ESLint config", '0.78.3', OLD_LINT, false],
  ['a rule that is off', '0.77.3', { '.eslintrc': RULE_OFF }, false],
  ['the automatic runtime', '0.77.3', { ...OLD_LINT, ...tsconfig('react-jsx') }, false],
])('imports React in files with JSX as %s asks', (_, lint, configs, isAsked) => {
  const app = TestApp.create({ dependencies: { '@react-native/eslint-config': lint } });
  for (const [path, text] of Object.entries(configs)) app.write(path, text);
  expect(wantsReact(readApp(app.root), 'ts')).toBe(isAsked);
});
