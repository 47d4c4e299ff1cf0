import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { cacheRoot } from '../hosts/support/cache.js';
import { hostAt, type Host } from '../hosts/support/copyHost.js';
import { installDistribution } from '../hosts/support/distributions.js';
import { installRecipe } from '../hosts/support/installHost.js';
import { addFilter, itAddsRouterScreens, itOpensUnderRouter } from '../hosts/support/mainJob.js';
import { expectClean, runCli } from '../hosts/support/scenario.js';
import { newestBare, newestExpo } from './recipes.js';

const APPS = [
  {
    name: 'expo',
    recipe: () => newestExpo(process.env.EXPO_SDK),
    root: 'src/app/_layout.tsx',
    screens: 'src/app',
  },
  { name: 'react-native', recipe: newestBare, root: 'App.tsx' },
];

async function typeErrors(host: Host): Promise<string[]> {
  const { stdout } = await host.run('tsc', [], { reject: false });
  return stdout.match(/^.*error TS\d+/gm) ?? [];
}

describe.each(APPS)('the newest $name', ({ name, recipe, ...app }) => {
  const job = { ...app, from: 'tarball' } as const;
  let host: Host;
  /** A template may trail its SDK, and have type errors of its own. */
  let ownErrors: string[];

  // The app is made anew for each run, and stays afterwards, to be looked into.
  beforeAll(async () => {
    const chosen = await recipe();
    const folder = join(cacheRoot, `latest-${name}-${chosen.dependencies?.[name]}`);
    console.log(folder, chosen.dependencies);
    await rm(folder, { recursive: true, force: true });
    await mkdir(folder, { recursive: true });
    await installRecipe(chosen, folder);
    host = hostAt(name, folder);
    ownErrors = await typeErrors(host);
  });

  it('adds a sheet, and doctor finds all that it imports', async () => {
    for (const warning of await addFilter(host, job)) console.log(warning);
    const report = await runCli(host, await installDistribution('tarball'), 'doctor');
    expect(report).toMatchObject({ findings: [] });
  });

  itAddsRouterScreens(() => host, job);

  it('has no new type error', async () => {
    expect(await typeErrors(host)).toEqual(ownErrors);
  });

  it("passes the sheet's tests", async () => {
    expect(await expectClean(host, 'npm', 'test')).toMatch(/PASS .*FilterSheet\.test/);
  });

  itOpensUnderRouter(() => host, job);
});
