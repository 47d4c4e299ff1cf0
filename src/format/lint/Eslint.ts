import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import type { EslintReply, EslintRequest, Files, Linted, Linter } from './types.js';

/** For one file. The first also loads the config, and with typed rules the whole app. */
const PATIENCE_MS = 180_000;
const MAX_ROUNDS = 40;

async function breaks(path: string, before: string, after: string): Promise<boolean> {
  return after !== before && (await import('./breaks.js')).breaksNames(path, before, after);
}

export class Eslint implements Linter {
  readonly name = 'ESLint';
  readonly #rules = new Map<string, readonly string[]>();
  #child: ChildProcess | undefined;
  #hasSeenOthers = false;

  constructor(
    private readonly root: string,
    private readonly isFlat: boolean,
  ) {}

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

  async #lint(path: string, what: Partial<EslintRequest> & { text: string }): Promise<Linted> {
    const { root, isFlat } = this;
    const reply = await this.#ask({ isFlat, path: join(root, path), files: [], ...what });
    if ('error' in reply) throw new Error(reply.error);
    return reply;
  }

  async problemsIn(files: Files): Promise<string[]> {
    return [...files.keys()].flatMap((path) => this.#rules.get(path) ?? []);
  }

  /** The process does not keep this one alive, and ends with it. */
  #start(): ChildProcess {
    const child = fork(join(__dirname, 'eslint-process.cjs'), {
      cwd: this.root,
      execArgv: [],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      // On CI, typescript-eslint would otherwise take each file's types from its first text.
      env: { ...process.env, TSESTREE_SINGLE_RUN: 'false' },
    });
    child.unref();
    return child;
  }

  #ask(request: EslintRequest): Promise<EslintReply> {
    const child = (this.#child ??= this.#start());
    return new Promise((resolve) => {
      const timer = setTimeout(() => child.kill('SIGKILL'), PATIENCE_MS);
      const settle = (reply: EslintReply): void => {
        clearTimeout(timer);
        child.off('message', settle).off('exit', fail).off('error', fail).channel?.unref();
        resolve(reply);
      };
      const fail = (): void => settle({ error: 'It stopped, or gave no answer in three minutes.' });
      child.on('message', settle).on('exit', fail).on('error', fail).send(request);
    });
  }
}
