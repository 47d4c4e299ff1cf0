// Runs the app's ESLint for a `ToolProcess`.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as EslintModule from 'eslint';
import { serve } from '../process/serve.js';
import { overlayDisk, showFile } from './overlay.js';
import { CHANGES_TYPES } from './types.js';

export interface EslintRequest {
  readonly isFlat: boolean;
  readonly path: string;
  readonly text: string;
  /** The rules whose fixes are wanted. Without it, all. */
  readonly only?: readonly string[];
  /** Files to be seen from now on, by absolute path. */
  readonly files?: readonly (readonly [path: string, text: string])[];
}

export interface Linted {
  readonly text: string;
  /** The rule behind each problem that is left. */
  readonly rules: readonly string[];
  /** Those of them that have a fix, each once. */
  readonly fixable: readonly string[];
}

export type EslintTool = { readonly lint: typeof lint };

/** A resolver in native code does not see the overlay. */
const NEEDS_THE_DISK = /\/(no-unresolved|extensions|no-missing-import)$/;

/** Of the request in hand. ESLint takes its filter once, when it is made. */
let wanted: EslintRequest['only'];

function isWanted({ ruleId }: EslintModule.Linter.LintMessage): boolean {
  return !CHANGES_TYPES.test(ruleId ?? '') && (wanted?.includes(ruleId ?? '') ?? true);
}

async function load(isFlat: boolean): Promise<EslintModule.ESLint> {
  const eslint: typeof EslintModule = createRequire(resolve('package.json'))('eslint');
  // Before 8.57 there is one class.
  const ESLint = (await eslint.loadESLint?.({ useFlatConfig: isFlat })) ?? eslint.ESLint;
  return new ESLint({ fix: isWanted }) as EslintModule.ESLint;
}

let loading: Promise<EslintModule.ESLint> | undefined;

async function lint({ isFlat, path, text, only, files = [] }: EslintRequest): Promise<Linted> {
  wanted = only;
  for (const file of files) showFile(...file);
  const eslint = await (loading ??= load(isFlat));
  if (await eslint.isPathIgnored(path)) return { text, rules: [], fixable: [] };

  showFile(path, text);
  const [result] = await eslint.lintText(text, { filePath: path });
  const messages = result?.messages ?? [];
  // A fix that breaks the syntax is worse than none.
  const fixed = messages.some(({ fatal }) => fatal) ? text : (result?.output ?? text);
  showFile(path, fixed);
  const rules = messages
    .filter(({ ruleId, message }) => !(NEEDS_THE_DISK.test(ruleId ?? '') && /['"]\./.test(message)))
    .map(({ ruleId, fatal }) => ruleId ?? (fatal ? 'parsing error' : 'unused directive'));
  const fixable = messages.flatMap(({ ruleId, fix }) => (fix ? (ruleId ?? '') : []));
  return { text: fixed, rules, fixable: [...new Set(fixable)] };
}

// On CI, typescript-eslint would otherwise take each file's types from its first text.
process.env.TSESTREE_SINGLE_RUN = 'false';
overlayDisk();
serve({ lint });
