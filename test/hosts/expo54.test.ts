import { describeHost } from './support/describeHost.js';

describeHost({
  name: 'expo54',
  from: 'tarball',
  root: 'app/_layout.tsx',
  screens: 'app/(tabs)',
  bundles: { platform: 'ios', entry: 'app/_layout.tsx' },
  checks: [['tsc'], ['eslint', '--max-warnings=0', '.']],
});
