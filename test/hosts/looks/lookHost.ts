import { readdirSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { TESTED_LIBRARIES } from '../../../src/app/testedVersions.js';
import { cached } from '../support/cache.js';
import { copyHost, linkTree, type Host } from '../support/copyHost.js';
import { run } from '../support/run.js';
import { editJson } from '../support/scenario.js';
import { QUIET_INSTALL } from '../support/tools.js';
import { lookApps, type LookName } from './apps.js';

const tested = (...names: (keyof typeof TESTED_LIBRARIES)[]) =>
  Object.fromEntries(names.map((name) => [name, TESTED_LIBRARIES[name]]));

const VERSIONS: Readonly<Record<string, string>> = {
  ...tested('@expo/vector-icons', 'nativewind', 'react-native-paper', 'react-native-unistyles'),
  ...tested('tailwind-merge', 'uniwind'),
  clsx: '2.1.1',
  'react-native-css-interop': '0.2.7',
  'react-native-nitro-modules': '0.37.2',
  tailwindcss: '3.4.19',
  tailwindcss4: 'npm:tailwindcss@4.3.3',
  // It is large, and only one app of the wider set has it.
  ...(process.env.ALL_SHEETS && {
    ...tested('lucide-react-native'),
    'react-native-svg': '15.15.4',
  }),
};

/** What each app keeps of the template's dependencies. */
const KEPT =
  /^(expo(-font)?|react(-dom)?|react-native(-(web|gesture-handler|reanimated|worklets|safe-area-context))?)$/;

const APP = `import { View } from 'react-native';

export default function App() {
  return <View />;
}
`;

/** One install for all the apps. Each package holds its own dependencies, so it fits into any host. */
function installLibraries(): Promise<string> {
  return cached('looks', VERSIONS, async (folder) => {
    await writeFile(join(folder, 'package.json'), JSON.stringify({ dependencies: VERSIONS }));
    await run(folder, 'npm', [
      ...QUIET_INSTALL,
      '--legacy-peer-deps',
      '--install-strategy=shallow',
    ]);
  });
}

/** A copy of the Expo 57 host as one of the apps, without the template's screens. */
export async function lookHost(name: LookName): Promise<Host> {
  const { packages, files } = lookApps[name];
  const [host, libraries] = await Promise.all([copyHost('expo57', name), installLibraries()]);
  const modules = join(host.root, 'node_modules');

  for (const each of packages.filter((each) => each in VERSIONS)) {
    const source = each === 'tailwindcss' && name === 'uniwind' ? 'tailwindcss4' : each;
    await rm(join(modules, each), { recursive: true, force: true });
    await mkdir(dirname(join(modules, each)), { recursive: true });
    linkTree(join(libraries, 'node_modules', source), join(modules, each));
  }

  const kept = name === 'expo' ? ['constants', 'hooks', 'global.css'] : [];
  for (const entry of readdirSync(join(host.root, 'src')).filter((each) => !kept.includes(each))) {
    await rm(join(host.root, 'src', entry), { recursive: true });
  }
  await rm(join(host.root, 'scripts'), { recursive: true });
  await editJson<{ main: string; dependencies: Record<string, string> }>(
    host,
    'package.json',
    (manifest) => {
      const own = Object.entries({ ...manifest.dependencies, ...VERSIONS }).filter(
        ([each]) => KEPT.test(each) || packages.includes(each),
      );
      manifest.dependencies = Object.fromEntries(own);
      if (name === 'uniwind') manifest.dependencies['tailwindcss'] = '4.3.3';
      manifest.main = 'index.js';
    },
  );
  const entry = `import { registerRootComponent } from 'expo';\n\nimport App from './App';\n\nregisterRootComponent(App);\n`;
  const all = {
    'app.json': '{ "expo": { "name": "App" } }',
    'App.tsx': APP,
    'index.js': entry,
    ...files,
  };
  for (const [path, text] of Object.entries(all)) await host.write(path, text);
  return host;
}
