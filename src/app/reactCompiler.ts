import { findBabelConfig } from './babelConfig.js';
import { expoConfigCode } from './folders.js';
import type { App } from './types.js';

/** A wrong answer costs bytes, and changes no behaviour. */
export function usesReactCompiler({ root }: App): boolean {
  return (
    /\breactCompiler['"]?\s*:\s*true/.test(expoConfigCode(root)) ||
    /plugin-react-compiler|\[\s*['"]react-compiler['"]/.test(findBabelConfig(root)?.code ?? '')
  );
}
