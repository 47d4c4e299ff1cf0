import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';

export const CHECKOUT = fileURLToPath(new URL('../../..', import.meta.url));
const PACKAGED = ['bin', 'scripts', 'src', 'templates', 'package*.json', 'tsconfig.json'];

/** The files that a commit of the working tree would hold: those that make the package, and `more`. */
export async function sourceFiles(more: readonly string[] = []): Promise<string[]> {
  const paths = [...PACKAGED, '.gitignore', '.npmrc', ...more];
  const args = ['ls-files', '-z', '-co', '--exclude-standard', ...paths];
  const { stdout } = await execa('git', args, { cwd: CHECKOUT });
  return stdout.split('\0').filter((path) => path && existsSync(join(CHECKOUT, path)));
}

/** Changes whenever one of those files does. */
export async function fingerprint(more: readonly string[] = []): Promise<string> {
  const hash = createHash('sha256');
  for (const path of await sourceFiles(more)) {
    hash.update(path).update(readFileSync(join(CHECKOUT, path)));
  }
  return hash.digest('hex');
}
