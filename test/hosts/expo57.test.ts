import { describeHost } from './support/describeHost.js';

describeHost({
  name: 'expo57',
  from: 'tarball',
  platform: 'ios',
  root: 'src/app/_layout.tsx',
  entry: 'src/app/_layout.tsx',
  ignoresCase: true,
  // The template's own hooks have a lint error.
  checks: [['tsc'], ['eslint', '--max-warnings=0', '--ignore-pattern=src/hooks', '.']],
});
