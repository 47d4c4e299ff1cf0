import { render } from '../support/generate.js';
import { optionChanges } from '../support/usualEdits.js';

type Options = Record<string, unknown>;

const FILES = {
  component: 'FilterSheet.tsx',
  test: 'FilterSheet.test.tsx',
  content: 'FilterContent.tsx',
  hook: 'useFilterSheet.ts',
};

const PRESET_CHANGES = [{ engine: 'reanimated' }, { dismissible: false, backdrop: 'none' }];
const SEVERAL_AT_ONCE = [
  { content: 'flat-list', detached: true, position: 'top' },
  { content: 'scroll-view', backdrop: 'blur', drag: 'none', engine: 'reanimated' },
  { backdrop: 'none', keyboard: 'none', presentation: 'inline', dismissible: false },
];

const changes: readonly (readonly [Options, Options])[] = [
  ...optionChanges.map(({ key, from, to }) => [{ [key]: from }, { [key]: to }] as const),
  ...['actions', 'confirm', 'form', 'picker'].flatMap((preset) =>
    PRESET_CHANGES.map((change) => [{ preset }, { preset, ...change }] as const),
  ),
  ...[{}, ...SEVERAL_AT_ONCE].flatMap((from) =>
    SEVERAL_AT_ONCE.filter((to) => to !== from).map((to) => [from, to] as const),
  ),
];

/** One file before and after a change of options that alters it. */
export interface Pair {
  readonly file: string;
  readonly change: string;
  readonly base: string;
  readonly next: string;
}

export const pairs: readonly Pair[] = Object.entries(FILES).flatMap(([file, name]) =>
  changes
    .map(([from, to]) => ({
      file,
      change: JSON.stringify([from, to]),
      base: render(from, name),
      next: render(to, name),
    }))
    .filter(({ base, next }) => base !== next),
);
