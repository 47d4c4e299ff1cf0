import { kit, kitVariants, type Variant } from 'virtual:templates';
import type { App } from '../app/types.js';
import { importsIn, isRelative, moduleOf, resolveRelative } from '../code/imports.js';
import { spell, type FileNames } from '../files/fileNames.js';
import { withoutExtension } from '../files/paths.js';
import { applySplices } from '../files/text.js';
import { NO_ROUTE, screenNameOf } from '../options/route.js';
import type { SheetName, SheetOptions } from '../options/types.js';
import { fillModule } from './fillModule.js';
import { hasLongLine, isTypeOnly } from './importLines.js';
import { lookView, type PlacedLook } from './look/lookView.js';
import { themeView } from './look/themeView.js';
import { reactImport, wantsReact } from './reactInScope.js';
import { adapterFor, surfacesOf } from './surfaces.js';
import { withTraitLines } from './traitLines.js';
import { kitTraits, type Traits } from './traits.js';
import { sheetView, surfaceView } from './view.js';

/** A generated file before types are stripped and before it is formatted. */
export interface Rendered {
  /** From the sheets folder, with the extension of the output language. */
  readonly path: string;
  readonly source: string;
  readonly isJsx: boolean;
  /** The modules that it imports in the output language, where that is known without a scan. */
  readonly imports?: readonly string[] | undefined;
  /** Its source may not be in our style, since this app's names or options have changed its lines. */
  readonly isTailored: boolean;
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
/** In a message or a comment: a path in the kit that is no part of an import. */
const NAMED_KIT_FILE = /(?<=\s)kit\/[\w/]+/g;

export const isTest = (path: string): boolean => /\.test\.\w+$/.test(path);

function lookOf(app: App, output: Output): PlacedLook {
  const { styling = 'stylesheet', theme = 'built-in', dir = app.defaultDir } = output;
  return { ...output, styling, theme, dir };
}

/** A template's file or module path, as this app has it. */
function pathIn({ language, fileNames = 'pascal' }: Output, path: string): string {
  // Not `.jsx`: the Jest preset of older React Native versions does not transform it.
  return spell(language === 'js' ? path.replace(/\.tsx?$/, '.js') : path, fileNames);
}

function specifierIn(output: Output, path: string, specifier: string): string {
  // A path that leaves the sheets folder names a file of the app's.
  const isOurs = isRelative(specifier) && !resolveRelative(path, specifier).startsWith('..');
  return isOurs ? pathIn(output, specifier) : specifier;
}

/** The source with this app's file names, and with `React` in scope if the app asks for that. */
function withOwnImports(path: string, source: string, app: App, output: Output): string {
  if (path === README) return source.replace(NAMED_FILE, (name) => pathIn(output, name));
  const needsReact =
    path.endsWith('.tsx') && wantsReact(app, output.language) && /<\/|\/>/.test(source);
  if ((output.fileNames ?? 'pascal') === 'pascal' && !needsReact) return source;

  const imports = importsIn(source);
  const splices = imports.map(({ specifier, start, end }) => ({
    start,
    end,
    text: specifierIn(output, path, specifier),
  }));
  if (needsReact) splices.unshift(reactImport(source, imports));
  return applySplices(source, splices).replace(NAMED_KIT_FILE, (name) => pathIn(output, name));
}

/** Whether the templates give this sheet in our style, as long as its lines fit. */
const isPlain = ({ preset, adapter, route, detached }: SheetOptions): boolean =>
  preset === 'blank' && adapter === 'none' && route === NO_ROUTE && !detached;

export function renderSheet(
  name: SheetName,
  options: SheetOptions,
  app: App,
  output: Output,
): Rendered[] {
  const view = sheetView(name, options, app, lookView(app, lookOf(app, output)));
  const files: [template: string, file: string, adapter?: string][] = surfacesOf(options).map(
    ([suffix, adapter]) => [
      adapter === 'none' ? 'sheet/Component' : 'adapters/Component',
      `${name.component}${suffix}.tsx`,
      adapter,
    ],
  );
  if (options.preset !== 'blank') {
    const content = name.component.replace(/Sheet$/, 'Content');
    files.push([`presets/${options.preset}/Content`, `${content}.tsx`]);
  }
  if (options.route !== NO_ROUTE) files.push(['sheet/Screen', `${screenNameOf(name)}.tsx`]);
  files.push(
    ['sheet/hook', `${name.hook}.ts`],
    // Jest loads the files for iOS.
    ['sheet/test', `${name.component}.test.tsx`, adapterFor(options, 'ios')],
    ['sheet/index', 'index.ts'],
  );
  return files
    .filter(([, file]) => output.tests || !isTest(file))
    .map(([template, file, adapter = options.adapter]) => {
      const path = `${name.id}/${file}`;
      const { source: filled, imports } = fillModule(template, {
        ...view,
        ...surfaceView(options, adapter),
      });
      const source = withOwnImports(path, filled, app, output);
      return {
        path: pathIn(output, path),
        source,
        isTailored: !isPlain(options) || hasLongLine(source),
        isJsx: path.endsWith('.tsx'),
        imports: imports
          ?.filter((line) => output.language === 'ts' || !isTypeOnly(line))
          .map(({ from }) => specifierIn(output, path, from.slice(1, -1))),
      };
    });
}

/** Of the templates for each file, the one with the strongest trait that holds. */
function chosenVariants(traits: Traits, hasGorhom: boolean): Variant[] {
  const held = [...Object.keys(traits).filter((trait) => traits[trait as keyof Traits]), undefined];
  const candidates = kitVariants
    .filter(({ path }) => hasGorhom || !path.startsWith('gorhom/'))
    .filter(({ path, trait }) => held.includes(trait) && (traits.web || !path.includes('.web.')))
    .sort((a, b) => held.indexOf(b.trait) - held.indexOf(a.trait));
  // The strongest comes last, and so replaces the others.
  return [...new Map(candidates.map((each) => [withoutExtension(each.path), each])).values()];
}

/**
 * Every kit module as this app would get it, by module path: `kit/Sheet`, and `kit` for the index.
 * A file is rendered when its source is first read.
 */
export function renderKit(
  app: App,
  sheets: readonly SheetOptions[],
  output: Output,
): Map<string, Rendered[]> {
  const look = lookOf(app, output);
  const view = { ...lookView(app, look), ...kitTraits(app, sheets, output.gorhom) };

  function render({ path, template }: Variant): { source: string; isTailored: boolean } {
    const text = kit.get(template);
    const plain = text && withTraitLines(text, view);
    const data = path === 'kit/theme.ts' ? { ...view, ...themeView(app, look) } : view;
    const source = withOwnImports(path, plain ?? fillModule(template, data).source, app, output);
    // The templates are in our style, so only a line that has grown too long, or a table, is not.
    return { source, isTailored: source !== plain && (path === README || hasLongLine(source)) };
  }

  const modules = new Map<string, Rendered[]>();
  for (const variant of chosenVariants(view, !!output.gorhom)) {
    let rendered: ReturnType<typeof render> | undefined;
    const file = {
      path: pathIn(output, variant.path),
      isJsx: variant.path.endsWith('.tsx'),
      get source() {
        return (rendered ??= render(variant)).source;
      },
      get isTailored() {
        return (rendered ??= render(variant)).isTailored;
      },
    };
    modules.set(moduleOf(file.path), [...(modules.get(moduleOf(file.path)) ?? []), file]);
  }
  return modules;
}
