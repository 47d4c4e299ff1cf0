// `npm test` runs the quick tier, and `npm run test:rest` the rest. Any other run has both.
import { globSync } from 'tinyglobby';

/** The one host that the quick tier installs. */
const QUICK_HOST = 'expo57';

/** Files that run on several hosts. Each tier runs them on its own. */
const ON_SEVERAL_HOSTS = [
  'test/phone/*.test.ts',
  'test/browser/{accessibility,changes,content,dismiss,drag,export,keyboard,lists,positions,screen,stack}.test.ts',
];

/** The quick tier's other files. */
const QUICK = [
  'test/**/unit/**/*.test.ts',
  'test/{generator,app}/**/*.test.ts',
  'test/hosts/expo57.test.ts',
  'test/browser/router.test.ts',
  'test/migrate/command.test.ts',
];

/** Left out of those: they are slow, build a released commit, or mount a disk. */
const NOT_QUICK = [
  'test/app/{lint,managers,realApps}.test.ts',
  'test/generator/{branches,letterCase,mergeOracle}.test.ts',
  'test/generator/{flatKit,releases}/*.test.ts',
];

/** The test files that a tier leaves to the other. */
export function filesOutside(tier: string): string[] {
  const find = (patterns: string[], ignore: string[] = []): string[] =>
    globSync(patterns, { ignore: [...ignore, '**/node_modules/**'] });
  const quick = find(QUICK, NOT_QUICK);
  if (tier === 'quick') return find(['test/**/*.test.ts'], [...quick, ...ON_SEVERAL_HOSTS]);
  return tier === 'rest' ? quick : [];
}

export function runsInThisTier(host: string): boolean {
  const tier = process.env.TEST_TIER;
  return tier === 'quick' ? host === QUICK_HOST : tier !== 'rest' || host !== QUICK_HOST;
}
