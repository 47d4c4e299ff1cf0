import Handlebars from 'handlebars/runtime';
import { kit, specs } from 'virtual:templates';
import type { App } from '../app/types.js';
import { spell, type FileNames } from '../files/fileNames.js';
import { withoutExtension } from '../files/paths.js';
import { applySplices } from '../files/text.js';
import type { Look } from '../options/look.js';
import type { SheetName, SheetOptions } from '../options/types.js';
import { importsIn, isRelative, moduleOf } from './imports.js';
import { withTraitLines } from './traitLines.js';
import { kitTraits } from './traits.js';
import { sheetView } from './view.js';

/** A generated file before types are stripped and before it is formatted. */
export interface Rendered {
  /** From the sheets folder, with the extension of the output language. */
  readonly path: string;
  readonly source: string;
  readonly isJsx: boolean;
  /** A kit file that was made for this app, and so is not formatted yet. */
  readonly isTailored?: boolean;
}

interface Output extends Partial<Look> {
  readonly language: 'ts' | 'js';
  /** The default is `pascal`, as the templates are named. */
  readonly fileNames?: FileNames;
  readonly tests: boolean;
  readonly gorhom?: 4 | 5 | undefined;
}

export const README = 'kit/README.md';
/** In the README: a name with its extension, or a path in the kit without one. */
const NAMED_FILE = /[\w./-]*\w\.tsx?\b|\bkit\/[\w/]+(?![\w/]|\.\w)/g;

export const isTest = (path: string): boolean => /\.test\.\w+$/.test(path);

// Handlebars passes its own options as the last argument.
Handlebars.registerHelper({
  eq: (a: unknown, b: unknown) => a === b,
  ne: (a: unknown, b: unknown) => a !== b,
  and: (...values: unknown[]) => values.slice(0, -1).every(Boolean),
  or: (...values: unknown[]) => values.slice(0, -1).some(Boolean),
  not: (value: unknown) => !value,
  literal: (value: unknown) => JSON.stringify(value),
});
for (const [name, spec] of Object.entries(specs)) {
  Handlebars.registerPartial(name, Handlebars.template(spec));
}

/** A template's file or module path, as this app has it. */
function pathIn({ language, fileNames = 'pascal' }: Output, path: string): string {
  // Not `.jsx`: the Jest preset of older React Native versions does not transform it.
  return spell(language === 'js' ? path.replace(/\.tsx?$/, '.js') : path, fileNames);
}

function withOwnNames(path: string, source: string, output: Output): string {
  if (path === README) return source.replace(NAMED_FILE, (name) => pathIn(output, name));
  if (output.fileNames !== 'kebab') return source;
  const splices = importsIn(source)
    .filter(({ specifier }) => isRelative(specifier))
    .map(({ specifier, start, end }) => ({ start, end, text: pathIn(output, specifier) }));
  return applySplices(source, splices);
}

function rendered(path: string, source: string, output: Output): Rendered {
  return {
    path: pathIn(output, path),
    source: withOwnNames(path, source, output),
    isJsx: path.endsWith('.tsx'),
  };
}

export function renderSheet(
  name: SheetName,
  options: SheetOptions,
  app: App,
  output: Output,
): Rendered[] {
  const view = sheetView(name, options, app);
  const files = {
    'sheet/Component': `${name.component}.tsx`,
    ...(options.preset !== 'blank' && {
      [`presets/${options.preset}/Content`]: `${name.component.replace(/Sheet$/, 'Content')}.tsx`,
    }),
    'sheet/hook': `${name.hook}.ts`,
    'sheet/test': `${name.component}.test.tsx`,
    'sheet/index': 'index.ts',
  };
  return Object.entries(files)
    .filter(([, file]) => output.tests || !isTest(file))
    .map(([template, file]) => {
      const render = Handlebars.partials[template] as (view: object) => string;
      return rendered(`${name.id}/${file}`, render(view), output);
    });
}

/** Every kit module as this app would get it, by module path: `kit/Sheet`, and `kit` for the index. */
export function renderKit(
  app: App,
  sheets: readonly SheetOptions[],
  output: Output,
): Map<string, Rendered[]> {
  const traits = [...kitTraits(app, sheets, output.gorhom), `gorhom${output.gorhom}`, undefined];
  const candidates = [...kit]
    .filter(([template]) => output.gorhom || !template.startsWith('gorhom/'))
    .map(([template, source]) => {
      const trait = /~([^./]+)/.exec(template)?.[1];
      return { path: template.replace(`~${trait}`, ''), source, rank: traits.indexOf(trait) };
    })
    .filter(
      ({ path, rank }) => rank >= 0 && (!path.includes('.web.') || app.has('react-native-web')),
    )
    .sort((a, b) => b.rank - a.rank);

  // The strongest trait comes last, and so replaces the others.
  const chosen = new Map(candidates.map((file) => [withoutExtension(file.path), file]));
  const modules = new Map<string, Rendered[]>();
  for (const { path, source } of chosen.values()) {
    const file = rendered(path, withTraitLines(source, traits), output);
    modules.set(moduleOf(file.path), [...(modules.get(moduleOf(file.path)) ?? []), file]);
  }
  return modules;
}
