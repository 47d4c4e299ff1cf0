import type { File, ImportDeclaration, Node } from '@babel/types';
import { applySplices, removal, type Splice } from '../files/text.js';
import { scopesOf } from './scopes.js';
import type { Side } from './sides.js';
import { rangeOf, textOf, type Parsed } from './syntax.js';

/** One imported name, or an import for its effects alone. */
export interface Binding {
  readonly local: string;
  readonly imported: string;
  readonly source: string;
  readonly isType: boolean;
  readonly declaration: ImportDeclaration;
  readonly node: Node;
}

export const originOf = ({ imported, source }: Binding): string => `${imported} ${source}`;
const isForEffect = ({ imported }: Binding): boolean => imported === '';

export function bindingsOf(file: File): Map<string, Binding> {
  const declarations = file.program.body.filter((node) => node.type === 'ImportDeclaration');
  const bindings = declarations.flatMap((declaration): Binding[] => {
    const source = declaration.source.value;
    if (declaration.specifiers.length === 0) {
      return [
        {
          local: `'${source}'`,
          imported: '',
          source,
          isType: false,
          declaration,
          node: declaration,
        },
      ];
    }
    return declaration.specifiers.map((node) => {
      const named = node.type === 'ImportSpecifier' ? node : undefined;
      const imported = named?.imported.type === 'Identifier' ? named.imported.name : node.type;
      const isType = declaration.importKind === 'type' || named?.importKind === 'type';
      return { local: node.local.name, imported, source, isType, declaration, node };
    });
  });
  return new Map(bindings.map((binding) => [binding.local, binding]));
}

/** The names that the code takes from outside the file. */
function namesUsed(file: File): Set<string> {
  const outside = scopesOf(file).references.filter(
    ({ declaration }) => !declaration || declaration.kind === 'import',
  );
  return new Set(outside.map(({ name }) => name));
}

/** Which of the merged file's imports go, and which of the new file's come. */
function decide(base: Parsed, merged: Parsed, next: Parsed, winner: Side) {
  const [old, own, fresh] = [bindingsOf(base.file), bindingsOf(merged.file), bindingsOf(next.file)];
  const used = namesUsed(merged.file);
  const dropped = new Set<Binding>();
  const added: Binding[] = [];

  for (const [local, binding] of own) {
    if (old.has(local) && !fresh.has(local) && !used.has(local)) dropped.add(binding);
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

function specifierText(text: string, binding: Binding, into: ImportDeclaration): string {
  const bare = textOf(text, binding.node).replace(/^type\s+/, '');
  return binding.isType && into.importKind !== 'type' ? `type ${bare}` : bare;
}

/** `declaration` with other specifiers, laid out as it was. */
function reprint(
  text: string,
  declaration: ImportDeclaration,
  others: string[],
  named: string[],
): string {
  const whole = textOf(text, declaration);
  const [, open = '{ ', close = ' }'] = /(\{\s*)[^]*?(,?\s*\})/.exec(whole) ?? [];
  const between = open.includes('\n') ? `,${open.slice(1)}` : ', ';
  const clauses = named.length > 0 ? [...others, open + named.join(between) + close] : others;
  const source = text.slice(rangeOf(declaration.source).start, rangeOf(declaration).end);
  return `import ${declaration.importKind === 'type' ? 'type ' : ''}${clauses.join(', ')} from ${source}`;
}

/** Merges imports as sets, so their order and grouping stay the user's. `merged` has the user's. */
export function mergeImports(base: Parsed, merged: Parsed, next: Parsed, winner: Side): string {
  const { own, fresh, dropped, added } = decide(base, merged, next, winner);
  const isNamed = ({ node }: Binding): boolean => node.type === 'ImportSpecifier';
  const homeOf = (binding: Binding): ImportDeclaration | undefined =>
    own.find((other) => {
      const takesIt = binding.isType || other.declaration.importKind !== 'type';
      const holdsComment = /\/[/*]/.test(textOf(merged.text, other.declaration));
      return (
        other.source === binding.source &&
        isNamed(binding) &&
        isNamed(other) &&
        takesIt &&
        !holdsComment
      );
    })?.declaration;

  const splices: Splice[] = [];
  for (const declaration of new Set(own.map((binding) => binding.declaration))) {
    const held = own.filter((binding) => binding.declaration === declaration);
    const stays = held.filter((binding) => !dropped.has(binding));
    const joins = added.filter((binding) => homeOf(binding) === declaration);
    const { start, end } = rangeOf(declaration);

    if (stays.length + joins.length === 0) {
      splices.push(removal(merged.text, start, end));
    } else if (/\/[/*]/.test(textOf(merged.text, declaration))) {
      // Printing it again would lose the user's comment.
      for (const { node } of held.filter((binding) => dropped.has(binding))) {
        const range = rangeOf(node);
        splices.push(
          removal(merged.text, range.start, range.end + Number(merged.text[range.end] === ',')),
        );
      }
    } else if (stays.length < held.length || joins.length > 0) {
      const order = (binding: Binding): number =>
        fresh.findIndex(({ local }) => local === binding.local);
      const named = stays.filter(isNamed);
      for (const binding of joins) {
        const follower = named.findIndex((other) => order(other) > order(binding));
        named.splice(follower < 0 ? named.length : follower, 0, binding);
      }
      const print = (binding: Binding): string =>
        specifierText(joins.includes(binding) ? next.text : merged.text, binding, declaration);
      const others = stays.filter((binding) => !isNamed(binding));
      splices.push({
        start,
        end,
        text: reprint(merged.text, declaration, others.map(print), named.map(print)),
      });
    }
  }

  const homeless = added.filter((binding) => !homeOf(binding));
  for (const declaration of new Set(homeless.map((binding) => binding.declaration))) {
    const wanted = homeless.filter((binding) => binding.declaration === declaration);
    const print = (named: boolean): string[] =>
      wanted
        .filter((binding) => isNamed(binding) === named)
        .map(({ node }) => textOf(next.text, node));
    const line = wanted.some(isForEffect)
      ? textOf(next.text, declaration)
      : reprint(next.text, declaration, print(false), print(true));
    const start = placeFor(declaration, fresh, own, merged.text);
    splices.push({ start, end: start, text: `${line}\n` });
  }
  return applySplices(merged.text, splices);
}

/** The line start that gives a new import the neighbour it has in the new file. */
function placeFor(
  declaration: ImportDeclaration,
  fresh: readonly Binding[],
  own: readonly Binding[],
  text: string,
): number {
  const at = fresh.findIndex((binding) => binding.declaration === declaration);
  const isLocal = (source: string): boolean => source.startsWith('.');
  const inMine = (list: readonly Binding[]): ImportDeclaration | undefined =>
    list
      .filter(({ source }) => isLocal(source) === isLocal(declaration.source.value))
      .map(({ source }) => own.find((binding) => binding.source === source)?.declaration)
      .find(Boolean);

  const before = inMine(fresh.slice(0, at).reverse());
  if (before) return text.indexOf('\n', rangeOf(before).end) + 1;
  const after = inMine(fresh.slice(at)) ?? own[0]?.declaration;
  return after ? rangeOf(after).start : 0;
}
