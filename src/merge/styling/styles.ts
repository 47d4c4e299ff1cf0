import type { JSXOpeningElement, Node } from '@babel/types';
import type { Splice } from '../../files/text.js';
import { descendants } from '../../code/nodes.js';
import { keyOf, rangeOf, textOf, type Parsed } from '../../code/syntax.js';

/** Each entry of `styles`, with the text of its properties by key. */
export type Entries = Map<string, Map<string, string>>;

export const usesOf = (text: string, name: string): number =>
  text.split(new RegExp(`\\b${name.replace('.', '\\.')}\\b`)).length - 1;

/** What `StyleSheet.create` is given for `styles`: an object, or Unistyles' function that returns one. */
export function stylesArgument({ file, text }: Parsed): Node | undefined {
  const init = descendants(file.program)
    .filter((node) => node.type === 'VariableDeclarator')
    .findLast(({ id }) => textOf(text, id) === 'styles')?.init;
  return init?.type === 'CallExpression' ? init.arguments[0] : undefined;
}

function propertiesOf(node: Node | undefined): [string, Node][] {
  const properties = node?.type === 'ObjectExpression' ? node.properties : [];
  return properties.map((each, at) => [keyOf(each) ?? `${at}`, each]);
}

export function entriesOf(source: Parsed): Entries {
  const entries = propertiesOf(stylesArgument(source)).map(([name, entry]) => {
    const own = propertiesOf(entry.type === 'ObjectProperty' ? entry.value : undefined);
    return [name, new Map(own.map(([key, node]) => [key, textOf(source.text, node)]))] as const;
  });
  return new Map(entries);
}

export function elementsOf({ file, text }: Parsed): { tag: string; node: JSXOpeningElement }[] {
  return descendants(file.program)
    .filter((node) => node.type === 'JSXOpeningElement')
    .map((node) => ({ tag: textOf(text, node.name), node }));
}

/** Gives an entry to each element in classes whose plain twin has it. Nothing if one cannot take it. */
export function giveEntry(name: string, plain: Parsed, classes: Parsed): Splice[] | undefined {
  const [elements, twins] = [elementsOf(plain), elementsOf(classes)];
  const splices: Splice[] = [];
  for (const element of elements) {
    const { tag, node } = element;
    const user = node.attributes.find((each) => usesOf(textOf(plain.text, each), `styles.${name}`));
    if (!user) continue;
    const [before = [], after = []] = [elements, twins].map((all) =>
      all.filter((each) => each.tag === tag),
    );
    const twin = before.length === after.length ? after[before.indexOf(element)]?.node : undefined;
    // A preset's content takes classes in place of its style.
    if (!twin || tag.endsWith('Content')) return undefined;

    const own = twin.attributes.find((each) => keyOf(each) === keyOf(user));
    if (own?.type === 'JSXAttribute' && own.value) {
      const items = textOf(classes.text, own.value).replace(/^\{\[?|\]?\}$/g, '');
      splices.push({ ...rangeOf(own.value), text: `{[styles.${name}, ${items}]}` });
    } else {
      const className = twin.attributes.find((each) => /lassName$/.test(keyOf(each) ?? ''));
      const { end } = rangeOf(className ?? twin.name);
      splices.push({ start: end, end, text: ` ${keyOf(user)}={styles.${name}}` });
    }
  }
  return splices;
}

/** A file that has no `styles`, with these entries as its own. */
export function withEntries(text: string, entries: ReadonlyMap<string, readonly string[]>): string {
  const lines = [...entries].map(([name, own]) => `${name}: { ${own.join(', ')} },\n`);
  const imported = text.replace(
    /import (type )?\{([^}]*)\}(?= from ['"]react-native['"])/,
    (clause, type: string | undefined, names: string) =>
      usesOf(names, 'StyleSheet')
        ? clause
        : `import { StyleSheet,${type ? names.replace(/\w+/g, 'type $&') : names}}`,
  );
  return `${imported}\nconst styles = StyleSheet.create({\n${lines.join('')}});\n`;
}
