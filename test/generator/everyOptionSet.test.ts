import { parse } from '@babel/parser';
import * as prettier from 'prettier';
import { describe, expect, it } from 'vitest';
import type { App } from '../../src/app/types.js';
import { BadValue } from '../../src/options/badValue.js';
import { parseName } from '../../src/options/name.js';
import { clashIn, resolveOptions } from '../../src/options/resolve.js';
import { optionTable, type Option } from '../../src/options/table.js';
import type { Answers, SheetOptions } from '../../src/options/types.js';
import { importsIn, isRelative, moduleOf, resolveRelative } from '../../src/code/imports.js';
import { renderKit, renderSheet, type Rendered } from '../../src/render/render.js';
import { stripTypes } from '../../src/code/stripTypes.js';
import { kit } from 'virtual:templates';
import { STYLINGS, THEMES } from '../../src/options/look.js';
import { readApp } from '../../src/app/readApp.js';
import { lookApps } from '../hosts/looks/apps.js';
import { SHEETS } from '../hosts/support/optionSets.js';
import { TestApp } from './support/TestApp.js';

const NAME = parseName('filter');
const OUTPUT = { language: 'ts', tests: true } as const;

function appWith(dependencies: object, files: Record<string, string> = {}): App {
  const folder = TestApp.create({ dependencies });
  for (const [path, text] of Object.entries(files)) folder.write(path, text);
  return readApp(folder.root);
}

const NEW_APP = appWith({});
const OLD_APP = appWith({ react: '18.3.1', 'react-native': '0.76.9', expo: '52.0.0' });

function valuesOf({ key, choices }: Option): unknown[] {
  if (key === 'snapPoints') return [['content'], [120, '50%']];
  if (key === 'route') return ['none', 'product/[id]'];
  return choices ? Object.keys(choices) : [true, false];
}

/** Every valid set of `varied` on top of `fixed`. */
function* optionSets(app: App, fixed: Answers, varied: readonly Option[]): Generator<SheetOptions> {
  const [option, ...rest] = varied;
  if (option) {
    for (const value of valuesOf(option))
      yield* optionSets(app, { ...fixed, [option.key]: value }, rest);
    return;
  }
  try {
    yield resolveOptions(fixed, app);
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
  }
}

const seen = new Set<string>();
const kitModules = renderKit(NEW_APP, [], { ...OUTPUT, styling: 'nativewind' });

/** A file parses if each of its top-level paragraphs does, and most of those come round again. */
function checkParses({ path, source, isJsx }: Rendered): void {
  for (const paragraph of source.split(/\n\n(?=\S)/)) {
    if (seen.has(paragraph)) continue;
    seen.add(paragraph);
    try {
      const options = { sourceType: 'module', allowUndeclaredExports: true } as const;
      parse(paragraph, { ...options, plugins: isJsx ? ['typescript', 'jsx'] : ['typescript'] });
      parse(stripTypes(paragraph, isJsx), { ...options, plugins: ['jsx'] });
    } catch (cause) {
      throw new Error(`${path} does not parse:\n${paragraph}`, { cause });
    }
    if (/&(quot|amp|lt|gt|#x\w+);|\{\{[#/>]/.test(paragraph))
      throw new Error(`Template syntax is left:\n${paragraph}`);

    const modules = importsIn(paragraph).flatMap(({ specifier }) =>
      isRelative(specifier) ? moduleOf(resolveRelative(path, specifier)) : [],
    );
    expect(modules.filter((module) => module.startsWith('kit') && !kitModules.has(module))).toEqual(
      [],
    );
  }
}

/** Each set is rendered in the next styling. */
function checkAll(app: App, sets: Iterable<SheetOptions>): void {
  const all = [...sets];
  expect(all.length).toBeGreaterThan(0);
  all.forEach((options, index) => {
    const styling = STYLINGS[index % STYLINGS.length];
    renderSheet(NAME, options, app, { ...OUTPUT, styling }).forEach(checkParses);
  });
}

const groupsOf = (size: number, from: readonly Option[]): Option[][] =>
  size === 0
    ? [[]]
    : from.flatMap((first, at) =>
        groupsOf(size - 1, from.slice(at + 1)).map((rest) => [first, ...rest]),
      );

/** `kind`, with as many of the row's values as it can honour. */
function closestTo(row: Answers, kind: SheetOptions, app: App): SheetOptions {
  return others.reduce((sheet, { key }) => {
    const next = { ...sheet, [key]: row[key] ?? sheet[key] };
    return clashIn(next, app) ? sheet : next;
  }, kind);
}

const isKind = ({ key }: Option): boolean =>
  key === 'preset' || key === 'route' || key === 'adapter';
const kinds = optionTable.filter(isKind);
const others = optionTable.filter((option) => !isKind(option) && option.key !== 'adapterOn');

describe('as TypeScript and as JavaScript', () => {
  it('a blank sheet renders and parses, with every three options crossed', () => {
    for (const three of groupsOf(3, others)) checkAll(NEW_APP, optionSets(NEW_APP, {}, three));
  });

  it.each([NEW_APP, OLD_APP])(
    'every preset and adapter does, on the pairwise set ($kind)',
    (app) => {
      for (const kind of optionSets(app, {}, kinds))
        checkAll(
          app,
          Object.values(SHEETS).map((row) => closestTo(row, kind, app)),
        );
    },
  );

  it('every kit file and variant does', () => {
    expect(kit.size).toBeGreaterThan(0);
    for (const [path, source] of [...kit].filter(([name]) => !name.endsWith('.md'))) {
      expect(
        () =>
          parse(stripTypes(source, path.endsWith('.tsx')), {
            sourceType: 'module',
            plugins: ['jsx'],
          }),
        path,
      ).not.toThrow();
    }
  });
});

it("gives a sheet's files in our style, unless they are marked as tailored", async () => {
  const router = appWith({ expo: '57.0.0', 'expo-router': '57.0.0', 'react-native-web': '0.21.0' });
  const sets = groupsOf(2, others).flatMap((two) => [...optionSets(NEW_APP, {}, two)]);
  const names = ['a', 'filter', 'confirm-delete'].map(parseName);
  const files = sets.flatMap((options, index) =>
    renderSheet(
      names[index % 3]!,
      options,
      [NEW_APP, OLD_APP, router, router, NEW_APP][index % 5]!,
      {
        ...OUTPUT,
        styling: STYLINGS[index % STYLINGS.length],
      },
    ),
  );
  const usual = names.flatMap((name) =>
    renderSheet(name, resolveOptions({}, router), router, OUTPUT),
  );
  expect(usual.filter(({ isTailored }) => isTailored)).toEqual([]);

  const trusted = files.filter(({ isTailored }) => !isTailored);
  for (const [source, path] of new Map(trusted.map(({ source, path }) => [source, path]))) {
    const style = { filepath: path, parser: 'babel-ts', singleQuote: true, printWidth: 100 };
    expect(source, path).toBe(await prettier.format(source, style));
  }
});

it('gives each kit file in our style, unless it is marked as tailored', async () => {
  const colors = "const a = { text: 'a', background: 'b' };\nexport default { light: a, dark: a };";
  const themes = { 'constants/Colors.ts': colors, ...lookApps.unistyles.files };
  const apps = [
    appWith({ '@react-navigation/native': '6.1.18', 'expo-symbols': '57.0.0' }, themes),
    appWith({ 'expo-router': '57.0.0', 'lucide-react-native': '0.500.0' }, themes),
    appWith(
      {
        'react-native-web': '0.21.0',
        'react-native-safe-area-context': '5.7.0',
        '@react-navigation/native': '7.1.0',
        '@expo/vector-icons': '15.0.0',
        nativewind: '4.2.7',
      },
      { ...themes, ...lookApps.nativewind.files, 'app.json': '{ "reactCompiler": true }' },
    ),
  ];
  const appTheme = { import: '{ useTheme }', from: './theme', surface: 'bg', text: 'fg' };
  const kits = apps.flatMap((app) =>
    STYLINGS.flatMap((styling) =>
      THEMES.map((theme) => renderKit(app, [], { ...OUTPUT, styling, theme, appTheme })),
    ),
  );
  const withReact = appWith({}, { 'tsconfig.json': '{ "compilerOptions": { "jsx": "react" } }' });
  const plain = renderKit(NEW_APP, [], OUTPUT);
  kits.push(plain, renderKit(withReact, [], { ...OUTPUT, fileNames: 'kebab' }));
  expect([...plain.values()].flat().filter(({ isTailored }) => isTailored)).toEqual([]);

  // The templates' own text is checked by `npm run lint`.
  const checked = new Set(kit.values());
  for (const { path, source, isTailored } of kits.flatMap((each) => [...each.values()].flat())) {
    if (checked.has(source)) continue;
    checked.add(source);
    const parser = path.endsWith('.md') ? 'markdown' : 'babel-ts';
    const style = { filepath: path, parser, singleQuote: true, printWidth: 100 };
    const formatted = await prettier.format(source, style);
    expect(source, path).not.toContain('// #');
    if (!isTailored) expect(source, path).toBe(formatted);
  }
});
