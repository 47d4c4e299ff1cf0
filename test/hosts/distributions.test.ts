import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readTree } from '../../scripts/snapshotTrees.js';
import { installDistribution } from './support/distributions.js';

it('installs the same program from the tarball and from a git URL', async () => {
  const [tarball, git] = await Promise.all([
    installDistribution('tarball'),
    installDistribution('git'),
  ]);
  const packageOf = (bin: string) => readTree(join(realpathSync(bin), '../..'));
  const packed = packageOf(tarball);

  expect(Object.keys(packed)).toContain('dist/cli.cjs');
  expect(packageOf(git)).toEqual(packed);
});
