// @ts-check
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { generateTree, snapshotApps, SNAPSHOTS } from './snapshotTrees.js';

rmSync(SNAPSHOTS, { recursive: true, force: true });
for (const name of Object.keys(snapshotApps)) {
  for (const [path, text] of Object.entries(generateTree(name))) {
    const file = join(SNAPSHOTS, name, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}

const list = Object.entries(snapshotApps).map(
  ([name, { command }]) => `- \`${name}/\`: \`create-sheet ${command}\`\n`,
);
const readme = `# Snapshots\n\nWhat the generator writes, whole. Refresh with \`npm run snapshots\`.\n\n${list.join('')}`;
writeFileSync(join(SNAPSHOTS, 'README.md'), readme);
