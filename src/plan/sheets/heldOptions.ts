import type { Sheet } from '../../config/read.js';
import { BadValue } from '../../options/badValue.js';
import { optionTable, type Option, type OptionValue } from '../../options/table.js';
import type { OptionKey, SheetOptions } from '../../options/types.js';
import { factsOf } from './optionSigns.js';
import { importsIn, moduleOf } from '../../code/imports.js';
import { renderSheet, type Rendered } from '../../render/render.js';
import { resolverOf } from '../imports/appImports.js';
import type { Project } from '../project.js';

type Settings = ReadonlyMap<string, string>;

/** The value that an entry of `settings` gives its option, unless it is computed. */
function valueOf({ key, parse }: Option, settings: Settings): OptionValue | undefined {
  const text = settings.get(key) ?? '';
  try {
    return parse(JSON.parse(/^\{.*\btype:("\w+")/.exec(text)?.[1] ?? text));
  } catch (error) {
    if (error instanceof BadValue || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function heldBySettings(mine: Settings, generated: Settings): Partial<SheetOptions> {
  const isComplete = mine.size > 0 && !mine.has('.');
  const entries = optionTable.flatMap((option) => {
    const { key } = option;
    if (mine.get(key) === generated.get(key)) return [];
    const isLeftOut = isComplete && !mine.has(key) && typeof option.default === 'boolean';
    const value = isLeftOut ? option.default : valueOf(option, mine);
    return value === undefined ? [] : [[key, value]];
  });
  return Object.fromEntries(entries) as Partial<SheetOptions>;
}

function valuesOf({ choices, default: usual }: Option): OptionValue[] {
  return typeof usual === 'boolean' ? [true, false] : (Object.keys(choices ?? {}) as OptionValue[]);
}

/** How much shows that `mine` has gone from `now` to `other`. It is 0 unless it has gone all the way. */
function evidence(mine: Set<string>, now: Set<string>, other: Set<string>): number {
  const removed = [...now].filter((sign) => !other.has(sign));
  const added = [...other].filter((sign) => !now.has(sign));
  const fits = removed.every((sign) => !mine.has(sign)) && added.every((sign) => mine.has(sign));
  return fits ? removed.length + added.length : 0;
}

/**
 * The options that an edited file of a sheet holds: those of the config, but for a value that its
 * `settings` spell out, and for one whose imports and elements it has in place of the config's.
 */
export function heldOptions(
  project: Project,
  sheet: Sheet,
  { path, source }: Rendered,
  text: string,
): SheetOptions {
  const { app, config } = project;
  const resolve = resolverOf(project);
  const signsOf = (code: string): Set<string> => {
    const { settings, elements } = factsOf(code);
    const imports = importsIn(code)
      .filter(({ isTypeOnly }) => !isTypeOnly)
      .map(({ specifier }) => resolve(`${config.dir}/${path}`, specifier)[0] ?? specifier);
    const entries = [...settings].map(([key, value]) => `${key}:${value}`);
    return new Set([...elements, ...entries, ...imports.map(moduleOf)]);
  };
  const filesWith = (options: SheetOptions): Rendered[] =>
    renderSheet(sheet.name, options, app, { ...config, tests: false });
  const signsWith = (options: SheetOptions): Set<string> | undefined => {
    const file = filesWith(options).find((file) => file.path === path);
    return file && signsOf(file.source);
  };

  const stated = heldBySettings(factsOf(text).settings, factsOf(source).settings);
  let held = { ...sheet.options, ...stated };
  const [mine, generated] = [signsOf(text), signsOf(source)];
  // Most edits only add elements, which no other option would.
  const mayBeOption = (sign: string): boolean =>
    !generated.has(sign) &&
    (sign.startsWith(`${config.dir}/kit/`) || generated.has(sign.split(' ')[0] ?? ''));
  if ([...generated].every((sign) => mine.has(sign)) && ![...mine].some(mayBeOption)) return held;

  // A preset's content is there to be rewritten, so only the component tells which preset it is.
  const isComponent = filesWith(sheet.options)[0]?.path === path;
  const settled = new Set<OptionKey>(Object.keys(stated) as OptionKey[]);
  if (!isComponent) settled.add('preset');

  // Options bear on each other's code, so they are found one by one, the plainest first.
  for (;;) {
    const now = signsWith(held) ?? generated;
    const [best] = optionTable
      .filter(({ key }) => !settled.has(key))
      .flatMap((option) => valuesOf(option).map((value) => ({ key: option.key, value })))
      .filter(({ key, value }) => value !== held[key])
      .map(({ key, value }) => {
        const options = { ...held, [key]: value };
        return { key, options, weight: evidence(mine, now, signsWith(options) ?? now) };
      })
      .sort((a, b) => b.weight - a.weight);
    if (!best?.weight) return held;
    held = best.options;
    settled.add(best.key);
  }
}
