import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { merge } from '../../src/merge/merge.js';
import { isRight, isSound, taking } from './oracle/judge.js';
import { resolve } from './oracle/reorganise.js';
import { drawTrial, rules, type DrawnTrial } from './oracle/trials.js';
import { format } from './support/format.js';
import { scratchFolder, TestApp } from './support/TestApp.js';

const [FIRST_SEED = 0, LAST_SEED = 0] = (process.env.MERGE_SEEDS ?? '1-500').split('-').map(Number);

/** The other kinds change or delete generated code, so many of their conflicts are real ones. */
const EVERYDAY = [
  'insert',
  'wrap',
  'move',
  'rename',
  'reorder',
  'duplicate',
  'comment',
  'early return',
];

type Verdict = 'right' | 'conflict' | 'wrong';

function gitVerdict(trial: DrawnTrial, folder: TestApp): Verdict {
  const versions = ['mine', 'base', 'next'] as const;
  for (const version of versions) folder.write(version, trial[version]);
  const git = spawnSync('git', ['merge-file', '-p', ...versions], {
    cwd: folder.root,
    encoding: 'utf8',
  });
  expect(git.error ?? git.stderr).toBe('');
  if (git.status !== 0) return 'conflict';
  return isRight(git.stdout, trial) ? 'right' : 'wrong';
}

async function ourVerdict(trial: DrawnTrial): Promise<Verdict> {
  const { mine, new: next, markers } = await merge(trial, true, format, resolve);
  if (mine === next) return isRight(markers, trial) ? 'right' : 'wrong';
  const sides = [taking('yours', markers), taking('new', markers)];
  return sides.every((side) => isSound(side, trial.mine, trial.next)) ? 'conflict' : 'wrong';
}

it(
  'merges random edits to what making them afterwards gives, or stops',
  { timeout: 0 },
  async () => {
    const folder = new TestApp(scratchFolder());
    const counts: Record<string, Record<string, number>> = {};
    const wrong: string[] = [];
    const worseThanGit: string[] = [];

    for (let seed = FIRST_SEED; seed <= LAST_SEED; seed += 1) {
      const trial = await drawTrial(seed);
      const [ours, git] = [await ourVerdict(trial), gitVerdict(trial, folder)];
      const name = `seed ${seed}: ${trial.edits} in ${trial.file}, ${trial.change}`;
      if (ours === 'wrong') wrong.push(name);
      if (ours === 'conflict' && git === 'right') worseThanGit.push(name);
      const group = trial.edits.every((edit) => EVERYDAY.includes(edit)) ? 'everyday' : 'other';
      for (const row of new Set(['all', group, trial.file, ...trial.edits])) {
        const count = (counts[row] ??= {
          right: 0,
          conflict: 0,
          wrong: 0,
          'git right': 0,
          'git conflict': 0,
          'git wrong': 0,
        });
        count[ours]! += 1;
        count[`git ${git}`]! += 1;
      }
    }

    console.table(counts);
    expect({ wrong, worseThanGit }).toEqual({ wrong: [], worseThanGit: [] });
    expect(Object.keys(counts)).toEqual(expect.arrayContaining(Object.keys(rules)));
    expect(counts.everyday.conflict).toBeLessThanOrEqual(counts.everyday['git conflict'] / 4);
    expect(counts.all.conflict).toBeLessThanOrEqual(counts.all['git conflict'] / 3);
  },
);
