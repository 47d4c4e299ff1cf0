// A fix changes the text, and after each change a rule that needs types has TypeScript check the app
// again. So files are fixed without types, by the rules that can fix, and the other rules run once.
import type { ESLint, Linter, Rule } from 'eslint';
import type { RuleRunner } from './RuleRunner.js';
import { ABOUT_FILE_NAMES, WANTS_ABSOLUTE_IMPORTS, WANTS_REACT } from './types.js';

export type RuleSet = 'fixing' | 'others' | 'naming';

/** These report nothing. They tell the rules about unused names what JSX uses. */
const MARKS_USES = /jsx-uses-(react|vars)$/;
/** These compile each component, and say that they can fix, but only suggest. */
const ONLY_SUGGESTS = /^react-(compiler|hooks)\//;
const MAX_ROUNDS = 10;

const isOn = (entry: unknown): boolean => ![0, 'off'].includes([entry].flat()[0] as 0 | 'off');

/** The app's ESLint, with only a part of its rules on. */
export class RuleSets {
  readonly #metas = new Map<string, Rule.RuleMetaData | undefined>();
  /** Rules that failed without types, although they do not say that they need them. */
  readonly #typed = new Set<string>();
  /** Rules that have had something to fix in this run. */
  readonly #active = new Set<string>();

  constructor(
    private readonly runner: RuleRunner,
    private readonly isWanted: (message: Linter.LintMessage) => boolean,
  ) {}

  /** Nothing for a file that is ignored, or that none of these rules is for. */
  async lint(set: RuleSet, path: string, text: string): Promise<ESLint.LintResult | undefined> {
    const whole = this.runner.instance({ off: [] });
    if (await whole.isPathIgnored(path)) return undefined;
    const { rules = {} } = (await whole.calculateConfigForFile(path)) as Linter.Config;
    const on = Object.keys(rules).filter((rule) => isOn(rules[rule]));
    if (set !== 'naming') await this.#readMetas(path, on);
    const off = on.filter((rule) => !this.#isIn(set, rule));
    if (off.length === on.length) return undefined;

    try {
      if (set === 'fixing') return await this.#fix(path, text, on, off);
      return (await this.runner.lint(path, text, { off, hasTypes: set === 'others' }))[0];
    } catch (error) {
      const { ruleId, message } = error as Error & { ruleId?: string };
      const rule = ruleId ?? /^Error while loading rule '(.+?)'/.exec(message)?.[1];
      if (set !== 'fixing' || rule === undefined || this.#typed.has(rule)) throw error;
      this.#typed.add(rule);
      return this.lint(set, path, text);
    }
  }

  /** ESLint passes over a file up to ten times, so only the rules that have found something do that. */
  async #fix(path: string, text: string, on: readonly string[], off: readonly string[]) {
    const isOff = new Set(off);
    let output = text;
    for (let round = 1; ; round++) {
      const idle = on.filter(
        (rule) => isOff.has(rule) || !(this.#active.has(rule) || MARKS_USES.test(rule)),
      );
      if (this.#active.size > 0) {
        const [fixed] = await this.runner.lint(path, output, { off: idle, fix: this.isWanted });
        output = fixed?.output ?? output;
      }
      const [result] = await this.runner.lint(path, output, { off });
      const waking = (result?.messages ?? [])
        .filter((message) => message.fix && this.isWanted(message))
        .flatMap(({ ruleId }) => (ruleId && idle.includes(ruleId) ? ruleId : []));
      if (waking.length === 0 || round === MAX_ROUNDS) return result && { ...result, output };
      for (const rule of waking) this.#active.add(rule);
    }
  }

  #isIn(set: RuleSet, rule: string): boolean {
    if (set === 'naming') return ABOUT_FILE_NAMES.test(rule);
    if (MARKS_USES.test(rule)) return true;
    const meta = this.#metas.get(rule);
    const needsTypes = this.#typed.has(rule) || !!Object(meta?.docs).requiresTypeChecking;
    const isFixable = !!meta?.fixable && !ONLY_SUGGESTS.test(rule);
    const hasFix = isFixable || WANTS_REACT.test(rule) || WANTS_ABSOLUTE_IMPORTS.test(rule);
    return (hasFix && !needsTypes) === (set === 'fixing');
  }

  /** ESLint describes only the rules that a result names, so it is given one that names them all. */
  async #readMetas(path: string, rules: readonly string[]): Promise<void> {
    if (rules.every((rule) => this.#metas.has(rule))) return;
    const eslint = this.runner.instance({ off: rules });
    const results = await this.runner.lint(path, '', { off: rules });
    const messages = rules.map((ruleId) => ({ ruleId }) as Linter.LintMessage);
    const metas = eslint.getRulesMetaForResults(results.map((each) => ({ ...each, messages })));
    for (const rule of rules) this.#metas.set(rule, metas[rule]);
  }
}
