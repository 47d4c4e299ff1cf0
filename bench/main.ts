import { execa } from 'execa';
import { machine, writeSection } from './report.js';
import { benchOwned } from './sheet/owned.js';
import { benchSheet } from './sheet/index.js';

async function benchGenerator(): Promise<string> {
  const { stdout } = await execa('node', ['bench/generator.js'], { stderr: 'inherit' });
  return stdout;
}

const PARTS: Record<string, () => Promise<string>> = {
  sheet: benchSheet,
  owned: benchOwned,
  generator: benchGenerator,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`"${unknown}" is not a part. Choose from ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

for (const [name, measure] of Object.entries(PARTS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  const figures = `${await measure()}\n\n${machine()}`;
  console.log(`\n${await writeSection(name, figures)}`);
}
