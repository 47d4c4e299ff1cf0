import { parse } from '@babel/parser';
import { describe, expect, it } from 'vitest';
import type { App } from '../../src/app/types.js';
import { BadValue } from '../../src/options/badValue.js';
import { parseName } from '../../src/options/name.js';
import { resolveOptions } from '../../src/options/resolve.js';
import { offeredOptions, type Option } from '../../src/options/table.js';
import type { Answers, SheetOptions } from '../../src/options/types.js';
import { importsIn, isRelative, moduleOf, resolveRelative } from '../../src/code/imports.js';
import { renderKit, renderSheet, type Rendered } from '../../src/render/render.js';
import { stripTypes } from '../../src/code/stripTypes.js';
import { kit } from 'virtual:templates';

const NAME = parseName('filter');
const OUTPUT = { language: 'ts', tests: true } as const;

function appWith(kind: App['kind'], versions: Record<string, string>): App {
  return {
    root: '/app',
    kind,
    language: 'ts',
    packageManager: 'npm',
    defaultDir: 'sheets',
    routesDir: undefined,
    has: (name) => name in versions,
    version: (name) => versions[name],
  };
}

const NEW_APP = appWith('bare', { react: '19.2.3', 'react-native': '0.87.0' });
const OLD_APP = appWith('expo', { react: '18.3.1', 'react-native': '0.76.9', expo: '52.0.0' });

function valuesOf({ key, choices }: Option): unknown[] {
  if (key === 'snapPoints') return [['content'], [120, '50%']];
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
const kitModules = renderKit(NEW_APP, [], OUTPUT);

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

function checkAll(app: App, sets: Iterable<SheetOptions>): number {
  let count = 0;
  for (const options of sets) {
    renderSheet(NAME, options, app, OUTPUT).forEach(checkParses);
    count += 1;
  }
  return count;
}

const isKind = ({ key }: Option): boolean => key === 'preset' || key === 'adapter';
const kinds = offeredOptions.filter(isKind);
const others = offeredOptions.filter((option) => !isKind(option));

describe('as TypeScript and as JavaScript', () => {
  it('every option set of a blank sheet renders and parses', () => {
    const count = checkAll(NEW_APP, optionSets(NEW_APP, {}, others));
    // One pair of backdrop and presentation, of fifteen, is refused.
    expect(count).toBe(
      (others.reduce((product, option) => product * valuesOf(option).length, 1) * 14) / 15,
    );
  });

  it.each([NEW_APP, OLD_APP])(
    'every preset and adapter does, with every pair of other options ($kind)',
    (app) => {
      const pairs = others.flatMap((first, index) =>
        others.slice(index + 1).map((second) => [first, second]),
      );
      for (const pair of pairs)
        expect(checkAll(app, optionSets(app, {}, [...kinds, ...pair]))).toBeGreaterThan(0);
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
