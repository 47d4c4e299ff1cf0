// Reads a file as facts of the form "this word stands at this address". The address is the chain
// of named things round the word. No node is matched to another here, so a mistake of the merge's
// matching cannot repeat itself.
import type { Comment, Node } from '@babel/types';
import { scopesOf } from '../../code/scopes.js';
import { childrenOf, keyOf, rangeOf, textOf, type Parsed, type Range } from '../../code/syntax.js';

export interface Fact extends Range {
  readonly word: string;
  readonly address: readonly string[];
  /** Whether it stands for a whole named node, and not for one word. */
  readonly isLandmark?: boolean;
  /** The variable that it names, and whether it declares it. */
  readonly variable?: string;
  readonly declares?: boolean;
}

const FLAGS = [
  'operator',
  'kind',
  'async',
  'generator',
  'optional',
  'computed',
  'readonly',
  'static',
  'exportKind',
];
const UNSAID = /^(JSXClosing\w+|JSXOpening\w+|JSXEmptyExpression|EmptyStatement|Program)$/;
const squeeze = (text: string): string => text.trim().replace(/\s+/g, ' ');

/** What a node adds to the address of all that it holds. */
function labelOf(node: Node, text: string): string | undefined {
  const key = keyOf(node);
  if (key !== undefined) return `${key}:`;
  if (node.type === 'JSXElement') return `<${textOf(text, node.openingElement.name)}>`;
  if (node.type === 'CallExpression') {
    const [first] = node.arguments;
    const isTitled = first?.type === 'StringLiteral' && node.arguments.length > 1;
    return `${/^[\w$.]*/.exec(textOf(text, node.callee))?.[0]}(${isTitled ? first.value : ''})`;
  }
  if ('id' in node && node.id) return /[\w$]+/.exec(textOf(text, node.id))?.[0];
  return /^(If|Return|Try|For\w*|While|Switch)Statement|^(Conditional|Logical)Expression/.test(
    node.type,
  )
    ? node.type
    : undefined;
}

function wordOf(node: Node): string | undefined {
  if (UNSAID.test(node.type)) return undefined;
  if (node.type === 'JSXText') return squeeze(node.value) || undefined;
  if (node.type === 'TemplateElement') return `\`${node.value.raw}\``;
  if (node.type === 'RegExpLiteral') return `/${node.pattern}/${node.flags}`;
  if ('name' in node && typeof node.name === 'string') return node.name;
  if ('value' in node && typeof node.value !== 'object') return JSON.stringify(node.value);
  if (node.type === 'JSXExpressionContainer' && node.expression.type === 'JSXEmptyExpression')
    return undefined;
  return `(${node.type})`;
}

const isListed = (field: string): boolean =>
  /^(body|properties|attributes|children|members|elements|consequent|cases)$/.test(field);

/**
 * The item that a comment is about: the one whose line it ends, or else the one that follows it.
 * JSX that was commented out is about none.
 */
function subjectOf(comment: Comment, items: readonly Range[], text: string): Range | undefined {
  if (/^\s*[<{]/.test(comment.value)) return undefined;
  const { start, end } = rangeOf(comment);
  const before = items.findLast(
    (item) => item.end <= start && /^[ \t,{]*$/.test(text.slice(item.end, start)),
  );
  if (before && /^[ \t}]*(\n|$)/.test(text.slice(end))) return before;
  const startsLine = /(^|\n)[ \t{]*$/.test(text.slice(Math.max(0, start - 200), start));
  const after = items.find((item) => item.start >= end);
  const between = text.slice(end, after?.start).replace(/\{?\/\*[^]*?\*\/\}?|\/\/.*/g, '');
  return after &&
    startsLine &&
    /^\}?\s*$/.test(between) &&
    (text[start - 1] === '{' || !between.includes('}'))
    ? after
    : undefined;
}

/** Every fact of a file but its imports, in the order of the text. */
export function factsOf({ text, file }: Parsed): Fact[] {
  const { declarations, references } = scopesOf(file);
  const variables = new Map<Node, Pick<Fact, 'word' | 'variable' | 'declares'>>();
  for (const { node, name, ...mention } of [...declarations, ...references]) {
    const declaration = 'kind' in mention ? mention : mention.declaration;
    // A name that comes to mean another variable is another word.
    const reach = declaration?.scope.parent ? 'local' : 'outer';
    variables.set(node, { word: `${reach} `, variable: name, declares: 'kind' in mention });
  }

  const facts: Fact[] = [];
  const items: Range[] = [];
  function visit(node: Node, outer: readonly string[]): void {
    if (node.type === 'ImportDeclaration' || node.type === 'JSXClosingElement') return;
    const label = labelOf(node, text);
    const address = label === undefined ? outer : [...outer, label];
    const place = { ...rangeOf(node), address };

    const word = wordOf(node);
    const variable = variables.get(node);
    if (word !== undefined)
      facts.push({ ...place, word, isLandmark: label !== undefined, ...variable });
    for (const [flag, value] of Object.entries(node))
      if (value && FLAGS.includes(flag)) facts.push({ ...place, word: `${flag} ${value}` });

    for (const { child, field, index } of childrenOf(node)) {
      if (index !== undefined && isListed(field) && wordOf(child) !== undefined)
        items.push(rangeOf(child));
      // A key is in the address, however it is quoted.
      if (field !== 'key' || keyOf(node) === undefined) visit(child, address);
    }
  }
  visit(file.program, []);

  const landmarks = facts.filter(({ isLandmark }) => isLandmark);
  items.sort((a, b) => a.start - b.start);
  for (const comment of file.comments ?? []) {
    const range = rangeOf(comment);
    const subject = subjectOf(comment, items, text);
    const inside =
      subject && landmarks.find(({ start, end }) => subject.start <= start && end <= subject.end);
    const around = landmarks.findLast(({ start, end }) => start <= range.start && range.end <= end);
    facts.push({
      ...range,
      word: `/* ${squeeze(comment.value)} */`,
      address: (inside ?? around)?.address ?? [],
    });
  }
  return facts;
}
