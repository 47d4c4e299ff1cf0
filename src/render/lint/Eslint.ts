import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import type { EslintReply, EslintRequest, Files, Linter } from './types.js';

/** For one file. The first also loads the config, and with typed rules the whole app. */
const PATIENCE_MS = 180_000;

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
    const { root, isFlat } = this;
    const unseen = this.#hasSeenOthers ? [] : [...(await others())];
    this.#hasSeenOthers ||= unseen.length > 0;
    const files = unseen.map(([each, source]) => [join(root, each), source] as const);

    const reply = await this.#ask({ isFlat, path: join(root, path), text, files });
    if ('error' in reply) throw new Error(reply.error);
    this.#rules.set(path, reply.rules);
    return reply.text;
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
