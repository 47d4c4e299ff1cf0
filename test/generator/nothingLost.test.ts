import { renameSync, symlinkSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { COMPONENT, CONFIG, DIR, scratchFolder, TestApp } from './support/TestApp.js';
import { optionChanges } from './support/usualEdits.js';

const SEED = 20_240_607;
const SHEETS = 40;
const ROUNDS = 3;

/** Each writes a marked line at any place: some are valid there, and some break the file. */
const SCRIBBLES: ((line: string, mark: string) => string)[] = [
  (line, mark) => `// ${mark}\n${line}`,
  (line, mark) => `${line} // ${mark}`,
  (line, mark) => `${line} /* ${mark} */`,
  (line, mark) => `${mark}();\n${line}`,
  (line, mark) => `${mark}: 1,\n${line}`,
  (line, mark) => `{${mark}}\n${line}`,
  (line, mark) => `import { ${mark} } from 'mine';\n${line}`,
  (line, mark) => (/\w/.test(line) ? line.replace(/\w+(?=\W*$)/, mark) : `${line} ${mark}`),
];

it('loses no line that a user wrote, over random edits and changes of config', async () => {
  const edit = fc.record({ at: fc.nat(), scribble: fc.constantFrom(...SCRIBBLES) });
  const changes = optionChanges.filter(({ to }) => to !== 'modal');
  const step = fc.record({
    edits: fc.array(edit, { minLength: 1, maxLength: 3 }),
    changes: fc.array(fc.constantFrom(...changes), { minLength: 1, maxLength: 4 }),
  });
  const steps = fc.sample(fc.noBias(step), { seed: SEED, numRuns: SHEETS * ROUNDS });

  const app = TestApp.create();
  const ids = Array.from({ length: SHEETS }, (_, index) => `s${index}`);
  const marks = new Map(ids.map((id) => [id, [] as string[]]));
  const componentOf = (id: string): string => `${DIR}/${id}/${id.toUpperCase()}Sheet.tsx`;
  app.configure({ tests: false, sheets: Object.fromEntries(ids.map((id) => [id, {}])) });
  await app.succeed('regenerate', '--no-wire');

  const actions = new Set<string>();
  for (let round = 0; round < ROUNDS; round += 1) {
    for (const [id, written] of marks) {
      const { edits, changes } = steps.pop() ?? { edits: [], changes: [] };
      const lines = app.read(componentOf(id)).split('\n');
      for (const { at, scribble } of edits) {
        const line = lines[at % lines.length] ?? '';
        if (/mine\d+x|^[<=>]{7}/.test(line)) continue;
        written.push(`mine${written.length}x`);
        lines[at % lines.length] = scribble(line, written.at(-1) ?? '');
      }
      app.write(componentOf(id), lines.join('\n'));
      app.configure({
        sheets: { [id]: Object.fromEntries(changes.map(({ key, to }) => [key, to])) },
      });
    }

    const { error, changed } = await app.run('regenerate', '--yes', '--no-wire');
    expect([undefined, 'conflict'], error?.message).toContain(error?.code);
    for (const [id, written] of marks) {
      actions.add(changed[componentOf(id)] ?? 'unchanged');
      for (const mark of written)
        expect(app.read(componentOf(id)), `${id}, round ${round}`).toContain(mark);
    }
  }
  expect([...actions]).toEqual(expect.arrayContaining(['merge', 'conflict']));
});

describe('nothing is written outside the app', () => {
  it.each(['src', `${DIR}/kit`, COMPONENT, CONFIG, '.create-sheet', '.create-sheet/base'])(
    'when %s is a link out of it',
    async (path) => {
      const app = await TestApp.withFilter();
      const outside = new TestApp(scratchFolder());
      renameSync(app.path(path), outside.path('target'));
      symlinkSync(outside.path('target'), app.path(path));
      const before = outside.tree();

      expect(await app.refusal('add', 'filter', '--backdrop', 'gradient')).toContain(
        'leads out of the app',
      );
      expect(outside.tree()).toEqual(before);
    },
  );

  it.each([
    ['.create-sheet/dir.txt', '../outside\n'],
    [
      '.create-sheet/journal/committed',
      '[{ "path": "../outside/kit/Sheet.tsx", "before": null, "deletes": true }]',
    ],
  ])('when %s names a place outside', async (path, text) => {
    const app = await TestApp.withFilter();
    app.write('../outside/kit/Sheet.tsx', 'mine');
    app.write(path, text);

    expect(await app.refusal('regenerate')).toContain(path);
    expect(app.read('../outside/kit/Sheet.tsx')).toBe('mine');
  });

  it('and a link within the app is written through', async () => {
    const app = await TestApp.withFilter();
    renameSync(app.path(COMPONENT), app.path('real.txt'));
    symlinkSync(app.path('real.txt'), app.path(COMPONENT));
    await app.succeed('add', 'filter', '--snap-points', '300');

    expect(app.tree()[COMPONENT]).toBe('link');
    expect(app.read('real.txt')).toContain('[300]');
  });
});
