import { join } from 'node:path';
import { findBabelConfig } from './babelConfig.js';
import { readText, withoutComments } from './files.js';
import { EXPO_CONFIGS } from './folders.js';
import type { App } from './types.js';

/** Config files are searched, never run. A wrong answer costs bytes, and changes no behaviour. */
export function usesReactCompiler({ root }: App): boolean {
  const expo = EXPO_CONFIGS.map((file) => readText(join(root, file)) ?? '').join('\n');
  return (
    /\breactCompiler['"]?\s*:\s*true/.test(withoutComments(expo)) ||
    /plugin-react-compiler|\[\s*['"]react-compiler['"]/.test(findBabelConfig(root)?.code ?? '')
  );
}
