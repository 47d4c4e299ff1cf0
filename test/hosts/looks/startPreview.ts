import { resolve } from 'node:path';
import { execa } from 'execa';
import type { Host } from '../support/copyHost.js';
import { hostEnv } from '../support/run.js';

export const BIN = resolve('bin/create-sheet.js');

export interface Preview {
  readonly url: string;
  readonly startedAt: number;
  /** Interrupts it, as Ctrl-C does, and gives its exit code. */
  stop(): Promise<number | undefined>;
}

/** Runs `create-sheet preview` on the host's Node until it has printed its address. */
export async function startPreview(host: Host): Promise<Preview> {
  const startedAt = Date.now();
  const child = execa('node', [BIN, 'preview', '--no-open'], {
    cwd: host.root,
    env: await hostEnv(host.root),
    extendEnv: false,
    reject: false,
  });
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (text) => resolve(/http:\S+/.exec(String(text))?.[0] ?? ''));
    void child.then(({ stderr }) => reject(new Error(`preview ended:\n${stderr}`)));
  });
  return {
    url,
    startedAt,
    async stop() {
      child.kill('SIGINT');
      return (await child).exitCode;
    },
  };
}
