import { posix } from 'node:path';
import { cnModuleOf } from '../../app/look/tailwind.js';
import type { App } from '../../app/types.js';
import { isIn } from '../../app/versions.js';
import type { Look } from '../../options/look.js';
import type { SheetOptions } from '../../options/types.js';
import { fill } from '../handlebars.js';
import { importFrom } from './appModules.js';
import { withClassNames, withColorClasses, type Classes } from './classNames.js';
import { colorClassOf, unistylesRoles } from './colors.js';
import { iconView } from './icons.js';
import { StyledSource } from './StyledSource.js';
import { themeView } from './themeView.js';
import { withUnistyles } from './unistyles.js';

/** A look, and the folder for sheets, from which imports of the app's own files start. */
export type PlacedLook = Look & { readonly dir: string };

/** The parts that a styling wraps, by their path in `kit/parts`, with the style that each takes. */
const WRAPPED = {
  Backdrop: { names: ['Backdrop'], style: 'style' },
  Body: { names: ['Body'], style: 'contentContainerStyle' },
  Surface: { names: ['Surface', 'Footer'], style: 'style', others: 'Title' },
  'list/AnimatedScrollView': { names: ['SheetScrollView'], style: 'contentContainerStyle' },
  'list/ReanimatedScrollView': { names: ['SheetScrollView'], style: 'contentContainerStyle' },
};

/** Material 3's sizes, in place of the kit's. */
const MATERIAL: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  'kit/parts/GrabBar.tsx': {
    shared: 'marginTop: -14, marginBottom: -34',
    bar: "alignSelf: 'center', width: 32, height: 4, marginVertical: 22, borderRadius: 2",
    post: 'width: 4, height: 32, marginHorizontal: 6, borderRadius: 2',
  },
  'kit/SheetRow.tsx': {
    row: "minHeight: 56, flexDirection: 'row', alignItems: 'center', gap: 12, marginHorizontal: -12, paddingHorizontal: 12, paddingVertical: 8, borderRadius: 28",
  },
  'kit/SheetInput.tsx': {
    input: 'minHeight: 56, paddingHorizontal: 16, borderRadius: 4, fontSize: 16',
  },
};

function classesOf(app: App, look: PlacedLook): Classes {
  const cn = cnModuleOf(app);
  const merge = cn
    ? { name: 'cn', from: importFrom(app, look.dir, cn) }
    : { name: 'twMerge', from: 'tailwind-merge' };
  return { color: colorClassOf(app, look), merge };
}

const wrappedIn = ({ styling }: Look): string[] =>
  styling === 'unistyles' ? ['Surface'] : styling === 'stylesheet' ? [] : Object.keys(WRAPPED);

/** A sheet's component or content in the app's styling. */
export function tailorSheet(
  source: string,
  options: SheetOptions,
  app: App,
  look: PlacedLook,
): string {
  if (look.styling === 'stylesheet') return source;
  const styled = new StyledSource(
    look.styling === 'unistyles'
      ? withUnistyles(source, options.adapter === 'none' ? unistylesRoles(app, look) : undefined)
      : withClassNames(source, classesOf(app, look), options.content === 'flash-list'),
  );
  for (const part of wrappedIn(look)) {
    const line = new RegExp(`^import \\{ (.*) \\} from '../kit/parts/${part}';\n`, 'm');
    const names = line.exec(styled.text)?.[1];
    // Uniwind's lists resolve their classes themselves, and are handed the plain scroller.
    if (!names || (look.styling === 'uniwind' && styled.text.includes(`={${names}}`))) continue;
    styled.text = styled.text
      .replace(line, '')
      .replace(
        /^import [^;]*from '(\.\.\/kit\/(?:theme|use\w+|styled\/\w+)|\.\/\w+)';\n/m,
        (next, path: string) => {
          const own = `import { ${names} } from '../kit/styled/${posix.basename(part)}';\n`;
          return path.includes('styled') ? next + own : own + next;
        },
      );
  }
  return styled.text;
}

function withEntries(text: string, entries: Readonly<Record<string, string>>): string {
  const source = new StyledSource(text);
  for (const [name, properties] of Object.entries(entries)) source.entries.set(name, [properties]);
  return source.finish();
}

/** The kit files that this app gets beside or in place of the plain ones, by path. */
export function tailorKit(
  plain: ReadonlyMap<string, string>,
  app: App,
  look: PlacedLook,
): Map<string, string> {
  const { styling, theme, dir } = look;
  const files = new Map<string, string>();
  const edit = (path: string, change: (text: string) => string): void =>
    void files.set(path, change(files.get(path) ?? plain.get(path) ?? ''));

  const themed = themeView(app, look, (module) => importFrom(app, dir, module));
  if (themed) files.set('kit/theme.ts', fill('look/theme', themed));
  const icons = iconView(app, look);
  if (icons) files.set('kit/parts/Icon.tsx', fill('look/Icon', icons));

  for (const [path, part] of Object.entries(WRAPPED)) {
    if (!wrappedIn(look).includes(path)) continue;
    const className = part.style === 'style' ? 'className' : 'contentContainerClassName';
    const servesLists = styling === 'nativewind' && path.startsWith('list/');
    const view = { others: false, ...part, path, className, styling, servesLists };
    const file = `${posix.basename(path)}.${servesLists ? 'tsx' : 'ts'}`;
    files.set(`kit/styled/${file}`, fill('look/styled', view));
  }

  if (theme === 'paper') {
    for (const name of ['SheetButton', 'SheetText'])
      files.set(`kit/${name}.tsx`, fill(`look/paper/${name}`, {}));
    for (const [path, entries] of Object.entries(MATERIAL))
      edit(path, (text) => withEntries(text, entries));
  }

  const color = colorClassOf(app, look);
  if (color) {
    const view = { ...classesOf(app, look), styling };
    for (const name of ['SheetButton', 'SheetInput', 'SheetRow', 'SheetText']) {
      const source = new StyledSource(fill(`look/classes/${name}`, view));
      source.addImport(view.merge.name, view.merge.from);
      files.set(`kit/${name}.tsx`, source.text);
    }
    for (const name of ['CloseButton', 'GrabBar'])
      edit(`kit/parts/${name}.tsx`, (text) => withColorClasses(text, color));
  }

  // On a phone, NativeWind drops a `style` that is a function, however the sheets are styled.
  if (app.has('nativewind') && isIn(app.version('nativewind'), '4')) {
    for (const path of ['kit/parts/CloseButton.tsx', 'kit/SheetButton.tsx', 'kit/SheetRow.tsx']) {
      edit(path, (text) =>
        text.replace(
          'style={({ pressed })',
          '// NativeWind would drop a style that is a function.\ncssInterop={false} $&',
        ),
      );
    }
  }
  return files;
}
