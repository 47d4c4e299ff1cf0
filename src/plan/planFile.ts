import { Refusal } from '../errors.js';
import { hash } from '../files/hash.js';
import { isSource, isWithin, STORE, withoutExtension } from '../files/paths.js';
import { toLf, withLineEndsOf } from '../files/text.js';
import { markerLine } from '../merge/markers.js';
import type { Rendered } from '../render/render.js';
import type { Action } from '../report.js';
import { formatterOf, type Project } from './project.js';

export type Choice = 'mine' | 'new' | 'markers';

export interface MergeRules {
  /** Replace edited files, after a backup. */
  readonly overwrite?: boolean;
  /** Where a file overrides an option, apply the config's value. */
  readonly preferConfig?: boolean;
  /** Refuse to go on if a file that was not generated is in the way. */
  readonly refuseStrangers?: boolean;
  /** Settles a conflict, given the lines in question. Without it, conflicts get markers. */
  readonly settle?: (file: string, markers: string, hasBase: boolean) => Promise<Choice>;
}

export interface FilePlan {
  /** From the app. */
  readonly path: string;
  readonly action: Action;
  readonly reason?: string;
  /** Of the first conflict marker. */
  readonly line?: number;
  /** The file is not on disk, and is not being written. */
  readonly isAbsent?: boolean;
  /** What would have been written, had there been a base to merge from. */
  readonly withheld?: string;
}

export const allowsJsx = (path: string): boolean => !path.endsWith('.ts');

/** Whether `text` says something that `base` does not, formatting aside. */
export async function differs(
  path: string,
  base: string | undefined,
  text: string,
): Promise<boolean> {
  if (base === toLf(text)) return false;
  if (base === undefined) return true;
  const { sameCode } = await import('../merge/sameCode.js');
  return !sameCode(base, toLf(text), allowsJsx(path));
}

/** The kit's code is formatted already, unless longer file names have changed its lines. */
function isInOurStyle({ config }: Project, { path }: Rendered): boolean {
  return isWithin('kit', path) && isSource(path) && config.fileNames === 'pascal';
}

/** After a change of language, the file and its base go on under the new extension. */
async function followExtension(project: Project, path: string): Promise<string | undefined> {
  const { config, draft, store, warnings } = project;
  const old = ['.ts', '.tsx', '.js']
    .map((end) => withoutExtension(path) + end)
    .find((other) => store.has(other));
  const [from, to] = [`${config.dir}/${old}`, `${config.dir}/${path}`];
  if (old === undefined || store.has(path) || draft.bytes(to)) return undefined;

  let [base, mine] = [store.read(old)?.text, draft.read(from)];
  if (path.endsWith('.js') && mine !== undefined) {
    const { stripTypes } = await import('../render/stripTypes.js');
    const isEdited = await differs(old, base, mine);
    const formatter = await formatterOf(project);
    const convert = (text: string) => formatter.format(to, stripTypes(toLf(text), allowsJsx(old)));
    try {
      [base, mine] = [base && (await convert(base)), withLineEndsOf(mine, await convert(mine))];
    } catch {
      throw new Refusal(
        'bad-source',
        `${from}  It does not parse, so it cannot become JavaScript.\nCorrect it and run again.`,
      );
    }
    if (isEdited) warnings.add(`${from} lost its types. The original is in ${store.backUp(from)}.`);
  }
  if (base !== undefined) store.write(path, 'renamed', base);
  if (mine !== undefined) draft.write(to, mine);
  store.delete(old);
  draft.delete(from);
  return from;
}

/**
 * Brings one generated file in line with `rendered`, in the draft. A file that the user deleted
 * comes back only with a `restore` reason.
 */
export async function planFile(
  project: Project,
  rendered: Rendered,
  rules: MergeRules,
  restore?: string,
): Promise<FilePlan> {
  const { config, draft, store, warnings } = project;
  const path = `${config.dir}/${rendered.path}`;
  const renamedFrom = store.has(rendered.path)
    ? undefined
    : await followExtension(project, rendered.path);

  const source = hash(rendered.source);
  const base = store.read(rendered.path);
  const onDisk = draft.read(path);
  const mine = onDisk === undefined ? undefined : toLf(onDisk);

  const staysDeleted = mine === undefined && base && !restore && !rules.overwrite;
  if (staysDeleted) return { path, action: 'unchanged', reason: 'you deleted it', isAbsent: true };

  const leftover = mine === undefined || rules.overwrite ? undefined : markerLine(mine);
  if (leftover)
    return {
      path,
      action: 'conflict',
      reason: 'it still holds markers, so it was not merged again',
      line: leftover,
    };

  const isCurrent = mine !== undefined && base?.source === source && base.text !== undefined;
  if (isCurrent && !(rules.overwrite && (await differs(path, base.text, mine))))
    return { path, action: 'unchanged' };

  const formatter = await formatterOf(project);
  const next = await formatter.finish(path, rendered, isInOurStyle(project, rendered));
  const save = async (text: string, action: Action, reason?: string): Promise<FilePlan> => {
    store.write(rendered.path, source, next);
    if (text === mine && !renamedFrom) return { path, action: 'unchanged' };
    draft.write(path, withLineEndsOf(onDisk ?? (await formatter.lineEnd(path)), text));
    return { path, action, reason };
  };
  const dropEdits = (text: string): Promise<FilePlan> => {
    warnings.add(`Your version of ${path} is in ${store.backUp(path)}.`);
    return save(text, 'update');
  };

  if (mine === undefined) return save(next, 'create', base && restore);

  // A damaged base is known again if the output that it came from is unchanged.
  const baseText = base?.text ?? (base?.source === source ? next : undefined);
  if (mine === baseText || (renamedFrom && !(await differs(path, baseText, mine))))
    return save(next, 'update');
  if (!(await differs(path, next, mine))) return save(mine, 'update');
  if (rules.overwrite)
    return (await differs(path, baseText, mine)) ? dropEdits(next) : save(next, 'update');

  const { merge, withMarkers } = await import('../merge/merge.js');
  if (baseText === undefined) {
    if (rules.refuseStrangers) {
      throw new Refusal(
        'file-exists',
        `${path}  This file exists, and ${STORE}/ has no record of writing it.\nMove it away, or choose another name or --dir.`,
      );
    }
    const choice = await rules.settle?.(path, withMarkers(mine, next), false);
    if (choice === 'mine') return save(mine, 'update');
    if (choice === 'new') return dropEdits(next);
    return {
      path,
      action: 'conflict',
      reason: `${STORE}/ has no base for it, so it was left alone`,
      withheld: next,
    };
  }

  const merged = await merge({ base: baseText, mine, next }, allowsJsx(path), (text, style) =>
    formatter.format(path, text, style),
  );
  if (merged.mine === merged.new)
    return save(merged.mine, (await differs(path, baseText, mine)) ? 'merge' : 'update');

  const choice = (await rules.settle?.(path, merged.markers, true)) ?? 'markers';
  if (choice === 'mine') return save(merged.mine, 'merge');
  if (choice === 'new') return { ...(await dropEdits(merged.new)), action: 'merge' };
  return {
    ...(await save(merged.markers, 'conflict', 'you and the generator changed the same lines')),
    line: markerLine(merged.markers),
  };
}
