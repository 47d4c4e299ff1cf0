import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { execa } from 'execa';
import { cached } from './hosts/support/cache.js';
import { CHECKOUT } from './hosts/support/sources.js';

/** The released commits. Both write version 1 of the config, and the first has a flat kit. */
export const RELEASES = ['b6412f5', '6247050'] as const;
export type Release = (typeof RELEASES)[number];

const PACKAGED = ['bin', 'scripts', 'src', 'templates', 'package.json', 'package-lock.json'];

/** The executable of a released commit, built from this repository's history. */
export async function releasedBin(release: Release = RELEASES[0]): Promise<string> {
  const folder = await cached('released', release, async (cwd) => {
    const archive = join(cwd, 'source.tar');
    await execa('git', ['archive', '--output', archive, release, ...PACKAGED], {
      cwd: CHECKOUT,
    }).catch((cause: unknown) => {
      throw new Error(`These tests need commit ${release}. Run git fetch --unshallow.`, { cause });
    });
    await execa('tar', ['-xf', 'source.tar'], { cwd });
    await rm(archive);
    const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
    await execa('npm', ['ci', '--prefer-offline', ...flags], { cwd });
    await execa(process.execPath, ['scripts/build.js'], { cwd });
  });
  return join(folder, 'bin/create-sheet.js');
}
