import { requireConfig } from '../plan/project.js';
import { change } from './carryOut.js';
import { chosenIds } from './check.js';
import { draftWork } from './draftWork.js';
import { mergeRules, type MergeFlags } from './mergeRules.js';
import type { Report } from './types.js';

export function regenerate(names: readonly string[], flags: MergeFlags): Promise<Report> {
  return change(flags, async (project) => {
    requireConfig(project);
    return draftWork(
      project,
      { ...mergeRules(flags), only: chosenIds(project, names) },
      flags.wire,
    );
  });
}
