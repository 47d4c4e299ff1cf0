// @ts-check
// Measures the packed create-sheet beside shadcn. Importing it runs it.
import { join } from 'node:path';
import { readTree } from '../scripts/snapshotTrees.js';
import { interleave, runNode } from './generator/measure.js';
import { copyOf, installTool, newApp, packCreateSheet, writeFiles } from './generator/workbench.js';
import { atMost, table, TARGET_HEAD } from './report.js';

const QUICK_ROUNDS = 41;
const SLOW_ROUNDS = 7;
const DIR = 'src/components/sheets';
/** How much slower `add` may be in an app ten times the size and still count as flat. */
const FLAT = 1.15;

console.error('Installing create-sheet and shadcn');
const ours = installTool('create-sheet', packCreateSheet());
const peer = installTool('shadcn', 'shadcn@4');

/**
 * @param {string} cwd
 * @param {string[]} args
 */
const write = (cwd, ...args) =>
  runNode([ours.bin, ...args, '--no-install', '--yes'], { cwd, memory: true });

/** @param {number} count */
function configuredApp(count) {
  const sheets = Object.fromEntries(Array.from({ length: count }, (_, index) => [`s${index}`, {}]));
  return newApp(0, { 'sheets.config.json': JSON.stringify({ dir: DIR, sheets }) });
}

/**
 * @param {string} app
 * @param {string[]} args
 */
function after(app, ...args) {
  write(app, ...args);
  return app;
}

/**
 * shadcn adds the very files that we wrote, from a registry file on disk.
 * @param {string} app
 * @param {string} folder
 */
function peerAdding(app, folder) {
  const files = Object.entries(readTree(join(app, folder))).map(([path, content]) => {
    return { path, content, type: 'registry:file', target: `~/${folder}/${path}` };
  });
  const item = JSON.stringify({ name: 'sheet', type: 'registry:item', files });
  return () => {
    const cwd = writeFiles(newApp(), { 'sheet.json': item });
    const sample = runNode([peer.bin, 'add', './sheet.json', '--yes'], { cwd, memory: true });
    if (Object.keys(readTree(join(cwd, folder))).length !== files.length)
      throw new Error('shadcn wrote other files.');
    return sample;
  };
}

const withOne = after(newApp(), 'add', 'filter', '--dir', DIR);
const [withTen, withHundred] = [
  after(configuredApp(10), 'regenerate'),
  after(configuredApp(100), 'regenerate'),
];
const [small, large] = [after(newApp(500), 'add', 'filter'), after(newApp(5000), 'add', 'filter')];

console.error('Measuring start-up');
const quick = interleave(QUICK_ROUNDS, {
  node: () => runNode(['-e', '0']),
  help: () => runNode([ours.bin, '--help']),
  peerHelp: () => runNode([peer.bin, '--help']),
  check10: () => runNode([ours.bin, 'regenerate', '--check'], { cwd: withTen }),
  check100: () => runNode([ours.bin, 'regenerate', '--check'], { cwd: withHundred }),
});

console.error('Measuring add');
let added = 0;
const slow = interleave(SLOW_ROUNDS, {
  first: () => write(newApp(), 'add', 'filter'),
  firstStyled: () => write(newApp(0, { '.prettierrc': '{ "semi": false }' }), 'add', 'filter'),
  peerFirst: peerAdding(withOne, DIR),
  later: () => write(copyOf(withOne), 'add', 'second'),
  peerLater: peerAdding(withOne, `${DIR}/filter`),
  small: () => write(small, 'add', `more${added++}`),
  large: () => write(large, 'add', `more${added++}`),
  write10: () => write(configuredApp(10), 'regenerate'),
  write100: () => write(configuredApp(100), 'regenerate'),
});

/** @typedef {import('./generator/measure.js').Spread} Spread */

/**
 * @param {Spread | number} value
 * @param {string} unit
 */
function shown(value, unit) {
  if (typeof value === 'number') return `${Math.round(value)} ${unit}`;
  return `${Math.round(value.median)} ${unit} (${Math.round(value.low)}–${Math.round(value.high)})`;
}

/**
 * @param {string} measure
 * @param {Spread | number} value
 * @param {string} against
 * @param {Spread | number} reference
 * @param {string} unit
 * @param {number} limit the most that the ratio may be
 */
function row(measure, value, against, reference, unit, limit) {
  const [own, other] = [value, reference].map((figure) =>
    typeof figure === 'number' ? figure : figure.median,
  );
  const ratio = Number(own) / Number(other);
  return {
    figures: [
      measure,
      shown(value, unit),
      `${against}: ${shown(reference, unit)}`,
      ratio.toFixed(2),
    ],
    target: atMost(`${measure} ÷ ${against}`, ratio, limit),
  };
}

const rows = [
  row('`--help`', quick.help.ms, '`node -e 0`', quick.node.ms, 'ms', 2),
  row('`--help`', quick.help.ms, 'shadcn', quick.peerHelp.ms, 'ms', 1),
  row('`regenerate --check`, 10 sheets', quick.check10.ms, '`node -e 0`', quick.node.ms, 'ms', 3),
  row('First `add`, with wiring', slow.first.ms, 'shadcn', slow.peerFirst.ms, 'ms', 0.5),
  row(
    'The same, with a Prettier config',
    slow.firstStyled.ms,
    'shadcn',
    slow.peerFirst.ms,
    'ms',
    0.5,
  ),
  row('A later `add`', slow.later.ms, 'shadcn', slow.peerLater.ms, 'ms', 0.25),
  row('A later `add`, peak memory', slow.later.mib, 'shadcn', slow.peerLater.mib, 'MiB', 1),
  row('Writing 100 sheets', slow.write100.ms, '10 sheets', slow.write10.ms, 'ms', 10),
  row('Checking 100 sheets', quick.check100.ms, '10 sheets', quick.check10.ms, 'ms', 10),
  row('`add` in an app of 5,000 files', slow.large.ms, '500 files', slow.small.ms, 'ms', FLAT),
  row('Packages installed', ours.packages, 'shadcn', peer.packages, 'packages', 0.25),
  row('Bytes installed', ours.megabytes, 'shadcn', peer.megabytes, 'MB', 0.5),
];

const head = ['Measure', 'create-sheet', 'Against', 'Ratio'];
const figures = `${table(
  head,
  rows.map((row) => row.figures),
)}

Whole processes on Node ${process.versions.node}, interleaved: medians of ${QUICK_ROUNDS} runs (start-up) or ${SLOW_ROUNDS} runs (writing), with the middle half in brackets. Both tools are installed as npx would, create-sheet from its tarball. shadcn ${peer.version} adds the files that create-sheet wrote, from a registry file on disk. Neither installs packages.`;

export const report = {
  figures,
  targets: table(
    TARGET_HEAD,
    rows.map((row) => row.target),
  ),
};
