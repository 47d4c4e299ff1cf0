import { aligned, machine, writeSection, type Report } from './report.js';
import { benchOwned } from './sheet/owned.js';
import { benchSheet } from './sheet/index.js';

const PARTS: Record<string, () => Promise<Report>> = {
  sheet: benchSheet,
  owned: benchOwned,
  generator: async () => (await import('./generator.js')).report,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`"${unknown}" is not a part. Choose from ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

for (const [name, measure] of Object.entries(PARTS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  // Before the part, whose own work would count as load.
  const conditions = machine();
  const { figures, targets } = await measure();
  const section = await writeSection(name, `${figures}\n\n${conditions}`);
  console.log(`\n${section}\n${await aligned(targets)}`);
}
