import { applySplices } from '../../../src/files/text.js';
import { keyOf, rangeOf, walk } from '../../../src/code/syntax.js';
import { codeOf, fill, gapAt, without } from './gaps.js';
import {
  capital,
  isUnchanged,
  itemsOf,
  rewrite,
  valueIn,
  type Dice,
  type Edit,
  type Rule,
} from './Rule.js';
import { Source, type Item } from './Source.js';

function variablesOf(source: Source): string[] {
  const names = source.text.matchAll(
    /(?<!export |export async )(?:const|function) (?:\{ |\[)?(\w+)|\.\.\.(props) \}/g,
  );
  return [...names].map(([, name, rest]) => name ?? rest ?? '');
}

const insert: Rule = (source, dice) => {
  const list = dice.pick(source.lists);
  const gap = gapAt(list, dice.pick([...list.items.keys(), list.items.length]));
  const [name, value] = [
    dice.name(),
    dice.pick(['1', '20', "'close'", dice.pick(variablesOf(source))]),
  ];
  const code = dice.pick(
    {
      child: [
        `<${capital(name)} />`,
        `<View style={${name}}>{${value}}</View>`,
        `{${name} && <View />}`,
      ],
      attribute: [`${name}={${value}}`, name],
      property: [`${name}: ${value},`, `${name}: { paddingHorizontal: 20 },`],
      statement: [
        `const ${name} = ${value};`,
        `${name}(${value});`,
        `it('${name}', () => {\nexpect(${value}).toBe(true);\n});`,
      ],
      top: [`function ${name}() {\nreturn ${value};\n}`, `const ${name} = { gap: ${value} };`],
    }[list.kind],
  );
  return (file) => fill(file, gap, code);
};

const wrap: Rule = (source, dice) => {
  const item = dice.pick(
    itemsOf(source, 'child', 'statement').filter(({ text }) => !/^(const|function)/.test(text)),
  );
  const name = dice.name();
  const tag = dice.pick(['View', capital(name)]);
  if (item.kind === 'statement') return rewrite(item, ({ text }) => `if (${name}) {\n${text}\n}`);
  if (item.node.type === 'JSXElement' && dice.pick([true, false]))
    return rewrite(item, ({ text }) => `{${name} && (${text})}`);
  return rewrite(item, ({ text }) => `<${tag} style={${name}}>\n${text}\n</${tag}>`);
};

function moveTo(source: Source, dice: Dice, item: Item, isSameList: boolean): Edit {
  const rest = new Source(without(source, item));
  const lists = rest.lists.filter(({ role, kind }) =>
    isSameList ? role === item.list.role : kind === item.kind,
  );
  const list = dice.pick(lists);
  const gap = gapAt(list, dice.pick([...list.items.keys(), list.items.length]));
  return (file) => {
    const moved = file.item(item.role);
    // To move what the generator deletes within its list is to change nothing.
    if (!moved) return list.role === item.list.role ? [file.text] : [];
    return fill(new Source(without(file, moved)), gap, codeOf(file, moved));
  };
}

const move: Rule = (source, dice) =>
  moveTo(source, dice, dice.pick(itemsOf(source, 'child', 'top')), false);

const rename: Rule = (source, dice) => {
  const [from, to] = [dice.pick(variablesOf(source)), dice.name()];
  return ({ text, file }) => {
    const spellings = new Map<number, string>();
    walk(file.program, (node, parent) => {
      if (node.type !== 'Identifier' || node.name !== from || !parent) return;
      const isShorthand = parent.type === 'ObjectProperty' && parent.shorthand;
      const isKey =
        (keyOf(parent) && 'key' in parent && parent.key === node) ||
        ('property' in parent && parent.property === node);
      if (isShorthand || !isKey)
        spellings.set(rangeOf(node).start, isShorthand ? `${from}: ${to}` : to);
    });
    return [
      applySplices(
        text,
        [...spellings].map(([start, text]) => ({ start, end: start + from.length, text })),
      ),
    ];
  };
};

/** Sorts an object's keys. A key that only the new file has may stand anywhere. */
function sortKeys(source: Source, dice: Dice): Edit {
  const list = dice.pick(
    source.lists.filter(({ kind, items }) => kind === 'property' && items.length > 2),
  );
  const sorted = list.items.map(({ role }) => role).sort();
  return (file) => {
    const items = file.lists.find(({ role }) => role === list.role)?.items ?? [];
    let orders = [sorted.flatMap((role) => items.filter((item) => item.role === role))];
    for (const added of items.filter(({ role }) => !sorted.includes(role)))
      orders = orders.flatMap((order) =>
        [...order.keys(), order.length].map((at) => order.toSpliced(at, 0, added)),
      );
    const [first, last] = [items[0], items.at(-1)];
    if (!first || !last) return [file.text];
    return orders.map((order) =>
      file.splice(
        first.outerStart,
        last.outerEnd,
        `\n${order.map((item) => codeOf(file, item)).join('\n')}\n`,
      ),
    );
  };
}

const reorder: Rule = (source, dice) =>
  dice.pick([true, false])
    ? sortKeys(source, dice)
    : moveTo(source, dice, dice.pick(source.items), true);

const duplicate: Rule = (source, dice) => {
  const item = dice.pick(itemsOf(source, 'child', 'property', 'statement'));
  const name = dice.name();
  const changed = item.text.replace(/^it\('|^<\w+|^\w+(?=:)/, (start) =>
    start.startsWith('<') ? `${start} ${name}` : start + name,
  );
  const copy = item.kind === 'property' ? `${changed},` : dice.pick([item.text, changed]);
  const side = dice.pick([0, 1]);
  // An exact copy before the item and one after it are the same edit.
  const sides = copy === item.text ? [side, 1 - side] : [side];
  const gaps = sides.map((each) => gapAt(item.list, item.list.items.indexOf(item) + each));
  return (file) => gaps.flatMap((gap) => fill(file, gap, copy));
};

const comment: Rule = (source, dice) => {
  const item = dice.pick(source.items);
  const words = `about ${dice.name()}`;
  if (item.kind === 'child') return rewrite(item, ({ text }) => `\n{/* ${words} */}\n${text}`);
  if (dice.pick([true, false]) || !/^\n/.test(source.text.slice(item.end)))
    return rewrite(item, ({ text }) => `\n// ${words}\n${text}`);
  return (file) => {
    const end = file.item(item.role)?.end;
    return end === undefined ? [] : [file.splice(end, end, ` // ${words}\n`)];
  };
};

const earlyReturn: Rule = (source, dice) => {
  const main = dice.pick(
    itemsOf(source, 'statement').filter(({ text }) => text.startsWith('return')),
  );
  const name = dice.name();
  const inside = itemsOf(source, 'child').filter(
    ({ start, end }) => main.start < start && end < main.end,
  );
  const trimmed = inside.map(
    ({ start, end }) =>
      `${source.text.slice(main.start, start)}<${capital(name)} />${source.text.slice(end, main.end)}`,
  );
  const code = dice.pick([
    'return null;',
    main.text,
    dice.pick([...trimmed, main.text]),
    dice.pick([...trimmed, main.text]),
  ]);
  const gap = gapAt(main.list, main.list.items.indexOf(main));
  return (file) => fill(file, gap, `if (${name}) {\n${code}\n}`);
};

/** A new value for a key. If the generator changes that value too, no result is right. */
const change: Rule = (source, dice) => {
  const item = dice.pick(source.items.filter(({ node }) => valueIn(node)));
  const value = dice.pick(['77', `'${dice.name()}'`, dice.name()]);
  const code =
    item.kind === 'attribute' ? `${keyOf(item.node)}={${value}}` : `${keyOf(item.node)}: ${value}`;
  return (file) => (isUnchanged(item, file) ? rewrite(item, () => code)(file) : []);
};

const remove: Rule = (source, dice) => {
  const item = dice.pick(source.items);
  return (file) => {
    const found = file.item(item.role);
    return [found ? without(file, found) : file.text];
  };
};

export const grammar: Readonly<Record<string, Rule>> = {
  insert,
  wrap,
  move,
  rename,
  reorder,
  duplicate,
  comment,
  'early return': earlyReturn,
  change,
  delete: remove,
};
