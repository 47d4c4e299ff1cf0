import { resolve } from 'node:path';
import type { Message, ResultPromise } from 'execa';
import { ancestors, isFolder } from '../../app/files.js';
import type { Answer, Tool } from './serve.js';

const OPTIONS = {
  node: true,
  // Parsers make much short-lived garbage, and spend less time on it with room.
  nodeOptions: ['--max-semi-space-size=64'],
  ipc: true,
  stdio: 'ignore',
  buffer: false,
  reject: false,
} as const;
type Child = ResultPromise<typeof OPTIONS>;

async function exchange(child: Child, request: Message): Promise<Answer> {
  const filter = (message: unknown): boolean => (message as Answer | null)?.isAnswer === true;
  const [answer] = await Promise.all([child.getOneMessage({ filter }), child.sendMessage(request)]);
  return answer as Answer;
}

/**
 * Runs the app's own code in a process of its own, in the app's folder. There it can print, exit
 * or hang without harm. The process does not keep this one alive, and ends with it.
 */
export class ToolProcess<Functions extends Tool> {
  #child: Child | undefined;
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
    const child = (this.#child ??= execa(resolve(__dirname, this.script), {
      ...OPTIONS,
      // A package that `migrate` is about to create has no folder yet.
      cwd: ancestors(this.cwd).find(isFolder),
    }));
    const timer = setTimeout(() => child.kill('SIGKILL'), this.patienceSeconds * 1000);
    child.ref();
    try {
      const answer = await exchange(child, request).catch(async () => {
        const { exitCode, signal } = await child;
        if (child.killed)
          throw new Error(`It did not respond within ${this.patienceSeconds} seconds.`);
        throw new Error(`It stopped with ${signal ?? `exit code ${exitCode}`}.`);
      });
      if (answer.error !== undefined) throw new Error(answer.error);
      return answer.value;
    } finally {
      clearTimeout(timer);
      child.unref();
      child.channel?.unref();
    }
  }
}
