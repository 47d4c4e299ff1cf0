import type * as t from '@babel/types';
import {
  ancestorsOf,
  contains,
  descendants,
  isFunction,
  lastNameOf,
  unwrap,
} from '../../code/nodes.js';
import type { Code } from '../../code/values.js';
import { componentsOf } from './components.js';

/** What a navigator's `layout` or `screenLayout` puts round its screens. */
export interface Layout {
  /** The outermost first. */
  readonly tags: readonly Code[];
  /** Where it puts `children`, if it is written in place and does so once. */
  readonly slot?: t.Node;
}

const isSlot = (node: t.Node): boolean =>
  node.type === 'JSXExpressionContainer' && lastNameOf(unwrap(node)) === 'children';

/** Undefined for a value that is none of the app's functions, such as Reanimated's `layout`. */
export function layoutOf({ module, node: value }: Code): Layout | undefined {
  const node = unwrap(value);
  const named = { module, node };
  if (!isFunction(node)) return componentsOf(named).length > 0 ? { tags: [named] } : undefined;

  const slots = descendants(node).filter(isSlot);
  const tags = slots
    .flatMap((slot) => ancestorsOf(module.program, slot).toReversed())
    .flatMap((each) =>
      each.type === 'JSXElement' && contains(node, each) ? each.openingElement.name : [],
    )
    .map((name) => ({ module, node: name }));
  const [slot, ...others] = slots;
  return tags.length > 0 ? { tags, ...(others.length === 0 && { slot }) } : undefined;
}
