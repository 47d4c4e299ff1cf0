// @ts-check
// Measures the packed create-sheet beside shadcn. Importing it runs it.
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rootCertificates } from 'node:tls';
import { readTree } from '../scripts/snapshotTrees.js';
import { installHost } from '../test/hosts/support/installHost.js';
import { recipes } from '../test/hosts/support/recipes.js';
import { interleave, runNode } from './generator/measure.js';
import {
  copyOf,
  installTemplate,
  installTool,
  newFolder,
  packCreateSheet,
  writeFiles,
} from './generator/workbench.js';
import { atMost, table, TARGET_HEAD } from './report.js';

const ROUNDS = { node: 15, peer: 5, large: 3 };
const TEMPLATE = recipes.expo57.template.spec;
const DIR = 'src/components/sheets';
const SHEET = `${DIR}/filter/FilterSheet.tsx`;
const ESLINT = 'node_modules/eslint/bin/eslint.js';
const CONFIG = 'sheets.config.json';
/** How much slower `add` may be in an app ten times the size and still count as flat. */
const FLAT = 1.15;

console.error('Installing create-sheet, shadcn and the app');
const ours = installTool('create-sheet', packCreateSheet());
const peer = installTool('shadcn', 'shadcn@4');
const template = await installTemplate(TEMPLATE);
const withEslint = await installHost('expo57');
const warmCaches = newFolder();

const newApp = (files = {}) => writeFiles(copyOf(template), files);

/**
 * `isFirst` is for the first run on a machine, which has no compiled code to start from.
 * @param {string} cwd
 * @param {string} command
 * @param {{ isFirst?: boolean, memory?: boolean, certificates?: string }} [options]
 */
function run(cwd, command, { isFirst = false, ...options } = {}) {
  const caches = isFirst ? newFolder() : warmCaches;
  return runNode([ours.bin, ...command.split(' ')], { cwd, caches, ...options });
}

const CHECK = 'regenerate --check';
const REGENERATE = 'regenerate --no-install';
const add = (name = 'filter') => `add ${name} --no-install --yes`;
const firstAdd = (app = newApp(), options = {}) => run(app, add(), { isFirst: true, ...options });

/** @param {number} count */
function configuredApp(count) {
  const sheets = Object.fromEntries(Array.from({ length: count }, (_, index) => [`s${index}`, {}]));
  return newApp({ [CONFIG]: JSON.stringify({ dir: DIR, theme: 'expo', sheets }) });
}

/** @param {number} count */
function appWithScreens(count) {
  const screens = Array.from({ length: count }, (_, index) => [
    `src/feature${index % 50}/Screen${index}.tsx`,
    `import { Text } from 'react-native';\n\nexport const Screen${index} = () => <Text>${index}</Text>;\n`,
  ]);
  return newApp(Object.fromEntries(screens));
}

/**
 * @param {string} app
 * @param {string} command
 */
function after(app, command) {
  run(app, command);
  return app;
}

/**
 * The user has added to the sheet's component, and then changed an option that it holds.
 * @param {string} app
 */
function merge(app, options = {}) {
  const read = (path = SHEET) => readFileSync(join(app, path), 'utf8');
  appendFileSync(join(app, SHEET), '\nexport const mine = 1;\n');
  writeFiles(app, { [CONFIG]: read(CONFIG).replace('"content"', '"50%"') });
  const sample = run(app, REGENERATE, options);
  if (!/'50%'[^]*mine = 1/.test(read())) throw new Error('regenerate did not merge.');
  return sample;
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
    const cwd = newApp({ 'sheet.json': item });
    const sample = runNode([peer.bin, 'add', './sheet.json', '--yes'], { cwd, memory: true });
    if (Object.keys(readTree(join(cwd, folder))).length !== files.length)
      throw new Error('shadcn wrote other files.');
    return sample;
  };
}

const withOne = after(newApp(), add());
const [small, large] = [after(appWithScreens(500), add()), after(appWithScreens(5000), add())];
const withTen = after(configuredApp(10), REGENERATE);
const withHundred = after(configuredApp(100), REGENERATE);

console.error('Measuring against Node');
const quick = interleave(ROUNDS.node, {
  node: () => runNode(['-e', '0']),
  help: () => run('.', '--help'),
  first: firstAdd,
  merge: () => merge(copyOf(withOne)),
  check: () => run(withTen, CHECK),
  firstCheck: () => run(withTen, CHECK, { isFirst: true }),
});

const certificates = join(writeFiles(newFolder(), { pem: rootCertificates.join('\n') }), 'pem');
const padded = interleave(ROUNDS.node, {
  node: () => runNode(['-e', '0'], { certificates }),
  first: () => firstAdd(newApp(), { certificates }),
  merge: () => merge(copyOf(withOne), { certificates }),
  check: () => run(withTen, CHECK, { certificates }),
});

console.error('Measuring against shadcn');
let added = 0;
const slow = interleave(ROUNDS.peer, {
  peerHelp: () => runNode([peer.bin, '--help']),
  first: firstAdd,
  firstStyled: () => firstAdd(newApp({ '.prettierrc': '{ "semi": false }' })),
  peerFirst: peerAdding(withOne, DIR),
  later: () => run(copyOf(withOne), add('second'), { memory: true }),
  peerLater: peerAdding(withOne, `${DIR}/filter`),
  small: () => run(small, add(`more${added++}`)),
  large: () => run(large, add(`more${added++}`)),
});

console.error('Measuring large runs');
const big = interleave(ROUNDS.large, {
  firstLinted: () => firstAdd(copyOf(withEslint)),
  lintOne: () => runNode([ESLINT, 'src/app/index.tsx'], { cwd: withEslint }),
  write10: () => run(configuredApp(10), REGENERATE),
  write100: () => run(configuredApp(100), REGENERATE),
  check10: () => run(withTen, CHECK),
  check100: () => run(withHundred, CHECK),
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
 * @param {number} [limit] the most that the ratio may be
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
    targets: limit ? [atMost(`${measure} ÷ ${against}`, ratio, limit)] : [],
  };
}

const NODE = '`node -e 0`';
const rows = [
  row('`--help`', quick.help.ms, NODE, quick.node.ms, 'ms', 2),
  row('`--help`', quick.help.ms, 'shadcn', slow.peerHelp.ms, 'ms', 1),
  row('First `add`', quick.first.ms, NODE, quick.node.ms, 'ms', 11),
  row('First `add`', slow.first.ms, 'shadcn', slow.peerFirst.ms, 'ms', 0.5),
  row(
    'The same, with a `.prettierrc`',
    slow.firstStyled.ms,
    'shadcn',
    slow.peerFirst.ms,
    'ms',
    0.5,
  ),
  row('The same, with ESLint', big.firstLinted.ms, 'without', slow.first.ms, 'ms'),
  row('The same, with ESLint', big.firstLinted.ms, 'ESLint on one file', big.lintOne.ms, 'ms', 2),
  row('`regenerate` that merges one sheet', quick.merge.ms, NODE, quick.node.ms, 'ms', 6),
  row('`regenerate --check`, 10 sheets', quick.check.ms, NODE, quick.node.ms, 'ms', 3),
  row('The same, with no code cache', quick.firstCheck.ms, NODE, quick.node.ms, 'ms'),
  row('With extra certificates: first `add`', padded.first.ms, NODE, padded.node.ms, 'ms', 11),
  row('With extra certificates: merge', padded.merge.ms, NODE, padded.node.ms, 'ms', 6),
  row('With extra certificates: `--check`', padded.check.ms, NODE, padded.node.ms, 'ms', 3),
  row('A later `add`', slow.later.ms, 'shadcn', slow.peerLater.ms, 'ms', 0.25),
  row('A later `add`, peak memory', slow.later.mib, 'shadcn', slow.peerLater.mib, 'MiB', 1),
  row('Writing 100 sheets', big.write100.ms, '10 sheets', big.write10.ms, 'ms', 10),
  row('Checking 100 sheets', big.check100.ms, '10 sheets', big.check10.ms, 'ms', 10),
  row('`add` in an app of 5,000 files', slow.large.ms, '500 files', slow.small.ms, 'ms', FLAT),
  row('Packages installed', ours.packages, 'shadcn', peer.packages, 'packages', 0.25),
  row('Bytes installed', ours.megabytes, 'shadcn', peer.megabytes, 'MB', 0.5),
];

const head = ['Measure', 'create-sheet', 'Against', 'Ratio'];
const figures = `${table(
  head,
  rows.map((row) => row.figures),
)}

Times are medians, with the middle half in brackets: of ${ROUNDS.node} runs against Node, ${ROUNDS.large} with ESLint or 100 sheets, and otherwise ${ROUNDS.peer}. The app is \`${TEMPLATE}\`, and shadcn is ${peer.version}.`;

export const report = {
  figures,
  targets: table(
    TARGET_HEAD,
    rows.flatMap((row) => row.targets),
  ),
};
