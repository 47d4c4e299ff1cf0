import { it } from 'vitest';
import { expectBreakagesNoticed } from './support/breakages.js';
import { describeHost } from './support/describeHost.js';

describeHost({
  name: 'expo57',
  from: 'tarball',
  root: 'src/app/_layout.tsx',
  entry: 'src/app/_layout.tsx',
  // The template's own hooks have a lint error.
  checks: [['tsc'], ['eslint', '--max-warnings=0', '--ignore-pattern=src/hooks', '.']],
});

describeHost({
  name: 'bare87',
  from: 'git',
  root: 'App.tsx',
  entry: 'index.js',
  checks: [['tsc'], ['eslint', '--max-warnings=0', '.'], ['prettier', '--check', '.', '!ios']],
  more: (host) =>
    it('fails the generated test of each behaviour that is broken', () =>
      expectBreakagesNoticed(host())),
});

describeHost({
  name: 'expo59',
  from: 'git',
  root: 'App.tsx',
  entry: 'index.js',
  checks: [['tsc']],
});

describeHost({
  name: 'expo52',
  from: 'tarball',
  root: 'App.js',
  entry: 'index.js',
  checks: [],
});
