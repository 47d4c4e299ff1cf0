// `useFrame()` gave a part fifteen fields. Each now comes from one of a few smaller hooks.
import type { Node } from '@babel/types';
import { applySplices, removal, type Splice } from '../../files/text.js';
import { keyOf, rangeOf, textOf, walk, type Parsed } from '../../code/syntax.js';

/** The kit module of each hook that stands in. */
export const FRAME_HOOKS: Readonly<Record<string, string>> = {
  useControls: 'motion/frame',
  useLayout: 'motion/frame',
  useViews: 'motion/frame',
  useOptions: 'parts/Sheet',
  usePlace: 'state/stack',
};

const fieldsOf = (call: string, ...fields: string[]): [string, string][] =>
  fields.map((field) => [field, `${call}.${field}`]);

const EXPRESSIONS = new Map([
  ['options', 'useOptions()'],
  ['layout', 'useLayout()'],
  ...fieldsOf('useControls()', 'store', 'driver', 'contentDrag'),
  ...fieldsOf('useControls().store', 'isModal'),
  ...fieldsOf('useLayout()', 'measure', 'index', 'resting'),
  ...fieldsOf('useViews()', 'frameRef', 'contentRef', 'scrollRef'),
  ...fieldsOf('usePlace(useControls().store)', 'isOpen', 'isActive', 'isTop'),
]);

const isFrameCall = (node: Node | null | undefined): boolean =>
  node?.type === 'CallExpression' &&
  node.callee.type === 'Identifier' &&
  node.callee.name === 'useFrame';

/** For `const { a, b: c } = useFrame()`, the statement that now declares each pattern. */
function statementsFor(text: string, node: Node): Map<string, string> | undefined {
  const [only, other] = node.type === 'VariableDeclaration' ? node.declarations : [];
  if (other || only?.id.type !== 'ObjectPattern' || !isFrameCall(only.init)) return undefined;

  const statements = new Map<string, string>();
  for (const property of only.id.properties) {
    const field = keyOf(property) ?? '';
    const expression = EXPRESSIONS.get(field);
    if (!expression || property.type !== 'ObjectProperty') return undefined;
    const pattern = textOf(text, property.value);
    const statement = expression.endsWith(`.${field}`)
      ? `const { ${textOf(text, property)} } = ${expression.slice(0, -field.length - 1)};`
      : `const ${pattern} = ${expression};`;
    statements.set(pattern, statement);
  }
  return statements;
}

export interface WithoutFrame {
  readonly text: string;
  /** The statements that were left out, by the name that each declares. */
  readonly omitted: ReadonlyMap<string, string>;
}

/**
 * Reads each field from its new hook. With `omits`, a destructuring of plain names is taken out
 * instead, for code that is merged with a version which has its own.
 */
export function withoutFrame({ text, file }: Parsed, omits = false): WithoutFrame {
  const splices: Splice[] = [];
  const omitted = new Map<string, string>();
  walk(file.program, (node) => {
    const { start, end } = rangeOf(node);
    if (node.type === 'MemberExpression' && isFrameCall(node.object) && !node.computed) {
      const expression = EXPRESSIONS.get(textOf(text, node.property));
      if (expression) splices.push({ start, end, text: expression });
    }

    const statements = statementsFor(text, node);
    if (!statements) return;
    if (omits && [...statements.keys()].every((pattern) => /^\w+$/.test(pattern))) {
      for (const [name, statement] of statements) omitted.set(name, statement);
      splices.push(removal(text, start, end));
    } else {
      const margin = /[ \t]*$/.exec(text.slice(0, start))?.[0] ?? '';
      splices.push({ start, end, text: [...statements.values()].join(`\n${margin}`) });
    }
  });
  return { text: applySplices(text, splices), omitted };
}
