// What a team does to a file over months: it takes on the app's habits, and hands code to other files.
import { posix } from 'node:path';
import { textOf } from '../../../src/code/syntax.js';
import { without } from './gaps.js';
import { capital, isUnchanged, itemsOf, rewrite, valueIn, type Rule } from './Rule.js';
import type { Item, Source } from './Source.js';

/** For a file in `src/sheets/filter`, in an app whose `@/` is `src/`. */
export const resolve = (specifier: string): string =>
  specifier.startsWith('.')
    ? posix.join('src/sheets/filter', specifier)
    : specifier.replace(/^@\//, 'src/');

const alias: Rule = (_, dice) => {
  const [from, to] = dice.pick([
    [/from '\.\.\/kit/g, "from '@/sheets/kit"],
    [/from '\.\.\/kit/g, "from '../../sheets/kit"],
  ] as const);
  return ({ text }) => [text.replace(from, to)];
};

const styleSheetsOf = (source: Source): Item[] =>
  itemsOf(source, 'top').filter(({ text }) => text.startsWith('const styles = StyleSheet'));

/** Writes a style where it is used, and deletes its key. */
const inlineStyle: Rule = (source, dice) => {
  const sheet = dice.pick(styleSheetsOf(source));
  const { role, text } = dice.pick(
    source.lists.find(({ start }) => start > sheet.start)?.items ?? [],
  );
  const uses = new RegExp(`\\bstyles\\.${/^\w+/.exec(text)?.[0]}\\b`, 'g');
  return (file) => {
    const item = file.item(role);
    const value = item && valueIn(item.node);
    return [value ? without(file, item).replace(uses, textOf(file.text, value)) : file.text];
  };
};

/** Makes the styles in a function, which the component calls. */
const styleFactory: Rule = (source, dice) => {
  const { role } = dice.pick(styleSheetsOf(source));
  const factory = dice.name();
  const local = dice.pick(['styles', 'styles', dice.name()]);
  const declare = dice.pick([
    (call: string) => `const ${factory} = (radius: number) => ${call}`,
    (call: string) => `function ${factory}(radius: number) {\nreturn ${call}\n}`,
  ]);
  return (file) => {
    const item = file.item(role);
    if (!item) return [];
    const text = file
      .splice(item.start, item.end, declare(item.text.replace('const styles = ', '')))
      .replace(/\bstyles\./g, `${local}.`);
    // The call stands before the `return`, so what the generator adds there may be on either side.
    const gaps = [/^export function [^]*?\) \{\n/m, /^export function [^]*?\n(?= {2}return )/m];
    return gaps.map((gap) => text.replace(gap, `$&const ${local} = ${factory}(7);\n`));
  };
};

/** The merge cannot reach the other file, so no result is right if the generator changes that code. */
const toAnotherFile: Rule = (source, dice) => {
  const nameOf = ({ text }: Item) => /^(?:async )?(?:const|function) (\w+)/.exec(text)?.[1];
  const item = dice.pick(
    dice.pick([
      itemsOf(source, 'top').filter(nameOf),
      itemsOf(source, 'child').filter(({ node }) => node.type === 'JSXElement'),
    ]),
  );
  const name = dice.name();
  return (file) => {
    if (!isUnchanged(item, file)) return [];
    if (item.kind === 'child') return rewrite(item, () => `<${capital(name)} />`)(file);
    return [
      `import { ${nameOf(item)} } from './${name}';\n${without(file, file.item(item.role)!)}`,
    ];
  };
};

export const reorganisations: Readonly<Record<string, Rule>> = {
  alias,
  'inline a style': inlineStyle,
  'style factory': styleFactory,
  'to another file': toAnotherFile,
};
