import type * as t from '@babel/types';
import { descendants, isFunction, lastNameOf, unwrap } from '../../code/nodes.js';
import type { Code } from '../../code/values.js';
import { componentsOf } from './components.js';

/** What a navigator's `layout` or `screenLayout` puts round its screens. */
export interface Layout {
  /** The outermost first. */
  readonly tags: readonly Code[];
  /** Where it puts `children`, if it is written in place and does so once. */
  readonly slot?: t.Node;
}

/** The tags of the elements in `code` that hold a wanted node, the outermost first. */
export function tagsHolding({ module, node }: Code, isWanted: (node: t.Node) => boolean): Code[] {
  return descendants(node).flatMap((each) =>
    each.type === 'JSXElement' && descendants(each).some(isWanted)
      ? { module, node: each.openingElement.name }
      : [],
  );
}

const isSlot = (node: t.Node): boolean =>
  node.type === 'JSXExpressionContainer' && lastNameOf(unwrap(node)) === 'children';

/** Undefined for a value that is none of the app's functions, such as Reanimated's `layout`. */
export function layoutOf({ module, node: value }: Code): Layout | undefined {
  const node = unwrap(value);
  const named = { module, node };
  if (!isFunction(node)) return componentsOf(named).length > 0 ? { tags: [named] } : undefined;

  const tags = tagsHolding(named, isSlot);
  const [slot, ...others] = descendants(node).filter(isSlot);
  return tags.length > 0 ? { tags, ...(others.length === 0 && { slot }) } : undefined;
}
