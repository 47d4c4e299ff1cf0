import { expect, it } from 'vitest';
import { DOWN, ENTER, Terminal } from './support/Terminal.js';
import { COMPONENT, CONFIG, DIR, TestApp } from './support/TestApp.js';

const KEBAB_COMPONENT = `${DIR}/filter/filter-sheet.tsx`;
const QUIET = ['--no-tests', '--no-install'];
const QUESTIONS = ['Preset', 'Content', 'Position', 'Snap points', 'Drag', 'Backdrop', 'Engine'];

function kebabApp(): TestApp {
  const app = TestApp.create();
  for (const name of ['themed-text', 'external-link'])
    app.write(`src/components/${name}.tsx`, 'export {};\n');
  return app;
}

it.each([
  ['takes', [], KEBAB_COMPONENT],
  ['declines', [DOWN], COMPONENT],
])("the wizard offers the app's habit, and the user %s it", async (_, keys, component) => {
  const app = kebabApp();
  const twin = app.copy();
  const terminal = new Terminal(app, ['add', 'filter', ...QUIET]);
  for (const question of QUESTIONS) await terminal.answer(`? ${question}`, ENTER);
  await terminal.answer("filter-sheet, like this app's own files", ...keys, ENTER);
  await terminal.answer('Write it?', ENTER);

  expect(await terminal.exitCode).toBe(0);
  expect(app.has(component)).toBe(true);
  expect(terminal.output).not.toContain('To match');
  await twin.exec(/create-sheet (add .*)/.exec(terminal.output)?.[1]?.split(' ') ?? []);
  expect(twin.tree()).toEqual(app.tree());
});

it('keeps to pascal with no terminal, and hints once at a command that renames every sheet', async () => {
  const app = kebabApp();
  const first = await app.exec(['add', 'filter', ...QUIET]);
  expect(app.has(COMPONENT)).toBe(true);
  expect(app.read(CONFIG)).not.toContain('fileNames');
  expect((await app.exec(['add', 'other', ...QUIET])).stdout).not.toContain('kebab');

  await app.succeed(...(/To match: create-sheet (.*)/.exec(first.stdout)?.[1]?.split(' ') ?? []));
  expect(
    [KEBAB_COMPONENT, `${DIR}/other/other-sheet.tsx`, COMPONENT].map((path) => app.has(path)),
  ).toEqual([true, true, false]);
  expect(await app.succeed('regenerate', '--check')).toMatchObject({ changed: {} });
});

it('gives no hint in an app with no such habit', async () => {
  const { exitCode, stdout } = await TestApp.create().exec(['add', 'filter', ...QUIET]);
  expect([exitCode, stdout.includes('kebab')]).toEqual([0, false]);
});

it('refuses another style', async () => {
  const message = await TestApp.create().refusal('add', 'filter', '--file-names', 'kebap');
  expect(message).toMatch(/^--file-names .*\nDid you mean "kebab"\?/);
});
