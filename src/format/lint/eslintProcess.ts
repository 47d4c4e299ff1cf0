// Runs the app's ESLint for a `ToolProcess`.
import Module, { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as EslintModule from 'eslint';
import { serve } from '../process/serve.js';
import { overlayDisk, showFile } from './overlay.js';
import { RuleRunner } from './RuleRunner.js';
import { RuleSets, type RuleSet } from './RuleSets.js';
import { NO_RULE } from './types.js';

export interface EslintRequest {
  readonly isFlat: boolean;
  readonly set: RuleSet;
  readonly path: string;
  readonly text: string;
  /** The rules whose fixes are wanted. Without it, all. */
  readonly only?: readonly string[];
  readonly except?: readonly string[];
  /** Files to be seen from now on, by absolute path. */
  readonly files?: readonly (readonly [path: string, text: string])[];
}

export interface Linted {
  readonly text: string;
  /** Each problem that is left. */
  readonly problems: readonly { readonly rule: string; readonly line: number }[];
  /** The rules among them that have a fix, each once. */
  readonly fixable: readonly string[];
}

export type EslintTool = { readonly lint: typeof lint };

/** A resolver in native code does not see the overlay, and a new package is not installed yet. */
const NEEDS_THE_DISK = /\/(no-unresolved|extensions|no-missing-import)$/;
/** Its fix is never applied: a property's parameters are checked more strictly than a method's. */
const CHANGES_TYPES = /\/method-signature-style$/;

/** Of the request in hand. ESLint takes its filter once, when it is made. */
let wanted: Pick<EslintRequest, 'only' | 'except'> = {};

/** With some rules off, a comment that disables one of them looks unused. That has no rule. */
function isWanted({ ruleId }: EslintModule.Linter.LintMessage): boolean {
  if (!ruleId || CHANGES_TYPES.test(ruleId) || wanted.except?.includes(ruleId)) return false;
  return wanted.only?.includes(ruleId) ?? true;
}

async function load(isFlat: boolean): Promise<RuleSets> {
  const eslint: typeof EslintModule = createRequire(resolve('package.json'))('eslint');
  // Before 8.57 there is one class.
  const ESLint = (await eslint.loadESLint?.({ useFlatConfig: isFlat })) ?? eslint.ESLint;
  return new RuleSets(new RuleRunner(ESLint as typeof EslintModule.ESLint, isFlat), isWanted);
}

let loading: Promise<RuleSets> | undefined;

async function lint({
  isFlat,
  set,
  path,
  text,
  files = [],
  ...rules
}: EslintRequest): Promise<Linted> {
  wanted = rules;
  for (const file of files) showFile(...file);
  // By then every text is final, so typescript-eslint need not watch for changes.
  process.env.TSESTREE_SINGLE_RUN = String(set === 'others');
  const ruleSets = await (loading ??= load(isFlat));

  const result = await ruleSets.lint(set, path, text);
  const messages = result?.messages ?? [];
  // A fix that breaks the syntax is worse than none.
  const fixed = messages.some(({ fatal }) => fatal) ? text : (result?.output ?? text);
  if (set === 'fixing') showFile(path, fixed);
  const problems = messages
    .filter(({ ruleId, fatal }) => (ruleId ? !NEEDS_THE_DISK.test(ruleId) : fatal))
    .map(({ ruleId, line }) => ({ rule: ruleId ?? NO_RULE, line }));
  const fixable = messages.flatMap(({ ruleId, fix }) => (fix ? (ruleId ?? []) : []));
  return { text: fixed, problems, fixable: [...new Set(fixable)] };
}

// As ESLint's own command does, on Node 22 and later.
if ('enableCompileCache' in Module) (Module.enableCompileCache as () => void)();
overlayDisk();
serve({ lint });
