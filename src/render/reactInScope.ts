import { join } from 'node:path';
import { readJson } from '../app/files.js';
import { findEslintConfig } from '../app/linters.js';
import type { App } from '../app/types.js';
import { isIn } from '../app/versions.js';
import type { Import } from '../code/imports.js';
import { oncePer } from '../code/oncePer.js';
import type { Splice } from '../files/text.js';

const LINT_CONFIG = '@react-native/eslint-config';
const FORMER_LINT_CONFIG = '@react-native-community/eslint-config';

const jsxModeOf = oncePer(
  ({ root }: App) =>
    readJson<{ compilerOptions: { jsx?: string } }>(join(root, 'tsconfig.json'))?.compilerOptions
      ?.jsx,
);

/** Until 0.78, React Native's ESLint config has `react/react-in-jsx-scope` on. */
const linterWantsReact = oncePer((app: App): boolean => {
  const isOld = app.has(LINT_CONFIG)
    ? isIn(app.version(LINT_CONFIG), '<0.78')
    : app.has(FORMER_LINT_CONFIG);
  if (!isOld) return false;
  const code = findEslintConfig(app.root)?.code ?? '';
  return code.includes('@react-native') && !/react-in-jsx-scope|jsx-runtime/.test(code);
});

/** Whether TypeScript or ESLint asks each file that has JSX to import `React`. */
export function wantsReact(app: App, language: 'ts' | 'js'): boolean {
  const jsx = language === 'ts' ? jsxModeOf(app) : undefined;
  // Under `react-jsx`, TypeScript takes that import for an unused one.
  return jsx === 'react' || (!jsx?.startsWith('react-jsx') && linterWantsReact(app));
}

/** Puts `React` into the file's import of React's values, or else before its first import. */
export function reactImport(source: string, imports: readonly Import[]): Splice {
  const own = imports.find(({ specifier, isTypeOnly }) => specifier === 'react' && !isTypeOnly);
  const line = source.lastIndexOf('import ', (own ?? imports[0])?.start);
  const start = own ? line + 'import '.length : Math.max(line, 0);
  return { start, end: start, text: own ? 'React, ' : "import React from 'react';\n" };
}
