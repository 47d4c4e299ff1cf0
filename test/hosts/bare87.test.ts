import { it } from 'vitest';
import { expectBreakagesNoticed } from './support/breakages.js';
import { describeHost } from './support/describeHost.js';

describeHost({
  name: 'bare87',
  from: 'git',
  root: 'App.tsx',
  isPairwise: true,
  bundles: { platform: 'ios', entry: 'index.js' },
  checks: [['tsc'], ['eslint', '--max-warnings=0', '.'], ['prettier', '--check', '.', '!ios']],
  more: (host) =>
    it('fails the generated test of each behaviour that is broken', () =>
      expectBreakagesNoticed(host())),
});
