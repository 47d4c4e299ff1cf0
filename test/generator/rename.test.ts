import { renameSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { COMPONENT, CONFIG, DIR, TestApp } from './support/TestApp.js';

const SORT = `${DIR}/sort/SortSheet.tsx`;
const EDIT = `export const mine = { testID: 'filter-sheet-badge' };\n`;
const BADGE = `import { useFilterSheet } from './useFilterSheet';

export const Badge = () => <Icon name="filter" testID="filter-sheet-badge" of={useFilterSheet()} />;
`;
const SCREEN = `import { FilterSheet, useFilterSheet } from './${DIR}/filter';

export const Screen = () => <FilterSheet sheet={useFilterSheet()} />;
`;
const asSort = (text: string): string =>
  text.replace(/Filter(?=Sheet)/g, 'Sort').replace(/filter(?=-sheet)|(?<=\/)filter\b/g, 'sort');

/** An app whose `filter` has an edit, a label and a file of the user's, and a screen that uses it. */
async function editedApp(): Promise<TestApp> {
  const app = await TestApp.withFilter();
  app.append(COMPONENT, EDIT);
  app.replace(COMPONENT, '"Filter"', '"Narrow down"');
  app.write(`${DIR}/filter/Badge.tsx`, BADGE);
  app.write('Screen.tsx', SCREEN);
  return app;
}

/** The edits are there, and are still edits: the next change is merged with them. */
async function expectEditedSort(app: TestApp, edit = EDIT): Promise<void> {
  await app.succeed('regenerate', '--check');
  expect((await app.succeed('add', 'sort', '--motion', 'timing')).changed[SORT]).toBe('merge');
  expect(app.read(SORT)).toContain(edit);
  expect(app.read(SORT)).toMatch(/name="sort"\s+label="Narrow down"/);
  expect(app.read(SORT)).not.toContain('FilterSheet');
  expect(app.read(`${DIR}/sort/Badge.tsx`)).toBe(asSort(BADGE));
}

describe('rename', () => {
  it.each([
    ['bottom', ['--preset', 'picker']],
    ['confirm', ['--preset', 'confirm', '--adapter', 'custom', '--js', '--file-names', 'kebab']],
  ])('gives what add writes for the new name: %s %j', async (name, flags) => {
    const [app, fresh] = [TestApp.create(), TestApp.create()];
    await app.succeed('add', name, ...flags);
    await fresh.succeed('add', 'shipping-address-options', ...flags);
    const { warnings } = await app.succeed('rename', name, 'ShippingAddressOptionsSheet');
    expect(warnings).toEqual([]);
    expect(app.tree()).toEqual(fresh.tree());
  });

  it('keeps edits and comments, follows uses, and reports the same in a dry run', async () => {
    const app = await editedApp();
    app.replace(CONFIG, '"filter": {', '// Ours.\n    "Filter": /* why */ {');
    app.write(`${DIR}/filter/FilterSheet.stories.tsx`, `import './FilterSheet';\r\n`);
    app.write('.maestro/flow.yaml', `- tapOn:\n    id: filter-sheet-close\n`);
    app.write('Screen.test.tsx', `find('filter-sheet-badge');\n`);
    const before = app.tree();

    const dryRun = await app.succeed('rename', 'filter', 'sort', '--dry-run');
    expect(app.tree()).toEqual(before);
    const result = await app.succeed('rename', 'filter', 'sort');
    expect(result).toEqual(dryRun);
    expect(result.changed).toMatchObject({ [COMPONENT]: 'delete', 'Screen.tsx': 'update' });

    expect(Object.keys(app.tree()).filter((path) => /filter/i.test(path))).toEqual([]);
    expect(app.read(CONFIG)).toBe(before[CONFIG]?.replace('"Filter"', '"sort"'));
    for (const path of ['Screen.tsx', 'Screen.test.tsx', '.maestro/flow.yaml'])
      expect(app.read(path)).toBe(asSort(before[path] ?? ''));
    expect(app.read(`${DIR}/sort/SortSheet.stories.tsx`)).toBe(`import './SortSheet';\r\n`);
    await expectEditedSort(app, asSort(EDIT));
  });

  it("prints the step for the app's own files under --no-wire", async () => {
    const app = await editedApp();
    const { steps } = await app.succeed('rename', 'filter', 'sort', '--no-wire');
    const [step = ''] = steps as string[];
    expect(app.read('Screen.tsx')).toBe(SCREEN);
    expect(step).toMatch(/^In Screen\.tsx, replace/);
    const followed = [...step.matchAll(/(\S+) with (\S+)/g)].reduce(
      (text, [, old = '', now = '']) => text.replaceAll(old, now),
      SCREEN,
    );
    expect(followed).toBe(asSort(SCREEN));
  });

  it('refuses with nothing written', async () => {
    const app = await editedApp();
    app.configure({ sheets: { menu: {} } });
    app.write(`${DIR}/mine/notes.md`, '');
    app.write('Other.tsx', `${SCREEN}const SortSheet = 1;\n`);
    for (const [from, to, message] of [
      ['fitler', 'sort', 'Did you mean "filter"?'],
      ['filter', 'FilterSheet', 'Both names mean'],
      ['filter', 'menu', 'A sheet named "menu" already exists'],
      ['filter', 'mine', 'notes.md  This file already exists'],
      ['filter', 'sort', 'Other.tsx:4  This file already uses the name SortSheet'],
    ] as const)
      expect(await app.refusal('rename', from, to)).toContain(message);

    app.replace(COMPONENT, "'bottom'", "'left'");
    app.configure({ sheets: { filter: { position: 'top' } } });
    expect(await app.refusal('rename', 'filter', 'order')).toContain(`${COMPONENT}  This file`);
  });
});

describe('a sheet that was renamed in an editor gets the command as its advice', () => {
  const move = (app: TestApp, from: string, to: string): void =>
    renameSync(app.path(`${DIR}/${from}`), app.path(`${DIR}/${to}`));
  const renameFolder = (app: TestApp): void => {
    move(app, 'filter', 'sort');
    app.replace('Screen.tsx', '/filter', '/sort');
  };
  const renameComponent = (app: TestApp): void => {
    app.replace(COMPONENT, /\bFilterSheet\b/g, 'SortSheet');
    app.replace(`${DIR}/filter/index.ts`, '{ FilterSheet }', '{ SortSheet as FilterSheet }');
  };

  it('but not one whose name ends in a single letter', async () => {
    const app = TestApp.create();
    await app.succeed('add', 'plan-b');
    expect((await app.succeed('regenerate')).warnings).toEqual([]);
  });

  it.each<[string, (app: TestApp) => void]>([
    ['its folder', renameFolder],
    ['its folder, but not the imports', (app) => move(app, 'filter', 'sort')],
    ['its component', renameComponent],
    [
      'its component, file, folder and key',
      (app) => {
        renameComponent(app);
        move(app, 'filter/FilterSheet.tsx', 'filter/SortSheet.tsx');
        app.replace(`${DIR}/filter/index.ts`, /\/FilterSheet/g, '/SortSheet');
        renameFolder(app);
        app.replace(CONFIG, '"filter"', '"sort"');
      },
    ],
    ['its key', (app) => app.replace(CONFIG, '"filter"', '"sort"')],
  ])('%s', async (_, edit) => {
    const app = await editedApp();
    edit(app);
    const { warnings } = await app.run('regenerate');
    expect(warnings.join()).toMatch(/create-sheet rename filter (sort|<new name>)/);

    expect((await app.succeed('rename', 'filter', 'sort')).warnings).toEqual([]);
    expect(app.has(`${DIR}/filter`)).toBe(false);
    expect(app.read('Screen.tsx')).toBe(asSort(SCREEN));
    expect(app.read(`${DIR}/sort/index.ts`)).toContain(`{ SortSheet } from './SortSheet'`);
    expect(app.read(SORT)).toContain(asSort(EDIT));
    await app.succeed('regenerate', '--check');
  });
});

describe('add --from', () => {
  it('copies options and edits, and leaves the original and its uses alone', async () => {
    const app = await editedApp();
    await app.succeed('add', 'filter', '--position', 'top');
    app.configure({ defaults: { backdrop: 'gradient' } });
    const original = app.tree(`${DIR}/filter`);

    const { command } = await app.succeed('add', 'sort', '--from', 'Filter', '--drag', 'handle');
    expect(command).toContain('--from filter');
    const { filter, sort } = JSON.parse(app.read(CONFIG)).sheets;
    expect(sort).toEqual({ ...filter, position: 'top', drag: 'handle' });
    expect(app.tree(`${DIR}/filter`)).toEqual(original);
    expect(app.read('Screen.tsx')).toBe(SCREEN);
    await expectEditedSort(app, asSort(EDIT));

    expect(await app.refusal('add', 'sort', '--from', 'filter')).toContain('"sort" already exists');
    expect(await app.refusal('add', 'menu', '--from', 'srot')).toContain('Did you mean "sort"?');
  });

  it('gives what add writes, if the original has no edits', async () => {
    const app = await TestApp.withFilter('--preset', 'form');
    const fresh = app.copy();
    await app.succeed('add', 'address', '--from', 'filter', '--dir', 'ui');
    await fresh.succeed('add', 'address', '--preset', 'form', '--dir', 'ui');
    expect(app.tree()).toEqual(fresh.tree());
  });
});
