import { readFileSync } from 'node:fs';
import { cp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { DIR, TestApp } from '../../generator/support/TestApp.js';
import { fixture } from '../../migrate/support/app.js';
import type { Host } from './copyHost.js';
import { SHEETS } from './optionSets.js';
import { expectClean } from './scenario.js';
import { toolBin } from './tools.js';

const LISTS = `import { SheetFlashList } from './components/sheets/kit/SheetFlashList';
import { SheetFlatList } from './components/sheets/kit/SheetFlatList';
import { SheetSectionList } from './components/sheets/kit/SheetSectionList';
import './components/sheets/kit/useSheetPosition';

export const lists = [
  <SheetFlashList data={[1]} renderItem={() => null} />,
  <SheetFlatList data={[1]} renderItem={() => null} />,
  <SheetSectionList sections={[{ data: [1] }]} renderItem={() => null} />,
];
`;

/** Checks every sheet, the lists and migrate's module against a React 18 host's packages. */
export async function expectOldTypeScriptPasses(host: Host): Promise<void> {
  const bin = await toolBin('old-typescript', { typescript: '5.0.4', '@types/react': '18.2.6' });
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    allowSyntheticDefaultImports: true,
    target: 'esnext',
    moduleResolution: 'node',
    jsx: 'react-native',
    types: ['react-native'],
    paths: { react: [join(bin, '../@types/react')] },
  };
  const manifest = JSON.parse(await host.read('package.json'));
  manifest.dependencies['@gorhom/bottom-sheet'] = '^5.2.14';
  manifest.dependencies['react-native-web'] = '~0.19.13';

  const app = new TestApp();
  app.write('package.json', JSON.stringify(manifest));
  app.write('tsconfig.json', JSON.stringify({ compilerOptions }));
  app.write('src/lists.tsx', LISTS);
  app.write('src/typed.tsx', readFileSync(fixture('typed.tsx')));
  app.configure({ dir: DIR, tests: false, sheets: SHEETS });
  await app.succeed('regenerate', '--no-wire');
  await app.succeed('migrate', '--no-install');

  const copy = join(host.root, 'typed');
  await cp(app.root, copy, { recursive: true });
  try {
    await expectClean(host, join(bin, 'tsc'), '-p', copy);
  } finally {
    await rm(copy, { recursive: true });
  }
}
