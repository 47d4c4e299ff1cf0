import type { ImportDeclaration } from '@babel/types';
import { scopesOf } from '../scopes.js';
import type { Side } from '../sides.js';
import { rangeOf, type Parsed } from '../syntax.js';
import { bindingsOf, isForEffect, originOf, type Binding } from './bindings.js';

export interface Decision {
  /** The imports of the merged file, which are the user's, and those of the new file. */
  readonly own: readonly Binding[];
  readonly fresh: readonly Binding[];
  readonly dropped: ReadonlySet<Binding>;
  readonly added: readonly Binding[];
}

/** The names that the code takes from outside the file. */
function namesUsed({ file }: Parsed): Set<string> {
  const outside = scopesOf(file).references.filter(
    ({ declaration }) => !declaration || declaration.kind === 'import',
  );
  return new Set(outside.map(({ name }) => name));
}

export function hasCommentAbove(text: string, declaration: ImportDeclaration): boolean {
  return /(^|\n)[ \t]*(\/\/.*|\/?\*.*\/)\n[ \t]*$/.test(text.slice(0, rangeOf(declaration).start));
}

function hasComment({ text, file }: Parsed, declaration: ImportDeclaration): boolean {
  // What stands above the first import is about the file.
  const isFirst = file.program.body[0] === declaration;
  const endsItsLine = /^[ \t]*\/[/*]/.test(text.slice(rangeOf(declaration).end));
  return endsItsLine || (!isFirst && hasCommentAbove(text, declaration));
}

/** Which of the merged file's imports go, and which of the new file's come. */
export function decide(base: Parsed, merged: Parsed, next: Parsed, winner: Side): Decision {
  const [old, own, fresh] = [bindingsOf(base.file), bindingsOf(merged.file), bindingsOf(next.file)];
  const used = namesUsed(merged);
  const dropped = new Set<Binding>();
  const added: Binding[] = [];

  for (const [local, binding] of own) {
    const before = old.get(local);
    if (!before || fresh.has(local) || used.has(local)) continue;
    const { declaration } = binding;
    const losesComment =
      declaration.specifiers.every((each) => !fresh.has(each.local.name)) &&
      hasComment(merged, declaration) &&
      !hasComment(base, before.declaration);
    const isEdited = originOf(before) !== originOf(binding) || losesComment;
    if (!isEdited || winner === 'new') dropped.add(binding);
  }
  for (const [local, binding] of fresh) {
    const [before, mine] = [old.get(local), own.get(local)];
    if (!mine) {
      if (isForEffect(binding) ? !before : used.has(local)) added.push(binding);
      continue;
    }
    const isMoved =
      originOf(binding) !== originOf(mine) && (!before || originOf(binding) !== originOf(before));
    const isUntouched = before !== undefined && originOf(before) === originOf(mine);
    const becomesValue = mine.isType && !binding.isType;
    if (isMoved ? isUntouched || winner === 'new' : becomesValue) {
      dropped.add(mine);
      added.push(binding);
    }
  }
  return { own: [...own.values()], fresh: [...fresh.values()], dropped, added };
}
