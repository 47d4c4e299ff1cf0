import type { File, Node } from '@babel/types';
import { childrenOf } from '../../code/syntax.js';

const BRANCHES = /^(If|Switch|For\w*|While|Try)Statement$|^(Conditional|Logical)Expression$/;
const ALWAYS_RUNS = /^(test|left|discriminant)$/;

/** The hooks that a function calls in a branch, or below a `return`. React forbids both. */
export function conditionalHooks(file: File): Set<string> {
  const hooks = new Set<string>();

  function visit(node: Node, outer: { hasReturned: boolean }, isInBranch: boolean): void {
    const isFunction = 'params' in node && 'body' in node;
    const body = isFunction ? { hasReturned: false } : outer;
    const callee =
      node.type === 'CallExpression' && node.callee.type === 'Identifier' ? node.callee.name : '';
    if (/^use[A-Z]/.test(callee) && (isInBranch || body.hasReturned)) hooks.add(callee);

    for (const { child, field } of childrenOf(node)) {
      const branches = BRANCHES.test(node.type) && !ALWAYS_RUNS.test(field);
      visit(child, body, !isFunction && (isInBranch || branches));
    }
    if (node.type === 'ReturnStatement') body.hasReturned = true;
  }

  visit(file.program, { hasReturned: false }, false);
  return hooks;
}
