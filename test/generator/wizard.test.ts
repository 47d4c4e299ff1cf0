import { expect, it } from 'vitest';
import { CTRL_C, DOWN, ENTER, Terminal, UP } from './support/Terminal.js';
import { COMPONENT, CONFIG, DIR, TestApp } from './support/TestApp.js';

const ANSWERED = [
  '--preset',
  'blank',
  '--position',
  'top',
  '--snap-points',
  '50%',
  '--drag',
  'handle',
  '--backdrop',
  'dim',
];

it('asks, asks again after a wrong answer, previews, and writes what its one-line command writes', async () => {
  const app = TestApp.create();
  const twin = app.copy();
  const terminal = new Terminal(app, ['--no-install']);

  await terminal.answer('Name', '2fa', ENTER);
  await terminal.shows('Start with a letter');
  await terminal.answer('Name', 'style', ENTER);
  await terminal.shows('would be called StyleSheet');
  await terminal.answer('Name', 'Side menu', ENTER);
  await terminal.answer('an empty sheet for your own content', ENTER);
  await terminal.answer('rises from the bottom', DOWN, ENTER);
  await terminal.answer('Snap points', '0.5', ENTER);
  await terminal.shows('Did you mean "50%"?');
  await terminal.answer('Snap points', '90%, 50%', ENTER);
  await terminal.answer('Drag', DOWN, ENTER);
  await terminal.answer('Backdrop', DOWN, ENTER);
  await terminal.answer('Engine', DOWN, ENTER);
  await terminal.answer('Set up Jest', 'y');

  await terminal.shows('│████████████████│ ◂ 50%');
  await terminal.shows('│▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒│ ◂ 90%');
  await terminal.shows(`${DIR}/side-menu/SideMenuSheet.tsx`);
  await terminal.shows('react-native-reanimated@');
  await terminal.shows('Write it?');
  expect(app.tree()).toEqual(twin.tree());
  await terminal.answer('', ENTER);
  await terminal.shows('const sheet = useSideMenuSheet();');
  expect(await terminal.exitCode).toBe(0);

  const options = {
    position: 'top',
    snapPoints: ['50%', '90%'],
    drag: 'handle',
    backdrop: 'gradient',
    engine: 'reanimated',
  };
  expect(JSON.parse(app.read(CONFIG)).sheets).toEqual({ 'side-menu': options });
  await twin.exec(/create-sheet (add .*)/.exec(terminal.output)?.[1]?.split(' ') ?? []);
  expect(twin.tree()).toEqual(app.tree());
});

it('asks only what the flags left open, and writes no tests if their set-up is declined', async () => {
  const app = TestApp.create();
  const terminal = new Terminal(app, ['add', 'filter', ...ANSWERED, '--no-install', '--no-wire']);
  await terminal.answer('Engine', ENTER);
  await terminal.answer('Set up Jest', 'n');
  await terminal.answer('Write it?', ENTER);

  expect(await terminal.exitCode).toBe(0);
  expect(terminal.output).not.toMatch(/Name|Position|Backdrop/);
  expect([app.has(COMPONENT), app.has(`${DIR}/filter/FilterSheet.test.tsx`)]).toEqual([
    true,
    false,
  ]);
});

it.each([
  ['Ctrl-C at a question', [['Engine', CTRL_C]]],
  [
    'Ctrl-C at the preview',
    [
      ['Engine', ENTER],
      ['Write it?', CTRL_C],
    ],
  ],
  [
    'no at the preview',
    [
      ['Engine', ENTER],
      ['Write it?', 'n'],
    ],
  ],
] as const)('leaves nothing behind after %s', async (_, steps) => {
  const app = TestApp.create();
  const before = app.tree();
  const terminal = new Terminal(app, ['add', 'filter', ...ANSWERED, '--no-tests', '--no-wire']);
  for (const [question, key] of steps) await terminal.answer(question, key);

  expect(await terminal.exitCode).toBe(130);
  expect(app.tree()).toEqual(before);
});

it("offers an existing sheet's answers", async () => {
  const app = await TestApp.withFilter();
  app.configure({ sheets: { filter: { position: 'left', snapPoints: [280], drag: 'free' } } });
  const terminal = new Terminal(app, ['add', 'filter', '--no-install']);
  for (const question of [
    'Preset',
    'Position',
    'Snap points',
    'Drag',
    'Backdrop',
    'Engine',
    'Write it?',
  ]) {
    await terminal.answer(question, ENTER);
  }

  expect(await terminal.exitCode).toBe(0);
  expect(app.read(COMPONENT)).toMatch(/position: 'left',\s+snapPoints: \[280\],\s+drag: 'free'/);
});

it('asks nothing in a terminal under CI', async () => {
  const app = await TestApp.withFilter();
  expect(await new Terminal(app, ['add', 'other', '--no-install'], { CI: 'true' }).exitCode).toBe(
    0,
  );
  expect(app.has(`${DIR}/other/OtherSheet.tsx`)).toBe(true);
});

it.each([
  ['mine', [UP, UP], 0, /^ {2}position: 'left',\n {2}snapPoints: \[300\]/m],
  ['new', [UP], 0, /^ {2}position: 'right',\n {2}snapPoints: \[300\]/m],
  ['markers', [], 1, /^<<<<<<< yours$/m],
])('shows a conflict, then settles it with %s', async (choice, keys, exitCode, result) => {
  const app = await TestApp.withFilter();
  app.replace(COMPONENT, "position: 'bottom'", "position: 'left'");
  const mine = app.read(COMPONENT);
  app.configure({ sheets: { filter: { position: 'right', snapPoints: [300] } } });

  const terminal = new Terminal(app, ['regenerate', '--no-install']);
  await terminal.shows("position: 'left'");
  await terminal.shows("position: 'right'");
  await terminal.answer('Which should stay?', ...keys, ENTER);

  expect(await terminal.exitCode).toBe(exitCode);
  expect(app.read(COMPONENT)).toMatch(result);
  expect(app.backups()).toEqual(choice === 'new' ? [mine] : []);
});
