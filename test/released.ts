import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { execa } from 'execa';
import { cached } from './hosts/support/cache.js';
import { CHECKOUT } from './hosts/support/sources.js';

/** The release that wrote format version 1. */
const RELEASE = 'b6412f5';
const PACKAGED = ['bin', 'scripts', 'src', 'templates', 'package.json', 'package-lock.json'];

/** The executable of the released commit, built from this repository's history. */
export async function releasedBin(): Promise<string> {
  const folder = await cached('released', RELEASE, async (cwd) => {
    const archive = join(cwd, 'source.tar');
    await execa('git', ['archive', '--output', archive, RELEASE, ...PACKAGED], {
      cwd: CHECKOUT,
    }).catch((cause: unknown) => {
      throw new Error(`These tests need commit ${RELEASE}. Run git fetch --unshallow.`, { cause });
    });
    await execa('tar', ['-xf', 'source.tar'], { cwd });
    await rm(archive);
    const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
    await execa('npm', ['ci', '--prefer-offline', ...flags], { cwd });
    await execa(process.execPath, ['scripts/build.js'], { cwd });
  });
  return join(folder, 'bin/create-sheet.js');
}
