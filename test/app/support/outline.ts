import { parse } from '@babel/parser';
import { isJSXElement, VISITOR_KEYS, type Node } from '@babel/types';

function outlineOf(node: Node, text: string): string[] {
  const children = (VISITOR_KEYS[node.type] ?? [])
    .flatMap((key) => (node as unknown as Record<string, Node | Node[] | null>)[key] ?? [])
    .flatMap((child) => outlineOf(child, text));
  if (!isJSXElement(node)) return children;
  const { start, end } = node.openingElement.name;
  const tag = text.slice(start ?? 0, end ?? 0).replace('GestureHandlerRootView', 'Gestures');
  return [children.length > 0 ? `${tag}(${children.join(' ')})` : tag];
}

/** The file's JSX as `Outer(Inner Sibling)`. Throws if the file does not parse. */
export function outline(text: string): string {
  const file = parse(text, { sourceType: 'module', plugins: ['jsx', 'typescript'] });
  return outlineOf(file, text).join(' ');
}
