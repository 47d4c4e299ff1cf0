import { applySplices } from '../../../src/files/text.js';
import { rangeOf, textOf } from '../../../src/code/syntax.js';
import { fill, gapAt, without } from './gaps.js';
import { capital, isUnchanged, itemsOf, rewrite, valueIn, type Rule } from './Rule.js';
import { Source, type Item } from './Source.js';

const elementsOf = (source: Source): Item[] =>
  itemsOf(source, 'child').filter(({ node }) => node.type === 'JSXElement');

const tagOf = (text: string): string => /^<([\w.]*)/.exec(text)?.[1] ?? '';

/** Gives an element, or a key's value, a variable of its own above its statement. */
const extract: Rule = (source, dice) => {
  const { role } = dice.pick([
    ...elementsOf(source),
    ...itemsOf(source, 'property').filter(({ node }) => valueIn(node)),
  ]);
  const name = dice.name();
  return (file) => {
    const item = file.item(role);
    if (!item) return [];
    const value = valueIn(item.node) ?? item.node;
    const { start, outerStart } = itemsOf(file, 'statement', 'top').findLast(
      (statement) => statement.start < item.start && item.end < statement.end,
    )!;
    const at = Math.min(start, outerStart);
    return [
      applySplices(file.text, [
        { start: at, end: at, text: `\nconst ${name} = ${textOf(file.text, value)};\n` },
        { ...rangeOf(value), text: value === item.node ? `{${name}}` : name },
      ]),
    ];
  };
};

/** Turns a function into a constant: an arrow, or the argument of a call such as `memo`. */
const toConstant: Rule = (source, dice) => {
  const item = dice.pick(source.items.filter(({ text }) => /^(export )?function /.test(text)));
  const [wrapper, isArrow] = [dice.name(), dice.pick([true, false])];
  return rewrite(item, ({ text }) => {
    const [, exported = '', name, rest = ''] = /^(export )?function (\w+)([^]*)/.exec(text) ?? [];
    const value = isArrow
      ? rest.replace(/\) \{\n/, ') => {\n').replace(/^<(\w+)>/, '<$1,>')
      : `${wrapper}(function ${name}${rest})`;
    return `${exported}const ${name} = ${value};`;
  });
};

const branch: Rule = (source, dice) => {
  const name = dice.name();
  const other = dice.pick(['null', `<${capital(name)} />`, '<View />']);
  return rewrite(dice.pick(elementsOf(source)), ({ text }) => `{${name} ? ${other} : (${text})}`);
};

const commentOut: Rule = (source, dice) => {
  const item = dice.pick(
    itemsOf(source, 'child', 'statement').filter(({ text }) => !text.includes('*/')),
  );
  const comment = item.kind === 'child' ? `{/* ${item.text} */}` : `/* ${item.text} */`;
  const gap = gapAt(item.list, item.list.items.indexOf(item));
  return (file) => {
    const found = file.item(item.role);
    if (found && !isUnchanged(item, file)) return [];
    return fill(found ? new Source(without(file, found)) : file, gap, comment)
      .concat(rewrite(item, () => comment)(file))
      .reverse();
  };
};

/** Wraps a run of siblings. What the generator puts between them is wrapped too. */
const group: Rule = (source, dice) => {
  const { items } = dice.pick(
    source.lists.filter(({ kind, items }) => kind === 'child' && items.length > 1),
  );
  const from = dice.pick([...items.keys()].slice(0, -1));
  const run = items.slice(from, dice.pick([...items.keys()].slice(from + 1)) + 1);
  const tag = dice.pick(['View', '', capital(dice.name())]);
  return (file) => {
    const found = run.flatMap(({ role }) => file.item(role) ?? []);
    const [first, last] = [found[0], found.at(-1)];
    const isRun = found.every(
      (item, index) => item.list === first?.list && item.start >= (found[index - 1]?.end ?? 0),
    );
    if (!first || !last || !isRun) return [];
    return [
      file.splice(
        first.outerStart,
        last.end,
        `<${tag}>\n${file.text.slice(first.outerStart, last.end)}\n</${tag}>`,
      ),
    ];
  };
};

const retag: Rule = (source, dice) => {
  const [item, tag] = [dice.pick(elementsOf(source)), capital(dice.name())];
  return (file) => {
    const element = file.elements.get(item.role);
    const text = element && textOf(file.text, element);
    if (!text || tagOf(text) !== tagOf(item.text)) return [];
    const renamed = text.replace(/^<[\w.]+/, `<${tag}`).replace(/<\/[\w.]+>$/, `</${tag}>`);
    return [applySplices(file.text, [{ ...rangeOf(element), text: renamed }])];
  };
};

const unwrap: Rule = (source, dice) => {
  const { role } = dice.pick(elementsOf(source).filter(({ text }) => !text.endsWith('/>')));
  return (file) => {
    const element = file.elements.get(role);
    if (!element) return [file.text];
    const { start, end } = rangeOf(element);
    const inside = file.text.slice(
      rangeOf(element.openingElement).end,
      element.closingElement?.start ?? 0,
    );
    return [file.splice(start, end, inside)];
  };
};

export const refactors: Readonly<Record<string, Rule>> = {
  extract,
  'to a constant': toConstant,
  branch,
  'comment out': commentOut,
  group,
  retag,
  unwrap,
};
