import Handlebars from 'handlebars/runtime';
import { kit, specs } from 'virtual:templates';
import type { App } from '../app/types.js';
import { withoutExtension } from '../files/paths.js';
import type { SheetName, SheetOptions } from '../options/types.js';
import { moduleOf } from './imports.js';
import { kitTraits, sheetView } from './view.js';

/** A generated file before types are stripped and before it is formatted. */
export interface Rendered {
  /** From the sheets folder, with the extension of the output language. */
  readonly path: string;
  readonly source: string;
  readonly isJsx: boolean;
}

interface Output {
  readonly language: 'ts' | 'js';
  readonly tests: boolean;
}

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

function rendered(path: string, source: string, language: Output['language']): Rendered {
  // Not `.jsx`: the Jest preset of older React Native versions does not transform it.
  return {
    path: language === 'js' ? `${withoutExtension(path)}.js` : path,
    source,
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
      return rendered(`${name.id}/${file}`, render(view), output.language);
    });
}

/** Every kit module as this app would get it, by module path: `kit/Sheet`, and `kit` for the index. */
export function renderKit(
  app: App,
  sheets: readonly SheetOptions[],
  { language }: Output,
): Map<string, Rendered[]> {
  const traits = [...kitTraits(app, sheets), undefined];
  const candidates = [...kit]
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
    modules.set(moduleOf(path), [
      ...(modules.get(moduleOf(path)) ?? []),
      rendered(path, source, language),
    ]);
  }
  return modules;
}
