import { withoutExtension } from '../../files/paths.js';
import { bindingsOf, isForEffect, isNamed, originOf } from '../../merge/imports/bindings.js';
import { sameCode } from '../../merge/sameCode.js';
import { parsed, textOf, type Parsed } from '../../code/syntax.js';
import { relativeSpecifier } from '../../code/imports.js';
import { allowsJsx } from '../files/differs.js';
import { RENAMED, RESHAPED } from './flatKit.js';
import { withoutFrame } from './frameHooks.js';
import type { NewKit } from './NewKit.js';
import type { OldFile } from './oldFiles.js';
import { outlineOf, withNames, type Statement } from './outline.js';
import type { Rewriter } from './Rewriter.js';

export type EditedFile = OldFile & { readonly base: string; readonly mine: string };

/** A top-level statement that the user changed, added (no `base`) or deleted (no `mine`). */
export interface Edit {
  readonly file: OldFile;
  readonly name: string;
  readonly base?: Statement | undefined;
  readonly mine?: Statement | undefined;
  /** The statements that stood above it, the nearest first. */
  readonly above: readonly string[];
  /** It calls something whose arguments or result have changed since. */
  readonly isOutdated?: boolean;
}

/** All that one old file gives one new file. */
export interface Delivery {
  readonly file: OldFile;
  readonly edits: readonly Edit[];
  readonly above: readonly string[];
  readonly below: string;
  /** Imports that the edits may need, and those among them that the user added or changed. */
  readonly imports: readonly { local: string; line: string; isOwn: boolean }[];
  /** The statement that now declares each name which came from `useFrame`. */
  readonly frameFields: ReadonlyMap<string, string>;
}

export const mentions = (text: string, name: string): boolean =>
  text.split(/[^\w$]+/).includes(name);

/** Where each statement that the user added goes: with the first old one that uses it. */
export function placesOfAdded(file: EditedFile, kit: NewKit): Map<string, string> {
  const [base, mine] = [file.base, file.mine].map((text) => {
    const source = parsed(text, allowsJsx(file.path));
    return source ? outlineOf(source).statements : [];
  });
  const isOld = ({ name }: Statement): boolean => !!base?.some((each) => each.name === name);
  const places = (mine ?? [])
    .filter((statement) => !isOld(statement))
    .map(({ name }) => {
      const user = mine?.find((each) => isOld(each) && mentions(each.text, name));
      return [name, kit.placeOf(file.stem, user?.name ?? name).stem] as const;
    });
  return new Map(places);
}

function importLines(base: Parsed, mine: Parsed): Delivery['imports'] {
  const before = bindingsOf(base.file);
  return [...bindingsOf(mine.file).values()].map((binding) => {
    const { local, node, declaration } = binding;
    const old = before.get(local);
    const clause = isNamed(binding) ? `{ ${textOf(mine.text, node)} }` : textOf(mine.text, node);
    const type = declaration.importKind === 'type' ? 'type ' : '';
    const line = isForEffect(binding)
      ? clause
      : `import ${type}${clause} from ${textOf(mine.text, declaration.source)};`;
    return { local, line, isOwn: !old || originOf(old) !== originOf(binding) };
  });
}

interface Context {
  readonly kit: NewKit;
  readonly rewriter: Rewriter;
  /** The new file that a top-level name of this file goes to. */
  readonly stemOf: (name: string) => string;
}

/** What the user did to the part of `file` that goes to the new file `to`. Nothing if it does not parse. */
export async function deliveryTo(
  to: string,
  file: EditedFile,
  { kit, rewriter, stemOf }: Context,
): Promise<Delivery | undefined> {
  const isJsx = allowsJsx(file.path);
  const newPath = kit.pathOf(to);
  const renamed = RENAMED[file.stem] ?? {};
  const oldName = (name: string): string =>
    Object.keys(renamed).find((key) => renamed[key] === name) ?? name;
  const frameFields = new Map<string, string>();

  const prepare = async (text: string): Promise<Parsed | undefined> => {
    const rewritten = parsed(await rewriter.rewrite(file.path, newPath, text), isJsx);
    const named = rewritten && parsed(withNames(rewritten, renamed), isJsx);
    const result = named && withoutFrame(named, true);
    for (const [name, statement] of result?.omitted ?? []) frameFields.set(name, statement);
    return result && parsed(result.text, isJsx);
  };
  const [base, mine] = [await prepare(file.base), await prepare(file.mine)];
  if (!base || !mine) return undefined;

  const [before, after] = [outlineOf(base), outlineOf(mine)];
  const reshaped = [
    ...(RESHAPED[file.stem] ?? []),
    ...rewriter
      .usesIn(file.path, file.mine)
      .flatMap(({ stem, name }) => (RESHAPED[stem]?.includes(name) ? name : [])),
  ];
  const edits: Edit[] = [];
  const unmatched = [...before.statements];
  after.statements.forEach((own, index) => {
    const at = unmatched.findIndex(({ name }) => name === own.name);
    const [old] = at === -1 ? [] : unmatched.splice(at, 1);
    const isExportedAlike = (old?.exportAt === undefined) === (own.exportAt === undefined);
    if (old && isExportedAlike && sameCode(old.text, own.text, isJsx)) return;

    const above = after.statements.slice(0, index).map(({ name }) => name);
    const isOutdated = reshaped.some((n) => mentions(own.text, n) && !mentions(old?.text ?? '', n));
    edits.push({ file, name: own.name, base: old, mine: own, above: above.reverse(), isOutdated });
  });
  for (const old of unmatched) edits.push({ file, name: old.name, base: old, above: [] });

  // What stood in the same file may now be in another.
  const neighbours = after.statements.flatMap(({ name, isType }) => {
    const stem = stemOf(oldName(name));
    if (stem === to || !/^[\w$]+$/.test(name)) return [];
    const specifier = relativeSpecifier(newPath, withoutExtension(kit.pathOf(stem)));
    const line = `import ${isType ? 'type ' : ''}{ ${name} } from '${specifier}';`;
    return { local: name, line, isOwn: false };
  });
  const isFirst = to === kit.successorsOf(file.stem)[0];
  return {
    file,
    edits: edits
      .filter(({ name }) => stemOf(oldName(name)) === to)
      .map((edit) =>
        edit.base ? { ...edit, name: kit.placeOf(file.stem, oldName(edit.name)).name } : edit,
      ),
    above: isFirst ? after.above.filter((line) => !before.above.includes(line)) : [],
    below: isFirst && after.below !== before.below ? after.below : '',
    imports: [...importLines(base, mine), ...neighbours],
    frameFields,
  };
}
