import { join } from 'node:path';
import type { EslintConfig } from '../../app/linters.js';
import { ToolProcess } from '../process/ToolProcess.js';
import type { EslintRequest, EslintTool, Linted } from './eslintProcess.js';
import type { Files, Linter } from './types.js';

/** For one file. The first also loads the config, and with typed rules the whole app. */
const PATIENCE_SECONDS = 180;
const MAX_ROUNDS = 40;

async function breaks(path: string, before: string, after: string): Promise<boolean> {
  return after !== before && (await import('./breaks.js')).breaksNames(path, before, after);
}

export class Eslint implements Linter {
  readonly name = 'ESLint';
  readonly #rules = new Map<string, readonly string[]>();
  readonly configFile: string;
  readonly #process: ToolProcess<EslintTool>;
  #hasSeenOthers = false;

  constructor(
    private readonly root: string,
    private readonly config: EslintConfig,
  ) {
    this.configFile = config.path;
    this.#process = new ToolProcess('eslintProcess.cjs', root, PATIENCE_SECONDS);
  }

  async fix(path: string, text: string, others: () => Promise<Files>): Promise<string> {
    const unseen = this.#hasSeenOthers ? [] : [...(await others())];
    this.#hasSeenOthers ||= unseen.length > 0;
    const files = unseen.map(([each, source]) => [join(this.root, each), source] as const);

    const atOnce = await this.#lint(path, { text, files });
    const isSound = !(await breaks(path, text, atOnce.text));
    const linted = isSound ? atOnce : await this.#ruleByRule(path, text);
    this.#rules.set(path, linted.rules);
    return linted.text;
  }

  /**
   * Fixes can undo each other: one rule renames a call, and another drops the import as unused before
   * it is renamed too. Taken in turn they do not, and one that breaks the code alone is left out.
   */
  async #ruleByRule(path: string, text: string): Promise<Linted> {
    const refused = new Set<string>();
    let sound = await this.#lint(path, { text, only: [] });
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const rule = sound.fixable.find((each) => !refused.has(each));
      if (rule === undefined) break;
      const next = await this.#lint(path, { text: sound.text, only: [rule] });
      if (next.text === sound.text || (await breaks(path, sound.text, next.text)))
        refused.add(rule);
      else sound = next;
    }
    // Rules that read other files are to see this text, and not one that was refused.
    return refused.size > 0 ? this.#lint(path, { text: sound.text, only: [] }) : sound;
  }

  #lint(path: string, what: Partial<EslintRequest> & { text: string }): Promise<Linted> {
    const { root, config } = this;
    return this.#process.call('lint', { isFlat: config.isFlat, path: join(root, path), ...what });
  }

  async problemsIn(files: Files): Promise<string[]> {
    return [...files.keys()].flatMap((path) => this.#rules.get(path) ?? []);
  }
}
