import { moduleOf } from '../../code/imports.js';
import { Refusal } from '../../errors.js';
import { hash } from '../../files/hash.js';
import { isSource, STORE } from '../../files/paths.js';
import { toLf, withLineEndsOf } from '../../files/text.js';
import { markerLine } from '../../merge/markers.js';
import type { Rendered } from '../../render/render.js';
import type { Action } from '../../report.js';
import { allowsJsx, differs } from './differs.js';
import { resolverOf } from '../imports/appImports.js';
import { movedText } from '../imports/fixImports.js';
import { finalText } from '../output/output.js';
import { formatterOf, reportMismatch, type Project } from '../project.js';
import { fileOf } from './whereIs.js';

export type Choice = 'mine' | 'new' | 'markers';

export interface MergeRules {
  /** Replace edited files, after a backup. */
  readonly overwrite?: boolean;
  /** Let a file that is gone go without the changes that are meant for it. */
  readonly keepMine?: boolean;
  /** Where a file overrides an option, apply the config's value. */
  readonly preferConfig?: boolean;
  /** Refuse to go on if a file that was not generated is in the way. */
  readonly refuseUserFiles?: boolean;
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

export interface Whereabouts {
  /** The reason to bring the file back if the user deleted it. */
  readonly restore?: string;
  /** Its path from the app, if the user renamed it. */
  readonly at?: string;
}

/** A deleted file cannot take a change. The user is told once, by the run that brings the change. */
async function skipDeletedFile(
  project: Project,
  rendered: Rendered,
  path: string,
): Promise<FilePlan> {
  const { store } = project;
  const source = hash(rendered.source);
  if (!store.isCurrent(rendered.path, source)) {
    const next = await finalText(project, rendered);
    if (isSource(path) && (await differs(path, store.read(rendered.path)?.text, next))) {
      reportMismatch(project, {
        path,
        message: `${path} is missing, so an update to it was skipped. If you moved it, update your copy by hand.`,
      });
    }
    store.write(rendered.path, source, next);
  }
  return { path, action: 'unchanged', reason: 'you deleted it', isAbsent: true };
}

/** Generated text as it must read at `path`, which may be in another folder or in JavaScript. */
async function adaptedToPath(
  project: Project,
  file: Rendered,
  path: string,
  text: string,
): Promise<string> {
  const usual = `${project.config.dir}/${file.path}`;
  if (path === usual) return text;
  const moved = await movedText(project, usual, path, text);
  if (!/\.jsx?$/.test(path) || usual.endsWith('.js')) return moved;
  const { stripTypes } = await import('../../code/stripTypes.js');
  return (await formatterOf(project)).format(path, stripTypes(moved, file.isJsx));
}

/** Brings one generated file in line with `rendered`, in the draft. */
export async function planFile(
  project: Project,
  rendered: Rendered,
  rules: MergeRules,
  { restore, at }: Whereabouts = {},
): Promise<FilePlan> {
  const { draft, store, warnings } = project;
  const path = at ?? fileOf(project, rendered.path);

  const source = hash(rendered.source);
  const base = store.read(rendered.path);
  const onDisk = draft.read(path);
  const mine = onDisk === undefined ? undefined : toLf(onDisk);

  const staysDeleted = mine === undefined && base && !restore && !rules.overwrite;
  if (staysDeleted) return skipDeletedFile(project, rendered, path);

  const leftover = mine === undefined || rules.overwrite ? undefined : markerLine(mine);
  if (leftover)
    return {
      path,
      action: 'conflict',
      reason: 'it still has conflict markers, so it was not merged again',
      line: leftover,
    };

  const isCurrent = mine !== undefined && store.isCurrent(rendered.path, source);
  if (isCurrent && !(rules.overwrite && (await differs(path, base?.text, mine))))
    return { path, action: 'unchanged' };

  const formatter = await formatterOf(project);
  const generated = await finalText(project, rendered);
  const next = await adaptedToPath(project, rendered, path, generated);
  const save = async (text: string, action: Action, reason?: string): Promise<FilePlan> => {
    store.write(rendered.path, source, generated);
    if (text === mine) return { path, action: 'unchanged' };
    draft.write(path, withLineEndsOf(onDisk ?? (await formatter.lineEnd(path)), text));
    return { path, action, reason };
  };
  const dropEdits = (text: string): Promise<FilePlan> => {
    warnings.add(`Your version of ${path} is in ${store.backUp(path)}.`);
    return save(text, 'update');
  };

  if (mine === undefined) return save(next, 'create', base && restore);

  // A damaged base is known again if the output that it came from is unchanged.
  const recovered = store.cameFrom(rendered.path, source, generated) ? next : undefined;
  const baseText =
    base?.text === undefined ? recovered : await adaptedToPath(project, rendered, path, base.text);
  if (mine === baseText) return save(next, 'update');
  if (!(await differs(path, next, mine))) return save(mine, 'update');
  if (rules.overwrite)
    return (await differs(path, baseText, mine)) ? dropEdits(next) : save(next, 'update');
  if (baseText === next) return save(mine, 'update');

  const { merge, mergeAsTyped, refuseIfTooLarge, withMarkers } =
    await import('../../merge/merge.js');
  if (baseText === undefined) {
    if (rules.refuseUserFiles) {
      throw new Refusal(
        'file-exists',
        `${path}  This file exists, and ${STORE}/ has no record that it was generated.\nMove it away, or choose another name or --dir.`,
      );
    }
    const choice = await rules.settle?.(path, withMarkers(mine, next), false);
    if (choice === 'mine') return save(mine, 'update');
    if (choice === 'new') return dropEdits(next);
    return {
      path,
      action: 'conflict',
      reason: `${STORE}/ has no original of this file to merge with, so it was not changed`,
      withheld: next,
    };
  }

  refuseIfTooLarge(path, mine, allowsJsx(path));
  const resolve = resolverOf(project);
  const [texts, isJsx] = [{ base: baseText, mine, next }, allowsJsx(path)];
  const moduleAt = (specifier: string): string =>
    moduleOf(resolve(path, specifier)[0] ?? specifier);
  const merged =
    ((await formatter.isUnchecked(path)) && (await mergeAsTyped(texts, isJsx, moduleAt))) ||
    (await merge(texts, isJsx, (text, style) => formatter.format(path, text, style), moduleAt));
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
