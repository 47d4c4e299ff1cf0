import { join } from 'node:path';
import { readJson } from '../../app/files.js';
import { findEslintConfig } from '../../app/linters.js';
import type { App } from '../../app/types.js';
import { isIn } from '../../app/versions.js';
import type { Rendered } from '../../render/render.js';
import type { Project } from '../project.js';

const LINT_CONFIG = '@react-native/eslint-config';
const FORMER_LINT_CONFIG = '@react-native-community/eslint-config';
const NAMED_IMPORT = /^import (\{[^}]*\} from 'react';)$/m;

function withReact(file: Rendered): Rendered {
  if (!file.isJsx || !/<\/|\/>/.test(file.source)) return file;
  const source = NAMED_IMPORT.test(file.source)
    ? file.source.replace(NAMED_IMPORT, 'import React, $1')
    : file.source.replace(/^(?=import )/m, "import React from 'react';\n");
  return { ...file, source, isTailored: true };
}

/** Until 0.78, React Native's ESLint config has `react/react-in-jsx-scope` on. */
function linterWantsReact(app: App): boolean {
  const isOld = app.has(LINT_CONFIG)
    ? isIn(app.version(LINT_CONFIG), '<0.78')
    : app.has(FORMER_LINT_CONFIG);
  if (!isOld) return false;
  const code = findEslintConfig(app.root)?.code ?? '';
  return code.includes('@react-native') && !/react-in-jsx-scope|jsx-runtime/.test(code);
}

function wantsReact({ app, config }: Project): boolean {
  const tsconfig = readJson<{ compilerOptions: { jsx?: string } }>(join(app.root, 'tsconfig.json'));
  const jsx = config.language === 'ts' ? tsconfig?.compilerOptions?.jsx : undefined;
  // Under `react-jsx`, TypeScript takes that import for an unused one.
  return jsx === 'react' || (!jsx?.startsWith('react-jsx') && linterWantsReact(app));
}

/** Imports `React` in each file that has JSX, where TypeScript or ESLint asks for that. */
export function withReactInScope<Key>(
  project: Project,
  files: ReadonlyMap<Key, readonly Rendered[]>,
): ReadonlyMap<Key, readonly Rendered[]> {
  if (!wantsReact(project)) return files;
  return new Map([...files].map(([key, each]) => [key, each.map(withReact)]));
}
