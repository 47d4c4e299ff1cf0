import { kit } from 'virtual:templates';
import type { App } from '../app/types.js';
import { spell, type FileNames } from '../files/fileNames.js';
import { withoutExtension } from '../files/paths.js';
import { applySplices } from '../files/text.js';
import type { SheetName, SheetOptions } from '../options/types.js';
import { fill } from './handlebars.js';
import { importsIn, isRelative, moduleOf, resolveRelative } from '../code/imports.js';
import { tailorKit, tailorSheet, type PlacedLook } from './look/tailor.js';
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

interface Output extends Partial<PlacedLook> {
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

function lookOf(app: App, output: Output): PlacedLook {
  const { styling = 'stylesheet', theme = 'built-in', dir = app.defaultDir } = output;
  return { styling, theme, dir };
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
    // A path that leaves the sheets folder names a file of the app's.
    .filter(
      ({ specifier }) =>
        isRelative(specifier) && !resolveRelative(path, specifier).startsWith('..'),
    )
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
  const look = lookOf(app, output);
  const view = sheetView(name, options, app, look);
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
      const source = fill(template, view);
      const isStyled = /(Component|Content)$/.test(template);
      return rendered(
        `${name.id}/${file}`,
        isStyled ? tailorSheet(source, options, app, look) : source,
        output,
      );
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
  const plain = new Map(
    [...chosen.values()].map(({ path, source }) => [path, withTraitLines(source, traits)]),
  );
  const tailored = tailorKit(plain, app, lookOf(app, output));
  const modules = new Map<string, Rendered[]>();
  for (const [path, source] of new Map([...plain, ...tailored])) {
    const file = { ...rendered(path, source, output), isTailored: tailored.has(path) };
    modules.set(moduleOf(file.path), [...(modules.get(moduleOf(file.path)) ?? []), file]);
  }
  return modules;
}
