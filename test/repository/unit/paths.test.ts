import { execa } from 'execa';
import { expect, it } from 'vitest';
import { CHECKOUT } from '../../hosts/support/sources.js';

/** The names by which a disk or an import can ask for a path: its folders, itself, and its stem. */
function namesOf(path: string): string[] {
  const parts = path.split('/');
  const stem = path.replace(/(?<=[^/])[.~][^/]*$/, '');
  return [...parts.map((_, index) => parts.slice(0, index + 1).join('/')), stem];
}

function caseTwins(paths: readonly string[]): string[][] {
  const spellings = new Map<string, string[]>();
  for (const name of new Set(paths.flatMap(namesOf))) {
    const folded = name.normalize().toLowerCase();
    spellings.set(folded, [...(spellings.get(folded) ?? []), name]);
  }
  return [...spellings.values()].filter((names) => names.length > 1);
}

it.each([
  ['kit/handle.ts', 'kit/Handle.tsx', ['kit/handle', 'kit/Handle']],
  ['.a/handle.ts.base', '.a/Handle~old.tsx', ['.a/handle', '.a/Handle']],
  ['kit/a.ts', 'Kit/b.ts', ['kit', 'Kit']],
  ['sheet/a.ts', 'Sheet.tsx', ['sheet', 'Sheet']],
])('takes %s and %s for twins', (one, other, twins) => {
  expect(caseTwins([one, other])).toEqual([twins]);
});

it('tracks no two paths that differ by case alone, with or without their extensions', async () => {
  const { stdout } = await execa('git', ['ls-files', '-z'], { cwd: CHECKOUT });
  expect(caseTwins(stdout.split('\0'))).toEqual([]);
});
