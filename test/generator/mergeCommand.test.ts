import { describe, expect, it } from 'vitest';
import { sameCode } from '../../src/merge/sameCode.js';
import { generate } from './support/generate.js';
import { COMPONENT, TestApp } from './support/TestApp.js';
import { applyEdits, usualEdits } from './support/usualEdits.js';

it("merges unformatted edits, and spells new imports with the app's alias", async () => {
  const edits = [
    ...Object.values(usualEdits).flat(),
    [/'\.\.\/kit/g, "'@/components/sheets/kit"] as const,
  ];
  const change = { engine: 'reanimated', content: 'scroll-view', position: 'top' };
  const app = await TestApp.withFilter();
  app.write('tsconfig.json', '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }\n');
  app.write(COMPONENT, applyEdits(app.read(COMPONENT), edits));
  app.configure({ sheets: { filter: change } });
  await app.succeed('regenerate', '--no-wire');

  const merged = app.read(COMPONENT);
  expect(sameCode(merged, applyEdits(await generate(change), edits), true), merged).toBe(true);
});

describe.each([
  ['50,000 lines', '{header}\n'.repeat(50_000), '10,000 lines'],
  ['JSX 2,000 deep', `${'<View>'.repeat(2000)}${'</View>'.repeat(2000)}`, '300 levels'],
])('a sheet with %s', (_, code, limit) => {
  it('is refused by name where it must be merged, and is else an edited file', async () => {
    const app = await TestApp.withFilter();
    app.replace(COMPONENT, '{header}', code);
    await app.succeed('regenerate', '--check');
    expect(await app.refusal('remove', 'filter')).toContain(COMPONENT);

    app.configure({ sheets: { filter: { position: 'top' } } });
    for (const command of ['regenerate', 'diff', 'list'])
      expect(await app.refusal(command)).toMatch(new RegExp(`^${COMPONENT} .*${limit}`));

    await app.succeed('regenerate', '--overwrite');
    expect(app.backups().join()).toContain(code);
  });
});
