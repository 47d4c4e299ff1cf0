import type { Chore } from './chore.js';
import type { ConfigChange } from './editConfig.js';
import { quoted } from './text.js';

interface Place {
  readonly path: string;
  readonly key?: string;
}

function stepFor({ path, key }: Place, change: ConfigChange): string {
  const where = key ? `"${key}" in ${path}` : path;
  if ('set' in change) return `In ${where}, set ${change.key} to ${quoted(change.set, `'`)}.`;
  if ('append' in change) {
    return `In ${where}, add ${quoted(change.append, `'`)} as the last of ${change.key}.`;
  }
  return `In ${where}, put ${change.insert} after ${change.marker} in ${change.key}.`;
}

export function configChore(
  code: string,
  problem: string,
  place: Place,
  change: ConfigChange,
): Chore {
  return {
    code,
    problem,
    step: stepFor(place, change),
    async perform(edits) {
      const { editConfig } = await import('./editConfig.js');
      const after = editConfig(place, edits.read(place.path) ?? '', change);
      return after !== undefined && edits.write(place.path, after, change.key);
    },
  };
}
