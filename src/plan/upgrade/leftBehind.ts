import { structuredPatch } from 'diff';
import { conflictBlock } from '../../merge/markers.js';

/** What the user changed, from `base` to `mine`, in an old file that is now in `backup`. */
export interface LeftBehind {
  readonly path: string;
  readonly backup: string;
  /** Undefined if the file had no base to compare it with. */
  readonly base: string | undefined;
  readonly mine: string;
}

/** A conflict that holds the edit as a comment, so that the file works whichever side stays. */
export function conflictFor({ path, backup, base, mine }: LeftBehind): string {
  const patch = (before: string): string[] =>
    structuredPatch('', '', `${before}\n`, `${mine}\n`, '', '', { context: 2 }).hunks.flatMap(
      ({ lines }) => ['', ...lines],
    );
  const lines =
    base === undefined
      ? [`${path} had no base, so your edits could not be told apart. Make any of them again.`]
      : [`This edit of ${path} could not follow its code. Make it again.`];
  const comment = [
    ...lines,
    `Your file is in ${backup}`,
    ...(base === undefined ? [] : patch(base)),
  ];
  return conflictBlock(comment.map((line) => `${`// ${line}`.trimEnd()}\n`).join(''), '');
}
