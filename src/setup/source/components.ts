import type * as t from '@babel/types';
import { ancestorsOf, isFunction, nameOf, requiredBy, returnedBy, unwrap, type Fn } from './ast.js';
import { bindingOf, exportOf, type Binding } from './bindings.js';
import { isSwitchedOff } from './conditions.js';
import { textOf, type Code, type Module } from './Sources.js';

/** The function that renders a component of the app's own. */
export interface Component extends Code<Fn> {
  /** What was called on it on the way here, such as `observer` or `Sentry.wrap`. */
  readonly hocs: readonly Code[];
}

const MAX_STEPS = 40;
/** These are given a function that gives the component. */
const TAKES_LOADER = /\b(lazy\w*|loadable|dynamic)$/;
/** These are given components, and yet give something else than one of them, wrapped. */
const NOT_A_HOC = /\b(createElement|create\w*Navigat\w+|createAppContainer|withLayoutContext)$/;

export function distinct(components: readonly Component[]): Component[] {
  return [...new Map(components.map((each) => [each.node, each])).values()];
}

function ofBinding(binding: Binding | undefined, module: Module, steps: number): Component[] {
  if (!binding || binding.kind === 'parameter' || steps > MAX_STEPS) return [];
  if (binding.kind === 'import') {
    const { sources, path } = module;
    return sources
      .files(path, binding.from)
      .flatMap((file) => exported(sources.module(file), binding.name, steps + 1));
  }
  return binding.values
    .filter((node) => !isSwitchedOff({ module, node }))
    .flatMap((node) => componentsOf({ module, node }, steps + 1));
}

/** The components that a module exports under a name. */
export function exported(module: Module | undefined, name: string, steps = 0): Component[] {
  if (!module) return [];
  const bindings = exportOf(module, name === '*' ? 'default' : name);
  return distinct(bindings.flatMap((binding) => ofBinding(binding, module, steps)));
}

/** The components that calling a function gives. */
export function returnedComponents(code: Code, steps = 0): Component[] {
  return distinct(
    componentsOf(code, steps + 1).flatMap(({ module, node }) =>
      ofBinding({ kind: 'values', values: returnedBy(node) }, module, steps + 1),
    ),
  );
}

function member(owner: t.Node | undefined, name: string, module: Module, steps: number) {
  const isClass = owner?.type === 'ClassDeclaration' || owner?.type === 'ClassExpression';
  const values = (isClass ? owner.body.body : []).flatMap((each): t.Node[] => {
    if (each.type === 'ClassMethod' && nameOf(each.key) === name) return [each];
    const isProperty = each.type === 'ClassProperty' && nameOf(each.key) === name;
    return isProperty && each.value ? [each.value] : [];
  });
  return ofBinding({ kind: 'values', values }, module, steps);
}

function ofProperty(object: Code, name: string, steps: number): Component[] {
  const { module, node } = object;
  if (node.type === 'ThisExpression') {
    const owner = ancestorsOf(module.program, node).find(({ type }) =>
      /^Class(Dec|Exp)/.test(type),
    );
    return member(owner, name, module, steps);
  }
  const binding = bindingOf(nameOf(node) ?? '', object);
  const isWhole = binding?.kind === 'import' && binding.name === '*';
  const value = binding?.kind === 'values' ? binding.values[0] : node;
  const from = isWhole ? binding.from : value && requiredBy(unwrap(value));
  return from ? ofBinding({ kind: 'import', from, name }, module, steps) : [];
}

function ofCall(module: Module, call: t.CallExpression, steps: number): Component[] {
  const from = requiredBy(call);
  if (from) return ofBinding({ kind: 'import', from, name: 'default' }, module, steps);

  const callee = { module, node: call.callee };
  const name = isFunction(unwrap(call.callee)) ? '' : textOf(callee);
  const given = call.arguments.map((node) => ({ module, node }));
  if (NOT_A_HOC.test(name)) return [];
  if (TAKES_LOADER.test(name)) return given.flatMap((each) => returnedComponents(each, steps));

  // After the first component come options, or a fallback.
  const wrapped = given.map((each) => componentsOf(each, steps)).find(({ length }) => length > 0);
  if (!wrapped) return returnedComponents(callee, steps);
  return wrapped.map((each) => ({ ...each, hocs: [callee, ...each.hocs] }));
}

/**
 * The app's own components that an expression may stand for, through names, imports, re-exports,
 * `require`, `lazy` and higher-order components. There is one for each platform that has its own.
 */
export function componentsOf({ module, node: outer }: Code, stepsSoFar = 0): Component[] {
  const node = unwrap(outer);
  const steps = stepsSoFar + 1;
  if (steps > MAX_STEPS) return [];
  if (isFunction(node)) return [{ module, node, hocs: [] }];

  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier':
      return distinct(ofBinding(bindingOf(node.name, { module, node }), module, steps));
    case 'MemberExpression':
    case 'JSXMemberExpression':
      return ofProperty({ module, node: node.object }, nameOf(node.property) ?? '', steps);
    case 'ClassDeclaration':
    case 'ClassExpression':
      return member(node, 'render', module, steps);
    case 'ConditionalExpression': {
      const values = [node.consequent, node.alternate];
      return distinct(ofBinding({ kind: 'values', values }, module, steps));
    }
    case 'CallExpression':
      return ofCall(module, node, steps);
    default:
      return [];
  }
}
