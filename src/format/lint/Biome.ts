import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { isFile } from '../../app/files.js';
import { BIOME_CONFIGS } from '../../app/linters.js';
import type { Files, Linter } from './types.js';

const PATIENCE_MS = 60_000;

export class Biome implements Linter {
  readonly name = 'Biome';

  /** `configFolders` has the nearest first. */
  constructor(
    private readonly root: string,
    private readonly packageFolder: string,
    private readonly configFolders: readonly string[],
  ) {}

  async fix(path: string, text: string): Promise<string> {
    const args = ['check', '--write', `--stdin-file-path=${path}`];
    const { stdout, stderr } = this.#run(this.root, args, text);
    if (stdout.trim() === '') throw new Error(causeIn(stderr));
    return stdout;
  }

  /** Biome names no problem in what it reads from stdin, so it checks a copy of the files. */
  async problemsIn(files: Files): Promise<string[]> {
    const top = this.configFolders.at(-1) ?? this.root;
    const copy = mkdtempSync(join(tmpdir(), 'create-sheet-'));
    const inCopy = (path: string): string => {
      const target = join(copy, relative(top, path));
      mkdirSync(dirname(target), { recursive: true });
      return target;
    };
    try {
      const settings = [this.root, ...this.configFolders].flatMap((folder) =>
        [...BIOME_CONFIGS, 'package.json'].map((name) => join(folder, name)).filter(isFile),
      );
      for (const file of settings) copyFileSync(file, inCopy(file));
      for (const [path, text] of files) writeFileSync(inCopy(join(this.root, path)), text);

      const flags = ['--reporter=json', '--vcs-enabled=false', '--max-diagnostics=none'];
      const { stdout, stderr } = this.#run(copy, ['lint', ...flags, '.']);
      if (!stdout.startsWith('{')) throw new Error(causeIn(stderr));
      const { diagnostics = [] }: { diagnostics?: { category: string }[] } = JSON.parse(stdout);
      return diagnostics.map(({ category }) => category).filter((rule) => rule.startsWith('lint/'));
    } finally {
      rmSync(copy, { recursive: true, force: true });
    }
  }

  #run(cwd: string, args: readonly string[], input = ''): { stdout: string; stderr: string } {
    const bin = join(this.packageFolder, 'bin/biome');
    const options = { cwd, input, encoding: 'utf8', timeout: PATIENCE_MS } as const;
    const { stdout, stderr, error } = spawnSync(
      process.execPath,
      [bin, ...args, '--colors=off'],
      options,
    );
    if (error && !stderr) throw error;
    return { stdout, stderr };
  }
}

const causeIn = (output: string): string => /× (.+)/.exec(output)?.[1] ?? output.trim();
