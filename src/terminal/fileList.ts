import type { Action, FileReport } from '../report.js';
import { colors } from './terminal.js';

const PAINT: Record<Action, (text: string) => string> = {
  create: colors.green,
  update: colors.cyan,
  merge: colors.cyan,
  conflict: colors.red,
  delete: colors.yellow,
  unchanged: colors.dim,
};
const MOST_KIT_LINES = 6;

function line({ action, path, reason }: FileReport): string {
  return `  ${PAINT[action](action.padEnd('conflict'.length))}  ${path}${reason ? colors.dim(`  (${reason})`) : ''}`;
}

/** Folders called `kit` that hold files of the run: `dir` itself may lie within one that does not. */
function kitFolders(files: readonly FileReport[]): string[] {
  return [...new Set(files.flatMap(({ path }) => /^.*\/kit\/(?=[^/]+$)/.exec(path)?.[0] ?? []))];
}

/** The files that change. The kit's are one line, unless they are few changes or have more to tell. */
export function fileList(files: readonly FileReport[]): string {
  const kits = kitFolders(files);
  const groups = new Map<string, FileReport[]>();
  for (const file of files.filter(({ action }) => action !== 'unchanged')) {
    const kit = kits.find((folder) => file.path.startsWith(folder));
    const isRoutine = kit && !file.reason && file.action !== 'merge';
    const key = isRoutine ? `${file.action} ${kit}` : file.path;
    groups.set(key, [...(groups.get(key) ?? []), file]);
  }

  return [...groups]
    .flatMap(([key, group]) => {
      const [first] = group;
      const mostLines = first?.action === 'create' ? 1 : MOST_KIT_LINES;
      if (!first || group.length <= mostLines) return group;
      return [
        {
          action: first.action,
          path: key.slice(first.action.length + 1),
          reason: `${group.length} files`,
        },
      ];
    })
    .map(line)
    .join('\n');
}
