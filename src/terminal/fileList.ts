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

/** The files that change. A long run of kit files with nothing to tell becomes one line. */
export function fileList(files: readonly FileReport[]): string {
  const groups = new Map<string, FileReport[]>();
  for (const file of files.filter(({ action }) => action !== 'unchanged')) {
    const kit = /^.*\/kit\//.exec(file.path)?.[0];
    const isRoutine = kit && !file.reason && file.action !== 'merge';
    const key = isRoutine ? `${file.action} ${kit}` : file.path;
    groups.set(key, [...(groups.get(key) ?? []), file]);
  }

  return [...groups]
    .flatMap(([key, group]) => {
      const [first] = group;
      if (!first || group.length <= MOST_KIT_LINES) return group;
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
