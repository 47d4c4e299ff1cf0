import { diffLines } from 'diff';
import { assemble, join } from './assemble.js';
import { conflictBlock } from './markers.js';
import { mergeImports, type Parsed } from './mergeImports.js';
import { mergeUnits, type MergedUnit, type Side } from './mergeUnits.js';
import { sameCode } from './sameCode.js';
import { styleOf, type Format } from './style.js';
import { tryParse } from './syntax.js';
import { IMPORTS, lineUnits, unitsOf, type Unit } from './units.js';

export interface Texts {
  /** What was generated last time. */
  readonly base: string;
  readonly mine: string;
  readonly next: string;
}

/** The merged file with each conflict settled for one side, and with markers. Equal if there is none. */
export type Merged = Record<Side | 'markers', string>;

function parsed(text: string, isJsx: boolean): Parsed | undefined {
  const file = tryParse(text, isJsx);
  return file && { text, file };
}

const isSound = (text: string, isJsx: boolean): boolean =>
  tryParse(text, isJsx)?.errors?.length === 0;

/** Imports are merged afterwards, starting from the user's, whatever became of their unit. */
function withOwnImports(merged: readonly MergedUnit[], mine: readonly Unit[]): MergedUnit[] {
  const imports = mine.find(({ key }) => key === IMPORTS);
  const units = merged.filter(({ key, isIncoming }) => key !== IMPORTS || !isIncoming);
  if (!imports || units.some(({ key }) => key === IMPORTS)) return units;
  return [imports, ...units.map((unit, index) => (index === 0 ? { ...unit, lead: '\n' } : unit))];
}

function mergeBySyntax(texts: Texts, isJsx: boolean): Record<Side, string> | undefined {
  const [base, mine, next] = [texts.base, texts.mine, texts.next].map((text) =>
    parsed(text, isJsx),
  );
  if (!base || !mine || !next) return undefined;

  const split = ({ text, file }: Parsed) => unitsOf(text, file);
  const own = split(mine);
  const units = mergeUnits(split(base), own, split(next));
  const finish = (winner: Side): string | undefined => {
    const body = parsed(assemble(withOwnImports(units[winner], own), winner, isJsx), isJsx);
    const text = body && mergeImports(base, body, next, winner);
    return text !== undefined && (isSound(text, isJsx) || !isSound(mine.text, isJsx))
      ? text
      : undefined;
  };

  const [ours, theirs] = [finish('mine'), finish('new')];
  if (ours === undefined && theirs === undefined) return undefined;
  // One side's answer to a conflict may not fit the rest. Its whole file always does.
  return { mine: ours ?? mine.text, new: theirs ?? next.text };
}

function mergeByLines({ base, mine, next }: Texts, isJsx: boolean): Record<Side, string> {
  const units = mergeUnits(lineUnits(base), lineUnits(mine), lineUnits(next));
  const merged = { mine: join(units.mine), new: join(units.new) };
  const isBrokenByMerge =
    merged.mine === merged.new && isSound(mine, isJsx) && !isSound(merged.mine, isJsx);
  return isBrokenByMerge ? { mine, new: next } : merged;
}

export function withMarkers(mine: string, next: string): string {
  let [text, ours, theirs] = ['', '', ''];
  for (const { added, removed, value } of [
    ...diffLines(mine, next),
    { added: false, removed: false, value: '' },
  ]) {
    if (removed) ours += value;
    else if (added) theirs += value;
    else
      [text, ours, theirs] = [
        text + (ours || theirs ? conflictBlock(ours, theirs) : '') + value,
        '',
        '',
      ];
  }
  return text;
}

/** Merges the user's edits with what the generator writes now. All texts have LF line ends. */
export async function merge(texts: Texts, isJsx: boolean, format: Format): Promise<Merged> {
  const { style, isExact } = await styleOf(texts.mine, format);
  const restyle = (text: string): Promise<string> => format(text, style).catch(() => text);
  const alike = {
    base: await restyle(texts.base),
    mine: texts.mine,
    next: await restyle(texts.next),
  };

  let merged = mergeBySyntax(alike, isJsx) ?? mergeByLines(alike, isJsx);
  if (merged.mine !== merged.new && sameCode(texts.base, texts.mine, isJsx)) {
    merged = { mine: alike.next, new: alike.next };
  }
  // A file that the user keeps unformatted keeps its bytes.
  const mine = isExact ? await restyle(merged.mine) : merged.mine;
  if (merged.mine === merged.new) return { mine, new: mine, markers: mine };
  const next = isExact ? await restyle(merged.new) : merged.new;
  return { mine, new: next, markers: withMarkers(mine, next) };
}
