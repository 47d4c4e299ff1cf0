import { join } from 'node:path';
import { readApp } from '../../../src/app/readApp.js';
import { planSetup } from '../../../src/setup/planSetup.js';
import type { Needs } from '../../../src/setup/types.js';
import { outline } from './outline.js';
import { BARE, manifest, scratch, type Files } from './scratchApp.js';

export const PROVIDER_IMPORT = `import { SheetProvider } from '@/sheets/kit/SheetProvider';\n`;

const NEEDS: Needs = {
  dir: 'sheets',
  providerPath: 'sheets/kit/SheetProvider',
  packages: [],
  provider: true,
  gestureRoot: false,
  tests: false,
};

export const WITH_REANIMATED: Partial<Needs> = {
  packages: ['react-native-gesture-handler', 'react-native-reanimated'],
  provider: false,
};

/** The set-up of a bare app with these files, planned in this process. */
export async function planned(files: Files, needs: Partial<Needs> = {}, folder = '') {
  const app = scratch({
    'package.json': manifest(BARE),
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } },
    ...files,
  });
  const plan = () =>
    planSetup(readApp(join(app.root, folder)), { ...NEEDS, ...needs }, { wire: true });
  const { edits, steps, install, warnings = [] } = await plan();
  const texts = Object.fromEntries(edits.map(({ path, after }) => [path, after]));

  return {
    texts,
    steps,
    install,
    ranges: Object.fromEntries(install.map(({ name, range }) => [name, range])),
    warnings,
    /** The JSX of each edited file. */
    outlines: () => Object.fromEntries(edits.map(({ path, after }) => [path, outline(after)])),
    /** What a second run would still edit. */
    async editsLeft() {
      app.write(texts);
      return (await plan()).edits;
    },
  };
}
