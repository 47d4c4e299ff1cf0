import { join } from 'node:path';
import { expect, it } from 'vitest';
import { generateTree, readTree, snapshotApps, SNAPSHOTS } from '../../scripts/snapshotTrees.js';

it.each(Object.keys(snapshotApps))('snapshots/%s is what the generator writes', (name) => {
  expect(generateTree(name), 'Run npm run snapshots').toEqual(readTree(join(SNAPSHOTS, name)));
});
