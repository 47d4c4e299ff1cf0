import { nameFaults } from '../../code/names.js';
import { parsed, type Parsed } from '../../code/syntax.js';
import { applySplices, type Splice } from '../../files/text.js';
import { mergeImports } from '../../merge/imports/mergeImports.js';
import { merge } from '../../merge/merge.js';
import { sameCode } from '../../merge/sameCode.js';
import { allowsJsx } from '../files/differs.js';
import type { MergeRules } from '../files/planFile.js';
import { wordsIn } from '../files/whereIs.js';
import { movedText } from '../imports/fixImports.js';
import { formatterOf, type Project } from '../project.js';
import type { Edit, EditedFile } from './edits.js';
import { match } from './match.js';
import { neededImports } from './neededImports.js';
import { isNamed, isType, outlineOf, type Outline, type Piece } from './outline.js';
import type { NewFile } from './Places.js';
import { withBlocks } from './withBlocks.js';

/** One edited file, and one of the new files that its code goes to. */
export interface Delivery {
  readonly from: EditedFile;
  readonly to: NewFile;
  /** Where that is, from the app, and how it stands so far. */
  readonly path: string;
  readonly target: Outline;
  readonly isHome: boolean;
  readonly outdated: ReadonlySet<string>;
}

/** The words that an edit uses more often than its base did. */
function wordsAddedBy({ base, mine }: Edit): string[] {
  const added = wordsIn(mine?.text ?? '');
  for (const word of wordsIn(base?.text ?? ''))
    if (added.includes(word)) added.splice(added.indexOf(word), 1);
  return added;
}

const declares = (piece: Piece, { names }: Piece): boolean =>
  names.some((name) => piece.names.includes(name));

/** The target's piece for an old one. `stock` is that piece in the output, if it declares a name. */
function counterpartOf(
  base: Piece,
  stock: Piece | undefined,
  { pieces }: Outline,
): Piece | undefined {
  if (stock)
    return pieces.find((piece) => declares(piece, stock) && isType(piece) === isType(stock));
  const unnamed = pieces.filter((piece) => !isNamed(piece));
  return match([base], unnamed).get(base);
}

/** A variable that the new code has dropped and the edit needs counts as the user's. */
function withoutDropped(base: string, edit: Edit, next: string): string {
  const needed = wordsAddedBy(edit).filter((word) => !wordsIn(next).includes(word));
  return base.replace(/^\s+const (?:\{ )?(\w+)(?: \})? = .*\);?\n/gm, (line, name: string) =>
    needed.includes(name) ? '' : line,
  );
}

/** Gives each edit's change to the target, or nothing if the two cannot be joined. */
function splicer(project: Project, { from, path, target }: Delivery, rules: MergeRules) {
  const relocate = (text: string): Promise<string> => movedText(project, from.old.at, path, text);

  return async (edit: Edit): Promise<Splice | undefined> => {
    const { base, mine, next: stock } = edit;
    const print = (text: string, isExported: boolean): string => {
      const at = isExported ? (outlineOf(path, text)?.pieces[0]?.codeAt ?? 0) : 0;
      return `${text.slice(0, at)}${isExported ? 'export ' : ''}${text.slice(at).trimEnd()}`;
    };
    if (!base && mine) {
      // It goes below all that stood above it, which it may use.
      const above = from.mine.pieces.filter(({ start }) => start < mine.start);
      const last = target.pieces.findLast((piece) => above.some((each) => declares(piece, each)));
      const at = !mine.node ? target.text.length : (last?.end ?? target.pieces[0]?.start ?? 0);
      return {
        start: at,
        end: at,
        text: `\n\n${print(await relocate(mine.text), mine.isExported)}\n\n`,
      };
    }

    const next = base && counterpartOf({ ...base, path }, stock, target);
    if (!base || !next) return undefined;
    if (!mine) return { ...next, text: '' };

    const texts = {
      base: `${await relocate(withoutDropped(base.text, edit, next.text))}\n`,
      mine: `${await relocate(mine.text)}\n`,
      next: `${withBlocks(next.text, { base: base.text, mine: mine.text }, allowsJsx(path))}\n`,
    };
    const isExported = next.isExported || (mine.isExported && !base.isExported);
    if (sameCode(texts.base, texts.next, allowsJsx(path)))
      return { ...next, text: print(texts.mine, isExported) };

    const formatter = await formatterOf(project);
    const merged = await merge(texts, allowsJsx(path), (text, style) =>
      formatter.format(path, text, style),
    );
    const isSettled = merged.mine === merged.new || rules.keepMine;
    return isSettled ? { ...next, text: print(merged.mine, isExported) } : undefined;
  };
}

/** The target with the splices, the user's header, and the imports that these need. */
function assemble(
  { from, path, target, isHome }: Delivery,
  splices: Splice[],
  offered: string,
): Parsed | undefined {
  const parse = (text: string): Parsed | undefined => parsed(text, allowsJsx(path));
  const [before, after] = isHome ? [from.base.header, from.mine.header] : [[], []];
  const body = before
    .filter((line) => !after.includes(line))
    .reduce((text, line) => text.replace(line, ''), applySplices(target.text, splices));
  const [merged, imports] = [
    parse([...after.filter((line) => !before.includes(line)), body].join('\n')),
    parse(offered),
  ];
  return merged && imports && mergeImports(target, merged, imports, 'new', parse);
}

/** Merges each edit on its piece. Those that leave a name undeclared or declared twice are left. */
export async function carry(
  project: Project,
  delivery: Delivery,
  rules: MergeRules,
): Promise<{ text: string; left: Edit[] }> {
  const { from, to, path, target, outdated } = delivery;
  const { lines, clashes } = await neededImports(project, from, path, target);
  const edits = from.edits.filter(({ file }) => file === to);
  const spliceFor = splicer(project, delivery, rules);
  const splices = new Map<Edit, Splice>();
  for (const edit of edits) {
    if (wordsAddedBy(edit).some((word) => outdated.has(word) || clashes.includes(word))) continue;
    const splice = await spliceFor(edit);
    const overlaps = (other: Splice): boolean =>
      !!splice && other.start < splice.end && splice.start < other.end;
    if (splice && ![...splices.values()].some(overlaps)) splices.set(edit, splice);
  }

  const known = [target, from.mine].map(({ file }) => nameFaults(file));

  for (;;) {
    const result = assemble(delivery, [...splices.values()], lines);
    const faults = result && nameFaults(result.file);
    const names = (['free', 'twice', 'early'] as const)
      .flatMap((kind) =>
        [...(faults?.[kind] ?? [])].filter((name) => !known.some((each) => each[kind].has(name))),
      )
      .map((name) => name.split('.').at(-1) ?? name);
    const left = edits.filter((edit) => !splices.has(edit));
    if (result && names.length === 0) return { text: result.text, left };
    if (splices.size === 0) return { text: target.text, left };

    const suspects = [...splices.keys()].filter(({ base, mine }) =>
      wordsIn(`${base?.text} ${mine?.text}`).some((word) => names.includes(word)),
    );
    for (const edit of suspects.length > 0 ? suspects : [...splices.keys()]) splices.delete(edit);
  }
}
