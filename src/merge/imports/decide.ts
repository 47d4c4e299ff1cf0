import type { ImportDeclaration } from '@babel/types';
import { scopesOf, type Reference } from '../../code/scopes.js';
import type { Side } from '../sides.js';
import { rangeOf, type Parsed, type Range } from '../../code/syntax.js';
import { bindingsOf, isForEffect, originOf, type Binding } from './bindings.js';

export interface Decision {
  /** The imports of the merged file, which are the user's, and those of the new file. */
  readonly own: readonly Binding[];
  readonly fresh: readonly Binding[];
  readonly dropped: ReadonlySet<Binding>;
  readonly added: readonly Binding[];
}

/** The code's references to what it takes from outside the file. */
function outsideUses({ file }: Parsed): Reference[] {
  return scopesOf(file).references.filter(
    ({ declaration }) => !declaration || declaration.kind === 'import',
  );
}

export const usedNames = (file: Parsed): Set<string> =>
  new Set(outsideUses(file).map(({ name }) => name));

const needsValue = ({ space, parent }: Reference): boolean =>
  space === 'value' && parent.type !== 'TSTypeQuery';

const COMMENTS_ABOVE = /(?<=^|\n)([ \t]*(\/\/.*|\/\*.*\*\/)\n)+[ \t]*$/;

/** An import with its comments. What stands above the first import is about the file. */
export function withComments({ text, file }: Parsed, declaration: ImportDeclaration): Range {
  const { start, end } = rangeOf(declaration);
  const above =
    file.program.body[0] === declaration ? null : COMMENTS_ABOVE.exec(text.slice(0, start));
  const beside = /^[ \t]*(\/\/.*|\/\*.*?\*\/)/.exec(text.slice(end));
  return { start: above?.index ?? start, end: end + (beside?.[0].length ?? 0) };
}

function commentsOf(file: Parsed, declaration: ImportDeclaration): string {
  const [outer, inner] = [withComments(file, declaration), rangeOf(declaration)];
  return (file.text.slice(outer.start, inner.start) + file.text.slice(inner.end, outer.end)).trim();
}

/** Which of the merged file's imports go, and which of the new file's come. */
export function decide(base: Parsed, merged: Parsed, next: Parsed, winner: Side): Decision {
  const [old, own, fresh] = [bindingsOf(base.file), bindingsOf(merged.file), bindingsOf(next.file)];
  const used = usedNames(merged);
  const dropped = new Set<Binding>();
  const added: Binding[] = [];

  for (const [local, binding] of own) {
    const before = old.get(local);
    if (!before || fresh.has(local) || used.has(local)) continue;
    const { declaration } = binding;
    const losesComment =
      declaration.specifiers.every((each) => !fresh.has(each.local.name)) &&
      !commentsOf(base, before.declaration).includes(commentsOf(merged, declaration));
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
    const becomesValue =
      mine.isType &&
      !binding.isType &&
      (before?.isType || outsideUses(merged).some((use) => use.name === local && needsValue(use)));
    if (isMoved ? isUntouched || winner === 'new' : becomesValue) {
      dropped.add(mine);
      added.push(binding);
    }
  }
  return { own: [...own.values()], fresh: [...fresh.values()], dropped, added };
}
