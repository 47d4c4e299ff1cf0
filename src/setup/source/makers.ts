import type * as t from '@babel/types';
import { nameOf, unwrap } from './ast.js';
import { bindingOf, exportOf, type Binding } from './bindings.js';
import type { Code, Module } from './Sources.js';

const MAX_STEPS = 12;

type Call = Code<t.CallExpression>;

function ofBinding(binding: Binding | undefined, module: Module, steps: number): Call[] {
  if (!binding || binding.kind === 'parameter' || steps > MAX_STEPS) return [];
  if (binding.kind === 'values') {
    return binding.values.flatMap((node) => makersOf({ module, node }, steps + 1));
  }
  const { sources, path } = module;
  return sources
    .files(path, binding.from)
    .flatMap((file) => sources.module(file) ?? [])
    .flatMap((other) =>
      exportOf(other, binding.name).flatMap((each) => ofBinding(each, other, steps + 1)),
    );
}

/** The calls in the app's source that a name gets its value from, such as `styled(View)`. */
export function makersOf({ module, node: outer }: Code, steps = 0): Call[] {
  const node = unwrap(outer);
  if (node.type === 'CallExpression') return [{ module, node }];
  return ofBinding(bindingOf(nameOf(node) ?? '', { module, node }), module, steps);
}
