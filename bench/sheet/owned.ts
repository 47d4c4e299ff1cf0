import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { copyHost, type HostName } from '../../test/hosts/support/index.js';
import { table, verdict, whole } from '../report.js';
import { BIN } from './build.js';

const FULLEST =
  '--preset picker --engine reanimated --content flash-list --backdrop blur --presentation modal --detached';

const sum = (files: readonly { lines: number }[]) =>
  files.reduce((total, { lines }) => total + lines, 0);

async function countGenerated(name: HostName, options: string[]) {
  const host = await copyHost(name, 'bench-owned');
  const flags = ['--dir', 'sheets', '--yes', '--no-install', '--no-wire'];
  await host.run('node', [BIN, 'add', 'filter', ...options, ...flags]);

  const files = [];
  for (const path of await readdir(join(host.root, 'sheets'), { recursive: true })) {
    if (!/\.tsx?$/.test(path)) continue;
    files.push({ path, lines: (await host.read(join('sheets', path))).split('\n').length - 1 });
  }
  await host.remove();

  const owned = files.filter(({ path }) => !path.includes('.test.'));
  const kit = owned.filter(({ path }) => path.startsWith('kit'));
  return {
    component: sum(owned.filter(({ path }) => path.endsWith('FilterSheet.tsx'))),
    files: owned.length,
    lines: sum(owned),
    longest: Math.max(...kit.map(({ lines }) => lines)),
    tests: sum(files) - sum(owned),
  };
}

export async function benchOwned(): Promise<string> {
  const usual = await countGenerated('bare87', []);
  const fullest = await countGenerated('expo59', FULLEST.split(' '));
  const row = (measure: string, key: keyof typeof usual, target = '', isMet?: boolean) => [
    measure,
    whole(usual[key]),
    whole(fullest[key]),
    target,
    isMet === undefined ? '' : verdict(isMet),
  ];
  const longest = Math.max(usual.longest, fullest.longest);

  const figures = table(
    ['Measure', 'Default', 'Fullest', 'Target', 'Result'],
    [
      row('Lines of the component', 'component', 'default under 100', usual.component < 100),
      row('Lines with the kit, tests aside', 'lines', 'default under 900', usual.lines < 900),
      row('Lines of the longest kit file', 'longest', 'at most 200', longest <= 200),
      row('Files, tests aside', 'files'),
      row('Lines of tests', 'tests'),
    ],
  );
  return `${figures}\n\nThe fullest is \`add filter ${FULLEST}\`.`;
}
