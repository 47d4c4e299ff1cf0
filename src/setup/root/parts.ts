import type * as t from '@babel/types';
import {
  descendants,
  isFunction,
  isJsx,
  lastNameOf,
  nameOf,
  returnedBy,
  unwrap,
} from '../../code/nodes.js';
import { oncePer } from '../../code/oncePer.js';
import { assignedTo, sourceOf, type Code, type Module } from '../../code/values.js';
import { componentsOf, type Component } from './components.js';
import { isSwitchedOff } from './conditions.js';
import { layoutOf, tagsHolding } from './layouts.js';

/** An element as it is written. A fragment has no tags. */
export interface Element extends Code {
  readonly kind: 'element';
  /** Its own tag, or for a variable that is wrapped step by step, the tag of each step. */
  readonly tags: readonly Code[];
  readonly children: readonly Part[];
  /** The runs of nodes that an element has to go round in order to hold all the children. */
  readonly content: readonly (readonly t.Node[])[];
  /** A navigator with a `layout` is read as two elements: that layout, and the navigator in it. */
  readonly role?: 'layout' | 'navigator';
}

/** One of several things, by a condition or by platform. */
export interface Choice {
  readonly kind: 'choice';
  readonly branches: readonly Part[];
}

/** A component's own `children`, or else something that only running the code would show. */
export interface Unknown extends Code {
  readonly kind: 'children' | 'other';
}

/** What a component renders, as far as its source tells. */
export type Part = Element | Choice | Unknown;

const MAX_STEPS = 12;
const MAY_HAVE_LAYOUT = /(Navigator|Stack|Tabs|Drawer)$/;
const NOTHING = /^(null|undefined|false|<>\s*<\/>)$/;

export const tagOf = (part: Part): string =>
  part.kind === 'element' && part.tags[0] ? sourceOf(part.tags[0]) : '';

function oneOf(parts: readonly (Part | undefined)[]): Part | undefined {
  const branches = parts.flatMap((part) =>
    part?.kind === 'choice' ? part.branches : (part ?? []),
  );
  return branches.length > 1 ? { kind: 'choice', branches } : branches[0];
}

export const branchesOf = (part: Part): (Element | Unknown)[] =>
  part.kind === 'choice' ? part.branches.flatMap(branchesOf) : [part];

function anyOf(module: Module, nodes: readonly t.Node[], steps: number): Part | undefined {
  const live = nodes.filter((node) => nodes.length === 1 || !isSwitchedOff({ module, node }));
  return oneOf(live.map((node) => partOf({ module, node }, steps + 1)));
}

function element({ module, node }: Code<t.JSXElement | t.JSXFragment>, steps: number): Element {
  const written = node.children.filter((child) => sourceOf({ module, node: child }).trim() !== '');
  const children = written.flatMap((child) => partOf({ module, node: child }, steps) ?? []);
  const takesFunction = written.some((child) => isFunction(unwrap(child)));
  const content = takesFunction
    ? children.flatMap(branchesOf).map((each) => [each.node])
    : [written];
  const tags = node.type === 'JSXElement' ? [{ module, node: node.openingElement.name }] : [];
  return { kind: 'element', module, node, tags, children, content };
}

function inItsLayout(element: Element): Element {
  const prop = MAY_HAVE_LAYOUT.test(tagOf(element)) && propsOf(element).get('layout');
  const layout = prop && layoutOf(prop);
  if (!layout) return element;
  const children = [{ ...element, role: 'navigator' } as const];
  const content = layout.slot ? [[layout.slot]] : [];
  return { ...element, role: 'layout', tags: layout.tags, children, content };
}

function variable(code: Code<t.Identifier>, steps: number): Part | undefined {
  const { module, node } = code;
  const values = assignedTo(code);

  // `tree = <Provider>{tree}</Provider>` adds a wrapper, and is no other tree.
  const isUse = (each: t.Node) => each.type === 'Identifier' && each.name === node.name;
  const wrappings = values.filter((value) => descendants(value).some(isUse));
  const starts = values.filter((value) => !wrappings.includes(value));
  const start = anyOf(module, starts, steps);
  if (!start || branchesOf(start).every(({ kind }) => kind === 'other')) {
    return { kind: 'other', ...code };
  }
  if (wrappings.length === 0) return start;

  const tags = wrappings
    .toReversed()
    .flatMap((value) => tagsHolding({ module, node: value }, isUse));
  const content = branchesOf(start).map((branch) => [branch.node]);
  return { kind: 'element', ...code, tags, children: [start], content };
}

/** `renderContent()`, `this.renderContent()` and `useMemo(() => …)`, within the same file. */
function called({ module, node }: Code<t.CallExpression>, steps: number): Part | undefined {
  const isMemo = /\buseMemo$/.test(sourceOf({ module, node: node.callee }));
  const callee = (isMemo && node.arguments[0]) || node.callee;
  const [only, ...others] = componentsOf({ module, node: callee });
  const takesNothing = isMemo || node.arguments.length === 0;
  return only?.module === module && others.length === 0 && takesNothing
    ? anyOf(module, returnedBy(only.node), steps)
    : { kind: 'other', module, node };
}

/** Undefined for what renders nothing. */
export function partOf({ module, node: outer }: Code, steps = 0): Part | undefined {
  const node = unwrap(outer);
  const code = { module, node };
  if (node.type === 'JSXEmptyExpression' || NOTHING.test(sourceOf(code))) return undefined;
  if (steps > MAX_STEPS) return { kind: 'other', ...code };
  if (isJsx(node)) return inItsLayout(element({ module, node }, steps));
  if (isFunction(node)) return anyOf(module, returnedBy(node), steps);

  if (lastNameOf(node) === 'children') return { kind: 'children', ...code };
  switch (node.type) {
    case 'Identifier':
      return variable({ module, node }, steps);
    case 'ConditionalExpression':
      return anyOf(module, [node.consequent, node.alternate], steps);
    case 'LogicalExpression':
      return anyOf(module, node.operator === '&&' ? [node.right] : [node.left, node.right], steps);
    case 'CallExpression':
      return called({ module, node }, steps);
    default:
      return { kind: 'other', ...code };
  }
}

const outputsIn = oncePer<Module, Map<t.Node, Part | undefined>>(() => new Map());

/** What these components return. The same part is given each time, so a cycle can be seen. */
export function outputOf(components: readonly Component[]): Part | undefined {
  return oneOf(
    components.map((component) => {
      const outputs = outputsIn(component.module);
      if (!outputs.has(component.node)) outputs.set(component.node, partOf(component));
      return outputs.get(component.node);
    }),
  );
}

/** The app's own components behind an element's tag. */
export const definitionsOf = oncePer((part: Part): Component[] => {
  const tag = part.kind === 'element' && isJsx(part.node) && !part.role ? part.tags[0] : undefined;
  return tag ? componentsOf(tag) : [];
});

/** The values of an element's props, by name. */
export function propsOf({ module, node }: Element): Map<string, Code> {
  const attributes = node.type === 'JSXElement' ? node.openingElement.attributes : [];
  return new Map(
    attributes.flatMap((each) =>
      each.type === 'JSXAttribute' && each.value
        ? [[nameOf(each.name) ?? '', { module, node: each.value }] as const]
        : [],
    ),
  );
}
