import { applySplices, type Splice } from '../../files/text.js';
import { bindingsOf } from '../../merge/imports/bindings.js';
import { merge } from '../../merge/merge.js';
import { nameFaults } from '../../code/names.js';
import type { Format } from '../../merge/style.js';
import { parsed, rangeOf, tryParse, walk, type Parsed } from '../../code/syntax.js';
import { allowsJsx } from '../files/differs.js';
import { mentions, type Delivery, type Edit } from './edits.js';
import { retiredIn } from './flatKit.js';
import { outlineOf, type Statement } from './outline.js';
import { withBlocks } from './withBlocks.js';
import { withImports } from './Rewriter.js';

/** A file of the new kit, as it stands so far. */
export interface Target {
  readonly source: Parsed;
  readonly isJsx: boolean;
  readonly format: Format;
  /** Imports of the hooks that stand in for `useFrame`. */
  readonly hookImports: string;
}

/** Declares, at the top of a function, the fields of `useFrame` that its merged code still reads. */
function withFrameFields(text: string, fields: Delivery['frameFields'], isJsx: boolean): string {
  const file = tryParse(text, isJsx);
  const needed = [...(file ? nameFaults(file).free : [])].flatMap((name) => fields.get(name) ?? []);
  const bodies: number[] = [];
  if (file) walk(file.program, (n) => n.type === 'BlockStatement' && bodies.push(rangeOf(n).start));
  const [body] = bodies;
  if (body === undefined || needed.length === 0) return text;
  return `${text.slice(0, body + 1)}\n${needed.join('\n')}${text.slice(body + 1)}`;
}

function exported(text: string, isJsx: boolean): string {
  const start = tryParse(text, isJsx)?.program.body[0]?.start ?? 0;
  return `${text.slice(0, start)}export ${text.slice(start)}`;
}

/** Where an added statement goes: below the nearest one that stood above it, else below the imports. */
function offsetFor(edit: Edit, statements: readonly Statement[], source: Parsed): number {
  const ends = edit.above.flatMap((name) => statements.find((s) => s.name === name)?.end ?? []);
  if (ends.length > 0) return Math.max(...ends);
  return statements[0] ? source.text.slice(0, statements[0].start).trimEnd().length : 0;
}

/** The change to the new file that one edit makes, or nothing if the two cannot be joined. */
async function spliceFor(
  edit: Edit,
  { frameFields }: Delivery,
  { source, isJsx, format }: Target,
): Promise<Splice | undefined> {
  const { base, mine, name, isOutdated } = edit;
  const { statements } = outlineOf(source);
  const next = base && statements.find((statement) => statement.name === name);
  const finish = (text: string, isExported: boolean): string => {
    const whole = withFrameFields(text.trimEnd(), frameFields, isJsx);
    return isExported ? exported(whole, isJsx) : whole;
  };

  if (isOutdated) return undefined;
  if (!mine) return { start: next?.start ?? 0, end: next?.end ?? 0, text: '' };
  const isExported = mine.exportAt !== undefined;
  if (!base) {
    const at = offsetFor(edit, statements, source);
    return { start: at, end: at, text: `\n\n${finish(mine.text, isExported)}\n\n` };
  }
  if (!next) return undefined;

  const texts = {
    base: `${base.text}\n`,
    mine: `${mine.text}\n`,
    next: `${withBlocks(next.text, { base: base.text, mine: mine.text }, isJsx)}\n`,
  };
  const merged = await merge(texts, isJsx, format);
  if (merged.mine !== merged.new) return undefined;
  const staysExported = next.exportAt !== undefined || (isExported && base.exportAt === undefined);
  return { start: next.start, end: next.end, text: finish(merged.mine, staysExported) };
}

function joined(splices: Splice[], delivery: Delivery, target: Target): Parsed | undefined {
  const { source, isJsx, hookImports } = target;
  const text = [...delivery.above, applySplices(source.text, splices), delivery.below].join('\n');
  const body = parsed(text, isJsx);
  const held = bindingsOf(source.file);
  const declared = new Set(body && outlineOf(body).statements.map(({ name }) => name));
  const offered = delivery.imports
    .filter(({ local, isOwn }) => (isOwn || !held.has(local)) && !declared.has(local))
    .map(({ line }) => line);

  // The user's own imports come first, as one may have the name of a hook.
  const withOwn = body && withImports(body, source, offered.join('\n'), isJsx);
  const none = parsed('', isJsx);
  const lacksHook = withOwn && [...nameFaults(withOwn.file).free].some((n) => /^use/.test(n));
  return lacksHook && none ? withImports(withOwn, none, hookImports, isJsx) : withOwn;
}

/** The names that are amiss in `result`, and were in neither the new file nor the user's. */
function faultsIn(result: Parsed, { file }: Delivery, { source }: Target): string[] {
  const own = tryParse(file.mine ?? '', allowsJsx(file.path));
  const known = [source.file, ...(own ? [own] : [])].map(nameFaults);
  const faults = nameFaults(result.file);
  const names = (['free', 'twice', 'early'] as const).flatMap((kind) =>
    [...faults[kind]].filter((name) => !known.some((each) => each[kind].has(name))),
  );
  // The new kit has no `useFrame`, whatever an import says.
  return [...names, ...(bindingsOf(result.file).has('useFrame') ? ['useFrame'] : [])];
}

export interface Carried {
  readonly source: Parsed;
  /** The edits that could not follow. */
  readonly left: readonly Edit[];
}

/** Merges one old file's edits into a new file. Those that leave a name amiss are taken out again. */
export async function carryEdits(delivery: Delivery, target: Target): Promise<Carried> {
  const splices = new Map<Edit, Splice>();
  for (const edit of delivery.edits) {
    const splice = await spliceFor(edit, delivery, target);
    if (splice && retiredIn(splice.text, target.source.text).length === 0)
      splices.set(edit, splice);
  }

  for (;;) {
    const result = joined([...splices.values()], delivery, target);
    const faults = result ? faultsIn(result, delivery, target) : [];
    const left = delivery.edits.filter((edit) => !splices.has(edit));
    if (result && faults.length === 0) return { source: result, left };
    if (splices.size === 0) return { source: target.source, left };

    const names = faults.map((fault) => fault.split('.')[0] ?? fault);
    const suspects = [...splices].filter(([edit, { text }]) =>
      names.some((name) => edit.name === name || mentions(text, name)),
    );
    for (const [edit] of suspects.length > 0 ? suspects : [...splices]) splices.delete(edit);
  }
}

/** Exports the statements in `names`, which the app imports and the kit no longer shares. */
export function withExports(source: Parsed, names: ReadonlySet<string>): string {
  const splices = outlineOf(source)
    .statements.filter(({ name, exportAt }) => names.has(name) && exportAt === undefined)
    .map(({ start, codeAt }) => ({ start: start + codeAt, end: start + codeAt, text: 'export ' }));
  return applySplices(source.text, splices);
}
