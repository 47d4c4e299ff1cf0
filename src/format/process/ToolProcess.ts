import { join } from 'node:path';
import type { ResultPromise } from 'execa';
import type { Answer, Tool } from './serve.js';

const OPTIONS = {
  node: true,
  nodeOptions: [],
  ipc: true,
  stdio: 'ignore',
  buffer: false,
  reject: false,
} as const;

/**
 * Runs the app's own code in a process of its own, in the app's folder. There it can print, exit
 * or hang without harm. The process does not keep this one alive, and ends with it.
 */
export class ToolProcess<Functions extends Tool> {
  #child: ResultPromise<typeof OPTIONS> | undefined;
  #last: Promise<unknown> = Promise.resolve();

  /** `script` is a file of dist/ that calls `serve`. */
  constructor(
    private readonly script: string,
    private readonly cwd: string,
    private readonly patienceSeconds: number,
  ) {}

  /** Calls take turns. One that fails rejects with the cause. */
  call<Name extends keyof Functions & string>(name: Name, ...args: Parameters<Functions[Name]>) {
    const result = this.#last.then(() => this.#ask([name, ...args]));
    this.#last = result.catch(() => {});
    return result as ReturnType<Functions[Name]>;
  }

  async #ask(request: unknown[]): Promise<unknown> {
    const { execa } = await import('execa');
    const child = (this.#child ??= execa(join(__dirname, this.script), {
      ...OPTIONS,
      cwd: this.cwd,
    }));
    const timer = setTimeout(() => child.kill('SIGKILL'), this.patienceSeconds * 1000);
    child.ref();
    try {
      const filter = (message: unknown): boolean => (message as Answer | null)?.isAnswer === true;
      const [answer] = await Promise.all([
        child.getOneMessage({ filter }),
        child.sendMessage(request),
      ]).catch(async () => {
        const { exitCode, signal } = await child;
        if (child.killed) throw new Error(`It gave no answer in ${this.patienceSeconds} seconds.`);
        throw new Error(`It stopped with ${signal ?? `exit code ${exitCode}`}.`);
      });
      const { value, error } = answer as Answer;
      if (error !== undefined) throw new Error(error);
      return value;
    } finally {
      clearTimeout(timer);
      child.unref();
      child.channel?.unref();
    }
  }
}
