import { beforeAll, expect, it } from 'vitest';
import { merge } from '../../src/merge/merge.js';
import { sameCode } from '../../src/merge/sameCode.js';
import { format } from './support/format.js';
import { DIR, TestApp } from './support/TestApp.js';
import { applyEdits, optionChanges, usualEdits } from './support/usualEdits.js';

const componentOf = (column: number): string => `${DIR}/c${column}/C${column}Sheet.tsx`;

function configure(app: TestApp, side: 'from' | 'to'): void {
  const sheets = optionChanges.map((change, column) => [
    `c${column}`,
    { [change.key]: change[side] },
  ]);
  app.configure({ tests: false, sheets: Object.fromEntries(sheets) });
}

// One sheet for each change of an option. The right result of a merge is the edit made afterwards.
const [before, after] = [TestApp.create(), TestApp.create()];

beforeAll(async () => {
  configure(before, 'from');
  configure(after, 'to');
  await Promise.all([before, after].map((app) => app.succeed('regenerate', '--no-wire')));
});

it.each(Object.entries(usualEdits))(
  '%s merges with every change of one option',
  async (_, edit) => {
    for (const [column, change] of optionChanges.entries()) {
      const [base, next] = [before.read(componentOf(column)), after.read(componentOf(column))];
      const { markers } = await merge(
        { base, mine: await format(applyEdits(base, edit)), next },
        true,
        format,
      );
      expect(
        sameCode(markers, applyEdits(next, edit), true),
        `${JSON.stringify(change)}\n${markers}`,
      ).toBe(true);
    }
  },
);

it('all of them at once, left unformatted, do so through the binary', async () => {
  const app = before.copy();
  const edits = Object.values(usualEdits).flat();
  for (const column of optionChanges.keys())
    app.write(componentOf(column), applyEdits(app.read(componentOf(column)), edits));
  configure(app, 'to');
  const { exitCode } = await app.run('regenerate', '--no-wire');

  for (const [column, change] of optionChanges.entries()) {
    const [merged, expected] = [
      app.read(componentOf(column)),
      applyEdits(after.read(componentOf(column)), edits),
    ];
    expect(sameCode(merged, expected, true), `${JSON.stringify(change)}\n${merged}`).toBe(true);
  }
  expect(exitCode).toBe(0);
});
